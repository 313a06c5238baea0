import { parse } from 'csv-parse/sync'
import { stringify } from 'csv-stringify/sync'
import { Failure, messageOf } from '../../../shared/errors.js'
import { datasetOf } from '../datasets/dataset.js'
import type { Service } from '../datasets/services.js'
import type { ColumnType, Table } from './definitions.js'
import { guarded, unguarded } from './formula.js'

/** A date is `YYYY-MM-DD`. */
export type Cell = string | number | null
export type Row = Record<string, Cell>

export class DamagedTable extends Failure {}

export function cellOf(value: unknown, type: ColumnType): Cell {
  if (value === null || value === undefined || value === '') return null
  return type === 'text' || type === 'date' ? String(value) : Number(value) + 0
}

/** The name of the dataset that a row was computed from. */
export function datasetOfRow(table: Table, row: Row): string {
  return datasetOf((row.service ?? table.services[0]) as Service, String(row.year_month ?? row.date).slice(0, 7)).name
}

export function sortedByKey({ key }: Table, rows: Row[]): Row[] {
  return rows.toSorted((a, b) => {
    const name = key.find((name) => a[name] !== b[name])
    if (name === undefined) return 0
    const [first = null, second = null] = [a[name], b[name]]
    return first === null || (second !== null && first < second) ? -1 : 1
  })
}

/** CSV in which an apostrophe keeps text from being run as a formula. */
export function toCsv(columns: string[], rows: Row[]): string {
  return stringify([columns, ...rows.map((row) => columns.map((name) => guarded(row[name])))])
}

/** The reverse of `toCsv`. A column that the file lacks is null. `what` names the file in messages. */
export function fromCsv(table: Table, csv: Buffer, what: string): Row[] {
  const columns = Object.entries(table.columns)
  try {
    const [header = [], ...records]: string[][] = parse(csv, { bom: true, skip_empty_lines: true })
    const lacking = table.key.filter((name) => !header.includes(name))
    if (lacking.length > 0) throw new Error(`it has no column ${lacking.join(', ')}`)
    const places = columns.map(([name]) => header.indexOf(name))
    return records.map((record) =>
      Object.fromEntries(columns.map(([name, type], at) => [name, cellOf(unguarded(record[places[at] ?? -1]), type)])),
    )
  } catch (error) {
    throw new DamagedTable(`${what} is damaged (${messageOf(error)}). Run tlc analyze to write it again.`)
  }
}
