import { actionsOf, applyManifest, coveredYears, deleteTables, deleteTrips, openTasks, planComputes, planDrops, planFetches, refetchesFor, refreshMonths, refreshState, withCommitRetry } from "./trips-pipeline-planner.js";
import { policyFor, saveFailures, summarise, withAnalysisLease } from "./trips-analysis-fingerprints.js";
import { fetchDatasets, recordAgain } from "./trips-fetch-fetch.js";
import { Failure } from "./shared-errors.js";
import { byName, datasetNamed, datasetOf } from "./trips-lake-datasets-dataset.js";
import { isDropped, recordDropped } from "./trips-lake-datasets-stored.js";
import { ensureFormat } from "./trips-lake-datasets-selection.js";
import { hasRows } from "./trips-lake-tables-manifest.js";
import { updateDerived } from "./trips-pipeline-derived.js";
import { describeRepair } from "./trips-pipeline-describe.js";
import { checkAtSource } from "./trips-pipeline-prepare.js";
// src/trips/fetch/prefetch.ts
var Prefetch = class {
	dataset;
	context;
	stop = new AbortController();
	results;
	/** Whether the download may be stored. It settles when the month is taken or cancelled. */
	mayStore;
	decide = () => {};
	hasTurn = false;
	constructor(dataset, context) {
		this.dataset = dataset;
		this.context = context;
		const turn = new Promise((resolve) => {
			this.decide = resolve;
		});
		const before = this.lastFetched();
		this.mayStore = Promise.all([before, turn]).then(async ([known, taken]) => taken && known === await this.lastFetched()).catch(() => false);
		this.results = before.then(() => fetchDatasets([dataset], {
			...context,
			signal: AbortSignal.any([this.stop.signal, ...context.signal ? [context.signal] : []]),
			catalog: this.withDeferredRecords(context.catalog),
			beforeStoring: async () => {
				if (!await this.mayStore) throw new Failure("The download is no longer wanted.");
			}
		}));
		this.results.catch(() => {});
	}
	/** Lets the month be stored, and waits until it is. */
	async take() {
		this.hasTurn = true;
		this.decide(true);
		if (await this.mayStore) return this.results;
		await this.cancel();
		return fetchDatasets([this.dataset], this.context);
	}
	/** Stops the download, and leaves no trace of it in the lake. */
	async cancel() {
		this.decide(false);
		this.stop.abort();
		await this.results.catch(() => {});
	}
	async lastFetched() {
		return JSON.stringify((await this.context.catalog.entry(this.dataset))?.receipt ?? null);
	}
	withDeferredRecords(catalog) {
		const deferred = [];
		return {
			register: (listings, at) => catalog.register(listings, at),
			entries: () => catalog.entries(),
			entry: (dataset) => catalog.entry(dataset),
			history: (dataset) => catalog.history(dataset),
			record: async (dataset, event, receipt) => {
				deferred.push([
					dataset,
					event,
					receipt
				]);
				if (event.state === "fetching" && !this.hasTurn) return;
				if (await this.mayStore) for (const record of deferred.splice(0)) await catalog.record(...record);
			}
		};
	}
};
// src/trips/pipeline/executor.ts
/** A table that fails for so many months in a row is at fault itself, and not worth the download of a whole history. */
const FAILURES_IN_A_ROW = 3;
function executePlan(run, options, context) {
	return new Executor(run, options, context).execute();
}
const namesOf = (datasets) => datasets.map(({ name }) => name);
var Executor = class {
	run;
	options;
	context;
	state;
	request;
	fetched = [];
	done = [];
	failed = [];
	dropped = [];
	left = [];
	failuresInARow = /* @__PURE__ */ new Map();
	prefetch;
	hasStarted = false;
	constructor(run, options, context) {
		this.run = run;
		this.options = options;
		this.context = context;
		this.state = run.state;
		this.request = run.request;
	}
	async execute() {
		const { state, context } = this;
		const { plan } = this.run;
		for (const damage of plan.repairs) context.log.warn(describeRepair(damage));
		await deleteTables(actionsOf(plan, "delete-table"), state, context);
		if (!this.request.force) await this.commit([], [], []);
		await this.inBatches(this.queueOf(actionsOf(plan, "fetch"), actionsOf(plan, "compute")));
		this.request = {
			...this.request,
			force: false
		};
		if (this.left.length === 0) await this.inBatches(this.queueOf([], planComputes(state, this.request).computes));
		this.warnOfEmptyTables();
		const derived = this.options.only ? void 0 : await updateDerived(state, this.run.request, context);
		return {
			...this.result(),
			derived
		};
	}
	/** The months to work on, in order. A month that only has to be compared with a new one goes with that one's batch. */
	queueOf(fetches, computes) {
		const ownWork = computes.filter((task) => this.isWorthTrying(task) && (task.cause !== "new-previous-file" || task.needs.includes(task.dataset)));
		const months = [...fetches.filter(({ cause }) => cause !== "stale"), ...ownWork].map(({ dataset }) => dataset);
		return [...new Map(months.map(({ name, service, month }) => [name, datasetOf(service, month)])).values()].sort(byName);
	}
	async inBatches(queue) {
		const { log, clock, signal } = this.context;
		const { batchSize, deadline = 1e400 } = this.options;
		let [at, lastComputingMs] = [0, 0];
		const progress = () => ({
			done: at,
			total: queue.length,
			unit: "months"
		});
		const endProgress = queue.length > batchSize ? log.progress?.("In all", progress) : void 0;
		try {
			for (; at < queue.length; at += batchSize) {
				if (this.hasStarted && clock.now() >= deadline) return void this.left.push(...queue.slice(at));
				this.hasStarted = true;
				const [batch, later] = [queue.slice(at, at + batchSize), queue.slice(at + batchSize)];
				const fetched = await this.fetch(batch);
				signal?.throwIfAborted();
				const start = clock.now();
				if (later[0] && start + lastComputingMs < deadline) this.startPrefetch(later[0]);
				await this.commit(batch, fetched, later);
				lastComputingMs = clock.now() - start;
			}
		} finally {
			endProgress?.();
			await this.prefetch?.cancel();
			this.prefetch = void 0;
		}
	}
	/** Downloads the batch's new months, and then the dropped months that its tables need. */
	async fetch(batch) {
		const { fetchContext } = this.run;
		if (!fetchContext) return [];
		const download = (fetches, deadline) => fetchDatasets(fetches.map(({ dataset, cause }) => ({
			...dataset,
			reason: cause
		})), {
			...fetchContext,
			deadline
		});
		const first = this.prefetch?.take() ?? download(this.newFetches(batch), this.options.deadline);
		this.prefetch = void 0;
		const results = await this.recordFetches(await first, batch);
		if (this.refetches(batch).length > 0) await refreshState(this.state, this.context.lake, batch);
		return [...results, ...await this.recordFetches(await download(this.refetches(batch)), batch)];
	}
	async recordFetches(all, batch) {
		const results = all.filter(({ outcome }) => outcome !== "left");
		this.left.push(...batch.filter(({ name }) => all.some(({ dataset, outcome }) => dataset === name && outcome === "left")));
		this.fetched.push(...results);
		for (const { dataset } of results) this.state.source?.files.delete(dataset);
		const arrived = results.flatMap(({ dataset }) => datasetNamed(dataset) ?? []);
		await refreshMonths(this.state, this.context.lake, arrived);
		return results;
	}
	/** The request, narrowed to these months. */
	requestFor(batch) {
		return {
			...this.request,
			batch: new Set(namesOf(batch))
		};
	}
	newFetches(batch) {
		return planFetches(this.state, this.requestFor(batch));
	}
	refetches(batch) {
		const started = batch.filter((dataset) => !this.left.includes(dataset));
		const { computes } = planComputes(this.state, this.requestFor(started));
		return refetchesFor(computes.filter((task) => namesOf(started).includes(task.dataset.name) && this.isWorthTrying(task)));
	}
	startPrefetch(next) {
		const { fetchContext } = this.run;
		if (!fetchContext || !this.options.prefetch) return;
		const fetch = [...this.newFetches([next]), ...this.refetches([next])].find(({ dataset }) => dataset.name === next.name);
		if (fetch) this.prefetch = new Prefetch({
			...next,
			reason: fetch.cause
		}, fetchContext);
	}
	/** Computes the batch and drops the trips that are no longer needed. On a branch, all that is one commit. */
	async commit(batch, fetched, later) {
		const { context } = this;
		const { fetchContext } = this.run;
		if (fetched.length + this.dueTasks(batch, later).length + this.dropCandidates().length === 0) return;
		const verb = fetched.length > 0 && fetched.every(({ error }) => error) ? "Note the failure of" : "Update";
		await ensureFormat(context.lake);
		await withAnalysisLease(context, async (lease) => {
			const message = `${verb} ${namesOf(batch).join(", ") || "the dropped months"}`;
			const { tasks, failures, drops } = await withCommitRetry(message, context, async (isRetry) => {
				if (isRetry && fetchContext) await recordAgain(fetched, fetchContext);
				const computed = await this.compute(batch, later, lease);
				const drops = await this.confirmDrops(batch);
				for (const { dataset } of drops) await recordDropped(context.lake, dataset);
				return {
					...computed,
					drops
				};
			});
			this.recordTasks(tasks, failures);
			for (const { dataset, cause } of drops) {
				await lease.confirm();
				await deleteTrips(context.lake, dataset);
				await refreshMonths(this.state, context.lake, [dataset]);
				this.dropped.push(dataset.name);
				if (cause === "old") context.log.info(`${dataset.name}: dropped its trips`);
			}
		});
	}
	async compute(batch, later, lease) {
		const { state, context } = this;
		const manifests = await refreshState(state, context.lake, batch);
		const tasks = await openTasks(this.dueTasks(batch, later), context.lake, manifests);
		const { repairs } = this.run.plan;
		const damage = tasks.map(({ manifest }) => manifest.damage).find((found) => found && !repairs.includes(found.message));
		if (damage) throw damage;
		const work = {
			tasks,
			zones: state.zones,
			force: this.request.force
		};
		const failures = tasks.length > 0 ? await this.options.engine(work, lease) : /* @__PURE__ */ new Map();
		context.signal?.throwIfAborted();
		await saveFailures(failures, lease);
		for (const manifest of manifests) applyManifest(state, manifest);
		await refreshMonths(state, context.lake, batch);
		return {
			tasks,
			failures
		};
	}
	/** The batch's tasks that have their trips. The month after it is left for its own batch, so that it is read once. */
	dueTasks(batch, later) {
		const unfetched = new Set(this.newFetches(later).map(({ dataset }) => dataset.name));
		const cannotWait = (name) => unfetched.has(name) && isDropped(this.state.months.get(name));
		const putOff = namesOf([...later, ...this.left]).filter((name) => !cannotWait(name));
		const { computes } = planComputes(this.state, this.requestFor(batch));
		return computes.filter((task) => task.needs.length === 0 && !putOff.includes(task.dataset.name) && (this.options.only?.(task) ?? true));
	}
	/** The months that could be dropped if the source still has them. */
	dropCandidates() {
		const { drops, kept } = planDrops(this.state, this.request, policyFor(this.context.lake));
		return [...drops, ...kept.filter(({ cause }) => cause === "not-asked" && this.state.source)].map(({ dataset }) => dataset);
	}
	/** Looks at the lake and asks the source once more, just before files are deleted. The plan may be hours old. */
	async confirmDrops(batch) {
		const { state, context } = this;
		const { fetchContext } = this.run;
		const policy = policyFor(context.lake);
		const candidates = this.dropCandidates();
		if (policy.keepsTrips && state.source && fetchContext) {
			const unread = candidates.filter(({ name }) => !namesOf(batch).includes(name));
			if (unread.length > 0) await refreshState(state, context.lake, unread);
			await checkAtSource(state.source, candidates, state.months, fetchContext);
		}
		const { drops } = planDrops(state, this.request, policy);
		return drops.filter(({ dataset }) => namesOf(candidates).includes(dataset.name));
	}
	recordTasks(tasks, failures) {
		const done = tasks.filter((task) => !failures.has(task));
		this.done.push(...done);
		this.failed.push(...failures);
		for (const { table } of done) this.failuresInARow.delete(table.name);
		for (const name of new Set([...failures.keys()].map(({ table }) => table.name))) {
			const count = (this.failuresInARow.get(name) ?? 0) + 1;
			this.failuresInARow.set(name, count);
			if (count === FAILURES_IN_A_ROW && this.state.source?.canFetch) this.context.log.warn(`${name} failed ${count} times in a row, so this run fetches no dropped month for it`);
		}
	}
	/** False if this run has already failed at the month or at one that it needs, or keeps failing at the table. */
	isWorthTrying(task) {
		const { dataset, table, needs } = task;
		const failedFetch = ({ name }) => this.fetched.some((result) => result.error && result.dataset === name);
		if (this.failed.some(([failed]) => failed.dataset.name === dataset.name) || needs.some(failedFetch)) return false;
		return !((this.failuresInARow.get(table.name) ?? 0) >= FAILURES_IN_A_ROW && needs.length > 0) && (this.options.only?.(task) ?? true);
	}
	warnOfEmptyTables() {
		for (const { table, results } of this.state.tables) {
			const wasComputed = this.done.some((task) => task.table.name === table.name);
			if (table.kind === "custom" && wasComputed && ![...results.values()].some(hasRows)) this.context.log.warn(`${table.query.file} gives no rows for any month. Check its conditions and its services.`);
		}
	}
	result() {
		const { state, request, fetched, dropped, left } = this;
		const forced = this.run.plan.blocked.filter(({ cause }) => cause === "forced");
		const blocked = [...planComputes(state, request).blocked, ...forced];
		const lacked = [...new Set(blocked.flatMap(({ needs }) => namesOf(needs)))];
		const analysis = {
			years: coveredYears(state, request),
			...summarise(this.done, this.failed)
		};
		const canFetch = state.source?.canFetch ?? false;
		if (!canFetch && lacked.length > 0) analysis.waiting = lacked;
		const { kept } = planDrops(state, request, policyFor(this.context.lake));
		return {
			fetched,
			analysis,
			dropped,
			kept,
			blocked: canFetch ? blocked : [],
			left
		};
	}
};
export { executePlan };
