export const id = 8763;
export const ids = [8763];
export const modules = {

/***/ 68763:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main),
  post: () => (/* binding */ post)
});

// EXTERNAL MODULE: ./.cache/bundle/emr/cancel.js
var cancel = __webpack_require__(94042);
// EXTERNAL MODULE: ./.cache/bundle/emr/clusters.js
var clusters = __webpack_require__(10411);
// EXTERNAL MODULE: ./.cache/bundle/emr/run-steps.js + 2 modules
var run_steps = __webpack_require__(38144);
// EXTERNAL MODULE: ./.cache/bundle/base/errors.js
var errors = __webpack_require__(23424);
// EXTERNAL MODULE: ./.cache/bundle/base/hash.js
var hash = __webpack_require__(96067);
;// CONCATENATED MODULE: ./.cache/bundle/emr/stage.js



/** Uploads each file under its content hash, where no later run can change it, and gives the steps with those URLs. */
async function stageFiles(emr, clusterId, steps, files, stagingUri) {
    if (files.size === 0)
        return steps;
    const staging = await emr.open(stagingUri ?? (await besideLogs(emr, clusterId)));
    const urls = new Map();
    for (const [given, { name, body }] of files) {
        // Spark reads these as URIs in a list with commas.
        const key = `${(0,hash/* sha256 */.sc)(body).slice(0, 16)}/${name.replace(/[\s,#?%*:[\]{}]/g, '_')}`;
        await staging.write(key, body);
        urls.set(given, staging.url(key));
        emr.log.info(`Uploaded ${given} to ${staging.url(key)}`);
    }
    const url = (path) => urls.get(path) ?? path;
    return steps.map((step) => ({
        ...step,
        script: url(step.script),
        pyFiles: step.pyFiles?.map(url),
        jars: step.jars?.map(url),
        files: step.files?.map(url),
    }));
}
async function besideLogs(emr, clusterId) {
    const { LogUri } = await (0,clusters/* requireCluster */._H)(emr, clusterId);
    if (LogUri)
        return `${LogUri.replace(/\/+$/, '')}/staging`;
    throw new errors/* UsageError */.eb(`Cluster ${clusterId} has no log URI to upload files beside. Give staging-uri.`);
}

// EXTERNAL MODULE: ./.cache/bundle/emr/usage.js
var emr_usage = __webpack_require__(74121);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: ./node_modules/fflate/esm/index.mjs
var esm = __webpack_require__(51306);
;// CONCATENATED MODULE: ./.cache/bundle/emr/local-files.js
// The files of a step that lie in the checkout, and so have to reach S3 first.




/** A fixed local time, so that the same files always make the same archive. */
const ZIP_TIME = new Date(2000, 0, 1);
function localPaths({ script, pyFiles = [], jars = [], files = [] }) {
    return [script, ...pyFiles, ...jars, ...files].filter((path) => !/^[a-z][a-z0-9]+:\//i.test(path));
}
/** Reads them all up front, so that a wrong path costs nothing. A folder among the py-files becomes an archive. */
async function readLocalFiles(steps, folder) {
    const found = new Map();
    for (const step of steps) {
        for (const given of localPaths(step).filter((path) => !found.has(path))) {
            const path = (0,external_node_path_.resolve)(folder, given);
            const stats = await (0,promises_.stat)(path).catch(() => undefined);
            if (stats?.isFile())
                found.set(given, { name: (0,external_node_path_.basename)(path), body: await (0,promises_.readFile)(path) });
            else if (stats?.isDirectory() && step.pyFiles?.includes(given))
                found.set(given, await zipModules(path));
            else {
                throw new errors/* UsageError */.eb(`Step ${(0,errors/* quoted */.TL)(step.name)} names ${(0,errors/* quoted */.TL)(given)}, which is neither a URL nor a file. ` +
                    'Correct the path, or check the repository out first.');
            }
        }
    }
    return found;
}
/** A package is imported by its own name; any other folder is a place to import from. */
async function zipModules(folder) {
    const names = (await (0,promises_.readdir)(folder, { recursive: true })).map((name) => name.replaceAll(external_node_path_.sep, '/')).sort();
    const prefix = names.includes('__init__.py') ? `${(0,external_node_path_.basename)(folder)}/` : '';
    const entries = {};
    for (const name of names.filter((name) => !/(^|\/)(\.|__pycache__)/.test(name))) {
        const path = (0,external_node_path_.join)(folder, name);
        // Python finds a package that has no __init__.py only if its folder has an entry.
        if ((await (0,promises_.stat)(path)).isDirectory())
            entries[`${prefix}${name}/`] = new Uint8Array();
        else
            entries[`${prefix}${name}`] = await (0,promises_.readFile)(path);
    }
    return { name: `${(0,external_node_path_.basename)(folder)}.zip`, body: (0,esm/* zipSync */.L)(entries, { mtime: ZIP_TIME }) };
}

// EXTERNAL MODULE: ./.cache/bundle/actions/support/inputs.js
var support_inputs = __webpack_require__(38152);
// EXTERNAL MODULE: ./.cache/bundle/actions/support/log.js
var log = __webpack_require__(97779);
;// CONCATENATED MODULE: ./.cache/bundle/actions/emr/annotate.js






/** An error for each step that failed, beside the innermost line of its traceback that is in the checkout. */
function annotateFailures(steps, results, sourceFolder) {
    for (const [index, result] of results.entries()) {
        const { diagnosis, state, name } = result;
        if (!diagnosis || state === 'SKIPPED')
            continue;
        const paths = [...localPaths(steps[index]), ...(sourceFolder ? [sourceFolder] : [])];
        const place = diagnosis.frames?.map((frame) => locate(frame, paths)).find(Boolean);
        const traceback = diagnosis.frames ? `\n\n${diagnosis.excerpt}` : '';
        (0,log/* annotateError */.TF)(`${(0,run_steps/* describeResult */.dy)(result)}${traceback}`, { title: `EMR step ${name}`, ...place });
    }
}
function locate({ file, line }, paths) {
    const candidates = paths
        .map((path) => (0,external_node_path_.resolve)((0,support_inputs/* workspace */.G)(), path))
        .flatMap((path) => [
        (0,external_node_path_.join)(path, file),
        ...((0,external_node_path_.basename)(path) === file.split('/')[0] ? [(0,external_node_path_.join)((0,external_node_path_.dirname)(path), file)] : []),
    ]);
    const found = candidates.find(external_node_fs_.existsSync);
    return found ? { file: (0,external_node_path_.relative)((0,support_inputs/* workspace */.G)(), found).replaceAll(external_node_path_.sep, '/'), line } : undefined;
}

// EXTERNAL MODULE: ./.cache/bundle/actions/emr/connect.js
var connect = __webpack_require__(29416);
// EXTERNAL MODULE: ./.cache/bundle/emr/settings.js
var settings = __webpack_require__(77645);
// EXTERNAL MODULE: ./.cache/bundle/emr/step-list.js
var step_list = __webpack_require__(30887);
// EXTERNAL MODULE: ./.cache/bundle/text/fields.js
var fields = __webpack_require__(94400);
// EXTERNAL MODULE: ./.cache/bundle/actions/support/mask.js
var mask = __webpack_require__(25161);
;// CONCATENATED MODULE: ./.cache/bundle/actions/emr/step-inputs.js







const stepInputs = {
    clusterId: settings/* clusterId */.kL.optional(),
    clusterName: settings/* clusterName */.SL.optional(),
    name: settings/* stepFields */.EM.name,
    script: settings/* stepFields */.EM.script.optional(),
    steps: (0,fields/* field */.ZZ)('JSON, YAML or the path of a file', fields/* asText */.e1).optional(),
    stagingUri: settings/* s3Url */.AB.optional(),
    sourceFolder: (0,fields/* text */.Qq)().optional(),
    hourlyPrice: settings/* hourlyPrice */.zv.optional(),
    ...settings/* runFields */.Fz,
};
/** Everything that can be checked without AWS. */
async function readStepRequest() {
    const inputs = (0,support_inputs/* readInputs */.K)(stepInputs);
    const { clusterId, clusterName, name, script, steps: list } = inputs;
    if (clusterId && clusterName)
        throw new errors/* UsageError */.eb('Inputs cluster-id and cluster-name are both set. Give one.');
    if (!clusterId && !clusterName) {
        throw new errors/* UsageError */.eb('Inputs cluster-id and cluster-name are both empty. Give one. ' +
            "If it is another job's output, check that job: GitHub drops an output that holds a secret.");
    }
    if (script && list)
        throw new errors/* UsageError */.eb('Inputs script and steps are both set. Give one.');
    if (!script && !list)
        throw new errors/* UsageError */.eb('Inputs script and steps are both empty. Give one.');
    const defaults = (0,support_inputs/* readInputs */.K)(settings/* jobFields */.Bq);
    const steps = script ? [(0,step_list/* toStep */.Cb)({ name, script }, defaults)] : await (0,step_list/* readSteps */.I$)(list ?? '', defaults, (0,support_inputs/* workspace */.G)());
    (0,mask/* maskSecretFields */.eu)(steps.map(({ sparkConf }) => sparkConf));
    (0,step_list/* checkSteps */.wO)(steps);
    return { inputs, steps, files: await readLocalFiles(steps, (0,support_inputs/* workspace */.G)()) };
}

// EXTERNAL MODULE: ./.cache/bundle/actions/emr/summaries.js
var summaries = __webpack_require__(61662);
// EXTERNAL MODULE: ./.cache/bundle/actions/support/outputs.js
var outputs = __webpack_require__(14171);
// EXTERNAL MODULE: ./.cache/bundle/actions/support/state.js
var state = __webpack_require__(82624);
// EXTERNAL MODULE: ./.cache/bundle/actions/support/summary.js
var summary = __webpack_require__(55701);
;// CONCATENATED MODULE: ./.cache/bundle/actions/emr-step.js













const submittedState = (0,state/* savedState */.f)('submitted');
async function main(context) {
    const { inputs, steps, files } = await readStepRequest();
    const emr = await (0,connect/* actionEmr */.f)(context);
    const since = context.clock.now();
    const clusterId = inputs.clusterId ?? (await (0,clusters/* findCluster */.KG)(emr, inputs.clusterName ?? ''));
    (0,outputs/* setOutputs */.n)({ clusterId });
    const options = { ...inputs, owner: (0,connect/* actionOwner */.q)(context.env), onSubmitted: submittedState.save };
    const results = await (0,log/* group */.Os)(`Steps on ${clusterId}`, async () => (0,run_steps/* runSteps */.rl)(emr, clusterId, await stageFiles(emr, clusterId, steps, files, inputs.stagingUri), options));
    (0,outputs/* setOutputs */.n)({ stepId: results[0]?.id ?? '', results: results.map(({ diagnosis: _, ...result }) => result) });
    annotateFailures(steps, results, inputs.sourceFolder);
    const usage = await (0,emr_usage/* clusterUsage */.s)(emr, clusterId, { since, hourlyPrice: inputs.hourlyPrice });
    await (0,summary/* writeSummary */.Sy)(...(0,summaries/* stepsSummary */.CS)(emr, clusterId, results, usage));
    (0,run_steps/* requireCompleted */.hO)(results, clusterId);
}
/** Has work to do only if the main step was cut short. */
async function post(context) {
    const submitted = submittedState.load();
    if (submitted)
        await (0,cancel/* stopSteps */.n)(await (0,connect/* actionEmr */.f)(context), submitted, (0,connect/* actionOwner */.q)(context.env));
}


/***/ })

};
