import { UsageError, quoted } from "./shared-errors.js";
import { defaultOf, infoOf, setting, withInfo } from "./shared-settings.js";
import { asText, field, flag, kebabCase, oneOfOrAlias, parseFields } from "./shared-text-fields.js";
import { expandSteps } from "./emr-job-for-each.js";
import { formatHandle, jobHandle, refuseOtherResource, serverlessTarget, sharedTargetFields } from "./emr-serverless-target.js";
import { SECRET_CONFIG, secretsIn } from "./emr-job-secrets.js";
import { LONG_JOBS, WHAT_TO_RUN, controlFields, jobFields, runFields, stepFields } from "./emr-job-settings.js";
import { clusterId, clusterName, hourlyPrice } from "./emr-cluster-settings.js";
/** Runs steps on an existing EMR cluster, which is given by its id or its name. */
const clusterTarget = {
	name: "cluster",
	aliases: ["emr"],
	description: "an existing EMR cluster",
	fields: {
		clusterId: setting(clusterId.optional(), {
			description: "The id of the cluster to run on. Give this or `--cluster-name`.",
			placeholder: "id"
		}),
		clusterName: setting(clusterName.optional(), {
			description: "The name of a shared cluster to run on. The cluster is left running afterwards.",
			placeholder: "name"
		}),
		hourlyPrice,
		executionRole: sharedTargetFields.executionRole,
		stagingUri: sharedTargetFields.stagingUri
	},
	canResume: true,
	validate({ clusterId, clusterName }) {
		if (clusterId && clusterName) throw new UsageError("Both cluster-id and cluster-name are given. Give one.");
		if (!clusterId && !clusterName) throw new UsageError("Both cluster-id and cluster-name are empty. Give one. If the value is another job's output, check that job: GitHub drops an output that contains a secret.");
	},
	async run({ settings, job }, context) {
		const [{ stepConfig }, { findCluster }, { runOnCluster, usageOfSteps }] = await Promise.all([
			import("./emr-cluster-steps-command.lazy.js"),
			import("./emr-cluster-find.lazy.js"),
			import("./emr-cluster-run.lazy.js")
		]);
		for (const step of job.steps) stepConfig(step);
		await context.secretClassifications();
		const { executionRole, hourlyPrice } = settings;
		const { owner, env, saveUnfinished } = context;
		const [emr, since] = [await context.connect(), context.clock.now()];
		const clusterId = settings.clusterId ?? await findCluster(emr, settings.clusterName ?? "");
		context.onResolved?.({ clusterId });
		const onActive = (steps) => saveUnfinished?.(steps.length > 0 ? {
			clusterId,
			executionRole,
			steps
		} : void 0);
		const hasPostStep = saveUnfinished !== void 0;
		const isFirstAttempt = env.GITHUB_RUN_ATTEMPT === "1";
		const report = await runOnCluster(emr, clusterId, job, {
			...settings,
			owner,
			env,
			onActive,
			hasPostStep,
			isFirstAttempt
		});
		return settings.wait ? {
			...report,
			...await usageOfSteps(emr, clusterId, {
				since,
				hourlyPrice
			})
		} : report;
	},
	async attach(handle, settings, context) {
		refuseOtherResource(handle, settings.clusterId, "cluster-id");
		const { attachOnCluster } = await import("./emr-cluster-run.lazy.js");
		await context.secretClassifications();
		context.onResolved?.({ clusterId: handle.resourceId });
		return attachOnCluster(await context.connect(), handle, {
			...settings,
			owner: context.owner
		});
	},
	async stop(unfinished, { connect, owner }) {
		const { stopSteps } = await import("./emr-cluster-steps-cancel.lazy.js");
		await stopSteps(await connect(), unfinished, owner);
	}
};
/** Runs steps with Spark on this machine. It needs no `stop`, because the steps are killed when this process exits. */
const localTarget = {
	name: "local",
	aliases: ["spark"],
	description: "Spark on this machine, which needs no AWS account",
	fields: { release: sharedTargetFields.release },
	async run({ settings, job, checkout }, context) {
		const { runLocally } = await import("./emr-local-run.js");
		const secret = await context.secretClassifications();
		const other = secret.find(({ Classification }) => Classification !== "spark-defaults");
		if (other) throw new UsageError(`${SECRET_CONFIG} has ${other.Classification}, and the target local takes only spark-defaults. Leave it out.`);
		return runLocally(job, {
			...settings,
			checkout,
			conf: secret[0]?.Properties
		}, context);
	}
};
// src/emr/registry.ts
/** Every target that steps can run on. The settings and messages of `emr-step` and `tlc submit` derive from this list. */
const TARGETS = [
	clusterTarget,
	serverlessTarget,
	localTarget
];
// src/emr/submission.ts
const targetsThatTake = (key) => TARGETS.filter(({ fields }) => key in fields).map(({ name }) => name);
/** The settings that only some targets take. Each description gets a sentence that names those targets. */
const targetFields = Object.fromEntries(TARGETS.flatMap(({ fields }) => Object.entries(fields)).map(([key, schema]) => {
	const targets = targetsThatTake(key).map((name) => `\`${name}\``);
	const description = `${infoOf(schema).description} Only for the target ${targets.join(" or ")}.`;
	return [key, setting(schema, { description })];
}));
const targetName = oneOfOrAlias(TARGETS.map(({ name }) => name), Object.fromEntries(TARGETS.flatMap(({ name, aliases = [] }) => aliases.map((alias) => [alias, name]))));
function describeTarget({ name, aliases = [], description }) {
	return `${[name, ...aliases].map((value) => `\`${value}\``).join(" or ")} is ${description}.`;
}
const submitFields = {
	...withInfo({ group: "Where to run" }, {
		target: setting(targetName.default("cluster"), { description: `Where the steps run. ${TARGETS.map(describeTarget).join(" ")}` }),
		...targetFields
	}),
	...withInfo({ group: WHAT_TO_RUN }, {
		script: stepFields.script,
		entryPoint: stepFields.entryPoint,
		name: stepFields.name,
		command: stepFields.command,
		steps: setting(field("JSON, YAML or the path of a file", asText).optional(), {
			description: "A list of steps to run instead of one script, as JSON, YAML or the path of a file. Each step has `script`, `entry-point` or `command`. It may also have `name`, `args`, `needs`, `priority` (the highest starts first), `run-timeout-minutes`, `retries`, `retry-wait-seconds`, `for-each`, `outputs`, `profile`, `tags`, `max-vcpu`, and any of the settings for files, packages and Spark.",
			placeholder: "json|yaml|file"
		})
	}),
	...controlFields,
	...withInfo({ group: LONG_JOBS }, {
		resume: setting(flag.default(false), { description: "Skip the steps that an earlier attempt completed with the same code and arguments. An earlier attempt is the same workflow run before it was re-run or, outside a workflow, the same command in the same folder. Not for the target `local`." }),
		wait: setting(flag.default(true), { description: "With `false`, start the steps and return a handle for `--attach`. The steps keep running for up to `--run-timeout-minutes`. Not for the target `local`, for steps with `needs` or `--retries`, or on a cluster that ends with its workflow job." }),
		attach: setting(jobHandle.optional(), {
			description: "Wait for the steps of this handle instead of starting any. The handle selects the target. Cancelling the wait leaves the steps running.",
			placeholder: "handle"
		})
	}),
	profile: stepFields.profile,
	showOutput: setting(flag.default(false), { description: "Wait for the driver's output and print it even when the step succeeds." }),
	...runFields
};
/** The settings that have an effect together with `attach`. All others describe how to start steps. */
const USED_BY_ATTACH = [...[
	"attach",
	"target",
	"clusterId",
	"applicationId",
	"executionRole",
	"logUri",
	"hourlyPrice"
], ...[
	"outputs",
	"profile",
	"showOutput",
	"queueTimeoutMinutes",
	"logWaitMinutes"
]];
/** Parses the settings, reads the job's files from `checkout`, and makes every check that needs no service. */
async function readSubmission({ get, label, hide }, checkout) {
	hide(secretsIn([
		"sparkConf",
		"env",
		"args",
		"command",
		"steps"
	].map(get)));
	const settings = parseFields(submitFields, get, label);
	const given = [
		"script",
		"entryPoint",
		"steps",
		"command",
		"attach"
	].filter((key) => settings[key] !== void 0).map(kebabCase);
	if (given.length > 1) throw new UsageError(`Both ${given[0]} and ${given[1]} are given. Give one.`);
	if (settings.attach) return {
		...readAttach(settings.attach, settings, {
			get,
			label
		}),
		settings,
		checkout
	};
	const target = targetNamed(settings.target);
	refuseOtherTargetsSettings(target, settings, label);
	if (given.length === 0) throw new UsageError("None of script, entry-point, steps and command is given. Give one. To wait for a job, give its handle in attach.");
	target.validate?.(settings, label);
	const { name, script, entryPoint, command, steps: list, retries, retryWaitSeconds, forEach, outputs } = settings;
	const [{ readJob }, { readSteps, toStep }] = await Promise.all([import("./emr-job-job.lazy.js"), import("./emr-job-step-list.lazy.js")]);
	const defaults = {
		...parseFields(jobFields, get, label),
		retries,
		retryWaitSeconds,
		outputs,
		profile: settings.profile
	};
	const single = command ? {
		...defaults,
		name,
		command
	} : {
		name,
		script,
		entryPoint
	};
	const steps = list ? await readSteps(list, {
		...defaults,
		forEach
	}, checkout, hide) : expandSteps([toStep(single, defaults)], forEach);
	hide(secretsIn(steps));
	refuseUnsupported(target, settings, steps, label);
	return {
		target,
		settings,
		checkout,
		job: await readJob(steps, checkout)
	};
}
function readAttach(handle, { wait, outputs = [] }, { get, label }) {
	if (!wait) throw new UsageError(`${label("wait")} is false, but attach only waits. Leave wait out.`);
	const target = TARGETS.find(({ name, attach }) => name === handle.target && attach);
	if (!target) throw new UsageError(`The handle is for the unknown target ${quoted(handle.target)}. Upgrade tlc-actions.`);
	const unused = Object.entries({
		...submitFields,
		...jobFields
	}).flatMap(([key, schema]) => {
		const typed = String(get(key) ?? "").trim();
		const applies = USED_BY_ATTACH.includes(key) && (key in target.fields || !(key in targetFields));
		return typed && typed !== defaultOf(schema) && !applies ? label(key) : [];
	});
	const steps = handle.steps.map(({ id, outputs: own = [] }) => ({
		id,
		outputs: [.../* @__PURE__ */ new Set([...own, ...outputs])]
	}));
	return {
		target,
		handle: {
			...handle,
			steps
		},
		unused
	};
}
/** Refuses the ways of retrying, resuming and detaching that cannot be honoured. */
function refuseUnsupported(target, { resume, wait }, steps, label) {
	const others = (supports) => `set target to ${TARGETS.filter(supports).map(({ name }) => name).join(" or ")}`;
	const [dependent, retried] = [steps.find(({ needs }) => needs?.length), steps.find(({ retries }) => retries)];
	const fault = [
		[resume && !target.canResume, `${label("resume")} has no effect on the target ${target.name}, which keeps no record of completed steps. Leave resume out, or ${others(({ canResume }) => canResume)}.`],
		[!wait && !target.attach, `${label("wait")} is false, but steps on the target ${target.name} end with this process. Leave wait out, or ${others(({ attach }) => attach)}.`],
		[!wait && dependent, `${label("wait")} is false, so nothing could start the step ${quoted(dependent?.name)} after its needs. Leave out wait or needs.`],
		[!wait && retried, `${label("wait")} is false, so nothing could retry the step ${quoted(retried?.name)}. Leave out wait or retries.`],
		[steps.some((step) => step.retryWaitSeconds !== void 0) && steps.every((step) => step.retries === void 0), "retry-wait-seconds has no effect without retries. Give retries, or leave retry-wait-seconds out."]
	].find(([found]) => found);
	if (fault) throw new UsageError(fault[1]);
}
async function submit(submission, submitContext) {
	const { target, settings, checkout } = submission;
	const { onUnfinished, log } = submitContext;
	const context = {
		...submitContext,
		secretClassifications: () => secretClassifications(submitContext),
		saveUnfinished: onUnfinished && ((state) => onUnfinished(state === void 0 ? void 0 : {
			target: target.name,
			state
		}))
	};
	if (submission.handle) {
		for (const name of submission.unused) log.warn(`${name} has no effect together with attach. Leave it out.`);
		return target.attach(submission.handle, settings, context);
	}
	const { job } = submission;
	const { checkMavenPackages } = await import("./emr-job-job.lazy.js");
	await checkMavenPackages(job, settings, submitContext);
	const report = await target.run({
		settings,
		job,
		checkout
	}, context);
	if (settings.wait || report.results.some(({ id }) => !id)) return report;
	const steps = report.results.map(({ id = "" }, index) => ({
		id,
		outputs: job.steps[index]?.outputs
	}));
	return {
		...report,
		handle: formatHandle({
			target: target.name,
			resourceId: report.resourceId ?? "",
			steps
		})
	};
}
/** Cancels the steps that an interrupted job left active, and confirms that they have stopped. */
async function stopUnfinished({ target, state }, context) {
	await targetNamed(target).stop?.(state, context);
}
function targetNamed(name) {
	const target = TARGETS.find((candidate) => candidate.name === name);
	if (!target) throw new Error(`No target is registered as ${name}.`);
	return target;
}
function refuseOtherTargetsSettings(target, settings, label) {
	const key = Object.keys(targetFields).find((key) => settings[key] !== void 0 && !(key in target.fields));
	if (!key) return;
	throw new UsageError(`${label(key)} has no effect on the target ${target.name}. Leave ${kebabCase(key)} out, or set target to ${targetsThatTake(key).join(" or ")}.`);
}
/** Only the classifications apply to a step. The other secret settings describe a cluster. */
async function secretClassifications({ env, hide }) {
	if (!env["EMR_SECRET_CONFIG"]?.trim()) return [];
	const { readClusterConfig } = await import("./emr-cluster-request-config.lazy.js");
	return (await readClusterConfig(void 0, {
		env,
		hide
	})).Configurations ?? [];
}
export { readSubmission, stopUnfinished, submit, submitFields };
