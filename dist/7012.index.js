export const id = 7012;
export const ids = [7012];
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

/***/ 27012:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runLocally: () => (/* binding */ runLocally)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.cache/bundle/shared/aws/s3-url.js
var s3_url = __webpack_require__(46031);
// EXTERNAL MODULE: ./.cache/bundle/shared/errors.js
var errors = __webpack_require__(71144);
// EXTERNAL MODULE: ./.cache/bundle/shared/files.js
var files = __webpack_require__(53016);
// EXTERNAL MODULE: ./.cache/bundle/shared/scratch.js
var scratch = __webpack_require__(64409);
// EXTERNAL MODULE: ./.cache/bundle/shared/storage/folder-lake.js
var folder_lake = __webpack_require__(29357);
// EXTERNAL MODULE: ./.cache/bundle/shared/storage/open.js
var storage_open = __webpack_require__(35249);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/job.js + 1 modules
var job_job = __webpack_require__(49909);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/local-files.js
var local_files = __webpack_require__(14959);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/releases.js
var releases = __webpack_require__(77178);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/run.js + 1 modules
var run = __webpack_require__(19952);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/spark-options.js
var spark_options = __webpack_require__(56632);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/stage.js
var stage = __webpack_require__(80692);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/step-list.js
var step_list = __webpack_require__(67355);
// EXTERNAL MODULE: ./.cache/bundle/emr/local/command.js
var command = __webpack_require__(15647);
// EXTERNAL MODULE: ./.cache/bundle/emr/local/install.js
var install = __webpack_require__(3309);
// EXTERNAL MODULE: ./node_modules/fflate/esm/index.mjs
var esm = __webpack_require__(51306);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/place.js
var place = __webpack_require__(54493);
;// CONCATENATED MODULE: ./.cache/bundle/emr/local/job-folder.js
// On EMR a job finds its files and archives in its working folder. Here that folder also shows the checkout.






/** The working folder of a step whose files are staged. What the job writes there ends up in the checkout. */
async function jobFolder({ files = [], archives = [] }, checkout, scratch) {
    if (files.length + archives.length === 0)
        return { cwd: checkout };
    const cwd = (0,external_node_path_.join)(scratch, 'work');
    await (0,promises_.mkdir)(cwd);
    for (const path of files)
        await (0,promises_.copyFile)(path, (0,external_node_path_.join)(cwd, (0,external_node_path_.basename)(path)));
    for (const [path, alias = (0,external_node_path_.basename)(path)] of archives.map(local_files/* splitAlias */.f7)) {
        await unpack(path, (0,external_node_path_.join)(cwd, alias)).catch((error) => {
            throw new place/* Refusal */.P_(`The archive ${(0,external_node_path_.basename)(path)} cannot be unpacked: ${(0,errors/* messageOf */.bD)(error)}. Make it again.`);
        });
    }
    const own = await (0,promises_.readdir)(cwd);
    const others = async (folder) => (await (0,promises_.readdir)(folder)).filter((name) => !own.includes(name));
    const linked = await others(checkout);
    for (const name of linked)
        await (0,promises_.symlink)((0,external_node_path_.join)(checkout, name), (0,external_node_path_.join)(cwd, name));
    const after = async () => {
        for (const name of await others(cwd)) {
            if ((await (0,promises_.lstat)((0,external_node_path_.join)(cwd, name))).isSymbolicLink())
                continue;
            // The job replaced the link, so it meant to replace what that led to.
            if (linked.includes(name))
                await (0,promises_.rm)((0,external_node_path_.join)(checkout, name), { recursive: true, force: true });
            await (0,promises_.cp)((0,external_node_path_.join)(cwd, name), (0,external_node_path_.join)(checkout, name), { recursive: true });
        }
    };
    return { cwd, after };
}
async function unpack(archive, folder) {
    await (0,promises_.mkdir)(folder);
    if (!/\.(zip|jar)$/i.test(archive))
        return (await __webpack_require__.e(/* import() */ 8697).then(__webpack_require__.bind(__webpack_require__, 98697))).extract({ file: archive, cwd: folder, strict: true });
    for (const [name, body] of Object.entries((0,esm/* unzipSync */.AO)(await (0,promises_.readFile)(archive)))) {
        const path = (0,external_node_path_.resolve)(folder, name);
        if (name.endsWith('/'))
            continue;
        if (!path.startsWith(folder + external_node_path_.sep))
            throw new Error(`${name} lies outside it`);
        await (0,promises_.mkdir)((0,external_node_path_.dirname)(path), { recursive: true });
        await (0,promises_.writeFile)(path, body, { mode: 0o755 });
    }
}

// EXTERNAL MODULE: ./.cache/bundle/emr/local/place.js
var local_place = __webpack_require__(25973);
// EXTERNAL MODULE: ./.cache/bundle/emr/local/s3.js
var s3 = __webpack_require__(31858);
;// CONCATENATED MODULE: ./.cache/bundle/emr/local/run.js






















const SIGNS_OF_CREDENTIALS = /^AWS_(ACCESS_KEY_ID|PROFILE|WEB_IDENTITY_TOKEN_FILE|CONTAINER_CREDENTIALS_\w+)$/;
/** Runs a job with Spark on this machine. Its files are staged as for EMR, so that it sees no more of them than there. */
async function runLocally(job, options, around) {
    const { release = releases/* DEFAULT_RELEASE */.WW, checkout, conf } = options;
    for (const step of job.steps) {
        (0,step_list/* refuseSettings */.o$)(step, ['command', 'dockerImage'], 'needs a cluster');
        if (step.deployMode === 'cluster')
            (0,step_list/* refuseSettings */.o$)(step, ['deployMode'], 'cannot be cluster on this machine');
    }
    (0,releases/* warnIfUnknown */.gZ)(release, around.log);
    const files = new Map([...job.files, ...(await fetchFiles(job.steps, around))]);
    const spark = await (0,install/* sparkOfRelease */.qe)(release, around);
    const s3 = await optionalS3(spark, job, around);
    const steps = await (0,job_job/* withPackages */.yc)(job, (step, requirements) => (0,install/* localPackages */.HB)(requirements, (0,spark_options/* chosenPython */.$V)(step) ?? (0,install/* pythonOf */.we)(spark, around.env), around));
    const env = { SPARK_LOCAL_IP: '127.0.0.1', ...around.env };
    return (0,scratch/* withScratch */.h)(async (scratch) => {
        const staged = await (0,stage/* stageFiles */.I)(steps, files, new folder_lake/* FolderLake */.s((0,external_node_path_.join)(scratch, 'files')), {
            ...around.log,
            info: () => { },
        });
        const commandFor = async (step, folder) => ({
            ...(await (0,command/* submitCommand */.q)(inOneJvm(step), { spark, env, s3, conf }, folder)),
            ...(await jobFolder(step, checkout, folder)),
        });
        return {
            where: 'this machine',
            results: await (0,run/* runSteps */.r)((0,local_place/* localPlace */.N)(scratch, commandFor, around), staged, options, around),
        };
    });
}
/** The driver is the executor too, so it gets the larger of their sizes, and the variables of both. */
function inOneJvm(step) {
    const { sparkConf = {} } = step;
    const cores = Math.max(step.driverCores ?? 0, step.executorCores ?? 0);
    const heap = Math.max((0,spark_options/* mebibytes */.jh)(step.driverMemory) ?? 0, (0,spark_options/* mebibytes */.jh)(step.executorMemory) ?? 0);
    const variables = Object.entries(sparkConf).flatMap(([key, value]) => {
        const name = /^spark\.(?:yarn\.appMasterEnv|emr-serverless\.driverEnv)\.(\w+)$/.exec(key)?.[1];
        return name ? [[name, value]] : [];
    });
    return {
        ...step,
        archives: undefined, // they are unpacked in the job's folder
        env: { ...Object.fromEntries(variables), ...step.env },
        sparkConf: {
            'spark.master': `local[${cores || '*'}]`,
            ...sparkConf,
            ...(heap > 0 && { 'spark.driver.memory': `${heap}m` }),
        },
    };
}
/** The files that steps give as URLs. */
async function fetchFiles(steps, { aws }) {
    const files = new Map();
    for (const step of steps) {
        for (const url of (0,local_files/* filePaths */.B2)(step).filter(local_files/* isUrl */.gU)) {
            const [s3, path] = [(0,s3_url/* parseS3Url */.F)(url), /^(?:local|file):\/*(\/.*)/.exec(url)?.[1]];
            const body = s3
                ? await (await (0,storage_open/* openLake */.gq)(`s3://${s3.bucket}`, aws)).read(s3.key)
                : path && (await (0,promises_.readFile)(path).catch(() => undefined));
            if (!body)
                throw new errors/* UsageError */.eb(`${(0,spark_options/* stepLabel */.vO)(step)} names ${(0,errors/* quoted */.TL)(url)}, which is not to be found here. Give a file, or an s3:// URL of one.`);
            files.set(url, { name: external_node_path_.posix.basename(url), body });
        }
    }
    return files;
}
/** A job that needs no S3 must run without AWS, so the SDK is asked only where there are signs of credentials. */
async function optionalS3(spark, job, around) {
    const { env, aws, log } = around;
    const texts = [JSON.stringify(job.steps), ...[...job.files.values()].map(({ body }) => Buffer.from(body))];
    const mentioned = texts.some((text) => text.includes('s3://') || text.includes('s3a://'));
    const file = env.AWS_SHARED_CREDENTIALS_FILE ?? (0,external_node_path_.join)((0,external_node_os_.homedir)(), '.aws', 'credentials');
    const signs = aws.credentials || (0,external_node_fs_.existsSync)(file) || Object.keys(env).some((name) => env[name] && SIGNS_OF_CREDENTIALS.test(name));
    // Without Maven, Spark gets the jars itself, and fails if it cannot.
    if (!mentioned && !(signs && (0,files/* which */.K7)('mvn', env)))
        return undefined;
    return (0,s3/* s3Access */.R)(spark, true, around).catch((error) => {
        around.signal?.throwIfAborted();
        log[mentioned ? 'warn' : 'info'](`The job cannot read S3. ${(0,errors/* messageOf */.bD)(error)}`);
        return undefined;
    });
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


/***/ })

};
