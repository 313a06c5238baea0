import { secretsIn } from "./emr-job-secrets.js";
import { Failure, messageOf } from "./shared-errors.js";
import { parseHeartbeat, sendHeartbeat } from "./shared-heartbeat.js";
import { infoOf, setting } from "./shared-settings.js";
import { kindAt } from "./shared-storage-open.js";
import { engineFields, openEngine } from "./trips-engines.js";
import { openFetch, selectionOf } from "./trips-open.js";
import { describeAnalysis, describeFetch, describeLeft, fetchErrors, runWarnings, tableErrors } from "./trips-pipeline-describe.js";
import { describeFinding } from "./trips-quality-check.js";
import { codeBlock, heading, link, paragraph, table } from "./shared-text-markdown.js";
import { pipelineFields, runPipeline } from "./trips-run.js";
import { awsInputs } from "./actions-support-aws.js";
import { readInputs } from "./actions-support-inputs.js";
import { annotateError, group, mask, maskUrlPassword, notice } from "./actions-support-log.js";
import { setOutputs } from "./actions-support-outputs.js";
import { writeSummary } from "./actions-support-summary.js";
import { reportDryRun } from "./actions-taxi-analysis-outcome.js";
import { findingsMarkdown, findingsOutputs, issueInputs, requireToken, syncIssue } from "./actions-taxi-findings.js";
import { isPullRequest, lakeAccess, lakeInput } from "./actions-taxi-lake-access.js";
import { count, counted } from "./shared-text-numbers.js";
import { formatTable } from "./shared-text-table.js";
import { branchLink, copyReport, fileOutput, pathInput, reportMarkdown } from "./actions-taxi-report-outcome.js";
import { readFileSync } from "node:fs";
import { getOctokit } from "./actions-github-github.js";
import { fingerprint } from "./shared-hash.js";
import { previewSections, previewSummary } from "./trips-preview-describe.js";
import { previewTables } from "./trips-preview-preview.js";
// src/actions/taxi/pipeline-outcome.ts
const REASONS = {
	missing: "new",
	failed: "fetched after an earlier failure",
	changed: "reissued",
	unchecked: "reissued",
	forced: "fetched again",
	stale: "fetched again for its tables"
};
const pipelineLines = (result) => [
	describeFetch(result.fetched),
	...result.analysis.years.length > 0 ? [describeAnalysis(result)] : [],
	`The lake is ${result.context.lake.url()}`
];
function pipelineErrors(result) {
	const { fetched, check, error } = result;
	const { length = 0 } = check?.strict ?? {};
	const strict = `Input strict allows no findings. Fix or accept the ${counted(length, "finding")} above.`;
	return [
		...fetchErrors(fetched),
		...tableErrors(result),
		error ?? [],
		length > 0 ? strict : []
	].flat();
}
function pipelineOutputs({ analysis, derived, left, check, context }) {
	return {
		commit: context.lake.headCommit?.(),
		changed: analysis.computed.length + (derived?.computed.length ?? 0) > 0,
		datasets: analysis.computed.map(({ dataset }) => dataset).join(","),
		left: left.map(({ name }) => name).join(","),
		findings: check?.asked.findings ?? []
	};
}
async function pipelineMarkdown(result, issueUrl, env) {
	const { fetched, analysis, left, check, report, locations, context } = result;
	const rows = changes(result);
	const said = [
		describeFetch(fetched),
		analysis.years.length > 0 && describeAnalysis(result),
		describeLeft(left)
	];
	return [
		heading("What changed"),
		paragraph(said.filter(Boolean).join(" ")),
		...[...pipelineErrors(result), ...runWarnings(result)].map((line) => paragraph(line)),
		...(result.derived?.failedTests ?? []).flatMap(failedTestMarkdown),
		...rows.length > 0 ? [table([
			"dataset",
			"state",
			"rows",
			"tables computed"
		], rows)] : [],
		paragraph("The results are in ", branchLink(context.lake, env) ?? context.lake.url(), "."),
		...check ? [heading("Data quality"), ...findingsMarkdown(check.asked, locations)] : [],
		...issueUrl ? [link("The issue", issueUrl)] : [],
		...check && report ? await reportMarkdown(report, check.whole, context.lake, env) : []
	];
}
const failedTestMarkdown = ({ query, result }) => result.error ? [] : [paragraph(`The first rows that ${query.file} returned:`), codeBlock(formatTable(result.columns, result.sample))];
function changes({ fetches, unpublished, fetched, analysis }) {
	const arrived = fetched.filter(({ outcome }) => outcome !== "skipped");
	return [...[...new Set([...arrived, ...analysis.computed].map(({ dataset }) => dataset))].sort().map((name) => {
		const { outcome, receipt } = arrived.findLast(({ dataset }) => dataset === name) ?? {};
		const reason = fetches.find(({ dataset }) => dataset.name === name)?.cause ?? "stale";
		const tables = analysis.computed.find(({ dataset }) => dataset === name)?.tables.join(", ");
		return [
			name,
			outcome === "fetched" ? REASONS[reason] : outcome ?? "computed again",
			receipt && count(receipt.rows),
			tables
		];
	}), ...unpublished.map(({ name }) => [
		name,
		"not published yet",
		"",
		""
	])];
}
// src/actions/taxi/pull-request.ts
/** A comment may have at most 65,536 characters. */
const MAX_LENGTH = 6e4;
const TIMEOUT_MS = 12e4;
const TITLE = "Preview of the custom tables";
/** Throws if the folder has a mistake, or a table or a test fails. The comment is written first. */
async function previewPullRequest(request, settings, access, action) {
	const outcome = await group("Previewing", async () => previewTables(request, await openFetch(settings, access))).catch((error) => {
		if (error instanceof Failure && !action.signal.aborted) return error;
		throw error;
	});
	const isMistake = outcome instanceof Failure;
	const summary = isMistake ? "The preview could not be made." : previewSummary(outcome);
	const sections = isMistake ? [{
		title: "Errors",
		text: outcome.message
	}] : previewSections(outcome);
	const blocks = [
		heading(TITLE),
		paragraph(summary),
		...sections.flatMap(({ title, text }) => [heading(title, 4), codeBlock(text)])
	];
	for (const { title, text } of sections) action.log.detail(title, text);
	notice(summary);
	await writeSummary(...blocks);
	await syncComment(blocks, isMistake || outcome.tables.length + outcome.failedTests.length + outcome.errors.length > 0, settings, action).catch((error) => {
		action.signal.throwIfAborted();
		if ([403, 404].includes(error?.status)) notice("The preview is only in the job summary. A comment needs \"pull-requests: write\", which a fork never gets.");
		else action.log.warn(`The comment was not updated: ${messageOf(error)}`);
	});
	if (isMistake) throw outcome;
	for (const line of outcome.errors.slice(0, -1)) annotateError(line);
	if (outcome.errors.length > 0) throw new Failure(outcome.errors.at(-1));
}
async function syncComment(blocks, mayCreate, settings, { env, signal }) {
	const number = env.GITHUB_EVENT_PATH && JSON.parse(readFileSync(env.GITHUB_EVENT_PATH, "utf8")).pull_request?.number;
	if (!number || !settings.token) return;
	const octokit = getOctokit(settings.token, { request: { signal: AbortSignal.any([signal, AbortSignal.timeout(TIMEOUT_MS)]) } });
	const { issues, users } = octokit.rest;
	const [owner = "", repo = ""] = (env.GITHUB_REPOSITORY ?? "").split("/");
	const marker = `<!-- tlc-actions preview ${fingerprint(settings.lake, settings.tableFolder)} -->`;
	const body = [marker, ...asManyAsFit(blocks)].join("\n\n");
	const marked = (await octokit.paginate(issues.listComments, {
		owner,
		repo,
		issue_number: number,
		per_page: 100
	})).filter((comment) => comment.body?.startsWith(marker));
	const isPersons = ({ user }) => user?.type === "User";
	const self = marked.some(isPersons) ? await users.getAuthenticated().catch(() => void 0) : void 0;
	const ours = marked.find((comment) => !isPersons(comment) || comment.user?.login === self?.data.login);
	if (ours && ours.body !== body) await issues.updateComment({
		owner,
		repo,
		comment_id: ours.id,
		body
	});
	if (!ours && mayCreate) await issues.createComment({
		owner,
		repo,
		issue_number: number,
		body
	});
}
function asManyAsFit(blocks) {
	let length = 0;
	const fitting = blocks.filter(({ markdown }) => {
		length += markdown.length + 2;
		return length <= MAX_LENGTH;
	});
	const rest = fitting.length < blocks.length ? ["The rest is in the job summary."] : [];
	return [...fitting.map(({ markdown }) => markdown), ...rest];
}
// src/actions/pipeline.ts
const pipelineInputs = {
	...pipelineFields,
	lake: setting(lakeInput.lake.default("branch:tlc-data"), { description: `${infoOf(lakeInput.lake).description} For a branch, the job needs the permission \`contents: write\`.` }),
	year: setting(pipelineFields.year, { description: "The years to work on, such as `2024` or `2019-2024`. Without `--year`, `--month` or `--since`, the first run takes the newest 13 published months. Later runs take every month that is missing since the first month in the lake." }),
	batch: setting(pipelineFields.batch.unwrap().default(1e400), infoOf(pipelineFields.batch)),
	...issueInputs,
	...pathInput,
	...engineFields
};
({
	...pipelineInputs,
	...awsInputs
}), {
	...findingsOutputs,
	...fileOutput
};
const NO_CHANGE = {
	changed: false,
	datasets: "",
	left: "",
	findings: []
};
async function main(action) {
	const { log, env } = action;
	mask(...secretsIn([env["INPUT_EMR-CONFIG"], env["INPUT_SPARK-CONF"]]));
	const inputs = readInputs(pipelineInputs);
	mask(inputs.webhook, inputs.heartbeat);
	maskUrlPassword(inputs.source);
	const issue = inputs.issue && !isPullRequest(env);
	requireToken({
		...inputs,
		issue: issue && !inputs.dryRun
	});
	const access = lakeAccess(action, true);
	const { tableFolder, dropTables, dryRun } = inputs;
	if (tableFolder !== void 0 && !dryRun && access.dryRunOn?.includes(kindAt(inputs.lake))) {
		setOutputs(NO_CHANGE);
		return previewPullRequest({
			...selectionOf(inputs),
			tableFolder,
			dropTables,
			newestOnly: true
		}, inputs, access, action);
	}
	const engine = [inputs.engine, (context) => openEngine(inputs, context)];
	const result = await group("Fetching and analysing", () => runPipeline(inputs, {
		engine,
		build: "dist",
		follow: true
	}, access));
	if ("actions" in result) {
		setOutputs(NO_CHANGE);
		return reportDryRun(result, inputs.dryRun, log);
	}
	const { check, locations, left } = result;
	for (const warning of runWarnings(result)) log.warn(warning);
	for (const found of check?.asked.findings ?? []) log.warn(describeFinding(found, locations));
	for (const line of pipelineLines(result)) log.info(line);
	if (left.length > 0) notice(describeLeft(left));
	const issueUrl = issue && check ? await syncIssue(check.whole, {
		...inputs,
		...locations
	}, action) : "";
	setOutputs({
		...pipelineOutputs(result),
		issueUrl,
		file: await copyReport(result.report, inputs.path)
	});
	await writeSummary(...await pipelineMarkdown(result, issueUrl, env));
	const errors = pipelineErrors(result);
	for (const line of errors.slice(0, -1)) annotateError(line);
	if (errors.length > 0) throw new Failure(errors.at(-1));
	const heartbeat = parseHeartbeat(inputs.heartbeat);
	if (heartbeat) await sendHeartbeat(heartbeat, action);
}
export { main };
