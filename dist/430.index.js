export const id = 430;
export const ids = [430];
export const modules = {

/***/ 30430:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ reasonOf),
/* harmony export */   SearchServer: () => (/* binding */ SearchServer)
/* harmony export */ });
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41792);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71144);
/* harmony import */ var _shared_http_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17099);



const reasonOf = ({ type, reason }) => (0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(`${type}: ${reason}`).slice(0, 300);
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
            throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`${input} is not a server's URL. Write https://user:password@host:9200, with special characters in the password percent-encoded.`);
        }
        if (apiKey && !/^[\w+/=-]+$/.test(apiKey)) {
            throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`${input}-api-key is not an API key. Give it in its encoded form, on one line.`);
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
        const { status, text } = await (0,_shared_http_js__WEBPACK_IMPORTED_MODULE_2__/* .callApi */ .p)(this.name, new URL(`${this.name}/${path}`), init, this.context);
        const reply = parsed(text);
        if (reply && status < 300)
            return reply;
        const what = `${this.name} answered ${method} /${path.replace(/\?.*/, '')} with HTTP ${status}`;
        const reason = reply?.error?.type ? ` (${reasonOf(reply.error)})` : '';
        if (status === 401 || status === 403)
            throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`${what}${reason}. Check the login and its privileges.`);
        if (reason)
            throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`${what}${reason}. Mend that, and publish again.`);
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`${what}, and not as Elasticsearch does. Check that this is its address, and not Kibana's.`);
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
