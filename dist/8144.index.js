export const id = 8144;
export const ids = [8144,4665];
export const modules = {

/***/ 94042:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ interrupt),
/* harmony export */   n: () => (/* binding */ stopSteps)
/* harmony export */ });
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47923);
/* harmony import */ var _clusters_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10411);
/* harmony import */ var _ownership_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6711);
/* harmony import */ var _steps_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18149);
/* harmony import */ var _terminate_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90117);





/** One call, which does not wait for the steps to stop. */
async function interrupt(emr, clusterId, ids, how = 'SEND_INTERRUPT') {
    if (ids.length === 0)
        return;
    await (0,_calls_js__WEBPACK_IMPORTED_MODULE_0__/* .call */ .T1)(emr, 'CancelSteps', { ClusterId: clusterId, StepIds: ids, StepCancellationOption: how });
    emr.log.info(`Cancelling ${ids.join(', ')} on cluster ${clusterId}`);
}
/** Cancels steps and confirms it. If they will not stop, the owner's cluster is ended; a shared one never is. */
async function stopSteps(emr, submitted, owner) {
    const { clusterId } = submitted;
    const cluster = await (0,_clusters_js__WEBPACK_IMPORTED_MODULE_1__/* .requireCluster */ ._H)(emr, clusterId);
    const ids = (0,_clusters_js__WEBPACK_IMPORTED_MODULE_1__/* .isAlive */ ._n)(cluster) ? await idsOf(emr, submitted) : [];
    if (ids.length === 0)
        return;
    const stopped = (await stop(emr, clusterId, ids, 'SEND_INTERRUPT')) || (await stop(emr, clusterId, ids, 'TERMINATE_PROCESS'));
    if (!(0,_ownership_js__WEBPACK_IMPORTED_MODULE_4__/* .isOwnedBy */ .D0)(cluster, owner)) {
        emr.log.warn(`${ids.join(', ')} ${stopped ? 'stopped' : 'did not stop'}, and cluster ${clusterId} is shared, so it stays up. ` +
            'A YARN application can outlive its step: check with "yarn application -list" there.');
    }
    else if (!stopped) {
        emr.log.warn(`${ids.join(', ')} did not stop, so its cluster is ended.`);
        await (0,_terminate_js__WEBPACK_IMPORTED_MODULE_3__/* .terminate */ .M)(emr, clusterId);
    }
}
async function idsOf(emr, { clusterId, steps }) {
    const ids = [];
    for (const { name, id } of steps) {
        const find = async () => (await (0,_steps_js__WEBPACK_IMPORTED_MODULE_2__/* .listSteps */ .A1)(emr, clusterId, { states: _steps_js__WEBPACK_IMPORTED_MODULE_2__/* .ACTIVE */ .Hc })).find(({ Name }) => Name === name)?.Id;
        const found = id ?? (await (0,_calls_js__WEBPACK_IMPORTED_MODULE_0__/* .lookFor */ .xy)(emr, find));
        if (found)
            ids.push(found);
    }
    return ids;
}
async function stop(emr, clusterId, ids, how) {
    await interrupt(emr, clusterId, ids, how);
    const allEnded = async () => (await (0,_steps_js__WEBPACK_IMPORTED_MODULE_2__/* .pollSteps */ .$c)(emr, clusterId, ids)).filter(_steps_js__WEBPACK_IMPORTED_MODULE_2__/* .hasEnded */ .hY).length === ids.length || undefined;
    return (await (0,_calls_js__WEBPACK_IMPORTED_MODULE_0__/* .lookFor */ .xy)(emr, allEnded)) ?? false;
}


/***/ }),

/***/ 72515:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ diagnose)
});

// EXTERNAL MODULE: ./.cache/bundle/base/errors.js
var errors = __webpack_require__(23424);
// EXTERNAL MODULE: ./.cache/bundle/emr/causes.js
var causes = __webpack_require__(41996);
// EXTERNAL MODULE: ./.cache/bundle/emr/logs.js
var logs = __webpack_require__(45811);
// EXTERNAL MODULE: ./.cache/bundle/emr/session.js + 1 modules
var session = __webpack_require__(61707);
;// CONCATENATED MODULE: ./.cache/bundle/emr/traceback.js

const FRAME = /^ {2}File "(.+)", line (\d+)/;
const LIBRARY = /\/(pyspark|py4j[^/]*)\.zip\/|\/(site|dist)-packages\/|\/lib(64)?\/python[\d.]*\/|^</;
const SPARK_LOG_LINE = /^\d\d\/\d\d\/\d\d \d\d:/;
const MESSAGE_LINES = 200;
/** The last Python traceback in a log. A syntax error in the script itself counts, though it has no heading. */
function findTraceback(log) {
    const lines = log.split('\n');
    const lastFrame = lines.findLastIndex((line) => FRAME.test(line));
    const errorAt = lines.findIndex((line, index) => index > lastFrame && /^\S/.test(line));
    if (lastFrame < 0 || errorAt < 0)
        return undefined;
    const before = lines.findLastIndex((line, index) => index < lastFrame && !line.startsWith('  '));
    const stack = lines.slice(lines[before]?.includes('Traceback') ? before : before + 1, errorAt);
    const rest = lines.slice(errorAt, errorAt + MESSAGE_LINES);
    const logAt = rest.findIndex((line, index) => index > 0 && SPARK_LOG_LINE.test(line));
    const message = rest.slice(0, logAt < 0 ? undefined : logAt).filter((line) => !/^\s+at /.test(line));
    // Py4J puts the error that matters on the next line, behind a colon.
    const error = message[1]?.startsWith(': ') ? `${message[0]} ${message[1].slice(2)}` : (message[0] ?? '');
    return { text: (0,logs/* lastLines */.w$)([...stack, ...message.slice(0, 20)].join('\n')), error, frames: ownFrames(stack) };
}
function ownFrames(stack) {
    return stack.toReversed().flatMap((text) => {
        const [, path, line] = FRAME.exec(text) ?? [];
        if (!path || LIBRARY.test(path))
            return [];
        return [{ file: /\.(?:zip|egg|whl)\/(.+)/.exec(path)?.[1] ?? path.replace(/.*\//, ''), line: Number(line) }];
    });
}

;// CONCATENATED MODULE: ./.cache/bundle/emr/diagnose.js





const APPLICATION = /\bapplication_\d+_\d+/;
const ERROR_LINE = /User class threw exception: .+|Diagnostics: .+|Exception in thread .+|^Error: .+|^\S*(Error|Exception)\b.*/m;
/** Why a step failed, from logs that it waits for until `deadline`. Missing logs never replace the failure itself. */
async function diagnose(emr, cluster, step, deadline) {
    const { Reason, Message } = step.Status?.FailureDetails ?? {};
    const told = [Reason, Message].filter((text) => text && !/^Unknown Error/i.test(text)).join(' ');
    const without = (why) => ({
        cause: `${(0,causes/* sentence */.em)(told || 'EMR gives no reason', (0,causes/* stepRemedy */.$E)(told))} ${why}`,
    });
    if (!cluster.LogUri)
        return without('The cluster keeps no logs: start it with a log URI.');
    try {
        const lake = await emr.open(cluster.LogUri);
        const logs = await waitForLogs(emr, () => readLogs(lake, cluster.Id, step.Id), deadline);
        const folder = lake.url(`${cluster.Id}/steps/${step.Id}/`);
        return (interpret(logs, told) ??
            without(`Its logs have not reached ${folder} yet: look there, or raise log-wait-minutes.`));
    }
    catch (error) {
        emr.signal?.throwIfAborted();
        return without(`Its logs cannot be read. ${(0,errors/* messageOf */.bD)(error)}`);
    }
}
async function waitForLogs(emr, read, deadline) {
    let finalBefore = false;
    for (let looks = 1;; looks++) {
        const logs = await read();
        // The files arrive one by one, so the look that finds one of them finished is followed by another.
        if (findTraceback(logs.output.text) || finalBefore || emr.clock.now() >= deadline)
            return logs;
        finalBefore = logs.driver ? /Final app status/.test(logs.driver.text) : isOver(logs.submitter.text);
        if (looks === 1)
            emr.log.info('Waiting for the logs, which EMR copies to S3 every five minutes');
        await (0,session.pause)(emr);
    }
}
/** Whether spark-submit ended with no driver's log to wait for. */
function isOver(submitter) {
    const inContainer = APPLICATION.test(submitter) && /Application report for/.test(submitter) && !/SparkContext:/.test(submitter);
    return !inContainer && /Command exiting with ret/.test(submitter);
}
async function readLogs(lake, clusterId, stepId) {
    const read = async (key) => ({ url: lake.url(key), text: await (0,logs/* readLog */.x6)(lake, key) });
    const submitter = await read(`${clusterId}/steps/${stepId}/stderr.gz`);
    const application = APPLICATION.exec(submitter.text)?.[0];
    const files = application && !/SparkContext:/.test(submitter.text)
        ? await lake.list(`${clusterId}/containers/${application}`)
        : [];
    // The driver is the first container of YARN's last attempt.
    const container = files.flatMap(({ key }) => /^.*_0*1(?=\/[^/]+$)/.exec(key)?.[0] ?? []).at(-1);
    if (!container)
        return { submitter, output: await read(`${clusterId}/steps/${stepId}/stdout.gz`) };
    return { submitter, output: await read(`${container}/stdout.gz`), driver: await read(`${container}/stderr.gz`) };
}
function interpret({ submitter, output, driver }, told) {
    const ends = [output, driver, submitter].flatMap((log) => log?.text.trim() ? [{ ...log, text: (0,logs/* lastLines */.w$)(log.text) }] : []);
    if (ends.length === 0)
        return undefined;
    const all = ends.map(({ text }) => text).join('\n');
    const traceback = findTraceback(output.text);
    if (traceback) {
        const { error, text, frames } = traceback;
        // When the JVM runs out of memory, all that Python sees is a lost connection.
        const remedy = (0,causes/* stepRemedy */.$E)(text) ?? (/Py4J|Connection/.test(error) ? (0,causes/* memoryRemedy */.mX)(all) : undefined);
        return { cause: (0,causes/* sentence */.em)(error, remedy), excerpt: text, logUrl: output.url, frames };
    }
    const error = ERROR_LINE.exec(all)?.[0] ?? (told || 'It left no traceback');
    return {
        cause: (0,causes/* sentence */.em)(error, (0,causes/* stepRemedy */.$E)(`${all}\n${told}`)),
        excerpt: ends.map(({ url, text }) => (ends.length > 1 ? `==> ${url}\n${text}` : text)).join('\n\n'),
        logUrl: ends[0]?.url,
    };
}


/***/ }),

/***/ 38144:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  dy: () => (/* binding */ describeResult),
  hO: () => (/* binding */ requireCompleted),
  rl: () => (/* binding */ runSteps)
});

// EXTERNAL MODULE: ./.cache/bundle/base/errors.js
var errors = __webpack_require__(23424);
// EXTERNAL MODULE: ./.cache/bundle/emr/clusters.js
var clusters = __webpack_require__(10411);
// EXTERNAL MODULE: ./.cache/bundle/emr/diagnose.js + 1 modules
var diagnose = __webpack_require__(72515);
// EXTERNAL MODULE: ./.cache/bundle/emr/ready.js
var ready = __webpack_require__(62049);
// EXTERNAL MODULE: ./.cache/bundle/emr/cancel.js
var cancel = __webpack_require__(94042);
// EXTERNAL MODULE: ./.cache/bundle/emr/errors.js
var emr_errors = __webpack_require__(27);
// EXTERNAL MODULE: ./.cache/bundle/emr/session.js + 1 modules
var session = __webpack_require__(61707);
// EXTERNAL MODULE: ./.cache/bundle/base/hash.js
var hash = __webpack_require__(96067);
// EXTERNAL MODULE: ./.cache/bundle/emr/classifications.js
var classifications = __webpack_require__(13227);
// EXTERNAL MODULE: ./.cache/bundle/emr/ownership.js
var ownership = __webpack_require__(6711);
// EXTERNAL MODULE: ./.cache/bundle/emr/step-config.js
var step_config = __webpack_require__(94665);
// EXTERNAL MODULE: ./.cache/bundle/emr/steps.js
var steps = __webpack_require__(18149);
;// CONCATENATED MODULE: ./.cache/bundle/emr/step-run.js





/** The name on EMR ends in a key that only this job would give this command, so that the job can find it again. */
function newRun(step, cluster, { repository, runId, job }) {
    const defaults = (0,ownership/* ownershipOf */.VL)(cluster) ? {} : classifications/* SPARK_DEFAULTS */.X;
    const config = (0,step_config.stepConfig)({ ...step, sparkConf: { ...defaults, ...step.sparkConf } });
    const key = (0,hash/* fingerprint */.Rj)(repository, runId, job, config).slice(0, 12);
    return { step, config: { ...config, Name: `${step.name} [${key}]` }, since: 0 };
}
const isActive = (run) => Boolean(run.sent) && !run.outcome;
/** Takes in what EMR says of the step, and tells whether its state changed. */
function observe(run, listed, now) {
    const changed = listed.Status?.State !== (run.listed?.Status?.State ?? 'PENDING');
    Object.assign(run, { sent: true, id: listed.Id, listed });
    if (changed)
        run.since = now;
    if ((0,steps/* hasEnded */.hY)(listed))
        run.outcome = listed.Status?.State;
    return changed;
}
function resultOf({ step, id, listed, outcome = 'SKIPPED', diagnosis, since }) {
    const { CreationDateTime: added, StartDateTime: started, EndDateTime } = listed?.Status?.Timeline ?? {};
    const ended = EndDateTime ?? new Date(since);
    const seconds = (from, to) => from && to && Math.max(Math.round((to.getTime() - from.getTime()) / 1000), 0);
    return {
        name: step.name,
        id,
        state: outcome,
        queuedSeconds: seconds(added, started ?? ended),
        runSeconds: seconds(started, ended),
        diagnosis,
    };
}

;// CONCATENATED MODULE: ./.cache/bundle/emr/scheduler.js





/** Takes steps to their end, in the order of their needs and priorities. EMR itself knows neither. */
class Scheduler {
    emr;
    clusterId;
    runs;
    options;
    constructor(emr, clusterId, runs, options) {
        this.emr = emr;
        this.clusterId = clusterId;
        this.runs = runs;
        this.options = options;
    }
    async run() {
        try {
            await this.attach();
            await this.submitReady();
            while (this.runs.some(isActive)) {
                await (0,session.pause)(this.emr);
                await this.poll();
                await this.enforceDeadlines();
                await this.submitReady();
            }
        }
        catch (error) {
            await (0,session.cleanUp)(this.emr, (emr) => (0,cancel/* interrupt */.G)(emr, this.clusterId, this.activeIds()));
            throw error;
        }
    }
    /** If an earlier attempt left steps going, carries on from there, and repeats none that it completed. */
    async attach() {
        const active = await (0,steps/* listSteps */.A1)(this.emr, this.clusterId, { states: steps/* ACTIVE */.Hc });
        if (!active.some(({ Name }) => this.runs.some(({ config }) => config.Name === Name)))
            return;
        const earlier = [...active, ...(await (0,steps/* listSteps */.A1)(this.emr, this.clusterId))];
        for (const run of this.runs) {
            const listed = earlier.find(({ Name }) => Name === run.config.Name);
            const state = listed?.Status?.State;
            if (!listed || !state || ![...steps/* ACTIVE */.Hc, 'COMPLETED'].includes(state))
                continue;
            run.since = this.emr.clock.now();
            observe(run, listed, run.since);
            this.emr.log.info(`${run.step.name}: attached to ${run.id} of an earlier attempt, which is ${state}`);
        }
        this.report();
    }
    async submitReady() {
        for (let run = this.next(); run; run = this.next()) {
            run.sent = true;
            this.report();
            try {
                run.id = await (0,steps/* addStep */.ih)(this.emr, this.clusterId, run.config);
                run.since = this.emr.clock.now();
                this.emr.log.info(`${run.step.name}: submitted as ${run.id}`);
                this.report();
            }
            catch (error) {
                if (!(0,emr_errors/* isKind */.VF)(error, 'refused'))
                    throw error;
                this.end(run, 'REFUSED', error.message);
            }
        }
    }
    next() {
        if (this.runs.filter(isActive).length >= this.options.maxParallel)
            return undefined;
        const completed = this.runs.filter(({ outcome }) => outcome === 'COMPLETED').map(({ step }) => step.name);
        return this.runs
            .filter(({ sent, step }) => !sent && (step.needs ?? []).every((need) => completed.includes(need)))
            .sort((a, b) => (b.step.priority ?? 0) - (a.step.priority ?? 0))[0];
    }
    async poll() {
        for (const listed of await (0,steps/* pollSteps */.$c)(this.emr, this.clusterId, this.activeIds())) {
            const run = this.runs.find(({ id }) => id === listed.Id);
            if (!run || !observe(run, listed, this.emr.clock.now()))
                continue;
            this.emr.log.info(`${run.step.name}: ${listed.Status?.State}`);
            if (run.outcome)
                this.report();
        }
    }
    async enforceDeadlines() {
        const polledAt = this.emr.clock.now();
        for (const run of this.runs.filter(isActive)) {
            const queued = (run.listed?.Status?.State ?? 'PENDING') === 'PENDING';
            const { queueTimeoutMinutes, runTimeoutMinutes, owner } = this.options;
            const limit = queued ? queueTimeoutMinutes : (run.step.runTimeoutMinutes ?? runTimeoutMinutes);
            if (polledAt - run.since < limit * session.MINUTE)
                continue;
            this.emr.log.info(`${run.step.name}: past its deadline`);
            await (0,cancel/* stopSteps */.n)(this.emr, this.submitted([run]), owner);
            const cause = queued
                ? `It was still queued after ${limit} minutes. Free the cluster, or raise queue-timeout-minutes.`
                : `It was still running after ${limit} minutes. Give it more resources, or raise run-timeout-minutes.`;
            this.end(run, 'TIMED_OUT', cause);
        }
    }
    end(run, outcome, cause) {
        Object.assign(run, { outcome, since: this.emr.clock.now(), diagnosis: { cause } });
        this.emr.log.info(`${run.step.name}: ${outcome}`);
        this.report();
    }
    activeIds() {
        return this.runs.filter(isActive).flatMap(({ id }) => id ?? []);
    }
    submitted(runs) {
        return { clusterId: this.clusterId, steps: runs.map(({ config, id }) => ({ name: config.Name ?? '', id })) };
    }
    report() {
        const active = this.runs.filter(isActive);
        this.options.onSubmitted?.(active.length > 0 ? this.submitted(active) : undefined);
    }
}

// EXTERNAL MODULE: ./.cache/bundle/emr/step-list.js
var step_list = __webpack_require__(30887);
;// CONCATENATED MODULE: ./.cache/bundle/emr/run-steps.js








/**
 * Runs steps whose files are on S3, and gives a result for each, in their order. A step that fails stops only those
 * that need it, and is no error here: see `requireCompleted`. On a cancel or an error, the steps are cancelled.
 */
async function runSteps(emr, clusterId, steps, options) {
    (0,step_list/* checkSteps */.wO)(steps);
    const cluster = await (0,ready/* waitUntilReady */.bs)(emr, clusterId, options.launchTimeoutMinutes);
    const runs = steps.map((step) => newRun(step, cluster, options.owner));
    await new Scheduler(emr, clusterId, runs, options).run();
    const failed = runs.filter(({ outcome }) => outcome !== 'COMPLETED');
    if (failed.length === 0)
        return runs.map(resultOf);
    // Only now, so that waiting for one step's logs holds up no other step.
    const now = (await (0,clusters/* describeCluster */.K$)(emr, clusterId).catch(() => undefined)) ?? cluster;
    for (const run of failed) {
        run.diagnosis = await explain(emr, now, run, runs, options.logWaitMinutes);
        const { excerpt, logUrl } = run.diagnosis;
        if (excerpt)
            emr.log.detail(`${run.step.name}, from ${logUrl}:`, excerpt);
    }
    return runs.map(resultOf);
}
async function explain(emr, cluster, run, runs, wait) {
    const { outcome, listed, step } = run;
    if (!outcome) {
        const unmet = runs.filter((other) => step.needs?.includes(other.step.name) && other.outcome !== 'COMPLETED');
        return { cause: `It needs ${unmet.map((other) => other.step.name).join(' and ')}.` };
    }
    const ended = (0,clusters/* isAlive */._n)(cluster) ? undefined : (0,clusters/* whyEnded */.rs)(cluster);
    if (outcome === 'FAILED' && listed) {
        const found = await (0,diagnose/* diagnose */.h)(emr, cluster, listed, run.since + wait * session.MINUTE);
        return ended && !found.frames ? { ...found, cause: `${found.cause} ${ended}` } : found;
    }
    if (ended && outcome !== 'TIMED_OUT')
        return { cause: ended };
    return (run.diagnosis ?? { cause: listed?.Status?.StateChangeReason?.Message ?? 'Something outside this run stopped it.' });
}
function describeResult({ name, state, diagnosis }) {
    return `Step ${name} ${state.toLowerCase().replace('_', ' ')}: ${diagnosis?.cause}`;
}
/** Success means that every step completed. */
function requireCompleted(results, clusterId) {
    const unfinished = results.filter(({ state }) => state !== 'COMPLETED').map(({ name }) => name);
    if (unfinished.length > 0)
        throw new errors/* Failure */.HR(`Not completed on cluster ${clusterId}: ${unfinished.join(', ')}.`);
}


/***/ }),

/***/ 94665:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   stepConfig: () => (/* binding */ stepConfig)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23424);

const JAR = 'command-runner.jar';
const MAX_CHARACTERS = 10_240;
/** The step as AddJobFlowSteps takes it. */
function stepConfig(step) {
    const Args = ['spark-submit', ...submitOptions(step), step.script, ...(step.args ?? [])];
    if (Args.includes('')) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Step ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(step.name)} has an empty argument, which EMR would drop. Fill or remove it.`);
    }
    const size = JAR.length + Args.join('').length;
    if (size > MAX_CHARACTERS) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Step ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(step.name)} has a command of ${size} characters, and EMR takes ${MAX_CHARACTERS}. ` +
            'Pass long values in a file.');
    }
    // The only choice that EMR accepts when steps run side by side.
    return { Name: step.name, ActionOnFailure: 'CONTINUE', HadoopJarStep: { Jar: JAR, Args } };
}
function submitOptions(step) {
    const options = {
        '--deploy-mode': step.deployMode ?? 'cluster',
        '--class': step.mainClass,
        '--driver-cores': step.driverCores,
        '--driver-memory': step.driverMemory,
        '--executor-cores': step.executorCores,
        '--executor-memory': step.executorMemory,
        '--py-files': step.pyFiles?.join(','),
        '--jars': step.jars?.join(','),
        '--files': step.files?.join(','),
    };
    const conf = { ...dockerConf(step.dockerImage), ...step.sparkConf };
    return [
        ...Object.entries(options).flatMap(([option, value]) => (value ? [option, `${value}`] : [])),
        ...Object.entries(conf).flatMap(([key, value]) => ['--conf', `${key}=${value}`]),
    ];
}
function dockerConf(image) {
    if (!image)
        return {};
    return Object.fromEntries(['spark.executorEnv', 'spark.yarn.appMasterEnv'].flatMap((side) => [
        [`${side}.YARN_CONTAINER_RUNTIME_TYPE`, 'docker'],
        [`${side}.YARN_CONTAINER_RUNTIME_DOCKER_IMAGE`, image],
    ]));
}


/***/ }),

/***/ 30887:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cb: () => (/* binding */ toStep),
/* harmony export */   I$: () => (/* binding */ readSteps),
/* harmony export */   wO: () => (/* binding */ checkSteps)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23424);
/* harmony import */ var _text_config_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75927);
/* harmony import */ var _text_fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94400);
/* harmony import */ var _text_keys_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72909);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77645);
/* harmony import */ var _step_config_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(94665);







/** As many as EMR lets wait on one cluster. */
const MAX_STEPS = 256;
/** Reads the setting `steps`: a JSON or YAML list, in place or in a file below `folder`. */
async function readSteps(textOrPath, defaults, folder) {
    const given = await (0,_text_config_js__WEBPACK_IMPORTED_MODULE_1__/* .readConfig */ .X)(textOrPath, 'steps', folder);
    const items = (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .isMapping */ .pi)(given) ? [given] : given;
    if (!Array.isArray(items))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb('steps is not a list. Give one, as in [{"script": "job.py"}].');
    const steps = items.map((item, index) => {
        const label = `steps[${index}]`;
        const values = (0,_text_keys_js__WEBPACK_IMPORTED_MODULE_3__/* .withKnownKeys */ .S)(item, Object.keys(_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .stepFields */ .EM).map(_text_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .kebabCase */ .kW), label);
        const get = (key) => values[(0,_text_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .kebabCase */ .kW)(key)];
        return toStep((0,_text_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .parseFields */ .L5)(_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .stepFields */ .EM, get, (key) => `${label}.${(0,_text_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .kebabCase */ .kW)(key)}`), defaults);
    });
    checkSteps(steps);
    return steps;
}
/** A step with its gaps filled from `defaults`. Without a name, it is called after its script. */
function toStep(own, defaults) {
    const given = Object.fromEntries(Object.entries(own).filter(([, value]) => value !== undefined));
    const name = own.name ?? node_path__WEBPACK_IMPORTED_MODULE_0__.posix.parse(own.script).name;
    return { ...defaults, ...given, name, script: own.script, sparkConf: { ...defaults.sparkConf, ...own.sparkConf } };
}
/** Refuses a list that could not run to its end, before any of it starts. */
function checkSteps(steps) {
    if (steps.length > MAX_STEPS)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`There are ${steps.length} steps. Give at most ${MAX_STEPS}.`);
    const names = steps.map(({ name }) => name);
    for (const [index, step] of steps.entries()) {
        const label = `Step ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .quoted */ .TL)(step.name)}`;
        if (names.indexOf(step.name) < index)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`${label} comes twice. Give each step its own name.`);
        const unknown = step.needs?.find((need) => !names.includes(need));
        if (unknown)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`${label} needs ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .quoted */ .TL)(unknown)}. Name one of ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .quoted */ .TL)(names)}.`);
        (0,_step_config_js__WEBPACK_IMPORTED_MODULE_6__.stepConfig)(step);
    }
    refuseCycle(steps);
}
function refuseCycle(waiting) {
    const names = new Set(waiting.map(({ name }) => name));
    const blocked = waiting.filter(({ needs = [] }) => needs.some((need) => names.has(need)));
    if (blocked.length === 0)
        return;
    if (blocked.length === waiting.length) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`The steps ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .quoted */ .TL)([...names])} wait for each other. Remove one of their needs.`);
    }
    refuseCycle(blocked);
}


/***/ }),

/***/ 18149:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $c: () => (/* binding */ pollSteps),
/* harmony export */   A1: () => (/* binding */ listSteps),
/* harmony export */   Hc: () => (/* binding */ ACTIVE),
/* harmony export */   hY: () => (/* binding */ hasEnded),
/* harmony export */   ih: () => (/* binding */ addStep)
/* harmony export */ });
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47923);

const ACTIVE = ['PENDING', 'RUNNING'];
const IDS_PER_CALL = 10;
const MAX_HISTORY = 500;
const hasEnded = ({ Status }) => ['COMPLETED', 'FAILED', 'CANCELLED', 'INTERRUPTED'].includes(Status?.State ?? '');
/** Newest first, back to the step `after` if one is given. */
async function listSteps(emr, ClusterId, { states, after } = {}) {
    const found = [];
    for await (const { Steps = [] } of (0,_calls_js__WEBPACK_IMPORTED_MODULE_0__/* .pages */ .Bd)(emr, 'ListSteps', { ClusterId, StepStates: states })) {
        for (const step of Steps) {
            if (step.Id === after || found.length === MAX_HISTORY)
                return found;
            found.push(step);
        }
    }
    return found;
}
/** One call for every ten steps. A step that was just added may be missing. */
async function pollSteps(emr, ClusterId, ids) {
    const found = [];
    for (let start = 0; start < ids.length; start += IDS_PER_CALL) {
        const StepIds = ids.slice(start, start + IDS_PER_CALL);
        for await (const { Steps = [] } of (0,_calls_js__WEBPACK_IMPORTED_MODULE_0__/* .pages */ .Bd)(emr, 'ListSteps', { ClusterId, StepIds }))
            found.push(...Steps);
    }
    return found;
}
/** Adds a step once, and gives its id. Its name must be unique among the steps that others add meanwhile. */
async function addStep(emr, clusterId, config) {
    const after = (await (0,_calls_js__WEBPACK_IMPORTED_MODULE_0__/* .call */ .T1)(emr, 'ListSteps', { ClusterId: clusterId })).Steps?.[0]?.Id;
    const added = async () => (await listSteps(emr, clusterId, { after })).filter(({ Name }) => Name === config.Name).map(({ Id }) => Id);
    const { id, resent } = await (0,_calls_js__WEBPACK_IMPORTED_MODULE_0__/* .createOnce */ .Ur)(emr, async () => (await (0,_calls_js__WEBPACK_IMPORTED_MODULE_0__/* .call */ .T1)(emr, 'AddJobFlowSteps', { JobFlowId: clusterId, Steps: [config] })).StepIds?.[0], async () => (await added())[0]);
    const twins = resent ? (await added()).filter((other) => other !== id) : [];
    if (twins.length > 0)
        await (0,_calls_js__WEBPACK_IMPORTED_MODULE_0__/* .call */ .T1)(emr, 'CancelSteps', { ClusterId: clusterId, StepIds: twins });
    return id;
}


/***/ })

};
