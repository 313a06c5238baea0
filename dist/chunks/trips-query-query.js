import { pLimit } from "./p-limit.js";
import { createTable, identifier, literal, parquetFile, unionOf } from "./shared-duckdb-database.js";
import { Failure, UsageError, isBug, messageOf } from "./shared-errors.js";
import { withScratch } from "./shared-scratch.js";
import { counted } from "./shared-text-numbers.js";
import { SqlError, bind, createCleanTrips, lockDown, parseQuery, refuseSideEffects, withUserDatabase } from "./trips-analysis-duckdb-sandbox.js";
import { tripsQuery } from "./trips-analysis-duckdb-views.js";
import { Header } from "./trips-custom-tables-header.js";
import { copyToParquet, openTargetFile, writeTargetFile } from "./trips-export-target.js";
import { datasetNamed, datasetOf, describeMonths } from "./trips-lake-datasets-dataset.js";
import { readFormat, selects } from "./trips-lake-datasets-selection.js";
import { SERVICES } from "./trips-lake-datasets-services.js";
import { heldDatasets, isDropped } from "./trips-lake-datasets-stored.js";
import { readCustomTables, readView } from "./trips-lake-tables-custom.js";
import { TABLES, hasRowPerTrip, sqlTypesOf } from "./trips-lake-tables-definitions.js";
import { parquetKey } from "./trips-lake-tables-manifest.js";
import { datasetOfRow } from "./trips-lake-tables-rows.js";
import { readTableAsStored } from "./trips-lake-tables-stored.js";
import { columnRepairs, parquetMetadataAsync } from "./trips-lake-trip-file-footer.js";
import { readZones } from "./trips-lake-zones.js";
import { createWriteStream } from "node:fs";
import { open, truncate, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { asyncBufferFromFile } from "./trips-lake-trip-file-relation.js";
// src/trips/query/plan.ts
async function operators(database, sql) {
	const all = (operator) => [operator, ...operator.children.flatMap(all)];
	await database.run("SET disabled_optimizers = 'statistics_propagation,empty_result_pullup,common_subplan'");
	const plan = (await database.runAndReadAll(`EXPLAIN (FORMAT json) ${sql}`)).getRows()[0]?.[1];
	await database.run("RESET disabled_optimizers");
	return JSON.parse(String(plan)).flatMap(all);
}
/** Defines `trips` over an empty placeholder table for each month, so that a query can be planned without any file. */
async function viewStandIns(database, datasets) {
	await database.run(`CREATE SCHEMA hidden; CREATE TABLE hidden.no_trips AS ${await tripsQuery(database, datasetOf("fhvhv", "2024-01"))} LIMIT 0`);
	const parts = ["FROM hidden.no_trips"];
	for (const { name, service, month } of datasets) {
		const start = `TIMESTAMP ${literal(`${month}-01`)}`;
		await database.run(`CREATE TABLE ${identifier(name)} AS FROM hidden.no_trips`);
		parts.push(`SELECT * REPLACE (${literal(service)} AS service, ${literal(month)} AS year_month) FROM ${identifier(name)}
      WHERE pickup_at >= ${start} AND pickup_at < ${start} + INTERVAL 1 MONTH`);
	}
	await database.run(`CREATE TEMP VIEW trips AS ${unionOf(parts)}`);
}
/** Returns the months that the query's conditions do not rule out. Call `viewStandIns` first. */
async function monthsRead(database, sql, datasets) {
	const scanned = (await operators(database, sql)).map(({ extra_info }) => `${extra_info.Table}`).join();
	return datasets.filter(({ name }) => scanned.includes(name));
}
/** Returns a function that says whether the query reads a given column from any Parquet file. */
async function columnsRead(database, sql) {
	const scans = (await operators(database, sql)).filter(({ name }) => name.includes("PARQUET"));
	const named = JSON.stringify(scans.map(({ extra_info }) => extra_info)).toLowerCase();
	const words = new Set(named.match(/\w+/g));
	return (column) => (column.toLowerCase().match(/\w+/g) ?? []).every((word) => words.has(word));
}
// src/trips/query/staging.ts
const TAIL_BYTES = 65536;
async function stage(lake, file, scratch) {
	const { readRange } = lake;
	if (!readRange) return {
		path: lake.url(file.key),
		fill: async () => {}
	};
	const path = join(scratch, file.key.replaceAll("/", "-"));
	const bring = (start, end) => pipeline(readRange.call(lake, file, start, end), createWriteStream(path, {
		flags: "r+",
		start
	}));
	await writeFile(path, "PAR1");
	await truncate(path, file.size);
	const tail = Math.max(0, file.size - TAIL_BYTES);
	await bring(tail, file.size);
	const handle = await open(path);
	const { buffer } = await handle.read(Buffer.alloc(4), 0, 4, Math.max(0, file.size - 8)).finally(() => handle.close());
	const footer = file.size - 8 - buffer.readUInt32LE(0);
	if (footer < 0) throw new Failure(`${lake.url(file.key)} is damaged. Fetch it again with --force.`);
	if (footer < tail) await bring(footer, tail);
	const metadata = await parquetMetadataAsync(await asyncBufferFromFile(path));
	return {
		path,
		metadata,
		async fill(wanted) {
			for (const [start, end] of spansOf(metadata, wanted)) if (start < tail) await bring(start, Math.min(end, tail));
		}
	};
}
/** Returns the byte ranges of the wanted columns and their Bloom filters, with adjacent ranges merged. */
function spansOf({ row_groups }, wanted) {
	const spans = row_groups.flatMap(({ columns }) => columns.flatMap(({ meta_data }) => meta_data ?? [])).filter(({ path_in_schema }) => wanted(path_in_schema[0] ?? "")).flatMap((chunk) => {
		const start = Number(chunk.dictionary_page_offset || chunk.data_page_offset);
		const bloom = Number(chunk.bloom_filter_offset ?? 0);
		const data = [start, start + Number(chunk.total_compressed_size)];
		return bloom ? [data, [bloom, bloom + (chunk.bloom_filter_length ?? Number.POSITIVE_INFINITY)]] : [data];
	});
	const joined = [];
	for (const span of spans.sort(([a], [b]) => a - b)) {
		const last = joined.at(-1);
		if (last && span[0] <= last[1]) last[1] = Math.max(last[1], span[1]);
		else joined.push(span);
	}
	return joined;
}
// src/trips/query/query.ts
const FILES_AT_ONCE = 8;
/** Calls `use` with the result, which it can read a chunk at a time. */
function query(text, selection, context, use) {
	return withQuery({
		text,
		selection
	}, context, async (database, sql) => use(await database.stream(sql)));
}
/** Writes the result to a Parquet file, which is a local path or an S3 URL. Returns the number of rows. */
async function queryToParquet(text, selection, file, context) {
	const { folder, name } = await openTargetFile(file, context);
	return writeTargetFile(folder, name, (output) => withQuery({
		text,
		selection,
		output
	}, context, async (database, sql) => {
		const result = `FROM (${sql}\n)`;
		const columns = (await database.runAndReadAll(`DESCRIBE ${result}`)).getRows().map(([column, type]) => {
			const quoted = identifier(`${column}`);
			return type === "HUGEINT" ? `CAST(${quoted} AS BIGINT) AS ${quoted}` : quoted;
		});
		return copyToParquet(database, `SELECT ${columns.join(", ")} ${result}`, output);
	}));
}
/** Calls `use` with a locked database that has the query's views, and with the query as DuckDB runs it. */
async function withQuery({ text, selection, output }, context, use) {
	const { lake, signal } = context;
	try {
		const { dialect } = new Header(text);
		const zones = /zones|clean_trips/i.test(text) ? await readZones(lake) : [];
		return await withScratch((scratch) => withUserDatabase({
			dialect,
			zones,
			signal
		}, async (database) => {
			const parsed = await parseQuery(database, text, dialect);
			await refuseSideEffects(database, parsed.typed);
			await new Views(database, parsed, selection, scratch, context).create(output);
			return use(database, parsed.sql);
		}));
	} catch (error) {
		signal?.throwIfAborted();
		if (error instanceof SqlError) throw new UsageError(`The query, line ${error.line}: ${error.message}`);
		if (!isBug(error) || !/^[\w ]+ Error: /.test(error.message)) throw error;
		throw new Failure(`The query failed: ${messageOf(error).replace(/ LINE \d+:.*/, "")}`);
	}
}
/** Creates the views that a query reads, using only the files and columns that the query needs. */
var Views = class {
	database;
	parsed;
	selection;
	scratch;
	context;
	staged = [];
	constructor(database, parsed, selection, scratch, context) {
		this.database = database;
		this.parsed = parsed;
		this.selection = selection;
		this.scratch = scratch;
		this.context = context;
	}
	async create(output) {
		const { database, parsed, selection, context } = this;
		const { lake, log } = context;
		const [format, held, custom] = await Promise.all([
			readFormat(lake),
			heldDatasets(lake),
			readCustomTables(lake)
		]);
		if (!format && held.size === 0) throw new Failure(`${lake.url()} holds no trips. Check the lake, or fill it with tlc run.`);
		if (format?.generated) log.info("These trips are generated, not real.");
		const datasets = [...held.values()].filter((dataset) => selects(selection, dataset));
		const tables = [
			...TABLES,
			...custom.tables,
			...custom.derived
		];
		const names = [...tables.map(({ name }) => name), ...Object.keys(custom.views)];
		const isRead = (name) => parsed.reads.includes(name);
		const readsCleanTrips = isRead("clean_trips") && !names.includes("clean_trips");
		const readsTrips = isRead("trips") || readsCleanTrips;
		await database.run("SET preserve_insertion_order = true");
		await viewStandIns(database, readsTrips ? datasets : []);
		if (readsCleanTrips) await createCleanTrips(database);
		for (const table of tables) if (isRead(table.name) || /\bshow\b/i.test(parsed.typed)) await this.addTable(table, isRead(table.name) ? datasets : void 0);
		for (const [name, id] of Object.entries(custom.views).filter(([name]) => isRead(name))) {
			const { types, rows } = await readView(lake, id);
			await createTable(database, name, types, rows);
		}
		const paths = [...datasets.map(({ file }) => lake.url(file.key)), ...this.staged.map(({ path }) => path)];
		await lockDown(database, output ? [...paths, output] : paths, [this.scratch]);
		await bind(database, parsed, [
			"trips",
			"clean_trips",
			"zones",
			...names
		]);
		if (readsTrips) await this.addTrips(datasets);
		if (readsCleanTrips) await createCleanTrips(database);
		const wanted = this.staged.some(({ metadata }) => metadata) ? await columnsRead(database, parsed.sql) : () => true;
		await pLimit(FILES_AT_ONCE).map(this.staged, (file) => file.fill(wanted));
	}
	async addTrips(datasets) {
		const { database, scratch } = this;
		const { lake, log } = this.context;
		const needed = await monthsRead(database, this.parsed.sql, datasets);
		this.tellOfDropped("trips", needed);
		if (datasets.length === 0) log.warn(`${lake.url()} holds no such trips. Check the service, the year and the month.`);
		const present = needed.filter((dataset) => !isDropped(dataset));
		const files = await pLimit(FILES_AT_ONCE).map(present, async (dataset) => ({
			dataset,
			file: await stage(lake, dataset.file, scratch)
		}));
		const parts = [];
		for (const { dataset, file } of files) {
			if (file.metadata && columnRepairs(file.metadata, dataset.service).length > 0) await file.fill(() => true);
			else this.staged.push(file);
			parts.push(await tripsQuery(database, dataset, file.path));
		}
		await database.run(`CREATE OR REPLACE TEMP VIEW trips AS ${unionOf(parts) || "FROM hidden.no_trips"}`);
		for (const { name } of datasets) await database.run(`DROP TABLE ${identifier(name)}`);
	}
	tellOfDropped(what, datasets) {
		const dropped = datasets.filter(isDropped);
		if (dropped.length === 0) return;
		const lacks = `${counted(dropped.length, "month")} whose trips were dropped: ${describeMonths(dropped)}`;
		if (dropped.length === datasets.length) throw new Failure(`There is nothing to read: ${what} lacks ${lacks}. Query their summary tables, or fetch the months into a folder with tlc fetch.`);
		this.context.log.warn(`${what} lacks ${lacks}. Their summary tables are whole.`);
	}
	/** Without `datasets`, the table is created empty, which is enough for SHOW TABLES. */
	async addTable(table, datasets) {
		const { database, selection, scratch } = this;
		const { lake } = this.context;
		const types = sqlTypesOf(table);
		if (!datasets) return createTable(database, table.name, types, []);
		if (table.kind !== "derived" && hasRowPerTrip(table)) {
			const covered = datasets.filter(({ service }) => table.services.includes(service));
			this.tellOfDropped(table.name, covered);
			const found = await pLimit(FILES_AT_ONCE).map(covered, (dataset) => lake.stat(parquetKey(table, dataset)));
			const files = await pLimit(FILES_AT_ONCE).map(found.flatMap((file) => file ?? []), (file) => stage(lake, file, scratch));
			this.staged.push(...files);
			if (files.length === 0) return createTable(database, table.name, types, []);
			await database.run(`CREATE TEMP VIEW ${table.name} AS ${unionOf(files.map(({ path }) => `FROM ${parquetFile(path)}`))}`);
			return;
		}
		const stored = await readTableAsStored(lake, table);
		const rows = stored.rows.filter((row) => {
			if (table.kind === "derived") return isSelected(row, selection);
			const dataset = datasetNamed(datasetOfRow(table, row));
			return dataset && selects(selection, dataset);
		});
		await createTable(database, table.name, sqlTypesOf(stored.table), rows.map(Object.values));
	}
};
/** A derived table's rows are filtered by service and month only if the table has those columns. */
function isSelected(row, { services, years, months }) {
	const month = `${row.year_month ?? row.date}`.slice(0, 7);
	const service = SERVICES.find((name) => name === row.service);
	return (!/^\d{4}-\d\d$/.test(month) || selects({
		services: SERVICES,
		years,
		months
	}, datasetOf(SERVICES[0], month))) && (!service || services.includes(service));
}
export { query, queryToParquet };
