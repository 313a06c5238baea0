import { Failure, UsageError, quoted } from "./shared-errors.js";
import { readJson, writeJson } from "./shared-storage-json.js";
import { FOLDERS, keys } from "./shared-storage-paths.js";
import { array, object, record, sameName, string, unknown } from "./shared-text-fields.js";
import { TABLES, tableFields } from "./trips-lake-tables-definitions.js";
// src/trips/lake/tables/custom.ts
const VERSION = 1;
const fingerprints = record(string(), string());
const query = object({
	sql: string(),
	duckdbSql: string(),
	reads: array(string()),
	views: fingerprints
});
const storedTables = array(tableFields.extend({ own: query }));
const INDEX_FORMAT = {
	version: VERSION,
	schema: object({
		tables: storedTables,
		views: fingerprints,
		legacyTables: storedTables.optional(),
		derived: array(tableFields.omit({ services: true }).extend({ query })).optional(),
		tests: array(object({
			name: string(),
			query
		})).optional()
	}),
	ifDeleted: "run with your table folder to define the custom tables again; their rows stay"
};
function fromStored({ name, services, key, columns, description, columnDescriptions, own: { retired, ...query } }) {
	return {
		kind: "custom",
		name,
		services,
		key,
		columns,
		description,
		columnDescriptions,
		query,
		retired
	};
}
function toStored({ name, services, key, columns, description, columnDescriptions, query, retired }) {
	return {
		name,
		priority: 0,
		services,
		key,
		columns,
		description,
		columnDescriptions,
		own: {
			...query,
			retired
		}
	};
}
async function readCustomTables(lake) {
	const { madeFrom, views = {}, tables = [], legacyTables = tables, derived = [], tests = [], converted = [] } = await readJson(lake, keys.customTableIndex, INDEX_FORMAT) ?? {};
	return {
		madeFrom,
		views,
		tables: tables.map(fromStored),
		legacyTables: legacyTables.map(fromStored),
		derived,
		tests,
		converted
	};
}
/**
* `views` are keyed by fingerprint. They are written before the index, so that the index never names a missing view.
* Views that the index no longer names are deleted last.
*/
async function writeCustomTables(lake, custom, views) {
	for (const [id, view] of views) await lake.write(keys.customView(id), JSON.stringify(view));
	const [tables, legacyTables] = [custom.tables.map(toStored), custom.legacyTables.map(toStored)];
	await writeJson(lake, keys.customTableIndex, {
		version: VERSION,
		...custom,
		tables,
		legacyTables
	});
	const named = Object.values(custom.views).map(keys.customView);
	for (const { key } of await lake.list(FOLDERS.customViews)) if (!named.includes(key)) await lake.remove(key);
}
async function readView(lake, fingerprint) {
	const key = keys.customView(fingerprint);
	const remedy = "run with your table folder to store it again";
	const schema = object({
		types: fingerprints,
		rows: array(unknown())
	});
	const view = await readJson(lake, key, {
		schema,
		ifDeleted: remedy
	});
	if (view) return view;
	throw new Failure(`${lake.url(key)}, the lake's copy of a joined CSV file, is gone: ${remedy}.`);
}
/** Returns the built-in tables followed by the custom tables. If `asked` is given, only those tables are returned. */
async function chosenTables(lake, asked) {
	const { tables, derived } = await readCustomTables(lake);
	return chooseTables([
		...TABLES,
		...tables,
		...derived
	], asked);
}
function chooseTables(all, asked) {
	const names = all.map(({ name }) => name);
	const chosen = asked?.map(({ name }) => {
		const found = names.includes(name) ? name : sameName(name, names);
		if (found) return found;
		throw new UsageError(`--tables is ${quoted(name)}. Give one or more of ${names.join(", ")}.`);
	});
	return all.filter(({ name }) => chosen?.includes(name) ?? true);
}
export { chooseTables, chosenTables, readCustomTables, readView, writeCustomTables };
