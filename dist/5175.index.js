export const id = 5175;
export const ids = [5175];
export const modules = {

/***/ 12985:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ Backoff)
/* harmony export */ });
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71144);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86300);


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
            throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`${error.message} (tried ${this.tries === 1 ? 'once' : `${this.tries} times`})`, {
                cause: error,
            });
        this.context.log.warn(`${this.what}: ${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}; trying again in ${wait / 1000} s`);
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

/***/ 2682:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $1: () => (/* binding */ onlyRefusal),
/* harmony export */   IJ: () => (/* binding */ linkOf),
/* harmony export */   UD: () => (/* binding */ compare),
/* harmony export */   i7: () => (/* binding */ isHeld)
/* harmony export */ });
/* harmony import */ var _lake_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19004);
/* harmony import */ var _lake_datasets_month_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(92842);
/* harmony import */ var _lake_datasets_services_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(37754);
/* harmony import */ var _lake_zones_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77935);
/* harmony import */ var _folder_source_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72639);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(86300);






const linkOf = (source, dataset, entry) => entry?.editedLink ?? source.tripLink(dataset);
const isHeld = (entry, file) => file !== undefined && file.size === entry?.receipt?.size;
/** How the lake's copy stands to the source's. One try: it throws if the source will not say. */
async function compare(dataset, entry, file, context) {
    const link = linkOf(context.source, dataset, entry);
    const receipt = isHeld(entry, file) ? entry?.receipt : undefined;
    if (!receipt) {
        const mayBeUnpublished = (0,_source_js__WEBPACK_IMPORTED_MODULE_4__/* .isHttp */ .Zc)(link) && !entry?.editedLink && dataset.month > (0,_lake_datasets_month_js__WEBPACK_IMPORTED_MODULE_5__/* .lastOverdueMonth */ .lD)(context.clock.now());
        return mayBeUnpublished && !(await lookUp(dataset, link, context)) ? 'unpublished' : 'missing';
    }
    const remote = await lookUp(dataset, link, context);
    if (!remote)
        return 'withdrawn';
    const sameSize = remote.size === undefined || remote.size === (receipt.converted ?? receipt).size;
    if (!sameSize)
        return 'changed';
    if ((0,_source_js__WEBPACK_IMPORTED_MODULE_4__/* .isHttp */ .Zc)(link))
        return remote.etag === receipt.etag ? 'current' : 'changed';
    // A checkout gives every file a new time, so on disk the content has the last word.
    const [etag, sha256 = receipt.sha256] = receipt.etag?.split(' ') ?? [];
    return remote.etag === etag || (await (0,_folder_source_js__WEBPACK_IMPORTED_MODULE_3__/* .contentHash */ .Ae)(link)) === sha256 ? 'current' : 'changed';
}
/** The file, or undefined if the source surely lacks it. A refusal proves that only while other files are served. */
async function lookUp(dataset, link, context) {
    const ask = () => context.source.via(link).probe(link).catch(onlyRefusal);
    const first = await ask();
    if (!(first instanceof _source_js__WEBPACK_IMPORTED_MODULE_4__/* .Refused */ .Lw))
        return first;
    if (!(0,_source_js__WEBPACK_IMPORTED_MODULE_4__/* .isHttp */ .Zc)(link))
        return undefined;
    if (!(await servesOthers(dataset, first, context))) {
        const cause = first.ambiguous ? 'this machine is blocked' : 'the source has moved';
        throw new _source_js__WEBPACK_IMPORTED_MODULE_4__/* .Transient */ .Rc(`${first.message}, as do months known to exist, so ${cause}`);
    }
    // A rate limit may have lifted between the two requests.
    for (let again = 0; first.ambiguous && again < 2; again++) {
        const answer = await ask();
        if (!(answer instanceof _source_js__WEBPACK_IMPORTED_MODULE_4__/* .Refused */ .Lw))
            return answer;
    }
    return undefined;
}
async function servesOthers({ name, service, month }, refusal, context) {
    const { source, catalog, clock } = context;
    const entries = [...(await catalog.entries()).values()];
    const fetched = entries.findLast(({ dataset, receipt }) => dataset !== name && receipt?.link.startsWith(`${source.location}/`));
    const guesses = fetched ? [] : [(0,_lake_datasets_month_js__WEBPACK_IMPORTED_MODULE_5__/* .addMonths */ .PS)(month, -1), (0,_lake_datasets_month_js__WEBPACK_IMPORTED_MODULE_5__/* .addMonths */ .PS)(month, -2), (0,_lake_datasets_month_js__WEBPACK_IMPORTED_MODULE_5__/* .addMonths */ .PS)(month, -3), (0,_lake_datasets_services_js__WEBPACK_IMPORTED_MODULE_1__/* .firstMonth */ .VY)(service)];
    const months = [(0,_lake_datasets_month_js__WEBPACK_IMPORTED_MODULE_5__/* .lastOverdueMonth */ .lD)(clock.now()), ...guesses].filter((other) => other !== month);
    const links = [
        fetched?.receipt?.link ?? [],
        months.map((other) => source.tripLink((0,_lake_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_0__/* .datasetOf */ .gA)(service, other))),
        refusal.ambiguous ? [] : source.referenceLink(_lake_zones_js__WEBPACK_IMPORTED_MODULE_2__/* .ZONE_LIST */ .yS),
    ];
    for (const link of new Set(links.flat())) {
        if (!((await source.via(link).probe(link).catch(onlyRefusal)) instanceof _source_js__WEBPACK_IMPORTED_MODULE_4__/* .Refused */ .Lw))
            return true;
    }
    return false;
}
function onlyRefusal(error) {
    if (error instanceof _source_js__WEBPACK_IMPORTED_MODULE_4__/* .Refused */ .Lw)
        return error;
    throw error;
}


/***/ }),

/***/ 34181:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  M: () => (/* binding */ fetchDatasets),
  K: () => (/* binding */ recordAgain)
});

// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./.cache/bundle/shared/errors.js
var errors = __webpack_require__(71144);
// EXTERNAL MODULE: ./.cache/bundle/shared/storage/claim.js
var claim = __webpack_require__(14365);
// EXTERNAL MODULE: ./.cache/bundle/shared/text/numbers.js
var numbers = __webpack_require__(43589);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/dataset.js
var datasets_dataset = __webpack_require__(19004);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/dropped.js
var dropped = __webpack_require__(9274);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/format.js
var format = __webpack_require__(57345);
// EXTERNAL MODULE: ./.cache/bundle/trips/fetch/backoff.js
var backoff = __webpack_require__(12985);
// EXTERNAL MODULE: ./.cache/bundle/trips/fetch/compare.js
var compare = __webpack_require__(2682);
// EXTERNAL MODULE: ./.cache/bundle/trips/fetch/source.js
var fetch_source = __webpack_require__(86300);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:stream/promises"
var promises_ = __webpack_require__(46466);
// EXTERNAL MODULE: ./.cache/bundle/shared/context.js + 1 modules
var shared_context = __webpack_require__(34779);
// EXTERNAL MODULE: ./.cache/bundle/shared/files.js
var files = __webpack_require__(53016);
// EXTERNAL MODULE: ./.cache/bundle/shared/scratch.js
var scratch = __webpack_require__(64409);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/stored.js
var stored = __webpack_require__(15565);
// EXTERNAL MODULE: ./.cache/bundle/trips/fetch/folder-source.js
var folder_source = __webpack_require__(72639);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./node_modules/hyparquet/src/metadata.js + 6 modules
var src_metadata = __webpack_require__(82421);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/services.js
var services = __webpack_require__(37754);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/trip-file/footer.js + 1 modules
var footer = __webpack_require__(66481);
;// CONCATENATED MODULE: ./.cache/bundle/trips/fetch/parquet-check.js






const MAX_FOOTER_BYTES = 8 << 20;
const MAGIC = 'PAR1';
const TRAILER_BYTES = 8;
/** The file cannot be stored as it is: it is not Parquet, or its values have to be read from text. */
class NeedsConversion extends errors/* Failure */.HR {
}
/** Watches a file go by, keeping only its two ends, and then says whether it is a whole trip file. */
class ParquetCheck {
    dataset;
    converted;
    hash = (0,external_node_crypto_.createHash)('sha256');
    ring = Buffer.allocUnsafe(MAX_FOOTER_BYTES + TRAILER_BYTES);
    head = Buffer.alloc(0);
    size = 0;
    /** `converted` says that the file has been through the conversion already. */
    constructor(dataset, converted = false) {
        this.dataset = dataset;
        this.converted = converted;
    }
    add(chunk) {
        if (this.head.length < MAGIC.length) {
            this.head = Buffer.concat([this.head, chunk.subarray(0, MAGIC.length)]);
            if (!MAGIC.startsWith(this.head.toString('latin1', 0, MAGIC.length))) {
                throw new NeedsConversion('it is not Parquet');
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
        const { service } = this.dataset;
        const columns = (0,footer/* columnsOf */.PL)(metadata);
        if (!this.converted && (0,footer/* mendsOf */.fc)(metadata, service).length > 0)
            throw new NeedsConversion('its values need reading');
        const fault = (0,services/* layoutFault */.jt)(service, Object.keys(columns)) ?? (0,footer/* timeFault */.ai)(service, columns) ?? (0,footer/* monthFault */.$m)(metadata, this.dataset);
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

;// CONCATENATED MODULE: ./.cache/bundle/trips/fetch/store.js












/** One try at bringing a file into the lake. The lake's copy is replaced only after every check has passed. */
async function store(transfer, context) {
    const { link } = transfer;
    const stamp = () => ({ link: (0,fetch_source/* shown */.SP)(link), fetchedAt: new Date(context.clock.now()).toISOString() });
    try {
        if (!(0,files/* isFolder */.lQ)(link)) {
            const download = await store_open(transfer, context);
            const facts = await checkAndWrite(download, new ParquetCheck(transfer.dataset), transfer, context);
            return { ...facts, etag: download.etag, ...stamp() };
        }
    }
    catch (error) {
        if (!(error instanceof NeedsConversion))
            throw error;
    }
    return { ...(await (0,scratch/* withScratch */.h)((scratch) => convertAndWrite(scratch, transfer, context))), ...stamp() };
}
/** A download that shows how far it is. */
async function store_open({ dataset, link, retries }, { source, log }) {
    const download = await source.via(link).open(link, retries);
    async function* counted() {
        let done = 0;
        const end = log.progress?.(dataset.name, () => ({ done, total: download.size, unit: 'bytes' }));
        try {
            for await (const chunk of download.chunks) {
                done += chunk.length;
                yield chunk;
            }
        }
        finally {
            end?.();
        }
    }
    return { ...download, chunks: counted() };
}
async function convertAndWrite(scratch, transfer, context) {
    const { dataset, link, retries } = transfer;
    const { source, signal, log } = context;
    const path = (0,fetch_source/* isHttp */.Zc)(link) ? (0,external_node_path_.join)(scratch, 'download') : link;
    const { size, etag } = (0,fetch_source/* isHttp */.Zc)(link) ? await save(transfer, path, context) : await source.via(link).probe(link);
    const { convert } = await __webpack_require__.e(/* import() */ 521).then(__webpack_require__.bind(__webpack_require__, 30521));
    const { parquet, from } = await (0,shared_context/* showing */.E5)(log, dataset.name, () => ({ note: 'converting' }), () => convert(path, dataset, scratch, signal)).catch((error) => {
        throw named(error, link);
    });
    const converted = await source.via(parquet).open(parquet, retries);
    const facts = await checkAndWrite(converted, new ParquetCheck(dataset, true), transfer, context);
    return {
        ...facts,
        etag: (0,fetch_source/* isHttp */.Zc)(link) ? etag : `${etag} ${await (0,folder_source/* contentHash */.Ae)(link)}`,
        converted: { from, size: size ?? (0,external_node_fs_.statSync)(path).size },
    };
}
async function save(transfer, path, context) {
    const download = await store_open(transfer, context);
    async function* limited() {
        let size = 0;
        for await (const chunk of download.chunks) {
            size += chunk.length;
            if (size > fetch_source/* MAX_DOWNLOAD_BYTES */.oe)
                throw new errors/* Failure */.HR(`${(0,fetch_source/* shown */.SP)(transfer.link)}: it is over the limit of 20 GiB`);
            yield chunk;
        }
    }
    await (0,promises_.pipeline)(limited(), (0,external_node_fs_.createWriteStream)(path), { signal: context.signal });
    return download;
}
/** A site that sent rubbish may do better next time; a folder will not. */
function named(error, link) {
    if (!(error instanceof errors/* Failure */.HR) || error instanceof NeedsConversion)
        return error;
    return new (error instanceof fetch_source/* BadContent */.VS && (0,fetch_source/* isHttp */.Zc)(link) ? fetch_source/* Transient */.Rc : errors/* Failure */.HR)(`${(0,fetch_source/* shown */.SP)(link)}: ${error.message}`);
}
async function checkAndWrite(download, check, { dataset, link, claim }, { lake, signal }) {
    const checking = (step) => {
        try {
            return step();
        }
        catch (error) {
            throw named(error, link);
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

;// CONCATENATED MODULE: ./.cache/bundle/trips/fetch/fetch.js











const MONTHS_AT_ONCE = 2;
/** Fetches each dataset that the lake lacks or that has changed. One that fails does not stop the others. */
async function fetchDatasets(datasets, context, force = false) {
    const { source, lake, catalog, clock, deadline = Infinity } = context;
    if (datasets.length === 0)
        return [];
    await (0,format/* ensureFormat */.S)(lake);
    const listings = datasets.map((dataset) => ({ dataset, link: source.tripLink(dataset) }));
    await catalog.register(listings, new Date(clock.now()).toISOString());
    return (0,p_limit/* default */.A)(MONTHS_AT_ONCE).map(datasets, async (dataset) => {
        if (dataset !== datasets[0] && clock.now() >= deadline)
            return { dataset: dataset.name, outcome: 'left' };
        try {
            context.signal?.throwIfAborted();
            return await (0,claim/* withClaim */.d)(lake, dataset.name, context, (claim) => fetchClaimed(dataset, claim, force, context));
        }
        catch (error) {
            return { dataset: dataset.name, outcome: 'failed', error: withRemedy(error) };
        }
    });
}
/** Puts these results back into a catalog that has lost them, unless another run has recorded as much or better. */
async function recordAgain(results, { lake, catalog, clock }) {
    await (0,format/* ensureFormat */.S)(lake);
    for (const { dataset: name, outcome, receipt, error } of results) {
        const dataset = (0,datasets_dataset/* datasetNamed */.ee)(name);
        if (!dataset || (outcome !== 'fetched' && outcome !== 'failed'))
            continue;
        const entry = await catalog.entry(dataset);
        const same = !receipt || (receipt.sha256 === entry?.receipt?.sha256 && receipt.etag === entry.receipt.etag);
        if (same && entry?.state === 'fetched')
            continue;
        await catalog.record(dataset, { state: outcome, at: new Date(clock.now()).toISOString(), error }, receipt);
    }
}
async function fetchClaimed(dataset, claim, force, context) {
    const { source, lake, catalog, clock, log } = context;
    const { name } = dataset;
    const record = (state, error, receipt) => catalog.record(dataset, { state, at: new Date(clock.now()).toISOString(), error }, receipt);
    const retries = new backoff/* Backoff */.n(name, context.retryMs, context, (error) => record('fetching', (0,errors/* messageOf */.bD)(error)));
    const entry = await catalog.entry(dataset);
    const file = await (0,dropped/* heldFile */.gB)(lake, dataset);
    const isWantedBack = file?.dropped !== undefined && (dataset.reason === 'stale' || force);
    try {
        const standing = await retries.run(() => (0,compare/* compare */.UD)(dataset, entry, file, context));
        if (standing === 'withdrawn' && isWantedBack) {
            throw new errors/* Failure */.HR(`Its trips were dropped, and ${source.location} no longer has them. Give a source that does.`);
        }
        const settled = standing === 'unpublished' || standing === 'withdrawn' || (standing === 'current' && !force && !isWantedBack);
        if (settled) {
            const state = standing === 'unpublished' ? 'missing' : 'fetched';
            if (((await catalog.entry(dataset))?.state ?? 'missing') !== state)
                await record(state);
            log.info(`${name}: ${standing === 'unpublished' ? 'not published yet' : 'already in the lake'}`);
            return { dataset: name, outcome: standing === 'unpublished' ? standing : 'skipped', receipt: entry?.receipt };
        }
        log.info(`${name}: fetching${standing === 'changed' ? ' again, as it changed at the source' : ''}`);
        await record('fetching');
        const confirm = async () => {
            await context.beforeStoring?.();
            await claim.confirm();
        };
        const receipt = await retries.run(() => store({ dataset, link: (0,compare/* linkOf */.IJ)(source, dataset, entry), claim: { confirm }, retries }, context));
        await record('fetched', undefined, receipt);
        if (file)
            await (0,dropped/* forgetDropped */.oO)(lake, dataset);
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

/***/ 37773:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Q: () => (/* binding */ asStale),
  X: () => (/* binding */ planMonths)
});

// EXTERNAL MODULE: ./.cache/bundle/trips/analysis/survey.js
var survey = __webpack_require__(45043);
// EXTERNAL MODULE: ./.cache/bundle/shared/errors.js
var errors = __webpack_require__(71144);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/dataset.js
var dataset = __webpack_require__(19004);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/dropped.js
var dropped = __webpack_require__(9274);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/month.js
var month = __webpack_require__(92842);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/selection.js
var selection = __webpack_require__(34810);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/services.js
var services = __webpack_require__(37754);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/format.js
var format = __webpack_require__(57345);
// EXTERNAL MODULE: ./.cache/bundle/trips/fetch/compare.js
var compare = __webpack_require__(2682);
// EXTERNAL MODULE: ./.cache/bundle/trips/fetch/backoff.js
var backoff = __webpack_require__(12985);
// EXTERNAL MODULE: ./.cache/bundle/trips/fetch/source.js
var source = __webpack_require__(86300);
;// CONCATENATED MODULE: ./.cache/bundle/trips/fetch/follow.js
// The months of a run that names none and leaves the choice to the lake.





/** A year, and the month that its first is compared with. */
const FIRST_RUN_MONTHS = 13;
/**
 * Of one service's months, in order: the newest 13 that are published if the lake has tried none, and otherwise all
 * from its first, or from `since`, to the newest that is published.
 */
async function followedMonths(all, known, since, context) {
    const { source, clock, log } = context;
    const first = since ?? known[0];
    if (source.offers)
        return first ? all.filter(({ month }) => month >= first) : all.slice(-FIRST_RUN_MONTHS);
    if (!first)
        return newestPublished(all, context);
    const span = all.filter(({ month }) => month >= first);
    const overdue = (0,month/* lastOverdueMonth */.lD)(clock.now());
    for (const dataset of span.toReversed()) {
        if (!known.includes(dataset.month) && !(await isServed(dataset, context)))
            continue;
        if (dataset.month >= overdue)
            return span;
        log.warn(`${source.location} has no ${dataset.service} month after ${dataset.month}, though TLC should by now`);
        return span.filter(({ month }) => month <= dataset.month);
    }
    // The fetch tells a month that is not out yet from a source that refuses everything.
    return span;
}
async function newestPublished(all, context) {
    const found = [];
    for (const dataset of all.toReversed()) {
        if (found.length < FIRST_RUN_MONTHS && (await isServed(dataset, context)))
            found.unshift(dataset);
    }
    if (found.length > 0)
        return found;
    throw new errors/* Failure */.HR(`${context.source.location} refuses every ${all[0]?.service} month, so this machine may be blocked: ` +
        'try later, or give a mirror as the source.');
}
function isServed(dataset, context) {
    const link = context.source.tripLink(dataset);
    return new backoff/* Backoff */.n(dataset.name, context.retryMs, context).run(async () => !((await context.source.via(link).probe(link).catch(compare/* onlyRefusal */.$1)) instanceof source/* Refused */.Lw));
}

;// CONCATENATED MODULE: ./.cache/bundle/trips/fetch/plan.js










const RECHECKED_MONTHS = 3;
/** What a fetch would have to do, worked out from what the lake lacks. */
async function planFetch(request, context) {
    const { source, lake, catalog, clock, log } = context;
    await (0,format/* readFormat */.C)(lake);
    const known = request.services.flatMap((service) => knownDatasets(service, request, context));
    const listings = known.map((dataset) => ({ dataset, link: source.tripLink(dataset) }));
    await catalog.register(listings, new Date(clock.now()).toISOString());
    const [entries, stored] = await Promise.all([catalog.entries(), (0,dropped/* heldDatasets */.Jp)(lake)]);
    const held = ({ name }) => (0,compare/* isHeld */.i7)(entries.get(name), stored.get(name)?.file);
    const plan = { datasets: [], unpublished: [] };
    const failed = [...entries.values()].flatMap((entry) => (wentWrong(entry) && (0,dataset/* datasetNamed */.ee)(entry.dataset)) || []);
    const candidates = [];
    for (const service of request.services) {
        const wanted = known.filter((dataset) => dataset.service === service && (0,selection/* selects */.ko)(request, dataset));
        if (wanted.length === 0)
            log.warn(`${source.location} has no ${service} month ${describeMonths(request)}`);
        const follows = request.follow && !(0,selection/* isNamed */.ev)(request);
        const tried = [...stored.values(), ...failed].flatMap((one) => (one.service === service ? one.month : [])).sort();
        const span = follows ? await followedMonths(wanted, tried, request.since, context) : wanted;
        candidates.push(...((0,selection/* isNamed */.ev)(request) ? wanted : nextBatch(span, request, entries, held)));
    }
    if ((0,selection/* isNamed */.ev)(request) && source.offers && candidates.length === 0) {
        throw new errors/* Failure */.HR(`${source.location} holds none of the months asked for. Check the service, the year and the file names.`);
    }
    for (const dataset of candidates) {
        const entry = entries.get(dataset.name);
        const standing = await (0,compare/* compare */.UD)(dataset, entry, stored.get(dataset.name)?.file, context).catch((error) => {
            if (!(error instanceof errors/* Failure */.HR))
                throw error;
            log.warn(`${dataset.name}: ${(0,errors/* messageOf */.bD)(error)}`);
            return held(dataset) ? 'unchecked' : 'missing';
        });
        if (standing === 'unpublished')
            plan.unpublished.push(dataset);
        else if (wentWrong(entry))
            plan.datasets.push({ ...dataset, reason: 'failed' });
        else if (standing === 'withdrawn')
            log.warn(`${dataset.name} is no longer at the source; the lake's copy stays`);
        else if (standing !== 'current')
            plan.datasets.push({ ...dataset, reason: standing });
        else if (request.force)
            plan.datasets.push({ ...dataset, reason: 'forced' });
    }
    return plan;
}
const wentWrong = (entry) => entry?.state === 'failed' || entry?.state === 'fetching';
/** A folder offers just what it holds, but a month that is asked for by name is never dropped in silence. */
function knownDatasets(service, request, { source, clock }) {
    const offered = source.offers?.filter((dataset) => dataset.service === service).map(({ month }) => month) ??
        (0,month/* monthsBetween */.ck)((0,services/* firstMonth */.VY)(service), (0,month/* lastWholeMonth */.O7)(clock.now()));
    return [...new Set([...offered, ...(request.months ?? [])])]
        .filter((month) => month >= (0,services/* firstMonth */.VY)(service))
        .sort()
        .map((month) => (0,dataset/* datasetOf */.gA)(service, month));
}
/** Months that failed are tried beside the batch, not in it, so that they hold nothing up. */
function nextBatch(all, { since = '', batch }, entries, held) {
    const datasets = all.filter(({ month }) => month >= since);
    const triedAt = ({ name }) => Date.parse(entries.get(name)?.at ?? '');
    const failed = datasets.filter(({ name }) => wentWrong(entries.get(name))).sort((a, b) => triedAt(a) - triedAt(b));
    const chosen = new Set([
        ...datasets.filter((dataset) => !held(dataset) && !failed.includes(dataset)).slice(0, batch),
        ...failed.slice(0, batch),
        ...datasets.filter(held).slice(-RECHECKED_MONTHS),
        ...datasets.filter((dataset) => held(dataset) && isRelinked(entries.get(dataset.name))),
    ]);
    return datasets.filter((dataset) => chosen.has(dataset));
}
const isRelinked = (entry) => entry?.editedLink !== undefined && (0,source/* shown */.SP)(entry.editedLink) !== entry.receipt?.link;
const describeMonths = ({ years }) => (years ? `in ${years.join(', ')}` : 'to offer');

;// CONCATENATED MODULE: ./.cache/bundle/trips/plan.js
// What to fetch, by the source and by the tables.


const asStale = ({ name, service, month }) => ({
    name,
    service,
    month,
    reason: 'stale',
});
/** The months that the lake lacks or that were reissued, and those that it dropped and needs again for a stale table. */
async function planMonths(request, context, analysis = { ...request, force: false }) {
    const { datasets, unpublished } = await planFetch(request, context);
    const stale = (await (0,survey/* tripsWanted */.KG)(context.lake, analysis)).map(asStale);
    const isIn = (list, { name }) => list.some((other) => other.name === name);
    return {
        datasets: [
            ...datasets.map((planned) => planned.reason === 'unchecked' && isIn(stale, planned) ? asStale(planned) : planned),
            ...stale.filter((dataset) => !isIn(datasets, dataset)),
        ],
        unpublished,
    };
}


/***/ }),

/***/ 56703:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GS: () => (/* binding */ fetchErrors),
/* harmony export */   Jm: () => (/* binding */ describeLeft),
/* harmony export */   O7: () => (/* binding */ describeDropped),
/* harmony export */   uc: () => (/* binding */ describeFetch)
/* harmony export */ });
/* harmony import */ var _shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43589);
/* harmony import */ var _lake_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19004);
// What a run did, in words.


function describeFetch(results) {
    const having = (wanted) => new Set(results.flatMap(({ dataset, outcome }) => (outcome === wanted ? dataset : []))).size;
    const [fetched, failed] = [having('fetched'), having('failed')];
    if (fetched + failed === 0)
        return 'Nothing new to fetch.';
    return `Fetched ${(0,_shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_1__/* .counted */ .hS)(fetched, 'month')}${failed ? `; ${failed} failed` : ''}.`;
}
const fetchErrors = (results) => results.flatMap(({ dataset, error }) => (error ? `${dataset}: ${error}` : []));
const describeDropped = (names) => names.length > 0 ? `Dropped the trips of ${(0,_shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_1__/* .counted */ .hS)(new Set(names).size, 'month')}.` : '';
const describeLeft = (left) => left.length > 0
    ? `The time limit left ${(0,_shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_1__/* .counted */ .hS)(left.length, 'month')} for the next run: ${(0,_lake_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_0__/* .describeMonths */ .$K)(left)}.`
    : '';


/***/ })

};
