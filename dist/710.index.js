export const id = 710;
export const ids = [710,9507,5583,1653];
export const modules = {

/***/ 60710:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: () => (/* binding */ main)
/* harmony export */ });
/* harmony import */ var _analysis_spark_job_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25583);
/* harmony import */ var _analysis_spark_store_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71653);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(23424);
/* harmony import */ var _base_hash_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96067);
/* harmony import */ var _lake_open_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79193);
/* harmony import */ var _settings_fields_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(65946);
/* harmony import */ var _settings_open_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(80440);
/* harmony import */ var _spark_package_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(19507);
/* harmony import */ var _text_fields_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(94400);
/* harmony import */ var _support_aws_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(66444);
/* harmony import */ var _support_inputs_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(38152);
/* harmony import */ var _support_log_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(97779);
/* harmony import */ var _support_outputs_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(14171);
/* harmony import */ var _support_summary_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(55701);
/* harmony import */ var _taxi_analysis_outcome_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(57479);
/* harmony import */ var _taxi_surroundings_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(60235);
















const jobInput = { job: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_7__/* .text */ .Qq)('the output job of the operation prepare') };
const scriptsInput = { scripts: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_7__/* .text */ .Qq)('the output hash of deploy-scripts', _base_hash_js__WEBPACK_IMPORTED_MODULE_2__/* .FINGERPRINT */ .lj).optional() };
async function main(action) {
    const inputs = (0,_support_inputs_js__WEBPACK_IMPORTED_MODULE_9__/* .readInputs */ .K)({ operation: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_7__/* .oneOf */ .yL)('prepare', 'step', 'store').default('prepare'), ..._taxi_surroundings_js__WEBPACK_IMPORTED_MODULE_14__/* .lakeInput */ .a });
    const lake = await (0,_lake_open_js__WEBPACK_IMPORTED_MODULE_3__/* .openLake */ .gq)(inputs.lake, (0,_support_aws_js__WEBPACK_IMPORTED_MODULE_8__/* .actionAws */ .y)());
    (0,_lake_open_js__WEBPACK_IMPORTED_MODULE_3__/* .requireS3 */ .ed)(lake);
    await { prepare, step, store }[inputs.operation]({ ...action, lake });
}
async function prepare(context) {
    const inputs = (0,_support_inputs_js__WEBPACK_IMPORTED_MODULE_9__/* .readInputs */ .K)({ ..._settings_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .analysisFields */ .Ic, ...scriptsInput });
    const request = (0,_settings_open_js__WEBPACK_IMPORTED_MODULE_5__/* .analysisRequest */ .k3)(inputs);
    const { years, job } = await (0,_support_log_js__WEBPACK_IMPORTED_MODULE_10__/* .group */ .Os)('Looking for stale tables', () => (0,_analysis_spark_job_js__WEBPACK_IMPORTED_MODULE_0__.planJob)(request, context));
    const tables = Object.entries(job?.tables ?? {});
    const steps = job ? await stepsOf(job, context.lake, inputs.scripts) : [];
    (0,_support_outputs_js__WEBPACK_IMPORTED_MODULE_11__/* .setOutputs */ .n)({
        job: job?.id,
        count: tables.length,
        matrix: { table: tables.map(([name]) => name) },
        years: years.join(','),
        steps,
    });
    if (years.length === 0)
        return (0,_taxi_analysis_outcome_js__WEBPACK_IMPORTED_MODULE_13__/* .noTrips */ .u)(context.lake, request);
    const rows = tables.map(([name, datasets]) => [name, Object.keys(datasets).join(', ')]);
    await (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_12__/* .writeSummary */ .Sy)((0,_support_summary_js__WEBPACK_IMPORTED_MODULE_12__/* .heading */ .R_)('Spark job'), job ? (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_12__/* .table */ .tp)(['table', 'stale datasets'], rows) : (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_12__/* .paragraph */ .FY)('The tables are up to date.'));
}
async function step({ lake }) {
    const inputs = (0,_support_inputs_js__WEBPACK_IMPORTED_MODULE_9__/* .readInputs */ .K)({ ...jobInput, ...scriptsInput, name: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_7__/* .text */ .Qq)("preprocess or a table's name") });
    const steps = await stepsOf(await (0,_analysis_spark_job_js__WEBPACK_IMPORTED_MODULE_0__.readJob)(lake, inputs.job), lake, inputs.scripts);
    const found = steps.find(({ name }) => name === inputs.name);
    if (!found)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_15__/* .UsageError */ .eb(`Input name is ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_15__/* .quoted */ .TL)(inputs.name)}. Give one of ${steps.map(({ name }) => name).join(', ')}.`);
    (0,_support_outputs_js__WEBPACK_IMPORTED_MODULE_11__/* .setOutputs */ .n)({ steps: [{ ...found, needs: [] }] });
}
async function store(context) {
    const { job, tables } = (0,_support_inputs_js__WEBPACK_IMPORTED_MODULE_9__/* .readInputs */ .K)({ ...jobInput, tables: _settings_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .tableFields */ .GB.tables });
    await (0,_taxi_analysis_outcome_js__WEBPACK_IMPORTED_MODULE_13__/* .reportAnalysis */ .B)(await (0,_support_log_js__WEBPACK_IMPORTED_MODULE_10__/* .group */ .Os)('Storing', async () => (0,_analysis_spark_store_js__WEBPACK_IMPORTED_MODULE_1__.storeJob)(await (0,_analysis_spark_job_js__WEBPACK_IMPORTED_MODULE_0__.readJob)(context.lake, job), tables, context)));
}
async function stepsOf(job, lake, scripts) {
    const hash = scripts ?? (await (0,_spark_package_js__WEBPACK_IMPORTED_MODULE_6__.deployScripts)(lake)).hash;
    return (0,_analysis_spark_job_js__WEBPACK_IMPORTED_MODULE_0__.jobSteps)(job, (key) => lake.url(key)).map((step) => (0,_spark_package_js__WEBPACK_IMPORTED_MODULE_6__.deployedStep)(step, lake, hash));
}


/***/ }),

/***/ 25583:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   jobFolder: () => (/* binding */ jobFolder),
/* harmony export */   jobSteps: () => (/* binding */ jobSteps),
/* harmony export */   planJob: () => (/* binding */ planJob),
/* harmony export */   prepareJob: () => (/* binding */ prepareJob),
/* harmony export */   readJob: () => (/* binding */ readJob)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var csv_stringify_sync__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96789);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(23424);
/* harmony import */ var _datasets_dataset_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53167);
/* harmony import */ var _lake_format_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6406);
/* harmony import */ var _lake_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9487);
/* harmony import */ var _tables_definitions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(11045);
/* harmony import */ var _survey_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(22864);
// Spark's share of an analysis. The steps only compute: they write into a folder of the job's own, and what they wrote
// reaches the tables through spark-store.ts. Workflows and DAGs do the parts in different processes.








const PREPROCESS = 'preprocess';
const STAGING = 'output/staging';
/** GitHub lets a run be repeated for 30 days. */
const KEPT_MS = 31 * 86_400_000;
const jobFolder = ({ id }) => `${STAGING}/${id}`;
/** Writes down what the steps are to do. */
async function prepareJob({ tasks, zones }, force, context) {
    const { lake, clock } = context;
    await pruneJobs(lake, clock.now() - KEPT_MS);
    const job = { id: `${clock.now()}-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)().slice(0, 8)}`, force, tables: {} };
    const write = (name, text) => lake.write(`${jobFolder(job)}/${name}`, text);
    const lines = (names) => `${[...new Set(names)].join('\n')}\n`;
    for (const table of _tables_definitions_js__WEBPACK_IMPORTED_MODULE_3__/* .TABLES */ .CG) {
        const own = tasks.filter((task) => task.table === table);
        if (own.length === 0)
            continue;
        job.tables[table.name] = Object.fromEntries(own.map(({ dataset, inputs }) => [dataset.name, inputs]));
        await write(`${table.name}.txt`, lines(own.map(({ dataset }) => dataset.name)));
    }
    await write(`${PREPROCESS}.txt`, lines(tasks.flatMap(({ dataset, previous }) => [dataset.name, previous?.name ?? []].flat())));
    await write('zones.csv', (0,csv_stringify_sync__WEBPACK_IMPORTED_MODULE_1__/* .stringify */ .A)([['LocationID', 'Borough', 'Zone'], ...zones.map(({ id, borough, zone }) => [id, borough, zone])]));
    await (0,_lake_json_js__WEBPACK_IMPORTED_MODULE_5__/* .writeJson */ .G)(lake, `${jobFolder(job)}/job.json`, job);
    return job;
}
async function readJob(lake, id) {
    const job = /^[\w-]+$/.test(id) ? await (0,_lake_json_js__WEBPACK_IMPORTED_MODULE_5__/* .readJson */ .V)(lake, `${jobFolder({ id })}/job.json`) : undefined;
    if (!job)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .Failure */ .HR(`${lake.url()} has no Spark job ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .quoted */ .TL)(id)}. Start the analysis again from its first step.`);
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
    const preprocess = [...args(PREPROCESS, url('source'), url('output/preprocess')), ...(job.force ? ['--force'] : [])];
    return [
        { name: PREPROCESS, script: _tables_definitions_js__WEBPACK_IMPORTED_MODULE_3__/* .steps */ .Ci.preprocess, args: preprocess, needs: [], priority: 0 },
        ...Object.keys(job.tables)
            .map(_tables_definitions_js__WEBPACK_IMPORTED_MODULE_3__/* .tableNamed */ .uE)
            .map(({ name, script, priority, rollupsOnly }) => ({
            name,
            script: script ?? 'analyze_table.py',
            args: [
                ...args(name, url('output/preprocess'), own(name)),
                '--zones',
                own('zones.csv'),
                ...(script ? [] : ['--table', name]),
            ],
            needs: [PREPROCESS],
            priority,
            brief: rollupsOnly,
        })),
    ];
}
/** For a scheduler that runs the steps itself. There is no job if nothing is stale. */
async function planJob(request, context) {
    const { tasks, zones } = await (0,_survey_js__WEBPACK_IMPORTED_MODULE_4__/* .survey */ .F)(context.lake, request);
    const years = (0,_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_2__/* .yearsOf */ .wV)(tasks.map(({ dataset }) => dataset));
    const stale = tasks.filter(({ current }) => !current);
    if (stale.length === 0)
        return { years };
    await (0,_lake_format_js__WEBPACK_IMPORTED_MODULE_7__/* .ensureFormat */ .S)(context.lake);
    return { years, job: await prepareJob({ tasks: stale, zones }, request.force ?? false, context) };
}
async function pruneJobs(lake, before) {
    const ids = new Set((await lake.list(STAGING)).map(({ key }) => key.split('/')[2] ?? ''));
    for (const id of ids)
        if (Number.parseInt(id, 10) < before)
            await lake.removeFolder(jobFolder({ id }));
}


/***/ }),

/***/ 71653:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   storeJob: () => (/* binding */ storeJob),
/* harmony export */   storeOutputs: () => (/* binding */ storeOutputs)
/* harmony export */ });
/* harmony import */ var _datasets_dataset_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53167);
/* harmony import */ var _datasets_services_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70999);
/* harmony import */ var _tables_definitions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11045);
/* harmony import */ var _tables_rows_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46618);
/* harmony import */ var _tables_stored_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(83648);
/* harmony import */ var _analyze_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32852);
/* harmony import */ var _ledger_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(13087);
/* harmony import */ var _spark_job_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(25583);
/* harmony import */ var _survey_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(22864);









/** Moves what finished steps wrote into the tables, by default all of the job's. It may be done again. */
function storeJob(job, tables, context) {
    return (0,_analyze_js__WEBPACK_IMPORTED_MODULE_5__/* .withAnalysisClaim */ .vz)(context, async (claim) => {
        const tasks = await unchanged(job, tables ?? Object.keys(job.tables).map(_tables_definitions_js__WEBPACK_IMPORTED_MODULE_2__/* .tableNamed */ .uE), context);
        const failures = await storeOutputs(job, tasks, claim, context.lake);
        return { years: (0,_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_0__/* .yearsOf */ .wV)(tasks.map(({ dataset }) => dataset)), ...(await (0,_analyze_js__WEBPACK_IMPORTED_MODULE_5__/* .conclude */ .Ep)(tasks, failures, claim)) };
    });
}
/** The job's tasks, less those whose inputs have changed since it was prepared. */
async function unchanged(job, tables, { lake, log }) {
    const { tasks } = await (0,_survey_js__WEBPACK_IMPORTED_MODULE_8__/* .survey */ .F)(lake, { services: _datasets_services_js__WEBPACK_IMPORTED_MODULE_1__/* .SERVICES */ .Bg, tables });
    return tasks.filter(({ table, dataset, inputs }) => {
        const planned = job.tables[table.name]?.[dataset.name];
        if (planned && planned !== inputs) {
            log.warn(`${table.name}: the inputs of ${dataset.name} changed while Spark ran, so the next run takes it again`);
        }
        return planned === inputs;
    });
}
async function storeOutputs(job, tasks, claim, lake) {
    const failures = new Map();
    for (const table of new Set(tasks.map((task) => task.table))) {
        const folder = `${(0,_spark_job_js__WEBPACK_IMPORTED_MODULE_7__.jobFolder)(job)}/${table.name}`;
        const own = tasks.filter((task) => task.table === table);
        await claim.confirm();
        const unwritten = await (table.format ? storeFiles : storeRows)(lake, table, folder, own);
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
            await lake.move(key, (0,_tables_stored_js__WEBPACK_IMPORTED_MODULE_4__/* .parquetKey */ .w4)(table, task.dataset));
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
    const rows = (0,_ledger_js__WEBPACK_IMPORTED_MODULE_6__/* .byDataset */ .o)(table, (0,_tables_rows_js__WEBPACK_IMPORTED_MODULE_3__/* .fromCsv */ .Ff)(table, csv, lake.url(key)));
    for (const ledger of new Set(tasks.map((task) => task.ledger))) {
        const year = tasks.filter((task) => task.ledger === ledger);
        await ledger.save(year.map(({ dataset, inputs }) => ({ dataset, inputs, rows: rows.get(dataset.name) })));
    }
    return [];
}


/***/ }),

/***/ 19507:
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
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23424);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50448);
/* harmony import */ var _base_hash_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96067);
/* harmony import */ var _base_package_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64765);








/** The shared package with the SQL and JSON that it reads, for `--py-files`. */
const PY_FILES = 'tlc_spark.zip';
/** The scripts as they are deployed: every file of the folder, and the zip. */
function packageScripts(folder = (0,_base_package_files_js__WEBPACK_IMPORTED_MODULE_4__/* .packageFile */ .n)('spark_scripts')) {
    (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .requireSourceFolder */ .hk)(folder);
    const names = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { recursive: true, encoding: 'utf8' })
        .map((name) => name.replaceAll('\\', '/'))
        .filter((name) => !/(^|\/)(\.|__pycache__)/.test(name) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)).isFile())
        .sort();
    if (!names.some((name) => name.endsWith('.py')))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .HR(`${folder} holds no Python script. Name the folder that does.`);
    const files = new Map(names.map((name) => [name, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name))]));
    const hash = (0,_base_hash_js__WEBPACK_IMPORTED_MODULE_3__/* .fingerprint */ .Rj)([...files].map(([name, body]) => [name, (0,_base_hash_js__WEBPACK_IMPORTED_MODULE_3__/* .sha256 */ .sc)(body)]));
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


/***/ })

};
