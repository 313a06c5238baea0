import { setOutput } from '@actions/core'
import { kebabCase } from '../../shared/text/fields.js'

/** The key `clusterId` is the output `cluster-id`. What is not text is written as JSON. */
export function setOutputs(outputs: Record<string, unknown>): void {
  for (const [key, value] of Object.entries(outputs)) setOutput(kebabCase(key), value)
}
