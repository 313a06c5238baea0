export const id = 4020;
export const ids = [4020];
export const modules = {

/***/ 96436:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cv: () => (/* binding */ identifier),
/* harmony export */   TZ: () => (/* binding */ parquetFile),
/* harmony export */   eu: () => (/* binding */ literal),
/* harmony export */   t_: () => (/* binding */ pathLiteral),
/* harmony export */   ub: () => (/* binding */ withDuckDb)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23424);
/* harmony import */ var _base_scratch_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79265);


/** Lends `use` an in-memory DuckDB that never goes to the network and never shifts a time. */
function withDuckDb(use) {
    return (0,_base_scratch_js__WEBPACK_IMPORTED_MODULE_0__/* .withScratch */ .h)(async (scratch) => {
        const { DuckDBInstance } = await import(/* webpackIgnore: true */ '@duckdb/node-api').catch((error) => {
            if (!(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error)?.endsWith('MODULE_NOT_FOUND'))
                throw error;
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR('This needs DuckDB, which the bundled actions do not carry. Use the tlc command for it.');
        });
        const instance = await DuckDBInstance.create(':memory:', {
            memory_limit: '1200MB',
            temp_directory: scratch,
            allocator_background_threads: 'true', // gives freed memory back between months
            autoinstall_known_extensions: 'false',
            enable_external_file_cache: 'false',
        });
        const database = await instance.connect();
        try {
            await database.run("SET TimeZone = 'UTC'");
            return await use(database);
        }
        finally {
            database.closeSync();
            instance.closeSync();
        }
    });
}
/** For the places where DuckDB takes no parameter: views and COPY. */
const literal = (text) => `'${text.replaceAll("'", "''")}'`;
const identifier = (name) => `"${name.replaceAll('"', '""')}"`;
/** A path for DuckDB's readers, which would take `*`, `?` and `[` as a pattern. */
const pathLiteral = (path) => literal(path.replace(/[*?[]/g, '[$&]'));
/** Statistics often leave NaN out, and DuckDB would drop the tests for it if it trusted them. */
const parquetFile = (path) => `read_parquet(${pathLiteral(path)}, hive_partitioning = false, can_have_nan = true)`;


/***/ }),

/***/ 14020:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   convertCsv: () => (/* binding */ convertCsv)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57075);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38522);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(23424);
/* harmony import */ var _datasets_services_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70999);
/* harmony import */ var _duckdb_database_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96436);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(52239);
/* harmony import */ var _text_sheet_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(13554);








const TIME_SPELLINGS = ['%m/%d/%Y %I:%M:%S %p', '%Y %b %d %I:%M:%S %p']; // those of the city's open data portal
const THOUSANDS = '^-?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?$';
/** Writes a CSV trip file as Parquet. A value that cannot be read fails the file, rather than become a null. */
async function convertCsv(path, parquet, { service }) {
    const { columns, layouts } = _datasets_services_js__WEBPACK_IMPORTED_MODULE_3__/* .schema */ .wQ.services[service];
    try {
        const header = (0,_text_sheet_js__WEBPACK_IMPORTED_MODULE_5__/* .findHeader */ .Jj)(await firstLines(path), [columns.pickup_at ?? '']);
        if (!header)
            throw new Error(`it has no header row with TLC's column names, such as ${columns.pickup_at}`);
        const spelled = new Map([...Object.values(columns), ...layouts.flat()].map((name) => [(0,_text_sheet_js__WEBPACK_IMPORTED_MODULE_5__/* .columnKey */ .qN)(name), name]));
        const names = header.names.map((name) => spelled.get((0,_text_sheet_js__WEBPACK_IMPORTED_MODULE_5__/* .columnKey */ .qN)(name)) ?? name);
        const fault = (0,_datasets_services_js__WEBPACK_IMPORTED_MODULE_3__/* .layoutFault */ .jt)(service, names);
        if (fault)
            throw new Error(fault);
        const types = new Map(Object.entries(columns).map(([raw, name]) => [name, _datasets_services_js__WEBPACK_IMPORTED_MODULE_3__/* .schema */ .wQ.types[raw]]));
        const selected = names.flatMap((name, index) => name
            ? `${typed(`nullif(trim(c${index}), '')`, name, types.get(name), header.delimiter)} AS ${(0,_duckdb_database_js__WEBPACK_IMPORTED_MODULE_4__/* .identifier */ .Cv)(name)}`
            : []);
        // One column more than the header has, to tell spare commas from a row whose cells have shifted.
        const cells = [...names, ''].map((_, index) => `c${index}`);
        const sound = rowCheck(cells, names.findLastIndex(Boolean));
        // With a `nullstr` that no cell holds, an empty cell is '' and only one that its row lacks is null.
        const reader = `read_csv(${(0,_duckdb_database_js__WEBPACK_IMPORTED_MODULE_4__/* .pathLiteral */ .t_)(path)}, auto_detect = false, header = false, skip = ${header.index + 1},
      delim = ${(0,_duckdb_database_js__WEBPACK_IMPORTED_MODULE_4__/* .literal */ .eu)(header.delimiter)}, quote = '"', escape = '"', null_padding = true, strict_mode = false,
      nullstr = chr(1), hive_partitioning = false, compression = '${isGzip(path) ? 'gzip' : 'none'}',
      columns = {${cells.map((cell) => `${cell}: 'VARCHAR'`).join(', ')}})`;
        const query = `SELECT ${selected.join(', ')} FROM ${reader} WHERE ${sound}`;
        await (0,_duckdb_database_js__WEBPACK_IMPORTED_MODULE_4__/* .withDuckDb */ .ub)((database) => database.run(`COPY (${query}) TO ${(0,_duckdb_database_js__WEBPACK_IMPORTED_MODULE_4__/* .literal */ .eu)(parquet)} (FORMAT parquet, COMPRESSION zstd)`));
    }
    catch (error) {
        if (error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .Failure */ .HR)
            throw error;
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .Failure */ .HR(`${path}: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .messageOf */ .bD)(error)
            .replace(/^Invalid Input Error: /, '')
            .slice(0, 300)}`);
    }
}
/** False for a blank row. A row that is cut short or shifted, or has swallowed the next, fails the file. */
function rowCheck(cells, lastNamed) {
    const text = `concat(${cells.join(', ')})`;
    const refuse = (fault) => `error(concat('the row that starts "', left(concat_ws(',', ${cells.join(', ')}), 60), ${(0,_duckdb_database_js__WEBPACK_IMPORTED_MODULE_4__/* .literal */ .eu)(`" ${fault}`)}))`;
    return `CASE WHEN trim(${text}) = '' THEN false
    WHEN contains(${text}, chr(10)) THEN ${refuse('has a quote that its line does not close')}
    WHEN ${cells[lastNamed]} IS NULL THEN ${refuse('has fewer values than the header has names')}
    WHEN trim(${cells.at(-1)}) <> '' THEN ${refuse('has more values than the header has names')}
    ELSE true END`;
}
function typed(cell, name, type, delimiter) {
    const orRefuse = (value, wanted) => `CASE WHEN lower(${cell}) NOT IN ('null', 'na', 'n/a', 'nan', '\\n')
      THEN coalesce(${value}, error(concat(${(0,_duckdb_database_js__WEBPACK_IMPORTED_MODULE_4__/* .literal */ .eu)(`${name} has the value "`)}, ${cell}, ${(0,_duckdb_database_js__WEBPACK_IMPORTED_MODULE_4__/* .literal */ .eu)(`", which is not ${wanted}`)}))) END`;
    if (type === 'TIMESTAMP') {
        const iso = `CASE WHEN regexp_matches(${cell}, '^\\d{4}[-/]') THEN try_cast(${cell} AS TIMESTAMP) END`;
        // %Y alone would take 22 for the year 22.
        const spelled = `CASE WHEN regexp_matches(${cell}, '\\d{4}') THEN try_strptime(${cell}, [${TIME_SPELLINGS.map(_duckdb_database_js__WEBPACK_IMPORTED_MODULE_4__/* .literal */ .eu).join(', ')}]) END`;
        return orRefuse(`${iso}, ${spelled}`, 'a time like 2024-01-31 17:30:00');
    }
    if (type !== 'DOUBLE')
        return cell;
    if (delimiter === ';')
        return orRefuse(`try_cast(replace(${cell}, ',', '.') AS DOUBLE)`, 'a number');
    const grouped = `CASE WHEN regexp_matches(${cell}, ${(0,_duckdb_database_js__WEBPACK_IMPORTED_MODULE_4__/* .literal */ .eu)(THOUSANDS)}) THEN replace(${cell}, ',', '')::DOUBLE END`;
    return orRefuse(`try_cast(${cell} AS DOUBLE), ${grouped}`, 'a number');
}
const isGzip = (path) => /\.gz$/i.test(path);
/** It reads a gzip file to its end, because DuckDB takes one that is cut short for a shorter file. */
async function firstLines(path) {
    const stream = isGzip(path)
        ? (0,node_stream__WEBPACK_IMPORTED_MODULE_1__.pipeline)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)(path), (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.createGunzip)({ chunkSize: 1 << 20 }), () => { }) // the loop below meets any error
        : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)(path, { end: 65_535 });
    let head = Buffer.alloc(0);
    for await (const chunk of stream)
        if (head.length < 65_536)
            head = Buffer.concat([head, chunk]);
    if (head.subarray(0, 4).includes(0))
        throw new Error('it is UTF-16, and trip files must be UTF-8');
    return (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_7__/* .decodeText */ .g)(head.subarray(0, head.lastIndexOf('\n') + 1 || undefined), path);
}


/***/ })

};
