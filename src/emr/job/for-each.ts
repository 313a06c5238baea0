// `for-each` repeats a step for each value of one or more variables, as for a backfill.
import type { z } from 'zod'
import { quoted, UsageError } from '../../shared/errors.js'
import { asText, field, isMapping, LINES } from '../../shared/text/fields.js'
import type { Step } from './settings.js'

/** The number of active steps that EMR allows on one cluster. */
export const MAX_STEPS = 256
const DAY_MS = 86_400_000
const PLACEHOLDER = /\{([\w-]+)\}/g

/** The values of each variable, in order. */
type Variables = Record<string, string[]>
/** One value for each variable. */
type Binding = Map<string, string>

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

const tooMany = (count: number): UsageError =>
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

const placeholdersIn = (...texts: string[]): string[] =>
  texts.flatMap((text) => [...text.matchAll(PLACEHOLDER)].map(([, name = '']) => name))

const placeholdersOf = ({ name, args = [], command = [], env = {} }: Step): string[] =>
  placeholdersIn(name, ...args, ...command, ...Object.values(env))

/**
 * Replaces each step with one copy for each combination of its variables' values. A step's variables are its own, and
 * those in `shared` that it uses.
 */
export function expandSteps(steps: Step[], shared: Variables = {}): Step[] {
  refuseUnused(shared, steps)
  const variables = steps.map((step) => {
    refuseUnused(step.forEach ?? {}, [step])
    const used = placeholdersOf(step)
    return Object.entries({ ...shared, ...step.forEach }).filter(([name]) => used.includes(name))
  })
  if (variables.every((own) => own.length === 0)) return steps
  const counts = variables.map((own) => own.reduce((count, [, values]) => count * values.length, 1))
  const total = counts.reduce((sum, count) => sum + count)
  if (total > MAX_STEPS) throw tooMany(total)

  const copies = steps.flatMap((step, index) =>
    combinations(variables[index] ?? []).map((binding) => ({ from: step.name, binding, step: fillIn(step, binding) })),
  )
  return copies.map(({ step, binding }) => {
    // A copy needs those copies of another step that have the same values for the variables that both steps have.
    const needs = step.needs?.flatMap((need) => {
      const matching = copies.filter(
        (other) =>
          other.from === need && [...other.binding].every(([name, value]) => (binding.get(name) ?? value) === value),
      )
      return matching.length > 0 ? matching.map((other) => other.step.name) : replaced(need, binding)
    })
    return { ...step, needs }
  })
}

/** A variable that nothing uses is probably misspelled, and would run the same work many times. */
function refuseUnused(variables: Variables, steps: Step[]): void {
  const used = steps.flatMap(placeholdersOf)
  const unused = Object.keys(variables).find((name) => !used.includes(name))
  if (unused)
    throw new UsageError(`for-each has ${unused}, which nothing uses. Write {${unused}} in args, env or name.`)
}

function combinations(variables: [name: string, values: string[]][]): Binding[] {
  return variables.reduce<Binding[]>(
    (bindings, [name, values]) =>
      bindings.flatMap((binding) => values.map((value) => new Map(binding).set(name, value))),
    [new Map()],
  )
}

const replaced = (text: string, binding: Binding): string =>
  text.replace(PLACEHOLDER, (whole, name) => binding.get(name) ?? whole)

/** Values that the name has no placeholder for are added to the name, so that each copy has a different name. */
function fillIn({ forEach: _, ...step }: Step, binding: Binding): Step {
  const fill = (text: string): string => replaced(text, binding)
  const inName = placeholdersIn(step.name)
  const others = [...binding].flatMap(([name, value]) => (inName.includes(name) ? [] : value))
  const name = fill(step.name) + (others.length > 0 ? ` (${others.join(', ')})` : '')
  if (!/^\P{Cc}{1,200}$/u.test(name)) {
    throw new UsageError(`for-each makes the step name ${quoted(name)}. Keep it to 200 characters on one line.`)
  }
  const env = Object.fromEntries(Object.entries(step.env ?? {}).map(([key, value]) => [key, fill(value)]))
  return { ...step, name, env, args: step.args?.map(fill), command: step.command?.map(fill) }
}
