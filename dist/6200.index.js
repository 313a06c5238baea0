export const id = 6200;
export const ids = [6200,823,1088,5378];
export const modules = {

/***/ 60710:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: () => (/* binding */ main)
/* harmony export */ });
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(71144);
/* harmony import */ var _shared_hash_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14971);
/* harmony import */ var _shared_storage_open_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35249);
/* harmony import */ var _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39506);
/* harmony import */ var _trips_analysis_spark_job_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(21088);
/* harmony import */ var _trips_analysis_spark_scripts_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70823);
/* harmony import */ var _trips_analysis_spark_store_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75378);
/* harmony import */ var _trips_open_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97796);
/* harmony import */ var _trips_own_adopt_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(37003);
/* harmony import */ var _trips_settings_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(86709);
/* harmony import */ var _support_aws_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(66444);
/* harmony import */ var _support_inputs_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(38152);
/* harmony import */ var _support_log_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(97779);
/* harmony import */ var _support_outputs_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(14171);
/* harmony import */ var _support_summary_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(55701);
/* harmony import */ var _taxi_analysis_outcome_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(57479);
/* harmony import */ var _taxi_surroundings_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(60235);

















const jobInput = { job: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)('the output job of the operation prepare') };
const scriptsInput = { scripts: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)('the output hash of deploy-scripts', _shared_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .FINGERPRINT */ .lj).optional() };
async function main(action) {
    const inputs = (0,_support_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .readInputs */ .K)({ operation: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOf */ .yL)('prepare', 'step', 'store').default('prepare'), ..._taxi_surroundings_js__WEBPACK_IMPORTED_MODULE_15__/* .lakeInput */ .a });
    const lake = await (0,_shared_storage_open_js__WEBPACK_IMPORTED_MODULE_1__/* .openLake */ .gq)(inputs.lake, (0,_support_aws_js__WEBPACK_IMPORTED_MODULE_9__/* .actionAws */ .y)());
    (0,_shared_storage_open_js__WEBPACK_IMPORTED_MODULE_1__/* .requireS3 */ .ed)(lake);
    await { prepare, step, store }[inputs.operation]({ ...action, lake });
}
async function prepare(context) {
    const inputs = (0,_support_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .readInputs */ .K)({ ..._trips_settings_js__WEBPACK_IMPORTED_MODULE_8__/* .analysisFields */ .Ic, ..._trips_settings_js__WEBPACK_IMPORTED_MODULE_8__/* .ownFields */ .EE, ...scriptsInput });
    await (0,_trips_own_adopt_js__WEBPACK_IMPORTED_MODULE_7__/* .adoptTables */ .Y)(inputs, context);
    const request = (0,_trips_open_js__WEBPACK_IMPORTED_MODULE_6__/* .analysisRequest */ .k3)(inputs);
    const { years, job } = await (0,_support_log_js__WEBPACK_IMPORTED_MODULE_11__/* .group */ .Os)('Looking for stale tables', () => (0,_trips_analysis_spark_job_js__WEBPACK_IMPORTED_MODULE_3__.planJob)(request, context));
    const tables = Object.entries(job?.tables ?? {});
    const steps = job ? await stepsOf(job, context.lake, inputs.scripts) : [];
    (0,_support_outputs_js__WEBPACK_IMPORTED_MODULE_12__/* .setOutputs */ .n)({
        job: job?.id,
        count: tables.length,
        matrix: { table: tables.map(([name]) => name) },
        years: years.join(','),
        steps,
    });
    if (years.length === 0)
        return (0,_taxi_analysis_outcome_js__WEBPACK_IMPORTED_MODULE_14__/* .noTrips */ .u)(context.lake, request);
    const rows = tables.map(([name, datasets]) => [name, Object.keys(datasets).join(', ')]);
    await (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_13__/* .writeSummary */ .Sy)((0,_support_summary_js__WEBPACK_IMPORTED_MODULE_13__/* .heading */ .R_)('Spark job'), job ? (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_13__/* .table */ .tp)(['table', 'stale datasets'], rows) : (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_13__/* .paragraph */ .FY)('The tables are up to date.'));
}
async function step({ lake }) {
    const inputs = (0,_support_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .readInputs */ .K)({ ...jobInput, ...scriptsInput, name: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)("preprocess or a table's name") });
    const steps = await stepsOf(await (0,_trips_analysis_spark_job_js__WEBPACK_IMPORTED_MODULE_3__.readJob)(lake, inputs.job), lake, inputs.scripts);
    const found = steps.find(({ name }) => name === inputs.name);
    if (!found)
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_16__/* .UsageError */ .eb(`Input name is ${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_16__/* .quoted */ .TL)(inputs.name)}. Give one of ${steps.map(({ name }) => name).join(', ')}.`);
    (0,_support_outputs_js__WEBPACK_IMPORTED_MODULE_12__/* .setOutputs */ .n)({ steps: [{ ...found, needs: [] }] });
}
async function store(context) {
    const { job, tables } = (0,_support_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .readInputs */ .K)({ ...jobInput, tables: _trips_settings_js__WEBPACK_IMPORTED_MODULE_8__/* .tableFields */ .GB.tables });
    await (0,_taxi_analysis_outcome_js__WEBPACK_IMPORTED_MODULE_14__/* .reportAnalysis */ .B)(await (0,_support_log_js__WEBPACK_IMPORTED_MODULE_11__/* .group */ .Os)('Storing', async () => (0,_trips_analysis_spark_store_js__WEBPACK_IMPORTED_MODULE_5__.storeJob)(await (0,_trips_analysis_spark_job_js__WEBPACK_IMPORTED_MODULE_3__.readJob)(context.lake, job), tables, context)));
}
async function stepsOf(job, lake, scripts) {
    const hash = scripts ?? (await (0,_trips_analysis_spark_scripts_js__WEBPACK_IMPORTED_MODULE_4__.deployScripts)(lake)).hash;
    return (0,_trips_analysis_spark_job_js__WEBPACK_IMPORTED_MODULE_3__.jobSteps)(job, (key) => lake.url(key)).map((step) => (0,_trips_analysis_spark_scripts_js__WEBPACK_IMPORTED_MODULE_4__.deployedStep)(step, lake, hash));
}


/***/ }),

/***/ 57479:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ reportAnalysis),
/* harmony export */   u: () => (/* binding */ noTrips)
/* harmony export */ });
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(71144);
/* harmony import */ var _trips_analysis_analyze_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(89189);
/* harmony import */ var _trips_analysis_describe_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70800);
/* harmony import */ var _trips_lake_datasets_selection_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34810);
/* harmony import */ var _support_log_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97779);
/* harmony import */ var _support_summary_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(55701);






function noTrips(lake, request) {
    if (!(0,_trips_lake_datasets_selection_js__WEBPACK_IMPORTED_MODULE_2__/* .asksOnlyLatest */ .iZ)(request))
        throw (0,_trips_analysis_analyze_js__WEBPACK_IMPORTED_MODULE_0__/* .nothingToAnalyze */ .hU)(lake, request);
    (0,_support_log_js__WEBPACK_IMPORTED_MODULE_3__/* .notice */ .lm)(`${lake.url()} holds no trips yet, so there is nothing to analyse.`);
}
/** Writes the summary, and throws if any table failed. */
async function reportAnalysis(result, typed) {
    const rows = result.computed.map(({ dataset, tables }) => [dataset, tables.join(', ')]);
    const errors = (0,_trips_analysis_describe_js__WEBPACK_IMPORTED_MODULE_1__/* .failureLines */ .w7)(result, typed);
    await (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_4__/* .writeSummary */ .Sy)((0,_support_summary_js__WEBPACK_IMPORTED_MODULE_4__/* .heading */ .R_)('Analysis'), (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_4__/* .paragraph */ .FY)((0,_trips_analysis_describe_js__WEBPACK_IMPORTED_MODULE_1__/* .describeAnalysis */ .S7)(result)), rows.length > 0 ? (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_4__/* .table */ .tp)(['dataset', 'tables'], rows) : undefined, ...errors.map((line) => (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_4__/* .paragraph */ .FY)(line)));
    for (const line of errors.slice(0, -1))
        (0,_support_log_js__WEBPACK_IMPORTED_MODULE_3__/* .annotateError */ .TF)(line);
    if (errors.length > 0)
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .HR(errors.at(-1));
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

/***/ 41558:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aL: () => (/* binding */ words),
/* harmony export */   r7: () => (/* binding */ shellWord),
/* harmony export */   yM: () => (/* binding */ splitWords)
/* harmony export */ });
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39506);

/** A command's arguments: a list, a JSON array, or words that quotes can join. Nothing is ever expanded. */
const words = (0,_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .ZZ)('a list, or words with every quote closed', (value) => {
    const typed = (0,_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(value);
    const items = typed === undefined ? value : (jsonArray(typed) ?? splitWords(typed));
    if (!Array.isArray(items))
        return undefined;
    const texts = items.map(_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1);
    return texts.every((item) => item !== undefined) ? texts : undefined;
});
/** Its numbers stay as they were typed: 1.10 is not 1.1. */
function jsonArray(typed) {
    const quotedNumbers = typed.replace(/"(?:\\.|[^"\\])*"|(-?\d[\d.eE+-]*)/g, (all, number) => number ? `"${number}"` : all);
    try {
        return typed.trimStart().startsWith('[') ? JSON.parse(quotedNumbers) : undefined;
    }
    catch {
        return undefined;
    }
}
/** Splits as a shell would. Undefined if a quote is left open. */
function splitWords(line) {
    const found = [];
    let word;
    const pieces = /(\s+|\\\r?\n)|'([^']*)'|"((?:\\.|[^"\\])*)"|\\([\s'"\\])|([^\s'"\\]+|\\)|['"]/gs;
    for (const [, gap, single, double, escaped, plain] of line.matchAll(pieces)) {
        const piece = single ?? double?.replace(/\\(["\\])/g, '$1') ?? escaped ?? plain;
        if (piece === undefined && !gap)
            return undefined;
        if (gap && word !== undefined)
            found.push(word);
        word = gap ? undefined : (word ?? '') + piece;
    }
    return word === undefined ? found : [...found, word];
}
/** Quoted, if a shell would otherwise split or expand it. */
const shellWord = (word) => /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;


/***/ }),

/***/ 70800:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S7: () => (/* binding */ describeAnalysis),
/* harmony export */   tA: () => (/* binding */ ifDamaged),
/* harmony export */   w7: () => (/* binding */ failureLines)
/* harmony export */ });
/* harmony import */ var _shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43589);
/* harmony import */ var _lake_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19004);
/* harmony import */ var _lake_places_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64266);



function describeAnalysis({ computed, failed, waiting }) {
    const failures = new Set(failed.map(({ dataset }) => dataset)).size;
    if (computed.length + failures === 0)
        return waiting ? 'Nothing was analysed.' : 'The tables are up to date.';
    return `Analysed ${(0,_shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(computed.length, 'month')}${failures ? `; ${failures} had a failure` : ''}.`;
}
/** A line for each cause, however many tables and months it spoiled. */
function failureLines({ failed, waiting = [] }, typed = {}) {
    const lines = [...new Set(failed.map(({ error }) => error))].map((cause) => {
        const spoiled = failed.filter(({ error }) => error === cause);
        const some = (noun) => {
            const names = [...new Set(spoiled.map((failure) => failure[noun]))];
            return names.length > 3 ? (0,_shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(names.length, noun) : names.join(', ');
        };
        return `${some('dataset')} (${some('table')}): ${cause}`;
    });
    return [...lines, ...waitingLines(waiting, typed)];
}
const ifDamaged = (dataset) => `If the file is damaged, run: tlc fetch --service ${dataset?.service} --month ${dataset?.month} --force`;
function waitingLines(names, typed) {
    const datasets = names.flatMap((name) => (0,_lake_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_0__/* .datasetNamed */ .ee)(name) ?? []);
    return [...new Set(datasets.map(({ service }) => service))].map((service) => {
        const months = datasets.flatMap((dataset) => (dataset.service === service ? dataset.month : []));
        const which = `--service ${service}${months.length > 6 ? '' : ` --month ${months}`}`;
        const command = (0,_lake_places_js__WEBPACK_IMPORTED_MODULE_1__/* .mendLine */ .H)({ commands: [`tlc run ${which}${typed.force ? ' --force' : ''}`] }, typed);
        return `The trips of ${(0,_shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(months.length, `${service} month`)} were dropped, and tables to compute need them. This fetches them again: ${command}`;
    });
}


/***/ }),

/***/ 44287:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L6: () => (/* binding */ hasManyOutside),
/* harmony export */   MK: () => (/* binding */ noteOtherMonths),
/* harmony export */   OT: () => (/* binding */ readOtherMonths)
/* harmony export */ });
/* harmony import */ var _shared_duckdb_database_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31706);
/* harmony import */ var _shared_storage_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81239);
/* harmony import */ var _lake_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19004);
/* harmony import */ var _lake_trip_file_months_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61772);
/* harmony import */ var _duckdb_views_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(26123);
// Where many of a file's rows are of other months, the lake keeps a note of which, as the file itself may be dropped.





const VERSION = 1;
/** TLC's own files have up to 0.05%. A sample of a few rows says nothing. */
const MANY = { share: 0.02, rows: 25 };
const keyOf = ({ name }) => `catalog/other-months/${name}.json`;
/** `row` is the month's row of data_quality. */
const hasManyOutside = ({ outside_month, file_rows }) => Number(outside_month) >= Math.max(MANY.rows, MANY.share * Number(file_rows));
/** The view `raw` must show this dataset. */
async function noteOtherMonths(database, lake, dataset, row) {
    if (!hasManyOutside(row))
        return;
    const months = await (0,_lake_trip_file_months_js__WEBPACK_IMPORTED_MODULE_2__/* .otherMonths */ .GP)(database, 'raw', 'pickup_at', dataset.month);
    const note = { version: VERSION, rows: Number(row.file_rows), outside: Number(row.outside_month), months };
    await (0,_shared_storage_json_js__WEBPACK_IMPORTED_MODULE_4__/* .writeJson */ .G)(lake, keyOf(dataset), note);
}
/** From the note, or from the file where another engine did the work. Empty if neither is there. */
async function readOtherMonths(lake, dataset, row) {
    const note = await (0,_shared_storage_json_js__WEBPACK_IMPORTED_MODULE_4__/* .readJson */ .V)(lake, keyOf(dataset));
    if (note?.version === VERSION && note.rows === row.file_rows && note.outside === row.outside_month)
        return note.months;
    if (!(await lake.stat((0,_lake_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_1__/* .sourceKey */ .Zt)(dataset))))
        return [];
    return lake.withFile((0,_lake_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_1__/* .sourceKey */ .Zt)(dataset), (path) => (0,_shared_duckdb_database_js__WEBPACK_IMPORTED_MODULE_0__/* .withDuckDb */ .ub)(async (database) => {
        await (0,_duckdb_views_js__WEBPACK_IMPORTED_MODULE_3__/* .viewRaw */ .i7)(database, dataset, path);
        return (0,_lake_trip_file_months_js__WEBPACK_IMPORTED_MODULE_2__/* .otherMonths */ .GP)(database, 'raw', 'pickup_at', dataset.month);
    }));
}


/***/ }),

/***/ 21088:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   jobFolder: () => (/* binding */ jobFolder),
/* harmony export */   jobSteps: () => (/* binding */ jobSteps),
/* harmony export */   planJob: () => (/* binding */ planJob),
/* harmony export */   prepareJob: () => (/* binding */ prepareJob),
/* harmony export */   readJob: () => (/* binding */ readJob),
/* harmony export */   unreadableKey: () => (/* binding */ unreadableKey)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var csv_stringify_sync__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96789);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(71144);
/* harmony import */ var _shared_storage_json_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(81239);
/* harmony import */ var _lake_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(19004);
/* harmony import */ var _lake_format_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(57345);
/* harmony import */ var _lake_tables_definitions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13202);
/* harmony import */ var _analyze_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(89189);
/* harmony import */ var _describe_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70800);
/* harmony import */ var _duckdb_engine_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(843);
/* harmony import */ var _survey_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(45043);
/* harmony import */ var _own_tables_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(23433);
// Spark's share of an analysis. The steps only compute: they write into a folder of the job's own, and what they wrote
// reaches the tables through spark-store.ts. Workflows and DAGs do the parts in different processes.












const PREPROCESS = 'preprocess';
const STAGING = 'output/staging';
/** GitHub lets a run be repeated for 30 days. */
const KEPT_MS = 31 * 86_400_000;
const jobFolder = ({ id }) => `${STAGING}/${id}`;
const placeOf = (table) => (table.own ? _lake_tables_definitions_js__WEBPACK_IMPORTED_MODULE_3__/* .TABLES */ .CG.length : _lake_tables_definitions_js__WEBPACK_IMPORTED_MODULE_3__/* .TABLES */ .CG.indexOf(table));
const inOrder = (a, b) => placeOf(a) - placeOf(b);
/** Where preprocessing says why it passed over a month. */
const unreadableKey = (job) => `${jobFolder(job)}/unreadable.json`;
/** Writes down what the steps are to do. */
async function prepareJob({ tasks, zones }, force, context) {
    const { lake, clock } = context;
    await pruneJobs(lake, clock.now() - KEPT_MS);
    const job = { id: `${clock.now()}-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)().slice(0, 8)}`, force, tables: {} };
    const write = (name, text) => lake.write(`${jobFolder(job)}/${name}`, text);
    const lines = (names) => `${[...new Set(names)].join('\n')}\n`;
    for (const table of [...new Set(tasks.map((task) => task.table))].sort(inOrder)) {
        const own = tasks.filter((task) => task.table === table);
        if (table.own)
            await write(`${table.name}.table.json`, JSON.stringify(await (0,_own_tables_js__WEBPACK_IMPORTED_MODULE_8__/* .sparkDefinition */ .p)(lake, table, table.own)));
        job.tables[table.name] = Object.fromEntries(own.map(({ dataset, inputs }) => [dataset.name, inputs]));
        await write(`${table.name}.txt`, lines(own.map(({ dataset }) => dataset.name)));
    }
    await write(`${PREPROCESS}.txt`, lines(tasks.flatMap(({ dataset, previous }) => [dataset.name, previous?.name ?? []].flat())));
    await write('zones.csv', (0,csv_stringify_sync__WEBPACK_IMPORTED_MODULE_1__/* .stringify */ .A)([['LocationID', 'Borough', 'Zone'], ...zones.map(({ id, borough, zone }) => [id, borough, zone])]));
    await (0,_shared_storage_json_js__WEBPACK_IMPORTED_MODULE_9__/* .writeJson */ .G)(lake, unreadableKey(job), {});
    await (0,_shared_storage_json_js__WEBPACK_IMPORTED_MODULE_9__/* .writeJson */ .G)(lake, `${jobFolder(job)}/job.json`, job);
    return job;
}
async function readJob(lake, id) {
    const job = /^[\w-]+$/.test(id) ? await (0,_shared_storage_json_js__WEBPACK_IMPORTED_MODULE_9__/* .readJson */ .V)(lake, `${jobFolder({ id })}/job.json`) : undefined;
    if (!job)
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_10__/* .Failure */ .HR(`${lake.url()} has no Spark job ${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_10__/* .quoted */ .TL)(id)}. Start the analysis again from its first step.`);
    return job;
}
/** `url` gives the URL at which Spark finds a key of the lake. */
function jobSteps(job, url) {
    const own = (name) => url(`${jobFolder(job)}/${name}`);
    const args = (name, src, output) => [
        '--src',
        src,
        '--output',
        output,
        '--datasets',
        own(`${name}.txt`),
    ];
    const unreadable = ['--unreadable', url(unreadableKey(job))];
    const preprocess = [
        ...args(PREPROCESS, url('source'), url('output/preprocess')),
        ...unreadable,
        ...(job.force ? ['--force'] : []),
    ];
    const tableStep = (name) => {
        const { script, priority = 0, rollupsOnly } = _lake_tables_definitions_js__WEBPACK_IMPORTED_MODULE_3__/* .TABLES */ .CG.find((table) => table.name === name) ?? {};
        // An own table reads TLC's files, since the preprocessed trips have only what the built-in ones need.
        const [fallback, src, more] = _lake_tables_definitions_js__WEBPACK_IMPORTED_MODULE_3__/* .TABLES */ .CG.some((table) => table.name === name)
            ? ['analyze_table.py', 'output/preprocess', [...unreadable, ...(script ? [] : ['--table', name])]]
            : ['analyze_own_table.py', 'source', ['--definition', own(`${name}.table.json`)]];
        return {
            name,
            script: script ?? fallback,
            args: [...args(name, url(src), own(name)), '--zones', own('zones.csv'), ...more],
            needs: [PREPROCESS],
            priority,
            brief: rollupsOnly,
        };
    };
    return [
        { name: PREPROCESS, script: _lake_tables_definitions_js__WEBPACK_IMPORTED_MODULE_3__/* .steps */ .Ci.preprocess, args: preprocess, needs: [], priority: 0 },
        ...Object.keys(job.tables).map(tableStep),
    ];
}
/** For a scheduler that runs the steps itself. There is no job if nothing is stale. */
async function planJob(request, context) {
    let { tasks, zones } = await (0,_survey_js__WEBPACK_IMPORTED_MODULE_7__/* .survey */ .Fr)(context.lake, request);
    if (tasks.some((task) => !task.current && (0,_survey_js__WEBPACK_IMPORTED_MODULE_7__/* .readsCopies */ .NL)(task))) {
        for (const line of (0,_describe_js__WEBPACK_IMPORTED_MODULE_5__/* .failureLines */ .w7)(await (0,_analyze_js__WEBPACK_IMPORTED_MODULE_4__/* .analyze */ .ns)(request, (0,_duckdb_engine_js__WEBPACK_IMPORTED_MODULE_6__.duckDbEngine)(context), context, _survey_js__WEBPACK_IMPORTED_MODULE_7__/* .readsCopies */ .NL)))
            context.log.warn(line);
        tasks = (await (0,_survey_js__WEBPACK_IMPORTED_MODULE_7__/* .survey */ .Fr)(context.lake, request)).tasks;
    }
    const years = (0,_lake_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_2__/* .yearsOf */ .wV)(tasks.map(({ dataset }) => dataset));
    const stale = tasks.filter((task) => !task.current && !(0,_survey_js__WEBPACK_IMPORTED_MODULE_7__/* .readsCopies */ .NL)(task));
    if (stale.length === 0)
        return { years };
    await (0,_lake_format_js__WEBPACK_IMPORTED_MODULE_11__/* .ensureFormat */ .S)(context.lake);
    return { years, job: await prepareJob({ tasks: stale, zones }, request.force ?? false, context) };
}
async function pruneJobs(lake, before) {
    const ids = new Set((await lake.list(STAGING)).map(({ key }) => key.split('/')[2] ?? ''));
    for (const id of ids)
        if (Number.parseInt(id, 10) < before)
            await lake.removeFolder(jobFolder({ id }));
}


/***/ }),

/***/ 23433:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ storeOwnRows),
/* harmony export */   p: () => (/* binding */ sparkDefinition)
/* harmony export */ });
/* harmony import */ var _shared_storage_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81239);
/* harmony import */ var _lake_tables_own_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4156);
/* harmony import */ var _own_rows_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(103);
/* harmony import */ var _sql_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65141);
// What analyze_own_table.py is given, and what it gives back.




async function sparkDefinition(lake, table, own) {
    const views = Object.entries(own.views).map(async ([name, id]) => {
        const { types, rows } = await (0,_lake_tables_own_js__WEBPACK_IMPORTED_MODULE_0__/* .readView */ .Ml)(lake, id);
        const casts = Object.entries(types).map(([column, type], at) => `CAST(c${at} AS ${type}) AS ${(0,_sql_text_js__WEBPACK_IMPORTED_MODULE_2__/* .sparkName */ .dO)(column)}`);
        return [name, { casts, rows }];
    });
    const sql = (0,_own_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .outerQuery */ .U7)(table, (0,_sql_text_js__WEBPACK_IMPORTED_MODULE_2__/* .withSparkQuotes */ .Br)((0,_sql_text_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutSemicolons */ .RU)(own.sql)), _sql_text_js__WEBPACK_IMPORTED_MODULE_2__/* .sparkName */ .dO);
    return { sql, views: Object.fromEntries(await Promise.all(views)) };
}
/** Adds to `failures`, and gives the tasks for which the step wrote nothing. */
async function storeOwnRows(folder, tasks, failures, { lake, log }) {
    const months = await (0,_shared_storage_json_js__WEBPACK_IMPORTED_MODULE_3__/* .readJson */ .V)(lake, `${folder}/rows.json`);
    const written = tasks.filter(({ dataset }) => months?.[dataset.name]);
    for (const task of written) {
        const { table, dataset, inputs, ledger } = task;
        const { rows = [], error } = months?.[dataset.name] ?? {};
        try {
            if (error)
                throw new _own_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .OwnTableFailure */ .XD(table, `Spark says: ${error}`);
            await ledger.save([{ dataset, inputs, rows: (0,_own_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .ownRows */ .qf)(table, dataset, rows, log) }]);
        }
        catch (failure) {
            if (!(failure instanceof _own_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .OwnTableFailure */ .XD))
                throw failure;
            failures.set(task, failure.message);
        }
    }
    return tasks.filter((task) => !written.includes(task));
}


/***/ }),

/***/ 70823:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PY_FILES: () => (/* binding */ PY_FILES),
/* harmony export */   deployScripts: () => (/* binding */ deployScripts),
/* harmony export */   deployedStep: () => (/* binding */ deployedStep),
/* harmony export */   packageScripts: () => (/* binding */ packageScripts)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var fflate__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(51306);
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(70370);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(71144);
/* harmony import */ var _shared_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53016);
/* harmony import */ var _shared_hash_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14971);
/* harmony import */ var _shared_package_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(89797);








/** The shared package with the SQL and JSON that it reads, for `--py-files`. */
const PY_FILES = 'tlc_spark.zip';
/** The scripts as they are deployed: every file of the folder, and the zip. */
function packageScripts(folder = (0,_shared_package_files_js__WEBPACK_IMPORTED_MODULE_4__/* .packageFile */ .n)('spark_scripts')) {
    (0,_shared_files_js__WEBPACK_IMPORTED_MODULE_2__/* .requireSourceFolder */ .hk)(folder);
    const names = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { recursive: true, encoding: 'utf8' })
        .map((name) => name.replaceAll('\\', '/'))
        .filter((name) => !/(^|\/)(\.|__pycache__)/.test(name) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)).isFile())
        .sort();
    if (!names.some((name) => name.endsWith('.py')))
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .HR(`${folder} holds no Python script. Name the folder that does.`);
    const files = new Map(names.map((name) => [name, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name))]));
    const hash = (0,_shared_hash_js__WEBPACK_IMPORTED_MODULE_3__/* .fingerprint */ .Rj)([...files].map(([name, body]) => [name, (0,_shared_hash_js__WEBPACK_IMPORTED_MODULE_3__/* .sha256 */ .sc)(body)]));
    const shared = [...files].filter(([name]) => name.includes('/') || /\.(json|txt)$/.test(name));
    files.set(PY_FILES, (0,fflate__WEBPACK_IMPORTED_MODULE_6__/* .zipSync */ .L)(Object.fromEntries(shared), { mtime: '2000-01-01T12:00:00' }));
    return { hash, files };
}
/** Uploads what `scripts/<content hash>/` lacks. Files there never change, so a running job is never disturbed. */
async function deployScripts(lake, folder) {
    const { hash, files } = packageScripts(folder);
    const key = `scripts/${hash}`;
    const present = new Set((await lake.list(key)).map((entry) => entry.key));
    const lacking = [...files].filter(([name]) => !present.has(`${key}/${name}`));
    await (0,p_limit__WEBPACK_IMPORTED_MODULE_7__/* ["default"] */ .A)(8).map(lacking, ([name, body]) => lake.write(`${key}/${name}`, body));
    return { hash, key, uploaded: lacking.length };
}
/** A step that runs the scripts deployed under `hash`. */
function deployedStep({ brief: _, ...step }, lake, hash) {
    const url = (name) => lake.url(`scripts/${hash}/${name}`);
    return { ...step, script: url(step.script), pyFiles: [url(PY_FILES)] };
}


/***/ }),

/***/ 75378:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   storeJob: () => (/* binding */ storeJob),
/* harmony export */   storeOutputs: () => (/* binding */ storeOutputs)
/* harmony export */ });
/* harmony import */ var _shared_storage_json_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(81239);
/* harmony import */ var _lake_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19004);
/* harmony import */ var _lake_datasets_services_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(37754);
/* harmony import */ var _lake_tables_rows_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(20231);
/* harmony import */ var _lake_tables_stored_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50105);
/* harmony import */ var _analyze_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(89189);
/* harmony import */ var _describe_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70800);
/* harmony import */ var _ledger_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(11712);
/* harmony import */ var _survey_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(45043);
/* harmony import */ var _job_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(21088);
/* harmony import */ var _own_tables_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(23433);











/** Moves what finished steps wrote into the tables, by default all of the job's. It may be done again. */
function storeJob(job, tables, context) {
    return (0,_analyze_js__WEBPACK_IMPORTED_MODULE_4__/* .withAnalysisClaim */ .vz)(context, async (claim) => {
        const tasks = await unchanged(job, tables ?? Object.keys(job.tables).map((name) => ({ name })), context);
        const failures = await storeOutputs(job, tasks, claim, context);
        return { years: (0,_lake_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_0__/* .yearsOf */ .wV)(tasks.map(({ dataset }) => dataset)), ...(await (0,_analyze_js__WEBPACK_IMPORTED_MODULE_4__/* .conclude */ .Ep)(tasks, failures, claim)) };
    });
}
/** The job's tasks, less those whose inputs have changed since it was prepared. */
async function unchanged(job, tables, { lake, log }) {
    const { tasks } = await (0,_survey_js__WEBPACK_IMPORTED_MODULE_7__/* .survey */ .Fr)(lake, { services: _lake_datasets_services_js__WEBPACK_IMPORTED_MODULE_1__/* .SERVICES */ .Bg, tables });
    return tasks.filter(({ table, dataset, inputs }) => {
        const planned = job.tables[table.name]?.[dataset.name];
        if (planned && planned !== inputs) {
            log.warn(`${table.name}: the inputs of ${dataset.name} changed while Spark ran, so the next run takes it again`);
        }
        return planned === inputs;
    });
}
async function storeOutputs(job, tasks, claim, context) {
    const { lake } = context;
    const failures = new Map();
    const unreadable = (await (0,_shared_storage_json_js__WEBPACK_IMPORTED_MODULE_10__/* .readJson */ .V)(lake, (0,_job_js__WEBPACK_IMPORTED_MODULE_8__.unreadableKey)(job))) ?? {};
    for (const task of tasks) {
        const culprit = [task.dataset, task.previous].find((dataset) => dataset && unreadable[dataset.name]);
        if (!culprit)
            continue;
        failures.set(task, `${unreadable[culprit.name]?.replace(/\.$/, '').slice(0, 400)}. ${(0,_describe_js__WEBPACK_IMPORTED_MODULE_5__/* .ifDamaged */ .tA)(culprit)}`);
    }
    for (const table of new Set(tasks.map((task) => task.table))) {
        const folder = `${(0,_job_js__WEBPACK_IMPORTED_MODULE_8__.jobFolder)(job)}/${table.name}`;
        const own = tasks.filter((task) => task.table === table && !failures.has(task));
        await claim.confirm();
        const unwritten = table.own
            ? await (0,_own_tables_js__WEBPACK_IMPORTED_MODULE_9__/* .storeOwnRows */ .P)(folder, own, failures, context)
            : await (table.format ? storeFiles : storeRows)(lake, table, folder, own);
        const reason = `Spark wrote nothing for it in ${lake.url(folder)}. See the log of the step ${table.name}.`;
        for (const task of unwritten.filter(({ current }) => !current))
            failures.set(task, reason);
        await lake.removeFolder(folder);
    }
    return failures;
}
/** This and `storeRows` give the tasks for which there was nothing to store. */
async function storeFiles(lake, table, folder, tasks) {
    const unwritten = [];
    for (const task of tasks) {
        const key = `${folder}/${task.dataset.name}.parquet`;
        if (await lake.stat(key)) {
            await lake.move(key, (0,_lake_tables_stored_js__WEBPACK_IMPORTED_MODULE_3__/* .parquetKey */ .w4)(table, task.dataset));
            await task.ledger.save([task]);
        }
        else
            unwritten.push(task);
    }
    return unwritten;
}
async function storeRows(lake, table, folder, tasks) {
    const key = `${folder}/${table.name}.csv`;
    const csv = await lake.read(key);
    if (!csv)
        return tasks;
    const rows = (0,_ledger_js__WEBPACK_IMPORTED_MODULE_6__/* .byDataset */ .on)(table, (0,_lake_tables_rows_js__WEBPACK_IMPORTED_MODULE_2__/* .fromCsv */ .Ff)(table, csv, lake.url(key)));
    for (const ledger of new Set(tasks.map((task) => task.ledger))) {
        const year = tasks.filter((task) => task.ledger === ledger);
        await ledger.save(year.map(({ dataset, inputs }) => ({ dataset, inputs, rows: rows.get(dataset.name) })));
    }
    return [];
}


/***/ }),

/***/ 64266:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ mendLine)
/* harmony export */ });
/* harmony import */ var _shared_text_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41558);

/** One line for a shell. A source that may hold a secret is left out. */
function mendLine({ commands }, { lake, source } = {}) {
    return commands
        .map((command) => {
        const fetches = /^tlc (run|fetch) /.test(command);
        const flags = [
            lake && lake !== './lake' ? `--lake ${(0,_shared_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .shellWord */ .r7)(lake)}` : [],
            source && fetches && !/[@?]/.test(source) ? `--source ${(0,_shared_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .shellWord */ .r7)(source)}` : [],
        ];
        return [command, ...flags.flat()].join(' ');
    })
        .join(' && ');
}


/***/ }),

/***/ 51609:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rv: () => (/* binding */ asyncBufferFromFile)
/* harmony export */ });
/* harmony import */ var fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79896);
/**
 * @import {AsyncBuffer} from '../src/types.js'
 */





/**
 * Construct an AsyncBuffer for a local file using node fs package.
 *
 * @param {string} filename
 * @returns {Promise<AsyncBuffer>}
 */
async function asyncBufferFromFile(filename) {
  const { size } = await fs__WEBPACK_IMPORTED_MODULE_0__.promises.stat(filename)
  return {
    byteLength: size,
    slice(start, end) {
      if (start === end) return Promise.resolve(new ArrayBuffer(0))
      // read file slice (createReadStream end is inclusive)
      const reader = (0,fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)(filename, { start, end: end === undefined ? undefined : end - 1 })
      return new Promise((resolve, reject) => {
        /** @type {any[]} */
        const chunks = []
        reader.on('data', chunk => chunks.push(chunk))
        reader.on('error', reject)
        reader.on('end', () => {
          const buffer = Buffer.concat(chunks)
          if (buffer.byteOffset === 0 && buffer.byteLength === buffer.buffer.byteLength) {
            resolve(buffer.buffer)
          } else {
            // small buffers share node's allocation pool
            resolve(buffer.buffer.slice(buffer.byteOffset, buffer.byteOffset + buffer.byteLength))
          }
        })
      })
    },
  }
}


/***/ })

};
