import { duckDbEngine } from "./trips-analysis-duckdb-engine.js";
import { readsCopies, saveFailures, summarise, withAnalysisLease } from "./trips-analysis-fingerprints.js";
import { prepareJob } from "./trips-analysis-spark-job.js";
import { storeOutputs } from "./trips-analysis-spark-store.js";
import { yearsOf } from "./trips-lake-datasets-dataset.js";
import { SERVICES } from "./trips-lake-datasets-services.js";
import { ensureFormat } from "./trips-lake-datasets-selection.js";
import { derivedErrors, derivedWarnings, updateDerived } from "./trips-pipeline-derived.js";
import { analysisErrors } from "./trips-pipeline-describe.js";
import { executePlan } from "./trips-pipeline-executor.js";
import { actionsOf, listTasks, openTasks, planRepairs, readState, refuseDuckDbDialect } from "./trips-pipeline-planner.js";
import { planRun } from "./trips-pipeline-prepare.js";
// src/trips/pipeline/spark-job.ts
/** Carries out the parts of the plan that need no Spark, and writes the rest down as a job. There may be no job. */
async function planJob(request, context) {
	const run = await planRun(request, context);
	refuseDuckDbDialect(run.plan);
	const options = {
		engine: duckDbEngine(context),
		batchSize: 1e400,
		only: readsCopies
	};
	const { analysis } = await executePlan(run, options, context);
	for (const line of analysisErrors(analysis)) context.log.warn(line);
	const tasks = actionsOf(run.plan, "compute").filter((task) => !readsCopies(task));
	if (tasks.length === 0) return {
		years: analysis.years,
		errors: await finish(run.state, run.request, context)
	};
	await ensureFormat(context.lake);
	const job = await prepareJob(tasks, run.state.zones, request.force ?? false, context);
	return {
		years: analysis.years,
		job,
		errors: []
	};
}
/** Brings the derived tables up to date and runs the tests. Returns a line for each failure. */
async function finish(state, request, context) {
	const derived = await updateDerived(state, request, context);
	for (const warning of derivedWarnings(derived)) context.log.warn(warning);
	return derivedErrors(derived);
}
/**
* Moves what finished steps wrote into the tables, by default into all of the job's. It is safe to repeat. The call that
* stores the job's last table also updates the derived tables and runs the tests.
*/
async function storeJob(job, tables, context) {
	const analysis = await storeTables(job, tables, context);
	const state = await readState(context.lake);
	const request = { services: SERVICES };
	const isPending = listTasks(state, request).some(({ table, dataset, inputs, stale, error }) => stale && !error && job.tables[table.name]?.[dataset.name] === inputs);
	return {
		analysis,
		errors: [...analysisErrors(analysis), ...isPending ? [] : await finish(state, request, context)]
	};
}
function storeTables(job, tables, context) {
	const { lake, log } = context;
	return withAnalysisLease(context, async (lease) => {
		const state = await readState(lake);
		const request = {
			services: SERVICES,
			tables: tables ?? Object.keys(job.tables).map((name) => ({ name }))
		};
		const unchanged = listTasks(state, request).filter(({ table, dataset, inputs }) => {
			const planned = job.tables[table.name]?.[dataset.name];
			if (planned && planned !== inputs) log.warn(`${table.name}: the inputs of ${dataset.name} changed while Spark ran, so the next run takes it again`);
			return planned === inputs;
		});
		planRepairs(state, unchanged);
		const tasks = await openTasks(unchanged, lake);
		const stored = new Set(tasks.filter(({ stale }) => !stale));
		const failures = await storeOutputs(job, tasks, lease, context, (task) => stored.has(task));
		await saveFailures(failures, lease);
		const done = tasks.filter((task) => !failures.has(task));
		return {
			years: yearsOf(tasks.map(({ dataset }) => dataset)),
			...summarise(done, [...failures])
		};
	});
}
export { planJob, storeJob };
