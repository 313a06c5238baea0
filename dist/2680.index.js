export const id = 2680;
export const ids = [2680];
export const modules = {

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

/***/ 57479:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ reportAnalysis),
/* harmony export */   u: () => (/* binding */ noTrips)
/* harmony export */ });
/* harmony import */ var _analysis_analyze_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32852);
/* harmony import */ var _analysis_describe_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(95683);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23424);
/* harmony import */ var _datasets_selection_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61297);
/* harmony import */ var _support_log_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97779);
/* harmony import */ var _support_summary_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(55701);






function noTrips(lake, request) {
    if (!(0,_datasets_selection_js__WEBPACK_IMPORTED_MODULE_1__/* .asksOnlyLatest */ .iZ)(request))
        throw (0,_analysis_analyze_js__WEBPACK_IMPORTED_MODULE_0__/* .nothingToAnalyze */ .hU)(lake, request);
    (0,_support_log_js__WEBPACK_IMPORTED_MODULE_2__/* .notice */ .lm)(`${lake.url()} holds no trips yet, so there is nothing to analyse.`);
}
/** Writes the summary, and throws if any table failed. */
async function reportAnalysis(result) {
    const rows = result.computed.map(({ dataset, tables }) => [dataset, tables.join(', ')]);
    const errors = (0,_analysis_describe_js__WEBPACK_IMPORTED_MODULE_4__/* .failureLines */ .w)(result);
    await (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_3__/* .writeSummary */ .Sy)((0,_support_summary_js__WEBPACK_IMPORTED_MODULE_3__/* .heading */ .R_)('Analysis'), (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraph */ .FY)((0,_analysis_describe_js__WEBPACK_IMPORTED_MODULE_4__/* .describeAnalysis */ .S)(result)), rows.length > 0 ? (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_3__/* .table */ .tp)(['dataset', 'tables'], rows) : undefined, ...errors.map((line) => (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraph */ .FY)(line)));
    for (const line of errors.slice(0, -1))
        (0,_support_log_js__WEBPACK_IMPORTED_MODULE_2__/* .annotateError */ .TF)(line);
    if (errors.length > 0)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .HR(errors.at(-1));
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

/***/ 32852:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ep: () => (/* binding */ conclude),
/* harmony export */   hU: () => (/* binding */ nothingToAnalyze),
/* harmony export */   ns: () => (/* binding */ analyze),
/* harmony export */   vz: () => (/* binding */ withAnalysisClaim)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23424);
/* harmony import */ var _datasets_dataset_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53167);
/* harmony import */ var _datasets_selection_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61297);
/* harmony import */ var _lake_claim_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6629);
/* harmony import */ var _lake_format_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6406);
/* harmony import */ var _survey_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22864);






const withAnalysisClaim = (context, work) => (0,_lake_claim_js__WEBPACK_IMPORTED_MODULE_2__/* .withClaim */ .d)(context.lake, 'analysis', context, work);
/** Brings the tables up to date with the trip files that the lake holds. */
async function analyze(request, engine, context) {
    const { lake } = context;
    const { tasks } = await (0,_survey_js__WEBPACK_IMPORTED_MODULE_3__/* .survey */ .F)(lake, request);
    const years = (0,_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_0__/* .yearsOf */ .wV)(tasks.map(({ dataset }) => dataset));
    if (tasks.every(({ current }) => current))
        return { years, computed: [], failed: [] };
    await (0,_lake_format_js__WEBPACK_IMPORTED_MODULE_4__/* .ensureFormat */ .S)(lake);
    return withAnalysisClaim(context, async (claim) => {
        // Another run may have done some of it by now.
        const { tasks, zones } = await (0,_survey_js__WEBPACK_IMPORTED_MODULE_3__/* .survey */ .F)(lake, request);
        const stale = tasks.filter(({ current }) => !current);
        const failures = stale.length > 0 ? await engine({ tasks: stale, zones }, claim, request) : new Map();
        context.signal?.throwIfAborted();
        return { years, ...(await conclude(stale, failures, claim)) };
    });
}
/** Notes the failures in the ledgers, where `status` finds them. */
async function conclude(tasks, failures, claim) {
    for (const [{ ledger, dataset }, error] of failures) {
        await claim.confirm();
        await ledger.saveFailure(dataset, error).catch(() => { }); // it is reported anyway, and the disk may be full
    }
    const done = tasks.filter((task) => !failures.has(task));
    return {
        computed: [...new Set(done.map(({ dataset }) => dataset.name))].map((name) => ({
            dataset: name,
            tables: done.filter(({ dataset }) => dataset.name === name).map(({ table }) => table.name),
        })),
        failed: [...failures].map(([{ dataset, table }, error]) => ({ dataset: dataset.name, table: table.name, error })),
    };
}
/** The failure for an `analyze` that finds no trip file to work on. */
function nothingToAnalyze(lake, { services, years, months, tables }) {
    const usable = services.filter((service) => tables?.some((table) => table.services.includes(service)) ?? true);
    if (usable.length === 0) {
        const names = tables?.map(({ name }) => name).join(' or ');
        return new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .HR(`There is no ${names} of ${services.join(' or ')} trips. Name another table or service.`);
    }
    const when = [...(years ?? []), ...(months ?? [])].filter((period) => period !== _datasets_selection_js__WEBPACK_IMPORTED_MODULE_1__/* .LATEST */ .k0).join(', ');
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .HR(`${lake.url()} holds no ${usable.join(' or ')} trips${when && ` for ${when}`}. ` +
        'Fetch them first, or check the lake, the service and the year.');
}


/***/ }),

/***/ 95683:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ describeAnalysis),
/* harmony export */   w: () => (/* binding */ failureLines)
/* harmony export */ });
/* harmony import */ var _text_numbers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68063);

function describeAnalysis({ computed, failed }) {
    const failures = new Set(failed.map(({ dataset }) => dataset)).size;
    if (computed.length + failures === 0)
        return 'The tables are up to date.';
    return `Analysed ${(0,_text_numbers_js__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(computed.length, 'month')}${failures ? `; ${failures} had a failure` : ''}.`;
}
/** A line for each cause, however many tables and months it spoiled. */
function failureLines({ failed }) {
    return [...new Set(failed.map(({ error }) => error))].map((cause) => {
        const spoiled = failed.filter(({ error }) => error === cause);
        const some = (noun) => {
            const names = [...new Set(spoiled.map((failure) => failure[noun]))];
            return names.length > 3 ? (0,_text_numbers_js__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(names.length, noun) : names.join(', ');
        };
        return `${some('dataset')} (${some('table')}): ${cause}`;
    });
}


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
