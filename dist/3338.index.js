export const id = 3338;
export const ids = [3338,5667,8048];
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
