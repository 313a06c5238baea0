import { duckDbEngine } from "./trips-analysis-duckdb-engine.js";
import { describeLeft, runWarnings, tableErrors } from "./trips-pipeline-describe.js";
import { analyzeFields, runAnalysis } from "./trips-run.js";
import { readInputs } from "./actions-support-inputs.js";
import { group, maskUrlPassword, notice } from "./actions-support-log.js";
import { setOutputs } from "./actions-support-outputs.js";
import { noticeNoTrips, reportAnalysis, reportDryRun } from "./actions-taxi-analysis-outcome.js";
import { accessInputs, changesTables, lakeAccess, lakeInput } from "./actions-taxi-lake-access.js";
// src/actions/analyze.ts
const fields = {
	...analyzeFields,
	...lakeInput
};
({
	...fields,
	...accessInputs
});
async function main(action) {
	const inputs = readInputs(fields);
	maskUrlPassword(inputs.source);
	const access = lakeAccess(action, changesTables(inputs));
	const result = await group("Analysing", () => runAnalysis(inputs, ["duckdb", async (context) => duckDbEngine(context)], access, { allowEmpty: true }));
	if ("actions" in result) {
		setOutputs({
			years: "",
			count: 0
		});
		return reportDryRun(result, inputs.dryRun, action.log);
	}
	const { analysis, left, locations } = result;
	setOutputs({
		years: analysis.years.join(","),
		count: analysis.computed.length
	});
	for (const warning of runWarnings(result)) action.log.warn(warning);
	if (left.length > 0) notice(describeLeft(left));
	if (analysis.years.length === 0) noticeNoTrips(locations.lake);
	else await reportAnalysis(result, tableErrors(result, {
		...locations,
		force: inputs.force
	}));
}
export { main };
