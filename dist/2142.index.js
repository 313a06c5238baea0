export const id = 2142;
export const ids = [2142];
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

/***/ 12142:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   assumeRole: () => (/* binding */ assumeRole)
/* harmony export */ });
/* harmony import */ var _aws_sdk_client_sts__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71695);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71144);
/* harmony import */ var _agents_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6763);



/** Trades an OIDC token for an hour's credentials. An SDK client given this calls it again as they near their end. */
async function assumeRole({ roleArn, sessionName, region, token, proxy }) {
    const request = { RoleArn: roleArn, RoleSessionName: sessionName, WebIdentityToken: await token() };
    const deadlines = { connectionTimeout: 10_000, requestTimeout: 30_000, throwOnRequestTimeout: true };
    const sts = new _aws_sdk_client_sts__WEBPACK_IMPORTED_MODULE_1__/* .STSClient */ .iM({ region, maxAttempts: 6, requestHandler: { ...deadlines, ...(0,_agents_js__WEBPACK_IMPORTED_MODULE_0__/* .proxyAgents */ .H)({ proxy }) } });
    try {
        const { Credentials: given } = await sts.send(new _aws_sdk_client_sts__WEBPACK_IMPORTED_MODULE_1__/* .AssumeRoleWithWebIdentityCommand */ .WH(request));
        if (!given?.AccessKeyId || !given.SecretAccessKey)
            throw new Error('the reply holds no credentials');
        return {
            accessKeyId: given.AccessKeyId,
            secretAccessKey: given.SecretAccessKey,
            sessionToken: given.SessionToken,
            expiration: given.Expiration,
        };
    }
    catch (error) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`Cannot assume the role ${roleArn}: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error).replace(/\.$/, '')}. ` +
            "Check that its trust policy names this repository and branch as the token's subject does.", { cause: error });
    }
    finally {
        sts.destroy();
    }
}


/***/ })

};
