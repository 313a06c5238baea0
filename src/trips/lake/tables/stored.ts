// Reads the stored tables, for the report, the checks, publishing and queries.

import pLimit from 'p-limit'
import type { Lake } from '../../../shared/storage/lake.js'
import { FOLDERS } from '../../../shared/storage/paths.js'
import type { AnyTable, ColumnType } from './definitions.js'
import { derivedRows, storedShape } from './derived.js'
import { csvKey, earlierColumns, TableManifest } from './manifest.js'
import { type Cell, cellOf, fromCsv, type Row, repeatedKey, sortedByKey } from './rows.js'

/** The years for which the lake holds any table, oldest first. */
export async function analysedYears(lake: Lake): Promise<string[]> {
  const years = (await lake.list(FOLDERS.tables)).flatMap(
    ({ key }) => /^\/(\d{4})\//.exec(key.slice(FOLDERS.tables.length))?.[1] ?? [],
  )
  return [...new Set(years)]
}

/** A table's rows for some years, by default all, sorted by key. */
export async function readTable(lake: Lake, table: AnyTable, years?: string[]): Promise<Row[]> {
  return (await readTableAsStored(lake, table, years)).rows
}

export interface StoredRows {
  /** The table, with a key and columns that fit the rows. */
  table: AnyTable
  rows: Row[]
}

/** Reads a whole table. A derived table is not split by year, so `years` does not apply to it. */
export async function readTableAsStored(lake: Lake, defined: AnyTable, years?: string[]): Promise<StoredRows> {
  const table = defined.kind === 'derived' ? await storedShape(lake, defined) : defined
  const batches: Row[][] = []
  for await (const batch of streamTable(lake, table, years)) batches.push(batch)
  return fitted(table, batches.flat())
}

/** The stored rows in batches, year by year. */
export async function* streamTable(lake: Lake, table: AnyTable, years?: string[]): AsyncIterable<Row[]> {
  if (table.kind === 'derived') return yield* derivedRows(lake, table)
  const all = years ?? (await analysedYears(lake))
  if (table.kind === 'custom') {
    for (const year of all) yield* (await TableManifest.open(lake, table, year)).rows()
    return
  }
  // A built-in table's year is small, so several years are read at once.
  yield* await pLimit(8).map(all, async (year) => {
    const csv = await lake.read(csvKey(table, year))
    return csv ? fromCsv(table, csv, lake.url(csvKey(table, year))) : []
  })
}

/**
 * After an edit, a custom table holds rows of the earlier definition until each month is computed again. This widens its
 * columns, types and key to hold those rows too, and sorts them.
 */
export function fitted(table: AnyTable, rows: Row[]): StoredRows {
  if (table.kind !== 'custom') return { table, rows: sortedByKey(table, rows) }
  const earlier = earlierColumns(table, rows)
  const names = [...Object.keys(table.columns), ...earlier]
  const columns = names.map((name) => [name, fittingType(table.columns[name], name, rows)] as const)
  const cellIn = (row: Row, name: string) => row[name] ?? (name === 'service' ? table.services[0] : null)
  const typed = rows.map((row) =>
    Object.fromEntries(columns.map(([name, type]) => [name, cellOf(cellIn(row, name), type)])),
  )
  const key = [table.key, [...table.key, ...earlier]].find((key) => !repeatedKey({ key }, typed)) ?? names
  return { table: { ...table, key, columns: Object.fromEntries(columns) }, rows: sortedByKey({ key }, typed) }
}

/** From the narrowest type to the widest. */
const FITS: [ColumnType, (cell: Cell) => boolean][] = [
  ['integer', Number.isInteger],
  ['real', (cell) => typeof cell === 'number'],
  ['date', (cell) => /^\d{4}-\d\d-\d\d$/.test(`${cell}`)],
  ['text', () => true],
]

function fittingType(declared: ColumnType | undefined, name: string, rows: Row[]): ColumnType {
  const column = new FittingType(declared)
  for (const row of rows) column.add(row[name] ?? null)
  return column.type
}

/** Finds a type that fits every cell of a column: the declared type if possible, and otherwise the narrowest. */
export class FittingType {
  private fitting = FITS

  constructor(private readonly declared?: ColumnType) {}

  add(cell: Cell): void {
    if (cell !== null && !this.fitting.every(([, fits]) => fits(cell)))
      this.fitting = this.fitting.filter(([, fits]) => fits(cell))
  }

  get type(): ColumnType {
    const types = this.fitting.map(([type]) => type)
    return types.find((type) => type === this.declared) ?? types[0] ?? 'text'
  }
}
