import { getInput } from '@actions/core'
import { type Fields, kebabCase, parseFields, type Shape } from '../../text/fields.js'

/** Reads the action's inputs into a typed object: the key `logUri` is the input `log-uri`. */
export function readInputs<S extends Shape>(shape: S): Fields<S> {
  return parseFields(
    shape,
    // Untrimmed, as the indent of a YAML input's first line matters.
    (key) => getInput(kebabCase(key), { trimWhitespace: false }),
    (key) => `Input ${kebabCase(key)}`,
  )
}

/** The folder that paths in inputs start from. */
export function workspace(): string {
  return process.env.GITHUB_WORKSPACE || process.cwd()
}
