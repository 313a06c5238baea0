import { readFileSync, readdirSync, realpathSync, statSync } from "node:fs";
import { UsageError, quoted } from "./shared-errors.js";
import { fingerprint, sha256 } from "./shared-hash.js";
import { packageFile } from "./shared-package-files.js";
import { withCommitRetry } from "./trips-pipeline-planner.js";
import { keys } from "./shared-storage-paths.js";
import { withAnalysisLease } from "./trips-analysis-fingerprints.js";
import { ensureFormat } from "./trips-lake-datasets-selection.js";
import { chosenTables, readCustomTables, writeCustomTables } from "./trips-lake-tables-custom.js";
import { TABLES, sqlFile, steps } from "./trips-lake-tables-definitions.js";
import { basename, extname, isAbsolute, join, relative, sep } from "node:path";
import { isFolder } from "./shared-files.js";
import { InvalidValueError, decimalMarkOf, inferDateOrder, isNullCell, parseWallClock, readNumber } from "./shared-text-times.js";
import { readCsv } from "./trips-lake-datasets-services.js";
// src/trips/custom-tables/view-file.ts
const NAMES_A_DATE = /(^|_)(date|day|datetime|time|timestamp|at)$/;
/** These two patterns spare most cells the slow parsing. A date has two numbers, or one of five digits or more. */
const MAY_BE_A_DATE = /\d\D+\d|\b\d{5}/;
const DAY_AND_MONTH = /\d[-/.] ?\d\d?[-/.]/;
const DECIMAL_NUMBER = /^[^.,]*([.,]\d{3})*[.,]\d+$/;
const REMEMBERED_VALUES = 2e4;
/** `Central Park (1)` is `central_park_1`. */
const sqlName = (typed) => typed.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().replace(/[^a-z0-9]+/g, "_").replace(/^_|_$/g, "");
function readViewFile(bytes, file, log) {
	const { header, rows, delimiter } = readCsv(bytes, [], file);
	const width = header.findLastIndex(Boolean) + 1;
	const names = header.slice(0, width).map((name, at) => sqlName(name) || `column_${at + 1}`);
	const twice = names.find((name, at) => names.indexOf(name) < at);
	if (twice) throw new UsageError(`${file} has the column ${twice} twice. Rename one.`);
	const shifted = rows.find(({ cells }) => cells.length > width && cells.slice(width).some(Boolean));
	if (shifted) throw new UsageError(`${file}, line ${shifted.line}: it has more cells than the header. Put quotes around values with commas.`);
	const decimals = [];
	for (const { cells } of rows) for (const cell of cells) if (DECIMAL_NUMBER.test(cell)) decimals.push(cell);
	const source = {
		file,
		rows,
		log,
		mark: decimalMarkOf(decimals) ?? (delimiter === ";" ? "," : ".")
	};
	const values = rows.map(({ cells }) => cells);
	const types = names.map((name, at) => {
		const texts = rows.map(({ cells }) => cells[at] ?? "");
		const { type, write } = readColumn(name, texts, source);
		values.forEach((cells, row) => {
			cells[at] = write(texts[row] ?? "", row);
		});
		return [name, type];
	});
	for (const cells of values) cells.length = width;
	return {
		types: Object.fromEntries(types),
		rows: values
	};
}
function readColumn(name, texts, { file, rows, mark, log }) {
	const filled = texts.filter((text) => !isNullCell(text));
	const place = (text) => `${file}, line ${rows[texts.indexOf(text)]?.line}: ${name} is ${quoted(text)}`;
	const order = inferDateOrder(filled.filter((text) => DAY_AND_MONTH.test(text)));
	const namesADate = NAMES_A_DATE.test(name);
	const readTime = (text) => {
		if (/^[\d.,]+$/.test(text) && !/\..*\./.test(text) && !namesADate || !MAY_BE_A_DATE.test(text)) return void 0;
		try {
			return parseWallClock(text, order, true).shown;
		} catch (error) {
			if (!(error instanceof InvalidValueError)) throw error;
			if (!error.message.includes("either way round")) return void 0;
			throw new UsageError(`${place(text)}, where the day and the month could be either way round. Write dates as 2024-01-31.`);
		}
	};
	const readPlainNumber = (text) => /^0\d+$/.test(text) ? void 0 : readNumber(text, mark);
	const readers = [[
		"date",
		readTime,
		timeColumn
	], [
		"number",
		readPlainNumber,
		numberColumn
	]];
	for (const [kind, read, columnOf] of filled.length > 0 ? readers : []) {
		const found = readMost(texts, read, .19999999999999996 * filled.length);
		if (!found) continue;
		if (found.odd === void 0) return columnOf(found.values, filled);
		log.warn(`${place(found.odd)}, which is no ${kind}, so the column is text.`);
		break;
	}
	return {
		type: "STRING",
		write: (text) => text || null
	};
}
/**
* Reads each cell, with NaN for a null. `odd` is the first cell that cannot be read. It gives up, and returns undefined,
* as soon as there are more than `allowed` such cells.
*/
function readMost(texts, read, allowed) {
	const values = new Float64Array(texts.length).fill(NaN);
	const readOnce = remembering(read);
	const odd = [];
	for (const [row, text] of texts.entries()) {
		if (isNullCell(text)) continue;
		const value = readOnce(text);
		if (value !== void 0) values[row] = value;
		else if (odd.push(text) > allowed) return void 0;
	}
	return {
		values,
		odd: odd[0]
	};
}
/** Most columns repeat a few values, so the results for the first of them are kept. */
function remembering(compute) {
	const known = /* @__PURE__ */ new Map();
	return (key) => {
		if (known.has(key)) return known.get(key);
		const value = compute(key);
		if (known.size < REMEMBERED_VALUES) known.set(key, value);
		return value;
	};
}
function numberColumn(values, texts) {
	const isWhole = values.every((value) => Number.isNaN(value) || Number.isSafeInteger(value));
	if (!isWhole && texts.every((text) => /^-?\d{1,18}$/.test(text))) return {
		type: "BIGINT",
		write: (text) => isNullCell(text) ? null : text
	};
	return columnOfValues(isWhole ? "BIGINT" : "DOUBLE", values, String);
}
function timeColumn(values) {
	const [type, length] = values.every((value) => Number.isNaN(value) || value % 864e5 === 0) ? ["DATE", 10] : ["TIMESTAMP", 19];
	return columnOfValues(type, values, (value) => new Date(value).toISOString().slice(0, length).replace("T", " "));
}
function columnOfValues(type, values, format) {
	const write = remembering((value) => Number.isNaN(value) ? null : format(value));
	return {
		type,
		write: (_, row) => write(values[row] ?? NaN)
	};
}
// src/trips/custom-tables/folder.ts
const MAX_MEGABYTES = 20;
/** MySQL allows 64 characters, and publishing adds a prefix. */
const LONGEST_NAME = 50;
const TAKEN = [
	"trips",
	"zones",
	"files",
	"raw",
	"preprocess",
	...steps.rollups,
	...TABLES.map(({ name }) => name)
];
/** The names of the MySQL catalog's tables, which may share a database with published tables. */
const TAKEN_IN_MYSQL = /^(dataset_meta|dataset_log|catalog_format|tlc_(new|old)_.*)$/;
/** Files that are no input, and get no warning. */
const IGNORED = /^(\.|~\$|readme|licen[cs]e|thumbs\.db$|desktop\.ini$)|\.md$/i;
/** With `confinedTo`, no link may lead out of that folder: a pull request could otherwise show any file of the runner. */
function readFolder(folder, log, confinedTo) {
	if (!isFolder(folder)) throw new UsageError(`table-folder ${quoted(folder)} is not a folder. Check the repository out first, or correct the path.`);
	const list = (below) => {
		if (confinedTo) refuseOutside(join(folder, below), confinedTo);
		return readdirSync(join(folder, below)).filter((name) => !IGNORED.test(name)).sort();
	};
	const isTests = (name) => name.toLowerCase() === "tests" && isFolder(join(folder, name));
	const found = list("").flatMap((name) => isTests(name) ? list(name).map((test) => `${name}/${test}`) : name);
	const files = [];
	for (const file of found) {
		const [path, ending] = [join(folder, file), extname(file).toLowerCase()];
		const kind = kindOf(ending, file.includes("/"));
		if (!kind || isFolder(path)) {
			log.warn(`${path} is not read. The folder can hold .sql files for tables, .csv files to join, and tests/*.sql.`);
			continue;
		}
		if (confinedTo) refuseOutside(path, confinedTo);
		const name = sqlName(basename(file).slice(0, -ending.length));
		refuseName(name, kind, path, files);
		if (statSync(path).size > MAX_MEGABYTES * 1e6) throw new UsageError(`${path} is over ${MAX_MEGABYTES} MB. Keep only the rows and columns that are joined.`);
		files.push({
			kind,
			name,
			path,
			file,
			bytes: readFileSync(path)
		});
	}
	return files;
}
function kindOf(ending, isInTests) {
	if (ending === ".sql") return isInTests ? "test" : "table";
	return [".csv", ".tsv"].includes(ending) && !isInTests ? "view" : void 0;
}
function refuseName(name, kind, path, earlier) {
	const refuse = (fault) => new UsageError(`${path}, line 1: ${fault}. Rename the file.`);
	const isTest = kind === "test";
	if (isTest ? !name : !/^[a-z]/.test(name) || name.length > LONGEST_NAME) throw refuse(`a name starts with a letter, and has up to ${LONGEST_NAME} of them`);
	const namesake = earlier.find((other) => other.name === name && other.kind === "test" === isTest);
	const owner = !isTest && (TAKEN.includes(name) || TAKEN_IN_MYSQL.test(name)) ? "tlc" : namesake?.file;
	if (owner) throw refuse(`the name ${name} is taken by ${owner}`);
}
function refuseOutside(path, root) {
	const parts = relative(realpathSync(root), realpathSync(path)).split(sep);
	if (parts[0] === ".." || isAbsolute(parts.join(sep)) || parts.includes(".git")) throw new UsageError(`${path} leads out of the repository's files, which a pull request may not do. Make it a plain file or folder.`);
}
// src/trips/custom-tables/register.ts
/** Without a table folder, the lake keeps the tables that it has. This also checks the names in the other settings. */
async function registerTables(settings, context) {
	const { tableFolder, tables, dropTables = [] } = settings;
	if (tableFolder !== void 0) await registerFolder(tableFolder, settings, context);
	if (tables) await chosenTables(context.lake, tables);
	const custom = await readCustomTables(context.lake);
	const all = [...custom.tables, ...custom.derived];
	for (const { query } of [...all.filter(({ retired }) => !retired), ...custom.tests]) for (const warning of query.warnings ?? []) context.log.warn(warning);
	for (const { name } of dropTables.filter(({ name }) => !all.some((table) => table.name === name))) context.log.warn(`Nothing was dropped for ${name}: the lake has no custom table of that name.`);
}
async function registerFolder(folder, settings, context) {
	const { lake, log } = context;
	const files = readFolder(folder, log, context.confinedTo);
	const dropTables = (settings.dropTables ?? []).flatMap(({ name, service }) => service ? [] : name);
	const stillThere = files.find(({ kind, name }) => kind === "table" && dropTables.includes(name));
	if (stillThere) throw new UsageError(`drop-tables names ${stillThere.name}, but ${stillThere.path} is still there. Delete it first.`);
	if (files.every(({ kind }) => kind === "view")) log.warn(`${folder} has no .sql file, so it adds no table.`);
	const stored = await readCustomTables(lake);
	if (fingerprintOf(files) === stored.madeFrom && await hasAllViews(lake, stored)) return;
	const definitions = await define(files, context);
	await withCommitRetry("Update the custom tables", context, async () => {
		await ensureFormat(lake);
		await withAnalysisLease(context, () => store(definitions, dropTables, context));
	});
}
async function hasAllViews(lake, { views }) {
	return (await Promise.all(Object.values(views).map((id) => lake.stat(keys.customView(id))))).every(Boolean);
}
function fingerprintOf(files) {
	const { version } = JSON.parse(readFileSync(packageFile("package.json"), "utf8"));
	const contents = files.map(({ file, bytes }) => [file, sha256(bytes)]);
	const ourSql = [
		"shared/all_trips",
		"clean_trips",
		"duckdb_user_macros"
	].map(sqlFile);
	return fingerprint(version, ourSql, contents);
}
async function define(files, { log, signal }) {
	const ofKind = (wanted) => files.filter(({ kind }) => kind === wanted);
	const views = new Map(ofKind("view").map(({ name, path, bytes }) => [name, readViewFile(bytes, path, log)]));
	const { defineTables } = await import("./trips-custom-tables-define.js");
	return {
		madeFrom: fingerprintOf(files),
		...await defineTables([...ofKind("table"), ...ofKind("test")], views, signal),
		views: Object.fromEntries([...views].map(([name, view]) => [name, fingerprint(view)])),
		contents: new Map([...views.values()].map((view) => [fingerprint(view), view]))
	};
}
async function store({ contents, ...now }, dropTables, context) {
	const { lake, log } = context;
	const before = await readCustomTables(lake);
	const defined = [...now.tables, ...now.derived];
	const successorOf = (old) => defined.find(({ name }) => name === old.name);
	const retire = (tables) => tables.filter((old) => !successorOf(old)).map((old) => {
		if (!old.retired && !dropTables.includes(old.name)) log.warn(`${old.query.file} is gone. Its results stay as they are, until drop-tables names ${old.name}.`);
		return {
			...old,
			retired: true
		};
	});
	const changedKind = [...before.tables, ...before.derived].filter((old) => (successorOf(old) ?? old).kind !== old.kind);
	const converted = [.../* @__PURE__ */ new Set([...before.converted, ...changedKind.map(({ name }) => name)])];
	const [tables, derived] = [[...now.tables, ...retire(before.tables)], [...retire(before.derived), ...now.derived]];
	await writeCustomTables(lake, {
		...before,
		...now,
		tables,
		derived,
		converted
	}, contents);
}
export { registerTables };
