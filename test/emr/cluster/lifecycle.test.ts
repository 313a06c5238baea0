import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { createCluster, terminateLaunch, withCluster } from '../../../src/emr/cluster/create.js'
import { findCluster } from '../../../src/emr/cluster/find.js'
import { reapClusters } from '../../../src/emr/cluster/reap.js'
import { terminateClusters } from '../../../src/emr/cluster/terminate.js'
import { clusterUsage } from '../../../src/emr/cluster/usage.js'
import { ServiceError } from '../../support/emr/operations.mjs'
import { CREATE, failing, fakeEmr, OWNER, requestFor } from '../../support/emr.js'

const HOUR = 3_600_000
const NO_CAPACITY = { Code: 'VALIDATION_ERROR', Message: 'We currently do not have sufficient m5.xlarge capacity' }
const create = async (world, options = {}, typed = {}) =>
  createCluster(await world.connect(), requestFor(typed), { ...CREATE, ...options })
const idOf = async (...args) => (await create(...args)).id
const liveIds = ({ model }) => model.live.map(({ id }) => id)

describe('create', () => {
  test('a cluster has its tags and an idle timeout, and can be found from what is saved before it is asked for', async () => {
    const world = fakeEmr()
    const saved = []
    const owner = { ...OWNER, repository: 'acme/trips[bot]' }
    const { id } = await create(world, { owner, onLaunch: (launch) => saved.push([launch, world.count('RunJobFlow')]) })
    expect(world.model.live).toMatchObject([
      {
        id,
        state: 'WAITING',
        request: { AutoTerminationPolicy: { IdleTimeout: 1800 } },
        tags: { 'tlc-actions:repository': 'acme/trips_bot_', 'tlc-actions:run-id': '1001' },
      },
    ])
    expect(saved[0][1]).toBe(0)
    expect(await terminateLaunch(await world.connect(), saved[0][0])).toEqual([id])
    expect(liveIds(world)).toEqual([])
  })

  test('when describing is denied, the cluster is terminated and that error is the one shown', async () => {
    const world = fakeEmr({
      fault: failing('DescribeCluster', 'denied', Number.POSITIVE_INFINITY),
      timing: { visible: 0 },
    })
    await expect(create(world)).rejects.toThrow(/DescribeCluster failed for cluster j-\d+.*IAM policy/)
    expect(world.model.clusters).toHaveLength(1)
    expect(liveIds(world)).toEqual([])
  })

  test('a failed clean-up is a warning, and leaves the launch for the post step', async () => {
    const world = fakeEmr({ launch: () => 'hang', fault: failing('TerminateJobFlows', 'denied', 2) })
    const saved = []
    await expect(create(world, { onLaunch: (launch) => saved.push(launch) })).rejects.toThrow('still STARTING after 30')
    expect(world.lines.at(-1)).toMatch(/^warning: Could not clean up/)
    expect(saved.at(-1).id).toBe(liveIds(world)[0])
  })

  test.each(['lose-reply', 'error-after', 'drop', 'error', 'throttle'])(
    'exactly one cluster is created after the fault %s',
    async (fault) => {
      const world = fakeEmr({ fault: failing('RunJobFlow', fault) })
      const id = await idOf(world)
      expect(world.model.clusters.map(({ id }) => id)).toEqual([id])
    },
  )

  test('a duplicate cluster that appears late is terminated', async () => {
    const world = fakeEmr()
    world.model.fault = ({ operation }) => {
      const first = operation === 'RunJobFlow' && world.model.clusters.length === 0
      world.model.timing.visible = first ? 200 : 0
      return first ? 'lose-reply' : undefined
    }
    const id = await idOf(world)
    expect(world.model.clusters).toHaveLength(2)
    expect(liveIds(world)).toEqual([id])
  })

  test('a retried job adopts its live cluster, but not another cluster with the same name or one that is terminating', async () => {
    const world = fakeEmr({ pageSize: 1, timing: { launch: 60 } })
    const foreign = await world.create(requestFor())
    const first = await idOf(world)
    expect(first).not.toBe(foreign.id)
    expect(await idOf(world)).toBe(first)
    await terminateClusters(await world.connect(), { owner: OWNER, clusterId: first })
    expect([first, foreign.id]).not.toContain(await idOf(world))
  })

  test('a live cluster is reused, and matrix jobs each get their own replacement for a terminated one', async () => {
    const world = fakeEmr()
    const clusterId = await idOf(world)
    const leg = (job) => create(world, { clusterId, owner: { ...OWNER, job } })
    expect(await leg('a')).toEqual({ id: clusterId })
    const emr = await world.connect()
    await terminateClusters(emr, { owner: OWNER, clusterId })
    const [a, b] = [await leg('a'), await leg('b')]
    await terminateLaunch(emr, a.launch)
    expect(liveIds(world)).toEqual([b.id])
  })

  test('a launch without capacity is retried, up to launch-attempts times', async () => {
    const once = fakeEmr({ launch: () => (once.model.clusters.length === 0 ? NO_CAPACITY : undefined) })
    expect([await idOf(once)]).toEqual(liveIds(once))
    const never = fakeEmr({ launch: () => NO_CAPACITY })
    await expect(create(never, { launchAttempts: 3 })).rejects.toThrow('EC2 has no capacity: choose another')
    expect(never.model.clusters).toHaveLength(3)
  })

  test('a failed bootstrap action is not tried again, and its log is shown', async () => {
    const Message = 'On the master instance (i-0abc), bootstrap action 1 returned a non-zero return code'
    const world = fakeEmr({ launch: () => ({ Code: 'BOOTSTRAP_FAILURE', Message }) })
    world.logs.set(
      's3://bucket/logs/j-0000000000001/node/i-0abc/bootstrap-actions/1/stderr.gz',
      gzipSync('pip: not found'),
    )
    await expect(create(world)).rejects.toThrow(/bootstrap action 1 returned.*fix its script/)
    expect(world.model.clusters).toHaveLength(1)
    expect(world.lines.at(-1)).toContain('pip: not found')
  })

  test("a bootstrap action's log is waited for, and its address is given whether it comes or not", async () => {
    const Message = 'On the master instance (i-0abc), bootstrap action 2 returned a non-zero return code'
    const folder = 's3://bucket/logs/j-0000000000001/node/i-0abc/bootstrap-actions/2/'
    const launch = () => ({ Code: 'BOOTSTRAP_FAILURE', Message })
    await expect(create(fakeEmr({ launch }))).rejects.toThrow(`Its log will be in ${folder}`)
    const world = fakeEmr({ launch })
    const [{ sleep, now }, start] = [world.clock, world.clock.now()]
    world.clock.sleep = (ms) => {
      if (now() - start > 600_000) world.logs.set(`${folder}stderr`, Buffer.from('no such package'))
      return sleep(ms)
    }
    await expect(create(world)).rejects.toThrow(`Its log is in ${folder}`)
    expect(world.lines.at(-1)).toContain('no such package')
  })

  test.each([2, 1])(
    'Steps in config are waited for, and one that fails fails the launch (%i at a time)',
    async (stepConcurrency) => {
      const stdout =
        'Traceback (most recent call last):\n  File "/a/seed.py", line 1, in <module>\nValueError: no seed\n'
      const runStep = ({ args }) => ({ seconds: 600, code: Number(args[0] === 'bad'), stdout })
      const ActionOnFailure = stepConcurrency === 1 ? 'TERMINATE_CLUSTER' : 'CONTINUE'
      const launch = async (world, ...programs) => {
        const Steps = programs.map((program) => ({
          Name: 'setup',
          ActionOnFailure,
          HadoopJarStep: { Jar: 'j', Args: [program] },
        }))
        return createCluster(await world.connect(), requestFor({ stepConcurrency }, { Steps }), CREATE)
      }
      const [good, bad] = [fakeEmr({ runStep }), fakeEmr({ runStep })]
      await launch(good, 'a', 'b', 'c')
      expect(good.model.steps.map(({ state }) => state)).toEqual(['COMPLETED', 'COMPLETED', 'COMPLETED'])
      await expect(launch(bad, 'a', 'bad')).rejects.toThrow(/^Step setup .*failed: ValueError: no seed/)
      expect(liveIds(bad)).toEqual([])
    },
  )

  test('a release that is newer than the table is tried, with a warning', async () => {
    const world = fakeEmr()
    for (const release of ['emr-7.13.0', 'emr-spark-8.2.0', 'emr-6.15.0', 'emr-7.15.0'])
      await create(world, {}, { release })
    expect(world.lines.filter((line) => line.startsWith('warning'))).toEqual([
      expect.stringMatching(/emr-7\.15\.0 .* Python 3\.11/),
    ])
  })

  test('a role that cannot be passed gets its remedy at once', async () => {
    const denied = new ServiceError(
      'AccessDeniedException',
      'User is not authorized to perform: iam:PassRole on resource',
    )
    const world = fakeEmr({ fault: failing('RunJobFlow', denied) })
    await expect(create(world)).rejects.toThrow('A role cannot be passed')
    expect(world.sleeps).toEqual([])
  })

  test('a launch that hangs is terminated at its deadline', async () => {
    const world = fakeEmr({ launch: () => 'hang' })
    await expect(create(world, { launchTimeoutMinutes: 20 })).rejects.toThrow('raise launch-timeout-minutes')
    expect(liveIds(world)).toEqual([])
  })

  test('an address that never answers fails within seconds', async () => {
    const world = fakeEmr({ fault: () => 'drop' })
    await expect(create(world)).rejects.toThrow('EMR ListClusters failed: socket hang up')
    expect(world.sleeps.reduce((a, b) => a + b)).toBeLessThan(10_000)
  })

  test('withCluster ends its cluster after success, an error and a cancel', async () => {
    const world = fakeEmr()
    const cancel = new AbortController()
    const run = async (use) => withCluster(await world.connect({ signal: cancel.signal }), requestFor(), CREATE, use)
    expect(await run(async () => 7)).toBe(7)
    await expect(run(() => Promise.reject(new Error('first')))).rejects.toThrow('first')
    await expect(run(async () => cancel.abort())).rejects.toThrow('aborted')
    expect(world.model.clusters).toHaveLength(3)
    expect(liveIds(world)).toEqual([])
  })
})

describe('shared clusters', () => {
  test('a shared cluster is created once for all runs, and is found by its name', async () => {
    const world = fakeEmr()
    const id = await idOf(world, { shared: true })
    expect(await create(world, { shared: true, owner: { ...OWNER, runId: '2' } })).toEqual({ id })
    expect(await findCluster(await world.connect(), 'tlc-actions')).toBe(id)
  })

  test('a name that fits no cluster, or two, is refused', async () => {
    const world = fakeEmr()
    const emr = await world.connect()
    await expect(findCluster(emr, 'tlc-actions')).rejects.toThrow('No live cluster in us-east-1')
    await world.create(requestFor())
    await world.create(requestFor())
    await expect(findCluster(emr, 'tlc-actions')).rejects.toThrow(/Several .* j-\d+, j-\d+/)
  })
})

/** Clusters of every kind, none of which ends by itself. */
async function clustersOfEveryKind() {
  const world = fakeEmr({ pageSize: 2, timing: { launch: 30 } })
  const typed = { idleTimeoutMinutes: 10_000 }
  const owned = (owner, shared?) => idOf(world, { owner: { ...OWNER, ...owner }, shared }, typed)
  const ids = {
    shared: await owned({ job: 'shared' }, true),
    untagged: (await world.create(requestFor(typed))).id,
    otherRepository: await owned({ repository: 'acme/trips-2' }),
    otherRun: await owned({ runId: '2002' }),
    first: await owned({}),
    second: await owned({ job: 'leg' }),
  }
  const left = () => Object.keys(ids).filter((name) => liveIds(world).includes(ids[name]))
  return { world, ids, left, emr: await world.connect() }
}

describe('terminate', () => {
  test("by name, it ends all of the run's clusters and no others", async () => {
    const { emr, ids, left } = await clustersOfEveryKind()
    expect(await terminateClusters(emr, { owner: OWNER, name: 'tlc-actions', clusterId: ids.first })).toEqual([
      ids.first,
      ids.second,
    ])
    expect(left()).toEqual(['shared', 'untagged', 'otherRepository', 'otherRun'])
  })

  test("a terminated or unknown id is not an error, and someone else's cluster needs force", async () => {
    const { emr, ids, left } = await clustersOfEveryKind()
    const end = (clusterId, force?) => terminateClusters(emr, { owner: OWNER, clusterId, force })
    await end(ids.first)
    for (const id of [ids.first, 'j-UNKNOWN', ids.shared, ids.untagged, ids.otherRepository])
      expect(await end(id)).toEqual([])
    await end(ids.shared, true)
    expect(left()).toEqual(['untagged', 'otherRepository', 'otherRun', 'second'])
  })
})

describe('reap', () => {
  const options = { repository: 'Acme/Trips', maxAgeHours: 12, dryRun: false, hasEnded: async (id) => id === '1001' }

  test('it ends the clusters of finished runs, and a dry run only names them', async () => {
    const { emr, left } = await clustersOfEveryKind()
    const outcomes = async (dryRun) => (await reapClusters(emr, { ...options, dryRun })).map(({ outcome }) => outcome)
    expect(await outcomes(true)).toEqual(['kept', 'would be terminated', 'would be terminated'])
    expect(left()).toHaveLength(6)
    expect(await outcomes(false)).toEqual(['kept', 'terminated', 'terminated'])
    expect(left()).toEqual(['shared', 'untagged', 'otherRepository', 'otherRun'])
  })

  test('when the state of its run is unknown, a cluster stays until its maximum age', async () => {
    const { world, emr, left } = await clustersOfEveryKind()
    const blind = { ...options, hasEnded: () => Promise.reject(new Error('Bad gateway')) }
    await reapClusters(emr, blind)
    expect(left()).toHaveLength(6)
    await world.clock.sleep(12 * HOUR)
    await reapClusters(emr, blind)
    expect(left()).toEqual(['shared', 'untagged', 'otherRepository'])
  })

  test('a cluster that cannot be terminated does not stop the others from being reaped', async () => {
    const { world, emr, ids, left } = await clustersOfEveryKind()
    world.model.clusters.find(({ id }) => id === ids.first).request.Instances.TerminationProtected = true
    expect((await reapClusters(emr, options)).map(({ outcome }) => outcome)).toEqual(['kept', 'failed', 'terminated'])
    expect(left()).not.toContain('second')
  })
})

test('usage counts every instance, and has a cost only where the price is known or given', async () => {
  const world = fakeEmr({ timing: { launch: 7200 } })
  const emr = await world.connect()
  const { id } = await world.create(requestFor())
  expect(await clusterUsage(emr, id)).toEqual({ instanceHours: 6, dollars: 1.44 })
  expect(await clusterUsage(emr, id, { since: world.clock.now() - HOUR, hourlyPrice: 2 })).toEqual({
    instanceHours: 3,
    dollars: 6,
  })
  expect(await clusterUsage({ ...emr, region: 'eu-west-1' }, id)).toEqual({ instanceHours: 6 })
})
