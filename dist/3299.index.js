export const id = 3299;
export const ids = [3299,823];
export const modules = {

/***/ 81024:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HA: () => (/* binding */ JAVA_FRAME),
/* harmony export */   HD: () => (/* binding */ readable),
/* harmony export */   TM: () => (/* binding */ firstLine),
/* harmony export */   em: () => (/* binding */ sentence),
/* harmony export */   gd: () => (/* binding */ LOG_LINE),
/* harmony export */   pj: () => (/* binding */ plain),
/* harmony export */   w$: () => (/* binding */ lastLines)
/* harmony export */ });
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71144);
// How a failure is put into one line, and a log into a few.

const MAX_LINE = 199;
const LEAST_ERROR = 60;
const SHOWN_LINES = 60;
const SHOWN_LENGTH = 1000;
const JAVA_FRAME = /^\s+(at \S+\(|\.\.\. \d+ (more|common frames))/;
/** A line of Spark's own log, in its default layout or as EMR and Spark 4 can write it. */
const LOG_LINE = /^(\d\d\/\d\d\/\d\d \d\d:|\d{4}-\d\d-\d\d[ T]\d\d:\S+ (INFO|WARN|ERROR) |\{"ts":)/;
/** A cause with its full stop, then the remedy if there is one. */
function sentence(cause, remedy) {
    const trimmed = cause.replace(/[.:;\s]+$/, '');
    return `${trimmed}${/[?!]$/.test(trimmed) ? '' : '.'}${remedy ? ` ${remedy}` : ''}`;
}
/** `opening`, the error and its remedy in under 200 characters. The error's middle gives way, as paths end in what matters. */
function firstLine(error, remedy, opening = '') {
    const text = (0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(error);
    const room = Math.max(MAX_LINE - opening.length - (remedy ? remedy.length + 2 : 1), LEAST_ERROR);
    const tail = Math.floor(room / 3);
    const fitted = text.length <= room ? text : `${text.slice(0, room - tail - 3)}...${text.slice(-tail)}`;
    return opening + sentence(fitted, remedy);
}
/** An exception without what nobody reads: its package, the ids of a request, an SQL state. */
function plain(error) {
    return error
        .replace(/(^|: )(?:[a-z_]\w*\.)+(?=[A-Z][\w$]*(?::|$))/g, '$1')
        .replace(/ ?\(Service: [^)]*?(?:Error Code: (\w+)[^)]*)?\).*/, (_, code) => (code ? ` (${code})` : ''))
        .replace(/ SQLSTATE: \w+/, '')
        .replace(/\.(?=\(line |; line )/, ' ')
        .replace(/ ; line/, '; line')
        .trim();
}
/** Without Java's stack frames, which would push the message out of sight. */
function lastLines(text) {
    return readable(text.trimEnd().split('\n')).slice(-SHOWN_LINES).join('\n');
}
function readable(lines) {
    return lines
        .filter((line) => !JAVA_FRAME.test(line))
        .map((line) => (line.length > SHOWN_LENGTH ? `${line.slice(0, SHOWN_LENGTH)}...` : line));
}


/***/ }),

/***/ 40592:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ describeResult),
/* harmony export */   h: () => (/* binding */ requireCompleted)
/* harmony export */ });
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71144);
/* harmony import */ var _diagnosis_wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81024);


/** The first line of a failure. */
function describeResult({ name, state, diagnosis }) {
    const short = name.length > 40 ? `${name.slice(0, 37)}...` : name;
    const opening = `Step ${short} ${state.toLowerCase().replace('_', ' ')}: `;
    return (0,_diagnosis_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .firstLine */ .TM)(diagnosis?.error ?? '', diagnosis?.remedy, opening);
}
/** Success means that every step completed. `where` is as in `cluster j-1`. */
function requireCompleted(results, where) {
    const unfinished = results.filter(({ state }) => state !== 'COMPLETED').map(({ name }) => name);
    if (unfinished.length > 0)
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`Not completed on ${where}: ${unfinished.join(', ')}.`);
}


/***/ }),

/***/ 53299:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   localSpark: () => (/* binding */ localSpark)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73136);
/* harmony import */ var _emr_job_packages_requirements_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2108);
/* harmony import */ var _emr_job_packages_uv_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14115);
/* harmony import */ var _emr_job_releases_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(77178);
/* harmony import */ var _emr_job_results_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(40592);
/* harmony import */ var _emr_job_run_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(19952);
/* harmony import */ var _emr_local_command_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(15647);
/* harmony import */ var _emr_local_install_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3309);
/* harmony import */ var _emr_local_place_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(25973);
/* harmony import */ var _emr_local_s3_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(31858);
/* harmony import */ var _shared_package_files_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(89797);
/* harmony import */ var _shared_scratch_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(64409);
/* harmony import */ var _shared_storage_open_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(35249);
/* harmony import */ var _runner_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(34325);
/* harmony import */ var _scripts_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(70823);

















/** The JVM's quick compiler alone and, unless the user chose another, its simplest collector. */
const QUICK_START = '-XX:+NeverActAsServerClassMachine';
const HAS_REQUIREMENTS = 'import numpy, setuptools';
/** Runs steps with this machine's spark-submit. */
function localSpark(options, around) {
    const { lake } = options;
    const announce = ({ step, seen, outcome }) => {
        const seconds = Math.round((Number(seen?.endedAt) - Number(seen?.startedAt)) / 1000);
        if (!seen)
            around.log.info(`Spark: ${step.name} started`);
        else if (outcome === 'COMPLETED')
            around.log.info(`Spark: ${step.name} done in ${seconds} s`);
    };
    return {
        url: (key) => ((0,_shared_storage_open_js__WEBPACK_IMPORTED_MODULE_13__/* .isOnS3 */ .s8)(lake) ? s3aUrl(lake, key) : `file:${lake.url(key)}`),
        run: (steps) => (0,_shared_scratch_js__WEBPACK_IMPORTED_MODULE_12__/* .withScratch */ .h)(async (scratch) => {
            const spark = await prepareSpark(options, around);
            const place = (0,_emr_local_place_js__WEBPACK_IMPORTED_MODULE_9__/* .localPlace */ .N)(scratch, (step, folder) => (0,_emr_local_command_js__WEBPACK_IMPORTED_MODULE_7__/* .submitCommand */ .q)(step, spark, folder), around);
            const quiet = { ...around, log: { ...around.log, detail: () => { } } };
            const limits = { ..._runner_js__WEBPACK_IMPORTED_MODULE_14__/* .LIMITS */ .b, runTimeoutMinutes: Number.POSITIVE_INFINITY, announce };
            const results = await (0,_emr_job_run_js__WEBPACK_IMPORTED_MODULE_6__/* .runSteps */ .r)(place, await localSteps(steps, spark, scratch, around), limits, quiet);
            return (0,_runner_js__WEBPACK_IMPORTED_MODULE_14__/* .failuresOf */ .d)(steps, results, (result) => keepLog(result, place, lake));
        }),
    };
}
const s3aUrl = (lake, key) => lake.url(key).replace('s3:', 's3a:');
async function prepareSpark({ lake, master, conf }, around) {
    const spark = (await (0,_emr_local_install_js__WEBPACK_IMPORTED_MODULE_8__/* .machinesSpark */ .wr)(around)) ?? (await (0,_emr_local_install_js__WEBPACK_IMPORTED_MODULE_8__/* .sparkOfRelease */ .qe)(_emr_job_releases_js__WEBPACK_IMPORTED_MODULE_5__/* .DEFAULT_RELEASE */ .WW, around));
    await lake.write('logs/.keep', ''); // Spark wants the folder to exist
    return {
        spark,
        env: around.env,
        s3: (0,_shared_storage_open_js__WEBPACK_IMPORTED_MODULE_13__/* .isOnS3 */ .s8)(lake) ? await (0,_emr_local_s3_js__WEBPACK_IMPORTED_MODULE_10__/* .s3Access */ .R)(spark, master?.startsWith('local') ?? true, around) : undefined,
        conf: {
            'spark.eventLog.enabled': 'true',
            'spark.eventLog.dir': (0,_shared_storage_open_js__WEBPACK_IMPORTED_MODULE_13__/* .isOnS3 */ .s8)(lake) ? s3aUrl(lake, 'logs') : (0,node_url__WEBPACK_IMPORTED_MODULE_2__.pathToFileURL)(lake.url('logs')).href,
            ...conf,
            ...(master && { 'spark.master': master }),
        },
    };
}
async function localSteps(steps, { spark, env }, scratch, around) {
    const pyFiles = [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(scratch, _scripts_js__WEBPACK_IMPORTED_MODULE_15__.PY_FILES)];
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(scratch, _scripts_js__WEBPACK_IMPORTED_MODULE_15__.PY_FILES), (0,_scripts_js__WEBPACK_IMPORTED_MODULE_15__.packageScripts)().files.get(_scripts_js__WEBPACK_IMPORTED_MODULE_15__.PY_FILES) ?? '');
    const wanted = steps.find(({ requirements }) => requirements)?.requirements;
    const python = wanted ? (0,_emr_local_install_js__WEBPACK_IMPORTED_MODULE_8__/* .pythonOf */ .we)(spark, env) : '';
    const lacking = wanted &&
        !(await (0,_emr_job_packages_uv_js__WEBPACK_IMPORTED_MODULE_4__/* .runToEnd */ .cd)(python, ['-c', HAS_REQUIREMENTS], around).then(() => true, () => false));
    const packages = lacking ? await (0,_emr_local_install_js__WEBPACK_IMPORTED_MODULE_8__/* .localPackages */ .HB)(await (0,_emr_job_packages_requirements_js__WEBPACK_IMPORTED_MODULE_3__/* .readRequirements */ .F)(wanted, scratch), python, around) : undefined;
    return steps.map(({ brief, script, ...step }) => ({
        ...step,
        script: (0,_shared_package_files_js__WEBPACK_IMPORTED_MODULE_11__/* .packageFile */ .n)('spark_scripts', script),
        pyFiles,
        packages,
        env: brief ? { SPARK_SUBMIT_OPTS: `${QUICK_START} ${env.SPARK_SUBMIT_OPTS ?? ''}`.trim() } : undefined,
    }));
}
async function keepLog(result, place, lake) {
    const { id = '', name } = result;
    const { driver, output } = await place.logs({ id, name, state: 'FAILED' });
    const key = `logs/failed/${name}.log`;
    await lake.write(key, `${driver?.text}\n${output?.text}`).catch(() => { }); // the cause is still given
    return `${(0,_emr_job_results_js__WEBPACK_IMPORTED_MODULE_16__/* .describeResult */ .d)(result)} Its output is in ${lake.url(key)}`;
}


/***/ }),

/***/ 34325:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ LIMITS),
/* harmony export */   d: () => (/* binding */ failuresOf)
/* harmony export */ });
/* harmony import */ var _emr_job_settings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88217);
/* harmony import */ var _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39506);
/* harmony import */ var _lake_tables_definitions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13202);



const LIMITS = { ...(0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .parseFields */ .L5)(_emr_job_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .runFields */ .Fz, () => undefined), maxParallel: _lake_tables_definitions_js__WEBPACK_IMPORTED_MODULE_2__/* .steps */ .Ci.parallel };
/** What a runner gives. A step that could not start has the reason of the one that it needs. */
async function failuresOf(steps, results, describe) {
    const failures = new Map();
    for (const [at, result] of results.entries()) {
        if (result.state === 'COMPLETED')
            continue;
        const blocked = steps[at]?.needs.map((name) => failures.get(name)).find(Boolean);
        failures.set(result.name, blocked ?? (await describe(result)));
    }
    return failures;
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


/***/ })

};
