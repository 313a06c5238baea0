import { readFileSync } from "node:fs";
import { Failure } from "./shared-errors.js";
import { _enum, array, boolean, int, literal, object, record, strictObject, string, tuple } from "./shared-text-fields.js";
import { packageFile } from "./shared-package-files.js";
import { SERVICES } from "./trips-lake-datasets-services.js";
// src/trips/lake/tables/definitions.ts
/** A `decimal` has two decimal places, a `percent` has four, and a `real` has twelve significant digits. */
const columnType = _enum([
	"text",
	"date",
	"integer",
	"decimal",
	"percent",
	"real"
]);
/** The same type names work in both engines. */
const SQL_TYPES = {
	text: "STRING",
	date: "DATE",
	integer: "BIGINT",
	decimal: "DOUBLE",
	percent: "DOUBLE",
	real: "DOUBLE"
};
/** The fields that built-in and custom tables both have. */
const tableFields = object({
	name: string().regex(/^[a-z][a-z0-9_]*$/),
	services: tuple([_enum(SERVICES)], _enum(SERVICES)),
	key: array(string()),
	columns: record(string(), columnType)
});
const builtInTable = strictObject({
	...tableFields.shape,
	/** Raise it when the table's results change, and only then: every stored month is then computed again. */
	version: int().positive(),
	/** The Spark script that computes it. The default is analyze_table.py. */
	script: string().optional(),
	/** A table with a higher priority is computed first. */
	priority: int(),
	/** Set if it has a row for each trip. It is then a Parquet file for each month, not a CSV file for each year. */
	format: literal("parquet").optional(),
	/** Set if it compares a month with the month before. */
	previousMonth: boolean().optional(),
	/** Set if it reads only rollups and not `trips`, so that its Spark step has little to do. */
	rollupsOnly: boolean().optional()
}).refine(({ key, columns }) => key.every((name) => name in columns), {
	path: ["key"],
	error: "it names no column"
});
const stepsFile = strictObject({
	parallel: int().positive(),
	pool: string(),
	preprocess: string(),
	rollups: array(string()),
	/** The versions of the views that custom tables read, and of the rollups that the lake stores. See `version` above. */
	versions: object({
		all_trips: int().positive(),
		clean_trips: int().positive()
	}).catchall(int().positive()),
	tables: array(builtInTable)
});
const hasRowPerTrip = (table) => table.kind === "built-in" && table.format === "parquet";
const readsPreviousMonth = (table) => table.kind === "built-in" && table.previousMonth === true;
const read = (...parts) => readFileSync(packageFile("spark_scripts", ...parts), "utf8");
function parseSteps(text) {
	const { data, error } = stepsFile.safeParse(JSON.parse(text));
	if (data) return data;
	const [issue] = error.issues;
	throw new Failure(`spark_scripts/steps.json is wrong at ${issue?.path.join(".")}: ${issue?.message}. Correct it.`);
}
const steps = parseSteps(read("steps.json"));
/** In the order in which they are computed. */
const TABLES = steps.tables.map((table) => ({
	kind: "built-in",
	...table
})).sort((a, b) => b.priority - a.priority);
const SUMMARY_TABLES = TABLES.filter((table) => !hasRowPerTrip(table));
function tableNamed(name) {
	const table = TABLES.find((table) => table.name === name);
	if (!table) throw new Error(`steps.json has no table ${name}`);
	return table;
}
/** Descriptions are no part of a table's fingerprint, so rewording one makes nothing stale. */
const DESCRIPTIONS = JSON.parse(read("descriptions.json"));
/** Returns the descriptions of a table and of its columns, in the columns' order. */
function describeTable(table) {
	const { service = "", year_month = "" } = DESCRIPTIONS.commonColumns;
	const { description, columns } = table.kind === "built-in" ? {
		...DESCRIPTIONS.tables[table.name],
		columns: {
			...DESCRIPTIONS.commonColumns,
			...DESCRIPTIONS.tables[table.name]?.columns
		}
	} : {
		description: table.description,
		columns: {
			...table.kind === "custom" && {
				service,
				year_month
			},
			...table.columnDescriptions
		}
	};
	const texts = new Map(Object.entries(columns));
	const described = Object.keys(table.columns).filter((name) => texts.has(name));
	return {
		description,
		columns: Object.fromEntries(described.map((name) => [name, texts.get(name) ?? ""]))
	};
}
const INCLUDE = /\$\{(?!(?:year|month|dataset)\})(\w+)\}/g;
const texts = /* @__PURE__ */ new Map();
/** Reads a file below sql/, and replaces each `${name}` in it with sql/shared/name.sql. See also `monthSql`. */
function sqlFile(name) {
	const text = texts.get(name) ?? read("sql", `${name}.sql`).replaceAll("\r\n", "\n").replace(INCLUDE, (_, part) => sqlFile(`shared/${part}`).trim());
	texts.set(name, text);
	return text;
}
/**
* A file of sql/shared/, filled in for one month. `${dataset}` becomes the columns `service` and `year_month`. They are
* constants, because grouping by a constant costs nothing.
*/
function monthSql(name, { service, month }) {
	const dataset = `'${service}' AS service, '${month}' AS year_month`;
	const values = {
		year: month.slice(0, 4),
		month: month.slice(5),
		dataset
	};
	return sqlFile(`shared/${name}`).replace(/\$\{(\w+)\}/g, (whole, key) => values[key] ?? whole);
}
/** Whether the table's SQL names this view or column outside its comments. */
const reads = (table, name) => table.kind === "custom" ? table.query.reads.includes(name) : new RegExp(`\\b${name}\\b`).test(sqlFile(table.name).replace(/--.*/g, ""));
const rollupsOf = (table) => steps.rollups.filter((name) => reads(table, name));
const sqlTypesOf = ({ columns }) => Object.fromEntries(Object.entries(columns).map(([name, type]) => [name, SQL_TYPES[type]]));
/** The names of the tables that a derived table or a test reads. */
const inputsOf = ({ reads, views }) => reads.filter((name) => name !== "zones" && !Object.hasOwn(views, name));
export { SQL_TYPES, SUMMARY_TABLES, TABLES, describeTable, hasRowPerTrip, inputsOf, monthSql, reads, readsPreviousMonth, rollupsOf, sqlFile, sqlTypesOf, steps, tableFields, tableNamed };
