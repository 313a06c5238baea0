import { randomUUID } from 'node:crypto'
import type { Configuration, RunJobFlowInput } from '@aws-sdk/client-emr'
import { ownerIn } from '../../../emr/client/ownership.js'
import { connectEmr } from '../../../emr/client/session.js'
import { withCluster } from '../../../emr/cluster/create.js'
import { findCluster } from '../../../emr/cluster/find.js'
import { clusterRequest } from '../../../emr/cluster/request/build.js'
import type { ClusterConfig } from '../../../emr/cluster/request/config.js'
import { runOnCluster } from '../../../emr/cluster/run.js'
import type { ClusterSettings } from '../../../emr/cluster/settings.js'
import { readJob } from '../../../emr/job/job.js'
import { describeResult, type Report } from '../../../emr/job/results.js'
import { runOnServerless } from '../../../emr/serverless/run.js'
import type { RunContext } from '../../../shared/context.js'
import type { Lake } from '../../../shared/storage/lake.js'
import { FOLDERS } from '../../../shared/storage/paths.js'
import { failuresOf, LIMITS, type SparkRunner } from './runner.js'
import { deployedStep, deployScripts } from './scripts.js'

/** The name of a shared cluster, or a cluster that is created only for these steps. */
export type ClusterChoice = string | { request: RunJobFlowInput; settings: ClusterSettings; config: ClusterConfig }

export interface ServerlessChoice {
  executionRole: string
  logUri: string
  applicationId?: string
  release?: string
  classifications?: Configuration[]
}

export interface EmrSparkOptions {
  lake: Lake
  on: { cluster: ClusterChoice; executionRole?: string } | ServerlessChoice
  conf?: Record<string, string>
  pollSeconds?: number
}

export function emrSpark({ lake, on, conf, pollSeconds }: EmrSparkOptions, context: RunContext): SparkRunner {
  const { aws, env, log } = context
  return {
    url: (key) => lake.url(key),
    async run(steps) {
      const emr = await connectEmr(aws, context, pollSeconds)
      const { hash } = await deployScripts(lake)
      const job = await readJob(
        steps.map((step) => ({ ...deployedStep(step, lake, hash), sparkConf: conf })),
        '.',
      )
      // Inside a workflow, the owner's tags let the `reap` operation find any work that is left behind.
      const options = {
        ...LIMITS,
        ...on,
        env,
        owner: ownerIn(env, randomUUID()),
        stagingUri: lake.url(FOLDERS.scripts),
      }
      const onCluster = async (cluster: ClusterChoice): Promise<Report> => {
        const runOn = (id: string) => runOnCluster(emr, id, job, options)
        if (typeof cluster === 'string') return runOn(await findCluster(emr, cluster))
        // A cluster is divided between as many steps as may run at once, so a single step should have it all.
        const settings = { ...cluster.settings, stepConcurrency: Math.min(steps.length, LIMITS.maxParallel) }
        return withCluster(emr, clusterRequest(settings, cluster.config), { ...settings, owner: options.owner }, runOn)
      }
      const { results, usage } = await ('cluster' in on
        ? onCluster(on.cluster)
        : runOnServerless(emr, job, { ...options, ...on }))
      if (usage) log.info(usage)
      return failuresOf(steps, results, async (result) =>
        [describeResult(result), result.diagnosis?.note].filter(Boolean).join(' '),
      )
    },
  }
}
