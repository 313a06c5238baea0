export const id = 725;
export const ids = [725,1088,5378];
export const modules = {

/***/ 60725:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   sparkEngine: () => (/* binding */ sparkEngine)
/* harmony export */ });
/* harmony import */ var _duckdb_engine_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(843);
/* harmony import */ var _survey_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45043);
/* harmony import */ var _job_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(21088);
/* harmony import */ var _store_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75378);




/** Does all the stale months of all years in one round of steps. */
function sparkEngine(runner, context) {
    return async ({ tasks, zones }, claim, request) => {
        const shares = [
            [(0,_duckdb_engine_js__WEBPACK_IMPORTED_MODULE_0__.duckDbEngine)(context), tasks.filter(_survey_js__WEBPACK_IMPORTED_MODULE_1__/* .readsCopies */ .NL)],
            [steps(runner, context), tasks.filter((task) => !(0,_survey_js__WEBPACK_IMPORTED_MODULE_1__/* .readsCopies */ .NL)(task))],
        ];
        const failures = [];
        for (const [engine, own] of shares) {
            if (own.length > 0)
                failures.push(...(await engine({ tasks: own, zones }, claim, request)));
        }
        return new Map(failures);
    };
}
function steps(runner, context) {
    return async (work, claim, { force = false }) => {
        const job = await (0,_job_js__WEBPACK_IMPORTED_MODULE_2__.prepareJob)(work, force, context);
        try {
            const reasons = await runner.run((0,_job_js__WEBPACK_IMPORTED_MODULE_2__.jobSteps)(job, runner.url));
            const succeeded = work.tasks.filter(({ table }) => !reasons.has(table.name));
            const failures = await (0,_store_js__WEBPACK_IMPORTED_MODULE_3__.storeOutputs)(job, succeeded, claim, context);
            for (const task of work.tasks) {
                const reason = reasons.get(task.table.name);
                if (reason)
                    failures.set(task, reason);
            }
            return failures;
        }
        finally {
            await context.lake.removeFolder((0,_job_js__WEBPACK_IMPORTED_MODULE_2__.jobFolder)(job));
        }
    };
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


/***/ })

};
