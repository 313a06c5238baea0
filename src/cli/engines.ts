import type { AnalysisContext, Engine } from '../analysis/analyze.js'
import { UsageError } from '../base/errors.js'
import type { Lake } from '../lake/lake.js'
import { described } from '../settings/fields.js'
import type { Surroundings } from '../settings/open.js'
import type { SparkRunner } from '../spark/runner.js'
import { type Fields, oneOf, pairs, text } from '../text/fields.js'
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
    const { emrSpark } = await import('../spark/emr.js')
    return emrSpark(
      { ...around, lake, cluster, conf: settings.sparkConf, pollSeconds: settings.emrPollSeconds },
      around,
    )
  }
  const { localSpark } = await import('../spark/local.js')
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
  if (settings.engine === 'duckdb') return (await import('../analysis/duckdb-engine.js')).duckDbEngine(context)
  const { sparkEngine } = await import('../analysis/spark-engine.js')
  return sparkEngine(await openSpark(settings.engine, settings, context.lake, context), context)
}
