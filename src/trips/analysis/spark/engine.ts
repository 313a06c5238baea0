import { duckDbEngine } from '../duckdb/engine.js'
import { type AnalysisContext, type Engine, readsCopies } from '../engine.js'
import { jobFolder, prepareJob } from './job.js'
import type { SparkRunner } from './runner.js'
import { runJob } from './steps.js'
import { storeOutputs } from './store.js'

/** Computes all its tasks in one set of Spark steps. The few tasks that read a dropped month's rollups go to DuckDB. */
export function sparkEngine(runner: SparkRunner, context: AnalysisContext): Engine {
  return async (work, lease) => {
    const share = (engine: Engine, tasks: typeof work.tasks) =>
      tasks.length > 0 ? engine({ ...work, tasks }, lease) : []
    return new Map([
      ...(await share(duckDbEngine(context), work.tasks.filter(readsCopies))),
      ...(await share(
        runSteps(runner, context),
        work.tasks.filter((task) => !readsCopies(task)),
      )),
    ])
  }
}

function runSteps(runner: SparkRunner, context: AnalysisContext): Engine {
  return async ({ tasks, zones, force = false }, lease) => {
    const job = await prepareJob(tasks, zones, force, context)
    try {
      const reasons = await runJob(job, runner, context.lake)
      const succeeded = tasks.filter(({ table }) => !reasons.has(table.name))
      const failures = await storeOutputs(job, succeeded, lease, context)
      for (const task of tasks) {
        const reason = reasons.get(task.table.name)
        if (reason) failures.set(task, reason)
      }
      return failures
    } finally {
      await context.lake.removeFolder(jobFolder(job))
    }
  }
}
