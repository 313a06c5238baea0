import { posix } from "node:path";
import { UsageError } from "./shared-errors.js";
import { isUrl } from "./emr-job-local-files.js";
import { chosenPython, fileOptions, refuseMoreThanMaximum, stepLabel, withShippedPackages } from "./emr-job-spark-options.js";
import { refuseSettings } from "./emr-job-step-list.js";
// src/emr/cluster/steps/yarn-escaping.ts
const DRIVER_ENV = "spark.yarn.appMasterEnv";
const EXECUTOR_ENV = "spark.executorEnv";
/** Matches the first character of a YARN marker, such as `{{`, `}}`, `<CPS>` or `<LOG_DIR>`. */
const MARKER = /\{(?=\{)|\}(?=\})|<(?=[A-Z_]+>)/g;
/** These match a path that is meant to expand the container's variables, as in `$LD_LIBRARY_PATH:/opt/lib`. */
const PATH_NAME = /(PATH|HOME|DIR|PYTHON)$/;
const PATH_VALUE = /^([\w./:*+-]|\$(?=\w)|\$\{\w+\}|\{\{\w+\}\}|<[A-Z_]+>)*$/;
/**
* Escapes an argument. Spark quotes arguments, but does not escape backslashes or backticks. An empty pair of backticks
* splits a YARN marker, and the shell later expands the pair to nothing.
*/
const asArgument = (text) => text.replace(/[\\`]/g, "\\$&").replace(MARKER, "$&``");
/** Escapes a variable's value. Spark does not quote values at all, and it trims their whitespace. */
const asValue = (text) => text.replace(/[\\`"$]/g, "\\$&").replace(MARKER, "$&\"\"").replace(/^(?=[\0- ])|(?<=[\0- ])$/g, "\"\"");
/** Returns the Spark settings that pass variables to the executors, and to the driver if it runs in a container. */
function variableConf(env, driverToo) {
	const settings = Object.entries(env).flatMap(([name, value]) => [...driverToo ? [[`${DRIVER_ENV}.${name}`, asValue(value)]] : [], forExecutors(name, value)]);
	return Object.fromEntries(settings);
}
/**
* PySpark passes `spark.executorEnv` to its workers unchanged, so a value that was escaped for YARN's script would
* reach them still escaped. Such a value is instead assigned on the script's line for a dummy variable,
* TLC_SETS_<name>, and the workers inherit it from the shell.
*/
function forExecutors(name, value) {
	if (asValue(value) === value) return [`${EXECUTOR_ENV}.${name}`, value];
	return [`${EXECUTOR_ENV}.TLC_SETS_${name}`, `" ${name}="${asValue(value)}`];
}
/** Escapes the environment variables among a user's Spark settings. */
function withSafeVariables(conf) {
	const safe = Object.entries(conf).map(([key, value]) => {
		const [, side, name = ""] = /^(spark\.yarn\.appMasterEnv|spark\.executorEnv)\.(\w+)$/.exec(key) ?? [];
		if (!side || PATH_NAME.test(name) && PATH_VALUE.test(value)) return [key, value];
		return side === "spark.yarn.appMasterEnv" ? [key, asValue(value)] : forExecutors(name, value);
	});
	return Object.fromEntries(safe);
}
// src/emr/cluster/steps/command.ts
const JAR = "command-runner.jar";
const MAX_CHARACTERS = 10240;
/** Converts a step to the form that AddJobFlowSteps takes. */
function stepConfig(step) {
	refuseSettings(step, ["tags"], "EMR can put only on a whole cluster, through emr-cluster");
	refuseSettings(step, ["maxVcpu"], "needs the target serverless");
	const Args = step.command ? [
		...withEnv(step),
		...step.command,
		...step.args ?? []
	] : sparkSubmit(step);
	if (Args.includes("")) throw new UsageError(`${stepLabel(step)} has an empty argument, which EMR would drop. Fill or remove it.`);
	const size = 18 + Args.join("").length;
	if (size > MAX_CHARACTERS) throw new UsageError(`${stepLabel(step)} has a command of ${size} characters, and EMR takes ${MAX_CHARACTERS}. Pass long values in a file.`);
	return {
		Name: step.name,
		ActionOnFailure: "CONTINUE",
		HadoopJarStep: {
			Jar: JAR,
			Args
		}
	};
}
/** Returns the `env` prefix that passes the step's variables to a program on the primary node. */
function withEnv({ env = {} }) {
	const assignments = Object.entries(env).map(([name, value]) => `${name}=${value}`);
	return assignments.length > 0 ? ["env", ...assignments] : [];
}
function sparkSubmit(given) {
	const step = withShippedPackages(given, DRIVER_ENV);
	const { script = "", args = [], deployMode = "cluster", sparkConf = {} } = step;
	const inContainer = deployMode === "cluster";
	if (!inContainer) refuseSettings(step, ["requirements"], "cannot reach the driver with deploy-mode client");
	if (inContainer && isUrl(script) && /[\s`$"'\\;&|<>(){}]/.test(posix.basename(script))) throw new UsageError(`${stepLabel(step)} has a script whose name YARN would take for shell syntax. Rename it.`);
	refuseMoreThanMaximum(sparkConf, stepLabel(step));
	const sizes = {
		"--driver-cores": step.driverCores,
		"--driver-memory": step.driverMemory,
		"--executor-cores": step.executorCores,
		"--executor-memory": step.executorMemory
	};
	const conf = {
		...dockerConf(step),
		...variableConf(step.env ?? {}, inContainer),
		...withSafeVariables(sparkConf)
	};
	return [
		...inContainer ? [] : withEnv(step),
		...[
			"spark-submit",
			"--deploy-mode",
			deployMode,
			...fileOptions(step)
		],
		...Object.entries(sizes).flatMap(([option, value]) => value ? [option, `${value}`] : []),
		...Object.entries(conf).flatMap(([key, value]) => ["--conf", `${key}=${value}`]),
		script,
		...inContainer ? args.map(asArgument) : args
	];
}
/**
* Returns the settings for running in Docker. EMR's default Python path seldom exists in an image, so it is overridden.
*/
function dockerConf(step) {
	if (!step.dockerImage) return {};
	const python = chosenPython(step) ?? "python3";
	return {
		...variableConf({
			YARN_CONTAINER_RUNTIME_TYPE: "docker",
			YARN_CONTAINER_RUNTIME_DOCKER_IMAGE: step.dockerImage,
			PYSPARK_PYTHON: python
		}, true),
		[`${DRIVER_ENV}.PYSPARK_DRIVER_PYTHON`]: python
	};
}
export { stepConfig };
