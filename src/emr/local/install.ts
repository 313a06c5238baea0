// Finding a Spark on this machine, or installing one.
import { existsSync, readdirSync, realpathSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import type { Env } from '../../shared/context.js'
import { Failure } from '../../shared/errors.js'
import { which } from '../../shared/files.js'
import { fingerprint } from '../../shared/hash.js'
import { installPackages } from '../job/packages/install.js'
import type { Requirements } from '../job/packages/requirements.js'
import { type Machine, runToEnd, systemPython, toolFolder, uv } from '../job/packages/uv.js'
import { releaseOf } from '../job/releases.js'
import type { Step } from '../job/settings.js'

export interface SparkInstall {
  submit: string
  /** What spark-submit needs in its environment to find its own files and Python. */
  env: Env
  home?: string
}

export const defaultsFile = ({ home = '' }: SparkInstall, env: Env): string =>
  join(env.SPARK_CONF_DIR ?? join(home, 'conf'), 'spark-defaults.conf')

export const pythonOf = (spark: SparkInstall, env: Env): string =>
  spark.env.PYSPARK_PYTHON || env.PYSPARK_PYTHON || systemPython(env)

/** The Spark of SPARK_HOME or PATH, if there is one. */
export async function machinesSpark(machine: Machine): Promise<SparkInstall | undefined> {
  const { env } = machine
  if (!env.JAVA_HOME && !which('java', env)) {
    throw new Failure(
      'Spark needs Java, and there is none on PATH. Install Java 17, as in: apt install default-jre-headless',
    )
  }
  if (!env.SPARK_HOME) {
    const submit = which('spark-submit', env)
    return submit ? sparkAt(submit, env.PYSPARK_PYTHON, machine) : undefined
  }
  const submit = join(env.SPARK_HOME, 'bin', 'spark-submit')
  if (existsSync(submit)) return { submit, home: env.SPARK_HOME, env: {} }
  throw new Failure(`SPARK_HOME is ${env.SPARK_HOME}, which has no bin/spark-submit. Correct or unset it.`)
}

/** The Spark version of an EMR release: the machine's own if it is that, and else one that is installed on first use. */
export async function sparkOfRelease(label: string, machine: Machine): Promise<SparkInstall> {
  const { spark: wanted, python } = releaseOf(label)
  const own = await machinesSpark(machine)
  if (own && versionOf(own) === wanted) return own
  try {
    return await installSpark(wanted, python, machine)
  } catch (error) {
    if (!own || !(error instanceof Failure)) throw error
    machine.log.warn(
      `Spark ${wanted}, which ${label} has, cannot be had. This machine's ${versionOf(own) ?? 'own'} is used.`,
    )
    return own
  }
}

async function installSpark(version: string, python: string, machine: Machine): Promise<SparkInstall> {
  const folder = await toolFolder(`pyspark-${version}-for-${python}`, machine, async (home) => {
    machine.log.info(`Setting up Spark ${version} in ${home}. That takes a minute, once.`)
    const venv = join(home, 'venv')
    const create = (interpreter: string) =>
      uv(['venv', '--clear', '--no-project', '--python', interpreter, venv], machine)
    try {
      await create(python).catch(() => create(systemPython(machine.env)))
      await uv(['pip', 'install', '--python', venv, `pyspark==${version}`], machine)
    } catch (error) {
      machine.signal?.throwIfAborted()
      if (error instanceof Failure) throw error
      machine.log.detail('Setting up pyspark failed:', String(error))
      throw new Failure(`Spark is not installed. Set SPARK_HOME, or run: pip install pyspark==${version}`)
    }
  })
  return sparkAt(join(folder, 'venv', 'bin', 'spark-submit'), undefined, machine)
}

async function sparkAt(submit: string, chosenPython: string | undefined, machine: Machine): Promise<SparkInstall> {
  const bin = dirname(realpathSync(submit))
  const finder = join(bin, 'find_spark_home.py')
  if (!existsSync(finder)) return { submit, home: dirname(bin), env: {} }
  // Installed by pip, so its files are in the Python environment beside it.
  const python = chosenPython || which('python3', { PATH: bin }) || 'python3'
  const home = await runToEnd(python, [finder], { ...machine, env: { ...machine.env, SPARK_HOME: undefined } }).then(
    (stdout) => stdout.trim(),
    () => undefined,
  )
  return { submit, home, env: { SPARK_HOME: home, PYSPARK_PYTHON: python } }
}

function versionOf({ home = '' }: SparkInstall): string | undefined {
  const jars = existsSync(join(home, 'jars')) ? readdirSync(join(home, 'jars')) : []
  return jars.map((name) => /^spark-core_[\d.]+-([\d.]+\d)/.exec(name)?.[1]).find(Boolean)
}

/** Installs requirements for a Python of this machine, once, into a folder of their own. */
export async function localPackages(
  requirements: Requirements,
  python: string,
  machine: Machine,
): Promise<Step['packages']> {
  const version = await runToEnd(python, ['--version'], machine).catch(() => {
    throw new Failure(`The Python ${python} cannot be started. Correct its path.`)
  })
  const name = `packages-${fingerprint(requirements.hash, python, version)}`
  const location = (folder: string): string => join(folder, 'tlc-packages')
  const folder = await toolFolder(name, machine, async (target) => {
    await rm(location(target), { recursive: true, force: true })
    const how = { options: ['--python', python], purpose: `${version.trim()} on this machine` }
    await installPackages(requirements, location(target), how, machine)
  })
  return { location: location(folder), python }
}
