export const id = 1142;
export const ids = [1142];
export const modules = {

/***/ 53016:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K7: () => (/* binding */ which),
/* harmony export */   hk: () => (/* binding */ requireSourceFolder),
/* harmony export */   lQ: () => (/* binding */ isFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71144);



/** The path of a program on the PATH of `env`. */
function which(program, env) {
    return (env.PATH ?? '')
        .split(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter)
        .map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, program))
        .find(node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync);
}
const isFolder = (path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory();
/** For the input `source` of a deployment. */
function requireSourceFolder(path) {
    if (isFolder(path))
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`source ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(path)} is not a folder. Check the repository out first, or correct the path.`);
}


/***/ }),

/***/ 11712:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bs: () => (/* binding */ removeResults),
/* harmony export */   Oc: () => (/* binding */ Ledger),
/* harmony export */   on: () => (/* binding */ byDataset)
/* harmony export */ });
/* harmony import */ var _shared_hash_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14971);
/* harmony import */ var _shared_storage_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81239);
/* harmony import */ var _lake_tables_rows_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20231);
/* harmony import */ var _lake_tables_stored_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50105);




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
            (0,_shared_storage_json_js__WEBPACK_IMPORTED_MODULE_3__/* .readJson */ .V)(lake, keyOf(table, year)),
            table.format ? undefined : lake.read((0,_lake_tables_stored_js__WEBPACK_IMPORTED_MODULE_2__/* .csvKey */ .GJ)(table, year)),
        ]);
        const ledger = new Ledger(lake, table, year, { months: {}, ...file }, csv);
        if (!table.format && file?.csv !== (0,_shared_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .sha256 */ .sc)(csv ?? ''))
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
                months.set(dataset.name, (0,_lake_tables_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .sortedByKey */ .AN)(table, rows));
            const csv = (0,_lake_tables_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .toCsv */ .gD)(Object.keys(table.columns), (0,_lake_tables_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .sortedByKey */ .AN)(table, [...months.values()].flat()));
            await lake.write((0,_lake_tables_stored_js__WEBPACK_IMPORTED_MODULE_2__/* .csvKey */ .GJ)(table, year), csv);
            this.parsed = months;
            file.csv = (0,_shared_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .sha256 */ .sc)(csv);
        }
        for (const { dataset, inputs } of results)
            file.months[dataset.name] = { inputs, result: await this.resultOf(dataset) };
        await (0,_shared_storage_json_js__WEBPACK_IMPORTED_MODULE_3__/* .writeJson */ .G)(lake, keyOf(table, year), file);
    }
    /** The last good rows stay. */
    async saveFailure({ name }, error) {
        this.file.months[name] = { ...this.file.months[name], error };
        await (0,_shared_storage_json_js__WEBPACK_IMPORTED_MODULE_3__/* .writeJson */ .G)(this.lake, keyOf(this.table, this.year), this.file);
    }
    get rows() {
        try {
            this.parsed ??= byDataset(this.table, this.csv ? (0,_lake_tables_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .fromCsv */ .Ff)(this.table, this.csv, this.table.name) : []);
        }
        catch (error) {
            if (!(error instanceof _lake_tables_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .DamagedTable */ .ay))
                throw error;
            this.parsed = new Map();
        }
        return this.parsed;
    }
    forgetChangedRows() {
        for (const [name, entry] of Object.entries(this.file.months)) {
            if (entry.result !== (0,_shared_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(this.rows.get(name) ?? []))
                entry.inputs = undefined;
        }
    }
    async resultOf(dataset) {
        if (this.table.format)
            return (0,_shared_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)((await this.lake.stat((0,_lake_tables_stored_js__WEBPACK_IMPORTED_MODULE_2__/* .parquetKey */ .w4)(this.table, dataset)))?.size);
        return (0,_shared_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(this.rows.get(dataset.name) ?? []);
    }
}
const keyOf = ({ name }, year) => `catalog/analysis/${year}/${name}.json`;
/** Deletes every year of a table, with its ledgers. */
async function removeResults(lake, table) {
    for (const year of await (0,_lake_tables_stored_js__WEBPACK_IMPORTED_MODULE_2__/* .analysedYears */ .Wq)(lake)) {
        await lake.removeFolder((0,_lake_tables_stored_js__WEBPACK_IMPORTED_MODULE_2__/* .tableFolder */ .Bj)(table, year));
        await lake.remove(keyOf(table, year));
    }
}
function byDataset(table, rows) {
    const groups = new Map();
    for (const row of rows) {
        const name = (0,_lake_tables_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .datasetOfRow */ .ko)(table, row);
        const group = groups.get(name) ?? [];
        group.push(row);
        groups.set(name, group);
    }
    return groups;
}


/***/ }),

/***/ 38353:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $E: () => (/* binding */ copyKey),
/* harmony export */   U4: () => (/* binding */ hasCopies),
/* harmony export */   mo: () => (/* binding */ copyFolder)
/* harmony export */ });
/* harmony import */ var _shared_hash_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14971);
/* harmony import */ var _lake_datasets_services_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(37754);
/* harmony import */ var _lake_datasets_stored_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15565);
/* harmony import */ var _lake_tables_definitions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13202);
// The lake keeps a copy of each rollup that the next month looks back at. It outlives the month's trips.




const copyFolder = (rollup, { name }) => `catalog/rollups/${name}/${rollup}`;
/** A Parquet file, named so that no search for *.parquet takes it for trips. */
async function copyKey(lake, rollup, dataset) {
    const recipe = [(0,_lake_tables_definitions_js__WEBPACK_IMPORTED_MODULE_3__/* .sqlFile */ .bl)(`shared/${rollup}`), _lake_datasets_services_js__WEBPACK_IMPORTED_MODULE_1__/* .schema */ .wQ];
    return `${copyFolder(rollup, dataset)}/${(0,_shared_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(await (0,_lake_datasets_stored_js__WEBPACK_IMPORTED_MODULE_2__/* .checksumOf */ .lf)(lake, dataset.file), recipe)}`;
}
/** Whether the lake has a copy of each rollup of this month that the table reads. */
async function hasCopies(lake, table, dataset) {
    const found = (0,_lake_tables_definitions_js__WEBPACK_IMPORTED_MODULE_3__/* .rollupsOf */ .rl)(table).map(async (rollup) => lake.stat(await copyKey(lake, rollup, dataset)));
    return (await Promise.all(found)).every(Boolean);
}


/***/ }),

/***/ 45043:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fr: () => (/* binding */ survey),
/* harmony export */   KG: () => (/* binding */ tripsWanted),
/* harmony export */   NL: () => (/* binding */ readsCopies),
/* harmony export */   b_: () => (/* binding */ keepsTrips),
/* harmony export */   q4: () => (/* binding */ yearsToAnalyze)
/* harmony export */ });
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(70370);
/* harmony import */ var _shared_hash_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14971);
/* harmony import */ var _lake_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19004);
/* harmony import */ var _lake_datasets_dropped_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9274);
/* harmony import */ var _lake_datasets_month_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(92842);
/* harmony import */ var _lake_datasets_selection_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34810);
/* harmony import */ var _lake_datasets_services_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(37754);
/* harmony import */ var _lake_datasets_stored_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(15565);
/* harmony import */ var _lake_format_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(57345);
/* harmony import */ var _lake_tables_definitions_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(13202);
/* harmony import */ var _lake_tables_own_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4156);
/* harmony import */ var _lake_zones_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(77935);
/* harmony import */ var _ledger_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(11712);
/* harmony import */ var _rollup_copies_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(38353);














/** Every task that the request covers, current or not. It covers a later month where that looks back at one in it. */
async function survey(lake, asked) {
    await (0,_lake_format_js__WEBPACK_IMPORTED_MODULE_11__/* .readFormat */ .C)(lake);
    const [stored, zones] = await Promise.all([(0,_lake_datasets_dropped_js__WEBPACK_IMPORTED_MODULE_2__/* .heldDatasets */ .Jp)(lake), (0,_lake_zones_js__WEBPACK_IMPORTED_MODULE_8__/* .readZones */ .Wo)(lake)]);
    const held = [...stored.values()];
    const request = (0,_lake_datasets_selection_js__WEBPACK_IMPORTED_MODULE_3__/* .withLatestYear */ .De)(asked, held);
    const tables = (await (0,_lake_tables_own_js__WEBPACK_IMPORTED_MODULE_7__/* .chosenTables */ .o8)(lake, request.tables)).filter(({ own }) => !own?.retired);
    const recipes = new Map(tables.map((table) => [table, recipeOf(table, zones)]));
    const checksum = once((dataset) => (0,_lake_datasets_stored_js__WEBPACK_IMPORTED_MODULE_5__/* .checksumOf */ .lf)(lake, dataset.file));
    const ledgers = once((table) => once((year) => _ledger_js__WEBPACK_IMPORTED_MODULE_9__/* .Ledger */ .Oc.open(lake, table, year)));
    const covered = held.flatMap((dataset) => tables.flatMap((table) => {
        if (table.format && !keepsTrips(dataset, held, request.keepTrips))
            return [];
        const previous = table.previousMonth ? stored.get((0,_lake_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_1__/* .previousDataset */ .E7)(dataset).name) : undefined;
        const wanted = (0,_lake_datasets_selection_js__WEBPACK_IMPORTED_MODULE_3__/* .selects */ .ko)(request, dataset) || (previous !== undefined && (0,_lake_datasets_selection_js__WEBPACK_IMPORTED_MODULE_3__/* .selects */ .ko)(request, previous));
        return wanted && table.services.includes(dataset.service) ? [{ dataset, previous, table }] : [];
    }));
    const tasks = await (0,p_limit__WEBPACK_IMPORTED_MODULE_12__/* ["default"] */ .A)(16).map(covered, async ({ dataset, previous, table }) => {
        const inputs = (0,_shared_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(recipes.get(table), await checksum(dataset), previous && (await checksum(previous)));
        const ledger = await ledgers(table)((0,_lake_datasets_month_js__WEBPACK_IMPORTED_MODULE_13__/* .yearOf */ .lY)(dataset.month));
        const forced = request.force === true && (0,_lake_datasets_selection_js__WEBPACK_IMPORTED_MODULE_3__/* .selects */ .ko)(request, dataset);
        const current = !forced && (await ledger.isCurrent(dataset, inputs));
        const lacks = current ? [] : await lacking(lake, table, dataset, previous);
        return { dataset, previous, table, inputs, ledger, current, lacks };
    });
    return { tasks, zones };
}
/** Whether a month has its trips, and is among its service's newest `count`. */
function keepsTrips(dataset, held, count = Infinity) {
    const newer = held.filter(({ service, month }) => service === dataset.service && month > dataset.month);
    return !(0,_lake_datasets_dropped_js__WEBPACK_IMPORTED_MODULE_2__/* .isDropped */ .h0)(dataset) && newer.length < count;
}
/** A table that looks back is made from the lake's copies of its rollups, so months can arrive in any order. */
async function lacking(lake, table, dataset, previous) {
    const lacks = [];
    if (previous && (0,_lake_datasets_dropped_js__WEBPACK_IMPORTED_MODULE_2__/* .isDropped */ .h0)(previous) && !(await (0,_rollup_copies_js__WEBPACK_IMPORTED_MODULE_10__/* .hasCopies */ .U4)(lake, table, previous)))
        lacks.push(previous);
    const fromCopies = async () => table.previousMonth && table.rollupsOnly && (await (0,_rollup_copies_js__WEBPACK_IMPORTED_MODULE_10__/* .hasCopies */ .U4)(lake, table, dataset));
    if ((0,_lake_datasets_dropped_js__WEBPACK_IMPORTED_MODULE_2__/* .isDropped */ .h0)(dataset) && !(await fromCopies()))
        lacks.push(dataset);
    return lacks;
}
/** The dropped months that must be fetched again for the stale tasks, by default for all in the request. */
async function tripsWanted(lake, request, of = () => true) {
    if (![...(await (0,_lake_datasets_dropped_js__WEBPACK_IMPORTED_MODULE_2__/* .heldDatasets */ .Jp)(lake)).values()].some(_lake_datasets_dropped_js__WEBPACK_IMPORTED_MODULE_2__/* .isDropped */ .h0))
        return [];
    const { tasks } = await survey(lake, request);
    return [...new Set(tasks.flatMap((task) => (of(task) ? task.lacks : [])))];
}
/** Only DuckDB can do such a task. */
const readsCopies = ({ dataset, previous }) => (0,_lake_datasets_dropped_js__WEBPACK_IMPORTED_MODULE_2__/* .isDropped */ .h0)(dataset) || (0,_lake_datasets_dropped_js__WEBPACK_IMPORTED_MODULE_2__/* .isDropped */ .h0)(previous);
/** The years that will have work once `coming` is fetched, with those that an earlier run left unfinished. */
async function yearsToAnalyze(lake, request, coming) {
    const { tasks } = await survey(lake, { ...request, services: _lake_datasets_services_js__WEBPACK_IMPORTED_MODULE_4__/* .SERVICES */ .Bg });
    return (0,_lake_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_1__/* .yearsOf */ .wV)([...coming, ...tasks.flatMap(({ dataset, current }) => (current ? [] : dataset))]);
}
/** All that a table's rows depend on besides the trip files. */
function recipeOf(table, zones) {
    const shared = [table.own ? 'all_trips' : 'trips', ...(0,_lake_tables_definitions_js__WEBPACK_IMPORTED_MODULE_6__/* .rollupsOf */ .rl)(table)].map((name) => (0,_lake_tables_definitions_js__WEBPACK_IMPORTED_MODULE_6__/* .sqlFile */ .bl)(`shared/${name}`));
    const sql = table.own ? [table.own.duckdbSql, table.own.views, table.key] : (0,_lake_tables_definitions_js__WEBPACK_IMPORTED_MODULE_6__/* .sqlFile */ .bl)(table.name);
    return (0,_shared_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(sql, shared, table.columns, _lake_datasets_services_js__WEBPACK_IMPORTED_MODULE_4__/* .schema */ .wQ, (0,_lake_tables_definitions_js__WEBPACK_IMPORTED_MODULE_6__/* .reads */ .Um)(table, 'zones') && zones);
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

/***/ 72639:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ae: () => (/* binding */ contentHash),
/* harmony export */   CI: () => (/* binding */ partsOf),
/* harmony export */   E9: () => (/* binding */ disk),
/* harmony export */   M1: () => (/* binding */ localFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(71144);
/* harmony import */ var _shared_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53016);
/* harmony import */ var _shared_hash_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14971);
/* harmony import */ var _lake_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(19004);
/* harmony import */ var _lake_datasets_services_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(37754);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(86300);
// A folder as the source, with its files named as browsers and people name them.









const COPY = /^copy of |( ?\(\d+\)|( -)? copy( \d+)?)(?=\.|$| \()/g;
const MONTH = new RegExp(`^(${_lake_datasets_services_js__WEBPACK_IMPORTED_MODULE_6__/* .SERVICES */ .Bg.join('|')})[ _-]*(?:taxi[ _-]*)?(?:trip[ _-]*data)?[ _-]*(\\d{4})[ _.-]?(\\d\\d?)(?!\\d)(.*)$`);
/** The most wanted first. The content decides how a file is read; the ending only which of two is taken. */
const ENDINGS = ['.parquet', '.csv', '.csv.gz'];
const SIDE_FILE = /\.(md5|sha\d*(sum)?|crc|sig|asc|json|log)$|:zone\.identifier$/;
const UNFINISHED = /\.(crdownload|part|partial|download|tmp|bak)$/;
/** The files of a month that is saved as a folder, without the markers and checksums that Spark puts beside them. */
function partsOf(folder) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { recursive: true, encoding: 'utf8' })
        .filter((name) => !name.split(node_path__WEBPACK_IMPORTED_MODULE_2__.sep).some((part) => /^[_.]/.test(part)))
        .filter((name) => !SIDE_FILE.test(name.toLowerCase()) && !/^(thumbs\.db|desktop\.ini|readme.*)$/i.test(name))
        .sort(new Intl.Collator('en', { numeric: true }).compare)
        .map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, name))
        .filter((path) => !(0,_shared_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFolder */ .lQ)(path));
}
/** The SHA-256 of a file, or of a folder's parts one after another. */
function contentHash(path) {
    async function* chunks() {
        for (const part of (0,_shared_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFolder */ .lQ)(path) ? partsOf(path) : [path])
            yield* (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)(part, { highWaterMark: 1 << 20 });
    }
    return (0,_shared_hash_js__WEBPACK_IMPORTED_MODULE_4__/* .sha256OfStream */ .z4)(chunks());
}
const disk = {
    async probe(path) {
        const stats = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.stat)(path).catch((error) => {
            throw (0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .codeOf */ .$N)(error) === 'ENOENT' ? new _source_js__WEBPACK_IMPORTED_MODULE_7__/* .Refused */ .Lw(`${path} does not exist${nearMiss(path)}`, false) : error;
        });
        if (!stats.isDirectory())
            return { size: stats.size, etag: `${stats.mtimeMs}-${stats.size}` };
        const parts = partsOf(path).map((part) => ({ part, stats: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(part) }));
        return {
            size: parts.reduce((sum, { stats }) => sum + stats.size, 0),
            etag: (0,_shared_hash_js__WEBPACK_IMPORTED_MODULE_4__/* .fingerprint */ .Rj)(parts.map(({ part, stats }) => [(0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(part), stats.mtimeMs, stats.size])),
        };
    },
    async open(path) {
        return { ...(await this.probe(path)), chunks: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)(path, { highWaterMark: 1 << 20 }) };
    },
};
function tripFileAt(path) {
    const typed = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(path).toLowerCase().trim();
    const [, service, year, month = '', ending = ''] = MONTH.exec(typed.replace(COPY, '')) ?? [];
    const dataset = (0,_lake_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_5__/* .datasetNamed */ .ee)(`${service}_tripdata_${year}-${month.padStart(2, '0')}`);
    if (!dataset || SIDE_FILE.test(ending))
        return undefined;
    if (!/^(\.[a-z][a-z\d]*|\.7z)*$/.test(ending) || UNFINISHED.test(ending))
        return { path, dataset };
    const byEnding = ENDINGS.includes(ending) ? ENDINGS.indexOf(ending) : ENDINGS.length;
    return { path, dataset, rank: (typed === dataset.name + ending ? 0 : 0.5) + byEnding };
}
function filesIn(location) {
    const folders = ['misc', 'trip-data', ''].map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(location, name)).filter(_shared_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFolder */ .lQ);
    return folders.flatMap((folder) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder).map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, name)));
}
function nearMiss(wanted) {
    const name = tripFileAt(wanted)?.dataset.name;
    const near = name && filesIn((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(wanted)).find((path) => tripFileAt(path)?.dataset.name === name);
    if (!near)
        return '';
    return `, but ${(0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(near)} does. If that is the whole month, rename it; parts go in a folder named ${name}.`;
}
function localFolder(location, log) {
    const files = filesIn(location);
    const months = new Map();
    const inOrder = files.flatMap((path) => tripFileAt(path) ?? []).sort((a, b) => (a.rank ?? 9) - (b.rank ?? 9));
    for (const file of inOrder)
        months.set(file.dataset.name, [...(months.get(file.dataset.name) ?? []), file]);
    const told = new Set();
    const bare = (name) => name
        .toLowerCase()
        .replace(COPY, '')
        .replace(/%2b|[^a-z]/g, '');
    return {
        location,
        // A month with only a near miss is offered too, so that it fails by name and does not go missing.
        offers: [...months.keys()].sort().flatMap((name) => (0,_lake_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_5__/* .datasetNamed */ .ee)(name) ?? []),
        tripLink({ name }) {
            const [taken, ...others] = months.get(name) ?? [];
            if (taken?.rank === undefined)
                return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(location, `${name}.parquet`);
            if (others.length > 0 && !told.has(name)) {
                const passed = others.map(({ path }) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(path)).join(', ');
                log.warn(`${name} is read from ${(0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(taken.path)}, not from ${passed}. Keep one file for each month.`);
            }
            told.add(name);
            return taken.path;
        },
        referenceLink: (name) => files.find((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(path).toLowerCase() === name) ??
            files.find((path) => bare((0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(path)) === bare(name)) ??
            (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(location, name),
    };
}


/***/ }),

/***/ 86300:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lw: () => (/* binding */ Refused),
/* harmony export */   Rc: () => (/* binding */ Transient),
/* harmony export */   SP: () => (/* binding */ shown),
/* harmony export */   VS: () => (/* binding */ BadContent),
/* harmony export */   Zc: () => (/* binding */ isHttp),
/* harmony export */   oe: () => (/* binding */ MAX_DOWNLOAD_BYTES)
/* harmony export */ });
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71144);

const MAX_DOWNLOAD_BYTES = 20 * 2 ** 30;
/** A failure that another try may not meet. */
class Transient extends _shared_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
}
/** The bytes are not the file that was asked for. */
class BadContent extends _shared_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
}
/** The source says no. With a 403, TLC means either "no such file" or "not for you". */
class Refused extends Transient {
    ambiguous;
    constructor(message, ambiguous) {
        super(message);
        this.ambiguous = ambiguous;
    }
}
const isHttp = (link) => /^https?:\/\//i.test(link);
/** A link as it may be logged and stored: without a password or a signature. */
const shown = (link) => isHttp(link) ? link.replace(/\/\/[^/]*@/, '//').replace(/[?#].*/, '') : link;


/***/ }),

/***/ 57173:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  O: () => (/* binding */ openCatalog)
});

// EXTERNAL MODULE: ./.cache/bundle/shared/mysql/address.js
var mysql_address = __webpack_require__(95502);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./.cache/bundle/shared/storage/json.js
var json = __webpack_require__(81239);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/dataset.js
var dataset = __webpack_require__(19004);
;// CONCATENATED MODULE: ./.cache/bundle/trips/lake/catalog/receipt-catalog.js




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

;// CONCATENATED MODULE: ./.cache/bundle/trips/lake/catalog/open.js


/** MySQL if there is a URL, otherwise receipts in the lake. */
async function openCatalog(url, lake) {
    if (!url)
        return new ReceiptCatalog(lake);
    const address = (0,mysql_address/* parseMySqlUrl */.N)(url, 'catalog');
    const { MySqlCatalog } = await Promise.all(/* import() */[__webpack_require__.e(7588), __webpack_require__.e(5929)]).then(__webpack_require__.bind(__webpack_require__, 85929));
    return new MySqlCatalog(address);
}


/***/ }),

/***/ 9274:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jp: () => (/* binding */ heldDatasets),
/* harmony export */   gB: () => (/* binding */ heldFile),
/* harmony export */   h0: () => (/* binding */ isDropped),
/* harmony export */   oO: () => (/* binding */ forgetDropped),
/* harmony export */   p8: () => (/* binding */ noteDropped)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70370);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(71144);
/* harmony import */ var _shared_storage_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81239);
/* harmony import */ var _dataset_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19004);
/* harmony import */ var _stored_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15565);
// Months whose trip files were given up after their tables were stored. A note stands in for each file.






const FOLDER = 'catalog/dropped';
const VERSION = 1;
const keyOf = ({ name }) => `${FOLDER}/${name}.json`;
const isDropped = (dataset) => dataset?.file.dropped !== undefined;
/** Every month that the lake holds, with its trips or without, by name, in order of service and month. */
async function heldDatasets(lake) {
    // The files first: a note is written before its file goes.
    const stored = await (0,_stored_js__WEBPACK_IMPORTED_MODULE_2__/* .storedDatasets */ .VD)(lake);
    const noted = (await lake.list(FOLDER)).flatMap(({ key }) => (0,_dataset_js__WEBPACK_IMPORTED_MODULE_1__/* .datasetNamed */ .ee)(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(key, '.json')) ?? []);
    const dropped = await (0,p_limit__WEBPACK_IMPORTED_MODULE_3__/* ["default"] */ .A)(16).map(noted, async (dataset) => {
        const file = stored.has(dataset.name) ? undefined : await droppedFile(lake, dataset);
        return file ? [{ ...dataset, file }] : [];
    });
    const all = [...stored.values(), ...dropped.flat()].sort((a, b) => (a.name < b.name ? -1 : 1));
    return new Map(all.map((dataset) => [dataset.name, dataset]));
}
async function heldFile(lake, dataset) {
    return (await lake.stat((0,_dataset_js__WEBPACK_IMPORTED_MODULE_1__/* .sourceKey */ .Zt)(dataset))) ?? droppedFile(lake, dataset);
}
/** It takes effect once the file is gone. */
async function noteDropped(lake, dataset) {
    const note = { version: VERSION, size: dataset.file.size, sha256: await (0,_stored_js__WEBPACK_IMPORTED_MODULE_2__/* .checksumOf */ .lf)(lake, dataset.file) };
    await (0,_shared_storage_json_js__WEBPACK_IMPORTED_MODULE_4__/* .writeJson */ .G)(lake, keyOf(dataset), note);
}
const forgetDropped = (lake, dataset) => lake.remove(keyOf(dataset));
async function droppedFile(lake, dataset) {
    const note = await (0,_shared_storage_json_js__WEBPACK_IMPORTED_MODULE_4__/* .readJson */ .V)(lake, keyOf(dataset));
    if (!note?.sha256)
        return undefined;
    (0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .refuseNewer */ ._$)(lake.url(keyOf(dataset)), note.version, VERSION);
    return { key: (0,_dataset_js__WEBPACK_IMPORTED_MODULE_1__/* .sourceKey */ .Zt)(dataset), size: note.size, version: note.sha256, dropped: { sha256: note.sha256 } };
}


/***/ }),

/***/ 15565:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VD: () => (/* binding */ storedDatasets),
/* harmony export */   lf: () => (/* binding */ checksumOf),
/* harmony export */   wm: () => (/* binding */ noteChecksum)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _shared_hash_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14971);
/* harmony import */ var _shared_storage_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81239);
/* harmony import */ var _dataset_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(19004);




/** The trip files that the lake holds, by name, in order of service and month. `heldDatasets` adds the dropped ones. */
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
    if (file.dropped)
        return file.dropped.sha256;
    const noted = await (0,_shared_storage_json_js__WEBPACK_IMPORTED_MODULE_3__/* .readJson */ .V)(lake, checksumKey(file));
    if (noted?.version === file.version && noted.size === file.size)
        return noted.sha256;
    const sha256 = await (0,_shared_hash_js__WEBPACK_IMPORTED_MODULE_1__/* .sha256OfStream */ .z4)(lake.stream(file.key));
    await noteChecksum(lake, file, sha256).catch(() => { }); // a reader may have no right to write
    return sha256;
}
function noteChecksum(lake, file, sha256) {
    return (0,_shared_storage_json_js__WEBPACK_IMPORTED_MODULE_3__/* .writeJson */ .G)(lake, checksumKey(file), { ...file, sha256 });
}


/***/ }),

/***/ 77935:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N3: () => (/* binding */ parseZones),
/* harmony export */   Uq: () => (/* binding */ ZONE_SHAPES),
/* harmony export */   Wo: () => (/* binding */ readZones),
/* harmony export */   yS: () => (/* binding */ ZONE_LIST)
/* harmony export */ });
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71144);
/* harmony import */ var _shared_text_sheet_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72092);


const ZONE_LIST = 'taxi_zone_lookup.csv';
const ZONE_SHAPES = 'taxi_zones.zip';
/** The zones in order of id. `what` names the file in messages. */
function parseZones(bytes, what) {
    const { rows, column, header } = (0,_shared_text_sheet_js__WEBPACK_IMPORTED_MODULE_0__/* .readSheet */ .E$)(bytes, ['LocationID', 'Borough', 'Zone'], what);
    const zones = new Map();
    for (const { line, cells } of rows) {
        const text = cells[column('LocationID')] ?? '';
        const refuse = (fault) => new _shared_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`${what}, line ${line}: ${fault}`);
        if (!/^\d{1,9}([.,]0+)?$/.test(text))
            throw refuse(`LocationID ${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(text)} is not a whole number. Correct or remove the line.`);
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
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`${what} lists no zones. Replace it with TLC's ${ZONE_LIST}.`);
    return [...zones.values()].sort((a, b) => a.id - b.id);
}
/** Empty if the lake has no zone list. */
async function readZones(lake) {
    const key = `reference/${ZONE_LIST}`;
    const bytes = await lake.read(key);
    return bytes ? parseZones(bytes, lake.url(key)) : [];
}


/***/ }),

/***/ 97796:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  k3: () => (/* binding */ analysisRequest),
  G0: () => (/* binding */ deadlineOf),
  v: () => (/* binding */ openFetch),
  ek: () => (/* binding */ placesOf),
  NX: () => (/* binding */ planRequest),
  Aq: () => (/* binding */ requireRoomForTrips),
  Wm: () => (/* binding */ selectionOf),
  xM: () => (/* binding */ workOn)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.cache/bundle/shared/errors.js
var errors = __webpack_require__(71144);
// EXTERNAL MODULE: ./.cache/bundle/shared/storage/open.js
var storage_open = __webpack_require__(35249);
// EXTERNAL MODULE: external "node:querystring"
var external_node_querystring_ = __webpack_require__(41792);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./.cache/bundle/shared/files.js
var files = __webpack_require__(53016);
// EXTERNAL MODULE: ./.cache/bundle/trips/fetch/folder-source.js
var folder_source = __webpack_require__(72639);
// EXTERNAL MODULE: ./.cache/bundle/trips/fetch/source.js
var source = __webpack_require__(86300);
;// CONCATENATED MODULE: ./.cache/bundle/trips/fetch/http-client.js


const GAP_MS = { HEAD: 50, GET: 500 };
const DEADLINE_MS = 2 * 3_600_000;
const TELLING_HEADERS = ['server', 'content-type', 'x-cache', 'x-amzn-waf-action', 'retry-after'];
/** Paced requests with deadlines, whose failures are sorted into those worth another try and the rest. */
class HttpClient {
    options;
    context;
    nextAt = { HEAD: 0, GET: 0 };
    dispatcher;
    constructor(options, context) {
        this.options = options;
        this.context = context;
    }
    async request(method, link, headers = {}) {
        if (!URL.canParse(link))
            throw new errors/* Failure */.HR(`${(0,source/* shown */.SP)(link)} is not a valid URL`);
        const { stallMs, useProxy, login } = this.options;
        const { request, Agent, EnvHttpProxyAgent } = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 46752, 19));
        this.dispatcher ??= useProxy ? new EnvHttpProxyAgent() : new Agent();
        await this.pace(method);
        const authorization = login?.origin === new URL(link).origin ? login.authorization : undefined;
        try {
            const reply = await request(link, {
                method,
                dispatcher: this.dispatcher,
                headers: { 'user-agent': 'tlc-actions', 'accept-encoding': 'identity', authorization, ...headers },
                maxRedirections: 5,
                headersTimeout: stallMs,
                bodyTimeout: stallMs,
                signal: this.context.signal,
            });
            const deadline = setTimeout(() => reply.body.destroy(new errors/* Failure */.HR(`${(0,source/* shown */.SP)(link)} took over two hours`)), DEADLINE_MS).unref();
            reply.body.on('error', () => { }).on('close', () => clearTimeout(deadline));
            return reply;
        }
        catch (error) {
            throw this.broken(link, error);
        }
    }
    /** The failure for a connection that could not be made, broke or fell silent. */
    broken(link, error) {
        if (error instanceof errors/* Failure */.HR)
            return error;
        const code = (0,errors/* codeOf */.$N)(error) ?? '';
        const cause = /(HEADERS|BODY)_TIMEOUT/.test(code)
            ? `stalled for ${this.options.stallMs / 1000} s`
            : (0,errors/* messageOf */.bD)(error);
        return new (/CERT|SIGNATURE/.test(code) ? errors/* Failure */.HR : source/* Transient */.Rc)(`${(0,source/* shown */.SP)(link)}: ${cause}`);
    }
    async pace(method) {
        const { clock, signal } = this.context;
        const wait = this.nextAt[method] - clock.now();
        this.nextAt[method] = clock.now() + Math.max(wait, 0) + GAP_MS[method];
        if (wait > 0)
            await clock.sleep(wait, signal);
    }
}
const header = ({ headers }, name) => [headers[name]].flat()[0];
/** The failure for a reply with an unwanted status, with what helps to tell why. */
async function rejection(link, reply) {
    const status = reply.statusCode;
    const facts = TELLING_HEADERS.filter((name) => header(reply, name)).map((name) => `${name}: ${header(reply, name)}`);
    const first = await reply.body[Symbol.asyncIterator]()
        .next()
        .catch(() => undefined);
    reply.body.destroy();
    if (first?.value)
        facts.push(`body: ${String(first.value.subarray(0, 120))}`);
    const message = (0,errors/* oneLine */.TN)(`${(0,source/* shown */.SP)(link)} answered ${status}${facts.length ? ` [${facts.join('; ')}]` : ''}`);
    if (header(reply, 'x-amzn-waf-action'))
        return new source/* Transient */.Rc(`${message}: its firewall is blocking this machine`);
    if (status === 403 || status === 404 || status === 410)
        return new source/* Refused */.Lw(message, status === 403);
    return status < 300 || status === 408 || status === 429 || status >= 500
        ? new source/* Transient */.Rc(message)
        : new errors/* Failure */.HR(message);
}

;// CONCATENATED MODULE: ./.cache/bundle/trips/fetch/http-transport.js



/** The download cannot go on from where it broke, and has to begin again. */
class CannotResume extends source/* Transient */.Rc {
}
class HttpTransport {
    http;
    constructor(http) {
        this.http = http;
    }
    async probe(link) {
        // A signed link is good for GET alone.
        let reply = await this.http.request(link.includes('?') ? 'GET' : 'HEAD', link);
        if (reply.statusCode === 405 || reply.statusCode === 501)
            reply = await this.http.request('GET', link);
        if (reply.statusCode !== 200)
            throw await rejection(link, reply);
        reply.body.destroy();
        if (header(reply, 'content-type')?.startsWith('text/html'))
            throw new source/* Transient */.Rc(`${(0,source/* shown */.SP)(link)} answered with a web page`);
        return fileOf(reply);
    }
    async open(link, retries) {
        const reply = await this.http.request('GET', link);
        if (reply.statusCode !== 200)
            throw await rejection(link, reply);
        const file = fileOf(reply);
        if ((file.size ?? 0) > source/* MAX_DOWNLOAD_BYTES */.oe) {
            reply.body.destroy();
            throw new errors/* Failure */.HR(`${(0,source/* shown */.SP)(link)} is ${file.size} bytes, and the limit is 20 GiB`);
        }
        return { ...file, chunks: this.chunks(link, file, reply, retries) };
    }
    async *chunks(link, file, first, retries) {
        let received = 0;
        for (let reply = first;; reply = undefined) {
            const before = received;
            try {
                reply ??= await this.resume(link, file, received);
                // A server may ignore the range and start from the top.
                let skip = reply.statusCode === 200 ? received : 0;
                for await (const chunk of reply.body) {
                    const fresh = chunk.subarray(skip);
                    skip -= chunk.length - fresh.length;
                    received += fresh.length;
                    if (fresh.length)
                        yield fresh;
                }
                if (received < (file.size ?? 0))
                    throw new Error('the connection closed');
                return;
            }
            catch (error) {
                if (error instanceof CannotResume)
                    throw error;
                const failure = this.http.broken(link, error);
                failure.message += ` after ${received} of ${file.size ?? 'an unknown number of'} bytes`;
                // With nothing to tell versions apart, the rest might be that of another file.
                if (!file.etag)
                    throw failure;
                if (received - before >= 1 << 16)
                    retries.reset();
                await retries.after(failure);
            }
        }
    }
    async resume(link, file, offset) {
        const reply = await this.http.request('GET', link, { range: `bytes=${offset}-`, 'if-range': file.etag ?? '' });
        if (![200, 206, 416].includes(reply.statusCode))
            throw await rejection(link, reply);
        const inPlace = reply.statusCode === 200 || header(reply, 'content-range')?.startsWith(`bytes ${offset}-`);
        if (inPlace && fileOf(reply).etag === file.etag)
            return reply;
        reply.body.destroy();
        throw new CannotResume(`${(0,source/* shown */.SP)(link)} changed during the download`);
    }
}
function fileOf(reply) {
    const length = header(reply, 'content-length');
    return { size: length ? Number(length) : undefined, etag: header(reply, 'etag') ?? header(reply, 'last-modified') };
}

;// CONCATENATED MODULE: ./.cache/bundle/trips/fetch/open-source.js









const TLC_SITE = 'https://d37ci6vzurychx.cloudfront.net';
function openSource(location, options, context) {
    const url = (0,source/* isHttp */.Zc)(location) && URL.canParse(location) ? new URL(location) : undefined;
    const http = new HttpTransport(new HttpClient({ ...options, login: url && loginOf(url) }, context));
    const via = (link) => ((0,source/* isHttp */.Zc)(link) ? http : folder_source/* disk */.E9);
    if (url)
        return { ...site(url), via };
    const folder = (0,external_node_path_.resolve)(location.startsWith('file:///') ? (0,external_node_url_.fileURLToPath)(location) : location);
    if (!(0,files/* isFolder */.lQ)(folder)) {
        throw new errors/* UsageError */.eb(`source ${(0,errors/* quoted */.TL)((0,source/* shown */.SP)(location))} is not a folder or an http(s) URL. Give one of those.`);
    }
    return { ...(0,folder_source/* localFolder */.M1)(folder, context.log), via };
}
function loginOf({ origin, username, password }) {
    const login = Buffer.from((0,external_node_querystring_.unescape)(`${username}:${password}`)).toString('base64');
    return username ? { origin, authorization: `Basic ${login}` } : undefined;
}
function site({ origin, pathname }) {
    const location = origin + pathname.replace(/(\/trip-data)?\/*$/, '');
    return {
        location,
        tripLink: ({ name }) => `${location}/trip-data/${name}.parquet`,
        referenceLink: (name) => `${location}/misc/${name}`,
    };
}

// EXTERNAL MODULE: ./.cache/bundle/trips/lake/catalog/open.js + 1 modules
var catalog_open = __webpack_require__(57173);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/month.js
var month = __webpack_require__(92842);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/services.js
var services = __webpack_require__(37754);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/format.js
var format = __webpack_require__(57345);
;// CONCATENATED MODULE: ./.cache/bundle/trips/open.js
// Turns parsed settings into what the core works with.








async function openFetch(settings, around) {
    const { env } = around;
    const useProxy = Boolean(env.HTTPS_PROXY || env.https_proxy || env.HTTP_PROXY || env.http_proxy);
    const source = openSource(settings.source ?? TLC_SITE, { stallMs: settings.stallSeconds * 1000, useProxy }, around);
    const lake = await (0,storage_open/* lakeAt */.fc)(settings.lake, around);
    const catalog = await (0,catalog_open/* openCatalog */.O)(settings.catalog, lake);
    if ((await (0,format/* readFormat */.C)(lake))?.generated && !`${source.location}${external_node_path_.sep}`.startsWith(`${lake.url()}${external_node_path_.sep}`)) {
        throw new errors/* UsageError */.eb(`The lake ${lake.url()} holds the demo's generated trips. Give real trips a lake of their own.`);
    }
    return { ...around, source, lake, catalog, retryMs: settings.retrySeconds * 1000 };
}
/** For a fetch that no analysis follows. */
function requireRoomForTrips(lake) {
    if (!(0,storage_open/* isOnBranch */.sL)(lake))
        return;
    throw new errors/* UsageError */.eb('A lake on a git branch keeps no trips, so a fetch alone would be lost. Use tlc run, or the action at the root.');
}
/** Where things are, for the commands that mend findings. A branch goes by a name that works anywhere, with no password. */
const placesOf = (typed, lake) => ({
    source: typed.source,
    lake: (0,storage_open/* isOnBranch */.sL)(lake) ? lake.url() : typed.lake,
});
const deadlineOf = ({ timeLimit }, start) => timeLimit === undefined ? undefined : start + timeLimit * 60_000;
function selectionOf({ service, year, month }) {
    return { services: service ?? services/* SERVICES */.Bg, years: year, months: month };
}
function analysisRequest(settings) {
    return { ...selectionOf(settings), tables: settings.tables, force: settings.force };
}
/** Local Spark takes long to start, and a cluster too long to start twice. */
const MONTHS_AT_ONCE = { duckdb: 1, spark: 6 };
/** How an analysis that began at `start` goes through its months. */
function workOn(settings, lake, start) {
    const { engine, tables, keepTrips = (0,storage_open/* isOnBranch */.sL)(lake) ? 0 : Infinity } = settings;
    if ((0,storage_open/* isOnBranch */.sL)(lake) && keepTrips > 0) {
        throw new errors/* UsageError */.eb('A lake on a git branch keeps no trips. Leave keep-trips out, or give a folder or S3 as the lake.');
    }
    if ((0,storage_open/* isOnBranch */.sL)(lake) && engine !== 'duckdb') {
        throw new errors/* UsageError */.eb('Spark cannot read a lake on a git branch. Use the engine duckdb, or give a folder or S3 as the lake.');
    }
    const perTrip = keepTrips === 0 && tables?.find(({ format }) => format);
    if (perTrip) {
        throw new errors/* UsageError */.eb(`${perTrip.name} has a row for each trip, and this lake keeps none. Leave it out of tables.`);
    }
    const deadline = deadlineOf(settings, start);
    const inOneGo = keepTrips === Infinity && deadline === undefined;
    const monthsAtOnce = inOneGo ? Infinity : (MONTHS_AT_ONCE[engine] ?? Infinity);
    return { request: { ...analysisRequest(settings), keepTrips }, monthsAtOnce, deadline, overlaps: engine === 'duckdb' };
}
/** Refuses a year or a month for which none of the services can have a file. */
function planRequest(settings, now) {
    const first = settings.service.map(services/* firstMonth */.VY).sort()[0] ?? '';
    const thisYear = `${new Date(now).getUTCFullYear()}`;
    const early = [
        ...(settings.year ?? []).filter((year) => year < (0,month/* yearOf */.lY)(first)),
        ...(settings.month ?? []).filter((month) => month < first),
    ];
    if (early.length > 0) {
        const services = settings.service.join(' and ');
        throw new errors/* UsageError */.eb(`${brief(early)} is before ${first}, the first month of ${services} that can be read. Give a later one.`);
    }
    const future = [...(settings.year ?? []), ...(settings.month ?? [])].filter((named) => (0,month/* yearOf */.lY)(named) > thisYear);
    if (future.length > 0)
        throw new errors/* UsageError */.eb(`${brief(future)} is in the future. Give ${(0,month/* lastWholeMonth */.O7)(now)} or earlier.`);
    return { ...selectionOf(settings), since: settings.since, batch: settings.batch };
}
const brief = (named) => (named.length > 3 ? `${named[0]} to ${named.at(-1)}` : named.join(', '));


/***/ })

};
