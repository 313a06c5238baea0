import { UsageError } from "./shared-errors.js";
import { pollUntilFound } from "./emr-client-retries.js";
import { folderUrl } from "./emr-client-session.js";
import { withFilesVersions } from "./emr-job-read-log.js";
import { upload } from "./emr-job-job.js";
import { warnIfUnknown } from "./emr-job-releases.js";
import { attachToSteps, goneFailure, runSteps } from "./emr-job-run.js";
import { clusterUrl, describeCluster, listInstances, logRoot } from "./emr-cluster-find.js";
import { clusterBackend, waitUntilReady } from "./emr-cluster-wait.js";
import { refuseDetaching } from "./emr-cluster-steps-cancel.js";
import { clusterUsage, costOf, describeUsage } from "./emr-cluster-usage.js";
// src/emr/cluster/run.ts
/** The names of Graviton instance types have a "g" after the generation number, as in m7g. */
const GRAVITON = /^(a1|[a-z]+\d+g[a-z-]*)\./;
/** Uploads a job and runs it on a cluster. If the cluster is still starting, this waits for it. */
async function runOnCluster(emr, clusterId, job, options) {
	const cluster = await waitUntilReady(emr, clusterId, options.launchTimeoutMinutes);
	const logs = logRoot(cluster);
	if (options.wait === false) refuseDetaching(cluster);
	const reader = job.steps.find(({ outputs, profile }) => outputs?.length || profile);
	if (!logs && reader) {
		const setting = reader.outputs?.length ? "outputs" : "profile";
		throw new UsageError(`Cluster ${clusterId} keeps no logs, so ${setting} cannot be read. Start it with a log URI.`);
	}
	const release = cluster.ReleaseLabel ?? "emr-7.14.0";
	if (job.requirements.size > 0) warnIfUnknown(release, emr.log);
	const staging = () => {
		if (options.stagingUri || logs) return emr.open(options.stagingUri ?? `${logs}/staging`);
		throw new UsageError(`Cluster ${clusterId} has no log URI, so there is no default folder for uploads. Give staging-uri.`);
	};
	const processor = () => processorOf(emr, clusterId);
	const versioned = options.resume ? await withFilesVersions(job.steps, emr) : job.steps;
	const steps = await upload({
		...job,
		steps: versioned
	}, {
		release,
		staging,
		processor
	}, {
		...emr,
		env: options.env ?? {}
	});
	const backend = clusterBackend(emr, cluster, options);
	return reportOf(emr, clusterId, backend, await runSteps(backend, steps, options, emr));
}
/** Waits for the steps of a handle. EMR remembers a cluster and its steps for two months after the cluster has ended. */
async function attachOnCluster(emr, handle, options) {
	const clusterId = handle.resourceId;
	const cluster = await describeCluster(emr, clusterId);
	if (!cluster) throw goneFailure(`the cluster ${clusterId}, which does not exist in ${emr.region}`);
	const backend = clusterBackend(emr, cluster, options);
	const ids = handle.steps.map(({ id }) => id);
	const hasAll = (steps) => ids.every((id) => steps.some((step) => step.id === id));
	const visible = async () => [await backend.poll(ids)].find(hasAll);
	const here = await pollUntilFound(emr, visible) ?? await backend.poll(ids);
	const before = hasAll(here) ? [] : await backend.earlierClusterSteps((steps) => hasAll([...here, ...steps]));
	const found = {
		handle,
		statuses: [...here, ...before],
		where: `cluster ${clusterId}`
	};
	const results = await attachToSteps(backend, found, options, emr);
	const ended = await backend.poll(here.map(({ id }) => id));
	const usage = await usageOfSteps(emr, clusterId, {
		since: Math.min(...ended.map(({ createdAt }) => Number(createdAt))),
		until: Math.max(...ended.map(({ endedAt }) => Number(endedAt ?? emr.clock.now()))),
		hourlyPrice: options.hourlyPrice
	});
	return {
		...reportOf(emr, clusterId, backend, results),
		...usage
	};
}
async function usageOfSteps(emr, id, options) {
	const usage = await clusterUsage(emr, id, options);
	if (!usage) return {};
	return {
		usage: `While the steps ran, the whole cluster used ${describeUsage(usage)}.`,
		cost: costOf(usage)
	};
}
function reportOf(emr, clusterId, backend, results) {
	return {
		where: `cluster ${clusterId}`,
		resourceId: clusterId,
		results,
		consoleUrl: clusterUrl(emr, clusterId),
		logsUrl(stepId) {
			const cluster = backend.clusterOf(stepId);
			return cluster.LogUri && folderUrl(emr, `${logRoot(cluster)}/${cluster.Id}/steps/${stepId}`);
		}
	};
}
async function processorOf(emr, clusterId) {
	const live = (await listInstances(emr, clusterId)).filter(({ Status }) => Status?.State !== "TERMINATED");
	const types = [...new Set(live.map(({ InstanceType = "" }) => InstanceType))];
	const graviton = types.filter((type) => GRAVITON.test(type));
	if (graviton.length === 0) return "x86_64";
	if (graviton.length === types.length) return "aarch64";
	throw new UsageError(`Cluster ${clusterId} mixes processors (${types.join(", ")}), but requirements can be installed for only one processor. Use only x86 or only Graviton types.`);
}
export { attachOnCluster, runOnCluster, usageOfSteps };
