import { execFile } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs'
import { mkdir, writeFile } from 'node:fs/promises'
import { homedir } from 'node:os'
import { delimiter, dirname, join } from 'node:path'
import { promisify } from 'node:util'
import type { Context, Env } from '../base/context.js'
import { Failure } from '../base/errors.js'
import { which } from '../base/files.js'
import { fingerprint } from '../base/hash.js'
import { packageFile } from '../base/package-files.js'
import { withClaim } from '../lake/claim.js'
import { FolderLake } from '../lake/folder-lake.js'

export interface SparkInstall {
  submit: string
  /** What spark-submit needs in its environment to find its own files and Python. */
  env: Env
  home?: string
}

const run = (program: string, args: string[], env: Env) =>
  promisify(execFile)(program, args, { env, maxBuffer: 1 << 28 })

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
  const home = await run(python, [finder], env).then(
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
      await run('python3', ['-m', 'venv', '--clear', folder], env)
      await run(join(folder, 'bin', 'pip'), ['install', '-r', requirements], env)
    } catch (error) {
      context.log.detail('Setting up pyspark failed:', String(error))
      throw new Failure(`Spark is not installed. Set SPARK_HOME, or run: pip install -r ${requirements}`)
    }
  })
}

/** The arguments of spark-submit that let it read S3: none if it already can, else jars that match its Hadoop. */
export async function s3Arguments(
  { home }: SparkInstall,
  isLocal: boolean,
  env: Env,
  context: Context,
): Promise<string[]> {
  const own = home && existsSync(join(home, 'jars')) ? readdirSync(join(home, 'jars')).join('\n') : ''
  const defaults = join(env.SPARK_CONF_DIR ?? join(home ?? '', 'conf'), 'spark-defaults.conf')
  const hadoop = /^hadoop-client-api-([\d.]+)\.jar$/m.exec(own)?.[1]
  if (!hadoop || `${own}${existsSync(defaults) ? readFileSync(defaults) : ''}`.includes('hadoop-aws')) return []
  const mvn = which('mvn', env)
  if (!mvn) return ['--packages', `org.apache.hadoop:hadoop-aws:${hadoop}`]
  const folder = await cached(`hadoop-aws-${hadoop}`, env, context, async (folder) => {
    context.log.info(`Getting the jars with which Spark reads S3 into ${folder}, once.`)
    await writeFile(join(folder, 'pom.xml'), pomFor(hadoop))
    const args = [
      '-B',
      '-q',
      '-f',
      folder,
      'dependency:copy-dependencies',
      '-DincludeScope=runtime',
      `-DoutputDirectory=${folder}`,
    ]
    await run(mvn, args, env).catch((error) => {
      context.log.detail('Maven failed:', `${error.stdout}`)
      throw new Failure(`Maven could not get hadoop-aws ${hadoop}. Put it and its AWS SDK bundle in ${home}/jars.`)
    })
  })
  const jars = readdirSync(folder).flatMap((name) => (name.endsWith('.jar') ? join(folder, name) : []))
  return isLocal ? ['--driver-class-path', jars.join(delimiter)] : ['--jars', jars.join(',')]
}

const pomFor = (hadoop: string): string => `<project>
  <modelVersion>4.0.0</modelVersion><groupId>tlc</groupId><artifactId>s3-jars</artifactId><version>1</version>
  <dependencies><dependency>
    <groupId>org.apache.hadoop</groupId><artifactId>hadoop-aws</artifactId><version>${hadoop}</version>
  </dependency></dependencies>
</project>`

/** A folder in the user's cache that `fill` fills once, however many runs ask at the same time. */
async function cached(
  name: string,
  env: Env,
  context: Context,
  fill: (folder: string) => Promise<void>,
): Promise<string> {
  const cache = new FolderLake(join(env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'tlc-actions'))
  const done = `${name}/.done`
  if (await cache.stat(done)) return cache.url(name)
  await withClaim(cache, name, context, async () => {
    if (await cache.stat(done)) return
    await mkdir(cache.url(name), { recursive: true })
    await fill(cache.url(name))
    await cache.write(done, '')
  })
  return cache.url(name)
}
