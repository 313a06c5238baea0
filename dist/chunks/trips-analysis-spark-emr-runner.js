import { randomUUID } from "node:crypto";
import { ownerIn } from "./emr-client-ownership.js";
import { connectEmr } from "./emr-client-session.js";
import { withCluster } from "./emr-cluster-create.js";
import { findCluster } from "./emr-cluster-find.js";
import { clusterRequest } from "./emr-cluster-request-build.js";
import { runOnCluster } from "./emr-cluster-run.js";
import { readJob } from "./emr-job-job.js";
import { describeResult } from "./emr-job-results.js";
import { runOnServerless } from "./emr-serverless-run.js";
import { FOLDERS } from "./shared-storage-paths.js";
import { LIMITS, failuresOf } from "./trips-analysis-spark-runner.js";
import { deployScripts, deployedStep } from "./trips-analysis-spark-scripts.js";
// src/trips/analysis/spark/emr-runner.ts
function emrSpark({ lake, on, conf, pollSeconds }, context) {
	const { aws, env, log } = context;
	return {
		url: (key) => lake.url(key),
		async run(steps) {
			const emr = await connectEmr(aws, context, pollSeconds);
			const { hash } = await deployScripts(lake);
			const job = await readJob(steps.map((step) => ({
				...deployedStep(step, lake, hash),
				sparkConf: conf
			})), ".");
			const options = {
				...LIMITS,
				...on,
				env,
				owner: ownerIn(env, randomUUID()),
				stagingUri: lake.url(FOLDERS.scripts)
			};
			const onCluster = async (cluster) => {
				const runOn = (id) => runOnCluster(emr, id, job, options);
				if (typeof cluster === "string") return runOn(await findCluster(emr, cluster));
				const settings = {
					...cluster.settings,
					stepConcurrency: Math.min(steps.length, LIMITS.maxParallel)
				};
				return withCluster(emr, clusterRequest(settings, cluster.config), {
					...settings,
					owner: options.owner
				}, runOn);
			};
			const { results, usage } = await ("cluster" in on ? onCluster(on.cluster) : runOnServerless(emr, job, {
				...options,
				...on
			}));
			if (usage) log.info(usage);
			return failuresOf(steps, results, async (result) => [describeResult(result), result.diagnosis?.note].filter(Boolean).join(" "));
		}
	};
}
export { emrSpark };
