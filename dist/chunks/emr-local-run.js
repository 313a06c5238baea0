import { copyFile, cp, lstat, mkdir, readFile, readdir, rm, symlink, writeFile } from "node:fs/promises";
import { basename, dirname, join, posix, resolve, sep } from "node:path";
import { parseS3Url } from "./shared-aws-s3-url.js";
import { Failure, UsageError, messageOf, quoted } from "./shared-errors.js";
import { withScratch } from "./shared-scratch.js";
import { FolderLake } from "./shared-storage-folder-lake.js";
import { openLake } from "./shared-storage-open.js";
import { filePaths, isUrl, splitAlias } from "./emr-job-local-files.js";
import { DEFAULT_RELEASE, warnIfUnknown } from "./emr-job-releases.js";
import { runSteps } from "./emr-job-run.js";
import { mebibytes, stepLabel } from "./emr-job-spark-options.js";
import { stageFiles } from "./emr-job-stage.js";
import { EVENT_LOG_DIR, openEventLogDir, refuseSettings, withEventLog } from "./emr-job-step-list.js";
import { defaultsFile, installLocally, localBackend, optionalS3, sparkOfRelease, submitCommand } from "./emr-local-s3.js";
import { pathToFileURL } from "node:url";
import { unzipSync } from "./fflate.js";
import { StepRejectedError } from "./emr-job-read-log.js";
// src/emr/local/event-logs.ts
/** Returns the step with its event log turned on, and a function that finds the log afterwards. */
async function prepareEventLog(step, { spark, env, conf }, folder, { aws }) {
	if (!step.profile) return { step };
	const defaults = await readFile(defaultsFile(spark, env), "utf8").catch(() => "");
	const dir = {
		...conf,
		...step.sparkConf
	}["spark.eventLog.dir"] ?? /^\s*spark\.eventLog\.dir[\s=:]+(\S+)/m.exec(defaults)?.[1];
	if (!dir) {
		const own = join(folder, "events");
		await mkdir(own);
		const eventLogs = async () => ({
			lake: new FolderLake(own),
			folder: "",
			hasArrived: true
		});
		return {
			step: withEventLog(step, pathToFileURL(own).href),
			eventLogs
		};
	}
	const eventLogs = async () => {
		const id = await applicationIdIn(folder);
		return {
			...await openEventLogDir(dir, (url) => openLake(url, aws), true),
			isOfStep: (name) => name.includes(id),
			hasArrived: true
		};
	};
	return {
		step: withEventLog(step),
		eventLogs
	};
}
/** Spark names the event log in the first lines of its own log. */
async function applicationIdIn(folder) {
	for await (const chunk of new FolderLake(folder).stream("stderr")) {
		const id = /Logging events to .*?((?:local|app)-[\d-]+)/.exec(Buffer.from(chunk).toString())?.[1];
		if (id) return id;
	}
	throw new Failure(`Spark did not say which log in ${EVENT_LOG_DIR} is this step's. Give the log to tlc profile.`);
}
// src/emr/local/job-folder.ts
/**
* Prepares the working folder of a step whose files are staged. Files that the job writes there are copied to the
* checkout.
*/
async function jobFolder({ files = [], archives = [] }, checkout, scratch) {
	if (files.length + archives.length === 0) return { cwd: checkout };
	const cwd = join(scratch, "work");
	await mkdir(cwd);
	for (const path of files) await copyFile(path, join(cwd, basename(path)));
	for (const [path, alias = basename(path)] of archives.map(splitAlias)) await unpack(path, join(cwd, alias)).catch((error) => {
		throw new StepRejectedError(`The archive ${basename(path)} cannot be unpacked: ${messageOf(error)}. Make it again.`);
	});
	const own = await readdir(cwd);
	const others = async (folder) => (await readdir(folder)).filter((name) => !own.includes(name));
	const linked = await others(checkout);
	for (const name of linked) await symlink(join(checkout, name), join(cwd, name));
	const after = async () => {
		for (const name of await others(cwd)) {
			if ((await lstat(join(cwd, name))).isSymbolicLink()) continue;
			if (linked.includes(name)) await rm(join(checkout, name), {
				recursive: true,
				force: true
			});
			await cp(join(cwd, name), join(checkout, name), { recursive: true });
		}
	};
	return {
		cwd,
		after
	};
}
async function unpack(archive, folder) {
	await mkdir(folder);
	if (!/\.(zip|jar)$/i.test(archive)) return (await import("./tar-min.js")).extract({
		file: archive,
		cwd: folder,
		strict: true
	});
	for (const [name, body] of Object.entries(unzipSync(await readFile(archive)))) {
		const path = resolve(folder, name);
		if (name.endsWith("/")) continue;
		if (!path.startsWith(folder + sep)) throw new Error(`${name} lies outside it`);
		await mkdir(dirname(path), { recursive: true });
		await writeFile(path, body, { mode: 493 });
	}
}
// src/emr/local/run.ts
/**
* Runs a job with Spark on this machine. Its files are staged in the same way as for EMR, so that an import that would
* fail on EMR fails here too.
*/
async function runLocally(job, options, context) {
	const { release = DEFAULT_RELEASE, checkout, conf } = options;
	for (const step of job.steps) {
		refuseSettings(step, ["command", "dockerImage"], "needs a cluster");
		refuseSettings(step, ["tags", "maxVcpu"], "needs the target serverless");
		if (step.deployMode === "cluster") refuseSettings(step, ["deployMode"], "cannot be cluster on this machine");
	}
	warnIfUnknown(release, context.log);
	const files = new Map([...job.files, ...await fetchFiles(job.steps, context)]);
	const spark = await sparkOfRelease(release, context);
	const s3 = await optionalS3(spark, job, context);
	const steps = await installLocally(job, spark, release, context);
	const env = {
		SPARK_LOCAL_IP: "127.0.0.1",
		...context.env
	};
	return withScratch(async (scratch) => {
		const staged = await stageFiles(steps, files, new FolderLake(join(scratch, "files")), {
			...context.log,
			info: () => {}
		});
		const commandFor = async (given, folder) => {
			const { step, eventLogs } = await prepareEventLog(given, {
				spark,
				env,
				conf
			}, folder, context);
			return {
				...await submitCommand(inOneJvm(step), {
					spark,
					env,
					s3,
					conf
				}, folder),
				...await jobFolder(step, checkout, folder),
				eventLogs
			};
		};
		return {
			where: "this machine",
			results: await runSteps(localBackend(scratch, commandFor, context), staged, options, context)
		};
	});
}
/**
* Adapts a step to local mode. The driver is also the executor, so it gets the larger of their sizes and the variables
* of both.
*/
function inOneJvm(step) {
	const { sparkConf = {} } = step;
	const cores = Math.max(step.driverCores ?? 0, step.executorCores ?? 0);
	const heap = Math.max(mebibytes(step.driverMemory) ?? 0, mebibytes(step.executorMemory) ?? 0);
	const variables = Object.entries(sparkConf).flatMap(([key, value]) => {
		const name = /^spark\.(?:yarn\.appMasterEnv|emr-serverless\.driverEnv)\.(\w+)$/.exec(key)?.[1];
		return name ? [[name, value]] : [];
	});
	return {
		...step,
		archives: void 0,
		env: {
			...Object.fromEntries(variables),
			...step.env
		},
		sparkConf: {
			"spark.master": `local[${cores || "*"}]`,
			...sparkConf,
			...heap > 0 && { "spark.driver.memory": `${heap}m` }
		}
	};
}
/** Fetches the files that the steps give as URLs. */
async function fetchFiles(steps, { aws }) {
	const files = /* @__PURE__ */ new Map();
	for (const step of steps) for (const url of filePaths(step).filter(isUrl)) {
		const [s3, path] = [parseS3Url(url), /^(?:local|file):\/*(\/.*)/.exec(url)?.[1]];
		const body = s3 ? await (await openLake(`s3://${s3.bucket}`, aws)).read(s3.key) : path && await readFile(path).catch(() => void 0);
		if (!body) throw new UsageError(`${stepLabel(step)} names ${quoted(url)}, which cannot be found. Give a local file or an s3:// URL.`);
		files.set(url, {
			name: posix.basename(url),
			body
		});
	}
	return files;
}
export { runLocally };
