import type { Context } from '../../shared/context.js'
import type { Lake, LakeEntry } from '../../shared/storage/lake.js'
import type { Catalog, CatalogEntry } from '../lake/catalog/catalog.js'
import { type Dataset, datasetOf } from '../lake/datasets/dataset.js'
import { addMonths, lastOverdueMonth } from '../lake/datasets/month.js'
import { firstMonth } from '../lake/datasets/services.js'
import { ZONE_LIST } from '../lake/zones.js'
import { contentHash } from './folder-source.js'
import { isHttp, Refused, type RemoteFile, type Source, Transient } from './source.js'

export interface FetchContext extends Context {
  source: Source
  lake: Lake
  catalog: Catalog
  /** How long to back off in all, for one file. */
  retryMs: number
  /** No month but the first starts after this time. */
  deadline?: number
  /** A file that has passed its checks waits for this, and is not stored if it throws. */
  beforeStoring?: () => Promise<void>
}

/** `withdrawn`: the lake has the month, and the source no longer does. */
export type Standing = 'missing' | 'changed' | 'current' | 'unpublished' | 'withdrawn'

export const linkOf = (source: Source, dataset: Dataset, entry?: CatalogEntry): string =>
  entry?.editedLink ?? source.tripLink(dataset)

export const isHeld = (entry?: CatalogEntry, file?: LakeEntry): boolean =>
  file !== undefined && file.size === entry?.receipt?.size

/** How the lake's copy stands to the source's. One try: it throws if the source will not say. */
export async function compare(
  dataset: Dataset,
  entry: CatalogEntry | undefined,
  file: LakeEntry | undefined,
  context: FetchContext,
): Promise<Standing> {
  const link = linkOf(context.source, dataset, entry)
  const receipt = isHeld(entry, file) ? entry?.receipt : undefined
  if (!receipt) {
    const mayBeUnpublished = isHttp(link) && !entry?.editedLink && dataset.month > lastOverdueMonth(context.clock.now())
    return mayBeUnpublished && !(await lookUp(dataset, link, context)) ? 'unpublished' : 'missing'
  }
  const remote = await lookUp(dataset, link, context)
  if (!remote) return 'withdrawn'
  const sameSize = remote.size === undefined || remote.size === (receipt.converted ?? receipt).size
  if (!sameSize) return 'changed'
  if (isHttp(link)) return remote.etag === receipt.etag ? 'current' : 'changed'
  // A checkout gives every file a new time, so on disk the content has the last word.
  const [etag, sha256 = receipt.sha256] = receipt.etag?.split(' ') ?? []
  return remote.etag === etag || (await contentHash(link)) === sha256 ? 'current' : 'changed'
}

/** The file, or undefined if the source surely lacks it. A refusal proves that only while other files are served. */
async function lookUp(dataset: Dataset, link: string, context: FetchContext): Promise<RemoteFile | undefined> {
  const ask = () => context.source.via(link).probe(link).catch(onlyRefusal)
  const first = await ask()
  if (!(first instanceof Refused)) return first
  if (!isHttp(link)) return undefined
  if (!(await servesOthers(dataset, first, context))) {
    const cause = first.ambiguous ? 'this machine is blocked' : 'the source has moved'
    throw new Transient(`${first.message}, as do months known to exist, so ${cause}`)
  }
  // A rate limit may have lifted between the two requests.
  for (let again = 0; first.ambiguous && again < 2; again++) {
    const answer = await ask()
    if (!(answer instanceof Refused)) return answer
  }
  return undefined
}

async function servesOthers(
  { name, service, month }: Dataset,
  refusal: Refused,
  context: FetchContext,
): Promise<boolean> {
  const { source, catalog, clock } = context
  const entries = [...(await catalog.entries()).values()]
  const fetched = entries.findLast(
    ({ dataset, receipt }) => dataset !== name && receipt?.link.startsWith(`${source.location}/`),
  )
  const guesses = fetched ? [] : [addMonths(month, -1), addMonths(month, -2), addMonths(month, -3), firstMonth(service)]
  const months = [lastOverdueMonth(clock.now()), ...guesses].filter((other) => other !== month)
  const links = [
    fetched?.receipt?.link ?? [],
    months.map((other) => source.tripLink(datasetOf(service, other))),
    refusal.ambiguous ? [] : source.referenceLink(ZONE_LIST),
  ]
  for (const link of new Set(links.flat())) {
    if (!((await source.via(link).probe(link).catch(onlyRefusal)) instanceof Refused)) return true
  }
  return false
}

export function onlyRefusal(error: unknown): Refused {
  if (error instanceof Refused) return error
  throw error
}
