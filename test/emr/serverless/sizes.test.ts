import { expect, test } from 'vitest'
import { sizes } from '../../../src/emr/serverless/sizes.js'

test.each([
  [16, {}, 56],
  [32, {}, 109],
  [32, { 'spark.executor.memoryOverhead': '20g' }, 100],
])('an executor with %i cores and the settings %j gets a heap of %ig', (executorCores, conf, gigabytes) => {
  expect(sizes({ name: 'a', executorCores }, conf)['spark.executor.memory']).toBe(`${gigabytes * 1024}m`)
})
