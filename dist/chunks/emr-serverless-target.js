import { UsageError, refuseNewer } from "./shared-errors.js";
import { setting } from "./shared-settings.js";
import { asText, field, text } from "./shared-text-fields.js";
import { sha256 } from "./shared-hash.js";
import { roleArn, s3Url, stepFields } from "./emr-job-settings.js";
import { DEFAULT_RELEASE, releaseLabel } from "./emr-job-releases.js";
// src/emr/job/handle.ts
const VERSION = 1;
const FORM = /^(tlc1\.([a-z]+)\.([\w-]+)\.([\w.-]+))\.([0-9a-f]{6})$/;
const checksum = (text) => sha256(text).slice(0, 6);
function formatHandle({ target, resourceId, steps }) {
	const parts = steps.map(({ id, outputs = [] }) => [id, ...outputs.map((name) => Buffer.from(name).toString("hex"))]);
	const body = [
		`tlc${VERSION}`,
		target,
		resourceId,
		...parts.map((part) => part.join("_"))
	].join(".");
	return `${body}.${checksum(body)}`;
}
function parseHandle(given) {
	const text = asText(given)?.trim() ?? "";
	refuseNewer("The handle in attach", Number(/^tlc(\d+)\./.exec(text)?.[1]), VERSION);
	const [, body = "", target = "", resourceId = "", parts = "", sum] = FORM.exec(text) ?? [];
	if (sum !== checksum(body)) return void 0;
	return {
		target,
		resourceId,
		steps: parts.split(".").map((part) => {
			const [id = "", ...names] = part.split("_");
			return names.length > 0 ? {
				id,
				outputs: names.map((name) => Buffer.from(name, "hex").toString())
			} : { id };
		})
	};
}
/** Throws if the setting `name` selects another cluster or application than the handle does. */
function refuseOtherResource({ resourceId }, given, name) {
	if (given && given !== resourceId) throw new UsageError(`${name} is ${given}, but the handle in attach is for ${resourceId}. Leave ${name} out.`);
}
const jobHandle = field("the whole handle that a step with wait: false returned, which starts with tlc1", parseHandle);
// src/emr/target.ts
/** The settings that more than one target takes. Each target lists the ones that it uses in its `fields`. */
const sharedTargetFields = {
	executionRole: setting(roleArn.optional(), {
		description: "The ARN of the IAM role that the steps run as. EMR Serverless requires it. On a cluster, it is an optional runtime role.",
		placeholder: "arn"
	}),
	release: setting(releaseLabel.optional(), {
		description: "The EMR release. On this machine, it selects the version of Spark that the release has.",
		placeholder: "label",
		defaultText: `\`${DEFAULT_RELEASE}\``
	}),
	stagingUri: setting(s3Url.optional(), {
		description: "The `s3://` prefix that local files are uploaded to.",
		placeholder: "url",
		defaultText: "`staging/` under the prefix of the logs"
	})
};
// src/emr/serverless/target.ts
const applicationId = setting(text("the id of an application, as in 00fabcdef0123456", /^[0-9a-z]{1,64}$/).optional(), {
	description: "The id of the EMR Serverless application to run on.",
	placeholder: "id",
	defaultText: "an application for the EMR release, which is created on first use"
});
/** Runs each step as a job run of an EMR Serverless application. */
const serverlessTarget = {
	name: "serverless",
	description: "EMR Serverless",
	fields: {
		applicationId,
		logUri: setting(s3Url.optional(), {
			description: "The `s3://` prefix for the job's logs. It is required unless the application has its own.",
			placeholder: "url"
		}),
		release: sharedTargetFields.release,
		executionRole: sharedTargetFields.executionRole,
		stagingUri: sharedTargetFields.stagingUri,
		tags: stepFields.tags,
		maxVcpu: stepFields.maxVcpu
	},
	canResume: true,
	validate({ executionRole }, label) {
		if (!executionRole) throw new UsageError(`${label("executionRole")} is missing or empty. Give the ARN of the role that the job runs as.`);
	},
	async run({ settings, job }, context) {
		const { runOnServerless } = await import("./emr-serverless-run.lazy.js");
		const { owner, env, saveUnfinished } = context;
		let applicationId = "";
		return runOnServerless(await context.connect(), job, {
			...settings,
			executionRole: settings.executionRole ?? "",
			classifications: await context.secretClassifications(),
			owner,
			env,
			hasPostStep: saveUnfinished !== void 0,
			onApplication(id) {
				applicationId = id;
				context.onResolved?.({ applicationId });
			},
			onActive: (steps) => saveUnfinished?.(steps.length > 0 ? {
				applicationId,
				steps
			} : void 0)
		});
	},
	async attach(handle, settings, context) {
		refuseOtherResource(handle, settings.applicationId, "application-id");
		const { attachOnServerless } = await import("./emr-serverless-run.lazy.js");
		await context.secretClassifications();
		context.onResolved?.({ applicationId: handle.resourceId });
		return attachOnServerless(await context.connect(), handle, {
			...settings,
			owner: context.owner
		});
	},
	async stop(unfinished, { connect }) {
		const { stopRuns } = await import("./emr-serverless-runs.lazy.js");
		await stopRuns(await connect(), unfinished);
	}
};
export { applicationId, formatHandle, jobHandle, refuseOtherResource, serverlessTarget, sharedTargetFields };
