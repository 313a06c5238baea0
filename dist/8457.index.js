export const id = 8457;
export const ids = [8457];
export const modules = {

/***/ 28457:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main),
  post: () => (/* binding */ post)
});

// EXTERNAL MODULE: ./.cache/bundle/emr/launch.js
var emr_launch = __webpack_require__(80279);
// EXTERNAL MODULE: ./.cache/bundle/emr/settings.js
var settings = __webpack_require__(77645);
// EXTERNAL MODULE: ./.cache/bundle/emr/terminate.js
var terminate = __webpack_require__(90117);
// EXTERNAL MODULE: ./.cache/bundle/text/fields.js
var fields = __webpack_require__(94400);
// EXTERNAL MODULE: ./.cache/bundle/actions/emr/connect.js
var connect = __webpack_require__(29416);
// EXTERNAL MODULE: ./.cache/bundle/emr/config.js
var emr_config = __webpack_require__(86334);
// EXTERNAL MODULE: ./.cache/bundle/emr/create.js
var create = __webpack_require__(82844);
// EXTERNAL MODULE: ./.cache/bundle/emr/request.js + 3 modules
var emr_request = __webpack_require__(67955);
// EXTERNAL MODULE: ./.cache/bundle/actions/support/inputs.js
var support_inputs = __webpack_require__(38152);
// EXTERNAL MODULE: ./.cache/bundle/actions/support/log.js
var log = __webpack_require__(97779);
// EXTERNAL MODULE: ./.cache/bundle/actions/support/mask.js
var mask = __webpack_require__(25161);
// EXTERNAL MODULE: ./.cache/bundle/actions/support/outputs.js
var outputs = __webpack_require__(14171);
// EXTERNAL MODULE: ./.cache/bundle/actions/support/state.js
var state = __webpack_require__(82624);
// EXTERNAL MODULE: ./.cache/bundle/actions/support/summary.js
var summary = __webpack_require__(55701);
// EXTERNAL MODULE: ./.cache/bundle/actions/emr/summaries.js
var summaries = __webpack_require__(61662);
;// CONCATENATED MODULE: ./.cache/bundle/actions/emr/create.js













/** What the post step is to end. */
const launchState = (0,state/* savedState */.f)('launch');
const createInputs = {
    ...settings/* clusterFields */.io,
    clusterId: settings/* clusterId */.kL.optional(),
    keep: fields/* flag */.Jt.default(false),
    shared: fields/* flag */.Jt.default(false),
    hourlyPrice: settings/* hourlyPrice */.zv.optional(),
};
async function create_create(context) {
    const inputs = (0,support_inputs/* readInputs */.K)(createInputs);
    const config = await (0,emr_config.readClusterConfig)(inputs.config, (0,support_inputs/* workspace */.G)());
    (0,mask/* maskSecretFields */.eu)(config);
    const request = (0,emr_request.clusterRequest)(inputs, config);
    const emr = await (0,connect/* actionEmr */.f)(context);
    const options = { ...inputs, owner: (0,connect/* actionOwner */.q)(context.env), onLaunch: launchState.save };
    const { id, launch } = await (0,log/* group */.Os)(`Cluster ${inputs.name}`, () => (0,create/* createCluster */.X)(emr, request, options));
    (0,outputs/* setOutputs */.n)({ clusterId: id, created: launch !== undefined });
    if (inputs.keep || inputs.shared)
        launchState.save(undefined);
    const idleMinutes = (request.AutoTerminationPolicy?.IdleTimeout ?? 0) / 60;
    const end = inputs.keep || inputs.shared ? `after ${idleMinutes} idle minutes at the latest` : 'with this job';
    const facts = launch ? ` is ready, with ${request.ReleaseLabel}. It ends ${end}.` : ' was running already.';
    await (0,summary/* writeSummary */.Sy)((0,summary/* heading */.R_)('EMR cluster'), (0,summary/* paragraph */.FY)((0,summaries/* clusterLink */.jV)(emr, id), facts));
}

// EXTERNAL MODULE: ./node_modules/@actions/github/lib/github.js + 22 modules
var github = __webpack_require__(92413);
// EXTERNAL MODULE: ./.cache/bundle/base/errors.js
var errors = __webpack_require__(23424);
// EXTERNAL MODULE: ./.cache/bundle/emr/clusters.js
var clusters = __webpack_require__(10411);
// EXTERNAL MODULE: ./.cache/bundle/emr/ownership.js
var ownership = __webpack_require__(6711);
// EXTERNAL MODULE: ./.cache/bundle/emr/session.js + 1 modules
var session = __webpack_require__(61707);
;// CONCATENATED MODULE: ./.cache/bundle/emr/reap.js





/** Ends this repository's clusters whose run is over or that are too old. One failure does not stop the rest. */
async function reapClusters(emr, options) {
    const verdicts = [];
    for (const id of await (0,clusters/* liveClusterIds */.X8)(emr)) {
        const verdict = await reapOne(emr, id, options).catch((error) => {
            emr.signal?.throwIfAborted();
            return { id, outcome: 'failed', reason: (0,errors/* messageOf */.bD)(error) };
        });
        if (!verdict)
            continue;
        emr.log.info(`Cluster ${id}: ${verdict.outcome} (${verdict.reason})`);
        verdicts.push(verdict);
    }
    return verdicts;
}
async function reapOne(emr, id, options) {
    const cluster = await (0,clusters/* describeCluster */.K$)(emr, id);
    if (!cluster || !(0,clusters/* isAlive */._n)(cluster) || !(0,ownership/* isOwnedBy */.D0)(cluster, { repository: options.repository }))
        return undefined;
    const facts = { id, name: cluster.Name, runId: (0,ownership/* ownershipOf */.VL)(cluster)?.runId ?? '', ageHours: ageInHours(emr, cluster) };
    const [due, reason] = await judge(emr, facts, options);
    if (!due)
        return { ...facts, outcome: 'kept', reason };
    if (options.dryRun)
        return { ...facts, outcome: 'would be terminated', reason };
    await (0,terminate/* terminate */.M)(emr, id);
    return { ...facts, outcome: 'terminated', reason };
}
async function judge(emr, { runId, ageHours }, { maxAgeHours, hasEnded }) {
    if (ageHours > maxAgeHours)
        return [true, `older than ${maxAgeHours} hours`];
    try {
        return (await hasEnded(runId)) ? [true, 'its run has ended'] : [false, 'its run is still going'];
    }
    catch (error) {
        emr.log.warn(`Cannot tell whether run ${runId} has ended: ${(0,errors/* messageOf */.bD)(error)}`);
        return [false, 'the state of its run is unknown'];
    }
}
function ageInHours({ clock }, { Status }) {
    return (clock.now() - (Status?.Timeline?.CreationDateTime?.getTime() ?? clock.now())) / (60 * session.MINUTE);
}

;// CONCATENATED MODULE: ./.cache/bundle/actions/emr/reap.js











const reapInputs = {
    maxAgeHours: (0,fields/* decimal */._)(0.01, 24 * 35).default(12),
    dryRun: fields/* flag */.Jt.default(false),
    githubToken: (0,fields/* text */.Qq)('a token that may read workflow runs'),
};
async function reap(context) {
    const { githubToken, ...inputs } = (0,support_inputs/* readInputs */.K)(reapInputs);
    (0,mask/* mask */.dK)(githubToken);
    const { repository } = (0,connect/* actionOwner */.q)(context.env);
    const emr = await (0,connect/* actionEmr */.f)(context);
    const hasEnded = (runId) => runHasEnded(githubToken, repository, runId);
    const verdicts = await (0,log/* group */.Os)('Clusters', () => reapClusters(emr, { ...inputs, repository, hasEnded }));
    (0,outputs/* setOutputs */.n)({ terminated: verdicts.filter(({ outcome }) => outcome === 'terminated').map(({ id }) => id) });
    await (0,summary/* writeSummary */.Sy)(...(0,summaries/* reapSummary */.Vz)(emr, verdicts));
    const failed = verdicts.find(({ outcome }) => outcome === 'failed');
    if (failed)
        throw new errors/* Failure */.HR(failed.reason);
}
/** A 404 proves nothing, as GitHub also answers so to a token that may not see the run. */
async function runHasEnded(token, repository, runId) {
    const [owner = '', repo = ''] = repository.split('/');
    const request = { signal: AbortSignal.timeout(30_000) };
    const { data } = await (0,github/* getOctokit */.Q)(token).rest.actions.getWorkflowRun({ owner, repo, run_id: Number(runId), request });
    return data.status === 'completed';
}

;// CONCATENATED MODULE: ./.cache/bundle/actions/emr-cluster.js











const priceInput = { hourlyPrice: settings/* hourlyPrice */.zv.optional() };
async function main(context) {
    const { operation } = (0,support_inputs/* readInputs */.K)({ operation: (0,fields/* oneOf */.yL)('create', 'terminate', 'reap').default('create') });
    await { create: create_create, terminate: emr_cluster_terminate, reap: reap }[operation](context);
}
async function emr_cluster_terminate(context) {
    const inputs = (0,support_inputs/* readInputs */.K)({
        ...priceInput,
        clusterId: settings/* clusterId */.kL.optional(),
        name: settings/* clusterName */.SL.optional(),
        force: fields/* flag */.Jt.default(false),
    });
    // An id alone means that cluster alone: another job of the run may be using the default name too.
    const name = inputs.clusterId ? inputs.name : settings/* clusterFields */.io.name.parse(inputs.name);
    const emr = await (0,connect/* actionEmr */.f)(context);
    const terminated = await (0,terminate/* terminateClusters */.B)(emr, { ...inputs, name, owner: (0,connect/* actionOwner */.q)(context.env) });
    (0,outputs/* setOutputs */.n)({ terminated });
    await (0,summary/* writeSummary */.Sy)(...(await (0,summaries/* endedSummary */.r1)(emr, terminated, inputs.hourlyPrice)));
}
async function post(context) {
    const launch = launchState.load();
    if (!launch)
        return;
    const emr = await (0,connect/* actionEmr */.f)(context);
    const ended = await (0,emr_launch/* endLaunch */.X)(emr, launch);
    await (0,summary/* writeSummary */.Sy)(...(await (0,summaries/* endedSummary */.r1)(emr, ended, (0,support_inputs/* readInputs */.K)(priceInput).hourlyPrice)));
}


/***/ }),

/***/ 86334:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readClusterConfig: () => (/* binding */ readClusterConfig)
/* harmony export */ });
/* harmony import */ var _aws_sdk_client_emr__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17563);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23424);
/* harmony import */ var _text_config_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75927);
/* harmony import */ var _text_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94400);
/* harmony import */ var _text_keys_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72909);
// Checks a user's RunJobFlow fields against the SDK's own description of that request. The SDK itself would drop a
// mistyped key in silence.





const [LIST, MAP, STRUCTURE] = [1, 2, 3];
const [LIST_BIT, MAP_BIT] = [64, 128];
const SCALARS = [
    ['text', _text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .asText */ .e1],
    ['a number, with no thousands separator', _text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .asNumber */ .i],
    ['true or false', _text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .asFlag */ .v0],
];
const CHOICES = {
    ActionOnFailure: _aws_sdk_client_emr__WEBPACK_IMPORTED_MODULE_3__/* .ActionOnFailure */ .__s,
    InstanceFleetType: _aws_sdk_client_emr__WEBPACK_IMPORTED_MODULE_3__/* .InstanceFleetType */ .ylA,
    InstanceRole: _aws_sdk_client_emr__WEBPACK_IMPORTED_MODULE_3__/* .InstanceRoleType */ .Qsd,
    Market: _aws_sdk_client_emr__WEBPACK_IMPORTED_MODULE_3__/* .MarketType */ .hM4,
    ScaleDownBehavior: _aws_sdk_client_emr__WEBPACK_IMPORTED_MODULE_3__/* .ScaleDownBehavior */ .T_V,
    TimeoutAction: _aws_sdk_client_emr__WEBPACK_IMPORTED_MODULE_3__/* .SpotProvisioningTimeoutAction */ .TPX,
    UnitType: _aws_sdk_client_emr__WEBPACK_IMPORTED_MODULE_3__/* .ComputeLimitsUnitType */ .Cg9,
};
/** Reads the setting `config`: JSON or YAML, in place or in a file below `folder`. */
async function readClusterConfig(textOrPath, folder) {
    if (textOrPath === undefined)
        return {};
    const given = (await (0,_text_config_js__WEBPACK_IMPORTED_MODULE_0__/* .readConfig */ .X)(textOrPath, 'config', folder)) ?? {};
    return structure(given, _aws_sdk_client_emr__WEBPACK_IMPORTED_MODULE_3__/* .RunJobFlowInput$ */ .HfG, 'config', false);
}
function conform(value, schema, path) {
    if (typeof schema === 'function')
        return conform(value, schema(), path);
    if (typeof schema === 'number') {
        if (schema & MAP_BIT)
            return map(value, schema - MAP_BIT, path);
        return schema & LIST_BIT ? items(value, schema - LIST_BIT, path) : scalar(value, schema, path);
    }
    if (schema[0] === STRUCTURE)
        return structure(value, schema, path, true);
    if (schema[0] === LIST)
        return items(value, schema[4], path);
    return schema[0] === MAP ? map(value, schema[5], path) : scalar(value, schema[4], path);
}
function structure(value, schema, path, whole) {
    const [names, members, required = 0] = schema.slice(4);
    const given = Object.entries((0,_text_keys_js__WEBPACK_IMPORTED_MODULE_2__/* .withKnownKeys */ .S)(value, names, path)).filter(([, item]) => item !== null);
    const missing = names.slice(0, required).find((name) => !given.some(([key]) => key === name));
    if (whole && missing)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${path} has no ${missing}. Add it.`);
    const member = (key, item) => CHOICES[key]
        ? choice(item, Object.values(CHOICES[key]), `${path}.${key}`)
        : conform(item, members[names.indexOf(key)], `${path}.${key}`);
    return Object.fromEntries(given.map(([key, item]) => [key, member(key, item)]));
}
function items(value, member, path) {
    if (!Array.isArray(value))
        throw wrong(path, value, 'a list');
    return value.map((item, index) => conform(item, member, `${path}[${index}]`));
}
function map(value, member, path) {
    if (!(0,_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .isMapping */ .pi)(value))
        throw wrong(path, value, 'a mapping');
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, conform(item, member, `${path}.${key}`)]));
}
function scalar(value, kind, path) {
    const [wanted, read] = SCALARS[kind] ?? ['text', _text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .asText */ .e1];
    const result = read(value);
    if (result === undefined)
        throw wrong(path, value, wanted);
    return result;
}
function choice(value, choices, path) {
    const result = (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .sameName */ .q)((0,_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .asText */ .e1)(value) ?? '', choices);
    if (!result)
        throw wrong(path, value, `one of ${choices.join(', ')}`);
    return result;
}
function wrong(path, value, wanted) {
    // A list or a mapping may hold a password, so it is not shown.
    const found = typeof value === 'object' && value ? `a ${Array.isArray(value) ? 'list' : 'mapping'}` : (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(value);
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${path} is ${value === null ? 'empty' : found}. Give ${wanted}.`);
}


/***/ }),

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

/***/ 67955:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  clusterRequest: () => (/* binding */ clusterRequest)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.cache/bundle/aws/s3-url.js
var s3_url = __webpack_require__(95853);
// EXTERNAL MODULE: ./.cache/bundle/base/errors.js
var errors = __webpack_require__(23424);
// EXTERNAL MODULE: ./.cache/bundle/emr/classifications.js
var classifications = __webpack_require__(13227);
;// CONCATENATED MODULE: ./.cache/bundle/emr/instances.js

/** EMR's shortest wait for Spot capacity. */
const SPOT_WAIT_MINUTES = 5;
/** Instance groups, unless the settings need what only fleets have: a fallback from Spot, or a choice of subnets. */
function nodes(settings) {
    const { instanceType, primaryInstanceType = instanceType, coreCount, spotTaskCount, subnetId } = settings;
    if (coreCount === 0 && spotTaskCount > 0) {
        throw new errors/* UsageError */.eb('spot-task-count needs core nodes. Give a core-count of 1 or more.');
    }
    const onDemand = [
        { role: 'MASTER', type: primaryInstanceType, count: 1 },
        { role: 'CORE', type: instanceType, count: coreCount },
    ].filter(({ count }) => count > 0);
    if (spotTaskCount === 0 && subnetId.length <= 1) {
        return {
            InstanceGroups: onDemand.map(({ role, type, count }) => ({
                InstanceRole: role,
                InstanceType: type,
                InstanceCount: count,
                Market: 'ON_DEMAND',
            })),
        };
    }
    const fleets = onDemand.map(({ role, type, count }) => ({
        InstanceFleetType: role,
        InstanceTypeConfigs: [{ InstanceType: type }],
        TargetOnDemandCapacity: count,
    }));
    return { InstanceFleets: [...fleets, ...(spotTaskCount > 0 ? [spotFleet(instanceType, spotTaskCount)] : [])] };
}
function spotFleet(InstanceType, count) {
    return {
        InstanceFleetType: 'TASK',
        InstanceTypeConfigs: [{ InstanceType }],
        TargetSpotCapacity: count,
        LaunchSpecifications: {
            SpotSpecification: {
                AllocationStrategy: 'price-capacity-optimized',
                TimeoutDurationMinutes: SPOT_WAIT_MINUTES,
                TimeoutAction: 'SWITCH_TO_ON_DEMAND',
            },
        },
    };
}
function network({ subnetId, securityGroups, keyPair }, fleets) {
    if (!fleets && subnetId.length > 1) {
        throw new errors/* UsageError */.eb('Several subnets need instance fleets. Give one subnet-id, or InstanceFleets in config.');
    }
    const groups = securityGroups.length > 0 ? securityGroups : undefined;
    return {
        ...(subnetId.length > 1 ? { Ec2SubnetIds: subnetId } : { Ec2SubnetId: subnetId[0] }),
        AdditionalMasterSecurityGroups: groups,
        AdditionalSlaveSecurityGroups: groups,
        Ec2KeyName: keyPair,
    };
}
/** Growth goes to task nodes, which hold no data, and to Spot if the cluster has Spot nodes. */
function managedScaling(settings, fleets) {
    const { maxNodes, coreCount, spotTaskCount } = settings;
    if (maxNodes === undefined)
        return undefined;
    if (coreCount === 0 || maxNodes < coreCount + spotTaskCount) {
        throw new errors/* UsageError */.eb(`max-nodes is ${maxNodes}. Give at least core-count plus spot-task-count, with a core-count of 1 or more.`);
    }
    return {
        ComputeLimits: {
            UnitType: fleets ? 'InstanceFleetUnits' : 'Instances',
            MinimumCapacityUnits: coreCount,
            MaximumCapacityUnits: maxNodes,
            MaximumCoreCapacityUnits: coreCount,
            MaximumOnDemandCapacityUnits: spotTaskCount > 0 ? coreCount : maxNodes,
        },
    };
}

// EXTERNAL MODULE: ./.cache/bundle/text/fields.js
var fields = __webpack_require__(94400);
;// CONCATENATED MODULE: ./.cache/bundle/emr/merge.js

/** Lists whose items are merged by this field. Any other list is replaced whole. */
const MERGED_BY = {
    Applications: 'Name',
    BootstrapActions: 'Name',
    Configurations: 'Classification',
    Tags: 'Key',
};
/** A RunJobFlow request, or a part of one, with `over` laid on top. */
function merged(base, over, field = '') {
    if ((0,fields/* isMapping */.pi)(base) && (0,fields/* isMapping */.pi)(over)) {
        const changes = Object.entries(over).map(([key, value]) => [key, merged(base[key], value, key)]);
        return { ...base, ...Object.fromEntries(changes) };
    }
    const id = MERGED_BY[field];
    if (!id || !Array.isArray(base) || !Array.isArray(over))
        return (over ?? base);
    const byId = new Map(base.map((item) => [item[id], item]));
    for (const item of over)
        byId.set(item[id], merged(byId.get(item[id]), item));
    return [...byId.values()];
}

// EXTERNAL MODULE: ./.cache/bundle/emr/ownership.js
var ownership = __webpack_require__(6711);
;// CONCATENATED MODULE: ./.cache/bundle/emr/sizing.js
const EXECUTOR_CORES = 2;
/** A container is this much larger than its heap on EMR. */
const OVERHEAD = 1.1875;
/** EMR gives YARN a little more than this share of a node's memory. */
const YARN_SHARE = 0.7;
const MIB_PER_CORE = { c: 2048, r: 8192 };
/**
 * Spark settings that leave each of the concurrent steps its share of the cluster. By default the first application
 * takes all of it, and the second is "running" while it waits. Empty if the nodes' size cannot be told from their type.
 */
function executorSizing(request) {
    const all = nodesOf(request.Instances ?? {});
    const core = all.find(({ role }) => role === 'CORE') ?? all[0];
    const [, family = '', multiple] = /^([a-z])[^.]*\.(\d*)xlarge$/.exec(core?.type ?? '') ?? [];
    if (!core || !family)
        return {};
    const steps = request.StepConcurrencyLevel ?? 1;
    const cores = 4 * Number(multiple || 1);
    const yarnMib = cores * (MIB_PER_CORE[family] ?? 4096) * YARN_SHARE;
    const driverMib = yarnMib < 8192 ? 1024 : 2048;
    const perNode = cores / EXECUTOR_CORES;
    const room = yarnMib - Math.ceil(steps / Math.max(core.count, 1)) * driverMib * OVERHEAD;
    const workers = all.filter(({ role }) => role !== 'MASTER').reduce((sum, { count }) => sum + count, 0);
    const mostWorkers = request.ManagedScalingPolicy?.ComputeLimits?.MaximumCapacityUnits ?? Math.max(workers, 1);
    return {
        'spark.driver.memory': `${driverMib}m`,
        'spark.executor.cores': `${EXECUTOR_CORES}`,
        'spark.executor.memory': `${Math.max(Math.floor(room / perNode / OVERHEAD), 1024)}m`,
        'spark.dynamicAllocation.maxExecutors': `${Math.max(Math.floor((mostWorkers * perNode) / steps), 1)}`,
    };
}
function nodesOf({ InstanceGroups = [], InstanceFleets = [], ...plain }) {
    return [
        ...InstanceGroups.map((group) => ({
            role: group.InstanceRole,
            type: group.InstanceType,
            count: group.InstanceCount ?? 0,
        })),
        ...InstanceFleets.map(({ InstanceTypeConfigs: [first] = [], ...fleet }) => ({
            role: fleet.InstanceFleetType,
            type: first?.InstanceType,
            count: ((fleet.TargetOnDemandCapacity ?? 0) + (fleet.TargetSpotCapacity ?? 0)) / (first?.WeightedCapacity || 1),
        })),
        ...(plain.InstanceCount ? [{ role: 'CORE', type: plain.SlaveInstanceType, count: plain.InstanceCount - 1 }] : []),
    ];
}

;// CONCATENATED MODULE: ./.cache/bundle/emr/request.js








/** EMR allows 50, and ownership takes up to five. */
const MAX_TAGS = 45;
/** The RunJobFlow request for these settings, with `config` laid over them. It has no ownership tags yet. */
function clusterRequest(settings, config = {}) {
    const { Configurations, ...rest } = config;
    const request = merged(baseRequest(settings, config), rest);
    request.Configurations = merged((0,classifications/* classifications */.U)(settings, executorSizing(request)), Configurations, 'Configurations');
    refuseUnsafe(request, settings.name);
    checkTags(request.Tags ?? []);
    return request;
}
function baseRequest(settings, { Instances: own = {} }) {
    const layout = own.InstanceGroups || own.InstanceFleets || own.InstanceCount ? own : nodes(settings);
    const fleets = layout.InstanceFleets !== undefined;
    const tags = { 'for-use-with-amazon-emr-managed-policies': 'true', ...settings.tags };
    return {
        Name: settings.name,
        ReleaseLabel: settings.release,
        LogUri: settings.logUri && `${settings.logUri}/`,
        Applications: settings.applications.map((Name) => ({ Name })),
        Instances: {
            ...layout,
            ...network(own.Ec2SubnetId || own.Ec2SubnetIds ? { ...settings, subnetId: [] } : settings, fleets),
            KeepJobFlowAliveWhenNoSteps: true,
            TerminationProtected: false,
        },
        ManagedScalingPolicy: managedScaling(settings, fleets),
        AutoTerminationPolicy: { IdleTimeout: settings.idleTimeoutMinutes * 60 },
        StepConcurrencyLevel: settings.stepConcurrency,
        ServiceRole: settings.serviceRole,
        JobFlowRole: settings.instanceProfile,
        BootstrapActions: settings.bootstrapActions.map(([Path = '', ...Args], index) => ({
            Name: `${index + 1} ${external_node_path_.posix.basename(Path)}`,
            ScriptBootstrapAction: { Path, Args },
        })),
        Tags: Object.entries(tags).map(([Key, Value]) => ({ Key, Value })),
    };
}
/** What would leave a cluster running, lose track of it, or hide why a step failed. */
function refuseUnsafe({ Name, LogUri, Instances = {}, ...request }, name) {
    const idle = request.AutoTerminationPolicy?.IdleTimeout ?? 0;
    const steps = request.StepConcurrencyLevel ?? 1;
    const faults = [
        [!LogUri, 'log-uri is missing or empty. Give an s3://bucket/prefix URL: without logs no failure can be explained.'],
        [!(0,s3_url/* parseS3Url */.F)(LogUri ?? ''), `config.LogUri is ${(0,errors/* quoted */.TL)(LogUri)}. Give an s3://bucket/prefix URL.`],
        [Name !== name, 'config sets Name, by which the cluster is found again. Give it as name instead.'],
        [Instances.TerminationProtected, 'config sets TerminationProtected, so nothing could end the cluster. Remove it.'],
        [
            !Instances.KeepJobFlowAliveWhenNoSteps,
            'config turns KeepJobFlowAliveWhenNoSteps off, so the cluster would end before its first step. Remove it.',
        ],
        [idle < 60 || idle > 604_800, `config.AutoTerminationPolicy.IdleTimeout is ${idle}. Give 60 to 604800 seconds.`],
        [!Number.isInteger(steps) || steps < 1 || steps > 256, `config.StepConcurrencyLevel is ${steps}. Give 1 to 256.`],
        [Instances.InstanceGroups && Instances.InstanceFleets, 'config has InstanceGroups and InstanceFleets. Keep one.'],
    ];
    const fault = faults.find(([found]) => found);
    if (fault)
        throw new errors/* UsageError */.eb(fault[1]);
}
function checkTags(tags) {
    if (tags.length > MAX_TAGS)
        throw new errors/* UsageError */.eb(`There are ${tags.length} tags. Give at most ${MAX_TAGS}.`);
    for (const { Key = '', Value = '' } of tags) {
        if (Key.startsWith('aws:') || Key.startsWith(ownership/* TAG_PREFIX */.C_)) {
            throw new errors/* UsageError */.eb(`The tag ${(0,errors/* quoted */.TL)(Key)} has a reserved prefix. Give it another key.`);
        }
        if (!Key || Key.length > 128 || Value.length > 256 || `${Key}${Value}`.search(ownership/* NOT_IN_A_TAG */.PC) >= 0) {
            throw new errors/* UsageError */.eb(`The tag ${(0,errors/* quoted */.TL)(`${Key}=${Value}`)} is not one that EMR takes. ` +
                'Use letters, digits, spaces and _ . : / = + - @, up to 128 in the key and 256 in the value.');
        }
    }
}


/***/ })

};
