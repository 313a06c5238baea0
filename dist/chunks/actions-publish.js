import { Failure } from "./shared-errors.js";
import { lakeAt } from "./shared-storage-open.js";
import { describePublish, openTargets, publish, publishFields } from "./trips-publish-settings.js";
import { heading, paragraph, table } from "./shared-text-markdown.js";
import { readInputs } from "./actions-support-inputs.js";
import { mask, maskUrlPassword } from "./actions-support-log.js";
import { setOutputs } from "./actions-support-outputs.js";
import { writeSummary } from "./actions-support-summary.js";
import { accessInputs, lakeAccess, lakeInput } from "./actions-taxi-lake-access.js";
// src/actions/publish.ts
const fields = {
	...lakeInput,
	...publishFields
};
({
	...fields,
	...accessInputs
});
async function main(action) {
	for (const url of [action.env.INPUT_MYSQL, action.env.INPUT_ELASTICSEARCH]) maskUrlPassword(url);
	mask(action.env["INPUT_ELASTICSEARCH-API-KEY"]?.trim());
	const settings = readInputs(fields);
	const runContext = lakeAccess(action);
	const context = {
		...runContext,
		lake: await lakeAt(settings.lake, runContext)
	};
	const result = await publish(await openTargets(settings, context, (name) => name), context, settings.tables);
	const lines = describePublish(result);
	for (const line of lines) action.log.info(line);
	const sent = result.targets.flatMap(({ target, tables }) => tables.map((each) => ({
		target,
		...each
	})));
	setOutputs({ changed: sent.some(({ changed }) => changed) });
	const rows = sent.map((each) => [
		each.target,
		each.table,
		each.rows,
		each.changed ? "replaced" : "unchanged"
	]);
	await writeSummary(heading("Publishing"), ...lines.map((line) => paragraph(line)), rows.length > 0 ? table([
		"target",
		"table",
		"rows",
		"outcome"
	], rows) : void 0);
	const errors = result.targets.flatMap(({ error }) => error ?? []);
	if (errors.length > 0) throw new Failure(errors.join(" "));
}
export { main };
