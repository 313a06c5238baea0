import { Failure } from "./shared-errors.js";
import { PLAN_HEADER, describeAnalysis, planRows, planSummary } from "./trips-pipeline-describe.js";
import { annotateError, notice } from "./actions-support-log.js";
import { heading, paragraph, table } from "./shared-text-markdown.js";
import { writeSummary } from "./actions-support-summary.js";
// src/actions/taxi/analysis-outcome.ts
const noticeNoTrips = (lake) => notice(`${lake} holds no trips yet, so there is nothing to analyse.`);
/** Writes the summary, and throws if any table failed. */
async function reportAnalysis(result, errors) {
	const rows = result.analysis.computed.map(({ dataset, tables }) => [dataset, tables.join(", ")]);
	await writeSummary(heading("Analysis"), paragraph(describeAnalysis(result)), rows.length > 0 ? table(["dataset", "tables"], rows) : void 0, ...errors.map((line) => paragraph(line)));
	for (const line of errors.slice(0, -1)) annotateError(line);
	if (errors.length > 0) throw new Failure(errors.at(-1));
}
/** `wasAsked` is false if this is a dry run only because the job runs on a pull request. */
async function reportDryRun(dryRun, wasAsked, log) {
	const rows = planRows(dryRun);
	const summary = `${wasAsked ? "" : "A pull request never writes to the lake. "}${planSummary(dryRun)}`;
	for (const [action, ...rest] of rows) log.info(`${action}: ${rest.filter(Boolean).join(", ")}`);
	for (const note of dryRun.notes) log.warn(note);
	notice(summary);
	await writeSummary(heading("Plan"), ...[summary, ...dryRun.notes].map((line) => paragraph(line)), rows.length > 0 ? table(PLAN_HEADER, rows) : void 0);
}
export { noticeNoTrips, reportAnalysis, reportDryRun };
