export const id = 5583;
export const ids = [5583];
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


/***/ })

};
