import { withProgress } from "./shared-context.js";
import { Failure, messageOf } from "./shared-errors.js";
import { lastLines } from "./emr-diagnosis-log-text.js";
import { cleanUp, isKind, pause } from "./emr-client-session.js";
import { ownershipOf } from "./emr-client-ownership.js";
import { MINUTE } from "./emr-job-settings.js";
import { describeCluster, describeTermination, endReason, isAlive, isReady, listInstances, logRoot, requireCluster, sameNamedClusters } from "./emr-cluster-find.js";
import { detachedMinutesIn, identityOf, keyIn, keyedName } from "./emr-job-step-name.js";
import { ACTIVE, addKillApplicationsStep, addStep, interrupt, listSteps, pollSteps, stopSteps, yarnTag } from "./emr-cluster-steps-cancel.js";
import { RESUME_WINDOW_MS, StepRejectedError, newestRuns, readListed } from "./emr-job-read-log.js";
import { openEventLogDir, withEventLog } from "./emr-job-step-list.js";
import { executorsWanted } from "./emr-job-spark-options.js";
import { SPARK_DEFAULTS, propertiesOf } from "./emr-cluster-request-classifications.js";
import { stepConfig } from "./emr-cluster-steps-command.js";
// src/emr/cluster/steps/event-logs.ts
function usersDir(step, cluster) {
	return step.sparkConf?.["spark.eventLog.dir"] ?? propertiesOf(cluster.Configurations, "spark-defaults")["spark.eventLog.dir"];
}
function ownDir(cluster, submittedName) {
	if (!cluster.LogUri) throw new Failure("The cluster keeps no logs: start it with a log URI.");
	return `${logRoot(cluster)}/${cluster.Id}/events/${keyIn(submittedName)}`;
}
/** Returns the step with its event log turned on. If the log's folder cannot be made, the step runs without it. */
async function prepareEventLog(emr, cluster, step, submittedName) {
	if (usersDir(step, cluster)) return withEventLog(step);
	try {
		const dir = ownDir(cluster, submittedName);
		await (await emr.open(dir)).write("folder-marker", "");
		return withEventLog(step, dir);
	} catch (error) {
		emr.signal?.throwIfAborted();
		emr.log.warn(`${step.name} will have no profile, because its event log has no folder. ${messageOf(error)}`);
		return step;
	}
}
/** The driver writes the log itself, so the log has arrived when the step ends. */
async function findEventLogs(emr, cluster, { step, status }, readLogs) {
	const dir = usersDir(step, cluster);
	const logs = {
		...await openEventLogDir(dir ?? ownDir(cluster, status.name), emr.open),
		hasArrived: true
	};
	if (!dir) return logs;
	const { applicationId } = await readLogs();
	return applicationId ? {
		...logs,
		isOfStep: (name) => name.includes(applicationId)
	} : void 0;
}
// src/emr/cluster/steps/logs.ts
const EXITED = /Command exiting with ret/;
/** Signs that the driver's log will never be completed, because the driver was killed or never started. */
const NO_MORE = /AM Container for \S+ exited with\s+exitCode: (?!1[0-6]\b)|final status: KILLED/;
async function readStepLogs(lake, clusterId, step) {
	if (!lake) throw new Failure("The cluster keeps no logs: start it with a log URI.");
	const folder = `${clusterId}/steps/${step.id}`;
	const files = await lake.list(folder);
	const own = (name) => readListed(lake, files, `${folder}/${name}`);
	const [stderr, controller] = [await own("stderr"), await own("controller")];
	const text = stderr?.text ?? "";
	const ended = EXITED.test(text) || /Step (succeeded|failed) with exitCode/.test(controller?.text ?? "");
	const application = /\bapplication_\d+_\d+/.exec(text)?.[0];
	const base = {
		folder: lake.url(`${folder}/`),
		serviceReason: step.reason,
		applicationId: application
	};
	const isSpark = /Submitted application|Application report for/.test(text) && !/mapreduce\.Job/.test(text);
	if (!application || !isSpark || isClientMode(text)) {
		const driver = text.trim() ? stderr : await own("syslog");
		return {
			...base,
			output: await own("stdout"),
			driver,
			submitter: controller,
			arrived: ended ? "almost-complete" : "partial"
		};
	}
	const containers = await lake.list(`${clusterId}/containers/${application}`);
	const first = containers.flatMap(({ key }) => /^.*_0*1(?=\/[^/]+$)/.exec(key)?.[0] ?? []).at(-1);
	const output = await readListed(lake, containers, `${first}/stdout`);
	const driver = await readListed(lake, containers, `${first}/stderr`);
	const whole = /Final app status/.test(driver?.text ?? "") || NO_MORE.test(text) || ended && neverLaunched(text);
	return {
		...base,
		output,
		driver,
		submitter: stderr,
		arrived: whole ? "almost-complete" : "partial"
	};
}
/**
* In client mode, Spark's own lines come before YARN's first report. In cluster mode, they can only be quoted after it.
*/
const isClientMode = (text) => / (SparkContext|YarnClientSchedulerBackend): /.test(text.split("Application report for", 1)[0] ?? "");
const neverLaunched = (text) => /\(state: FAILED\)/.test(text) && !/state: RUNNING|AM [Cc]ontainer/.test(text);
// src/emr/cluster/steps/backend.ts
const CLUSTER_ADVICE = {
	diskFull: () => "Give the nodes larger EBS volumes, through config.",
	accessDenied: "Access was denied: allow it in the instance profile's role."
};
function clusterBackend(emr, cluster, { owner, executionRole, hasPostStep, isFirstAttempt }) {
	const clusterId = cluster.Id;
	const submitted = (steps) => ({
		clusterId,
		executionRole,
		steps
	});
	const lakes = /* @__PURE__ */ new Map();
	const elsewhere = /* @__PURE__ */ new Map();
	const clusterOf = (stepId) => elsewhere.get(stepId) ?? cluster;
	const since = new Date(emr.clock.now() - RESUME_WINDOW_MS);
	let spot;
	const earlierClusterSteps = async (isEnough) => {
		const found = [];
		for await (const other of sameNamedClusters(emr, cluster, since)) {
			const steps = await listSteps(emr, other.Id, {
				states: ["COMPLETED"],
				since
			});
			for (const { Id } of steps) elsewhere.set(Id, other);
			found.push(...steps.map(toStepStatus));
			if (isEnough(found)) break;
		}
		return found;
	};
	const submittedName = (step) => configFor(step, cluster, keyedName(step, [
		owner.repository,
		owner.runId,
		owner.job
	])).Name ?? "";
	const logs = async (step) => {
		const { Id, LogUri } = clusterOf(step.id);
		if (LogUri && !lakes.has(Id)) lakes.set(Id, await emr.open(LogUri));
		if (step.state === "FAILED") spot ??= await hasSpotNodes(emr, clusterId);
		return {
			...await readStepLogs(lakes.get(Id), Id, step),
			spot
		};
	};
	return {
		advice: CLUSTER_ADVICE,
		clusterOf,
		earlierClusterSteps,
		submittedName,
		async findEarlierSteps(names, resume) {
			const wanted = names.map(identityOf);
			const active = await listSteps(emr, clusterId, { states: ACTIVE });
			if (!resume && !active.some(({ Name = "" }) => wanted.includes(identityOf(Name)))) return [];
			const here = [...active, ...await listSteps(emr, clusterId, resume ? { since } : {})].map(listedStatus);
			const hasAll = (steps) => {
				const seen = new Set([...here, ...steps].map(({ name }) => identityOf(name)));
				return wanted.every((name) => seen.has(name));
			};
			const before = resume && !isFirstAttempt && !hasAll([]) ? await earlierClusterSteps(hasAll) : [];
			return newestRuns(names, [...here, ...before]);
		},
		async submit(given) {
			const name = submittedName(given);
			const step = given.profile ? await prepareEventLog(emr, cluster, given, name) : given;
			return addStep(emr, clusterId, configFor(step, cluster, name), executionRole).catch((error) => {
				throw isKind(error, "refused") ? new StepRejectedError(error.message) : error;
			});
		},
		poll: async (ids) => (await pollSteps(emr, clusterId, ids)).map(toStepStatus),
		cancel: (handles) => stopSteps(emr, submitted(handles), owner),
		requestCancel: (handles) => cleanUp(emr, async (quickSession) => {
			const ids = handles.flatMap(({ id }) => id ?? []);
			await interrupt(quickSession, clusterId, ids);
			if (ids.length > 0 && !hasPostStep) await addKillApplicationsStep(quickSession, submitted(handles));
		}),
		logs,
		eventLogs: (step, status) => findEventLogs(emr, clusterOf(status.id), {
			step,
			status
		}, () => logs(status)),
		pause: () => pause(emr),
		async terminationReason() {
			const now = await describeCluster(emr, clusterId).catch(() => void 0);
			return now && !isAlive(now) ? describeTermination(now) : void 0;
		}
	};
}
function configFor(given, cluster, name) {
	const step = given.command ? given : {
		...given,
		sparkConf: {
			...settingsFor(given, cluster),
			...given.sparkConf
		}
	};
	const tags = [step.sparkConf?.["spark.yarn.tags"], yarnTag(name)].filter(Boolean).join(",");
	return stepConfig({
		...step,
		name,
		sparkConf: {
			...step.sparkConf,
			"spark.yarn.tags": tags
		}
	});
}
/**
* Returns the Spark settings to add to a step: this project's defaults if someone else created the cluster, and a
* higher executor maximum if the step asks for more executors than the cluster's maximum.
*/
function settingsFor({ sparkConf = {} }, cluster) {
	const ours = ownershipOf(cluster) !== void 0;
	const defaults = propertiesOf(cluster.Configurations, "spark-defaults");
	const wanted = executorsWanted(sparkConf);
	const raise = wanted > Number(defaults["spark.dynamicAllocation.maxExecutors"] ?? (ours && !cluster.Configurations ? 0 : wanted));
	return {
		...ours ? {} : SPARK_DEFAULTS,
		...raise && { ["spark.dynamicAllocation.maxExecutors"]: `${wanted}` }
	};
}
/** A step that is being cancelled is not worth taking over, so it counts as cancelled already. */
const listedStatus = (step) => ({
	...toStepStatus(step),
	...step.Status?.State === "CANCEL_PENDING" && { state: "CANCELLED" }
});
function toStepStatus({ Id, Name = "", Status = {} }) {
	const { State = "PENDING", FailureDetails = {}, StateChangeReason, Timeline = {} } = Status;
	const messages = [
		FailureDetails.Reason,
		FailureDetails.Message,
		StateChangeReason?.Message
	];
	const minutes = (Number(Timeline.EndDateTime) - Number(Timeline.StartDateTime)) / MINUTE;
	return {
		id: Id,
		name: Name,
		state: State === "CANCELLED" && minutes >= (detachedMinutesIn(Name) ?? Number.POSITIVE_INFINITY) ? "TIMED_OUT" : State === "CANCEL_PENDING" ? "RUNNING" : State,
		reason: messages.filter((text) => text && !/^Unknown Error/i.test(text)).join(" "),
		createdAt: Timeline.CreationDateTime,
		startedAt: Timeline.StartDateTime,
		endedAt: Timeline.EndDateTime
	};
}
async function hasSpotNodes(emr, clusterId) {
	return (await listInstances(emr, clusterId).catch(() => [])).some(({ Market }) => Market === "SPOT");
}
// src/emr/cluster/wait.ts
const BOOTSTRAP_LOG_WAIT_MS = 5 * MINUTE;
const BOOTSTRAP_LOG_POLLS = 20;
/** Waits until the cluster has finished starting. The returned cluster is either ready or terminated. */
async function waitForLaunch(emr, id, timeoutMinutes) {
	const deadline = emr.clock.now() + timeoutMinutes * MINUTE;
	let shown;
	const currentProgress = () => ({ note: shown });
	return withProgress(emr.log, `Cluster ${id}`, currentProgress, async () => {
		for (;;) {
			const cluster = await requireCluster(emr, id);
			const state = cluster.Status?.State;
			if (state !== shown && (shown || !isReady(cluster))) emr.log.info(`Cluster ${id} is ${state}`);
			shown = state;
			if (isReady(cluster) || !isAlive(cluster)) return cluster;
			if (emr.clock.now() >= deadline) throw new Failure(`Cluster ${id} is still ${state} after ${timeoutMinutes} minutes. Check its bootstrap actions and that its subnet reaches S3, or raise launch-timeout-minutes.`);
			await pause(emr);
		}
	});
}
async function waitUntilReady(emr, id, timeoutMinutes) {
	const cluster = await waitForLaunch(emr, id, timeoutMinutes);
	if (isReady(cluster)) return cluster;
	throw await terminatedClusterFailure(emr, cluster);
}
/** Builds the error for a terminated cluster. If a bootstrap action failed, its output is logged too. */
async function terminatedClusterFailure(emr, cluster) {
	const [, node, action] = /\((i-\w+)\), bootstrap action (\d+)/.exec(endReason(cluster)) ?? [];
	if (!node || !cluster.LogUri) return new Failure(describeTermination(cluster));
	const folder = `${cluster.Id}/node/${node}/bootstrap-actions/${action}`;
	const text = await bootstrapOutput(emr, cluster.LogUri, folder).catch(() => "");
	if (text) emr.log.detail(`Bootstrap action ${action} on ${node} wrote:`, text);
	return new Failure(`${describeTermination(cluster)} Its log ${text ? "is" : "will be"} in ${logRoot(cluster)}/${folder}/`);
}
async function bootstrapOutput(emr, logUri, folder) {
	const logs = await emr.open(logUri);
	const deadline = emr.clock.now() + Math.min(BOOTSTRAP_LOG_WAIT_MS, BOOTSTRAP_LOG_POLLS * emr.pollMs);
	for (;;) {
		const files = await logs.list(folder);
		const written = await Promise.all(["stdout", "stderr"].map((name) => readListed(logs, files, `${folder}/${name}`)));
		const text = lastLines(written.map((log) => log?.text.trim() ?? "").join("\n").trim());
		if (written[1] || emr.clock.now() >= deadline) return text;
		await pause(emr);
	}
}
export { clusterBackend, terminatedClusterFailure, toStepStatus, waitForLaunch, waitUntilReady };
