export const id = 521;
export const ids = [521];
export const modules = {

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

/***/ 30521:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  convert: () => (/* binding */ convert)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.cache/bundle/shared/duckdb/database.js
var duckdb_database = __webpack_require__(31706);
// EXTERNAL MODULE: ./.cache/bundle/shared/errors.js
var errors = __webpack_require__(71144);
// EXTERNAL MODULE: ./.cache/bundle/shared/files.js
var files = __webpack_require__(53016);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/services.js
var services = __webpack_require__(37754);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/trip-file/months.js
var months = __webpack_require__(61772);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/trip-file/relation.js
var trip_file_relation = __webpack_require__(42939);
// EXTERNAL MODULE: ./.cache/bundle/trips/fetch/folder-source.js
var folder_source = __webpack_require__(72639);
// EXTERNAL MODULE: ./.cache/bundle/trips/fetch/source.js
var source = __webpack_require__(86300);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: external "node:stream/promises"
var external_node_stream_promises_ = __webpack_require__(46466);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./.cache/bundle/shared/text/signatures.js
var signatures = __webpack_require__(35924);
;// CONCATENATED MODULE: ./.cache/bundle/trips/fetch/convert/content.js
// What a file is, by its first bytes.








const CHUNK_BYTES = 1 << 18;
const MOST_LAYERS = 4;
async function contentOf(path) {
    for (let layers = 0; layers <= MOST_LAYERS; layers++) {
        const head = await headOf(path, layers);
        if (head.length === 0)
            throw new source/* BadContent */.VS('it is empty');
        const kind = (0,signatures/* kindOf */.I)(head);
        if (!kind || kind === signatures/* PARQUET */.tv)
            return { format: kind ? 'parquet' : 'csv', layers };
        if (kind !== signatures/* GZIP */.Pb)
            throw new errors/* Failure */.HR(`it is ${kind.what}. ${kind.remedy}`);
    }
    throw new errors/* Failure */.HR(`it is compressed more than ${MOST_LAYERS} times over. Unpack it.`);
}
async function headOf(path, layers) {
    if (layers === 0) {
        const file = await (0,promises_.open)(path);
        const { buffer, bytesRead } = await file.read(Buffer.alloc(signatures/* HEAD_BYTES */.Lq)).finally(() => file.close());
        return buffer.subarray(0, bytesRead);
    }
    for await (const chunk of unpacked(path, layers))
        return chunk;
    return Buffer.alloc(0);
}
/** The bytes inside all layers of gzip. It fails if one is cut short. */
async function* unpacked(path, layers) {
    let stream = (0,external_node_fs_.createReadStream)(path, { highWaterMark: CHUNK_BYTES });
    // The loop below meets any error of the chain.
    for (let at = 0; at < layers; at++)
        stream = (0,external_node_stream_.pipeline)(stream, (0,external_node_zlib_.createGunzip)({ chunkSize: CHUNK_BYTES }), () => { });
    try {
        yield* stream;
    }
    catch (error) {
        throw (0,errors/* codeOf */.$N)(error)?.startsWith('Z_') ? new source/* BadContent */.VS(`its gzip is damaged: ${(0,errors/* messageOf */.bD)(error)}`) : error;
    }
}
const unpack = (path, layers, target) => (0,external_node_stream_promises_.pipeline)(unpacked(path, layers), (0,external_node_fs_.createWriteStream)(target));

// EXTERNAL MODULE: ./.cache/bundle/shared/text/decode.js
var decode = __webpack_require__(18505);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/trip-file/cells.js + 1 modules
var trip_file_cells = __webpack_require__(46251);
// EXTERNAL MODULE: ./node_modules/csv-parse/lib/sync.js + 9 modules
var sync = __webpack_require__(25175);
// EXTERNAL MODULE: ./.cache/bundle/shared/text/sheet.js
var sheet = __webpack_require__(72092);
;// CONCATENATED MODULE: ./.cache/bundle/trips/fetch/convert/csv-rows.js
// Checks the shape of each row of a CSV trip file, which DuckDB can't do by line number, and passes on tidy rows.





/** With those of the other services and of the early layouts, so that a refusal can say what the file is. */
const PICKUP_NAMES = [...services/* SERVICES */.Bg.map(services/* pickupColumn */.dR), 'pickup_date', 'trip_pickup_datetime'];
const SAMPLE_LINES = 500;
const LINES_IN_A_CELL = 10;
class CsvRows {
    service;
    inherited;
    /** `width` is the number of cells in each row that is passed on, after its line number. */
    shape = { header: { delimiter: ',', names: [] }, width: 0 };
    line = 0;
    tidy = /$^/;
    /** The lines of a row whose quote is still open. */
    open = [];
    empties = { least: Number.POSITIVE_INFINITY, most: 0 };
    longer;
    shorter;
    constructor(service, inherited) {
        this.service = service;
        this.inherited = inherited;
    }
    async *checked(batches) {
        let first = [];
        for await (const lines of batches) {
            if (!first)
                yield this.pass(lines);
            else
                first = first.concat(lines);
            if (first && first.length >= SAMPLE_LINES) {
                yield this.pass(this.start(first));
                first = undefined;
            }
        }
        if (first)
            yield this.pass(this.start(first));
        this.finish();
    }
    /** Finds the header and the usual number of cells. Gives the lines below the header. */
    start(lines) {
        const top = lines.slice(0, SAMPLE_LINES).join('\n');
        const found = PICKUP_NAMES.map((name) => (0,sheet/* findHeader */.Jj)(top, [name])).find(Boolean);
        const header = found ? this.headerOf(lines[found.index] ?? '', found.delimiter) : this.inherited;
        if (!header) {
            const wanted = `CSV needs a header row with TLC's column names, such as ${(0,services/* pickupColumn */.dR)(this.service)}`;
            throw new source/* BadContent */.VS(`it is not Parquet, but starts ${(0,errors/* quoted */.TL)((0,errors/* oneLine */.TN)(top.slice(0, 80)))}; ${wanted}`);
        }
        this.shape.header = header;
        this.line = found ? found.index + 1 : 0;
        const rest = lines.slice(this.line);
        const widths = rest.slice(0, SAMPLE_LINES).map((line) => this.cellsOf(line)?.length ?? 0);
        const often = (width) => widths.filter((own) => own === width).length;
        const named = header.names.length;
        const width = [...new Set(widths)].reduce((best, own) => (own > named && often(own) > often(best) ? own : best), named);
        this.shape.width = width;
        const [mark, cell] = [`[${header.delimiter}]`, `(?:[^"${header.delimiter}]*|"[^"]*")`];
        this.tidy = new RegExp(`^${cell}(?:${mark}${cell}){${named - 1}}${mark}{${width - named}}$`);
        return rest;
    }
    headerOf(line, delimiter) {
        const typed = this.cellsOf(line, delimiter) ?? [];
        const names = typed
            .slice(0, typed.findLastIndex(Boolean) + 1)
            .map((name) => (0,services/* knownColumn */.se)(this.service, name)?.name ?? name);
        const twice = names.find((name, at) => (0,services/* knownColumn */.se)(this.service, name) && names.indexOf(name) < at);
        const fault = twice ? `it has the column ${twice} twice. Keep one.` : (0,services/* layoutFault */.jt)(this.service, names);
        if (fault)
            throw new errors/* Failure */.HR(fault);
        return { delimiter, names };
    }
    /** Undefined while a quote is open. */
    cellsOf(text, delimiter = this.shape.header.delimiter) {
        if (!text.includes('"'))
            return text.split(delimiter).map((cell) => cell.trim());
        try {
            const [cells = []] = (0,sync/* parse */.qg)(text, {
                delimiter,
                record_delimiter: '\r',
                relax_quotes: true,
                trim: true,
            });
            return cells.map((cell) => cell.trim());
        }
        catch {
            return undefined;
        }
    }
    pass(lines) {
        const { delimiter, names } = this.shape.header;
        const spare = this.shape.width - names.length;
        let passed = '';
        for (const text of lines) {
            this.line++;
            // A row of trips has digits, unlike a blank one and a repeat of the header.
            if (this.open.length === 0 && /\d\d/.test(text) && this.tidy.test(text)) {
                let [end, empties] = [text.length - spare, 0];
                for (; text[end - 1] === delimiter || text.endsWith(`${delimiter}""`, end); empties++) {
                    end -= text[end - 1] === delimiter ? 1 : 3;
                }
                this.noteUsual(empties);
                passed += `${this.line}${delimiter}${text}\n`;
            }
            else
                passed += this.untidy(text);
        }
        return passed;
    }
    noteUsual(empties) {
        if (empties < this.empties.least)
            this.empties.least = empties;
        if (empties > this.empties.most)
            this.empties.most = empties;
    }
    untidy(text) {
        const { header, width } = this.shape;
        const { delimiter, names } = header;
        const line = this.line - this.open.length;
        // A stray quote must not swallow whole rows.
        if (this.open.length > 0 && (this.open.length > LINES_IN_A_CELL || this.tidy.test(text)))
            this.refuseOpenQuote(line);
        // DOS ends a file with the character 0x1A.
        const cells = this.cellsOf([...this.open, text.replace('\x1a', '')].join('\n'));
        this.open = cells ? [] : [...this.open, text];
        if (!cells?.some(Boolean))
            return '';
        if (names.every((name, at) => (0,sheet/* columnKey */.qN)(name) === (0,sheet/* columnKey */.qN)(cells[at] ?? '')))
            return '';
        if (cells.some((cell) => (0,services/* knownColumn */.se)(this.service, cell)?.type === 'TIMESTAMP')) {
            throw new errors/* Failure */.HR(`line ${line} is a second header, with other columns. Keep the parts as files in one folder.`);
        }
        if (cells.length < names.length)
            this.refuseWidth(line, 'fewer');
        if (cells.slice(names.length).some(Boolean))
            this.refuseWidth(line, 'more');
        const row = { line, empties: names.length - 1 - cells.findLastIndex(Boolean) };
        if (cells.length === width)
            this.noteUsual(row.empties);
        else if (cells.length > width && row.empties < (this.longer?.empties ?? width))
            this.longer = row;
        else if (cells.length < width && row.empties > (this.shorter?.empties ?? 0))
            this.shorter = row;
        const tidy = Array.from({ length: width }, (_, at) => `"${(0,errors/* oneLine */.TN)(cells[at] ?? '').replaceAll('"', '""')}"`);
        return `${[line, ...tidy].join(delimiter)}\n`;
    }
    /**
     * A delimiter more or less than usual at a row's end is harmless, unless the row would look as others do with its
     * values moved by one place.
     */
    finish() {
        if (this.open.length > 0)
            this.refuseOpenQuote(this.line - this.open.length + 1);
        if (this.longer && this.longer.empties < this.empties.most)
            this.refuseWidth(this.longer.line, 'more');
        if (this.shorter && this.shorter.empties > this.empties.least)
            this.refuseWidth(this.shorter.line, 'fewer');
    }
    refuseWidth(line, how) {
        const fault = `has ${how} values than the header has names, so they may be in the wrong columns`;
        throw new errors/* Failure */.HR(`line ${line} ${fault}. Correct or remove it.`);
    }
    refuseOpenQuote(line) {
        throw new errors/* Failure */.HR(`line ${line} has a quote that is not closed. Correct or remove it.`);
    }
}

;// CONCATENATED MODULE: ./.cache/bundle/trips/fetch/convert/csv.js







/** A CSV trip file as SQL. A value that cannot be read fails the query, rather than become a null. */
async function csvRelation(database, bytes, { service, month }, { work, header: inherited, signal }) {
    const rows = new CsvRows(service, inherited);
    await (0,external_node_stream_promises_.pipeline)(rows.checked((0,decode/* decodeLines */.a)(bytes)), (0,external_node_fs_.createWriteStream)(work), { signal });
    const { header, width } = rows.shape;
    const cells = Array.from({ length: width }, (_, at) => `c${at}: 'VARCHAR'`);
    const from = `read_csv(${(0,duckdb_database/* pathLiteral */.t_)(work)}, auto_detect = false, header = false, delim = ${(0,duckdb_database/* literal */.eu)(header.delimiter)},
    quote = '"', escape = '"', new_line = '\\n', hive_partitioning = false, compression = 'none',
    buffer_size = 8388608, columns = {line: 'BIGINT', ${cells.join(', ')}})`;
    const columns = header.names.flatMap((name, at) => name ? { name, cell: `c${at}`, ...(0,services/* knownColumn */.se)(service, name) } : []);
    const those = (wanted) => columns.flatMap(({ type, cell }) => (type === wanted ? cell : []));
    const place = "concat('line ', line)";
    const mark = header.delimiter === ';' ? ',' : '.';
    const read = await (0,trip_file_cells/* cellReaders */.nq)(database, { from, times: those('TIMESTAMP'), numbers: those('DOUBLE'), place, mark }, month);
    const selected = columns.map(({ name, type, moreType, cell }) => {
        if (moreType === 'DOUBLE')
            return `${read.tryNumber(cell)} AS ${(0,duckdb_database/* identifier */.Cv)(name)}`;
        if (type === 'TIMESTAMP')
            return `${read.time(cell, name)} AS ${(0,duckdb_database/* identifier */.Cv)(name)}`;
        return `${type === 'DOUBLE' ? read.number(cell, name) : `nullif(${(0,trip_file_cells/* trimmed */.dE)(cell)}, '')`} AS ${(0,duckdb_database/* identifier */.Cv)(name)}`;
    });
    return { relation: `(SELECT ${selected.join(', ')} FROM ${from})`, header };
}

;// CONCATENATED MODULE: ./.cache/bundle/trips/fetch/convert/convert.js
// Makes one Parquet file of a month, from whatever form it was saved in.












/** From this many rows on, it is no chance that every pickup is at midnight. */
const MIDNIGHTS = 10;
const NOT_JUST_PARTS = {
    _temporary: 'the job that wrote it did not finish. Run that job again.',
    _delta_log: 'it is a Delta table, whose files may hold old versions too. Save it as Parquet.',
};
/** The result lies in `scratch`. A `Failure` does not name the file. */
async function convert(path, dataset, scratch, signal) {
    const { format, layers } = (0,files/* isFolder */.lQ)(path) ? { format: 'parts', layers: 0 } : await contentOf(path);
    return (0,duckdb_database/* withDuckDb */.ub)(async (database) => {
        const interrupt = () => database.interrupt();
        signal?.addEventListener('abort', interrupt);
        try {
            const converter = new Converter(database, dataset, scratch, signal);
            const parquet = await (format === 'parts' ? converter.folder(path) : converter.file(path));
            await requireTrips(database, parquet, dataset);
            return { parquet, from: layers > 0 && format !== 'parts' ? `${format}.gz` : format };
        }
        catch (error) {
            throw asFailure(error);
        }
        finally {
            signal?.removeEventListener('abort', interrupt);
        }
    });
}
function asFailure(error) {
    if (error instanceof errors/* Failure */.HR)
        return error;
    const message = (0,errors/* messageOf */.bD)(error).replace(/^Invalid Input Error: | LINE \d+:.*/g, '');
    return new (/No magic bytes|too small to be a Parquet/.test(message) ? source/* BadContent */.VS : errors/* Failure */.HR)(message.slice(0, 300));
}
class Converter {
    database;
    dataset;
    scratch;
    signal;
    files = 0;
    /** That of the last CSV part, for the parts that a file was split into. */
    header;
    constructor(database, dataset, scratch, signal) {
        this.database = database;
        this.dataset = dataset;
        this.scratch = scratch;
        this.signal = signal;
    }
    async file(path) {
        const { database, dataset, signal } = this;
        signal?.throwIfAborted();
        const { format, layers } = await contentOf(path);
        const work = this.newPath();
        if (format === 'csv') {
            const csv = await csvRelation(database, unpacked(path, layers), dataset, { work, header: this.header, signal });
            this.header = csv.header;
            return this.write(csv.relation);
        }
        if (layers > 0)
            await unpack(path, layers, work);
        const plain = layers > 0 ? work : path;
        await namesIn(database, plain); // fails if it is cut short
        const relation = await (0,trip_file_relation/* tripRelation */.Y)(database, plain, dataset);
        return relation === (0,duckdb_database/* parquetFile */.TZ)(plain) ? plain : this.write(relation);
    }
    async folder(folder) {
        for (const [name, fault] of Object.entries(NOT_JUST_PARTS)) {
            if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, name)))
                throw new errors/* Failure */.HR(`it has a folder ${name}: ${fault}`);
        }
        const parts = (0,folder_source/* partsOf */.CI)(folder).filter((part) => (0,external_node_fs_.statSync)(part).size > 0);
        if (parts.length === 0)
            throw new errors/* Failure */.HR('it is a folder with no part files in it');
        const selects = [];
        for (const part of parts) {
            const name = (0,external_node_path_.relative)(folder, part);
            const parquet = await this.file(part).catch((error) => {
                throw new errors/* Failure */.HR(`its part ${name}: ${asFailure(error).message}`);
            });
            selects.push(`SELECT ${['*', ...(await this.partitionColumns(name, parquet))]} FROM ${(0,duckdb_database/* parquetFile */.TZ)(parquet)}`);
        }
        return this.file(await this.write(`(${(0,duckdb_database/* unionOf */.Z6)(selects)})`));
    }
    /** Spark keeps a column that it partitions by in the folders' names alone: `PULocationID=7/part-0.parquet`. */
    async partitionColumns(name, parquet) {
        const own = (await namesIn(this.database, parquet)).map((column) => column.toLowerCase());
        return [...name.matchAll(/([^/\\=]+)=([^/\\]*)[/\\]/g)].flatMap(([, column = '', value = '']) => {
            if (own.includes(column.toLowerCase()))
                return [];
            const plain = value === '__HIVE_DEFAULT_PARTITION__' ? 'NULL' : (0,duckdb_database/* literal */.eu)(decodeURIComponent(value));
            return `${/^\d{1,18}$/.test(value) ? `CAST(${plain} AS BIGINT)` : plain} AS ${(0,duckdb_database/* identifier */.Cv)(column)}`;
        });
    }
    async write(relation) {
        const path = this.newPath();
        await this.database.run(`COPY (FROM ${relation}) TO ${(0,duckdb_database/* literal */.eu)(path)} (FORMAT parquet, COMPRESSION zstd)`);
        return path;
    }
    newPath() {
        return (0,external_node_path_.join)(this.scratch, `step-${this.files++}`);
    }
}
const namesIn = async (database, parquet) => (await database.runAndReadAll(`FROM ${(0,duckdb_database/* parquetFile */.TZ)(parquet)} LIMIT 0`)).columnNames();
async function requireTrips(database, parquet, { service, month }) {
    const fault = (0,services/* layoutFault */.jt)(service, await namesIn(database, parquet));
    if (fault)
        throw new errors/* Failure */.HR(fault);
    const [file, pickup] = [(0,duckdb_database/* parquetFile */.TZ)(parquet), `try_cast(${(0,duckdb_database/* identifier */.Cv)((0,services/* pickupColumn */.dR)(service))} AS TIMESTAMP)`];
    await (0,months/* refuseOtherMonths */.yn)(database, file, pickup, month);
    const onlyDates = `SELECT count(${pickup}) >= ${MIDNIGHTS} AND bool_and(${pickup} = date_trunc('day', ${pickup})) FROM ${file}`;
    if ((await database.runAndReadAll(onlyDates)).getRows()[0]?.[0]) {
        throw new errors/* Failure */.HR(`its ${(0,services/* pickupColumn */.dR)(service)} has dates with no time of day. Save it again with the times shown.`);
    }
}


/***/ }),

/***/ 46251:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  nq: () => (/* binding */ cellReaders),
  qv: () => (/* binding */ isNothing),
  dE: () => (/* binding */ trimmed)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./.cache/bundle/shared/duckdb/database.js
var duckdb_database = __webpack_require__(31706);
// EXTERNAL MODULE: ./.cache/bundle/shared/duckdb/module.js
var duckdb_module = __webpack_require__(45955);
;// CONCATENATED MODULE: ./.cache/bundle/shared/duckdb/text-function.js

/** Gives SQL a function from text to a DOUBLE, which is null where `read` gives nothing. It is slow beside DuckDB's own. */
async function textFunction(database, name, read) {
    const { DuckDBScalarFunction, DOUBLE, VARCHAR } = await (0,duckdb_module/* duckDb */.I)();
    const made = DuckDBScalarFunction.create({
        name,
        parameterTypes: [VARCHAR],
        returnType: DOUBLE,
        mainFunction(_, input, output) {
            const texts = input.getColumnVector(0);
            const known = new Map([[null, null]]);
            for (let row = 0; row < input.rowCount; row++) {
                const text = texts.getItem(row);
                if (!known.has(text))
                    known.set(text, read(String(text)) ?? null);
                output.setItem(row, known.get(text) ?? null);
            }
            output.flush();
        },
    });
    database.registerScalarFunction(made);
}

// EXTERNAL MODULE: ./.cache/bundle/shared/text/nothing.js
var nothing = __webpack_require__(31490);
// EXTERNAL MODULE: ./.cache/bundle/shared/text/numbers.js
var numbers = __webpack_require__(43589);
// EXTERNAL MODULE: ./.cache/bundle/shared/text/times.js
var text_times = __webpack_require__(2205);
// EXTERNAL MODULE: ./.cache/bundle/shared/text/unreadable.js
var unreadable = __webpack_require__(56092);
;// CONCATENATED MODULE: ./.cache/bundle/trips/lake/trip-file/cells.js
// SQL that reads times and numbers from text. DuckDB reads the plain spellings, and hands the rest to shared/text.







const ISO = (0,duckdb_database/* literal */.eu)('\\d{4}-\\d\\d-\\d\\d[ T][0-2]\\d:\\d\\d:\\d\\d(\\.\\d+)?Z?');
const YEAR_LAST = (0,duckdb_database/* literal */.eu)('(?:^|[^\\d:./-])(\\d{1,2}[-/.] ?\\d{1,2}[-/.] ?\\d{2}(?:\\d\\d)?)(?:\\D|$)');
const SPACES = (0,duckdb_database/* literal */.eu)(' \t\u00a0');
const SAMPLE_ROWS = 20_000;
const trimmed = (cell) => `trim(${cell}, ${SPACES})`;
const isNothing = (cell) => `lower(${trimmed(cell)}) IN (${nothing/* NOTHING */.K.map(duckdb_database/* literal */.eu).join(', ')})`;
async function cellReaders(database, columns, month) {
    const order = await dateOrder(database, columns, month);
    const mark = (0,numbers/* decimalMarkOf */.Oq)(await sample(database, columns.from, columns.numbers)) ?? columns.mark;
    const id = (0,external_node_crypto_.randomUUID)().replaceAll('-', '');
    await textFunction(database, `time_${id}`, (typed) => clockOf(typed, order));
    await textFunction(database, `number_${id}`, (typed) => (0,numbers/* readNumber */.kz)(typed, mark));
    const plainNumber = (cell) => mark === '.'
        ? `try_cast(${cell} AS DOUBLE)`
        : `CASE WHEN NOT contains(${cell}, '.') THEN try_cast(replace(${cell}, ',', '.') AS DOUBLE) END`;
    const refuse = (cell, name, wanted) => `error(concat(${columns.place}, ${(0,duckdb_database/* literal */.eu)(`: ${name} has the value "`)}, left(${cell}, 60), ${(0,duckdb_database/* literal */.eu)(`", which is not ${wanted}. Correct it, or leave it empty.`)}))`;
    const ways = (cell, plain, ...others) => `coalesce(${plain}, CASE WHEN ${cell} <> '' AND NOT ${isNothing(cell)} THEN coalesce(${others.join(', ')}) END)`;
    const example = order === 'dmy' ? '31/01/2024 17:30' : '1/31/2024 5:30 PM';
    return {
        time: (cell, name) => ways(cell, `CASE WHEN regexp_full_match(${cell}, ${ISO}) THEN try_cast(${cell} AS TIMESTAMP) END`, `epoch_ms(CAST(time_${id}(${cell}) AS BIGINT))`, refuse(cell, name, `a time like 2024-01-31 17:30:00 or ${example}`)),
        number: (cell, name) => ways(cell, plainNumber(cell), `number_${id}(${cell})`, refuse(cell, name, 'a number')),
        tryNumber: (cell) => ways(cell, plainNumber(cell), `number_${id}(${cell})`),
    };
}
/** An offset is dropped: the tools that write one, as Spark does, put it after New York's wall clock. */
function clockOf(typed, order) {
    try {
        return (0,text_times/* readClock */.$t)(typed, order, true).shown;
    }
    catch (error) {
        if (error instanceof unreadable/* Unreadable */.I)
            return undefined;
        throw error;
    }
}
async function sample(database, from, cells) {
    if (cells.length === 0)
        return [];
    const query = `SELECT DISTINCT unnest([${cells.join(', ')}]) FROM (FROM ${from} LIMIT ${SAMPLE_ROWS})`;
    return (await database.runAndReadAll(query)).getRows().map(String);
}
async function dateOrder(database, { from, times }, month) {
    if (times.length === 0)
        return 'mdy';
    const dates = await database.runAndReadAll(`
    SELECT regexp_extract(cell, ${YEAR_LAST}, 1), count(*) FROM (SELECT unnest([${times.join(', ')}]) AS cell FROM ${from})
    WHERE cell[5] <> '-' OR cell[1] <> '2' OR cell[2] <> '0' GROUP BY 1 ORDER BY 2 DESC LIMIT 10000`);
    return (0,text_times/* orderSettledBy */.VA)(month, dates.getRows().map(([date, rows]) => [String(date), Number(rows)]));
}


/***/ }),

/***/ 42939:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ tripRelation)
/* harmony export */ });
/* harmony import */ var hyparquet__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51609);
/* harmony import */ var hyparquet__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(82421);
/* harmony import */ var _shared_duckdb_database_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31706);
/* harmony import */ var _cells_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46251);
/* harmony import */ var _footer_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66481);




/** A Parquet trip file as SQL, with TLC's names, wall-clock times, and its text read as the times and numbers it spells. */
async function tripRelation(database, path, dataset) {
    const metadata = await (0,hyparquet__WEBPACK_IMPORTED_MODULE_3__/* .asyncBufferFromFile */ .Rv)(path)
        .then(hyparquet__WEBPACK_IMPORTED_MODULE_4__/* .parquetMetadataAsync */ .Ei)
        .catch(() => undefined); // DuckDB will say what is wrong with it
    const mends = metadata ? (0,_footer_js__WEBPACK_IMPORTED_MODULE_2__/* .mendsOf */ .fc)(metadata, dataset.service) : [];
    const file = (0,_shared_duckdb_database_js__WEBPACK_IMPORTED_MODULE_0__/* .parquetFile */ .TZ)(path);
    if (mends.length === 0)
        return file;
    const from = file.replace(/\)$/, ', file_row_number = true)');
    const text = ({ column }) => `CAST(${(0,_shared_duckdb_database_js__WEBPACK_IMPORTED_MODULE_0__/* .identifier */ .Cv)(column)} AS VARCHAR)`;
    const those = (read) => mends.filter((mend) => mend.read === read).map(text);
    const place = "concat('row ', file_row_number + 1)";
    const columns = { from, times: those('time'), numbers: those('number'), place, mark: '.' };
    const readers = await (0,_cells_js__WEBPACK_IMPORTED_MODULE_1__/* .cellReaders */ .nq)(database, columns, dataset.month);
    const value = (mend) => {
        const { column, name, read } = mend;
        if (read === 'time')
            return readers.time(text(mend), name);
        // Text that is no number stays, and is counted in data_quality.lossy_casts.
        if (read === 'number') {
            return `coalesce(CAST(${readers.tryNumber(text(mend))} AS VARCHAR), CASE WHEN NOT ${(0,_cells_js__WEBPACK_IMPORTED_MODULE_1__/* .isNothing */ .qv)(text(mend))} THEN ${text(mend)} END)`;
        }
        return read ? onTheWall((0,_shared_duckdb_database_js__WEBPACK_IMPORTED_MODULE_0__/* .identifier */ .Cv)(column), read.zone) : (0,_shared_duckdb_database_js__WEBPACK_IMPORTED_MODULE_0__/* .identifier */ .Cv)(column);
    };
    const replaced = mends.map((mend) => `${value(mend)} AS ${(0,_shared_duckdb_database_js__WEBPACK_IMPORTED_MODULE_0__/* .identifier */ .Cv)(mend.column)}`);
    const renamed = mends.map(({ column, name }) => `${(0,_shared_duckdb_database_js__WEBPACK_IMPORTED_MODULE_0__/* .identifier */ .Cv)(column)} AS ${(0,_shared_duckdb_database_js__WEBPACK_IMPORTED_MODULE_0__/* .identifier */ .Cv)(name)}`);
    return `(SELECT * RENAME (${renamed.join(', ')})
    FROM (SELECT * EXCLUDE (file_row_number) REPLACE (${replaced.join(', ')}) FROM ${from}))`;
}
/** New York's clock. One of its two offsets, given for the whole file, is taken at its word. */
function onTheWall(instant, zone) {
    const hours = /^(?:UTC)?-0([45]):?00$|^Etc\/GMT\+([45])$/.exec(zone)?.slice(1).join('') ?? (zone === 'EST' && '5');
    if (hours)
        return `CAST(${instant} AS TIMESTAMP) - INTERVAL ${hours} HOUR`;
    return `timezone(${(0,_shared_duckdb_database_js__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .eu)('America/New_York')}, CAST(${instant} AS TIMESTAMPTZ))`;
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
