export const id = 843;
export const ids = [843];
export const modules = {

/***/ 843:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  duckDbEngine: () => (/* binding */ duckDbEngine)
});

// EXTERNAL MODULE: ./.cache/bundle/shared/context.js + 1 modules
var shared_context = __webpack_require__(34779);
// EXTERNAL MODULE: ./.cache/bundle/shared/duckdb/database.js
var duckdb_database = __webpack_require__(31706);
// EXTERNAL MODULE: ./.cache/bundle/shared/errors.js
var errors = __webpack_require__(71144);
// EXTERNAL MODULE: ./.cache/bundle/shared/storage/open.js
var storage_open = __webpack_require__(35249);
// EXTERNAL MODULE: ./.cache/bundle/shared/text/numbers.js
var numbers = __webpack_require__(43589);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/dropped.js
var dropped = __webpack_require__(9274);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/tables/definitions.js
var definitions = __webpack_require__(13202);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/tables/rows.js
var tables_rows = __webpack_require__(20231);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/tables/stored.js
var stored = __webpack_require__(50105);
// EXTERNAL MODULE: ./.cache/bundle/trips/analysis/describe.js
var describe = __webpack_require__(70800);
// EXTERNAL MODULE: ./.cache/bundle/trips/analysis/other-months.js
var other_months = __webpack_require__(44287);
// EXTERNAL MODULE: ./.cache/bundle/trips/analysis/own-rows.js
var own_rows = __webpack_require__(103);
// EXTERNAL MODULE: ./.cache/bundle/shared/duckdb/small-table.js
var small_table = __webpack_require__(42577);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/tables/own.js
var own = __webpack_require__(4156);
// EXTERNAL MODULE: ./.cache/bundle/trips/analysis/duckdb/user-sql.js
var user_sql = __webpack_require__(46879);
;// CONCATENATED MODULE: ./.cache/bundle/trips/analysis/duckdb/own-tables.js






/** Computes the user's tables. What they need is set up on first use, so that the built-in ones pay nothing for it. */
class OwnTables {
    database;
    context;
    macros;
    loaded = new Set();
    constructor(database, context) {
        this.database = database;
        this.context = context;
    }
    /** The view `trips` must show this dataset. */
    async rows(table, { duckdbSql, views }, dataset) {
        const { database, context } = this;
        this.macros ??= (0,user_sql/* addUserMacros */.I2)(database);
        await this.macros;
        for (const [name, id] of Object.entries(views).filter(([name]) => !this.loaded.has(name))) {
            const { types, rows } = await (0,own/* readView */.Ml)(context.lake, id);
            await (0,small_table/* createTable */.Z)(database, name, types, rows);
            this.loaded.add(name);
        }
        const result = await database.runAndReadAll((0,own_rows/* outerQuery */.U7)(table, duckdbSql, duckdb_database/* identifier */.Cv)).catch((error) => {
            const cause = (0,errors/* messageOf */.bD)(error).replace(/ LINE \d+:.*/, '');
            throw (0,errors/* diskRemedy */.kP)(cause) ? error : new own_rows/* OwnTableFailure */.XD(table, cause);
        });
        return (0,own_rows/* ownRows */.qf)(table, dataset, result.getRows(), context.log);
    }
}

// EXTERNAL MODULE: ./.cache/bundle/trips/analysis/rollup-copies.js
var rollup_copies = __webpack_require__(38353);
;// CONCATENATED MODULE: ./.cache/bundle/trips/analysis/duckdb/rollups.js



/** The rollups in memory, each a table of its own, and the copies in the lake that spare the next month a scan. */
class Rollups {
    database;
    lake;
    held = new Set();
    constructor(database, lake) {
        this.database = database;
        this.lake = lake;
    }
    /** From the view `raw`, which must show this dataset. */
    async compute(name, dataset) {
        if (!this.held.has(tableOf(name, dataset)))
            await this.create(name, dataset, (0,definitions/* monthSql */.jU)(name, dataset));
    }
    /** Whether it is in memory, or could be loaded from the lake. */
    async recall(name, dataset) {
        if (!this.held.has(tableOf(name, dataset))) {
            const key = await (0,rollup_copies/* copyKey */.$E)(this.lake, name, dataset);
            const load = (path) => this.create(name, dataset, `FROM ${(0,duckdb_database/* parquetFile */.TZ)(path)}`);
            // A copy that is absent or damaged is computed again.
            await this.lake.withFile(key, load).catch(() => this.lake.remove(key));
        }
        return this.held.has(tableOf(name, dataset));
    }
    async store(name, dataset) {
        const key = await (0,rollup_copies/* copyKey */.$E)(this.lake, name, dataset);
        await this.lake.removeFolder((0,rollup_copies/* copyFolder */.mo)(name, dataset));
        await this.lake.writeFile(key, async (path) => {
            await this.database.run(`COPY ${tableOf(name, dataset)} TO ${(0,duckdb_database/* literal */.eu)(path)} (FORMAT parquet, COMPRESSION zstd, USE_TMP_FILE false)`);
        });
    }
    /** Makes these months the view that a table's SQL reads. */
    async show(name, datasets) {
        const parts = datasets.map((dataset) => `FROM ${tableOf(name, dataset)}`);
        await this.database.run(`CREATE OR REPLACE TEMP VIEW ${name} AS ${parts.join(' UNION ALL ')}`);
    }
    async dropAllBut({ name }) {
        for (const table of [...this.held].filter((table) => !table.includes(name))) {
            await this.database.run(`DROP TABLE ${table}`);
            this.held.delete(table);
        }
    }
    async create(name, dataset, query) {
        await this.database.run(`CREATE TEMP TABLE ${tableOf(name, dataset)} AS ${query}`);
        this.held.add(tableOf(name, dataset));
    }
}
const tableOf = (rollup, { name }) => (0,duckdb_database/* identifier */.Cv)(`${rollup} of ${name}`);

;// CONCATENATED MODULE: ./.cache/bundle/trips/analysis/duckdb/trip-rows.js


/** More than this is a file with something else in its licence column. */
const MOST_LICENSES = 50;
/** Writes the rows of a query of `trips` as Parquet. The view `raw` must show this dataset. */
async function writeTripRows(database, dataset, query, path) {
    const rule = (0,definitions/* sqlFile */.bl)('shared/company').trim();
    const lookup = await companyLookup(database, rule);
    const trips = (0,definitions/* monthSql */.jU)('trips', dataset).replace(rule, () => lookup);
    await database.run(`COPY (WITH trips AS (${trips}) ${query})
    TO ${(0,duckdb_database/* literal */.eu)(path)} (FORMAT parquet, USE_TMP_FILE false, WRITE_BLOOM_FILTER false)`);
}
/** The rule, applied beforehand to each licence. An ENUM is text in the file all the same, and far quicker to write. */
async function companyLookup(database, rule) {
    const found = await database.runAndReadAll(`SELECT license, ${rule} FROM (SELECT DISTINCT license FROM raw LIMIT ${MOST_LICENSES + 1})`);
    const pairs = found.getRows();
    if (pairs.length > MOST_LICENSES || pairs.some(([license]) => license?.includes('\0')))
        return rule;
    const licenses = pairs.map(([license]) => (license === null ? 'NULL' : (0,duckdb_database/* literal */.eu)(license)));
    const companies = pairs.map(([, company]) => (0,duckdb_database/* literal */.eu)(company));
    return `CAST([${companies}] AS ENUM(${[...new Set(companies)]})[])[list_position(CAST([${licenses}] AS VARCHAR[]), license)]`;
}

// EXTERNAL MODULE: ./.cache/bundle/trips/analysis/duckdb/views.js
var views = __webpack_require__(26123);
;// CONCATENATED MODULE: ./.cache/bundle/trips/analysis/duckdb/engine.js
















/** They share the scan of trip_counts, and are left out of it when no table wants them. */
const PAY = ['tips', 'driver_pay'];
/** Works through the months in order, with one file at hand at a time, and saves each table as soon as it is done. */
function duckDbEngine(context) {
    return ({ tasks, zones }, claim) => (0,duckdb_database/* withDuckDb */.ub)(async (database) => {
        const interrupt = () => database.interrupt();
        context.signal?.addEventListener('abort', interrupt, { once: true });
        await (0,views/* prepareDatabase */.xk)(database, zones);
        const months = new Months(database, claim, context);
        for (const dataset of new Set(tasks.map((task) => task.dataset))) {
            if (context.signal?.aborted)
                break;
            const own = tasks.filter((task) => task.dataset === dataset);
            await (0,shared_context/* showing */.E5)(context.log, dataset.name, () => months.standing(own, tasks), () => months.analyse(dataset, own));
        }
        context.signal?.removeEventListener('abort', interrupt);
        return months.failures;
    });
}
class Months {
    database;
    claim;
    context;
    failures = new Map();
    rollups;
    own;
    inWork;
    constructor(database, claim, context) {
        this.database = database;
        this.claim = claim;
        this.context = context;
        this.rollups = new Rollups(database, context.lake);
        this.own = new OwnTables(database, context);
    }
    /** How far it is through one month's tasks, and through `all` if there are other months. */
    standing(own, all) {
        const done = this.inWork ? Math.max(own.indexOf(this.inWork), 0) : 0;
        const months = [...new Set(all.map(({ dataset }) => dataset.name))];
        const month = `month ${months.indexOf(own[0]?.dataset.name ?? '') + 1} of ${months.length}`;
        return { done, total: own.length, unit: 'tables', note: months.length > 1 ? month : own[done]?.table.name };
    }
    async analyse(dataset, tasks) {
        const { log, clock } = this.context;
        const start = clock.now();
        for (const task of tasks)
            await this.lookBack(task).catch((error) => this.fail([task], task.previous, error));
        const unread = tasks.some(({ table }) => table.own || (0,definitions/* reads */.Um)(table, '(tips|pay)_e4')) ? [] : PAY;
        await this.withViews(dataset, unread, async () => {
            for (const task of tasks.filter((task) => !this.failures.has(task))) {
                this.inWork = task;
                await this.compute(task).catch((error) => this.fail([task], dataset, error));
            }
        }).catch((error) => this.fail(tasks, dataset, error));
        await this.rollups.dropAllBut(dataset);
        const done = tasks.filter((task) => !this.failures.has(task)).length;
        if (done > 0)
            log.info(`${dataset.name}: ${(0,numbers/* counted */.hS)(done, 'table')} in ${((clock.now() - start) / 1000).toFixed(1)} s`);
    }
    async lookBack({ table, previous }) {
        if (!previous)
            return;
        for (const name of (0,definitions/* rollupsOf */.rl)(table)) {
            if (await this.rollups.recall(name, previous))
                continue;
            await this.withViews(previous, [], () => this.rollUp(name, previous, true));
        }
    }
    /** From the view `raw`, or from the lake's copy if the trips were dropped. */
    async rollUp(name, dataset, keepCopy = false) {
        if (!(0,dropped/* isDropped */.h0)(dataset)) {
            await this.rollups.compute(name, dataset);
            if (keepCopy)
                await this.rollups.store(name, dataset);
        }
        else if (!(await this.rollups.recall(name, dataset))) {
            throw new errors/* Failure */.HR(`The lake's counts of ${dataset.name} cannot be read`);
        }
    }
    async compute({ table, dataset, previous, inputs, ledger }) {
        const { database, claim } = this;
        this.context.signal?.throwIfAborted();
        if (table.own) {
            const rows = await this.own.rows(table, table.own, dataset);
            await claim.confirm();
            return ledger.save([{ dataset, inputs, rows }]);
        }
        for (const name of (0,definitions/* rollupsOf */.rl)(table)) {
            await this.rollUp(name, dataset, table.previousMonth);
            await this.rollups.show(name, previous ? [dataset, previous] : [dataset]);
        }
        const query = `SELECT ${Object.keys(table.columns).map(duckdb_database/* identifier */.Cv).join(', ')} FROM (${(0,definitions/* sqlFile */.bl)(table.name)}\n)`;
        let rows;
        if (table.format) {
            await this.context.lake.writeFile((0,stored/* parquetKey */.w4)(table, dataset), async (path) => {
                await writeTripRows(database, dataset, query, path);
                await claim.confirm();
            });
        }
        else {
            rows = (await this.select(table, query)).filter((row) => (0,tables_rows/* datasetOfRow */.ko)(table, row) === dataset.name);
            if (table.name === 'data_quality' && rows[0])
                await (0,other_months/* noteOtherMonths */.MK)(database, this.context.lake, dataset, rows[0]);
            await claim.confirm();
        }
        await ledger.save([{ dataset, inputs, rows }]);
    }
    async select(table, query) {
        const columns = Object.entries(table.columns);
        return (await this.database.runAndReadAll(query))
            .getRowsJson()
            .map((values) => Object.fromEntries(columns.map(([name, type], at) => [name, (0,tables_rows/* cellOf */.WC)(values[at], type)])));
    }
    withViews(dataset, unread, work) {
        if ((0,dropped/* isDropped */.h0)(dataset))
            return work();
        return this.context.lake.withFile(dataset.file.key, async (path) => {
            await (0,views/* viewFile */.Ie)(this.database, dataset, path, unread);
            await work();
        });
    }
    fail(tasks, culprit, error) {
        const cause = (0,errors/* messageOf */.bD)(error)
            .replace(/ LINE \d+:.*/, '')
            .replace(/\.$/, '')
            .slice(0, 400);
        const remedy = (0,errors/* diskRemedy */.kP)(cause) ??
            ((0,dropped/* isDropped */.h0)(culprit) || (0,storage_open/* isOnBranch */.sL)(this.context.lake)
                ? 'The next run fetches the month again.'
                : (0,describe/* ifDamaged */.tA)(culprit));
        for (const task of tasks)
            this.failures.set(task, error instanceof own_rows/* OwnTableFailure */.XD ? error.message : `${cause}. ${remedy}`);
    }
}


/***/ }),

/***/ 46879:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fp: () => (/* binding */ Mistake),
/* harmony export */   I2: () => (/* binding */ addUserMacros),
/* harmony export */   mA: () => (/* binding */ parseQuery),
/* harmony export */   oI: () => (/* binding */ bind)
/* harmony export */ });
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71144);
/* harmony import */ var _lake_tables_definitions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13202);
/* harmony import */ var _sql_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65141);



const WHOLE_TYPES = ['TINYINT', 'SMALLINT', 'INTEGER', 'BIGINT'];
class Mistake extends Error {
    line;
    constructor(line, message) {
        super(message);
        this.line = line;
    }
}
const addUserMacros = (database) => database.run((0,_lake_tables_definitions_js__WEBPACK_IMPORTED_MODULE_0__/* .sqlFile */ .bl)('duckdb_user_macros'));
/** Throws a `Mistake` unless the text is one query. */
async function parseQuery(database, text) {
    const quoted = (0,_sql_text_js__WEBPACK_IMPORTED_MODULE_1__/* .withDuckDbQuotes */ .bS)(text);
    const [first, second] = (0,_sql_text_js__WEBPACK_IMPORTED_MODULE_1__/* .statementStarts */ .Vv)(quoted);
    if (first === undefined)
        throw new Mistake(1, 'there is no query. Write one that starts with SELECT.');
    if (second)
        throw new Mistake((0,_sql_text_js__WEBPACK_IMPORTED_MODULE_1__/* .lineAt */ .mh)(quoted, second), 'a second statement starts here. Keep to one query, with WITH for its parts.');
    const typed = (0,_sql_text_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutSemicolons */ .RU)(quoted);
    const call = async (name, value) => String((await database.runAndReadAll(`SELECT ${name}($1::VARCHAR)`, [value])).getRows()[0]?.[0]);
    // JavaScript would round the longest numbers.
    const treeOf = async (sql) => JSON.parse((await call('json_serialize_sql', sql)).replace(/(?<!\\)":(-?\d{16,})(?=[,}])/g, '":"\\u0000$1"'));
    const tree = await treeOf(typed);
    if (tree.error_type === 'parser') {
        throw new Mistake((0,_sql_text_js__WEBPACK_IMPORTED_MODULE_1__/* .lineAt */ .mh)(typed, Number(tree.position ?? typed.trimEnd().length)), `${tree.error_message}. Correct the SQL.`);
    }
    if (tree.error)
        throw new Mistake((0,_sql_text_js__WEBPACK_IMPORTED_MODULE_1__/* .lineAt */ .mh)(typed, first), 'this is not a query. Write one that starts with SELECT or WITH.');
    const nodes = nodesIn(tree);
    const casts = nodes.filter((node) => node.class === 'CAST' && WHOLE_TYPES.includes(node.cast_type?.id ?? ''));
    if (casts.length > 0) {
        const [whole] = (await treeOf('SELECT whole()')).statements[0].node.select_list;
        for (const cast of casts)
            cast.child = { ...whole, children: [cast.child] };
    }
    const sql = casts.length > 0
        ? await call('json_deserialize_sql', JSON.stringify(tree).replace(/"\\u0000(-?\d+)"/g, '$1'))
        : typed;
    const reads = nodes.flatMap((node) => (node.type === 'BASE_TABLE' ? String(node.table_name).toLowerCase() : []));
    // These two functions name their tables in text.
    if (nodes.some((node) => /^query(_table)?$/.test(`${node.function_name}`)))
        reads.push(...(typed.toLowerCase().match(/\w+/g) ?? []));
    return { typed, sql, reads: [...new Set(reads)] };
}
function nodesIn(value) {
    if (typeof value !== 'object' || value === null)
        return [];
    return [value, ...Object.values(value).flatMap(nodesIn)];
}
/** The names and types of the query's columns. It reads no rows, and throws a `Mistake` at a name that is not known. */
async function bind(database, { typed }, names) {
    await database.run('SET errors_as_json = true');
    try {
        const prepared = await database.prepare(typed);
        if (prepared.parameterCount > 0)
            throw new Error('it has a parameter. Write the value in its place');
        return Array.from({ length: prepared.columnCount }, (_, at) => [
            prepared.columnName(at),
            prepared.columnType(at).toString(),
        ]);
    }
    catch (error) {
        throw mistakeOf(error, typed, names, await columnNames(database));
    }
    finally {
        await database.run('SET errors_as_json = false');
    }
}
async function columnNames(database) {
    const query = 'SELECT DISTINCT column_name FROM duckdb_columns() WHERE NOT internal';
    return (await database.runAndReadAll(query)).getRows().map(String);
}
function mistakeOf(error, sql, tables, columns) {
    const message = (0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error);
    const json = /\{"exception_type.*\}/.exec(message)?.[0];
    const found = json ? JSON.parse(json) : { exception_message: message };
    const { exception_type: kind, exception_message: says = '', position, candidates, type } = found;
    const start = position ? Buffer.from(sql).subarray(0, Number(position)).toString().length : (0,_sql_text_js__WEBPACK_IMPORTED_MODULE_1__/* .statementStarts */ .Vv)(sql)[0];
    const mistake = (text) => new Mistake((0,_sql_text_js__WEBPACK_IMPORTED_MODULE_1__/* .lineAt */ .mh)(sql, start ?? 0), text);
    const column = /(?:Referenced column|does not have a column named) "(.+?)"/.exec(says)?.[1];
    if (column)
        return mistake(`there is no column ${column}. Did you mean ${nearest(column, columns, candidates)}?`);
    if (type === 'Table') {
        const guess = nearest(found.name ?? '', tables);
        return mistake(`there is no table ${found.name}. Did you mean ${guess}? NAME.csv in the table folder adds one.`);
    }
    if (kind === 'Permission')
        return mistake('a query reads no file. To join a CSV file, put it in the table folder, and use its name.');
    return mistake(`${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(says.split(/\n\s*Candidate/)[0] ?? '').replace(/[.!]$/, '')}`.replace(/[^?]$/, '$&.'));
}
/** DuckDB's own guess knows what is in scope, but takes a near spelling over a name that is part of the typed one. */
function nearest(typed, known, guesses = '') {
    const pairs = (name) => new Set([...`_${name.toLowerCase()}`].map((_, at, all) => `${all[at]}${all[at + 1] ?? '_'}`));
    const own = pairs(typed);
    const likeness = (name) => [...pairs(name)].filter((pair) => own.has(pair)).length / (own.size + pairs(name).size);
    const others = [...guesses.split(','), ...known].filter((name) => name && name.toLowerCase() !== typed.toLowerCase());
    return others.sort((a, b) => likeness(b) - likeness(a))[0] ?? 'another';
}


/***/ }),

/***/ 103:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G8: () => (/* binding */ rowsFrom),
/* harmony export */   U7: () => (/* binding */ outerQuery),
/* harmony export */   XD: () => (/* binding */ OwnTableFailure),
/* harmony export */   m$: () => (/* binding */ repeatedKey),
/* harmony export */   qf: () => (/* binding */ ownRows)
/* harmony export */ });
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71144);
/* harmony import */ var _shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43589);
/* harmony import */ var _lake_tables_own_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4156);
/* harmony import */ var _lake_tables_rows_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20231);




const MOST_ROWS = 200_000;
/** The digits after these depend on the order in which an engine adds. */
const DIGITS = 12;
/** It names the table's file, and has its remedy. */
class OwnTableFailure extends _shared_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR {
    constructor({ own }, fault) {
        super(`${own?.file}: ${fault.replace(/\.$/, '').slice(0, 400)}. Correct the file, and run again.`);
    }
}
/** Gives each cell as text. `quote` is the engine's way with a name. */
function outerQuery({ columns }, sql, quote) {
    const cells = Object.entries(columns).map(([name, type]) => `CAST(CAST(${quote(name)} AS ${_lake_tables_own_js__WEBPACK_IMPORTED_MODULE_0__/* .SQL_TYPES */ .Xl[type]}) AS STRING)`);
    return `SELECT ${cells.map((cell, at) => `${cell} AS c${at}`).join(', ')} FROM (${sql}\n) LIMIT ${MOST_ROWS + 1}`;
}
function cellIn(value, type) {
    const cell = (0,_lake_tables_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .cellOf */ .WC)(value, type);
    if (typeof cell !== 'number' || type !== 'real')
        return cell;
    return Number.isFinite(cell) ? Number(cell.toPrecision(DIGITS)) : null;
}
const rowsFrom = ({ columns }, values) => values.map((cells) => Object.fromEntries(Object.entries(columns).map(([name, type], at) => [name, cellIn(cells[at], type)])));
/** The first key that two rows share, in words. */
function repeatedKey({ key }, rows) {
    const seen = new Set();
    const twice = rows.find((row) => seen.size === seen.add(JSON.stringify(key.map((name) => row[name]))).size);
    return twice && key.map((name) => `${name} ${twice[name]}`).join(', ');
}
/** The month's rows, from what `outerQuery` gave for it. */
function ownRows(table, dataset, values, log) {
    if (values.length > MOST_ROWS) {
        throw new OwnTableFailure(table, `it gives over ${(0,_shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(MOST_ROWS)} rows a month; group them, or use tlc query`);
    }
    const all = rowsFrom(table, values);
    const rows = all.filter((row) => (0,_lake_tables_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .datasetOfRow */ .ko)(table, row) === dataset.name);
    if (rows.length < all.length) {
        const others = (0,_shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_3__/* .counted */ .hS)(all.length - rows.length, 'row');
        log.warn(`${table.own?.file}: left out ${others} that ${dataset.name} gave for another month or service.`);
    }
    const twice = repeatedKey(table, rows);
    if (twice)
        throw new OwnTableFailure(table, `its key repeats: two rows have ${twice}`);
    return rows;
}


/***/ }),

/***/ 65141:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Br: () => (/* binding */ withSparkQuotes),
/* harmony export */   RU: () => (/* binding */ withoutSemicolons),
/* harmony export */   Vv: () => (/* binding */ statementStarts),
/* harmony export */   bS: () => (/* binding */ withDuckDbQuotes),
/* harmony export */   dO: () => (/* binding */ sparkName),
/* harmony export */   mh: () => (/* binding */ lineAt)
/* harmony export */ });
// Users' SQL as each engine spells quotes. Lines stay where they are, so that a message can name one.
const TOKEN = /--[^\n]*|\/\*[\s\S]*?\*\/|'(?:[^']|'')*'|"(?:[^"]|"")*"|`(?:[^`]|``)*`|;|\bAS\s+(?:VARCHAR|TEXT)(?=\s*\))/gi;
const inside = (token) => token.slice(1, -1).replaceAll(token.charAt(0).repeat(2), token.charAt(0));
const sparkName = (name) => `\`${name.replaceAll('`', '``')}\``;
/** Names may be in backticks too. */
const withDuckDbQuotes = (sql) => sql.replace(TOKEN, (token) => (token.startsWith('`') ? `"${inside(token).replaceAll('"', '""')}"` : token));
/** Spark takes double quotes for text, `'O''Hare'` for two texts, and a backslash for an escape. */
const withSparkQuotes = (sql) => sql.replace(TOKEN, (token) => {
    if (token.startsWith('"'))
        return sparkName(inside(token));
    if (token.startsWith("'"))
        return `'${inside(token).replace(/['\\]/g, '\\$&')}'`;
    return /^as/i.test(token) ? 'AS STRING' : token;
});
const withoutSemicolons = (sql) => sql.replace(TOKEN, (token) => (token === ';' ? ' ' : token));
/** Where each statement starts, past any comments. */
function statementStarts(sql) {
    const bare = sql.replace(TOKEN, (token) => token === ';' ? token : (/^[-/]/.test(token) ? ' ' : 'x').repeat(token.length));
    return [...bare.matchAll(/[^;\s][^;]*/g)].map(({ index }) => index);
}
const lineAt = (sql, index) => sql.slice(0, index).split('\n').length;


/***/ })

};
