export const id = 8941;
export const ids = [8941];
export const modules = {

/***/ 98941:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: () => (/* binding */ main)
/* harmony export */ });
/* harmony import */ var _shared_heartbeat_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76795);
/* harmony import */ var _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39506);
/* harmony import */ var _support_inputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38152);
/* harmony import */ var _support_mask_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25161);




async function main(action) {
    const { heartbeat } = (0,_support_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .readInputs */ .K)({ heartbeat: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('a URL, from a secret') }, 'heartbeat');
    (0,_support_mask_js__WEBPACK_IMPORTED_MODULE_3__/* .mask */ .d)(heartbeat);
    const url = (0,_shared_heartbeat_js__WEBPACK_IMPORTED_MODULE_0__/* .parseHeartbeat */ .C)(heartbeat);
    if (url)
        await (0,_shared_heartbeat_js__WEBPACK_IMPORTED_MODULE_0__/* .beat */ .v)(url, action);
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

/***/ 76795:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ parseHeartbeat),
/* harmony export */   v: () => (/* binding */ beat)
/* harmony export */ });
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41792);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71144);
/* harmony import */ var _http_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17099);



/** Whoever has the URL can feign health, so no message holds any part of it. */
function parseHeartbeat(typed) {
    if (typed === undefined)
        return undefined;
    if (/^https?:\/\//i.test(typed) && URL.canParse(typed))
        return new URL(typed);
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb('heartbeat is not a URL that can be called. Give one that starts with https://.');
}
/** Tells a dead man's switch that a run succeeded. If that fails, the run has still succeeded. */
async function beat(url, context) {
    const login = Buffer.from((0,node_querystring__WEBPACK_IMPORTED_MODULE_0__.unescape)(`${url.username}:${url.password}`)).toString('base64');
    const init = url.username ? { headers: { authorization: `Basic ${login}` } } : {};
    const target = new URL(`${url.origin}${url.pathname}${url.search}`);
    const trouble = await (0,_http_js__WEBPACK_IMPORTED_MODULE_2__/* .callApi */ .p)('the heartbeat', target, init, context).then(({ status }) => (status < 300 ? undefined : `it answered HTTP ${status}`), (error) => (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error?.cause?.cause) ?? 'it gave no answer');
    context.signal?.throwIfAborted();
    if (trouble)
        context.log.warn(`The heartbeat was not taken: ${trouble}. Check its URL.`);
    else
        context.log.info('Sent the heartbeat.');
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
