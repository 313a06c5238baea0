export const id = 697;
export const ids = [697,8048];
export const modules = {

/***/ 92217:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GZ: () => (/* binding */ isDenied),
/* harmony export */   RJ: () => (/* binding */ emrError),
/* harmony export */   VF: () => (/* binding */ isKind),
/* harmony export */   c4: () => (/* binding */ isNotFound)
/* harmony export */ });
/* harmony import */ var _shared_aws_status_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17203);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71144);
/* harmony import */ var _diagnosis_service_remedies_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98804);
/* harmony import */ var _diagnosis_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81024);




class EmrError extends _shared_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR {
    kind;
    status;
    constructor(message, kind, status, cause) {
        super(message, { cause });
        this.kind = kind;
        this.status = status;
    }
}
function isKind(error, kind) {
    return error instanceof EmrError && error.kind === kind;
}
/** An id that is not known, or not yet. Clusters have no error of their own for that. */
function isNotFound(error) {
    return isKind(error, 'refused') && /^(InvalidRequest|ResourceNotFound)Exception$/.test(error.cause.name);
}
function isDenied(error) {
    return isKind(error, 'refused') && /^AccessDenied/.test(error.cause.name);
}
function emrError(operation, input, error) {
    const { ClusterId, JobFlowId, JobFlowIds, applicationId } = input;
    const cluster = ClusterId ?? JobFlowId ?? JobFlowIds;
    const subject = cluster ? ` for cluster ${cluster}` : applicationId ? ` for application ${applicationId}` : '';
    const cause = (0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error);
    const remedy = error instanceof _shared_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR ? undefined : (0,_diagnosis_service_remedies_js__WEBPACK_IMPORTED_MODULE_0__/* .callRemedy */ .Dr)(`${error.name} ${cause}`);
    const message = `EMR ${operation} failed${subject}: ${(0,_diagnosis_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .sentence */ .em)(cause, remedy)}`;
    return new EmrError(message, kindOf(error), (0,_shared_aws_status_js__WEBPACK_IMPORTED_MODULE_3__/* .statusOf */ .c)(error), error);
}
function kindOf(error) {
    const { name } = error;
    const status = (0,_shared_aws_status_js__WEBPACK_IMPORTED_MODULE_3__/* .statusOf */ .c)(error) ?? 0;
    if (error instanceof _shared_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR || name === 'CredentialsProviderError')
        return 'refused';
    if (/Throttl|RequestLimitExceeded/.test(name) || status === 429)
        return 'busy';
    if (/^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN)$/.test((0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error) ?? ''))
        return 'busy';
    if (/ExpiredToken/.test(name))
        return 'expired';
    return status >= 400 && status < 500 && status !== 408 && !/^InternalServer/.test(name) ? 'refused' : 'unclear';
}


/***/ }),

/***/ 79710:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bd: () => (/* binding */ pages),
/* harmony export */   T1: () => (/* binding */ call),
/* harmony export */   Ur: () => (/* binding */ createOnce),
/* harmony export */   xy: () => (/* binding */ lookFor)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92217);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65667);


/** These have no idempotency token: sent twice, they act twice. */
const CREATES = ['RunJobFlow', 'AddJobFlowSteps'];
/** A cancel lets these finish, as their reply says what there is to clean up. */
const STARTS = [...CREATES, 'StartJobRun'];
const TRIES_BEFORE_ANY_REPLY = 4;
const LOOKS = 6;
const SENDS = 4;
/** One call, which waits out throttling and outages, and signs in again if its credentials have expired. */
async function call(emr, operation, input) {
    const creates = CREATES.includes(operation);
    const deadline = emr.clock.now() + emr.patienceMs;
    let justSignedIn = false;
    for (let tries = 1;; tries++) {
        emr.signal?.throwIfAborted();
        try {
            return await emr.api.send(operation, input, STARTS.includes(operation) ? undefined : emr.signal);
        }
        catch (error) {
            justSignedIn = (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .isKind */ .VF)(error, 'expired') && !justSignedIn;
            if (justSignedIn) {
                emr.api.signInAgain();
                continue;
            }
            const passing = (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .isKind */ .VF)(error, 'busy') || ((0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .isKind */ .VF)(error, 'unclear') && !creates);
            const hopeful = emr.api.reached ? emr.clock.now() < deadline : tries < TRIES_BEFORE_ANY_REPLY;
            if (!passing || !hopeful)
                throw error;
            if (tries === TRIES_BEFORE_ANY_REPLY)
                emr.log.info(`${error.message} Still trying.`);
            await (0,_session_js__WEBPACK_IMPORTED_MODULE_1__.pause)(emr, Math.min(500 * 2 ** tries, 2 * emr.pollMs));
        }
    }
}
async function* pages(emr, operation, input) {
    let next = {};
    do {
        const page = await call(emr, operation, { ...input, ...next });
        yield page;
        const { Marker, nextToken } = page;
        next = { Marker, nextToken };
    } while (next.Marker || next.nextToken);
}
/** Looks several times, because what was just created may not show at once. */
async function lookFor(emr, look) {
    for (let looks = 1;; looks++) {
        const found = await look();
        if (found !== undefined || looks === LOOKS)
            return found;
        await (0,_session_js__WEBPACK_IMPORTED_MODULE_1__.pause)(emr);
    }
}
/** Creates something once: after a lost reply, the request goes out again only if `find` finds nothing. */
async function createOnce(emr, create, find) {
    for (let sends = 1;; sends++) {
        try {
            return { id: (await create()) ?? '', resent: sends > 1 };
        }
        catch (error) {
            if (!(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .isKind */ .VF)(error, 'unclear'))
                throw error;
            emr.log.info(`${error.message} Checking whether it took effect.`);
            const id = await lookFor(emr, find);
            if (id)
                return { id, resent: sends > 1 };
            if (sends === SENDS)
                throw error;
        }
    }
}


/***/ }),

/***/ 65667:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  cleanUp: () => (/* binding */ cleanUp),
  connectEmr: () => (/* binding */ connectEmr),
  consoleUrl: () => (/* binding */ consoleUrl),
  folderUrl: () => (/* binding */ folderUrl),
  pause: () => (/* binding */ pause)
});

// EXTERNAL MODULE: ./.cache/bundle/shared/aws/s3-url.js
var s3_url = __webpack_require__(46031);
// EXTERNAL MODULE: ./.cache/bundle/shared/errors.js
var errors = __webpack_require__(71144);
// EXTERNAL MODULE: ./.cache/bundle/shared/storage/open.js
var storage_open = __webpack_require__(35249);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/settings.js
var settings = __webpack_require__(88217);
// EXTERNAL MODULE: ./node_modules/@aws-sdk/client-emr/dist-cjs/index.js
var dist_cjs = __webpack_require__(17563);
// EXTERNAL MODULE: ./node_modules/@aws-sdk/client-emr-serverless/dist-cjs/index.js
var client_emr_serverless_dist_cjs = __webpack_require__(13302);
// EXTERNAL MODULE: ./.cache/bundle/shared/aws/agents.js
var agents = __webpack_require__(6763);
// EXTERNAL MODULE: ./.cache/bundle/emr/client/errors.js
var client_errors = __webpack_require__(92217);
;// CONCATENATED MODULE: ./.cache/bundle/emr/client/api.js





const SERVERLESS = {
    CancelJobRun: client_emr_serverless_dist_cjs/* CancelJobRunCommand */.If,
    CreateApplication: client_emr_serverless_dist_cjs/* CreateApplicationCommand */.Ob,
    GetApplication: client_emr_serverless_dist_cjs/* GetApplicationCommand */.eO,
    GetJobRun: client_emr_serverless_dist_cjs/* GetJobRunCommand */.AB,
    ListApplications: client_emr_serverless_dist_cjs/* ListApplicationsCommand */.BJ,
    ListJobRuns: client_emr_serverless_dist_cjs/* ListJobRunsCommand */.Rz,
    StartJobRun: client_emr_serverless_dist_cjs/* StartJobRunCommand */.Gg,
};
const COMMANDS = {
    ...SERVERLESS,
    AddJobFlowSteps: dist_cjs/* AddJobFlowStepsCommand */.zA$,
    CancelSteps: dist_cjs/* CancelStepsCommand */.dVn,
    DescribeCluster: dist_cjs/* DescribeClusterCommand */.hV5,
    ListClusters: dist_cjs/* ListClustersCommand */.Nnn,
    ListInstances: dist_cjs/* ListInstancesCommand */._SW,
    ListSteps: dist_cjs/* ListStepsCommand */.jNP,
    RunJobFlow: dist_cjs/* RunJobFlowCommand */.UiA,
    TerminateJobFlows: dist_cjs/* TerminateJobFlowsCommand */.RWg,
};
const DEADLINES = { connectionTimeout: 10_000, requestTimeout: 30_000, throwOnRequestTimeout: true };
/** Sends each request once. Left to itself, the SDK would resend those that create a cluster or a step. */
class EmrApi {
    settings;
    /** Whether EMR has ever replied, which tells an outage from a wrong address. */
    reached = false;
    client;
    serverless;
    constructor(settings) {
        this.settings = settings;
        this.client = new dist_cjs/* EMRClient */.s1o(this.config());
    }
    region() {
        return this.client.config.region().catch(() => {
            throw new errors/* UsageError */.eb('No AWS region is set. Set AWS_REGION, or give an action the input aws-region.');
        });
    }
    /** Drops the credentials in use, so that the next request signs in afresh. */
    signInAgain() {
        this.client = new dist_cjs/* EMRClient */.s1o(this.config());
        this.serverless = undefined;
    }
    async send(operation, input, abortSignal) {
        const Command = COMMANDS[operation];
        try {
            const output = await this.clientFor(operation).send(new Command(input), { abortSignal });
            this.reached = true;
            return output;
        }
        catch (error) {
            abortSignal?.throwIfAborted();
            const failure = (0,client_errors/* emrError */.RJ)(operation, input, error);
            this.reached ||= failure.status !== undefined;
            throw failure;
        }
    }
    clientFor(operation) {
        if (!(operation in SERVERLESS))
            return this.client;
        this.serverless ??= new client_emr_serverless_dist_cjs/* EMRServerlessClient */.s(this.config());
        return this.serverless;
    }
    config() {
        const { credentials, requestHandler = { ...DEADLINES, ...(0,agents/* proxyAgents */.H)(this.settings) } } = this.settings;
        return { credentials, requestHandler, maxAttempts: 1 };
    }
}

;// CONCATENATED MODULE: ./.cache/bundle/emr/client/session.js





async function connectEmr(aws, context, pollSeconds = settings/* DEFAULT_POLL_SECONDS */.OU) {
    const { log, clock, signal } = context;
    const api = new EmrApi(aws);
    const open = (url) => (0,storage_open/* openLake */.gq)(url, aws);
    return {
        log,
        clock,
        signal,
        api,
        open,
        region: await api.region(),
        pollMs: pollSeconds * 1000,
        patienceMs: 15 * settings/* MINUTE */.pY,
    };
}
/** Waits with jitter, since the rate limits are shared by the whole account. */
function pause(emr, ms = emr.pollMs) {
    return emr.clock.sleep(ms * (0.8 + 0.4 * Math.random()), emr.signal);
}
/** Clean-up after an error, which it never hides. After a cancel it hurries: the process has seconds left. */
async function cleanUp(emr, work) {
    const hurried = { ...emr, signal: undefined, pollMs: Math.min(emr.pollMs, 1000), patienceMs: 5000 };
    await work(emr.signal?.aborted ? hurried : emr).catch((error) => emr.log.warn(`Could not clean up. ${(0,errors/* messageOf */.bD)(error)}`));
}
/** A page of AWS's console. */
function consoleUrl({ region }, page) {
    return `https://${region}.console.aws.amazon.com/emr/home?region=${region}#/${page}`;
}
/** Where the console shows a folder on S3. */
function folderUrl({ region }, folder) {
    const { bucket, key = '' } = (0,s3_url/* parseS3Url */.F)(folder) ?? {};
    return (bucket && `https://${region}.console.aws.amazon.com/s3/buckets/${bucket}?prefix=${encodeURIComponent(`${key}/`)}`);
}


/***/ }),

/***/ 70752:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   clusterUrl: () => (/* binding */ clusterUrl),
/* harmony export */   describeCluster: () => (/* binding */ describeCluster),
/* harmony export */   endReason: () => (/* binding */ endReason),
/* harmony export */   findCluster: () => (/* binding */ findCluster),
/* harmony export */   isAlive: () => (/* binding */ isAlive),
/* harmony export */   isReady: () => (/* binding */ isReady),
/* harmony export */   listInstances: () => (/* binding */ listInstances),
/* harmony export */   liveClusterIds: () => (/* binding */ liveClusterIds),
/* harmony export */   liveClusters: () => (/* binding */ liveClusters),
/* harmony export */   logRoot: () => (/* binding */ logRoot),
/* harmony export */   requireCluster: () => (/* binding */ requireCluster),
/* harmony export */   whyEnded: () => (/* binding */ whyEnded)
/* harmony export */ });
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71144);
/* harmony import */ var _client_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92217);
/* harmony import */ var _client_retries_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79710);
/* harmony import */ var _client_session_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65667);
/* harmony import */ var _diagnosis_service_remedies_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(98804);
/* harmony import */ var _diagnosis_wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(81024);






const READY = ['RUNNING', 'WAITING'];
const ALIVE = ['STARTING', 'BOOTSTRAPPING', ...READY];
const isReady = ({ Status }) => READY.some((state) => state === Status?.State);
const isAlive = ({ Status }) => ALIVE.some((state) => state === Status?.State);
/** Undefined if EMR still does not know the id after a brief wait. */
function describeCluster(emr, id) {
    return (0,_client_retries_js__WEBPACK_IMPORTED_MODULE_1__/* .lookFor */ .xy)(emr, async () => {
        try {
            return { ...(await (0,_client_retries_js__WEBPACK_IMPORTED_MODULE_1__/* .call */ .T1)(emr, 'DescribeCluster', { ClusterId: id })).Cluster, Id: id };
        }
        catch (error) {
            if ((0,_client_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .isNotFound */ .c4)(error))
                return undefined;
            throw error;
        }
    });
}
async function requireCluster(emr, id) {
    const cluster = await describeCluster(emr, id);
    if (cluster)
        return cluster;
    throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`There is no cluster ${id} in ${emr.region}. Check the id, the region and the account.`);
}
async function liveClusterIds(emr, name) {
    const ids = new Set();
    for await (const { Clusters = [] } of (0,_client_retries_js__WEBPACK_IMPORTED_MODULE_1__/* .pages */ .Bd)(emr, 'ListClusters', { ClusterStates: ALIVE })) {
        for (const { Id, Name } of Clusters)
            if (Id && (name === undefined || Name === name))
                ids.add(Id);
    }
    return [...ids];
}
/** The live clusters of a name, each described, since a listing has no tags. */
async function liveClusters(emr, name) {
    const clusters = [];
    for (const id of await liveClusterIds(emr, name)) {
        const cluster = await describeCluster(emr, id);
        if (cluster && isAlive(cluster))
            clusters.push(cluster);
    }
    return clusters;
}
/** The id of the one live cluster that has this name, whoever created it. */
async function findCluster(emr, name) {
    // A cluster that changes state during a listing can be missing from it.
    const first = await liveClusterIds(emr, name);
    const [id, ...others] = first.length > 0 ? first : await liveClusterIds(emr, name);
    if (!id)
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`No live cluster in ${emr.region} is named ${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(name)}. Check the name, or start it.`);
    if (others.length === 0)
        return id;
    throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`Several live clusters are named ${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(name)}: ${[id, ...others].join(', ')}. Give one's id.`);
}
/** EMR's own words for why a cluster ended. */
function endReason({ Status = {} }) {
    const { Code, Message } = Status.StateChangeReason ?? {};
    const details = (Status.ErrorDetails ?? []).map(({ ErrorMessage }) => ErrorMessage);
    return [...new Set([Code, Message, ...details])].filter(Boolean).join(': ') || 'no reason given';
}
function whyEnded(cluster) {
    const reason = endReason(cluster);
    return (0,_diagnosis_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .sentence */ .em)(`Cluster ${cluster.Id} is ${cluster.Status?.State} (${reason})`, (0,_diagnosis_service_remedies_js__WEBPACK_IMPORTED_MODULE_3__/* .clusterRemedy */ .fN)(reason));
}
/** Every instance that the cluster has or has had. */
async function listInstances(emr, ClusterId) {
    const instances = [];
    for await (const { Instances = [] } of (0,_client_retries_js__WEBPACK_IMPORTED_MODULE_1__/* .pages */ .Bd)(emr, 'ListInstances', { ClusterId }))
        instances.push(...Instances);
    return instances;
}
/** EMR gives the log URI back in Hadoop's spelling. */
const logRoot = ({ LogUri }) => LogUri?.replace(/^s3[an]:/, 's3:').replace(/\/+$/, '');
const clusterUrl = (emr, id) => (0,_client_session_js__WEBPACK_IMPORTED_MODULE_2__.consoleUrl)(emr, `clusterDetails/${id}`);


/***/ }),

/***/ 59806:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $c: () => (/* binding */ pollSteps),
/* harmony export */   A1: () => (/* binding */ listSteps),
/* harmony export */   Hc: () => (/* binding */ ACTIVE),
/* harmony export */   hY: () => (/* binding */ hasEnded),
/* harmony export */   ih: () => (/* binding */ addStep)
/* harmony export */ });
/* harmony import */ var _client_retries_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79710);

const ACTIVE = ['PENDING', 'RUNNING'];
const IDS_PER_CALL = 10;
const MAX_HISTORY = 500;
const hasEnded = ({ Status }) => ['COMPLETED', 'FAILED', 'CANCELLED', 'INTERRUPTED'].includes(Status?.State ?? '');
/** Newest first, back to the step `after` if one is given. */
async function listSteps(emr, ClusterId, { states, after } = {}) {
    const found = [];
    for await (const { Steps = [] } of (0,_client_retries_js__WEBPACK_IMPORTED_MODULE_0__/* .pages */ .Bd)(emr, 'ListSteps', { ClusterId, StepStates: states })) {
        for (const step of Steps) {
            if (step.Id === after || found.length === MAX_HISTORY)
                return found;
            found.push(step);
        }
    }
    return found;
}
/** One call for every ten steps. A step that was just added may be missing. */
async function pollSteps(emr, ClusterId, ids) {
    const found = [];
    for (let start = 0; start < ids.length; start += IDS_PER_CALL) {
        const StepIds = ids.slice(start, start + IDS_PER_CALL);
        for await (const { Steps = [] } of (0,_client_retries_js__WEBPACK_IMPORTED_MODULE_0__/* .pages */ .Bd)(emr, 'ListSteps', { ClusterId, StepIds }))
            found.push(...Steps);
    }
    return found;
}
/** Adds a step once, and gives its id. Its name must be unique among the steps that others add meanwhile. */
async function addStep(emr, clusterId, config, ExecutionRoleArn) {
    const after = (await (0,_client_retries_js__WEBPACK_IMPORTED_MODULE_0__/* .call */ .T1)(emr, 'ListSteps', { ClusterId: clusterId })).Steps?.[0]?.Id;
    const added = async () => (await listSteps(emr, clusterId, { after })).filter(({ Name }) => Name === config.Name).map(({ Id }) => Id);
    const { id, resent } = await (0,_client_retries_js__WEBPACK_IMPORTED_MODULE_0__/* .createOnce */ .Ur)(emr, async () => (await (0,_client_retries_js__WEBPACK_IMPORTED_MODULE_0__/* .call */ .T1)(emr, 'AddJobFlowSteps', { JobFlowId: clusterId, Steps: [config], ExecutionRoleArn })).StepIds?.[0], async () => (await added())[0]);
    const twins = resent ? (await added()).filter((other) => other !== id) : [];
    if (twins.length > 0)
        await (0,_client_retries_js__WEBPACK_IMPORTED_MODULE_0__/* .call */ .T1)(emr, 'CancelSteps', { ClusterId: clusterId, StepIds: twins });
    return id;
}


/***/ }),

/***/ 697:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   interrupt: () => (/* binding */ interrupt),
/* harmony export */   stopSteps: () => (/* binding */ stopSteps),
/* harmony export */   sweep: () => (/* binding */ sweep),
/* harmony export */   sweepConfig: () => (/* binding */ sweepConfig),
/* harmony export */   yarnTag: () => (/* binding */ yarnTag)
/* harmony export */ });
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(71144);
/* harmony import */ var _client_ownership_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(90745);
/* harmony import */ var _client_retries_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79710);
/* harmony import */ var _job_place_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(54493);
/* harmony import */ var _find_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70752);
/* harmony import */ var _terminate_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64828);
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59806);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(11788);








const SWEEP = 'End the applications of cancelled steps';
const KILL_TAGGED = `listed=$(yarn application -list -appTags "$1") || exit
for id in $(grep -o '^ *application_[0-9_]*' <<< "$listed"); do yarn application -kill "$id" || exit; done`;
/** The tag of the application that the step of this name starts. */
const yarnTag = (name) => (0,_job_place_js__WEBPACK_IMPORTED_MODULE_5__/* .keyIn */ .xB)(name) && `tlc-actions-${(0,_job_place_js__WEBPACK_IMPORTED_MODULE_5__/* .keyIn */ .xB)(name)}`;
/** One call, which does not wait for the steps to stop. */
async function interrupt(emr, clusterId, ids, how = 'SEND_INTERRUPT') {
    if (ids.length === 0)
        return;
    await (0,_client_retries_js__WEBPACK_IMPORTED_MODULE_0__/* .call */ .T1)(emr, 'CancelSteps', { ClusterId: clusterId, StepIds: ids, StepCancellationOption: how });
    emr.log.info(`Cancelling ${ids.join(', ')} on cluster ${clusterId}`);
}
/** The step that ends the applications with these tags. */
function sweepConfig(tags) {
    return (0,_command_js__WEBPACK_IMPORTED_MODULE_4__.stepConfig)({ name: `${SWEEP}: ${tags[0]}`, command: ['bash', '-c', KILL_TAGGED, 'sweep', tags.join(',')] });
}
/** Adds that step for these steps' applications, and gives its id. */
function sweep(emr, { clusterId, executionRole, steps }) {
    return (0,_calls_js__WEBPACK_IMPORTED_MODULE_3__/* .addStep */ .ih)(emr, clusterId, sweepConfig(steps.flatMap(({ name }) => yarnTag(name) ?? [])), executionRole);
}
/** Cancels steps and confirms it. If they will not stop, the owner's cluster is ended; a shared one never is. */
async function stopSteps(emr, submitted, owner) {
    const { clusterId } = submitted;
    const cluster = await (0,_find_js__WEBPACK_IMPORTED_MODULE_1__.requireCluster)(emr, clusterId);
    const ids = (0,_find_js__WEBPACK_IMPORTED_MODULE_1__.isAlive)(cluster) ? await idsOf(emr, submitted) : [];
    if (ids.length === 0)
        return;
    const stop = async (how) => {
        await interrupt(emr, clusterId, ids, how);
        return untilEnded(emr, clusterId, ids);
    };
    const stopped = (await stop('SEND_INTERRUPT')) ?? (await stop('TERMINATE_PROCESS'));
    if (!stopped && (0,_client_ownership_js__WEBPACK_IMPORTED_MODULE_6__/* .isOwnedBy */ .D0)(cluster, owner)) {
        emr.log.warn(`${ids.join(', ')} did not stop, so its cluster is ended.`);
        return (0,_terminate_js__WEBPACK_IMPORTED_MODULE_2__/* .terminate */ .M)(emr, clusterId);
    }
    if (!stopped)
        emr.log.warn(`${ids.join(', ')} did not stop, and cluster ${clusterId} is shared, so it stays up.`);
    const steps = stopped?.filter(mayHaveLeftAnApplication).map(({ Name = '' }) => ({ name: Name })) ?? submitted.steps;
    if (steps.some(({ name }) => yarnTag(name)))
        await endApplications(emr, { ...submitted, steps });
}
function mayHaveLeftAnApplication({ Status, Config }) {
    const tagged = Config?.Args?.some((argument) => argument.startsWith('spark.yarn.tags=')) ?? true;
    return tagged && Status?.State !== 'COMPLETED' && Status?.Timeline?.StartDateTime !== undefined;
}
async function endApplications(emr, submitted) {
    const { clusterId } = submitted;
    let doubt;
    try {
        const id = await sweep(emr, submitted);
        const state = (await untilEnded(emr, clusterId, [id]))?.[0]?.Status?.State;
        if (state === 'COMPLETED')
            return emr.log.info(`No YARN application of those steps is left on ${clusterId}`);
        doubt = `Step ${id}, which ends it, ${state ? `is ${state}` : 'has yet to finish'}.`;
    }
    catch (error) {
        emr.signal?.throwIfAborted();
        doubt = (0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .messageOf */ .bD)(error);
    }
    emr.log.warn(`A YARN application can outlive its step: check with "yarn application -list" on ${clusterId}. ${doubt}`);
}
async function idsOf(emr, { clusterId, steps }) {
    const ids = [];
    for (const { name, id } of steps) {
        const find = async () => (await (0,_calls_js__WEBPACK_IMPORTED_MODULE_3__/* .listSteps */ .A1)(emr, clusterId, { states: _calls_js__WEBPACK_IMPORTED_MODULE_3__/* .ACTIVE */ .Hc })).find(({ Name }) => Name === name)?.Id;
        const found = id ?? (await (0,_client_retries_js__WEBPACK_IMPORTED_MODULE_0__/* .lookFor */ .xy)(emr, find));
        if (found)
            ids.push(found);
    }
    return ids;
}
function untilEnded(emr, clusterId, ids) {
    return (0,_client_retries_js__WEBPACK_IMPORTED_MODULE_0__/* .lookFor */ .xy)(emr, async () => {
        const ended = (await (0,_calls_js__WEBPACK_IMPORTED_MODULE_3__/* .pollSteps */ .$c)(emr, clusterId, ids)).filter(_calls_js__WEBPACK_IMPORTED_MODULE_3__/* .hasEnded */ .hY);
        return ended.length === ids.length ? ended : undefined;
    });
}


/***/ }),

/***/ 11788:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  stepConfig: () => (/* binding */ stepConfig)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.cache/bundle/shared/errors.js
var errors = __webpack_require__(71144);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/local-files.js
var local_files = __webpack_require__(14959);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/spark-options.js
var spark_options = __webpack_require__(56632);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/step-list.js
var step_list = __webpack_require__(67355);
;// CONCATENATED MODULE: ./.cache/bundle/emr/cluster/steps/yarn-text.js
const DRIVER_ENV = 'spark.yarn.appMasterEnv';
const EXECUTOR_ENV = 'spark.executorEnv';
/** The first character of `{{`, `}}`, `<CPS>`, `<LOG_DIR>` and their like. */
const MARKER = /\{(?=\{)|\}(?=\})|<(?=[A-Z_]+>)/g;
/** A path that builds on the container's own variables, as in `$LD_LIBRARY_PATH:/opt/lib`. */
const PATH_NAME = /(PATH|HOME|DIR|PYTHON)$/;
const PATH_VALUE = /^([\w./:*+-]|\$(?=\w)|\$\{\w+\}|\{\{\w+\}\}|<[A-Z_]+>)*$/;
/** Spark quotes an argument, but misses backslashes and backticks. An empty pair of those parts a marker, and vanishes. */
const asArgument = (text) => text.replace(/[\\`]/g, '\\$&').replace(MARKER, '$&``');
/** Spark does not quote a variable at all, and trims it. */
const asValue = (text) => text
    .replace(/[\\`"$]/g, '\\$&')
    .replace(MARKER, '$&""')
    .replace(/^(?=[\0- ])|(?<=[\0- ])$/g, '""');
/** The settings that give the executors a variable, and the driver too if it runs in a container. */
function variableConf(env, driverToo) {
    const settings = Object.entries(env).flatMap(([name, value]) => [
        ...(driverToo ? [[`${DRIVER_ENV}.${name}`, asValue(value)]] : []),
        forExecutors(name, value),
    ]);
    return Object.fromEntries(settings);
}
/**
 * PySpark hands `spark.executorEnv` to its workers as it stands, so a value that is quoted for the script would reach
 * them with its quotes. Such a value rides in another variable's line of the script, and the workers inherit it.
 */
function forExecutors(name, value) {
    if (asValue(value) === value)
        return [`${EXECUTOR_ENV}.${name}`, value];
    return [`${EXECUTOR_ENV}.TLC_SETS_${name}`, `" ${name}="${asValue(value)}`];
}
/** A user's Spark settings, with the variables among them made safe. */
function withSafeVariables(conf) {
    const safe = Object.entries(conf).map(([key, value]) => {
        const [, side, name = ''] = /^(spark\.yarn\.appMasterEnv|spark\.executorEnv)\.(\w+)$/.exec(key) ?? [];
        if (!side || (PATH_NAME.test(name) && PATH_VALUE.test(value)))
            return [key, value];
        return side === DRIVER_ENV ? [key, asValue(value)] : forExecutors(name, value);
    });
    return Object.fromEntries(safe);
}

;// CONCATENATED MODULE: ./.cache/bundle/emr/cluster/steps/command.js






const JAR = 'command-runner.jar';
const MAX_CHARACTERS = 10_240;
/** The step as AddJobFlowSteps takes it. */
function stepConfig(step) {
    const Args = step.command ? [...withEnv(step), ...step.command, ...(step.args ?? [])] : sparkSubmit(step);
    if (Args.includes('')) {
        throw new errors/* UsageError */.eb(`${(0,spark_options/* stepLabel */.vO)(step)} has an empty argument, which EMR would drop. Fill or remove it.`);
    }
    const size = JAR.length + Args.join('').length;
    if (size > MAX_CHARACTERS) {
        throw new errors/* UsageError */.eb(`${(0,spark_options/* stepLabel */.vO)(step)} has a command of ${size} characters, and EMR takes ${MAX_CHARACTERS}. ` +
            'Pass long values in a file.');
    }
    // The only choice that EMR accepts when steps run side by side.
    return { Name: step.name, ActionOnFailure: 'CONTINUE', HadoopJarStep: { Jar: JAR, Args } };
}
/** For a program on the primary node. */
function withEnv({ env = {} }) {
    const assignments = Object.entries(env).map(([name, value]) => `${name}=${value}`);
    return assignments.length > 0 ? ['env', ...assignments] : [];
}
function sparkSubmit(given) {
    const step = (0,spark_options/* withShippedPackages */.xE)(given, DRIVER_ENV);
    const { script = '', args = [], deployMode = 'cluster', sparkConf = {} } = step;
    const inContainer = deployMode === 'cluster';
    if (!inContainer)
        (0,step_list/* refuseSettings */.o$)(step, ['requirements'], 'cannot reach the driver with deploy-mode client');
    if (inContainer && (0,local_files/* isUrl */.gU)(script) && /[\s`$"'\\;&|<>(){}]/.test(external_node_path_.posix.basename(script))) {
        throw new errors/* UsageError */.eb(`${(0,spark_options/* stepLabel */.vO)(step)} has a script whose name YARN would take for shell syntax. Rename it.`);
    }
    (0,spark_options/* refuseMoreThanMaximum */.ZL)(sparkConf, (0,spark_options/* stepLabel */.vO)(step));
    const sizes = {
        '--driver-cores': step.driverCores,
        '--driver-memory': step.driverMemory,
        '--executor-cores': step.executorCores,
        '--executor-memory': step.executorMemory,
    };
    const conf = { ...dockerConf(step), ...variableConf(step.env ?? {}, inContainer), ...withSafeVariables(sparkConf) };
    return [
        ...(inContainer ? [] : withEnv(step)),
        ...['spark-submit', '--deploy-mode', deployMode, ...(0,spark_options/* fileOptions */.N9)(step)],
        ...Object.entries(sizes).flatMap(([option, value]) => (value ? [option, `${value}`] : [])),
        ...Object.entries(conf).flatMap(([key, value]) => ['--conf', `${key}=${value}`]),
        script,
        ...(inContainer ? args.map(asArgument) : args),
    ];
}
/** EMR names its own Python by a path that an image seldom has. */
function dockerConf(step) {
    if (!step.dockerImage)
        return {};
    const python = (0,spark_options/* chosenPython */.$V)(step) ?? 'python3';
    const runtime = { YARN_CONTAINER_RUNTIME_TYPE: 'docker', YARN_CONTAINER_RUNTIME_DOCKER_IMAGE: step.dockerImage };
    return {
        ...variableConf({ ...runtime, PYSPARK_PYTHON: python }, true),
        [`${DRIVER_ENV}.PYSPARK_DRIVER_PYTHON`]: python,
    };
}


/***/ }),

/***/ 64828:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ terminateClusters),
/* harmony export */   M: () => (/* binding */ terminate)
/* harmony export */ });
/* harmony import */ var _client_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92217);
/* harmony import */ var _client_ownership_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90745);
/* harmony import */ var _client_retries_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79710);
/* harmony import */ var _find_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70752);




/** Asks EMR to end a cluster, whoever owns it. It does not wait: the cluster takes minutes to go. */
async function terminate(emr, id) {
    const send = () => (0,_client_retries_js__WEBPACK_IMPORTED_MODULE_1__/* .call */ .T1)(emr, 'TerminateJobFlows', { JobFlowIds: [id] });
    await send().catch(async (error) => {
        if (!(0,_client_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .isKind */ .VF)(error, 'refused'))
            throw error;
        // The cluster may be too new to be known, or be gone already.
        const cluster = await (0,_find_js__WEBPACK_IMPORTED_MODULE_2__.describeCluster)(emr, id).catch(() => Promise.reject(error));
        if (cluster && (0,_find_js__WEBPACK_IMPORTED_MODULE_2__.isAlive)(cluster))
            await send();
    });
    emr.log.info(`Terminating cluster ${id}`);
}
/** Gives the ids of the clusters that it ended. A cluster that is gone already is no error. */
async function terminateClusters(emr, options) {
    const { owner, clusterId, name } = options;
    const ended = [];
    const errors = [];
    const keep = (error) => {
        errors.push(error);
        return [];
    };
    const end = async (ids) => {
        for (const id of ids.filter((id) => !ended.includes(id))) {
            if (options.dryRun)
                ended.push(id);
            else
                await terminate(emr, id).then(() => ended.push(id), keep);
        }
    };
    if (clusterId)
        await end(await mayEnd(emr, clusterId, options).catch(keep));
    const namesakes = name ? await (0,_find_js__WEBPACK_IMPORTED_MODULE_2__.liveClusters)(emr, name).catch(keep) : [];
    await end(namesakes.filter((cluster) => (0,_client_ownership_js__WEBPACK_IMPORTED_MODULE_3__/* .isOwnedBy */ .D0)(cluster, owner)).map(({ Id }) => Id));
    if (errors.length > 0)
        throw errors[0];
    return ended;
}
async function mayEnd(emr, id, { owner, force }) {
    const cluster = await (0,_find_js__WEBPACK_IMPORTED_MODULE_2__.describeCluster)(emr, id);
    if (!cluster)
        emr.log.warn(`There is no cluster ${id} in ${emr.region}. If there should be, check the region.`);
    else if (!(0,_find_js__WEBPACK_IMPORTED_MODULE_2__.isAlive)(cluster))
        emr.log.info(`Cluster ${id} is ${cluster.Status?.State} already`);
    else if (force || (0,_client_ownership_js__WEBPACK_IMPORTED_MODULE_3__/* .isOwnedBy */ .D0)(cluster, { repository: owner.repository }))
        return [id];
    else
        emr.log.warn(`Cluster ${id} is left running: it is shared, or not this repository's. To end it, set force.`);
    return [];
}


/***/ }),

/***/ 98804:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dr: () => (/* binding */ callRemedy),
/* harmony export */   fN: () => (/* binding */ clusterRemedy),
/* harmony export */   ju: () => (/* binding */ NO_CAPACITY)
/* harmony export */ });
const NO_CAPACITY = /insufficient.{0,20}capacity|not have sufficient|out of capacity|INSTANCE_FLEET_TIMEOUT/i;
const CALLS = [
    [
        /iam:PassRole/,
        'A role cannot be passed: allow the caller iam:PassRole on the execution role, or on the service role and the role of the instance profile.',
    ],
    [
        /ExpiredToken/,
        'The AWS credentials have expired: give the action role-to-assume, which renews them, or sign in again.',
    ],
    [/CredentialsProviderError/, 'Give the action role-to-assume, or set AWS credentials in the environment.'],
    [/UnrecognizedClient|InvalidSignature/, 'Check the AWS credentials.'],
    [/CreateServiceLinkedRole|service.linked role/i, "Allow the caller iam:CreateServiceLinkedRole for EMR's own roles."],
    [/AccessDenied/, "Allow this call in the caller's IAM policy."],
    [/runtime role/i, 'Give execution-role only on a cluster whose security configuration turns runtime roles on.'],
    [/InstanceProfile|service ?role/i, 'Check that service-role and instance-profile name roles that exist.'],
    [/release label/i, 'Give a release that this region offers.'],
    [/ServiceQuotaExceeded/, "Raise the account's quota in Service Quotas."],
    [/auto.?start|must be .*STARTED/i, 'Start the application, or turn its automatic start on.'],
    [/ECONNREFUSED|ENOTFOUND|EAI_AGAIN|Timeout/, 'Check the network, the region and AWS_ENDPOINT_URL.'],
    [/Throttl/, 'The account makes too many EMR calls: raise poll-seconds.'],
];
const CLUSTERS = [
    [NO_CAPACITY, 'EC2 has no capacity: choose another instance-type, or give subnet-id several zones.'],
    [/quota|vCPU limit|limit exceeded/i, "Ask for fewer instances, or raise the account's EC2 quota."],
    [/BOOTSTRAP_FAILURE/, 'A bootstrap action failed: mend its script, and check that the instance profile can read it.'],
    [/PassRole/, 'A role cannot be passed: allow the service role iam:PassRole on the role of the instance profile.'],
    [
        /insufficient EC2 permissions|not authorized/i,
        'Check the service role, and tag the VPC, subnet and security groups for-use-with-amazon-emr-managed-policies=true. ' +
            "An account's first Spot request also needs iam:CreateServiceLinkedRole for spot.amazonaws.com.",
    ],
    [/VALIDATION_ERROR/, 'Correct the cluster settings.'],
    [/idle|auto-termination/i, 'It was idle for too long: raise idle-timeout-minutes.'],
    [/USER_REQUEST/, 'To have a dead cluster replaced, pass its id through emr-cluster first.'],
];
const lookUp = (remedies) => (text) => remedies.find(([pattern]) => pattern.test(text))?.[1];
const callRemedy = lookUp(CALLS);
const clusterRemedy = lookUp(CLUSTERS);


/***/ }),

/***/ 14959:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B2: () => (/* binding */ filePaths),
/* harmony export */   OU: () => (/* binding */ localPaths),
/* harmony export */   f7: () => (/* binding */ splitAlias),
/* harmony export */   gU: () => (/* binding */ isUrl),
/* harmony export */   zY: () => (/* binding */ readLocalFiles)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var fflate__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51306);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71144);
// The files of a step that lie in the checkout, and so have to be staged first.




/** A fixed local time, so that the same files always make the same archive. */
const ZIP_TIME = new Date(2000, 0, 1);
const ARCHIVE = /\.(zip|jar|tar|tgz|tar\.gz)$/i;
const isUrl = (path) => /^[a-z][a-z0-9]+:\//i.test(path);
/** A file or an archive may be given the name that the job sees, behind a `#`. */
function splitAlias(given) {
    const [, path, alias] = /^(.+)#([^#/]*)$/.exec(given) ?? [];
    return path ? [path, alias] : [given];
}
function filePaths({ script, pyFiles = [], jars = [], files = [], archives = [] }) {
    const aliased = [...files, ...archives].map((given) => splitAlias(given)[0]);
    return [...(script ? [script] : []), ...pyFiles, ...jars, ...aliased];
}
const localPaths = (step) => filePaths(step).filter((path) => !isUrl(path));
/** Reads them all up front, so that a wrong path costs nothing. A folder of modules, or for an archive, is zipped. */
async function readLocalFiles(steps, folder) {
    const found = new Map();
    for (const step of steps) {
        checkAliases(step);
        for (const given of localPaths(step).filter((path) => !found.has(path))) {
            const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, given);
            const stats = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.stat)(path).catch(() => undefined);
            const isArchive = step.archives?.some((archive) => splitAlias(archive)[0] === given);
            if (stats?.isFile()) {
                if (isArchive && !ARCHIVE.test(path)) {
                    throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`Step ${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(step.name)} has the archive ${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(given)}. Give a .zip, .tar.gz, .tgz, .tar or .jar, or a folder.`);
                }
                found.set(given, { name: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path), body: await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readFile)(path) });
            }
            else if (stats?.isDirectory() && (isArchive || step.pyFiles?.includes(given))) {
                found.set(given, await zipFolder(path, !isArchive));
            }
            else {
                throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`Step ${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(step.name)} names ${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(given)}, which is neither a URL nor a file. ` +
                    'Correct the path, or check the repository out first.');
            }
        }
    }
    return found;
}
function checkAliases({ name, files = [], archives = [] }) {
    const wrong = [...files, ...archives].find((given) => !/^(?!\.+$)[\w.+-]+$/.test(splitAlias(given)[1] ?? 'none'));
    if (wrong)
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`Step ${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(name)} names ${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(wrong)}. After the #, use letters, digits and _ . + -`);
}
/** A package is imported by its own name; any other folder is a place to import from. */
async function zipFolder(folder, ofModules) {
    const names = (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readdir)(folder, { recursive: true })).map((name) => name.replaceAll(node_path__WEBPACK_IMPORTED_MODULE_1__.sep, '/')).sort();
    const prefix = ofModules && names.includes('__init__.py') ? `${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(folder)}/` : '';
    const entries = {};
    for (const name of names.filter((name) => !/(^|\/)(\.|__pycache__)/.test(name))) {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name);
        // Python finds a package that has no __init__.py only if its folder has an entry.
        if ((await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.stat)(path)).isDirectory())
            entries[`${prefix}${name}/`] = new Uint8Array();
        else
            entries[`${prefix}${name}`] = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readFile)(path);
    }
    return { folder: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(folder), name: `${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(folder)}.zip`, body: (0,fflate__WEBPACK_IMPORTED_MODULE_3__/* .zipSync */ .L)(entries, { mtime: ZIP_TIME }) };
}


/***/ }),

/***/ 6763:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

var node_https__WEBPACK_IMPORTED_MODULE_1___namespace_cache;
var node_http__WEBPACK_IMPORTED_MODULE_0___namespace_cache;
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ proxyAgents)
/* harmony export */ });
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37067);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44708);
/* harmony import */ var agent_base__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(98894);
/* harmony import */ var http_proxy_agent__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81970);
/* harmony import */ var https_proxy_agent__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3669);





const KEEP = { keepAlive: true };
/** For the `requestHandler` of every AWS client, as the SDK by itself knows of no proxy. */
function proxyAgents({ proxy }) {
    return proxy ? { httpAgent: new ByHost(proxy), httpsAgent: new ByHost(proxy) } : {};
}
/** Decides for each request, as a client learns its hosts only when it sends one. */
class ByHost extends agent_base__WEBPACK_IMPORTED_MODULE_2__.Agent {
    proxyOf;
    agents = new Map();
    constructor(proxyOf) {
        super(KEEP);
        this.proxyOf = proxyOf;
    }
    connect(_request, { secureEndpoint, host = '', port }) {
        const origin = `http${secureEndpoint ? 's' : ''}://${/^[^[].*:/.test(host) ? `[${host}]` : host}:${port}`;
        const agent = this.agents.get(origin) ?? newAgent(this.proxyOf(new URL(origin)), secureEndpoint);
        this.agents.set(origin, agent);
        return agent;
    }
    destroy() {
        for (const agent of this.agents.values())
            agent.destroy();
        super.destroy();
    }
}
function newAgent(proxy, secure) {
    if (!proxy)
        return new (secure ? /*#__PURE__*/ (node_https__WEBPACK_IMPORTED_MODULE_1___namespace_cache || (node_https__WEBPACK_IMPORTED_MODULE_1___namespace_cache = __webpack_require__.t(node_https__WEBPACK_IMPORTED_MODULE_1__, 2))) : /*#__PURE__*/ (node_http__WEBPACK_IMPORTED_MODULE_0___namespace_cache || (node_http__WEBPACK_IMPORTED_MODULE_0___namespace_cache = __webpack_require__.t(node_http__WEBPACK_IMPORTED_MODULE_0__, 2)))).Agent(KEEP);
    return secure ? new https_proxy_agent__WEBPACK_IMPORTED_MODULE_4__.HttpsProxyAgent(proxy, KEEP) : new http_proxy_agent__WEBPACK_IMPORTED_MODULE_3__.HttpProxyAgent(proxy);
}


/***/ }),

/***/ 17203:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ statusOf)
/* harmony export */ });
/** The HTTP status behind an SDK error. Names are no guide: a HEAD has no body to take one from. */
function statusOf(error) {
    return error?.$metadata?.httpStatusCode;
}


/***/ })

};
