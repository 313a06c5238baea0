export const id = 4076;
export const ids = [4076];
export const modules = {

/***/ 12552:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: () => (/* binding */ main)
/* harmony export */ });
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(71144);
/* harmony import */ var _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39506);
/* harmony import */ var _shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(43589);
/* harmony import */ var _trips_analysis_survey_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45043);
/* harmony import */ var _trips_fetch_fetch_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34181);
/* harmony import */ var _trips_fetch_reference_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53380);
/* harmony import */ var _trips_open_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97796);
/* harmony import */ var _trips_plan_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(37773);
/* harmony import */ var _trips_progress_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(56703);
/* harmony import */ var _trips_settings_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(86709);
/* harmony import */ var _support_inputs_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(38152);
/* harmony import */ var _support_log_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(97779);
/* harmony import */ var _support_outputs_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(14171);
/* harmony import */ var _support_summary_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(55701);
/* harmony import */ var _taxi_surroundings_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(60235);















async function main(action) {
    const inputs = (0,_support_inputs_js__WEBPACK_IMPORTED_MODULE_8__/* .readInputs */ .K)({
        dataset: _trips_settings_js__WEBPACK_IMPORTED_MODULE_7__/* .datasetsField */ .Y7,
        force: _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt.default(false),
        ..._trips_settings_js__WEBPACK_IMPORTED_MODULE_7__/* .sourceFields */ .r9,
        ..._taxi_surroundings_js__WEBPACK_IMPORTED_MODULE_12__/* .lakeInput */ .a,
        ..._trips_settings_js__WEBPACK_IMPORTED_MODULE_7__/* .catalogFields */ .P5,
    }, 'source');
    const context = await (0,_trips_open_js__WEBPACK_IMPORTED_MODULE_4__/* .openFetch */ .v)(inputs, (0,_taxi_surroundings_js__WEBPACK_IMPORTED_MODULE_12__/* .surroundings */ .i)(action));
    (0,_trips_open_js__WEBPACK_IMPORTED_MODULE_4__/* .requireRoomForTrips */ .Aq)(context.lake);
    const stale = await (0,_trips_analysis_survey_js__WEBPACK_IMPORTED_MODULE_1__/* .tripsWanted */ .KG)(context.lake, { services: inputs.dataset.map(({ service }) => service) });
    const datasets = inputs.dataset.map((one) => (stale.some(({ name }) => name === one.name) ? (0,_trips_plan_js__WEBPACK_IMPORTED_MODULE_5__/* .asStale */ .Q)(one) : one));
    const results = await (0,_support_log_js__WEBPACK_IMPORTED_MODULE_9__/* .group */ .Os)('Fetching', async () => {
        const results = await (0,_trips_fetch_fetch_js__WEBPACK_IMPORTED_MODULE_2__/* .fetchDatasets */ .M)(datasets, context, inputs.force);
        await (0,_trips_fetch_reference_js__WEBPACK_IMPORTED_MODULE_3__/* .fetchReference */ .c)(context);
        return results;
    });
    const { outcome, receipt } = results[0] ?? {};
    (0,_support_outputs_js__WEBPACK_IMPORTED_MODULE_10__/* .setOutputs */ .n)({
        outcome,
        rows: receipt?.rows,
        sha256: receipt?.sha256,
        skipped: results.every(({ outcome }) => outcome === 'skipped'),
    });
    await (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_11__/* .writeSummary */ .Sy)((0,_support_summary_js__WEBPACK_IMPORTED_MODULE_11__/* .heading */ .R_)('Fetch'), (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_11__/* .table */ .tp)(['dataset', 'outcome', 'rows', 'size', 'SHA-256'], results.map(summaryRow)));
    const errors = (0,_trips_progress_js__WEBPACK_IMPORTED_MODULE_6__/* .fetchErrors */ .GS)(results);
    if (errors.length > 0)
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_13__/* .Failure */ .HR(errors.join(' '));
}
function summaryRow({ dataset, outcome, receipt, error }) {
    return [
        dataset,
        error ?? outcome,
        receipt && (0,_shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_14__/* .count */ .U9)(receipt.rows),
        receipt && (0,_shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_14__/* .megabytes */ .ix)(receipt.size),
        receipt?.sha256,
    ];
}


/***/ }),

/***/ 60235:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ lakeInput),
/* harmony export */   i: () => (/* binding */ surroundings)
/* harmony export */ });
/* harmony import */ var _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39506);
/* harmony import */ var _support_aws_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66444);
/* harmony import */ var _support_inputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38152);
/* harmony import */ var _support_mask_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25161);




/** It has no default, as a variable that is not set would otherwise send the results to a disk that goes with the job. */
const lakeInput = {
    lake: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)("a folder, an s3://bucket/prefix URL or branch:NAME, here or in the job's TLC_LAKE; if it comes from a variable, set that"),
};
function surroundings(context) {
    const { token } = (0,_support_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .readInputs */ .K)({ token: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)().optional() });
    // The second is the form in which git sends it.
    if (token)
        (0,_support_mask_js__WEBPACK_IMPORTED_MODULE_3__/* .mask */ .d)(token, Buffer.from(`x-access-token:${token}`).toString('base64'));
    return { ...context, aws: (0,_support_aws_js__WEBPACK_IMPORTED_MODULE_1__/* .actionAws */ .y)(), token };
}


/***/ }),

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

/***/ 14365:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ withClaim)
/* harmony export */ });
/* unused harmony export CLAIM_LIFE_MS */
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var _context_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34779);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(71144);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81239);






const RENEW_MS = 10_000;
const CLAIM_LIFE_MS = 60_000;
/**
 * Runs `work` while no other run holds the same name in this lake, waiting for its turn.
 * A run puts down a ticket and then looks for others, so of two that start together at least one sees the other
 * and steps back. That needs only consistent listings, which folders and S3 both have.
 */
async function withClaim(lake, name, context, work) {
    const { clock, log, signal } = context;
    const key = `catalog/claims/${name}.${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}.json`;
    const put = () => (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .writeJson */ .G)(lake, key, { machine: machine(), pid: process.pid, expires: clock.now() + CLAIM_LIFE_MS });
    const contested = () => anotherHolds(lake, name, key, clock.now());
    const take = async () => {
        await put();
        if (!(await contested()))
            return true;
        await lake.remove(key);
        return false;
    };
    if (!(await take())) {
        log.info(`${name}: waiting for another run, which has claimed it`);
        await (0,_context_js__WEBPACK_IMPORTED_MODULE_3__/* .doing */ .Yp)(log, name, 'waiting for another run', async () => {
            for (let round = 1;; round++) {
                await clock.sleep(Math.min(200 * round, 5000) * (0.5 + Math.random()), signal);
                if (!(await contested()) && (await take()))
                    return;
            }
        });
    }
    const confirm = async () => {
        if (!(await lake.stat(key)))
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .HR(`Another run took over ${name} while this one was held up. Run again.`);
    };
    let renewal = Promise.resolve();
    // A renewal that fails is made up for by the next; if they all fail, `confirm` tells.
    const timer = setInterval(() => {
        renewal = renewal
            .then(confirm)
            .then(put)
            .catch(() => { });
    }, RENEW_MS).unref();
    try {
        return await work({ confirm });
    }
    finally {
        clearInterval(timer);
        await renewal;
        await lake.remove(key).catch(() => { }); // it then expires
    }
}
async function anotherHolds(lake, name, ownKey, now) {
    for (const { key } of await lake.list('catalog/claims')) {
        if (key === ownKey || !key.startsWith(`catalog/claims/${name}.`))
            continue;
        const ticket = await (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .readJson */ .V)(lake, key);
        if (ticket && ticket.expires > now && !hasDied(ticket))
            return true;
        await lake.remove(key);
    }
    return false;
}
function hasDied(ticket) {
    if (ticket.machine !== machine())
        return false;
    try {
        process.kill(ticket.pid, 0);
        return false;
    }
    catch (error) {
        return (0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .codeOf */ .$N)(error) === 'ESRCH';
    }
}
/** Names the space in which a process id has meaning. Host names repeat across runners and containers. */
function machine() {
    try {
        const boot = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)('/proc/sys/kernel/random/boot_id', 'utf8').trim();
        return `${(0,node_os__WEBPACK_IMPORTED_MODULE_2__.hostname)()} ${boot} ${(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readlinkSync)('/proc/self/ns/pid')}`;
    }
    catch {
        return (0,node_os__WEBPACK_IMPORTED_MODULE_2__.hostname)();
    }
}


/***/ }),

/***/ 53380:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ fetchReference)
/* harmony export */ });
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71144);
/* harmony import */ var _shared_storage_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81239);
/* harmony import */ var _lake_format_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(57345);
/* harmony import */ var _lake_zones_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77935);
/* harmony import */ var _backoff_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12985);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86300);






const MAX_BYTES = 20 << 20;
const VERSIONS_KEY = 'catalog/reference.json';
/** Each file with its check, which throws if the bytes are something else. */
const FILES = {
    [_lake_zones_js__WEBPACK_IMPORTED_MODULE_0__/* .ZONE_LIST */ .yS]: _lake_zones_js__WEBPACK_IMPORTED_MODULE_0__/* .parseZones */ .N3,
    [_lake_zones_js__WEBPACK_IMPORTED_MODULE_0__/* .ZONE_SHAPES */ .Uq]: (body, link) => {
        if (body.indexOf('PK') !== 0 || !body.includes('PK\x05\x06'))
            throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`${link} is not a whole zip file`);
    },
};
/** Brings the zone list and shapes, where the source has them. Trips can do without, so trouble is only a warning. */
async function fetchReference(context) {
    const { source, lake, log } = context;
    const versions = (await (0,_shared_storage_json_js__WEBPACK_IMPORTED_MODULE_4__/* .readJson */ .V)(lake, VERSIONS_KEY)) ?? {};
    for (const [name, check] of Object.entries(FILES)) {
        const link = source.referenceLink(name);
        const key = `reference/${name}`;
        try {
            const { etag } = await source.via(link).probe(link);
            if (etag && etag === versions[name] && (await lake.stat(key)))
                continue;
            const body = await download(link, context);
            if (!(0,_source_js__WEBPACK_IMPORTED_MODULE_2__/* .isHttp */ .Zc)(link) && (await lake.read(key))?.equals(body))
                continue;
            check(body, link);
            await (0,_lake_format_js__WEBPACK_IMPORTED_MODULE_5__/* .ensureFormat */ .S)(lake);
            await lake.write(key, body);
            await (0,_shared_storage_json_js__WEBPACK_IMPORTED_MODULE_4__/* .writeJson */ .G)(lake, VERSIONS_KEY, Object.assign(versions, { [name]: etag }));
        }
        catch (error) {
            if ((0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .isBug */ .X9)(error))
                throw error;
            if (!(error instanceof _source_js__WEBPACK_IMPORTED_MODULE_2__/* .Refused */ .Lw))
                log.warn(`${name} was not updated: ${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}`);
            else if (name === _lake_zones_js__WEBPACK_IMPORTED_MODULE_0__/* .ZONE_LIST */ .yS && !(await lake.stat(key)))
                log.warn(`Zones will have no names: ${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}`);
        }
    }
}
function download(link, context) {
    const retries = new _backoff_js__WEBPACK_IMPORTED_MODULE_1__/* .Backoff */ .n(link, context.retryMs, context);
    return retries.run(async () => {
        const chunks = [];
        let size = 0;
        for await (const chunk of (await context.source.via(link).open(link, retries)).chunks) {
            size += chunk.length;
            if (size > MAX_BYTES)
                throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`${link} is over the limit of 20 MiB`);
            chunks.push(chunk);
        }
        return Buffer.concat(chunks);
    });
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


/***/ })

};
