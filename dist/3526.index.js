export const id = 3526;
export const ids = [3526];
export const modules = {

/***/ 63526:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: () => (/* binding */ main)
/* harmony export */ });
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(71144);
/* harmony import */ var _shared_storage_open_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35249);
/* harmony import */ var _trips_publish_publish_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(37381);
/* harmony import */ var _trips_publish_settings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1897);
/* harmony import */ var _support_inputs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38152);
/* harmony import */ var _support_mask_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25161);
/* harmony import */ var _support_outputs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(14171);
/* harmony import */ var _support_summary_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(55701);
/* harmony import */ var _taxi_surroundings_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(60235);









async function main(action) {
    for (const url of [action.env.INPUT_MYSQL, action.env.INPUT_ELASTICSEARCH])
        (0,_support_mask_js__WEBPACK_IMPORTED_MODULE_4__/* .maskUrlPassword */ .j)(url);
    (0,_support_mask_js__WEBPACK_IMPORTED_MODULE_4__/* .mask */ .d)(action.env['INPUT_ELASTICSEARCH-API-KEY']?.trim());
    const settings = (0,_support_inputs_js__WEBPACK_IMPORTED_MODULE_3__/* .readInputs */ .K)({ ..._trips_publish_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .publishFields */ .l, ..._taxi_surroundings_js__WEBPACK_IMPORTED_MODULE_7__/* .lakeInput */ .a });
    const around = (0,_taxi_surroundings_js__WEBPACK_IMPORTED_MODULE_7__/* .surroundings */ .i)(action);
    const context = { ...around, lake: await (0,_shared_storage_open_js__WEBPACK_IMPORTED_MODULE_0__/* .lakeAt */ .fc)(settings.lake, around) };
    const result = await (0,_trips_publish_publish_js__WEBPACK_IMPORTED_MODULE_1__/* .publish */ .m)(await (0,_trips_publish_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .openTargets */ .R)(settings, context, (name) => name), context, settings.tables);
    const lines = (0,_trips_publish_publish_js__WEBPACK_IMPORTED_MODULE_1__/* .describePublish */ .J)(result);
    for (const line of lines)
        action.log.info(line);
    const sent = result.targets.flatMap(({ target, tables }) => tables.map((each) => ({ target, ...each })));
    (0,_support_outputs_js__WEBPACK_IMPORTED_MODULE_5__/* .setOutputs */ .n)({ changed: sent.some(({ changed }) => changed) });
    const rows = sent.map((each) => [each.target, each.table, each.rows, each.changed ? 'replaced' : 'unchanged']);
    await (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_6__/* .writeSummary */ .Sy)((0,_support_summary_js__WEBPACK_IMPORTED_MODULE_6__/* .heading */ .R_)('Publishing'), ...lines.map((line) => (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_6__/* .paragraph */ .FY)(line)), rows.length > 0 ? (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_6__/* .table */ .tp)(['target', 'table', 'rows', 'outcome'], rows) : undefined);
    const errors = result.targets.flatMap(({ error }) => error ?? []);
    if (errors.length > 0)
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .Failure */ .HR(errors.join(' '));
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

/***/ 37381:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ describePublish),
/* harmony export */   m: () => (/* binding */ publish)
/* harmony export */ });
/* harmony import */ var _shared_context_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34779);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(71144);
/* harmony import */ var _shared_hash_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14971);
/* harmony import */ var _shared_storage_claim_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14365);
/* harmony import */ var _shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(43589);
/* harmony import */ var _lake_format_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(57345);
/* harmony import */ var _lake_tables_own_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4156);
/* harmony import */ var _lake_tables_stored_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50105);
/* harmony import */ var _target_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(49113);









/** Sends whole tables to each target. One target that fails does not stop the others. */
async function publish(targets, context, asked) {
    const { lake } = context;
    const generated = (await (0,_lake_format_js__WEBPACK_IMPORTED_MODULE_5__/* .readFormat */ .C)(lake))?.generated ?? false;
    const tables = (await (0,_lake_tables_own_js__WEBPACK_IMPORTED_MODULE_3__/* .chosenTables */ .o8)(lake, asked)).filter(({ format }) => !format);
    // Otherwise a mistyped lake would empty every target.
    if ((await (0,_lake_tables_stored_js__WEBPACK_IMPORTED_MODULE_4__/* .analysedYears */ .Wq)(lake)).length === 0) {
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .Failure */ .HR(`${lake.url()} holds no tables to publish. Run tlc analyze first, or check the lake.`);
    }
    return (0,_shared_storage_claim_js__WEBPACK_IMPORTED_MODULE_2__/* .withClaim */ .d)(lake, 'publish', context, async () => {
        const years = await (0,_lake_tables_stored_js__WEBPACK_IMPORTED_MODULE_4__/* .analysedYears */ .Wq)(lake);
        const loads = [];
        for (const table of tables) {
            const rows = await (0,_lake_tables_stored_js__WEBPACK_IMPORTED_MODULE_4__/* .readTable */ .xz)(lake, table, years);
            loads.push({ table, rows, generated, content: (0,_shared_hash_js__WEBPACK_IMPORTED_MODULE_1__/* .fingerprint */ .Rj)(_target_js__WEBPACK_IMPORTED_MODULE_7__/* .FORMAT */ .uB, table.columns, generated, rows) });
        }
        const results = [];
        for (const target of targets)
            results.push(await send(target, loads, context));
        return { generated, targets: results };
    });
}
async function send(target, loads, { signal, log }) {
    log.info(`Publishing to ${target.name}`);
    try {
        const changed = await (0,_shared_context_js__WEBPACK_IMPORTED_MODULE_0__/* .doing */ .Yp)(log, target.name, `publishing ${(0,_shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_8__/* .counted */ .hS)(loads.length, 'table')}`, () => target.publish(loads));
        const tables = loads.map((load) => ({
            table: load.table.name,
            rows: load.rows.length,
            changed: changed.includes(load),
        }));
        return { target: target.name, tables };
    }
    catch (error) {
        signal?.throwIfAborted();
        if (!(error instanceof _shared_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .Failure */ .HR))
            throw error;
        return { target: target.name, tables: [], error: (0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .messageOf */ .bD)(error) };
    }
}
/** A line for each target. */
function describePublish({ generated, targets }) {
    const lines = targets.map(({ target, tables, error }) => {
        const changed = tables.filter(({ changed }) => changed);
        const rows = changed.reduce((sum, { rows }) => sum + rows, 0);
        if (error)
            return `${target}: failed.`;
        if (changed.length === 0)
            return `${target}: already up to date.`;
        return `${target}: published ${(0,_shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_8__/* .counted */ .hS)(changed.length, 'table')}, ${(0,_shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_8__/* .counted */ .hS)(rows, 'row')}.`;
    });
    return generated ? [...lines, 'These trips are generated, not real.'] : lines;
}


/***/ }),

/***/ 1897:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ openTargets),
/* harmony export */   l: () => (/* binding */ publishFields)
/* harmony export */ });
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(71144);
/* harmony import */ var _shared_mysql_address_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95502);
/* harmony import */ var _shared_storage_open_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35249);
/* harmony import */ var _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39506);
/* harmony import */ var _lake_tables_definitions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13202);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(86709);






const publishFields = {
    mysql: (0,_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .described */ .WY)((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)().optional(), 'a MySQL database; to hide its password, set TLC_MYSQL', 'mysql://...'),
    elasticsearch: (0,_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .described */ .WY)((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)().optional(), 'an Elasticsearch or OpenSearch server; to hide its password, set TLC_ELASTICSEARCH', 'url'),
    elasticsearchApiKey: (0,_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .described */ .WY)((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)().optional(), 'its API key; best set as TLC_ELASTICSEARCH_API_KEY', 'key'),
    indexPrefix: (0,_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .described */ .WY)((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)('lower-case letters, digits, _ and -', /^[a-z0-9][a-z0-9_-]{0,99}$/).default('tlc'), 'what the names of its aliases start with (default: tlc)', 'name'),
    glueDatabase: (0,_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .described */ .WY)((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)('lower-case letters, digits and _, as Athena needs', /^[a-z0-9_]{1,255}$/).optional(), 'a Glue database; the lake must be on S3', 'name'),
    keepSnapshots: (0,_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .described */ .WY)((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .wholeNumber */ .rD)(1, 1000).default(3), 'how many of each Glue table to keep (default: 3)', 'n'),
    tables: (0,_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .tablesField */ .aK)(_lake_tables_definitions_js__WEBPACK_IMPORTED_MODULE_3__/* .SUMMARY_TABLES */ .Tj),
};
/** Refuses a wrong setting before any target is written to. `label` says what the user calls a setting. */
async function openTargets(settings, context, label) {
    const { mysql, elasticsearch, glueDatabase } = settings;
    const targets = [];
    if (mysql)
        targets.push((await Promise.all(/* import() */[__webpack_require__.e(7588), __webpack_require__.e(3464)]).then(__webpack_require__.bind(__webpack_require__, 3464))).mySqlTarget((0,_shared_mysql_address_js__WEBPACK_IMPORTED_MODULE_0__/* .parseMySqlUrl */ .N)(mysql, label('mysql'))));
    if (elasticsearch) {
        const { SearchServer } = await __webpack_require__.e(/* import() */ 430).then(__webpack_require__.bind(__webpack_require__, 30430));
        const server = new SearchServer(elasticsearch, settings.elasticsearchApiKey, label('elasticsearch'), context);
        targets.push((await __webpack_require__.e(/* import() */ 8962).then(__webpack_require__.bind(__webpack_require__, 28962))).searchTarget(server, settings.indexPrefix, context));
    }
    if (glueDatabase) {
        if (!(0,_shared_storage_open_js__WEBPACK_IMPORTED_MODULE_1__/* .isOnS3 */ .s8)(context.lake)) {
            throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`${label('glue-database')} needs a lake that Athena can read. Give an s3:// lake.`);
        }
        targets.push((await Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(3878), __webpack_require__.e(1461), __webpack_require__.e(5819)]).then(__webpack_require__.bind(__webpack_require__, 5819))).glueTarget(glueDatabase, settings.keepSnapshots, context));
    }
    if (targets.length > 0)
        return targets;
    const all = ['mysql', 'elasticsearch', 'glue-database'].map(label).join(', ');
    throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`There is nowhere to publish to. Give one or more of ${all}.`);
}


/***/ }),

/***/ 49113:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Zs: () => (/* binding */ stampOf),
/* harmony export */   oq: () => (/* binding */ inBatches),
/* harmony export */   sF: () => (/* binding */ describeLoad),
/* harmony export */   uB: () => (/* binding */ FORMAT)
/* harmony export */ });
/** Of the tables, indexes and snapshots that are published. Each carries it, and by it is known as ours. */
const FORMAT = 1;
const describeLoad = ({ generated }) => generated ? 'Generated trips, not real ones' : 'From the trip records of the NYC Taxi and Limousine Commission';
/** `20240615t120000000z`, which sorts by time and may be part of any name. */
const stampOf = (now) => new Date(now).toISOString().replace(/\W/g, '').toLowerCase();
const inBatches = (items, size) => Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));


/***/ })

};
