import { parseS3Url } from "./shared-aws-s3-url.js";
import { setting, withInfo } from "./shared-settings.js";
import { LINES, asNumber, asText, decimal, field, flag, isMapping, list, oneOf, pairs, text, wholeNumber } from "./shared-text-fields.js";
import { splitWords, words } from "./shared-text-shell-words.js";
import { UsageError, quoted } from "./shared-errors.js";
import { DAY_MS } from "./shared-time.js";
const SCALES = [
	{
		pattern: /^\d{4}-\d\d-\d\d$/,
		parse: (day) => Date.parse(day) / DAY_MS,
		format: (days) => new Date(days * DAY_MS).toISOString().slice(0, 10)
	},
	{
		pattern: /^\d{4}-\d\d$/,
		parse: (month) => Number(month.slice(0, 4)) * 12 + Number(month.slice(5)) - 1,
		format: (months) => `${Math.floor(months / 12)}-${String(months % 12 + 1).padStart(2, "0")}`
	},
	{
		pattern: /^\d{1,7}$/,
		parse: Number,
		format: (number, first) => String(number).padStart(first.startsWith("0") ? first.length : 0, "0")
	}
];
const tooMany = (count) => new UsageError(`for-each makes ${count} steps, and at most 256 can run. Split the values over several runs.`);
/** Returns the values of a range such as `1..3`. Any other item, including a path such as `../a`, is one value. */
function valuesOf(item) {
	if (!item.includes("..") || /(^|\/)\.\.(\/|$)/.test(item)) return [item];
	const ends = item.split("..").map((end) => end.trim());
	const [first = "", last = ""] = ends;
	const scale = SCALES.find(({ pattern, parse, format }) => ends.every((end) => pattern.test(end) && !Number.isNaN(parse(end)) && format(parse(end), end) === end));
	if (!scale || ends.length > 2) throw new UsageError(`for-each has the range ${quoted(item)}. Give two real dates, months or whole numbers, as in 2026-01-01..2026-01-31, 2026-01..2026-12 or 1..10.`);
	const count = scale.parse(last) - scale.parse(first) + 1;
	if (count < 1) throw new UsageError(`The for-each range ${item} runs backwards. Give ${last}..${first}.`);
	if (count > 256) throw tooMany(count);
	return Array.from({ length: count }, (_, index) => scale.format(scale.parse(first) + index, first));
}
function readVariables(given) {
	const lines = [given].flat().flatMap((text) => (asText(text) ?? "?").split("\n"));
	const entries = isMapping(given) ? Object.entries(given) : lines.filter((line) => line.trim()).map((line) => line.trim().split(/\s*(?:=|: )(.*)/s));
	const variables = /* @__PURE__ */ new Map();
	for (const [name, typed] of entries) {
		const items = Array.isArray(typed) ? typed.map(asText) : asText(typed)?.split(",");
		if (!/^[A-Za-z][\w-]*$/.test(name) || !items?.length || !items.every((item) => item?.trim())) return void 0;
		if (variables.has(name)) throw new UsageError(`for-each has ${name} twice. Put all its values on one line.`);
		const values = items.flatMap((item = "") => valuesOf(item.trim()));
		if (values.length > 256) throw tooMany(values.length);
		const repeated = values.find((value, index) => values.indexOf(value) < index);
		if (repeated) throw new UsageError(`for-each has the value ${quoted(repeated)} twice. Keep one.`);
		variables.set(name, values);
	}
	return variables.size > 0 ? Object.fromEntries(variables) : void 0;
}
const forEachVariables = field("a name and its values, as in day=2026-01-01..2026-01-31 or region=eu,us", readVariables, LINES);
// src/emr/job/key-values.ts
function keyValues(input, form, key, readLine) {
	return field(form, (given) => {
		const lines = Array.isArray(given) ? given.map(asText) : asText(given)?.split(/\r?\n/) ?? [void 0];
		const items = isMapping(given) ? Object.entries(given).map(([name, value]) => [[name, asText(value ?? "")]]) : lines.map((line) => /^\s*(#|$)/.test(line ?? "-") ? [] : readLine(line ?? ""));
		const wrong = items.findIndex((pairs) => pairs.some(([name, value]) => !key.test(name ?? "") || value === void 0));
		if (wrong >= 0) throw new UsageError(`Line ${wrong + 1} of ${input} cannot be read. Give ${form}.`);
		return Object.fromEntries(items.flat());
	}, LINES);
}
const split = (text, pattern) => {
	const [, key, value] = pattern.exec(text) ?? [];
	return [key, value];
};
/** Also accepts lines from spark-defaults.conf, and the `--conf` options of a spark-submit command. */
const sparkConf = keyValues("spark-conf", "key=value, one on each line", /^[^\s-]\S*$/, (typed) => {
	const line = typed.trim();
	if (!/^(--conf|-c)[\s=]/.test(line)) return [split(line, /^(\S+?)(?:\s*=\s*|:?\s+)(.*)$/s)];
	return line.replace(/\s*\\$/, "").split(/(?:^|\s+)(?:--conf|-c)[\s=]+/).slice(1).map((option) => {
		const words = splitWords(option) ?? [];
		return words.length === 1 ? split(words[0] ?? "", /^(.+?)=(.*)$/s) : [void 0, void 0];
	});
});
const variables = keyValues("env", "NAME=value, one on each line", /^[A-Za-z_]\w*$/, (line) => [split(line, /^\s*(?:export\s+)?(\w+)(?:=|: )(.*)$/s)]);
// src/emr/job/packages/fields.ts
const project = setting(text("the path of a folder with a pyproject.toml").optional(), {
	description: "A folder with a `pyproject.toml`. Its package and its dependencies are installed for the driver and the executors, at the versions in `uv.lock` if there is one.",
	placeholder: "folder"
});
const entryPoint = setting(text("package.module:function, or one of the project's script names", /^[\p{L}\p{N}_][\p{L}\p{N}_.: -]*$/u).optional(), {
	description: "The function of `--project` to run instead of a script: `package.module:function`, or a name from `[project.scripts]` in its `pyproject.toml`.",
	placeholder: "name"
});
const packages = setting(list("Maven coordinates with exact versions, as in io.delta:delta-spark_2.12:3.3.2", /^\w[\w.-]*:\w[\w.-]*:(?!LATEST$|RELEASE$)\w[\w.+-]*(?<!\+)$/).optional(), {
	description: "Maven coordinates (`group:artifact:version`), with commas or line breaks between them. Maven resolves them on this machine and their jars are staged, so the job needs no internet access.",
	placeholder: "a,b",
	repeatable: true
});
const MINUTE = 6e4;
const WEEK_MINUTES = 10080;
const s3Url = field("an s3://bucket/prefix URL", (value) => {
	const location = parseS3Url(asText(value)?.trim() ?? "");
	return location && `s3://${location.bucket}/${location.key}`.replace(/\/$/, "");
});
const memory = field("an amount with its unit, such as 4g or 512m", (value) => {
	const [, amount, unit] = /^([\d.,]+) ?([mg])i?b?$/i.exec(asText(value)?.trim() ?? "") ?? [];
	const mebibytes = Math.round((asNumber(amount) ?? 0) * (unit?.toLowerCase() === "g" ? 1024 : 1));
	if (mebibytes === 0) return void 0;
	return mebibytes % 1024 === 0 ? `${mebibytes / 1024}g` : `${mebibytes}m`;
});
const minutes = setting(decimal(.01, WEEK_MINUTES), { placeholder: "minutes" });
const files = setting(list().optional(), {
	placeholder: "a,b",
	repeatable: true
});
const pollSeconds = setting(decimal(.01, 600).optional(), {
	description: "How often to poll EMR for status, in seconds.",
	placeholder: "seconds",
	defaultText: String(15)
});
const roleArn = text("the ARN of a role, as in arn:aws:iam::123456789012:role/NAME", /^arn:[\w-]+:iam::\d{12}:role\/\S+$/);
const fileFields = withInfo({ group: "Files and packages" }, {
	pyFiles: setting(files, { description: "Python files, archives or folders to import from. Give URLs or paths, with commas or line breaks between them." }),
	jars: setting(files, { description: "More jars for the classpath, as URLs or paths." }),
	files: setting(files, { description: "Files to put in the job's working folder, as URLs or paths." }),
	archives: setting(files, { description: "Archives to unpack in the job's working folder, as URLs or paths. Add `#name` to choose the folder's name. A local folder is zipped first." }),
	requirements: setting(text("the path of a pip requirements file").optional(), {
		description: "The path of a pip requirements file. Its packages are installed for the driver and the executors.",
		placeholder: "file"
	}),
	project,
	packages
});
const sparkFields = withInfo({ group: "Spark" }, {
	env: setting(variables.optional(), {
		description: "Environment variables for the driver and the executors, one `NAME=value` on each line. Values are passed as written.",
		placeholder: "NAME=value",
		repeatable: true
	}),
	mainClass: setting(text("the full name of a class", /^[\w.$]+$/).optional(), {
		description: "The class to run, if the script is a jar.",
		placeholder: "class"
	}),
	deployMode: setting(oneOf("cluster", "client").optional(), {
		description: "Spark's deploy mode on an EMR cluster: `cluster` runs the driver under YARN, and `client` runs it on the primary node.",
		defaultText: "`cluster`"
	}),
	driverCores: setting(wholeNumber(1, 1024).optional(), { description: "The number of cores for the driver." }),
	driverMemory: setting(memory.optional(), {
		description: "The memory for the driver, such as `4g`.",
		placeholder: "size"
	}),
	executorCores: setting(wholeNumber(1, 1024).optional(), { description: "The number of cores for each executor." }),
	executorMemory: setting(memory.optional(), {
		description: "The memory for each executor, such as `4g`.",
		placeholder: "size"
	}),
	sparkConf: setting(sparkConf.optional(), {
		description: "Spark settings, one `key=value` on each line.",
		placeholder: "key=value",
		repeatable: true
	}),
	dockerImage: setting(text("an image, as in registry/name:tag", /^\w[\w.:/@-]*$/).optional(), {
		description: "On an EMR cluster, a Docker image to run the driver and the executors in. The image needs `python3`, and the cluster must trust its registry.",
		placeholder: "image"
	})
});
const WHAT_TO_RUN = "What to run";
/**
* The settings of one Spark job. When they are given together with a list of steps, they are the defaults of each step.
*/
const jobFields = {
	args: setting(words.optional(), {
		description: "The script's arguments, as words or as a JSON list. Put quotes around a word that has spaces. Variables and wildcards are not expanded.",
		placeholder: "words",
		group: WHAT_TO_RUN
	}),
	...fileFields,
	...sparkFields
};
const LONG_JOBS = "Retries, backfills and long jobs";
/** The settings that say how often a step runs and what it returns. They apply to commands too. */
const controlFields = withInfo({ group: LONG_JOBS }, {
	retries: setting(wholeNumber(0, 10).optional(), {
		description: "How many times to run a failed step again if the cause is transient, such as a lost node, S3's Slow Down or a lack of capacity. An error in the script itself is not retried.",
		defaultText: "0"
	}),
	retryWaitSeconds: setting(decimal(0, 3600).optional(), {
		description: "How long to wait before each retry, in seconds.",
		placeholder: "seconds",
		defaultText: String(60)
	}),
	forEach: setting(forEachVariables.optional(), {
		description: "Run one step for each value, as in `day=2026-01-01..2026-01-31` or `region=eu,us`. `{day}` is replaced in `--args`, `--env`, `--name` and `--command`. Several lines run every combination.",
		placeholder: "name=values",
		repeatable: true
	}),
	outputs: setting(list("names of letters, digits, _ and -", /^[A-Za-z_][\w-]{0,99}$/).optional(), {
		description: "The names of the values that the job returns by printing lines `::job-output NAME=VALUE`. A name that is not printed fails the step.",
		placeholder: "a,b",
		repeatable: true
	})
});
const profile = setting(flag.optional(), {
	description: "Read the step's Spark event log when the step ends, and say where the time went and what made the step slow or wasteful.",
	defaultText: "`false`"
});
const stepFields = {
	name: setting(text("up to 200 characters on one line", /^\P{Cc}{1,200}$/u).optional(), {
		description: "The name of the step.",
		placeholder: "name",
		defaultText: "the script's name"
	}),
	script: setting(text("an s3:// URL or the path of a file", /^[^-]/).optional(), { description: "A Python script or a jar, as an `s3://` URL or a path. Give one of `--script`, `--entry-point`, `--command` and `--steps`." }),
	entryPoint,
	command: setting(words.optional(), {
		description: "A command to run on an EMR cluster instead of a script, such as `s3-dist-cp`. It is split into words like `--args`, and `command-runner.jar` runs it without a shell.",
		placeholder: "words"
	}),
	needs: list("names of steps").optional(),
	priority: wholeNumber(-1e6, 1e6).optional(),
	runTimeoutMinutes: minutes.optional(),
	tags: setting(pairs.optional(), {
		description: "Tags for cost allocation, one `key=value` on each line. They are put on each job run, and on the application if it has to be created.",
		placeholder: "key=value",
		repeatable: true
	}),
	maxVcpu: setting(wholeNumber(2, 1e5).optional(), {
		description: "The most vCPUs that the job may use at once, for its drivers and executors together. Steps that run at the same time get equal shares.",
		defaultText: "8 for each step"
	}),
	profile,
	...controlFields,
	...jobFields
};
const LIMITS = "Limits and waiting";
const runFields = withInfo({ group: LIMITS }, {
	maxParallel: setting(wholeNumber(1, 256).default(2), { description: "How many steps may run at the same time." }),
	launchTimeoutMinutes: setting(minutes.default(30), { description: "How long to wait for a cluster or a Serverless application to start, in minutes." }),
	queueTimeoutMinutes: setting(minutes.default(120), { description: "Cancel a step that has waited this many minutes to start." }),
	runTimeoutMinutes: setting(minutes.default(240), { description: "Cancel a step that has run for this many minutes." }),
	logWaitMinutes: setting(decimal(0, 60).default(8), {
		description: "How long to wait for a step's logs to reach S3, in minutes.",
		placeholder: "minutes"
	})
});
export { LIMITS, LONG_JOBS, MINUTE, WEEK_MINUTES, WHAT_TO_RUN, controlFields, jobFields, pollSeconds, roleArn, runFields, s3Url, stepFields, tooMany };
