import { Failure } from "./shared-errors.js";
import { setting } from "./shared-settings.js";
import { count, megabytes } from "./shared-text-numbers.js";
import { fetchDatasets, fetchReference } from "./trips-fetch-fetch.js";
import { openFetch, requireRoomForTrips } from "./trips-open.js";
import { fetchErrors } from "./trips-pipeline-describe.js";
import { heading, table } from "./shared-text-markdown.js";
import { markStale } from "./trips-pipeline-prepare.js";
import { catalogFields, datasetsField, forceFetchFields, sourceFields } from "./trips-settings.js";
import { awsInputs } from "./actions-support-aws.js";
import { readInputs } from "./actions-support-inputs.js";
import { group } from "./actions-support-log.js";
import { setOutputs } from "./actions-support-outputs.js";
import { writeSummary } from "./actions-support-summary.js";
import { folderOrS3Input, lakeAccess } from "./actions-taxi-lake-access.js";
// src/actions/fetch-dataset.ts
const fields = {
	dataset: setting(datasetsField, { description: "The month to fetch, by the name of TLC's file, such as `fhvhv_tripdata_2024-01`. You can give several, with commas between them. They are fetched two at a time." }),
	...folderOrS3Input,
	...forceFetchFields,
	...sourceFields,
	...catalogFields
};
({
	...fields,
	...awsInputs
});
async function main(action) {
	const inputs = readInputs(fields);
	const context = await openFetch(inputs, lakeAccess(action));
	requireRoomForTrips(context.lake);
	const datasets = await markStale(inputs.dataset, context.lake);
	const results = await group("Fetching", async () => {
		const results = await fetchDatasets(datasets, context, inputs.force);
		await fetchReference(context);
		return results;
	});
	const { outcome, receipt } = results[0] ?? {};
	setOutputs({
		outcome,
		rows: receipt?.rows,
		sha256: receipt?.sha256,
		skipped: results.every(({ outcome }) => outcome === "skipped")
	});
	await writeSummary(heading("Fetch"), table([
		"dataset",
		"outcome",
		"rows",
		"size",
		"SHA-256"
	], results.map(summaryRow)));
	const errors = fetchErrors(results);
	if (errors.length > 0) throw new Failure(errors.join(" "));
}
function summaryRow({ dataset, outcome, receipt, error }) {
	return [
		dataset,
		error ?? outcome,
		receipt && count(receipt.rows),
		receipt && megabytes(receipt.size),
		receipt?.sha256
	];
}
export { main };
