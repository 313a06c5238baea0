import { randomUUID } from 'node:crypto'
import type { RunJobFlowInput } from '@aws-sdk/client-emr'
import { ownerIn } from '../../../emr/client/ownership.js'
import { connectEmr } from '../../../emr/client/session.js'
import { findCluster } from '../../../emr/cluster/find.js'
import { withCluster } from '../../../emr/cluster/lend.js'
import { describeResult, runSteps } from '../../../emr/job/run.js'
import { type ClusterSettings, runFields } from '../../../emr/job/settings.js'
import type { AwsSettings } from '../../../shared/aws/settings.js'
import type { Context, Env } from '../../../shared/context.js'
import type { Lake } from '../../../shared/storage/lake.js'
import { parseFields } from '../../../shared/text/fields.js'
import { steps as definitions } from '../../lake/tables/definitions.js'
import type { SparkRunner } from './runner.js'
import { deployedStep, deployScripts } from './scripts.js'

/** The name of a shared cluster, or how to make one for these steps alone. */
export type ClusterChoice = string | { request: RunJobFlowInput; settings: ClusterSettings }

export interface EmrSparkOptions {
  lake: Lake
  aws: AwsSettings
  env: Env
  cluster: ClusterChoice
  conf?: Record<string, string>
  pollSeconds?: number
}

export function emrSpark(
  { lake, aws, env, cluster, conf, pollSeconds }: EmrSparkOptions,
  context: Context,
): SparkRunner {
  return {
    url: (key) => lake.url(key),
    async run(steps) {
      const emr = await connectEmr(aws, context, pollSeconds)
      const { hash } = await deployScripts(lake)
      // Inside a workflow, the reaper then knows whose cluster it is.
      const owner = ownerIn(env, randomUUID())
      const options = { ...parseFields(runFields, () => undefined), maxParallel: definitions.parallel, owner }
      const deployed = steps.map((step) => ({ ...deployedStep(step, lake, hash), sparkConf: conf }))
      const runOn = (id: string) => runSteps(emr, id, deployed, options)
      const results =
        typeof cluster === 'string'
          ? await runOn(await findCluster(emr, cluster))
          : await withCluster(emr, cluster.request, { ...cluster.settings, owner }, runOn)

      const failures = new Map<string, string>()
      for (const [at, result] of results.entries()) {
        const blocked = steps[at]?.needs.map((name) => failures.get(name)).find(Boolean)
        if (result.state !== 'COMPLETED') failures.set(result.name, blocked ?? describeResult(result))
      }
      return failures
    },
  }
}
