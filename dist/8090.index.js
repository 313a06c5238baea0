export const id = 8090;
export const ids = [8090];
export const modules = {

/***/ 8090:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseBranch: () => (/* binding */ parseBranch)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41792);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71144);



/** What `git check-ref-format` refuses, and a leading hyphen. */
const BAD_BRANCH = /^$|^@$|^HEAD$|^[-/]|[/.]$|[\p{Cc} ~^:?*[\\]|\.\.|\/\/|@\{|(^|\/)\.|\.lock(\/|$)/u;
/** Reads `git+URL#BRANCH`, or `branch:NAME` for the repository of a GitHub job. `token` goes to that job's server alone. */
function parseBranch(location, env, token) {
    const refuse = (fault) => new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`lake ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(location.replace(/\/\/.*@/s, '//'))} ${fault}.`);
    const own = /^branch:\s*(.*)$/is.exec(location)?.[1];
    if (own !== undefined && !(env.GITHUB_SERVER_URL && env.GITHUB_REPOSITORY)) {
        throw refuse("means a branch of a GitHub job's repository, and this is no such job. Give git+URL#BRANCH");
    }
    const [, typed = '', named = ''] = own === undefined
        ? (/^git\+([^#]+)#(.*)$/is.exec(location) ?? [])
        : ['', `${env.GITHUB_SERVER_URL?.replace(/\/+$/, '')}/${env.GITHUB_REPOSITORY}`, own];
    const branch = named.replace(/^refs\/heads\//, '');
    if (!typed || /^-|^\w+::/.test(typed))
        throw refuse('is not a repository and a branch. Give git+URL#BRANCH');
    if (BAD_BRANCH.test(branch))
        throw refuse('has no name that git allows for a branch. Give one such as tlc-data');
    if (!/^https?:\/\//i.test(typed))
        return { remote: /^[^/\\]{2,}:/.test(typed) ? typed : (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(typed), branch };
    if (!URL.canParse(typed))
        throw refuse('has no valid URL. Give git+https://HOST/PATH#BRANCH');
    const { origin, pathname, username, password } = new URL(typed);
    const remote = origin + pathname.replace(/\/+$/, '');
    if (username)
        return { remote, branch, login: (0,node_querystring__WEBPACK_IMPORTED_MODULE_1__.unescape)(`${username}:${password}`) };
    const isOwnServer = `${env.GITHUB_SERVER_URL}/`.startsWith(`${origin}/`);
    return { remote, branch, login: token && isOwnServer ? `x-access-token:${token}` : undefined };
}


/***/ })

};
