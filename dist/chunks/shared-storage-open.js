import { statSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parseS3Url } from "./shared-aws-s3-url.js";
import { UsageError, codeOf, quoted } from "./shared-errors.js";
import { createFolderUntilExit } from "./shared-scratch.js";
import { FolderLake } from "./shared-storage-folder-lake.js";
import { FOLDERS } from "./shared-storage-paths.js";
// src/shared/storage/scratch-lake.ts
/**
* A scratch copy of a lake, for a dry run or a preview. It reads the real lake and never changes it: what is written
* goes to a temporary folder, where later reads find it.
*/
var ScratchLake = class {
	real;
	isScratch = true;
	written;
	/** The keys that were written or removed, which are no longer read from the real lake. */
	changed = /* @__PURE__ */ new Set();
	constructor(real, folder) {
		this.real = real;
		this.written = new FolderLake(folder);
	}
	url(key) {
		return this.real.url(key);
	}
	headCommit() {
		return this.real.headCommit?.();
	}
	stat(key) {
		return this.holderOf(key).stat(key);
	}
	async list(folder) {
		return [...(folder === FOLDERS.leases ? [] : await this.real.list(folder)).filter(({ key }) => !this.changed.has(key)), ...await this.written.list(folder)].sort((a, b) => a.key < b.key ? -1 : 1);
	}
	read(key) {
		return this.holderOf(key).read(key);
	}
	stream(key) {
		return this.holderOf(key).stream(key);
	}
	withFile(key, use) {
		return this.holderOf(key).withFile(key, use);
	}
	write(key, body) {
		return this.change(key, this.written.write(key, body));
	}
	writeStream(key, chunks) {
		return this.change(key, this.written.writeStream(key, chunks));
	}
	writeFile(key, produce) {
		return this.change(key, this.written.writeFile(key, produce));
	}
	async move(from, to) {
		await this.writeStream(to, this.stream(from));
		await this.remove(from);
	}
	remove(key) {
		return this.change(key, this.written.remove(key));
	}
	async removeFolder(folder) {
		for (const { key } of await this.list(folder)) await this.remove(key);
	}
	holderOf(key) {
		return this.changed.has(key) ? this.written : this.real;
	}
	async change(key, write) {
		await write;
		this.changed.add(key);
	}
};
// src/shared/storage/open.ts
const BRANCH = /^(git\+|branch:)/i;
/** Opens the lake that a user names: a folder, an `s3://` prefix or a git branch. Wrap what writes to it in `withCommitRetry`. */
async function lakeAt(location, access) {
	const lake = await (BRANCH.test(location) ? openBranch(location, access) : openLake(location, access.aws));
	return access.dryRunOn?.includes(lakeKind(lake)) ? new ScratchLake(lake, await createFolderUntilExit(access.env.RUNNER_TEMP)) : lake;
}
async function openBranch(location, access) {
	const [{ parseBranch }, { GitLake }] = await Promise.all([import("./shared-storage-git-address.lazy.js"), import("./shared-storage-git-git-lake.js")]);
	const { env, token } = access;
	return GitLake.open(parseBranch(location, env, token || env.GITHUB_TOKEN || env.GH_TOKEN), access);
}
/** If `dryRun` is set, returns a copy of `access` with which every lake opens as a scratch copy. */
const withDryRun = (access, dryRun) => dryRun ? {
	...access,
	dryRunOn: [
		"folder",
		"s3",
		"branch"
	]
} : access;
/** Opens a folder or an `s3://` prefix, which other programs can read too. */
async function openLake(location, aws) {
	if (BRANCH.test(location)) throw new UsageError("lake is a git branch, which this cannot work on. Give a folder or an s3://bucket/prefix URL.");
	const s3 = parseS3Url(location);
	if (s3) {
		const [{ s3Client }, { S3Lake }] = await Promise.all([import("./shared-aws-s3.js"), import("./shared-storage-s3-lake.js")]);
		return new S3Lake(await s3Client(aws), s3);
	}
	const folder = location.startsWith("file:///") ? fileURLToPath(location) : location;
	if (!folder || /^\w{2,}:\/|^git@[^/]+:/.test(folder) || !couldBeFolder(folder)) throw new UsageError(`lake ${quoted(location.replace(/\/\/.*@/s, "//"))} is not a folder or an s3://bucket/prefix URL. Give one of those, or git+URL#BRANCH.`);
	return new FolderLake(folder);
}
function couldBeFolder(path) {
	try {
		return statSync(path).isDirectory();
	} catch (error) {
		return codeOf(error) !== "ENOTDIR";
	}
}
function kindAt(location) {
	if (BRANCH.test(location)) return "branch";
	return parseS3Url(location) ? "s3" : "folder";
}
const lakeKind = (lake) => kindAt(lake.url());
const isOnS3 = (lake) => lakeKind(lake) === "s3";
function requireS3(lake) {
	if (isOnS3(lake)) return;
	const kind = lakeKind(lake) === "branch" ? "git branch" : "folder";
	throw new UsageError(`The lake ${lake.url()} is a ${kind}, which EMR cannot read. Give an s3://bucket/prefix URL.`);
}
export { ScratchLake, isOnS3, kindAt, lakeAt, lakeKind, openLake, requireS3, withDryRun };
