// Finds Spark on this machine, or installs it.
import { existsSync, readdirSync, realpathSync } from 'node:fs'
import { mkdir, rm } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Env } from '../../shared/context.js'
import { Failure } from '../../shared/errors.js'
import { which } from '../../shared/files.js'
import { fingerprint } from '../../shared/hash.js'
import { type Job, withPackages } from '../job/job.js'
import type { PackageSet } from '../job/packages/install.js'
import { describeJar, type Jar, resolveJars } from '../job/packages/maven.js'
import { captureOutput, type HostContext, systemPython, toolFolder, uv } from '../job/packages/uv.js'
import { releaseOf } from '../job/releases.js'
import type { Step } from '../job/settings.js'
import { chosenPython } from '../job/spark-options.js'

export interface SparkInstall {
  submit: string
  /** The variables that spark-submit needs to find its own files and its Python. */
  env: Env
  home?: string
}

export const defaultsFile = ({ home = '' }: SparkInstall, env: Env): string =>
  join(env.SPARK_CONF_DIR ?? join(home, 'conf'), 'spark-defaults.conf')

export const pythonOf = (spark: SparkInstall, env: Env): string =>
  spark.env.PYSPARK_PYTHON || env.PYSPARK_PYTHON || systemPython(env)

/** Returns the Spark in SPARK_HOME or on the PATH, if there is one. */
export async function findInstalledSpark(host: HostContext): Promise<SparkInstall | undefined> {
  const { env } = host
  if (!env.JAVA_HOME && !which('java', env)) {
    throw new Failure(
      'Spark needs Java, and there is none on PATH. Install Java 17, as in: apt install default-jre-headless',
    )
  }
  if (!env.SPARK_HOME) {
    const submit = which('spark-submit', env)
    return submit ? sparkAt(submit, env.PYSPARK_PYTHON, host) : undefined
  }
  const submit = join(env.SPARK_HOME, 'bin', 'spark-submit')
  if (existsSync(submit)) return { submit, home: env.SPARK_HOME, env: {} }
  throw new Failure(`SPARK_HOME is ${env.SPARK_HOME}, which has no bin/spark-submit. Correct or unset it.`)
}

/**
 * Returns a Spark with the version of an EMR release. If this machine has a different version, the right one is
 * installed on first use.
 */
export async function sparkOfRelease(label: string, host: HostContext): Promise<SparkInstall> {
  const { spark: wanted, python } = releaseOf(label)
  const installed = await findInstalledSpark(host)
  if (installed && versionOf(installed) === wanted) return installed
  try {
    return await installSpark(wanted, python, host)
  } catch (error) {
    if (!installed || !(error instanceof Failure)) throw error
    host.log.warn(
      `Spark ${wanted}, which ${label} has, cannot be installed. This machine's ${versionOf(installed) ?? 'own Spark'} is used instead.`,
    )
    return installed
  }
}

async function installSpark(version: string, python: string, host: HostContext): Promise<SparkInstall> {
  const folder = await toolFolder(`pyspark-${version}-for-${python}`, host, async (home) => {
    host.log.info(`Setting up Spark ${version} in ${home}. This takes about a minute, and is needed only once.`)
    const venv = join(home, 'venv')
    const create = (interpreter: string) => uv(['venv', '--clear', '--no-project', '--python', interpreter, venv], host)
    try {
      await create(python).catch(() => create(systemPython(host.env)))
      await uv(['pip', 'install', '--python', venv, `pyspark==${version}`], host)
    } catch (error) {
      host.signal?.throwIfAborted()
      if (error instanceof Failure) throw error
      host.log.detail('Setting up pyspark failed:', String(error))
      throw new Failure(`Spark is not installed. Set SPARK_HOME, or run: pip install pyspark==${version}`)
    }
  })
  return sparkAt(join(folder, 'venv', 'bin', 'spark-submit'), undefined, host)
}

async function sparkAt(submit: string, chosenPython: string | undefined, host: HostContext): Promise<SparkInstall> {
  const bin = dirname(realpathSync(submit))
  const finder = join(bin, 'find_spark_home.py')
  if (!existsSync(finder)) return { submit, home: dirname(bin), env: {} }
  // This Spark was installed by pip, so its files are in the surrounding Python environment.
  const python = chosenPython || which('python3', { PATH: bin }) || 'python3'
  const home = await captureOutput(python, [finder], { ...host, env: { ...host.env, SPARK_HOME: undefined } }).then(
    (stdout) => stdout.trim(),
    () => undefined,
  )
  return { submit, home, env: { SPARK_HOME: home, PYSPARK_PYTHON: python } }
}

function versionOf({ home = '' }: SparkInstall): string | undefined {
  const jars = existsSync(join(home, 'jars')) ? readdirSync(join(home, 'jars')) : []
  return jars.map((name) => /^spark-core_[\d.]+-([\d.]+\d)/.exec(name)?.[1]).find(Boolean)
}

/** Installs the packages of each step for the Spark on this machine, and returns the steps that use them. */
export async function installLocally(
  job: Job,
  spark: SparkInstall,
  release: string,
  host: HostContext,
): Promise<Step[]> {
  if (job.steps.some((step) => step.script?.endsWith('.py') || step.entryPoint) && !job.steps.every(chosenPython)) {
    await warnOfOtherPython(pythonOf(spark, host.env), release, host)
  }
  return withPackages(job, {
    sparkVersion: versionOf(spark) ?? releaseOf(release).spark,
    pythonOf: (step) => chosenPython(step) ?? pythonOf(spark, host.env),
    install: (packages, python) => localPackages(packages, python, host),
    async resolve(coordinates) {
      const jars: Jar[] = []
      for (const path of await resolveJars(coordinates, host)) {
        jars.push({ ...(await describeJar(path)), location: pathToFileURL(path).href })
      }
      return jars
    },
  })
}

/** Returns a text such as "Python 3.11.7". */
async function pythonVersion(python: string, host: HostContext): Promise<string> {
  const version = await captureOutput(python, ['--version'], host).catch(() => {
    throw new Failure(`The Python ${python} cannot be started. Correct its path.`)
  })
  return version.trim()
}

async function warnOfOtherPython(python: string, release: string, host: HostContext): Promise<void> {
  const [wanted, found] = [releaseOf(release).python, await pythonVersion(python, host)]
  if (found.startsWith(`Python ${wanted}.`)) return
  host.log.warn(
    `${release} has Python ${wanted}, but this run uses ${found}, so it may behave differently on EMR. ` +
      `Install Python ${wanted}, and set spark.pyspark.python=python${wanted} in spark-conf.`,
  )
}

/** Installs packages for a local Python into a cached folder of their own, and returns that folder. */
export async function localPackages(packages: PackageSet, interpreter: string, host: HostContext): Promise<string> {
  const version = await pythonVersion(interpreter, host)
  const folder = await toolFolder(
    `packages-${fingerprint(packages.hash, interpreter, version)}`,
    host,
    async (home) => {
      const [target, purpose] = [join(home, packages.folderName), `${version} on this machine`]
      await rm(target, { recursive: true, force: true })
      await mkdir(target)
      host.log.info(`Installing ${packages.label} for ${purpose}`)
      await packages.install(target, { interpreter, purpose }, host)
    },
  )
  return join(folder, packages.folderName)
}
