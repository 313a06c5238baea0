export const id = 6059;
export const ids = [6059];
export const modules = {

/***/ 57689:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: () => (/* binding */ main)
/* harmony export */ });
/* harmony import */ var _shared_storage_open_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35249);
/* harmony import */ var _trips_analysis_duckdb_engine_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(843);
/* harmony import */ var _trips_open_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97796);
/* harmony import */ var _trips_own_adopt_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(37003);
/* harmony import */ var _trips_progress_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(56703);
/* harmony import */ var _trips_rounds_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(20029);
/* harmony import */ var _trips_settings_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(86709);
/* harmony import */ var _support_inputs_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(38152);
/* harmony import */ var _support_log_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(97779);
/* harmony import */ var _support_outputs_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(14171);
/* harmony import */ var _taxi_analysis_outcome_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(57479);
/* harmony import */ var _taxi_surroundings_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(60235);












async function main(action) {
    const start = action.clock.now();
    const inputs = (0,_support_inputs_js__WEBPACK_IMPORTED_MODULE_7__/* .readInputs */ .K)({ ..._trips_settings_js__WEBPACK_IMPORTED_MODULE_6__/* .analysisFields */ .Ic, ..._trips_settings_js__WEBPACK_IMPORTED_MODULE_6__/* .ownFields */ .EE, ..._trips_settings_js__WEBPACK_IMPORTED_MODULE_6__/* .keepFields */ .jb, ..._trips_settings_js__WEBPACK_IMPORTED_MODULE_6__/* .timeFields */ .NI, ..._taxi_surroundings_js__WEBPACK_IMPORTED_MODULE_11__/* .lakeInput */ .a });
    const context = { ...action, lake: await (0,_shared_storage_open_js__WEBPACK_IMPORTED_MODULE_0__/* .lakeAt */ .fc)(inputs.lake, (0,_taxi_surroundings_js__WEBPACK_IMPORTED_MODULE_11__/* .surroundings */ .i)(action)) };
    const work = { ...(0,_trips_open_js__WEBPACK_IMPORTED_MODULE_2__/* .workOn */ .xM)({ ...inputs, engine: 'duckdb' }, context.lake, start), engine: (0,_trips_analysis_duckdb_engine_js__WEBPACK_IMPORTED_MODULE_1__.duckDbEngine)(context) };
    await (0,_trips_own_adopt_js__WEBPACK_IMPORTED_MODULE_3__/* .adoptTables */ .Y)(inputs, context);
    const { analysis, left } = await (0,_support_log_js__WEBPACK_IMPORTED_MODULE_8__/* .group */ .Os)('Analysing', () => (0,_trips_rounds_js__WEBPACK_IMPORTED_MODULE_5__/* .workThrough */ .H)(work, context));
    (0,_support_outputs_js__WEBPACK_IMPORTED_MODULE_9__/* .setOutputs */ .n)({ years: analysis.years.join(','), count: analysis.computed.length });
    if (left.length > 0)
        (0,_support_log_js__WEBPACK_IMPORTED_MODULE_8__/* .notice */ .lm)((0,_trips_progress_js__WEBPACK_IMPORTED_MODULE_4__/* .describeLeft */ .Jm)(left));
    if (analysis.years.length === 0)
        (0,_taxi_analysis_outcome_js__WEBPACK_IMPORTED_MODULE_10__/* .noTrips */ .u)(context.lake, work.request);
    else
        await (0,_taxi_analysis_outcome_js__WEBPACK_IMPORTED_MODULE_10__/* .reportAnalysis */ .B)(analysis, { ...(0,_trips_open_js__WEBPACK_IMPORTED_MODULE_2__/* .placesOf */ .ek)(inputs, context.lake), force: inputs.force });
}


/***/ }),

/***/ 57479:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ reportAnalysis),
/* harmony export */   u: () => (/* binding */ noTrips)
/* harmony export */ });
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(71144);
/* harmony import */ var _trips_analysis_analyze_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(89189);
/* harmony import */ var _trips_analysis_describe_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70800);
/* harmony import */ var _trips_lake_datasets_selection_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34810);
/* harmony import */ var _support_log_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97779);
/* harmony import */ var _support_summary_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(55701);






function noTrips(lake, request) {
    if (!(0,_trips_lake_datasets_selection_js__WEBPACK_IMPORTED_MODULE_2__/* .asksOnlyLatest */ .iZ)(request))
        throw (0,_trips_analysis_analyze_js__WEBPACK_IMPORTED_MODULE_0__/* .nothingToAnalyze */ .hU)(lake, request);
    (0,_support_log_js__WEBPACK_IMPORTED_MODULE_3__/* .notice */ .lm)(`${lake.url()} holds no trips yet, so there is nothing to analyse.`);
}
/** Writes the summary, and throws if any table failed. */
async function reportAnalysis(result, typed) {
    const rows = result.computed.map(({ dataset, tables }) => [dataset, tables.join(', ')]);
    const errors = (0,_trips_analysis_describe_js__WEBPACK_IMPORTED_MODULE_1__/* .failureLines */ .w7)(result, typed);
    await (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_4__/* .writeSummary */ .Sy)((0,_support_summary_js__WEBPACK_IMPORTED_MODULE_4__/* .heading */ .R_)('Analysis'), (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_4__/* .paragraph */ .FY)((0,_trips_analysis_describe_js__WEBPACK_IMPORTED_MODULE_1__/* .describeAnalysis */ .S7)(result)), rows.length > 0 ? (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_4__/* .table */ .tp)(['dataset', 'tables'], rows) : undefined, ...errors.map((line) => (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_4__/* .paragraph */ .FY)(line)));
    for (const line of errors.slice(0, -1))
        (0,_support_log_js__WEBPACK_IMPORTED_MODULE_3__/* .annotateError */ .TF)(line);
    if (errors.length > 0)
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .HR(errors.at(-1));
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

/***/ 41558:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aL: () => (/* binding */ words),
/* harmony export */   r7: () => (/* binding */ shellWord),
/* harmony export */   yM: () => (/* binding */ splitWords)
/* harmony export */ });
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39506);

/** A command's arguments: a list, a JSON array, or words that quotes can join. Nothing is ever expanded. */
const words = (0,_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .ZZ)('a list, or words with every quote closed', (value) => {
    const typed = (0,_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(value);
    const items = typed === undefined ? value : (jsonArray(typed) ?? splitWords(typed));
    if (!Array.isArray(items))
        return undefined;
    const texts = items.map(_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1);
    return texts.every((item) => item !== undefined) ? texts : undefined;
});
/** Its numbers stay as they were typed: 1.10 is not 1.1. */
function jsonArray(typed) {
    const quotedNumbers = typed.replace(/"(?:\\.|[^"\\])*"|(-?\d[\d.eE+-]*)/g, (all, number) => number ? `"${number}"` : all);
    try {
        return typed.trimStart().startsWith('[') ? JSON.parse(quotedNumbers) : undefined;
    }
    catch {
        return undefined;
    }
}
/** Splits as a shell would. Undefined if a quote is left open. */
function splitWords(line) {
    const found = [];
    let word;
    const pieces = /(\s+|\\\r?\n)|'([^']*)'|"((?:\\.|[^"\\])*)"|\\([\s'"\\])|([^\s'"\\]+|\\)|['"]/gs;
    for (const [, gap, single, double, escaped, plain] of line.matchAll(pieces)) {
        const piece = single ?? double?.replace(/\\(["\\])/g, '$1') ?? escaped ?? plain;
        if (piece === undefined && !gap)
            return undefined;
        if (gap && word !== undefined)
            found.push(word);
        word = gap ? undefined : (word ?? '') + piece;
    }
    return word === undefined ? found : [...found, word];
}
/** Quoted, if a shell would otherwise split or expand it. */
const shellWord = (word) => /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;


/***/ }),

/***/ 70800:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S7: () => (/* binding */ describeAnalysis),
/* harmony export */   tA: () => (/* binding */ ifDamaged),
/* harmony export */   w7: () => (/* binding */ failureLines)
/* harmony export */ });
/* harmony import */ var _shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43589);
/* harmony import */ var _lake_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19004);
/* harmony import */ var _lake_places_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64266);



function describeAnalysis({ computed, failed, waiting }) {
    const failures = new Set(failed.map(({ dataset }) => dataset)).size;
    if (computed.length + failures === 0)
        return waiting ? 'Nothing was analysed.' : 'The tables are up to date.';
    return `Analysed ${(0,_shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(computed.length, 'month')}${failures ? `; ${failures} had a failure` : ''}.`;
}
/** A line for each cause, however many tables and months it spoiled. */
function failureLines({ failed, waiting = [] }, typed = {}) {
    const lines = [...new Set(failed.map(({ error }) => error))].map((cause) => {
        const spoiled = failed.filter(({ error }) => error === cause);
        const some = (noun) => {
            const names = [...new Set(spoiled.map((failure) => failure[noun]))];
            return names.length > 3 ? (0,_shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(names.length, noun) : names.join(', ');
        };
        return `${some('dataset')} (${some('table')}): ${cause}`;
    });
    return [...lines, ...waitingLines(waiting, typed)];
}
const ifDamaged = (dataset) => `If the file is damaged, run: tlc fetch --service ${dataset?.service} --month ${dataset?.month} --force`;
function waitingLines(names, typed) {
    const datasets = names.flatMap((name) => (0,_lake_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_0__/* .datasetNamed */ .ee)(name) ?? []);
    return [...new Set(datasets.map(({ service }) => service))].map((service) => {
        const months = datasets.flatMap((dataset) => (dataset.service === service ? dataset.month : []));
        const which = `--service ${service}${months.length > 6 ? '' : ` --month ${months}`}`;
        const command = (0,_lake_places_js__WEBPACK_IMPORTED_MODULE_1__/* .mendLine */ .H)({ commands: [`tlc run ${which}${typed.force ? ' --force' : ''}`] }, typed);
        return `The trips of ${(0,_shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(months.length, `${service} month`)} were dropped, and tables to compute need them. This fetches them again: ${command}`;
    });
}


/***/ }),

/***/ 44287:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L6: () => (/* binding */ hasManyOutside),
/* harmony export */   MK: () => (/* binding */ noteOtherMonths),
/* harmony export */   OT: () => (/* binding */ readOtherMonths)
/* harmony export */ });
/* harmony import */ var _shared_duckdb_database_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31706);
/* harmony import */ var _shared_storage_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81239);
/* harmony import */ var _lake_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19004);
/* harmony import */ var _lake_trip_file_months_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61772);
/* harmony import */ var _duckdb_views_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(26123);
// Where many of a file's rows are of other months, the lake keeps a note of which, as the file itself may be dropped.





const VERSION = 1;
/** TLC's own files have up to 0.05%. A sample of a few rows says nothing. */
const MANY = { share: 0.02, rows: 25 };
const keyOf = ({ name }) => `catalog/other-months/${name}.json`;
/** `row` is the month's row of data_quality. */
const hasManyOutside = ({ outside_month, file_rows }) => Number(outside_month) >= Math.max(MANY.rows, MANY.share * Number(file_rows));
/** The view `raw` must show this dataset. */
async function noteOtherMonths(database, lake, dataset, row) {
    if (!hasManyOutside(row))
        return;
    const months = await (0,_lake_trip_file_months_js__WEBPACK_IMPORTED_MODULE_2__/* .otherMonths */ .GP)(database, 'raw', 'pickup_at', dataset.month);
    const note = { version: VERSION, rows: Number(row.file_rows), outside: Number(row.outside_month), months };
    await (0,_shared_storage_json_js__WEBPACK_IMPORTED_MODULE_4__/* .writeJson */ .G)(lake, keyOf(dataset), note);
}
/** From the note, or from the file where another engine did the work. Empty if neither is there. */
async function readOtherMonths(lake, dataset, row) {
    const note = await (0,_shared_storage_json_js__WEBPACK_IMPORTED_MODULE_4__/* .readJson */ .V)(lake, keyOf(dataset));
    if (note?.version === VERSION && note.rows === row.file_rows && note.outside === row.outside_month)
        return note.months;
    if (!(await lake.stat((0,_lake_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_1__/* .sourceKey */ .Zt)(dataset))))
        return [];
    return lake.withFile((0,_lake_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_1__/* .sourceKey */ .Zt)(dataset), (path) => (0,_shared_duckdb_database_js__WEBPACK_IMPORTED_MODULE_0__/* .withDuckDb */ .ub)(async (database) => {
        await (0,_duckdb_views_js__WEBPACK_IMPORTED_MODULE_3__/* .viewRaw */ .i7)(database, dataset, path);
        return (0,_lake_trip_file_months_js__WEBPACK_IMPORTED_MODULE_2__/* .otherMonths */ .GP)(database, 'raw', 'pickup_at', dataset.month);
    }));
}


/***/ }),

/***/ 64266:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ mendLine)
/* harmony export */ });
/* harmony import */ var _shared_text_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41558);

/** One line for a shell. A source that may hold a secret is left out. */
function mendLine({ commands }, { lake, source } = {}) {
    return commands
        .map((command) => {
        const fetches = /^tlc (run|fetch) /.test(command);
        const flags = [
            lake && lake !== './lake' ? `--lake ${(0,_shared_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .shellWord */ .r7)(lake)}` : [],
            source && fetches && !/[@?]/.test(source) ? `--source ${(0,_shared_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .shellWord */ .r7)(source)}` : [],
        ];
        return [command, ...flags.flat()].join(' ');
    })
        .join(' && ');
}


/***/ }),

/***/ 20029:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  H: () => (/* binding */ workThrough)
});

// EXTERNAL MODULE: ./.cache/bundle/shared/storage/open.js
var storage_open = __webpack_require__(35249);
// EXTERNAL MODULE: ./.cache/bundle/shared/storage/save.js
var save = __webpack_require__(34224);
// EXTERNAL MODULE: ./.cache/bundle/trips/analysis/analyze.js
var analyze = __webpack_require__(89189);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/dropped.js
var dropped = __webpack_require__(9274);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/month.js
var month = __webpack_require__(92842);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/tables/definitions.js
var definitions = __webpack_require__(13202);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/tables/stored.js
var stored = __webpack_require__(50105);
// EXTERNAL MODULE: ./.cache/bundle/trips/analysis/survey.js
var survey = __webpack_require__(45043);
;// CONCATENATED MODULE: ./.cache/bundle/trips/analysis/drop.js






/** Drops all but the newest `keepTrips` months of each service, save those with a table still to compute. */
async function dropTrips(request, context) {
    const { lake, log } = context;
    if ((await spentTrips(lake, request)).length === 0)
        return [];
    return (0,analyze/* withAnalysisClaim */.vz)(context, async (claim) => {
        const spent = await spentTrips(lake, request);
        for (const dataset of spent) {
            await claim.confirm();
            await (0,dropped/* noteDropped */.p8)(lake, dataset);
            await removeTrips(lake, dataset);
            log.info(`${dataset.name}: dropped its trips`);
        }
        return spent.map(({ name }) => name);
    });
}
async function spentTrips(lake, { services, keepTrips = Infinity }) {
    if (keepTrips === Infinity)
        return [];
    const held = [...(await (0,dropped/* heldDatasets */.Jp)(lake)).values()];
    const old = held.filter((one) => services.includes(one.service) && !(0,dropped/* isDropped */.h0)(one) && !(0,survey/* keepsTrips */.b_)(one, held, keepTrips));
    if (old.length === 0)
        return [];
    const { tasks } = await (0,survey/* survey */.Fr)(lake, { services, keepTrips, months: old.map(({ month }) => month) });
    const needed = tasks.flatMap(({ current, dataset, previous }) => (current ? [] : [dataset.name, previous?.name]));
    return old.filter(({ name }) => !needed.includes(name));
}
/** Every row for a single trip: the ETA set, Spark's copy, and last the file, so that the next run ends what this one began. */
async function removeTrips(lake, dataset) {
    for (const table of definitions/* TABLES */.CG.filter(({ format }) => format))
        await lake.remove((0,stored/* parquetKey */.w4)(table, dataset));
    const preprocessed = `output/preprocess/${(0,month/* yearOf */.lY)(dataset.month)}`;
    await lake.remove(`${preprocessed}/_${dataset.name}.json`);
    const names = (await lake.list(preprocessed)).map(({ key }) => key.split('/')[3] ?? '');
    for (const name of new Set(names.filter((name) => name.startsWith(dataset.name)))) {
        await lake.removeFolder(`${preprocessed}/${name}`);
    }
    await lake.remove(dataset.file.key);
}

// EXTERNAL MODULE: ./.cache/bundle/shared/errors.js
var errors = __webpack_require__(71144);
// EXTERNAL MODULE: ./.cache/bundle/trips/fetch/fetch.js + 2 modules
var fetch_fetch = __webpack_require__(34181);
;// CONCATENATED MODULE: ./.cache/bundle/trips/fetch/ahead.js
// A month that is downloaded before its turn. Until then neither its file nor a record of it shows in the lake, so the
// month in work is analysed, committed and dropped as if it were alone.


class FetchAhead {
    dataset;
    context;
    stop = new AbortController();
    results;
    /** Whether the download may be stored. It settles when the month is taken or given up. */
    cleared;
    decide = () => { };
    hasTurn = false;
    constructor(dataset, context) {
        this.dataset = dataset;
        this.context = context;
        const turn = new Promise((resolve) => {
            this.decide = resolve;
        });
        const before = this.lastFetched();
        // On a branch, another run's copy of the month may have been pulled in meanwhile.
        this.cleared = Promise.all([before, turn])
            .then(async ([known, taken]) => taken && known === (await this.lastFetched()))
            .catch(() => false);
        this.results = before.then(() => (0,fetch_fetch/* fetchDatasets */.M)([dataset], {
            ...context,
            signal: AbortSignal.any([this.stop.signal, ...(context.signal ? [context.signal] : [])]),
            catalog: this.holdingBack(context.catalog),
            beforeStoring: async () => {
                if (!(await this.cleared))
                    throw new errors/* Failure */.HR('The download is no longer wanted.');
            },
        }));
        this.results.catch(() => { }); // `take` throws it
    }
    /** Lets the month into the lake. */
    async take() {
        this.hasTurn = true;
        this.decide(true);
        if (await this.cleared)
            return this.results;
        await this.giveUp();
        return (0,fetch_fetch/* fetchDatasets */.M)([this.dataset], this.context);
    }
    /** Leaves no trace of it. */
    async giveUp() {
        this.decide(false);
        this.stop.abort();
        await this.results.catch(() => { });
    }
    async lastFetched() {
        return JSON.stringify((await this.context.catalog.entry(this.dataset))?.receipt ?? null);
    }
    holdingBack(catalog) {
        const held = [];
        return {
            register: (listings, at) => catalog.register(listings, at),
            entries: () => catalog.entries(),
            entry: (dataset) => catalog.entry(dataset),
            history: (dataset) => catalog.history(dataset),
            record: async (dataset, event, receipt) => {
                held.push([dataset, event, receipt]);
                if (event.state === 'fetching' && !this.hasTurn)
                    return;
                if (await this.cleared)
                    for (const record of held.splice(0))
                        await catalog.record(...record);
            },
        };
    }
}

// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/dataset.js
var dataset = __webpack_require__(19004);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/selection.js
var selection = __webpack_require__(34810);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/stored.js
var datasets_stored = __webpack_require__(15565);
// EXTERNAL MODULE: ./.cache/bundle/trips/plan.js + 2 modules
var plan = __webpack_require__(37773);
;// CONCATENATED MODULE: ./.cache/bundle/trips/rounds.js
// Fetching, analysing and dropping, a round at a time: the disk holds only the months in work, and a run that is cut
// off keeps those that it finished.












/** A table that fails for so many months in a row is at fault itself, and not worth the download of a whole history. */
const FAILURES_IN_A_ROW = 3;
function workThrough(work, context) {
    return new Rounds(work, context).run();
}
const unique = (datasets) => [...new Map(datasets.map(({ name, service, month }) => [name, { name, service, month }])).values()].sort((a, b) => a.name < b.name ? -1 : 1);
const narrowedTo = (datasets, request) => ({
    ...request,
    services: [...new Set(datasets.map(({ service }) => service))],
    months: datasets.map(({ month }) => month),
    years: undefined,
});
class Rounds {
    work;
    context;
    progress = {
        fetched: [],
        analysis: { years: [], computed: [], failed: [] },
        dropped: [],
        left: [],
    };
    failuresOf = new Map();
    started = false;
    /** The rounds are only there to overlap, and together compute just what a single one would. */
    splitsOneRound;
    ahead;
    lastComputingMs = 0;
    constructor(work, context) {
        this.work = work;
        this.context = context;
        const { overlaps = false, monthsAtOnce, fetch } = work;
        this.splitsOneRound = overlaps && monthsAtOnce === Infinity && (fetch?.datasets.length ?? 0) > 1;
    }
    async run() {
        const { work, context, progress } = this;
        const { request, fetch } = work;
        const planned = fetch?.datasets ?? [];
        const { tasks } = await (0,survey/* survey */.Fr)(context.lake, request);
        const stale = tasks.flatMap(({ current, dataset, previous = dataset }) => {
            if (current)
                return [];
            return this.splitsOneRound && !(0,selection/* selects */.ko)(request, dataset) ? previous : dataset;
        });
        progress.dropped.push(...(request.force ? [] : await dropTrips(request, context)));
        await this.inRounds(unique([...planned, ...stale]), planned, request);
        // A month that has arrived can make the next one stale, whose trips may be gone by now.
        const unforced = { ...request, force: false };
        if (fetch && progress.left.length === 0) {
            const again = (await (0,survey/* tripsWanted */.KG)(context.lake, unforced)).filter((dataset) => !this.hasFailed(dataset));
            await this.inRounds(unique(again), [], unforced);
        }
        const touched = [...tasks.map(({ dataset }) => dataset), ...planned.filter((dataset) => this.hasArrived(dataset))];
        progress.analysis.years = [...new Set([...progress.analysis.years, ...(0,dataset/* yearsOf */.wV)(touched)])].sort();
        return progress;
    }
    async inRounds(datasets, planned, request) {
        const { log, clock, signal } = this.context;
        const { deadline = Infinity } = this.work;
        const monthsAtOnce = this.splitsOneRound ? 1 : this.work.monthsAtOnce;
        let at = 0;
        const look = () => ({ done: at, total: datasets.length, unit: 'months' });
        const end = datasets.length > monthsAtOnce ? log.progress?.('In all', look) : undefined;
        try {
            for (; at < datasets.length; at += monthsAtOnce) {
                if (this.started && clock.now() >= deadline) {
                    this.progress.left.push(...datasets.slice(at));
                    return;
                }
                this.started = true;
                const [round, later] = [datasets.slice(at, at + monthsAtOnce), datasets.slice(at + monthsAtOnce)];
                const narrowed = round.length === datasets.length ? request : narrowedTo(round, request);
                const fetched = await this.fetch(round, planned, narrowed);
                signal?.throwIfAborted();
                const start = clock.now();
                // The time limit would throw away a download whose round cannot start.
                if (later[0] && start + this.lastComputingMs < deadline)
                    await this.fetchAhead(later[0], planned, request);
                await this.compute(round, fetched, narrowed, this.splitsOneRound ? later : []);
                this.lastComputingMs = clock.now() - start;
            }
        }
        finally {
            end?.();
            await this.ahead?.giveUp();
            this.ahead = undefined;
        }
    }
    async fetchAhead(next, planned, request) {
        const { fetch, overlaps } = this.work;
        if (!fetch || !overlaps)
            return;
        const isNext = ({ name }) => name === next.name;
        const isWanted = (task) => isNext(task.dataset) && this.isWorthFetching(task);
        const dataset = planned.find((one) => isNext(one) && one.reason !== 'stale') ??
            (await (0,survey/* tripsWanted */.KG)(this.context.lake, narrowedTo([next], request), isWanted)).map(plan/* asStale */.Q).find(isNext);
        if (dataset)
            this.ahead = new FetchAhead(dataset, fetch.context);
    }
    /** A month in `putOff` is not touched, even where it looks back at one of these. */
    async compute(datasets, fetched, request, putOff) {
        const { work, context, progress } = this;
        const { lake } = context;
        const isDue = ({ dataset }) => !putOff.some(({ name }) => name === dataset.name);
        // A branch cannot keep a file, so there a month whose table failed is dropped too, and fetched by the next run.
        const passing = (0,storage_open/* isOnBranch */.sL)(lake) ? [...(await (0,datasets_stored/* storedDatasets */.VD)(lake)).values()] : [];
        const verb = fetched.length > 0 && fetched.every(({ error }) => error) ? 'Note the failure of' : 'Update';
        const result = await (0,save/* saving */.f)(`${verb} ${datasets.map(({ name }) => name).join(', ')}`, context, async (again) => {
            if (again && work.fetch)
                await (0,fetch_fetch/* recordAgain */.K)(fetched, work.fetch.context);
            const result = await (0,analyze/* analyze */.ns)(request, work.engine, context, isDue);
            for (const dataset of passing)
                await (0,dropped/* noteDropped */.p8)(lake, dataset);
            return result;
        });
        for (const dataset of passing)
            await removeTrips(lake, dataset);
        const { analysis } = progress;
        analysis.years.push(...result.years);
        analysis.computed = merged([...analysis.computed, ...result.computed]);
        analysis.failed.push(...result.failed);
        this.countFailures(result);
        // Where there is a source, these get their own round.
        if (result.waiting && !work.fetch)
            analysis.waiting = [...new Set([...(analysis.waiting ?? []), ...result.waiting])];
        progress.dropped.push(...passing.map(({ name }) => name), ...(await dropTrips(work.request, context)));
    }
    /** The round's own months, and then each dropped one that their tables need by now. */
    async fetch(datasets, planned, request) {
        const { fetch, deadline } = this.work;
        if (!fetch)
            return [];
        const isOwn = ({ name }) => datasets.some((own) => own.name === name);
        const fresh = planned.filter((dataset) => isOwn(dataset) && dataset.reason !== 'stale');
        const own = await (this.ahead?.take() ?? (0,fetch_fetch/* fetchDatasets */.M)(fresh, { ...fetch.context, deadline }));
        this.ahead = undefined;
        const isLeft = ({ name }) => own.some(({ dataset, outcome }) => dataset === name && outcome === 'left');
        this.progress.left.push(...datasets.filter(isLeft));
        this.progress.fetched.push(...own.filter(({ outcome }) => outcome !== 'left'));
        const wanted = await (0,survey/* tripsWanted */.KG)(this.context.lake, request, (task) => isOwn(task.dataset) && !isLeft(task.dataset) && this.isWorthFetching(task));
        const more = await (0,fetch_fetch/* fetchDatasets */.M)(wanted.filter((one) => !this.hasFailed(one)).map(plan/* asStale */.Q), fetch.context);
        this.progress.fetched.push(...more);
        return [...own, ...more];
    }
    isWorthFetching({ table }) {
        return (this.failuresOf.get(table.name) ?? 0) < FAILURES_IN_A_ROW;
    }
    countFailures({ computed, failed }) {
        for (const table of computed.flatMap(({ tables }) => tables))
            this.failuresOf.delete(table);
        for (const table of new Set(failed.map((failure) => failure.table))) {
            const count = (this.failuresOf.get(table) ?? 0) + 1;
            this.failuresOf.set(table, count);
            if (count === FAILURES_IN_A_ROW && this.work.fetch)
                this.context.log.warn(`${table} failed ${count} times in a row, so this run fetches no dropped month for it`);
        }
    }
    hasArrived({ name }) {
        return this.progress.fetched.some(({ dataset, receipt }) => dataset === name && receipt);
    }
    hasFailed({ name }) {
        const { fetched, analysis } = this.progress;
        return [...fetched.filter(({ error }) => error), ...analysis.failed].some(({ dataset }) => dataset === name);
    }
}
/** A month's tables can be computed in two rounds: its own, and that of the month before. */
function merged(computed) {
    return [...new Set(computed.map(({ dataset }) => dataset))].sort().map((name) => ({
        dataset: name,
        tables: [...new Set(computed.flatMap(({ dataset, tables }) => (dataset === name ? tables : [])))],
    }));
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
