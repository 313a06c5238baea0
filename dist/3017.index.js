export const id = 3017;
export const ids = [3017];
export const modules = {

/***/ 77955:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ backOff),
/* harmony export */   p: () => (/* binding */ callApi)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23424);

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
    for (let tried = 1;; tried++) {
        const signal = AbortSignal.any([AbortSignal.timeout(TIMEOUT_MS), ...(context.signal ? [context.signal] : [])]);
        try {
            const response = await fetch(url, { ...init, signal, redirect: 'manual' });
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


/***/ }),

/***/ 93017:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ reasonOf),
/* harmony export */   SearchServer: () => (/* binding */ SearchServer)
/* harmony export */ });
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41792);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23424);
/* harmony import */ var _base_http_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77955);



const reasonOf = ({ type, reason }) => (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(`${type}: ${reason}`).slice(0, 300);
/** The REST API that Elasticsearch and OpenSearch share. The official client of each refuses the other. */
class SearchServer {
    context;
    /** The URL with no user or password. */
    name;
    headers = { accept: 'application/json' };
    /** `input` is the user's name for the setting. No message repeats its value, which may hold a password. */
    constructor(typed, apiKey, input, context) {
        this.context = context;
        const url = URL.canParse(typed) ? new URL(typed) : undefined;
        if (!url || !/^https?:$/.test(url.protocol) || url.pathname.includes('@') || url.search || url.hash) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`${input} is not a server's URL. Write https://user:password@host:9200, with special characters in the password percent-encoded.`);
        }
        if (apiKey && !/^[\w+/=-]+$/.test(apiKey)) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`${input}-api-key is not an API key. Give it in its encoded form, on one line.`);
        }
        this.name = `${url.origin}${url.pathname.replace(/\/+$/, '')}`;
        const login = Buffer.from(`${(0,node_querystring__WEBPACK_IMPORTED_MODULE_0__.unescape)(url.username)}:${(0,node_querystring__WEBPACK_IMPORTED_MODULE_0__.unescape)(url.password)}`).toString('base64');
        if (apiKey || url.username)
            this.headers.authorization = apiKey ? `ApiKey ${apiKey}` : `Basic ${login}`;
    }
    /** A list as `body` is sent as one JSON value on each line. */
    async call(method, path, body) {
        const isLines = Array.isArray(body);
        const init = {
            method,
            headers: { ...this.headers, 'content-type': isLines ? 'application/x-ndjson' : 'application/json' },
            body: isLines ? body.map((line) => `${JSON.stringify(line)}\n`).join('') : JSON.stringify(body),
        };
        const { status, text } = await (0,_base_http_js__WEBPACK_IMPORTED_MODULE_2__/* .callApi */ .p)(this.name, new URL(`${this.name}/${path}`), init, this.context);
        const reply = parsed(text);
        if (reply && status < 300)
            return reply;
        const what = `${this.name} answered ${method} /${path.replace(/\?.*/, '')} with HTTP ${status}`;
        const reason = reply?.error?.type ? ` (${reasonOf(reply.error)})` : '';
        if (status === 401 || status === 403)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`${what}${reason}. Check the login and its privileges.`);
        if (reason)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`${what}${reason}. Mend that, and publish again.`);
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`${what}, and not as Elasticsearch does. Check that this is its address, and not Kibana's.`);
    }
}
function parsed(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}


/***/ })

};
