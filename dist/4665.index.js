export const id = 4665;
export const ids = [4665];
export const modules = {

/***/ 94665:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   stepConfig: () => (/* binding */ stepConfig)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23424);

const JAR = 'command-runner.jar';
const MAX_CHARACTERS = 10_240;
/** The step as AddJobFlowSteps takes it. */
function stepConfig(step) {
    const Args = ['spark-submit', ...submitOptions(step), step.script, ...(step.args ?? [])];
    if (Args.includes('')) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Step ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(step.name)} has an empty argument, which EMR would drop. Fill or remove it.`);
    }
    const size = JAR.length + Args.join('').length;
    if (size > MAX_CHARACTERS) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Step ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(step.name)} has a command of ${size} characters, and EMR takes ${MAX_CHARACTERS}. ` +
            'Pass long values in a file.');
    }
    // The only choice that EMR accepts when steps run side by side.
    return { Name: step.name, ActionOnFailure: 'CONTINUE', HadoopJarStep: { Jar: JAR, Args } };
}
function submitOptions(step) {
    const options = {
        '--deploy-mode': step.deployMode ?? 'cluster',
        '--class': step.mainClass,
        '--driver-cores': step.driverCores,
        '--driver-memory': step.driverMemory,
        '--executor-cores': step.executorCores,
        '--executor-memory': step.executorMemory,
        '--py-files': step.pyFiles?.join(','),
        '--jars': step.jars?.join(','),
        '--files': step.files?.join(','),
    };
    const conf = { ...dockerConf(step.dockerImage), ...step.sparkConf };
    return [
        ...Object.entries(options).flatMap(([option, value]) => (value ? [option, `${value}`] : [])),
        ...Object.entries(conf).flatMap(([key, value]) => ['--conf', `${key}=${value}`]),
    ];
}
function dockerConf(image) {
    if (!image)
        return {};
    return Object.fromEntries(['spark.executorEnv', 'spark.yarn.appMasterEnv'].flatMap((side) => [
        [`${side}.YARN_CONTAINER_RUNTIME_TYPE`, 'docker'],
        [`${side}.YARN_CONTAINER_RUNTIME_DOCKER_IMAGE`, image],
    ]));
}


/***/ })

};
