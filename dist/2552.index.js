export const id = 2552;
export const ids = [2552];
export const modules = {

/***/ 12552:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: () => (/* binding */ main)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(23424);
/* harmony import */ var _fetch_fetch_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14633);
/* harmony import */ var _fetch_reference_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6931);
/* harmony import */ var _settings_fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65946);
/* harmony import */ var _settings_open_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80440);
/* harmony import */ var _text_fields_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(94400);
/* harmony import */ var _text_numbers_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(68063);
/* harmony import */ var _support_inputs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(38152);
/* harmony import */ var _support_log_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97779);
/* harmony import */ var _support_outputs_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(14171);
/* harmony import */ var _support_summary_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(55701);
/* harmony import */ var _taxi_surroundings_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(60235);












async function main(action) {
    const inputs = (0,_support_inputs_js__WEBPACK_IMPORTED_MODULE_5__/* .readInputs */ .K)({
        dataset: _settings_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .datasetsField */ .Y7,
        force: _text_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .flag */ .Jt.default(false),
        ..._settings_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .sourceFields */ .r9,
        ..._taxi_surroundings_js__WEBPACK_IMPORTED_MODULE_9__/* .lakeInput */ .a,
        ..._settings_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .catalogFields */ .P5,
    });
    const context = await (0,_settings_open_js__WEBPACK_IMPORTED_MODULE_3__/* .openFetch */ .v)(inputs, (0,_taxi_surroundings_js__WEBPACK_IMPORTED_MODULE_9__/* .surroundings */ .i)(action));
    const results = await (0,_support_log_js__WEBPACK_IMPORTED_MODULE_6__/* .group */ .Os)('Fetching', async () => {
        const results = await (0,_fetch_fetch_js__WEBPACK_IMPORTED_MODULE_0__/* .fetchDatasets */ .M)(inputs.dataset, context, inputs.force);
        await (0,_fetch_reference_js__WEBPACK_IMPORTED_MODULE_1__/* .fetchReference */ .c)(context);
        return results;
    });
    const { outcome, receipt } = results[0] ?? {};
    (0,_support_outputs_js__WEBPACK_IMPORTED_MODULE_7__/* .setOutputs */ .n)({
        outcome,
        rows: receipt?.rows,
        sha256: receipt?.sha256,
        skipped: results.every(({ outcome }) => outcome === 'skipped'),
    });
    await (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_8__/* .writeSummary */ .Sy)((0,_support_summary_js__WEBPACK_IMPORTED_MODULE_8__/* .heading */ .R_)('Fetch'), (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_8__/* .table */ .tp)(['dataset', 'outcome', 'rows', 'size', 'SHA-256'], results.map(summaryRow)));
    const errors = results.flatMap(({ dataset, error }) => (error ? `${dataset}: ${error}` : []));
    if (errors.length > 0)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_10__/* .Failure */ .HR(errors.join(' '));
}
function summaryRow({ dataset, outcome, receipt, error }) {
    return [
        dataset,
        error ?? outcome,
        receipt && (0,_text_numbers_js__WEBPACK_IMPORTED_MODULE_11__/* .count */ .U9)(receipt.rows),
        receipt && (0,_text_numbers_js__WEBPACK_IMPORTED_MODULE_11__/* .megabytes */ .ix)(receipt.size),
        receipt?.sha256,
    ];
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


/***/ })

};
