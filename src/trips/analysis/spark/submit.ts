import { spawn } from 'node:child_process'
import { once } from 'node:events'
import type { Context, Env } from '../../../shared/context.js'
import { oneLine } from '../../../shared/errors.js'
import { packageFile } from '../../../shared/package-files.js'
import type { Lake } from '../../../shared/storage/lake.js'
import type { SparkStep } from './runner.js'

const OUTPUT_KEPT = 1 << 20
/** The JVM's quick compiler alone and, unless the user chose another, its simplest collector. */
const QUICK_START = '-XX:+NeverActAsServerClassMachine'

/** spark-submit, with its arguments up to the script. */
export interface Command {
  program: string
  args: string[]
  env: Env
  cwd: string
}

/** Runs a step to its end, and gives the reason if it fails. */
export async function submit(
  step: SparkStep,
  command: Command,
  lake: Lake,
  context: Context,
): Promise<string | undefined> {
  const { log, clock, signal } = context
  if (signal?.aborted) return 'The run was cancelled.'
  const start = clock.now()
  log.info(`Spark: ${step.name} started`)
  const args = [...command.args, packageFile('spark_scripts', step.script), ...step.args]
  const options = [step.brief && QUICK_START, command.env.SPARK_SUBMIT_OPTS].filter(Boolean).join(' ')
  const child = spawn(command.program, args, {
    cwd: command.cwd,
    env: { ...command.env, SPARK_SUBMIT_OPTS: options },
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
