export const id = 9437;
export const ids = [9437,1707];
export const modules = {

/***/ 32181:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ statusOf)
/* harmony export */ });
/** The HTTP status behind an SDK error. Names are no guide: a HEAD has no body to take one from. */
function statusOf(error) {
    return error?.$metadata?.httpStatusCode;
}


/***/ }),

/***/ 47923:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bd: () => (/* binding */ pages),
/* harmony export */   T1: () => (/* binding */ call),
/* harmony export */   Ur: () => (/* binding */ createOnce),
/* harmony export */   xy: () => (/* binding */ lookFor)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61707);


/** These have no idempotency token: sent twice, they act twice. */
const CREATES = ['RunJobFlow', 'AddJobFlowSteps'];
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
            // A cancel lets a create finish, as its reply says what there is to clean up.
            return await emr.api.send(operation, input, creates ? undefined : emr.signal);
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
    let Marker;
    do {
        const page = await call(emr, operation, { ...input, Marker });
        yield page;
        Marker = page.Marker;
    } while (Marker);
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

/***/ 41996:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $E: () => (/* binding */ stepRemedy),
/* harmony export */   Dr: () => (/* binding */ callRemedy),
/* harmony export */   em: () => (/* binding */ sentence),
/* harmony export */   fN: () => (/* binding */ clusterRemedy),
/* harmony export */   ju: () => (/* binding */ NO_CAPACITY),
/* harmony export */   mX: () => (/* binding */ memoryRemedy)
/* harmony export */ });
const NO_CAPACITY = /insufficient.{0,20}capacity|not have sufficient|out of capacity|INSTANCE_FLEET_TIMEOUT/i;
const CALLS = [
    [
        /iam:PassRole/,
        'A role cannot be passed: allow the caller iam:PassRole on the service role and on the role of the instance profile.',
    ],
    [
        /ExpiredToken/,
        'The AWS credentials have expired: give the action role-to-assume, which renews them, or sign in again.',
    ],
    [/CredentialsProviderError/, 'Give the action role-to-assume, or set AWS credentials in the environment.'],
    [/UnrecognizedClient|InvalidSignature/, 'Check the AWS credentials.'],
    [/AccessDenied/, "Allow this call in the caller's IAM policy."],
    [/InstanceProfile|service ?role/i, 'Check that service-role and instance-profile name roles that exist.'],
    [/release label/i, 'Give a release that this region offers.'],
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
        'Check the service role, and tag the VPC, subnet and security groups for-use-with-amazon-emr-managed-policies=true.',
    ],
    [/VALIDATION_ERROR/, 'Correct the cluster settings.'],
    [/idle|auto-termination/i, 'It was idle for too long: raise idle-timeout-minutes.'],
    [/USER_REQUEST/, 'To have a dead cluster replaced, pass its id through emr-cluster first.'],
];
// The word boundary matters: every JVM on EMR is started with -XX:OnOutOfMemoryError, and the logs repeat that.
const MEMORY = [
    [
        /\b(OutOf)?MemoryError|exceeding (physical )?memory limits|beyond (the '?)?physical'? memory|exit ?code:? (is )?(137|-104)\b/i,
        'Out of memory: raise driver-memory or executor-memory, or choose a larger instance-type.',
    ],
];
const STEPS = [
    ...MEMORY,
    [
        /ModuleNotFoundError|No module named/,
        'A module is missing: add it to py-files, install it in a bootstrap action, or use a docker-image that has it.',
    ],
    [/ClassNotFoundException|Failed to load class/, 'A class is missing: check main-class, or add its jar to jars.'],
    [
        /Access ?Denied|403 Forbidden|Status Code: 403|not authorized to perform/i,
        "Access was denied: allow it in the role of the cluster's instance profile.",
    ],
    [
        /PATH_NOT_FOUND|Path does not exist|FileNotFound(Exception|Error)|NoSuchBucket|NoSuchKey/,
        'A path is missing: check its spelling, and that whatever writes it has run.',
    ],
    [/FileAlreadyExistsException|PATH_ALREADY_EXISTS/, 'The output exists: overwrite it, or write to a new prefix.'],
    [/No space left on device/, 'A disk is full: add core nodes, or larger EBS volumes through config.'],
    [/image.{0,200}is not trusted/i, "Add the image's registry to the cluster's trusted-registries."],
    [
        /exit ?code:? 13\b/i,
        'Exit code 13 means that no Spark session started on YARN: create the session first, and set no master in the code.',
    ],
];
const lookUp = (remedies) => (text) => remedies.find(([pattern]) => pattern.test(text))?.[1];
const callRemedy = lookUp(CALLS);
const clusterRemedy = lookUp(CLUSTERS);
const memoryRemedy = lookUp(MEMORY);
const stepRemedy = lookUp(STEPS);
/** A cause with its full stop, then the remedy if there is one. */
function sentence(cause, remedy) {
    return `${cause.replace(/[.\s]+$/, '')}.${remedy ? ` ${remedy}` : ''}`;
}


/***/ }),

/***/ 13227:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ classifications),
/* harmony export */   X: () => (/* binding */ SPARK_DEFAULTS)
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
function classifications(settings, sizing) {
    return [
        { Classification: 'spark-defaults', Properties: { ...SPARK_DEFAULTS, ...sizing } },
        ...(settings.glueCatalog ? [GLUE] : []),
        ...(settings.spotTaskCount > 0 ? [DRIVERS_ON_CORE_NODES] : []),
        ...(settings.trustedRegistries.length > 0 ? [docker(settings.trustedRegistries)] : []),
    ];
}


/***/ }),

/***/ 10411:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B9: () => (/* binding */ consoleUrl),
/* harmony export */   Ih: () => (/* binding */ liveClusters),
/* harmony export */   K$: () => (/* binding */ describeCluster),
/* harmony export */   KG: () => (/* binding */ findCluster),
/* harmony export */   Wh: () => (/* binding */ endReason),
/* harmony export */   X8: () => (/* binding */ liveClusterIds),
/* harmony export */   _H: () => (/* binding */ requireCluster),
/* harmony export */   _n: () => (/* binding */ isAlive),
/* harmony export */   i_: () => (/* binding */ isReady),
/* harmony export */   rs: () => (/* binding */ whyEnded)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23424);
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47923);
/* harmony import */ var _causes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41996);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27);




const READY = ['RUNNING', 'WAITING'];
const ALIVE = ['STARTING', 'BOOTSTRAPPING', ...READY];
const isReady = ({ Status }) => READY.some((state) => state === Status?.State);
const isAlive = ({ Status }) => ALIVE.some((state) => state === Status?.State);
/** Undefined if EMR still does not know the id after a brief wait. */
function describeCluster(emr, id) {
    return (0,_calls_js__WEBPACK_IMPORTED_MODULE_0__/* .lookFor */ .xy)(emr, async () => {
        try {
            return { ...(await (0,_calls_js__WEBPACK_IMPORTED_MODULE_0__/* .call */ .T1)(emr, 'DescribeCluster', { ClusterId: id })).Cluster, Id: id };
        }
        catch (error) {
            if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .isNotFound */ .c4)(error))
                return undefined;
            throw error;
        }
    });
}
async function requireCluster(emr, id) {
    const cluster = await describeCluster(emr, id);
    if (cluster)
        return cluster;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`There is no cluster ${id} in ${emr.region}. Check the id, the region and the account.`);
}
async function liveClusterIds(emr, name) {
    const ids = new Set();
    for await (const { Clusters = [] } of (0,_calls_js__WEBPACK_IMPORTED_MODULE_0__/* .pages */ .Bd)(emr, 'ListClusters', { ClusterStates: ALIVE })) {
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
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`No live cluster in ${emr.region} is named ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(name)}. Check the name, or start it.`);
    if (others.length === 0)
        return id;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Several live clusters are named ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(name)}: ${[id, ...others].join(', ')}. Give one's id.`);
}
/** EMR's own words for why a cluster ended. */
function endReason({ Status = {} }) {
    const { Code, Message } = Status.StateChangeReason ?? {};
    const details = (Status.ErrorDetails ?? []).map(({ ErrorMessage }) => ErrorMessage);
    return [...new Set([Code, Message, ...details])].filter(Boolean).join(': ') || 'no reason given';
}
function whyEnded(cluster) {
    const reason = endReason(cluster);
    return (0,_causes_js__WEBPACK_IMPORTED_MODULE_1__/* .sentence */ .em)(`Cluster ${cluster.Id} is ${cluster.Status?.State} (${reason})`, (0,_causes_js__WEBPACK_IMPORTED_MODULE_1__/* .clusterRemedy */ .fN)(reason));
}
function consoleUrl({ region }, clusterId) {
    return `https://${region}.console.aws.amazon.com/emr/home?region=${region}#/clusterDetails/${clusterId}`;
}


/***/ }),

/***/ 27:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RJ: () => (/* binding */ emrError),
/* harmony export */   VF: () => (/* binding */ isKind),
/* harmony export */   c4: () => (/* binding */ isNotFound)
/* harmony export */ });
/* harmony import */ var _aws_status_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32181);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23424);
/* harmony import */ var _causes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41996);



class EmrError extends _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR {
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
/** EMR has no error of its own for an id that it does not know, or not yet. */
function isNotFound(error) {
    return isKind(error, 'refused') && error.cause.name === 'InvalidRequestException';
}
function emrError(operation, input, error) {
    const { ClusterId, JobFlowId, JobFlowIds } = input;
    const cluster = ClusterId ?? JobFlowId ?? JobFlowIds;
    const cause = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error);
    const remedy = error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR ? undefined : (0,_causes_js__WEBPACK_IMPORTED_MODULE_0__/* .callRemedy */ .Dr)(`${error.name} ${cause}`);
    const message = `EMR ${operation} failed${cluster ? ` for cluster ${cluster}` : ''}: ${(0,_causes_js__WEBPACK_IMPORTED_MODULE_0__/* .sentence */ .em)(cause, remedy)}`;
    return new EmrError(message, kindOf(error), (0,_aws_status_js__WEBPACK_IMPORTED_MODULE_2__/* .statusOf */ .c)(error), error);
}
function kindOf(error) {
    const { name } = error;
    const status = (0,_aws_status_js__WEBPACK_IMPORTED_MODULE_2__/* .statusOf */ .c)(error) ?? 0;
    if (error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR || name === 'CredentialsProviderError')
        return 'refused';
    if (/Throttl|RequestLimitExceeded/.test(name) || status === 429)
        return 'busy';
    if (/^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN)$/.test((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error) ?? ''))
        return 'busy';
    if (/ExpiredToken/.test(name))
        return 'expired';
    return status >= 400 && status < 500 && status !== 408 && !/^InternalServer/.test(name) ? 'refused' : 'unclear';
}


/***/ }),

/***/ 45811:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w$: () => (/* binding */ lastLines),
/* harmony export */   x6: () => (/* binding */ readLog)
/* harmony export */ });
/* unused harmony export MAX_LOG_BYTES */
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(46466);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38522);


const MAX_LOG_BYTES = 256 << 20;
const KEPT_BYTES = 512 << 10;
const SHOWN_LINES = 60;
const LINE_LENGTH = 1000;
/** The end of one of EMR's gzipped logs. Empty if it is not there yet. */
async function readLog(logs, key) {
    if (!(await logs.stat(key)))
        return '';
    let tail = Buffer.alloc(0);
    let size = 0;
    const keepTail = async (chunks) => {
        for await (const chunk of chunks) {
            size += chunk.length;
            if (size > MAX_LOG_BYTES)
                return;
            tail = Buffer.concat([tail, chunk]).subarray(-KEPT_BYTES);
        }
    };
    // A log that is still being written has no proper end.
    const gunzip = (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.createGunzip)({ finishFlush: node_zlib__WEBPACK_IMPORTED_MODULE_1__.constants.Z_SYNC_FLUSH, chunkSize: KEPT_BYTES });
    await (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_0__.pipeline)(logs.stream(key), gunzip, keepTail).catch((error) => {
        if (size <= MAX_LOG_BYTES)
            throw error;
    });
    const lines = tail.toString().split(/\r?\n/);
    if (size > MAX_LOG_BYTES)
        lines.push(`(Only the first ${MAX_LOG_BYTES >> 20} MiB of this log were read.)`);
    return lines.map((line) => (line.length > LINE_LENGTH ? `${line.slice(0, LINE_LENGTH)}...` : line)).join('\n');
}
/** Without Java's stack frames, which would push the message out of sight. */
function lastLines(text) {
    const lines = text.trimEnd().split('\n');
    return lines
        .filter((line) => !/^\s+(at \S+\(|\.\.\. \d+ more)/.test(line))
        .slice(-SHOWN_LINES)
        .join('\n');
}


/***/ }),

/***/ 6711:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C_: () => (/* binding */ TAG_PREFIX),
/* harmony export */   D0: () => (/* binding */ isOwnedBy),
/* harmony export */   PC: () => (/* binding */ NOT_IN_A_TAG),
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
/** Undefined for a cluster that something else created, a later format of these tags included. */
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

/***/ 62049:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IT: () => (/* binding */ waitForLaunch),
/* harmony export */   bs: () => (/* binding */ waitUntilReady),
/* harmony export */   d$: () => (/* binding */ deadClusterFailure)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23424);
/* harmony import */ var _clusters_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10411);
/* harmony import */ var _logs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45811);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61707);




/** Waits until the cluster is no longer starting: it is then ready, or dead. */
async function waitForLaunch(emr, id, timeoutMinutes) {
    const deadline = emr.clock.now() + timeoutMinutes * _session_js__WEBPACK_IMPORTED_MODULE_2__.MINUTE;
    let shown;
    for (;;) {
        const cluster = await (0,_clusters_js__WEBPACK_IMPORTED_MODULE_0__/* .requireCluster */ ._H)(emr, id);
        const state = cluster.Status?.State;
        if (state !== shown)
            emr.log.info(`Cluster ${id} is ${state}`);
        shown = state;
        if ((0,_clusters_js__WEBPACK_IMPORTED_MODULE_0__/* .isReady */ .i_)(cluster) || !(0,_clusters_js__WEBPACK_IMPORTED_MODULE_0__/* .isAlive */ ._n)(cluster))
            return cluster;
        if (emr.clock.now() >= deadline) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Cluster ${id} is still ${state} after ${timeoutMinutes} minutes. ` +
                'Check its bootstrap actions and that its subnet reaches S3, or raise launch-timeout-minutes.');
        }
        await (0,_session_js__WEBPACK_IMPORTED_MODULE_2__.pause)(emr);
    }
}
async function waitUntilReady(emr, id, timeoutMinutes) {
    const cluster = await waitForLaunch(emr, id, timeoutMinutes);
    if ((0,_clusters_js__WEBPACK_IMPORTED_MODULE_0__/* .isReady */ .i_)(cluster))
        return cluster;
    throw await deadClusterFailure(emr, cluster);
}
/** Says why, and shows what a failed bootstrap action wrote if that has reached S3. */
async function deadClusterFailure(emr, cluster) {
    const [, node, action] = /\((i-\w+)\), bootstrap action (\d+)/.exec((0,_clusters_js__WEBPACK_IMPORTED_MODULE_0__/* .endReason */ .Wh)(cluster)) ?? [];
    if (node && cluster.LogUri) {
        const key = `${cluster.Id}/node/${node}/bootstrap-actions/${action}/stderr.gz`;
        const text = await emr
            .open(cluster.LogUri)
            .then((logs) => (0,_logs_js__WEBPACK_IMPORTED_MODULE_1__/* .readLog */ .x6)(logs, key))
            .catch(() => '');
        if (text)
            emr.log.detail(`Bootstrap action ${action} on ${node} wrote:`, (0,_logs_js__WEBPACK_IMPORTED_MODULE_1__/* .lastLines */ .w$)(text));
    }
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR((0,_clusters_js__WEBPACK_IMPORTED_MODULE_0__/* .whyEnded */ .rs)(cluster));
}


/***/ }),

/***/ 61707:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  MINUTE: () => (/* binding */ MINUTE),
  cleanUp: () => (/* binding */ cleanUp),
  connectEmr: () => (/* binding */ connectEmr),
  pause: () => (/* binding */ pause)
});

// EXTERNAL MODULE: ./.cache/bundle/base/errors.js
var errors = __webpack_require__(23424);
// EXTERNAL MODULE: ./.cache/bundle/lake/open.js
var lake_open = __webpack_require__(79193);
// EXTERNAL MODULE: ./node_modules/@aws-sdk/client-emr/dist-cjs/index.js
var dist_cjs = __webpack_require__(17563);
// EXTERNAL MODULE: ./.cache/bundle/emr/errors.js
var emr_errors = __webpack_require__(27);
;// CONCATENATED MODULE: ./.cache/bundle/emr/api.js



const COMMANDS = {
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
    constructor(settings) {
        this.settings = settings;
        this.client = this.newClient();
    }
    region() {
        return this.client.config.region().catch(() => {
            throw new errors/* UsageError */.eb('No AWS region is set. Set AWS_REGION, or give an action the input aws-region.');
        });
    }
    /** Drops the credentials in use, so that the next request signs in afresh. */
    signInAgain() {
        this.client = this.newClient();
    }
    async send(operation, input, abortSignal) {
        const Command = COMMANDS[operation];
        try {
            const output = await this.client.send(new Command(input), { abortSignal });
            this.reached = true;
            return output;
        }
        catch (error) {
            abortSignal?.throwIfAborted();
            const failure = (0,emr_errors/* emrError */.RJ)(operation, input, error);
            this.reached ||= failure.status !== undefined;
            throw failure;
        }
    }
    newClient() {
        const { credentials, requestHandler = DEADLINES } = this.settings;
        return new dist_cjs/* EMRClient */.s1o({ credentials, requestHandler, maxAttempts: 1 });
    }
}

// EXTERNAL MODULE: ./.cache/bundle/emr/settings.js
var settings = __webpack_require__(77645);
;// CONCATENATED MODULE: ./.cache/bundle/emr/session.js




const MINUTE = 60_000;
async function connectEmr(aws, context, pollSeconds = settings/* DEFAULT_POLL_SECONDS */.OU) {
    const { log, clock, signal } = context;
    const api = new EmrApi(aws);
    const open = (url) => (0,lake_open/* openLake */.gq)(url, aws);
    return {
        log,
        clock,
        signal,
        api,
        open,
        region: await api.region(),
        pollMs: pollSeconds * 1000,
        patienceMs: 15 * MINUTE,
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


/***/ }),

/***/ 90117:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ terminateClusters),
/* harmony export */   M: () => (/* binding */ terminate)
/* harmony export */ });
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47923);
/* harmony import */ var _clusters_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10411);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27);
/* harmony import */ var _ownership_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6711);




/** Asks EMR to end a cluster, whoever owns it. It does not wait: the cluster takes minutes to go. */
async function terminate(emr, id) {
    const send = () => (0,_calls_js__WEBPACK_IMPORTED_MODULE_0__/* .call */ .T1)(emr, 'TerminateJobFlows', { JobFlowIds: [id] });
    await send().catch(async (error) => {
        if (!(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .isKind */ .VF)(error, 'refused'))
            throw error;
        // The cluster may be too new to be known, or be gone already.
        const cluster = await (0,_clusters_js__WEBPACK_IMPORTED_MODULE_1__/* .describeCluster */ .K$)(emr, id).catch(() => Promise.reject(error));
        if (cluster && (0,_clusters_js__WEBPACK_IMPORTED_MODULE_1__/* .isAlive */ ._n)(cluster))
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
        for (const id of ids.filter((id) => !ended.includes(id)))
            await terminate(emr, id).then(() => ended.push(id), keep);
    };
    if (clusterId)
        await end(await mayEnd(emr, clusterId, options).catch(keep));
    const namesakes = name ? await (0,_clusters_js__WEBPACK_IMPORTED_MODULE_1__/* .liveClusters */ .Ih)(emr, name).catch(keep) : [];
    await end(namesakes.filter((cluster) => (0,_ownership_js__WEBPACK_IMPORTED_MODULE_3__/* .isOwnedBy */ .D0)(cluster, owner)).map(({ Id }) => Id));
    if (errors.length > 0)
        throw errors[0];
    return ended;
}
async function mayEnd(emr, id, { owner, force }) {
    const cluster = await (0,_clusters_js__WEBPACK_IMPORTED_MODULE_1__/* .describeCluster */ .K$)(emr, id);
    if (!cluster)
        emr.log.warn(`There is no cluster ${id} in ${emr.region}. If there should be, check the region.`);
    else if (!(0,_clusters_js__WEBPACK_IMPORTED_MODULE_1__/* .isAlive */ ._n)(cluster))
        emr.log.info(`Cluster ${id} is ${cluster.Status?.State} already`);
    else if (force || (0,_ownership_js__WEBPACK_IMPORTED_MODULE_3__/* .isOwnedBy */ .D0)(cluster, { repository: owner.repository }))
        return [id];
    else
        emr.log.warn(`Cluster ${id} is left running: it is shared, or not this repository's. To end it, set force.`);
    return [];
}


/***/ }),

/***/ 74121:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ describeUsage),
/* harmony export */   s: () => (/* binding */ clusterUsage)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23424);
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47923);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61707);



/** Dollars an hour on demand, EC2 and EMR together, without storage. */
const PRICES = { 'us-east-1 m5.xlarge': 0.24 };
/** What a cluster has used until now. Undefined if EMR will not say, which is no reason to fail a run. */
async function clusterUsage(emr, id, { since = 0, hourlyPrice } = {}) {
    const instances = [];
    try {
        const hasty = { ...emr, patienceMs: _session_js__WEBPACK_IMPORTED_MODULE_1__.MINUTE / 2 };
        for await (const { Instances = [] } of (0,_calls_js__WEBPACK_IMPORTED_MODULE_0__/* .pages */ .Bd)(hasty, 'ListInstances', { ClusterId: id }))
            instances.push(...Instances);
    }
    catch (error) {
        emr.log.info(`No cost estimate. ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`);
        return undefined;
    }
    const now = emr.clock.now();
    let [instanceHours, dollars] = [0, 0];
    for (const { InstanceType, Status } of instances) {
        const { CreationDateTime: start, EndDateTime: end } = Status?.Timeline ?? {};
        const hours = ((end?.getTime() ?? now) - Math.max(start?.getTime() ?? now, since)) / (60 * _session_js__WEBPACK_IMPORTED_MODULE_1__.MINUTE);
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

/***/ 75927:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ readConfig)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38815);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23424);
/* harmony import */ var _decode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52239);





const MAX_CONFIG_BYTES = 256 << 10;
const MAX_CONFIG_DEPTH = 32;
/** Reads JSON or YAML that is given in place, or as the path of a file below `folder`. */
async function readConfig(textOrPath, input, folder = '.') {
    const given = textOrPath.trim();
    if (/^[{[#]|^- |\n|:\s/.test(given))
        return parseConfig((0,_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g)(Buffer.from(textOrPath), input), input);
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, given);
    const stats = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.stat)(path).catch(() => undefined);
    if (!stats?.isFile()) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${input} ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(given)} is neither JSON, YAML nor a file. Correct the path, or check the repository out first.`);
    }
    const label = `${input} ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(given)}`;
    if (stats.size === 0)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${label} is an empty file. Save it again, or leave ${input} out.`);
    refuseLarge(stats.size, label);
    return parseConfig((0,_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g)(await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readFile)(path), label), label);
}
/** Every scalar but null comes back as text, so that `1.10` and `007` stay as typed until their field is known. */
function parseConfig(text, label) {
    refuseLarge(Buffer.byteLength(text), label);
    refuseDeepText(text, label);
    const value = parseYaml(asTyped(text), label);
    refuseDeepValue(value, label, 0);
    return value;
}
/** Undoes what pasting from a page adds: a code fence, no-break spaces in the layout, and comments in JSON. */
function asTyped(text) {
    const plain = text
        .replace(/^\s*```.*(\n[\s\S]*\n)```\s*$/, '$1')
        .replace(/^[ \u00a0-]+|:\u00a0/gm, (layout) => layout.replaceAll('\u00a0', ' '));
    const uncommented = plain.replace(/^[ \t]*\/\/.*/gm, '');
    return /^\s*[{[]/.test(uncommented) ? uncommented : plain;
}
function parseYaml(text, label) {
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_2__/* .parseDocument */ .Tp)(text, { schema: 'failsafe', customTags: ['null'], merge: true, logLevel: 'error' });
    try {
        if (document.errors[0])
            throw document.errors[0];
        return document.toJS();
    }
    catch (error) {
        // The lines after the first quote the text, which may hold a password.
        const cause = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error.message.split('\n')[0]).replace(/[:.]$/, '');
        const tabs = /^ *\t/m.test(text) && !/^\s*[{[]/.test(text);
        const remedy = tabs ? 'Indent YAML with spaces, not tabs.' : 'Correct it there.';
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${label} is not valid JSON or YAML: ${cause}. ${remedy}`);
    }
}
function refuseLarge(bytes, label) {
    if (bytes <= MAX_CONFIG_BYTES)
        return;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${label} has ${bytes} bytes. Keep it within ${MAX_CONFIG_BYTES >> 10} KiB.`);
}
function tooDeep(label) {
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${label} is nested too deeply. Keep it within ${MAX_CONFIG_DEPTH} levels.`);
}
/** Runs before the document is built, which takes a stack frame for each level. */
function refuseDeepText(text, label) {
    const parser = new yaml__WEBPACK_IMPORTED_MODULE_2__/* .Parser */ .iX();
    for (const lexeme of new yaml__WEBPACK_IMPORTED_MODULE_2__/* .Lexer */ .JG().lex(text)) {
        Array.from(parser.next(lexeme));
        if (parser.stack.length > 2 * MAX_CONFIG_DEPTH)
            throw tooDeep(label);
    }
}
/** Aliases can nest a value deeper than its text, even inside itself. */
function refuseDeepValue(value, label, depth) {
    if (typeof value !== 'object' || value === null)
        return;
    if (depth >= MAX_CONFIG_DEPTH)
        throw tooDeep(label);
    for (const item of Object.values(value))
        refuseDeepValue(item, label, depth + 1);
}


/***/ }),

/***/ 72909:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ withKnownKeys)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23424);
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94400);


/** A user's mapping with its keys spelled as in `known`. Any other key is refused, as it would be lost in silence. */
function withKnownKeys(value, known, label) {
    if (!(0,_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .isMapping */ .pi)(value)) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`${label} is ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(value)}. Give a mapping with keys such as ${known.slice(0, 3).join(', ')}.`);
    }
    const result = {};
    for (const [typed, item] of Object.entries(value)) {
        const key = (0,_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(typed, known);
        if (!key)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`${label} has the unknown key ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(typed)}. ${suggestion(typed, known)}`);
        if (key in result)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`${label} has ${key} twice. Keep one.`);
        result[key] = item;
    }
    return result;
}
function suggestion(typed, known) {
    const start = (name) => name.toLowerCase().slice(0, 3);
    const near = known.filter((name) => start(name) === start(typed));
    return near.length > 0 ? `Did you mean ${near.join(' or ')}?` : `Use one of ${known.join(', ')}.`;
}


/***/ })

};
