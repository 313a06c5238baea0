import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { writeFile } from 'node:fs/promises'
import { delimiter, join } from 'node:path'
import type { Context, Env } from '../../shared/context.js'
import { Failure } from '../../shared/errors.js'
import { which } from '../../shared/files.js'
import { runProgram } from '../../shared/programs.js'
import { cached } from '../../shared/user-cache.js'
import type { SparkInstall } from './install.js'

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
    await runProgram(mvn, args, env).catch((error) => {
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
