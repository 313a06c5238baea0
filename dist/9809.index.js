export const id = 9809;
export const ids = [9809];
export const modules = {

/***/ 42673:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main),
  post: () => (/* binding */ post)
});

// EXTERNAL MODULE: ./.cache/bundle/emr/cluster/launch.js
var cluster_launch = __webpack_require__(2648);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/secrets.js
var job_secrets = __webpack_require__(49863);
// EXTERNAL MODULE: ./.cache/bundle/shared/text/fields.js
var fields = __webpack_require__(39506);
// EXTERNAL MODULE: ./.cache/bundle/actions/emr/connect.js
var connect = __webpack_require__(29416);
// EXTERNAL MODULE: ./.cache/bundle/emr/cluster/create.js + 1 modules
var create = __webpack_require__(28796);
// EXTERNAL MODULE: ./.cache/bundle/emr/cluster/request/build.js + 2 modules
var build = __webpack_require__(11947);
// EXTERNAL MODULE: ./.cache/bundle/emr/cluster/request/config.js
var config = __webpack_require__(21259);
// EXTERNAL MODULE: ./.cache/bundle/emr/cluster/settings.js
var settings = __webpack_require__(97070);
// EXTERNAL MODULE: ./.cache/bundle/actions/support/inputs.js
var support_inputs = __webpack_require__(38152);
// EXTERNAL MODULE: ./.cache/bundle/actions/support/log.js
var log = __webpack_require__(97779);
// EXTERNAL MODULE: ./.cache/bundle/actions/support/outputs.js
var outputs = __webpack_require__(14171);
// EXTERNAL MODULE: ./.cache/bundle/actions/support/state.js
var state = __webpack_require__(82624);
// EXTERNAL MODULE: ./.cache/bundle/actions/support/summary.js
var summary = __webpack_require__(55701);
// EXTERNAL MODULE: ./.cache/bundle/emr/client/session.js + 1 modules
var session = __webpack_require__(65667);
// EXTERNAL MODULE: ./.cache/bundle/emr/cluster/find.js
var find = __webpack_require__(70752);
// EXTERNAL MODULE: ./.cache/bundle/emr/cluster/usage.js
var cluster_usage = __webpack_require__(30476);
;// CONCATENATED MODULE: ./.cache/bundle/actions/emr/summaries.js




const clusterLink = (emr, id) => (0,summary/* link */.nf)(id, (0,find.clusterUrl)(emr, id));
async function endedSummary(emr, ids, hourlyPrice) {
    const blocks = [];
    for (const id of ids) {
        const usage = await (0,cluster_usage.clusterUsage)(emr, id, { hourlyPrice });
        blocks.push((0,summary/* paragraph */.FY)('Terminated ', clusterLink(emr, id), usage && ` after ${(0,cluster_usage.describeUsage)(usage)}`, '.'));
    }
    return [(0,summary/* heading */.R_)('EMR cluster'), ...(ids.length > 0 ? blocks : [(0,summary/* paragraph */.FY)('There was no cluster to terminate.')])];
}
function reapSummary(emr, verdicts) {
    const rows = verdicts.map(({ id, applicationId, name, runId, ageHours, outcome, reason }) => [
        applicationId ? (0,summary/* link */.nf)(id, (0,session.consoleUrl)(emr, `serverless/applications/${applicationId}`)) : clusterLink(emr, id),
        name,
        runId,
        ageHours?.toFixed(1),
        outcome,
        reason,
    ]);
    return [
        (0,summary/* heading */.R_)('EMR clusters and Serverless runs of this repository'),
        rows.length > 0 ? (0,summary/* table */.tp)(['id', 'name', 'run', 'hours', 'outcome', 'why'], rows) : (0,summary/* paragraph */.FY)('None is running.'),
    ];
}

// EXTERNAL MODULE: ./.cache/bundle/actions/emr/typed-inputs.js
var typed_inputs = __webpack_require__(72938);
;// CONCATENATED MODULE: ./.cache/bundle/actions/emr/create.js














/** What the post step is to end. */
const launchState = (0,state/* savedState */.f)('launch');
const createInputs = {
    ...settings/* clusterFields */.io,
    clusterId: settings/* clusterId */.kL.optional(),
    keep: fields/* flag */.Jt.default(false),
    shared: fields/* flag */.Jt.default(false),
    dryRun: fields/* flag */.Jt.default(false),
    hourlyPrice: settings/* hourlyPrice */.zv.optional(),
};
async function create_create(context) {
    const inputs = (0,support_inputs/* readInputs */.K)(createInputs);
    const secrets = [];
    const note = (found) => {
        (0,typed_inputs/* hide */.jD)(found);
        secrets.push(...found);
    };
    const request = (0,build.clusterRequest)(inputs, await (0,config.readClusterConfig)(inputs.config, { folder: (0,support_inputs/* workspace */.G)(), env: context.env, hide: note }));
    if (inputs.dryRun)
        return showRequest(inputs, [...secrets, ...(0,job_secrets/* secretsIn */.VY)(request)], context);
    const emr = await (0,connect/* rememberedEmr */.pS)(context);
    const options = { ...inputs, owner: (0,connect/* actionOwner */.q9)(context.env), onLaunch: launchState.save };
    const { id, launch } = await (0,log/* group */.Os)(`Cluster ${inputs.name}`, () => (0,create/* createCluster */.X)(emr, request, options));
    (0,outputs/* setOutputs */.n)({ clusterId: id, created: launch !== undefined });
    if (inputs.keep || inputs.shared)
        launchState.save(undefined);
    const idleMinutes = (request.AutoTerminationPolicy?.IdleTimeout ?? 0) / 60;
    const end = inputs.keep || inputs.shared ? `after ${idleMinutes} idle minutes at the latest` : 'with this job';
    const facts = launch ? ` is ready, with ${request.ReleaseLabel}. It ends ${end}.` : ' was running already.';
    await (0,summary/* writeSummary */.Sy)((0,summary/* heading */.R_)('EMR cluster'), (0,summary/* paragraph */.FY)(clusterLink(emr, id), facts));
}
/** Without the secret settings, which have been checked all the same. */
async function showRequest(inputs, secrets, { log, env }) {
    const request = (0,build.clusterRequest)(inputs, await (0,config.readClusterConfig)(inputs.config, { folder: (0,support_inputs/* workspace */.G)() }));
    const text = (0,job_secrets/* withoutSecrets */.cT)(JSON.stringify(request, null, 2), secrets);
    const title = `A dry run: nothing is launched. The request${env[job_secrets/* SECRET_CONFIG */.of]?.trim() ? `, less ${job_secrets/* SECRET_CONFIG */.of},` : ''} would be:`;
    log.detail(title, text);
    (0,outputs/* setOutputs */.n)({ clusterId: '', created: false });
    await (0,summary/* writeSummary */.Sy)((0,summary/* heading */.R_)('EMR cluster'), (0,summary/* paragraph */.FY)(title), (0,summary/* codeBlock */.DV)(text));
}

// EXTERNAL MODULE: ./node_modules/@actions/github/lib/github.js + 22 modules
var github = __webpack_require__(92413);
// EXTERNAL MODULE: ./.cache/bundle/emr/client/ownership.js
var ownership = __webpack_require__(90745);
// EXTERNAL MODULE: ./.cache/bundle/shared/errors.js
var errors = __webpack_require__(71144);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/settings.js
var job_settings = __webpack_require__(88217);
;// CONCATENATED MODULE: ./.cache/bundle/emr/client/reaping.js
// When the reaper ends something that a workflow run left behind.


/** Ends what `find` finds, if its run is over or it is too old. A failure is a verdict too, so that the rest is seen to. */
async function reapOne(emr, id, find, options) {
    try {
        const leftover = await find();
        if (!leftover)
            return [];
        const { end, createdAt, ...facts } = leftover;
        const ageHours = (emr.clock.now() - (createdAt?.getTime() ?? emr.clock.now())) / (60 * job_settings/* MINUTE */.pY);
        const [due, reason] = await judge(emr, { runId: facts.runId, ageHours }, options);
        if (due && !options.dryRun)
            await end();
        const outcome = due ? (options.dryRun ? 'would be terminated' : 'terminated') : 'kept';
        emr.log.info(`${id}: ${outcome} (${reason})`);
        return [{ ...facts, ageHours, outcome, reason }];
    }
    catch (error) {
        emr.signal?.throwIfAborted();
        emr.log.info(`${id}: failed (${(0,errors/* messageOf */.bD)(error)})`);
        return [{ id, outcome: 'failed', reason: (0,errors/* messageOf */.bD)(error) }];
    }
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

// EXTERNAL MODULE: ./.cache/bundle/emr/cluster/terminate.js
var terminate = __webpack_require__(64828);
;// CONCATENATED MODULE: ./.cache/bundle/emr/cluster/reap.js




/** Ends this repository's clusters whose run is over or that are too old. */
async function reapClusters(emr, options) {
    const verdicts = [];
    for (const id of await (0,find.liveClusterIds)(emr)) {
        verdicts.push(...(await reapOne(emr, id, () => ownCluster(emr, id, options.repository), options)));
    }
    return verdicts;
}
async function ownCluster(emr, id, repository) {
    const cluster = await (0,find.describeCluster)(emr, id);
    if (!cluster || !(0,find.isAlive)(cluster) || !(0,ownership/* isOwnedBy */.D0)(cluster, { repository }))
        return undefined;
    return {
        id,
        name: cluster.Name,
        runId: (0,ownership/* ownershipOf */.VL)(cluster)?.runId ?? '',
        createdAt: cluster.Status?.Timeline?.CreationDateTime,
        end: () => (0,terminate/* terminate */.M)(emr, id),
    };
}

// EXTERNAL MODULE: ./.cache/bundle/emr/client/errors.js
var client_errors = __webpack_require__(92217);
// EXTERNAL MODULE: ./.cache/bundle/emr/client/retries.js
var retries = __webpack_require__(79710);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/place.js
var place = __webpack_require__(54493);
// EXTERNAL MODULE: ./.cache/bundle/emr/serverless/runs.js
var serverless_runs = __webpack_require__(53443);
;// CONCATENATED MODULE: ./.cache/bundle/emr/serverless/reap.js








/** What a role may not see is another repository's. */
const unlessDenied = (error) => {
    if (!(0,client_errors/* isDenied */.GZ)(error))
        throw error;
};
/** Cancels this repository's runs whose workflow run is over or that are too old, on whichever application they are. */
async function reapRuns(emr, options) {
    const verdicts = [];
    for (const applicationId of await busyApplications(emr)) {
        const runs = (await (0,serverless_runs.listRuns)(emr, applicationId, serverless_runs.GOING).catch(unlessDenied)) ?? [];
        for (const { id = '' } of runs.filter(({ name = '' }) => (0,place/* keyIn */.xB)(name))) {
            verdicts.push(...(await reapOne(emr, id, () => ownRun(emr, applicationId, id, options.repository), options)));
        }
    }
    return verdicts;
}
/** A role from before Serverless may not list applications, and some regions have no such service. */
async function busyApplications(emr) {
    const ids = [];
    try {
        const hasty = { ...emr, patienceMs: Math.min(8 * emr.pollMs, 2 * job_settings/* MINUTE */.pY) };
        for await (const { applications = [] } of (0,retries/* pages */.Bd)(hasty, 'ListApplications', {})) {
            ids.push(...applications.flatMap(({ id = '', state }) => (state === 'TERMINATED' ? [] : id)));
        }
    }
    catch (error) {
        emr.signal?.throwIfAborted();
        emr.log[(0,client_errors/* isDenied */.GZ)(error) ? 'info' : 'warn'](`Serverless runs are not looked for. ${(0,errors/* messageOf */.bD)(error)}`);
    }
    return ids;
}
async function ownRun(emr, applicationId, id, repository) {
    const run = await (0,serverless_runs.getRun)(emr, applicationId, id).catch(unlessDenied);
    const tags = (0,ownership/* tagList */.Tw)(run?.tags);
    if (!run || (0,serverless_runs.hasEnded)(run) || !(0,ownership/* isOwnedBy */.D0)(tags, { repository }))
        return undefined;
    const { name, createdAt } = run;
    return {
        id,
        applicationId,
        name,
        createdAt,
        runId: (0,ownership/* ownershipOf */.VL)(tags)?.runId ?? '',
        end: () => (0,serverless_runs.cancelRun)(emr, applicationId, id),
    };
}

// EXTERNAL MODULE: ./.cache/bundle/actions/support/mask.js
var mask = __webpack_require__(25161);
;// CONCATENATED MODULE: ./.cache/bundle/actions/emr/reap.js












const reapInputs = {
    maxAgeHours: (0,fields/* decimal */._)(0.01, 24 * 35).default(12),
    dryRun: fields/* flag */.Jt.default(false),
    githubToken: (0,fields/* text */.Qq)('a token that may read workflow runs'),
};
async function reap(context) {
    const { githubToken, ...inputs } = (0,support_inputs/* readInputs */.K)(reapInputs);
    (0,mask/* mask */.d)(githubToken);
    const { repository } = (0,connect/* actionOwner */.q9)(context.env);
    const emr = await (0,connect/* actionEmr */.fL)(context);
    const hasEnded = (runId) => runHasEnded(githubToken, repository, runId);
    const options = { ...inputs, repository, hasEnded };
    const clusters = await (0,log/* group */.Os)('Clusters', () => reapClusters(emr, options));
    const runs = await (0,log/* group */.Os)('Serverless runs', () => reapRuns(emr, options));
    const ended = (verdicts) => verdicts.filter(({ outcome }) => outcome === 'terminated').map(({ id }) => id);
    (0,outputs/* setOutputs */.n)({ terminated: ended(clusters), cancelled: ended(runs) });
    const verdicts = [...clusters, ...runs];
    await (0,summary/* writeSummary */.Sy)(...reapSummary(emr, verdicts));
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

;// CONCATENATED MODULE: ./.cache/bundle/actions/emr/terminate.js








const terminateInputs = {
    clusterId: settings/* clusterId */.kL.optional(),
    name: settings/* clusterName */.SL.optional(),
    force: fields/* flag */.Jt.default(false),
    dryRun: fields/* flag */.Jt.default(false),
    hourlyPrice: settings/* hourlyPrice */.zv.optional(),
};
async function terminate_terminate(context) {
    const inputs = (0,support_inputs/* readInputs */.K)(terminateInputs);
    // An id alone means that cluster alone: another job of the run may be using the default name too.
    const name = inputs.clusterId ? inputs.name : settings/* clusterFields */.io.name.parse(inputs.name);
    const emr = await (0,connect/* actionEmr */.fL)(context);
    const ids = await (0,terminate/* terminateClusters */.B)(emr, { ...inputs, name, owner: (0,connect/* actionOwner */.q9)(context.env) });
    (0,outputs/* setOutputs */.n)({ terminated: inputs.dryRun ? [] : ids });
    if (!inputs.dryRun)
        return (0,summary/* writeSummary */.Sy)(...(await endedSummary(emr, ids, inputs.hourlyPrice)));
    const verdict = `A dry run: it would terminate ${ids.join(', ') || 'no cluster'}.`;
    context.log.info(verdict);
    await (0,summary/* writeSummary */.Sy)((0,summary/* heading */.R_)('EMR cluster'), (0,summary/* paragraph */.FY)(verdict));
}

;// CONCATENATED MODULE: ./.cache/bundle/actions/emr-cluster.js











const INPUTS = { create: createInputs, terminate: terminateInputs, reap: reapInputs };
async function main(context) {
    (0,typed_inputs/* hide */.jD)((0,job_secrets/* secretsIn */.VY)(['config', 'bootstrapActions'].map(typed_inputs/* typedInput */.dC)));
    const { operation } = (0,support_inputs/* readInputs */.K)({ operation: (0,fields/* oneOf */.yL)('create', 'terminate', 'reap').default('create') });
    // The runner fills in the token whatever the operation.
    const { githubToken: _, ...all } = { ...terminateInputs, ...reapInputs, ...createInputs };
    (0,typed_inputs/* warnOfUnused */.Mw)(all, INPUTS[operation], operation, context.log);
    await { create: create_create, terminate: terminate_terminate, reap: reap }[operation](context);
}
async function post(context) {
    const launch = launchState.load();
    if (!launch)
        return;
    const { hourlyPrice } = (0,support_inputs/* readInputs */.K)({ hourlyPrice: createInputs.hourlyPrice });
    await (0,connect/* asMainStep */._J)(context, async (emr) => {
        await (0,summary/* writeSummary */.Sy)(...(await endedSummary(emr, await (0,cluster_launch/* endLaunch */.X)(emr, launch), hourlyPrice)));
    });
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

/***/ 11947:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  clusterRequest: () => (/* binding */ clusterRequest)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.cache/bundle/shared/aws/s3-url.js
var s3_url = __webpack_require__(46031);
// EXTERNAL MODULE: ./.cache/bundle/shared/errors.js
var errors = __webpack_require__(71144);
// EXTERNAL MODULE: ./.cache/bundle/emr/client/ownership.js
var ownership = __webpack_require__(90745);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/releases.js
var releases = __webpack_require__(77178);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/spark-options.js
var spark_options = __webpack_require__(56632);
// EXTERNAL MODULE: ./.cache/bundle/emr/cluster/request/classifications.js
var classifications = __webpack_require__(38412);
// EXTERNAL MODULE: ./.cache/bundle/emr/cluster/request/merge.js
var merge = __webpack_require__(80317);
;// CONCATENATED MODULE: ./.cache/bundle/emr/cluster/request/nodes.js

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
/** The nodes of a request, in whichever of its three forms it has them. */
function nodesOf({ InstanceGroups = [], InstanceFleets = [], ...plain }) {
    const groups = InstanceGroups.map(({ InstanceRole, InstanceType = '', InstanceCount = 0, Market }) => ({
        role: InstanceRole,
        types: [InstanceType],
        count: InstanceCount,
        spot: Market === 'SPOT',
    }));
    const fleets = InstanceFleets.map(({ InstanceTypeConfigs: configs = [], TargetSpotCapacity = 0, ...fleet }) => ({
        role: fleet.InstanceFleetType,
        types: configs.map(({ InstanceType = '' }) => InstanceType),
        count: ((fleet.TargetOnDemandCapacity ?? 0) + TargetSpotCapacity) /
            Math.min(...configs.map(({ WeightedCapacity }) => WeightedCapacity || 1)),
        spot: TargetSpotCapacity > 0,
    }));
    const { InstanceCount = 0, MasterInstanceType = '', SlaveInstanceType = '' } = plain;
    const counted = [
        { role: 'MASTER', types: [MasterInstanceType], count: 1, spot: false },
        { role: 'CORE', types: [SlaveInstanceType], count: InstanceCount - 1, spot: false },
    ];
    return [...groups, ...fleets, ...(InstanceCount > 0 ? counted : [])];
}

;// CONCATENATED MODULE: ./.cache/bundle/emr/cluster/request/sizing.js


const EXECUTOR_CORES = 2;
/** A container is larger than its heap by this share on EMR, and by `LEAST_OVERHEAD` at least. */
const OVERHEAD = 0.1875;
const LEAST_OVERHEAD = 384;
const LEAST_HEAP = 512;
/** YARN hands out memory in steps of this many MiB. */
const STEP = 32;
/** EMR gives YARN at least this share of a node's memory. */
const YARN_SHARE = 0.6875;
const MIB_PER_CORE = { c: 2048, r: 8192 };
/** The one size that gets less than that. */
const C_LARGE_MIB = 1792;
function sizeOf(type) {
    const [, family = '', multiple, x] = /^([a-z])[^.]*\.(\d*)(x?)large$/.exec(type) ?? [];
    if (!family)
        return undefined;
    const cores = x ? 4 * Number(multiple || 1) : 2;
    return { cores, yarnMib: family === 'c' && !x ? C_LARGE_MIB : cores * (MIB_PER_CORE[family] ?? 4096) * YARN_SHARE };
}
function container(heap, overhead = Math.max(heap * OVERHEAD, LEAST_OVERHEAD)) {
    return Math.ceil((heap + overhead) / STEP) * STEP;
}
function heapWithin(room, overhead) {
    const whole = Math.floor(room / STEP) * STEP;
    return Math.floor(overhead ? whole - overhead : Math.min(whole / (1 + OVERHEAD), whole - LEAST_OVERHEAD));
}
/**
 * Spark settings that leave each of the concurrent steps its share of the cluster. By default the first application
 * takes all of it, and the second is "running" while it waits. An executor fits the smallest worker. What the user
 * `wishes` is kept, and the rest follows from it. Empty if no worker's size can be told from its type.
 */
function executorSizing(request, wishes) {
    const all = nodesOf(request.Instances ?? {});
    const hasWorkers = all.some(({ role, count }) => role !== 'MASTER' && count > 0);
    const workers = all
        .filter(({ role }) => (role === 'MASTER') !== hasWorkers)
        .map((nodes) => ({ ...nodes, sizes: nodes.types.flatMap((type) => sizeOf(type) ?? []) }))
        .filter(({ sizes }) => sizes.length > 0);
    const sizes = workers.flatMap((nodes) => nodes.sizes);
    if (sizes.length === 0)
        return {};
    const steps = request.StepConcurrencyLevel ?? 1;
    const wished = (key) => (0,spark_options/* mebibytes */.jh)(wishes[`spark.${key}`]);
    const least = Math.min(...sizes.map(({ yarnMib }) => yarnMib));
    const driver = wished('driver.memory') ?? (least < 4096 ? LEAST_HEAP : least < 8192 ? 1024 : 2048);
    const driversOnANode = Math.ceil(steps / Math.max(workers.find(({ role }) => role === 'CORE')?.count ?? 1, 1));
    const room = ({ yarnMib }) => yarnMib - driversOnANode * container(driver, wished('driver.memoryOverhead'));
    const cores = Number(wishes['spark.executor.cores']) || EXECUTOR_CORES;
    const slots = (size) => Math.max(Math.floor(size.cores / cores), 1);
    const overhead = wished('executor.memoryOverhead');
    const share = Math.min(...sizes.map((size) => heapWithin(room(size) / slots(size), overhead)));
    const heap = wished('executor.memory') ?? Math.max(share, least < 4096 ? LEAST_HEAP : 1024);
    const fitting = (size) => Math.min(slots(size), Math.max(Math.floor(room(size) / container(heap, overhead)), 1));
    const count = workers.reduce((sum, nodes) => sum + nodes.count, 0);
    const total = workers.reduce((sum, nodes) => sum + nodes.count * Math.min(...nodes.sizes.map(fitting)), 0);
    const { UnitType, MaximumCapacityUnits: most } = request.ManagedScalingPolicy?.ComputeLimits ?? {};
    const grown = most && (UnitType === 'VCPU' ? most / cores : (total * most) / Math.max(count, 1));
    return {
        'spark.driver.memory': `${driver}m`,
        'spark.executor.cores': `${cores}`,
        'spark.executor.memory': `${heap}m`,
        [spark_options/* MAX_EXECUTORS */.mM]: `${Math.max(Math.floor((grown || total) / steps), (0,spark_options/* executorsWanted */.al)(wishes), 1)}`,
    };
}

;// CONCATENATED MODULE: ./.cache/bundle/emr/cluster/request/build.js










/** EMR allows 50, and ownership takes up to five. */
const MAX_TAGS = 45;
/** The RunJobFlow request for these settings, with `config` laid over them. It has no ownership tags yet. */
function clusterRequest(settings, config = {}) {
    const { Configurations, ...rest } = config;
    const request = (0,merge/* merged */.Z)(baseRequest(settings, config), rest);
    const all = nodesOf(request.Instances ?? {});
    const spotTasks = all.some(({ role, spot }) => role === 'TASK' && spot) && all.some(({ role }) => role === 'CORE');
    const wishes = (0,classifications/* propertiesOf */.P1)(Configurations, 'spark-defaults');
    (0,spark_options/* refuseMoreThanMaximum */.ZL)(wishes, 'config');
    const leftToEmr = /^true$/i.test((0,classifications/* propertiesOf */.P1)(Configurations, 'spark').maximizeResourceAllocation ?? '');
    const ours = (0,classifications/* classifications */.Ug)(settings, leftToEmr ? {} : executorSizing(request, wishes), spotTasks);
    request.Configurations = (0,merge/* merged */.Z)(ours, Configurations, 'Configurations');
    // Left out, this would end the cluster with the step, and EMR refuses that where steps run side by side.
    request.Steps &&= request.Steps.map((step) => ({ ActionOnFailure: 'CONTINUE', ...step }));
    refuseUnsafe(request, settings);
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
function refuseUnsafe({ Name, LogUri, Instances = {}, ...request }, { name, shared }) {
    const primaries = nodesOf(Instances)
        .filter(({ role }) => role === 'MASTER')
        .reduce((sum, { count }) => sum + count, 0);
    const idle = request.AutoTerminationPolicy?.IdleTimeout ?? 0;
    const steps = request.StepConcurrencyLevel ?? 1;
    const faults = [
        [!LogUri, 'log-uri is missing or empty. Give an s3://bucket/prefix URL: without logs no failure can be explained.'],
        [!(0,s3_url/* parseS3Url */.F)(LogUri ?? ''), 'config.LogUri is not on S3. Give an s3://bucket/prefix URL.'],
        [
            !releases/* releaseLabel */.wr.safeParse(request.ReleaseLabel).success,
            'config.ReleaseLabel is no release label. Give one such as emr-7.14.0.',
        ],
        [
            primaries > 1 && !shared,
            `config has ${primaries} primary nodes, for which EMR forces termination protection on, so nothing could end the cluster. Give one, or set shared.`,
        ],
        [
            steps > 1 && request.Steps?.some(({ ActionOnFailure }) => ActionOnFailure !== 'CONTINUE'),
            'config.Steps has an ActionOnFailure that EMR refuses where steps run side by side. Give CONTINUE, or a step-concurrency of 1.',
        ],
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

/***/ 21259:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readClusterConfig: () => (/* binding */ readClusterConfig)
/* harmony export */ });
/* harmony import */ var _aws_sdk_client_emr__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(17563);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(71144);
/* harmony import */ var _shared_text_config_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69133);
/* harmony import */ var _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39506);
/* harmony import */ var _shared_text_keys_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44975);
/* harmony import */ var _job_secrets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(49863);
/* harmony import */ var _merge_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(80317);
// Checks a user's RunJobFlow fields against the SDK's own description of that request. The SDK itself would drop a
// mistyped key in silence. Any value may be a password, so no message repeats one.







const [LIST, MAP, STRUCTURE] = [1, 2, 3];
const [LIST_BIT, MAP_BIT] = [64, 128];
const SCALARS = [
    ['text', _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .asText */ .e1],
    ['a number, with no thousands separator', _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .asNumber */ .i],
    ['true or false', _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .asFlag */ .v0],
];
const CHOICES = {
    ActionOnFailure: _aws_sdk_client_emr__WEBPACK_IMPORTED_MODULE_5__/* .ActionOnFailure */ .__s,
    InstanceFleetType: _aws_sdk_client_emr__WEBPACK_IMPORTED_MODULE_5__/* .InstanceFleetType */ .ylA,
    InstanceRole: _aws_sdk_client_emr__WEBPACK_IMPORTED_MODULE_5__/* .InstanceRoleType */ .Qsd,
    Market: _aws_sdk_client_emr__WEBPACK_IMPORTED_MODULE_5__/* .MarketType */ .hM4,
    ScaleDownBehavior: _aws_sdk_client_emr__WEBPACK_IMPORTED_MODULE_5__/* .ScaleDownBehavior */ .T_V,
    TimeoutAction: _aws_sdk_client_emr__WEBPACK_IMPORTED_MODULE_5__/* .SpotProvisioningTimeoutAction */ .TPX,
    UnitType: _aws_sdk_client_emr__WEBPACK_IMPORTED_MODULE_5__/* .ComputeLimitsUnitType */ .Cg9,
};
/** Reads the setting `config`, which is JSON or YAML, in place or in a file, and lays the secret settings over it. */
async function readClusterConfig(textOrPath, { folder, env = {}, hide = () => { } } = {}) {
    const read = async (text, input, find = _job_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .secretsIn */ .VY) => {
        if (!text?.trim())
            return {};
        hide((0,_job_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .secretsIn */ .VY)(text));
        // The AWS CLI names a file so.
        const given = await (0,_shared_text_config_js__WEBPACK_IMPORTED_MODULE_0__/* .readConfig */ .X)(text.replace(/^\s*file:\/\//, ''), input, folder).catch((error) => {
            if (!(error instanceof _shared_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb))
                throw error;
            throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb(withoutValues(error.message, input, text));
        });
        hide(find(given));
        return structure(asRequest(given ?? {}), _aws_sdk_client_emr__WEBPACK_IMPORTED_MODULE_5__/* .RunJobFlowInput$ */ .HfG, input, false);
    };
    const secret = await read(env[_job_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .SECRET_CONFIG */ .of], _job_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .SECRET_CONFIG */ .of, (given) => [...(0,_job_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .secretsIn */ .VY)(given), ...(0,_job_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .valuesIn */ .aC)(given)]);
    return (0,_merge_js__WEBPACK_IMPORTED_MODULE_4__/* .merged */ .Z)(await read(textOrPath, 'config'), secret);
}
/** The parser quotes what it stumbles on. */
function withoutValues(message, input, text) {
    const place = / at line \d+, column \d+/.exec(message)?.[0] ?? '';
    if (input === _job_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .SECRET_CONFIG */ .of)
        return `${input} is not valid JSON or YAML${place}. Give it in the form of config.`;
    const bare = message.replace(/(is not valid JSON or YAML: [\w ,-]*\w) ?[:("\\].*(\. (Correct|Indent) .*)$/, `$1${place}$2`);
    return (0,_job_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutSecrets */ .cT)(bare, (0,_job_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .secretsIn */ .VY)(text));
}
/** AWS's pages and its CLI give classifications alone, as a list or one at a time. */
function asRequest(given) {
    if (Array.isArray(given))
        return { Configurations: given };
    const isClassification = (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .isMapping */ .pi)(given) && (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .sameName */ .q)('Classification', Object.keys(given));
    return isClassification ? { Configurations: [given] } : given;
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
    if (!(0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .isMapping */ .pi)(value))
        throw wrong(path, value, `a mapping with keys such as ${names.slice(0, 3).join(', ')}`);
    const given = Object.entries((0,_shared_text_keys_js__WEBPACK_IMPORTED_MODULE_2__/* .withKnownKeys */ .S)(value, names, path)).filter(([, item]) => item !== null);
    const missing = names.slice(0, required).find((name) => !given.some(([key]) => key === name));
    if (whole && missing)
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb(`${path} has no ${missing}. Add it.`);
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
    if (!(0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .isMapping */ .pi)(value))
        throw wrong(path, value, 'a mapping');
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, conform(item, member, `${path}.${key}`)]));
}
function scalar(value, kind, path) {
    const [wanted, read] = SCALARS[kind] ?? ['text', _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .asText */ .e1];
    const result = read(value);
    if (result === undefined)
        throw wrong(path, value, wanted);
    return result;
}
function choice(value, choices, path) {
    const result = (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .sameName */ .q)((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .asText */ .e1)(value) ?? '', choices);
    if (!result)
        throw wrong(path, value, `one of ${choices.join(', ')}`);
    return result;
}
function wrong(path, value, wanted) {
    const found = typeof value === 'object' ? `a ${Array.isArray(value) ? 'list' : 'mapping'}` : 'of the wrong form';
    return new _shared_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb(`${path} is ${value === null ? 'empty' : found}. Give ${wanted}.`);
}


/***/ }),

/***/ 80317:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ merged)
/* harmony export */ });
/* harmony import */ var _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39506);

/** Lists whose items are merged by this field. Any other list is replaced whole. */
const MERGED_BY = {
    Applications: 'Name',
    BootstrapActions: 'Name',
    Configurations: 'Classification',
    Tags: 'Key',
};
/** A RunJobFlow request, or a part of one, with `over` laid on top. */
function merged(base, over, field = '') {
    if ((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .isMapping */ .pi)(base) && (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .isMapping */ .pi)(over)) {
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

/***/ 53443:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GOING: () => (/* binding */ GOING),
/* harmony export */   cancelRun: () => (/* binding */ cancelRun),
/* harmony export */   getRun: () => (/* binding */ getRun),
/* harmony export */   hasEnded: () => (/* binding */ hasEnded),
/* harmony export */   listRuns: () => (/* binding */ listRuns),
/* harmony export */   stopRuns: () => (/* binding */ stopRuns)
/* harmony export */ });
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71144);
/* harmony import */ var _client_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92217);
/* harmony import */ var _client_retries_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79710);



const GOING = ['SUBMITTED', 'QUEUED', 'PENDING', 'SCHEDULED', 'RUNNING'];
const MAX_HISTORY = 500;
const hasEnded = ({ state }) => state === 'SUCCESS' || state === 'FAILED' || state === 'CANCELLED';
/** Newest first. Without `states`, only the recent ones. */
async function listRuns(emr, applicationId, states) {
    const found = [];
    for await (const { jobRuns = [] } of (0,_client_retries_js__WEBPACK_IMPORTED_MODULE_1__/* .pages */ .Bd)(emr, 'ListJobRuns', { applicationId, states })) {
        found.push(...jobRuns);
        if (!states && found.length >= MAX_HISTORY)
            break;
    }
    return found.sort((a, b) => Number(b.createdAt) - Number(a.createdAt));
}
/** Undefined if the service does not know it, or not yet. */
async function getRun(emr, applicationId, jobRunId) {
    try {
        return (await (0,_client_retries_js__WEBPACK_IMPORTED_MODULE_1__/* .call */ .T1)(emr, 'GetJobRun', { applicationId, jobRunId })).jobRun;
    }
    catch (error) {
        if ((0,_client_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .isNotFound */ .c4)(error))
            return undefined;
        throw error;
    }
}
/** Does not wait for the run to stop. One that has ended, or is too new to be known, is refused, and that is no error. */
async function cancelRun(emr, applicationId, jobRunId) {
    try {
        await (0,_client_retries_js__WEBPACK_IMPORTED_MODULE_1__/* .call */ .T1)(emr, 'CancelJobRun', { applicationId, jobRunId });
        emr.log.info(`Cancelling run ${jobRunId} of application ${applicationId}`);
    }
    catch (error) {
        if (!(0,_client_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .isNotFound */ .c4)(error) && ((0,_client_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .isDenied */ .GZ)(error) || !(0,_client_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .isKind */ .VF)(error, 'refused') || !/cancellable/i.test(error.message)))
            throw error;
    }
}
/** Cancels runs, and confirms it. */
async function stopRuns(emr, { applicationId, steps }) {
    let going = steps.flatMap(({ id }) => id ?? []);
    for (const id of going)
        await cancelRun(emr, applicationId, id);
    for (const { name } of steps.filter(({ id }) => !id)) {
        const find = async () => (await listRuns(emr, applicationId, GOING)).find((run) => run.name === name)?.id;
        going.push(...[await (0,_client_retries_js__WEBPACK_IMPORTED_MODULE_1__/* .lookFor */ .xy)(emr, find)].flatMap((id) => id ?? []));
    }
    const stopped = await (0,_client_retries_js__WEBPACK_IMPORTED_MODULE_1__/* .lookFor */ .xy)(emr, async () => {
        for (const id of going) {
            const run = await getRun(emr, applicationId, id);
            if (run && hasEnded(run))
                going = going.filter((other) => other !== id);
            else if (run?.state !== 'CANCELLING')
                await cancelRun(emr, applicationId, id);
        }
        return going.length === 0 || undefined;
    });
    if (stopped)
        return;
    for (const id of going) {
        const state = (await getRun(emr, applicationId, id))?.state;
        if (GOING.some((name) => name === state))
            throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`Run ${id} is still ${state}. Cancel it in AWS's console.`);
        if (state === 'CANCELLING')
            emr.log.warn(`Run ${id} is still being cancelled.`);
    }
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


/***/ })

};
