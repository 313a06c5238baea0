export const id = 299;
export const ids = [299];
export const modules = {

/***/ 79265:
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

/***/ 16134:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ Backoff)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23424);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(46205);


/** Waits 2, 4, 8, 16 s and so on, up to a total. It is not p-retry because a resumed download shares and resets it. */
class Backoff {
    what;
    totalMs;
    context;
    onRetry;
    waited = 0;
    tries = 1;
    constructor(what, totalMs, context, onRetry = async () => { }) {
        this.what = what;
        this.totalMs = totalMs;
        this.context = context;
        this.onRetry = onRetry;
    }
    async after(error) {
        this.context.signal?.throwIfAborted();
        if (!(error instanceof _source_js__WEBPACK_IMPORTED_MODULE_0__/* .Transient */ .Rc) || (error instanceof _source_js__WEBPACK_IMPORTED_MODULE_0__/* .Refused */ .Lw && !error.ambiguous))
            throw error;
        const wait = Math.min(1000 * 2 ** this.tries, 60_000, this.totalMs - this.waited);
        if (wait <= 0)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`${error.message} (tried ${this.tries === 1 ? 'once' : `${this.tries} times`})`, {
                cause: error,
            });
        this.context.log.warn(`${this.what}: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}; trying again in ${wait / 1000} s`);
        await this.onRetry(error);
        this.waited += wait;
        this.tries++;
        await this.context.clock.sleep(wait, this.context.signal);
    }
    reset() {
        this.waited = 0;
        this.tries = 1;
    }
    async run(attempt) {
        for (;;) {
            try {
                return await attempt();
            }
            catch (error) {
                await this.after(error);
            }
        }
    }
}


/***/ }),

/***/ 4833:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IJ: () => (/* binding */ linkOf),
/* harmony export */   UD: () => (/* binding */ compare),
/* harmony export */   i7: () => (/* binding */ isHeld)
/* harmony export */ });
/* harmony import */ var _datasets_dataset_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53167);
/* harmony import */ var _datasets_month_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(18849);
/* harmony import */ var _datasets_services_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70999);
/* harmony import */ var _zones_zones_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2270);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46205);





const linkOf = (source, dataset, entry) => entry?.editedLink ?? source.tripLink(dataset);
const isHeld = (entry, file) => file !== undefined && file.size === entry?.receipt?.size;
/** How the lake's copy stands to the source's. One try: it throws if the source will not say. */
async function compare(dataset, entry, file, context) {
    const link = linkOf(context.source, dataset, entry);
    const receipt = isHeld(entry, file) ? entry?.receipt : undefined;
    if (!receipt) {
        const mayBeUnpublished = (0,_source_js__WEBPACK_IMPORTED_MODULE_3__/* .isHttp */ .Zc)(link) && !entry?.editedLink && dataset.month > (0,_datasets_month_js__WEBPACK_IMPORTED_MODULE_4__/* .lastOverdueMonth */ .lD)(context.clock.now());
        return mayBeUnpublished && !(await lookUp(dataset, link, context)) ? 'unpublished' : 'missing';
    }
    const remote = await lookUp(dataset, link, context);
    if (!remote)
        return 'withdrawn';
    const sameSize = remote.size === undefined || remote.size === (receipt.converted ?? receipt).size;
    return sameSize && remote.etag === receipt.etag ? 'current' : 'changed';
}
/** The file, or undefined if the source surely lacks it. A refusal proves that only while other files are served. */
async function lookUp(dataset, link, context) {
    const ask = () => context.source.via(link).probe(link).catch(onlyRefusal);
    const first = await ask();
    if (!(first instanceof _source_js__WEBPACK_IMPORTED_MODULE_3__/* .Refused */ .Lw))
        return first;
    if (!(0,_source_js__WEBPACK_IMPORTED_MODULE_3__/* .isHttp */ .Zc)(link))
        return undefined;
    if (!(await servesOthers(dataset, first, context))) {
        const cause = first.ambiguous ? 'this machine is blocked' : 'the source has moved';
        throw new _source_js__WEBPACK_IMPORTED_MODULE_3__/* .Transient */ .Rc(`${first.message}, as do months known to exist, so ${cause}`);
    }
    // A rate limit may have lifted between the two requests.
    for (let again = 0; first.ambiguous && again < 2; again++) {
        const answer = await ask();
        if (!(answer instanceof _source_js__WEBPACK_IMPORTED_MODULE_3__/* .Refused */ .Lw))
            return answer;
    }
    return undefined;
}
async function servesOthers({ name, service, month }, refusal, context) {
    const { source, catalog, clock } = context;
    const entries = [...(await catalog.entries()).values()];
    const fetched = entries.findLast(({ dataset, receipt }) => dataset !== name && receipt?.link.startsWith(`${source.location}/`));
    const guesses = fetched ? [] : [(0,_datasets_month_js__WEBPACK_IMPORTED_MODULE_4__/* .addMonths */ .PS)(month, -1), (0,_datasets_month_js__WEBPACK_IMPORTED_MODULE_4__/* .addMonths */ .PS)(month, -2), (0,_datasets_month_js__WEBPACK_IMPORTED_MODULE_4__/* .addMonths */ .PS)(month, -3), (0,_datasets_services_js__WEBPACK_IMPORTED_MODULE_1__/* .firstMonth */ .VY)(service)];
    const months = [(0,_datasets_month_js__WEBPACK_IMPORTED_MODULE_4__/* .lastOverdueMonth */ .lD)(clock.now()), ...guesses].filter((other) => other !== month);
    const links = [
        fetched?.receipt?.link ?? [],
        months.map((other) => source.tripLink((0,_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_0__/* .datasetOf */ .gA)(service, other))),
        refusal.ambiguous ? [] : source.referenceLink(_zones_zones_js__WEBPACK_IMPORTED_MODULE_2__/* .ZONE_LIST */ .yS),
    ];
    for (const link of new Set(links.flat())) {
        if (!((await source.via(link).probe(link).catch(onlyRefusal)) instanceof _source_js__WEBPACK_IMPORTED_MODULE_3__/* .Refused */ .Lw))
            return true;
    }
    return false;
}
function onlyRefusal(error) {
    if (error instanceof _source_js__WEBPACK_IMPORTED_MODULE_3__/* .Refused */ .Lw)
        return error;
    throw error;
}


/***/ }),

/***/ 14633:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  M: () => (/* binding */ fetchDatasets)
});

// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./.cache/bundle/base/errors.js
var errors = __webpack_require__(23424);
// EXTERNAL MODULE: ./.cache/bundle/datasets/dataset.js
var datasets_dataset = __webpack_require__(53167);
// EXTERNAL MODULE: ./.cache/bundle/lake/claim.js
var claim = __webpack_require__(6629);
// EXTERNAL MODULE: ./.cache/bundle/lake/format.js
var format = __webpack_require__(6406);
// EXTERNAL MODULE: ./.cache/bundle/text/numbers.js
var numbers = __webpack_require__(68063);
// EXTERNAL MODULE: ./.cache/bundle/fetch/backoff.js
var backoff = __webpack_require__(16134);
// EXTERNAL MODULE: ./.cache/bundle/fetch/compare.js
var compare = __webpack_require__(4833);
// EXTERNAL MODULE: ./.cache/bundle/fetch/source.js
var fetch_source = __webpack_require__(46205);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.cache/bundle/base/scratch.js
var scratch = __webpack_require__(79265);
// EXTERNAL MODULE: ./.cache/bundle/datasets/stored.js
var stored = __webpack_require__(17884);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./node_modules/hyparquet/src/metadata.js + 6 modules
var src_metadata = __webpack_require__(82421);
// EXTERNAL MODULE: ./.cache/bundle/datasets/services.js
var services = __webpack_require__(70999);
;// CONCATENATED MODULE: ./.cache/bundle/fetch/parquet-check.js





const MAX_FOOTER_BYTES = 8 << 20;
const MAGIC = 'PAR1';
const TRAILER_BYTES = 8;
const TIME_UNITS = { MILLIS: 'ms', MICROS: 'us', NANOS: 'ns' };
/** Watches a file go by, keeping only its two ends, and then says whether it is a whole trip file. */
class ParquetCheck {
    service;
    hash = (0,external_node_crypto_.createHash)('sha256');
    ring = Buffer.allocUnsafe(MAX_FOOTER_BYTES + TRAILER_BYTES);
    head = Buffer.alloc(0);
    size = 0;
    constructor(service) {
        this.service = service;
    }
    add(chunk) {
        if (this.head.length < MAGIC.length) {
            this.head = Buffer.concat([this.head, chunk.subarray(0, 80)]);
            if (!MAGIC.startsWith(this.head.toString('latin1', 0, MAGIC.length))) {
                throw new fetch_source/* BadContent */.VS(`it is not Parquet, but starts ${(0,errors/* quoted */.TL)((0,errors/* oneLine */.TN)(this.head.toString()))}`);
            }
        }
        this.hash.update(chunk);
        for (let at = 0; at < chunk.length;) {
            const position = this.size % this.ring.length;
            const piece = chunk.subarray(at, at + this.ring.length - position);
            this.ring.set(piece, position);
            at += piece.length;
            this.size += piece.length;
        }
        if (this.size > fetch_source/* MAX_DOWNLOAD_BYTES */.oe)
            throw new errors/* Failure */.HR('it is over the limit of 20 GiB');
    }
    finish(declaredSize) {
        const { size } = this;
        if (size === 0)
            throw new fetch_source/* BadContent */.VS('it is empty');
        if (size !== (declaredSize ?? size))
            throw new fetch_source/* BadContent */.VS(`it has ${size} bytes instead of ${declaredSize}`);
        const metadata = this.footer();
        const columns = Object.fromEntries((0,src_metadata/* parquetSchema */.YR)(metadata).children.map(({ element }) => [element.name, typeOf(element)]));
        const fault = (0,services/* layoutFault */.jt)(this.service, Object.keys(columns)) ?? timeFault(this.service, columns);
        if (fault)
            throw new errors/* Failure */.HR(fault);
        if (metadata.num_rows === 0n)
            throw new errors/* Failure */.HR('it has no rows');
        return { size, sha256: this.hash.digest('hex'), rows: Number(metadata.num_rows), columns };
    }
    footer() {
        const trailer = this.size > TRAILER_BYTES ? this.tail(TRAILER_BYTES) : undefined;
        if (trailer?.toString('latin1', 4) !== MAGIC)
            throw new fetch_source/* BadContent */.VS(`it is cut short: its ${this.size} bytes end in no Parquet footer`);
        const length = trailer.readUInt32LE(0);
        const dataEnd = this.size - TRAILER_BYTES - length;
        if (dataEnd < MAGIC.length)
            throw new fetch_source/* BadContent */.VS('its Parquet footer is damaged');
        if (length > MAX_FOOTER_BYTES)
            throw new errors/* Failure */.HR(`its Parquet footer is ${length} bytes, and the limit is 8 MiB`);
        try {
            const metadata = (0,src_metadata/* parquetMetadata */.m5)(new Uint8Array(this.tail(length + TRAILER_BYTES)).buffer);
            const columnChunks = metadata.row_groups.flatMap(({ columns }) => columns);
            const described = columnChunks.reduce((sum, { meta_data }) => sum + Number(meta_data?.total_compressed_size), MAGIC.length);
            if (described > dataEnd)
                throw new Error('it describes more data than the file holds');
            return metadata;
        }
        catch (error) {
            throw new fetch_source/* BadContent */.VS(`its Parquet footer is damaged: ${(0,errors/* messageOf */.bD)(error)}`);
        }
    }
    tail(length) {
        const start = (this.size - length) % this.ring.length;
        const first = this.ring.subarray(start, start + length);
        return Buffer.concat([first, this.ring.subarray(0, length - first.length)]);
    }
}
function typeOf({ type, logical_type, converted_type }) {
    if (logical_type?.type === 'TIMESTAMP')
        return `timestamp[${TIME_UNITS[logical_type.unit]}]`;
    if (converted_type?.startsWith('TIMESTAMP_'))
        return `timestamp[${TIME_UNITS[converted_type.slice(10)]}]`;
    if (type === 'INT96')
        return 'timestamp[ns]';
    if (logical_type?.type === 'NULL')
        return 'null';
    if (type === 'BYTE_ARRAY')
        return 'string';
    return (converted_type === 'DECIMAL' || converted_type === 'DATE' ? converted_type : (type ?? 'group')).toLowerCase();
}
/** A bare number does not say whether it counts seconds or nanoseconds. */
function timeFault(service, columns) {
    const times = Object.entries(services/* schema */.wQ.services[service].columns)
        .filter(([raw]) => services/* schema */.wQ.types[raw] === 'TIMESTAMP')
        .map(([, name]) => name.toLowerCase());
    // An int32 cannot be a time at all. It is how writers without a null type store a column with no values.
    const wrong = Object.entries(columns).find(([name, type]) => times.includes(name.toLowerCase()) && /^(int64|date)$/.test(type));
    return wrong && `its column ${wrong[0]} holds ${wrong[1]} values instead of timestamps`;
}

;// CONCATENATED MODULE: ./.cache/bundle/fetch/store.js







/** One try at bringing a file into the lake. The lake's copy is replaced only after every check has passed. */
async function store(transfer, context) {
    const { link, retries } = transfer;
    const { source, clock } = context;
    const from = (0,fetch_source/* isHttp */.Zc)(link)
        ? undefined
        : /\.(csv(?:\.gz)?)$/.exec(link.toLowerCase())?.[1];
    const stamp = () => ({ link: (0,fetch_source/* shown */.SP)(link), fetchedAt: new Date(clock.now()).toISOString() });
    if (!from) {
        const download = await source.via(link).open(link, retries);
        return { ...(await checkAndWrite(download, transfer, context)), etag: download.etag, ...stamp() };
    }
    const { size = 0, etag } = await source.via(link).probe(link);
    return (0,scratch/* withScratch */.h)(async (folder) => {
        const parquet = (0,external_node_path_.join)(folder, 'converted.parquet');
        const { convertCsv } = await __webpack_require__.e(/* import() */ 4020).then(__webpack_require__.bind(__webpack_require__, 14020));
        await convertCsv(link, parquet, transfer.dataset);
        const facts = await checkAndWrite(await source.via(parquet).open(parquet, retries), transfer, context);
        return { ...facts, etag, converted: { from, size }, ...stamp() };
    });
}
async function checkAndWrite(download, { dataset, link, claim }, { lake, signal }) {
    const check = new ParquetCheck(dataset.service);
    const checking = (step) => {
        try {
            return step();
        }
        catch (error) {
            if (!(error instanceof errors/* Failure */.HR))
                throw error;
            // A site that sent rubbish may do better next time; a folder will not.
            throw new (error instanceof fetch_source/* BadContent */.VS && (0,fetch_source/* isHttp */.Zc)(link) ? fetch_source/* Transient */.Rc : errors/* Failure */.HR)(`${(0,fetch_source/* shown */.SP)(link)}: ${error.message}`);
        }
    };
    let facts;
    async function* checked() {
        for await (const chunk of download.chunks) {
            signal?.throwIfAborted();
            checking(() => check.add(chunk));
            yield chunk;
        }
        facts = checking(() => check.finish(download.size));
        await claim.confirm();
    }
    await lake.writeStream((0,datasets_dataset/* sourceKey */.Zt)(dataset), checked());
    const file = await lake.stat((0,datasets_dataset/* sourceKey */.Zt)(dataset));
    if (!facts || file?.size !== facts.size)
        throw new fetch_source/* Transient */.Rc(`${lake.url((0,datasets_dataset/* sourceKey */.Zt)(dataset))} is not what was just written there`);
    await (0,stored/* noteChecksum */.wm)(lake, file, facts.sha256);
    return facts;
}

;// CONCATENATED MODULE: ./.cache/bundle/fetch/fetch.js










const MONTHS_AT_ONCE = 2;
/** Fetches each dataset that the lake lacks or that has changed. One that fails does not stop the others. */
async function fetchDatasets(datasets, context, force = false) {
    const { source, lake, catalog, clock } = context;
    if (datasets.length === 0)
        return [];
    await (0,format/* ensureFormat */.S)(lake);
    const listings = datasets.map((dataset) => ({ dataset, link: source.tripLink(dataset) }));
    await catalog.register(listings, new Date(clock.now()).toISOString());
    return (0,p_limit/* default */.A)(MONTHS_AT_ONCE).map(datasets, async (dataset) => {
        try {
            context.signal?.throwIfAborted();
            return await (0,claim/* withClaim */.d)(lake, dataset.name, context, (claim) => fetchClaimed(dataset, claim, force, context));
        }
        catch (error) {
            return { dataset: dataset.name, outcome: 'failed', error: withRemedy(error) };
        }
    });
}
async function fetchClaimed(dataset, claim, force, context) {
    const { source, lake, catalog, clock, log } = context;
    const { name } = dataset;
    const record = (state, error, receipt) => catalog.record(dataset, { state, at: new Date(clock.now()).toISOString(), error }, receipt);
    const retries = new backoff/* Backoff */.n(name, context.retryMs, context, (error) => record('fetching', (0,errors/* messageOf */.bD)(error)));
    const entry = await catalog.entry(dataset);
    const file = await lake.stat((0,datasets_dataset/* sourceKey */.Zt)(dataset));
    try {
        const standing = await retries.run(() => (0,compare/* compare */.UD)(dataset, entry, file, context));
        const settled = standing === 'unpublished' || standing === 'withdrawn' || (standing === 'current' && !force);
        if (settled) {
            const state = standing === 'unpublished' ? 'missing' : 'fetched';
            if (((await catalog.entry(dataset))?.state ?? 'missing') !== state)
                await record(state);
            log.info(`${name}: ${standing === 'unpublished' ? 'not published yet' : 'already in the lake'}`);
            return { dataset: name, outcome: standing === 'unpublished' ? standing : 'skipped', receipt: entry?.receipt };
        }
        log.info(`${name}: fetching${standing === 'changed' ? ' again, as it changed at the source' : ''}`);
        await record('fetching');
        const receipt = await retries.run(() => store({ dataset, link: (0,compare/* linkOf */.IJ)(source, dataset, entry), claim, retries }, context));
        await record('fetched', undefined, receipt);
        log.info(`${name}: fetched ${(0,numbers/* count */.U9)(receipt.rows)} rows, ${(0,numbers/* megabytes */.ix)(receipt.size)}`);
        return { dataset: name, outcome: 'fetched', receipt };
    }
    catch (error) {
        await record('failed', withRemedy(error)).catch((other) => log.warn(`${name}: ${(0,errors/* messageOf */.bD)(other)}`));
        throw error;
    }
}
function withRemedy(error) {
    const message = (0,errors/* messageOf */.bD)(error);
    if (message.endsWith('.'))
        return message;
    const cause = error instanceof errors/* Failure */.HR && error.cause ? error.cause : error;
    if (cause instanceof fetch_source/* Refused */.Lw && cause.ambiguous) {
        return `${message}. The month should exist, so this machine may be blocked: try later, or give a mirror as the source.`;
    }
    return `${message}. ${(0,errors/* diskRemedy */.kP)(message) ?? 'Check the source; the next run takes this month again.'}`;
}


/***/ }),

/***/ 6931:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ fetchReference)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23424);
/* harmony import */ var _lake_format_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6406);
/* harmony import */ var _lake_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9487);
/* harmony import */ var _zones_zones_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2270);
/* harmony import */ var _backoff_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16134);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46205);






const MAX_BYTES = 20 << 20;
const VERSIONS_KEY = 'catalog/reference.json';
/** Each file with its check, which throws if the bytes are something else. */
const FILES = {
    [_zones_zones_js__WEBPACK_IMPORTED_MODULE_0__/* .ZONE_LIST */ .yS]: _zones_zones_js__WEBPACK_IMPORTED_MODULE_0__/* .parseZones */ .N3,
    [_zones_zones_js__WEBPACK_IMPORTED_MODULE_0__/* .ZONE_SHAPES */ .Uq]: (body, link) => {
        if (body.indexOf('PK') !== 0 || !body.includes('PK\x05\x06'))
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`${link} is not a whole zip file`);
    },
};
/** Brings the zone list and shapes, where the source has them. Trips can do without, so trouble is only a warning. */
async function fetchReference(context) {
    const { source, lake, log } = context;
    const versions = (await (0,_lake_json_js__WEBPACK_IMPORTED_MODULE_4__/* .readJson */ .V)(lake, VERSIONS_KEY)) ?? {};
    for (const [name, check] of Object.entries(FILES)) {
        const link = source.referenceLink(name);
        const key = `reference/${name}`;
        try {
            const { etag } = await source.via(link).probe(link);
            if (etag && etag === versions[name] && (await lake.stat(key)))
                continue;
            const body = await download(link, context);
            check(body, link);
            await (0,_lake_format_js__WEBPACK_IMPORTED_MODULE_5__/* .ensureFormat */ .S)(lake);
            await lake.write(key, body);
            await (0,_lake_json_js__WEBPACK_IMPORTED_MODULE_4__/* .writeJson */ .G)(lake, VERSIONS_KEY, Object.assign(versions, { [name]: etag }));
        }
        catch (error) {
            if ((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .isBug */ .X9)(error))
                throw error;
            if (!(error instanceof _source_js__WEBPACK_IMPORTED_MODULE_2__/* .Refused */ .Lw))
                log.warn(`${name} was not updated: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}`);
            else if (name === _zones_zones_js__WEBPACK_IMPORTED_MODULE_0__/* .ZONE_LIST */ .yS && !(await lake.stat(key)))
                log.warn(`Zones will have no names: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}`);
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
                throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`${link} is over the limit of 20 MiB`);
            chunks.push(chunk);
        }
        return Buffer.concat(chunks);
    });
}


/***/ }),

/***/ 6629:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ withClaim)
/* harmony export */ });
/* unused harmony export CLAIM_LIFE_MS */
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23424);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9487);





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
    const put = () => (0,_json_js__WEBPACK_IMPORTED_MODULE_3__/* .writeJson */ .G)(lake, key, { machine: machine(), pid: process.pid, expires: clock.now() + CLAIM_LIFE_MS });
    const contested = () => anotherHolds(lake, name, key, clock.now());
    for (let round = 0;; round++) {
        if (round === 0 || !(await contested())) {
            await put();
            if (!(await contested()))
                break;
            await lake.remove(key);
        }
        if (round === 0)
            log.info(`${name}: waiting for another run, which has claimed it`);
        await clock.sleep(Math.min(200 * (round + 1), 5000) * (0.5 + Math.random()), signal);
    }
    const confirm = async () => {
        if (!(await lake.stat(key)))
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`Another run took over ${name} while this one was held up. Run again.`);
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
        const ticket = await (0,_json_js__WEBPACK_IMPORTED_MODULE_3__/* .readJson */ .V)(lake, key);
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
        return (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) === 'ESRCH';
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


/***/ })

};
