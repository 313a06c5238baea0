export const id = 9600;
export const ids = [9600];
export const modules = {

/***/ 39499:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: () => (/* binding */ main)
/* harmony export */ });
/* harmony import */ var _shared_storage_open_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35249);
/* harmony import */ var _shared_storage_save_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(34224);
/* harmony import */ var _trips_lake_catalog_open_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57173);
/* harmony import */ var _trips_quality_check_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59592);
/* harmony import */ var _trips_report_report_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24955);
/* harmony import */ var _trips_settings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(86709);
/* harmony import */ var _support_inputs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(38152);
/* harmony import */ var _support_outputs_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(14171);
/* harmony import */ var _support_summary_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(55701);
/* harmony import */ var _taxi_report_outcome_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(99663);
/* harmony import */ var _taxi_surroundings_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(60235);











async function main(action) {
    const inputs = (0,_support_inputs_js__WEBPACK_IMPORTED_MODULE_5__/* .readInputs */ .K)({ ..._taxi_surroundings_js__WEBPACK_IMPORTED_MODULE_9__/* .lakeInput */ .a, ..._trips_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .catalogFields */ .P5, ..._taxi_report_outcome_js__WEBPACK_IMPORTED_MODULE_8__/* .pathInput */ .gm });
    const lake = await (0,_shared_storage_open_js__WEBPACK_IMPORTED_MODULE_0__/* .lakeAt */ .fc)(inputs.lake, (0,_taxi_surroundings_js__WEBPACK_IMPORTED_MODULE_9__/* .surroundings */ .i)(action));
    const context = { ...action, lake, catalog: await (0,_trips_lake_catalog_open_js__WEBPACK_IMPORTED_MODULE_1__/* .openCatalog */ .O)(inputs.catalog, lake) };
    const { check, report } = await (0,_shared_storage_save_js__WEBPACK_IMPORTED_MODULE_10__/* .saving */ .f)('Update the report', context, async () => {
        const check = await (0,_trips_quality_check_js__WEBPACK_IMPORTED_MODULE_2__/* .checkLake */ .Ce)(context);
        await (0,_trips_report_report_js__WEBPACK_IMPORTED_MODULE_3__/* .refuseNoLake */ .LP)(lake, check);
        return { check, report: await (0,_trips_report_report_js__WEBPACK_IMPORTED_MODULE_3__/* .updateReport */ .A0)(check, { ...context, build: 'dist' }, true) };
    });
    action.log.info(`The report is ${lake.url(_trips_report_report_js__WEBPACK_IMPORTED_MODULE_3__/* .REPORT_KEY */ .Nx)}`);
    (0,_support_outputs_js__WEBPACK_IMPORTED_MODULE_6__/* .setOutputs */ .n)({ key: _trips_report_report_js__WEBPACK_IMPORTED_MODULE_3__/* .REPORT_KEY */ .Nx, file: await (0,_taxi_report_outcome_js__WEBPACK_IMPORTED_MODULE_8__/* .copyReport */ .I)(report, inputs.path) });
    await (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_7__/* .writeSummary */ .Sy)(...(await (0,_taxi_report_outcome_js__WEBPACK_IMPORTED_MODULE_8__/* .reportMarkdown */ .uL)(report, check, lake)));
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

/***/ 34224:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ saving)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71144);

/** Each try that is lost means that another run got on, so this is reached only in a crowd. */
const TRIES = 100;
/**
 * Does `work` and makes its writes last. On a branch they become one commit, and if another run pushes first, `work`
 * is done again on top of what that run stored. So nothing is merged, and nothing is overwritten.
 */
async function saving(message, { lake, log, clock, signal }, work) {
    for (let tried = 1; tried <= TRIES; tried++) {
        const result = await work(tried > 1);
        if (!lake.save)
            return result;
        signal?.throwIfAborted();
        if (await lake.save(message))
            return result;
        log.info(`Another run pushed to ${lake.url()} first. Carrying on from what it stored.`);
        await clock.sleep(200 * Math.random(), signal);
    }
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`Other runs keep pushing to ${lake.url()}. Run again when they have ended.`);
}


/***/ }),

/***/ 31490:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ NOTHING),
/* harmony export */   _: () => (/* binding */ meansNothing)
/* harmony export */ });
/** What spreadsheets, pandas, R and database exports write for an empty cell, in lower case. */
const NOTHING = ['', 'null', 'none', 'na', 'n/a', '#n/a', '<na>', 'nan', 'nat', '\\n', '-'];
const meansNothing = (cell) => NOTHING.includes(cell.toLowerCase());


/***/ }),

/***/ 2205:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ readClock),
/* harmony export */   VA: () => (/* binding */ orderSettledBy),
/* harmony export */   aQ: () => (/* binding */ readTime),
/* harmony export */   b: () => (/* binding */ inNewYork),
/* harmony export */   l4: () => (/* binding */ orderShownBy)
/* harmony export */ });
/* harmony import */ var _unreadable_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56092);
// Dates and times as people and spreadsheets write them. They are New York's wall clock unless they name an offset.

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const CLOCK = /^(.+?)(?:t|,? at |,? |_|(?<=[a-z]\d{4}):)(\d{1,2})(?:[:.h]?(\d\d)(?:[:.]?(\d\d)(?:[.,]\d+)?)?|(?= ?[ap]))(?: ?([ap])\.?m\.?)?(?: ?(z|utc|gmt|e[sd]?t|america\/new_york|(?:utc|gmt)?[+-]\d\d(?::?\d\d)?))?$/;
const YEAR_FIRST = /^(\d{4})(?:[-/.](\d{1,2})[-/.](\d{1,2})|(\d\d)(\d\d))$/;
const YEAR_LAST = /^(\d{1,2})([-/.]) ?(\d{1,2})\2 ?(\d{4}|\d\d)$/;
const SPREADSHEET_DAYS = /^[3-6]\d{4}([.,]\d+)?$/;
const SPREADSHEET_EPOCH = Date.UTC(1899, 11, 30);
const WANTED = 'Give a date and a time, as in 2024-06-03 08:30.';
const plain = (typed) => typed
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^="(.*)"$/, '$1')
    .replace(/^'?((mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? )?/, '');
/** The parts of a date such as 25/06/2024, whichever of the first two is the day. */
function numbersOf(typed) {
    const text = plain(typed);
    const [, first, mark, second, year] = YEAR_LAST.exec(CLOCK.exec(text)?.[1] ?? text) ?? [];
    return year ? [Number(first), Number(second), fullYear(Number(year)), mark] : undefined;
}
const fullYear = (year) => (year < 100 ? 2000 + year : year);
/** The order that dates such as 25/06/2024 prove for the rest of their column. */
function orderShownBy(column) {
    for (const typed of column) {
        const [first = 0, second = 0] = numbersOf(typed) ?? [];
        if (first > 12)
            return 'dmy';
        if (second > 12)
            return 'mdy';
    }
    return undefined;
}
/** The order under which more of these dates exist, or else more lie in `month`, which is `YYYY-MM`. */
function orderSettledBy(month, dates) {
    const [year, number] = month.split('-').map(Number);
    const lead = { possible: 0, inMonth: 0, dotted: 0 }; // of the day-first order
    for (const [typed, rows] of dates) {
        const [first = 0, second = 0, ownYear, mark] = numbersOf(typed) ?? [];
        lead.possible += rows * (Number(first > 12) - Number(second > 12));
        if (ownYear === year)
            lead.inMonth += rows * (Number(second === number) - Number(first === number));
        if (mark === '.')
            lead.dotted += rows;
    }
    return (lead.possible || lead.inMonth || lead.dotted) > 0 ? 'dmy' : 'mdy';
}
/**
 * What the clock showed, in milliseconds as if in UTC, and how many minutes ahead of UTC it was, if the text says so.
 * With `midnight`, a date alone is the start of that day, which is how spreadsheets and R write that time.
 */
function readClock(typed, order, midnight = false) {
    const text = plain(typed);
    const [serial, fraction] = SPREADSHEET_DAYS.exec(text) ?? [];
    if (serial && (fraction || midnight)) {
        return { shown: SPREADSHEET_EPOCH + Math.round(Number(serial.replace(',', '.')) * 86_400) * 1000 };
    }
    const [, date = '', hours, minutes = '0', seconds = '0', half, zone = ''] = CLOCK.exec(text) ?? [];
    const day = readDay(date, order);
    if (day === undefined) {
        const alone = readDay(text, midnight ? order : (order ?? 'mdy'));
        if (alone !== undefined && midnight)
            return { shown: alone };
        throw new _unreadable_js__WEBPACK_IMPORTED_MODULE_0__/* .Unreadable */ .I(`which ${alone === undefined ? 'is not a date and time' : 'has no time of day'}. ${WANTED}`);
    }
    if (Number(hours) > (half ? 12 : 23) || Number(minutes) > 59 || Number(seconds) > 60) {
        throw new _unreadable_js__WEBPACK_IMPORTED_MODULE_0__/* .Unreadable */ .I(`whose time of day does not exist. ${WANTED}`);
    }
    const hour = half ? (Number(hours) % 12) + (half === 'p' ? 12 : 0) : Number(hours);
    const shown = day + ((hour * 60 + Number(minutes)) * 60 + Math.min(Number(seconds), 59)) * 1000;
    if (!zone || /^[ea]/.test(zone))
        return { shown };
    const [, sign = '+', ahead = '0', more = '0'] = /([+-])(\d\d):?(\d\d)?/.exec(zone) ?? [];
    return { shown, ahead: Number(`${sign}1`) * (Number(ahead) * 60 + Number(more)) };
}
function readTime(typed, order) {
    const { shown, ahead } = readClock(typed, order);
    return ahead === undefined ? onTheWall(shown) : inNewYork(shown - ahead * 60_000);
}
/** Midnight of the day, as if in UTC. */
function readDay(date, order) {
    const [year = 0, month = 0, day = 0] = numberedDay(date, order) ?? namedDay(date) ?? [];
    const time = new Date(Date.UTC(fullYear(year), month - 1, day));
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
        throw new _unreadable_js__WEBPACK_IMPORTED_MODULE_0__/* .Unreadable */ .I('where the day and the month could be either way round. Give --date-order mdy or dmy.');
    if ((known === 'dmy' ? second : first) > 12 && Math.min(first, second) <= 12) {
        throw new _unreadable_js__WEBPACK_IMPORTED_MODULE_0__/* .Unreadable */ .I(`but dates are being read with the ${known === 'dmy' ? 'day' : 'month'} first. Use one order.`);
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


/***/ }),

/***/ 56092:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ Unreadable)
/* harmony export */ });
/** A value that cannot be used. The message follows "X is ...": what is wrong with it, and what to give instead. */
class Unreadable extends Error {
}


/***/ }),

/***/ 11712:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bs: () => (/* binding */ removeResults),
/* harmony export */   Oc: () => (/* binding */ Ledger),
/* harmony export */   on: () => (/* binding */ byDataset)
/* harmony export */ });
/* harmony import */ var _shared_hash_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14971);
/* harmony import */ var _shared_storage_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81239);
/* harmony import */ var _lake_tables_rows_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20231);
/* harmony import */ var _lake_tables_stored_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50105);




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
            (0,_shared_storage_json_js__WEBPACK_IMPORTED_MODULE_3__/* .readJson */ .V)(lake, keyOf(table, year)),
            table.format ? undefined : lake.read((0,_lake_tables_stored_js__WEBPACK_IMPORTED_MODULE_2__/* .csvKey */ .GJ)(table, year)),
        ]);
        const ledger = new Ledger(lake, table, year, { months: {}, ...file }, csv);
        if (!table.format && file?.csv !== (0,_shared_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .sha256 */ .sc)(csv ?? ''))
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
                months.set(dataset.name, (0,_lake_tables_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .sortedByKey */ .AN)(table, rows));
            const csv = (0,_lake_tables_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .toCsv */ .gD)(Object.keys(table.columns), (0,_lake_tables_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .sortedByKey */ .AN)(table, [...months.values()].flat()));
            await lake.write((0,_lake_tables_stored_js__WEBPACK_IMPORTED_MODULE_2__/* .csvKey */ .GJ)(table, year), csv);
            this.parsed = months;
            file.csv = (0,_shared_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .sha256 */ .sc)(csv);
        }
        for (const { dataset, inputs } of results)
            file.months[dataset.name] = { inputs, result: await this.resultOf(dataset) };
        await (0,_shared_storage_json_js__WEBPACK_IMPORTED_MODULE_3__/* .writeJson */ .G)(lake, keyOf(table, year), file);
    }
    /** The last good rows stay. */
    async saveFailure({ name }, error) {
        this.file.months[name] = { ...this.file.months[name], error };
        await (0,_shared_storage_json_js__WEBPACK_IMPORTED_MODULE_3__/* .writeJson */ .G)(this.lake, keyOf(this.table, this.year), this.file);
    }
    get rows() {
        try {
            this.parsed ??= byDataset(this.table, this.csv ? (0,_lake_tables_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .fromCsv */ .Ff)(this.table, this.csv, this.table.name) : []);
        }
        catch (error) {
            if (!(error instanceof _lake_tables_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .DamagedTable */ .ay))
                throw error;
            this.parsed = new Map();
        }
        return this.parsed;
    }
    forgetChangedRows() {
        for (const [name, entry] of Object.entries(this.file.months)) {
            if (entry.result !== (0,_shared_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(this.rows.get(name) ?? []))
                entry.inputs = undefined;
        }
    }
    async resultOf(dataset) {
        if (this.table.format)
            return (0,_shared_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)((await this.lake.stat((0,_lake_tables_stored_js__WEBPACK_IMPORTED_MODULE_2__/* .parquetKey */ .w4)(this.table, dataset)))?.size);
        return (0,_shared_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(this.rows.get(dataset.name) ?? []);
    }
}
const keyOf = ({ name }, year) => `catalog/analysis/${year}/${name}.json`;
/** Deletes every year of a table, with its ledgers. */
async function removeResults(lake, table) {
    for (const year of await (0,_lake_tables_stored_js__WEBPACK_IMPORTED_MODULE_2__/* .analysedYears */ .Wq)(lake)) {
        await lake.removeFolder((0,_lake_tables_stored_js__WEBPACK_IMPORTED_MODULE_2__/* .tableFolder */ .Bj)(table, year));
        await lake.remove(keyOf(table, year));
    }
}
function byDataset(table, rows) {
    const groups = new Map();
    for (const row of rows) {
        const name = (0,_lake_tables_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .datasetOfRow */ .ko)(table, row);
        const group = groups.get(name) ?? [];
        group.push(row);
        groups.set(name, group);
    }
    return groups;
}


/***/ }),

/***/ 38353:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $E: () => (/* binding */ copyKey),
/* harmony export */   U4: () => (/* binding */ hasCopies),
/* harmony export */   mo: () => (/* binding */ copyFolder)
/* harmony export */ });
/* harmony import */ var _shared_hash_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14971);
/* harmony import */ var _lake_datasets_services_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(37754);
/* harmony import */ var _lake_datasets_stored_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15565);
/* harmony import */ var _lake_tables_definitions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13202);
// The lake keeps a copy of each rollup that the next month looks back at. It outlives the month's trips.




const copyFolder = (rollup, { name }) => `catalog/rollups/${name}/${rollup}`;
/** A Parquet file, named so that no search for *.parquet takes it for trips. */
async function copyKey(lake, rollup, dataset) {
    const recipe = [(0,_lake_tables_definitions_js__WEBPACK_IMPORTED_MODULE_3__/* .sqlFile */ .bl)(`shared/${rollup}`), _lake_datasets_services_js__WEBPACK_IMPORTED_MODULE_1__/* .schema */ .wQ];
    return `${copyFolder(rollup, dataset)}/${(0,_shared_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(await (0,_lake_datasets_stored_js__WEBPACK_IMPORTED_MODULE_2__/* .checksumOf */ .lf)(lake, dataset.file), recipe)}`;
}
/** Whether the lake has a copy of each rollup of this month that the table reads. */
async function hasCopies(lake, table, dataset) {
    const found = (0,_lake_tables_definitions_js__WEBPACK_IMPORTED_MODULE_3__/* .rollupsOf */ .rl)(table).map(async (rollup) => lake.stat(await copyKey(lake, rollup, dataset)));
    return (await Promise.all(found)).every(Boolean);
}


/***/ }),

/***/ 45043:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fr: () => (/* binding */ survey),
/* harmony export */   KG: () => (/* binding */ tripsWanted),
/* harmony export */   NL: () => (/* binding */ readsCopies),
/* harmony export */   b_: () => (/* binding */ keepsTrips),
/* harmony export */   q4: () => (/* binding */ yearsToAnalyze)
/* harmony export */ });
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(70370);
/* harmony import */ var _shared_hash_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14971);
/* harmony import */ var _lake_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19004);
/* harmony import */ var _lake_datasets_dropped_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9274);
/* harmony import */ var _lake_datasets_month_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(92842);
/* harmony import */ var _lake_datasets_selection_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34810);
/* harmony import */ var _lake_datasets_services_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(37754);
/* harmony import */ var _lake_datasets_stored_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(15565);
/* harmony import */ var _lake_format_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(57345);
/* harmony import */ var _lake_tables_definitions_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(13202);
/* harmony import */ var _lake_tables_own_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4156);
/* harmony import */ var _lake_zones_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(77935);
/* harmony import */ var _ledger_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(11712);
/* harmony import */ var _rollup_copies_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(38353);














/** Every task that the request covers, current or not. It covers a later month where that looks back at one in it. */
async function survey(lake, asked) {
    await (0,_lake_format_js__WEBPACK_IMPORTED_MODULE_11__/* .readFormat */ .C)(lake);
    const [stored, zones] = await Promise.all([(0,_lake_datasets_dropped_js__WEBPACK_IMPORTED_MODULE_2__/* .heldDatasets */ .Jp)(lake), (0,_lake_zones_js__WEBPACK_IMPORTED_MODULE_8__/* .readZones */ .Wo)(lake)]);
    const held = [...stored.values()];
    const request = (0,_lake_datasets_selection_js__WEBPACK_IMPORTED_MODULE_3__/* .withLatestYear */ .De)(asked, held);
    const tables = (await (0,_lake_tables_own_js__WEBPACK_IMPORTED_MODULE_7__/* .chosenTables */ .o8)(lake, request.tables)).filter(({ own }) => !own?.retired);
    const recipes = new Map(tables.map((table) => [table, recipeOf(table, zones)]));
    const checksum = once((dataset) => (0,_lake_datasets_stored_js__WEBPACK_IMPORTED_MODULE_5__/* .checksumOf */ .lf)(lake, dataset.file));
    const ledgers = once((table) => once((year) => _ledger_js__WEBPACK_IMPORTED_MODULE_9__/* .Ledger */ .Oc.open(lake, table, year)));
    const covered = held.flatMap((dataset) => tables.flatMap((table) => {
        if (table.format && !keepsTrips(dataset, held, request.keepTrips))
            return [];
        const previous = table.previousMonth ? stored.get((0,_lake_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_1__/* .previousDataset */ .E7)(dataset).name) : undefined;
        const wanted = (0,_lake_datasets_selection_js__WEBPACK_IMPORTED_MODULE_3__/* .selects */ .ko)(request, dataset) || (previous !== undefined && (0,_lake_datasets_selection_js__WEBPACK_IMPORTED_MODULE_3__/* .selects */ .ko)(request, previous));
        return wanted && table.services.includes(dataset.service) ? [{ dataset, previous, table }] : [];
    }));
    const tasks = await (0,p_limit__WEBPACK_IMPORTED_MODULE_12__/* ["default"] */ .A)(16).map(covered, async ({ dataset, previous, table }) => {
        const inputs = (0,_shared_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(recipes.get(table), await checksum(dataset), previous && (await checksum(previous)));
        const ledger = await ledgers(table)((0,_lake_datasets_month_js__WEBPACK_IMPORTED_MODULE_13__/* .yearOf */ .lY)(dataset.month));
        const forced = request.force === true && (0,_lake_datasets_selection_js__WEBPACK_IMPORTED_MODULE_3__/* .selects */ .ko)(request, dataset);
        const current = !forced && (await ledger.isCurrent(dataset, inputs));
        const lacks = current ? [] : await lacking(lake, table, dataset, previous);
        return { dataset, previous, table, inputs, ledger, current, lacks };
    });
    return { tasks, zones };
}
/** Whether a month has its trips, and is among its service's newest `count`. */
function keepsTrips(dataset, held, count = Infinity) {
    const newer = held.filter(({ service, month }) => service === dataset.service && month > dataset.month);
    return !(0,_lake_datasets_dropped_js__WEBPACK_IMPORTED_MODULE_2__/* .isDropped */ .h0)(dataset) && newer.length < count;
}
/** A table that looks back is made from the lake's copies of its rollups, so months can arrive in any order. */
async function lacking(lake, table, dataset, previous) {
    const lacks = [];
    if (previous && (0,_lake_datasets_dropped_js__WEBPACK_IMPORTED_MODULE_2__/* .isDropped */ .h0)(previous) && !(await (0,_rollup_copies_js__WEBPACK_IMPORTED_MODULE_10__/* .hasCopies */ .U4)(lake, table, previous)))
        lacks.push(previous);
    const fromCopies = async () => table.previousMonth && table.rollupsOnly && (await (0,_rollup_copies_js__WEBPACK_IMPORTED_MODULE_10__/* .hasCopies */ .U4)(lake, table, dataset));
    if ((0,_lake_datasets_dropped_js__WEBPACK_IMPORTED_MODULE_2__/* .isDropped */ .h0)(dataset) && !(await fromCopies()))
        lacks.push(dataset);
    return lacks;
}
/** The dropped months that must be fetched again for the stale tasks, by default for all in the request. */
async function tripsWanted(lake, request, of = () => true) {
    if (![...(await (0,_lake_datasets_dropped_js__WEBPACK_IMPORTED_MODULE_2__/* .heldDatasets */ .Jp)(lake)).values()].some(_lake_datasets_dropped_js__WEBPACK_IMPORTED_MODULE_2__/* .isDropped */ .h0))
        return [];
    const { tasks } = await survey(lake, request);
    return [...new Set(tasks.flatMap((task) => (of(task) ? task.lacks : [])))];
}
/** Only DuckDB can do such a task. */
const readsCopies = ({ dataset, previous }) => (0,_lake_datasets_dropped_js__WEBPACK_IMPORTED_MODULE_2__/* .isDropped */ .h0)(dataset) || (0,_lake_datasets_dropped_js__WEBPACK_IMPORTED_MODULE_2__/* .isDropped */ .h0)(previous);
/** The years that will have work once `coming` is fetched, with those that an earlier run left unfinished. */
async function yearsToAnalyze(lake, request, coming) {
    const { tasks } = await survey(lake, { ...request, services: _lake_datasets_services_js__WEBPACK_IMPORTED_MODULE_4__/* .SERVICES */ .Bg });
    return (0,_lake_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_1__/* .yearsOf */ .wV)([...coming, ...tasks.flatMap(({ dataset, current }) => (current ? [] : dataset))]);
}
/** All that a table's rows depend on besides the trip files. */
function recipeOf(table, zones) {
    const shared = [table.own ? 'all_trips' : 'trips', ...(0,_lake_tables_definitions_js__WEBPACK_IMPORTED_MODULE_6__/* .rollupsOf */ .rl)(table)].map((name) => (0,_lake_tables_definitions_js__WEBPACK_IMPORTED_MODULE_6__/* .sqlFile */ .bl)(`shared/${name}`));
    const sql = table.own ? [table.own.duckdbSql, table.own.views, table.key] : (0,_lake_tables_definitions_js__WEBPACK_IMPORTED_MODULE_6__/* .sqlFile */ .bl)(table.name);
    return (0,_shared_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(sql, shared, table.columns, _lake_datasets_services_js__WEBPACK_IMPORTED_MODULE_4__/* .schema */ .wQ, (0,_lake_tables_definitions_js__WEBPACK_IMPORTED_MODULE_6__/* .reads */ .Um)(table, 'zones') && zones);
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

/***/ 57173:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  O: () => (/* binding */ openCatalog)
});

// EXTERNAL MODULE: ./.cache/bundle/shared/mysql/address.js
var mysql_address = __webpack_require__(95502);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./.cache/bundle/shared/storage/json.js
var json = __webpack_require__(81239);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/dataset.js
var dataset = __webpack_require__(19004);
;// CONCATENATED MODULE: ./.cache/bundle/trips/lake/catalog/receipt-catalog.js




const FOLDER = 'catalog/receipts';
const EVENTS_KEPT = 100;
/** A JSON file for each dataset, in the lake. Only the run that has claimed a dataset writes its file. */
class ReceiptCatalog {
    lake;
    constructor(lake) {
        this.lake = lake;
    }
    /** A month with no file is missing, so there is nothing to write. */
    async register() { }
    async entries() {
        const datasets = (await this.lake.list(FOLDER)).flatMap(({ key }) => (0,dataset/* datasetNamed */.ee)(external_node_path_.posix.basename(key, '.json')) ?? []);
        const entries = await (0,p_limit/* default */.A)(16).map(datasets, (dataset) => this.entry(dataset));
        return new Map(entries.flatMap((entry) => (entry ? [[entry.dataset, entry]] : [])));
    }
    async entry(dataset) {
        const { receipt, log } = await this.read(dataset);
        const last = log.at(-1);
        return last && { dataset: dataset.name, ...last, receipt };
    }
    async record(dataset, event, receipt) {
        const file = await this.read(dataset);
        const log = [...file.log, event].slice(-EVENTS_KEPT);
        await (0,json/* writeJson */.G)(this.lake, keyOf(dataset), { dataset: dataset.name, receipt: receipt ?? file.receipt, log });
    }
    async history(dataset) {
        return (await this.read(dataset)).log;
    }
    async read(dataset) {
        return { dataset: dataset.name, log: [], ...(await (0,json/* readJson */.V)(this.lake, keyOf(dataset))) };
    }
}
const keyOf = ({ name }) => `${FOLDER}/${name}.json`;

;// CONCATENATED MODULE: ./.cache/bundle/trips/lake/catalog/open.js


/** MySQL if there is a URL, otherwise receipts in the lake. */
async function openCatalog(url, lake) {
    if (!url)
        return new ReceiptCatalog(lake);
    const address = (0,mysql_address/* parseMySqlUrl */.N)(url, 'catalog');
    const { MySqlCatalog } = await Promise.all(/* import() */[__webpack_require__.e(7588), __webpack_require__.e(5929)]).then(__webpack_require__.bind(__webpack_require__, 85929));
    return new MySqlCatalog(address);
}


/***/ }),

/***/ 9274:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jp: () => (/* binding */ heldDatasets),
/* harmony export */   gB: () => (/* binding */ heldFile),
/* harmony export */   h0: () => (/* binding */ isDropped),
/* harmony export */   oO: () => (/* binding */ forgetDropped),
/* harmony export */   p8: () => (/* binding */ noteDropped)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70370);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(71144);
/* harmony import */ var _shared_storage_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81239);
/* harmony import */ var _dataset_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19004);
/* harmony import */ var _stored_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15565);
// Months whose trip files were given up after their tables were stored. A note stands in for each file.






const FOLDER = 'catalog/dropped';
const VERSION = 1;
const keyOf = ({ name }) => `${FOLDER}/${name}.json`;
const isDropped = (dataset) => dataset?.file.dropped !== undefined;
/** Every month that the lake holds, with its trips or without, by name, in order of service and month. */
async function heldDatasets(lake) {
    // The files first: a note is written before its file goes.
    const stored = await (0,_stored_js__WEBPACK_IMPORTED_MODULE_2__/* .storedDatasets */ .VD)(lake);
    const noted = (await lake.list(FOLDER)).flatMap(({ key }) => (0,_dataset_js__WEBPACK_IMPORTED_MODULE_1__/* .datasetNamed */ .ee)(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(key, '.json')) ?? []);
    const dropped = await (0,p_limit__WEBPACK_IMPORTED_MODULE_3__/* ["default"] */ .A)(16).map(noted, async (dataset) => {
        const file = stored.has(dataset.name) ? undefined : await droppedFile(lake, dataset);
        return file ? [{ ...dataset, file }] : [];
    });
    const all = [...stored.values(), ...dropped.flat()].sort((a, b) => (a.name < b.name ? -1 : 1));
    return new Map(all.map((dataset) => [dataset.name, dataset]));
}
async function heldFile(lake, dataset) {
    return (await lake.stat((0,_dataset_js__WEBPACK_IMPORTED_MODULE_1__/* .sourceKey */ .Zt)(dataset))) ?? droppedFile(lake, dataset);
}
/** It takes effect once the file is gone. */
async function noteDropped(lake, dataset) {
    const note = { version: VERSION, size: dataset.file.size, sha256: await (0,_stored_js__WEBPACK_IMPORTED_MODULE_2__/* .checksumOf */ .lf)(lake, dataset.file) };
    await (0,_shared_storage_json_js__WEBPACK_IMPORTED_MODULE_4__/* .writeJson */ .G)(lake, keyOf(dataset), note);
}
const forgetDropped = (lake, dataset) => lake.remove(keyOf(dataset));
async function droppedFile(lake, dataset) {
    const note = await (0,_shared_storage_json_js__WEBPACK_IMPORTED_MODULE_4__/* .readJson */ .V)(lake, keyOf(dataset));
    if (!note?.sha256)
        return undefined;
    (0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .refuseNewer */ ._$)(lake.url(keyOf(dataset)), note.version, VERSION);
    return { key: (0,_dataset_js__WEBPACK_IMPORTED_MODULE_1__/* .sourceKey */ .Zt)(dataset), size: note.size, version: note.sha256, dropped: { sha256: note.sha256 } };
}


/***/ }),

/***/ 15565:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VD: () => (/* binding */ storedDatasets),
/* harmony export */   lf: () => (/* binding */ checksumOf),
/* harmony export */   wm: () => (/* binding */ noteChecksum)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _shared_hash_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14971);
/* harmony import */ var _shared_storage_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81239);
/* harmony import */ var _dataset_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(19004);




/** The trip files that the lake holds, by name, in order of service and month. `heldDatasets` adds the dropped ones. */
async function storedDatasets(lake) {
    const stored = (await lake.list('source')).flatMap((file) => {
        const dataset = (0,_dataset_js__WEBPACK_IMPORTED_MODULE_2__/* .datasetNamed */ .ee)(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(file.key, '.parquet'));
        return dataset && (0,_dataset_js__WEBPACK_IMPORTED_MODULE_2__/* .sourceKey */ .Zt)(dataset) === file.key ? [{ ...dataset, file }] : [];
    });
    return new Map(stored.sort((a, b) => (a.name < b.name ? -1 : 1)).map((dataset) => [dataset.name, dataset]));
}
const checksumKey = ({ key }) => `catalog/checksums/${node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(key, '.parquet')}.json`;
/** The SHA-256 of a stored file. It is read only if it was touched since its checksum was last noted. */
async function checksumOf(lake, file) {
    if (file.dropped)
        return file.dropped.sha256;
    const noted = await (0,_shared_storage_json_js__WEBPACK_IMPORTED_MODULE_3__/* .readJson */ .V)(lake, checksumKey(file));
    if (noted?.version === file.version && noted.size === file.size)
        return noted.sha256;
    const sha256 = await (0,_shared_hash_js__WEBPACK_IMPORTED_MODULE_1__/* .sha256OfStream */ .z4)(lake.stream(file.key));
    await noteChecksum(lake, file, sha256).catch(() => { }); // a reader may have no right to write
    return sha256;
}
function noteChecksum(lake, file, sha256) {
    return (0,_shared_storage_json_js__WEBPACK_IMPORTED_MODULE_3__/* .writeJson */ .G)(lake, checksumKey(file), { ...file, sha256 });
}


/***/ }),

/***/ 77935:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N3: () => (/* binding */ parseZones),
/* harmony export */   Uq: () => (/* binding */ ZONE_SHAPES),
/* harmony export */   Wo: () => (/* binding */ readZones),
/* harmony export */   yS: () => (/* binding */ ZONE_LIST)
/* harmony export */ });
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71144);
/* harmony import */ var _shared_text_sheet_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72092);


const ZONE_LIST = 'taxi_zone_lookup.csv';
const ZONE_SHAPES = 'taxi_zones.zip';
/** The zones in order of id. `what` names the file in messages. */
function parseZones(bytes, what) {
    const { rows, column, header } = (0,_shared_text_sheet_js__WEBPACK_IMPORTED_MODULE_0__/* .readSheet */ .E$)(bytes, ['LocationID', 'Borough', 'Zone'], what);
    const zones = new Map();
    for (const { line, cells } of rows) {
        const text = cells[column('LocationID')] ?? '';
        const refuse = (fault) => new _shared_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`${what}, line ${line}: ${fault}`);
        if (!/^\d{1,9}([.,]0+)?$/.test(text))
            throw refuse(`LocationID ${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(text)} is not a whole number. Correct or remove the line.`);
        if (cells.slice(header.length).some(Boolean))
            throw refuse('it has more cells than the header. Put quotes around names.');
        const zone = {
            id: Number.parseInt(text, 10),
            zone: cells[column('Zone')] || null,
            borough: cells[column('Borough')] || null,
        };
        if (JSON.stringify(zones.get(zone.id) ?? zone) !== JSON.stringify(zone))
            throw refuse(`zone ${zone.id} has two names. Keep one.`);
        zones.set(zone.id, zone);
    }
    if (zones.size === 0)
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`${what} lists no zones. Replace it with TLC's ${ZONE_LIST}.`);
    return [...zones.values()].sort((a, b) => a.id - b.id);
}
/** Empty if the lake has no zone list. */
async function readZones(lake) {
    const key = `reference/${ZONE_LIST}`;
    const bytes = await lake.read(key);
    return bytes ? parseZones(bytes, lake.url(key)) : [];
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
