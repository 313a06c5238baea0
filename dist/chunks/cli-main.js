import { __commonJSMin, __toESM } from "./rolldown-runtime.js";
import { jobAws } from "./shared-aws-settings.js";
import { systemClock } from "./shared-context.js";
import { fetchDuckDbOnDemand } from "./shared-duckdb-module.js";
import { Failure, UsageError, codeOf, explain as explain$1, oneLine, quoted } from "./shared-errors.js";
import { ProgressReporter } from "./shared-progress-reporter.js";
import { asNumber, decimal, flag, kebabCase, oneOf, parseFields, sameName, text, wholeNumber } from "./shared-text-fields.js";
import { createReadStream, readFileSync } from "node:fs";
import { packageFile } from "./shared-package-files.js";
import { defaultOf, infoOf, setting, variableName, withInfo } from "./shared-settings.js";
import { formatTable } from "./shared-text-table.js";
import { SecretMasker, chooseCluster, emrFields, engineFields, openEngine, openSpark, sparkFields } from "./trips-engines.js";
import { PLAN_HEADER, describeAnalysis, describeDropped, describeFetch, describeLeft, fetchErrors, planRows, planSummary, runWarnings, tableErrors } from "./trips-pipeline-describe.js";
import { analyzeFields, nothingToAnalyze, pipelineFields, runAnalysis, runPipeline } from "./trips-run.js";
import { listTasks, outdatedRows, readState, withCommitRetry } from "./trips-pipeline-planner.js";
import { lakeAt, openLake, withDryRun } from "./shared-storage-open.js";
import { count, counted, megabytes } from "./shared-text-numbers.js";
import { openCatalog } from "./trips-lake-catalog-open.js";
import { deadlineOf, fetchRequest, locationsOf, openFetch, openSourceAt, planRequest, requireRoomForTrips, selectionOf } from "./trips-open.js";
import { checkLake, derivedTrouble, describeFinding, narrowed, refuseNothing } from "./trips-quality-check.js";
import { checkFields, describeCheck, notifyWebhook, parseWebhook } from "./trips-quality-webhook.js";
import { GROUPS, analysisFields, catalogFields, customTableFields, fetchFields, forceFetchFields, lakeFields, monthField, periodFields, sourceFields, storedFields, tableFields } from "./trips-settings.js";
import { parseS3Url } from "./shared-aws-s3-url.js";
import { FolderLake } from "./shared-storage-folder-lake.js";
import { FOLDERS, keys } from "./shared-storage-paths.js";
import { asksOnlyLatest, ensureFormat, isNamed, readFormat, selects } from "./trips-lake-datasets-selection.js";
import { SCORE_NAMES, UNITS, gainPct, headlines, refuseNoLake, updateReport, updateTableFiles } from "./trips-report-report.js";
import { parseHeartbeat, sendHeartbeat } from "./shared-heartbeat.js";
import { fetchDatasets, fetchReference } from "./trips-fetch-fetch.js";
import { addMonths, datasetNamed, datasetOf, describeMonths, lastWholeMonth, monthsBetween, yearsOf } from "./trips-lake-datasets-dataset.js";
import { planRun, plannedDatasets, unpublishedMonths, yearsToAnalyze } from "./trips-pipeline-prepare.js";
import { fileURLToPath } from "node:url";
import { readZones } from "./trips-lake-zones.js";
import { WEEKDAYS, companiesOf, fareTotal, waitMinutes } from "./trips-models-model.js";
import { InvalidValueError, inNewYork, inferDateOrder, isNullCell, parseLocalTime } from "./shared-text-times.js";
import { FEW_TRIPS, MODEL_SERVICES, chooseModel, estimate, rangeAround, servicesFor, tripsSeen } from "./trips-models-registry.js";
import { stringify } from "./csv-stringify-sync.js";
import { columnKey, firstMonth, readCsv } from "./trips-lake-datasets-services.js";
import { detectFileKind } from "./shared-text-signatures.js";
import { guarded } from "./trips-lake-tables-formula.js";
import { describeWaiting } from "./trips-pipeline-derived.js";
import { describePublish, openTargets, publish, publishFields } from "./trips-publish-settings.js";
import { buffer } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { decodeText } from "./shared-text-decode.js";
import { clusterId } from "./emr-cluster-settings.js";
import { SECRET_CONFIG } from "./emr-job-secrets.js";
import { LIMITS, jobFields, pollSeconds, runFields as runFields$1 } from "./emr-job-settings.js";
import { fingerprint } from "./shared-hash.js";
import { registerTables } from "./trips-custom-tables-register.js";
import { hasRowPerTrip, inputsOf } from "./trips-lake-tables-definitions.js";
import { pLimit } from "./p-limit.js";
import { heldDatasets, isDropped } from "./trips-lake-datasets-stored.js";
import { hostname } from "node:os";
import { ownerIn } from "./emr-client-ownership.js";
import { describeResult, describeState, jobOutputsOf } from "./emr-job-results.js";
import { profileText } from "./emr-profile-profile.js";
import { readSubmission, submit, submitFields } from "./emr-submission.js";
import { policyFor } from "./trips-analysis-fingerprints.js";
import { formatProgress } from "./shared-progress-format.js";
import { createRequire as __createRequire } from "node:module";
function __require() {
	const require = __createRequire(import.meta.url);
	__require = () => require;
	return require;
}
// node_modules/commander/lib/error.js
var require_error = /* @__PURE__ */ __commonJSMin(((exports) => {
	/**
	* CommanderError class
	*/
	var CommanderError = class extends Error {
		/**
		* Constructs the CommanderError class
		* @param {number} exitCode suggested exit code which could be used with process.exit
		* @param {string} code an id string representing the error
		* @param {string} message human-readable description of the error
		*/
		constructor(exitCode, code, message) {
			super(message);
			Error.captureStackTrace(this, this.constructor);
			this.name = this.constructor.name;
			this.code = code;
			this.exitCode = exitCode;
			this.nestedError = void 0;
		}
	};
	/**
	* InvalidArgumentError class
	*/
	var InvalidArgumentError = class extends CommanderError {
		/**
		* Constructs the InvalidArgumentError class
		* @param {string} [message] explanation of why argument is invalid
		*/
		constructor(message) {
			super(1, "commander.invalidArgument", message);
			Error.captureStackTrace(this, this.constructor);
			this.name = this.constructor.name;
		}
	};
	exports.CommanderError = CommanderError;
	exports.InvalidArgumentError = InvalidArgumentError;
}));
// node_modules/commander/lib/argument.js
var require_argument = /* @__PURE__ */ __commonJSMin(((exports) => {
	const { InvalidArgumentError } = require_error();
	var Argument = class {
		/**
		* Initialize a new command argument with the given name and description.
		* The default is that the argument is required, and you can explicitly
		* indicate this with <> around the name. Put [] around the name for an optional argument.
		*
		* @param {string} name
		* @param {string} [description]
		*/
		constructor(name, description) {
			this.description = description || "";
			this.variadic = false;
			this.parseArg = void 0;
			this.defaultValue = void 0;
			this.defaultValueDescription = void 0;
			this.argChoices = void 0;
			switch (name[0]) {
				case "<":
					this.required = true;
					this._name = name.slice(1, -1);
					break;
				case "[":
					this.required = false;
					this._name = name.slice(1, -1);
					break;
				default:
					this.required = true;
					this._name = name;
			}
			if (this._name.endsWith("...")) {
				this.variadic = true;
				this._name = this._name.slice(0, -3);
			}
		}
		/**
		* Return argument name.
		*
		* @return {string}
		*/
		name() {
			return this._name;
		}
		/**
		* @package
		*/
		_collectValue(value, previous) {
			if (previous === this.defaultValue || !Array.isArray(previous)) return [value];
			previous.push(value);
			return previous;
		}
		/**
		* Set the default value, and optionally supply the description to be displayed in the help.
		*
		* @param {*} value
		* @param {string} [description]
		* @return {Argument}
		*/
		default(value, description) {
			this.defaultValue = value;
			this.defaultValueDescription = description;
			return this;
		}
		/**
		* Set the custom handler for processing CLI command arguments into argument values.
		*
		* @param {Function} [fn]
		* @return {Argument}
		*/
		argParser(fn) {
			this.parseArg = fn;
			return this;
		}
		/**
		* Only allow argument value to be one of choices.
		*
		* @param {string[]} values
		* @return {Argument}
		*/
		choices(values) {
			this.argChoices = values.slice();
			this.parseArg = (arg, previous) => {
				if (!this.argChoices.includes(arg)) throw new InvalidArgumentError(`Allowed choices are ${this.argChoices.join(", ")}.`);
				if (this.variadic) return this._collectValue(arg, previous);
				return arg;
			};
			return this;
		}
		/**
		* Make argument required.
		*
		* @returns {Argument}
		*/
		argRequired() {
			this.required = true;
			return this;
		}
		/**
		* Make argument optional.
		*
		* @returns {Argument}
		*/
		argOptional() {
			this.required = false;
			return this;
		}
	};
	/**
	* Takes an argument and returns its human readable equivalent for help usage.
	*
	* @param {Argument} arg
	* @return {string}
	* @private
	*/
	function humanReadableArgName(arg) {
		const nameOutput = arg.name() + (arg.variadic === true ? "..." : "");
		return arg.required ? "<" + nameOutput + ">" : "[" + nameOutput + "]";
	}
	exports.Argument = Argument;
	exports.humanReadableArgName = humanReadableArgName;
}));
// node_modules/commander/lib/help.js
var require_help = /* @__PURE__ */ __commonJSMin(((exports) => {
	const { humanReadableArgName } = require_argument();
	/**
	* TypeScript import types for JSDoc, used by Visual Studio Code IntelliSense and `npm run typescript-checkJS`
	* https://www.typescriptlang.org/docs/handbook/jsdoc-supported-types.html#import-types
	* @typedef { import("./argument.js").Argument } Argument
	* @typedef { import("./command.js").Command } Command
	* @typedef { import("./option.js").Option } Option
	*/
	var Help = class {
		constructor() {
			this.helpWidth = void 0;
			this.minWidthToWrap = 40;
			this.sortSubcommands = false;
			this.sortOptions = false;
			this.showGlobalOptions = false;
		}
		/**
		* prepareContext is called by Commander after applying overrides from `Command.configureHelp()`
		* and just before calling `formatHelp()`.
		*
		* Commander just uses the helpWidth and the rest is provided for optional use by more complex subclasses.
		*
		* @param {{ error?: boolean, helpWidth?: number, outputHasColors?: boolean }} contextOptions
		*/
		prepareContext(contextOptions) {
			this.helpWidth = this.helpWidth ?? contextOptions.helpWidth ?? 80;
		}
		/**
		* Get an array of the visible subcommands. Includes a placeholder for the implicit help command, if there is one.
		*
		* @param {Command} cmd
		* @returns {Command[]}
		*/
		visibleCommands(cmd) {
			const visibleCommands = cmd.commands.filter((cmd) => !cmd._hidden);
			const helpCommand = cmd._getHelpCommand();
			if (helpCommand && !helpCommand._hidden) visibleCommands.push(helpCommand);
			if (this.sortSubcommands) visibleCommands.sort((a, b) => {
				return a.name().localeCompare(b.name());
			});
			return visibleCommands;
		}
		/**
		* Compare options for sort.
		*
		* @param {Option} a
		* @param {Option} b
		* @returns {number}
		*/
		compareOptions(a, b) {
			const getSortKey = (option) => {
				return option.short ? option.short.replace(/^-/, "") : option.long.replace(/^--/, "");
			};
			return getSortKey(a).localeCompare(getSortKey(b));
		}
		/**
		* Get an array of the visible options. Includes a placeholder for the implicit help option, if there is one.
		*
		* @param {Command} cmd
		* @returns {Option[]}
		*/
		visibleOptions(cmd) {
			const visibleOptions = cmd.options.filter((option) => !option.hidden);
			const helpOption = cmd._getHelpOption();
			if (helpOption && !helpOption.hidden) {
				const removeShort = helpOption.short && cmd._findOption(helpOption.short);
				const removeLong = helpOption.long && cmd._findOption(helpOption.long);
				if (!removeShort && !removeLong) visibleOptions.push(helpOption);
				else if (helpOption.long && !removeLong) visibleOptions.push(cmd.createOption(helpOption.long, helpOption.description));
				else if (helpOption.short && !removeShort) visibleOptions.push(cmd.createOption(helpOption.short, helpOption.description));
			}
			if (this.sortOptions) visibleOptions.sort(this.compareOptions);
			return visibleOptions;
		}
		/**
		* Get an array of the visible global options. (Not including help.)
		*
		* @param {Command} cmd
		* @returns {Option[]}
		*/
		visibleGlobalOptions(cmd) {
			if (!this.showGlobalOptions) return [];
			const globalOptions = [];
			for (let ancestorCmd = cmd.parent; ancestorCmd; ancestorCmd = ancestorCmd.parent) {
				const visibleOptions = ancestorCmd.options.filter((option) => !option.hidden);
				globalOptions.push(...visibleOptions);
			}
			if (this.sortOptions) globalOptions.sort(this.compareOptions);
			return globalOptions;
		}
		/**
		* Get an array of the arguments if any have a description.
		*
		* @param {Command} cmd
		* @returns {Argument[]}
		*/
		visibleArguments(cmd) {
			if (cmd._argsDescription) cmd.registeredArguments.forEach((argument) => {
				argument.description = argument.description || cmd._argsDescription[argument.name()] || "";
			});
			if (cmd.registeredArguments.find((argument) => argument.description)) return cmd.registeredArguments;
			return [];
		}
		/**
		* Get the command term to show in the list of subcommands.
		*
		* @param {Command} cmd
		* @returns {string}
		*/
		subcommandTerm(cmd) {
			const args = cmd.registeredArguments.map((arg) => humanReadableArgName(arg)).join(" ");
			return cmd._name + (cmd._aliases[0] ? "|" + cmd._aliases[0] : "") + (cmd.options.length ? " [options]" : "") + (args ? " " + args : "");
		}
		/**
		* Get the option term to show in the list of options.
		*
		* @param {Option} option
		* @returns {string}
		*/
		optionTerm(option) {
			return option.flags;
		}
		/**
		* Get the argument term to show in the list of arguments.
		*
		* @param {Argument} argument
		* @returns {string}
		*/
		argumentTerm(argument) {
			return argument.name();
		}
		/**
		* Get the longest command term length.
		*
		* @param {Command} cmd
		* @param {Help} helper
		* @returns {number}
		*/
		longestSubcommandTermLength(cmd, helper) {
			return helper.visibleCommands(cmd).reduce((max, command) => {
				return Math.max(max, this.displayWidth(helper.styleSubcommandTerm(helper.subcommandTerm(command))));
			}, 0);
		}
		/**
		* Get the longest option term length.
		*
		* @param {Command} cmd
		* @param {Help} helper
		* @returns {number}
		*/
		longestOptionTermLength(cmd, helper) {
			return helper.visibleOptions(cmd).reduce((max, option) => {
				return Math.max(max, this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option))));
			}, 0);
		}
		/**
		* Get the longest global option term length.
		*
		* @param {Command} cmd
		* @param {Help} helper
		* @returns {number}
		*/
		longestGlobalOptionTermLength(cmd, helper) {
			return helper.visibleGlobalOptions(cmd).reduce((max, option) => {
				return Math.max(max, this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option))));
			}, 0);
		}
		/**
		* Get the longest argument term length.
		*
		* @param {Command} cmd
		* @param {Help} helper
		* @returns {number}
		*/
		longestArgumentTermLength(cmd, helper) {
			return helper.visibleArguments(cmd).reduce((max, argument) => {
				return Math.max(max, this.displayWidth(helper.styleArgumentTerm(helper.argumentTerm(argument))));
			}, 0);
		}
		/**
		* Get the command usage to be displayed at the top of the built-in help.
		*
		* @param {Command} cmd
		* @returns {string}
		*/
		commandUsage(cmd) {
			let cmdName = cmd._name;
			if (cmd._aliases[0]) cmdName = cmdName + "|" + cmd._aliases[0];
			let ancestorCmdNames = "";
			for (let ancestorCmd = cmd.parent; ancestorCmd; ancestorCmd = ancestorCmd.parent) ancestorCmdNames = ancestorCmd.name() + " " + ancestorCmdNames;
			return ancestorCmdNames + cmdName + " " + cmd.usage();
		}
		/**
		* Get the description for the command.
		*
		* @param {Command} cmd
		* @returns {string}
		*/
		commandDescription(cmd) {
			return cmd.description();
		}
		/**
		* Get the subcommand summary to show in the list of subcommands.
		* (Fallback to description for backwards compatibility.)
		*
		* @param {Command} cmd
		* @returns {string}
		*/
		subcommandDescription(cmd) {
			return cmd.summary() || cmd.description();
		}
		/**
		* Get the option description to show in the list of options.
		*
		* @param {Option} option
		* @return {string}
		*/
		optionDescription(option) {
			const extraInfo = [];
			if (option.argChoices) extraInfo.push(`choices: ${option.argChoices.map((choice) => JSON.stringify(choice)).join(", ")}`);
			if (option.defaultValue !== void 0) {
				if (option.required || option.optional || option.isBoolean() && typeof option.defaultValue === "boolean") extraInfo.push(`default: ${option.defaultValueDescription || JSON.stringify(option.defaultValue)}`);
			}
			if (option.presetArg !== void 0 && option.optional) extraInfo.push(`preset: ${JSON.stringify(option.presetArg)}`);
			if (option.envVar !== void 0) extraInfo.push(`env: ${option.envVar}`);
			if (extraInfo.length > 0) {
				const extraDescription = `(${extraInfo.join(", ")})`;
				if (option.description) return `${option.description} ${extraDescription}`;
				return extraDescription;
			}
			return option.description;
		}
		/**
		* Get the argument description to show in the list of arguments.
		*
		* @param {Argument} argument
		* @return {string}
		*/
		argumentDescription(argument) {
			const extraInfo = [];
			if (argument.argChoices) extraInfo.push(`choices: ${argument.argChoices.map((choice) => JSON.stringify(choice)).join(", ")}`);
			if (argument.defaultValue !== void 0) extraInfo.push(`default: ${argument.defaultValueDescription || JSON.stringify(argument.defaultValue)}`);
			if (extraInfo.length > 0) {
				const extraDescription = `(${extraInfo.join(", ")})`;
				if (argument.description) return `${argument.description} ${extraDescription}`;
				return extraDescription;
			}
			return argument.description;
		}
		/**
		* Format a list of items, given a heading and an array of formatted items.
		*
		* @param {string} heading
		* @param {string[]} items
		* @param {Help} helper
		* @returns string[]
		*/
		formatItemList(heading, items, helper) {
			if (items.length === 0) return [];
			return [
				helper.styleTitle(heading),
				...items,
				""
			];
		}
		/**
		* Group items by their help group heading.
		*
		* @param {Command[] | Option[]} unsortedItems
		* @param {Command[] | Option[]} visibleItems
		* @param {Function} getGroup
		* @returns {Map<string, Command[] | Option[]>}
		*/
		groupItems(unsortedItems, visibleItems, getGroup) {
			const result = /* @__PURE__ */ new Map();
			unsortedItems.forEach((item) => {
				const group = getGroup(item);
				if (!result.has(group)) result.set(group, []);
			});
			visibleItems.forEach((item) => {
				const group = getGroup(item);
				if (!result.has(group)) result.set(group, []);
				result.get(group).push(item);
			});
			return result;
		}
		/**
		* Generate the built-in help text.
		*
		* @param {Command} cmd
		* @param {Help} helper
		* @returns {string}
		*/
		formatHelp(cmd, helper) {
			const termWidth = helper.padWidth(cmd, helper);
			const helpWidth = helper.helpWidth ?? 80;
			function callFormatItem(term, description) {
				return helper.formatItem(term, termWidth, description, helper);
			}
			let output = [`${helper.styleTitle("Usage:")} ${helper.styleUsage(helper.commandUsage(cmd))}`, ""];
			const commandDescription = helper.commandDescription(cmd);
			if (commandDescription.length > 0) output = output.concat([helper.boxWrap(helper.styleCommandDescription(commandDescription), helpWidth), ""]);
			const argumentList = helper.visibleArguments(cmd).map((argument) => {
				return callFormatItem(helper.styleArgumentTerm(helper.argumentTerm(argument)), helper.styleArgumentDescription(helper.argumentDescription(argument)));
			});
			output = output.concat(this.formatItemList("Arguments:", argumentList, helper));
			this.groupItems(cmd.options, helper.visibleOptions(cmd), (option) => option.helpGroupHeading ?? "Options:").forEach((options, group) => {
				const optionList = options.map((option) => {
					return callFormatItem(helper.styleOptionTerm(helper.optionTerm(option)), helper.styleOptionDescription(helper.optionDescription(option)));
				});
				output = output.concat(this.formatItemList(group, optionList, helper));
			});
			if (helper.showGlobalOptions) {
				const globalOptionList = helper.visibleGlobalOptions(cmd).map((option) => {
					return callFormatItem(helper.styleOptionTerm(helper.optionTerm(option)), helper.styleOptionDescription(helper.optionDescription(option)));
				});
				output = output.concat(this.formatItemList("Global Options:", globalOptionList, helper));
			}
			this.groupItems(cmd.commands, helper.visibleCommands(cmd), (sub) => sub.helpGroup() || "Commands:").forEach((commands, group) => {
				const commandList = commands.map((sub) => {
					return callFormatItem(helper.styleSubcommandTerm(helper.subcommandTerm(sub)), helper.styleSubcommandDescription(helper.subcommandDescription(sub)));
				});
				output = output.concat(this.formatItemList(group, commandList, helper));
			});
			return output.join("\n");
		}
		/**
		* Return display width of string, ignoring ANSI escape sequences. Used in padding and wrapping calculations.
		*
		* @param {string} str
		* @returns {number}
		*/
		displayWidth(str) {
			return stripColor(str).length;
		}
		/**
		* Style the title for displaying in the help. Called with 'Usage:', 'Options:', etc.
		*
		* @param {string} str
		* @returns {string}
		*/
		styleTitle(str) {
			return str;
		}
		styleUsage(str) {
			return str.split(" ").map((word) => {
				if (word === "[options]") return this.styleOptionText(word);
				if (word === "[command]") return this.styleSubcommandText(word);
				if (word[0] === "[" || word[0] === "<") return this.styleArgumentText(word);
				return this.styleCommandText(word);
			}).join(" ");
		}
		styleCommandDescription(str) {
			return this.styleDescriptionText(str);
		}
		styleOptionDescription(str) {
			return this.styleDescriptionText(str);
		}
		styleSubcommandDescription(str) {
			return this.styleDescriptionText(str);
		}
		styleArgumentDescription(str) {
			return this.styleDescriptionText(str);
		}
		styleDescriptionText(str) {
			return str;
		}
		styleOptionTerm(str) {
			return this.styleOptionText(str);
		}
		styleSubcommandTerm(str) {
			return str.split(" ").map((word) => {
				if (word === "[options]") return this.styleOptionText(word);
				if (word[0] === "[" || word[0] === "<") return this.styleArgumentText(word);
				return this.styleSubcommandText(word);
			}).join(" ");
		}
		styleArgumentTerm(str) {
			return this.styleArgumentText(str);
		}
		styleOptionText(str) {
			return str;
		}
		styleArgumentText(str) {
			return str;
		}
		styleSubcommandText(str) {
			return str;
		}
		styleCommandText(str) {
			return str;
		}
		/**
		* Calculate the pad width from the maximum term length.
		*
		* @param {Command} cmd
		* @param {Help} helper
		* @returns {number}
		*/
		padWidth(cmd, helper) {
			return Math.max(helper.longestOptionTermLength(cmd, helper), helper.longestGlobalOptionTermLength(cmd, helper), helper.longestSubcommandTermLength(cmd, helper), helper.longestArgumentTermLength(cmd, helper));
		}
		/**
		* Detect manually wrapped and indented strings by checking for line break followed by whitespace.
		*
		* @param {string} str
		* @returns {boolean}
		*/
		preformatted(str) {
			return /\n[^\S\r\n]/.test(str);
		}
		/**
		* Format the "item", which consists of a term and description. Pad the term and wrap the description, indenting the following lines.
		*
		* So "TTT", 5, "DDD DDDD DD DDD" might be formatted for this.helpWidth=17 like so:
		*   TTT  DDD DDDD
		*        DD DDD
		*
		* @param {string} term
		* @param {number} termWidth
		* @param {string} description
		* @param {Help} helper
		* @returns {string}
		*/
		formatItem(term, termWidth, description, helper) {
			const itemIndent = 2;
			const itemIndentStr = " ".repeat(itemIndent);
			if (!description) return itemIndentStr + term;
			const paddedTerm = term.padEnd(termWidth + term.length - helper.displayWidth(term));
			const spacerWidth = 2;
			const remainingWidth = (this.helpWidth ?? 80) - termWidth - spacerWidth - itemIndent;
			let formattedDescription;
			if (remainingWidth < this.minWidthToWrap || helper.preformatted(description)) formattedDescription = description;
			else formattedDescription = helper.boxWrap(description, remainingWidth).replace(/\n/g, "\n" + " ".repeat(termWidth + spacerWidth));
			return itemIndentStr + paddedTerm + " ".repeat(spacerWidth) + formattedDescription.replace(/\n/g, `\n${itemIndentStr}`);
		}
		/**
		* Wrap a string at whitespace, preserving existing line breaks.
		* Wrapping is skipped if the width is less than `minWidthToWrap`.
		*
		* @param {string} str
		* @param {number} width
		* @returns {string}
		*/
		boxWrap(str, width) {
			if (width < this.minWidthToWrap) return str;
			const rawLines = str.split(/\r\n|\n/);
			const chunkPattern = /[\s]*[^\s]+/g;
			const wrappedLines = [];
			rawLines.forEach((line) => {
				const chunks = line.match(chunkPattern);
				if (chunks === null) {
					wrappedLines.push("");
					return;
				}
				let sumChunks = [chunks.shift()];
				let sumWidth = this.displayWidth(sumChunks[0]);
				chunks.forEach((chunk) => {
					const visibleWidth = this.displayWidth(chunk);
					if (sumWidth + visibleWidth <= width) {
						sumChunks.push(chunk);
						sumWidth += visibleWidth;
						return;
					}
					wrappedLines.push(sumChunks.join(""));
					const nextChunk = chunk.trimStart();
					sumChunks = [nextChunk];
					sumWidth = this.displayWidth(nextChunk);
				});
				wrappedLines.push(sumChunks.join(""));
			});
			return wrappedLines.join("\n");
		}
	};
	/**
	* Strip style ANSI escape sequences from the string. In particular, SGR (Select Graphic Rendition) codes.
	*
	* @param {string} str
	* @returns {string}
	* @package
	*/
	function stripColor(str) {
		return str.replace(/\x1b\[\d*(;\d*)*m/g, "");
	}
	exports.Help = Help;
	exports.stripColor = stripColor;
}));
// node_modules/commander/lib/option.js
var require_option = /* @__PURE__ */ __commonJSMin(((exports) => {
	const { InvalidArgumentError } = require_error();
	var Option = class {
		/**
		* Initialize a new `Option` with the given `flags` and `description`.
		*
		* @param {string} flags
		* @param {string} [description]
		*/
		constructor(flags, description) {
			this.flags = flags;
			this.description = description || "";
			this.required = flags.includes("<");
			this.optional = flags.includes("[");
			this.variadic = /\w\.\.\.[>\]]$/.test(flags);
			this.mandatory = false;
			const optionFlags = splitOptionFlags(flags);
			this.short = optionFlags.shortFlag;
			this.long = optionFlags.longFlag;
			this.negate = false;
			if (this.long) this.negate = this.long.startsWith("--no-");
			this.defaultValue = void 0;
			this.defaultValueDescription = void 0;
			this.presetArg = void 0;
			this.envVar = void 0;
			this.parseArg = void 0;
			this.hidden = false;
			this.argChoices = void 0;
			this.conflictsWith = [];
			this.implied = void 0;
			this.helpGroupHeading = void 0;
		}
		/**
		* Set the default value, and optionally supply the description to be displayed in the help.
		*
		* @param {*} value
		* @param {string} [description]
		* @return {Option}
		*/
		default(value, description) {
			this.defaultValue = value;
			this.defaultValueDescription = description;
			return this;
		}
		/**
		* Preset to use when option used without option-argument, especially optional but also boolean and negated.
		* The custom processing (parseArg) is called.
		*
		* @example
		* new Option('--color').default('GREYSCALE').preset('RGB');
		* new Option('--donate [amount]').preset('20').argParser(parseFloat);
		*
		* @param {*} arg
		* @return {Option}
		*/
		preset(arg) {
			this.presetArg = arg;
			return this;
		}
		/**
		* Add option name(s) that conflict with this option.
		* An error will be displayed if conflicting options are found during parsing.
		*
		* @example
		* new Option('--rgb').conflicts('cmyk');
		* new Option('--js').conflicts(['ts', 'jsx']);
		*
		* @param {(string | string[])} names
		* @return {Option}
		*/
		conflicts(names) {
			this.conflictsWith = this.conflictsWith.concat(names);
			return this;
		}
		/**
		* Specify implied option values for when this option is set and the implied options are not.
		*
		* The custom processing (parseArg) is not called on the implied values.
		*
		* @example
		* program
		*   .addOption(new Option('--log', 'write logging information to file'))
		*   .addOption(new Option('--trace', 'log extra details').implies({ log: 'trace.txt' }));
		*
		* @param {object} impliedOptionValues
		* @return {Option}
		*/
		implies(impliedOptionValues) {
			let newImplied = impliedOptionValues;
			if (typeof impliedOptionValues === "string") newImplied = { [impliedOptionValues]: true };
			this.implied = Object.assign(this.implied || {}, newImplied);
			return this;
		}
		/**
		* Set environment variable to check for option value.
		*
		* An environment variable is only used if when processed the current option value is
		* undefined, or the source of the current value is 'default' or 'config' or 'env'.
		*
		* @param {string} name
		* @return {Option}
		*/
		env(name) {
			this.envVar = name;
			return this;
		}
		/**
		* Set the custom handler for processing CLI option arguments into option values.
		*
		* @param {Function} [fn]
		* @return {Option}
		*/
		argParser(fn) {
			this.parseArg = fn;
			return this;
		}
		/**
		* Whether the option is mandatory and must have a value after parsing.
		*
		* @param {boolean} [mandatory=true]
		* @return {Option}
		*/
		makeOptionMandatory(mandatory = true) {
			this.mandatory = !!mandatory;
			return this;
		}
		/**
		* Hide option in help.
		*
		* @param {boolean} [hide=true]
		* @return {Option}
		*/
		hideHelp(hide = true) {
			this.hidden = !!hide;
			return this;
		}
		/**
		* @package
		*/
		_collectValue(value, previous) {
			if (previous === this.defaultValue || !Array.isArray(previous)) return [value];
			previous.push(value);
			return previous;
		}
		/**
		* Only allow option value to be one of choices.
		*
		* @param {string[]} values
		* @return {Option}
		*/
		choices(values) {
			this.argChoices = values.slice();
			this.parseArg = (arg, previous) => {
				if (!this.argChoices.includes(arg)) throw new InvalidArgumentError(`Allowed choices are ${this.argChoices.join(", ")}.`);
				if (this.variadic) return this._collectValue(arg, previous);
				return arg;
			};
			return this;
		}
		/**
		* Return option name.
		*
		* @return {string}
		*/
		name() {
			if (this.long) return this.long.replace(/^--/, "");
			return this.short.replace(/^-/, "");
		}
		/**
		* Return option name, in a camelcase format that can be used
		* as an object attribute key.
		*
		* @return {string}
		*/
		attributeName() {
			if (this.negate) return camelcase(this.name().replace(/^no-/, ""));
			return camelcase(this.name());
		}
		/**
		* Set the help group heading.
		*
		* @param {string} heading
		* @return {Option}
		*/
		helpGroup(heading) {
			this.helpGroupHeading = heading;
			return this;
		}
		/**
		* Check if `arg` matches the short or long flag.
		*
		* @param {string} arg
		* @return {boolean}
		* @package
		*/
		is(arg) {
			return this.short === arg || this.long === arg;
		}
		/**
		* Return whether a boolean option.
		*
		* Options are one of boolean, negated, required argument, or optional argument.
		*
		* @return {boolean}
		* @package
		*/
		isBoolean() {
			return !this.required && !this.optional && !this.negate;
		}
	};
	/**
	* This class is to make it easier to work with dual options, without changing the existing
	* implementation. We support separate dual options for separate positive and negative options,
	* like `--build` and `--no-build`, which share a single option value. This works nicely for some
	* use cases, but is tricky for others where we want separate behaviours despite
	* the single shared option value.
	*/
	var DualOptions = class {
		/**
		* @param {Option[]} options
		*/
		constructor(options) {
			this.positiveOptions = /* @__PURE__ */ new Map();
			this.negativeOptions = /* @__PURE__ */ new Map();
			this.dualOptions = /* @__PURE__ */ new Set();
			options.forEach((option) => {
				if (option.negate) this.negativeOptions.set(option.attributeName(), option);
				else this.positiveOptions.set(option.attributeName(), option);
			});
			this.negativeOptions.forEach((value, key) => {
				if (this.positiveOptions.has(key)) this.dualOptions.add(key);
			});
		}
		/**
		* Did the value come from the option, and not from possible matching dual option?
		*
		* @param {*} value
		* @param {Option} option
		* @returns {boolean}
		*/
		valueFromOption(value, option) {
			const optionKey = option.attributeName();
			if (!this.dualOptions.has(optionKey)) return true;
			const preset = this.negativeOptions.get(optionKey).presetArg;
			const negativeValue = preset !== void 0 ? preset : false;
			return option.negate === (negativeValue === value);
		}
	};
	/**
	* Convert string from kebab-case to camelCase.
	*
	* @param {string} str
	* @return {string}
	* @private
	*/
	function camelcase(str) {
		return str.split("-").reduce((str, word) => {
			return str + word[0].toUpperCase() + word.slice(1);
		});
	}
	/**
	* Split the short and long flag out of something like '-m,--mixed <value>'
	*
	* @private
	*/
	function splitOptionFlags(flags) {
		let shortFlag;
		let longFlag;
		const shortFlagExp = /^-[^-]$/;
		const longFlagExp = /^--[^-]/;
		const flagParts = flags.split(/[ |,]+/).concat("guard");
		if (shortFlagExp.test(flagParts[0])) shortFlag = flagParts.shift();
		if (longFlagExp.test(flagParts[0])) longFlag = flagParts.shift();
		if (!shortFlag && shortFlagExp.test(flagParts[0])) shortFlag = flagParts.shift();
		if (!shortFlag && longFlagExp.test(flagParts[0])) {
			shortFlag = longFlag;
			longFlag = flagParts.shift();
		}
		if (flagParts[0].startsWith("-")) {
			const unsupportedFlag = flagParts[0];
			const baseError = `option creation failed due to '${unsupportedFlag}' in option flags '${flags}'`;
			if (/^-[^-][^-]/.test(unsupportedFlag)) throw new Error(`${baseError}
- a short flag is a single dash and a single character
  - either use a single dash and a single character (for a short flag)
  - or use a double dash for a long option (and can have two, like '--ws, --workspace')`);
			if (shortFlagExp.test(unsupportedFlag)) throw new Error(`${baseError}
- too many short flags`);
			if (longFlagExp.test(unsupportedFlag)) throw new Error(`${baseError}
- too many long flags`);
			throw new Error(`${baseError}
- unrecognised flag format`);
		}
		if (shortFlag === void 0 && longFlag === void 0) throw new Error(`option creation failed due to no flags found in '${flags}'.`);
		return {
			shortFlag,
			longFlag
		};
	}
	exports.Option = Option;
	exports.DualOptions = DualOptions;
}));
// node_modules/commander/lib/suggestSimilar.js
var require_suggestSimilar = /* @__PURE__ */ __commonJSMin(((exports) => {
	const maxDistance = 3;
	function editDistance(a, b) {
		if (Math.abs(a.length - b.length) > maxDistance) return Math.max(a.length, b.length);
		const d = [];
		for (let i = 0; i <= a.length; i++) d[i] = [i];
		for (let j = 0; j <= b.length; j++) d[0][j] = j;
		for (let j = 1; j <= b.length; j++) for (let i = 1; i <= a.length; i++) {
			let cost = 1;
			if (a[i - 1] === b[j - 1]) cost = 0;
			else cost = 1;
			d[i][j] = Math.min(d[i - 1][j] + 1, d[i][j - 1] + 1, d[i - 1][j - 1] + cost);
			if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
		}
		return d[a.length][b.length];
	}
	/**
	* Find close matches, restricted to same number of edits.
	*
	* @param {string} word
	* @param {string[]} candidates
	* @returns {string}
	*/
	function suggestSimilar(word, candidates) {
		if (!candidates || candidates.length === 0) return "";
		candidates = Array.from(new Set(candidates));
		const searchingOptions = word.startsWith("--");
		if (searchingOptions) {
			word = word.slice(2);
			candidates = candidates.map((candidate) => candidate.slice(2));
		}
		let similar = [];
		let bestDistance = maxDistance;
		const minSimilarity = .4;
		candidates.forEach((candidate) => {
			if (candidate.length <= 1) return;
			const distance = editDistance(word, candidate);
			const length = Math.max(word.length, candidate.length);
			if ((length - distance) / length > minSimilarity) {
				if (distance < bestDistance) {
					bestDistance = distance;
					similar = [candidate];
				} else if (distance === bestDistance) similar.push(candidate);
			}
		});
		similar.sort((a, b) => a.localeCompare(b));
		if (searchingOptions) similar = similar.map((candidate) => `--${candidate}`);
		if (similar.length > 1) return `\n(Did you mean one of ${similar.join(", ")}?)`;
		if (similar.length === 1) return `\n(Did you mean ${similar[0]}?)`;
		return "";
	}
	exports.suggestSimilar = suggestSimilar;
}));
// node_modules/commander/lib/command.js
var require_command = /* @__PURE__ */ __commonJSMin(((exports) => {
	const EventEmitter = (/* @__PURE__ */ __require())("node:events").EventEmitter;
	const childProcess = (/* @__PURE__ */ __require())("node:child_process");
	const path = (/* @__PURE__ */ __require())("node:path");
	const fs = (/* @__PURE__ */ __require())("node:fs");
	const process = (/* @__PURE__ */ __require())("node:process");
	const { Argument, humanReadableArgName } = require_argument();
	const { CommanderError } = require_error();
	const { Help, stripColor } = require_help();
	const { Option, DualOptions } = require_option();
	const { suggestSimilar } = require_suggestSimilar();
	/**
	* Scan arguments and increment port number for inspect calls (to avoid conflicts when spawning new command).
	*
	* @param {string[]} args - array of arguments from node.execArgv
	* @returns {string[]}
	* @private
	*/
	function incrementNodeInspectorPort(args) {
		return args.map((arg) => {
			if (!arg.startsWith("--inspect")) return arg;
			let debugOption;
			let debugHost = "127.0.0.1";
			let debugPort = "9229";
			let match;
			if ((match = arg.match(/^(--inspect(-brk)?)$/)) !== null) debugOption = match[1];
			else if ((match = arg.match(/^(--inspect(-brk|-port)?)=([^:]+)$/)) !== null) {
				debugOption = match[1];
				if (/^\d+$/.test(match[3])) debugPort = match[3];
				else debugHost = match[3];
			} else if ((match = arg.match(/^(--inspect(-brk|-port)?)=([^:]+):(\d+)$/)) !== null) {
				debugOption = match[1];
				debugHost = match[3];
				debugPort = match[4];
			}
			if (debugOption && debugPort !== "0") return `${debugOption}=${debugHost}:${parseInt(debugPort) + 1}`;
			return arg;
		});
	}
	/**
	* @returns {boolean | undefined}
	* @package
	*/
	function useColor() {
		if (process.env.NO_COLOR || process.env.FORCE_COLOR === "0" || process.env.FORCE_COLOR === "false") return false;
		if (process.env.FORCE_COLOR || process.env.CLICOLOR_FORCE !== void 0) return true;
	}
	exports.Command = class Command extends EventEmitter {
		/**
		* Initialize a new `Command`.
		*
		* @param {string} [name]
		*/
		constructor(name) {
			super();
			/** @type {Command[]} */
			this.commands = [];
			/** @type {Option[]} */
			this.options = [];
			this.parent = null;
			this._allowUnknownOption = false;
			this._allowExcessArguments = false;
			/** @type {Argument[]} */
			this.registeredArguments = [];
			this._args = this.registeredArguments;
			/** @type {string[]} */
			this.args = [];
			this.rawArgs = [];
			this.processedArgs = [];
			this._scriptPath = null;
			this._name = name || "";
			this._optionValues = {};
			this._optionValueSources = {};
			this._storeOptionsAsProperties = false;
			this._actionHandler = null;
			this._executableHandler = false;
			this._executableFile = null;
			this._executableDir = null;
			this._defaultCommandName = null;
			this._exitCallback = null;
			this._aliases = [];
			this._combineFlagAndOptionalValue = true;
			this._description = "";
			this._summary = "";
			this._argsDescription = void 0;
			this._enablePositionalOptions = false;
			this._passThroughOptions = false;
			this._lifeCycleHooks = {};
			/** @type {(boolean | string)} */
			this._showHelpAfterError = false;
			this._showSuggestionAfterError = true;
			this._savedState = null;
			this._outputConfiguration = {
				writeOut: (str) => process.stdout.write(str),
				writeErr: (str) => process.stderr.write(str),
				outputError: (str, write) => write(str),
				getOutHelpWidth: () => process.stdout.isTTY ? process.stdout.columns : void 0,
				getErrHelpWidth: () => process.stderr.isTTY ? process.stderr.columns : void 0,
				getOutHasColors: () => useColor() ?? (process.stdout.isTTY && process.stdout.hasColors?.()),
				getErrHasColors: () => useColor() ?? (process.stderr.isTTY && process.stderr.hasColors?.()),
				stripColor: (str) => stripColor(str)
			};
			this._hidden = false;
			/** @type {(Option | null | undefined)} */
			this._helpOption = void 0;
			this._addImplicitHelpCommand = void 0;
			/** @type {Command} */
			this._helpCommand = void 0;
			this._helpConfiguration = {};
			/** @type {string | undefined} */
			this._helpGroupHeading = void 0;
			/** @type {string | undefined} */
			this._defaultCommandGroup = void 0;
			/** @type {string | undefined} */
			this._defaultOptionGroup = void 0;
		}
		/**
		* Copy settings that are useful to have in common across root command and subcommands.
		*
		* (Used internally when adding a command using `.command()` so subcommands inherit parent settings.)
		*
		* @param {Command} sourceCommand
		* @return {Command} `this` command for chaining
		*/
		copyInheritedSettings(sourceCommand) {
			this._outputConfiguration = sourceCommand._outputConfiguration;
			this._helpOption = sourceCommand._helpOption;
			this._helpCommand = sourceCommand._helpCommand;
			this._helpConfiguration = sourceCommand._helpConfiguration;
			this._exitCallback = sourceCommand._exitCallback;
			this._storeOptionsAsProperties = sourceCommand._storeOptionsAsProperties;
			this._combineFlagAndOptionalValue = sourceCommand._combineFlagAndOptionalValue;
			this._allowExcessArguments = sourceCommand._allowExcessArguments;
			this._enablePositionalOptions = sourceCommand._enablePositionalOptions;
			this._showHelpAfterError = sourceCommand._showHelpAfterError;
			this._showSuggestionAfterError = sourceCommand._showSuggestionAfterError;
			return this;
		}
		/**
		* @returns {Command[]}
		* @private
		*/
		_getCommandAndAncestors() {
			const result = [];
			for (let command = this; command; command = command.parent) result.push(command);
			return result;
		}
		/**
		* Define a command.
		*
		* There are two styles of command: pay attention to where to put the description.
		*
		* @example
		* // Command implemented using action handler (description is supplied separately to `.command`)
		* program
		*   .command('clone <source> [destination]')
		*   .description('clone a repository into a newly created directory')
		*   .action((source, destination) => {
		*     console.log('clone command called');
		*   });
		*
		* // Command implemented using separate executable file (description is second parameter to `.command`)
		* program
		*   .command('start <service>', 'start named service')
		*   .command('stop [service]', 'stop named service, or all if no name supplied');
		*
		* @param {string} nameAndArgs - command name and arguments, args are `<required>` or `[optional]` and last may also be `variadic...`
		* @param {(object | string)} [actionOptsOrExecDesc] - configuration options (for action), or description (for executable)
		* @param {object} [execOpts] - configuration options (for executable)
		* @return {Command} returns new command for action handler, or `this` for executable command
		*/
		command(nameAndArgs, actionOptsOrExecDesc, execOpts) {
			let desc = actionOptsOrExecDesc;
			let opts = execOpts;
			if (typeof desc === "object" && desc !== null) {
				opts = desc;
				desc = null;
			}
			opts = opts || {};
			const [, name, args] = nameAndArgs.match(/([^ ]+) *(.*)/);
			const cmd = this.createCommand(name);
			if (desc) {
				cmd.description(desc);
				cmd._executableHandler = true;
			}
			if (opts.isDefault) this._defaultCommandName = cmd._name;
			cmd._hidden = !!(opts.noHelp || opts.hidden);
			cmd._executableFile = opts.executableFile || null;
			if (args) cmd.arguments(args);
			this._registerCommand(cmd);
			cmd.parent = this;
			cmd.copyInheritedSettings(this);
			if (desc) return this;
			return cmd;
		}
		/**
		* Factory routine to create a new unattached command.
		*
		* See .command() for creating an attached subcommand, which uses this routine to
		* create the command. You can override createCommand to customise subcommands.
		*
		* @param {string} [name]
		* @return {Command} new command
		*/
		createCommand(name) {
			return new Command(name);
		}
		/**
		* You can customise the help with a subclass of Help by overriding createHelp,
		* or by overriding Help properties using configureHelp().
		*
		* @return {Help}
		*/
		createHelp() {
			return Object.assign(new Help(), this.configureHelp());
		}
		/**
		* You can customise the help by overriding Help properties using configureHelp(),
		* or with a subclass of Help by overriding createHelp().
		*
		* @param {object} [configuration] - configuration options
		* @return {(Command | object)} `this` command for chaining, or stored configuration
		*/
		configureHelp(configuration) {
			if (configuration === void 0) return this._helpConfiguration;
			this._helpConfiguration = configuration;
			return this;
		}
		/**
		* The default output goes to stdout and stderr. You can customise this for special
		* applications. You can also customise the display of errors by overriding outputError.
		*
		* The configuration properties are all functions:
		*
		*     // change how output being written, defaults to stdout and stderr
		*     writeOut(str)
		*     writeErr(str)
		*     // change how output being written for errors, defaults to writeErr
		*     outputError(str, write) // used for displaying errors and not used for displaying help
		*     // specify width for wrapping help
		*     getOutHelpWidth()
		*     getErrHelpWidth()
		*     // color support, currently only used with Help
		*     getOutHasColors()
		*     getErrHasColors()
		*     stripColor() // used to remove ANSI escape codes if output does not have colors
		*
		* @param {object} [configuration] - configuration options
		* @return {(Command | object)} `this` command for chaining, or stored configuration
		*/
		configureOutput(configuration) {
			if (configuration === void 0) return this._outputConfiguration;
			this._outputConfiguration = {
				...this._outputConfiguration,
				...configuration
			};
			return this;
		}
		/**
		* Display the help or a custom message after an error occurs.
		*
		* @param {(boolean|string)} [displayHelp]
		* @return {Command} `this` command for chaining
		*/
		showHelpAfterError(displayHelp = true) {
			if (typeof displayHelp !== "string") displayHelp = !!displayHelp;
			this._showHelpAfterError = displayHelp;
			return this;
		}
		/**
		* Display suggestion of similar commands for unknown commands, or options for unknown options.
		*
		* @param {boolean} [displaySuggestion]
		* @return {Command} `this` command for chaining
		*/
		showSuggestionAfterError(displaySuggestion = true) {
			this._showSuggestionAfterError = !!displaySuggestion;
			return this;
		}
		/**
		* Add a prepared subcommand.
		*
		* See .command() for creating an attached subcommand which inherits settings from its parent.
		*
		* @param {Command} cmd - new subcommand
		* @param {object} [opts] - configuration options
		* @return {Command} `this` command for chaining
		*/
		addCommand(cmd, opts) {
			if (!cmd._name) throw new Error(`Command passed to .addCommand() must have a name
- specify the name in Command constructor or using .name()`);
			opts = opts || {};
			if (opts.isDefault) this._defaultCommandName = cmd._name;
			if (opts.noHelp || opts.hidden) cmd._hidden = true;
			this._registerCommand(cmd);
			cmd.parent = this;
			cmd._checkForBrokenPassThrough();
			return this;
		}
		/**
		* Factory routine to create a new unattached argument.
		*
		* See .argument() for creating an attached argument, which uses this routine to
		* create the argument. You can override createArgument to return a custom argument.
		*
		* @param {string} name
		* @param {string} [description]
		* @return {Argument} new argument
		*/
		createArgument(name, description) {
			return new Argument(name, description);
		}
		/**
		* Define argument syntax for command.
		*
		* The default is that the argument is required, and you can explicitly
		* indicate this with <> around the name. Put [] around the name for an optional argument.
		*
		* @example
		* program.argument('<input-file>');
		* program.argument('[output-file]');
		*
		* @param {string} name
		* @param {string} [description]
		* @param {(Function|*)} [parseArg] - custom argument processing function or default value
		* @param {*} [defaultValue]
		* @return {Command} `this` command for chaining
		*/
		argument(name, description, parseArg, defaultValue) {
			const argument = this.createArgument(name, description);
			if (typeof parseArg === "function") argument.default(defaultValue).argParser(parseArg);
			else argument.default(parseArg);
			this.addArgument(argument);
			return this;
		}
		/**
		* Define argument syntax for command, adding multiple at once (without descriptions).
		*
		* See also .argument().
		*
		* @example
		* program.arguments('<cmd> [env]');
		*
		* @param {string} names
		* @return {Command} `this` command for chaining
		*/
		arguments(names) {
			names.trim().split(/ +/).forEach((detail) => {
				this.argument(detail);
			});
			return this;
		}
		/**
		* Define argument syntax for command, adding a prepared argument.
		*
		* @param {Argument} argument
		* @return {Command} `this` command for chaining
		*/
		addArgument(argument) {
			const previousArgument = this.registeredArguments.slice(-1)[0];
			if (previousArgument?.variadic) throw new Error(`only the last argument can be variadic '${previousArgument.name()}'`);
			if (argument.required && argument.defaultValue !== void 0 && argument.parseArg === void 0) throw new Error(`a default value for a required argument is never used: '${argument.name()}'`);
			this.registeredArguments.push(argument);
			return this;
		}
		/**
		* Customise or override default help command. By default a help command is automatically added if your command has subcommands.
		*
		* @example
		*    program.helpCommand('help [cmd]');
		*    program.helpCommand('help [cmd]', 'show help');
		*    program.helpCommand(false); // suppress default help command
		*    program.helpCommand(true); // add help command even if no subcommands
		*
		* @param {string|boolean} enableOrNameAndArgs - enable with custom name and/or arguments, or boolean to override whether added
		* @param {string} [description] - custom description
		* @return {Command} `this` command for chaining
		*/
		helpCommand(enableOrNameAndArgs, description) {
			if (typeof enableOrNameAndArgs === "boolean") {
				this._addImplicitHelpCommand = enableOrNameAndArgs;
				if (enableOrNameAndArgs && this._defaultCommandGroup) this._initCommandGroup(this._getHelpCommand());
				return this;
			}
			const [, helpName, helpArgs] = (enableOrNameAndArgs ?? "help [command]").match(/([^ ]+) *(.*)/);
			const helpDescription = description ?? "display help for command";
			const helpCommand = this.createCommand(helpName);
			helpCommand.helpOption(false);
			if (helpArgs) helpCommand.arguments(helpArgs);
			if (helpDescription) helpCommand.description(helpDescription);
			this._addImplicitHelpCommand = true;
			this._helpCommand = helpCommand;
			if (enableOrNameAndArgs || description) this._initCommandGroup(helpCommand);
			return this;
		}
		/**
		* Add prepared custom help command.
		*
		* @param {(Command|string|boolean)} helpCommand - custom help command, or deprecated enableOrNameAndArgs as for `.helpCommand()`
		* @param {string} [deprecatedDescription] - deprecated custom description used with custom name only
		* @return {Command} `this` command for chaining
		*/
		addHelpCommand(helpCommand, deprecatedDescription) {
			if (typeof helpCommand !== "object") {
				this.helpCommand(helpCommand, deprecatedDescription);
				return this;
			}
			this._addImplicitHelpCommand = true;
			this._helpCommand = helpCommand;
			this._initCommandGroup(helpCommand);
			return this;
		}
		/**
		* Lazy create help command.
		*
		* @return {(Command|null)}
		* @package
		*/
		_getHelpCommand() {
			if (this._addImplicitHelpCommand ?? (this.commands.length && !this._actionHandler && !this._findCommand("help"))) {
				if (this._helpCommand === void 0) this.helpCommand(void 0, void 0);
				return this._helpCommand;
			}
			return null;
		}
		/**
		* Add hook for life cycle event.
		*
		* @param {string} event
		* @param {Function} listener
		* @return {Command} `this` command for chaining
		*/
		hook(event, listener) {
			const allowedValues = [
				"preSubcommand",
				"preAction",
				"postAction"
			];
			if (!allowedValues.includes(event)) throw new Error(`Unexpected value for event passed to hook : '${event}'.
Expecting one of '${allowedValues.join("', '")}'`);
			if (this._lifeCycleHooks[event]) this._lifeCycleHooks[event].push(listener);
			else this._lifeCycleHooks[event] = [listener];
			return this;
		}
		/**
		* Register callback to use as replacement for calling process.exit.
		*
		* @param {Function} [fn] optional callback which will be passed a CommanderError, defaults to throwing
		* @return {Command} `this` command for chaining
		*/
		exitOverride(fn) {
			if (fn) this._exitCallback = fn;
			else this._exitCallback = (err) => {
				if (err.code !== "commander.executeSubCommandAsync") throw err;
			};
			return this;
		}
		/**
		* Call process.exit, and _exitCallback if defined.
		*
		* @param {number} exitCode exit code for using with process.exit
		* @param {string} code an id string representing the error
		* @param {string} message human-readable description of the error
		* @return never
		* @private
		*/
		_exit(exitCode, code, message) {
			if (this._exitCallback) this._exitCallback(new CommanderError(exitCode, code, message));
			process.exit(exitCode);
		}
		/**
		* Register callback `fn` for the command.
		*
		* @example
		* program
		*   .command('serve')
		*   .description('start service')
		*   .action(function() {
		*      // do work here
		*   });
		*
		* @param {Function} fn
		* @return {Command} `this` command for chaining
		*/
		action(fn) {
			const listener = (args) => {
				const expectedArgsCount = this.registeredArguments.length;
				const actionArgs = args.slice(0, expectedArgsCount);
				if (this._storeOptionsAsProperties) actionArgs[expectedArgsCount] = this;
				else actionArgs[expectedArgsCount] = this.opts();
				actionArgs.push(this);
				return fn.apply(this, actionArgs);
			};
			this._actionHandler = listener;
			return this;
		}
		/**
		* Factory routine to create a new unattached option.
		*
		* See .option() for creating an attached option, which uses this routine to
		* create the option. You can override createOption to return a custom option.
		*
		* @param {string} flags
		* @param {string} [description]
		* @return {Option} new option
		*/
		createOption(flags, description) {
			return new Option(flags, description);
		}
		/**
		* Wrap parseArgs to catch 'commander.invalidArgument'.
		*
		* @param {(Option | Argument)} target
		* @param {string} value
		* @param {*} previous
		* @param {string} invalidArgumentMessage
		* @private
		*/
		_callParseArg(target, value, previous, invalidArgumentMessage) {
			try {
				return target.parseArg(value, previous);
			} catch (err) {
				if (err.code === "commander.invalidArgument") {
					const message = `${invalidArgumentMessage} ${err.message}`;
					this.error(message, {
						exitCode: err.exitCode,
						code: err.code
					});
				}
				throw err;
			}
		}
		/**
		* Check for option flag conflicts.
		* Register option if no conflicts found, or throw on conflict.
		*
		* @param {Option} option
		* @private
		*/
		_registerOption(option) {
			const matchingOption = option.short && this._findOption(option.short) || option.long && this._findOption(option.long);
			if (matchingOption) {
				const matchingFlag = option.long && this._findOption(option.long) ? option.long : option.short;
				throw new Error(`Cannot add option '${option.flags}'${this._name && ` to command '${this._name}'`} due to conflicting flag '${matchingFlag}'
-  already used by option '${matchingOption.flags}'`);
			}
			this._initOptionGroup(option);
			this.options.push(option);
		}
		/**
		* Check for command name and alias conflicts with existing commands.
		* Register command if no conflicts found, or throw on conflict.
		*
		* @param {Command} command
		* @private
		*/
		_registerCommand(command) {
			const knownBy = (cmd) => {
				return [cmd.name()].concat(cmd.aliases());
			};
			const alreadyUsed = knownBy(command).find((name) => this._findCommand(name));
			if (alreadyUsed) {
				const existingCmd = knownBy(this._findCommand(alreadyUsed)).join("|");
				const newCmd = knownBy(command).join("|");
				throw new Error(`cannot add command '${newCmd}' as already have command '${existingCmd}'`);
			}
			this._initCommandGroup(command);
			this.commands.push(command);
		}
		/**
		* Add an option.
		*
		* @param {Option} option
		* @return {Command} `this` command for chaining
		*/
		addOption(option) {
			this._registerOption(option);
			const oname = option.name();
			const name = option.attributeName();
			if (option.negate) {
				const positiveLongFlag = option.long.replace(/^--no-/, "--");
				if (!this._findOption(positiveLongFlag)) this.setOptionValueWithSource(name, option.defaultValue === void 0 ? true : option.defaultValue, "default");
			} else if (option.defaultValue !== void 0) this.setOptionValueWithSource(name, option.defaultValue, "default");
			const handleOptionValue = (val, invalidValueMessage, valueSource) => {
				if (val == null && option.presetArg !== void 0) val = option.presetArg;
				const oldValue = this.getOptionValue(name);
				if (val !== null && option.parseArg) val = this._callParseArg(option, val, oldValue, invalidValueMessage);
				else if (val !== null && option.variadic) val = option._collectValue(val, oldValue);
				if (val == null) {
					if (option.negate) val = false;
					else if (option.isBoolean() || option.optional) val = true;
					else val = "";
				}
				this.setOptionValueWithSource(name, val, valueSource);
			};
			this.on("option:" + oname, (val) => {
				const invalidValueMessage = `error: option '${option.flags}' argument '${val}' is invalid.`;
				handleOptionValue(val, invalidValueMessage, "cli");
			});
			if (option.envVar) this.on("optionEnv:" + oname, (val) => {
				const invalidValueMessage = `error: option '${option.flags}' value '${val}' from env '${option.envVar}' is invalid.`;
				handleOptionValue(val, invalidValueMessage, "env");
			});
			return this;
		}
		/**
		* Internal implementation shared by .option() and .requiredOption()
		*
		* @return {Command} `this` command for chaining
		* @private
		*/
		_optionEx(config, flags, description, fn, defaultValue) {
			if (typeof flags === "object" && flags instanceof Option) throw new Error("To add an Option object use addOption() instead of option() or requiredOption()");
			const option = this.createOption(flags, description);
			option.makeOptionMandatory(!!config.mandatory);
			if (typeof fn === "function") option.default(defaultValue).argParser(fn);
			else if (fn instanceof RegExp) {
				const regex = fn;
				fn = (val, def) => {
					const m = regex.exec(val);
					return m ? m[0] : def;
				};
				option.default(defaultValue).argParser(fn);
			} else option.default(fn);
			return this.addOption(option);
		}
		/**
		* Define option with `flags`, `description`, and optional argument parsing function or `defaultValue` or both.
		*
		* The `flags` string contains the short and/or long flags, separated by comma, a pipe or space. A required
		* option-argument is indicated by `<>` and an optional option-argument by `[]`.
		*
		* See the README for more details, and see also addOption() and requiredOption().
		*
		* @example
		* program
		*     .option('-p, --pepper', 'add pepper')
		*     .option('--pt, --pizza-type <TYPE>', 'type of pizza') // required option-argument
		*     .option('-c, --cheese [CHEESE]', 'add extra cheese', 'mozzarella') // optional option-argument with default
		*     .option('-t, --tip <VALUE>', 'add tip to purchase cost', parseFloat) // custom parse function
		*
		* @param {string} flags
		* @param {string} [description]
		* @param {(Function|*)} [parseArg] - custom option processing function or default value
		* @param {*} [defaultValue]
		* @return {Command} `this` command for chaining
		*/
		option(flags, description, parseArg, defaultValue) {
			return this._optionEx({}, flags, description, parseArg, defaultValue);
		}
		/**
		* Add a required option which must have a value after parsing. This usually means
		* the option must be specified on the command line. (Otherwise the same as .option().)
		*
		* The `flags` string contains the short and/or long flags, separated by comma, a pipe or space.
		*
		* @param {string} flags
		* @param {string} [description]
		* @param {(Function|*)} [parseArg] - custom option processing function or default value
		* @param {*} [defaultValue]
		* @return {Command} `this` command for chaining
		*/
		requiredOption(flags, description, parseArg, defaultValue) {
			return this._optionEx({ mandatory: true }, flags, description, parseArg, defaultValue);
		}
		/**
		* Alter parsing of short flags with optional values.
		*
		* @example
		* // for `.option('-f,--flag [value]'):
		* program.combineFlagAndOptionalValue(true);  // `-f80` is treated like `--flag=80`, this is the default behaviour
		* program.combineFlagAndOptionalValue(false) // `-fb` is treated like `-f -b`
		*
		* @param {boolean} [combine] - if `true` or omitted, an optional value can be specified directly after the flag.
		* @return {Command} `this` command for chaining
		*/
		combineFlagAndOptionalValue(combine = true) {
			this._combineFlagAndOptionalValue = !!combine;
			return this;
		}
		/**
		* Allow unknown options on the command line.
		*
		* @param {boolean} [allowUnknown] - if `true` or omitted, no error will be thrown for unknown options.
		* @return {Command} `this` command for chaining
		*/
		allowUnknownOption(allowUnknown = true) {
			this._allowUnknownOption = !!allowUnknown;
			return this;
		}
		/**
		* Allow excess command-arguments on the command line. Pass false to make excess arguments an error.
		*
		* @param {boolean} [allowExcess] - if `true` or omitted, no error will be thrown for excess arguments.
		* @return {Command} `this` command for chaining
		*/
		allowExcessArguments(allowExcess = true) {
			this._allowExcessArguments = !!allowExcess;
			return this;
		}
		/**
		* Enable positional options. Positional means global options are specified before subcommands which lets
		* subcommands reuse the same option names, and also enables subcommands to turn on passThroughOptions.
		* The default behaviour is non-positional and global options may appear anywhere on the command line.
		*
		* @param {boolean} [positional]
		* @return {Command} `this` command for chaining
		*/
		enablePositionalOptions(positional = true) {
			this._enablePositionalOptions = !!positional;
			return this;
		}
		/**
		* Pass through options that come after command-arguments rather than treat them as command-options,
		* so actual command-options come before command-arguments. Turning this on for a subcommand requires
		* positional options to have been enabled on the program (parent commands).
		* The default behaviour is non-positional and options may appear before or after command-arguments.
		*
		* @param {boolean} [passThrough] for unknown options.
		* @return {Command} `this` command for chaining
		*/
		passThroughOptions(passThrough = true) {
			this._passThroughOptions = !!passThrough;
			this._checkForBrokenPassThrough();
			return this;
		}
		/**
		* @private
		*/
		_checkForBrokenPassThrough() {
			if (this.parent && this._passThroughOptions && !this.parent._enablePositionalOptions) throw new Error(`passThroughOptions cannot be used for '${this._name}' without turning on enablePositionalOptions for parent command(s)`);
		}
		/**
		* Whether to store option values as properties on command object,
		* or store separately (specify false). In both cases the option values can be accessed using .opts().
		*
		* @param {boolean} [storeAsProperties=true]
		* @return {Command} `this` command for chaining
		*/
		storeOptionsAsProperties(storeAsProperties = true) {
			if (this.options.length) throw new Error("call .storeOptionsAsProperties() before adding options");
			if (Object.keys(this._optionValues).length) throw new Error("call .storeOptionsAsProperties() before setting option values");
			this._storeOptionsAsProperties = !!storeAsProperties;
			return this;
		}
		/**
		* Retrieve option value.
		*
		* @param {string} key
		* @return {object} value
		*/
		getOptionValue(key) {
			if (this._storeOptionsAsProperties) return this[key];
			return this._optionValues[key];
		}
		/**
		* Store option value.
		*
		* @param {string} key
		* @param {object} value
		* @return {Command} `this` command for chaining
		*/
		setOptionValue(key, value) {
			return this.setOptionValueWithSource(key, value, void 0);
		}
		/**
		* Store option value and where the value came from.
		*
		* @param {string} key
		* @param {object} value
		* @param {string} source - expected values are default/config/env/cli/implied
		* @return {Command} `this` command for chaining
		*/
		setOptionValueWithSource(key, value, source) {
			if (this._storeOptionsAsProperties) this[key] = value;
			else this._optionValues[key] = value;
			this._optionValueSources[key] = source;
			return this;
		}
		/**
		* Get source of option value.
		* Expected values are default | config | env | cli | implied
		*
		* @param {string} key
		* @return {string}
		*/
		getOptionValueSource(key) {
			return this._optionValueSources[key];
		}
		/**
		* Get source of option value. See also .optsWithGlobals().
		* Expected values are default | config | env | cli | implied
		*
		* @param {string} key
		* @return {string}
		*/
		getOptionValueSourceWithGlobals(key) {
			let source;
			this._getCommandAndAncestors().forEach((cmd) => {
				if (cmd.getOptionValueSource(key) !== void 0) source = cmd.getOptionValueSource(key);
			});
			return source;
		}
		/**
		* Get user arguments from implied or explicit arguments.
		* Side-effects: set _scriptPath if args included script. Used for default program name, and subcommand searches.
		*
		* @private
		*/
		_prepareUserArgs(argv, parseOptions) {
			if (argv !== void 0 && !Array.isArray(argv)) throw new Error("first parameter to parse must be array or undefined");
			parseOptions = parseOptions || {};
			if (argv === void 0 && parseOptions.from === void 0) {
				if (process.versions?.electron) parseOptions.from = "electron";
				const execArgv = process.execArgv ?? [];
				if (execArgv.includes("-e") || execArgv.includes("--eval") || execArgv.includes("-p") || execArgv.includes("--print")) parseOptions.from = "eval";
			}
			if (argv === void 0) argv = process.argv;
			this.rawArgs = argv.slice();
			let userArgs;
			switch (parseOptions.from) {
				case void 0:
				case "node":
					this._scriptPath = argv[1];
					userArgs = argv.slice(2);
					break;
				case "electron":
					if (process.defaultApp) {
						this._scriptPath = argv[1];
						userArgs = argv.slice(2);
					} else userArgs = argv.slice(1);
					break;
				case "user":
					userArgs = argv.slice(0);
					break;
				case "eval":
					userArgs = argv.slice(1);
					break;
				default: throw new Error(`unexpected parse option { from: '${parseOptions.from}' }`);
			}
			if (!this._name && this._scriptPath) this.nameFromFilename(this._scriptPath);
			this._name = this._name || "program";
			return userArgs;
		}
		/**
		* Parse `argv`, setting options and invoking commands when defined.
		*
		* Use parseAsync instead of parse if any of your action handlers are async.
		*
		* Call with no parameters to parse `process.argv`. Detects Electron and special node options like `node --eval`. Easy mode!
		*
		* Or call with an array of strings to parse, and optionally where the user arguments start by specifying where the arguments are `from`:
		* - `'node'`: default, `argv[0]` is the application and `argv[1]` is the script being run, with user arguments after that
		* - `'electron'`: `argv[0]` is the application and `argv[1]` varies depending on whether the electron application is packaged
		* - `'user'`: just user arguments
		*
		* @example
		* program.parse(); // parse process.argv and auto-detect electron and special node flags
		* program.parse(process.argv); // assume argv[0] is app and argv[1] is script
		* program.parse(my-args, { from: 'user' }); // just user supplied arguments, nothing special about argv[0]
		*
		* @param {string[]} [argv] - optional, defaults to process.argv
		* @param {object} [parseOptions] - optionally specify style of options with from: node/user/electron
		* @param {string} [parseOptions.from] - where the args are from: 'node', 'user', 'electron'
		* @return {Command} `this` command for chaining
		*/
		parse(argv, parseOptions) {
			this._prepareForParse();
			const userArgs = this._prepareUserArgs(argv, parseOptions);
			this._parseCommand([], userArgs);
			return this;
		}
		/**
		* Parse `argv`, setting options and invoking commands when defined.
		*
		* Call with no parameters to parse `process.argv`. Detects Electron and special node options like `node --eval`. Easy mode!
		*
		* Or call with an array of strings to parse, and optionally where the user arguments start by specifying where the arguments are `from`:
		* - `'node'`: default, `argv[0]` is the application and `argv[1]` is the script being run, with user arguments after that
		* - `'electron'`: `argv[0]` is the application and `argv[1]` varies depending on whether the electron application is packaged
		* - `'user'`: just user arguments
		*
		* @example
		* await program.parseAsync(); // parse process.argv and auto-detect electron and special node flags
		* await program.parseAsync(process.argv); // assume argv[0] is app and argv[1] is script
		* await program.parseAsync(my-args, { from: 'user' }); // just user supplied arguments, nothing special about argv[0]
		*
		* @param {string[]} [argv]
		* @param {object} [parseOptions]
		* @param {string} parseOptions.from - where the args are from: 'node', 'user', 'electron'
		* @return {Promise}
		*/
		async parseAsync(argv, parseOptions) {
			this._prepareForParse();
			const userArgs = this._prepareUserArgs(argv, parseOptions);
			await this._parseCommand([], userArgs);
			return this;
		}
		_prepareForParse() {
			if (this._savedState === null) this.saveStateBeforeParse();
			else this.restoreStateBeforeParse();
		}
		/**
		* Called the first time parse is called to save state and allow a restore before subsequent calls to parse.
		* Not usually called directly, but available for subclasses to save their custom state.
		*
		* This is called in a lazy way. Only commands used in parsing chain will have state saved.
		*/
		saveStateBeforeParse() {
			this._savedState = {
				_name: this._name,
				_optionValues: { ...this._optionValues },
				_optionValueSources: { ...this._optionValueSources }
			};
		}
		/**
		* Restore state before parse for calls after the first.
		* Not usually called directly, but available for subclasses to save their custom state.
		*
		* This is called in a lazy way. Only commands used in parsing chain will have state restored.
		*/
		restoreStateBeforeParse() {
			if (this._storeOptionsAsProperties) throw new Error(`Can not call parse again when storeOptionsAsProperties is true.
- either make a new Command for each call to parse, or stop storing options as properties`);
			this._name = this._savedState._name;
			this._scriptPath = null;
			this.rawArgs = [];
			this._optionValues = { ...this._savedState._optionValues };
			this._optionValueSources = { ...this._savedState._optionValueSources };
			this.args = [];
			this.processedArgs = [];
		}
		/**
		* Throw if expected executable is missing. Add lots of help for author.
		*
		* @param {string} executableFile
		* @param {string} executableDir
		* @param {string} subcommandName
		*/
		_checkForMissingExecutable(executableFile, executableDir, subcommandName) {
			if (fs.existsSync(executableFile)) return;
			const executableMissing = `'${executableFile}' does not exist
 - if '${subcommandName}' is not meant to be an executable command, remove description parameter from '.command()' and use '.description()' instead
 - if the default executable name is not suitable, use the executableFile option to supply a custom name or path
 - ${executableDir ? `searched for local subcommand relative to directory '${executableDir}'` : "no directory for search for local subcommand, use .executableDir() to supply a custom directory"}`;
			throw new Error(executableMissing);
		}
		/**
		* Execute a sub-command executable.
		*
		* @private
		*/
		_executeSubCommand(subcommand, args) {
			args = args.slice();
			let launchWithNode = false;
			const sourceExt = [
				".js",
				".ts",
				".tsx",
				".mjs",
				".cjs"
			];
			function findFile(baseDir, baseName) {
				const localBin = path.resolve(baseDir, baseName);
				if (fs.existsSync(localBin)) return localBin;
				if (sourceExt.includes(path.extname(baseName))) return void 0;
				const foundExt = sourceExt.find((ext) => fs.existsSync(`${localBin}${ext}`));
				if (foundExt) return `${localBin}${foundExt}`;
			}
			this._checkForMissingMandatoryOptions();
			this._checkForConflictingOptions();
			let executableFile = subcommand._executableFile || `${this._name}-${subcommand._name}`;
			let executableDir = this._executableDir || "";
			if (this._scriptPath) {
				let resolvedScriptPath;
				try {
					resolvedScriptPath = fs.realpathSync(this._scriptPath);
				} catch {
					resolvedScriptPath = this._scriptPath;
				}
				executableDir = path.resolve(path.dirname(resolvedScriptPath), executableDir);
			}
			if (executableDir) {
				let localFile = findFile(executableDir, executableFile);
				if (!localFile && !subcommand._executableFile && this._scriptPath) {
					const legacyName = path.basename(this._scriptPath, path.extname(this._scriptPath));
					if (legacyName !== this._name) localFile = findFile(executableDir, `${legacyName}-${subcommand._name}`);
				}
				executableFile = localFile || executableFile;
			}
			launchWithNode = sourceExt.includes(path.extname(executableFile));
			let proc;
			if (process.platform !== "win32") {
				if (launchWithNode) {
					args.unshift(executableFile);
					args = incrementNodeInspectorPort(process.execArgv).concat(args);
					proc = childProcess.spawn(process.argv[0], args, { stdio: "inherit" });
				} else proc = childProcess.spawn(executableFile, args, { stdio: "inherit" });
			} else {
				this._checkForMissingExecutable(executableFile, executableDir, subcommand._name);
				args.unshift(executableFile);
				args = incrementNodeInspectorPort(process.execArgv).concat(args);
				proc = childProcess.spawn(process.execPath, args, { stdio: "inherit" });
			}
			if (!proc.killed) [
				"SIGUSR1",
				"SIGUSR2",
				"SIGTERM",
				"SIGINT",
				"SIGHUP"
			].forEach((signal) => {
				process.on(signal, () => {
					if (proc.killed === false && proc.exitCode === null) proc.kill(signal);
				});
			});
			const exitCallback = this._exitCallback;
			proc.on("close", (code) => {
				code = code ?? 1;
				if (!exitCallback) process.exit(code);
				else exitCallback(new CommanderError(code, "commander.executeSubCommandAsync", "(close)"));
			});
			proc.on("error", (err) => {
				if (err.code === "ENOENT") this._checkForMissingExecutable(executableFile, executableDir, subcommand._name);
				else if (err.code === "EACCES") throw new Error(`'${executableFile}' not executable`);
				if (!exitCallback) process.exit(1);
				else {
					const wrappedError = new CommanderError(1, "commander.executeSubCommandAsync", "(error)");
					wrappedError.nestedError = err;
					exitCallback(wrappedError);
				}
			});
			this.runningCommand = proc;
		}
		/**
		* @private
		*/
		_dispatchSubcommand(commandName, operands, unknown) {
			const subCommand = this._findCommand(commandName);
			if (!subCommand) this.help({ error: true });
			subCommand._prepareForParse();
			let promiseChain;
			promiseChain = this._chainOrCallSubCommandHook(promiseChain, subCommand, "preSubcommand");
			promiseChain = this._chainOrCall(promiseChain, () => {
				if (subCommand._executableHandler) this._executeSubCommand(subCommand, operands.concat(unknown));
				else return subCommand._parseCommand(operands, unknown);
			});
			return promiseChain;
		}
		/**
		* Invoke help directly if possible, or dispatch if necessary.
		* e.g. help foo
		*
		* @private
		*/
		_dispatchHelpCommand(subcommandName) {
			if (!subcommandName) this.help();
			const subCommand = this._findCommand(subcommandName);
			if (subCommand && !subCommand._executableHandler) subCommand.help();
			return this._dispatchSubcommand(subcommandName, [], [this._getHelpOption()?.long ?? this._getHelpOption()?.short ?? "--help"]);
		}
		/**
		* Check this.args against expected this.registeredArguments.
		*
		* @private
		*/
		_checkNumberOfArguments() {
			this.registeredArguments.forEach((arg, i) => {
				if (arg.required && this.args[i] == null) this.missingArgument(arg.name());
			});
			if (this.registeredArguments.length > 0 && this.registeredArguments[this.registeredArguments.length - 1].variadic) return;
			if (this.args.length > this.registeredArguments.length) this._excessArguments(this.args);
		}
		/**
		* Process this.args using this.registeredArguments and save as this.processedArgs!
		*
		* @private
		*/
		_processArguments() {
			const myParseArg = (argument, value, previous) => {
				let parsedValue = value;
				if (value !== null && argument.parseArg) {
					const invalidValueMessage = `error: command-argument value '${value}' is invalid for argument '${argument.name()}'.`;
					parsedValue = this._callParseArg(argument, value, previous, invalidValueMessage);
				}
				return parsedValue;
			};
			this._checkNumberOfArguments();
			const processedArgs = [];
			this.registeredArguments.forEach((declaredArg, index) => {
				let value = declaredArg.defaultValue;
				if (declaredArg.variadic) {
					if (index < this.args.length) {
						value = this.args.slice(index);
						if (declaredArg.parseArg) value = value.reduce((processed, v) => {
							return myParseArg(declaredArg, v, processed);
						}, declaredArg.defaultValue);
					} else if (value === void 0) value = [];
				} else if (index < this.args.length) {
					value = this.args[index];
					if (declaredArg.parseArg) value = myParseArg(declaredArg, value, declaredArg.defaultValue);
				}
				processedArgs[index] = value;
			});
			this.processedArgs = processedArgs;
		}
		/**
		* Once we have a promise we chain, but call synchronously until then.
		*
		* @param {(Promise|undefined)} promise
		* @param {Function} fn
		* @return {(Promise|undefined)}
		* @private
		*/
		_chainOrCall(promise, fn) {
			if (promise?.then && typeof promise.then === "function") return promise.then(() => fn());
			return fn();
		}
		/**
		*
		* @param {(Promise|undefined)} promise
		* @param {string} event
		* @return {(Promise|undefined)}
		* @private
		*/
		_chainOrCallHooks(promise, event) {
			let result = promise;
			const hooks = [];
			this._getCommandAndAncestors().reverse().filter((cmd) => cmd._lifeCycleHooks[event] !== void 0).forEach((hookedCommand) => {
				hookedCommand._lifeCycleHooks[event].forEach((callback) => {
					hooks.push({
						hookedCommand,
						callback
					});
				});
			});
			if (event === "postAction") hooks.reverse();
			hooks.forEach((hookDetail) => {
				result = this._chainOrCall(result, () => {
					return hookDetail.callback(hookDetail.hookedCommand, this);
				});
			});
			return result;
		}
		/**
		*
		* @param {(Promise|undefined)} promise
		* @param {Command} subCommand
		* @param {string} event
		* @return {(Promise|undefined)}
		* @private
		*/
		_chainOrCallSubCommandHook(promise, subCommand, event) {
			let result = promise;
			if (this._lifeCycleHooks[event] !== void 0) this._lifeCycleHooks[event].forEach((hook) => {
				result = this._chainOrCall(result, () => {
					return hook(this, subCommand);
				});
			});
			return result;
		}
		/**
		* Process arguments in context of this command.
		* Returns action result, in case it is a promise.
		*
		* @private
		*/
		_parseCommand(operands, unknown) {
			const parsed = this.parseOptions(unknown);
			this._parseOptionsEnv();
			this._parseOptionsImplied();
			operands = operands.concat(parsed.operands);
			unknown = parsed.unknown;
			this.args = operands.concat(unknown);
			if (operands && this._findCommand(operands[0])) return this._dispatchSubcommand(operands[0], operands.slice(1), unknown);
			if (this._getHelpCommand() && operands[0] === this._getHelpCommand().name()) return this._dispatchHelpCommand(operands[1]);
			if (this._defaultCommandName) {
				this._outputHelpIfRequested(unknown);
				return this._dispatchSubcommand(this._defaultCommandName, operands, unknown);
			}
			if (this.commands.length && this.args.length === 0 && !this._actionHandler && !this._defaultCommandName) this.help({ error: true });
			this._outputHelpIfRequested(parsed.unknown);
			this._checkForMissingMandatoryOptions();
			this._checkForConflictingOptions();
			const checkForUnknownOptions = () => {
				if (parsed.unknown.length > 0) this.unknownOption(parsed.unknown[0]);
			};
			const commandEvent = `command:${this.name()}`;
			if (this._actionHandler) {
				checkForUnknownOptions();
				this._processArguments();
				let promiseChain;
				promiseChain = this._chainOrCallHooks(promiseChain, "preAction");
				promiseChain = this._chainOrCall(promiseChain, () => this._actionHandler(this.processedArgs));
				if (this.parent) promiseChain = this._chainOrCall(promiseChain, () => {
					this.parent.emit(commandEvent, operands, unknown);
				});
				promiseChain = this._chainOrCallHooks(promiseChain, "postAction");
				return promiseChain;
			}
			if (this.parent?.listenerCount(commandEvent)) {
				checkForUnknownOptions();
				this._processArguments();
				this.parent.emit(commandEvent, operands, unknown);
			} else if (operands.length) {
				if (this._findCommand("*")) return this._dispatchSubcommand("*", operands, unknown);
				if (this.listenerCount("command:*")) this.emit("command:*", operands, unknown);
				else if (this.commands.length) this.unknownCommand();
				else {
					checkForUnknownOptions();
					this._processArguments();
				}
			} else if (this.commands.length) {
				checkForUnknownOptions();
				this.help({ error: true });
			} else {
				checkForUnknownOptions();
				this._processArguments();
			}
		}
		/**
		* Find matching command.
		*
		* @private
		* @return {Command | undefined}
		*/
		_findCommand(name) {
			if (!name) return void 0;
			return this.commands.find((cmd) => cmd._name === name || cmd._aliases.includes(name));
		}
		/**
		* Return an option matching `arg` if any.
		*
		* @param {string} arg
		* @return {Option}
		* @package
		*/
		_findOption(arg) {
			return this.options.find((option) => option.is(arg));
		}
		/**
		* Display an error message if a mandatory option does not have a value.
		* Called after checking for help flags in leaf subcommand.
		*
		* @private
		*/
		_checkForMissingMandatoryOptions() {
			this._getCommandAndAncestors().forEach((cmd) => {
				cmd.options.forEach((anOption) => {
					if (anOption.mandatory && cmd.getOptionValue(anOption.attributeName()) === void 0) cmd.missingMandatoryOptionValue(anOption);
				});
			});
		}
		/**
		* Display an error message if conflicting options are used together in this.
		*
		* @private
		*/
		_checkForConflictingLocalOptions() {
			const definedNonDefaultOptions = this.options.filter((option) => {
				const optionKey = option.attributeName();
				if (this.getOptionValue(optionKey) === void 0) return false;
				return this.getOptionValueSource(optionKey) !== "default";
			});
			definedNonDefaultOptions.filter((option) => option.conflictsWith.length > 0).forEach((option) => {
				const conflictingAndDefined = definedNonDefaultOptions.find((defined) => option.conflictsWith.includes(defined.attributeName()));
				if (conflictingAndDefined) this._conflictingOption(option, conflictingAndDefined);
			});
		}
		/**
		* Display an error message if conflicting options are used together.
		* Called after checking for help flags in leaf subcommand.
		*
		* @private
		*/
		_checkForConflictingOptions() {
			this._getCommandAndAncestors().forEach((cmd) => {
				cmd._checkForConflictingLocalOptions();
			});
		}
		/**
		* Parse options from `argv` removing known options,
		* and return argv split into operands and unknown arguments.
		*
		* Side effects: modifies command by storing options. Does not reset state if called again.
		*
		* Examples:
		*
		*     argv => operands, unknown
		*     --known kkk op => [op], []
		*     op --known kkk => [op], []
		*     sub --unknown uuu op => [sub], [--unknown uuu op]
		*     sub -- --unknown uuu op => [sub --unknown uuu op], []
		*
		* @param {string[]} args
		* @return {{operands: string[], unknown: string[]}}
		*/
		parseOptions(args) {
			const operands = [];
			const unknown = [];
			let dest = operands;
			function maybeOption(arg) {
				return arg.length > 1 && arg[0] === "-";
			}
			const negativeNumberArg = (arg) => {
				if (!/^-(\d+|\d*\.\d+)(e[+-]?\d+)?$/.test(arg)) return false;
				return !this._getCommandAndAncestors().some((cmd) => cmd.options.map((opt) => opt.short).some((short) => /^-\d$/.test(short)));
			};
			let activeVariadicOption = null;
			let activeGroup = null;
			let i = 0;
			while (i < args.length || activeGroup) {
				const arg = activeGroup ?? args[i++];
				activeGroup = null;
				if (arg === "--") {
					if (dest === unknown) dest.push(arg);
					dest.push(...args.slice(i));
					break;
				}
				if (activeVariadicOption && (!maybeOption(arg) || negativeNumberArg(arg))) {
					this.emit(`option:${activeVariadicOption.name()}`, arg);
					continue;
				}
				activeVariadicOption = null;
				if (maybeOption(arg)) {
					const option = this._findOption(arg);
					if (option) {
						if (option.required) {
							const value = args[i++];
							if (value === void 0) this.optionMissingArgument(option);
							this.emit(`option:${option.name()}`, value);
						} else if (option.optional) {
							let value = null;
							if (i < args.length && (!maybeOption(args[i]) || negativeNumberArg(args[i]))) value = args[i++];
							this.emit(`option:${option.name()}`, value);
						} else this.emit(`option:${option.name()}`);
						activeVariadicOption = option.variadic ? option : null;
						continue;
					}
				}
				if (arg.length > 2 && arg[0] === "-" && arg[1] !== "-") {
					const option = this._findOption(`-${arg[1]}`);
					if (option) {
						if (option.required || option.optional && this._combineFlagAndOptionalValue) this.emit(`option:${option.name()}`, arg.slice(2));
						else {
							this.emit(`option:${option.name()}`);
							activeGroup = `-${arg.slice(2)}`;
						}
						continue;
					}
				}
				if (/^--[^=]+=/.test(arg)) {
					const index = arg.indexOf("=");
					const option = this._findOption(arg.slice(0, index));
					if (option && (option.required || option.optional)) {
						this.emit(`option:${option.name()}`, arg.slice(index + 1));
						continue;
					}
				}
				if (dest === operands && maybeOption(arg) && !(this.commands.length === 0 && negativeNumberArg(arg))) dest = unknown;
				if ((this._enablePositionalOptions || this._passThroughOptions) && operands.length === 0 && unknown.length === 0) {
					if (this._findCommand(arg)) {
						operands.push(arg);
						unknown.push(...args.slice(i));
						break;
					} else if (this._getHelpCommand() && arg === this._getHelpCommand().name()) {
						operands.push(arg, ...args.slice(i));
						break;
					} else if (this._defaultCommandName) {
						unknown.push(arg, ...args.slice(i));
						break;
					}
				}
				if (this._passThroughOptions) {
					dest.push(arg, ...args.slice(i));
					break;
				}
				dest.push(arg);
			}
			return {
				operands,
				unknown
			};
		}
		/**
		* Return an object containing local option values as key-value pairs.
		*
		* @return {object}
		*/
		opts() {
			if (this._storeOptionsAsProperties) {
				const result = {};
				const len = this.options.length;
				for (let i = 0; i < len; i++) {
					const key = this.options[i].attributeName();
					result[key] = key === this._versionOptionName ? this._version : this[key];
				}
				return result;
			}
			return this._optionValues;
		}
		/**
		* Return an object containing merged local and global option values as key-value pairs.
		*
		* @return {object}
		*/
		optsWithGlobals() {
			return this._getCommandAndAncestors().reduce((combinedOptions, cmd) => Object.assign(combinedOptions, cmd.opts()), {});
		}
		/**
		* Display error message and exit (or call exitOverride).
		*
		* @param {string} message
		* @param {object} [errorOptions]
		* @param {string} [errorOptions.code] - an id string representing the error
		* @param {number} [errorOptions.exitCode] - used with process.exit
		*/
		error(message, errorOptions) {
			this._outputConfiguration.outputError(`${message}\n`, this._outputConfiguration.writeErr);
			if (typeof this._showHelpAfterError === "string") this._outputConfiguration.writeErr(`${this._showHelpAfterError}\n`);
			else if (this._showHelpAfterError) {
				this._outputConfiguration.writeErr("\n");
				this.outputHelp({ error: true });
			}
			const config = errorOptions || {};
			const exitCode = config.exitCode || 1;
			const code = config.code || "commander.error";
			this._exit(exitCode, code, message);
		}
		/**
		* Apply any option related environment variables, if option does
		* not have a value from cli or client code.
		*
		* @private
		*/
		_parseOptionsEnv() {
			this.options.forEach((option) => {
				if (option.envVar && option.envVar in process.env) {
					const optionKey = option.attributeName();
					if (this.getOptionValue(optionKey) === void 0 || [
						"default",
						"config",
						"env"
					].includes(this.getOptionValueSource(optionKey))) {
						if (option.required || option.optional) this.emit(`optionEnv:${option.name()}`, process.env[option.envVar]);
						else this.emit(`optionEnv:${option.name()}`);
					}
				}
			});
		}
		/**
		* Apply any implied option values, if option is undefined or default value.
		*
		* @private
		*/
		_parseOptionsImplied() {
			const dualHelper = new DualOptions(this.options);
			const hasCustomOptionValue = (optionKey) => {
				return this.getOptionValue(optionKey) !== void 0 && !["default", "implied"].includes(this.getOptionValueSource(optionKey));
			};
			this.options.filter((option) => option.implied !== void 0 && hasCustomOptionValue(option.attributeName()) && dualHelper.valueFromOption(this.getOptionValue(option.attributeName()), option)).forEach((option) => {
				Object.keys(option.implied).filter((impliedKey) => !hasCustomOptionValue(impliedKey)).forEach((impliedKey) => {
					this.setOptionValueWithSource(impliedKey, option.implied[impliedKey], "implied");
				});
			});
		}
		/**
		* Argument `name` is missing.
		*
		* @param {string} name
		* @private
		*/
		missingArgument(name) {
			const message = `error: missing required argument '${name}'`;
			this.error(message, { code: "commander.missingArgument" });
		}
		/**
		* `Option` is missing an argument.
		*
		* @param {Option} option
		* @private
		*/
		optionMissingArgument(option) {
			const message = `error: option '${option.flags}' argument missing`;
			this.error(message, { code: "commander.optionMissingArgument" });
		}
		/**
		* `Option` does not have a value, and is a mandatory option.
		*
		* @param {Option} option
		* @private
		*/
		missingMandatoryOptionValue(option) {
			const message = `error: required option '${option.flags}' not specified`;
			this.error(message, { code: "commander.missingMandatoryOptionValue" });
		}
		/**
		* `Option` conflicts with another option.
		*
		* @param {Option} option
		* @param {Option} conflictingOption
		* @private
		*/
		_conflictingOption(option, conflictingOption) {
			const findBestOptionFromValue = (option) => {
				const optionKey = option.attributeName();
				const optionValue = this.getOptionValue(optionKey);
				const negativeOption = this.options.find((target) => target.negate && optionKey === target.attributeName());
				const positiveOption = this.options.find((target) => !target.negate && optionKey === target.attributeName());
				if (negativeOption && (negativeOption.presetArg === void 0 && optionValue === false || negativeOption.presetArg !== void 0 && optionValue === negativeOption.presetArg)) return negativeOption;
				return positiveOption || option;
			};
			const getErrorMessage = (option) => {
				const bestOption = findBestOptionFromValue(option);
				const optionKey = bestOption.attributeName();
				if (this.getOptionValueSource(optionKey) === "env") return `environment variable '${bestOption.envVar}'`;
				return `option '${bestOption.flags}'`;
			};
			const message = `error: ${getErrorMessage(option)} cannot be used with ${getErrorMessage(conflictingOption)}`;
			this.error(message, { code: "commander.conflictingOption" });
		}
		/**
		* Unknown option `flag`.
		*
		* @param {string} flag
		* @private
		*/
		unknownOption(flag) {
			if (this._allowUnknownOption) return;
			let suggestion = "";
			if (flag.startsWith("--") && this._showSuggestionAfterError) {
				let candidateFlags = [];
				let command = this;
				do {
					const moreFlags = command.createHelp().visibleOptions(command).filter((option) => option.long).map((option) => option.long);
					candidateFlags = candidateFlags.concat(moreFlags);
					command = command.parent;
				} while (command && !command._enablePositionalOptions);
				suggestion = suggestSimilar(flag, candidateFlags);
			}
			const message = `error: unknown option '${flag}'${suggestion}`;
			this.error(message, { code: "commander.unknownOption" });
		}
		/**
		* Excess arguments, more than expected.
		*
		* @param {string[]} receivedArgs
		* @private
		*/
		_excessArguments(receivedArgs) {
			if (this._allowExcessArguments) return;
			const expected = this.registeredArguments.length;
			const s = expected === 1 ? "" : "s";
			const message = `error: too many arguments${this.parent ? ` for '${this.name()}'` : ""}. Expected ${expected} argument${s} but got ${receivedArgs.length}.`;
			this.error(message, { code: "commander.excessArguments" });
		}
		/**
		* Unknown command.
		*
		* @private
		*/
		unknownCommand() {
			const unknownName = this.args[0];
			let suggestion = "";
			if (this._showSuggestionAfterError) {
				const candidateNames = [];
				this.createHelp().visibleCommands(this).forEach((command) => {
					candidateNames.push(command.name());
					if (command.alias()) candidateNames.push(command.alias());
				});
				suggestion = suggestSimilar(unknownName, candidateNames);
			}
			const message = `error: unknown command '${unknownName}'${suggestion}`;
			this.error(message, { code: "commander.unknownCommand" });
		}
		/**
		* Get or set the program version.
		*
		* This method auto-registers the "-V, --version" option which will print the version number.
		*
		* You can optionally supply the flags and description to override the defaults.
		*
		* @param {string} [str]
		* @param {string} [flags]
		* @param {string} [description]
		* @return {(this | string | undefined)} `this` command for chaining, or version string if no arguments
		*/
		version(str, flags, description) {
			if (str === void 0) return this._version;
			this._version = str;
			flags = flags || "-V, --version";
			description = description || "output the version number";
			const versionOption = this.createOption(flags, description);
			this._versionOptionName = versionOption.attributeName();
			this._registerOption(versionOption);
			this.on("option:" + versionOption.name(), () => {
				this._outputConfiguration.writeOut(`${str}\n`);
				this._exit(0, "commander.version", str);
			});
			return this;
		}
		/**
		* Set the description.
		*
		* @param {string} [str]
		* @param {object} [argsDescription]
		* @return {(string|Command)}
		*/
		description(str, argsDescription) {
			if (str === void 0 && argsDescription === void 0) return this._description;
			this._description = str;
			if (argsDescription) this._argsDescription = argsDescription;
			return this;
		}
		/**
		* Set the summary. Used when listed as subcommand of parent.
		*
		* @param {string} [str]
		* @return {(string|Command)}
		*/
		summary(str) {
			if (str === void 0) return this._summary;
			this._summary = str;
			return this;
		}
		/**
		* Set an alias for the command.
		*
		* You may call more than once to add multiple aliases. Only the first alias is shown in the auto-generated help.
		*
		* @param {string} [alias]
		* @return {(string|Command)}
		*/
		alias(alias) {
			if (alias === void 0) return this._aliases[0];
			/** @type {Command} */
			let command = this;
			if (this.commands.length !== 0 && this.commands[this.commands.length - 1]._executableHandler) command = this.commands[this.commands.length - 1];
			if (alias === command._name) throw new Error("Command alias can't be the same as its name");
			const matchingCommand = this.parent?._findCommand(alias);
			if (matchingCommand) {
				const existingCmd = [matchingCommand.name()].concat(matchingCommand.aliases()).join("|");
				throw new Error(`cannot add alias '${alias}' to command '${this.name()}' as already have command '${existingCmd}'`);
			}
			command._aliases.push(alias);
			return this;
		}
		/**
		* Set aliases for the command.
		*
		* Only the first alias is shown in the auto-generated help.
		*
		* @param {string[]} [aliases]
		* @return {(string[]|Command)}
		*/
		aliases(aliases) {
			if (aliases === void 0) return this._aliases;
			aliases.forEach((alias) => this.alias(alias));
			return this;
		}
		/**
		* Set / get the command usage `str`.
		*
		* @param {string} [str]
		* @return {(string|Command)}
		*/
		usage(str) {
			if (str === void 0) {
				if (this._usage) return this._usage;
				const args = this.registeredArguments.map((arg) => {
					return humanReadableArgName(arg);
				});
				return [].concat(this.options.length || this._helpOption !== null ? "[options]" : [], this.commands.length ? "[command]" : [], this.registeredArguments.length ? args : []).join(" ");
			}
			this._usage = str;
			return this;
		}
		/**
		* Get or set the name of the command.
		*
		* @param {string} [str]
		* @return {(string|Command)}
		*/
		name(str) {
			if (str === void 0) return this._name;
			this._name = str;
			return this;
		}
		/**
		* Set/get the help group heading for this subcommand in parent command's help.
		*
		* @param {string} [heading]
		* @return {Command | string}
		*/
		helpGroup(heading) {
			if (heading === void 0) return this._helpGroupHeading ?? "";
			this._helpGroupHeading = heading;
			return this;
		}
		/**
		* Set/get the default help group heading for subcommands added to this command.
		* (This does not override a group set directly on the subcommand using .helpGroup().)
		*
		* @example
		* program.commandsGroup('Development Commands:);
		* program.command('watch')...
		* program.command('lint')...
		* ...
		*
		* @param {string} [heading]
		* @returns {Command | string}
		*/
		commandsGroup(heading) {
			if (heading === void 0) return this._defaultCommandGroup ?? "";
			this._defaultCommandGroup = heading;
			return this;
		}
		/**
		* Set/get the default help group heading for options added to this command.
		* (This does not override a group set directly on the option using .helpGroup().)
		*
		* @example
		* program
		*   .optionsGroup('Development Options:')
		*   .option('-d, --debug', 'output extra debugging')
		*   .option('-p, --profile', 'output profiling information')
		*
		* @param {string} [heading]
		* @returns {Command | string}
		*/
		optionsGroup(heading) {
			if (heading === void 0) return this._defaultOptionGroup ?? "";
			this._defaultOptionGroup = heading;
			return this;
		}
		/**
		* @param {Option} option
		* @private
		*/
		_initOptionGroup(option) {
			if (this._defaultOptionGroup && !option.helpGroupHeading) option.helpGroup(this._defaultOptionGroup);
		}
		/**
		* @param {Command} cmd
		* @private
		*/
		_initCommandGroup(cmd) {
			if (this._defaultCommandGroup && !cmd.helpGroup()) cmd.helpGroup(this._defaultCommandGroup);
		}
		/**
		* Set the name of the command from script filename, such as process.argv[1],
		* or require.main.filename, or __filename.
		*
		* (Used internally and public although not documented in README.)
		*
		* @example
		* program.nameFromFilename(require.main.filename);
		*
		* @param {string} filename
		* @return {Command}
		*/
		nameFromFilename(filename) {
			this._name = path.basename(filename, path.extname(filename));
			return this;
		}
		/**
		* Get or set the directory for searching for executable subcommands of this command.
		*
		* @example
		* program.executableDir(__dirname);
		* // or
		* program.executableDir('subcommands');
		*
		* @param {string} [path]
		* @return {(string|null|Command)}
		*/
		executableDir(path) {
			if (path === void 0) return this._executableDir;
			this._executableDir = path;
			return this;
		}
		/**
		* Return program help documentation.
		*
		* @param {{ error: boolean }} [contextOptions] - pass {error:true} to wrap for stderr instead of stdout
		* @return {string}
		*/
		helpInformation(contextOptions) {
			const helper = this.createHelp();
			const context = this._getOutputContext(contextOptions);
			helper.prepareContext({
				error: context.error,
				helpWidth: context.helpWidth,
				outputHasColors: context.hasColors
			});
			const text = helper.formatHelp(this, helper);
			if (context.hasColors) return text;
			return this._outputConfiguration.stripColor(text);
		}
		/**
		* @typedef HelpContext
		* @type {object}
		* @property {boolean} error
		* @property {number} helpWidth
		* @property {boolean} hasColors
		* @property {function} write - includes stripColor if needed
		*
		* @returns {HelpContext}
		* @private
		*/
		_getOutputContext(contextOptions) {
			contextOptions = contextOptions || {};
			const error = !!contextOptions.error;
			let baseWrite;
			let hasColors;
			let helpWidth;
			if (error) {
				baseWrite = (str) => this._outputConfiguration.writeErr(str);
				hasColors = this._outputConfiguration.getErrHasColors();
				helpWidth = this._outputConfiguration.getErrHelpWidth();
			} else {
				baseWrite = (str) => this._outputConfiguration.writeOut(str);
				hasColors = this._outputConfiguration.getOutHasColors();
				helpWidth = this._outputConfiguration.getOutHelpWidth();
			}
			const write = (str) => {
				if (!hasColors) str = this._outputConfiguration.stripColor(str);
				return baseWrite(str);
			};
			return {
				error,
				write,
				hasColors,
				helpWidth
			};
		}
		/**
		* Output help information for this command.
		*
		* Outputs built-in help, and custom text added using `.addHelpText()`.
		*
		* @param {{ error: boolean } | Function} [contextOptions] - pass {error:true} to write to stderr instead of stdout
		*/
		outputHelp(contextOptions) {
			let deprecatedCallback;
			if (typeof contextOptions === "function") {
				deprecatedCallback = contextOptions;
				contextOptions = void 0;
			}
			const outputContext = this._getOutputContext(contextOptions);
			/** @type {HelpTextEventContext} */
			const eventContext = {
				error: outputContext.error,
				write: outputContext.write,
				command: this
			};
			this._getCommandAndAncestors().reverse().forEach((command) => command.emit("beforeAllHelp", eventContext));
			this.emit("beforeHelp", eventContext);
			let helpInformation = this.helpInformation({ error: outputContext.error });
			if (deprecatedCallback) {
				helpInformation = deprecatedCallback(helpInformation);
				if (typeof helpInformation !== "string" && !Buffer.isBuffer(helpInformation)) throw new Error("outputHelp callback must return a string or a Buffer");
			}
			outputContext.write(helpInformation);
			if (this._getHelpOption()?.long) this.emit(this._getHelpOption().long);
			this.emit("afterHelp", eventContext);
			this._getCommandAndAncestors().forEach((command) => command.emit("afterAllHelp", eventContext));
		}
		/**
		* You can pass in flags and a description to customise the built-in help option.
		* Pass in false to disable the built-in help option.
		*
		* @example
		* program.helpOption('-?, --help' 'show help'); // customise
		* program.helpOption(false); // disable
		*
		* @param {(string | boolean)} flags
		* @param {string} [description]
		* @return {Command} `this` command for chaining
		*/
		helpOption(flags, description) {
			if (typeof flags === "boolean") {
				if (flags) {
					if (this._helpOption === null) this._helpOption = void 0;
					if (this._defaultOptionGroup) this._initOptionGroup(this._getHelpOption());
				} else this._helpOption = null;
				return this;
			}
			this._helpOption = this.createOption(flags ?? "-h, --help", description ?? "display help for command");
			if (flags || description) this._initOptionGroup(this._helpOption);
			return this;
		}
		/**
		* Lazy create help option.
		* Returns null if has been disabled with .helpOption(false).
		*
		* @returns {(Option | null)} the help option
		* @package
		*/
		_getHelpOption() {
			if (this._helpOption === void 0) this.helpOption(void 0, void 0);
			return this._helpOption;
		}
		/**
		* Supply your own option to use for the built-in help option.
		* This is an alternative to using helpOption() to customise the flags and description etc.
		*
		* @param {Option} option
		* @return {Command} `this` command for chaining
		*/
		addHelpOption(option) {
			this._helpOption = option;
			this._initOptionGroup(option);
			return this;
		}
		/**
		* Output help information and exit.
		*
		* Outputs built-in help, and custom text added using `.addHelpText()`.
		*
		* @param {{ error: boolean }} [contextOptions] - pass {error:true} to write to stderr instead of stdout
		*/
		help(contextOptions) {
			this.outputHelp(contextOptions);
			let exitCode = Number(process.exitCode ?? 0);
			if (exitCode === 0 && contextOptions && typeof contextOptions !== "function" && contextOptions.error) exitCode = 1;
			this._exit(exitCode, "commander.help", "(outputHelp)");
		}
		/**
		* // Do a little typing to coordinate emit and listener for the help text events.
		* @typedef HelpTextEventContext
		* @type {object}
		* @property {boolean} error
		* @property {Command} command
		* @property {function} write
		*/
		/**
		* Add additional text to be displayed with the built-in help.
		*
		* Position is 'before' or 'after' to affect just this command,
		* and 'beforeAll' or 'afterAll' to affect this command and all its subcommands.
		*
		* @param {string} position - before or after built-in help
		* @param {(string | Function)} text - string to add, or a function returning a string
		* @return {Command} `this` command for chaining
		*/
		addHelpText(position, text) {
			const allowedValues = [
				"beforeAll",
				"before",
				"after",
				"afterAll"
			];
			if (!allowedValues.includes(position)) throw new Error(`Unexpected value for position to addHelpText.
Expecting one of '${allowedValues.join("', '")}'`);
			const helpEvent = `${position}Help`;
			this.on(helpEvent, (context) => {
				let helpStr;
				if (typeof text === "function") helpStr = text({
					error: context.error,
					command: context.command
				});
				else helpStr = text;
				if (helpStr) context.write(`${helpStr}\n`);
			});
			return this;
		}
		/**
		* Output help information if help flags specified
		*
		* @param {Array} args - array of options to search for help flags
		* @private
		*/
		_outputHelpIfRequested(args) {
			const helpOption = this._getHelpOption();
			if (helpOption && args.find((arg) => helpOption.is(arg))) {
				this.outputHelp();
				this._exit(0, "commander.helpDisplayed", "(outputHelp)");
			}
		}
	};
	exports.useColor = useColor;
}));
const { program, createCommand, createArgument, createOption, CommanderError, InvalidArgumentError, InvalidOptionArgumentError, Command, Argument, Option, Help } = (/* @__PURE__ */ __toESM((/* @__PURE__ */ __commonJSMin(((exports) => {
	const { Argument } = require_argument();
	const { Command } = require_command();
	const { CommanderError, InvalidArgumentError } = require_error();
	const { Help } = require_help();
	const { Option } = require_option();
	exports.program = new Command();
	exports.createCommand = (name) => new Command(name);
	exports.createOption = (flags, description) => new Option(flags, description);
	exports.createArgument = (name, description) => new Argument(name, description);
	/**
	* Expose classes
	*/
	exports.Command = Command;
	exports.Option = Option;
	exports.Argument = Argument;
	exports.Help = Help;
	exports.CommanderError = CommanderError;
	exports.InvalidArgumentError = InvalidArgumentError;
	exports.InvalidOptionArgumentError = InvalidArgumentError;
})))(), 1)).default;
// src/cli/command.ts
/** A command with more flags than this lists them under headings. */
const MAX_UNGROUPED_FLAGS = 10;
const json = setting(flag.default(false), { description: "Print the result as JSON." });
function command(spec) {
	return (parent, context) => {
		const subcommand = parent.command(spec.name).description(spec.summary);
		addFlags(subcommand, {
			...spec.fields,
			json
		});
		if (!spec.ignoresEnv) subcommand.addHelpText("after", ENVIRONMENT_HELP);
		if (spec.argument) subcommand.argument(`<${spec.argument[0]}>`, spec.argument[1]).allowUnknownOption().allowExcessArguments();
		subcommand.action(async () => {
			const flags = subcommand.opts();
			const [argument = "", ...more] = subcommand.args;
			const unknown = subcommand.args.find((word) => /^-\S+$/.test(word));
			if (unknown) throw new UsageError(`unknown option ${quoted(unknown)}. See tlc ${spec.name} --help.`);
			if (more.length > 0) throw new UsageError(`${spec.name} takes one argument. Put it in quotes.`);
			refuseBlankFlags(flags);
			const fromEnv = (key) => spec.ignoresEnv || key in flags ? void 0 : context.env[variableName(key)];
			const label = (key) => fromEnv(key) ? variableName(key) : `--${kebabCase(key)}`;
			const get = (key) => flags[key] ?? fromEnv(key);
			const asJson = parseFields({ json }, get, label).json;
			show(await spec.run(parseFields(spec.fields, get, label), context, argument), asJson);
		});
	};
}
const ENVIRONMENT_HELP = "\nA flag can also be set in the environment: TLC_LAKE sets --lake, TLC_JSON=true sets --json, and so on.";
/** Adds a flag for each setting. Commander only collects the text, and `parseFields` validates it later. */
function addFlags(command, fields) {
	const isLong = Object.values(fields).filter((schema) => !infoOf(schema).hidden).length > MAX_UNGROUPED_FLAGS;
	const hasGroup = ([, schema]) => Number(isLong && Boolean(infoOf(schema).group));
	for (const [key, schema] of Object.entries(fields).sort((a, b) => hasGroup(b) - hasGroup(a))) {
		const { group, hidden = false, repeatable } = infoOf(schema);
		const isVariadic = repeatable && command.registeredArguments.length === 0;
		const placeholder = placeholderOf(schema);
		const value = placeholder && ` <${placeholder}${isVariadic ? "..." : ""}>`;
		const option = new Option(`--${kebabCase(key)}${value}`, helpOf(key, schema)).hideHelp(hidden);
		if (repeatable && !isVariadic) option.argParser((next, before) => before ? `${before}\n${next}` : next);
		if (isLong && group) option.helpGroup(`${group}:`);
		command.addOption(option);
		if (isOnByDefault(schema)) {
			const negated = new Option(`--no-${kebabCase(key)}`, `The same as \`--${kebabCase(key)} false\`.`);
			command.addOption(isLong && group ? negated.helpGroup(`${group}:`) : negated);
		}
	}
}
const isOnByDefault = (schema) => defaultOf(schema) === "true";
/** Returns an empty string for a switch that is off by default, which takes no value. */
function placeholderOf(schema) {
	const { placeholder, valueType } = infoOf(schema);
	if (valueType?.type === "boolean") return isOnByDefault(schema) ? "true|false" : "";
	if (valueType?.type === "enum") return placeholder ?? valueType.values.join("|");
	return placeholder ?? (valueType?.type === "integer" ? "n" : "value");
}
/** Returns a flag's help in Markdown. `createProgram` removes the backticks for the terminal. */
function helpOf(key, schema) {
	const { description, defaultText, repeatable, secret, valueType } = infoOf(schema);
	const value = valueType?.type === "boolean" && !isOnByDefault(schema) ? "" : defaultOf(schema);
	const byDefault = value ? `\`${value}\`` : defaultText;
	return [
		description,
		repeatable && "You can repeat this flag.",
		secret && `Set \`${variableName(key)}\` instead to keep it out of the process list.`,
		byDefault && `Default: ${byDefault}.`
	].filter(Boolean).join(" ");
}
/** A flag that an unset shell variable left blank must not silently get its default. */
function refuseBlankFlags(flags) {
	const blank = Object.keys(flags).find((key) => String(flags[key]).trim() === "");
	if (blank) throw new UsageError(`--${kebabCase(blank)} is empty. Give it a value, or leave it out.`);
}
/** Declares a command that only has subcommands, as `train` has `fare` and `wait`. */
function commandGroup(name, summary, commands) {
	return (parent, context) => {
		const group = parent.command(name).description(summary);
		for (const add of commands) add(group, context);
	};
}
function show({ data, text, errors = [] }, asJson) {
	const output = asJson ? JSON.stringify(data, null, 2) : text;
	if (output) process.stdout.write(`${output}\n`);
	for (const error of errors) process.stderr.write(`error: ${error}\n`);
	process.exitCode = errors.length > 0 ? 1 : 0;
}
// src/cli/commands/analyze.ts
const analyzeCommand = command({
	name: "analyze",
	summary: "Compute the tables that are missing or out of date, from the trips in the lake.",
	fields: {
		...analyzeFields,
		...engineFields
	},
	async run(settings, context) {
		const result = await runAnalysis(settings, [settings.engine, (opened) => openEngine(settings, opened)], context);
		if ("actions" in result) return dryRunOutcome(result, context.log);
		return runOutcome(result, {
			...result.locations,
			force: settings.force
		}, context.log);
	}
});
function dryRunOutcome(dryRun, log) {
	for (const note of dryRun.notes) log.warn(note);
	return {
		data: dryRun,
		text: (dryRun.actions.length > 0 ? `${formatTable(PLAN_HEADER, planRows(dryRun))}\n\n` : "") + planSummary(dryRun)
	};
}
function runOutcome(result, typed, log) {
	const { analysis, dropped, derived, kept, left } = result;
	for (const warning of runWarnings(result)) log.warn(warning);
	const some = (names) => names.length > 0 ? [...new Set(names)] : void 0;
	const analysed = analysis.years.length > 0 && describeAnalysis(result);
	return {
		data: {
			...analysis,
			derived: some(derived?.computed ?? []),
			failedDerived: some(derived?.failed.map(({ table }) => table) ?? []),
			failedTests: some(derived?.failedTests.map(({ name }) => name) ?? []),
			dropped: some(dropped),
			kept: some(kept.map(({ dataset }) => dataset.name)),
			left: some(left.map(({ name }) => name))
		},
		text: [
			analysed,
			describeDropped(dropped),
			describeLeft(left)
		].filter(Boolean).join("\n"),
		errors: tableErrors(result, typed)
	};
}
// src/cli/unused-flags.ts
/** For the commands that read only the lake. */
const unusedFields = withInfo({ hidden: true }, {
	source: sourceFields.source,
	...catalogFields
});
/** For the commands that always cover the whole lake. */
const wholeLakeFields = withInfo({ hidden: true }, {
	...storedFields,
	year: analysisFields.year
});
const checkCommand = command({
	name: "check",
	summary: "Check the lake for missing months, damaged files and unusual numbers.",
	fields: {
		...storedFields,
		year: analysisFields.year,
		...checkFields,
		...lakeFields,
		...unusedFields,
		...catalogFields
	},
	async run(settings, runContext) {
		const [selection, webhook] = [selectionOf(settings), parseWebhook(settings.webhook)];
		const lake = await lakeAt(settings.lake, runContext);
		const context = {
			...runContext,
			lake,
			catalog: await openCatalog(settings.catalog, lake)
		};
		const locations = locationsOf(settings, lake);
		const whole = await withCommitRetry("Note what was accepted or alerted", context, async () => {
			const whole = await checkLake(context, settings.accept && {
				names: settings.accept,
				selection
			});
			if (webhook) await notifyWebhook(webhook, whole, locations, context);
			return whole;
		});
		const asked = narrowed(whole, selection);
		refuseNothing(lake, asked);
		return checkOutcome(asked, settings.strict ? asked.findings : [], locations, runContext.log);
	}
});
/** Logs a warning for each finding. The command fails if `strict` has any finding. */
function checkOutcome(result, strict, locations, log) {
	const { generated, findings, accepted, held } = result;
	for (const found of findings) log.warn(describeFinding(found, locations));
	return {
		data: {
			generated,
			months: held.length,
			findings,
			accepted
		},
		text: describeCheck(result),
		errors: strict.length > 0 ? [`--strict allows no findings. Fix or accept the ${counted(strict.length, "finding")} above.`] : []
	};
}
// src/cli/commands/fetch.ts
const planCommand = command({
	name: "plan",
	summary: "List the months that `fetch` would download, and why.",
	fields: {
		...fetchFields,
		timeLimit: setting(fetchFields.timeLimit, { hidden: true }),
		retrySeconds: setting(fetchFields.retrySeconds, { hidden: true })
	},
	async run(settings, runContext) {
		const months = fetchRequest(settings, runContext.clock.now());
		const context = await openFetch(settings, runContext);
		const run = await planRun(planRequest(settings, context.lake), context, months);
		const datasets = plannedDatasets(run);
		const rows = datasets.map(({ name, reason }) => [name, reason]);
		return {
			data: {
				datasets,
				count: datasets.length,
				years: yearsOf(datasets),
				yearsToAnalyze: yearsToAnalyze(run, datasets),
				unpublished: unpublishedMonths(run).map(({ name }) => name)
			},
			text: rows.length > 0 ? formatTable(["dataset", "why"], rows) : "Nothing to fetch."
		};
	}
});
const fetchCommand = command({
	name: "fetch",
	summary: "Download the months that the lake lacks, or that TLC has reissued.",
	fields: {
		...fetchFields,
		...forceFetchFields
	},
	async run(settings, runContext) {
		const start = runContext.clock.now();
		const months = fetchRequest(settings, start);
		const context = {
			...await openFetch(settings, runContext),
			deadline: deadlineOf(settings, start)
		};
		requireRoomForTrips(context.lake);
		const run = await planRun({
			...selectionOf(settings),
			forceFetch: settings.force
		}, context, months);
		const datasets = plannedDatasets(run);
		const results = await fetchDatasets(datasets, context, settings.force);
		runContext.signal?.throwIfAborted();
		await fetchReference(context);
		const outcome = fetchOutcome(results, unpublishedMonths(run));
		const left = datasets.filter((_, at) => results[at]?.outcome === "left");
		return {
			...outcome,
			text: `${outcome.text}\n${describeLeft(left)}`.trimEnd()
		};
	}
});
function fetchOutcome(results, unpublished) {
	return {
		data: { datasets: [...results, ...unpublished.map(({ name }) => ({
			dataset: name,
			outcome: "unpublished"
		}))] },
		text: describeFetch(results),
		errors: fetchErrors(results)
	};
}
// src/cli/commands/report.ts
const build = fileURLToPath(import.meta.url).startsWith(packageFile("dist")) ? "dist" : "lib";
const reportCommand = command({
	name: "report",
	summary: "Write the report, which is a web page in one file.",
	fields: {
		...lakeFields,
		...wholeLakeFields,
		...unusedFields,
		...catalogFields
	},
	async run(settings, runContext) {
		const lake = await lakeAt(settings.lake, runContext);
		const context = {
			...runContext,
			lake,
			build,
			catalog: await openCatalog(settings.catalog, lake)
		};
		return withCommitRetry("Update the report", context, async () => {
			const check = await checkLake(context);
			await refuseNoLake(lake, check);
			await updateTableFiles(context);
			return reportOutcome(await updateReport(check, context, true), check, lake);
		});
	}
});
function reportOutcome({ written }, { generated }, lake) {
	const path = lake.url(keys.report);
	return {
		data: {
			path,
			written,
			generated
		},
		text: `The report${generated ? " on the generated trips" : ""} is ${path}`
	};
}
// src/cli/commands/run.ts
const runFields = {
	...pipelineFields,
	...engineFields
};
const runCommand = command({
	name: "run",
	summary: "Run the whole pipeline: fetch, analyze, check and report.",
	fields: runFields,
	run: runStages
});
async function runStages(settings, runContext) {
	const engine = [settings.engine, (context) => openEngine(settings, context)];
	const result = await runPipeline(settings, {
		engine,
		build
	}, runContext);
	if ("actions" in result) return dryRunOutcome(result, runContext.log);
	const { check, report, error, locations } = result;
	const stages = {
		fetch: fetchOutcome(result.fetched, result.unpublished),
		analyze: runOutcome(result, locations, runContext.log)
	};
	const checked = check && checkOutcome(check.asked, check.strict, locations, runContext.log);
	if (checked && report) {
		stages.check = checked;
		stages.report = reportOutcome(report, check.whole, result.context.lake);
	}
	if (error) stages.report = {
		data: null,
		text: "",
		errors: [error]
	};
	const outcomes = Object.values(stages);
	const errors = outcomes.flatMap(({ errors = [] }) => errors);
	const heartbeat = parseHeartbeat(settings.heartbeat);
	if (heartbeat && errors.length === 0) await sendHeartbeat(heartbeat, runContext);
	return {
		data: Object.fromEntries(Object.entries(stages).map(([name, { data }]) => [name, data])),
		text: outcomes.flatMap(({ text }) => text || []).join("\n"),
		errors
	};
}
// src/cli/commands/demo.ts
const NOTICE = "These trips are generated, not real. For real ones: npm start -- run --year 2024";
const demoCommand = command({
	name: "demo",
	summary: "Run the whole pipeline offline, on generated trips.",
	fields: { lake: setting(text().default("./demo-lake"), {
		description: "The folder for the demo's trips and results.",
		placeholder: "folder"
	}) },
	ignoresEnv: true,
	async run(settings, context) {
		const lake = await openDemoLake(settings.lake);
		const { DEMO_MONTHS, DEMO_SERVICES, generateSource } = await import("./trips-demo-source.lazy.js");
		const source = new FolderLake(lake.url("generated"));
		context.log.info("Generating trips in TLC's schema. Nothing is downloaded.");
		await generateSource(source, context);
		const given = {
			service: DEMO_SERVICES,
			month: DEMO_MONTHS,
			source: source.url(),
			lake: lake.url()
		};
		const outcome = await runStages(parseFields(runFields, (key) => given[key]), context);
		const tables = await headlines(lake);
		const shown = tables.map(({ title, header, rows }) => `${title} (generated data)\n${formatTable(header, rows)}`);
		return {
			data: {
				generated: true,
				lake: lake.url(),
				stages: outcome.data,
				headlines: tables
			},
			text: [
				"",
				...shown,
				`${outcome.text}\nThe tables are in ${lake.url(FOLDERS.tables)}\n${NOTICE}`
			].join("\n\n").slice(1),
			errors: outcome.errors
		};
	}
});
async function openDemoLake(location) {
	if (parseS3Url(location)) throw new UsageError(`--lake is ${location}, and the demo stays offline. Give a folder.`);
	const lake = await openLake(location, {});
	const format = await readFormat(lake);
	if (format ? !format.generated : (await lake.list(FOLDERS.trips)).length > 0) throw new UsageError(`--lake ${location} is a lake of real trips. Give the demo a new folder.`);
	await ensureFormat(lake, true);
	return lake;
}
// src/cli/commands/deploy-scripts.ts
const deployScriptsCommand = command({
	name: "deploy-scripts",
	summary: "Upload the Spark scripts to the lake, in a folder named by the hash of their content.",
	fields: lakeFields,
	async run(settings, { aws }) {
		const { deployScripts } = await import("./trips-analysis-spark-scripts.lazy.js");
		const lake = await openLake(settings.lake, aws);
		const deployed = await deployScripts(lake);
		return {
			data: {
				...deployed,
				url: lake.url(deployed.key)
			},
			text: lake.url(deployed.key)
		};
	}
});
// src/cli/commands/export.ts
const exportCommand = command({
	name: "export",
	summary: "Write the trips as Parquet files that all have the same columns, in a folder for each service and month.",
	argument: ["target", "The folder or `s3://bucket/prefix` URL to write to."],
	fields: {
		...storedFields,
		...lakeFields,
		clean: setting(flag.default(false), { description: "Export the view `clean_trips` instead of `trips`. It has null for impossible values, and names for zones and codes." }),
		...sourceFields,
		source: setting(sourceFields.source, {
			description: "Where to fetch the months whose trips the lake has dropped: the URL of TLC's site or of a mirror, or a folder.",
			defaultText: "those months are left out"
		}),
		...withInfo({ hidden: true }, catalogFields)
	},
	async run(settings, runContext, location) {
		const [{ exportTrips }, { openTargetFolder }] = await Promise.all([import("./trips-export-trips.js"), import("./trips-export-target.lazy.js")]);
		const context = {
			...runContext,
			lake: await lakeAt(settings.lake, withDryRun(runContext, true))
		};
		const target = await openTargetFolder(location, context);
		const view = settings.clean ? "clean_trips" : "trips";
		const fetch = settings.source ? {
			source: openSourceAt(settings, context),
			retryMs: settings.retrySeconds * 1e3
		} : void 0;
		const result = await exportTrips({
			...selectionOf(settings),
			view,
			target,
			fetch
		}, context);
		const { exported, skipped, failed } = result;
		const trips = counted(exported.reduce((sum, { rows }) => sum + rows, 0), "trip");
		const already = skipped.length > 0 ? ` It already had ${counted(skipped.length, "month")}.` : "";
		return {
			data: {
				target: target.url(),
				view,
				...result
			},
			text: `Exported ${counted(exported.length, "month")} (${trips}) of ${view} to ${target.url()}.${already}`,
			errors: failed.map(({ dataset, error }) => `${dataset} was not exported: ${error}`)
		};
	}
});
// src/trips/models/quote.ts
/** Returns the ends of the trip's range in dollars, or undefined if the model has no range. */
const fareRange = (model, trip) => model.range && rangeAround(fareTotal(model, trip), trip, model.range);
function describeRange(model, trip) {
	const [low, high] = fareRange(model, trip)?.map((end) => end.toFixed(2)) ?? [];
	return low ? `About 8 in 10 such trips cost from $${low} to $${high}.` : describeMissingRange(model);
}
const describeMissingRange = ({ service, month }) => `This model gives no range, and cannot tell when it knows too little, because an earlier release trained it. To get both, train the ${service} fare model of ${month} again with tlc train.`;
/** Returns a warning if the model saw too few trips like this one. `zoneLabel` names a zone. */
function thinDataWarning(model, trip, zoneLabel) {
	const saw = (what) => `This is only a rough guess: the model saw ${what}.`;
	const { from, to = from, distance } = trip;
	if (model.kind === "wait") return model.estimate.effects.pickup?.[from] === void 0 ? saw(`no trips from ${zoneLabel(from)}`) : void 0;
	if (!model.range) return void 0;
	const { pickup, dropoff, route } = tripsSeen(trip, model.range);
	const few = (trips) => trips === 0 ? "no trips" : `only ${counted(trips, "trip")}`;
	const gaps = [...pickup < FEW_TRIPS.zone ? [`${few(pickup)} from ${zoneLabel(from)}`] : [], ...dropoff < FEW_TRIPS.zone ? [`${few(dropoff)} to ${zoneLabel(to)}`] : []];
	if (gaps.length === 0 && !distance && route < FEW_TRIPS.route) gaps.push(`${few(route)} ${from === to ? "within this zone" : "between these zones"}`);
	if (distance && distance > model.range.longestMiles) gaps.push(`hardly any trips of over ${counted(model.range.longestMiles, "mile")}`);
	if (gaps.length === 0) return void 0;
	const advice = distance ? "" : " The fare may be far outside the range. Give the distance for a better quote.";
	return `${saw(gaps.join(", and "))}${advice}`;
}
// src/trips/models/zone-names.ts
const CANDIDATES_SHOWN = 12;
const wordsOf = (text) => (text ?? "").normalize("NFKD").toLowerCase().replace(/['’\p{M}]/gu, "").match(/[\p{L}\p{N}]+/gu) ?? [];
/** Finds a zone by its id, by its name, or by the beginnings of words in its name and borough. */
function zoneId(typed, zones) {
	if (/^\+?\d{1,9}([.,]0{1,2})?$/.test(typed)) return Number.parseInt(typed, 10);
	const words = wordsOf(typed);
	if (!/\p{L}/u.test(typed)) throw new InvalidValueError("which is not a zone. Give a zone's id or name.");
	if (zones.length === 0) throw new InvalidValueError("and the lake has no list of zone names. Give the zone's id, or run tlc fetch.");
	const begins = (text) => words.every((word) => wordsOf(text).some((name) => name.startsWith(word)));
	const tests = [
		({ zone }) => wordsOf(zone).join("") === words.join(""),
		({ zone, borough }) => wordsOf(`${zone} ${borough}`).sort().join() === words.toSorted().join(),
		({ zone, borough }) => begins(`${zone} ${borough}`)
	];
	for (const test of tests) {
		const found = zones.filter(test);
		if (found.length > 1) throw new InvalidValueError(`which matches ${found.length} zones. Give one of them: ${listed(found)}.`);
		if (found[0]) return found[0].id;
	}
	throw new InvalidValueError("which is not the name of a zone. Check it against the lake's reference/taxi_zone_lookup.csv, or give an id.");
}
function zoneLabel(id, zones) {
	const name = zones.find((zone) => zone.id === id)?.zone;
	return name ? `${oneLine(name)} (${id})` : `zone ${id}`;
}
function listed(found) {
	const shown = found.slice(0, CANDIDATES_SHOWN).map(({ id }) => zoneLabel(id, found));
	return `${shown.join(", ")}${found.length > shown.length ? `, and ${found.length - shown.length} more` : ""}`;
}
// src/trips/models/trip-csv.ts
const PICKUP_TIMES = [
	"pickup_datetime",
	"tpep_pickup_datetime",
	"lpep_pickup_datetime"
];
const TIMES = {
	fare: PICKUP_TIMES,
	wait: ["request_datetime", ...PICKUP_TIMES]
};
const ZONES = {
	fare: ["pu_location_id", "do_location_id"],
	wait: ["pu_location_id"]
};
function readTripCsv(bytes, options) {
	const { what, model, zones, defaults } = options;
	const csvFile = readCsv(bytes, ZONES[model.kind], what);
	const header = csvFile.header.slice(0, csvFile.header.findLastIndex(Boolean) + 1);
	const time = TIMES[model.kind].find((name) => csvFile.column(name) >= 0);
	if (!time) throw new Failure(`${what} has no column pickup_datetime. Add it.`);
	const order = options.dateOrder ?? inferDateOrder(csvFile.rows.map(({ cells }) => cells[csvFile.column(time)] ?? ""));
	const when = required(csvFile, time, what, (typed) => parseLocalTime(typed, order));
	const from = required(csvFile, "pu_location_id", what, (typed) => zoneId(typed, zones));
	let rest;
	if (model.kind === "fare") {
		const to = required(csvFile, "do_location_id", what, (typed) => zoneId(typed, zones));
		const passengers = optional(csvFile, "passenger_count", what, parsePassengers);
		const miles = optional(csvFile, "trip_distance", what, (typed) => parseQuantity(typed, csvFile.delimiter));
		rest = (row) => ({
			to: to(row),
			passengers: passengers(row) ?? defaults.passengers,
			distance: miles(row) ?? defaults.distance
		});
	} else {
		const company = optional(csvFile, "company", what, (typed) => parseCompany(typed, model));
		rest = (row) => ({ company: company(row) ?? defaults.company });
	}
	const rows = csvFile.rows.map((row) => {
		if (row.cells.slice(header.length).some(Boolean)) throw new Failure(`${what}, line ${row.line}: it has more cells than the header. Put quotes around values with commas.`);
		const { hour, weekday } = when(row);
		return {
			...row,
			trip: {
				from: from(row),
				hour,
				weekday,
				...rest(row)
			}
		};
	});
	dropImpossibleDistances(rows, options);
	return {
		header,
		rows
	};
}
/**
* Treats a distance that is out of range as unknown. TLC's files contain such distances, and one bad row should not
* stop the predictions for a whole month.
*/
function dropImpossibleDistances(rows, { what, log }) {
	const odd = rows.filter(({ trip: { distance = 0 } }) => distance < 0 || distance > 500);
	for (const { trip } of odd) trip.distance = void 0;
	if (!odd[0]) return;
	log.warn(`${what}: trip_distance is not from 0 to 500 in ${counted(odd.length, "row")}, first on line ${odd[0].line}. Those rows are predicted as if the distance were unknown.`);
}
function optional(csvFile, name, what, read) {
	const readCell = required(csvFile, name, what, read);
	const at = csvFile.column(name);
	return (row) => isNullCell(row.cells[at] ?? "") ? void 0 : readCell(row);
}
/** Returns a reader for a column that must have a value. Results are cached, since values repeat. */
function required(csvFile, name, what, read) {
	if (csvFile.header.filter((column) => columnKey(column) === columnKey(name)).length > 1) throw new Failure(`${what} has the column ${name} twice. Keep one.`);
	const at = csvFile.column(name);
	const known = /* @__PURE__ */ new Map();
	return ({ line, cells }) => {
		const typed = cells[at] ?? "";
		if (!typed) throw new Failure(`${what}, line ${line}: ${name} is empty. Fill it in, or remove the line.`);
		try {
			if (!known.has(typed)) known.set(typed, read(typed));
			return known.get(typed);
		} catch (error) {
			if (!(error instanceof InvalidValueError)) throw error;
			throw new Failure(`${what}, line ${line}: ${name} is ${quoted(typed)}, ${error.message}`);
		}
	};
}
/** Parses a number. In a file delimited by semicolons, a comma is always a decimal comma. */
function parseQuantity(typed, delimiter) {
	const plain = delimiter === ";" && !typed.includes(".") ? typed.replace(",", ".") : typed;
	const number = /^[+-]?\d+(\.\d+)?e[+-]?\d+$/i.test(plain) ? Number(plain) : asNumber(plain);
	if (number !== void 0) return number;
	const problem = /^\d+,\d{3}$/.test(typed) ? "whose comma could separate decimals or thousands" : "which is not a number";
	throw new InvalidValueError(`${problem}. Give a plain number, as in 2.5.`);
}
function parsePassengers(typed) {
	const number = asNumber(typed) ?? NaN;
	if (Number.isInteger(number) && number >= 0 && number <= 9) return number;
	throw new InvalidValueError(`which is not a number of passengers. Give a whole number from 0 to 9.`);
}
function parseCompany(typed, model) {
	const known = companiesOf(model);
	const company = sameName(typed, known);
	if (company) return company;
	throw new InvalidValueError(`which the model of ${model.month} does not know. Give one of ${known.join(", ")}, or leave it out for any company.`);
}
/** A file that was predicted with another model may have these columns, even if this model does not add them. */
const RANGE_COLUMNS = [
	"predicted_total_low",
	"predicted_total_high",
	"prediction_warning"
];
const rounded = (value) => typeof value === "number" ? Number(value.toFixed(2)) : value;
/**
* Returns the rows in their original order with the prediction columns added. Columns from an earlier run are replaced.
*/
function withPredictions({ header, rows }, answers) {
	const added = Object.keys(answers);
	const replaced = [...added, ..."predicted_total" in answers ? RANGE_COLUMNS : []].map(columnKey);
	const kept = [...header.keys()].filter((at) => !replaced.includes(columnKey(header[at] ?? "")));
	const names = [...kept.map((at) => header[at] ?? ""), ...added];
	const table = rows.map(({ cells, trip }) => [...kept.map((at) => cells[at] ?? ""), ...Object.values(answers).map((answer) => rounded(answer(trip)))]);
	const shown = (cell) => typeof cell === "number" ? cell.toFixed(2) : asNumber(cell) === void 0 ? guarded(cell) : cell;
	return {
		csv: stringify([names, ...table].map((cells) => cells.map(shown))),
		records: table.map((cells) => Object.fromEntries(names.map((name, at) => [name, cells[at]])))
	};
}
const MAX_MEGABYTES = 50;
const READ_ERRORS = {
	ENOENT: "does not exist",
	EISDIR: "is a folder",
	EACCES: "may not be read"
};
/** Reads the file at `path`, or `stdin` if the path is `-`. */
async function readInput(path, stdin) {
	const chunks = [];
	let size = 0;
	try {
		for await (const chunk of path === "-" ? stdin() : createReadStream(path)) {
			size += chunk.length;
			if (size > MAX_MEGABYTES * 1e6) throw new Failure(`--input ${path} is over ${MAX_MEGABYTES} MB. Split it.`);
			chunks.push(chunk);
		}
	} catch (error) {
		const problem = READ_ERRORS[codeOf(error) ?? ""];
		throw problem ? new UsageError(`--input ${quoted(path)} ${problem}. Give a CSV file of trips.`) : error;
	}
	const bytes = Buffer.concat(chunks);
	const other = detectFileKind(bytes);
	if (other) throw new Failure(`--input ${path} is ${other.what}. ${other.remedy}`);
	return bytes;
}
// src/trips/models/predict.ts
const NO_REFERENCE_RANGE = "The reference model gives no range.";
function predictTrip(request, context) {
	const { model, zones, clock } = context;
	const zone = (flag) => fromFlag(flag, request[flag], (typed) => zoneId(typed, zones));
	const [from, to] = [zone("from"), zone("to")];
	if (from === void 0 || to === void 0 && model.kind === "fare") throw new UsageError(`--${from === void 0 ? "from" : "to"} is missing. Give a zone's id or name, or a file as --input.`);
	const time = fromFlag("at", request.at, (typed) => parseLocalTime(typed, request.dateOrder)) ?? inNewYork(clock.now());
	const trip = {
		from,
		to,
		hour: time.hour,
		weekday: time.weekday,
		...tripDefaults(request, model)
	};
	warnOfUnknownZones([trip], context);
	const answers = Object.entries(predictionColumns(request, context)).map(([name, answer]) => [name, rounded(answer(trip))]);
	const [first, second] = answers.map(([, value]) => Number(value).toFixed(2));
	const when = `on ${WEEKDAYS[time.weekday - 1]} ${time.text}`;
	const sentence = model.kind === "fare" ? `$${first} from ${zoneLabel(from, zones)} to ${zoneLabel(to ?? from, zones)} ${when}, ` + (trip.distance ? `for ${trip.distance} miles` : "with the distance unknown") : `${first} minutes is the median wait for ${trip.company ?? "any company"} in ${zoneLabel(from, zones)} ${when}; 9 in 10 are picked up within ${second}`;
	const warning = warningFor(trip, context);
	const range = model.kind === "fare" && (request.reference ? NO_REFERENCE_RANGE : describeRange(model, trip));
	return {
		text: [
			`${sentence} (${model.service} model of ${model.month})`,
			range,
			warning
		].filter(Boolean).join("\n"),
		data: {
			...Object.fromEntries(answers),
			prediction_warning: warning ?? null,
			pickup_datetime: time.text,
			pu_location_id: from,
			do_location_id: to,
			passenger_count: trip.passengers,
			trip_distance: trip.distance,
			company: trip.company,
			model: {
				service: model.service,
				month: model.month
			}
		}
	};
}
/** Predicts every row of a CSV file. `what` is the name of the file, for messages. */
function predictFile(bytes, what, request, context) {
	const { model, zones, log } = context;
	const csvFile = readTripCsv(bytes, {
		what,
		model,
		zones,
		log,
		defaults: tripDefaults(request, model),
		dateOrder: request.dateOrder
	});
	const trips = csvFile.rows.map(({ trip }) => trip);
	warnOfUnknownZones(trips, context);
	if (model.kind === "fare" && trips.length > 0 && !trips.some(({ distance }) => distance)) log.info(`${what} has no trip_distance, so the totals are predicted from the zones and the time.`);
	if (model.kind === "fare" && !model.range) log.info(describeMissingRange(model));
	const thin = csvFile.rows.filter(({ trip }) => thinDataWarning(model, trip, String));
	if (thin[0]) log.warn(`${what}: the model saw too few trips like those in ${counted(thin.length, "row")}, first on line ${thin[0].line}. Their predictions are only rough guesses.`);
	const { csv, records } = withPredictions(csvFile, predictionColumns(request, context));
	return {
		data: records,
		text: csv.replace(/\n$/, "")
	};
}
function tripDefaults({ passengers, distance, company }, model) {
	if (model.kind === "fare") return {
		passengers,
		distance
	};
	return { company: fromFlag("company", company, (typed) => parseCompany(typed, model)) };
}
const warningFor = (trip, { model, zones }) => thinDataWarning(model, trip, (id) => zoneLabel(id, zones));
function predictionColumns({ reference }, context) {
	const { model } = context;
	if (model.kind === "wait") return {
		predicted_median_wait_min: (trip) => waitMinutes(model, trip).median,
		predicted_p90_wait_min: (trip) => waitMinutes(model, trip).p90
	};
	return {
		predicted_total(trip) {
			if (!reference) return fareTotal(model, trip);
			if (trip.distance !== void 0) return estimate(model.reference, trip);
			throw new Failure("The reference model needs the distance of every trip. Give it, or leave out --reference.");
		},
		...model.range && !reference && {
			predicted_total_low: (trip) => fareRange(model, trip)?.[0] ?? "",
			predicted_total_high: (trip) => fareRange(model, trip)?.[1] ?? "",
			prediction_warning: (trip) => warningFor(trip, context) ?? ""
		}
	};
}
function fromFlag(flag, typed, read) {
	try {
		return typed === void 0 ? void 0 : read(typed);
	} catch (error) {
		throw error instanceof InvalidValueError ? new UsageError(`--${flag} is ${quoted(typed)}, ${error.message}`) : error;
	}
}
function warnOfUnknownZones(trips, { zones, log }) {
	const listed = new Set(zones.map(({ id }) => id));
	const unknown = [...new Set(trips.flatMap(({ from, to = from }) => [from, to]))].filter((id) => listed.size > 0 ? !listed.has(id) : id < 1 || id > 265);
	if (unknown.length > 0) log.warn(`TLC lists no zone ${unknown.slice(0, 10).join(", ")}. The prediction uses a typical zone instead.`);
}
// src/cli/commands/predict.ts
const TRIP = "The trip";
const MODEL = "The model";
const fields$2 = {
	from: setting(text().optional(), {
		description: "The id or name of the pickup zone.",
		placeholder: "zone",
		group: TRIP
	}),
	to: setting(text().optional(), {
		description: "The id or name of the drop-off zone.",
		placeholder: "zone",
		group: TRIP
	}),
	at: setting(text().optional(), {
		description: "The time of the trip in New York, such as `\"2024-06-03 08:30\"`.",
		placeholder: "time",
		group: TRIP,
		defaultText: "now"
	}),
	input: setting(text().optional(), {
		description: "A CSV file of trips to predict, instead of one trip. `-` reads standard input.",
		placeholder: "file",
		group: TRIP
	}),
	dateOrder: setting(oneOf("mdy", "dmy").optional(), {
		description: "Whether the month or the day comes first in a date such as 06/03/2024.",
		group: TRIP
	}),
	service: setting(storedFields.service, {
		description: "The service whose model to use, if more than one service has a model.",
		placeholder: "name",
		group: MODEL,
		defaultText: void 0
	}),
	month: setting(monthField.optional(), {
		description: "Use the model that was trained on this month, instead of the service's default model.",
		placeholder: "month",
		group: MODEL
	}),
	...lakeFields,
	...unusedFields
};
async function predict(kind, settings, runContext) {
	const { input } = settings;
	const single = [
		"from",
		"to",
		"at"
	].find((name) => settings[name]);
	if (input && single) throw new UsageError(`--${single} is for one trip, and --input for a file. Give one of them.`);
	const lake = await lakeAt(settings.lake, runContext);
	const [model, zones, format] = await Promise.all([
		chooseModel(lake, kind, settings),
		readZones(lake),
		readFormat(lake)
	]);
	if (format?.generated) runContext.log.warn("This model learned from generated trips, not real ones.");
	const context = {
		...runContext,
		model,
		zones
	};
	if (!input) return predictTrip(settings, context);
	return predictFile(await readInput(input, () => process.stdin), input === "-" ? "The input" : input, settings, context);
}
const predictCommand = commandGroup("predict", "Predict a fare or a wait with a trained model. This needs no Spark.", [command({
	name: "fare",
	summary: "Predict the total price of a taxi trip, in dollars.",
	fields: {
		...fields$2,
		distance: setting(decimal(0, 500).optional(), {
			description: "The length of the trip in miles, if you know it.",
			placeholder: "miles",
			group: TRIP
		}),
		passengers: setting(wholeNumber(0, 9).optional(), {
			description: "The number of passengers.",
			group: TRIP,
			defaultText: "1"
		}),
		reference: setting(flag.default(false), {
			description: "Use the linear model that is trained for comparison.",
			group: MODEL
		})
	},
	run: (settings, runContext) => predict("fare", settings, runContext)
}), command({
	name: "wait",
	summary: "Predict the minutes from request to pickup, as a median and a 90th percentile.",
	fields: {
		...fields$2,
		company: setting(text().optional(), {
			description: "The ride company, such as Uber or Lyft.",
			placeholder: "name",
			group: TRIP,
			defaultText: "any company"
		})
	},
	run: (settings, runContext) => predict("wait", settings, runContext)
})]);
// src/cli/commands/preview.ts
const previewCommand = command({
	name: "preview",
	summary: "Show what the edits in a table folder would change, without changing the lake.",
	fields: {
		tableFolder: setting(text("the folder with your SQL files"), {
			description: "The folder of custom tables to compare with the lake. This flag is required.",
			placeholder: "folder",
			group: GROUPS.tables
		}),
		dropTables: customTableFields.dropTables,
		...storedFields,
		month: setting(storedFields.month, {
			description: "The months to compute the edited tables for.",
			defaultText: "each service's newest month in the lake"
		}),
		...sourceFields,
		...lakeFields,
		...catalogFields
	},
	async run(settings, runContext) {
		const [{ previewTables }, { previewSections, previewSummary }] = await Promise.all([import("./trips-preview-preview.lazy.js"), import("./trips-preview-describe.lazy.js")]);
		const context = await openFetch(settings, withDryRun(runContext, true));
		const preview = await previewTables({
			...settings,
			...selectionOf(settings),
			newestOnly: false
		}, context);
		for (const waiting of preview.waiting) runContext.log.warn(describeWaiting(waiting));
		const blocks = previewSections(preview).filter(({ title }) => !["Errors", "Warnings"].includes(title)).map(({ title, text }) => `${title}\n${text.replace(/^(?=.)/gm, "  ")}`);
		const failedTests = preview.failedTests.map(({ name, severity, result }) => ({
			name,
			severity,
			...result,
			inputs: void 0
		}));
		return {
			data: {
				...preview,
				failedTests
			},
			text: [...blocks, previewSummary(preview)].join("\n\n"),
			errors: preview.errors
		};
	}
});
// src/cli/commands/profile.ts
const profileCommand = command({
	name: "profile",
	summary: "Show where a Spark application's time went, and what made it slow or wasteful.",
	argument: ["event-log", "The application's event log: a file, a rolling log's folder or an `s3://` URL. It may be compressed."],
	fields: {},
	async run(_, context, location) {
		const [{ profileAt }, { profileText }] = await Promise.all([import("./emr-profile-read.js"), import("./emr-profile-profile.lazy.js")]);
		const profile = await profileAt(location, context);
		return {
			data: profile,
			text: profileText(profile)
		};
	}
});
// src/cli/commands/publish.ts
const publishCommand = command({
	name: "publish",
	summary: "Copy the summary tables to MySQL, Elasticsearch or Glue.",
	fields: {
		...publishFields,
		...lakeFields,
		...wholeLakeFields,
		...unusedFields
	},
	async run(settings, runContext) {
		const context = {
			...runContext,
			lake: await lakeAt(settings.lake, runContext)
		};
		const targets = await openTargets(settings, context, (name) => `--${name}`);
		if (settings.year || settings.month) runContext.log.info("Tables are published whole, with every year that they hold.");
		const result = await publish(targets, context, settings.tables);
		return {
			data: result,
			text: describePublish(result).join("\n"),
			errors: result.targets.flatMap(({ error }) => error ?? [])
		};
	}
});
// src/cli/commands/query.ts
const queryCommand = command({
	name: "query",
	summary: "Run an SQL query on the trips, the zones and the tables.",
	argument: ["sql", "The query, in quotes. `-` reads it from standard input."],
	fields: {
		...storedFields,
		...lakeFields,
		csv: setting(flag.default(false), { description: "Print the result as CSV." }),
		json,
		parquet: setting(text("a file or an s3:// URL").optional(), {
			description: "Write the result to this Parquet file, which is a local path or an `s3://` URL.",
			placeholder: "file"
		}),
		...unusedFields
	},
	async run(settings, runContext, typed) {
		if (settings.csv && settings.json) throw new UsageError("Give --csv or --json, not both.");
		if (settings.csv && settings.parquet) throw new UsageError("Give --csv or --parquet, not both.");
		const sql = typed === "-" ? decodeText(await buffer(process.stdin), "The query") : typed;
		const [{ query, queryToParquet }, { formatted }] = await Promise.all([import("./trips-query-query.js"), import("./trips-query-output.js")]);
		const format = settings.csv ? "csv" : settings.json ? "json" : "text";
		const context = {
			...runContext,
			lake: await lakeAt(settings.lake, runContext)
		};
		const end = runContext.log.progress?.("The query", () => ({ note: "running" }));
		if (settings.parquet) {
			const file = settings.parquet;
			const rows = await queryToParquet(sql, selectionOf(settings), file, context).finally(end);
			return {
				data: {
					file,
					rows
				},
				text: `Wrote ${counted(rows, "row")} to ${file}`
			};
		}
		await query(sql, selectionOf(settings), context, (result) => {
			end?.();
			return pipeline(formatted(result, format), process.stdout, { end: false }).catch((error) => {
				if (codeOf(error) !== "EPIPE") throw error;
			});
		}).finally(end);
		return {
			data: void 0,
			text: ""
		};
	}
});
// src/cli/commands/spark-job.ts
const { emrExecutionRole: _role, emrApplicationId: _application, ...clusterFlags } = emrFields;
const limits = parseFields(runFields$1, () => void 0);
const sparkJobCommand = commandGroup("spark-job", "Run an analysis on EMR in separate parts, from a scheduler such as Airflow.", [
	command({
		name: "prepare",
		summary: "Record the out-of-date tables as a job. With `--json`, print the EMR requests for the cluster and the steps.",
		fields: {
			...analysisFields,
			...customTableFields,
			...lakeFields,
			...clusterFlags
		},
		async run(settings, context) {
			const [{ planJob }, { jobSteps }, { deployedStep, deployScripts }, { stepConfig }, { killApplicationsConfig }] = await Promise.all([
				import("./trips-pipeline-spark-job.lazy.js"),
				import("./trips-analysis-spark-steps.lazy.js"),
				import("./trips-analysis-spark-scripts.lazy.js"),
				import("./emr-cluster-steps-command.lazy.js"),
				import("./emr-cluster-steps-cancel.lazy.js")
			]);
			if (context.env["EMR_SECRET_CONFIG"]?.trim() && !settings.emrClusterName) throw new UsageError(`${SECRET_CONFIG} is set, and prepare prints the cluster's request. Unset it for this command.`);
			const lake = await openLake(settings.lake, context.aws);
			const cluster = await chooseCluster(settings, lake, { log: context.log });
			await registerTables(settings, {
				...context,
				lake
			});
			const request = planRequest(settings, lake);
			const { years, job, errors } = await planJob(request, {
				...context,
				lake
			});
			if (years.length === 0) {
				if (!asksOnlyLatest(request)) throw nothingToAnalyze(lake, request);
				context.log.info(`${lake.url()} holds no trips yet, so there is nothing to analyse.`);
			}
			if (!job) return {
				data: {
					job: null,
					years,
					steps: []
				},
				text: years.length > 0 ? "Spark has nothing to compute." : "",
				errors
			};
			const { hash } = await deployScripts(lake);
			const tag = (name) => `tlc-actions-${fingerprint(job.id, name)}`;
			const steps = jobSteps(job, (key) => lake.url(key)).map((step) => ({
				name: step.name,
				needs: step.needs,
				priority: step.priority,
				config: stepConfig({
					...deployedStep(step, lake, hash),
					sparkConf: { "spark.yarn.tags": tag(step.name) }
				}),
				afterCancel: killApplicationsConfig([tag(step.name)])
			}));
			const where = typeof cluster === "string" ? { clusterName: cluster } : { cluster: cluster.request };
			const waits = {
				pollSeconds: settings.emrPollSeconds ?? 15,
				launchMinutes: limits.launchTimeoutMinutes,
				stepMinutes: limits.queueTimeoutMinutes + limits.runTimeoutMinutes
			};
			return {
				data: {
					job: job.id,
					years,
					...where,
					steps,
					waits
				},
				text: `Job ${job.id} has ${counted(steps.length, "step")}.`
			};
		}
	}),
	command({
		name: "store",
		summary: "Move the results of a job's steps into the tables.",
		fields: {
			job: setting(text("the job id that prepare printed"), {
				description: "The job id that `prepare` printed.",
				placeholder: "id"
			}),
			tables: tableFields.tables,
			...lakeFields
		},
		async run(settings, context) {
			const [{ readJob }, { storeJob }] = await Promise.all([import("./trips-analysis-spark-job.lazy.js"), import("./trips-pipeline-spark-job.lazy.js")]);
			const lake = await openLake(settings.lake, context.aws);
			const { analysis, errors } = await storeJob(await readJob(lake, settings.job), settings.tables, {
				...context,
				lake
			});
			return {
				data: analysis,
				text: analysis.years.length > 0 ? describeAnalysis({ analysis }) : "",
				errors
			};
		}
	}),
	command({
		name: "explain",
		summary: "Explain why a cluster or one of its steps failed, with the driver's traceback.",
		fields: {
			cluster: setting(clusterId, {
				description: "The id of the cluster.",
				placeholder: "id"
			}),
			step: setting(text("the id of a step, as in s-2AXXXXXXGAPLF", /^s-[A-Z0-9]+$/).optional(), {
				description: "The id of the step that failed.",
				placeholder: "id"
			}),
			emrPollSeconds: emrFields.emrPollSeconds
		},
		async run(settings, context) {
			const [{ explainFailure }, { connectEmr }] = await Promise.all([import("./emr-cluster-explain.js"), import("./emr-client-session.lazy.js")]);
			const cause = await explainFailure(await connectEmr(context.aws, context, settings.emrPollSeconds), settings.cluster, settings.step, limits.logWaitMinutes);
			return {
				data: { cause: cause ?? null },
				text: cause ?? "EMR reports no failure."
			};
		}
	})
]);
// src/trips/pipeline/status.ts
/** Each month that the selection names or, if it names none, from a service's first known month to its last. */
async function lakeStatus(selection, state, catalog, now) {
	const [tasks, entries] = [listTasks(state, selection), await catalog.entries()];
	const tried = [...entries.values()].flatMap(({ dataset, state }) => state !== "missing" && datasetNamed(dataset) || []);
	const known = [...tasks.map(({ dataset }) => dataset), ...tried];
	const selected = selection.services.flatMap((service) => {
		const months = known.filter((dataset) => dataset.service === service).map(({ month }) => month).sort();
		const [first, last] = isNamed(selection) ? [firstMonth(service), lastWholeMonth(now)] : [months[0], months.at(-1)];
		const span = first && last ? monthsBetween(first, last) : [];
		return [.../* @__PURE__ */ new Set([...span, ...months])].sort().map((month) => datasetOf(service, month));
	}).filter((dataset) => selects(selection, dataset));
	return pLimit(8).map(selected, async (dataset) => {
		const entry = entries.get(dataset.name);
		const ofMonth = tasks.filter((task) => task.dataset.name === dataset.name);
		const stale = ofMonth.filter(({ stale, table, dataset }) => stale && !(hasRowPerTrip(table) && isDropped(dataset)));
		const error = entry?.state === "failed" && entry.error || stale.map((task) => task.error).find(Boolean);
		const stored = ofMonth.length === 0 ? "missing" : stale.length > 0 ? "fetched" : "analysed";
		return {
			...dataset,
			state: error ? "failed" : entry?.state === "fetching" ? "fetching" : stored,
			rows: ofMonth[0] && entry?.receipt?.rows,
			size: ofMonth[0]?.dataset.file.size,
			dropped: isDropped(ofMonth[0]?.dataset) || void 0,
			staleTables: stale.map(({ table }) => table.name),
			error,
			failedFetches: entry?.state === "failed" ? failureStreak(await catalog.history(dataset)) : void 0
		};
	});
}
function failureStreak(history) {
	const settled = history.findLastIndex(({ state }) => state === "fetched" || state === "missing");
	const failures = history.slice(settled + 1).filter(({ state }) => state === "failed");
	return failures[0] && {
		count: failures.length,
		since: failures[0].at
	};
}
// src/cli/commands/status.ts
const statusCommand = command({
	name: "status",
	summary: "Show which months are fetched, analysed, failed or missing.",
	fields: {
		...storedFields,
		...lakeFields,
		...unusedFields,
		...catalogFields
	},
	async run(settings, context) {
		const lake = await lakeAt(settings.lake, context);
		const generated = (await readFormat(lake))?.generated ?? false;
		const state = await readState(lake);
		const all = await lakeStatus(selectionOf(settings), state, await openCatalog(settings.catalog, lake), context.clock.now());
		const held = [...state.months.values()].map(({ service }) => service);
		const services = settings.service ?? [...held, ...all.flatMap(({ state, service }) => state === "missing" ? [] : service)];
		const months = all.filter(({ service }) => services.includes(service));
		const table = formatTable([
			"service",
			"month",
			"state",
			"rows",
			"size",
			"note"
		], rowsOf(months));
		const outdated = outdatedRows(state);
		const customTables = state.tables.flatMap(({ table }) => {
			if (table.kind !== "custom") return [];
			const { name, services, key, retired } = table;
			return {
				name,
				services,
				key,
				retired,
				mixed: outdated.find((rows) => rows.table === table)?.isMixed || void 0
			};
		});
		const named = customTables.map(({ name, retired }) => retired ? `${name} (no longer computed)` : name);
		const derivedTables = state.derived.map((derived) => {
			const { name, key, query, retired } = derived.table;
			return {
				name,
				key,
				reads: inputsOf(query),
				rows: derived.result.rows,
				retired,
				problem: derivedTrouble(state, derived)
			};
		});
		const below = [
			named.length > 0 ? `Custom tables: ${named.join(", ")}` : [],
			outdated.map(describeOutdated),
			derivedTables.map(({ name, rows = 0, retired, problem }) => {
				return `The derived table ${name} ${problem ?? `has ${counted(rows, "row")}, and is ${retired ? "no longer computed" : "up to date"}.`}`;
			})
		].flat().map((line) => `\n${line}`).join("");
		return {
			data: {
				lake: lake.url(),
				generated,
				months,
				ownTables: customTables,
				derivedTables
			},
			text: months.length === 0 ? `${lake.url()} holds no trips yet. Start with: tlc run --year 2024${below}` : `${generated ? "These trips are generated, not real.\n" : ""}${table}${below}`
		};
	}
});
function describeOutdated({ table, earlier, uncovered, isMixed }) {
	const months = describeMonths([...earlier, ...uncovered]);
	return isMixed ? `${table.name} mixes two definitions: the rows of ${months} are still from the earlier one.` : `${table.name} has no rows from its new definition yet: those of ${months} are from the earlier one.`;
}
/** Consecutive missing months share one row. */
function rowsOf(months) {
	const continues = (a, b) => a?.state === "missing" && b?.state === "missing" && a.service === b.service;
	return months.flatMap((status, at) => {
		if (continues(months[at - 1], status)) return [];
		const last = months.find((other, index) => index >= at && !continues(other, months[index + 1]));
		const { service, month, state, rows, size } = status;
		return [[
			service,
			last === status ? month : `${month} to ${last?.month}`,
			state,
			rows,
			size ? megabytes(size) : "",
			noteOn(status)
		]];
	});
}
function noteOn({ error, failedFetches, staleTables, dropped }) {
	const notes = [dropped && "trips dropped", staleTables.length > 0 && `to compute: ${staleTables.join(", ")}`];
	if (!error) return notes.filter(Boolean).join("; ");
	if (!failedFetches || failedFetches.count === 1) return error;
	return `${failedFetches.count} fetches in a row since ${failedFetches.since.slice(0, 10)}: ${error}`;
}
// src/cli/commands/submit.ts
const { script: _positional, ...inputsOfEmrStep } = {
	...submitFields,
	...jobFields
};
const fields$1 = {
	...inputsOfEmrStep,
	target: submitFields.target.default("local"),
	pollSeconds: setting(pollSeconds, { group: LIMITS }),
	json
};
const submitCommand = (parent, runContext) => {
	const subcommand = parent.command("submit").description("Run your own Spark job, on this machine or on EMR, as the action `emr-step` does.").usage("[options] SCRIPT [-- ARGS]").argument("[script]", "A Python script or a jar.").argument("[args...]", "The script's arguments, after `--`.");
	addFlags(subcommand, fields$1);
	subcommand.action(async (first, rest, flags) => {
		refuseBlankFlags(flags);
		const [script, args] = flags.entryPoint && first !== void 0 ? [void 0, [first, ...rest]] : [first, rest];
		if (args.length > 0 && flags.args) throw new UsageError("There are arguments both in --args and after the script. Keep one.");
		const typed = {
			target: defaultOf(fields$1.target),
			script,
			...args.length > 0 && { args },
			...flags
		};
		const masker = new SecretMasker();
		show(await masker.guard(() => run(typed, runContext, masker)), flags.json === true);
	});
};
async function run(typed, runContext, { hide, logTo, scrub }) {
	const label = (key) => key === "script" ? "The script" : `--${kebabCase(key)}`;
	const submission = await readSubmission({
		get: (key) => typed[key],
		label,
		hide
	}, process.cwd());
	const poll = parseFields({ pollSeconds }, (key) => typed[key] ?? runContext.env.TLC_EMR_POLL_SECONDS, label);
	const context = {
		...runContext,
		log: logTo(runContext.log)
	};
	const connect = async () => (await import("./emr-client-session.lazy.js")).connectEmr(runContext.aws, context, poll.pollSeconds);
	const { GITHUB_JOB, GITHUB_ACTION } = runContext.env;
	const job = GITHUB_JOB ? `${GITHUB_JOB} ${GITHUB_ACTION}` : `${hostname()} ${process.cwd()}`;
	const report = await submit(submission, {
		...context,
		hide,
		connect,
		owner: ownerIn(runContext.env, job)
	});
	return JSON.parse(JSON.stringify(outcomeOf(report), (_, value) => typeof value === "string" ? scrub(value) : value));
}
function outcomeOf({ where, results, usage, cost, handle }) {
	const lines = results.flatMap((result) => [`${result.name}: ${describeState(result)}${result.runSeconds === void 0 ? "" : ` after ${result.runSeconds} s`}`, ...Object.entries(result.outputs ?? {}).map(([name, value]) => `  ${name}=${value}`)]);
	const errors = results.flatMap((result) => {
		const { frames: [frame] = [], note } = result.diagnosis ?? {};
		const more = [frame && `at ${frame.file}, line ${frame.line}`, note].flatMap((line) => line ? `  ${line}` : []);
		return result.diagnosis && result.state !== "SKIPPED" ? [describeResult(result), ...more].join("\n") : [];
	});
	const profiles = results.flatMap(({ name, profile }) => profile ? `\nProfile of ${name}:\n${profileText(profile)}\n` : []);
	const data = results.map(({ diagnosis, ...result }) => ({
		...result,
		cause: diagnosis?.cause
	}));
	const jobOutputs = results.some(({ outputs }) => outputs) ? jobOutputsOf(results) : void 0;
	return {
		data: {
			where,
			results: data,
			usage,
			cost: cost && Number(cost),
			handle,
			jobOutputs
		},
		text: [
			...lines,
			...profiles,
			usage,
			handle && `To wait for the job, run: tlc submit --attach ${handle}`
		].filter(Boolean).join("\n"),
		errors
	};
}
// src/trips/models/describe.ts
const DROPPED = {
	outsideMonth: "outside the month",
	total: "with a total out of range",
	distance: "with a distance out of range",
	noPassengerCount: "with no passenger count",
	passengers: "with 4 or more passengers"
};
function describeTraining(trained) {
	const { kind, service, month, counts, heldOut, later, rangeCoveragePct: covered } = trained;
	const dropped = Object.entries(DROPPED).map(([name, why]) => `${count(counts[name] ?? 0)} ${why}`);
	const tests = later ? [heldOut, later] : [heldOut];
	const label = (test) => test === heldOut ? `${test.period}, held out` : test.period;
	const rows = tests.flatMap((test) => Object.entries(test.scores).map(([name, { mae, rmse, r2 }]) => [
		label(test),
		test.trips,
		SCORE_NAMES[name],
		mae.toFixed(2),
		rmse.toFixed(2),
		r2?.toFixed(3)
	]));
	return [
		`The ${kind} model of ${service} ${month}${trained.skipped ? " is up to date. It" : ""} learned from ${count(counts.train ?? 0)} trips.`,
		...counts.rows ? [`Of ${count(counts.rows)} rows, it dropped ${dropped.join(", ")}.`] : [],
		formatTable([
			"scored on",
			"trips",
			`errors in ${UNITS[kind]}`,
			"MAE",
			"RMSE",
			"R²"
		], rows),
		...tests.map((test) => `${label(test)}: ${describeGain(test)}.`),
		...later && covered ? [`${later.period}: the quote's range, which is meant to hold 80% of the totals, held ${covered.metered.toFixed(1)}% with the distance and ${covered.quote.toFixed(1)}% without.`] : [],
		trained.verdict,
		`The model is saved in ${trained.url}`
	].join("\n");
}
function describeGain(test) {
	const gain = gainPct(test) ?? 0;
	const against = test.scores.reference ? "the reference model's" : "the overall median's";
	const covered = test.coveragePct === void 0 ? "" : `, and the 90th percentile covers ${test.coveragePct.toFixed(1)}%`;
	return `the MAE is ${Math.abs(gain).toFixed(1)}% ${gain < 0 ? "above" : "below"} ${against}${covered}`;
}
// src/trips/models/training-spec.ts
/** Returns the models to train, by service and month. Fails if a requested month is not in the lake. */
async function trainingSpecs(lake, { kind, services, months }) {
	if (!policyFor(lake).keepsTrips) throw new Failure("Training needs a month of trips, which a lake on a git branch never keeps. Give a folder or S3 as the lake, and fill it: tlc run --lake lake --month YYYY-MM");
	const stored = await heldDatasets(lake);
	const chosen = (services ?? MODEL_SERVICES[kind]).flatMap((service) => {
		const ofService = [...stored.values()].filter((dataset) => dataset.service === service);
		return months ? ofService.filter(({ month }) => months.includes(month)) : ofService.slice(-1);
	});
	for (const group of services?.map((service) => [service]) ?? [MODEL_SERVICES[kind]]) for (const month of months ?? [void 0]) {
		if (chosen.some((one) => group.includes(one.service) && one.month === (month ?? one.month))) continue;
		throw new Failure(`${lake.url()} holds no ${group.join(" or ")} trips${month ? ` for ${month}` : ""}. Fetch them first: tlc fetch --service ${group[0]} --month ${month ?? "YYYY-MM"}`);
	}
	const dropped = chosen.find(isDropped);
	if (dropped) throw new Failure(`Training needs the trips of ${dropped.name}, which ${lake.url()} has dropped. Fetch them again: tlc fetch --service ${dropped.service} --month ${dropped.month} --force. Use --keep-trips 2 to keep the newest two months.`);
	const following = ({ service, month }) => {
		const next = stored.get(datasetOf(service, addMonths(month, 1)).name);
		return isDropped(next) ? void 0 : next;
	};
	return chosen.map((dataset) => ({
		kind,
		dataset,
		later: following(dataset)
	}));
}
// src/cli/commands/train.ts
const fields = {
	month: setting(periodFields.month, {
		description: "The months to train on, such as `2024-01` or `2024-01..2024-06`. Each month gets its own model.",
		defaultText: "the newest month"
	}),
	force: setting(flag.default(false), { description: "Train a model again even if it is up to date." }),
	...lakeFields,
	engine: setting(engineFields.engine.unwrap().default("spark"), {
		...infoOf(engineFields.engine),
		description: "Where to train: `spark` on this machine, `emr` for an EMR cluster, or `serverless` for EMR Serverless. DuckDB cannot train, so `duckdb` means `spark` here."
	}),
	...sparkFields,
	...unusedFields
};
function trainKind(kind, summary, services) {
	return command({
		name: kind,
		summary,
		fields: {
			service: setting(storedFields.service, {
				description: services,
				defaultText: void 0
			}),
			...fields
		},
		async run(settings, runContext) {
			const engine = settings.engine === "duckdb" ? "spark" : settings.engine;
			if (settings.master && engine !== "spark") throw new UsageError("--master has no effect on EMR. Leave it out.");
			const lake = await lakeAt(settings.lake, runContext);
			const specs = await trainingSpecs(lake, {
				kind,
				services: servicesFor(kind, settings.service),
				months: settings.month
			});
			const { train } = await import("./trips-models-train.js");
			const context = {
				...runContext,
				lake,
				runner: await openSpark(engine, settings, lake, runContext)
			};
			const models = [];
			const errors = [];
			for (const spec of specs) try {
				models.push(await train(spec, settings.force, context));
			} catch (error) {
				if (!(error instanceof Failure) || error instanceof UsageError || runContext.signal?.aborted) throw error;
				errors.push(`${spec.dataset.name}: ${error.message}`);
			}
			return {
				data: {
					models,
					errors
				},
				text: models.map(describeTraining).join("\n\n"),
				errors
			};
		}
	});
}
// src/cli/program.ts
const COMMANDS = [
	demoCommand,
	runCommand,
	planCommand,
	fetchCommand,
	analyzeCommand,
	previewCommand,
	checkCommand,
	reportCommand,
	publishCommand,
	statusCommand,
	queryCommand,
	exportCommand,
	commandGroup("train", "Train a model on a month of trips, with Spark.", [trainKind("fare", "Train a model of the total price of a taxi trip.", "The services to train for: `yellow`, `green` or both. By default, each of them that the lake holds."), trainKind("wait", "Train a model of the time from request to pickup.", "The service to train for, which can only be `fhvhv`.")]),
	predictCommand,
	deployScriptsCommand,
	sparkJobCommand,
	submitCommand,
	profileCommand
];
function createProgram(context) {
	const { version, description } = JSON.parse(readFileSync(packageFile("package.json"), "utf8"));
	const program = new Command("tlc").description(description).version(version, void 0, "Print the version.").helpOption("-h, --help", "Show this help.").helpCommand("help [command]", "Show the help of a command.").exitOverride().configureOutput({ outputError: (text, write) => write(`${text.trim().replaceAll("\n", " ").replace(/\/\/\S*@/g, "//")}\n`) }).configureHelp({
		minWidthToWrap: 30,
		styleDescriptionText: (text) => text.replaceAll("`", "")
	}).addHelpText("after", `\nRun tlc COMMAND --help to see the flags of a command.${ENVIRONMENT_HELP}`);
	for (const add of COMMANDS) add(program, context);
	return program;
}
// src/cli/screen.ts
const BAR_CELLS = 20;
/** The width reserved for the numbers, so that the bar keeps its width while they change. */
const FIGURES_WIDTH = 45;
/**
* Returns a screen that draws progress bars below the log, or undefined if the stream is not an interactive terminal.
*/
async function openScreen(stream, env) {
	if (!stream.isTTY || !stream.columns || !stream.rows || env.TERM === "dumb" || env.CI) return void 0;
	const { createLogUpdate } = await import("./log-update.js");
	const update = createLogUpdate(stream, { showCursor: true });
	let isBlank = true;
	return { show(snapshots) {
		const text = snapshots.flatMap((snapshot) => rows(snapshot, stream.columns - 1)).join("\n");
		if (text) update(env.NO_COLOR ? text : text.replace(/█+/g, "\x1B[36m$&\x1B[39m"));
		else if (!isBlank) update.clear();
		isBlank = snapshots.length === 0;
	} };
}
/**
* Formats one task's progress. If it does not fit on one row, the title and bar go on the first and the numbers on a
* second.
*/
function rows(snapshot, width) {
	const title = oneLine(snapshot.title);
	const text = oneLine(formatProgress(snapshot));
	const beside = bar(snapshot, width - title.length - FIGURES_WIDTH - 2);
	const whole = beside ? `${title} ${beside} ${text}` : `${title}: ${text}`;
	if (whole.length <= width && (beside || !snapshot.total)) return [whole];
	const note = oneLine(snapshot.note ?? "");
	const below = oneLine(formatProgress({
		...snapshot,
		note: shortened(note, note.length + width - 2 - text.length)
	}));
	return [shortened(`${title} ${bar(snapshot, width - title.length - 1)}`.trimEnd(), width), shortened(`  ${below}`, width)];
}
/** Returns an empty string if there is no total, or too little room. */
function bar({ done = 0, total }, room) {
	const cells = Math.min(BAR_CELLS, room);
	if (!total || cells < 5) return "";
	return "█".repeat(Math.floor(cells * Math.min(done / total, 1))).padEnd(cells, "░");
}
function shortened(text, width) {
	if (text.length <= width) return text;
	return width > 1 ? `${text.slice(0, width - 1)}…` : "";
}
// src/cli/main.ts
const say = (text) => void process.stderr.write(`${text}\n`);
const plain = {
	info: (message) => say(oneLine(message)),
	warn: (message) => say(`warning: ${oneLine(message)}`),
	detail: (title, text) => say(`${oneLine(title)}\n${text.trimEnd().replace(/[^\P{Cc}\t\n]/gu, "").replace(/^/gm, "  | ")}`)
};
/** The first signal lets the run clean up after itself. A second signal ends the process at once. */
function cancellation() {
	const controller = new AbortController();
	const cancel = () => {
		if (controller.signal.aborted) process.exit(1);
		controller.abort(new Failure("The run was cancelled. The next one finishes the job."));
	};
	process.on("SIGINT", cancel).on("SIGTERM", cancel);
	return controller.signal;
}
const { env } = process;
const signal = cancellation();
env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= "true";
process.stdout.on("error", (error) => {
	if (codeOf(error) !== "EPIPE") throw error;
});
const reporter = new ProgressReporter(plain, systemClock);
const stopReporter = reporter.start();
process.on("exit", stopReporter);
const context = {
	log: reporter.log,
	clock: systemClock,
	signal
};
fetchDuckDbOnDemand(env, context);
process.exitCode = 1;
try {
	await createProgram({
		...context,
		env,
		aws: jobAws(env, context)
	}).hook("preAction", async (_, command) => {
		if (!flag.safeParse(command.opts().json ?? env.TLC_JSON).data) reporter.screen = await openScreen(process.stderr, env);
	}).parseAsync().finally(stopReporter);
} catch (error) {
	if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
	else {
		say(`error: ${explain$1(signal.aborted ? signal.reason : error)}`);
		process.exitCode = error instanceof UsageError ? 2 : 1;
	}
}
export {};
