export const id = 4250;
export const ids = [4250,823];
export const modules = {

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

/***/ 64250:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  train: () => (/* binding */ train)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./.cache/bundle/shared/context.js + 1 modules
var shared_context = __webpack_require__(34779);
// EXTERNAL MODULE: ./.cache/bundle/shared/errors.js
var errors = __webpack_require__(71144);
// EXTERNAL MODULE: ./.cache/bundle/shared/hash.js
var hash = __webpack_require__(14971);
// EXTERNAL MODULE: ./.cache/bundle/shared/storage/claim.js
var claim = __webpack_require__(14365);
// EXTERNAL MODULE: ./.cache/bundle/trips/analysis/analyze.js
var analyze = __webpack_require__(89189);
// EXTERNAL MODULE: ./.cache/bundle/trips/analysis/spark/scripts.js
var scripts = __webpack_require__(70823);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/stored.js
var stored = __webpack_require__(15565);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/format.js
var format = __webpack_require__(57345);
// EXTERNAL MODULE: ./.cache/bundle/shared/text/numbers.js
var numbers = __webpack_require__(43589);
// EXTERNAL MODULE: ./.cache/bundle/trips/models/model.js
var models_model = __webpack_require__(17864);
// EXTERNAL MODULE: ./.cache/bundle/trips/models/predictor.js
var predictor = __webpack_require__(55961);
;// CONCATENATED MODULE: ./.cache/bundle/trips/models/judge.js
// Whether a newly trained model is sound, and whether it becomes the default.




const HALF_A_CENT = 0.005;
/** Clearly worse is worse by this share, and by this many standard errors. */
const CLEARLY = { share: 0.02, standardErrors: 2 };
function answers(model, trip) {
    if (model.kind === 'wait')
        return (0,models_model/* waitMinutes */.Ji)(model, trip);
    const quote = (0,models_model/* fareTotal */.X7)(model, { ...trip, distance: undefined });
    return { total: (0,models_model/* fareTotal */.X7)(model, trip), quote, reference: (0,predictor/* estimate */.j)(model.reference, trip) };
}
function checkAgainstSpark(model, sample) {
    for (const trip of sample) {
        for (const [name, ours] of Object.entries(answers(model, trip))) {
            if (Math.abs(ours - Number(trip[name])) < HALF_A_CENT)
                continue;
            throw new errors/* Failure */.HR(`The new model was dropped: its portable form gives the ${name} ${ours} where Spark gave ${trip[name]}. ` +
                'Check that the Spark scripts and this command are of the same release.');
        }
    }
}
function judge(candidate, current, sample) {
    if (!current)
        return { promoted: true, verdict: 'It became the default, as there was none.' };
    if (current.month > candidate.month) {
        return { promoted: false, verdict: `The default stayed the model of ${current.month}, which is newer.` };
    }
    const [ours, theirs] = [errorsOf(candidate, sample), errorsOf(current, sample)];
    const gaps = ours.map((error, at) => error - (theirs[at] ?? 0));
    const gap = mean(gaps);
    const standardError = Math.sqrt(mean(gaps.map((one) => (one - gap) ** 2)) / gaps.length);
    const worse = gap > CLEARLY.share * mean(theirs) && gap > CLEARLY.standardErrors * standardError;
    const figures = `on the same ${(0,numbers/* count */.U9)(sample.length)} trips its MAE is ${mean(ours).toFixed(2)}, ` +
        `against ${mean(theirs).toFixed(2)} for the model of ${current.month}`;
    return { promoted: !worse, verdict: `It ${worse ? 'did not become' : 'became'} the default: ${figures}.` };
}
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
function errorsOf(model, sample) {
    const answer = (trip) => (model.kind === 'fare' ? (0,models_model/* fareTotal */.X7)(model, trip) : (0,models_model/* waitMinutes */.Ji)(model, trip).median);
    return sample.map((trip) => Math.abs(answer(trip) - trip.actual));
}

// EXTERNAL MODULE: ./.cache/bundle/trips/models/shelf.js
var models_shelf = __webpack_require__(12209);
// EXTERNAL MODULE: ./.cache/bundle/shared/package-files.js
var package_files = __webpack_require__(89797);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/dataset.js
var datasets_dataset = __webpack_require__(19004);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/tables/definitions.js
var definitions = __webpack_require__(13202);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/tables/stored.js
var tables_stored = __webpack_require__(50105);
;// CONCATENATED MODULE: ./.cache/bundle/trips/models/steps.js




const ETA_SET = (0,definitions/* tableNamed */.uE)('elapsed_for_eta_prediction');
/** Where the fare steps hand over to each other. */
const workKey = (folder) => `${folder}/work`;
/** The steps that write a model into `folder`. `url` gives the URL at which Spark finds a key of the lake. */
function trainingSteps({ kind, dataset, later }, folder, url) {
    const file = (of) => url(kind === 'fare' ? (0,datasets_dataset/* sourceKey */.Zt)(of) : (0,tables_stored/* parquetKey */.w4)(ETA_SET, of));
    const trips = ['--src', file(dataset), ...(later ? ['--later', file(later)] : [])];
    const work = url(workKey(folder));
    const chain = kind === 'fare'
        ? {
            prepare_fare_data: [...trips, '--output', work],
            tune_fare_model: ['--src', work, '--output', work],
            train_fare_model: ['--src', work, '--output', url(folder)],
        }
        : { train_wait_model: [...trips, '--output', url(folder)] };
    return Object.entries(chain).map(([name, args], at) => ({
        name,
        script: `${name}.py`,
        args,
        needs: Object.keys(chain).slice(0, at),
        priority: 0,
        requirements: (0,package_files/* packageFile */.n)('spark_scripts', 'requirements.txt'),
    }));
}

;// CONCATENATED MODULE: ./.cache/bundle/trips/models/train.js












/** Trains one model unless it is up to date, and makes it the default unless it is older or clearly worse. */
async function train(lesson, force, context) {
    const { kind, dataset, later } = lesson;
    const { lake } = context;
    await (0,format/* ensureFormat */.S)(lake);
    const files = later ? [dataset.file, later.file] : [dataset.file];
    const inputs = (0,hash/* fingerprint */.Rj)((0,scripts.packageScripts)().hash, await Promise.all(files.map((file) => (0,stored/* checksumOf */.lf)(lake, file))));
    return (0,claim/* withClaim */.d)(lake, `${kind}-model-${dataset.service}`, context, async (claim) => {
        const shelf = await models_shelf/* Shelf */.$.open(lake, kind, dataset.service);
        const current = force ? undefined : shelf.months.find((one) => one.month === dataset.month && one.inputs === inputs);
        const { folder, verdict } = current ?? (await trainAnew(lesson, inputs, shelf, claim, context));
        return {
            ...(await shelf.metrics(folder)),
            url: lake.url(shelf.key(folder)),
            skipped: current !== undefined,
            isDefault: shelf.default?.folder === folder,
            verdict,
        };
    });
}
async function trainAnew(lesson, inputs, shelf, claim, context) {
    const { lake, runner, clock, log } = context;
    const { month, name } = lesson.dataset;
    if (lesson.kind === 'wait')
        await updateEtaSet(lesson, context);
    log.info(`${name}: training the ${lesson.kind} model`);
    const folder = `${month}/${clock.now()}-${(0,external_node_crypto_.randomUUID)().slice(0, 8)}`;
    try {
        const steps = trainingSteps(lesson, shelf.key(folder), runner.url);
        const [failure] = (await (0,shared_context/* doing */.Yp)(log, name, `training the ${lesson.kind} model`, () => runner.run(steps))).values();
        context.signal?.throwIfAborted();
        if (failure)
            throw new errors/* Failure */.HR(failure);
        await lake.removeFolder(workKey(shelf.key(folder)));
        const model = await shelf.model(folder);
        const { trips } = await shelf.file(folder, 'sample.json');
        await lake.remove(shelf.key(folder, 'sample.json'));
        checkAgainstSpark(model, trips);
        const { promoted, verdict } = judge(model, await currentDefault(shelf, context), trips);
        const entry = { month, folder, inputs, verdict };
        await claim.confirm();
        await shelf.add(entry, promoted);
        if (!promoted && month >= (shelf.default?.month ?? ''))
            log.warn(`${name}: the new model is clearly worse. ${verdict}`);
        return entry;
    }
    finally {
        // What is left behind is swept by the next run.
        await claim
            .confirm()
            .then(async () => (await models_shelf/* Shelf */.$.open(lake, shelf.kind, shelf.service)).sweep())
            .catch(() => { });
    }
}
/** A default that was damaged must not stand in the way of its replacement. */
async function currentDefault(shelf, { log }) {
    try {
        return shelf.default && (await shelf.model(shelf.default.folder));
    }
    catch (error) {
        if (!(error instanceof errors/* Failure */.HR))
            throw error;
        log.warn(`The default model is replaced without a comparison. ${(0,errors/* messageOf */.bD)(error)}`);
        return undefined;
    }
}
async function updateEtaSet({ dataset, later }, context) {
    const { duckDbEngine } = await __webpack_require__.e(/* import() */ 843).then(__webpack_require__.bind(__webpack_require__, 843));
    const months = later ? [dataset.month, later.month] : [dataset.month];
    const request = { services: [dataset.service], months, tables: [ETA_SET] };
    const [failed] = (await (0,analyze/* analyze */.ns)(request, duckDbEngine(context), context)).failed;
    if (failed)
        throw new errors/* Failure */.HR(`The ETA set of ${failed.dataset} could not be made: ${failed.error}`);
}


/***/ })

};
