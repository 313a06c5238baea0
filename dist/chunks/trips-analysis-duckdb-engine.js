import { withProgress } from "./shared-context.js";
import { identifier, literal, parquetFile, withAnotherConnection, withDuckDb } from "./shared-duckdb-database.js";
import { counted } from "./shared-text-numbers.js";
import { checksumOf, isDropped } from "./trips-lake-datasets-stored.js";
import { monthSql, reads, rollupsOf, sqlFile } from "./trips-lake-tables-definitions.js";
import { parquetKey } from "./trips-lake-tables-manifest.js";
import { cellOf, datasetOfRow } from "./trips-lake-tables-rows.js";
import { explainTaskError, rollupCopyKey } from "./trips-analysis-fingerprints.js";
import { noteOtherMonths } from "./trips-analysis-other-months.js";
import { computeCustomTable } from "./trips-analysis-duckdb-custom-tables.js";
import { statfs } from "node:fs/promises";
import { tmpdir } from "node:os";
import { Failure, messageOf } from "./shared-errors.js";
import { keys } from "./shared-storage-paths.js";
import { prepareDatabase, viewFile, viewRaw } from "./trips-analysis-duckdb-views.js";
// src/trips/analysis/duckdb/read-ahead.ts
/** A running query takes one of Node's four worker threads, and the month in work needs the fourth. */
const MOST_OPEN_MONTHS = 3;
/** The rollup trip_counts sums these columns too. They are not read when no table uses those sums. */
const PAY_COLUMNS = ["tips", "driver_pay"];
/** Yields the tasks month by month, in order. A month's file and rollups stay available until the next is asked for. */
async function* readAhead(tasks, rollups, lake) {
	const waiting = [...new Set(tasks.map(({ dataset }) => dataset))];
	const mostOpen = await hasRoomForSeveral(waiting) ? MOST_OPEN_MONTHS : 1;
	const isAlone = waiting.length === 1 || mostOpen === 1;
	const open = [];
	try {
		while (waiting.length + open.length > 0) {
			for (const dataset of waiting.splice(0, mostOpen - open.length)) {
				const ofMonth = tasks.filter((task) => task.dataset === dataset);
				const scan = (path) => scanMonth(dataset, ofMonth, path, rollups, isAlone);
				open.push({
					dataset,
					tasks: ofMonth,
					...openFile(dataset, lake, scan)
				});
			}
			yield open[0];
			await rollups.dropAllBut(open.map(({ dataset }) => dataset));
			await open.shift()?.close();
		}
	} finally {
		await Promise.all(open.map((month) => month.close()));
	}
}
/** The files of a lake on S3 are downloaded to the temporary folder. They may take half of its free space. */
async function hasRoomForSeveral(datasets) {
	const { bavail, bsize } = await statfs(tmpdir());
	return datasets.every(({ file }) => MOST_OPEN_MONTHS * file.size < bavail * bsize / 2);
}
/** Opens a month's trip file, calls `prepare` with its path, and keeps the file until `close` is called. */
function openFile(dataset, lake, prepare) {
	if (isDropped(dataset)) return {
		path: Promise.resolve(""),
		close: async () => {}
	};
	let release = () => {};
	const released = new Promise((resolve) => {
		release = resolve;
	});
	let closed;
	const path = new Promise((resolve, reject) => {
		const hold = async (path) => {
			await prepare(path);
			resolve(path);
			await released;
		};
		closed = lake.withFile(dataset.file.key, hold).catch(reject);
	});
	path.catch(() => {});
	const close = () => {
		release();
		return closed;
	};
	return {
		path,
		close
	};
}
/**
* Computes the rollups that the tasks read. A month that is alone gets a scan for each rollup, which decompresses a few
* columns twice, but uses more than one core. A failure is left to the tasks, which try their rollups again.
*/
async function scanMonth(dataset, tasks, path, rollups, isAlone) {
	const tables = tasks.flatMap(({ table }) => table.kind === "built-in" ? table : []);
	const names = [...new Set(tables.flatMap(rollupsOf))];
	const unread = tables.some((table) => reads(table, "(tips|pay)_e4")) ? [] : PAY_COLUMNS;
	const scans = isAlone || names.length === 0 ? names.map((name) => [name]) : [names];
	await Promise.allSettled(scans.map((ofScan) => rollups.scan(ofScan, dataset, path, unread)));
}
// src/trips/analysis/duckdb/one-scan.ts
/** How every rollup begins: `WITH counted AS (SELECT columns FROM rows GROUP BY keys)`. The other steps follow. */
const FIRST_STEP = /^WITH counted AS \(\s+SELECT\s(.+?)\sFROM ROWS\s+GROUP BY ([\w, ]+)\s+\)(.+)/ms;
function oneScan(names, dataset) {
	const rows = monthSql("rollup_rows", dataset).trim();
	const parts = names.map((name) => {
		const [, columns, keys, rest] = FIRST_STEP.exec(monthSql(name, dataset).replace(rows, "ROWS")) ?? [];
		if (!keys) throw new Error(`sql/shared/${name}.sql does not begin as rollup_rows.sql describes`);
		return {
			name,
			columns,
			keys,
			rest
		};
	});
	const rollupOfRow = parts.map(({ name, keys }) => `WHEN grouping(${keys}) = 0 THEN '${name}'`).join(" ");
	return {
		scan: `SELECT ${parts.map(({ columns }) => columns).join("\n,")}\n, CASE ${rollupOfRow} END AS rollup_name
      FROM ${rows} GROUP BY GROUPING SETS (${parts.map(({ keys }) => `(${keys})`).join(", ")})`,
		rollups: new Map(parts.map(({ name, rest }) => [name, `WITH counted AS (FROM scanned WHERE rollup_name = '${name}')${rest}`]))
	};
}
// src/trips/analysis/duckdb/rollups.ts
/**
* A rollup is a month's trips counted by a few columns, from which the summary tables are made. This holds the rollups
* in memory, each as a table. The lake keeps a copy of those that the next month is compared with.
*/
var Rollups = class {
	database;
	lake;
	held = /* @__PURE__ */ new Set();
	constructor(database, lake) {
		this.database = database;
		this.lake = lake;
	}
	/** Computes a rollup from the view `raw`, which must show this dataset, unless the rollup is in memory. */
	async compute(name, dataset) {
		if (!this.held.has(tableOf(name, dataset))) await this.create(name, dataset, monthSql(name, dataset));
	}
	/** Computes rollups in one scan of a trip file. It has its own connection, so other queries can run meanwhile. */
	scan(names, dataset, path, unread) {
		return withAnotherConnection(this.database, async (database) => {
			const { scan, rollups } = oneScan(names, dataset);
			await database.run(sqlFile("duckdb_macros"));
			await viewRaw(database, dataset, path, unread);
			await database.run(`CREATE TEMP TABLE scanned AS ${scan}`);
			for (const [name, query] of rollups) await this.create(name, dataset, query, database);
		});
	}
	/**
	* Loads a month's rollup from the lake's copy, unless it is in memory. Returns false if it has to be computed from
	* the trips instead. If the trips were dropped, the copy is the only one, and a failure to read it is an error.
	*/
	async load(name, dataset) {
		if (this.held.has(tableOf(name, dataset))) return true;
		const key = await this.keyOf(name, dataset);
		try {
			await this.lake.withFile(key, (path) => this.create(name, dataset, `FROM ${parquetFile(path)}`));
			return true;
		} catch (error) {
			if (!isDropped(dataset)) return false;
			const cause = messageOf(error).replace(/ LINE \d+:.*|\.$/, "");
			throw new Failure(`Cannot read ${this.lake.url(key)}, which holds the counts of the dropped month ${dataset.name}: ${cause}. Run again. If the file is damaged, restore it, or delete it so that the month is downloaded again.`);
		}
	}
	/** Stores the lake's copy, and only then removes the copies of the month's earlier trip files. */
	async store(name, dataset) {
		const key = await this.keyOf(name, dataset);
		await this.lake.writeFile(key, async (path) => {
			await this.database.run(`COPY ${tableOf(name, dataset)} TO ${literal(path)} (FORMAT parquet, COMPRESSION zstd, USE_TMP_FILE false)`);
		});
		const copies = await this.lake.list(keys.rollupFolder(dataset.name, name));
		for (const copy of copies) if (copy.key !== key) await this.lake.remove(copy.key);
	}
	/** Makes these months the view that a table's SQL reads. */
	async show(name, datasets) {
		const parts = datasets.map((dataset) => `FROM ${tableOf(name, dataset)}`);
		await this.database.run(`CREATE OR REPLACE TEMP VIEW ${name} AS ${parts.join(" UNION ALL ")}`);
	}
	async dropAllBut(datasets) {
		for (const table of [...this.held].filter((table) => !datasets.some(({ name }) => table.includes(name)))) {
			await this.database.run(`DROP TABLE ${table}`);
			this.held.delete(table);
		}
	}
	async keyOf(name, dataset) {
		return rollupCopyKey(name, dataset, await checksumOf(this.lake, dataset.file));
	}
	async create(name, dataset, query, database = this.database) {
		await database.run(`CREATE TABLE ${tableOf(name, dataset)} AS ${query}`);
		this.held.add(tableOf(name, dataset));
	}
};
const tableOf = (rollup, { name }) => identifier(`${rollup} of ${name}`);
// src/trips/analysis/duckdb/trip-rows.ts
/** More than this is a file with something else in its licence column. */
const MOST_LICENSES = 50;
/** Writes the rows of a query of `trips` as Parquet. The view `raw` must show this dataset. */
async function writeTripRows(database, dataset, query, path) {
	const rule = sqlFile("shared/company").trim();
	const lookup = await companyLookup(database, rule);
	const trips = monthSql("trips", dataset).replace(rule, () => lookup);
	await database.run(`COPY (WITH trips AS (${trips}) ${query})
    TO ${literal(path)} (FORMAT parquet, USE_TMP_FILE false, WRITE_BLOOM_FILTER false)`);
}
/** The rule, applied beforehand to each licence. An ENUM is text in the file all the same, and far quicker to write. */
async function companyLookup(database, rule) {
	const pairs = (await database.runAndReadAll(`SELECT license, ${rule} FROM (SELECT DISTINCT license FROM raw LIMIT 51)`)).getRows();
	if (pairs.length > MOST_LICENSES || pairs.some(([license]) => license?.includes("\0"))) return rule;
	const licenses = pairs.map(([license]) => license === null ? "NULL" : literal(license));
	const companies = pairs.map(([, company]) => literal(company));
	return `CAST([${companies}] AS ENUM(${[...new Set(companies)]})[])[list_position(CAST([${licenses}] AS VARCHAR[]), license)]`;
}
// src/trips/analysis/duckdb/engine.ts
/** Works through the months in order, and saves each table as soon as it is done. */
function duckDbEngine(context) {
	return ({ tasks, zones }, lease) => withDuckDb(async (database) => {
		await prepareDatabase(database, zones);
		const rollups = new Rollups(database, context.lake);
		const analyser = new MonthAnalyser(database, rollups, zones, lease, context);
		for await (const month of readAhead(tasks, rollups, context.lake)) {
			if (context.signal?.aborted) break;
			const progress = () => analyser.progress(month.tasks, tasks);
			await withProgress(context.log, month.dataset.name, progress, () => analyser.analyse(month));
		}
		return analyser.failures;
	}, context.signal);
}
var MonthAnalyser = class {
	database;
	rollups;
	zones;
	lease;
	context;
	failures = /* @__PURE__ */ new Map();
	running;
	constructor(database, rollups, zones, lease, context) {
		this.database = database;
		this.rollups = rollups;
		this.zones = zones;
		this.lease = lease;
		this.context = context;
	}
	/** How far the work has come through one month's tasks, and through `all` if there are other months. */
	progress(ofMonth, all) {
		const done = this.running ? Math.max(ofMonth.indexOf(this.running), 0) : 0;
		const months = [...new Set(all.map(({ dataset }) => dataset.name))];
		const month = `month ${months.indexOf(ofMonth[0]?.dataset.name ?? "") + 1} of ${months.length}`;
		return {
			done,
			total: ofMonth.length,
			unit: "tables",
			note: months.length > 1 ? month : ofMonth[done]?.table.name
		};
	}
	async analyse({ dataset, tasks, path }) {
		const { log, clock } = this.context;
		const start = clock.now();
		for (const task of tasks) await this.loadPreviousMonth(task).catch((error) => this.fail([task], task.previous ?? dataset, error));
		const open = tasks.filter((task) => !this.failures.has(task));
		await path.then((path) => this.computeEach(dataset, open, path)).catch((error) => this.fail(tasks, dataset, error));
		const done = tasks.filter((task) => !this.failures.has(task)).length;
		if (done > 0) log.info(`${dataset.name}: ${counted(done, "table")} in ${((clock.now() - start) / 1e3).toFixed(1)} s`);
	}
	async computeEach(dataset, tasks, path) {
		if (!isDropped(dataset)) await viewFile(this.database, dataset, path);
		for (const task of tasks) {
			this.running = task;
			await this.compute(task, path).catch((error) => this.fail([task], task.dataset, error));
		}
	}
	async loadPreviousMonth({ table, previous }) {
		if (!previous || table.kind === "custom") return;
		for (const name of rollupsOf(table)) {
			if (await this.rollups.load(name, previous)) continue;
			await this.context.lake.withFile(previous.file.key, async (path) => {
				await viewFile(this.database, previous, path);
				await this.rollUp(name, previous, true);
			});
		}
	}
	/** Computes a rollup from the view `raw`, or loads the lake's copy if the trips were dropped. */
	async rollUp(name, dataset, keepCopy = false) {
		if (isDropped(dataset)) return void await this.rollups.load(name, dataset);
		await this.rollups.compute(name, dataset);
		if (keepCopy) await this.rollups.store(name, dataset);
	}
	async compute(task, path) {
		const { table, dataset, manifest } = task;
		this.context.signal?.throwIfAborted();
		const rows = table.kind === "custom" ? await computeCustomTable(table, dataset, path, this.zones, this.context) : await this.computeBuiltIn(table, task);
		await this.lease.confirm();
		await manifest.save([{
			...task,
			rows
		}]);
	}
	/** Returns the rows, except for a Parquet table, whose file it writes. */
	async computeBuiltIn(table, { dataset, previous }) {
		const { database } = this;
		const { lake } = this.context;
		for (const name of rollupsOf(table)) {
			await this.rollUp(name, dataset, table.previousMonth);
			await this.rollups.show(name, previous ? [dataset, previous] : [dataset]);
		}
		const columns = Object.entries(table.columns);
		const query = `SELECT ${columns.map(([name]) => identifier(name)).join(", ")} FROM (${sqlFile(table.name)}\n)`;
		if (table.format) {
			await lake.writeFile(parquetKey(table, dataset), async (path) => {
				await writeTripRows(database, dataset, query, path);
				await this.lease.confirm();
			});
			return;
		}
		const rows = (await database.runAndReadAll(query)).getRowsJson().map((values) => Object.fromEntries(columns.map(([name, type], at) => [name, cellOf(values[at], type)]))).filter((row) => datasetOfRow(table, row) === dataset.name);
		if (table.name === "data_quality" && rows[0]) await noteOtherMonths(database, lake, dataset, rows[0]);
		return rows;
	}
	fail(tasks, beingRead, error) {
		for (const task of tasks) this.failures.set(task, explainTaskError(error, beingRead, this.context.lake));
	}
};
export { duckDbEngine };
