export const id = 7003;
export const ids = [7003];
export const modules = {

/***/ 14365:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ withClaim)
/* harmony export */ });
/* unused harmony export CLAIM_LIFE_MS */
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var _context_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34779);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(71144);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81239);






const RENEW_MS = 10_000;
const CLAIM_LIFE_MS = 60_000;
/**
 * Runs `work` while no other run holds the same name in this lake, waiting for its turn.
 * A run puts down a ticket and then looks for others, so of two that start together at least one sees the other
 * and steps back. That needs only consistent listings, which folders and S3 both have.
 */
async function withClaim(lake, name, context, work) {
    const { clock, log, signal } = context;
    const key = `catalog/claims/${name}.${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}.json`;
    const put = () => (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .writeJson */ .G)(lake, key, { machine: machine(), pid: process.pid, expires: clock.now() + CLAIM_LIFE_MS });
    const contested = () => anotherHolds(lake, name, key, clock.now());
    const take = async () => {
        await put();
        if (!(await contested()))
            return true;
        await lake.remove(key);
        return false;
    };
    if (!(await take())) {
        log.info(`${name}: waiting for another run, which has claimed it`);
        await (0,_context_js__WEBPACK_IMPORTED_MODULE_3__/* .doing */ .Yp)(log, name, 'waiting for another run', async () => {
            for (let round = 1;; round++) {
                await clock.sleep(Math.min(200 * round, 5000) * (0.5 + Math.random()), signal);
                if (!(await contested()) && (await take()))
                    return;
            }
        });
    }
    const confirm = async () => {
        if (!(await lake.stat(key)))
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .HR(`Another run took over ${name} while this one was held up. Run again.`);
    };
    let renewal = Promise.resolve();
    // A renewal that fails is made up for by the next; if they all fail, `confirm` tells.
    const timer = setInterval(() => {
        renewal = renewal
            .then(confirm)
            .then(put)
            .catch(() => { });
    }, RENEW_MS).unref();
    try {
        return await work({ confirm });
    }
    finally {
        clearInterval(timer);
        await renewal;
        await lake.remove(key).catch(() => { }); // it then expires
    }
}
async function anotherHolds(lake, name, ownKey, now) {
    for (const { key } of await lake.list('catalog/claims')) {
        if (key === ownKey || !key.startsWith(`catalog/claims/${name}.`))
            continue;
        const ticket = await (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .readJson */ .V)(lake, key);
        if (ticket && ticket.expires > now && !hasDied(ticket))
            return true;
        await lake.remove(key);
    }
    return false;
}
function hasDied(ticket) {
    if (ticket.machine !== machine())
        return false;
    try {
        process.kill(ticket.pid, 0);
        return false;
    }
    catch (error) {
        return (0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .codeOf */ .$N)(error) === 'ESRCH';
    }
}
/** Names the space in which a process id has meaning. Host names repeat across runners and containers. */
function machine() {
    try {
        const boot = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)('/proc/sys/kernel/random/boot_id', 'utf8').trim();
        return `${(0,node_os__WEBPACK_IMPORTED_MODULE_2__.hostname)()} ${boot} ${(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readlinkSync)('/proc/self/ns/pid')}`;
    }
    catch {
        return (0,node_os__WEBPACK_IMPORTED_MODULE_2__.hostname)();
    }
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

/***/ 89189:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ep: () => (/* binding */ conclude),
/* harmony export */   hU: () => (/* binding */ nothingToAnalyze),
/* harmony export */   ns: () => (/* binding */ analyze),
/* harmony export */   vz: () => (/* binding */ withAnalysisClaim)
/* harmony export */ });
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(71144);
/* harmony import */ var _shared_storage_claim_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14365);
/* harmony import */ var _lake_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19004);
/* harmony import */ var _lake_datasets_selection_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34810);
/* harmony import */ var _lake_format_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(57345);
/* harmony import */ var _survey_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(45043);






const withAnalysisClaim = (context, work) => (0,_shared_storage_claim_js__WEBPACK_IMPORTED_MODULE_0__/* .withClaim */ .d)(context.lake, 'analysis', context, work);
/** Brings the tables up to date with the trip files that the lake holds, or `only` some of them. */
async function analyze(request, engine, context, only = () => true) {
    const { lake } = context;
    const { tasks } = await (0,_survey_js__WEBPACK_IMPORTED_MODULE_3__/* .survey */ .Fr)(lake, request);
    const years = (0,_lake_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_1__/* .yearsOf */ .wV)(tasks.map(({ dataset }) => dataset));
    const lacked = [...new Set(tasks.flatMap(({ lacks }) => lacks.map(({ name }) => name)))];
    const waiting = lacked.length > 0 ? lacked : undefined;
    const isDue = (task) => !task.current && task.lacks.length === 0 && only(task);
    if (!tasks.some(isDue))
        return { years, computed: [], failed: [], waiting };
    await (0,_lake_format_js__WEBPACK_IMPORTED_MODULE_4__/* .ensureFormat */ .S)(lake);
    return withAnalysisClaim(context, async (claim) => {
        // Another run may have done some of it by now.
        const { tasks, zones } = await (0,_survey_js__WEBPACK_IMPORTED_MODULE_3__/* .survey */ .Fr)(lake, request);
        const stale = tasks.filter(isDue);
        const failures = stale.length > 0 ? await engine({ tasks: stale, zones }, claim, request) : new Map();
        context.signal?.throwIfAborted();
        return { years, ...(await conclude(stale, failures, claim)), waiting };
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
    const usable = services.filter((service) => tables?.some((table) => table.services?.includes(service) ?? true) ?? true);
    if (usable.length === 0) {
        const names = tables?.map(({ name }) => name).join(' or ');
        return new _shared_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .HR(`There is no ${names} of ${services.join(' or ')} trips. Name another table or service.`);
    }
    const when = [...(years ?? []), ...(months ?? [])].filter((period) => period !== _lake_datasets_selection_js__WEBPACK_IMPORTED_MODULE_2__/* .LATEST */ .k0).join(', ');
    return new _shared_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .HR(`${lake.url()} holds no ${usable.join(' or ')} trips${when && ` for ${when}`}. ` +
        'Fetch them first, or check the lake, the service and the year.');
}


/***/ }),

/***/ 37003:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Y: () => (/* binding */ adoptTables)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./.cache/bundle/shared/errors.js
var errors = __webpack_require__(71144);
// EXTERNAL MODULE: ./.cache/bundle/shared/hash.js
var hash = __webpack_require__(14971);
// EXTERNAL MODULE: ./.cache/bundle/shared/package-files.js
var package_files = __webpack_require__(89797);
// EXTERNAL MODULE: ./.cache/bundle/shared/storage/save.js
var save = __webpack_require__(34224);
// EXTERNAL MODULE: ./.cache/bundle/trips/analysis/analyze.js
var analyze = __webpack_require__(89189);
// EXTERNAL MODULE: ./.cache/bundle/trips/analysis/ledger.js
var ledger = __webpack_require__(11712);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/format.js
var format = __webpack_require__(57345);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/tables/definitions.js
var definitions = __webpack_require__(13202);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/tables/own.js
var own = __webpack_require__(4156);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.cache/bundle/shared/files.js
var shared_files = __webpack_require__(53016);
// EXTERNAL MODULE: ./.cache/bundle/shared/text/nothing.js
var nothing = __webpack_require__(31490);
// EXTERNAL MODULE: ./.cache/bundle/shared/text/numbers.js
var numbers = __webpack_require__(43589);
// EXTERNAL MODULE: ./.cache/bundle/shared/text/sheet.js
var sheet = __webpack_require__(72092);
// EXTERNAL MODULE: ./.cache/bundle/shared/text/times.js
var times = __webpack_require__(2205);
// EXTERNAL MODULE: ./.cache/bundle/shared/text/unreadable.js
var unreadable = __webpack_require__(56092);
;// CONCATENATED MODULE: ./.cache/bundle/trips/own/view-file.js






const NAMES_A_DATE = /(^|_)(date|day|datetime|time|timestamp|at)$/;
const DAY_MS = 86_400_000;
/** With this share of numbers or dates, the other cells were probably meant to be such too. */
const MOSTLY = 0.8;
/** `Central Park (1)` is `central_park_1`. */
const sqlName = (typed) => typed
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '_')
    .replace(/^_|_$/g, '');
function readViewFile(bytes, file, log) {
    const { header, rows, delimiter } = (0,sheet/* readSheet */.E$)(bytes, [], file);
    const width = header.findLastIndex(Boolean) + 1;
    const names = header.slice(0, width).map((name, at) => sqlName(name) || `column_${at + 1}`);
    const twice = names.find((name, at) => names.indexOf(name) < at);
    if (twice)
        throw new errors/* UsageError */.eb(`${file} has the column ${twice} twice. Rename one.`);
    const shifted = rows.find(({ cells }) => cells.slice(width).some(Boolean));
    if (shifted) {
        throw new errors/* UsageError */.eb(`${file}, line ${shifted.line}: it has more cells than the header. Put quotes around values with commas.`);
    }
    const mark = (0,numbers/* decimalMarkOf */.Oq)(rows.flatMap(({ cells }) => cells.filter((cell) => /^[^.,]*([.,]\d{3})*[.,]\d+$/.test(cell))));
    const columns = names.map((name, at) => {
        const cells = rows.map(({ line, cells }) => ({ line, text: cells[at] ?? '' }));
        return readColumn(name, cells, mark ?? (delimiter === ';' ? ',' : '.'), file, log);
    });
    return {
        types: Object.fromEntries(columns.map(({ type }, at) => [names[at], type])),
        rows: rows.map((_, row) => columns.map(({ values }) => values[row] ?? null)),
    };
}
function readColumn(name, cells, mark, file, log) {
    const filled = cells.filter(({ text }) => !(0,nothing/* meansNothing */._)(text));
    const order = (0,times/* orderShownBy */.l4)(filled.map(({ text }) => text));
    const time = ({ line, text }) => {
        // A bare number is a spreadsheet's day only under a name that says so.
        if (/^[\d.,]+$/.test(text) && !/\..*\./.test(text) && !NAMES_A_DATE.test(name))
            return undefined;
        try {
            return (0,times/* readClock */.$t)(text, order, true).shown;
        }
        catch (error) {
            if (!(error instanceof unreadable/* Unreadable */.I))
                throw error;
            return refuseEitherWay(error, `${file}, line ${line}: ${name} is ${(0,errors/* quoted */.TL)(text)}`);
        }
    };
    // A code such as 00501 would lose its zeros.
    const number = ({ text }) => (/^0\d+$/.test(text) ? undefined : (0,numbers/* readNumber */.kz)(text, mark));
    const valuesBy = (write) => cells.map((cell) => ((0,nothing/* meansNothing */._)(cell.text) ? null : write(cell)));
    for (const read of filled.length > 0 ? [time, number] : []) {
        const values = new Map(filled.map((cell) => [cell, read(cell) ?? Number.NaN]));
        const odd = filled.filter((cell) => Number.isNaN(values.get(cell)));
        if (odd[0]) {
            if (odd.length > (1 - MOSTLY) * filled.length)
                continue;
            const kind = read === time ? 'date' : 'number';
            log.warn(`${file}, line ${odd[0].line}: ${name} is ${(0,errors/* quoted */.TL)(odd[0].text)}, which is no ${kind}, so the column is text.`);
            break;
        }
        const all = [...values.values()];
        if (read === number) {
            return {
                type: all.every(Number.isSafeInteger) ? 'BIGINT' : 'DOUBLE',
                values: valuesBy((cell) => `${values.get(cell)}`),
            };
        }
        const [type, length] = all.every((value) => value % DAY_MS === 0) ? ['DATE', 10] : ['TIMESTAMP', 19];
        const write = (cell) => new Date(values.get(cell) ?? 0).toISOString().slice(0, length).replace('T', ' ');
        return { type, values: valuesBy(write) };
    }
    return { type: 'STRING', values: cells.map(({ text }) => text || null) };
}
function refuseEitherWay({ message }, where) {
    if (!message.includes('either way round'))
        return undefined;
    throw new errors/* UsageError */.eb(`${where}, where the day and the month could be either way round. Write dates as 2024-01-31.`);
}

;// CONCATENATED MODULE: ./.cache/bundle/trips/own/folder.js
// The files of a table folder.






const MOST_MEGABYTES = 20;
/** MySQL allows 64, and publishing adds to a name. */
const LONGEST_NAME = 50;
const TAKEN = ['trips', 'zones', 'files', 'raw', 'preprocess', ...definitions/* steps */.Ci.rollups, ...definitions/* TABLES */.CG.map(({ name }) => name)];
/** The catalog's, which may share a database with published tables. */
const IN_MYSQL = /^(dataset_meta|dataset_log|catalog_format|tlc_(new|old)_.*)$/;
const NO_INPUT = /^(\.|~\$|readme|licen[cs]e|thumbs\.db$|desktop\.ini$)|\.md$/i;
function readFolder(folder, log) {
    if (!(0,shared_files/* isFolder */.lQ)(folder)) {
        throw new errors/* UsageError */.eb(`table-folder ${(0,errors/* quoted */.TL)(folder)} is not a folder. Check the repository out first, or correct the path.`);
    }
    const files = [];
    for (const file of (0,external_node_fs_.readdirSync)(folder).sort()) {
        const [path, ending] = [(0,external_node_path_.join)(folder, file), (0,external_node_path_.extname)(file).toLowerCase()];
        if (NO_INPUT.test(file))
            continue;
        if ((0,shared_files/* isFolder */.lQ)(path) || !['.sql', '.csv', '.tsv'].includes(ending)) {
            log.warn(`${path} is not read: a table is a .sql file, and a view a .csv file, directly in the folder.`);
            continue;
        }
        const name = sqlName(file.slice(0, -ending.length));
        if (!/^[a-z]/.test(name) || name.length > LONGEST_NAME) {
            throw new errors/* UsageError */.eb(`${path}, line 1: a name starts with a letter, and has up to ${LONGEST_NAME} of them. Rename the file.`);
        }
        const owner = TAKEN.includes(name) || IN_MYSQL.test(name) ? 'tlc' : files.find((other) => other.name === name)?.file;
        if (owner)
            throw new errors/* UsageError */.eb(`${path}, line 1: the name ${name} is taken by ${owner}. Rename the file.`);
        if ((0,external_node_fs_.statSync)(path).size > MOST_MEGABYTES * 1e6) {
            throw new errors/* UsageError */.eb(`${path} is over ${MOST_MEGABYTES} MB. Keep only the rows and columns that are joined.`);
        }
        files.push({ kind: ending === '.sql' ? 'table' : 'view', name, path, file, bytes: (0,external_node_fs_.readFileSync)(path) });
    }
    return files;
}

;// CONCATENATED MODULE: ./.cache/bundle/trips/own/adopt.js
// Makes the lake's own tables those of the user's folder.












/** It also refuses a name in `tables` that is still no table's. */
async function adoptTables(settings, context) {
    await adoptFolder(settings, context);
    if (settings.tables)
        await (0,own/* chosenTables */.o8)(context.lake, settings.tables);
}
/** With neither setting, the lake keeps the tables that it has. A folder that has not changed costs no DuckDB. */
async function adoptFolder(settings, context) {
    const { tableFolder, dropTables = [] } = settings;
    if (tableFolder === undefined && dropTables.length === 0)
        return;
    const { lake, log } = context;
    const files = tableFolder === undefined ? undefined : readFolder(tableFolder, log);
    const stillThere = files?.find(({ kind, name }) => kind === 'table' && dropTables.includes(name));
    if (stillThere)
        throw new errors/* UsageError */.eb(`drop-tables names ${stillThere.name}, but ${stillThere.path} is still there. Delete it first.`);
    if (files?.every(({ kind }) => kind !== 'table'))
        log.warn(`${tableFolder} has no .sql file, so it adds no table.`);
    const before = await (0,own/* readOwnTables */.Iq)(lake);
    const dropped = dropTables.filter((name) => before.tables.some((table) => table.name === name));
    for (const name of dropTables.filter((name) => !dropped.includes(name))) {
        log.warn(`Nothing was dropped for ${name}: the lake has no own table of that name.`);
    }
    const read = files && fingerprintOf(files) !== before.madeFrom ? await readFiles(files, context) : undefined;
    if (!read && dropped.length === 0)
        return;
    await (0,save/* saving */.f)('Update the own tables', context, async () => {
        await (0,format/* ensureFormat */.S)(lake);
        await (0,analyze/* withAnalysisClaim */.vz)(context, () => replace(read, dropped, context));
    });
}
function fingerprintOf(files) {
    const { version } = JSON.parse((0,external_node_fs_.readFileSync)((0,package_files/* packageFile */.n)('package.json'), 'utf8'));
    return (0,hash/* fingerprint */.Rj)(version, (0,definitions/* sqlFile */.bl)('shared/all_trips'), files.map(({ file, bytes }) => [file, (0,hash/* sha256 */.sc)(bytes)]));
}
async function readFiles(files, { log }) {
    const those = (wanted) => files.filter(({ kind }) => kind === wanted);
    const views = new Map(those('view').map(({ name, path, bytes }) => [name, readViewFile(bytes, path, log)]));
    const { defineTables } = await Promise.all(/* import() */[__webpack_require__.e(2421), __webpack_require__.e(6123), __webpack_require__.e(4979)]).then(__webpack_require__.bind(__webpack_require__, 93759));
    return {
        madeFrom: fingerprintOf(files),
        tables: await defineTables(those('table'), views),
        views: Object.fromEntries([...views].map(([name, view]) => [name, (0,hash/* fingerprint */.Rj)(view)])),
        contents: new Map([...views.values()].map((view) => [(0,hash/* fingerprint */.Rj)(view), view])),
    };
}
async function replace(read, dropped, { lake, log }) {
    const before = await (0,own/* readOwnTables */.Iq)(lake);
    const { contents, ...now } = read ?? { ...before, madeFrom: undefined, contents: new Map() };
    const retired = [];
    for (const old of before.tables) {
        const successor = now.tables.find(({ name }) => name === old.name);
        if (dropped.includes(old.name)) {
            await (0,ledger/* removeResults */.Bs)(lake, old);
            log.info(`${old.name}: deleted its results`);
        }
        else if (successor)
            await clearIfUnlike(lake, old, successor);
        else if (old.own) {
            if (!old.own.retired)
                log.warn(`${old.own.file} is gone. Its results stay as they are, until drop-tables names ${old.name}.`);
            retired.push({ ...old, own: { ...old.own, retired: true } });
        }
    }
    const tables = [...now.tables.filter(({ name }) => !dropped.includes(name)), ...retired];
    await (0,own/* writeOwnTables */.HF)(lake, { ...now, tables }, contents);
}
/** Old rows stay until their months are computed again, so long as they can be read as rows of the new table. */
async function clearIfUnlike(lake, old, now) {
    const fits = `${old.key}` === `${now.key}` &&
        old.services.every((service) => now.services.includes(service)) &&
        Object.entries(old.columns).every(([name, type]) => (now.columns[name] ?? type) === type);
    if (!fits)
        await (0,ledger/* removeResults */.Bs)(lake, old);
}


/***/ })

};
