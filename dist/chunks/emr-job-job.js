import { withStatus } from "./shared-context.js";
import { Failure, UsageError, quoted } from "./shared-errors.js";
import { withScratch } from "./shared-scratch.js";
import { ZodError, array, boolean, literal, object, record, string, union, unknown } from "./shared-text-fields.js";
import { fingerprint, sha256, sha256OfStream } from "./shared-hash.js";
import { packageFile } from "./shared-package-files.js";
import { decodeText } from "./shared-text-decode.js";
import { isFolder, which } from "./shared-files.js";
import { unzipSync } from "./fflate.js";
import { releaseOf } from "./emr-job-releases.js";
import { scalaOf } from "./emr-diagnosis-missing-jars.js";
import { readLocalFiles } from "./emr-job-local-files.js";
import { checkSteps } from "./emr-job-step-list.js";
import { chosenPython, stepLabel } from "./emr-job-spark-options.js";
import { stageFiles } from "./emr-job-stage.js";
import { cached } from "./shared-user-cache.js";
import { pathToFileURL } from "node:url";
import { createReadStream, existsSync, readFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { chmod, mkdir, readFile, readdir, realpath, rm, stat, writeFile } from "node:fs/promises";
import { execFile } from "node:child_process";
// src/emr/job/packages/entry-point.ts
/** The script's folder is first on Python's path, so its name must not be that of any package. */
const LAUNCHER = "tlc_entry_point.py";
const DOTTED_NAME = String.raw`[\p{L}_][\p{L}\p{N}_]*(?:\.[\p{L}_][\p{L}\p{N}_]*)*`;
const REFERENCE = new RegExp(String.raw`^\s*(${DOTTED_NAME})\s*:\s*(${DOTTED_NAME})\s*(?:\[.*\])?$`, "u");
/** Returns a script that calls the step's entry point in the way that an installed console script does. */
function launcherFor(step, project) {
	const { entryPoint = "" } = step;
	if (!project) throw new UsageError(`${stepLabel(step)} has an entry-point and no project. Give project, the folder with the pyproject.toml.`);
	const names = Object.keys(project.scripts);
	const [, module, attributes] = REFERENCE.exec(names.includes(entryPoint) && project.scripts[entryPoint] || entryPoint) ?? [];
	if (!module || !attributes) {
		const scripts = names.length > 0 ? `, or one of the project's scripts: ${names.join(", ")}` : "";
		throw new UsageError(`entry-point is ${quoted(entryPoint)}. Give package.module:function${scripts}.`);
	}
	return `import importlib
import sys

if __name__ == "__main__":
    sys.exit(importlib.import_module("${module}").${attributes}())
`;
}
// src/emr/job/packages/uv.ts
/**
* Returns a cached folder, which `fill` populates on first use. It is in the runner's tool cache if there is one, and
* otherwise in the user's cache.
*/
function toolFolder(name, host, fill) {
	const { env } = host;
	return cached(name, { XDG_CACHE_HOME: env.RUNNER_TOOL_CACHE || env.XDG_CACHE_HOME }, host, fill);
}
function systemPython(env) {
	const python = which("python3", env) ?? which("python", env);
	if (python) return python;
	throw new Failure("There is no python3 on PATH. Install Python 3 with pip, as actions/setup-python does.");
}
/** Runs uv. On first use, a pinned version is verified by checksum and installed separately from the user's Python. */
async function uv(args, host, cwd) {
	const { env } = host;
	const pin = packageFile("assets", "uv.txt");
	const folder = await toolFolder(`uv-${fingerprint(readFileSync(pin, "utf8"))}`, host, async (target) => {
		const install = [
			"-m",
			"pip",
			"install",
			"--require-hashes",
			"--only-binary=:all:",
			"--upgrade",
			"--target",
			target
		];
		const alone = {
			...env,
			PIP_USER: "0",
			PIP_REQUIRE_VIRTUALENV: "0"
		};
		await captureOutput(systemPython(env), [
			...install,
			"-r",
			pin
		], {
			...host,
			env: alone
		}).catch((error) => {
			host.signal?.throwIfAborted();
			host.log.detail("pip could not get uv:", error.message);
			throw new Failure("pip could not get uv, which installs packages. Check that python3 has pip and reaches an index.");
		});
	});
	const program = ["uv", "uv.exe"].map((name) => join(folder, "bin", name)).find(existsSync) ?? "uv";
	const settings = {
		UV_DEFAULT_INDEX: env.UV_INDEX_URL ? void 0 : env.PIP_INDEX_URL,
		UV_EXTRA_INDEX_URL: env.PIP_EXTRA_INDEX_URL,
		SSL_CERT_FILE: env.PIP_CERT,
		...env,
		UV_PYTHON_DOWNLOADS: "never",
		NO_COLOR: "1"
	};
	return captureOutput(program, args, {
		...host,
		env: settings
	}, cwd);
}
/**
* Runs a program and returns its standard output. If the program fails, its standard error becomes the error message.
* Maven is the exception, because it writes its errors to standard output.
*/
function captureOutput(program, args, { env, signal }, cwd) {
	return new Promise((resolve, reject) => {
		execFile(program, args, {
			env,
			cwd,
			signal,
			maxBuffer: 1 << 28
		}, (error, stdout, stderr) => error ? reject(new Error(stderr.trim() && !stdout.includes("[ERROR]") ? stderr.trim() : stdout.trim() || error.message)) : resolve(stdout));
	});
}
// src/emr/job/packages/maven.ts
/** Part of each list's hash. Increase it whenever the same coordinates would resolve to other jars. */
const FORMAT$1 = 1;
const SPARK_MODULES = "catalyst core graphx kvstore launcher mllib mllib-local network-common network-shuffle repl sketch sql streaming tags unsafe";
/** Spark has these itself, and `spark-submit --packages` leaves them out too. */
const PROVIDED_BY_SPARK$1 = ["org.scala-lang:scala-library", ...[
	"2.11",
	"2.12",
	"2.13"
].flatMap((scala) => SPARK_MODULES.split(" ").map((module) => `org.apache.spark:spark-${module}_${scala}`))];
const hashOfCoordinates = (coordinates) => fingerprint(FORMAT$1, [...new Set(coordinates)].sort());
/** Refuses coordinates that could resolve differently from one run to the next. */
function checkCoordinates(step) {
	const coordinates = [...new Set(step.packages)];
	const artifacts = coordinates.map((coordinate) => coordinate.replace(/:[^:]*$/, ""));
	const repeated = artifacts.find((artifact, at) => artifacts.indexOf(artifact) < at);
	if (repeated) throw new UsageError(`${stepLabel(step)} has two versions of ${repeated} in packages. Keep one.`);
	const snapshot = coordinates.find((coordinate) => coordinate.endsWith("-SNAPSHOT"));
	if (snapshot) throw new UsageError(`${stepLabel(step)} has ${snapshot} in packages, and a snapshot can change. Give a release, or give its jar in jars.`);
}
/** Refuses a package whose name says that it was built for another Scala than Spark's. */
function checkScala(step, sparkVersion) {
	const scala = scalaOf(sparkVersion);
	for (const coordinate of step.packages ?? []) {
		const [, built] = /_(2\.1\d):[^:]+$/.exec(coordinate) ?? [];
		if (built && built !== scala) throw new UsageError(`${stepLabel(step)} has ${coordinate} in packages, which is for Scala ${built}, and Spark ${sparkVersion} has Scala ${scala}. Give its _${scala} build for that Spark.`);
	}
}
/** Returns the paths of the jars of these coordinates and of their dependencies. They are downloaded only once. */
async function resolveJars(coordinates, host) {
	const folder = await toolFolder(`maven-${hashOfCoordinates(coordinates)}`, host, async (home) => {
		const mvn = which("mvn", host.env);
		if (!mvn) throw new Failure("packages needs Maven, and there is no mvn on PATH. Install it, as in: apt install maven");
		host.log.info(`Resolving ${coordinates.join(", ")} with Maven`);
		const jars = join(home, "jars");
		await rm(jars, {
			recursive: true,
			force: true
		});
		await mkdir(jars);
		await writeFile(join(home, "pom.xml"), pomFor(coordinates));
		await captureOutput(mvn, [...[
			"-B",
			"-q",
			"-U",
			"-DincludeScope=runtime",
			"-Dmdep.prependGroupId",
			`-DoutputDirectory=${jars}`
		], "dependency:copy-dependencies"], host, home).catch((error) => {
			host.signal?.throwIfAborted();
			throw explainMavenFailure(error.message, coordinates, host);
		});
	});
	return (await readdir(join(folder, "jars"))).filter((name) => name.endsWith(".jar")).sort().map((name) => join(folder, "jars", name));
}
async function describeJar(path) {
	let hasPython = false;
	const filter = ({ name }) => {
		hasPython ||= /^\w+\/__init__\.py$/.test(name);
		return false;
	};
	unzipSync(await readFile(path), { filter });
	return {
		location: path,
		hasPython
	};
}
/** Adds jars to a step. As with `spark-submit --packages`, the Python code in a jar can be imported. */
function withJars(step, jars) {
	if (jars.length === 0) return step;
	const locations = (some) => some.map(({ location }) => location);
	return {
		...step,
		jars: [...step.jars ?? [], ...locations(jars)],
		pyFiles: step.mainClass || step.script?.endsWith(".jar") ? step.pyFiles : [...step.pyFiles ?? [], ...locations(jars.filter(({ hasPython }) => hasPython))]
	};
}
function explainMavenFailure(output, coordinates, { log }) {
	const [, artifact, version] = /(?:Could not find artifact|Failure to find) ([\w.-]+:[\w.-]+):(?:jar|pom):(?:\S+:)?(\S+)/.exec(output) ?? [];
	if (artifact && !artifact.startsWith("org.apache.maven")) {
		const missing = `${artifact}:${version}`;
		return new UsageError(coordinates.includes(missing) ? `packages has ${missing}, which Maven cannot find. Correct it, or add its repository to ~/.m2/settings.xml.` : `packages needs ${missing}, which Maven cannot find. Add its repository to ~/.m2/settings.xml.`);
	}
	log.detail("Maven failed:", output);
	return new Failure(`Maven could not download ${coordinates.join(", ")}. Check this machine's network, and the mirrors in ~/.m2/settings.xml.`);
}
/** The coordinates need no escaping, because their setting allows no character that XML treats specially. */
function pomFor(coordinates) {
	const tags = (coordinate) => coordinate.split(":").map((part, at) => [[
		"groupId",
		"artifactId",
		"version"
	][at], part]).map(([tag, part]) => `<${tag}>${part}</${tag}>`).join("");
	const exclusions = PROVIDED_BY_SPARK$1.map((artifact) => `<exclusion>${tags(artifact)}</exclusion>`).join("");
	const dependencies = [...new Set(coordinates)].sort().map((coordinate) => `<dependency>${tags(coordinate)}<exclusions>${exclusions}</exclusions></dependency>`);
	return `<project><modelVersion>4.0.0</modelVersion>${tags("tlc:packages:1")}<dependencies>${dependencies.join("\n")}</dependencies></project>`;
}
// node_modules/smol-toml/dist/error.js
/*!
* Copyright (c) Squirrel Chat et al., All rights reserved.
* SPDX-License-Identifier: BSD-3-Clause
*
* Redistribution and use in source and binary forms, with or without
* modification, are permitted provided that the following conditions are met:
*
* 1. Redistributions of source code must retain the above copyright notice, this
*    list of conditions and the following disclaimer.
* 2. Redistributions in binary form must reproduce the above copyright notice,
*    this list of conditions and the following disclaimer in the
*    documentation and/or other materials provided with the distribution.
* 3. Neither the name of the copyright holder nor the names of its contributors
*    may be used to endorse or promote products derived from this software without
*    specific prior written permission.
*
* THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS" AND
* ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE IMPLIED
* WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
* DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR CONTRIBUTORS BE LIABLE
* FOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL
* DAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR
* SERVICES; LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER
* CAUSED AND ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY,
* OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE
* OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.
*/
function getLineColFromPtr(string, ptr) {
	let lines = string.slice(0, ptr).split(/\r?\n/);
	return [lines.length, lines.pop().length + 1];
}
function makeCodeBlock(string, line, column) {
	let lines = string.split(/\r?\n/);
	let codeblock = "";
	let numberLen = (Math.log10(line + 1) | 0) + 1;
	for (let i = line - 1; i <= line + 1; i++) {
		let l = lines[i - 1];
		if (!l) continue;
		codeblock += i.toString().padEnd(numberLen, " ");
		codeblock += ":  ";
		codeblock += l;
		codeblock += "\n";
		if (i === line) {
			codeblock += " ".repeat(numberLen + column + 2);
			codeblock += "^\n";
		}
	}
	return codeblock;
}
var TomlError = class TomlError extends Error {
	line;
	column;
	codeblock;
	constructor(message, options) {
		const [line, column] = getLineColFromPtr(options.toml, options.ptr);
		const codeblock = makeCodeBlock(options.toml, line, column);
		super(`Invalid TOML document: ${message}\n\n${codeblock}`, options);
		this.line = line;
		this.column = column;
		this.codeblock = codeblock;
	}
	/** @internal */
	static x(message, ctx, ptr) {
		throw new TomlError(message, {
			toml: ctx.s,
			ptr: ptr ?? ctx.p
		});
	}
};
// node_modules/smol-toml/dist/primitive.js
/*!
* Copyright (c) Squirrel Chat et al., All rights reserved.
* SPDX-License-Identifier: BSD-3-Clause
*
* Redistribution and use in source and binary forms, with or without
* modification, are permitted provided that the following conditions are met:
*
* 1. Redistributions of source code must retain the above copyright notice, this
*    list of conditions and the following disclaimer.
* 2. Redistributions in binary form must reproduce the above copyright notice,
*    this list of conditions and the following disclaimer in the
*    documentation and/or other materials provided with the distribution.
* 3. Neither the name of the copyright holder nor the names of its contributors
*    may be used to endorse or promote products derived from this software without
*    specific prior written permission.
*
* THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS" AND
* ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE IMPLIED
* WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
* DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR CONTRIBUTORS BE LIABLE
* FOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL
* DAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR
* SERVICES; LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER
* CAUSED AND ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY,
* OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE
* OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.
*/
/** @internal */
function parseString(ctx) {
	let startPtr = ctx.p;
	let c = ctx.s.charCodeAt(ctx.p++);
	let first = c;
	let isLiteral = c === 39;
	let isMultiline = c === ctx.s.charCodeAt(ctx.p) && c === ctx.s.charCodeAt(ctx.p + 1);
	if (isMultiline) {
		if ((c = ctx.s.charCodeAt(ctx.p += 2)) === 10) ctx.p++;
		else if (c === 13 && ctx.s.charCodeAt(ctx.p + 1) === 10) ctx.p += 2;
	}
	let parsed = "";
	let sliceStart = ctx.p;
	let state = 0;
	for (; ctx.p < ctx.s.length; ctx.p++) {
		c = ctx.s.charCodeAt(ctx.p);
		if (isMultiline && (c === 10 || c === 13 && ctx.s.charCodeAt(ctx.p + 1) === 10)) state = state && 3;
		else if (c < 32 && c !== 9 || c === 127) TomlError.x("control characters are not allowed in strings", ctx);
		else if ((!state || state === 3) && c === first && (!isMultiline || ctx.s.charCodeAt(ctx.p + 1) === first && ctx.s.charCodeAt(ctx.p + 2) === first)) {
			if (isMultiline) {
				if (ctx.s.charCodeAt(ctx.p + 3) === first) ctx.p++;
				if (ctx.s.charCodeAt(ctx.p + 3) === first) ctx.p++;
			}
			if (!state) {
				let s = ctx.s.slice(sliceStart, ctx.p);
				parsed = parsed ? parsed + s : s;
			}
			ctx.p += isMultiline ? 3 : 1;
			return parsed;
		} else if (!state) {
			if (!isLiteral && c === 92) {
				parsed += ctx.s.slice(sliceStart, sliceStart = ctx.p);
				state = 1;
			}
		} else if (state === 1) {
			if (c === 120 || c === 117 || c === 85) {
				let errPtr = ctx.p++ - 1;
				let value = 0;
				let len = c === 120 ? 2 : c === 117 ? 4 : 8;
				for (let j = 0; j < len; j++, ctx.p++) {
					let hex = ctx.s.charCodeAt(ctx.p);
					let digit = hex >= 48 && hex <= 57 ? hex - 48 : hex >= 65 && hex <= 70 ? hex - 65 + 10 : hex >= 97 && hex <= 102 ? hex - 97 + 10 : -1;
					if (digit < 0) TomlError.x("invalid non-hex character in unicode escape", ctx);
					value = value << 4 | digit;
				}
				if (value < 0 || value > 1114111 || value >= 55296 && value <= 57343) TomlError.x("invalid unicode escape", ctx, errPtr);
				parsed += String.fromCodePoint(value);
				sliceStart = ctx.p--;
				state = 0;
			} else if (isMultiline && (c === 32 || c === 9)) state = 2;
			else {
				if (c === 98) parsed += "\b";
				else if (c === 116) parsed += "	";
				else if (c === 110) parsed += "\n";
				else if (c === 102) parsed += "\f";
				else if (c === 114) parsed += "\r";
				else if (c === 101) parsed += "\x1B";
				else if (c === 34) parsed += "\"";
				else if (c === 92) parsed += "\\";
				else TomlError.x("unrecognised escape sequence", ctx);
				sliceStart = ctx.p + 1;
				state = 0;
			}
		} else if (c !== 32 && c !== 9) {
			if (state === 2) TomlError.x("invalid escape: only line-ending whitespace may be escaped", ctx, sliceStart);
			state = !isLiteral && c === 92 ? 1 : 0;
			sliceStart = ctx.p;
		}
	}
	TomlError.x("unfinished string", ctx, startPtr);
}
// node_modules/smol-toml/dist/date.js
/*!
* Copyright (c) Squirrel Chat et al., All rights reserved.
* SPDX-License-Identifier: BSD-3-Clause
*
* Redistribution and use in source and binary forms, with or without
* modification, are permitted provided that the following conditions are met:
*
* 1. Redistributions of source code must retain the above copyright notice, this
*    list of conditions and the following disclaimer.
* 2. Redistributions in binary form must reproduce the above copyright notice,
*    this list of conditions and the following disclaimer in the
*    documentation and/or other materials provided with the distribution.
* 3. Neither the name of the copyright holder nor the names of its contributors
*    may be used to endorse or promote products derived from this software without
*    specific prior written permission.
*
* THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS" AND
* ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE IMPLIED
* WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
* DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR CONTRIBUTORS BE LIABLE
* FOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL
* DAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR
* SERVICES; LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER
* CAUSED AND ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY,
* OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE
* OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.
*/
let DATE_TIME_RE = /^(\d{4}-\d{2}-\d{2})?[Tt ]?(?:(\d{2}):\d{2}(?::\d{2}(?:\.\d+)?)?)?(Z|z|[-+]\d{2}:\d{2})?$/i;
var TomlDate = class TomlDate extends Date {
	#hasDate = false;
	#hasTime = false;
	#offset = null;
	constructor(date, fasttype, unsafeDelim) {
		let hasDate = true;
		let hasTime = true;
		let offset = "Z";
		let c;
		if (typeof date === "string") {
			if (fasttype) prep: {
				if (fasttype < 3) {
					if (+date.slice(11, 13) > 23) {
						date = "";
						break prep;
					}
					if (fasttype === 2) {
						offset = null;
						date += "Z";
					} else if ((c = date.charCodeAt(date.length - 1)) !== 90 && c !== 122) offset = date.slice(date.length - 6);
					if (unsafeDelim) date = date.slice(0, 10) + "T" + date.slice(11);
				} else if (fasttype === 4) date = +date.slice(0, 2) > 23 ? "" : `0000-01-01T${date}Z`;
				hasDate = fasttype !== 4;
				hasTime = fasttype !== 3;
			}
			else {
				let match = date.match(DATE_TIME_RE);
				if (match) {
					if (!match[1]) {
						hasDate = false;
						date = `0000-01-01T${date}`;
					}
					hasTime = !!match[2];
					hasTime && date[10] === " " && (date = date.replace(" ", "T"));
					if (match[2] && +match[2] > 23) date = "";
					else {
						offset = match[3] || null;
						if (!offset && hasTime) date += "Z";
					}
				} else date = "";
			}
		}
		super(date);
		if (!isNaN(this.getTime())) {
			this.#hasDate = hasDate;
			this.#hasTime = hasTime;
			this.#offset = offset;
		}
	}
	isDateTime() {
		return this.#hasDate && this.#hasTime;
	}
	isLocal() {
		return !this.#hasDate || !this.#hasTime || !this.#offset;
	}
	isDate() {
		return this.#hasDate && !this.#hasTime;
	}
	isTime() {
		return this.#hasTime && !this.#hasDate;
	}
	isValid() {
		return this.#hasDate || this.#hasTime;
	}
	toISOString() {
		let iso = super.toISOString();
		if (this.isDate()) return iso.slice(0, 10);
		if (this.isTime()) return iso.slice(11, 23);
		if (this.#offset === null) return iso.slice(0, -1);
		if (this.#offset === "Z" || this.#offset === "z") return iso;
		let offset = +this.#offset.slice(1, 3) * 60 + +this.#offset.slice(4, 6);
		offset = this.#offset[0] === "-" ? offset : -offset;
		return (/* @__PURE__ */ new Date(this.getTime() - offset * 6e4)).toISOString().slice(0, -1) + this.#offset;
	}
	static wrapAsOffsetDateTime(jsDate, offset = "Z") {
		let date = new TomlDate(jsDate);
		date.#offset = offset;
		return date;
	}
	static wrapAsLocalDateTime(jsDate) {
		let date = new TomlDate(jsDate);
		date.#offset = null;
		return date;
	}
	static wrapAsLocalDate(jsDate) {
		let date = new TomlDate(jsDate);
		date.#hasTime = false;
		date.#offset = null;
		return date;
	}
	static wrapAsLocalTime(jsDate) {
		let date = new TomlDate(jsDate);
		date.#hasDate = false;
		date.#offset = null;
		return date;
	}
};
// node_modules/smol-toml/dist/extract.js
/*!
* Copyright (c) Squirrel Chat et al., All rights reserved.
* SPDX-License-Identifier: BSD-3-Clause
*
* Redistribution and use in source and binary forms, with or without
* modification, are permitted provided that the following conditions are met:
*
* 1. Redistributions of source code must retain the above copyright notice, this
*    list of conditions and the following disclaimer.
* 2. Redistributions in binary form must reproduce the above copyright notice,
*    this list of conditions and the following disclaimer in the
*    documentation and/or other materials provided with the distribution.
* 3. Neither the name of the copyright holder nor the names of its contributors
*    may be used to endorse or promote products derived from this software without
*    specific prior written permission.
*
* THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS" AND
* ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE IMPLIED
* WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
* DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR CONTRIBUTORS BE LIABLE
* FOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL
* DAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR
* SERVICES; LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER
* CAUSED AND ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY,
* OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE
* OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.
*/
function isDigit(char, base = 10) {
	return base === 16 ? char > 47 && char < 58 || char > 64 && char < 71 || char > 96 && char < 103 : char > 47 && char < 48 + base;
}
function isEndOfValue(char, delim) {
	return char === 32 || char === 9 || char === 10 || char === 13 || delim && (char === delim || char === 44) || char === 35;
}
/** @internal */
function extractValue(ctx, end) {
	let errPtr = ctx.p;
	let c = ctx.s.charCodeAt(ctx.p);
	if (c === 91 || c === 123) {
		ctx.d-- || TomlError.x("document contains excessively nested structures. aborting.", ctx);
		let value = c === 91 ? parseArray(ctx) : parseInlineTable(ctx);
		ctx.d++;
		return value;
	}
	if (c === 34 || c === 39) return parseString(ctx);
	if (c === 116) {
		if (ctx.s.charCodeAt(++ctx.p) !== 114 || ctx.s.charCodeAt(++ctx.p) !== 117 || ctx.s.charCodeAt(++ctx.p) !== 101) TomlError.x("invalid value", ctx, errPtr);
		return ctx.p++, true;
	}
	if (c === 102) {
		if (ctx.s.charCodeAt(++ctx.p) !== 97 || ctx.s.charCodeAt(++ctx.p) !== 108 || ctx.s.charCodeAt(++ctx.p) !== 115 || ctx.s.charCodeAt(++ctx.p) !== 101) TomlError.x("invalid value", ctx, errPtr);
		return ctx.p++, false;
	}
	if (c === 43 || c === 45) return parseNumber(ctx, ctx.p, ctx.s.charCodeAt(++ctx.p), 44 - c, end);
	if (ctx.s.charCodeAt(ctx.p + 4) === 45 && ctx.s.charCodeAt(ctx.p + 7) === 45) return parseDate(ctx, c, end);
	if (ctx.s.charCodeAt(ctx.p + 2) === 58) return parseTime(ctx, c, end);
	return parseNumber(ctx, ctx.p, c, 0, end);
}
function parseNumber(ctx, startPtr, startChr, sign, endChr) {
	let c = startChr;
	let state = 0;
	let hasUnderscores = false;
	if (c === 105) {
		if (ctx.s.charCodeAt(++ctx.p) !== 110 || ctx.s.charCodeAt(++ctx.p) !== 102) TomlError.x("invalid value", ctx, startPtr);
		return ctx.p++, (sign || 1) / 0;
	}
	if (c === 110) {
		if (ctx.s.charCodeAt(++ctx.p) !== 97 || ctx.s.charCodeAt(++ctx.p) !== 110) TomlError.x("invalid value", ctx, startPtr);
		return ctx.p++, NaN;
	}
	if (c === 48) {
		if (++ctx.p >= ctx.s.length || isEndOfValue(c = ctx.s.charCodeAt(ctx.p), endChr)) return ctx.bi === true ? 0n : 0;
		if (!sign) {
			if (c === 120) return parseIntegerBaseN(ctx, startPtr, 16, endChr);
			else if (c === 98) return parseIntegerBaseN(ctx, startPtr, 2, endChr);
			else if (c === 111) return parseIntegerBaseN(ctx, startPtr, 8, endChr);
		}
		if (c === 46) state = 2;
		else if (c === 101 || c === 69) state = 4;
		else TomlError.x("illegal leading zero", ctx, startPtr);
	} else if (!isDigit(c)) TomlError.x("invalid value", ctx, startPtr);
	while (++ctx.p < ctx.s.length && (c = ctx.s.charCodeAt(ctx.p), !isEndOfValue(c, endChr))) {
		if (!state) state = 1;
		if (c === 95) {
			if (!(state & 1)) TomlError.x("illegal underscore", ctx);
			state += 11;
			hasUnderscores = true;
		} else if (state === 1 && c === 46) state = 2;
		else if ((state === 1 || state === 3) && (c === 101 || c === 69)) state = 4;
		else if (state === 4 && (c === 43 || c === 45)) state = 6;
		else if (!isDigit(c)) TomlError.x(`illegal character in numeric literal`, ctx);
		else if (state > 9) state -= 11;
		else if (!(state & 1)) state++;
	}
	if (!state) {
		let val = (startChr - 48) * (sign || 1);
		return ctx.bi === true ? BigInt(val) : val;
	}
	if (!(state & 1)) TomlError.x("unfinished numeric value", ctx, startPtr);
	let str = ctx.s.slice(startPtr, ctx.p);
	if (hasUnderscores) str = str.replaceAll("_", "");
	return state > 1 ? parseFloat(str) : parseInteger(ctx, str, 10, startPtr);
}
function parseIntegerBaseN(ctx, startPtr, base, endChr) {
	let c, underscore = 1;
	while (++ctx.p < ctx.s.length && (c = ctx.s.charCodeAt(ctx.p), !isEndOfValue(c, endChr))) if (c === 95) {
		if (underscore & 1) TomlError.x("illegal underscore", ctx);
		underscore = 3;
	} else if (!isDigit(c, base)) TomlError.x(`illegal character in numeric literal`, ctx);
	else if (underscore & 1) underscore--;
	if (underscore & 1) TomlError.x("unfinished numeric value", ctx);
	let str = ctx.s.slice(startPtr + 2, ctx.p);
	if (underscore) str = str.replaceAll("_", "");
	return parseInteger(ctx, str, base, startPtr);
}
function parseInteger(ctx, str, base, startPtr) {
	if (ctx.bi !== true) int: {
		let val = parseInt(str, base);
		if (!Number.isSafeInteger(val)) {
			if (ctx.bi) break int;
			TomlError.x("integer value cannot be represented losslessly", ctx, startPtr);
		}
		return val;
	}
	return base === 10 ? BigInt(str) : BigInt((base === 2 ? "0b" : base === 8 ? "0o" : "0x") + str);
}
function parseDate(ctx, c, endChr) {
	let startPtr = ctx.p++, unsafeSeparator;
	if (!isDigit(c) || !isDigit(ctx.s.charCodeAt(ctx.p++)) || !isDigit(ctx.s.charCodeAt(ctx.p++)) || !isDigit(ctx.s.charCodeAt(ctx.p++))) return parseNumber(ctx, ctx.p = startPtr, c, 0, endChr);
	ctx.p += 5;
	if (!isDigit(ctx.s.charCodeAt(ctx.p++))) TomlError.x("invalid date-time: date part is malformed", ctx, startPtr);
	if (ctx.p >= ctx.s.length || ((c = ctx.s.charCodeAt(ctx.p)) !== 32 || (unsafeSeparator = true, !isDigit(ctx.s.charCodeAt(ctx.p + 1)))) && c !== 84 && c !== 116) return readDate(ctx, ctx.s.slice(startPtr, ctx.p), 3, false, startPtr);
	if (ctx.s.charCodeAt(ctx.p += 3) !== 58) TomlError.x("invalid date-time: time part is malformed", ctx, startPtr);
	if (ctx.s.charCodeAt(ctx.p += 3) === 58) ctx.p += 3;
	if (ctx.s.charCodeAt(ctx.p) === 46) while (isDigit(ctx.s.charCodeAt(++ctx.p)));
	if (c = ctx.s.charCodeAt(ctx.p)) {
		if (c === 90 || c === 122) return readDate(ctx, ctx.s.slice(startPtr, ++ctx.p), 1, unsafeSeparator, startPtr, "[+00:00]");
		if (c === 43 || c === 45) return readDate(ctx, ctx.s.slice(startPtr, ctx.p += 6), 1, unsafeSeparator, startPtr, !ctx.ld && "[" + ctx.s.slice(ctx.p - 6, ctx.p) + "]");
	}
	return readDate(ctx, ctx.s.slice(startPtr, ctx.p), 2, unsafeSeparator, startPtr);
}
function parseTime(ctx, c, endChr) {
	let start = ctx.p;
	if (!isDigit(c) || !isDigit(ctx.s.charCodeAt(++ctx.p))) return parseNumber(ctx, --ctx.p, c, 0, endChr);
	if (ctx.s.charCodeAt(ctx.p += 4) === 58) ctx.p += 3;
	if (ctx.s.charCodeAt(ctx.p) === 46) while (isDigit(ctx.s.charCodeAt(++ctx.p)));
	return readDate(ctx, ctx.s.slice(start, ctx.p), 4, false, start);
}
function readDate(ctx, str, type, unsafeDelim, errPtr, temporalSuffix) {
	if (ctx.ld) {
		let date = new TomlDate(str, type, unsafeDelim);
		if (!date.isValid()) TomlError.x("invalid date", ctx, errPtr);
		return date;
	}
	try {
		if (temporalSuffix) str += temporalSuffix;
		switch (type) {
			case 1: return Temporal.ZonedDateTime.from(str);
			case 2: return Temporal.PlainDateTime.from(str);
			case 3: return Temporal.PlainDate.from(str);
			case 4: return Temporal.PlainTime.from(str);
		}
	} catch (e) {
		TomlError.x(e instanceof Error ? e.message : "" + e, ctx, errPtr);
	}
}
// node_modules/smol-toml/dist/util.js
/*!
* Copyright (c) Squirrel Chat et al., All rights reserved.
* SPDX-License-Identifier: BSD-3-Clause
*
* Redistribution and use in source and binary forms, with or without
* modification, are permitted provided that the following conditions are met:
*
* 1. Redistributions of source code must retain the above copyright notice, this
*    list of conditions and the following disclaimer.
* 2. Redistributions in binary form must reproduce the above copyright notice,
*    this list of conditions and the following disclaimer in the
*    documentation and/or other materials provided with the distribution.
* 3. Neither the name of the copyright holder nor the names of its contributors
*    may be used to endorse or promote products derived from this software without
*    specific prior written permission.
*
* THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS" AND
* ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE IMPLIED
* WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
* DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR CONTRIBUTORS BE LIABLE
* FOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL
* DAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR
* SERVICES; LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER
* CAUSED AND ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY,
* OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE
* OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.
*/
/** @internal */
function skipComment(ctx) {
	for (; ctx.p < ctx.s.length; ctx.p++) {
		let c = ctx.s.charCodeAt(ctx.p);
		if (c === 10) break;
		if (c === 13 && ctx.s.charCodeAt(ctx.p + 1) === 10) {
			ctx.p++;
			break;
		}
		if (c < 32 && c !== 9 || c === 127) TomlError.x("control characters are not allowed in comments", ctx);
	}
}
/** @internal */
function skipVoid(ctx, banNewLines, banComments) {
	let c;
	while (ctx.p < ctx.s.length) {
		while (ctx.p < ctx.s.length && ((c = ctx.s.charCodeAt(ctx.p)) === 32 || c === 9 || !banNewLines && (c === 10 || c === 13 && ctx.s.charCodeAt(ctx.p + 1) === 10))) ctx.p++;
		if (banComments || c !== 35) break;
		skipComment(ctx);
	}
}
// node_modules/smol-toml/dist/struct.js
/*!
* Copyright (c) Squirrel Chat et al., All rights reserved.
* SPDX-License-Identifier: BSD-3-Clause
*
* Redistribution and use in source and binary forms, with or without
* modification, are permitted provided that the following conditions are met:
*
* 1. Redistributions of source code must retain the above copyright notice, this
*    list of conditions and the following disclaimer.
* 2. Redistributions in binary form must reproduce the above copyright notice,
*    this list of conditions and the following disclaimer in the
*    documentation and/or other materials provided with the distribution.
* 3. Neither the name of the copyright holder nor the names of its contributors
*    may be used to endorse or promote products derived from this software without
*    specific prior written permission.
*
* THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS" AND
* ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE IMPLIED
* WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
* DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR CONTRIBUTORS BE LIABLE
* FOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL
* DAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR
* SERVICES; LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER
* CAUSED AND ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY,
* OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE
* OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.
*/
/** @internal */
function parseKey(ctx, end = 61) {
	let startPtr;
	let state = 0;
	let parsed = [];
	let sliceStart;
	let c = ctx.s.charCodeAt(startPtr = ctx.p);
	do
		if (c === end) {
			if (!state) TomlError.x("unexpected end of key", ctx);
			if (state === 1) parsed.push(ctx.s.slice(sliceStart, ctx.p));
			return ctx.p++, parsed;
		} else if (c === 46) {
			if (!state) TomlError.x("illegal empty bare key", ctx);
			if (state === 1) parsed.push(ctx.s.slice(sliceStart, ctx.p));
			state = 0;
		} else if (!state && (c === 34 || c === 39)) {
			if (c === ctx.s.charCodeAt(ctx.p + 1) && c === ctx.s.charCodeAt(ctx.p + 2)) TomlError.x("illegal quoted key: multiline strings are not allowed", ctx);
			parsed.push(parseString(ctx));
			state = 2;
			ctx.p--;
		} else if (c === 32 || c === 9) {
			if (state === 1) {
				parsed.push(ctx.s.slice(sliceStart, ctx.p));
				state = 2;
			}
		} else if (state === 2 || c < 48 && c !== 45 || c > 57 && c < 65 || c > 90 && c < 97 && c !== 95 || c > 122) TomlError.x("illegal character in key", ctx);
		else if (!state) {
			state = 1;
			sliceStart = ctx.p;
		}
	while (c = ctx.s.charCodeAt(++ctx.p));
	TomlError.x("incomplete key-value: cannot find end of key", ctx, startPtr);
}
/** @internal */
function parseInlineTable(ctx) {
	let startPtr = ctx.p++;
	let res = Object.create(null);
	let seen = /* @__PURE__ */ new Set();
	let c;
	while (ctx.p < ctx.s.length) {
		skipVoid(ctx);
		if ((c = ctx.s.charCodeAt(ctx.p)) === 125) {
			ctx.p++;
			return res;
		}
		let k;
		let t = res;
		let hasOwn = false;
		let errPtr = ctx.p;
		let key = parseKey(ctx);
		for (let i = 0; i < key.length; i++) {
			if (i) t = hasOwn ? t[k] : t[k] = Object.create(null);
			k = key[i];
			if ((hasOwn = Object.hasOwn(t, k)) && (typeof t[k] !== "object" || seen.has(t[k]))) TomlError.x("trying to redefine an already defined value", ctx, errPtr);
			let unsafe = k === "__proto__";
			if (ctx.uk && (unsafe || k === "constructor")) {
				t = ctx.uk !== 1 && TomlError.x("document contains an unsafe property", ctx, errPtr);
				break;
			}
			if (!hasOwn && unsafe) Object.defineProperty(t, k, {
				enumerable: true,
				configurable: true,
				writable: true
			});
		}
		if (hasOwn) TomlError.x("trying to redefine an already defined value", ctx, errPtr);
		skipVoid(ctx, true, true);
		let value = extractValue(ctx, 125);
		if (t && typeof (t[k] = value) === "object") seen.add(value);
		skipVoid(ctx);
		if ((c = ctx.s.charCodeAt(ctx.p++)) === 125) return res;
		if (c !== 44) TomlError.x("expected comma or end of structure", ctx, ctx.p - 1);
	}
	TomlError.x("unfinished table", ctx, startPtr);
}
/** @internal */
function parseArray(ctx) {
	let startPtr = ctx.p++;
	let res = [];
	let c;
	while (ctx.p < ctx.s.length) {
		skipVoid(ctx);
		if ((c = ctx.s.charCodeAt(ctx.p)) === 93) {
			ctx.p++;
			return res;
		}
		res.push(extractValue(ctx, 93));
		skipVoid(ctx);
		if ((c = ctx.s.charCodeAt(ctx.p++)) === 93) return res;
		if (c !== 44) TomlError.x("expected comma or end of structure", ctx, ctx.p - 1);
	}
	TomlError.x("unfinished array", ctx, startPtr);
}
// node_modules/smol-toml/dist/parse.js
/*!
* Copyright (c) Squirrel Chat et al., All rights reserved.
* SPDX-License-Identifier: BSD-3-Clause
*
* Redistribution and use in source and binary forms, with or without
* modification, are permitted provided that the following conditions are met:
*
* 1. Redistributions of source code must retain the above copyright notice, this
*    list of conditions and the following disclaimer.
* 2. Redistributions in binary form must reproduce the above copyright notice,
*    this list of conditions and the following disclaimer in the
*    documentation and/or other materials provided with the distribution.
* 3. Neither the name of the copyright holder nor the names of its contributors
*    may be used to endorse or promote products derived from this software without
*    specific prior written permission.
*
* THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS" AND
* ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE IMPLIED
* WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
* DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR CONTRIBUTORS BE LIABLE
* FOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL
* DAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR
* SERVICES; LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER
* CAUSED AND ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY,
* OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE
* OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.
*/
function peekTable(ctx, key, table, meta, type) {
	let t = table;
	let m = meta;
	let k;
	let hasOwn = false;
	let state;
	for (let i = 0; i < key.length; i++) {
		if (i) {
			t = hasOwn ? t[k] : t[k] = Object.create(null);
			m = (state = m[k]).c;
			if (type === 0 && (state.t === 1 || state.t === 2)) return null;
			if (state.t === 2) {
				let l = t.length - 1;
				t = t[l];
				m = m[l].c;
			}
		}
		k = key[i];
		if ((hasOwn = Object.hasOwn(t, k)) && m[k]?.t === 0 && m[k]?.d) return null;
		if (!hasOwn) {
			let unsafe = k === "__proto__";
			if (ctx.uk && (unsafe || k === "constructor")) return false;
			if (unsafe) {
				Object.defineProperty(t, k, {
					enumerable: true,
					configurable: true,
					writable: true
				});
				Object.defineProperty(m, k, {
					enumerable: true,
					configurable: true,
					writable: true
				});
			}
			m[k] = {
				t: i < key.length - 1 && type === 2 ? 3 : type,
				d: false,
				i: 0,
				c: Object.create(null)
			};
		}
	}
	state = m[k];
	if (state.t !== type && !(type === 1 && state.t === 3)) return null;
	if (type === 2) {
		if (!state.d) {
			state.d = true;
			t[k] = [];
		}
		t[k].push(t = Object.create(null));
		state.c[state.i++] = state = {
			t: 1,
			d: false,
			i: 0,
			c: Object.create(null)
		};
	}
	if (state.d) return null;
	state.d = true;
	if (type === 1) t = hasOwn ? t[k] : t[k] = Object.create(null);
	else if (type === 0 && hasOwn) return null;
	return [
		k,
		t,
		state.c
	];
}
function validateTablePeek(ctx, peek, ptr) {
	if (peek === null || ctx.uk === 2) TomlError.x(peek === null ? "trying to redefine an already defined table or value" : "document contains an unsafe property", ctx, ptr);
}
function parse(toml, options = {}) {
	let ctx = {
		s: toml,
		p: 0,
		d: options.maxDepth ?? 1e3,
		bi: options.integersAsBigInt ?? false,
		ld: options.useLegacyDate ?? true,
		uk: options.unsafeKeyBehaviour === "throw" ? 2 : options.unsafeKeyBehaviour === "drop" ? 1 : 0
	};
	let res = Object.create(null);
	let meta = Object.create(null);
	let tmp;
	let skipping = false;
	let tbl = res;
	let m = meta;
	if (toml.charCodeAt(0) === 65279) ctx.p++;
	skipVoid(ctx);
	while (ctx.p < toml.length) {
		if (toml.charCodeAt(ctx.p) === 91) {
			let isTableArray = toml.charCodeAt(++ctx.p) === 91;
			tmp = ctx.p += +isTableArray;
			skipping = false;
			let k = parseKey(ctx, 93);
			if (isTableArray) {
				if (toml.charCodeAt(ctx.p) !== 93) TomlError.x("expected end of table array declaration", ctx);
				ctx.p++;
			}
			let p = peekTable(ctx, k, res, meta, isTableArray ? 2 : 1);
			if (!p) {
				validateTablePeek(ctx, p, tmp);
				skipping = true;
			} else {
				m = p[2];
				tbl = p[1];
			}
		} else {
			tmp = ctx.p;
			let p = peekTable(ctx, parseKey(ctx), tbl, m, 0);
			if (!p && !skipping) validateTablePeek(ctx, p, tmp);
			skipVoid(ctx, true, true);
			let v = extractValue(ctx, void 0);
			if (p && !skipping) p[1][p[0]] = v;
		}
		skipVoid(ctx, true);
		if (ctx.p < toml.length && (tmp = toml.charCodeAt(ctx.p)) !== 10 && (tmp !== 13 || toml.charCodeAt(ctx.p + 1) !== 10)) TomlError.x("each key-value declaration must be followed by an end-of-line", ctx);
		skipVoid(ctx);
	}
	return res;
}
// node_modules/smol-toml/dist/stringify.js
/*!
* Copyright (c) Squirrel Chat et al., All rights reserved.
* SPDX-License-Identifier: BSD-3-Clause
*
* Redistribution and use in source and binary forms, with or without
* modification, are permitted provided that the following conditions are met:
*
* 1. Redistributions of source code must retain the above copyright notice, this
*    list of conditions and the following disclaimer.
* 2. Redistributions in binary form must reproduce the above copyright notice,
*    this list of conditions and the following disclaimer in the
*    documentation and/or other materials provided with the distribution.
* 3. Neither the name of the copyright holder nor the names of its contributors
*    may be used to endorse or promote products derived from this software without
*    specific prior written permission.
*
* THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS" AND
* ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE IMPLIED
* WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
* DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR CONTRIBUTORS BE LIABLE
* FOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL
* DAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR
* SERVICES; LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER
* CAUSED AND ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY,
* OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE
* OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.
*/
let BARE_KEY = /^[a-z0-9-_]+$/i;
let HAS_WELLFORMED = !!"".isWellFormed;
function extendedTypeOf(obj) {
	let type = typeof obj;
	if (type === "object") {
		if (Array.isArray(obj)) return "array";
		if (typeof obj.getUTCDate === "function" && obj instanceof Date) return "date";
		if (globalThis.Temporal) {
			if (obj.until) {
				if (obj instanceof Temporal.ZonedDateTime) return "temporal/tz+uc";
				if (obj instanceof Temporal.PlainDateTime || obj instanceof Temporal.PlainDate) return "temporal/uc";
				if (obj instanceof Temporal.PlainTime || obj instanceof Temporal.Instant) return "temporal";
				if (obj instanceof Temporal.PlainYearMonth) return "temporal/x";
			} else if (obj.toPlainDate && obj instanceof Temporal.PlainMonthDay || obj.negated && obj instanceof Temporal.Duration) return "temporal/x";
		}
	}
	return type;
}
function isArrayOfTables(obj) {
	for (let i = 0; i < obj.length; i++) if (extendedTypeOf(obj[i]) !== "object") return false;
	return obj.length != 0;
}
function formatWellFormedStringUnchecked(s) {
	return JSON.stringify(s).replaceAll("", "\\u007f");
}
function formatString(s) {
	return formatWellFormedStringUnchecked(HAS_WELLFORMED ? s.toWellFormed() : s);
}
function formatKey(s) {
	if (BARE_KEY.test(s)) return s;
	if (HAS_WELLFORMED && !s.isWellFormed()) throw new RangeError("key contains illegal lone surrogates");
	return formatWellFormedStringUnchecked(s);
}
function stringifyValue(val, type, depth, numberAsFloat, strictTemporal) {
	if (depth === 0) throw new Error("Could not stringify the object: maximum object depth exceeded");
	switch (type) {
		case "number":
			if (isNaN(val)) return "nan";
			if (val === 1e400) return "inf";
			if (val === -1e400) return "-inf";
			if (Number.isInteger(val) && (numberAsFloat || !Number.isSafeInteger(val))) return val.toFixed(1);
		case "bigint":
		case "boolean":
		case "temporal": return val.toString();
		case "string": return formatString(val);
		case "date":
			if (isNaN(val.getTime())) throw new TypeError("cannot serialize invalid date");
			return val.toISOString();
		case "object": return stringifyInlineTable(val, depth, numberAsFloat, strictTemporal);
		case "array": return stringifyArray(val, depth, numberAsFloat, strictTemporal);
		case "temporal/tz+uc": if (strictTemporal) {
			let tz = val.timeZoneId;
			let tzc = tz.charCodeAt(0);
			if (tzc !== 43 && tzc !== 45 && (tzc !== 85 && tzc !== 71 && tzc !== 90 && tzc !== 69 || tz !== "UTC" && tz !== "UCT" && tz !== "Universal" && tz !== "Zulu" && !tz.startsWith("GMT") && tz !== "Greenwich" && !tz.startsWith("Etc/"))) throw new TypeError("Temporal objects with an IANA timezone are not allowed in Temporal strict mode");
		}
		case "temporal/uc":
			if (strictTemporal && val.calendarId !== "iso8601") throw new TypeError("Temporal objects with a non-default calendar are not allowed in Temporal strict mode");
			return val.toString({
				calendarName: "never",
				timeZoneName: "never"
			});
		case "temporal/x": throw new TypeError("Unsupported " + val[Symbol.toStringTag]);
	}
}
function stringifyInlineTable(obj, depth, numberAsFloat, strictTemporal) {
	let keys = Object.keys(obj);
	if (keys.length === 0) return "{}";
	let res = "{ ";
	for (let i = 0; i < keys.length; i++) {
		let k = keys[i];
		if (i) res += ", ";
		res += formatKey(k) + " = " + stringifyValue(obj[k], extendedTypeOf(obj[k]), depth - 1, numberAsFloat, strictTemporal);
	}
	return res + " }";
}
function stringifyArray(array, depth, numberAsFloat, strictTemporal) {
	if (array.length === 0) return "[]";
	let res = "[ ";
	for (let i = 0; i < array.length; i++) {
		if (i) res += ", ";
		if (array[i] === null || array[i] === void 0) throw new TypeError("arrays cannot contain null or undefined values");
		res += stringifyValue(array[i], extendedTypeOf(array[i]), depth - 1, numberAsFloat, strictTemporal);
	}
	return res + " ]";
}
function stringifyArrayTable(array, key, depth, numberAsFloat, strictTemporal) {
	if (depth === 0) throw new Error("Could not stringify the object: maximum object depth exceeded");
	let res = "";
	for (let i = 0; i < array.length; i++) {
		res += `${res && "\n"}[[${key}]]\n`;
		res += stringifyTable(0, array[i], key, depth, numberAsFloat, strictTemporal);
	}
	return res;
}
function stringifyTable(tableKey, obj, prefix, depth, numberAsFloat, strictTemporal) {
	if (depth === 0) throw new Error("Could not stringify the object: maximum object depth exceeded");
	let preamble = "";
	let tables = "";
	let keys = Object.keys(obj);
	for (let i = 0; i < keys.length; i++) {
		let k = keys[i];
		if (obj[k] !== null && obj[k] !== void 0) {
			let type = extendedTypeOf(obj[k]);
			if (type === "symbol" || type === "function") throw new TypeError(`cannot serialize values of type '${type}'`);
			let key = formatKey(k);
			if (type === "array" && isArrayOfTables(obj[k])) tables += (tables && "\n") + stringifyArrayTable(obj[k], prefix ? `${prefix}.${key}` : key, depth - 1, numberAsFloat, strictTemporal);
			else if (type === "object") {
				let tblKey = prefix ? `${prefix}.${key}` : key;
				tables += (tables && "\n") + stringifyTable(tblKey, obj[k], tblKey, depth - 1, numberAsFloat, strictTemporal);
			} else {
				preamble += key;
				preamble += " = ";
				preamble += stringifyValue(obj[k], type, depth, numberAsFloat, strictTemporal);
				preamble += "\n";
			}
		}
	}
	if (tableKey && (preamble || !tables)) preamble = preamble ? `[${tableKey}]\n${preamble}` : `[${tableKey}]`;
	return preamble && tables ? `${preamble}\n${tables}` : preamble || tables;
}
function stringify(obj, { maxDepth = 1e3, numbersAsFloat = false, strictTemporal = false } = {}) {
	if (extendedTypeOf(obj) !== "object") throw new TypeError("stringify can only be called with an object");
	let str = stringifyTable(0, obj, "", maxDepth, numbersAsFloat, strictTemporal);
	if (str[str.length - 1] !== "\n") return str + "\n";
	return str;
}
// node_modules/smol-toml/dist/index.js
/*!
* Copyright (c) Squirrel Chat et al., All rights reserved.
* SPDX-License-Identifier: BSD-3-Clause
*
* Redistribution and use in source and binary forms, with or without
* modification, are permitted provided that the following conditions are met:
*
* 1. Redistributions of source code must retain the above copyright notice, this
*    list of conditions and the following disclaimer.
* 2. Redistributions in binary form must reproduce the above copyright notice,
*    this list of conditions and the following disclaimer in the
*    documentation and/or other materials provided with the distribution.
* 3. Neither the name of the copyright holder nor the names of its contributors
*    may be used to endorse or promote products derived from this software without
*    specific prior written permission.
*
* THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS" AND
* ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE IMPLIED
* WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
* DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR CONTRIBUTORS BE LIABLE
* FOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL
* DAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR
* SERVICES; LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER
* CAUSED AND ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY,
* OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE
* OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.
*/
// src/emr/job/packages/install.ts
/** These packages are never installed, because a copy would shadow the version that comes with Spark. */
const PROVIDED_BY_SPARK = ["pyspark", "py4j"];
const NO_WHEEL = [
	/Wheels are required for `([^`]+)`/,
	/(?:Distribution|Package) `([\w.-]+)[^`]*` can't be installed/,
	/([\w.-]+)(?:[=<>!~]\S*)? ha(?:s|ve) no (?:usable )?wheels/,
	/Building source distributions for `?([\w.-]+)/
];
/** Runs a `uv pip` command that chooses packages for `python`, and explains a failure in one line. */
function uvPip(args, { given, cwd }, { interpreter, remote, purpose }, host) {
	const wheels = remote ? [
		"--python-version",
		remote.version,
		"--python-platform",
		remote.platform,
		"--only-binary",
		":all:"
	] : [];
	return withScratch(async (scratch) => {
		const excludes = join(scratch, "excludes.txt");
		await writeFile(excludes, PROVIDED_BY_SPARK.join("\n"));
		return uv([
			"pip",
			...args,
			"--excludes",
			excludes,
			"--python",
			interpreter,
			...wheels
		], host, cwd).catch((error) => {
			host.signal?.throwIfAborted();
			if (error instanceof Failure) throw error;
			host.log.detail(`uv could not install ${given}:`, error.message);
			throw new Failure(explainInstallFailure(error.message.replace(/[\s│]+/g, " "), given, purpose));
		});
	});
}
/** Installs packages into `folder`. `args` tells `uv pip install` which packages, such as `-r requirements.txt`. */
async function installInto(folder, args, list, python, host) {
	await uvPip([
		"install",
		"--target",
		folder,
		"--link-mode",
		"copy",
		...list.hasLocalWheels ? ["--no-cache"] : [],
		...args
	], list, python, host);
	await removeHostSpecificFiles(folder);
}
function explainInstallFailure(stderr, given, purpose) {
	const name = NO_WHEEL.map((pattern) => pattern.exec(stderr)?.[1]).find(Boolean);
	if (name) return `${name} has no wheel for ${purpose}. In ${given}, choose a version that has one, or name a wheel that you built.`;
	const [, needed] = /Python version .{0,40}does not satisfy Python ?([<>=~!][^ ]*\d)/.exec(stderr) ?? [];
	if (needed) return `${given} needs Python ${needed}, and the job will run with ${purpose}. Allow that version, or choose another release.`;
	return `${given} cannot be installed for ${purpose}: ${((/Because (.*?)(?:, we can conclude|$)/.exec(stderr) ?? /error: (.*?)(?: cause:|\. |$)/.exec(stderr))?.[1] ?? stderr).slice(0, 300)}. Correct that file.`;
}
/** Lists the `.dist-info` folders of the packages that are installed in `folder`. */
async function distInfoFolders(folder) {
	return (await readdir(folder)).filter((name) => name.endsWith(".dist-info"));
}
/**
* Removes what would differ from one machine to the next, such as the scripts in bin/, which name this machine's
* Python.
*/
async function removeHostSpecificFiles(folder) {
	for (const name of ["bin", ".lock"]) await rm(join(folder, name), {
		recursive: true,
		force: true
	});
	for (const info of await distInfoFolders(folder)) {
		for (const name of ["direct_url.json", "uv_cache.json"]) await rm(join(folder, info, name), { force: true });
		const record = join(folder, info, "RECORD");
		const lines = (await readFile(record, "utf8")).split("\n");
		await writeFile(record, lines.filter((line) => !/^(\.\.\/)*bin\/|\/(direct_url|uv_cache)\.json,/.test(line)).join("\n"));
	}
}
// src/emr/job/packages/pyproject.ts
const strings = record(string(), string());
const pathSource = object({ path: string().optional() });
const pyprojectSchema = object({
	project: object({
		dependencies: array(string()).default([]),
		dynamic: array(string()).default([]),
		scripts: strings.optional()
	}).optional(),
	tool: object({
		poetry: object({ scripts: strings.optional().catch(void 0) }).optional(),
		uv: object({
			sources: record(string(), union([pathSource, array(pathSource)])).default({}),
			"find-links": array(string()).default([]),
			workspace: unknown().optional()
		}).optional()
	}).default({})
});
const links = array(object({
	name: string(),
	extra: array(string()).default([])
})).default([]);
const lockedPackage = object({
	name: string(),
	source: strings,
	dependencies: links,
	"optional-dependencies": record(string(), links).default({}),
	metadata: object({ "requires-dist": array(object({
		name: string(),
		specifier: string().optional()
	})).default([]) }).optional()
});
const lockSchema = object({ package: array(lockedPackage) });
/** `given` is the project's folder as the user typed it, relative to `checkout`. */
async function readLayout(given, checkout) {
	const folder = resolve(checkout, given).replace(/[\\/]pyproject\.toml$/, "");
	if (!existsSync(join(folder, "pyproject.toml"))) throw new UsageError(`project ${quoted(given)} is not a folder with a pyproject.toml. Correct the path, or check the repository out first.`);
	const files = new ProjectFiles(checkout);
	const { project, tool } = await files.pyproject(folder);
	const isStandard = project && !project.dynamic.includes("dependencies");
	return {
		scripts: {
			...tool.poetry?.scripts,
			...project?.scripts
		},
		declaredIn: isStandard ? "project" : tool.poetry ? "poetry" : "other",
		...await lockedLayout(folder, files) ?? await unlockedLayout(folder, files)
	};
}
/** Parses a project's files, and names them in messages by their path in the checkout. */
var ProjectFiles = class {
	checkout;
	constructor(checkout) {
		this.checkout = checkout;
	}
	name = (path) => relative(this.checkout, path);
	pyproject = (folder) => this.read(join(folder, "pyproject.toml"), pyprojectSchema, "Correct it.");
	lock = async (path) => (await this.read(path, lockSchema, "Delete it, and run uv lock.")).package;
	async read(path, schema, remedy) {
		const body = await readFile(path).catch(() => {
			throw new UsageError(`${this.name(path)} is missing. Check out all the packages that the project depends on.`);
		});
		const text = decodeText(body, this.name(path));
		try {
			return schema.parse(parse(text));
		} catch (error) {
			const reason = error instanceof ZodError ? `${error.issues[0]?.path.join(".")} is missing or has the wrong type` : `${error.message.split("\n")[0]}, on line ${error.line}`;
			throw new UsageError(`${this.name(path)} cannot be read: ${reason}. ${remedy}`);
		}
	}
};
/** Looks for the project in its own uv.lock, or in that of a workspace above it. */
async function lockedLayout(folder, files, root = folder) {
	const lock = join(root, "uv.lock");
	if (!(existsSync(lock) && (root === folder || await isWorkspace(root, files)))) return root === dirname(root) ? void 0 : lockedLayout(folder, files, dirname(root));
	const all = await files.lock(lock);
	const folderOf = ({ source }) => {
		const path = source.editable ?? source.directory ?? source.virtual;
		return path && resolve(root, path);
	};
	const own = all.find((locked) => folderOf(locked) === folder);
	if (!own && root !== folder) return void 0;
	if (!own) throw new UsageError(`${files.name(lock)} does not list the project. Run uv lock, and commit it.`);
	const sources = {
		folders: [],
		wheels: [],
		lock
	};
	for (const locked of neededBy(own, all)) {
		const [local, wheels] = [folderOf(locked), locked.source.path ?? locked.source.registry];
		if (wheels && !wheels.includes("://")) sources.wheels.push(resolve(root, wheels));
		if (!local) continue;
		const changed = changedDependency(await files.pyproject(local), locked);
		if (changed) throw new UsageError(`${files.name(lock)} is out of date: it does not have ${quoted(changed)}. Run uv lock, and commit it.`);
		if (locked === own || !locked.source.virtual) sources.folders.push(local);
	}
	return sources;
}
const isWorkspace = async (folder, files) => existsSync(join(folder, "pyproject.toml")) && (await files.pyproject(folder)).tool.uv?.workspace !== void 0;
/** Returns a locked package and everything that it needs at run time. */
function neededBy(own, all) {
	const needed = /* @__PURE__ */ new Set([own]);
	const followed = new Set(own.dependencies);
	for (const { name, extra } of followed) for (const locked of all.filter((candidate) => candidate.name === name)) {
		needed.add(locked);
		const optional = extra.flatMap((group) => locked["optional-dependencies"][group] ?? []);
		for (const link of [...locked.dependencies, ...optional]) followed.add(link);
	}
	return needed;
}
const normalName = (requirement) => (/[\w.-]+/.exec(requirement)?.[0] ?? "").toLowerCase().replace(/[_.-]+/g, "-");
/**
* Returns a dependency that was added or changed after the lock was written. `uv lock --check` is not used, because it
* calls a lock out of date whenever the runner has another package index than the lock's author had.
*/
function changedDependency({ project }, { metadata }) {
	const clauses = (specifier) => specifier.replace(/[\s()]/g, "").split(",").map((clause) => clause.replace(/\b0+(?=\d)/g, "").replace(/(\.0)+$/, "")).sort().join();
	return project?.dependencies.find((requirement) => {
		const wanted = requirement.replace(/^\s*[\w.-]+\s*(\[.*?\])?|;.*/g, "");
		const isPlain = /^[\s\d.,*<>=!~()]*$/.test(wanted);
		return !metadata?.["requires-dist"].some(({ name, specifier }) => name === normalName(requirement) && (!isPlain || !specifier || clauses(specifier) === clauses(wanted)));
	});
}
/** Follows the paths in `[tool.uv.sources]`. */
async function unlockedLayout(folder, files) {
	const [folders, wheels] = [/* @__PURE__ */ new Set([folder]), []];
	for (const current of folders) {
		const { project, tool } = await files.pyproject(current);
		const needed = project?.dependencies.map(normalName) ?? [];
		const paths = Object.entries(tool.uv?.sources ?? {}).filter(([name]) => needed.includes(normalName(name))).flatMap(([, sources]) => [sources].flat().flatMap(({ path }) => path ? resolve(current, path) : []));
		for (const path of paths) isFolder(path) ? folders.add(path) : wheels.push(path);
		wheels.push(...(tool.uv?.["find-links"] ?? []).map((path) => resolve(current, path)));
	}
	return {
		folders: [...folders],
		wheels
	};
}
// src/emr/job/packages/source-hash.ts
const DISTRIBUTION = /\.(whl|tar\.gz|zip|html)$/;
const BUILD_SETTINGS = [
	"pyproject.toml",
	"setup.py",
	"setup.cfg",
	"MANIFEST.in"
];
/** Tools write these while they run, and no package is built from them. */
const GENERATED = /^(\.(git|venv|tox|nox|DS_Store|\w+_cache)|__pycache__|.*\.egg-info)$/;
/** The same, but only at the top of a project: deeper down, `build` may be one of its packages. */
const GENERATED_AT_TOP = /^(\..*|build|dist|node_modules|derby\.log|gha-creds-.*)$/;
const hashOfFile = (path) => sha256OfStream(createReadStream(path));
async function hashOfFiles(folder, names) {
	const parts = [];
	for (const name of names.toSorted()) parts.push(name, await hashOfFile(join(folder, name)));
	return fingerprint(parts);
}
/** Hashes a wheel, or the wheels in a folder such as that of `--find-links`. A missing path is left for uv to report. */
async function hashOfWheels(path) {
	if (!isFolder(path)) return existsSync(path) ? hashOfFile(path) : "";
	return hashOfFiles(path, (await filesIn(path, "", /* @__PURE__ */ new Set(), 2)).filter((name) => DISTRIBUTION.test(name)));
}
const hashOfProject = async (folder) => hashOfFiles(folder, await projectFiles(folder));
/**
* Lists the files of a project that could be in its wheel. A project is often a whole repository, so a folder or a file
* at its top counts only if it holds Python code or the build's settings name it. That leaves out data and job output.
*/
async function projectFiles(folder) {
	const texts = BUILD_SETTINGS.map((name) => readFile(join(folder, name), "utf8").catch(() => ""));
	const settings = (await Promise.all(texts)).join("\n");
	const words = new Set(settings.split(/[^\p{L}\p{N}_.-]+/u));
	const counted = [];
	for (const name of await readdir(folder)) {
		const isNamed = words.has(name) || BUILD_SETTINGS.includes(name);
		if (GENERATED.test(name) || GENERATED_AT_TOP.test(name) && !settings.includes(`"${name}/`)) continue;
		const files = await filesIn(folder, name, /* @__PURE__ */ new Set());
		if (isNamed || name === "src" || files.some((file) => file.endsWith(".py"))) counted.push(files);
	}
	return counted.flat();
}
/** Lists the files at or below `name`, relative to `root`. It follows links, and skips virtual environments. */
async function filesIn(root, name, parents, depth = 1e400) {
	const path = join(root, name);
	const stats = await stat(path).catch(() => void 0);
	if (!stats?.isDirectory()) return stats?.isFile() ? [name] : [];
	const real = await realpath(path);
	if (depth === 0 || parents.has(real) || existsSync(join(path, "pyvenv.cfg"))) return [];
	const found = [];
	for (const child of await readdir(path).catch(() => [])) if (!GENERATED.test(child)) found.push(await filesIn(root, join(name, child), /* @__PURE__ */ new Set([...parents, real]), depth - 1));
	return found.flat();
}
// src/emr/job/packages/project.ts
/** The lock files of other tools, which uv cannot read. */
const OTHER_LOCKS = [
	"poetry.lock",
	"pdm.lock",
	"Pipfile.lock"
];
const PYLOCK = ["--format", "pylock.toml"];
/** Reads and hashes a project. Nothing is built until one of its package sets is installed. */
async function readProject(given, checkout) {
	const layout = await readLayout(given, checkout);
	const { folders, wheels, lock, declaredIn, scripts } = layout;
	const [cwd = checkout] = folders;
	const list = {
		given: relative(checkout, join(cwd, "pyproject.toml")),
		cwd,
		hasLocalWheels: wheels.length > 0
	};
	const code = fingerprint(await Promise.all(folders.map(hashOfProject)));
	const pyprojects = await Promise.all(folders.map((folder) => readFile(join(folder, "pyproject.toml"), "utf8")));
	const pins = lock ? await readFile(lock, "utf8") : declaredIn === "other" && code;
	return {
		folders,
		scripts,
		code: {
			label: `the project ${quoted(given)}`,
			folderName: "tlc-project",
			hash: fingerprint("code", code),
			install: (target, python, host) => installCode(target, folders, list, python, host)
		},
		dependencies: {
			label: `the dependencies of ${quoted(given)}`,
			folderName: "tlc-project-packages",
			hash: fingerprint("dependencies", pyprojects, pins, await Promise.all(wheels.map(hashOfWheels))),
			install: (target, python, host) => installDependencies(target, layout, list, python, host)
		}
	};
}
function installCode(target, folders, list, python, host) {
	return withScratch(async (scratch) => {
		const built = join(scratch, "wheels");
		for (const [index, folder] of folders.entries()) await buildWheel(folder, built, join(scratch, `${index}`), list, python, host);
		const wheels = (await readdir(built)).filter((name) => name.endsWith(".whl"));
		const compiled = wheels.find((name) => !name.endsWith("-any.whl"));
		if (compiled && python.remote) throw compiledHere(compiled, python);
		await installInto(target, ["--no-deps", ...wheels.map((name) => join(built, name))], list, python, host);
	});
}
async function buildWheel(folder, output, scratch, { given }, { interpreter }, host) {
	const settings = join(scratch, "setuptools.cfg");
	await mkdir(scratch);
	await writeFile(settings, `[build]\nbuild_base = ${join(scratch, "build")}\n[egg_info]\negg_base = ${scratch}\n`);
	const env = {
		...host.env,
		DIST_EXTRA_CONFIG: settings
	};
	await uv([
		"build",
		"--wheel",
		"--python",
		interpreter,
		"--out-dir",
		output,
		folder
	], {
		...host,
		env
	}, folder).catch((error) => {
		host.signal?.throwIfAborted();
		if (error instanceof Failure) throw error;
		host.log.detail(`uv could not build ${folder}:`, error.message);
		const reason = buildFailure(error.message);
		throw new Failure(`The package of ${given} cannot be built: ${reason.slice(0, 200)}. Check it with uv build --wheel.`);
	});
}
/** Picks the build backend's own error from uv's output, or else the deepest cause that uv gives. */
function buildFailure(output) {
	const errors = [...output.matchAll(/^\s*(?:[\w.]+Error|error): (?!Failed to build)(.+)/gm)];
	const causes = [...output.matchAll(/(?:cause:|Caused by:|─▶) (.+)/g)];
	return (errors.at(-1) ?? causes.at(-1))?.[1]?.replace(/[.:]\s*$/, "") ?? "its build failed";
}
const compiledHere = (name, { purpose }) => new Failure(`${name} has code that was compiled for this machine, and the job needs it for ${purpose}. Build a manylinux wheel of it, and depend on that.`);
async function installDependencies(target, layout, list, python, host) {
	const start = layout.lock ? dirname(layout.lock) : list.cwd;
	const pinned = parse(await pinDependencies(layout, list, python, host));
	const all = pinned.packages ?? [];
	const unhashed = all.find(({ directory }) => directory && !layout.folders.includes(resolve(start, directory.path)));
	if (unhashed && !layout.lock) throw new UsageError(`${list.given} depends on the local package ${unhashed.name}. Run uv lock, and commit uv.lock.`);
	const packages = all.filter(({ directory }) => !directory);
	for (const { archive, sdist, wheels = [] } of packages) for (const file of [
		archive,
		sdist,
		...wheels
	]) if (file?.path) file.path = resolve(start, file.path);
	const fromGit = packages.flatMap(({ name, vcs }) => vcs ? ["--no-binary", name] : []);
	await withScratch(async (scratch) => {
		const file = join(scratch, "pylock.toml");
		await writeFile(file, stringify({
			...pinned,
			"requires-python": void 0,
			packages
		}));
		await installInto(target, [
			"--preview-features",
			"pylock",
			"-r",
			file,
			...fromGit
		], list, python, host);
	});
	if (!python.remote || fromGit.length === 0) return;
	for (const info of await distInfoFolders(target)) {
		const tags = await readFile(join(target, info, "WHEEL"), "utf8");
		if (!/^Tag: .*-(any|manylinux)/m.test(tags)) throw compiledHere(info.replace(/-.*/, ""), python);
	}
}
/** Returns the exact dependencies as a pylock.toml, which unlike a requirements file says where each one comes from. */
function pinDependencies({ lock, declaredIn }, list, python, host) {
	if (!lock) {
		const other = OTHER_LOCKS.find((name) => existsSync(join(list.cwd, name)));
		if (other) host.log.warn(`${other} is not used, so the newest allowed versions are shipped. To pin them, run uv lock.`);
		if (declaredIn === "project") return uvPip([
			"compile",
			"pyproject.toml",
			...PYLOCK
		], list, python, host);
		return withScratch(async (scratch) => {
			const [built, file] = [join(scratch, "wheels"), join(scratch, "requirements.in")];
			await buildWheel(list.cwd, built, join(scratch, "build"), list, python, host);
			const wheel = (await readdir(built)).find((name) => name.endsWith(".whl")) ?? "";
			await writeFile(file, pathToFileURL(join(built, wheel)).href);
			return uvPip([
				"compile",
				file,
				"--no-emit-package",
				wheel.replace(/-.*/, ""),
				...PYLOCK
			], list, python, host);
		});
	}
	return uv([
		"export",
		"--frozen",
		"--no-default-groups",
		...PROVIDED_BY_SPARK.flatMap((name) => ["--prune", name]),
		...PYLOCK
	], host, list.cwd).catch((error) => {
		host.signal?.throwIfAborted();
		if (error instanceof Failure) throw error;
		host.log.detail(`uv could not read ${lock}:`, error.message);
		throw new Failure(`uv cannot read the uv.lock of ${list.given}. Run uv lock, and commit it.`);
	});
}
// src/emr/job/packages/requirements.ts
const INCLUDE = /^(?:-[rc]|--requirement|--constraint)[\s=]*(\S+)/;
const LOCAL = /^(?:[\w.[\],-]+\s*@\s*)?(?:file:(?:\/\/)?)?(\.{1,2}(?=$|[/[\s])[^\s;[]*|\/[^\s;[]+|[^\s:]+\.whl)/;
const WHEEL_FOLDER = /(?:^|\s)(?:-[fi]|--find-links|--(?:extra-)?index-url)[\s=]*["']?(?:file:(?:\/\/)?)?([^\s"']+)/;
/** Lock files that pip cannot read, each with what to do instead. */
const LOCK_FILES = {
	"uv.lock": "Give the folder that holds it as project, and leave requirements out.",
	"poetry.lock": "Run poetry export -o requirements.txt, and give that file.",
	"pdm.lock": "Run pdm export -o requirements.txt, and give that file.",
	"Pipfile.lock": "Run pipenv requirements > requirements.txt, and give that file.",
	Pipfile: "Run pipenv requirements > requirements.txt, and give that file."
};
/**
* Reads a pip requirements file. Its hash covers every file and wheel that it refers to. `given` and the paths of wheels
* start from `folder`.
*/
async function readRequirements(given, folder) {
	const path = resolve(folder, given);
	if (Object.hasOwn(LOCK_FILES, basename(path))) throw new UsageError(`requirements ${quoted(given)} is not in pip's format. ${LOCK_FILES[basename(path)]}`);
	const seen = /* @__PURE__ */ new Set();
	const list = {
		given,
		cwd: folder,
		hasLocalWheels: false
	};
	const read = (file) => readFile(file).catch(() => {
		const what = file === path ? `requirements ${quoted(given)}` : `${quoted(file)}, which ${given} names,`;
		throw new UsageError(`${what} is not a file. Correct the path, or check the repository out first.`);
	});
	async function contents(file) {
		if (seen.has(file)) return [];
		seen.add(file);
		const text = decodeText(await read(file), given);
		const parts = [text];
		for (const line of text.split("\n").map((line) => line.replace(/(^|\s)#.*/, "").trim())) {
			const [included, local, wheels] = [
				INCLUDE,
				LOCAL,
				WHEEL_FOLDER
			].map((pattern) => pattern.exec(line)?.[1]);
			if (included) parts.push(...included.includes("://") ? [] : await contents(resolve(dirname(file), included)));
			else if (wheels) {
				const starts = wheels.includes("://") ? [] : [dirname(file), folder];
				list.hasLocalWheels ||= starts.length > 0;
				for (const start of starts) parts.push(await hashOfWheels(resolve(start, wheels)));
			} else if (local?.endsWith(".whl")) parts.push(sha256(await read(resolve(folder, local))));
			else if (local || /^(-e|--editable)\b/.test(line)) throw new UsageError(`${given} names source code, in ${quoted(line)}. Give that folder as project or in py-files, or name a wheel of it.`);
		}
		return parts;
	}
	return {
		label: given,
		folderName: "tlc-packages",
		hash: fingerprint(await contents(path)),
		install: (target, python, host) => installInto(target, ["-r", path], list, python, host)
	};
}
// src/emr/job/packages/ship.ts
/** Part of each archive's hash. Increase it whenever the way that archives are built changes. */
const FORMAT = 1;
const FILE_TIME = /* @__PURE__ */ new Date("2000-01-01T00:00:00Z");
const JAR_LIST = "jars.json";
const jarList = object({
	format: literal(1),
	jars: array(object({
		name: string(),
		hasPython: boolean()
	}))
});
/** Returns the Python version that will run a step. It is the release's default, unless the step chooses another. */
function pythonOf(step, release) {
	const chosen = chosenPython(step);
	const version = /python(3\.\d+)$/.exec(chosen ?? "")?.[1];
	if (version || !chosen && !step.dockerImage) return version ?? releaseOf(release).python;
	throw new UsageError(`${stepLabel(step)} has ${step.project ? "a project" : "requirements"}, and a Python of unknown version. Name it in spark-conf, as in spark.pyspark.python=/usr/bin/python3.11.`);
}
/** Builds and uploads the archive of some packages, unless it is already on S3. Returns its URL. */
async function shipPackages(packages, version, { release, processor, staging }, host) {
	const platform = `${processor}-${releaseOf(release).manylinux}`;
	const name = `${packages.folderName.replace("tlc-", "")}.tar.gz`;
	const key = `packages/${fingerprint(FORMAT, packages.hash, version, platform)}/${name}`;
	if (await staging.stat(key)) {
		host.log.info(`No change in ${packages.label}: using ${staging.url(key)}`);
		return staging.url(key);
	}
	const purpose = `Python ${version} on ${processor} Linux`;
	const python = {
		interpreter: systemPython(host.env),
		remote: {
			version,
			platform
		},
		purpose
	};
	host.log.info(`Installing ${packages.label} for ${purpose}`);
	await withScratch(async (folder) => {
		await withStatus(host.log, "packages", "installing", () => packages.install(folder, python, host));
		await withStatus(host.log, "packages", "uploading", () => staging.writeFile(key, (file) => pack(folder, file)));
	});
	host.log.info(`Uploaded the packages to ${staging.url(key)}`);
	return staging.url(key);
}
const jarFolder = (coordinates) => `maven/${hashOfCoordinates(coordinates)}`;
/** Returns undefined for a list that is damaged or has another format, so that its jars are uploaded again. */
function parseJarList(body) {
	try {
		return jarList.parse(JSON.parse(body.toString()));
	} catch {
		return;
	}
}
/** Returns the jars of these coordinates if they are all on S3. A lifecycle rule may have deleted some of them. */
async function stagedJars(coordinates, staging) {
	const folder = jarFolder(coordinates);
	const body = await staging.read(`${folder}/${JAR_LIST}`);
	const listed = body && parseJarList(body);
	if (!listed) return void 0;
	if (!(await Promise.all(listed.jars.map(({ name }) => staging.stat(`${folder}/${name}`)))).every(Boolean)) return void 0;
	return listed.jars.map(({ name, hasPython }) => ({
		location: staging.url(`${folder}/${name}`),
		hasPython
	}));
}
/** Resolves Maven coordinates and uploads their jars, unless they are already on S3. */
async function shipJars(coordinates, staging, host) {
	const folder = jarFolder(coordinates);
	const staged = await stagedJars(coordinates, staging);
	if (staged) {
		host.log.info(`No change in the Maven packages: using ${staging.url(folder)}`);
		return staged;
	}
	const jars = [];
	for (const path of await resolveJars(coordinates, host)) {
		const name = basename(path);
		await withStatus(host.log, name, "uploading", () => staging.writeStream(`${folder}/${name}`, createReadStream(path)));
		jars.push({
			name,
			hasPython: (await describeJar(path)).hasPython
		});
	}
	await staging.write(`${folder}/${JAR_LIST}`, JSON.stringify({
		format: 1,
		jars
	}));
	host.log.info(`Uploaded the jars of ${coordinates.join(", ")} to ${staging.url(folder)}`);
	return jars.map(({ name, hasPython }) => ({
		location: staging.url(`${folder}/${name}`),
		hasPython
	}));
}
/** Writes a reproducible archive: the same files always produce the same bytes. */
async function pack(cwd, file) {
	const names = (await readdir(cwd, { recursive: true })).sort();
	for (const name of names) await chmod(join(cwd, name), (await stat(join(cwd, name))).mode & 64 ? 493 : 420);
	await chmod(cwd, 493);
	const { create } = await import("./tar-min.js");
	await create({
		cwd,
		file,
		gzip: true,
		portable: true,
		mtime: FILE_TIME,
		noDirRecurse: true
	}, [".", ...names]);
}
// src/emr/job/job.ts
/**
* Reads a job and makes every check that needs no service, so that a mistake costs nothing. Relative paths start from
* `folder`.
*/
async function readJob(given, folder) {
	checkSteps(given);
	const job = {
		steps: [],
		files: await readLocalFiles(given, folder),
		requirements: /* @__PURE__ */ new Map(),
		projects: /* @__PURE__ */ new Map()
	};
	for (const step of given) {
		const { requirements, project, entryPoint } = step;
		checkCoordinates(step);
		if (requirements && !job.requirements.has(requirements)) job.requirements.set(requirements, await readRequirements(requirements, folder));
		if (project && !job.projects.has(project)) job.projects.set(project, await readProject(project, folder));
		const script = entryPoint && `the launcher of ${entryPoint} (project ${project})`;
		if (script) job.files.set(script, {
			name: LAUNCHER,
			body: Buffer.from(launcherFor(step, job.projects.get(project ?? "")))
		});
		job.steps.push(script ? {
			...step,
			script
		} : step);
	}
	return job;
}
/** Installs the project, requirements and Maven packages of each step. What several steps share is installed once. */
async function withPackages(job, installer) {
	for (const step of job.steps) checkScala(step, installer.sparkVersion);
	const [jars, locations] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
	const steps = [];
	for (const step of job.steps) {
		const { packages: coordinates = [] } = step;
		const list = hashOfCoordinates(coordinates);
		if (coordinates.length > 0 && !jars.has(list)) jars.set(list, await installer.resolve(coordinates));
		const project = job.projects.get(step.project ?? "");
		const sets = [
			project?.code,
			project?.dependencies,
			job.requirements.get(step.requirements ?? "")
		];
		let installed;
		for (const packages of sets.filter((set) => set !== void 0)) {
			installed ??= {
				python: installer.pythonOf(step),
				folders: []
			};
			const key = fingerprint(packages.hash, installed.python);
			const location = locations.get(key) ?? await installer.install(packages, installed.python);
			locations.set(key, location);
			installed.folders.push({
				name: packages.folderName,
				location
			});
		}
		steps.push(withJars(installed ? {
			...step,
			installed
		} : step, jars.get(list) ?? []));
	}
	return steps;
}
/**
* Uploads the job's files and packages to S3, and returns the steps with their paths replaced by URLs. The functions in
* `to` are called only when they are needed.
*/
async function upload(job, to, host) {
	const hasPackages = job.steps.some((step) => step.project || step.requirements || step.packages?.length);
	if (job.files.size === 0 && !hasPackages) return job.steps;
	const { release } = to;
	const staging = await to.staging();
	let processor;
	const steps = await withPackages(job, {
		sparkVersion: releaseOf(release).spark,
		pythonOf: (step) => pythonOf(step, release),
		async install(packages, python) {
			processor ??= await to.processor();
			return shipPackages(packages, python, {
				release,
				processor,
				staging
			}, host);
		},
		resolve: (coordinates) => shipJars(coordinates, staging, host)
	});
	return stageFiles(steps, job.files, staging, host.log);
}
/**
* Finds an unknown Maven coordinate before a target creates anything, such as a Serverless application. Only a target
* that is given `logUri` does that. Coordinates whose jars are already on S3 are known to be good.
*/
async function checkMavenPackages({ steps }, { logUri, stagingUri }, context) {
	const lists = steps.flatMap(({ packages = [] }) => packages.length > 0 ? [packages] : []);
	if (!logUri || lists.length === 0) return;
	const { openLake } = await import("./shared-storage-open.lazy.js");
	const staging = await openLake(`${stagingUri ?? `${logUri}/staging`}`, context.aws);
	for (const coordinates of new Map(lists.map((list) => [hashOfCoordinates(list), list])).values()) if (!await stagedJars(coordinates, staging)) await resolveJars(coordinates, context);
}
export { captureOutput, checkMavenPackages, describeJar, projectFiles, readJob, readRequirements, resolveJars, systemPython, toolFolder, upload, uv, withPackages };
