export const id = 6548;
export const ids = [6548];
export const modules = {

/***/ 36548:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   installDuckDb: () => (/* binding */ installDuckDb)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(71144);
/* harmony import */ var _hash_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14971);
/* harmony import */ var _package_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(89797);
/* harmony import */ var _programs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(62810);
/* harmony import */ var _user_cache_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(58451);
// DuckDB is a native module, so the bundle cannot carry it. The machine's own npm fetches it, with the registry, the
// proxy and the login that it is set up with.








const API = '@duckdb/node-api';
const BINDINGS = '@duckdb/node-bindings';
const NATIVE = `${BINDINGS}-${process.platform}-${process.arch}`;
const NPM_FLAGS = ['--ignore-scripts', '--no-audit', '--no-fund', '--prefer-offline', '--global=false'];
/** The path of DuckDB's main file in the user's cache, where it is put on first use. */
async function installDuckDb(env, context) {
    const all = JSON.parse(await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readFile)((0,_package_files_js__WEBPACK_IMPORTED_MODULE_4__/* .packageFile */ .n)('dist', 'duckdb-pins.json'), 'utf8'));
    const native = isMusl() ? `${NATIVE}-musl` : NATIVE;
    if (!all[native]) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_7__/* .Failure */ .HR(`DuckDB has no build for ${process.platform} on ${process.arch}. Use Linux, macOS or Windows, on x64 or arm64.`);
    }
    const pins = Object.fromEntries(Object.entries(all).filter(([name]) => [API, BINDINGS, native].includes(name)));
    const folder = await (0,_user_cache_js__WEBPACK_IMPORTED_MODULE_6__/* .cached */ .P)(`duckdb-${(0,_hash_js__WEBPACK_IMPORTED_MODULE_3__/* .fingerprint */ .Rj)(pins)}`, env, context, async (folder) => {
        context.log.info(`Fetching DuckDB ${pins[API]?.version} into ${folder}`);
        await npmInstall(pins, folder, env);
        // Without the package that tells one C library from the other, DuckDB looks under the usual name.
        if (native !== NATIVE)
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rename)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'node_modules', native), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'node_modules', NATIVE));
    });
    return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'node_modules', API, 'lib', 'index.js');
}
function isMusl() {
    if (process.platform !== 'linux')
        return false;
    const { header } = process.report.getReport();
    return !header.glibcVersionRuntime;
}
/** From a lock file that names these packages and no others, so that npm refuses any whose checksum differs. */
async function npmInstall(pins, folder, env) {
    const entries = Object.entries(pins);
    const manifest = { dependencies: Object.fromEntries(entries.map(([name, { version }]) => [name, version])) };
    const packages = { '': manifest, ...Object.fromEntries(entries.map(([name, pin]) => [`node_modules/${name}`, pin])) };
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'node_modules'), { recursive: true, force: true });
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'package.json'), JSON.stringify(manifest));
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'package-lock.json'), JSON.stringify({ lockfileVersion: 3, packages }));
    const args = [findNpm(env), 'ci', `--prefix=${folder}`, '--loglevel=error', ...NPM_FLAGS];
    await (0,_programs_js__WEBPACK_IMPORTED_MODULE_5__/* .runProgram */ .m)(process.execPath, args, env).catch((error) => {
        const said = error.stderr?.replace(/^npm (error|ERR!) ?/gm, '').split('\n', 3);
        const cause = (0,_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .messageOf */ .bD)(said?.join(' ').trim() || error).replace(/\/\/\S*@/g, '//');
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_7__/* .Failure */ .HR(`npm could not fetch DuckDB: ${cause.replace(/\.$/, '').slice(0, 300)}. ` +
            'Let this machine reach its npm registry, or name a mirror in NPM_CONFIG_REGISTRY.');
    });
}
/** npm's own script, beside this Node or on the PATH. Starting that needs no shell, on Windows either. */
function findNpm(env) {
    const script = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)('node_modules', 'npm', 'bin', 'npm-cli.js');
    const found = [(0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(process.execPath), ...(env.PATH ?? env.Path ?? '').split(node_path__WEBPACK_IMPORTED_MODULE_2__.delimiter)]
        .filter(Boolean)
        .flatMap((folder) => [(0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, script), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, '..', 'lib', script), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'npm')])
        .filter((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
        .map((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(path))
        .find((path) => path.endsWith('.js'));
    if (!found)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_7__/* .Failure */ .HR('DuckDB is fetched with npm, which this machine lacks. Put npm on the PATH.');
    return found;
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

/***/ 14365:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ withClaim)
/* harmony export */ });
/* unused harmony export CLAIM_LIFE_MS */
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var _context_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34779);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(71144);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81239);






const RENEW_MS = 10_000;
const CLAIM_LIFE_MS = 60_000;
/**
 * Runs `work` while no other run holds the same name in this lake, waiting for its turn.
 * A run puts down a ticket and then looks for others, so of two that start together at least one sees the other
 * and steps back. That needs only consistent listings, which folders and S3 both have.
 */
async function withClaim(lake, name, context, work) {
    const { clock, log, signal } = context;
    const key = `catalog/claims/${name}.${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}.json`;
    const put = () => (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .writeJson */ .G)(lake, key, { machine: machine(), pid: process.pid, expires: clock.now() + CLAIM_LIFE_MS });
    const contested = () => anotherHolds(lake, name, key, clock.now());
    const take = async () => {
        await put();
        if (!(await contested()))
            return true;
        await lake.remove(key);
        return false;
    };
    if (!(await take())) {
        log.info(`${name}: waiting for another run, which has claimed it`);
        await (0,_context_js__WEBPACK_IMPORTED_MODULE_3__/* .doing */ .Yp)(log, name, 'waiting for another run', async () => {
            for (let round = 1;; round++) {
                await clock.sleep(Math.min(200 * round, 5000) * (0.5 + Math.random()), signal);
                if (!(await contested()) && (await take()))
                    return;
            }
        });
    }
    const confirm = async () => {
        if (!(await lake.stat(key)))
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .HR(`Another run took over ${name} while this one was held up. Run again.`);
    };
    let renewal = Promise.resolve();
    // A renewal that fails is made up for by the next; if they all fail, `confirm` tells.
    const timer = setInterval(() => {
        renewal = renewal
            .then(confirm)
            .then(put)
            .catch(() => { });
    }, RENEW_MS).unref();
    try {
        return await work({ confirm });
    }
    finally {
        clearInterval(timer);
        await renewal;
        await lake.remove(key).catch(() => { }); // it then expires
    }
}
async function anotherHolds(lake, name, ownKey, now) {
    for (const { key } of await lake.list('catalog/claims')) {
        if (key === ownKey || !key.startsWith(`catalog/claims/${name}.`))
            continue;
        const ticket = await (0,_json_js__WEBPACK_IMPORTED_MODULE_4__/* .readJson */ .V)(lake, key);
        if (ticket && ticket.expires > now && !hasDied(ticket))
            return true;
        await lake.remove(key);
    }
    return false;
}
function hasDied(ticket) {
    if (ticket.machine !== machine())
        return false;
    try {
        process.kill(ticket.pid, 0);
        return false;
    }
    catch (error) {
        return (0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .codeOf */ .$N)(error) === 'ESRCH';
    }
}
/** Names the space in which a process id has meaning. Host names repeat across runners and containers. */
function machine() {
    try {
        const boot = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)('/proc/sys/kernel/random/boot_id', 'utf8').trim();
        return `${(0,node_os__WEBPACK_IMPORTED_MODULE_2__.hostname)()} ${boot} ${(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readlinkSync)('/proc/self/ns/pid')}`;
    }
    catch {
        return (0,node_os__WEBPACK_IMPORTED_MODULE_2__.hostname)();
    }
}


/***/ }),

/***/ 29357:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ FolderLake)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46466);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(71144);






const PARTIAL = '.partial';
const ABANDONED_MS = 3_600_000;
function orAbsent(error) {
    if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .codeOf */ .$N)(error) === 'ENOENT')
        return undefined;
    throw error;
}
class FolderLake {
    root;
    constructor(folder) {
        this.root = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.resolve)(folder);
    }
    url(key = '') {
        return this.path(key);
    }
    async stat(key) {
        const stats = await node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.stat(this.path(key), { bigint: true }).catch(orAbsent);
        if (!stats?.isFile())
            return undefined;
        return { key, size: Number(stats.size), version: `${stats.mtimeNs}-${stats.ctimeNs}` };
    }
    async list(folder) {
        const names = (await node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.readdir(this.path(folder), { withFileTypes: true }).catch(orAbsent)) ?? [];
        const entries = await Promise.all(names
            .filter(({ name }) => !name.endsWith(PARTIAL))
            .map(async (entry) => {
            const key = folder ? `${folder}/${entry.name}` : entry.name;
            return entry.isDirectory() ? this.list(key) : ((await this.stat(key)) ?? []);
        }));
        return entries.flat().sort((a, b) => (a.key < b.key ? -1 : 1));
    }
    read(key) {
        return node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.readFile(this.path(key)).catch(orAbsent);
    }
    stream(key) {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.createReadStream)(this.path(key), { highWaterMark: 1 << 20 });
    }
    withFile(key, use) {
        return use(this.path(key));
    }
    write(key, body) {
        return this.writeFile(key, (path) => node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.writeFile(path, body));
    }
    writeStream(key, chunks) {
        return this.writeFile(key, async (path) => {
            // Opened first, or an early failure could end the pipeline, and the clean-up, before the file appears.
            const file = await node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.open(path, 'w');
            await (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_4__.pipeline)(chunks, file.createWriteStream({ highWaterMark: 4 << 20 }));
        });
    }
    async writeFile(key, produce) {
        const target = this.path(key);
        const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(target);
        const aside = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(folder, `.${(0,node_path__WEBPACK_IMPORTED_MODULE_3__.basename)(target)}.${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}${PARTIAL}`);
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.mkdir(folder, { recursive: true });
        await removeAbandoned(folder);
        try {
            await produce(aside);
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rename(aside, target);
        }
        finally {
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rm(aside, { force: true });
        }
    }
    async move(from, to) {
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.mkdir((0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(this.path(to)), { recursive: true });
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rename(this.path(from), this.path(to));
    }
    remove(key) {
        return node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rm(this.path(key), { force: true });
    }
    removeFolder(folder) {
        return node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rm(this.path(folder), { recursive: true, force: true });
    }
    path(key) {
        return (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(this.root, key);
    }
}
/** Frees the disk of what killed runs were writing. */
async function removeAbandoned(folder) {
    for (const name of await node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.readdir(folder)) {
        if (!name.endsWith(PARTIAL))
            continue;
        const stats = await node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.stat((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(folder, name)).catch(orAbsent);
        if (stats && Date.now() - stats.mtimeMs > ABANDONED_MS)
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rm((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(folder, name), { force: true });
    }
}


/***/ }),

/***/ 81239:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ writeJson),
/* harmony export */   V: () => (/* binding */ readJson)
/* harmony export */ });
/** Reads one of the lake's own records. A damaged one counts as absent, since each can be made again. */
async function readJson(lake, key) {
    const body = await lake.read(key);
    try {
        return (body && JSON.parse(body.toString())) ?? undefined;
    }
    catch {
        return undefined;
    }
}
function writeJson(lake, key, value) {
    return lake.write(key, `${JSON.stringify(value, null, 2)}\n`);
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
