import { getOctokit } from "./actions-github-github.js";
import { UsageError, messageOf } from "./shared-errors.js";
import { fingerprint } from "./shared-hash.js";
import { setting } from "./shared-settings.js";
import { flag, text } from "./shared-text-fields.js";
import { counted } from "./shared-text-numbers.js";
import { codeBlock, paragraph } from "./shared-text-markdown.js";
import { commandLine } from "./trips-lake-locations.js";
import { describeCheck } from "./trips-quality-webhook.js";
import { GITHUB_TOKEN } from "./actions-support-inputs.js";
import "./actions-support-summary.js";
// src/actions/taxi/findings.ts
/** The body of an issue may have at most 65,536 characters. */
const MAX_LENGTH = 6e4;
/** Formats each finding with the command that fixes or accepts it, for a job summary or an issue. */
function findingsMarkdown(result, locations) {
	const blocks = [paragraph(describeCheck(result))];
	let length = 0;
	for (const [at, found] of result.findings.entries()) {
		const pair = [paragraph(found.message.replaceAll("@", "@​")), ...found.commands.length > 0 ? [codeBlock(commandLine(found, locations))] : []];
		length += pair.reduce((sum, { markdown }) => sum + markdown.length + 2, 0);
		if (length > MAX_LENGTH) return [...blocks, paragraph(`Run tlc check for the other ${result.findings.length - at}.`)];
		blocks.push(...pair);
	}
	return blocks;
}
const TIMEOUT_MS = 12e4;
const FOOTER = "A finding that is true of the data is cleared by its `--accept` command, or by the input `accept`. Each check rewrites this issue, and closes it when nothing is left.";
const REMEDIES = {
	401: "Check the input token.",
	403: "Give the job the permission \"issues: write\", or set the input issue to false.",
	410: "Turn on issues in the repository's settings, or set the input issue to false."
};
const issueInputs = {
	issue: setting(flag.default(true), { description: "Keep a GitHub issue open while the data check has findings. The job needs the permission `issues: write`." }),
	issueLabel: setting(text("one label, with no comma", /^[^,]{1,50}$/).default("data-quality"), { description: "The label to put on the issue. Later runs find the issue by this label." }),
	token: setting(text().default(""), {
		description: "The GitHub token for the issue, and for a lake on a branch.",
		actionDefault: GITHUB_TOKEN
	})
};
const findingsOutputs = {
	findings: "A JSON list with each finding's `id`, `kind`, `service`, `months`, `message` and `commands`.",
	issueUrl: "The URL of the issue, while it is open."
};
function requireToken({ issue, token }) {
	if (issue && !token) throw new UsageError("Input token is empty. Give one, or set issue to false.");
}
/** Opens, updates or closes the lake's issue, and returns its URL if it is open. An error from GitHub is only a warning. */
function syncIssue(result, settings, context) {
	return update(result, settings, context).catch((error) => {
		context.signal.throwIfAborted();
		const remedy = REMEDIES[error?.status] ?? "The next check tries again.";
		context.log.warn(`The issue was not updated: ${messageOf(error).replace(/( - https:\S+|\.)$/, "")}. ${remedy}`);
		return "";
	});
}
async function update(result, settings, context) {
	const { env, log } = context;
	const signal = AbortSignal.any([context.signal, AbortSignal.timeout(TIMEOUT_MS)]);
	const octokit = getOctokit(settings.token, { request: { signal } });
	const { issues } = octokit.rest;
	const [owner = "", repo = ""] = (env.GITHUB_REPOSITORY ?? "").split("/");
	const marker = `<!-- tlc-actions findings ${fingerprint(settings.lake.replace(/^\.\/|\/+$/g, ""))} -->`;
	const labelled = {
		owner,
		repo,
		labels: settings.issueLabel,
		state: "all",
		per_page: 100
	};
	const ours = (await octokit.paginate(issues.listForRepo, labelled)).filter(({ body, pull_request }) => !pull_request && body?.startsWith(marker));
	const issue = ours.find(({ state }) => state === "open") ?? ours[0];
	const { length } = result.findings;
	const state = length > 0 ? "open" : "closed";
	const title = `${result.generated ? "Generated" : "TLC"} trip data: ${counted(length, "finding")}`;
	const body = [
		marker,
		...findingsMarkdown(result, settings).map(({ markdown }) => markdown),
		FOOTER
	].join("\n\n");
	if (state === "closed" && issue?.state !== "open") return "";
	if (!issue) {
		const { data } = await issues.create({
			owner,
			repo,
			title,
			body,
			labels: [settings.issueLabel]
		});
		log.info(`Opened ${data.html_url}`);
		return data.html_url;
	}
	if (issue.body !== body || issue.state !== state) {
		const which = {
			owner,
			repo,
			issue_number: issue.number
		};
		await issues.update({
			...which,
			title,
			body,
			state
		});
		log.info(`${length > 0 ? "Updated" : "Closed"} ${issue.html_url}`);
		if (issue.state === "open" && body.split("\n").some((line) => /^(tlc |The (test|derived table) )/.test(line) && !issue.body?.includes(line))) await issues.createComment({
			...which,
			body: "There are new findings: see the list above."
		});
	}
	return length > 0 ? issue.html_url : "";
}
export { findingsMarkdown, findingsOutputs, issueInputs, requireToken, syncIssue };
