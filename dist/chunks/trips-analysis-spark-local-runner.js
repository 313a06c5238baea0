import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { captureOutput, readRequirements } from "./emr-job-job.js";
import "./emr-job-releases.js";
import { describeResult } from "./emr-job-results.js";
import { runSteps } from "./emr-job-run.js";
import { findInstalledSpark, localBackend, localPackages, pythonOf, s3Access, sparkOfRelease, submitCommand } from "./emr-local-s3.js";
import { packageFile } from "./shared-package-files.js";
import { withScratch } from "./shared-scratch.js";
import { isOnS3 } from "./shared-storage-open.js";
import { FOLDERS, keys } from "./shared-storage-paths.js";
import { LIMITS, failuresOf } from "./trips-analysis-spark-runner.js";
import { PY_FILES, packageScripts } from "./trips-analysis-spark-scripts.js";
// src/trips/analysis/spark/local-runner.ts
const HAS_REQUIREMENTS = "import numpy, setuptools";
/** Returns a runner that uses this machine's spark-submit. */
function localSpark(options, context) {
	const { lake } = options;
	const announce = ({ step, status, outcome }) => {
		const seconds = Math.round((Number(status?.endedAt) - Number(status?.startedAt)) / 1e3);
		if (!status) context.log.info(`Spark: ${step.name} started`);
		else if (outcome === "COMPLETED") context.log.info(`Spark: ${step.name} done in ${seconds} s`);
	};
	return {
		url: (key) => isOnS3(lake) ? s3aUrl(lake, key) : `file:${lake.url(key)}`,
		run: (steps) => withScratch(async (scratch) => {
			const spark = await prepareSpark(options, context);
			const backend = localBackend(scratch, (step, folder) => submitCommand(step, spark, folder), context);
			const quiet = {
				...context,
				log: {
					...context.log,
					detail: () => {}
				}
			};
			const limits = {
				...LIMITS,
				runTimeoutMinutes: Number.POSITIVE_INFINITY,
				announce
			};
			const results = await runSteps(backend, await localSteps(steps, spark, scratch, context), limits, quiet);
			return failuresOf(steps, results, (result) => keepLog(result, backend, lake));
		})
	};
}
const s3aUrl = (lake, key) => lake.url(key).replace("s3:", "s3a:");
async function prepareSpark({ lake, master, conf }, context) {
	const spark = await findInstalledSpark(context) ?? await sparkOfRelease("emr-7.14.0", context);
	await lake.write(`${FOLDERS.logs}/.keep`, "");
	return {
		spark,
		env: context.env,
		s3: isOnS3(lake) ? await s3Access(spark, master?.startsWith("local") ?? true, context) : void 0,
		conf: {
			"spark.eventLog.enabled": "true",
			"spark.eventLog.dir": isOnS3(lake) ? s3aUrl(lake, FOLDERS.logs) : pathToFileURL(lake.url(FOLDERS.logs)).href,
			...conf,
			...master && { "spark.master": master }
		}
	};
}
async function localSteps(steps, { spark, env }, scratch, context) {
	const pyFiles = [join(scratch, PY_FILES)];
	await writeFile(join(scratch, PY_FILES), packageScripts().files.get("tlc_spark.zip") ?? "");
	const wanted = steps.find(({ requirements }) => requirements)?.requirements;
	const python = wanted ? pythonOf(spark, env) : "";
	const packages = wanted && !await captureOutput(python, ["-c", HAS_REQUIREMENTS], context).then(() => true, () => false) ? await readRequirements(wanted, scratch) : void 0;
	const installed = packages && {
		python,
		folders: [{
			name: packages.folderName,
			location: await localPackages(packages, python, context)
		}]
	};
	return steps.map(({ script, ...step }) => ({
		...step,
		script: packageFile("spark_scripts", script),
		pyFiles,
		installed
	}));
}
async function keepLog(result, backend, lake) {
	const { id = "", name } = result;
	const { driver, output } = await backend.logs({
		id,
		name,
		state: "FAILED"
	});
	const key = keys.failedStepLog(name);
	await lake.write(key, `${driver?.text}\n${output?.text}`).catch(() => {});
	return `${describeResult(result)} Its output is in ${lake.url(key)}`;
}
export { localSpark };
