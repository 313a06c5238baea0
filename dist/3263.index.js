export const id = 3263;
export const ids = [3263];
export const modules = {

/***/ 39499:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: () => (/* binding */ main)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _catalog_open_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51551);
/* harmony import */ var _lake_folder_lake_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(89909);
/* harmony import */ var _lake_open_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79193);
/* harmony import */ var _quality_check_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(83398);
/* harmony import */ var _report_report_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(37322);
/* harmony import */ var _settings_fields_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(65946);
/* harmony import */ var _tables_headlines_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(53110);
/* harmony import */ var _text_fields_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(94400);
/* harmony import */ var _support_aws_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(66444);
/* harmony import */ var _support_inputs_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(38152);
/* harmony import */ var _support_outputs_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(14171);
/* harmony import */ var _support_summary_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(55701);
/* harmony import */ var _taxi_surroundings_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(60235);














const inputs = { ..._taxi_surroundings_js__WEBPACK_IMPORTED_MODULE_13__/* .lakeInput */ .a, ..._settings_fields_js__WEBPACK_IMPORTED_MODULE_6__/* .catalogFields */ .P5, path: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_8__/* .text */ .Qq)('a local folder', /^(?!\w{2,}:\/)/).optional() };
async function main(action) {
    const settings = (0,_support_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .readInputs */ .K)(inputs);
    const lake = await (0,_lake_open_js__WEBPACK_IMPORTED_MODULE_3__/* .openLake */ .gq)(settings.lake, (0,_support_aws_js__WEBPACK_IMPORTED_MODULE_9__/* .actionAws */ .y)());
    const check = await (0,_quality_check_js__WEBPACK_IMPORTED_MODULE_4__/* .checkLake */ .Ce)({ ...action, lake, catalog: await (0,_catalog_open_js__WEBPACK_IMPORTED_MODULE_1__/* .openCatalog */ .O)(settings.catalog, lake) });
    await (0,_report_report_js__WEBPACK_IMPORTED_MODULE_5__/* .refuseNoLake */ .LP)(lake, check);
    const { html, sentences } = await (0,_report_report_js__WEBPACK_IMPORTED_MODULE_5__/* .writeReport */ .u5)(check, { ...action, lake, build: 'dist' });
    action.log.info(`The report is ${lake.url(_report_report_js__WEBPACK_IMPORTED_MODULE_5__/* .REPORT_KEY */ .Nx)}`);
    const copy = settings.path ? new _lake_folder_lake_js__WEBPACK_IMPORTED_MODULE_2__/* .FolderLake */ .s((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)((0,_support_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .workspace */ .G)(), settings.path)) : undefined;
    await copy?.write('index.html', html);
    (0,_support_outputs_js__WEBPACK_IMPORTED_MODULE_11__/* .setOutputs */ .n)({ key: _report_report_js__WEBPACK_IMPORTED_MODULE_5__/* .REPORT_KEY */ .Nx, file: copy?.url('index.html') ?? '' });
    const tables = (await (0,_tables_headlines_js__WEBPACK_IMPORTED_MODULE_7__/* .headlines */ .Q)(lake)).flatMap(({ title, header, rows }) => [
        (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_12__/* .heading */ .R_)(title, 4),
        (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_12__/* .table */ .tp)(header, rows.map((row) => row.map((cell) => cell ?? ''))),
    ]);
    const title = check.generated ? 'Report on generated trips, not real ones' : 'Report';
    await (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_12__/* .writeSummary */ .Sy)((0,_support_summary_js__WEBPACK_IMPORTED_MODULE_12__/* .heading */ .R_)(title), ...sentences.map((sentence) => (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_12__/* .paragraph */ .FY)(sentence)), ...tables);
}


/***/ }),

/***/ 66444:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ actionAws)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36836);
/* harmony import */ var _aws_settings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(27422);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23424);
/* harmony import */ var _text_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94400);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38152);
/* harmony import */ var _mask_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25161);






const awsInputs = {
    roleToAssume: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('the ARN of a role, as in arn:aws:iam::123456789012:role/NAME', /^arn:[\w-]+:iam::\d{12}:role\/\S+$/).optional(),
    awsRegion: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('a region, such as us-east-1', /^[a-z]{2,}(-[a-z]+)+-\d+$/).optional(),
};
/** AWS access by the inputs `role-to-assume` and `aws-region`, or else by the SDK's usual environment. */
function actionAws() {
    const { env } = process;
    const { roleToAssume, awsRegion } = (0,_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .readInputs */ .K)(awsInputs);
    const region = awsRegion || env.AWS_REGION || env.AWS_DEFAULT_REGION;
    if (region)
        env.AWS_REGION = region;
    if (!roleToAssume)
        return (0,_aws_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .awsSettings */ .T)(env);
    if (!env.ACTIONS_ID_TOKEN_REQUEST_URL) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb('Input role-to-assume needs an OIDC token. Give the job the permission "id-token: write".');
    }
    return { ...(0,_aws_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .awsSettings */ .T)(env), credentials: () => signIn(roleToAssume, region || 'us-east-1') };
}
async function signIn(roleArn, region) {
    const { assumeRole } = await Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(1695), __webpack_require__.e(2036)]).then(__webpack_require__.bind(__webpack_require__, 22036));
    const sessionName = `tlc-actions-${process.env.GITHUB_RUN_ID ?? 'run'}`;
    const credentials = await assumeRole({ roleArn, region, sessionName, token });
    (0,_mask_js__WEBPACK_IMPORTED_MODULE_3__/* .mask */ .dK)(credentials.accessKeyId, credentials.secretAccessKey, credentials.sessionToken);
    return credentials;
}
function token() {
    return (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .getIDToken */ .V9)('sts.amazonaws.com').catch((error) => {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .HR(`GitHub gave no OIDC token (${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error)}). Run the job again.`);
    });
}


/***/ }),

/***/ 38152:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ workspace),
/* harmony export */   K: () => (/* binding */ readInputs)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36836);
/* harmony import */ var _text_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94400);


/** The indent of a YAML input's first line matters. */
const untrimmed = (name) => (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .getInput */ .V4)(name, { trimWhitespace: false });
/** Reads the action's inputs into a typed object: the key `logUri` is the input `log-uri`. */
function readInputs(shape) {
    return (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .parseFields */ .L5)(shape, 
    // A composite action passes its inputs through a shell, which may drop a variable with a hyphen in its name.
    (key) => untrimmed((0,_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .kebabCase */ .kW)(key)) || untrimmed((0,_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .kebabCase */ .kW)(key).replaceAll('-', '_')), (key) => `Input ${(0,_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .kebabCase */ .kW)(key)}`);
}
/** The folder that paths in inputs start from. */
function workspace() {
    return process.env.GITHUB_WORKSPACE || process.cwd();
}


/***/ }),

/***/ 14171:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ setOutputs)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36836);
/* harmony import */ var _text_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94400);


/** The key `clusterId` is the output `cluster-id`. What is not text is written as JSON. */
function setOutputs(outputs) {
    for (const [key, value] of Object.entries(outputs))
        (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .setOutput */ .uH)((0,_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .kebabCase */ .kW)(key), value);
}


/***/ }),

/***/ 55701:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DV: () => (/* binding */ codeBlock),
/* harmony export */   FY: () => (/* binding */ paragraph),
/* harmony export */   R_: () => (/* binding */ heading),
/* harmony export */   Sy: () => (/* binding */ writeSummary),
/* harmony export */   nf: () => (/* binding */ link),
/* harmony export */   tp: () => (/* binding */ table)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23424);
/* harmony import */ var _log_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97779);



/** GitHub drops a step's whole summary past 1 MiB. */
const MAX_BYTES = 1_000_000;
function render(part) {
    if (typeof part === 'object')
        return part.markdown;
    return String(part ?? '')
        .replace(/[\s\p{Cc}]+/gu, ' ')
        .replace(/[\\`*[\]|~$#]|(?<![a-z0-9])_|_(?![a-z0-9])/gi, '\\$&')
        .replaceAll('&', '&amp;')
        .replaceAll('<', '&lt;');
}
function heading(text, level = 3) {
    return { markdown: `${'#'.repeat(level)} ${render(text)}` };
}
function paragraph(...parts) {
    return { markdown: parts.map(render).join('') };
}
function link(text, url) {
    const target = url.replace(/[\s()<>|\\]/g, (char) => `%${char.charCodeAt(0).toString(16).padStart(2, '0')}`);
    return { markdown: `[${render(text)}](${target})` };
}
function table(header, rows) {
    const line = (cells) => `| ${cells.map(render).join(' | ')} |`;
    return { markdown: [line(header), `|${'---|'.repeat(header.length)}`, ...rows.map(line)].join('\n') };
}
function codeBlock(text) {
    const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
    const fence = '`'.repeat(longest + 1);
    return { markdown: `${fence}text\n${text.trimEnd()}\n${fence}` };
}
/** Adds blocks to the job summary, as many as fit. A summary that cannot be written never fails the job. */
async function writeSummary(...blocks) {
    const file = process.env.GITHUB_STEP_SUMMARY;
    if (!file)
        return;
    let room = MAX_BYTES;
    const kept = blocks.flatMap((block) => {
        if (!block)
            return [];
        const size = Buffer.byteLength(block.markdown) + 2;
        if (size > room)
            return ['(Left out: too long for a summary.)'];
        room -= size;
        return [block.markdown];
    });
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.appendFile)(file, `${kept.join('\n\n')}\n\n`).catch((error) => _log_js__WEBPACK_IMPORTED_MODULE_1__/* .actionLog */ .Zx.warn(`Cannot write the job summary: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`));
}


/***/ }),

/***/ 60235:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ lakeInput),
/* harmony export */   i: () => (/* binding */ surroundings)
/* harmony export */ });
/* harmony import */ var _text_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94400);
/* harmony import */ var _support_aws_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66444);


/** It has no default, as a variable that is not set would otherwise send the results to a disk that goes with the job. */
const lakeInput = { lake: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('a folder or an s3://bucket/prefix URL; if it comes from a variable, set that') };
const surroundings = (context) => ({ ...context, aws: (0,_support_aws_js__WEBPACK_IMPORTED_MODULE_1__/* .actionAws */ .y)() });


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
