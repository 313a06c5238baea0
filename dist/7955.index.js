export const id = 7955;
export const ids = [7955];
export const modules = {

/***/ 13227:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ classifications),
/* harmony export */   X: () => (/* binding */ SPARK_DEFAULTS)
/* harmony export */ });
/** A second attempt would only repeat a script's error, at twice the cost. */
const SPARK_DEFAULTS = { 'spark.yarn.maxAppAttempts': '1', 'spark.dynamicAllocation.enabled': 'true' };
const GLUE = {
    Classification: 'spark-hive-site',
    Properties: {
        'hive.metastore.client.factory.class': 'com.amazonaws.glue.catalog.metastore.AWSGlueDataCatalogHiveClientFactory',
    },
};
/** Losing a Spot node must not take a driver with it. */
const DRIVERS_ON_CORE_NODES = {
    Classification: 'yarn-site',
    Properties: { 'yarn.node-labels.enabled': 'true', 'yarn.node-labels.am.default-node-label-expression': 'CORE' },
};
function docker(registries) {
    const trusted = ['local', ...registries].join(',');
    const Properties = { 'docker.trusted.registries': trusted, 'docker.privileged-containers.registries': trusted };
    return { Classification: 'container-executor', Configurations: [{ Classification: 'docker', Properties }] };
}
function classifications(settings, sizing) {
    return [
        { Classification: 'spark-defaults', Properties: { ...SPARK_DEFAULTS, ...sizing } },
        ...(settings.glueCatalog ? [GLUE] : []),
        ...(settings.spotTaskCount > 0 ? [DRIVERS_ON_CORE_NODES] : []),
        ...(settings.trustedRegistries.length > 0 ? [docker(settings.trustedRegistries)] : []),
    ];
}


/***/ }),

/***/ 6711:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C_: () => (/* binding */ TAG_PREFIX),
/* harmony export */   D0: () => (/* binding */ isOwnedBy),
/* harmony export */   PC: () => (/* binding */ NOT_IN_A_TAG),
/* harmony export */   VL: () => (/* binding */ ownershipOf),
/* harmony export */   dt: () => (/* binding */ ownershipTags),
/* harmony export */   f6: () => (/* binding */ ownerIn)
/* harmony export */ });
const TAG_PREFIX = 'tlc-actions:';
const NOT_IN_A_TAG = /[^\p{L}\p{N} _.:/=+@-]/gu;
const FORMAT = '1';
/** The workflow run that `env` tells of, if any. The attempt is left out, so that a job run again finds its work. */
function ownerIn(env, job) {
    return { repository: env.GITHUB_REPOSITORY ?? 'local', runId: env.GITHUB_RUN_ID ?? 'local', job };
}
const asTag = (text) => text.replace(NOT_IN_A_TAG, '_').slice(0, 256);
function ownershipTags({ repository, runId, key, shared }) {
    const values = { format: FORMAT, repository, 'run-id': runId, key, ...(shared && { shared: 'true' }) };
    return Object.entries(values).map(([name, value]) => ({ Key: `${TAG_PREFIX}${name}`, Value: asTag(value) }));
}
/** Undefined for a cluster that something else created, a later format of these tags included. */
function ownershipOf({ Tags = [] }) {
    const tag = (name) => Tags.find(({ Key }) => Key === `${TAG_PREFIX}${name}`)?.Value;
    const [repository, runId, key] = [tag('repository'), tag('run-id'), tag('key')];
    if (tag('format') !== FORMAT || !repository || !runId || !key)
        return undefined;
    return { repository, runId, key, shared: tag('shared') !== undefined };
}
/** Whether this repository created the cluster for one run (for this one, if `runId` is given), and so may end it. */
function isOwnedBy(cluster, { repository, runId }) {
    const found = ownershipOf(cluster);
    if (!found || found.shared || found.repository.toLowerCase() !== asTag(repository).toLowerCase())
        return false;
    return runId === undefined || found.runId === asTag(runId);
}


/***/ }),

/***/ 67955:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  clusterRequest: () => (/* binding */ clusterRequest)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.cache/bundle/aws/s3-url.js
var s3_url = __webpack_require__(95853);
// EXTERNAL MODULE: ./.cache/bundle/base/errors.js
var errors = __webpack_require__(23424);
// EXTERNAL MODULE: ./.cache/bundle/emr/classifications.js
var classifications = __webpack_require__(13227);
;// CONCATENATED MODULE: ./.cache/bundle/emr/instances.js

/** EMR's shortest wait for Spot capacity. */
const SPOT_WAIT_MINUTES = 5;
/** Instance groups, unless the settings need what only fleets have: a fallback from Spot, or a choice of subnets. */
function nodes(settings) {
    const { instanceType, primaryInstanceType = instanceType, coreCount, spotTaskCount, subnetId } = settings;
    if (coreCount === 0 && spotTaskCount > 0) {
        throw new errors/* UsageError */.eb('spot-task-count needs core nodes. Give a core-count of 1 or more.');
    }
    const onDemand = [
        { role: 'MASTER', type: primaryInstanceType, count: 1 },
        { role: 'CORE', type: instanceType, count: coreCount },
    ].filter(({ count }) => count > 0);
    if (spotTaskCount === 0 && subnetId.length <= 1) {
        return {
            InstanceGroups: onDemand.map(({ role, type, count }) => ({
                InstanceRole: role,
                InstanceType: type,
                InstanceCount: count,
                Market: 'ON_DEMAND',
            })),
        };
    }
    const fleets = onDemand.map(({ role, type, count }) => ({
        InstanceFleetType: role,
        InstanceTypeConfigs: [{ InstanceType: type }],
        TargetOnDemandCapacity: count,
    }));
    return { InstanceFleets: [...fleets, ...(spotTaskCount > 0 ? [spotFleet(instanceType, spotTaskCount)] : [])] };
}
function spotFleet(InstanceType, count) {
    return {
        InstanceFleetType: 'TASK',
        InstanceTypeConfigs: [{ InstanceType }],
        TargetSpotCapacity: count,
        LaunchSpecifications: {
            SpotSpecification: {
                AllocationStrategy: 'price-capacity-optimized',
                TimeoutDurationMinutes: SPOT_WAIT_MINUTES,
                TimeoutAction: 'SWITCH_TO_ON_DEMAND',
            },
        },
    };
}
function network({ subnetId, securityGroups, keyPair }, fleets) {
    if (!fleets && subnetId.length > 1) {
        throw new errors/* UsageError */.eb('Several subnets need instance fleets. Give one subnet-id, or InstanceFleets in config.');
    }
    const groups = securityGroups.length > 0 ? securityGroups : undefined;
    return {
        ...(subnetId.length > 1 ? { Ec2SubnetIds: subnetId } : { Ec2SubnetId: subnetId[0] }),
        AdditionalMasterSecurityGroups: groups,
        AdditionalSlaveSecurityGroups: groups,
        Ec2KeyName: keyPair,
    };
}
/** Growth goes to task nodes, which hold no data, and to Spot if the cluster has Spot nodes. */
function managedScaling(settings, fleets) {
    const { maxNodes, coreCount, spotTaskCount } = settings;
    if (maxNodes === undefined)
        return undefined;
    if (coreCount === 0 || maxNodes < coreCount + spotTaskCount) {
        throw new errors/* UsageError */.eb(`max-nodes is ${maxNodes}. Give at least core-count plus spot-task-count, with a core-count of 1 or more.`);
    }
    return {
        ComputeLimits: {
            UnitType: fleets ? 'InstanceFleetUnits' : 'Instances',
            MinimumCapacityUnits: coreCount,
            MaximumCapacityUnits: maxNodes,
            MaximumCoreCapacityUnits: coreCount,
            MaximumOnDemandCapacityUnits: spotTaskCount > 0 ? coreCount : maxNodes,
        },
    };
}

// EXTERNAL MODULE: ./.cache/bundle/text/fields.js
var fields = __webpack_require__(94400);
;// CONCATENATED MODULE: ./.cache/bundle/emr/merge.js

/** Lists whose items are merged by this field. Any other list is replaced whole. */
const MERGED_BY = {
    Applications: 'Name',
    BootstrapActions: 'Name',
    Configurations: 'Classification',
    Tags: 'Key',
};
/** A RunJobFlow request, or a part of one, with `over` laid on top. */
function merged(base, over, field = '') {
    if ((0,fields/* isMapping */.pi)(base) && (0,fields/* isMapping */.pi)(over)) {
        const changes = Object.entries(over).map(([key, value]) => [key, merged(base[key], value, key)]);
        return { ...base, ...Object.fromEntries(changes) };
    }
    const id = MERGED_BY[field];
    if (!id || !Array.isArray(base) || !Array.isArray(over))
        return (over ?? base);
    const byId = new Map(base.map((item) => [item[id], item]));
    for (const item of over)
        byId.set(item[id], merged(byId.get(item[id]), item));
    return [...byId.values()];
}

// EXTERNAL MODULE: ./.cache/bundle/emr/ownership.js
var ownership = __webpack_require__(6711);
;// CONCATENATED MODULE: ./.cache/bundle/emr/sizing.js
const EXECUTOR_CORES = 2;
/** A container is this much larger than its heap on EMR. */
const OVERHEAD = 1.1875;
/** EMR gives YARN a little more than this share of a node's memory. */
const YARN_SHARE = 0.7;
const MIB_PER_CORE = { c: 2048, r: 8192 };
/**
 * Spark settings that leave each of the concurrent steps its share of the cluster. By default the first application
 * takes all of it, and the second is "running" while it waits. Empty if the nodes' size cannot be told from their type.
 */
function executorSizing(request) {
    const all = nodesOf(request.Instances ?? {});
    const core = all.find(({ role }) => role === 'CORE') ?? all[0];
    const [, family = '', multiple] = /^([a-z])[^.]*\.(\d*)xlarge$/.exec(core?.type ?? '') ?? [];
    if (!core || !family)
        return {};
    const steps = request.StepConcurrencyLevel ?? 1;
    const cores = 4 * Number(multiple || 1);
    const yarnMib = cores * (MIB_PER_CORE[family] ?? 4096) * YARN_SHARE;
    const driverMib = yarnMib < 8192 ? 1024 : 2048;
    const perNode = cores / EXECUTOR_CORES;
    const room = yarnMib - Math.ceil(steps / Math.max(core.count, 1)) * driverMib * OVERHEAD;
    const workers = all.filter(({ role }) => role !== 'MASTER').reduce((sum, { count }) => sum + count, 0);
    const mostWorkers = request.ManagedScalingPolicy?.ComputeLimits?.MaximumCapacityUnits ?? Math.max(workers, 1);
    return {
        'spark.driver.memory': `${driverMib}m`,
        'spark.executor.cores': `${EXECUTOR_CORES}`,
        'spark.executor.memory': `${Math.max(Math.floor(room / perNode / OVERHEAD), 1024)}m`,
        'spark.dynamicAllocation.maxExecutors': `${Math.max(Math.floor((mostWorkers * perNode) / steps), 1)}`,
    };
}
function nodesOf({ InstanceGroups = [], InstanceFleets = [], ...plain }) {
    return [
        ...InstanceGroups.map((group) => ({
            role: group.InstanceRole,
            type: group.InstanceType,
            count: group.InstanceCount ?? 0,
        })),
        ...InstanceFleets.map(({ InstanceTypeConfigs: [first] = [], ...fleet }) => ({
            role: fleet.InstanceFleetType,
            type: first?.InstanceType,
            count: ((fleet.TargetOnDemandCapacity ?? 0) + (fleet.TargetSpotCapacity ?? 0)) / (first?.WeightedCapacity || 1),
        })),
        ...(plain.InstanceCount ? [{ role: 'CORE', type: plain.SlaveInstanceType, count: plain.InstanceCount - 1 }] : []),
    ];
}

;// CONCATENATED MODULE: ./.cache/bundle/emr/request.js








/** EMR allows 50, and ownership takes up to five. */
const MAX_TAGS = 45;
/** The RunJobFlow request for these settings, with `config` laid over them. It has no ownership tags yet. */
function clusterRequest(settings, config = {}) {
    const { Configurations, ...rest } = config;
    const request = merged(baseRequest(settings, config), rest);
    request.Configurations = merged((0,classifications/* classifications */.U)(settings, executorSizing(request)), Configurations, 'Configurations');
    refuseUnsafe(request, settings.name);
    checkTags(request.Tags ?? []);
    return request;
}
function baseRequest(settings, { Instances: own = {} }) {
    const layout = own.InstanceGroups || own.InstanceFleets || own.InstanceCount ? own : nodes(settings);
    const fleets = layout.InstanceFleets !== undefined;
    const tags = { 'for-use-with-amazon-emr-managed-policies': 'true', ...settings.tags };
    return {
        Name: settings.name,
        ReleaseLabel: settings.release,
        LogUri: settings.logUri && `${settings.logUri}/`,
        Applications: settings.applications.map((Name) => ({ Name })),
        Instances: {
            ...layout,
            ...network(own.Ec2SubnetId || own.Ec2SubnetIds ? { ...settings, subnetId: [] } : settings, fleets),
            KeepJobFlowAliveWhenNoSteps: true,
            TerminationProtected: false,
        },
        ManagedScalingPolicy: managedScaling(settings, fleets),
        AutoTerminationPolicy: { IdleTimeout: settings.idleTimeoutMinutes * 60 },
        StepConcurrencyLevel: settings.stepConcurrency,
        ServiceRole: settings.serviceRole,
        JobFlowRole: settings.instanceProfile,
        BootstrapActions: settings.bootstrapActions.map(([Path = '', ...Args], index) => ({
            Name: `${index + 1} ${external_node_path_.posix.basename(Path)}`,
            ScriptBootstrapAction: { Path, Args },
        })),
        Tags: Object.entries(tags).map(([Key, Value]) => ({ Key, Value })),
    };
}
/** What would leave a cluster running, lose track of it, or hide why a step failed. */
function refuseUnsafe({ Name, LogUri, Instances = {}, ...request }, name) {
    const idle = request.AutoTerminationPolicy?.IdleTimeout ?? 0;
    const steps = request.StepConcurrencyLevel ?? 1;
    const faults = [
        [!LogUri, 'log-uri is missing or empty. Give an s3://bucket/prefix URL: without logs no failure can be explained.'],
        [!(0,s3_url/* parseS3Url */.F)(LogUri ?? ''), `config.LogUri is ${(0,errors/* quoted */.TL)(LogUri)}. Give an s3://bucket/prefix URL.`],
        [Name !== name, 'config sets Name, by which the cluster is found again. Give it as name instead.'],
        [Instances.TerminationProtected, 'config sets TerminationProtected, so nothing could end the cluster. Remove it.'],
        [
            !Instances.KeepJobFlowAliveWhenNoSteps,
            'config turns KeepJobFlowAliveWhenNoSteps off, so the cluster would end before its first step. Remove it.',
        ],
        [idle < 60 || idle > 604_800, `config.AutoTerminationPolicy.IdleTimeout is ${idle}. Give 60 to 604800 seconds.`],
        [!Number.isInteger(steps) || steps < 1 || steps > 256, `config.StepConcurrencyLevel is ${steps}. Give 1 to 256.`],
        [Instances.InstanceGroups && Instances.InstanceFleets, 'config has InstanceGroups and InstanceFleets. Keep one.'],
    ];
    const fault = faults.find(([found]) => found);
    if (fault)
        throw new errors/* UsageError */.eb(fault[1]);
}
function checkTags(tags) {
    if (tags.length > MAX_TAGS)
        throw new errors/* UsageError */.eb(`There are ${tags.length} tags. Give at most ${MAX_TAGS}.`);
    for (const { Key = '', Value = '' } of tags) {
        if (Key.startsWith('aws:') || Key.startsWith(ownership/* TAG_PREFIX */.C_)) {
            throw new errors/* UsageError */.eb(`The tag ${(0,errors/* quoted */.TL)(Key)} has a reserved prefix. Give it another key.`);
        }
        if (!Key || Key.length > 128 || Value.length > 256 || `${Key}${Value}`.search(ownership/* NOT_IN_A_TAG */.PC) >= 0) {
            throw new errors/* UsageError */.eb(`The tag ${(0,errors/* quoted */.TL)(`${Key}=${Value}`)} is not one that EMR takes. ` +
                'Use letters, digits, spaces and _ . : / = + - @, up to 128 in the key and 256 in the value.');
        }
    }
}


/***/ })

};
