import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { Context, Env } from '../../shared/context.js'
import { Failure } from '../../shared/errors.js'
import { which } from '../../shared/files.js'
import { fingerprint } from '../../shared/hash.js'
import { packageFile } from '../../shared/package-files.js'
import { runProgram } from '../../shared/programs.js'
import { cached } from '../../shared/user-cache.js'

export interface SparkInstall {
  submit: string
  /** What spark-submit needs in its environment to find its own files and Python. */
  env: Env
  home?: string
}

/** The Spark of SPARK_HOME or PATH, or else a pyspark that is installed into the user's cache on first use. */
export async function findSpark(env: Env, context: Context): Promise<SparkInstall> {
  if (!env.JAVA_HOME && !which('java', env)) {
    throw new Failure(
      'Spark needs Java, and there is none on PATH. Install Java 17, as in: apt install default-jre-headless',
    )
  }
  if (env.SPARK_HOME) {
    const submit = join(env.SPARK_HOME, 'bin', 'spark-submit')
    if (!existsSync(submit))
      throw new Failure(`SPARK_HOME is ${env.SPARK_HOME}, which has no bin/spark-submit. Correct or unset it.`)
    return { submit, home: env.SPARK_HOME, env: {} }
  }
  const submit = which('spark-submit', env) ?? join(await installPySpark(env, context), 'bin', 'spark-submit')
  const bin = dirname(realpathSync(submit))
  const finder = join(bin, 'find_spark_home.py')
  if (!existsSync(finder)) return { submit, home: dirname(bin), env: {} }
  // Installed by pip, so its files are in the Python environment beside it.
  const python = env.PYSPARK_PYTHON || which('python3', { PATH: bin }) || 'python3'
  const home = await runProgram(python, [finder], env).then(
    ({ stdout }) => stdout.trim(),
    () => undefined,
  )
  return { submit, home, env: { SPARK_HOME: home, PYSPARK_PYTHON: python } }
}

function installPySpark(env: Env, context: Context): Promise<string> {
  const requirements = packageFile('spark_scripts', 'requirements.txt')
  return cached(`pyspark-${fingerprint(readFileSync(requirements, 'utf8'))}`, env, context, async (folder) => {
    context.log.info(`Spark is not installed, so pyspark is being set up in ${folder}. That takes a minute, once.`)
    try {
      await runProgram('python3', ['-m', 'venv', '--clear', folder], env)
      await runProgram(join(folder, 'bin', 'pip'), ['install', '-r', requirements], env)
    } catch (error) {
      context.log.detail('Setting up pyspark failed:', String(error))
      throw new Failure(`Spark is not installed. Set SPARK_HOME, or run: pip install -r ${requirements}`)
    }
  })
}
