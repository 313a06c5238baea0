export const id = 5666;
export const ids = [5666];
export const modules = {

/***/ 95666:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: () => (/* binding */ main)
/* harmony export */ });
/* harmony import */ var _shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(43589);
/* harmony import */ var _trips_analysis_survey_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45043);
/* harmony import */ var _trips_lake_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19004);
/* harmony import */ var _trips_open_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97796);
/* harmony import */ var _trips_own_adopt_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(37003);
/* harmony import */ var _trips_plan_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(37773);
/* harmony import */ var _trips_settings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(86709);
/* harmony import */ var _support_inputs_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(38152);
/* harmony import */ var _support_log_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(97779);
/* harmony import */ var _support_outputs_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(14171);
/* harmony import */ var _support_summary_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(55701);
/* harmony import */ var _taxi_surroundings_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(60235);












/** GitHub's limit for one matrix. */
const MAX_JOBS = 256;
async function main(action) {
    const inputs = (0,_support_inputs_js__WEBPACK_IMPORTED_MODULE_6__/* .readInputs */ .K)({ ..._trips_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .planFields */ .tF, ..._trips_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .ownFields */ .EE, ..._trips_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .sourceFields */ .r9, ..._taxi_surroundings_js__WEBPACK_IMPORTED_MODULE_10__/* .lakeInput */ .a, ..._trips_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .catalogFields */ .P5 }, 'source');
    const request = (0,_trips_open_js__WEBPACK_IMPORTED_MODULE_2__/* .planRequest */ .NX)(inputs, action.clock.now());
    const context = await (0,_trips_open_js__WEBPACK_IMPORTED_MODULE_2__/* .openFetch */ .v)(inputs, (0,_taxi_surroundings_js__WEBPACK_IMPORTED_MODULE_10__/* .surroundings */ .i)(action));
    await (0,_trips_own_adopt_js__WEBPACK_IMPORTED_MODULE_3__/* .adoptTables */ .Y)(inputs, context);
    const plan = await (0,_support_log_js__WEBPACK_IMPORTED_MODULE_7__/* .group */ .Os)('Comparing the lake with the source', () => (0,_trips_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .planMonths */ .X)(request, context));
    const datasets = plan.datasets.slice(0, MAX_JOBS);
    const left = plan.datasets.length - datasets.length;
    if (left > 0)
        action.log.warn(`A matrix holds ${MAX_JOBS} jobs. Run this again for the other ${(0,_shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_11__/* .counted */ .hS)(left, 'month')}.`);
    const names = datasets.map(({ name }) => name);
    (0,_support_outputs_js__WEBPACK_IMPORTED_MODULE_8__/* .setOutputs */ .n)({
        matrix: { dataset: names },
        datasets: names.join(','),
        count: names.length,
        hasWork: names.length > 0,
        years: (0,_trips_lake_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_1__/* .yearsOf */ .wV)(datasets),
        yearsToAnalyze: (await (0,_trips_analysis_survey_js__WEBPACK_IMPORTED_MODULE_0__/* .yearsToAnalyze */ .q4)(context.lake, request, datasets)).join(','),
    });
    const rows = [
        ...datasets.map(({ name, reason }) => [name, reason]),
        ...plan.unpublished.map(({ name }) => [name, 'not published yet']),
    ];
    const outcome = names.length > 0 ? `${(0,_shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_11__/* .counted */ .hS)(names.length, 'month')} to fetch.` : 'Nothing new to fetch.';
    action.log.info(outcome);
    await (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_9__/* .writeSummary */ .Sy)((0,_support_summary_js__WEBPACK_IMPORTED_MODULE_9__/* .heading */ .R_)('Plan'), (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_9__/* .paragraph */ .FY)(outcome), rows.length > 0 ? (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_9__/* .table */ .tp)(['dataset', 'state'], rows) : undefined);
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

/***/ 12985:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ Backoff)
/* harmony export */ });
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71144);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86300);


/** Waits 2, 4, 8, 16 s and so on, up to a total. It is not p-retry because a resumed download shares and resets it. */
class Backoff {
    what;
    totalMs;
    context;
    onRetry;
    waited = 0;
    tries = 1;
    constructor(what, totalMs, context, onRetry = async () => { }) {
        this.what = what;
        this.totalMs = totalMs;
        this.context = context;
        this.onRetry = onRetry;
    }
    async after(error) {
        this.context.signal?.throwIfAborted();
        if (!(error instanceof _source_js__WEBPACK_IMPORTED_MODULE_0__/* .Transient */ .Rc) || (error instanceof _source_js__WEBPACK_IMPORTED_MODULE_0__/* .Refused */ .Lw && !error.ambiguous))
            throw error;
        const wait = Math.min(1000 * 2 ** this.tries, 60_000, this.totalMs - this.waited);
        if (wait <= 0)
            throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`${error.message} (tried ${this.tries === 1 ? 'once' : `${this.tries} times`})`, {
                cause: error,
            });
        this.context.log.warn(`${this.what}: ${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}; trying again in ${wait / 1000} s`);
        await this.onRetry(error);
        this.waited += wait;
        this.tries++;
        await this.context.clock.sleep(wait, this.context.signal);
    }
    reset() {
        this.waited = 0;
        this.tries = 1;
    }
    async run(attempt) {
        for (;;) {
            try {
                return await attempt();
            }
            catch (error) {
                await this.after(error);
            }
        }
    }
}


/***/ }),

/***/ 2682:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $1: () => (/* binding */ onlyRefusal),
/* harmony export */   IJ: () => (/* binding */ linkOf),
/* harmony export */   UD: () => (/* binding */ compare),
/* harmony export */   i7: () => (/* binding */ isHeld)
/* harmony export */ });
/* harmony import */ var _lake_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19004);
/* harmony import */ var _lake_datasets_month_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(92842);
/* harmony import */ var _lake_datasets_services_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(37754);
/* harmony import */ var _lake_zones_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77935);
/* harmony import */ var _folder_source_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72639);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(86300);






const linkOf = (source, dataset, entry) => entry?.editedLink ?? source.tripLink(dataset);
const isHeld = (entry, file) => file !== undefined && file.size === entry?.receipt?.size;
/** How the lake's copy stands to the source's. One try: it throws if the source will not say. */
async function compare(dataset, entry, file, context) {
    const link = linkOf(context.source, dataset, entry);
    const receipt = isHeld(entry, file) ? entry?.receipt : undefined;
    if (!receipt) {
        const mayBeUnpublished = (0,_source_js__WEBPACK_IMPORTED_MODULE_4__/* .isHttp */ .Zc)(link) && !entry?.editedLink && dataset.month > (0,_lake_datasets_month_js__WEBPACK_IMPORTED_MODULE_5__/* .lastOverdueMonth */ .lD)(context.clock.now());
        return mayBeUnpublished && !(await lookUp(dataset, link, context)) ? 'unpublished' : 'missing';
    }
    const remote = await lookUp(dataset, link, context);
    if (!remote)
        return 'withdrawn';
    const sameSize = remote.size === undefined || remote.size === (receipt.converted ?? receipt).size;
    if (!sameSize)
        return 'changed';
    if ((0,_source_js__WEBPACK_IMPORTED_MODULE_4__/* .isHttp */ .Zc)(link))
        return remote.etag === receipt.etag ? 'current' : 'changed';
    // A checkout gives every file a new time, so on disk the content has the last word.
    const [etag, sha256 = receipt.sha256] = receipt.etag?.split(' ') ?? [];
    return remote.etag === etag || (await (0,_folder_source_js__WEBPACK_IMPORTED_MODULE_3__/* .contentHash */ .Ae)(link)) === sha256 ? 'current' : 'changed';
}
/** The file, or undefined if the source surely lacks it. A refusal proves that only while other files are served. */
async function lookUp(dataset, link, context) {
    const ask = () => context.source.via(link).probe(link).catch(onlyRefusal);
    const first = await ask();
    if (!(first instanceof _source_js__WEBPACK_IMPORTED_MODULE_4__/* .Refused */ .Lw))
        return first;
    if (!(0,_source_js__WEBPACK_IMPORTED_MODULE_4__/* .isHttp */ .Zc)(link))
        return undefined;
    if (!(await servesOthers(dataset, first, context))) {
        const cause = first.ambiguous ? 'this machine is blocked' : 'the source has moved';
        throw new _source_js__WEBPACK_IMPORTED_MODULE_4__/* .Transient */ .Rc(`${first.message}, as do months known to exist, so ${cause}`);
    }
    // A rate limit may have lifted between the two requests.
    for (let again = 0; first.ambiguous && again < 2; again++) {
        const answer = await ask();
        if (!(answer instanceof _source_js__WEBPACK_IMPORTED_MODULE_4__/* .Refused */ .Lw))
            return answer;
    }
    return undefined;
}
async function servesOthers({ name, service, month }, refusal, context) {
    const { source, catalog, clock } = context;
    const entries = [...(await catalog.entries()).values()];
    const fetched = entries.findLast(({ dataset, receipt }) => dataset !== name && receipt?.link.startsWith(`${source.location}/`));
    const guesses = fetched ? [] : [(0,_lake_datasets_month_js__WEBPACK_IMPORTED_MODULE_5__/* .addMonths */ .PS)(month, -1), (0,_lake_datasets_month_js__WEBPACK_IMPORTED_MODULE_5__/* .addMonths */ .PS)(month, -2), (0,_lake_datasets_month_js__WEBPACK_IMPORTED_MODULE_5__/* .addMonths */ .PS)(month, -3), (0,_lake_datasets_services_js__WEBPACK_IMPORTED_MODULE_1__/* .firstMonth */ .VY)(service)];
    const months = [(0,_lake_datasets_month_js__WEBPACK_IMPORTED_MODULE_5__/* .lastOverdueMonth */ .lD)(clock.now()), ...guesses].filter((other) => other !== month);
    const links = [
        fetched?.receipt?.link ?? [],
        months.map((other) => source.tripLink((0,_lake_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_0__/* .datasetOf */ .gA)(service, other))),
        refusal.ambiguous ? [] : source.referenceLink(_lake_zones_js__WEBPACK_IMPORTED_MODULE_2__/* .ZONE_LIST */ .yS),
    ];
    for (const link of new Set(links.flat())) {
        if (!((await source.via(link).probe(link).catch(onlyRefusal)) instanceof _source_js__WEBPACK_IMPORTED_MODULE_4__/* .Refused */ .Lw))
            return true;
    }
    return false;
}
function onlyRefusal(error) {
    if (error instanceof _source_js__WEBPACK_IMPORTED_MODULE_4__/* .Refused */ .Lw)
        return error;
    throw error;
}


/***/ }),

/***/ 37773:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Q: () => (/* binding */ asStale),
  X: () => (/* binding */ planMonths)
});

// EXTERNAL MODULE: ./.cache/bundle/trips/analysis/survey.js
var survey = __webpack_require__(45043);
// EXTERNAL MODULE: ./.cache/bundle/shared/errors.js
var errors = __webpack_require__(71144);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/dataset.js
var dataset = __webpack_require__(19004);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/dropped.js
var dropped = __webpack_require__(9274);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/month.js
var month = __webpack_require__(92842);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/selection.js
var selection = __webpack_require__(34810);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/services.js
var services = __webpack_require__(37754);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/format.js
var format = __webpack_require__(57345);
// EXTERNAL MODULE: ./.cache/bundle/trips/fetch/compare.js
var compare = __webpack_require__(2682);
// EXTERNAL MODULE: ./.cache/bundle/trips/fetch/backoff.js
var backoff = __webpack_require__(12985);
// EXTERNAL MODULE: ./.cache/bundle/trips/fetch/source.js
var source = __webpack_require__(86300);
;// CONCATENATED MODULE: ./.cache/bundle/trips/fetch/follow.js
// The months of a run that names none and leaves the choice to the lake.





/** A year, and the month that its first is compared with. */
const FIRST_RUN_MONTHS = 13;
/**
 * Of one service's months, in order: the newest 13 that are published if the lake has tried none, and otherwise all
 * from its first, or from `since`, to the newest that is published.
 */
async function followedMonths(all, known, since, context) {
    const { source, clock, log } = context;
    const first = since ?? known[0];
    if (source.offers)
        return first ? all.filter(({ month }) => month >= first) : all.slice(-FIRST_RUN_MONTHS);
    if (!first)
        return newestPublished(all, context);
    const span = all.filter(({ month }) => month >= first);
    const overdue = (0,month/* lastOverdueMonth */.lD)(clock.now());
    for (const dataset of span.toReversed()) {
        if (!known.includes(dataset.month) && !(await isServed(dataset, context)))
            continue;
        if (dataset.month >= overdue)
            return span;
        log.warn(`${source.location} has no ${dataset.service} month after ${dataset.month}, though TLC should by now`);
        return span.filter(({ month }) => month <= dataset.month);
    }
    // The fetch tells a month that is not out yet from a source that refuses everything.
    return span;
}
async function newestPublished(all, context) {
    const found = [];
    for (const dataset of all.toReversed()) {
        if (found.length < FIRST_RUN_MONTHS && (await isServed(dataset, context)))
            found.unshift(dataset);
    }
    if (found.length > 0)
        return found;
    throw new errors/* Failure */.HR(`${context.source.location} refuses every ${all[0]?.service} month, so this machine may be blocked: ` +
        'try later, or give a mirror as the source.');
}
function isServed(dataset, context) {
    const link = context.source.tripLink(dataset);
    return new backoff/* Backoff */.n(dataset.name, context.retryMs, context).run(async () => !((await context.source.via(link).probe(link).catch(compare/* onlyRefusal */.$1)) instanceof source/* Refused */.Lw));
}

;// CONCATENATED MODULE: ./.cache/bundle/trips/fetch/plan.js










const RECHECKED_MONTHS = 3;
/** What a fetch would have to do, worked out from what the lake lacks. */
async function planFetch(request, context) {
    const { source, lake, catalog, clock, log } = context;
    await (0,format/* readFormat */.C)(lake);
    const known = request.services.flatMap((service) => knownDatasets(service, request, context));
    const listings = known.map((dataset) => ({ dataset, link: source.tripLink(dataset) }));
    await catalog.register(listings, new Date(clock.now()).toISOString());
    const [entries, stored] = await Promise.all([catalog.entries(), (0,dropped/* heldDatasets */.Jp)(lake)]);
    const held = ({ name }) => (0,compare/* isHeld */.i7)(entries.get(name), stored.get(name)?.file);
    const plan = { datasets: [], unpublished: [] };
    const failed = [...entries.values()].flatMap((entry) => (wentWrong(entry) && (0,dataset/* datasetNamed */.ee)(entry.dataset)) || []);
    const candidates = [];
    for (const service of request.services) {
        const wanted = known.filter((dataset) => dataset.service === service && (0,selection/* selects */.ko)(request, dataset));
        if (wanted.length === 0)
            log.warn(`${source.location} has no ${service} month ${describeMonths(request)}`);
        const follows = request.follow && !(0,selection/* isNamed */.ev)(request);
        const tried = [...stored.values(), ...failed].flatMap((one) => (one.service === service ? one.month : [])).sort();
        const span = follows ? await followedMonths(wanted, tried, request.since, context) : wanted;
        candidates.push(...((0,selection/* isNamed */.ev)(request) ? wanted : nextBatch(span, request, entries, held)));
    }
    if ((0,selection/* isNamed */.ev)(request) && source.offers && candidates.length === 0) {
        throw new errors/* Failure */.HR(`${source.location} holds none of the months asked for. Check the service, the year and the file names.`);
    }
    for (const dataset of candidates) {
        const entry = entries.get(dataset.name);
        const standing = await (0,compare/* compare */.UD)(dataset, entry, stored.get(dataset.name)?.file, context).catch((error) => {
            if (!(error instanceof errors/* Failure */.HR))
                throw error;
            log.warn(`${dataset.name}: ${(0,errors/* messageOf */.bD)(error)}`);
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
        (0,month/* monthsBetween */.ck)((0,services/* firstMonth */.VY)(service), (0,month/* lastWholeMonth */.O7)(clock.now()));
    return [...new Set([...offered, ...(request.months ?? [])])]
        .filter((month) => month >= (0,services/* firstMonth */.VY)(service))
        .sort()
        .map((month) => (0,dataset/* datasetOf */.gA)(service, month));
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
const isRelinked = (entry) => entry?.editedLink !== undefined && (0,source/* shown */.SP)(entry.editedLink) !== entry.receipt?.link;
const describeMonths = ({ years }) => (years ? `in ${years.join(', ')}` : 'to offer');

;// CONCATENATED MODULE: ./.cache/bundle/trips/plan.js
// What to fetch, by the source and by the tables.


const asStale = ({ name, service, month }) => ({
    name,
    service,
    month,
    reason: 'stale',
});
/** The months that the lake lacks or that were reissued, and those that it dropped and needs again for a stale table. */
async function planMonths(request, context, analysis = { ...request, force: false }) {
    const { datasets, unpublished } = await planFetch(request, context);
    const stale = (await (0,survey/* tripsWanted */.KG)(context.lake, analysis)).map(asStale);
    const isIn = (list, { name }) => list.some((other) => other.name === name);
    return {
        datasets: [
            ...datasets.map((planned) => planned.reason === 'unchecked' && isIn(stale, planned) ? asStale(planned) : planned),
            ...stale.filter((dataset) => !isIn(datasets, dataset)),
        ],
        unpublished,
    };
}


/***/ })

};
