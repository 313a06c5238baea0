// What YAML has to say again, because it cannot read it from the source.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { root } from '../../scripts/project.mjs'
import { createInputs } from '../../src/actions/emr/create.js'
import { reapInputs } from '../../src/actions/emr/reap.js'
import { pipelineInputs } from '../../src/actions/pipeline.js'
import { jobFields } from '../../src/emr/job/settings.js'
import { submitFields } from '../../src/emr/submission.js'
import { kebabCase } from '../../src/shared/text/fields.js'
import { steps } from '../../src/trips/lake/tables/definitions.js'
import { publishFields } from '../../src/trips/publish/settings.js'
import { checkFields } from '../../src/trips/quality/settings.js'
import { analysisFields, keepFields, planFields, sourceFields, timeFields } from '../../src/trips/settings.js'

const readYaml = (...path: string[]) => parse(readFileSync(join(root, ...path), 'utf8'))

// `terminate` must see whether a name was given, and a token has no default but the runner's.
const SPECIAL = ['name', 'githubToken', 'token']

test.each([
  ['emr-cluster', { ...createInputs, ...reapInputs }],
  ['emr-step', { ...submitFields, ...jobFields }],
  ['..', pipelineInputs],
  ['plan-datasets', { ...planFields, ...sourceFields }],
  ['fetch-dataset', sourceFields],
  ['analyze', { ...analysisFields, ...keepFields, ...timeFields }],
  ['spark-job', analysisFields],
  ['check-data', checkFields],
  ['publish', publishFields],
])('%s declares each input that it reads, with the default that an empty one gets', (action, shape) => {
  const { inputs } = readYaml('actions', action, 'action.yml')
  for (const [key, field] of Object.entries(shape)) {
    expect(inputs).toHaveProperty(kebabCase(key))
    if (!SPECIAL.includes(key)) expect(field.parse(inputs[kebabCase(key)].default), key).toEqual(field.parse(undefined))
  }
})

test('analyze.yml runs as many tables at once as steps.json says', () => {
  expect(readYaml('.github/workflows/analyze.yml').jobs.analyses.strategy['max-parallel']).toBe(steps.parallel)
})
