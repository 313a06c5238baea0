// Turns the user's settings into requests, and opens the lake, the source and the catalog that they name.

import { existsSync } from 'node:fs'
import { sep } from 'node:path'
import { UsageError } from '../shared/errors.js'
import type { Lake } from '../shared/storage/lake.js'
import { type LakeAccess, lakeAt } from '../shared/storage/open.js'
import { type Fields, parseFields } from '../shared/text/fields.js'
import type { FetchContext } from './fetch/compare.js'
import { openSource } from './fetch/open-source.js'
import { isHttp, type Source, TLC_SITE } from './fetch/source.js'
import { openCatalog } from './lake/catalog/open.js'
import type { Dataset } from './lake/datasets/dataset.js'
import { lastWholeMonth, yearOf } from './lake/datasets/month.js'
import type { Selection } from './lake/datasets/selection.js'
import { firstMonth, SERVICES } from './lake/datasets/services.js'
import { readFormat } from './lake/format.js'
import type { Locations } from './lake/locations.js'
import { hasRowPerTrip, TABLES } from './lake/tables/definitions.js'
import type { ExecutorOptions } from './pipeline/executor.js'
import { actionsOf, type PlanRequest } from './pipeline/planner.js'
import { policyFor } from './pipeline/policy.js'
import type { PlannedRun } from './pipeline/prepare.js'
import type { FetchRequest } from './pipeline/source-state.js'
import {
  type catalogFields,
  type customTableFields,
  type keepFields,
  type lakeFields,
  type planFields,
  sourceFields,
  type storedFields,
  type tableFields,
  type timeFields,
} from './settings.js'

export type FetchSettings = Fields<typeof lakeFields & typeof catalogFields & typeof sourceFields>

export function openSourceAt(
  { source = TLC_SITE, stallSeconds, retrySeconds }: Fields<typeof sourceFields>,
  context: LakeAccess,
): Source {
  return openSource(source, { stallMs: stallSeconds * 1000, retryMs: retrySeconds * 1000, env: context.env }, context)
}

export async function openFetch(settings: FetchSettings, context: LakeAccess): Promise<FetchContext> {
  const source = openSourceAt(settings, context)
  const lake = await lakeAt(settings.lake, context)
  const catalog = await openCatalog(settings.catalog, lake)
  if ((await readFormat(lake))?.generated && !`${source.location}${sep}`.startsWith(`${lake.url()}${sep}`)) {
    throw new UsageError(
      `The lake ${lake.url()} holds the demo's generated trips. Give real trips a lake of their own.`,
    )
  }
  return { ...context, source, lake, catalog, retryMs: settings.retrySeconds * 1000 }
}

/**
 * What `analyze` needs to check that the source still has a month before its trips are dropped. A month is looked
 * for where its receipt says that it came from. A given source takes the place of a URL, or of a file that has moved.
 */
export async function openSourceForChecks(
  settings: Fields<typeof catalogFields> & { source?: string },
  context: LakeAccess & { lake: Lake },
): Promise<FetchContext> {
  const catalog = await openCatalog(settings.catalog, context.lake)
  const limits = parseFields(sourceFields, () => undefined)
  const entries = await catalog.entries()
  const lastUrl = [...entries.values()].flatMap(({ receipt }) => receipt?.link ?? []).findLast(isHttp)
  const source = openSourceAt({ ...limits, source: settings.source ?? lastUrl?.replace(/\/[^/]*$/, '') }, context)
  const tripLink = (dataset: Dataset) => {
    const origin = entries.get(dataset.name)?.receipt?.link ?? ''
    return settings.source && !existsSync(origin) ? source.tripLink(dataset) : origin
  }
  return { ...context, catalog, retryMs: limits.retrySeconds * 1000, source: { ...source, tripLink } }
}

/** For a fetch that no analysis follows. */
export function requireRoomForTrips(lake: Lake): void {
  const { keepsTrips, where } = policyFor(lake)
  if (keepsTrips) return
  throw new UsageError(
    `A lake ${where} keeps no trips, so a fetch alone would be lost. Use tlc run, or the action at the root.`,
  )
}

/** For the commands that are suggested to the user. A branch goes by its URL, which works anywhere and has no password. */
export const locationsOf = (typed: { lake: string; source?: string }, lake: Lake): Locations & { lake: string } => ({
  source: typed.source,
  lake: policyFor(lake).commitsPerMonth ? lake.url() : typed.lake,
})

export const deadlineOf = ({ timeLimit }: Fields<typeof timeFields>, start: number): number | undefined =>
  timeLimit === undefined ? undefined : start + timeLimit * 60_000

export function selectionOf({ service, year, month }: Fields<typeof storedFields>): Selection {
  return { services: service ?? SERVICES, years: year, months: month }
}

type AnalysisSettings = Fields<typeof storedFields> &
  Partial<Fields<typeof tableFields & typeof keepFields & typeof customTableFields>> & { engine?: string }

/** Refuses the settings that this lake cannot honour. */
export function planRequest(settings: AnalysisSettings, lake: Lake): PlanRequest {
  const { keepsTrips, where } = policyFor(lake)
  const { engine = 'duckdb', tables, force, dropTables, keepTrips = keepsTrips ? Infinity : 0 } = settings
  if (!keepsTrips && keepTrips > 0)
    throw new UsageError(`A lake ${where} keeps no trips. Leave keep-trips out, or give a folder or S3 as the lake.`)
  if (!keepsTrips && engine !== 'duckdb')
    throw new UsageError(
      `Spark cannot read a lake ${where}. Use the engine duckdb, or give a folder or S3 as the lake.`,
    )
  const perTrip = TABLES.find((table) => hasRowPerTrip(table) && tables?.some(({ name }) => name === table.name))
  if (perTrip && keepTrips === 0)
    throw new UsageError(`${perTrip.name} has a row for each trip, and this lake keeps none. Leave it out of tables.`)
  return { ...selectionOf(settings), tables, force, dropTables, keepTrips }
}

/** Local Spark takes long to start, and a cluster takes too long to start twice. */
const BATCH_SIZES: Record<string, number> = { duckdb: 1, spark: 6 }

/** Batches are worth their cost if they save disk space, let a time limit end the run, or overlap with downloads. */
export function batching(
  { request, plan }: PlannedRun,
  engine: string,
  deadline?: number,
): Omit<ExecutorOptions, 'engine'> {
  const prefetch = engine === 'duckdb'
  const isSplit =
    request.keepTrips !== Infinity || deadline !== undefined || (prefetch && actionsOf(plan, 'fetch').length > 1)
  return { batchSize: isSplit ? (BATCH_SIZES[engine] ?? Infinity) : Infinity, prefetch, deadline }
}

/** Refuses a year or a month for which none of the services can have a file. */
export function fetchRequest(settings: Fields<typeof planFields>, now: number): FetchRequest {
  const first = settings.service.map(firstMonth).sort()[0] ?? ''
  const thisYear = `${new Date(now).getUTCFullYear()}`
  const early = [
    ...(settings.year ?? []).filter((year) => year < yearOf(first)),
    ...(settings.month ?? []).filter((month) => month < first),
  ]
  if (early.length > 0) {
    const services = settings.service.join(' and ')
    throw new UsageError(
      `${brief(early)} is before ${first}, the first month of ${services} that can be read. Give a later one.`,
    )
  }
  const future = [...(settings.year ?? []), ...(settings.month ?? [])].filter((named) => yearOf(named) > thisYear)
  if (future.length > 0)
    throw new UsageError(`${brief(future)} is in the future. Give ${lastWholeMonth(now)} or earlier.`)
  return { ...selectionOf(settings), since: settings.since, missingMonths: settings.batch }
}

const brief = (named: string[]): string => (named.length > 3 ? `${named[0]} to ${named.at(-1)}` : named.join(', '))
