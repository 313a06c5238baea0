import { readFileSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "./fflate.js";
import { pLimit } from "./p-limit.js";
import { Failure } from "./shared-errors.js";
import { requireSourceFolder } from "./shared-files.js";
import { fingerprint, sha256 } from "./shared-hash.js";
import { packageFile } from "./shared-package-files.js";
import { FOLDERS } from "./shared-storage-paths.js";
// src/trips/analysis/spark/scripts.ts
/** The shared package with the SQL and JSON that it reads, for `--py-files`. */
const PY_FILES = "tlc_spark.zip";
/** The scripts as they are deployed: every file of the folder, and the zip. */
function packageScripts(folder = packageFile("spark_scripts")) {
	requireSourceFolder(folder);
	const names = readdirSync(folder, {
		recursive: true,
		encoding: "utf8"
	}).map((name) => name.replaceAll("\\", "/")).filter((name) => !/(^|\/)(\.|__pycache__)/.test(name) && statSync(join(folder, name)).isFile()).sort();
	if (!names.some((name) => name.endsWith(".py"))) throw new Failure(`${folder} holds no Python script. Name the folder that does.`);
	const files = new Map(names.map((name) => [name, readFileSync(join(folder, name))]));
	const hash = fingerprint([...files].map(([name, body]) => [name, sha256(body)]));
	const shared = [...files].filter(([name]) => name.includes("/") || /\.(json|txt)$/.test(name));
	files.set(PY_FILES, zipSync(Object.fromEntries(shared), { mtime: "2000-01-01T12:00:00" }));
	return {
		hash,
		files
	};
}
/** Uploads what `scripts/<content hash>/` lacks. Files there never change, so a running job is never disturbed. */
async function deployScripts(lake, folder) {
	const { hash, files } = packageScripts(folder);
	const key = `${FOLDERS.scripts}/${hash}`;
	const present = new Set((await lake.list(key)).map((entry) => entry.key));
	const lacking = [...files].filter(([name]) => !present.has(`${key}/${name}`));
	await pLimit(8).map(lacking, ([name, body]) => lake.write(`${key}/${name}`, body));
	return {
		hash,
		key,
		uploaded: lacking.length
	};
}
/** A step that runs the scripts deployed under `hash`. */
function deployedStep(step, lake, hash) {
	const url = (name) => lake.url(`${FOLDERS.scripts}/${hash}/${name}`);
	return {
		...step,
		script: url(step.script),
		pyFiles: [url(PY_FILES)]
	};
}
export { PY_FILES, deployScripts, deployedStep, packageScripts };
