export const id = 9592;
export const ids = [9592];
export const modules = {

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

/***/ 43652:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ tripsADay)
/* harmony export */ });
/* harmony import */ var _datasets_month_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92842);

/** Of a row with `year_month` and `trips`. The browser runs this too. */
const tripsADay = (row) => Number(row.trips) / (0,_datasets_month_js__WEBPACK_IMPORTED_MODULE_0__/* .daysOf */ .hF)(`${row.year_month}`).length;


/***/ }),

/***/ 71910:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fj: () => (/* binding */ emptyByChance),
/* harmony export */   JZ: () => (/* binding */ median),
/* harmony export */   Wp: () => (/* binding */ beyondChance)
/* harmony export */ });
/** In a small sample, a difference of fewer standard deviations than this is put down to chance. */
const DEVIATIONS = 5;
const beyondChance = (seen, expected) => Math.abs(seen - expected) > DEVIATIONS * Math.sqrt(Math.max(seen, expected));
/** Whether so few trips, spread evenly over the days, could well have left this many days without one. */
function emptyByChance(empty, days, trips) {
    const share = Math.exp(-trips / days);
    return trips > 0 && empty <= days * share + DEVIATIONS * Math.sqrt(days * share * (1 - share));
}
/** The lower of the two middle values. */
const median = (values) => values.toSorted((a, b) => a - b)[(values.length - 1) >> 1];


/***/ }),

/***/ 59592:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Ce: () => (/* binding */ checkLake),
  fQ: () => (/* binding */ narrowed),
  OX: () => (/* binding */ refuseNothing)
});

// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./.cache/bundle/shared/context.js + 1 modules
var shared_context = __webpack_require__(34779);
// EXTERNAL MODULE: ./.cache/bundle/shared/errors.js
var errors = __webpack_require__(71144);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/dataset.js
var datasets_dataset = __webpack_require__(19004);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/dropped.js
var dropped = __webpack_require__(9274);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/selection.js
var datasets_selection = __webpack_require__(34810);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/services.js
var services = __webpack_require__(37754);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/format.js
var format = __webpack_require__(57345);
// EXTERNAL MODULE: ./.cache/bundle/shared/storage/json.js
var json = __webpack_require__(81239);
;// CONCATENATED MODULE: ./.cache/bundle/trips/quality/accepted.js

const KEY = 'catalog/accepted.json';
async function acceptedIds(lake) {
    return (await (0,json/* readJson */.V)(lake, KEY))?.ids ?? [];
}
/** Each of `names` is an id, the first parts of one such as `schema:green`, or `all`. Later findings are not covered. */
async function accept(lake, names, findings, log) {
    const before = await acceptedIds(lake);
    const ids = new Set(before);
    for (const name of names) {
        const covers = (id) => name === 'all' || `${id}:`.startsWith(`${name}:`);
        const meant = findings.filter(({ id }) => covers(id));
        if (meant.length === 0 && name.includes(':') && !before.some(covers)) {
            log.warn(`Nothing was accepted for ${name}: there is no such finding.`);
        }
        for (const { id } of meant)
            ids.add(id);
    }
    if (ids.size > before.length)
        await (0,json/* writeJson */.G)(lake, KEY, { ids: [...ids].sort() });
}

// EXTERNAL MODULE: ./.cache/bundle/shared/text/numbers.js
var numbers = __webpack_require__(43589);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/month.js
var datasets_month = __webpack_require__(92842);
// EXTERNAL MODULE: ./.cache/bundle/trips/quality/finding.js
var finding = __webpack_require__(99901);
;// CONCATENATED MODULE: ./.cache/bundle/trips/quality/calendar.js
// Findings about which months the lake holds.



/** A lake whose newest month was older than this when it was fetched holds history, and expects nothing new. */
const FOLLOWING_MONTHS = 12;
/** `known` is in order. */
function missingMonths(service, known) {
    const [first, last] = [known[0], known.at(-1)];
    if (!first || !last)
        return [];
    const absent = (0,datasets_month/* monthsBetween */.ck)(first, last).filter((month) => !known.includes(month));
    return (0,datasets_month/* monthRuns */.FR)(absent).map((months) => (0,finding/* finding */.gk)('missing', service, months, {
        says: `is missing: a gap of ${(0,numbers/* counted */.hS)(months.length, 'month')} between others`,
        mend: ['run'],
    }));
}
function lateMonths(service, newest, now) {
    const fetchedIn = newest?.receipt?.fetchedAt.slice(0, 7);
    if (!newest || !fetchedIn || fetchedIn > (0,datasets_month/* addMonths */.PS)(newest.month, FOLLOWING_MONTHS))
        return [];
    const months = (0,datasets_month/* monthsBetween */.ck)((0,datasets_month/* addMonths */.PS)(newest.month, 1), (0,datasets_month/* lastOverdueMonth */.lD)(now));
    if (months.length === 0)
        return [];
    const says = `is late: TLC should have published it by now, and the lake ends at ${newest.month}`;
    return [(0,finding/* finding */.gk)('late', service, months, { says, mend: ['run'] })];
}

// EXTERNAL MODULE: ./.cache/bundle/shared/text/sheet.js
var sheet = __webpack_require__(72092);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/stored.js
var stored = __webpack_require__(15565);
;// CONCATENATED MODULE: ./.cache/bundle/trips/quality/files.js
// Findings about the stored files, against the catalog.





const CHANGES_NAMED = 10;
const PANDAS_INDEX = /^(index|__index_level_\d+__|Unnamed: 0) is/;
/** The types that can hold each kind of value. */
const READS = {
    STRING: /^string/,
    TIMESTAMP: /^(timestamp|string)/,
    DOUBLE: /^(int|float|double|decimal|string)/,
};
async function receiptMismatch(lake, { service, month }, receipt, file) {
    const found = (says, detail) => [
        (0,finding/* finding */.gk)('receipt', service, [month], { says, detail, mend: ['fetch --force', 'analyze'] }),
    ];
    if (!file)
        return found('has a receipt, but its file is gone from the lake', 'gone');
    const sha256 = await (0,stored/* checksumOf */.lf)(lake, file);
    if (sha256 === receipt.sha256)
        return [];
    const how = file.size === receipt.size
        ? 'the file has another SHA-256'
        : `the file has ${(0,numbers/* count */.U9)(file.size)} bytes, not ${(0,numbers/* count */.U9)(receipt.size)}`;
    return found(`no longer matches its receipt: ${how}`, sha256.slice(0, 8));
}
function failedFetch({ service, month }, entry) {
    if (entry?.state !== 'failed')
        return [];
    const says = `could not be fetched: ${(entry.error ?? 'no reason was recorded').replace(/\.$/, '')}`;
    return [(0,finding/* finding */.gk)('failed', service, [month], { says, mend: ['run'] })];
}
/** Each month against the nearest one before it. `lossy` are the months with values that could not be read. */
function schemaChanges(service, months, lossy = []) {
    const described = months.flatMap(({ month, receipt }) => (receipt ? { month, columns: receipt.columns } : []));
    return described.flatMap(({ month, columns }, at) => {
        const before = described[at - 1];
        const changes = before ? differences(service, before.columns, columns, lossy.includes(month)) : [];
        if (changes.length === 0)
            return [];
        const more = changes.length > CHANGES_NAMED ? [`and ${changes.length - CHANGES_NAMED} more`] : [];
        const listed = [...changes.slice(0, CHANGES_NAMED), ...more].join('; ');
        return (0,finding/* finding */.gk)('schema', service, [month], { says: `has another schema than ${before?.month}: ${listed}` });
    });
}
/** Another spelling is no change, and nor is another type, so long as the reader loses nothing by it. */
function differences(service, before, after, isLossy) {
    const byKey = (columns) => new Map(Object.entries(columns).map(([name, type]) => [(0,sheet/* columnKey */.qN)(name), { name, type }]));
    const [old, now] = [byKey(before), byKey(after)];
    const gone = [...old].flatMap(([key, { name }]) => (now.has(key) ? [] : `${name} is gone`));
    const changed = [...now].flatMap(([key, { name, type }]) => {
        const was = old.get(key)?.type;
        if (!was)
            return `${name} is new`;
        const wanted = (0,services/* knownColumn */.se)(service, name)?.type;
        const reads = (found) => !wanted || (READS[wanted].test(found) && !(isLossy && found === 'string'));
        // A column with no values has no type of its own.
        return was === type || [was, type].includes('null') || reads(type) ? [] : `${name} went from ${was} to ${type}`;
    });
    return [...gone, ...changed].filter((change) => !PANDAS_INDEX.test(change));
}

// EXTERNAL MODULE: ./.cache/bundle/trips/analysis/other-months.js
var other_months = __webpack_require__(44287);
// EXTERNAL MODULE: ./.cache/bundle/trips/analysis/survey.js
var survey = __webpack_require__(45043);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/tables/definitions.js
var definitions = __webpack_require__(13202);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/tables/rows.js
var tables_rows = __webpack_require__(20231);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/tables/stored.js
var tables_stored = __webpack_require__(50105);
// EXTERNAL MODULE: ./.cache/bundle/trips/quality/chance.js
var chance = __webpack_require__(71910);
;// CONCATENATED MODULE: ./.cache/bundle/trips/quality/companies.js


const LARGE_PCT = 10;
/** A company with less than this part of its share left is as good as gone. */
const REMNANT = 0.1;
/** Each month against the nearest one before it. A company that stays away is one finding. */
function goneCompanies(rows) {
    const months = [...new Set(rows.map(({ year_month }) => String(year_month)))].sort();
    const inMonth = (month) => rows.filter(({ year_month }) => year_month === month);
    return months.flatMap((before, at) => inMonth(before).flatMap(({ company, share_pct }) => {
        const share = Number(share_pct);
        const tripsIn = (month) => Number(inMonth(month).find((row) => row.company === company)?.trips ?? 0);
        const dueIn = (month) => (share / 100) * inMonth(month).reduce((sum, row) => sum + Number(row.trips), 0);
        const later = months.slice(at + 1);
        const back = later.findIndex((month) => tripsIn(month) >= REMNANT * dueIn(month));
        const away = back < 0 ? later : later.slice(0, back);
        if (share < LARGE_PCT || away.length === 0 || !(0,chance/* beyondChance */.Wp)(tripsIn(away[0]), dueIn(away[0])))
            return [];
        const left = away.some(tripsIn) ? 'next to no' : 'no';
        return (0,finding/* finding */.gk)('company', 'fhvhv', away, {
            says: `has ${left} trips of ${company}, which had ${share.toFixed(1)}% of them in ${before}`,
            detail: `${company}`.toLowerCase().replace(/[^\w.-]+/g, '-'),
        });
    }));
}

// EXTERNAL MODULE: ./.cache/bundle/trips/quality/counts.js
var counts = __webpack_require__(8690);
;// CONCATENATED MODULE: ./.cache/bundle/trips/quality/days.js
// Findings about single days, in a service's rows of daily_metrics.



/** No real day stands this far above the same weekday in other weeks, with a step at its edge. */
const DOUBLED = { times: 1.7, beside: 1.45, step: 0.66 };
/**
 * The share of its usual trips that a day must be under, in a run of one, two, or more such days. The blizzard of
 * 2021-02-01 left green taxis a tenth of their trips, and four tenths on the next day.
 */
const THIN = [0.07, 0.15, 0.25];
/** A day is near a level within this share of it. So many days must be near one for it to be the month's. */
const NEAR = { within: 0.2, ofOtherMonth: 0.25, ofOwnMonth: 0.4 };
const times = ({ trips, usual }) => trips / usual;
const middleOf = (days) => (0,chance/* median */.JZ)(days.map(times)) ?? 0;
const weekdayOf = (date) => new Date(date).getUTCDay();
function oddDays(service, months, daily) {
    const trips = new Map(daily.map((row) => [String(row.date), Number(row.trips)]));
    return months.flatMap((month) => {
        const days = againstUsual(month, months, trips);
        const [doubled, thin] = [doubledRuns(days), thinRuns(days)];
        const twice = `has ${middleOf(doubled.flat()).toFixed(1)} times the usual trips on ${named(doubled)}, which may be there twice`;
        const few = `has only ${Math.max(1, Math.round(100 * middleOf(thin.flat())))}% of the usual trips on ${named(thin)}`;
        return [
            doubled.length > 0 ? (0,finding/* finding */.gk)('doubled', service, [month], { says: twice }) : [],
            thin.length > 0 ? (0,finding/* finding */.gk)('thin', service, [month], { says: few }) : [],
        ].flat();
    });
}
/**
 * A neighbouring month says what is usual where enough days agree with it, and so shows up a fault that covers most of
 * this one. A month with no level at all, as when the city shut down, is left to the finding on volume.
 */
function againstUsual(month, held, trips) {
    const under = (week) => (0,datasets_month/* daysOf */.hF)(month).map((date) => ({ date, trips: trips.get(date) ?? 0, usual: week(date) }));
    const nearShare = (days) => {
        const near = days.filter(({ trips, usual }) => Math.abs(trips - usual) <= NEAR.within * usual + Math.sqrt(usual));
        return near.length / days.length;
    };
    const neighbours = [(0,datasets_month/* addMonths */.PS)(month, -1), (0,datasets_month/* addMonths */.PS)(month, 1)].filter((other) => held.includes(other));
    const levels = [
        ...neighbours.map((other) => ({ days: under(weekOf(other, trips)), needs: NEAR.ofOtherMonth })),
        { days: under(weekOf(month, trips)), needs: NEAR.ofOwnMonth },
    ];
    const fits = levels.filter(({ days, needs }) => days.every(({ usual }) => usual > 0) && nearShare(days) >= needs);
    // A month that is level in itself is no fault, whatever a neighbour holds.
    return (fits.find(({ days }) => nearShare(days) >= 0.9) ?? fits[0])?.days ?? [];
}
/** Each weekday's median, among the days that are not far from the month's. */
function weekOf(month, trips) {
    const days = (0,datasets_month/* daysOf */.hF)(month).flatMap((date) => (trips.get(date) ? { date, trips: trips.get(date) ?? 0 } : []));
    const level = (0,chance/* median */.JZ)(days.map((day) => day.trips)) ?? 0;
    const ordinary = days.filter((day) => day.trips > 0.4 * level && day.trips < 1.6 * level);
    return (date) => (0,chance/* median */.JZ)(ordinary.flatMap((day) => (weekdayOf(day.date) === weekdayOf(date) ? day.trips : []))) ?? level;
}
function runsOf(days, holds) {
    const runs = [[]];
    for (const day of days) {
        if (holds(day))
            runs.at(-1)?.push(day);
        else
            runs.push([]);
    }
    return runs.filter((run) => run.length > 0);
}
const isSure = (run) => (0,chance/* beyondChance */.Wp)(run.reduce((sum, day) => sum + day.trips, 0), run.reduce((sum, day) => sum + day.usual, 0));
function doubledRuns(days) {
    const standsOut = (run) => {
        const first = days.findIndex((day) => run.includes(day));
        const sides = [days.slice(0, first).slice(-3), days.slice(first + run.length).slice(0, 3)];
        return sides.some((side) => side.length > 0 && middleOf(side) < DOUBLED.step * middleOf(run));
    };
    return runsOf(days, (day) => times(day) >= DOUBLED.beside).filter((run) => run.some((day) => times(day) >= DOUBLED.times) && standsOut(run) && isSure(run));
}
/** Days with no trips at all lengthen a run, but have a finding of their own. */
function thinRuns(days) {
    const thin = THIN.flatMap((share, at) => runsOf(days, (day) => times(day) < share).filter((run) => run.length > at && isSure(run))).flat();
    return runsOf(days, (day) => day.trips > 0 && thin.includes(day));
}
const named = (runs) => runs.map((run) => [...new Set([run[0]?.date, run.at(-1)?.date])].join(' to ')).join(', ');

;// CONCATENATED MODULE: ./.cache/bundle/trips/quality/tables.js












/** Only rows that were computed from the files as they are now are judged. */
async function checkTables(service, lake, damaged) {
    const tables = ['data_quality', 'daily_metrics', 'market_share'].map(definitions/* tableNamed */.uE);
    const { tasks } = await (0,survey/* survey */.Fr)(lake, { services: [service], tables });
    const monthsOf = (name, are = true) => tasks.flatMap(({ table, current, dataset }) => (table.name === name && current === are ? dataset.month : []));
    const rowsOf = async (name) => {
        const [table, months] = [(0,definitions/* tableNamed */.uE)(name), monthsOf(name)];
        const names = new Set(months.map((month) => (0,datasets_dataset/* datasetOf */.gA)(service, month).name));
        const all = await (0,tables_stored/* readTable */.xz)(lake, table, [...new Set(months.map(datasets_month/* yearOf */.lY))]);
        return all.filter((row) => names.has((0,tables_rows/* datasetOfRow */.ko)(table, row)));
    };
    const [rows, daily] = [await rowsOf('data_quality'), await rowsOf('daily_metrics')];
    const strays = [];
    for (const row of rows.filter(other_months/* hasManyOutside */.L6)) {
        const others = await (0,other_months/* readOtherMonths */.OT)(lake, (0,datasets_dataset/* datasetOf */.gA)(service, String(row.year_month)), row);
        strays.push((0,counts/* rowsOfOtherMonths */.Eg)(service, row, others));
    }
    const stale = (0,datasets_month/* monthRuns */.FR)(monthsOf('data_quality', false).filter((month) => !damaged.includes(month)));
    const isGone = (month) => tasks.some(({ dataset }) => dataset.month === month && (0,dropped/* isDropped */.h0)(dataset));
    const says = 'is in the lake, but its tables are missing or out of date';
    const findings = [
        ...stale.map((months) => (0,finding/* finding */.gk)('unanalysed', service, months, { says, mend: [months.some(isGone) ? 'run' : 'analyze'] })),
        ...(0,counts/* emptyDays */.Tp)(service, rows, daily),
        ...oddDays(service, monthsOf('daily_metrics'), daily),
        ...goneCompanies(await rowsOf('market_share')),
        ...(0,counts/* volumeChanges */.Ij)(service, rows),
        ...strays,
        ...(0,counts/* ruleJumps */.C4)(service, rows).filter(({ id }) => !strays.some((stray) => stray.id === id)),
    ];
    return { findings, lossy: rows.flatMap((row) => (row.lossy_casts ? String(row.year_month) : [])) };
}

;// CONCATENATED MODULE: ./.cache/bundle/trips/quality/check.js













/** Looks at the whole lake, since a month is judged by those around it. `accepting` names findings in a selection. */
async function checkLake(context, accepting) {
    const { lake, log } = context;
    const generated = (await (0,format/* readFormat */.C)(lake))?.generated ?? false;
    const known = await knownMonths(context);
    const all = [];
    for (const service of services/* SERVICES */.Bg) {
        const own = known.filter((dataset) => dataset.service === service);
        if (own.length > 0)
            all.push(...(await (0,shared_context/* doing */.Yp)(log, service, 'checking', () => checkService(service, own, context))));
    }
    if (accepting)
        await accept(lake, accepting.names, (0,finding/* among */.no)(all, (0,datasets_selection/* withLatestYear */.De)(accepting.selection, known)), log);
    const ids = await acceptedIds(lake);
    return {
        generated,
        held: known.flatMap(({ name, service, month, file, receipt }) => file ? { name, service, month, fetchedAt: receipt?.fetchedAt } : []),
        findings: all.filter(({ id }) => !ids.includes(id)),
        accepted: all.filter(({ id }) => ids.includes(id)),
    };
}
/** The part of a result that concerns a selection. */
function narrowed({ generated, held, findings, accepted }, asked) {
    const selection = (0,datasets_selection/* withLatestYear */.De)(asked, held);
    return {
        generated,
        held: held.filter((dataset) => (0,datasets_selection/* selects */.ko)(selection, dataset)),
        findings: (0,finding/* among */.no)(findings, selection),
        accepted: (0,finding/* among */.no)(accepted, selection),
    };
}
/** A mistyped lake or year must not pass for clean data. */
function refuseNothing(lake, { held, findings }) {
    if (held.length + findings.length > 0)
        return;
    throw new errors/* Failure */.HR(`${lake.url()} holds no such trips. Fetch them first, or check the lake, the service and the year.`);
}
/** Each month that has or had a file, or a receipt, or whose fetch failed, in order. */
async function knownMonths({ lake, catalog }) {
    const [stored, entries] = await Promise.all([(0,dropped/* heldDatasets */.Jp)(lake), catalog.entries()]);
    return [...new Set([...stored.keys(), ...entries.keys()])].sort().flatMap((name) => {
        const [dataset, file, entry] = [(0,datasets_dataset/* datasetNamed */.ee)(name), stored.get(name)?.file, entries.get(name)];
        const isKnown = dataset && (file || entry?.receipt || entry?.state === 'failed');
        return isKnown ? { ...dataset, file, entry, receipt: entry?.receipt } : [];
    });
}
async function checkService(service, known, { lake, clock }) {
    const fetched = known.filter(({ file, receipt }) => file || receipt);
    const mismatches = await (0,p_limit/* default */.A)(8).map(fetched, (dataset) => dataset.receipt ? receiptMismatch(lake, dataset, dataset.receipt, dataset.file) : []);
    const damaged = mismatches.flat().flatMap(({ months }) => months);
    const tables = await checkTables(service, lake, damaged);
    const failed = known.flatMap((dataset) => failedFetch(dataset, dataset.entry));
    return [
        ...missingMonths(service, fetched.map(({ month }) => month)),
        ...lateMonths(service, fetched.at(-1), clock.now()),
        ...failed,
        ...mismatches.flat(),
        ...schemaChanges(service, fetched, tables.lossy),
        ...tables.findings,
    ].sort((a, b) => `${a.months[0]}`.localeCompare(`${b.months[0]}`));
}


/***/ }),

/***/ 8690:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C4: () => (/* binding */ ruleJumps),
/* harmony export */   Eg: () => (/* binding */ rowsOfOtherMonths),
/* harmony export */   Ij: () => (/* binding */ volumeChanges),
/* harmony export */   Tp: () => (/* binding */ emptyDays),
/* harmony export */   y0: () => (/* binding */ RULES)
/* harmony export */ });
/* harmony import */ var _shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43589);
/* harmony import */ var _lake_datasets_month_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92842);
/* harmony import */ var _lake_tables_definitions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13202);
/* harmony import */ var _lake_tables_per_day_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(43652);
/* harmony import */ var _lake_trip_file_months_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61772);
/* harmony import */ var _chance_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71910);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(99901);
// Findings in a service's rows of data_quality, which come in order of month.







/** From December to January trips fall by about a tenth, and in the worst winter by a quarter. */
const SHARP_CHANGE = 0.3;
const JUMP = { times: 2, points: 2 };
const USUAL_MONTHS = 6;
const DAYS_NAMED = 10;
const NO_RULES = ['service', 'year_month', 'file_rows', 'trips', 'days_without_trips'];
const PARTS_OF_OTHERS = ['bad_distance_or_fare', 'reversals'];
/** The columns that count rows which break one rule. */
const RULES = Object.keys((0,_lake_tables_definitions_js__WEBPACK_IMPORTED_MODULE_0__/* .tableNamed */ .uE)('data_quality').columns).filter((name) => ![...NO_RULES, ...PARTS_OF_OTHERS].includes(name));
const monthOf = (row) => String(row.year_month);
/** `daily` holds the service's rows of daily_metrics, by which the days are named. */
function emptyDays(service, rows, daily) {
    const dates = new Set(daily.map(({ date }) => date));
    return rows.flatMap((row) => {
        const number = Number(row.days_without_trips);
        if (number === 0 || (0,_chance_js__WEBPACK_IMPORTED_MODULE_3__/* .emptyByChance */ .Fj)(number, (0,_lake_datasets_month_js__WEBPACK_IMPORTED_MODULE_4__/* .daysOf */ .hF)(monthOf(row)).length, Number(row.trips)))
            return [];
        const days = (0,_lake_datasets_month_js__WEBPACK_IMPORTED_MODULE_4__/* .daysOf */ .hF)(monthOf(row)).filter((day) => !dates.has(day));
        const named = days.length === number && number <= DAYS_NAMED ? `: ${days.join(', ')}` : '';
        return (0,_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .finding */ .gk)('days', service, [monthOf(row)], {
            says: `has no trips on ${(0,_shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_5__/* .counted */ .hS)(number, 'day')}${named}`,
            detail: `${number}`,
        });
    });
}
/** A return to the level of two months before is no news: the odd month between has its own finding. */
function volumeChanges(service, rows) {
    const byMonth = new Map(rows.map((row) => [monthOf(row), row]));
    const isSharp = (row, base) => Math.abs((0,_lake_tables_per_day_js__WEBPACK_IMPORTED_MODULE_6__/* .tripsADay */ .Y)(row) - (0,_lake_tables_per_day_js__WEBPACK_IMPORTED_MODULE_6__/* .tripsADay */ .Y)(base)) > SHARP_CHANGE * (0,_lake_tables_per_day_js__WEBPACK_IMPORTED_MODULE_6__/* .tripsADay */ .Y)(base) &&
        (0,_chance_js__WEBPACK_IMPORTED_MODULE_3__/* .beyondChance */ .Wp)(Number(row.trips), (0,_lake_tables_per_day_js__WEBPACK_IMPORTED_MODULE_6__/* .tripsADay */ .Y)(base) * (0,_lake_datasets_month_js__WEBPACK_IMPORTED_MODULE_4__/* .daysOf */ .hF)(monthOf(row)).length);
    return rows.flatMap((row) => {
        const [before, earlier] = [-1, -2].map((back) => byMonth.get((0,_lake_datasets_month_js__WEBPACK_IMPORTED_MODULE_4__/* .addMonths */ .PS)(monthOf(row), back)));
        if (!before || !isSharp(row, before))
            return [];
        if (earlier && isSharp(before, earlier) && !isSharp(row, earlier))
            return [];
        const [now, then] = [(0,_lake_tables_per_day_js__WEBPACK_IMPORTED_MODULE_6__/* .tripsADay */ .Y)(row), (0,_lake_tables_per_day_js__WEBPACK_IMPORTED_MODULE_6__/* .tripsADay */ .Y)(before)];
        const change = then > 0 ? `${Math.round((100 * Math.abs(now - then)) / then)}% ` : '';
        const figures = `${(0,_shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(Math.round(now))} against ${(0,_shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(Math.round(then))}`;
        return (0,_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .finding */ .gk)('volume', service, [monthOf(row)], {
            says: `has ${change}${now < then ? 'fewer' : 'more'} trips a day than ${monthOf(before)}: ${figures}`,
        });
    });
}
/** Each rule's share of the rows, against its median in the months before. */
function ruleJumps(service, rows) {
    const filled = rows.filter((row) => Number(row.file_rows) > 0);
    return filled.flatMap((row, at) => RULES.flatMap((rule) => {
        const share = (of) => (100 * Number(of[rule])) / Number(of.file_rows);
        const usual = (0,_chance_js__WEBPACK_IMPORTED_MODULE_3__/* .median */ .JZ)(filled.slice(Math.max(0, at - USUAL_MONTHS), at).map(share));
        if (usual === undefined || share(row) < Math.max(usual * JUMP.times, usual + JUMP.points))
            return [];
        if (!(0,_chance_js__WEBPACK_IMPORTED_MODULE_3__/* .beyondChance */ .Wp)(Number(row[rule]), (usual * Number(row.file_rows)) / 100))
            return [];
        const figures = `${(0,_shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_5__/* .counted */ .hS)(Number(row[rule]), 'row')}, or ${share(row).toFixed(1)}%`;
        return (0,_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .finding */ .gk)('rule', service, [monthOf(row)], {
            says: `has a jump in ${rule}: ${figures}, where ${usual.toFixed(1)}% is usual`,
            detail: rule,
        });
    }));
}
/** It has the id of a jump in `outside_month`, whose place it takes, and needs no earlier month. */
function rowsOfOtherMonths(service, row, others) {
    const rows = `${(0,_shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(Number(row.outside_month))} of its ${(0,_shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_5__/* .counted */ .hS)(Number(row.file_rows), 'row')}`;
    const which = others.length > 0 ? `: ${(0,_lake_trip_file_months_js__WEBPACK_IMPORTED_MODULE_1__/* .describeOtherMonths */ .zf)(others)}` : '';
    return (0,_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .finding */ .gk)('rule', service, [monthOf(row)], {
        says: `has ${rows} from other months, which are left out${which}`,
        detail: 'outside_month',
    });
}


/***/ }),

/***/ 99901:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GW: () => (/* binding */ KINDS),
/* harmony export */   gk: () => (/* binding */ finding),
/* harmony export */   jb: () => (/* binding */ describeFinding),
/* harmony export */   no: () => (/* binding */ among)
/* harmony export */ });
/* harmony import */ var _lake_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19004);
/* harmony import */ var _lake_datasets_selection_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34810);
/* harmony import */ var _lake_places_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64266);



const KINDS = [
    'missing',
    'late',
    'failed',
    'receipt',
    'unanalysed',
    'days',
    'doubled',
    'thin',
    'company',
    'volume',
    'rule',
    'schema',
];
/** `months` follow one another. */
function finding(kind, service, months, { says, detail, mend }) {
    const ends = [...new Set([months[0], months.at(-1)])];
    // Lateness and a company's absence grow by themselves, and are still the same finding.
    const id = [kind, service, ['late', 'company'].includes(kind) ? months[0] : ends.join('..'), detail ?? []]
        .flat()
        .join(':');
    const which = months.length > 3 && mend?.[0] === 'run' && kind !== 'unanalysed'
        ? `--since ${months[0]} --batch ${months.length}`
        : `--month ${months}`;
    return {
        id,
        kind,
        service,
        months,
        message: `${service} ${ends.join(' to ')} ${says}.`,
        commands: mend?.map((command) => `tlc ${command} --service ${service} ${which}`) ?? [`tlc check --accept ${id}`],
    };
}
const among = (findings, selection) => findings.filter(({ service, months }) => months.some((month) => (0,_lake_datasets_selection_js__WEBPACK_IMPORTED_MODULE_1__/* .selects */ .ko)(selection, (0,_lake_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_0__/* .datasetOf */ .gA)(service, month))));
const describeFinding = (found, places) => `${found.message} Run: ${(0,_lake_places_js__WEBPACK_IMPORTED_MODULE_2__/* .mendLine */ .H)(found, places)}`;


/***/ })

};
