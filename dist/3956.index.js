export const id = 3956;
export const ids = [3956];
export const modules = {

/***/ 8194:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ findingsMarkdown)
/* harmony export */ });
/* harmony import */ var _trips_lake_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64266);
/* harmony import */ var _trips_quality_describe_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76291);
/* harmony import */ var _support_summary_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55701);



/** The body of an issue may have 65,536 characters. */
const MAX_LENGTH = 60_000;
/** Each finding with its command, for a job summary or an issue. */
function findingsMarkdown(result, places) {
    const blocks = [(0,_support_summary_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraph */ .FY)((0,_trips_quality_describe_js__WEBPACK_IMPORTED_MODULE_2__/* .describeCheck */ .c)(result))];
    let length = 0;
    for (const [at, found] of result.findings.entries()) {
        // A name after an @ would be told of the issue.
        const pair = [(0,_support_summary_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraph */ .FY)(found.message.replaceAll('@', '@\u200b')), (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_1__/* .codeBlock */ .DV)((0,_trips_lake_places_js__WEBPACK_IMPORTED_MODULE_0__/* .mendLine */ .H)(found, places))];
        length += pair.reduce((sum, { markdown }) => sum + markdown.length + 2, 0);
        if (length > MAX_LENGTH)
            return [...blocks, (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraph */ .FY)(`Run tlc check for the other ${result.findings.length - at}.`)];
        blocks.push(...pair);
    }
    return blocks;
}


/***/ }),

/***/ 32533:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fw: () => (/* binding */ requireToken),
/* harmony export */   pi: () => (/* binding */ issueInputs),
/* harmony export */   px: () => (/* binding */ keepIssue)
/* harmony export */ });
/* harmony import */ var _actions_github__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92413);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71144);
/* harmony import */ var _shared_hash_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14971);
/* harmony import */ var _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39506);
/* harmony import */ var _shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43589);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8194);






const TIMEOUT_MS = 120_000;
const FOOTER = 'A finding that is true of the data is cleared by its `--accept` command, or by the input `accept`. ' +
    'Each check rewrites this issue, and closes it when nothing is left.';
const REMEDIES = {
    401: 'Check the input token.',
    403: 'Give the job the permission "issues: write", or set the input issue to false.',
    410: "Turn on issues in the repository's settings, or set the input issue to false.",
};
const issueInputs = {
    issue: _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt.default(true),
    issueLabel: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)('one label, with no comma', /^[^,]{1,50}$/).default('data-quality'),
    token: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)().default(''),
};
function requireToken({ issue, token }) {
    if (issue && !token)
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb('Input token is empty. Give one, or set issue to false.');
}
/** Gives the URL of the lake's issue while it is open. Trouble with GitHub is a warning, as findings are. */
function keepIssue(result, settings, context) {
    return update(result, settings, context).catch((error) => {
        context.signal.throwIfAborted();
        const remedy = REMEDIES[error?.status] ?? 'The next check tries again.';
        context.log.warn(`The issue was not updated: ${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error).replace(/( - https:\S+|\.)$/, '')}. ${remedy}`);
        return '';
    });
}
async function update(result, settings, context) {
    const { env, log } = context;
    const signal = AbortSignal.any([context.signal, AbortSignal.timeout(TIMEOUT_MS)]);
    const octokit = (0,_actions_github__WEBPACK_IMPORTED_MODULE_0__/* .getOctokit */ .Q)(settings.token, { request: { signal } });
    const { issues } = octokit.rest;
    const [owner = '', repo = ''] = (env.GITHUB_REPOSITORY ?? '').split('/');
    const marker = `<!-- tlc-actions findings ${(0,_shared_hash_js__WEBPACK_IMPORTED_MODULE_1__/* .fingerprint */ .Rj)(settings.lake.replace(/^\.\/|\/+$/g, ''))} -->`;
    // Anyone can write the marker in a public repository, but only its maintainers can set a label.
    const labelled = { owner, repo, labels: settings.issueLabel, state: 'all', per_page: 100 };
    const ours = (await octokit.paginate(issues.listForRepo, labelled)).filter(({ body, pull_request }) => !pull_request && body?.startsWith(marker));
    const issue = ours.find(({ state }) => state === 'open') ?? ours[0];
    const { length } = result.findings;
    const state = length > 0 ? 'open' : 'closed';
    const title = `${result.generated ? 'Generated' : 'TLC'} trip data: ${(0,_shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_5__/* .counted */ .hS)(length, 'finding')}`;
    const body = [marker, ...(0,_findings_js__WEBPACK_IMPORTED_MODULE_3__/* .findingsMarkdown */ .O)(result, settings).map(({ markdown }) => markdown), FOOTER].join('\n\n');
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


/***/ }),

/***/ 30142:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main),
  pipelineInputs: () => (/* binding */ pipelineInputs)
});

// EXTERNAL MODULE: ./.cache/bundle/cli/engines.js
var engines = __webpack_require__(55047);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/secrets.js
var secrets = __webpack_require__(49863);
// EXTERNAL MODULE: ./.cache/bundle/shared/errors.js
var shared_errors = __webpack_require__(71144);
// EXTERNAL MODULE: ./.cache/bundle/shared/heartbeat.js
var shared_heartbeat = __webpack_require__(76795);
// EXTERNAL MODULE: ./.cache/bundle/trips/progress.js
var progress = __webpack_require__(56703);
// EXTERNAL MODULE: ./.cache/bundle/trips/quality/finding.js
var finding = __webpack_require__(99901);
// EXTERNAL MODULE: ./.cache/bundle/trips/run.js
var run = __webpack_require__(71207);
// EXTERNAL MODULE: ./.cache/bundle/actions/check/issue.js
var issue = __webpack_require__(32533);
// EXTERNAL MODULE: ./.cache/bundle/actions/support/inputs.js
var support_inputs = __webpack_require__(38152);
// EXTERNAL MODULE: ./.cache/bundle/actions/support/log.js
var support_log = __webpack_require__(97779);
// EXTERNAL MODULE: ./.cache/bundle/actions/support/mask.js
var mask = __webpack_require__(25161);
// EXTERNAL MODULE: ./.cache/bundle/actions/support/outputs.js
var outputs = __webpack_require__(14171);
// EXTERNAL MODULE: ./.cache/bundle/actions/support/summary.js
var summary = __webpack_require__(55701);
// EXTERNAL MODULE: ./.cache/bundle/shared/text/numbers.js
var numbers = __webpack_require__(43589);
// EXTERNAL MODULE: ./.cache/bundle/trips/analysis/describe.js
var describe = __webpack_require__(70800);
// EXTERNAL MODULE: ./.cache/bundle/actions/check/findings.js
var findings = __webpack_require__(8194);
// EXTERNAL MODULE: ./.cache/bundle/actions/taxi/report-outcome.js
var report_outcome = __webpack_require__(99663);
;// CONCATENATED MODULE: ./.cache/bundle/actions/taxi/pipeline-outcome.js






const REASONS = {
    missing: 'new',
    failed: 'fetched after an earlier failure',
    changed: 'reissued',
    unchecked: 'reissued',
    forced: 'fetched again',
    stale: 'fetched again for its tables',
};
const pipelineLines = ({ fetched, analysis, context }) => [
    (0,progress/* describeFetch */.uc)(fetched),
    ...(analysis.years.length > 0 ? [(0,describe/* describeAnalysis */.S7)(analysis)] : []),
    `The lake is ${context.lake.url()}`,
];
function pipelineErrors({ fetched, analysis, check, error }) {
    const { length = 0 } = check?.strict ?? {};
    const strict = `Input strict allows no findings. Mend or accept the ${(0,numbers/* counted */.hS)(length, 'finding')} above.`;
    return [...(0,progress/* fetchErrors */.GS)(fetched), ...(0,describe/* failureLines */.w7)(analysis), error ?? [], length > 0 ? strict : []].flat();
}
function pipelineOutputs({ analysis, left, check }) {
    return {
        changed: analysis.computed.length > 0,
        datasets: analysis.computed.map(({ dataset }) => dataset).join(','),
        left: left.map(({ name }) => name).join(','),
        findings: check?.asked.findings ?? [],
    };
}
async function pipelineMarkdown(result, issueUrl, env) {
    const { fetched, analysis, left, check, report, places, context } = result;
    const rows = changes(result);
    const said = [(0,progress/* describeFetch */.uc)(fetched), analysis.years.length > 0 && (0,describe/* describeAnalysis */.S7)(analysis), (0,progress/* describeLeft */.Jm)(left)];
    return [
        (0,summary/* heading */.R_)('What changed'),
        (0,summary/* paragraph */.FY)(said.filter(Boolean).join(' ')),
        ...pipelineErrors(result).map((line) => (0,summary/* paragraph */.FY)(line)),
        ...(rows.length > 0 ? [(0,summary/* table */.tp)(['dataset', 'state', 'rows', 'tables computed'], rows)] : []),
        (0,summary/* paragraph */.FY)('The results are in ', lakeLink(context.lake.url(), env), '.'),
        ...(check ? [(0,summary/* heading */.R_)('Data quality'), ...(0,findings/* findingsMarkdown */.O)(check.asked, places)] : []),
        ...(issueUrl ? [(0,summary/* link */.nf)('The issue', issueUrl)] : []),
        ...(check && report ? await (0,report_outcome/* reportMarkdown */.uL)(report, check.whole, context.lake) : []),
    ];
}
function changes({ plan, fetched, analysis }) {
    const arrived = fetched.filter(({ outcome }) => outcome !== 'skipped');
    const names = new Set([...arrived, ...analysis.computed].map(({ dataset }) => dataset));
    const rows = [...names].sort().map((name) => {
        const { outcome, receipt } = arrived.findLast(({ dataset }) => dataset === name) ?? {};
        const reason = plan.datasets.find((planned) => planned.name === name)?.reason ?? 'stale';
        const tables = analysis.computed.find(({ dataset }) => dataset === name)?.tables.join(', ');
        return [
            name,
            outcome === 'fetched' ? REASONS[reason] : (outcome ?? 'computed again'),
            receipt && (0,numbers/* count */.U9)(receipt.rows),
            tables,
        ];
    });
    return [...rows, ...plan.unpublished.map(({ name }) => [name, 'not published yet', '', ''])];
}
function lakeLink(url, { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository }) {
    const own = `git+${server}/${repository}#`;
    if (!url.startsWith(own))
        return url;
    const branch = url.slice(own.length);
    return (0,summary/* link */.nf)(`the branch ${branch}`, `${server}/${repository}/tree/${branch.split('/').map(encodeURIComponent).join('/')}/output`);
}

// EXTERNAL MODULE: ./.cache/bundle/actions/taxi/surroundings.js
var surroundings = __webpack_require__(60235);
;// CONCATENATED MODULE: ./.cache/bundle/actions/pipeline.js
// The action at the root of the repository.
















const pipelineInputs = {
    ...run/* pipelineFields */.U,
    ...engines/* engineFields */.US,
    ...issue/* issueInputs */.pi,
    ...report_outcome/* pathInput */.gm,
    lake: surroundings/* lakeInput */.a.lake.default('branch:tlc-data'),
    batch: run/* pipelineFields */.U.batch.unwrap().default(Infinity),
};
async function main(action) {
    const { log, env } = action;
    (0,mask/* mask */.d)(...(0,secrets/* secretsIn */.VY)([env['INPUT_EMR-CONFIG'], env['INPUT_SPARK-CONF']]));
    const inputs = (0,support_inputs/* readInputs */.K)(pipelineInputs, 'source', 'heartbeat');
    (0,mask/* mask */.d)(inputs.webhook, inputs.heartbeat);
    (0,mask/* maskUrlPassword */.j)(inputs.source);
    (0,issue/* requireToken */.Fw)(inputs);
    const engine = [inputs.engine, (context) => (0,engines/* openEngine */.F5)(inputs, context)];
    const result = await (0,support_log/* group */.Os)('Fetching and analysing', () => (0,run/* runPipeline */.a)(inputs, { engine, build: 'dist', follow: true }, (0,surroundings/* surroundings */.i)(action)));
    const { check, places, left } = result;
    for (const found of check?.asked.findings ?? [])
        log.warn((0,finding/* describeFinding */.jb)(found, places));
    for (const line of pipelineLines(result))
        log.info(line);
    if (left.length > 0)
        (0,support_log/* notice */.lm)((0,progress/* describeLeft */.Jm)(left));
    const issueUrl = inputs.issue && check ? await (0,issue/* keepIssue */.px)(check.whole, { ...inputs, ...places }, action) : '';
    (0,outputs/* setOutputs */.n)({ ...pipelineOutputs(result), issueUrl, file: await (0,report_outcome/* copyReport */.I)(result.report, inputs.path) });
    await (0,summary/* writeSummary */.Sy)(...(await pipelineMarkdown(result, issueUrl, env)));
    const errors = pipelineErrors(result);
    for (const line of errors.slice(0, -1))
        (0,support_log/* annotateError */.TF)(line);
    if (errors.length > 0)
        throw new shared_errors/* Failure */.HR(errors.at(-1));
    const heartbeat = (0,shared_heartbeat/* parseHeartbeat */.C)(inputs.heartbeat);
    if (heartbeat)
        await (0,shared_heartbeat/* beat */.v)(heartbeat, action);
}


/***/ }),

/***/ 99663:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ copyReport),
/* harmony export */   gm: () => (/* binding */ pathInput),
/* harmony export */   uL: () => (/* binding */ reportMarkdown)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _shared_storage_folder_lake_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29357);
/* harmony import */ var _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39506);
/* harmony import */ var _trips_lake_tables_headlines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71833);
/* harmony import */ var _support_inputs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(38152);
/* harmony import */ var _support_summary_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(55701);






const pathInput = { path: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)('a local folder', /^(?!\w{2,}:\/)/).optional() };
/** Gives the path of the copy, which is empty if none was asked for. */
async function copyReport(report, path) {
    if (!report || !path)
        return '';
    const folder = new _shared_storage_folder_lake_js__WEBPACK_IMPORTED_MODULE_1__/* .FolderLake */ .s((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)((0,_support_inputs_js__WEBPACK_IMPORTED_MODULE_4__/* .workspace */ .G)(), path));
    await folder.write('index.html', await report.html());
    return folder.url('index.html');
}
async function reportMarkdown(report, { generated }, lake) {
    const tables = (await (0,_trips_lake_tables_headlines_js__WEBPACK_IMPORTED_MODULE_3__/* .headlines */ .Q)(lake)).flatMap(({ title, header, rows }) => [
        (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_5__/* .heading */ .R_)(title, 4),
        (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_5__/* .table */ .tp)(header, rows.map((row) => row.map((cell) => cell ?? ''))),
    ]);
    const title = generated ? 'Report on generated trips, not real ones' : 'Report';
    return [(0,_support_summary_js__WEBPACK_IMPORTED_MODULE_5__/* .heading */ .R_)(title), ...(await report.sentences()).map((sentence) => (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_5__/* .paragraph */ .FY)(sentence)), ...tables];
}


/***/ }),

/***/ 60235:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ lakeInput),
/* harmony export */   i: () => (/* binding */ surroundings)
/* harmony export */ });
/* harmony import */ var _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39506);
/* harmony import */ var _support_aws_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66444);
/* harmony import */ var _support_inputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38152);
/* harmony import */ var _support_mask_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25161);




/** It has no default, as a variable that is not set would otherwise send the results to a disk that goes with the job. */
const lakeInput = {
    lake: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)("a folder, an s3://bucket/prefix URL or branch:NAME, here or in the job's TLC_LAKE; if it comes from a variable, set that"),
};
function surroundings(context) {
    const { token } = (0,_support_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .readInputs */ .K)({ token: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)().optional() });
    // The second is the form in which git sends it.
    if (token)
        (0,_support_mask_js__WEBPACK_IMPORTED_MODULE_3__/* .mask */ .d)(token, Buffer.from(`x-access-token:${token}`).toString('base64'));
    return { ...context, aws: (0,_support_aws_js__WEBPACK_IMPORTED_MODULE_1__/* .actionAws */ .y)(), token };
}


/***/ }),

/***/ 51609:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rv: () => (/* binding */ asyncBufferFromFile)
/* harmony export */ });
/* harmony import */ var fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79896);
/**
 * @import {AsyncBuffer} from '../src/types.js'
 */





/**
 * Construct an AsyncBuffer for a local file using node fs package.
 *
 * @param {string} filename
 * @returns {Promise<AsyncBuffer>}
 */
async function asyncBufferFromFile(filename) {
  const { size } = await fs__WEBPACK_IMPORTED_MODULE_0__.promises.stat(filename)
  return {
    byteLength: size,
    slice(start, end) {
      if (start === end) return Promise.resolve(new ArrayBuffer(0))
      // read file slice (createReadStream end is inclusive)
      const reader = (0,fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)(filename, { start, end: end === undefined ? undefined : end - 1 })
      return new Promise((resolve, reject) => {
        /** @type {any[]} */
        const chunks = []
        reader.on('data', chunk => chunks.push(chunk))
        reader.on('error', reject)
        reader.on('end', () => {
          const buffer = Buffer.concat(chunks)
          if (buffer.byteOffset === 0 && buffer.byteLength === buffer.buffer.byteLength) {
            resolve(buffer.buffer)
          } else {
            // small buffers share node's allocation pool
            resolve(buffer.buffer.slice(buffer.byteOffset, buffer.byteOffset + buffer.byteLength))
          }
        })
      })
    },
  }
}


/***/ })

};
