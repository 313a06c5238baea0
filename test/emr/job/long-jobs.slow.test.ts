// Retries, resume, detached jobs, outputs, tags and max-vcpu, against the EMR stand-in on a fake clock.
import { describe, expect, test } from 'vitest'
import { createCluster } from '../../../src/emr/cluster/create.js'
import { reapClusters } from '../../../src/emr/cluster/reap.js'
import { terminateClusters } from '../../../src/emr/cluster/terminate.js'
import { formatHandle } from '../../../src/emr/job/handle.js'
import { OutputScanner } from '../../../src/emr/job/job-outputs.js'
import { jobOutputsOf } from '../../../src/emr/job/results.js'
import { findOrCreateApplication } from '../../../src/emr/serverless/application.js'
import { ServiceError } from '../../support/emr/operations.mjs'
import {
  CREATE,
  failing,
  fakeEmr,
  OWNER,
  requestFor,
  SCRIPT_ERROR,
  SERVERLESS,
  SLOW_DOWN,
  submitTo,
} from '../../support/emr.js'

const script = 's3://bucket/job.py'
const HOUR = 3_600_000
const REAP = { repository: OWNER.repository, maxAgeHours: 1, hasEnded: async () => true }
const list = (...steps) => JSON.stringify(steps.map((step) => ({ script, ...step })))
const states = ({ results }) => results.map(({ state, resumed }) => (resumed ? 'resumed' : state))

/** `fates` has what each run of a step does, in order. Any further run completes. */
async function world(target, fates = {}, cluster = { keep: true }) {
  const fake = fakeEmr({ quota: 1000 })
  fake.model.runStep = ({ name }) => ({ seconds: 60, ...fates[name]?.shift() })
  const credentials = async () => ({ accessKeyId: 'key', secretAccessKey: 'secret' })
  const emr = { ...(await fake.connect({ credentials, signed: false })), pollMs: 60_000 }
  const request = requestFor({ idleTimeoutMinutes: 10_000 })
  const newCluster = async () => ({ clusterId: (await createCluster(emr, request, { ...CREATE, ...cluster })).id })
  const where = target === 'cluster' ? await newCluster() : SERVERLESS
  const runs = () => (target === 'cluster' ? fake.model.steps : fake.model.runs)
  return {
    ...fake,
    emr,
    where,
    newCluster,
    runs,
    names: () => runs().map(({ name }) => name),
    run: (settings, context?) => submitTo(emr, { ...where, ...settings }, context),
    attach: (handle, settings = {}) => submitTo(emr, { attach: handle, ...settings }),
  }
}

describe.each(['cluster', 'serverless'])('on the target %s', (target) => {
  test('a transient failure is retried after the wait, while other steps go on, and a script error is not', async () => {
    const { run, runs, lines } = await world(target, { flaky: [SLOW_DOWN, SLOW_DOWN], wrong: [SCRIPT_ERROR] })
    const steps = list({ name: 'flaky' }, { name: 'wrong' }, { name: 'other' }, { name: 'last', needs: 'flaky' })
    const report = await run({ steps, retries: 2, retryWaitSeconds: 900, maxParallel: 1 })
    expect(states(report)).toEqual(['COMPLETED', 'FAILED', 'COMPLETED', 'COMPLETED'])
    expect(report.results.map(({ attempts }) => attempts)).toEqual([3, undefined, undefined, undefined])
    expect(report.results[1].diagnosis.cause).toContain('KeyError')
    expect(runs().map(({ name }) => name)).toEqual(['flaky', 'wrong', 'other', 'flaky', 'flaky', 'last'])
    expect(runs()[4].createdAt - runs()[3].endedAt).toBeGreaterThanOrEqual(900_000)
    expect(lines).toContainEqual(expect.stringMatching(/^warning: flaky: retry 2 of 2 in 900 s.*Slow Down/))
  })

  test('a step fails when its retries are used up', async () => {
    const { run, names } = await world(target, { job: [SLOW_DOWN, SLOW_DOWN] })
    expect((await run({ script, retries: 1 })).results).toMatchObject([
      { state: 'FAILED', attempts: 2, diagnosis: { transient: true } },
    ])
    expect(names()).toHaveLength(2)
  })

  test('resume skips what completed with the same code and arguments, in the same workflow run only', async () => {
    const { run, model } = await world(target, { b: [SCRIPT_ERROR] })
    const again = (args = 'x', context?) =>
      run({ resume: true, steps: list({ name: 'a', args }, { name: 'b' }, { name: 'c', needs: 'a' }) }, context)
    model.fileVersions['job.py'] = 'first'
    expect(states(await again())).toEqual(['COMPLETED', 'FAILED', 'COMPLETED'])
    expect(states(await again())).toEqual(['resumed', 'COMPLETED', 'resumed'])
    expect(states(await again('changed'))).toEqual(['COMPLETED', 'resumed', 'COMPLETED'])
    expect(states(await again('x', { owner: { ...OWNER, runId: '1002' } }))).not.toContain('resumed')
    model.fileVersions['job.py'] = 'second'
    expect(states(await again('changed'))).not.toContain('resumed')
  })

  test('a job that ran without resume can be resumed with more memory and time', async () => {
    const { run, lines } = await world(target, { b: [SCRIPT_ERROR] })
    const steps = list({ name: 'a' }, { name: 'b' })
    await run({ steps })
    const again = await run({ steps, resume: true, executorMemory: '8g', runTimeoutMinutes: 600 })
    expect(states(again)).toEqual(['resumed', 'COMPLETED'])
    expect(lines).toContainEqual(expect.stringMatching(/^warning: .*assumes that they are unchanged/))
    expect(states(await run({ steps }))).toEqual(['COMPLETED', 'COMPLETED'])
  })

  test('outputs have the last value printed, and a missing output fails the step before its dependents start', async () => {
    const stdout = '::job-output rows=1\n::job-output rows=a=2\r\n::job-output other=3\n said ::job-output rows=4\n'
    const { run, names } = await world(target, { a: [{ stdout }], b: [{ stdout }, { stdout: '::job-output path=' }] })
    const steps = list({ name: 'a' }, { name: 'b', outputs: 'path' }, { name: 'c', needs: 'b', outputs: [] })
    const report = await run({ steps, outputs: 'rows', resume: true })
    expect(states(report)).toEqual(['COMPLETED', 'FAILED', 'SKIPPED'])
    expect(report.results[1].diagnosis.cause).toContain('It did not print the output path')
    expect(jobOutputsOf((await run({ steps, outputs: 'rows', resume: true })).results)).toEqual({
      rows: 'a=2',
      path: '',
    })
    expect(names()).toEqual(['a', 'b', 'b', 'c'])
  })

  test('attach gives the results, outputs, diagnosis and cost of a job that ran for ten hours', async () => {
    const fates = { a: [{ seconds: 36_000, stdout: '::job-output rows=7\n' }], b: [SCRIPT_ERROR] }
    const { run, attach, clock } = await world(target, fates)
    const started = await run({
      steps: list({ name: 'a', outputs: 'rows' }, { name: 'b' }),
      wait: false,
      runTimeoutMinutes: 720,
    })
    expect([states(started), started.cost]).toEqual([['DETACHED', 'DETACHED'], undefined])
    expect(started.handle).toMatch(/^tlc1\.[\w.-]+$/)
    expect(started.handle).not.toMatch(/bucket|123456789012|us-east-1|rows/)
    await clock.sleep(9.5 * HOUR)
    const report = await attach(started.handle)
    expect(report.results).toMatchObject([
      { name: 'a', state: 'COMPLETED', runSeconds: 36_000, outputs: { rows: '7' } },
      { name: 'b', state: 'FAILED', diagnosis: { frames: [{ file: 'job.py', line: 3 }] } },
    ])
    expect(report.usage).toContain(`about $${report.cost}`)
    expect(Number(report.cost)).toBeCloseTo(target === 'cluster' ? 7.2 : 6, 0)
  })

  test("a detached step's time limit counts from its start, not from attach", async () => {
    const { run, attach, clock, runs } = await world(target, { job: [{ seconds: 1e6 }] })
    const { handle } = await run({ script, wait: false, runTimeoutMinutes: 70 })
    await clock.sleep(HOUR)
    expect((await attach(handle)).results[0].diagnosis.cause).toContain('still running after 70 minutes')
    expect(runs()[0].endedAt - runs()[0].startedAt).toBeLessThan(1.25 * HOUR)
  })

  test('if one detached step is refused, the others are cancelled and there is no handle', async () => {
    const { run, model, runs } = await world(target, { a: [{ seconds: 1e6 }] })
    const deny = failing(target === 'cluster' ? 'AddJobFlowSteps' : 'StartJobRun', 'denied')
    model.fault = (call) => (runs().length === 1 ? deny(call) : undefined)
    const report = await run({ steps: list({ name: 'a' }, { name: 'b' }), wait: false })
    expect([states(report), report.handle, runs()[0].state]).toEqual([['CANCELLED', 'REFUSED'], undefined, 'CANCELLED'])
  })

  test('a handle whose job is gone fails with a remedy, and starts nothing', async () => {
    const { run, attach, names } = await world(target)
    const { resourceId } = await run({ script })
    for (const handle of [{ resourceId: 'gone' }, { resourceId }]) {
      await expect(attach(formatHandle({ target, ...handle, steps: [{ id: 'gone' }] }))).rejects.toThrow(
        /^The handle names the \w+ gone, .* or start the job again\.$/,
      )
    }
    expect(names()).toEqual(['job'])
  })
})

test("resume and attach find the steps and outputs on an earlier attempt's terminated cluster", async () => {
  const fates = { a: [{ stdout: '::job-output rows=7\n' }], b: [SCRIPT_ERROR] }
  const { run, attach, emr, where, newCluster, names } = await world('cluster', fates)
  const settings = { steps: list({ name: 'a', outputs: 'rows' }, { name: 'b' }), resume: true }
  await run(settings)
  await terminateClusters(emr, { owner: OWNER, ...where })
  const started = await run({ ...settings, ...(await newCluster()), wait: false })
  expect(states(started)).toEqual(['resumed', 'DETACHED'])
  expect(started.logsUrl(started.results[0].id)).toContain(where.clusterId)
  expect((await attach(started.handle)).results).toMatchObject([{ outputs: { rows: '7' } }, { state: 'COMPLETED' }])
  expect(names()).toEqual(['a', 'b', 'b'])
})

test('a step that the service refuses is retried only if capacity was lacking', async () => {
  const { run, model } = await world('serverless')
  const full = new ServiceError('ValidationException', 'The application has exceeded maximumCapacity settings')
  const faults = [failing('StartJobRun', full), failing('StartJobRun', 'denied')]
  model.fault = (call) => faults[0](call) ?? faults[1](call)
  expect((await run({ script, retries: 5 })).results).toMatchObject([{ state: 'REFUSED', attempts: 2 }])
})

test('wait: false is refused on a cluster that ends with its job', async () => {
  const { run, names } = await world('cluster', {}, {})
  await expect(run({ script, wait: false })).rejects.toThrow('Give emr-cluster keep: true, or leave wait out.')
  expect(names()).toEqual([])
})

test('terminate leaves a cluster with a detached step, unless it is forced', async () => {
  const { run, emr, where } = await world('cluster', { job: [{ seconds: 1e6 }] })
  await run({ script, wait: false })
  expect(await terminateClusters(emr, { owner: OWNER, ...where })).toEqual([])
  expect(await terminateClusters(emr, { owner: OWNER, ...where, force: true })).toEqual([where.clusterId])
})

test.each([{ keep: true }, { shared: true }])(
  'reap cancels only the overdue detached steps of a %j cluster',
  async (kind) => {
    const hang = () => [{ seconds: 1e6 }]
    const { run, emr, clock, runs, model, attach } = await world('cluster', { a: hang(), b: hang(), c: hang() }, kind)
    const steps = list({ name: 'a' }, { name: 'b', runTimeoutMinutes: 600 }, { name: 'c' })
    const { handle } = await run({ steps, wait: false })
    await clock.sleep(5 * HOUR)
    await reapClusters(emr, REAP)
    expect(runs().map(({ state }) => state)).toEqual(['CANCELLED', 'RUNNING', 'RUNNING'])
    await clock.sleep(6 * HOUR)
    await reapClusters(emr, REAP)
    expect([model.live.length, model.orphans]).toEqual([kind.shared ? 1 : 0, []])
    expect(states(await attach(handle))).toEqual(['TIMED_OUT', 'TIMED_OUT', 'TIMED_OUT'])
  },
)

test('tags go on each run and on a new application, and jobs with other tags share that application', async () => {
  const { run, runs, model, emr } = await world('serverless')
  const { resourceId } = await run({ tags: 'team=data\ncentre=7', steps: list({ tags: 'centre=8' }) })
  expect(runs()[0].tags).toMatchObject({ team: 'data', centre: '8', 'tlc-actions:run-id': '1001' })
  expect(model.applications[0].request).toMatchObject({
    tags: { team: 'data', centre: '7' },
    jobLevelCostAllocationConfiguration: { enabled: true },
  })
  model.applications[0].visibleAt = model.now() + 10_000
  expect(await findOrCreateApplication(emr, OWNER.repository, 'emr-7.14.0', { team: 'ml' })).toBe(resourceId)
})

test('max-vcpu is shared by the steps that can run together, and a single default executor is pointed out', async () => {
  const { run, runs, lines } = await world('serverless')
  const steps = list(
    { name: 'a' },
    { name: 'b', needs: 'a' },
    { name: 'c', needs: 'a' },
    { name: 'd', needs: 'b,c', maxVcpu: 10 },
  )
  await run({ steps, maxVcpu: 66, executorCores: 4 })
  expect(runs().map(({ conf }) => conf['spark.dynamicAllocation.maxExecutors'])).toEqual(['16', '7', '7', '2'])
  expect(lines.join()).not.toContain('warning')
  await run({ script, executorMemory: '20g' })
  expect(lines).toContainEqual(expect.stringMatching(/^warning: .*only one executor.*set max-vcpu: 14 allows three/))
})

test('outputs are found across chunks and anywhere in a log, and an overlong value is never cut short', () => {
  const scanner = new OutputScanner()
  const log = Buffer.from(
    `::job-output a=é\n${'x'.repeat(200_000)}::job-output a=no\n::job-output b=${'y'.repeat(70_000)}\n`,
  )
  for (let at = 0; at < log.length; at += at < 20 ? 1 : 5000) scanner.add(log.subarray(at, at + (at < 20 ? 1 : 5000)))
  expect(Object.fromEntries(scanner.finish())).toStrictEqual({ a: 'é', b: undefined })
})

const handle = formatHandle({ target: 'cluster', resourceId: 'j-1', steps: [{ id: 's-1' }, { id: 's-2' }] })
const CLUSTER = { clusterId: 'j-1', script }

test.each([
  [{ target: 'local', script, wait: false }, 'wait is false, but steps on the target local end with this process'],
  [{ target: 'local', script, resume: true }, 'Leave resume out, or set target to cluster or serverless.'],
  [{ target: 'local', script, maxVcpu: 8 }, 'max-vcpu has no effect on the target local'],
  [{ target: 'local', steps: list({ tags: 'a=b' }) }, 'has tags, which needs the target serverless'],
  [{ ...CLUSTER, tags: 'a=b' }, 'tags has no effect on the target cluster'],
  [{ clusterId: 'j-1', steps: list({ maxVcpu: 8 }) }, 'has max-vcpu, which needs the target serverless'],
  [{ ...CLUSTER, wait: false, retries: 1 }, 'Leave out wait or retries.'],
  [{ ...CLUSTER, retryWaitSeconds: 5 }, 'retry-wait-seconds has no effect without retries'],
  [{ ...SERVERLESS, wait: false, steps: list({ name: 'a' }, { needs: 'a' }) }, 'Leave out wait or needs.'],
  [{ ...SERVERLESS, script, tags: 'owner=José' }, 'The tag "owner=José" is not valid'],
  [{ ...SERVERLESS, script, tags: 'tlc-actions:run-id=1' }, 'reserved prefix'],
  [{ ...SERVERLESS, script, maxVcpu: 3 }, 'needs 4 vCPUs for its driver and one executor, and max-vcpu allows it 3.'],
  [{ ...SERVERLESS, script, maxVcpu: 8, sparkConf: 'spark.executor.instances=9' }, 'needs 20 vCPUs'],
  [{ attach: 'j-1' }, 'attach is "j-1". Give the whole handle'],
  [{ attach: handle.replace('.s-2', '') }, 'Give the whole handle'],
  [{ attach: handle.replace('tlc1', 'tlc2') }, 'has format 2, and this release knows format 1. Upgrade'],
  [{ attach: handle, script }, 'Both script and attach are given.'],
  [{ attach: handle, wait: false }, 'attach only waits'],
  [{ attach: handle, clusterId: 'j-2' }, 'cluster-id is j-2, but the handle in attach is for j-1.'],
])('%j is refused before any call to AWS', async (settings, message) => {
  const fake = fakeEmr()
  await expect(submitTo(await fake.connect(), settings)).rejects.toThrow(message)
  expect(fake.model.calls).toEqual([])
})

test('a handle of format 1 keeps its form', () => {
  const steps = [{ id: '00run1' }, { id: '00run2', outputs: ['rows'] }]
  expect(formatHandle({ target: 'serverless', resourceId: '00fabcdef0123456', steps })).toBe(
    'tlc1.serverless.00fabcdef0123456.00run1.00run2_726f7773.1565c2',
  )
})
