// Reads the table files and the exported trips with the programs that users have.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { parse } from 'csv-parse/sync'
import { expect, onTestFinished, test } from 'vitest'
import { root } from '../../../scripts/project.mjs'
import { pythonEnv } from '../../../scripts/tools.mjs'
import { folderWith } from '../../support/action.js'
import { tempFolder } from '../../support/context.js'
import { runOk, start, TLC, tlcOk, until } from '../../support/processes.js'
import { startS3 } from '../../support/s3.js'
import { listen } from '../../support/serve.mjs'
import { sparkEnv } from '../../support/spark.js'
import { generatedSource } from '../../support/trips.js'
import { KEY, TRICKY } from '../custom-tables/support.js'
import { contentsOf, runHere } from '../pipeline/support.js'

const NAMES = ['fhvhv_tripdata_2023-12', 'fhvhv_tripdata_2024-01', 'yellow_tripdata_2024-01', 'fhv_tripdata_2024-01']
const lake = tempFolder()
const settings = { lake, source: await generatedSource(NAMES, 20_000), service: 'fhvhv,yellow,fhv' }
const edited = (column) =>
  `${KEY}-- services: fhvhv\nSELECT service, year_month, ${column} AS value FROM trips GROUP BY 1, 2`
await runHere({ ...settings, tableFolder: folderWith({ ...TRICKY, 'edited.sql': edited("'text'") }) })
await runHere({
  ...settings,
  month: '2024-01',
  tableFolder: folderWith({ ...TRICKY, 'edited.sql': edited('count(*)') }),
})

const tableRows = (name) => parse(readFileSync(join(lake, 'output/tables', `${name}.csv`)), { columns: true })
const TRIPS = tableRows('data_quality').map(({ service, year_month, trips }) => `${service} ${year_month} ${trips}`)

test('the data package is valid, with custom tables that have null keys and mixed definitions', async () => {
  const validate = ['validate', '--json', join(lake, 'output/tables/datapackage.json')]
  const { valid, tasks } = JSON.parse((await runOk(join(await pythonEnv('readers'), 'frictionless'), validate)).stdout)
  expect([valid, tasks.length]).toEqual([true, 10])
})

test("the guide's pandas recipes load a table from a public and from a private repository", async () => {
  const server = await listen(
    createServer(({ url, headers }, response) => {
      const isPrivate =
        headers.authorization === 'Bearer secret' && headers.accept === 'application/vnd.github.raw+json'
      const route = isPrivate
        ? /^\/repos\/acme\/trips\/contents\/(.+)\?ref=tlc-data$/
        : /^\/acme\/trips\/refs\/heads\/tlc-data\/(.+)/
      const path = route.exec(url)?.[1]
      response.writeHead(path ? 200 : 404).end(path && readFileSync(join(lake, path)))
    }),
  )
  onTestFinished(server.stop)
  const recipes = [...readFileSync(join(root, 'docs/export.md'), 'utf8').matchAll(/^```python\n([\s\S]*?)^```/gm)]
  const code = recipes.map(([, text]) => text.replace(/https:\/\/[^/]+/g, server.url)).join('\n')
  const { stdout } = await runOk(join(await pythonEnv('readers'), 'python'), ['-c', code], {
    env: { GITHUB_TOKEN: 'secret' },
  })
  const trips = (month) =>
    tableRows('daily_metrics').reduce((sum, row) => sum + (row.date.startsWith(month) ? Number(row.trips) : 0), 0)
  expect(stdout).toBe(`{1: ${trips('2024-01')}, 12: ${trips('2023-12')}}\n${trips('')}\n`)
})

const READ_EXPORT = `import sys
import pyarrow.parquet
from pyspark.sql import SparkSession
table = pyarrow.parquet.read_table(sys.argv[1]).unify_dictionaries()
for row in table.group_by(["service", "year_month"]).aggregate([("pickup_at", "count")]).to_pylist():
    print("arrow", row["service"], row["year_month"], row["pickup_at_count"])
spark = SparkSession.builder.config("spark.sql.shuffle.partitions", 1).getOrCreate()
trips = spark.read.option("mergeSchema", True).parquet(sys.argv[1])
for row in trips.where("date_format(pickup_at, 'yyyy-MM') = year_month").groupBy("service", "year_month").count().collect():
    print("spark", *row)
`

test('pyarrow and Spark read an export that was killed and then finished, and that has a half-written file', async () => {
  const [folder, cwd] = [tempFolder(), folderWith({ 'read.py': READ_EXPORT })]
  const args = ['export', folder, '--clean', '--lake', lake]
  const { child, output, done } = start(process.execPath, [TLC, ...args])
  await until('the first month', () => output.stderr.includes('exported'))
  child.kill('SIGKILL')
  await done
  expect(JSON.parse((await tlcOk([...args, '--json'])).stdout).skipped).toContain('fhv_tripdata_2024-01')
  const files = readdirSync(folder, { recursive: true }).filter((name) => /^service.*\/.*\//.test(name))
  expect(files.map((name) => name.split('/')[2])).toEqual(NAMES.map(() => 'trips.parquet'))
  writeFileSync(join(folder, files[0].replace('trips.parquet', '.trips.parquet.partial')), 'PAR1')

  const submit = join(await pythonEnv('test'), 'spark-submit')
  const { stdout } = await runOk(submit, ['read.py', folder], { cwd, env: await sparkEnv() })
  for (const reader of ['arrow', 'spark'])
    expect(stdout.match(new RegExp(`(?<=^${reader} ).*`, 'gm')).sort()).toEqual(TRIPS)
})

test('trips and a query are exported to S3, and a missing bucket is one line', async () => {
  const s3 = await startS3()
  onTestFinished(s3.stop)
  const target = await s3.newLake('out')
  const run = async (...args) =>
    JSON.parse((await tlcOk([...args, '--service=fhv', '--json', '--lake', lake], { env: s3.env })).stdout)
  expect((await run('export', target.url())).exported).toHaveLength(1)
  expect((await run('export', target.url())).skipped).toHaveLength(1)
  expect((await run('query', 'FROM data_quality', '--parquet', target.url('one.parquet'))).rows).toBe(1)
  expect((await target.list('')).map(({ key }) => key)).toEqual([
    '_tlc/fhv_tripdata_2024-01.json',
    'one.parquet',
    'service=fhv/year_month=2024-01/trips.parquet',
  ])
  await expect(run('export', 's3://no-such-bucket/out')).rejects.toThrow(/exit 1\nerror: .*Create the bucket.*\n$/)
})

test('a disk that is really full gets one line, and keeps no half-written file', async () => {
  const [disk, before] = [tempFolder(), contentsOf(lake)]
  const script = 'mount -t tmpfs -o size=64k tmpfs "$DISK"; "$@" "$DISK"; echo "exit $?"; find "$DISK" -type f'
  const asRoot = process.getuid() === 0 ? [] : ['--map-root-user']
  const command = [process.execPath, TLC, 'export', '--lake', lake]
  const { stdout, stderr } = await runOk('unshare', ['--mount', ...asRoot, 'sh', '-c', script, 'sh', ...command], {
    env: { DISK: disk },
  })
  expect(stdout).toBe('exit 1\n')
  expect(stderr).toMatch(
    /^error: Cannot write \S+trips.parquet: no space left on device. Free some disk space and run again.\n$/,
  )
  expect(contentsOf(lake)).toEqual(before)
})
