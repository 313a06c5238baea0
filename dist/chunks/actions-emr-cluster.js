import { createCluster, terminateLaunch } from "./emr-cluster-create.js";
import { SECRET_CONFIG, secretsIn, withoutSecrets } from "./emr-job-secrets.js";
import { setting } from "./shared-settings.js";
import { decimal, flag, oneOf, text } from "./shared-text-fields.js";
import { codeBlock, heading, link, paragraph, table } from "./shared-text-markdown.js";
import { clusterFields, clusterId, clusterName, hourlyPrice } from "./emr-cluster-settings.js";
import { GITHUB_TOKEN, rawInput, readInputs, warnOfUnused, workspace } from "./actions-support-inputs.js";
import { consoleUrl, isDenied } from "./emr-client-session.js";
import { clusterUrl, describeCluster, isAlive, liveClusterIds } from "./emr-cluster-find.js";
import { clusterUsage, describeUsage } from "./emr-cluster-usage.js";
import { writeSummary } from "./actions-support-summary.js";
import { actionEmr, actionOwner, connectAndSaveCredentials, connectionInputs, withMainStepCredentials } from "./actions-emr-connect.js";
import { clusterRequest } from "./emr-cluster-request-build.js";
import { readClusterConfig } from "./emr-cluster-request-config.js";
import { group, mask, maskAll } from "./actions-support-log.js";
import { savedState, setOutputs } from "./actions-support-outputs.js";
import { getOctokit } from "./actions-github-github.js";
import { isCreatedBy, isOwnedBy, ownershipOf, tagList } from "./emr-client-ownership.js";
import { Failure, messageOf } from "./shared-errors.js";
import { MINUTE } from "./emr-job-settings.js";
import { detachedSteps, stopSteps, terminate as terminate$1, terminateClusters } from "./emr-cluster-steps-cancel.js";
import { pages } from "./emr-client-retries.js";
import { detachedMinutesIn, keyIn } from "./emr-job-step-name.js";
import { ACTIVE_STATES, cancelRun, getRun, hasEnded, listRuns } from "./emr-serverless-runs.js";
// src/actions/emr/cluster-inputs.ts
const existingCluster = setting(clusterId.optional(), { description: "For `create`: a cluster to reuse if it is still running. Otherwise a new cluster is created. For `terminate`: the cluster to terminate. An empty value, or a cluster that has already ended, is not an error." });
const dryRun = setting(flag.default(false), { description: "Launch and terminate nothing. `create` shows its request, and the other operations list what they would terminate." });
const createInputs = {
	...clusterFields,
	name: setting(clusterFields.name, {
		description: "The name of the cluster. `terminate` ends every cluster of this name that the workflow run created, so use different names for clusters that should end at different times.",
		actionDefault: false
	}),
	logUri: setting(clusterFields.logUri, { description: "The `s3://` prefix for EMR's logs. `create` requires it." }),
	clusterId: existingCluster,
	keep: setting(flag.default(false), { description: "Leave the cluster running for later jobs. Otherwise it is terminated when this job ends." }),
	shared: setting(flag.default(false), { description: "Reuse any running cluster of this name, or create one that all workflow runs share. A shared cluster ends only by its idle timeout, or by `terminate` with `force`." }),
	dryRun,
	hourlyPrice
};
const terminateInputs = {
	clusterId: existingCluster,
	name: clusterName.optional(),
	force: setting(flag.default(false), { description: "For `terminate`: terminate `cluster-id` even if it is shared, or this repository did not create it, or a step that was started with `wait: false` is still running on it." }),
	dryRun,
	hourlyPrice
};
const reapInputs = {
	maxAgeHours: setting(decimal(.01, 840).default(12), { description: "For `reap`: terminate a cluster that is older than this many hours, even if its workflow run is still going. A step that was started with `wait: false` keeps its cluster until the step ends or reaches its own time limit." }),
	dryRun,
	githubToken: setting(text("a token that may read workflow runs"), {
		description: "For `reap`: the GitHub token for looking up workflow runs. The job needs the permission `actions: read`.",
		actionDefault: GITHUB_TOKEN
	})
};
// src/actions/emr/cluster-summaries.ts
const clusterLink = (emr, id) => link(id, clusterUrl(emr, id));
async function endedSummary(emr, ids, hourlyPrice) {
	const blocks = [];
	for (const id of ids) {
		const usage = await clusterUsage(emr, id, { hourlyPrice });
		blocks.push(paragraph("Terminated ", clusterLink(emr, id), usage && ` after ${describeUsage(usage)}`, "."));
	}
	return [heading("EMR cluster"), ...ids.length > 0 ? blocks : [paragraph("There was no cluster to terminate.")]];
}
function reapSummary(emr, results) {
	const rows = results.map(({ id, applicationId, name, runId, ageHours, outcome, reason }) => [
		applicationId ? link(id, consoleUrl(emr, `serverless/applications/${applicationId}`)) : clusterLink(emr, id),
		name,
		runId,
		ageHours?.toFixed(1),
		outcome,
		reason
	]);
	return [heading("EMR clusters and Serverless runs of this repository"), rows.length > 0 ? table([
		"id",
		"name",
		"run",
		"hours",
		"outcome",
		"why"
	], rows) : paragraph("None is running.")];
}
// src/actions/emr/create.ts
/** The cluster launch that the post step must terminate. */
const launchState = savedState("launch");
async function create(context) {
	const inputs = readInputs(createInputs);
	const secrets = [];
	const note = (found) => {
		maskAll(found);
		secrets.push(...found);
	};
	const request = clusterRequest(inputs, await readClusterConfig(inputs.config, {
		folder: workspace(),
		env: context.env,
		hide: note
	}));
	if (inputs.dryRun) return showRequest(inputs, [...secrets, ...secretsIn(request)], context);
	const emr = await connectAndSaveCredentials(context);
	const options = {
		...inputs,
		owner: actionOwner(context.env),
		onLaunch: launchState.save
	};
	const { id, launch } = await group(`Cluster ${inputs.name}`, () => createCluster(emr, request, options));
	setOutputs({
		clusterId: id,
		created: launch !== void 0
	});
	if (inputs.keep || inputs.shared) launchState.save(void 0);
	const idleMinutes = (request.AutoTerminationPolicy?.IdleTimeout ?? 0) / 60;
	const end = inputs.keep || inputs.shared ? `after ${idleMinutes} idle minutes at the latest` : "when this job ends";
	const facts = launch ? ` is ready, with ${request.ReleaseLabel}. It will be terminated ${end}.` : " was running already.";
	await writeSummary(heading("EMR cluster"), paragraph(clusterLink(emr, id), facts));
}
/** Prints the request of a dry run. The secret settings have been validated, but are left out. */
async function showRequest(inputs, secrets, { log, env }) {
	const request = clusterRequest(inputs, await readClusterConfig(inputs.config, { folder: workspace() }));
	const text = withoutSecrets(JSON.stringify(request, null, 2), secrets);
	const title = `This is a dry run, so nothing is launched. The request${env["EMR_SECRET_CONFIG"]?.trim() ? `, without the settings in ${SECRET_CONFIG},` : ""} would be:`;
	log.detail(title, text);
	setOutputs({
		clusterId: "",
		created: false
	});
	await writeSummary(heading("EMR cluster"), paragraph(title), codeBlock(text));
}
// src/emr/client/reaping.ts
/**
* Ends the resource that `find` returns if its workflow run has ended or it is too old. An error is returned as a
* result instead of thrown, so that the remaining resources are still handled.
*/
async function reapOne(emr, id, find, options) {
	try {
		const candidate = await find();
		if (!candidate) return [];
		const { end, createdAt, keptBecause, ...details } = candidate;
		const ageHours = (emr.clock.now() - (createdAt?.getTime() ?? emr.clock.now())) / (60 * MINUTE);
		const [due, reason] = keptBecause ? [false, keptBecause] : await shouldReap(emr, {
			runId: details.runId,
			ageHours
		}, options);
		if (due && !options.dryRun) await end();
		const outcome = due ? options.dryRun ? "would be terminated" : "terminated" : "kept";
		emr.log.info(`${id}: ${outcome} (${reason})`);
		return [{
			...details,
			ageHours,
			outcome,
			reason
		}];
	} catch (error) {
		emr.signal?.throwIfAborted();
		emr.log.info(`${id}: failed (${messageOf(error)})`);
		return [{
			id,
			outcome: "failed",
			reason: messageOf(error)
		}];
	}
}
async function shouldReap(emr, { runId, ageHours }, { maxAgeHours, hasEnded }) {
	if (ageHours > maxAgeHours) return [true, `older than ${maxAgeHours} hours`];
	try {
		return await hasEnded(runId) ? [true, "its run has ended"] : [false, "its run is still going"];
	} catch (error) {
		emr.log.warn(`Cannot tell whether run ${runId} has ended: ${messageOf(error)}`);
		return [false, "the state of its run is unknown"];
	}
}
// src/emr/cluster/reap.ts
/**
* Terminates this repository's clusters that are too old or whose workflow run has ended, unless a detached step still
* needs them. Detached steps that are past their time limits are cancelled, on the repository's shared clusters too.
*/
async function reapClusters(emr, options) {
	const results = [];
	for (const id of await liveClusterIds(emr)) results.push(...await reapOne(emr, id, () => reapableCluster(emr, id, options), options));
	return results;
}
async function reapableCluster(emr, id, { repository, dryRun }) {
	const cluster = await describeCluster(emr, id);
	if (!cluster || !isAlive(cluster) || !isCreatedBy(cluster, repository)) return void 0;
	const { inTime, overdue } = await detachedSteps(emr, cluster);
	for (const step of overdue) emr.log.info(`The detached step ${step.id} on ${id} is past its time limit`);
	if (overdue.length > 0 && !dryRun) await stopSteps(emr, {
		clusterId: id,
		steps: overdue
	});
	if (!isOwnedBy(cluster, { repository })) return void 0;
	return {
		id,
		name: cluster.Name,
		runId: ownershipOf(cluster)?.runId ?? "",
		createdAt: cluster.Status?.Timeline?.CreationDateTime,
		keptBecause: inTime[0] && `step ${inTime[0].id} is detached, and within its time limit`,
		end: () => terminate$1(emr, id)
	};
}
// src/emr/serverless/reap.ts
/** Ignores an access-denied error, because a resource that the role cannot see belongs to another repository. */
const unlessDenied = (error) => {
	if (!isDenied(error)) throw error;
};
/** Cancels this repository's runs, on any application, that are too old or whose workflow run has ended. */
async function reapRuns(emr, options) {
	const results = [];
	for (const applicationId of await busyApplications(emr)) {
		const runs = await listRuns(emr, applicationId, ACTIVE_STATES).catch(unlessDenied) ?? [];
		for (const { id = "" } of runs.filter(({ name = "" }) => keyIn(name))) results.push(...await reapOne(emr, id, () => reapableRun(emr, applicationId, id, options.repository), options));
	}
	return results;
}
/**
* Lists the applications. Errors are only logged, because a role that was set up for clusters may lack this permission,
* and some regions have no EMR Serverless.
*/
async function busyApplications(emr) {
	const ids = [];
	try {
		const quickSession = {
			...emr,
			retryTimeoutMs: Math.min(8 * emr.pollMs, 2 * MINUTE)
		};
		for await (const { applications = [] } of pages(quickSession, "ListApplications", {})) ids.push(...applications.flatMap(({ id = "", state }) => state === "TERMINATED" ? [] : id));
	} catch (error) {
		emr.signal?.throwIfAborted();
		emr.log[isDenied(error) ? "info" : "warn"](`Serverless runs were not checked. ${messageOf(error)}`);
	}
	return ids;
}
async function reapableRun(emr, applicationId, id, repository) {
	const run = await getRun(emr, applicationId, id).catch(unlessDenied);
	const tags = tagList(run?.tags);
	if (!run || hasEnded(run) || !isOwnedBy(tags, { repository })) return void 0;
	const { name = "", createdAt } = run;
	return {
		id,
		applicationId,
		name,
		createdAt,
		keptBecause: detachedMinutesIn(name) === void 0 ? void 0 : "it is detached, and EMR enforces its time limit",
		runId: ownershipOf(tags)?.runId ?? "",
		end: () => cancelRun(emr, applicationId, id)
	};
}
// src/actions/emr/reap.ts
async function reap(context) {
	const { githubToken, ...inputs } = readInputs(reapInputs);
	mask(githubToken);
	const { repository } = actionOwner(context.env);
	const emr = await actionEmr(context);
	const hasEnded = (runId) => runHasEnded(githubToken, repository, runId);
	const options = {
		...inputs,
		repository,
		hasEnded
	};
	const clusters = await group("Clusters", () => reapClusters(emr, options));
	const runs = await group("Serverless runs", () => reapRuns(emr, options));
	const ended = (results) => results.filter(({ outcome }) => outcome === "terminated").map(({ id }) => id);
	setOutputs({
		terminated: ended(clusters),
		cancelled: ended(runs)
	});
	const results = [...clusters, ...runs];
	await writeSummary(...reapSummary(emr, results));
	const failed = results.find(({ outcome }) => outcome === "failed");
	if (failed) throw new Failure(failed.reason);
}
/** A 404 does not prove that the run is gone, because GitHub also returns 404 to a token that may not see the run. */
async function runHasEnded(token, repository, runId) {
	const [owner = "", repo = ""] = repository.split("/");
	const request = { signal: AbortSignal.timeout(3e4) };
	const { data } = await getOctokit(token).rest.actions.getWorkflowRun({
		owner,
		repo,
		run_id: Number(runId),
		request
	});
	return data.status === "completed";
}
// src/actions/emr/terminate.ts
async function terminate(context) {
	const inputs = readInputs(terminateInputs);
	const name = inputs.clusterId ? inputs.name : clusterFields.name.parse(inputs.name);
	const emr = await actionEmr(context);
	const ids = await terminateClusters(emr, {
		...inputs,
		name,
		owner: actionOwner(context.env)
	});
	setOutputs({ terminated: inputs.dryRun ? [] : ids });
	if (!inputs.dryRun) return writeSummary(...await endedSummary(emr, ids, inputs.hourlyPrice));
	const message = `This is a dry run. A real run would terminate ${ids.join(", ") || "no cluster"}.`;
	context.log.info(message);
	await writeSummary(heading("EMR cluster"), paragraph(message));
}
// src/actions/emr-cluster.ts
const INPUTS = {
	create: createInputs,
	terminate: terminateInputs,
	reap: reapInputs
};
const operationInput = { operation: setting(oneOf("create", "terminate", "reap").default("create"), { description: "`create` launches a cluster, and `terminate` ends one. `reap` ends the clusters and Serverless job runs that this repository's workflow runs have left behind." }) };
({
	...operationInput,
	...createInputs
}), terminateInputs.force, {
	...reapInputs,
	...connectionInputs
};
async function main(context) {
	maskAll(secretsIn(["config", "bootstrapActions"].map(rawInput)));
	const { operation } = readInputs(operationInput);
	const { githubToken: _, ...all } = {
		...terminateInputs,
		...reapInputs,
		...createInputs
	};
	warnOfUnused(all, INPUTS[operation], operation, context.log);
	await {
		create,
		terminate,
		reap
	}[operation](context);
}
async function post(context) {
	const launch = launchState.load();
	if (!launch) return;
	const { hourlyPrice } = readInputs({ hourlyPrice: createInputs.hourlyPrice });
	await withMainStepCredentials(context, async () => {
		const emr = await actionEmr(context);
		await writeSummary(...await endedSummary(emr, await terminateLaunch(emr, launch), hourlyPrice));
	});
}
export { main, post };
