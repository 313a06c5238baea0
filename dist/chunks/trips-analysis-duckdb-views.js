import { createTable, identifier, literal, parquetFile } from "./shared-duckdb-database.js";
import { Failure } from "./shared-errors.js";
import { layoutFault, schema } from "./trips-lake-datasets-services.js";
import { monthSql, sqlFile } from "./trips-lake-tables-definitions.js";
import { refuseOtherMonths } from "./trips-lake-trip-file-footer.js";
import { tripRelation } from "./trips-lake-trip-file-relation.js";
// src/trips/analysis/duckdb/views.ts
const RAW_TYPES = {
	...schema.types,
	...schema.moreTypes
};
/** Sets up what is the same for every month. */
async function prepareDatabase(database, zones) {
	await database.run(sqlFile("duckdb_macros"));
	await database.run("SET preserve_insertion_order = false");
	const rows = zones.map(({ id, zone, borough }) => [
		id,
		zone,
		borough
	]);
	await createTable(database, "zones", {
		location_id: "INTEGER",
		zone: "VARCHAR",
		borough: "VARCHAR"
	}, rows);
}
/** Points the views `raw`, `trips` and `files` at one trip file. */
async function viewFile(database, dataset, path) {
	const { service, month } = dataset;
	await viewRaw(database, dataset, path);
	await refuseOtherMonths(database, "raw", "pickup_at", month);
	await database.run(`
    CREATE OR REPLACE TEMP VIEW files AS
      SELECT ${literal(service)} AS service, ${literal(month)} AS year_month, count(*) AS file_rows FROM ${parquetFile(path)};
    CREATE OR REPLACE TEMP VIEW trips AS ${monthSql("all_trips", dataset)}`);
}
/** The view `raw` is the file with the names and types of services.json. Those in `unread` are null, and cost nothing. */
async function viewRaw(database, dataset, path, unread = []) {
	await database.run(`CREATE OR REPLACE TEMP VIEW raw AS ${await rawQuery(database, dataset, path, unread)}`);
}
/** The trips of a file, for a view that holds several months. With no file, it has the columns and no rows. */
async function tripsQuery(database, dataset, path) {
	const nulls = Object.entries(RAW_TYPES).map(([raw, type]) => `CAST(NULL AS ${type}) AS ${raw}`);
	return `WITH raw AS (${path ? await rawQuery(database, dataset, path) : `SELECT ${nulls.join(", ")}, false AS unreadable`}) FROM (${monthSql("all_trips", dataset)})`;
}
async function rawQuery(database, dataset, path, unread = []) {
	const { service } = dataset;
	const file = await tripRelation(database, path, dataset);
	const described = (await database.runAndReadAll(`DESCRIBE SELECT * FROM ${file}`)).getRows();
	const found = new Map(described.map(([name, type]) => [String(name).toLowerCase(), String(type)]));
	const fault = layoutFault(service, [...found.keys()]);
	if (fault) throw new Failure(fault);
	const columns = Object.entries(RAW_TYPES).map(([raw, wanted]) => {
		const name = schema.services[service].columns[raw]?.toLowerCase() ?? "";
		const value = schema.wholeNumbers.includes(raw) && /^(INTEGER|BIGINT)$/.test(found.get(name) ?? "") ? `file.${identifier(name)}` : cast(name, found.get(name), wanted);
		const isText = found.get(name) === "VARCHAR" && wanted !== "STRING" && raw in schema.types;
		return {
			select: `${unread.includes(raw) ? `CAST(NULL AS ${wanted})` : value} AS ${raw}`,
			unreadable: isText ? `(${identifier(name)} IS NOT NULL AND ${value} IS NULL)` : []
		};
	});
	const unreadable = ["false", ...columns.flatMap((column) => column.unreadable)].join(" OR ");
	return `SELECT ${columns.map(({ select }) => select).join(", ")}, ${unreadable} AS unreadable FROM ${file} AS file`;
}
function cast(name, found, wanted) {
	return found === void 0 || wanted === "TIMESTAMP" && !/^(TIMESTAMP|VARCHAR)/.test(found) ? `CAST(NULL AS ${wanted})` : `try_cast(file.${identifier(name)} AS ${wanted})`;
}
export { prepareDatabase, tripsQuery, viewFile, viewRaw };
