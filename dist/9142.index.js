export const id = 9142;
export const ids = [9142,823];
export const modules = {

/***/ 90745:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C_: () => (/* binding */ TAG_PREFIX),
/* harmony export */   D0: () => (/* binding */ isOwnedBy),
/* harmony export */   DC: () => (/* binding */ tagMapping),
/* harmony export */   PC: () => (/* binding */ NOT_IN_A_TAG),
/* harmony export */   Tw: () => (/* binding */ tagList),
/* harmony export */   VL: () => (/* binding */ ownershipOf),
/* harmony export */   dt: () => (/* binding */ ownershipTags),
/* harmony export */   f6: () => (/* binding */ ownerIn)
/* harmony export */ });
const TAG_PREFIX = 'tlc-actions:';
const NOT_IN_A_TAG = /[^\p{L}\p{N} _.:/=+@-]/gu;
const FORMAT = '1';
/** The workflow run that `env` tells of, if any. The attempt is left out, so that a job run again finds its work. */
function ownerIn(env, job) {
    return { repository: env.GITHUB_REPOSITORY ?? 'local', runId: env.GITHUB_RUN_ID ?? 'local', job };
}
const asTag = (text) => text.replace(NOT_IN_A_TAG, '_').slice(0, 256);
function ownershipTags({ repository, runId, key, shared }) {
    const values = { format: FORMAT, repository, 'run-id': runId, key, ...(shared && { shared: 'true' }) };
    return Object.entries(values).map(([name, value]) => ({ Key: `${TAG_PREFIX}${name}`, Value: asTag(value) }));
}
/** Serverless keeps tags as a mapping. */
const tagMapping = (tags) => Object.fromEntries(tags.map(({ Key, Value }) => [Key, Value]));
const tagList = (tags = {}) => ({
    Tags: Object.entries(tags).map(([Key, Value]) => ({ Key, Value })),
});
/** Undefined for a cluster or a run that something else created, a later format of these tags included. */
function ownershipOf({ Tags = [] }) {
    const tag = (name) => Tags.find(({ Key }) => Key === `${TAG_PREFIX}${name}`)?.Value;
    const [repository, runId, key] = [tag('repository'), tag('run-id'), tag('key')];
    if (tag('format') !== FORMAT || !repository || !runId || !key)
        return undefined;
    return { repository, runId, key, shared: tag('shared') !== undefined };
}
/** Whether this repository created the cluster for one run (for this one, if `runId` is given), and so may end it. */
function isOwnedBy(cluster, { repository, runId }) {
    const found = ownershipOf(cluster);
    if (!found || found.shared || found.repository.toLowerCase() !== asTag(repository).toLowerCase())
        return false;
    return runId === undefined || found.runId === asTag(runId);
}


/***/ }),

/***/ 28796:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  X: () => (/* binding */ createCluster)
});

// EXTERNAL MODULE: ./.cache/bundle/shared/hash.js
var hash = __webpack_require__(14971);
// EXTERNAL MODULE: ./.cache/bundle/emr/client/errors.js
var errors = __webpack_require__(92217);
// EXTERNAL MODULE: ./.cache/bundle/emr/client/ownership.js
var ownership = __webpack_require__(90745);
// EXTERNAL MODULE: ./.cache/bundle/emr/client/retries.js
var retries = __webpack_require__(79710);
// EXTERNAL MODULE: ./.cache/bundle/emr/client/session.js + 1 modules
var session = __webpack_require__(65667);
// EXTERNAL MODULE: ./.cache/bundle/emr/diagnosis/service-remedies.js
var service_remedies = __webpack_require__(98804);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/releases.js
var releases = __webpack_require__(77178);
// EXTERNAL MODULE: ./.cache/bundle/emr/cluster/find.js
var find = __webpack_require__(70752);
// EXTERNAL MODULE: ./.cache/bundle/emr/cluster/launch.js
var cluster_launch = __webpack_require__(2648);
// EXTERNAL MODULE: ./.cache/bundle/shared/errors.js
var shared_errors = __webpack_require__(71144);
// EXTERNAL MODULE: ./.cache/bundle/shared/text/fields.js
var fields = __webpack_require__(39506);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/results.js
var job_results = __webpack_require__(40592);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/run.js + 1 modules
var run = __webpack_require__(19952);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/settings.js
var settings = __webpack_require__(88217);
// EXTERNAL MODULE: ./.cache/bundle/emr/cluster/steps/calls.js
var calls = __webpack_require__(59806);
// EXTERNAL MODULE: ./.cache/bundle/emr/cluster/steps/place.js + 1 modules
var steps_place = __webpack_require__(78605);
;// CONCATENATED MODULE: ./.cache/bundle/emr/cluster/steps/first-steps.js








/** Waits for the steps that a cluster was created with, and fails as for any other if one of them does not complete. */
async function awaitFirstSteps(emr, cluster, count, owner) {
    if (count === 0)
        return;
    const listed = await (0,retries/* lookFor */.xy)(emr, async () => {
        const all = await (0,calls/* listSteps */.A1)(emr, cluster.Id);
        return all.length >= count ? all.slice(-count).toReversed() : undefined;
    });
    if (!listed)
        throw new shared_errors/* Failure */.HR(`Cluster ${cluster.Id} does not show the Steps of config. Run it again.`);
    const seen = listed.map(steps_place/* sightingOf */.H).map((step, at, all) => {
        const isTwin = all.findIndex(({ name }) => name === step.name) < at;
        return isTwin ? { ...step, name: `${step.name} (${step.id})` } : step;
    });
    const place = {
        ...(0,steps_place/* clusterPlace */.k)(emr, cluster, { owner, followedUp: true }),
        nameOf: ({ name }) => name,
        earlier: async () => seen,
    };
    const limits = {
        ...(0,fields/* parseFields */.L5)(settings/* runFields */.Fz, () => undefined),
        queueTimeoutMinutes: settings/* WEEK_MINUTES */.vw,
        runTimeoutMinutes: settings/* WEEK_MINUTES */.vw,
    };
    const results = await (0,run/* runSteps */.r)(place, seen.map(({ name }) => ({ name })), limits, emr);
    const failed = results.find(({ state }) => state === 'FAILED') ?? results.find(({ state }) => state !== 'COMPLETED');
    if (failed)
        throw new shared_errors/* Failure */.HR((0,job_results/* describeResult */.d)(failed));
}

// EXTERNAL MODULE: ./.cache/bundle/emr/cluster/terminate.js
var terminate = __webpack_require__(64828);
// EXTERNAL MODULE: ./.cache/bundle/emr/cluster/wait.js
var wait = __webpack_require__(69666);
;// CONCATENATED MODULE: ./.cache/bundle/emr/cluster/create.js












/** Gives a cluster that is ready for steps. If it throws, it has tried to end whatever it started. */
async function createCluster(emr, request, options) {
    const { owner, shared = false, onLaunch } = options;
    const name = request.Name ?? '';
    const existing = (await stillAlive(emr, options.clusterId)) ?? (shared ? (await (0,find.liveClusterIds)(emr, name))[0] : undefined);
    if (existing)
        return { id: (await (0,wait/* waitUntilReady */.bs)(emr, existing, options.launchTimeoutMinutes)).Id };
    (0,releases/* warnIfUnknown */.gZ)(request.ReleaseLabel ?? '', emr.log);
    const key = (0,hash/* fingerprint */.Rj)(owner.repository, owner.runId, owner.job, request);
    const tagged = { ...request, Tags: [...(request.Tags ?? []), ...(0,ownership/* ownershipTags */.dt)({ ...owner, key, shared })] };
    let launch;
    const track = (now) => {
        launch = now;
        onLaunch?.(now);
    };
    try {
        for (let attempt = 1;; attempt++) {
            const { id, resent } = await start(emr, tagged, { name, key }, track);
            const cluster = await (0,wait/* waitForLaunch */.IT)(emr, id, options.launchTimeoutMinutes);
            if (resent)
                await endTwins(emr, { name, key, id });
            if ((0,find.isReady)(cluster) || /^STEP_FAILURE/.test((0,find.endReason)(cluster))) {
                await awaitFirstSteps(emr, cluster, request.Steps?.length ?? 0, owner);
            }
            if ((0,find.isReady)(cluster))
                return { id, launch };
            track(undefined);
            if (attempt >= options.launchAttempts || !mayLaunchNextTime(cluster))
                throw await (0,wait/* deadClusterFailure */.d$)(emr, cluster);
            emr.log.warn(`${(0,find.whyEnded)(cluster)} Trying again.`);
        }
    }
    catch (error) {
        await (0,session.cleanUp)(emr, async (session) => {
            if (launch && (await (0,cluster_launch/* endLaunch */.X)(session, launch)).length > 0)
                track(undefined);
        });
        throw error;
    }
}
async function stillAlive(emr, id) {
    if (!id)
        return undefined;
    const cluster = await (0,find.describeCluster)(emr, id);
    if (cluster && (0,find.isAlive)(cluster))
        return id;
    emr.log.info(`Cluster ${id} is ${cluster?.Status?.State ?? 'unknown to EMR'}, so another takes its place`);
    return undefined;
}
/** Adopts the cluster of an earlier attempt at this job, or else asks for a new one. */
async function start(emr, request, launch, track) {
    const find = async () => (await (0,cluster_launch/* findLaunched */.I)(emr, launch))[0];
    const create = async () => {
        track(launch);
        try {
            return (await (0,retries/* call */.T1)(emr, 'RunJobFlow', request)).JobFlowId;
        }
        catch (error) {
            if ((0,errors/* isKind */.VF)(error, 'refused'))
                track(undefined);
            throw error;
        }
    };
    const earlier = await find();
    const started = earlier ? { id: earlier, resent: false } : await (0,retries/* createOnce */.Ur)(emr, create, find);
    track({ ...launch, id: started.id });
    emr.log.info(earlier ? `Adopted cluster ${earlier} from an earlier attempt` : `Created cluster ${started.id}`);
    return started;
}
async function endTwins(emr, launch) {
    for (const id of await (0,cluster_launch/* findLaunched */.I)(emr, launch))
        if (id !== launch.id)
            await (0,terminate/* terminate */.M)(emr, id);
}
function mayLaunchNextTime(cluster) {
    const reason = (0,find.endReason)(cluster);
    return service_remedies/* NO_CAPACITY */.ju.test(reason) || /^(INTERNAL_ERROR|INSTANCE_FAILURE)/.test(reason);
}


/***/ }),

/***/ 2648:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ findLaunched),
/* harmony export */   X: () => (/* binding */ endLaunch)
/* harmony export */ });
/* harmony import */ var _client_ownership_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90745);
/* harmony import */ var _client_retries_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79710);
/* harmony import */ var _find_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70752);
/* harmony import */ var _terminate_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64828);




async function findLaunched(emr, { name, key }) {
    const namesakes = await (0,_find_js__WEBPACK_IMPORTED_MODULE_1__.liveClusters)(emr, name);
    return namesakes.filter((cluster) => (0,_client_ownership_js__WEBPACK_IMPORTED_MODULE_3__/* .ownershipOf */ .VL)(cluster)?.key === key).map(({ Id }) => Id);
}
/** Terminates what a launch started, and gives the ids. A known id needs no other call to succeed. */
async function endLaunch(emr, launch) {
    const search = async () => {
        const found = await findLaunched(emr, launch);
        return found.length > 0 ? found : undefined;
    };
    const ids = launch.id ? [launch.id] : ((await (0,_client_retries_js__WEBPACK_IMPORTED_MODULE_0__/* .lookFor */ .xy)(emr, search)) ?? []);
    for (const id of ids)
        await (0,_terminate_js__WEBPACK_IMPORTED_MODULE_2__/* .terminate */ .M)(emr, id);
    return ids;
}


/***/ }),

/***/ 38412:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P1: () => (/* binding */ propertiesOf),
/* harmony export */   Ug: () => (/* binding */ classifications),
/* harmony export */   XJ: () => (/* binding */ SPARK_DEFAULTS)
/* harmony export */ });
/** A second attempt would only repeat a script's error, at twice the cost. */
const SPARK_DEFAULTS = { 'spark.yarn.maxAppAttempts': '1', 'spark.dynamicAllocation.enabled': 'true' };
const GLUE = {
    Classification: 'spark-hive-site',
    Properties: {
        'hive.metastore.client.factory.class': 'com.amazonaws.glue.catalog.metastore.AWSGlueDataCatalogHiveClientFactory',
    },
};
/** Losing a Spot node must not take a driver with it. */
const DRIVERS_ON_CORE_NODES = {
    Classification: 'yarn-site',
    Properties: { 'yarn.node-labels.enabled': 'true', 'yarn.node-labels.am.default-node-label-expression': 'CORE' },
};
function docker(registries) {
    const trusted = ['local', ...registries].join(',');
    const Properties = { 'docker.trusted.registries': trusted, 'docker.privileged-containers.registries': trusted };
    return { Classification: 'container-executor', Configurations: [{ Classification: 'docker', Properties }] };
}
/** The properties of one classification in a list of them. */
function propertiesOf(list, name) {
    const own = (list ?? []).filter(({ Classification }) => Classification === name);
    return Object.assign({}, ...own.map(({ Properties }) => Properties));
}
function classifications(settings, sizing, spotTasks) {
    return [
        { Classification: 'spark-defaults', Properties: { ...SPARK_DEFAULTS, ...sizing } },
        ...(settings.glueCatalog ? [GLUE] : []),
        ...(spotTasks ? [DRIVERS_ON_CORE_NODES] : []),
        ...(settings.trustedRegistries.length > 0 ? [docker(settings.trustedRegistries)] : []),
    ];
}


/***/ }),

/***/ 3526:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runOnCluster: () => (/* binding */ runOnCluster)
/* harmony export */ });
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(71144);
/* harmony import */ var _client_session_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65667);
/* harmony import */ var _job_job_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49909);
/* harmony import */ var _job_releases_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77178);
/* harmony import */ var _job_run_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19952);
/* harmony import */ var _find_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70752);
/* harmony import */ var _steps_place_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(78605);
/* harmony import */ var _wait_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(69666);








/** Graviton's types have a g after their generation. */
const GRAVITON = /^(a1|[a-z]+\d+g[a-z-]*)\./;
/** Uploads a job, and runs it on a cluster that is ready or starting. */
async function runOnCluster(emr, clusterId, job, options) {
    const cluster = await (0,_wait_js__WEBPACK_IMPORTED_MODULE_6__/* .waitUntilReady */ .bs)(emr, clusterId, options.launchTimeoutMinutes);
    const logs = (0,_find_js__WEBPACK_IMPORTED_MODULE_4__.logRoot)(cluster);
    const release = cluster.ReleaseLabel ?? _job_releases_js__WEBPACK_IMPORTED_MODULE_2__/* .DEFAULT_RELEASE */ .WW;
    if (job.requirements.size > 0)
        (0,_job_releases_js__WEBPACK_IMPORTED_MODULE_2__/* .warnIfUnknown */ .gZ)(release, emr.log);
    const staging = () => {
        if (options.stagingUri || logs)
            return emr.open(options.stagingUri ?? `${logs}/staging`);
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .UsageError */ .eb(`Cluster ${clusterId} has no log URI to upload files beside. Give staging-uri.`);
    };
    const processor = () => processorOf(emr, clusterId);
    const steps = await (0,_job_job_js__WEBPACK_IMPORTED_MODULE_1__/* .upload */ .Se)(job, { release, staging, processor }, { ...emr, env: options.env ?? {} });
    return {
        where: `cluster ${clusterId}`,
        results: await (0,_job_run_js__WEBPACK_IMPORTED_MODULE_3__/* .runSteps */ .r)((0,_steps_place_js__WEBPACK_IMPORTED_MODULE_5__/* .clusterPlace */ .k)(emr, cluster, options), steps, options, emr),
        consoleUrl: (0,_find_js__WEBPACK_IMPORTED_MODULE_4__.clusterUrl)(emr, clusterId),
        logsUrl: (id) => logs && (0,_client_session_js__WEBPACK_IMPORTED_MODULE_0__.folderUrl)(emr, `${logs}/${clusterId}/steps/${id}`),
    };
}
async function processorOf(emr, clusterId) {
    const live = (await (0,_find_js__WEBPACK_IMPORTED_MODULE_4__.listInstances)(emr, clusterId)).filter(({ Status }) => Status?.State !== 'TERMINATED');
    const types = [...new Set(live.map(({ InstanceType = '' }) => InstanceType))];
    const graviton = types.filter((type) => GRAVITON.test(type));
    if (graviton.length === 0)
        return 'x86_64';
    if (graviton.length === types.length)
        return 'aarch64';
    throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .UsageError */ .eb(`Cluster ${clusterId} mixes processors (${types.join(', ')}), and requirements are installed for one. Use one kind.`);
}


/***/ }),

/***/ 78605:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  k: () => (/* binding */ clusterPlace),
  H: () => (/* binding */ sightingOf)
});

// EXTERNAL MODULE: ./.cache/bundle/shared/hash.js
var hash = __webpack_require__(14971);
// EXTERNAL MODULE: ./.cache/bundle/emr/client/errors.js
var errors = __webpack_require__(92217);
// EXTERNAL MODULE: ./.cache/bundle/emr/client/ownership.js
var ownership = __webpack_require__(90745);
// EXTERNAL MODULE: ./.cache/bundle/emr/client/session.js + 1 modules
var session = __webpack_require__(65667);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/place.js
var place = __webpack_require__(54493);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/spark-options.js
var spark_options = __webpack_require__(56632);
// EXTERNAL MODULE: ./.cache/bundle/emr/cluster/find.js
var find = __webpack_require__(70752);
// EXTERNAL MODULE: ./.cache/bundle/emr/cluster/request/classifications.js
var classifications = __webpack_require__(38412);
// EXTERNAL MODULE: ./.cache/bundle/emr/cluster/steps/calls.js
var calls = __webpack_require__(59806);
// EXTERNAL MODULE: ./.cache/bundle/emr/cluster/steps/cancel.js
var cancel = __webpack_require__(697);
// EXTERNAL MODULE: ./.cache/bundle/emr/cluster/steps/command.js + 1 modules
var command = __webpack_require__(11788);
// EXTERNAL MODULE: ./.cache/bundle/shared/errors.js
var shared_errors = __webpack_require__(71144);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/read-log.js
var read_log = __webpack_require__(32867);
;// CONCATENATED MODULE: ./.cache/bundle/emr/cluster/steps/logs.js
// Finds a step's logs among those that EMR copies to S3, every five minutes and one by one.


const EXITED = /Command exiting with ret/;
/** A driver that is killed writes no last line, and one that never starts writes no log. */
const NO_MORE = /AM Container for \S+ exited with\s+exitCode: (?!1[0-6]\b)|final status: KILLED/;
async function readStepLogs(lake, clusterId, step) {
    if (!lake)
        throw new shared_errors/* Failure */.HR('The cluster keeps no logs: start it with a log URI.');
    const folder = `${clusterId}/steps/${step.id}`;
    const files = await lake.list(folder);
    const own = (name) => (0,read_log/* readListed */.oF)(lake, files, `${folder}/${name}`);
    const [stderr, controller] = [await own('stderr'), await own('controller')];
    const text = stderr?.text ?? '';
    const ended = EXITED.test(text) || /Step (succeeded|failed) with exitCode/.test(controller?.text ?? '');
    const base = { target: 'cluster', folder: lake.url(`${folder}/`), told: step.reason };
    const application = /\bapplication_\d+_\d+/.exec(text)?.[0];
    const isSpark = /Submitted application|Application report for/.test(text) && !/mapreduce\.Job/.test(text);
    if (!application || !isSpark || isClientMode(text)) {
        const driver = text.trim() ? stderr : await own('syslog');
        return { ...base, output: await own('stdout'), driver, submitter: controller, arrived: ended ? 'nearly' : 'partly' };
    }
    const containers = await lake.list(`${clusterId}/containers/${application}`);
    // The driver is the first container of YARN's last attempt.
    const first = containers.flatMap(({ key }) => /^.*_0*1(?=\/[^/]+$)/.exec(key)?.[0] ?? []).at(-1);
    const output = await (0,read_log/* readListed */.oF)(lake, containers, `${first}/stdout`);
    const driver = await (0,read_log/* readListed */.oF)(lake, containers, `${first}/stderr`);
    const whole = /Final app status/.test(driver?.text ?? '') || NO_MORE.test(text) || (ended && neverLaunched(text));
    return { ...base, output, driver, submitter: stderr, arrived: whole ? 'nearly' : 'partly' };
}
/** There Spark's own lines come before YARN's first report. In cluster mode, YARN may quote some of them later. */
const isClientMode = (text) => / (SparkContext|YarnClientSchedulerBackend): /.test(text.split('Application report for', 1)[0] ?? '');
const neverLaunched = (text) => /\(state: FAILED\)/.test(text) && !/state: RUNNING|AM [Cc]ontainer/.test(text);

;// CONCATENATED MODULE: ./.cache/bundle/emr/cluster/steps/place.js












function clusterPlace(emr, cluster, { owner, executionRole, followedUp }) {
    const clusterId = cluster.Id;
    const submitted = (steps) => ({ clusterId, executionRole, steps });
    let logs;
    let spot;
    return {
        nameOf: (step) => configFor(step, cluster, owner).Name ?? '',
        async earlier(names) {
            const active = await (0,calls/* listSteps */.A1)(emr, clusterId, { states: calls/* ACTIVE */.Hc });
            if (!active.some(({ Name = '' }) => names.includes(Name)))
                return [];
            const all = [...active, ...(await (0,calls/* listSteps */.A1)(emr, clusterId))];
            const newest = names.flatMap((name) => all.find(({ Name }) => Name === name) ?? []);
            return newest.filter(({ Status }) => [...calls/* ACTIVE */.Hc, 'COMPLETED'].includes(Status?.State ?? '')).map(sightingOf);
        },
        submit: (step) => (0,calls/* addStep */.ih)(emr, clusterId, configFor(step, cluster, owner), executionRole).catch((error) => {
            throw (0,errors/* isKind */.VF)(error, 'refused') ? new place/* Refusal */.P_(error.message) : error;
        }),
        look: async (ids) => (await (0,calls/* pollSteps */.$c)(emr, clusterId, ids)).map(sightingOf),
        cancel: (tickets) => (0,cancel.stopSteps)(emr, submitted(tickets), owner),
        abandon: (tickets) => (0,session.cleanUp)(emr, async (hurried) => {
            const ids = tickets.flatMap(({ id }) => id ?? []);
            await (0,cancel.interrupt)(hurried, clusterId, ids);
            if (ids.length > 0 && !followedUp)
                await (0,cancel.sweep)(hurried, submitted(tickets));
        }),
        async logs(step) {
            if (cluster.LogUri)
                logs ??= await emr.open(cluster.LogUri);
            if (step.state === 'FAILED')
                spot ??= await hasSpotNodes(emr, clusterId);
            return { ...(await readStepLogs(logs, clusterId, step)), spot };
        },
        pause: () => (0,session.pause)(emr),
        async whyGone() {
            const now = await (0,find.describeCluster)(emr, clusterId).catch(() => undefined);
            return now && !(0,find.isAlive)(now) ? (0,find.whyEnded)(now) : undefined;
        },
    };
}
function configFor(given, cluster, { repository, runId, job }) {
    const step = given.command ? given : { ...given, sparkConf: { ...settingsFor(given, cluster), ...given.sparkConf } };
    const name = (0,place/* keyedName */.wU)(step.name, (0,hash/* fingerprint */.Rj)(repository, runId, job, (0,command.stepConfig)(step)));
    const tags = [step.sparkConf?.['spark.yarn.tags'], (0,cancel.yarnTag)(name)].filter(Boolean).join(',');
    return (0,command.stepConfig)({ ...step, name, sparkConf: { ...step.sparkConf, 'spark.yarn.tags': tags } });
}
/** What a cluster of ours has in its defaults, and a maximum that allows the executors which the step asks for. */
function settingsFor({ sparkConf = {} }, cluster) {
    const ours = (0,ownership/* ownershipOf */.VL)(cluster) !== undefined;
    const defaults = (0,classifications/* propertiesOf */.P1)(cluster.Configurations, 'spark-defaults');
    const wanted = (0,spark_options/* executorsWanted */.al)(sparkConf);
    const raise = wanted > Number(defaults[spark_options/* MAX_EXECUTORS */.mM] ?? (ours && !cluster.Configurations ? 0 : wanted));
    return { ...(ours ? {} : classifications/* SPARK_DEFAULTS */.XJ), ...(raise && { [spark_options/* MAX_EXECUTORS */.mM]: `${wanted}` }) };
}
function sightingOf({ Id, Name = '', Status = {} }) {
    const { State = 'PENDING', FailureDetails = {}, StateChangeReason, Timeline = {} } = Status;
    const told = [FailureDetails.Reason, FailureDetails.Message, StateChangeReason?.Message];
    return {
        id: Id,
        name: Name,
        state: State === 'CANCEL_PENDING' ? 'RUNNING' : State,
        reason: told.filter((text) => text && !/^Unknown Error/i.test(text)).join(' '),
        createdAt: Timeline.CreationDateTime,
        startedAt: Timeline.StartDateTime,
        endedAt: Timeline.EndDateTime,
    };
}
async function hasSpotNodes(emr, clusterId) {
    const instances = await (0,find.listInstances)(emr, clusterId).catch(() => []);
    return instances.some(({ Market }) => Market === 'SPOT');
}


/***/ }),

/***/ 30476:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   clusterUsage: () => (/* binding */ clusterUsage),
/* harmony export */   describeUsage: () => (/* binding */ describeUsage)
/* harmony export */ });
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71144);
/* harmony import */ var _job_settings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88217);
/* harmony import */ var _find_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70752);



/** Dollars an hour on demand, EC2 and EMR together, without storage. */
const PRICES = { 'us-east-1 m5.xlarge': 0.24 };
/** What a cluster has used until now. Undefined if EMR will not say, which is no reason to fail a run. */
async function clusterUsage(emr, id, { since = 0, hourlyPrice } = {}) {
    let instances;
    try {
        instances = await (0,_find_js__WEBPACK_IMPORTED_MODULE_1__.listInstances)({ ...emr, patienceMs: _job_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .MINUTE */ .pY / 2 }, id);
    }
    catch (error) {
        emr.log.info(`No cost estimate. ${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`);
        return undefined;
    }
    const now = emr.clock.now();
    let [instanceHours, dollars] = [0, 0];
    for (const { InstanceType, Status } of instances) {
        const { CreationDateTime: start, EndDateTime: end } = Status?.Timeline ?? {};
        const hours = ((end?.getTime() ?? now) - Math.max(start?.getTime() ?? now, since)) / (60 * _job_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .MINUTE */ .pY);
        if (hours <= 0)
            continue;
        instanceHours += hours;
        dollars += hours * (hourlyPrice ?? PRICES[`${emr.region} ${InstanceType}`] ?? Number.NaN);
    }
    return { instanceHours, dollars: Number.isNaN(dollars) ? undefined : dollars };
}
function describeUsage({ instanceHours, dollars }) {
    const cost = dollars === undefined ? 'give hourly-price for a cost estimate' : `about $${dollars.toFixed(2)} without storage`;
    return `${instanceHours.toFixed(2)} instance-hours; ${cost}`;
}


/***/ }),

/***/ 69666:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IT: () => (/* binding */ waitForLaunch),
/* harmony export */   bs: () => (/* binding */ waitUntilReady),
/* harmony export */   d$: () => (/* binding */ deadClusterFailure)
/* harmony export */ });
/* harmony import */ var _shared_context_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34779);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(71144);
/* harmony import */ var _client_session_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65667);
/* harmony import */ var _diagnosis_wording_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(81024);
/* harmony import */ var _job_read_log_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32867);
/* harmony import */ var _job_settings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88217);
/* harmony import */ var _find_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70752);







const BOOTSTRAP_LOG_WAIT_MS = 5 * _job_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .MINUTE */ .pY;
const BOOTSTRAP_LOG_LOOKS = 20;
/** Waits until the cluster is no longer starting: it is then ready, or dead. */
async function waitForLaunch(emr, id, timeoutMinutes) {
    const deadline = emr.clock.now() + timeoutMinutes * _job_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .MINUTE */ .pY;
    let shown;
    const look = () => ({ note: shown });
    return (0,_shared_context_js__WEBPACK_IMPORTED_MODULE_0__/* .showing */ .E5)(emr.log, `Cluster ${id}`, look, async () => {
        for (;;) {
            const cluster = await (0,_find_js__WEBPACK_IMPORTED_MODULE_4__.requireCluster)(emr, id);
            const state = cluster.Status?.State;
            // A cluster that is ready at the first look was not waited for.
            if (state !== shown && (shown || !(0,_find_js__WEBPACK_IMPORTED_MODULE_4__.isReady)(cluster)))
                emr.log.info(`Cluster ${id} is ${state}`);
            shown = state;
            if ((0,_find_js__WEBPACK_IMPORTED_MODULE_4__.isReady)(cluster) || !(0,_find_js__WEBPACK_IMPORTED_MODULE_4__.isAlive)(cluster))
                return cluster;
            if (emr.clock.now() >= deadline) {
                throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .HR(`Cluster ${id} is still ${state} after ${timeoutMinutes} minutes. ` +
                    'Check its bootstrap actions and that its subnet reaches S3, or raise launch-timeout-minutes.');
            }
            await (0,_client_session_js__WEBPACK_IMPORTED_MODULE_1__.pause)(emr);
        }
    });
}
async function waitUntilReady(emr, id, timeoutMinutes) {
    const cluster = await waitForLaunch(emr, id, timeoutMinutes);
    if ((0,_find_js__WEBPACK_IMPORTED_MODULE_4__.isReady)(cluster))
        return cluster;
    throw await deadClusterFailure(emr, cluster);
}
/** Says why, and shows what a failed bootstrap action wrote. */
async function deadClusterFailure(emr, cluster) {
    const [, node, action] = /\((i-\w+)\), bootstrap action (\d+)/.exec((0,_find_js__WEBPACK_IMPORTED_MODULE_4__.endReason)(cluster)) ?? [];
    if (!node || !cluster.LogUri)
        return new _shared_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .HR((0,_find_js__WEBPACK_IMPORTED_MODULE_4__.whyEnded)(cluster));
    const folder = `${cluster.Id}/node/${node}/bootstrap-actions/${action}`;
    const text = await bootstrapOutput(emr, cluster.LogUri, folder).catch(() => '');
    if (text)
        emr.log.detail(`Bootstrap action ${action} on ${node} wrote:`, text);
    return new _shared_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .HR(`${(0,_find_js__WEBPACK_IMPORTED_MODULE_4__.whyEnded)(cluster)} Its log ${text ? 'is' : 'will be'} in ${(0,_find_js__WEBPACK_IMPORTED_MODULE_4__.logRoot)(cluster)}/${folder}/`);
}
async function bootstrapOutput(emr, logUri, folder) {
    const logs = await emr.open(logUri);
    const deadline = emr.clock.now() + Math.min(BOOTSTRAP_LOG_WAIT_MS, BOOTSTRAP_LOG_LOOKS * emr.pollMs);
    for (;;) {
        const files = await logs.list(folder);
        const written = await Promise.all(['stdout', 'stderr'].map((name) => (0,_job_read_log_js__WEBPACK_IMPORTED_MODULE_2__/* .readListed */ .oF)(logs, files, `${folder}/${name}`)));
        const text = (0,_diagnosis_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .lastLines */ .w$)(written
            .map((log) => log?.text.trim() ?? '')
            .join('\n')
            .trim());
        if (written[1] || emr.clock.now() >= deadline)
            return text;
        await (0,_client_session_js__WEBPACK_IMPORTED_MODULE_1__.pause)(emr);
    }
}


/***/ }),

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

/***/ 19142:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  emrSpark: () => (/* binding */ emrSpark)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./.cache/bundle/emr/client/ownership.js
var ownership = __webpack_require__(90745);
// EXTERNAL MODULE: ./.cache/bundle/emr/client/session.js + 1 modules
var session = __webpack_require__(65667);
// EXTERNAL MODULE: ./.cache/bundle/emr/cluster/find.js
var find = __webpack_require__(70752);
// EXTERNAL MODULE: ./.cache/bundle/emr/cluster/create.js + 1 modules
var create = __webpack_require__(28796);
// EXTERNAL MODULE: ./.cache/bundle/emr/cluster/launch.js
var cluster_launch = __webpack_require__(2648);
// EXTERNAL MODULE: ./.cache/bundle/emr/cluster/usage.js
var cluster_usage = __webpack_require__(30476);
;// CONCATENATED MODULE: ./.cache/bundle/emr/cluster/lend.js




/** Lends `use` a new cluster, and ends it afterwards, also on an error or a cancel. */
async function withCluster(emr, request, options, use) {
    const { id, launch } = await (0,create/* createCluster */.X)(emr, request, options);
    if (!launch || options.shared)
        return use(id);
    const end = async (session) => {
        await (0,cluster_launch/* endLaunch */.X)(session, launch);
        const usage = await (0,cluster_usage.clusterUsage)(session, id);
        if (usage)
            emr.log.info(`Cluster ${id} used ${(0,cluster_usage.describeUsage)(usage)}`);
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

// EXTERNAL MODULE: ./.cache/bundle/emr/cluster/run.js
var run = __webpack_require__(3526);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/job.js + 1 modules
var job_job = __webpack_require__(49909);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/results.js
var job_results = __webpack_require__(40592);
// EXTERNAL MODULE: ./.cache/bundle/emr/serverless/run.js + 6 modules
var serverless_run = __webpack_require__(69917);
// EXTERNAL MODULE: ./.cache/bundle/trips/analysis/spark/runner.js
var runner = __webpack_require__(34325);
// EXTERNAL MODULE: ./.cache/bundle/trips/analysis/spark/scripts.js
var scripts = __webpack_require__(70823);
;// CONCATENATED MODULE: ./.cache/bundle/trips/analysis/spark/on-emr.js











function emrSpark({ lake, on, conf, pollSeconds }, around) {
    const { aws, env, log } = around;
    return {
        url: (key) => lake.url(key),
        async run(steps) {
            const emr = await (0,session.connectEmr)(aws, around, pollSeconds);
            const { hash } = await (0,scripts.deployScripts)(lake);
            const job = await (0,job_job/* readJob */.cd)(steps.map((step) => ({ ...(0,scripts.deployedStep)(step, lake, hash), sparkConf: conf })), '.');
            // Inside a workflow, the reaper then knows whose work it is.
            const options = { ...runner/* LIMITS */.b, ...on, env, owner: (0,ownership/* ownerIn */.f6)(env, (0,external_node_crypto_.randomUUID)()), stagingUri: lake.url('scripts') };
            const onCluster = async (cluster) => {
                const runOn = (id) => (0,run.runOnCluster)(emr, id, job, options);
                if (typeof cluster === 'string')
                    return runOn(await (0,find.findCluster)(emr, cluster));
                return withCluster(emr, cluster.request, { ...cluster.settings, owner: options.owner }, runOn);
            };
            const { results, usage } = await ('cluster' in on
                ? onCluster(on.cluster)
                : (0,serverless_run.runOnServerless)(emr, job, { ...options, ...on }));
            if (usage)
                log.info(usage);
            return (0,runner/* failuresOf */.d)(steps, results, async (result) => [(0,job_results/* describeResult */.d)(result), result.diagnosis?.note].filter(Boolean).join(' '));
        },
    };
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
