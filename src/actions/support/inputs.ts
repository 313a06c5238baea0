import { getInput } from '@actions/core'
import { type Fields, kebabCase, parseFields, type Shape } from '../../shared/text/fields.js'

/** The indent of a YAML input's first line matters. */
const untrimmed = (name: string): string => getInput(name, { trimWhitespace: false })

/** Reads the action's inputs into a typed object: the key `logUri` is the input `log-uri`. */
export function readInputs<S extends Shape>(shape: S): Fields<S> {
  return parseFields(
    shape,
    (key) => untrimmed(kebabCase(key)),
    (key) => `Input ${kebabCase(key)}`,
  )
}

/** The folder that paths in inputs start from. */
export function workspace(): string {
  return process.env.GITHUB_WORKSPACE || process.cwd()
}
