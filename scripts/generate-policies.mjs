// Writes infra/policies/ from the stack, for teams that create their roles themselves. Run it after changing a policy in
// infra/tlc-actions.yml.
import { execFileSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { root } from './project.mjs'
import { policiesOf, resolveStack } from './stack.mjs'

/** @typedef {{ Sid?: string, Action: string[] }} Statement */

/** docs/existing-account.md tells users to replace these words. */
const PLACEHOLDERS = {
  'AWS::Region': 'REGION',
  'AWS::AccountId': 'ACCOUNT_ID',
  Owner: 'OWNER',
  Repository: 'REPOSITORY',
  Branch: 'BRANCH',
  OidcProviderArn: 'arn:aws:iam::ACCOUNT_ID:oidc-provider/token.actions.githubusercontent.com',
  ExistingBucket: 'BUCKET/PREFIX',
  KmsKeyArn: 'KMS_KEY_ARN',
  GlueDatabases: 'GLUE_DATABASES',
  'ExecutionRole.Arn': 'arn:aws:iam::ACCOUNT_ID:role/EXECUTION_ROLE',
  'ServiceRole.Arn': 'arn:aws:iam::ACCOUNT_ID:role/SERVICE_ROLE',
  'InstanceRole.Arn': 'arn:aws:iam::ACCOUNT_ID:role/INSTANCE_ROLE',
}

/**
 * Removes the actions that match, and the statements that then have none.
 * @param {Statement[]} statements
 * @param {RegExp} actions
 */
const without = (statements, actions) =>
  statements
    .map((statement) => ({ ...statement, Action: statement.Action.filter((action) => !actions.test(action)) }))
    .filter(({ Action }) => Action.length > 0)

/** Returns each policy document by its file name. */
export function generatePolicies() {
  const stack = resolveStack(PLACEHOLDERS)
  /** @param {string} role */
  const trustOf = (role) => stack.resources[role].Properties.AssumeRolePolicyDocument
  /** @param {Statement[]} Statement */
  const document = (Statement) => ({ Version: '2012-10-17', Statement })
  /** @param {string} role */
  const allOf = (role) => document(policiesOf(role, stack).flatMap(({ Statement }) => Statement))
  const [serverless, lake, clusters] = policiesOf('WorkflowRole', stack).map(({ Statement }) => Statement)
  // A workflow that only submits jobs uploads their files and reads their logs. It deletes nothing and needs no Glue.
  const staging = without(lake, /^(glue:|s3:Delete)/)
  const listClusters = without(serverless, /^(emr-serverless|iam):/)
  return {
    'workflow-trust.json': trustOf('WorkflowRole'),
    'workflow-serverless.json': document([...serverless, ...staging]),
    'workflow-cluster.json': document([...listClusters, ...clusters, ...staging]),
    'workflow-pipeline.json': document(lake),
    'job.json': allOf('ExecutionRole'),
    'job-serverless-trust.json': trustOf('ExecutionRole'),
    'cluster-service.json': allOf('ServiceRole'),
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const folder = join(root, 'infra/policies')
  mkdirSync(folder, { recursive: true })
  for (const [name, policy] of Object.entries(generatePolicies())) {
    writeFileSync(join(folder, name), JSON.stringify(policy, null, 2))
  }
  execFileSync(join(root, 'node_modules/.bin/biome'), ['format', '--write', folder], { cwd: root, stdio: 'inherit' })
}
