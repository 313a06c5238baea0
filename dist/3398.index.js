export const id = 3398;
export const ids = [3398];
export const modules = {

/***/ 13087:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ Ledger),
/* harmony export */   o: () => (/* binding */ byDataset)
/* harmony export */ });
/* harmony import */ var _base_hash_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96067);
/* harmony import */ var _lake_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9487);
/* harmony import */ var _tables_rows_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46618);
/* harmony import */ var _tables_stored_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83648);




/** One year of one table, and what each month in it was computed from. To write, hold the analysis claim. */
class Ledger {
    lake;
    table;
    year;
    file;
    csv;
    parsed;
    constructor(lake, table, year, file, csv) {
        this.lake = lake;
        this.table = table;
        this.year = year;
        this.file = file;
        this.csv = csv;
    }
    static async open(lake, table, year) {
        const [file, csv] = await Promise.all([
            (0,_lake_json_js__WEBPACK_IMPORTED_MODULE_3__/* .readJson */ .V)(lake, keyOf(table, year)),
            table.format ? undefined : lake.read((0,_tables_stored_js__WEBPACK_IMPORTED_MODULE_2__/* .csvKey */ .GJ)(table, year)),
        ]);
        const ledger = new Ledger(lake, table, year, { months: {}, ...file }, csv);
        if (!table.format && file?.csv !== (0,_base_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .sha256 */ .sc)(csv ?? ''))
            ledger.forgetChangedRows();
        return ledger;
    }
    async isCurrent(dataset, inputs) {
        const entry = this.file.months[dataset.name];
        return entry?.inputs === inputs && (!this.table.format || entry.result === (await this.resultOf(dataset)));
    }
    errorOf({ name }) {
        return this.file.months[name]?.error;
    }
    /** The table is written first, so a run that dies in between only costs these months again. */
    async save(results) {
        const { lake, table, year, file } = this;
        if (!table.format) {
            const months = new Map(this.rows);
            for (const { dataset, rows = [] } of results)
                months.set(dataset.name, (0,_tables_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .sortedByKey */ .AN)(table, rows));
            const csv = (0,_tables_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .toCsv */ .gD)(Object.keys(table.columns), (0,_tables_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .sortedByKey */ .AN)(table, [...months.values()].flat()));
            await lake.write((0,_tables_stored_js__WEBPACK_IMPORTED_MODULE_2__/* .csvKey */ .GJ)(table, year), csv);
            this.parsed = months;
            file.csv = (0,_base_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .sha256 */ .sc)(csv);
        }
        for (const { dataset, inputs } of results)
            file.months[dataset.name] = { inputs, result: await this.resultOf(dataset) };
        await (0,_lake_json_js__WEBPACK_IMPORTED_MODULE_3__/* .writeJson */ .G)(lake, keyOf(table, year), file);
    }
    /** The last good rows stay. */
    async saveFailure({ name }, error) {
        this.file.months[name] = { ...this.file.months[name], error };
        await (0,_lake_json_js__WEBPACK_IMPORTED_MODULE_3__/* .writeJson */ .G)(this.lake, keyOf(this.table, this.year), this.file);
    }
    get rows() {
        try {
            this.parsed ??= byDataset(this.table, this.csv ? (0,_tables_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .fromCsv */ .Ff)(this.table, this.csv, this.table.name) : []);
        }
        catch (error) {
            if (!(error instanceof _tables_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .DamagedTable */ .ay))
                throw error;
            this.parsed = new Map();
        }
        return this.parsed;
    }
    forgetChangedRows() {
        for (const [name, entry] of Object.entries(this.file.months)) {
            if (entry.result !== (0,_base_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(this.rows.get(name) ?? []))
                entry.inputs = undefined;
        }
    }
    async resultOf(dataset) {
        if (this.table.format)
            return (0,_base_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)((await this.lake.stat((0,_tables_stored_js__WEBPACK_IMPORTED_MODULE_2__/* .parquetKey */ .w4)(this.table, dataset)))?.size);
        return (0,_base_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(this.rows.get(dataset.name) ?? []);
    }
}
const keyOf = ({ name }, year) => `catalog/analysis/${year}/${name}.json`;
function byDataset(table, rows) {
    const groups = new Map();
    for (const row of rows) {
        const name = (0,_tables_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .datasetOfRow */ .ko)(table, row);
        const group = groups.get(name) ?? [];
        group.push(row);
        groups.set(name, group);
    }
    return groups;
}


/***/ }),

/***/ 22864:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ survey),
/* harmony export */   q: () => (/* binding */ yearsToAnalyze)
/* harmony export */ });
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(70370);
/* harmony import */ var _base_hash_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96067);
/* harmony import */ var _datasets_dataset_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53167);
/* harmony import */ var _datasets_month_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(18849);
/* harmony import */ var _datasets_selection_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61297);
/* harmony import */ var _datasets_services_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70999);
/* harmony import */ var _datasets_stored_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(17884);
/* harmony import */ var _lake_format_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6406);
/* harmony import */ var _tables_definitions_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(11045);
/* harmony import */ var _zones_zones_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2270);
/* harmony import */ var _ledger_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(13087);











/** Every task that the request covers, current or not. It covers a later month where that looks back at one in it. */
async function survey(lake, asked) {
    await (0,_lake_format_js__WEBPACK_IMPORTED_MODULE_8__/* .readFormat */ .C)(lake);
    const [stored, zones] = await Promise.all([(0,_datasets_stored_js__WEBPACK_IMPORTED_MODULE_4__/* .storedDatasets */ .VD)(lake), (0,_zones_zones_js__WEBPACK_IMPORTED_MODULE_6__/* .readZones */ .Wo)(lake)]);
    const request = (0,_datasets_selection_js__WEBPACK_IMPORTED_MODULE_2__/* .withLatestYear */ .De)(asked, [...stored.values()]);
    const tables = _tables_definitions_js__WEBPACK_IMPORTED_MODULE_5__/* .TABLES */ .CG.filter((table) => request.tables?.includes(table) ?? true);
    const recipes = new Map(tables.map((table) => [table, recipeOf(table, zones)]));
    const checksum = once((dataset) => (0,_datasets_stored_js__WEBPACK_IMPORTED_MODULE_4__/* .checksumOf */ .lf)(lake, dataset.file));
    const ledgers = once((table) => once((year) => _ledger_js__WEBPACK_IMPORTED_MODULE_7__/* .Ledger */ .O.open(lake, table, year)));
    const covered = [...stored.values()].flatMap((dataset) => tables.flatMap((table) => {
        const previous = table.previousMonth ? stored.get((0,_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_1__/* .previousDataset */ .E7)(dataset).name) : undefined;
        const wanted = (0,_datasets_selection_js__WEBPACK_IMPORTED_MODULE_2__/* .selects */ .ko)(request, dataset) || (previous !== undefined && (0,_datasets_selection_js__WEBPACK_IMPORTED_MODULE_2__/* .selects */ .ko)(request, previous));
        return wanted && table.services.includes(dataset.service) ? [{ dataset, previous, table }] : [];
    }));
    const tasks = await (0,p_limit__WEBPACK_IMPORTED_MODULE_9__/* ["default"] */ .A)(16).map(covered, async ({ dataset, previous, table }) => {
        const inputs = (0,_base_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(recipes.get(table), await checksum(dataset), previous && (await checksum(previous)));
        const ledger = await ledgers(table)((0,_datasets_month_js__WEBPACK_IMPORTED_MODULE_10__/* .yearOf */ .lY)(dataset.month));
        const forced = request.force === true && (0,_datasets_selection_js__WEBPACK_IMPORTED_MODULE_2__/* .selects */ .ko)(request, dataset);
        return { dataset, previous, table, inputs, ledger, current: !forced && (await ledger.isCurrent(dataset, inputs)) };
    });
    return { tasks, zones };
}
/** The years that will have work once `coming` is fetched, with those that an earlier run left unfinished. */
async function yearsToAnalyze(lake, request, coming) {
    const { tasks } = await survey(lake, { ...request, services: _datasets_services_js__WEBPACK_IMPORTED_MODULE_3__/* .SERVICES */ .Bg });
    return (0,_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_1__/* .yearsOf */ .wV)([...coming, ...tasks.flatMap(({ dataset, current }) => (current ? [] : dataset))]);
}
/** All that a table's rows depend on besides the trip files. */
function recipeOf(table, zones) {
    const files = [table.name, ...['trips', ...(0,_tables_definitions_js__WEBPACK_IMPORTED_MODULE_5__/* .rollupsOf */ .rl)(table)].map((name) => `shared/${name}`)];
    return (0,_base_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(files.map(_tables_definitions_js__WEBPACK_IMPORTED_MODULE_5__/* .sqlFile */ .bl), table.columns, _datasets_services_js__WEBPACK_IMPORTED_MODULE_3__/* .schema */ .wQ, (0,_tables_definitions_js__WEBPACK_IMPORTED_MODULE_5__/* .reads */ .Um)(table, 'zones') && zones);
}
function once(make) {
    const made = new Map();
    return (key) => {
        if (!made.has(key))
            made.set(key, make(key));
        return made.get(key);
    };
}


/***/ }),

/***/ 83398:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Ce: () => (/* binding */ checkLake),
  fQ: () => (/* binding */ narrowed),
  OX: () => (/* binding */ refuseNothing)
});

// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./.cache/bundle/analysis/survey.js
var survey = __webpack_require__(22864);
// EXTERNAL MODULE: ./.cache/bundle/base/errors.js
var errors = __webpack_require__(23424);
// EXTERNAL MODULE: ./.cache/bundle/datasets/dataset.js
var datasets_dataset = __webpack_require__(53167);
// EXTERNAL MODULE: ./.cache/bundle/datasets/month.js
var month = __webpack_require__(18849);
// EXTERNAL MODULE: ./.cache/bundle/datasets/selection.js
var datasets_selection = __webpack_require__(61297);
// EXTERNAL MODULE: ./.cache/bundle/datasets/services.js
var services = __webpack_require__(70999);
// EXTERNAL MODULE: ./.cache/bundle/datasets/stored.js
var datasets_stored = __webpack_require__(17884);
// EXTERNAL MODULE: ./.cache/bundle/lake/format.js
var format = __webpack_require__(6406);
// EXTERNAL MODULE: ./.cache/bundle/tables/definitions.js
var definitions = __webpack_require__(11045);
// EXTERNAL MODULE: ./.cache/bundle/tables/stored.js
var stored = __webpack_require__(83648);
// EXTERNAL MODULE: ./.cache/bundle/lake/json.js
var json = __webpack_require__(9487);
;// CONCATENATED MODULE: ./.cache/bundle/quality/accepted.js

const KEY = 'catalog/accepted.json';
async function acceptedIds(lake) {
    return (await (0,json/* readJson */.V)(lake, KEY))?.ids ?? [];
}
/** Each of `names` is an id, the first parts of one such as `schema:green`, or `all`. Later findings are not covered. */
async function accept(lake, names, findings, log) {
    const before = await acceptedIds(lake);
    const ids = new Set(before);
    for (const name of names) {
        const meant = findings.filter(({ id }) => name === 'all' || `${id}:`.startsWith(`${name}:`));
        if (meant.length === 0 && name !== 'all')
            log.warn(`Nothing was accepted for ${name}: there is no such finding.`);
        for (const { id } of meant)
            ids.add(id);
    }
    if (ids.size > before.length)
        await (0,json/* writeJson */.G)(lake, KEY, { ids: [...ids].sort() });
}

// EXTERNAL MODULE: ./.cache/bundle/text/numbers.js
var numbers = __webpack_require__(68063);
// EXTERNAL MODULE: ./.cache/bundle/quality/finding.js
var finding = __webpack_require__(25378);
;// CONCATENATED MODULE: ./.cache/bundle/quality/calendar.js
// Findings about which months the lake holds.



/** A lake whose newest month was older than this when it was fetched holds history, and expects nothing new. */
const FOLLOWING_MONTHS = 12;
/** `known` is in order. */
function missingMonths(service, known) {
    const [first, last] = [known[0], known.at(-1)];
    if (!first || !last)
        return [];
    const absent = (0,month/* monthsBetween */.ck)(first, last).filter((month) => !known.includes(month));
    return (0,month/* monthRuns */.FR)(absent).map((months) => (0,finding/* finding */.gk)('missing', service, months, {
        says: `is missing: a gap of ${(0,numbers/* counted */.hS)(months.length, 'month')} between others`,
        mend: ['run'],
    }));
}
function lateMonths(service, newest, now) {
    const fetchedIn = newest?.receipt?.fetchedAt.slice(0, 7);
    if (!newest || !fetchedIn || fetchedIn > (0,month/* addMonths */.PS)(newest.month, FOLLOWING_MONTHS))
        return [];
    const months = (0,month/* monthsBetween */.ck)((0,month/* addMonths */.PS)(newest.month, 1), (0,month/* lastOverdueMonth */.lD)(now));
    if (months.length === 0)
        return [];
    const says = `is late: TLC should have published it by now, and the lake ends at ${newest.month}`;
    return [(0,finding/* finding */.gk)('late', service, months, { says, mend: ['run'] })];
}

// EXTERNAL MODULE: ./.cache/bundle/quality/counts.js
var counts = __webpack_require__(71567);
;// CONCATENATED MODULE: ./.cache/bundle/quality/files.js



const CHANGES_NAMED = 10;
async function receiptMismatch(lake, { service, month }, receipt, file) {
    const found = (says, detail) => [
        (0,finding/* finding */.gk)('receipt', service, [month], { says, detail, mend: ['fetch --force', 'analyze'] }),
    ];
    if (!file)
        return found('has a receipt, but its file is gone from the lake', 'gone');
    const sha256 = await (0,datasets_stored/* checksumOf */.lf)(lake, file);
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
/** Each month against the nearest one before it. */
function schemaChanges(service, months) {
    const described = months.flatMap(({ month, receipt }) => (receipt ? { month, columns: receipt.columns } : []));
    return described.flatMap(({ month, columns }, at) => {
        const before = described[at - 1];
        const changes = before ? differences(before.columns, columns) : [];
        if (changes.length === 0)
            return [];
        const more = changes.length > CHANGES_NAMED ? [`and ${changes.length - CHANGES_NAMED} more`] : [];
        const listed = [...changes.slice(0, CHANGES_NAMED), ...more].join('; ');
        return (0,finding/* finding */.gk)('schema', service, [month], { says: `has another schema than ${before?.month}: ${listed}` });
    });
}
function differences(before, after) {
    const byLowerCase = (columns) => new Map(Object.entries(columns).map(([name, type]) => [name.toLowerCase(), { name, type }]));
    const [old, now] = [byLowerCase(before), byLowerCase(after)];
    const gone = [...old].flatMap(([key, { name }]) => (now.has(key) ? [] : `${name} is gone`));
    const changed = [...now].flatMap(([key, { name, type }]) => {
        const was = old.get(key);
        if (!was)
            return `${name} is new`;
        // A column with no values has no type of its own.
        if (was.type !== type && was.type !== 'null' && type !== 'null')
            return `${name} went from ${was.type} to ${type}`;
        return was.name === name ? [] : `${was.name} is now spelled ${name}`;
    });
    return [...gone, ...changed];
}

;// CONCATENATED MODULE: ./.cache/bundle/quality/check.js
















/** Looks at the whole lake, since a month is judged by those around it. `accepting` names findings in a selection. */
async function checkLake(context, accepting) {
    const { lake, log } = context;
    const generated = (await (0,format/* readFormat */.C)(lake))?.generated ?? false;
    const known = await knownMonths(context);
    const all = [];
    for (const service of services/* SERVICES */.Bg) {
        const own = known.filter((dataset) => dataset.service === service);
        if (own.length > 0)
            all.push(...(await checkService(service, own, context)));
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
/** Each month that has a file or a receipt, or whose fetch failed, in order. */
async function knownMonths({ lake, catalog }) {
    const [stored, entries] = await Promise.all([(0,datasets_stored/* storedDatasets */.VD)(lake), catalog.entries()]);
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
    const failed = known.flatMap((dataset) => failedFetch(dataset, dataset.entry));
    return [
        ...missingMonths(service, fetched.map(({ month }) => month)),
        ...lateMonths(service, fetched.at(-1), clock.now()),
        ...failed,
        ...mismatches.flat(),
        ...schemaChanges(service, fetched),
        ...(await checkCounts(service, lake, damaged)),
    ].sort((a, b) => `${a.months[0]}`.localeCompare(`${b.months[0]}`));
}
/** Only rows that were computed from the files as they are now are judged. */
async function checkCounts(service, lake, damaged) {
    const table = (0,definitions/* tableNamed */.uE)('data_quality');
    const { tasks } = await (0,survey/* survey */.F)(lake, { services: [service], tables: [table] });
    const monthsThat = (are) => tasks.flatMap(({ current, dataset }) => (current === are ? dataset.month : []));
    const rowsOf = async (name, months) => (await (0,stored/* readTable */.xz)(lake, (0,definitions/* tableNamed */.uE)(name), [...new Set(months.map(month/* yearOf */.lY))])).filter((row) => row.service === service);
    const current = monthsThat(true);
    const rows = (await rowsOf(table.name, current)).filter((row) => current.includes(String(row.year_month)));
    const holed = rows.flatMap((row) => (row.days_without_trips ? String(row.year_month) : []));
    const stale = (0,month/* monthRuns */.FR)(monthsThat(false).filter((month) => !damaged.includes(month)));
    const says = 'is in the lake, but its tables are missing or out of date';
    return [
        ...stale.map((months) => (0,finding/* finding */.gk)('unanalysed', service, months, { says, mend: ['analyze'] })),
        ...(0,counts/* emptyDays */.Tp)(service, rows, await rowsOf('daily_metrics', holed)),
        ...(0,counts/* volumeChanges */.Ij)(service, rows),
        ...(0,counts/* ruleJumps */.C4)(service, rows),
    ];
}


/***/ }),

/***/ 71567:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C4: () => (/* binding */ ruleJumps),
/* harmony export */   Ij: () => (/* binding */ volumeChanges),
/* harmony export */   Tp: () => (/* binding */ emptyDays),
/* harmony export */   Y7: () => (/* binding */ tripsADay),
/* harmony export */   y0: () => (/* binding */ RULES)
/* harmony export */ });
/* harmony import */ var _datasets_month_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18849);
/* harmony import */ var _tables_definitions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(11045);
/* harmony import */ var _text_numbers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(68063);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25378);
// Findings in a service's rows of data_quality, which come in order of month.




/** From December to January trips fall by about a tenth, and in the worst winter by a quarter. */
const SHARP_CHANGE = 0.3;
const JUMP = { times: 2, points: 2 };
const USUAL_MONTHS = 6;
/** In a small sample, a difference of fewer standard deviations than this is put down to chance. */
const CHANCE = 5;
const DAYS_NAMED = 10;
/** The columns that count rows which break one rule. */
const RULES = Object.keys((0,_tables_definitions_js__WEBPACK_IMPORTED_MODULE_0__/* .tableNamed */ .uE)('data_quality').columns).filter((name) => !['service', 'year_month', 'file_rows', 'trips', 'days_without_trips', 'bad_distance_or_fare'].includes(name));
const monthOf = (row) => String(row.year_month);
const tripsADay = (row) => Number(row.trips) / (0,_datasets_month_js__WEBPACK_IMPORTED_MODULE_2__/* .daysOf */ .hF)(monthOf(row)).length;
const beyondChance = (seen, expected) => Math.abs(seen - expected) > CHANCE * Math.sqrt(Math.max(seen, expected));
/** `daily` holds the service's rows of daily_metrics, by which the days are named. */
function emptyDays(service, rows, daily) {
    const dates = new Set(daily.map(({ date }) => date));
    return rows.flatMap((row) => {
        const number = Number(row.days_without_trips);
        if (number === 0)
            return [];
        const days = (0,_datasets_month_js__WEBPACK_IMPORTED_MODULE_2__/* .daysOf */ .hF)(monthOf(row)).filter((day) => !dates.has(day));
        const named = days.length === number && number <= DAYS_NAMED ? `: ${days.join(', ')}` : '';
        return (0,_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .finding */ .gk)('days', service, [monthOf(row)], {
            says: `has no trips on ${(0,_text_numbers_js__WEBPACK_IMPORTED_MODULE_3__/* .counted */ .hS)(number, 'day')}${named}`,
            detail: `${number}`,
        });
    });
}
/** A return to the level of two months before is no news: the odd month between has its own finding. */
function volumeChanges(service, rows) {
    const byMonth = new Map(rows.map((row) => [monthOf(row), row]));
    const isSharp = (row, base) => Math.abs(tripsADay(row) - tripsADay(base)) > SHARP_CHANGE * tripsADay(base) &&
        beyondChance(Number(row.trips), tripsADay(base) * (0,_datasets_month_js__WEBPACK_IMPORTED_MODULE_2__/* .daysOf */ .hF)(monthOf(row)).length);
    return rows.flatMap((row) => {
        const [before, earlier] = [-1, -2].map((back) => byMonth.get((0,_datasets_month_js__WEBPACK_IMPORTED_MODULE_2__/* .addMonths */ .PS)(monthOf(row), back)));
        if (!before || !isSharp(row, before))
            return [];
        if (earlier && isSharp(before, earlier) && !isSharp(row, earlier))
            return [];
        const [now, then] = [tripsADay(row), tripsADay(before)];
        const change = then > 0 ? `${Math.round((100 * Math.abs(now - then)) / then)}% ` : '';
        const figures = `${(0,_text_numbers_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(Math.round(now))} against ${(0,_text_numbers_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(Math.round(then))}`;
        return (0,_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .finding */ .gk)('volume', service, [monthOf(row)], {
            says: `has ${change}${now < then ? 'fewer' : 'more'} trips a day than ${monthOf(before)}: ${figures}`,
        });
    });
}
/** Each rule's share of the rows, against its median in the months before. */
function ruleJumps(service, rows) {
    const filled = rows.filter((row) => Number(row.file_rows) > 0);
    return filled.flatMap((row, at) => RULES.flatMap((rule) => {
        const share = (of) => (100 * Number(of[rule])) / Number(of.file_rows);
        const earlier = filled.slice(Math.max(0, at - USUAL_MONTHS), at).map(share);
        const usual = earlier.sort((a, b) => a - b)[(earlier.length - 1) >> 1];
        if (usual === undefined || share(row) < Math.max(usual * JUMP.times, usual + JUMP.points))
            return [];
        if (!beyondChance(Number(row[rule]), (usual * Number(row.file_rows)) / 100))
            return [];
        const figures = `${(0,_text_numbers_js__WEBPACK_IMPORTED_MODULE_3__/* .counted */ .hS)(Number(row[rule]), 'row')}, or ${share(row).toFixed(1)}%`;
        return (0,_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .finding */ .gk)('rule', service, [monthOf(row)], {
            says: `has a jump in ${rule}: ${figures}, where ${usual.toFixed(1)}% is usual`,
            detail: rule,
        });
    }));
}


/***/ }),

/***/ 25378:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GW: () => (/* binding */ KINDS),
/* harmony export */   HI: () => (/* binding */ mendLine),
/* harmony export */   gk: () => (/* binding */ finding),
/* harmony export */   jb: () => (/* binding */ describeFinding),
/* harmony export */   no: () => (/* binding */ among)
/* harmony export */ });
/* harmony import */ var _datasets_dataset_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53167);
/* harmony import */ var _datasets_selection_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61297);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53360);



const KINDS = ['missing', 'late', 'failed', 'receipt', 'unanalysed', 'days', 'volume', 'rule', 'schema'];
/** `months` follow one another. */
function finding(kind, service, months, { says, detail, mend }) {
    const ends = [...new Set([months[0], months.at(-1)])];
    // Lateness grows by itself, and is still the same finding.
    const id = [kind, service, kind === 'late' ? months[0] : ends.join('..'), detail ?? []].flat().join(':');
    const which = months.length > 3 && mend?.[0] === 'run' ? `--since ${months[0]} --batch ${months.length}` : `--month ${months}`;
    return {
        id,
        kind,
        service,
        months,
        message: `${service} ${ends.join(' to ')} ${says}.`,
        commands: mend?.map((command) => `tlc ${command} --service ${service} ${which}`) ?? [`tlc check --accept ${id}`],
    };
}
const among = (findings, selection) => findings.filter(({ service, months }) => months.some((month) => (0,_datasets_selection_js__WEBPACK_IMPORTED_MODULE_1__/* .selects */ .ko)(selection, (0,_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_0__/* .datasetOf */ .gA)(service, month))));
/** One line for a shell. A source that may hold a secret is left out. */
function mendLine({ commands }, { lake, source } = {}) {
    return commands
        .map((command) => {
        const fetches = /^tlc (run|fetch) /.test(command);
        const flags = [
            lake && lake !== './lake' ? `--lake ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shellWord */ .r7)(lake)}` : [],
            source && fetches && !/[@?]/.test(source) ? `--source ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shellWord */ .r7)(source)}` : [],
        ];
        return [command, ...flags.flat()].join(' ');
    })
        .join(' && ');
}
const describeFinding = (found, places) => `${found.message} Run: ${mendLine(found, places)}`;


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


/***/ }),

/***/ 53360:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aL: () => (/* binding */ words),
/* harmony export */   r7: () => (/* binding */ shellWord),
/* harmony export */   yM: () => (/* binding */ splitWords)
/* harmony export */ });
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94400);

/** A command's arguments: a list, a JSON array, or words that quotes can join. Nothing is ever expanded. */
const words = (0,_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .ZZ)('a list, or words with every quote closed', (value) => {
    const typed = (0,_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(value);
    const items = typed === undefined ? value : (jsonArray(typed) ?? splitWords(typed));
    if (!Array.isArray(items))
        return undefined;
    const texts = items.map(_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1);
    return texts.every((item) => item !== undefined) ? texts : undefined;
});
function jsonArray(typed) {
    try {
        return typed.trimStart().startsWith('[') ? JSON.parse(typed) : undefined;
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


/***/ })

};
