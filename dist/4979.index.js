export const id = 4979;
export const ids = [4979,5219];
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


/***/ }),

/***/ 65219:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DEMO_MONTHS: () => (/* binding */ DEMO_MONTHS),
/* harmony export */   DEMO_SERVICES: () => (/* binding */ DEMO_SERVICES),
/* harmony export */   generateSource: () => (/* binding */ generateSource),
/* harmony export */   j: () => (/* binding */ zoneList)
/* harmony export */ });
/* harmony import */ var csv_stringify_sync__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96789);
/* harmony import */ var _shared_duckdb_database_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31706);
/* harmony import */ var _shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(43589);
/* harmony import */ var _lake_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(19004);
/* harmony import */ var _lake_datasets_month_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(92842);
/* harmony import */ var _lake_zones_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77935);
/* harmony import */ var _trips_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75468);







const DEMO_MONTHS = (0,_lake_datasets_month_js__WEBPACK_IMPORTED_MODULE_5__/* .monthsBetween */ .ck)('2022-11', '2023-03');
const DEMO_SERVICES = ['fhvhv', 'yellow', 'green'];
const TRIPS_A_DAY = { fhvhv: 4000, yellow: 1000, green: 300 };
const PLACES = [
    'Alder',
    'Birch',
    'Cedar',
    'Elm',
    'Fern',
    'Hazel',
    'Holly',
    'Ivy',
    'Juniper',
    'Larch',
    'Maple',
    'Oak',
    'Pine',
    'Rowan',
    'Sage',
    'Willow',
    'Yew',
];
const KINDS = [
    'Bay',
    'Bridge',
    'Cross',
    'Docks',
    'Fields',
    'Gate',
    'Green',
    'Heights',
    'Hill',
    'Market',
    'Park',
    'Point',
    'Quay',
    'Square',
    'Village',
    'Yards',
];
const BOROUGHS = ['North', 'East', 'South', 'West', 'Centre'];
/** Fills a folder as TLC's site is laid out, with whatever it still lacks. Even the zones' names are made up. */
async function generateSource(folder, { log, signal }) {
    if (!(await folder.stat(`misc/${_lake_zones_js__WEBPACK_IMPORTED_MODULE_3__/* .ZONE_LIST */ .yS}`)))
        await folder.write(`misc/${_lake_zones_js__WEBPACK_IMPORTED_MODULE_3__/* .ZONE_LIST */ .yS}`, zoneList());
    await (0,_shared_duckdb_database_js__WEBPACK_IMPORTED_MODULE_1__/* .withDuckDb */ .ub)(async (database) => {
        for (const dataset of DEMO_SERVICES.flatMap((service) => DEMO_MONTHS.map((month) => (0,_lake_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_2__/* .datasetOf */ .gA)(service, month)))) {
            signal?.throwIfAborted();
            const key = `trip-data/${dataset.name}.parquet`;
            if (await folder.stat(key))
                continue;
            const season = 1 + 0.04 * Math.sin(Number(dataset.month.slice(5)) * 2);
            const rows = Math.round((TRIPS_A_DAY[dataset.service] ?? 0) * (0,_lake_datasets_month_js__WEBPACK_IMPORTED_MODULE_5__/* .daysOf */ .hF)(dataset.month).length * season);
            await folder.writeFile(key, (path) => (0,_trips_js__WEBPACK_IMPORTED_MODULE_4__/* .writeTrips */ .Q)(database, dataset, rows, path));
            log.info(`${dataset.name}: generated ${(0,_shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_6__/* .count */ .U9)(rows)} rows`);
        }
    });
}
function zoneList() {
    const names = KINDS.flatMap((kind) => PLACES.map((place) => `${place} ${kind}`)).slice(0, 263);
    return (0,csv_stringify_sync__WEBPACK_IMPORTED_MODULE_0__/* .stringify */ .A)([
        ['LocationID', 'Borough', 'Zone', 'service_zone'],
        ...names.map((name, at) => [at + 1, BOROUGHS[at % BOROUGHS.length], name, 'Generated']),
        [264, 'Unknown', 'N/A', 'N/A'],
        [265, 'N/A', 'Out of town', 'N/A'],
    ]);
}


/***/ }),

/***/ 75468:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ writeTrips)
/* harmony export */ });
/* harmony import */ var _shared_duckdb_database_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31706);
/* harmony import */ var _lake_datasets_month_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92842);
// Made-up trips in TLC's own schema, with the drift and the dirt of its files. The same call gives the same rows.


/** From this month on, TLC's files have another codec and narrower integers. */
const NEW_STYLE = '2023-02';
const DRAWS = ['jitter', 'firm', 'origin', 'target', 'far', 'far2', 'wait', 'wait2', 'speed', 'price', 'tip', 'dirt'];
async function writeTrips(database, dataset, rows, path) {
    const isNew = dataset.month >= NEW_STYLE;
    const columns = { fhvhv: fhvhvColumns(isNew), fhv: FHV_COLUMNS }[dataset.service] ?? taxiColumns(dataset, isNew);
    await database.run(`COPY (${rides(dataset, rows)} SELECT ${columns} FROM priced) TO ${(0,_shared_duckdb_database_js__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .eu)(path)}
    (FORMAT parquet, COMPRESSION ${isNew ? 'zstd' : 'gzip'}, ROW_GROUP_SIZE 1048576)`);
}
/** What every service shares. Each draw is a number from 0 to 1, and ranges of `dirt` pick the bad rows. */
function rides({ name, month }, rows) {
    const start = Date.parse(`${month}-01T00:00:00Z`);
    const days = (Date.parse(`${(0,_lake_datasets_month_js__WEBPACK_IMPORTED_MODULE_1__/* .addMonths */ .PS)(month, 1)}-01T00:00:00Z`) - start) / 86_400_000;
    const draws = DRAWS.map((draw) => `(hash(hash(i), ${(0,_shared_duckdb_database_js__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .eu)(`${name} ${draw}`)}) % 1000003 + 0.5) / 1000003 AS ${draw}`);
    const drift = Math.sin(start / 1e10);
    return `WITH drawn AS (SELECT i, ${draws.join(', ')} FROM range(${rows}) AS numbers(i)),
    even AS (SELECT *, ${start / 86_400_000} + ${days} * (i + 0.5) / ${rows} AS day FROM drawn),
    -- Trips are bunched into evenings and weekends, and lie in the file roughly in order of time.
    weekly AS (SELECT *, day + 0.12 * (sin(2 * pi() * (day + 1.3) / 7) - sin(2 * pi() * (${start / 86_400_000} + 1.3) / 7))
      * sqrt(sin(pi() * (i + 0.5) / ${rows})) AS shifted FROM even),
    placed AS (SELECT *,
      make_timestamp(1000000 * CAST(CASE
        WHEN dirt < 0.00005 THEN ${start / 1000} - 3600 * jitter - 1
        WHEN dirt < 0.00007 THEN 1230768000 + 86400 * jitter
        ELSE greatest(${start / 1000}, least(${start / 1000 + days * 86400 - 1},
          86400 * (shifted + 0.1 * (sin(2 * pi() * (shifted - 0.19)) + 0.93)) + 1800 * (jitter - 0.5)))
      END AS BIGINT)) AS pickup,
      CASE WHEN dirt BETWEEN 0.1 AND 0.103 THEN 264 + i % 2
        ELSE 1 + CAST(floor(263 * pow(origin, 1.7) + 1.5 * sin(origin * 40 + ${start / 3e9}) * origin) AS INT) * 79 % 263 END AS pu,
      CASE WHEN target > 0.96 THEN 265 ELSE 1 + CAST(floor(263 * pow(target / 0.96, 1.5)) AS INT) * 79 % 263 END AS dest,
      CASE WHEN firm < ${0.72 + 0.015 * drift} THEN 'HV0003' ELSE 'HV0005' END AS license,
      round(0.3 - 2.2 * ln(far) * (0.4 + 1.4 * far2), 2) AS miles,
      CAST(45 - ${105 + 8 * drift} * ln(wait * wait2) * (0.8 + 0.4 * origin + 0.2 * firm) AS INT) AS waited
      FROM weekly),
    timed AS (SELECT *, CAST(120 + miles * (110 + 170 * speed) AS INT) AS seconds FROM placed),
    priced AS (SELECT *,
      CASE WHEN dirt BETWEEN 0.2 AND 0.204 THEN 0 WHEN dirt BETWEEN 0.21 AND 0.21002 THEN 259000 ELSE miles END AS distance,
      CASE WHEN dirt BETWEEN 0.3 AND 0.303 THEN -1 ELSE 1 END
        * round((3.5 + 2.1 * miles + seconds / 130) * (0.8 + 0.7 * price * price), 2) AS fare,
      pickup + to_seconds(CASE WHEN dirt BETWEEN 0.4 AND 0.4003 THEN -600 ELSE seconds END) AS dropoff
      FROM timed)`;
}
const FHV_COLUMNS = `'B0' || (1000 + i % 7) AS dispatching_base_num, pickup AS pickup_datetime, dropoff AS dropOff_datetime,
  CASE WHEN firm < 0.2 THEN CAST(pu AS DOUBLE) END AS PUlocationID, CAST(dest AS DOUBLE) AS DOlocationID,
  CASE WHEN tip > 0.99 THEN 1 END AS SR_Flag, 'B0' || (1000 + i % 5) AS Affiliated_base_number`;
function fhvhvColumns(isNew) {
    const zone = isNew ? 'INT' : 'BIGINT';
    const base = `CASE license WHEN 'HV0003' THEN 'B03404' ELSE 'B03406' END`;
    return `license AS hvfhs_license_num, ${base} AS dispatching_base_num,
    CASE license WHEN 'HV0003' THEN ${base} END AS originating_base_num,
    pickup - to_seconds(CASE WHEN dirt > 0.99 THEN -waited WHEN dirt > 0.9898 THEN 9000 ELSE waited END) AS request_datetime,
    CASE license WHEN 'HV0003' THEN pickup - to_seconds(CAST(least(waited, 125) * jitter AS INT)) END AS on_scene_datetime,
    pickup AS pickup_datetime, dropoff AS dropoff_datetime,
    CAST(pu AS ${zone}) AS PULocationID, CAST(dest AS ${zone}) AS DOLocationID,
    CAST(distance AS DOUBLE) AS trip_miles, CAST(seconds AS BIGINT) AS trip_time, CAST(fare AS DOUBLE) AS base_passenger_fare,
    CAST(CASE WHEN miles > 9 THEN 6.55 ELSE 0 END AS DOUBLE) AS tolls, round(fare * 0.03, 2) AS bcf,
    round(fare * 0.08875, 2) AS sales_tax, CAST(CASE WHEN pu % 5 < 2 THEN 2.75 ELSE 0 END AS DOUBLE) AS congestion_surcharge,
    CAST(CASE WHEN pu IN (132, 138) THEN 2.5 ELSE 0 END AS DOUBLE) AS airport_fee,
    CASE WHEN tip < 0.2 THEN round(abs(fare) * (0.1 + tip)) ELSE 0 END AS tips,
    round(greatest(5.4, 1.16 * miles + 0.53 * seconds / 60), 2) AS driver_pay,
    CASE WHEN tip > 0.98 THEN 'Y' ELSE 'N' END AS shared_request_flag, CASE WHEN tip > 0.993 THEN 'Y' ELSE 'N' END AS shared_match_flag,
    'N' AS access_a_ride_flag, CASE WHEN speed > 0.998 THEN 'Y' ELSE 'N' END AS wav_request_flag,
    CASE WHEN speed > 0.93 THEN 'Y' ELSE 'N' END AS wav_match_flag`;
}
function taxiColumns({ service }, isNew) {
    const [prefix, zone, count] = [
        service === 'yellow' ? 'tpep' : 'lpep',
        isNew ? 'INT' : 'BIGINT',
        isNew ? 'BIGINT' : 'DOUBLE',
    ];
    const tip = 'CASE WHEN tip < 0.7 THEN round(abs(fare) * (0.1 + tip / 5), 2) ELSE 0 END';
    const known = (value) => `CASE WHEN dirt < 0.97 THEN ${value} END`;
    const own = service === 'yellow'
        ? `${known('CAST(0 AS DOUBLE)')} AS ${isNew ? 'Airport_fee' : 'airport_fee'}`
        : `CAST(NULL AS ${isNew ? 'DOUBLE' : 'INT'}) AS ehail_fee, ${known(`CAST(1 AS ${count})`)} AS trip_type`;
    return `CAST(1 + i % 2 AS ${zone}) AS VendorID, pickup AS ${prefix}_pickup_datetime, dropoff AS ${prefix}_dropoff_datetime,
    ${known(`CAST(1 + floor(5 * pow(wait, 6)) AS ${count})`)} AS passenger_count, CAST(distance AS DOUBLE) AS trip_distance,
    ${known(`CAST(1 AS ${count})`)} AS RatecodeID, ${known("'N'")} AS store_and_fwd_flag,
    CAST(pu AS ${zone}) AS PULocationID, CAST(dest AS ${zone}) AS DOLocationID,
    CAST(CASE WHEN tip < 0.7 THEN 1 ELSE 2 END AS BIGINT) AS payment_type, CAST(fare AS DOUBLE) AS fare_amount,
    CAST(0.5 AS DOUBLE) AS extra, CAST(0.5 AS DOUBLE) AS mta_tax, ${tip} AS tip_amount, CAST(0 AS DOUBLE) AS tolls_amount,
    CAST(1 AS DOUBLE) AS improvement_surcharge, round(fare + 4.5 + ${tip}, 2) AS total_amount,
    ${known('CAST(2.5 AS DOUBLE)')} AS congestion_surcharge, ${own}`;
}


/***/ }),

/***/ 93759:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  defineTables: () => (/* binding */ defineTables)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.cache/bundle/shared/duckdb/database.js
var duckdb_database = __webpack_require__(31706);
// EXTERNAL MODULE: ./.cache/bundle/shared/duckdb/small-table.js
var small_table = __webpack_require__(42577);
// EXTERNAL MODULE: ./.cache/bundle/shared/errors.js
var errors = __webpack_require__(71144);
// EXTERNAL MODULE: ./.cache/bundle/shared/hash.js
var hash = __webpack_require__(14971);
// EXTERNAL MODULE: ./.cache/bundle/shared/scratch.js
var scratch = __webpack_require__(64409);
// EXTERNAL MODULE: ./.cache/bundle/shared/text/decode.js
var decode = __webpack_require__(18505);
// EXTERNAL MODULE: ./.cache/bundle/trips/analysis/duckdb/user-sql.js
var user_sql = __webpack_require__(46879);
// EXTERNAL MODULE: ./.cache/bundle/trips/analysis/duckdb/views.js
var duckdb_views = __webpack_require__(26123);
// EXTERNAL MODULE: ./.cache/bundle/trips/analysis/own-rows.js
var own_rows = __webpack_require__(103);
// EXTERNAL MODULE: ./.cache/bundle/trips/analysis/sql-text.js
var sql_text = __webpack_require__(65141);
// EXTERNAL MODULE: ./.cache/bundle/trips/demo/source.js
var source = __webpack_require__(65219);
// EXTERNAL MODULE: ./.cache/bundle/trips/demo/trips.js
var trips = __webpack_require__(75468);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/dataset.js
var datasets_dataset = __webpack_require__(19004);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/services.js
var services = __webpack_require__(37754);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/tables/rows.js
var tables_rows = __webpack_require__(20231);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/zones.js
var zones = __webpack_require__(77935);
// EXTERNAL MODULE: ./.cache/bundle/shared/text/fields.js
var fields = __webpack_require__(39506);
;// CONCATENATED MODULE: ./.cache/bundle/trips/own/header.js
// The comments in which a table's file gives its key and its services.



function readHeader(sql) {
    const setting = (name) => {
        const [found, again] = sql.split('\n').flatMap((text, at) => {
            const value = new RegExp(`^\\s*--\\s*${name}s?\\s*:(.*)`, 'i').exec(text)?.[1];
            return value === undefined ? [] : { line: at + 1, items: value.toLowerCase().match(/[^\s,;"`()]+/g) ?? [] };
        });
        if (again)
            throw new user_sql/* Mistake */.Fp(again.line, `the ${name} is given a second time. Keep one line.`);
        return found;
    };
    const [key, named] = [setting('key'), setting('service')];
    if (!key?.items.length) {
        throw new user_sql/* Mistake */.Fp(key?.line ?? 1, 'it has no key. Start it with a line such as: -- key: service, year_month');
    }
    const items = key.items;
    const twice = items.find((name, at) => items.indexOf(name) < at);
    if (twice)
        throw new user_sql/* Mistake */.Fp(key.line, `the key repeats ${twice}. Name it once.`);
    if (!items.includes('year_month') && !items.includes('date')) {
        throw new user_sql/* Mistake */.Fp(key.line, 'the key has no month. Add year_month or date, as a table is computed a month at a time.');
    }
    const known = (named?.items ?? services/* SERVICES */.Bg).map((typed) => {
        const service = (0,fields/* sameName */.q)(typed, services/* SERVICES */.Bg);
        if (!service)
            throw new user_sql/* Mistake */.Fp(named?.line ?? 1, `${typed} is no service. Give some of ${services/* SERVICES */.Bg.join(', ')}.`);
        return service;
    });
    const [first, ...others] = services/* SERVICES */.Bg.filter((service) => known.includes(service));
    if (!first)
        throw new user_sql/* Mistake */.Fp(named?.line ?? 1, `it names no service. Give some of ${services/* SERVICES */.Bg.join(', ')}.`);
    if (others.length > 0 && !items.includes('service')) {
        throw new user_sql/* Mistake */.Fp(key.line, 'the key would repeat for each service. Add service to it, or a line such as: -- services: yellow');
    }
    return { key: items, keyLine: key.line, services: [first, ...others] };
}

;// CONCATENATED MODULE: ./.cache/bundle/trips/own/define.js
// Works out each table from its SQL, and tries it on made-up trips, so that a mistake shows before any download.


















const SAMPLE = { month: '2024-01', rows: 300 };
const TYPES = [
    [/^U?(TINYINT|SMALLINT|INTEGER|BIGINT|HUGEINT)$/, 'integer'],
    [/^(FLOAT|DOUBLE|DECIMAL\([\d, ]+\))$/, 'real'],
    [/^DATE$/, 'date'],
    [/^(VARCHAR|BOOLEAN|TIMESTAMP\w*|TIME)$/, 'text'],
];
/** `views` go by name. A mistake is a `UsageError` with the file and the line. */
function defineTables(files, views) {
    return (0,duckdb_database/* withDuckDb */.ub)(async (database) => {
        await (0,duckdb_views/* prepareDatabase */.xk)(database, (0,zones/* parseZones */.N3)(Buffer.from((0,source/* zoneList */.j)()), 'The made-up zone list'));
        await (0,user_sql/* addUserMacros */.I2)(database);
        for (const [name, { types, rows }] of views)
            await (0,small_table/* createTable */.Z)(database, name, types, rows);
        await (0,scratch/* withScratch */.h)((folder) => makeSample(database, folder));
        await database.run('SET enable_external_access = false');
        const tables = [];
        for (const file of files) {
            const table = await define_define(database, file, views).catch((error) => {
                throw error instanceof user_sql/* Mistake */.Fp ? new errors/* UsageError */.eb(`${file.path}, line ${error.line}: ${error.message}`) : error;
            });
            tables.push(table);
        }
        return tables;
    });
}
async function makeSample(database, folder) {
    const parts = [];
    for (const dataset of services/* SERVICES */.Bg.map((service) => (0,datasets_dataset/* datasetOf */.gA)(service, SAMPLE.month))) {
        await (0,trips/* writeTrips */.Q)(database, dataset, SAMPLE.rows, (0,external_node_path_.join)(folder, dataset.name));
        parts.push(`(${await (0,duckdb_views/* tripsQuery */.nL)(database, dataset, (0,external_node_path_.join)(folder, dataset.name))})`);
    }
    await database.run(`CREATE TABLE "made-up trips" AS ${parts.join(' UNION ALL ')}`);
}
const showSample = (database, service) => database.run(`CREATE OR REPLACE TEMP VIEW trips AS FROM "made-up trips" WHERE service = ${(0,duckdb_database/* literal */.eu)(service)}`);
async function define_define(database, { name, file, path, bytes }, views) {
    const sql = (0,decode/* decodeText */.g)(bytes, path);
    const query = await (0,user_sql/* parseQuery */.mA)(database, sql);
    const { key, keyLine, services } = readHeader(sql);
    await showSample(database, services[0]);
    const columns = columnsOf(await (0,user_sql/* bind */.oI)(database, query, ['trips', 'zones', ...views.keys()]), sql);
    const lacking = key.find((column) => !(column in columns));
    if (lacking) {
        throw new user_sql/* Mistake */.Fp(keyLine, `the key has ${lacking}, which the query does not give. It gives ${Object.keys(columns).join(', ')}.`);
    }
    const reads = query.reads.filter((view) => view === 'trips' || view === 'zones' || views.has(view));
    const joined = Object.fromEntries(reads.flatMap((view) => (views.has(view) ? [[view, (0,hash/* fingerprint */.Rj)(views.get(view))]] : [])));
    const table = {
        name,
        priority: 0,
        services,
        key,
        columns,
        own: { file, sql, duckdbSql: query.sql, reads, views: joined },
    };
    await tryOut(database, table, query.sql, keyLine);
    return table;
}
function columnsOf(found, sql) {
    const names = found.map(([name]) => name.toLowerCase());
    const columns = found.map(([typed, sqlType], at) => {
        const [name, type] = [typed.toLowerCase(), TYPES.find(([pattern]) => pattern.test(sqlType))?.[1]];
        const [start = 0] = (0,sql_text/* statementStarts */.Vv)(sql);
        const place = sql.toLowerCase().indexOf(/[a-z]+\w*/.exec(name.replace('_star', ''))?.[0] ?? '', start);
        const mistake = (fault) => new user_sql/* Mistake */.Fp((0,sql_text/* lineAt */.mh)(sql, Math.max(start, place)), fault);
        if (!/^[a-z][a-z0-9_]{0,63}$/.test(name))
            throw mistake(`the column ${typed} needs a name of letters, digits and _. Give it one with AS.`);
        if (names.indexOf(name) < at)
            throw mistake(`two columns are named ${name}. Rename one with AS.`);
        if (!type)
            throw mistake(`${name} has the type ${sqlType}, which a table can't hold. Make it a number, a date or text.`);
        if (name === 'year_month' && sqlType !== 'VARCHAR')
            throw mistake('year_month must be text such as 2024-01. Take that of trips.');
        return [name, type];
    });
    return Object.fromEntries(columns);
}
/** A query that fails on the made-up values may do well on real ones, so only what its rows prove counts. */
async function tryOut(database, table, sql, keyLine) {
    for (const dataset of table.services.map((service) => (0,datasets_dataset/* datasetOf */.gA)(service, SAMPLE.month))) {
        await showSample(database, dataset.service);
        const result = await database.runAndReadAll((0,own_rows/* outerQuery */.U7)(table, sql, duckdb_database/* identifier */.Cv)).catch(() => undefined);
        const all = (0,own_rows/* rowsFrom */.G8)(table, result?.getRows() ?? []);
        const rows = all.filter((row) => (0,tables_rows/* datasetOfRow */.ko)(table, row) === dataset.name);
        if (all.length > 0 && rows.length === 0 && table.own?.reads.every((view) => !table.own?.views[view])) {
            throw new user_sql/* Mistake */.Fp(keyLine, 'its rows are not of the month and service of their trips. Take year_month or date, and service, from trips.');
        }
        if ((0,own_rows/* repeatedKey */.m$)(table, rows)) {
            throw new user_sql/* Mistake */.Fp(keyLine, `the key repeats: several rows have the same ${table.key.join(', ')}. Add the other columns that they are grouped by.`);
        }
    }
}


/***/ }),

/***/ 51609:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rv: () => (/* binding */ asyncBufferFromFile)
/* harmony export */ });
/* harmony import */ var fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79896);
/**
 * @import {AsyncBuffer} from '../src/types.js'
 */





/**
 * Construct an AsyncBuffer for a local file using node fs package.
 *
 * @param {string} filename
 * @returns {Promise<AsyncBuffer>}
 */
async function asyncBufferFromFile(filename) {
  const { size } = await fs__WEBPACK_IMPORTED_MODULE_0__.promises.stat(filename)
  return {
    byteLength: size,
    slice(start, end) {
      if (start === end) return Promise.resolve(new ArrayBuffer(0))
      // read file slice (createReadStream end is inclusive)
      const reader = (0,fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)(filename, { start, end: end === undefined ? undefined : end - 1 })
      return new Promise((resolve, reject) => {
        /** @type {any[]} */
        const chunks = []
        reader.on('data', chunk => chunks.push(chunk))
        reader.on('error', reject)
        reader.on('end', () => {
          const buffer = Buffer.concat(chunks)
          if (buffer.byteOffset === 0 && buffer.byteLength === buffer.buffer.byteLength) {
            resolve(buffer.buffer)
          } else {
            // small buffers share node's allocation pool
            resolve(buffer.buffer.slice(buffer.byteOffset, buffer.byteOffset + buffer.byteLength))
          }
        })
      })
    },
  }
}


/***/ })

};
