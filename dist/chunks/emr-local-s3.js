import { Failure, messageOf } from "./shared-errors.js";
import { fingerprint } from "./shared-hash.js";
import { FolderLake } from "./shared-storage-folder-lake.js";
import { which } from "./shared-files.js";
import { releaseOf } from "./emr-job-releases.js";
import { KEPT_BYTES, LogFollower, readLog } from "./emr-job-read-log.js";
import "./emr-job-secrets.js";
import { chosenPython, fileOptions } from "./emr-job-spark-options.js";
import { captureOutput, describeJar, projectFiles, resolveJars, systemPython, toolFolder, uv, withPackages } from "./emr-job-job.js";
import { pathToFileURL } from "node:url";
import { once } from "node:events";
import { closeSync, existsSync, openSync, readFileSync, readdirSync, realpathSync } from "node:fs";
import { availableParallelism, homedir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { mkdir, open, readFile, rm, writeFile } from "node:fs/promises";
import { spawn } from "node:child_process";
// src/emr/local/backend.ts
const POLL_MS = 1e3;
const GRACE_MS = 3e3;
const LOCAL_ADVICE = {
	singleJvm: true,
	diskFull: () => "Free some disk space, or set spark.local.dir in spark-conf.",
	accessDenied: "Access was denied: check the AWS credentials."
};
/**
* Runs each step as a process on this machine. Each step gets a folder under `scratch`, which holds its logs and is
* passed to `commandFor`.
*/
function localBackend(scratch, commandFor, { clock, signal }) {
	const all = /* @__PURE__ */ new Map();
	const files = new FolderLake(scratch);
	const stop = async (handles) => {
		await Promise.all(handles.flatMap(({ id = "" }) => all.get(id) ?? []).map(cancel));
	};
	return {
		advice: LOCAL_ADVICE,
		submittedName: ({ name }) => name,
		findEarlierSteps: async () => [],
		async submit(step) {
			signal?.throwIfAborted();
			const id = `local-${all.size + 1}`;
			await mkdir(join(scratch, id));
			const command = await commandFor(step, join(scratch, id));
			const now = new Date(clock.now());
			const status = {
				id,
				name: step.name,
				state: "RUNNING",
				createdAt: now,
				startedAt: now
			};
			const child = start(command, join(scratch, id));
			const running = {
				status,
				child,
				ended: outcomeOf(child, command).then((reason) => {
					const state = running.cancelled ? "CANCELLED" : reason ? "FAILED" : "COMPLETED";
					running.status = {
						...status,
						state,
						reason,
						endedAt: new Date(clock.now())
					};
				}),
				command,
				follower: new LogFollower()
			};
			all.set(id, running);
			return id;
		},
		poll: async (ids) => ids.flatMap((id) => all.get(id)?.status ?? []),
		cancel: stop,
		requestCancel: stop,
		async logs({ id, name, reason }) {
			const read = async (stream) => ({
				...await readLog(files, `${id}/${stream}`),
				url: `${name}'s ${stream}`
			});
			return {
				output: await read("stdout"),
				driver: await read("stderr"),
				serviceReason: reason,
				folder: scratch,
				arrived: "complete"
			};
		},
		eventLogs: async (_, status) => all.get(status.id)?.command.eventLogs?.(status),
		async newOutput(id) {
			const { follower, status } = all.get(id);
			const file = await open(files.url(`${id}/stdout`));
			try {
				const { size } = await file.stat();
				const bytes = Buffer.alloc(Math.min(size, KEPT_BYTES));
				await file.read(bytes, 0, bytes.length, size - bytes.length);
				return follower.take({
					bytes,
					size
				}, status.state !== "RUNNING");
			} finally {
				await file.close();
			}
		},
		async pause() {
			const ends = [...all.values()].filter(({ status }) => status.state === "RUNNING").map(({ ended }) => ended);
			const woken = new AbortController();
			const slept = clock.sleep(POLL_MS, AbortSignal.any([woken.signal, ...signal ? [signal] : []])).catch(() => {});
			if (ends.length > 0) await Promise.race([slept, ...ends]);
			woken.abort();
			signal?.throwIfAborted();
		}
	};
}
/** Starts the program in its own process group, so that the JVM and its Python workers can be killed together. */
function start({ program, args, env, cwd }, folder) {
	const logs = ["stdout", "stderr"].map((name) => openSync(join(folder, name), "w"));
	try {
		return spawn(program, args, {
			cwd,
			env,
			detached: true,
			stdio: ["ignore", ...logs]
		});
	} finally {
		for (const log of logs) closeSync(log);
	}
}
/** Waits for the process to exit. Returns undefined after a success, and otherwise the reason for the failure. */
async function outcomeOf(child, { after }) {
	const kill = () => signalGroup(child, "SIGKILL");
	process.once("exit", kill);
	try {
		const [code, signal] = await once(child, "exit");
		await after?.();
		if (code === 0) return void 0;
		return code || signal === "SIGKILL" ? `ExitCode: ${code ?? 137}` : `It was killed by ${signal}`;
	} catch (error) {
		return error.message;
	} finally {
		process.off("exit", kill);
		kill();
	}
}
async function cancel(running) {
	if (running.status.state !== "RUNNING") return;
	running.cancelled = true;
	signalGroup(running.child, "SIGTERM");
	const timer = setTimeout(() => signalGroup(running.child, "SIGKILL"), GRACE_MS);
	await running.ended;
	clearTimeout(timer);
}
function signalGroup({ pid }, signal) {
	try {
		if (pid) process.kill(-pid, signal);
	} catch {}
}
// src/emr/local/install.ts
const defaultsFile = ({ home = "" }, env) => join(env.SPARK_CONF_DIR ?? join(home, "conf"), "spark-defaults.conf");
const pythonOf = (spark, env) => spark.env.PYSPARK_PYTHON || env.PYSPARK_PYTHON || systemPython(env);
/** Returns the Spark in SPARK_HOME or on the PATH, if there is one. */
async function findInstalledSpark(host) {
	const { env } = host;
	if (!env.JAVA_HOME && !which("java", env)) throw new Failure("Spark needs Java, and there is none on PATH. Install Java 17, as in: apt install default-jre-headless");
	if (!env.SPARK_HOME) {
		const submit = which("spark-submit", env);
		return submit ? sparkAt(submit, env.PYSPARK_PYTHON, host) : void 0;
	}
	const submit = join(env.SPARK_HOME, "bin", "spark-submit");
	if (existsSync(submit)) return {
		submit,
		home: env.SPARK_HOME,
		env: {}
	};
	throw new Failure(`SPARK_HOME is ${env.SPARK_HOME}, which has no bin/spark-submit. Correct or unset it.`);
}
/**
* Returns a Spark with the version of an EMR release. If this machine has a different version, the right one is
* installed on first use.
*/
async function sparkOfRelease(label, host) {
	const { spark: wanted, python } = releaseOf(label);
	const installed = await findInstalledSpark(host);
	if (installed && versionOf(installed) === wanted) return installed;
	try {
		return await installSpark(wanted, python, host);
	} catch (error) {
		if (!installed || !(error instanceof Failure)) throw error;
		host.log.warn(`Spark ${wanted}, which ${label} has, cannot be installed. This machine's ${versionOf(installed) ?? "own Spark"} is used instead.`);
		return installed;
	}
}
async function installSpark(version, python, host) {
	const folder = await toolFolder(`pyspark-${version}-for-${python}`, host, async (home) => {
		host.log.info(`Setting up Spark ${version} in ${home}. This takes about a minute, and is needed only once.`);
		const venv = join(home, "venv");
		const create = (interpreter) => uv([
			"venv",
			"--clear",
			"--no-project",
			"--python",
			interpreter,
			venv
		], host);
		try {
			await create(python).catch(() => create(systemPython(host.env)));
			await uv([
				"pip",
				"install",
				"--python",
				venv,
				`pyspark==${version}`
			], host);
		} catch (error) {
			host.signal?.throwIfAborted();
			if (error instanceof Failure) throw error;
			host.log.detail("Setting up pyspark failed:", String(error));
			throw new Failure(`Spark is not installed. Set SPARK_HOME, or run: pip install pyspark==${version}`);
		}
	});
	return sparkAt(join(folder, "venv", "bin", "spark-submit"), void 0, host);
}
async function sparkAt(submit, chosenPython, host) {
	const bin = dirname(realpathSync(submit));
	const finder = join(bin, "find_spark_home.py");
	if (!existsSync(finder)) return {
		submit,
		home: dirname(bin),
		env: {}
	};
	const python = chosenPython || which("python3", { PATH: bin }) || "python3";
	const home = await captureOutput(python, [finder], {
		...host,
		env: {
			...host.env,
			SPARK_HOME: void 0
		}
	}).then((stdout) => stdout.trim(), () => void 0);
	return {
		submit,
		home,
		env: {
			SPARK_HOME: home,
			PYSPARK_PYTHON: python
		}
	};
}
function versionOf({ home = "" }) {
	return (existsSync(join(home, "jars")) ? readdirSync(join(home, "jars")) : []).map((name) => /^spark-core_[\d.]+-([\d.]+\d)/.exec(name)?.[1]).find(Boolean);
}
/** Installs the packages of each step for the Spark on this machine, and returns the steps that use them. */
async function installLocally(job, spark, release, host) {
	if (job.steps.some((step) => step.script?.endsWith(".py") || step.entryPoint) && !job.steps.every(chosenPython)) await warnOfOtherPython(pythonOf(spark, host.env), release, host);
	return withPackages(job, {
		sparkVersion: versionOf(spark) ?? releaseOf(release).spark,
		pythonOf: (step) => chosenPython(step) ?? pythonOf(spark, host.env),
		install: (packages, python) => localPackages(packages, python, host),
		async resolve(coordinates) {
			const jars = [];
			for (const path of await resolveJars(coordinates, host)) jars.push({
				...await describeJar(path),
				location: pathToFileURL(path).href
			});
			return jars;
		}
	});
}
/** Returns a text such as "Python 3.11.7". */
async function pythonVersion(python, host) {
	return (await captureOutput(python, ["--version"], host).catch(() => {
		throw new Failure(`The Python ${python} cannot be started. Correct its path.`);
	})).trim();
}
async function warnOfOtherPython(python, release, host) {
	const [wanted, found] = [releaseOf(release).python, await pythonVersion(python, host)];
	if (found.startsWith(`Python ${wanted}.`)) return;
	host.log.warn(`${release} has Python ${wanted}, but this run uses ${found}, so it may behave differently on EMR. Install Python ${wanted}, and set spark.pyspark.python=python${wanted} in spark-conf.`);
}
/** Installs packages for a local Python into a cached folder of their own, and returns that folder. */
async function localPackages(packages, interpreter, host) {
	const version = await pythonVersion(interpreter, host);
	const folder = await toolFolder(`packages-${fingerprint(packages.hash, interpreter, version)}`, host, async (home) => {
		const [target, purpose] = [join(home, packages.folderName), `${version} on this machine`];
		await rm(target, {
			recursive: true,
			force: true
		});
		await mkdir(target);
		host.log.info(`Installing ${packages.label} for ${purpose}`);
		await packages.install(target, {
			interpreter,
			purpose
		}, host);
	});
	return join(folder, packages.folderName);
}
// src/emr/local/command.ts
/**
* Builds the spark-submit command for a step whose files are local. The Spark settings go in a file instead of the
* command line, because any of them may be a secret.
*/
async function submitCommand(step, { spark, env, s3, conf }, folder) {
	const settings = {
		...s3?.conf,
		...conf,
		...step.sparkConf
	};
	const defaults = await readFile(defaultsFile(spark, env), "utf8").catch(() => "");
	if (s3?.packages.length) settings["spark.jars.packages"] = [(settings["spark.jars.packages"] ?? /^\s*spark\.jars\.packages[\s=:]+(\S+)/m.exec(defaults)?.[1]) || [], s3.packages].flat().join(",");
	const lines = Object.entries(settings).map(([key, value]) => `${escaped(key).replace(/[ :=]/g, "\\$&")}=${escaped(value)}`);
	const properties = join(folder, "spark.properties");
	await writeFile(properties, [
		defaults,
		...lines,
		""
	].join("\n"), { mode: 384 });
	const ours = {
		SPARK_DRIVER_MEMORY: `${Math.max(2, Math.ceil(availableParallelism() / 2))}g`,
		PYTHONDONTWRITEBYTECODE: "1"
	};
	const inherited = Object.entries(env).filter(([name]) => !/^(INPUT|STATE)_/.test(name) && name !== "EMR_SECRET_CONFIG");
	const whole = {
		...ours,
		...Object.fromEntries(inherited),
		...spark.env,
		...s3?.env,
		...step.env
	};
	const folders = step.installed?.folders.map(({ location }) => location);
	if (folders) whole.PYTHONPATH = [...folders, whole.PYTHONPATH].filter(Boolean).join(delimiter);
	const jars = [...step.jars ?? [], ...s3?.jars ?? []];
	const files = fileOptions({
		...step,
		jars,
		sparkConf: settings
	});
	return {
		program: spark.submit,
		args: [
			"--properties-file",
			properties,
			...files,
			step.script ?? "",
			...step.args ?? []
		],
		env: whole,
		cwd: folder
	};
}
const escaped = (text) => text.replaceAll("\\", "\\\\").replaceAll("\n", "\\n").replaceAll("\r", "\\r");
// src/emr/local/s3.ts
const CREDENTIAL_VARIABLES = /^AWS_(ACCESS_KEY_ID|PROFILE|WEB_IDENTITY_TOKEN_FILE|CONTAINER_CREDENTIALS_\w+)$/;
/**
* Sets up S3 access if possible. A job that needs no S3 must run without AWS, so credentials are looked up only if the
* job mentions S3 or the machine appears to have some.
*/
async function optionalS3(spark, job, context) {
	const { env, aws, log } = context;
	const mentioned = [JSON.stringify(job.steps), ...[...job.files.values()].map(({ body }) => Buffer.from(body))].some(mentionsS3) || await projectsMentionS3(job);
	const file = env.AWS_SHARED_CREDENTIALS_FILE ?? join(homedir(), ".aws", "credentials");
	const mayHaveCredentials = aws.credentials || existsSync(file) || Object.keys(env).some((name) => env[name] && CREDENTIAL_VARIABLES.test(name));
	if (!mentioned && !(mayHaveCredentials && which("mvn", env))) return void 0;
	return s3Access(spark, true, context).catch((error) => {
		context.signal?.throwIfAborted();
		log[mentioned ? "warn" : "info"](`The job cannot read S3. ${messageOf(error)}`);
	});
}
const mentionsS3 = (text) => text.includes("s3://") || text.includes("s3a://");
async function projectsMentionS3({ projects }) {
	for (const folder of [...projects.values()].flatMap(({ folders }) => folders)) for (const name of await projectFiles(folder)) if (mentionsS3(await readFile(join(folder, name)))) return true;
	return false;
}
/** Hadoop supports neither AWS profiles nor single sign-on, so it is given the credentials that the AWS SDK found. */
async function s3Access(spark, isLocal, runContext) {
	const { s3Client } = await import("./shared-aws-s3.js");
	const { accessKeyId, secretAccessKey, sessionToken } = await (await s3Client(runContext.aws)).config.credentials();
	const { s3Endpoint } = runContext.aws;
	const classes = await s3Jars(spark, isLocal, runContext.env, runContext);
	return {
		packages: [],
		jars: [],
		...classes,
		conf: {
			"spark.hadoop.fs.s3.impl": "org.apache.hadoop.fs.s3a.S3AFileSystem",
			...s3Endpoint && {
				"spark.hadoop.fs.s3a.endpoint": s3Endpoint,
				"spark.hadoop.fs.s3a.path.style.access": "true"
			}
		},
		env: {
			...classes.env,
			AWS_ACCESS_KEY_ID: accessKeyId,
			AWS_SECRET_ACCESS_KEY: secretAccessKey,
			AWS_SESSION_TOKEN: sessionToken
		}
	};
}
/** Provides the S3 jars that match Spark's Hadoop version, unless Spark already has them. */
async function s3Jars(spark, isLocal, env, context) {
	const { home } = spark;
	const own = home && existsSync(join(home, "jars")) ? readdirSync(join(home, "jars")).join("\n") : "";
	const defaults = defaultsFile(spark, env);
	const hadoop = /^hadoop-client-api-([\d.]+)\.jar$/m.exec(own)?.[1];
	if (!hadoop || `${own}${existsSync(defaults) ? readFileSync(defaults) : ""}`.includes("hadoop-aws")) return {};
	const packages = [`org.apache.hadoop:hadoop-aws:${hadoop}`];
	if (!which("mvn", env)) return { packages };
	const jars = await resolveJars(packages, {
		...context,
		env
	}).catch((error) => {
		if (!(error instanceof Failure)) throw error;
		throw new Failure(`Maven could not get hadoop-aws ${hadoop}. Put it and its AWS SDK bundle in ${home}/jars.`);
	});
	return isLocal ? { env: { SPARK_DIST_CLASSPATH: [env.SPARK_DIST_CLASSPATH ?? [], jars].flat().join(delimiter) } } : { jars };
}
export { defaultsFile, findInstalledSpark, installLocally, localBackend, localPackages, optionalS3, pythonOf, s3Access, sparkOfRelease, submitCommand };
