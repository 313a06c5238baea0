export const id = 665;
export const ids = [665,9507];
export const modules = {

/***/ 20665:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  localSpark: () => (/* binding */ localSpark)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./.cache/bundle/base/scratch.js
var scratch = __webpack_require__(79265);
// EXTERNAL MODULE: ./.cache/bundle/lake/open.js
var lake_open = __webpack_require__(79193);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./.cache/bundle/base/errors.js
var errors = __webpack_require__(23424);
// EXTERNAL MODULE: ./.cache/bundle/base/files.js
var files = __webpack_require__(50448);
// EXTERNAL MODULE: ./.cache/bundle/base/hash.js
var hash = __webpack_require__(96067);
// EXTERNAL MODULE: ./.cache/bundle/base/package-files.js
var package_files = __webpack_require__(64765);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
;// CONCATENATED MODULE: ./.cache/bundle/base/programs.js


/** Runs a program to its end, with no shell. */
const runProgram = (program, args, env) => (0,external_node_util_.promisify)(external_node_child_process_.execFile)(program, args, { env, maxBuffer: 1 << 28 });

// EXTERNAL MODULE: ./.cache/bundle/lake/claim.js
var claim = __webpack_require__(6629);
// EXTERNAL MODULE: ./.cache/bundle/lake/folder-lake.js
var folder_lake = __webpack_require__(89909);
;// CONCATENATED MODULE: ./.cache/bundle/spark/user-cache.js





/** A folder in the user's cache that `fill` fills once, however many runs ask at the same time. */
async function cached(name, env, context, fill) {
    const cache = new folder_lake/* FolderLake */.s((0,external_node_path_.join)(env.XDG_CACHE_HOME || (0,external_node_path_.join)((0,external_node_os_.homedir)(), '.cache'), 'tlc-actions'));
    const done = `${name}/.done`;
    if (await cache.stat(done))
        return cache.url(name);
    await (0,claim/* withClaim */.d)(cache, name, context, async () => {
        if (await cache.stat(done))
            return;
        await (0,promises_.mkdir)(cache.url(name), { recursive: true });
        await fill(cache.url(name));
        await cache.write(done, '');
    });
    return cache.url(name);
}

;// CONCATENATED MODULE: ./.cache/bundle/spark/install.js








/** The Spark of SPARK_HOME or PATH, or else a pyspark that is installed into the user's cache on first use. */
async function findSpark(env, context) {
    if (!env.JAVA_HOME && !(0,files/* which */.K7)('java', env)) {
        throw new errors/* Failure */.HR('Spark needs Java, and there is none on PATH. Install Java 17, as in: apt install default-jre-headless');
    }
    if (env.SPARK_HOME) {
        const submit = (0,external_node_path_.join)(env.SPARK_HOME, 'bin', 'spark-submit');
        if (!(0,external_node_fs_.existsSync)(submit))
            throw new errors/* Failure */.HR(`SPARK_HOME is ${env.SPARK_HOME}, which has no bin/spark-submit. Correct or unset it.`);
        return { submit, home: env.SPARK_HOME, env: {} };
    }
    const submit = (0,files/* which */.K7)('spark-submit', env) ?? (0,external_node_path_.join)(await installPySpark(env, context), 'bin', 'spark-submit');
    const bin = (0,external_node_path_.dirname)((0,external_node_fs_.realpathSync)(submit));
    const finder = (0,external_node_path_.join)(bin, 'find_spark_home.py');
    if (!(0,external_node_fs_.existsSync)(finder))
        return { submit, home: (0,external_node_path_.dirname)(bin), env: {} };
    // Installed by pip, so its files are in the Python environment beside it.
    const python = env.PYSPARK_PYTHON || (0,files/* which */.K7)('python3', { PATH: bin }) || 'python3';
    const home = await runProgram(python, [finder], env).then(({ stdout }) => stdout.trim(), () => undefined);
    return { submit, home, env: { SPARK_HOME: home, PYSPARK_PYTHON: python } };
}
function installPySpark(env, context) {
    const requirements = (0,package_files/* packageFile */.n)('spark_scripts', 'requirements.txt');
    return cached(`pyspark-${(0,hash/* fingerprint */.Rj)((0,external_node_fs_.readFileSync)(requirements, 'utf8'))}`, env, context, async (folder) => {
        context.log.info(`Spark is not installed, so pyspark is being set up in ${folder}. That takes a minute, once.`);
        try {
            await runProgram('python3', ['-m', 'venv', '--clear', folder], env);
            await runProgram((0,external_node_path_.join)(folder, 'bin', 'pip'), ['install', '-r', requirements], env);
        }
        catch (error) {
            context.log.detail('Setting up pyspark failed:', String(error));
            throw new errors/* Failure */.HR(`Spark is not installed. Set SPARK_HOME, or run: pip install -r ${requirements}`);
        }
    });
}

// EXTERNAL MODULE: ./.cache/bundle/tables/definitions.js
var definitions = __webpack_require__(11045);
;// CONCATENATED MODULE: ./.cache/bundle/spark/order.js

/** Starts each step once those that it needs have succeeded. `run` gives the reason if a step fails. */
async function runInOrder(steps, run) {
    const failures = new Map();
    const waiting = steps.toSorted((a, b) => b.priority - a.priority);
    const running = new Map();
    const unfinished = (name) => running.has(name) || waiting.some((step) => step.name === name);
    while (waiting.length > 0 || running.size > 0) {
        const step = running.size < definitions/* steps */.Ci.parallel ? waiting.find(({ needs }) => !needs.some(unfinished)) : undefined;
        if (!step) {
            await Promise.race(running.values());
            continue;
        }
        waiting.splice(waiting.indexOf(step), 1);
        const blocked = step.needs.map((name) => failures.get(name)).find(Boolean);
        const ended = (failure) => {
            if (failure)
                failures.set(step.name, failure);
            running.delete(step.name);
        };
        if (blocked)
            ended(blocked);
        else
            running.set(step.name, run(step).then(ended));
    }
    return failures;
}

// EXTERNAL MODULE: ./.cache/bundle/spark/package.js
var spark_package = __webpack_require__(19507);
;// CONCATENATED MODULE: ./.cache/bundle/spark/s3-jars.js







/** The arguments of spark-submit that let it read S3: none if it already can, else jars that match its Hadoop. */
async function s3Arguments({ home }, isLocal, env, context) {
    const own = home && (0,external_node_fs_.existsSync)((0,external_node_path_.join)(home, 'jars')) ? (0,external_node_fs_.readdirSync)((0,external_node_path_.join)(home, 'jars')).join('\n') : '';
    const defaults = (0,external_node_path_.join)(env.SPARK_CONF_DIR ?? (0,external_node_path_.join)(home ?? '', 'conf'), 'spark-defaults.conf');
    const hadoop = /^hadoop-client-api-([\d.]+)\.jar$/m.exec(own)?.[1];
    if (!hadoop || `${own}${(0,external_node_fs_.existsSync)(defaults) ? (0,external_node_fs_.readFileSync)(defaults) : ''}`.includes('hadoop-aws'))
        return [];
    const mvn = (0,files/* which */.K7)('mvn', env);
    if (!mvn)
        return ['--packages', `org.apache.hadoop:hadoop-aws:${hadoop}`];
    const folder = await cached(`hadoop-aws-${hadoop}`, env, context, async (folder) => {
        context.log.info(`Getting the jars with which Spark reads S3 into ${folder}, once.`);
        await (0,promises_.writeFile)((0,external_node_path_.join)(folder, 'pom.xml'), pomFor(hadoop));
        const args = [
            '-B',
            '-q',
            '-f',
            folder,
            'dependency:copy-dependencies',
            '-DincludeScope=runtime',
            `-DoutputDirectory=${folder}`,
        ];
        await runProgram(mvn, args, env).catch((error) => {
            context.log.detail('Maven failed:', `${error.stdout}`);
            throw new errors/* Failure */.HR(`Maven could not get hadoop-aws ${hadoop}. Put it and its AWS SDK bundle in ${home}/jars.`);
        });
    });
    const jars = (0,external_node_fs_.readdirSync)(folder).flatMap((name) => (name.endsWith('.jar') ? (0,external_node_path_.join)(folder, name) : []));
    return isLocal ? ['--driver-class-path', jars.join(external_node_path_.delimiter)] : ['--jars', jars.join(',')];
}
const pomFor = (hadoop) => `<project>
  <modelVersion>4.0.0</modelVersion><groupId>tlc</groupId><artifactId>s3-jars</artifactId><version>1</version>
  <dependencies><dependency>
    <groupId>org.apache.hadoop</groupId><artifactId>hadoop-aws</artifactId><version>${hadoop}</version>
  </dependency></dependencies>
</project>`;

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
;// CONCATENATED MODULE: ./.cache/bundle/spark/submit.js




const OUTPUT_KEPT = 1 << 20;
/** The JVM's quick compiler alone and, unless the user chose another, its simplest collector. */
const QUICK_START = '-XX:+NeverActAsServerClassMachine';
/** Runs a step to its end, and gives the reason if it fails. */
async function submit_submit(step, command, lake, context) {
    const { log, clock, signal } = context;
    if (signal?.aborted)
        return 'The run was cancelled.';
    const start = clock.now();
    log.info(`Spark: ${step.name} started`);
    const args = [...command.args, (0,package_files/* packageFile */.n)('spark_scripts', step.script), ...step.args];
    const options = [step.brief && QUICK_START, command.env.SPARK_SUBMIT_OPTS].filter(Boolean).join(' ');
    const child = (0,external_node_child_process_.spawn)(command.program, args, {
        cwd: command.cwd,
        env: { ...command.env, SPARK_SUBMIT_OPTS: options },
        signal,
        stdio: ['ignore', 'pipe', 'pipe'],
    });
    const output = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr']) {
        child[name].setEncoding('utf8').on('data', (text) => {
            output[name] = (output[name] + text).slice(-OUTPUT_KEPT);
        });
    }
    const [code] = await (0,external_node_events_.once)(child, 'close').catch((error) => [error.message]);
    if (code === 0) {
        log.info(`Spark: ${step.name} done in ${Math.round((clock.now() - start) / 1000)} s`);
        return undefined;
    }
    const key = `logs/failed/${step.name}.log`;
    await lake.write(key, `${output.stderr}\n${output.stdout}`).catch(() => { }); // the cause is still given below
    const cause = causeIn(output.stdout) ?? causeIn(output.stderr) ?? `spark-submit ended with ${code ?? 'a signal'}`;
    return `Spark step ${step.name} failed: ${cause.replace(/\.$/, '')}. Its output is in ${lake.url(key)}`;
}
/** The last line that states an exception, as Python or Java prints one. */
function causeIn(output) {
    const line = output.match(/^(Exception in thread|Error:|[\w.]*(Error|Exception|Failure): ).*/gm)?.at(-1);
    return line && (0,errors/* oneLine */.TN)(line.replace(/^tlc_spark\.errors\.Failure: /, '')).slice(0, 500);
}

;// CONCATENATED MODULE: ./.cache/bundle/spark/local.js











/** Runs steps with this machine's spark-submit. */
function localSpark(options, context) {
    const { lake } = options;
    return {
        url: (key) => ((0,lake_open/* isOnS3 */.s8)(lake) ? s3aUrl(lake, key) : `file:${lake.url(key)}`),
        run: (steps) => (0,scratch/* withScratch */.h)(async (scratch) => {
            const command = await submitCommand(options, scratch, context);
            return runInOrder(steps, (step) => submit_submit(step, command, lake, context));
        }),
    };
}
const s3aUrl = (lake, key) => lake.url(key).replace('s3:', 's3a:');
async function submitCommand(options, scratch, context) {
    const { lake, aws, env, master } = options;
    const spark = await findSpark(env, context);
    await (0,promises_.writeFile)((0,external_node_path_.join)(scratch, spark_package.PY_FILES), (0,spark_package.packageScripts)().files.get(spark_package.PY_FILES) ?? '');
    await lake.write('logs/.keep', ''); // Spark wants the folder to exist
    const conf = {
        'spark.eventLog.enabled': 'true',
        'spark.eventLog.dir': (0,lake_open/* isOnS3 */.s8)(lake) ? s3aUrl(lake, 'logs') : (0,external_node_url_.pathToFileURL)(lake.url('logs')).href,
        ...((0,lake_open/* isOnS3 */.s8)(lake) && aws.s3Endpoint
            ? { 'spark.hadoop.fs.s3a.endpoint': aws.s3Endpoint, 'spark.hadoop.fs.s3a.path.style.access': 'true' }
            : {}),
        ...options.conf,
    };
    const args = [
        ...(master ? ['--master', master] : []),
        ...((0,lake_open/* isOnS3 */.s8)(lake) ? await s3Arguments(spark, master?.startsWith('local') ?? true, env, context) : []),
        ...Object.entries(conf).flatMap(([key, value]) => ['--conf', `${key}=${value}`]),
        ...['--py-files', (0,external_node_path_.join)(scratch, spark_package.PY_FILES)],
    ];
    const defaults = {
        SPARK_DRIVER_MEMORY: `${Math.max(2, Math.ceil((0,external_node_os_.availableParallelism)() / 2))}g`,
        PYTHONDONTWRITEBYTECODE: '1',
    };
    const credentials = (0,lake_open/* isOnS3 */.s8)(lake) ? await credentialsEnv(aws) : {};
    return { program: spark.submit, args, cwd: scratch, env: { ...defaults, ...env, ...spark.env, ...credentials } };
}
/** Hadoop knows neither profiles nor single sign-on, so it is handed what the SDK found. */
async function credentialsEnv(aws) {
    const { s3Client } = await Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(3711), __webpack_require__.e(3697)]).then(__webpack_require__.bind(__webpack_require__, 3697));
    const { accessKeyId, secretAccessKey, sessionToken } = await (await s3Client(aws)).config.credentials();
    return { AWS_ACCESS_KEY_ID: accessKeyId, AWS_SECRET_ACCESS_KEY: secretAccessKey, AWS_SESSION_TOKEN: sessionToken };
}


/***/ }),

/***/ 19507:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PY_FILES: () => (/* binding */ PY_FILES),
/* harmony export */   deployScripts: () => (/* binding */ deployScripts),
/* harmony export */   deployedStep: () => (/* binding */ deployedStep),
/* harmony export */   packageScripts: () => (/* binding */ packageScripts)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var fflate__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(51306);
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(70370);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23424);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50448);
/* harmony import */ var _base_hash_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96067);
/* harmony import */ var _base_package_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64765);








/** The shared package with the SQL and JSON that it reads, for `--py-files`. */
const PY_FILES = 'tlc_spark.zip';
/** The scripts as they are deployed: every file of the folder, and the zip. */
function packageScripts(folder = (0,_base_package_files_js__WEBPACK_IMPORTED_MODULE_4__/* .packageFile */ .n)('spark_scripts')) {
    (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .requireSourceFolder */ .hk)(folder);
    const names = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { recursive: true, encoding: 'utf8' })
        .map((name) => name.replaceAll('\\', '/'))
        .filter((name) => !/(^|\/)(\.|__pycache__)/.test(name) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)).isFile())
        .sort();
    if (!names.some((name) => name.endsWith('.py')))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .HR(`${folder} holds no Python script. Name the folder that does.`);
    const files = new Map(names.map((name) => [name, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name))]));
    const hash = (0,_base_hash_js__WEBPACK_IMPORTED_MODULE_3__/* .fingerprint */ .Rj)([...files].map(([name, body]) => [name, (0,_base_hash_js__WEBPACK_IMPORTED_MODULE_3__/* .sha256 */ .sc)(body)]));
    const shared = [...files].filter(([name]) => name.includes('/') || /\.(json|txt)$/.test(name));
    files.set(PY_FILES, (0,fflate__WEBPACK_IMPORTED_MODULE_6__/* .zipSync */ .L)(Object.fromEntries(shared), { mtime: '2000-01-01T12:00:00' }));
    return { hash, files };
}
/** Uploads what `scripts/<content hash>/` lacks. Files there never change, so a running job is never disturbed. */
async function deployScripts(lake, folder) {
    const { hash, files } = packageScripts(folder);
    const key = `scripts/${hash}`;
    const present = new Set((await lake.list(key)).map((entry) => entry.key));
    const lacking = [...files].filter(([name]) => !present.has(`${key}/${name}`));
    await (0,p_limit__WEBPACK_IMPORTED_MODULE_7__/* ["default"] */ .A)(8).map(lacking, ([name, body]) => lake.write(`${key}/${name}`, body));
    return { hash, key, uploaded: lacking.length };
}
/** A step that runs the scripts deployed under `hash`. */
function deployedStep({ brief: _, ...step }, lake, hash) {
    const url = (name) => lake.url(`scripts/${hash}/${name}`);
    return { ...step, script: url(step.script), pyFiles: [url(PY_FILES)] };
}


/***/ })

};
