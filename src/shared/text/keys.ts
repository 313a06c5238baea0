import { quoted, UsageError } from '../errors.js'
import { isMapping, sameName } from './fields.js'

/** A user's mapping with its keys spelled as in `known`. Any other key is refused, as it would be lost in silence. */
export function withKnownKeys(value: unknown, known: readonly string[], label: string): Record<string, unknown> {
  if (!isMapping(value)) {
    throw new UsageError(
      `${label} is ${quoted(value)}. Give a mapping with keys such as ${known.slice(0, 3).join(', ')}.`,
    )
  }
  const result: Record<string, unknown> = {}
  for (const [typed, item] of Object.entries(value)) {
    const key = sameName(typed, known)
    if (!key) throw new UsageError(`${label} has the unknown key ${quoted(typed)}. ${suggestion(typed, known)}`)
    if (key in result) throw new UsageError(`${label} has ${key} twice. Keep one.`)
    result[key] = item
  }
  return result
}

function suggestion(typed: string, known: readonly string[]): string {
  const start = (name: string): string => name.toLowerCase().slice(0, 3)
  const near = known.filter((name) => start(name) === start(typed))
  return near.length > 0 ? `Did you mean ${near.join(' or ')}?` : `Use one of ${known.join(', ')}.`
}
