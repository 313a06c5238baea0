// Decides what a run does: what to fetch, compute and delete. It is a pure function of the state, the request and the
// storage policy, and no other module decides to delete anything. It keeps to four rules:
//
// 1. A stored result is replaced only by a finished new one. It is never deleted first.
// 2. A trip file is deleted only when its tables are stored, and a source outside the lake still has the same file.
// 3. A record that cannot be read is an error that names it. It is never treated as absent.
// 4. Planning again after a finished run gives no actions.

import { Failure, UsageError } from '../../shared/errors.js'
import type { FetchReason } from '../fetch/fetch.js'
import { byName, type Dataset, sourceKey } from '../lake/datasets/dataset.js'
import { yearOf } from '../lake/datasets/month.js'
import { selects } from '../lake/datasets/selection.js'
import { SERVICES, type Service } from '../lake/datasets/services.js'
import { isDropped } from '../lake/datasets/stored.js'
import {
  type AnyTable,
  type DerivedTable,
  hasRowPerTrip,
  inputsOf,
  readsPreviousMonth,
} from '../lake/tables/definitions.js'
import { hasRows } from '../lake/tables/manifest.js'
import type { StoragePolicy } from './policy.js'
import type { SourceFile } from './source-state.js'
import {
  chosenIn,
  inputProblem,
  isDerivedStale,
  listTasks,
  outdatedRows,
  type StaleCause,
  type TaskRequest,
  type TaskStatus,
  tripsNeeded,
} from './staleness.js'
import type { MonthState, State } from './state.js'

export interface PlanRequest extends TaskRequest {
  /** Compute the results that are current too. */
  force?: boolean
  /** Download the months that are current too. */
  forceFetch?: boolean
  /** How many of each service's newest months keep their trips. The default is all. */
  keepTrips?: number
  /** The custom tables to delete, or with `service`, only their rows of a service that they no longer cover. */
  dropTables?: { name: string; service?: Service }[]
  /** For a preview: compute derived tables even from a table that has rows of two definitions. */
  acceptMixed?: boolean
  /** Plan for these months alone, by name. The executor sets it to work through a plan in batches. */
  batch?: Set<string>
}

export interface FetchAction {
  action: 'fetch'
  dataset: Dataset
  cause: FetchReason
}

export interface ComputeAction extends TaskStatus {
  action: 'compute'
  cause: StaleCause | 'forced' | 'new-file' | 'new-previous-file'
  /** The dropped months that must be fetched again first. */
  needs: MonthState[]
}

export interface DeriveAction {
  action: 'derive'
  table: DerivedTable
  cause: 'uncomputed' | 'failed' | 'inputs' | 'forced'
}

export interface DropAction {
  action: 'drop-trips'
  dataset: MonthState
  cause: 'old' | 'no-room'
}

export interface DeleteAction {
  action: 'delete-table'
  table: AnyTable
  /** Set if only the rows go that it stored before it changed from monthly to derived, or back. */
  isConverted?: true
  /** Set if only these months go: those of services that the table no longer covers. */
  months?: Dataset[]
}

export type Action = FetchAction | ComputeAction | DeriveAction | DropAction | DeleteAction

/** A month that is too old to keep its trips, and keeps them all the same. */
export interface KeptTrips {
  dataset: MonthState
  cause: 'tables-pending' | 'not-asked' | 'no-receipt' | 'inside-lake' | 'withdrawn' | 'changed' | 'unchecked'
}

export interface Plan {
  /** Each action comes after those that it depends on. */
  actions: Action[]
  kept: KeptTrips[]
  /** Stale results whose trips cannot be fetched again. Their stored rows stay. */
  blocked: ComputeAction[]
  /** The messages about the damaged table files that this plan computes again. */
  repairs: string[]
}

export function makePlan(state: State, request: PlanRequest, policy: StoragePolicy): Plan {
  const deletions = planDeletions(state, request)
  const deleted = deletions.flatMap(({ table, months }) => (months ? [] : table))
  const remains = ({ table }: { table: AnyTable }) => !deleted.includes(table)
  const before = { ...state, tables: state.tables.filter(remains), derived: state.derived.filter(remains) }

  const fetches = planFetches(before, request)
  const fetched = afterFetching(before, fetches)
  const { computes: stale, blocked } = planComputes(fetched, request)
  const refetches = refetchesFor(stale)
  const refetched = afterFetching(fetched, refetches)
  // A month that comes back to stay gets its rows for single trips again too.
  const perTrip = planComputes(refetched, request).computes.filter(({ table }) => hasRowPerTrip(table))
  const computes = [...perTrip, ...stale.filter(({ table }) => !hasRowPerTrip(table))].sort(byMonth)
  const finished = afterComputing(refetched, computes)
  const { drops, kept } = planDrops(finished, request, policy)

  const derivations = planDerived(
    before,
    request,
    [...deletions, ...computes].map(({ table }) => table.name),
  )

  const eachOnce = new Map([...fetches, ...refetches].map((fetch) => [fetch.dataset.name, fetch]))
  const repairs = planRepairs(before, [...computes, ...blocked])
  return {
    actions: [
      ...deletions,
      ...[...eachOnce.values()].sort(byMonth),
      ...computes,
      ...drops,
      ...derivations,
      ...planConverted(before),
    ],
    kept,
    blocked,
    repairs,
  }
}

const byMonth = (a: { dataset: Dataset }, b: { dataset: Dataset }): number => byName(a.dataset, b.dataset)

export const actionsOf = <K extends Action['action']>({ actions }: Plan, kind: K): Extract<Action, { action: K }>[] =>
  actions.filter((action): action is Extract<Action, { action: K }> => action.action === kind)

/** Results are deleted only when the user names them. */
function planDeletions(state: State, { dropTables = [] }: PlanRequest): DeleteAction[] {
  return dropTables.flatMap(({ name, service }): DeleteAction[] => {
    const table = [...state.tables, ...state.derived].find(({ table }) => table.name === name)?.table
    if (!table || table.kind === 'built-in') return []
    if (!service) return [{ action: 'delete-table', table }]
    if (table.kind === 'derived')
      throw new UsageError(
        `drop-tables names ${name}:${service}, but ${name} is a derived table. Filter it in its query.`,
      )
    if (table.services.includes(service))
      throw new UsageError(
        `drop-tables names ${name}:${service}, but ${name} still covers ${service}. Edit its services first.`,
      )
    const uncovered = outdatedRows(state).find((outdated) => outdated.table === table)?.uncovered ?? []
    const months = uncovered.filter((month) => month.service === service)
    return months.length > 0 ? [{ action: 'delete-table', table, months }] : []
  })
}

/** The months to download because of what the source has. */
export function planFetches({ source, months }: State, request: PlanRequest): FetchAction[] {
  const files = source?.canFetch ? [...source.files.values()] : []
  return files.flatMap(({ dataset, status, isRequested, lastFetchFailed }): FetchAction[] => {
    const fetch = (cause: FetchReason): FetchAction[] => [{ action: 'fetch', dataset, cause }]
    if (request.batch?.has(dataset.name) === false || status === 'unpublished') return []
    // The source was asked about this month only because a table needs its trips, or because they are to be dropped.
    if (!isRequested) return status === 'changed' && isDropped(months.get(dataset.name)) ? fetch(status) : []
    if (lastFetchFailed) return fetch('failed')
    if (status === 'current') return request.forceFetch ? fetch('forced') : []
    return status === 'withdrawn' ? [] : fetch(status)
  })
}

/** The results to compute from the months that the lake holds, and those that cannot be. */
export function planComputes(
  state: State,
  request: PlanRequest,
): { computes: ComputeAction[]; blocked: ComputeAction[] } {
  const { source } = state
  // A row for each trip is not worth computing for a month whose trips this run is going to drop.
  const coming = planFetches(state, { ...request, batch: undefined }).map(({ dataset }) => dataset)
  const newest = newestMonths([...state.months.values(), ...coming], request.keepTrips)
  const all = listTasks(state, request, request.batch).flatMap((task): ComputeAction[] => {
    const { dataset, table } = task
    if (hasRowPerTrip(table) && (isDropped(dataset) || !newest.has(dataset.name))) return []
    const isForced = request.force && selects(request, dataset) && (request.batch?.has(dataset.name) ?? true)
    const cause = causeOf(task) ?? (isForced ? 'forced' : undefined)
    return cause ? [{ ...task, action: 'compute', cause, needs: tripsNeeded(task) }] : []
  })
  const canFetch = ({ name }: Dataset) => source?.canFetch && source.files.get(name)?.status !== 'withdrawn'
  return {
    computes: all.filter(({ needs }) => needs.every(canFetch)),
    blocked: all.filter(({ needs }) => !needs.every(canFetch)),
  }
}

function causeOf({ stale, dataset, previous }: TaskStatus): ComputeAction['cause'] | undefined {
  if (dataset.sha256 === NOT_YET_FETCHED) return 'new-file'
  return previous?.sha256 === NOT_YET_FETCHED ? 'new-previous-file' : stale
}

/** The downloads that bring back the dropped months which these results need. */
export const refetchesFor = (computes: ComputeAction[]): FetchAction[] =>
  [...new Set(computes.flatMap(({ needs }) => needs))].map((dataset) => ({ action: 'fetch', dataset, cause: 'stale' }))

/** The derived tables to compute once the tables named in `changing` are stored, each after those that it reads. */
export function planDerived(state: State, request: PlanRequest, changing: string[] = []): DeriveAction[] {
  const [chosen, willChange] = [chosenIn(state, request), new Set(changing)]
  return state.derived.flatMap((derived): DeriveAction[] => {
    const { table, result } = derived
    if (table.retired || !chosen.includes(table)) return []
    const problem = inputProblem(state, table.query, request.acceptMixed)
    if (problem && !willChange.has(problem.input)) return []
    const isStale = isDerivedStale(state, derived) || inputsOf(table.query).some((name) => willChange.has(name))
    if (!isStale && !request.force) return []
    willChange.add(table.name)
    const cause = result.error ? 'failed' : result.csv ? 'inputs' : 'uncomputed'
    return [{ action: 'derive', table, cause: isStale ? cause : 'forced' }]
  })
}

/** When a table has gone from monthly to derived or back, its earlier rows go once the new ones are all stored. */
export function planConverted(state: State): DeleteAction[] {
  const isFinished = (table: AnyTable) => {
    const derived = state.derived.find((other) => other.table === table)
    if (derived) return !derived.table.retired && !isDerivedStale(state, derived)
    const tasks = listTasks(state, { services: SERVICES, tables: [table] })
    return tasks.length > 0 && tasks.every(({ stale }) => !stale)
  }
  return [...state.tables, ...state.derived].flatMap(({ table }): DeleteAction[] =>
    state.converted.includes(table.name) && isFinished(table)
      ? [{ action: 'delete-table', table, isConverted: true }]
      : [],
  )
}

/** Spark cannot run a query that is written for DuckDB. */
export function refuseDuckDbDialect(plan: Plan): void {
  for (const { table } of actionsOf(plan, 'compute')) {
    if (table.kind !== 'custom' || !table.query.dialect) continue
    throw new UsageError(
      `${table.query.file} has "-- dialect: duckdb", so Spark cannot compute ${table.name}. Use the engine duckdb, or write it in Spark's SQL.`,
    )
  }
}

/** The trip files that can be deleted in this state, and the old ones that cannot. */
export function planDrops(
  state: State,
  { services, keepTrips }: PlanRequest,
  policy: StoragePolicy,
): { drops: DropAction[]; kept: KeptTrips[] } {
  const withTrips = [...state.months.values()].filter((month) => !isDropped(month))
  // On a branch the file is only a download in a temporary folder. The month's rows stay, whatever becomes of it.
  if (!policy.keepsTrips)
    return { drops: withTrips.map((dataset) => ({ action: 'drop-trips', dataset, cause: 'no-room' })), kept: [] }

  const newest = newestMonths([...state.months.values()], keepTrips)
  const old = withTrips.filter(({ name, service }) => services.includes(service) && !newest.has(name))
  const oldNames = new Set(old.map(({ name }) => name))
  const pending = listTasks(state, { services }, oldNames).filter(({ stale, table }) => stale && !hasRowPerTrip(table))
  // The month after needs these trips too, unless it can be compared with the copies of this month's rollups.
  const needed = new Set(
    pending.flatMap(({ dataset, previous }) => [dataset.name, !previous?.hasRollupCopies && previous?.name]),
  )
  const kept = old.flatMap((dataset): KeptTrips[] => {
    const cause = needed.has(dataset.name)
      ? 'tables-pending'
      : doubtAbout(dataset, state.source?.files.get(dataset.name))
    return cause ? [{ dataset, cause }] : []
  })
  const dropped = old.filter((month) => !kept.some(({ dataset }) => dataset === month))
  return { drops: dropped.map((dataset) => ({ action: 'drop-trips', dataset, cause: 'old' })), kept }
}

/** Why the lake's file may be the only copy. It is undefined if the source surely has the same file. */
function doubtAbout(month: MonthState, file: SourceFile | undefined): KeptTrips['cause'] | undefined {
  if (!file) return 'not-asked'
  if (file.isInsideLake) return 'inside-lake'
  if (file.status === 'missing' || file.status === 'unpublished' || file.fetchedSha256 !== month.sha256)
    return 'no-receipt'
  return file.status === 'current' ? undefined : file.status
}

/** The names of each service's newest `count` months. */
function newestMonths(datasets: Dataset[], count = Infinity): Set<string> {
  const services = new Set(datasets.map(({ service }) => service))
  const namesOf = (wanted: string) => new Set(datasets.flatMap(({ name, service }) => (service === wanted ? name : [])))
  return new Set([...services].flatMap((service) => [...namesOf(service)].sort().reverse().slice(0, count)))
}

/**
 * A damaged table file may be overwritten only if these tasks compute all its months again, from trips that are in the
 * lake. Otherwise this throws. It returns the messages about the files that are overwritten.
 */
export function planRepairs({ tables, months }: State, tasks: TaskStatus[]): string[] {
  return tables.flatMap(({ table, results, damage }) =>
    [...damage].flatMap(([year, message]) => {
      const inYear = (names: Iterable<string>) => [...names].filter((name) => name.includes(`_${year}-`))
      const written = inYear(tasks.flatMap((task) => (task.table === table ? task.dataset.name : [])))
      if (written.length === 0) return []
      // Without a manifest, the file may have rows of any month that the lake holds.
      const recorded = inYear(results.keys()).filter((name) => hasRows(results.get(name)))
      const covered = [...months.values()].flatMap(({ name, service }) =>
        table.services.includes(service) ? name : [],
      )
      const isSafe = (name: string) => written.includes(name) && months.has(name) && !isDropped(months.get(name))
      if (!(recorded.length > 0 ? recorded : inYear(covered)).every(isSafe)) throw new Failure(message)
      return message
    }),
  )
}

/** Stands for the checksum of a file that the plan has yet to download. */
const NOT_YET_FETCHED = 'not yet fetched'

/** The state as it will be if these downloads succeed. */
function afterFetching(state: State, fetches: FetchAction[]): State {
  const [months, files] = [new Map(state.months), new Map(state.source?.files)]
  for (const { dataset, cause } of fetches) {
    const [held, file] = [months.get(dataset.name), files.get(dataset.name)]
    const isNew = !held || (cause !== 'stale' && (file?.status === 'missing' || file?.status === 'changed'))
    // A fetch that only asks the source again downloads nothing, unless the file turns out to have changed.
    if (!isNew && cause !== 'stale' && cause !== 'forced') continue
    const content = isNew ? { sha256: NOT_YET_FETCHED, hasRollupCopies: false } : held
    months.set(dataset.name, { ...dataset, ...content, file: { key: sourceKey(dataset), size: 0, version: '' } })
    const isInsideLake = file?.isInsideLake ?? false
    files.set(dataset.name, { dataset, status: 'current', isInsideLake, fetchedSha256: content.sha256 })
  }
  return { ...state, months, source: state.source && { ...state.source, files } }
}

/** The state as it will be if these results are stored. */
function afterComputing(state: State, computes: ComputeAction[]): State {
  const tables = state.tables.map((stored) => {
    const [results, damage] = [new Map(stored.results), new Map(stored.damage)]
    for (const { dataset, inputs } of computes.filter(({ table }) => table === stored.table)) {
      results.set(dataset.name, { inputs })
      damage.delete(yearOf(dataset.month))
    }
    return { ...stored, results, damage }
  })
  const months = new Map(state.months)
  for (const { dataset, previous } of computes.filter(({ table }) => readsPreviousMonth(table))) {
    for (const month of [dataset, previous].flatMap((read) => months.get(read?.name ?? '') ?? []))
      months.set(month.name, { ...month, hasRollupCopies: true })
  }
  return { ...state, months, tables }
}
