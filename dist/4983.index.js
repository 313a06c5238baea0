export const id = 4983;
export const ids = [4983];
export const modules = {

/***/ 32852:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ep: () => (/* binding */ conclude),
/* harmony export */   hU: () => (/* binding */ nothingToAnalyze),
/* harmony export */   ns: () => (/* binding */ analyze),
/* harmony export */   vz: () => (/* binding */ withAnalysisClaim)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23424);
/* harmony import */ var _datasets_dataset_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53167);
/* harmony import */ var _datasets_selection_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61297);
/* harmony import */ var _lake_claim_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6629);
/* harmony import */ var _lake_format_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6406);
/* harmony import */ var _survey_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22864);






const withAnalysisClaim = (context, work) => (0,_lake_claim_js__WEBPACK_IMPORTED_MODULE_2__/* .withClaim */ .d)(context.lake, 'analysis', context, work);
/** Brings the tables up to date with the trip files that the lake holds. */
async function analyze(request, engine, context) {
    const { lake } = context;
    const { tasks } = await (0,_survey_js__WEBPACK_IMPORTED_MODULE_3__/* .survey */ .F)(lake, request);
    const years = (0,_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_0__/* .yearsOf */ .wV)(tasks.map(({ dataset }) => dataset));
    if (tasks.every(({ current }) => current))
        return { years, computed: [], failed: [] };
    await (0,_lake_format_js__WEBPACK_IMPORTED_MODULE_4__/* .ensureFormat */ .S)(lake);
    return withAnalysisClaim(context, async (claim) => {
        // Another run may have done some of it by now.
        const { tasks, zones } = await (0,_survey_js__WEBPACK_IMPORTED_MODULE_3__/* .survey */ .F)(lake, request);
        const stale = tasks.filter(({ current }) => !current);
        const failures = stale.length > 0 ? await engine({ tasks: stale, zones }, claim, request) : new Map();
        context.signal?.throwIfAborted();
        return { years, ...(await conclude(stale, failures, claim)) };
    });
}
/** Notes the failures in the ledgers, where `status` finds them. */
async function conclude(tasks, failures, claim) {
    for (const [{ ledger, dataset }, error] of failures) {
        await claim.confirm();
        await ledger.saveFailure(dataset, error).catch(() => { }); // it is reported anyway, and the disk may be full
    }
    const done = tasks.filter((task) => !failures.has(task));
    return {
        computed: [...new Set(done.map(({ dataset }) => dataset.name))].map((name) => ({
            dataset: name,
            tables: done.filter(({ dataset }) => dataset.name === name).map(({ table }) => table.name),
        })),
        failed: [...failures].map(([{ dataset, table }, error]) => ({ dataset: dataset.name, table: table.name, error })),
    };
}
/** The failure for an `analyze` that finds no trip file to work on. */
function nothingToAnalyze(lake, { services, years, months, tables }) {
    const usable = services.filter((service) => tables?.some((table) => table.services.includes(service)) ?? true);
    if (usable.length === 0) {
        const names = tables?.map(({ name }) => name).join(' or ');
        return new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .HR(`There is no ${names} of ${services.join(' or ')} trips. Name another table or service.`);
    }
    const when = [...(years ?? []), ...(months ?? [])].filter((period) => period !== _datasets_selection_js__WEBPACK_IMPORTED_MODULE_1__/* .LATEST */ .k0).join(', ');
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .HR(`${lake.url()} holds no ${usable.join(' or ')} trips${when && ` for ${when}`}. ` +
        'Fetch them first, or check the lake, the service and the year.');
}


/***/ }),

/***/ 95683:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ describeAnalysis),
/* harmony export */   w: () => (/* binding */ failureLines)
/* harmony export */ });
/* harmony import */ var _text_numbers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68063);

function describeAnalysis({ computed, failed }) {
    const failures = new Set(failed.map(({ dataset }) => dataset)).size;
    if (computed.length + failures === 0)
        return 'The tables are up to date.';
    return `Analysed ${(0,_text_numbers_js__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(computed.length, 'month')}${failures ? `; ${failures} had a failure` : ''}.`;
}
/** A line for each cause, however many tables and months it spoiled. */
function failureLines({ failed }) {
    return [...new Set(failed.map(({ error }) => error))].map((cause) => {
        const spoiled = failed.filter(({ error }) => error === cause);
        const some = (noun) => {
            const names = [...new Set(spoiled.map((failure) => failure[noun]))];
            return names.length > 3 ? (0,_text_numbers_js__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(names.length, noun) : names.join(', ');
        };
        return `${some('dataset')} (${some('table')}): ${cause}`;
    });
}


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

/***/ 74983:
/***/ ((__webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(__webpack_module__, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48179);
/* harmony import */ var _aws_settings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(27422);
/* harmony import */ var _base_context_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5667);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23424);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64449);





const say = (text) => void process.stderr.write(`${text}\n`);
const log = {
    info: (message) => say((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .oneLine */ .TN)(message)),
    warn: (message) => say(`warning: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .oneLine */ .TN)(message)}`),
    detail: (title, text) => say(`${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .oneLine */ .TN)(title)}\n${text
        .trimEnd()
        .replace(/[^\P{Cc}\t\n]/gu, '')
        .replace(/^/gm, '  | ')}`),
};
/** The first signal lets the run clean up after itself. A second one ends it at once. */
function cancellation() {
    const controller = new AbortController();
    const cancel = () => {
        if (controller.signal.aborted)
            process.exit(1);
        controller.abort(new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR('The run was cancelled. The next one finishes the job.'));
    };
    process.on('SIGINT', cancel).on('SIGTERM', cancel);
    return controller.signal;
}
const { env } = process;
const signal = cancellation();
env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= 'true'; // its version is pinned
process.stdout.on('error', (error) => {
    if ((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) !== 'EPIPE')
        throw error;
});
process.exitCode = 1; // until a command has said otherwise
try {
    await (0,_program_js__WEBPACK_IMPORTED_MODULE_2__/* .createProgram */ .r)({ log, clock: _base_context_js__WEBPACK_IMPORTED_MODULE_1__/* .systemClock */ .m, signal, env, aws: (0,_aws_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .awsSettings */ .T)(env) }).parseAsync();
}
catch (error) {
    if (error instanceof commander__WEBPACK_IMPORTED_MODULE_0__/* .CommanderError */ .b7) {
        process.exitCode = error.exitCode === 0 ? 0 : 2;
    }
    else {
        say(`error: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .explain */ .WE)(signal.aborted ? signal.reason : error)}`);
        process.exitCode = error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb ? 2 : 1;
    }
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 64449:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  r: () => (/* binding */ createProgram)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(48179);
// EXTERNAL MODULE: ./.cache/bundle/base/package-files.js
var package_files = __webpack_require__(64765);
// EXTERNAL MODULE: ./.cache/bundle/analysis/analyze.js
var analyze = __webpack_require__(32852);
// EXTERNAL MODULE: ./.cache/bundle/analysis/describe.js
var describe = __webpack_require__(95683);
// EXTERNAL MODULE: ./.cache/bundle/lake/open.js
var lake_open = __webpack_require__(79193);
// EXTERNAL MODULE: ./.cache/bundle/settings/fields.js
var fields = __webpack_require__(65946);
// EXTERNAL MODULE: ./.cache/bundle/settings/open.js + 3 modules
var settings_open = __webpack_require__(80440);
// EXTERNAL MODULE: ./.cache/bundle/base/errors.js
var base_errors = __webpack_require__(23424);
// EXTERNAL MODULE: ./.cache/bundle/text/fields.js
var text_fields = __webpack_require__(94400);
;// CONCATENATED MODULE: ./.cache/bundle/cli/command.js




const json = (0,fields/* described */.WY)(text_fields/* flag */.Jt.default(false), 'print the result as JSON');
function command(spec) {
    return (parent, around) => {
        const own = parent.command(spec.name).description(spec.summary);
        for (const [key, schema] of Object.entries({ ...spec.fields, json })) {
            const { help, value } = (schema.meta() ?? {});
            own.addOption(new esm/* Option */.c$(`--${(0,text_fields/* kebabCase */.kW)(key)}${value ? ` <${value}>` : ''}`, help));
        }
        own.action(async (flags) => {
            const variable = (key) => `TLC_${(0,text_fields/* kebabCase */.kW)(key).replaceAll('-', '_').toUpperCase()}`;
            const fromEnv = (key) => (spec.ignoresEnv || key in flags ? undefined : around.env[variable(key)]);
            const label = (key) => (fromEnv(key) ? variable(key) : `--${(0,text_fields/* kebabCase */.kW)(key)}`);
            const get = (key) => flags[key] ?? fromEnv(key);
            // A flag left blank by an unset shell variable must not quietly mean the default.
            const blank = Object.keys(flags).find((key) => String(flags[key]).trim() === '');
            if (blank)
                throw new base_errors/* UsageError */.eb(`${label(blank)} is empty. Give it a value, or leave it out.`);
            const asJson = (0,text_fields/* parseFields */.L5)({ json }, get, label).json;
            show(await spec.run((0,text_fields/* parseFields */.L5)(spec.fields, get, label), around), asJson);
        });
    };
}
/** A command that only holds others, as `train` holds `fare`. */
function commandGroup(name, summary, commands) {
    return (parent, around) => {
        const group = parent.command(name).description(summary);
        for (const add of commands)
            add(group, around);
    };
}
function show({ data, text, errors = [] }, asJson) {
    const output = asJson ? JSON.stringify(data, null, 2) : text;
    if (output)
        process.stdout.write(`${output}\n`);
    for (const error of errors)
        process.stderr.write(`error: ${error}\n`);
    process.exitCode = errors.length > 0 ? 1 : 0;
}

// EXTERNAL MODULE: ./.cache/bundle/emr/settings.js
var emr_settings = __webpack_require__(77645);
;// CONCATENATED MODULE: ./.cache/bundle/cli/emr-flags.js




const { release, instanceType, coreCount, subnetId, serviceRole, instanceProfile, logUri, config } = emr_settings/* clusterFields */.io;
/** The most used inputs of the action emr-cluster, with its defaults. */
const emrFields = {
    emrClusterName: (0,fields/* described */.WY)(emr_settings/* clusterName */.SL.optional(), 'a shared cluster to run on, instead of a new one', 'name'),
    emrRelease: (0,fields/* described */.WY)(release, 'the release label of a new cluster', 'label'),
    emrInstanceType: (0,fields/* described */.WY)(instanceType, 'the EC2 type of its nodes', 'type'),
    emrCoreCount: (0,fields/* described */.WY)(coreCount, 'how many core nodes it has', 'n'),
    emrSubnetId: (0,fields/* described */.WY)(subnetId, 'its subnet', 'id'),
    emrServiceRole: (0,fields/* described */.WY)(serviceRole, "EMR's service role", 'role'),
    emrInstanceProfile: (0,fields/* described */.WY)(instanceProfile, "the nodes' instance profile", 'profile'),
    emrLogUri: (0,fields/* described */.WY)(logUri, "where its logs go (default: the lake's logs/emr)", 's3://...'),
    emrConfig: (0,fields/* described */.WY)(config, 'any other RunJobFlow fields', 'json|yaml|file'),
    emrPollSeconds: (0,fields/* described */.WY)(emr_settings/* pollSeconds */.Lp.optional(), 'seconds between two looks at EMR', 'seconds'),
};
/** The shared cluster's name, or the checked request for a new one. */
async function chooseCluster(flags, lake) {
    (0,lake_open/* requireS3 */.ed)(lake);
    if (flags.emrClusterName)
        return flags.emrClusterName;
    const [{ readClusterConfig }, { clusterRequest }] = await Promise.all([
        Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(7563), __webpack_require__.e(8815), __webpack_require__.e(6334)]).then(__webpack_require__.bind(__webpack_require__, 86334)),
        __webpack_require__.e(/* import() */ 7955).then(__webpack_require__.bind(__webpack_require__, 67955)),
    ]);
    const settings = {
        ...(0,text_fields/* parseFields */.L5)(emr_settings/* clusterFields */.io, () => undefined),
        release: flags.emrRelease,
        instanceType: flags.emrInstanceType,
        coreCount: flags.emrCoreCount,
        subnetId: flags.emrSubnetId,
        serviceRole: flags.emrServiceRole,
        instanceProfile: flags.emrInstanceProfile,
        logUri: flags.emrLogUri ?? lake.url('logs/emr'),
    };
    return { settings, request: clusterRequest(settings, await readClusterConfig(flags.emrConfig)) };
}

;// CONCATENATED MODULE: ./.cache/bundle/cli/engines.js




/** Where Spark runs, for every command that can use it. */
const sparkFields = {
    master: (0,fields/* described */.WY)((0,text_fields/* text */.Qq)().optional(), "with --engine spark: a Spark master (default: spark-submit's own)", 'url'),
    sparkConf: (0,fields/* described */.WY)(text_fields/* pairs */.AS.optional(), 'a Spark setting; may be given again', 'key=value...'),
    ...emrFields,
};
const engineFields = {
    engine: (0,fields/* described */.WY)((0,text_fields/* oneOf */.yL)('duckdb', 'spark', 'emr').default('duckdb'), 'what computes the tables (default: duckdb)', 'duckdb|spark|emr'),
    ...sparkFields,
};
async function openSpark(engine, settings, lake, around) {
    if (engine === 'emr') {
        const cluster = await chooseCluster(settings, lake);
        const { emrSpark } = await Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(1306), __webpack_require__.e(7563), __webpack_require__.e(8815), __webpack_require__.e(9437), __webpack_require__.e(8144), __webpack_require__.e(332)]).then(__webpack_require__.bind(__webpack_require__, 10332));
        return emrSpark({ ...around, lake, cluster, conf: settings.sparkConf, pollSeconds: settings.emrPollSeconds }, around);
    }
    const { localSpark } = await Promise.all(/* import() */[__webpack_require__.e(1306), __webpack_require__.e(665)]).then(__webpack_require__.bind(__webpack_require__, 20665));
    return localSpark({ ...around, lake, master: settings.master, conf: settings.sparkConf }, around);
}
async function openEngine(settings, context) {
    if (settings.master && settings.engine !== 'spark') {
        throw new base_errors/* UsageError */.eb(`--master has no effect on the engine ${settings.engine}. Add --engine spark, or leave it out.`);
    }
    if (settings.engine === 'duckdb')
        return (await __webpack_require__.e(/* import() */ 3356).then(__webpack_require__.bind(__webpack_require__, 33356))).duckDbEngine(context);
    const { sparkEngine } = await __webpack_require__.e(/* import() */ 4268).then(__webpack_require__.bind(__webpack_require__, 14268));
    return sparkEngine(await openSpark(settings.engine, settings, context.lake, context), context);
}

;// CONCATENATED MODULE: ./.cache/bundle/cli/unused-flags.js
// Flags that a command takes and has no use for, so that one set of flags serves every stage.


/** For the commands that work on the lake alone. */
const unusedFields = {
    source: (0,fields/* described */.WY)((0,text_fields/* text */.Qq)().optional(), 'not needed here', 'url|folder'),
    catalog: (0,fields/* described */.WY)(fields/* catalogFields */.P5.catalog, 'not needed here', 'mysql://...'),
};
const ALWAYS_ALL = 'not needed here: the whole lake is covered';
const wholeLakeFields = {
    service: (0,fields/* described */.WY)(fields/* storedFields */.FB.service, ALWAYS_ALL, 'a,b'),
    year: (0,fields/* described */.WY)(fields/* analysisFields */.Ic.year, ALWAYS_ALL, 'YYYY,...'),
    month: (0,fields/* described */.WY)(fields/* storedFields */.FB.month, ALWAYS_ALL, 'YYYY-MM,...'),
};

;// CONCATENATED MODULE: ./.cache/bundle/cli/commands/analyze.js








const analyzeCommand = command({
    name: 'analyze',
    summary: 'bring the tables up to date with the trips that the lake holds',
    fields: { ...fields/* analysisFields */.Ic, ...fields/* lakeFields */.PC, ...engineFields, ...unusedFields },
    async run(settings, around) {
        const context = { ...around, lake: await (0,lake_open/* openLake */.gq)(settings.lake, around.aws) };
        const request = (0,settings_open/* analysisRequest */.k3)(settings);
        const result = await (0,analyze/* analyze */.ns)(request, await openEngine(settings, context), context);
        if (result.years.length === 0)
            throw (0,analyze/* nothingToAnalyze */.hU)(context.lake, request);
        return analysisOutcome(result);
    },
});
function analysisOutcome(result) {
    return { data: result, text: result.years.length > 0 ? (0,describe/* describeAnalysis */.S)(result) : '', errors: (0,describe/* failureLines */.w)(result) };
}

// EXTERNAL MODULE: ./.cache/bundle/catalog/open.js + 1 modules
var catalog_open = __webpack_require__(51551);
// EXTERNAL MODULE: ./.cache/bundle/quality/check.js + 3 modules
var quality_check = __webpack_require__(83398);
// EXTERNAL MODULE: ./.cache/bundle/quality/describe.js
var quality_describe = __webpack_require__(12966);
// EXTERNAL MODULE: ./.cache/bundle/quality/finding.js
var finding = __webpack_require__(25378);
// EXTERNAL MODULE: ./.cache/bundle/quality/settings.js
var quality_settings = __webpack_require__(47810);
// EXTERNAL MODULE: ./.cache/bundle/quality/webhook.js
var quality_webhook = __webpack_require__(94926);
// EXTERNAL MODULE: ./.cache/bundle/text/numbers.js
var numbers = __webpack_require__(68063);
;// CONCATENATED MODULE: ./.cache/bundle/cli/commands/check.js












const check_fields = {
    ...fields/* storedFields */.FB,
    year: fields/* analysisFields */.Ic.year,
    ...quality_settings/* checkFields */.o,
    ...fields/* lakeFields */.PC,
    ...unusedFields,
    ...fields/* catalogFields */.P5,
};
const checkCommand = command({
    name: 'check',
    summary: 'look for missing months, damaged files and odd numbers',
    fields: check_fields,
    async run(settings, around) {
        const lake = await (0,lake_open/* openLake */.gq)(settings.lake, around.aws);
        const context = { ...around, lake, catalog: await (0,catalog_open/* openCatalog */.O)(settings.catalog, lake) };
        const { whole, outcome } = await checkStage(settings, context);
        (0,quality_check/* refuseNothing */.OX)(lake, (0,quality_check/* narrowed */.fQ)(whole, (0,settings_open/* selectionOf */.Wm)(settings)));
        return outcome;
    },
});
/** `whole` is about all of the lake, and `outcome` about the months asked for. */
async function checkStage(settings, context) {
    const [selection, webhook] = [(0,settings_open/* selectionOf */.Wm)(settings), (0,quality_settings/* parseWebhook */.d)(settings.webhook)];
    const whole = await (0,quality_check/* checkLake */.Ce)(context, settings.accept && { names: settings.accept, selection });
    const result = (0,quality_check/* narrowed */.fQ)(whole, selection);
    const { generated, findings, accepted, held } = result;
    for (const found of findings)
        context.log.warn((0,finding/* describeFinding */.jb)(found, settings));
    if (webhook)
        await (0,quality_webhook/* tellWebhook */.T)(webhook, whole, settings, context);
    const fails = settings.strict && findings.length > 0;
    return {
        whole,
        outcome: {
            data: { generated, months: held.length, findings, accepted },
            text: (0,quality_describe/* describeCheck */.c)(result),
            errors: fails
                ? [`--strict allows no findings. Mend or accept the ${(0,numbers/* counted */.hS)(findings.length, 'finding')} above.`]
                : [],
        },
    };
}

// EXTERNAL MODULE: ./.cache/bundle/aws/s3-url.js
var s3_url = __webpack_require__(95853);
// EXTERNAL MODULE: ./.cache/bundle/datasets/services.js
var services = __webpack_require__(70999);
// EXTERNAL MODULE: ./.cache/bundle/lake/folder-lake.js
var folder_lake = __webpack_require__(89909);
// EXTERNAL MODULE: ./.cache/bundle/lake/format.js
var lake_format = __webpack_require__(6406);
// EXTERNAL MODULE: ./.cache/bundle/tables/headlines.js
var headlines = __webpack_require__(53110);
;// CONCATENATED MODULE: ./.cache/bundle/text/columns.js

/** Rows as aligned columns for a terminal, with numbers to the right. */
function columns(header, rows) {
    const shown = (cell) => typeof cell === 'number' ? cell.toLocaleString('en-US', { maximumFractionDigits: 4 }) : (0,base_errors/* oneLine */.TN)(cell ?? '');
    const lines = [header, ...rows].map((row) => row.map(shown));
    const widths = header.map((_, at) => Math.max(...lines.map((line) => line[at]?.length ?? 0)));
    const numeric = header.map((_, at) => rows.some((row) => typeof row[at] === 'number'));
    const padded = (text, at) => numeric[at] ? text.padStart(widths[at] ?? 0) : text.padEnd(widths[at] ?? 0);
    return lines.map((line) => line.map(padded).join('  ').trimEnd()).join('\n');
}

// EXTERNAL MODULE: ./.cache/bundle/analysis/survey.js
var survey = __webpack_require__(22864);
// EXTERNAL MODULE: ./.cache/bundle/datasets/dataset.js
var datasets_dataset = __webpack_require__(53167);
// EXTERNAL MODULE: ./.cache/bundle/fetch/fetch.js + 2 modules
var fetch = __webpack_require__(14633);
// EXTERNAL MODULE: ./.cache/bundle/fetch/plan.js
var plan = __webpack_require__(50463);
// EXTERNAL MODULE: ./.cache/bundle/fetch/reference.js
var reference = __webpack_require__(6931);
;// CONCATENATED MODULE: ./.cache/bundle/cli/commands/fetch.js











const fetchFields = { ...fields/* planFields */.tF, ...fields/* sourceFields */.r9, ...fields/* lakeFields */.PC, ...fields/* catalogFields */.P5 };
const planCommand = command({
    name: 'plan',
    summary: 'list the months that a fetch would take',
    fields: fetchFields,
    async run(settings, around) {
        const request = (0,settings_open/* planRequest */.NX)(settings, around.clock.now());
        const context = await (0,settings_open/* openFetch */.v)(settings, around);
        const { datasets, unpublished } = await (0,plan/* planFetch */.c)(request, context);
        for (const { name } of unpublished)
            around.log.info(`${name}: not published yet`);
        const rows = datasets.map(({ name, reason }) => [name, reason]);
        return {
            data: {
                datasets,
                count: datasets.length,
                years: (0,datasets_dataset/* yearsOf */.wV)(datasets),
                yearsToAnalyze: await (0,survey/* yearsToAnalyze */.q)(context.lake, request, datasets),
                unpublished: unpublished.map(({ name }) => name),
            },
            text: rows.length > 0 ? columns(['dataset', 'why'], rows) : 'Nothing to fetch.',
        };
    },
});
const fetchCommand = command({
    name: 'fetch',
    summary: 'bring missing and reissued months into the lake',
    fields: { ...fetchFields, force: (0,fields/* described */.WY)(text_fields/* flag */.Jt.default(false), 'download what is up to date too') },
    async run(settings, around) {
        const request = { ...(0,settings_open/* planRequest */.NX)(settings, around.clock.now()), force: settings.force };
        return fetchStage(request, await (0,settings_open/* openFetch */.v)(settings, around));
    },
});
async function fetchStage(request, context) {
    const { datasets, unpublished } = await (0,plan/* planFetch */.c)(request, context);
    for (const { name } of unpublished)
        context.log.info(`${name}: not published yet`);
    const results = await (0,fetch/* fetchDatasets */.M)(datasets, context, request.force);
    context.signal?.throwIfAborted();
    await (0,reference/* fetchReference */.c)(context);
    const having = (wanted) => results.filter(({ outcome }) => outcome === wanted);
    const [fetched, failed] = [having('fetched').length, having('failed')];
    return {
        data: { datasets: [...results, ...unpublished.map(({ name }) => ({ dataset: name, outcome: 'unpublished' }))] },
        text: fetched + failed.length === 0
            ? 'Nothing new to fetch.'
            : `Fetched ${(0,numbers/* counted */.hS)(fetched, 'month')}${failed.length ? `; ${failed.length} failed` : ''}.`,
        errors: failed.map(({ dataset, error }) => `${dataset}: ${error}`),
    };
}

// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./.cache/bundle/report/report.js + 9 modules
var report = __webpack_require__(37322);
;// CONCATENATED MODULE: ./.cache/bundle/cli/commands/report.js









const build = (0,external_node_url_.fileURLToPath)(import.meta.url).startsWith((0,package_files/* packageFile */.n)('dist')) ? 'dist' : 'lib';
const reportCommand = command({
    name: 'report',
    summary: 'write the report, a web page in one file',
    fields: { ...fields/* lakeFields */.PC, ...wholeLakeFields, ...unusedFields, ...fields/* catalogFields */.P5 },
    async run(settings, around) {
        const lake = await (0,lake_open/* openLake */.gq)(settings.lake, around.aws);
        const check = await (0,quality_check/* checkLake */.Ce)({ ...around, lake, catalog: await (0,catalog_open/* openCatalog */.O)(settings.catalog, lake) });
        await (0,report/* refuseNoLake */.LP)(lake, check);
        return reportStage(check, { ...around, lake }, true);
    },
});
async function reportStage(check, around, force = false) {
    const context = { ...around, build };
    const written = force || !(await (0,report/* reportIsCurrent */.AX)(check, context));
    if (written)
        await (0,report/* writeReport */.u5)(check, context);
    const path = context.lake.url(report/* REPORT_KEY */.Nx);
    return {
        data: { path, written, generated: check.generated },
        text: `The report${check.generated ? ' on the generated trips' : ''} is ${path}`,
    };
}

;// CONCATENATED MODULE: ./.cache/bundle/cli/commands/run.js











const runFields = { ...fetchFields, ...fields/* tableFields */.GB, ...engineFields, ...quality_settings/* checkFields */.o };
const runCommand = command({
    name: 'run',
    summary: 'plan, fetch, analyze, check and report',
    fields: runFields,
    run: runStages,
});
/** A month that fails in one stage keeps no other month from the next. */
async function runStages(settings, around) {
    const request = (0,settings_open/* planRequest */.NX)(settings, around.clock.now());
    (0,quality_settings/* parseWebhook */.d)(settings.webhook); // refused now, rather than after hours of work
    const context = { ...around, ...(await (0,settings_open/* openFetch */.v)(settings, around)) };
    const engine = await openEngine(settings, context);
    const stages = {
        fetch: await fetchStage(request, context),
        analyze: analysisOutcome(await (0,analyze/* analyze */.ns)((0,settings_open/* analysisRequest */.k3)(settings), engine, context)),
    };
    try {
        const { whole, outcome } = await checkStage(settings, context);
        if (whole.held.length > 0) {
            stages.check = outcome;
            stages.report = await reportStage(whole, context);
        }
    }
    catch (error) {
        // What the stages before have to say must not be lost.
        if ((0,base_errors/* isBug */.X9)(error))
            throw error;
        stages.report = { data: null, text: '', errors: [`There is no new report. ${(0,base_errors/* explain */.WE)(error)}`] };
    }
    const outcomes = Object.values(stages);
    return {
        data: Object.fromEntries(Object.entries(stages).map(([name, { data }]) => [name, data])),
        text: outcomes.flatMap(({ text }) => text || []).join('\n'),
        errors: outcomes.flatMap(({ errors = [] }) => errors),
    };
}

;// CONCATENATED MODULE: ./.cache/bundle/cli/commands/demo.js












const NOTICE = 'These trips are generated, not real. For real ones: npm start -- run --year 2024';
const demoCommand = command({
    name: 'demo',
    summary: 'the whole flow on generated trips, offline, in a lake of its own',
    fields: { lake: (0,fields/* described */.WY)((0,text_fields/* text */.Qq)().default('./demo-lake'), 'a folder for it (default: ./demo-lake)', 'folder') },
    ignoresEnv: true,
    async run(settings, around) {
        const lake = await openDemoLake(settings.lake);
        const { DEMO_MONTHS, generateSource } = await __webpack_require__.e(/* import() */ 681).then(__webpack_require__.bind(__webpack_require__, 70681));
        const source = new folder_lake/* FolderLake */.s(lake.url('generated'));
        around.log.info("Generating trips in TLC's schema. Nothing is downloaded.");
        await generateSource(source, around);
        const given = {
            service: services/* SERVICES */.Bg,
            month: DEMO_MONTHS,
            source: source.url(),
            lake: lake.url(),
            // The generated files change their schema on purpose, as TLC's did.
            accept: 'schema',
        };
        const outcome = await runStages((0,text_fields/* parseFields */.L5)(runFields, (key) => given[key]), around);
        const tables = await (0,headlines/* headlines */.Q)(lake);
        const shown = tables.map(({ title, header, rows }) => `${title} (generated data)\n${columns(header, rows)}`);
        return {
            data: { generated: true, lake: lake.url(), stages: outcome.data, headlines: tables },
            text: ['', ...shown, `${outcome.text}\nThe tables are in ${lake.url('output/analyze')}\n${NOTICE}`]
                .join('\n\n')
                .slice(1),
            errors: outcome.errors,
        };
    },
});
async function openDemoLake(location) {
    if ((0,s3_url/* parseS3Url */.F)(location))
        throw new base_errors/* UsageError */.eb(`--lake is ${location}, and the demo stays offline. Give a folder.`);
    const lake = await (0,lake_open/* openLake */.gq)(location, {});
    const format = await (0,lake_format/* readFormat */.C)(lake);
    if (format ? !format.generated : (await lake.list('source')).length > 0) {
        throw new base_errors/* UsageError */.eb(`--lake ${location} is a lake of real trips. Give the demo a new folder.`);
    }
    await (0,lake_format/* ensureFormat */.S)(lake, true);
    return lake;
}

;// CONCATENATED MODULE: ./.cache/bundle/cli/commands/deploy-scripts.js



const deployScriptsCommand = command({
    name: 'deploy-scripts',
    summary: 'upload the Spark scripts to the lake, under the hash of their content',
    fields: fields/* lakeFields */.PC,
    async run(settings, { aws }) {
        const { deployScripts } = await Promise.all(/* import() */[__webpack_require__.e(1306), __webpack_require__.e(9507)]).then(__webpack_require__.bind(__webpack_require__, 19507));
        const lake = await (0,lake_open/* openLake */.gq)(settings.lake, aws);
        const deployed = await deployScripts(lake);
        return { data: { ...deployed, url: lake.url(deployed.key) }, text: lake.url(deployed.key) };
    },
});

// EXTERNAL MODULE: ./.cache/bundle/models/shelf.js
var models_shelf = __webpack_require__(92944);
;// CONCATENATED MODULE: ./.cache/bundle/models/choose.js


/** Those of the user's services that have this kind of model. TLC_SERVICE may well name others too. */
function servicesFor(kind, named) {
    if (kind === 'wait')
        return models_shelf/* MODEL_SERVICES */.V.wait;
    const own = named?.filter((service) => models_shelf/* MODEL_SERVICES */.V.fare.includes(service));
    if (own?.length !== 0)
        return own;
    throw new base_errors/* UsageError */.eb(`The service ${named} has no fare model. Give --service ${models_shelf/* MODEL_SERVICES */.V.fare.join(' or ')}.`);
}
/** The model of a month, or else the default. The service may go unsaid if only one has a model. */
async function chooseModel(lake, kind, { service, month }) {
    const services = servicesFor(kind, service);
    const [shelf, another] = await models_shelf/* Shelf */.$.filled(lake, kind, services);
    const command = `tlc train ${kind}${kind === 'fare' && services ? ` --service ${services}` : ''}`;
    if (!shelf)
        throw new base_errors/* Failure */.HR(`${lake.url()} has no ${services?.join(' or ') ?? 'taxi'} ${kind} model. Run: ${command}`);
    if (another) {
        throw new base_errors/* UsageError */.eb(`Both ${shelf.service} and ${another.service} have a ${kind} model. Give one as --service.`);
    }
    const entry = month ? shelf.months.find((one) => one.month === month) : shelf.default;
    if (entry)
        return shelf.model(entry.folder);
    const months = shelf.months.map((one) => one.month).join(', ');
    throw new base_errors/* Failure */.HR(`${shelf.service} has no ${kind} model of ${month}, only of ${months}. Run: ${command} --month ${month}`);
}

;// CONCATENATED MODULE: ./.cache/bundle/models/input/read-input.js


const MOST_MEGABYTES = 50;
const FAULTS = { ENOENT: 'does not exist', EISDIR: 'is a folder', EACCES: 'may not be read' };
const NOT_CSV = {
    'PK\x03\x04': 'a workbook or a zip file',
    '\xd0\xcf\x11\xe0': 'a workbook',
    PAR1: 'Parquet',
    '\x1f\x8b': 'compressed',
};
/** The bytes of a file, or of `stdin` if the path is `-`. */
async function readInput(path, stdin) {
    const chunks = [];
    let size = 0;
    try {
        for await (const chunk of path === '-' ? stdin() : (0,external_node_fs_.createReadStream)(path)) {
            size += chunk.length;
            if (size > MOST_MEGABYTES * 1e6)
                throw new base_errors/* Failure */.HR(`--input ${path} is over ${MOST_MEGABYTES} MB. Split it.`);
            chunks.push(chunk);
        }
    }
    catch (error) {
        const fault = FAULTS[(0,base_errors/* codeOf */.$N)(error) ?? ''];
        throw fault ? new base_errors/* UsageError */.eb(`--input ${(0,base_errors/* quoted */.TL)(path)} ${fault}. Give a CSV file of trips.`) : error;
    }
    const bytes = Buffer.concat(chunks);
    const other = Object.entries(NOT_CSV).find(([start]) => bytes.toString('latin1', 0, 4).startsWith(start));
    if (other)
        throw new base_errors/* Failure */.HR(`--input ${path} is ${other[1]}. Save it as plain CSV.`);
    return bytes;
}

// EXTERNAL MODULE: ./.cache/bundle/models/model.js
var models_model = __webpack_require__(80533);
// EXTERNAL MODULE: ./node_modules/csv-stringify/lib/sync.js + 7 modules
var sync = __webpack_require__(96789);
// EXTERNAL MODULE: ./.cache/bundle/tables/formula.js
var formula = __webpack_require__(61329);
// EXTERNAL MODULE: ./.cache/bundle/text/sheet.js
var text_sheet = __webpack_require__(13554);
;// CONCATENATED MODULE: ./.cache/bundle/models/input/answer-sheet.js




const rounded = (value) => Number(value.toFixed(2));
/** The same rows in order, with the answers added. Those of an earlier run are replaced. */
function answerSheet({ header, rows }, answers) {
    const added = Object.keys(answers);
    const kept = [...header.keys()].filter((at) => !added.map(text_sheet/* columnKey */.qN).includes((0,text_sheet/* columnKey */.qN)(header[at] ?? '')));
    const names = [...kept.map((at) => header[at] ?? ''), ...added];
    const table = rows.map(({ cells, trip }) => [
        ...kept.map((at) => cells[at] ?? ''),
        ...Object.values(answers).map((answer) => rounded(answer(trip))),
    ]);
    const shown = (cell) => typeof cell === 'number' ? cell.toFixed(2) : (0,text_fields/* asNumber */.i)(cell) === undefined ? (0,formula/* guarded */.N)(cell) : cell;
    return {
        csv: (0,sync/* stringify */.A)([names, ...table].map((cells) => cells.map(shown))),
        records: table.map((cells) => Object.fromEntries(names.map((name, at) => [name, cells[at]]))),
    };
}

;// CONCATENATED MODULE: ./.cache/bundle/models/input/unreadable.js
/** A value that cannot be used. The message follows "X is ...": what is wrong with it, and what to give instead. */
class Unreadable extends Error {
}

;// CONCATENATED MODULE: ./.cache/bundle/models/input/times.js
// Dates and times as people and spreadsheets write them. They are New York's wall clock unless they name an offset.

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const CLOCK = /^(.+?)(?:t|,? at |,? |_)(\d{1,2})(?:[:.h]?(\d\d)(?:[:.]?(\d\d)(?:[.,]\d+)?)?|(?= ?[ap]))(?: ?([ap])\.?m\.?)?(?: ?(z|utc|gmt|e[sd]?t|(?:utc|gmt)?[+-]\d\d(?::?\d\d)?))?$/;
const YEAR_FIRST = /^(\d{4})(?:[-/.](\d{1,2})[-/.](\d{1,2})|(\d\d)(\d\d))$/;
const YEAR_LAST = /^(\d{1,2})([-/.]) ?(\d{1,2})\2 ?(\d{4}|\d\d)$/;
const SPREADSHEET_DAYS = /^[3-6]\d{4}[.,]\d+$/;
const SPREADSHEET_EPOCH = Date.UTC(1899, 11, 30);
const WANTED = 'Give a date and a time, as in 2024-06-03 08:30.';
const plain = (typed) => typed
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/^'?((mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? )?/, '');
/** The order that dates such as 25/06/2024 prove for the rest of their column. */
function orderShownBy(column) {
    for (const typed of column) {
        const [, first, , second] = YEAR_LAST.exec(CLOCK.exec(plain(typed))?.[1] ?? '') ?? [];
        if (Number(first) > 12)
            return 'dmy';
        if (Number(second) > 12)
            return 'mdy';
    }
    return undefined;
}
function readTime(typed, order) {
    const text = plain(typed);
    if (SPREADSHEET_DAYS.test(text)) {
        return onTheWall(SPREADSHEET_EPOCH + Math.round(Number(text.replace(',', '.')) * 86_400) * 1000);
    }
    const [, date = '', hours, minutes = '0', seconds = '0', half, zone = ''] = CLOCK.exec(text) ?? [];
    const day = readDay(date, order);
    if (day === undefined) {
        const dateAlone = readDay(text, order ?? 'mdy') !== undefined;
        throw new Unreadable(`which ${dateAlone ? 'has no time of day' : 'is not a date and time'}. ${WANTED}`);
    }
    if (Number(hours) > (half ? 12 : 23) || Number(minutes) > 59 || Number(seconds) > 60) {
        throw new Unreadable(`whose time of day does not exist. ${WANTED}`);
    }
    const hour = half ? (Number(hours) % 12) + (half === 'p' ? 12 : 0) : Number(hours);
    const time = day + (hour * 60 + Number(minutes)) * 60_000;
    if (!zone || zone.startsWith('e'))
        return onTheWall(time);
    const [, sign = '+', ahead = '0', more = '0'] = /([+-])(\d\d):?(\d\d)?/.exec(zone) ?? [];
    return inNewYork(time - Number(`${sign}1`) * (Number(ahead) * 60 + Number(more)) * 60_000);
}
/** Midnight of the day, as if in UTC. */
function readDay(date, order) {
    const [year = 0, month = 0, day = 0] = numberedDay(date, order) ?? namedDay(date) ?? [];
    const time = new Date(Date.UTC(year < 100 ? 2000 + year : year, month - 1, day));
    return time.getUTCMonth() === month - 1 && time.getUTCDate() === day ? time.getTime() : undefined;
}
function numberedDay(date, order) {
    const iso = YEAR_FIRST.exec(date);
    if (iso)
        return iso.slice(1).filter(Boolean).map(Number);
    const [, one, mark, two, year] = YEAR_LAST.exec(date) ?? [];
    if (!year)
        return undefined;
    const [first, second] = [Number(one), Number(two)];
    // Nobody puts the month first between dots.
    const known = order ?? (mark === '.' || first > 12 || first === second ? 'dmy' : second > 12 ? 'mdy' : undefined);
    if (!known)
        throw new Unreadable('where the day and the month could be either way round. Give --date-order mdy or dmy.');
    if ((known === 'dmy' ? second : first) > 12 && Math.min(first, second) <= 12) {
        throw new Unreadable(`but dates are being read with the ${known === 'dmy' ? 'day' : 'month'} first. Use one order.`);
    }
    return known === 'dmy' ? [Number(year), second, first] : [Number(year), first, second];
}
function namedDay(date) {
    const [name, ...others] = date.replace(/(?<=\d)(st|nd|rd|th)\b/, '').match(/[a-z]+/g) ?? [];
    const month = MONTHS.findIndex((full) => name && name.length >= 3 && full.startsWith(name)) + 1;
    const [first = '', second, third] = date.match(/\d+/g) ?? [];
    if (month === 0 || others.length > 0 || !second || third)
        return undefined;
    return (first.length === 4 ? [first, month, second] : [second, month, first]).map(Number);
}
function onTheWall(asIfUtc) {
    const time = new Date(asIfUtc);
    return {
        text: time.toISOString().slice(0, 16).replace('T', ' '),
        hour: time.getUTCHours(),
        weekday: time.getUTCDay() || 7,
    };
}
let newYork;
function inNewYork(instant) {
    newYork ??= new Intl.DateTimeFormat('en-US', { timeZone: 'America/New_York', timeZoneName: 'shortOffset' });
    const hours = Number(/GMT(-\d+)/.exec(newYork.format(instant))?.[1]);
    return onTheWall(instant + hours * 3_600_000);
}

;// CONCATENATED MODULE: ./.cache/bundle/models/input/values.js



/** A number in a file with this delimiter. Between semicolons, a comma is always a decimal comma. */
function quantityIn(typed, delimiter) {
    const plain = delimiter === ';' && !typed.includes('.') ? typed.replace(',', '.') : typed;
    const number = /^[+-]?\d+(\.\d+)?e[+-]?\d+$/i.test(plain) ? Number(plain) : (0,text_fields/* asNumber */.i)(plain);
    if (number !== undefined)
        return number;
    const fault = /^\d+,\d{3}$/.test(typed) ? 'whose comma could set off decimals or thousands' : 'which is not a number';
    throw new Unreadable(`${fault}. Give a plain number, as in 2.5.`);
}
function passengersIn(typed) {
    const number = (0,text_fields/* asNumber */.i)(typed) ?? Number.NaN;
    if (Number.isInteger(number) && number >= 0 && number <= models_model/* MOST_PASSENGERS */.o4)
        return number;
    throw new Unreadable(`which is no number of passengers. Give a whole number from 0 to ${models_model/* MOST_PASSENGERS */.o4}.`);
}
function companyNamed(typed, model) {
    const known = (0,models_model/* companiesOf */.XN)(model);
    const company = (0,text_fields/* sameName */.q)(typed, known);
    if (company)
        return company;
    throw new Unreadable(`which the model of ${model.month} does not know. Give one of ${known.join(', ')}, or none for any.`);
}

;// CONCATENATED MODULE: ./.cache/bundle/models/input/zone-names.js


const CANDIDATES_SHOWN = 12;
const wordsOf = (text) => (text ?? '')
    .normalize('NFKD')
    .toLowerCase()
    .replace(/['’\p{M}]/gu, '')
    .match(/[\p{L}\p{N}]+/gu) ?? [];
/** The id of the zone that `typed` means: an id, a name, or the beginnings of some words of a name and its borough. */
function zoneId(typed, zones) {
    if (/^\+?\d{1,9}([.,]0{1,2})?$/.test(typed))
        return Number.parseInt(typed, 10);
    const words = wordsOf(typed);
    if (!/\p{L}/u.test(typed))
        throw new Unreadable("which is no zone. Give a zone's id or name.");
    if (zones.length === 0)
        throw new Unreadable("and the lake has no list of zone names. Give the zone's id, or run tlc fetch.");
    const begins = (text) => words.every((word) => wordsOf(text).some((own) => own.startsWith(word)));
    const tests = [
        ({ zone }) => wordsOf(zone).join('') === words.join(''),
        ({ zone, borough }) => wordsOf(`${zone} ${borough}`).sort().join() === words.toSorted().join(),
        ({ zone, borough }) => begins(`${zone} ${borough}`),
    ];
    for (const test of tests) {
        const found = zones.filter(test);
        if (found.length > 1)
            throw new Unreadable(`which fits ${found.length} zones. Give one of them: ${listed(found)}.`);
        if (found[0])
            return found[0].id;
    }
    throw new Unreadable("which is no zone's name. Check it against the lake's reference/taxi_zone_lookup.csv, or give an id.");
}
function zoneLabel(id, zones) {
    const name = zones.find((zone) => zone.id === id)?.zone;
    return name ? `${(0,base_errors/* oneLine */.TN)(name)} (${id})` : `zone ${id}`;
}
function listed(found) {
    const shown = found.slice(0, CANDIDATES_SHOWN).map(({ id }) => zoneLabel(id, found));
    return `${shown.join(', ')}${found.length > shown.length ? `, and ${found.length - shown.length} more` : ''}`;
}

;// CONCATENATED MODULE: ./.cache/bundle/models/input/trip-sheet.js








const PICKUP_TIMES = ['pickup_datetime', 'tpep_pickup_datetime', 'lpep_pickup_datetime'];
const TIMES = { fare: PICKUP_TIMES, wait: ['request_datetime', ...PICKUP_TIMES] };
const ZONES = { fare: ['pu_location_id', 'do_location_id'], wait: ['pu_location_id'] };
const NOTHING = /^(|na|n\/a|#n\/a|nan|null|none|-)$/i;
function readTripSheet(bytes, options) {
    const { what, model, zones, defaults } = options;
    const sheet = (0,text_sheet/* readSheet */.E$)(bytes, ZONES[model.kind], what);
    const header = sheet.header.slice(0, sheet.header.findLastIndex(Boolean) + 1);
    const time = TIMES[model.kind].find((name) => sheet.column(name) >= 0);
    if (!time)
        throw new base_errors/* Failure */.HR(`${what} has no column pickup_datetime. Add it.`);
    const order = options.dateOrder ?? orderShownBy(sheet.rows.map(({ cells }) => cells[sheet.column(time)] ?? ''));
    const when = required(sheet, time, what, (typed) => readTime(typed, order));
    const from = required(sheet, 'pu_location_id', what, (typed) => zoneId(typed, zones));
    let rest;
    if (model.kind === 'fare') {
        const to = required(sheet, 'do_location_id', what, (typed) => zoneId(typed, zones));
        const passengers = optional(sheet, 'passenger_count', what, passengersIn);
        const miles = optional(sheet, 'trip_distance', what, (typed) => quantityIn(typed, sheet.delimiter));
        rest = (row) => ({
            to: to(row),
            passengers: passengers(row) ?? defaults.passengers,
            distance: miles(row) ?? defaults.distance,
        });
    }
    else {
        const company = optional(sheet, 'company', what, (typed) => companyNamed(typed, model));
        rest = (row) => ({ company: company(row) ?? defaults.company });
    }
    const rows = sheet.rows.map((row) => {
        if (row.cells.slice(header.length).some(Boolean)) {
            throw new base_errors/* Failure */.HR(`${what}, line ${row.line}: it has more cells than the header. Put quotes around values with commas.`);
        }
        const { hour, weekday } = when(row);
        return { ...row, trip: { from: from(row), hour, weekday, ...rest(row) } };
    });
    dropOddDistances(rows, options);
    return { header, rows };
}
/** TLC's own files have such distances, and one of them should not stop a whole month. */
function dropOddDistances(rows, { what, log }) {
    const odd = rows.filter(({ trip: { distance = 0 } }) => distance < 0 || distance > models_model/* MOST_MILES */.N$);
    for (const { trip } of odd)
        trip.distance = undefined;
    if (!odd[0])
        return;
    log.warn(`${what}: trip_distance is not from 0 to ${models_model/* MOST_MILES */.N$} in ${(0,numbers/* counted */.hS)(odd.length, 'row')}, ` +
        `first on line ${odd[0].line}. The total there is predicted without it.`);
}
function optional(sheet, name, what, read) {
    const own = required(sheet, name, what, read);
    const at = sheet.column(name);
    return (row) => (NOTHING.test(row.cells[at] ?? '') ? undefined : own(row));
}
/** Each different value is read once. */
function required(sheet, name, what, read) {
    if (sheet.header.filter((own) => (0,text_sheet/* columnKey */.qN)(own) === (0,text_sheet/* columnKey */.qN)(name)).length > 1) {
        throw new base_errors/* Failure */.HR(`${what} has the column ${name} twice. Keep one.`);
    }
    const at = sheet.column(name);
    const known = new Map();
    return ({ line, cells }) => {
        const typed = cells[at] ?? '';
        if (!typed)
            throw new base_errors/* Failure */.HR(`${what}, line ${line}: ${name} is empty. Fill it in, or remove the line.`);
        try {
            if (!known.has(typed))
                known.set(typed, read(typed));
            return known.get(typed);
        }
        catch (error) {
            if (!(error instanceof Unreadable))
                throw error;
            throw new base_errors/* Failure */.HR(`${what}, line ${line}: ${name} is ${(0,base_errors/* quoted */.TL)(typed)}, ${error.message}`);
        }
    };
}

// EXTERNAL MODULE: ./.cache/bundle/models/predictor.js
var predictor = __webpack_require__(48468);
;// CONCATENATED MODULE: ./.cache/bundle/models/predict.js









function predictTrip(question, context) {
    const { model, zones, clock } = context;
    const zone = (flag) => fromFlag(flag, question[flag], (typed) => zoneId(typed, zones));
    const [from, to] = [zone('from'), zone('to')];
    if (from === undefined || (to === undefined && model.kind === 'fare')) {
        throw new base_errors/* UsageError */.eb(`--${from === undefined ? 'from' : 'to'} is missing. Give a zone's id or name, or a file as --input.`);
    }
    const time = fromFlag('at', question.at, (typed) => readTime(typed, question.dateOrder)) ?? inNewYork(clock.now());
    const trip = { from, to, hour: time.hour, weekday: time.weekday, ...givenWith(question, model) };
    warnOfStrangeZones([trip], context);
    const answers = Object.entries(answersOf(model, question)).map(([name, answer]) => [name, rounded(answer(trip))]);
    const [first, second] = answers.map(([, value]) => value.toFixed(2));
    const when = `on ${models_model/* WEEKDAYS */.w4[time.weekday - 1]} ${time.text}`;
    const sentence = model.kind === 'fare'
        ? `$${first} from ${zoneLabel(from, zones)} to ${zoneLabel(to ?? from, zones)} ${when}, ` +
            (trip.distance ? `for ${trip.distance} miles` : 'with the distance unknown')
        : `${first} minutes is the median wait for ${trip.company ?? 'any company'} in ${zoneLabel(from, zones)} ${when}; ` +
            `9 in 10 are picked up within ${second}`;
    return {
        text: `${sentence} (${model.service} model of ${model.month})`,
        data: {
            ...Object.fromEntries(answers),
            pickup_datetime: time.text,
            pu_location_id: from,
            do_location_id: to,
            passenger_count: trip.passengers,
            trip_distance: trip.distance,
            company: trip.company,
            model: { service: model.service, month: model.month },
        },
    };
}
/** `what` names the file in messages. */
function predictFile(bytes, what, question, context) {
    const { model, zones, log } = context;
    const defaults = givenWith(question, model);
    const sheet = readTripSheet(bytes, { what, model, zones, log, defaults, dateOrder: question.dateOrder });
    const trips = sheet.rows.map(({ trip }) => trip);
    warnOfStrangeZones(trips, context);
    if (model.kind === 'fare' && trips.length > 0 && !trips.some(({ distance }) => distance)) {
        log.info(`${what} gives no trip_distance, so the totals are quotes from the zones and the time.`);
    }
    const { csv, records } = answerSheet(sheet, answersOf(model, question));
    return { data: records, text: csv.replace(/\n$/, '') };
}
function givenWith({ passengers, distance, company }, model) {
    if (model.kind === 'fare')
        return { passengers, distance };
    return { company: fromFlag('company', company, (typed) => companyNamed(typed, model)) };
}
function answersOf(model, { reference }) {
    if (model.kind === 'wait') {
        return {
            predicted_median_wait_min: (trip) => (0,models_model/* waitMinutes */.Ji)(model, trip).median,
            predicted_p90_wait_min: (trip) => (0,models_model/* waitMinutes */.Ji)(model, trip).p90,
        };
    }
    return {
        predicted_total(trip) {
            if (!reference)
                return (0,models_model/* fareTotal */.X7)(model, trip);
            if (trip.distance !== undefined)
                return (0,predictor/* estimate */.j)(model.reference, trip);
            throw new base_errors/* Failure */.HR('The reference model needs the distance of every trip. Give it, or leave out --reference.');
        },
    };
}
function fromFlag(flag, typed, read) {
    try {
        return typed === undefined ? undefined : read(typed);
    }
    catch (error) {
        throw error instanceof Unreadable ? new base_errors/* UsageError */.eb(`--${flag} is ${(0,base_errors/* quoted */.TL)(typed)}, ${error.message}`) : error;
    }
}
function warnOfStrangeZones(trips, { zones, log }) {
    const listed = new Set(zones.map(({ id }) => id));
    const used = new Set(trips.flatMap(({ from, to = from }) => [from, to]));
    const strange = [...used].filter((id) => (listed.size > 0 ? !listed.has(id) : id < 1 || id > models_model/* LAST_ZONE */.GE));
    if (strange.length > 0) {
        log.warn(`TLC lists no zone ${strange.slice(0, 10).join(', ')}. The answer for it is that of a typical zone.`);
    }
}

// EXTERNAL MODULE: ./.cache/bundle/zones/zones.js
var zones_zones = __webpack_require__(2270);
;// CONCATENATED MODULE: ./.cache/bundle/cli/commands/predict.js












const predict_fields = {
    from: (0,fields/* described */.WY)((0,text_fields/* text */.Qq)().optional(), "the pickup zone's id or name", 'zone'),
    to: (0,fields/* described */.WY)((0,text_fields/* text */.Qq)().optional(), "the drop-off zone's id or name", 'zone'),
    at: (0,fields/* described */.WY)((0,text_fields/* text */.Qq)().optional(), 'New York time, as in "2024-06-03 08:30" (default: now)', 'time'),
    input: (0,fields/* described */.WY)((0,text_fields/* text */.Qq)().optional(), 'instead, a CSV file of trips; - is standard input', 'file'),
    dateOrder: (0,fields/* described */.WY)((0,text_fields/* oneOf */.yL)('mdy', 'dmy').optional(), 'how to read a date such as 06/03/2024', 'mdy|dmy'),
    service: (0,fields/* described */.WY)(fields/* storedFields */.FB.service, 'whose model, if more than one service has one', 'name'),
    month: (0,fields/* described */.WY)(fields/* monthField */.tZ.optional(), 'the model of this month (default: the default model)', 'YYYY-MM'),
    ...fields/* lakeFields */.PC,
    ...unusedFields,
};
async function predict(kind, settings, around) {
    const { input } = settings;
    const single = ['from', 'to', 'at'].find((name) => settings[name]);
    if (input && single)
        throw new base_errors/* UsageError */.eb(`--${single} is for one trip, and --input for a file. Give one of them.`);
    const lake = await (0,lake_open/* openLake */.gq)(settings.lake, around.aws);
    const [model, zones, format] = await Promise.all([
        chooseModel(lake, kind, settings),
        (0,zones_zones/* readZones */.Wo)(lake),
        (0,lake_format/* readFormat */.C)(lake),
    ]);
    if (format?.generated)
        around.log.warn('This model learned from generated trips, not real ones.');
    const context = { ...around, model, zones };
    if (!input)
        return predictTrip(settings, context);
    return predictFile(await readInput(input, () => process.stdin), input === '-' ? 'The input' : input, settings, context);
}
const predictCommand = commandGroup('predict', 'ask a trained model, without Spark', [
    command({
        name: 'fare',
        summary: 'the total of a taxi trip, in dollars',
        fields: {
            ...predict_fields,
            distance: (0,fields/* described */.WY)((0,text_fields/* decimal */._)(0, models_model/* MOST_MILES */.N$).optional(), 'the distance, if it is known', 'miles'),
            passengers: (0,fields/* described */.WY)((0,text_fields/* wholeNumber */.rD)(0, models_model/* MOST_PASSENGERS */.o4).optional(), 'how many ride (default: 1)', 'n'),
            reference: (0,fields/* described */.WY)(text_fields/* flag */.Jt.default(false), 'ask the linear reference model'),
        },
        run: (settings, around) => predict('fare', settings, around),
    }),
    command({
        name: 'wait',
        summary: 'the median and the 90th percentile of the minutes from request to pickup',
        fields: { ...predict_fields, company: (0,fields/* described */.WY)((0,text_fields/* text */.Qq)().optional(), 'Uber, Lyft, ... (default: any)', 'name') },
        run: (settings, around) => predict('wait', settings, around),
    }),
]);

// EXTERNAL MODULE: ./.cache/bundle/publish/publish.js
var publish = __webpack_require__(39878);
// EXTERNAL MODULE: ./.cache/bundle/publish/settings.js
var publish_settings = __webpack_require__(88120);
;// CONCATENATED MODULE: ./.cache/bundle/cli/commands/publish.js






const publishCommand = command({
    name: 'publish',
    summary: 'send the summary tables to MySQL, Elasticsearch or Glue',
    fields: { ...publish_settings/* publishFields */.l, ...fields/* lakeFields */.PC, ...wholeLakeFields, ...unusedFields },
    async run(settings, around) {
        const context = { ...around, lake: await (0,lake_open/* openLake */.gq)(settings.lake, around.aws) };
        const targets = await (0,publish_settings/* openTargets */.R)(settings, context, (name) => `--${name}`);
        if (settings.year || settings.month)
            around.log.info('Tables are published whole, with every year that they hold.');
        const result = await (0,publish/* publish */.m)(targets, context, settings.tables);
        return {
            data: result,
            text: (0,publish/* describePublish */.J)(result).join('\n'),
            errors: result.targets.flatMap(({ error }) => error ?? []),
        };
    },
});

// EXTERNAL MODULE: ./.cache/bundle/datasets/selection.js
var datasets_selection = __webpack_require__(61297);
;// CONCATENATED MODULE: ./.cache/bundle/cli/commands/spark-job.js
// The parts of an analysis on EMR, for a scheduler that creates the cluster and runs the steps itself.











const limits = (0,text_fields/* parseFields */.L5)(emr_settings/* runFields */.Fz, () => undefined);
const prepare = command({
    name: 'prepare',
    summary: 'write down what is stale; with --json, give the cluster and the steps as EMR takes them',
    fields: { ...fields/* analysisFields */.Ic, ...fields/* lakeFields */.PC, ...emrFields },
    async run(settings, around) {
        const [{ jobSteps, planJob }, { deployedStep, deployScripts }, { stepConfig }] = await Promise.all([
            __webpack_require__.e(/* import() */ 5583).then(__webpack_require__.bind(__webpack_require__, 25583)),
            Promise.all(/* import() */[__webpack_require__.e(1306), __webpack_require__.e(9507)]).then(__webpack_require__.bind(__webpack_require__, 19507)),
            __webpack_require__.e(/* import() */ 4665).then(__webpack_require__.bind(__webpack_require__, 94665)),
        ]);
        const lake = await (0,lake_open/* openLake */.gq)(settings.lake, around.aws);
        const cluster = await chooseCluster(settings, lake);
        const request = (0,settings_open/* analysisRequest */.k3)(settings);
        const { years, job } = await planJob(request, { ...around, lake });
        if (years.length === 0) {
            if (!(0,datasets_selection/* asksOnlyLatest */.iZ)(request))
                throw (0,analyze/* nothingToAnalyze */.hU)(lake, request);
            around.log.info(`${lake.url()} holds no trips yet, so there is nothing to analyse.`);
        }
        if (!job)
            return { data: { job: null, years, steps: [] }, text: years.length > 0 ? 'The tables are up to date.' : '' };
        const { hash } = await deployScripts(lake);
        const steps = jobSteps(job, (key) => lake.url(key)).map((step) => ({
            name: step.name,
            needs: step.needs,
            priority: step.priority,
            config: stepConfig(deployedStep(step, lake, hash)),
        }));
        const where = typeof cluster === 'string' ? { clusterName: cluster } : { cluster: cluster.request };
        const waits = {
            pollSeconds: settings.emrPollSeconds ?? emr_settings/* DEFAULT_POLL_SECONDS */.OU,
            launchMinutes: limits.launchTimeoutMinutes,
            stepMinutes: limits.queueTimeoutMinutes + limits.runTimeoutMinutes,
        };
        return {
            data: { job: job.id, years, ...where, steps, waits },
            text: `Job ${job.id} has ${(0,numbers/* counted */.hS)(steps.length, 'step')}.`,
        };
    },
});
const store = command({
    name: 'store',
    summary: "move what the job's steps wrote into the tables",
    fields: {
        job: (0,fields/* described */.WY)((0,text_fields/* text */.Qq)('the id that prepare gave'), 'the id that prepare gave', 'id'),
        tables: fields/* tableFields */.GB.tables,
        ...fields/* lakeFields */.PC,
    },
    async run(settings, around) {
        const [{ readJob }, { storeJob }] = await Promise.all([
            __webpack_require__.e(/* import() */ 5583).then(__webpack_require__.bind(__webpack_require__, 25583)),
            __webpack_require__.e(/* import() */ 1653).then(__webpack_require__.bind(__webpack_require__, 71653)),
        ]);
        const lake = await (0,lake_open/* openLake */.gq)(settings.lake, around.aws);
        return analysisOutcome(await storeJob(await readJob(lake, settings.job), settings.tables, { ...around, lake }));
    },
});
const explain = command({
    name: 'explain',
    summary: "say why a cluster or one of its steps failed, and show the driver's traceback",
    fields: {
        cluster: (0,fields/* described */.WY)(emr_settings/* clusterId */.kL, 'the id of the cluster', 'j-...'),
        step: (0,fields/* described */.WY)((0,text_fields/* text */.Qq)('the id of a step, as in s-2AXXXXXXGAPLF', /^s-[A-Z0-9]+$/).optional(), 'the id of the step', 's-...'),
        emrPollSeconds: emrFields.emrPollSeconds,
    },
    async run(settings, around) {
        const [{ explainFailure }, { connectEmr }] = await Promise.all([
            Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(7563), __webpack_require__.e(7361)]).then(__webpack_require__.bind(__webpack_require__, 37361)),
            Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(7563), __webpack_require__.e(1707)]).then(__webpack_require__.bind(__webpack_require__, 61707)),
        ]);
        const emr = await connectEmr(around.aws, around, settings.emrPollSeconds);
        const cause = await explainFailure(emr, settings.cluster, settings.step, limits.logWaitMinutes);
        return { data: { cause: cause ?? null }, text: cause ?? 'EMR reports no failure.' };
    },
});
const sparkJobCommand = commandGroup('spark-job', 'an analysis on EMR in parts, for schedulers', [
    prepare,
    store,
    explain,
]);

// EXTERNAL MODULE: ./.cache/bundle/datasets/stored.js
var datasets_stored = __webpack_require__(17884);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./.cache/bundle/datasets/month.js
var datasets_month = __webpack_require__(18849);
;// CONCATENATED MODULE: ./.cache/bundle/status/status.js






/** Each month that the selection names or, if it names none, from a service's first known month to its last. */
async function lakeStatus(selection, lake, catalog, now) {
    const [{ tasks }, entries] = await Promise.all([(0,survey/* survey */.F)(lake, selection), catalog.entries()]);
    const tried = [...entries.values()].flatMap(({ dataset, state }) => (state !== 'missing' && (0,datasets_dataset/* datasetNamed */.ee)(dataset)) || []);
    const known = [...tasks.map(({ dataset }) => dataset), ...tried];
    const datasets = selection.services.flatMap((service) => {
        const months = known
            .filter((dataset) => dataset.service === service)
            .map(({ month }) => month)
            .sort();
        const [first, last] = (0,datasets_selection/* isNamed */.ev)(selection) ? [(0,services/* firstMonth */.VY)(service), (0,datasets_month/* lastWholeMonth */.O7)(now)] : [months[0], months.at(-1)];
        const span = first && last ? (0,datasets_month/* monthsBetween */.ck)(first, last) : [];
        return [...new Set([...span, ...months])].sort().map((month) => (0,datasets_dataset/* datasetOf */.gA)(service, month));
    });
    const selected = datasets.filter((dataset) => (0,datasets_selection/* selects */.ko)(selection, dataset));
    return (0,p_limit/* default */.A)(8).map(selected, async (dataset) => {
        const entry = entries.get(dataset.name);
        const own = tasks.filter((task) => task.dataset.name === dataset.name);
        const stale = own.filter(({ current }) => !current);
        const error = (entry?.state === 'failed' && entry.error) || stale.map(({ ledger }) => ledger.errorOf(dataset)).find(Boolean);
        const stored = own.length === 0 ? 'missing' : stale.length > 0 ? 'fetched' : 'analysed';
        return {
            ...dataset,
            state: error ? 'failed' : entry?.state === 'fetching' ? 'fetching' : stored,
            rows: own[0] && entry?.receipt?.rows,
            size: own[0]?.dataset.file.size,
            staleTables: stale.map(({ table }) => table.name),
            error,
            failedFetches: entry?.state === 'failed' ? failureStreak(await catalog.history(dataset)) : undefined,
        };
    });
}
function failureStreak(history) {
    const settled = history.findLastIndex(({ state }) => state === 'fetched' || state === 'missing');
    const failures = history.slice(settled + 1).filter(({ state }) => state === 'failed');
    return failures[0] && { count: failures.length, since: failures[0].at };
}

;// CONCATENATED MODULE: ./.cache/bundle/cli/commands/status.js











const statusCommand = command({
    name: 'status',
    summary: 'show what is fetched, analysed, failed or missing',
    fields: { ...fields/* storedFields */.FB, ...fields/* lakeFields */.PC, ...unusedFields, ...fields/* catalogFields */.P5 },
    async run(settings, { aws, clock }) {
        const lake = await (0,lake_open/* openLake */.gq)(settings.lake, aws);
        const generated = (await (0,lake_format/* readFormat */.C)(lake))?.generated ?? false;
        const all = await lakeStatus((0,settings_open/* selectionOf */.Wm)(settings), lake, await (0,catalog_open/* openCatalog */.O)(settings.catalog, lake), clock.now());
        const held = [...(await (0,datasets_stored/* storedDatasets */.VD)(lake)).values()].map(({ service }) => service);
        const services = settings.service ?? [
            ...held,
            ...all.flatMap(({ state, service }) => (state === 'missing' ? [] : service)),
        ];
        const months = all.filter(({ service }) => services.includes(service));
        const table = columns(['service', 'month', 'state', 'rows', 'size', 'note'], rowsOf(months));
        return {
            data: { lake: lake.url(), generated, months },
            text: months.length === 0
                ? `${lake.url()} holds no trips yet. Start with: tlc run --year 2024`
                : `${generated ? 'These trips are generated, not real.\n' : ''}${table}`,
        };
    },
});
/** A run of missing months takes one line. */
function rowsOf(months) {
    const continues = (a, b) => a?.state === 'missing' && b?.state === 'missing' && a.service === b.service;
    return months.flatMap((status, at) => {
        if (continues(months[at - 1], status))
            return [];
        const last = months.find((other, index) => index >= at && !continues(other, months[index + 1]));
        const { service, month, state, rows, size } = status;
        const span = last === status ? month : `${month} to ${last?.month}`;
        return [[service, span, state, rows, size ? (0,numbers/* megabytes */.ix)(size) : '', noteOn(status)]];
    });
}
function noteOn({ error, failedFetches, staleTables }) {
    if (!error)
        return staleTables.length > 0 ? `to compute: ${staleTables.join(', ')}` : '';
    if (!failedFetches || failedFetches.count === 1)
        return error;
    return `${failedFetches.count} fetches in a row since ${failedFetches.since.slice(0, 10)}: ${error}`;
}

// EXTERNAL MODULE: ./.cache/bundle/models/metrics.js
var metrics = __webpack_require__(21081);
;// CONCATENATED MODULE: ./.cache/bundle/models/describe.js



const DROPPED = {
    outsideMonth: 'outside the month',
    total: 'for their total',
    distance: 'for their distance',
    noPassengerCount: 'with no passenger count',
    passengers: 'with 4 or more passengers',
};
function describeTrained(trained) {
    const { kind, service, month, counts, heldOut, later } = trained;
    const dropped = Object.entries(DROPPED).map(([name, why]) => `${(0,numbers/* count */.U9)(counts[name] ?? 0)} ${why}`);
    const tests = later ? [heldOut, later] : [heldOut];
    const label = (test) => (test === heldOut ? `${test.period}, held out` : test.period);
    const rows = tests.flatMap((test) => Object.entries(test.scores).map(([name, { mae, rmse, r2 }]) => [
        label(test),
        test.trips,
        metrics/* SCORE_NAMES */.K$[name],
        mae.toFixed(2),
        rmse.toFixed(2),
        r2?.toFixed(3),
    ]));
    return [
        `The ${kind} model of ${service} ${month}${trained.skipped ? ' is up to date. It' : ''} learned from ${(0,numbers/* count */.U9)(counts.train ?? 0)} trips.`,
        ...(counts.rows ? [`Of ${(0,numbers/* count */.U9)(counts.rows)} rows, it dropped ${dropped.join(', ')}.`] : []),
        columns(['scored on', 'trips', `errors in ${metrics/* UNITS */.QN[kind]}`, 'MAE', 'RMSE', 'R²'], rows),
        ...tests.map((test) => `${label(test)}: ${describe_finding(test)}.`),
        trained.verdict,
        `It is in ${trained.url}`,
    ].join('\n');
}
function describe_finding(test) {
    const gain = (0,metrics/* gainPct */.DV)(test) ?? 0;
    const against = test.scores.reference ? "the reference model's" : "the overall median's";
    const covered = test.coveragePct === undefined ? '' : `, and the 90th percentile covers ${test.coveragePct.toFixed(1)}%`;
    return `the MAE is ${Math.abs(gain).toFixed(1)}% ${gain < 0 ? 'above' : 'below'} ${against}${covered}`;
}

;// CONCATENATED MODULE: ./.cache/bundle/models/lessons.js
// What there is to train on.





/** In order of service and month. A month that is asked for and is not in the lake is a failure. */
async function lessonsFor(lake, { kind, services, months }) {
    const stored = await (0,datasets_stored/* storedDatasets */.VD)(lake);
    const chosen = (services ?? models_shelf/* MODEL_SERVICES */.V[kind]).flatMap((service) => {
        const own = [...stored.values()].filter((dataset) => dataset.service === service);
        return months ? own.filter(({ month }) => months.includes(month)) : own.slice(-1);
    });
    for (const group of services?.map((service) => [service]) ?? [models_shelf/* MODEL_SERVICES */.V[kind]]) {
        for (const month of months ?? [undefined]) {
            if (chosen.some((one) => group.includes(one.service) && one.month === (month ?? one.month)))
                continue;
            throw new base_errors/* Failure */.HR(`${lake.url()} holds no ${group.join(' or ')} trips${month ? ` for ${month}` : ''}. ` +
                `Fetch them first: tlc fetch --service ${group[0]} --month ${month ?? 'YYYY-MM'}`);
        }
    }
    const following = ({ service, month }) => stored.get((0,datasets_dataset/* datasetOf */.gA)(service, (0,datasets_month/* addMonths */.PS)(month, 1)).name);
    return chosen.map((dataset) => ({ kind, dataset, later: following(dataset) }));
}

;// CONCATENATED MODULE: ./.cache/bundle/cli/commands/train.js










const train_fields = {
    month: (0,fields/* described */.WY)(fields/* periodFields */.di.month, 'the months to train a model on (default: the newest)', 'YYYY-MM,...'),
    force: (0,fields/* described */.WY)(text_fields/* flag */.Jt.default(false), 'train a model that is up to date too'),
    ...fields/* lakeFields */.PC,
    // TLC_ENGINE serves the tables too, so it may say duckdb, which cannot train.
    engine: (0,fields/* described */.WY)((0,text_fields/* oneOf */.yL)('spark', 'emr', 'duckdb').default('spark'), 'where to train (default: spark)', 'spark|emr'),
    ...sparkFields,
    ...unusedFields,
};
function trainKind(kind, summary, services) {
    return command({
        name: kind,
        summary,
        fields: { service: (0,fields/* described */.WY)(fields/* storedFields */.FB.service, services, 'a,b'), ...train_fields },
        async run(settings, around) {
            const engine = settings.engine === 'emr' ? 'emr' : 'spark';
            if (settings.master && engine === 'emr')
                throw new base_errors/* UsageError */.eb('--master has no effect on EMR. Leave it out.');
            const lake = await (0,lake_open/* openLake */.gq)(settings.lake, around.aws);
            const lessons = await lessonsFor(lake, {
                kind,
                services: servicesFor(kind, settings.service),
                months: settings.month,
            });
            const { train } = await Promise.all(/* import() */[__webpack_require__.e(1306), __webpack_require__.e(9580)]).then(__webpack_require__.bind(__webpack_require__, 49580));
            const context = { ...around, lake, runner: await openSpark(engine, settings, lake, around) };
            const models = [];
            const errors = [];
            for (const lesson of lessons) {
                try {
                    models.push(await train(lesson, settings.force, context));
                }
                catch (error) {
                    if (!(error instanceof base_errors/* Failure */.HR) || error instanceof base_errors/* UsageError */.eb || around.signal?.aborted)
                        throw error;
                    errors.push(`${lesson.dataset.name}: ${error.message}`);
                }
            }
            return { data: { models, errors }, text: models.map(describeTrained).join('\n\n'), errors };
        },
    });
}
const trainCommand = commandGroup('train', 'train a model on a month of trips, with Spark', [
    trainKind('fare', 'the total of a taxi trip', 'yellow, green (default: each that the lake holds)'),
    trainKind('wait', 'the time from request to pickup', 'always fhvhv'),
]);

;// CONCATENATED MODULE: ./.cache/bundle/cli/program.js















const COMMANDS = [
    demoCommand,
    runCommand,
    planCommand,
    fetchCommand,
    analyzeCommand,
    checkCommand,
    reportCommand,
    publishCommand,
    statusCommand,
    trainCommand,
    predictCommand,
    deployScriptsCommand,
    sparkJobCommand,
];
function createProgram(around) {
    const { version, description } = JSON.parse((0,external_node_fs_.readFileSync)((0,package_files/* packageFile */.n)('package.json'), 'utf8'));
    const program = new esm/* Command */.uB('tlc')
        .description(description)
        .version(version)
        .exitOverride()
        .configureOutput({
        outputError: (text, write) => write(`${text
            .trim()
            .replaceAll('\n', ' ')
            .replace(/\/\/\S*@/g, '//')}\n`),
    })
        .addHelpText('afterAll', '\nA flag can also come from the environment: --lake from TLC_LAKE, and so on.');
    for (const add of COMMANDS)
        add(program, around);
    return program;
}


/***/ }),

/***/ 77645:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AB: () => (/* binding */ s3Url),
/* harmony export */   Bq: () => (/* binding */ jobFields),
/* harmony export */   EM: () => (/* binding */ stepFields),
/* harmony export */   Fz: () => (/* binding */ runFields),
/* harmony export */   Lp: () => (/* binding */ pollSeconds),
/* harmony export */   OU: () => (/* binding */ DEFAULT_POLL_SECONDS),
/* harmony export */   SL: () => (/* binding */ clusterName),
/* harmony export */   io: () => (/* binding */ clusterFields),
/* harmony export */   kL: () => (/* binding */ clusterId),
/* harmony export */   zv: () => (/* binding */ hourlyPrice)
/* harmony export */ });
/* harmony import */ var _aws_s3_url_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95853);
/* harmony import */ var _text_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94400);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53360);



const DEFAULT_POLL_SECONDS = 15;
const WEEK_MINUTES = 7 * 24 * 60;
const s3Url = (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .ZZ)('an s3://bucket/prefix URL', (value) => {
    const location = (0,_aws_s3_url_js__WEBPACK_IMPORTED_MODULE_2__/* .parseS3Url */ .F)((0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(value)?.trim() ?? '');
    return location && `s3://${location.bucket}/${location.key}`.replace(/\/$/, '');
});
const memory = (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .ZZ)('an amount with its unit, such as 4g or 512m', (value) => {
    const [, amount, unit] = /^([\d.,]+) ?([mg])i?b?$/i.exec((0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(value)?.trim() ?? '') ?? [];
    const mebibytes = Math.round(((0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .asNumber */ .i)(amount) ?? 0) * (unit?.toLowerCase() === 'g' ? 1024 : 1));
    if (mebibytes === 0)
        return undefined;
    return mebibytes % 1024 === 0 ? `${mebibytes / 1024}g` : `${mebibytes}m`;
});
const commands = (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .ZZ)('an s3:// script and its arguments on each line', (value) => {
    const lines = ((0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(value) ?? '').split('\n').filter((line) => line.trim());
    const split = lines.map((line) => (0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .splitWords */ .yM)(line) ?? []);
    return split.length > 0 && split.every(([path]) => (0,_aws_s3_url_js__WEBPACK_IMPORTED_MODULE_2__/* .parseS3Url */ .F)(path ?? '')) ? split : undefined;
});
const INSTANCE_TYPE = /^[a-z][a-z0-9-]*\.[a-z0-9-]+$/;
const instanceType = (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('an EC2 type, such as m5.xlarge', INSTANCE_TYPE);
const roleName = (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('the name or the ARN of a role', /^[\w+=,.@:/-]+$/);
const minutes = (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .decimal */ ._)(0.01, WEEK_MINUTES);
const clusterId = (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('the id of a cluster, as in j-2AXXXXXXGAPLF', /^j-[A-Z0-9]+$/);
const clusterName = (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('up to 256 characters, without < > $ | or `', /^[^<>$|`\p{Cc}]{1,256}$/u);
const pollSeconds = (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .decimal */ ._)(0.01, 600);
const hourlyPrice = (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .decimal */ ._)(0, 1000);
const clusterFields = {
    name: clusterName.default('tlc-actions'),
    logUri: s3Url.optional(),
    release: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('a release label, such as emr-7.14.0', /^emr-(spark-)?\d+\.\d+\.\d+$/).default('emr-7.14.0'),
    applications: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('names such as Spark, Hive', /^\w+$/).default(['Spark']),
    instanceType: instanceType.default('m5.xlarge'),
    primaryInstanceType: instanceType.optional(),
    coreCount: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeNumber */ .rD)(0, 1000).default(2),
    spotTaskCount: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeNumber */ .rD)(0, 1000).default(0),
    maxNodes: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeNumber */ .rD)(1, 2000).optional(),
    stepConcurrency: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeNumber */ .rD)(1, 256).default(2),
    subnetId: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('ids such as subnet-0123abcd', /^subnet-[0-9a-z]+$/).default([]),
    securityGroups: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('ids such as sg-0123abcd', /^sg-[0-9a-z]+$/).default([]),
    keyPair: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('the name of an EC2 key pair').optional(),
    serviceRole: roleName.default('EMR_DefaultRole'),
    instanceProfile: roleName.default('EMR_EC2_DefaultRole'),
    tags: _text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .pairs */ .AS.default({}),
    bootstrapActions: commands.default([]),
    trustedRegistries: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('hosts of Docker registries', /^[\w.:/-]+$/).default([]),
    glueCatalog: _text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt.default(false),
    idleTimeoutMinutes: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeNumber */ .rD)(1, WEEK_MINUTES).default(30),
    launchTimeoutMinutes: minutes.default(30),
    launchAttempts: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeNumber */ .rD)(1, 5).default(2),
    /** JSON, YAML or a file's path: see `readClusterConfig`. Untrimmed, as its indent matters. */
    config: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .ZZ)('JSON, YAML or the path of a file', _text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1).optional(),
};
/** How one job is run. In a list of steps, the same fields given for the whole list are each step's defaults. */
const jobFields = {
    args: _text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL.optional(),
    pyFiles: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)().optional(),
    jars: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)().optional(),
    files: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)().optional(),
    mainClass: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('the full name of a class', /^[\w.$]+$/).optional(),
    deployMode: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .oneOf */ .yL)('cluster', 'client').optional(),
    driverCores: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeNumber */ .rD)(1, 1024).optional(),
    driverMemory: memory.optional(),
    executorCores: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeNumber */ .rD)(1, 1024).optional(),
    executorMemory: memory.optional(),
    sparkConf: _text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .pairs */ .AS.optional(),
    dockerImage: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('an image, as in registry/name:tag', /^\w[\w.:/@-]*$/).optional(),
};
const stepFields = {
    name: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('up to 200 characters on one line', /^\P{Cc}{1,200}$/u).optional(),
    script: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('an s3:// URL or the path of a file', /^[^-]/),
    needs: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('names of steps').optional(),
    priority: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeNumber */ .rD)(-1_000_000, 1_000_000).optional(),
    runTimeoutMinutes: minutes.optional(),
    ...jobFields,
};
const runFields = {
    maxParallel: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeNumber */ .rD)(1, 256).default(2),
    launchTimeoutMinutes: clusterFields.launchTimeoutMinutes,
    queueTimeoutMinutes: minutes.default(120),
    runTimeoutMinutes: minutes.default(240),
    logWaitMinutes: (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .decimal */ ._)(0, 60).default(8),
};


/***/ }),

/***/ 50463:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ planFetch)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(23424);
/* harmony import */ var _datasets_dataset_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53167);
/* harmony import */ var _datasets_month_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(18849);
/* harmony import */ var _datasets_selection_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61297);
/* harmony import */ var _datasets_services_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70999);
/* harmony import */ var _datasets_stored_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17884);
/* harmony import */ var _lake_format_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6406);
/* harmony import */ var _compare_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4833);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(46205);









const RECHECKED_MONTHS = 3;
/** What a fetch would have to do, worked out from what the lake lacks. */
async function planFetch(request, context) {
    const { source, lake, catalog, clock, log } = context;
    await (0,_lake_format_js__WEBPACK_IMPORTED_MODULE_6__/* .readFormat */ .C)(lake);
    const known = request.services.flatMap((service) => knownDatasets(service, request, context));
    const listings = known.map((dataset) => ({ dataset, link: source.tripLink(dataset) }));
    await catalog.register(listings, new Date(clock.now()).toISOString());
    const [entries, stored] = await Promise.all([catalog.entries(), (0,_datasets_stored_js__WEBPACK_IMPORTED_MODULE_3__/* .storedDatasets */ .VD)(lake)]);
    const held = ({ name }) => (0,_compare_js__WEBPACK_IMPORTED_MODULE_4__/* .isHeld */ .i7)(entries.get(name), stored.get(name)?.file);
    const plan = { datasets: [], unpublished: [] };
    const candidates = request.services.flatMap((service) => {
        const wanted = known.filter((dataset) => dataset.service === service && (0,_datasets_selection_js__WEBPACK_IMPORTED_MODULE_1__/* .selects */ .ko)(request, dataset));
        if (wanted.length === 0)
            log.warn(`${source.location} has no ${service} month ${describeMonths(request)}`);
        return (0,_datasets_selection_js__WEBPACK_IMPORTED_MODULE_1__/* .isNamed */ .ev)(request) ? wanted : nextBatch(wanted, request, entries, held);
    });
    if ((0,_datasets_selection_js__WEBPACK_IMPORTED_MODULE_1__/* .isNamed */ .ev)(request) && source.offers && candidates.length === 0) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .Failure */ .HR(`${source.location} holds none of the months asked for. Check the service, the year and the file names.`);
    }
    for (const dataset of candidates) {
        const entry = entries.get(dataset.name);
        const standing = await (0,_compare_js__WEBPACK_IMPORTED_MODULE_4__/* .compare */ .UD)(dataset, entry, stored.get(dataset.name)?.file, context).catch((error) => {
            if (!(error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .Failure */ .HR))
                throw error;
            log.warn(`${dataset.name}: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .messageOf */ .bD)(error)}`);
            return held(dataset) ? 'unchecked' : 'missing';
        });
        if (standing === 'unpublished')
            plan.unpublished.push(dataset);
        else if (wentWrong(entry))
            plan.datasets.push({ ...dataset, reason: 'failed' });
        else if (standing === 'withdrawn')
            log.warn(`${dataset.name} is no longer at the source; the lake's copy stays`);
        else if (standing !== 'current')
            plan.datasets.push({ ...dataset, reason: standing });
        else if (request.force)
            plan.datasets.push({ ...dataset, reason: 'forced' });
    }
    return plan;
}
const wentWrong = (entry) => entry?.state === 'failed' || entry?.state === 'fetching';
/** A folder offers just what it holds, but a month that is asked for by name is never dropped in silence. */
function knownDatasets(service, request, { source, clock }) {
    const offered = source.offers?.filter((dataset) => dataset.service === service).map(({ month }) => month) ??
        (0,_datasets_month_js__WEBPACK_IMPORTED_MODULE_8__/* .monthsBetween */ .ck)((0,_datasets_services_js__WEBPACK_IMPORTED_MODULE_2__/* .firstMonth */ .VY)(service), (0,_datasets_month_js__WEBPACK_IMPORTED_MODULE_8__/* .lastWholeMonth */ .O7)(clock.now()));
    return [...new Set([...offered, ...(request.months ?? [])])]
        .filter((month) => month >= (0,_datasets_services_js__WEBPACK_IMPORTED_MODULE_2__/* .firstMonth */ .VY)(service))
        .sort()
        .map((month) => (0,_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_0__/* .datasetOf */ .gA)(service, month));
}
/** Months that failed are tried beside the batch, not in it, so that they hold nothing up. */
function nextBatch(all, { since = '', batch }, entries, held) {
    const datasets = all.filter(({ month }) => month >= since);
    const triedAt = ({ name }) => Date.parse(entries.get(name)?.at ?? '');
    const failed = datasets.filter(({ name }) => wentWrong(entries.get(name))).sort((a, b) => triedAt(a) - triedAt(b));
    const chosen = new Set([
        ...datasets.filter((dataset) => !held(dataset) && !failed.includes(dataset)).slice(0, batch),
        ...failed.slice(0, batch),
        ...datasets.filter(held).slice(-RECHECKED_MONTHS),
        ...datasets.filter((dataset) => held(dataset) && isRelinked(entries.get(dataset.name))),
    ]);
    return datasets.filter((dataset) => chosen.has(dataset));
}
const isRelinked = (entry) => entry?.editedLink !== undefined && (0,_source_js__WEBPACK_IMPORTED_MODULE_5__/* .shown */ .SP)(entry.editedLink) !== entry.receipt?.link;
const describeMonths = ({ years }) => (years ? `in ${years.join(', ')}` : 'to offer');


/***/ }),

/***/ 80533:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GE: () => (/* binding */ LAST_ZONE),
/* harmony export */   Ji: () => (/* binding */ waitMinutes),
/* harmony export */   N$: () => (/* binding */ MOST_MILES),
/* harmony export */   X7: () => (/* binding */ fareTotal),
/* harmony export */   XN: () => (/* binding */ companiesOf),
/* harmony export */   o4: () => (/* binding */ MOST_PASSENGERS),
/* harmony export */   w4: () => (/* binding */ WEEKDAYS)
/* harmony export */ });
/* harmony import */ var _predictor_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48468);
// A model as model.json holds it, and its answers. Like predictor.ts, this runs in the report's page too.

const MOST_MILES = 500;
const MOST_PASSENGERS = 9;
/** The highest id on TLC's list, for a lake that lacks it. */
const LAST_ZONE = 265;
const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];
/** Dollars. A distance of 0 is what a meter records when it has none, so it counts as unknown. */
function fareTotal(model, trip) {
    return Math.max(model.least, (0,_predictor_js__WEBPACK_IMPORTED_MODULE_0__/* .estimate */ .j)(trip.distance ? model.metered : model.quote, trip));
}
/** Minutes from request to pickup. With no company, for any of them. */
function waitMinutes(model, trip) {
    const usual = (0,_predictor_js__WEBPACK_IMPORTED_MODULE_0__/* .estimate */ .j)(model.estimate, trip);
    const minutes = ({ byCompany, otherwise }) => Math.max(0, Math.expm1(usual + ((0,_predictor_js__WEBPACK_IMPORTED_MODULE_0__/* .lookUp */ .T)(byCompany, trip.company) ?? otherwise)));
    return { median: minutes(model.median), p90: minutes(model.p90) };
}
const companiesOf = (model) => Object.keys(model.median.byCompany);


/***/ }),

/***/ 48468:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ lookUp),
/* harmony export */   j: () => (/* binding */ estimate)
/* harmony export */ });
// The arithmetic of a model's portable form. It imports nothing, so that the report's page can run it too.
/** As in spark_scripts/tlc_spark/models/keys.py. */
function keysOf({ from, to = from, hour, weekday, company }) {
    return {
        company,
        hour,
        weekday,
        weekend_hour: hour + (weekday > 5 ? 24 : 0),
        same_zone: from === to ? 1 : 0,
        pickup: from,
        dropoff: to,
        route: `${Math.min(from, to)} ${Math.max(from, to)}`,
        pair: `${from} ${to}`,
    };
}
function lookUp(table, key) {
    return key !== undefined && key !== null && Object.hasOwn(table, `${key}`) ? table[`${key}`] : undefined;
}
/** A group that the model never saw has no effect, so the trip gets what is usual for the rest of it. */
function estimate(predictor, trip) {
    const { hour, weekday, passengers = 1, distance = 0 } = trip;
    const numbers = { hour, weekday, passengers, distance };
    const keys = keysOf(trip);
    const own = Object.entries(predictor.effects).map(([key, table]) => [key, lookUp(table, keys[key]) ?? 0]);
    const effects = own.reduce((sum, [, effect]) => sum + effect, 0);
    const line = Object.entries(predictor.slopes).reduce((sum, [name, slope]) => sum + slope * (numbers[name] ?? 0), predictor.intercept);
    const inputs = { ...Object.fromEntries(own), ...numbers, effects, estimate: line + effects };
    return predictor.trees.reduce((sum, tree) => sum + leafOf(tree, inputs), inputs.estimate);
}
function leafOf(tree, inputs) {
    if (typeof tree === 'number')
        return tree;
    const [input, threshold, atMost, above] = tree;
    return leafOf((inputs[input] ?? 0) <= threshold ? atMost : above, inputs);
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
