export const id = 4314;
export const ids = [4314];
export const modules = {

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

/***/ 4314:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  GitLake: () => (/* binding */ GitLake)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.cache/bundle/shared/hash.js
var hash = __webpack_require__(14971);
// EXTERNAL MODULE: ./.cache/bundle/shared/storage/folder-lake.js
var folder_lake = __webpack_require__(29357);
// EXTERNAL MODULE: ./.cache/bundle/shared/errors.js
var errors = __webpack_require__(71144);
// EXTERNAL MODULE: ./.cache/bundle/shared/http.js
var http = __webpack_require__(17099);
// EXTERNAL MODULE: ./.cache/bundle/shared/programs.js
var programs = __webpack_require__(62810);
;// CONCATENATED MODULE: ./.cache/bundle/shared/storage/git/refusals.js

const DENIED = /\b40[134]\b|denied|not granted|authentication|could not read (Username|Password)|not found/i;
const PASSING = /error: (408|429|5\d\d)|HTTP (408|429|5\d\d)|could(n't| not) (resolve|connect)|failed to connect|timed out|too slow|reset|hung up|early EOF|empty reply|cannot lock|internal server error/i;
/** Whether another try may go better. */
const isPassing = (said) => PASSING.test(said) && !/\b40[134]\b|declined/.test(said);
/** One line from what git said. */
function refusal(verb, { remote, branch }, said) {
    const lines = said.split('\n').filter((line) => /\w/.test(line) && !/^(hint:|To |error: failed to push)/.test(line));
    const cause = (0,errors/* oneLine */.TN)(lines.map((line) => line.replace(/^(remote: |fatal: |error: )+/, '')).join('\n'));
    return new errors/* Failure */.HR(`Cannot ${verb} the branch ${branch} of ${remote}: ${cause.slice(0, 300).replace(/\.$/, '')}. ${remedy(verb, said)}`);
}
function remedy(verb, said) {
    if (/GH006|GH013|protected branch|rule violation|hook declined/i.test(said)) {
        return 'The branch is protected: exempt it from the protection or the ruleset, or name another branch.';
    }
    if (/checked out branch/.test(said))
        return 'Check out another branch there, or name a bare repository.';
    if (/exists; cannot create|directory file conflict/.test(said))
        return 'Name another branch.';
    if (verb === 'push to' && DENIED.test(said)) {
        return 'Give the job the permission "contents: write", or sign git in as someone who may push.';
    }
    if (DENIED.test(said))
        return 'Check the URL. In a job, give the permission "contents: write", or "contents: read" only to read.';
    return (0,errors/* diskRemedy */.kP)(said) ?? 'Check the URL, and run again.';
}

;// CONCATENATED MODULE: ./.cache/bundle/shared/storage/git/clone.js






/** The user's own settings still say how a remote is reached. These keep them from changing what is stored. */
const SETTINGS = [
    'core.symlinks=false',
    'core.fileMode=false',
    'core.fsmonitor=false',
    'core.longpaths=true',
    'gc.auto=0',
    'maintenance.auto=false',
    'push.gpgSign=false',
    'http.lowSpeedLimit=1',
    'http.lowSpeedTime=120',
    'user.name=tlc-actions',
    'user.email=tlc-actions@noreply.invalid',
];
/** Variables that would point git at the caller's own checkout, as they do inside a hook. */
const ELSEWHERE = /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|NAMESPACE|\w+_PATHSPECS)$/;
const saidBy = (error) => error.stderr || (0,errors/* messageOf */.bD)(error);
/** The newest commit of one branch, in a folder of its own. It has nothing to do with any checkout. */
class Clone {
    address;
    context;
    files;
    repository;
    env;
    /** The commit that `files` started from. Undefined while there is no branch. */
    base;
    constructor(folder, address, context) {
        this.address = address;
        this.context = context;
        this.files = (0,external_node_path_.join)(folder, 'files');
        this.repository = (0,external_node_path_.join)(folder, 'git');
        const own = Object.entries(context.env).filter(([name]) => !ELSEWHERE.test(name));
        this.env = { ...Object.fromEntries(own), ...signIn(address, context.env), LC_ALL: 'C', GIT_TERMINAL_PROMPT: '0' };
    }
    async open() {
        await (0,promises_.mkdir)(this.files);
        await (0,promises_.mkdir)((0,external_node_path_.join)(this.repository, 'info'), { recursive: true });
        await this.local('init', '--quiet', '--template=');
        await (0,promises_.writeFile)((0,external_node_path_.join)(this.repository, 'info', 'attributes'), '* -text -filter -ident -working-tree-encoding\n');
        await this.moveTo(await this.remoteHead());
    }
    /** Commits and pushes all but the `excluded` paths. False if another push came first: the files are then the branch's. */
    async push(message, excluded) {
        const { remote, branch } = this.address;
        await this.local('add', '--all', '--force', '--', ':/', ...excluded.map((path) => `:(top,exclude)${path}`));
        const tree = await this.local('write-tree');
        const unchanged = this.base
            ? tree === (await this.local('rev-parse', `${this.base}^{tree}`))
            : !(await this.local('ls-files'));
        if (unchanged)
            return true;
        const parent = this.base ? ['-p', this.base] : [];
        const commit = await this.local('commit-tree', '--no-gpg-sign', ...parent, '-m', message, tree);
        for (let tried = 1;; tried++) {
            const said = await this.git('push', '--quiet', '--no-verify', remote, `${commit}:refs/heads/${branch}`).then(() => undefined, saidBy);
            // It may be only the reply that was lost.
            const head = said === undefined ? commit : await this.remoteHead();
            if (head === commit)
                break;
            if (head !== this.base)
                return this.moveTo(head).then(() => false);
            if (!isPassing(said ?? '') || !(await (0,http/* backOff */.f)(tried, this.context)))
                throw refusal('push to', this.address, said ?? '');
        }
        await this.remember(commit);
        return true;
    }
    async remoteHead() {
        const ref = `refs/heads/${this.address.branch}`;
        const lines = (await this.reading('ls-remote', this.address.remote, ref)).split('\n');
        return lines.map((line) => line.split('\t')).find(([, name]) => name === ref)?.[0];
    }
    /** Files that were never committed stay. */
    async moveTo(head) {
        const { remote, branch } = this.address;
        if (!head && this.base)
            throw new errors/* Failure */.HR(`The branch ${branch} of ${remote} was deleted meanwhile. Run again.`);
        if (!head)
            return;
        await this.reading('fetch', '--quiet', '--depth=1', '--no-tags', remote, `refs/heads/${branch}`);
        const fetched = await this.local('rev-parse', 'FETCH_HEAD');
        await this.local('read-tree', '-u', '--reset', fetched);
        await this.remember(fetched);
    }
    /** With a ref on it, the next fetch asks only for what differs. */
    async remember(commit) {
        await this.local('update-ref', 'refs/lake/base', commit);
        this.base = commit;
    }
    async reading(...args) {
        for (let tried = 1;; tried++) {
            try {
                return await this.git(...args);
            }
            catch (error) {
                const said = saidBy(error);
                if (!isPassing(said) || !(await (0,http/* backOff */.f)(tried, this.context)))
                    throw refusal('read', this.address, said);
            }
        }
    }
    local(...args) {
        return this.git(...args).catch((error) => {
            if ((0,errors/* codeOf */.$N)(error) === 'ENOENT')
                throw new errors/* Failure */.HR('A lake on a branch needs git. Install git 2.31 or later.');
            const cause = (0,errors/* messageOf */.bD)(saidBy(error)).replace(/\.$/, '');
            throw new errors/* Failure */.HR(`git ${args[0]} failed in ${this.files}: ${cause}. ${(0,errors/* diskRemedy */.kP)(cause) ?? 'Run again.'}`);
        });
    }
    async git(...args) {
        const { files, repository } = this;
        const settings = [...SETTINGS, `core.hooksPath=${(0,external_node_path_.join)(repository, 'no-hooks')}`].flatMap((pair) => ['-c', pair]);
        const place = ['-C', files, `--git-dir=${repository}`, `--work-tree=${files}`];
        return (await (0,programs/* runProgram */.m)('git', [...place, ...settings, ...args], this.env)).stdout.trim();
    }
}
/** Through the environment, so that the login is in no argument and no file. An empty value clears the user's own. */
function signIn({ remote, login }, env) {
    if (!login)
        return {};
    const header = `http.${remote}.extraHeader`;
    const settings = [
        ['credential.helper', ''],
        [header, ''],
        [header, `Authorization: Basic ${Buffer.from(login).toString('base64')}`],
    ];
    const first = Number(env.GIT_CONFIG_COUNT) || 0;
    const pairs = settings.flatMap(([key, value], at) => [
        [`GIT_CONFIG_KEY_${first + at}`, key],
        [`GIT_CONFIG_VALUE_${first + at}`, value],
    ]);
    return { ...Object.fromEntries(pairs), GIT_CONFIG_COUNT: `${first + settings.length}`, GIT_TRACE_REDACT: '1' };
}

;// CONCATENATED MODULE: ./.cache/bundle/shared/storage/git/git-lake.js







/** What a run needs only while it lasts: rows of trips in any form, and its own notes. */
const NEVER_COMMITTED = [
    'source',
    'output/preprocess',
    'output/staging',
    'output/analyze/*.parquet',
    'catalog/claims',
    'catalog/checksums',
    '*.partial',
];
const folders = [];
process.once('exit', () => {
    for (const folder of folders)
        (0,external_node_fs_.rmSync)(folder, { recursive: true, force: true, maxRetries: 3 });
});
/** The files of a git branch. Writes go to a copy that lasts as long as the process, and `save` pushes them. */
class GitLake extends folder_lake/* FolderLake */.s {
    clone;
    address;
    digests = new Map();
    constructor(clone, address) {
        super(clone.files);
        this.clone = clone;
        this.address = address;
    }
    static async open(address, context) {
        // The runner empties its own folder even after a kill.
        const folder = await (0,promises_.mkdtemp)((0,external_node_path_.join)(context.env.RUNNER_TEMP || (0,external_node_os_.tmpdir)(), 'tlc-branch-'));
        folders.push(folder);
        const clone = new Clone(folder, address, context);
        await clone.open();
        return new GitLake(clone, address);
    }
    url(key = '') {
        return `git+${this.address.remote}#${this.address.branch}${key && `:${key}`}`;
    }
    /** A file's times are those of this copy, so its version comes from its content. */
    async stat(key) {
        const entry = await super.stat(key);
        if (!entry || /^(source|catalog\/claims)\//.test(key))
            return entry;
        const seen = `${key} ${entry.size} ${entry.version}`;
        const version = this.digests.get(seen) ?? (await (0,hash/* sha256OfStream */.z4)(this.stream(key)));
        this.digests.set(seen, version);
        return { ...entry, version };
    }
    save(message) {
        return this.clone.push(message, NEVER_COMMITTED);
    }
}


/***/ })

};
