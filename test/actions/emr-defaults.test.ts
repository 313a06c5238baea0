import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { root } from '../../scripts/project.mjs'
import { createInputs } from '../../src/actions/emr/create.js'
import { reapInputs } from '../../src/actions/emr/reap.js'
import { stepInputs } from '../../src/actions/emr/step-inputs.js'
import { jobFields } from '../../src/emr/settings.js'
import { kebabCase } from '../../src/text/fields.js'

// `terminate` must see whether a name was given, and the token has no default but the runner's.
const SPECIAL = ['name', 'githubToken']

test.each([
  ['emr-cluster', { ...createInputs, ...reapInputs }],
  ['emr-step', { ...stepInputs, ...jobFields }],
])('%s declares each input that it reads, with the default that an empty one gets', (action, shape) => {
  const { inputs } = parse(readFileSync(join(root, 'actions', action, 'action.yml'), 'utf8'))
  for (const [key, field] of Object.entries(shape)) {
    expect(inputs).toHaveProperty(kebabCase(key))
    if (!SPECIAL.includes(key)) expect(field.parse(inputs[kebabCase(key)].default), key).toEqual(field.parse(undefined))
  }
})
