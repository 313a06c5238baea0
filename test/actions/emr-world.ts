import { onTestFinished } from 'vitest'
import { runAction } from '../support/action.js'
import { serveEmr } from '../support/emr/server.mjs'

export const JOB = { script: 's3://bucket/job.py' }

/** Both actions from the bundle, against a stand-in of the test's own. Without `s3`, no log is ever written. */
export async function world({ s3, logUri = 's3://bucket/logs', ...modelOptions } = {}, moreEnv = {}) {
  const emr = await serveEmr({ s3Url: s3?.url, ...modelOptions })
  onTestFinished(emr.stop)
  const options = (env, workspace?) => ({ env: { ...s3?.env, ...emr.env, ...moreEnv, ...env }, workspace })
  const cluster = (inputs = {}, env = {}) => runAction('emr-cluster', { 'log-uri': logUri, ...inputs }, options(env))
  return {
    model: emr.model,
    options,
    cluster,
    kept: async (inputs = {}, env = {}) => (await cluster({ keep: true, ...inputs }, env)).outputs['cluster-id'],
    step: (inputs, workspace?) => runAction('emr-step', inputs, options({}, workspace)),
    live: () => emr.model.live.map(({ id }) => id),
  }
}
