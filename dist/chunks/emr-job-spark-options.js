import { UsageError, quoted } from "./shared-errors.js";
// src/emr/job/spark-options.ts
const MAX_EXECUTORS = "spark.dynamicAllocation.maxExecutors";
const FIRST_EXECUTORS = [
	"spark.executor.instances",
	"spark.dynamicAllocation.minExecutors",
	"spark.dynamicAllocation.initialExecutors"
];
/** Each spark-submit option overrides the Spark settings listed with it, so their values are merged into the option. */
const LISTS = {
	"--py-files": ["pyFiles", "spark.submit.pyFiles"],
	"--jars": ["jars", "spark.jars"],
	"--files": [
		"files",
		"spark.files",
		"spark.yarn.dist.files"
	],
	"--archives": [
		"archives",
		"spark.archives",
		"spark.yarn.dist.archives"
	]
};
/** Returns the spark-submit options for the step's main class and files. */
function fileOptions(step) {
	const lists = Object.entries(LISTS).flatMap(([option, [key, ...settings]]) => {
		const own = step[key] ?? [];
		const hidden = settings.flatMap((setting) => step.sparkConf?.[setting] || []);
		return own.length > 0 ? [option, [...own, ...hidden].join(",")] : [];
	});
	return [...step.mainClass ? ["--class", step.mainClass] : [], ...lists];
}
/**
* Makes EMR unpack the step's packages for the driver and the executors, and start the Python that they were built for.
*/
function withShippedPackages(step, driverEnv) {
	const { installed, archives = [], env = {}, sparkConf = {} } = step;
	if (!installed) return step;
	if (step.deployMode === "client" && step.project) throw new UsageError(`${stepLabel(step)} has project, which cannot reach the driver with deploy-mode client. Leave deploy-mode out.`);
	const { folders } = installed;
	const path = (side) => ({ [`${side}.PYTHONPATH`]: [...folders.map(({ name }) => `./${name}`), sparkConf[`${side}.PYTHONPATH`] ?? env.PYTHONPATH].filter(Boolean).join(":") });
	const python = chosenPython(step) ? {} : { "spark.pyspark.python": `/usr/bin/python${installed.python}` };
	return {
		...step,
		archives: [...archives, ...folders.map(({ name, location }) => `${location}#${name}`)],
		sparkConf: {
			...python,
			...sparkConf,
			...path(driverEnv),
			...path("spark.executorEnv")
		}
	};
}
/** Returns the Python that the user told Spark to start, if any. */
function chosenPython({ env, sparkConf = {} }) {
	const variable = Object.keys(sparkConf).find((key) => key.endsWith(".PYSPARK_PYTHON"));
	return sparkConf["spark.pyspark.python"] ?? env?.PYSPARK_PYTHON ?? (variable && sparkConf[variable]);
}
/** Returns the initial number of executors. Spark refuses to start if that number is above the maximum. */
const executorsWanted = (conf) => Math.max(...FIRST_EXECUTORS.map((key) => Number(conf[key]) || 0));
function refuseMoreThanMaximum(conf, owner) {
	const wanted = executorsWanted(conf);
	if (conf["spark.dynamicAllocation.enabled"] === "false" || !(wanted > Number(conf["spark.dynamicAllocation.maxExecutors"]))) return;
	const key = FIRST_EXECUTORS.find((name) => Number(conf[name]) === wanted);
	throw new UsageError(`${owner} sets ${key} above ${MAX_EXECUTORS}, so Spark would not start. Raise the maximum.`);
}
const stepLabel = ({ name }) => `Step ${quoted(name)}`;
/** Converts a Spark size such as `4g` to MiB. A number without a unit is already in MiB. */
function mebibytes(size) {
	const [, amount, unit] = /^(\d+)\s*([kmgt]?)i?b?$/i.exec(size?.trim() ?? "") ?? [];
	return amount ? Number(amount) * 1024 ** ("kmgt".indexOf(unit?.toLowerCase() || "m") - 1) : void 0;
}
export { MAX_EXECUTORS, chosenPython, executorsWanted, fileOptions, mebibytes, refuseMoreThanMaximum, stepLabel, withShippedPackages };
