export const id = 918;
export const ids = [918];
export const modules = {

/***/ 66444:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ actionAws)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24600);
/* harmony import */ var _shared_aws_job_role_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40183);
/* harmony import */ var _shared_aws_settings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6980);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(71144);
/* harmony import */ var _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39506);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38152);
/* harmony import */ var _mask_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25161);







const awsInputs = {
    roleToAssume: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)(_shared_aws_job_role_js__WEBPACK_IMPORTED_MODULE_4__/* .ROLE_WANTED */ .r3, _shared_aws_job_role_js__WEBPACK_IMPORTED_MODULE_4__/* .ROLE_ARN */ .xG).optional(),
    awsRegion: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('a region, such as us-east-1', /^[a-z]{2,}(-[a-z]+)+-\d+$/).optional(),
};
/** AWS access by the inputs `role-to-assume` and `aws-region`, or by the job's role, or else by the SDK's usual environment. */
function actionAws() {
    const { env } = process;
    const { awsRegion, roleToAssume = jobRole(env) } = (0,_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .readInputs */ .K)(awsInputs);
    const region = awsRegion || env.AWS_REGION || env.AWS_DEFAULT_REGION;
    if (region)
        env.AWS_REGION = region;
    if (!roleToAssume)
        return (0,_shared_aws_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .awsSettings */ .T)(env);
    if (!env.ACTIONS_ID_TOKEN_REQUEST_URL) {
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb('Input role-to-assume needs an OIDC token. Give the job the permission "id-token: write".');
    }
    return { ...(0,_shared_aws_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .awsSettings */ .T)(env), credentials: () => signIn(roleToAssume, region || 'us-east-1') };
}
function jobRole(env) {
    const label = () => (env.TLC_ROLE_TO_ASSUME ? 'TLC_ROLE_TO_ASSUME' : 'AWS_ROLE_ARN');
    return (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .parseFields */ .L5)({ role: awsInputs.roleToAssume }, () => (0,_shared_aws_job_role_js__WEBPACK_IMPORTED_MODULE_4__/* .roleOfJob */ .PE)(env), label).role;
}
async function signIn(roleArn, region) {
    const { assumeRole } = await Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(3878), __webpack_require__.e(1695), __webpack_require__.e(2142)]).then(__webpack_require__.bind(__webpack_require__, 12142));
    const sessionName = `tlc-actions-${process.env.GITHUB_RUN_ID ?? 'run'}`;
    const credentials = await assumeRole({ roleArn, region, sessionName, token, proxy: (0,_shared_aws_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .awsSettings */ .T)(process.env).proxy });
    (0,_mask_js__WEBPACK_IMPORTED_MODULE_3__/* .mask */ .d)(credentials.accessKeyId, credentials.secretAccessKey, credentials.sessionToken);
    return credentials;
}
function token() {
    return (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .getIDToken */ .V9)('sts.amazonaws.com').catch((error) => {
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .Failure */ .HR(`GitHub gave no OIDC token (${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .messageOf */ .bD)(error)}). Run the job again.`);
    });
}


/***/ }),

/***/ 38152:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ workspace),
/* harmony export */   K: () => (/* binding */ readInputs)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24600);
/* harmony import */ var _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39506);


/** The indent of a YAML input's first line matters. */
const untrimmed = (name) => (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .getInput */ .V4)(name, { trimWhitespace: false });
/** The inputs that a job can give once for all its steps. */
const JOB_WIDE = ['lake', 'catalog', 'keepTrips'];
/**
 * Reads the action's inputs into a typed object: the key `logUri` is the input `log-uri`. One that is job-wide, or is
 * named in `alsoJobWide`, comes from the command's variable if it is empty: `lake` from TLC_LAKE.
 */
function readInputs(shape, ...alsoJobWide) {
    const variable = (key) => `TLC_${(0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .kebabCase */ .kW)(key).replaceAll('-', '_').toUpperCase()}`;
    const fromJob = (key) => [...JOB_WIDE, ...alsoJobWide].includes(key) && !(0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .getInput */ .V4)((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .kebabCase */ .kW)(key)) ? process.env[variable(key)] : undefined;
    return (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .parseFields */ .L5)(shape, (key) => fromJob(key) || untrimmed((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .kebabCase */ .kW)(key)), (key) => (fromJob(key) ? variable(key) : `Input ${(0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .kebabCase */ .kW)(key)}`));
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
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24600);
/* harmony import */ var _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39506);


/** The key `clusterId` is the output `cluster-id`. What is not text is written as JSON. */
function setOutputs(outputs) {
    for (const [key, value] of Object.entries(outputs))
        (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .setOutput */ .uH)((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .kebabCase */ .kW)(key), value);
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
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71144);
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
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.appendFile)(file, `${kept.join('\n\n')}\n\n`).catch((error) => _log_js__WEBPACK_IMPORTED_MODULE_1__/* .actionLog */ .Zx.warn(`Cannot write the job summary: ${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`));
}


/***/ }),

/***/ 40183:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PE: () => (/* binding */ roleOfJob),
/* harmony export */   lW: () => (/* binding */ jobAws),
/* harmony export */   r3: () => (/* binding */ ROLE_WANTED),
/* harmony export */   xG: () => (/* binding */ ROLE_ARN)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71144);
/* harmony import */ var _http_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17099);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6980);



const ROLE_ARN = /^arn:[\w-]+:iam::\d{12}:role\/\S+$/;
const ROLE_WANTED = 'the ARN of a role, as in arn:aws:iam::123456789012:role/NAME';
/** The role that a job names for all its steps. AWS_ROLE_ARN is the SDK's own, and counts only where the SDK has no use for it. */
function roleOfJob(env) {
    const signedIn = env.AWS_ACCESS_KEY_ID || env.AWS_PROFILE || env.AWS_WEB_IDENTITY_TOKEN_FILE;
    const usual = env.ACTIONS_ID_TOKEN_REQUEST_URL && !signedIn ? env.AWS_ROLE_ARN?.trim() : undefined;
    return env.TLC_ROLE_TO_ASSUME?.trim() || usual || undefined;
}
/** AWS access for the command: by the job's role if there is one, or else by the SDK's usual environment. */
function jobAws(env, context) {
    const [settings, roleArn] = [(0,_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .awsSettings */ .T)(env), roleOfJob(env)];
    if (!roleArn)
        return settings;
    const credentials = async () => {
        if (!ROLE_ARN.test(roleArn))
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`The role ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(roleArn)} is no ARN. Give ${ROLE_WANTED}.`);
        const { assumeRole } = await Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(3878), __webpack_require__.e(1695), __webpack_require__.e(2142)]).then(__webpack_require__.bind(__webpack_require__, 12142));
        const region = env.AWS_REGION || env.AWS_DEFAULT_REGION || 'us-east-1';
        const sessionName = `tlc-actions-${env.GITHUB_RUN_ID ?? 'run'}`;
        return assumeRole({ roleArn, region, sessionName, proxy: settings.proxy, token: () => oidcToken(env, context) });
    };
    return { ...settings, credentials };
}
/** It takes no notice of a cancellation, after which a cluster must still be ended. */
async function oidcToken(env, { log, clock }) {
    if (!env.ACTIONS_ID_TOKEN_REQUEST_URL) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb('TLC_ROLE_TO_ASSUME needs the OIDC token of a GitHub job. Give the job the permission "id-token: write".');
    }
    const url = new URL(env.ACTIONS_ID_TOKEN_REQUEST_URL);
    url.searchParams.set('audience', 'sts.amazonaws.com');
    const headers = { authorization: `Bearer ${env.ACTIONS_ID_TOKEN_REQUEST_TOKEN}` };
    const { status, text } = await (0,_http_js__WEBPACK_IMPORTED_MODULE_2__/* .callApi */ .p)("GitHub's token service", url, { headers }, { log, clock, env });
    const token = status === 200 ? /"value"\s*:\s*"([^"]+)"/.exec(text)?.[1] : undefined;
    if (!token)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`GitHub gave no OIDC token (HTTP ${status}). Run the job again.`);
    return token;
}


/***/ }),

/***/ 46031:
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

/***/ 6980:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ awsSettings)
/* harmony export */ });
/* harmony import */ var _proxy_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64027);

function awsSettings(env) {
    const hasProxy = env.HTTPS_PROXY || env.https_proxy || env.HTTP_PROXY || env.http_proxy;
    return {
        s3Endpoint: env.AWS_ENDPOINT_URL_S3 || env.AWS_ENDPOINT_URL || undefined,
        proxy: hasProxy ? (url) => (0,_proxy_js__WEBPACK_IMPORTED_MODULE_0__/* .proxyFor */ .i)(url, env) : undefined,
    };
}


/***/ }),

/***/ 14971:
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

/***/ 17099:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ backOff),
/* harmony export */   p: () => (/* binding */ callApi)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71144);
/* harmony import */ var _proxy_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64027);


const TRIES = 5;
const TIMEOUT_MS = 120_000;
const BUSY = [429, 502, 503, 504];
/** Waits longer each time. False once the tries are used up. */
async function backOff(tried, { clock, signal }) {
    if (tried < TRIES)
        await clock.sleep(250 * 2 ** tried, signal);
    return tried < TRIES;
}
/**
 * A call to a small API, made again while the server is busy or out of reach. Redirects are not followed.
 * `name` stands for the server in messages, since a URL may hold a secret.
 */
async function callApi(name, url, init, context) {
    const route = await routeTo(url, context.env ?? {});
    for (let tried = 1;; tried++) {
        const signal = AbortSignal.any([AbortSignal.timeout(TIMEOUT_MS), ...(context.signal ? [context.signal] : [])]);
        try {
            const response = await fetch(url, { ...init, ...route, signal, redirect: 'manual' });
            const reply = { status: response.status, text: await response.text() };
            if (!BUSY.includes(reply.status) || !(await backOff(tried, context)))
                return reply;
        }
        catch (error) {
            context.signal?.throwIfAborted();
            const cause = (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error.cause ?? error);
            const untrusted = /certificate/i.test(cause);
            if (!untrusted && !signal.aborted && (await backOff(tried, context)))
                continue;
            const remedy = untrusted ? "Put its authority's PEM file in NODE_EXTRA_CA_CERTS" : 'Check the address';
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`Cannot reach ${name}: ${cause}. ${remedy}, and run again.`, { cause: error });
        }
    }
}
/** Node's `fetch` by itself knows of no proxy. */
async function routeTo(url, env) {
    const proxy = (0,_proxy_js__WEBPACK_IMPORTED_MODULE_1__/* .proxyFor */ .i)(url, env);
    return proxy ? { dispatcher: new (await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 46752, 19))).ProxyAgent(proxy.href) } : {};
}


/***/ }),

/***/ 64027:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ proxyFor)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71144);

/** The proxy that the usual variables name for a URL, unless NO_PROXY exempts its host. */
function proxyFor(url, env) {
    const variable = (name) => (env[name.toLowerCase()] || env[name])?.trim();
    const name = url.protocol === 'https:' && variable('HTTPS_PROXY') ? 'HTTPS_PROXY' : 'HTTP_PROXY';
    const typed = variable(name);
    if (!typed || (variable('NO_PROXY') ?? '').split(/[\s,]+/).some((entry) => exempts(entry, url)))
        return undefined;
    const proxy = typed.includes('://') ? typed : `http://${typed}`;
    if (/^https?:/i.test(proxy) && URL.canParse(proxy))
        return new URL(proxy);
    // The value is left out, as it may hold a password.
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${name} is not the URL of an HTTP proxy. Give one, as in http://proxy.example.com:3128.`);
}
/** An entry is `*`, or a host with its subdomains, and may name a port. */
function exempts(entry, { hostname, port, protocol }) {
    if (entry === '*' || `[${entry}]` === hostname)
        return true;
    const [, host, onlyPort] = /^(?:\*?\.)?(.+?)(?::(\d+))?$/.exec(entry.toLowerCase()) ?? [];
    if (!host || (onlyPort && onlyPort !== (port || (protocol === 'https:' ? '443' : '80'))))
        return false;
    return hostname === host || hostname.endsWith(`.${host}`);
}


/***/ }),

/***/ 29357:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ FolderLake)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46466);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(71144);






const PARTIAL = '.partial';
const ABANDONED_MS = 3_600_000;
function orAbsent(error) {
    if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .codeOf */ .$N)(error) === 'ENOENT')
        return undefined;
    throw error;
}
class FolderLake {
    root;
    constructor(folder) {
        this.root = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.resolve)(folder);
    }
    url(key = '') {
        return this.path(key);
    }
    async stat(key) {
        const stats = await node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.stat(this.path(key), { bigint: true }).catch(orAbsent);
        if (!stats?.isFile())
            return undefined;
        return { key, size: Number(stats.size), version: `${stats.mtimeNs}-${stats.ctimeNs}` };
    }
    async list(folder) {
        const names = (await node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.readdir(this.path(folder), { withFileTypes: true }).catch(orAbsent)) ?? [];
        const entries = await Promise.all(names
            .filter(({ name }) => !name.endsWith(PARTIAL))
            .map(async (entry) => {
            const key = folder ? `${folder}/${entry.name}` : entry.name;
            return entry.isDirectory() ? this.list(key) : ((await this.stat(key)) ?? []);
        }));
        return entries.flat().sort((a, b) => (a.key < b.key ? -1 : 1));
    }
    read(key) {
        return node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.readFile(this.path(key)).catch(orAbsent);
    }
    stream(key) {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.createReadStream)(this.path(key), { highWaterMark: 1 << 20 });
    }
    withFile(key, use) {
        return use(this.path(key));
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
        const target = this.path(key);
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
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.mkdir((0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(this.path(to)), { recursive: true });
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rename(this.path(from), this.path(to));
    }
    remove(key) {
        return node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rm(this.path(key), { force: true });
    }
    removeFolder(folder) {
        return node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rm(this.path(folder), { recursive: true, force: true });
    }
    path(key) {
        return (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(this.root, key);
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

/***/ 39506:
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
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71144);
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
        const found = value === undefined ? 'is missing or empty' : `is ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(value)}`;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${label(key)} ${found}. Give ${result.error.issues[0]?.message}.`);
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


/***/ })

};
