import { expect, test } from 'vitest'
import { readSubmission } from '../../../src/emr/submission.js'

const script = 's3://bucket/job.py'
const stepsOf = async (settings) =>
  (await readSubmission({ get: (key) => ({ target: 'local', ...settings })[key], label: String, hide() {} }, '.')).job
    .steps

test.each([
  ['v=2024-02-28..2024-03-01', '2024-02-28 2024-02-29 2024-03-01'],
  ['v=2025-11..2026-02', '2025-11 2025-12 2026-01 2026-02'],
  ['v=9..11', '9 10 11'],
  ['v = 08 .. 10, 23', '08 09 10 23'],
  ['v=eu, us', 'eu us'],
  ['v=2026-03-29..2026-03-29', '2026-03-29'],
  ['v=../a,x=y,$&,{v}', '../a x=y $& {v}'],
])('for-each %s has the values %s', async (forEach, values) => {
  expect((await stepsOf({ script, forEach, args: '{v}' })).map(({ args }) => args[0]).join(' ')).toBe(values)
})

test('several variables run every combination, and fill in args, env and name but no other braces', async () => {
  const settings = { script, name: 'load-{day}', args: `{day} '{"a": 1}' {other}`, env: 'REGION={region}' }
  const steps = await stepsOf({ ...settings, forEach: 'day=1..2\nregion=eu,us' })
  expect(steps.map(({ name }) => name)).toEqual(['load-1 (eu)', 'load-1 (us)', 'load-2 (eu)', 'load-2 (us)'])
  expect(steps[3]).toMatchObject({ args: ['2', '{"a": 1}', '{other}'], env: { REGION: 'us' } })
  expect(await stepsOf(settings)).toMatchObject([{ name: 'load-{day}', env: { REGION: '{region}' } }])
})

test('a copy needs the copies with the same value, and a step without the variable runs once and needs them all', async () => {
  const steps = await stepsOf({
    forEach: 'day=1,2',
    steps: `
      - { name: clean, script: ${script}, args: "{day}" }
      - { name: "sum-{day}", script: ${script}, args: "{r}", needs: clean, for-each: { r: [eu, us] } }
      - { name: report, script: ${script}, needs: "sum-{day}" }`,
  })
  expect(steps.map(({ name, needs = [] }) => `${name} < ${needs}`)).toEqual([
    'clean (1) < ',
    'clean (2) < ',
    'sum-1 (eu) < clean (1)',
    'sum-1 (us) < clean (1)',
    'sum-2 (eu) < clean (2)',
    'sum-2 (us) < clean (2)',
    'report < sum-1 (eu),sum-1 (us),sum-2 (eu),sum-2 (us)',
  ])
})

test.each([
  [
    'v=2026-01-31..2026-01-01',
    'The for-each range 2026-01-31..2026-01-01 runs backwards. Give 2026-01-01..2026-01-31.',
  ],
  ['v=2026-01-01..2026-12-31', 'for-each makes 365 steps, and at most 256 can run. Split the values'],
  ['v=1..9999999', 'for-each makes 9999999 steps'],
  ['v=1..100\nw=1..3', 'for-each makes 300 steps'],
  ['v=2026-02-01..2026-02-30', 'Give two real dates'],
  ['v=2026-01..2026-13', 'Give two real dates'],
  ['v=2026-01..2026-02-01', 'Give two real dates'],
  ['v=20260131..20260201', 'Give two real dates'],
  ['v=2026-01-01..', 'Give two real dates'],
  ['v=', 'Give a name and its values'],
  ['eu,us', 'Give a name and its values'],
  ['v=1..3,2', 'for-each has the value "2" twice'],
  ['v=1\nv=2', 'for-each has v twice'],
  ['day=1,2', 'for-each has day, which nothing uses. Write {day} in args, env or name.'],
])('for-each %j is refused', async (forEach, message) => {
  await expect(stepsOf({ script, forEach, args: '{v} {w}' })).rejects.toThrow(message)
})

test("a step's files and packages add to the shared ones, and replace only those of the same name", async () => {
  const own = { pyFiles: 's3://b/own.py', files: 's3://b/eu.ini#app.ini', jars: 's3://b/lib.jar' }
  const [step] = await stepsOf({
    pyFiles: 's3://b/shared.zip',
    files: 's3://b/app.ini, s3://b/zones.csv',
    jars: 's3://b/lib.jar',
    steps: JSON.stringify([{ script, ...own }]),
  })
  expect(step).toMatchObject({
    pyFiles: ['s3://b/shared.zip', 's3://b/own.py'],
    files: ['s3://b/zones.csv', 's3://b/eu.ini#app.ini'],
    jars: ['s3://b/lib.jar'],
  })
})
