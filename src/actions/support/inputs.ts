import { getInput } from '@actions/core'
import { type Fields, kebabCase, parseFields, type Shape } from '../../shared/text/fields.js'

/** The indent of a YAML input's first line matters. */
const untrimmed = (name: string): string => getInput(name, { trimWhitespace: false })

/** The inputs that a job can give once for all its steps. */
const JOB_WIDE = ['lake', 'catalog', 'keepTrips']

/**
 * Reads the action's inputs into a typed object: the key `logUri` is the input `log-uri`. One that is job-wide, or is
 * named in `alsoJobWide`, comes from the command's variable if it is empty: `lake` from TLC_LAKE.
 */
export function readInputs<S extends Shape>(shape: S, ...alsoJobWide: (keyof S)[]): Fields<S> {
  const variable = (key: string) => `TLC_${kebabCase(key).replaceAll('-', '_').toUpperCase()}`
  const fromJob = (key: string) =>
    [...JOB_WIDE, ...alsoJobWide].includes(key) && !getInput(kebabCase(key)) ? process.env[variable(key)] : undefined
  return parseFields(
    shape,
    (key) => fromJob(key) || untrimmed(kebabCase(key)),
    (key) => (fromJob(key) ? variable(key) : `Input ${kebabCase(key)}`),
  )
}

/** The folder that paths in inputs start from. */
export function workspace(): string {
  return process.env.GITHUB_WORKSPACE || process.cwd()
}
