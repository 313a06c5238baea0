export const id = 2374;
export const ids = [2374,516];
export const modules = {

/***/ 54493:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PU: () => (/* binding */ isOver),
/* harmony export */   P_: () => (/* binding */ Refusal),
/* harmony export */   wU: () => (/* binding */ keyedName),
/* harmony export */   xB: () => (/* binding */ keyIn)
/* harmony export */ });
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71144);
// All that running a list of steps knows of where they run: a cluster, EMR Serverless, or this machine.

/** The place would not take a step, and nothing came of the attempt. */
class Refusal extends _shared_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
}
const isOver = ({ state }) => state !== 'PENDING' && state !== 'RUNNING';
/** Ends a step's name in a key that only this job would give this request. */
const keyedName = (name, key) => `${name} [${key.slice(0, 12)}]`;
const keyIn = (name) => / \[([0-9a-f]{12})\]$/.exec(name)?.[1];


/***/ }),

/***/ 56632:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $V: () => (/* binding */ chosenPython),
/* harmony export */   N9: () => (/* binding */ fileOptions),
/* harmony export */   ZL: () => (/* binding */ refuseMoreThanMaximum),
/* harmony export */   al: () => (/* binding */ executorsWanted),
/* harmony export */   jh: () => (/* binding */ mebibytes),
/* harmony export */   mM: () => (/* binding */ MAX_EXECUTORS),
/* harmony export */   vO: () => (/* binding */ stepLabel),
/* harmony export */   xE: () => (/* binding */ withShippedPackages)
/* harmony export */ });
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71144);
// A step as spark-submit sees it, wherever it runs.

/** The folder in which a job on EMR finds its requirements. */
const PACKAGES = 'tlc-packages';
const MAX_EXECUTORS = 'spark.dynamicAllocation.maxExecutors';
const FIRST_EXECUTORS = [
    'spark.executor.instances',
    'spark.dynamicAllocation.minExecutors',
    'spark.dynamicAllocation.initialExecutors',
];
/** An option hides the settings of the same meaning, so their lists join its own. */
const LISTS = {
    '--py-files': ['pyFiles', 'spark.submit.pyFiles'],
    '--jars': ['jars', 'spark.jars'],
    '--files': ['files', 'spark.files', 'spark.yarn.dist.files'],
    '--archives': ['archives', 'spark.archives', 'spark.yarn.dist.archives'],
};
/** The options that name the step's class and files. */
function fileOptions(step) {
    const lists = Object.entries(LISTS).flatMap(([option, [key, ...settings]]) => {
        const own = step[key] ?? [];
        const hidden = settings.flatMap((setting) => step.sparkConf?.[setting] || []);
        return own.length > 0 ? [option, [...own, ...hidden].join(',')] : [];
    });
    return [...(step.mainClass ? ['--class', step.mainClass] : []), ...lists];
}
/** Has EMR unpack the step's packages for the driver and the executors, and start the Python that they are for. */
function withShippedPackages(step, driverEnv) {
    const { packages, archives = [], env = {}, sparkConf = {} } = step;
    if (!packages)
        return step;
    const path = (side) => ({
        [`${side}.PYTHONPATH`]: [`./${PACKAGES}`, sparkConf[`${side}.PYTHONPATH`] ?? env.PYTHONPATH]
            .filter(Boolean)
            .join(':'),
    });
    const python = chosenPython(step) ? {} : { 'spark.pyspark.python': `/usr/bin/python${packages.python}` };
    return {
        ...step,
        archives: [...archives, `${packages.location}#${PACKAGES}`],
        sparkConf: { ...python, ...sparkConf, ...path(driverEnv), ...path('spark.executorEnv') },
    };
}
/** The Python that the user told Spark to start, if any. */
function chosenPython({ env, sparkConf = {} }) {
    const variable = Object.keys(sparkConf).find((key) => key.endsWith('.PYSPARK_PYTHON'));
    return sparkConf['spark.pyspark.python'] ?? env?.PYSPARK_PYTHON ?? (variable && sparkConf[variable]);
}
/** How many executors the settings start with. Spark refuses to start if that is above the maximum. */
const executorsWanted = (conf) => Math.max(...FIRST_EXECUTORS.map((key) => Number(conf[key]) || 0));
function refuseMoreThanMaximum(conf, owner) {
    const wanted = executorsWanted(conf);
    if (conf['spark.dynamicAllocation.enabled'] === 'false' || !(wanted > Number(conf[MAX_EXECUTORS])))
        return;
    const key = FIRST_EXECUTORS.find((name) => Number(conf[name]) === wanted);
    throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${owner} sets ${key} above ${MAX_EXECUTORS}, so Spark would not start. Raise the maximum.`);
}
const stepLabel = ({ name }) => `Step ${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(name)}`;
/** One of Spark's sizes, in which a bare number counts MiB. */
function mebibytes(size) {
    const [, amount, unit] = /^(\d+)\s*([kmgt]?)i?b?$/i.exec(size?.trim() ?? '') ?? [];
    return amount ? Number(amount) * 1024 ** ('kmgt'.indexOf(unit?.toLowerCase() || 'm') - 1) : undefined;
}


/***/ }),

/***/ 67355:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cb: () => (/* binding */ toStep),
/* harmony export */   I$: () => (/* binding */ readSteps),
/* harmony export */   o$: () => (/* binding */ refuseSettings),
/* harmony export */   wO: () => (/* binding */ checkSteps)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(71144);
/* harmony import */ var _shared_text_config_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69133);
/* harmony import */ var _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39506);
/* harmony import */ var _shared_text_keys_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44975);
/* harmony import */ var _secrets_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(49863);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(88217);







/** As many as EMR lets wait on one cluster. */
const MAX_STEPS = 256;
const SPARK_ONLY = Object.keys(_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .jobFields */ .Bq).filter((key) => key !== 'args' && key !== 'env');
/** Reads the setting `steps`: a JSON or YAML list, in place or in a file below `folder`. */
async function readSteps(textOrPath, defaults, folder, hide) {
    const given = await (0,_shared_text_config_js__WEBPACK_IMPORTED_MODULE_1__/* .readConfig */ .X)(textOrPath, 'steps', folder);
    hide?.((0,_secrets_js__WEBPACK_IMPORTED_MODULE_4__/* .secretsIn */ .VY)(given));
    const items = (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .isMapping */ .pi)(given) ? [given] : given;
    if (!Array.isArray(items))
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb('steps is not a list. Give one, as in [{"script": "job.py"}].');
    const steps = items.map((item, index) => {
        const label = `steps[${index}]`;
        if (!(0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .isMapping */ .pi)(item))
            throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb(`${label} is not a mapping. Give one, as in {"script": "job.py"}.`);
        const values = (0,_shared_text_keys_js__WEBPACK_IMPORTED_MODULE_3__/* .withKnownKeys */ .S)(item, Object.keys(_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .stepFields */ .EM).map(_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .kebabCase */ .kW), label);
        const get = (key) => values[(0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .kebabCase */ .kW)(key)];
        return toStep((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .parseFields */ .L5)(_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .stepFields */ .EM, get, (key) => `${label}.${(0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .kebabCase */ .kW)(key)}`), defaults, label);
    });
    checkSteps(steps);
    return steps;
}
/** A step with its gaps filled from `defaults`. Without a name, it is called after its script or its program. */
function toStep(own, defaults, label = 'The step') {
    const { script, command } = own;
    if (script && command)
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb(`${label} has both a script and a command. Give one.`);
    const path = script ?? command?.[0];
    if (!path)
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb(`${label}.script is missing or empty. Give a script, or a command.`);
    const given = Object.fromEntries(Object.entries(own).filter(([, value]) => value !== undefined));
    const named = { name: node_path__WEBPACK_IMPORTED_MODULE_0__.posix.parse(path).name, ...given, env: { ...defaults.env, ...own.env } };
    // The other defaults are Spark's, for the scripts of the list.
    return command ? named : { ...defaults, ...named, sparkConf: { ...defaults.sparkConf, ...own.sparkConf } };
}
/** Refuses those of a step's settings that are given and cannot be honoured. `why` completes "has X, which". */
function refuseSettings(step, keys, why) {
    const given = keys.find((key) => step[key] !== undefined);
    if (given)
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb(`Step ${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .quoted */ .TL)(step.name)} has ${(0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .kebabCase */ .kW)(given)}, which ${why}. Leave it out.`);
}
/** Refuses a list that could not run to its end, before any of it starts. */
function checkSteps(steps) {
    if (steps.length > MAX_STEPS)
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb(`There are ${steps.length} steps. Give at most ${MAX_STEPS}.`);
    const names = steps.map(({ name }) => name);
    for (const [index, step] of steps.entries()) {
        const label = `Step ${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .quoted */ .TL)(step.name)}`;
        if (names.indexOf(step.name) < index)
            throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb(`${label} comes twice. Give each step its own name.`);
        const unknown = step.needs?.find((need) => !names.includes(need));
        if (unknown)
            throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb(`${label} needs ${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .quoted */ .TL)(unknown)}. Name one of ${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .quoted */ .TL)(names)}.`);
        if (step.command)
            refuseSettings(step, SPARK_ONLY, 'a command has no use for');
        if (/\\u0000/.test(JSON.stringify([step.args, step.command, step.env]).replaceAll('\\\\', ''))) {
            throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb(`${label} has a NUL character, which no program can be given. Remove it.`);
        }
    }
    refuseCycle(steps);
}
function refuseCycle(waiting) {
    const names = new Set(waiting.map(({ name }) => name));
    const blocked = waiting.filter(({ needs = [] }) => needs.some((need) => names.has(need)));
    if (blocked.length === 0)
        return;
    if (blocked.length === waiting.length) {
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb(`The steps ${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .quoted */ .TL)([...names])} wait for each other. Remove one of their needs.`);
    }
    refuseCycle(blocked);
}


/***/ }),

/***/ 35249:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ed: () => (/* binding */ requireS3),
/* harmony export */   fc: () => (/* binding */ lakeAt),
/* harmony export */   gq: () => (/* binding */ openLake),
/* harmony export */   s8: () => (/* binding */ isOnS3),
/* harmony export */   sL: () => (/* binding */ isOnBranch)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73136);
/* harmony import */ var _aws_s3_url_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46031);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71144);
/* harmony import */ var _folder_lake_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29357);





const BRANCH = /^(git\+|branch:)/i;
/** Opens the lake that a user names: a folder, an `s3://` prefix or a git branch. Wrap what writes to it in `saving`. */
async function lakeAt(location, access) {
    if (!BRANCH.test(location))
        return openLake(location, access.aws);
    const [{ parseBranch }, { GitLake }] = await Promise.all([__webpack_require__.e(/* import() */ 8090).then(__webpack_require__.bind(__webpack_require__, 8090)), __webpack_require__.e(/* import() */ 4314).then(__webpack_require__.bind(__webpack_require__, 4314))]);
    const { env, token } = access;
    return GitLake.open(parseBranch(location, env, token || env.GITHUB_TOKEN || env.GH_TOKEN), access);
}
/** Opens a folder or an `s3://` prefix, which other programs can read too. */
async function openLake(location, aws) {
    if (BRANCH.test(location)) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb('lake is a git branch, which this cannot work on. Give a folder or an s3://bucket/prefix URL.');
    }
    const s3 = (0,_aws_s3_url_js__WEBPACK_IMPORTED_MODULE_4__/* .parseS3Url */ .F)(location);
    if (s3) {
        // Loaded on demand, as the SDK takes longer to load than a run with nothing to do takes.
        const [{ s3Client }, { S3Lake }] = await Promise.all([Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(3878), __webpack_require__.e(3711), __webpack_require__.e(1815)]).then(__webpack_require__.bind(__webpack_require__, 21815)), Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(3711), __webpack_require__.e(2302)]).then(__webpack_require__.bind(__webpack_require__, 32302))]);
        return new S3Lake(await s3Client(aws), s3);
    }
    const folder = location.startsWith('file:///') ? (0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(location) : location;
    if (!folder || /^\w{2,}:\/|^git@[^/]+:/.test(folder) || !couldBeFolder(folder)) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`lake ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(location.replace(/\/\/.*@/s, '//'))} is not a folder or an s3://bucket/prefix URL. Give one of those, or git+URL#BRANCH.`);
    }
    return new _folder_lake_js__WEBPACK_IMPORTED_MODULE_2__/* .FolderLake */ .s(folder);
}
function couldBeFolder(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory();
    }
    catch (error) {
        return (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) !== 'ENOTDIR';
    }
}
const isOnS3 = (lake) => lake.url().startsWith('s3://');
const isOnBranch = (lake) => lake.save !== undefined;
function requireS3(lake) {
    if (!isOnS3(lake))
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`The lake ${lake.url()} is a ${isOnBranch(lake) ? 'git branch' : 'folder'}, which EMR cannot read. Give an s3://bucket/prefix URL.`);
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
