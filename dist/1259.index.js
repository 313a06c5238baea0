export const id = 1259;
export const ids = [1259];
export const modules = {

/***/ 21259:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readClusterConfig: () => (/* binding */ readClusterConfig)
/* harmony export */ });
/* harmony import */ var _aws_sdk_client_emr__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(17563);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(71144);
/* harmony import */ var _shared_text_config_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69133);
/* harmony import */ var _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39506);
/* harmony import */ var _shared_text_keys_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44975);
/* harmony import */ var _job_secrets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(49863);
/* harmony import */ var _merge_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(80317);
// Checks a user's RunJobFlow fields against the SDK's own description of that request. The SDK itself would drop a
// mistyped key in silence. Any value may be a password, so no message repeats one.







const [LIST, MAP, STRUCTURE] = [1, 2, 3];
const [LIST_BIT, MAP_BIT] = [64, 128];
const SCALARS = [
    ['text', _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .asText */ .e1],
    ['a number, with no thousands separator', _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .asNumber */ .i],
    ['true or false', _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .asFlag */ .v0],
];
const CHOICES = {
    ActionOnFailure: _aws_sdk_client_emr__WEBPACK_IMPORTED_MODULE_5__/* .ActionOnFailure */ .__s,
    InstanceFleetType: _aws_sdk_client_emr__WEBPACK_IMPORTED_MODULE_5__/* .InstanceFleetType */ .ylA,
    InstanceRole: _aws_sdk_client_emr__WEBPACK_IMPORTED_MODULE_5__/* .InstanceRoleType */ .Qsd,
    Market: _aws_sdk_client_emr__WEBPACK_IMPORTED_MODULE_5__/* .MarketType */ .hM4,
    ScaleDownBehavior: _aws_sdk_client_emr__WEBPACK_IMPORTED_MODULE_5__/* .ScaleDownBehavior */ .T_V,
    TimeoutAction: _aws_sdk_client_emr__WEBPACK_IMPORTED_MODULE_5__/* .SpotProvisioningTimeoutAction */ .TPX,
    UnitType: _aws_sdk_client_emr__WEBPACK_IMPORTED_MODULE_5__/* .ComputeLimitsUnitType */ .Cg9,
};
/** Reads the setting `config`, which is JSON or YAML, in place or in a file, and lays the secret settings over it. */
async function readClusterConfig(textOrPath, { folder, env = {}, hide = () => { } } = {}) {
    const read = async (text, input, find = _job_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .secretsIn */ .VY) => {
        if (!text?.trim())
            return {};
        hide((0,_job_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .secretsIn */ .VY)(text));
        // The AWS CLI names a file so.
        const given = await (0,_shared_text_config_js__WEBPACK_IMPORTED_MODULE_0__/* .readConfig */ .X)(text.replace(/^\s*file:\/\//, ''), input, folder).catch((error) => {
            if (!(error instanceof _shared_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb))
                throw error;
            throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb(withoutValues(error.message, input, text));
        });
        hide(find(given));
        return structure(asRequest(given ?? {}), _aws_sdk_client_emr__WEBPACK_IMPORTED_MODULE_5__/* .RunJobFlowInput$ */ .HfG, input, false);
    };
    const secret = await read(env[_job_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .SECRET_CONFIG */ .of], _job_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .SECRET_CONFIG */ .of, (given) => [...(0,_job_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .secretsIn */ .VY)(given), ...(0,_job_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .valuesIn */ .aC)(given)]);
    return (0,_merge_js__WEBPACK_IMPORTED_MODULE_4__/* .merged */ .Z)(await read(textOrPath, 'config'), secret);
}
/** The parser quotes what it stumbles on. */
function withoutValues(message, input, text) {
    const place = / at line \d+, column \d+/.exec(message)?.[0] ?? '';
    if (input === _job_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .SECRET_CONFIG */ .of)
        return `${input} is not valid JSON or YAML${place}. Give it in the form of config.`;
    const bare = message.replace(/(is not valid JSON or YAML: [\w ,-]*\w) ?[:("\\].*(\. (Correct|Indent) .*)$/, `$1${place}$2`);
    return (0,_job_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutSecrets */ .cT)(bare, (0,_job_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .secretsIn */ .VY)(text));
}
/** AWS's pages and its CLI give classifications alone, as a list or one at a time. */
function asRequest(given) {
    if (Array.isArray(given))
        return { Configurations: given };
    const isClassification = (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .isMapping */ .pi)(given) && (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .sameName */ .q)('Classification', Object.keys(given));
    return isClassification ? { Configurations: [given] } : given;
}
function conform(value, schema, path) {
    if (typeof schema === 'function')
        return conform(value, schema(), path);
    if (typeof schema === 'number') {
        if (schema & MAP_BIT)
            return map(value, schema - MAP_BIT, path);
        return schema & LIST_BIT ? items(value, schema - LIST_BIT, path) : scalar(value, schema, path);
    }
    if (schema[0] === STRUCTURE)
        return structure(value, schema, path, true);
    if (schema[0] === LIST)
        return items(value, schema[4], path);
    return schema[0] === MAP ? map(value, schema[5], path) : scalar(value, schema[4], path);
}
function structure(value, schema, path, whole) {
    const [names, members, required = 0] = schema.slice(4);
    if (!(0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .isMapping */ .pi)(value))
        throw wrong(path, value, `a mapping with keys such as ${names.slice(0, 3).join(', ')}`);
    const given = Object.entries((0,_shared_text_keys_js__WEBPACK_IMPORTED_MODULE_2__/* .withKnownKeys */ .S)(value, names, path)).filter(([, item]) => item !== null);
    const missing = names.slice(0, required).find((name) => !given.some(([key]) => key === name));
    if (whole && missing)
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb(`${path} has no ${missing}. Add it.`);
    const member = (key, item) => CHOICES[key]
        ? choice(item, Object.values(CHOICES[key]), `${path}.${key}`)
        : conform(item, members[names.indexOf(key)], `${path}.${key}`);
    return Object.fromEntries(given.map(([key, item]) => [key, member(key, item)]));
}
function items(value, member, path) {
    if (!Array.isArray(value))
        throw wrong(path, value, 'a list');
    return value.map((item, index) => conform(item, member, `${path}[${index}]`));
}
function map(value, member, path) {
    if (!(0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .isMapping */ .pi)(value))
        throw wrong(path, value, 'a mapping');
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, conform(item, member, `${path}.${key}`)]));
}
function scalar(value, kind, path) {
    const [wanted, read] = SCALARS[kind] ?? ['text', _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .asText */ .e1];
    const result = read(value);
    if (result === undefined)
        throw wrong(path, value, wanted);
    return result;
}
function choice(value, choices, path) {
    const result = (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .sameName */ .q)((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .asText */ .e1)(value) ?? '', choices);
    if (!result)
        throw wrong(path, value, `one of ${choices.join(', ')}`);
    return result;
}
function wrong(path, value, wanted) {
    const found = typeof value === 'object' ? `a ${Array.isArray(value) ? 'list' : 'mapping'}` : 'of the wrong form';
    return new _shared_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb(`${path} is ${value === null ? 'empty' : found}. Give ${wanted}.`);
}


/***/ }),

/***/ 80317:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ merged)
/* harmony export */ });
/* harmony import */ var _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39506);

/** Lists whose items are merged by this field. Any other list is replaced whole. */
const MERGED_BY = {
    Applications: 'Name',
    BootstrapActions: 'Name',
    Configurations: 'Classification',
    Tags: 'Key',
};
/** A RunJobFlow request, or a part of one, with `over` laid on top. */
function merged(base, over, field = '') {
    if ((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .isMapping */ .pi)(base) && (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .isMapping */ .pi)(over)) {
        const changes = Object.entries(over).map(([key, value]) => [key, merged(base[key], value, key)]);
        return { ...base, ...Object.fromEntries(changes) };
    }
    const id = MERGED_BY[field];
    if (!id || !Array.isArray(base) || !Array.isArray(over))
        return (over ?? base);
    const byId = new Map(base.map((item) => [item[id], item]));
    for (const item of over)
        byId.set(item[id], merged(byId.get(item[id]), item));
    return [...byId.values()];
}


/***/ }),

/***/ 69133:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ readConfig)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38815);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71144);
/* harmony import */ var _decode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18505);





const MAX_CONFIG_BYTES = 256 << 10;
const MAX_CONFIG_DEPTH = 32;
/** Reads JSON or YAML that is given in place, or as the path of a file below `folder`. */
async function readConfig(textOrPath, input, folder = '.') {
    const given = textOrPath.trim();
    if (/^[{[#]|^- |\n|:\s/.test(given))
        return parseConfig((0,_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g)(Buffer.from(textOrPath), input), input);
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, given);
    const stats = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.stat)(path).catch(() => undefined);
    if (!stats?.isFile()) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${input} ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(given)} is neither JSON, YAML nor a file. Correct the path, or check the repository out first.`);
    }
    const label = `${input} ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(given)}`;
    if (stats.size === 0)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${label} is an empty file. Save it again, or leave ${input} out.`);
    refuseLarge(stats.size, label);
    return parseConfig((0,_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g)(await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readFile)(path), label), label);
}
/** Every scalar but null comes back as text, so that `1.10` and `007` stay as typed until their field is known. */
function parseConfig(text, label) {
    refuseLarge(Buffer.byteLength(text), label);
    refuseDeepText(text, label);
    const value = parseYaml(asTyped(text), label);
    refuseDeepValue(value, label, 0);
    return value;
}
/** Undoes what pasting from a page adds: a code fence, no-break spaces in the layout, and comments in JSON. */
function asTyped(text) {
    const plain = text
        .replace(/^\s*```.*(\n[\s\S]*\n)```\s*$/, '$1')
        .replace(/^[ \u00a0-]+|:\u00a0/gm, (layout) => layout.replaceAll('\u00a0', ' '));
    const uncommented = plain.replace(/^[ \t]*\/\/.*/gm, '');
    return /^\s*[{[]/.test(uncommented) ? uncommented : plain;
}
function parseYaml(text, label) {
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_2__/* .parseDocument */ .Tp)(text, { schema: 'failsafe', customTags: ['null'], merge: true, logLevel: 'error' });
    try {
        if (document.errors[0])
            throw document.errors[0];
        return document.toJS();
    }
    catch (error) {
        // The lines after the first quote the text, which may hold a password.
        const cause = (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error.message.split('\n')[0]).replace(/[:.]$/, '');
        const tabs = /^ *\t/m.test(text) && !/^\s*[{[]/.test(text);
        const remedy = tabs ? 'Indent YAML with spaces, not tabs.' : 'Correct it there.';
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${label} is not valid JSON or YAML: ${cause}. ${remedy}`);
    }
}
function refuseLarge(bytes, label) {
    if (bytes <= MAX_CONFIG_BYTES)
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${label} has ${bytes} bytes. Keep it within ${MAX_CONFIG_BYTES >> 10} KiB.`);
}
function tooDeep(label) {
    return new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${label} is nested too deeply. Keep it within ${MAX_CONFIG_DEPTH} levels.`);
}
/** Runs before the document is built, which takes a stack frame for each level. */
function refuseDeepText(text, label) {
    const parser = new yaml__WEBPACK_IMPORTED_MODULE_2__/* .Parser */ .iX();
    for (const lexeme of new yaml__WEBPACK_IMPORTED_MODULE_2__/* .Lexer */ .JG().lex(text)) {
        Array.from(parser.next(lexeme));
        if (parser.stack.length > 2 * MAX_CONFIG_DEPTH)
            throw tooDeep(label);
    }
}
/** Aliases can nest a value deeper than its text, even inside itself. */
function refuseDeepValue(value, label, depth) {
    if (typeof value !== 'object' || value === null)
        return;
    if (depth >= MAX_CONFIG_DEPTH)
        throw tooDeep(label);
    for (const item of Object.values(value))
        refuseDeepValue(item, label, depth + 1);
}


/***/ }),

/***/ 44975:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ withKnownKeys)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71144);
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39506);


/** A user's mapping with its keys spelled as in `known`. Any other key is refused, as it would be lost in silence. */
function withKnownKeys(value, known, label) {
    if (!(0,_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .isMapping */ .pi)(value)) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`${label} is ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(value)}. Give a mapping with keys such as ${known.slice(0, 3).join(', ')}.`);
    }
    const result = {};
    for (const [typed, item] of Object.entries(value)) {
        const key = (0,_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(typed, known);
        if (!key)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`${label} has the unknown key ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(typed)}. ${suggestion(typed, known)}`);
        if (key in result)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`${label} has ${key} twice. Keep one.`);
        result[key] = item;
    }
    return result;
}
function suggestion(typed, known) {
    const start = (name) => name.toLowerCase().slice(0, 3);
    const near = known.filter((name) => start(name) === start(typed));
    return near.length > 0 ? `Did you mean ${near.join(' or ')}?` : `Use one of ${known.join(', ')}.`;
}


/***/ })

};
