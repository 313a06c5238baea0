export const id = 1612;
export const ids = [1612];
export const modules = {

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

/***/ 15647:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ submitCommand)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _job_secrets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(49863);
/* harmony import */ var _job_spark_options_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(56632);
/* harmony import */ var _install_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3309);






/** spark-submit for a step whose files are on this machine. Its settings go in a file, as any of them may be a secret. */
async function submitCommand(step, { spark, env, s3, conf }, folder) {
    const settings = { ...s3?.conf, ...conf, ...step.sparkConf };
    const defaults = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readFile)((0,_install_js__WEBPACK_IMPORTED_MODULE_5__/* .defaultsFile */ .h_)(spark, env), 'utf8').catch(() => '');
    const lines = Object.entries(settings).map(([key, value]) => `${escaped(key).replace(/[ :=]/g, '\\$&')}=${escaped(value)}`);
    const properties = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'spark.properties');
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.writeFile)(properties, [defaults, ...lines, ''].join('\n'), { mode: 0o600 });
    const ours = {
        SPARK_DRIVER_MEMORY: `${Math.max(2, Math.ceil((0,node_os__WEBPACK_IMPORTED_MODULE_1__.availableParallelism)() / 2))}g`,
        PYTHONDONTWRITEBYTECODE: '1',
    };
    const inherited = Object.entries(env).filter(([name]) => !/^(INPUT|STATE)_/.test(name) && name !== _job_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .SECRET_CONFIG */ .of);
    const whole = { ...ours, ...Object.fromEntries(inherited), ...spark.env, ...s3?.env, ...step.env };
    if (step.packages)
        whole.PYTHONPATH = [step.packages.location, whole.PYTHONPATH].filter(Boolean).join(node_path__WEBPACK_IMPORTED_MODULE_2__.delimiter);
    const jars = [...(step.jars ?? []), ...(s3?.jars ?? [])];
    const files = (0,_job_spark_options_js__WEBPACK_IMPORTED_MODULE_4__/* .fileOptions */ .N9)({ ...step, jars, sparkConf: settings });
    return {
        program: spark.submit,
        args: ['--properties-file', properties, ...(s3?.args ?? []), ...files, step.script ?? '', ...(step.args ?? [])],
        env: whole,
        cwd: folder,
    };
}
const escaped = (text) => text.replaceAll('\\', '\\\\').replaceAll('\n', '\\n').replaceAll('\r', '\\r');


/***/ }),

/***/ 3309:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HB: () => (/* binding */ localPackages),
/* harmony export */   h_: () => (/* binding */ defaultsFile),
/* harmony export */   qe: () => (/* binding */ sparkOfRelease),
/* harmony export */   we: () => (/* binding */ pythonOf),
/* harmony export */   wr: () => (/* binding */ machinesSpark)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(71144);
/* harmony import */ var _shared_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53016);
/* harmony import */ var _shared_hash_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14971);
/* harmony import */ var _job_packages_install_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(93805);
/* harmony import */ var _job_packages_uv_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(14115);
/* harmony import */ var _job_releases_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(77178);
// Finding a Spark on this machine, or installing one.









const defaultsFile = ({ home = '' }, env) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(env.SPARK_CONF_DIR ?? (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(home, 'conf'), 'spark-defaults.conf');
const pythonOf = (spark, env) => spark.env.PYSPARK_PYTHON || env.PYSPARK_PYTHON || (0,_job_packages_uv_js__WEBPACK_IMPORTED_MODULE_6__/* .systemPython */ .cu)(env);
/** The Spark of SPARK_HOME or PATH, if there is one. */
async function machinesSpark(machine) {
    const { env } = machine;
    if (!env.JAVA_HOME && !(0,_shared_files_js__WEBPACK_IMPORTED_MODULE_3__/* .which */ .K7)('java', env)) {
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .Failure */ .HR('Spark needs Java, and there is none on PATH. Install Java 17, as in: apt install default-jre-headless');
    }
    if (!env.SPARK_HOME) {
        const submit = (0,_shared_files_js__WEBPACK_IMPORTED_MODULE_3__/* .which */ .K7)('spark-submit', env);
        return submit ? sparkAt(submit, env.PYSPARK_PYTHON, machine) : undefined;
    }
    const submit = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(env.SPARK_HOME, 'bin', 'spark-submit');
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(submit))
        return { submit, home: env.SPARK_HOME, env: {} };
    throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .Failure */ .HR(`SPARK_HOME is ${env.SPARK_HOME}, which has no bin/spark-submit. Correct or unset it.`);
}
/** The Spark version of an EMR release: the machine's own if it is that, and else one that is installed on first use. */
async function sparkOfRelease(label, machine) {
    const { spark: wanted, python } = (0,_job_releases_js__WEBPACK_IMPORTED_MODULE_7__/* .releaseOf */ .l7)(label);
    const own = await machinesSpark(machine);
    if (own && versionOf(own) === wanted)
        return own;
    try {
        return await installSpark(wanted, python, machine);
    }
    catch (error) {
        if (!own || !(error instanceof _shared_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .Failure */ .HR))
            throw error;
        machine.log.warn(`Spark ${wanted}, which ${label} has, cannot be had. This machine's ${versionOf(own) ?? 'own'} is used.`);
        return own;
    }
}
async function installSpark(version, python, machine) {
    const folder = await (0,_job_packages_uv_js__WEBPACK_IMPORTED_MODULE_6__/* .toolFolder */ .NB)(`pyspark-${version}-for-${python}`, machine, async (home) => {
        machine.log.info(`Setting up Spark ${version} in ${home}. That takes a minute, once.`);
        const venv = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(home, 'venv');
        const create = (interpreter) => (0,_job_packages_uv_js__WEBPACK_IMPORTED_MODULE_6__.uv)(['venv', '--clear', '--no-project', '--python', interpreter, venv], machine);
        try {
            await create(python).catch(() => create((0,_job_packages_uv_js__WEBPACK_IMPORTED_MODULE_6__/* .systemPython */ .cu)(machine.env)));
            await (0,_job_packages_uv_js__WEBPACK_IMPORTED_MODULE_6__.uv)(['pip', 'install', '--python', venv, `pyspark==${version}`], machine);
        }
        catch (error) {
            machine.signal?.throwIfAborted();
            if (error instanceof _shared_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .Failure */ .HR)
                throw error;
            machine.log.detail('Setting up pyspark failed:', String(error));
            throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .Failure */ .HR(`Spark is not installed. Set SPARK_HOME, or run: pip install pyspark==${version}`);
        }
    });
    return sparkAt((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'venv', 'bin', 'spark-submit'), undefined, machine);
}
async function sparkAt(submit, chosenPython, machine) {
    const bin = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(submit));
    const finder = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(bin, 'find_spark_home.py');
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(finder))
        return { submit, home: (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(bin), env: {} };
    // Installed by pip, so its files are in the Python environment beside it.
    const python = chosenPython || (0,_shared_files_js__WEBPACK_IMPORTED_MODULE_3__/* .which */ .K7)('python3', { PATH: bin }) || 'python3';
    const home = await (0,_job_packages_uv_js__WEBPACK_IMPORTED_MODULE_6__/* .runToEnd */ .cd)(python, [finder], { ...machine, env: { ...machine.env, SPARK_HOME: undefined } }).then((stdout) => stdout.trim(), () => undefined);
    return { submit, home, env: { SPARK_HOME: home, PYSPARK_PYTHON: python } };
}
function versionOf({ home = '' }) {
    const jars = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(home, 'jars')) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(home, 'jars')) : [];
    return jars.map((name) => /^spark-core_[\d.]+-([\d.]+\d)/.exec(name)?.[1]).find(Boolean);
}
/** Installs requirements for a Python of this machine, once, into a folder of their own. */
async function localPackages(requirements, python, machine) {
    const version = await (0,_job_packages_uv_js__WEBPACK_IMPORTED_MODULE_6__/* .runToEnd */ .cd)(python, ['--version'], machine).catch(() => {
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .Failure */ .HR(`The Python ${python} cannot be started. Correct its path.`);
    });
    const name = `packages-${(0,_shared_hash_js__WEBPACK_IMPORTED_MODULE_4__/* .fingerprint */ .Rj)(requirements.hash, python, version)}`;
    const location = (folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'tlc-packages');
    const folder = await (0,_job_packages_uv_js__WEBPACK_IMPORTED_MODULE_6__/* .toolFolder */ .NB)(name, machine, async (target) => {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)(location(target), { recursive: true, force: true });
        const how = { options: ['--python', python], purpose: `${version.trim()} on this machine` };
        await (0,_job_packages_install_js__WEBPACK_IMPORTED_MODULE_5__/* .installPackages */ .R)(requirements, location(target), how, machine);
    });
    return { location: location(folder), python };
}


/***/ }),

/***/ 25973:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ localPlace)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78474);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73024);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76760);
/* harmony import */ var _shared_storage_folder_lake_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(29357);
/* harmony import */ var _job_read_log_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(32867);







const LOOK_MS = 1000;
const GRACE_MS = 3000;
/** Runs each step as a process of this machine, with its logs below `scratch`. `commandFor` is lent a folder there. */
function localPlace(scratch, commandFor, { clock, signal }) {
    const all = new Map();
    const files = new _shared_storage_folder_lake_js__WEBPACK_IMPORTED_MODULE_5__/* .FolderLake */ .s(scratch);
    const stop = async (tickets) => {
        await Promise.all(tickets.flatMap(({ id = '' }) => all.get(id) ?? []).map(cancel));
    };
    return {
        nameOf: ({ name }) => name,
        earlier: async () => [],
        async submit(step) {
            signal?.throwIfAborted();
            const id = `local-${all.size + 1}`;
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_3__.mkdir)((0,node_path__WEBPACK_IMPORTED_MODULE_4__.join)(scratch, id));
            const command = await commandFor(step, (0,node_path__WEBPACK_IMPORTED_MODULE_4__.join)(scratch, id));
            const now = new Date(clock.now());
            const seen = { id, name: step.name, state: 'RUNNING', createdAt: now, startedAt: now };
            const child = start(command, (0,node_path__WEBPACK_IMPORTED_MODULE_4__.join)(scratch, id));
            const ended = outcomeOf(child, command).then((reason) => {
                const state = running.cancelled ? 'CANCELLED' : reason ? 'FAILED' : 'COMPLETED';
                running.seen = { ...seen, state, reason, endedAt: new Date(clock.now()) };
            });
            const running = { seen, child, ended, follower: new _job_read_log_js__WEBPACK_IMPORTED_MODULE_6__/* .Follower */ .fO() };
            all.set(id, running);
            return id;
        },
        look: async (ids) => ids.flatMap((id) => all.get(id)?.seen ?? []),
        cancel: stop,
        abandon: stop,
        async logs({ id, name, reason }) {
            // The files do not outlive the run, so their paths would tell nobody anything.
            const read = async (stream) => ({
                ...(await (0,_job_read_log_js__WEBPACK_IMPORTED_MODULE_6__/* .readLog */ .x6)(files, `${id}/${stream}`)),
                url: `${name}'s ${stream}`,
            });
            return {
                target: 'local',
                output: await read('stdout'),
                driver: await read('stderr'),
                told: reason,
                folder: scratch,
                arrived: 'wholly',
            };
        },
        async newOutput(id) {
            const { follower, seen } = all.get(id);
            const file = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_3__.open)(files.url(`${id}/stdout`));
            try {
                const { size } = await file.stat();
                const bytes = Buffer.alloc(Math.min(size, _job_read_log_js__WEBPACK_IMPORTED_MODULE_6__/* .KEPT_BYTES */ .zh));
                await file.read(bytes, 0, bytes.length, size - bytes.length);
                return follower.take({ bytes, size }, seen.state !== 'RUNNING');
            }
            finally {
                await file.close();
            }
        },
        async pause() {
            const ends = [...all.values()].filter(({ seen }) => seen.state === 'RUNNING').map(({ ended }) => ended);
            const woken = new AbortController();
            const slept = clock.sleep(LOOK_MS, AbortSignal.any([woken.signal, ...(signal ? [signal] : [])])).catch(() => { });
            if (ends.length > 0)
                await Promise.race([slept, ...ends]);
            woken.abort();
            signal?.throwIfAborted();
        },
    };
}
/** In a process group of its own, so that the JVM and its Pythons can be ended together. */
function start({ program, args, env, cwd }, folder) {
    const logs = ['stdout', 'stderr'].map((name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.openSync)((0,node_path__WEBPACK_IMPORTED_MODULE_4__.join)(folder, name), 'w'));
    try {
        return (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(program, args, { cwd, env, detached: true, stdio: ['ignore', ...logs] });
    }
    finally {
        for (const log of logs)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.closeSync)(log);
    }
}
/** Undefined after a success, and else what there is to say of the end. */
async function outcomeOf(child, { after }) {
    const kill = () => signalGroup(child, 'SIGKILL');
    process.once('exit', kill);
    try {
        const [code, signal] = await (0,node_events__WEBPACK_IMPORTED_MODULE_1__.once)(child, 'exit');
        await after?.();
        if (code === 0)
            return undefined;
        return code || signal === 'SIGKILL' ? `ExitCode: ${code ?? 137}` : `It was killed by ${signal}`;
    }
    catch (error) {
        return error.message;
    }
    finally {
        process.off('exit', kill);
        kill();
    }
}
async function cancel(running) {
    if (running.seen.state !== 'RUNNING')
        return;
    running.cancelled = true;
    signalGroup(running.child, 'SIGTERM');
    const timer = setTimeout(() => signalGroup(running.child, 'SIGKILL'), GRACE_MS);
    await running.ended;
    clearTimeout(timer);
}
function signalGroup({ pid }, signal) {
    try {
        if (pid)
            process.kill(-pid, signal);
    }
    catch {
        // It has gone already.
    }
}


/***/ }),

/***/ 31858:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ s3Access)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(71144);
/* harmony import */ var _shared_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53016);
/* harmony import */ var _shared_programs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62810);
/* harmony import */ var _job_packages_uv_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(14115);
/* harmony import */ var _install_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3309);








/** Hadoop knows neither profiles nor single sign-on, so it is handed the credentials that the SDK found. */
async function s3Access(spark, isLocal, around) {
    const { s3Client } = await Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(3878), __webpack_require__.e(3711), __webpack_require__.e(1815)]).then(__webpack_require__.bind(__webpack_require__, 21815));
    const { accessKeyId, secretAccessKey, sessionToken } = await (await s3Client(around.aws)).config.credentials();
    const { s3Endpoint } = around.aws;
    const classes = await s3Jars(spark, isLocal, around.env, around);
    return {
        args: [],
        jars: [],
        ...classes,
        conf: {
            'spark.hadoop.fs.s3.impl': 'org.apache.hadoop.fs.s3a.S3AFileSystem',
            ...(s3Endpoint && {
                'spark.hadoop.fs.s3a.endpoint': s3Endpoint,
                'spark.hadoop.fs.s3a.path.style.access': 'true',
            }),
        },
        env: {
            ...classes.env,
            AWS_ACCESS_KEY_ID: accessKeyId,
            AWS_SECRET_ACCESS_KEY: secretAccessKey,
            AWS_SESSION_TOKEN: sessionToken,
        },
    };
}
/** Nothing if Spark has them already, and else the jars that match its Hadoop. */
async function s3Jars(spark, isLocal, env, context) {
    const { home } = spark;
    const own = home && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(home, 'jars')) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(home, 'jars')).join('\n') : '';
    const defaults = (0,_install_js__WEBPACK_IMPORTED_MODULE_6__/* .defaultsFile */ .h_)(spark, env);
    const hadoop = /^hadoop-client-api-([\d.]+)\.jar$/m.exec(own)?.[1];
    if (!hadoop || `${own}${(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(defaults) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(defaults) : ''}`.includes('hadoop-aws'))
        return {};
    const mvn = (0,_shared_files_js__WEBPACK_IMPORTED_MODULE_3__/* .which */ .K7)('mvn', env);
    if (!mvn)
        return { args: ['--packages', `org.apache.hadoop:hadoop-aws:${hadoop}`] };
    const folder = await (0,_job_packages_uv_js__WEBPACK_IMPORTED_MODULE_5__/* .toolFolder */ .NB)(`hadoop-aws-${hadoop}`, { ...context, env }, async (folder) => {
        context.log.info(`Getting the jars with which Spark reads S3 into ${folder}, once.`);
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'pom.xml'), pomFor(hadoop));
        const args = [
            '-B',
            '-q',
            '-f',
            folder,
            'dependency:copy-dependencies',
            '-DincludeScope=runtime',
            `-DoutputDirectory=${folder}`,
        ];
        await (0,_shared_programs_js__WEBPACK_IMPORTED_MODULE_4__/* .runProgram */ .m)(mvn, args, env).catch((error) => {
            context.log.detail('Maven failed:', `${error.stdout}`);
            throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .Failure */ .HR(`Maven could not get hadoop-aws ${hadoop}. Put it and its AWS SDK bundle in ${home}/jars.`);
        });
    });
    const jars = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder).flatMap((name) => (name.endsWith('.jar') ? (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, name) : []));
    return isLocal
        ? { env: { SPARK_DIST_CLASSPATH: [env.SPARK_DIST_CLASSPATH ?? [], jars].flat().join(node_path__WEBPACK_IMPORTED_MODULE_2__.delimiter) } }
        : { jars };
}
const pomFor = (hadoop) => `<project>
  <modelVersion>4.0.0</modelVersion><groupId>tlc</groupId><artifactId>s3-jars</artifactId><version>1</version>
  <dependencies><dependency>
    <groupId>org.apache.hadoop</groupId><artifactId>hadoop-aws</artifactId><version>${hadoop}</version>
  </dependency></dependencies>
</project>`;


/***/ }),

/***/ 62810:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ runProgram)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);


/** Runs a program to its end, with no shell. */
const runProgram = (program, args, env) => (0,node_util__WEBPACK_IMPORTED_MODULE_1__.promisify)(node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFile)(program, args, { env, maxBuffer: 1 << 28 });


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
