import { isDeepStrictEqual } from "node:util";
import { clusterFields, clusterName } from "./emr-cluster-settings.js";
import { DEFAULT_RELEASE, releaseLabel } from "./emr-job-releases.js";
import { Failure, UsageError } from "./shared-errors.js";
import { secretsIn, withoutSecrets } from "./emr-job-secrets.js";
import { jobFields, pollSeconds } from "./emr-job-settings.js";
import { applicationId, sharedTargetFields } from "./emr-serverless-target.js";
import { setting, withInfo } from "./shared-settings.js";
import { requireS3 } from "./shared-storage-open.js";
import { FOLDERS } from "./shared-storage-paths.js";
import { kebabCase, oneOfOrAlias, parseFields, text } from "./shared-text-fields.js";
// src/emr/job/secret-masker.ts
/** Masks secrets in everything that a command prints. Actions do not need this, because the runner masks their logs. */
var SecretMasker = class {
	secrets = [];
	hide = (secrets) => void this.secrets.push(...secrets);
	scrub = (text) => withoutSecrets(text, this.secrets);
	logTo = (log) => ({
		info: (message) => log.info(this.scrub(message)),
		warn: (message) => log.warn(this.scrub(message)),
		detail: (title, text) => log.detail(this.scrub(title), this.scrub(text)),
		progress: (title, getProgress) => {
			const scrubbed = (progress = getProgress()) => ({
				...progress,
				note: this.scrub(progress.note ?? "")
			});
			return log.progress?.(this.scrub(title), scrubbed) ?? (() => {});
		}
	});
	async guard(work) {
		try {
			return await work();
		} catch (error) {
			if (error instanceof Failure) error.message = this.scrub(error.message);
			throw error;
		}
	}
};
// src/trips/engines.ts
const ENGINE_GROUP = "Engine";
/** The most used inputs of the action emr-cluster, with the same defaults. */
const emrFields = withInfo({
	group: "EMR (for the engines emr and serverless)",
	actionDefault: false
}, {
	emrClusterName: setting(clusterName.optional(), {
		description: "The name of a shared EMR cluster to run on, instead of creating a new cluster.",
		placeholder: "name"
	}),
	emrRelease: setting(releaseLabel.optional(), {
		description: "The EMR release of a new cluster or Serverless application.",
		placeholder: "label",
		defaultText: `\`${DEFAULT_RELEASE}\``
	}),
	emrInstanceType: clusterFields.instanceType,
	emrCoreCount: clusterFields.coreCount,
	emrSubnetId: clusterFields.subnetId,
	emrServiceRole: clusterFields.serviceRole,
	emrInstanceProfile: clusterFields.instanceProfile,
	emrLogUri: setting(clusterFields.logUri, { defaultText: `\`${FOLDERS.emrLogs}\` in the lake` }),
	emrConfig: clusterFields.config,
	emrExecutionRole: sharedTargetFields.executionRole,
	emrApplicationId: applicationId,
	emrPollSeconds: pollSeconds
});
/** The settings of every command that can run Spark. */
const sparkFields = {
	master: setting(text().optional(), {
		description: "The Spark master to use with `--engine spark`, such as `spark://host:7077`.",
		placeholder: "url",
		group: ENGINE_GROUP,
		defaultText: "spark-submit's own default"
	}),
	sparkConf: setting(jobFields.sparkConf, { group: ENGINE_GROUP }),
	...emrFields
};
const engineFields = {
	engine: setting(oneOfOrAlias([
		"duckdb",
		"spark",
		"emr",
		"serverless"
	], { runner: "duckdb" }).default("duckdb"), {
		description: "What computes the tables: `duckdb` or `spark` on this machine, `emr` for an EMR cluster, or `serverless` for EMR Serverless. A lake on a git branch works only with `duckdb`.",
		group: ENGINE_GROUP
	}),
	...sparkFields
};
async function openSpark(engine, settings, lake, runContext) {
	const masker = new SecretMasker();
	const { hide, scrub } = masker;
	const { sparkConf: conf, emrExecutionRole: executionRole } = settings;
	hide(secretsIn(conf));
	const context = {
		...runContext,
		log: masker.logTo(runContext.log)
	};
	const runner = await masker.guard(async () => {
		if (engine === "spark") {
			const { localSpark } = await import("./trips-analysis-spark-local-runner.js");
			return localSpark({
				lake,
				master: settings.master,
				conf
			}, context);
		}
		const on = engine === "emr" ? {
			cluster: await chooseCluster(settings, lake, {
				...context,
				hide
			}),
			executionRole
		} : await chooseServerless(settings, lake, {
			...context,
			hide
		});
		const { emrSpark } = await import("./trips-analysis-spark-emr-runner.js");
		return emrSpark({
			lake,
			on,
			conf,
			pollSeconds: settings.emrPollSeconds
		}, context);
	});
	return {
		url: runner.url,
		run: (steps) => masker.guard(async () => new Map([...await runner.run(steps)].map(([name, reason]) => [name, scrub(reason)])))
	};
}
async function openEngine(settings, context) {
	if (settings.master && settings.engine !== "spark") throw new UsageError(`--master has no effect on the engine ${settings.engine}. Add --engine spark, or leave it out.`);
	if (settings.engine === "duckdb" || settings.engine === "spark") {
		const unused = givenFlags(settings, Object.keys(emrFields));
		if (settings.engine === "duckdb" && Object.keys(settings.sparkConf ?? {}).length > 0) unused.push("--spark-conf");
		if (unused.length > 0) context.log.warn(`The engine ${settings.engine} has no use for ${unused.join(", ")}.`);
	}
	if (settings.engine === "duckdb") return (await import("./trips-analysis-duckdb-engine.lazy.js")).duckDbEngine(context);
	const { sparkEngine } = await import("./trips-analysis-spark-engine.js");
	return sparkEngine(await openSpark(settings.engine, settings, context.lake, context), context);
}
const FOR_NEW_CLUSTERS = [
	"emrInstanceType",
	"emrCoreCount",
	"emrSubnetId",
	"emrServiceRole",
	"emrInstanceProfile"
];
/** The names of those of these flags whose value is not the default. */
const givenFlags = (flags, keys) => keys.flatMap((key) => isDeepStrictEqual(flags[key], emrFields[key].parse(void 0)) ? [] : `--${kebabCase(key)}`);
/** Returns the name of the shared cluster to use, or a validated request for a new cluster. */
async function chooseCluster(flags, lake, source) {
	requireS3(lake);
	if (flags.emrApplicationId) throw new UsageError("--emr-application-id has no effect on a cluster. Add --engine serverless, or leave it out.");
	if (flags.emrClusterName) {
		const unused = givenFlags(flags, [
			...FOR_NEW_CLUSTERS,
			"emrRelease",
			"emrLogUri",
			"emrConfig"
		]);
		if (unused.length > 0) source.log.info(`The shared cluster keeps its own settings for ${unused.join(", ")}.`);
		return flags.emrClusterName;
	}
	const [{ readClusterConfig }, { clusterRequest }] = await Promise.all([import("./emr-cluster-request-config.lazy.js"), import("./emr-cluster-request-build.lazy.js")]);
	const settings = {
		...parseFields(clusterFields, () => void 0),
		release: flags.emrRelease ?? "emr-7.14.0",
		instanceType: flags.emrInstanceType,
		coreCount: flags.emrCoreCount,
		subnetId: flags.emrSubnetId,
		serviceRole: flags.emrServiceRole,
		instanceProfile: flags.emrInstanceProfile,
		logUri: flags.emrLogUri ?? lake.url(FOLDERS.emrLogs)
	};
	const config = await readClusterConfig(flags.emrConfig, source);
	const request = clusterRequest(settings, config);
	if (flags.emrExecutionRole && !request.SecurityConfiguration) throw new UsageError("--emr-execution-role needs a cluster whose security configuration allows runtime roles. Name one as SecurityConfiguration in --emr-config, or leave the role out.");
	return {
		settings,
		config,
		request
	};
}
async function chooseServerless(flags, lake, source) {
	requireS3(lake);
	const { emrExecutionRole: executionRole, emrApplicationId: applicationId, emrRelease: release } = flags;
	if (!executionRole) throw new UsageError("--engine serverless needs --emr-execution-role. Give the ARN of the role that the steps run as.");
	const { readClusterConfig } = await import("./emr-cluster-request-config.lazy.js");
	const { Configurations: classifications, ...rest } = await readClusterConfig(flags.emrConfig, source);
	const unused = [...givenFlags(flags, ["emrClusterName", ...FOR_NEW_CLUSTERS]), ...Object.keys(rest).map((key) => `${key} in the config`)];
	if (unused.length > 0) source.log.warn(`Serverless has no use for ${unused.join(", ")}.`);
	return {
		executionRole,
		applicationId,
		logUri: flags.emrLogUri ?? lake.url(FOLDERS.emrLogs),
		classifications,
		release
	};
}
export { SecretMasker, chooseCluster, emrFields, engineFields, openEngine, openSpark, sparkFields };
