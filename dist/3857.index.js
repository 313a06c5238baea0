export const id = 3857;
export const ids = [3857];
export const modules = {

/***/ 95502:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ describeAddress),
/* harmony export */   N: () => (/* binding */ parseMySqlUrl)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41792);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71144);



const THIS_MACHINE = ['localhost', '127.0.0.1', '[::1]'];
const FORM = 'Write mysql://user:password@host:3306/tlc_taxi, with special characters in the password percent-encoded.';
/** `input` is the user's name for the setting. No message repeats the URL, as it holds a password. */
function parseMySqlUrl(text, input) {
    const url = URL.canParse(text) ? new URL(text) : undefined;
    // An @ past the host means that an unescaped password was cut in two.
    if (!url?.hostname ||
        !/^(mysql|mariadb):$/.test(url.protocol) ||
        `${url.pathname}${url.search}${url.hash}`.includes('@')) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${input} is not a MySQL URL. ${FORM}`);
    }
    const database = url.pathname.slice(1) || 'tlc_taxi';
    if (!/^[\w$-]{1,64}$/.test(database)) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${input} names the database ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(database)}. Use letters, digits, _ and - only.`);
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
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${input} has the option ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(unknown)}. The options are ssl and ssl-ca.`);
    const caFile = searchParams.get('ssl-ca');
    const usual = /\.rds\.amazonaws\.com$/i.test(hostname) ? 'rds' : 'off';
    const tls = searchParams.get('ssl') ?? (caFile ? 'verify' : usual);
    if (tls !== 'off' && tls !== 'rds' && tls !== 'verify') {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${input} has ssl=${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(tls)}. Use rds, verify or off.`);
    }
    // The driver compares no address with the certificate.
    if (tls !== 'off' && /^[\d.]+$|^\[/.test(hostname)) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${input} asks for TLS to an IP address. Give the host as it is named in the certificate.`);
    }
    try {
        return { tls, ca: caFile ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(caFile, 'utf8') : undefined };
    }
    catch (error) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${input} has an ssl-ca that cannot be read (${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}). Give a PEM file's path.`);
    }
}
/** For messages: everything but the password. */
const describeAddress = ({ user, host, port, database }) => `mysql://${user}@${host}:${port}/${database}`;


/***/ }),

/***/ 89797:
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

/***/ 81239:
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

/***/ 35249:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ed: () => (/* binding */ requireS3),
/* harmony export */   fc: () => (/* binding */ lakeAt),
/* harmony export */   gq: () => (/* binding */ openLake),
/* harmony export */   s8: () => (/* binding */ isOnS3),
/* harmony export */   sL: () => (/* binding */ isOnBranch)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73136);
/* harmony import */ var _aws_s3_url_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46031);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71144);
/* harmony import */ var _folder_lake_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29357);





const BRANCH = /^(git\+|branch:)/i;
/** Opens the lake that a user names: a folder, an `s3://` prefix or a git branch. Wrap what writes to it in `saving`. */
async function lakeAt(location, access) {
    if (!BRANCH.test(location))
        return openLake(location, access.aws);
    const [{ parseBranch }, { GitLake }] = await Promise.all([__webpack_require__.e(/* import() */ 8090).then(__webpack_require__.bind(__webpack_require__, 8090)), __webpack_require__.e(/* import() */ 4314).then(__webpack_require__.bind(__webpack_require__, 4314))]);
    const { env, token } = access;
    return GitLake.open(parseBranch(location, env, token || env.GITHUB_TOKEN || env.GH_TOKEN), access);
}
/** Opens a folder or an `s3://` prefix, which other programs can read too. */
async function openLake(location, aws) {
    if (BRANCH.test(location)) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb('lake is a git branch, which this cannot work on. Give a folder or an s3://bucket/prefix URL.');
    }
    const s3 = (0,_aws_s3_url_js__WEBPACK_IMPORTED_MODULE_4__/* .parseS3Url */ .F)(location);
    if (s3) {
        // Loaded on demand, as the SDK takes longer to load than a run with nothing to do takes.
        const [{ s3Client }, { S3Lake }] = await Promise.all([Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(3878), __webpack_require__.e(3711), __webpack_require__.e(1815)]).then(__webpack_require__.bind(__webpack_require__, 21815)), Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(3711), __webpack_require__.e(2302)]).then(__webpack_require__.bind(__webpack_require__, 32302))]);
        return new S3Lake(await s3Client(aws), s3);
    }
    const folder = location.startsWith('file:///') ? (0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(location) : location;
    if (!folder || /^\w{2,}:\/|^git@[^/]+:/.test(folder) || !couldBeFolder(folder)) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`lake ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(location.replace(/\/\/.*@/s, '//'))} is not a folder or an s3://bucket/prefix URL. Give one of those, or git+URL#BRANCH.`);
    }
    return new _folder_lake_js__WEBPACK_IMPORTED_MODULE_2__/* .FolderLake */ .s(folder);
}
function couldBeFolder(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory();
    }
    catch (error) {
        return (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) !== 'ENOTDIR';
    }
}
const isOnS3 = (lake) => lake.url().startsWith('s3://');
const isOnBranch = (lake) => lake.save !== undefined;
function requireS3(lake) {
    if (!isOnS3(lake))
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`The lake ${lake.url()} is a ${isOnBranch(lake) ? 'git branch' : 'folder'}, which EMR cannot read. Give an s3://bucket/prefix URL.`);
}


/***/ }),

/***/ 18505:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ decodeLines),
/* harmony export */   g: () => (/* binding */ decodeText)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71144);



/** Western text has neither UTF-8's pairs of bytes nor long runs of accented letters. */
const NOT_WINDOWS_1252 = /[\xc2\xc3][\x80-\xbf]|[\x80-\xff]{4}/;
const NOT_ASCII = /[^\0-\x7f]/;
const LONGEST_LINE = 1 << 20;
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
    const wide = utf16Of(bytes);
    if (wide)
        return new node_util__WEBPACK_IMPORTED_MODULE_1__.TextDecoder(wide).decode(bytes);
    if (!(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) && NOT_WINDOWS_1252.test(Buffer.from(bytes).toString('latin1'))) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${what} mixes encodings, or has one that cannot be told from its bytes. Save it as UTF-8.`);
    }
    return decodeNarrow(bytes);
}
function utf16Of([first, second]) {
    if ((first === 0xff && second === 0xfe) || (first && second === 0))
        return 'utf-16le';
    if ((first === 0xfe && second === 0xff) || (first === 0 && second))
        return 'utf-16be';
    return undefined;
}
// As a stream, because some versions of Node otherwise take a shortcut that reads Windows-1252 as Latin-1.
const decodeNarrow = (bytes) => new node_util__WEBPACK_IMPORTED_MODULE_1__.TextDecoder((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) ? 'utf-8' : 'windows-1252').decode(bytes, { stream: true });
/**
 * The lines of a file too large to hold, some at a time, in the encodings of `decodeText`. Between UTF-8 and
 * Windows-1252 each line speaks for itself, so a stray byte spoils nothing.
 */
async function* decodeLines(chunks) {
    let wide;
    let rest = '';
    const linesOf = (text) => {
        const lines = text.includes('\r') ? text.split(/\r*\n|\r/) : text.split('\n');
        if (!NOT_ASCII.test(text))
            return lines;
        const mended = (line) => (wide || !NOT_ASCII.test(line) ? line : decodeNarrow(Buffer.from(line, 'latin1')));
        return lines.map((line) => mended(line.replace(/^(\xef\xbb\xbf)+/, '')).replace(/^\uFEFF+/, ''));
    };
    for await (const chunk of chunks) {
        if (wide === undefined)
            wide = utf16Of(chunk) ? new node_util__WEBPACK_IMPORTED_MODULE_1__.TextDecoder(utf16Of(chunk)) : null;
        const text = rest + (wide?.decode(chunk, { stream: true }) ?? Buffer.from(chunk).toString('latin1'));
        // Carriage returns at the very end may be the first part of a line's end.
        let end = text.length;
        while (text[end - 1] === '\r')
            end--;
        const cut = end && Math.max(text.lastIndexOf('\n', end - 1), text.lastIndexOf('\r', end - 1)) + 1;
        rest = text.slice(cut);
        if (rest.length > LONGEST_LINE)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR('it is not a table as text: it has a line of over a megabyte');
        yield linesOf(text.slice(0, cut)).slice(0, -1);
    }
    if (rest)
        yield linesOf(rest);
}


/***/ }),

/***/ 72092:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E$: () => (/* binding */ readSheet),
/* harmony export */   Jj: () => (/* binding */ findHeader),
/* harmony export */   qN: () => (/* binding */ columnKey)
/* harmony export */ });
/* harmony import */ var csv_parse_sync__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25175);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71144);
/* harmony import */ var _decode_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18505);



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
/** With no names to go by, the header is the first line that fills most of the cells which the lines below it have. */
function guessHeader(text) {
    const lines = text
        .split('\n', 3 * TITLE_LINES)
        .map((line) => line.replace(/"[^"]*"/g, (cell) => (cell === '""' ? '' : 'x')));
    const filled = (line, delimiter) => line.split(delimiter).filter((cell) => cell.trim()).length;
    const [best] = DELIMITERS.map((delimiter) => {
        const counts = lines.map((line) => filled(line, delimiter));
        const usual = counts.filter(Boolean).sort((a, b) => b - a)[Math.floor(counts.filter(Boolean).length / 3)] ?? 0;
        const index = counts.findIndex((count, at) => count > 0.6 * usual && !/^sep=.$/i.test(lines[at] ?? ''));
        const width = (line = '') => line.split(delimiter).length;
        // A decimal comma is in the rows but not in the header, so the right delimiter gives the most lines its width.
        const alike = usual > 1 ? lines.filter((line) => width(line) === width(lines[index])).length : 0;
        return { index, delimiter, score: alike + usual / 1000 };
    }).sort((a, b) => b.score - a.score);
    return best && best.index >= 0 ? best : undefined;
}
/** With no `required` columns, any header will do. `what` names the file in messages. */
function readSheet(bytes, required, what) {
    const text = (0,_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g)(bytes, what);
    const found = required.length > 0 ? findHeader(text, required) : guessHeader(text);
    if (!found && required.length === 0)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`${what} is empty. Give it a header row, or remove it.`);
    if (!found)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`${what} has no header row with the columns ${required.join(', ')}. Add one.`);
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
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`${what} is not valid CSV (${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}). Save it again as CSV.`);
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

/***/ 19004:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $K: () => (/* binding */ describeMonths),
/* harmony export */   E7: () => (/* binding */ previousDataset),
/* harmony export */   Zt: () => (/* binding */ sourceKey),
/* harmony export */   ee: () => (/* binding */ datasetNamed),
/* harmony export */   gA: () => (/* binding */ datasetOf),
/* harmony export */   wV: () => (/* binding */ yearsOf)
/* harmony export */ });
/* harmony import */ var _month_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92842);
/* harmony import */ var _services_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37754);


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
/** `green 2022-01 to 2022-03, yellow 2020-01`. */
const describeMonths = (datasets) => [...new Set(datasets.map(({ service }) => service))]
    .flatMap((name) => (0,_month_js__WEBPACK_IMPORTED_MODULE_1__/* .monthRuns */ .FR)(datasets.flatMap(({ service, month }) => (service === name ? month : [])).sort()).map((months) => `${name} ${[...new Set([months[0], months.at(-1)])].join(' to ')}`))
    .join(', ');


/***/ }),

/***/ 92842:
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

/***/ 34810:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   De: () => (/* binding */ withLatestYear),
/* harmony export */   ev: () => (/* binding */ isNamed),
/* harmony export */   iZ: () => (/* binding */ asksOnlyLatest),
/* harmony export */   k0: () => (/* binding */ LATEST),
/* harmony export */   ko: () => (/* binding */ selects)
/* harmony export */ });
/* harmony import */ var _dataset_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19004);
/* harmony import */ var _month_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92842);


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

/***/ 37754:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bg: () => (/* binding */ SERVICES),
/* harmony export */   VY: () => (/* binding */ firstMonth),
/* harmony export */   dR: () => (/* binding */ pickupColumn),
/* harmony export */   jt: () => (/* binding */ layoutFault),
/* harmony export */   se: () => (/* binding */ knownColumn),
/* harmony export */   wQ: () => (/* binding */ schema)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _shared_package_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89797);
/* harmony import */ var _shared_text_sheet_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72092);



const SERVICES = ['fhvhv', 'yellow', 'green', 'fhv'];
/** spark_scripts/services.json, which the Spark scripts read too. */
const schema = JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,_shared_package_files_js__WEBPACK_IMPORTED_MODULE_1__/* .packageFile */ .n)('spark_scripts', 'services.json'), 'utf8'));
const firstMonth = (service) => schema.services[service].firstMonth;
/** A column that only this service's files have. Those of plain FHV have none. */
const MARKS = { fhvhv: 'hvfhs_license_num', yellow: 'tpep_pickup_datetime', green: 'lpep_pickup_datetime' };
function knownColumn(service, typed) {
    const { columns, formerly = {} } = schema.services[service];
    const key = (0,_shared_text_sheet_js__WEBPACK_IMPORTED_MODULE_2__/* .columnKey */ .qN)(typed);
    const today = Object.entries(formerly).find(([old]) => (0,_shared_text_sheet_js__WEBPACK_IMPORTED_MODULE_2__/* .columnKey */ .qN)(old) === key)?.[1];
    const [raw, name] = Object.entries(columns).find(([, own]) => own === today || (0,_shared_text_sheet_js__WEBPACK_IMPORTED_MODULE_2__/* .columnKey */ .qN)(own) === key) ?? [];
    return raw && name ? { name, type: schema.types[raw], moreType: schema.moreTypes[raw] } : undefined;
}
const pickupColumn = (service) => schema.services[service].columns.pickup_at ?? '';
/** Why a file with these columns cannot be read as the service's, if it cannot. Letter case is ignored. */
function layoutFault(service, columns) {
    const present = new Set(columns.map((name) => name.toLowerCase()));
    const marked = Object.entries(MARKS).flatMap(([name, mark]) => (present.has(mark) ? name : []));
    if (marked[0] && !marked.includes(service)) {
        return `it has the columns of a ${marked[0]} file, not a ${service} one. Correct its name.`;
    }
    const lacking = schema.services[service].layouts.map((layout) => layout.filter((name) => !present.has(name.toLowerCase())));
    if (lacking.some((names) => names.length === 0))
        return undefined;
    if (!present.has('pulocationid') && columns.some((name) => /^(pickup_?longitude|start_lon)$/i.test(name))) {
        return "it has TLC's early layout, with coordinates and no zones. Use TLC's Parquet file for the month, which has zones.";
    }
    return `it has no column ${lacking[0]?.join(', ')}, which a ${service} file needs`;
}


/***/ }),

/***/ 57345:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ readFormat),
/* harmony export */   S: () => (/* binding */ ensureFormat)
/* harmony export */ });
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71144);
/* harmony import */ var _shared_storage_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81239);


const KEY = 'catalog/format.json';
/** Covers the layout of the lake and every record under catalog/. */
const VERSION = 1;
/** Undefined for a lake that nothing has written to. Throws for one from a later release. */
async function readFormat(lake) {
    const format = await (0,_shared_storage_json_js__WEBPACK_IMPORTED_MODULE_0__/* .readJson */ .V)(lake, KEY);
    if (format)
        (0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .refuseNewer */ ._$)(`The lake ${lake.url()}`, format.version, VERSION);
    return format;
}
/** Call before writing to a lake. `generated` applies only if the lake is new. */
async function ensureFormat(lake, generated) {
    const found = await readFormat(lake);
    if (found)
        return found;
    const format = { version: VERSION, generated };
    await (0,_shared_storage_json_js__WEBPACK_IMPORTED_MODULE_0__/* .writeJson */ .G)(lake, KEY, format);
    return format;
}


/***/ }),

/***/ 13202:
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
/* harmony import */ var _shared_package_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89797);


const read = (...parts) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,_shared_package_files_js__WEBPACK_IMPORTED_MODULE_1__/* .packageFile */ .n)('spark_scripts', ...parts), 'utf8');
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
const reads = (table, view) => table.own?.reads.includes(view) ?? new RegExp(`\\b${view}\\b`).test(sqlFile(table.name));
const rollupsOf = (table) => steps.rollups.filter((name) => reads(table, name));


/***/ }),

/***/ 43342:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ unguarded),
/* harmony export */   N: () => (/* binding */ guarded)
/* harmony export */ });
/** Text that a spreadsheet would run, or that looks like such text once guarded. */
const FORMULA = /^'*[=+\-@\t\r]/;
/** With an apostrophe before it, if a spreadsheet would otherwise run it. */
const guarded = (cell) => (typeof cell === 'string' && FORMULA.test(cell) ? `'${cell}` : cell);
const unguarded = (text = '') => (text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text);


/***/ }),

/***/ 4156:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HF: () => (/* binding */ writeOwnTables),
/* harmony export */   Iq: () => (/* binding */ readOwnTables),
/* harmony export */   Ml: () => (/* binding */ readView),
/* harmony export */   Xl: () => (/* binding */ SQL_TYPES),
/* harmony export */   o8: () => (/* binding */ chosenTables),
/* harmony export */   w5: () => (/* binding */ OWN_FOLDER)
/* harmony export */ });
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71144);
/* harmony import */ var _shared_storage_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81239);
/* harmony import */ var _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39506);
/* harmony import */ var _definitions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13202);
// The lake's copy of the user's own tables and of the CSV files that they join, so that no reader needs their folder.




const OWN_FOLDER = 'catalog/own';
const INDEX = `${OWN_FOLDER}/tables.json`;
const VERSION = 1;
/** The same words in both engines. */
const SQL_TYPES = {
    text: 'STRING',
    date: 'DATE',
    integer: 'BIGINT',
    decimal: 'DOUBLE',
    percent: 'DOUBLE',
    real: 'DOUBLE',
};
async function readOwnTables(lake) {
    const { version = VERSION, ...stored } = (await (0,_shared_storage_json_js__WEBPACK_IMPORTED_MODULE_2__/* .readJson */ .V)(lake, INDEX)) ?? {};
    (0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .refuseNewer */ ._$)(lake.url(INDEX), version, VERSION);
    return { tables: [], views: {}, ...stored };
}
const viewKey = (fingerprint) => `${OWN_FOLDER}/views/${fingerprint}.json`;
/** `views` go by their fingerprints. The index comes last, and then the views that it no longer names are removed. */
async function writeOwnTables(lake, own, views) {
    const present = (await lake.list(`${OWN_FOLDER}/views`)).map(({ key }) => key);
    for (const [id, view] of views)
        if (!present.includes(viewKey(id)))
            await lake.write(viewKey(id), JSON.stringify(view));
    await (0,_shared_storage_json_js__WEBPACK_IMPORTED_MODULE_2__/* .writeJson */ .G)(lake, INDEX, { version: VERSION, ...own });
    const named = Object.values(own.views).map(viewKey);
    for (const key of present)
        if (!named.includes(key))
            await lake.remove(key);
}
async function readView(lake, fingerprint) {
    const view = await (0,_shared_storage_json_js__WEBPACK_IMPORTED_MODULE_2__/* .readJson */ .V)(lake, viewKey(fingerprint));
    if (view)
        return view;
    throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`${lake.url(viewKey(fingerprint))} is gone. Run again with the table folder.`);
}
/** The built-in tables and then the user's, or those of them that were asked for. */
async function chosenTables(lake, asked) {
    const isBuiltIn = asked?.every(({ name }) => _definitions_js__WEBPACK_IMPORTED_MODULE_1__/* .TABLES */ .CG.some((table) => table.name === name));
    const all = [..._definitions_js__WEBPACK_IMPORTED_MODULE_1__/* .TABLES */ .CG, ...(isBuiltIn ? [] : (await readOwnTables(lake)).tables)];
    const names = all.map(({ name }) => name);
    const chosen = asked?.map(({ name }) => {
        const found = names.includes(name) ? name : (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(name, names);
        if (found)
            return found;
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`--tables is ${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(name)}. Give one or more of ${names.join(', ')}.`);
    });
    return all.filter(({ name }) => chosen?.includes(name) ?? true);
}


/***/ }),

/***/ 20231:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AN: () => (/* binding */ sortedByKey),
/* harmony export */   Ff: () => (/* binding */ fromCsv),
/* harmony export */   WC: () => (/* binding */ cellOf),
/* harmony export */   ay: () => (/* binding */ DamagedTable),
/* harmony export */   gD: () => (/* binding */ toCsv),
/* harmony export */   ko: () => (/* binding */ datasetOfRow)
/* harmony export */ });
/* harmony import */ var csv_parse_sync__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25175);
/* harmony import */ var csv_stringify_sync__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96789);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71144);
/* harmony import */ var _datasets_dataset_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(19004);
/* harmony import */ var _formula_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43342);





class DamagedTable extends _shared_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR {
}
function cellOf(value, type) {
    if (value === null || value === undefined || value === '')
        return null;
    return type === 'text' || type === 'date' ? String(value) : Number(value) + 0;
}
/** The name of the dataset that a row was computed from. */
function datasetOfRow(table, row) {
    return (0,_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_2__/* .datasetOf */ .gA)((row.service ?? table.services[0]), String(row.year_month ?? row.date).slice(0, 7)).name;
}
function sortedByKey({ key }, rows) {
    return rows.toSorted((a, b) => {
        const name = key.find((name) => a[name] !== b[name]);
        if (name === undefined)
            return 0;
        const [first = null, second = null] = [a[name], b[name]];
        return first === null || (second !== null && first < second) ? -1 : 1;
    });
}
/** CSV in which an apostrophe keeps text from being run as a formula. */
function toCsv(columns, rows) {
    return (0,csv_stringify_sync__WEBPACK_IMPORTED_MODULE_1__/* .stringify */ .A)([columns, ...rows.map((row) => columns.map((name) => (0,_formula_js__WEBPACK_IMPORTED_MODULE_4__/* .guarded */ .N)(row[name])))]);
}
/** The reverse of `toCsv`. A column that the file lacks is null. `what` names the file in messages. */
function fromCsv(table, csv, what) {
    const columns = Object.entries(table.columns);
    try {
        const [header = [], ...records] = (0,csv_parse_sync__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(csv, { bom: true, skip_empty_lines: true });
        const lacking = table.key.filter((name) => !header.includes(name));
        if (lacking.length > 0)
            throw new Error(`it has no column ${lacking.join(', ')}`);
        const places = columns.map(([name]) => header.indexOf(name));
        return records.map((record) => Object.fromEntries(columns.map(([name, type], at) => [name, cellOf((0,_formula_js__WEBPACK_IMPORTED_MODULE_4__/* .unguarded */ .A)(record[places[at] ?? -1]), type)])));
    }
    catch (error) {
        throw new DamagedTable(`${what} is damaged (${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}). Run tlc analyze to write it again.`);
    }
}


/***/ }),

/***/ 50105:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bj: () => (/* binding */ tableFolder),
/* harmony export */   GJ: () => (/* binding */ csvKey),
/* harmony export */   Wq: () => (/* binding */ analysedYears),
/* harmony export */   w4: () => (/* binding */ parquetKey),
/* harmony export */   xz: () => (/* binding */ readTable)
/* harmony export */ });
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70370);
/* harmony import */ var _datasets_month_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92842);
/* harmony import */ var _rows_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20231);



const tableFolder = ({ name }, year) => `output/analyze/${year}/${name}`;
const csvKey = (table, year) => `${tableFolder(table, year)}/${table.name}.csv`;
const parquetKey = (table, { name, month }) => `${tableFolder(table, (0,_datasets_month_js__WEBPACK_IMPORTED_MODULE_1__/* .yearOf */ .lY)(month))}/${name}.parquet`;
/** The years for which the lake holds any table, oldest first. */
async function analysedYears(lake) {
    const years = (await lake.list('output/analyze')).flatMap(({ key }) => /^output\/analyze\/(\d{4})\//.exec(key)?.[1] ?? []);
    return [...new Set(years)];
}
/** A summary table's rows for some years, by default all, sorted by key. */
async function readTable(lake, table, years) {
    const rows = await (0,p_limit__WEBPACK_IMPORTED_MODULE_2__/* ["default"] */ .A)(8).map(years ?? (await analysedYears(lake)), async (year) => {
        const key = csvKey(table, year);
        const csv = await lake.read(key);
        return csv ? (0,_rows_js__WEBPACK_IMPORTED_MODULE_0__/* .fromCsv */ .Ff)(table, csv, lake.url(key)) : [];
    });
    return (0,_rows_js__WEBPACK_IMPORTED_MODULE_0__/* .sortedByKey */ .AN)(table, rows.flat());
}


/***/ }),

/***/ 86709:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EE: () => (/* binding */ ownFields),
/* harmony export */   FB: () => (/* binding */ storedFields),
/* harmony export */   GB: () => (/* binding */ tableFields),
/* harmony export */   Ic: () => (/* binding */ analysisFields),
/* harmony export */   M8: () => (/* binding */ fetchFields),
/* harmony export */   NI: () => (/* binding */ timeFields),
/* harmony export */   P5: () => (/* binding */ catalogFields),
/* harmony export */   PC: () => (/* binding */ lakeFields),
/* harmony export */   WY: () => (/* binding */ described),
/* harmony export */   Y7: () => (/* binding */ datasetsField),
/* harmony export */   aK: () => (/* binding */ tablesField),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   di: () => (/* binding */ periodFields),
/* harmony export */   jb: () => (/* binding */ keepFields),
/* harmony export */   mv: () => (/* binding */ heartbeatFields),
/* harmony export */   r9: () => (/* binding */ sourceFields),
/* harmony export */   tF: () => (/* binding */ planFields),
/* harmony export */   tZ: () => (/* binding */ monthField)
/* harmony export */ });
/* harmony import */ var _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39506);
/* harmony import */ var _lake_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19004);
/* harmony import */ var _lake_datasets_month_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(92842);
/* harmony import */ var _lake_datasets_selection_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34810);
/* harmony import */ var _lake_datasets_services_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(37754);
/* harmony import */ var _lake_tables_definitions_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13202);






/** A field with its line in `--help`. One with no `value` placeholder is a switch. */
const described = (schema, help, value) => schema.meta({ help, value });
/** One or more items with commas between them, each once. `read` may make several of one. */
function listOf(wanted, read) {
    return (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .ZZ)(wanted, (value) => {
        const typed = (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)()
            .safeParse(value)
            .data?.flatMap((item) => item.replace(/\s*(\.\.|[-–])\s*/g, '$1').split(/\s+/));
        const items = typed?.map(read);
        return items?.length && items.every((item) => item !== undefined) ? [...new Set(items.flat())] : undefined;
    });
}
/** `2024`, or `2019-2024` with both ends. */
function readYears(typed) {
    const [, first, last = first] = /^(20\d\d)(?:(?:\.\.|[-–])(20\d\d))?$/.exec(typed) ?? [];
    const length = Number(last) - Number(first) + 1;
    return length > 0 ? Array.from({ length }, (_, at) => `${Number(first) + at}`) : undefined;
}
function readMonth(typed) {
    const [, year, month] = /^(20\d\d)[-/.](0?[1-9]|1[0-2])$/.exec(typed) ?? [];
    return month && `${year}-${month.padStart(2, '0')}`;
}
/** `2024-01`, or `2024-01..2024-06` with both ends. */
function readMonths(typed) {
    const ends = typed.split('..').map(readMonth);
    const [first, last] = [ends[0], ends.at(-1)];
    return ends.length <= 2 && first && last && first <= last ? (0,_lake_datasets_month_js__WEBPACK_IMPORTED_MODULE_5__/* .monthsBetween */ .ck)(first, last) : undefined;
}
/** A count, where `all` is Infinity. */
const countOrAll = (min, max) => (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .ZZ)(`a whole number from ${min} to ${max}, or all`, (value) => {
    if ((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(value) ?? '', ['all']))
        return Infinity;
    const count = (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .asNumber */ .i)(value) ?? Number.NaN;
    return Number.isInteger(count) && count >= min && count <= max ? count : undefined;
});
const monthField = (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .ZZ)('a month, as in 2024-01', (value) => readMonth((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(value)?.trim() ?? ''));
const datasetsField = listOf('a name as TLC gives its files, as in fhvhv_tripdata_2024-01', (name) => (0,_lake_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_1__/* .datasetNamed */ .ee)(name.toLowerCase().replace(/\.parquet$/, '')));
const services = listOf(`one or more of ${_lake_datasets_services_js__WEBPACK_IMPORTED_MODULE_3__/* .SERVICES */ .Bg.join(', ')}`, (name) => (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(name, _lake_datasets_services_js__WEBPACK_IMPORTED_MODULE_3__/* .SERVICES */ .Bg));
const lakeFields = {
    lake: described((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('a folder, an s3://bucket/prefix URL or git+URL#BRANCH').default('./lake'), 'where everything is stored (default: ./lake)', 'folder|s3://...|git+...'),
};
const catalogFields = {
    catalog: described((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)().optional(), 'a MySQL catalog (default: receipts in the lake); to keep its password out of the process list, set TLC_CATALOG', 'mysql://...'),
};
const sourceFields = {
    source: described((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)().optional(), "a mirror or a folder of trip files (default: TLC's site)", 'url|folder'),
    retrySeconds: described((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .decimal */ ._)(0, 3600).default(30), 'how long to back off in all before a month fails (default: 30)', 'seconds'),
    stallSeconds: described((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .decimal */ ._)(0.1, 3600).default(60), 'how long a download may be silent (default: 60)', 'seconds'),
};
const periodFields = {
    year: described(listOf('a year, as in 2024, or a rising range, as in 2019-2024', readYears).optional(), 'these years, or a range such as 2019-2024', 'YYYY,...'),
    month: described(listOf('months, as in 2024-01,2024-02, or a rising range, as in 2024-01..2024-06', readMonths).optional(), 'these months, or a range such as 2024-01..2024-06', 'YYYY-MM,...'),
};
/** For commands that work on what the lake holds. */
const storedFields = {
    service: described(services.optional(), `${_lake_datasets_services_js__WEBPACK_IMPORTED_MODULE_3__/* .SERVICES */ .Bg.join(', ')} (default: all that the lake holds)`, 'a,b'),
    ...periodFields,
};
const planFields = {
    service: described(services.default(['fhvhv']), `${_lake_datasets_services_js__WEBPACK_IMPORTED_MODULE_3__/* .SERVICES */ .Bg.join(', ')} (default: fhvhv)`, 'a,b'),
    ...periodFields,
    since: described(monthField.optional(), 'with no year or month: start from this month', 'YYYY-MM'),
    batch: described(countOrAll(1, 1000).default(2), 'with no year or month: how many missing months of each service (default: 2)', 'n|all'),
};
const timeFields = {
    timeLimit: described((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .decimal */ ._)(0, 100_000).optional(), 'start no further month after this long', 'minutes'),
};
const fetchFields = { ...planFields, ...timeFields, ...sourceFields, ...lakeFields, ...catalogFields };
const keepFields = {
    keepTrips: described(countOrAll(0, 1000).optional(), "keep the trips of only each service's newest months (default: all; on a git branch, 0)", 'n|all'),
};
const heartbeatFields = {
    heartbeat: described((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)().optional(), 'a URL to call after a run that succeeds; as it is a secret, set TLC_HEARTBEAT', 'url'),
};
/** `--tables`, for a command that can work on these built-in tables, and on the user's own. */
function tablesField(tables) {
    const names = _lake_tables_definitions_js__WEBPACK_IMPORTED_MODULE_4__/* .TABLES */ .CG.map(({ name }) => name);
    const read = (typed) => {
        const builtIn = (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(typed, names);
        return builtIn ? tables.find(({ name }) => name === builtIn) : { name: typed };
    };
    const wanted = `one or more of ${tables.map(({ name }) => name).join(', ')}, or your own`;
    return described(listOf(wanted, read).optional(), 'only these tables', 'a,b');
}
const ownFields = {
    tableFolder: described((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)().optional(), 'a folder of your own tables, as SQL files, and CSV files to join', 'folder'),
    dropTables: described(listOf('names of your own tables', (name) => name.toLowerCase()).optional(), 'delete the results of these own tables, whose SQL files are gone', 'a,b'),
};
const tableFields = {
    tables: tablesField(_lake_tables_definitions_js__WEBPACK_IMPORTED_MODULE_4__/* .TABLES */ .CG),
    force: described(_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt.default(false), 'compute what is up to date too'),
};
const analysisFields = {
    ...storedFields,
    year: described(listOf(`a year, as in 2024, a rising range, as in 2019-2024, or ${_lake_datasets_selection_js__WEBPACK_IMPORTED_MODULE_2__/* .LATEST */ .k0}`, (year) => year.toLowerCase() === _lake_datasets_selection_js__WEBPACK_IMPORTED_MODULE_2__/* .LATEST */ .k0 ? _lake_datasets_selection_js__WEBPACK_IMPORTED_MODULE_2__/* .LATEST */ .k0 : readYears(year)).optional(), `these years, or ${_lake_datasets_selection_js__WEBPACK_IMPORTED_MODULE_2__/* .LATEST */ .k0} (default: all that the lake holds)`, 'YYYY,...'),
    ...tableFields,
};


/***/ })

};
