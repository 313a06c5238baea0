export const id = 823;
export const ids = [823];
export const modules = {

/***/ 70823:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PY_FILES: () => (/* binding */ PY_FILES),
/* harmony export */   deployScripts: () => (/* binding */ deployScripts),
/* harmony export */   deployedStep: () => (/* binding */ deployedStep),
/* harmony export */   packageScripts: () => (/* binding */ packageScripts)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var fflate__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(51306);
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(70370);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(71144);
/* harmony import */ var _shared_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53016);
/* harmony import */ var _shared_hash_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14971);
/* harmony import */ var _shared_package_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(89797);








/** The shared package with the SQL and JSON that it reads, for `--py-files`. */
const PY_FILES = 'tlc_spark.zip';
/** The scripts as they are deployed: every file of the folder, and the zip. */
function packageScripts(folder = (0,_shared_package_files_js__WEBPACK_IMPORTED_MODULE_4__/* .packageFile */ .n)('spark_scripts')) {
    (0,_shared_files_js__WEBPACK_IMPORTED_MODULE_2__/* .requireSourceFolder */ .hk)(folder);
    const names = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { recursive: true, encoding: 'utf8' })
        .map((name) => name.replaceAll('\\', '/'))
        .filter((name) => !/(^|\/)(\.|__pycache__)/.test(name) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)).isFile())
        .sort();
    if (!names.some((name) => name.endsWith('.py')))
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .HR(`${folder} holds no Python script. Name the folder that does.`);
    const files = new Map(names.map((name) => [name, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name))]));
    const hash = (0,_shared_hash_js__WEBPACK_IMPORTED_MODULE_3__/* .fingerprint */ .Rj)([...files].map(([name, body]) => [name, (0,_shared_hash_js__WEBPACK_IMPORTED_MODULE_3__/* .sha256 */ .sc)(body)]));
    const shared = [...files].filter(([name]) => name.includes('/') || /\.(json|txt)$/.test(name));
    files.set(PY_FILES, (0,fflate__WEBPACK_IMPORTED_MODULE_6__/* .zipSync */ .L)(Object.fromEntries(shared), { mtime: '2000-01-01T12:00:00' }));
    return { hash, files };
}
/** Uploads what `scripts/<content hash>/` lacks. Files there never change, so a running job is never disturbed. */
async function deployScripts(lake, folder) {
    const { hash, files } = packageScripts(folder);
    const key = `scripts/${hash}`;
    const present = new Set((await lake.list(key)).map((entry) => entry.key));
    const lacking = [...files].filter(([name]) => !present.has(`${key}/${name}`));
    await (0,p_limit__WEBPACK_IMPORTED_MODULE_7__/* ["default"] */ .A)(8).map(lacking, ([name, body]) => lake.write(`${key}/${name}`, body));
    return { hash, key, uploaded: lacking.length };
}
/** A step that runs the scripts deployed under `hash`. */
function deployedStep({ brief: _, ...step }, lake, hash) {
    const url = (name) => lake.url(`scripts/${hash}/${name}`);
    return { ...step, script: url(step.script), pyFiles: [url(PY_FILES)] };
}


/***/ })

};
