import { withStatus } from "./shared-context.js";
import { chosenIn, deleteRows, inputProblem, inputsFingerprint, isDerivedStale, outdatedRows, planConverted, planDerived, readState, uncomputedInputs, withCommitRetry } from "./trips-pipeline-planner.js";
import { counted } from "./shared-text-numbers.js";
import { formatTable } from "./shared-text-table.js";
import { CustomTableFailure } from "./trips-analysis-custom-rows.js";
import { withAnalysisLease } from "./trips-analysis-fingerprints.js";
import { describeMonths } from "./trips-lake-datasets-dataset.js";
import { inputsOf } from "./trips-lake-tables-definitions.js";
import { saveDerived, saveDerivedFailure, saveTestResults } from "./trips-lake-tables-stored.js";
// src/trips/pipeline/derived.ts
/** `known` is the state as the run left it. The lake is read again only if that shows something to do. */
async function updateDerived(known, request, context) {
	const { lake, log } = context;
	const due = [
		...planDerived(known, request),
		...testsToRun(known, request),
		...planConverted(known)
	];
	const update = () => withCommitRetry("Update the derived tables and the tests", context, async () => {
		const state = await readState(lake);
		return {
			state,
			...await withQueries(state, context, (queriesFor) => run(state, request, queriesFor, context))
		};
	});
	const { state, computed, failed } = due.length > 0 && known.months.size > 0 ? await withAnalysisLease(context, () => withStatus(log, "Derived tables and tests", "computing", update)) : {
		state: known,
		computed: [],
		failed: []
	};
	const failedTests = currentTests(state, request).flatMap(({ test, result }) => result && !passed(result) ? {
		...test,
		result
	} : []);
	for (const { query, result } of failedTests.filter(({ result }) => !result.error)) log.detail(`The first rows that ${query.file} returned`, formatTable(result.columns, result.sample));
	return {
		computed,
		failed,
		waiting: [...state.derived.filter(({ table }) => !table.retired).map(({ table }) => table), ...state.tests.map(({ test }) => test)].flatMap(({ query }) => {
			const problem = inputProblem(state, query, request.acceptMixed);
			return problem ? {
				file: query.file,
				...problem
			} : [];
		}),
		failedTests
	};
}
const passed = ({ wrongRows, error }) => wrongRows === 0 && !error;
/** With `--tables`, a test is left out unless it reads only those tables. */
function testsInScope(state, request) {
	const chosen = chosenIn(state, request).map(({ name }) => name);
	const isCovered = (query) => !request.tables || inputsOf(query).every((name) => chosen.includes(name));
	return state.tests.filter(({ test: { query } }) => isCovered(query) && !inputProblem(state, query, request.acceptMixed));
}
const isCurrent = (state, { test, definition, result }) => result?.inputs === inputsFingerprint(state, definition, test.query);
/** The tests whose stored result is about the rows that the lake has now. */
const currentTests = (state, request) => testsInScope(state, request).filter((test) => isCurrent(state, test));
const testsToRun = (state, request) => testsInScope(state, request).filter((test) => request.force || test.result?.error || !isCurrent(state, test));
/** Each dialect has a database of its own. The second is started only if a query needs it. */
async function withQueries(state, context, use) {
	const { withTableQueries } = await import("./trips-analysis-duckdb-derived.js");
	const stored = {
		tables: [...state.tables, ...state.derived].map(({ table }) => table),
		mixed: outdatedRows(state).map(({ table }) => table.name),
		zones: state.zones
	};
	const all = [...state.derived.map(({ table }) => table), ...state.tests.map(({ test }) => test)];
	return withTableQueries(stored, "spark", context, (spark) => {
		if (!all.some(({ query }) => query.dialect)) return use(() => spark);
		return withTableQueries(stored, "duckdb", context, (duckdb) => use((query) => query.dialect ? duckdb : spark));
	});
}
async function run(state, request, queriesFor, { lake, log, signal }) {
	const outcome = {
		computed: [],
		failed: []
	};
	const messageIfUsersFault = (error) => {
		signal?.throwIfAborted();
		if (error instanceof CustomTableFailure) return error.message;
		throw error;
	};
	const planned = planDerived(state, request).map(({ table }) => table);
	for (const derived of state.derived.filter(({ table }) => planned.includes(table))) {
		const { table, definition } = derived;
		if (inputProblem(state, table.query, request.acceptMixed) || !(request.force || isDerivedStale(state, derived))) continue;
		try {
			const rows = await queriesFor(table.query).compute(table);
			derived.result = await saveDerived(lake, table, rows, inputsFingerprint(state, definition, table.query));
			outcome.computed.push(table.name);
			if (rows.length > 0) log.info(`${table.name}: ${counted(rows.length, "row")}`);
			else log.warn(`${table.query.file} gives no rows. Check its conditions.`);
			for (const { input, months } of uncomputedInputs(state, table.query)) log.warn(`${table.name} leaves out ${describeMonths(months)}, which ${input} has not been computed for. Run those months too.`);
		} catch (thrown) {
			const error = messageIfUsersFault(thrown);
			derived.result = {
				...derived.result,
				error
			};
			await saveDerivedFailure(lake, table, error);
			outcome.failed.push({
				table: table.name,
				error
			});
		}
	}
	for (const action of planConverted(state)) await deleteRows(action, state, lake);
	const tests = testsToRun(state, request);
	for (const stored of tests) {
		const { test, definition } = stored;
		const result = await queriesFor(test.query).test(test).catch((error) => ({
			wrongRows: 0,
			columns: [],
			sample: [],
			error: messageIfUsersFault(error)
		}));
		stored.result = {
			inputs: inputsFingerprint(state, definition, test.query),
			...result
		};
		if (passed(stored.result)) log.info(`${test.query.file}: passed`);
	}
	const results = state.tests.flatMap(({ test, result }) => result ? [[test.name, result]] : []);
	if (tests.length > 0) await saveTestResults(lake, new Map(results));
	return outcome;
}
const describeFailedTest = ({ query, result }) => result.error ?? `The test ${query.file} failed: it returned ${counted(result.wrongRows, "row")}, and should return none.`;
const describeWaiting = ({ file, input, says }) => `${file} was not run, because ${input} ${says}. Its last result stays.`;
const derivedErrors = ({ failed, failedTests }) => [...failed.map(({ error }) => error), ...failedTests.filter(({ severity, result }) => severity === "error" || result.error).map(describeFailedTest)];
/** For a command that runs no check, which would report these as findings. */
const derivedWarnings = ({ waiting, failedTests }) => [...waiting.map(describeWaiting), ...failedTests.filter(({ severity, result }) => severity === "warn" && !result.error).map(describeFailedTest)];
export { currentTests, derivedErrors, derivedWarnings, describeFailedTest, describeWaiting, passed, updateDerived };
