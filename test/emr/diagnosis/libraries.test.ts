// Failures that come from jars, from the network and from compiled packages, and which causes are worth a retry.
import { expect, test } from 'vitest'
import { diagnose } from '../../../src/emr/diagnosis/diagnose.js'
import { describeResult } from '../../../src/emr/job/results.js'

const SERVERLESS = 's3://b/logs/applications/a/jobs/r/SPARK_DRIVER'
const frame = (file, line = 1) => `  File "${file}", line ${line}, in <module>\n    work()\n`
const traceback = (error, ...frames) =>
  `Traceback (most recent call last):\n${frame('/tmp/job.py', 7)}${frames.join('')}${error}\n`
const java = (...chain) =>
  traceback(
    `py4j.protocol.Py4JJavaError: An error occurred while calling o1.save.\n: ${chain.join('\n\tat a.B.c(B.java:1)\nCaused by: ')}`,
  )
const of = ({ output = '', driver = '', folder = 's3://b/logs/containers', serviceReason = undefined }) =>
  diagnose({
    advice: {},
    output: { url: `${folder}/stdout.gz`, text: output },
    driver: { url: `${folder}/stderr.gz`, text: driver },
    serviceReason,
  })
const line = (evidence) => describeResult({ name: 'daily-2026-01-01', state: 'FAILED', diagnosis: of(evidence) })

const EXTENSIONS = 'org.apache.iceberg.spark.extensions.IcebergSparkSessionExtensions'
const DELTA_CATALOG = 'org.apache.spark.sql.delta.catalog.DeltaCatalog'
const DELTA = 'Add io.delta:delta-spark_2.12:3.3.2 to packages.'

test.each([
  [java(`java.lang.ClassNotFoundException: ${EXTENSIONS}`), EXTENSIONS, 'iceberg-spark-runtime-3.5_2.12:1.10.0'],
  [
    java(`org.apache.spark.SparkException: Cannot find catalog plugin class for catalog 'c': ${DELTA_CATALOG}.`),
    DELTA_CATALOG,
    DELTA,
  ],
  [
    java('x.E: [DATA_SOURCE_NOT_FOUND] Failed', 'java.lang.ClassNotFoundException: delta.DefaultSource'),
    'data source delta',
    DELTA,
  ],
  [
    traceback('pyspark.errors.AnalysisException: Failed to find data source: kafka. Please'),
    'kafka',
    'spark-sql-kafka-0-10_2.12:3.5.8',
  ],
  [java('java.lang.NoClassDefFoundError: com/acme/Rates'), 'com.acme.Rates', 'packages or jars'],
  [
    java('java.lang.NoClassDefFoundError: scala/collection/IterableOnce'),
    'scala.collection.IterableOnce',
    'another Scala: use its _2.12 build',
  ],
  [
    java("java.lang.NoSuchMethodError: 'void scala.Product.$init$(scala.Product)'"),
    'NoSuchMethodError',
    'another Scala',
  ],
  [java("java.lang.NoSuchMethodError: 'void org.apache.spark.A.b()'"), 'NoSuchMethodError', 'build for Spark 3.5'],
  [
    traceback("TypeError: 'JavaPackage' object is not callable", frame('/c/tlc-packages/delta/tables.py')),
    'JavaPackage',
    DELTA,
  ],
  [traceback("TypeError: 'JavaPackage' object is not callable"), 'JavaPackage', 'Add its library to packages'],
  [traceback("ModuleNotFoundError: No module named 'delta'"), "named 'delta'", DELTA],
])('case %# names $1 in full, with the remedy $2', (output, name, remedy) => {
  expect(line({ output })).toContain(name)
  expect(line({ output })).toContain(remedy)
})

test('the package to add follows the Spark that ran', () => {
  const driver = '26/01/05 10:00:00 INFO SparkContext: Running Spark version 4.0.2-amzn-0\n'
  expect(of({ output: java(`java.lang.ClassNotFoundException: ${DELTA_CATALOG}`), driver }).remedy).toContain(
    'delta-spark_2.13:4.0.0',
  )
})

test('a job on Serverless that calls the internet is told that it has none', () => {
  const driver = `\tServer access error at url https://maven.example/a.pom (java.net.ConnectException: Connection timed out)
Exception in thread "main" java.lang.RuntimeException: [unresolved dependency: io.delta#delta-spark_2.12;3.3.2: not found]\n`
  expect(line({ driver, folder: SERVERLESS })).toMatch(/io.delta:delta-spark_2.12:3.3.2.* no internet.* to packages/)
  const output = traceback('urllib.error.URLError: <urlopen error [Errno 110] Connection timed out>')
  expect(line({ output, folder: SERVERLESS })).toMatch(/URLError.* no internet.* subnets/)
  expect(of({ output }).remedy).toBeUndefined()
  const shuffle = java('x.FetchFailedException: Failed to connect to /10.0.0.5:7337', 'x.E: Connection timed out')
  expect(of({ output: shuffle, folder: SERVERLESS }).remedy).toBeUndefined()
})

test("an error inside a compiled package is put on the project's own line", () => {
  const output = `Traceback (most recent call last):\n${[
    frame('/c/tlc_entry_point.py'),
    frame('/c/tlc-project/sales/daily.py', 12),
    frame('/c/io.delta.delta-spark_2.12-3.3.2.jar/delta/tables.py'),
    frame('/c/tlc-project-packages/pyarrow/parquet/core.py'),
    '  File "pyarrow/_dataset.pyx", line 3, in pyarrow._dataset.Dataset.to_table\n',
    '  File "pyarrow/error.pxi", line 92, in pyarrow.lib.check_status\n',
  ].join('')}pyarrow.lib.ArrowInvalid: Parquet magic bytes not found\n`
  expect(of({ output }).frames).toEqual([{ file: 'sales/daily.py', line: 12 }])
})

test.each([
  [true, { output: java('x.E: ExecutorLostFailure Reason: Container released on a *lost* node') }],
  [
    true,
    { output: java('x.AmazonS3Exception: Please reduce your request rate. (Service: Amazon S3; Status Code: 503)') },
  ],
  [true, { output: java('x.AmazonS3Exception: We encountered an error. (Service: Amazon S3; Status Code: 500)') }],
  [true, { serviceReason: 'Job failed due to insufficient capacity in the Availability Zone' }],
  [true, { serviceReason: 'Job failed because of an internal service error' }],
  [true, { serviceReason: 'The account has reached the service limit on the maximum vCPU' }],
  [false, { output: traceback('ValueError: insufficient depot capacity') }],
  [false, { serviceReason: 'Job failed. ExitCode: 1. Last few exceptions: ValueError: internal error' }],
  [false, { output: java('java.lang.OutOfMemoryError: Java heap space') }],
  [false, { output: java('x.AmazonS3Exception: Access Denied (Service: Amazon S3; Status Code: 403)') }],
])('transient is %s for case %#', (transient, evidence) => {
  expect(of(evidence).transient).toBe(transient)
})
