export const id = 1947;
export const ids = [1947];
export const modules = {

/***/ 90745:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C_: () => (/* binding */ TAG_PREFIX),
/* harmony export */   D0: () => (/* binding */ isOwnedBy),
/* harmony export */   DC: () => (/* binding */ tagMapping),
/* harmony export */   PC: () => (/* binding */ NOT_IN_A_TAG),
/* harmony export */   Tw: () => (/* binding */ tagList),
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
/** Serverless keeps tags as a mapping. */
const tagMapping = (tags) => Object.fromEntries(tags.map(({ Key, Value }) => [Key, Value]));
const tagList = (tags = {}) => ({
    Tags: Object.entries(tags).map(([Key, Value]) => ({ Key, Value })),
});
/** Undefined for a cluster or a run that something else created, a later format of these tags included. */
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

/***/ 11947:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  clusterRequest: () => (/* binding */ clusterRequest)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.cache/bundle/shared/aws/s3-url.js
var s3_url = __webpack_require__(46031);
// EXTERNAL MODULE: ./.cache/bundle/shared/errors.js
var errors = __webpack_require__(71144);
// EXTERNAL MODULE: ./.cache/bundle/emr/client/ownership.js
var ownership = __webpack_require__(90745);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/releases.js
var releases = __webpack_require__(77178);
// EXTERNAL MODULE: ./.cache/bundle/emr/job/spark-options.js
var spark_options = __webpack_require__(56632);
// EXTERNAL MODULE: ./.cache/bundle/emr/cluster/request/classifications.js
var classifications = __webpack_require__(38412);
// EXTERNAL MODULE: ./.cache/bundle/emr/cluster/request/merge.js
var merge = __webpack_require__(80317);
;// CONCATENATED MODULE: ./.cache/bundle/emr/cluster/request/nodes.js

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
/** The nodes of a request, in whichever of its three forms it has them. */
function nodesOf({ InstanceGroups = [], InstanceFleets = [], ...plain }) {
    const groups = InstanceGroups.map(({ InstanceRole, InstanceType = '', InstanceCount = 0, Market }) => ({
        role: InstanceRole,
        types: [InstanceType],
        count: InstanceCount,
        spot: Market === 'SPOT',
    }));
    const fleets = InstanceFleets.map(({ InstanceTypeConfigs: configs = [], TargetSpotCapacity = 0, ...fleet }) => ({
        role: fleet.InstanceFleetType,
        types: configs.map(({ InstanceType = '' }) => InstanceType),
        count: ((fleet.TargetOnDemandCapacity ?? 0) + TargetSpotCapacity) /
            Math.min(...configs.map(({ WeightedCapacity }) => WeightedCapacity || 1)),
        spot: TargetSpotCapacity > 0,
    }));
    const { InstanceCount = 0, MasterInstanceType = '', SlaveInstanceType = '' } = plain;
    const counted = [
        { role: 'MASTER', types: [MasterInstanceType], count: 1, spot: false },
        { role: 'CORE', types: [SlaveInstanceType], count: InstanceCount - 1, spot: false },
    ];
    return [...groups, ...fleets, ...(InstanceCount > 0 ? counted : [])];
}

;// CONCATENATED MODULE: ./.cache/bundle/emr/cluster/request/sizing.js


const EXECUTOR_CORES = 2;
/** A container is larger than its heap by this share on EMR, and by `LEAST_OVERHEAD` at least. */
const OVERHEAD = 0.1875;
const LEAST_OVERHEAD = 384;
const LEAST_HEAP = 512;
/** YARN hands out memory in steps of this many MiB. */
const STEP = 32;
/** EMR gives YARN at least this share of a node's memory. */
const YARN_SHARE = 0.6875;
const MIB_PER_CORE = { c: 2048, r: 8192 };
/** The one size that gets less than that. */
const C_LARGE_MIB = 1792;
function sizeOf(type) {
    const [, family = '', multiple, x] = /^([a-z])[^.]*\.(\d*)(x?)large$/.exec(type) ?? [];
    if (!family)
        return undefined;
    const cores = x ? 4 * Number(multiple || 1) : 2;
    return { cores, yarnMib: family === 'c' && !x ? C_LARGE_MIB : cores * (MIB_PER_CORE[family] ?? 4096) * YARN_SHARE };
}
function container(heap, overhead = Math.max(heap * OVERHEAD, LEAST_OVERHEAD)) {
    return Math.ceil((heap + overhead) / STEP) * STEP;
}
function heapWithin(room, overhead) {
    const whole = Math.floor(room / STEP) * STEP;
    return Math.floor(overhead ? whole - overhead : Math.min(whole / (1 + OVERHEAD), whole - LEAST_OVERHEAD));
}
/**
 * Spark settings that leave each of the concurrent steps its share of the cluster. By default the first application
 * takes all of it, and the second is "running" while it waits. An executor fits the smallest worker. What the user
 * `wishes` is kept, and the rest follows from it. Empty if no worker's size can be told from its type.
 */
function executorSizing(request, wishes) {
    const all = nodesOf(request.Instances ?? {});
    const hasWorkers = all.some(({ role, count }) => role !== 'MASTER' && count > 0);
    const workers = all
        .filter(({ role }) => (role === 'MASTER') !== hasWorkers)
        .map((nodes) => ({ ...nodes, sizes: nodes.types.flatMap((type) => sizeOf(type) ?? []) }))
        .filter(({ sizes }) => sizes.length > 0);
    const sizes = workers.flatMap((nodes) => nodes.sizes);
    if (sizes.length === 0)
        return {};
    const steps = request.StepConcurrencyLevel ?? 1;
    const wished = (key) => (0,spark_options/* mebibytes */.jh)(wishes[`spark.${key}`]);
    const least = Math.min(...sizes.map(({ yarnMib }) => yarnMib));
    const driver = wished('driver.memory') ?? (least < 4096 ? LEAST_HEAP : least < 8192 ? 1024 : 2048);
    const driversOnANode = Math.ceil(steps / Math.max(workers.find(({ role }) => role === 'CORE')?.count ?? 1, 1));
    const room = ({ yarnMib }) => yarnMib - driversOnANode * container(driver, wished('driver.memoryOverhead'));
    const cores = Number(wishes['spark.executor.cores']) || EXECUTOR_CORES;
    const slots = (size) => Math.max(Math.floor(size.cores / cores), 1);
    const overhead = wished('executor.memoryOverhead');
    const share = Math.min(...sizes.map((size) => heapWithin(room(size) / slots(size), overhead)));
    const heap = wished('executor.memory') ?? Math.max(share, least < 4096 ? LEAST_HEAP : 1024);
    const fitting = (size) => Math.min(slots(size), Math.max(Math.floor(room(size) / container(heap, overhead)), 1));
    const count = workers.reduce((sum, nodes) => sum + nodes.count, 0);
    const total = workers.reduce((sum, nodes) => sum + nodes.count * Math.min(...nodes.sizes.map(fitting)), 0);
    const { UnitType, MaximumCapacityUnits: most } = request.ManagedScalingPolicy?.ComputeLimits ?? {};
    const grown = most && (UnitType === 'VCPU' ? most / cores : (total * most) / Math.max(count, 1));
    return {
        'spark.driver.memory': `${driver}m`,
        'spark.executor.cores': `${cores}`,
        'spark.executor.memory': `${heap}m`,
        [spark_options/* MAX_EXECUTORS */.mM]: `${Math.max(Math.floor((grown || total) / steps), (0,spark_options/* executorsWanted */.al)(wishes), 1)}`,
    };
}

;// CONCATENATED MODULE: ./.cache/bundle/emr/cluster/request/build.js










/** EMR allows 50, and ownership takes up to five. */
const MAX_TAGS = 45;
/** The RunJobFlow request for these settings, with `config` laid over them. It has no ownership tags yet. */
function clusterRequest(settings, config = {}) {
    const { Configurations, ...rest } = config;
    const request = (0,merge/* merged */.Z)(baseRequest(settings, config), rest);
    const all = nodesOf(request.Instances ?? {});
    const spotTasks = all.some(({ role, spot }) => role === 'TASK' && spot) && all.some(({ role }) => role === 'CORE');
    const wishes = (0,classifications/* propertiesOf */.P1)(Configurations, 'spark-defaults');
    (0,spark_options/* refuseMoreThanMaximum */.ZL)(wishes, 'config');
    const leftToEmr = /^true$/i.test((0,classifications/* propertiesOf */.P1)(Configurations, 'spark').maximizeResourceAllocation ?? '');
    const ours = (0,classifications/* classifications */.Ug)(settings, leftToEmr ? {} : executorSizing(request, wishes), spotTasks);
    request.Configurations = (0,merge/* merged */.Z)(ours, Configurations, 'Configurations');
    // Left out, this would end the cluster with the step, and EMR refuses that where steps run side by side.
    request.Steps &&= request.Steps.map((step) => ({ ActionOnFailure: 'CONTINUE', ...step }));
    refuseUnsafe(request, settings);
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
function refuseUnsafe({ Name, LogUri, Instances = {}, ...request }, { name, shared }) {
    const primaries = nodesOf(Instances)
        .filter(({ role }) => role === 'MASTER')
        .reduce((sum, { count }) => sum + count, 0);
    const idle = request.AutoTerminationPolicy?.IdleTimeout ?? 0;
    const steps = request.StepConcurrencyLevel ?? 1;
    const faults = [
        [!LogUri, 'log-uri is missing or empty. Give an s3://bucket/prefix URL: without logs no failure can be explained.'],
        [!(0,s3_url/* parseS3Url */.F)(LogUri ?? ''), 'config.LogUri is not on S3. Give an s3://bucket/prefix URL.'],
        [
            !releases/* releaseLabel */.wr.safeParse(request.ReleaseLabel).success,
            'config.ReleaseLabel is no release label. Give one such as emr-7.14.0.',
        ],
        [
            primaries > 1 && !shared,
            `config has ${primaries} primary nodes, for which EMR forces termination protection on, so nothing could end the cluster. Give one, or set shared.`,
        ],
        [
            steps > 1 && request.Steps?.some(({ ActionOnFailure }) => ActionOnFailure !== 'CONTINUE'),
            'config.Steps has an ActionOnFailure that EMR refuses where steps run side by side. Give CONTINUE, or a step-concurrency of 1.',
        ],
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


/***/ }),

/***/ 38412:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P1: () => (/* binding */ propertiesOf),
/* harmony export */   Ug: () => (/* binding */ classifications),
/* harmony export */   XJ: () => (/* binding */ SPARK_DEFAULTS)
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
/** The properties of one classification in a list of them. */
function propertiesOf(list, name) {
    const own = (list ?? []).filter(({ Classification }) => Classification === name);
    return Object.assign({}, ...own.map(({ Properties }) => Properties));
}
function classifications(settings, sizing, spotTasks) {
    return [
        { Classification: 'spark-defaults', Properties: { ...SPARK_DEFAULTS, ...sizing } },
        ...(settings.glueCatalog ? [GLUE] : []),
        ...(spotTasks ? [DRIVERS_ON_CORE_NODES] : []),
        ...(settings.trustedRegistries.length > 0 ? [docker(settings.trustedRegistries)] : []),
    ];
}


/***/ }),

/***/ 80317:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ merged)
/* harmony export */ });
/* harmony import */ var _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39506);

/** Lists whose items are merged by this field. Any other list is replaced whole. */
const MERGED_BY = {
    Applications: 'Name',
    BootstrapActions: 'Name',
    Configurations: 'Classification',
    Tags: 'Key',
};
/** A RunJobFlow request, or a part of one, with `over` laid on top. */
function merged(base, over, field = '') {
    if ((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .isMapping */ .pi)(base) && (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .isMapping */ .pi)(over)) {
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


/***/ }),

/***/ 56632:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $V: () => (/* binding */ chosenPython),
/* harmony export */   N9: () => (/* binding */ fileOptions),
/* harmony export */   ZL: () => (/* binding */ refuseMoreThanMaximum),
/* harmony export */   al: () => (/* binding */ executorsWanted),
/* harmony export */   jh: () => (/* binding */ mebibytes),
/* harmony export */   mM: () => (/* binding */ MAX_EXECUTORS),
/* harmony export */   vO: () => (/* binding */ stepLabel),
/* harmony export */   xE: () => (/* binding */ withShippedPackages)
/* harmony export */ });
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71144);
// A step as spark-submit sees it, wherever it runs.

/** The folder in which a job on EMR finds its requirements. */
const PACKAGES = 'tlc-packages';
const MAX_EXECUTORS = 'spark.dynamicAllocation.maxExecutors';
const FIRST_EXECUTORS = [
    'spark.executor.instances',
    'spark.dynamicAllocation.minExecutors',
    'spark.dynamicAllocation.initialExecutors',
];
/** An option hides the settings of the same meaning, so their lists join its own. */
const LISTS = {
    '--py-files': ['pyFiles', 'spark.submit.pyFiles'],
    '--jars': ['jars', 'spark.jars'],
    '--files': ['files', 'spark.files', 'spark.yarn.dist.files'],
    '--archives': ['archives', 'spark.archives', 'spark.yarn.dist.archives'],
};
/** The options that name the step's class and files. */
function fileOptions(step) {
    const lists = Object.entries(LISTS).flatMap(([option, [key, ...settings]]) => {
        const own = step[key] ?? [];
        const hidden = settings.flatMap((setting) => step.sparkConf?.[setting] || []);
        return own.length > 0 ? [option, [...own, ...hidden].join(',')] : [];
    });
    return [...(step.mainClass ? ['--class', step.mainClass] : []), ...lists];
}
/** Has EMR unpack the step's packages for the driver and the executors, and start the Python that they are for. */
function withShippedPackages(step, driverEnv) {
    const { packages, archives = [], env = {}, sparkConf = {} } = step;
    if (!packages)
        return step;
    const path = (side) => ({
        [`${side}.PYTHONPATH`]: [`./${PACKAGES}`, sparkConf[`${side}.PYTHONPATH`] ?? env.PYTHONPATH]
            .filter(Boolean)
            .join(':'),
    });
    const python = chosenPython(step) ? {} : { 'spark.pyspark.python': `/usr/bin/python${packages.python}` };
    return {
        ...step,
        archives: [...archives, `${packages.location}#${PACKAGES}`],
        sparkConf: { ...python, ...sparkConf, ...path(driverEnv), ...path('spark.executorEnv') },
    };
}
/** The Python that the user told Spark to start, if any. */
function chosenPython({ env, sparkConf = {} }) {
    const variable = Object.keys(sparkConf).find((key) => key.endsWith('.PYSPARK_PYTHON'));
    return sparkConf['spark.pyspark.python'] ?? env?.PYSPARK_PYTHON ?? (variable && sparkConf[variable]);
}
/** How many executors the settings start with. Spark refuses to start if that is above the maximum. */
const executorsWanted = (conf) => Math.max(...FIRST_EXECUTORS.map((key) => Number(conf[key]) || 0));
function refuseMoreThanMaximum(conf, owner) {
    const wanted = executorsWanted(conf);
    if (conf['spark.dynamicAllocation.enabled'] === 'false' || !(wanted > Number(conf[MAX_EXECUTORS])))
        return;
    const key = FIRST_EXECUTORS.find((name) => Number(conf[name]) === wanted);
    throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${owner} sets ${key} above ${MAX_EXECUTORS}, so Spark would not start. Raise the maximum.`);
}
const stepLabel = ({ name }) => `Step ${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(name)}`;
/** One of Spark's sizes, in which a bare number counts MiB. */
function mebibytes(size) {
    const [, amount, unit] = /^(\d+)\s*([kmgt]?)i?b?$/i.exec(size?.trim() ?? '') ?? [];
    return amount ? Number(amount) * 1024 ** ('kmgt'.indexOf(unit?.toLowerCase() || 'm') - 1) : undefined;
}


/***/ })

};
