// Parses the variables of `for-each`, whose values are lists and ranges.

import type { z } from 'zod'
import { quoted, UsageError } from '../../shared/errors.js'
import { asText, field, isMapping, LINES } from '../../shared/text/fields.js'
import { DAY_MS } from '../../shared/time.js'

/** The number of active steps that EMR allows on one cluster. */
export const MAX_STEPS = 256

/** The values of each variable, in order. */
export type Variables = Record<string, string[]>

/** A kind of value that can be counted through. `format` is also given the range's first value, as typed. */
interface Scale {
  pattern: RegExp
  parse(text: string): number
  format(position: number, first: string): string
}

const SCALES: Scale[] = [
  {
    pattern: /^\d{4}-\d\d-\d\d$/,
    parse: (day) => Date.parse(day) / DAY_MS,
    format: (days) => new Date(days * DAY_MS).toISOString().slice(0, 10),
  },
  {
    pattern: /^\d{4}-\d\d$/,
    parse: (month) => Number(month.slice(0, 4)) * 12 + Number(month.slice(5)) - 1,
    format: (months) => `${Math.floor(months / 12)}-${String((months % 12) + 1).padStart(2, '0')}`,
  },
  {
    // Eight digits are left out, because 20260131..20260201 is meant as dates and would count through 20260199.
    pattern: /^\d{1,7}$/,
    parse: Number,
    format: (number, first) => String(number).padStart(first.startsWith('0') ? first.length : 0, '0'),
  },
]

export const tooMany = (count: number): UsageError =>
  new UsageError(`for-each makes ${count} steps, and at most ${MAX_STEPS} can run. Split the values over several runs.`)

/** Returns the values of a range such as `1..3`. Any other item, including a path such as `../a`, is one value. */
function valuesOf(item: string): string[] {
  if (!item.includes('..') || /(^|\/)\.\.(\/|$)/.test(item)) return [item]
  const ends = item.split('..').map((end) => end.trim())
  const [first = '', last = ''] = ends
  const scale = SCALES.find(({ pattern, parse, format }) =>
    ends.every((end) => pattern.test(end) && !Number.isNaN(parse(end)) && format(parse(end), end) === end),
  )
  if (!scale || ends.length > 2) {
    throw new UsageError(
      `for-each has the range ${quoted(item)}. Give two real dates, months or whole numbers, as in 2026-01-01..2026-01-31, 2026-01..2026-12 or 1..10.`,
    )
  }
  const count = scale.parse(last) - scale.parse(first) + 1
  if (count < 1) throw new UsageError(`The for-each range ${item} runs backwards. Give ${last}..${first}.`)
  if (count > MAX_STEPS) throw tooMany(count)
  return Array.from({ length: count }, (_, index) => scale.format(scale.parse(first) + index, first))
}

function readVariables(given: unknown): Variables | undefined {
  const lines = [given].flat().flatMap((text) => (asText(text) ?? '?').split('\n'))
  const entries: [string, unknown][] = isMapping(given)
    ? Object.entries(given)
    : lines.filter((line) => line.trim()).map((line) => line.trim().split(/\s*(?:=|: )(.*)/s) as [string, string])
  const variables = new Map<string, string[]>()
  for (const [name, typed] of entries) {
    const items = Array.isArray(typed) ? typed.map(asText) : asText(typed)?.split(',')
    if (!/^[A-Za-z][\w-]*$/.test(name) || !items?.length || !items.every((item) => item?.trim())) return undefined
    if (variables.has(name)) throw new UsageError(`for-each has ${name} twice. Put all its values on one line.`)
    const values = items.flatMap((item = '') => valuesOf(item.trim()))
    if (values.length > MAX_STEPS) throw tooMany(values.length)
    const repeated = values.find((value, index) => values.indexOf(value) < index)
    if (repeated) throw new UsageError(`for-each has the value ${quoted(repeated)} twice. Keep one.`)
    variables.set(name, values)
  }
  return variables.size > 0 ? Object.fromEntries(variables) : undefined
}

export const forEachVariables: z.ZodType<Variables> = field(
  'a name and its values, as in day=2026-01-01..2026-01-31 or region=eu,us',
  readVariables,
  LINES,
)
