import { describeResult, describeState, jobOutputsOf, requireCompleted } from "./emr-job-results.js";
import { jobFields } from "./emr-job-settings.js";
import { readSubmission, stopUnfinished, submit, submitFields } from "./emr-submission.js";
import { codeBlock, heading, link, paragraph, table } from "./shared-text-markdown.js";
import { setting } from "./shared-settings.js";
import { kebabCase, text } from "./shared-text-fields.js";
import { actionEmr, actionOwner, connectAndSaveCredentials, connectionInputs, withMainStepCredentials } from "./actions-emr-connect.js";
import { existsSync } from "node:fs";
import { basename, join, relative, resolve, sep } from "node:path";
import { localPaths } from "./emr-job-local-files.js";
import { UNSAFE_IN_A_NAME } from "./emr-job-stage.js";
import { profileMarkdown } from "./emr-profile-profile.js";
import { rawInput, readInputs, workspace } from "./actions-support-inputs.js";
import { annotateError, group, maskAll } from "./actions-support-log.js";
import { writeSummary } from "./actions-support-summary.js";
import { actionAws } from "./actions-support-aws.js";
import { savedState, setOutputs } from "./actions-support-outputs.js";
// src/actions/emr/step-results.ts
/** Annotates each failed step with an error, at the innermost traceback line that belongs to a file in the checkout. */
function annotateFailures(steps, results, sourceFolder) {
	for (const [index, result] of results.entries()) {
		const { diagnosis, state, name } = result;
		if (!diagnosis || state === "SKIPPED") continue;
		const paths = [...localPaths(steps[index] ?? { name }), ...sourceFolder ? [sourceFolder] : []];
		const location = diagnosis.frames?.map((frame) => locate(frame, paths)).find(Boolean);
		const more = [diagnosis.note, diagnosis.frames && diagnosis.excerpt].filter(Boolean);
		annotateError([describeResult(result), ...more].join("\n\n"), {
			title: `EMR step ${name}`,
			...location
		});
	}
}
function locate({ file, line }, given) {
	const paths = given.map((path) => resolve(workspace(), path));
	const found = (file.match(/\.(scala|java|kt)$/) ? jvmSources(file, [...paths, workspace()]) : pythonSources(file, paths)).find(existsSync);
	return found ? {
		file: relative(workspace(), found).replaceAll(sep, "/"),
		line
	} : void 0;
}
function pythonSources(file, paths) {
	const [top = "", ...below] = file.split("/");
	const isTop = (path) => basename(path).replace(UNSAFE_IN_A_NAME, "_") === top;
	return paths.flatMap((path) => [join(path, file), ...isTop(path) ? [join(path, ...below)] : []]);
}
/** Lists where Maven, Gradle or sbt would keep a source file: in the jar's project, or at the top of the checkout. */
function jvmSources(file, paths) {
	const roots = paths.map((path) => path.replace(/[\\/](target|build)[\\/].*\.jar$/, ""));
	const folders = [
		"",
		"src/main/scala",
		"src/main/java",
		"src/main/kotlin"
	];
	return roots.flatMap((root) => folders.flatMap((folder) => [file, basename(file)].map((name) => join(root, folder, name))));
}
function duration(seconds) {
	if (seconds === void 0) return "";
	return seconds < 60 ? `${seconds} s` : `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}
function stepsSummary({ where, results, consoleUrl, logsUrl, usage, handle }) {
	const links = (id) => {
		const logs = id && logsUrl?.(id);
		return consoleUrl ? [id && link(id, consoleUrl), logs && link("logs", logs)] : [];
	};
	const rows = results.map((result) => [
		result.name,
		describeState(result),
		duration(result.queuedSeconds),
		duration(result.runSeconds),
		...links(result.id)
	]);
	const outputs = results.flatMap(({ name, outputs = {} }) => Object.entries(outputs).map((pair) => [name, ...pair]));
	const failures = results.flatMap(({ name, diagnosis }) => {
		if (!diagnosis) return [];
		const { cause, note, excerpt, logUrl } = diagnosis;
		return [
			heading(name, 4),
			paragraph(cause),
			...note ? [paragraph(note)] : [],
			...excerpt ? [codeBlock(excerpt), paragraph("From ", logUrl)] : []
		];
	});
	return [
		heading(`Steps on ${where}`),
		table([
			"step",
			"state",
			"queued",
			"ran",
			...consoleUrl ? ["console", "logs"] : []
		], rows),
		usage ? paragraph(usage) : void 0,
		outputs.length > 0 ? table([
			"step",
			"output",
			"value"
		], outputs) : void 0,
		...handle ? [paragraph("To wait for these steps, give this handle to the input attach:"), codeBlock(handle)] : [],
		...failures,
		...results.flatMap(({ name, profile }) => profile ? profileMarkdown(profile, `Profile of ${name}`) : [])
	];
}
// src/actions/emr-step.ts
const unfinishedState = savedState("submitted");
const sourceFolderInput = { sourceFolder: setting(text().optional(), { description: "The folder in the checkout that has the source of scripts given as URLs. It lets the action show an error beside the line that failed." }) };
({
	...submitFields,
	...jobFields,
	...sourceFolderInput,
	...connectionInputs
});
async function main(context) {
	const submission = await readSubmission({
		get: rawInput,
		label: (key) => `Input ${kebabCase(key)}`,
		hide: maskAll
	}, workspace());
	const { sourceFolder } = readInputs(sourceFolderInput);
	const owner = actionOwner(context.env);
	const report = await group("Steps", () => submit(submission, {
		...context,
		hide: maskAll,
		aws: actionAws(),
		owner: {
			...owner,
			job: `${owner.job} ${context.env.GITHUB_ACTION ?? ""}`.trimEnd()
		},
		connect: () => connectAndSaveCredentials(context),
		onResolved: setOutputs,
		onUnfinished: unfinishedState.save
	}));
	const { results, where, handle = "", cost = "" } = report;
	setOutputs({
		stepId: results[0]?.id ?? "",
		results: results.map(({ diagnosis: _, profile: _profile, ...result }) => result)
	});
	setOutputs({
		jobOutputs: jobOutputsOf(results),
		handle,
		cost
	});
	annotateFailures(submission.job?.steps ?? [], results, sourceFolder);
	await writeSummary(...stepsSummary(report));
	requireCompleted(results, where);
}
/** Cancels the steps that are still active. There are none unless the main step was interrupted. */
async function post(context) {
	const unfinished = unfinishedState.load();
	if (!unfinished) return;
	const stopContext = {
		owner: actionOwner(context.env),
		connect: () => actionEmr(context)
	};
	await withMainStepCredentials(context, () => stopUnfinished(unfinished, stopContext));
}
export { main, post };
