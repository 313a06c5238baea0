import { counted, megabytes } from "./shared-text-numbers.js";
import { datasetNamed, describeMonths } from "./trips-lake-datasets-dataset.js";
import { commandLine } from "./trips-lake-locations.js";
import { derivedErrors } from "./trips-pipeline-derived.js";
import { downloadSize } from "./trips-pipeline-prepare.js";
// src/trips/pipeline/describe.ts
const FETCH_REASONS = {
	missing: "the lake does not have it",
	failed: "its last fetch failed",
	changed: "the source has a new version of it",
	unchecked: "the source did not say whether it changed",
	forced: "force was given",
	stale: "its trips were dropped, and a table needs them"
};
const COMPUTE_REASONS = {
	"new-file": "the month has a new trip file",
	"new-previous-file": "the month before has a new trip file",
	uncomputed: "it has not been computed yet",
	failed: "its last attempt failed",
	definition: "the table's definition changed",
	edited: "its stored rows were edited or lost",
	inputs: "its trips, the month before or the zone list changed",
	forced: "force was given"
};
const DROP_REASONS = {
	old: "keep-trips does not cover it, and the source has the same file",
	"no-room": "a lake on a branch keeps no trips"
};
const KEEP_REASONS = {
	"tables-pending": "tables that need them are still to be computed",
	"not-asked": "there is no source to check for another copy",
	"no-receipt": "the catalog does not show that the lake's file came from the source, so it may be the only copy",
	"inside-lake": "the source is inside the lake, so it is no second copy",
	withdrawn: "the source no longer has the file, so the lake's may be the only copy",
	changed: "the source now has a different file, so the lake's may be the only copy",
	unchecked: "the source could not be reached, so the lake's file may be the only copy"
};
function reasonFor(action) {
	if (action.action === "fetch") return FETCH_REASONS[action.cause];
	if (action.action === "compute") return COMPUTE_REASONS[action.cause];
	if (action.action === "derive") return action.cause === "inputs" ? "its definition or a table that it reads changed" : COMPUTE_REASONS[action.cause];
	if (action.action === "drop-trips") return DROP_REASONS[action.cause];
	if (action.isConverted) return "it changed between monthly and derived, and its new rows replace the earlier ones";
	return `drop-tables names it${action.months ? `, and it no longer covers ${describeMonths(action.months)}` : ""}`;
}
/** Asks the source for the size of each download. */
async function describePlan({ plan, fetchContext, state }) {
	const actions = [];
	for (const action of plan.actions) {
		const isFetch = action.action === "fetch" && fetchContext;
		actions.push({
			action: action.action === "derive" ? "compute" : action.action,
			dataset: "dataset" in action ? action.dataset.name : null,
			table: "table" in action ? action.table.name : null,
			reason: reasonFor(action),
			bytes: isFetch ? await downloadSize(action.dataset, fetchContext) ?? null : void 0
		});
	}
	const blocked = state.source?.canFetch ? describeBlocked(plan.blocked) : waitingLines(monthsNeeded(plan.blocked));
	return {
		actions,
		bytes: actions.reduce((sum, action) => sum + (action.bytes ?? 0), 0),
		notes: [
			...plan.repairs.map(describeRepair),
			...describeKept(plan.kept),
			...blocked
		]
	};
}
const PLAN_HEADER = [
	"action",
	"dataset",
	"tables",
	"download",
	"reason"
];
/** The tables that a month computes for the same reason share a row. */
function planRows({ actions }) {
	const groups = /* @__PURE__ */ new Map();
	for (const action of actions) {
		const key = JSON.stringify([
			action.action,
			action.dataset ?? action.table,
			action.reason
		]);
		groups.set(key, [...groups.get(key) ?? [], action]);
	}
	return [...groups.values()].flatMap(([first, ...others]) => {
		if (!first) return [];
		const tables = others.length > 2 ? counted(others.length + 1, "table") : [first, ...others].map(({ table }) => table).join(", ");
		const size = first.bytes === void 0 ? "" : first.bytes === null ? "unknown" : megabytes(first.bytes);
		return [[
			first.action,
			first.dataset ?? "",
			tables,
			size,
			first.reason
		]];
	});
}
function planSummary({ actions, bytes }) {
	const countOf = (kind) => actions.filter(({ action }) => action === kind).length;
	const unknown = actions.filter((action) => action.bytes === null).length;
	const size = `${megabytes(bytes)}${unknown > 0 ? `, and ${counted(unknown, "month")} of unknown size` : ""}`;
	const parts = [
		countOf("delete-table") > 0 && `delete rows of ${counted(countOf("delete-table"), "table")}`,
		countOf("fetch") > 0 ? `download ${counted(countOf("fetch"), "month")} (${size})` : "download nothing",
		countOf("compute") > 0 && `compute ${counted(countOf("compute"), "result")}`,
		countOf("drop-trips") > 0 && `drop the trips of ${counted(countOf("drop-trips"), "month")}`
	].filter((part) => part !== false);
	return `This was a dry run, and changed nothing. A real run ${actions.length > 0 ? `would ${new Intl.ListFormat("en-GB").format(parts)}` : "would have nothing to do"}.`;
}
const describeRepair = (damage) => damage.replace(/ Restore it .*/, " The lake has the trips of all its months, so it is computed again.");
function describeKept(kept) {
	return [...new Set(kept.map(({ cause }) => cause))].map((cause) => {
		return `The trips of ${describeMonths(kept.flatMap((month) => month.cause === cause ? month.dataset : []))} stay, despite keep-trips: ${KEEP_REASONS[cause]}.`;
	});
}
const monthsNeeded = (blocked) => [...new Set(blocked.flatMap(({ needs }) => needs))];
function describeBlocked(blocked) {
	if (blocked.length === 0) return [];
	const tables = [...new Set(blocked.map(({ table }) => table.name))].join(", ");
	return [`The trips of ${describeMonths(monthsNeeded(blocked))} were dropped, and the source no longer has them. The stored rows of ${tables} stay as they are. To compute them again, give a source that has those trips.`];
}
/** What the run left undone without failing. */
const runWarnings = ({ kept, blocked }) => [...describeKept(kept), ...describeBlocked(blocked.filter(({ cause }) => cause !== "forced"))];
/** A line for each cause of tables that could not be computed. */
const tableErrors = ({ analysis, blocked, derived }, typed) => [
	...analysisErrors(analysis, typed),
	...describeBlocked(blocked.filter(({ cause }) => cause === "forced")),
	...derived ? derivedErrors(derived) : []
];
/** A line for each cause, however many months it kept from being fetched. */
function fetchErrors(results) {
	return [...new Set(results.flatMap(({ error }) => error ?? []))].map((cause) => {
		const names = results.flatMap(({ dataset, error }) => error === cause ? dataset : []);
		return `${names.length > 1 ? describeMonths(names.flatMap((name) => datasetNamed(name) ?? [])) : names}: ${cause}`;
	});
}
function analysisErrors({ failed, waiting = [] }, typed) {
	const lines = [...new Set(failed.map(({ error }) => error))].map((cause) => {
		const affected = failed.filter(({ error }) => error === cause);
		const some = (noun) => {
			const names = [...new Set(affected.map((failure) => failure[noun]))];
			return names.length > 3 ? counted(names.length, noun) : names.join(", ");
		};
		return `${some("dataset")} (${some("table")}): ${cause}`;
	});
	const needed = waiting.flatMap((name) => datasetNamed(name) ?? []);
	return [...lines, ...waitingLines(needed, typed)];
}
function waitingLines(datasets, typed = {}) {
	return [...new Set(datasets.map(({ service }) => service))].map((service) => {
		const months = datasets.flatMap((dataset) => dataset.service === service ? dataset.month : []);
		const which = `--service ${service}${months.length > 6 ? "" : ` --month ${months}`}`;
		const command = commandLine({ commands: [`tlc run ${which}${typed.force ? " --force" : ""}`] }, typed);
		return `The trips of ${counted(months.length, `${service} month`)} were dropped, and tables to compute need them. This fetches them again: ${command}`;
	});
}
function describeFetch(results) {
	const having = (wanted) => new Set(results.flatMap(({ dataset, outcome }) => outcome === wanted ? dataset : [])).size;
	const [fetched, failed] = [having("fetched"), having("failed")];
	if (fetched + failed === 0) return "Nothing new to fetch.";
	return `Fetched ${counted(fetched, "month")}${failed ? `; ${failed} failed` : ""}.`;
}
function describeAnalysis({ analysis, blocked = [], derived }) {
	const { computed, failed, waiting } = analysis;
	const failures = new Set(failed.map(({ dataset }) => dataset)).size;
	const sentences = [computed.length + failures > 0 && `Analysed ${counted(computed.length, "month")}${failures ? `; ${failures} had a failure` : ""}.`, derived?.computed.length && `Computed ${counted(derived.computed.length, "derived table")}.`].filter(Boolean);
	if (sentences.length > 0) return sentences.join(" ");
	return waiting || blocked.length > 0 || derived?.failed.length || derived?.waiting.length ? "Nothing was analysed." : "The tables are up to date.";
}
const describeDropped = (names) => names.length > 0 ? `Dropped the trips of ${counted(new Set(names).size, "month")}.` : "";
const describeLeft = (left) => left.length > 0 ? `The time limit left ${counted(left.length, "month")} for the next run: ${describeMonths(left)}.` : "";
export { PLAN_HEADER, analysisErrors, describeAnalysis, describeDropped, describeFetch, describeLeft, describePlan, describeRepair, fetchErrors, planRows, planSummary, runWarnings, tableErrors };
