import { setting } from "./shared-settings.js";
import { counted } from "./shared-text-numbers.js";
import { registerTables } from "./trips-custom-tables-register.js";
import { yearsOf } from "./trips-lake-datasets-dataset.js";
import { fetchRequest, openFetch, planRequest } from "./trips-open.js";
import { actionsOf, deleteTables } from "./trips-pipeline-planner.js";
import { planRun, plannedDatasets, unpublishedMonths, yearsToAnalyze } from "./trips-pipeline-prepare.js";
import { heading, paragraph, table } from "./shared-text-markdown.js";
import { catalogFields, customTableFields, planFields, sourceFields } from "./trips-settings.js";
import { readInputs } from "./actions-support-inputs.js";
import { group } from "./actions-support-log.js";
import { setOutputs } from "./actions-support-outputs.js";
import { writeSummary } from "./actions-support-summary.js";
import { accessInputs, changesTables, lakeAccess, lakeInput } from "./actions-taxi-lake-access.js";
// src/actions/plan-datasets.ts
/** The most jobs that GitHub allows in one matrix. */
const MAX_JOBS = 256;
const fields = {
	...lakeInput,
	...planFields,
	...customTableFields,
	...sourceFields,
	retrySeconds: setting(sourceFields.retrySeconds, { description: "This input is accepted but has no effect. A plan asks the source once, and leaves retries to `fetch-dataset`." }),
	...catalogFields
};
({
	...fields,
	...accessInputs
});
async function main(action) {
	const inputs = readInputs(fields);
	const months = fetchRequest(inputs, action.clock.now());
	const context = await openFetch(inputs, lakeAccess(action, changesTables(inputs)));
	await registerTables(inputs, context);
	const request = planRequest(inputs, context.lake);
	const run = await group("Comparing the lake with the source", () => planRun(request, context, months));
	if (!context.lake.isScratch) await deleteTables(actionsOf(run.plan, "delete-table"), run.state, context);
	const planned = plannedDatasets(run);
	const datasets = planned.slice(0, MAX_JOBS);
	const left = planned.length - datasets.length;
	if (left > 0) action.log.warn(`A matrix holds ${MAX_JOBS} jobs. Run this again for the other ${counted(left, "month")}.`);
	const names = datasets.map(({ name }) => name);
	setOutputs({
		matrix: { dataset: names },
		datasets: names.join(","),
		count: names.length,
		hasWork: names.length > 0,
		years: yearsOf(datasets),
		yearsToAnalyze: yearsToAnalyze(run, datasets).join(",")
	});
	const rows = [...datasets.map(({ name, reason }) => [name, reason]), ...unpublishedMonths(run).map(({ name }) => [name, "not published yet"])];
	const outcome = names.length > 0 ? `${counted(names.length, "month")} to fetch.` : "Nothing new to fetch.";
	action.log.info(outcome);
	await writeSummary(heading("Plan"), paragraph(outcome), rows.length > 0 ? table(["dataset", "state"], rows) : void 0);
}
export { main };
