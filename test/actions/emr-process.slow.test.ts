// Both actions from the bundle, on Node 24, with steps that only pretend to run.
import { join } from 'node:path'
import { afterAll, expect, onTestFinished, test } from 'vitest'
import { root } from '../../scripts/project.mjs'
import { pythonEnv } from '../../scripts/tools.mjs'
import { folderWith, runAction, startAction } from '../support/action.js'
import { serveEmr } from '../support/emr/server.mjs'
import { failing } from '../support/emr.js'
import { startGitHub } from '../support/github.mjs'
import { freePort, runOk, startServer, until } from '../support/processes.js'
import { startS3 } from '../support/s3.js'

const s3 = await startS3()
const lake = await s3.newLake()
afterAll(s3.stop)

const JOB = { script: 's3://bucket/job.py' }

async function world(modelOptions = {}, moreEnv = {}) {
  const emr = await serveEmr({ s3Url: s3.url, ...modelOptions })
  onTestFinished(emr.stop)
  const options = (env, workspace?) => ({ env: { ...s3.env, ...emr.env, ...moreEnv, ...env }, workspace })
  const cluster = (inputs = {}, env = {}) =>
    runAction('emr-cluster', { 'log-uri': lake.url('logs'), ...inputs }, options(env))
  return {
    model: emr.model,
    options,
    cluster,
    kept: async (inputs = {}, env = {}) => (await cluster({ keep: true, ...inputs }, env)).outputs['cluster-id'],
    step: (inputs, workspace?) => runAction('emr-step', inputs, options({}, workspace)),
    live: () => emr.model.live.map(({ id }) => id),
  }
}

test('D1: a kept cluster outlives its job; legs pass it through, replace it once it is gone, and spare each other', async () => {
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

test('C1: killed as RunJobFlow takes effect, the post step still finds the cluster', async () => {
  const { model, options, live } = await world()
  const running = await startAction('emr-cluster', { 'log-uri': lake.url('logs'), keep: true }, options())
  model.fault = ({ operation }) => operation === 'RunJobFlow' && running.child.kill('SIGKILL') && 'lose-reply'
  const killed = await running.done
  expect(live()).toHaveLength(1)
  expect((await killed.post()).code).toBe(0)
  expect(live()).toEqual([])
})

test('C3: over a real socket, lost replies leave one cluster and one step', async () => {
  const faults = [failing('RunJobFlow', 'lose-reply'), failing('AddJobFlowSteps', 'error-after')]
  const { model, kept, step } = await world({ fault: (call) => faults.map((fault) => fault(call)).find(Boolean) })
  const { code, outputs } = await step({ ...JOB, 'cluster-id': await kept() })
  expect([code, model.clusters.length, model.steps.length]).toEqual([0, 1, 1])
  expect(JSON.parse(outputs.results)).toMatchObject([{ name: 'job', id: outputs['step-id'], state: 'COMPLETED' }])
})

test('D2: SIGINT ends a cluster that is starting', async () => {
  const { options, live } = await world({ launch: () => 'hang' })
  const running = await startAction('emr-cluster', { 'log-uri': lake.url('logs') }, options())
  await until('the cluster', () => running.output.stdout.includes('STARTING'))
  running.child.kill('SIGINT')
  expect(await running.done).toMatchObject({ code: 1, errors: ['The job was cancelled.'] })
  expect(live()).toEqual([])
})

test('D2, C5: SIGINT cancels the step without waiting for a poll, and a shared cluster stays up with a warning', async () => {
  const { model, kept, options, live } = await world({ runStep: () => ({ seconds: 1e6 }) })
  const id = await kept({ name: 'team', shared: true })
  const running = await startAction('emr-step', { ...JOB, 'cluster-name': 'team', 'poll-seconds': 600 }, options())
  await until('the step', () => running.output.stdout.includes('submitted as'))
  running.child.kill('SIGINT')
  const cancelled = await running.done
  expect(cancelled).toMatchObject({ code: 1, errors: ['The job was cancelled.'] })
  await until('the step to stop', () => model.steps[0].state === 'CANCELLED', 10)
  expect((await cancelled.post()).warnings).toEqual([expect.stringContaining('can outlive its step')])
  expect(live()).toEqual([id])
})

test('C2: with role-to-assume, each process signs in by OIDC, and again when its credentials expire', async () => {
  const github = await startGitHub()
  onTestFinished(github.stop)
  const uses = {}
  const fault = ({ accessKey }) => {
    uses[accessKey] = (uses[accessKey] ?? 0) + 1
    return uses[accessKey] > 2 ? 'expired' : undefined
  }
  const { cluster, live } = await world({ fault }, { ...github.env, AWS_ACCESS_KEY_ID: '', AWS_SECRET_ACCESS_KEY: '' })
  const created = await cluster({ 'role-to-assume': 'arn:aws:iam::123456789012:role/ci' })
  const keys = Object.keys(uses)
  expect([created.code, keys.length > 1]).toEqual([0, true])
  expect(created.masks).toEqual(expect.arrayContaining(keys))
  expect(github.requests.map(({ url }) => url.searchParams.get('audience'))).toEqual(
    keys.map(() => 'sts.amazonaws.com'),
  )
  expect((await created.post()).code).toBe(0)
  expect(live()).toEqual([])
})

test("C9: a log's text is no workflow command and no markup, and an uploaded script is traced to its source", async () => {
  const stdout = `Traceback (most recent call last):
  File "/mnt/yarn/container_1/job.py", line 2, in <module>
ValueError: <b>bad</b> ##[set-output name=x]y
::add-mask::z\r::stop-commands::now
\`\`\`
`
  const { kept, step } = await world({ runStep: () => ({ code: 1, stdout }) })
  const inputs = { ...JOB, 'cluster-id': await kept(), 'source-folder': 'jobs' }
  const { commands, masks, summary } = await step(inputs, folderWith({ 'jobs/job.py': '' }))
  expect(commands.map(({ name }) => name)).toEqual(['add-mask', 'group', 'endgroup', 'error', 'error'])
  expect(masks).not.toContain('z')
  expect(commands[3].properties).toMatchObject({ file: 'jobs/job.py', line: '2' })
  expect(summary).toContain('ValueError: &lt;b>bad')
  expect(summary).toContain('````text\nTraceback')
})

test('C1: the reaper asks GitHub, and keeps what GitHub cannot speak for', async () => {
  const github = await startGitHub({ runs: { 1: 'completed', 2: 'in_progress', 3: 502 } })
  onTestFinished(github.stop)
  const { cluster, kept, live } = await world({}, github.env)
  const [ended, ...others] = await Promise.all(['1', '2', '3', '4'].map((GITHUB_RUN_ID) => kept({}, { GITHUB_RUN_ID })))
  expect((await cluster({ operation: 'reap', 'dry-run': true })).summary).toContain(
    '| would be terminated | its run has ended |',
  )
  const { code, outputs, warnings } = await cluster({ operation: 'reap' })
  expect([code, outputs.terminated, warnings.length]).toEqual([0, `["${ended}"]`, 2])
  expect(live().sort()).toEqual(others.sort())
})

test('D4: a wrong input is one line, and costs no call', async () => {
  const { model, cluster, step } = await world()
  const wrongs = [
    [cluster({ operation: 'delete' }), 'Input operation is "delete". Give one of create, terminate, reap.'],
    [cluster({ config: 'Instance: {}' }), 'Did you mean Instances?'],
    [cluster({ 'role-to-assume': 'arn:aws:iam::123456789012:role/ci' }), 'id-token: write'],
    [cluster({}, { AWS_REGION: '' }), 'No AWS region is set'],
    [step(JOB), 'GitHub drops an output that holds a secret'],
    [step({ 'cluster-id': 'j-1', script: 'job.py' }), 'check the repository out first'],
  ]
  for (const [result, message] of wrongs)
    expect(await result).toMatchObject({ code: 1, errors: [expect.stringContaining(message)] })
  expect(model.calls).toEqual([])
})

test('the stand-in runs under plain Node, and serves boto3', async () => {
  const port = await freePort()
  const { stop } = await startServer(
    process.execPath,
    [join(root, 'test/support/emr/server.mjs'), `${port}`, s3.url],
    port,
  )
  onTestFinished(stop)
  const client = `
import boto3
emr = boto3.client("emr", region_name="us-east-1")
fast = {"Delay": 1, "MaxAttempts": 60}
id = emr.run_job_flow(Name="n", ReleaseLabel="emr-7.14.0", ServiceRole="s", JobFlowRole="j", Instances={"KeepJobFlowAliveWhenNoSteps": True})["JobFlowId"]
[step] = emr.add_job_flow_steps(JobFlowId=id, Steps=[{"Name": "s", "HadoopJarStep": {"Jar": "j", "Args": ["hive"]}}])["StepIds"]
emr.get_waiter("cluster_running").wait(ClusterId=id, WaiterConfig=fast)
print(emr.describe_step(ClusterId=id, StepId=step)["Step"]["Name"], len(emr.list_steps(ClusterId=id)["Steps"]))
emr.terminate_job_flows(JobFlowIds=[id])
emr.get_waiter("cluster_terminated").wait(ClusterId=id, WaiterConfig=fast)`
  const url = `http://127.0.0.1:${port}`
  const { stdout } = await runOk(join(await pythonEnv('test'), 'python'), ['-c', client], {
    env: { AWS_ENDPOINT_URL_EMR: url },
  })
  expect(stdout).toBe('s 1\n')
  expect(await (await fetch(`${url}/state`)).json()).toMatchObject({
    live: [],
    clusters: [{ steps: [{ state: 'FAILED' }] }],
  })
})
