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
  /** Steps that must succeed first. */
  needs: string[]
  /** Among steps that could start, the highest goes first. */
  priority: number
  /** The path of a file with the Python packages that it imports. */
  requirements?: string
  /** Starting Spark takes longer than its work. */
  brief?: boolean
}

/** Somewhere to run our Spark scripts: this machine, a master of the user's, or EMR. */
export interface SparkRunner {
  /** The URL at which the scripts find a key of the lake. */
  url(key: string): string
  /** Runs the steps, two at a time, and gives the reason for each that failed or could not start, by name. */
  run(steps: SparkStep[]): Promise<Map<string, string>>
}

/** What a runner gives. A step that could not start has the reason of the one that it needs. */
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
