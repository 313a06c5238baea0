export const id = 4169;
export const ids = [4169];
export const modules = {

/***/ 29416:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _J: () => (/* binding */ asMainStep),
/* harmony export */   fL: () => (/* binding */ actionEmr),
/* harmony export */   pS: () => (/* binding */ rememberedEmr),
/* harmony export */   q9: () => (/* binding */ actionOwner)
/* harmony export */ });
/* harmony import */ var _emr_client_ownership_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(90745);
/* harmony import */ var _emr_job_settings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88217);
/* harmony import */ var _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39506);
/* harmony import */ var _support_aws_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66444);
/* harmony import */ var _support_inputs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38152);
/* harmony import */ var _support_mask_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25161);
/* harmony import */ var _support_state_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(82624);







const PLACE = ['AWS_REGION', 'AWS_DEFAULT_REGION'];
const IDENTITY = [
    'AWS_ACCESS_KEY_ID',
    'AWS_SECRET_ACCESS_KEY',
    'AWS_SESSION_TOKEN',
    'AWS_PROFILE',
    'AWS_ROLE_ARN',
    'AWS_WEB_IDENTITY_TOKEN_FILE',
    'TLC_ROLE_TO_ASSUME',
];
const awsState = (0,_support_state_js__WEBPACK_IMPORTED_MODULE_5__/* .savedState */ .f)('aws');
const pick = (env, names) => Object.fromEntries(names.map((name) => [name, env[name] ?? '']));
async function actionEmr(context) {
    const shape = { pollSeconds: _emr_job_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .pollSeconds */ .Lp.optional() };
    const fallback = () => (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .parseFields */ .L5)(shape, () => context.env.TLC_EMR_POLL_SECONDS, () => 'TLC_EMR_POLL_SECONDS').pollSeconds;
    const { connectEmr } = await Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(3878), __webpack_require__.e(7563), __webpack_require__.e(3302), __webpack_require__.e(5667)]).then(__webpack_require__.bind(__webpack_require__, 65667));
    return connectEmr((0,_support_aws_js__WEBPACK_IMPORTED_MODULE_2__/* .actionAws */ .y)(), context, (0,_support_inputs_js__WEBPACK_IMPORTED_MODULE_3__/* .readInputs */ .K)(shape).pollSeconds ?? fallback());
}
/** For a main step whose post step may have to clean up. */
function rememberedEmr(context) {
    awsState.save(pick(context.env, [...PLACE, ...IDENTITY]));
    return actionEmr(context);
}
/**
 * Does a post step's work in the main step's region, and with its keys: a later sign-in action changes both, and its
 * own post step blanks them. If those keys no longer work and the job has others, they are tried too.
 */
async function asMainStep(context, work) {
    const { env } = context;
    const [saved, current] = [awsState.load(), pick(env, IDENTITY)];
    (0,_support_mask_js__WEBPACK_IMPORTED_MODULE_4__/* .mask */ .d)(saved?.AWS_SECRET_ACCESS_KEY, saved?.AWS_SESSION_TOKEN);
    const workWith = async (variables = {}) => {
        for (const [name, value] of Object.entries(variables)) {
            if (value)
                env[name] = value;
            else
                delete env[name];
        }
        await work(await actionEmr(context));
    };
    const hasOthers = IDENTITY.some((name) => current[name] && current[name] !== saved?.[name]);
    await workWith(saved).catch((error) => (saved && hasOthers ? workWith(current) : Promise.reject(error)));
}
function actionOwner(env) {
    const { jobKey } = (0,_support_inputs_js__WEBPACK_IMPORTED_MODULE_3__/* .readInputs */ .K)({ jobKey: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)().default('') });
    return (0,_emr_client_ownership_js__WEBPACK_IMPORTED_MODULE_6__/* .ownerIn */ .f6)(env, `${env.GITHUB_JOB} ${jobKey}`);
}


/***/ }),

/***/ 72938:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mw: () => (/* binding */ warnOfUnused),
/* harmony export */   dC: () => (/* binding */ typedInput),
/* harmony export */   jD: () => (/* binding */ hide)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24600);
/* harmony import */ var _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39506);
/* harmony import */ var _support_mask_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25161);
// The inputs as they were typed, before any is checked.




const typedInput = (key) => (0,_actions_core__WEBPACK_IMPORTED_MODULE_1__/* .getInput */ .V4)((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .kebabCase */ .kW)(key), { trimWhitespace: false });
const hide = (secrets) => (0,_support_mask_js__WEBPACK_IMPORTED_MODULE_3__/* .mask */ .d)(...secrets);
/** Warns of each input among `all` that is not `used` and differs from its default. */
function warnOfUnused(all, used, operation, log) {
    for (const [key, field] of Object.entries(all)) {
        const typed = typedInput(key);
        if (key in used || !typed.trim())
            continue;
        const [given, usual] = [field.safeParse(typed), field.safeParse(undefined)];
        if (given.success && (0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(given.data, usual.data))
            continue;
        log.warn(`Input ${(0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .kebabCase */ .kW)(key)} has no effect on the operation ${operation}. Leave it out.`);
    }
}


/***/ }),

/***/ 82624:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ savedState)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24600);

/** A value that an action's main step leaves for its post step. */
function savedState(name) {
    return {
        save: (value) => (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .saveState */ .LZ)(name, JSON.stringify({ version: 1, value })),
        load: () => JSON.parse((0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .getState */ .Gu)(name) || '{}').value,
    };
}


/***/ }),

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

/***/ 97070:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SL: () => (/* binding */ clusterName),
/* harmony export */   io: () => (/* binding */ clusterFields),
/* harmony export */   kL: () => (/* binding */ clusterId),
/* harmony export */   zv: () => (/* binding */ hourlyPrice)
/* harmony export */ });
/* harmony import */ var _shared_aws_s3_url_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46031);
/* harmony import */ var _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39506);
/* harmony import */ var _shared_text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41558);
/* harmony import */ var _job_releases_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77178);
/* harmony import */ var _job_settings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88217);





const commands = (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .ZZ)('an s3:// script and its arguments on each line', (value) => {
    const lines = ((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(value) ?? '').split('\n').filter((line) => line.trim());
    const split = lines.map((line) => (0,_shared_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .splitWords */ .yM)(line) ?? []);
    return split.length > 0 && split.every(([path]) => (0,_shared_aws_s3_url_js__WEBPACK_IMPORTED_MODULE_4__/* .parseS3Url */ .F)(path ?? '')) ? split : undefined;
});
const INSTANCE_TYPE = /^[a-z][a-z0-9-]*\.[a-z0-9-]+$/;
const instanceType = (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('an EC2 type, such as m5.xlarge', INSTANCE_TYPE);
const roleName = (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('the name or the ARN of a role', /^[\w+=,.@:/-]+$/);
const clusterId = (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('the id of a cluster, as in j-2AXXXXXXGAPLF', /^j-[A-Z0-9]+$/);
const clusterName = (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('up to 256 characters, without < > $ | or `', /^[^<>$|`\p{Cc}]{1,256}$/u);
const hourlyPrice = (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .decimal */ ._)(0, 1000);
const clusterFields = {
    name: clusterName.default('tlc-actions'),
    logUri: _job_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .s3Url */ .AB.optional(),
    release: _job_releases_js__WEBPACK_IMPORTED_MODULE_2__/* .releaseLabel */ .wr.default(_job_releases_js__WEBPACK_IMPORTED_MODULE_2__/* .DEFAULT_RELEASE */ .WW),
    applications: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('names such as Spark, Hive', /^\w+$/).default(['Spark']),
    instanceType: instanceType.default('m5.xlarge'),
    primaryInstanceType: instanceType.optional(),
    coreCount: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeNumber */ .rD)(0, 1000).default(2),
    spotTaskCount: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeNumber */ .rD)(0, 1000).default(0),
    maxNodes: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeNumber */ .rD)(1, 2000).optional(),
    stepConcurrency: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeNumber */ .rD)(1, 256).default(2),
    subnetId: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('ids such as subnet-0123abcd', /^subnet-[0-9a-z]+$/).default([]),
    securityGroups: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('ids such as sg-0123abcd', /^sg-[0-9a-z]+$/).default([]),
    keyPair: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('the name of an EC2 key pair').optional(),
    serviceRole: roleName.default('EMR_DefaultRole'),
    instanceProfile: roleName.default('EMR_EC2_DefaultRole'),
    tags: _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .pairs */ .AS.default({}),
    bootstrapActions: commands.default([]),
    trustedRegistries: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('hosts of Docker registries', /^[\w.:/-]+$/).default([]),
    glueCatalog: _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt.default(false),
    idleTimeoutMinutes: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeNumber */ .rD)(1, _job_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .WEEK_MINUTES */ .vw).default(30),
    launchTimeoutMinutes: _job_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .runFields */ .Fz.launchTimeoutMinutes,
    launchAttempts: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeNumber */ .rD)(1, 5).default(2),
    /** JSON, YAML or a file's path: see `readClusterConfig`. Untrimmed, as its indent matters. */
    config: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .ZZ)('JSON, YAML or the path of a file', _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1).optional(),
};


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

/***/ 5464:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ variables),
/* harmony export */   W: () => (/* binding */ sparkConf)
/* harmony export */ });
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71144);
/* harmony import */ var _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39506);
/* harmony import */ var _shared_text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41558);



function keyValues(input, form, key, readLine) {
    return (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .ZZ)(form, (given) => {
        const lines = Array.isArray(given) ? given.map(_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1) : ((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(given)?.split(/\r?\n/) ?? [undefined]);
        const items = (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .isMapping */ .pi)(given)
            ? Object.entries(given).map(([name, value]) => [[name, (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(value ?? '')]])
            : lines.map((line) => (/^\s*(#|$)/.test(line ?? '-') ? [] : readLine(line ?? '')));
        const wrong = items.findIndex((pairs) => pairs.some(([name, value]) => !key.test(name ?? '') || value === undefined));
        if (wrong >= 0)
            throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`Line ${wrong + 1} of ${input} cannot be read. Give ${form}.`);
        return Object.fromEntries(items.flat());
    });
}
const split = (text, pattern) => {
    const [, key, value] = pattern.exec(text) ?? [];
    return [key, value];
};
/** Takes lines of spark-defaults.conf too, and the `--conf` options of a spark-submit command. */
const sparkConf = keyValues('spark-conf', 'key=value, one on each line', /^[^\s-]\S*$/, (typed) => {
    const line = typed.trim();
    if (!/^(--conf|-c)[\s=]/.test(line))
        return [split(line, /^(\S+?)(?:\s*=\s*|:?\s+)(.*)$/s)];
    const options = line.replace(/\s*\\$/, '').split(/(?:^|\s+)(?:--conf|-c)[\s=]+/);
    return options.slice(1).map((option) => {
        const words = (0,_shared_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .splitWords */ .yM)(option) ?? [];
        return words.length === 1 ? split(words[0] ?? '', /^(.+?)=(.*)$/s) : [undefined, undefined];
    });
});
const variables = keyValues('env', 'NAME=value, one on each line', /^[A-Za-z_]\w*$/, (line) => [
    split(line, /^\s*(?:export\s+)?(\w+)(?:=|: )(.*)$/s),
]);


/***/ }),

/***/ 77178:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   WW: () => (/* binding */ DEFAULT_RELEASE),
/* harmony export */   gZ: () => (/* binding */ warnIfUnknown),
/* harmony export */   l7: () => (/* binding */ releaseOf),
/* harmony export */   wr: () => (/* binding */ releaseLabel)
/* harmony export */ });
/* harmony import */ var _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39506);

const DEFAULT_RELEASE = 'emr-7.14.0';
const releaseLabel = (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)(`a release label, such as ${DEFAULT_RELEASE}`, /^emr-(spark-)?\d+\.\d+\.\d+$/);
const AL2 = { python: '3.7', manylinux: 'manylinux2014' };
const PYTHON_3_9 = { python: '3.9', manylinux: 'manylinux_2_34' };
const PYTHON_3_11 = { python: '3.11', manylinux: 'manylinux_2_34' };
/** Each row holds until the next. */
const RELEASES = [
    ['5.0', { ...AL2, spark: '2.4.8' }],
    ['6.1', { ...AL2, spark: '3.0.1' }],
    ['6.3', { ...AL2, spark: '3.1.2' }],
    ['6.6', { ...AL2, spark: '3.2.1' }],
    ['6.8', { ...AL2, spark: '3.3.0' }],
    ['6.10', { ...AL2, spark: '3.3.1' }],
    ['6.11', { ...AL2, spark: '3.3.2' }],
    ['6.12', { ...AL2, spark: '3.4.0' }],
    ['6.13', { ...AL2, spark: '3.4.1' }],
    ['7.0', { ...PYTHON_3_9, spark: '3.5.0' }],
    ['7.2', { ...PYTHON_3_9, spark: '3.5.1' }],
    ['7.4', { ...PYTHON_3_9, spark: '3.5.2' }],
    ['7.6', { ...PYTHON_3_9, spark: '3.5.3' }],
    ['7.8', { ...PYTHON_3_9, spark: '3.5.4' }],
    ['7.9', { ...PYTHON_3_9, spark: '3.5.5' }],
    ['7.11', { ...PYTHON_3_9, spark: '3.5.6' }],
    ['7.13', { ...PYTHON_3_11, spark: '3.5.6' }],
    ['7.14', { ...PYTHON_3_11, spark: '3.5.8' }],
    ['8.0', { ...PYTHON_3_11, spark: '4.0.2' }],
    ['8.1', { ...PYTHON_3_11, spark: '4.1.1' }],
    ['8.2', { ...PYTHON_3_11, spark: '4.1.3' }],
];
/** As a number that sorts: 7.14 is 7014. */
function rank(label) {
    const [major = 0, minor = 0] = label.match(/\d+/g)?.map(Number) ?? [];
    return major * 1000 + minor;
}
function releaseOf(label) {
    const [, release] = RELEASES.findLast(([version]) => rank(version) <= rank(label)) ?? RELEASES[0];
    return release;
}
/** A label that is newer than the table is tried all the same. */
function warnIfUnknown(label, log) {
    const known = rank(label) <= rank('7.14') || RELEASES.some(([version]) => rank(version) === rank(label));
    if (known)
        return;
    const { spark, python } = releaseOf(label);
    log.warn(`${label} is newer than the releases known here. It is tried as if it had Spark ${spark} and Python ${python}.`);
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

/***/ 49863:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VY: () => (/* binding */ secretsIn),
/* harmony export */   aC: () => (/* binding */ valuesIn),
/* harmony export */   cT: () => (/* binding */ withoutSecrets),
/* harmony export */   of: () => (/* binding */ SECRET_CONFIG)
/* harmony export */ });
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41792);
// Finds the secrets in settings, so that a front door can hide them before anything is checked or printed.

/** Holds settings in the form of `config` that are never printed. */
const SECRET_CONFIG = 'EMR_SECRET_CONFIG';
const WORD = '(?:password|passwd|pwd|passphrase|secret|(?:secret|access|api|private|account)[._-]?key|token)';
const SECRET_KEY = new RegExp(`${WORD}$`, 'i');
const ASSIGNED = new RegExp(String.raw `${WORD}["']?[ \t]*[=:][ \t]*(?:"((?:\\.|[^"\\\n])+)"|'([^'\n]+)'|([^\s"',;&}]+))`, 'gi');
const AFTER_OPTION = new RegExp(String.raw `--[\w-]{0,40}${WORD}["']?,?[ \t]+["']?([^\s"',\]]+)`, 'gi');
const IN_URL = /\/\/[^\s:/@]*:([^\s/"']+)@|jdbc:oracle:\w+:[^\s/@]+\/([^\s@]+)@/g;
/** Hiding these would hide every one of their kind in a log, and GitHub would drop the outputs that hold one. */
const COMMONPLACE = /^(true|false|null|none|.{0,3})$/i;
/** In raw text, or at any depth of a value: what a key, an option or a URL says is a secret. */
function secretsIn(value) {
    return [...new Set(find(value))].filter((secret) => !COMMONPLACE.test(secret));
}
function find(value) {
    if (typeof value === 'string') {
        const matches = [ASSIGNED, AFTER_OPTION, IN_URL].flatMap((pattern) => [...value.matchAll(pattern)]);
        const typed = matches.flatMap((match) => match.slice(1).filter(Boolean));
        return typed.flatMap((secret) => [secret, (0,node_querystring__WEBPACK_IMPORTED_MODULE_0__.unescape)(secret)]);
    }
    if (typeof value !== 'object' || value === null)
        return [];
    return Object.entries(value).flatMap(([key, item]) => {
        const name = Array.isArray(value) ? /^--[\w-]+$/.exec(value[Number(key) - 1])?.[0] : key;
        return typeof item === 'string' && SECRET_KEY.test(name ?? '') ? [item] : find(item);
    });
}
/** The values that were given as secret: those of properties and arguments, unless they are too plain to hide. */
function valuesIn(config, within = false) {
    if (typeof config === 'string')
        return within && config.length >= 8 && !/^[\d.]+$/.test(config) ? [config] : [];
    if (typeof config !== 'object' || config === null)
        return [];
    return Object.entries(config).flatMap(([key, item]) => valuesIn(item, within || /^(properties|args)$/i.test(key)));
}
function withoutSecrets(text, secrets) {
    const forms = secrets.flatMap((secret) => [secret, JSON.stringify(secret).slice(1, -1)]);
    return forms.sort((a, b) => b.length - a.length).reduce((rest, secret) => rest.replaceAll(secret, '***'), text);
}


/***/ }),

/***/ 88217:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AB: () => (/* binding */ s3Url),
/* harmony export */   Bq: () => (/* binding */ jobFields),
/* harmony export */   EM: () => (/* binding */ stepFields),
/* harmony export */   Fz: () => (/* binding */ runFields),
/* harmony export */   Lp: () => (/* binding */ pollSeconds),
/* harmony export */   OU: () => (/* binding */ DEFAULT_POLL_SECONDS),
/* harmony export */   pY: () => (/* binding */ MINUTE),
/* harmony export */   vw: () => (/* binding */ WEEK_MINUTES),
/* harmony export */   w3: () => (/* binding */ roleArn)
/* harmony export */ });
/* harmony import */ var _shared_aws_s3_url_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46031);
/* harmony import */ var _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39506);
/* harmony import */ var _shared_text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41558);
/* harmony import */ var _key_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5464);




const DEFAULT_POLL_SECONDS = 15;
const MINUTE = 60_000;
const WEEK_MINUTES = 7 * 24 * 60;
const s3Url = (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .ZZ)('an s3://bucket/prefix URL', (value) => {
    const location = (0,_shared_aws_s3_url_js__WEBPACK_IMPORTED_MODULE_3__/* .parseS3Url */ .F)((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(value)?.trim() ?? '');
    return location && `s3://${location.bucket}/${location.key}`.replace(/\/$/, '');
});
const memory = (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .ZZ)('an amount with its unit, such as 4g or 512m', (value) => {
    const [, amount, unit] = /^([\d.,]+) ?([mg])i?b?$/i.exec((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(value)?.trim() ?? '') ?? [];
    const mebibytes = Math.round(((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .asNumber */ .i)(amount) ?? 0) * (unit?.toLowerCase() === 'g' ? 1024 : 1));
    if (mebibytes === 0)
        return undefined;
    return mebibytes % 1024 === 0 ? `${mebibytes / 1024}g` : `${mebibytes}m`;
});
const minutes = (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .decimal */ ._)(0.01, WEEK_MINUTES);
const pollSeconds = (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .decimal */ ._)(0.01, 600);
const roleArn = (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('the ARN of a role, as in arn:aws:iam::123456789012:role/NAME', /^arn:[\w-]+:iam::\d{12}:role\/\S+$/);
/** How one job is run. In a list of steps, the same fields given for the whole list are each step's defaults. */
const jobFields = {
    args: _shared_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL.optional(),
    pyFiles: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)().optional(),
    jars: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)().optional(),
    files: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)().optional(),
    archives: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)().optional(),
    requirements: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('the path of a pip requirements file').optional(),
    env: _key_values_js__WEBPACK_IMPORTED_MODULE_2__/* .variables */ .E.optional(),
    mainClass: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('the full name of a class', /^[\w.$]+$/).optional(),
    deployMode: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .oneOf */ .yL)('cluster', 'client').optional(),
    driverCores: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeNumber */ .rD)(1, 1024).optional(),
    driverMemory: memory.optional(),
    executorCores: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeNumber */ .rD)(1, 1024).optional(),
    executorMemory: memory.optional(),
    sparkConf: _key_values_js__WEBPACK_IMPORTED_MODULE_2__/* .sparkConf */ .W.optional(),
    dockerImage: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('an image, as in registry/name:tag', /^\w[\w.:/@-]*$/).optional(),
};
const stepFields = {
    name: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('up to 200 characters on one line', /^\P{Cc}{1,200}$/u).optional(),
    script: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('an s3:// URL or the path of a file', /^[^-]/).optional(),
    command: _shared_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL.optional(),
    needs: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('names of steps').optional(),
    priority: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeNumber */ .rD)(-1_000_000, 1_000_000).optional(),
    runTimeoutMinutes: minutes.optional(),
    ...jobFields,
};
const runFields = {
    maxParallel: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeNumber */ .rD)(1, 256).default(2),
    launchTimeoutMinutes: minutes.default(30),
    queueTimeoutMinutes: minutes.default(120),
    runTimeoutMinutes: minutes.default(240),
    logWaitMinutes: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .decimal */ ._)(0, 60).default(8),
};


/***/ }),

/***/ 18505:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ decodeLines),
/* harmony export */   g: () => (/* binding */ decodeText)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71144);



/** Western text has neither UTF-8's pairs of bytes nor long runs of accented letters. */
const NOT_WINDOWS_1252 = /[\xc2\xc3][\x80-\xbf]|[\x80-\xff]{4}/;
const NOT_ASCII = /[^\0-\x7f]/;
const LONGEST_LINE = 1 << 20;
/**
 * Text as people save it: UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252. Lines end in LF.
 * `what` names it in messages.
 */
function decodeText(bytes, what) {
    return decode(bytes, what)
        .replace(/^\uFEFF+/, '')
        .replace(/\r+\n|\r/g, '\n');
}
function decode(bytes, what) {
    const wide = utf16Of(bytes);
    if (wide)
        return new node_util__WEBPACK_IMPORTED_MODULE_1__.TextDecoder(wide).decode(bytes);
    if (!(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) && NOT_WINDOWS_1252.test(Buffer.from(bytes).toString('latin1'))) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${what} mixes encodings, or has one that cannot be told from its bytes. Save it as UTF-8.`);
    }
    return decodeNarrow(bytes);
}
function utf16Of([first, second]) {
    if ((first === 0xff && second === 0xfe) || (first && second === 0))
        return 'utf-16le';
    if ((first === 0xfe && second === 0xff) || (first === 0 && second))
        return 'utf-16be';
    return undefined;
}
// As a stream, because some versions of Node otherwise take a shortcut that reads Windows-1252 as Latin-1.
const decodeNarrow = (bytes) => new node_util__WEBPACK_IMPORTED_MODULE_1__.TextDecoder((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) ? 'utf-8' : 'windows-1252').decode(bytes, { stream: true });
/**
 * The lines of a file too large to hold, some at a time, in the encodings of `decodeText`. Between UTF-8 and
 * Windows-1252 each line speaks for itself, so a stray byte spoils nothing.
 */
async function* decodeLines(chunks) {
    let wide;
    let rest = '';
    const linesOf = (text) => {
        const lines = text.includes('\r') ? text.split(/\r*\n|\r/) : text.split('\n');
        if (!NOT_ASCII.test(text))
            return lines;
        const mended = (line) => (wide || !NOT_ASCII.test(line) ? line : decodeNarrow(Buffer.from(line, 'latin1')));
        return lines.map((line) => mended(line.replace(/^(\xef\xbb\xbf)+/, '')).replace(/^\uFEFF+/, ''));
    };
    for await (const chunk of chunks) {
        if (wide === undefined)
            wide = utf16Of(chunk) ? new node_util__WEBPACK_IMPORTED_MODULE_1__.TextDecoder(utf16Of(chunk)) : null;
        const text = rest + (wide?.decode(chunk, { stream: true }) ?? Buffer.from(chunk).toString('latin1'));
        // Carriage returns at the very end may be the first part of a line's end.
        let end = text.length;
        while (text[end - 1] === '\r')
            end--;
        const cut = end && Math.max(text.lastIndexOf('\n', end - 1), text.lastIndexOf('\r', end - 1)) + 1;
        rest = text.slice(cut);
        if (rest.length > LONGEST_LINE)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR('it is not a table as text: it has a line of over a megabyte');
        yield linesOf(text.slice(0, cut)).slice(0, -1);
    }
    if (rest)
        yield linesOf(rest);
}


/***/ }),

/***/ 41558:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aL: () => (/* binding */ words),
/* harmony export */   r7: () => (/* binding */ shellWord),
/* harmony export */   yM: () => (/* binding */ splitWords)
/* harmony export */ });
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39506);

/** A command's arguments: a list, a JSON array, or words that quotes can join. Nothing is ever expanded. */
const words = (0,_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .ZZ)('a list, or words with every quote closed', (value) => {
    const typed = (0,_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(value);
    const items = typed === undefined ? value : (jsonArray(typed) ?? splitWords(typed));
    if (!Array.isArray(items))
        return undefined;
    const texts = items.map(_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1);
    return texts.every((item) => item !== undefined) ? texts : undefined;
});
/** Its numbers stay as they were typed: 1.10 is not 1.1. */
function jsonArray(typed) {
    const quotedNumbers = typed.replace(/"(?:\\.|[^"\\])*"|(-?\d[\d.eE+-]*)/g, (all, number) => number ? `"${number}"` : all);
    try {
        return typed.trimStart().startsWith('[') ? JSON.parse(quotedNumbers) : undefined;
    }
    catch {
        return undefined;
    }
}
/** Splits as a shell would. Undefined if a quote is left open. */
function splitWords(line) {
    const found = [];
    let word;
    const pieces = /(\s+|\\\r?\n)|'([^']*)'|"((?:\\.|[^"\\])*)"|\\([\s'"\\])|([^\s'"\\]+|\\)|['"]/gs;
    for (const [, gap, single, double, escaped, plain] of line.matchAll(pieces)) {
        const piece = single ?? double?.replace(/\\(["\\])/g, '$1') ?? escaped ?? plain;
        if (piece === undefined && !gap)
            return undefined;
        if (gap && word !== undefined)
            found.push(word);
        word = gap ? undefined : (word ?? '') + piece;
    }
    return word === undefined ? found : [...found, word];
}
/** Quoted, if a shell would otherwise split or expand it. */
const shellWord = (word) => /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;


/***/ })

};
