export const id = 332;
export const ids = [332,9507];
export const modules = {

/***/ 82844:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ createCluster)
/* harmony export */ });
/* harmony import */ var _base_hash_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96067);
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47923);
/* harmony import */ var _causes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41996);
/* harmony import */ var _clusters_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10411);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(27);
/* harmony import */ var _launch_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(80279);
/* harmony import */ var _ownership_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6711);
/* harmony import */ var _ready_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(62049);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(61707);
/* harmony import */ var _terminate_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(90117);










/** Gives a cluster that is ready for steps. If it throws, it has tried to end whatever it started. */
async function createCluster(emr, request, options) {
    const { owner, shared = false, onLaunch } = options;
    const name = request.Name ?? '';
    const existing = (await stillAlive(emr, options.clusterId)) ?? (shared ? (await (0,_clusters_js__WEBPACK_IMPORTED_MODULE_3__/* .liveClusterIds */ .X8)(emr, name))[0] : undefined);
    if (existing)
        return { id: (await (0,_ready_js__WEBPACK_IMPORTED_MODULE_6__/* .waitUntilReady */ .bs)(emr, existing, options.launchTimeoutMinutes)).Id };
    const key = (0,_base_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(owner.repository, owner.runId, owner.job, request);
    const tagged = { ...request, Tags: [...(request.Tags ?? []), ...(0,_ownership_js__WEBPACK_IMPORTED_MODULE_9__/* .ownershipTags */ .dt)({ ...owner, key, shared })] };
    let launch;
    const track = (now) => {
        launch = now;
        onLaunch?.(now);
    };
    try {
        for (let attempt = 1;; attempt++) {
            const { id, resent } = await start(emr, tagged, { name, key }, track);
            const cluster = await (0,_ready_js__WEBPACK_IMPORTED_MODULE_6__/* .waitForLaunch */ .IT)(emr, id, options.launchTimeoutMinutes);
            if (resent)
                await endTwins(emr, { name, key, id });
            if ((0,_clusters_js__WEBPACK_IMPORTED_MODULE_3__/* .isReady */ .i_)(cluster))
                return { id, launch };
            track(undefined);
            if (attempt >= options.launchAttempts || !mayLaunchNextTime(cluster))
                throw await (0,_ready_js__WEBPACK_IMPORTED_MODULE_6__/* .deadClusterFailure */ .d$)(emr, cluster);
            emr.log.warn(`${(0,_clusters_js__WEBPACK_IMPORTED_MODULE_3__/* .whyEnded */ .rs)(cluster)} Trying again.`);
        }
    }
    catch (error) {
        await (0,_session_js__WEBPACK_IMPORTED_MODULE_7__.cleanUp)(emr, async (session) => {
            if (launch && (await (0,_launch_js__WEBPACK_IMPORTED_MODULE_5__/* .endLaunch */ .X)(session, launch)).length > 0)
                track(undefined);
        });
        throw error;
    }
}
async function stillAlive(emr, id) {
    if (!id)
        return undefined;
    const cluster = await (0,_clusters_js__WEBPACK_IMPORTED_MODULE_3__/* .describeCluster */ .K$)(emr, id);
    if (cluster && (0,_clusters_js__WEBPACK_IMPORTED_MODULE_3__/* .isAlive */ ._n)(cluster))
        return id;
    emr.log.info(`Cluster ${id} is ${cluster?.Status?.State ?? 'unknown to EMR'}, so another takes its place`);
    return undefined;
}
/** Adopts the cluster of an earlier attempt at this job, or else asks for a new one. */
async function start(emr, request, launch, track) {
    const find = async () => (await (0,_launch_js__WEBPACK_IMPORTED_MODULE_5__/* .findLaunched */ .I)(emr, launch))[0];
    const create = async () => {
        track(launch);
        try {
            return (await (0,_calls_js__WEBPACK_IMPORTED_MODULE_1__/* .call */ .T1)(emr, 'RunJobFlow', request)).JobFlowId;
        }
        catch (error) {
            if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .isKind */ .VF)(error, 'refused'))
                track(undefined);
            throw error;
        }
    };
    const earlier = await find();
    const started = earlier ? { id: earlier, resent: false } : await (0,_calls_js__WEBPACK_IMPORTED_MODULE_1__/* .createOnce */ .Ur)(emr, create, find);
    track({ ...launch, id: started.id });
    emr.log.info(earlier ? `Adopted cluster ${earlier} from an earlier attempt` : `Created cluster ${started.id}`);
    return started;
}
async function endTwins(emr, launch) {
    for (const id of await (0,_launch_js__WEBPACK_IMPORTED_MODULE_5__/* .findLaunched */ .I)(emr, launch))
        if (id !== launch.id)
            await (0,_terminate_js__WEBPACK_IMPORTED_MODULE_8__/* .terminate */ .M)(emr, id);
}
function mayLaunchNextTime(cluster) {
    const reason = (0,_clusters_js__WEBPACK_IMPORTED_MODULE_3__/* .endReason */ .Wh)(cluster);
    return _causes_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_CAPACITY */ .ju.test(reason) || /^(INTERNAL_ERROR|INSTANCE_FAILURE)/.test(reason);
}


/***/ }),

/***/ 80279:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ findLaunched),
/* harmony export */   X: () => (/* binding */ endLaunch)
/* harmony export */ });
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47923);
/* harmony import */ var _clusters_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10411);
/* harmony import */ var _ownership_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6711);
/* harmony import */ var _terminate_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90117);




async function findLaunched(emr, { name, key }) {
    const namesakes = await (0,_clusters_js__WEBPACK_IMPORTED_MODULE_1__/* .liveClusters */ .Ih)(emr, name);
    return namesakes.filter((cluster) => (0,_ownership_js__WEBPACK_IMPORTED_MODULE_3__/* .ownershipOf */ .VL)(cluster)?.key === key).map(({ Id }) => Id);
}
/** Terminates what a launch started, and gives the ids. A known id needs no other call to succeed. */
async function endLaunch(emr, launch) {
    const search = async () => {
        const found = await findLaunched(emr, launch);
        return found.length > 0 ? found : undefined;
    };
    const ids = launch.id ? [launch.id] : ((await (0,_calls_js__WEBPACK_IMPORTED_MODULE_0__/* .lookFor */ .xy)(emr, search)) ?? []);
    for (const id of ids)
        await (0,_terminate_js__WEBPACK_IMPORTED_MODULE_2__/* .terminate */ .M)(emr, id);
    return ids;
}


/***/ }),

/***/ 10332:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  emrSpark: () => (/* binding */ emrSpark)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./.cache/bundle/emr/clusters.js
var clusters = __webpack_require__(10411);
// EXTERNAL MODULE: ./.cache/bundle/emr/ownership.js
var ownership = __webpack_require__(6711);
// EXTERNAL MODULE: ./.cache/bundle/emr/run-steps.js + 2 modules
var run_steps = __webpack_require__(38144);
// EXTERNAL MODULE: ./.cache/bundle/emr/session.js + 1 modules
var session = __webpack_require__(61707);
// EXTERNAL MODULE: ./.cache/bundle/emr/settings.js
var settings = __webpack_require__(77645);
// EXTERNAL MODULE: ./.cache/bundle/emr/create.js
var create = __webpack_require__(82844);
// EXTERNAL MODULE: ./.cache/bundle/emr/launch.js
var emr_launch = __webpack_require__(80279);
// EXTERNAL MODULE: ./.cache/bundle/emr/usage.js
var emr_usage = __webpack_require__(74121);
;// CONCATENATED MODULE: ./.cache/bundle/emr/with-cluster.js




/** Lends `use` a new cluster, and ends it afterwards, also on an error or a cancel. */
async function withCluster(emr, request, options, use) {
    const { id, launch } = await (0,create/* createCluster */.X)(emr, request, options);
    if (!launch || options.shared)
        return use(id);
    const end = async (session) => {
        await (0,emr_launch/* endLaunch */.X)(session, launch);
        const usage = await (0,emr_usage/* clusterUsage */.s)(session, id);
        if (usage)
            emr.log.info(`Cluster ${id} used ${(0,emr_usage/* describeUsage */.P)(usage)}`);
    };
    try {
        const result = await use(id);
        await end(emr);
        return result;
    }
    catch (error) {
        await (0,session.cleanUp)(emr, end);
        throw error;
    }
}

// EXTERNAL MODULE: ./.cache/bundle/tables/definitions.js
var definitions = __webpack_require__(11045);
// EXTERNAL MODULE: ./.cache/bundle/text/fields.js
var fields = __webpack_require__(94400);
// EXTERNAL MODULE: ./.cache/bundle/spark/package.js
var spark_package = __webpack_require__(19507);
;// CONCATENATED MODULE: ./.cache/bundle/spark/emr.js










function emrSpark({ lake, aws, env, cluster, conf, pollSeconds }, context) {
    return {
        url: (key) => lake.url(key),
        async run(steps) {
            const emr = await (0,session.connectEmr)(aws, context, pollSeconds);
            const { hash } = await (0,spark_package.deployScripts)(lake);
            // Inside a workflow, the reaper then knows whose cluster it is.
            const owner = (0,ownership/* ownerIn */.f6)(env, (0,external_node_crypto_.randomUUID)());
            const options = { ...(0,fields/* parseFields */.L5)(settings/* runFields */.Fz, () => undefined), maxParallel: definitions/* steps */.Ci.parallel, owner };
            const deployed = steps.map((step) => ({ ...(0,spark_package.deployedStep)(step, lake, hash), sparkConf: conf }));
            const runOn = (id) => (0,run_steps/* runSteps */.rl)(emr, id, deployed, options);
            const results = typeof cluster === 'string'
                ? await runOn(await (0,clusters/* findCluster */.KG)(emr, cluster))
                : await withCluster(emr, cluster.request, { ...cluster.settings, owner }, runOn);
            const failures = new Map();
            for (const [at, result] of results.entries()) {
                const blocked = steps[at]?.needs.map((name) => failures.get(name)).find(Boolean);
                if (result.state !== 'COMPLETED')
                    failures.set(result.name, blocked ?? (0,run_steps/* describeResult */.dy)(result));
            }
            return failures;
        },
    };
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
