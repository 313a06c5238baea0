// The roles of infra/, put to an IAM simulator. That is under the AGPL, so only tests may import it.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { parse } from 'yaml'
import { root } from '../../scripts/project.mjs'
import { asked, REPOSITORY_TAG } from './emr/authorisations.mjs'

const ACCOUNT = '123456789012'
const READS = /:(List|Describe|Get)|PassRole/

/** The template with its references resolved, as for this repository. */
export function stack(repository = 'acme/trips', { clusters = true } = {}) {
  const [Owner, Repository] = repository.split('/')
  const known = { Owner, Repository, GlueDatabases: 'tlc*', 'Bucket.Arn': 'arn:aws:s3:::bucket' }
  Object.assign(known, { 'AWS::Partition': 'aws', 'AWS::Region': 'us-east-1', 'AWS::AccountId': ACCOUNT })
  const named = (name) =>
    known[name] ?? (name.endsWith('.Arn') ? `arn:aws:iam::${ACCOUNT}:role/${name.slice(0, -4)}` : name)
  const customTags = [
    { tag: '!Ref', resolve: named },
    { tag: '!GetAtt', resolve: named },
    { tag: '!Sub', resolve: (text) => text.replace(/\$\{(.+?)\}/g, (_, name) => named(name)) },
  ]
  const template = parse(readFileSync(join(root, 'infra/tlc-actions.yml'), 'utf8'), { customTags, logLevel: 'error' })
  const present = (part) => Object.entries(part).filter(([, { Condition }]) => clusters || Condition !== 'WithClusters')
  return {
    resources: Object.fromEntries(present(template.Resources)),
    outputs: Object.fromEntries(present(template.Outputs)),
  }
}

/** Those of the template's own, without AWS's managed ones. */
export function policiesOf(role, { resources }) {
  const { Policies = [], ManagedPolicyArns = [] } = resources[role].Properties
  const managed = ManagedPolicyArns.flatMap((name) => resources[name]?.Properties ?? [])
  const attached = Object.values(resources).flatMap(({ Properties }) =>
    Properties?.RoleName === role ? Properties : [],
  )
  return [...Policies, ...managed, ...attached].map(({ PolicyDocument }) => PolicyDocument)
}

export async function isAllowed(role, [action, resource, contextVariables = {}], within = stack()) {
  const { runSimulation } = await import('@cloud-copilot/iam-simulate')
  const response = await runSimulation(
    {
      request: {
        principal: `arn:aws:iam::${ACCOUNT}:role/${role}`,
        action,
        resource: { resource, accountId: ACCOUNT },
        contextVariables,
      },
      identityPolicies: policiesOf(role, within).map((policy, at) => ({ name: `${at}`, policy })),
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
