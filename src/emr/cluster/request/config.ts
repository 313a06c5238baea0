// Checks a user's RunJobFlow fields against the SDK's own description of that request. The SDK itself would drop a
// mistyped key in silence.
import {
  ActionOnFailure,
  ComputeLimitsUnitType,
  InstanceFleetType,
  InstanceRoleType,
  MarketType,
  type RunJobFlowInput,
  RunJobFlowInput$,
  ScaleDownBehavior,
  SpotProvisioningTimeoutAction,
} from '@aws-sdk/client-emr'
import { quoted, UsageError } from '../../../shared/errors.js'
import { readConfig } from '../../../shared/text/config.js'
import { asFlag, asNumber, asText, isMapping, sameName } from '../../../shared/text/fields.js'
import { withKnownKeys } from '../../../shared/text/keys.js'

export type ClusterConfig = Partial<RunJobFlowInput>

// A Smithy schema is a number (a scalar, perhaps with the bit of a list or a map), or a tuple that starts with its kind.
type Schema = number | unknown[] | (() => Schema)
const [LIST, MAP, STRUCTURE] = [1, 2, 3]
const [LIST_BIT, MAP_BIT] = [64, 128]
const SCALARS: [string, (value: unknown) => unknown][] = [
  ['text', asText],
  ['a number, with no thousands separator', asNumber],
  ['true or false', asFlag],
]

const CHOICES: Record<string, Record<string, string>> = {
  ActionOnFailure,
  InstanceFleetType,
  InstanceRole: InstanceRoleType,
  Market: MarketType,
  ScaleDownBehavior,
  TimeoutAction: SpotProvisioningTimeoutAction,
  UnitType: ComputeLimitsUnitType,
}

/** Reads the setting `config`: JSON or YAML, in place or in a file below `folder`. */
export async function readClusterConfig(textOrPath: string | undefined, folder?: string): Promise<ClusterConfig> {
  if (textOrPath === undefined) return {}
  const given = (await readConfig(textOrPath, 'config', folder)) ?? {}
  return structure(given, RunJobFlowInput$, 'config', false)
}

function conform(value: unknown, schema: Schema, path: string): unknown {
  if (typeof schema === 'function') return conform(value, schema(), path)
  if (typeof schema === 'number') {
    if (schema & MAP_BIT) return map(value, schema - MAP_BIT, path)
    return schema & LIST_BIT ? items(value, schema - LIST_BIT, path) : scalar(value, schema, path)
  }
  if (schema[0] === STRUCTURE) return structure(value, schema, path, true)
  if (schema[0] === LIST) return items(value, schema[4] as Schema, path)
  return schema[0] === MAP ? map(value, schema[5] as Schema, path) : scalar(value, schema[4] as number, path)
}

function structure(value: unknown, schema: unknown[], path: string, whole: boolean): Record<string, unknown> {
  const [names, members, required = 0] = schema.slice(4) as [string[], Schema[], number?]
  const given = Object.entries(withKnownKeys(value, names, path)).filter(([, item]) => item !== null)
  const missing = names.slice(0, required).find((name) => !given.some(([key]) => key === name))
  if (whole && missing) throw new UsageError(`${path} has no ${missing}. Add it.`)
  const member = (key: string, item: unknown): unknown =>
    CHOICES[key]
      ? choice(item, Object.values(CHOICES[key]), `${path}.${key}`)
      : conform(item, members[names.indexOf(key)] as Schema, `${path}.${key}`)
  return Object.fromEntries(given.map(([key, item]) => [key, member(key, item)]))
}

function items(value: unknown, member: Schema, path: string): unknown[] {
  if (!Array.isArray(value)) throw wrong(path, value, 'a list')
  return value.map((item, index) => conform(item, member, `${path}[${index}]`))
}

function map(value: unknown, member: Schema, path: string): Record<string, unknown> {
  if (!isMapping(value)) throw wrong(path, value, 'a mapping')
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, conform(item, member, `${path}.${key}`)]))
}

function scalar(value: unknown, kind: number, path: string): unknown {
  const [wanted, read] = SCALARS[kind] ?? ['text', asText]
  const result = read(value)
  if (result === undefined) throw wrong(path, value, wanted)
  return result
}

function choice(value: unknown, choices: string[], path: string): string {
  const result = sameName(asText(value) ?? '', choices)
  if (!result) throw wrong(path, value, `one of ${choices.join(', ')}`)
  return result
}

function wrong(path: string, value: unknown, wanted: string): UsageError {
  // A list or a mapping may hold a password, so it is not shown.
  const found = typeof value === 'object' && value ? `a ${Array.isArray(value) ? 'list' : 'mapping'}` : quoted(value)
  return new UsageError(`${path} is ${value === null ? 'empty' : found}. Give ${wanted}.`)
}
