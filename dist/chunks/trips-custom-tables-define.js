import { createTable, identifier, literal } from "./shared-duckdb-database.js";
import { UsageError } from "./shared-errors.js";
import { fingerprint } from "./shared-hash.js";
import { decodeText } from "./shared-text-decode.js";
import { SqlError, bind, createCleanTrips, lockDown, parseQuery, refuseSideEffects, withUserDatabase } from "./trips-analysis-duckdb-sandbox.js";
import { TABLES, sqlTypesOf } from "./trips-lake-tables-definitions.js";
import { Header } from "./trips-custom-tables-header.js";
import { join } from "node:path";
import { withScratch } from "./shared-scratch.js";
import { outerQuery, rowsFrom } from "./trips-analysis-custom-rows.js";
import { tripsQuery } from "./trips-analysis-duckdb-views.js";
import { lineAt, statementStarts } from "./trips-analysis-sql-text.js";
import { writeTrips, zoneList } from "./trips-demo-source.js";
import { datasetOf } from "./trips-lake-datasets-dataset.js";
import { SERVICES } from "./trips-lake-datasets-services.js";
import { datasetOfRow, repeatedKey } from "./trips-lake-tables-rows.js";
import { parseZones } from "./trips-lake-zones.js";
// src/trips/custom-tables/trial.ts
const SAMPLE = {
	month: "2024-01",
	rows: 300
};
const TYPES = [
	[/^(U?(TINYINT|SMALLINT|INTEGER|BIGINT|HUGEINT)|DECIMAL\(\d+, ?0\))$/, "integer"],
	[/^(FLOAT|DOUBLE|DECIMAL\([\d, ]+\))$/, "real"],
	[/^DATE$/, "date"],
	[/^(VARCHAR|BOOLEAN|TIMESTAMP\w*|TIME)$/, "text"]
];
/** Calls `use` with a locked database that has made-up trips, made-up zones and the user's CSV files. */
function withTrialDatabase(dialect, { views, hasCleanTrips, signal }, use) {
	const zones = parseZones(Buffer.from(zoneList()), "The made-up zone list");
	return withUserDatabase({
		dialect,
		zones,
		signal
	}, async (database) => {
		for (const [name, { types, rows }] of views) await createTable(database, name, types, rows);
		await withScratch((folder) => makeSample(database, folder));
		await showSample(database, SERVICES[0]);
		if (hasCleanTrips) await createCleanTrips(database);
		await lockDown(database);
		return use(database);
	});
}
async function makeSample(database, folder) {
	const parts = [];
	for (const dataset of SERVICES.map((service) => datasetOf(service, SAMPLE.month))) {
		await writeTrips(database, dataset, SAMPLE.rows, join(folder, dataset.name));
		parts.push(`(${await tripsQuery(database, dataset, join(folder, dataset.name))})`);
	}
	await database.run(`CREATE TABLE "made-up trips" AS ${parts.join(" UNION ALL ")}`);
}
const showSample = (database, service) => database.run(`CREATE OR REPLACE TEMP VIEW trips AS FROM "made-up trips" WHERE service = ${literal(service)}`);
/** Checks the names and the SQL types of a query's columns, and returns the types that they are stored as. */
function columnsOf(found, sql) {
	const names = found.map(([name]) => name.toLowerCase());
	const columns = found.map(([typed, sqlType], at) => {
		const [name, type] = [typed.toLowerCase(), TYPES.find(([pattern]) => pattern.test(sqlType))?.[1]];
		const [start = 0] = statementStarts(sql);
		const place = sql.toLowerCase().indexOf(/[a-z]+\w*/.exec(name.replace("_star", ""))?.[0] ?? "", start);
		const refuse = (fault) => new SqlError(lineAt(sql, Math.max(start, place)), fault);
		if (!/^[a-z][a-z0-9_]{0,63}$/.test(name)) throw refuse(`the column ${typed} needs a name of letters, digits and _. Give it one with AS.`);
		if (names.indexOf(name) < at) throw refuse(`two columns are named ${name}. Rename one with AS.`);
		if (!type) throw refuse(`${name} has the type ${sqlType}, which a table can't hold. Make it a number, a date or text.`);
		if (name === "year_month" && sqlType !== "VARCHAR") throw refuse("year_month must be text such as 2024-01. Take that of trips.");
		return [name, type];
	});
	return Object.fromEntries(columns);
}
/** A query that fails on the made-up values may do well on real ones, so only mistakes that its rows prove are thrown. */
async function tryOnSample(database, table, keyLine) {
	const { duckdbSql, views } = table.query;
	for (const dataset of table.services.map((service) => datasetOf(service, SAMPLE.month))) {
		await showSample(database, dataset.service);
		const all = await database.runAndReadAll(outerQuery(table, duckdbSql, identifier)).then((result) => rowsFrom(table, result.getRows())).catch(() => []);
		const rows = all.filter((row) => datasetOfRow(table, row) === dataset.name);
		if (all.length > 0 && rows.length === 0 && Object.keys(views).length === 0) throw new SqlError(keyLine, `its rows are not of the month and service of their trips. Take year_month or date, and service, from trips.`);
		if (repeatedKey(table, rows)) throw new SqlError(keyLine, `the key repeats: several rows have the same ${table.key.join(", ")}. Add the other columns that they are grouped by.`);
	}
}
// src/trips/custom-tables/define.ts
/** `views` are keyed by name. A mistake is a `UsageError` with the file and the line. */
async function defineTables(files, views, signal) {
	const texts = files.map((file) => {
		const sql = decodeText(file.bytes, file.path);
		return {
			...file,
			sql,
			header: new Header(sql)
		};
	});
	const dialects = [];
	for (const file of texts) dialects.push(await inFile(file, async () => file.header.dialect));
	const tableNames = [...TABLES, ...files.filter(({ kind }) => kind === "table")].map(({ name }) => name);
	const options = {
		views,
		signal,
		hasCleanTrips: ![...tableNames, ...views.keys()].includes("clean_trips")
	};
	const defineOn = async (databases) => {
		const parsed = [];
		for (const file of texts) {
			const database = databases[file.header.dialect];
			parsed.push({
				...file,
				database,
				parsed: await inFile(file, () => parseSafely(database, file.sql, file.header.dialect))
			});
		}
		const definitions = await new Definer(new Set(Object.values(databases)), tableNames, options).defineAll(parsed);
		signal?.throwIfAborted();
		return definitions;
	};
	return withTrialDatabase("spark", options, (spark) => dialects.includes("duckdb") ? withTrialDatabase("duckdb", options, (duckdb) => defineOn({
		spark,
		duckdb
	})) : defineOn({
		spark,
		duckdb: spark
	}));
}
async function parseSafely(database, sql, dialect) {
	const parsed = await parseQuery(database, sql, dialect);
	await refuseSideEffects(database, parsed.typed);
	return parsed;
}
function inFile({ path }, work) {
	return work().catch((error) => {
		throw error instanceof SqlError ? new UsageError(`${path}, line ${error.line}: ${error.message}`) : error;
	});
}
const ONE_MONTH_WINDOW = "this window cannot look across months, because a query that reads trips sees one month at a time. Count by month here, and put the window into a derived table that reads this one.";
var Definer = class {
	databases;
	tableNames;
	folder;
	constructor(databases, tableNames, folder) {
		this.databases = databases;
		this.tableNames = tableNames;
		this.folder = folder;
	}
	async defineAll(files) {
		const [tables, derived, tests] = [
			[],
			[],
			[]
		];
		const others = [];
		for (const file of files.filter(({ kind }) => kind === "table")) if (await inFile(file, async () => this.isMonthly(file))) tables.push(await inFile(file, () => this.monthly(file)));
		else others.push(file);
		for (const table of [...TABLES, ...tables]) await this.addEmpty(table);
		for (const file of inDependencyOrder(others)) {
			const table = await inFile(file, () => this.derived(file));
			await this.addEmpty(table);
			derived.push(table);
		}
		for (const file of files.filter(({ kind }) => kind === "test")) tests.push(await inFile(file, () => this.test(file)));
		return {
			tables,
			derived,
			tests
		};
	}
	readsTrips({ parsed }) {
		return parsed.reads.includes("trips") || this.folder.hasCleanTrips && parsed.reads.includes("clean_trips");
	}
	tablesRead({ parsed }) {
		return parsed.reads.filter((name) => this.tableNames.includes(name));
	}
	/** A query that reads only CSV files could be either. It is monthly if its key allows that. */
	isMonthly(file) {
		return this.readsTrips(file) || this.tablesRead(file).length === 0 && !file.header.monthlyKeyFault;
	}
	async monthly(file) {
		const { header, parsed, database } = file;
		if (header.monthlyKeyFault) throw new SqlError(header.keyLine, header.monthlyKeyFault);
		const shape = await this.shapeOf(file).catch((error) => {
			const [other] = this.tablesRead(file);
			if (!other || !(error instanceof SqlError) || !error.message.includes("no table")) throw error;
			const remedy = `Count the trips in this file, and join ${other} in a derived table that reads both.`;
			throw new SqlError(error.line, `a query that reads trips cannot read the table ${other} too. ${remedy}`);
		});
		const query = this.queryOf(file, [
			...header.ignored("a table", [
				"key",
				"services",
				"description",
				"dialect"
			]),
			...header.unknownColumns(shape.columns),
			...parsed.windowsOverMonths.map((line) => ({
				line,
				message: ONE_MONTH_WINDOW
			}))
		]);
		const table = {
			kind: "custom",
			...shape,
			services: header.services,
			query
		};
		await tryOnSample(database, table, header.keyLine);
		return table;
	}
	async derived(file) {
		const { header } = file;
		const shape = await this.shapeOf(file);
		const ignored = [...header.ignored("a derived table", [
			"key",
			"description",
			"dialect"
		]), ...header.unknownColumns(shape.columns)];
		return {
			kind: "derived",
			...shape,
			query: this.queryOf(file, ignored)
		};
	}
	async test(file) {
		const { name, header } = file;
		if (this.readsTrips(file)) throw new SqlError(1, "a test reads tables, not trips. Count the trips in a custom table, and test that table.");
		await this.bind(file);
		return {
			name,
			severity: header.severity,
			query: this.queryOf(file, header.ignored("a test", [
				"severity",
				"description",
				"dialect"
			]))
		};
	}
	async shapeOf(file) {
		const { name, sql, header } = file;
		const { key, description, columnDescriptions } = header;
		const columns = columnsOf(await this.bind(file), sql);
		const lacking = key.find((column) => !Object.hasOwn(columns, column));
		if (!lacking) return {
			name,
			key,
			columns,
			description,
			columnDescriptions
		};
		const given = Object.keys(columns).join(", ");
		throw new SqlError(header.keyLine, `the key has ${lacking}, which the query does not give. It gives ${given}.`);
	}
	bind(file) {
		const tables = this.readsTrips(file) ? [] : this.tableNames.filter((name) => name !== file.name);
		return bind(file.database, file.parsed, [
			"trips",
			"clean_trips",
			"zones",
			...this.folder.views.keys(),
			...tables
		]);
	}
	queryOf(sqlFile, moreWarnings) {
		const { file, sql, header, parsed } = sqlFile;
		const { views, hasCleanTrips } = this.folder;
		const readsCleanTrips = hasCleanTrips && parsed.reads.includes("clean_trips");
		const named = [.../* @__PURE__ */ new Set([...parsed.reads, ...readsCleanTrips ? ["trips", "zones"] : []])];
		const readable = [
			"zones",
			...views.keys(),
			...this.readsTrips(sqlFile) ? ["trips"] : this.tableNames
		];
		const reads = named.filter((name) => readable.includes(name));
		const joined = reads.filter((name) => views.has(name)).map((name) => [name, fingerprint(views.get(name))]);
		const warnings = [...parsed.warnings, ...moreWarnings].map(({ line, message }) => `${file}, line ${line}: ${message}`);
		return {
			file,
			sql,
			duckdbSql: parsed.sql,
			dialect: header.dialect === "duckdb" ? "duckdb" : void 0,
			reads,
			views: Object.fromEntries(joined),
			readsCleanTrips: readsCleanTrips || void 0,
			warnings: warnings.length > 0 ? warnings : void 0
		};
	}
	async addEmpty(table) {
		for (const database of this.databases) await createTable(database, table.name, sqlTypesOf(table), []);
	}
};
/** Puts each file after those that it reads. */
function inDependencyOrder(files) {
	const ordered = /* @__PURE__ */ new Set();
	const visit = (file, path) => {
		if (ordered.has(file)) return;
		if (path.includes(file)) {
			const cycle = [...path.slice(path.indexOf(file)), file].map(({ name }) => name).join(" reads ");
			throw new UsageError(`${file.path}: the tables form a cycle: ${cycle}. Remove one of those reads.`);
		}
		for (const input of files.filter(({ name }) => file.parsed.reads.includes(name))) visit(input, [...path, file]);
		ordered.add(file);
	};
	for (const file of files) visit(file, []);
	return [...ordered];
}
export { defineTables };
