import type { StepResult } from '../../../emr/job/results.js'
import { type RunSettings, runFields } from '../../../emr/job/settings.js'
import { parseFields } from '../../../shared/text/fields.js'
import { steps as definitions } from '../../lake/tables/definitions.js'

export const LIMITS: RunSettings = { ...parseFields(runFields, () => undefined), maxParallel: definitions.parallel }

export interface SparkStep {
  name: string
  /** A file in spark_scripts/. */
  script: string
  args: string[]
  /** The names of the steps that must succeed first. */
  needs: string[]
  /** Among the steps that are ready, the one with the highest priority starts first. */
  priority: number
  /** The path of a pip requirements file with the packages that the script imports. */
  requirements?: string
}

/** Runs the project's Spark scripts on this machine, on a Spark master that the user names, or on EMR. */
export interface SparkRunner {
  /** Returns the URL at which the scripts can read a key of the lake. */
  url(key: string): string
  /**
   * Runs the steps, two at a time. Returns the reason for each step that failed or could not start, keyed by its name.
   */
  run(steps: SparkStep[]): Promise<Map<string, string>>
}

/** Builds the result of `SparkRunner.run`. A skipped step gets the reason of the failed step that it needs. */
export async function failuresOf(
  steps: SparkStep[],
  results: StepResult[],
  describe: (result: StepResult) => Promise<string>,
): Promise<Map<string, string>> {
  const failures = new Map<string, string>()
  for (const [at, result] of results.entries()) {
    if (result.state === 'COMPLETED') continue
    const blocked = steps[at]?.needs.map((name) => failures.get(name)).find(Boolean)
    failures.set(result.name, blocked ?? (await describe(result)))
  }
  return failures
}
