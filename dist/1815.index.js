export const id = 1815;
export const ids = [1815];
export const modules = {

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

/***/ 21815:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s3Client: () => (/* binding */ s3Client)
/* harmony export */ });
/* harmony import */ var _aws_sdk_client_s3__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53711);
/* harmony import */ var _agents_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6763);


/** A client with the deadlines that the SDK leaves out. */
async function s3Client({ s3Endpoint, credentials, proxy, idleMs = 60_000 }) {
    const config = {
        credentials,
        endpoint: s3Endpoint,
        forcePathStyle: s3Endpoint !== undefined,
        followRegionRedirects: true,
        requestHandler: {
            ...(0,_agents_js__WEBPACK_IMPORTED_MODULE_0__/* .proxyAgents */ .H)({ proxy }),
            connectionTimeout: 10_000,
            socketTimeout: idleMs,
            requestTimeout: 10 * idleMs,
            throwOnRequestTimeout: true,
        },
    };
    const client = new _aws_sdk_client_s3__WEBPACK_IMPORTED_MODULE_1__/* .S3Client */ .YxF(config);
    // Any region will do to begin with, as S3 redirects to the bucket's own.
    return client.config.region().then(() => client, () => new _aws_sdk_client_s3__WEBPACK_IMPORTED_MODULE_1__/* .S3Client */ .YxF({ ...config, region: 'us-east-1' }));
}


/***/ })

};
