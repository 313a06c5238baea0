export const id = 9979;
export const ids = [9979];
export const modules = {

/***/ 99979:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: ./.cache/bundle/base/errors.js
var errors = __webpack_require__(23424);
// EXTERNAL MODULE: ./.cache/bundle/catalog/open.js + 1 modules
var catalog_open = __webpack_require__(51551);
// EXTERNAL MODULE: ./.cache/bundle/lake/open.js
var lake_open = __webpack_require__(79193);
// EXTERNAL MODULE: ./.cache/bundle/quality/check.js + 3 modules
var check = __webpack_require__(83398);
// EXTERNAL MODULE: ./.cache/bundle/quality/describe.js
var describe = __webpack_require__(12966);
// EXTERNAL MODULE: ./.cache/bundle/quality/finding.js
var finding = __webpack_require__(25378);
// EXTERNAL MODULE: ./.cache/bundle/quality/settings.js
var quality_settings = __webpack_require__(47810);
// EXTERNAL MODULE: ./.cache/bundle/quality/webhook.js
var quality_webhook = __webpack_require__(94926);
// EXTERNAL MODULE: ./.cache/bundle/settings/fields.js
var fields = __webpack_require__(65946);
// EXTERNAL MODULE: ./.cache/bundle/settings/open.js + 3 modules
var settings_open = __webpack_require__(80440);
// EXTERNAL MODULE: ./.cache/bundle/text/fields.js
var text_fields = __webpack_require__(94400);
// EXTERNAL MODULE: ./.cache/bundle/text/numbers.js
var numbers = __webpack_require__(68063);
// EXTERNAL MODULE: ./.cache/bundle/actions/support/summary.js
var summary = __webpack_require__(55701);
;// CONCATENATED MODULE: ./.cache/bundle/actions/check/findings.js



/** The body of an issue may have 65,536 characters. */
const MAX_LENGTH = 60_000;
/** Each finding with its command, for a job summary or an issue. */
function findingsMarkdown(result, places) {
    const blocks = [(0,summary/* paragraph */.FY)((0,describe/* describeCheck */.c)(result))];
    let length = 0;
    for (const [at, found] of result.findings.entries()) {
        // A name after an @ would be told of the issue.
        const pair = [(0,summary/* paragraph */.FY)(found.message.replaceAll('@', '@\u200b')), (0,summary/* codeBlock */.DV)((0,finding/* mendLine */.HI)(found, places))];
        length += pair.reduce((sum, { markdown }) => sum + markdown.length + 2, 0);
        if (length > MAX_LENGTH)
            return [...blocks, (0,summary/* paragraph */.FY)(`Run tlc check for the other ${result.findings.length - at}.`)];
        blocks.push(...pair);
    }
    return blocks;
}

// EXTERNAL MODULE: ./node_modules/@actions/github/lib/github.js + 22 modules
var github = __webpack_require__(92413);
// EXTERNAL MODULE: ./.cache/bundle/base/hash.js
var hash = __webpack_require__(96067);
;// CONCATENATED MODULE: ./.cache/bundle/actions/check/issue.js





const TIMEOUT_MS = 120_000;
const FOOTER = 'A finding that is true of the data is cleared by its `--accept` command, or by the input `accept`. ' +
    'The action check-data rewrites this issue, and closes it when nothing is left.';
const REMEDIES = {
    401: 'Check the input token.',
    403: 'Give the job the permission "issues: write", or set the input issue to false.',
    410: "Turn on issues in the repository's settings, or set the input issue to false.",
};
/** Gives the URL of the lake's issue while it is open. Trouble with GitHub is a warning, as findings are. */
function keepIssue(result, settings, context) {
    return update(result, settings, context).catch((error) => {
        context.signal.throwIfAborted();
        const remedy = REMEDIES[error?.status] ?? 'The next check tries again.';
        context.log.warn(`The issue was not updated: ${(0,errors/* messageOf */.bD)(error).replace(/( - https:\S+|\.)$/, '')}. ${remedy}`);
        return '';
    });
}
async function update(result, settings, context) {
    const { env, log } = context;
    const signal = AbortSignal.any([context.signal, AbortSignal.timeout(TIMEOUT_MS)]);
    const octokit = (0,github/* getOctokit */.Q)(settings.token, { request: { signal } });
    const { issues } = octokit.rest;
    const [owner = '', repo = ''] = (env.GITHUB_REPOSITORY ?? '').split('/');
    const marker = `<!-- tlc-actions findings ${(0,hash/* fingerprint */.Rj)(settings.lake.replace(/^\.\/|\/+$/g, ''))} -->`;
    // Anyone can write the marker in a public repository, but only its maintainers can set a label.
    const labelled = { owner, repo, labels: settings.issueLabel, state: 'all', per_page: 100 };
    const ours = (await octokit.paginate(issues.listForRepo, labelled)).filter(({ body, pull_request }) => !pull_request && body?.startsWith(marker));
    const issue = ours.find(({ state }) => state === 'open') ?? ours[0];
    const { length } = result.findings;
    const state = length > 0 ? 'open' : 'closed';
    const title = `${result.generated ? 'Generated' : 'TLC'} trip data: ${(0,numbers/* counted */.hS)(length, 'finding')}`;
    const body = [marker, ...findingsMarkdown(result, settings).map(({ markdown }) => markdown), FOOTER].join('\n\n');
    if (state === 'closed' && issue?.state !== 'open')
        return '';
    if (!issue) {
        const { data } = await issues.create({ owner, repo, title, body, labels: [settings.issueLabel] });
        log.info(`Opened ${data.html_url}`);
        return data.html_url;
    }
    if (issue.body !== body || issue.state !== state) {
        const which = { owner, repo, issue_number: issue.number };
        await issues.update({ ...which, title, body, state });
        log.info(`${length > 0 ? 'Updated' : 'Closed'} ${issue.html_url}`);
        // An edit notifies nobody, and a comment does.
        const grew = issue.state === 'open' && body.split('\n').some((line) => /^tlc /.test(line) && !issue.body?.includes(line));
        if (grew)
            await issues.createComment({ ...which, body: 'There are new findings: see the list above.' });
    }
    return length > 0 ? issue.html_url : '';
}

// EXTERNAL MODULE: ./.cache/bundle/actions/support/aws.js
var aws = __webpack_require__(66444);
// EXTERNAL MODULE: ./.cache/bundle/actions/support/inputs.js
var inputs = __webpack_require__(38152);
// EXTERNAL MODULE: ./.cache/bundle/actions/support/mask.js
var mask = __webpack_require__(25161);
// EXTERNAL MODULE: ./.cache/bundle/actions/support/outputs.js
var outputs = __webpack_require__(14171);
// EXTERNAL MODULE: ./.cache/bundle/actions/taxi/surroundings.js
var surroundings = __webpack_require__(60235);
;// CONCATENATED MODULE: ./.cache/bundle/actions/check-data.js




















const check_data_inputs = {
    ...fields/* storedFields */.FB,
    year: fields/* analysisFields */.Ic.year,
    ...quality_settings/* checkFields */.o,
    ...surroundings/* lakeInput */.a,
    ...fields/* catalogFields */.P5,
    source: (0,text_fields/* text */.Qq)().optional(),
    issue: text_fields/* flag */.Jt.default(true),
    issueLabel: (0,text_fields/* text */.Qq)('one label, with no comma', /^[^,]{1,50}$/).default('data-quality'),
    token: (0,text_fields/* text */.Qq)().default(''),
};
async function main(action) {
    (0,mask/* mask */.dK)(action.env.INPUT_WEBHOOK?.trim());
    const settings = (0,inputs/* readInputs */.K)(check_data_inputs);
    const [selection, webhook] = [(0,settings_open/* selectionOf */.Wm)(settings), (0,quality_settings/* parseWebhook */.d)(settings.webhook)];
    if (settings.issue && !settings.token)
        throw new errors/* UsageError */.eb('Input token is empty. Give one, or set issue to false.');
    const lake = await (0,lake_open/* openLake */.gq)(settings.lake, (0,aws/* actionAws */.y)());
    const context = { ...action, lake, catalog: await (0,catalog_open/* openCatalog */.O)(settings.catalog, lake) };
    const whole = await (0,check/* checkLake */.Ce)(context, settings.accept && { names: settings.accept, selection });
    const result = (0,check/* narrowed */.fQ)(whole, selection);
    (0,check/* refuseNothing */.OX)(lake, result);
    const { findings } = result;
    for (const found of findings)
        action.log.warn((0,finding/* describeFinding */.jb)(found, settings));
    action.log.info((0,describe/* describeCheck */.c)(result));
    const issueUrl = settings.issue ? await keepIssue(whole, settings, action) : '';
    if (webhook)
        await (0,quality_webhook/* tellWebhook */.T)(webhook, whole, settings, context);
    (0,outputs/* setOutputs */.n)({ count: findings.length, findings, issueUrl });
    const toIssue = issueUrl ? (0,summary/* link */.nf)('The issue', issueUrl) : undefined;
    await (0,summary/* writeSummary */.Sy)((0,summary/* heading */.R_)('Data quality'), ...findingsMarkdown(result, settings), toIssue);
    if (settings.strict && findings.length > 0) {
        throw new errors/* Failure */.HR(`Input strict allows no findings. Mend or accept the ${(0,numbers/* counted */.hS)(findings.length, 'finding')} above.`);
    }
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

/***/ 12966:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ describeCheck)
/* harmony export */ });
/* harmony import */ var _text_numbers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68063);

/** The outcome of a check in a sentence or two. */
function describeCheck({ generated, held, findings, accepted }) {
    const unverified = held.filter(({ fetchedAt }) => !fetchedAt).length;
    return [
        `Checked ${(0,_text_numbers_js__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(held.length, 'month')}${generated ? ' of generated trips' : ''}: `,
        findings.length > 0 ? (0,_text_numbers_js__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(findings.length, 'finding') : 'no findings',
        accepted.length > 0 ? `, besides ${accepted.length} accepted.` : '.',
        unverified > 0 ? ` ${(0,_text_numbers_js__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(unverified, 'file')} had no receipt to check against: is the catalog right?` : '',
    ].join('');
}


/***/ }),

/***/ 47810:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ parseWebhook),
/* harmony export */   o: () => (/* binding */ checkFields)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23424);
/* harmony import */ var _settings_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65946);
/* harmony import */ var _text_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94400);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25378);




const ACCEPTABLE = new RegExp(`^(all|(${_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .KINDS */ .GW.join('|')})(:[\\w.-]+)*)$`);
const checkFields = {
    strict: (0,_settings_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .described */ .WY)(_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt.default(false), 'fail if the check finds anything'),
    accept: (0,_settings_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .described */ .WY)((0,_settings_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(`all, a finding's id, or one of ${_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .KINDS */ .GW.join(', ')}`, (typed) => ACCEPTABLE.test(typed.toLowerCase()) ? typed.toLowerCase() : undefined).optional(), 'let these findings stand from now on: ids, kinds, or all', 'id,...'),
    webhook: (0,_settings_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .described */ .WY)((0,_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)().optional(), 'a Slack-style webhook to tell when the findings change; as it is a secret, set TLC_WEBHOOK', 'url'),
};
/** The message leaves the value out, as all of it is secret. */
function parseWebhook(typed) {
    if (typed === undefined)
        return undefined;
    const url = URL.canParse(typed) ? new URL(typed) : undefined;
    if (url && /^https?:$/.test(url.protocol) && !url.username)
        return url;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb('webhook is not a URL that can be posted to. Give one that starts with https:// and has no user name.');
}


/***/ }),

/***/ 94926:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ tellWebhook)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23424);
/* harmony import */ var _base_hash_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96067);
/* harmony import */ var _base_http_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77955);
/* harmony import */ var _lake_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9487);
/* harmony import */ var _describe_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12966);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25378);






const FINDINGS_NAMED = 20;
/** Slack takes `<...>` for a link or a mention, and others take `@channel` for one. */
const plain = (text) => (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(text)
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replace(/@(?=all|channel|everyone|here)/gi, '@\u200b');
/** Posts if the findings are not those that this webhook last heard of. A failure is a warning, and the next run tries again. */
async function tellWebhook(url, result, places, context) {
    const { lake, log } = context;
    const key = `catalog/webhooks/${(0,_base_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(url.href)}.json`;
    const ids = result.findings.map(({ id }) => id);
    const name = `the webhook at ${url.host}`;
    try {
        if (`${(await (0,_lake_json_js__WEBPACK_IMPORTED_MODULE_3__/* .readJson */ .V)(lake, key))?.ids ?? []}` === `${ids}`)
            return;
        const body = JSON.stringify({ text: messageFor(result, places), mrkdwn: false });
        const headers = { 'content-type': 'application/json' };
        const { status } = await (0,_base_http_js__WEBPACK_IMPORTED_MODULE_4__/* .callApi */ .p)(name, url, { method: 'POST', headers, body }, context);
        if (status >= 300)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`Got HTTP ${status} from ${name}. Check its URL.`);
        log.info(`Told ${name}.`);
        await (0,_lake_json_js__WEBPACK_IMPORTED_MODULE_3__/* .writeJson */ .G)(lake, key, { ids });
    }
    catch (error) {
        context.signal?.throwIfAborted();
        log.warn(`The alert will be sent again by the next check. ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`);
    }
}
function messageFor(result, places) {
    const newest = result.findings.toSorted((a, b) => `${b.months.at(-1)}`.localeCompare(`${a.months.at(-1)}`));
    const lines = newest.slice(0, FINDINGS_NAMED).map((found) => `• ${(0,_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .describeFinding */ .jb)(found, places)}`);
    const more = newest.length > lines.length ? [`... and ${newest.length - lines.length} more.`] : [];
    return [`TLC trip data in ${places.lake}. ${(0,_describe_js__WEBPACK_IMPORTED_MODULE_5__/* .describeCheck */ .c)(result)}`, ...lines, ...more].map(plain).join('\n');
}


/***/ })

};
