export const id = 9917;
export const ids = [9917];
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

/***/ 19952:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  r: () => (/* binding */ runSteps)
});

// EXTERNAL MODULE: ./.cache/bundle/emr/diagnosis/diagnose.js + 3 modules
var diagnose = __webpack_require__(1503);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/aftermath.js
var aftermath = __webpack_require__(21094);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/place.js
var place = __webpack_require__(54493);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/settings.js
var settings = __webpack_require__(88217);
;// CONCATENATED MODULE: ./.cache/bundle/emr/job/scheduler.js



const isActive = ({ sent, outcome }) => Boolean(sent) && !outcome;
const pastDeadline = (minutes) => (0,diagnose/* stated */.Eo)(`It was still running after ${minutes} minutes`, 'Give it more resources, or raise run-timeout-minutes.');
/** Takes steps to their end, in the order of their needs and priorities. No place knows either. */
class Scheduler {
    place;
    options;
    context;
    all;
    constructor(place, steps, options, context) {
        this.place = place;
        this.options = options;
        this.context = context;
        this.all = steps.map((step) => ({ step, ticket: { name: place.nameOf(step) }, since: 0 }));
    }
    /** `afterLook` is given the steps that were active before each look. */
    async run(afterLook) {
        const end = this.context.log.progress?.('Spark', () => this.standing());
        try {
            await this.attach();
            await this.submitReady();
            for (let active = this.active(); active.length > 0; active = this.active()) {
                await this.place.pause();
                await this.look(active, afterLook);
                await this.enforceDeadlines();
                await this.submitReady();
            }
            return this.all;
        }
        catch (error) {
            await this.place.abandon(this.tickets());
            throw error;
        }
        finally {
            end?.();
        }
    }
    standing() {
        const states = this.active().map(({ step, seen }) => `${step.name} is ${seen?.state ?? 'PENDING'}`);
        const done = this.all.filter(({ outcome }) => outcome).length;
        return { done, total: this.all.length > 1 ? this.all.length : undefined, unit: 'steps', note: states.join(', ') };
    }
    /** If an earlier attempt left steps going, carries on from there, and repeats none that it completed. */
    async attach() {
        for (const seen of await this.place.earlier(this.all.map(({ ticket }) => ticket.name))) {
            const progress = this.all.find(({ ticket }) => ticket.name === seen.name);
            if (!progress)
                continue;
            progress.since = this.context.clock.now();
            this.observe(progress, seen);
            this.context.log.info(`${progress.step.name}: attached to ${seen.id}, which is ${seen.state}`);
            this.report();
        }
    }
    async submitReady() {
        for (let progress = this.next(); progress; progress = this.next()) {
            progress.sent = true;
            this.report();
            try {
                progress.ticket.id = await this.place.submit(progress.step);
                progress.since = this.context.clock.now();
                this.announce(progress, `submitted as ${progress.ticket.id}`);
                this.report();
            }
            catch (error) {
                if (!(error instanceof place/* Refusal */.P_))
                    throw error;
                this.end(progress, 'REFUSED', { ...(0,diagnose/* stated */.Eo)(error.message), note: error.message });
            }
        }
    }
    next() {
        if (this.active().length >= this.options.maxParallel)
            return undefined;
        const completed = this.all.filter(({ outcome }) => outcome === 'COMPLETED').map(({ step }) => step.name);
        return this.all
            .filter(({ sent, step }) => !sent && (step.needs ?? []).every((need) => completed.includes(need)))
            .sort((a, b) => (b.step.priority ?? 0) - (a.step.priority ?? 0))[0];
    }
    async look(active, afterLook) {
        const sightings = await this.place.look(active.flatMap(({ ticket }) => ticket.id ?? []));
        const changed = sightings.flatMap((seen) => {
            const progress = active.find(({ ticket }) => ticket.id === seen.id);
            return progress && this.observe(progress, seen) ? progress : [];
        });
        const ended = changed.filter(({ outcome }) => outcome);
        if (ended.length > 0)
            this.report();
        // A step's output belongs between its start and its end.
        for (const progress of changed.filter(isActive))
            this.announce(progress, progress.seen?.state ?? '');
        await afterLook(active);
        for (const progress of ended)
            this.announce(progress, progress.seen?.state ?? '');
    }
    /** Takes in what the place says of the step, and tells whether its state changed. */
    observe(progress, seen) {
        const changed = seen.state !== (progress.seen?.state ?? 'PENDING');
        Object.assign(progress, { sent: true, seen, ticket: { ...progress.ticket, id: seen.id } });
        if (changed)
            progress.since = this.context.clock.now();
        if ((0,place/* isOver */.PU)(seen))
            progress.outcome = seen.state;
        return changed;
    }
    async enforceDeadlines() {
        const lookedAt = this.context.clock.now();
        for (const progress of this.active()) {
            const queued = (progress.seen?.state ?? 'PENDING') === 'PENDING';
            const { queueTimeoutMinutes, runTimeoutMinutes } = this.options;
            const limit = queued ? queueTimeoutMinutes : (progress.step.runTimeoutMinutes ?? runTimeoutMinutes);
            if (lookedAt - progress.since < limit * settings/* MINUTE */.pY)
                continue;
            this.context.log.info(`${progress.step.name}: past its deadline`);
            await this.place.cancel([progress.ticket]);
            const stillQueued = (0,diagnose/* stated */.Eo)(`It was still queued after ${limit} minutes`, 'Free some capacity, or raise queue-timeout-minutes.');
            this.end(progress, 'TIMED_OUT', queued ? stillQueued : pastDeadline(limit));
        }
    }
    end(progress, outcome, diagnosis) {
        Object.assign(progress, { outcome, diagnosis, since: this.context.clock.now() });
        this.announce(progress, outcome);
        this.report();
    }
    announce(progress, news) {
        if (this.options.announce)
            this.options.announce(progress);
        else
            this.context.log.info(`${progress.step.name}: ${news}`);
    }
    active() {
        return this.all.filter(isActive);
    }
    tickets() {
        return this.active().map(({ ticket }) => ({ ...ticket }));
    }
    report() {
        this.options.onActive?.(this.tickets());
    }
}

// EXTERNAL MODULE: ./.cache/bundle/emr/job/step-list.js
var step_list = __webpack_require__(67355);
;// CONCATENATED MODULE: ./.cache/bundle/emr/job/run.js





/**
 * Runs steps whose files are where the place can read them, and gives a result for each, in their order. A step that
 * fails stops only those that need it, and is no error here: see `requireCompleted`. On a cancel or an error, the steps
 * are cancelled.
 */
async function runSteps(place, steps, options, context) {
    (0,step_list/* checkSteps */.wO)(steps);
    const follow = async (looked) => {
        for (const { step, seen } of looked) {
            // Output that cannot be read now is no reason to stop the step.
            const text = seen && seen.state !== 'PENDING' && (await place.newOutput?.(seen.id).catch(() => ''));
            if (text)
                context.log.detail(`${step.name} printed:`, text.replace(/^\tat .*\)\n/gm, ''));
        }
    };
    const all = await new Scheduler(place, steps, options, context).run(follow);
    // Only now, so that waiting for one step's logs holds up no other step.
    const gone = all.some(({ outcome }) => outcome !== 'COMPLETED') ? await place.whyGone?.() : undefined;
    for (const progress of all) {
        const { step, seen, outcome, since } = progress;
        const wait = { place, context, deadline: since + options.logWaitMinutes * settings/* MINUTE */.pY };
        if (outcome === 'COMPLETED') {
            if (options.showOutput && seen)
                await (0,aftermath/* showOutput */.Jy)(step.name, seen, wait);
            continue;
        }
        let found = explain(progress, all, options);
        if (outcome === 'FAILED' && seen)
            found = await (0,aftermath/* whyFailed */.KE)(seen, wait);
        if (outcome === 'TIMED_OUT' && seen && seen.state !== 'PENDING')
            found = { ...found, ...(await (0,aftermath/* lastWords */.aN)(seen, wait)) };
        const lostWithIt = gone && outcome && outcome !== 'TIMED_OUT' && !found.frames;
        if (lostWithIt)
            found = { ...(outcome === 'FAILED' ? found : (0,diagnose/* stated */.Eo)(gone)), note: gone };
        const shownLive = place.newOutput && found.frames && found.logUrl?.includes('stdout');
        if (found.excerpt && !shownLive)
            context.log.detail(`${step.name}, from ${found.logUrl}:`, found.excerpt);
        progress.diagnosis = found;
    }
    return all.map(resultOf);
}
/** What can be said without the logs. */
function explain({ step, seen, outcome, diagnosis }, all, options) {
    if (diagnosis)
        return diagnosis;
    if (outcome === 'TIMED_OUT')
        return pastDeadline(step.runTimeoutMinutes ?? options.runTimeoutMinutes);
    if (outcome)
        return (0,diagnose/* stated */.Eo)(seen?.reason || 'Something outside this run stopped it');
    const unmet = all.filter((other) => step.needs?.includes(other.step.name) && other.outcome !== 'COMPLETED');
    return (0,diagnose/* stated */.Eo)(`It needs ${unmet.map((other) => other.step.name).join(' and ')}`);
}
function resultOf({ step, ticket, seen, outcome = 'SKIPPED', diagnosis, since }) {
    const { createdAt, startedAt, endedAt = new Date(since) } = seen ?? {};
    const seconds = (from, to) => from && to && Math.max(Math.round((to.getTime() - from.getTime()) / 1000), 0);
    return {
        name: step.name,
        id: ticket.id,
        state: outcome,
        queuedSeconds: seconds(createdAt, startedAt ?? endedAt),
        runSeconds: seconds(startedAt, endedAt),
        diagnosis,
    };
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

/***/ 69917:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runOnServerless: () => (/* binding */ runOnServerless)
});

// UNUSED EXPORTS: applicationUrl

// EXTERNAL MODULE: ./.cache/bundle/shared/errors.js
var errors = __webpack_require__(71144);
// EXTERNAL MODULE: ./.cache/bundle/emr/client/session.js + 1 modules
var session = __webpack_require__(65667);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/job.js + 1 modules
var job_job = __webpack_require__(49909);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/releases.js
var releases = __webpack_require__(77178);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/run.js + 1 modules
var run = __webpack_require__(19952);
// EXTERNAL MODULE: ./.cache/bundle/shared/context.js + 1 modules
var context = __webpack_require__(34779);
// EXTERNAL MODULE: ./.cache/bundle/shared/hash.js
var hash = __webpack_require__(14971);
// EXTERNAL MODULE: ./.cache/bundle/emr/client/errors.js
var client_errors = __webpack_require__(92217);
// EXTERNAL MODULE: ./.cache/bundle/emr/client/ownership.js
var ownership = __webpack_require__(90745);
// EXTERNAL MODULE: ./.cache/bundle/emr/client/retries.js
var retries = __webpack_require__(79710);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/settings.js
var settings = __webpack_require__(88217);
;// CONCATENATED MODULE: ./.cache/bundle/emr/serverless/application.js








const MAXIMUM = { cpu: '200vCPU', memory: '1600GB' };
const IDLE_MINUTES = 5;
const MOST_DELETED = 100;
/** Undefined if the service still does not know the id after a brief wait. */
function describe(emr, applicationId) {
    return (0,retries/* lookFor */.xy)(emr, async () => {
        try {
            return (await (0,retries/* call */.T1)(emr, 'GetApplication', { applicationId })).application;
        }
        catch (error) {
            if ((0,client_errors/* isNotFound */.c4)(error))
                return undefined;
            throw error;
        }
    });
}
/** Waits until the application can take runs, which start it if it is stopped. */
async function readyApplication(emr, id, timeoutMinutes) {
    const deadline = emr.clock.now() + timeoutMinutes * settings/* MINUTE */.pY;
    let note;
    const look = () => ({ note });
    return (0,context/* showing */.E5)(emr.log, `Application ${id}`, look, async () => {
        for (;;) {
            const application = await describe(emr, id);
            if (!application || application.state === 'TERMINATED') {
                throw new errors/* Failure */.HR(`There is no application ${id} in ${emr.region}. Check the id, the region and the account.`);
            }
            const { type = '', state } = application;
            if (type.toUpperCase() !== 'SPARK')
                throw new errors/* UsageError */.eb(`Application ${id} is for ${type}. Give one for Spark.`);
            if (state !== 'CREATING' && state !== 'STOPPING')
                return application;
            if (emr.clock.now() >= deadline) {
                throw new errors/* Failure */.HR(`Application ${id} is still ${state} after ${timeoutMinutes} minutes. Raise launch-timeout-minutes.`);
            }
            note = state;
            await (0,session.pause)(emr, Math.min(emr.pollMs, 3000));
        }
    });
}
/** The id of this repository's application for a release, which is created if there is none. */
async function ownApplication(emr, repository, releaseLabel) {
    const key = (0,hash/* fingerprint */.Rj)(repository.toLowerCase(), releaseLabel);
    const request = {
        name: `tlc-actions-${releaseLabel}-${key}`,
        type: 'SPARK',
        releaseLabel,
        autoStartConfiguration: { enabled: true },
        autoStopConfiguration: { enabled: true, idleTimeoutMinutes: IDLE_MINUTES },
        maximumCapacity: MAXIMUM,
        tags: (0,ownership/* tagMapping */.DC)((0,ownership/* ownershipTags */.dt)({ repository, runId: 'all', key, shared: true })),
    };
    return (await findOwn(emr, request.name, key)) ?? create(emr, request);
}
async function findOwn(emr, name, key) {
    const namesakes = [];
    for await (const { applications = [] } of (0,retries/* pages */.Bd)(emr, 'ListApplications', {})) {
        for (const found of applications)
            if (found.name === name && found.state !== 'TERMINATED')
                namesakes.push(found.id ?? '');
    }
    for (const id of namesakes.sort()) {
        // A role that may see only its repository's applications is refused a namesake.
        const application = await describe(emr, id).catch((error) => ((0,client_errors/* isDenied */.GZ)(error) ? undefined : Promise.reject(error)));
        if (application && (0,ownership/* ownershipOf */.VL)((0,ownership/* tagList */.Tw)(application.tags))?.key === key)
            return id;
    }
    return undefined;
}
/**
 * Jobs that start together send the same token, and so get the same application. A token that stands for one which has
 * been deleted gives way to the next, in the same order for all of them.
 */
async function create(emr, request) {
    for (let deleted = 0; deleted < MOST_DELETED; deleted++) {
        const clientToken = `${(0,hash/* fingerprint */.Rj)(request)}-${deleted}`;
        const { applicationId = '' } = await (0,retries/* call */.T1)(emr, 'CreateApplication', { ...request, clientToken });
        const application = await describe(emr, applicationId);
        if (!application || application.state === 'TERMINATED')
            continue;
        emr.log.info(`Created application ${applicationId} for ${request.releaseLabel}`);
        return applicationId;
    }
    throw new errors/* Failure */.HR('EMR Serverless gives only applications that have been deleted. Create one, and give its application-id.');
}

// EXTERNAL MODULE: ./.cache/bundle/emr/job/read-log.js
var read_log = __webpack_require__(32867);
;// CONCATENATED MODULE: ./.cache/bundle/emr/serverless/logs.js

/** Logs are copied every 15 s, so after this many looks at an ended run no more will come. */
const LOOKS_AFTER_THE_END = 3;
const runFolder = (applicationId, runId) => `applications/${applicationId}/jobs/${runId}`;
/** The drivers' logs of one application's runs. */
class RunLogs {
    lake;
    applicationId;
    emr;
    followers = new Map();
    firstRead = new Map();
    constructor(lake, applicationId, emr) {
        this.lake = lake;
        this.applicationId = applicationId;
        this.emr = emr;
    }
    async read({ id, reason, state }) {
        const { files, driver } = await this.list(id);
        const [output, log] = [
            await (0,read_log/* readListed */.oF)(this.lake, files, `${driver}/stdout`),
            await (0,read_log/* readListed */.oF)(this.lake, files, `${driver}/stderr`),
        ];
        const now = this.emr.clock.now();
        if (!this.firstRead.has(id))
            this.firstRead.set(id, now);
        const waited = now - (this.firstRead.get(id) ?? now) >= LOOKS_AFTER_THE_END * this.emr.pollMs;
        const neverRan = state === 'FAILED' && !log && !/ExitCode/.test(reason ?? '');
        const finished = /Shutdown hook called|ShutdownHookManager/.test(log?.text ?? '');
        return {
            target: 'serverless',
            output,
            driver: log,
            told: reason,
            folder: this.lake.url(`${runFolder(this.applicationId, id)}/`),
            arrived: neverRan || (waited && (log || output)) ? 'wholly' : finished ? 'nearly' : 'partly',
        };
    }
    async newOutput(id, over) {
        const { files, driver } = await this.list(id);
        const file = (0,read_log/* findLog */.ID)(files, `${driver}/stdout`);
        const follower = this.followers.get(id) ?? new read_log/* Follower */.fO();
        this.followers.set(id, follower);
        return file ? follower.take(await (0,read_log/* readTail */.Zr)(this.lake, file.key), over) : '';
    }
    /** With retries on, each attempt has a folder of its own, and the last one counts. */
    async list(id) {
        const files = await this.lake.list(runFolder(this.applicationId, id));
        const drivers = files.flatMap(({ key }) => /^.*\/SPARK_DRIVER(?=\/[^/]+$)/.exec(key)?.[0] ?? []);
        return { files, driver: drivers.sort((a, b) => a.localeCompare(b, 'en', { numeric: true })).at(-1) };
    }
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/place.js
var place = __webpack_require__(54493);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/local-files.js
var local_files = __webpack_require__(14959);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/spark-options.js
var spark_options = __webpack_require__(56632);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/step-list.js
var step_list = __webpack_require__(67355);
;// CONCATENATED MODULE: ./.cache/bundle/emr/serverless/sizes.js
// The sizes of workers that EMR Serverless takes.


/** The most memory, in GB and with the overhead, for each number of vCPUs. */
const WORKERS = [
    [1, 8],
    [2, 16],
    [4, 30],
    [8, 60],
    [16, 120],
    [32, 244],
];
const CORES = 2;
/** With its overhead, just under 4 GB. */
const HEAP_PER_CORE = 3584;
const LEAST_OVERHEAD = 384;
/** Half of a new account's quota, so that two steps can run. */
const CORES_PER_STEP = 8;
/** Every size of a step: its own, those among `conf`, and ours for the rest. */
function sizes(step, conf) {
    (0,spark_options/* refuseMoreThanMaximum */.ZL)(conf, (0,spark_options/* stepLabel */.vO)(step));
    const [driver, executor] = [worker('driver', step, conf), worker('executor', step, conf)];
    const wanted = (0,spark_options/* executorsWanted */.al)(conf);
    const share = Math.max(Math.floor((CORES_PER_STEP - driver.cores) / executor.cores), 1);
    const most = Number(conf[spark_options/* MAX_EXECUTORS */.mM]) || Math.max(share, wanted);
    const first = `${wanted || Math.min(share, most)}`;
    return {
        'spark.driver.cores': `${driver.cores}`,
        'spark.driver.memory': `${driver.heap}m`,
        'spark.executor.cores': `${executor.cores}`,
        'spark.executor.memory': `${executor.heap}m`,
        'spark.executor.instances': conf['spark.executor.instances'] ?? first,
        'spark.dynamicAllocation.initialExecutors': conf['spark.dynamicAllocation.initialExecutors'] ?? first,
        [spark_options/* MAX_EXECUTORS */.mM]: `${most}`,
    };
}
function worker(side, step, conf) {
    const refuse = (what, remedy) => {
        throw new errors/* UsageError */.eb(`${(0,spark_options/* stepLabel */.vO)(step)} has ${what}, which Serverless does not take. ${remedy}`);
    };
    const typedCores = step[`${side}Cores`] ?? conf[`spark.${side}.cores`];
    const typedHeap = step[`${side}Memory`] ?? conf[`spark.${side}.memory`];
    const wished = (0,spark_options/* mebibytes */.jh)(typedHeap);
    if (typedHeap && !wished)
        refuse(`spark.${side}.memory=${typedHeap}`, 'Give a size such as 4g.');
    const fixed = (0,spark_options/* mebibytes */.jh)(conf[`spark.${side}.memoryOverhead`]);
    const factor = Number(conf[`spark.${side}.memoryOverheadFactor`] ?? conf['spark.emr-serverless.memoryOverheadFactor'] ?? 0.1);
    const total = (heap) => heap + (fixed ?? Math.max(heap * factor, LEAST_OVERHEAD));
    const holding = (heap) => WORKERS.find(([cores, most]) => cores >= CORES && total(heap) <= most * 1024);
    const cores = typedCores === undefined ? (holding(wished ?? 0)?.[0] ?? 32) : Number(typedCores);
    const [nearest, most] = WORKERS.toSorted(([a], [b]) => Math.abs(a - cores) - Math.abs(b - cores) || b - a)[0] ?? [
        CORES,
        0,
    ];
    if (nearest !== cores)
        refuse(`${side}-cores ${typedCores}`, `The nearest that it takes is ${nearest}.`);
    const heap = wished ?? cores * HEAP_PER_CORE;
    if (total(heap) <= most * 1024)
        return { cores, heap };
    const largest = Math.floor(fixed === undefined ? most / (1 + factor) : most - fixed / 1024);
    const larger = holding(heap)?.[0];
    return refuse(`${side}-memory ${typedHeap ?? `${heap}m`} with ${side}-cores ${cores}`, `The nearest that it takes is ${largest}g${larger ? `, or ${side}-cores ${larger}` : ''}.`);
}

;// CONCATENATED MODULE: ./.cache/bundle/emr/serverless/request.js





const DRIVER_ENV = 'spark.emr-serverless.driverEnv';
const MAX_PROPERTIES = 100;
const MAX_LENGTH = 1024;
const MAX_ARGUMENTS = 1024;
/** What StartJobRun takes of a step. Settings go in a classification, where no quoting can harm them. */
function runRequest(given, { logUri, runTimeoutMinutes, inherited, classifications = [] }) {
    (0,step_list/* refuseSettings */.o$)(given, ['command', 'dockerImage'], 'needs a cluster');
    if (given.deployMode === 'client')
        (0,step_list/* refuseSettings */.o$)(given, ['deployMode'], 'cannot be client on Serverless');
    const own = Object.entries(given.sparkConf ?? {}).map(([key, value]) => [
        key.replace('spark.yarn.appMasterEnv', DRIVER_ENV),
        value,
    ]);
    const step = (0,spark_options/* withShippedPackages */.xE)({ ...given, sparkConf: Object.fromEntries(own) }, DRIVER_ENV);
    const overrides = classifications.map(converted);
    const secret = overrides.find(({ classification }) => classification === 'spark-defaults');
    const variables = Object.entries(step.env ?? {}).flatMap(([name, value]) => [DRIVER_ENV, 'spark.executorEnv'].map((side) => [`${side}.${name}`, value]));
    const conf = { ...inherited, ...secret?.properties, ...Object.fromEntries(variables), ...step.sparkConf };
    const properties = { ...conf, ...sizes(step, conf) };
    const options = (0,spark_options/* fileOptions */.N9)({ ...step, sparkConf: conf });
    check(step, properties, options);
    return {
        jobDriver: {
            sparkSubmit: {
                entryPoint: step.script,
                entryPointArguments: step.args,
                sparkSubmitParameters: options.join(' ') || undefined,
            },
        },
        configurationOverrides: {
            applicationConfiguration: [
                { classification: 'spark-defaults', properties },
                ...overrides.filter((other) => other !== secret),
            ],
            monitoringConfiguration: logUri ? { s3MonitoringConfiguration: { logUri: `${logUri}/` } } : undefined,
        },
        // Ends the run even if nobody is left to watch it.
        executionTimeoutMinutes: Math.ceil(step.runTimeoutMinutes ?? runTimeoutMinutes),
    };
}
function converted({ Classification, Properties, Configurations }) {
    return { classification: Classification, properties: Properties, configurations: Configurations?.map(converted) };
}
function check(step, properties, options) {
    const entries = Object.entries(properties);
    const key = (test) => entries.find((entry) => test(...entry))?.[0];
    const yarn = key((name) => name === 'spark.master' || name.startsWith('spark.yarn.'));
    const [blank, long] = [key((_, value) => !value.trim()), key((_, value) => value.length > MAX_LENGTH)];
    const spaced = options.flatMap((list) => list.split(',')).find((path) => (0,local_files/* isUrl */.gU)(path) && /[\s"']/.test(path));
    const faults = [
        [yarn, `sets ${yarn}, which Serverless has no use for. Remove it.`],
        [blank, `leaves ${blank} blank, which Serverless does not take. Fill or remove it.`],
        [long, `gives ${long} over ${MAX_LENGTH} characters, which Serverless does not take. Pass it in a file.`],
        [
            entries.length > MAX_PROPERTIES,
            `has ${entries.length} Spark settings, with two for each of env, and Serverless takes ${MAX_PROPERTIES}. Pass some in a file.`,
        ],
        [(step.args?.length ?? 0) > MAX_ARGUMENTS, `has over ${MAX_ARGUMENTS} arguments. Pass them in a file.`],
        [spaced, `names ${spaced}, and Serverless takes no space or quote there. Rename it.`],
    ];
    const fault = faults.find(([found]) => found);
    if (fault)
        throw new errors/* UsageError */.eb(`${(0,spark_options/* stepLabel */.vO)(step)} ${fault[1]}`);
}

// EXTERNAL MODULE: ./.cache/bundle/emr/serverless/runs.js
var serverless_runs = __webpack_require__(53443);
;// CONCATENATED MODULE: ./.cache/bundle/emr/serverless/place.js











function serverlessPlace(emr, applicationId, lake, use) {
    const { owner, executionRole } = use;
    const runs = new Map();
    const logs = new RunLogs(lake, applicationId, emr);
    const nameOf = (step) => (0,place/* keyedName */.wU)(step.name, (0,hash/* fingerprint */.Rj)(owner.repository, owner.runId, owner.job, step.name, runRequest(step, use)));
    const look = async (ids) => {
        for (const id of ids) {
            const run = await (0,serverless_runs.getRun)(emr, applicationId, id);
            if (run)
                runs.set(id, run);
        }
        return ids.flatMap((id) => runs.get(id) ?? []).map(sightingOf);
    };
    return {
        runs,
        nameOf,
        look,
        async earlier(names) {
            const going = await (0,serverless_runs.listRuns)(emr, applicationId, serverless_runs.GOING);
            if (!going.some(({ name = '' }) => names.includes(name)))
                return [];
            const all = [...going, ...(await (0,serverless_runs.listRuns)(emr, applicationId))];
            const newest = names.flatMap((name) => all.find((run) => run.name === name) ?? []);
            return look(newest.flatMap(({ id = '', state }) => ([...serverless_runs.GOING, 'SUCCESS'].includes(state ?? '') ? id : [])));
        },
        async submit(step) {
            const name = nameOf(step);
            const tags = (0,ownership/* tagMapping */.DC)((0,ownership/* ownershipTags */.dt)({ ...owner, key: (0,place/* keyIn */.xB)(name) ?? '', shared: false }));
            // The token makes a resent request harmless. It is new for each attempt, or a failed run would only be replayed.
            const request = {
                ...runRequest(step, use),
                applicationId,
                name,
                tags,
                executionRoleArn: executionRole,
                clientToken: (0,external_node_crypto_.randomUUID)(),
            };
            const { jobRunId = '' } = await (0,retries/* call */.T1)(emr, 'StartJobRun', request).catch((error) => {
                throw (0,client_errors/* isKind */.VF)(error, 'refused') ? new place/* Refusal */.P_(error.message) : error;
            });
            return jobRunId;
        },
        async cancel(steps) {
            await (0,serverless_runs.stopRuns)(emr, { applicationId, steps });
            await look(steps.flatMap(({ id }) => id ?? [])); // for what they were billed
        },
        async abandon(steps) {
            if (!use.followedUp)
                return (0,session.cleanUp)(emr, (hurried) => (0,serverless_runs.stopRuns)(hurried, { applicationId, steps }));
            const cancel = (id) => (0,session.cleanUp)(emr, (hurried) => (0,serverless_runs.cancelRun)(hurried, applicationId, id));
            await Promise.all(steps.flatMap(({ id }) => (id ? cancel(id) : [])));
        },
        logs: (step) => logs.read(step),
        newOutput: (id) => logs.newOutput(id, (0,serverless_runs.hasEnded)(runs.get(id))),
        pause: () => (0,session.pause)(emr),
    };
}
function sightingOf(run) {
    const { jobRunId = '', name = '', stateDetails, createdAt, startedAt } = run;
    const endedAt = (0,serverless_runs.hasEnded)(run) ? (run.endedAt ?? run.updatedAt) : undefined;
    return { id: jobRunId, name, state: stateOf(run, endedAt), reason: stateDetails, createdAt, startedAt, endedAt };
}
function stateOf(run, endedAt) {
    const { state, stateDetails = '', executionTimeoutMinutes, createdAt, queuedDurationMilliseconds = 0 } = run;
    if (state === 'SUCCESS')
        return 'COMPLETED';
    if (state === 'FAILED')
        return state;
    if (state !== 'CANCELLED')
        return state === 'RUNNING' || state === 'CANCELLING' ? 'RUNNING' : 'PENDING';
    // The service calls a run that passed its time limit cancelled.
    const lasted = Number(endedAt) - Number(createdAt) - queuedDurationMilliseconds;
    const pastLimit = executionTimeoutMinutes && lasted >= executionTimeoutMinutes * settings/* MINUTE */.pY;
    return pastLimit || /time(d )?out/i.test(stateDetails) ? 'TIMED_OUT' : 'CANCELLED';
}

;// CONCATENATED MODULE: ./.cache/bundle/emr/serverless/usage.js
/** Dollars an hour in us-east-1, for a vCPU, a GB of memory and a GB of disk. */
const PRICES = {
    X86_64: [0.052624, 0.0057785, 0.000111],
    ARM64: [0.042094, 0.004628, 0.000111],
};
/** What the service has billed for these runs. Undefined if it says for none. */
function describeBill(runs, architecture, region) {
    const billed = runs.flatMap(({ billedResourceUtilization }) => billedResourceUtilization ?? []);
    if (billed.length === 0)
        return undefined;
    const [cpu = 0, memory = 0, disk = 0] = ['vCPUHour', 'memoryGBHour', 'storageGBHour'].map((key) => billed.reduce((sum, hours) => sum + (hours[key] ?? 0), 0));
    const [perCpu, perMemory, perDisk] = PRICES[architecture];
    const dollars = cpu * perCpu + memory * perMemory + disk * perDisk;
    const which = billed.length < runs.length ? ` for ${billed.length} of ${runs.length} runs` : '';
    return (`Billed${which}: ${cpu.toFixed(3)} vCPU-hours, ${memory.toFixed(3)} GB-hours of memory and ${disk.toFixed(3)} of disk; ` +
        `about $${dollars.toFixed(dollars < 1 ? 3 : 2)}${region === 'us-east-1' ? '' : " at us-east-1's prices"}.`);
}

;// CONCATENATED MODULE: ./.cache/bundle/emr/serverless/run.js










const NO_LOGS = 'log-uri is missing or empty. Give an s3://bucket/prefix URL: without logs no failure can be explained.';
const applicationUrl = (emr, id) => (0,session.consoleUrl)(emr, `serverless/applications/${id}`);
/** Uploads a job, and runs it on the application that is named, or else on the repository's own. */
async function runOnServerless(emr, job, options) {
    if (!options.logUri && !options.applicationId)
        throw new errors/* UsageError */.eb(NO_LOGS);
    for (const step of job.steps)
        runRequest(step, options);
    const id = options.applicationId ?? (await ownApplication(emr, options.owner.repository, options.release ?? releases/* DEFAULT_RELEASE */.WW));
    const application = await readyApplication(emr, id, options.launchTimeoutMinutes);
    const { releaseLabel: release = releases/* DEFAULT_RELEASE */.WW, architecture = 'X86_64', runtimeConfiguration = [] } = application;
    if (options.release && options.release !== release) {
        throw new errors/* UsageError */.eb(`release is ${options.release}, and application ${id} has ${release}. Leave one of them out.`);
    }
    const logUri = options.logUri ?? application.monitoringConfiguration?.s3MonitoringConfiguration?.logUri?.replace(/\/+$/, '');
    if (!logUri)
        throw new errors/* UsageError */.eb(NO_LOGS);
    (0,releases/* warnIfUnknown */.gZ)(release, emr.log);
    options.onApplication?.(id);
    const staging = () => emr.open(options.stagingUri ?? `${logUri}/staging`);
    const processor = async () => (architecture === 'ARM64' ? 'aarch64' : 'x86_64');
    const steps = await (0,job_job/* upload */.Se)(job, { release, staging, processor }, { ...emr, env: options.env ?? {} });
    const inherited = runtimeConfiguration.find(({ classification }) => classification === 'spark-defaults')?.properties;
    const place = serverlessPlace(emr, id, await emr.open(logUri), { ...options, logUri, inherited });
    return {
        where: `application ${id}`,
        results: await (0,run/* runSteps */.r)(place, steps, options, emr),
        consoleUrl: applicationUrl(emr, id),
        logsUrl: (runId) => (0,session.folderUrl)(emr, `${logUri}/${runFolder(id, runId)}`),
        usage: describeBill([...place.runs.values()], architecture, emr.region),
    };
}


/***/ }),

/***/ 53443:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GOING: () => (/* binding */ GOING),
/* harmony export */   cancelRun: () => (/* binding */ cancelRun),
/* harmony export */   getRun: () => (/* binding */ getRun),
/* harmony export */   hasEnded: () => (/* binding */ hasEnded),
/* harmony export */   listRuns: () => (/* binding */ listRuns),
/* harmony export */   stopRuns: () => (/* binding */ stopRuns)
/* harmony export */ });
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71144);
/* harmony import */ var _client_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92217);
/* harmony import */ var _client_retries_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79710);



const GOING = ['SUBMITTED', 'QUEUED', 'PENDING', 'SCHEDULED', 'RUNNING'];
const MAX_HISTORY = 500;
const hasEnded = ({ state }) => state === 'SUCCESS' || state === 'FAILED' || state === 'CANCELLED';
/** Newest first. Without `states`, only the recent ones. */
async function listRuns(emr, applicationId, states) {
    const found = [];
    for await (const { jobRuns = [] } of (0,_client_retries_js__WEBPACK_IMPORTED_MODULE_1__/* .pages */ .Bd)(emr, 'ListJobRuns', { applicationId, states })) {
        found.push(...jobRuns);
        if (!states && found.length >= MAX_HISTORY)
            break;
    }
    return found.sort((a, b) => Number(b.createdAt) - Number(a.createdAt));
}
/** Undefined if the service does not know it, or not yet. */
async function getRun(emr, applicationId, jobRunId) {
    try {
        return (await (0,_client_retries_js__WEBPACK_IMPORTED_MODULE_1__/* .call */ .T1)(emr, 'GetJobRun', { applicationId, jobRunId })).jobRun;
    }
    catch (error) {
        if ((0,_client_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .isNotFound */ .c4)(error))
            return undefined;
        throw error;
    }
}
/** Does not wait for the run to stop. One that has ended, or is too new to be known, is refused, and that is no error. */
async function cancelRun(emr, applicationId, jobRunId) {
    try {
        await (0,_client_retries_js__WEBPACK_IMPORTED_MODULE_1__/* .call */ .T1)(emr, 'CancelJobRun', { applicationId, jobRunId });
        emr.log.info(`Cancelling run ${jobRunId} of application ${applicationId}`);
    }
    catch (error) {
        if (!(0,_client_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .isNotFound */ .c4)(error) && ((0,_client_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .isDenied */ .GZ)(error) || !(0,_client_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .isKind */ .VF)(error, 'refused') || !/cancellable/i.test(error.message)))
            throw error;
    }
}
/** Cancels runs, and confirms it. */
async function stopRuns(emr, { applicationId, steps }) {
    let going = steps.flatMap(({ id }) => id ?? []);
    for (const id of going)
        await cancelRun(emr, applicationId, id);
    for (const { name } of steps.filter(({ id }) => !id)) {
        const find = async () => (await listRuns(emr, applicationId, GOING)).find((run) => run.name === name)?.id;
        going.push(...[await (0,_client_retries_js__WEBPACK_IMPORTED_MODULE_1__/* .lookFor */ .xy)(emr, find)].flatMap((id) => id ?? []));
    }
    const stopped = await (0,_client_retries_js__WEBPACK_IMPORTED_MODULE_1__/* .lookFor */ .xy)(emr, async () => {
        for (const id of going) {
            const run = await getRun(emr, applicationId, id);
            if (run && hasEnded(run))
                going = going.filter((other) => other !== id);
            else if (run?.state !== 'CANCELLING')
                await cancelRun(emr, applicationId, id);
        }
        return going.length === 0 || undefined;
    });
    if (stopped)
        return;
    for (const id of going) {
        const state = (await getRun(emr, applicationId, id))?.state;
        if (GOING.some((name) => name === state))
            throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`Run ${id} is still ${state}. Cancel it in AWS's console.`);
        if (state === 'CANCELLING')
            emr.log.warn(`Run ${id} is still being cancelled.`);
    }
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
