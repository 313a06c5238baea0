import { randomUUID } from "node:crypto";
import { createReadStream } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import * as fs from "node:fs/promises";
import { pipeline } from "node:stream/promises";
import { codeOf } from "./shared-errors.js";
import { OWNER, OWNER_PATTERN, removeIfAbandoned } from "./shared-scratch.js";
import { DAY_MS } from "./shared-time.js";
// src/shared/storage/folder-lake.ts
const PARTIAL = ".partial";
/** The name of a file that is being written. Earlier releases and the Spark scripts put no owner in it. */
const PARTIAL_FILE = new RegExp(String.raw`^(?:\..+?)?(?:\.(${OWNER_PATTERN}))?\.[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\.partial$`);
function orAbsent(error) {
	if (codeOf(error) === "ENOENT") return void 0;
	throw error;
}
var FolderLake = class {
	root;
	/** Half-written files that were noticed. Only a write removes the abandoned ones, so that reading changes nothing. */
	partials = /* @__PURE__ */ new Set();
	constructor(folder) {
		this.root = resolve(folder);
	}
	url(key = "") {
		return this.path(key);
	}
	async stat(key) {
		const stats = await fs.stat(this.path(key), { bigint: true }).catch(orAbsent);
		if (!stats?.isFile()) return void 0;
		return {
			key,
			size: Number(stats.size),
			version: `${stats.mtimeNs}-${stats.ctimeNs}`
		};
	}
	async list(folder) {
		const names = await this.readFolder(this.path(folder));
		return (await Promise.all(names.map(async (entry) => {
			const key = folder ? `${folder}/${entry.name}` : entry.name;
			return entry.isDirectory() ? this.list(key) : await this.stat(key) ?? [];
		}))).flat().sort((a, b) => a.key < b.key ? -1 : 1);
	}
	read(key) {
		return fs.readFile(this.path(key)).catch(orAbsent);
	}
	stream(key) {
		return createReadStream(this.path(key), { highWaterMark: 1 << 20 });
	}
	withFile(key, use) {
		return use(this.path(key));
	}
	write(key, body) {
		return this.writeFile(key, (path) => fs.writeFile(path, body));
	}
	writeStream(key, chunks) {
		return this.writeFile(key, async (path) => {
			const file = await fs.open(path, "w");
			await pipeline(chunks, file.createWriteStream({ highWaterMark: 4 << 20 }));
		});
	}
	async writeFile(key, produce) {
		const target = this.path(key);
		const folder = dirname(target);
		const partial = join(folder, `.${basename(target)}.${OWNER}.${randomUUID()}${PARTIAL}`);
		await fs.mkdir(folder, { recursive: true });
		await this.readFolder(folder);
		await this.removeAbandonedPartials();
		try {
			await produce(partial);
			await fs.rename(partial, target);
		} finally {
			await fs.rm(partial, { force: true });
		}
	}
	async move(from, to) {
		await fs.mkdir(dirname(this.path(to)), { recursive: true });
		await fs.rename(this.path(from), this.path(to));
	}
	remove(key) {
		return fs.rm(this.path(key), { force: true });
	}
	removeFolder(folder) {
		return fs.rm(this.path(folder), {
			recursive: true,
			force: true
		});
	}
	/** Lists one folder without its half-written files, which are noted for the next write. */
	async readFolder(path) {
		const entries = await fs.readdir(path, { withFileTypes: true }).catch(orAbsent) ?? [];
		for (const entry of entries) if (entry.isFile() && PARTIAL_FILE.test(entry.name)) this.partials.add(join(path, entry.name));
		return entries.filter(({ name }) => !name.endsWith(PARTIAL));
	}
	async removeAbandonedPartials() {
		for (const path of [...this.partials]) {
			this.partials.delete(path);
			await removeIfAbandoned(path, PARTIAL_FILE.exec(basename(path))?.[1], DAY_MS);
		}
	}
	path(key) {
		return join(this.root, key);
	}
};
export { FolderLake };
