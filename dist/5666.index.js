export const id = 5666;
export const ids = [5666];
export const modules = {

/***/ 95666:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: () => (/* binding */ main)
/* harmony export */ });
/* harmony import */ var _analysis_survey_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22864);
/* harmony import */ var _datasets_dataset_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53167);
/* harmony import */ var _fetch_plan_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50463);
/* harmony import */ var _settings_fields_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65946);
/* harmony import */ var _settings_open_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(80440);
/* harmony import */ var _text_numbers_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(68063);
/* harmony import */ var _support_inputs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(38152);
/* harmony import */ var _support_log_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97779);
/* harmony import */ var _support_outputs_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(14171);
/* harmony import */ var _support_summary_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(55701);
/* harmony import */ var _taxi_surroundings_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(60235);











/** GitHub's limit for one matrix. */
const MAX_JOBS = 256;
async function main(action) {
    const inputs = (0,_support_inputs_js__WEBPACK_IMPORTED_MODULE_5__/* .readInputs */ .K)({ ..._settings_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .planFields */ .tF, ..._settings_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .sourceFields */ .r9, ..._taxi_surroundings_js__WEBPACK_IMPORTED_MODULE_9__/* .lakeInput */ .a, ..._settings_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .catalogFields */ .P5 });
    const request = (0,_settings_open_js__WEBPACK_IMPORTED_MODULE_4__/* .planRequest */ .NX)(inputs, action.clock.now());
    const context = await (0,_settings_open_js__WEBPACK_IMPORTED_MODULE_4__/* .openFetch */ .v)(inputs, (0,_taxi_surroundings_js__WEBPACK_IMPORTED_MODULE_9__/* .surroundings */ .i)(action));
    const plan = await (0,_support_log_js__WEBPACK_IMPORTED_MODULE_6__/* .group */ .Os)('Comparing the lake with the source', () => (0,_fetch_plan_js__WEBPACK_IMPORTED_MODULE_2__/* .planFetch */ .c)(request, context));
    const datasets = plan.datasets.slice(0, MAX_JOBS);
    const left = plan.datasets.length - datasets.length;
    if (left > 0)
        action.log.warn(`A matrix holds ${MAX_JOBS} jobs. Run this again for the other ${(0,_text_numbers_js__WEBPACK_IMPORTED_MODULE_10__/* .counted */ .hS)(left, 'month')}.`);
    const names = datasets.map(({ name }) => name);
    (0,_support_outputs_js__WEBPACK_IMPORTED_MODULE_7__/* .setOutputs */ .n)({
        matrix: { dataset: names },
        datasets: names.join(','),
        count: names.length,
        hasWork: names.length > 0,
        years: (0,_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_1__/* .yearsOf */ .wV)(datasets),
        yearsToAnalyze: (await (0,_analysis_survey_js__WEBPACK_IMPORTED_MODULE_0__/* .yearsToAnalyze */ .q)(context.lake, request, datasets)).join(','),
    });
    const rows = [
        ...datasets.map(({ name, reason }) => [name, reason]),
        ...plan.unpublished.map(({ name }) => [name, 'not published yet']),
    ];
    const outcome = names.length > 0 ? `${(0,_text_numbers_js__WEBPACK_IMPORTED_MODULE_10__/* .counted */ .hS)(names.length, 'month')} to fetch.` : 'Nothing new to fetch.';
    action.log.info(outcome);
    await (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_8__/* .writeSummary */ .Sy)((0,_support_summary_js__WEBPACK_IMPORTED_MODULE_8__/* .heading */ .R_)('Plan'), (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_8__/* .paragraph */ .FY)(outcome), rows.length > 0 ? (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_8__/* .table */ .tp)(['dataset', 'state'], rows) : undefined);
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

/***/ 13087:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ Ledger),
/* harmony export */   o: () => (/* binding */ byDataset)
/* harmony export */ });
/* harmony import */ var _base_hash_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96067);
/* harmony import */ var _lake_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9487);
/* harmony import */ var _tables_rows_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46618);
/* harmony import */ var _tables_stored_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83648);




/** One year of one table, and what each month in it was computed from. To write, hold the analysis claim. */
class Ledger {
    lake;
    table;
    year;
    file;
    csv;
    parsed;
    constructor(lake, table, year, file, csv) {
        this.lake = lake;
        this.table = table;
        this.year = year;
        this.file = file;
        this.csv = csv;
    }
    static async open(lake, table, year) {
        const [file, csv] = await Promise.all([
            (0,_lake_json_js__WEBPACK_IMPORTED_MODULE_3__/* .readJson */ .V)(lake, keyOf(table, year)),
            table.format ? undefined : lake.read((0,_tables_stored_js__WEBPACK_IMPORTED_MODULE_2__/* .csvKey */ .GJ)(table, year)),
        ]);
        const ledger = new Ledger(lake, table, year, { months: {}, ...file }, csv);
        if (!table.format && file?.csv !== (0,_base_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .sha256 */ .sc)(csv ?? ''))
            ledger.forgetChangedRows();
        return ledger;
    }
    async isCurrent(dataset, inputs) {
        const entry = this.file.months[dataset.name];
        return entry?.inputs === inputs && (!this.table.format || entry.result === (await this.resultOf(dataset)));
    }
    errorOf({ name }) {
        return this.file.months[name]?.error;
    }
    /** The table is written first, so a run that dies in between only costs these months again. */
    async save(results) {
        const { lake, table, year, file } = this;
        if (!table.format) {
            const months = new Map(this.rows);
            for (const { dataset, rows = [] } of results)
                months.set(dataset.name, (0,_tables_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .sortedByKey */ .AN)(table, rows));
            const csv = (0,_tables_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .toCsv */ .gD)(Object.keys(table.columns), (0,_tables_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .sortedByKey */ .AN)(table, [...months.values()].flat()));
            await lake.write((0,_tables_stored_js__WEBPACK_IMPORTED_MODULE_2__/* .csvKey */ .GJ)(table, year), csv);
            this.parsed = months;
            file.csv = (0,_base_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .sha256 */ .sc)(csv);
        }
        for (const { dataset, inputs } of results)
            file.months[dataset.name] = { inputs, result: await this.resultOf(dataset) };
        await (0,_lake_json_js__WEBPACK_IMPORTED_MODULE_3__/* .writeJson */ .G)(lake, keyOf(table, year), file);
    }
    /** The last good rows stay. */
    async saveFailure({ name }, error) {
        this.file.months[name] = { ...this.file.months[name], error };
        await (0,_lake_json_js__WEBPACK_IMPORTED_MODULE_3__/* .writeJson */ .G)(this.lake, keyOf(this.table, this.year), this.file);
    }
    get rows() {
        try {
            this.parsed ??= byDataset(this.table, this.csv ? (0,_tables_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .fromCsv */ .Ff)(this.table, this.csv, this.table.name) : []);
        }
        catch (error) {
            if (!(error instanceof _tables_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .DamagedTable */ .ay))
                throw error;
            this.parsed = new Map();
        }
        return this.parsed;
    }
    forgetChangedRows() {
        for (const [name, entry] of Object.entries(this.file.months)) {
            if (entry.result !== (0,_base_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(this.rows.get(name) ?? []))
                entry.inputs = undefined;
        }
    }
    async resultOf(dataset) {
        if (this.table.format)
            return (0,_base_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)((await this.lake.stat((0,_tables_stored_js__WEBPACK_IMPORTED_MODULE_2__/* .parquetKey */ .w4)(this.table, dataset)))?.size);
        return (0,_base_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(this.rows.get(dataset.name) ?? []);
    }
}
const keyOf = ({ name }, year) => `catalog/analysis/${year}/${name}.json`;
function byDataset(table, rows) {
    const groups = new Map();
    for (const row of rows) {
        const name = (0,_tables_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .datasetOfRow */ .ko)(table, row);
        const group = groups.get(name) ?? [];
        group.push(row);
        groups.set(name, group);
    }
    return groups;
}


/***/ }),

/***/ 22864:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ survey),
/* harmony export */   q: () => (/* binding */ yearsToAnalyze)
/* harmony export */ });
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(70370);
/* harmony import */ var _base_hash_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96067);
/* harmony import */ var _datasets_dataset_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53167);
/* harmony import */ var _datasets_month_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(18849);
/* harmony import */ var _datasets_selection_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61297);
/* harmony import */ var _datasets_services_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70999);
/* harmony import */ var _datasets_stored_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(17884);
/* harmony import */ var _lake_format_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6406);
/* harmony import */ var _tables_definitions_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(11045);
/* harmony import */ var _zones_zones_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2270);
/* harmony import */ var _ledger_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(13087);











/** Every task that the request covers, current or not. It covers a later month where that looks back at one in it. */
async function survey(lake, asked) {
    await (0,_lake_format_js__WEBPACK_IMPORTED_MODULE_8__/* .readFormat */ .C)(lake);
    const [stored, zones] = await Promise.all([(0,_datasets_stored_js__WEBPACK_IMPORTED_MODULE_4__/* .storedDatasets */ .VD)(lake), (0,_zones_zones_js__WEBPACK_IMPORTED_MODULE_6__/* .readZones */ .Wo)(lake)]);
    const request = (0,_datasets_selection_js__WEBPACK_IMPORTED_MODULE_2__/* .withLatestYear */ .De)(asked, [...stored.values()]);
    const tables = _tables_definitions_js__WEBPACK_IMPORTED_MODULE_5__/* .TABLES */ .CG.filter((table) => request.tables?.includes(table) ?? true);
    const recipes = new Map(tables.map((table) => [table, recipeOf(table, zones)]));
    const checksum = once((dataset) => (0,_datasets_stored_js__WEBPACK_IMPORTED_MODULE_4__/* .checksumOf */ .lf)(lake, dataset.file));
    const ledgers = once((table) => once((year) => _ledger_js__WEBPACK_IMPORTED_MODULE_7__/* .Ledger */ .O.open(lake, table, year)));
    const covered = [...stored.values()].flatMap((dataset) => tables.flatMap((table) => {
        const previous = table.previousMonth ? stored.get((0,_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_1__/* .previousDataset */ .E7)(dataset).name) : undefined;
        const wanted = (0,_datasets_selection_js__WEBPACK_IMPORTED_MODULE_2__/* .selects */ .ko)(request, dataset) || (previous !== undefined && (0,_datasets_selection_js__WEBPACK_IMPORTED_MODULE_2__/* .selects */ .ko)(request, previous));
        return wanted && table.services.includes(dataset.service) ? [{ dataset, previous, table }] : [];
    }));
    const tasks = await (0,p_limit__WEBPACK_IMPORTED_MODULE_9__/* ["default"] */ .A)(16).map(covered, async ({ dataset, previous, table }) => {
        const inputs = (0,_base_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(recipes.get(table), await checksum(dataset), previous && (await checksum(previous)));
        const ledger = await ledgers(table)((0,_datasets_month_js__WEBPACK_IMPORTED_MODULE_10__/* .yearOf */ .lY)(dataset.month));
        const forced = request.force === true && (0,_datasets_selection_js__WEBPACK_IMPORTED_MODULE_2__/* .selects */ .ko)(request, dataset);
        return { dataset, previous, table, inputs, ledger, current: !forced && (await ledger.isCurrent(dataset, inputs)) };
    });
    return { tasks, zones };
}
/** The years that will have work once `coming` is fetched, with those that an earlier run left unfinished. */
async function yearsToAnalyze(lake, request, coming) {
    const { tasks } = await survey(lake, { ...request, services: _datasets_services_js__WEBPACK_IMPORTED_MODULE_3__/* .SERVICES */ .Bg });
    return (0,_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_1__/* .yearsOf */ .wV)([...coming, ...tasks.flatMap(({ dataset, current }) => (current ? [] : dataset))]);
}
/** All that a table's rows depend on besides the trip files. */
function recipeOf(table, zones) {
    const files = [table.name, ...['trips', ...(0,_tables_definitions_js__WEBPACK_IMPORTED_MODULE_5__/* .rollupsOf */ .rl)(table)].map((name) => `shared/${name}`)];
    return (0,_base_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(files.map(_tables_definitions_js__WEBPACK_IMPORTED_MODULE_5__/* .sqlFile */ .bl), table.columns, _datasets_services_js__WEBPACK_IMPORTED_MODULE_3__/* .schema */ .wQ, (0,_tables_definitions_js__WEBPACK_IMPORTED_MODULE_5__/* .reads */ .Um)(table, 'zones') && zones);
}
function once(make) {
    const made = new Map();
    return (key) => {
        if (!made.has(key))
            made.set(key, make(key));
        return made.get(key);
    };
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

/***/ 50463:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ planFetch)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(23424);
/* harmony import */ var _datasets_dataset_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53167);
/* harmony import */ var _datasets_month_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(18849);
/* harmony import */ var _datasets_selection_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61297);
/* harmony import */ var _datasets_services_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70999);
/* harmony import */ var _datasets_stored_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17884);
/* harmony import */ var _lake_format_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6406);
/* harmony import */ var _compare_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4833);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(46205);









const RECHECKED_MONTHS = 3;
/** What a fetch would have to do, worked out from what the lake lacks. */
async function planFetch(request, context) {
    const { source, lake, catalog, clock, log } = context;
    await (0,_lake_format_js__WEBPACK_IMPORTED_MODULE_6__/* .readFormat */ .C)(lake);
    const known = request.services.flatMap((service) => knownDatasets(service, request, context));
    const listings = known.map((dataset) => ({ dataset, link: source.tripLink(dataset) }));
    await catalog.register(listings, new Date(clock.now()).toISOString());
    const [entries, stored] = await Promise.all([catalog.entries(), (0,_datasets_stored_js__WEBPACK_IMPORTED_MODULE_3__/* .storedDatasets */ .VD)(lake)]);
    const held = ({ name }) => (0,_compare_js__WEBPACK_IMPORTED_MODULE_4__/* .isHeld */ .i7)(entries.get(name), stored.get(name)?.file);
    const plan = { datasets: [], unpublished: [] };
    const candidates = request.services.flatMap((service) => {
        const wanted = known.filter((dataset) => dataset.service === service && (0,_datasets_selection_js__WEBPACK_IMPORTED_MODULE_1__/* .selects */ .ko)(request, dataset));
        if (wanted.length === 0)
            log.warn(`${source.location} has no ${service} month ${describeMonths(request)}`);
        return (0,_datasets_selection_js__WEBPACK_IMPORTED_MODULE_1__/* .isNamed */ .ev)(request) ? wanted : nextBatch(wanted, request, entries, held);
    });
    if ((0,_datasets_selection_js__WEBPACK_IMPORTED_MODULE_1__/* .isNamed */ .ev)(request) && source.offers && candidates.length === 0) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .Failure */ .HR(`${source.location} holds none of the months asked for. Check the service, the year and the file names.`);
    }
    for (const dataset of candidates) {
        const entry = entries.get(dataset.name);
        const standing = await (0,_compare_js__WEBPACK_IMPORTED_MODULE_4__/* .compare */ .UD)(dataset, entry, stored.get(dataset.name)?.file, context).catch((error) => {
            if (!(error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .Failure */ .HR))
                throw error;
            log.warn(`${dataset.name}: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .messageOf */ .bD)(error)}`);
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
        (0,_datasets_month_js__WEBPACK_IMPORTED_MODULE_8__/* .monthsBetween */ .ck)((0,_datasets_services_js__WEBPACK_IMPORTED_MODULE_2__/* .firstMonth */ .VY)(service), (0,_datasets_month_js__WEBPACK_IMPORTED_MODULE_8__/* .lastWholeMonth */ .O7)(clock.now()));
    return [...new Set([...offered, ...(request.months ?? [])])]
        .filter((month) => month >= (0,_datasets_services_js__WEBPACK_IMPORTED_MODULE_2__/* .firstMonth */ .VY)(service))
        .sort()
        .map((month) => (0,_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_0__/* .datasetOf */ .gA)(service, month));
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
const isRelinked = (entry) => entry?.editedLink !== undefined && (0,_source_js__WEBPACK_IMPORTED_MODULE_5__/* .shown */ .SP)(entry.editedLink) !== entry.receipt?.link;
const describeMonths = ({ years }) => (years ? `in ${years.join(', ')}` : 'to offer');


/***/ }),

/***/ 61329:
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

/***/ 46618:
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
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23424);
/* harmony import */ var _datasets_dataset_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53167);
/* harmony import */ var _formula_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(61329);





class DamagedTable extends _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR {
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
        return name === undefined ? 0 : (a[name] ?? '') < (b[name] ?? '') ? -1 : 1;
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
        throw new DamagedTable(`${what} is damaged (${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}). Run tlc analyze to write it again.`);
    }
}


/***/ }),

/***/ 83648:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GJ: () => (/* binding */ csvKey),
/* harmony export */   Wq: () => (/* binding */ analysedYears),
/* harmony export */   w4: () => (/* binding */ parquetKey),
/* harmony export */   xz: () => (/* binding */ readTable)
/* harmony export */ });
/* unused harmony export tableFolder */
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70370);
/* harmony import */ var _datasets_month_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18849);
/* harmony import */ var _rows_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(46618);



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


/***/ })

};
