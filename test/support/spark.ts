import { readdirSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { cached, mavenArtifacts, pythonEnv, systemProgram } from '../../scripts/tools.mjs'
import { tempFolder } from './context.js'
import { runOk } from './processes.js'

// The versions that go with the Hadoop inside pyspark 3.5.
const S3_JARS = ['org.apache.hadoop:hadoop-aws:3.3.4', 'com.amazonaws:aws-java-sdk-bundle:1.12.262']
const QUICK_JVM = [
  '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xms512m -XX:MetaspaceSize=256m -XX:+UseTransparentHugePages',
  '-XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote',
  // TieredStopAtLevel shrinks the code cache to 48 MB, which a job of many months fills. This is the JVM's usual size.
  '-XX:ReservedCodeCacheSize=240m',
].join(' ')
const WARM_UP = `import sys
from pyspark.sql import SparkSession
spark = SparkSession.builder.config("spark.sql.shuffle.partitions", 2).getOrCreate()
spark.sql("SELECT id, now() AS at, string(id) AS name FROM range(9)").write.parquet(sys.argv[1])
spark.read.parquet(sys.argv[1]).createTempView("t")
counts = "SELECT id, round(avg(id), 2) AS n FROM t GROUP BY id"
spark.sql(f"SELECT *, rank() OVER (ORDER BY n) FROM ({counts}) LEFT JOIN t USING (id)").collect()
spark.stop()
`

export async function sparkHome() {
  const bin = await pythonEnv('test')
  return (await runOk(join(bin, 'python'), [join(bin, 'find_spark_home.py')])).stdout.trim()
}

function envWith(bin, settings) {
  const conf = tempFolder()
  const lines = Object.entries({ 'spark.ui.enabled': false, ...settings }).map(([name, value]) => `${name} ${value}\n`)
  writeFileSync(join(conf, 'spark-defaults.conf'), lines.join(''))
  return { PATH: `${bin}${delimiter}${process.env.PATH}`, SPARK_CONF_DIR: conf, PYSPARK_PYTHON: join(bin, 'python') }
}

/** The JVM's archive of the classes that a job loads, which halves a small job's time. It needs `jars` first on the class path. */
async function classArchive(bin, jars) {
  const java = (await runOk(await systemProgram('java', ['default-jre-headless']), ['-version'])).stderr
  const folder = await cached('spark-classes', `${java} ${jars} ${WARM_UP}`, async (cwd) => {
    writeFileSync(join(cwd, 'warm_up.py'), WARM_UP)
    const options = `${QUICK_JVM} -XX:ArchiveClassesAtExit=${cwd}/classes.jsa`
    const env = envWith(bin, { 'spark.driver.extraClassPath': jars, 'spark.driver.extraJavaOptions': options })
    await runOk(join(bin, 'spark-submit'), ['warm_up.py', 'written'], { cwd, env })
  })
  return join(folder, 'classes.jsa')
}

/**
 * The environment in which `spark-submit` is pyspark 3.5, tuned to start quickly on small data.
 * Given the S3 server, it also reads `s3a://` and, as EMR does, `s3://`.
 */
export async function sparkEnv(s3?: { url: string }) {
  const bin = await pythonEnv('test')
  const jars = join(await sparkHome(), 'jars/*')
  const options = `${QUICK_JVM} -XX:SharedArchiveFile=${await classArchive(bin, jars)}`
  const settings = {
    'spark.driver.extraClassPath': jars,
    'spark.driver.extraJavaOptions': options,
    'spark.executor.extraClassPath': jars,
    'spark.executor.extraJavaOptions': options,
  }
  if (!s3) return envWith(bin, settings)
  const folder = await mavenArtifacts('hadoop-s3', S3_JARS)
  const s3Jars = readdirSync(folder).flatMap((name) => (name.endsWith('.jar') ? join(folder, name) : []))
  return envWith(bin, {
    ...settings,
    'spark.driver.extraClassPath': [jars, ...s3Jars].join(delimiter),
    'spark.hadoop.fs.s3.impl': 'org.apache.hadoop.fs.s3a.S3AFileSystem',
    'spark.hadoop.fs.s3a.endpoint': s3.url,
    'spark.hadoop.fs.s3a.path.style.access': true,
  })
}
