import { posix } from "node:path";
import { parseS3Url } from "./shared-aws-s3-url.js";
import { UsageError } from "./shared-errors.js";
import { checkTags } from "./emr-client-ownership.js";
import { releaseLabel } from "./emr-job-releases.js";
import { MAX_EXECUTORS, executorsWanted, mebibytes, refuseMoreThanMaximum } from "./emr-job-spark-options.js";
import { classifications, propertiesOf } from "./emr-cluster-request-classifications.js";
import { merged } from "./emr-cluster-request-config.js";
// src/emr/cluster/request/nodes.ts
/** The shortest wait for Spot capacity that EMR allows. */
const SPOT_WAIT_MINUTES = 5;
/**
* Uses instance groups, unless the settings need a feature of instance fleets: a fallback from Spot, or several
* subnets.
*/
function nodes(settings) {
	const { instanceType, primaryInstanceType = instanceType, coreCount, spotTaskCount, subnetId } = settings;
	if (coreCount === 0 && spotTaskCount > 0) throw new UsageError("spot-task-count needs core nodes. Give a core-count of 1 or more.");
	const onDemand = [{
		role: "MASTER",
		type: primaryInstanceType,
		count: 1
	}, {
		role: "CORE",
		type: instanceType,
		count: coreCount
	}].filter(({ count }) => count > 0);
	if (spotTaskCount === 0 && subnetId.length <= 1) return { InstanceGroups: onDemand.map(({ role, type, count }) => ({
		InstanceRole: role,
		InstanceType: type,
		InstanceCount: count,
		Market: "ON_DEMAND"
	})) };
	return { InstanceFleets: [...onDemand.map(({ role, type, count }) => ({
		InstanceFleetType: role,
		InstanceTypeConfigs: [{ InstanceType: type }],
		TargetOnDemandCapacity: count
	})), ...spotTaskCount > 0 ? [spotFleet(instanceType, spotTaskCount)] : []] };
}
function spotFleet(InstanceType, count) {
	return {
		InstanceFleetType: "TASK",
		InstanceTypeConfigs: [{ InstanceType }],
		TargetSpotCapacity: count,
		LaunchSpecifications: { SpotSpecification: {
			AllocationStrategy: "price-capacity-optimized",
			TimeoutDurationMinutes: SPOT_WAIT_MINUTES,
			TimeoutAction: "SWITCH_TO_ON_DEMAND"
		} }
	};
}
function network({ subnetId, securityGroups, keyPair }, fleets) {
	if (!fleets && subnetId.length > 1) throw new UsageError("Several subnets need instance fleets. Give one subnet-id, or InstanceFleets in config.");
	const groups = securityGroups.length > 0 ? securityGroups : void 0;
	return {
		...subnetId.length > 1 ? { Ec2SubnetIds: subnetId } : { Ec2SubnetId: subnetId[0] },
		AdditionalMasterSecurityGroups: groups,
		AdditionalSlaveSecurityGroups: groups,
		Ec2KeyName: keyPair
	};
}
/** Scaling adds only task nodes, because they hold no data. They are Spot nodes if the cluster already has some. */
function managedScaling(settings, fleets) {
	const { maxNodes, coreCount, spotTaskCount } = settings;
	if (maxNodes === void 0) return void 0;
	if (coreCount === 0 || maxNodes < coreCount + spotTaskCount) throw new UsageError(`max-nodes is ${maxNodes}. Give at least core-count plus spot-task-count, with a core-count of 1 or more.`);
	return { ComputeLimits: {
		UnitType: fleets ? "InstanceFleetUnits" : "Instances",
		MinimumCapacityUnits: coreCount,
		MaximumCapacityUnits: maxNodes,
		MaximumCoreCapacityUnits: coreCount,
		MaximumOnDemandCapacityUnits: spotTaskCount > 0 ? coreCount : maxNodes
	} };
}
/** Lists the nodes of a request, whether it uses instance groups, instance fleets or a plain instance count. */
function nodesOf({ InstanceGroups = [], InstanceFleets = [], ...plain }) {
	const groups = InstanceGroups.map(({ InstanceRole, InstanceType = "", InstanceCount = 0, Market }) => ({
		role: InstanceRole,
		types: [InstanceType],
		count: InstanceCount,
		spot: Market === "SPOT"
	}));
	const fleets = InstanceFleets.map(({ InstanceTypeConfigs: configs = [], TargetSpotCapacity = 0, ...fleet }) => ({
		role: fleet.InstanceFleetType,
		types: configs.map(({ InstanceType = "" }) => InstanceType),
		count: ((fleet.TargetOnDemandCapacity ?? 0) + TargetSpotCapacity) / Math.min(...configs.map(({ WeightedCapacity }) => WeightedCapacity || 1)),
		spot: TargetSpotCapacity > 0
	}));
	const { InstanceCount = 0, MasterInstanceType = "", SlaveInstanceType = "" } = plain;
	const counted = [{
		role: "MASTER",
		types: [MasterInstanceType],
		count: 1,
		spot: false
	}, {
		role: "CORE",
		types: [SlaveInstanceType],
		count: InstanceCount - 1,
		spot: false
	}];
	return [
		...groups,
		...fleets,
		...InstanceCount > 0 ? counted : []
	];
}
// src/emr/cluster/request/sizing.ts
const EXECUTOR_CORES = 2;
/** On EMR, a container is larger than its heap by this fraction, and by at least `MIN_OVERHEAD` MiB. */
const OVERHEAD = .1875;
const MIN_OVERHEAD = 384;
const MIN_HEAP = 512;
/** YARN allocates memory in multiples of this many MiB. */
const ALLOCATION_MIB = 32;
/** EMR gives YARN at least this fraction of a node's memory. */
const YARN_SHARE = .6875;
const MIB_PER_CORE = {
	c: 2048,
	r: 8192
};
/** YARN's memory on a `large` node of the c family, the only size that gets less than `YARN_SHARE`. */
const C_LARGE_MIB = 1792;
function sizeOf(type) {
	const [, family = "", multiple, x] = /^([a-z])[^.]*\.(\d*)(x?)large$/.exec(type) ?? [];
	if (!family) return void 0;
	const cores = x ? 4 * Number(multiple || 1) : 2;
	return {
		cores,
		yarnMib: family === "c" && !x ? C_LARGE_MIB : cores * (MIB_PER_CORE[family] ?? 4096) * YARN_SHARE
	};
}
function container(heap, overhead = Math.max(heap * OVERHEAD, MIN_OVERHEAD)) {
	return Math.ceil((heap + overhead) / ALLOCATION_MIB) * ALLOCATION_MIB;
}
function heapWithin(room, overhead) {
	const whole = Math.floor(room / ALLOCATION_MIB) * ALLOCATION_MIB;
	return Math.floor(overhead ? whole - overhead : Math.min(whole / 1.1875, whole - MIN_OVERHEAD));
}
/**
* Returns Spark settings that give each concurrent step an equal share of the cluster. By default, the first
* application takes the whole cluster, and the second shows as running while it waits. Executors are sized to fit the
* smallest worker. Values in `userConf` are kept, and the other values are derived from them. The result is empty if no
* worker's size can be inferred from its instance type.
*/
function executorSizing(request, userConf) {
	const all = nodesOf(request.Instances ?? {});
	const hasWorkers = all.some(({ role, count }) => role !== "MASTER" && count > 0);
	const workers = all.filter(({ role }) => role === "MASTER" !== hasWorkers).map((nodes) => ({
		...nodes,
		sizes: nodes.types.flatMap((type) => sizeOf(type) ?? [])
	})).filter(({ sizes }) => sizes.length > 0);
	const sizes = workers.flatMap((nodes) => nodes.sizes);
	if (sizes.length === 0) return {};
	const steps = request.StepConcurrencyLevel ?? 1;
	const userSize = (key) => mebibytes(userConf[`spark.${key}`]);
	const smallestNodeMib = Math.min(...sizes.map(({ yarnMib }) => yarnMib));
	const driver = userSize("driver.memory") ?? (smallestNodeMib < 4096 ? MIN_HEAP : smallestNodeMib < 8192 ? 1024 : 2048);
	const driversOnANode = Math.ceil(steps / Math.max(workers.find(({ role }) => role === "CORE")?.count ?? 1, 1));
	const room = ({ yarnMib }) => yarnMib - driversOnANode * container(driver, userSize("driver.memoryOverhead"));
	const cores = Number(userConf["spark.executor.cores"]) || EXECUTOR_CORES;
	const slots = (size) => Math.max(Math.floor(size.cores / cores), 1);
	const overhead = userSize("executor.memoryOverhead");
	const share = Math.min(...sizes.map((size) => heapWithin(room(size) / slots(size), overhead)));
	const heap = userSize("executor.memory") ?? Math.max(share, smallestNodeMib < 4096 ? MIN_HEAP : 1024);
	const fitting = (size) => Math.min(slots(size), Math.max(Math.floor(room(size) / container(heap, overhead)), 1));
	const count = workers.reduce((sum, nodes) => sum + nodes.count, 0);
	const total = workers.reduce((sum, nodes) => sum + nodes.count * Math.min(...nodes.sizes.map(fitting)), 0);
	const { UnitType, MaximumCapacityUnits: maxCapacity } = request.ManagedScalingPolicy?.ComputeLimits ?? {};
	const grown = maxCapacity && (UnitType === "VCPU" ? maxCapacity / cores : total * maxCapacity / Math.max(count, 1));
	return {
		"spark.driver.memory": `${driver}m`,
		"spark.executor.cores": `${cores}`,
		"spark.executor.memory": `${heap}m`,
		[MAX_EXECUTORS]: `${Math.max(Math.floor((grown || total) / steps), executorsWanted(userConf), 1)}`
	};
}
// src/emr/cluster/request/build.ts
/** Builds the RunJobFlow request from the settings, and merges `config` over it. Ownership tags are added later. */
function clusterRequest(settings, config = {}) {
	const { Configurations, ...rest } = config;
	const request = merged(baseRequest(settings, config), rest);
	const all = nodesOf(request.Instances ?? {});
	const spotTasks = all.some(({ role, spot }) => role === "TASK" && spot) && all.some(({ role }) => role === "CORE");
	const userConf = propertiesOf(Configurations, "spark-defaults");
	refuseMoreThanMaximum(userConf, "config");
	const leftToEmr = /^true$/i.test(propertiesOf(Configurations, "spark").maximizeResourceAllocation ?? "");
	const defaults = classifications(settings, leftToEmr ? {} : executorSizing(request, userConf), spotTasks);
	request.Configurations = merged(defaults, Configurations, "Configurations");
	request.Steps &&= request.Steps.map((step) => ({
		ActionOnFailure: "CONTINUE",
		...step
	}));
	refuseUnsafe(request, settings);
	checkTags(request.Tags ?? []);
	return request;
}
function baseRequest(settings, { Instances: own = {} }) {
	const layout = own.InstanceGroups || own.InstanceFleets || own.InstanceCount ? own : nodes(settings);
	const fleets = layout.InstanceFleets !== void 0;
	const tags = {
		"for-use-with-amazon-emr-managed-policies": "true",
		...settings.tags
	};
	return {
		Name: settings.name,
		ReleaseLabel: settings.release,
		LogUri: settings.logUri && `${settings.logUri}/`,
		Applications: settings.applications.map((Name) => ({ Name })),
		Instances: {
			...layout,
			...network(own.Ec2SubnetId || own.Ec2SubnetIds ? {
				...settings,
				subnetId: []
			} : settings, fleets),
			KeepJobFlowAliveWhenNoSteps: true,
			TerminationProtected: false
		},
		ManagedScalingPolicy: managedScaling(settings, fleets),
		AutoTerminationPolicy: { IdleTimeout: settings.idleTimeoutMinutes * 60 },
		StepConcurrencyLevel: settings.stepConcurrency,
		ServiceRole: settings.serviceRole,
		JobFlowRole: settings.instanceProfile,
		BootstrapActions: settings.bootstrapActions.map(([Path = "", ...Args], index) => ({
			Name: `${index + 1} ${posix.basename(Path)}`,
			ScriptBootstrapAction: {
				Path,
				Args
			}
		})),
		Tags: Object.entries(tags).map(([Key, Value]) => ({
			Key,
			Value
		}))
	};
}
/** Refuses a request that could leave a cluster running, lose track of it, or hide why a step failed. */
function refuseUnsafe({ Name, LogUri, Instances = {}, ...request }, { name, shared }) {
	const primaries = nodesOf(Instances).filter(({ role }) => role === "MASTER").reduce((sum, { count }) => sum + count, 0);
	const idle = request.AutoTerminationPolicy?.IdleTimeout ?? 0;
	const steps = request.StepConcurrencyLevel ?? 1;
	const fault = [
		[!LogUri, "log-uri is missing or empty. Give an s3://bucket/prefix URL: without logs no failure can be explained."],
		[!parseS3Url(LogUri ?? ""), "config.LogUri is not on S3. Give an s3://bucket/prefix URL."],
		[!releaseLabel.safeParse(request.ReleaseLabel).success, "config.ReleaseLabel is not a release label. Give a label such as emr-7.14.0."],
		[primaries > 1 && !shared, `config has ${primaries} primary nodes, for which EMR forces termination protection on, so nothing could end the cluster. Use one primary node, or set shared.`],
		[steps > 1 && request.Steps?.some(({ ActionOnFailure }) => ActionOnFailure !== "CONTINUE"), "config.Steps has an ActionOnFailure that EMR refuses where steps run side by side. Give CONTINUE, or a step-concurrency of 1."],
		[Name !== name, "config sets Name, which is needed to find the cluster again. Give it as name instead."],
		[Instances.TerminationProtected, "config sets TerminationProtected, so nothing could end the cluster. Remove it."],
		[!Instances.KeepJobFlowAliveWhenNoSteps, "config turns KeepJobFlowAliveWhenNoSteps off, so the cluster would end before its first step. Remove it."],
		[idle < 60 || idle > 604800, `config.AutoTerminationPolicy.IdleTimeout is ${idle}. Give 60 to 604800 seconds.`],
		[!Number.isInteger(steps) || steps < 1 || steps > 256, `config.StepConcurrencyLevel is ${steps}. Give 1 to 256.`],
		[Instances.InstanceGroups && Instances.InstanceFleets, "config has InstanceGroups and InstanceFleets. Keep one."]
	].find(([found]) => found);
	if (fault) throw new UsageError(fault[1]);
}
export { clusterRequest };
