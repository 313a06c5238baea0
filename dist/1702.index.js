export const id = 1702;
export const ids = [1702];
export const modules = {

/***/ 41748:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ Discretion)
/* harmony export */ });
/* harmony import */ var _emr_job_secrets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49863);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71144);


/** Keeps secrets out of what a command prints. In an action, the runner does that. */
class Discretion {
    secrets = [];
    hide = (secrets) => void this.secrets.push(...secrets);
    scrub = (text) => (0,_emr_job_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutSecrets */ .cT)(text, this.secrets);
    logTo = (log) => ({
        info: (message) => log.info(this.scrub(message)),
        warn: (message) => log.warn(this.scrub(message)),
        detail: (title, text) => log.detail(this.scrub(title), this.scrub(text)),
        progress: (title, look) => {
            const scrubbed = (standing = look()) => ({ ...standing, note: this.scrub(standing.note ?? '') });
            return log.progress?.(this.scrub(title), scrubbed) ?? (() => { });
        },
    });
    async guard(work) {
        try {
            return await work();
        }
        catch (error) {
            if (error instanceof _shared_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR)
                error.message = this.scrub(error.message);
            throw error;
        }
    }
}


/***/ }),

/***/ 11730:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EA: () => (/* binding */ chooseServerless),
/* harmony export */   mV: () => (/* binding */ chooseCluster),
/* harmony export */   sG: () => (/* binding */ emrFields)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var _emr_cluster_settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97070);
/* harmony import */ var _emr_job_releases_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77178);
/* harmony import */ var _emr_job_settings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88217);
/* harmony import */ var _emr_serverless_settings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(86552);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(71144);
/* harmony import */ var _shared_storage_open_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(35249);
/* harmony import */ var _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(39506);
/* harmony import */ var _trips_settings_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(86709);









const { release, instanceType, coreCount, subnetId, serviceRole, instanceProfile, logUri, config } = _emr_cluster_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .clusterFields */ .io;
/** The most used inputs of the action emr-cluster, with its defaults. */
const emrFields = {
    emrClusterName: (0,_trips_settings_js__WEBPACK_IMPORTED_MODULE_7__/* .described */ .WY)(_emr_cluster_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .clusterName */ .SL.optional(), 'a shared cluster to run on, instead of a new one', 'name'),
    emrRelease: (0,_trips_settings_js__WEBPACK_IMPORTED_MODULE_7__/* .described */ .WY)(release, 'the release label of a new cluster, or for Serverless', 'label'),
    emrInstanceType: (0,_trips_settings_js__WEBPACK_IMPORTED_MODULE_7__/* .described */ .WY)(instanceType, 'the EC2 type of its nodes', 'type'),
    emrCoreCount: (0,_trips_settings_js__WEBPACK_IMPORTED_MODULE_7__/* .described */ .WY)(coreCount, 'how many core nodes it has', 'n'),
    emrSubnetId: (0,_trips_settings_js__WEBPACK_IMPORTED_MODULE_7__/* .described */ .WY)(subnetId, 'its subnet', 'id'),
    emrServiceRole: (0,_trips_settings_js__WEBPACK_IMPORTED_MODULE_7__/* .described */ .WY)(serviceRole, "EMR's service role", 'role'),
    emrInstanceProfile: (0,_trips_settings_js__WEBPACK_IMPORTED_MODULE_7__/* .described */ .WY)(instanceProfile, "the nodes' instance profile", 'profile'),
    emrLogUri: (0,_trips_settings_js__WEBPACK_IMPORTED_MODULE_7__/* .described */ .WY)(logUri, "where its logs go (default: the lake's logs/emr)", 's3://...'),
    emrConfig: (0,_trips_settings_js__WEBPACK_IMPORTED_MODULE_7__/* .described */ .WY)(config, 'any other RunJobFlow fields', 'json|yaml|file'),
    emrExecutionRole: (0,_trips_settings_js__WEBPACK_IMPORTED_MODULE_7__/* .described */ .WY)(_emr_job_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .roleArn */ .w3.optional(), 'the role that the steps run as; Serverless needs one', 'arn'),
    emrApplicationId: (0,_trips_settings_js__WEBPACK_IMPORTED_MODULE_7__/* .described */ .WY)(_emr_serverless_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .applicationId */ .E.optional(), 'a Serverless application (default: one that is found or created)', 'id'),
    emrPollSeconds: (0,_trips_settings_js__WEBPACK_IMPORTED_MODULE_7__/* .described */ .WY)(_emr_job_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .pollSeconds */ .Lp.optional(), 'seconds between two looks at EMR', 'seconds'),
};
/** The shared cluster's name, or the checked request for a new one. */
async function chooseCluster(flags, lake, source = {}) {
    (0,_shared_storage_open_js__WEBPACK_IMPORTED_MODULE_5__/* .requireS3 */ .ed)(lake);
    if (flags.emrApplicationId)
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .UsageError */ .eb('--emr-application-id has no effect on a cluster. Add --engine serverless, or leave it out.');
    if (flags.emrClusterName)
        return flags.emrClusterName;
    const [{ readClusterConfig }, { clusterRequest }] = await Promise.all([
        Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(8815), __webpack_require__.e(7563), __webpack_require__.e(1259)]).then(__webpack_require__.bind(__webpack_require__, 21259)),
        __webpack_require__.e(/* import() */ 1947).then(__webpack_require__.bind(__webpack_require__, 11947)),
    ]);
    const settings = {
        ...(0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_6__/* .parseFields */ .L5)(_emr_cluster_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .clusterFields */ .io, () => undefined),
        release: flags.emrRelease,
        instanceType: flags.emrInstanceType,
        coreCount: flags.emrCoreCount,
        subnetId: flags.emrSubnetId,
        serviceRole: flags.emrServiceRole,
        instanceProfile: flags.emrInstanceProfile,
        logUri: flags.emrLogUri ?? lake.url('logs/emr'),
    };
    return { settings, request: clusterRequest(settings, await readClusterConfig(flags.emrConfig, source)) };
}
const FOR_CLUSTERS = [
    'emrClusterName',
    'emrInstanceType',
    'emrCoreCount',
    'emrSubnetId',
    'emrServiceRole',
    'emrInstanceProfile',
];
async function chooseServerless(flags, lake, source) {
    (0,_shared_storage_open_js__WEBPACK_IMPORTED_MODULE_5__/* .requireS3 */ .ed)(lake);
    const { emrExecutionRole: executionRole, emrApplicationId: applicationId, emrRelease: release } = flags;
    if (!executionRole)
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .UsageError */ .eb('--engine serverless needs --emr-execution-role. Give the ARN of the role that the steps run as.');
    const { readClusterConfig } = await Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(8815), __webpack_require__.e(7563), __webpack_require__.e(1259)]).then(__webpack_require__.bind(__webpack_require__, 21259));
    const { Configurations: classifications, ...rest } = await readClusterConfig(flags.emrConfig, source);
    // One set of variables may serve both engines, so these are no error.
    const given = FOR_CLUSTERS.filter((key) => !(0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(flags[key], emrFields[key].parse(undefined)));
    const unused = [
        ...given.map((key) => `--${(0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_6__/* .kebabCase */ .kW)(key)}`),
        ...Object.keys(rest).map((key) => `${key} in the config`),
    ];
    if (unused.length > 0)
        source.log.warn(`Serverless has no use for ${unused.join(', ')}.`);
    const logUri = flags.emrLogUri ?? lake.url('logs/emr');
    return {
        executionRole,
        applicationId,
        logUri,
        classifications,
        release: release === _emr_job_releases_js__WEBPACK_IMPORTED_MODULE_2__/* .DEFAULT_RELEASE */ .WW ? undefined : release,
    };
}


/***/ }),

/***/ 55047:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F5: () => (/* binding */ openEngine),
/* harmony export */   US: () => (/* binding */ engineFields),
/* harmony export */   Wl: () => (/* binding */ openSpark),
/* harmony export */   hn: () => (/* binding */ sparkFields)
/* harmony export */ });
/* harmony import */ var _emr_job_key_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5464);
/* harmony import */ var _emr_job_secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49863);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(71144);
/* harmony import */ var _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39506);
/* harmony import */ var _trips_settings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86709);
/* harmony import */ var _discretion_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41748);
/* harmony import */ var _emr_flags_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(11730);







/** Where Spark runs, for every command that can use it. */
const sparkFields = {
    master: (0,_trips_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .described */ .WY)((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)().optional(), "with --engine spark: a Spark master (default: spark-submit's own)", 'url'),
    sparkConf: (0,_trips_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .described */ .WY)(_emr_job_key_values_js__WEBPACK_IMPORTED_MODULE_0__/* .sparkConf */ .W.optional(), 'a Spark setting; may be given again', 'key=value...'),
    ..._emr_flags_js__WEBPACK_IMPORTED_MODULE_5__/* .emrFields */ .sG,
};
const engineFields = {
    engine: (0,_trips_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .described */ .WY)((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOf */ .yL)('duckdb', 'spark', 'emr', 'serverless').default('duckdb'), 'what computes the tables (default: duckdb)', 'duckdb|spark|emr|serverless'),
    ...sparkFields,
};
async function openSpark(engine, settings, lake, around) {
    const discretion = new _discretion_js__WEBPACK_IMPORTED_MODULE_4__/* .Discretion */ .f();
    const { hide, scrub } = discretion;
    const { sparkConf: conf, emrExecutionRole: executionRole } = settings;
    hide((0,_emr_job_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .secretsIn */ .VY)(conf));
    const context = { ...around, log: discretion.logTo(around.log) };
    const runner = await discretion.guard(async () => {
        if (engine === 'spark') {
            const { localSpark } = await Promise.all(/* import() */[__webpack_require__.e(1306), __webpack_require__.e(8815), __webpack_require__.e(5083), __webpack_require__.e(1612), __webpack_require__.e(3299)]).then(__webpack_require__.bind(__webpack_require__, 53299));
            return localSpark({ lake, master: settings.master, conf }, context);
        }
        const on = engine === 'emr'
            ? { cluster: await (0,_emr_flags_js__WEBPACK_IMPORTED_MODULE_5__/* .chooseCluster */ .mV)(settings, lake, { env: around.env, hide }), executionRole }
            : await (0,_emr_flags_js__WEBPACK_IMPORTED_MODULE_5__/* .chooseServerless */ .EA)(settings, lake, { ...context, hide });
        const { emrSpark } = await Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(1306), __webpack_require__.e(3878), __webpack_require__.e(8815), __webpack_require__.e(7563), __webpack_require__.e(3302), __webpack_require__.e(5083), __webpack_require__.e(697), __webpack_require__.e(9917), __webpack_require__.e(9142)]).then(__webpack_require__.bind(__webpack_require__, 19142));
        return emrSpark({ lake, on, conf, pollSeconds: settings.emrPollSeconds }, context);
    });
    return {
        url: runner.url,
        run: (steps) => discretion.guard(async () => new Map([...(await runner.run(steps))].map(([name, reason]) => [name, scrub(reason)]))),
    };
}
async function openEngine(settings, context) {
    if (settings.master && settings.engine !== 'spark') {
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb(`--master has no effect on the engine ${settings.engine}. Add --engine spark, or leave it out.`);
    }
    if (settings.engine === 'duckdb')
        return (await __webpack_require__.e(/* import() */ 843).then(__webpack_require__.bind(__webpack_require__, 843))).duckDbEngine(context);
    const { sparkEngine } = await Promise.all(/* import() */[__webpack_require__.e(843), __webpack_require__.e(725)]).then(__webpack_require__.bind(__webpack_require__, 60725));
    return sparkEngine(await openSpark(settings.engine, settings, context.lake, context), context);
}


/***/ }),

/***/ 97070:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SL: () => (/* binding */ clusterName),
/* harmony export */   io: () => (/* binding */ clusterFields),
/* harmony export */   kL: () => (/* binding */ clusterId),
/* harmony export */   zv: () => (/* binding */ hourlyPrice)
/* harmony export */ });
/* harmony import */ var _shared_aws_s3_url_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46031);
/* harmony import */ var _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39506);
/* harmony import */ var _shared_text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41558);
/* harmony import */ var _job_releases_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77178);
/* harmony import */ var _job_settings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88217);





const commands = (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .ZZ)('an s3:// script and its arguments on each line', (value) => {
    const lines = ((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(value) ?? '').split('\n').filter((line) => line.trim());
    const split = lines.map((line) => (0,_shared_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .splitWords */ .yM)(line) ?? []);
    return split.length > 0 && split.every(([path]) => (0,_shared_aws_s3_url_js__WEBPACK_IMPORTED_MODULE_4__/* .parseS3Url */ .F)(path ?? '')) ? split : undefined;
});
const INSTANCE_TYPE = /^[a-z][a-z0-9-]*\.[a-z0-9-]+$/;
const instanceType = (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('an EC2 type, such as m5.xlarge', INSTANCE_TYPE);
const roleName = (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('the name or the ARN of a role', /^[\w+=,.@:/-]+$/);
const clusterId = (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('the id of a cluster, as in j-2AXXXXXXGAPLF', /^j-[A-Z0-9]+$/);
const clusterName = (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('up to 256 characters, without < > $ | or `', /^[^<>$|`\p{Cc}]{1,256}$/u);
const hourlyPrice = (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .decimal */ ._)(0, 1000);
const clusterFields = {
    name: clusterName.default('tlc-actions'),
    logUri: _job_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .s3Url */ .AB.optional(),
    release: _job_releases_js__WEBPACK_IMPORTED_MODULE_2__/* .releaseLabel */ .wr.default(_job_releases_js__WEBPACK_IMPORTED_MODULE_2__/* .DEFAULT_RELEASE */ .WW),
    applications: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('names such as Spark, Hive', /^\w+$/).default(['Spark']),
    instanceType: instanceType.default('m5.xlarge'),
    primaryInstanceType: instanceType.optional(),
    coreCount: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeNumber */ .rD)(0, 1000).default(2),
    spotTaskCount: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeNumber */ .rD)(0, 1000).default(0),
    maxNodes: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeNumber */ .rD)(1, 2000).optional(),
    stepConcurrency: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeNumber */ .rD)(1, 256).default(2),
    subnetId: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('ids such as subnet-0123abcd', /^subnet-[0-9a-z]+$/).default([]),
    securityGroups: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('ids such as sg-0123abcd', /^sg-[0-9a-z]+$/).default([]),
    keyPair: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('the name of an EC2 key pair').optional(),
    serviceRole: roleName.default('EMR_DefaultRole'),
    instanceProfile: roleName.default('EMR_EC2_DefaultRole'),
    tags: _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .pairs */ .AS.default({}),
    bootstrapActions: commands.default([]),
    trustedRegistries: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('hosts of Docker registries', /^[\w.:/-]+$/).default([]),
    glueCatalog: _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt.default(false),
    idleTimeoutMinutes: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeNumber */ .rD)(1, _job_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .WEEK_MINUTES */ .vw).default(30),
    launchTimeoutMinutes: _job_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .runFields */ .Fz.launchTimeoutMinutes,
    launchAttempts: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeNumber */ .rD)(1, 5).default(2),
    /** JSON, YAML or a file's path: see `readClusterConfig`. Untrimmed, as its indent matters. */
    config: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .ZZ)('JSON, YAML or the path of a file', _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1).optional(),
};


/***/ }),

/***/ 5464:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ variables),
/* harmony export */   W: () => (/* binding */ sparkConf)
/* harmony export */ });
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71144);
/* harmony import */ var _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39506);
/* harmony import */ var _shared_text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41558);



function keyValues(input, form, key, readLine) {
    return (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .ZZ)(form, (given) => {
        const lines = Array.isArray(given) ? given.map(_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1) : ((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(given)?.split(/\r?\n/) ?? [undefined]);
        const items = (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .isMapping */ .pi)(given)
            ? Object.entries(given).map(([name, value]) => [[name, (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(value ?? '')]])
            : lines.map((line) => (/^\s*(#|$)/.test(line ?? '-') ? [] : readLine(line ?? '')));
        const wrong = items.findIndex((pairs) => pairs.some(([name, value]) => !key.test(name ?? '') || value === undefined));
        if (wrong >= 0)
            throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`Line ${wrong + 1} of ${input} cannot be read. Give ${form}.`);
        return Object.fromEntries(items.flat());
    });
}
const split = (text, pattern) => {
    const [, key, value] = pattern.exec(text) ?? [];
    return [key, value];
};
/** Takes lines of spark-defaults.conf too, and the `--conf` options of a spark-submit command. */
const sparkConf = keyValues('spark-conf', 'key=value, one on each line', /^[^\s-]\S*$/, (typed) => {
    const line = typed.trim();
    if (!/^(--conf|-c)[\s=]/.test(line))
        return [split(line, /^(\S+?)(?:\s*=\s*|:?\s+)(.*)$/s)];
    const options = line.replace(/\s*\\$/, '').split(/(?:^|\s+)(?:--conf|-c)[\s=]+/);
    return options.slice(1).map((option) => {
        const words = (0,_shared_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .splitWords */ .yM)(option) ?? [];
        return words.length === 1 ? split(words[0] ?? '', /^(.+?)=(.*)$/s) : [undefined, undefined];
    });
});
const variables = keyValues('env', 'NAME=value, one on each line', /^[A-Za-z_]\w*$/, (line) => [
    split(line, /^\s*(?:export\s+)?(\w+)(?:=|: )(.*)$/s),
]);


/***/ }),

/***/ 77178:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   WW: () => (/* binding */ DEFAULT_RELEASE),
/* harmony export */   gZ: () => (/* binding */ warnIfUnknown),
/* harmony export */   l7: () => (/* binding */ releaseOf),
/* harmony export */   wr: () => (/* binding */ releaseLabel)
/* harmony export */ });
/* harmony import */ var _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39506);

const DEFAULT_RELEASE = 'emr-7.14.0';
const releaseLabel = (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)(`a release label, such as ${DEFAULT_RELEASE}`, /^emr-(spark-)?\d+\.\d+\.\d+$/);
const AL2 = { python: '3.7', manylinux: 'manylinux2014' };
const PYTHON_3_9 = { python: '3.9', manylinux: 'manylinux_2_34' };
const PYTHON_3_11 = { python: '3.11', manylinux: 'manylinux_2_34' };
/** Each row holds until the next. */
const RELEASES = [
    ['5.0', { ...AL2, spark: '2.4.8' }],
    ['6.1', { ...AL2, spark: '3.0.1' }],
    ['6.3', { ...AL2, spark: '3.1.2' }],
    ['6.6', { ...AL2, spark: '3.2.1' }],
    ['6.8', { ...AL2, spark: '3.3.0' }],
    ['6.10', { ...AL2, spark: '3.3.1' }],
    ['6.11', { ...AL2, spark: '3.3.2' }],
    ['6.12', { ...AL2, spark: '3.4.0' }],
    ['6.13', { ...AL2, spark: '3.4.1' }],
    ['7.0', { ...PYTHON_3_9, spark: '3.5.0' }],
    ['7.2', { ...PYTHON_3_9, spark: '3.5.1' }],
    ['7.4', { ...PYTHON_3_9, spark: '3.5.2' }],
    ['7.6', { ...PYTHON_3_9, spark: '3.5.3' }],
    ['7.8', { ...PYTHON_3_9, spark: '3.5.4' }],
    ['7.9', { ...PYTHON_3_9, spark: '3.5.5' }],
    ['7.11', { ...PYTHON_3_9, spark: '3.5.6' }],
    ['7.13', { ...PYTHON_3_11, spark: '3.5.6' }],
    ['7.14', { ...PYTHON_3_11, spark: '3.5.8' }],
    ['8.0', { ...PYTHON_3_11, spark: '4.0.2' }],
    ['8.1', { ...PYTHON_3_11, spark: '4.1.1' }],
    ['8.2', { ...PYTHON_3_11, spark: '4.1.3' }],
];
/** As a number that sorts: 7.14 is 7014. */
function rank(label) {
    const [major = 0, minor = 0] = label.match(/\d+/g)?.map(Number) ?? [];
    return major * 1000 + minor;
}
function releaseOf(label) {
    const [, release] = RELEASES.findLast(([version]) => rank(version) <= rank(label)) ?? RELEASES[0];
    return release;
}
/** A label that is newer than the table is tried all the same. */
function warnIfUnknown(label, log) {
    const known = rank(label) <= rank('7.14') || RELEASES.some(([version]) => rank(version) === rank(label));
    if (known)
        return;
    const { spark, python } = releaseOf(label);
    log.warn(`${label} is newer than the releases known here. It is tried as if it had Spark ${spark} and Python ${python}.`);
}


/***/ }),

/***/ 49863:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VY: () => (/* binding */ secretsIn),
/* harmony export */   aC: () => (/* binding */ valuesIn),
/* harmony export */   cT: () => (/* binding */ withoutSecrets),
/* harmony export */   of: () => (/* binding */ SECRET_CONFIG)
/* harmony export */ });
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41792);
// Finds the secrets in settings, so that a front door can hide them before anything is checked or printed.

/** Holds settings in the form of `config` that are never printed. */
const SECRET_CONFIG = 'EMR_SECRET_CONFIG';
const WORD = '(?:password|passwd|pwd|passphrase|secret|(?:secret|access|api|private|account)[._-]?key|token)';
const SECRET_KEY = new RegExp(`${WORD}$`, 'i');
const ASSIGNED = new RegExp(String.raw `${WORD}["']?[ \t]*[=:][ \t]*(?:"((?:\\.|[^"\\\n])+)"|'([^'\n]+)'|([^\s"',;&}]+))`, 'gi');
const AFTER_OPTION = new RegExp(String.raw `--[\w-]{0,40}${WORD}["']?,?[ \t]+["']?([^\s"',\]]+)`, 'gi');
const IN_URL = /\/\/[^\s:/@]*:([^\s/"']+)@|jdbc:oracle:\w+:[^\s/@]+\/([^\s@]+)@/g;
/** Hiding these would hide every one of their kind in a log, and GitHub would drop the outputs that hold one. */
const COMMONPLACE = /^(true|false|null|none|.{0,3})$/i;
/** In raw text, or at any depth of a value: what a key, an option or a URL says is a secret. */
function secretsIn(value) {
    return [...new Set(find(value))].filter((secret) => !COMMONPLACE.test(secret));
}
function find(value) {
    if (typeof value === 'string') {
        const matches = [ASSIGNED, AFTER_OPTION, IN_URL].flatMap((pattern) => [...value.matchAll(pattern)]);
        const typed = matches.flatMap((match) => match.slice(1).filter(Boolean));
        return typed.flatMap((secret) => [secret, (0,node_querystring__WEBPACK_IMPORTED_MODULE_0__.unescape)(secret)]);
    }
    if (typeof value !== 'object' || value === null)
        return [];
    return Object.entries(value).flatMap(([key, item]) => {
        const name = Array.isArray(value) ? /^--[\w-]+$/.exec(value[Number(key) - 1])?.[0] : key;
        return typeof item === 'string' && SECRET_KEY.test(name ?? '') ? [item] : find(item);
    });
}
/** The values that were given as secret: those of properties and arguments, unless they are too plain to hide. */
function valuesIn(config, within = false) {
    if (typeof config === 'string')
        return within && config.length >= 8 && !/^[\d.]+$/.test(config) ? [config] : [];
    if (typeof config !== 'object' || config === null)
        return [];
    return Object.entries(config).flatMap(([key, item]) => valuesIn(item, within || /^(properties|args)$/i.test(key)));
}
function withoutSecrets(text, secrets) {
    const forms = secrets.flatMap((secret) => [secret, JSON.stringify(secret).slice(1, -1)]);
    return forms.sort((a, b) => b.length - a.length).reduce((rest, secret) => rest.replaceAll(secret, '***'), text);
}


/***/ }),

/***/ 88217:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AB: () => (/* binding */ s3Url),
/* harmony export */   Bq: () => (/* binding */ jobFields),
/* harmony export */   EM: () => (/* binding */ stepFields),
/* harmony export */   Fz: () => (/* binding */ runFields),
/* harmony export */   Lp: () => (/* binding */ pollSeconds),
/* harmony export */   OU: () => (/* binding */ DEFAULT_POLL_SECONDS),
/* harmony export */   pY: () => (/* binding */ MINUTE),
/* harmony export */   vw: () => (/* binding */ WEEK_MINUTES),
/* harmony export */   w3: () => (/* binding */ roleArn)
/* harmony export */ });
/* harmony import */ var _shared_aws_s3_url_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46031);
/* harmony import */ var _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39506);
/* harmony import */ var _shared_text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41558);
/* harmony import */ var _key_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5464);




const DEFAULT_POLL_SECONDS = 15;
const MINUTE = 60_000;
const WEEK_MINUTES = 7 * 24 * 60;
const s3Url = (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .ZZ)('an s3://bucket/prefix URL', (value) => {
    const location = (0,_shared_aws_s3_url_js__WEBPACK_IMPORTED_MODULE_3__/* .parseS3Url */ .F)((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(value)?.trim() ?? '');
    return location && `s3://${location.bucket}/${location.key}`.replace(/\/$/, '');
});
const memory = (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .ZZ)('an amount with its unit, such as 4g or 512m', (value) => {
    const [, amount, unit] = /^([\d.,]+) ?([mg])i?b?$/i.exec((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(value)?.trim() ?? '') ?? [];
    const mebibytes = Math.round(((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .asNumber */ .i)(amount) ?? 0) * (unit?.toLowerCase() === 'g' ? 1024 : 1));
    if (mebibytes === 0)
        return undefined;
    return mebibytes % 1024 === 0 ? `${mebibytes / 1024}g` : `${mebibytes}m`;
});
const minutes = (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .decimal */ ._)(0.01, WEEK_MINUTES);
const pollSeconds = (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .decimal */ ._)(0.01, 600);
const roleArn = (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('the ARN of a role, as in arn:aws:iam::123456789012:role/NAME', /^arn:[\w-]+:iam::\d{12}:role\/\S+$/);
/** How one job is run. In a list of steps, the same fields given for the whole list are each step's defaults. */
const jobFields = {
    args: _shared_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL.optional(),
    pyFiles: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)().optional(),
    jars: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)().optional(),
    files: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)().optional(),
    archives: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)().optional(),
    requirements: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('the path of a pip requirements file').optional(),
    env: _key_values_js__WEBPACK_IMPORTED_MODULE_2__/* .variables */ .E.optional(),
    mainClass: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('the full name of a class', /^[\w.$]+$/).optional(),
    deployMode: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .oneOf */ .yL)('cluster', 'client').optional(),
    driverCores: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeNumber */ .rD)(1, 1024).optional(),
    driverMemory: memory.optional(),
    executorCores: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeNumber */ .rD)(1, 1024).optional(),
    executorMemory: memory.optional(),
    sparkConf: _key_values_js__WEBPACK_IMPORTED_MODULE_2__/* .sparkConf */ .W.optional(),
    dockerImage: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('an image, as in registry/name:tag', /^\w[\w.:/@-]*$/).optional(),
};
const stepFields = {
    name: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('up to 200 characters on one line', /^\P{Cc}{1,200}$/u).optional(),
    script: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('an s3:// URL or the path of a file', /^[^-]/).optional(),
    command: _shared_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL.optional(),
    needs: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('names of steps').optional(),
    priority: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeNumber */ .rD)(-1_000_000, 1_000_000).optional(),
    runTimeoutMinutes: minutes.optional(),
    ...jobFields,
};
const runFields = {
    maxParallel: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeNumber */ .rD)(1, 256).default(2),
    launchTimeoutMinutes: minutes.default(30),
    queueTimeoutMinutes: minutes.default(120),
    runTimeoutMinutes: minutes.default(240),
    logWaitMinutes: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .decimal */ ._)(0, 60).default(8),
};


/***/ }),

/***/ 86552:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ applicationId)
/* harmony export */ });
/* harmony import */ var _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39506);

const applicationId = (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('the id of an application, as in 00fabcdef0123456', /^[0-9a-z]{1,64}$/);


/***/ }),

/***/ 76795:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ parseHeartbeat),
/* harmony export */   v: () => (/* binding */ beat)
/* harmony export */ });
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41792);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71144);
/* harmony import */ var _http_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17099);



/** Whoever has the URL can feign health, so no message holds any part of it. */
function parseHeartbeat(typed) {
    if (typed === undefined)
        return undefined;
    if (/^https?:\/\//i.test(typed) && URL.canParse(typed))
        return new URL(typed);
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb('heartbeat is not a URL that can be called. Give one that starts with https://.');
}
/** Tells a dead man's switch that a run succeeded. If that fails, the run has still succeeded. */
async function beat(url, context) {
    const login = Buffer.from((0,node_querystring__WEBPACK_IMPORTED_MODULE_0__.unescape)(`${url.username}:${url.password}`)).toString('base64');
    const init = url.username ? { headers: { authorization: `Basic ${login}` } } : {};
    const target = new URL(`${url.origin}${url.pathname}${url.search}`);
    const trouble = await (0,_http_js__WEBPACK_IMPORTED_MODULE_2__/* .callApi */ .p)('the heartbeat', target, init, context).then(({ status }) => (status < 300 ? undefined : `it answered HTTP ${status}`), (error) => (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error?.cause?.cause) ?? 'it gave no answer');
    context.signal?.throwIfAborted();
    if (trouble)
        context.log.warn(`The heartbeat was not taken: ${trouble}. Check its URL.`);
    else
        context.log.info('Sent the heartbeat.');
}


/***/ }),

/***/ 70800:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S7: () => (/* binding */ describeAnalysis),
/* harmony export */   tA: () => (/* binding */ ifDamaged),
/* harmony export */   w7: () => (/* binding */ failureLines)
/* harmony export */ });
/* harmony import */ var _shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43589);
/* harmony import */ var _lake_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19004);
/* harmony import */ var _lake_places_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64266);



function describeAnalysis({ computed, failed, waiting }) {
    const failures = new Set(failed.map(({ dataset }) => dataset)).size;
    if (computed.length + failures === 0)
        return waiting ? 'Nothing was analysed.' : 'The tables are up to date.';
    return `Analysed ${(0,_shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(computed.length, 'month')}${failures ? `; ${failures} had a failure` : ''}.`;
}
/** A line for each cause, however many tables and months it spoiled. */
function failureLines({ failed, waiting = [] }, typed = {}) {
    const lines = [...new Set(failed.map(({ error }) => error))].map((cause) => {
        const spoiled = failed.filter(({ error }) => error === cause);
        const some = (noun) => {
            const names = [...new Set(spoiled.map((failure) => failure[noun]))];
            return names.length > 3 ? (0,_shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(names.length, noun) : names.join(', ');
        };
        return `${some('dataset')} (${some('table')}): ${cause}`;
    });
    return [...lines, ...waitingLines(waiting, typed)];
}
const ifDamaged = (dataset) => `If the file is damaged, run: tlc fetch --service ${dataset?.service} --month ${dataset?.month} --force`;
function waitingLines(names, typed) {
    const datasets = names.flatMap((name) => (0,_lake_datasets_dataset_js__WEBPACK_IMPORTED_MODULE_0__/* .datasetNamed */ .ee)(name) ?? []);
    return [...new Set(datasets.map(({ service }) => service))].map((service) => {
        const months = datasets.flatMap((dataset) => (dataset.service === service ? dataset.month : []));
        const which = `--service ${service}${months.length > 6 ? '' : ` --month ${months}`}`;
        const command = (0,_lake_places_js__WEBPACK_IMPORTED_MODULE_1__/* .mendLine */ .H)({ commands: [`tlc run ${which}${typed.force ? ' --force' : ''}`] }, typed);
        return `The trips of ${(0,_shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(months.length, `${service} month`)} were dropped, and tables to compute need them. This fetches them again: ${command}`;
    });
}


/***/ }),

/***/ 53380:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ fetchReference)
/* harmony export */ });
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71144);
/* harmony import */ var _shared_storage_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81239);
/* harmony import */ var _lake_format_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(57345);
/* harmony import */ var _lake_zones_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77935);
/* harmony import */ var _backoff_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12985);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86300);






const MAX_BYTES = 20 << 20;
const VERSIONS_KEY = 'catalog/reference.json';
/** Each file with its check, which throws if the bytes are something else. */
const FILES = {
    [_lake_zones_js__WEBPACK_IMPORTED_MODULE_0__/* .ZONE_LIST */ .yS]: _lake_zones_js__WEBPACK_IMPORTED_MODULE_0__/* .parseZones */ .N3,
    [_lake_zones_js__WEBPACK_IMPORTED_MODULE_0__/* .ZONE_SHAPES */ .Uq]: (body, link) => {
        if (body.indexOf('PK') !== 0 || !body.includes('PK\x05\x06'))
            throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`${link} is not a whole zip file`);
    },
};
/** Brings the zone list and shapes, where the source has them. Trips can do without, so trouble is only a warning. */
async function fetchReference(context) {
    const { source, lake, log } = context;
    const versions = (await (0,_shared_storage_json_js__WEBPACK_IMPORTED_MODULE_4__/* .readJson */ .V)(lake, VERSIONS_KEY)) ?? {};
    for (const [name, check] of Object.entries(FILES)) {
        const link = source.referenceLink(name);
        const key = `reference/${name}`;
        try {
            const { etag } = await source.via(link).probe(link);
            if (etag && etag === versions[name] && (await lake.stat(key)))
                continue;
            const body = await download(link, context);
            if (!(0,_source_js__WEBPACK_IMPORTED_MODULE_2__/* .isHttp */ .Zc)(link) && (await lake.read(key))?.equals(body))
                continue;
            check(body, link);
            await (0,_lake_format_js__WEBPACK_IMPORTED_MODULE_5__/* .ensureFormat */ .S)(lake);
            await lake.write(key, body);
            await (0,_shared_storage_json_js__WEBPACK_IMPORTED_MODULE_4__/* .writeJson */ .G)(lake, VERSIONS_KEY, Object.assign(versions, { [name]: etag }));
        }
        catch (error) {
            if ((0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .isBug */ .X9)(error))
                throw error;
            if (!(error instanceof _source_js__WEBPACK_IMPORTED_MODULE_2__/* .Refused */ .Lw))
                log.warn(`${name} was not updated: ${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}`);
            else if (name === _lake_zones_js__WEBPACK_IMPORTED_MODULE_0__/* .ZONE_LIST */ .yS && !(await lake.stat(key)))
                log.warn(`Zones will have no names: ${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}`);
        }
    }
}
function download(link, context) {
    const retries = new _backoff_js__WEBPACK_IMPORTED_MODULE_1__/* .Backoff */ .n(link, context.retryMs, context);
    return retries.run(async () => {
        const chunks = [];
        let size = 0;
        for await (const chunk of (await context.source.via(link).open(link, retries)).chunks) {
            size += chunk.length;
            if (size > MAX_BYTES)
                throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`${link} is over the limit of 20 MiB`);
            chunks.push(chunk);
        }
        return Buffer.concat(chunks);
    });
}


/***/ }),

/***/ 76291:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ describeCheck)
/* harmony export */ });
/* harmony import */ var _shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43589);

/** The outcome of a check in a sentence or two. */
function describeCheck({ generated, held, findings, accepted }) {
    const unverified = held.filter(({ fetchedAt }) => !fetchedAt).length;
    return [
        `Checked ${(0,_shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(held.length, 'month')}${generated ? ' of generated trips' : ''}: `,
        findings.length > 0 ? (0,_shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(findings.length, 'finding') : 'no findings',
        accepted.length > 0 ? `, besides ${accepted.length} accepted.` : '.',
        unverified > 0 ? ` ${(0,_shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(unverified, 'file')} had no receipt to check against: is the catalog right?` : '',
    ].join('');
}


/***/ }),

/***/ 48963:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ parseWebhook),
/* harmony export */   o: () => (/* binding */ checkFields)
/* harmony export */ });
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71144);
/* harmony import */ var _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39506);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86709);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(99901);




const ACCEPTABLE = new RegExp(`^(all|(${_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .KINDS */ .GW.join('|')})(:[\\w.-]+)*)$`);
const checkFields = {
    strict: (0,_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .described */ .WY)(_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt.default(false), 'fail if the check finds anything'),
    accept: (0,_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .described */ .WY)((0,_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(`all, a finding's id, or one of ${_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .KINDS */ .GW.join(', ')}`, (typed) => ACCEPTABLE.test(typed.toLowerCase()) ? typed.toLowerCase() : undefined).optional(), 'let these findings stand from now on: ids, kinds, or all', 'id,...'),
    webhook: (0,_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .described */ .WY)((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)().optional(), 'a Slack-style webhook to tell when the findings change; as it is a secret, set TLC_WEBHOOK', 'url'),
};
/** The message leaves the value out, as all of it is secret. */
function parseWebhook(typed) {
    if (typed === undefined)
        return undefined;
    const url = URL.canParse(typed) ? new URL(typed) : undefined;
    if (url && /^https?:$/.test(url.protocol) && !url.username)
        return url;
    throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb('webhook is not a URL that can be posted to. Give one that starts with https:// and has no user name.');
}


/***/ }),

/***/ 77469:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ tellWebhook)
/* harmony export */ });
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71144);
/* harmony import */ var _shared_hash_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14971);
/* harmony import */ var _shared_http_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(17099);
/* harmony import */ var _shared_storage_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81239);
/* harmony import */ var _describe_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(76291);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99901);






const FINDINGS_NAMED = 20;
/** Slack takes `<...>` for a link or a mention, and others take `@channel` for one. */
const plain = (text) => (0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(text)
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replace(/@(?=all|channel|everyone|here)/gi, '@\u200b');
/** Posts if the findings are not those that this webhook last heard of. A failure is a warning, and the next run tries again. */
async function tellWebhook(url, result, places, context) {
    const { lake, log } = context;
    const key = `catalog/webhooks/${(0,_shared_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(url.href)}.json`;
    const ids = result.findings.map(({ id }) => id);
    const name = `the webhook at ${url.host}`;
    try {
        if (`${(await (0,_shared_storage_json_js__WEBPACK_IMPORTED_MODULE_3__/* .readJson */ .V)(lake, key))?.ids ?? []}` === `${ids}`)
            return;
        const body = JSON.stringify({ text: messageFor(result, places), mrkdwn: false });
        const headers = { 'content-type': 'application/json' };
        const { status } = await (0,_shared_http_js__WEBPACK_IMPORTED_MODULE_4__/* .callApi */ .p)(name, url, { method: 'POST', headers, body }, context);
        if (status >= 300)
            throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`Got HTTP ${status} from ${name}. Check its URL.`);
        log.info(`Told ${name}.`);
        await (0,_shared_storage_json_js__WEBPACK_IMPORTED_MODULE_3__/* .writeJson */ .G)(lake, key, { ids });
    }
    catch (error) {
        context.signal?.throwIfAborted();
        log.warn(`The alert will be sent again by the next check. ${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`);
    }
}
function messageFor(result, places) {
    const newest = result.findings.toSorted((a, b) => `${b.months.at(-1)}`.localeCompare(`${a.months.at(-1)}`));
    const lines = newest.slice(0, FINDINGS_NAMED).map((found) => `• ${(0,_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .describeFinding */ .jb)(found, places)}`);
    const more = newest.length > lines.length ? [`... and ${newest.length - lines.length} more.`] : [];
    return [`TLC trip data in ${places.lake}. ${(0,_describe_js__WEBPACK_IMPORTED_MODULE_5__/* .describeCheck */ .c)(result)}`, ...lines, ...more].map(plain).join('\n');
}


/***/ }),

/***/ 20029:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  H: () => (/* binding */ workThrough)
});

// EXTERNAL MODULE: ./.cache/bundle/shared/storage/open.js
var storage_open = __webpack_require__(35249);
// EXTERNAL MODULE: ./.cache/bundle/shared/storage/save.js
var save = __webpack_require__(34224);
// EXTERNAL MODULE: ./.cache/bundle/trips/analysis/analyze.js
var analyze = __webpack_require__(89189);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/dropped.js
var dropped = __webpack_require__(9274);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/month.js
var month = __webpack_require__(92842);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/tables/definitions.js
var definitions = __webpack_require__(13202);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/tables/stored.js
var stored = __webpack_require__(50105);
// EXTERNAL MODULE: ./.cache/bundle/trips/analysis/survey.js
var survey = __webpack_require__(45043);
;// CONCATENATED MODULE: ./.cache/bundle/trips/analysis/drop.js






/** Drops all but the newest `keepTrips` months of each service, save those with a table still to compute. */
async function dropTrips(request, context) {
    const { lake, log } = context;
    if ((await spentTrips(lake, request)).length === 0)
        return [];
    return (0,analyze/* withAnalysisClaim */.vz)(context, async (claim) => {
        const spent = await spentTrips(lake, request);
        for (const dataset of spent) {
            await claim.confirm();
            await (0,dropped/* noteDropped */.p8)(lake, dataset);
            await removeTrips(lake, dataset);
            log.info(`${dataset.name}: dropped its trips`);
        }
        return spent.map(({ name }) => name);
    });
}
async function spentTrips(lake, { services, keepTrips = Infinity }) {
    if (keepTrips === Infinity)
        return [];
    const held = [...(await (0,dropped/* heldDatasets */.Jp)(lake)).values()];
    const old = held.filter((one) => services.includes(one.service) && !(0,dropped/* isDropped */.h0)(one) && !(0,survey/* keepsTrips */.b_)(one, held, keepTrips));
    if (old.length === 0)
        return [];
    const { tasks } = await (0,survey/* survey */.Fr)(lake, { services, keepTrips, months: old.map(({ month }) => month) });
    const needed = tasks.flatMap(({ current, dataset, previous }) => (current ? [] : [dataset.name, previous?.name]));
    return old.filter(({ name }) => !needed.includes(name));
}
/** Every row for a single trip: the ETA set, Spark's copy, and last the file, so that the next run ends what this one began. */
async function removeTrips(lake, dataset) {
    for (const table of definitions/* TABLES */.CG.filter(({ format }) => format))
        await lake.remove((0,stored/* parquetKey */.w4)(table, dataset));
    const preprocessed = `output/preprocess/${(0,month/* yearOf */.lY)(dataset.month)}`;
    await lake.remove(`${preprocessed}/_${dataset.name}.json`);
    const names = (await lake.list(preprocessed)).map(({ key }) => key.split('/')[3] ?? '');
    for (const name of new Set(names.filter((name) => name.startsWith(dataset.name)))) {
        await lake.removeFolder(`${preprocessed}/${name}`);
    }
    await lake.remove(dataset.file.key);
}

// EXTERNAL MODULE: ./.cache/bundle/shared/errors.js
var errors = __webpack_require__(71144);
// EXTERNAL MODULE: ./.cache/bundle/trips/fetch/fetch.js + 2 modules
var fetch_fetch = __webpack_require__(34181);
;// CONCATENATED MODULE: ./.cache/bundle/trips/fetch/ahead.js
// A month that is downloaded before its turn. Until then neither its file nor a record of it shows in the lake, so the
// month in work is analysed, committed and dropped as if it were alone.


class FetchAhead {
    dataset;
    context;
    stop = new AbortController();
    results;
    /** Whether the download may be stored. It settles when the month is taken or given up. */
    cleared;
    decide = () => { };
    hasTurn = false;
    constructor(dataset, context) {
        this.dataset = dataset;
        this.context = context;
        const turn = new Promise((resolve) => {
            this.decide = resolve;
        });
        const before = this.lastFetched();
        // On a branch, another run's copy of the month may have been pulled in meanwhile.
        this.cleared = Promise.all([before, turn])
            .then(async ([known, taken]) => taken && known === (await this.lastFetched()))
            .catch(() => false);
        this.results = before.then(() => (0,fetch_fetch/* fetchDatasets */.M)([dataset], {
            ...context,
            signal: AbortSignal.any([this.stop.signal, ...(context.signal ? [context.signal] : [])]),
            catalog: this.holdingBack(context.catalog),
            beforeStoring: async () => {
                if (!(await this.cleared))
                    throw new errors/* Failure */.HR('The download is no longer wanted.');
            },
        }));
        this.results.catch(() => { }); // `take` throws it
    }
    /** Lets the month into the lake. */
    async take() {
        this.hasTurn = true;
        this.decide(true);
        if (await this.cleared)
            return this.results;
        await this.giveUp();
        return (0,fetch_fetch/* fetchDatasets */.M)([this.dataset], this.context);
    }
    /** Leaves no trace of it. */
    async giveUp() {
        this.decide(false);
        this.stop.abort();
        await this.results.catch(() => { });
    }
    async lastFetched() {
        return JSON.stringify((await this.context.catalog.entry(this.dataset))?.receipt ?? null);
    }
    holdingBack(catalog) {
        const held = [];
        return {
            register: (listings, at) => catalog.register(listings, at),
            entries: () => catalog.entries(),
            entry: (dataset) => catalog.entry(dataset),
            history: (dataset) => catalog.history(dataset),
            record: async (dataset, event, receipt) => {
                held.push([dataset, event, receipt]);
                if (event.state === 'fetching' && !this.hasTurn)
                    return;
                if (await this.cleared)
                    for (const record of held.splice(0))
                        await catalog.record(...record);
            },
        };
    }
}

// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/dataset.js
var dataset = __webpack_require__(19004);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/selection.js
var selection = __webpack_require__(34810);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/stored.js
var datasets_stored = __webpack_require__(15565);
// EXTERNAL MODULE: ./.cache/bundle/trips/plan.js + 2 modules
var plan = __webpack_require__(37773);
;// CONCATENATED MODULE: ./.cache/bundle/trips/rounds.js
// Fetching, analysing and dropping, a round at a time: the disk holds only the months in work, and a run that is cut
// off keeps those that it finished.












/** A table that fails for so many months in a row is at fault itself, and not worth the download of a whole history. */
const FAILURES_IN_A_ROW = 3;
function workThrough(work, context) {
    return new Rounds(work, context).run();
}
const unique = (datasets) => [...new Map(datasets.map(({ name, service, month }) => [name, { name, service, month }])).values()].sort((a, b) => a.name < b.name ? -1 : 1);
const narrowedTo = (datasets, request) => ({
    ...request,
    services: [...new Set(datasets.map(({ service }) => service))],
    months: datasets.map(({ month }) => month),
    years: undefined,
});
class Rounds {
    work;
    context;
    progress = {
        fetched: [],
        analysis: { years: [], computed: [], failed: [] },
        dropped: [],
        left: [],
    };
    failuresOf = new Map();
    started = false;
    /** The rounds are only there to overlap, and together compute just what a single one would. */
    splitsOneRound;
    ahead;
    lastComputingMs = 0;
    constructor(work, context) {
        this.work = work;
        this.context = context;
        const { overlaps = false, monthsAtOnce, fetch } = work;
        this.splitsOneRound = overlaps && monthsAtOnce === Infinity && (fetch?.datasets.length ?? 0) > 1;
    }
    async run() {
        const { work, context, progress } = this;
        const { request, fetch } = work;
        const planned = fetch?.datasets ?? [];
        const { tasks } = await (0,survey/* survey */.Fr)(context.lake, request);
        const stale = tasks.flatMap(({ current, dataset, previous = dataset }) => {
            if (current)
                return [];
            return this.splitsOneRound && !(0,selection/* selects */.ko)(request, dataset) ? previous : dataset;
        });
        progress.dropped.push(...(request.force ? [] : await dropTrips(request, context)));
        await this.inRounds(unique([...planned, ...stale]), planned, request);
        // A month that has arrived can make the next one stale, whose trips may be gone by now.
        const unforced = { ...request, force: false };
        if (fetch && progress.left.length === 0) {
            const again = (await (0,survey/* tripsWanted */.KG)(context.lake, unforced)).filter((dataset) => !this.hasFailed(dataset));
            await this.inRounds(unique(again), [], unforced);
        }
        const touched = [...tasks.map(({ dataset }) => dataset), ...planned.filter((dataset) => this.hasArrived(dataset))];
        progress.analysis.years = [...new Set([...progress.analysis.years, ...(0,dataset/* yearsOf */.wV)(touched)])].sort();
        return progress;
    }
    async inRounds(datasets, planned, request) {
        const { log, clock, signal } = this.context;
        const { deadline = Infinity } = this.work;
        const monthsAtOnce = this.splitsOneRound ? 1 : this.work.monthsAtOnce;
        let at = 0;
        const look = () => ({ done: at, total: datasets.length, unit: 'months' });
        const end = datasets.length > monthsAtOnce ? log.progress?.('In all', look) : undefined;
        try {
            for (; at < datasets.length; at += monthsAtOnce) {
                if (this.started && clock.now() >= deadline) {
                    this.progress.left.push(...datasets.slice(at));
                    return;
                }
                this.started = true;
                const [round, later] = [datasets.slice(at, at + monthsAtOnce), datasets.slice(at + monthsAtOnce)];
                const narrowed = round.length === datasets.length ? request : narrowedTo(round, request);
                const fetched = await this.fetch(round, planned, narrowed);
                signal?.throwIfAborted();
                const start = clock.now();
                // The time limit would throw away a download whose round cannot start.
                if (later[0] && start + this.lastComputingMs < deadline)
                    await this.fetchAhead(later[0], planned, request);
                await this.compute(round, fetched, narrowed, this.splitsOneRound ? later : []);
                this.lastComputingMs = clock.now() - start;
            }
        }
        finally {
            end?.();
            await this.ahead?.giveUp();
            this.ahead = undefined;
        }
    }
    async fetchAhead(next, planned, request) {
        const { fetch, overlaps } = this.work;
        if (!fetch || !overlaps)
            return;
        const isNext = ({ name }) => name === next.name;
        const isWanted = (task) => isNext(task.dataset) && this.isWorthFetching(task);
        const dataset = planned.find((one) => isNext(one) && one.reason !== 'stale') ??
            (await (0,survey/* tripsWanted */.KG)(this.context.lake, narrowedTo([next], request), isWanted)).map(plan/* asStale */.Q).find(isNext);
        if (dataset)
            this.ahead = new FetchAhead(dataset, fetch.context);
    }
    /** A month in `putOff` is not touched, even where it looks back at one of these. */
    async compute(datasets, fetched, request, putOff) {
        const { work, context, progress } = this;
        const { lake } = context;
        const isDue = ({ dataset }) => !putOff.some(({ name }) => name === dataset.name);
        // A branch cannot keep a file, so there a month whose table failed is dropped too, and fetched by the next run.
        const passing = (0,storage_open/* isOnBranch */.sL)(lake) ? [...(await (0,datasets_stored/* storedDatasets */.VD)(lake)).values()] : [];
        const verb = fetched.length > 0 && fetched.every(({ error }) => error) ? 'Note the failure of' : 'Update';
        const result = await (0,save/* saving */.f)(`${verb} ${datasets.map(({ name }) => name).join(', ')}`, context, async (again) => {
            if (again && work.fetch)
                await (0,fetch_fetch/* recordAgain */.K)(fetched, work.fetch.context);
            const result = await (0,analyze/* analyze */.ns)(request, work.engine, context, isDue);
            for (const dataset of passing)
                await (0,dropped/* noteDropped */.p8)(lake, dataset);
            return result;
        });
        for (const dataset of passing)
            await removeTrips(lake, dataset);
        const { analysis } = progress;
        analysis.years.push(...result.years);
        analysis.computed = merged([...analysis.computed, ...result.computed]);
        analysis.failed.push(...result.failed);
        this.countFailures(result);
        // Where there is a source, these get their own round.
        if (result.waiting && !work.fetch)
            analysis.waiting = [...new Set([...(analysis.waiting ?? []), ...result.waiting])];
        progress.dropped.push(...passing.map(({ name }) => name), ...(await dropTrips(work.request, context)));
    }
    /** The round's own months, and then each dropped one that their tables need by now. */
    async fetch(datasets, planned, request) {
        const { fetch, deadline } = this.work;
        if (!fetch)
            return [];
        const isOwn = ({ name }) => datasets.some((own) => own.name === name);
        const fresh = planned.filter((dataset) => isOwn(dataset) && dataset.reason !== 'stale');
        const own = await (this.ahead?.take() ?? (0,fetch_fetch/* fetchDatasets */.M)(fresh, { ...fetch.context, deadline }));
        this.ahead = undefined;
        const isLeft = ({ name }) => own.some(({ dataset, outcome }) => dataset === name && outcome === 'left');
        this.progress.left.push(...datasets.filter(isLeft));
        this.progress.fetched.push(...own.filter(({ outcome }) => outcome !== 'left'));
        const wanted = await (0,survey/* tripsWanted */.KG)(this.context.lake, request, (task) => isOwn(task.dataset) && !isLeft(task.dataset) && this.isWorthFetching(task));
        const more = await (0,fetch_fetch/* fetchDatasets */.M)(wanted.filter((one) => !this.hasFailed(one)).map(plan/* asStale */.Q), fetch.context);
        this.progress.fetched.push(...more);
        return [...own, ...more];
    }
    isWorthFetching({ table }) {
        return (this.failuresOf.get(table.name) ?? 0) < FAILURES_IN_A_ROW;
    }
    countFailures({ computed, failed }) {
        for (const table of computed.flatMap(({ tables }) => tables))
            this.failuresOf.delete(table);
        for (const table of new Set(failed.map((failure) => failure.table))) {
            const count = (this.failuresOf.get(table) ?? 0) + 1;
            this.failuresOf.set(table, count);
            if (count === FAILURES_IN_A_ROW && this.work.fetch)
                this.context.log.warn(`${table} failed ${count} times in a row, so this run fetches no dropped month for it`);
        }
    }
    hasArrived({ name }) {
        return this.progress.fetched.some(({ dataset, receipt }) => dataset === name && receipt);
    }
    hasFailed({ name }) {
        const { fetched, analysis } = this.progress;
        return [...fetched.filter(({ error }) => error), ...analysis.failed].some(({ dataset }) => dataset === name);
    }
}
/** A month's tables can be computed in two rounds: its own, and that of the month before. */
function merged(computed) {
    return [...new Set(computed.map(({ dataset }) => dataset))].sort().map((name) => ({
        dataset: name,
        tables: [...new Set(computed.flatMap(({ dataset, tables }) => (dataset === name ? tables : [])))],
    }));
}


/***/ }),

/***/ 71207:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ pipelineFields),
/* harmony export */   a: () => (/* binding */ runPipeline)
/* harmony export */ });
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(71144);
/* harmony import */ var _shared_heartbeat_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76795);
/* harmony import */ var _shared_storage_save_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(34224);
/* harmony import */ var _fetch_reference_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53380);
/* harmony import */ var _open_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97796);
/* harmony import */ var _own_adopt_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(37003);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(37773);
/* harmony import */ var _quality_check_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(59592);
/* harmony import */ var _quality_settings_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(48963);
/* harmony import */ var _quality_webhook_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(77469);
/* harmony import */ var _report_report_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(24955);
/* harmony import */ var _rounds_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(20029);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(86709);
// The whole pipeline, for `tlc run` and for the action at the root.













const pipelineFields = {
    ..._settings_js__WEBPACK_IMPORTED_MODULE_10__/* .fetchFields */ .M8,
    ..._settings_js__WEBPACK_IMPORTED_MODULE_10__/* .tableFields */ .GB,
    ..._settings_js__WEBPACK_IMPORTED_MODULE_10__/* .ownFields */ .EE,
    ..._settings_js__WEBPACK_IMPORTED_MODULE_10__/* .keepFields */ .jb,
    ..._quality_settings_js__WEBPACK_IMPORTED_MODULE_6__/* .checkFields */ .o,
    ..._settings_js__WEBPACK_IMPORTED_MODULE_10__/* .heartbeatFields */ .mv,
};
/** A month that fails in one stage keeps no other month from the next. */
async function runPipeline(settings, { engine: [engineName, openEngine], build, follow }, around) {
    const start = around.clock.now();
    const request = { ...(0,_open_js__WEBPACK_IMPORTED_MODULE_2__/* .planRequest */ .NX)(settings, start), follow };
    // Refused now, rather than after hours of work.
    const webhook = (0,_quality_settings_js__WEBPACK_IMPORTED_MODULE_6__/* .parseWebhook */ .d)(settings.webhook);
    (0,_shared_heartbeat_js__WEBPACK_IMPORTED_MODULE_0__/* .parseHeartbeat */ .C)(settings.heartbeat);
    const context = { ...around, ...(await (0,_open_js__WEBPACK_IMPORTED_MODULE_2__/* .openFetch */ .v)(settings, around)) };
    const work = (0,_open_js__WEBPACK_IMPORTED_MODULE_2__/* .workOn */ .xM)({ ...settings, engine: engineName }, context.lake, start);
    await (0,_own_adopt_js__WEBPACK_IMPORTED_MODULE_3__/* .adoptTables */ .Y)(settings, context);
    const engine = await openEngine(context);
    const plan = await (0,_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .planMonths */ .X)(request, context, work.request);
    for (const { name } of plan.unpublished)
        context.log.info(`${name}: not published yet`);
    await (0,_shared_storage_save_js__WEBPACK_IMPORTED_MODULE_11__/* .saving */ .f)('Update the taxi zones', context, () => (0,_fetch_reference_js__WEBPACK_IMPORTED_MODULE_1__/* .fetchReference */ .c)(context));
    const progress = await (0,_rounds_js__WEBPACK_IMPORTED_MODULE_9__/* .workThrough */ .H)({ ...work, engine, fetch: { datasets: plan.datasets, context } }, context);
    const done = { ...progress, context, plan, places: (0,_open_js__WEBPACK_IMPORTED_MODULE_2__/* .placesOf */ .ek)(settings, context.lake) };
    try {
        const selection = (0,_open_js__WEBPACK_IMPORTED_MODULE_2__/* .selectionOf */ .Wm)(settings);
        const { whole, report } = await (0,_shared_storage_save_js__WEBPACK_IMPORTED_MODULE_11__/* .saving */ .f)('Update the report', context, async () => {
            const whole = await (0,_quality_check_js__WEBPACK_IMPORTED_MODULE_5__/* .checkLake */ .Ce)(context, settings.accept && { names: settings.accept, selection });
            return { whole, report: whole.held.length > 0 ? await (0,_report_report_js__WEBPACK_IMPORTED_MODULE_8__/* .updateReport */ .A0)(whole, { ...context, build }) : undefined };
        });
        if (webhook)
            await (0,_shared_storage_save_js__WEBPACK_IMPORTED_MODULE_11__/* .saving */ .f)('Note the alert', context, () => (0,_quality_webhook_js__WEBPACK_IMPORTED_MODULE_7__/* .tellWebhook */ .T)(webhook, whole, done.places, context));
        const asked = (0,_quality_check_js__WEBPACK_IMPORTED_MODULE_5__/* .narrowed */ .fQ)(whole, selection);
        const strict = settings.strict ? asked.findings.filter((found) => !isAbout(found, progress.left)) : [];
        return { ...done, check: { whole, asked, strict }, report };
    }
    catch (error) {
        // What the stages before have to say must not be lost.
        if ((0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_12__/* .isBug */ .X9)(error))
            throw error;
        return { ...done, error: `There is no new report. ${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_12__/* .explain */ .WE)(error)}` };
    }
}
/** What the time limit left is no failure. */
const isAbout = ({ kind, service, months }, left) => ['missing', 'late', 'unanalysed'].includes(kind) &&
    left.some((dataset) => dataset.service === service && months.includes(dataset.month));


/***/ })

};
