import { posix } from "node:path";
import { Failure, UsageError, quoted } from "./shared-errors.js";
import { readConfig, withKnownKeys } from "./shared-text-config.js";
import { isMapping, kebabCase, parseFields } from "./shared-text-fields.js";
import { fileURLToPath } from "node:url";
import { parseS3Url } from "./shared-aws-s3-url.js";
import { FolderLake } from "./shared-storage-folder-lake.js";
import { expandSteps } from "./emr-job-for-each.js";
import { jobFields, stepFields } from "./emr-job-settings.js";
import { splitAlias } from "./emr-job-local-files.js";
import { secretsIn } from "./emr-job-secrets.js";
// src/emr/job/event-logs.ts
const EVENT_LOG_ENABLED = "spark.eventLog.enabled";
const EVENT_LOG_DIR = "spark.eventLog.dir";
/** Turns the step's event log on. Without `folder`, the log goes where the step's other settings say. */
function withEventLog(step, folder) {
	const sparkConf = {
		...step.sparkConf,
		[EVENT_LOG_ENABLED]: "true",
		...folder && { ["spark.eventLog.dir"]: folder }
	};
	return {
		...step,
		sparkConf
	};
}
/** Opens a value of spark.eventLog.dir. A path can be opened only if the step ran on this machine. */
async function openEventLogDir(dir, open, ranHere = false) {
	const s3 = parseS3Url(dir);
	if (s3) return {
		lake: await open(`s3://${s3.bucket}`),
		folder: s3.key
	};
	if (ranHere && /^(file:)?\//.test(dir)) return {
		lake: new FolderLake(dir.startsWith("file:") ? fileURLToPath(dir) : dir),
		folder: ""
	};
	throw new Failure(`${EVENT_LOG_DIR} is ${quoted(dir)}, which cannot be read from here. Use an s3:// URL, or unset it.`);
}
// src/emr/job/step-list.ts
const SPARK_ONLY = Object.keys(jobFields).filter((key) => key !== "args" && key !== "env");
/** Reads the `steps` setting, which is a JSON or YAML list, or the path of such a file relative to `folder`. */
async function readSteps(textOrPath, defaults, folder, hide) {
	const given = await readConfig(textOrPath, "steps", folder);
	hide?.(secretsIn(given));
	const items = isMapping(given) ? [given] : given;
	if (!Array.isArray(items)) throw new UsageError("steps is not a list. Give a list, as in [{\"script\": \"job.py\"}].");
	const steps = items.map((item, index) => {
		const label = `steps[${index}]`;
		if (!isMapping(item)) throw new UsageError(`${label} is not a mapping. Give a mapping, as in {"script": "job.py"}.`);
		const values = withKnownKeys(item, Object.keys(stepFields).map(kebabCase), label);
		const get = (key) => values[kebabCase(key)];
		return toStep(parseFields(stepFields, get, (key) => `${label}.${kebabCase(key)}`), defaults, label);
	});
	const expanded = expandSteps(steps, defaults.forEach);
	checkSteps(expanded);
	return expanded;
}
/**
* Fills in a step's missing settings from `defaults`. A step without a name is named after what it runs.
*/
function toStep(own, defaults, label = "The step") {
	const { script, command, entryPoint } = own;
	if (script && command) throw new UsageError(`${label} has both a script and a command. Give one.`);
	if (entryPoint && (script || command)) throw new UsageError(`${label} has both an entry-point and a ${script ? "script" : "command"}. Give one.`);
	const name = entryPoint ?? posix.parse(script ?? command?.[0] ?? "").name;
	if (!name) throw new UsageError(`${label}.script is missing or empty. Give a script, an entry-point or a command.`);
	const named = {
		name,
		...Object.fromEntries(Object.entries(own).filter(([, value]) => value !== void 0)),
		env: {
			...defaults.env,
			...own.env
		}
	};
	const { forEach: _, ...inherited } = defaults;
	if (command) return {
		retries: defaults.retries,
		retryWaitSeconds: defaults.retryWaitSeconds,
		...named
	};
	return {
		...inherited,
		...named,
		...mergedLists(defaults, own),
		sparkConf: {
			...defaults.sparkConf,
			...own.sparkConf
		}
	};
}
/** The name under which a job sees a file. A job cannot have two files with the same name. */
function visibleName(given) {
	const [path, alias] = splitAlias(given);
	return alias ?? posix.basename(path);
}
/** For each list that a step adds to, the part of an entry that makes the step's entry replace a shared entry. */
const LISTS = {
	pyFiles: (path) => /\.\w+$/.test(path) ? visibleName(path) : posix.normalize(`${path}/`),
	jars: visibleName,
	files: visibleName,
	archives: visibleName,
	packages: (coordinate) => coordinate.split(":", 2).join(":")
};
function mergedLists(defaults, own) {
	const merged = Object.entries(LISTS).flatMap(([key, identity]) => {
		const [shared, added] = [defaults, own].map((settings) => settings[key]);
		if (!shared || !added) return [];
		return [[key, [...shared.filter((entry) => !added.map(identity).includes(identity(entry))), ...added]]];
	});
	return Object.fromEntries(merged);
}
/** Throws if the step has any of these settings. `why` completes the sentence "Step X has SETTING, which ...". */
function refuseSettings(step, keys, why) {
	const given = keys.find((key) => step[key] !== void 0);
	if (given) throw new UsageError(`Step ${quoted(step.name)} has ${kebabCase(given)}, which ${why}. Leave it out.`);
}
/** Checks, before any step starts, that the whole list can run to its end. */
function checkSteps(steps) {
	if (steps.length > 256) throw new UsageError(`There are ${steps.length} steps. Give at most 256.`);
	const names = steps.map(({ name }) => name);
	for (const [index, step] of steps.entries()) {
		const label = `Step ${quoted(step.name)}`;
		if (names.indexOf(step.name) < index) throw new UsageError(`${label} appears twice. Give each step a different name.`);
		const unknown = step.needs?.find((need) => !names.includes(need));
		if (unknown) throw new UsageError(`${label} needs ${quoted(unknown)}. Name one of ${quoted(names)}.`);
		if (step.command) refuseSettings(step, SPARK_ONLY, "does not apply to a command");
		if (step.profile && step.command) refuseSettings(step, ["profile"], "does not apply to a command");
		if (step.profile && /^false$/i.test(step.sparkConf?.["spark.eventLog.enabled"] ?? "")) throw new UsageError(`${label} sets ${EVENT_LOG_ENABLED} to false, so it can have no profile. Leave one of them out.`);
		if (/\\u0000/.test(JSON.stringify([
			step.args,
			step.command,
			step.env
		]).replaceAll("\\\\", ""))) throw new UsageError(`${label} has a NUL character, which no program can be given. Remove it.`);
	}
	refuseCycle(steps);
}
function refuseCycle(waiting) {
	const names = new Set(waiting.map(({ name }) => name));
	const blocked = waiting.filter(({ needs = [] }) => needs.some((need) => names.has(need)));
	if (blocked.length === 0) return;
	if (blocked.length === waiting.length) throw new UsageError(`The steps ${quoted([...names])} wait for each other. Remove one of their needs.`);
	refuseCycle(blocked);
}
export { EVENT_LOG_DIR, checkSteps, openEventLogDir, readSteps, refuseSettings, toStep, withEventLog };
