// Parsers for settings as people type them. Each accepts text, or a value that already has the right type.
import { z } from 'zod'
import { quoted, UsageError } from '../errors.js'
import { parseNumber } from './numbers.js'

export type Shape = Record<string, z.ZodType>
export type Fields<S extends Shape> = { [K in keyof S]: z.output<S[K]> }

/** The type of a setting's value, in the terms of action-types.yml. */
export type ValueType =
  | { type: 'string' | 'boolean' | 'integer' | 'float' }
  | { type: 'enum'; values: readonly string[]; aliases?: string[] }
  | { type: 'list'; separator: ',' | '\n'; item: ValueType }

const STRING: ValueType = { type: 'string' }
export const COMMA_LIST: ValueType = { type: 'list', separator: ',', item: STRING }
export const LINES: ValueType = { type: 'list', separator: '\n', item: STRING }

/** Makes a field from `read`, which returns undefined for a value that it refuses. `wanted` completes "Give ...". */
export function field<T>(wanted: string, read: (value: unknown) => T | undefined, valueType = STRING): z.ZodType<T> {
  return z
    .unknown()
    .transform((value, context) => {
      const result = read(value)
      if (result !== undefined) return result
      context.addIssue({ code: 'custom', message: wanted })
      return z.NEVER
    })
    .meta({ valueType })
}

/** Parses every field of `shape`. A blank value counts as absent. `label` returns the user's name for a field. */
export function parseFields<S extends Shape>(
  shape: S,
  get: (key: string) => unknown,
  label: (key: string) => string = kebabCase,
): Fields<S> {
  const entries = Object.entries(shape).map(([key, schema]) => {
    const raw = get(key)
    const value = raw === null || (typeof raw === 'string' && !raw.trim()) ? undefined : raw
    const result = schema.safeParse(value)
    if (result.success) return [key, result.data]
    const found = value === undefined ? 'is missing or empty' : `is ${quoted(value)}`
    throw new UsageError(`${label(key)} ${found}. Give ${result.error.issues[0]?.message}.`)
  })
  return Object.fromEntries(entries) as Fields<S>
}

export function kebabCase(key: string): string {
  return key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
}

/** Finds `typed` in `names`, ignoring letter case, spaces, hyphens and underscores. */
export function sameName<T extends string>(typed: string, names: readonly T[]): T | undefined {
  const plain = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '')
  return names.find((name) => plain(name) === plain(typed))
}

export function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export function asText(value: unknown): string | undefined {
  return ['string', 'number', 'boolean'].includes(typeof value) ? String(value) : undefined
}

export const asNumber = (value: unknown): number | undefined => parseNumber(asText(value) ?? '')

export function asFlag(value: unknown): boolean | undefined {
  const typed = asText(value)?.trim() ?? ''
  return /^(true|yes|on)$/i.test(typed) || (/^(false|no|off)$/i.test(typed) ? false : undefined)
}

export function text(wanted = 'a value', pattern = /./): z.ZodType<string> {
  return field(wanted, (value) => {
    const typed = asText(value)?.trim()
    return typed && pattern.test(typed) ? typed : undefined
  })
}

export function decimal(min: number, max: number): z.ZodType<number> {
  return field(`a number from ${min} to ${max}`, (value) => within(asNumber(value), min, max), { type: 'float' })
}

export function wholeNumber(min: number, max: number): z.ZodType<number> {
  return field(
    `a whole number from ${min} to ${max}`,
    (value) => {
      const number = asNumber(value)
      return Number.isInteger(number) ? within(number, min, max) : undefined
    },
    { type: 'integer' },
  )
}

function within(number: number | undefined, min: number, max: number): number | undefined {
  return number !== undefined && number >= min && number <= max ? number : undefined
}

export const flag: z.ZodType<boolean> = field('true or false', asFlag, { type: 'boolean' })

export function oneOf<const T extends string>(...choices: T[]): z.ZodType<T> {
  return oneOfOrAlias(choices, {})
}

/** Like `oneOf`, but also accepts each key of `aliases` as another name for a choice. Messages list only the choices. */
export function oneOfOrAlias<const T extends string>(
  choices: readonly T[],
  aliases: Record<string, NoInfer<T>>,
): z.ZodType<T> {
  const read = (value: unknown): T | undefined => {
    const typed = asText(value) ?? ''
    return sameName(typed, choices) ?? aliases[sameName(typed, Object.keys(aliases)) ?? '']
  }
  return field(`one of ${choices.join(', ')}`, read, { type: 'enum', values: choices, aliases: Object.keys(aliases) })
}

/** Accepts a list, or text with commas, semicolons or line breaks between the items. */
export function list(wanted = 'a list', pattern = /./): z.ZodType<string[]> {
  return field(
    wanted,
    (value) => {
      const items = Array.isArray(value) ? value.map(asText) : asText(value)?.split(/[,;\n]/)
      if (!items?.every((item) => item !== undefined)) return undefined
      const filled = items.map((item) => item.trim()).filter(Boolean)
      return filled.every((item) => pattern.test(item)) ? filled : undefined
    },
    COMMA_LIST,
  )
}

/** Accepts a mapping, or a line for each pair: `key=value` or `key: value`. */
export const pairs: z.ZodType<Record<string, string>> = field(
  'key=value, one on each line',
  (value) => {
    const lines = Array.isArray(value) ? value.map(asText) : (asText(value)?.split('\n') ?? [undefined])
    const entries = isMapping(value)
      ? Object.entries(value).map(([key, item]) => [key, asText(item ?? '')])
      : lines.filter((line) => line?.trim() !== '').map((line) => splitPair(line ?? ''))
    return entries.every(([key, item]) => key && item !== undefined) ? Object.fromEntries(entries) : undefined
  },
  LINES,
)

function splitPair(line: string): (string | undefined)[] {
  const [, key, value] = /^(.+?)(?:=|: )(.*)$/.exec(line.trim()) ?? []
  return [key?.trim(), value?.trim()]
}
