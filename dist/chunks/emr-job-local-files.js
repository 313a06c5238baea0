import { readFile, readdir, stat } from "node:fs/promises";
import { basename, join, resolve, sep } from "node:path";
import { zipSync } from "./fflate.js";
import { UsageError, quoted } from "./shared-errors.js";
// src/emr/job/local-files.ts
/** A fixed local time, so that the same files always produce the same archive. */
const ZIP_TIME = new Date(2e3, 0, 1);
const ARCHIVE = /\.(zip|jar|tar|tgz|tar\.gz)$/i;
/** Files that are mistaken for a script, each with what to do instead. */
const NOT_RUNNABLE = [
	[/\.(sql|hql)$/i, "Give it in files, and give a Python script that passes its text to spark.sql()."],
	[/\.ipynb$/i, "Convert it with jupyter nbconvert --to script, and give the .py file."],
	[/\.(scala|java|kt)$/i, "Build a jar, and give that with main-class."],
	[/\.(sh|bash)$/i, "On a cluster, run it with command."],
	[/\.(toml|whl|egg|tar\.gz)$/i, "Give the project's folder as project, and its function as entry-point."],
	[/\.(txt|lock|json|ya?ml|md|csv)$/i, "Give a .py file or a .jar."]
];
const isUrl = (path) => /^[a-z][a-z0-9]+:\//i.test(path);
/** Splits `path#alias`. The alias is the name under which the job sees a file or an archive. */
function splitAlias(given) {
	const [, path, alias] = /^(.+)#([^#/]*)$/.exec(given) ?? [];
	return path ? [path, alias] : [given];
}
function filePaths({ script, pyFiles = [], jars = [], files = [], archives = [] }) {
	const aliased = [...files, ...archives].map((given) => splitAlias(given)[0]);
	return [
		...script ? [script] : [],
		...pyFiles,
		...jars,
		...aliased
	];
}
const localFilePaths = (step) => filePaths(step).filter((path) => !isUrl(path));
/** Returns the files and folders in the checkout that may hold a step's source code. */
function localPaths(step) {
	const { project } = step;
	return [...localFilePaths(step), ...project ? [join(project, "src"), project] : []];
}
/**
* Reads every local file up front, so that a wrong path fails before anything is billed. A folder in `py-files` or
* `archives` is zipped.
*/
async function readLocalFiles(steps, folder) {
	const found = /* @__PURE__ */ new Map();
	for (const step of steps) {
		checkScript(step);
		checkAliases(step);
		for (const given of localFilePaths(step).filter((path) => !found.has(path))) {
			const path = resolve(folder, given);
			const stats = await stat(path).catch(() => void 0);
			const isArchive = step.archives?.some((archive) => splitAlias(archive)[0] === given);
			if (stats?.isFile()) {
				if (isArchive && !ARCHIVE.test(path)) throw new UsageError(`Step ${quoted(step.name)} has the archive ${quoted(given)}. Give a .zip, .tar.gz, .tgz, .tar or .jar, or a folder.`);
				found.set(given, {
					name: basename(path),
					body: await readFile(path)
				});
			} else if (stats?.isDirectory() && (isArchive || step.pyFiles?.includes(given))) found.set(given, await zipFolder(path, !isArchive));
			else throw new UsageError(`Step ${quoted(step.name)} names ${quoted(given)}, which is neither a URL nor a file. Correct the path, or check the repository out first.`);
		}
	}
	return found;
}
function checkScript({ name, script = "", mainClass }) {
	const [, remedy] = NOT_RUNNABLE.find(([ending]) => ending.test(script)) ?? [];
	if (!remedy || mainClass) return;
	throw new UsageError(`Step ${quoted(name)} has the script ${quoted(script)}, which Spark cannot run. ${remedy}`);
}
function checkAliases({ name, files = [], archives = [] }) {
	const wrong = [...files, ...archives].find((given) => !/^(?!\.+$)[\w.+-]+$/.test(splitAlias(given)[1] ?? "none"));
	if (wrong) throw new UsageError(`Step ${quoted(name)} names ${quoted(wrong)}. After the #, use letters, digits and _ . + -`);
}
/** Zips a folder. A Python package keeps its folder name in the zip, so that it is imported by that name. */
async function zipFolder(folder, ofModules) {
	const names = (await readdir(folder, { recursive: true })).map((name) => name.replaceAll(sep, "/")).sort();
	const prefix = ofModules && names.includes("__init__.py") ? `${basename(folder)}/` : "";
	const entries = {};
	for (const name of names.filter((name) => !/(^|\/)(\.|__pycache__)/.test(name))) {
		const path = join(folder, name);
		if ((await stat(path)).isDirectory()) entries[`${prefix}${name}/`] = /* @__PURE__ */ new Uint8Array();
		else entries[`${prefix}${name}`] = await readFile(path);
	}
	return {
		folder: basename(folder),
		name: `${basename(folder)}.zip`,
		body: zipSync(entries, { mtime: ZIP_TIME })
	};
}
export { filePaths, isUrl, localPaths, readLocalFiles, splitAlias };
