// Each example under act, from a second repository that has nothing of this project in it.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { root } from '../../scripts/project.mjs'
import { repository } from '../support/act.js'
import { tempFolder } from '../support/context.js'
import { pipeline } from '../support/pipeline.js'
import { allResults } from '../support/tables.js'
import { generatedSource } from '../support/trips.js'
import { startWorld } from './world.js'

const world = await startWorld()

async function runExample(name, lake, options, files = {}) {
  const repo = await repository({
    '.github/workflows/example.yml': readFileSync(join(root, 'examples', name), 'utf8'),
    ...files,
  })
  const result = await world.run(repo, 'example.yml', lake, options)
  expect([result.code, world.emr.model.live], result.log).toEqual([0, []])
  return result
}

test('no-aws.yml leaves the tables and the report as an artifact', async () => {
  const { artifacts } = await runExample(
    'no-aws.yml',
    { url: () => '' },
    { inputs: { year: '2022', service: 'green' }, vars: { AWS_ROLE_ARN: '' } },
  )
  const output = join(artifacts, 'tlc-results/lake/output')
  expect(readFileSync(join(output, 'analyze/2022/daily_metrics/daily_metrics.csv'), 'utf8')).toContain(
    'green,2022-12-31',
  )
  expect(existsSync(join(output, 'report/index.html'))).toBe(true)
})

test('whole-pipeline.yml fetches a month, and computes on EMR what the lake lacks', async () => {
  const source = await generatedSource(['green_tripdata_2022-12'], 500, tempFolder())
  const lake = await world.s3.newLake()
  const begun = pipeline(source, { lake })
  await begun.fetch()
  await generatedSource(['green_tripdata_2023-01'], 500, source)
  await runExample('whole-pipeline.yml', lake, {
    event: 'schedule',
    vars: { TLC_SOURCE: source, TLC_SERVICE: 'green' },
  })
  const direct = pipeline(source)
  await direct.fetch()
  await direct.analyze()
  expect(await allResults(lake)).toEqual(await allResults(direct.lake))
  expect(world.emr.model.peak).toBe(2)
})

test("own-spark-job.yml runs the repository's own script", async () => {
  const job = `import sys
from pyspark.sql import SparkSession
SparkSession.builder.getOrCreate().range(1, 4).selectExpr("sum(id)").write.csv(sys.argv[2])
`
  const lake = await world.s3.newLake()
  await runExample('own-spark-job.yml', lake, {}, { 'jobs/job.py': job })
  const part = (await lake.list('my-job')).find(({ key }) => key.endsWith('.csv'))
  expect(String(await lake.read(part.key))).toBe('6\n')
})
