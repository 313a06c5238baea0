import { writeFile } from 'node:fs/promises'
import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { findSpark } from '../../../emr/local/install.js'
import { s3Arguments } from '../../../emr/local/s3-jars.js'
import type { AwsSettings } from '../../../shared/aws/settings.js'
import type { Context, Env } from '../../../shared/context.js'
import { withScratch } from '../../../shared/scratch.js'
import type { Lake } from '../../../shared/storage/lake.js'
import { isOnS3 } from '../../../shared/storage/open.js'
import { runInOrder } from './order.js'
import type { SparkRunner } from './runner.js'
import { PY_FILES, packageScripts } from './scripts.js'
import { type Command, submit } from './submit.js'

export interface LocalSparkOptions {
  lake: Lake
  aws: AwsSettings
  env: Env
  master?: string
  /** More `--conf` settings. They win over ours. */
  conf?: Record<string, string>
}

/** Runs steps with this machine's spark-submit. */
export function localSpark(options: LocalSparkOptions, context: Context): SparkRunner {
  const { lake } = options
  return {
    url: (key) => (isOnS3(lake) ? s3aUrl(lake, key) : `file:${lake.url(key)}`),
    run: (steps) =>
      withScratch(async (scratch) => {
        const command = await submitCommand(options, scratch, context)
        return runInOrder(steps, (step) => submit(step, command, lake, context))
      }),
  }
}

const s3aUrl = (lake: Lake, key: string): string => lake.url(key).replace('s3:', 's3a:')

async function submitCommand(options: LocalSparkOptions, scratch: string, context: Context): Promise<Command> {
  const { lake, aws, env, master } = options
  const spark = await findSpark(env, context)
  await writeFile(join(scratch, PY_FILES), packageScripts().files.get(PY_FILES) ?? '')
  await lake.write('logs/.keep', '') // Spark wants the folder to exist
  const conf = {
    'spark.eventLog.enabled': 'true',
    'spark.eventLog.dir': isOnS3(lake) ? s3aUrl(lake, 'logs') : pathToFileURL(lake.url('logs')).href,
    ...(isOnS3(lake) && aws.s3Endpoint
      ? { 'spark.hadoop.fs.s3a.endpoint': aws.s3Endpoint, 'spark.hadoop.fs.s3a.path.style.access': 'true' }
      : {}),
    ...options.conf,
  }
  const args = [
    ...(master ? ['--master', master] : []),
    ...(isOnS3(lake) ? await s3Arguments(spark, master?.startsWith('local') ?? true, env, context) : []),
    ...Object.entries(conf).flatMap(([key, value]) => ['--conf', `${key}=${value}`]),
    ...['--py-files', join(scratch, PY_FILES)],
  ]
  const defaults = {
    SPARK_DRIVER_MEMORY: `${Math.max(2, Math.ceil(availableParallelism() / 2))}g`,
    PYTHONDONTWRITEBYTECODE: '1',
  }
  const credentials = isOnS3(lake) ? await credentialsEnv(aws) : {}
  return { program: spark.submit, args, cwd: scratch, env: { ...defaults, ...env, ...spark.env, ...credentials } }
}

/** Hadoop knows neither profiles nor single sign-on, so it is handed what the SDK found. */
async function credentialsEnv(aws: AwsSettings): Promise<Env> {
  const { s3Client } = await import('../../../shared/aws/s3.js')
  const { accessKeyId, secretAccessKey, sessionToken } = await (await s3Client(aws)).config.credentials()
  return { AWS_ACCESS_KEY_ID: accessKeyId, AWS_SECRET_ACCESS_KEY: secretAccessKey, AWS_SESSION_TOKEN: sessionToken }
}
