import { readJson, writeJson } from "./shared-storage-json.js";
import { FOLDERS } from "./shared-storage-paths.js";
import { TABLES, rollupsOf, steps } from "./trips-lake-tables-definitions.js";
import { PREPROCESS, jobFolder, unreadableKey } from "./trips-analysis-spark-job.js";
// src/trips/analysis/spark/steps.ts
/** No custom table can have this name. */
const BUILT_IN_STEP = "built-in-tables";
const builtInsOf = (job) => TABLES.filter(({ name }) => name in job.tables);
const customNamesOf = (job) => Object.keys(job.tables).filter((name) => !TABLES.some((table) => table.name === name));
/**
* A step for preprocessing and one for each table, for a scheduler to submit. `url` returns the URL at which Spark finds
* a key of the lake. Scripts that are not this release's may not know `--rollups`, so they store the trips too.
*/
function jobSteps(job, url, areOwnScripts = true) {
	const preprocess = preprocessArgs(job, url, areOwnScripts);
	const builtInStep = ({ name, script, priority }) => ({
		name,
		script: script ?? "analyze_table.py",
		args: [...builtInArgs(job, name, url), ...script ? [] : ["--table", name]],
		needs: [PREPROCESS],
		priority
	});
	return [
		{
			name: PREPROCESS,
			script: steps.preprocess,
			args: preprocess,
			needs: [],
			priority: 0
		},
		...builtInsOf(job).map(builtInStep),
		...customNamesOf(job).map((name) => ({
			...customStep(job, name, url),
			needs: [PREPROCESS]
		}))
	];
}
/**
* Runs the job with one step for all built-in tables, which saves starting Spark for each. A custom table has a step of
* its own, so that a query that exhausts the memory harms no other table. Returns the reason for each table that failed.
*/
async function runJob(job, runner, lake) {
	const { url } = runner;
	const names = builtInsOf(job).map(({ name }) => name);
	const [stepsKey, finishedKey] = [`${jobFolder(job)}/steps.json`, `${jobFolder(job)}/finished.json`];
	await writeJson(lake, stepsKey, {
		[PREPROCESS]: preprocessArgs(job, url, true),
		...Object.fromEntries(names.map((name) => [name, builtInArgs(job, name, url)]))
	});
	const args = [
		"--steps",
		url(stepsKey),
		"--finished",
		url(finishedKey)
	];
	const reasons = await runner.run([...names.length > 0 ? [{
		name: BUILT_IN_STEP,
		script: "analyze_tables.py",
		args,
		needs: [],
		priority: 1
	}] : [], ...customNamesOf(job).map((name) => customStep(job, name, url))]);
	const reason = reasons.get(BUILT_IN_STEP);
	if (!reason) return reasons;
	const finished = await readJson(lake, finishedKey) ?? [];
	return new Map([...reasons, ...names.filter((name) => !finished.includes(name)).map((name) => [name, reason])]);
}
function preprocessArgs(job, url, onlyRollups) {
	const rollups = [...new Set(builtInsOf(job).flatMap(rollupsOf))];
	return [
		...[
			"--src",
			url(FOLDERS.trips),
			"--output",
			url(FOLDERS.preprocessed)
		],
		...[
			"--datasets",
			url(`${jobFolder(job)}/${PREPROCESS}.txt`),
			"--unreadable",
			url(unreadableKey(job))
		],
		...onlyRollups ? ["--rollups", rollups.join(",") || "none"] : [],
		...job.force ? ["--force"] : []
	];
}
function tableArgs(job, name, src, url) {
	const inJob = (name) => url(`${jobFolder(job)}/${name}`);
	return [
		"--src",
		url(src),
		"--output",
		inJob(name),
		"--datasets",
		inJob(`${name}.txt`),
		"--zones",
		inJob("zones.csv")
	];
}
function builtInArgs(job, name, url) {
	return [
		...tableArgs(job, name, FOLDERS.preprocessed, url),
		"--unreadable",
		url(unreadableKey(job))
	];
}
function customStep(job, name, url) {
	return {
		name,
		script: "analyze_own_table.py",
		args: [
			...tableArgs(job, name, FOLDERS.trips, url),
			"--definition",
			url(`${jobFolder(job)}/${name}.table.json`)
		],
		needs: [],
		priority: 0
	};
}
export { jobSteps, runJob };
