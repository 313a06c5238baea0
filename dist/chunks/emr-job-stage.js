import { withStatus } from "./shared-context.js";
import { sha256 } from "./shared-hash.js";
import { splitAlias } from "./emr-job-local-files.js";
// src/emr/job/stage.ts
/**
* Spark parses file names as URIs in a comma-separated list, and YARN puts them into a shell command without quotes.
*/
const UNSAFE_IN_A_NAME = /[^\p{L}\p{N}_.+=@~-]/gu;
/** A job opens its `files` by name, so as few characters as possible are replaced in those names. */
const UNSAFE_WHEN_QUOTED = /[\s,#?%*:[\]{}<>$`"\\]/g;
const safe = (name) => name.replace(UNSAFE_IN_A_NAME, "_");
/** A role may be allowed to write to the staging folder without being allowed to read it. */
const isStaged = (staging, key) => staging.stat(key).then(Boolean, () => false);
/** Stores each file under its content hash, so that no later run can change it. Returns the steps with the new URLs. */
async function stageFiles(steps, files, staging, log) {
	const stored = /* @__PURE__ */ new Set();
	const store = async (path, name) => {
		const file = files.get(path);
		if (!file) return name ? `${path}#${name}` : path;
		const key = `${sha256(file.body).slice(0, 16)}/${name ?? safe(file.name)}`;
		if (!stored.has(key)) {
			stored.add(key);
			if (await isStaged(staging, key)) log.info(`No change in ${path}: using ${staging.url(key)}`);
			else {
				await withStatus(log, path, "uploading", () => staging.write(key, file.body));
				log.info(`Uploaded ${path} to ${staging.url(key)}`);
			}
		}
		return staging.url(key);
	};
	const storeFile = (given) => {
		const [path, alias] = splitAlias(given);
		const fileName = files.get(path)?.name;
		const name = alias ?? fileName?.replace(UNSAFE_WHEN_QUOTED, "_");
		if (!alias && name !== fileName) log.warn(`The job finds ${given} as ${name}, as Spark cannot take every character in a name.`);
		return store(path, name);
	};
	const storeArchive = async (given) => {
		const [path, alias = files.get(given)?.folder] = splitAlias(given);
		return await store(path) + (alias ? `#${safe(alias)}` : "");
	};
	const staged = [];
	for (const step of steps) staged.push({
		...step,
		script: step.script && await store(step.script),
		pyFiles: await storeEach(step.pyFiles, store),
		jars: await storeEach(step.jars, store),
		files: await storeEach(step.files, storeFile),
		archives: await storeEach(step.archives, storeArchive)
	});
	return staged;
}
async function storeEach(paths, store) {
	const urls = [];
	for (const path of paths ?? []) urls.push(await store(path));
	return paths && urls;
}
export { UNSAFE_IN_A_NAME, stageFiles };
