import { randomUUID } from 'node:crypto'
import { withStatus } from '../../shared/context.js'
import { Failure, messageOf } from '../../shared/errors.js'
import { fingerprint } from '../../shared/hash.js'
import { packageFile } from '../../shared/package-files.js'
import { type Lease, withLease } from '../../shared/storage/lease.js'
import type { AnalysisContext } from '../analysis/engine.js'
import type { SparkRunner, SparkStep } from '../analysis/spark/runner.js'
import { packageScripts } from '../analysis/spark/scripts.js'
import { type Dataset, sourceKey } from '../lake/datasets/dataset.js'
import { checksumOf } from '../lake/datasets/stored.js'
import { ensureFormat } from '../lake/format.js'
import { tableNamed } from '../lake/tables/definitions.js'
import { parquetKey } from '../lake/tables/manifest.js'
import { executePlan } from '../pipeline/executor.js'
import { planRun } from '../pipeline/prepare.js'
import { type FareRange, measureRange, type RangeSample, type ScoredTrip } from './fare-range.js'
import type { Metrics } from './metrics.js'
import type { Model } from './model.js'
import { checkAgainstSpark, decidePromotion, type SampleTrip } from './promotion.js'
import { ModelRegistry, type RegistryEntry } from './registry.js'
import type { TrainingSpec } from './training-spec.js'

export interface TrainingContext extends AnalysisContext {
  runner: SparkRunner
}

export interface TrainingResult extends Metrics {
  /** The model's folder. */
  url: string
  /** True if the lake already had a model trained with the same trips and scripts. */
  skipped: boolean
  isDefault: boolean
  verdict: string
  /** For a fare model: the percentage of the following month's trips that cost what their quote's range said. */
  rangeCoveragePct?: FareRange['laterCoveragePct']
}

/** sample.json, which Spark leaves for this command. Only a fare model's file has `pairs` and `heldOut`. */
interface Sample extends Partial<Pick<RangeSample, 'pairs' | 'heldOut'>> {
  version: number
  /** Trips of the following month if the model was scored on that month, and held-out trips otherwise. */
  trips: (SampleTrip & ScoredTrip)[]
}

/**
 * Trains a model unless it is up to date. The new model becomes the default unless it is for an older month than the
 * current default, or clearly worse.
 */
export async function train(spec: TrainingSpec, force: boolean, context: TrainingContext): Promise<TrainingResult> {
  const { kind, dataset, later } = spec
  const { lake } = context
  await ensureFormat(lake)
  const files = later ? [dataset.file, later.file] : [dataset.file]
  const inputs = fingerprint(packageScripts().hash, await Promise.all(files.map((file) => checksumOf(lake, file))))

  return withLease(lake, `${kind}-model-${dataset.service}`, context, async (lease) => {
    const registry = await ModelRegistry.open(lake, kind, dataset.service)
    const current = force
      ? undefined
      : registry.months.find((one) => one.month === dataset.month && one.inputs === inputs)
    const { folder, verdict } = current ?? (await trainNewModel(spec, inputs, registry, lease, context))
    return {
      ...(await registry.metrics(folder)),
      url: lake.url(registry.key(folder)),
      skipped: current !== undefined,
      isDefault: registry.default?.folder === folder,
      verdict,
      rangeCoveragePct: (await registry.range(folder))?.laterCoveragePct,
    }
  })
}

async function trainNewModel(
  spec: TrainingSpec,
  inputs: string,
  registry: ModelRegistry,
  lease: Lease,
  context: TrainingContext,
): Promise<RegistryEntry> {
  const { lake, runner, clock, log } = context
  const { month, name } = spec.dataset
  if (spec.kind === 'wait') await updateEtaSet(spec, context)
  log.info(`${name}: training the ${spec.kind} model`)
  const folder = `${month}/${clock.now()}-${randomUUID().slice(0, 8)}`
  try {
    const steps = trainingSteps(spec, registry.key(folder), runner.url)
    const [failure] = (await withStatus(log, name, `training the ${spec.kind} model`, () => runner.run(steps))).values()
    context.signal?.throwIfAborted()
    if (failure) throw new Failure(failure)
    await lake.removeFolder(workKey(registry.key(folder)))

    const model = await registry.model(folder)
    const { trips, pairs, heldOut } = await registry.file<Sample>(folder, 'sample.json')
    await lake.remove(registry.key(folder, 'sample.json'))
    checkAgainstSpark(model, trips)
    if (pairs && heldOut) {
      const { later } = await registry.metrics(folder)
      await registry.saveRange(folder, measureRange({ pairs, heldOut, later: later && trips }))
    }
    const { promoted, verdict } = decidePromotion(model, await currentDefault(registry, context), trips)
    const entry = { month, folder, inputs, verdict }
    await lease.confirm()
    await registry.add(entry, promoted)
    if (!promoted && month >= (registry.default?.month ?? ''))
      log.warn(`${name}: the new model is clearly worse. ${verdict}`)
    return entry
  } finally {
    // If this cleanup fails, the next training run removes what is left.
    await lease
      .confirm()
      .then(async () => (await ModelRegistry.open(lake, registry.kind, registry.service)).removeUnusedRuns())
      .catch(() => {})
  }
}

/** Loads the default model. A damaged default counts as none, so that a new model can replace it. */
async function currentDefault(registry: ModelRegistry, { log }: TrainingContext): Promise<Model | undefined> {
  try {
    return registry.default && (await registry.model(registry.default.folder))
  } catch (error) {
    if (!(error instanceof Failure)) throw error
    log.warn(`The default model is replaced without a comparison. ${messageOf(error)}`)
    return undefined
  }
}

async function updateEtaSet({ dataset, later }: TrainingSpec, context: TrainingContext): Promise<void> {
  const { duckDbEngine } = await import('../analysis/duckdb/engine.js')
  const months = later ? [dataset.month, later.month] : [dataset.month]
  const request = { services: [dataset.service], months, tables: [ETA_SET] }
  const options = { engine: duckDbEngine(context), batchSize: Infinity }
  const [failed] = (await executePlan(await planRun(request, context), options, context)).analysis.failed
  if (failed) throw new Failure(`The ETA set of ${failed.dataset} could not be made: ${failed.error}`)
}

const ETA_SET = tableNamed('elapsed_for_eta_prediction')

/** The temporary folder in which each fare step leaves its output for the next step. */
export const workKey = (folder: string): string => `${folder}/work`

/** Returns the Spark steps that write a model into `folder`. `url` converts a key of the lake to a URL for Spark. */
function trainingSteps(
  { kind, dataset, later }: TrainingSpec,
  folder: string,
  url: (key: string) => string,
): SparkStep[] {
  const file = (of: Dataset) => url(kind === 'fare' ? sourceKey(of) : parquetKey(ETA_SET, of))
  const trips = ['--src', file(dataset), ...(later ? ['--later', file(later)] : [])]
  const work = url(workKey(folder))
  const chain: Record<string, string[]> =
    kind === 'fare'
      ? {
          prepare_fare_data: [...trips, '--output', work],
          tune_fare_model: ['--src', work, '--output', work],
          train_fare_model: ['--src', work, '--output', url(folder)],
        }
      : { train_wait_model: [...trips, '--output', url(folder)] }
  return Object.entries(chain).map(([name, args], at) => ({
    name,
    script: `${name}.py`,
    args,
    needs: Object.keys(chain).slice(0, at),
    priority: 0,
    requirements: packageFile('spark_scripts', 'requirements.txt'),
  }))
}
