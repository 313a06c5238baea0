export const id = 8444;
export const ids = [8444];
export const modules = {

/***/ 48444:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   explainFailure: () => (/* binding */ explainFailure)
/* harmony export */ });
/* harmony import */ var _job_aftermath_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21094);
/* harmony import */ var _job_results_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(40592);
/* harmony import */ var _job_settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88217);
/* harmony import */ var _find_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70752);
/* harmony import */ var _steps_calls_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59806);
/* harmony import */ var _steps_place_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(78605);
/* harmony import */ var _wait_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69666);







/** Nothing is submitted here. */
const NOBODY = { repository: '', runId: '', job: '' };
/** Why a cluster or a step that another scheduler started has failed. Undefined if neither has. */
async function explainFailure(emr, clusterId, stepId, logWaitMinutes) {
    const cluster = await (0,_find_js__WEBPACK_IMPORTED_MODULE_2__.requireCluster)(emr, clusterId);
    const [step] = stepId ? (await (0,_steps_calls_js__WEBPACK_IMPORTED_MODULE_3__/* .pollSteps */ .$c)(emr, clusterId, [stepId])).map(_steps_place_js__WEBPACK_IMPORTED_MODULE_4__/* .sightingOf */ .H) : [];
    if (step?.state !== 'FAILED')
        return (0,_find_js__WEBPACK_IMPORTED_MODULE_2__.isAlive)(cluster) ? undefined : (await (0,_wait_js__WEBPACK_IMPORTED_MODULE_5__/* .deadClusterFailure */ .d$)(emr, cluster)).message;
    const place = (0,_steps_place_js__WEBPACK_IMPORTED_MODULE_4__/* .clusterPlace */ .k)(emr, cluster, { owner: NOBODY });
    const diagnosis = await (0,_job_aftermath_js__WEBPACK_IMPORTED_MODULE_0__/* .whyFailed */ .KE)(step, { place, context: emr, deadline: emr.clock.now() + logWaitMinutes * _job_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .MINUTE */ .pY });
    if (diagnosis.excerpt)
        emr.log.detail(`${step.name}, from ${diagnosis.logUrl}:`, diagnosis.excerpt);
    const ended = (0,_find_js__WEBPACK_IMPORTED_MODULE_2__.isAlive)(cluster) || diagnosis.frames ? undefined : (0,_find_js__WEBPACK_IMPORTED_MODULE_2__.whyEnded)(cluster);
    return [(0,_job_results_js__WEBPACK_IMPORTED_MODULE_6__/* .describeResult */ .d)({ ...step, state: 'FAILED', diagnosis }), diagnosis.note, ended].filter(Boolean).join(' ');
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


/***/ })

};
