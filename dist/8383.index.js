export const id = 8383;
export const ids = [8383,9200];
export const modules = {

/***/ 81955:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main),
  post: () => (/* binding */ post)
});

// EXTERNAL MODULE: ./.cache/bundle/emr/job/results.js
var job_results = __webpack_require__(40592);
// EXTERNAL MODULE: ./.cache/bundle/emr/submission.js
var emr_submission = __webpack_require__(58216);
// EXTERNAL MODULE: ./.cache/bundle/emr/targets.js
var targets = __webpack_require__(49200);
// EXTERNAL MODULE: ./.cache/bundle/shared/text/fields.js
var fields = __webpack_require__(39506);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/local-files.js
var local_files = __webpack_require__(14959);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/stage.js
var stage = __webpack_require__(80692);
// EXTERNAL MODULE: ./.cache/bundle/actions/support/inputs.js
var inputs = __webpack_require__(38152);
// EXTERNAL MODULE: ./.cache/bundle/actions/support/log.js
var log = __webpack_require__(97779);
;// CONCATENATED MODULE: ./.cache/bundle/actions/emr/annotate.js







/** An error for each step that failed, beside the innermost line of its traceback that is in the checkout. */
function annotateFailures(steps, results, sourceFolder) {
    for (const [index, result] of results.entries()) {
        const { diagnosis, state, name } = result;
        if (!diagnosis || state === 'SKIPPED')
            continue;
        const paths = [...(0,local_files/* localPaths */.OU)(steps[index]), ...(sourceFolder ? [sourceFolder] : [])];
        const place = diagnosis.frames?.map((frame) => locate(frame, paths)).find(Boolean);
        const more = [diagnosis.note, diagnosis.frames && diagnosis.excerpt].filter(Boolean);
        (0,log/* annotateError */.TF)([(0,job_results/* describeResult */.d)(result), ...more].join('\n\n'), { title: `EMR step ${name}`, ...place });
    }
}
function locate({ file, line }, given) {
    const paths = given.map((path) => (0,external_node_path_.resolve)((0,inputs/* workspace */.G)(), path));
    const candidates = file.match(/\.(scala|java|kt)$/)
        ? jvmSources(file, [...paths, (0,inputs/* workspace */.G)()])
        : pythonSources(file, paths);
    const found = candidates.find(external_node_fs_.existsSync);
    return found ? { file: (0,external_node_path_.relative)((0,inputs/* workspace */.G)(), found).replaceAll(external_node_path_.sep, '/'), line } : undefined;
}
function pythonSources(file, paths) {
    const [top = '', ...below] = file.split('/');
    const isTop = (path) => (0,external_node_path_.basename)(path).replace(stage/* UNSAFE_IN_A_NAME */.b, '_') === top;
    return paths.flatMap((path) => [(0,external_node_path_.join)(path, file), ...(isTop(path) ? [(0,external_node_path_.join)(path, ...below)] : [])]);
}
/** As Maven, Gradle and sbt lay a project out, beside the jar or at the top. */
function jvmSources(file, paths) {
    const roots = paths.map((path) => path.replace(/[\\/](target|build)[\\/].*\.jar$/, ''));
    const folders = ['', 'src/main/scala', 'src/main/java', 'src/main/kotlin'];
    return roots.flatMap((root) => folders.flatMap((folder) => [file, (0,external_node_path_.basename)(file)].map((name) => (0,external_node_path_.join)(root, folder, name))));
}

// EXTERNAL MODULE: ./.cache/bundle/actions/emr/connect.js
var connect = __webpack_require__(29416);
// EXTERNAL MODULE: ./.cache/bundle/actions/support/summary.js
var summary = __webpack_require__(55701);
;// CONCATENATED MODULE: ./.cache/bundle/actions/emr/steps-summary.js

function duration(seconds) {
    if (seconds === undefined)
        return '';
    return seconds < 60 ? `${seconds} s` : `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}
function stepsSummary({ where, results, consoleUrl, logsUrl, usage }) {
    const links = (id) => {
        const logs = id && logsUrl?.(id);
        return consoleUrl ? [id && (0,summary/* link */.nf)(id, consoleUrl), logs && (0,summary/* link */.nf)('logs', logs)] : [];
    };
    const rows = results.map(({ name, id, state, queuedSeconds, runSeconds }) => [
        name,
        state,
        duration(queuedSeconds),
        duration(runSeconds),
        ...links(id),
    ]);
    const failures = results.flatMap(({ name, diagnosis }) => {
        if (!diagnosis)
            return [];
        const { cause, note, excerpt, logUrl } = diagnosis;
        return [
            (0,summary/* heading */.R_)(name, 4),
            (0,summary/* paragraph */.FY)(cause),
            ...(note ? [(0,summary/* paragraph */.FY)(note)] : []),
            ...(excerpt ? [(0,summary/* codeBlock */.DV)(excerpt), (0,summary/* paragraph */.FY)('From ', logUrl)] : []),
        ];
    });
    return [
        (0,summary/* heading */.R_)(`Steps on ${where}`),
        (0,summary/* table */.tp)(['step', 'state', 'queued', 'ran', ...(consoleUrl ? ['console', 'logs'] : [])], rows),
        usage ? (0,summary/* paragraph */.FY)(usage) : undefined,
        ...failures,
    ];
}

// EXTERNAL MODULE: ./.cache/bundle/actions/emr/typed-inputs.js
var typed_inputs = __webpack_require__(72938);
// EXTERNAL MODULE: ./.cache/bundle/actions/support/aws.js
var aws = __webpack_require__(66444);
// EXTERNAL MODULE: ./.cache/bundle/actions/support/outputs.js
var outputs = __webpack_require__(14171);
// EXTERNAL MODULE: ./.cache/bundle/actions/support/state.js
var state = __webpack_require__(82624);
;// CONCATENATED MODULE: ./.cache/bundle/actions/emr-step.js














const unfinishedState = (0,state/* savedState */.f)('submitted');
async function main(context) {
    const typed = { get: typed_inputs/* typedInput */.dC, label: (key) => `Input ${(0,fields/* kebabCase */.kW)(key)}`, hide: typed_inputs/* hide */.jD };
    const submission = await (0,emr_submission.readSubmission)(typed, (0,inputs/* workspace */.G)());
    const { sourceFolder } = (0,inputs/* readInputs */.K)({ sourceFolder: (0,fields/* text */.Qq)().optional() });
    const report = await (0,log/* group */.Os)('Steps', () => (0,targets.submit)(submission, {
        ...context,
        hide: typed_inputs/* hide */.jD,
        aws: (0,aws/* actionAws */.y)(),
        owner: (0,connect/* actionOwner */.q9)(context.env),
        connect: () => (0,connect/* rememberedEmr */.pS)(context),
        onPlace: outputs/* setOutputs */.n,
        onUnfinished: unfinishedState.save,
    }));
    const { results, where } = report;
    (0,outputs/* setOutputs */.n)({ stepId: results[0]?.id ?? '', results: results.map(({ diagnosis: _, ...result }) => result) });
    annotateFailures(submission.job.steps, results, sourceFolder);
    await (0,summary/* writeSummary */.Sy)(...stepsSummary(report));
    (0,job_results/* requireCompleted */.h)(results, where);
}
/** Has work to do only if the main step was cut short. */
async function post(context) {
    const unfinished = unfinishedState.load();
    if (unfinished)
        await (0,connect/* asMainStep */._J)(context, (emr) => (0,targets.stopUnfinished)(emr, unfinished, (0,connect/* actionOwner */.q9)(context.env)));
}


/***/ }),

/***/ 86552:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ applicationId)
/* harmony export */ });
/* harmony import */ var _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39506);

const applicationId = (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('the id of an application, as in 00fabcdef0123456', /^[0-9a-z]{1,64}$/);


/***/ }),

/***/ 49200:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   stopUnfinished: () => (/* binding */ stopUnfinished),
/* harmony export */   submit: () => (/* binding */ submit)
/* harmony export */ });
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71144);
/* harmony import */ var _job_secrets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49863);


function submit(submission, door) {
    return { cluster, serverless, local }[submission.settings.target](submission, door);
}
/** Cancels what a job that was cut short left going, and confirms it. */
async function stopUnfinished(emr, unfinished, owner) {
    if ('clusterId' in unfinished)
        return (await Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(1306), __webpack_require__.e(3878), __webpack_require__.e(8815), __webpack_require__.e(7563), __webpack_require__.e(3302), __webpack_require__.e(697), __webpack_require__.e(2374)]).then(__webpack_require__.bind(__webpack_require__, 697))).stopSteps(emr, unfinished, owner);
    return (await Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(3878), __webpack_require__.e(7563), __webpack_require__.e(3302), __webpack_require__.e(3443)]).then(__webpack_require__.bind(__webpack_require__, 53443))).stopRuns(emr, unfinished);
}
async function cluster({ settings, job }, door) {
    const [{ stepConfig }, { findCluster }, { runOnCluster }, { clusterUsage, describeUsage }] = await Promise.all([
        Promise.all(/* import() */[__webpack_require__.e(1306), __webpack_require__.e(8815), __webpack_require__.e(1788)]).then(__webpack_require__.bind(__webpack_require__, 11788)),
        Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(3878), __webpack_require__.e(7563), __webpack_require__.e(3302), __webpack_require__.e(752)]).then(__webpack_require__.bind(__webpack_require__, 70752)),
        Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(1306), __webpack_require__.e(3878), __webpack_require__.e(8815), __webpack_require__.e(7563), __webpack_require__.e(3302), __webpack_require__.e(5083), __webpack_require__.e(697), __webpack_require__.e(4144)]).then(__webpack_require__.bind(__webpack_require__, 3526)),
        Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(3878), __webpack_require__.e(7563), __webpack_require__.e(3302), __webpack_require__.e(476)]).then(__webpack_require__.bind(__webpack_require__, 30476)),
    ]);
    for (const step of job.steps)
        stepConfig(step);
    await secretClassifications(door); // the cluster has them already, and its logs may repeat them
    const { executionRole, hourlyPrice } = settings;
    const [emr, since] = [await door.connect(), door.clock.now()];
    const clusterId = settings.clusterId ?? (await findCluster(emr, settings.clusterName ?? ''));
    door.onPlace?.({ clusterId });
    const onActive = (steps) => door.onUnfinished?.(steps.length > 0 ? { clusterId, executionRole, steps } : undefined);
    const use = { owner: door.owner, env: door.env, onActive, followedUp: door.onUnfinished !== undefined };
    const report = await runOnCluster(emr, clusterId, job, { ...settings, ...use });
    const usage = await clusterUsage(emr, clusterId, { since, hourlyPrice });
    return { ...report, usage: usage && `The whole cluster, meanwhile: ${describeUsage(usage)}.` };
}
async function serverless({ settings, job }, door) {
    const { runOnServerless } = await Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(1306), __webpack_require__.e(3878), __webpack_require__.e(8815), __webpack_require__.e(7563), __webpack_require__.e(3302), __webpack_require__.e(5083), __webpack_require__.e(9917), __webpack_require__.e(3338)]).then(__webpack_require__.bind(__webpack_require__, 69917));
    let applicationId = '';
    return runOnServerless(await door.connect(), job, {
        ...settings,
        executionRole: settings.executionRole ?? '',
        classifications: await secretClassifications(door),
        owner: door.owner,
        env: door.env,
        followedUp: door.onUnfinished !== undefined,
        onApplication(id) {
            applicationId = id;
            door.onPlace?.({ applicationId });
        },
        onActive: (steps) => door.onUnfinished?.(steps.length > 0 ? { applicationId, steps } : undefined),
    });
}
async function local({ settings, job, checkout }, door) {
    const { runLocally } = await Promise.all(/* import() */[__webpack_require__.e(1306), __webpack_require__.e(8815), __webpack_require__.e(5083), __webpack_require__.e(1612), __webpack_require__.e(7012)]).then(__webpack_require__.bind(__webpack_require__, 27012));
    const secret = await secretClassifications(door);
    const other = secret.find(({ Classification }) => Classification !== 'spark-defaults');
    if (other)
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`${_job_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .SECRET_CONFIG */ .of} has ${other.Classification}, and the target local takes only spark-defaults. Leave it out.`);
    return runLocally(job, { ...settings, checkout, conf: secret[0]?.Properties }, door);
}
/** The rest of the secret settings describe a cluster. */
async function secretClassifications({ env, hide }) {
    if (!env[_job_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .SECRET_CONFIG */ .of]?.trim())
        return [];
    const { readClusterConfig } = await Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(8815), __webpack_require__.e(7563), __webpack_require__.e(1259)]).then(__webpack_require__.bind(__webpack_require__, 21259));
    return (await readClusterConfig(undefined, { env, hide })).Configurations ?? [];
}


/***/ }),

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

/***/ 89797:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ packageFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73136);



function findRoot() {
    let folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_url__WEBPACK_IMPORTED_MODULE_2__.fileURLToPath)(import.meta.url));
    while (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'spark_scripts'))) {
        if (folder === (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder))
            throw new Error('spark_scripts/ is missing from this copy of tlc-actions');
        folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder);
    }
    return folder;
}
/** The path of a file that ships with the package, whether this code runs from src/, lib/ or dist/. */
function packageFile(...parts) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(findRoot(), ...parts);
}


/***/ }),

/***/ 64409:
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

/***/ 14365:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ withClaim)
/* harmony export */ });
/* unused harmony export CLAIM_LIFE_MS */
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var _context_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34779);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(71144);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81239);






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
    const put = () => (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .writeJson */ .G)(lake, key, { machine: machine(), pid: process.pid, expires: clock.now() + CLAIM_LIFE_MS });
    const contested = () => anotherHolds(lake, name, key, clock.now());
    const take = async () => {
        await put();
        if (!(await contested()))
            return true;
        await lake.remove(key);
        return false;
    };
    if (!(await take())) {
        log.info(`${name}: waiting for another run, which has claimed it`);
        await (0,_context_js__WEBPACK_IMPORTED_MODULE_3__/* .doing */ .Yp)(log, name, 'waiting for another run', async () => {
            for (let round = 1;; round++) {
                await clock.sleep(Math.min(200 * round, 5000) * (0.5 + Math.random()), signal);
                if (!(await contested()) && (await take()))
                    return;
            }
        });
    }
    const confirm = async () => {
        if (!(await lake.stat(key)))
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .HR(`Another run took over ${name} while this one was held up. Run again.`);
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
        const ticket = await (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .readJson */ .V)(lake, key);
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
        return (0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .codeOf */ .$N)(error) === 'ESRCH';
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

/***/ 81239:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ writeJson),
/* harmony export */   V: () => (/* binding */ readJson)
/* harmony export */ });
/** Reads one of the lake's own records. A damaged one counts as absent, since each can be made again. */
async function readJson(lake, key) {
    const body = await lake.read(key);
    try {
        return (body && JSON.parse(body.toString())) ?? undefined;
    }
    catch {
        return undefined;
    }
}
function writeJson(lake, key, value) {
    return lake.write(key, `${JSON.stringify(value, null, 2)}\n`);
}


/***/ })

};
