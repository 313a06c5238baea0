import { UsageError, messageOf } from "./shared-errors.js";
import { isOwnedBy, ownershipOf } from "./emr-client-ownership.js";
import { call, createOnce, pages, pollUntilFound } from "./emr-client-retries.js";
import { detachedMinutesIn, keyIn } from "./emr-job-step-name.js";
import { describeCluster, isAlive, liveClusters, requireCluster } from "./emr-cluster-find.js";
import { isKind } from "./emr-client-session.js";
import { MINUTE } from "./emr-job-settings.js";
import { stepConfig } from "./emr-cluster-steps-command.js";
// src/emr/cluster/steps/calls.ts
const ACTIVE = ["PENDING", "RUNNING"];
const IDS_PER_CALL = 10;
const MAX_HISTORY = 500;
const hasEnded = ({ Status }) => [
	"COMPLETED",
	"FAILED",
	"CANCELLED",
	"INTERRUPTED"
].includes(Status?.State ?? "");
/**
* Lists steps, newest first. If `after` is given, only the steps that are newer than that step are listed. If `since` is
* given, all the steps from that time on are listed, and otherwise only the most recent ones.
*/
async function listSteps(emr, ClusterId, { states, after, since } = {}) {
	const found = [];
	for await (const { Steps = [] } of pages(emr, "ListSteps", {
		ClusterId,
		StepStates: states
	})) for (const step of Steps) {
		const tooOld = since ? Number(step.Status?.Timeline?.CreationDateTime) < Number(since) : found.length === MAX_HISTORY;
		if (step.Id === after || tooOld) return found;
		found.push(step);
	}
	return found;
}
/** Fetches steps by id, ten in each call. A step that was just added may be missing from the result. */
async function pollSteps(emr, ClusterId, ids) {
	const found = [];
	for (let start = 0; start < ids.length; start += IDS_PER_CALL) {
		const StepIds = ids.slice(start, start + IDS_PER_CALL);
		for await (const { Steps = [] } of pages(emr, "ListSteps", {
			ClusterId,
			StepIds
		})) found.push(...Steps);
	}
	return found;
}
/** Adds a step exactly once and returns its id. No other step that is added at the same time may have the same name. */
async function addStep(emr, clusterId, config, ExecutionRoleArn) {
	const after = (await call(emr, "ListSteps", { ClusterId: clusterId })).Steps?.[0]?.Id;
	const added = async () => (await listSteps(emr, clusterId, { after })).filter(({ Name }) => Name === config.Name).map(({ Id }) => Id);
	const { id, resent } = await createOnce(emr, async () => (await call(emr, "AddJobFlowSteps", {
		JobFlowId: clusterId,
		Steps: [config],
		ExecutionRoleArn
	})).StepIds?.[0], async () => (await added())[0]);
	const duplicates = resent ? (await added()).filter((other) => other !== id) : [];
	if (duplicates.length > 0) await call(emr, "CancelSteps", {
		ClusterId: clusterId,
		StepIds: duplicates
	});
	return id;
}
// src/emr/cluster/steps/detached.ts
/** Whether the post step of `emr-cluster` terminates the cluster when the job that created it ends. */
function endsWithItsJob(cluster) {
	const ownership = ownershipOf(cluster);
	return ownership !== void 0 && !ownership.shared && !ownership.keep;
}
function refuseDetaching(cluster) {
	if (!endsWithItsJob(cluster)) return;
	throw new UsageError(`wait is false, but cluster ${cluster.Id} is terminated when the job that created it ends. Give emr-cluster keep: true, or leave wait out.`);
}
/** Lists a cluster's active detached steps: those that are within their time limits, and those that are past them. */
async function detachedSteps(emr, cluster) {
	const active = endsWithItsJob(cluster) ? [] : await listSteps(emr, cluster.Id, { states: ACTIVE });
	const detached = active.filter(({ Name = "" }) => detachedMinutesIn(Name) !== void 0);
	const running = active.filter(({ Status }) => Status?.State === "RUNNING");
	const startOf = ({ Status }) => Number(Status?.Timeline?.StartDateTime);
	const queuedSince = running.length > 0 && ownershipOf(cluster)?.keep && !running.some((step) => detached.includes(step)) ? Math.max(...running.map(startOf)) : emr.clock.now();
	const isOverdue = (step) => {
		const createdAt = Number(step.Status?.Timeline?.CreationDateTime);
		const since = running.includes(step) ? startOf(step) : Math.max(queuedSince, createdAt);
		return emr.clock.now() - since >= (detachedMinutesIn(step.Name ?? "") ?? 0) * MINUTE;
	};
	const handles = (steps) => steps.map(({ Id, Name = "" }) => ({
		id: Id,
		name: Name
	}));
	return {
		inTime: handles(detached.filter((step) => !isOverdue(step))),
		overdue: handles(detached.filter(isOverdue))
	};
}
// src/emr/cluster/terminate.ts
/** Asks EMR to terminate a cluster, whoever owns it. This does not wait, because termination takes minutes. */
async function terminate(emr, id) {
	const send = () => call(emr, "TerminateJobFlows", { JobFlowIds: [id] });
	await send().catch(async (error) => {
		if (!isKind(error, "refused")) throw error;
		const cluster = await describeCluster(emr, id).catch(() => Promise.reject(error));
		if (cluster && isAlive(cluster)) await send();
	});
	emr.log.info(`Terminating cluster ${id}`);
}
/** Returns the ids of the clusters that were terminated. A cluster that has already terminated is not an error. */
async function terminateClusters(emr, options) {
	const { owner, clusterId, name } = options;
	const ended = [];
	const errors = [];
	const keep = (error) => {
		errors.push(error);
		return [];
	};
	const end = async (ids) => {
		for (const id of ids.filter((id) => !ended.includes(id))) if (options.dryRun) ended.push(id);
		else await terminate(emr, id).then(() => ended.push(id), keep);
	};
	if (clusterId) await end(await idsAllowedToTerminate(emr, clusterId, options).catch(keep));
	const sameNamed = name ? await liveClusters(emr, name).catch(keep) : [];
	for (const cluster of sameNamed.filter((cluster) => isOwnedBy(cluster, owner) && !ended.includes(cluster.Id))) await end(await unlessDetached(emr, cluster, options).catch(keep));
	if (errors.length > 0) throw errors[0];
	return ended;
}
async function idsAllowedToTerminate(emr, id, options) {
	const { owner, force } = options;
	const cluster = await describeCluster(emr, id);
	if (!cluster) emr.log.warn(`There is no cluster ${id} in ${emr.region}. If there should be, check the region.`);
	else if (!isAlive(cluster)) emr.log.info(`Cluster ${id} is ${cluster.Status?.State} already`);
	else if (force || isOwnedBy(cluster, { repository: owner.repository })) return unlessDetached(emr, cluster, options);
	else emr.log.warn(`Cluster ${id} is left running: it is shared, or not this repository's. To end it, set force.`);
	return [];
}
/** Returns the cluster's id, or no id if a detached step still needs the cluster. */
async function unlessDetached(emr, cluster, { force }) {
	const [step] = force ? [] : (await detachedSteps(emr, cluster)).inTime;
	if (!step) return [cluster.Id];
	emr.log.warn(`Cluster ${cluster.Id} is left running, because step ${step.id} is detached. To end it, set force.`);
	return [];
}
// src/emr/cluster/steps/cancel.ts
const KILL_STEP_NAME = "End the applications of cancelled steps";
const KILL_TAGGED = `listed=$(yarn application -list -appTags "$1") || exit
for id in $(grep -o '^ *application_[0-9_]*' <<< "$listed"); do yarn application -kill "$id" || exit; done`;
/** Returns the YARN tag of the application that the step with this name starts. */
const yarnTag = (name) => keyIn(name) && `tlc-actions-${keyIn(name)}`;
/** Asks EMR to cancel steps, without waiting for them to stop. */
async function interrupt(emr, clusterId, ids, how = "SEND_INTERRUPT") {
	if (ids.length === 0) return;
	await call(emr, "CancelSteps", {
		ClusterId: clusterId,
		StepIds: ids,
		StepCancellationOption: how
	});
	emr.log.info(`Cancelling ${ids.join(", ")} on cluster ${clusterId}`);
}
/** Builds the step that kills the YARN applications with these tags. */
function killApplicationsConfig(tags) {
	return stepConfig({
		name: `${KILL_STEP_NAME}: ${tags[0]}`,
		command: [
			"bash",
			"-c",
			KILL_TAGGED,
			"sweep",
			tags.join(",")
		]
	});
}
/** Adds a step that kills the YARN applications of the given steps, and returns its id. */
function addKillApplicationsStep(emr, { clusterId, executionRole, steps }) {
	return addStep(emr, clusterId, killApplicationsConfig(steps.flatMap(({ name }) => yarnTag(name) ?? [])), executionRole);
}
/**
* Cancels steps and confirms that they stopped. If they do not stop, the cluster is terminated, but only if it belongs
* to the owner's workflow run and has no detached step to finish. A shared cluster is never terminated.
*/
async function stopSteps(emr, submitted, owner) {
	const { clusterId } = submitted;
	const cluster = await requireCluster(emr, clusterId);
	const ids = isAlive(cluster) ? await idsOf(emr, submitted) : [];
	if (ids.length === 0) return;
	const stop = async (how) => {
		await interrupt(emr, clusterId, ids, how);
		return untilEnded(emr, clusterId, ids);
	};
	const stopped = await stop("SEND_INTERRUPT") ?? await stop("TERMINATE_PROCESS");
	if (!stopped) {
		const ours = owner && isOwnedBy(cluster, owner);
		if (ours && (await detachedSteps(emr, cluster)).inTime.every(({ id = "" }) => ids.includes(id))) {
			emr.log.warn(`${ids.join(", ")} did not stop, so the cluster is being terminated.`);
			return terminate(emr, clusterId);
		}
		const why = owner && !ours ? "is shared" : "is still in use";
		emr.log.warn(`${ids.join(", ")} did not stop, and cluster ${clusterId} ${why}, so it is left running.`);
	}
	const steps = stopped?.filter(mayHaveLeftAnApplication).map(({ Name = "" }) => ({ name: Name })) ?? submitted.steps;
	if (steps.some(({ name }) => yarnTag(name))) await endApplications(emr, {
		...submitted,
		steps
	});
}
function mayHaveLeftAnApplication({ Status, Config }) {
	return (Config?.Args?.some((argument) => argument.startsWith("spark.yarn.tags=")) ?? true) && Status?.State !== "COMPLETED" && Status?.Timeline?.StartDateTime !== void 0;
}
async function endApplications(emr, submitted) {
	const { clusterId } = submitted;
	let problem;
	try {
		const id = await addKillApplicationsStep(emr, submitted);
		const state = (await untilEnded(emr, clusterId, [id]))?.[0]?.Status?.State;
		if (state === "COMPLETED") return emr.log.info(`No YARN application of those steps is left on ${clusterId}`);
		problem = `Step ${id}, which kills it, ${state ? `is ${state}` : "has not finished yet"}.`;
	} catch (error) {
		emr.signal?.throwIfAborted();
		problem = messageOf(error);
	}
	emr.log.warn(`A YARN application can outlive its step: check with "yarn application -list" on ${clusterId}. ${problem}`);
}
async function idsOf(emr, { clusterId, steps }) {
	const ids = [];
	for (const { name, id } of steps) {
		const find = async () => (await listSteps(emr, clusterId, { states: ACTIVE })).find(({ Name }) => Name === name)?.Id;
		const found = id ?? await pollUntilFound(emr, find);
		if (found) ids.push(found);
	}
	return ids;
}
function untilEnded(emr, clusterId, ids) {
	return pollUntilFound(emr, async () => {
		const ended = (await pollSteps(emr, clusterId, ids)).filter(hasEnded);
		return ended.length === ids.length ? ended : void 0;
	});
}
export { ACTIVE, addKillApplicationsStep, addStep, detachedSteps, interrupt, killApplicationsConfig, listSteps, pollSteps, refuseDetaching, stopSteps, terminate, terminateClusters, yarnTag };
