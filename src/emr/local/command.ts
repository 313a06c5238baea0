import { readFile, writeFile } from 'node:fs/promises'
import { availableParallelism } from 'node:os'
import { delimiter, join } from 'node:path'
import type { Env } from '../../shared/context.js'
import { SECRET_CONFIG } from '../job/secrets.js'
import type { Step } from '../job/settings.js'
import { type Conf, fileOptions } from '../job/spark-options.js'
import type { Command } from './backend.js'
import { defaultsFile, type SparkInstall } from './install.js'
import type { S3Access } from './s3.js'

export interface LocalSpark {
  spark: SparkInstall
  env: Env
  s3?: S3Access
  /** Spark settings for every step. A step's own settings override them. */
  conf?: Conf
}

/**
 * Builds the spark-submit command for a step whose files are local. The Spark settings go in a file instead of the
 * command line, because any of them may be a secret.
 */
export async function submitCommand(
  step: Step,
  { spark, env, s3, conf }: LocalSpark,
  folder: string,
): Promise<Command> {
  const settings = { ...s3?.conf, ...conf, ...step.sparkConf }
  const defaults = await readFile(defaultsFile(spark, env), 'utf8').catch(() => '')
  if (s3?.packages.length) {
    const own = settings['spark.jars.packages'] ?? /^\s*spark\.jars\.packages[\s=:]+(\S+)/m.exec(defaults)?.[1]
    settings['spark.jars.packages'] = [own || [], s3.packages].flat().join(',')
  }
  const lines = Object.entries(settings).map(
    ([key, value]) => `${escaped(key).replace(/[ :=]/g, '\\$&')}=${escaped(value)}`,
  )
  const properties = join(folder, 'spark.properties')
  await writeFile(properties, [defaults, ...lines, ''].join('\n'), { mode: 0o600 })

  const ours = {
    SPARK_DRIVER_MEMORY: `${Math.max(2, Math.ceil(availableParallelism() / 2))}g`,
    PYTHONDONTWRITEBYTECODE: '1',
  }
  const inherited = Object.entries(env).filter(([name]) => !/^(INPUT|STATE)_/.test(name) && name !== SECRET_CONFIG)
  const whole: Env = { ...ours, ...Object.fromEntries(inherited), ...spark.env, ...s3?.env, ...step.env }
  const folders = step.installed?.folders.map(({ location }) => location)
  if (folders) whole.PYTHONPATH = [...folders, whole.PYTHONPATH].filter(Boolean).join(delimiter)
  const jars = [...(step.jars ?? []), ...(s3?.jars ?? [])]
  const files = fileOptions({ ...step, jars, sparkConf: settings })
  return {
    program: spark.submit,
    args: ['--properties-file', properties, ...files, step.script ?? '', ...(step.args ?? [])],
    env: whole,
    cwd: folder,
  }
}

const escaped = (text: string): string => text.replaceAll('\\', '\\\\').replaceAll('\n', '\\n').replaceAll('\r', '\\r')
