import * as fs from "node:fs";
import { existsSync, mkdirSync, readFileSync, readdirSync, realpathSync, statSync, symlinkSync } from "node:fs";
import { homedir } from "node:os";
import { basename, dirname, join, relative, resolve } from "node:path";
import { Failure, UsageError, codeOf, quoted, refuseNewer } from "./shared-errors.js";
import { counted } from "./shared-text-numbers.js";
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { requireSourceFolder, which } from "./shared-files.js";
import { packageFile } from "./shared-package-files.js";
import { withScratch } from "./shared-scratch.js";
import { FINGERPRINT, fingerprint, sha256 } from "./shared-hash.js";
import { randomUUID } from "node:crypto";
import { asText, field, flag, list, oneOf, text } from "./shared-text-fields.js";
import { setting } from "./shared-settings.js";
import { steps } from "./trips-lake-tables-definitions.js";
import { heading, paragraph, table } from "./shared-text-markdown.js";
import { readInputs, workspace } from "./actions-support-inputs.js";
import { setOutputs } from "./actions-support-outputs.js";
import { writeSummary } from "./actions-support-summary.js";
// src/dag-deploy/python.ts
/** Returns the Python next to the `airflow` command on the PATH, or else the system's Python. */
function defaultPython(env) {
	const airflow = which("airflow", env);
	const beside = airflow && join(dirname(realpathSync(airflow)), "python3");
	return beside && existsSync(beside) ? beside : "python3";
}
/**
* Loads the DAGs in `folder` and returns their ids. Returns undefined if Airflow is missing and only syntax was
* checked.
*/
function checkDags(folder, node, context) {
	return withScratch(async (scratch) => {
		const [others, result] = [join(scratch, "others"), join(scratch, "result.json")];
		mkdirSync(others);
		for (const name of node.unmanagedEntries) symlinkSync(join(node.dags, name), join(others, name));
		await runPython("check the DAGs", [
			packageFile("scripts", "check_dags.py"),
			folder,
			others,
			result
		], context);
		const { dags, errors } = JSON.parse(readFileSync(result, "utf8"));
		const failed = Object.entries(errors).map(([file, error]) => {
			if (error.includes("\n")) context.log.detail(`${file}:`, error);
			return `${file} (${lastLine(error)})`;
		});
		if (failed.length > 0) throw new Failure(`Airflow could not load ${failed.join(", ")}. Fix the error, and deploy again.`);
		return dags ?? void 0;
	});
}
/** Creates an Airflow pool. An existing pool is left unchanged, because someone may have resized it on purpose. */
async function ensurePool(name, slots, context) {
	const pools = (...args) => runPython(`set up the pool ${name}, which takes Airflow and its database`, [
		"-m",
		"airflow",
		"pools",
		...args
	], context);
	const found = (await pools("list", "--output=plain")).split("\n").map((line) => line.split(/\s+/)).find(([pool]) => pool === name)?.[1];
	if (found === void 0) {
		await pools("set", name, `${slots}`, "Analyses that run on EMR at one time");
		context.log.info(`Created the pool ${name} with ${slots} slots`);
	} else if (Number(found) !== slots) context.log.warn(`The pool ${name} has ${found} slots instead of ${slots}. It is left as it is.`);
}
async function runPython(purpose, args, { python, env, log, signal }) {
	const { stdout } = await promisify(execFile)(python, ["-B", ...args], {
		env,
		signal,
		maxBuffer: 1 << 26
	}).catch((error) => {
		signal?.throwIfAborted();
		if (codeOf(error) === "ENOENT" || codeOf(error) === "EACCES") throw new UsageError(`python ${quoted(python)} cannot be run. Give the Python of Airflow's environment.`);
		const output = `${error.stdout}${error.stderr}`;
		log.detail(`${python} wrote:`, output);
		throw new Failure(`${python} could not ${purpose}: ${lastLine(output)}`);
	});
	return stdout;
}
const lastLine = (text) => text.trim().split("\n").at(-1) ?? "";
// src/dag-deploy/release.ts
/** The only folder of a release that Airflow sees. */
const DAGS = "airflow_dags";
const TLC = [
	"dist",
	"spark_scripts",
	"assets",
	"package.json"
];
const LAUNCHER = `#!/bin/sh\nexec "\${TLC_NODE:-node}" "$(dirname "$(readlink -f "$0")")/../dist/tlc.js" "$@"\n`;
const IGNORED = /^(\.git.*|\.\w+_cache|\.venv|\.DS_Store|__pycache__|.*\.pyc)$/;
/** Builds a release from the DAGs in `source`. With `withTlc`, the release also includes this version of `tlc`. */
function packRelease(source, withTlc) {
	requireSourceFolder(source);
	const files = readFiles(source, DAGS);
	if (![...files.keys()].some((name) => name.endsWith(".py"))) throw new Failure(`${source} holds no Python file, so deploying it would remove every DAG. Name the folder that does.`);
	if (!withTlc) return files;
	const own = TLC.flatMap((name) => [...readFiles(packageFile(name), name)]);
	return new Map([
		...files,
		...own,
		["bin/tlc", {
			body: Buffer.from(LAUNCHER),
			executable: true
		}]
	]);
}
/** Reads the file at `path`, or every file under that folder. The returned paths start with `name`. */
function readFiles(path, name = "") {
	const found = statSync(path);
	if (found.isFile()) return /* @__PURE__ */ new Map([[name, {
		body: readFileSync(path),
		executable: (found.mode & 64) !== 0
	}]]);
	const children = readdirSync(path).filter((child) => !IGNORED.test(child));
	return new Map(children.flatMap((child) => [...readFiles(join(path, child), join(name, child))]));
}
/** Returns a digest of each file's content and executable bit. Modification times are ignored. */
function digests(files) {
	return new Map([...files].map(([name, { body, executable }]) => [name, `${sha256(body)}${executable ? "x" : ""}`]));
}
function hashOf(files) {
	return fingerprint([...digests(files)].sort(([a], [b]) => a < b ? -1 : 1));
}
/** Lists the files that Airflow sees and that differ between two releases. */
function changesBetween(before, after) {
	const [old, now] = [digests(before), digests(after)];
	return [.../* @__PURE__ */ new Set([...old.keys(), ...now.keys()])].filter((name) => name.startsWith(`airflow_dags/`) && old.get(name) !== now.get(name)).sort().map((name) => ({
		file: name.slice(13),
		change: !old.has(name) ? "added" : now.has(name) ? "changed" : "removed"
	}));
}
// src/dag-deploy/deploy.ts
/**
* Copies new files to the node, or picks a release that the node still has, and checks that its DAGs load. Returns the
* release's hash. Airflow sees no change yet.
*/
async function stage(node, wanted, context) {
	const { previous } = node.history;
	const release = typeof wanted === "string" ? wanted : hashOf(wanted);
	const check = async (folder) => {
		node.requireNoConflicts(join(folder, DAGS));
		const dags = await checkDags(join(folder, DAGS), node, context);
		if (dags) context.log.info(`Airflow loads ${counted(dags.length, "DAG")}: ${dags.join(", ")}`);
		else context.log.warn(`${context.python} has no Airflow, so only the syntax was checked. Set python to check the imports.`);
	};
	if (node.hasIntact(release)) await check(node.path(release));
	else if (typeof wanted === "string") throw releaseMissing(node, release);
	else await node.add(wanted, check);
	node.updateHistory({ staged: {
		release,
		current: node.current,
		previous
	} });
	return release;
}
function switchTo(node, release) {
	if (!node.hasIntact(release)) throw releaseMissing(node, release);
	const { current, history } = node;
	node.activate(release);
	node.updateHistory({ previous: current === release ? history.previous : current });
	node.prune();
}
/** Throws unless the files that Airflow sees match the release byte for byte. */
function confirm(node, release) {
	const { current, missingLinks } = node;
	const fault = [
		[current !== release, `is on ${current ? `release ${current}` : "no release"} instead of ${release}`],
		[!node.hasIntact(release), `has files that were changed after release ${release} was staged`],
		[missingLinks.length > 0, `lacks ${missingLinks.join(", ")} of release ${release}`]
	].find(([found]) => found);
	if (fault) throw new Failure(`${node.dags} ${fault[1]}. Deploy again, from the first job.`);
}
/** Restores the state from when `release` was staged. Does nothing on a node that has not switched to that release. */
function undo(node, release) {
	const { staged } = node.history;
	if (staged?.release !== release || node.current !== release) return;
	node.activate(staged.current);
	node.updateHistory({ previous: staged.previous });
}
/**
* Switches to the previous release. The history is then cleared, so running the job twice cannot switch forward again.
*/
function rollBack(node, { log }) {
	const { previous } = node.history;
	if (!previous) throw new Failure(`${node.dags} has no previous release to roll back to. Deploy the version that you want.`);
	if (!node.hasIntact(previous)) throw releaseMissing(node, previous);
	log.info(`Rolling back from ${node.current} to ${previous}`);
	node.activate(previous);
	node.updateHistory({ previous: void 0 });
}
function releaseMissing(node, release) {
	return new Failure(`${node.releases} has no intact release ${release}. Stage it from its source.`);
}
// src/dag-deploy/node.ts
const FORMAT = 1;
/**
* How many releases a node keeps. It is more than two because a long task may still be running from an older release.
*/
const KEPT = 5;
var AirflowNode = class {
	dags;
	releases;
	constructor(dags, releases) {
		this.dags = realPath(dags);
		this.releases = realPath(releases);
		if (!/^\.\.(\/|$)/.test(relative(this.dags, this.releases))) throw new UsageError(`releases ${quoted(releases)} is inside the DAGs folder, where Airflow would load them all. Give a folder outside it.`);
		if (fs.existsSync(this.dags) && !fs.statSync(this.dags).isDirectory()) throw new UsageError(`destination ${quoted(dags)} is not a folder. Give Airflow's DAGs folder.`);
	}
	get current() {
		return linkTarget(this.path("current"));
	}
	get history() {
		const file = this.path("history.json");
		if (!fs.existsSync(file)) return {};
		const { format, ...history } = JSON.parse(fs.readFileSync(file, "utf8"));
		refuseNewer(file, format, FORMAT);
		return history;
	}
	updateHistory(changes) {
		const text = `${JSON.stringify({
			format: FORMAT,
			...this.history,
			...changes
		}, null, 2)}\n`;
		this.replace("history.json", (temporary) => fs.writeFileSync(temporary, text, { flush: true }));
	}
	path(...parts) {
		return join(this.releases, ...parts);
	}
	/** Returns the files of a release, or an empty map if the node does not have that release. */
	files(release) {
		return release && fs.existsSync(this.path(release)) ? readFiles(this.path(release)) : /* @__PURE__ */ new Map();
	}
	hasIntact(release) {
		return hashOf(this.files(release)) === release;
	}
	/** Writes a release to a temporary folder, and renames the folder to the release's hash once `check` has passed. */
	async add(files, check) {
		const temporary = this.temporary();
		try {
			for (const [name, { body, executable }] of files) {
				makeFolder(dirname(join(temporary, name)));
				fs.writeFileSync(join(temporary, name), body, { flush: true });
				fs.chmodSync(join(temporary, name), executable ? 493 : 420);
			}
			await check(temporary);
			const folder = this.path(hashOf(files));
			if (fs.existsSync(folder)) fs.renameSync(folder, this.temporary());
			fs.renameSync(temporary, folder);
		} finally {
			fs.rmSync(temporary, {
				recursive: true,
				force: true
			});
		}
	}
	/** The entries of the DAGs folder that are not links made by this deployment. */
	get unmanagedEntries() {
		return listing(this.dags).filter((name) => !this.isLinked(name));
	}
	/**
	* Throws unless the DAGs folder is writable and none of its unmanaged entries has the name of an entry in `folder`.
	*/
	requireNoConflicts(folder) {
		makeFolder(this.dags);
		fs.accessSync(this.dags, fs.constants.W_OK);
		const taken = listing(folder).filter((name) => this.unmanagedEntries.includes(name));
		if (taken.length === 0) return;
		throw new Failure(`${this.dags} already has ${taken.join(", ")}, which was not deployed from ${this.releases}. Move those files away, or rename the files that you deploy.`);
	}
	/** The entries of the current release that have no link in the DAGs folder, and that Airflow therefore cannot see. */
	get missingLinks() {
		return listing(this.path("current", DAGS)).filter((name) => !this.isLinked(name));
	}
	/**
	* Makes a release the current one. Airflow ignores dangling links, so new links are created before the switch and old
	* links are removed after it.
	*/
	activate(release) {
		const wanted = release ? listing(this.path(release, DAGS)) : [];
		if (release) {
			this.requireNoConflicts(this.path(release, DAGS));
			for (const name of wanted) if (!this.isLinked(name)) fs.symlinkSync(this.target(name), join(this.dags, name));
			this.replace("current", (temporary) => fs.symlinkSync(release, temporary));
			fs.utimesSync(this.path(release), /* @__PURE__ */ new Date(), /* @__PURE__ */ new Date());
		} else fs.rmSync(this.path("current"), { force: true });
		for (const name of listing(this.dags)) if (this.isLinked(name) && !wanted.includes(name)) fs.unlinkSync(join(this.dags, name));
	}
	/** Removes the least recently used releases, and any temporary files that an interrupted run left behind. */
	prune() {
		const { previous, staged } = this.history;
		const age = (name) => -fs.statSync(this.path(name)).mtimeMs;
		const names = listing(this.releases);
		const old = names.filter((name) => FINGERPRINT.test(name)).sort((a, b) => age(a) - age(b)).slice(KEPT);
		const needed = [
			this.current,
			previous,
			...Object.values(staged ?? {})
		];
		for (const name of [...old, ...names.filter((name) => name.startsWith(".aside-"))]) if (!needed.includes(name)) fs.rmSync(this.path(name), {
			recursive: true,
			force: true
		});
	}
	target(name) {
		return relative(this.dags, this.path("current", DAGS, name));
	}
	isLinked(name) {
		return linkTarget(join(this.dags, name)) === this.target(name);
	}
	temporary() {
		return this.path(`.aside-${randomUUID()}`);
	}
	replace(name, make) {
		const temporary = this.temporary();
		make(temporary);
		fs.renameSync(temporary, this.path(name));
	}
};
const listing = (folder) => fs.existsSync(folder) ? fs.readdirSync(folder) : [];
const linkTarget = (path) => fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() ? fs.readlinkSync(path) : void 0;
/** Resolves the symbolic links in the part of the path that exists. */
function realPath(path) {
	return fs.existsSync(path) ? fs.realpathSync(path) : join(realPath(dirname(path)), relative(dirname(path), path));
}
/**
* Creates a folder that everyone can read, whatever the umask. Airflow often runs as a different user than the runner.
*/
function makeFolder(path) {
	if (fs.existsSync(path)) return;
	makeFolder(dirname(path));
	fs.mkdirSync(path);
	fs.chmodSync(path, 493);
}
// src/dag-deploy/node-list.ts
const ENTRY = /^([\w.-]+)(?:\s*=\s*(\/.*))?$/;
/** Parses runner labels, each optionally followed by `=/path/to/dags`. A JSON list is accepted too. */
const nodeList = field("runner labels with commas between them, each once, as in airflow-1, airflow-2=/srv/dags", (value) => {
	const nodes = (list().safeParse(asText(value)?.trim().replace(/^\[(.*)\]$/s, "$1")).data ?? []).map((item, index) => {
		const [, node = "", folder = ""] = ENTRY.exec(item.replace(/^(["'])(.*)\1$/, "$2")) ?? [];
		return {
			node,
			folder,
			first: index === 0
		};
	});
	const labels = new Set(nodes.map(({ node }) => node.toLowerCase()));
	return nodes.length > 0 && labels.size === nodes.length && !labels.has("") ? nodes : void 0;
});
// src/actions/deploy-dags.ts
const fields = {
	operation: setting(oneOf("deploy", "plan", "stage", "switch", "confirm", "undo", "rollback").default("deploy"), { description: "`deploy` switches the node to a new release, and `rollback` returns it to the previous release. `plan`, `stage`, `switch`, `confirm` and `undo` are the separate phases of a deployment to several nodes." }),
	source: setting(text().optional(), { description: "The folder of DAGs in the checkout. `deploy`, `plan` and `stage` require it, unless `release` names a release that the node has kept." }),
	destination: setting(text("Airflow's DAGs folder"), { description: "Airflow's DAGs folder on this node. Every operation except `plan` requires it." }),
	release: setting(text("the 16 characters of a release's hash", FINGERPRINT), { description: "The hash of a release. `switch`, `confirm` and `undo` require it. With `source`, the files must have this hash. Without `source`, it names a release that the node has kept." }),
	releases: setting(text().optional(), {
		description: "The folder in which the node keeps its releases. It must be outside the DAGs folder.",
		defaultText: "`<destination>.releases/<repository name>`"
	}),
	python: setting(text().optional(), {
		description: "The Python interpreter of Airflow's environment.",
		defaultText: "the Python beside `airflow` on the PATH, or else `python3`"
	}),
	withTlc: setting(flag.default(true), { description: "Include the `tlc` command and the Spark scripts in the release. This project's DAGs need them." }),
	createPool: setting(flag.default(false), { description: "While staging, create the Airflow pool that this project's DAGs use, if it is missing. The node must be able to reach Airflow's database." }),
	nodes: setting(nodeList, { description: "For `plan`: the runner labels of the nodes, with commas between them. Write `label=/path` for a node that has a different DAGs folder." })
};
({ ...fields }), fields.destination.optional(), fields.release.optional(), fields.nodes.optional();
const OPERATIONS = {
	deploy: async (node, context) => switchTo(node, await stageOn(node, context)),
	stage: stageOn,
	switch: (node) => switchTo(node, releaseInput()),
	confirm: (node) => confirm(node, releaseInput()),
	undo: (node) => undo(node, releaseInput()),
	rollback: rollBack
};
async function main(context) {
	const inputs = readInputs({ operation: fields.operation });
	if (inputs.operation === "plan") return plan();
	const node = openNode(context);
	const before = node.current;
	const filesBefore = node.files(before);
	const staged = await OPERATIONS[inputs.operation](node, context);
	const { current, history } = node;
	const changes = changesBetween(filesBefore, node.files(current));
	for (const { file, change } of changes) context.log[change === "removed" ? "warn" : "info"](`${file} was ${change}`);
	setOutputs({
		release: staged ?? current ?? "",
		previous: history.previous ?? "",
		changed: current !== before
	});
	const outcome = [
		staged && `Release ${staged} is staged.`,
		`${node.dags} is ${current === before ? "" : "now "}on ${current ? `release ${current}` : "no release"}.`,
		history.previous && `The previous release is ${history.previous}.`
	].filter(Boolean).join(" ");
	context.log.info(outcome);
	const rows = changes.map(({ file, change }) => [file, change]);
	await writeSummary(heading("Airflow DAGs"), paragraph(outcome), rows.length > 0 ? table(["file", "was"], rows) : void 0);
}
const releaseInput = () => readInputs({ release: fields.release }).release;
const pathOf = (typed) => resolve(workspace(), typed.replace(/^~(?=\/|$)/, homedir()));
function plan() {
	const { nodes } = readInputs({ nodes: fields.nodes });
	const wanted = wantedRelease();
	setOutputs({
		matrix: { include: nodes },
		release: typeof wanted === "string" ? wanted : hashOf(wanted)
	});
}
/** Returns the files in `source`. If only `release` is given, returns that hash, which names a release on the node. */
function wantedRelease() {
	const { source, release, withTlc } = readInputs({
		source: fields.source,
		release: fields.release.optional(),
		withTlc: fields.withTlc
	});
	if (!source && release) return release;
	if (!source) throw new UsageError("Input source is missing or empty. Give the folder that holds the DAGs.");
	const files = packRelease(pathOf(source), withTlc);
	if (!release || release === hashOf(files)) return files;
	throw new Failure(`The files here make release ${hashOf(files)}, not ${release}. Check that every node checks out the same commit, with the same line ends.`);
}
function openNode({ env, log }) {
	const inputs = readInputs({
		destination: fields.destination,
		releases: fields.releases
	});
	const dags = realPath(pathOf(inputs.destination));
	if (!existsSync(dags)) log.warn(`${dags} does not exist yet. Check that it is Airflow's DAGs folder.`);
	const usual = join(`${dags}.releases`, basename(env.GITHUB_REPOSITORY ?? ""));
	return new AirflowNode(dags, inputs.releases ? pathOf(inputs.releases) : usual);
}
async function stageOn(node, action) {
	const { python, createPool } = readInputs({
		python: fields.python,
		createPool: fields.createPool
	});
	const context = {
		...action,
		python: python?.includes("/") ? pathOf(python) : python ?? defaultPython(action.env)
	};
	const release = await stage(node, wantedRelease(), context);
	if (createPool) await ensurePool(steps.pool, steps.parallel, context);
	return release;
}
export { main };
