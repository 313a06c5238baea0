export const id = 8216;
export const ids = [8216];
export const modules = {

/***/ 49909:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  cd: () => (/* binding */ readJob),
  Se: () => (/* binding */ upload),
  yc: () => (/* binding */ withPackages)
});

// EXTERNAL MODULE: ./.cache/bundle/emr/job/local-files.js
var local_files = __webpack_require__(14959);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/packages/requirements.js
var packages_requirements = __webpack_require__(2108);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.cache/bundle/shared/context.js + 1 modules
var context = __webpack_require__(34779);
// EXTERNAL MODULE: ./.cache/bundle/shared/errors.js
var errors = __webpack_require__(71144);
// EXTERNAL MODULE: ./.cache/bundle/shared/hash.js
var hash = __webpack_require__(14971);
// EXTERNAL MODULE: ./.cache/bundle/shared/scratch.js
var scratch = __webpack_require__(64409);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/releases.js
var releases = __webpack_require__(77178);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/spark-options.js
var spark_options = __webpack_require__(56632);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/packages/install.js
var install = __webpack_require__(93805);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/packages/uv.js
var uv = __webpack_require__(14115);
;// CONCATENATED MODULE: ./.cache/bundle/emr/job/packages/ship.js
// A step's requirements as an archive on S3, with the wheels for EMR's Python and processor, whatever this machine has.










/** Part of each archive's hash: raise it when archives come to be made otherwise. */
const FORMAT = 1;
const FILE_TIME = new Date('2000-01-01T00:00:00Z');
/** The version of the Python that will run a step, which is the release's own unless the step chose another. */
function pythonOf(step, release) {
    const chosen = (0,spark_options/* chosenPython */.$V)(step);
    const version = /python(3\.\d+)$/.exec(chosen ?? '')?.[1];
    if (version || (!chosen && !step.dockerImage))
        return version ?? (0,releases/* releaseOf */.l7)(release).python;
    throw new errors/* UsageError */.eb(`${(0,spark_options/* stepLabel */.vO)(step)} has requirements, and a Python of unknown version. ` +
        'Name it in spark-conf, as in spark.pyspark.python=/usr/bin/python3.11.');
}
/** Builds and uploads the archive, unless one of the same requirements is there already. */
async function shipPackages(step, requirements, { release, processor, staging }, machine) {
    const python = pythonOf(step, release);
    const platform = `${processor}-${(0,releases/* releaseOf */.l7)(release).manylinux}`;
    const key = `packages/${(0,hash/* fingerprint */.Rj)(FORMAT, requirements.hash, python, platform)}/packages.tar.gz`;
    if (await staging.stat(key))
        machine.log.info(`${requirements.given} is unchanged: using ${staging.url(key)}`);
    else {
        const wheels = ['--python-version', python, '--python-platform', platform, '--only-binary', ':all:'];
        const how = {
            options: ['--python', (0,uv/* systemPython */.cu)(machine.env), ...wheels],
            purpose: `Python ${python} on ${processor} Linux`,
        };
        await (0,scratch/* withScratch */.h)(async (folder) => {
            await (0,context/* doing */.Yp)(machine.log, 'packages', 'installing', () => (0,install/* installPackages */.R)(requirements, folder, how, machine));
            await (0,context/* doing */.Yp)(machine.log, 'packages', 'uploading', () => staging.writeFile(key, (file) => pack(folder, file)));
        });
        machine.log.info(`Uploaded the packages to ${staging.url(key)}`);
    }
    return { location: staging.url(key), python };
}
/** The same files always make the same bytes. */
async function pack(cwd, file) {
    const names = (await (0,promises_.readdir)(cwd, { recursive: true })).sort();
    for (const name of names)
        await (0,promises_.chmod)((0,external_node_path_.join)(cwd, name), (await (0,promises_.stat)((0,external_node_path_.join)(cwd, name))).mode & 0o100 ? 0o755 : 0o644);
    await (0,promises_.chmod)(cwd, 0o755);
    const { create } = await __webpack_require__.e(/* import() */ 8697).then(__webpack_require__.bind(__webpack_require__, 98697));
    await create({ cwd, file, gzip: true, portable: true, mtime: FILE_TIME, noDirRecurse: true }, ['.', ...names]);
}

// EXTERNAL MODULE: ./.cache/bundle/emr/job/stage.js
var stage = __webpack_require__(80692);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/step-list.js
var step_list = __webpack_require__(67355);
;// CONCATENATED MODULE: ./.cache/bundle/emr/job/job.js





/** Does every check that needs no place, so that a mistake costs nothing. Paths start from `folder`. */
async function readJob(steps, folder) {
    (0,step_list/* checkSteps */.wO)(steps);
    const requirements = new Map();
    for (const { requirements: given } of steps)
        if (given)
            requirements.set(given, await (0,packages_requirements/* readRequirements */.F)(given, folder));
    return { steps, files: await (0,local_files/* readLocalFiles */.zY)(steps, folder), requirements };
}
/** The steps, each with what `install` makes of its requirements. */
async function withPackages({ steps, requirements }, install) {
    const done = [];
    for (const step of steps) {
        const own = requirements.get(step.requirements ?? '');
        done.push(own ? { ...step, packages: await install(step, own) } : step);
    }
    return done;
}
/** Puts the job's files and packages on S3, and gives its steps with their URLs. Nothing is asked for unless needed. */
async function upload(job, to, machine) {
    if (job.files.size + job.requirements.size === 0)
        return job.steps;
    const staging = await to.staging();
    const { release } = to;
    const shipped = new Map();
    const steps = await withPackages(job, async (step, requirements) => {
        const key = `${requirements.hash} ${pythonOf(step, release)}`;
        if (!shipped.has(key)) {
            const destination = { release, processor: await to.processor(), staging };
            shipped.set(key, await shipPackages(step, requirements, destination, machine));
        }
        return shipped.get(key);
    });
    return (0,stage/* stageFiles */.I)(steps, job.files, staging, machine.log);
}


/***/ }),

/***/ 14959:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B2: () => (/* binding */ filePaths),
/* harmony export */   OU: () => (/* binding */ localPaths),
/* harmony export */   f7: () => (/* binding */ splitAlias),
/* harmony export */   gU: () => (/* binding */ isUrl),
/* harmony export */   zY: () => (/* binding */ readLocalFiles)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var fflate__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51306);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71144);
// The files of a step that lie in the checkout, and so have to be staged first.




/** A fixed local time, so that the same files always make the same archive. */
const ZIP_TIME = new Date(2000, 0, 1);
const ARCHIVE = /\.(zip|jar|tar|tgz|tar\.gz)$/i;
const isUrl = (path) => /^[a-z][a-z0-9]+:\//i.test(path);
/** A file or an archive may be given the name that the job sees, behind a `#`. */
function splitAlias(given) {
    const [, path, alias] = /^(.+)#([^#/]*)$/.exec(given) ?? [];
    return path ? [path, alias] : [given];
}
function filePaths({ script, pyFiles = [], jars = [], files = [], archives = [] }) {
    const aliased = [...files, ...archives].map((given) => splitAlias(given)[0]);
    return [...(script ? [script] : []), ...pyFiles, ...jars, ...aliased];
}
const localPaths = (step) => filePaths(step).filter((path) => !isUrl(path));
/** Reads them all up front, so that a wrong path costs nothing. A folder of modules, or for an archive, is zipped. */
async function readLocalFiles(steps, folder) {
    const found = new Map();
    for (const step of steps) {
        checkAliases(step);
        for (const given of localPaths(step).filter((path) => !found.has(path))) {
            const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, given);
            const stats = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.stat)(path).catch(() => undefined);
            const isArchive = step.archives?.some((archive) => splitAlias(archive)[0] === given);
            if (stats?.isFile()) {
                if (isArchive && !ARCHIVE.test(path)) {
                    throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`Step ${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(step.name)} has the archive ${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(given)}. Give a .zip, .tar.gz, .tgz, .tar or .jar, or a folder.`);
                }
                found.set(given, { name: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path), body: await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readFile)(path) });
            }
            else if (stats?.isDirectory() && (isArchive || step.pyFiles?.includes(given))) {
                found.set(given, await zipFolder(path, !isArchive));
            }
            else {
                throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`Step ${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(step.name)} names ${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(given)}, which is neither a URL nor a file. ` +
                    'Correct the path, or check the repository out first.');
            }
        }
    }
    return found;
}
function checkAliases({ name, files = [], archives = [] }) {
    const wrong = [...files, ...archives].find((given) => !/^(?!\.+$)[\w.+-]+$/.test(splitAlias(given)[1] ?? 'none'));
    if (wrong)
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`Step ${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(name)} names ${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(wrong)}. After the #, use letters, digits and _ . + -`);
}
/** A package is imported by its own name; any other folder is a place to import from. */
async function zipFolder(folder, ofModules) {
    const names = (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readdir)(folder, { recursive: true })).map((name) => name.replaceAll(node_path__WEBPACK_IMPORTED_MODULE_1__.sep, '/')).sort();
    const prefix = ofModules && names.includes('__init__.py') ? `${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(folder)}/` : '';
    const entries = {};
    for (const name of names.filter((name) => !/(^|\/)(\.|__pycache__)/.test(name))) {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name);
        // Python finds a package that has no __init__.py only if its folder has an entry.
        if ((await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.stat)(path)).isDirectory())
            entries[`${prefix}${name}/`] = new Uint8Array();
        else
            entries[`${prefix}${name}`] = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readFile)(path);
    }
    return { folder: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(folder), name: `${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(folder)}.zip`, body: (0,fflate__WEBPACK_IMPORTED_MODULE_3__/* .zipSync */ .L)(entries, { mtime: ZIP_TIME }) };
}


/***/ }),

/***/ 93805:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ installPackages)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71144);
/* harmony import */ var _shared_scratch_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64409);
/* harmony import */ var _uv_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14115);





/** A copy of these would hide Spark's own. */
const SPARKS_OWN = 'pyspark\npy4j\n';
const NO_WHEEL = [
    /Wheels are required for `([^`]+)`/,
    /Distribution `([\w.-]+)[^`]*` can't be installed/,
    /([\w.-]+)(?:[=<>!~]\S*)? ha(?:s|ve) no (?:usable )?wheels/,
    /Building source distributions for `?([\w.-]+)/,
];
/** Installs requirements into `folder`. `options` tell uv for which Python, and `purpose` tells the user. */
async function installPackages({ given, path, folder: cwd }, folder, { options, purpose }, machine) {
    machine.log.info(`Installing ${given} for ${purpose}`);
    await (0,_shared_scratch_js__WEBPACK_IMPORTED_MODULE_2__/* .withScratch */ .h)(async (scratch) => {
        const excludes = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(scratch, 'excludes.txt');
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.writeFile)(excludes, SPARKS_OWN);
        const args = ['pip', 'install', '--target', folder, '--link-mode', 'copy', '--excludes', excludes, '-r', path];
        await (0,_uv_js__WEBPACK_IMPORTED_MODULE_3__.uv)([...args, ...options], machine, cwd).catch((error) => {
            machine.signal?.throwIfAborted();
            if (error instanceof _shared_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR)
                throw error;
            machine.log.detail(`uv could not install ${given}:`, error.message);
            throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(whyNot(error.message.replace(/[\s│]+/g, ' '), given, purpose));
        });
    });
    await dropTracesOfThisMachine(folder);
}
function whyNot(complaint, given, purpose) {
    const name = NO_WHEEL.map((pattern) => pattern.exec(complaint)?.[1]).find(Boolean);
    if (name) {
        return `${name} has no wheel for ${purpose}. In ${given}, choose a version that has one, or name a wheel that you built.`;
    }
    const reason = (/Because (.*?)(?:, we can conclude|$)/.exec(complaint) ?? /error: (.*?)(?: cause:|\. |$)/.exec(complaint))?.[1] ??
        complaint;
    return `${given} cannot be installed for ${purpose}: ${reason.slice(0, 300)}. Correct it there.`;
}
/** The scripts in bin/ name this machine's Python, and so do their checksums. */
async function dropTracesOfThisMachine(folder) {
    for (const name of ['bin', '.lock'])
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.rm)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), { recursive: true, force: true });
    for (const info of (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readdir)(folder)).filter((name) => name.endsWith('.dist-info'))) {
        for (const name of ['direct_url.json', 'uv_cache.json'])
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.rm)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, info, name), { force: true });
        const record = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, info, 'RECORD');
        const lines = (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readFile)(record, 'utf8')).split('\n');
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.writeFile)(record, lines.filter((line) => !/^(\.\.\/)*bin\/|\/(direct_url|uv_cache)\.json,/.test(line)).join('\n'));
    }
}


/***/ }),

/***/ 2108:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ readRequirements)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71144);
/* harmony import */ var _shared_hash_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14971);
/* harmony import */ var _shared_text_decode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18505);





const INCLUDE = /^(?:-[rc]|--requirement|--constraint)[\s=]*(\S+)/;
const LOCAL = /^(?:[\w.[\],-]+\s*@\s*)?(?:file:(?:\/\/)?)?(\.{1,2}(?=$|[/[\s])[^\s;[]*|\/[^\s;[]+|[^\s:]+\.whl)/;
async function readRequirements(given, folder) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, given);
    const seen = new Set();
    const read = (file) => (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readFile)(file).catch(() => {
        const what = file === path ? `requirements ${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(given)}` : `${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(file)}, which ${given} names,`;
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${what} is not a file. Correct the path, or check the repository out first.`);
    });
    async function contents(file) {
        if (seen.has(file))
            return [];
        seen.add(file);
        const text = (0,_shared_text_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g)(await read(file), given);
        const parts = [text];
        for (const line of text.split('\n').map((line) => line.replace(/(^|\s)#.*/, '').trim())) {
            const [included, local] = [INCLUDE.exec(line)?.[1], LOCAL.exec(line)?.[1]];
            if (included)
                parts.push(...(included.includes('://') ? [] : await contents((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(file), included))));
            else if (local?.endsWith('.whl'))
                parts.push((0,_shared_hash_js__WEBPACK_IMPORTED_MODULE_2__/* .sha256 */ .sc)(await read((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, local))));
            else if (local || /^(-e|--editable)\b/.test(line)) {
                throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${given} names source code, in ${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(line)}. Give that folder in py-files, or a wheel of it.`);
            }
        }
        return parts;
    }
    return { given, path, folder, hash: (0,_shared_hash_js__WEBPACK_IMPORTED_MODULE_2__/* .fingerprint */ .Rj)(await contents(path)) };
}


/***/ }),

/***/ 14115:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NB: () => (/* binding */ toolFolder),
/* harmony export */   cd: () => (/* binding */ runToEnd),
/* harmony export */   cu: () => (/* binding */ systemPython),
/* harmony export */   uv: () => (/* binding */ uv)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(71144);
/* harmony import */ var _shared_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53016);
/* harmony import */ var _shared_hash_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14971);
/* harmony import */ var _shared_package_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(89797);
/* harmony import */ var _shared_user_cache_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(58451);








/** A folder that is filled once: in the runner's tool cache if there is one, and else in the user's cache. */
function toolFolder(name, machine, fill) {
    const { env } = machine;
    return (0,_shared_user_cache_js__WEBPACK_IMPORTED_MODULE_6__/* .cached */ .P)(name, { XDG_CACHE_HOME: env.RUNNER_TOOL_CACHE || env.XDG_CACHE_HOME }, machine, fill);
}
function systemPython(env) {
    const python = (0,_shared_files_js__WEBPACK_IMPORTED_MODULE_3__/* .which */ .K7)('python3', env) ?? (0,_shared_files_js__WEBPACK_IMPORTED_MODULE_3__/* .which */ .K7)('python', env);
    if (python)
        return python;
    throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .Failure */ .HR('There is no python3 on PATH. Install Python 3 with pip, as actions/setup-python does.');
}
/** Runs uv, which is installed on first use, pinned and checked against its checksums, apart from the user's Python. */
async function uv(args, machine, cwd) {
    const { env } = machine;
    const pin = (0,_shared_package_files_js__WEBPACK_IMPORTED_MODULE_5__/* .packageFile */ .n)('assets', 'uv.txt');
    const folder = await toolFolder(`uv-${(0,_shared_hash_js__WEBPACK_IMPORTED_MODULE_4__/* .fingerprint */ .Rj)((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(pin, 'utf8'))}`, machine, async (target) => {
        const install = ['-m', 'pip', 'install', '--require-hashes', '--only-binary=:all:', '--upgrade', '--target', target];
        const alone = { ...env, PIP_USER: '0', PIP_REQUIRE_VIRTUALENV: '0' };
        await runToEnd(systemPython(env), [...install, '-r', pin], { ...machine, env: alone }).catch((error) => {
            machine.signal?.throwIfAborted();
            machine.log.detail('pip could not get uv:', error.message);
            throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .Failure */ .HR('pip could not get uv, which installs packages. Check that python3 has pip and reaches an index.');
        });
    });
    const program = ['uv', 'uv.exe'].map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'bin', name)).find(node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync) ?? 'uv';
    // uv reads none of pip's settings, and a runner may have these for a mirror.
    const settings = {
        UV_DEFAULT_INDEX: env.UV_INDEX_URL ? undefined : env.PIP_INDEX_URL,
        UV_EXTRA_INDEX_URL: env.PIP_EXTRA_INDEX_URL,
        SSL_CERT_FILE: env.PIP_CERT,
        ...env,
        UV_PYTHON_DOWNLOADS: 'never',
        NO_COLOR: '1',
    };
    return runToEnd(program, args, { ...machine, env: settings }, cwd);
}
/** Gives the program's output. If it fails, the error's message is what it complained of. */
function runToEnd(program, args, { env, signal }, cwd) {
    return new Promise((resolve, reject) => {
        (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFile)(program, args, { env, cwd, signal, maxBuffer: 1 << 28 }, (error, stdout, stderr) => error ? reject(new Error(stderr.trim() || error.message)) : resolve(stdout));
    });
}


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

/***/ 80692:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ stageFiles),
/* harmony export */   b: () => (/* binding */ UNSAFE_IN_A_NAME)
/* harmony export */ });
/* harmony import */ var _shared_context_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34779);
/* harmony import */ var _shared_hash_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14971);
/* harmony import */ var _local_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14959);



/** Spark reads these names as URIs in a list with commas, and YARN puts them into a shell's command unquoted. */
const UNSAFE_IN_A_NAME = /[^\p{L}\p{N}_.+=@~-]/gu;
/** The job opens its files by name, so those keep all that they can. */
const UNSAFE_WHEN_QUOTED = /[\s,#?%*:[\]{}<>$`"\\]/g;
const safe = (name) => name.replace(UNSAFE_IN_A_NAME, '_');
/** Stores each file under its content hash, where no later run can change it, and gives the steps with those URLs. */
async function stageFiles(steps, files, staging, log) {
    const stored = new Set();
    const store = async (path, name) => {
        const file = files.get(path);
        if (!file)
            return name ? `${path}#${name}` : path;
        const key = `${(0,_shared_hash_js__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .sc)(file.body).slice(0, 16)}/${name ?? safe(file.name)}`;
        if (!stored.has(key)) {
            await (0,_shared_context_js__WEBPACK_IMPORTED_MODULE_0__/* .doing */ .Yp)(log, path, 'uploading', () => staging.write(key, file.body));
            log.info(`Uploaded ${path} to ${staging.url(key)}`);
            stored.add(key);
        }
        return staging.url(key);
    };
    // Only YARN renames a file, so it is stored under the name that it is to have.
    const storeFile = (given) => {
        const [path, alias] = (0,_local_files_js__WEBPACK_IMPORTED_MODULE_2__/* .splitAlias */ .f7)(given);
        const own = files.get(path)?.name;
        const name = alias ?? own?.replace(UNSAFE_WHEN_QUOTED, '_');
        if (!alias && name !== own)
            log.warn(`The job finds ${given} as ${name}, as Spark cannot take every character in a name.`);
        return store(path, name);
    };
    const storeArchive = async (given) => {
        const [path, alias = files.get(given)?.folder] = (0,_local_files_js__WEBPACK_IMPORTED_MODULE_2__/* .splitAlias */ .f7)(given);
        return (await store(path)) + (alias ? `#${safe(alias)}` : '');
    };
    const staged = [];
    for (const step of steps) {
        staged.push({
            ...step,
            script: step.script && (await store(step.script)),
            pyFiles: await inTurn(step.pyFiles, store),
            jars: await inTurn(step.jars, store),
            files: await inTurn(step.files, storeFile),
            archives: await inTurn(step.archives, storeArchive),
        });
    }
    return staged;
}
async function inTurn(paths, store) {
    const urls = [];
    for (const path of paths ?? [])
        urls.push(await store(path));
    return paths && urls;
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

/***/ 58216:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readSubmission: () => (/* binding */ readSubmission),
/* harmony export */   submitFields: () => (/* binding */ submitFields)
/* harmony export */ });
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(71144);
/* harmony import */ var _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39506);
/* harmony import */ var _cluster_settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97070);
/* harmony import */ var _job_job_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49909);
/* harmony import */ var _job_releases_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77178);
/* harmony import */ var _job_secrets_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(49863);
/* harmony import */ var _job_settings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(88217);
/* harmony import */ var _job_step_list_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(67355);
/* harmony import */ var _serverless_settings_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(86552);
// What `emr-step` and `tlc submit` are asked to do, with every check that needs no service. This file loads no SDK.









const submitFields = {
    target: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .oneOf */ .yL)('cluster', 'serverless', 'local').default('cluster'),
    clusterId: _cluster_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .clusterId */ .kL.optional(),
    clusterName: _cluster_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .clusterName */ .SL.optional(),
    applicationId: _serverless_settings_js__WEBPACK_IMPORTED_MODULE_7__/* .applicationId */ .E.optional(),
    executionRole: _job_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .roleArn */ .w3.optional(),
    logUri: _job_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .s3Url */ .AB.optional(),
    release: _job_releases_js__WEBPACK_IMPORTED_MODULE_3__/* .releaseLabel */ .wr.optional(),
    name: _job_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .stepFields */ .EM.name,
    script: _job_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .stepFields */ .EM.script,
    command: _job_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .stepFields */ .EM.command,
    steps: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .ZZ)('JSON, YAML or the path of a file', _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1).optional(),
    stagingUri: _job_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .s3Url */ .AB.optional(),
    hourlyPrice: _cluster_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .hourlyPrice */ .zv.optional(),
    showOutput: _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt.default(false),
    ..._job_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .runFields */ .Fz,
};
const ONLY_FOR = [
    ['clusterId', ['cluster']],
    ['clusterName', ['cluster']],
    ['hourlyPrice', ['cluster']],
    ['applicationId', ['serverless']],
    ['logUri', ['serverless']],
    ['release', ['serverless', 'local']],
    ['executionRole', ['cluster', 'serverless']],
    ['stagingUri', ['cluster', 'serverless']],
];
async function readSubmission({ get, label, hide }, checkout) {
    hide((0,_job_secrets_js__WEBPACK_IMPORTED_MODULE_4__/* .secretsIn */ .VY)(['sparkConf', 'env', 'args', 'command', 'steps'].map(get)));
    const settings = (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .parseFields */ .L5)(submitFields, get, label);
    checkTarget(settings, label);
    const { name, script, command, steps: list } = settings;
    const given = ['script', 'steps', 'command'].filter((key) => settings[key] !== undefined);
    if (given.length === 0)
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .UsageError */ .eb('None of script, steps and command is given. Give one.');
    if (given.length > 1)
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .UsageError */ .eb(`Both ${given[0]} and ${given[1]} are given. Give one.`);
    const defaults = (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .parseFields */ .L5)(_job_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .jobFields */ .Bq, get, label);
    const own = command ? { ...defaults, name, command } : { name, script };
    const steps = list ? await (0,_job_step_list_js__WEBPACK_IMPORTED_MODULE_6__/* .readSteps */ .I$)(list, defaults, checkout, hide) : [(0,_job_step_list_js__WEBPACK_IMPORTED_MODULE_6__/* .toStep */ .Cb)(own, defaults)];
    hide((0,_job_secrets_js__WEBPACK_IMPORTED_MODULE_4__/* .secretsIn */ .VY)(steps));
    return { settings, checkout, job: await (0,_job_job_js__WEBPACK_IMPORTED_MODULE_2__/* .readJob */ .cd)(steps, checkout) };
}
function checkTarget(settings, label) {
    const { target, clusterId, clusterName, executionRole } = settings;
    const [key, targets] = ONLY_FOR.find(([key, targets]) => settings[key] !== undefined && !targets.includes(target)) ?? [];
    if (key) {
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .UsageError */ .eb(`${label(key)} has no effect on the target ${target}. Leave ${(0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .kebabCase */ .kW)(key)} out, or set target to ${targets?.join(' or ')}.`);
    }
    if (target === 'serverless' && !executionRole) {
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .UsageError */ .eb(`${label('executionRole')} is missing or empty. Give the ARN of the role that the job runs as.`);
    }
    if (target !== 'cluster')
        return;
    if (clusterId && clusterName)
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .UsageError */ .eb('Both cluster-id and cluster-name are given. Give one.');
    if (!clusterId && !clusterName) {
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .UsageError */ .eb('Both cluster-id and cluster-name are empty. Give one. ' +
            "If it is another job's output, check that job: GitHub drops an output that holds a secret.");
    }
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


/***/ }),

/***/ 58451:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ cached)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _context_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34779);
/* harmony import */ var _storage_claim_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14365);
/* harmony import */ var _storage_folder_lake_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(29357);






/** A folder in the user's cache that `fill` fills once, however many runs ask at the same time. */
async function cached(name, env, context, fill) {
    const cache = new _storage_folder_lake_js__WEBPACK_IMPORTED_MODULE_5__/* .FolderLake */ .s((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(env.XDG_CACHE_HOME || (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), '.cache'), 'tlc-actions'));
    const done = `${name}/.done`;
    if (await cache.stat(done))
        return cache.url(name);
    await (0,_storage_claim_js__WEBPACK_IMPORTED_MODULE_4__/* .withClaim */ .d)(cache, name, context, async () => {
        if (await cache.stat(done))
            return;
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.mkdir)(cache.url(name), { recursive: true });
        await (0,_context_js__WEBPACK_IMPORTED_MODULE_3__/* .doing */ .Yp)(context.log, name.replace(/-[\da-f]{16}$/, ''), 'installing', () => fill(cache.url(name)));
        await cache.write(done, '');
    });
    return cache.url(name);
}


/***/ })

};
