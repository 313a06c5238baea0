import { Failure } from '../base/errors.js'
import type { SparkRunner } from '../spark/runner.js'
import { tableNamed } from '../tables/definitions.js'
import type { AnalysisContext, Engine, Failures } from './analyze.js'
import { jobFolder, jobSteps, prepareJob, storeStep } from './spark-job.js'

/** Does all the stale months of all years in one round of steps. */
export function sparkEngine(runner: SparkRunner, context: AnalysisContext): Engine {
  return async (work, claim, { force = false }) => {
    const job = await prepareJob(work, force, context)
    try {
      const reasons = await runner.run(jobSteps(job, runner.url))
      const failures: Failures = new Map()
      for (const table of Object.keys(job.tables).map(tableNamed)) {
        const reason =
          reasons.get(table.name) ?? (await storeStep(job, table, claim, context).then(() => undefined, reasonOf))
        if (reason) for (const task of work.tasks) if (task.table === table) failures.set(task, reason)
      }
      return failures
    } finally {
      await context.lake.removeFolder(jobFolder(job))
    }
  }
}

function reasonOf(error: unknown): string {
  if (error instanceof Failure) return error.message
  throw error
}
