export const id = 7689;
export const ids = [7689,3356];
export const modules = {

/***/ 57689:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: () => (/* binding */ main)
/* harmony export */ });
/* harmony import */ var _analysis_analyze_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32852);
/* harmony import */ var _analysis_duckdb_engine_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33356);
/* harmony import */ var _lake_open_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79193);
/* harmony import */ var _settings_fields_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65946);
/* harmony import */ var _settings_open_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(80440);
/* harmony import */ var _support_aws_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(66444);
/* harmony import */ var _support_inputs_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(38152);
/* harmony import */ var _support_log_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(97779);
/* harmony import */ var _support_outputs_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(14171);
/* harmony import */ var _taxi_analysis_outcome_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(57479);
/* harmony import */ var _taxi_surroundings_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(60235);











async function main(action) {
    const inputs = (0,_support_inputs_js__WEBPACK_IMPORTED_MODULE_6__/* .readInputs */ .K)({ ..._settings_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .analysisFields */ .Ic, ..._taxi_surroundings_js__WEBPACK_IMPORTED_MODULE_10__/* .lakeInput */ .a });
    const context = { ...action, lake: await (0,_lake_open_js__WEBPACK_IMPORTED_MODULE_2__/* .openLake */ .gq)(inputs.lake, (0,_support_aws_js__WEBPACK_IMPORTED_MODULE_5__/* .actionAws */ .y)()) };
    const request = (0,_settings_open_js__WEBPACK_IMPORTED_MODULE_4__/* .analysisRequest */ .k3)(inputs);
    const result = await (0,_support_log_js__WEBPACK_IMPORTED_MODULE_7__/* .group */ .Os)('Analysing', () => (0,_analysis_analyze_js__WEBPACK_IMPORTED_MODULE_0__/* .analyze */ .ns)(request, (0,_analysis_duckdb_engine_js__WEBPACK_IMPORTED_MODULE_1__.duckDbEngine)(context), context));
    (0,_support_outputs_js__WEBPACK_IMPORTED_MODULE_8__/* .setOutputs */ .n)({ years: result.years.join(','), count: result.computed.length });
    if (result.years.length === 0)
        (0,_taxi_analysis_outcome_js__WEBPACK_IMPORTED_MODULE_9__/* .noTrips */ .u)(context.lake, request);
    else
        await (0,_taxi_analysis_outcome_js__WEBPACK_IMPORTED_MODULE_9__/* .reportAnalysis */ .B)(result);
}


/***/ }),

/***/ 33356:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  duckDbEngine: () => (/* binding */ duckDbEngine)
});

// EXTERNAL MODULE: ./.cache/bundle/base/errors.js
var errors = __webpack_require__(23424);
// EXTERNAL MODULE: ./.cache/bundle/duckdb/database.js
var duckdb_database = __webpack_require__(96436);
// EXTERNAL MODULE: ./.cache/bundle/tables/definitions.js
var definitions = __webpack_require__(11045);
// EXTERNAL MODULE: ./.cache/bundle/tables/rows.js
var tables_rows = __webpack_require__(46618);
// EXTERNAL MODULE: ./.cache/bundle/tables/stored.js
var stored = __webpack_require__(83648);
// EXTERNAL MODULE: ./.cache/bundle/text/numbers.js
var numbers = __webpack_require__(68063);
// EXTERNAL MODULE: ./.cache/bundle/base/hash.js
var hash = __webpack_require__(96067);
// EXTERNAL MODULE: ./.cache/bundle/datasets/services.js
var services = __webpack_require__(70999);
// EXTERNAL MODULE: ./.cache/bundle/datasets/stored.js
var datasets_stored = __webpack_require__(17884);
;// CONCATENATED MODULE: ./.cache/bundle/analysis/duckdb-rollups.js





/** The rollups in memory, each a table of its own, and the copies in the lake that spare the next month a scan. */
class Rollups {
    database;
    lake;
    held = new Set();
    constructor(database, lake) {
        this.database = database;
        this.lake = lake;
    }
    /** From the view `raw`, which must show this dataset. */
    async compute(name, dataset) {
        if (!this.held.has(tableOf(name, dataset)))
            await this.create(name, dataset, (0,definitions/* monthSql */.jU)(name, dataset));
    }
    /** Whether it is in memory, or could be loaded from the lake. */
    async recall(name, dataset) {
        if (!this.held.has(tableOf(name, dataset))) {
            const key = await this.keyOf(name, dataset);
            const load = (path) => this.create(name, dataset, `FROM ${(0,duckdb_database/* parquetFile */.TZ)(path)}`);
            await this.lake.withFile(key, load).catch(() => { }); // a copy that is absent or damaged is computed again
        }
        return this.held.has(tableOf(name, dataset));
    }
    async store(name, dataset) {
        const key = await this.keyOf(name, dataset);
        await this.lake.removeFolder(folderOf(name, dataset));
        await this.lake.writeFile(key, async (path) => {
            await this.database.run(`COPY ${tableOf(name, dataset)} TO ${(0,duckdb_database/* literal */.eu)(path)} (FORMAT parquet, USE_TMP_FILE false)`);
        });
    }
    /** Makes these months the view that a table's SQL reads. */
    async show(name, datasets) {
        const parts = datasets.map((dataset) => `FROM ${tableOf(name, dataset)}`);
        await this.database.run(`CREATE OR REPLACE TEMP VIEW ${name} AS ${parts.join(' UNION ALL ')}`);
    }
    async dropAllBut({ name }) {
        for (const table of [...this.held].filter((table) => !table.includes(name))) {
            await this.database.run(`DROP TABLE ${table}`);
            this.held.delete(table);
        }
    }
    async create(name, dataset, query) {
        await this.database.run(`CREATE TEMP TABLE ${tableOf(name, dataset)} AS ${query}`);
        this.held.add(tableOf(name, dataset));
    }
    async keyOf(name, dataset) {
        const recipe = [(0,definitions/* sqlFile */.bl)(`shared/${name}`), services/* schema */.wQ];
        return `${folderOf(name, dataset)}/${(0,hash/* fingerprint */.Rj)(await (0,datasets_stored/* checksumOf */.lf)(this.lake, dataset.file), recipe)}.parquet`;
    }
}
const tableOf = (rollup, { name }) => (0,duckdb_database/* identifier */.Cv)(`${rollup} of ${name}`);
const folderOf = (rollup, { name }) => `catalog/rollups/${name}/${rollup}`;

;// CONCATENATED MODULE: ./.cache/bundle/analysis/duckdb-views.js




/** Sets up what is the same for every month. */
async function prepareDatabase(database, zones) {
    await database.run((0,definitions/* sqlFile */.bl)('duckdb_macros'));
    await database.run('SET preserve_insertion_order = false');
    await database.run('CREATE TABLE zones (location_id INTEGER, zone VARCHAR, borough VARCHAR)');
    const appender = await database.createAppender('zones');
    for (const { id, zone, borough } of zones) {
        appender.appendInteger(id);
        for (const text of [zone, borough]) {
            if (text === null)
                appender.appendNull();
            else
                appender.appendVarchar(text);
        }
        appender.endRow();
    }
    appender.closeSync();
}
/** Points the views `raw`, `trips` and `files` at one trip file. */
async function viewFile(database, dataset, path) {
    const { service, month } = dataset;
    const file = (0,duckdb_database/* parquetFile */.TZ)(path);
    const described = (await database.runAndReadAll(`DESCRIBE SELECT * FROM ${file}`)).getRows();
    const found = new Map(described.map(([name, type]) => [String(name).toLowerCase(), String(type)]));
    const fault = (0,services/* layoutFault */.jt)(service, [...found.keys()]);
    if (fault)
        throw new errors/* Failure */.HR(fault);
    const columns = Object.entries(services/* schema */.wQ.types).map(([raw, wanted]) => {
        const name = services/* schema */.wQ.services[service].columns[raw]?.toLowerCase() ?? '';
        // A zone that is whole already need not go through DOUBLE and back, which takes longer than reading it.
        const isWhole = raw.endsWith('_zone') && /^(INTEGER|BIGINT)$/.test(found.get(name) ?? '');
        const value = isWhole ? `file.${(0,duckdb_database/* identifier */.Cv)(name)}` : cast(name, found.get(name), wanted);
        const isText = found.get(name) === 'VARCHAR' && wanted !== 'STRING';
        return {
            select: `${value} AS ${raw}`,
            unreadable: isText ? `(${(0,duckdb_database/* identifier */.Cv)(name)} IS NOT NULL AND ${value} IS NULL)` : [],
        };
    });
    const unreadable = ['false', ...columns.flatMap((column) => column.unreadable)].join(' OR ');
    await database.run(`
    CREATE OR REPLACE TEMP VIEW raw AS
      SELECT ${columns.map(({ select }) => select).join(', ')}, ${unreadable} AS unreadable FROM ${file} AS file;
    CREATE OR REPLACE TEMP VIEW files AS
      SELECT ${(0,duckdb_database/* literal */.eu)(service)} AS service, ${(0,duckdb_database/* literal */.eu)(month)} AS year_month, count(*) AS file_rows FROM ${file};
    CREATE OR REPLACE TEMP VIEW trips AS ${(0,definitions/* monthSql */.jU)('trips', dataset)}`);
}
function cast(name, found, wanted) {
    const empty = found === undefined || (wanted === 'TIMESTAMP' && !/^(TIMESTAMP|VARCHAR)/.test(found));
    return empty ? `CAST(NULL AS ${wanted})` : `try_cast(file.${(0,duckdb_database/* identifier */.Cv)(name)} AS ${wanted})`;
}

;// CONCATENATED MODULE: ./.cache/bundle/analysis/duckdb-engine.js








/** Works through the months in order, with one file at hand at a time, and saves each table as soon as it is done. */
function duckDbEngine(context) {
    return ({ tasks, zones }, claim) => (0,duckdb_database/* withDuckDb */.ub)(async (database) => {
        context.signal?.addEventListener('abort', () => database.interrupt(), { once: true });
        await prepareDatabase(database, zones);
        const months = new Months(database, claim, context);
        for (const dataset of new Set(tasks.map((task) => task.dataset))) {
            if (context.signal?.aborted)
                break;
            await months.analyse(dataset, tasks.filter((task) => task.dataset === dataset));
        }
        return months.failures;
    });
}
class Months {
    database;
    claim;
    context;
    failures = new Map();
    rollups;
    constructor(database, claim, context) {
        this.database = database;
        this.claim = claim;
        this.context = context;
        this.rollups = new Rollups(database, context.lake);
    }
    async analyse(dataset, tasks) {
        const { log, clock } = this.context;
        const start = clock.now();
        for (const task of tasks)
            await this.lookBack(task).catch((error) => this.fail([task], task.previous, error));
        await this.withViews(dataset, async () => {
            for (const task of tasks.filter((task) => !this.failures.has(task))) {
                await this.compute(task).catch((error) => this.fail([task], dataset, error));
            }
        }).catch((error) => this.fail(tasks, dataset, error));
        await this.rollups.dropAllBut(dataset);
        const done = tasks.filter((task) => !this.failures.has(task)).length;
        if (done > 0)
            log.info(`${dataset.name}: ${(0,numbers/* counted */.hS)(done, 'table')} in ${((clock.now() - start) / 1000).toFixed(1)} s`);
    }
    async lookBack({ table, previous }) {
        if (!previous)
            return;
        for (const name of (0,definitions/* rollupsOf */.rl)(table)) {
            if (!(await this.rollups.recall(name, previous)))
                await this.withViews(previous, () => this.rollups.compute(name, previous));
        }
    }
    async compute({ table, dataset, previous, inputs, ledger }) {
        const { database, claim } = this;
        this.context.signal?.throwIfAborted();
        for (const name of (0,definitions/* rollupsOf */.rl)(table)) {
            await this.rollups.compute(name, dataset);
            if (table.previousMonth)
                await this.rollups.store(name, dataset);
            await this.rollups.show(name, previous ? [dataset, previous] : [dataset]);
        }
        const query = `SELECT ${Object.keys(table.columns).map(duckdb_database/* identifier */.Cv).join(', ')} FROM (${(0,definitions/* sqlFile */.bl)(table.name)}\n)`;
        let rows;
        if (table.format) {
            await this.context.lake.writeFile((0,stored/* parquetKey */.w4)(table, dataset), async (path) => {
                await database.run(`COPY (${query}) TO ${(0,duckdb_database/* literal */.eu)(path)} (FORMAT parquet, USE_TMP_FILE false, WRITE_BLOOM_FILTER false)`);
                await claim.confirm();
            });
        }
        else {
            rows = (await this.select(table, query)).filter((row) => (0,tables_rows/* datasetOfRow */.ko)(table, row) === dataset.name);
            await claim.confirm();
        }
        await ledger.save([{ dataset, inputs, rows }]);
    }
    async select(table, query) {
        const columns = Object.entries(table.columns);
        return (await this.database.runAndReadAll(query))
            .getRowsJson()
            .map((values) => Object.fromEntries(columns.map(([name, type], at) => [name, (0,tables_rows/* cellOf */.WC)(values[at], type)])));
    }
    withViews(dataset, work) {
        return this.context.lake.withFile(dataset.file.key, async (path) => {
            await viewFile(this.database, dataset, path);
            await work();
        });
    }
    fail(tasks, culprit, error) {
        const cause = (0,errors/* messageOf */.bD)(error)
            .replace(/ LINE \d+:.*/, '')
            .replace(/\.$/, '')
            .slice(0, 400);
        const remedy = (0,errors/* diskRemedy */.kP)(cause) ??
            `If the file is damaged, run: tlc fetch --service ${culprit?.service} --month ${culprit?.month} --force`;
        for (const task of tasks)
            this.failures.set(task, `${cause}. ${remedy}`);
    }
}


/***/ }),

/***/ 79265:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ withScratch)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);



/** Lends `use` an empty folder, and removes it afterwards. */
async function withScratch(use) {
    const folder = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.mkdtemp)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(), 'tlc-'));
    try {
        return await use(folder);
    }
    finally {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.rm)(folder, { recursive: true, force: true });
    }
}


/***/ }),

/***/ 96436:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cv: () => (/* binding */ identifier),
/* harmony export */   TZ: () => (/* binding */ parquetFile),
/* harmony export */   eu: () => (/* binding */ literal),
/* harmony export */   t_: () => (/* binding */ pathLiteral),
/* harmony export */   ub: () => (/* binding */ withDuckDb)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23424);
/* harmony import */ var _base_scratch_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79265);


/** Lends `use` an in-memory DuckDB that never goes to the network and never shifts a time. */
function withDuckDb(use) {
    return (0,_base_scratch_js__WEBPACK_IMPORTED_MODULE_0__/* .withScratch */ .h)(async (scratch) => {
        const { DuckDBInstance } = await import(/* webpackIgnore: true */ '@duckdb/node-api').catch((error) => {
            if (!(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error)?.endsWith('MODULE_NOT_FOUND'))
                throw error;
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR('This needs DuckDB, which the bundled actions do not carry. Use the tlc command for it.');
        });
        const instance = await DuckDBInstance.create(':memory:', {
            memory_limit: '1200MB',
            temp_directory: scratch,
            allocator_background_threads: 'true', // gives freed memory back between months
            autoinstall_known_extensions: 'false',
            enable_external_file_cache: 'false',
        });
        const database = await instance.connect();
        try {
            await database.run("SET TimeZone = 'UTC'");
            return await use(database);
        }
        finally {
            database.closeSync();
            instance.closeSync();
        }
    });
}
/** For the places where DuckDB takes no parameter: views and COPY. */
const literal = (text) => `'${text.replaceAll("'", "''")}'`;
const identifier = (name) => `"${name.replaceAll('"', '""')}"`;
/** A path for DuckDB's readers, which would take `*`, `?` and `[` as a pattern. */
const pathLiteral = (path) => literal(path.replace(/[*?[]/g, '[$&]'));
/** Statistics often leave NaN out, and DuckDB would drop the tests for it if it trusted them. */
const parquetFile = (path) => `read_parquet(${pathLiteral(path)}, hive_partitioning = false, can_have_nan = true)`;


/***/ })

};
