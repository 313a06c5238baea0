export const id = 1653;
export const ids = [1653,5583];
export const modules = {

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


/***/ })

};
