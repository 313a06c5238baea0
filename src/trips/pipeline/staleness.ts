// Which results are out of date, and why. These are pure functions of the state.

import { fingerprint } from '../../shared/hash.js'
import type { Task } from '../analysis/engine.js'
import {
  byName,
  type Dataset,
  datasetNamed,
  describeMonths,
  previousDataset,
  yearsOf,
} from '../lake/datasets/dataset.js'
import { yearOf } from '../lake/datasets/month.js'
import { type Selection, selects } from '../lake/datasets/selection.js'
import { SERVICES } from '../lake/datasets/services.js'
import { isDropped } from '../lake/datasets/stored.js'
import { chooseTables } from '../lake/tables/custom.js'
import {
  type AnyTable,
  type CustomQuery,
  hasRowPerTrip,
  inputsOf,
  readsPreviousMonth,
  type Table,
  type TableChoice,
} from '../lake/tables/definitions.js'
import { hasRows } from '../lake/tables/manifest.js'
import type { DerivedState, MonthState, State, TableState } from './state.js'

export interface TaskRequest extends Selection {
  /** The default is all tables. */
  tables?: TableChoice[]
}

export type StaleCause = 'uncomputed' | 'failed' | 'definition' | 'edited' | 'inputs'

export interface TaskStatus extends Task {
  dataset: MonthState
  previous?: MonthState
  /** Absent if the stored result is current. */
  stale?: StaleCause
  /** Why the last attempt failed, or why the table's file cannot be read. */
  error?: string
}

/** The tables that the request names, by default all. */
export const chosenIn = ({ tables, derived }: State, request: TaskRequest): AnyTable[] =>
  chooseTables(
    [...tables, ...derived].map(({ table }) => table),
    request.tables,
  )

const isRetired = (table: Table): boolean => table.kind === 'custom' && table.retired === true

/**
 * Every task that the request covers, stale or not, in order of service, month and table. A month that was not asked for
 * is covered too where its table compares it with one that was. `among` narrows that to some months, by name.
 */
export function listTasks(state: State, request: TaskRequest, among?: Set<string>): TaskStatus[] {
  const chosen = chosenIn(state, request)
  const tables = state.tables.filter(({ table }) => chosen.includes(table) && !isRetired(table))
  const months = [...state.months.values()].filter(({ service }) => request.services.includes(service))
  return months.sort(byName).flatMap((month) => {
    const before = state.months.get(previousDataset(month).name)
    return tables.flatMap((stored) => {
      const previous = readsPreviousMonth(stored.table) ? before : undefined
      const read = previous ? [month, previous] : [month]
      const isCovered =
        stored.table.services.includes(month.service) &&
        read.some(({ name }) => among?.has(name) ?? true) &&
        read.some((dataset) => selects(request, dataset))
      return isCovered ? statusOf(stored, month, previous) : []
    })
  })
}

/** The years of the months that the request covers. A derived table covers every month. */
export function coveredYears(state: State, request: TaskRequest): string[] {
  const onlyDerived = chosenIn(state, request).every(({ kind }) => kind === 'derived')
  return yearsOf(
    listTasks(state, onlyDerived ? { ...request, tables: undefined } : request).map(({ dataset }) => dataset),
  )
}

function statusOf(stored: TableState, dataset: MonthState, previous: MonthState | undefined): TaskStatus {
  const { table, definition, recipe, legacyRecipe, legacyDefinition } = stored
  const inputsWith = (recipe: string) => fingerprint(recipe, dataset.sha256, previous?.sha256)
  const task = { dataset, previous, table, definition, inputs: inputsWith(recipe) }
  const entry = stored.results.get(dataset.name) ?? {}
  const damage = stored.damage.get(yearOf(dataset.month))
  if (damage) return { ...task, stale: 'edited', error: damage }
  if (entry.inputs === task.inputs || (legacyRecipe && entry.inputs === inputsWith(legacyRecipe))) return task
  if (entry.error) return { ...task, stale: 'failed', error: entry.error }
  if (!entry.result) return { ...task, stale: 'uncomputed' }
  if ((entry.definition ?? legacyDefinition) !== definition) return { ...task, stale: 'definition' }
  return { ...task, stale: entry.inputs ? 'inputs' : 'edited' }
}

/** The dropped months whose trips must be fetched again before the task can be computed. */
export function tripsNeeded({ table, dataset, previous }: TaskStatus): MonthState[] {
  const copiesSuffice = table.kind === 'built-in' && table.previousMonth && table.rollupsOnly
  return [
    ...(previous && isDropped(previous) && !previous.hasRollupCopies ? [previous] : []),
    ...(isDropped(dataset) && !(copiesSuffice && dataset.hasRollupCopies) ? [dataset] : []),
  ]
}

export interface OutdatedRows {
  table: Table
  /** The months whose rows come from an earlier definition, and will be replaced when they are computed again. */
  earlier: Dataset[]
  /** The months of services that the table no longer covers. Nothing will replace their rows. */
  uncovered: Dataset[]
  /** Whether other months already have rows from the present definition. */
  isMixed: boolean
}

/** The tables that hold rows which their present definition did not compute. */
export function outdatedRows({ tables }: State): OutdatedRows[] {
  return tables.flatMap(({ table, results, definition, legacyDefinition }) => {
    const filled = [...results.keys()]
      .filter((name) => hasRows(results.get(name)))
      .sort()
      .flatMap((name) => datasetNamed(name) ?? [])
    const uncovered = filled.filter(({ service }) => !table.services.includes(service))
    const earlier = filled.filter(
      (month) => !uncovered.includes(month) && (results.get(month.name)?.definition ?? legacyDefinition) !== definition,
    )
    const { length } = [...earlier, ...uncovered]
    return length > 0 && !isRetired(table) ? { table, earlier, uncovered, isMixed: length < filled.length } : []
  })
}

/** The fingerprint of a derived table or a test, together with the rows that it reads. */
export function inputsFingerprint(state: State, definition: string, query: CustomQuery): string {
  const contents = inputsOf(query).map((name) => {
    const derived = state.derived.find(({ table }) => table.name === name)?.result
    if (derived) return [derived.csv, !derived.inputs]
    const results = [...(state.tables.find(({ table }) => table.name === name)?.results ?? [])]
    return results
      .flatMap(([month, entry]) => (hasRows(entry) ? `${month} ${entry.result} ${!entry.inputs}` : []))
      .sort()
  })
  return fingerprint(definition, contents, query.reads.includes('zones') && state.zones)
}

export const isDerivedStale = (state: State, { table, definition, result }: DerivedState): boolean =>
  !table.retired && result.inputs !== inputsFingerprint(state, definition, table.query)

export interface InputProblem {
  input: string
  /** Completes a sentence that starts with the input's name. */
  says: string
}

/** The first table that the query reads whose rows would make its result wrong. A preview accepts mixed definitions. */
export function inputProblem(state: State, query: CustomQuery, acceptMixed = false): InputProblem | undefined {
  const problems = inputsOf(query).map((input) => ({ input, says: problemWith(state, input, acceptMixed) }))
  return problems.find((problem): problem is InputProblem => problem.says !== undefined)
}

/** The months of the lake that each of the query's monthly inputs has never been computed for, if there are any. */
export function uncomputedInputs(state: State, query: CustomQuery): { input: string; months: Dataset[] }[] {
  return state.tables
    .filter(({ table }) => inputsOf(query).includes(table.name))
    .flatMap(({ table }) => {
      const tasks = listTasks(state, { services: SERVICES, tables: [table] })
      const months = tasks.flatMap(({ stale, dataset }) => (stale === 'uncomputed' ? dataset : []))
      return months.length > 0 ? { input: table.name, months } : []
    })
}

function problemWith(state: State, name: string, acceptMixed: boolean): string | undefined {
  const derived = state.derived.find(({ table }) => table.name === name)
  if (derived && isDerivedStale(state, derived)) return derived.result.error ? 'failed' : 'is out of date'
  if (derived) return inputProblem(state, derived.table.query, acceptMixed) && 'is out of date'
  const table = state.tables.find(({ table }) => table.name === name)?.table
  if (!table) return undefined
  const tasks = listTasks(state, { services: SERVICES, tables: [table] })
  const failed = tasks.flatMap(({ error, dataset }) => (error ? dataset : []))
  if (failed.length > 0) return `failed for ${describeMonths(failed)}`
  const dropped = hasRowPerTrip(table) ? tasks.map(({ dataset }) => dataset).filter(isDropped) : []
  if (dropped.length > 0) return `lacks ${describeMonths(dropped)}, whose trips were dropped`
  const earlier = outdatedRows(state).find((outdated) => outdated.table === table)?.earlier ?? []
  if (acceptMixed || earlier.length === 0) return undefined
  return `still has rows from an earlier definition for ${describeMonths(earlier)}`
}
