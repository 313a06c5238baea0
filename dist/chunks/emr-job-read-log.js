import { withStatus } from "./shared-context.js";
import { Failure, messageOf as messageOf$1 } from "./shared-errors.js";
import { DAY_MS } from "./shared-time.js";
import { fingerprint } from "./shared-hash.js";
import { parseS3Url } from "./shared-aws-s3-url.js";
import { JAVA_FRAME, LOG_LINE, firstLine, lastLines, simplifyError, withoutJavaFrames } from "./emr-diagnosis-log-text.js";
import { NO_CAPACITY } from "./emr-diagnosis-service-remedies.js";
import { filesVersionIn, identityOf } from "./emr-job-step-name.js";
import { jarProblem } from "./emr-diagnosis-missing-jars.js";
import { filePaths } from "./emr-job-local-files.js";
import { constants, createGunzip } from "node:zlib";
import { pipeline } from "node:stream/promises";
// src/emr/diagnosis/java.ts
const FRAME$1 = /^\s+at (?:[\w.@-]*\/+)?((?:[\w$]+\.)*)[\w$]+\.[^.(]+\((\w+\.(?:scala|java|kt)):(\d+)\)/;
const LIBRARY$1 = /^(java|javax|jdk|sun|scala|py4j|io\.(netty|delta)|org\.(apache|sparkproject|codehaus|postgresql)|com\.(amazon|amazonaws|sun|google|fasterxml|mysql)|software\.amazon)\./;
const TASK_FAILURE = /^.*?Job aborted due to stage failure: (?:.*?most recent failure: Lost task \S+ in stage \S+ \(TID \d+\) \(.*?\): )?/;
/** The prefixes that introduce the exception that ended a JVM, with the most informative first. */
const FATAL_PREFIXES = [
	/User class threw exception: ?(.*)/,
	/^Exception in thread "main" (?!\S+ (?:Application \S+ (?:finished with failed|is killed)|User application exited))(.*)/,
	/^(Error: .*)/,
	/ApplicationMaster: Uncaught exception: ?(.*)/
];
const MESSAGE_LINES = 8;
const SHOWN_FRAMES = 5;
/** Finds the exception that ended a driver or spark-submit. */
function fatalJavaError(log) {
	const lines = log.split("\n");
	for (const opening of FATAL_PREFIXES) {
		const start = lines.findIndex((line) => opening.test(line));
		if (start < 0) continue;
		const end = lines.findIndex((line, at) => at > start && (LOG_LINE.test(line) || /^Command exiting/.test(line)));
		const thrown = javaError([opening.exec(lines[start] ?? "")?.[1] ?? "", ...lines.slice(start + 1, end < 0 ? void 0 : end)]);
		if (!/User application exited|User did not initialize/.test(thrown.messages.join())) return thrown;
	}
}
/** Parses a stack trace that starts at the first line. The deepest cause that has a message becomes the error. */
function javaError(lines) {
	const parts = lines.join("\n").split(/^Caused by: /m).map((part) => part.trim().split("\n")).toReversed();
	const heads = parts.map(headOf);
	const userLines = parts.flat().filter((line) => frameOf(line));
	return {
		error: simplifyError((heads.find((head) => /: \S/.test(head)) ?? heads[0] ?? "").replace(TASK_FAILURE, "")),
		messages: parts.map((part) => messageOf(part).join("\n")),
		frames: userLines.flatMap((line) => frameOf(line) ?? []),
		text: parts.toReversed().map(formatCause).join("\nCaused by: ")
	};
}
const messageOf = (part) => part.filter((line) => !JAVA_FRAME.test(line)).slice(0, MESSAGE_LINES);
/** A message may begin on the line after its exception's name. */
function headOf([first = "", ...rest]) {
	const next = rest.find((line) => line.trim());
	return /:\s*$/.test(first) && next && !JAVA_FRAME.test(next) ? `${first.trim()} ${next.trim()}` : first;
}
function formatCause(part) {
	return [...withoutJavaFrames(messageOf(part)), ...part.filter((line) => frameOf(line)).slice(0, SHOWN_FRAMES)].join("\n");
}
function frameOf(text) {
	const [, folder = "", file, line] = FRAME$1.exec(text) ?? [];
	return file && !LIBRARY$1.test(folder) ? {
		file: folder.replaceAll(".", "/") + file,
		line: Number(line)
	} : void 0;
}
// src/emr/diagnosis/known-causes.ts
const whose = (side) => side === "driver" ? "The driver's" : "An executor's";
const heapFull = ({ side }) => ({
	error: `${whose(side)} heap is full (OutOfMemoryError)`,
	remedy: side === "driver" ? "Raise driver-memory, or collect less." : "Raise executor-memory."
});
const overheadExceeded = ({ side }) => ({
	error: `${whose(side)} container was killed for using too much memory outside the heap`,
	remedy: `Raise spark.${side}.memoryOverhead in spark-conf.`
});
const nodeLost = ({ side, spot }) => ({
	error: `The node that ran ${side === "driver" ? "the driver" : "an executor"} was lost${spot ? ", likely a Spot node that EC2 took back" : ""}`,
	remedy: "Run it again.",
	transient: true
});
const killed = ({ side }, code) => ({
	error: `${side === "driver" ? "The driver" : "An executor"} was killed (exit code ${code}), as happens when its heap or memory runs out`,
	remedy: `Raise ${side}-memory.`
});
const remedy = (text) => () => ({ remedy: text });
/** A connection that got no answer, or a host name that could not be looked up. */
const UNREACHABLE = /ConnectTimeout|connect(ion)? timed out|urlopen error timed out|Network is unreachable|No route to host|Name or service not known|failure in name resolution|UnknownHostException|Could not connect to the endpoint URL/i;
/** Spark's own connections between the driver and the executors. */
const BETWEEN_WORKERS = /FetchFailed|Failed to connect to [\w.-]*\/|io\.netty|Py4JNetworkError/;
const CAUSES = [
	[/(?:unresolved dependency|download failed): ([\w.-]+)#([\w.-]+);([\w.+-]+)/, ({ advice, serverless }, [, ...parts]) => ({
		error: `Spark could not download ${parts.join(":")}`,
		remedy: serverless ? "Without subnets, Serverless has no internet: move spark.jars.packages to packages." : `It may ${advice.singleJvm ? "not exist" : "have no internet"}: move spark.jars.packages to packages.`
	})],
	[/No space left on device|local-dirs (are bad|usable space is below)|Could not find any valid local directory/, ({ advice, side }) => ({
		error: `${whose(side)} disk is full (No space left on device)`,
		remedy: advice.diskFull?.(side)
	})],
	[/exceeding (physical )?memory limits|beyond (the '?)?physical'? memory|exit (code|status):? (is )?-104\b/i, overheadExceeded],
	[/memory usage exceeded configured memory size/i, (where) => killed(where, "137")],
	[/\*lost\* node|exit (code|status):? (is )?-100\b|Executor decommission|Spot (instance )?(interruption|termination)/i, nodeLost],
	[/bigger than spark\.driver\.maxResultSize/, () => ({
		error: "The results are larger than the driver accepts",
		remedy: "Raise spark.driver.maxResultSize in spark-conf, or collect less."
	})],
	[/Not enough memory to build and broadcast|Cannot broadcast the table that is larger/, () => ({
		error: "A table is too large for the driver to broadcast",
		remedy: "Set spark.sql.autoBroadcastJoinThreshold=-1 in spark-conf."
	})],
	[/SparkOutOfMemoryError/, ({ advice }) => ({
		error: "A task did not fit an executor's memory (SparkOutOfMemoryError)",
		remedy: `Raise ${advice.singleJvm ? "driver" : "executor"}-memory.`
	})],
	[/OutOfMemoryError: (Direct buffer|Cannot reserve)|OutOfDirectMemoryError/, (where) => ({ remedy: overheadExceeded(where).remedy })],
	[/OutOfMemoryError: (unable to create|Metaspace|Requested array size)/i, () => ({})],
	[/\bOutOfMemoryError\b/, heapFull],
	[/Python worker exited unexpectedly/, ({ advice }) => ({
		error: "An executor's Python worker crashed, most likely because it ran out of memory",
		remedy: advice.singleJvm ? "Use less memory in your Python functions." : "Raise spark.executor.memoryOverhead in spark-conf."
	})],
	[/(^|[\s.])_?(Array)?MemoryError\b/, (where) => where.advice.singleJvm ? {} : { remedy: overheadExceeded(where).remedy }],
	[/ExecutorLostFailure[\s\S]*exit (?:code|status):? (?:is )?(52)\b/i, heapFull],
	[/ExecutorLostFailure[\s\S]*exit (?:code|status):? (?:is )?(137|143)\b/i, (where, [, code = ""]) => killed(where, code)],
	[/\bSlowDown\b|(S3|503).*Slow Down|Slow Down.*(S3|503)|Please reduce your request rate/, () => ({
		error: "S3 answered \"Slow Down\" to too many requests",
		remedy: "Read or write fewer, larger files, as with coalesce().",
		transient: true
	})],
	[/initial executor number (\d+) must between min executor number \d+ and max executor number (\d+)/, (_, [, wanted, maximum]) => ({
		error: `It starts with ${wanted} executors, and the maximum is ${maximum}`,
		remedy: "Raise spark.dynamicAllocation.maxExecutors in spark-conf."
	})],
	[/Required (executor|AM) memory .* is above the max threshold \((\d+) MB\)/, (_, [, which, maximum]) => ({
		error: `${whose(which === "AM" ? "driver" : "executor")} memory and overhead exceed the ${maximum} MB that a node has`,
		remedy: `Lower ${which === "AM" ? "driver" : "executor"}-memory.`
	})],
	[/Kryo serialization failed: Buffer overflow/, remedy("Raise spark.kryoserializer.buffer.max in spark-conf.")],
	[/Futures timed out after \[100000 milliseconds\]/, () => ({
		error: "No Spark session started within the 100 s that YARN waits",
		remedy: "Create the session first."
	})],
	[/Could not execute broadcast in/, remedy("Raise spark.sql.broadcastTimeout in spark-conf.")],
	[/GLIBC_[\d.]+' not found|_multiarray_umath|invalid ELF header/, remedy("A package was built for another Python: ship it through requirements.")],
	[/ModuleNotFoundError|No module named/, remedy("A module is missing: add it to project, requirements or py-files.")],
	[/ClassNotFoundException|NoClassDefFoundError|Failed to load (main )?class/, remedy("A class is missing: check main-class, or add its library to packages or jars.")],
	[/No FileSystem for scheme "?s3/, remedy("Spark reads S3 here only if there are AWS credentials.")],
	[/service limit on the maximum vCPU/, () => ({
		error: "The account's Serverless vCPU quota is used up",
		remedy: "Lower max-parallel or the sizes, or raise it in Service Quotas.",
		transient: true
	})],
	[/exceeded maximumCapacity/i, () => ({
		error: "The job needs more than the application's maximumCapacity",
		remedy: "Lower the sizes, or give the application-id of a larger one.",
		transient: true
	})],
	[/Service: (Amazon ?)?(S3|\w*Glue)\b.*Status Code: 50[0234]\b|An error occurred \((InternalError|ServiceUnavailable|ThrottlingException)\)|Error Code: ThrottlingException/, () => ({
		remedy: "An AWS service failed or was busy: run it again.",
		transient: true
	})],
	[/(Could not|Unable to) assume (the )?(execution|runtime) role/i, () => ({
		error: "EMR could not assume the execution role",
		remedy: "Check execution-role, and that it trusts emr-serverless.amazonaws.com."
	})],
	[/Unable to push logs/, () => ({
		error: "EMR was unable to push logs",
		remedy: "Check that log-uri's bucket exists and the execution role may write there."
	})],
	[/Access ?(is )?Denied(?! for user)|\(403\) when calling|Status Code: 403|not authorized to perform/i, ({ advice }) => ({ remedy: advice.accessDenied })],
	[/PATH_NOT_FOUND|Path does not exist|FileNotFound(Exception|Error)(?!.*(Permission denied|Too many open))|NoSuchBucket|NoSuchKey/i, remedy("A path is missing: check it, and that its writer has run.")],
	[/FileAlreadyExistsException|PATH_ALREADY_EXISTS/, remedy("The output exists: overwrite it, or write elsewhere.")],
	[/image.{0,200}is not trusted/i, remedy("Add the image's registry to the cluster's trusted-registries.")],
	[/Cannot run program "[^"]*python/, remedy("Set spark.pyspark.python in spark-conf to a Python that exists.")],
	[/launch_container\.sh: .*(unexpected EOF|syntax error|bad substitution)/, () => ({
		error: "A backtick or a quote in an argument or a variable broke YARN's launch script",
		remedy: "Pass it through args or env."
	})]
];
function knownCause(text, where) {
	const jar = jarProblem(text, where.traceback, where.sparkVersion);
	if (jar) return jar;
	for (const [pattern, explain] of CAUSES) {
		const match = pattern.exec(text);
		if (match) return explain(where, match);
	}
	if (!where.serverless || !UNREACHABLE.test(text) || BETWEEN_WORKERS.test(`${text} ${where.traceback}`)) return void 0;
	return { remedy: "Without subnets, Serverless has no internet: give an application-id that has subnets." };
}
/** Recognises a failure of the service itself. A script's own error may use the same words, so it is never tested. */
function serviceFailure(serviceReason) {
	if (/ExitCode/.test(serviceReason)) return void 0;
	if (NO_CAPACITY.test(serviceReason)) return {
		remedy: "AWS has no capacity now: run it again.",
		transient: true
	};
	return /internal[ _]?(service |server )?(error|failure)/i.test(serviceReason) ? {
		remedy: "AWS failed: run it again.",
		transient: true
	} : void 0;
}
// src/emr/diagnosis/python.ts
const FRAME = /^ {2}File "(.+)", line (\d+)(?:, in (.+))?/;
const HEADING = /Traceback \(most recent call last\):\s*$/;
const LIBRARY = /\/(pyspark|py4j[^/]*)\.zip\/|\.jar\/|\/(site-|dist-|tlc-|tlc-project-)packages\/|\btlc_entry_point\.py$|\.(pyx|pxi|pxd)$|\/lib(64)?\/python[\d.]*\/|^</;
const CHAINED = /^(The above exception was the direct cause|During handling of the above exception)/;
const FROM_WORKER = /PythonException: Traceback|thrown from the Python worker/;
const NO_JVM = /^(Py4J(Network)?Error|Connection(Refused|Reset)Error: \[Errno)/;
const FROM_SPARK = /^(py4j|pyspark)\./;
/** Matches the lines that libraries print while the interpreter shuts down. */
const NOISE = /^(INFO|DEBUG|WARNING):|py4j\.(clientserver|java_gateway)|^Command exiting|^\s*$/;
/** Matches a continuation line of a Spark error message: a query plan, SQL, or a Java stack trace. */
const SPARK_DETAIL = /^([\s'!:+*=^(-]|Caused by|Driver stacktrace|JVM stacktrace|[a-z]+(\.\w+){2,}|[A-Z][a-z]+[A-Z [])/;
const ONE_LINE_ERRORS = /^(KeyError|IndexError|ZeroDivisionError|AttributeError|NameError|TypeError|StopIteration|ModuleNotFoundError|FileNotFoundError|PermissionError|OSError|(json\.decoder\.)?JSONDecodeError|ValueError: (invalid literal|could not convert|time data))\b/;
const SHOWN_MESSAGE = 20;
/** Returns the exception that ended the script, or undefined if the script handled its last exception and continued. */
function fatalTraceback(log, exitStatus) {
	const blocks = blocksOf(log);
	const last = blocks.findLastIndex((_, at) => !isShutdownError(blocks, at));
	let first = last;
	while (first > 0 && (isChained(blocks[first - 1]) || quotesWorkerTraceback(blocks[first - 1]))) first--;
	const chain = blocks.slice(Math.max(first, 0), last + 1);
	if (chain.length === 0 || continuedAfter(chain, exitStatus ?? 1)) return void 0;
	const all = exceptionsOf(chain).toReversed();
	const main = Math.max(all.findIndex(({ error }) => !NO_JVM.test(error)), 0);
	const [outer, ...causes] = all.slice(main);
	const root = causes.at(-1);
	const repeats = !root || outer.error.includes(root.error.replace(/^\S+: /, "")) || NO_JVM.test(outer.error);
	const error = repeats ? outer.error : `${outer.error.replace(/\.$/, "")}, after ${root.error}`;
	const related = repeats || chain.some(({ after }) => after.some((line) => line.includes("the direct cause")));
	return {
		error: (exitStatus ?? 1) === 1 ? error : `It exited with status ${exitStatus} after ${error}`,
		messages: [...related ? causes.toReversed() : [], outer].flatMap(({ messages }) => messages),
		frames: [outer, ...causes].flatMap(({ frames }) => frames),
		inWorker: all.some(({ inWorker }) => inWorker),
		text: lastLines(chain.map(formatBlock).join("\n"))
	};
}
/** Returns the last line that the script itself printed. */
function lastPrinted(log) {
	return log.split("\n").findLast((line) => !NOISE.test(line) && !LOG_LINE.test(line) && !JAVA_FRAME.test(line));
}
function blocksOf(log) {
	const blocks = [];
	let previous = "";
	for (const line of log.split("\n").map(stripGroupMargin)) {
		const block = blocks.at(-1);
		const inStack = block?.after.length === 0;
		if (FRAME.test(line) && !inStack) {
			blocks.push({
				stack: HEADING.test(previous) ? ["Traceback (most recent call last):", line] : [line],
				after: []
			});
			if (/^\s*Traceback/.test(previous)) block?.after.pop();
		} else if (inStack && /^(\s|$)/.test(line)) block.stack.push(line);
		else if (!LOG_LINE.test(line)) block?.after.push(line);
		previous = line;
	}
	return blocks.filter(({ after }) => after.length > 0);
}
/** Removes the margin that Python draws around the tracebacks of an exception group. */
const stripGroupMargin = (line) => line.replace(/^ +(\| |\+ Exception Group (?=Traceback))/, "");
/** Whether the next traceback comes from a worker and is quoted in this block's message. */
const quotesWorkerTraceback = (block) => FROM_WORKER.test(block?.after.at(-1) ?? "");
const isChained = (block) => CHAINED.test(block?.after.findLast((line) => line.trim()) ?? "");
/** Whether Python reported this traceback during shutdown, after the script had already ended. */
const isShutdownError = (blocks, at) => /^(Exception ignored|Error in atexit)/.test(blocks[at - 1]?.after.at(-1) ?? "");
/** Returns the lines after the first line of a message, up to the end of the script's own output. */
function linesAfter([, ...rest]) {
	const end = rest.findIndex((line) => /^(Exception ignored|Error in atexit)/.test(line));
	return rest.slice(0, end < 0 ? void 0 : end).filter((line) => !NOISE.test(line) && !CHAINED.test(line));
}
/** Whether the script printed more output after the message of its last exception. */
function continuedAfter(chain, exitStatus) {
	const { stack, after } = chain.at(-1);
	const [head = ""] = after;
	const last = linesAfter(after).at(-1);
	if (last === void 0 || /^\s/.test(last)) return false;
	const [, path = "", , entry] = chain.findLast((_, at) => !quotesWorkerTraceback(chain[at - 1])).stack.map((line) => FRAME.exec(line)).find(Boolean) ?? [];
	if (FROM_SPARK.test(head)) return isPastSparksMessage(after, last);
	if (exitStatus !== 1 || entry && entry !== "<module>" && !path.includes("runpy")) return true;
	const source = stack.findLast((line) => /^ {4}\s*[^\s^~]/.test(line)) ?? "";
	if (/^\s*raise\b/.test(source)) return /\(f?(["'])[^\\]*\1\)( from \w+)?$/.test(source) && !/:\s*$/.test(head);
	return ONE_LINE_ERRORS.test(head);
}
/**
* Whether `last` is the script's own output. Spark's messages span many lines, so this is true only if the message has
* clearly ended.
*/
function isPastSparksMessage(after, last) {
	const at = after.lastIndexOf(last);
	const [before = "", endsInBlank] = [after[at - 1], after[at + 1] === "" && after[at + 2] === ""];
	if (SPARK_DETAIL.test(last) || endsInBlank) return false;
	return before === "" || JAVA_FRAME.test(before) || at === 1 && /[.;]$/.test(before);
}
/**
* Lists the exceptions in the order they were raised. A worker's exception replaces the driver's exception that wraps
* it.
*/
function exceptionsOf(chain) {
	const found = [];
	for (const [at, block] of chain.entries()) {
		const thrown = exceptionOf(block);
		const wrapper = quotesWorkerTraceback(chain[at - 1]) ? found.pop() : void 0;
		found.push({
			...thrown,
			inWorker: wrapper !== void 0,
			frames: [...thrown.frames, ...wrapper?.frames ?? []]
		});
	}
	return found;
}
function exceptionOf({ stack, after }) {
	const [head = "", ...rest] = after.filter((line) => !CHAINED.test(line));
	const frames = userFrames(stack);
	if (rest[0]?.startsWith(": ")) return {
		...javaError([rest[0].slice(2), ...rest.slice(1)]),
		frames
	};
	const next = rest.find((line) => line.trim()) ?? "";
	const [then, ...others] = FROM_SPARK.test(head) ? [] : linesAfter(after);
	const whole = then && others.length === 0 && /^\S/.test(then) ? `${head.replace(/\.$/, "")}; then: ${then}` : head;
	const error = /:\s*$/.test(head) ? `${head.trim()} ${next.trim()}` : whole;
	const causes = rest.filter((line) => line.startsWith("Caused by: ")).toReversed();
	const isJvmConnection = NO_JVM.test(head) && /py4j|pyspark/.test(stack.findLast((line) => FRAME.test(line)) ?? "");
	return {
		error: simplifyError(error),
		messages: [...causes, isJvmConnection ? `Py4JNetworkError: ${error}` : error],
		frames,
		text: ""
	};
}
function userFrames(stack) {
	return stack.toReversed().flatMap((text) => {
		const [, path, line] = FRAME.exec(text) ?? [];
		if (!path || LIBRARY.test(path)) return [];
		return [{
			file: /(?:\.zip|\.egg|\.whl|\btlc-project)\/(.+)/.exec(path)?.[1] ?? path.replace(/.*\//, ""),
			line: Number(line)
		}];
	});
}
function formatBlock({ stack, after }) {
	const kept = withoutJavaFrames(after).filter((line, at) => at < SHOWN_MESSAGE || /^Caused by: /.test(line) || CHAINED.test(line));
	return [...stack, ...kept].join("\n");
}
// src/emr/diagnosis/diagnose.ts
/** Errors that a script sees only because its JVM or its executors have already died. */
const SECONDARY_ERRORS = /Py4J(Network)?Error(?!.*(Py4JException|does not exist))|SparkContext (was|has been) shut ?down|stopped SparkContext|unread block data|TaskResultLost|FetchFailed|ExecutorLostFailure|ExecutorDeadException|executor failures/;
const SHUTDOWN_LINE = /Final app status|ShutdownHookManager|^Command exiting/;
const NO_SESSION = "Exit code 13 means that no Spark session started on YARN";
function createDiagnosis(error, remedy, transient = false) {
	return {
		error,
		remedy,
		cause: firstLine(error, remedy),
		transient
	};
}
function diagnose(input) {
	const { output, driver, submitter, serviceReason = "" } = input;
	const reports = [
		driver?.text,
		submitter?.text,
		serviceReason
	].join("\n");
	const status = exitStatus(input, reports);
	const python = firstOf([output], (text) => fatalTraceback(text, status === void 0 ? void 0 : Number(status)));
	const thrown = python ?? firstOf([driver, submitter], fatalJavaError) ?? commandTraceback(input);
	const found = explainKilledDriver(input) ?? (thrown && explainException(thrown, input, thrown === python)) ?? explainWithoutException(input, reports, status);
	const diagnosis = createDiagnosis(found.error ?? "", found.remedy, found.transient);
	if (!thrown) return {
		...diagnosis,
		...logExcerpt(input)
	};
	return {
		...diagnosis,
		excerpt: thrown.text,
		logUrl: thrown.url,
		frames: thrown.frames
	};
}
/** Returns the end of the driver's output and log. If the driver has no log, the log of spark-submit is used. */
function logExcerpt({ output, driver, submitter }) {
	const written = (...logs) => logs.flatMap((log) => log?.text.trim() ? log : []);
	const logs = written(output, written(driver)[0] ?? submitter);
	const parts = logs.map(({ url, text }) => (logs.length > 1 ? `==> ${url}\n` : "") + lastLines(text));
	return logs.length > 0 ? {
		excerpt: parts.join("\n\n"),
		logUrl: logs[0]?.url
	} : {};
}
function firstOf(logs, find) {
	for (const log of logs) {
		const thrown = log && find(log.text);
		if (thrown) return {
			...thrown,
			url: log.url
		};
	}
}
/**
* Finds the traceback of a Python program that ran without Spark, which goes to standard error. A Spark log is skipped
* if it mentions lost tasks, because it then quotes the tracebacks of tasks that were retried.
*/
function commandTraceback({ driver }) {
	return /Lost task/.test(driver?.text ?? "") ? void 0 : firstOf([driver], fatalTraceback);
}
/** In a single JVM, the driver is also the executor, so every failure is the driver's. */
const contextFor = ({ advice, spot, output, driver }, side) => ({
	advice,
	spot,
	serverless: [output, driver].some((log) => log?.url.includes("/SPARK_DRIVER/")),
	sparkVersion: /Running Spark version (\d+\.\d+\.\d+)/.exec(driver?.text ?? "")?.[1],
	side: advice.singleJvm ? "driver" : side
});
/**
* Recognises a driver that was killed. Such a driver logs no error, and its earlier output is unrelated to the cause.
*/
function explainKilledDriver(input) {
	const { output, driver, submitter, serviceReason = "" } = input;
	const where = contextFor(input, "driver");
	if (/^# java\.lang\.OutOfMemoryError/m.test(output?.text ?? "")) return heapFull(where);
	const code = ([...(submitter?.text ?? "").matchAll(/AM Container for \S+ exited with\s+exitCode: (-?\d+)/g)].at(-1) ?? /Final app status: FAILED, exitCode: (137)$/m.exec(driver?.text ?? "") ?? /ExitCode: (137)\b(?!.*[Ee]xecutor)/.exec(serviceReason))?.[1];
	if (/final status: KILLED/.test(submitter?.text ?? "")) return { error: "Something outside this run killed its YARN application" };
	if (code === "-104") return overheadExceeded(where);
	if (code === "-100") return nodeLost(where);
	return code === "137" ? killed(where, code) : void 0;
}
function explainException({ error, messages, frames, inWorker, text }, input, isPython) {
	const all = messages.join("\n");
	const inTask = inWorker || /Lost task|ExecutorLostFailure|TASK_WRITE_FAILED|Task failed while/.test(all);
	const where = {
		...contextFor(input, inTask ? "executor" : "driver"),
		traceback: text
	};
	const found = messages.map((message) => knownCause(message, where)).find(Boolean) ?? (SECONDARY_ERRORS.test(all) ? lastSeriousError(input) : void 0);
	const line = !isPython && frames[0] ? ` (${frames[0].file.replace(/.*\//, "")}:${frames[0].line})` : "";
	return {
		...found,
		error: found?.error ?? error.replace(/[.;]+$/, "") + line
	};
}
/**
* Finds the last serious error in Spark's log: the driver running out of memory, or the loss of an executor or a task.
*/
function lastSeriousError(input) {
	const entries = [];
	for (const line of (input.driver?.text ?? "").split("\n")) if (LOG_LINE.test(line) || entries.length === 0) entries.push(line);
	else entries[entries.length - 1] += `\n${line}`;
	for (const entry of entries.toReversed()) {
		const ofExecutor = /Lost (task|executor)|YarnAllocator|remove executor/.test(entry.split("\n")[0] ?? "");
		if (!ofExecutor && /\bOutOfMemoryError\b/.test(entry)) return heapFull(contextFor(input, "driver"));
		const known = ofExecutor ? knownCause(`ExecutorLostFailure ${entry}`, contextFor(input, "executor")) : void 0;
		if (known?.error) return known;
	}
}
/** Explains the failure of a job whose logs hold no exception. */
function explainWithoutException(input, reports, status) {
	const { output, driver, submitter, serviceReason = "" } = input;
	const where = contextFor(input, "driver");
	if (/Max number of executor failures/.test(reports)) return lastSeriousError(input) ?? { error: "Too many executors failed, and the logs do not say why" };
	const printed = lastPrintedLine(input);
	if ([printed, withoutJavaFrames(driver?.text.split("\n") ?? []).findLast((line) => line.trim() && !SHUTDOWN_LINE.test(line))].some((line) => /^[\w.]*OutOfMemoryError\b/.test(line ?? ""))) return heapFull(where);
	if (status && printed && !/killed|exceeded|Unable to push/i.test(serviceReason)) return { error: `It exited with status ${status} after printing: ${printed}` };
	const known = knownCause(serviceReason, where) ?? serviceFailure(serviceReason);
	if (known) return {
		error: simplifyError(serviceReason),
		...known
	};
	if (status && output) return { error: `It exited with status ${status}, and printed nothing` };
	if (/User did not initialize spark context|exit ?code:? 13\b/i.test(reports)) return /SparkContext: (Running Spark version|Successfully stopped)/.test(driver?.text ?? "") ? {
		error: `${NO_SESSION}, as the script sets its own master`,
		remedy: "Remove .master() from the code."
	} : {
		error: NO_SESSION,
		remedy: "In the script, create the session first, before it can exit."
	};
	return (driver?.text.trim() ? void 0 : launchFailure(submitter?.text ?? "", where)) ?? { error: serviceReason ? simplifyError(serviceReason) : "The cause is unknown: its logs name none" };
}
/**
* Returns the exit status of the user's script or command. If the driver ran in a container, the step's own status is
* only that of spark-submit, so the script's status is preferred.
*/
function exitStatus({ driver }, reports) {
	return (/User application exited with (?:status )?(\d+)|ExitCode: (\d+)/.exec(reports) ?? /^Command exiting with ret '(\d+)'/m.exec(driver?.text ?? ""))?.slice(1).find(Boolean);
}
/** Returns the program's last printed line. Standard error is preferred, unless it holds Spark's log. */
function lastPrintedLine({ output, driver }) {
	return (driver?.text.split("\n").some((line) => LOG_LINE.test(line) || /default log level/.test(line)) ? void 0 : lastPrinted(driver?.text ?? "")) ?? lastPrinted(output?.text ?? "");
}
/** Explains why YARN could not start the driver, from YARN's diagnostics. */
function launchFailure(submitter, where) {
	const diagnostics = /Failing this attempt\.Diagnostics: (?:\[.*?\])?([\s\S]*?)For more detailed/.exec(submitter)?.[1];
	if (!diagnostics) {
		const refusal = /Application diagnostics message: (.+)/.exec(submitter)?.[1];
		return refusal && !/AM Container|User application/.test(refusal) ? { error: `YARN ended it: ${refusal}` } : void 0;
	}
	const lines = diagnostics.split("\n").filter((line) => line.trim());
	const recognised = lines.find((line) => knownCause(line, where));
	if (recognised) return {
		error: simplifyError(recognised),
		...knownCause(recognised, where)
	};
	return { error: `YARN could not start the driver: ${lines.findLast((line) => !/^Last \d+ bytes|^\[/.test(line)) ?? lines[0]}` };
}
// src/emr/job/backend.ts
/** The backend refused to start a step, and the attempt had no effect. */
var StepRejectedError = class extends Failure {};
const isFinished = ({ state }) => state !== "PENDING" && state !== "RUNNING";
// src/emr/job/earlier-steps.ts
/** How far back `resume` searches. This is the longest that a workflow run can last, with all its attempts. */
const RESUME_WINDOW_MS = 35 * DAY_MS;
/** Returns the newest run of each name, if that run is active or completed. `history` must have the newest first. */
function newestRuns(names, history) {
	const newest = new Map(history.toReversed().map((status) => [identityOf(status.name), status]));
	return names.flatMap((name) => newest.get(identityOf(name)) ?? []).filter((status) => !isFinished(status) || status.state === "COMPLETED");
}
/** Finds the runs of an earlier attempt that a job can take over. */
async function findEarlierRuns(backend, steps, resume, log) {
	const names = steps.map((step) => backend.submittedName(step));
	const found = await backend.findEarlierSteps(names, resume);
	const pairs = steps.flatMap((step, index) => {
		const status = found.find(({ name }) => identityOf(name) === identityOf(names[index] ?? ""));
		return status ? [[step, status]] : [];
	});
	const current = withoutOutdated(new Map(pairs));
	if ([...current].some(([{ filesVersion }, { name }]) => filesVersion && !filesVersionIn(name))) log.warn("The earlier attempt did not record the versions of its s3:// files, so resume assumes that they are unchanged.");
	return current;
}
/**
* Removes the completed runs that are out of date. A run is out of date if its files on S3 have changed, or if a step
* that it needs is going to run again or has run again since.
*/
function withoutOutdated(earlier) {
	const byName = new Map([...earlier].map(([{ name }, status]) => [name, status]));
	const current = [...earlier].filter(([{ needs = [], filesVersion }, status]) => {
		if (!isFinished(status)) return true;
		if (filesVersion && filesVersion !== (filesVersionIn(status.name) ?? filesVersion)) return false;
		return needs.every((need) => {
			const needed = byName.get(need);
			return needed?.state === "COMPLETED" && !(Number(needed.createdAt) > Number(status.createdAt));
		});
	});
	return current.length === earlier.size ? earlier : withoutOutdated(new Map(current));
}
/**
* Records the versions of the files that the steps name by an S3 URL, so that a changed file makes a step run again.
* Call this before local files are uploaded. Their URLs contain a hash of their content, so they need no version.
*/
async function withFilesVersions(steps, { open, log, signal }) {
	const urlsOf = (step) => filePaths(step).filter(parseS3Url);
	const versions = /* @__PURE__ */ new Map();
	for (const url of new Set(steps.flatMap(urlsOf))) {
		const { bucket, key = "" } = parseS3Url(url) ?? {};
		try {
			versions.set(url, (await (await open(`s3://${bucket}`)).stat(key))?.version);
		} catch (error) {
			signal?.throwIfAborted();
			log.warn(`resume cannot tell whether ${url} has changed, and assumes that it has not. ${messageOf$1(error)}`);
		}
	}
	return steps.map((step) => {
		const urls = urlsOf(step);
		if (urls.length === 0 || !urls.every((url) => versions.has(url))) return step;
		return {
			...step,
			filesVersion: fingerprint(urls.map((url) => versions.get(url))).slice(0, 8)
		};
	});
}
// src/emr/job/job-outputs.ts
const MARKER = "::job-output ";
const MAX_LINE_BYTES = 65536;
const MAX_NAMES = 1e3;
const NEWLINE = 10;
/** Collects the values from a whole log, which is given in chunks and never held in memory. */
var OutputScanner = class {
	values = /* @__PURE__ */ new Map();
	/** The start of the line that the last chunk ended in. */
	rest = Buffer.alloc(0);
	add(chunk) {
		const bytes = Buffer.concat([this.rest, chunk]);
		const end = bytes.lastIndexOf(NEWLINE) + 1;
		for (let at = bytes.indexOf(MARKER); at >= 0 && at < end; at = bytes.indexOf(MARKER, at + 1)) if (at === 0 || bytes[at - 1] === NEWLINE) this.addLine(bytes.subarray(at, bytes.indexOf(NEWLINE, at)));
		this.rest = bytes.subarray(end, end + MAX_LINE_BYTES + 1);
	}
	finish() {
		this.add(Uint8Array.of(NEWLINE));
		return this.values;
	}
	addLine(line) {
		const [, name, value] = /^([\w-]+)=(.*?)\r?$/s.exec(line.toString("utf8", 13, MAX_LINE_BYTES)) ?? [];
		if (!name || this.values.size >= MAX_NAMES && !this.values.has(name)) return;
		this.values.set(name, line.length > MAX_LINE_BYTES ? void 0 : value);
	}
};
/** Returns the values of the names that a step lists in `outputs`, or else the reason why the step has failed. */
function pickOutputs(names, printed = /* @__PURE__ */ new Map()) {
	const missing = names.find((name) => printed.get(name) === void 0);
	if (!missing) return { outputs: Object.fromEntries(names.map((name) => [name, printed.get(name) ?? ""])) };
	return { diagnosis: printed.has(missing) ? createDiagnosis(`Its output ${missing} is over 64 KiB`, "Store it, and print its path instead.") : createDiagnosis(`It did not print the output ${missing}`, `Print a line ${MARKER}${missing}=VALUE from the driver, or remove ${missing} from this step's outputs.`) };
}
// src/emr/job/step-logs.ts
const hasText = ({ output, driver, submitter }) => [
	output,
	driver,
	submitter
].some((log) => log?.text.trim());
const logsPendingNote = ({ folder }) => `Its logs have not reached ${folder} yet: look there, or raise log-wait-minutes.`;
async function diagnoseFailure(step, wait) {
	return diagnosisFrom(await waitForLogs(step, wait, failureLogPoller(step, wait)), step, wait);
}
function failureLogPoller(step, wait) {
	const { advice } = wait.backend;
	return logPoller(step, wait, (seen) => seen.arrived === "almost-complete" && diagnose({
		...seen,
		advice
	}).frames !== void 0);
}
function diagnosisFrom(logs, step, { backend: { advice } }) {
	if (typeof logs === "string") return {
		...diagnose({
			advice,
			serviceReason: step.reason
		}),
		note: logs
	};
	return {
		...diagnose({
			...logs,
			advice
		}),
		note: logs.arrived === "partial" ? logsPendingNote(logs) : void 0
	};
}
/**
* Returns the end of a stopped step's log. Such a log is never completed, so the wait ends as soon as it has any text.
*/
async function logTail(step, wait) {
	const logs = await waitForLogs(step, wait, logPoller(step, wait, ({ output, driver }) => Boolean(output?.text.trim() || driver?.text.trim())));
	if (typeof logs === "string") return { note: logs };
	return hasText(logs) ? logExcerpt(logs) : { note: logsPendingNote(logs) };
}
async function showOutput(name, step, wait) {
	const { backend, context } = wait;
	const logs = await waitForLogs(step, wait, logPoller(step, wait));
	if (typeof logs === "string") return context.log.warn(`${name}: ${logs}`);
	const text = backend.newOutput ? await backend.newOutput(step.id) : logs.output?.text;
	if (text?.trim()) context.log.detail(`${name} printed:`, text);
	if (logs.arrived === "partial") context.log.warn(`${name}: ${logsPendingNote(logs)}`);
	else if (!logs.output?.text.trim()) context.log.info(`${name} printed nothing`);
}
function logPoller(step, { backend, context, deadline }, isEnough = () => false) {
	let before;
	return async () => {
		try {
			const logs = await backend.logs(step);
			if (logs.arrived === "complete" || before === "almost-complete" || isEnough(logs) || context.clock.now() >= deadline) return logs;
			if (!before && logs.arrived === "partial") context.log.info(`Waiting for the logs to reach ${logs.folder}`);
			before = logs.arrived;
			return;
		} catch (error) {
			context.signal?.throwIfAborted();
			return `Its logs cannot be read. ${messageOf$1(error)}`;
		}
	};
}
function waitForLogs(step, { backend, context }, poll) {
	return withStatus(context.log, step.name, "waiting for its logs", async () => {
		for (;;) {
			const logs = await poll();
			if (logs !== void 0) return logs;
			await backend.pause();
		}
	});
}
const KEPT_BYTES = 4 << 20;
const LINE_LENGTH = 4e3;
/** Reads the end of a log, which may be gzipped. `scanner` is given all of the log. */
async function readTail(logs, key, scanner) {
	const source = logs.stream(key)[Symbol.asyncIterator]();
	const first = await source.next();
	if (first.done) return {
		bytes: Buffer.alloc(0),
		size: 0
	};
	async function* stored() {
		yield first.value;
		yield* { [Symbol.asyncIterator]: () => source };
	}
	const kept = [];
	let [size, keptSize] = [0, 0];
	const keepTail = async (chunks) => {
		for await (const chunk of chunks) {
			size += chunk.length;
			if (size > 268435456) return;
			scanner?.add(chunk);
			kept.push(chunk);
			keptSize += chunk.length;
			while (keptSize - (kept[0]?.length ?? 0) >= KEPT_BYTES) keptSize -= kept.shift()?.length ?? 0;
		}
	};
	const unpack = () => createGunzip({
		finishFlush: constants.Z_SYNC_FLUSH,
		chunkSize: 262144
	});
	await (first.value[0] === 31 && first.value[1] === 139 ? pipeline(stored, unpack(), keepTail) : keepTail(stored())).catch((error) => {
		if (size <= 268435456) throw error;
	});
	return {
		bytes: Buffer.concat(kept).subarray(-4194304),
		size
	};
}
async function readLog(logs, key) {
	const scanner = new OutputScanner();
	const { bytes, size } = await readTail(logs, key, scanner);
	const lines = bytes.toString().split(/\r?\n/);
	if (size > 268435456) lines.push(`(Only the first 256 MiB of this log were read.)`);
	const text = lines.map((line) => line.length > LINE_LENGTH ? `${line.slice(0, LINE_LENGTH)}...` : line).join("\n");
	return {
		url: logs.url(key),
		text,
		printed: scanner.finish()
	};
}
/** Finds `path` in a listing, with or without an extension such as `.gz` or `.txt.gz`. */
function findLog(files, path) {
	return files.find(({ key }) => key.replace(/(\.(txt|log))?(\.gz)?$/, "") === path);
}
async function readListed(logs, files, path) {
	const file = findLog(files, path);
	return file && readLog(logs, file.key);
}
/** Returns each part of a growing log exactly once. Until the log is `over`, only complete lines are returned. */
var LogFollower = class {
	shown = 0;
	take({ bytes, size }, over) {
		if (size < this.shown) this.shown = 0;
		const unseen = bytes.subarray(Math.max(bytes.length - (size - this.shown), 0));
		const whole = over ? unseen.length : unseen.lastIndexOf("\n") + 1;
		const skipped = size - this.shown - unseen.length;
		this.shown = size - unseen.length + whole;
		return (skipped > 0 ? `(${skipped} bytes are left out here.)\n` : "") + unseen.subarray(0, whole).toString();
	}
};
export { KEPT_BYTES, LogFollower, RESUME_WINDOW_MS, StepRejectedError, createDiagnosis, diagnose, diagnoseFailure, diagnosisFrom, failureLogPoller, findEarlierRuns, findLog, isFinished, logPoller, logTail, logsPendingNote, newestRuns, pickOutputs, readListed, readLog, readTail, showOutput, withFilesVersions };
