import { fingerprint } from "./shared-hash.js";
import { cleanUp, isKind } from "./emr-client-session.js";
import { ownershipOf, ownershipTags } from "./emr-client-ownership.js";
import { call, createOnce, pollUntilFound } from "./emr-client-retries.js";
import { NO_CAPACITY } from "./emr-diagnosis-service-remedies.js";
import { warnIfUnknown } from "./emr-job-releases.js";
import { describeCluster, describeTermination, endReason, isAlive, isReady, liveClusterIds, liveClusters } from "./emr-cluster-find.js";
import { detachedSteps, listSteps, terminate } from "./emr-cluster-steps-cancel.js";
import { Failure } from "./shared-errors.js";
import { parseFields } from "./shared-text-fields.js";
import { describeResult } from "./emr-job-results.js";
import { runSteps } from "./emr-job-run.js";
import { WEEK_MINUTES, runFields } from "./emr-job-settings.js";
import { clusterBackend, terminatedClusterFailure, toStepStatus, waitForLaunch, waitUntilReady } from "./emr-cluster-wait.js";
import { clusterUsage, describeUsage } from "./emr-cluster-usage.js";
// src/emr/cluster/steps/initial-steps.ts
/** Waits for the steps in the cluster's `config`. If one does not complete, it is diagnosed like any other step. */
async function awaitInitialSteps(emr, cluster, count, owner) {
	if (count === 0) return;
	const listed = await pollUntilFound(emr, async () => {
		const all = await listSteps(emr, cluster.Id);
		return all.length >= count ? all.slice(-count).toReversed() : void 0;
	});
	if (!listed) throw new Failure(`Cluster ${cluster.Id} does not show the Steps of config. Run it again.`);
	const seen = listed.map(toStepStatus).map((step, at, all) => {
		return all.findIndex(({ name }) => name === step.name) < at ? {
			...step,
			name: `${step.name} (${step.id})`
		} : step;
	});
	const backend = {
		...clusterBackend(emr, cluster, {
			owner,
			hasPostStep: true
		}),
		submittedName: ({ name }) => name
	};
	const limits = {
		...parseFields(runFields, () => void 0),
		queueTimeoutMinutes: WEEK_MINUTES,
		runTimeoutMinutes: WEEK_MINUTES,
		submitted: seen
	};
	const results = await runSteps(backend, seen.map(({ name }) => ({ name })), limits, emr);
	const failed = results.find(({ state }) => state === "FAILED") ?? results.find(({ state }) => state !== "COMPLETED");
	if (failed) throw new Failure(describeResult(failed));
}
// src/emr/cluster/create.ts
/** Returns a cluster that is ready for steps. Before it throws, it tries to terminate any cluster that it started. */
async function createCluster(emr, request, options) {
	const { owner, shared = false, keep, onLaunch } = options;
	const name = request.Name ?? "";
	const key = fingerprint(owner.repository, owner.runId, owner.job, request);
	const existing = await stillAlive(emr, options.clusterId) ?? (shared ? (await liveClusterIds(emr, name))[0] : void 0) ?? (keep ? await withDetachedSteps(emr, {
		name,
		key
	}) : void 0);
	if (existing) return { id: (await waitUntilReady(emr, existing, options.launchTimeoutMinutes)).Id };
	warnIfUnknown(request.ReleaseLabel ?? "", emr.log);
	const tagged = {
		...request,
		Tags: [...request.Tags ?? [], ...ownershipTags({
			...owner,
			key,
			shared,
			keep
		})]
	};
	let launch;
	const track = (now) => {
		launch = now;
		onLaunch?.(now);
	};
	try {
		for (let attempt = 1;; attempt++) {
			const { id, resent } = await start(emr, tagged, {
				name,
				key
			}, track);
			const cluster = await waitForLaunch(emr, id, options.launchTimeoutMinutes);
			if (resent) await terminateDuplicates(emr, {
				name,
				key,
				id
			});
			if (isReady(cluster) || /^STEP_FAILURE/.test(endReason(cluster))) await awaitInitialSteps(emr, cluster, request.Steps?.length ?? 0, owner);
			if (isReady(cluster)) return {
				id,
				launch
			};
			track(void 0);
			if (attempt >= options.launchAttempts || !isTransientLaunchFailure(cluster)) throw await terminatedClusterFailure(emr, cluster);
			emr.log.warn(`${describeTermination(cluster)} Trying again.`);
		}
	} catch (error) {
		await cleanUp(emr, async (session) => {
			if (launch && (await terminateLaunch(session, launch)).length > 0) track(void 0);
		});
		throw error;
	}
}
async function stillAlive(emr, id) {
	if (!id) return void 0;
	const cluster = await describeCluster(emr, id);
	if (cluster && isAlive(cluster)) return id;
	emr.log.info(`Cluster ${id} is ${cluster?.Status?.State ?? "unknown to EMR"}, so a new cluster replaces it`);
}
/**
* Finds the cluster of an earlier attempt if detached steps are running on it. That cluster is reused instead of
* adopted, so that no clean-up of this attempt terminates it.
*/
async function withDetachedSteps(emr, { name, key }) {
	const cluster = (await liveClusters(emr, name)).find((candidate) => ownershipOf(candidate)?.key === key);
	return cluster && (await detachedSteps(emr, cluster)).inTime.length > 0 ? cluster.Id : void 0;
}
/** Adopts the cluster from an earlier attempt of this job, or else requests a new cluster. */
async function start(emr, request, launch, track) {
	const find = async () => (await findLaunched(emr, launch))[0];
	const create = async () => {
		track(launch);
		try {
			return (await call(emr, "RunJobFlow", request)).JobFlowId;
		} catch (error) {
			if (isKind(error, "refused")) track(void 0);
			throw error;
		}
	};
	const earlier = await find();
	const started = earlier ? {
		id: earlier,
		resent: false
	} : await createOnce(emr, create, find);
	track({
		...launch,
		id: started.id
	});
	emr.log.info(earlier ? `Adopted cluster ${earlier} from an earlier attempt` : `Created cluster ${started.id}`);
	return started;
}
async function terminateDuplicates(emr, launch) {
	for (const id of await findLaunched(emr, launch)) if (id !== launch.id) await terminate(emr, id);
}
function isTransientLaunchFailure(cluster) {
	const reason = endReason(cluster);
	return NO_CAPACITY.test(reason) || /^(INTERNAL_ERROR|INSTANCE_FAILURE)/.test(reason);
}
async function findLaunched(emr, { name, key }) {
	return (await liveClusters(emr, name)).filter((cluster) => ownershipOf(cluster)?.key === key).map(({ Id }) => Id);
}
/** Terminates the clusters of a launch and returns their ids. If the id is known, no lookup has to succeed first. */
async function terminateLaunch(emr, launch) {
	const search = async () => {
		const found = await findLaunched(emr, launch);
		return found.length > 0 ? found : void 0;
	};
	const ids = launch.id ? [launch.id] : await pollUntilFound(emr, search) ?? [];
	for (const id of ids) await terminate(emr, id);
	return ids;
}
/** Creates a cluster for `use`, and terminates it afterwards, even after an error or a cancellation. */
async function withCluster(emr, request, options, use) {
	const { id, launch } = await createCluster(emr, request, options);
	if (!launch || options.shared) return use(id);
	const end = async (session) => {
		await terminateLaunch(session, launch);
		const usage = await clusterUsage(session, id);
		if (usage) emr.log.info(`Cluster ${id} used ${describeUsage(usage)}`);
	};
	try {
		const result = await use(id);
		await end(emr);
		return result;
	} catch (error) {
		await cleanUp(emr, end);
		throw error;
	}
}
export { createCluster, terminateLaunch, withCluster };
