export const id = 289;
export const ids = [289];
export const modules = {

/***/ 95853:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ parseS3Url)
/* harmony export */ });
/** Reads `s3://bucket/key`, and Hadoop's spellings `s3a://` and `s3n://`. */
function parseS3Url(url) {
    const match = /^s3[an]?:\/\/([a-z0-9][a-z0-9._-]{1,253}[a-z0-9])(?:\/+(.*?))?\/*$/i.exec(url);
    return match?.[1] ? { bucket: match[1], key: match[2] ?? '' } : undefined;
}


/***/ }),

/***/ 27422:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ awsSettings)
/* harmony export */ });
function awsSettings(env) {
    return { s3Endpoint: env.AWS_ENDPOINT_URL_S3 || env.AWS_ENDPOINT_URL || undefined };
}


/***/ }),

/***/ 96067:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rj: () => (/* binding */ fingerprint),
/* harmony export */   lj: () => (/* binding */ FINGERPRINT),
/* harmony export */   sc: () => (/* binding */ sha256),
/* harmony export */   z4: () => (/* binding */ sha256OfStream)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);

function sha256(data) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(data).digest('hex');
}
async function sha256OfStream(chunks) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    for await (const chunk of chunks)
        hash.update(chunk);
    return hash.digest('hex');
}
const FINGERPRINT = /^[0-9a-f]{16}$/;
/** A short name for a list of JSON values, which changes when any of them does. */
function fingerprint(...parts) {
    return sha256(JSON.stringify(parts)).slice(0, 16);
}


/***/ }),

/***/ 64765:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ packageFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73136);



function findRoot() {
    let folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_url__WEBPACK_IMPORTED_MODULE_2__.fileURLToPath)(import.meta.url));
    while (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'spark_scripts'))) {
        if (folder === (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder))
            throw new Error('spark_scripts/ is missing from this copy of tlc-actions');
        folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder);
    }
    return folder;
}
/** The path of a file that ships with the package, whether this code runs from src/, lib/ or dist/. */
function packageFile(...parts) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(findRoot(), ...parts);
}


/***/ }),

/***/ 53167:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E7: () => (/* binding */ previousDataset),
/* harmony export */   Zt: () => (/* binding */ sourceKey),
/* harmony export */   ee: () => (/* binding */ datasetNamed),
/* harmony export */   gA: () => (/* binding */ datasetOf),
/* harmony export */   wV: () => (/* binding */ yearsOf)
/* harmony export */ });
/* harmony import */ var _month_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18849);
/* harmony import */ var _services_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70999);


const NAME = new RegExp(`^(${_services_js__WEBPACK_IMPORTED_MODULE_0__/* .SERVICES */ .Bg.join('|')})_tripdata_(\\d{4}-(?:0[1-9]|1[0-2]))$`);
function datasetOf(service, month) {
    return { name: `${service}_tripdata_${month}`, service, month };
}
function datasetNamed(name) {
    const [, service, month] = NAME.exec(name) ?? [];
    return month ? datasetOf(service, month) : undefined;
}
const previousDataset = ({ service, month }) => datasetOf(service, (0,_month_js__WEBPACK_IMPORTED_MODULE_1__/* .addMonths */ .PS)(month, -1));
const sourceKey = ({ name, month }) => `source/${(0,_month_js__WEBPACK_IMPORTED_MODULE_1__/* .yearOf */ .lY)(month)}/${name}.parquet`;
const yearsOf = (datasets) => [...new Set(datasets.map(({ month }) => (0,_month_js__WEBPACK_IMPORTED_MODULE_1__/* .yearOf */ .lY)(month)))].sort();


/***/ }),

/***/ 18849:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FR: () => (/* binding */ monthRuns),
/* harmony export */   O7: () => (/* binding */ lastWholeMonth),
/* harmony export */   PS: () => (/* binding */ addMonths),
/* harmony export */   ck: () => (/* binding */ monthsBetween),
/* harmony export */   hF: () => (/* binding */ daysOf),
/* harmony export */   lD: () => (/* binding */ lastOverdueMonth),
/* harmony export */   lY: () => (/* binding */ yearOf)
/* harmony export */ });
const indexOf = (month) => Number(month.slice(0, 4)) * 12 + Number(month.slice(5)) - 1;
function addMonths(month, count) {
    const index = indexOf(month) + count;
    return `${Math.floor(index / 12)}-${String((index % 12) + 1).padStart(2, '0')}`;
}
/** Both ends included. */
function monthsBetween(first, last) {
    return Array.from({ length: indexOf(last) - indexOf(first) + 1 }, (_, offset) => addMonths(first, offset));
}
/** Months that are in order, split wherever one does not follow the one before. */
function monthRuns(months) {
    const starts = months.flatMap((month, at) => (months[at - 1] === addMonths(month, -1) ? [] : at));
    return starts.map((start, at) => months.slice(start, starts[at + 1]));
}
/** Each as `YYYY-MM-DD`. */
function daysOf(month) {
    const length = (Date.parse(addMonths(month, 1)) - Date.parse(month)) / 86_400_000;
    return Array.from({ length }, (_, at) => `${month}-${String(at + 1).padStart(2, '0')}`);
}
const yearOf = (month) => month.slice(0, 4);
/** The newest month that has ended. */
const lastWholeMonth = (now) => addMonths(new Date(now).toISOString().slice(0, 7), -1);
/** The newest month that must be out by now. TLC usually takes two months, and has taken four. */
const lastOverdueMonth = (now) => addMonths(lastWholeMonth(now), -5);


/***/ }),

/***/ 61297:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   De: () => (/* binding */ withLatestYear),
/* harmony export */   ev: () => (/* binding */ isNamed),
/* harmony export */   iZ: () => (/* binding */ asksOnlyLatest),
/* harmony export */   k0: () => (/* binding */ LATEST),
/* harmony export */   ko: () => (/* binding */ selects)
/* harmony export */ });
/* harmony import */ var _dataset_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53167);
/* harmony import */ var _month_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18849);


const isNamed = ({ years, months }) => years !== undefined || months !== undefined;
function selects(selection, { service, month }) {
    const named = selection.years?.includes((0,_month_js__WEBPACK_IMPORTED_MODULE_1__/* .yearOf */ .lY)(month)) || selection.months?.includes(month);
    return selection.services.includes(service) && (named || !isNamed(selection));
}
/** In place of a year: the newest for which the lake holds trips. */
const LATEST = 'latest';
/** A lake that has no latest year yet is no failure. A year that was named and is not there is one. */
const asksOnlyLatest = ({ years }) => years?.join() === LATEST;
function withLatestYear(selection, held) {
    const latest = (0,_dataset_js__WEBPACK_IMPORTED_MODULE_0__/* .yearsOf */ .wV)(held.filter(({ service }) => selection.services.includes(service))).slice(-1);
    return { ...selection, years: selection.years?.flatMap((year) => (year === LATEST ? latest : year)) };
}


/***/ }),

/***/ 70999:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bg: () => (/* binding */ SERVICES),
/* harmony export */   VY: () => (/* binding */ firstMonth),
/* harmony export */   jt: () => (/* binding */ layoutFault),
/* harmony export */   wQ: () => (/* binding */ schema)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _base_package_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64765);


const SERVICES = ['fhvhv', 'yellow', 'green'];
/** spark_scripts/services.json, which the Spark scripts read too. */
const schema = JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,_base_package_files_js__WEBPACK_IMPORTED_MODULE_1__/* .packageFile */ .n)('spark_scripts', 'services.json'), 'utf8'));
const firstMonth = (service) => schema.services[service].firstMonth;
/** Why a file with these columns cannot be read as the service's, if it cannot. Letter case is ignored. */
function layoutFault(service, columns) {
    const present = new Set(columns.map((name) => name.toLowerCase()));
    const lacking = schema.services[service].layouts.map((layout) => layout.filter((name) => !present.has(name.toLowerCase())));
    if (lacking.some((names) => names.length === 0))
        return undefined;
    return `it has no column ${lacking[0]?.join(', ')}, which a ${service} file needs`;
}


/***/ }),

/***/ 89909:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ FolderLake)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46466);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23424);






const PARTIAL = '.partial';
const ABANDONED_MS = 3_600_000;
function orAbsent(error) {
    if ((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .codeOf */ .$N)(error) === 'ENOENT')
        return undefined;
    throw error;
}
class FolderLake {
    root;
    constructor(folder) {
        this.root = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.resolve)(folder);
    }
    url(key = '') {
        return (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(this.root, key);
    }
    async stat(key) {
        const stats = await node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.stat(this.url(key), { bigint: true }).catch(orAbsent);
        if (!stats?.isFile())
            return undefined;
        return { key, size: Number(stats.size), version: `${stats.mtimeNs}-${stats.ctimeNs}` };
    }
    async list(folder) {
        const names = (await node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.readdir(this.url(folder), { withFileTypes: true }).catch(orAbsent)) ?? [];
        const entries = await Promise.all(names
            .filter(({ name }) => !name.endsWith(PARTIAL))
            .map(async (entry) => {
            const key = folder ? `${folder}/${entry.name}` : entry.name;
            return entry.isDirectory() ? this.list(key) : ((await this.stat(key)) ?? []);
        }));
        return entries.flat().sort((a, b) => (a.key < b.key ? -1 : 1));
    }
    read(key) {
        return node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.readFile(this.url(key)).catch(orAbsent);
    }
    stream(key) {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.createReadStream)(this.url(key), { highWaterMark: 1 << 20 });
    }
    withFile(key, use) {
        return use(this.url(key));
    }
    write(key, body) {
        return this.writeFile(key, (path) => node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.writeFile(path, body));
    }
    writeStream(key, chunks) {
        return this.writeFile(key, async (path) => {
            // Opened first, or an early failure could end the pipeline, and the clean-up, before the file appears.
            const file = await node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.open(path, 'w');
            await (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_4__.pipeline)(chunks, file.createWriteStream({ highWaterMark: 4 << 20 }));
        });
    }
    async writeFile(key, produce) {
        const target = this.url(key);
        const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(target);
        const aside = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(folder, `.${(0,node_path__WEBPACK_IMPORTED_MODULE_3__.basename)(target)}.${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}${PARTIAL}`);
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.mkdir(folder, { recursive: true });
        await removeAbandoned(folder);
        try {
            await produce(aside);
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rename(aside, target);
        }
        finally {
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rm(aside, { force: true });
        }
    }
    async move(from, to) {
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.mkdir((0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(this.url(to)), { recursive: true });
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rename(this.url(from), this.url(to));
    }
    remove(key) {
        return node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rm(this.url(key), { force: true });
    }
    removeFolder(folder) {
        return node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rm(this.url(folder), { recursive: true, force: true });
    }
}
/** Frees the disk of what killed runs were writing. */
async function removeAbandoned(folder) {
    for (const name of await node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.readdir(folder)) {
        if (!name.endsWith(PARTIAL))
            continue;
        const stats = await node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.stat((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(folder, name)).catch(orAbsent);
        if (stats && Date.now() - stats.mtimeMs > ABANDONED_MS)
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rm((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(folder, name), { force: true });
    }
}


/***/ }),

/***/ 6406:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ readFormat),
/* harmony export */   S: () => (/* binding */ ensureFormat)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23424);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9487);


const KEY = 'catalog/format.json';
/** Covers the layout of the lake and every record under catalog/. */
const VERSION = 1;
/** Undefined for a lake that nothing has written to. Throws for one from a later release. */
async function readFormat(lake) {
    const format = await (0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .readJson */ .V)(lake, KEY);
    if (format)
        (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .refuseNewer */ ._$)(`The lake ${lake.url()}`, format.version, VERSION);
    return format;
}
/** Call before writing to a lake. `generated` applies only if the lake is new. */
async function ensureFormat(lake, generated) {
    const found = await readFormat(lake);
    if (found)
        return found;
    const format = { version: VERSION, generated };
    await (0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .writeJson */ .G)(lake, KEY, format);
    return format;
}


/***/ }),

/***/ 9487:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ writeJson),
/* harmony export */   V: () => (/* binding */ readJson)
/* harmony export */ });
/** Reads one of the lake's own records. A damaged one counts as absent, since each can be made again. */
async function readJson(lake, key) {
    const body = await lake.read(key);
    try {
        return (body && JSON.parse(body.toString())) ?? undefined;
    }
    catch {
        return undefined;
    }
}
function writeJson(lake, key, value) {
    return lake.write(key, `${JSON.stringify(value, null, 2)}\n`);
}


/***/ }),

/***/ 79193:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ed: () => (/* binding */ requireS3),
/* harmony export */   gq: () => (/* binding */ openLake),
/* harmony export */   s8: () => (/* binding */ isOnS3)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73136);
/* harmony import */ var _aws_s3_url_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95853);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23424);
/* harmony import */ var _folder_lake_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(89909);





/** Opens a folder or an `s3://` prefix. */
async function openLake(location, aws) {
    const s3 = (0,_aws_s3_url_js__WEBPACK_IMPORTED_MODULE_3__/* .parseS3Url */ .F)(location);
    if (s3) {
        // Loaded on demand, as the SDK takes longer to load than a run with nothing to do takes.
        const [{ s3Client }, { S3Lake }] = await Promise.all([Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(3711), __webpack_require__.e(3697)]).then(__webpack_require__.bind(__webpack_require__, 3697)), Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(3711), __webpack_require__.e(9333)]).then(__webpack_require__.bind(__webpack_require__, 39333))]);
        return new S3Lake(await s3Client(aws), s3);
    }
    const folder = location.startsWith('file:///') ? (0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(location) : location;
    if (!folder || /^\w{2,}:\//.test(folder) || !couldBeFolder(folder)) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`lake ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(location)} is not a folder or an s3://bucket/prefix URL. Give one of those.`);
    }
    return new _folder_lake_js__WEBPACK_IMPORTED_MODULE_2__/* .FolderLake */ .s(folder);
}
function couldBeFolder(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory();
    }
    catch (error) {
        return (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) !== 'ENOTDIR';
    }
}
const isOnS3 = (lake) => lake.url().startsWith('s3://');
function requireS3(lake) {
    if (!isOnS3(lake))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`The lake ${lake.url()} is a folder, which EMR cannot read. Give an s3://bucket/prefix URL.`);
}


/***/ }),

/***/ 99500:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ describeAddress),
/* harmony export */   N: () => (/* binding */ parseMySqlUrl)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41792);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23424);



const THIS_MACHINE = ['localhost', '127.0.0.1', '[::1]'];
const FORM = 'Write mysql://user:password@host:3306/tlc_taxi, with special characters in the password percent-encoded.';
/** `input` is the user's name for the setting. No message repeats the URL, as it holds a password. */
function parseMySqlUrl(text, input) {
    const url = URL.canParse(text) ? new URL(text) : undefined;
    // An @ past the host means that an unescaped password was cut in two.
    if (!url?.hostname ||
        !/^(mysql|mariadb):$/.test(url.protocol) ||
        `${url.pathname}${url.search}${url.hash}`.includes('@')) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${input} is not a MySQL URL. ${FORM}`);
    }
    const database = url.pathname.slice(1) || 'tlc_taxi';
    if (!/^[\w$-]{1,64}$/.test(database)) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${input} names the database ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(database)}. Use letters, digits, _ and - only.`);
    }
    return {
        host: url.hostname.replace(/^\[|\]$/g, ''),
        port: Number(url.port || 3306),
        user: (0,node_querystring__WEBPACK_IMPORTED_MODULE_1__.unescape)(url.username),
        password: (0,node_querystring__WEBPACK_IMPORTED_MODULE_1__.unescape)(url.password),
        database,
        ...parseTls(url, input),
        trustsNetwork: url.searchParams.get('ssl') === 'off' || THIS_MACHINE.includes(url.hostname.toLowerCase()),
    };
}
function parseTls({ searchParams, hostname }, input) {
    const unknown = [...searchParams.keys()].find((name) => name !== 'ssl' && name !== 'ssl-ca');
    if (unknown)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${input} has the option ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(unknown)}. The options are ssl and ssl-ca.`);
    const caFile = searchParams.get('ssl-ca');
    const usual = /\.rds\.amazonaws\.com$/i.test(hostname) ? 'rds' : 'off';
    const tls = searchParams.get('ssl') ?? (caFile ? 'verify' : usual);
    if (tls !== 'off' && tls !== 'rds' && tls !== 'verify') {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${input} has ssl=${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(tls)}. Use rds, verify or off.`);
    }
    // The driver compares no address with the certificate.
    if (tls !== 'off' && /^[\d.]+$|^\[/.test(hostname)) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${input} asks for TLS to an IP address. Give the host as it is named in the certificate.`);
    }
    try {
        return { tls, ca: caFile ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(caFile, 'utf8') : undefined };
    }
    catch (error) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${input} has an ssl-ca that cannot be read (${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}). Give a PEM file's path.`);
    }
}
/** For messages: everything but the password. */
const describeAddress = ({ user, host, port, database }) => `mysql://${user}@${host}:${port}/${database}`;


/***/ }),

/***/ 65946:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FB: () => (/* binding */ storedFields),
/* harmony export */   GB: () => (/* binding */ tableFields),
/* harmony export */   Ic: () => (/* binding */ analysisFields),
/* harmony export */   P5: () => (/* binding */ catalogFields),
/* harmony export */   PC: () => (/* binding */ lakeFields),
/* harmony export */   WY: () => (/* binding */ described),
/* harmony export */   Y7: () => (/* binding */ datasetsField),
/* harmony export */   aK: () => (/* binding */ tablesField),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   di: () => (/* binding */ periodFields),
/* harmony export */   r9: () => (/* binding */ sourceFields),
/* harmony export */   tF: () => (/* binding */ planFields),
/* harmony export */   tZ: () => (/* binding */ monthField)
/* harmony export */ });
/* harmony import */ var _datasets_dataset_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53167);
/* harmony import */ var _datasets_selection_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61297);
/* harmony import */ var _datasets_services_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70999);
/* harmony import */ var _tables_definitions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(11045);
/* harmony import */ var _text_fields_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(94400);





/** A field with its line in `--help`. One with no `value` placeholder is a switch. */
const described = (schema, help, value) => schema.meta({ help, value });
/** One or more items with commas between them, each once. */
function listOf(wanted, read) {
    return (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .ZZ)(wanted, (value) => {
        const typed = (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .list */ .p_)()
            .safeParse(value)
            .data?.flatMap((item) => item.split(/\s+/));
        const items = typed?.map(read);
        return items?.length && items.every((item) => item !== undefined) ? [...new Set(items)] : undefined;
    });
}
const readYear = (typed) => (/^20\d\d$/.test(typed) ? typed : undefined);
function readMonth(typed) {
    const [, year, month] = /^(20\d\d)[-/.](0?[1-9]|1[0-2])$/.exec(typed) ?? [];
    return month && `${year}-${month.padStart(2, '0')}`;
}
const monthField = (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .ZZ)('a month, as in 2024-01', (value) => readMonth((0,_text_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .asText */ .e1)(value)?.trim() ?? ''));
const datasetsField = listOf('a name as TLC gives its files, as in fhvhv_tripdata_2024-01', (name) => (0,_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_0__/* .datasetNamed */ .ee)(name.toLowerCase().replace(/\.parquet$/, '')));
const services = listOf(`one or more of ${_datasets_services_js__WEBPACK_IMPORTED_MODULE_2__/* .SERVICES */ .Bg.join(', ')}`, (name) => (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .sameName */ .q)(name, _datasets_services_js__WEBPACK_IMPORTED_MODULE_2__/* .SERVICES */ .Bg));
const lakeFields = {
    lake: described((0,_text_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .text */ .Qq)('a folder or an s3://bucket/prefix URL').default('./lake'), 'where everything is stored (default: ./lake)', 'folder|s3://...'),
};
const catalogFields = {
    catalog: described((0,_text_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .text */ .Qq)().optional(), 'a MySQL catalog (default: receipts in the lake); to keep its password out of the process list, set TLC_CATALOG', 'mysql://...'),
};
const sourceFields = {
    source: described((0,_text_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .text */ .Qq)().optional(), "a mirror or a folder of trip files (default: TLC's site)", 'url|folder'),
    retrySeconds: described((0,_text_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .decimal */ ._)(0, 3600).default(30), 'how long to back off in all before a month fails (default: 30)', 'seconds'),
    stallSeconds: described((0,_text_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .decimal */ ._)(0.1, 3600).default(60), 'how long a download may be silent (default: 60)', 'seconds'),
};
const periodFields = {
    year: described(listOf('a year, as in 2024', readYear).optional(), 'these years', 'YYYY,...'),
    month: described(listOf('months, as in 2024-01,2024-02', readMonth).optional(), 'these months', 'YYYY-MM,...'),
};
/** For commands that work on what the lake holds. */
const storedFields = {
    service: described(services.optional(), `${_datasets_services_js__WEBPACK_IMPORTED_MODULE_2__/* .SERVICES */ .Bg.join(', ')} (default: all that the lake holds)`, 'a,b'),
    ...periodFields,
};
const planFields = {
    service: described(services.default(['fhvhv']), `${_datasets_services_js__WEBPACK_IMPORTED_MODULE_2__/* .SERVICES */ .Bg.join(', ')} (default: fhvhv)`, 'a,b'),
    ...periodFields,
    since: described(monthField.optional(), 'with no year or month: start from this month', 'YYYY-MM'),
    batch: described((0,_text_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .wholeNumber */ .rD)(1, 1000).default(2), 'with no year or month: how many missing months of each service (default: 2)', 'n'),
};
/** `--tables`, for a command that can work on these. */
function tablesField(tables) {
    const names = tables.map(({ name }) => name);
    const read = (typed) => tables.find(({ name }) => name === (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .sameName */ .q)(typed, names));
    return described(listOf(`one or more of ${names.join(', ')}`, read).optional(), 'only these tables', 'a,b');
}
const tableFields = {
    tables: tablesField(_tables_definitions_js__WEBPACK_IMPORTED_MODULE_3__/* .TABLES */ .CG),
    force: described(_text_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .flag */ .Jt.default(false), 'compute what is up to date too'),
};
const analysisFields = {
    ...storedFields,
    year: described(listOf(`a year, as in 2024, or ${_datasets_selection_js__WEBPACK_IMPORTED_MODULE_1__/* .LATEST */ .k0}`, (year) => year.toLowerCase() === _datasets_selection_js__WEBPACK_IMPORTED_MODULE_1__/* .LATEST */ .k0 ? _datasets_selection_js__WEBPACK_IMPORTED_MODULE_1__/* .LATEST */ .k0 : readYear(year)).optional(), `these years, or ${_datasets_selection_js__WEBPACK_IMPORTED_MODULE_1__/* .LATEST */ .k0} (default: all that the lake holds)`, 'YYYY,...'),
    ...tableFields,
};


/***/ }),

/***/ 11045:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CG: () => (/* binding */ TABLES),
/* harmony export */   Ci: () => (/* binding */ steps),
/* harmony export */   Tj: () => (/* binding */ SUMMARY_TABLES),
/* harmony export */   Um: () => (/* binding */ reads),
/* harmony export */   bl: () => (/* binding */ sqlFile),
/* harmony export */   jU: () => (/* binding */ monthSql),
/* harmony export */   rl: () => (/* binding */ rollupsOf),
/* harmony export */   uE: () => (/* binding */ tableNamed)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _base_package_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64765);


const read = (...parts) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,_base_package_files_js__WEBPACK_IMPORTED_MODULE_1__/* .packageFile */ .n)('spark_scripts', ...parts), 'utf8');
const steps = JSON.parse(read('steps.json'));
/** In the order in which they are computed. */
const TABLES = steps.tables.toSorted((a, b) => b.priority - a.priority);
const SUMMARY_TABLES = TABLES.filter(({ format }) => format === undefined);
function tableNamed(name) {
    const table = TABLES.find((table) => table.name === name);
    if (!table)
        throw new Error(`steps.json has no table ${name}`);
    return table;
}
const INCLUDE = /\$\{(?!(?:year|month|dataset)\})(\w+)\}/g;
const texts = new Map();
/** A file below sql/, in which `${name}` stands for sql/shared/name.sql. See also `monthSql`. */
function sqlFile(name) {
    const text = texts.get(name) ??
        read('sql', `${name}.sql`)
            .replaceAll('\r\n', '\n')
            .replace(INCLUDE, (_, part) => sqlFile(`shared/${part}`).trim());
    texts.set(name, text);
    return text;
}
/** Shared SQL for one month. `${dataset}` is its columns `service` and `year_month`, as constants: those cost a grouping nothing. */
function monthSql(name, { service, month }) {
    const dataset = `'${service}' AS service, '${month}' AS year_month`;
    const values = { year: month.slice(0, 4), month: month.slice(5), dataset };
    return sqlFile(`shared/${name}`).replace(/\$\{(\w+)\}/g, (whole, key) => values[key] ?? whole);
}
const reads = (table, view) => new RegExp(`\\b${view}\\b`).test(sqlFile(table.name));
const rollupsOf = (table) => steps.rollups.filter((name) => reads(table, name));


/***/ }),

/***/ 94400:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AS: () => (/* binding */ pairs),
/* harmony export */   Jt: () => (/* binding */ flag),
/* harmony export */   L5: () => (/* binding */ parseFields),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   ZZ: () => (/* binding */ field),
/* harmony export */   _: () => (/* binding */ decimal),
/* harmony export */   e1: () => (/* binding */ asText),
/* harmony export */   i: () => (/* binding */ asNumber),
/* harmony export */   kW: () => (/* binding */ kebabCase),
/* harmony export */   p_: () => (/* binding */ list),
/* harmony export */   pi: () => (/* binding */ isMapping),
/* harmony export */   q: () => (/* binding */ sameName),
/* harmony export */   rD: () => (/* binding */ wholeNumber),
/* harmony export */   v0: () => (/* binding */ asFlag),
/* harmony export */   yL: () => (/* binding */ oneOf)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9691);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88532);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23424);
// Settings as people type them. Each reader takes text, or a value that already has the right type.


/** A field that `read` either understands or leaves undefined. `wanted` completes the sentence "Give ...". */
function field(wanted, read) {
    return zod__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5J().transform((value, context) => {
        const result = read(value);
        if (result !== undefined)
            return result;
        context.addIssue({ code: 'custom', message: wanted });
        return zod__WEBPACK_IMPORTED_MODULE_1__/* .NEVER */ .tm;
    });
}
/** Reads every field of `shape`, a blank one as absent. `label` says what the user calls a field. */
function parseFields(shape, get, label = kebabCase) {
    const entries = Object.entries(shape).map(([key, schema]) => {
        const raw = get(key);
        const value = raw === null || (typeof raw === 'string' && !raw.trim()) ? undefined : raw;
        const result = schema.safeParse(value);
        if (result.success)
            return [key, result.data];
        const found = value === undefined ? 'is missing or empty' : `is ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(value)}`;
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${label(key)} ${found}. Give ${result.error.issues[0]?.message}.`);
    });
    return Object.fromEntries(entries);
}
function kebabCase(key) {
    return key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}
/** The one of `names` that `typed` spells, whatever its letter case and word separators. */
function sameName(typed, names) {
    const plain = (name) => name.toLowerCase().replace(/[\s_-]/g, '');
    return names.find((name) => plain(name) === plain(typed));
}
function isMapping(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
function asText(value) {
    return ['string', 'number', 'boolean'].includes(typeof value) ? String(value) : undefined;
}
/** Takes a decimal comma too, unless it could as well set off thousands. */
function asNumber(value) {
    const typed = asText(value)?.trim() ?? '';
    const clear = /^[+-]?(\d+([.,]\d*)?|\.\d+)$/.test(typed) && !/^[+-]?[1-9]\d{0,2},\d{3}$/.test(typed);
    return clear ? Number(typed.replace(',', '.')) : undefined;
}
function asFlag(value) {
    const typed = asText(value)?.trim() ?? '';
    return /^(true|yes|on)$/i.test(typed) || (/^(false|no|off)$/i.test(typed) ? false : undefined);
}
function text(wanted = 'a value', pattern = /./) {
    return field(wanted, (value) => {
        const typed = asText(value)?.trim();
        return typed && pattern.test(typed) ? typed : undefined;
    });
}
function decimal(min, max) {
    return field(`a number from ${min} to ${max}`, (value) => within(asNumber(value), min, max));
}
function wholeNumber(min, max) {
    return field(`a whole number from ${min} to ${max}`, (value) => {
        const number = asNumber(value);
        return Number.isInteger(number) ? within(number, min, max) : undefined;
    });
}
function within(number, min, max) {
    return number !== undefined && number >= min && number <= max ? number : undefined;
}
const flag = field('true or false', asFlag);
function oneOf(...choices) {
    return field(`one of ${choices.join(', ')}`, (value) => sameName(asText(value) ?? '', choices));
}
/** A list, or text with commas, semicolons or line breaks between the items. */
function list(wanted = 'a list', pattern = /./) {
    return field(wanted, (value) => {
        const items = Array.isArray(value) ? value.map(asText) : asText(value)?.split(/[,;\n]/);
        if (!items?.every((item) => item !== undefined))
            return undefined;
        const filled = items.map((item) => item.trim()).filter(Boolean);
        return filled.every((item) => pattern.test(item)) ? filled : undefined;
    });
}
/** A mapping, or a line for each pair: `key=value` or `key: value`. */
const pairs = field('key=value, one on each line', (value) => {
    const lines = Array.isArray(value) ? value.map(asText) : (asText(value)?.split('\n') ?? [undefined]);
    const entries = isMapping(value)
        ? Object.entries(value).map(([key, item]) => [key, asText(item ?? '')])
        : lines.filter((line) => line?.trim() !== '').map((line) => splitPair(line ?? ''));
    return entries.every(([key, item]) => key && item !== undefined) ? Object.fromEntries(entries) : undefined;
});
function splitPair(line) {
    const [, key, value] = /^(.+?)(?:=|: )(.*)$/.exec(line.trim()) ?? [];
    return [key?.trim(), value?.trim()];
}


/***/ }),

/***/ 68063:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   hS: () => (/* binding */ counted),
/* harmony export */   ix: () => (/* binding */ megabytes)
/* harmony export */ });
const count = (value) => value.toLocaleString('en-US');
const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;
/** `1 month`, `2 months`. */
const counted = (value, noun) => `${count(value)} ${noun}${value === 1 ? '' : 's'}`;


/***/ })

};
