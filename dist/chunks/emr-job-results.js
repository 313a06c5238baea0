import { Failure } from "./shared-errors.js";
import { firstLine } from "./emr-diagnosis-log-text.js";
// src/emr/job/results.ts
/** Describes a failed step in one line. */
function describeResult({ name, state, diagnosis }) {
	const opening = `Step ${name.length > 40 ? `${name.slice(0, 37)}...` : name} ${state.toLowerCase().replace("_", " ")}: `;
	return firstLine(diagnosis?.error ?? "", diagnosis?.remedy, opening);
}
/** Describes a step's state, such as `COMPLETED (attempt 2)`. */
function describeState({ state, attempts, resumed }) {
	return resumed ? `${state} earlier` : attempts ? `${state} (attempt ${attempts})` : state;
}
/** Merges the outputs of all steps. If several steps have the same name, the last step in the list wins. */
const jobOutputsOf = (results) => Object.assign({}, ...results.map(({ outputs }) => outputs));
/** Throws unless every step completed or is detached. `where` names where they ran, such as `cluster j-1`. */
function requireCompleted(results, where) {
	const unfinished = results.filter(({ state }) => state !== "COMPLETED" && state !== "DETACHED").map(({ name }) => name);
	if (unfinished.length > 0) throw new Failure(`Not completed on ${where}: ${unfinished.join(", ")}.`);
}
export { describeResult, describeState, jobOutputsOf, requireCompleted };
