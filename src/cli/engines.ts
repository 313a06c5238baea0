import { UsageError } from '../shared/errors.js'
import type { Lake } from '../shared/storage/lake.js'
import type { Surroundings } from '../shared/surroundings.js'
import { type Fields, oneOf, pairs, text } from '../shared/text/fields.js'
import type { AnalysisContext, Engine } from '../trips/analysis/analyze.js'
import type { SparkRunner } from '../trips/analysis/spark/runner.js'
import { described } from '../trips/settings.js'
import { chooseCluster, emrFields } from './emr-flags.js'

/** Where Spark runs, for every command that can use it. */
export const sparkFields = {
  master: described(text().optional(), "with --engine spark: a Spark master (default: spark-submit's own)", 'url'),
  sparkConf: described(pairs.optional(), 'a Spark setting; may be given again', 'key=value...'),
  ...emrFields,
}

export const engineFields = {
  engine: described(
    oneOf('duckdb', 'spark', 'emr').default('duckdb'),
    'what computes the tables (default: duckdb)',
    'duckdb|spark|emr',
  ),
  ...sparkFields,
}

export async function openSpark(
  engine: 'spark' | 'emr',
  settings: Fields<typeof sparkFields>,
  lake: Lake,
  around: Surroundings,
): Promise<SparkRunner> {
  if (engine === 'emr') {
    const cluster = await chooseCluster(settings, lake)
    const { emrSpark } = await import('../trips/analysis/spark/on-emr.js')
    return emrSpark(
      { ...around, lake, cluster, conf: settings.sparkConf, pollSeconds: settings.emrPollSeconds },
      around,
    )
  }
  const { localSpark } = await import('../trips/analysis/spark/on-this-machine.js')
  return localSpark({ ...around, lake, master: settings.master, conf: settings.sparkConf }, around)
}

export async function openEngine(
  settings: Fields<typeof engineFields>,
  context: AnalysisContext & Surroundings,
): Promise<Engine> {
  if (settings.master && settings.engine !== 'spark') {
    throw new UsageError(
      `--master has no effect on the engine ${settings.engine}. Add --engine spark, or leave it out.`,
    )
  }
  if (settings.engine === 'duckdb') return (await import('../trips/analysis/duckdb/engine.js')).duckDbEngine(context)
  const { sparkEngine } = await import('../trips/analysis/spark/engine.js')
  return sparkEngine(await openSpark(settings.engine, settings, context.lake, context), context)
}
