export const id = 7361;
export const ids = [7361,1707];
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

/***/ 72515:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ diagnose)
});

// EXTERNAL MODULE: ./.cache/bundle/base/errors.js
var errors = __webpack_require__(23424);
// EXTERNAL MODULE: ./.cache/bundle/emr/causes.js
var causes = __webpack_require__(41996);
// EXTERNAL MODULE: ./.cache/bundle/emr/logs.js
var logs = __webpack_require__(45811);
// EXTERNAL MODULE: ./.cache/bundle/emr/session.js + 1 modules
var session = __webpack_require__(61707);
;// CONCATENATED MODULE: ./.cache/bundle/emr/traceback.js

const FRAME = /^ {2}File "(.+)", line (\d+)/;
const LIBRARY = /\/(pyspark|py4j[^/]*)\.zip\/|\/(site|dist)-packages\/|\/lib(64)?\/python[\d.]*\/|^</;
const SPARK_LOG_LINE = /^\d\d\/\d\d\/\d\d \d\d:/;
const MESSAGE_LINES = 200;
/** The last Python traceback in a log. A syntax error in the script itself counts, though it has no heading. */
function findTraceback(log) {
    const lines = log.split('\n');
    const lastFrame = lines.findLastIndex((line) => FRAME.test(line));
    const errorAt = lines.findIndex((line, index) => index > lastFrame && /^\S/.test(line));
    if (lastFrame < 0 || errorAt < 0)
        return undefined;
    const before = lines.findLastIndex((line, index) => index < lastFrame && !line.startsWith('  '));
    const stack = lines.slice(lines[before]?.includes('Traceback') ? before : before + 1, errorAt);
    const rest = lines.slice(errorAt, errorAt + MESSAGE_LINES);
    const logAt = rest.findIndex((line, index) => index > 0 && SPARK_LOG_LINE.test(line));
    const message = rest.slice(0, logAt < 0 ? undefined : logAt).filter((line) => !/^\s+at /.test(line));
    // Py4J puts the error that matters on the next line, behind a colon.
    const error = message[1]?.startsWith(': ') ? `${message[0]} ${message[1].slice(2)}` : (message[0] ?? '');
    return { text: (0,logs/* lastLines */.w$)([...stack, ...message.slice(0, 20)].join('\n')), error, frames: ownFrames(stack) };
}
function ownFrames(stack) {
    return stack.toReversed().flatMap((text) => {
        const [, path, line] = FRAME.exec(text) ?? [];
        if (!path || LIBRARY.test(path))
            return [];
        return [{ file: /\.(?:zip|egg|whl)\/(.+)/.exec(path)?.[1] ?? path.replace(/.*\//, ''), line: Number(line) }];
    });
}

;// CONCATENATED MODULE: ./.cache/bundle/emr/diagnose.js





const APPLICATION = /\bapplication_\d+_\d+/;
const ERROR_LINE = /User class threw exception: .+|Diagnostics: .+|Exception in thread .+|^Error: .+|^\S*(Error|Exception)\b.*/m;
/** Why a step failed, from logs that it waits for until `deadline`. Missing logs never replace the failure itself. */
async function diagnose(emr, cluster, step, deadline) {
    const { Reason, Message } = step.Status?.FailureDetails ?? {};
    const told = [Reason, Message].filter((text) => text && !/^Unknown Error/i.test(text)).join(' ');
    const without = (why) => ({
        cause: `${(0,causes/* sentence */.em)(told || 'EMR gives no reason', (0,causes/* stepRemedy */.$E)(told))} ${why}`,
    });
    if (!cluster.LogUri)
        return without('The cluster keeps no logs: start it with a log URI.');
    try {
        const lake = await emr.open(cluster.LogUri);
        const logs = await waitForLogs(emr, () => readLogs(lake, cluster.Id, step.Id), deadline);
        const folder = lake.url(`${cluster.Id}/steps/${step.Id}/`);
        return (interpret(logs, told) ??
            without(`Its logs have not reached ${folder} yet: look there, or raise log-wait-minutes.`));
    }
    catch (error) {
        emr.signal?.throwIfAborted();
        return without(`Its logs cannot be read. ${(0,errors/* messageOf */.bD)(error)}`);
    }
}
async function waitForLogs(emr, read, deadline) {
    let finalBefore = false;
    for (let looks = 1;; looks++) {
        const logs = await read();
        // The files arrive one by one, so the look that finds one of them finished is followed by another.
        if (findTraceback(logs.output.text) || finalBefore || emr.clock.now() >= deadline)
            return logs;
        finalBefore = logs.driver ? /Final app status/.test(logs.driver.text) : isOver(logs.submitter.text);
        if (looks === 1)
            emr.log.info('Waiting for the logs, which EMR copies to S3 every five minutes');
        await (0,session.pause)(emr);
    }
}
/** Whether spark-submit ended with no driver's log to wait for. */
function isOver(submitter) {
    const inContainer = APPLICATION.test(submitter) && /Application report for/.test(submitter) && !/SparkContext:/.test(submitter);
    return !inContainer && /Command exiting with ret/.test(submitter);
}
async function readLogs(lake, clusterId, stepId) {
    const read = async (key) => ({ url: lake.url(key), text: await (0,logs/* readLog */.x6)(lake, key) });
    const submitter = await read(`${clusterId}/steps/${stepId}/stderr.gz`);
    const application = APPLICATION.exec(submitter.text)?.[0];
    const files = application && !/SparkContext:/.test(submitter.text)
        ? await lake.list(`${clusterId}/containers/${application}`)
        : [];
    // The driver is the first container of YARN's last attempt.
    const container = files.flatMap(({ key }) => /^.*_0*1(?=\/[^/]+$)/.exec(key)?.[0] ?? []).at(-1);
    if (!container)
        return { submitter, output: await read(`${clusterId}/steps/${stepId}/stdout.gz`) };
    return { submitter, output: await read(`${container}/stdout.gz`), driver: await read(`${container}/stderr.gz`) };
}
function interpret({ submitter, output, driver }, told) {
    const ends = [output, driver, submitter].flatMap((log) => log?.text.trim() ? [{ ...log, text: (0,logs/* lastLines */.w$)(log.text) }] : []);
    if (ends.length === 0)
        return undefined;
    const all = ends.map(({ text }) => text).join('\n');
    const traceback = findTraceback(output.text);
    if (traceback) {
        const { error, text, frames } = traceback;
        // When the JVM runs out of memory, all that Python sees is a lost connection.
        const remedy = (0,causes/* stepRemedy */.$E)(text) ?? (/Py4J|Connection/.test(error) ? (0,causes/* memoryRemedy */.mX)(all) : undefined);
        return { cause: (0,causes/* sentence */.em)(error, remedy), excerpt: text, logUrl: output.url, frames };
    }
    const error = ERROR_LINE.exec(all)?.[0] ?? (told || 'It left no traceback');
    return {
        cause: (0,causes/* sentence */.em)(error, (0,causes/* stepRemedy */.$E)(`${all}\n${told}`)),
        excerpt: ends.map(({ url, text }) => (ends.length > 1 ? `==> ${url}\n${text}` : text)).join('\n\n'),
        logUrl: ends[0]?.url,
    };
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

/***/ 37361:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   explainFailure: () => (/* binding */ explainFailure)
/* harmony export */ });
/* harmony import */ var _clusters_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10411);
/* harmony import */ var _diagnose_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72515);
/* harmony import */ var _ready_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62049);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61707);
/* harmony import */ var _steps_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(18149);





/** Why a cluster or a step that another scheduler started has failed. Undefined if neither has. */
async function explainFailure(emr, clusterId, stepId, logWaitMinutes) {
    const cluster = await (0,_clusters_js__WEBPACK_IMPORTED_MODULE_0__/* .requireCluster */ ._H)(emr, clusterId);
    const [step] = stepId ? await (0,_steps_js__WEBPACK_IMPORTED_MODULE_4__/* .pollSteps */ .$c)(emr, clusterId, [stepId]) : [];
    if (step?.Status?.State !== 'FAILED') {
        return (0,_clusters_js__WEBPACK_IMPORTED_MODULE_0__/* .isAlive */ ._n)(cluster) ? undefined : (await (0,_ready_js__WEBPACK_IMPORTED_MODULE_2__/* .deadClusterFailure */ .d$)(emr, cluster)).message;
    }
    const found = await (0,_diagnose_js__WEBPACK_IMPORTED_MODULE_1__/* .diagnose */ .h)(emr, cluster, step, emr.clock.now() + logWaitMinutes * _session_js__WEBPACK_IMPORTED_MODULE_3__.MINUTE);
    if (found.excerpt)
        emr.log.detail(`${step.Name}, from ${found.logUrl}:`, found.excerpt);
    const ended = (0,_clusters_js__WEBPACK_IMPORTED_MODULE_0__/* .isAlive */ ._n)(cluster) || found.frames ? '' : ` ${(0,_clusters_js__WEBPACK_IMPORTED_MODULE_0__/* .whyEnded */ .rs)(cluster)}`;
    return `Step ${step.Name} failed: ${found.cause}${ended}`;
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

/***/ 18149:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $c: () => (/* binding */ pollSteps),
/* harmony export */   A1: () => (/* binding */ listSteps),
/* harmony export */   Hc: () => (/* binding */ ACTIVE),
/* harmony export */   hY: () => (/* binding */ hasEnded),
/* harmony export */   ih: () => (/* binding */ addStep)
/* harmony export */ });
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47923);

const ACTIVE = ['PENDING', 'RUNNING'];
const IDS_PER_CALL = 10;
const MAX_HISTORY = 500;
const hasEnded = ({ Status }) => ['COMPLETED', 'FAILED', 'CANCELLED', 'INTERRUPTED'].includes(Status?.State ?? '');
/** Newest first, back to the step `after` if one is given. */
async function listSteps(emr, ClusterId, { states, after } = {}) {
    const found = [];
    for await (const { Steps = [] } of (0,_calls_js__WEBPACK_IMPORTED_MODULE_0__/* .pages */ .Bd)(emr, 'ListSteps', { ClusterId, StepStates: states })) {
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
        for await (const { Steps = [] } of (0,_calls_js__WEBPACK_IMPORTED_MODULE_0__/* .pages */ .Bd)(emr, 'ListSteps', { ClusterId, StepIds }))
            found.push(...Steps);
    }
    return found;
}
/** Adds a step once, and gives its id. Its name must be unique among the steps that others add meanwhile. */
async function addStep(emr, clusterId, config) {
    const after = (await (0,_calls_js__WEBPACK_IMPORTED_MODULE_0__/* .call */ .T1)(emr, 'ListSteps', { ClusterId: clusterId })).Steps?.[0]?.Id;
    const added = async () => (await listSteps(emr, clusterId, { after })).filter(({ Name }) => Name === config.Name).map(({ Id }) => Id);
    const { id, resent } = await (0,_calls_js__WEBPACK_IMPORTED_MODULE_0__/* .createOnce */ .Ur)(emr, async () => (await (0,_calls_js__WEBPACK_IMPORTED_MODULE_0__/* .call */ .T1)(emr, 'AddJobFlowSteps', { JobFlowId: clusterId, Steps: [config] })).StepIds?.[0], async () => (await added())[0]);
    const twins = resent ? (await added()).filter((other) => other !== id) : [];
    if (twins.length > 0)
        await (0,_calls_js__WEBPACK_IMPORTED_MODULE_0__/* .call */ .T1)(emr, 'CancelSteps', { ClusterId: clusterId, StepIds: twins });
    return id;
}


/***/ })

};
