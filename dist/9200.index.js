export const id = 9200;
export const ids = [9200];
export const modules = {

/***/ 49200:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   stopUnfinished: () => (/* binding */ stopUnfinished),
/* harmony export */   submit: () => (/* binding */ submit)
/* harmony export */ });
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71144);
/* harmony import */ var _job_secrets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49863);


function submit(submission, door) {
    return { cluster, serverless, local }[submission.settings.target](submission, door);
}
/** Cancels what a job that was cut short left going, and confirms it. */
async function stopUnfinished(emr, unfinished, owner) {
    if ('clusterId' in unfinished)
        return (await Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(1306), __webpack_require__.e(3878), __webpack_require__.e(8815), __webpack_require__.e(7563), __webpack_require__.e(3302), __webpack_require__.e(697), __webpack_require__.e(2374)]).then(__webpack_require__.bind(__webpack_require__, 697))).stopSteps(emr, unfinished, owner);
    return (await Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(3878), __webpack_require__.e(7563), __webpack_require__.e(3302), __webpack_require__.e(3443)]).then(__webpack_require__.bind(__webpack_require__, 53443))).stopRuns(emr, unfinished);
}
async function cluster({ settings, job }, door) {
    const [{ stepConfig }, { findCluster }, { runOnCluster }, { clusterUsage, describeUsage }] = await Promise.all([
        Promise.all(/* import() */[__webpack_require__.e(1306), __webpack_require__.e(8815), __webpack_require__.e(1788)]).then(__webpack_require__.bind(__webpack_require__, 11788)),
        Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(3878), __webpack_require__.e(7563), __webpack_require__.e(3302), __webpack_require__.e(752)]).then(__webpack_require__.bind(__webpack_require__, 70752)),
        Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(1306), __webpack_require__.e(3878), __webpack_require__.e(8815), __webpack_require__.e(7563), __webpack_require__.e(3302), __webpack_require__.e(5083), __webpack_require__.e(697), __webpack_require__.e(4144)]).then(__webpack_require__.bind(__webpack_require__, 3526)),
        Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(3878), __webpack_require__.e(7563), __webpack_require__.e(3302), __webpack_require__.e(476)]).then(__webpack_require__.bind(__webpack_require__, 30476)),
    ]);
    for (const step of job.steps)
        stepConfig(step);
    await secretClassifications(door); // the cluster has them already, and its logs may repeat them
    const { executionRole, hourlyPrice } = settings;
    const [emr, since] = [await door.connect(), door.clock.now()];
    const clusterId = settings.clusterId ?? (await findCluster(emr, settings.clusterName ?? ''));
    door.onPlace?.({ clusterId });
    const onActive = (steps) => door.onUnfinished?.(steps.length > 0 ? { clusterId, executionRole, steps } : undefined);
    const use = { owner: door.owner, env: door.env, onActive, followedUp: door.onUnfinished !== undefined };
    const report = await runOnCluster(emr, clusterId, job, { ...settings, ...use });
    const usage = await clusterUsage(emr, clusterId, { since, hourlyPrice });
    return { ...report, usage: usage && `The whole cluster, meanwhile: ${describeUsage(usage)}.` };
}
async function serverless({ settings, job }, door) {
    const { runOnServerless } = await Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(1306), __webpack_require__.e(3878), __webpack_require__.e(8815), __webpack_require__.e(7563), __webpack_require__.e(3302), __webpack_require__.e(5083), __webpack_require__.e(9917), __webpack_require__.e(3338)]).then(__webpack_require__.bind(__webpack_require__, 69917));
    let applicationId = '';
    return runOnServerless(await door.connect(), job, {
        ...settings,
        executionRole: settings.executionRole ?? '',
        classifications: await secretClassifications(door),
        owner: door.owner,
        env: door.env,
        followedUp: door.onUnfinished !== undefined,
        onApplication(id) {
            applicationId = id;
            door.onPlace?.({ applicationId });
        },
        onActive: (steps) => door.onUnfinished?.(steps.length > 0 ? { applicationId, steps } : undefined),
    });
}
async function local({ settings, job, checkout }, door) {
    const { runLocally } = await Promise.all(/* import() */[__webpack_require__.e(1306), __webpack_require__.e(8815), __webpack_require__.e(5083), __webpack_require__.e(1612), __webpack_require__.e(7012)]).then(__webpack_require__.bind(__webpack_require__, 27012));
    const secret = await secretClassifications(door);
    const other = secret.find(({ Classification }) => Classification !== 'spark-defaults');
    if (other)
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`${_job_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .SECRET_CONFIG */ .of} has ${other.Classification}, and the target local takes only spark-defaults. Leave it out.`);
    return runLocally(job, { ...settings, checkout, conf: secret[0]?.Properties }, door);
}
/** The rest of the secret settings describe a cluster. */
async function secretClassifications({ env, hide }) {
    if (!env[_job_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .SECRET_CONFIG */ .of]?.trim())
        return [];
    const { readClusterConfig } = await Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(8815), __webpack_require__.e(7563), __webpack_require__.e(1259)]).then(__webpack_require__.bind(__webpack_require__, 21259));
    return (await readClusterConfig(undefined, { env, hide })).Configurations ?? [];
}


/***/ })

};
