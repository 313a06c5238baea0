export const id = 4144;
export const ids = [4144];
export const modules = {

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

/***/ 49909:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  cd: () => (/* binding */ readJob),
  Se: () => (/* binding */ upload),
  yc: () => (/* binding */ withPackages)
});

// EXTERNAL MODULE: ./.cache/bundle/emr/job/local-files.js
var local_files = __webpack_require__(14959);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/packages/requirements.js
var packages_requirements = __webpack_require__(2108);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.cache/bundle/shared/context.js + 1 modules
var context = __webpack_require__(34779);
// EXTERNAL MODULE: ./.cache/bundle/shared/errors.js
var errors = __webpack_require__(71144);
// EXTERNAL MODULE: ./.cache/bundle/shared/hash.js
var hash = __webpack_require__(14971);
// EXTERNAL MODULE: ./.cache/bundle/shared/scratch.js
var scratch = __webpack_require__(64409);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/releases.js
var releases = __webpack_require__(77178);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/spark-options.js
var spark_options = __webpack_require__(56632);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/packages/install.js
var install = __webpack_require__(93805);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/packages/uv.js
var uv = __webpack_require__(14115);
;// CONCATENATED MODULE: ./.cache/bundle/emr/job/packages/ship.js
// A step's requirements as an archive on S3, with the wheels for EMR's Python and processor, whatever this machine has.










/** Part of each archive's hash: raise it when archives come to be made otherwise. */
const FORMAT = 1;
const FILE_TIME = new Date('2000-01-01T00:00:00Z');
/** The version of the Python that will run a step, which is the release's own unless the step chose another. */
function pythonOf(step, release) {
    const chosen = (0,spark_options/* chosenPython */.$V)(step);
    const version = /python(3\.\d+)$/.exec(chosen ?? '')?.[1];
    if (version || (!chosen && !step.dockerImage))
        return version ?? (0,releases/* releaseOf */.l7)(release).python;
    throw new errors/* UsageError */.eb(`${(0,spark_options/* stepLabel */.vO)(step)} has requirements, and a Python of unknown version. ` +
        'Name it in spark-conf, as in spark.pyspark.python=/usr/bin/python3.11.');
}
/** Builds and uploads the archive, unless one of the same requirements is there already. */
async function shipPackages(step, requirements, { release, processor, staging }, machine) {
    const python = pythonOf(step, release);
    const platform = `${processor}-${(0,releases/* releaseOf */.l7)(release).manylinux}`;
    const key = `packages/${(0,hash/* fingerprint */.Rj)(FORMAT, requirements.hash, python, platform)}/packages.tar.gz`;
    if (await staging.stat(key))
        machine.log.info(`${requirements.given} is unchanged: using ${staging.url(key)}`);
    else {
        const wheels = ['--python-version', python, '--python-platform', platform, '--only-binary', ':all:'];
        const how = {
            options: ['--python', (0,uv/* systemPython */.cu)(machine.env), ...wheels],
            purpose: `Python ${python} on ${processor} Linux`,
        };
        await (0,scratch/* withScratch */.h)(async (folder) => {
            await (0,context/* doing */.Yp)(machine.log, 'packages', 'installing', () => (0,install/* installPackages */.R)(requirements, folder, how, machine));
            await (0,context/* doing */.Yp)(machine.log, 'packages', 'uploading', () => staging.writeFile(key, (file) => pack(folder, file)));
        });
        machine.log.info(`Uploaded the packages to ${staging.url(key)}`);
    }
    return { location: staging.url(key), python };
}
/** The same files always make the same bytes. */
async function pack(cwd, file) {
    const names = (await (0,promises_.readdir)(cwd, { recursive: true })).sort();
    for (const name of names)
        await (0,promises_.chmod)((0,external_node_path_.join)(cwd, name), (await (0,promises_.stat)((0,external_node_path_.join)(cwd, name))).mode & 0o100 ? 0o755 : 0o644);
    await (0,promises_.chmod)(cwd, 0o755);
    const { create } = await __webpack_require__.e(/* import() */ 8697).then(__webpack_require__.bind(__webpack_require__, 98697));
    await create({ cwd, file, gzip: true, portable: true, mtime: FILE_TIME, noDirRecurse: true }, ['.', ...names]);
}

// EXTERNAL MODULE: ./.cache/bundle/emr/job/stage.js
var stage = __webpack_require__(80692);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/step-list.js
var step_list = __webpack_require__(67355);
;// CONCATENATED MODULE: ./.cache/bundle/emr/job/job.js





/** Does every check that needs no place, so that a mistake costs nothing. Paths start from `folder`. */
async function readJob(steps, folder) {
    (0,step_list/* checkSteps */.wO)(steps);
    const requirements = new Map();
    for (const { requirements: given } of steps)
        if (given)
            requirements.set(given, await (0,packages_requirements/* readRequirements */.F)(given, folder));
    return { steps, files: await (0,local_files/* readLocalFiles */.zY)(steps, folder), requirements };
}
/** The steps, each with what `install` makes of its requirements. */
async function withPackages({ steps, requirements }, install) {
    const done = [];
    for (const step of steps) {
        const own = requirements.get(step.requirements ?? '');
        done.push(own ? { ...step, packages: await install(step, own) } : step);
    }
    return done;
}
/** Puts the job's files and packages on S3, and gives its steps with their URLs. Nothing is asked for unless needed. */
async function upload(job, to, machine) {
    if (job.files.size + job.requirements.size === 0)
        return job.steps;
    const staging = await to.staging();
    const { release } = to;
    const shipped = new Map();
    const steps = await withPackages(job, async (step, requirements) => {
        const key = `${requirements.hash} ${pythonOf(step, release)}`;
        if (!shipped.has(key)) {
            const destination = { release, processor: await to.processor(), staging };
            shipped.set(key, await shipPackages(step, requirements, destination, machine));
        }
        return shipped.get(key);
    });
    return (0,stage/* stageFiles */.I)(steps, job.files, staging, machine.log);
}


/***/ }),

/***/ 93805:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ installPackages)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71144);
/* harmony import */ var _shared_scratch_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64409);
/* harmony import */ var _uv_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14115);





/** A copy of these would hide Spark's own. */
const SPARKS_OWN = 'pyspark\npy4j\n';
const NO_WHEEL = [
    /Wheels are required for `([^`]+)`/,
    /Distribution `([\w.-]+)[^`]*` can't be installed/,
    /([\w.-]+)(?:[=<>!~]\S*)? ha(?:s|ve) no (?:usable )?wheels/,
    /Building source distributions for `?([\w.-]+)/,
];
/** Installs requirements into `folder`. `options` tell uv for which Python, and `purpose` tells the user. */
async function installPackages({ given, path, folder: cwd }, folder, { options, purpose }, machine) {
    machine.log.info(`Installing ${given} for ${purpose}`);
    await (0,_shared_scratch_js__WEBPACK_IMPORTED_MODULE_2__/* .withScratch */ .h)(async (scratch) => {
        const excludes = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(scratch, 'excludes.txt');
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.writeFile)(excludes, SPARKS_OWN);
        const args = ['pip', 'install', '--target', folder, '--link-mode', 'copy', '--excludes', excludes, '-r', path];
        await (0,_uv_js__WEBPACK_IMPORTED_MODULE_3__.uv)([...args, ...options], machine, cwd).catch((error) => {
            machine.signal?.throwIfAborted();
            if (error instanceof _shared_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR)
                throw error;
            machine.log.detail(`uv could not install ${given}:`, error.message);
            throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(whyNot(error.message.replace(/[\s│]+/g, ' '), given, purpose));
        });
    });
    await dropTracesOfThisMachine(folder);
}
function whyNot(complaint, given, purpose) {
    const name = NO_WHEEL.map((pattern) => pattern.exec(complaint)?.[1]).find(Boolean);
    if (name) {
        return `${name} has no wheel for ${purpose}. In ${given}, choose a version that has one, or name a wheel that you built.`;
    }
    const reason = (/Because (.*?)(?:, we can conclude|$)/.exec(complaint) ?? /error: (.*?)(?: cause:|\. |$)/.exec(complaint))?.[1] ??
        complaint;
    return `${given} cannot be installed for ${purpose}: ${reason.slice(0, 300)}. Correct it there.`;
}
/** The scripts in bin/ name this machine's Python, and so do their checksums. */
async function dropTracesOfThisMachine(folder) {
    for (const name of ['bin', '.lock'])
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.rm)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), { recursive: true, force: true });
    for (const info of (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readdir)(folder)).filter((name) => name.endsWith('.dist-info'))) {
        for (const name of ['direct_url.json', 'uv_cache.json'])
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.rm)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, info, name), { force: true });
        const record = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, info, 'RECORD');
        const lines = (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readFile)(record, 'utf8')).split('\n');
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.writeFile)(record, lines.filter((line) => !/^(\.\.\/)*bin\/|\/(direct_url|uv_cache)\.json,/.test(line)).join('\n'));
    }
}


/***/ }),

/***/ 2108:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ readRequirements)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71144);
/* harmony import */ var _shared_hash_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14971);
/* harmony import */ var _shared_text_decode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18505);





const INCLUDE = /^(?:-[rc]|--requirement|--constraint)[\s=]*(\S+)/;
const LOCAL = /^(?:[\w.[\],-]+\s*@\s*)?(?:file:(?:\/\/)?)?(\.{1,2}(?=$|[/[\s])[^\s;[]*|\/[^\s;[]+|[^\s:]+\.whl)/;
async function readRequirements(given, folder) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, given);
    const seen = new Set();
    const read = (file) => (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readFile)(file).catch(() => {
        const what = file === path ? `requirements ${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(given)}` : `${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(file)}, which ${given} names,`;
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${what} is not a file. Correct the path, or check the repository out first.`);
    });
    async function contents(file) {
        if (seen.has(file))
            return [];
        seen.add(file);
        const text = (0,_shared_text_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g)(await read(file), given);
        const parts = [text];
        for (const line of text.split('\n').map((line) => line.replace(/(^|\s)#.*/, '').trim())) {
            const [included, local] = [INCLUDE.exec(line)?.[1], LOCAL.exec(line)?.[1]];
            if (included)
                parts.push(...(included.includes('://') ? [] : await contents((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(file), included))));
            else if (local?.endsWith('.whl'))
                parts.push((0,_shared_hash_js__WEBPACK_IMPORTED_MODULE_2__/* .sha256 */ .sc)(await read((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, local))));
            else if (local || /^(-e|--editable)\b/.test(line)) {
                throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${given} names source code, in ${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(line)}. Give that folder in py-files, or a wheel of it.`);
            }
        }
        return parts;
    }
    return { given, path, folder, hash: (0,_shared_hash_js__WEBPACK_IMPORTED_MODULE_2__/* .fingerprint */ .Rj)(await contents(path)) };
}


/***/ }),

/***/ 14115:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NB: () => (/* binding */ toolFolder),
/* harmony export */   cd: () => (/* binding */ runToEnd),
/* harmony export */   cu: () => (/* binding */ systemPython),
/* harmony export */   uv: () => (/* binding */ uv)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(71144);
/* harmony import */ var _shared_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53016);
/* harmony import */ var _shared_hash_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14971);
/* harmony import */ var _shared_package_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(89797);
/* harmony import */ var _shared_user_cache_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(58451);








/** A folder that is filled once: in the runner's tool cache if there is one, and else in the user's cache. */
function toolFolder(name, machine, fill) {
    const { env } = machine;
    return (0,_shared_user_cache_js__WEBPACK_IMPORTED_MODULE_6__/* .cached */ .P)(name, { XDG_CACHE_HOME: env.RUNNER_TOOL_CACHE || env.XDG_CACHE_HOME }, machine, fill);
}
function systemPython(env) {
    const python = (0,_shared_files_js__WEBPACK_IMPORTED_MODULE_3__/* .which */ .K7)('python3', env) ?? (0,_shared_files_js__WEBPACK_IMPORTED_MODULE_3__/* .which */ .K7)('python', env);
    if (python)
        return python;
    throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .Failure */ .HR('There is no python3 on PATH. Install Python 3 with pip, as actions/setup-python does.');
}
/** Runs uv, which is installed on first use, pinned and checked against its checksums, apart from the user's Python. */
async function uv(args, machine, cwd) {
    const { env } = machine;
    const pin = (0,_shared_package_files_js__WEBPACK_IMPORTED_MODULE_5__/* .packageFile */ .n)('assets', 'uv.txt');
    const folder = await toolFolder(`uv-${(0,_shared_hash_js__WEBPACK_IMPORTED_MODULE_4__/* .fingerprint */ .Rj)((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(pin, 'utf8'))}`, machine, async (target) => {
        const install = ['-m', 'pip', 'install', '--require-hashes', '--only-binary=:all:', '--upgrade', '--target', target];
        const alone = { ...env, PIP_USER: '0', PIP_REQUIRE_VIRTUALENV: '0' };
        await runToEnd(systemPython(env), [...install, '-r', pin], { ...machine, env: alone }).catch((error) => {
            machine.signal?.throwIfAborted();
            machine.log.detail('pip could not get uv:', error.message);
            throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .Failure */ .HR('pip could not get uv, which installs packages. Check that python3 has pip and reaches an index.');
        });
    });
    const program = ['uv', 'uv.exe'].map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'bin', name)).find(node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync) ?? 'uv';
    // uv reads none of pip's settings, and a runner may have these for a mirror.
    const settings = {
        UV_DEFAULT_INDEX: env.UV_INDEX_URL ? undefined : env.PIP_INDEX_URL,
        UV_EXTRA_INDEX_URL: env.PIP_EXTRA_INDEX_URL,
        SSL_CERT_FILE: env.PIP_CERT,
        ...env,
        UV_PYTHON_DOWNLOADS: 'never',
        NO_COLOR: '1',
    };
    return runToEnd(program, args, { ...machine, env: settings }, cwd);
}
/** Gives the program's output. If it fails, the error's message is what it complained of. */
function runToEnd(program, args, { env, signal }, cwd) {
    return new Promise((resolve, reject) => {
        (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFile)(program, args, { env, cwd, signal, maxBuffer: 1 << 28 }, (error, stdout, stderr) => error ? reject(new Error(stderr.trim() || error.message)) : resolve(stdout));
    });
}


/***/ }),

/***/ 19952:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  r: () => (/* binding */ runSteps)
});

// EXTERNAL MODULE: ./.cache/bundle/emr/diagnosis/diagnose.js + 3 modules
var diagnose = __webpack_require__(1503);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/aftermath.js
var aftermath = __webpack_require__(21094);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/place.js
var place = __webpack_require__(54493);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/settings.js
var settings = __webpack_require__(88217);
;// CONCATENATED MODULE: ./.cache/bundle/emr/job/scheduler.js



const isActive = ({ sent, outcome }) => Boolean(sent) && !outcome;
const pastDeadline = (minutes) => (0,diagnose/* stated */.Eo)(`It was still running after ${minutes} minutes`, 'Give it more resources, or raise run-timeout-minutes.');
/** Takes steps to their end, in the order of their needs and priorities. No place knows either. */
class Scheduler {
    place;
    options;
    context;
    all;
    constructor(place, steps, options, context) {
        this.place = place;
        this.options = options;
        this.context = context;
        this.all = steps.map((step) => ({ step, ticket: { name: place.nameOf(step) }, since: 0 }));
    }
    /** `afterLook` is given the steps that were active before each look. */
    async run(afterLook) {
        const end = this.context.log.progress?.('Spark', () => this.standing());
        try {
            await this.attach();
            await this.submitReady();
            for (let active = this.active(); active.length > 0; active = this.active()) {
                await this.place.pause();
                await this.look(active, afterLook);
                await this.enforceDeadlines();
                await this.submitReady();
            }
            return this.all;
        }
        catch (error) {
            await this.place.abandon(this.tickets());
            throw error;
        }
        finally {
            end?.();
        }
    }
    standing() {
        const states = this.active().map(({ step, seen }) => `${step.name} is ${seen?.state ?? 'PENDING'}`);
        const done = this.all.filter(({ outcome }) => outcome).length;
        return { done, total: this.all.length > 1 ? this.all.length : undefined, unit: 'steps', note: states.join(', ') };
    }
    /** If an earlier attempt left steps going, carries on from there, and repeats none that it completed. */
    async attach() {
        for (const seen of await this.place.earlier(this.all.map(({ ticket }) => ticket.name))) {
            const progress = this.all.find(({ ticket }) => ticket.name === seen.name);
            if (!progress)
                continue;
            progress.since = this.context.clock.now();
            this.observe(progress, seen);
            this.context.log.info(`${progress.step.name}: attached to ${seen.id}, which is ${seen.state}`);
            this.report();
        }
    }
    async submitReady() {
        for (let progress = this.next(); progress; progress = this.next()) {
            progress.sent = true;
            this.report();
            try {
                progress.ticket.id = await this.place.submit(progress.step);
                progress.since = this.context.clock.now();
                this.announce(progress, `submitted as ${progress.ticket.id}`);
                this.report();
            }
            catch (error) {
                if (!(error instanceof place/* Refusal */.P_))
                    throw error;
                this.end(progress, 'REFUSED', { ...(0,diagnose/* stated */.Eo)(error.message), note: error.message });
            }
        }
    }
    next() {
        if (this.active().length >= this.options.maxParallel)
            return undefined;
        const completed = this.all.filter(({ outcome }) => outcome === 'COMPLETED').map(({ step }) => step.name);
        return this.all
            .filter(({ sent, step }) => !sent && (step.needs ?? []).every((need) => completed.includes(need)))
            .sort((a, b) => (b.step.priority ?? 0) - (a.step.priority ?? 0))[0];
    }
    async look(active, afterLook) {
        const sightings = await this.place.look(active.flatMap(({ ticket }) => ticket.id ?? []));
        const changed = sightings.flatMap((seen) => {
            const progress = active.find(({ ticket }) => ticket.id === seen.id);
            return progress && this.observe(progress, seen) ? progress : [];
        });
        const ended = changed.filter(({ outcome }) => outcome);
        if (ended.length > 0)
            this.report();
        // A step's output belongs between its start and its end.
        for (const progress of changed.filter(isActive))
            this.announce(progress, progress.seen?.state ?? '');
        await afterLook(active);
        for (const progress of ended)
            this.announce(progress, progress.seen?.state ?? '');
    }
    /** Takes in what the place says of the step, and tells whether its state changed. */
    observe(progress, seen) {
        const changed = seen.state !== (progress.seen?.state ?? 'PENDING');
        Object.assign(progress, { sent: true, seen, ticket: { ...progress.ticket, id: seen.id } });
        if (changed)
            progress.since = this.context.clock.now();
        if ((0,place/* isOver */.PU)(seen))
            progress.outcome = seen.state;
        return changed;
    }
    async enforceDeadlines() {
        const lookedAt = this.context.clock.now();
        for (const progress of this.active()) {
            const queued = (progress.seen?.state ?? 'PENDING') === 'PENDING';
            const { queueTimeoutMinutes, runTimeoutMinutes } = this.options;
            const limit = queued ? queueTimeoutMinutes : (progress.step.runTimeoutMinutes ?? runTimeoutMinutes);
            if (lookedAt - progress.since < limit * settings/* MINUTE */.pY)
                continue;
            this.context.log.info(`${progress.step.name}: past its deadline`);
            await this.place.cancel([progress.ticket]);
            const stillQueued = (0,diagnose/* stated */.Eo)(`It was still queued after ${limit} minutes`, 'Free some capacity, or raise queue-timeout-minutes.');
            this.end(progress, 'TIMED_OUT', queued ? stillQueued : pastDeadline(limit));
        }
    }
    end(progress, outcome, diagnosis) {
        Object.assign(progress, { outcome, diagnosis, since: this.context.clock.now() });
        this.announce(progress, outcome);
        this.report();
    }
    announce(progress, news) {
        if (this.options.announce)
            this.options.announce(progress);
        else
            this.context.log.info(`${progress.step.name}: ${news}`);
    }
    active() {
        return this.all.filter(isActive);
    }
    tickets() {
        return this.active().map(({ ticket }) => ({ ...ticket }));
    }
    report() {
        this.options.onActive?.(this.tickets());
    }
}

// EXTERNAL MODULE: ./.cache/bundle/emr/job/step-list.js
var step_list = __webpack_require__(67355);
;// CONCATENATED MODULE: ./.cache/bundle/emr/job/run.js





/**
 * Runs steps whose files are where the place can read them, and gives a result for each, in their order. A step that
 * fails stops only those that need it, and is no error here: see `requireCompleted`. On a cancel or an error, the steps
 * are cancelled.
 */
async function runSteps(place, steps, options, context) {
    (0,step_list/* checkSteps */.wO)(steps);
    const follow = async (looked) => {
        for (const { step, seen } of looked) {
            // Output that cannot be read now is no reason to stop the step.
            const text = seen && seen.state !== 'PENDING' && (await place.newOutput?.(seen.id).catch(() => ''));
            if (text)
                context.log.detail(`${step.name} printed:`, text.replace(/^\tat .*\)\n/gm, ''));
        }
    };
    const all = await new Scheduler(place, steps, options, context).run(follow);
    // Only now, so that waiting for one step's logs holds up no other step.
    const gone = all.some(({ outcome }) => outcome !== 'COMPLETED') ? await place.whyGone?.() : undefined;
    for (const progress of all) {
        const { step, seen, outcome, since } = progress;
        const wait = { place, context, deadline: since + options.logWaitMinutes * settings/* MINUTE */.pY };
        if (outcome === 'COMPLETED') {
            if (options.showOutput && seen)
                await (0,aftermath/* showOutput */.Jy)(step.name, seen, wait);
            continue;
        }
        let found = explain(progress, all, options);
        if (outcome === 'FAILED' && seen)
            found = await (0,aftermath/* whyFailed */.KE)(seen, wait);
        if (outcome === 'TIMED_OUT' && seen && seen.state !== 'PENDING')
            found = { ...found, ...(await (0,aftermath/* lastWords */.aN)(seen, wait)) };
        const lostWithIt = gone && outcome && outcome !== 'TIMED_OUT' && !found.frames;
        if (lostWithIt)
            found = { ...(outcome === 'FAILED' ? found : (0,diagnose/* stated */.Eo)(gone)), note: gone };
        const shownLive = place.newOutput && found.frames && found.logUrl?.includes('stdout');
        if (found.excerpt && !shownLive)
            context.log.detail(`${step.name}, from ${found.logUrl}:`, found.excerpt);
        progress.diagnosis = found;
    }
    return all.map(resultOf);
}
/** What can be said without the logs. */
function explain({ step, seen, outcome, diagnosis }, all, options) {
    if (diagnosis)
        return diagnosis;
    if (outcome === 'TIMED_OUT')
        return pastDeadline(step.runTimeoutMinutes ?? options.runTimeoutMinutes);
    if (outcome)
        return (0,diagnose/* stated */.Eo)(seen?.reason || 'Something outside this run stopped it');
    const unmet = all.filter((other) => step.needs?.includes(other.step.name) && other.outcome !== 'COMPLETED');
    return (0,diagnose/* stated */.Eo)(`It needs ${unmet.map((other) => other.step.name).join(' and ')}`);
}
function resultOf({ step, ticket, seen, outcome = 'SKIPPED', diagnosis, since }) {
    const { createdAt, startedAt, endedAt = new Date(since) } = seen ?? {};
    const seconds = (from, to) => from && to && Math.max(Math.round((to.getTime() - from.getTime()) / 1000), 0);
    return {
        name: step.name,
        id: ticket.id,
        state: outcome,
        queuedSeconds: seconds(createdAt, startedAt ?? endedAt),
        runSeconds: seconds(startedAt, endedAt),
        diagnosis,
    };
}


/***/ }),

/***/ 80692:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ stageFiles),
/* harmony export */   b: () => (/* binding */ UNSAFE_IN_A_NAME)
/* harmony export */ });
/* harmony import */ var _shared_context_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34779);
/* harmony import */ var _shared_hash_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14971);
/* harmony import */ var _local_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14959);



/** Spark reads these names as URIs in a list with commas, and YARN puts them into a shell's command unquoted. */
const UNSAFE_IN_A_NAME = /[^\p{L}\p{N}_.+=@~-]/gu;
/** The job opens its files by name, so those keep all that they can. */
const UNSAFE_WHEN_QUOTED = /[\s,#?%*:[\]{}<>$`"\\]/g;
const safe = (name) => name.replace(UNSAFE_IN_A_NAME, '_');
/** Stores each file under its content hash, where no later run can change it, and gives the steps with those URLs. */
async function stageFiles(steps, files, staging, log) {
    const stored = new Set();
    const store = async (path, name) => {
        const file = files.get(path);
        if (!file)
            return name ? `${path}#${name}` : path;
        const key = `${(0,_shared_hash_js__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .sc)(file.body).slice(0, 16)}/${name ?? safe(file.name)}`;
        if (!stored.has(key)) {
            await (0,_shared_context_js__WEBPACK_IMPORTED_MODULE_0__/* .doing */ .Yp)(log, path, 'uploading', () => staging.write(key, file.body));
            log.info(`Uploaded ${path} to ${staging.url(key)}`);
            stored.add(key);
        }
        return staging.url(key);
    };
    // Only YARN renames a file, so it is stored under the name that it is to have.
    const storeFile = (given) => {
        const [path, alias] = (0,_local_files_js__WEBPACK_IMPORTED_MODULE_2__/* .splitAlias */ .f7)(given);
        const own = files.get(path)?.name;
        const name = alias ?? own?.replace(UNSAFE_WHEN_QUOTED, '_');
        if (!alias && name !== own)
            log.warn(`The job finds ${given} as ${name}, as Spark cannot take every character in a name.`);
        return store(path, name);
    };
    const storeArchive = async (given) => {
        const [path, alias = files.get(given)?.folder] = (0,_local_files_js__WEBPACK_IMPORTED_MODULE_2__/* .splitAlias */ .f7)(given);
        return (await store(path)) + (alias ? `#${safe(alias)}` : '');
    };
    const staged = [];
    for (const step of steps) {
        staged.push({
            ...step,
            script: step.script && (await store(step.script)),
            pyFiles: await inTurn(step.pyFiles, store),
            jars: await inTurn(step.jars, store),
            files: await inTurn(step.files, storeFile),
            archives: await inTurn(step.archives, storeArchive),
        });
    }
    return staged;
}
async function inTurn(paths, store) {
    const urls = [];
    for (const path of paths ?? [])
        urls.push(await store(path));
    return paths && urls;
}


/***/ }),

/***/ 35249:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ed: () => (/* binding */ requireS3),
/* harmony export */   fc: () => (/* binding */ lakeAt),
/* harmony export */   gq: () => (/* binding */ openLake),
/* harmony export */   s8: () => (/* binding */ isOnS3),
/* harmony export */   sL: () => (/* binding */ isOnBranch)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73136);
/* harmony import */ var _aws_s3_url_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46031);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71144);
/* harmony import */ var _folder_lake_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29357);





const BRANCH = /^(git\+|branch:)/i;
/** Opens the lake that a user names: a folder, an `s3://` prefix or a git branch. Wrap what writes to it in `saving`. */
async function lakeAt(location, access) {
    if (!BRANCH.test(location))
        return openLake(location, access.aws);
    const [{ parseBranch }, { GitLake }] = await Promise.all([__webpack_require__.e(/* import() */ 8090).then(__webpack_require__.bind(__webpack_require__, 8090)), __webpack_require__.e(/* import() */ 4314).then(__webpack_require__.bind(__webpack_require__, 4314))]);
    const { env, token } = access;
    return GitLake.open(parseBranch(location, env, token || env.GITHUB_TOKEN || env.GH_TOKEN), access);
}
/** Opens a folder or an `s3://` prefix, which other programs can read too. */
async function openLake(location, aws) {
    if (BRANCH.test(location)) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb('lake is a git branch, which this cannot work on. Give a folder or an s3://bucket/prefix URL.');
    }
    const s3 = (0,_aws_s3_url_js__WEBPACK_IMPORTED_MODULE_4__/* .parseS3Url */ .F)(location);
    if (s3) {
        // Loaded on demand, as the SDK takes longer to load than a run with nothing to do takes.
        const [{ s3Client }, { S3Lake }] = await Promise.all([Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(3878), __webpack_require__.e(3711), __webpack_require__.e(1815)]).then(__webpack_require__.bind(__webpack_require__, 21815)), Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(3711), __webpack_require__.e(2302)]).then(__webpack_require__.bind(__webpack_require__, 32302))]);
        return new S3Lake(await s3Client(aws), s3);
    }
    const folder = location.startsWith('file:///') ? (0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(location) : location;
    if (!folder || /^\w{2,}:\/|^git@[^/]+:/.test(folder) || !couldBeFolder(folder)) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`lake ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(location.replace(/\/\/.*@/s, '//'))} is not a folder or an s3://bucket/prefix URL. Give one of those, or git+URL#BRANCH.`);
    }
    return new _folder_lake_js__WEBPACK_IMPORTED_MODULE_2__/* .FolderLake */ .s(folder);
}
function couldBeFolder(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory();
    }
    catch (error) {
        return (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) !== 'ENOTDIR';
    }
}
const isOnS3 = (lake) => lake.url().startsWith('s3://');
const isOnBranch = (lake) => lake.save !== undefined;
function requireS3(lake) {
    if (!isOnS3(lake))
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`The lake ${lake.url()} is a ${isOnBranch(lake) ? 'git branch' : 'folder'}, which EMR cannot read. Give an s3://bucket/prefix URL.`);
}


/***/ }),

/***/ 58451:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ cached)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _context_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34779);
/* harmony import */ var _storage_claim_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14365);
/* harmony import */ var _storage_folder_lake_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(29357);






/** A folder in the user's cache that `fill` fills once, however many runs ask at the same time. */
async function cached(name, env, context, fill) {
    const cache = new _storage_folder_lake_js__WEBPACK_IMPORTED_MODULE_5__/* .FolderLake */ .s((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(env.XDG_CACHE_HOME || (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), '.cache'), 'tlc-actions'));
    const done = `${name}/.done`;
    if (await cache.stat(done))
        return cache.url(name);
    await (0,_storage_claim_js__WEBPACK_IMPORTED_MODULE_4__/* .withClaim */ .d)(cache, name, context, async () => {
        if (await cache.stat(done))
            return;
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.mkdir)(cache.url(name), { recursive: true });
        await (0,_context_js__WEBPACK_IMPORTED_MODULE_3__/* .doing */ .Yp)(context.log, name.replace(/-[\da-f]{16}$/, ''), 'installing', () => fill(cache.url(name)));
        await cache.write(done, '');
    });
    return cache.url(name);
}


/***/ })

};
