export const id = 3486;
export const ids = [3486];
export const modules = {

/***/ 50448:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K7: () => (/* binding */ which),
/* harmony export */   hk: () => (/* binding */ requireSourceFolder),
/* harmony export */   lQ: () => (/* binding */ isFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23424);



/** The path of a program on the PATH of `env`. */
function which(program, env) {
    return (env.PATH ?? '')
        .split(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter)
        .map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, program))
        .find(node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync);
}
const isFolder = (path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory();
/** For the input `source` of a deployment. */
function requireSourceFolder(path) {
    if (isFolder(path))
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`source ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(path)} is not a folder. Check the repository out first, or correct the path.`);
}


/***/ }),

/***/ 51551:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  O: () => (/* binding */ openCatalog)
});

// EXTERNAL MODULE: ./.cache/bundle/mysql/address.js
var mysql_address = __webpack_require__(99500);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./.cache/bundle/datasets/dataset.js
var dataset = __webpack_require__(53167);
// EXTERNAL MODULE: ./.cache/bundle/lake/json.js
var json = __webpack_require__(9487);
;// CONCATENATED MODULE: ./.cache/bundle/catalog/receipt-catalog.js




const FOLDER = 'catalog/receipts';
const EVENTS_KEPT = 100;
/** A JSON file for each dataset, in the lake. Only the run that has claimed a dataset writes its file. */
class ReceiptCatalog {
    lake;
    constructor(lake) {
        this.lake = lake;
    }
    /** A month with no file is missing, so there is nothing to write. */
    async register() { }
    async entries() {
        const datasets = (await this.lake.list(FOLDER)).flatMap(({ key }) => (0,dataset/* datasetNamed */.ee)(external_node_path_.posix.basename(key, '.json')) ?? []);
        const entries = await (0,p_limit/* default */.A)(16).map(datasets, (dataset) => this.entry(dataset));
        return new Map(entries.flatMap((entry) => (entry ? [[entry.dataset, entry]] : [])));
    }
    async entry(dataset) {
        const { receipt, log } = await this.read(dataset);
        const last = log.at(-1);
        return last && { dataset: dataset.name, ...last, receipt };
    }
    async record(dataset, event, receipt) {
        const file = await this.read(dataset);
        const log = [...file.log, event].slice(-EVENTS_KEPT);
        await (0,json/* writeJson */.G)(this.lake, keyOf(dataset), { dataset: dataset.name, receipt: receipt ?? file.receipt, log });
    }
    async history(dataset) {
        return (await this.read(dataset)).log;
    }
    async read(dataset) {
        return { dataset: dataset.name, log: [], ...(await (0,json/* readJson */.V)(this.lake, keyOf(dataset))) };
    }
}
const keyOf = ({ name }) => `${FOLDER}/${name}.json`;

;// CONCATENATED MODULE: ./.cache/bundle/catalog/open.js


/** MySQL if there is a URL, otherwise receipts in the lake. */
async function openCatalog(url, lake) {
    if (!url)
        return new ReceiptCatalog(lake);
    const address = (0,mysql_address/* parseMySqlUrl */.N)(url, 'catalog');
    const { MySqlCatalog } = await Promise.all(/* import() */[__webpack_require__.e(7588), __webpack_require__.e(9700)]).then(__webpack_require__.bind(__webpack_require__, 59700));
    return new MySqlCatalog(address);
}


/***/ }),

/***/ 17884:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VD: () => (/* binding */ storedDatasets),
/* harmony export */   lf: () => (/* binding */ checksumOf),
/* harmony export */   wm: () => (/* binding */ noteChecksum)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_hash_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96067);
/* harmony import */ var _lake_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9487);
/* harmony import */ var _dataset_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53167);




/** The trip files that the lake holds, by name, in order of service and month. */
async function storedDatasets(lake) {
    const stored = (await lake.list('source')).flatMap((file) => {
        const dataset = (0,_dataset_js__WEBPACK_IMPORTED_MODULE_2__/* .datasetNamed */ .ee)(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(file.key, '.parquet'));
        return dataset && (0,_dataset_js__WEBPACK_IMPORTED_MODULE_2__/* .sourceKey */ .Zt)(dataset) === file.key ? [{ ...dataset, file }] : [];
    });
    return new Map(stored.sort((a, b) => (a.name < b.name ? -1 : 1)).map((dataset) => [dataset.name, dataset]));
}
const checksumKey = ({ key }) => `catalog/checksums/${node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(key, '.parquet')}.json`;
/** The SHA-256 of a stored file. It is read only if it was touched since its checksum was last noted. */
async function checksumOf(lake, file) {
    const noted = await (0,_lake_json_js__WEBPACK_IMPORTED_MODULE_3__/* .readJson */ .V)(lake, checksumKey(file));
    if (noted?.version === file.version && noted.size === file.size)
        return noted.sha256;
    const sha256 = await (0,_base_hash_js__WEBPACK_IMPORTED_MODULE_1__/* .sha256OfStream */ .z4)(lake.stream(file.key));
    await noteChecksum(lake, file, sha256).catch(() => { }); // a reader may have no right to write
    return sha256;
}
function noteChecksum(lake, file, sha256) {
    return (0,_lake_json_js__WEBPACK_IMPORTED_MODULE_3__/* .writeJson */ .G)(lake, checksumKey(file), { ...file, sha256 });
}


/***/ }),

/***/ 46205:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lw: () => (/* binding */ Refused),
/* harmony export */   Rc: () => (/* binding */ Transient),
/* harmony export */   SP: () => (/* binding */ shown),
/* harmony export */   VS: () => (/* binding */ BadContent),
/* harmony export */   Zc: () => (/* binding */ isHttp),
/* harmony export */   oe: () => (/* binding */ MAX_DOWNLOAD_BYTES)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23424);

const MAX_DOWNLOAD_BYTES = 20 * 2 ** 30;
/** A failure that another try may not meet. */
class Transient extends _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
}
/** The bytes are not the file that was asked for. */
class BadContent extends _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
}
/** The source says no. With a 403, TLC means either "no such file" or "not for you". */
class Refused extends Transient {
    ambiguous;
    constructor(message, ambiguous) {
        super(message);
        this.ambiguous = ambiguous;
    }
}
const isHttp = (link) => /^https?:\/\//i.test(link);
/** A link as it may be logged and stored: without a password or a signature. */
const shown = (link) => isHttp(link) ? link.replace(/\/\/[^/]*@/, '//').replace(/[?#].*/, '') : link;


/***/ }),

/***/ 80440:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  k3: () => (/* binding */ analysisRequest),
  v: () => (/* binding */ openFetch),
  NX: () => (/* binding */ planRequest),
  Wm: () => (/* binding */ selectionOf)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.cache/bundle/base/errors.js
var errors = __webpack_require__(23424);
// EXTERNAL MODULE: ./.cache/bundle/catalog/open.js + 1 modules
var catalog_open = __webpack_require__(51551);
// EXTERNAL MODULE: ./.cache/bundle/datasets/month.js
var month = __webpack_require__(18849);
// EXTERNAL MODULE: ./.cache/bundle/datasets/services.js
var services = __webpack_require__(70999);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:querystring"
var external_node_querystring_ = __webpack_require__(41792);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./.cache/bundle/base/files.js
var base_files = __webpack_require__(50448);
// EXTERNAL MODULE: ./.cache/bundle/datasets/dataset.js
var dataset = __webpack_require__(53167);
// EXTERNAL MODULE: ./.cache/bundle/fetch/source.js
var source = __webpack_require__(46205);
;// CONCATENATED MODULE: ./.cache/bundle/fetch/http-client.js


const GAP_MS = { HEAD: 50, GET: 500 };
const DEADLINE_MS = 2 * 3_600_000;
const TELLING_HEADERS = ['server', 'content-type', 'x-cache', 'x-amzn-waf-action', 'retry-after'];
/** Paced requests with deadlines, whose failures are sorted into those worth another try and the rest. */
class HttpClient {
    options;
    context;
    nextAt = { HEAD: 0, GET: 0 };
    dispatcher;
    constructor(options, context) {
        this.options = options;
        this.context = context;
    }
    async request(method, link, headers = {}) {
        if (!URL.canParse(link))
            throw new errors/* Failure */.HR(`${(0,source/* shown */.SP)(link)} is not a valid URL`);
        const { stallMs, useProxy, login } = this.options;
        const { request, Agent, EnvHttpProxyAgent } = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 46752, 19));
        this.dispatcher ??= useProxy ? new EnvHttpProxyAgent() : new Agent();
        await this.pace(method);
        const authorization = login?.origin === new URL(link).origin ? login.authorization : undefined;
        try {
            const reply = await request(link, {
                method,
                dispatcher: this.dispatcher,
                headers: { 'user-agent': 'tlc-actions', 'accept-encoding': 'identity', authorization, ...headers },
                maxRedirections: 5,
                headersTimeout: stallMs,
                bodyTimeout: stallMs,
                signal: this.context.signal,
            });
            const deadline = setTimeout(() => reply.body.destroy(new errors/* Failure */.HR(`${(0,source/* shown */.SP)(link)} took over two hours`)), DEADLINE_MS).unref();
            reply.body.on('error', () => { }).on('close', () => clearTimeout(deadline));
            return reply;
        }
        catch (error) {
            throw this.broken(link, error);
        }
    }
    /** The failure for a connection that could not be made, broke or fell silent. */
    broken(link, error) {
        if (error instanceof errors/* Failure */.HR)
            return error;
        const code = (0,errors/* codeOf */.$N)(error) ?? '';
        const cause = /(HEADERS|BODY)_TIMEOUT/.test(code)
            ? `stalled for ${this.options.stallMs / 1000} s`
            : (0,errors/* messageOf */.bD)(error);
        return new (/CERT|SIGNATURE/.test(code) ? errors/* Failure */.HR : source/* Transient */.Rc)(`${(0,source/* shown */.SP)(link)}: ${cause}`);
    }
    async pace(method) {
        const { clock, signal } = this.context;
        const wait = this.nextAt[method] - clock.now();
        this.nextAt[method] = clock.now() + Math.max(wait, 0) + GAP_MS[method];
        if (wait > 0)
            await clock.sleep(wait, signal);
    }
}
const header = ({ headers }, name) => [headers[name]].flat()[0];
/** The failure for a reply with an unwanted status, with what helps to tell why. */
async function rejection(link, reply) {
    const status = reply.statusCode;
    const facts = TELLING_HEADERS.filter((name) => header(reply, name)).map((name) => `${name}: ${header(reply, name)}`);
    const first = await reply.body[Symbol.asyncIterator]()
        .next()
        .catch(() => undefined);
    reply.body.destroy();
    if (first?.value)
        facts.push(`body: ${String(first.value.subarray(0, 120))}`);
    const message = (0,errors/* oneLine */.TN)(`${(0,source/* shown */.SP)(link)} answered ${status}${facts.length ? ` [${facts.join('; ')}]` : ''}`);
    if (header(reply, 'x-amzn-waf-action'))
        return new source/* Transient */.Rc(`${message}: its firewall is blocking this machine`);
    if (status === 403 || status === 404 || status === 410)
        return new source/* Refused */.Lw(message, status === 403);
    return status < 300 || status === 408 || status === 429 || status >= 500
        ? new source/* Transient */.Rc(message)
        : new errors/* Failure */.HR(message);
}

;// CONCATENATED MODULE: ./.cache/bundle/fetch/http-transport.js



/** The download cannot go on from where it broke, and has to begin again. */
class CannotResume extends source/* Transient */.Rc {
}
class HttpTransport {
    http;
    constructor(http) {
        this.http = http;
    }
    async probe(link) {
        // A signed link is good for GET alone.
        let reply = await this.http.request(link.includes('?') ? 'GET' : 'HEAD', link);
        if (reply.statusCode === 405 || reply.statusCode === 501)
            reply = await this.http.request('GET', link);
        if (reply.statusCode !== 200)
            throw await rejection(link, reply);
        reply.body.destroy();
        if (header(reply, 'content-type')?.startsWith('text/html'))
            throw new source/* Transient */.Rc(`${(0,source/* shown */.SP)(link)} answered with a web page`);
        return fileOf(reply);
    }
    async open(link, retries) {
        const reply = await this.http.request('GET', link);
        if (reply.statusCode !== 200)
            throw await rejection(link, reply);
        const file = fileOf(reply);
        if ((file.size ?? 0) > source/* MAX_DOWNLOAD_BYTES */.oe) {
            reply.body.destroy();
            throw new errors/* Failure */.HR(`${(0,source/* shown */.SP)(link)} is ${file.size} bytes, and the limit is 20 GiB`);
        }
        return { ...file, chunks: this.chunks(link, file, reply, retries) };
    }
    async *chunks(link, file, first, retries) {
        let received = 0;
        for (let reply = first;; reply = undefined) {
            const before = received;
            try {
                reply ??= await this.resume(link, file, received);
                // A server may ignore the range and start from the top.
                let skip = reply.statusCode === 200 ? received : 0;
                for await (const chunk of reply.body) {
                    const fresh = chunk.subarray(skip);
                    skip -= chunk.length - fresh.length;
                    received += fresh.length;
                    if (fresh.length)
                        yield fresh;
                }
                if (received < (file.size ?? 0))
                    throw new Error('the connection closed');
                return;
            }
            catch (error) {
                if (error instanceof CannotResume)
                    throw error;
                const failure = this.http.broken(link, error);
                failure.message += ` after ${received} of ${file.size ?? 'an unknown number of'} bytes`;
                // With nothing to tell versions apart, the rest might be that of another file.
                if (!file.etag)
                    throw failure;
                if (received - before >= 1 << 16)
                    retries.reset();
                await retries.after(failure);
            }
        }
    }
    async resume(link, file, offset) {
        const reply = await this.http.request('GET', link, { range: `bytes=${offset}-`, 'if-range': file.etag ?? '' });
        if (![200, 206, 416].includes(reply.statusCode))
            throw await rejection(link, reply);
        const inPlace = reply.statusCode === 200 || header(reply, 'content-range')?.startsWith(`bytes ${offset}-`);
        if (inPlace && fileOf(reply).etag === file.etag)
            return reply;
        reply.body.destroy();
        throw new CannotResume(`${(0,source/* shown */.SP)(link)} changed during the download`);
    }
}
function fileOf(reply) {
    const length = header(reply, 'content-length');
    return { size: length ? Number(length) : undefined, etag: header(reply, 'etag') ?? header(reply, 'last-modified') };
}

;// CONCATENATED MODULE: ./.cache/bundle/fetch/open-source.js











const TLC_SITE = 'https://d37ci6vzurychx.cloudfront.net';
/** The most wanted last, so that it wins where a folder has a month twice. */
const ENDINGS = ['.csv.gz', '.csv', '.parquet'];
const disk = {
    async probe(path) {
        const stats = await (0,promises_.stat)(path).catch((error) => {
            throw (0,errors/* codeOf */.$N)(error) === 'ENOENT' ? new source/* Refused */.Lw(`${path} does not exist`, false) : error;
        });
        return { size: stats.size, etag: `${stats.mtimeMs}-${stats.size}` };
    },
    async open(path) {
        return { ...(await this.probe(path)), chunks: (0,external_node_fs_.createReadStream)(path, { highWaterMark: 1 << 20 }) };
    },
};
function openSource(location, options, context) {
    const url = (0,source/* isHttp */.Zc)(location) && URL.canParse(location) ? new URL(location) : undefined;
    const http = new HttpTransport(new HttpClient({ ...options, login: url && loginOf(url) }, context));
    const via = (link) => ((0,source/* isHttp */.Zc)(link) ? http : disk);
    if (url)
        return { ...site(url), via };
    const folder = (0,external_node_path_.resolve)(location.startsWith('file:///') ? (0,external_node_url_.fileURLToPath)(location) : location);
    if (!(0,base_files/* isFolder */.lQ)(folder)) {
        throw new errors/* UsageError */.eb(`source ${(0,errors/* quoted */.TL)((0,source/* shown */.SP)(location))} is not a folder or an http(s) URL. Give one of those.`);
    }
    return { ...localFolder(folder), via };
}
function loginOf({ origin, username, password }) {
    const login = Buffer.from((0,external_node_querystring_.unescape)(`${username}:${password}`)).toString('base64');
    return username ? { origin, authorization: `Basic ${login}` } : undefined;
}
function site({ origin, pathname }) {
    const location = origin + pathname.replace(/(\/trip-data)?\/*$/, '');
    return {
        location,
        tripLink: ({ name }) => `${location}/trip-data/${name}.parquet`,
        referenceLink: (name) => `${location}/misc/${name}`,
    };
}
function localFolder(location) {
    const files = new Map();
    for (const folder of ['', 'trip-data', 'misc'].map((name) => (0,external_node_path_.join)(location, name)).filter(base_files/* isFolder */.lQ)) {
        for (const name of (0,external_node_fs_.readdirSync)(folder))
            files.set(name.toLowerCase(), (0,external_node_path_.join)(folder, name));
    }
    const trips = new Map();
    for (const ending of ENDINGS) {
        for (const [name, path] of files)
            if (name.endsWith(ending))
                trips.set(name.slice(0, -ending.length), path);
    }
    return {
        location,
        offers: [...trips.keys()].sort().flatMap((name) => (0,dataset/* datasetNamed */.ee)(name) ?? []),
        tripLink: ({ name }) => trips.get(name) ?? (0,external_node_path_.join)(location, `${name}.parquet`),
        referenceLink: (name) => files.get(name) ?? (0,external_node_path_.join)(location, name),
    };
}

// EXTERNAL MODULE: ./.cache/bundle/lake/format.js
var format = __webpack_require__(6406);
// EXTERNAL MODULE: ./.cache/bundle/lake/open.js
var lake_open = __webpack_require__(79193);
;// CONCATENATED MODULE: ./.cache/bundle/settings/open.js
// Turns parsed settings into what the core works with.








async function openFetch(settings, around) {
    const { env } = around;
    const useProxy = Boolean(env.HTTPS_PROXY || env.https_proxy || env.HTTP_PROXY || env.http_proxy);
    const source = openSource(settings.source ?? TLC_SITE, { stallMs: settings.stallSeconds * 1000, useProxy }, around);
    const lake = await (0,lake_open/* openLake */.gq)(settings.lake, around.aws);
    const catalog = await (0,catalog_open/* openCatalog */.O)(settings.catalog, lake);
    if ((await (0,format/* readFormat */.C)(lake))?.generated && !`${source.location}${external_node_path_.sep}`.startsWith(`${lake.url()}${external_node_path_.sep}`)) {
        throw new errors/* UsageError */.eb(`The lake ${lake.url()} holds the demo's generated trips. Give real trips a lake of their own.`);
    }
    return { ...around, source, lake, catalog, retryMs: settings.retrySeconds * 1000 };
}
function selectionOf({ service, year, month }) {
    return { services: service ?? services/* SERVICES */.Bg, years: year, months: month };
}
function analysisRequest(settings) {
    return { ...selectionOf(settings), tables: settings.tables, force: settings.force };
}
/** Refuses a year or a month for which none of the services can have a file. */
function planRequest(settings, now) {
    const first = settings.service.map(services/* firstMonth */.VY).sort()[0] ?? '';
    const thisYear = `${new Date(now).getUTCFullYear()}`;
    const early = [
        ...(settings.year ?? []).filter((year) => year < (0,month/* yearOf */.lY)(first)),
        ...(settings.month ?? []).filter((month) => month < first),
    ];
    if (early.length > 0) {
        const services = settings.service.join(' and ');
        throw new errors/* UsageError */.eb(`${early.join(', ')} is before ${first}, the first month of ${services} that can be read. Give a later one.`);
    }
    const future = [...(settings.year ?? []), ...(settings.month ?? [])].filter((named) => (0,month/* yearOf */.lY)(named) > thisYear);
    if (future.length > 0)
        throw new errors/* UsageError */.eb(`${future.join(', ')} is in the future. Give ${(0,month/* lastWholeMonth */.O7)(now)} or earlier.`);
    return { ...selectionOf(settings), since: settings.since, batch: settings.batch };
}


/***/ }),

/***/ 52239:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ decodeText)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23424);

/** Western text has neither UTF-8's pairs of bytes nor long runs of accented letters. */
const NOT_WINDOWS_1252 = /[\xc2\xc3][\x80-\xbf]|[\x80-\xff]{4}/;
/**
 * Text as people save it: UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252. Lines end in LF.
 * `what` names it in messages.
 */
function decodeText(bytes, what) {
    return decode(bytes, what)
        .replace(/^\uFEFF+/, '')
        .replace(/\r+\n|\r/g, '\n');
}
function decode(bytes, what) {
    const [first, second] = bytes;
    if ((first === 0xff && second === 0xfe) || (first && second === 0))
        return new TextDecoder('utf-16le').decode(bytes);
    if ((first === 0xfe && second === 0xff) || (first === 0 && second))
        return new TextDecoder('utf-16be').decode(bytes);
    try {
        return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    }
    catch {
        if (NOT_WINDOWS_1252.test(Buffer.from(bytes).toString('latin1'))) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${what} mixes encodings, or has one that cannot be told from its bytes. Save it as UTF-8.`);
        }
        // As a stream, because some versions of Node otherwise take a shortcut that reads it as Latin-1.
        return new TextDecoder('windows-1252').decode(bytes, { stream: true });
    }
}


/***/ }),

/***/ 13554:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E$: () => (/* binding */ readSheet),
/* harmony export */   Jj: () => (/* binding */ findHeader),
/* harmony export */   qN: () => (/* binding */ columnKey)
/* harmony export */ });
/* harmony import */ var csv_parse_sync__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25175);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23424);
/* harmony import */ var _decode_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52239);



const DELIMITERS = [',', ';', '\t', '|'];
const TITLE_LINES = 20;
const columnKey = (name) => name.toLowerCase().replace(/[^a-z0-9]/g, '');
/** Finds the header line and its delimiter by the columns that it must have. Title lines above it are passed over. */
function findHeader(text, required) {
    for (const [index, line] of text.split('\n', TITLE_LINES).entries()) {
        for (const delimiter of DELIMITERS) {
            const names = line.split(delimiter).map((name) => name
                .trim()
                .replace(/^"(.*)"$/, '$1')
                .trim());
            if (required.every((name) => names.map(columnKey).includes(columnKey(name))))
                return { index, delimiter, names };
        }
    }
    return undefined;
}
/** `what` names the file in messages. */
function readSheet(bytes, required, what) {
    const text = (0,_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g)(bytes, what);
    const found = findHeader(text, required);
    if (!found)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`${what} has no header row with the columns ${required.join(', ')}. Add one.`);
    const { index, delimiter } = found;
    const rows = [];
    try {
        (0,csv_parse_sync__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(text.split('\n').slice(index).join('\n'), {
            delimiter,
            relax_column_count: true,
            relax_quotes: true,
            trim: true,
            on_record: (cells, { lines }) => {
                if (cells.some((cell) => cell.trim()))
                    rows.push({ line: index + lines, cells: cells.map((cell) => cell.trim()) });
                return null;
            },
        });
    }
    catch (error) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`${what} is not valid CSV (${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}). Save it again as CSV.`);
    }
    const header = rows.shift()?.cells ?? [];
    return {
        delimiter,
        header,
        rows: rows.filter(({ cells }) => cells.join() !== header.join()),
        column: (name) => header.map(columnKey).indexOf(columnKey(name)),
    };
}


/***/ }),

/***/ 2270:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N3: () => (/* binding */ parseZones),
/* harmony export */   Uq: () => (/* binding */ ZONE_SHAPES),
/* harmony export */   Wo: () => (/* binding */ readZones),
/* harmony export */   yS: () => (/* binding */ ZONE_LIST)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23424);
/* harmony import */ var _text_sheet_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13554);


const ZONE_LIST = 'taxi_zone_lookup.csv';
const ZONE_SHAPES = 'taxi_zones.zip';
/** The zones in order of id. `what` names the file in messages. */
function parseZones(bytes, what) {
    const { rows, column, header } = (0,_text_sheet_js__WEBPACK_IMPORTED_MODULE_0__/* .readSheet */ .E$)(bytes, ['LocationID', 'Borough', 'Zone'], what);
    const zones = new Map();
    for (const { line, cells } of rows) {
        const text = cells[column('LocationID')] ?? '';
        const refuse = (fault) => new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`${what}, line ${line}: ${fault}`);
        if (!/^\d{1,9}([.,]0+)?$/.test(text))
            throw refuse(`LocationID ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(text)} is not a whole number. Correct or remove the line.`);
        if (cells.slice(header.length).some(Boolean))
            throw refuse('it has more cells than the header. Put quotes around names.');
        const zone = {
            id: Number.parseInt(text, 10),
            zone: cells[column('Zone')] || null,
            borough: cells[column('Borough')] || null,
        };
        if (JSON.stringify(zones.get(zone.id) ?? zone) !== JSON.stringify(zone))
            throw refuse(`zone ${zone.id} has two names. Keep one.`);
        zones.set(zone.id, zone);
    }
    if (zones.size === 0)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`${what} lists no zones. Replace it with TLC's ${ZONE_LIST}.`);
    return [...zones.values()].sort((a, b) => a.id - b.id);
}
/** Empty if the lake has no zone list. */
async function readZones(lake) {
    const key = `reference/${ZONE_LIST}`;
    const bytes = await lake.read(key);
    return bytes ? parseZones(bytes, lake.url(key)) : [];
}


/***/ })

};
