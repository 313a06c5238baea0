export const id = 1088;
export const ids = [1088];
export const modules = {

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


/***/ })

};
