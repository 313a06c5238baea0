// Reads a user's CSV file as a view, and infers each column's type from its cells.

import type { Logger } from '../../shared/context.js'
import { quoted, UsageError } from '../../shared/errors.js'
import { type DecimalMark, decimalMarkOf, InvalidValueError, isNullCell, readNumber } from '../../shared/text/cells.js'
import { type CsvRow, readCsv } from '../../shared/text/csv.js'
import { inferDateOrder, parseWallClock } from '../../shared/text/times.js'
import { DAY_MS } from '../../shared/time.js'
import type { View } from '../lake/tables/custom.js'

const NAMES_A_DATE = /(^|_)(date|day|datetime|time|timestamp|at)$/
/** These two patterns spare most cells the slow parsing. A date has two numbers, or one of five digits or more. */
const MAY_BE_A_DATE = /\d\D+\d|\b\d{5}/
const DAY_AND_MONTH = /\d[-/.] ?\d\d?[-/.]/
const DECIMAL_NUMBER = /^[^.,]*([.,]\d{3})*[.,]\d+$/
const REMEMBERED_VALUES = 20_000
/** With this share of numbers or dates, the other cells were probably meant to be such too. */
const MOSTLY = 0.8

/** `Central Park (1)` is `central_park_1`. */
export const sqlName = (typed: string): string =>
  typed
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '_')
    .replace(/^_|_$/g, '')

/** The file that is being read. */
interface Source {
  file: string
  rows: CsvRow[]
  mark: DecimalMark
  log: Logger
}

/** A column's SQL type, and a function that turns a row's cell into text that SQL can cast to that type. */
interface Column {
  type: string
  write(text: string, row: number): string | null
}

export function readViewFile(bytes: Uint8Array, file: string, log: Logger): View {
  const { header, rows, delimiter } = readCsv(bytes, [], file)
  const width = header.findLastIndex(Boolean) + 1
  const names = header.slice(0, width).map((name, at) => sqlName(name) || `column_${at + 1}`)
  const twice = names.find((name, at) => names.indexOf(name) < at)
  if (twice) throw new UsageError(`${file} has the column ${twice} twice. Rename one.`)
  const shifted = rows.find(({ cells }) => cells.length > width && cells.slice(width).some(Boolean))
  if (shifted) {
    throw new UsageError(
      `${file}, line ${shifted.line}: it has more cells than the header. Put quotes around values with commas.`,
    )
  }
  const decimals: string[] = []
  for (const { cells } of rows) for (const cell of cells) if (DECIMAL_NUMBER.test(cell)) decimals.push(cell)
  const source = { file, rows, log, mark: decimalMarkOf(decimals) ?? (delimiter === ';' ? ',' : '.') }

  // The cells are replaced in place, so that a large file is in memory only once.
  const values: View['rows'] = rows.map(({ cells }) => cells)
  const types = names.map((name, at) => {
    const texts = rows.map(({ cells }) => cells[at] ?? '')
    const { type, write } = readColumn(name, texts, source)
    values.forEach((cells, row) => {
      cells[at] = write(texts[row] ?? '', row)
    })
    return [name, type]
  })
  for (const cells of values) cells.length = width
  return { types: Object.fromEntries(types), rows: values }
}

function readColumn(name: string, texts: string[], { file, rows, mark, log }: Source): Column {
  const filled = texts.filter((text) => !isNullCell(text))
  const place = (text: string) => `${file}, line ${rows[texts.indexOf(text)]?.line}: ${name} is ${quoted(text)}`
  const order = inferDateOrder(filled.filter((text) => DAY_AND_MONTH.test(text)))
  const namesADate = NAMES_A_DATE.test(name)
  const readTime = (text: string): number | undefined => {
    // A bare number is a spreadsheet's day only under a name that says so.
    const isNumber = /^[\d.,]+$/.test(text) && !/\..*\./.test(text)
    if ((isNumber && !namesADate) || !MAY_BE_A_DATE.test(text)) return undefined
    try {
      return parseWallClock(text, order, true).shown
    } catch (error) {
      if (!(error instanceof InvalidValueError)) throw error
      if (!error.message.includes('either way round')) return undefined
      throw new UsageError(
        `${place(text)}, where the day and the month could be either way round. Write dates as 2024-01-31.`,
      )
    }
  }
  // A code such as 00501 would lose its zeros.
  const readPlainNumber = (text: string) => (/^0\d+$/.test(text) ? undefined : readNumber(text, mark))
  const readers = [
    ['date', readTime, timeColumn],
    ['number', readPlainNumber, numberColumn],
  ] as const

  for (const [kind, read, columnOf] of filled.length > 0 ? readers : []) {
    const found = readMost(texts, read, (1 - MOSTLY) * filled.length)
    if (!found) continue
    if (found.odd === undefined) return columnOf(found.values, filled)
    log.warn(`${place(found.odd)}, which is no ${kind}, so the column is text.`)
    break
  }
  return { type: 'STRING', write: (text) => text || null }
}

/**
 * Reads each cell, with NaN for a null. `odd` is the first cell that cannot be read. It gives up, and returns undefined,
 * as soon as there are more than `allowed` such cells.
 */
function readMost(
  texts: string[],
  read: (text: string) => number | undefined,
  allowed: number,
): { values: Float64Array; odd?: string } | undefined {
  const values = new Float64Array(texts.length).fill(Number.NaN)
  const readOnce = remembering(read)
  const odd: string[] = []
  for (const [row, text] of texts.entries()) {
    if (isNullCell(text)) continue
    const value = readOnce(text)
    if (value !== undefined) values[row] = value
    else if (odd.push(text) > allowed) return undefined
  }
  return { values, odd: odd[0] }
}

/** Most columns repeat a few values, so the results for the first of them are kept. */
function remembering<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>()
  return (key) => {
    if (known.has(key)) return known.get(key) as Value
    const value = compute(key)
    if (known.size < REMEMBERED_VALUES) known.set(key, value)
    return value
  }
}

function numberColumn(values: Float64Array, texts: string[]): Column {
  const isWhole = values.every((value) => Number.isNaN(value) || Number.isSafeInteger(value))
  // A long id would lose its last digits as a JavaScript number, so its text is kept.
  if (!isWhole && texts.every((text) => /^-?\d{1,18}$/.test(text)))
    return { type: 'BIGINT', write: (text) => (isNullCell(text) ? null : text) }
  return columnOfValues(isWhole ? 'BIGINT' : 'DOUBLE', values, String)
}

function timeColumn(values: Float64Array): Column {
  const isDays = values.every((value) => Number.isNaN(value) || value % DAY_MS === 0)
  const [type, length] = isDays ? ['DATE', 10] : ['TIMESTAMP', 19]
  return columnOfValues(type, values, (value) => new Date(value).toISOString().slice(0, length).replace('T', ' '))
}

function columnOfValues(type: string, values: Float64Array, format: (value: number) => string): Column {
  const write = remembering((value: number) => (Number.isNaN(value) ? null : format(value)))
  return { type, write: (_, row) => write(values[row] ?? Number.NaN) }
}
