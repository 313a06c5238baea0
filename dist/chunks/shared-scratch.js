import { createHash } from "node:crypto";
import { readFileSync, readlinkSync, rmSync } from "node:fs";
import { lstat, mkdtemp, readdir, rm } from "node:fs/promises";
import { hostname, tmpdir } from "node:os";
import { join } from "node:path";
import { codeOf } from "./shared-errors.js";
import { DAY_MS } from "./shared-time.js";
// src/shared/scratch.ts
/** Longer than any run, as GitHub ends a job after five days at most. */
const FOLDER_MAX_AGE_MS = 7 * DAY_MS;
const MACHINE = createHash("sha256").update(pidNamespace()).digest("hex").slice(0, 12);
/** Identifies this process in a file name. */
const OWNER = `${MACHINE}-${process.pid}`;
/** Matches any `OWNER`, as a part of a regular expression. */
const OWNER_PATTERN = String.raw`[\da-f]{12}-[1-9]\d{0,9}`;
const TEMP_FOLDER = new RegExp(`^tlc-run-(${OWNER_PATTERN})-[A-Za-z\\d]{6}$`);
const cleanups = /* @__PURE__ */ new Map();
/** Calls `use` with an empty folder, and removes the folder afterwards. */
async function withScratch(use) {
	const folder = await createTempFolder();
	try {
		return await use(folder);
	} finally {
		await rm(folder, {
			recursive: true,
			force: true
		});
	}
}
/** Creates a folder that must not outlive this process. The first call also removes the folders of killed runs. */
async function createTempFolder(parent = tmpdir()) {
	if (!cleanups.has(parent)) cleanups.set(parent, removeAbandonedFolders(parent));
	await cleanups.get(parent);
	return mkdtemp(join(parent, `tlc-run-${OWNER}-`));
}
const untilExit = [];
process.once("exit", () => {
	for (const folder of untilExit) rmSync(folder, {
		recursive: true,
		force: true,
		maxRetries: 3
	});
});
/** Creates a folder that is removed when this process ends. */
async function createFolderUntilExit(parent) {
	const folder = await createTempFolder(parent || void 0);
	untilExit.push(folder);
	return folder;
}
async function removeAbandonedFolders(parent) {
	for (const name of await readdir(parent).catch(() => [])) {
		const owner = TEMP_FOLDER.exec(name)?.[1];
		if (owner) await removeIfAbandoned(join(parent, name), owner, FOLDER_MAX_AGE_MS);
	}
}
/**
* Removes a temporary file or folder if the process that made it has ended. That cannot be checked for a process on
* another machine, in another container or from before a reboot, so then it must be unchanged for `maxAgeMs`.
*/
async function removeIfAbandoned(path, owner, maxAgeMs) {
	const [machine, pid] = owner?.split("-") ?? [];
	try {
		if (machine === MACHINE ? hasExited(Number(pid)) : Date.now() - (await lstat(path)).mtimeMs > maxAgeMs) await rm(path, {
			recursive: true,
			force: true
		});
	} catch {}
}
function hasExited(pid) {
	try {
		process.kill(pid, 0);
		return false;
	} catch (error) {
		return codeOf(error) === "ESRCH";
	}
}
/** Names the space in which a process id is unique. A host name is not enough, as runners and containers share them. */
function pidNamespace() {
	try {
		const boot = readFileSync("/proc/sys/kernel/random/boot_id", "utf8").trim();
		return `${hostname()} ${boot} ${readlinkSync("/proc/self/ns/pid")}`;
	} catch {
		return hostname();
	}
}
export { OWNER, OWNER_PATTERN, createFolderUntilExit, hasExited, pidNamespace, removeIfAbandoned, withScratch };
