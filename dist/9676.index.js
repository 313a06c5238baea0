export const id = 9676;
export const ids = [9676];
export const modules = {

/***/ 59676:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   formatted: () => (/* binding */ formatted)
/* harmony export */ });
/* harmony import */ var csv_stringify_sync__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96789);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71144);
/* harmony import */ var _lake_tables_formula_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43342);



const NUMBER = /^(U?(TINYINT|SMALLINT|INTEGER|BIGINT|HUGEINT)|FLOAT|DOUBLE|DECIMAL\([\d, ]+\))$/;
async function* formatted(result, format) {
    const names = result.deduplicatedColumnNames();
    const isNumber = result.columnTypes().map((type) => NUMBER.test(type.toString()));
    const writer = { text: aligned, csv, json }[format](names, isNumber);
    let isFirst = true;
    for (let chunk = await result.fetchChunk(); isFirst || chunk?.rowCount; chunk = await result.fetchChunk()) {
        yield writer(chunk?.getRows() ?? [], isFirst);
        isFirst = false;
        if (!chunk?.rowCount)
            break;
    }
    if (format === 'json')
        yield '\n]\n';
}
function csv(names, isNumber) {
    const cell = (value, at) => value === null ? '' : isNumber[at] ? `${value}` : (0,_lake_tables_formula_js__WEBPACK_IMPORTED_MODULE_1__/* .guarded */ .N)(`${value}`);
    return (rows, isFirst) => (0,csv_stringify_sync__WEBPACK_IMPORTED_MODULE_0__/* .stringify */ .A)([...(isFirst ? [names.map(_lake_tables_formula_js__WEBPACK_IMPORTED_MODULE_1__/* .guarded */ .N)] : []), ...rows.map((row) => row.map(cell))]);
}
/** Numbers are written with all their digits. */
function json(names, isNumber) {
    const keys = names.map((name) => JSON.stringify(name));
    const cell = (value, at) => {
        if (value === null || typeof value === 'boolean' || typeof value === 'number')
            return JSON.stringify(value);
        return isNumber[at] ? `${value}` : JSON.stringify(`${value}`);
    };
    const line = (row) => `\n  {${row.map((value, at) => `${keys[at]}: ${cell(value, at)}`).join(', ')}}`;
    return (rows, isFirst) => `${isFirst ? '[' : ','}${rows.map(line).join(',')}`;
}
/** Columns widen when a later chunk needs it. */
function aligned(names, isNumber) {
    let widths = names.map(() => 0);
    return (rows, isFirst) => {
        const lines = [...(isFirst ? [names] : []), ...rows].map((row) => row.map((value) => (0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(`${value ?? ''}`)));
        widths = widths.map((width, at) => Math.max(width, ...lines.map((line) => line[at]?.length ?? 0)));
        const padded = (text, at) => isNumber[at] ? text.padStart(widths[at] ?? 0) : text.padEnd(widths[at] ?? 0);
        return lines.map((line) => `${line.map(padded).join('  ').trimEnd()}\n`).join('');
    };
}


/***/ })

};
