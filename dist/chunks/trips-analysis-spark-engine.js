import { duckDbEngine } from "./trips-analysis-duckdb-engine.js";
import { readsCopies } from "./trips-analysis-fingerprints.js";
import { jobFolder, prepareJob } from "./trips-analysis-spark-job.js";
import { runJob } from "./trips-analysis-spark-steps.js";
import { storeOutputs } from "./trips-analysis-spark-store.js";
// src/trips/analysis/spark/engine.ts
/** Computes all its tasks in one set of Spark steps. The few tasks that read a dropped month's rollups go to DuckDB. */
function sparkEngine(runner, context) {
	return async (work, lease) => {
		const share = (engine, tasks) => tasks.length > 0 ? engine({
			...work,
			tasks
		}, lease) : [];
		return new Map([...await share(duckDbEngine(context), work.tasks.filter(readsCopies)), ...await share(runSteps(runner, context), work.tasks.filter((task) => !readsCopies(task)))]);
	};
}
function runSteps(runner, context) {
	return async ({ tasks, zones, force = false }, lease) => {
		const job = await prepareJob(tasks, zones, force, context);
		try {
			const reasons = await runJob(job, runner, context.lake);
			const succeeded = tasks.filter(({ table }) => !reasons.has(table.name));
			const failures = await storeOutputs(job, succeeded, lease, context);
			for (const task of tasks) {
				const reason = reasons.get(task.table.name);
				if (reason) failures.set(task, reason);
			}
			return failures;
		} finally {
			await context.lake.removeFolder(jobFolder(job));
		}
	};
}
export { sparkEngine };
