export const id = 8962;
export const ids = [8962,430];
export const modules = {

/***/ 28962:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  searchTarget: () => (/* binding */ searchTarget)
});

// EXTERNAL MODULE: ./.cache/bundle/shared/errors.js
var errors = __webpack_require__(71144);
// EXTERNAL MODULE: ./.cache/bundle/shared/http.js
var http = __webpack_require__(17099);
// EXTERNAL MODULE: ./.cache/bundle/shared/text/numbers.js
var numbers = __webpack_require__(43589);
// EXTERNAL MODULE: ./.cache/bundle/trips/publish/search-server.js
var search_server = __webpack_require__(30430);
// EXTERNAL MODULE: ./.cache/bundle/trips/publish/target.js
var target = __webpack_require__(49113);
;// CONCATENATED MODULE: ./.cache/bundle/trips/publish/search-index.js





const ROWS_AT_ONCE = 2000;
const MAPPINGS = {
    text: { type: 'keyword' },
    date: { type: 'date', format: 'strict_date' },
    integer: { type: 'long' },
    decimal: { type: 'double' },
    percent: { type: 'double' },
    real: { type: 'double' },
};
/** `year_month.date` gives Kibana a time field, while the document stays the table's row. */
const MONTH = { type: 'keyword', fields: { date: { type: 'date', format: 'strict_year_month' } } };
async function countOf(server, index) {
    return (await server.call('GET', `${index}/_count`)).count;
}
/** Throws unless the index ends up with exactly the load's rows. */
async function fillIndex(server, index, load, context) {
    const fields = Object.entries(load.table.columns).map(([name, type]) => [
        name,
        name === 'year_month' ? MONTH : MAPPINGS[type],
    ]);
    const _meta = { tlc_format: target/* FORMAT */.uB, content: load.content, description: (0,target/* describeLoad */.sF)(load) };
    await server.call('PUT', index, { mappings: { dynamic: 'strict', _meta, properties: Object.fromEntries(fields) } });
    for (const batch of (0,target/* inBatches */.oq)(load.rows, ROWS_AT_ONCE)) {
        let rows = batch;
        for (let tried = 1; rows.length > 0; tried++) {
            rows = await sendRows(server, index, load, rows);
            if (rows.length > 0 && !(await (0,http/* backOff */.f)(tried, context))) {
                throw new errors/* Failure */.HR(`${server.name} stayed too busy to take ${load.table.name}. Publish again later.`);
            }
        }
    }
    await server.call('POST', `${index}/_refresh`);
    const found = await countOf(server, index);
    if (found === load.rows.length)
        return;
    throw new errors/* Failure */.HR(`${server.name} holds ${(0,numbers/* count */.U9)(found)} of the ${(0,numbers/* count */.U9)(load.rows.length)} rows of ${load.table.name}, so no alias was switched. Publish again.`);
}
/** Gives the rows that the server was too busy for. A bulk call succeeds even when its items do not. */
async function sendRows(server, index, { table }, rows) {
    const idOf = (row) => table.key.map((name) => encodeURIComponent(`${row[name]}`)).join(':');
    const lines = rows.flatMap((row) => [{ index: { _id: idOf(row) } }, row]);
    const { items = [] } = await server.call('POST', `${index}/_bulk`, lines);
    return rows.filter((row, at) => {
        const item = items[at]?.index;
        if (item && (item.status < 300 || item.status === 429))
            return item.status === 429;
        const reason = item?.error ? (0,search_server/* reasonOf */.A)(item.error) : 'no reason given';
        throw new errors/* Failure */.HR(`${server.name} refused the row ${idOf(row)} of ${table.name} (${reason}), so no alias was switched. Mend that, and publish again.`);
    });
}

;// CONCATENATED MODULE: ./.cache/bundle/trips/publish/elasticsearch.js



/** A search that began before the switch has this long to end. */
const GRACE_MS = 2000;
/** Readers use the alias `tlc-market_share`. The indexes behind the aliases are named so that `tlc-*` misses them. */
function searchTarget(server, prefix, context) {
    const aliasOf = ({ table }) => `${prefix}-${table.name}`;
    const stemOf = ({ table }) => `${prefix}.${table.name}.`;
    const describe = (names) => server.call('GET', `${names}?ignore_unavailable=true`);
    async function isCurrent(load) {
        const live = Object.entries(await describe(aliasOf(load)));
        for (const [index, { mappings }] of live) {
            const format = index.startsWith(stemOf(load)) && mappings?._meta?.tlc_format;
            const what = `${aliasOf(load)} on ${server.name}`;
            if (!format)
                throw new errors/* Failure */.HR(`${what} was not made by tlc-actions. Remove it, or give another index prefix.`);
            (0,errors/* refuseNewer */._$)(what, format, target/* FORMAT */.uB);
        }
        const same = live.length === 1 && live[0]?.[1].mappings?._meta?.content === load.content;
        return same && (await countOf(server, aliasOf(load))) === load.rows.length;
    }
    /** Removes the indexes that no alias points at: those just replaced, and those that a failed run left. */
    async function sweep(loads) {
        const unused = Object.entries(await describe(`${prefix}.*`)).filter(([index, { aliases = {} }]) => loads.some((load) => index.startsWith(stemOf(load)) && /^\d{8}t\d{9}z$/.test(index.slice(stemOf(load).length))) && Object.keys(aliases).length === 0);
        if (unused.length > 0)
            await context.clock.sleep(GRACE_MS, context.signal);
        for (const [index] of unused)
            await server.call('DELETE', index);
    }
    async function publish(loads) {
        const changed = [];
        for (const load of loads)
            if (!(await isCurrent(load)))
                changed.push(load);
        const stamp = (0,target/* stampOf */.Zs)(context.clock.now());
        const actions = [];
        try {
            for (const load of changed) {
                const [alias, index] = [aliasOf(load), `${stemOf(load)}${stamp}`];
                await fillIndex(server, index, load, context);
                for (const old of Object.keys(await describe(alias)))
                    actions.push({ remove: { index: old, alias } });
                actions.push({ add: { index, alias } });
            }
            // One call, so that every table changes at the same moment.
            if (actions.length > 0)
                await server.call('POST', '_aliases', { actions });
        }
        finally {
            await sweep(loads).catch((error) => context.log.warn(`Unused indexes are left for the next run. ${(0,errors/* messageOf */.bD)(error)}`));
        }
        return changed;
    }
    return { name: server.name, publish };
}


/***/ }),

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
