import { withStatus } from "./shared-context.js";
import { Failure, diskRemedy, messageOf } from "./shared-errors.js";
import { count, counted } from "./shared-text-numbers.js";
import { _null, array, boolean, number, object, record, string, union } from "./shared-text-fields.js";
import { fingerprint } from "./shared-hash.js";
import { readJson, writeJson } from "./shared-storage-json.js";
import { FOLDERS, keys } from "./shared-storage-paths.js";
import { addMonths, lastWholeMonth, monthsBetween } from "./trips-lake-datasets-dataset.js";
import { packageFile } from "./shared-package-files.js";
import { SERVICES } from "./trips-lake-datasets-services.js";
import { SUMMARY_TABLES, describeTable, tableFields, tableNamed } from "./trips-lake-tables-definitions.js";
import { DamagedTable, byKey, toCsv, toCsvLines } from "./trips-lake-tables-rows.js";
import { TableManifest, csvKey, earlierColumns, hasRows } from "./trips-lake-tables-manifest.js";
import { withLease } from "./shared-storage-lease.js";
import { fingerprintsOf, meaningOf, policyFor } from "./trips-analysis-fingerprints.js";
import { chosenTables, readCustomTables } from "./trips-lake-tables-custom.js";
import { commandLine } from "./trips-lake-locations.js";
import { FittingType, analysedYears, fitted, readTable, storedShape, streamTable } from "./trips-lake-tables-stored.js";
import { readFormat } from "./trips-lake-datasets-selection.js";
import { ZONE_SHAPES, readZones } from "./trips-lake-zones.js";
import { codeBlock, heading, link, paragraph, table } from "./shared-text-markdown.js";
import { RULES, tripsADay } from "./trips-quality-check.js";
import { ModelRegistry } from "./trips-models-registry.js";
import { gzipSync } from "node:zlib";
import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
// src/trips/lake/tables/headlines.ts
const TOP_ZONES = 5;
/** Small extracts of the tables for each service's newest month, in the years given or else in the whole lake. */
async function headlines(lake, years) {
	const among = years ?? await analysedYears(lake);
	const extract = async (title, name, header, pick = (rows) => rows) => ({
		title,
		header,
		rows: pick(newest(await readTable(lake, tableNamed(name), among))).map((row) => header.map((column) => row[column] ?? null))
	});
	return (await Promise.all([
		extract("Market share", "market_share", [
			"year_month",
			"company",
			"trips",
			"share_pct"
		]),
		extract("Minutes from request to pickup", "avg_elapsed_by_month", [
			"year_month",
			"company",
			"avg_pickup_min",
			"median_pickup_min",
			"p90_pickup_min"
		]),
		extract("Busiest pickup zones", "popular_location", [
			"service",
			"year_month",
			"rank",
			"zone",
			"location_id",
			"trips",
			"rank_change"
		], topZones),
		extract("Data quality", "data_quality", [
			"service",
			"year_month",
			"file_rows",
			"trips",
			"outside_month",
			"days_without_trips"
		])
	])).filter(({ rows }) => rows.length > 0);
}
/** The rows come sorted, so a service's last row belongs to its newest month. */
function newest(rows) {
	const months = new Map(rows.map((row) => [row.service, row.year_month]));
	return rows.filter((row) => row.year_month === months.get(row.service));
}
function topZones(rows) {
	const ranked = rows.filter(({ rank }) => rank !== null).sort((a, b) => Number(a.rank) - Number(b.rank));
	return [...new Set(rows.map(({ service }) => service))].flatMap((name) => ranked.filter(({ service }) => service === name).slice(0, TOP_ZONES));
}
// src/trips/export/table-file.ts
/** GitHub warns about a file over 50 MB, and refuses one over 100 MB. */
const MAX_FILE_BYTES = 5e7;
const TOO_LARGE = "over 50 MB, so stored only by year";
const SAMPLE_ROWS = 10;
const SAMPLE_CELL_LENGTH = 100;
/** What is known about a table's file once it is written. */
const tableFile = object({
	columns: tableFields.shape.columns,
	/** It is empty unless the table's key is unique and has no null in these rows. */
	key: array(string()),
	rows: number(),
	/** Set if the table has no file because of its size. `rows` is then 0. */
	isTooLarge: boolean().optional(),
	/** How many months still have the rows of an earlier version of the table's query. */
	earlierMonths: number().optional(),
	/** For the user's own tables: the newest rows, or the first rows of a table that has no months. */
	sample: array(array(union([
		string(),
		number(),
		_null()
	]))).optional()
});
const hasMonths = ({ columns }) => "year_month" in columns || "date" in columns;
/** Returns the table's description, followed by anything that a reader of its rows must know. */
function explainFile({ described, retired, earlierMonths }) {
	return [
		described.description?.replace(/[\p{L}\d]$/u, "$&."),
		retired && "Its query was removed, so it is no longer updated.",
		earlierMonths && `The rows of ${counted(earlierMonths, "month")} were computed by an earlier version of its query.`
	].filter(Boolean).join(" ");
}
/** Writes the file, or removes it if the table has outgrown `maxBytes`. */
async function writeTableFile(lake, source, maxBytes) {
	const table = source.table.kind === "derived" ? await storedShape(lake, source.table) : source.table;
	const { names, earlierMonths } = table.kind === "custom" ? await inspectCustomTable(lake, table, source) : { names: Object.keys(table.columns) };
	const rowsOf = (years) => mergeByKey(table, years.map((year) => streamTable(lake, table, [year])));
	if (source.bytes <= maxBytes) {
		const survey = new RowSurvey(table, names);
		let bytes = 0;
		async function* chunks() {
			yield Buffer.from(toCsv(names, []));
			for await (const batch of rowsOf(source.years)) {
				const chunk = Buffer.from(toCsvLines(names, survey.add(batch)));
				bytes += chunk.length;
				if (bytes > maxBytes) throw new Error("The file is too large");
				yield chunk;
			}
		}
		try {
			await lake.writeStream(keys.tableFile(table.name), chunks());
			return {
				...survey.result(),
				earlierMonths
			};
		} catch (error) {
			if (bytes <= maxBytes) throw error;
		}
	}
	await lake.remove(keys.tableFile(table.name));
	const survey = new RowSurvey(table, names);
	for await (const batch of rowsOf(source.years.slice(-1))) survey.add(batch);
	return {
		...survey.result(),
		rows: 0,
		isTooLarge: true,
		earlierMonths
	};
}
/** After an edit, a custom table keeps the rows and columns of its earlier query until each month is computed again. */
async function inspectCustomTable(lake, table, { years, legacyTables }) {
	const { definition, legacyDefinition } = fingerprintsOf(table, [], legacyTables);
	const names = new Set(Object.keys(table.columns));
	let earlierMonths = 0;
	for (const year of years) {
		const manifest = await TableManifest.open(lake, table, year);
		const earlier = manifest.entries.filter(([, entry]) => hasRows(entry) && (entry.definition ?? legacyDefinition) !== definition);
		earlierMonths += earlier.length;
		for await (const batch of manifest.rows()) {
			if (Object.keys(batch[0] ?? {}).every((name) => names.has(name))) break;
			for (const name of earlierColumns(table, batch)) names.add(name);
		}
	}
	return {
		names: [...names],
		earlierMonths: earlierMonths || void 0
	};
}
/** Merges streams that are each sorted by the table's key. */
async function* mergeByKey(table, streams) {
	const compare = byKey(table);
	const readers = streams.map((stream) => ({
		batches: stream[Symbol.asyncIterator](),
		rows: [],
		at: 0,
		done: false
	}));
	try {
		let merged = [];
		for (;;) {
			let least;
			for (const reader of readers) {
				while (!reader.done && reader.at === reader.rows.length) {
					const { done = false, value = [] } = await reader.batches.next();
					Object.assign(reader, {
						rows: value,
						at: 0,
						done
					});
				}
				const row = reader.rows[reader.at];
				if (row && (!least || compare(row, least.row) < 0)) least = {
					row,
					reader
				};
			}
			if (!least) return yield merged;
			least.reader.at++;
			if (merged.push(least.row) < 5e3) continue;
			yield merged;
			merged = [];
		}
	} finally {
		for (const { batches } of readers) await batches.return?.();
	}
}
/** Collects the facts of a `TableFile` from the rows as they pass. */
var RowSurvey = class {
	table;
	types;
	rows = 0;
	last;
	isKeyValid = true;
	newest = [];
	constructor(table, names) {
		this.table = table;
		this.types = names.map((name) => [name, new FittingType(table.columns[name])]);
	}
	/** Returns the batch, in which a table of one service now names that service if other rows name theirs. */
	add(batch) {
		const { table } = this;
		const compare = byKey(table);
		const service = table.kind === "custom" && this.types.some(([name]) => name === "service") && table.services[0];
		for (const row of batch) {
			if (service) row.service ??= service;
			for (const [name, type] of this.types) type.add(row[name] ?? null);
			if (table.key.some((name) => row[name] === null) || this.last && compare(this.last, row) >= 0) this.isKeyValid = false;
			this.last = row;
		}
		this.rows += batch.length;
		if (table.kind !== "built-in") this.newest = [...this.newest, ...batch].sort(newestFirst).slice(0, SAMPLE_ROWS);
		return batch;
	}
	result() {
		const { table, types, rows } = this;
		const shortened = (cell = null) => typeof cell === "string" && cell.length > SAMPLE_CELL_LENGTH ? `${cell.slice(0, SAMPLE_CELL_LENGTH)}...` : cell;
		return {
			columns: Object.fromEntries(types.map(([name, { type }]) => [name, type])),
			key: this.isKeyValid ? table.key : [],
			rows,
			sample: table.kind === "built-in" ? void 0 : this.newest.map((row) => types.map(([name]) => shortened(row[name])))
		};
	}
};
function newestFirst(a, b) {
	const [first, second] = [a.date ?? a.year_month ?? "", b.date ?? b.year_month ?? ""];
	return first === second ? 0 : first > second ? -1 : 1;
}
// src/trips/export/readme.ts
/** The first line holds a fingerprint of what the page was made from, and one of the text below it, which shows an edit. */
const FIRST_LINE = /^<!-- tlc-actions readme 1 (\w+) (\w+)\. [^\n]*-->\n/;
const firstLine = (inputs, body) => `<!-- tlc-actions readme 1 ${inputs} ${fingerprint(body)}. If you edit this file, runs leave it alone. Delete it to get a new one. -->\n`;
/** Writes the README if the tables have changed, unless the branch has a README that someone wrote or edited. */
async function updateReadme(files, context) {
	const { lake, log } = context;
	const inputs = fingerprint(files);
	const stored = (await lake.read(keys.readme))?.toString().replaceAll("\r\n", "\n");
	if (stored === void 0) {
		if ((await lake.list("")).some(({ key }) => /^readme(\.\w+)?$/i.test(key))) return;
	} else {
		const [line = "", madeFrom, written] = FIRST_LINE.exec(stored) ?? [];
		if (madeFrom === inputs || written !== fingerprint(stored.slice(line.length))) return;
	}
	try {
		const body = `${(await readmeBlocks(files, context)).map(({ markdown }) => markdown).join("\n\n")}\n`;
		await lake.write(keys.readme, firstLine(inputs, body) + body);
	} catch (error) {
		if (!(error instanceof DamagedTable)) throw error;
		log.warn(`${keys.readme} was not updated. ${error.message}`);
	}
}
async function readmeBlocks(files, { lake, clock }) {
	const generated = (await readFormat(lake))?.generated;
	const today = new Date(clock.now()).toISOString().slice(0, 10);
	return [
		heading(generated ? "Generated trips, not real ones" : "New York City's taxi and ride app trips", 1),
		paragraph("This branch holds tables that tlc-actions computes from the trip records of the city's Taxi and Limousine Commission (TLC). ", "For charts and maps, download ", link("the report", keys.report), " and open it in a browser."),
		heading("How fresh the data is", 2),
		paragraph(`This page was last updated on ${today}. TLC publishes each month's trips about two months later.`),
		await coverage(lake),
		heading("Tables", 2),
		paragraph("Each file has all years of its table. ", link("datapackage.json", keys.dataPackage), " gives the type and the meaning of each column."),
		table([
			"table",
			"rows",
			"what it holds"
		], files.map((file) => [
			link(file.name, file.isTooLarge ? FOLDERS.tables : keys.tableFile(file.name)),
			file.isTooLarge ? TOO_LARGE : count(file.rows),
			explainFile(file)
		])),
		heading("The newest month", 2),
		...(await headlines(lake)).flatMap(({ title, header, rows }) => [heading(title), table(header, rows)]),
		...loadingBlocks(files, lake),
		paragraph("The folders catalog and reference are records that the next run needs. Please do not edit them.")
	];
}
async function coverage(lake) {
	const quality = await readTable(lake, tableNamed("data_quality"));
	const rows = SERVICES.flatMap((service) => {
		const months = quality.filter((row) => row.service === service);
		const [first, newest] = [months[0], months.at(-1)];
		return first && newest ? [[
			service,
			first.year_month,
			newest.year_month,
			months.length,
			count(Number(newest.trips))
		]] : [];
	});
	return table([
		"service",
		"first month",
		"newest month",
		"months",
		"trips in the newest month"
	], rows);
}
function loadingBlocks(files, lake) {
	const written = files.filter(({ isTooLarge }) => !isTooLarge);
	const example = written.find(({ name }) => name === "daily_metrics") ?? written[0];
	if (!example) return [];
	const url = rawUrl(lake.url(), keys.tableFile(example.name));
	const place = url ?? keys.tableFile(example.name);
	return [
		heading("Load a table", 2),
		paragraph(url ? "These lines work if the repository is public. If it is private, clone this branch and give the path of the file instead." : "Clone this branch, and run one of these in its folder."),
		codeBlock(`import pandas\ntable = pandas.read_csv("${place}")`, "python"),
		codeBlock(`table <- read.csv("${place}")  # R`, "r"),
		codeBlock(`SELECT * FROM read_csv('${place}');  -- DuckDB`, "sql"),
		...url ? [paragraph("In Google Sheets, type this formula. In Excel, choose Data, then From Web, and give the same URL."), codeBlock(`=IMPORTDATA("${url}")`)] : []
	];
}
/** Returns the URL from which github.com serves a file of the branch, or undefined if the branch is on another server. */
function rawUrl(lakeUrl, key) {
	const [, repository, branch] = /^git\+(?:\w+:\/\/)?(?:[^/@]+@)?(?:www\.)?github\.com[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?#(.+)$/i.exec(lakeUrl) ?? [];
	const path = branch?.split("/").map(encodeURIComponent).join("/").replaceAll("'", "%27");
	return path && `https://raw.githubusercontent.com/${repository}/refs/heads/${path}/${key}`;
}
// src/trips/export/table-files.ts
const VERSION = 1;
const indexSchema = object({ tables: record(string(), tableFile.extend({
	/** The fingerprint of the stored files and of the definition that the file was made from. */
	inputs: string(),
	/** The version of the file as it was written, which shows when it was edited or deleted. */
	fileVersion: string().optional()
})) });
async function readIndex(lake) {
	const format = {
		version: VERSION,
		schema: indexSchema,
		ifDeleted: "the next run writes the files in output/tables again"
	};
	const stored = await readJson(lake, keys.tableFileIndex, format);
	return new Map(Object.entries(stored?.tables ?? {}));
}
/** Returns the tables as `updateTableFiles` last wrote them: the built-in tables, and then the user's. */
async function readTableFiles(lake) {
	const [index, tables] = await Promise.all([readIndex(lake), chosenTables(lake)]);
	return tables.flatMap((table) => {
		const file = index.get(table.name);
		const retired = table.kind !== "built-in" && table.retired === true;
		return file ? {
			...file,
			name: table.name,
			described: describeTable(table),
			retired
		} : [];
	});
}
/** On a branch, call this inside `withCommitRetry`. */
async function updateTableFiles(context, maxBytes = MAX_FILE_BYTES) {
	const { lake, log } = context;
	const { stale, gone } = await findChanges(lake);
	if (stale.length + gone.length > 0) {
		const write = () => withStatus(log, "The table files", "writing", () => writeChanges(context, maxBytes));
		await withLease(lake, "table-files", context, write);
	}
	const [files, format, stored] = await Promise.all([
		readTableFiles(lake),
		readFormat(lake),
		lake.read(keys.dataPackage)
	]);
	const text = `${JSON.stringify(dataPackage(files, format?.generated), null, 2)}\n`;
	if (files.some(({ isTooLarge }) => !isTooLarge)) {
		if (`${stored}` !== text) await lake.write(keys.dataPackage, text);
	} else if (stored) await lake.remove(keys.dataPackage);
	if (policyFor(lake).commitsPerMonth && files.length > 0) await updateReadme(files, context);
}
async function findChanges(lake) {
	const [index, custom, ...listings] = await Promise.all([
		readIndex(lake),
		readCustomTables(lake),
		...[
			FOLDERS.tables,
			FOLDERS.manifests,
			FOLDERS.tableFiles
		].map((folder) => lake.list(folder))
	]);
	const entries = new Map(listings.flat().map((entry) => [entry.key, entry]));
	const allYears = [...new Set(listings[0]?.map(({ key }) => key.split("/")[2] ?? ""))];
	const sourceOf = (table) => {
		const years = allYears.filter((year) => /^\d{4}$/.test(year) === (table.kind !== "derived")).filter((year) => entries.has(csvKey(table, year)));
		const found = (key) => years.flatMap((year) => entries.get(key(year)) ?? []);
		const files = found((year) => csvKey(table, year));
		const definition = table.kind !== "built-in" && [meaningOf(table), found((year) => keys.manifest(year, table.name))];
		return {
			table,
			years,
			inputs: fingerprint(files, table.key, table.columns, definition),
			bytes: files.reduce((sum, { size }) => sum + size, 0),
			legacyTables: custom.legacyTables
		};
	};
	const sources = [
		...SUMMARY_TABLES,
		...custom.tables,
		...custom.derived
	].map(sourceOf).filter(({ years }) => years.length > 0);
	return {
		index,
		stale: sources.filter(({ table: { name }, inputs }) => {
			const recorded = index.get(name);
			return recorded?.inputs !== inputs || recorded.fileVersion !== entries.get(keys.tableFile(name))?.version;
		}),
		gone: [...index.keys()].filter((name) => !sources.some(({ table }) => table.name === name))
	};
}
/** Looks for the changes again, because another run may have made them while this one waited for the lease. */
async function writeChanges({ lake, log, signal }, maxBytes) {
	const { index, stale, gone } = await findChanges(lake);
	for (const source of stale) {
		signal?.throwIfAborted();
		const { name } = source.table;
		try {
			const file = await writeTableFile(lake, source, maxBytes);
			if (file.isTooLarge && !index.get(name)?.isTooLarge) log.warn(`${name} has no file in ${FOLDERS.tableFiles}: it is ${TOO_LARGE}.`);
			index.set(name, {
				inputs: source.inputs,
				fileVersion: (await lake.stat(keys.tableFile(name)))?.version,
				...file
			});
		} catch (error) {
			if (!(error instanceof DamagedTable)) throw error;
			log.warn(`${keys.tableFile(name)} was not updated. ${error.message}`);
		}
	}
	for (const name of gone) {
		await lake.remove(keys.tableFile(name));
		index.delete(name);
	}
	await writeJson(lake, keys.tableFileIndex, {
		version: VERSION,
		tables: Object.fromEntries(index)
	});
}
const FIELD_TYPES = {
	text: "string",
	date: "date",
	integer: "integer",
	decimal: "number",
	percent: "number",
	real: "number"
};
/** Describes the files in version 1 of the Frictionless Data Package format, which readers of version 2 also accept. */
function dataPackage(files, generated = false) {
	return {
		profile: "tabular-data-package",
		name: "tlc-trips",
		title: generated ? "Tables of generated trips, not real ones" : "Tables of New York City's taxi and ride app trips",
		description: "An empty field means null. Text that a spreadsheet would run as a formula has a leading apostrophe.",
		sources: generated ? void 0 : [{
			title: "TLC Trip Record Data",
			path: "https://www.nyc.gov/site/tlc/about/tlc-trip-record-data.page"
		}],
		resources: files.filter(({ isTooLarge }) => !isTooLarge).map((file) => ({
			profile: "tabular-data-resource",
			name: file.name,
			path: `${file.name}.csv`,
			description: explainFile(file) || void 0,
			format: "csv",
			mediatype: "text/csv",
			encoding: "utf-8",
			dialect: {
				delimiter: ",",
				doubleQuote: true,
				lineTerminator: "\n",
				skipInitialSpace: false
			},
			schema: {
				fields: Object.entries(file.columns).map(([name, type]) => ({
					name,
					type: FIELD_TYPES[type],
					description: Object.hasOwn(file.described.columns, name) ? file.described.columns[name] : void 0
				})),
				primaryKey: file.key.length > 0 ? file.key : void 0
			}
		}))
	};
}
/** The ids that TLC uses for an unknown zone and for a place outside the city. */
const UNKNOWN_ZONES = [264, 265];
/** `counted` is the column that holds how many of the row's trips report the figure. */
const hasLowCoverage = (row, counted) => 100 * Number(row[counted]) < 20 * Number(row.trips);
/**
* Returns the `available` months to compare `month` with. Trips are seasonal, so the same month a year earlier comes
* first.
*/
const monthsToCompare = (month, available) => [-12, -1].map((back) => addMonths(month, back)).filter((other) => available.includes(other));
const tripsIn = (rows) => rows.reduce((sum, { trips }) => sum + Number(trips), 0);
const isKnownZone = ({ location_id }) => !UNKNOWN_ZONES.includes(Number(location_id));
const rounded = (percent) => Math.sign(percent) * Math.round(Math.abs(percent) * 1e4) / 1e4 + 0;
/** The percentage of a month's trips whose pickup zone is known. */
const knownZonePct = (zones) => 100 * tripsIn(zones.filter(isKnownZone)) / tripsIn(zones);
/** Whether enough of a month's trips have a pickup zone to rank the zones. False for a month with no rows. */
const canRankZones = (zones) => knownZonePct(zones) >= 20;
/**
* Returns every zone that has trips in either month, with its figures of the earlier month and its change since then.
* A zone has no row in a month without trips, and counts as 0 trips there.
*/
function changedSince(zones, earlier) {
	const [all, allBefore] = [tripsIn(zones), tripsIn(earlier)];
	const byId = (rows) => new Map(rows.map((row) => [row.location_id, row]));
	const [now, before] = [byId(zones), byId(earlier)];
	const emptied = earlier.filter(({ location_id }) => !now.has(location_id)).map((old) => ({
		...old,
		year_month: zones[0]?.year_month ?? null,
		trips: 0,
		share_pct: 0,
		rank: null
	}));
	return [...zones, ...emptied].map((row) => {
		const old = before.get(row.location_id);
		return {
			...row,
			compared_with: earlier[0]?.year_month ?? null,
			earlier_trips: old?.trips ?? 0,
			earlier_share_pct: old?.share_pct ?? 0,
			rank_change: old?.rank && row.rank ? Number(old.rank) - Number(row.rank) : null,
			share_change_pp: rounded(100 * (Number(row.trips) / all - Number(old?.trips ?? 0) / allBefore))
		};
	});
}
/**
* Returns the zones whose share of the trips grew, largest gain first, or those whose share fell if `direction` is -1.
* The gain is in percentage points, so a tiny zone that doubles does not lead the list.
*/
function risers(zones, direction = 1) {
	const gain = (row) => direction * Number(row.share_change_pp);
	return zones.filter((row) => isKnownZone(row) && gain(row) > 0).sort((a, b) => gain(b) - gain(a));
}
// src/trips/report/labels.ts
const SERVICE_NAMES = {
	fhvhv: "Ride apps",
	yellow: "Yellow taxis",
	green: "Green taxis",
	fhv: "Liveries and black cars"
};
const MONTH_NAME = new Intl.DateTimeFormat("en-US", {
	month: "long",
	year: "numeric",
	timeZone: "UTC"
});
Object.keys(SERVICE_NAMES);
const serviceName = (service) => SERVICE_NAMES[service] ?? service;
const monthName = (month) => MONTH_NAME.format(new Date(month));
/** Falls back to the zone's id, because a lake may have no zone list. */
const zoneName = ({ zone, location_id }) => `${zone ?? `Zone ${location_id}`}`;
// src/trips/report/highlights.ts
async function highlights({ rows, check }) {
	const quality = await rows("data_quality");
	const { length } = check.findings;
	return [
		...SERVICES.map((service) => volume(quality.filter((row) => row.service === service))),
		share(await rows("market_share")),
		waits(await rows("avg_elapsed_by_month")),
		zones(await rows("popular_location")),
		length > 0 ? `The check of the data has ${counted(length, "open finding")}, listed under Data quality.` : void 0
	].filter((sentence) => sentence !== void 0);
}
/**
* Returns the newest month's rows (`now`, most trips first) and the rows of the month to compare it with (`before`).
* `when` and `on` name the two months for use in a sentence.
*/
function newestAndBaseline(rows) {
	const month = rows.reduce((newest, { year_month }) => `${year_month}` > newest ? `${year_month}` : newest, "");
	const of = (wanted) => rows.filter(({ year_month }) => year_month === wanted);
	if (!month) return {
		when: "",
		on: "",
		now: [],
		before: []
	};
	const [other] = monthsToCompare(month, rows.map(({ year_month }) => `${year_month}`));
	const on = other === addMonths(month, -12) ? ` on ${monthName(other)}` : " on the month before";
	return {
		when: monthName(month),
		on,
		now: of(month).sort((a, b) => Number(b.trips) - Number(a.trips)),
		before: of(other)
	};
}
/** Returns text such as `up 1.5 points`, or `unchanged` if the change rounds to zero. */
function moved(change, unit) {
	const size = Math.abs(change).toFixed(1);
	return Number(size) === 0 ? "unchanged" : `${change > 0 ? "up" : "down"} ${size}${unit}`;
}
function volume(rows) {
	const { when, on, now: [row], before: [old] } = newestAndBaseline(rows);
	if (!row) return void 0;
	const made = `${serviceName(`${row.service}`)} made ${counted(Number(row.trips), "trip")} in ${when}`;
	if (!old?.trips) return `${made}; there are no figures for a year before, or for the month before.`;
	const change = moved(100 * (tripsADay(row) / tripsADay(old) - 1), "%");
	return `${made}: ${count(Math.round(tripsADay(row)))} a day, ${change}${on}.`;
}
function share(rows) {
	const { when, on, now: [leader], before } = newestAndBaseline(rows);
	if (!leader) return void 0;
	const old = before.find(({ company }) => company === leader.company);
	const change = old ? `, ${moved(Number(leader.share_pct) - Number(old.share_pct), " points")}${on}` : "";
	return `${leader.company} led the ride apps in ${when} with ${Number(leader.share_pct).toFixed(1)}% of their trips${change}.`;
}
function waits(rows) {
	const { when, on, now, before } = newestAndBaseline(rows.filter((row) => row.median_pickup_min !== null && !hasLowCoverage(row, "pickup_trips")));
	const parts = now.slice(0, 2).map(({ company, median_pickup_min: minutes }) => {
		const old = before.find((row) => row.company === company);
		const change = old ? ` (${moved(Number(minutes) - Number(old.median_pickup_min), "")}${on})` : "";
		return `${Number(minutes).toFixed(1)} minutes with ${company}${change}`;
	});
	return parts.length > 0 ? `The median wait for a pickup in ${when} was ${parts.join(" and ")}.` : void 0;
}
/** Names the busiest zone in the newest month, and the zone of the same service that gained the most share. */
function zones(rows) {
	const newest = newestAndBaseline(rows).now;
	const hasEnoughCoverage = ({ service }) => canRankZones(newest.filter((row) => row.service === service));
	const top = newest.find((row) => row.rank !== null && hasEnoughCoverage(row));
	if (!top) return void 0;
	const { when, on, now, before } = newestAndBaseline(rows.filter(({ service }) => service === top.service));
	const [riser] = canRankZones(before) ? risers(changedSince(now, before)) : [];
	const rise = riser ? `; ${zoneName(riser)} gained the most share${on}, ${Number(riser.share_change_pp).toFixed(2)} points` : "";
	return `${zoneName(top)} was the busiest pickup zone for ${serviceName(`${top.service}`).toLowerCase()} in ${when}${rise}.`;
}
// src/trips/report/page.ts
const escaped = (text) => text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
const stampTag = (stamp) => `<meta name="tlc-report" content="${stamp}">`;
/**
* Renders the report as one HTML file. Its content security policy allows only this script, and no network requests.
*/
function renderPage({ generated, sentences, data, script, style, stamp, now, dated }) {
	const title = generated ? "Generated trips" : "New York taxi and ride app trips";
	const hash = createHash("sha256").update(script).digest("base64");
	const items = sentences.map((sentence) => `<li>${escaped(sentence)}</li>`).join("\n");
	const today = new Date(now).toISOString().slice(0, 10);
	const credit = generated ? "Made up by tlc demo" : "Data: New York City Taxi and Limousine Commission";
	return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'sha256-${hash}'; style-src 'unsafe-inline'; img-src data:">
<meta name="viewport" content="width=device-width, initial-scale=1">
${stampTag(stamp)}
<link rel="icon" href="data:,">
<title>${title}</title>
<style>${style}</style>
</head>
<body${generated ? " data-generated" : ""}>
<header>
<h1>${title}</h1>
<p class="last-run">${dated === "run" ? "Last run" : "Last run with anything new"}: <time datetime="${today}">${today}</time></p>
${generated ? "<p class=\"notice\">These trips are generated, not real. So are the names of the zones.</p>" : ""}
${items ? `<h2>The newest month of each service</h2>\n<ul class="highlights">\n${items}\n</ul>` : "<p>This lake has no tables yet. Run <code>tlc run</code>.</p>"}
</header>
<nav aria-label="Sections"></nav>
<main><noscript>The charts need JavaScript.</noscript></main>
<footer>${credit}. Times are New York's. Written by tlc-actions on ${new Date(now).toISOString().slice(0, 16).replace("T", " at ")} UTC.</footer>
<script id="report-data" type="application/gzip">${gzipSync(JSON.stringify(data)).toString("base64")}<\/script>
<script>${script}<\/script>
</body>
</html>
`;
}
// src/trips/report/packed.ts
function pack(rows, columns = Object.keys(rows[0] ?? {})) {
	return Object.fromEntries(columns.map((name) => [name, rows.map((row) => row[name] ?? null)]));
}
// src/trips/report/data/custom-tables.ts
/** The limit on the compressed size of all custom tables together. */
const MAX_BYTES = 45e4;
const MAX_ROWS = 5e4;
async function customTablesData({ lake }) {
	const custom = await readCustomTables(lake);
	const tables = [...custom.tables, ...await Promise.all(custom.derived.map((table) => storedShape(lake, table)))];
	const all = [];
	for (const defined of tables) {
		const { newest, allRows } = await newestRows(lake, defined);
		const { table, rows } = fitted(defined, newest);
		const { name, key, columns } = table;
		const packed = (some) => pack(some, Object.keys(columns));
		let shown = rows;
		while (shown.length > 1 && gzipSync(JSON.stringify(packed(shown))).length > MAX_BYTES / tables.length) shown = newerHalf(shown);
		const { description, columns: descriptions } = describeTable(defined);
		const retired = defined.retired ?? false;
		all.push({
			name,
			description,
			key,
			columns,
			descriptions,
			retired,
			table: packed(shown),
			allRows
		});
	}
	return all.length > 0 ? all : void 0;
}
/** Reads the table in batches and keeps no more rows than can be shown, however many it has. */
async function newestRows(lake, table) {
	let [newest, allRows, firstMonth] = [
		[],
		0,
		""
	];
	for await (const batch of streamTable(lake, table)) {
		allRows += batch.length;
		newest.push(...batch.filter((row) => monthOf(row) >= firstMonth));
		while (newest.length > MAX_ROWS) {
			newest = newerHalf(newest);
			firstMonth = monthsOf(newest)[0] ?? "";
		}
	}
	return {
		newest,
		allRows
	};
}
const monthOf = (row) => `${row.year_month ?? row.date ?? ""}`.slice(0, 7);
const monthsOf = (rows) => [...new Set(rows.map(monthOf))].sort();
/** Leaves out the older half of the months or, if there is only one month, the second half of the rows. */
function newerHalf(rows) {
	const months = monthsOf(rows);
	const middle = months[months.length >> 1] ?? "";
	return months.length > 1 ? rows.filter((row) => monthOf(row) >= middle) : rows.slice(0, rows.length >> 1);
}
// src/trips/models/metrics.ts
const SCORE_NAMES = {
	default: "default model",
	reference: "reference model",
	quote: "default model, no distance",
	pairMedian: "zone pair's median",
	overallMedian: "overall median"
};
const UNITS = {
	fare: "dollars",
	wait: "minutes"
};
/**
* How much lower the default model's MAE is than the baseline's, in percent. The baseline is the reference model for
* fares, and the overall median for waits.
*/
function gainPct({ scores }) {
	const baseline = scores.reference ?? scores.overallMedian;
	return scores.default && baseline?.mae ? 100 * (1 - scores.default.mae / baseline.mae) : void 0;
}
// src/trips/report/data/models.ts
async function modelsData({ lake, log }) {
	const ofKind = async (kind) => {
		try {
			return await Promise.all((await ModelRegistry.openWithModels(lake, kind)).map(shown));
		} catch (error) {
			if (!(error instanceof Failure)) throw error;
			log.warn(`The report has no ${kind} model. ${error.message}`);
			return [];
		}
	};
	const models = [...await ofKind("fare"), ...await ofKind("wait")];
	return models.length > 0 ? {
		models,
		zones: await readZones(lake)
	} : void 0;
}
async function shown(registry) {
	const errors = (await Promise.all(registry.months.map(({ folder }) => registry.metrics(folder)))).flatMap(({ month, heldOut, later }) => Object.entries({
		"held out": heldOut,
		"next month": later
	}).flatMap(([scored_on, test]) => Object.entries(test?.scores ?? {}).map(([name, score]) => ({
		scored_on,
		trained_on: month,
		model: SCORE_NAMES[name] ?? name,
		...score,
		trips: test?.trips ?? 0,
		...registry.kind === "wait" && { p90_coverage_pct: name === "default" && test?.coveragePct || null }
	}))));
	const model = await registry.model(registry.default?.folder ?? "");
	if (model.kind === "wait") return {
		model,
		errors
	};
	const { reference: _, ...defaultModel } = model;
	return {
		model: defaultModel,
		errors
	};
}
// src/trips/report/data/overview.ts
/** Returns the trips per day in each month for each taxi service and ride app, and the change from a year earlier. */
async function overviewData({ rows }) {
	const apps = (await rows("market_share")).map((row) => ({
		name: `${row.company}`,
		row
	}));
	const hasApps = ({ service, year_month }) => service === "fhvhv" && apps.some(({ row }) => row.year_month === year_month);
	const all = [...(await rows("data_quality")).flatMap((row) => hasApps(row) ? [] : {
		name: serviceName(`${row.service}`),
		row
	}), ...apps];
	const byMonth = new Map(all.map(({ name, row }) => [`${name} ${row.year_month}`, tripsADay(row)]));
	const points = all.map(({ name, row }) => {
		const before = byMonth.get(`${name} ${addMonths(`${row.year_month}`, -12)}`);
		return {
			year_month: `${row.year_month}`,
			name,
			trips_a_day: Number(tripsADay(row).toFixed(1)),
			trips_a_day_year_before: before === void 0 ? null : Number(before.toFixed(1)),
			change_on_year_pct: before ? Number((100 * (tripsADay(row) / before - 1)).toFixed(1)) : null
		};
	});
	return points.length > 0 ? pack(points) : void 0;
}
// src/trips/report/data/quality.ts
async function qualityData({ packed, check, lake }) {
	const table = await packed("data_quality");
	const findings = check.findings.map((found) => ({
		message: found.message,
		month: found.months.at(-1),
		command: commandLine(found, { lake: lake.url() })
	}));
	if (!table && findings.length === 0) return void 0;
	return {
		table,
		rules: RULES,
		findings,
		accepted: check.accepted.map(({ message }) => message)
	};
}
/** Returns a row for each service in the lake. */
async function freshnessData({ check, clock }) {
	const rows = SERVICES.flatMap((service) => {
		const held = check.held.filter((dataset) => dataset.service === service);
		const [first, newest] = [held[0]?.month, held.at(-1)?.month];
		if (!first || !newest) return [];
		const fetched = held.flatMap(({ fetchedAt }) => fetchedAt?.slice(0, 10) ?? []).sort();
		return {
			service,
			first_month: first,
			newest_month: newest,
			months_behind: monthsBetween(newest, lastWholeMonth(clock.now())).slice(1).length,
			months_held: held.length,
			months_missing: monthsBetween(first, newest).length - held.length,
			last_fetched: fetched.at(-1) ?? null
		};
	});
	return rows.length > 0 ? rows : void 0;
}
// src/trips/report/data/zones.ts
const SHAPES_KEY = keys.reference(ZONE_SHAPES);
async function zonesData(source) {
	const rows = await source.rows("popular_location");
	if (!rows[0]) return void 0;
	return {
		table: pack(rows, [
			"service",
			"year_month",
			"location_id",
			"zone",
			"borough",
			"trips"
		]),
		shapes: await readShapes(source),
		zones: await readZones(source.lake)
	};
}
async function readShapes({ lake, log }) {
	const zip = await lake.read(SHAPES_KEY);
	if (!zip) return void 0;
	const { parseShapes } = await import("./trips-report-data-shapes.js");
	return parseShapes(zip).catch((error) => {
		log.warn(`The report has no map, as ${lake.url(SHAPES_KEY)} cannot be read (${messageOf(error)}). Delete it, and fetch again.`);
	});
}
// src/trips/report/sections.ts
/** Each function returns a JSON value, or undefined to leave its section out. */
const SECTION_DATA = {
	overview: overviewData,
	share: (source) => source.packed("market_share"),
	waits: (source) => source.packed("avg_elapsed_by_month"),
	zones: zonesData,
	demand: (source) => source.packed("demand_by_hour"),
	daily: (source) => source.packed("daily_metrics"),
	pay: (source) => source.packed("driver_pay"),
	own: customTablesData,
	models: modelsData,
	quality: qualityData,
	freshness: freshnessData
};
async function readPageData(source) {
	const sections = Object.entries(SECTION_DATA).map(async ([name, read]) => [name, await read(source)]);
	return {
		sections: Object.fromEntries(await Promise.all(sections)),
		descriptions: Object.fromEntries(SUMMARY_TABLES.map((table) => [table.name, describeTable(table).columns]))
	};
}
/** The folders of the lake that sections read. A change in any of them makes the page stale. */
const INPUT_FOLDERS = [
	FOLDERS.tables,
	FOLDERS.models,
	FOLDERS.reference,
	FOLDERS.customTables
];
// src/trips/report/source.ts
function reportSource(context, check) {
	const read = /* @__PURE__ */ new Map();
	const rows = (name) => {
		const table = read.get(name) ?? readTable(context.lake, tableNamed(name));
		read.set(name, table);
		return table;
	};
	const packed = async (name) => (await rows(name)).length > 0 ? pack(await rows(name)) : void 0;
	return {
		...context,
		check,
		rows,
		packed
	};
}
// src/trips/report/report.ts
/**
* Writes the page for everything that the lake holds, unless it is current; to tell that, it reads no table. A page goes
* stale each day, as it says when the last run was. On a branch that would be a commit with nothing new, so there the
* page says when the last change was, and even `force` leaves a current one alone.
*/
async function updateReport(check, context, force = false) {
	const { lake, clock } = context;
	const explain = explainFileError(lake.url(keys.report));
	const [stored, made] = await Promise.all([lake.read(keys.report).catch(explain), ingredients(check, context)]);
	const source = reportSource(context, check);
	let data;
	const page = async (dated) => {
		data ??= readPageData(source);
		const { generated } = check;
		return renderPage({
			...made,
			generated,
			data: await data,
			sentences: await highlights(source),
			dated,
			now
		});
	};
	const now = clock.now();
	const written = force && !policyFor(lake).commitsPerMonth || !stored?.includes(stampTag(made.stamp));
	const write = async () => lake.write(keys.report, await page(policyFor(lake).commitsPerMonth ? "change" : "run")).catch(explain);
	if (written) await withStatus(context.log, "The report", "writing", write);
	return {
		written,
		sentences: () => highlights(source),
		html: () => page("run")
	};
}
/** Returns a handler that adds the report's path to an error from the file system. A full disk's error has no path. */
const explainFileError = (path) => (error) => {
	if (!(error instanceof Error && "syscall" in error)) throw error;
	const cause = messageOf(error).split(",")[0];
	const remedy = diskRemedy(messageOf(error)) ?? "Check that this path can be a file.";
	throw new Failure(`The report cannot be written to ${path} (${cause}). ${remedy}`);
};
/** A mistyped lake must not become an empty page on somebody's site. */
async function refuseNoLake(lake, { held }) {
	if (held.length > 0 || await readFormat(lake) || (await analysedYears(lake)).length > 0) return;
	throw new Failure(`${lake.url()} holds nothing to report on. Check the lake, or fill it with tlc run.`);
}
async function ingredients(check, { lake, clock, build }) {
	const read = (...path) => readFile(packageFile(...path), "utf8");
	const [script, style, descriptions, manifest, inputs] = await Promise.all([
		read(build, "report-page.js"),
		read("assets", "report.css"),
		read("spark_scripts", "descriptions.json"),
		read("package.json"),
		Promise.all(INPUT_FOLDERS.map((folder) => lake.list(folder)))
	]);
	const dateAndAddress = !policyFor(lake).commitsPerMonth && [new Date(clock.now()).toISOString().slice(0, 10), lake.url()];
	return {
		script,
		style,
		stamp: fingerprint(script, style, descriptions, manifest, inputs, check, dateAndAddress)
	};
}
export { SCORE_NAMES, TOO_LARGE, UNITS, explainFile, explainFileError, gainPct, hasMonths, headlines, readTableFiles, refuseNoLake, updateReport, updateTableFiles };
