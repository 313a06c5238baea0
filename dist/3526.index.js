export const id = 3526;
export const ids = [3526];
export const modules = {

/***/ 63526:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: () => (/* binding */ main)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(23424);
/* harmony import */ var _lake_open_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79193);
/* harmony import */ var _publish_publish_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39878);
/* harmony import */ var _publish_settings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88120);
/* harmony import */ var _support_inputs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38152);
/* harmony import */ var _support_mask_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25161);
/* harmony import */ var _support_outputs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(14171);
/* harmony import */ var _support_summary_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(55701);
/* harmony import */ var _taxi_surroundings_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(60235);









async function main(action) {
    for (const url of [action.env.INPUT_MYSQL, action.env.INPUT_ELASTICSEARCH])
        (0,_support_mask_js__WEBPACK_IMPORTED_MODULE_4__/* .maskUrlPassword */ .j6)(url);
    (0,_support_mask_js__WEBPACK_IMPORTED_MODULE_4__/* .mask */ .dK)(action.env['INPUT_ELASTICSEARCH-API-KEY']?.trim());
    const settings = (0,_support_inputs_js__WEBPACK_IMPORTED_MODULE_3__/* .readInputs */ .K)({ ..._publish_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .publishFields */ .l, ..._taxi_surroundings_js__WEBPACK_IMPORTED_MODULE_7__/* .lakeInput */ .a });
    const around = (0,_taxi_surroundings_js__WEBPACK_IMPORTED_MODULE_7__/* .surroundings */ .i)(action);
    const context = { ...around, lake: await (0,_lake_open_js__WEBPACK_IMPORTED_MODULE_0__/* .openLake */ .gq)(settings.lake, around.aws) };
    const result = await (0,_publish_publish_js__WEBPACK_IMPORTED_MODULE_1__/* .publish */ .m)(await (0,_publish_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .openTargets */ .R)(settings, context, (name) => name), context, settings.tables);
    const lines = (0,_publish_publish_js__WEBPACK_IMPORTED_MODULE_1__/* .describePublish */ .J)(result);
    for (const line of lines)
        action.log.info(line);
    const sent = result.targets.flatMap(({ target, tables }) => tables.map((each) => ({ target, ...each })));
    (0,_support_outputs_js__WEBPACK_IMPORTED_MODULE_5__/* .setOutputs */ .n)({ changed: sent.some(({ changed }) => changed) });
    const rows = sent.map((each) => [each.target, each.table, each.rows, each.changed ? 'replaced' : 'unchanged']);
    await (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_6__/* .writeSummary */ .Sy)((0,_support_summary_js__WEBPACK_IMPORTED_MODULE_6__/* .heading */ .R_)('Publishing'), ...lines.map((line) => (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_6__/* .paragraph */ .FY)(line)), rows.length > 0 ? (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_6__/* .table */ .tp)(['target', 'table', 'rows', 'outcome'], rows) : undefined);
    const errors = result.targets.flatMap(({ error }) => error ?? []);
    if (errors.length > 0)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .Failure */ .HR(errors.join(' '));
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

/***/ 60235:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ lakeInput),
/* harmony export */   i: () => (/* binding */ surroundings)
/* harmony export */ });
/* harmony import */ var _text_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94400);
/* harmony import */ var _support_aws_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66444);


/** It has no default, as a variable that is not set would otherwise send the results to a disk that goes with the job. */
const lakeInput = { lake: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('a folder or an s3://bucket/prefix URL; if it comes from a variable, set that') };
const surroundings = (context) => ({ ...context, aws: (0,_support_aws_js__WEBPACK_IMPORTED_MODULE_1__/* .actionAws */ .y)() });


/***/ }),

/***/ 6629:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ withClaim)
/* harmony export */ });
/* unused harmony export CLAIM_LIFE_MS */
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23424);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9487);





const RENEW_MS = 10_000;
const CLAIM_LIFE_MS = 60_000;
/**
 * Runs `work` while no other run holds the same name in this lake, waiting for its turn.
 * A run puts down a ticket and then looks for others, so of two that start together at least one sees the other
 * and steps back. That needs only consistent listings, which folders and S3 both have.
 */
async function withClaim(lake, name, context, work) {
    const { clock, log, signal } = context;
    const key = `catalog/claims/${name}.${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}.json`;
    const put = () => (0,_json_js__WEBPACK_IMPORTED_MODULE_3__/* .writeJson */ .G)(lake, key, { machine: machine(), pid: process.pid, expires: clock.now() + CLAIM_LIFE_MS });
    const contested = () => anotherHolds(lake, name, key, clock.now());
    for (let round = 0;; round++) {
        if (round === 0 || !(await contested())) {
            await put();
            if (!(await contested()))
                break;
            await lake.remove(key);
        }
        if (round === 0)
            log.info(`${name}: waiting for another run, which has claimed it`);
        await clock.sleep(Math.min(200 * (round + 1), 5000) * (0.5 + Math.random()), signal);
    }
    const confirm = async () => {
        if (!(await lake.stat(key)))
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`Another run took over ${name} while this one was held up. Run again.`);
    };
    let renewal = Promise.resolve();
    // A renewal that fails is made up for by the next; if they all fail, `confirm` tells.
    const timer = setInterval(() => {
        renewal = renewal
            .then(confirm)
            .then(put)
            .catch(() => { });
    }, RENEW_MS).unref();
    try {
        return await work({ confirm });
    }
    finally {
        clearInterval(timer);
        await renewal;
        await lake.remove(key).catch(() => { }); // it then expires
    }
}
async function anotherHolds(lake, name, ownKey, now) {
    for (const { key } of await lake.list('catalog/claims')) {
        if (key === ownKey || !key.startsWith(`catalog/claims/${name}.`))
            continue;
        const ticket = await (0,_json_js__WEBPACK_IMPORTED_MODULE_3__/* .readJson */ .V)(lake, key);
        if (ticket && ticket.expires > now && !hasDied(ticket))
            return true;
        await lake.remove(key);
    }
    return false;
}
function hasDied(ticket) {
    if (ticket.machine !== machine())
        return false;
    try {
        process.kill(ticket.pid, 0);
        return false;
    }
    catch (error) {
        return (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) === 'ESRCH';
    }
}
/** Names the space in which a process id has meaning. Host names repeat across runners and containers. */
function machine() {
    try {
        const boot = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)('/proc/sys/kernel/random/boot_id', 'utf8').trim();
        return `${(0,node_os__WEBPACK_IMPORTED_MODULE_2__.hostname)()} ${boot} ${(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readlinkSync)('/proc/self/ns/pid')}`;
    }
    catch {
        return (0,node_os__WEBPACK_IMPORTED_MODULE_2__.hostname)();
    }
}


/***/ }),

/***/ 39878:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ describePublish),
/* harmony export */   m: () => (/* binding */ publish)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23424);
/* harmony import */ var _base_hash_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96067);
/* harmony import */ var _lake_claim_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6629);
/* harmony import */ var _lake_format_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6406);
/* harmony import */ var _tables_definitions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11045);
/* harmony import */ var _tables_stored_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83648);
/* harmony import */ var _text_numbers_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(68063);
/* harmony import */ var _target_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(70412);








/** Sends whole tables to each target. One target that fails does not stop the others. */
async function publish(targets, context, tables = _tables_definitions_js__WEBPACK_IMPORTED_MODULE_2__/* .SUMMARY_TABLES */ .Tj) {
    const { lake } = context;
    const generated = (await (0,_lake_format_js__WEBPACK_IMPORTED_MODULE_4__/* .readFormat */ .C)(lake))?.generated ?? false;
    // Otherwise a mistyped lake would empty every target.
    if ((await (0,_tables_stored_js__WEBPACK_IMPORTED_MODULE_3__/* .analysedYears */ .Wq)(lake)).length === 0) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .HR(`${lake.url()} holds no tables to publish. Run tlc analyze first, or check the lake.`);
    }
    return (0,_lake_claim_js__WEBPACK_IMPORTED_MODULE_1__/* .withClaim */ .d)(lake, 'publish', context, async () => {
        const years = await (0,_tables_stored_js__WEBPACK_IMPORTED_MODULE_3__/* .analysedYears */ .Wq)(lake);
        const loads = [];
        for (const table of tables) {
            const rows = await (0,_tables_stored_js__WEBPACK_IMPORTED_MODULE_3__/* .readTable */ .xz)(lake, table, years);
            loads.push({ table, rows, generated, content: (0,_base_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(_target_js__WEBPACK_IMPORTED_MODULE_6__/* .FORMAT */ .uB, table.columns, generated, rows) });
        }
        const results = [];
        for (const target of targets)
            results.push(await send(target, loads, context));
        return { generated, targets: results };
    });
}
async function send(target, loads, { signal, log }) {
    log.info(`Publishing to ${target.name}`);
    try {
        const changed = await target.publish(loads);
        const tables = loads.map((load) => ({
            table: load.table.name,
            rows: load.rows.length,
            changed: changed.includes(load),
        }));
        return { target: target.name, tables };
    }
    catch (error) {
        signal?.throwIfAborted();
        if (!(error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .HR))
            throw error;
        return { target: target.name, tables: [], error: (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error) };
    }
}
/** A line for each target. */
function describePublish({ generated, targets }) {
    const lines = targets.map(({ target, tables, error }) => {
        const changed = tables.filter(({ changed }) => changed);
        const rows = changed.reduce((sum, { rows }) => sum + rows, 0);
        if (error)
            return `${target}: failed.`;
        if (changed.length === 0)
            return `${target}: already up to date.`;
        return `${target}: published ${(0,_text_numbers_js__WEBPACK_IMPORTED_MODULE_7__/* .counted */ .hS)(changed.length, 'table')}, ${(0,_text_numbers_js__WEBPACK_IMPORTED_MODULE_7__/* .counted */ .hS)(rows, 'row')}.`;
    });
    return generated ? [...lines, 'These trips are generated, not real.'] : lines;
}


/***/ }),

/***/ 88120:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ openTargets),
/* harmony export */   l: () => (/* binding */ publishFields)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23424);
/* harmony import */ var _lake_open_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79193);
/* harmony import */ var _mysql_address_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99500);
/* harmony import */ var _settings_fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65946);
/* harmony import */ var _tables_definitions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(11045);
/* harmony import */ var _text_fields_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(94400);






const publishFields = {
    mysql: (0,_settings_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .described */ .WY)((0,_text_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .text */ .Qq)().optional(), 'a MySQL database; to hide its password, set TLC_MYSQL', 'mysql://...'),
    elasticsearch: (0,_settings_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .described */ .WY)((0,_text_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .text */ .Qq)().optional(), 'an Elasticsearch or OpenSearch server; to hide its password, set TLC_ELASTICSEARCH', 'url'),
    elasticsearchApiKey: (0,_settings_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .described */ .WY)((0,_text_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .text */ .Qq)().optional(), 'its API key; best set as TLC_ELASTICSEARCH_API_KEY', 'key'),
    indexPrefix: (0,_settings_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .described */ .WY)((0,_text_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .text */ .Qq)('lower-case letters, digits, _ and -', /^[a-z0-9][a-z0-9_-]{0,99}$/).default('tlc'), 'what the names of its aliases start with (default: tlc)', 'name'),
    glueDatabase: (0,_settings_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .described */ .WY)((0,_text_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .text */ .Qq)('lower-case letters, digits and _, as Athena needs', /^[a-z0-9_]{1,255}$/).optional(), 'a Glue database; the lake must be on S3', 'name'),
    keepSnapshots: (0,_settings_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .described */ .WY)((0,_text_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .wholeNumber */ .rD)(1, 1000).default(3), 'how many of each Glue table to keep (default: 3)', 'n'),
    tables: (0,_settings_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .tablesField */ .aK)(_tables_definitions_js__WEBPACK_IMPORTED_MODULE_3__/* .SUMMARY_TABLES */ .Tj),
};
/** Refuses a wrong setting before any target is written to. `label` says what the user calls a setting. */
async function openTargets(settings, context, label) {
    const { mysql, elasticsearch, glueDatabase } = settings;
    const targets = [];
    if (mysql)
        targets.push((await Promise.all(/* import() */[__webpack_require__.e(7588), __webpack_require__.e(9147)]).then(__webpack_require__.bind(__webpack_require__, 39147))).mySqlTarget((0,_mysql_address_js__WEBPACK_IMPORTED_MODULE_1__/* .parseMySqlUrl */ .N)(mysql, label('mysql'))));
    if (elasticsearch) {
        const { SearchServer } = await __webpack_require__.e(/* import() */ 3017).then(__webpack_require__.bind(__webpack_require__, 93017));
        const server = new SearchServer(elasticsearch, settings.elasticsearchApiKey, label('elasticsearch'), context);
        targets.push((await __webpack_require__.e(/* import() */ 8716).then(__webpack_require__.bind(__webpack_require__, 88716))).searchTarget(server, settings.indexPrefix, context));
    }
    if (glueDatabase) {
        if (!(0,_lake_open_js__WEBPACK_IMPORTED_MODULE_0__/* .isOnS3 */ .s8)(context.lake)) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`${label('glue-database')} needs a lake that Athena can read. Give an s3:// lake.`);
        }
        targets.push((await Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(1461), __webpack_require__.e(2653)]).then(__webpack_require__.bind(__webpack_require__, 32653))).glueTarget(glueDatabase, settings.keepSnapshots, context));
    }
    if (targets.length > 0)
        return targets;
    const all = ['mysql', 'elasticsearch', 'glue-database'].map(label).join(', ');
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`There is nowhere to publish to. Give one or more of ${all}.`);
}


/***/ }),

/***/ 70412:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Zs: () => (/* binding */ stampOf),
/* harmony export */   oq: () => (/* binding */ inBatches),
/* harmony export */   sF: () => (/* binding */ describeLoad),
/* harmony export */   uB: () => (/* binding */ FORMAT)
/* harmony export */ });
/** Of the tables, indexes and snapshots that are published. Each carries it, and by it is known as ours. */
const FORMAT = 1;
const describeLoad = ({ generated }) => generated ? 'Generated trips, not real ones' : 'From the trip records of the NYC Taxi and Limousine Commission';
/** `20240615t120000000z`, which sorts by time and may be part of any name. */
const stampOf = (now) => new Date(now).toISOString().replace(/\W/g, '').toLowerCase();
const inBatches = (items, size) => Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));


/***/ }),

/***/ 61329:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ unguarded),
/* harmony export */   N: () => (/* binding */ guarded)
/* harmony export */ });
/** Text that a spreadsheet would run, or that looks like such text once guarded. */
const FORMULA = /^'*[=+\-@\t\r]/;
/** With an apostrophe before it, if a spreadsheet would otherwise run it. */
const guarded = (cell) => (typeof cell === 'string' && FORMULA.test(cell) ? `'${cell}` : cell);
const unguarded = (text = '') => (text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text);


/***/ }),

/***/ 46618:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AN: () => (/* binding */ sortedByKey),
/* harmony export */   Ff: () => (/* binding */ fromCsv),
/* harmony export */   WC: () => (/* binding */ cellOf),
/* harmony export */   ay: () => (/* binding */ DamagedTable),
/* harmony export */   gD: () => (/* binding */ toCsv),
/* harmony export */   ko: () => (/* binding */ datasetOfRow)
/* harmony export */ });
/* harmony import */ var csv_parse_sync__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25175);
/* harmony import */ var csv_stringify_sync__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96789);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23424);
/* harmony import */ var _datasets_dataset_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53167);
/* harmony import */ var _formula_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(61329);





class DamagedTable extends _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR {
}
function cellOf(value, type) {
    if (value === null || value === undefined || value === '')
        return null;
    return type === 'text' || type === 'date' ? String(value) : Number(value) + 0;
}
/** The name of the dataset that a row was computed from. */
function datasetOfRow(table, row) {
    return (0,_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_2__/* .datasetOf */ .gA)((row.service ?? table.services[0]), String(row.year_month ?? row.date).slice(0, 7)).name;
}
function sortedByKey({ key }, rows) {
    return rows.toSorted((a, b) => {
        const name = key.find((name) => a[name] !== b[name]);
        return name === undefined ? 0 : (a[name] ?? '') < (b[name] ?? '') ? -1 : 1;
    });
}
/** CSV in which an apostrophe keeps text from being run as a formula. */
function toCsv(columns, rows) {
    return (0,csv_stringify_sync__WEBPACK_IMPORTED_MODULE_1__/* .stringify */ .A)([columns, ...rows.map((row) => columns.map((name) => (0,_formula_js__WEBPACK_IMPORTED_MODULE_4__/* .guarded */ .N)(row[name])))]);
}
/** The reverse of `toCsv`. A column that the file lacks is null. `what` names the file in messages. */
function fromCsv(table, csv, what) {
    const columns = Object.entries(table.columns);
    try {
        const [header = [], ...records] = (0,csv_parse_sync__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(csv, { bom: true, skip_empty_lines: true });
        const lacking = table.key.filter((name) => !header.includes(name));
        if (lacking.length > 0)
            throw new Error(`it has no column ${lacking.join(', ')}`);
        const places = columns.map(([name]) => header.indexOf(name));
        return records.map((record) => Object.fromEntries(columns.map(([name, type], at) => [name, cellOf((0,_formula_js__WEBPACK_IMPORTED_MODULE_4__/* .unguarded */ .A)(record[places[at] ?? -1]), type)])));
    }
    catch (error) {
        throw new DamagedTable(`${what} is damaged (${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}). Run tlc analyze to write it again.`);
    }
}


/***/ }),

/***/ 83648:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GJ: () => (/* binding */ csvKey),
/* harmony export */   Wq: () => (/* binding */ analysedYears),
/* harmony export */   w4: () => (/* binding */ parquetKey),
/* harmony export */   xz: () => (/* binding */ readTable)
/* harmony export */ });
/* unused harmony export tableFolder */
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70370);
/* harmony import */ var _datasets_month_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18849);
/* harmony import */ var _rows_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(46618);



const tableFolder = ({ name }, year) => `output/analyze/${year}/${name}`;
const csvKey = (table, year) => `${tableFolder(table, year)}/${table.name}.csv`;
const parquetKey = (table, { name, month }) => `${tableFolder(table, (0,_datasets_month_js__WEBPACK_IMPORTED_MODULE_1__/* .yearOf */ .lY)(month))}/${name}.parquet`;
/** The years for which the lake holds any table, oldest first. */
async function analysedYears(lake) {
    const years = (await lake.list('output/analyze')).flatMap(({ key }) => /^output\/analyze\/(\d{4})\//.exec(key)?.[1] ?? []);
    return [...new Set(years)];
}
/** A summary table's rows for some years, by default all, sorted by key. */
async function readTable(lake, table, years) {
    const rows = await (0,p_limit__WEBPACK_IMPORTED_MODULE_2__/* ["default"] */ .A)(8).map(years ?? (await analysedYears(lake)), async (year) => {
        const key = csvKey(table, year);
        const csv = await lake.read(key);
        return csv ? (0,_rows_js__WEBPACK_IMPORTED_MODULE_0__/* .fromCsv */ .Ff)(table, csv, lake.url(key)) : [];
    });
    return (0,_rows_js__WEBPACK_IMPORTED_MODULE_0__/* .sortedByKey */ .AN)(table, rows.flat());
}


/***/ })

};
