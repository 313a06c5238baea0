// Carries out a plan, a batch of months at a time. So the disk holds only the months in work, and a run that is cut off
// keeps the months that it finished.
//
// The plan says which months to work on. As each batch is reached, the state of its months is read again and the planner
// decides anew, because a download may have failed or another run may have done the work.

import { withCommitRetry } from '../../shared/storage/commit.js'
import type { Lease } from '../../shared/storage/lease.js'
import {
  type AnalysisContext,
  type AnalysisResult,
  type Engine,
  type Failures,
  saveFailures,
  summarise,
  type Task,
  withAnalysisLease,
} from '../analysis/engine.js'
import { type FetchResult, fetchDatasets, recordAgain } from '../fetch/fetch.js'
import { Prefetch } from '../fetch/prefetch.js'
import { byName, type Dataset, datasetNamed, datasetOf } from '../lake/datasets/dataset.js'
import { isDropped, recordDropped } from '../lake/datasets/stored.js'
import { ensureFormat } from '../lake/format.js'
import { hasRows } from '../lake/tables/manifest.js'
import { deleteTables, deleteTrips } from './delete.js'
import { updateDerived } from './derived.js'
import { describeRepair, type RunResult } from './describe.js'
import {
  actionsOf,
  type ComputeAction,
  type DropAction,
  type FetchAction,
  type PlanRequest,
  planComputes,
  planDrops,
  planFetches,
  refetchesFor,
} from './planner.js'
import { policyFor } from './policy.js'
import type { PlannedRun } from './prepare.js'
import { checkAtSource } from './source-state.js'
import { coveredYears } from './staleness.js'
import { applyManifest, openTasks, refreshMonths, refreshState, type State } from './state.js'

export interface ExecutorOptions {
  engine: Engine
  /** How many months make a batch. With Infinity, the engine starts once. */
  batchSize: number
  /** Download the next month while this one is computed. */
  prefetch?: boolean
  /** After this time no further month is started, except that a run always starts its first month. */
  deadline?: number
  /** Compute only the tasks that pass this test. */
  only?: (task: Task) => boolean
}

/** A table that fails for so many months in a row is at fault itself, and not worth the download of a whole history. */
const FAILURES_IN_A_ROW = 3

export function executePlan(run: PlannedRun, options: ExecutorOptions, context: AnalysisContext): Promise<RunResult> {
  return new Executor(run, options, context).execute()
}

const namesOf = (datasets: Dataset[]): string[] => datasets.map(({ name }) => name)

class Executor {
  private readonly state: State
  private request: PlanRequest
  private readonly fetched: FetchResult[] = []
  private readonly done: Task[] = []
  private readonly failed: [Task, string][] = []
  private readonly dropped: string[] = []
  private readonly left: Dataset[] = []
  private readonly failuresInARow = new Map<string, number>()
  private prefetch?: Prefetch
  private hasStarted = false

  constructor(
    private readonly run: PlannedRun,
    private readonly options: ExecutorOptions,
    private readonly context: AnalysisContext,
  ) {
    this.state = run.state
    this.request = run.request
  }

  async execute(): Promise<RunResult> {
    const { state, context } = this
    const { plan } = this.run
    for (const damage of plan.repairs) context.log.warn(describeRepair(damage))
    await deleteTables(actionsOf(plan, 'delete-table'), state, context)
    // Months that are already finished go first, to make room on the disk.
    if (!this.request.force) await this.commit([], [], [])
    await this.inBatches(this.queueOf(actionsOf(plan, 'fetch'), actionsOf(plan, 'compute')))

    // There is more to do only if something turned out otherwise than planned.
    this.request = { ...this.request, force: false }
    if (this.left.length === 0) await this.inBatches(this.queueOf([], planComputes(state, this.request).computes))
    this.warnOfEmptyTables()
    // With `only`, the caller has other tables still to compute, which the derived ones may read.
    const derived = this.options.only ? undefined : await updateDerived(state, this.run.request, context)
    return { ...this.result(), derived }
  }

  /** The months to work on, in order. A month that only has to be compared with a new one goes with that one's batch. */
  private queueOf(fetches: FetchAction[], computes: ComputeAction[]): Dataset[] {
    const ownWork = computes.filter(
      (task) => this.isWorthTrying(task) && (task.cause !== 'new-previous-file' || task.needs.includes(task.dataset)),
    )
    const months = [...fetches.filter(({ cause }) => cause !== 'stale'), ...ownWork].map(({ dataset }) => dataset)
    const distinct = new Map(months.map(({ name, service, month }) => [name, datasetOf(service, month)]))
    return [...distinct.values()].sort(byName)
  }

  private async inBatches(queue: Dataset[]): Promise<void> {
    const { log, clock, signal } = this.context
    const { batchSize, deadline = Infinity } = this.options
    let [at, lastComputingMs] = [0, 0]
    const progress = () => ({ done: at, total: queue.length, unit: 'months' })
    const endProgress = queue.length > batchSize ? log.progress?.('In all', progress) : undefined
    try {
      for (; at < queue.length; at += batchSize) {
        if (this.hasStarted && clock.now() >= deadline) return void this.left.push(...queue.slice(at))
        this.hasStarted = true
        const [batch, later] = [queue.slice(at, at + batchSize), queue.slice(at + batchSize)]
        const fetched = await this.fetch(batch)
        signal?.throwIfAborted()

        const start = clock.now()
        // The time limit would throw away a download whose batch cannot start.
        if (later[0] && start + lastComputingMs < deadline) this.startPrefetch(later[0])
        await this.commit(batch, fetched, later)
        lastComputingMs = clock.now() - start
      }
    } finally {
      endProgress?.()
      await this.prefetch?.cancel()
      this.prefetch = undefined
    }
  }

  /** Downloads the batch's new months, and then the dropped months that its tables need. */
  private async fetch(batch: Dataset[]): Promise<FetchResult[]> {
    const { fetchContext } = this.run
    if (!fetchContext) return []
    const download = (fetches: FetchAction[], deadline?: number) =>
      fetchDatasets(
        fetches.map(({ dataset, cause }) => ({ ...dataset, reason: cause })),
        { ...fetchContext, deadline },
      )
    const first = this.prefetch?.take() ?? download(this.newFetches(batch), this.options.deadline)
    this.prefetch = undefined
    const results = await this.recordFetches(await first, batch)
    // Another run may have computed by now what seems to need another download.
    if (this.refetches(batch).length > 0) await refreshState(this.state, this.context.lake, batch)
    return [...results, ...(await this.recordFetches(await download(this.refetches(batch)), batch))]
  }

  private async recordFetches(all: FetchResult[], batch: Dataset[]): Promise<FetchResult[]> {
    const results = all.filter(({ outcome }) => outcome !== 'left')
    this.left.push(
      ...batch.filter(({ name }) => all.some(({ dataset, outcome }) => dataset === name && outcome === 'left')),
    )
    this.fetched.push(...results)
    for (const { dataset } of results) this.state.source?.files.delete(dataset)
    const arrived = results.flatMap(({ dataset }) => datasetNamed(dataset) ?? [])
    await refreshMonths(this.state, this.context.lake, arrived)
    return results
  }

  /** The request, narrowed to these months. */
  private requestFor(batch: Dataset[]): PlanRequest {
    return { ...this.request, batch: new Set(namesOf(batch)) }
  }

  private newFetches(batch: Dataset[]): FetchAction[] {
    return planFetches(this.state, this.requestFor(batch))
  }

  private refetches(batch: Dataset[]): FetchAction[] {
    const started = batch.filter((dataset) => !this.left.includes(dataset))
    const { computes } = planComputes(this.state, this.requestFor(started))
    return refetchesFor(
      computes.filter((task) => namesOf(started).includes(task.dataset.name) && this.isWorthTrying(task)),
    )
  }

  private startPrefetch(next: Dataset): void {
    const { fetchContext } = this.run
    if (!fetchContext || !this.options.prefetch) return
    const fetches = [...this.newFetches([next]), ...this.refetches([next])]
    const fetch = fetches.find(({ dataset }) => dataset.name === next.name)
    if (fetch) this.prefetch = new Prefetch({ ...next, reason: fetch.cause }, fetchContext)
  }

  /** Computes the batch and drops the trips that are no longer needed. On a branch, all that is one commit. */
  private async commit(batch: Dataset[], fetched: FetchResult[], later: Dataset[]): Promise<void> {
    const { context } = this
    const { fetchContext } = this.run
    if (fetched.length + this.dueTasks(batch, later).length + this.dropCandidates().length === 0) return
    const verb = fetched.length > 0 && fetched.every(({ error }) => error) ? 'Note the failure of' : 'Update'
    await ensureFormat(context.lake)
    await withAnalysisLease(context, async (lease) => {
      const message = `${verb} ${namesOf(batch).join(', ') || 'the dropped months'}`
      const { tasks, failures, drops } = await withCommitRetry(message, context, async (isRetry) => {
        if (isRetry && fetchContext) await recordAgain(fetched, fetchContext)
        const computed = await this.compute(batch, later, lease)
        const drops = await this.confirmDrops(batch)
        for (const { dataset } of drops) await recordDropped(context.lake, dataset)
        return { ...computed, drops }
      })
      this.recordTasks(tasks, failures)
      for (const { dataset, cause } of drops) {
        await lease.confirm()
        await deleteTrips(context.lake, dataset)
        await refreshMonths(this.state, context.lake, [dataset])
        this.dropped.push(dataset.name)
        if (cause === 'old') context.log.info(`${dataset.name}: dropped its trips`)
      }
    })
  }

  private async compute(
    batch: Dataset[],
    later: Dataset[],
    lease: Lease,
  ): Promise<{ tasks: Task[]; failures: Failures }> {
    const { state, context } = this
    const manifests = await refreshState(state, context.lake, batch)
    const tasks = await openTasks(this.dueTasks(batch, later), context.lake, manifests)
    // The plan allowed for the files that were damaged when it was made, and for no others.
    const { repairs } = this.run.plan
    const damage = tasks
      .map(({ manifest }) => manifest.damage)
      .find((found) => found && !repairs.includes(found.message))
    if (damage) throw damage
    const work = { tasks, zones: state.zones, force: this.request.force }
    const failures: Failures = tasks.length > 0 ? await this.options.engine(work, lease) : new Map()
    context.signal?.throwIfAborted()
    await saveFailures(failures, lease)
    for (const manifest of manifests) applyManifest(state, manifest)
    await refreshMonths(state, context.lake, batch)
    return { tasks, failures }
  }

  /** The batch's tasks that have their trips. The month after it is left for its own batch, so that it is read once. */
  private dueTasks(batch: Dataset[], later: Dataset[]): ComputeAction[] {
    // If a month that this run has yet to fetch is there without its trips, another run has finished it. It can't wait.
    const unfetched = new Set(this.newFetches(later).map(({ dataset }) => dataset.name))
    const cannotWait = (name: string) => unfetched.has(name) && isDropped(this.state.months.get(name))
    const putOff = namesOf([...later, ...this.left]).filter((name) => !cannotWait(name))
    const { computes } = planComputes(this.state, this.requestFor(batch))
    return computes.filter(
      (task) => task.needs.length === 0 && !putOff.includes(task.dataset.name) && (this.options.only?.(task) ?? true),
    )
  }

  /** The months that could be dropped if the source still has them. */
  private dropCandidates(): Dataset[] {
    const { drops, kept } = planDrops(this.state, this.request, policyFor(this.context.lake))
    return [...drops, ...kept.filter(({ cause }) => cause === 'not-asked' && this.state.source)].map(
      ({ dataset }) => dataset,
    )
  }

  /** Looks at the lake and asks the source once more, just before files are deleted. The plan may be hours old. */
  private async confirmDrops(batch: Dataset[]): Promise<DropAction[]> {
    const { state, context } = this
    const { fetchContext } = this.run
    const policy = policyFor(context.lake)
    const candidates = this.dropCandidates()
    if (policy.keepsTrips && state.source && fetchContext) {
      const unread = candidates.filter(({ name }) => !namesOf(batch).includes(name))
      if (unread.length > 0) await refreshState(state, context.lake, unread)
      await checkAtSource(state.source, candidates, state.months, fetchContext)
    }
    const { drops } = planDrops(state, this.request, policy)
    return drops.filter(({ dataset }) => namesOf(candidates).includes(dataset.name))
  }

  private recordTasks(tasks: Task[], failures: Map<Task, string>): void {
    const done = tasks.filter((task) => !failures.has(task))
    this.done.push(...done)
    this.failed.push(...failures)
    for (const { table } of done) this.failuresInARow.delete(table.name)
    for (const name of new Set([...failures.keys()].map(({ table }) => table.name))) {
      const count = (this.failuresInARow.get(name) ?? 0) + 1
      this.failuresInARow.set(name, count)
      if (count === FAILURES_IN_A_ROW && this.state.source?.canFetch)
        this.context.log.warn(`${name} failed ${count} times in a row, so this run fetches no dropped month for it`)
    }
  }

  /** False if this run has already failed at the month or at one that it needs, or keeps failing at the table. */
  private isWorthTrying(task: ComputeAction): boolean {
    const { dataset, table, needs } = task
    const failedFetch = ({ name }: Dataset) => this.fetched.some((result) => result.error && result.dataset === name)
    if (this.failed.some(([failed]) => failed.dataset.name === dataset.name) || needs.some(failedFetch)) return false
    const keepsFailing = (this.failuresInARow.get(table.name) ?? 0) >= FAILURES_IN_A_ROW
    return !(keepsFailing && needs.length > 0) && (this.options.only?.(task) ?? true)
  }

  private warnOfEmptyTables(): void {
    for (const { table, results } of this.state.tables) {
      const wasComputed = this.done.some((task) => task.table.name === table.name)
      if (table.kind === 'custom' && wasComputed && ![...results.values()].some(hasRows))
        this.context.log.warn(`${table.query.file} gives no rows for any month. Check its conditions and its services.`)
    }
  }

  private result(): RunResult {
    const { state, request, fetched, dropped, left } = this
    // A forced task is current, so only the first plan knows that it was wanted.
    const forced = this.run.plan.blocked.filter(({ cause }) => cause === 'forced')
    const blocked = [...planComputes(state, request).blocked, ...forced]
    const lacked = [...new Set(blocked.flatMap(({ needs }) => namesOf(needs)))]
    const years = coveredYears(state, request)
    const analysis: AnalysisResult = { years, ...summarise(this.done, this.failed) }
    const canFetch = state.source?.canFetch ?? false
    if (!canFetch && lacked.length > 0) analysis.waiting = lacked
    const { kept } = planDrops(state, request, policyFor(this.context.lake))
    return { fetched, analysis, dropped, kept, blocked: canFetch ? blocked : [], left }
  }
}
