// The CSV file of trips that `tlc predict --input` reads, and the copy with predictions that it writes.

import { createReadStream } from 'node:fs'
import { stringify } from 'csv-stringify/sync'
import type { Logger } from '../../shared/context.js'
import { codeOf, Failure, quoted, UsageError } from '../../shared/errors.js'
import { InvalidValueError, isNullCell } from '../../shared/text/cells.js'
import { type CsvFile, type CsvRow, columnKey, readCsv } from '../../shared/text/csv.js'
import { asNumber, sameName } from '../../shared/text/fields.js'
import { counted } from '../../shared/text/numbers.js'
import { detectFileKind } from '../../shared/text/signatures.js'
import { type DateOrder, inferDateOrder, parseLocalTime } from '../../shared/text/times.js'
import { guarded } from '../lake/tables/formula.js'
import type { Zone } from '../lake/zones.js'
import { companiesOf, MAX_MILES, MAX_PASSENGERS, type Model, type WaitModel } from './model.js'
import type { Trip } from './predictor.js'
import { zoneId } from './zone-names.js'

const PICKUP_TIMES = ['pickup_datetime', 'tpep_pickup_datetime', 'lpep_pickup_datetime']
const TIMES = { fare: PICKUP_TIMES, wait: ['request_datetime', ...PICKUP_TIMES] }
const ZONES = { fare: ['pu_location_id', 'do_location_id'], wait: ['pu_location_id'] }

export interface TripCsv {
  header: string[]
  rows: (CsvRow & { trip: Trip })[]
}

export interface TripCsvOptions {
  /** The name of the file, for messages. */
  what: string
  model: Model
  zones: Zone[]
  dateOrder?: DateOrder
  /** The values to use where a row has none. */
  defaults: Pick<Trip, 'passengers' | 'distance' | 'company'>
  log: Logger
}

export function readTripCsv(bytes: Uint8Array, options: TripCsvOptions): TripCsv {
  const { what, model, zones, defaults } = options
  const csvFile = readCsv(bytes, ZONES[model.kind], what)
  const header = csvFile.header.slice(0, csvFile.header.findLastIndex(Boolean) + 1)
  const time = TIMES[model.kind].find((name) => csvFile.column(name) >= 0)
  if (!time) throw new Failure(`${what} has no column pickup_datetime. Add it.`)
  const order = options.dateOrder ?? inferDateOrder(csvFile.rows.map(({ cells }) => cells[csvFile.column(time)] ?? ''))

  const when = required(csvFile, time, what, (typed) => parseLocalTime(typed, order))
  const from = required(csvFile, 'pu_location_id', what, (typed) => zoneId(typed, zones))
  let rest: (row: CsvRow) => Partial<Trip>
  if (model.kind === 'fare') {
    const to = required(csvFile, 'do_location_id', what, (typed) => zoneId(typed, zones))
    const passengers = optional(csvFile, 'passenger_count', what, parsePassengers)
    const miles = optional(csvFile, 'trip_distance', what, (typed) => parseQuantity(typed, csvFile.delimiter))
    rest = (row) => ({
      to: to(row),
      passengers: passengers(row) ?? defaults.passengers,
      distance: miles(row) ?? defaults.distance,
    })
  } else {
    const company = optional(csvFile, 'company', what, (typed) => parseCompany(typed, model))
    rest = (row) => ({ company: company(row) ?? defaults.company })
  }

  const rows = csvFile.rows.map((row) => {
    if (row.cells.slice(header.length).some(Boolean)) {
      throw new Failure(
        `${what}, line ${row.line}: it has more cells than the header. Put quotes around values with commas.`,
      )
    }
    const { hour, weekday } = when(row)
    return { ...row, trip: { from: from(row), hour, weekday, ...rest(row) } }
  })
  dropImpossibleDistances(rows, options)
  return { header, rows }
}

/**
 * Treats a distance that is out of range as unknown. TLC's files contain such distances, and one bad row should not
 * stop the predictions for a whole month.
 */
function dropImpossibleDistances(rows: TripCsv['rows'], { what, log }: TripCsvOptions): void {
  const odd = rows.filter(({ trip: { distance = 0 } }) => distance < 0 || distance > MAX_MILES)
  for (const { trip } of odd) trip.distance = undefined
  if (!odd[0]) return
  log.warn(
    `${what}: trip_distance is not from 0 to ${MAX_MILES} in ${counted(odd.length, 'row')}, ` +
      `first on line ${odd[0].line}. Those rows are predicted as if the distance were unknown.`,
  )
}

type Reader<T> = (row: CsvRow) => T

function optional<T>(csvFile: CsvFile, name: string, what: string, read: (typed: string) => T): Reader<T | undefined> {
  const readCell = required(csvFile, name, what, read)
  const at = csvFile.column(name)
  return (row) => (isNullCell(row.cells[at] ?? '') ? undefined : readCell(row))
}

/** Returns a reader for a column that must have a value. Results are cached, since values repeat. */
function required<T>(csvFile: CsvFile, name: string, what: string, read: (typed: string) => T): Reader<T> {
  if (csvFile.header.filter((column) => columnKey(column) === columnKey(name)).length > 1) {
    throw new Failure(`${what} has the column ${name} twice. Keep one.`)
  }
  const at = csvFile.column(name)
  const known = new Map<string, T>()
  return ({ line, cells }) => {
    const typed = cells[at] ?? ''
    if (!typed) throw new Failure(`${what}, line ${line}: ${name} is empty. Fill it in, or remove the line.`)
    try {
      if (!known.has(typed)) known.set(typed, read(typed))
      return known.get(typed) as T
    } catch (error) {
      if (!(error instanceof InvalidValueError)) throw error
      throw new Failure(`${what}, line ${line}: ${name} is ${quoted(typed)}, ${error.message}`)
    }
  }
}

/** Parses a number. In a file delimited by semicolons, a comma is always a decimal comma. */
function parseQuantity(typed: string, delimiter?: string): number {
  const plain = delimiter === ';' && !typed.includes('.') ? typed.replace(',', '.') : typed
  const number = /^[+-]?\d+(\.\d+)?e[+-]?\d+$/i.test(plain) ? Number(plain) : asNumber(plain)
  if (number !== undefined) return number
  const problem = /^\d+,\d{3}$/.test(typed)
    ? 'whose comma could separate decimals or thousands'
    : 'which is not a number'
  throw new InvalidValueError(`${problem}. Give a plain number, as in 2.5.`)
}

function parsePassengers(typed: string): number {
  const number = asNumber(typed) ?? Number.NaN
  if (Number.isInteger(number) && number >= 0 && number <= MAX_PASSENGERS) return number
  throw new InvalidValueError(`which is not a number of passengers. Give a whole number from 0 to ${MAX_PASSENGERS}.`)
}

export function parseCompany(typed: string, model: WaitModel): string {
  const known = companiesOf(model)
  const company = sameName(typed, known)
  if (company) return company
  throw new InvalidValueError(
    `which the model of ${model.month} does not know. Give one of ${known.join(', ')}, or leave it out for any company.`,
  )
}

/** The columns to add, each with the function that computes its value. */
export type PredictionColumns = Record<string, (trip: Trip) => number | string>

/** A file that was predicted with another model may have these columns, even if this model does not add them. */
const RANGE_COLUMNS = ['predicted_total_low', 'predicted_total_high', 'prediction_warning']

export const rounded = (value: number | string): number | string =>
  typeof value === 'number' ? Number(value.toFixed(2)) : value

/**
 * Returns the rows in their original order with the prediction columns added. Columns from an earlier run are replaced.
 */
export function withPredictions(
  { header, rows }: TripCsv,
  answers: PredictionColumns,
): { csv: string; records: unknown[] } {
  const added = Object.keys(answers)
  const replaced = [...added, ...('predicted_total' in answers ? RANGE_COLUMNS : [])].map(columnKey)
  const kept = [...header.keys()].filter((at) => !replaced.includes(columnKey(header[at] ?? '')))
  const names = [...kept.map((at) => header[at] ?? ''), ...added]
  const table = rows.map(({ cells, trip }) => [
    ...kept.map((at) => cells[at] ?? ''),
    ...Object.values(answers).map((answer) => rounded(answer(trip))),
  ])
  const shown = (cell: string | number) =>
    typeof cell === 'number' ? cell.toFixed(2) : asNumber(cell) === undefined ? guarded(cell) : cell
  return {
    csv: stringify([names, ...table].map((cells) => cells.map(shown))),
    records: table.map((cells) => Object.fromEntries(names.map((name, at) => [name, cells[at]]))),
  }
}

const MAX_MEGABYTES = 50
const READ_ERRORS: Record<string, string> = {
  ENOENT: 'does not exist',
  EISDIR: 'is a folder',
  EACCES: 'may not be read',
}

/** Reads the file at `path`, or `stdin` if the path is `-`. */
export async function readInput(path: string, stdin: () => AsyncIterable<Buffer>): Promise<Buffer> {
  const chunks: Buffer[] = []
  let size = 0
  try {
    for await (const chunk of path === '-' ? stdin() : createReadStream(path)) {
      size += chunk.length
      if (size > MAX_MEGABYTES * 1e6) throw new Failure(`--input ${path} is over ${MAX_MEGABYTES} MB. Split it.`)
      chunks.push(chunk)
    }
  } catch (error) {
    const problem = READ_ERRORS[codeOf(error) ?? '']
    throw problem ? new UsageError(`--input ${quoted(path)} ${problem}. Give a CSV file of trips.`) : error
  }
  const bytes = Buffer.concat(chunks)
  const other = detectFileKind(bytes)
  if (other) throw new Failure(`--input ${path} is ${other.what}. ${other.remedy}`)
  return bytes
}
