import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { writeFile } from 'node:fs/promises'
import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { AwsSettings } from '../aws/settings.js'
import type { Context, Env } from '../base/context.js'
import { oneLine } from '../base/errors.js'
import { packageFile } from '../base/package-files.js'
import { withScratch } from '../base/scratch.js'
import type { Lake } from '../lake/lake.js'
import { isOnS3 } from '../lake/open.js'
import { steps as definitions } from '../tables/definitions.js'
import { findSpark, s3Arguments } from './install.js'
import { PY_FILES, packageScripts } from './package.js'
import type { SparkRunner, SparkStep } from './runner.js'

const OUTPUT_KEPT = 1 << 20

export interface LocalSparkOptions {
  lake: Lake
  aws: AwsSettings
  env: Env
  master?: string
  /** More `--conf` settings. They win over ours. */
  conf?: Record<string, string>
}

interface Command {
  program: string
  args: string[]
  env: Env
  cwd: string
}

/** Runs steps with this machine's spark-submit. */
export function localSpark(options: LocalSparkOptions, context: Context): SparkRunner {
  const { lake } = options
  return {
    url: (key) => (isOnS3(lake) ? lake.url(key).replace('s3:', 's3a:') : `file:${lake.url(key)}`),
    run: (steps) =>
      withScratch(async (scratch) => {
        const command = await submitCommand(options, scratch, context)
        return runInOrder(steps, (step) => submit(step, command, lake, context))
      }),
  }
}

async function submitCommand(options: LocalSparkOptions, scratch: string, context: Context): Promise<Command> {
  const { lake, aws, env, master } = options
  const spark = await findSpark(env, context)
  await writeFile(join(scratch, PY_FILES), packageScripts().files.get(PY_FILES) ?? '')
  await lake.write('logs/.keep', '') // Spark wants the folder to exist
  const conf = {
    'spark.eventLog.enabled': 'true',
    'spark.eventLog.dir': isOnS3(lake) ? lake.url('logs').replace('s3:', 's3a:') : pathToFileURL(lake.url('logs')).href,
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
  const { s3Client } = await import('../aws/s3.js')
  const { accessKeyId, secretAccessKey, sessionToken } = await (await s3Client(aws)).config.credentials()
  return { AWS_ACCESS_KEY_ID: accessKeyId, AWS_SECRET_ACCESS_KEY: secretAccessKey, AWS_SESSION_TOKEN: sessionToken }
}

async function runInOrder(
  steps: SparkStep[],
  run: (step: SparkStep) => Promise<string | undefined>,
): Promise<Map<string, string>> {
  const failures = new Map<string, string>()
  const waiting = steps.toSorted((a, b) => b.priority - a.priority)
  const running = new Map<string, Promise<void>>()
  const unfinished = (name: string) => running.has(name) || waiting.some((step) => step.name === name)
  while (waiting.length > 0 || running.size > 0) {
    const step = running.size < definitions.parallel ? waiting.find(({ needs }) => !needs.some(unfinished)) : undefined
    if (!step) {
      await Promise.race(running.values())
      continue
    }
    waiting.splice(waiting.indexOf(step), 1)
    const blocked = step.needs.map((name) => failures.get(name)).find(Boolean)
    const ended = (failure?: string) => {
      if (failure) failures.set(step.name, failure)
      running.delete(step.name)
    }
    if (blocked) ended(blocked)
    else running.set(step.name, run(step).then(ended))
  }
  return failures
}

/** Gives the reason if the step fails. */
async function submit(step: SparkStep, command: Command, lake: Lake, context: Context): Promise<string | undefined> {
  const { log, clock, signal } = context
  if (signal?.aborted) return 'The run was cancelled.'
  const start = clock.now()
  log.info(`Spark: ${step.name} started`)
  const args = [...command.args, packageFile('spark_scripts', step.script), ...step.args]
  const child = spawn(command.program, args, {
    cwd: command.cwd,
    env: command.env,
    signal,
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  const output = { stdout: '', stderr: '' }
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] = (output[name] + text).slice(-OUTPUT_KEPT)
    })
  }
  const [code] = await once(child, 'close').catch((error) => [error.message])
  if (code === 0) {
    log.info(`Spark: ${step.name} done in ${Math.round((clock.now() - start) / 1000)} s`)
    return undefined
  }
  const key = `logs/failed/${step.name}.log`
  await lake.write(key, `${output.stderr}\n${output.stdout}`).catch(() => {}) // the cause is still given below
  const cause = causeIn(output.stdout) ?? causeIn(output.stderr) ?? `spark-submit ended with ${code ?? 'a signal'}`
  return `Spark step ${step.name} failed: ${cause.replace(/\.$/, '')}. Its output is in ${lake.url(key)}`
}

/** The last line that states an exception, as Python or Java prints one. */
function causeIn(output: string): string | undefined {
  const line = output.match(/^(Exception in thread|Error:|[\w.]*(Error|Exception|Failure): ).*/gm)?.at(-1)
  return line && oneLine(line.replace(/^tlc_spark\.errors\.Failure: /, '')).slice(0, 500)
}
