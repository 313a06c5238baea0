import { pLimit } from "./p-limit.js";
import { array, number, object, record, string } from "./shared-text-fields.js";
import { FOLDERS, keys } from "./shared-storage-paths.js";
import { sha256 } from "./shared-hash.js";
import { readJson, writeJson } from "./shared-storage-json.js";
import { tableFields } from "./trips-lake-tables-definitions.js";
import { TableManifest, checksumIfPresent, csvKey, earlierColumns } from "./trips-lake-tables-manifest.js";
import { cellOf, fromCsv, repeatedKey, sortedByKey, streamCsv, toCsv } from "./trips-lake-tables-rows.js";
// src/trips/lake/tables/derived.ts
const VERSION = 1;
const derivedResult = object({
	/** The fingerprint of everything that the stored rows were computed from. */
	inputs: string().optional(),
	/** The SHA-256 of the CSV file. */
	csv: string().optional(),
	rows: number().optional(),
	/** The key and the columns of the stored rows, which a failed edit leaves as they were. */
	shape: tableFields.pick({
		key: true,
		columns: true
	}).optional(),
	/** Why the last attempt failed. */
	error: string().optional()
});
const manifestKey = ({ name }) => keys.manifest("all", name);
async function readManifest(lake, table) {
	const format = {
		version: VERSION,
		schema: derivedResult,
		ifDeleted: "the next run computes the table again"
	};
	return await readJson(lake, manifestKey(table), format) ?? {};
}
/**
* If the table's file was edited or lost, the result has no `inputs`, which makes it stale. That is not an error,
* because a derived table can always be computed again from the tables that it reads.
*/
async function readDerivedResult(lake, table) {
	const [result, csv] = await Promise.all([readManifest(lake, table), checksumIfPresent(lake, csvKey(table, "all"))]);
	return result.csv === csv ? result : {
		...result,
		inputs: void 0
	};
}
async function saveDerived(lake, table, rows, inputs) {
	const { key, columns } = table;
	const csv = toCsv(Object.keys(columns), sortedByKey(table, rows));
	const result = {
		inputs,
		csv: sha256(csv),
		rows: rows.length,
		shape: {
			key,
			columns
		}
	};
	await lake.write(csvKey(table, "all"), csv);
	await writeJson(lake, manifestKey(table), {
		version: VERSION,
		...result
	});
	return result;
}
/** Records why the table failed. Its last good rows stay. */
async function saveDerivedFailure(lake, table, error) {
	await writeJson(lake, manifestKey(table), {
		version: VERSION,
		...await readManifest(lake, table),
		error
	});
}
/** The table with the key and the columns that its stored rows have. */
const storedShape = async (lake, table) => ({
	...table,
	...(await readManifest(lake, table)).shape
});
/** `table` must come from `storedShape`, unless its result is current. */
async function* derivedRows(lake, table) {
	const key = csvKey(table, "all");
	if (await lake.stat(key)) yield* streamCsv(table, lake.stream(key), lake.url(key));
}
const testResult = object({
	/** The fingerprint of the test and of the rows that it read. */
	inputs: string(),
	/** How many rows the test returned. A test passes if it returns none. */
	wrongRows: number(),
	columns: array(string()),
	/** The first few of those rows. */
	sample: array(array(string().nullable())),
	/** Set if its query could not be run. */
	error: string().optional()
});
/** The last result of each test, by name. */
async function readTestResults(lake) {
	const schema = object({ tests: record(string(), testResult) });
	const format = {
		version: VERSION,
		schema,
		ifDeleted: "the next run runs the tests again"
	};
	const stored = await readJson(lake, keys.testResults, format);
	return new Map(Object.entries(stored?.tests ?? {}));
}
const saveTestResults = (lake, results) => writeJson(lake, keys.testResults, {
	version: VERSION,
	tests: Object.fromEntries(results)
});
// src/trips/lake/tables/stored.ts
/** The years for which the lake holds any table, oldest first. */
async function analysedYears(lake) {
	const years = (await lake.list(FOLDERS.tables)).flatMap(({ key }) => /^\/(\d{4})\//.exec(key.slice(FOLDERS.tables.length))?.[1] ?? []);
	return [...new Set(years)];
}
/** A table's rows for some years, by default all, sorted by key. */
async function readTable(lake, table, years) {
	return (await readTableAsStored(lake, table, years)).rows;
}
/** Reads a whole table. A derived table is not split by year, so `years` does not apply to it. */
async function readTableAsStored(lake, defined, years) {
	const table = defined.kind === "derived" ? await storedShape(lake, defined) : defined;
	const batches = [];
	for await (const batch of streamTable(lake, table, years)) batches.push(batch);
	return fitted(table, batches.flat());
}
/** The stored rows in batches, year by year. */
async function* streamTable(lake, table, years) {
	if (table.kind === "derived") return yield* derivedRows(lake, table);
	const all = years ?? await analysedYears(lake);
	if (table.kind === "custom") {
		for (const year of all) yield* (await TableManifest.open(lake, table, year)).rows();
		return;
	}
	yield* await pLimit(8).map(all, async (year) => {
		const csv = await lake.read(csvKey(table, year));
		return csv ? fromCsv(table, csv, lake.url(csvKey(table, year))) : [];
	});
}
/**
* After an edit, a custom table holds rows of the earlier definition until each month is computed again. This widens its
* columns, types and key to hold those rows too, and sorts them.
*/
function fitted(table, rows) {
	if (table.kind !== "custom") return {
		table,
		rows: sortedByKey(table, rows)
	};
	const earlier = earlierColumns(table, rows);
	const names = [...Object.keys(table.columns), ...earlier];
	const columns = names.map((name) => [name, fittingType(table.columns[name], name, rows)]);
	const cellIn = (row, name) => row[name] ?? (name === "service" ? table.services[0] : null);
	const typed = rows.map((row) => Object.fromEntries(columns.map(([name, type]) => [name, cellOf(cellIn(row, name), type)])));
	const key = [table.key, [...table.key, ...earlier]].find((key) => !repeatedKey({ key }, typed)) ?? names;
	return {
		table: {
			...table,
			key,
			columns: Object.fromEntries(columns)
		},
		rows: sortedByKey({ key }, typed)
	};
}
/** From the narrowest type to the widest. */
const FITS = [
	["integer", Number.isInteger],
	["real", (cell) => typeof cell === "number"],
	["date", (cell) => /^\d{4}-\d\d-\d\d$/.test(`${cell}`)],
	["text", () => true]
];
function fittingType(declared, name, rows) {
	const column = new FittingType(declared);
	for (const row of rows) column.add(row[name] ?? null);
	return column.type;
}
/** Finds a type that fits every cell of a column: the declared type if possible, and otherwise the narrowest. */
var FittingType = class {
	declared;
	fitting = FITS;
	constructor(declared) {
		this.declared = declared;
	}
	add(cell) {
		if (cell !== null && !this.fitting.every(([, fits]) => fits(cell))) this.fitting = this.fitting.filter(([, fits]) => fits(cell));
	}
	get type() {
		const types = this.fitting.map(([type]) => type);
		return types.find((type) => type === this.declared) ?? types[0] ?? "text";
	}
};
export { FittingType, analysedYears, fitted, readDerivedResult, readTable, readTableAsStored, readTestResults, saveDerived, saveDerivedFailure, saveTestResults, storedShape, streamTable };
