import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, posix, sep } from "node:path";
import { literal } from "./shared-duckdb-database.js";
import { Failure, UsageError, diskRemedy, messageOf, quoted } from "./shared-errors.js";
import { isOnS3, kindAt, openLake } from "./shared-storage-open.js";
import { FOLDERS } from "./shared-storage-paths.js";
// src/trips/export/target.ts
/** The target cannot be written, so there is no point in trying another file. */
var TargetFailure = class extends Failure {};
const LAKE_FOLDERS = new Set(Object.values(FOLDERS).map((folder) => folder.split("/")[0]));
async function openTargetFolder(location, context) {
	const folder = await open(location, location, context);
	refuseInsideLake(folder.url(), context.lake);
	return folder;
}
async function openTargetFile(location, context) {
	const isLocal = kindAt(location) === "folder";
	if (isLocal && (location === "-" || location.startsWith("/dev/std") || existsSync(location) && !statSync(location).isFile()) || /\/$|^\w+:\/\/[^/]*$/.test(location)) throw new UsageError(`--parquet is ${quoted(location)}, which is not a file. Give a name such as result.parquet.`);
	const paths = isLocal ? {
		dirname,
		basename
	} : posix;
	const [folder, name] = [await open(paths.dirname(location), location, context), paths.basename(location)];
	refuseInsideLake(folder.url(name), context.lake);
	return {
		folder,
		name
	};
}
function open(folder, typed, { aws }) {
	return openLake(folder, aws).catch((error) => {
		if (!(error instanceof UsageError)) throw error;
		throw new UsageError(`Cannot write to ${quoted(typed.replace(/\/\/.*@/s, "//"))}. Give a path in a local folder, or an s3:// URL.`);
	});
}
/** A lake may be a whole bucket or the current folder, so only the lake itself and its own folders are refused. */
function refuseInsideLake(target, lake) {
	if (kindAt(target) !== kindAt(lake.url())) return;
	const partsOf = (url) => (isOnS3(lake) ? url.split("/") : withoutLinks(url).split(sep)).filter(Boolean);
	const [parts, root] = [partsOf(target), partsOf(lake.url())];
	if (root.every((part, at) => part === parts[at]) && (parts.length === root.length || LAKE_FOLDERS.has(parts[root.length]))) throw new UsageError(`${target} is among the files of the lake ${lake.url()}. Give a place outside the lake.`);
}
const withoutLinks = (path) => existsSync(path) ? realpathSync(path) : path === dirname(path) ? path : join(withoutLinks(dirname(path)), basename(path));
/** Stores the file that `produce` writes, all at once. A full disk or a target that cannot be written is a `TargetFailure`. */
async function writeTargetFile(target, key, produce) {
	let result;
	let isProducing = false;
	try {
		await target.writeFile(key, async (path) => {
			isProducing = true;
			result = await produce(path);
			isProducing = false;
		});
		return result;
	} catch (error) {
		const [cause] = /no space left on device|(disk )?quota exceeded|permission denied|read-only file system|file too large/i.exec(messageOf(error)) ?? [];
		if (isProducing && !cause) throw error;
		if (!cause && error instanceof Failure) throw new TargetFailure(error.message);
		const remedy = diskRemedy(messageOf(error)) ?? "Give a place that you can write to.";
		throw new TargetFailure(`Cannot write ${target.url(key)}: ${cause?.toLowerCase() ?? messageOf(error)}. ${remedy}`);
	}
}
/** Writes a query's rows to a Parquet file, and returns how many there were. */
async function copyToParquet(database, query, path) {
	return Number((await database.runAndReadAll(`COPY (${query}) TO ${literal(path)} (FORMAT parquet, COMPRESSION zstd, USE_TMP_FILE false, WRITE_BLOOM_FILTER false)`)).value(0, 0));
}
export { TargetFailure, copyToParquet, openTargetFile, openTargetFolder, writeTargetFile };
