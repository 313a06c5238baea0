export const id = 2744;
export const ids = [2744];
export const modules = {

/***/ 29416:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ actionEmr),
/* harmony export */   q: () => (/* binding */ actionOwner)
/* harmony export */ });
/* harmony import */ var _emr_ownership_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6711);
/* harmony import */ var _emr_session_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61707);
/* harmony import */ var _emr_settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77645);
/* harmony import */ var _text_fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94400);
/* harmony import */ var _support_aws_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66444);
/* harmony import */ var _support_inputs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(38152);






function actionEmr(context) {
    const shape = { pollSeconds: _emr_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .pollSeconds */ .Lp.optional() };
    const fallback = () => (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .parseFields */ .L5)(shape, () => context.env.TLC_EMR_POLL_SECONDS, () => 'TLC_EMR_POLL_SECONDS').pollSeconds;
    return (0,_emr_session_js__WEBPACK_IMPORTED_MODULE_0__.connectEmr)((0,_support_aws_js__WEBPACK_IMPORTED_MODULE_3__/* .actionAws */ .y)(), context, (0,_support_inputs_js__WEBPACK_IMPORTED_MODULE_4__/* .readInputs */ .K)(shape).pollSeconds ?? fallback());
}
function actionOwner(env) {
    const { jobKey } = (0,_support_inputs_js__WEBPACK_IMPORTED_MODULE_4__/* .readInputs */ .K)({ jobKey: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)().default('') });
    return (0,_emr_ownership_js__WEBPACK_IMPORTED_MODULE_5__/* .ownerIn */ .f6)(env, `${env.GITHUB_JOB} ${jobKey}`);
}


/***/ }),

/***/ 61662:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CS: () => (/* binding */ stepsSummary),
/* harmony export */   Vz: () => (/* binding */ reapSummary),
/* harmony export */   jV: () => (/* binding */ clusterLink),
/* harmony export */   r1: () => (/* binding */ endedSummary)
/* harmony export */ });
/* harmony import */ var _emr_clusters_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10411);
/* harmony import */ var _emr_usage_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74121);
/* harmony import */ var _support_summary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(55701);



const clusterLink = (emr, id) => (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_2__/* .link */ .nf)(id, (0,_emr_clusters_js__WEBPACK_IMPORTED_MODULE_0__/* .consoleUrl */ .B9)(emr, id));
function duration(seconds) {
    if (seconds === undefined)
        return '';
    return seconds < 60 ? `${seconds} s` : `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}
function stepsSummary(emr, clusterId, results, usage) {
    const rows = results.map(({ name, id, state, queuedSeconds, runSeconds }) => [
        name,
        state,
        duration(queuedSeconds),
        duration(runSeconds),
        id && (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_2__/* .link */ .nf)(id, (0,_emr_clusters_js__WEBPACK_IMPORTED_MODULE_0__/* .consoleUrl */ .B9)(emr, clusterId)),
    ]);
    const failures = results.flatMap(({ name, diagnosis }) => {
        if (!diagnosis)
            return [];
        const { cause, excerpt, logUrl } = diagnosis;
        return [(0,_support_summary_js__WEBPACK_IMPORTED_MODULE_2__/* .heading */ .R_)(name, 4), (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_2__/* .paragraph */ .FY)(cause), ...(excerpt ? [(0,_support_summary_js__WEBPACK_IMPORTED_MODULE_2__/* .codeBlock */ .DV)(excerpt), (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_2__/* .paragraph */ .FY)('From ', logUrl)] : [])];
    });
    return [
        (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_2__/* .heading */ .R_)(`EMR steps on ${clusterId}`),
        (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_2__/* .table */ .tp)(['step', 'state', 'queued', 'ran', 'console'], rows),
        usage && (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_2__/* .paragraph */ .FY)(`The whole cluster, meanwhile: ${(0,_emr_usage_js__WEBPACK_IMPORTED_MODULE_1__/* .describeUsage */ .P)(usage)}.`),
        ...failures,
    ];
}
async function endedSummary(emr, ids, hourlyPrice) {
    const blocks = [];
    for (const id of ids) {
        const usage = await (0,_emr_usage_js__WEBPACK_IMPORTED_MODULE_1__/* .clusterUsage */ .s)(emr, id, { hourlyPrice });
        blocks.push((0,_support_summary_js__WEBPACK_IMPORTED_MODULE_2__/* .paragraph */ .FY)('Terminated ', clusterLink(emr, id), usage && ` after ${(0,_emr_usage_js__WEBPACK_IMPORTED_MODULE_1__/* .describeUsage */ .P)(usage)}`, '.'));
    }
    return [(0,_support_summary_js__WEBPACK_IMPORTED_MODULE_2__/* .heading */ .R_)('EMR cluster'), ...(ids.length > 0 ? blocks : [(0,_support_summary_js__WEBPACK_IMPORTED_MODULE_2__/* .paragraph */ .FY)('There was no cluster to terminate.')])];
}
function reapSummary(emr, verdicts) {
    const rows = verdicts.map(({ id, name, runId, ageHours, outcome, reason }) => [
        clusterLink(emr, id),
        name,
        runId,
        ageHours?.toFixed(1),
        outcome,
        reason,
    ]);
    return [
        (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_2__/* .heading */ .R_)('EMR clusters of this repository'),
        rows.length > 0
            ? (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_2__/* .table */ .tp)(['cluster', 'name', 'run', 'hours', 'outcome', 'why'], rows)
            : (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_2__/* .paragraph */ .FY)('None is running.'),
    ];
}


/***/ }),

/***/ 66444:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ actionAws)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36836);
/* harmony import */ var _aws_settings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(27422);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23424);
/* harmony import */ var _text_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94400);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38152);
/* harmony import */ var _mask_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25161);






const awsInputs = {
    roleToAssume: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('the ARN of a role, as in arn:aws:iam::123456789012:role/NAME', /^arn:[\w-]+:iam::\d{12}:role\/\S+$/).optional(),
    awsRegion: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('a region, such as us-east-1', /^[a-z]{2,}(-[a-z]+)+-\d+$/).optional(),
};
/** AWS access by the inputs `role-to-assume` and `aws-region`, or else by the SDK's usual environment. */
function actionAws() {
    const { env } = process;
    const { roleToAssume, awsRegion } = (0,_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .readInputs */ .K)(awsInputs);
    const region = awsRegion || env.AWS_REGION || env.AWS_DEFAULT_REGION;
    if (region)
        env.AWS_REGION = region;
    if (!roleToAssume)
        return (0,_aws_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .awsSettings */ .T)(env);
    if (!env.ACTIONS_ID_TOKEN_REQUEST_URL) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb('Input role-to-assume needs an OIDC token. Give the job the permission "id-token: write".');
    }
    return { ...(0,_aws_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .awsSettings */ .T)(env), credentials: () => signIn(roleToAssume, region || 'us-east-1') };
}
async function signIn(roleArn, region) {
    const { assumeRole } = await Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(1695), __webpack_require__.e(2036)]).then(__webpack_require__.bind(__webpack_require__, 22036));
    const sessionName = `tlc-actions-${process.env.GITHUB_RUN_ID ?? 'run'}`;
    const credentials = await assumeRole({ roleArn, region, sessionName, token });
    (0,_mask_js__WEBPACK_IMPORTED_MODULE_3__/* .mask */ .dK)(credentials.accessKeyId, credentials.secretAccessKey, credentials.sessionToken);
    return credentials;
}
function token() {
    return (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .getIDToken */ .V9)('sts.amazonaws.com').catch((error) => {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .HR(`GitHub gave no OIDC token (${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error)}). Run the job again.`);
    });
}


/***/ }),

/***/ 38152:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ workspace),
/* harmony export */   K: () => (/* binding */ readInputs)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36836);
/* harmony import */ var _text_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94400);


/** The indent of a YAML input's first line matters. */
const untrimmed = (name) => (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .getInput */ .V4)(name, { trimWhitespace: false });
/** Reads the action's inputs into a typed object: the key `logUri` is the input `log-uri`. */
function readInputs(shape) {
    return (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .parseFields */ .L5)(shape, 
    // A composite action passes its inputs through a shell, which may drop a variable with a hyphen in its name.
    (key) => untrimmed((0,_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .kebabCase */ .kW)(key)) || untrimmed((0,_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .kebabCase */ .kW)(key).replaceAll('-', '_')), (key) => `Input ${(0,_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .kebabCase */ .kW)(key)}`);
}
/** The folder that paths in inputs start from. */
function workspace() {
    return process.env.GITHUB_WORKSPACE || process.cwd();
}


/***/ }),

/***/ 14171:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ setOutputs)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36836);
/* harmony import */ var _text_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94400);


/** The key `clusterId` is the output `cluster-id`. What is not text is written as JSON. */
function setOutputs(outputs) {
    for (const [key, value] of Object.entries(outputs))
        (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .setOutput */ .uH)((0,_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .kebabCase */ .kW)(key), value);
}


/***/ }),

/***/ 82624:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ savedState)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36836);

/** A value that an action's main step leaves for its post step. */
function savedState(name) {
    return {
        save: (value) => (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .saveState */ .LZ)(name, JSON.stringify({ version: 1, value })),
        load: () => JSON.parse((0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .getState */ .Gu)(name) || '{}').value,
    };
}


/***/ }),

/***/ 55701:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DV: () => (/* binding */ codeBlock),
/* harmony export */   FY: () => (/* binding */ paragraph),
/* harmony export */   R_: () => (/* binding */ heading),
/* harmony export */   Sy: () => (/* binding */ writeSummary),
/* harmony export */   nf: () => (/* binding */ link),
/* harmony export */   tp: () => (/* binding */ table)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23424);
/* harmony import */ var _log_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97779);



/** GitHub drops a step's whole summary past 1 MiB. */
const MAX_BYTES = 1_000_000;
function render(part) {
    if (typeof part === 'object')
        return part.markdown;
    return String(part ?? '')
        .replace(/[\s\p{Cc}]+/gu, ' ')
        .replace(/[\\`*[\]|~$#]|(?<![a-z0-9])_|_(?![a-z0-9])/gi, '\\$&')
        .replaceAll('&', '&amp;')
        .replaceAll('<', '&lt;');
}
function heading(text, level = 3) {
    return { markdown: `${'#'.repeat(level)} ${render(text)}` };
}
function paragraph(...parts) {
    return { markdown: parts.map(render).join('') };
}
function link(text, url) {
    const target = url.replace(/[\s()<>|\\]/g, (char) => `%${char.charCodeAt(0).toString(16).padStart(2, '0')}`);
    return { markdown: `[${render(text)}](${target})` };
}
function table(header, rows) {
    const line = (cells) => `| ${cells.map(render).join(' | ')} |`;
    return { markdown: [line(header), `|${'---|'.repeat(header.length)}`, ...rows.map(line)].join('\n') };
}
function codeBlock(text) {
    const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
    const fence = '`'.repeat(longest + 1);
    return { markdown: `${fence}text\n${text.trimEnd()}\n${fence}` };
}
/** Adds blocks to the job summary, as many as fit. A summary that cannot be written never fails the job. */
async function writeSummary(...blocks) {
    const file = process.env.GITHUB_STEP_SUMMARY;
    if (!file)
        return;
    let room = MAX_BYTES;
    const kept = blocks.flatMap((block) => {
        if (!block)
            return [];
        const size = Buffer.byteLength(block.markdown) + 2;
        if (size > room)
            return ['(Left out: too long for a summary.)'];
        room -= size;
        return [block.markdown];
    });
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.appendFile)(file, `${kept.join('\n\n')}\n\n`).catch((error) => _log_js__WEBPACK_IMPORTED_MODULE_1__/* .actionLog */ .Zx.warn(`Cannot write the job summary: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`));
}


/***/ }),

/***/ 95853:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ parseS3Url)
/* harmony export */ });
/** Reads `s3://bucket/key`, and Hadoop's spellings `s3a://` and `s3n://`. */
function parseS3Url(url) {
    const match = /^s3[an]?:\/\/([a-z0-9][a-z0-9._-]{1,253}[a-z0-9])(?:\/+(.*?))?\/*$/i.exec(url);
    return match?.[1] ? { bucket: match[1], key: match[2] ?? '' } : undefined;
}


/***/ }),

/***/ 27422:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ awsSettings)
/* harmony export */ });
function awsSettings(env) {
    return { s3Endpoint: env.AWS_ENDPOINT_URL_S3 || env.AWS_ENDPOINT_URL || undefined };
}


/***/ }),

/***/ 96067:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rj: () => (/* binding */ fingerprint),
/* harmony export */   lj: () => (/* binding */ FINGERPRINT),
/* harmony export */   sc: () => (/* binding */ sha256),
/* harmony export */   z4: () => (/* binding */ sha256OfStream)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);

function sha256(data) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(data).digest('hex');
}
async function sha256OfStream(chunks) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    for await (const chunk of chunks)
        hash.update(chunk);
    return hash.digest('hex');
}
const FINGERPRINT = /^[0-9a-f]{16}$/;
/** A short name for a list of JSON values, which changes when any of them does. */
function fingerprint(...parts) {
    return sha256(JSON.stringify(parts)).slice(0, 16);
}


/***/ }),

/***/ 77645:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AB: () => (/* binding */ s3Url),
/* harmony export */   Bq: () => (/* binding */ jobFields),
/* harmony export */   EM: () => (/* binding */ stepFields),
/* harmony export */   Fz: () => (/* binding */ runFields),
/* harmony export */   Lp: () => (/* binding */ pollSeconds),
/* harmony export */   OU: () => (/* binding */ DEFAULT_POLL_SECONDS),
/* harmony export */   SL: () => (/* binding */ clusterName),
/* harmony export */   io: () => (/* binding */ clusterFields),
/* harmony export */   kL: () => (/* binding */ clusterId),
/* harmony export */   zv: () => (/* binding */ hourlyPrice)
/* harmony export */ });
/* harmony import */ var _aws_s3_url_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95853);
/* harmony import */ var _text_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94400);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53360);



const DEFAULT_POLL_SECONDS = 15;
const WEEK_MINUTES = 7 * 24 * 60;
const s3Url = (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .ZZ)('an s3://bucket/prefix URL', (value) => {
    const location = (0,_aws_s3_url_js__WEBPACK_IMPORTED_MODULE_2__/* .parseS3Url */ .F)((0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(value)?.trim() ?? '');
    return location && `s3://${location.bucket}/${location.key}`.replace(/\/$/, '');
});
const memory = (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .ZZ)('an amount with its unit, such as 4g or 512m', (value) => {
    const [, amount, unit] = /^([\d.,]+) ?([mg])i?b?$/i.exec((0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(value)?.trim() ?? '') ?? [];
    const mebibytes = Math.round(((0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .asNumber */ .i)(amount) ?? 0) * (unit?.toLowerCase() === 'g' ? 1024 : 1));
    if (mebibytes === 0)
        return undefined;
    return mebibytes % 1024 === 0 ? `${mebibytes / 1024}g` : `${mebibytes}m`;
});
const commands = (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .ZZ)('an s3:// script and its arguments on each line', (value) => {
    const lines = ((0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(value) ?? '').split('\n').filter((line) => line.trim());
    const split = lines.map((line) => (0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .splitWords */ .yM)(line) ?? []);
    return split.length > 0 && split.every(([path]) => (0,_aws_s3_url_js__WEBPACK_IMPORTED_MODULE_2__/* .parseS3Url */ .F)(path ?? '')) ? split : undefined;
});
const INSTANCE_TYPE = /^[a-z][a-z0-9-]*\.[a-z0-9-]+$/;
const instanceType = (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('an EC2 type, such as m5.xlarge', INSTANCE_TYPE);
const roleName = (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('the name or the ARN of a role', /^[\w+=,.@:/-]+$/);
const minutes = (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .decimal */ ._)(0.01, WEEK_MINUTES);
const clusterId = (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('the id of a cluster, as in j-2AXXXXXXGAPLF', /^j-[A-Z0-9]+$/);
const clusterName = (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('up to 256 characters, without < > $ | or `', /^[^<>$|`\p{Cc}]{1,256}$/u);
const pollSeconds = (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .decimal */ ._)(0.01, 600);
const hourlyPrice = (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .decimal */ ._)(0, 1000);
const clusterFields = {
    name: clusterName.default('tlc-actions'),
    logUri: s3Url.optional(),
    release: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('a release label, such as emr-7.14.0', /^emr-(spark-)?\d+\.\d+\.\d+$/).default('emr-7.14.0'),
    applications: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('names such as Spark, Hive', /^\w+$/).default(['Spark']),
    instanceType: instanceType.default('m5.xlarge'),
    primaryInstanceType: instanceType.optional(),
    coreCount: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeNumber */ .rD)(0, 1000).default(2),
    spotTaskCount: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeNumber */ .rD)(0, 1000).default(0),
    maxNodes: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeNumber */ .rD)(1, 2000).optional(),
    stepConcurrency: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeNumber */ .rD)(1, 256).default(2),
    subnetId: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('ids such as subnet-0123abcd', /^subnet-[0-9a-z]+$/).default([]),
    securityGroups: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('ids such as sg-0123abcd', /^sg-[0-9a-z]+$/).default([]),
    keyPair: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('the name of an EC2 key pair').optional(),
    serviceRole: roleName.default('EMR_DefaultRole'),
    instanceProfile: roleName.default('EMR_EC2_DefaultRole'),
    tags: _text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .pairs */ .AS.default({}),
    bootstrapActions: commands.default([]),
    trustedRegistries: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('hosts of Docker registries', /^[\w.:/-]+$/).default([]),
    glueCatalog: _text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt.default(false),
    idleTimeoutMinutes: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeNumber */ .rD)(1, WEEK_MINUTES).default(30),
    launchTimeoutMinutes: minutes.default(30),
    launchAttempts: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeNumber */ .rD)(1, 5).default(2),
    /** JSON, YAML or a file's path: see `readClusterConfig`. Untrimmed, as its indent matters. */
    config: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .ZZ)('JSON, YAML or the path of a file', _text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1).optional(),
};
/** How one job is run. In a list of steps, the same fields given for the whole list are each step's defaults. */
const jobFields = {
    args: _text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL.optional(),
    pyFiles: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)().optional(),
    jars: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)().optional(),
    files: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)().optional(),
    mainClass: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('the full name of a class', /^[\w.$]+$/).optional(),
    deployMode: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .oneOf */ .yL)('cluster', 'client').optional(),
    driverCores: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeNumber */ .rD)(1, 1024).optional(),
    driverMemory: memory.optional(),
    executorCores: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeNumber */ .rD)(1, 1024).optional(),
    executorMemory: memory.optional(),
    sparkConf: _text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .pairs */ .AS.optional(),
    dockerImage: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('an image, as in registry/name:tag', /^\w[\w.:/@-]*$/).optional(),
};
const stepFields = {
    name: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('up to 200 characters on one line', /^\P{Cc}{1,200}$/u).optional(),
    script: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('an s3:// URL or the path of a file', /^[^-]/),
    needs: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('names of steps').optional(),
    priority: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeNumber */ .rD)(-1_000_000, 1_000_000).optional(),
    runTimeoutMinutes: minutes.optional(),
    ...jobFields,
};
const runFields = {
    maxParallel: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeNumber */ .rD)(1, 256).default(2),
    launchTimeoutMinutes: clusterFields.launchTimeoutMinutes,
    queueTimeoutMinutes: minutes.default(120),
    runTimeoutMinutes: minutes.default(240),
    logWaitMinutes: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .decimal */ ._)(0, 60).default(8),
};


/***/ }),

/***/ 89909:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ FolderLake)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46466);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23424);






const PARTIAL = '.partial';
const ABANDONED_MS = 3_600_000;
function orAbsent(error) {
    if ((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .codeOf */ .$N)(error) === 'ENOENT')
        return undefined;
    throw error;
}
class FolderLake {
    root;
    constructor(folder) {
        this.root = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.resolve)(folder);
    }
    url(key = '') {
        return (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(this.root, key);
    }
    async stat(key) {
        const stats = await node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.stat(this.url(key), { bigint: true }).catch(orAbsent);
        if (!stats?.isFile())
            return undefined;
        return { key, size: Number(stats.size), version: `${stats.mtimeNs}-${stats.ctimeNs}` };
    }
    async list(folder) {
        const names = (await node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.readdir(this.url(folder), { withFileTypes: true }).catch(orAbsent)) ?? [];
        const entries = await Promise.all(names
            .filter(({ name }) => !name.endsWith(PARTIAL))
            .map(async (entry) => {
            const key = folder ? `${folder}/${entry.name}` : entry.name;
            return entry.isDirectory() ? this.list(key) : ((await this.stat(key)) ?? []);
        }));
        return entries.flat().sort((a, b) => (a.key < b.key ? -1 : 1));
    }
    read(key) {
        return node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.readFile(this.url(key)).catch(orAbsent);
    }
    stream(key) {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.createReadStream)(this.url(key), { highWaterMark: 1 << 20 });
    }
    withFile(key, use) {
        return use(this.url(key));
    }
    write(key, body) {
        return this.writeFile(key, (path) => node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.writeFile(path, body));
    }
    writeStream(key, chunks) {
        return this.writeFile(key, async (path) => {
            // Opened first, or an early failure could end the pipeline, and the clean-up, before the file appears.
            const file = await node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.open(path, 'w');
            await (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_4__.pipeline)(chunks, file.createWriteStream({ highWaterMark: 4 << 20 }));
        });
    }
    async writeFile(key, produce) {
        const target = this.url(key);
        const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(target);
        const aside = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(folder, `.${(0,node_path__WEBPACK_IMPORTED_MODULE_3__.basename)(target)}.${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}${PARTIAL}`);
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.mkdir(folder, { recursive: true });
        await removeAbandoned(folder);
        try {
            await produce(aside);
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rename(aside, target);
        }
        finally {
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rm(aside, { force: true });
        }
    }
    async move(from, to) {
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.mkdir((0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(this.url(to)), { recursive: true });
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rename(this.url(from), this.url(to));
    }
    remove(key) {
        return node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rm(this.url(key), { force: true });
    }
    removeFolder(folder) {
        return node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rm(this.url(folder), { recursive: true, force: true });
    }
}
/** Frees the disk of what killed runs were writing. */
async function removeAbandoned(folder) {
    for (const name of await node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.readdir(folder)) {
        if (!name.endsWith(PARTIAL))
            continue;
        const stats = await node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.stat((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(folder, name)).catch(orAbsent);
        if (stats && Date.now() - stats.mtimeMs > ABANDONED_MS)
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rm((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(folder, name), { force: true });
    }
}


/***/ }),

/***/ 79193:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ed: () => (/* binding */ requireS3),
/* harmony export */   gq: () => (/* binding */ openLake),
/* harmony export */   s8: () => (/* binding */ isOnS3)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73136);
/* harmony import */ var _aws_s3_url_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95853);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23424);
/* harmony import */ var _folder_lake_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(89909);





/** Opens a folder or an `s3://` prefix. */
async function openLake(location, aws) {
    const s3 = (0,_aws_s3_url_js__WEBPACK_IMPORTED_MODULE_3__/* .parseS3Url */ .F)(location);
    if (s3) {
        // Loaded on demand, as the SDK takes longer to load than a run with nothing to do takes.
        const [{ s3Client }, { S3Lake }] = await Promise.all([Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(3711), __webpack_require__.e(3697)]).then(__webpack_require__.bind(__webpack_require__, 3697)), Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(3711), __webpack_require__.e(9333)]).then(__webpack_require__.bind(__webpack_require__, 39333))]);
        return new S3Lake(await s3Client(aws), s3);
    }
    const folder = location.startsWith('file:///') ? (0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(location) : location;
    if (!folder || /^\w{2,}:\//.test(folder) || !couldBeFolder(folder)) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`lake ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(location)} is not a folder or an s3://bucket/prefix URL. Give one of those.`);
    }
    return new _folder_lake_js__WEBPACK_IMPORTED_MODULE_2__/* .FolderLake */ .s(folder);
}
function couldBeFolder(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory();
    }
    catch (error) {
        return (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) !== 'ENOTDIR';
    }
}
const isOnS3 = (lake) => lake.url().startsWith('s3://');
function requireS3(lake) {
    if (!isOnS3(lake))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`The lake ${lake.url()} is a folder, which EMR cannot read. Give an s3://bucket/prefix URL.`);
}


/***/ }),

/***/ 52239:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ decodeText)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23424);

/** Western text has neither UTF-8's pairs of bytes nor long runs of accented letters. */
const NOT_WINDOWS_1252 = /[\xc2\xc3][\x80-\xbf]|[\x80-\xff]{4}/;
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
    const [first, second] = bytes;
    if ((first === 0xff && second === 0xfe) || (first && second === 0))
        return new TextDecoder('utf-16le').decode(bytes);
    if ((first === 0xfe && second === 0xff) || (first === 0 && second))
        return new TextDecoder('utf-16be').decode(bytes);
    try {
        return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    }
    catch {
        if (NOT_WINDOWS_1252.test(Buffer.from(bytes).toString('latin1'))) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${what} mixes encodings, or has one that cannot be told from its bytes. Save it as UTF-8.`);
        }
        // As a stream, because some versions of Node otherwise take a shortcut that reads it as Latin-1.
        return new TextDecoder('windows-1252').decode(bytes, { stream: true });
    }
}


/***/ }),

/***/ 94400:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AS: () => (/* binding */ pairs),
/* harmony export */   Jt: () => (/* binding */ flag),
/* harmony export */   L5: () => (/* binding */ parseFields),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   ZZ: () => (/* binding */ field),
/* harmony export */   _: () => (/* binding */ decimal),
/* harmony export */   e1: () => (/* binding */ asText),
/* harmony export */   i: () => (/* binding */ asNumber),
/* harmony export */   kW: () => (/* binding */ kebabCase),
/* harmony export */   p_: () => (/* binding */ list),
/* harmony export */   pi: () => (/* binding */ isMapping),
/* harmony export */   q: () => (/* binding */ sameName),
/* harmony export */   rD: () => (/* binding */ wholeNumber),
/* harmony export */   v0: () => (/* binding */ asFlag),
/* harmony export */   yL: () => (/* binding */ oneOf)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9691);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88532);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23424);
// Settings as people type them. Each reader takes text, or a value that already has the right type.


/** A field that `read` either understands or leaves undefined. `wanted` completes the sentence "Give ...". */
function field(wanted, read) {
    return zod__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5J().transform((value, context) => {
        const result = read(value);
        if (result !== undefined)
            return result;
        context.addIssue({ code: 'custom', message: wanted });
        return zod__WEBPACK_IMPORTED_MODULE_1__/* .NEVER */ .tm;
    });
}
/** Reads every field of `shape`, a blank one as absent. `label` says what the user calls a field. */
function parseFields(shape, get, label = kebabCase) {
    const entries = Object.entries(shape).map(([key, schema]) => {
        const raw = get(key);
        const value = raw === null || (typeof raw === 'string' && !raw.trim()) ? undefined : raw;
        const result = schema.safeParse(value);
        if (result.success)
            return [key, result.data];
        const found = value === undefined ? 'is missing or empty' : `is ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(value)}`;
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${label(key)} ${found}. Give ${result.error.issues[0]?.message}.`);
    });
    return Object.fromEntries(entries);
}
function kebabCase(key) {
    return key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}
/** The one of `names` that `typed` spells, whatever its letter case and word separators. */
function sameName(typed, names) {
    const plain = (name) => name.toLowerCase().replace(/[\s_-]/g, '');
    return names.find((name) => plain(name) === plain(typed));
}
function isMapping(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
function asText(value) {
    return ['string', 'number', 'boolean'].includes(typeof value) ? String(value) : undefined;
}
/** Takes a decimal comma too, unless it could as well set off thousands. */
function asNumber(value) {
    const typed = asText(value)?.trim() ?? '';
    const clear = /^[+-]?(\d+([.,]\d*)?|\.\d+)$/.test(typed) && !/^[+-]?[1-9]\d{0,2},\d{3}$/.test(typed);
    return clear ? Number(typed.replace(',', '.')) : undefined;
}
function asFlag(value) {
    const typed = asText(value)?.trim() ?? '';
    return /^(true|yes|on)$/i.test(typed) || (/^(false|no|off)$/i.test(typed) ? false : undefined);
}
function text(wanted = 'a value', pattern = /./) {
    return field(wanted, (value) => {
        const typed = asText(value)?.trim();
        return typed && pattern.test(typed) ? typed : undefined;
    });
}
function decimal(min, max) {
    return field(`a number from ${min} to ${max}`, (value) => within(asNumber(value), min, max));
}
function wholeNumber(min, max) {
    return field(`a whole number from ${min} to ${max}`, (value) => {
        const number = asNumber(value);
        return Number.isInteger(number) ? within(number, min, max) : undefined;
    });
}
function within(number, min, max) {
    return number !== undefined && number >= min && number <= max ? number : undefined;
}
const flag = field('true or false', asFlag);
function oneOf(...choices) {
    return field(`one of ${choices.join(', ')}`, (value) => sameName(asText(value) ?? '', choices));
}
/** A list, or text with commas, semicolons or line breaks between the items. */
function list(wanted = 'a list', pattern = /./) {
    return field(wanted, (value) => {
        const items = Array.isArray(value) ? value.map(asText) : asText(value)?.split(/[,;\n]/);
        if (!items?.every((item) => item !== undefined))
            return undefined;
        const filled = items.map((item) => item.trim()).filter(Boolean);
        return filled.every((item) => pattern.test(item)) ? filled : undefined;
    });
}
/** A mapping, or a line for each pair: `key=value` or `key: value`. */
const pairs = field('key=value, one on each line', (value) => {
    const lines = Array.isArray(value) ? value.map(asText) : (asText(value)?.split('\n') ?? [undefined]);
    const entries = isMapping(value)
        ? Object.entries(value).map(([key, item]) => [key, asText(item ?? '')])
        : lines.filter((line) => line?.trim() !== '').map((line) => splitPair(line ?? ''));
    return entries.every(([key, item]) => key && item !== undefined) ? Object.fromEntries(entries) : undefined;
});
function splitPair(line) {
    const [, key, value] = /^(.+?)(?:=|: )(.*)$/.exec(line.trim()) ?? [];
    return [key?.trim(), value?.trim()];
}


/***/ }),

/***/ 53360:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aL: () => (/* binding */ words),
/* harmony export */   r7: () => (/* binding */ shellWord),
/* harmony export */   yM: () => (/* binding */ splitWords)
/* harmony export */ });
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94400);

/** A command's arguments: a list, a JSON array, or words that quotes can join. Nothing is ever expanded. */
const words = (0,_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .ZZ)('a list, or words with every quote closed', (value) => {
    const typed = (0,_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(value);
    const items = typed === undefined ? value : (jsonArray(typed) ?? splitWords(typed));
    if (!Array.isArray(items))
        return undefined;
    const texts = items.map(_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1);
    return texts.every((item) => item !== undefined) ? texts : undefined;
});
function jsonArray(typed) {
    try {
        return typed.trimStart().startsWith('[') ? JSON.parse(typed) : undefined;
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
