export const id = 4983;
export const ids = [4983];
export const modules = {

/***/ 74983:
/***/ ((__webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(__webpack_module__, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48179);
/* harmony import */ var _shared_aws_job_role_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(40183);
/* harmony import */ var _shared_context_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34779);
/* harmony import */ var _shared_duckdb_module_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45955);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(71144);
/* harmony import */ var _shared_progress_board_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(59087);
/* harmony import */ var _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(39506);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(54057);
/* harmony import */ var _screen_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(85874);









const say = (text) => void process.stderr.write(`${text}\n`);
const plain = {
    info: (message) => say((0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .oneLine */ .TN)(message)),
    warn: (message) => say(`warning: ${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .oneLine */ .TN)(message)}`),
    detail: (title, text) => say(`${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .oneLine */ .TN)(title)}\n${text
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
        controller.abort(new _shared_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .HR('The run was cancelled. The next one finishes the job.'));
    };
    process.on('SIGINT', cancel).on('SIGTERM', cancel);
    return controller.signal;
}
const { env } = process;
const signal = cancellation();
env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= 'true'; // its version is pinned
process.stdout.on('error', (error) => {
    if ((0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .codeOf */ .$N)(error) !== 'EPIPE')
        throw error;
});
const board = new _shared_progress_board_js__WEBPACK_IMPORTED_MODULE_6__/* .Board */ .b(plain, _shared_context_js__WEBPACK_IMPORTED_MODULE_1__/* .systemClock */ .ml);
const stopBoard = board.start();
process.on('exit', stopBoard);
const context = { log: board.log, clock: _shared_context_js__WEBPACK_IMPORTED_MODULE_1__/* .systemClock */ .ml, signal };
(0,_shared_duckdb_module_js__WEBPACK_IMPORTED_MODULE_2__/* .fetchDuckDbOnDemand */ .p)(env, context);
process.exitCode = 1; // until a command has said otherwise
try {
    await (0,_program_js__WEBPACK_IMPORTED_MODULE_4__/* .createProgram */ .r)({ ...context, env, aws: (0,_shared_aws_job_role_js__WEBPACK_IMPORTED_MODULE_7__/* .jobAws */ .lW)(env, context) })
        .hook('preAction', async (_, command) => {
        if (!_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .flag */ .Jt.safeParse(command.opts().json ?? env.TLC_JSON).data)
            board.screen = await (0,_screen_js__WEBPACK_IMPORTED_MODULE_8__/* .openScreen */ .J)(process.stderr, env);
    })
        .parseAsync()
        .finally(stopBoard);
}
catch (error) {
    if (error instanceof commander__WEBPACK_IMPORTED_MODULE_0__/* .CommanderError */ .b7) {
        process.exitCode = error.exitCode === 0 ? 0 : 2;
    }
    else {
        say(`error: ${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .explain */ .WE)(signal.aborted ? signal.reason : error)}`);
        process.exitCode = error instanceof _shared_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb ? 2 : 1;
    }
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 54057:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  r: () => (/* binding */ createProgram)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(48179);
// EXTERNAL MODULE: ./.cache/bundle/shared/package-files.js
var package_files = __webpack_require__(89797);
// EXTERNAL MODULE: ./.cache/bundle/shared/storage/open.js
var storage_open = __webpack_require__(35249);
// EXTERNAL MODULE: ./.cache/bundle/trips/analysis/analyze.js
var analyze = __webpack_require__(89189);
// EXTERNAL MODULE: ./.cache/bundle/trips/analysis/describe.js
var describe = __webpack_require__(70800);
// EXTERNAL MODULE: ./.cache/bundle/trips/open.js + 3 modules
var trips_open = __webpack_require__(97796);
// EXTERNAL MODULE: ./.cache/bundle/trips/own/adopt.js + 2 modules
var adopt = __webpack_require__(37003);
// EXTERNAL MODULE: ./.cache/bundle/trips/progress.js
var progress = __webpack_require__(56703);
// EXTERNAL MODULE: ./.cache/bundle/trips/rounds.js + 2 modules
var rounds = __webpack_require__(20029);
// EXTERNAL MODULE: ./.cache/bundle/trips/settings.js
var settings = __webpack_require__(86709);
// EXTERNAL MODULE: ./.cache/bundle/shared/errors.js
var shared_errors = __webpack_require__(71144);
// EXTERNAL MODULE: ./.cache/bundle/shared/text/fields.js
var fields = __webpack_require__(39506);
;// CONCATENATED MODULE: ./.cache/bundle/cli/command.js




const json = (0,settings/* described */.WY)(fields/* flag */.Jt.default(false), 'print the result as JSON');
function command(spec) {
    return (parent, around) => {
        const own = parent.command(spec.name).description(spec.summary);
        for (const [key, schema] of Object.entries({ ...spec.fields, json })) {
            const { help, value } = (schema.meta() ?? {});
            own.addOption(new esm/* Option */.c$(`--${(0,fields/* kebabCase */.kW)(key)}${value ? ` <${value}>` : ''}`, help));
        }
        // SQL may start with a comment, which looks like a flag.
        if (spec.argument)
            own.argument(`<${spec.argument[0]}>`, spec.argument[1]).allowUnknownOption().allowExcessArguments();
        own.action(async () => {
            const flags = own.opts();
            const [argument = '', ...more] = own.args;
            const unknown = own.args.find((word) => /^-\S+$/.test(word));
            if (unknown)
                throw new shared_errors/* UsageError */.eb(`unknown option ${(0,shared_errors/* quoted */.TL)(unknown)}. See tlc ${spec.name} --help.`);
            if (more.length > 0)
                throw new shared_errors/* UsageError */.eb(`${spec.name} takes one argument. Put it in quotes.`);
            const variable = (key) => `TLC_${(0,fields/* kebabCase */.kW)(key).replaceAll('-', '_').toUpperCase()}`;
            const fromEnv = (key) => (spec.ignoresEnv || key in flags ? undefined : around.env[variable(key)]);
            const label = (key) => (fromEnv(key) ? variable(key) : `--${(0,fields/* kebabCase */.kW)(key)}`);
            const get = (key) => flags[key] ?? fromEnv(key);
            // A flag left blank by an unset shell variable must not quietly mean the default.
            const blank = Object.keys(flags).find((key) => String(flags[key]).trim() === '');
            if (blank)
                throw new shared_errors/* UsageError */.eb(`${label(blank)} is empty. Give it a value, or leave it out.`);
            const asJson = (0,fields/* parseFields */.L5)({ json }, get, label).json;
            show(await spec.run((0,fields/* parseFields */.L5)(spec.fields, get, label), around, argument), asJson);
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

// EXTERNAL MODULE: ./.cache/bundle/cli/engines.js
var engines = __webpack_require__(55047);
;// CONCATENATED MODULE: ./.cache/bundle/cli/unused-flags.js
// Flags that a command takes and has no use for, so that one set of flags serves every stage.


/** For the commands that work on the lake alone. */
const unusedFields = {
    source: (0,settings/* described */.WY)((0,fields/* text */.Qq)().optional(), 'not needed here', 'url|folder'),
    catalog: (0,settings/* described */.WY)(settings/* catalogFields */.P5.catalog, 'not needed here', 'mysql://...'),
};
const ALWAYS_ALL = 'not needed here: the whole lake is covered';
const wholeLakeFields = {
    service: (0,settings/* described */.WY)(settings/* storedFields */.FB.service, ALWAYS_ALL, 'a,b'),
    year: (0,settings/* described */.WY)(settings/* analysisFields */.Ic.year, ALWAYS_ALL, 'YYYY,...'),
    month: (0,settings/* described */.WY)(settings/* storedFields */.FB.month, ALWAYS_ALL, 'YYYY-MM,...'),
};

;// CONCATENATED MODULE: ./.cache/bundle/cli/commands/analyze.js











const analyzeCommand = command({
    name: 'analyze',
    summary: 'bring the tables up to date with the trips that the lake holds',
    fields: {
        ...settings/* analysisFields */.Ic,
        ...settings/* ownFields */.EE,
        ...settings/* keepFields */.jb,
        ...settings/* timeFields */.NI,
        ...settings/* lakeFields */.PC,
        ...engines/* engineFields */.US,
        ...unusedFields,
    },
    async run(settings, around) {
        const start = around.clock.now();
        const context = { ...around, lake: await (0,storage_open/* lakeAt */.fc)(settings.lake, around) };
        const work = (0,trips_open/* workOn */.xM)(settings, context.lake, start);
        await (0,adopt/* adoptTables */.Y)(settings, context);
        const progress = await (0,rounds/* workThrough */.H)({ ...work, engine: await (0,engines/* openEngine */.F5)(settings, context) }, context);
        if (progress.analysis.years.length === 0)
            throw (0,analyze/* nothingToAnalyze */.hU)(context.lake, work.request);
        return progressOutcome(progress, { ...(0,trips_open/* placesOf */.ek)(settings, context.lake), force: settings.force });
    },
});
function analysisOutcome(result, typed) {
    return {
        data: result,
        text: result.years.length > 0 ? (0,describe/* describeAnalysis */.S7)(result) : '',
        errors: (0,describe/* failureLines */.w7)(result, typed),
    };
}
function progressOutcome({ analysis, dropped, left }, typed) {
    const { text, errors } = analysisOutcome(analysis, typed);
    const some = (names) => (names.length > 0 ? [...new Set(names)] : undefined);
    return {
        data: { ...analysis, dropped: some(dropped), left: some(left.map(({ name }) => name)) },
        text: [text, (0,progress/* describeDropped */.O7)(dropped), (0,progress/* describeLeft */.Jm)(left)].filter(Boolean).join('\n'),
        errors,
    };
}

// EXTERNAL MODULE: ./.cache/bundle/shared/storage/save.js
var save = __webpack_require__(34224);
// EXTERNAL MODULE: ./.cache/bundle/shared/text/numbers.js
var numbers = __webpack_require__(43589);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/catalog/open.js + 1 modules
var catalog_open = __webpack_require__(57173);
// EXTERNAL MODULE: ./.cache/bundle/trips/quality/check.js + 6 modules
var quality_check = __webpack_require__(59592);
// EXTERNAL MODULE: ./.cache/bundle/trips/quality/describe.js
var quality_describe = __webpack_require__(76291);
// EXTERNAL MODULE: ./.cache/bundle/trips/quality/finding.js
var finding = __webpack_require__(99901);
// EXTERNAL MODULE: ./.cache/bundle/trips/quality/settings.js
var quality_settings = __webpack_require__(48963);
// EXTERNAL MODULE: ./.cache/bundle/trips/quality/webhook.js
var quality_webhook = __webpack_require__(77469);
;// CONCATENATED MODULE: ./.cache/bundle/cli/commands/check.js













const check_fields = {
    ...settings/* storedFields */.FB,
    year: settings/* analysisFields */.Ic.year,
    ...quality_settings/* checkFields */.o,
    ...settings/* lakeFields */.PC,
    ...unusedFields,
    ...settings/* catalogFields */.P5,
};
const checkCommand = command({
    name: 'check',
    summary: 'look for missing months, damaged files and odd numbers',
    fields: check_fields,
    async run(settings, around) {
        const [selection, webhook] = [(0,trips_open/* selectionOf */.Wm)(settings), (0,quality_settings/* parseWebhook */.d)(settings.webhook)];
        const lake = await (0,storage_open/* lakeAt */.fc)(settings.lake, around);
        const context = { ...around, lake, catalog: await (0,catalog_open/* openCatalog */.O)(settings.catalog, lake) };
        const places = (0,trips_open/* placesOf */.ek)(settings, lake);
        const whole = await (0,save/* saving */.f)('Note what was accepted or alerted', context, async () => {
            const whole = await (0,quality_check/* checkLake */.Ce)(context, settings.accept && { names: settings.accept, selection });
            if (webhook)
                await (0,quality_webhook/* tellWebhook */.T)(webhook, whole, places, context);
            return whole;
        });
        const asked = (0,quality_check/* narrowed */.fQ)(whole, selection);
        (0,quality_check/* refuseNothing */.OX)(lake, asked);
        return checkOutcome(asked, settings.strict ? asked.findings : [], places, around.log);
    },
});
/** Warns of each finding. Any in `strict` is a failure. */
function checkOutcome(result, strict, places, log) {
    const { generated, findings, accepted, held } = result;
    for (const found of findings)
        log.warn((0,finding/* describeFinding */.jb)(found, places));
    return {
        data: { generated, months: held.length, findings, accepted },
        text: (0,quality_describe/* describeCheck */.c)(result),
        errors: strict.length > 0
            ? [`--strict allows no findings. Mend or accept the ${(0,numbers/* counted */.hS)(strict.length, 'finding')} above.`]
            : [],
    };
}

// EXTERNAL MODULE: ./.cache/bundle/shared/aws/s3-url.js
var s3_url = __webpack_require__(46031);
// EXTERNAL MODULE: ./.cache/bundle/shared/storage/folder-lake.js
var folder_lake = __webpack_require__(29357);
;// CONCATENATED MODULE: ./.cache/bundle/shared/text/columns.js

/** Rows as aligned columns for a terminal, with numbers to the right. */
function columns(header, rows) {
    const shown = (cell) => typeof cell === 'number' ? cell.toLocaleString('en-US', { maximumFractionDigits: 4 }) : (0,shared_errors/* oneLine */.TN)(cell ?? '');
    const lines = [header, ...rows].map((row) => row.map(shown));
    const widths = header.map((_, at) => Math.max(...lines.map((line) => line[at]?.length ?? 0)));
    const numeric = header.map((_, at) => rows.some((row) => typeof row[at] === 'number'));
    const padded = (text, at) => numeric[at] ? text.padStart(widths[at] ?? 0) : text.padEnd(widths[at] ?? 0);
    return lines.map((line) => line.map(padded).join('  ').trimEnd()).join('\n');
}

// EXTERNAL MODULE: ./.cache/bundle/trips/lake/format.js
var lake_format = __webpack_require__(57345);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/tables/headlines.js
var headlines = __webpack_require__(71833);
// EXTERNAL MODULE: ./.cache/bundle/shared/heartbeat.js
var shared_heartbeat = __webpack_require__(76795);
// EXTERNAL MODULE: ./.cache/bundle/trips/run.js
var run = __webpack_require__(71207);
// EXTERNAL MODULE: ./.cache/bundle/trips/analysis/survey.js
var survey = __webpack_require__(45043);
// EXTERNAL MODULE: ./.cache/bundle/trips/fetch/fetch.js + 2 modules
var fetch = __webpack_require__(34181);
// EXTERNAL MODULE: ./.cache/bundle/trips/fetch/reference.js
var reference = __webpack_require__(53380);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/dataset.js
var datasets_dataset = __webpack_require__(19004);
// EXTERNAL MODULE: ./.cache/bundle/trips/plan.js + 2 modules
var trips_plan = __webpack_require__(37773);
;// CONCATENATED MODULE: ./.cache/bundle/cli/commands/fetch.js











const planCommand = command({
    name: 'plan',
    summary: 'list the months that a fetch would take',
    fields: { ...settings/* fetchFields */.M8, timeLimit: (0,settings/* described */.WY)(settings/* fetchFields */.M8.timeLimit, 'not needed here', 'minutes') },
    async run(settings, around) {
        const request = (0,trips_open/* planRequest */.NX)(settings, around.clock.now());
        const context = await (0,trips_open/* openFetch */.v)(settings, around);
        const { datasets, unpublished } = await (0,trips_plan/* planMonths */.X)(request, context);
        for (const { name } of unpublished)
            around.log.info(`${name}: not published yet`);
        const rows = datasets.map(({ name, reason }) => [name, reason]);
        return {
            data: {
                datasets,
                count: datasets.length,
                years: (0,datasets_dataset/* yearsOf */.wV)(datasets),
                yearsToAnalyze: await (0,survey/* yearsToAnalyze */.q4)(context.lake, request, datasets),
                unpublished: unpublished.map(({ name }) => name),
            },
            text: rows.length > 0 ? columns(['dataset', 'why'], rows) : 'Nothing to fetch.',
        };
    },
});
const fetchCommand = command({
    name: 'fetch',
    summary: 'bring missing and reissued months into the lake',
    fields: { ...settings/* fetchFields */.M8, force: (0,settings/* described */.WY)(fields/* flag */.Jt.default(false), 'download what is up to date too') },
    async run(settings, around) {
        const start = around.clock.now();
        const request = { ...(0,trips_open/* planRequest */.NX)(settings, start), force: settings.force };
        const context = { ...(await (0,trips_open/* openFetch */.v)(settings, around)), deadline: (0,trips_open/* deadlineOf */.G0)(settings, start) };
        (0,trips_open/* requireRoomForTrips */.Aq)(context.lake);
        const plan = await (0,trips_plan/* planMonths */.X)(request, context);
        for (const { name } of plan.unpublished)
            around.log.info(`${name}: not published yet`);
        const results = await (0,fetch/* fetchDatasets */.M)(plan.datasets, context, request.force);
        around.signal?.throwIfAborted();
        await (0,reference/* fetchReference */.c)(context);
        const outcome = fetchOutcome(results, plan);
        const left = plan.datasets.filter((_, at) => results[at]?.outcome === 'left');
        return { ...outcome, text: `${outcome.text}\n${(0,progress/* describeLeft */.Jm)(left)}`.trimEnd() };
    },
});
function fetchOutcome(results, { unpublished }) {
    return {
        data: { datasets: [...results, ...unpublished.map(({ name }) => ({ dataset: name, outcome: 'unpublished' }))] },
        text: (0,progress/* describeFetch */.uc)(results),
        errors: (0,progress/* fetchErrors */.GS)(results),
    };
}

// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./.cache/bundle/trips/report/report.js + 12 modules
var report = __webpack_require__(24955);
;// CONCATENATED MODULE: ./.cache/bundle/cli/commands/report.js










const build = (0,external_node_url_.fileURLToPath)(import.meta.url).startsWith((0,package_files/* packageFile */.n)('dist'))
    ? 'dist'
    : 'lib';
const reportCommand = command({
    name: 'report',
    summary: 'write the report, a web page in one file',
    fields: { ...settings/* lakeFields */.PC, ...wholeLakeFields, ...unusedFields, ...settings/* catalogFields */.P5 },
    async run(settings, around) {
        const lake = await (0,storage_open/* lakeAt */.fc)(settings.lake, around);
        const context = { ...around, lake, build, catalog: await (0,catalog_open/* openCatalog */.O)(settings.catalog, lake) };
        return (0,save/* saving */.f)('Update the report', context, async () => {
            const check = await (0,quality_check/* checkLake */.Ce)(context);
            await (0,report/* refuseNoLake */.LP)(lake, check);
            return reportOutcome(await (0,report/* updateReport */.A0)(check, context, true), check, lake);
        });
    },
});
function reportOutcome({ written }, { generated }, lake) {
    const path = lake.url(report/* REPORT_KEY */.Nx);
    return {
        data: { path, written, generated },
        text: `The report${generated ? ' on the generated trips' : ''} is ${path}`,
    };
}

;// CONCATENATED MODULE: ./.cache/bundle/cli/commands/run.js








const runFields = { ...run/* pipelineFields */.U, ...engines/* engineFields */.US };
const runCommand = command({
    name: 'run',
    summary: 'plan, fetch, analyze, check and report',
    fields: runFields,
    run: runStages,
});
async function runStages(settings, around) {
    const engine = [settings.engine, (context) => (0,engines/* openEngine */.F5)(settings, context)];
    const result = await (0,run/* runPipeline */.a)(settings, { engine, build: build }, around);
    const { check, report, error, places } = result;
    const stages = {
        fetch: fetchOutcome(result.fetched, result.plan),
        analyze: progressOutcome(result),
    };
    const checked = check && checkOutcome(check.asked, check.strict, places, around.log);
    if (checked && report) {
        stages.check = checked;
        stages.report = reportOutcome(report, check.whole, result.context.lake);
    }
    if (error)
        stages.report = { data: null, text: '', errors: [error] };
    const outcomes = Object.values(stages);
    const errors = outcomes.flatMap(({ errors = [] }) => errors);
    const heartbeat = (0,shared_heartbeat/* parseHeartbeat */.C)(settings.heartbeat);
    if (heartbeat && errors.length === 0)
        await (0,shared_heartbeat/* beat */.v)(heartbeat, around);
    return {
        data: Object.fromEntries(Object.entries(stages).map(([name, { data }]) => [name, data])),
        text: outcomes.flatMap(({ text }) => text || []).join('\n'),
        errors,
    };
}

;// CONCATENATED MODULE: ./.cache/bundle/cli/commands/demo.js











const NOTICE = 'These trips are generated, not real. For real ones: npm start -- run --year 2024';
const demoCommand = command({
    name: 'demo',
    summary: 'the whole flow on generated trips, offline, in a lake of its own',
    fields: { lake: (0,settings/* described */.WY)((0,fields/* text */.Qq)().default('./demo-lake'), 'a folder for it (default: ./demo-lake)', 'folder') },
    ignoresEnv: true,
    async run(settings, around) {
        const lake = await openDemoLake(settings.lake);
        const { DEMO_MONTHS, DEMO_SERVICES, generateSource } = await __webpack_require__.e(/* import() */ 5219).then(__webpack_require__.bind(__webpack_require__, 65219));
        const source = new folder_lake/* FolderLake */.s(lake.url('generated'));
        around.log.info("Generating trips in TLC's schema. Nothing is downloaded.");
        await generateSource(source, around);
        const given = {
            service: DEMO_SERVICES,
            month: DEMO_MONTHS,
            source: source.url(),
            lake: lake.url(),
        };
        const outcome = await runStages((0,fields/* parseFields */.L5)(runFields, (key) => given[key]), around);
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
        throw new shared_errors/* UsageError */.eb(`--lake is ${location}, and the demo stays offline. Give a folder.`);
    const lake = await (0,storage_open/* openLake */.gq)(location, {});
    const format = await (0,lake_format/* readFormat */.C)(lake);
    if (format ? !format.generated : (await lake.list('source')).length > 0) {
        throw new shared_errors/* UsageError */.eb(`--lake ${location} is a lake of real trips. Give the demo a new folder.`);
    }
    await (0,lake_format/* ensureFormat */.S)(lake, true);
    return lake;
}

;// CONCATENATED MODULE: ./.cache/bundle/cli/commands/deploy-scripts.js



const deployScriptsCommand = command({
    name: 'deploy-scripts',
    summary: 'upload the Spark scripts to the lake, under the hash of their content',
    fields: settings/* lakeFields */.PC,
    async run(settings, { aws }) {
        const { deployScripts } = await Promise.all(/* import() */[__webpack_require__.e(1306), __webpack_require__.e(823)]).then(__webpack_require__.bind(__webpack_require__, 70823));
        const lake = await (0,storage_open/* openLake */.gq)(settings.lake, aws);
        const deployed = await deployScripts(lake);
        return { data: { ...deployed, url: lake.url(deployed.key) }, text: lake.url(deployed.key) };
    },
});

// EXTERNAL MODULE: ./.cache/bundle/trips/lake/zones.js
var lake_zones = __webpack_require__(77935);
// EXTERNAL MODULE: ./.cache/bundle/trips/models/shelf.js
var models_shelf = __webpack_require__(12209);
;// CONCATENATED MODULE: ./.cache/bundle/trips/models/choose.js


/** Those of the user's services that have this kind of model. TLC_SERVICE may well name others too. */
function servicesFor(kind, named) {
    if (kind === 'wait')
        return models_shelf/* MODEL_SERVICES */.V.wait;
    const own = named?.filter((service) => models_shelf/* MODEL_SERVICES */.V.fare.includes(service));
    if (own?.length !== 0)
        return own;
    throw new shared_errors/* UsageError */.eb(`The service ${named} has no fare model. Give --service ${models_shelf/* MODEL_SERVICES */.V.fare.join(' or ')}.`);
}
/** The model of a month, or else the default. The service may go unsaid if only one has a model. */
async function chooseModel(lake, kind, { service, month }) {
    const services = servicesFor(kind, service);
    const [shelf, another] = await models_shelf/* Shelf */.$.filled(lake, kind, services);
    const command = `tlc train ${kind}${kind === 'fare' && services ? ` --service ${services}` : ''}`;
    if (!shelf)
        throw new shared_errors/* Failure */.HR(`${lake.url()} has no ${services?.join(' or ') ?? 'taxi'} ${kind} model. Run: ${command}`);
    if (another) {
        throw new shared_errors/* UsageError */.eb(`Both ${shelf.service} and ${another.service} have a ${kind} model. Give one as --service.`);
    }
    const entry = month ? shelf.months.find((one) => one.month === month) : shelf.default;
    if (entry)
        return shelf.model(entry.folder);
    const months = shelf.months.map((one) => one.month).join(', ');
    throw new shared_errors/* Failure */.HR(`${shelf.service} has no ${kind} model of ${month}, only of ${months}. Run: ${command} --month ${month}`);
}

// EXTERNAL MODULE: ./.cache/bundle/shared/text/signatures.js
var signatures = __webpack_require__(35924);
;// CONCATENATED MODULE: ./.cache/bundle/trips/models/input/read-input.js



const MOST_MEGABYTES = 50;
const FAULTS = { ENOENT: 'does not exist', EISDIR: 'is a folder', EACCES: 'may not be read' };
/** The bytes of a file, or of `stdin` if the path is `-`. */
async function readInput(path, stdin) {
    const chunks = [];
    let size = 0;
    try {
        for await (const chunk of path === '-' ? stdin() : (0,external_node_fs_.createReadStream)(path)) {
            size += chunk.length;
            if (size > MOST_MEGABYTES * 1e6)
                throw new shared_errors/* Failure */.HR(`--input ${path} is over ${MOST_MEGABYTES} MB. Split it.`);
            chunks.push(chunk);
        }
    }
    catch (error) {
        const fault = FAULTS[(0,shared_errors/* codeOf */.$N)(error) ?? ''];
        throw fault ? new shared_errors/* UsageError */.eb(`--input ${(0,shared_errors/* quoted */.TL)(path)} ${fault}. Give a CSV file of trips.`) : error;
    }
    const bytes = Buffer.concat(chunks);
    const other = (0,signatures/* kindOf */.I)(bytes);
    if (other)
        throw new shared_errors/* Failure */.HR(`--input ${path} is ${other.what}. ${other.remedy}`);
    return bytes;
}

// EXTERNAL MODULE: ./.cache/bundle/trips/models/model.js
var models_model = __webpack_require__(17864);
// EXTERNAL MODULE: ./.cache/bundle/shared/text/times.js
var times = __webpack_require__(2205);
// EXTERNAL MODULE: ./.cache/bundle/shared/text/unreadable.js
var unreadable = __webpack_require__(56092);
// EXTERNAL MODULE: ./node_modules/csv-stringify/lib/sync.js + 7 modules
var sync = __webpack_require__(96789);
// EXTERNAL MODULE: ./.cache/bundle/shared/text/sheet.js
var text_sheet = __webpack_require__(72092);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/tables/formula.js
var formula = __webpack_require__(43342);
;// CONCATENATED MODULE: ./.cache/bundle/trips/models/input/answer-sheet.js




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
    const shown = (cell) => typeof cell === 'number' ? cell.toFixed(2) : (0,fields/* asNumber */.i)(cell) === undefined ? (0,formula/* guarded */.N)(cell) : cell;
    return {
        csv: (0,sync/* stringify */.A)([names, ...table].map((cells) => cells.map(shown))),
        records: table.map((cells) => Object.fromEntries(names.map((name, at) => [name, cells[at]]))),
    };
}

// EXTERNAL MODULE: ./.cache/bundle/shared/text/nothing.js
var nothing = __webpack_require__(31490);
;// CONCATENATED MODULE: ./.cache/bundle/trips/models/input/values.js



/** A number in a file with this delimiter. Between semicolons, a comma is always a decimal comma. */
function quantityIn(typed, delimiter) {
    const plain = delimiter === ';' && !typed.includes('.') ? typed.replace(',', '.') : typed;
    const number = /^[+-]?\d+(\.\d+)?e[+-]?\d+$/i.test(plain) ? Number(plain) : (0,fields/* asNumber */.i)(plain);
    if (number !== undefined)
        return number;
    const fault = /^\d+,\d{3}$/.test(typed) ? 'whose comma could set off decimals or thousands' : 'which is not a number';
    throw new unreadable/* Unreadable */.I(`${fault}. Give a plain number, as in 2.5.`);
}
function passengersIn(typed) {
    const number = (0,fields/* asNumber */.i)(typed) ?? Number.NaN;
    if (Number.isInteger(number) && number >= 0 && number <= models_model/* MOST_PASSENGERS */.o4)
        return number;
    throw new unreadable/* Unreadable */.I(`which is no number of passengers. Give a whole number from 0 to ${models_model/* MOST_PASSENGERS */.o4}.`);
}
function companyNamed(typed, model) {
    const known = (0,models_model/* companiesOf */.XN)(model);
    const company = (0,fields/* sameName */.q)(typed, known);
    if (company)
        return company;
    throw new unreadable/* Unreadable */.I(`which the model of ${model.month} does not know. Give one of ${known.join(', ')}, or none for any.`);
}

;// CONCATENATED MODULE: ./.cache/bundle/trips/models/input/zone-names.js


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
        throw new unreadable/* Unreadable */.I("which is no zone. Give a zone's id or name.");
    if (zones.length === 0)
        throw new unreadable/* Unreadable */.I("and the lake has no list of zone names. Give the zone's id, or run tlc fetch.");
    const begins = (text) => words.every((word) => wordsOf(text).some((own) => own.startsWith(word)));
    const tests = [
        ({ zone }) => wordsOf(zone).join('') === words.join(''),
        ({ zone, borough }) => wordsOf(`${zone} ${borough}`).sort().join() === words.toSorted().join(),
        ({ zone, borough }) => begins(`${zone} ${borough}`),
    ];
    for (const test of tests) {
        const found = zones.filter(test);
        if (found.length > 1)
            throw new unreadable/* Unreadable */.I(`which fits ${found.length} zones. Give one of them: ${listed(found)}.`);
        if (found[0])
            return found[0].id;
    }
    throw new unreadable/* Unreadable */.I("which is no zone's name. Check it against the lake's reference/taxi_zone_lookup.csv, or give an id.");
}
function zoneLabel(id, zones) {
    const name = zones.find((zone) => zone.id === id)?.zone;
    return name ? `${(0,shared_errors/* oneLine */.TN)(name)} (${id})` : `zone ${id}`;
}
function listed(found) {
    const shown = found.slice(0, CANDIDATES_SHOWN).map(({ id }) => zoneLabel(id, found));
    return `${shown.join(', ')}${found.length > shown.length ? `, and ${found.length - shown.length} more` : ''}`;
}

;// CONCATENATED MODULE: ./.cache/bundle/trips/models/input/trip-sheet.js









const PICKUP_TIMES = ['pickup_datetime', 'tpep_pickup_datetime', 'lpep_pickup_datetime'];
const TIMES = { fare: PICKUP_TIMES, wait: ['request_datetime', ...PICKUP_TIMES] };
const ZONES = { fare: ['pu_location_id', 'do_location_id'], wait: ['pu_location_id'] };
function readTripSheet(bytes, options) {
    const { what, model, zones, defaults } = options;
    const sheet = (0,text_sheet/* readSheet */.E$)(bytes, ZONES[model.kind], what);
    const header = sheet.header.slice(0, sheet.header.findLastIndex(Boolean) + 1);
    const time = TIMES[model.kind].find((name) => sheet.column(name) >= 0);
    if (!time)
        throw new shared_errors/* Failure */.HR(`${what} has no column pickup_datetime. Add it.`);
    const order = options.dateOrder ?? (0,times/* orderShownBy */.l4)(sheet.rows.map(({ cells }) => cells[sheet.column(time)] ?? ''));
    const when = required(sheet, time, what, (typed) => (0,times/* readTime */.aQ)(typed, order));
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
            throw new shared_errors/* Failure */.HR(`${what}, line ${row.line}: it has more cells than the header. Put quotes around values with commas.`);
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
    return (row) => ((0,nothing/* meansNothing */._)(row.cells[at] ?? '') ? undefined : own(row));
}
/** Each different value is read once. */
function required(sheet, name, what, read) {
    if (sheet.header.filter((own) => (0,text_sheet/* columnKey */.qN)(own) === (0,text_sheet/* columnKey */.qN)(name)).length > 1) {
        throw new shared_errors/* Failure */.HR(`${what} has the column ${name} twice. Keep one.`);
    }
    const at = sheet.column(name);
    const known = new Map();
    return ({ line, cells }) => {
        const typed = cells[at] ?? '';
        if (!typed)
            throw new shared_errors/* Failure */.HR(`${what}, line ${line}: ${name} is empty. Fill it in, or remove the line.`);
        try {
            if (!known.has(typed))
                known.set(typed, read(typed));
            return known.get(typed);
        }
        catch (error) {
            if (!(error instanceof unreadable/* Unreadable */.I))
                throw error;
            throw new shared_errors/* Failure */.HR(`${what}, line ${line}: ${name} is ${(0,shared_errors/* quoted */.TL)(typed)}, ${error.message}`);
        }
    };
}

// EXTERNAL MODULE: ./.cache/bundle/trips/models/predictor.js
var predictor = __webpack_require__(55961);
;// CONCATENATED MODULE: ./.cache/bundle/trips/models/predict.js









function predictTrip(question, context) {
    const { model, zones, clock } = context;
    const zone = (flag) => fromFlag(flag, question[flag], (typed) => zoneId(typed, zones));
    const [from, to] = [zone('from'), zone('to')];
    if (from === undefined || (to === undefined && model.kind === 'fare')) {
        throw new shared_errors/* UsageError */.eb(`--${from === undefined ? 'from' : 'to'} is missing. Give a zone's id or name, or a file as --input.`);
    }
    const time = fromFlag('at', question.at, (typed) => (0,times/* readTime */.aQ)(typed, question.dateOrder)) ?? (0,times/* inNewYork */.b)(clock.now());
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
            throw new shared_errors/* Failure */.HR('The reference model needs the distance of every trip. Give it, or leave out --reference.');
        },
    };
}
function fromFlag(flag, typed, read) {
    try {
        return typed === undefined ? undefined : read(typed);
    }
    catch (error) {
        throw error instanceof unreadable/* Unreadable */.I ? new shared_errors/* UsageError */.eb(`--${flag} is ${(0,shared_errors/* quoted */.TL)(typed)}, ${error.message}`) : error;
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

;// CONCATENATED MODULE: ./.cache/bundle/cli/commands/predict.js












const predict_fields = {
    from: (0,settings/* described */.WY)((0,fields/* text */.Qq)().optional(), "the pickup zone's id or name", 'zone'),
    to: (0,settings/* described */.WY)((0,fields/* text */.Qq)().optional(), "the drop-off zone's id or name", 'zone'),
    at: (0,settings/* described */.WY)((0,fields/* text */.Qq)().optional(), 'New York time, as in "2024-06-03 08:30" (default: now)', 'time'),
    input: (0,settings/* described */.WY)((0,fields/* text */.Qq)().optional(), 'instead, a CSV file of trips; - is standard input', 'file'),
    dateOrder: (0,settings/* described */.WY)((0,fields/* oneOf */.yL)('mdy', 'dmy').optional(), 'how to read a date such as 06/03/2024', 'mdy|dmy'),
    service: (0,settings/* described */.WY)(settings/* storedFields */.FB.service, 'whose model, if more than one service has one', 'name'),
    month: (0,settings/* described */.WY)(settings/* monthField */.tZ.optional(), 'the model of this month (default: the default model)', 'YYYY-MM'),
    ...settings/* lakeFields */.PC,
    ...unusedFields,
};
async function predict(kind, settings, around) {
    const { input } = settings;
    const single = ['from', 'to', 'at'].find((name) => settings[name]);
    if (input && single)
        throw new shared_errors/* UsageError */.eb(`--${single} is for one trip, and --input for a file. Give one of them.`);
    const lake = await (0,storage_open/* lakeAt */.fc)(settings.lake, around);
    const [model, zones, format] = await Promise.all([
        chooseModel(lake, kind, settings),
        (0,lake_zones/* readZones */.Wo)(lake),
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
            distance: (0,settings/* described */.WY)((0,fields/* decimal */._)(0, models_model/* MOST_MILES */.N$).optional(), 'the distance, if it is known', 'miles'),
            passengers: (0,settings/* described */.WY)((0,fields/* wholeNumber */.rD)(0, models_model/* MOST_PASSENGERS */.o4).optional(), 'how many ride (default: 1)', 'n'),
            reference: (0,settings/* described */.WY)(fields/* flag */.Jt.default(false), 'ask the linear reference model'),
        },
        run: (settings, around) => predict('fare', settings, around),
    }),
    command({
        name: 'wait',
        summary: 'the median and the 90th percentile of the minutes from request to pickup',
        fields: { ...predict_fields, company: (0,settings/* described */.WY)((0,fields/* text */.Qq)().optional(), 'Uber, Lyft, ... (default: any)', 'name') },
        run: (settings, around) => predict('wait', settings, around),
    }),
]);

// EXTERNAL MODULE: ./.cache/bundle/trips/publish/publish.js
var publish = __webpack_require__(37381);
// EXTERNAL MODULE: ./.cache/bundle/trips/publish/settings.js
var publish_settings = __webpack_require__(1897);
;// CONCATENATED MODULE: ./.cache/bundle/cli/commands/publish.js






const publishCommand = command({
    name: 'publish',
    summary: 'send the summary tables to MySQL, Elasticsearch or Glue',
    fields: { ...publish_settings/* publishFields */.l, ...settings/* lakeFields */.PC, ...wholeLakeFields, ...unusedFields },
    async run(settings, around) {
        const context = { ...around, lake: await (0,storage_open/* lakeAt */.fc)(settings.lake, around) };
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

// EXTERNAL MODULE: external "node:stream/consumers"
var consumers_ = __webpack_require__(38321);
// EXTERNAL MODULE: external "node:stream/promises"
var promises_ = __webpack_require__(46466);
// EXTERNAL MODULE: ./.cache/bundle/shared/text/decode.js
var decode = __webpack_require__(18505);
;// CONCATENATED MODULE: ./.cache/bundle/cli/commands/query.js










const queryCommand = command({
    name: 'query',
    summary: 'answer an SQL query about the trips, the zones and the tables',
    argument: ['sql', 'the query, in quotes; - reads it from standard input'],
    fields: {
        ...settings/* storedFields */.FB,
        ...settings/* lakeFields */.PC,
        csv: (0,settings/* described */.WY)(fields/* flag */.Jt.default(false), 'print the result as CSV'),
        json: json,
        ...unusedFields,
    },
    async run(settings, around, typed) {
        if (settings.csv && settings.json)
            throw new shared_errors/* UsageError */.eb('Give --csv or --json, not both.');
        const sql = typed === '-' ? (0,decode/* decodeText */.g)(await (0,consumers_.buffer)(process.stdin), 'The query') : typed;
        const [{ query }, { formatted }] = await Promise.all([
            __webpack_require__.e(/* import() */ 4940).then(__webpack_require__.bind(__webpack_require__, 44940)),
            __webpack_require__.e(/* import() */ 9676).then(__webpack_require__.bind(__webpack_require__, 59676)),
        ]);
        const format = settings.csv ? 'csv' : settings.json ? 'json' : 'text';
        const context = { ...around, lake: await (0,storage_open/* lakeAt */.fc)(settings.lake, around) };
        // The rows may go to the same terminal, so the display ends before the first of them.
        const end = around.log.progress?.('The query', () => ({ note: 'running' }));
        await query(sql, (0,trips_open/* selectionOf */.Wm)(settings), context, (result) => {
            end?.();
            return (0,promises_.pipeline)(formatted(result, format), process.stdout, { end: false }).catch((error) => {
                if ((0,shared_errors/* codeOf */.$N)(error) !== 'EPIPE')
                    throw error; // a reader such as head has had enough
            });
        }).finally(end);
        return { data: undefined, text: '' };
    },
});

// EXTERNAL MODULE: ./.cache/bundle/emr/cluster/settings.js
var cluster_settings = __webpack_require__(97070);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/secrets.js
var secrets = __webpack_require__(49863);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/settings.js
var job_settings = __webpack_require__(88217);
// EXTERNAL MODULE: ./.cache/bundle/shared/hash.js
var shared_hash = __webpack_require__(14971);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/selection.js
var datasets_selection = __webpack_require__(34810);
// EXTERNAL MODULE: ./.cache/bundle/cli/emr-flags.js
var emr_flags = __webpack_require__(11730);
;// CONCATENATED MODULE: ./.cache/bundle/cli/commands/spark-job.js
// The parts of an analysis on EMR, for a scheduler that creates the cluster and runs the steps itself.
















// The scheduler submits the steps itself, to a cluster.
const { emrExecutionRole: _role, emrApplicationId: _application, ...clusterFlags } = emr_flags/* emrFields */.sG;
const limits = (0,fields/* parseFields */.L5)(job_settings/* runFields */.Fz, () => undefined);
const prepare = command({
    name: 'prepare',
    summary: 'write down what is stale; with --json, give the cluster and the steps as EMR takes them',
    fields: { ...settings/* analysisFields */.Ic, ...settings/* ownFields */.EE, ...settings/* lakeFields */.PC, ...clusterFlags },
    async run(settings, around) {
        const [{ jobSteps, planJob }, { deployedStep, deployScripts }, { stepConfig }, { sweepConfig }] = await Promise.all([
            Promise.all(/* import() */[__webpack_require__.e(843), __webpack_require__.e(1088)]).then(__webpack_require__.bind(__webpack_require__, 21088)),
            Promise.all(/* import() */[__webpack_require__.e(1306), __webpack_require__.e(823)]).then(__webpack_require__.bind(__webpack_require__, 70823)),
            Promise.all(/* import() */[__webpack_require__.e(1306), __webpack_require__.e(8815), __webpack_require__.e(1788)]).then(__webpack_require__.bind(__webpack_require__, 11788)),
            Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(1306), __webpack_require__.e(3878), __webpack_require__.e(8815), __webpack_require__.e(7563), __webpack_require__.e(3302), __webpack_require__.e(697), __webpack_require__.e(516)]).then(__webpack_require__.bind(__webpack_require__, 697)),
        ]);
        if (around.env[secrets/* SECRET_CONFIG */.of]?.trim() && !settings.emrClusterName) {
            throw new shared_errors/* UsageError */.eb(`${secrets/* SECRET_CONFIG */.of} is set, and prepare prints the cluster's request. Unset it for this command.`);
        }
        const lake = await (0,storage_open/* openLake */.gq)(settings.lake, around.aws);
        const cluster = await (0,emr_flags/* chooseCluster */.mV)(settings, lake);
        await (0,adopt/* adoptTables */.Y)(settings, { ...around, lake });
        const request = (0,trips_open/* analysisRequest */.k3)(settings);
        const { years, job } = await planJob(request, { ...around, lake });
        if (years.length === 0) {
            if (!(0,datasets_selection/* asksOnlyLatest */.iZ)(request))
                throw (0,analyze/* nothingToAnalyze */.hU)(lake, request);
            around.log.info(`${lake.url()} holds no trips yet, so there is nothing to analyse.`);
        }
        if (!job)
            return { data: { job: null, years, steps: [] }, text: years.length > 0 ? 'The tables are up to date.' : '' };
        const { hash } = await deployScripts(lake);
        const tag = (name) => `tlc-actions-${(0,shared_hash/* fingerprint */.Rj)(job.id, name)}`;
        const steps = jobSteps(job, (key) => lake.url(key)).map((step) => ({
            name: step.name,
            needs: step.needs,
            priority: step.priority,
            config: stepConfig({ ...deployedStep(step, lake, hash), sparkConf: { 'spark.yarn.tags': tag(step.name) } }),
            afterCancel: sweepConfig([tag(step.name)]),
        }));
        const where = typeof cluster === 'string' ? { clusterName: cluster } : { cluster: cluster.request };
        const waits = {
            pollSeconds: settings.emrPollSeconds ?? job_settings/* DEFAULT_POLL_SECONDS */.OU,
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
        job: (0,settings/* described */.WY)((0,fields/* text */.Qq)('the id that prepare gave'), 'the id that prepare gave', 'id'),
        tables: settings/* tableFields */.GB.tables,
        ...settings/* lakeFields */.PC,
    },
    async run(settings, around) {
        const [{ readJob }, { storeJob }] = await Promise.all([
            Promise.all(/* import() */[__webpack_require__.e(843), __webpack_require__.e(1088)]).then(__webpack_require__.bind(__webpack_require__, 21088)),
            Promise.all(/* import() */[__webpack_require__.e(843), __webpack_require__.e(5378)]).then(__webpack_require__.bind(__webpack_require__, 75378)),
        ]);
        const lake = await (0,storage_open/* openLake */.gq)(settings.lake, around.aws);
        return analysisOutcome(await storeJob(await readJob(lake, settings.job), settings.tables, { ...around, lake }));
    },
});
const explain = command({
    name: 'explain',
    summary: "say why a cluster or one of its steps failed, and show the driver's traceback",
    fields: {
        cluster: (0,settings/* described */.WY)(cluster_settings/* clusterId */.kL, 'the id of the cluster', 'j-...'),
        step: (0,settings/* described */.WY)((0,fields/* text */.Qq)('the id of a step, as in s-2AXXXXXXGAPLF', /^s-[A-Z0-9]+$/).optional(), 'the id of the step', 's-...'),
        emrPollSeconds: emr_flags/* emrFields */.sG.emrPollSeconds,
    },
    async run(settings, around) {
        const [{ explainFailure }, { connectEmr }] = await Promise.all([
            Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(1306), __webpack_require__.e(3878), __webpack_require__.e(8815), __webpack_require__.e(7563), __webpack_require__.e(3302), __webpack_require__.e(5083), __webpack_require__.e(697), __webpack_require__.e(8444)]).then(__webpack_require__.bind(__webpack_require__, 48444)),
            Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(3878), __webpack_require__.e(7563), __webpack_require__.e(3302), __webpack_require__.e(8048)]).then(__webpack_require__.bind(__webpack_require__, 65667)),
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

// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/dropped.js
var datasets_dropped = __webpack_require__(9274);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/month.js
var datasets_month = __webpack_require__(92842);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/services.js
var services = __webpack_require__(37754);
;// CONCATENATED MODULE: ./.cache/bundle/trips/analysis/status.js







/** Each month that the selection names or, if it names none, from a service's first known month to its last. */
async function lakeStatus(selection, lake, catalog, now) {
    const [{ tasks }, entries] = await Promise.all([(0,survey/* survey */.Fr)(lake, selection), catalog.entries()]);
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
            dropped: (0,datasets_dropped/* isDropped */.h0)(own[0]?.dataset) || undefined,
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

// EXTERNAL MODULE: ./.cache/bundle/trips/lake/tables/own.js
var tables_own = __webpack_require__(4156);
;// CONCATENATED MODULE: ./.cache/bundle/cli/commands/status.js












const statusCommand = command({
    name: 'status',
    summary: 'show what is fetched, analysed, failed or missing',
    fields: { ...settings/* storedFields */.FB, ...settings/* lakeFields */.PC, ...unusedFields, ...settings/* catalogFields */.P5 },
    async run(settings, around) {
        const lake = await (0,storage_open/* lakeAt */.fc)(settings.lake, around);
        const generated = (await (0,lake_format/* readFormat */.C)(lake))?.generated ?? false;
        const all = await lakeStatus((0,trips_open/* selectionOf */.Wm)(settings), lake, await (0,catalog_open/* openCatalog */.O)(settings.catalog, lake), around.clock.now());
        const held = [...(await (0,datasets_dropped/* heldDatasets */.Jp)(lake)).values()].map(({ service }) => service);
        const services = settings.service ?? [
            ...held,
            ...all.flatMap(({ state, service }) => (state === 'missing' ? [] : service)),
        ];
        const months = all.filter(({ service }) => services.includes(service));
        const table = columns(['service', 'month', 'state', 'rows', 'size', 'note'], rowsOf(months));
        const ownTables = (await (0,tables_own/* readOwnTables */.Iq)(lake)).tables.map(({ name, services, key, own }) => ({
            name,
            services,
            key,
            retired: own?.retired,
        }));
        const named = ownTables.map(({ name, retired }) => (retired ? `${name} (no longer computed)` : name));
        const own = named.length > 0 ? `\nOwn tables: ${named.join(', ')}` : '';
        return {
            data: { lake: lake.url(), generated, months, ownTables },
            text: months.length === 0
                ? `${lake.url()} holds no trips yet. Start with: tlc run --year 2024${own}`
                : `${generated ? 'These trips are generated, not real.\n' : ''}${table}${own}`,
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
function noteOn({ error, failedFetches, staleTables, dropped }) {
    const notes = [dropped && 'trips dropped', staleTables.length > 0 && `to compute: ${staleTables.join(', ')}`];
    if (!error)
        return notes.filter(Boolean).join('; ');
    if (!failedFetches || failedFetches.count === 1)
        return error;
    return `${failedFetches.count} fetches in a row since ${failedFetches.since.slice(0, 10)}: ${error}`;
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./.cache/bundle/emr/client/ownership.js
var ownership = __webpack_require__(90745);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/results.js
var job_results = __webpack_require__(40592);
// EXTERNAL MODULE: ./.cache/bundle/cli/discretion.js
var cli_discretion = __webpack_require__(41748);
;// CONCATENATED MODULE: ./.cache/bundle/cli/commands/submit.js








/** The inputs of emr-step. Those whose value ends in dots may be given again. */
const FLAGS = {
    target: ['local|serverless|cluster', 'where it runs (default: local)'],
    name: ['name', "the step's name (default: the script's)"],
    steps: ['json|yaml|file', 'a list of steps, in place of the script'],
    command: ['words', 'a command for a cluster, in place of the script'],
    args: ['words', "the script's arguments, if they do not follow it"],
    maxParallel: ['n', 'how many steps run at a time (default: 2)'],
    requirements: ['file', 'a pip requirements file'],
    env: ['NAME=value...', 'a variable for the driver and the executors'],
    pyFiles: ['a,b...', 'Python files, archives or folders to import from'],
    jars: ['a,b...', 'further jars'],
    files: ['a,b...', "files to put in the job's folder"],
    archives: ['a#name,b...', 'archives to unpack there'],
    mainClass: ['class', 'the class to run, for a jar'],
    sparkConf: ['key=value...', 'a Spark setting'],
    driverCores: ['n', "the driver's cores"],
    driverMemory: ['size', "the driver's memory, such as 4g"],
    executorCores: ['n', "each executor's cores"],
    executorMemory: ['size', "each executor's memory"],
    deployMode: ['cluster|client', 'on a cluster, where the driver runs (default: cluster)'],
    dockerImage: ['image', 'on a cluster, an image to run in'],
    release: ['label', 'the EMR release, for local and serverless'],
    clusterId: ['j-...', 'the cluster to run on'],
    clusterName: ['name', 'or the name of a shared one'],
    applicationId: ['id', 'a Serverless application (default: one that is found or created)'],
    executionRole: ['arn', 'the role that the job runs as'],
    logUri: ['s3://...', "where Serverless puts the job's logs"],
    stagingUri: ['s3://...', 'where files are uploaded to (default: beside the logs)'],
    runTimeoutMinutes: ['minutes', 'a step that runs for longer is cancelled (default: 240)'],
    queueTimeoutMinutes: ['minutes', 'a step that waits for longer is cancelled (default: 120)'],
    launchTimeoutMinutes: ['minutes', 'how long to wait for a cluster that is starting (default: 30)'],
    logWaitMinutes: ['minutes', 'how long to wait for logs to reach S3 (default: 8)'],
    pollSeconds: ['seconds', 'between two looks at EMR (default: 15)'],
    hourlyPrice: ['dollars', 'of one instance of a cluster, for the cost estimate'],
    showOutput: ['', "after a success too, wait for the driver's output and print it"],
    json: ['', 'print the results as JSON'],
};
const submitCommand = (parent, around) => {
    const own = parent
        .command('submit')
        .description('run a Spark job of your own, as the action emr-step does; it takes flags only')
        .usage('[options] SCRIPT [-- ARGS]')
        .argument('[script]', 'a Python script or a jar')
        .argument('[args...]', 'its arguments, after --');
    for (const [key, [value, help]] of Object.entries(FLAGS)) {
        const repeats = /[^-/]\.\.\.$/.test(value);
        const flag = `--${(0,fields/* kebabCase */.kW)(key)}${value && ` <${repeats ? value.slice(0, -3) : value}>`}`;
        if (repeats)
            own.option(flag, `${help}; may be given again`, (next, before) => before ? `${before}\n${next}` : next);
        else
            own.option(flag, help);
    }
    own.action(async (script, args, flags) => {
        const blank = Object.keys(flags).find((key) => String(flags[key]).trim() === '');
        if (blank)
            throw new shared_errors/* UsageError */.eb(`--${(0,fields/* kebabCase */.kW)(blank)} is empty. Give it a value, or leave it out.`);
        if (args.length > 0 && flags.args)
            throw new shared_errors/* UsageError */.eb('There are arguments both in --args and after the script. Keep one.');
        const typed = { target: 'local', script, ...(args.length > 0 && { args }), ...flags };
        const discretion = new cli_discretion/* Discretion */.f();
        show(await discretion.guard(() => submit_run(typed, around, discretion)), flags.json === true);
    });
};
async function submit_run(typed, around, { hide, logTo, scrub }) {
    const [{ readSubmission }, { submit }] = await Promise.all([
        Promise.all(/* import() */[__webpack_require__.e(1306), __webpack_require__.e(8815), __webpack_require__.e(8216)]).then(__webpack_require__.bind(__webpack_require__, 58216)),
        __webpack_require__.e(/* import() */ 9200).then(__webpack_require__.bind(__webpack_require__, 49200)),
    ]);
    const label = (key) => (key === 'script' ? 'The script' : `--${(0,fields/* kebabCase */.kW)(key)}`);
    const submission = await readSubmission({ get: (key) => typed[key], label, hide }, process.cwd());
    const poll = (0,fields/* parseFields */.L5)({ pollSeconds: job_settings/* pollSeconds */.Lp.optional() }, (key) => typed[key] ?? around.env.TLC_EMR_POLL_SECONDS, label);
    const context = { ...around, log: logTo(around.log) };
    const connect = async () => (await Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(3878), __webpack_require__.e(7563), __webpack_require__.e(3302), __webpack_require__.e(8048)]).then(__webpack_require__.bind(__webpack_require__, 65667))).connectEmr(around.aws, context, poll.pollSeconds);
    const report = await submit(submission, { ...context, hide, connect, owner: (0,ownership/* ownerIn */.f6)(around.env, (0,external_node_crypto_.randomUUID)()) });
    return JSON.parse(JSON.stringify(outcomeOf(report), (_, value) => (typeof value === 'string' ? scrub(value) : value)));
}
function outcomeOf({ where, results, usage }) {
    const lines = results.map(({ name, state, runSeconds }) => `${name}: ${state}${runSeconds === undefined ? '' : ` after ${runSeconds} s`}`);
    const errors = results.flatMap((result) => {
        const { frames: [frame] = [], note } = result.diagnosis ?? {};
        const more = [frame && `at ${frame.file}, line ${frame.line}`, note].flatMap((line) => (line ? `  ${line}` : []));
        return result.diagnosis && result.state !== 'SKIPPED' ? [(0,job_results/* describeResult */.d)(result), ...more].join('\n') : [];
    });
    const data = results.map(({ diagnosis, ...result }) => ({ ...result, cause: diagnosis?.cause }));
    return { data: { where, results: data, usage }, text: [...lines, ...(usage ? [usage] : [])].join('\n'), errors };
}

// EXTERNAL MODULE: ./.cache/bundle/trips/models/metrics.js
var metrics = __webpack_require__(19576);
;// CONCATENATED MODULE: ./.cache/bundle/trips/models/describe.js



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

;// CONCATENATED MODULE: ./.cache/bundle/trips/models/lessons.js
// What there is to train on.






/** In order of service and month. A month that is asked for and is not in the lake is a failure. */
async function lessonsFor(lake, { kind, services, months }) {
    if ((0,storage_open/* isOnBranch */.sL)(lake)) {
        throw new shared_errors/* Failure */.HR('Training needs a month of trips, which a lake on a git branch never keeps. ' +
            'Give a folder or S3 as the lake, and fill it: tlc run --lake lake --month YYYY-MM');
    }
    const stored = await (0,datasets_dropped/* heldDatasets */.Jp)(lake);
    const chosen = (services ?? models_shelf/* MODEL_SERVICES */.V[kind]).flatMap((service) => {
        const own = [...stored.values()].filter((dataset) => dataset.service === service);
        return months ? own.filter(({ month }) => months.includes(month)) : own.slice(-1);
    });
    for (const group of services?.map((service) => [service]) ?? [models_shelf/* MODEL_SERVICES */.V[kind]]) {
        for (const month of months ?? [undefined]) {
            if (chosen.some((one) => group.includes(one.service) && one.month === (month ?? one.month)))
                continue;
            throw new shared_errors/* Failure */.HR(`${lake.url()} holds no ${group.join(' or ')} trips${month ? ` for ${month}` : ''}. ` +
                `Fetch them first: tlc fetch --service ${group[0]} --month ${month ?? 'YYYY-MM'}`);
        }
    }
    const dropped = chosen.find(datasets_dropped/* isDropped */.h0);
    if (dropped) {
        throw new shared_errors/* Failure */.HR(`Training needs the trips of ${dropped.name}, which ${lake.url()} has dropped. Fetch them again: ` +
            `tlc fetch --service ${dropped.service} --month ${dropped.month} --force. With --keep-trips 2, the newest stay.`);
    }
    const following = ({ service, month }) => {
        const next = stored.get((0,datasets_dataset/* datasetOf */.gA)(service, (0,datasets_month/* addMonths */.PS)(month, 1)).name);
        return (0,datasets_dropped/* isDropped */.h0)(next) ? undefined : next;
    };
    return chosen.map((dataset) => ({ kind, dataset, later: following(dataset) }));
}

;// CONCATENATED MODULE: ./.cache/bundle/cli/commands/train.js










const train_fields = {
    month: (0,settings/* described */.WY)(settings/* periodFields */.di.month, 'the months to train a model on (default: the newest)', 'YYYY-MM,...'),
    force: (0,settings/* described */.WY)(fields/* flag */.Jt.default(false), 'train a model that is up to date too'),
    ...settings/* lakeFields */.PC,
    // TLC_ENGINE serves the tables too, so it may say duckdb, which cannot train.
    engine: (0,settings/* described */.WY)((0,fields/* oneOf */.yL)('spark', 'emr', 'serverless', 'duckdb').default('spark'), 'where to train (default: spark)', 'spark|emr|serverless'),
    ...engines/* sparkFields */.hn,
    ...unusedFields,
};
function trainKind(kind, summary, services) {
    return command({
        name: kind,
        summary,
        fields: { service: (0,settings/* described */.WY)(settings/* storedFields */.FB.service, services, 'a,b'), ...train_fields },
        async run(settings, around) {
            const engine = settings.engine === 'duckdb' ? 'spark' : settings.engine;
            if (settings.master && engine !== 'spark')
                throw new shared_errors/* UsageError */.eb('--master has no effect on EMR. Leave it out.');
            const lake = await (0,storage_open/* lakeAt */.fc)(settings.lake, around);
            const lessons = await lessonsFor(lake, {
                kind,
                services: servicesFor(kind, settings.service),
                months: settings.month,
            });
            const { train } = await Promise.all(/* import() */[__webpack_require__.e(1306), __webpack_require__.e(4250)]).then(__webpack_require__.bind(__webpack_require__, 64250));
            const context = { ...around, lake, runner: await (0,engines/* openSpark */.Wl)(engine, settings, lake, around) };
            const models = [];
            const errors = [];
            for (const lesson of lessons) {
                try {
                    models.push(await train(lesson, settings.force, context));
                }
                catch (error) {
                    if (!(error instanceof shared_errors/* Failure */.HR) || error instanceof shared_errors/* UsageError */.eb || around.signal?.aborted)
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
    queryCommand,
    trainCommand,
    predictCommand,
    deployScriptsCommand,
    sparkJobCommand,
    submitCommand,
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

/***/ 85874:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ openScreen)
/* harmony export */ });
/* unused harmony export rows */
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71144);
/* harmony import */ var _shared_progress_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77130);


const BAR_CELLS = 20;
/** What is kept free for the figures, so that a bar holds its width while they change. */
const FIGURES_WIDTH = 45;
/** Bars at the foot of the stream, if a person is watching it. */
async function openScreen(stream, env) {
    // A pseudo-terminal that a program opened may have no size, and then no room to draw in.
    if (!stream.isTTY || !stream.columns || !stream.rows || env.TERM === 'dumb' || env.CI)
        return undefined;
    const { createLogUpdate } = await __webpack_require__.e(/* import() */ 330).then(__webpack_require__.bind(__webpack_require__, 70330));
    // The cursor is never hidden, so no way of ending can leave it so.
    const update = createLogUpdate(stream, { showCursor: true });
    let isBlank = true;
    return {
        show(readings) {
            const text = readings.flatMap((reading) => rows(reading, stream.columns - 1)).join('\n');
            if (text)
                update(env.NO_COLOR ? text : text.replace(/█+/g, '\x1b[36m$&\x1b[39m'));
            else if (!isBlank)
                update.clear();
            isBlank = readings.length === 0;
        },
    };
}
/** What does not fit on one row takes two: the title with its bar, and the figures below. */
function rows(reading, width) {
    const title = (0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(reading.title);
    const text = (0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)((0,_shared_progress_words_js__WEBPACK_IMPORTED_MODULE_1__/* .figures */ .u5)(reading));
    const beside = bar(reading, width - title.length - FIGURES_WIDTH - 2);
    const whole = beside ? `${title} ${beside} ${text}` : `${title}: ${text}`;
    if (whole.length <= width && (beside || !reading.total))
        return [whole];
    // The note gives way before the numbers do.
    const note = (0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(reading.note ?? '');
    const below = (0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)((0,_shared_progress_words_js__WEBPACK_IMPORTED_MODULE_1__/* .figures */ .u5)({ ...reading, note: shortened(note, note.length + width - 2 - text.length) }));
    const above = `${title} ${bar(reading, width - title.length - 1)}`.trimEnd();
    return [shortened(above, width), shortened(`  ${below}`, width)];
}
/** Nothing if there is no total, or too little room. */
function bar({ done = 0, total }, room) {
    const cells = Math.min(BAR_CELLS, room);
    if (!total || cells < 5)
        return '';
    return '█'.repeat(Math.floor(cells * Math.min(done / total, 1))).padEnd(cells, '░');
}
function shortened(text, width) {
    if (text.length <= width)
        return text;
    return width > 1 ? `${text.slice(0, width - 1)}…` : '';
}


/***/ }),

/***/ 90745:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C_: () => (/* binding */ TAG_PREFIX),
/* harmony export */   D0: () => (/* binding */ isOwnedBy),
/* harmony export */   DC: () => (/* binding */ tagMapping),
/* harmony export */   PC: () => (/* binding */ NOT_IN_A_TAG),
/* harmony export */   Tw: () => (/* binding */ tagList),
/* harmony export */   VL: () => (/* binding */ ownershipOf),
/* harmony export */   dt: () => (/* binding */ ownershipTags),
/* harmony export */   f6: () => (/* binding */ ownerIn)
/* harmony export */ });
const TAG_PREFIX = 'tlc-actions:';
const NOT_IN_A_TAG = /[^\p{L}\p{N} _.:/=+@-]/gu;
const FORMAT = '1';
/** The workflow run that `env` tells of, if any. The attempt is left out, so that a job run again finds its work. */
function ownerIn(env, job) {
    return { repository: env.GITHUB_REPOSITORY ?? 'local', runId: env.GITHUB_RUN_ID ?? 'local', job };
}
const asTag = (text) => text.replace(NOT_IN_A_TAG, '_').slice(0, 256);
function ownershipTags({ repository, runId, key, shared }) {
    const values = { format: FORMAT, repository, 'run-id': runId, key, ...(shared && { shared: 'true' }) };
    return Object.entries(values).map(([name, value]) => ({ Key: `${TAG_PREFIX}${name}`, Value: asTag(value) }));
}
/** Serverless keeps tags as a mapping. */
const tagMapping = (tags) => Object.fromEntries(tags.map(({ Key, Value }) => [Key, Value]));
const tagList = (tags = {}) => ({
    Tags: Object.entries(tags).map(([Key, Value]) => ({ Key, Value })),
});
/** Undefined for a cluster or a run that something else created, a later format of these tags included. */
function ownershipOf({ Tags = [] }) {
    const tag = (name) => Tags.find(({ Key }) => Key === `${TAG_PREFIX}${name}`)?.Value;
    const [repository, runId, key] = [tag('repository'), tag('run-id'), tag('key')];
    if (tag('format') !== FORMAT || !repository || !runId || !key)
        return undefined;
    return { repository, runId, key, shared: tag('shared') !== undefined };
}
/** Whether this repository created the cluster for one run (for this one, if `runId` is given), and so may end it. */
function isOwnedBy(cluster, { repository, runId }) {
    const found = ownershipOf(cluster);
    if (!found || found.shared || found.repository.toLowerCase() !== asTag(repository).toLowerCase())
        return false;
    return runId === undefined || found.runId === asTag(runId);
}


/***/ }),

/***/ 81024:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HA: () => (/* binding */ JAVA_FRAME),
/* harmony export */   HD: () => (/* binding */ readable),
/* harmony export */   TM: () => (/* binding */ firstLine),
/* harmony export */   em: () => (/* binding */ sentence),
/* harmony export */   gd: () => (/* binding */ LOG_LINE),
/* harmony export */   pj: () => (/* binding */ plain),
/* harmony export */   w$: () => (/* binding */ lastLines)
/* harmony export */ });
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71144);
// How a failure is put into one line, and a log into a few.

const MAX_LINE = 199;
const LEAST_ERROR = 60;
const SHOWN_LINES = 60;
const SHOWN_LENGTH = 1000;
const JAVA_FRAME = /^\s+(at \S+\(|\.\.\. \d+ (more|common frames))/;
/** A line of Spark's own log, in its default layout or as EMR and Spark 4 can write it. */
const LOG_LINE = /^(\d\d\/\d\d\/\d\d \d\d:|\d{4}-\d\d-\d\d[ T]\d\d:\S+ (INFO|WARN|ERROR) |\{"ts":)/;
/** A cause with its full stop, then the remedy if there is one. */
function sentence(cause, remedy) {
    const trimmed = cause.replace(/[.:;\s]+$/, '');
    return `${trimmed}${/[?!]$/.test(trimmed) ? '' : '.'}${remedy ? ` ${remedy}` : ''}`;
}
/** `opening`, the error and its remedy in under 200 characters. The error's middle gives way, as paths end in what matters. */
function firstLine(error, remedy, opening = '') {
    const text = (0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(error);
    const room = Math.max(MAX_LINE - opening.length - (remedy ? remedy.length + 2 : 1), LEAST_ERROR);
    const tail = Math.floor(room / 3);
    const fitted = text.length <= room ? text : `${text.slice(0, room - tail - 3)}...${text.slice(-tail)}`;
    return opening + sentence(fitted, remedy);
}
/** An exception without what nobody reads: its package, the ids of a request, an SQL state. */
function plain(error) {
    return error
        .replace(/(^|: )(?:[a-z_]\w*\.)+(?=[A-Z][\w$]*(?::|$))/g, '$1')
        .replace(/ ?\(Service: [^)]*?(?:Error Code: (\w+)[^)]*)?\).*/, (_, code) => (code ? ` (${code})` : ''))
        .replace(/ SQLSTATE: \w+/, '')
        .replace(/\.(?=\(line |; line )/, ' ')
        .replace(/ ; line/, '; line')
        .trim();
}
/** Without Java's stack frames, which would push the message out of sight. */
function lastLines(text) {
    return readable(text.trimEnd().split('\n')).slice(-SHOWN_LINES).join('\n');
}
function readable(lines) {
    return lines
        .filter((line) => !JAVA_FRAME.test(line))
        .map((line) => (line.length > SHOWN_LENGTH ? `${line.slice(0, SHOWN_LENGTH)}...` : line));
}


/***/ }),

/***/ 40592:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ describeResult),
/* harmony export */   h: () => (/* binding */ requireCompleted)
/* harmony export */ });
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71144);
/* harmony import */ var _diagnosis_wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81024);


/** The first line of a failure. */
function describeResult({ name, state, diagnosis }) {
    const short = name.length > 40 ? `${name.slice(0, 37)}...` : name;
    const opening = `Step ${short} ${state.toLowerCase().replace('_', ' ')}: `;
    return (0,_diagnosis_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .firstLine */ .TM)(diagnosis?.error ?? '', diagnosis?.remedy, opening);
}
/** Success means that every step completed. `where` is as in `cluster j-1`. */
function requireCompleted(results, where) {
    const unfinished = results.filter(({ state }) => state !== 'COMPLETED').map(({ name }) => name);
    if (unfinished.length > 0)
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`Not completed on ${where}: ${unfinished.join(', ')}.`);
}


/***/ }),

/***/ 40183:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PE: () => (/* binding */ roleOfJob),
/* harmony export */   lW: () => (/* binding */ jobAws),
/* harmony export */   r3: () => (/* binding */ ROLE_WANTED),
/* harmony export */   xG: () => (/* binding */ ROLE_ARN)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71144);
/* harmony import */ var _http_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17099);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6980);



const ROLE_ARN = /^arn:[\w-]+:iam::\d{12}:role\/\S+$/;
const ROLE_WANTED = 'the ARN of a role, as in arn:aws:iam::123456789012:role/NAME';
/** The role that a job names for all its steps. AWS_ROLE_ARN is the SDK's own, and counts only where the SDK has no use for it. */
function roleOfJob(env) {
    const signedIn = env.AWS_ACCESS_KEY_ID || env.AWS_PROFILE || env.AWS_WEB_IDENTITY_TOKEN_FILE;
    const usual = env.ACTIONS_ID_TOKEN_REQUEST_URL && !signedIn ? env.AWS_ROLE_ARN?.trim() : undefined;
    return env.TLC_ROLE_TO_ASSUME?.trim() || usual || undefined;
}
/** AWS access for the command: by the job's role if there is one, or else by the SDK's usual environment. */
function jobAws(env, context) {
    const [settings, roleArn] = [(0,_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .awsSettings */ .T)(env), roleOfJob(env)];
    if (!roleArn)
        return settings;
    const credentials = async () => {
        if (!ROLE_ARN.test(roleArn))
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`The role ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(roleArn)} is no ARN. Give ${ROLE_WANTED}.`);
        const { assumeRole } = await Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(3878), __webpack_require__.e(1695), __webpack_require__.e(2142)]).then(__webpack_require__.bind(__webpack_require__, 12142));
        const region = env.AWS_REGION || env.AWS_DEFAULT_REGION || 'us-east-1';
        const sessionName = `tlc-actions-${env.GITHUB_RUN_ID ?? 'run'}`;
        return assumeRole({ roleArn, region, sessionName, proxy: settings.proxy, token: () => oidcToken(env, context) });
    };
    return { ...settings, credentials };
}
/** It takes no notice of a cancellation, after which a cluster must still be ended. */
async function oidcToken(env, { log, clock }) {
    if (!env.ACTIONS_ID_TOKEN_REQUEST_URL) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb('TLC_ROLE_TO_ASSUME needs the OIDC token of a GitHub job. Give the job the permission "id-token: write".');
    }
    const url = new URL(env.ACTIONS_ID_TOKEN_REQUEST_URL);
    url.searchParams.set('audience', 'sts.amazonaws.com');
    const headers = { authorization: `Bearer ${env.ACTIONS_ID_TOKEN_REQUEST_TOKEN}` };
    const { status, text } = await (0,_http_js__WEBPACK_IMPORTED_MODULE_2__/* .callApi */ .p)("GitHub's token service", url, { headers }, { log, clock, env });
    const token = status === 200 ? /"value"\s*:\s*"([^"]+)"/.exec(text)?.[1] : undefined;
    if (!token)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`GitHub gave no OIDC token (HTTP ${status}). Run the job again.`);
    return token;
}


/***/ }),

/***/ 46031:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ parseS3Url)
/* harmony export */ });
/** Reads `s3://bucket/key`, and Hadoop's spellings `s3a://` and `s3n://`. */
function parseS3Url(url) {
    const match = /^s3[an]?:\/\/([a-z0-9][a-z0-9._-]{1,253}[a-z0-9])(?:\/+(.*?))?\/*$/i.exec(url);
    return match?.[1] ? { bucket: match[1], key: match[2] ?? '' } : undefined;
}


/***/ }),

/***/ 6980:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ awsSettings)
/* harmony export */ });
/* harmony import */ var _proxy_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64027);

function awsSettings(env) {
    const hasProxy = env.HTTPS_PROXY || env.https_proxy || env.HTTP_PROXY || env.http_proxy;
    return {
        s3Endpoint: env.AWS_ENDPOINT_URL_S3 || env.AWS_ENDPOINT_URL || undefined,
        proxy: hasProxy ? (url) => (0,_proxy_js__WEBPACK_IMPORTED_MODULE_0__/* .proxyFor */ .i)(url, env) : undefined,
    };
}


/***/ }),

/***/ 14971:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rj: () => (/* binding */ fingerprint),
/* harmony export */   lj: () => (/* binding */ FINGERPRINT),
/* harmony export */   sc: () => (/* binding */ sha256),
/* harmony export */   z4: () => (/* binding */ sha256OfStream)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);

function sha256(data) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(data).digest('hex');
}
async function sha256OfStream(chunks) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    for await (const chunk of chunks)
        hash.update(chunk);
    return hash.digest('hex');
}
const FINGERPRINT = /^[0-9a-f]{16}$/;
/** A short name for a list of JSON values, which changes when any of them does. */
function fingerprint(...parts) {
    return sha256(JSON.stringify(parts)).slice(0, 16);
}


/***/ }),

/***/ 17099:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ backOff),
/* harmony export */   p: () => (/* binding */ callApi)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71144);
/* harmony import */ var _proxy_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64027);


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
    const route = await routeTo(url, context.env ?? {});
    for (let tried = 1;; tried++) {
        const signal = AbortSignal.any([AbortSignal.timeout(TIMEOUT_MS), ...(context.signal ? [context.signal] : [])]);
        try {
            const response = await fetch(url, { ...init, ...route, signal, redirect: 'manual' });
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
/** Node's `fetch` by itself knows of no proxy. */
async function routeTo(url, env) {
    const proxy = (0,_proxy_js__WEBPACK_IMPORTED_MODULE_1__/* .proxyFor */ .i)(url, env);
    return proxy ? { dispatcher: new (await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 46752, 19))).ProxyAgent(proxy.href) } : {};
}


/***/ }),

/***/ 64027:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ proxyFor)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71144);

/** The proxy that the usual variables name for a URL, unless NO_PROXY exempts its host. */
function proxyFor(url, env) {
    const variable = (name) => (env[name.toLowerCase()] || env[name])?.trim();
    const name = url.protocol === 'https:' && variable('HTTPS_PROXY') ? 'HTTPS_PROXY' : 'HTTP_PROXY';
    const typed = variable(name);
    if (!typed || (variable('NO_PROXY') ?? '').split(/[\s,]+/).some((entry) => exempts(entry, url)))
        return undefined;
    const proxy = typed.includes('://') ? typed : `http://${typed}`;
    if (/^https?:/i.test(proxy) && URL.canParse(proxy))
        return new URL(proxy);
    // The value is left out, as it may hold a password.
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${name} is not the URL of an HTTP proxy. Give one, as in http://proxy.example.com:3128.`);
}
/** An entry is `*`, or a host with its subdomains, and may name a port. */
function exempts(entry, { hostname, port, protocol }) {
    if (entry === '*' || `[${entry}]` === hostname)
        return true;
    const [, host, onlyPort] = /^(?:\*?\.)?(.+?)(?::(\d+))?$/.exec(entry.toLowerCase()) ?? [];
    if (!host || (onlyPort && onlyPort !== (port || (protocol === 'https:' ? '443' : '80'))))
        return false;
    return hostname === host || hostname.endsWith(`.${host}`);
}


/***/ }),

/***/ 29357:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ FolderLake)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46466);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(71144);






const PARTIAL = '.partial';
const ABANDONED_MS = 3_600_000;
function orAbsent(error) {
    if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .codeOf */ .$N)(error) === 'ENOENT')
        return undefined;
    throw error;
}
class FolderLake {
    root;
    constructor(folder) {
        this.root = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.resolve)(folder);
    }
    url(key = '') {
        return this.path(key);
    }
    async stat(key) {
        const stats = await node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.stat(this.path(key), { bigint: true }).catch(orAbsent);
        if (!stats?.isFile())
            return undefined;
        return { key, size: Number(stats.size), version: `${stats.mtimeNs}-${stats.ctimeNs}` };
    }
    async list(folder) {
        const names = (await node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.readdir(this.path(folder), { withFileTypes: true }).catch(orAbsent)) ?? [];
        const entries = await Promise.all(names
            .filter(({ name }) => !name.endsWith(PARTIAL))
            .map(async (entry) => {
            const key = folder ? `${folder}/${entry.name}` : entry.name;
            return entry.isDirectory() ? this.list(key) : ((await this.stat(key)) ?? []);
        }));
        return entries.flat().sort((a, b) => (a.key < b.key ? -1 : 1));
    }
    read(key) {
        return node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.readFile(this.path(key)).catch(orAbsent);
    }
    stream(key) {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.createReadStream)(this.path(key), { highWaterMark: 1 << 20 });
    }
    withFile(key, use) {
        return use(this.path(key));
    }
    write(key, body) {
        return this.writeFile(key, (path) => node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.writeFile(path, body));
    }
    writeStream(key, chunks) {
        return this.writeFile(key, async (path) => {
            // Opened first, or an early failure could end the pipeline, and the clean-up, before the file appears.
            const file = await node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.open(path, 'w');
            await (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_4__.pipeline)(chunks, file.createWriteStream({ highWaterMark: 4 << 20 }));
        });
    }
    async writeFile(key, produce) {
        const target = this.path(key);
        const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(target);
        const aside = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(folder, `.${(0,node_path__WEBPACK_IMPORTED_MODULE_3__.basename)(target)}.${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}${PARTIAL}`);
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.mkdir(folder, { recursive: true });
        await removeAbandoned(folder);
        try {
            await produce(aside);
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rename(aside, target);
        }
        finally {
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rm(aside, { force: true });
        }
    }
    async move(from, to) {
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.mkdir((0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(this.path(to)), { recursive: true });
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rename(this.path(from), this.path(to));
    }
    remove(key) {
        return node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rm(this.path(key), { force: true });
    }
    removeFolder(folder) {
        return node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rm(this.path(folder), { recursive: true, force: true });
    }
    path(key) {
        return (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(this.root, key);
    }
}
/** Frees the disk of what killed runs were writing. */
async function removeAbandoned(folder) {
    for (const name of await node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.readdir(folder)) {
        if (!name.endsWith(PARTIAL))
            continue;
        const stats = await node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.stat((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(folder, name)).catch(orAbsent);
        if (stats && Date.now() - stats.mtimeMs > ABANDONED_MS)
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rm((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(folder, name), { force: true });
    }
}


/***/ }),

/***/ 39506:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AS: () => (/* binding */ pairs),
/* harmony export */   Jt: () => (/* binding */ flag),
/* harmony export */   L5: () => (/* binding */ parseFields),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   ZZ: () => (/* binding */ field),
/* harmony export */   _: () => (/* binding */ decimal),
/* harmony export */   e1: () => (/* binding */ asText),
/* harmony export */   i: () => (/* binding */ asNumber),
/* harmony export */   kW: () => (/* binding */ kebabCase),
/* harmony export */   p_: () => (/* binding */ list),
/* harmony export */   pi: () => (/* binding */ isMapping),
/* harmony export */   q: () => (/* binding */ sameName),
/* harmony export */   rD: () => (/* binding */ wholeNumber),
/* harmony export */   v0: () => (/* binding */ asFlag),
/* harmony export */   yL: () => (/* binding */ oneOf)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9691);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88532);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71144);
// Settings as people type them. Each reader takes text, or a value that already has the right type.


/** A field that `read` either understands or leaves undefined. `wanted` completes the sentence "Give ...". */
function field(wanted, read) {
    return zod__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5J().transform((value, context) => {
        const result = read(value);
        if (result !== undefined)
            return result;
        context.addIssue({ code: 'custom', message: wanted });
        return zod__WEBPACK_IMPORTED_MODULE_1__/* .NEVER */ .tm;
    });
}
/** Reads every field of `shape`, a blank one as absent. `label` says what the user calls a field. */
function parseFields(shape, get, label = kebabCase) {
    const entries = Object.entries(shape).map(([key, schema]) => {
        const raw = get(key);
        const value = raw === null || (typeof raw === 'string' && !raw.trim()) ? undefined : raw;
        const result = schema.safeParse(value);
        if (result.success)
            return [key, result.data];
        const found = value === undefined ? 'is missing or empty' : `is ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(value)}`;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${label(key)} ${found}. Give ${result.error.issues[0]?.message}.`);
    });
    return Object.fromEntries(entries);
}
function kebabCase(key) {
    return key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}
/** The one of `names` that `typed` spells, whatever its letter case and word separators. */
function sameName(typed, names) {
    const plain = (name) => name.toLowerCase().replace(/[\s_-]/g, '');
    return names.find((name) => plain(name) === plain(typed));
}
function isMapping(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
function asText(value) {
    return ['string', 'number', 'boolean'].includes(typeof value) ? String(value) : undefined;
}
/** Takes a decimal comma too, unless it could as well set off thousands. */
function asNumber(value) {
    const typed = asText(value)?.trim() ?? '';
    const clear = /^[+-]?(\d+([.,]\d*)?|\.\d+)$/.test(typed) && !/^[+-]?[1-9]\d{0,2},\d{3}$/.test(typed);
    return clear ? Number(typed.replace(',', '.')) : undefined;
}
function asFlag(value) {
    const typed = asText(value)?.trim() ?? '';
    return /^(true|yes|on)$/i.test(typed) || (/^(false|no|off)$/i.test(typed) ? false : undefined);
}
function text(wanted = 'a value', pattern = /./) {
    return field(wanted, (value) => {
        const typed = asText(value)?.trim();
        return typed && pattern.test(typed) ? typed : undefined;
    });
}
function decimal(min, max) {
    return field(`a number from ${min} to ${max}`, (value) => within(asNumber(value), min, max));
}
function wholeNumber(min, max) {
    return field(`a whole number from ${min} to ${max}`, (value) => {
        const number = asNumber(value);
        return Number.isInteger(number) ? within(number, min, max) : undefined;
    });
}
function within(number, min, max) {
    return number !== undefined && number >= min && number <= max ? number : undefined;
}
const flag = field('true or false', asFlag);
function oneOf(...choices) {
    return field(`one of ${choices.join(', ')}`, (value) => sameName(asText(value) ?? '', choices));
}
/** A list, or text with commas, semicolons or line breaks between the items. */
function list(wanted = 'a list', pattern = /./) {
    return field(wanted, (value) => {
        const items = Array.isArray(value) ? value.map(asText) : asText(value)?.split(/[,;\n]/);
        if (!items?.every((item) => item !== undefined))
            return undefined;
        const filled = items.map((item) => item.trim()).filter(Boolean);
        return filled.every((item) => pattern.test(item)) ? filled : undefined;
    });
}
/** A mapping, or a line for each pair: `key=value` or `key: value`. */
const pairs = field('key=value, one on each line', (value) => {
    const lines = Array.isArray(value) ? value.map(asText) : (asText(value)?.split('\n') ?? [undefined]);
    const entries = isMapping(value)
        ? Object.entries(value).map(([key, item]) => [key, asText(item ?? '')])
        : lines.filter((line) => line?.trim() !== '').map((line) => splitPair(line ?? ''));
    return entries.every(([key, item]) => key && item !== undefined) ? Object.fromEntries(entries) : undefined;
});
function splitPair(line) {
    const [, key, value] = /^(.+?)(?:=|: )(.*)$/.exec(line.trim()) ?? [];
    return [key?.trim(), value?.trim()];
}


/***/ }),

/***/ 35924:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ kindOf),
/* harmony export */   Lq: () => (/* binding */ HEAD_BYTES),
/* harmony export */   Pb: () => (/* binding */ GZIP),
/* harmony export */   tv: () => (/* binding */ PARQUET)
/* harmony export */ });
// Files that are not text, by their first bytes.
const SAVE = 'Save it as CSV.';
const UNPACK = 'Unpack it.';
const PARQUET = { start: 'PAR1', what: 'Parquet', remedy: SAVE };
const GZIP = { start: '\x1f\x8b', what: 'compressed with gzip', remedy: UNPACK };
const KINDS = [
    PARQUET,
    GZIP,
    { start: 'PK\x03\x04', what: 'a zip file or a workbook', remedy: 'Unpack it, or save it as CSV.' },
    { start: '\xd0\xcf\x11\xe0', what: 'a workbook', remedy: SAVE },
    { start: '\x28\xb5\x2f\xfd', what: 'compressed with Zstandard', remedy: UNPACK },
    { start: 'BZh', what: 'compressed with bzip2', remedy: UNPACK },
    { start: '\xfd7zXZ', what: 'compressed with xz', remedy: UNPACK },
    { start: '7z\xbc\xaf', what: 'a 7-Zip archive', remedy: UNPACK },
    ...['ustar\0', 'ustar  \0'].map((start) => ({ start, at: 257, what: 'a tar archive', remedy: UNPACK })),
    { start: 'ARROW1', what: 'an Arrow file', remedy: SAVE },
    {
        start: 'version https://git-lfs',
        what: 'only a pointer of Git LFS',
        remedy: 'Fetch the file itself with git lfs pull.',
    },
];
/** How many bytes `kindOf` looks at. */
const HEAD_BYTES = 512;
function kindOf(bytes) {
    const head = String.fromCharCode(...bytes.subarray(0, HEAD_BYTES));
    return KINDS.find(({ start, at }) => head.startsWith(start, at));
}


/***/ }),

/***/ 17864:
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
/* harmony import */ var _predictor_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55961);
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

/***/ 55961:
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

/***/ 37381:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ describePublish),
/* harmony export */   m: () => (/* binding */ publish)
/* harmony export */ });
/* harmony import */ var _shared_context_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34779);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(71144);
/* harmony import */ var _shared_hash_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14971);
/* harmony import */ var _shared_storage_claim_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14365);
/* harmony import */ var _shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(43589);
/* harmony import */ var _lake_format_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(57345);
/* harmony import */ var _lake_tables_own_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4156);
/* harmony import */ var _lake_tables_stored_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50105);
/* harmony import */ var _target_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(49113);









/** Sends whole tables to each target. One target that fails does not stop the others. */
async function publish(targets, context, asked) {
    const { lake } = context;
    const generated = (await (0,_lake_format_js__WEBPACK_IMPORTED_MODULE_5__/* .readFormat */ .C)(lake))?.generated ?? false;
    const tables = (await (0,_lake_tables_own_js__WEBPACK_IMPORTED_MODULE_3__/* .chosenTables */ .o8)(lake, asked)).filter(({ format }) => !format);
    // Otherwise a mistyped lake would empty every target.
    if ((await (0,_lake_tables_stored_js__WEBPACK_IMPORTED_MODULE_4__/* .analysedYears */ .Wq)(lake)).length === 0) {
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .Failure */ .HR(`${lake.url()} holds no tables to publish. Run tlc analyze first, or check the lake.`);
    }
    return (0,_shared_storage_claim_js__WEBPACK_IMPORTED_MODULE_2__/* .withClaim */ .d)(lake, 'publish', context, async () => {
        const years = await (0,_lake_tables_stored_js__WEBPACK_IMPORTED_MODULE_4__/* .analysedYears */ .Wq)(lake);
        const loads = [];
        for (const table of tables) {
            const rows = await (0,_lake_tables_stored_js__WEBPACK_IMPORTED_MODULE_4__/* .readTable */ .xz)(lake, table, years);
            loads.push({ table, rows, generated, content: (0,_shared_hash_js__WEBPACK_IMPORTED_MODULE_1__/* .fingerprint */ .Rj)(_target_js__WEBPACK_IMPORTED_MODULE_7__/* .FORMAT */ .uB, table.columns, generated, rows) });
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
        const changed = await (0,_shared_context_js__WEBPACK_IMPORTED_MODULE_0__/* .doing */ .Yp)(log, target.name, `publishing ${(0,_shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_8__/* .counted */ .hS)(loads.length, 'table')}`, () => target.publish(loads));
        const tables = loads.map((load) => ({
            table: load.table.name,
            rows: load.rows.length,
            changed: changed.includes(load),
        }));
        return { target: target.name, tables };
    }
    catch (error) {
        signal?.throwIfAborted();
        if (!(error instanceof _shared_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .Failure */ .HR))
            throw error;
        return { target: target.name, tables: [], error: (0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .messageOf */ .bD)(error) };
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
        return `${target}: published ${(0,_shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_8__/* .counted */ .hS)(changed.length, 'table')}, ${(0,_shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_8__/* .counted */ .hS)(rows, 'row')}.`;
    });
    return generated ? [...lines, 'These trips are generated, not real.'] : lines;
}


/***/ }),

/***/ 1897:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ openTargets),
/* harmony export */   l: () => (/* binding */ publishFields)
/* harmony export */ });
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(71144);
/* harmony import */ var _shared_mysql_address_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95502);
/* harmony import */ var _shared_storage_open_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35249);
/* harmony import */ var _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39506);
/* harmony import */ var _lake_tables_definitions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13202);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(86709);






const publishFields = {
    mysql: (0,_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .described */ .WY)((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)().optional(), 'a MySQL database; to hide its password, set TLC_MYSQL', 'mysql://...'),
    elasticsearch: (0,_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .described */ .WY)((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)().optional(), 'an Elasticsearch or OpenSearch server; to hide its password, set TLC_ELASTICSEARCH', 'url'),
    elasticsearchApiKey: (0,_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .described */ .WY)((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)().optional(), 'its API key; best set as TLC_ELASTICSEARCH_API_KEY', 'key'),
    indexPrefix: (0,_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .described */ .WY)((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)('lower-case letters, digits, _ and -', /^[a-z0-9][a-z0-9_-]{0,99}$/).default('tlc'), 'what the names of its aliases start with (default: tlc)', 'name'),
    glueDatabase: (0,_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .described */ .WY)((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)('lower-case letters, digits and _, as Athena needs', /^[a-z0-9_]{1,255}$/).optional(), 'a Glue database; the lake must be on S3', 'name'),
    keepSnapshots: (0,_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .described */ .WY)((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .wholeNumber */ .rD)(1, 1000).default(3), 'how many of each Glue table to keep (default: 3)', 'n'),
    tables: (0,_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .tablesField */ .aK)(_lake_tables_definitions_js__WEBPACK_IMPORTED_MODULE_3__/* .SUMMARY_TABLES */ .Tj),
};
/** Refuses a wrong setting before any target is written to. `label` says what the user calls a setting. */
async function openTargets(settings, context, label) {
    const { mysql, elasticsearch, glueDatabase } = settings;
    const targets = [];
    if (mysql)
        targets.push((await Promise.all(/* import() */[__webpack_require__.e(7588), __webpack_require__.e(3464)]).then(__webpack_require__.bind(__webpack_require__, 3464))).mySqlTarget((0,_shared_mysql_address_js__WEBPACK_IMPORTED_MODULE_0__/* .parseMySqlUrl */ .N)(mysql, label('mysql'))));
    if (elasticsearch) {
        const { SearchServer } = await __webpack_require__.e(/* import() */ 430).then(__webpack_require__.bind(__webpack_require__, 30430));
        const server = new SearchServer(elasticsearch, settings.elasticsearchApiKey, label('elasticsearch'), context);
        targets.push((await __webpack_require__.e(/* import() */ 8962).then(__webpack_require__.bind(__webpack_require__, 28962))).searchTarget(server, settings.indexPrefix, context));
    }
    if (glueDatabase) {
        if (!(0,_shared_storage_open_js__WEBPACK_IMPORTED_MODULE_1__/* .isOnS3 */ .s8)(context.lake)) {
            throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`${label('glue-database')} needs a lake that Athena can read. Give an s3:// lake.`);
        }
        targets.push((await Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(3878), __webpack_require__.e(1461), __webpack_require__.e(5819)]).then(__webpack_require__.bind(__webpack_require__, 5819))).glueTarget(glueDatabase, settings.keepSnapshots, context));
    }
    if (targets.length > 0)
        return targets;
    const all = ['mysql', 'elasticsearch', 'glue-database'].map(label).join(', ');
    throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`There is nowhere to publish to. Give one or more of ${all}.`);
}


/***/ }),

/***/ 49113:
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


/***/ })

};
