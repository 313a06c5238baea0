import { test } from 'vitest'
import { ownershipTags } from '../../../src/emr/client/ownership.js'
import { createCluster, terminateLaunch } from '../../../src/emr/cluster/create.js'
import { reapClusters } from '../../../src/emr/cluster/reap.js'
import { stopSteps } from '../../../src/emr/cluster/steps/cancel.js'
import { terminateClusters } from '../../../src/emr/cluster/terminate.js'
import { requireCompleted } from '../../../src/emr/job/results.js'
import { CREATE, fakeEmr, OWNER, onCluster, requestFor } from '../../support/emr.js'
import { attempt, playAll, seeded, unreliable } from '../lifetimes.js'

// No cluster idles out here, so that the timeout hides no leak.
const REQUEST = requestFor({ idleTimeoutMinutes: 10_000 })
const STEPS = [[], ['s0'], ['s0']].map((needs, n) => ({ name: `s${n}`, script: `s3://bucket/s${n}.py`, needs }))
const CHANGES = ['AddJobFlowSteps', 'CancelSteps', 'TerminateJobFlows']

async function unreliableWorld({ chance, pick }, tally) {
  const world = fakeEmr({ pageSize: 2, timing: { launch: 45, visible: pick([0, 10, 25]), logs: 20 } })
  const { model, clock } = world
  const others = [{ repository: 'acme/other' }, { runId: '2002' }, { shared: true }]
  await world.create(REQUEST)
  for (const other of others) await world.create({ ...REQUEST, Tags: ownershipTags({ ...OWNER, key: 'k', ...other }) })
  const foreign = model.clusters.map(({ id }) => id)
  const own = () => model.clusters.slice(foreign.length)
  const seen = { duplicate: false, injectedFailure: false }
  const unlucky = (p) => {
    const struck = chance(p)
    seen.injectedFailure ||= struck
    return struck
  }
  model.launch = () => (unlucky(0.1) ? { Code: pick(['INTERNAL_ERROR', 'BOOTSTRAP_FAILURE']) } : undefined)
  model.runStep = () => ({
    seconds: pick([5, 40, 100]),
    ...(unlucky(0.08) && pick([{ code: 1 }, { state: 'INTERRUPTED' }])),
  })
  const { connect, fault } = unreliable(world, { chance, pick }, tally)
  model.fault = (call) => {
    const active = own().flatMap(({ steps }) => steps.filter(({ state }) => ['PENDING', 'RUNNING'].includes(state)))
    seen.duplicate ||= own().filter(({ alive }) => alive).length > 1
    seen.duplicate ||= new Set(active.map(({ name }) => name)).size < active.length
    if (active.length > 0 && unlucky(0.003)) own().at(-1).terminate(clock.now(), { Code: 'INSTANCE_FAILURE' })
    return fault(call)
  }
  return { ...world, foreign, own, seen, connect }
}

async function work(emr, job) {
  job.id = (await createCluster(emr, REQUEST, { ...CREATE, onLaunch: (launch) => Object.assign(job, { launch }) })).id
  const onActive = (steps) => Object.assign(job, { submitted: steps.length > 0 && { clusterId: job.id, steps } })
  requireCompleted(await onCluster(emr, job.id, STEPS, { onActive, hasPostStep: true }), job.id)
}

async function attemptJob(world, killAt?, afterEffect?) {
  const before = world.model.steps.length
  const job = await attempt(world, work, killAt, afterEffect)
  const added = world.model.steps.slice(before).map(({ name }) => name)
  world.seen.duplicate ||= new Set(added).size < added.length
  return job
}

async function lifetime(seed, killAt, tally) {
  const random = seeded(seed)
  const world = await unreliableWorld(random, tally)
  const { model, own, foreign, seen } = world
  const first = await attemptJob(world, killAt, (seed + killAt) % 2 === 0)
  const retried = first.end === 'killed' && random.chance(0.5)
  await world.clock.sleep(retried ? 30_000 : 0)
  const job = retried ? await attemptJob(world) : first

  const guard = job.end === 'killed' ? random.pick(['post', 'terminate', 'reaper']) : random.pick(['post', 'terminate'])
  if (guard === 'post' && job.submitted) await stopSteps(await world.connect(), job.submitted, OWNER)
  if (guard === 'post' && job.launch) await terminateLaunch(await world.connect(), job.launch)
  await world.clock.sleep(30_000)
  if (guard === 'terminate')
    await terminateClusters(await world.connect(), { owner: OWNER, name: REQUEST.Name, clusterId: job.id })
  const leaks = () => own().filter((cluster) => model.live.includes(cluster)).length
  const missedByGuard = guard === 'reaper' ? 0 : leaks()
  const reaping = {
    repository: OWNER.repository,
    maxAgeHours: 12,
    dryRun: false,
    hasEnded: async (id) => id === OWNER.runId,
  }
  await reapClusters(await world.connect(), reaping)

  const completed = ({ name }) => model.steps.findLast((step) => step.name === name)?.state === 'COMPLETED'
  const targets = ({ input }) => [input.JobFlowId ?? input.ClusterId ?? input.JobFlowIds].flat()
  const violations = {
    leaked: leaks(),
    missedByGuard,
    duplicate: seen.duplicate,
    falseSuccess: job.end === 'succeeded' && !STEPS.every(completed),
    foreignTouched: model.calls.some(
      (call) => CHANGES.includes(call.operation) && targets(call).some((id) => foreign.includes(id)),
    ),
    // The only fault that exhausts the retries is four unclear replies in a row to one create call.
    needlessFailure:
      job.end instanceof Error &&
      !seen.injectedFailure &&
      !/EMR (RunJobFlow|AddJobFlowSteps) failed/.test(job.end.message),
  }
  return { calls: first.calls, end: job.end, lived: own().length > 0, violations }
}

test('over 500 cluster lifetimes leave no leak, duplicate, false success or touched foreign cluster', () =>
  playAll(lifetime))
