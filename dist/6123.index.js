export const id = 6123;
export const ids = [6123];
export const modules = {

/***/ 31706:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cv: () => (/* binding */ identifier),
/* harmony export */   TZ: () => (/* binding */ parquetFile),
/* harmony export */   Z6: () => (/* binding */ unionOf),
/* harmony export */   eu: () => (/* binding */ literal),
/* harmony export */   t_: () => (/* binding */ pathLiteral),
/* harmony export */   ub: () => (/* binding */ withDuckDb)
/* harmony export */ });
/* harmony import */ var _scratch_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64409);
/* harmony import */ var _module_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45955);


/** Lends `use` an in-memory DuckDB that never goes to the network and never shifts a time. */
function withDuckDb(use) {
    return (0,_scratch_js__WEBPACK_IMPORTED_MODULE_0__/* .withScratch */ .h)(async (scratch) => {
        const { DuckDBInstance } = await (0,_module_js__WEBPACK_IMPORTED_MODULE_1__/* .duckDb */ .I)();
        const instance = await DuckDBInstance.create(':memory:', {
            memory_limit: '1200MB',
            temp_directory: scratch,
            allocator_background_threads: 'true', // gives freed memory back between months
            autoinstall_known_extensions: 'false',
            enable_external_file_cache: 'false',
        });
        const database = await instance.connect();
        try {
            await database.run("SET TimeZone = 'UTC'");
            return await use(database);
        }
        finally {
            database.closeSync();
            instance.closeSync();
        }
    });
}
/** For the places where DuckDB takes no parameter: views and COPY. */
const literal = (text) => `'${text.replaceAll("'", "''")}'`;
const identifier = (name) => `"${name.replaceAll('"', '""')}"`;
/** A path for DuckDB's readers, which would take `*`, `?` and `[` as a pattern. */
const pathLiteral = (path) => literal(path.replace(/[*?[]/g, '[$&]'));
/** Statistics often leave NaN out, and DuckDB would drop the tests for it if it trusted them. */
const parquetFile = (path) => `read_parquet(${pathLiteral(path)}, hive_partitioning = false, can_have_nan = true)`;
/** The rows of all the queries, by column name. A plain chain of some hundred would be too deep for DuckDB's parser. */
function unionOf(queries) {
    if (queries.length < 2)
        return queries.join();
    const half = queries.length >> 1;
    return `(${unionOf(queries.slice(0, half))}) UNION ALL BY NAME (${unionOf(queries.slice(half))})`;
}


/***/ }),

/***/ 42577:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ createTable)
/* harmony export */ });
/* harmony import */ var _database_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31706);

/** Makes a table of rows that are at hand, in place of any of that name. Each cell is cast from its text. */
async function createTable(database, name, types, rows) {
    const columns = Object.entries(types).map(([column, type]) => `${(0,_database_js__WEBPACK_IMPORTED_MODULE_0__/* .identifier */ .Cv)(column)} ${type}`);
    await database.run(`CREATE OR REPLACE TABLE ${(0,_database_js__WEBPACK_IMPORTED_MODULE_0__/* .identifier */ .Cv)(name)} (${columns.join(', ')})`);
    const appender = await database.createAppender(name);
    for (const row of rows) {
        for (const cell of row) {
            if (cell === null || cell === undefined)
                appender.appendNull();
            else
                appender.appendVarchar(String(cell));
        }
        appender.endRow();
    }
    appender.closeSync();
}


/***/ }),

/***/ 64409:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ withScratch)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);



/** Lends `use` an empty folder, and removes it afterwards. */
async function withScratch(use) {
    const folder = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.mkdtemp)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(), 'tlc-'));
    try {
        return await use(folder);
    }
    finally {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.rm)(folder, { recursive: true, force: true });
    }
}


/***/ }),

/***/ 26123:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ie: () => (/* binding */ viewFile),
/* harmony export */   i7: () => (/* binding */ viewRaw),
/* harmony export */   nL: () => (/* binding */ tripsQuery),
/* harmony export */   xk: () => (/* binding */ prepareDatabase)
/* harmony export */ });
/* harmony import */ var _shared_duckdb_database_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31706);
/* harmony import */ var _shared_duckdb_small_table_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42577);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(71144);
/* harmony import */ var _lake_datasets_services_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37754);
/* harmony import */ var _lake_tables_definitions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13202);
/* harmony import */ var _lake_trip_file_months_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(61772);
/* harmony import */ var _lake_trip_file_relation_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(42939);







const RAW_TYPES = { ..._lake_datasets_services_js__WEBPACK_IMPORTED_MODULE_2__/* .schema */ .wQ.types, ..._lake_datasets_services_js__WEBPACK_IMPORTED_MODULE_2__/* .schema */ .wQ.moreTypes };
/** Sets up what is the same for every month. */
async function prepareDatabase(database, zones) {
    await database.run((0,_lake_tables_definitions_js__WEBPACK_IMPORTED_MODULE_3__/* .sqlFile */ .bl)('duckdb_macros'));
    await database.run('SET preserve_insertion_order = false');
    const rows = zones.map(({ id, zone, borough }) => [id, zone, borough]);
    await (0,_shared_duckdb_small_table_js__WEBPACK_IMPORTED_MODULE_1__/* .createTable */ .Z)(database, 'zones', { location_id: 'INTEGER', zone: 'VARCHAR', borough: 'VARCHAR' }, rows);
}
/** Points the views `raw`, `trips` and `files` at one trip file. The raw columns in `unread` are null, and cost nothing. */
async function viewFile(database, dataset, path, unread = []) {
    const { service, month } = dataset;
    await viewRaw(database, dataset, path, unread);
    await (0,_lake_trip_file_months_js__WEBPACK_IMPORTED_MODULE_4__/* .refuseOtherMonths */ .yn)(database, 'raw', 'pickup_at', month);
    await database.run(`
    CREATE OR REPLACE TEMP VIEW files AS
      SELECT ${(0,_shared_duckdb_database_js__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .eu)(service)} AS service, ${(0,_shared_duckdb_database_js__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .eu)(month)} AS year_month, count(*) AS file_rows FROM ${(0,_shared_duckdb_database_js__WEBPACK_IMPORTED_MODULE_0__/* .parquetFile */ .TZ)(path)};
    CREATE OR REPLACE TEMP VIEW trips AS ${(0,_lake_tables_definitions_js__WEBPACK_IMPORTED_MODULE_3__/* .monthSql */ .jU)('all_trips', dataset)}`);
}
/** The view `raw` is the file with the names and types of services.json. */
async function viewRaw(database, dataset, path, unread = []) {
    await database.run(`CREATE OR REPLACE TEMP VIEW raw AS ${await rawQuery(database, dataset, path, unread)}`);
}
/** The trips of a file, for a view that holds several months. With no file, it has the columns and no rows. */
async function tripsQuery(database, dataset, path) {
    const nulls = Object.entries(RAW_TYPES).map(([raw, type]) => `CAST(NULL AS ${type}) AS ${raw}`);
    const raw = path ? await rawQuery(database, dataset, path) : `SELECT ${nulls.join(', ')}, false AS unreadable`;
    return `WITH raw AS (${raw}) FROM (${(0,_lake_tables_definitions_js__WEBPACK_IMPORTED_MODULE_3__/* .monthSql */ .jU)('all_trips', dataset)})`;
}
async function rawQuery(database, dataset, path, unread = []) {
    const { service } = dataset;
    const file = await (0,_lake_trip_file_relation_js__WEBPACK_IMPORTED_MODULE_5__/* .tripRelation */ .Y)(database, path, dataset);
    const described = (await database.runAndReadAll(`DESCRIBE SELECT * FROM ${file}`)).getRows();
    const found = new Map(described.map(([name, type]) => [String(name).toLowerCase(), String(type)]));
    const fault = (0,_lake_datasets_services_js__WEBPACK_IMPORTED_MODULE_2__/* .layoutFault */ .jt)(service, [...found.keys()]);
    if (fault)
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .Failure */ .HR(fault);
    const columns = Object.entries(RAW_TYPES).map(([raw, wanted]) => {
        const name = _lake_datasets_services_js__WEBPACK_IMPORTED_MODULE_2__/* .schema */ .wQ.services[service].columns[raw]?.toLowerCase() ?? '';
        const isWhole = _lake_datasets_services_js__WEBPACK_IMPORTED_MODULE_2__/* .schema */ .wQ.wholeNumbers.includes(raw) && /^(INTEGER|BIGINT)$/.test(found.get(name) ?? '');
        const value = isWhole ? `file.${(0,_shared_duckdb_database_js__WEBPACK_IMPORTED_MODULE_0__/* .identifier */ .Cv)(name)}` : cast(name, found.get(name), wanted);
        const isText = found.get(name) === 'VARCHAR' && wanted !== 'STRING' && raw in _lake_datasets_services_js__WEBPACK_IMPORTED_MODULE_2__/* .schema */ .wQ.types;
        return {
            select: `${unread.includes(raw) ? `CAST(NULL AS ${wanted})` : value} AS ${raw}`,
            unreadable: isText ? `(${(0,_shared_duckdb_database_js__WEBPACK_IMPORTED_MODULE_0__/* .identifier */ .Cv)(name)} IS NOT NULL AND ${value} IS NULL)` : [],
        };
    });
    const unreadable = ['false', ...columns.flatMap((column) => column.unreadable)].join(' OR ');
    return `SELECT ${columns.map(({ select }) => select).join(', ')}, ${unreadable} AS unreadable FROM ${file} AS file`;
}
function cast(name, found, wanted) {
    const empty = found === undefined || (wanted === 'TIMESTAMP' && !/^(TIMESTAMP|VARCHAR)/.test(found));
    return empty ? `CAST(NULL AS ${wanted})` : `try_cast(file.${(0,_shared_duckdb_database_js__WEBPACK_IMPORTED_MODULE_0__/* .identifier */ .Cv)(name)} AS ${wanted})`;
}


/***/ }),

/***/ 46251:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  nq: () => (/* binding */ cellReaders),
  qv: () => (/* binding */ isNothing),
  dE: () => (/* binding */ trimmed)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./.cache/bundle/shared/duckdb/database.js
var duckdb_database = __webpack_require__(31706);
// EXTERNAL MODULE: ./.cache/bundle/shared/duckdb/module.js
var duckdb_module = __webpack_require__(45955);
;// CONCATENATED MODULE: ./.cache/bundle/shared/duckdb/text-function.js

/** Gives SQL a function from text to a DOUBLE, which is null where `read` gives nothing. It is slow beside DuckDB's own. */
async function textFunction(database, name, read) {
    const { DuckDBScalarFunction, DOUBLE, VARCHAR } = await (0,duckdb_module/* duckDb */.I)();
    const made = DuckDBScalarFunction.create({
        name,
        parameterTypes: [VARCHAR],
        returnType: DOUBLE,
        mainFunction(_, input, output) {
            const texts = input.getColumnVector(0);
            const known = new Map([[null, null]]);
            for (let row = 0; row < input.rowCount; row++) {
                const text = texts.getItem(row);
                if (!known.has(text))
                    known.set(text, read(String(text)) ?? null);
                output.setItem(row, known.get(text) ?? null);
            }
            output.flush();
        },
    });
    database.registerScalarFunction(made);
}

// EXTERNAL MODULE: ./.cache/bundle/shared/text/nothing.js
var nothing = __webpack_require__(31490);
// EXTERNAL MODULE: ./.cache/bundle/shared/text/numbers.js
var numbers = __webpack_require__(43589);
// EXTERNAL MODULE: ./.cache/bundle/shared/text/times.js
var text_times = __webpack_require__(2205);
// EXTERNAL MODULE: ./.cache/bundle/shared/text/unreadable.js
var unreadable = __webpack_require__(56092);
;// CONCATENATED MODULE: ./.cache/bundle/trips/lake/trip-file/cells.js
// SQL that reads times and numbers from text. DuckDB reads the plain spellings, and hands the rest to shared/text.







const ISO = (0,duckdb_database/* literal */.eu)('\\d{4}-\\d\\d-\\d\\d[ T][0-2]\\d:\\d\\d:\\d\\d(\\.\\d+)?Z?');
const YEAR_LAST = (0,duckdb_database/* literal */.eu)('(?:^|[^\\d:./-])(\\d{1,2}[-/.] ?\\d{1,2}[-/.] ?\\d{2}(?:\\d\\d)?)(?:\\D|$)');
const SPACES = (0,duckdb_database/* literal */.eu)(' \t\u00a0');
const SAMPLE_ROWS = 20_000;
const trimmed = (cell) => `trim(${cell}, ${SPACES})`;
const isNothing = (cell) => `lower(${trimmed(cell)}) IN (${nothing/* NOTHING */.K.map(duckdb_database/* literal */.eu).join(', ')})`;
async function cellReaders(database, columns, month) {
    const order = await dateOrder(database, columns, month);
    const mark = (0,numbers/* decimalMarkOf */.Oq)(await sample(database, columns.from, columns.numbers)) ?? columns.mark;
    const id = (0,external_node_crypto_.randomUUID)().replaceAll('-', '');
    await textFunction(database, `time_${id}`, (typed) => clockOf(typed, order));
    await textFunction(database, `number_${id}`, (typed) => (0,numbers/* readNumber */.kz)(typed, mark));
    const plainNumber = (cell) => mark === '.'
        ? `try_cast(${cell} AS DOUBLE)`
        : `CASE WHEN NOT contains(${cell}, '.') THEN try_cast(replace(${cell}, ',', '.') AS DOUBLE) END`;
    const refuse = (cell, name, wanted) => `error(concat(${columns.place}, ${(0,duckdb_database/* literal */.eu)(`: ${name} has the value "`)}, left(${cell}, 60), ${(0,duckdb_database/* literal */.eu)(`", which is not ${wanted}. Correct it, or leave it empty.`)}))`;
    const ways = (cell, plain, ...others) => `coalesce(${plain}, CASE WHEN ${cell} <> '' AND NOT ${isNothing(cell)} THEN coalesce(${others.join(', ')}) END)`;
    const example = order === 'dmy' ? '31/01/2024 17:30' : '1/31/2024 5:30 PM';
    return {
        time: (cell, name) => ways(cell, `CASE WHEN regexp_full_match(${cell}, ${ISO}) THEN try_cast(${cell} AS TIMESTAMP) END`, `epoch_ms(CAST(time_${id}(${cell}) AS BIGINT))`, refuse(cell, name, `a time like 2024-01-31 17:30:00 or ${example}`)),
        number: (cell, name) => ways(cell, plainNumber(cell), `number_${id}(${cell})`, refuse(cell, name, 'a number')),
        tryNumber: (cell) => ways(cell, plainNumber(cell), `number_${id}(${cell})`),
    };
}
/** An offset is dropped: the tools that write one, as Spark does, put it after New York's wall clock. */
function clockOf(typed, order) {
    try {
        return (0,text_times/* readClock */.$t)(typed, order, true).shown;
    }
    catch (error) {
        if (error instanceof unreadable/* Unreadable */.I)
            return undefined;
        throw error;
    }
}
async function sample(database, from, cells) {
    if (cells.length === 0)
        return [];
    const query = `SELECT DISTINCT unnest([${cells.join(', ')}]) FROM (FROM ${from} LIMIT ${SAMPLE_ROWS})`;
    return (await database.runAndReadAll(query)).getRows().map(String);
}
async function dateOrder(database, { from, times }, month) {
    if (times.length === 0)
        return 'mdy';
    const dates = await database.runAndReadAll(`
    SELECT regexp_extract(cell, ${YEAR_LAST}, 1), count(*) FROM (SELECT unnest([${times.join(', ')}]) AS cell FROM ${from})
    WHERE cell[5] <> '-' OR cell[1] <> '2' OR cell[2] <> '0' GROUP BY 1 ORDER BY 2 DESC LIMIT 10000`);
    return (0,text_times/* orderSettledBy */.VA)(month, dates.getRows().map(([date, rows]) => [String(date), Number(rows)]));
}


/***/ }),

/***/ 66481:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  PL: () => (/* binding */ columnsOf),
  fc: () => (/* binding */ mendsOf),
  $m: () => (/* binding */ monthFault),
  ai: () => (/* binding */ timeFault)
});

// EXTERNAL MODULE: ./node_modules/hyparquet/src/metadata.js + 6 modules
var src_metadata = __webpack_require__(82421);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/services.js
var services = __webpack_require__(37754);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/trip-file/months.js
var trip_file_months = __webpack_require__(61772);
;// CONCATENATED MODULE: ./.cache/bundle/trips/lake/trip-file/time-zones.js
const UTC = /^((etc\/)?(utc|uct|gmt[+-]?0?|zulu|universal)|z|(utc)?[+-]00:?00)$/i;
const ARROW_TIMESTAMP = 10;
/** The zone of each column that has one. UTC is none, as it is how Spark labels wall-clock times. */
function timeZonesOf({ key_value_metadata = [] }) {
    const [arrow, pandas] = ['ARROW:schema', 'pandas'].map((name) => key_value_metadata.find(({ key }) => key === name)?.value);
    try {
        const zones = arrow ? inArrowSchema(Buffer.from(arrow, 'base64')) : inPandasNote(pandas ?? '{}');
        return new Map(zones.flatMap(([name, zone]) => (name && zone && !UTC.test(zone) ? [[name, zone]] : [])));
    }
    catch {
        return new Map(); // the note is optional, so one that is damaged counts as none
    }
}
function inPandasNote(note) {
    const { columns = [] } = JSON.parse(note);
    return columns.map(({ name, metadata }) => [name, metadata?.timezone]);
}
/** Walks the FlatBuffer from the message to its schema, each field, and the field's type. */
function inArrowSchema(bytes) {
    const follow = (at) => at + bytes.readUInt32LE(at);
    const slot = (table, index) => {
        const layout = table - bytes.readInt32LE(table);
        const offset = 4 + 2 * index < bytes.readUInt16LE(layout) && bytes.readUInt16LE(layout + 4 + 2 * index);
        return offset ? table + offset : undefined;
    };
    const child = (table, index) => follow(slot(table, index) ?? Number.NaN);
    const text = (table, index) => {
        if (!slot(table, index))
            return undefined;
        const at = child(table, index);
        return bytes.toString('utf8', at + 4, at + 4 + bytes.readUInt32LE(at));
    };
    const message = follow(bytes.readInt32LE(0) === -1 ? 8 : 4);
    const fields = child(child(message, 2), 1);
    return Array.from({ length: Math.min(bytes.readUInt32LE(fields), bytes.length) }, (_, index) => {
        const field = follow(fields + 4 + 4 * index);
        const isTime = bytes[slot(field, 2) ?? -1] === ARROW_TIMESTAMP;
        return [text(field, 0), isTime ? text(child(field, 3), 1) : undefined];
    });
}

;// CONCATENATED MODULE: ./.cache/bundle/trips/lake/trip-file/footer.js
// What a Parquet footer tells of a trip file.




const TIME_UNITS = { MILLIS: 'ms', MICROS: 'us', NANOS: 'ns' };
/** Each column's type, such as `timestamp[ns]`. */
const columnsOf = (metadata) => Object.fromEntries((0,src_metadata/* parquetSchema */.YR)(metadata).children.map(({ element }) => [element.name, typeOf(element)]));
function typeOf({ type, logical_type, converted_type }) {
    if (logical_type?.type === 'TIMESTAMP')
        return `timestamp[${TIME_UNITS[logical_type.unit]}]`;
    if (converted_type?.startsWith('TIMESTAMP_'))
        return `timestamp[${TIME_UNITS[converted_type.slice(10)]}]`;
    if (type === 'INT96')
        return 'timestamp[ns]';
    if (logical_type?.type === 'NULL')
        return 'null';
    if (converted_type === 'DECIMAL' || converted_type === 'DATE')
        return converted_type.toLowerCase();
    return type === 'BYTE_ARRAY' ? 'string' : (type ?? 'group').toLowerCase();
}
const statisticsOf = ({ row_groups }, column) => row_groups.map(({ columns, num_rows }) => ({
    rows: num_rows,
    ...columns.find(({ meta_data }) => meta_data?.path_in_schema[0]?.toLowerCase() === column.toLowerCase())?.meta_data
        ?.statistics,
}));
const isEmpty = (metadata, column) => statisticsOf(metadata, column).every(({ rows, null_count }) => null_count === rows);
/** None for TLC's own files. */
function mendsOf(metadata, service) {
    const zones = timeZonesOf(metadata);
    const columns = Object.entries(columnsOf(metadata));
    const present = columns.map(([column]) => column.toLowerCase());
    return columns.flatMap(([column, type]) => {
        const { name, type: wanted } = (0,services/* knownColumn */.se)(service, column) ?? {};
        const respelled = name?.toLowerCase() !== column.toLowerCase();
        if (!name || (respelled && present.includes(name.toLowerCase())))
            return [];
        const zone = zones.get(column);
        if (wanted === 'TIMESTAMP' && zone)
            return { column, name, read: { zone } };
        if (!isEmpty(metadata, column)) {
            if (wanted === 'TIMESTAMP' && /^(string|double|decimal)$/.test(type))
                return { column, name, read: 'time' };
            if (wanted === 'DOUBLE' && type === 'string')
                return { column, name, read: 'number' };
        }
        return respelled ? { column, name } : [];
    });
}
/** A whole number does not say whether it counts seconds or nanoseconds, and the others have lost the time of day. */
function timeFault(service, columns) {
    // An int32 cannot be a time at all. It is how writers without a null type store a column with no values.
    const wrong = Object.entries(columns).find(([name, type]) => (0,services/* knownColumn */.se)(service, name)?.type === 'TIMESTAMP' && /^(int64|date|float)$/.test(type));
    return wrong && `its column ${wrong[0]} holds ${wrong[1]} values instead of timestamps`;
}
/** What the file holds instead, if its statistics prove that no pickup is in its month. */
function monthFault(metadata, { service, month }) {
    const monthOf = (time) => (time instanceof Date && time.toJSON()?.slice(0, 7)) || undefined;
    const spans = statisticsOf(metadata, (0,services/* pickupColumn */.dR)(service)).map((group) => ({
        first: monthOf(group.min_value ?? group.min),
        last: monthOf(group.max_value ?? group.max),
    }));
    if (spans.length === 0 || spans.some(({ first, last }) => !first || !last || (first <= month && month <= last))) {
        return undefined;
    }
    const months = spans.flatMap(({ first, last }) => [first, last]).sort();
    return (0,trip_file_months/* noTripsIn */.XR)(month, `its rows are of ${[...new Set([months[0], months.at(-1)])].join(' to ')}`);
}


/***/ }),

/***/ 61772:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GP: () => (/* binding */ otherMonths),
/* harmony export */   XR: () => (/* binding */ noTripsIn),
/* harmony export */   yn: () => (/* binding */ refuseOtherMonths),
/* harmony export */   zf: () => (/* binding */ describeOtherMonths)
/* harmony export */ });
/* harmony import */ var _shared_duckdb_database_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31706);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71144);
/* harmony import */ var _shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43589);
// Which months a file's rows are of.



const MONTHS_NAMED = 3;
const noTripsIn = (month, instead) => `it has no trips of ${month}: ${instead}. Name the file for the month that it holds, or put the right one in its place.`;
async function otherMonths(database, from, pickup, own) {
    const found = await database.runAndReadAll(`
    SELECT strftime(month, '%Y-%m') AS name, rows
    FROM (SELECT date_trunc('month', ${pickup}) AS month, count(*) AS rows FROM ${from} GROUP BY 1)
    WHERE name IS DISTINCT FROM ${(0,_shared_duckdb_database_js__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .eu)(own)} ORDER BY rows DESC, name LIMIT 120`);
    return found.getRows().map(([month, rows]) => [month === null ? null : String(month), Number(rows)]);
}
/** `620 of 2024-02, 3 of 2024-03 and 1 with no pickup time`. */
function describeOtherMonths(all) {
    const dated = all.filter(([month]) => month);
    const rest = dated.length > MONTHS_NAMED + 1 ? dated.slice(MONTHS_NAMED) : [];
    const named = all.filter((entry) => !rest.includes(entry));
    const parts = named.map(([month, rows]) => `${(0,_shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(rows)} ${month ? `of ${month}` : 'with no pickup time'}`);
    if (rest.length > 0) {
        const [months, rows] = [rest.map(([month]) => month).sort(), rest.reduce((sum, [, rows]) => sum + rows, 0)];
        parts.push(`${(0,_shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(rows)} of ${rest.length} more months from ${months[0]} to ${months.at(-1)}`);
    }
    return new Intl.ListFormat('en-GB').format(parts);
}
/** Stops at the first trip of the month, so a right file costs next to nothing. */
async function refuseOtherMonths(database, from, pickup, own) {
    const start = `TIMESTAMP ${(0,_shared_duckdb_database_js__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .eu)(`${own}-01`)}`;
    const inMonth = `SELECT 1 FROM ${from} WHERE ${pickup} >= ${start} AND ${pickup} < ${start} + INTERVAL 1 MONTH LIMIT 1`;
    if ((await database.runAndReadAll(inMonth)).currentRowCount > 0)
        return;
    const others = await otherMonths(database, from, pickup, own);
    throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(others.length ? noTripsIn(own, `its rows are ${describeOtherMonths(others)}`) : 'it has no rows');
}


/***/ }),

/***/ 42939:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ tripRelation)
/* harmony export */ });
/* harmony import */ var hyparquet__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51609);
/* harmony import */ var hyparquet__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(82421);
/* harmony import */ var _shared_duckdb_database_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31706);
/* harmony import */ var _cells_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46251);
/* harmony import */ var _footer_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66481);




/** A Parquet trip file as SQL, with TLC's names, wall-clock times, and its text read as the times and numbers it spells. */
async function tripRelation(database, path, dataset) {
    const metadata = await (0,hyparquet__WEBPACK_IMPORTED_MODULE_3__/* .asyncBufferFromFile */ .Rv)(path)
        .then(hyparquet__WEBPACK_IMPORTED_MODULE_4__/* .parquetMetadataAsync */ .Ei)
        .catch(() => undefined); // DuckDB will say what is wrong with it
    const mends = metadata ? (0,_footer_js__WEBPACK_IMPORTED_MODULE_2__/* .mendsOf */ .fc)(metadata, dataset.service) : [];
    const file = (0,_shared_duckdb_database_js__WEBPACK_IMPORTED_MODULE_0__/* .parquetFile */ .TZ)(path);
    if (mends.length === 0)
        return file;
    const from = file.replace(/\)$/, ', file_row_number = true)');
    const text = ({ column }) => `CAST(${(0,_shared_duckdb_database_js__WEBPACK_IMPORTED_MODULE_0__/* .identifier */ .Cv)(column)} AS VARCHAR)`;
    const those = (read) => mends.filter((mend) => mend.read === read).map(text);
    const place = "concat('row ', file_row_number + 1)";
    const columns = { from, times: those('time'), numbers: those('number'), place, mark: '.' };
    const readers = await (0,_cells_js__WEBPACK_IMPORTED_MODULE_1__/* .cellReaders */ .nq)(database, columns, dataset.month);
    const value = (mend) => {
        const { column, name, read } = mend;
        if (read === 'time')
            return readers.time(text(mend), name);
        // Text that is no number stays, and is counted in data_quality.lossy_casts.
        if (read === 'number') {
            return `coalesce(CAST(${readers.tryNumber(text(mend))} AS VARCHAR), CASE WHEN NOT ${(0,_cells_js__WEBPACK_IMPORTED_MODULE_1__/* .isNothing */ .qv)(text(mend))} THEN ${text(mend)} END)`;
        }
        return read ? onTheWall((0,_shared_duckdb_database_js__WEBPACK_IMPORTED_MODULE_0__/* .identifier */ .Cv)(column), read.zone) : (0,_shared_duckdb_database_js__WEBPACK_IMPORTED_MODULE_0__/* .identifier */ .Cv)(column);
    };
    const replaced = mends.map((mend) => `${value(mend)} AS ${(0,_shared_duckdb_database_js__WEBPACK_IMPORTED_MODULE_0__/* .identifier */ .Cv)(mend.column)}`);
    const renamed = mends.map(({ column, name }) => `${(0,_shared_duckdb_database_js__WEBPACK_IMPORTED_MODULE_0__/* .identifier */ .Cv)(column)} AS ${(0,_shared_duckdb_database_js__WEBPACK_IMPORTED_MODULE_0__/* .identifier */ .Cv)(name)}`);
    return `(SELECT * RENAME (${renamed.join(', ')})
    FROM (SELECT * EXCLUDE (file_row_number) REPLACE (${replaced.join(', ')}) FROM ${from}))`;
}
/** New York's clock. One of its two offsets, given for the whole file, is taken at its word. */
function onTheWall(instant, zone) {
    const hours = /^(?:UTC)?-0([45]):?00$|^Etc\/GMT\+([45])$/.exec(zone)?.slice(1).join('') ?? (zone === 'EST' && '5');
    if (hours)
        return `CAST(${instant} AS TIMESTAMP) - INTERVAL ${hours} HOUR`;
    return `timezone(${(0,_shared_duckdb_database_js__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .eu)('America/New_York')}, CAST(${instant} AS TIMESTAMPTZ))`;
}


/***/ })

};
