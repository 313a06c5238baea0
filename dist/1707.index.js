export const id = 1707;
export const ids = [1707];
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


/***/ })

};
