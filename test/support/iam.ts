// The roles of infra/, put to an IAM simulator. That is under the AGPL, so only tests may import it.
import { expect } from 'vitest'
import { policiesOf, resolveStack } from '../../scripts/stack.mjs'
import { asked, REPOSITORY_TAG } from './emr/authorisations.mjs'

const ACCOUNT = '123456789012'
const DEFAULT_KEY_POLICY = {
  Version: '2012-10-17',
  Statement: [{ Effect: 'Allow', Principal: { AWS: `arn:aws:iam::${ACCOUNT}:root` }, Action: 'kms:*', Resource: '*' }],
}
const READS = /:(List|Describe|Get)|PassRole/

/** The template as it would be deployed for this repository. `parameters` are its other parameters. */
export function stack(repository = 'acme/trips', parameters = {}) {
  const [Owner, Repository] = repository.split('/')
  const account = { 'AWS::Region': 'us-east-1', 'AWS::AccountId': ACCOUNT, 'Bucket.Arn': 'arn:aws:s3:::bucket' }
  return resolveStack({ Owner, Repository, ...account, ...parameters })
}

export const isAllowed = (role, question, within = stack()) => allows(policiesOf(role, within), question)

export async function allows(policies, [action, resource, contextVariables = {}]) {
  const { runSimulation } = await import('@cloud-copilot/iam-simulate')
  const response = await runSimulation(
    {
      request: {
        principal: `arn:aws:iam::${ACCOUNT}:role/caller`,
        action,
        resource: { resource, accountId: ACCOUNT },
        contextVariables,
      },
      identityPolicies: policies.map((policy, at) => ({ name: `${at}`, policy })),
      // A key's policy must let the account's IAM policies decide, as the default key policy does.
      resourcePolicy: action.startsWith('kms:') ? DEFAULT_KEY_POLICY : undefined,
      serviceControlPolicies: [],
      resourceControlPolicies: [],
    },
    {},
  )
  if (response.resultType === 'error') throw new Error(`${action} on ${resource}: ${JSON.stringify(response.errors)}`)
  return response.overallResult === 'Allowed'
}

/**
 * Each call that the stand-in has had must be allowed to the role of the repository whose tag it names. One that
 * changes something without that tag, as tests do on a cluster that was made elsewhere, must be denied.
 */
export async function checkCallsAgainstTheRole() {
  for (const question of [...asked].map((text) => JSON.parse(text))) {
    const [action, , context] = question
    const side = /RunJobFlow|AddTags|CreateApplication/.test(action) ? 'Request' : 'Resource'
    const repository = context[`aws:${side}Tag/${REPOSITORY_TAG}`]
    // Outside a workflow, the tlc command signs in as its user.
    if (repository === 'local') continue
    const allowed = await isAllowed('WorkflowRole', question, stack(repository))
    expect(allowed, JSON.stringify(question)).toBe(READS.test(action) || repository !== undefined)
  }
}
