import { withCommitRetry } from "./trips-pipeline-planner.js";
import { lakeAt } from "./shared-storage-open.js";
import { keys } from "./shared-storage-paths.js";
import { refuseNoLake, updateReport, updateTableFiles } from "./trips-report-report.js";
import { openCatalog } from "./trips-lake-catalog-open.js";
import { checkLake } from "./trips-quality-check.js";
import { catalogFields } from "./trips-settings.js";
import { readInputs } from "./actions-support-inputs.js";
import { setOutputs } from "./actions-support-outputs.js";
import { writeSummary } from "./actions-support-summary.js";
import { accessInputs, lakeAccess, lakeInput } from "./actions-taxi-lake-access.js";
import { copyReport, fileOutput, pathInput, reportMarkdown } from "./actions-taxi-report-outcome.js";
// src/actions/report.ts
const fields = {
	...lakeInput,
	...catalogFields,
	...pathInput
};
({
	...fields,
	...accessInputs
}), { ...fileOutput };
async function main(action) {
	const inputs = readInputs(fields);
	const lake = await lakeAt(inputs.lake, lakeAccess(action));
	const context = {
		...action,
		lake,
		catalog: await openCatalog(inputs.catalog, lake)
	};
	const { check, report } = await withCommitRetry("Update the report", context, async () => {
		const check = await checkLake(context);
		await refuseNoLake(lake, check);
		await updateTableFiles(context);
		return {
			check,
			report: await updateReport(check, {
				...context,
				build: "dist"
			}, true)
		};
	});
	action.log.info(`The report is ${lake.url(keys.report)}`);
	const file = await copyReport(report, inputs.path);
	setOutputs({
		key: keys.report,
		file
	});
	await writeSummary(...await reportMarkdown(report, check, lake, action.env));
}
export { main };
