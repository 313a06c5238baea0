import pLimit from 'p-limit'
import type { Lake } from '../../shared/storage/lake.js'
import type { Catalog, CatalogEvent } from '../lake/catalog/catalog.js'
import { type Dataset, datasetNamed, datasetOf } from '../lake/datasets/dataset.js'
import { isDropped } from '../lake/datasets/dropped.js'
import { lastWholeMonth, monthsBetween } from '../lake/datasets/month.js'
import { isNamed, type Selection, selects } from '../lake/datasets/selection.js'
import { firstMonth } from '../lake/datasets/services.js'
import { survey } from './survey.js'

export interface MonthStatus extends Dataset {
  /** `fetched`: in the lake, with tables still to compute. */
  state: 'analysed' | 'fetched' | 'fetching' | 'failed' | 'missing'
  rows?: number
  size?: number
  /** Set if the lake has its tables, and no longer its trips. */
  dropped?: true
  staleTables: string[]
  error?: string
  /** Set if its last fetch failed: how many have failed in a row, and when the first of them did. */
  failedFetches?: { count: number; since: string }
}

/** Each month that the selection names or, if it names none, from a service's first known month to its last. */
export async function lakeStatus(
  selection: Selection,
  lake: Lake,
  catalog: Catalog,
  now: number,
): Promise<MonthStatus[]> {
  const [{ tasks }, entries] = await Promise.all([survey(lake, selection), catalog.entries()])
  const tried = [...entries.values()].flatMap(
    ({ dataset, state }) => (state !== 'missing' && datasetNamed(dataset)) || [],
  )
  const known = [...tasks.map(({ dataset }) => dataset), ...tried]

  const datasets = selection.services.flatMap((service) => {
    const months = known
      .filter((dataset) => dataset.service === service)
      .map(({ month }) => month)
      .sort()
    const [first, last] = isNamed(selection) ? [firstMonth(service), lastWholeMonth(now)] : [months[0], months.at(-1)]
    const span = first && last ? monthsBetween(first, last) : []
    return [...new Set([...span, ...months])].sort().map((month) => datasetOf(service, month))
  })
  const selected = datasets.filter((dataset) => selects(selection, dataset))
  return pLimit(8).map(selected, async (dataset): Promise<MonthStatus> => {
    const entry = entries.get(dataset.name)
    const own = tasks.filter((task) => task.dataset.name === dataset.name)
    const stale = own.filter(({ current }) => !current)
    const error =
      (entry?.state === 'failed' && entry.error) || stale.map(({ ledger }) => ledger.errorOf(dataset)).find(Boolean)
    const stored = own.length === 0 ? 'missing' : stale.length > 0 ? 'fetched' : 'analysed'
    return {
      ...dataset,
      state: error ? 'failed' : entry?.state === 'fetching' ? 'fetching' : stored,
      rows: own[0] && entry?.receipt?.rows,
      size: own[0]?.dataset.file.size,
      dropped: isDropped(own[0]?.dataset) || undefined,
      staleTables: stale.map(({ table }) => table.name),
      error,
      failedFetches: entry?.state === 'failed' ? failureStreak(await catalog.history(dataset)) : undefined,
    }
  })
}

function failureStreak(history: CatalogEvent[]): MonthStatus['failedFetches'] {
  const settled = history.findLastIndex(({ state }) => state === 'fetched' || state === 'missing')
  const failures = history.slice(settled + 1).filter(({ state }) => state === 'failed')
  return failures[0] && { count: failures.length, since: failures[0].at }
}
