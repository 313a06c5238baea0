import { readdirSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { mavenArtifacts, pythonEnv, systemProgram } from '../../scripts/tools.mjs'
import { tempFolder } from './context.js'

// The versions that go with the Hadoop inside pyspark 3.5.
const S3_JARS = ['org.apache.hadoop:hadoop-aws:3.3.4', 'com.amazonaws:aws-java-sdk-bundle:1.12.262']

/**
 * The environment in which `spark-submit` is pyspark 3.5, tuned to start quickly on small data.
 * Given the S3 server, it also reads `s3a://` and, as EMR does, `s3://`.
 */
export async function sparkEnv(s3?: { url: string }) {
  await systemProgram('java', ['default-jre-headless'])
  const bin = await pythonEnv('test')
  const settings = {
    'spark.ui.enabled': false,
    'spark.driver.extraJavaOptions': '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xshare:auto',
  }
  if (s3) {
    const jars = await mavenArtifacts('hadoop-s3', S3_JARS)
    Object.assign(settings, {
      'spark.driver.extraClassPath': readdirSync(jars)
        .filter((name) => name.endsWith('.jar'))
        .map((name) => join(jars, name))
        .join(delimiter),
      'spark.hadoop.fs.s3.impl': 'org.apache.hadoop.fs.s3a.S3AFileSystem',
      'spark.hadoop.fs.s3a.endpoint': s3.url,
      'spark.hadoop.fs.s3a.path.style.access': true,
    })
  }
  const conf = tempFolder()
  const lines = Object.entries(settings).map(([name, value]) => `${name} ${value}\n`)
  writeFileSync(join(conf, 'spark-defaults.conf'), lines.join(''))
  return { PATH: `${bin}${delimiter}${process.env.PATH}`, SPARK_CONF_DIR: conf, PYSPARK_PYTHON: join(bin, 'python') }
}
