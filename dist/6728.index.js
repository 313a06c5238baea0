export const id = 6728;
export const ids = [6728];
export const modules = {

/***/ 76728:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: () => (/* binding */ main)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24600);
/* harmony import */ var _shared_package_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(89797);
/* harmony import */ var _shared_text_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41558);






async function main({ env, log }) {
    const folder = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.mkdtemp)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(env.RUNNER_TEMP ?? (0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(), 'tlc-'));
    const words = [process.execPath, (0,_shared_package_files_js__WEBPACK_IMPORTED_MODULE_4__/* .packageFile */ .n)('dist', 'tlc.js')];
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'tlc'), `#!/bin/sh\nexec ${words.map(_shared_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .shellWord */ .r7).join(' ')} "$@"\n`, { mode: 0o755 });
    // For PowerShell and cmd. Bash on Windows takes the other.
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'tlc.cmd'), `@${words.map((word) => `"${word.replaceAll('%', '%%')}"`).join(' ')} %*\r\n`);
    (0,_actions_core__WEBPACK_IMPORTED_MODULE_3__/* .addPath */ .fM)(folder);
    log.info('tlc is on the PATH.');
}


/***/ }),

/***/ 89797:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ packageFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73136);



function findRoot() {
    let folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_url__WEBPACK_IMPORTED_MODULE_2__.fileURLToPath)(import.meta.url));
    while (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'spark_scripts'))) {
        if (folder === (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder))
            throw new Error('spark_scripts/ is missing from this copy of tlc-actions');
        folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder);
    }
    return folder;
}
/** The path of a file that ships with the package, whether this code runs from src/, lib/ or dist/. */
function packageFile(...parts) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(findRoot(), ...parts);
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


/***/ })

};
