// Whole workflow runs on a fake clock, with EMR misbehaving throughout and the job killed at one API call.
import { afterAll, expect, test } from 'vitest'
import { ownershipTags } from '../../../src/emr/client/ownership.js'
import { createCluster } from '../../../src/emr/cluster/create.js'
import { endLaunch } from '../../../src/emr/cluster/launch.js'
import { reapClusters } from '../../../src/emr/cluster/reap.js'
import { stopSteps } from '../../../src/emr/cluster/steps/cancel.js'
import { terminateClusters } from '../../../src/emr/cluster/terminate.js'
import { requireCompleted, runSteps } from '../../../src/emr/job/run.js'
import { Failure } from '../../../src/shared/errors.js'
import { CREATE, fakeEmr, OWNER, RUN, requestFor } from '../../support/emr.js'

// No cluster idles out here, so that the timeout hides no leak.
const REQUEST = requestFor({ idleTimeoutMinutes: 10_000 })
const STEPS = [[], ['s0'], ['s0']].map((needs, n) => ({ name: `s${n}`, script: `s3://bucket/s${n}.py`, needs }))
const FAULTS = ['lose-reply', 'error-after', 'drop', 'error', 'throttle']
const CHANGES = ['AddJobFlowSteps', 'CancelSteps', 'TerminateJobFlows']
const TOKEN_MS = 150_000

const { random: realRandom } = Math
afterAll(() => {
  Math.random = realRandom
})

/** Also stands in for Math.random, so that the jitter of the polls repeats too. */
function seeded(seed) {
  let state = seed * 2654435761
  Math.random = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.imul(state ^ (state >>> 15), 2246822519) / 2 ** 32 + 0.5
  }
  return { chance: (p) => Math.random() < p, pick: (items) => items[Math.floor(Math.random() * items.length)] }
}

async function hostileWorld({ chance, pick }, tally) {
  const world = fakeEmr({ pageSize: 2, timing: { launch: 45, visible: pick([0, 10, 25]), logs: 20 } })
  const { model, clock } = world
  const others = [{ repository: 'acme/other' }, { runId: '2002' }, { shared: true }]
  await world.create(REQUEST)
  for (const other of others) await world.create({ ...REQUEST, Tags: ownershipTags({ ...OWNER, key: 'k', ...other }) })
  const foreign = model.clusters.map(({ id }) => id)
  const own = () => model.clusters.slice(foreign.length)
  const seen = { duplicate: false, misfortune: false }
  const unlucky = (p) => {
    const struck = chance(p)
    seen.misfortune ||= struck
    return struck
  }
  model.launch = () => (unlucky(0.1) ? { Code: pick(['INTERNAL_ERROR', 'BOOTSTRAP_FAILURE']) } : undefined)
  model.runStep = () => ({
    seconds: pick([5, 40, 100]),
    ...(unlucky(0.08) && pick([{ code: 1 }, { state: 'INTERRUPTED' }])),
  })
  model.fault = ({ operation, accessKey }) => {
    const active = own().flatMap(({ steps }) => steps.filter(({ state }) => ['PENDING', 'RUNNING'].includes(state)))
    seen.duplicate ||= own().filter(({ alive }) => alive).length > 1
    seen.duplicate ||= new Set(active.map(({ name }) => name)).size < active.length
    if (active.length > 0 && unlucky(0.003)) own().at(-1).terminate(clock.now(), { Code: 'INSTANCE_FAILURE' })
    const expired = clock.now() - Number(accessKey) > TOKEN_MS
    const fault = expired ? 'expired' : chance(/^(Run|Add)/.test(operation) ? 0.3 : 0.1) ? pick(FAULTS) : undefined
    if (fault) tally[fault] = (tally[fault] ?? 0) + 1
    return fault
  }
  const credentials = async () => ({ accessKeyId: `${clock.now()}`, secretAccessKey: 'secret' })
  return { ...world, foreign, own, seen, connect: () => world.connect({ credentials }) }
}

/** One attempt at the job. A kill comes just before or just after call number `killAt` takes effect. */
async function attempt(world, killAt, afterEffect) {
  const emr = await world.connect()
  const send = emr.api.send.bind(emr.api)
  const job = { calls: 0, stepsBefore: world.model.steps.length }
  const killed = new Promise((resolve) => {
    emr.api.send = async (...args) => {
      if (++job.calls !== killAt) return send(...args)
      if (afterEffect) await send(...args).catch(() => {})
      resolve('killed')
      return new Promise(() => {})
    }
  })
  const save = (name) => (value) => Object.assign(job, { [name]: value })
  const work = async () => {
    job.id = (await createCluster(emr, REQUEST, { ...CREATE, onLaunch: save('launch') })).id
    requireCompleted(await runSteps(emr, job.id, STEPS, { ...RUN, onSubmitted: save('submitted') }), job.id)
    return 'succeeded'
  }
  job.end = await Promise.race([
    killed,
    work().catch((error) => (error instanceof Failure ? error : Promise.reject(error))),
  ])
  const added = world.model.steps.slice(job.stepsBefore).map(({ name }) => name)
  world.seen.duplicate ||= new Set(added).size < added.length
  return job
}

async function lifetime(seed, killAt, tally) {
  const random = seeded(seed)
  const world = await hostileWorld(random, tally)
  const { model, own, foreign, seen } = world
  const first = await attempt(world, killAt, (seed + killAt) % 2 === 0)
  const retried = first.end === 'killed' && random.chance(0.5)
  await world.clock.sleep(retried ? 30_000 : 0)
  const job = retried ? await attempt(world) : first

  const guard = job.end === 'killed' ? random.pick(['post', 'terminate', 'reaper']) : random.pick(['post', 'terminate'])
  if (guard === 'post' && job.submitted) await stopSteps(await world.connect(), job.submitted, OWNER)
  if (guard === 'post' && job.launch) await endLaunch(await world.connect(), job.launch)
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
  const wrongs = {
    leaked: leaks(),
    missedByGuard,
    duplicate: seen.duplicate,
    falseSuccess: job.end === 'succeeded' && !STEPS.every(completed),
    foreignTouched: model.calls.some(
      (call) => CHANGES.includes(call.operation) && targets(call).some((id) => foreign.includes(id)),
    ),
    // Four unclear replies in a row to one create are the only fault that is not waited out.
    needlessFailure:
      job.end instanceof Error && !seen.misfortune && !/EMR (RunJobFlow|AddJobFlowSteps) failed/.test(job.end.message),
  }
  const outcome = job.end instanceof Error ? 'failed' : job.end
  for (const name of [outcome, ...(own().length > 0 ? ['lifetimes'] : [])]) tally[name] = (tally[name] ?? 0) + 1
  return {
    calls: first.calls,
    wrongs: Object.keys(wrongs).flatMap((name) => (wrongs[name] ? `${name}: seed ${seed}, kill at ${killAt}` : [])),
  }
}

test('C1 to C6: over 500 cluster lifetimes leave no leak, duplicate, false success or touched foreign cluster', async () => {
  const tally = {}
  const wrongs = []
  for (let seed = 1; seed <= 200; seed++) {
    const whole = await lifetime(seed, 0, tally)
    wrongs.push(...whole.wrongs)
    // Twelve of the runs are repeated with a kill at each of their calls.
    for (let call = 1; seed <= 12 && call <= whole.calls; call++)
      wrongs.push(...(await lifetime(seed, call, tally)).wrongs)
  }
  console.log(tally)
  expect(wrongs).toEqual([])
  expect(tally.lifetimes).toBeGreaterThanOrEqual(500)
  for (const name of [...FAULTS, 'expired', 'succeeded', 'failed', 'killed'])
    expect(tally[name], name).toBeGreaterThan(50)
})
