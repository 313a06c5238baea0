import { getOctokit } from '@actions/github'
import type { ReapResult } from '../../emr/client/reaping.js'
import { reapClusters } from '../../emr/cluster/reap.js'
import { reapRuns } from '../../emr/serverless/reap.js'
import { Failure } from '../../shared/errors.js'
import { readInputs } from '../support/inputs.js'
import { group, mask } from '../support/log.js'
import { setOutputs } from '../support/outputs.js'
import type { ActionContext } from '../support/run.js'
import { writeSummary } from '../support/summary.js'
import { reapInputs } from './cluster-inputs.js'
import { reapSummary } from './cluster-summaries.js'
import { actionEmr, actionOwner } from './connect.js'

export async function reap(context: ActionContext): Promise<void> {
  const { githubToken, ...inputs } = readInputs(reapInputs)
  mask(githubToken)
  const { repository } = actionOwner(context.env)
  const emr = await actionEmr(context)
  const hasEnded = (runId: string): Promise<boolean> => runHasEnded(githubToken, repository, runId)
  const options = { ...inputs, repository, hasEnded }
  const clusters = await group('Clusters', () => reapClusters(emr, options))
  const runs = await group('Serverless runs', () => reapRuns(emr, options))
  const ended = (results: ReapResult[]) => results.filter(({ outcome }) => outcome === 'terminated').map(({ id }) => id)
  setOutputs({ terminated: ended(clusters), cancelled: ended(runs) })
  const results = [...clusters, ...runs]
  await writeSummary(...reapSummary(emr, results))
  const failed = results.find(({ outcome }) => outcome === 'failed')
  if (failed) throw new Failure(failed.reason)
}

/** A 404 does not prove that the run is gone, because GitHub also returns 404 to a token that may not see the run. */
async function runHasEnded(token: string, repository: string, runId: string): Promise<boolean> {
  const [owner = '', repo = ''] = repository.split('/')
  const request = { signal: AbortSignal.timeout(30_000) }
  const { data } = await getOctokit(token).rest.actions.getWorkflowRun({ owner, repo, run_id: Number(runId), request })
  return data.status === 'completed'
}
