import { expect, test } from 'vitest'
import { DEFAULT_RELEASE } from '../../src/emr/job/releases.js'
import { openLake } from '../../src/shared/storage/open.js'
import { parseFields } from '../../src/shared/text/fields.js'
import { chooseCluster, emrFields, engineFields, openEngine } from '../../src/trips/engines.js'
import { testContext } from '../support/context.js'

const lake = await openLake('s3://bucket/lake', { region: 'us-east-1' })
const flags = (given = {}) => parseFields(emrFields, (key) => given[key])
const emrExecutionRole = 'arn:aws:iam::123456789012:role/job'

test('the default release counts as given only if it was given', async () => {
  expect([flags().emrRelease, flags({ emrRelease: DEFAULT_RELEASE }).emrRelease]).toEqual([undefined, DEFAULT_RELEASE])
  expect(await chooseCluster(flags(), lake, testContext())).toMatchObject({
    request: { ReleaseLabel: DEFAULT_RELEASE },
  })
})

test('a runtime role is refused before a cluster starts that has no security configuration', async () => {
  await expect(chooseCluster(flags({ emrExecutionRole }), lake, testContext())).rejects.toThrow(
    /SecurityConfiguration in --emr-config/,
  )
  const secured = flags({ emrExecutionRole, emrConfig: '{"SecurityConfiguration": "runtime-roles"}' })
  expect(await chooseCluster(secured, lake, testContext())).toMatchObject({
    request: { SecurityConfiguration: 'runtime-roles' },
  })
})

test('a shared cluster names the settings for a new cluster that it does not use', async () => {
  const context = testContext()
  expect(await chooseCluster(flags({ emrClusterName: 'team' }), lake, context)).toBe('team')
  expect(context.lines).toEqual([])
  await chooseCluster(flags({ emrClusterName: 'team', emrCoreCount: '5', emrConfig: '{}' }), lake, context)
  expect(context.lines).toEqual(['The shared cluster keeps its own settings for --emr-core-count, --emr-config.'])
})

test('DuckDB warns of the settings that are only for Spark or EMR', async () => {
  const context = { ...testContext(), lake, env: {}, aws: {} }
  const settings = (given = {}) => parseFields(engineFields, (key) => given[key])
  await openEngine(settings(), context)
  expect(context.lines).toEqual([])
  await openEngine(settings({ emrSubnetId: 'subnet-0123abcd', sparkConf: 'spark.a=1' }), context)
  expect(context.lines).toEqual(['warning: The engine duckdb has no use for --emr-subnet-id, --spark-conf.'])
})
