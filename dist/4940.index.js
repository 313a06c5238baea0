export const id = 4940;
export const ids = [4940];
export const modules = {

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


/***/ }),

/***/ 44940:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  query: () => (/* binding */ query)
});

// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./.cache/bundle/shared/duckdb/database.js
var duckdb_database = __webpack_require__(31706);
// EXTERNAL MODULE: ./.cache/bundle/shared/duckdb/small-table.js
var small_table = __webpack_require__(42577);
// EXTERNAL MODULE: ./.cache/bundle/shared/errors.js
var errors = __webpack_require__(71144);
// EXTERNAL MODULE: ./.cache/bundle/shared/scratch.js
var scratch = __webpack_require__(64409);
// EXTERNAL MODULE: ./.cache/bundle/shared/text/numbers.js
var numbers = __webpack_require__(43589);
// EXTERNAL MODULE: ./.cache/bundle/trips/analysis/duckdb/user-sql.js
var user_sql = __webpack_require__(46879);
// EXTERNAL MODULE: ./.cache/bundle/trips/analysis/duckdb/views.js
var views = __webpack_require__(26123);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/dataset.js
var datasets_dataset = __webpack_require__(19004);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/dropped.js
var datasets_dropped = __webpack_require__(9274);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/selection.js
var datasets_selection = __webpack_require__(34810);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/format.js
var lake_format = __webpack_require__(57345);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/tables/definitions.js
var definitions = __webpack_require__(13202);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/tables/own.js
var tables_own = __webpack_require__(4156);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/tables/rows.js
var tables_rows = __webpack_require__(20231);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/tables/stored.js
var stored = __webpack_require__(50105);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/trip-file/footer.js + 1 modules
var footer = __webpack_require__(66481);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/zones.js
var zones = __webpack_require__(77935);
;// CONCATENATED MODULE: ./.cache/bundle/trips/query/plan.js
// What a query will read, by DuckDB's own plan for it.



async function operators(database, sql) {
    const all = (operator) => [operator, ...operator.children.flatMap(all)];
    // Statistics would let the planner see that the stand-ins are empty, and hide a column that is read all the same.
    await database.run("SET disabled_optimizers = 'statistics_propagation,empty_result_pullup,common_subplan'");
    const plan = (await database.runAndReadAll(`EXPLAIN (FORMAT json) ${sql}`)).getRows()[0]?.[1];
    await database.run('RESET disabled_optimizers');
    return JSON.parse(String(plan)).flatMap(all);
}
/** Makes `trips` of an empty table for each month, so that a query can be bound and planned with no file at hand. */
async function viewStandIns(database, datasets) {
    await database.run(`CREATE SCHEMA hidden; CREATE TABLE hidden.no_trips AS ${await (0,views/* tripsQuery */.nL)(database, (0,datasets_dataset/* datasetOf */.gA)('fhvhv', '2024-01'))} LIMIT 0`);
    const parts = ['FROM hidden.no_trips'];
    for (const { name, service, month } of datasets) {
        const start = `TIMESTAMP ${(0,duckdb_database/* literal */.eu)(`${month}-01`)}`;
        await database.run(`CREATE TABLE ${(0,duckdb_database/* identifier */.Cv)(name)} AS FROM hidden.no_trips`);
        parts.push(`SELECT * REPLACE (${(0,duckdb_database/* literal */.eu)(service)} AS service, ${(0,duckdb_database/* literal */.eu)(month)} AS year_month) FROM ${(0,duckdb_database/* identifier */.Cv)(name)}
      WHERE pickup_at >= ${start} AND pickup_at < ${start} + INTERVAL 1 MONTH`);
    }
    await database.run(`CREATE TEMP VIEW trips AS ${(0,duckdb_database/* unionOf */.Z6)(parts)}`);
}
/** The months that the query's own conditions leave, among those of `viewStandIns`. */
async function monthsRead(database, sql, datasets) {
    const scanned = (await operators(database, sql)).map(({ extra_info }) => `${extra_info.Table}`).join();
    return datasets.filter(({ name }) => scanned.includes(name));
}
/** Whether the query reads a column of that name from any Parquet file. */
async function columnsRead(database, sql) {
    const scans = (await operators(database, sql)).filter(({ name }) => name.includes('PARQUET'));
    const named = JSON.stringify(scans.map(({ extra_info }) => extra_info)).toLowerCase();
    const words = new Set(named.match(/\w+/g));
    return (column) => (column.toLowerCase().match(/\w+/g) ?? []).every((word) => words.has(word));
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:stream/promises"
var external_node_stream_promises_ = __webpack_require__(46466);
// EXTERNAL MODULE: ./node_modules/hyparquet/src/metadata.js + 6 modules
var src_metadata = __webpack_require__(82421);
// EXTERNAL MODULE: ./node_modules/hyparquet/src/node.js
var node = __webpack_require__(51609);
;// CONCATENATED MODULE: ./.cache/bundle/trips/query/staging.js
// DuckDB reads local files. Of a file on S3, only the footer and the wanted columns are fetched, into their own places
// in a local file that is otherwise a hole.






const TAIL_BYTES = 1 << 16;
async function stage(lake, file, scratch) {
    const { readRange } = lake;
    if (!readRange)
        return { path: lake.url(file.key), fill: async () => { } };
    const path = (0,external_node_path_.join)(scratch, file.key.replaceAll('/', '-'));
    const bring = (start, end) => (0,external_node_stream_promises_.pipeline)(readRange.call(lake, file, start, end), (0,external_node_fs_.createWriteStream)(path, { flags: 'r+', start }));
    await (0,promises_.writeFile)(path, 'PAR1');
    await (0,promises_.truncate)(path, file.size);
    const tail = Math.max(0, file.size - TAIL_BYTES);
    await bring(tail, file.size);
    const handle = await (0,promises_.open)(path);
    const { buffer } = await handle.read(Buffer.alloc(4), 0, 4, Math.max(0, file.size - 8)).finally(() => handle.close());
    const footer = file.size - 8 - buffer.readUInt32LE(0);
    if (footer < 0)
        throw new errors/* Failure */.HR(`${lake.url(file.key)} is damaged. Fetch it again with --force.`);
    if (footer < tail)
        await bring(footer, tail);
    const metadata = await (0,src_metadata/* parquetMetadataAsync */.Ei)(await (0,node/* asyncBufferFromFile */.Rv)(path));
    return {
        path,
        metadata,
        async fill(wanted) {
            for (const [start, end] of spansOf(metadata, wanted))
                if (start < tail)
                    await bring(start, Math.min(end, tail));
        },
    };
}
/** The bytes of some columns with their Bloom filters, joined where they touch. */
function spansOf({ row_groups }, wanted) {
    const chunks = row_groups.flatMap(({ columns }) => columns.flatMap(({ meta_data }) => meta_data ?? []));
    const spans = chunks
        .filter(({ path_in_schema }) => wanted(path_in_schema[0] ?? ''))
        .flatMap((chunk) => {
        const start = Number(chunk.dictionary_page_offset || chunk.data_page_offset);
        const bloom = Number(chunk.bloom_filter_offset ?? 0);
        const data = [start, start + Number(chunk.total_compressed_size)];
        return bloom ? [data, [bloom, bloom + (chunk.bloom_filter_length ?? Number.POSITIVE_INFINITY)]] : [data];
    });
    const joined = [];
    for (const span of spans.sort(([a], [b]) => a - b)) {
        const last = joined.at(-1);
        if (last && span[0] <= last[1])
            last[1] = Math.max(last[1], span[1]);
        else
            joined.push(span);
    }
    return joined;
}

;// CONCATENATED MODULE: ./.cache/bundle/trips/query/query.js




















const FILES_AT_ONCE = 8;
/** Lends `use` the result, which it reads a chunk at a time. */
function query(text, selection, context, use) {
    return (0,scratch/* withScratch */.h)((scratch) => (0,duckdb_database/* withDuckDb */.ub)(async (database) => {
        const interrupt = () => database.interrupt();
        context.signal?.addEventListener('abort', interrupt);
        try {
            const parsed = await (0,user_sql/* parseQuery */.mA)(database, text);
            await new Views(database, parsed, selection, scratch, context).create();
            await use(await database.stream(parsed.sql));
        }
        catch (error) {
            context.signal?.throwIfAborted();
            if (error instanceof user_sql/* Mistake */.Fp)
                throw new errors/* UsageError */.eb(`The query, line ${error.line}: ${error.message}`);
            if (!(0,errors/* isBug */.X9)(error) || !/^[\w ]+ Error: /.test(error.message))
                throw error;
            throw new errors/* Failure */.HR(`The query failed: ${(0,errors/* messageOf */.bD)(error).replace(/ LINE \d+:.*/, '')}`);
        }
        finally {
            context.signal?.removeEventListener('abort', interrupt);
        }
    }));
}
/** Sets up the views that one query names, over no more files and columns than it needs. */
class Views {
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
    async create() {
        const { database, parsed, selection, context } = this;
        const { lake, log } = context;
        const [format, held, own] = await Promise.all([(0,lake_format/* readFormat */.C)(lake), (0,datasets_dropped/* heldDatasets */.Jp)(lake), (0,tables_own/* readOwnTables */.Iq)(lake)]);
        if (!format && held.size === 0)
            throw new errors/* Failure */.HR(`${lake.url()} holds no trips. Check the lake, or fill it with tlc run.`);
        if (format?.generated)
            log.info('These trips are generated, not real.');
        const datasets = [...held.values()].filter((dataset) => (0,datasets_selection/* selects */.ko)(selection, dataset));
        const tables = [...definitions/* TABLES */.CG, ...own.tables];
        const isRead = (name) => parsed.reads.includes(name);
        await (0,views/* prepareDatabase */.xk)(database, isRead('zones') ? await (0,zones/* readZones */.Wo)(lake) : []);
        await (0,user_sql/* addUserMacros */.I2)(database);
        await database.run('SET preserve_insertion_order = true');
        await viewStandIns(database, isRead('trips') ? datasets : []);
        for (const table of tables) {
            if (isRead(table.name) || /\bshow\b/i.test(parsed.typed))
                await this.addTable(table, isRead(table.name) ? datasets : undefined);
        }
        for (const [name, id] of Object.entries(own.views).filter(([name]) => isRead(name))) {
            const { types, rows } = await (0,tables_own/* readView */.Ml)(lake, id);
            await (0,small_table/* createTable */.Z)(database, name, types, rows);
        }
        const paths = [...datasets.map(({ file }) => lake.url(file.key)), ...this.staged.map(({ path }) => path)];
        await database.run(`SET allowed_directories = [${(0,duckdb_database/* literal */.eu)(this.scratch)}];
      SET allowed_paths = [${paths.map(duckdb_database/* literal */.eu).join(', ')}]; SET enable_external_access = false`);
        await (0,user_sql/* bind */.oI)(database, parsed, ['trips', 'zones', ...tables.map(({ name }) => name), ...Object.keys(own.views)]);
        if (isRead('trips'))
            await this.addTrips(datasets);
        const wanted = this.staged.some(({ metadata }) => metadata) ? await columnsRead(database, parsed.sql) : () => true;
        await (0,p_limit/* default */.A)(FILES_AT_ONCE).map(this.staged, (file) => file.fill(wanted));
    }
    async addTrips(datasets) {
        const { database, scratch } = this;
        const { lake, log } = this.context;
        const needed = await monthsRead(database, this.parsed.sql, datasets);
        this.tellOfDropped('trips', needed);
        if (datasets.length === 0)
            log.warn(`${lake.url()} holds no such trips. Check the service, the year and the month.`);
        const present = needed.filter((dataset) => !(0,datasets_dropped/* isDropped */.h0)(dataset));
        const files = await (0,p_limit/* default */.A)(FILES_AT_ONCE).map(present, async (dataset) => ({
            dataset,
            file: await stage(lake, dataset.file, scratch),
        }));
        const parts = [];
        for (const { dataset, file } of files) {
            // Text that stands for times has to be looked at before the query can be planned.
            if (file.metadata && (0,footer/* mendsOf */.fc)(file.metadata, dataset.service).length > 0)
                await file.fill(() => true);
            else
                this.staged.push(file);
            parts.push(await (0,views/* tripsQuery */.nL)(database, dataset, file.path));
        }
        await database.run(`CREATE OR REPLACE TEMP VIEW trips AS ${(0,duckdb_database/* unionOf */.Z6)(parts) || 'FROM hidden.no_trips'}`);
        for (const { name } of datasets)
            await database.run(`DROP TABLE ${(0,duckdb_database/* identifier */.Cv)(name)}`);
    }
    tellOfDropped(what, datasets) {
        const dropped = datasets.filter(datasets_dropped/* isDropped */.h0);
        if (dropped.length === 0)
            return;
        const lacks = `${(0,numbers/* counted */.hS)(dropped.length, 'month')} whose trips were dropped: ${(0,datasets_dataset/* describeMonths */.$K)(dropped)}`;
        this.context.log.warn(`${what} lacks ${lacks}. Their summary tables are whole.`);
    }
    /** With no `datasets`, it is empty. */
    async addTable(table, datasets) {
        const { database, selection, scratch } = this;
        const { lake } = this.context;
        const types = Object.fromEntries(Object.entries(table.columns).map(([name, type]) => [name, tables_own/* SQL_TYPES */.Xl[type]]));
        if (!datasets)
            return (0,small_table/* createTable */.Z)(database, table.name, types, []);
        if (table.format) {
            const own = datasets.filter(({ service }) => table.services.includes(service));
            this.tellOfDropped(table.name, own);
            const found = await (0,p_limit/* default */.A)(FILES_AT_ONCE).map(own, (dataset) => lake.stat((0,stored/* parquetKey */.w4)(table, dataset)));
            const files = await (0,p_limit/* default */.A)(FILES_AT_ONCE).map(found.flatMap((file) => file ?? []), (file) => stage(lake, file, scratch));
            this.staged.push(...files);
            if (files.length === 0)
                return (0,small_table/* createTable */.Z)(database, table.name, types, []);
            await database.run(`CREATE TEMP VIEW ${table.name} AS ${(0,duckdb_database/* unionOf */.Z6)(files.map(({ path }) => `FROM ${(0,duckdb_database/* parquetFile */.TZ)(path)}`))}`);
            return;
        }
        const rows = (await (0,stored/* readTable */.xz)(lake, table, await (0,stored/* analysedYears */.Wq)(lake))).filter((row) => {
            const dataset = (0,datasets_dataset/* datasetNamed */.ee)((0,tables_rows/* datasetOfRow */.ko)(table, row));
            return dataset && (0,datasets_selection/* selects */.ko)(selection, dataset);
        });
        await (0,small_table/* createTable */.Z)(database, table.name, types, rows.map((row) => Object.keys(types).map((name) => row[name])));
    }
}


/***/ })

};
