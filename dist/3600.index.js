export const id = 3600;
export const ids = [3600];
export const modules = {

/***/ 53600:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.cache/bundle/shared/errors.js
var shared_errors = __webpack_require__(71144);
// EXTERNAL MODULE: ./.cache/bundle/shared/files.js
var shared_files = __webpack_require__(53016);
// EXTERNAL MODULE: ./.cache/bundle/shared/hash.js
var hash = __webpack_require__(14971);
// EXTERNAL MODULE: ./.cache/bundle/shared/package-files.js
var package_files = __webpack_require__(89797);
;// CONCATENATED MODULE: ./.cache/bundle/dag-deploy/release.js
// A release is what a node needs to run one version of the DAGs. It is laid out as this repository is, so that the DAGs
// find `tlc` and the list of steps in the same place in both.






/** The one folder of a release that Airflow sees. */
const DAGS = 'airflow_dags';
const TLC = ['dist', 'spark_scripts', 'assets', 'package.json'];
const LAUNCHER = `#!/bin/sh\nexec "\${TLC_NODE:-node}" "$(dirname "$(readlink -f "$0")")/../dist/tlc.js" "$@"\n`;
const LITTER = /^(\.git.*|\.\w+_cache|\.venv|\.DS_Store|__pycache__|.*\.pyc)$/;
/** The DAGs in `source`, with or without the `tlc` that this code belongs to. */
function packRelease(source, withTlc) {
    (0,shared_files/* requireSourceFolder */.hk)(source);
    const files = readFiles(source, DAGS);
    if (![...files.keys()].some((name) => name.endsWith('.py'))) {
        throw new shared_errors/* Failure */.HR(`${source} holds no Python file, so deploying it would remove every DAG. Name the folder that does.`);
    }
    if (!withTlc)
        return files;
    const own = TLC.flatMap((name) => [...readFiles((0,package_files/* packageFile */.n)(name), name)]);
    return new Map([...files, ...own, ['bin/tlc', { body: Buffer.from(LAUNCHER), executable: true }]]);
}
/** The file or all below the folder at `path`, each named from `name` down. */
function readFiles(path, name = '') {
    const found = (0,external_node_fs_.statSync)(path);
    if (found.isFile())
        return new Map([[name, { body: (0,external_node_fs_.readFileSync)(path), executable: (found.mode & 0o100) !== 0 }]]);
    const children = (0,external_node_fs_.readdirSync)(path).filter((child) => !LITTER.test(child));
    return new Map(children.flatMap((child) => [...readFiles((0,external_node_path_.join)(path, child), (0,external_node_path_.join)(name, child))]));
}
/** What a file is compared by. Its times do not count. */
function digests(files) {
    return new Map([...files].map(([name, { body, executable }]) => [name, `${(0,hash/* sha256 */.sc)(body)}${executable ? 'x' : ''}`]));
}
function hashOf(files) {
    return (0,hash/* fingerprint */.Rj)([...digests(files)].sort(([a], [b]) => (a < b ? -1 : 1)));
}

;// CONCATENATED MODULE: ./.cache/bundle/dag-deploy/changes.js

/** What differs, by content, in the part of two releases that Airflow sees. */
function changesBetween(before, after) {
    const [old, now] = [digests(before), digests(after)];
    return [...new Set([...old.keys(), ...now.keys()])]
        .filter((name) => name.startsWith(`${DAGS}/`) && old.get(name) !== now.get(name))
        .sort()
        .map((name) => ({
        file: name.slice(DAGS.length + 1),
        change: !old.has(name) ? 'added' : now.has(name) ? 'changed' : 'removed',
    }));
}

// EXTERNAL MODULE: ./.cache/bundle/shared/text/numbers.js
var numbers = __webpack_require__(43589);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./.cache/bundle/shared/scratch.js
var scratch = __webpack_require__(64409);
;// CONCATENATED MODULE: ./.cache/bundle/dag-deploy/python.js
// What is done on a node with Airflow's own Python.








/** The Python beside the `airflow` on the PATH, or else the system's. */
function defaultPython(env) {
    const airflow = (0,shared_files/* which */.K7)('airflow', env);
    const beside = airflow && (0,external_node_path_.join)((0,external_node_path_.dirname)((0,external_node_fs_.realpathSync)(airflow)), 'python3');
    return beside && (0,external_node_fs_.existsSync)(beside) ? beside : 'python3';
}
/** Gives the ids of the DAGs in `folder`, or nothing where only their syntax could be checked. */
function checkDags(folder, node, context) {
    return (0,scratch/* withScratch */.h)(async (scratch) => {
        // The DAGs may import what others put in the DAGs folder, but nothing from the release that they replace.
        const [others, result] = [(0,external_node_path_.join)(scratch, 'others'), (0,external_node_path_.join)(scratch, 'result.json')];
        (0,external_node_fs_.mkdirSync)(others);
        for (const name of node.foreign)
            (0,external_node_fs_.symlinkSync)((0,external_node_path_.join)(node.dags, name), (0,external_node_path_.join)(others, name));
        await runPython('check the DAGs', [(0,package_files/* packageFile */.n)('scripts', 'check_dags.py'), folder, others, result], context);
        const { dags, errors } = JSON.parse((0,external_node_fs_.readFileSync)(result, 'utf8'));
        const failed = Object.entries(errors).map(([file, error]) => {
            if (error.includes('\n'))
                context.log.detail(`${file}:`, error);
            return `${file} (${lastLine(error)})`;
        });
        if (failed.length > 0)
            throw new shared_errors/* Failure */.HR(`Airflow could not load ${failed.join(', ')}. Mend it, and deploy again.`);
        return dags ?? undefined;
    });
}
/** A pool that exists is left as it is, since someone may have resized it on purpose. */
async function ensurePool(name, slots, context) {
    const pools = (...args) => runPython(`set up the pool ${name}, which takes Airflow and its database`, ['-m', 'airflow', 'pools', ...args], context);
    const listed = (await pools('list', '--output=plain')).split('\n').map((line) => line.split(/\s+/));
    const found = listed.find(([pool]) => pool === name)?.[1];
    if (found === undefined) {
        await pools('set', name, `${slots}`, 'Analyses that run on EMR at one time');
        context.log.info(`Created the pool ${name} with ${slots} slots`);
    }
    else if (Number(found) !== slots) {
        context.log.warn(`The pool ${name} has ${found} slots instead of ${slots}. It is left as it is.`);
    }
}
async function runPython(purpose, args, { python, env, log, signal }) {
    // -B, as bytecode written into a release would be litter.
    const running = (0,external_node_util_.promisify)(external_node_child_process_.execFile)(python, ['-B', ...args], { env, signal, maxBuffer: 1 << 26 });
    const { stdout } = await running.catch((error) => {
        signal?.throwIfAborted();
        if ((0,shared_errors/* codeOf */.$N)(error) === 'ENOENT' || (0,shared_errors/* codeOf */.$N)(error) === 'EACCES') {
            throw new shared_errors/* UsageError */.eb(`python ${(0,shared_errors/* quoted */.TL)(python)} cannot be run. Give the Python of Airflow's environment.`);
        }
        const output = `${error.stdout}${error.stderr}`;
        log.detail(`${python} wrote:`, output);
        throw new shared_errors/* Failure */.HR(`${python} could not ${purpose}: ${lastLine(output)}`);
    });
    return stdout;
}
const lastLine = (text) => text.trim().split('\n').at(-1) ?? '';

;// CONCATENATED MODULE: ./.cache/bundle/dag-deploy/deploy.js
// The steps of a deployment on one node. Each may be done again.





/** Readies new files, or a release that the node still keeps, and gives its hash. Airflow sees no change. */
async function stage(node, wanted, context) {
    const { previous } = node.history;
    const release = typeof wanted === 'string' ? wanted : hashOf(wanted);
    const check = async (folder) => {
        node.requireRoom((0,external_node_path_.join)(folder, DAGS));
        const dags = await checkDags((0,external_node_path_.join)(folder, DAGS), node, context);
        if (dags)
            context.log.info(`Airflow loads ${(0,numbers/* counted */.hS)(dags.length, 'DAG')}: ${dags.join(', ')}`);
        else
            context.log.warn(`${context.python} has no Airflow, so only the syntax was checked. Set python to check the imports.`);
    };
    if (node.holds(release))
        await check(node.path(release));
    else if (typeof wanted === 'string')
        throw notKept(node, release);
    else
        await node.add(wanted, check);
    node.remember({ staged: { release, current: node.current, previous } });
    return release;
}
function switchTo(node, release) {
    if (!node.holds(release))
        throw notKept(node, release);
    const { current, history } = node;
    node.activate(release);
    node.remember({ previous: current === release ? history.previous : current });
    node.prune();
}
/** Throws unless what Airflow sees is that release, byte for byte. */
function deploy_confirm(node, release) {
    const { current, unlinked } = node;
    const faults = [
        [current !== release, `is on ${current ? `release ${current}` : 'no release'} instead of ${release}`],
        [!node.holds(release), `has files that were changed after release ${release} was staged`],
        [unlinked.length > 0, `lacks ${unlinked.join(', ')} of release ${release}`],
    ];
    const fault = faults.find(([found]) => found);
    if (fault)
        throw new shared_errors/* Failure */.HR(`${node.dags} ${fault[1]}. Deploy again, from the first job.`);
}
/** Back to how things stood when `release` was staged. A node that has not switched to it since is left alone. */
function undo(node, release) {
    const { staged } = node.history;
    if (staged?.release !== release || node.current !== release)
        return;
    node.activate(staged.current);
    node.remember({ previous: staged.previous });
}
/** Back to the previous release. That has no previous one, so that a job run twice does not go forward again. */
function rollBack(node, { log }) {
    const { previous } = node.history;
    if (!previous)
        throw new shared_errors/* Failure */.HR(`${node.dags} has no previous release to roll back to. Deploy the version that you want.`);
    if (!node.holds(previous))
        throw notKept(node, previous);
    log.info(`Rolling back from ${node.current} to ${previous}`);
    node.activate(previous);
    node.remember({ previous: undefined });
}
function notKept(node, release) {
    return new shared_errors/* Failure */.HR(`${node.releases} has no intact release ${release}. Stage it from its source.`);
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./.cache/bundle/dag-deploy/node.js
// One Airflow node. Each thing that we put at the top of its DAGs folder is a link through `current`, so that one rename
// switches them all, and whatever else is in that folder stays as it is.
//
//     dags/a.py -> releases/current/airflow_dags/a.py        releases/current -> <hash>






const FORMAT = 1;
/** More than two, as a long task may still be running from an older release. */
const KEPT = 5;
class AirflowNode {
    dags;
    releases;
    constructor(dags, releases) {
        this.dags = realPath(dags);
        this.releases = realPath(releases);
        if (!/^\.\.(\/|$)/.test((0,external_node_path_.relative)(this.dags, this.releases))) {
            throw new shared_errors/* UsageError */.eb(`releases ${(0,shared_errors/* quoted */.TL)(releases)} is inside the DAGs folder, where Airflow would load them all. Give a folder outside it.`);
        }
        if (external_node_fs_.existsSync(this.dags) && !external_node_fs_.statSync(this.dags).isDirectory()) {
            throw new shared_errors/* UsageError */.eb(`destination ${(0,shared_errors/* quoted */.TL)(dags)} is not a folder. Give Airflow's DAGs folder.`);
        }
    }
    get current() {
        return linkTarget(this.path('current'));
    }
    get history() {
        const file = this.path('history.json');
        if (!external_node_fs_.existsSync(file))
            return {};
        const { format, ...history } = JSON.parse(external_node_fs_.readFileSync(file, 'utf8'));
        (0,shared_errors/* refuseNewer */._$)(file, format, FORMAT);
        return history;
    }
    remember(changes) {
        const text = `${JSON.stringify({ format: FORMAT, ...this.history, ...changes }, null, 2)}\n`;
        this.replace('history.json', (aside) => external_node_fs_.writeFileSync(aside, text, { flush: true }));
    }
    path(...parts) {
        return (0,external_node_path_.join)(this.releases, ...parts);
    }
    /** Empty if the node does not keep that release. */
    files(release) {
        return release && external_node_fs_.existsSync(this.path(release)) ? readFiles(this.path(release)) : new Map();
    }
    holds(release) {
        return hashOf(this.files(release)) === release;
    }
    /** Writes a release aside, and gives it its name once `check` has passed it. */
    async add(files, check) {
        const aside = this.aside();
        try {
            for (const [name, { body, executable }] of files) {
                makeFolder((0,external_node_path_.dirname)((0,external_node_path_.join)(aside, name)));
                external_node_fs_.writeFileSync((0,external_node_path_.join)(aside, name), body, { flush: true });
                external_node_fs_.chmodSync((0,external_node_path_.join)(aside, name), executable ? 0o755 : 0o644);
            }
            await check(aside);
            const folder = this.path(hashOf(files));
            // One that is there already has been edited by hand, or damaged.
            if (external_node_fs_.existsSync(folder))
                external_node_fs_.renameSync(folder, this.aside());
            external_node_fs_.renameSync(aside, folder);
        }
        finally {
            external_node_fs_.rmSync(aside, { recursive: true, force: true });
        }
    }
    /** What the DAGs folder holds besides our links. */
    get foreign() {
        return listing(this.dags).filter((name) => !this.isLinked(name));
    }
    /** Throws unless a release whose DAGs are in `folder` can be linked in. */
    requireRoom(folder) {
        makeFolder(this.dags);
        external_node_fs_.accessSync(this.dags, external_node_fs_.constants.W_OK);
        const taken = listing(folder).filter((name) => this.foreign.includes(name));
        if (taken.length === 0)
            return;
        throw new shared_errors/* Failure */.HR(`${this.dags} already has ${taken.join(', ')}, which was not deployed from ${this.releases}. Move that away, or rename yours.`);
    }
    /** What Airflow would not see of the current release. */
    get unlinked() {
        return listing(this.path('current', DAGS)).filter((name) => !this.isLinked(name));
    }
    /** Airflow passes over a link that leads nowhere, so new links are made before the switch and old ones go after it. */
    activate(release) {
        const wanted = release ? listing(this.path(release, DAGS)) : [];
        if (release) {
            this.requireRoom(this.path(release, DAGS));
            for (const name of wanted)
                if (!this.isLinked(name))
                    external_node_fs_.symlinkSync(this.target(name), (0,external_node_path_.join)(this.dags, name));
            this.replace('current', (aside) => external_node_fs_.symlinkSync(release, aside));
            external_node_fs_.utimesSync(this.path(release), new Date(), new Date());
        }
        else
            external_node_fs_.rmSync(this.path('current'), { force: true });
        for (const name of listing(this.dags)) {
            if (this.isLinked(name) && !wanted.includes(name))
                external_node_fs_.unlinkSync((0,external_node_path_.join)(this.dags, name));
        }
    }
    /** Removes the releases that were used longest ago, and what an interrupted run left. */
    prune() {
        const { previous, staged } = this.history;
        const age = (name) => -external_node_fs_.statSync(this.path(name)).mtimeMs;
        const names = listing(this.releases);
        const old = names
            .filter((name) => hash/* FINGERPRINT */.lj.test(name))
            .sort((a, b) => age(a) - age(b))
            .slice(KEPT);
        const needed = [this.current, previous, ...Object.values(staged ?? {})];
        for (const name of [...old, ...names.filter((name) => name.startsWith('.aside-'))]) {
            if (!needed.includes(name))
                external_node_fs_.rmSync(this.path(name), { recursive: true, force: true });
        }
    }
    target(name) {
        return (0,external_node_path_.relative)(this.dags, this.path('current', DAGS, name));
    }
    isLinked(name) {
        return linkTarget((0,external_node_path_.join)(this.dags, name)) === this.target(name);
    }
    aside() {
        return this.path(`.aside-${(0,external_node_crypto_.randomUUID)()}`);
    }
    replace(name, make) {
        const aside = this.aside();
        make(aside);
        external_node_fs_.renameSync(aside, this.path(name));
    }
}
const listing = (folder) => (external_node_fs_.existsSync(folder) ? external_node_fs_.readdirSync(folder) : []);
const linkTarget = (path) => external_node_fs_.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() ? external_node_fs_.readlinkSync(path) : undefined;
/** With the links resolved in as much of the path as exists. */
function realPath(path) {
    return external_node_fs_.existsSync(path) ? external_node_fs_.realpathSync(path) : (0,external_node_path_.join)(realPath((0,external_node_path_.dirname)(path)), (0,external_node_path_.relative)((0,external_node_path_.dirname)(path), path));
}
/** Airflow often runs as another user than the runner does, so the runner's umask must not shut it out. */
function makeFolder(path) {
    if (external_node_fs_.existsSync(path))
        return;
    makeFolder((0,external_node_path_.dirname)(path));
    external_node_fs_.mkdirSync(path);
    external_node_fs_.chmodSync(path, 0o755);
}

// EXTERNAL MODULE: ./.cache/bundle/shared/text/fields.js
var fields = __webpack_require__(39506);
;// CONCATENATED MODULE: ./.cache/bundle/dag-deploy/node-list.js

const ENTRY = /^([\w.-]+)(?:\s*=\s*(\/.*))?$/;
/** Runner labels, each with `=/its/dags/folder` or without. A JSON list will do too. */
const nodeList = (0,fields/* field */.ZZ)('runner labels with commas between them, each once, as in airflow-1, airflow-2=/srv/dags', (value) => {
    const items = (0,fields/* list */.p_)().safeParse((0,fields/* asText */.e1)(value)
        ?.trim()
        .replace(/^\[(.*)\]$/s, '$1')).data ?? [];
    const nodes = items.map((item, index) => {
        const [, node = '', folder = ''] = ENTRY.exec(item.replace(/^(["'])(.*)\1$/, '$2')) ?? [];
        return { node, folder, first: index === 0 };
    });
    const labels = new Set(nodes.map(({ node }) => node.toLowerCase()));
    return nodes.length > 0 && labels.size === nodes.length && !labels.has('') ? nodes : undefined;
});

// EXTERNAL MODULE: ./.cache/bundle/trips/lake/tables/definitions.js
var definitions = __webpack_require__(13202);
// EXTERNAL MODULE: ./.cache/bundle/actions/support/inputs.js
var support_inputs = __webpack_require__(38152);
// EXTERNAL MODULE: ./.cache/bundle/actions/support/outputs.js
var outputs = __webpack_require__(14171);
// EXTERNAL MODULE: ./.cache/bundle/actions/support/summary.js
var summary = __webpack_require__(55701);
;// CONCATENATED MODULE: ./.cache/bundle/actions/deploy-dags.js
















const operation = (0,fields/* oneOf */.yL)('deploy', 'plan', 'stage', 'switch', 'confirm', 'undo', 'rollback').default('deploy');
const deploy_dags_hash = (0,fields/* text */.Qq)("the 16 characters of a release's hash", hash/* FINGERPRINT */.lj);
const OPERATIONS = {
    deploy: async (node, context) => switchTo(node, await stageOn(node, context)),
    stage: stageOn,
    switch: (node) => switchTo(node, releaseInput()),
    confirm: (node) => deploy_confirm(node, releaseInput()),
    undo: (node) => undo(node, releaseInput()),
    rollback: rollBack,
};
async function main(context) {
    const inputs = (0,support_inputs/* readInputs */.K)({ operation });
    if (inputs.operation === 'plan')
        return plan();
    const node = openNode(context);
    const before = node.current;
    const filesBefore = node.files(before);
    const staged = await OPERATIONS[inputs.operation](node, context);
    const { current, history } = node;
    const changes = changesBetween(filesBefore, node.files(current));
    for (const { file, change } of changes)
        context.log[change === 'removed' ? 'warn' : 'info'](`${file} was ${change}`);
    (0,outputs/* setOutputs */.n)({ release: staged ?? current ?? '', previous: history.previous ?? '', changed: current !== before });
    const outcome = [
        staged && `Release ${staged} is staged.`,
        `${node.dags} is ${current === before ? '' : 'now '}on ${current ? `release ${current}` : 'no release'}.`,
        history.previous && `The one before was ${history.previous}.`,
    ]
        .filter(Boolean)
        .join(' ');
    context.log.info(outcome);
    const rows = changes.map(({ file, change }) => [file, change]);
    await (0,summary/* writeSummary */.Sy)((0,summary/* heading */.R_)('Airflow DAGs'), (0,summary/* paragraph */.FY)(outcome), rows.length > 0 ? (0,summary/* table */.tp)(['file', 'was'], rows) : undefined);
}
const releaseInput = () => (0,support_inputs/* readInputs */.K)({ release: deploy_dags_hash }).release;
const pathOf = (typed) => (0,external_node_path_.resolve)((0,support_inputs/* workspace */.G)(), typed.replace(/^~(?=\/|$)/, (0,external_node_os_.homedir)()));
function plan() {
    const { nodes } = (0,support_inputs/* readInputs */.K)({ nodes: nodeList });
    const wanted = wantedRelease();
    (0,outputs/* setOutputs */.n)({ matrix: { include: nodes }, release: typeof wanted === 'string' ? wanted : hashOf(wanted) });
}
/** The files of `source`, or without one the hash of a kept release. */
function wantedRelease() {
    const { source, release, withTlc } = (0,support_inputs/* readInputs */.K)({
        source: (0,fields/* text */.Qq)().optional(),
        release: deploy_dags_hash.optional(),
        withTlc: fields/* flag */.Jt.default(true),
    });
    if (!source && release)
        return release;
    if (!source)
        throw new shared_errors/* UsageError */.eb('Input source is missing or empty. Give the folder that holds the DAGs.');
    const files = packRelease(pathOf(source), withTlc);
    if (!release || release === hashOf(files))
        return files;
    throw new shared_errors/* Failure */.HR(`The files here make release ${hashOf(files)}, not ${release}. Check that every node checks out the same commit, with the same line ends.`);
}
function openNode({ env, log }) {
    const inputs = (0,support_inputs/* readInputs */.K)({ destination: (0,fields/* text */.Qq)("Airflow's DAGs folder"), releases: (0,fields/* text */.Qq)().optional() });
    const dags = realPath(pathOf(inputs.destination));
    if (!(0,external_node_fs_.existsSync)(dags))
        log.warn(`${dags} does not exist yet. Check that it is Airflow's DAGs folder.`);
    // A folder for each repository, so that several can deploy to one node.
    const usual = (0,external_node_path_.join)(`${dags}.releases`, (0,external_node_path_.basename)(env.GITHUB_REPOSITORY ?? ''));
    return new AirflowNode(dags, inputs.releases ? pathOf(inputs.releases) : usual);
}
async function stageOn(node, action) {
    const { python, createPool } = (0,support_inputs/* readInputs */.K)({ python: (0,fields/* text */.Qq)().optional(), createPool: fields/* flag */.Jt.default(false) });
    const context = { ...action, python: python?.includes('/') ? pathOf(python) : (python ?? defaultPython(action.env)) };
    const release = await stage(node, wantedRelease(), context);
    if (createPool)
        await ensurePool(definitions/* steps */.Ci.pool, definitions/* steps */.Ci.parallel, context);
    return release;
}


/***/ }),

/***/ 38152:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ workspace),
/* harmony export */   K: () => (/* binding */ readInputs)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24600);
/* harmony import */ var _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39506);


/** The indent of a YAML input's first line matters. */
const untrimmed = (name) => (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .getInput */ .V4)(name, { trimWhitespace: false });
/** The inputs that a job can give once for all its steps. */
const JOB_WIDE = ['lake', 'catalog', 'keepTrips'];
/**
 * Reads the action's inputs into a typed object: the key `logUri` is the input `log-uri`. One that is job-wide, or is
 * named in `alsoJobWide`, comes from the command's variable if it is empty: `lake` from TLC_LAKE.
 */
function readInputs(shape, ...alsoJobWide) {
    const variable = (key) => `TLC_${(0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .kebabCase */ .kW)(key).replaceAll('-', '_').toUpperCase()}`;
    const fromJob = (key) => [...JOB_WIDE, ...alsoJobWide].includes(key) && !(0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .getInput */ .V4)((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .kebabCase */ .kW)(key)) ? process.env[variable(key)] : undefined;
    return (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .parseFields */ .L5)(shape, (key) => fromJob(key) || untrimmed((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .kebabCase */ .kW)(key)), (key) => (fromJob(key) ? variable(key) : `Input ${(0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .kebabCase */ .kW)(key)}`));
}
/** The folder that paths in inputs start from. */
function workspace() {
    return process.env.GITHUB_WORKSPACE || process.cwd();
}


/***/ }),

/***/ 14171:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ setOutputs)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24600);
/* harmony import */ var _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39506);


/** The key `clusterId` is the output `cluster-id`. What is not text is written as JSON. */
function setOutputs(outputs) {
    for (const [key, value] of Object.entries(outputs))
        (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .setOutput */ .uH)((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .kebabCase */ .kW)(key), value);
}


/***/ }),

/***/ 55701:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DV: () => (/* binding */ codeBlock),
/* harmony export */   FY: () => (/* binding */ paragraph),
/* harmony export */   R_: () => (/* binding */ heading),
/* harmony export */   Sy: () => (/* binding */ writeSummary),
/* harmony export */   nf: () => (/* binding */ link),
/* harmony export */   tp: () => (/* binding */ table)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71144);
/* harmony import */ var _log_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97779);



/** GitHub drops a step's whole summary past 1 MiB. */
const MAX_BYTES = 1_000_000;
function render(part) {
    if (typeof part === 'object')
        return part.markdown;
    return String(part ?? '')
        .replace(/[\s\p{Cc}]+/gu, ' ')
        .replace(/[\\`*[\]|~$#]|(?<![a-z0-9])_|_(?![a-z0-9])/gi, '\\$&')
        .replaceAll('&', '&amp;')
        .replaceAll('<', '&lt;');
}
function heading(text, level = 3) {
    return { markdown: `${'#'.repeat(level)} ${render(text)}` };
}
function paragraph(...parts) {
    return { markdown: parts.map(render).join('') };
}
function link(text, url) {
    const target = url.replace(/[\s()<>|\\]/g, (char) => `%${char.charCodeAt(0).toString(16).padStart(2, '0')}`);
    return { markdown: `[${render(text)}](${target})` };
}
function table(header, rows) {
    const line = (cells) => `| ${cells.map(render).join(' | ')} |`;
    return { markdown: [line(header), `|${'---|'.repeat(header.length)}`, ...rows.map(line)].join('\n') };
}
function codeBlock(text) {
    const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
    const fence = '`'.repeat(longest + 1);
    return { markdown: `${fence}text\n${text.trimEnd()}\n${fence}` };
}
/** Adds blocks to the job summary, as many as fit. A summary that cannot be written never fails the job. */
async function writeSummary(...blocks) {
    const file = process.env.GITHUB_STEP_SUMMARY;
    if (!file)
        return;
    let room = MAX_BYTES;
    const kept = blocks.flatMap((block) => {
        if (!block)
            return [];
        const size = Buffer.byteLength(block.markdown) + 2;
        if (size > room)
            return ['(Left out: too long for a summary.)'];
        room -= size;
        return [block.markdown];
    });
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.appendFile)(file, `${kept.join('\n\n')}\n\n`).catch((error) => _log_js__WEBPACK_IMPORTED_MODULE_1__/* .actionLog */ .Zx.warn(`Cannot write the job summary: ${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`));
}


/***/ }),

/***/ 53016:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K7: () => (/* binding */ which),
/* harmony export */   hk: () => (/* binding */ requireSourceFolder),
/* harmony export */   lQ: () => (/* binding */ isFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71144);



/** The path of a program on the PATH of `env`. */
function which(program, env) {
    return (env.PATH ?? '')
        .split(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter)
        .map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, program))
        .find(node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync);
}
const isFolder = (path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory();
/** For the input `source` of a deployment. */
function requireSourceFolder(path) {
    if (isFolder(path))
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`source ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(path)} is not a folder. Check the repository out first, or correct the path.`);
}


/***/ }),

/***/ 14971:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rj: () => (/* binding */ fingerprint),
/* harmony export */   lj: () => (/* binding */ FINGERPRINT),
/* harmony export */   sc: () => (/* binding */ sha256),
/* harmony export */   z4: () => (/* binding */ sha256OfStream)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);

function sha256(data) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(data).digest('hex');
}
async function sha256OfStream(chunks) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    for await (const chunk of chunks)
        hash.update(chunk);
    return hash.digest('hex');
}
const FINGERPRINT = /^[0-9a-f]{16}$/;
/** A short name for a list of JSON values, which changes when any of them does. */
function fingerprint(...parts) {
    return sha256(JSON.stringify(parts)).slice(0, 16);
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

/***/ 64409:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ withScratch)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);



/** Lends `use` an empty folder, and removes it afterwards. */
async function withScratch(use) {
    const folder = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.mkdtemp)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(), 'tlc-'));
    try {
        return await use(folder);
    }
    finally {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.rm)(folder, { recursive: true, force: true });
    }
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

/***/ 13202:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CG: () => (/* binding */ TABLES),
/* harmony export */   Ci: () => (/* binding */ steps),
/* harmony export */   Tj: () => (/* binding */ SUMMARY_TABLES),
/* harmony export */   Um: () => (/* binding */ reads),
/* harmony export */   bl: () => (/* binding */ sqlFile),
/* harmony export */   jU: () => (/* binding */ monthSql),
/* harmony export */   rl: () => (/* binding */ rollupsOf),
/* harmony export */   uE: () => (/* binding */ tableNamed)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _shared_package_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89797);


const read = (...parts) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,_shared_package_files_js__WEBPACK_IMPORTED_MODULE_1__/* .packageFile */ .n)('spark_scripts', ...parts), 'utf8');
const steps = JSON.parse(read('steps.json'));
/** In the order in which they are computed. */
const TABLES = steps.tables.toSorted((a, b) => b.priority - a.priority);
const SUMMARY_TABLES = TABLES.filter(({ format }) => format === undefined);
function tableNamed(name) {
    const table = TABLES.find((table) => table.name === name);
    if (!table)
        throw new Error(`steps.json has no table ${name}`);
    return table;
}
const INCLUDE = /\$\{(?!(?:year|month|dataset)\})(\w+)\}/g;
const texts = new Map();
/** A file below sql/, in which `${name}` stands for sql/shared/name.sql. See also `monthSql`. */
function sqlFile(name) {
    const text = texts.get(name) ??
        read('sql', `${name}.sql`)
            .replaceAll('\r\n', '\n')
            .replace(INCLUDE, (_, part) => sqlFile(`shared/${part}`).trim());
    texts.set(name, text);
    return text;
}
/** Shared SQL for one month. `${dataset}` is its columns `service` and `year_month`, as constants: those cost a grouping nothing. */
function monthSql(name, { service, month }) {
    const dataset = `'${service}' AS service, '${month}' AS year_month`;
    const values = { year: month.slice(0, 4), month: month.slice(5), dataset };
    return sqlFile(`shared/${name}`).replace(/\$\{(\w+)\}/g, (whole, key) => values[key] ?? whole);
}
const reads = (table, view) => table.own?.reads.includes(view) ?? new RegExp(`\\b${view}\\b`).test(sqlFile(table.name));
const rollupsOf = (table) => steps.rollups.filter((name) => reads(table, name));


/***/ })

};
