// train.yml under act. The green model is up to date beforehand, so that no Spark runs.
import { expect, test } from 'vitest'
import { act, ownRepository, repository } from '../support/act.js'
import { analysed } from '../support/pipeline.js'
import { generatedSource } from '../support/trips.js'
import { fareModel, trainAs } from '../trips/models/support.js'

const repo = await ownRepository()

test('a fork with nothing configured skips its scheduled run', async () => {
  const { code, log, jobs } = await act(repo, 'train.yml', { event: 'schedule' })
  expect([code, jobs]).toEqual([0, { Plan: 'success' }])
  expect(log).toContain('Skipped, as the repository variable TLC_LAKE is not set')
})

test('called from another repository, each service has a job, one that fails says why, and the report is written all the same', async () => {
  const { lake } = await analysed(await generatedSource(['green_tripdata_2022-05']))
  await trainAs(lake, fareModel())
  const caller = `
on: workflow_dispatch
jobs:
  train:
    uses: OWNER/tlc-actions/.github/workflows/train.yml@v1
    with:
      month: 2022-05
      lake: ${lake.url()}`
  const vars = { TLC_SERVICE: 'Green, fhvhv', TLC_ENGINE: 'runner' }
  const { code, log } = await act(await repository({ '.github/workflows/caller.yml': caller }), 'caller.yml', { vars })
  expect(log).toContain('The fare model of green 2022-05 is up to date')
  expect(log).toContain('holds no fhvhv trips for 2022-05. Fetch them first')
  expect(code).not.toBe(0)
  expect(await lake.stat('output/report/index.html')).toBeDefined()
})
