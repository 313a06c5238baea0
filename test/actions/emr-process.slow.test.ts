// Both actions from the bundle, on Node 24, with steps that only pretend to run.
import { expect, onTestFinished, test } from 'vitest'
import { folderWith, runAction, startAction } from '../support/action.js'
import { failing, ROLE } from '../support/emr.js'
import { startGitHub } from '../support/github.mjs'
import { tlcOk, until } from '../support/processes.js'
import { JOB, world } from './emr-world.js'

const SERVERLESS = { ...JOB, target: 'serverless', 'execution-role': ROLE, 'log-uri': 's3://bucket/logs' }
const BLANKED = { AWS_REGION: '', AWS_ACCESS_KEY_ID: '', AWS_SECRET_ACCESS_KEY: '' }

test('a kept cluster outlives its job; matrix jobs reuse it, replace it once it is gone, and never terminate the replacements of others', async () => {
  const { cluster, live } = await world()
  const first = await cluster({ keep: true })
  const id = first.outputs['cluster-id']
  const passed = await cluster({ 'cluster-id': id })
  expect(passed.outputs).toEqual({ 'cluster-id': id, created: 'false' })
  await Promise.all([first.post(), passed.post()])
  expect(live()).toEqual([id])
  expect((await cluster({ operation: 'terminate', 'cluster-id': id })).outputs.terminated).toBe(`["${id}"]`)

  const leg = (table) => cluster({ 'cluster-id': id, 'job-key': `{"table": "${table}"}` }, { GITHUB_RUN_ATTEMPT: '2' })
  const [a, b] = await Promise.all([leg('a'), leg('b')])
  await a.post()
  expect(live()).toEqual([b.outputs['cluster-id']])
  expect((await cluster({ operation: 'terminate', 'cluster-id': id, name: 'tlc-actions' })).code).toBe(0)
  expect(live()).toEqual([])
  expect(await cluster({ operation: 'terminate', 'cluster-id': '' })).toMatchObject({
    code: 0,
    outputs: { terminated: '[]' },
  })
})

test('the post step finds the cluster when the action was killed just as RunJobFlow took effect', async () => {
  const { model, options, live } = await world()
  const running = await startAction('emr-cluster', { 'log-uri': 's3://bucket/logs', keep: true }, options())
  model.fault = ({ operation }) => operation === 'RunJobFlow' && running.child.kill('SIGKILL') && 'lose-reply'
  const killed = await running.done
  expect(live()).toHaveLength(1)
  expect((await killed.post()).code).toBe(0)
  expect(live()).toEqual([])
})

test('over a real socket, lost replies leave one cluster and one step', async () => {
  const faults = [failing('RunJobFlow', 'lose-reply'), failing('AddJobFlowSteps', 'error-after')]
  const { model, kept, step } = await world({ fault: (call) => faults.map((fault) => fault(call)).find(Boolean) })
  const { code, outputs } = await step({ ...JOB, 'cluster-id': await kept() })
  expect([code, model.clusters.length, model.steps.length]).toEqual([0, 1, 1])
  expect(JSON.parse(outputs.results)).toMatchObject([{ name: 'job', id: outputs['step-id'], state: 'COMPLETED' }])
})

test('SIGINT ends a cluster that is starting', async () => {
  const { options, live } = await world({ launch: () => 'hang' })
  const running = await startAction('emr-cluster', { 'log-uri': 's3://bucket/logs' }, options())
  await until('the cluster', () => running.output.stdout.includes('STARTING'))
  running.child.kill('SIGINT')
  expect(await running.done).toMatchObject({ code: 1, errors: ['The job was cancelled.'] })
  expect(live()).toEqual([])
})

test('SIGINT cancels the step without waiting for a poll, the post step ends its application, and a shared cluster stays up', async () => {
  const { model, kept, options, live } = await world({ runStep: () => ({ seconds: 1e6 }) })
  const id = await kept({ name: 'team', shared: true })
  const running = await startAction('emr-step', { ...JOB, 'cluster-name': 'team', 'poll-seconds': 600 }, options())
  await until('the step', () => running.output.stdout.includes('submitted as'))
  running.child.kill('SIGINT')
  const cancelled = await running.done
  expect(cancelled).toMatchObject({ code: 1, errors: ['The job was cancelled.'] })
  await until('the step to stop', () => model.steps[0].state === 'CANCELLED', 10)
  expect(model.orphans).toHaveLength(1)
  expect(await cancelled.post({ ...BLANKED, 'INPUT_POLL-SECONDS': '0.2' })).toMatchObject({ code: 0, warnings: [] })
  expect(model.orphans).toEqual([])
  expect(live()).toEqual([id])
})

test('reap asks GitHub about each run, and keeps a cluster whose run has an unknown state', async () => {
  const github = await startGitHub({ runs: { 1: 'completed', 2: 'in_progress', 3: 502 } })
  onTestFinished(github.stop)
  const { cluster, kept, live } = await world({}, github.env)
  const [ended, ...others] = await Promise.all(['1', '2', '3', '4'].map((GITHUB_RUN_ID) => kept({}, { GITHUB_RUN_ID })))
  expect((await cluster({ operation: 'reap', 'dry-run': true })).summary).toContain(
    '| would be terminated | its run has ended |',
  )
  const { code, outputs, warnings } = await cluster({ operation: 'reap', 'log-uri': '' })
  expect([code, outputs.terminated, warnings.length]).toEqual([0, `["${ended}"]`, 2])
  expect(live().sort()).toEqual(others.sort())
})

test('a wrong input fails with one line, before any call to EMR', async () => {
  const { model, cluster, step } = await world()
  const cases = [
    [cluster({ operation: 'delete' }), 'Input operation is "delete". Give one of create, terminate, reap.'],
    [cluster({ config: 'Instance: {}' }), 'Did you mean Instances?'],
    [cluster({ 'role-to-assume': 'arn:aws:iam::123456789012:role/ci' }), 'id-token: write'],
    [cluster({}, { AWS_REGION: '' }), 'No AWS region is set'],
    [step({ ...JOB, 'cluster-id': 'j-1', release: 'emr-7.14.0' }), 'Input release has no effect on the target cluster'],
    [
      step({ ...JOB, target: 'local', 'execution-role': ROLE }),
      'Input execution-role has no effect on the target local',
    ],
    [step({ target: 'local', command: 'ls' }), 'has command, which needs a cluster'],
    [step({ ...SERVERLESS, 'execution-role': '' }), 'Input execution-role is missing'],
    [step({ ...SERVERLESS, 'log-uri': '' }), 'log-uri is missing'],
    [step({ ...SERVERLESS, 'executor-cores': 3 }), 'The nearest that it takes is 4'],
    [step({ ...SERVERLESS, requirements: 'absent.txt' }), 'requirements "absent.txt" is not a file'],
    [step(JOB), 'GitHub drops an output that contains a secret'],
    [step({ 'cluster-id': 'j-1', script: 'job.py' }), 'check the repository out first'],
  ]
  for (const [result, message] of cases)
    expect(await result).toMatchObject({ code: 1, errors: [expect.stringContaining(message)] })
  expect(model.calls).toEqual([])
})

test('the post step uses the region and the keys of the main step, and the later ones if those have expired', async () => {
  const { model, cluster, live } = await world()
  expect((await (await cluster()).post(BLANKED)).code).toBe(0)
  expect(live()).toEqual([])
  const created = await cluster()
  model.fault = ({ accessKey }) => (accessKey === 'later' ? undefined : 'expired')
  const post = await created.post({ AWS_REGION: 'eu-west-1', AWS_ACCESS_KEY_ID: 'later' })
  expect([post.code, live()]).toEqual([0, []])
  expect(post.summary).toContain('region=us-east-1')
})

test('secret settings reach EMR but never a log, and a dry run launches and terminates nothing', async () => {
  const { model, options, cluster, live } = await world()
  const env = { EMR_SECRET_CONFIG: '[{"Classification": "hive-site", "Properties": {"licence": "ABCD-1234"}}]' }
  const workspace = folderWith({
    'c.json': '[{"Classification": "hive-site", "Properties": {"url": "jdbc:mysql://a:hunter-2@db"}}]',
  })
  const inputs = { 'log-uri': 's3://bucket/logs', config: 'c.json', 'max-age-hours': 3 }
  const dry = await runAction('emr-cluster', { ...inputs, 'dry-run': true }, options(env, workspace))
  expect([dry.code, model.calls, dry.warnings]).toEqual([
    0,
    [],
    [expect.stringContaining('max-age-hours has no effect')],
  ])
  expect(dry.summary).toContain('jdbc:mysql://a:***@db')
  const real = await runAction('emr-cluster', inputs, options(env, workspace))
  expect(model.clusters[0].request.Configurations.at(-1).Properties.licence).toBe('ABCD-1234')
  for (const { stdout, summary, masks } of [dry, real]) {
    expect(masks).toEqual(expect.arrayContaining(['ABCD-1234', 'hunter-2']))
    expect(stdout.replace(/^::add-mask::.*/gm, '') + summary).not.toMatch(/ABCD|hunter/)
  }
  const spared = await cluster({ operation: 'terminate', 'log-uri': '', 'dry-run': true })
  expect([spared.warnings, spared.outputs.terminated]).toEqual([[], '[]'])
  expect(spared.summary).toContain(`would terminate ${live()[0]}`)
})

test('on Serverless cancelling the job cancels its run, and reap cancels the run of a killed job', async () => {
  const github = await startGitHub({ runs: { 1001: 'completed' } })
  onTestFinished(github.stop)
  const { model, options, cluster } = await world({ runStep: () => ({ seconds: 1e6 }) }, github.env)
  const cutShort = async (signal) => {
    const running = await startAction('emr-step', { ...SERVERLESS, 'poll-seconds': 2 }, options())
    await until('the run', () => running.output.stdout.includes('submitted as'))
    running.child.kill(signal)
    return running.done
  }
  const cancelled = await cutShort('SIGINT')
  await until('the run to stop', () => model.runs[0].state === 'CANCELLED', 10)
  expect([cancelled.outputs['application-id'], (await cancelled.post(BLANKED)).code]).toEqual([
    model.applications[0].id,
    0,
  ])
  await cutShort('SIGKILL')
  expect((await cluster({ operation: 'reap', 'log-uri': '' })).outputs.cancelled).toBe(`["${model.runs[1].id}"]`)
  await until('that run to stop', () => model.runs[1].state === 'CANCELLED', 10)
})

test('a detached step outlives the post steps and a cancelled attach, and tlc submit can attach to it', async () => {
  let finish = (_result) => {}
  const done = new Promise((resolve) => {
    finish = resolve
  })
  const { model, cluster, step, options, live } = await world({ runStep: () => ({ done }) })
  const created = await cluster({ keep: true })
  const started = await step({ ...JOB, 'cluster-id': created.outputs['cluster-id'], wait: false })
  const { handle } = started.outputs
  expect(started).toMatchObject({ code: 0, outputs: { cost: '' }, summary: expect.stringContaining(handle) })

  const attaching = await startAction('emr-step', { attach: handle, retries: 1 }, options())
  await until('the attach', () => attaching.output.stdout.includes('attached to'))
  attaching.child.kill('SIGINT')
  const cancelled = await attaching.done
  expect(cancelled.warnings).toEqual(['Input retries has no effect together with attach. Leave it out.'])
  await Promise.all([cancelled.post(), started.post(), created.post()])
  expect([live().length, model.steps[0].state]).toEqual([1, 'RUNNING'])

  finish({})
  const { stdout } = await tlcOk(['submit', '--attach', handle, '--json'], options())
  expect(JSON.parse(stdout)).toMatchObject({ results: [{ name: 'job', state: 'COMPLETED' }], cost: 0 })
})
