import { randomUUID } from "node:crypto";
import { stringify } from "./csv-stringify-sync.js";
import { Failure, quoted } from "./shared-errors.js";
import { readJson, writeJson } from "./shared-storage-json.js";
import { FOLDERS } from "./shared-storage-paths.js";
import { DAY_MS } from "./shared-time.js";
import { TABLES, sqlFile } from "./trips-lake-tables-definitions.js";
import { readView } from "./trips-lake-tables-custom.js";
import { CustomTableFailure, customRows, outerQuery } from "./trips-analysis-custom-rows.js";
import { sparkName, withSparkQuotes, withoutSemicolons } from "./trips-analysis-sql-text.js";
// src/trips/analysis/spark/custom-tables.ts
async function sparkDefinition(lake, table) {
	const views = Object.entries(table.query.views).map(async ([name, id]) => {
		const { types, rows } = await readView(lake, id);
		return [name, {
			casts: Object.entries(types).map(([column, type], at) => `CAST(c${at} AS ${type}) AS ${sparkName(column)}`),
			rows
		}];
	});
	const sql = outerQuery(table, withSparkQuotes(withoutSemicolons(table.query.sql)), sparkName);
	return {
		sql: (table.query.readsCleanTrips ? `WITH clean_trips AS (${sqlFile("clean_trips")}) ` : "") + sql,
		views: Object.fromEntries(await Promise.all(views))
	};
}
/** Adds to `failures`, and returns the tasks for which the step wrote nothing. */
async function storeCustomRows(table, folder, tasks, failures, { lake, log }) {
	const months = await readJson(lake, `${folder}/rows.json`);
	const written = tasks.filter(({ dataset }) => months?.[dataset.name]);
	for (const task of written) {
		const { dataset, manifest } = task;
		const { rows = [], error } = months?.[dataset.name] ?? {};
		try {
			if (error) throw new CustomTableFailure(table, `Spark says: ${error}`);
			await manifest.save([{
				...task,
				rows: customRows(table, dataset, rows, log)
			}]);
		} catch (failure) {
			if (!(failure instanceof CustomTableFailure)) throw failure;
			failures.set(task, failure.message);
		}
	}
	return tasks.filter((task) => !written.includes(task));
}
// src/trips/analysis/spark/job.ts
const PREPROCESS = "preprocess";
/** GitHub lets a run be repeated for 30 days. */
const KEPT_MS = 31 * DAY_MS;
const jobFolder = ({ id }) => `${FOLDERS.sparkJobs}/${id}`;
const orderOf = (table) => table.kind === "custom" ? TABLES.length : TABLES.indexOf(table);
const inOrder = (a, b) => orderOf(a) - orderOf(b);
/** The file in which preprocessing lists the months that it could not read, with the reasons. */
const unreadableKey = (job) => `${jobFolder(job)}/unreadable.json`;
/** Writes down what the steps are to do. */
async function prepareJob(tasks, zones, force, context) {
	const { lake, clock } = context;
	await pruneJobs(lake, clock.now() - KEPT_MS);
	const job = {
		id: `${clock.now()}-${randomUUID().slice(0, 8)}`,
		force,
		tables: {}
	};
	const write = (name, text) => lake.write(`${jobFolder(job)}/${name}`, text);
	const lines = (names) => `${[...new Set(names)].join("\n")}\n`;
	for (const table of [...new Set(tasks.map((task) => task.table))].sort(inOrder)) {
		const ofTable = tasks.filter((task) => task.table === table);
		if (table.kind === "custom") await write(`${table.name}.table.json`, JSON.stringify(await sparkDefinition(lake, table)));
		job.tables[table.name] = Object.fromEntries(ofTable.map(({ dataset, inputs }) => [dataset.name, inputs]));
		await write(`${table.name}.txt`, lines(ofTable.map(({ dataset }) => dataset.name)));
	}
	await write(`${PREPROCESS}.txt`, lines(tasks.flatMap(({ dataset, previous }) => [dataset.name, previous?.name ?? []].flat())));
	await write("zones.csv", stringify([[
		"LocationID",
		"Borough",
		"Zone"
	], ...zones.map(({ id, borough, zone }) => [
		id,
		borough,
		zone
	])]));
	await writeJson(lake, unreadableKey(job), {});
	await writeJson(lake, `${jobFolder(job)}/job.json`, job);
	return job;
}
async function readJob(lake, id) {
	const job = /^[\w-]+$/.test(id) ? await readJson(lake, `${jobFolder({ id })}/job.json`) : void 0;
	if (!job) throw new Failure(`${lake.url()} has no Spark job ${quoted(id)}. Start the analysis again from its first step.`);
	return job;
}
async function pruneJobs(lake, before) {
	const ids = new Set((await lake.list(FOLDERS.sparkJobs)).map(({ key }) => key.split("/")[2] ?? ""));
	for (const id of ids) if (Number.parseInt(id, 10) < before) await lake.removeFolder(jobFolder({ id }));
}
export { PREPROCESS, jobFolder, prepareJob, readJob, storeCustomRows, unreadableKey };
