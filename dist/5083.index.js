export const id = 5083;
export const ids = [5083,516];
export const modules = {

/***/ 1503:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h4: () => (/* binding */ diagnose),
  rW: () => (/* binding */ ends),
  Eo: () => (/* binding */ stated)
});

// EXTERNAL MODULE: ./.cache/bundle/emr/diagnosis/wording.js
var wording = __webpack_require__(81024);
;// CONCATENATED MODULE: ./.cache/bundle/emr/diagnosis/java.js

const FRAME = /^\s+at (?:[\w.@-]*\/+)?((?:[\w$]+\.)*)[\w$]+\.[^.(]+\((\w+\.(?:scala|java|kt)):(\d+)\)/;
const LIBRARY = /^(java|javax|jdk|sun|scala|py4j|io\.(netty|delta)|org\.(apache|sparkproject|codehaus|postgresql)|com\.(amazon|amazonaws|sun|google|fasterxml|mysql)|software\.amazon)\./;
const TASK_FAILURE = /^.*?Job aborted due to stage failure: (?:.*?most recent failure: Lost task \S+ in stage \S+ \(TID \d+\) \(.*?\): )?/;
/** The ways in which the exception that ended a JVM is announced, the most telling first. */
const OPENINGS = [
    /User class threw exception: ?(.*)/,
    /^Exception in thread "main" (?!\S+ (?:Application \S+ (?:finished with failed|is killed)|User application exited))(.*)/,
    /^(Error: .*)/,
    /ApplicationMaster: Uncaught exception: ?(.*)/,
];
const MESSAGE_LINES = 8;
const SHOWN_FRAMES = 5;
/** The exception that ended a driver or spark-submit. */
function fatalJavaError(log) {
    const lines = log.split('\n');
    for (const opening of OPENINGS) {
        const start = lines.findIndex((line) => opening.test(line));
        if (start < 0)
            continue;
        const end = lines.findIndex((line, at) => at > start && (wording/* LOG_LINE */.gd.test(line) || /^Command exiting/.test(line)));
        const first = opening.exec(lines[start] ?? '')?.[1] ?? '';
        const thrown = javaError([first, ...lines.slice(start + 1, end < 0 ? undefined : end)]);
        // YARN's own report of a script that ended says nothing of why.
        if (!/User application exited|User did not initialize/.test(thrown.messages.join()))
            return thrown;
    }
    return undefined;
}
/** Reads a stack trace that starts at the first line. The deepest cause that has a message is the error. */
function javaError(lines) {
    const parts = lines
        .join('\n')
        .split(/^Caused by: /m)
        .map((part) => part.trim().split('\n'))
        .toReversed();
    const heads = parts.map(headOf);
    const own = parts.flat().filter((line) => frameOf(line));
    return {
        error: (0,wording/* plain */.pj)((heads.find((head) => /: \S/.test(head)) ?? heads[0] ?? '').replace(TASK_FAILURE, '')),
        messages: parts.map((part) => messageOf(part).join('\n')),
        frames: own.flatMap((line) => frameOf(line) ?? []),
        text: parts.toReversed().map(shown).join('\nCaused by: '),
    };
}
const messageOf = (part) => part.filter((line) => !wording/* JAVA_FRAME */.HA.test(line)).slice(0, MESSAGE_LINES);
/** A message may begin on the line after its exception's name. */
function headOf([first = '', ...rest]) {
    const next = rest.find((line) => line.trim());
    return /:\s*$/.test(first) && next && !wording/* JAVA_FRAME */.HA.test(next) ? `${first.trim()} ${next.trim()}` : first;
}
function shown(part) {
    return [...(0,wording/* readable */.HD)(messageOf(part)), ...part.filter((line) => frameOf(line)).slice(0, SHOWN_FRAMES)].join('\n');
}
function frameOf(text) {
    const [, folder = '', file, line] = FRAME.exec(text) ?? [];
    return file && !LIBRARY.test(folder) ? { file: folder.replaceAll('.', '/') + file, line: Number(line) } : undefined;
}

;// CONCATENATED MODULE: ./.cache/bundle/emr/diagnosis/known-causes.js
// The usual reasons why a Spark job fails, each with the one thing to change. The first pattern that matches wins.
const whose = (side) => (side === 'driver' ? "The driver's" : "An executor's");
const heapFull = ({ side }) => ({
    error: `${whose(side)} heap is full (OutOfMemoryError)`,
    remedy: side === 'driver' ? 'Raise driver-memory, or collect less.' : 'Raise executor-memory.',
});
const overheadExceeded = ({ side }) => ({
    error: `${whose(side)} container was killed for using too much memory outside the heap`,
    remedy: `Raise spark.${side}.memoryOverhead in spark-conf.`,
});
const nodeLost = ({ side, spot }) => ({
    error: `The node under ${side === 'driver' ? 'the driver' : 'an executor'} was lost${spot ? ', likely a Spot node that EC2 took back' : ''}`,
    remedy: 'Run it again.',
});
const killed = ({ side }, code) => ({
    error: `${side === 'driver' ? 'The driver' : 'An executor'} was killed (exit code ${code}), as happens when its heap or memory runs out`,
    remedy: `Raise ${side}-memory.`,
});
const remedy = (text) => (where) => ({
    remedy: typeof text === 'string' ? text : text[where.target],
});
const CAUSES = [
    [
        /No space left on device|local-dirs (are bad|usable space is below)|Could not find any valid local directory/,
        ({ target, side }) => ({
            error: `${whose(side)} disk is full (No space left on device)`,
            remedy: {
                cluster: 'Give the nodes larger EBS volumes, through config.',
                serverless: `Raise spark.emr-serverless.${side}.disk in spark-conf.`,
                local: 'Free some, or set spark.local.dir in spark-conf.',
            }[target],
        }),
    ],
    [
        /exceeding (physical )?memory limits|beyond (the '?)?physical'? memory|exit (code|status):? (is )?-104\b/i,
        overheadExceeded,
    ],
    [/memory usage exceeded configured memory size/i, (where) => killed(where, '137')],
    [/\*lost\* node|exit (code|status):? (is )?-100\b|Executor decommission/i, nodeLost],
    [
        /bigger than spark\.driver\.maxResultSize/,
        () => ({
            error: 'The results are larger than the driver takes',
            remedy: 'Raise spark.driver.maxResultSize in spark-conf, or collect less.',
        }),
    ],
    [
        /Not enough memory to build and broadcast|Cannot broadcast the table that is larger/,
        () => ({
            error: 'A table is too large for the driver to broadcast',
            remedy: 'Set spark.sql.autoBroadcastJoinThreshold=-1 in spark-conf.',
        }),
    ],
    [
        /SparkOutOfMemoryError/,
        ({ target }) => ({
            error: "A task did not fit an executor's memory (SparkOutOfMemoryError)",
            remedy: `Raise ${target === 'local' ? 'driver' : 'executor'}-memory.`,
        }),
    ],
    [
        /OutOfMemoryError: (Direct buffer|Cannot reserve)|OutOfDirectMemoryError/,
        (where) => ({ remedy: overheadExceeded(where).remedy }),
    ],
    [/OutOfMemoryError: (unable to create|Metaspace|Requested array size)/i, () => ({})],
    // The word boundary matters: every JVM on EMR is started with -XX:OnOutOfMemoryError, and the logs repeat that.
    [/\bOutOfMemoryError\b/, heapFull],
    [
        /Python worker exited unexpectedly/,
        ({ target }) => ({
            error: "An executor's Python worker crashed, most often for want of memory",
            remedy: target === 'local' ? 'Use less memory in its functions.' : 'Raise spark.executor.memoryOverhead in spark-conf.',
        }),
    ],
    [
        /(^|[\s.])_?(Array)?MemoryError\b/,
        (where) => (where.target === 'local' ? {} : { remedy: overheadExceeded(where).remedy }),
    ],
    [/ExecutorLostFailure[\s\S]*exit (?:code|status):? (?:is )?(52)\b/i, heapFull],
    [
        /ExecutorLostFailure[\s\S]*exit (?:code|status):? (?:is )?(137|143)\b/i,
        (where, [, code = '']) => killed(where, code),
    ],
    [
        /\bSlowDown\b|(S3|503).*Slow Down|Slow Down.*(S3|503)|Please reduce your request rate/,
        () => ({
            error: 'S3 answered "Slow Down" to too many requests',
            remedy: 'Read or write fewer, larger files, as with coalesce().',
        }),
    ],
    [
        /initial executor number (\d+) must between min executor number \d+ and max executor number (\d+)/,
        (_, [, wanted, most]) => ({
            error: `It starts with ${wanted} executors, and the maximum is ${most}`,
            remedy: 'Raise spark.dynamicAllocation.maxExecutors in spark-conf.',
        }),
    ],
    [
        /Required (executor|AM) memory .* is above the max threshold \((\d+) MB\)/,
        (_, [, which, most]) => ({
            error: `${whose(which === 'AM' ? 'driver' : 'executor')} memory and overhead exceed the ${most} MB that a node has`,
            remedy: `Lower ${which === 'AM' ? 'driver' : 'executor'}-memory.`,
        }),
    ],
    [/Kryo serialization failed: Buffer overflow/, remedy('Raise spark.kryoserializer.buffer.max in spark-conf.')],
    [
        /Futures timed out after \[100000 milliseconds\]/,
        () => ({ error: 'No Spark session started within the 100 s that YARN waits', remedy: 'Create the session first.' }),
    ],
    [/Could not execute broadcast in/, remedy('Raise spark.sql.broadcastTimeout in spark-conf.')],
    [
        /GLIBC_[\d.]+' not found|_multiarray_umath|invalid ELF header/,
        remedy('It was built for another Python: ship it through requirements.'),
    ],
    [/ModuleNotFoundError|No module named/, remedy('A module is missing: add it to requirements, or to py-files.')],
    [
        /ClassNotFoundException|NoClassDefFoundError|Failed to load (main )?class/,
        remedy('A class is missing: check main-class, or add its jar to jars.'),
    ],
    [/No FileSystem for scheme "?s3/, remedy('Spark reads S3 here only if there are AWS credentials.')],
    [
        /service limit on the maximum vCPU/,
        () => ({
            error: "The account's Serverless vCPU quota is used up",
            remedy: 'Lower max-parallel or the sizes, or raise it in Service Quotas.',
        }),
    ],
    [
        /exceeded maximumCapacity/i,
        () => ({
            error: "The job needs more than the application's maximumCapacity",
            remedy: 'Lower the sizes, or give the application-id of a larger one.',
        }),
    ],
    [
        /(Could not|Unable to) assume (the )?(execution|runtime) role/i,
        () => ({
            error: 'EMR could not assume the execution role',
            remedy: 'Check execution-role, and that it trusts emr-serverless.amazonaws.com.',
        }),
    ],
    [
        /Unable to push logs/,
        () => ({
            error: 'EMR was unable to push logs',
            remedy: "Check that log-uri's bucket exists and the execution role may write there.",
        }),
    ],
    [
        /Access ?(is )?Denied(?! for user)|\(403\) when calling|Status Code: 403|not authorized to perform/i,
        remedy({
            cluster: "Access was denied: allow it in the instance profile's role.",
            serverless: 'Access was denied: allow it in the execution role.',
            local: 'Access was denied: check the AWS credentials.',
        }),
    ],
    [
        /PATH_NOT_FOUND|Path does not exist|FileNotFound(Exception|Error)(?!.*(Permission denied|Too many open))|NoSuchBucket|NoSuchKey/i,
        remedy('A path is missing: check it, and that its writer has run.'),
    ],
    [/FileAlreadyExistsException|PATH_ALREADY_EXISTS/, remedy('The output exists: overwrite it, or write elsewhere.')],
    [/image.{0,200}is not trusted/i, remedy("Add the image's registry to the cluster's trusted-registries.")],
    [/Cannot run program "[^"]*python/, remedy('Set spark.pyspark.python in spark-conf to a Python that is there.')],
    [
        /launch_container\.sh: .*(unexpected EOF|syntax error|bad substitution)/,
        () => ({
            error: "A backtick or a quote in an argument or a variable broke YARN's launch script",
            remedy: 'Pass it through args or env.',
        }),
    ],
];
function knownCause(text, where) {
    for (const [pattern, tell] of CAUSES) {
        const match = pattern.exec(text);
        if (match)
            return tell(where, match);
    }
    return undefined;
}

;// CONCATENATED MODULE: ./.cache/bundle/emr/diagnosis/python.js
// How a Python script ended, from what it printed.


const python_FRAME = /^ {2}File "(.+)", line (\d+)(?:, in (.+))?/;
const HEADING = /Traceback \(most recent call last\):\s*$/;
const python_LIBRARY = /\/(pyspark|py4j[^/]*)\.zip\/|\/(site-|dist-|tlc-)packages\/|\/lib(64)?\/python[\d.]*\/|^</;
const CHAINED = /^(The above exception was the direct cause|During handling of the above exception)/;
const FROM_WORKER = /PythonException: Traceback|thrown from the Python worker/;
const NO_JVM = /^(Py4J(Network)?Error|Connection(Refused|Reset)Error: \[Errno)/;
const FROM_SPARK = /^(py4j|pyspark)\./;
/** What libraries print as the interpreter shuts down. */
const NOISE = /^(INFO|DEBUG|WARNING):|py4j\.(clientserver|java_gateway)|^Command exiting|^\s*$/;
/** How the lines after the first can start in one of Spark's messages: a plan, the SQL, or Java's stack. */
const SPARK_DETAIL = /^([\s'!:+*=^(-]|Caused by|Driver stacktrace|JVM stacktrace|[a-z]+(\.\w+){2,}|[A-Z][a-z]+[A-Z [])/;
const ONE_LINE_ERRORS = /^(KeyError|IndexError|ZeroDivisionError|AttributeError|NameError|TypeError|StopIteration|ModuleNotFoundError|FileNotFoundError|PermissionError|OSError|(json\.decoder\.)?JSONDecodeError|ValueError: (invalid literal|could not convert|time data))\b/;
const SHOWN_MESSAGE = 20;
/** The exception that ended the script. Undefined if the last one was handled, and the script went on. */
function fatalTraceback(log, exitStatus) {
    const blocks = blocksOf(log);
    const last = blocks.findLastIndex((_, at) => !isAfterthought(blocks, at));
    let first = last;
    while (first > 0 && (isChained(blocks[first - 1]) || carriesWorkers(blocks[first - 1])))
        first--;
    const chain = blocks.slice(Math.max(first, 0), last + 1);
    if (chain.length === 0 || wentOn(chain, exitStatus ?? 1))
        return undefined;
    const all = exceptionsOf(chain).toReversed();
    // Cleaning up after an error fails too if the JVM has gone, which is beside the point.
    const main = Math.max(all.findIndex(({ error }) => !NO_JVM.test(error)), 0);
    const [outer, ...causes] = all.slice(main);
    const root = causes.at(-1);
    const repeats = !root || outer.error.includes(root.error.replace(/^\S+: /, '')) || NO_JVM.test(outer.error);
    const error = repeats ? outer.error : `${outer.error.replace(/\.$/, '')}, after ${root.error}`;
    // An exception that was only being handled does not say what to change.
    const related = repeats || chain.some(({ after }) => after.some((line) => line.includes('the direct cause')));
    return {
        // An exception that nothing catches gives status 1.
        error: (exitStatus ?? 1) === 1 ? error : `It exited with status ${exitStatus} after ${error}`,
        messages: [...(related ? causes.toReversed() : []), outer].flatMap(({ messages }) => messages),
        frames: [outer, ...causes].flatMap(({ frames }) => frames),
        inWorker: all.some(({ inWorker }) => inWorker),
        text: (0,wording/* lastLines */.w$)(chain.map(python_shown).join('\n')),
    };
}
/** The last line that the script itself printed. */
function lastPrinted(log) {
    return log.split('\n').findLast((line) => !NOISE.test(line) && !wording/* LOG_LINE */.gd.test(line) && !wording/* JAVA_FRAME */.HA.test(line));
}
function blocksOf(log) {
    const blocks = [];
    let previous = '';
    for (const line of log.split('\n').map(outOfGroup)) {
        const block = blocks.at(-1);
        const inStack = block?.after.length === 0;
        if (python_FRAME.test(line) && !inStack) {
            // A syntax error in the script itself has no heading.
            blocks.push({ stack: HEADING.test(previous) ? ['Traceback (most recent call last):', line] : [line], after: [] });
            if (/^\s*Traceback/.test(previous))
                block?.after.pop();
        }
        else if (inStack && /^(\s|$)/.test(line))
            block.stack.push(line);
        else if (!wording/* LOG_LINE */.gd.test(line))
            block?.after.push(line);
        previous = line;
    }
    return blocks.filter(({ after }) => after.length > 0);
}
/** An exception group draws a margin around its tracebacks. */
const outOfGroup = (line) => line.replace(/^ +(\| |\+ Exception Group (?=Traceback))/, '');
/** Whether the next traceback is a worker's, quoted in this one's message. */
const carriesWorkers = (block) => FROM_WORKER.test(block?.after.at(-1) ?? '');
const isChained = (block) => CHAINED.test(block?.after.findLast((line) => line.trim()) ?? '');
/** Python reports so what fails while it shuts down, which is after the end. */
const isAfterthought = (blocks, at) => /^(Exception ignored|Error in atexit)/.test(blocks[at - 1]?.after.at(-1) ?? '');
/** What follows the first line of a message, up to the script's end. */
function linesAfter([, ...rest]) {
    const end = rest.findIndex((line) => /^(Exception ignored|Error in atexit)/.test(line));
    return rest.slice(0, end < 0 ? undefined : end).filter((line) => !NOISE.test(line) && !CHAINED.test(line));
}
/** Whether the script printed something of its own after the message of the last exception. */
function wentOn(chain, exitStatus) {
    const { stack, after } = chain.at(-1);
    const [head = ''] = after;
    const last = linesAfter(after).at(-1);
    if (last === undefined || /^\s/.test(last))
        return false;
    // The traceback of a handled exception starts at the function that caught it.
    const outermost = chain.findLast((_, at) => !carriesWorkers(chain[at - 1]));
    const [, path = '', , entry] = outermost.stack.map((line) => python_FRAME.exec(line)).find(Boolean) ?? [];
    if (FROM_SPARK.test(head))
        return isPastSparksMessage(after, last);
    if (exitStatus !== 1 || (entry && entry !== '<module>' && !path.includes('runpy')))
        return true;
    const source = stack.findLast((line) => /^ {4}\s*[^\s^~]/.test(line)) ?? '';
    if (/^\s*raise\b/.test(source))
        return /\(f?(["'])[^\\]*\1\)( from \w+)?$/.test(source) && !/:\s*$/.test(head);
    return ONE_LINE_ERRORS.test(head);
}
/** Spark's messages run to many lines, so a line is the script's own only where the message has plainly ended. */
function isPastSparksMessage(after, last) {
    const at = after.lastIndexOf(last);
    const [before = '', endsInBlank] = [after[at - 1], after[at + 1] === '' && after[at + 2] === ''];
    if (SPARK_DETAIL.test(last) || endsInBlank)
        return false;
    return before === '' || wording/* JAVA_FRAME */.HA.test(before) || (at === 1 && /[.;]$/.test(before));
}
/** In the order in which they were raised. A worker's exception stands for the one that carried it to the driver. */
function exceptionsOf(chain) {
    const found = [];
    for (const [at, block] of chain.entries()) {
        const thrown = exceptionOf(block);
        const carrier = carriesWorkers(chain[at - 1]) ? found.pop() : undefined;
        found.push({ ...thrown, inWorker: carrier !== undefined, frames: [...thrown.frames, ...(carrier?.frames ?? [])] });
    }
    return found;
}
function exceptionOf({ stack, after }) {
    const [head = '', ...rest] = after.filter((line) => !CHAINED.test(line));
    const frames = ownFrames(stack);
    // Py4J puts Java's exception on the next line, behind a colon.
    if (rest[0]?.startsWith(': '))
        return { ...javaError([rest[0].slice(2), ...rest.slice(1)]), frames };
    const next = rest.find((line) => line.trim()) ?? '';
    // One more line is either the rest of the message, or why the script exited after it had handled the exception.
    const [then, ...others] = FROM_SPARK.test(head) ? [] : linesAfter(after);
    const whole = then && others.length === 0 && /^\S/.test(then) ? `${head.replace(/\.$/, '')}; then: ${then}` : head;
    const error = /:\s*$/.test(head) ? `${head.trim()} ${next.trim()}` : whole;
    const causes = rest.filter((line) => line.startsWith('Caused by: ')).toReversed();
    // A socket's error is the JVM's only if Spark's own code met it.
    const toTheJvm = NO_JVM.test(head) && /py4j|pyspark/.test(stack.findLast((line) => python_FRAME.test(line)) ?? '');
    return {
        error: (0,wording/* plain */.pj)(error),
        messages: [...causes, toTheJvm ? `Py4JNetworkError: ${error}` : error],
        frames,
        text: '',
    };
}
function ownFrames(stack) {
    return stack.toReversed().flatMap((text) => {
        const [, path, line] = python_FRAME.exec(text) ?? [];
        if (!path || python_LIBRARY.test(path))
            return [];
        return [{ file: /\.(?:zip|egg|whl)\/(.+)/.exec(path)?.[1] ?? path.replace(/.*\//, ''), line: Number(line) }];
    });
}
function python_shown({ stack, after }) {
    const lines = (0,wording/* readable */.HD)(after);
    const kept = lines.filter((line, at) => at < SHOWN_MESSAGE || /^Caused by: /.test(line) || CHAINED.test(line));
    return [...stack, ...kept].join('\n');
}

;// CONCATENATED MODULE: ./.cache/bundle/emr/diagnosis/diagnose.js
// Log text in, cause out. A wrong cause is worse than none, so only what ended the job is looked up in the known ones.




/** What a script sees when the JVM below it, or the executors, have gone. */
const AFTERMATH = /Py4J(Network)?Error(?!.*(Py4JException|does not exist))|SparkContext (was|has been) shut ?down|stopped SparkContext|unread block data|TaskResultLost|FetchFailed|ExecutorLostFailure|ExecutorDeadException|executor failures/;
const CLOSING = /Final app status|ShutdownHookManager|^Command exiting/;
const NO_SESSION = 'Exit code 13 means that no Spark session started on YARN';
function stated(error, remedy) {
    return { error, remedy, cause: (0,wording/* firstLine */.TM)(error, remedy) };
}
function diagnose(evidence) {
    const { output, driver, submitter, told = '' } = evidence;
    const reports = [driver?.text, submitter?.text, told].join('\n');
    const status = exitStatus(evidence, reports);
    const python = firstOf([output], (text) => fatalTraceback(text, status === undefined ? undefined : Number(status)));
    const thrown = python ?? firstOf([driver, submitter], fatalJavaError) ?? commandTraceback(evidence);
    const found = driverDeath(evidence) ??
        (thrown && explainThrown(thrown, evidence, thrown === python)) ??
        explainEnd(evidence, reports, status);
    const diagnosis = stated(found.error ?? '', found.remedy);
    if (!thrown)
        return { ...diagnosis, ...ends(evidence) };
    return { ...diagnosis, excerpt: thrown.text, logUrl: thrown.url, frames: thrown.frames };
}
/** The end of what the driver printed and logged, or else of what spark-submit did. */
function ends({ output, driver, submitter }) {
    const written = (...logs) => logs.flatMap((log) => (log?.text.trim() ? log : []));
    const logs = written(output, written(driver)[0] ?? submitter);
    const parts = logs.map(({ url, text }) => (logs.length > 1 ? `==> ${url}\n` : '') + (0,wording/* lastLines */.w$)(text));
    return logs.length > 0 ? { excerpt: parts.join('\n\n'), logUrl: logs[0]?.url } : {};
}
function firstOf(logs, find) {
    for (const log of logs) {
        const thrown = log && find(log.text);
        if (thrown)
            return { ...thrown, url: log.url };
    }
    return undefined;
}
/** Python outside Spark writes its traceback to standard error. Spark's log quotes those of tasks that were retried. */
function commandTraceback({ driver }) {
    return /Lost task/.test(driver?.text ?? '') ? undefined : firstOf([driver], fatalTraceback);
}
/** On one machine the driver is the executor. */
const on = ({ target, spot }, side) => ({
    target,
    spot,
    side: target === 'local' ? 'driver' : side,
});
/** A driver that is killed says nothing itself, and whatever it printed before is beside the point. */
function driverDeath(evidence) {
    const { output, driver, submitter, told = '' } = evidence;
    const where = on(evidence, 'driver');
    if (/^# java\.lang\.OutOfMemoryError/m.test(output?.text ?? ''))
        return heapFull(where);
    const code = ([...(submitter?.text ?? '').matchAll(/AM Container for \S+ exited with\s+exitCode: (-?\d+)/g)].at(-1) ??
        /Final app status: FAILED, exitCode: (137)$/m.exec(driver?.text ?? '') ??
        /ExitCode: (137)\b(?!.*[Ee]xecutor)/.exec(told))?.[1];
    if (/final status: KILLED/.test(submitter?.text ?? ''))
        return { error: 'Something outside this run killed its YARN application' };
    if (code === '-104')
        return overheadExceeded(where);
    if (code === '-100')
        return nodeLost(where);
    return code === '137' ? killed(where, code) : undefined;
}
function explainThrown({ error, messages, frames, inWorker }, evidence, isPython) {
    const all = messages.join('\n');
    const inTask = inWorker || /Lost task|ExecutorLostFailure|TASK_WRITE_FAILED|Task failed while/.test(all);
    const where = on(evidence, inTask ? 'executor' : 'driver');
    const known = messages.map((message) => knownCause(message, where)).find(Boolean);
    const found = known ?? (AFTERMATH.test(all) ? lastTrouble(evidence) : undefined);
    const line = !isPython && frames[0] ? ` (${frames[0].file.replace(/.*\//, '')}:${frames[0].line})` : '';
    return { error: found?.error ?? error.replace(/[.;]+$/, '') + line, remedy: found?.remedy };
}
/** The last grave thing in Spark's log: an error of the driver's own, or why an executor or a task was lost. */
function lastTrouble(evidence) {
    const entries = [];
    for (const line of (evidence.driver?.text ?? '').split('\n')) {
        if (wording/* LOG_LINE */.gd.test(line) || entries.length === 0)
            entries.push(line);
        else
            entries[entries.length - 1] += `\n${line}`;
    }
    for (const entry of entries.toReversed()) {
        const ofExecutor = /Lost (task|executor)|YarnAllocator|remove executor/.test(entry.split('\n')[0] ?? '');
        if (!ofExecutor && /\bOutOfMemoryError\b/.test(entry))
            return heapFull(on(evidence, 'driver'));
        const known = ofExecutor ? knownCause(`ExecutorLostFailure ${entry}`, on(evidence, 'executor')) : undefined;
        if (known?.error)
            return known;
    }
    return undefined;
}
/** For a job that left no exception. */
function explainEnd(evidence, reports, status) {
    const { output, driver, submitter, told = '' } = evidence;
    const where = on(evidence, 'driver');
    if (/Max number of executor failures/.test(reports)) {
        return lastTrouble(evidence) ?? { error: 'Too many executors failed, and the logs do not say why' };
    }
    const printed = lastWords(evidence);
    const logged = (0,wording/* readable */.HD)(driver?.text.split('\n') ?? []).findLast((line) => line.trim() && !CLOSING.test(line));
    if ([printed, logged].some((line) => /^[\w.]*OutOfMemoryError\b/.test(line ?? '')))
        return heapFull(where);
    if (status && printed && !/killed|exceeded|Unable to push/i.test(told)) {
        return { error: `It exited with status ${status} after printing: ${printed}` };
    }
    const known = knownCause(told, where);
    if (known)
        return { error: (0,wording/* plain */.pj)(told), ...known };
    if (status && output)
        return { error: `It exited with status ${status}, and printed nothing` };
    if (/User did not initialize spark context|exit ?code:? 13\b/i.test(reports)) {
        return /SparkContext: (Running Spark version|Successfully stopped)/.test(driver?.text ?? '')
            ? { error: `${NO_SESSION}, as the script sets its own master`, remedy: 'Remove .master() from the code.' }
            : { error: NO_SESSION, remedy: 'In the script, create the session first, before it can exit.' };
    }
    const launch = driver?.text.trim() ? undefined : launchFailure(submitter?.text ?? '', where);
    return launch ?? { error: told ? (0,wording/* plain */.pj)(told) : 'The cause is unknown: its logs name none' };
}
/** Of the script or the command. Where the driver ran in a container, the step's own is only spark-submit's. */
function exitStatus({ driver }, reports) {
    const ofScript = /User application exited with (?:status )?(\d+)|ExitCode: (\d+)/.exec(reports);
    return (ofScript ?? /^Command exiting with ret '(\d+)'/m.exec(driver?.text ?? ''))?.slice(1).find(Boolean);
}
/** A program other than Spark complains on standard error. */
function lastWords({ output, driver }) {
    const isSpark = driver?.text.split('\n').some((line) => wording/* LOG_LINE */.gd.test(line) || /default log level/.test(line));
    return (isSpark ? undefined : lastPrinted(driver?.text ?? '')) ?? lastPrinted(output?.text ?? '');
}
/** YARN could not start the driver, and says why in its diagnostics. */
function launchFailure(submitter, where) {
    const diagnostics = /Failing this attempt\.Diagnostics: (?:\[.*?\])?([\s\S]*?)For more detailed/.exec(submitter)?.[1];
    if (!diagnostics) {
        const refusal = /Application diagnostics message: (.+)/.exec(submitter)?.[1];
        return refusal && !/AM Container|User application/.test(refusal)
            ? { error: `YARN ended it: ${refusal}` }
            : undefined;
    }
    const lines = diagnostics.split('\n').filter((line) => line.trim());
    const telling = lines.find((line) => knownCause(line, where));
    if (telling)
        return { error: (0,wording/* plain */.pj)(telling), ...knownCause(telling, where) };
    return {
        error: `YARN could not start the driver: ${lines.findLast((line) => !/^Last \d+ bytes|^\[/.test(line)) ?? lines[0]}`,
    };
}


/***/ }),

/***/ 21094:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jy: () => (/* binding */ showOutput),
/* harmony export */   KE: () => (/* binding */ whyFailed),
/* harmony export */   aN: () => (/* binding */ lastWords)
/* harmony export */ });
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71144);
/* harmony import */ var _diagnosis_diagnose_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1503);


const hasText = ({ output, driver, submitter }) => [output, driver, submitter].some((log) => log?.text.trim());
const notYet = ({ folder }) => `Its logs have not reached ${folder} yet: look there, or raise log-wait-minutes.`;
async function whyFailed(step, wait) {
    // With the driver's last line and the exception that ended it, another look would add nothing.
    const logs = await waitForLogs(step, wait, (seen) => seen.arrived === 'nearly' && (0,_diagnosis_diagnose_js__WEBPACK_IMPORTED_MODULE_0__/* .diagnose */ .h4)(seen).frames !== undefined);
    if (typeof logs === 'string')
        return { ...(0,_diagnosis_diagnose_js__WEBPACK_IMPORTED_MODULE_0__/* .diagnose */ .h4)({ target: 'cluster', told: step.reason }), note: logs };
    return { ...(0,_diagnosis_diagnose_js__WEBPACK_IMPORTED_MODULE_0__/* .diagnose */ .h4)(logs), note: logs.arrived === 'partly' ? notYet(logs) : undefined };
}
/** The end of the log of a step that was stopped. Such a log has no proper end to wait for. */
async function lastWords(step, wait) {
    const logs = await waitForLogs(step, wait, ({ output, driver }) => Boolean(output?.text.trim() || driver?.text.trim()));
    if (typeof logs === 'string')
        return { note: logs };
    return hasText(logs) ? (0,_diagnosis_diagnose_js__WEBPACK_IMPORTED_MODULE_0__/* .ends */ .rW)(logs) : { note: notYet(logs) };
}
async function showOutput(name, step, wait) {
    const { place, context } = wait;
    const logs = await waitForLogs(step, wait);
    if (typeof logs === 'string')
        return context.log.warn(`${name}: ${logs}`);
    const text = place.newOutput ? await place.newOutput(step.id) : logs.output?.text;
    if (text?.trim())
        context.log.detail(`${name} printed:`, text);
    if (logs.arrived === 'partly')
        context.log.warn(`${name}: ${notYet(logs)}`);
    else if (!logs.output?.text.trim())
        context.log.info(`${name} printed nothing`);
}
/** The logs, or why they cannot be had. */
async function waitForLogs(step, { place, context, deadline }, enough = () => false) {
    const end = context.log.progress?.(step.name, () => ({ note: 'waiting for its logs' }));
    try {
        for (let looks = 1, nearly = false;; looks++) {
            const logs = await place.logs(step);
            if (logs.arrived === 'wholly' || nearly || enough(logs) || context.clock.now() >= deadline)
                return logs;
            nearly = logs.arrived === 'nearly';
            if (looks === 1 && !nearly)
                context.log.info(`Waiting for the logs to reach ${logs.folder}`);
            await place.pause();
        }
    }
    catch (error) {
        context.signal?.throwIfAborted();
        return `Its logs cannot be read. ${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`;
    }
    finally {
        end?.();
    }
}


/***/ }),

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

/***/ 32867:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ID: () => (/* binding */ findLog),
/* harmony export */   Zr: () => (/* binding */ readTail),
/* harmony export */   fO: () => (/* binding */ Follower),
/* harmony export */   oF: () => (/* binding */ readListed),
/* harmony export */   x6: () => (/* binding */ readLog),
/* harmony export */   zh: () => (/* binding */ KEPT_BYTES)
/* harmony export */ });
/* unused harmony export MAX_LOG_BYTES */
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(46466);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38522);


const MAX_LOG_BYTES = 256 << 20;
const KEPT_BYTES = 4 << 20;
const LINE_LENGTH = 4000;
/** The end of a log, gzipped or not. */
async function readTail(logs, key) {
    const source = logs.stream(key)[Symbol.asyncIterator]();
    const first = await source.next();
    if (first.done)
        return { bytes: Buffer.alloc(0), size: 0 };
    async function* stored() {
        yield first.value;
        yield* { [Symbol.asyncIterator]: () => source };
    }
    const kept = [];
    let [size, keptSize] = [0, 0];
    const keepTail = async (chunks) => {
        for await (const chunk of chunks) {
            size += chunk.length;
            if (size > MAX_LOG_BYTES)
                return;
            kept.push(chunk);
            keptSize += chunk.length;
            while (keptSize - (kept[0]?.length ?? 0) >= KEPT_BYTES)
                keptSize -= kept.shift()?.length ?? 0;
        }
    };
    // A log that is still being written has no proper end.
    const unpack = () => (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.createGunzip)({ finishFlush: node_zlib__WEBPACK_IMPORTED_MODULE_1__.constants.Z_SYNC_FLUSH, chunkSize: 256 << 10 });
    const gzipped = first.value[0] === 0x1f && first.value[1] === 0x8b;
    await (gzipped ? (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_0__.pipeline)(stored, unpack(), keepTail) : keepTail(stored())).catch((error) => {
        if (size <= MAX_LOG_BYTES)
            throw error;
    });
    return { bytes: Buffer.concat(kept).subarray(-KEPT_BYTES), size };
}
async function readLog(logs, key) {
    const { bytes, size } = await readTail(logs, key);
    const lines = bytes.toString().split(/\r?\n/);
    if (size > MAX_LOG_BYTES)
        lines.push(`(Only the first ${MAX_LOG_BYTES >> 20} MiB of this log were read.)`);
    const text = lines.map((line) => (line.length > LINE_LENGTH ? `${line.slice(0, LINE_LENGTH)}...` : line)).join('\n');
    return { url: logs.url(key), text };
}
/** The file of a listing that is `path`, with whatever ending it was given: `.gz`, `.txt.gz`, or none. */
function findLog(files, path) {
    return files.find(({ key }) => key.replace(/(\.(txt|log))?(\.gz)?$/, '') === path);
}
async function readListed(logs, files, path) {
    const file = findLog(files, path);
    return file && readLog(logs, file.key);
}
/** Gives each part of a growing log once, in whole lines until the log is `over`. */
class Follower {
    shown = 0;
    take({ bytes, size }, over) {
        if (size < this.shown)
            this.shown = 0; // the log was rotated
        const unseen = bytes.subarray(Math.max(bytes.length - (size - this.shown), 0));
        const whole = over ? unseen.length : unseen.lastIndexOf('\n') + 1;
        const skipped = size - this.shown - unseen.length;
        this.shown = size - unseen.length + whole;
        return (skipped > 0 ? `(${skipped} bytes are left out here.)\n` : '') + unseen.subarray(0, whole).toString();
    }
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
