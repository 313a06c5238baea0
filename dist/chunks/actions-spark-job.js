import { Failure, UsageError, quoted } from "./shared-errors.js";
import { FINGERPRINT } from "./shared-hash.js";
import { setting } from "./shared-settings.js";
import { openLake, requireS3 } from "./shared-storage-open.js";
import { oneOf, text } from "./shared-text-fields.js";
import { readJob } from "./trips-analysis-spark-job.js";
import { deployScripts, deployedStep, packageScripts } from "./trips-analysis-spark-scripts.js";
import { jobSteps } from "./trips-analysis-spark-steps.js";
import { heading, paragraph, table } from "./shared-text-markdown.js";
import { registerTables } from "./trips-custom-tables-register.js";
import { asksOnlyLatest } from "./trips-lake-datasets-selection.js";
import { planRequest } from "./trips-open.js";
import { planJob, storeJob } from "./trips-pipeline-spark-job.js";
import { nothingToAnalyze } from "./trips-run.js";
import { analysisFields, customTableFields, tableFields } from "./trips-settings.js";
import { actionAws, awsInputs } from "./actions-support-aws.js";
import { readInputs } from "./actions-support-inputs.js";
import { group } from "./actions-support-log.js";
import { setOutputs } from "./actions-support-outputs.js";
import { writeSummary } from "./actions-support-summary.js";
import { noticeNoTrips, reportAnalysis } from "./actions-taxi-analysis-outcome.js";
import { changesTables, isPullRequest, lakeInput } from "./actions-taxi-lake-access.js";
// src/actions/spark-job.ts
const commonInputs = {
	operation: setting(oneOf("prepare", "step", "store").default("prepare"), { description: "`prepare` records the out-of-date tables as a job. `step` returns one step of that job. `store` moves the results of its steps into the tables." }),
	lake: setting(lakeInput.lake, { description: "The `s3://bucket/prefix` URL of the lake, which is where the trips and all results are stored." })
};
const jobInput = { job: setting(text("the output job of the operation prepare"), { description: "The output `job` of `prepare`. `step` and `store` require it." }) };
const stepName = setting(text("preprocess or a table's name"), { description: "The step that `step` returns: `preprocess`, or the name of a table." });
const scriptsInput = { scripts: setting(text("the output hash of deploy-scripts", FINGERPRINT).optional(), {
	description: "The Spark scripts to run, as the output `hash` of `deploy-scripts`.",
	defaultText: "the scripts that come with this action, which it uploads"
}) };
({
	...commonInputs,
	...analysisFields,
	...customTableFields
}), jobInput.job.optional(), stepName.optional(), {
	...scriptsInput,
	...awsInputs
};
async function main(action) {
	const inputs = readInputs(commonInputs);
	const lake = await openLake(inputs.lake, actionAws());
	requireS3(lake);
	await {
		prepare,
		step,
		store
	}[inputs.operation]({
		...action,
		lake
	});
}
async function prepare(context) {
	const inputs = readInputs({
		...analysisFields,
		...customTableFields,
		...scriptsInput
	});
	if (isPullRequest(context.env) && changesTables(inputs)) throw new UsageError("A pull request may not change the custom tables of a lake. Leave out table-folder and drop-tables.");
	await registerTables(inputs, context);
	const request = planRequest(inputs, context.lake);
	const { years, job, errors } = await group("Looking for stale tables", () => planJob(request, context));
	const tables = Object.entries(job?.tables ?? {});
	const steps = job ? await stepsOf(job, context.lake, inputs.scripts) : [];
	setOutputs({
		job: job?.id,
		count: tables.length,
		matrix: { table: tables.map(([name]) => name) },
		years: years.join(","),
		steps
	});
	if (years.length === 0 && !asksOnlyLatest(request)) throw nothingToAnalyze(context.lake, request);
	if (years.length === 0) return noticeNoTrips(context.lake.url());
	const rows = tables.map(([name, datasets]) => [name, Object.keys(datasets).join(", ")]);
	await writeSummary(heading("Spark job"), job ? table(["table", "stale datasets"], rows) : paragraph("Spark has nothing to compute."));
	if (errors.length > 0) throw new Failure(errors.join(" "));
}
async function step({ lake }) {
	const inputs = readInputs({
		...jobInput,
		...scriptsInput,
		name: stepName
	});
	const steps = await stepsOf(await readJob(lake, inputs.job), lake, inputs.scripts);
	const found = steps.find(({ name }) => name === inputs.name);
	if (!found) throw new UsageError(`Input name is ${quoted(inputs.name)}. Give one of ${steps.map(({ name }) => name).join(", ")}.`);
	setOutputs({ steps: [{
		...found,
		needs: []
	}] });
}
async function store(context) {
	const { job, tables } = readInputs({
		...jobInput,
		tables: tableFields.tables
	});
	const stored = await group("Storing", async () => storeJob(await readJob(context.lake, job), tables, context));
	await reportAnalysis(stored, stored.errors);
}
async function stepsOf(job, lake, scripts) {
	const hash = scripts ?? (await deployScripts(lake)).hash;
	return jobSteps(job, (key) => lake.url(key), hash === packageScripts().hash).map((step) => deployedStep(step, lake, hash));
}
export { main };
