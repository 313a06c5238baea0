import { Failure, messageOf } from '../../shared/errors.js'
import type { CatalogEntry } from '../lake/catalog/catalog.js'
import { type Dataset, datasetNamed, datasetOf } from '../lake/datasets/dataset.js'
import { heldDatasets } from '../lake/datasets/dropped.js'
import { lastWholeMonth, type Month, monthsBetween } from '../lake/datasets/month.js'
import { isNamed, type Selection, selects } from '../lake/datasets/selection.js'
import { firstMonth, type Service } from '../lake/datasets/services.js'
import { readFormat } from '../lake/format.js'
import { compare, type FetchContext, isHeld } from './compare.js'
import { followedMonths } from './follow.js'
import { shown } from './source.js'

const RECHECKED_MONTHS = 3

export interface PlanRequest extends Selection {
  since?: Month
  /** For each service, how many missing months to take when none is named. */
  batch: number
  /** Take named months even if the lake's copy is current. */
  force?: boolean
  /** With no month named, starts from the lake's first, and ends with the newest that the source has. */
  follow?: boolean
}

export interface PlannedDataset extends Dataset {
  /**
   * `unchecked`: the source would not say whether it changed, so the fetch will ask again, with patience.
   * `stale`: its trips were dropped, and a table needs them.
   */
  reason: 'missing' | 'failed' | 'changed' | 'unchecked' | 'forced' | 'stale'
}

export interface Plan {
  datasets: PlannedDataset[]
  /** Recent months that TLC has yet to publish. */
  unpublished: Dataset[]
}

/** What a fetch would have to do, worked out from what the lake lacks. */
export async function planFetch(request: PlanRequest, context: FetchContext): Promise<Plan> {
  const { source, lake, catalog, clock, log } = context
  await readFormat(lake)
  const known = request.services.flatMap((service) => knownDatasets(service, request, context))
  const listings = known.map((dataset) => ({ dataset, link: source.tripLink(dataset) }))
  await catalog.register(listings, new Date(clock.now()).toISOString())
  const [entries, stored] = await Promise.all([catalog.entries(), heldDatasets(lake)])
  const held = ({ name }: Dataset) => isHeld(entries.get(name), stored.get(name)?.file)

  const plan: Plan = { datasets: [], unpublished: [] }
  const failed = [...entries.values()].flatMap((entry) => (wentWrong(entry) && datasetNamed(entry.dataset)) || [])
  const candidates: Dataset[] = []
  for (const service of request.services) {
    const wanted = known.filter((dataset) => dataset.service === service && selects(request, dataset))
    if (wanted.length === 0) log.warn(`${source.location} has no ${service} month ${describeMonths(request)}`)
    const follows = request.follow && !isNamed(request)
    const tried = [...stored.values(), ...failed].flatMap((one) => (one.service === service ? one.month : [])).sort()
    const span = follows ? await followedMonths(wanted, tried, request.since, context) : wanted
    candidates.push(...(isNamed(request) ? wanted : nextBatch(span, request, entries, held)))
  }
  if (isNamed(request) && source.offers && candidates.length === 0) {
    throw new Failure(
      `${source.location} holds none of the months asked for. Check the service, the year and the file names.`,
    )
  }
  for (const dataset of candidates) {
    const entry = entries.get(dataset.name)
    const standing = await compare(dataset, entry, stored.get(dataset.name)?.file, context).catch((error) => {
      if (!(error instanceof Failure)) throw error
      log.warn(`${dataset.name}: ${messageOf(error)}`)
      return held(dataset) ? ('unchecked' as const) : ('missing' as const)
    })
    if (standing === 'unpublished') plan.unpublished.push(dataset)
    else if (wentWrong(entry)) plan.datasets.push({ ...dataset, reason: 'failed' })
    else if (standing === 'withdrawn') log.warn(`${dataset.name} is no longer at the source; the lake's copy stays`)
    else if (standing !== 'current') plan.datasets.push({ ...dataset, reason: standing })
    else if (request.force) plan.datasets.push({ ...dataset, reason: 'forced' })
  }
  return plan
}

const wentWrong = (entry?: CatalogEntry): boolean => entry?.state === 'failed' || entry?.state === 'fetching'

/** A folder offers just what it holds, but a month that is asked for by name is never dropped in silence. */
function knownDatasets(service: Service, request: PlanRequest, { source, clock }: FetchContext): Dataset[] {
  const offered =
    source.offers?.filter((dataset) => dataset.service === service).map(({ month }) => month) ??
    monthsBetween(firstMonth(service), lastWholeMonth(clock.now()))
  return [...new Set([...offered, ...(request.months ?? [])])]
    .filter((month) => month >= firstMonth(service))
    .sort()
    .map((month) => datasetOf(service, month))
}

/** Months that failed are tried beside the batch, not in it, so that they hold nothing up. */
function nextBatch(
  all: Dataset[],
  { since = '', batch }: PlanRequest,
  entries: Map<string, CatalogEntry>,
  held: (dataset: Dataset) => boolean,
): Dataset[] {
  const datasets = all.filter(({ month }) => month >= since)
  const triedAt = ({ name }: Dataset) => Date.parse(entries.get(name)?.at ?? '')
  const failed = datasets.filter(({ name }) => wentWrong(entries.get(name))).sort((a, b) => triedAt(a) - triedAt(b))
  const chosen = new Set([
    ...datasets.filter((dataset) => !held(dataset) && !failed.includes(dataset)).slice(0, batch),
    ...failed.slice(0, batch),
    ...datasets.filter(held).slice(-RECHECKED_MONTHS),
    ...datasets.filter((dataset) => held(dataset) && isRelinked(entries.get(dataset.name))),
  ])
  return datasets.filter((dataset) => chosen.has(dataset))
}

const isRelinked = (entry?: CatalogEntry): boolean =>
  entry?.editedLink !== undefined && shown(entry.editedLink) !== entry.receipt?.link

const describeMonths = ({ years }: Selection): string => (years ? `in ${years.join(', ')}` : 'to offer')
