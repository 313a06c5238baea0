import { writeFile } from "node:fs/promises";
import { posix } from "node:path";
import { pLimit } from "./p-limit.js";
import { withStatus } from "./shared-context.js";
import { identifier, withDuckDb } from "./shared-duckdb-database.js";
import { Failure, UsageError, isBug, messageOf } from "./shared-errors.js";
import { fingerprint } from "./shared-hash.js";
import { withScratch } from "./shared-scratch.js";
import { _enum, array, number, object, string } from "./shared-text-fields.js";
import { readJson } from "./shared-storage-json.js";
import { ScratchLake } from "./shared-storage-open.js";
import { counted } from "./shared-text-numbers.js";
import { createCleanTrips } from "./trips-analysis-duckdb-sandbox.js";
import { prepareDatabase, tripsQuery } from "./trips-analysis-duckdb-views.js";
import { fetchDatasets } from "./trips-fetch-fetch.js";
import { TLC_SITE } from "./trips-fetch-folder-source.js";
import { ReceiptCatalog } from "./trips-lake-catalog-receipt-catalog.js";
import { datasetNamed, describeMonths } from "./trips-lake-datasets-dataset.js";
import { readFormat, selects } from "./trips-lake-datasets-selection.js";
import { checksumOf, heldDatasets, isDropped } from "./trips-lake-datasets-stored.js";
import { steps } from "./trips-lake-tables-definitions.js";
import { readZones } from "./trips-lake-zones.js";
import { TargetFailure, copyToParquet, writeTargetFile } from "./trips-export-target.js";
// src/trips/export/trips.ts
const VERSION = 1;
/** Spark, Arrow and Athena all skip a folder whose name starts with an underscore. */
const RECORDS = "_tlc";
const monthRecord = object({
	view: _enum(["trips", "clean_trips"]),
	/** The fingerprint of the view's version and, for clean_trips, of the zone list. */
	definition: string(),
	/** The SHA-256 of the lake's trip file. If the source had another file for a dropped month, its SHA-256 follows. */
	tripFiles: array(string()),
	/** The size of the exported file. */
	size: number()
});
const fileKey = ({ service, month }) => `service=${service}/year_month=${month}/trips.parquet`;
/** `context.lake` should be a scratch copy, because hashing a trip file otherwise records its checksum in the lake. */
async function exportTrips(request, context) {
	const { lake, log, signal } = context;
	const { view, target } = request;
	const datasets = await selectedMonths(request, context);
	const records = await readRecords(target);
	const other = [...records.values()].find((record) => record.view !== view);
	if (other) {
		const remedy = `${view === "trips" ? "Add" : "Leave out"} --clean, or give another folder.`;
		throw new UsageError(`${target.url()} holds an export of ${other.view}, which has other columns than ${view}. ${remedy}`);
	}
	const zones = view === "clean_trips" ? await readZones(lake) : [];
	const definition = fingerprint(steps.versions.all_trips, view === "clean_trips" && steps.versions.clean_trips, zones);
	const result = {
		exported: [],
		skipped: [],
		dropped: [],
		failed: []
	};
	for (const dataset of datasets) {
		signal?.throwIfAborted();
		const { name } = dataset;
		const [record, sha256] = [records.get(name), await checksumOf(lake, dataset.file)];
		if (record?.definition === definition && record.tripFiles.includes(sha256)) result.skipped.push(name);
		else if (isDropped(dataset) && !request.fetch) result.dropped.push(name);
		else try {
			const rows = await withTripFile(dataset, request, context, async (path, fetched = sha256) => {
				const write = (output) => writeMonth({
					dataset,
					path,
					view,
					zones,
					output
				}, signal);
				const rows = await withStatus(log, name, "exporting", () => writeTargetFile(target, fileKey(dataset), write));
				const size = (await target.stat(fileKey(dataset)))?.size;
				const text = JSON.stringify({
					version: VERSION,
					view,
					definition,
					tripFiles: [.../* @__PURE__ */ new Set([sha256, fetched])],
					size
				});
				await writeTargetFile(target, `${RECORDS}/${name}.json`, (output) => writeFile(output, `${text}\n`));
				return rows;
			});
			log.info(`${name}: exported ${counted(rows, "trip")}${record ? ", in place of an older export" : ""}`);
			result.exported.push({
				dataset: name,
				rows
			});
		} catch (error) {
			signal?.throwIfAborted();
			const isFromDuckDb = /^[\w ]+ Error: /.test(messageOf(error));
			if (error instanceof TargetFailure || isBug(error) && !isFromDuckDb) throw error;
			const remedy = isFromDuckDb ? ". Run tlc check, which finds a damaged trip file." : "";
			result.failed.push({
				dataset: name,
				error: messageOf(error) + remedy
			});
		}
	}
	if (result.dropped.length > 0) {
		const months = describeMonths(datasets.filter(({ name }) => result.dropped.includes(name)));
		const remedy = `To fetch them for the export, give --source with a mirror, a folder or TLC's site: --source ${TLC_SITE}`;
		if (result.dropped.length === datasets.length) throw new Failure(`There is nothing to export: the trips of ${months} were dropped. ${remedy}`);
		log.warn(`The trips of ${months} were dropped, so they were not exported. ${remedy}`);
	}
	return result;
}
async function selectedMonths(selection, { lake, log }) {
	const [format, held] = await Promise.all([readFormat(lake), heldDatasets(lake)]);
	const datasets = [...held.values()].filter((dataset) => selects(selection, dataset));
	if (datasets.length === 0) throw new Failure(`${lake.url()} holds no such trips. Check the lake, the service, the year and the month, or fill the lake with tlc run.`);
	if (format?.generated) log.info("These trips are generated, not real.");
	const lacking = [...selection.years ?? [], ...selection.months ?? []].filter((period) => !datasets.some(({ month }) => month.startsWith(period)));
	if (lacking.length > 0) log.warn(`The lake holds no trips for ${lacking.join(", ")}. Fetch them first with tlc run.`);
	return datasets;
}
/** Returns the record of each month whose file is still in the target, by dataset name. */
async function readRecords(target) {
	const format = {
		version: VERSION,
		schema: monthRecord,
		ifDeleted: "the month is exported again"
	};
	const records = await pLimit(16).map(await target.list(RECORDS), async ({ key }) => {
		const dataset = datasetNamed(posix.basename(key, ".json"));
		if (!dataset) return [];
		const [record, file] = await Promise.all([readJson(target, key, format), target.stat(fileKey(dataset))]);
		if (!record || !file) return [];
		return [[dataset.name, file.size === record.size ? record : {
			...record,
			tripFiles: []
		}]];
	});
	return new Map(records.flat());
}
/** Calls `use` with a local copy of the month's trip file. For a month that had to be fetched, it also passes the SHA-256. */
function withTripFile(dataset, { fetch }, context, use) {
	const { key, dropped } = dataset.file;
	if (!dropped || !fetch) return context.lake.withFile(key, use);
	return withScratch(async (folder) => {
		const lake = new ScratchLake(context.lake, folder);
		const [result] = await fetchDatasets([dataset], {
			...context,
			...fetch,
			lake,
			catalog: new ReceiptCatalog(lake)
		}, true);
		if (result?.outcome !== "fetched") throw new Failure(result?.error ?? `${fetch.source.location} does not have it. Give a source that does.`);
		const sha256 = result.receipt?.sha256;
		if (sha256 !== dropped.sha256) context.log.warn(`${dataset.name}: the source's file is not the one that the lake's tables were computed from. tlc run updates the tables.`);
		return lake.withFile(key, (path) => use(path, sha256));
	});
}
/** Each month has a database of its own, so that memory does not grow with the months. Returns the number of trips. */
function writeMonth({ dataset, path, view, zones, output }, signal) {
	return withDuckDb(async (database) => {
		await prepareDatabase(database, zones);
		const columns = (await database.runAndReadAll(`DESCRIBE ${await tripsQuery(database, dataset)}`)).getRows().map(([name, type]) => `CAST(${identifier(`${name}`)} AS ${type}) AS ${identifier(`${name}`)}`);
		await database.run(`CREATE TEMP VIEW trips AS SELECT ${columns.join(", ")} FROM (${await tripsQuery(database, dataset, path)})`);
		if (view === "clean_trips") await createCleanTrips(database);
		return copyToParquet(database, `SELECT * EXCLUDE (service, year_month) FROM ${view}`, output);
	}, signal);
}
export { exportTrips };
