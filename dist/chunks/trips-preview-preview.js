import { duckDbEngine } from "./trips-analysis-duckdb-engine.js";
import { meaningOf } from "./trips-analysis-fingerprints.js";
import { registerTables } from "./trips-custom-tables-register.js";
import { fetchReference } from "./trips-fetch-fetch.js";
import { datasetOf, yearsOf } from "./trips-lake-datasets-dataset.js";
import { selects } from "./trips-lake-datasets-selection.js";
import { readCustomTables } from "./trips-lake-tables-custom.js";
import { inputsOf } from "./trips-lake-tables-definitions.js";
import { datasetOfRow } from "./trips-lake-tables-rows.js";
import { fitted, readTableAsStored, streamTable } from "./trips-lake-tables-stored.js";
import { derivedErrors, updateDerived } from "./trips-pipeline-derived.js";
import { analysisErrors, fetchErrors } from "./trips-pipeline-describe.js";
import { executePlan } from "./trips-pipeline-executor.js";
import { isDerivedStale, planComputes, readState } from "./trips-pipeline-planner.js";
import { planRun, readSourceState } from "./trips-pipeline-prepare.js";
// src/trips/preview/diff.ts
const SAMPLE_ROWS = 5;
/** Rows are matched by their key, and compared in the columns that both versions have. A new table has no `before`. */
function diffTable(before, after) {
	const { key, columns } = after.table;
	const { key: oldKey = key, columns: oldColumns = {} } = before?.table ?? {};
	const common = Object.keys(columns).filter((name) => Object.hasOwn(oldColumns, name));
	const isSameKey = `${oldKey.toSorted()}` === `${key.toSorted()}`;
	const keyOf = (row) => JSON.stringify(key.map((name) => row[name]));
	const unmatched = new Map(before?.rows.map((row, at) => [isSameKey ? keyOf(row) : `${at}`, row]));
	const [added, changed] = [[], []];
	for (const row of after.rows) {
		const old = unmatched.get(keyOf(row));
		unmatched.delete(keyOf(row));
		const differing = old ? common.filter((name) => old[name] !== row[name]) : [];
		if (!old) added.push(row);
		else if (differing.length > 0) {
			const values = differing.map((name) => [name, {
				old: old[name],
				new: row[name]
			}]);
			changed.push({
				key: Object.fromEntries(key.map((name) => [name, row[name] ?? null])),
				values: Object.fromEntries(values)
			});
		}
	}
	const removed = [...unmatched.values()];
	const retyped = Object.entries(columns).flatMap(([name, type]) => {
		const old = oldColumns[name];
		return old && old !== type ? {
			name,
			old,
			new: type
		} : [];
	});
	return {
		columns: {
			added: Object.keys(columns).filter((name) => !common.includes(name)),
			removed: Object.keys(oldColumns).filter((name) => !common.includes(name)),
			retyped
		},
		oldKey: isSameKey ? void 0 : oldKey,
		rows: {
			added: added.length,
			removed: removed.length,
			changed: changed.length,
			unchanged: after.rows.length - added.length - changed.length
		},
		sample: {
			added: added.slice(0, SAMPLE_ROWS),
			removed: removed.slice(0, SAMPLE_ROWS),
			changed: changed.slice(0, SAMPLE_ROWS)
		}
	};
}
// src/trips/preview/preview.ts
/** `context.lake` must be a scratch copy. */
async function previewTables(request, context) {
	const lake = context.lake.real;
	if (!lake) throw new Error("A preview needs a scratch copy of the lake");
	const stored = await readCustomTables(lake);
	const before = [...stored.tables, ...stored.derived];
	await registerTables(request, context);
	const state = await readState(context.lake);
	const after = [...state.tables, ...state.derived].flatMap(({ table }) => table.kind === "built-in" ? [] : table);
	const statuses = statusesOf(before, after, request);
	const changed = after.filter(({ name, retired }) => statuses.has(name) && !retired);
	const monthly = changed.filter((table) => table.kind === "custom");
	const isEmpty = state.months.size === 0 && changed.length + state.tests.length > 0;
	const services = request.services.filter((service) => isEmpty || monthly.some((table) => table.services.includes(service)));
	const months = await monthsToCompute({
		...request,
		services
	}, state, context);
	if (state.zones.length === 0 && months.length > 0) await fetchReference(context);
	const errors = [];
	const failed = /* @__PURE__ */ new Set();
	for (const service of services) {
		const ofService = months.filter((dataset) => dataset.service === service);
		if (ofService.length === 0) continue;
		const unheld = ofService.filter(({ name }) => !state.months.has(name)).map(({ month }) => month);
		const tables = unheld.length > 0 ? void 0 : monthly;
		const selection = {
			services: [service],
			months: ofService.map(({ month }) => month)
		};
		const fetch = {
			missingMonths: 0,
			...unheld.length > 0 ? {
				services: [service],
				months: unheld
			} : { services: [] }
		};
		const run = await planRun({
			...selection,
			tables,
			keepTrips: unheld.length > 0 ? 0 : void 0
		}, context, fetch);
		const result = await executePlan(run, {
			engine: duckDbEngine(context),
			batchSize: 1,
			only: () => true
		}, context);
		errors.push(...fetchErrors(result.fetched), ...analysisErrors(result.analysis));
		for (const { needs } of result.blocked.slice(0, 1)) errors.push(`${needs[0]?.name} was dropped, and the source no longer has it. Preview another month.`);
		const isIncomplete = result.blocked.length > 0 || result.fetched.some(({ error }) => error);
		for (const { name } of monthly) if (isIncomplete || result.analysis.failed.some(({ table }) => table === name)) failed.add(name);
	}
	const derived = await updateDerived(await readState(context.lake), {
		services: request.services,
		acceptMixed: true
	}, context);
	const finished = await readState(context.lake);
	for (const stale of finished.derived.filter((one) => isDerivedStale(finished, one))) failed.add(stale.table.name);
	const tables = [];
	for (const table of after) {
		const { name } = table;
		const status = statuses.get(name);
		if (!status) continue;
		const compared = table.kind === "custom" ? months.filter(({ service }) => table.services.includes(service)) : void 0;
		if (table.retired || failed.has(name) || compared?.length === 0) {
			tables.push({
				name,
				status
			});
			continue;
		}
		const old = before.find((other) => other.name === name);
		const diff = diffTable(old && await rowsOf(lake, old, compared), await rowsOf(context.lake, table, compared));
		tables.push({
			name,
			status,
			months: compared?.map((dataset) => dataset.name),
			...diff
		});
	}
	const { failedTests, waiting } = derived;
	const queries = [...changed, ...state.tests.map(({ test }) => test)].map(({ query }) => query);
	return {
		tables,
		tests: state.tests.length,
		failedTests,
		waiting,
		download: downloadFor(monthly, request, state),
		warnings: queries.flatMap(({ warnings = [] }) => warnings),
		errors: [...errors, ...derivedErrors(derived)]
	};
}
/** `after` has each derived table after those that it reads. */
function statusesOf(before, after, request) {
	const meaning = (table) => `${meaningOf(table)} ${table.kind === "custom" && table.services}`;
	const statuses = /* @__PURE__ */ new Map();
	for (const table of after) {
		const { name, retired, query } = table;
		const old = before.find((other) => other.name === name);
		if (retired && request.dropTables?.some((drop) => drop.name === name && !drop.service)) statuses.set(name, "deleted");
		else if (retired) {
			if (!old?.retired) statuses.set(name, "removed");
		} else if (!old) statuses.set(name, "new");
		else if (old.retired || meaning(old) !== meaning(table)) statuses.set(name, "edited");
		else if (table.kind === "derived" && inputsOf(query).some((input) => statuses.has(input))) statuses.set(name, "affected");
	}
	return statuses;
}
/** The named months, or else each service's newest in the lake. An empty lake takes the source's newest. */
async function monthsToCompute(request, state, context) {
	const { services, years, months, newestOnly } = request;
	const held = [...state.months.values()].sort((a, b) => a.name.localeCompare(b.name));
	if (months && !newestOnly) {
		const known = services.filter((service) => held.length === 0 || held.some((month) => month.service === service));
		return (known.length > 0 ? known : services).flatMap((service) => months.map((month) => datasetOf(service, month)));
	}
	const newest = (among, service) => among.findLast((dataset) => selects({
		services: [service],
		years,
		months
	}, dataset)) ?? [];
	if (held.length > 0 || services.length === 0) return services.flatMap((service) => newest(held, service));
	const { files } = await readSourceState({
		services,
		years,
		months,
		missingMonths: 1e400,
		follow: true
	}, state.months, context);
	const published = [...files.values()].flatMap(({ dataset, status }) => status === "unpublished" ? [] : dataset);
	return services.flatMap((service) => newest(published, service));
}
/** The table's rows of these months, or all its rows. */
async function rowsOf(lake, table, months) {
	if (table.kind === "derived" || !months) return readTableAsStored(lake, table);
	const names = new Set(months.map(({ name }) => name));
	const rows = [];
	for await (const batch of streamTable(lake, table, yearsOf(months))) rows.push(...batch.filter((row) => names.has(datasetOfRow(table, row))));
	return fitted(table, rows);
}
function downloadFor(tables, { services }, state) {
	const needed = [...new Set(planComputes(state, {
		services,
		tables
	}).blocked.flatMap(({ needs }) => needs))];
	return {
		months: needed.map(({ name }) => name),
		bytes: needed.reduce((sum, { file }) => sum + file.size, 0)
	};
}
export { previewTables };
