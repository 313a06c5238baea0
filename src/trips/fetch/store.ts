import { join } from 'node:path'
import { Failure } from '../../shared/errors.js'
import { withScratch } from '../../shared/scratch.js'
import type { Claim } from '../../shared/storage/claim.js'
import type { Receipt } from '../lake/catalog/catalog.js'
import { type Dataset, sourceKey } from '../lake/datasets/dataset.js'
import { noteChecksum } from '../lake/datasets/stored.js'
import type { FetchContext } from './compare.js'
import { ParquetCheck, type ParquetFacts } from './parquet-check.js'
import { BadContent, type Download, isHttp, type Retrier, shown, Transient } from './source.js'

export interface Transfer {
  dataset: Dataset
  link: string
  claim: Claim
  retries: Retrier
}

/** One try at bringing a file into the lake. The lake's copy is replaced only after every check has passed. */
export async function store(transfer: Transfer, context: FetchContext): Promise<Receipt> {
  const { link, retries } = transfer
  const { source, clock } = context
  const from = isHttp(link)
    ? undefined
    : (/\.(csv(?:\.gz)?)$/.exec(link.toLowerCase())?.[1] as 'csv' | 'csv.gz' | undefined)
  const stamp = () => ({ link: shown(link), fetchedAt: new Date(clock.now()).toISOString() })
  if (!from) {
    const download = await source.via(link).open(link, retries)
    return { ...(await checkAndWrite(download, transfer, context)), etag: download.etag, ...stamp() }
  }
  const { size = 0, etag } = await source.via(link).probe(link)
  return withScratch(async (folder) => {
    const parquet = join(folder, 'converted.parquet')
    const { convertCsv } = await import('./convert/csv.js')
    await convertCsv(link, parquet, transfer.dataset)
    const facts = await checkAndWrite(await source.via(parquet).open(parquet, retries), transfer, context)
    return { ...facts, etag, converted: { from, size }, ...stamp() }
  })
}

async function checkAndWrite(
  download: Download,
  { dataset, link, claim }: Transfer,
  { lake, signal }: FetchContext,
): Promise<ParquetFacts> {
  const check = new ParquetCheck(dataset.service)
  const checking = <T>(step: () => T): T => {
    try {
      return step()
    } catch (error) {
      if (!(error instanceof Failure)) throw error
      // A site that sent rubbish may do better next time; a folder will not.
      throw new (error instanceof BadContent && isHttp(link) ? Transient : Failure)(`${shown(link)}: ${error.message}`)
    }
  }
  let facts: ParquetFacts | undefined
  async function* checked(): AsyncIterable<Uint8Array> {
    for await (const chunk of download.chunks) {
      signal?.throwIfAborted()
      checking(() => check.add(chunk))
      yield chunk
    }
    facts = checking(() => check.finish(download.size))
    await claim.confirm()
  }
  await lake.writeStream(sourceKey(dataset), checked())
  const file = await lake.stat(sourceKey(dataset))
  if (!facts || file?.size !== facts.size)
    throw new Transient(`${lake.url(sourceKey(dataset))} is not what was just written there`)
  await noteChecksum(lake, file, facts.sha256)
  return facts
}
