import { Failure, UsageError } from "./shared-errors.js";
import { call, pages, pollUntilFound } from "./emr-client-retries.js";
import { cleanUp, consoleUrl, folderUrl, isConflict, isDenied, isKind, isNotFound, pause } from "./emr-client-session.js";
import { LogFollower, RESUME_WINDOW_MS, StepRejectedError, findLog, newestRuns, readListed, readTail, withFilesVersions } from "./emr-job-read-log.js";
import { upload } from "./emr-job-job.js";
import { DEFAULT_RELEASE, warnIfUnknown } from "./emr-job-releases.js";
import { attachToSteps, goneFailure, runSteps } from "./emr-job-run.js";
import { withProgress } from "./shared-context.js";
import { fingerprint } from "./shared-hash.js";
import { checkTags, ownershipOf, ownershipTags, tagList, tagMapping } from "./emr-client-ownership.js";
import { MINUTE } from "./emr-job-settings.js";
import { randomUUID } from "node:crypto";
import { EVENT_LOG_DIR, openEventLogDir, refuseSettings, withEventLog } from "./emr-job-step-list.js";
import { identityOf, keyIn, keyedName } from "./emr-job-step-name.js";
import { isUrl } from "./emr-job-local-files.js";
import { MAX_EXECUTORS, executorsWanted, fileOptions, mebibytes, refuseMoreThanMaximum, stepLabel, withShippedPackages } from "./emr-job-spark-options.js";
import { ACTIVE_STATES, cancelRun, getRun, hasEnded, listRuns, stopRuns } from "./emr-serverless-runs.js";
// src/emr/serverless/application.ts
const MAXIMUM = {
	cpu: "200vCPU",
	memory: "1600GB"
};
const IDLE_MINUTES = 5;
const MAX_DELETED = 100;
/** Returns undefined if the service still does not know the id after a brief wait. */
function describeApplication(emr, applicationId) {
	return pollUntilFound(emr, async () => {
		try {
			return (await call(emr, "GetApplication", { applicationId })).application;
		} catch (error) {
			if (isNotFound(error)) return void 0;
			throw error;
		}
	});
}
/** Waits until the application accepts runs. A stopped application is ready, because a new run starts it. */
async function readyApplication(emr, id, timeoutMinutes) {
	const deadline = emr.clock.now() + timeoutMinutes * MINUTE;
	let note;
	const currentProgress = () => ({ note });
	return withProgress(emr.log, `Application ${id}`, currentProgress, async () => {
		for (;;) {
			const application = await describeApplication(emr, id);
			if (!application || application.state === "TERMINATED") throw new Failure(`There is no application ${id} in ${emr.region}. Check the id, the region and the account.`);
			const { type = "", state } = application;
			if (type.toUpperCase() !== "SPARK") throw new UsageError(`Application ${id} is for ${type}. Give one for Spark.`);
			if (state !== "CREATING" && state !== "STOPPING") return application;
			if (emr.clock.now() >= deadline) throw new Failure(`Application ${id} is still ${state} after ${timeoutMinutes} minutes. Raise launch-timeout-minutes.`);
			note = state;
			await pause(emr, Math.min(emr.pollMs, 3e3));
		}
	});
}
/**
* Returns the id of this repository's application for a release. If there is none, it is created, with `tags` besides
* the ownership tags.
*/
async function findOrCreateApplication(emr, repository, releaseLabel, tags = {}) {
	const key = fingerprint(repository.toLowerCase(), releaseLabel);
	const request = {
		name: `tlc-actions-${releaseLabel}-${key}`,
		type: "SPARK",
		releaseLabel,
		autoStartConfiguration: { enabled: true },
		autoStopConfiguration: {
			enabled: true,
			idleTimeoutMinutes: IDLE_MINUTES
		},
		maximumCapacity: MAXIMUM,
		jobLevelCostAllocationConfiguration: { enabled: true },
		tags: tagMapping(ownershipTags({
			repository,
			runId: "all",
			key,
			shared: true
		}))
	};
	const find = () => findByOwnershipKey(emr, request.name, key);
	return await find() ?? create(emr, request, tags, find);
}
async function findByOwnershipKey(emr, name, key) {
	const sameNamed = [];
	for await (const { applications = [] } of pages(emr, "ListApplications", {})) for (const found of applications) if (found.name === name && found.state !== "TERMINATED") sameNamed.push(found.id ?? "");
	for (const id of sameNamed.sort()) {
		const application = await describeApplication(emr, id).catch((error) => isDenied(error) ? void 0 : Promise.reject(error));
		if (application && ownershipOf(tagList(application.tags))?.key === key) return id;
	}
}
/**
* Creates the application. Jobs that start together send the same idempotency token, so they get the same application.
* If their tags differ, the service refuses all but the first, and the others `find` the first job's application. If a
* token belongs to an application that was deleted, every job moves on to the same next token.
*/
async function create(emr, request, userTags, find) {
	const tags = {
		...userTags,
		...request.tags
	};
	for (let deleted = 0; deleted < MAX_DELETED; deleted++) {
		const clientToken = `${fingerprint(request)}-${deleted}`;
		const created = await call(emr, "CreateApplication", {
			...request,
			tags,
			clientToken
		}).catch((error) => isConflict(error) ? void 0 : Promise.reject(error));
		if (!created) {
			const found = await pollUntilFound(emr, find);
			if (found) return found;
			continue;
		}
		const { applicationId = "" } = created;
		const application = await describeApplication(emr, applicationId);
		if (!application || application.state === "TERMINATED") continue;
		emr.log.info(`Created application ${applicationId} for ${request.releaseLabel}`);
		return applicationId;
	}
	throw new Failure("EMR Serverless keeps returning applications that have been deleted. Create an application yourself, and give its application-id.");
}
// src/emr/serverless/logs.ts
/** Logs are copied to S3 every 15 seconds, so no more will arrive this many polls after a run has ended. */
const POLLS_AFTER_END = 3;
/** AWS does not say how late an event log can be. A run that started no Spark session has none, so the wait is limited. */
const EVENT_LOG_DELAY_MS = 3 * MINUTE;
const runFolder = (applicationId, runId) => `applications/${applicationId}/jobs/${runId}`;
/** Reads the driver logs of one application's runs. */
var RunLogs = class {
	logs;
	applicationId;
	emr;
	followers = /* @__PURE__ */ new Map();
	firstRead = /* @__PURE__ */ new Map();
	constructor(logs, applicationId, emr) {
		this.logs = logs;
		this.applicationId = applicationId;
		this.emr = emr;
	}
	get lake() {
		if (!this.logs) throw new Failure("EMR does not say where the logs are. Give log-uri.");
		return this.logs;
	}
	async read({ id, reason, state }) {
		const { files, driver } = await this.list(id);
		const [output, log] = [await readListed(this.lake, files, `${driver}/stdout`), await readListed(this.lake, files, `${driver}/stderr`)];
		const now = this.emr.clock.now();
		if (!this.firstRead.has(id)) this.firstRead.set(id, now);
		const waited = now - (this.firstRead.get(id) ?? now) >= POLLS_AFTER_END * this.emr.pollMs;
		const neverRan = state === "FAILED" && !log && !/ExitCode/.test(reason ?? "");
		const finished = /Shutdown hook called|ShutdownHookManager/.test(log?.text ?? "");
		return {
			output,
			driver: log,
			serviceReason: reason,
			folder: this.lake.url(`${runFolder(this.applicationId, id)}/`),
			arrived: neverRan || waited && (log || output) ? "complete" : finished ? "almost-complete" : "partial"
		};
	}
	/** The service copies a run's event log to the run's own folder, unless the user chose a folder in `dir`. */
	async eventLogs({ id, endedAt }, dir) {
		if (dir) return {
			...await openEventLogDir(dir, this.emr.open),
			isOfStep: (name) => name.includes(id),
			hasArrived: true
		};
		const hasArrived = this.emr.clock.now() - Number(endedAt) >= EVENT_LOG_DELAY_MS;
		return {
			lake: this.lake,
			folder: runFolder(this.applicationId, id),
			hasArrived
		};
	}
	async newOutput(id, over) {
		const { files, driver } = await this.list(id);
		const file = findLog(files, `${driver}/stdout`);
		const follower = this.followers.get(id) ?? new LogFollower();
		this.followers.set(id, follower);
		return file ? follower.take(await readTail(this.lake, file.key), over) : "";
	}
	/**
	* Lists a run's log files. If retries are on, each attempt has its own folder, and the last attempt's driver is used.
	*/
	async list(id) {
		const files = await this.lake.list(runFolder(this.applicationId, id));
		return {
			files,
			driver: files.flatMap(({ key }) => /^.*\/SPARK_DRIVER(?=\/[^/]+$)/.exec(key)?.[0] ?? []).sort((a, b) => a.localeCompare(b, "en", { numeric: true })).at(-1)
		};
	}
};
// src/emr/serverless/sizes.ts
/** The maximum memory for each number of vCPUs, in GB and including the overhead. */
const WORKERS = [
	[1, 8],
	[2, 16],
	[4, 30],
	[8, 60],
	[16, 120],
	[32, 244]
];
const CORES = 2;
/** In MiB. Together with the overhead, this is just under 4 GB. */
const HEAP_PER_CORE = 3584;
/** In GB. A worker with 32 vCPUs comes only with 60, 120 or 244 GB, so its default must not go just over 120. */
const LARGEST_DEFAULT = 120;
const MIN_OVERHEAD = 384;
/** Half of a new account's vCPU quota, so that two steps can run at the same time. */
const CORES_PER_STEP = 8;
/** Returns all size settings of a step. The step's own sizes come first, then those in `conf`, then the defaults. */
function sizes(step, conf) {
	refuseMoreThanMaximum(conf, stepLabel(step));
	const [driver, executor] = [worker("driver", step, conf), worker("executor", step, conf)];
	const wanted = executorsWanted(conf);
	const share = Math.max(Math.floor((CORES_PER_STEP - driver.cores) / executor.cores), 1);
	const maximum = Number(conf["spark.dynamicAllocation.maxExecutors"]) || Math.max(share, wanted);
	const first = `${wanted || Math.min(share, maximum)}`;
	return {
		"spark.driver.cores": `${driver.cores}`,
		"spark.driver.memory": `${driver.heap}m`,
		"spark.executor.cores": `${executor.cores}`,
		"spark.executor.memory": `${executor.heap}m`,
		"spark.executor.instances": conf["spark.executor.instances"] ?? first,
		"spark.dynamicAllocation.initialExecutors": conf["spark.dynamicAllocation.initialExecutors"] ?? first,
		[MAX_EXECUTORS]: `${maximum}`
	};
}
function worker(side, step, conf) {
	const refuse = (what, remedy) => {
		throw new UsageError(`${stepLabel(step)} has ${what}, which Serverless does not take. ${remedy}`);
	};
	const givenCores = step[`${side}Cores`] ?? conf[`spark.${side}.cores`];
	const givenHeap = step[`${side}Memory`] ?? conf[`spark.${side}.memory`];
	const requestedHeap = mebibytes(givenHeap);
	if (givenHeap && !requestedHeap) refuse(`spark.${side}.memory=${givenHeap}`, "Give a size such as 4g.");
	const fixed = mebibytes(conf[`spark.${side}.memoryOverhead`]);
	const factor = Number(conf[`spark.${side}.memoryOverheadFactor`] ?? conf["spark.emr-serverless.memoryOverheadFactor"] ?? .1);
	const total = (heap) => heap + (fixed ?? Math.max(heap * factor, MIN_OVERHEAD));
	const smallestWorkerFor = (heap) => WORKERS.find(([cores, maximum]) => cores >= CORES && total(heap) <= maximum * 1024);
	const cores = givenCores === void 0 ? smallestWorkerFor(requestedHeap ?? 0)?.[0] ?? 32 : Number(givenCores);
	const [nearest, maximum] = WORKERS.toSorted(([a], [b]) => Math.abs(a - cores) - Math.abs(b - cores) || b - a)[0] ?? [CORES, 0];
	if (nearest !== cores) refuse(`${side}-cores ${givenCores}`, `The nearest that it takes is ${nearest}.`);
	const largestHeapIn = (gigabytes) => Math.floor(fixed === void 0 ? gigabytes / (1 + factor) : gigabytes - fixed / 1024);
	const heap = requestedHeap ?? Math.min(cores * HEAP_PER_CORE, Math.max(largestHeapIn(LARGEST_DEFAULT), 1) * 1024);
	if (total(heap) <= maximum * 1024) return {
		cores,
		heap
	};
	const largest = largestHeapIn(maximum);
	const larger = smallestWorkerFor(heap)?.[0];
	return refuse(`${side}-memory ${givenHeap ?? `${heap}m`} with ${side}-cores ${cores}`, `The nearest that it takes is ${largest}g${larger ? `, or ${side}-cores ${larger}` : ""}.`);
}
// src/emr/serverless/vcpu-limit.ts
/**
* Divides the job's `max-vcpu` equally among the steps that can run at the same time. A step with its own `max-vcpu`
* keeps that.
*/
function shareVcpu(steps, { maxVcpu, maxParallel, wait }) {
	if (!maxVcpu) return steps;
	const ancestors = /* @__PURE__ */ new Map();
	const ancestorsOf = (name) => {
		const needs = steps.find((step) => step.name === name)?.needs ?? [];
		const all = ancestors.get(name) ?? new Set(needs.flatMap((need) => [need, ...ancestorsOf(need)]));
		ancestors.set(name, all);
		return all;
	};
	return steps.map((step) => {
		const beside = steps.filter(({ name }) => !ancestorsOf(name).has(step.name) && !ancestorsOf(step.name).has(name));
		const sharing = wait === false ? beside.length : Math.min(beside.length, maxParallel);
		return step.maxVcpu ? step : {
			...step,
			maxVcpu: Math.floor(maxVcpu / sharing),
			sharesVcpuWith: sharing - 1
		};
	});
}
const coresIn = (sized) => ({
	driver: Number(sized["spark.driver.cores"]),
	executor: Number(sized["spark.executor.cores"])
});
/** Returns a step's size settings, with as many executors as its `max-vcpu` allows. */
function sizesWithinLimit(step, conf) {
	const unlimited = sizes(step, conf);
	const { maxVcpu, sharesVcpuWith: others } = step;
	if (maxVcpu === void 0) return unlimited;
	const { driver, executor } = coresIn(unlimited);
	const allowed = Math.floor((maxVcpu - driver) / executor);
	const ownMaximum = Number(step.sparkConf?.["spark.dynamicAllocation.maxExecutors"]) || void 0;
	const wanted = Math.max(executorsWanted(conf), ownMaximum ?? 1);
	if (wanted > allowed) {
		const shared = others ? `, as ${others + 1} steps share it` : "";
		throw new UsageError(`${stepLabel(step)} needs ${driver + wanted * executor} vCPUs for its driver and ${wanted === 1 ? "one executor" : `${wanted} executors`}, and max-vcpu allows it ${maxVcpu}${shared}. Raise max-vcpu, or ask for less.`);
	}
	return sizes(step, {
		...conf["spark.dynamicAllocation.enabled"] === "false" && { "spark.executor.instances": `${allowed}` },
		...conf,
		[MAX_EXECUTORS]: `${ownMaximum ?? allowed}`
	});
}
/**
* Warns if large workers leave a step with a single executor by default, or if `max-vcpu` is above `maximum`, the
* application's own limit, such as `200 vCPU`.
*/
function warnOfVcpuLimits(steps, { inherited, maximum = "" }, log) {
	const warnings = steps.flatMap((step) => {
		if (step.maxVcpu !== void 0) {
			if (!(step.maxVcpu > Number.parseFloat(maximum))) return [];
			return `max-vcpu allows more than the application's maximum of ${maximum}. Lower it, or give the application-id of a larger application.`;
		}
		const conf = {
			...inherited,
			...step.sparkConf
		};
		const sized = sizes(step, conf);
		if (conf["spark.dynamicAllocation.maxExecutors"] || executorsWanted(conf) > 0 || sized["spark.dynamicAllocation.maxExecutors"] !== "1") return [];
		const { driver, executor } = coresIn(sized);
		return `With ${driver} vCPUs for the driver and ${executor} for each executor, a step gets only one executor by default. For more, set max-vcpu: ${driver + 3 * executor} allows three.`;
	});
	for (const warning of new Set(warnings)) log.warn(warning);
}
// src/emr/serverless/request.ts
const DRIVER_ENV = "spark.emr-serverless.driverEnv";
const MAX_PROPERTIES = 100;
const MAX_LENGTH = 1024;
const MAX_ARGUMENTS = 1024;
const NOT_IN_A_TAG = /[^\w /.:=+@-]/;
/** Builds the StartJobRun fields for a step. Spark settings go in a classification, where they need no quoting. */
function runRequest(given, { logUri, runTimeoutMinutes, inherited, classifications = [] }) {
	refuseSettings(given, ["command", "dockerImage"], "needs a cluster");
	if (given.deployMode === "client") refuseSettings(given, ["deployMode"], "cannot be client on Serverless");
	const own = Object.entries(given.sparkConf ?? {}).map(([key, value]) => [key.replace("spark.yarn.appMasterEnv", DRIVER_ENV), value]);
	const step = withShippedPackages({
		...given,
		sparkConf: Object.fromEntries(own)
	}, DRIVER_ENV);
	const overrides = classifications.map(converted);
	const secret = overrides.find(({ classification }) => classification === "spark-defaults");
	const variables = Object.entries(step.env ?? {}).flatMap(([name, value]) => [DRIVER_ENV, "spark.executorEnv"].map((side) => [`${side}.${name}`, value]));
	const conf = {
		...inherited,
		...secret?.properties,
		...Object.fromEntries(variables),
		...step.sparkConf
	};
	const properties = {
		...conf,
		...sizesWithinLimit(step, conf)
	};
	const options = fileOptions({
		...step,
		sparkConf: conf
	});
	check(step, properties, options);
	checkTags(tagList(step.tags).Tags, NOT_IN_A_TAG);
	return {
		jobDriver: { sparkSubmit: {
			entryPoint: step.script,
			entryPointArguments: step.args,
			sparkSubmitParameters: options.join(" ") || void 0
		} },
		configurationOverrides: {
			applicationConfiguration: [{
				classification: "spark-defaults",
				properties
			}, ...overrides.filter((other) => other !== secret)],
			monitoringConfiguration: logUri ? { s3MonitoringConfiguration: { logUri: `${logUri}/` } } : void 0
		},
		executionTimeoutMinutes: Math.ceil(step.runTimeoutMinutes ?? runTimeoutMinutes)
	};
}
function converted({ Classification, Properties, Configurations }) {
	return {
		classification: Classification,
		properties: Properties,
		configurations: Configurations?.map(converted)
	};
}
function check(step, properties, options) {
	const entries = Object.entries(properties);
	const key = (test) => entries.find((entry) => test(...entry))?.[0];
	const yarn = key((name) => name === "spark.master" || name.startsWith("spark.yarn."));
	const [blank, long] = [key((_, value) => !value.trim()), key((_, value) => value.length > MAX_LENGTH)];
	const spaced = options.flatMap((list) => list.split(",")).find((path) => isUrl(path) && /[\s"']/.test(path));
	const fault = [
		[yarn, `sets ${yarn}, which does not apply to Serverless. Remove it.`],
		[blank, `leaves ${blank} blank, which Serverless does not take. Fill or remove it.`],
		[long, `gives ${long} over ${MAX_LENGTH} characters, which Serverless does not take. Pass it in a file.`],
		[entries.length > MAX_PROPERTIES, `has ${entries.length} Spark settings, with two for each of env, and Serverless takes ${MAX_PROPERTIES}. Pass some in a file.`],
		[(step.args?.length ?? 0) > MAX_ARGUMENTS, `has over ${MAX_ARGUMENTS} arguments. Pass them in a file.`],
		[spaced, `names ${spaced}, and Serverless takes no space or quote there. Rename it.`]
	].find(([found]) => found);
	if (fault) throw new UsageError(`${stepLabel(step)} ${fault[1]}`);
}
// src/emr/serverless/backend.ts
const SERVERLESS_ADVICE = {
	diskFull: (side) => `Raise spark.emr-serverless.${side}.disk in spark-conf.`,
	accessDenied: "Access was denied: allow it in the execution role."
};
function serverlessBackend(emr, applicationId, lake, options) {
	const { owner, executionRole } = options;
	const runs = /* @__PURE__ */ new Map();
	const logs = new RunLogs(lake, applicationId, emr);
	const submittedName = (step) => keyedName(step, [
		owner.repository,
		owner.runId,
		owner.job,
		options.logUri
	]);
	const poll = async (ids) => {
		for (const id of ids) {
			const run = await getRun(emr, applicationId, id);
			if (run) runs.set(id, run);
		}
		return ids.flatMap((id) => runs.get(id) ?? []).map(toStepStatus);
	};
	return {
		advice: SERVERLESS_ADVICE,
		runs,
		submittedName,
		poll,
		async findEarlierSteps(names, resume) {
			const active = await listRuns(emr, applicationId, ACTIVE_STATES);
			const wanted = names.map(identityOf);
			if (!resume && !active.some(({ name = "" }) => wanted.includes(identityOf(name)))) return [];
			const since = resume ? new Date(emr.clock.now() - RESUME_WINDOW_MS) : void 0;
			const history = [...active, ...await listRuns(emr, applicationId, void 0, since)];
			return poll(newestRuns(names, history.map(listedStatus)).map(({ id }) => id));
		},
		async submit(step) {
			const name = submittedName(step);
			const tags = {
				...step.tags,
				...tagMapping(ownershipTags({
					...owner,
					key: keyIn(name) ?? "",
					shared: false
				}))
			};
			const request = {
				...runRequest(step.profile ? withEventLog(step) : step, options),
				applicationId,
				name,
				tags,
				executionRoleArn: executionRole,
				clientToken: randomUUID()
			};
			const { jobRunId = "" } = await call(emr, "StartJobRun", request).catch((error) => {
				throw isKind(error, "refused") ? new StepRejectedError(error.message) : error;
			});
			return jobRunId;
		},
		async cancel(steps) {
			await stopRuns(emr, {
				applicationId,
				steps
			});
			await poll(steps.flatMap(({ id }) => id ?? []));
		},
		async requestCancel(steps) {
			if (!options.hasPostStep) return cleanUp(emr, (quickSession) => stopRuns(quickSession, {
				applicationId,
				steps
			}));
			const cancel = (id) => cleanUp(emr, (quickSession) => cancelRun(quickSession, applicationId, id));
			await Promise.all(steps.flatMap(({ id }) => id ? cancel(id) : []));
		},
		logs: (step) => logs.read(step),
		eventLogs: (step, status) => {
			const secret = options.classifications?.find(({ Classification }) => Classification === "spark-defaults");
			return logs.eventLogs(status, {
				...options.inherited,
				...secret?.Properties,
				...step.sparkConf
			}[EVENT_LOG_DIR]);
		},
		newOutput: (id) => logs.newOutput(id, hasEnded(runs.get(id))),
		pause: () => pause(emr)
	};
}
/** A listing tells only whether a run is worth taking over. A run that is being cancelled is not. */
function listedStatus({ id = "", name = "", state }) {
	return {
		id,
		name,
		state: ACTIVE_STATES.some((candidate) => candidate === state) ? "RUNNING" : state === "SUCCESS" ? "COMPLETED" : "FAILED"
	};
}
function toStepStatus(run) {
	const { jobRunId = "", name = "", stateDetails, createdAt, startedAt } = run;
	const endedAt = hasEnded(run) ? run.endedAt ?? run.updatedAt : void 0;
	return {
		id: jobRunId,
		name,
		state: stateOf(run, endedAt),
		reason: stateDetails,
		createdAt,
		startedAt,
		endedAt
	};
}
function stateOf(run, endedAt) {
	const { state, stateDetails = "", executionTimeoutMinutes, createdAt, queuedDurationMilliseconds = 0 } = run;
	if (state === "SUCCESS") return "COMPLETED";
	if (state === "FAILED") return state;
	if (state !== "CANCELLED") return state === "RUNNING" || state === "CANCELLING" ? "RUNNING" : "PENDING";
	const lasted = Number(endedAt) - Number(createdAt) - queuedDurationMilliseconds;
	return executionTimeoutMinutes && lasted >= executionTimeoutMinutes * 6e4 || /time(d )?out/i.test(stateDetails) ? "TIMED_OUT" : "CANCELLED";
}
// src/emr/serverless/run.ts
const NO_LOGS = "log-uri is missing or empty. Give an s3://bucket/prefix URL: without logs no failure can be explained.";
const applicationUrl = (emr, id) => consoleUrl(emr, `serverless/applications/${id}`);
/** Uploads a job and runs it on the given application. Without an id, the repository's own application is used. */
async function runOnServerless(emr, given, options) {
	if (!options.logUri && !options.applicationId) throw new UsageError(NO_LOGS);
	const tagged = given.steps.map((step) => ({
		...step,
		tags: {
			...options.tags,
			...step.tags
		}
	}));
	const job = {
		...given,
		steps: shareVcpu(tagged, options)
	};
	for (const step of job.steps) runRequest(step, options);
	const id = options.applicationId ?? await findOrCreateApplication(emr, options.owner.repository, options.release ?? "emr-7.14.0", options.tags);
	const application = await readyApplication(emr, id, options.launchTimeoutMinutes);
	const { releaseLabel: release = DEFAULT_RELEASE, architecture = "X86_64", runtimeConfiguration = [] } = application;
	if (options.release && options.release !== release) throw new UsageError(`release is ${options.release}, and application ${id} has ${release}. Leave out release or application-id.`);
	const logUri = options.logUri ?? logUriOf(application);
	if (!logUri) throw new UsageError(NO_LOGS);
	warnIfUnknown(release, emr.log);
	warnIfTagsAreNotBilled(job.steps, application, emr);
	options.onApplication?.(id);
	const staging = () => emr.open(options.stagingUri ?? `${logUri}/staging`);
	const processor = async () => architecture === "ARM64" ? "aarch64" : "x86_64";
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
	const inherited = runtimeConfiguration.find(({ classification }) => classification === "spark-defaults")?.properties;
	warnOfVcpuLimits(steps, {
		inherited,
		maximum: application.maximumCapacity?.cpu
	}, emr.log);
	const backend = serverlessBackend(emr, id, await emr.open(logUri), {
		...options,
		logUri,
		inherited
	});
	return reportOf(emr, {
		application,
		backend,
		logUri
	}, await runSteps(backend, steps, options, emr));
}
/** Waits for the runs of a handle. `logUri` is needed only if neither the runs nor the application name one. */
async function attachOnServerless(emr, handle, options) {
	const id = handle.resourceId;
	const application = await describeApplication(emr, id);
	if (!application) throw goneFailure(`the application ${id}, which does not exist in ${emr.region}`);
	const ids = handle.steps.map((step) => step.id);
	const last = await pollUntilFound(emr, () => getRun(emr, id, ids.at(-1) ?? ""));
	const logUri = logUriOf(last?.configurationOverrides) ?? options.logUri ?? logUriOf(application);
	const backend = serverlessBackend(emr, id, logUri ? await emr.open(logUri) : void 0, {
		...options,
		executionRole: ""
	});
	const found = {
		handle,
		statuses: await backend.poll(ids),
		where: `application ${id}`
	};
	return reportOf(emr, {
		application,
		backend,
		logUri
	}, await attachToSteps(backend, found, options, emr));
}
const logUriOf = (settings) => settings?.monitoringConfiguration?.s3MonitoringConfiguration?.logUri?.replace(/\/+$/, "");
function warnIfTagsAreNotBilled(steps, application, { log }) {
	const { applicationId, jobLevelCostAllocationConfiguration: allocation } = application;
	if (allocation?.enabled || steps.every(({ tags = {} }) => Object.keys(tags).length === 0)) return;
	log.warn(`The runs get their tags, but AWS's bill will not show them. Turn on job-level cost allocation for application ${applicationId}.`);
}
function reportOf(emr, { application, backend, logUri }, results) {
	const { applicationId: id, architecture = "X86_64" } = application;
	const billedElsewhere = results.filter(({ resumed, state }) => resumed || state === "DETACHED").map(({ id }) => id);
	const runs = [...backend.runs.values()].filter(({ jobRunId }) => !billedElsewhere.includes(jobRunId));
	return {
		where: `application ${id}`,
		resourceId: id,
		results,
		consoleUrl: applicationUrl(emr, id),
		logsUrl: (runId) => logUri && folderUrl(emr, `${logUri}/${runFolder(id, runId)}`),
		...describeBill(runs, architecture, emr.region)
	};
}
/** Prices in us-east-1, in dollars per hour, for one vCPU, one GB of memory and one GB of disk. */
const PRICES = {
	X86_64: [
		.052624,
		.0057785,
		111e-6
	],
	ARM64: [
		.042094,
		.004628,
		111e-6
	]
};
/** Describes what the service billed for these runs. The result is empty if it reports no usage for any of them. */
function describeBill(runs, architecture, region) {
	const billed = runs.flatMap(({ billedResourceUtilization }) => billedResourceUtilization ?? []);
	if (billed.length === 0) return {};
	const [cpu = 0, memory = 0, disk = 0] = [
		"vCPUHour",
		"memoryGBHour",
		"storageGBHour"
	].map((key) => billed.reduce((sum, hours) => sum + (hours[key] ?? 0), 0));
	const [perCpu, perMemory, perDisk] = PRICES[architecture];
	const dollars = cpu * perCpu + memory * perMemory + disk * perDisk;
	const which = billed.length < runs.length ? ` for ${billed.length} of ${runs.length} runs` : "";
	const cost = dollars.toFixed(dollars < 1 ? 3 : 2);
	return {
		usage: `Billed${which}: ${cpu.toFixed(3)} vCPU-hours, ${memory.toFixed(3)} GB-hours of memory and ${disk.toFixed(3)} of disk; about $${cost}${region === "us-east-1" ? "" : " at us-east-1's prices"}.`,
		cost
	};
}
export { attachOnServerless, runOnServerless };
