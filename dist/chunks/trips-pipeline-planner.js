import { Failure, UsageError } from "./shared-errors.js";
import { pLimit } from "./p-limit.js";
import { fingerprint } from "./shared-hash.js";
import { FOLDERS, keys } from "./shared-storage-paths.js";
import { byName, datasetNamed, describeMonths, nextDataset, previousDataset, sourceKey, yearOf, yearsOf } from "./trips-lake-datasets-dataset.js";
import { SERVICES } from "./trips-lake-datasets-services.js";
import { checksumOf, heldDatasets, heldFile, isDropped } from "./trips-lake-datasets-stored.js";
import { TABLES, hasRowPerTrip, inputsOf, readsPreviousMonth, rollupsOf } from "./trips-lake-tables-definitions.js";
import { TableManifest, hasRows, parquetKey } from "./trips-lake-tables-manifest.js";
import { fingerprintsOf, meaningOf, rollupCopyKey, withAnalysisLease } from "./trips-analysis-fingerprints.js";
import { chooseTables, readCustomTables, writeCustomTables } from "./trips-lake-tables-custom.js";
import { analysedYears, readDerivedResult, readTestResults } from "./trips-lake-tables-stored.js";
import { readFormat, selects } from "./trips-lake-datasets-selection.js";
import { readZones } from "./trips-lake-zones.js";
// src/shared/storage/commit.ts
/** A try fails only when another run's push succeeds, so this limit is reached only if very many runs compete. */
const TRIES = 100;
/**
* Runs `work` and saves its writes. On a branch, they become one commit. If another run pushes first, `work` runs again
* on top of that run's commit, so nothing has to be merged and nothing is overwritten.
*/
async function withCommitRetry(message, { lake, log, clock, signal }, work) {
	for (let tried = 1; tried <= TRIES; tried++) {
		const result = await work(tried > 1);
		if (!lake.save) return result;
		signal?.throwIfAborted();
		if (await lake.save(message)) return result;
		log.info(`Another run pushed to ${lake.url()} first. Carrying on from what it stored.`);
		await clock.sleep(200 * Math.random(), signal);
	}
	throw new Failure(`Other runs keep pushing to ${lake.url()}. Run again when they have ended.`);
}
// src/trips/pipeline/state.ts
const READS_AT_ONCE = 16;
/** The rollups that outlive a month's trips, because the next month is compared with them. */
const COPIED_ROLLUPS = [...new Set(TABLES.filter(readsPreviousMonth).flatMap(rollupsOf))];
/** Throws if any record cannot be read. */
async function readState(lake) {
	await readFormat(lake);
	const held = [...(await heldDatasets(lake)).values()];
	const months = await pLimit(READS_AT_ONCE).map(held, (dataset) => readMonth(lake, dataset));
	const custom = await readCustomTables(lake);
	const testResults = custom.tests.length > 0 ? await readTestResults(lake) : void 0;
	const state = {
		months: new Map(months.map((month) => [month.name, month])),
		tables: [],
		derived: await pLimit(READS_AT_ONCE).map(custom.derived, async (table) => ({
			table,
			definition: meaningOf(table),
			result: await readDerivedResult(lake, table)
		})),
		tests: custom.tests.map((test) => ({
			test,
			definition: meaningOf(test),
			result: testResults?.get(test.name)
		})),
		converted: custom.converted,
		zones: []
	};
	await refreshTables(state, lake, held);
	return state;
}
/**
* Reads again all that computing or dropping these months depends on, as another run may have changed it. The cost does
* not grow with the rest of the lake. Returns the manifests that it opened.
*/
async function refreshState(state, lake, datasets) {
	const following = datasets.map(nextDataset);
	await refreshMonths(state, lake, [
		...datasets.map(previousDataset),
		...datasets,
		...following
	]);
	return refreshTables(state, lake, [...datasets, ...following.filter(({ name }) => state.months.has(name))]);
}
async function refreshMonths(state, lake, datasets) {
	const distinct = new Map(datasets.map((dataset) => [dataset.name, dataset]));
	await pLimit(READS_AT_ONCE).map(distinct.values(), async ({ name, service, month }) => {
		const file = await heldFile(lake, {
			name,
			service,
			month
		});
		if (file) state.months.set(name, await readMonth(lake, {
			name,
			service,
			month,
			file
		}));
		else state.months.delete(name);
	});
}
/** Gives each task the manifest of its table and year. Those that are not among `opened` are read from the lake. */
async function openTasks(tasks, lake, opened = []) {
	const manifests = new Map(opened.map((manifest) => [`${manifest.table.name} ${manifest.year}`, manifest]));
	const withManifests = [];
	for (const task of tasks) {
		const [{ table }, year] = [task, yearOf(task.dataset.month)];
		const manifest = manifests.get(`${table.name} ${year}`) ?? await TableManifest.open(lake, table, year);
		manifests.set(`${table.name} ${year}`, manifest);
		withManifests.push({
			...task,
			manifest
		});
	}
	return withManifests;
}
/** Copies what a manifest now says into the state. */
function applyManifest(state, manifest) {
	const stored = state.tables.find(({ table }) => table.name === manifest.table.name);
	if (!stored) return;
	for (const name of stored.results.keys()) if (name.includes(`_${manifest.year}-`)) stored.results.delete(name);
	for (const [name, entry] of manifest.entries) stored.results.set(name, entry);
	if (manifest.damage) stored.damage.set(manifest.year, manifest.damage.message);
	else stored.damage.delete(manifest.year);
}
async function readMonth(lake, dataset) {
	const sha256 = await checksumOf(lake, dataset.file);
	const copies = await Promise.all(COPIED_ROLLUPS.map((rollup) => lake.stat(rollupCopyKey(rollup, dataset, sha256))));
	return {
		...dataset,
		sha256,
		hasRollupCopies: copies.every(Boolean)
	};
}
/** Reads the definitions, the zones, and the manifests of the years that these months are in. */
async function refreshTables(state, lake, datasets) {
	const [custom, zones] = await Promise.all([readCustomTables(lake), readZones(lake)]);
	state.zones = zones;
	state.tables = [...TABLES, ...custom.tables].map((table) => {
		const { results = /* @__PURE__ */ new Map(), damage = /* @__PURE__ */ new Map() } = state.tables.find((old) => old.table.name === table.name) ?? {};
		return {
			table,
			results,
			damage,
			...fingerprintsOf(table, zones, custom.legacyTables)
		};
	});
	const wanted = state.tables.flatMap(({ table }) => {
		const covered = datasets.filter(({ service }) => table.kind === "custom" || table.services.includes(service));
		return yearsOf(covered).map((year) => ({
			table,
			year
		}));
	});
	const manifests = await pLimit(READS_AT_ONCE).map(wanted, ({ table, year }) => TableManifest.open(lake, table, year));
	for (const manifest of manifests) applyManifest(state, manifest);
	return manifests;
}
// src/trips/pipeline/delete.ts
/**
* Deletes everything that has a row for each of the month's trips: the ETA rows, Spark's copy and the trip file. The file
* goes last, so that the next run finishes the job if this one dies.
*/
async function deleteTrips(lake, dataset) {
	for (const table of TABLES.filter(hasRowPerTrip)) await lake.remove(parquetKey(table, dataset));
	const preprocessed = `${FOLDERS.preprocessed}/${yearOf(dataset.month)}`;
	await lake.remove(`${preprocessed}/_${dataset.name}.json`);
	const folders = (await lake.list(preprocessed)).map(({ key }) => key.split("/")[3] ?? "");
	for (const name of new Set(folders)) if (name.startsWith(dataset.name)) await lake.removeFolder(`${preprocessed}/${name}`);
	await lake.remove(dataset.file.key);
}
/** Carries out the deletions that the user asked for. */
async function deleteTables(actions, state, context) {
	for (const action of actions.filter(({ isConverted }) => !isConverted)) {
		const { table, months } = action;
		await withAnalysisLease(context, () => withCommitRetry(`Delete rows of ${table.name}`, context, () => deleteRows(action, state, context.lake)));
		if (!months) {
			state.tables = state.tables.filter((stored) => stored.table.name !== table.name);
			state.derived = state.derived.filter((stored) => stored.table.name !== table.name);
		}
		context.log.info(`${table.name}: deleted its results${months ? ` for ${describeMonths(months)}` : ""}`);
	}
}
/** The caller must hold the analysis lease. The index changes last, so that the next run finishes the job if this one dies. */
async function deleteRows({ table, months, isConverted }, state, lake) {
	const { name } = table;
	if (months && table.kind !== "derived") {
		for (const year of yearsOf(months)) {
			const manifest = await TableManifest.open(lake, table, year);
			if (manifest.damage) throw manifest.damage;
			await manifest.deleteMonths(months.map((month) => month.name));
			applyManifest(state, manifest);
		}
		return;
	}
	const isPresentKind = (year) => year === "all" === (table.kind === "derived");
	for (const year of [...await analysedYears(lake), "all"]) {
		if (isConverted && isPresentKind(year)) continue;
		await lake.remove(keys.manifest(year, name));
		await lake.removeFolder(keys.tableFolder(year, name));
	}
	const custom = await readCustomTables(lake);
	const converted = custom.converted.filter((other) => other !== name);
	await writeCustomTables(lake, {
		...isConverted ? custom : without(custom, table),
		converted
	}, /* @__PURE__ */ new Map());
}
function without(custom, table) {
	const others = (tables) => tables.filter(({ name }) => name !== table.name);
	const madeFrom = table.kind !== "built-in" && table.retired ? custom.madeFrom : void 0;
	const { tables, derived, legacyTables } = custom;
	return {
		...custom,
		madeFrom,
		tables: others(tables),
		derived: others(derived),
		legacyTables: others(legacyTables)
	};
}
// src/trips/pipeline/staleness.ts
/** The tables that the request names, by default all. */
const chosenIn = ({ tables, derived }, request) => chooseTables([...tables, ...derived].map(({ table }) => table), request.tables);
const isRetired = (table) => table.kind === "custom" && table.retired === true;
/**
* Every task that the request covers, stale or not, in order of service, month and table. A month that was not asked for
* is covered too where its table compares it with one that was. `among` narrows that to some months, by name.
*/
function listTasks(state, request, among) {
	const chosen = chosenIn(state, request);
	const tables = state.tables.filter(({ table }) => chosen.includes(table) && !isRetired(table));
	return [...state.months.values()].filter(({ service }) => request.services.includes(service)).sort(byName).flatMap((month) => {
		const before = state.months.get(previousDataset(month).name);
		return tables.flatMap((stored) => {
			const previous = readsPreviousMonth(stored.table) ? before : void 0;
			const read = previous ? [month, previous] : [month];
			return stored.table.services.includes(month.service) && read.some(({ name }) => among?.has(name) ?? true) && read.some((dataset) => selects(request, dataset)) ? statusOf(stored, month, previous) : [];
		});
	});
}
/** The years of the months that the request covers. A derived table covers every month. */
function coveredYears(state, request) {
	const onlyDerived = chosenIn(state, request).every(({ kind }) => kind === "derived");
	return yearsOf(listTasks(state, onlyDerived ? {
		...request,
		tables: void 0
	} : request).map(({ dataset }) => dataset));
}
function statusOf(stored, dataset, previous) {
	const { table, definition, recipe, legacyRecipe, legacyDefinition } = stored;
	const inputsWith = (recipe) => fingerprint(recipe, dataset.sha256, previous?.sha256);
	const task = {
		dataset,
		previous,
		table,
		definition,
		inputs: inputsWith(recipe)
	};
	const entry = stored.results.get(dataset.name) ?? {};
	const damage = stored.damage.get(yearOf(dataset.month));
	if (damage) return {
		...task,
		stale: "edited",
		error: damage
	};
	if (entry.inputs === task.inputs || legacyRecipe && entry.inputs === inputsWith(legacyRecipe)) return task;
	if (entry.error) return {
		...task,
		stale: "failed",
		error: entry.error
	};
	if (!entry.result) return {
		...task,
		stale: "uncomputed"
	};
	if ((entry.definition ?? legacyDefinition) !== definition) return {
		...task,
		stale: "definition"
	};
	return {
		...task,
		stale: entry.inputs ? "inputs" : "edited"
	};
}
/** The dropped months whose trips must be fetched again before the task can be computed. */
function tripsNeeded({ table, dataset, previous }) {
	const copiesSuffice = table.kind === "built-in" && table.previousMonth && table.rollupsOnly;
	return [...previous && isDropped(previous) && !previous.hasRollupCopies ? [previous] : [], ...isDropped(dataset) && !(copiesSuffice && dataset.hasRollupCopies) ? [dataset] : []];
}
/** The tables that hold rows which their present definition did not compute. */
function outdatedRows({ tables }) {
	return tables.flatMap(({ table, results, definition, legacyDefinition }) => {
		const filled = [...results.keys()].filter((name) => hasRows(results.get(name))).sort().flatMap((name) => datasetNamed(name) ?? []);
		const uncovered = filled.filter(({ service }) => !table.services.includes(service));
		const earlier = filled.filter((month) => !uncovered.includes(month) && (results.get(month.name)?.definition ?? legacyDefinition) !== definition);
		const { length } = [...earlier, ...uncovered];
		return length > 0 && !isRetired(table) ? {
			table,
			earlier,
			uncovered,
			isMixed: length < filled.length
		} : [];
	});
}
/** The fingerprint of a derived table or a test, together with the rows that it reads. */
function inputsFingerprint(state, definition, query) {
	const contents = inputsOf(query).map((name) => {
		const derived = state.derived.find(({ table }) => table.name === name)?.result;
		if (derived) return [derived.csv, !derived.inputs];
		return [...state.tables.find(({ table }) => table.name === name)?.results ?? []].flatMap(([month, entry]) => hasRows(entry) ? `${month} ${entry.result} ${!entry.inputs}` : []).sort();
	});
	return fingerprint(definition, contents, query.reads.includes("zones") && state.zones);
}
const isDerivedStale = (state, { table, definition, result }) => !table.retired && result.inputs !== inputsFingerprint(state, definition, table.query);
/** The first table that the query reads whose rows would make its result wrong. A preview accepts mixed definitions. */
function inputProblem(state, query, acceptMixed = false) {
	return inputsOf(query).map((input) => ({
		input,
		says: problemWith(state, input, acceptMixed)
	})).find((problem) => problem.says !== void 0);
}
/** The months of the lake that each of the query's monthly inputs has never been computed for, if there are any. */
function uncomputedInputs(state, query) {
	return state.tables.filter(({ table }) => inputsOf(query).includes(table.name)).flatMap(({ table }) => {
		const months = listTasks(state, {
			services: SERVICES,
			tables: [table]
		}).flatMap(({ stale, dataset }) => stale === "uncomputed" ? dataset : []);
		return months.length > 0 ? {
			input: table.name,
			months
		} : [];
	});
}
function problemWith(state, name, acceptMixed) {
	const derived = state.derived.find(({ table }) => table.name === name);
	if (derived && isDerivedStale(state, derived)) return derived.result.error ? "failed" : "is out of date";
	if (derived) return inputProblem(state, derived.table.query, acceptMixed) && "is out of date";
	const table = state.tables.find(({ table }) => table.name === name)?.table;
	if (!table) return void 0;
	const tasks = listTasks(state, {
		services: SERVICES,
		tables: [table]
	});
	const failed = tasks.flatMap(({ error, dataset }) => error ? dataset : []);
	if (failed.length > 0) return `failed for ${describeMonths(failed)}`;
	const dropped = hasRowPerTrip(table) ? tasks.map(({ dataset }) => dataset).filter(isDropped) : [];
	if (dropped.length > 0) return `lacks ${describeMonths(dropped)}, whose trips were dropped`;
	const earlier = outdatedRows(state).find((outdated) => outdated.table === table)?.earlier ?? [];
	if (acceptMixed || earlier.length === 0) return void 0;
	return `still has rows from an earlier definition for ${describeMonths(earlier)}`;
}
// src/trips/pipeline/planner.ts
function makePlan(state, request, policy) {
	const deletions = planDeletions(state, request);
	const deleted = deletions.flatMap(({ table, months }) => months ? [] : table);
	const remains = ({ table }) => !deleted.includes(table);
	const before = {
		...state,
		tables: state.tables.filter(remains),
		derived: state.derived.filter(remains)
	};
	const fetches = planFetches(before, request);
	const fetched = afterFetching(before, fetches);
	const { computes: stale, blocked } = planComputes(fetched, request);
	const refetches = refetchesFor(stale);
	const refetched = afterFetching(fetched, refetches);
	const computes = [...planComputes(refetched, request).computes.filter(({ table }) => hasRowPerTrip(table)), ...stale.filter(({ table }) => !hasRowPerTrip(table))].sort(byMonth);
	const { drops, kept } = planDrops(afterComputing(refetched, computes), request, policy);
	const derivations = planDerived(before, request, [...deletions, ...computes].map(({ table }) => table.name));
	const eachOnce = new Map([...fetches, ...refetches].map((fetch) => [fetch.dataset.name, fetch]));
	const repairs = planRepairs(before, [...computes, ...blocked]);
	return {
		actions: [
			...deletions,
			...[...eachOnce.values()].sort(byMonth),
			...computes,
			...drops,
			...derivations,
			...planConverted(before)
		],
		kept,
		blocked,
		repairs
	};
}
const byMonth = (a, b) => byName(a.dataset, b.dataset);
const actionsOf = ({ actions }, kind) => actions.filter((action) => action.action === kind);
/** Results are deleted only when the user names them. */
function planDeletions(state, { dropTables = [] }) {
	return dropTables.flatMap(({ name, service }) => {
		const table = [...state.tables, ...state.derived].find(({ table }) => table.name === name)?.table;
		if (!table || table.kind === "built-in") return [];
		if (!service) return [{
			action: "delete-table",
			table
		}];
		if (table.kind === "derived") throw new UsageError(`drop-tables names ${name}:${service}, but ${name} is a derived table. Filter it in its query.`);
		if (table.services.includes(service)) throw new UsageError(`drop-tables names ${name}:${service}, but ${name} still covers ${service}. Edit its services first.`);
		const months = (outdatedRows(state).find((outdated) => outdated.table === table)?.uncovered ?? []).filter((month) => month.service === service);
		return months.length > 0 ? [{
			action: "delete-table",
			table,
			months
		}] : [];
	});
}
/** The months to download because of what the source has. */
function planFetches({ source, months }, request) {
	return (source?.canFetch ? [...source.files.values()] : []).flatMap(({ dataset, status, isRequested, lastFetchFailed }) => {
		const fetch = (cause) => [{
			action: "fetch",
			dataset,
			cause
		}];
		if (request.batch?.has(dataset.name) === false || status === "unpublished") return [];
		if (!isRequested) return status === "changed" && isDropped(months.get(dataset.name)) ? fetch(status) : [];
		if (lastFetchFailed) return fetch("failed");
		if (status === "current") return request.forceFetch ? fetch("forced") : [];
		return status === "withdrawn" ? [] : fetch(status);
	});
}
/** The results to compute from the months that the lake holds, and those that cannot be. */
function planComputes(state, request) {
	const { source } = state;
	const coming = planFetches(state, {
		...request,
		batch: void 0
	}).map(({ dataset }) => dataset);
	const newest = newestMonths([...state.months.values(), ...coming], request.keepTrips);
	const all = listTasks(state, request, request.batch).flatMap((task) => {
		const { dataset, table } = task;
		if (hasRowPerTrip(table) && (isDropped(dataset) || !newest.has(dataset.name))) return [];
		const isForced = request.force && selects(request, dataset) && (request.batch?.has(dataset.name) ?? true);
		const cause = causeOf(task) ?? (isForced ? "forced" : void 0);
		return cause ? [{
			...task,
			action: "compute",
			cause,
			needs: tripsNeeded(task)
		}] : [];
	});
	const canFetch = ({ name }) => source?.canFetch && source.files.get(name)?.status !== "withdrawn";
	return {
		computes: all.filter(({ needs }) => needs.every(canFetch)),
		blocked: all.filter(({ needs }) => !needs.every(canFetch))
	};
}
function causeOf({ stale, dataset, previous }) {
	if (dataset.sha256 === NOT_YET_FETCHED) return "new-file";
	return previous?.sha256 === NOT_YET_FETCHED ? "new-previous-file" : stale;
}
/** The downloads that bring back the dropped months which these results need. */
const refetchesFor = (computes) => [...new Set(computes.flatMap(({ needs }) => needs))].map((dataset) => ({
	action: "fetch",
	dataset,
	cause: "stale"
}));
/** The derived tables to compute once the tables named in `changing` are stored, each after those that it reads. */
function planDerived(state, request, changing = []) {
	const [chosen, willChange] = [chosenIn(state, request), new Set(changing)];
	return state.derived.flatMap((derived) => {
		const { table, result } = derived;
		if (table.retired || !chosen.includes(table)) return [];
		const problem = inputProblem(state, table.query, request.acceptMixed);
		if (problem && !willChange.has(problem.input)) return [];
		const isStale = isDerivedStale(state, derived) || inputsOf(table.query).some((name) => willChange.has(name));
		if (!isStale && !request.force) return [];
		willChange.add(table.name);
		const cause = result.error ? "failed" : result.csv ? "inputs" : "uncomputed";
		return [{
			action: "derive",
			table,
			cause: isStale ? cause : "forced"
		}];
	});
}
/** When a table has gone from monthly to derived or back, its earlier rows go once the new ones are all stored. */
function planConverted(state) {
	const isFinished = (table) => {
		const derived = state.derived.find((other) => other.table === table);
		if (derived) return !derived.table.retired && !isDerivedStale(state, derived);
		const tasks = listTasks(state, {
			services: SERVICES,
			tables: [table]
		});
		return tasks.length > 0 && tasks.every(({ stale }) => !stale);
	};
	return [...state.tables, ...state.derived].flatMap(({ table }) => state.converted.includes(table.name) && isFinished(table) ? [{
		action: "delete-table",
		table,
		isConverted: true
	}] : []);
}
/** Spark cannot run a query that is written for DuckDB. */
function refuseDuckDbDialect(plan) {
	for (const { table } of actionsOf(plan, "compute")) {
		if (table.kind !== "custom" || !table.query.dialect) continue;
		throw new UsageError(`${table.query.file} has "-- dialect: duckdb", so Spark cannot compute ${table.name}. Use the engine duckdb, or write it in Spark's SQL.`);
	}
}
/** The trip files that can be deleted in this state, and the old ones that cannot. */
function planDrops(state, { services, keepTrips }, policy) {
	const withTrips = [...state.months.values()].filter((month) => !isDropped(month));
	if (!policy.keepsTrips) return {
		drops: withTrips.map((dataset) => ({
			action: "drop-trips",
			dataset,
			cause: "no-room"
		})),
		kept: []
	};
	const newest = newestMonths([...state.months.values()], keepTrips);
	const old = withTrips.filter(({ name, service }) => services.includes(service) && !newest.has(name));
	const oldNames = new Set(old.map(({ name }) => name));
	const pending = listTasks(state, { services }, oldNames).filter(({ stale, table }) => stale && !hasRowPerTrip(table));
	const needed = new Set(pending.flatMap(({ dataset, previous }) => [dataset.name, !previous?.hasRollupCopies && previous?.name]));
	const kept = old.flatMap((dataset) => {
		const cause = needed.has(dataset.name) ? "tables-pending" : doubtAbout(dataset, state.source?.files.get(dataset.name));
		return cause ? [{
			dataset,
			cause
		}] : [];
	});
	return {
		drops: old.filter((month) => !kept.some(({ dataset }) => dataset === month)).map((dataset) => ({
			action: "drop-trips",
			dataset,
			cause: "old"
		})),
		kept
	};
}
/** Why the lake's file may be the only copy. It is undefined if the source surely has the same file. */
function doubtAbout(month, file) {
	if (!file) return "not-asked";
	if (file.isInsideLake) return "inside-lake";
	if (file.status === "missing" || file.status === "unpublished" || file.fetchedSha256 !== month.sha256) return "no-receipt";
	return file.status === "current" ? void 0 : file.status;
}
/** The names of each service's newest `count` months. */
function newestMonths(datasets, count = 1e400) {
	const services = new Set(datasets.map(({ service }) => service));
	const namesOf = (wanted) => new Set(datasets.flatMap(({ name, service }) => service === wanted ? name : []));
	return new Set([...services].flatMap((service) => [...namesOf(service)].sort().reverse().slice(0, count)));
}
/**
* A damaged table file may be overwritten only if these tasks compute all its months again, from trips that are in the
* lake. Otherwise this throws. It returns the messages about the files that are overwritten.
*/
function planRepairs({ tables, months }, tasks) {
	return tables.flatMap(({ table, results, damage }) => [...damage].flatMap(([year, message]) => {
		const inYear = (names) => [...names].filter((name) => name.includes(`_${year}-`));
		const written = inYear(tasks.flatMap((task) => task.table === table ? task.dataset.name : []));
		if (written.length === 0) return [];
		const recorded = inYear(results.keys()).filter((name) => hasRows(results.get(name)));
		const covered = [...months.values()].flatMap(({ name, service }) => table.services.includes(service) ? name : []);
		const isSafe = (name) => written.includes(name) && months.has(name) && !isDropped(months.get(name));
		if (!(recorded.length > 0 ? recorded : inYear(covered)).every(isSafe)) throw new Failure(message);
		return message;
	}));
}
/** Stands for the checksum of a file that the plan has yet to download. */
const NOT_YET_FETCHED = "not yet fetched";
/** The state as it will be if these downloads succeed. */
function afterFetching(state, fetches) {
	const [months, files] = [new Map(state.months), new Map(state.source?.files)];
	for (const { dataset, cause } of fetches) {
		const [held, file] = [months.get(dataset.name), files.get(dataset.name)];
		const isNew = !held || cause !== "stale" && (file?.status === "missing" || file?.status === "changed");
		if (!isNew && cause !== "stale" && cause !== "forced") continue;
		const content = isNew ? {
			sha256: NOT_YET_FETCHED,
			hasRollupCopies: false
		} : held;
		months.set(dataset.name, {
			...dataset,
			...content,
			file: {
				key: sourceKey(dataset),
				size: 0,
				version: ""
			}
		});
		const isInsideLake = file?.isInsideLake ?? false;
		files.set(dataset.name, {
			dataset,
			status: "current",
			isInsideLake,
			fetchedSha256: content.sha256
		});
	}
	return {
		...state,
		months,
		source: state.source && {
			...state.source,
			files
		}
	};
}
/** The state as it will be if these results are stored. */
function afterComputing(state, computes) {
	const tables = state.tables.map((stored) => {
		const [results, damage] = [new Map(stored.results), new Map(stored.damage)];
		for (const { dataset, inputs } of computes.filter(({ table }) => table === stored.table)) {
			results.set(dataset.name, { inputs });
			damage.delete(yearOf(dataset.month));
		}
		return {
			...stored,
			results,
			damage
		};
	});
	const months = new Map(state.months);
	for (const { dataset, previous } of computes.filter(({ table }) => readsPreviousMonth(table))) for (const month of [dataset, previous].flatMap((read) => months.get(read?.name ?? "") ?? [])) months.set(month.name, {
		...month,
		hasRollupCopies: true
	});
	return {
		...state,
		months,
		tables
	};
}
export { actionsOf, applyManifest, chosenIn, coveredYears, deleteRows, deleteTables, deleteTrips, inputProblem, inputsFingerprint, isDerivedStale, listTasks, makePlan, openTasks, outdatedRows, planComputes, planConverted, planDerived, planDrops, planFetches, planRepairs, readState, refetchesFor, refreshMonths, refreshState, refuseDuckDbDialect, uncomputedInputs, withCommitRetry };
