// Evaluates infra/tlc-actions.yml as CloudFormation would, for the policy tests and for generate-policies.mjs.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { isMap, isSeq, parseDocument } from 'yaml'
import { root } from './project.mjs'

/** @typedef {{ resources: Record<string, any>, outputs: Record<string, any> }} Stack */

/** @type {any} */
let template

/**
 * Returns the resources and outputs that a deployment would have, with their references resolved.
 * @param {Record<string, string>} values The parameters, the region and the account, and any attributes such as
 *   `Bucket.Arn`. Any other resource resolves to its logical id, and its ARN to that of a role with that name.
 * @returns {Stack}
 */
export function resolveStack(values) {
  template ??= parseDocument(readFileSync(join(root, 'infra/tlc-actions.yml'), 'utf8'))
  /** @param {string} name @returns {string | undefined} */
  const reference = (name) => {
    if (name === 'AWS::NoValue') return undefined
    const role = name.endsWith('.Arn') && `arn:aws:iam::${values['AWS::AccountId']}:role/${name.slice(0, -4)}`
    return (
      { 'AWS::Partition': 'aws', ...values }[name] ?? template.getIn(['Parameters', name, 'Default']) ?? (role || name)
    )
  }
  /** @param {string} name @returns {boolean} */
  const holds = (name) => evaluate(template.getIn(['Conditions', name], true))
  /** @type {Record<string, (argument: any) => unknown>} */
  const functions = {
    '!Ref': reference,
    '!GetAtt': reference,
    '!Sub': (text) =>
      text.replace(/\$\{(!?)(.+?)\}/g, (/** @type {string[]} */ ...[, literal, name]) =>
        literal ? `\${${name}}` : reference(`${name}`),
      ),
    '!Condition': holds,
    '!If': ([name, ifTrue, ifFalse]) => (holds(name) ? ifTrue : ifFalse),
    '!Equals': ([left, right]) => left === right,
    '!Not': ([condition]) => !condition,
    '!And': (conditions) => conditions.every(Boolean),
    '!Split': ([separator, text]) => text.split(separator),
    '!Select': ([index, items]) => items[index],
    '!GetAZs': () => [`${values['AWS::Region']}a`],
  }
  /** @param {any} node @returns {any} */
  function evaluate(node) {
    if (isMap(node)) return Object.fromEntries(node.items.map(({ key, value }) => [`${key}`, evaluate(value)]))
    const value = isSeq(node) ? node.items.map(evaluate) : node.value
    if (!node.tag) return isSeq(node) ? value.filter((/** @type {unknown} */ item) => item !== undefined) : value
    const apply = functions[node.tag]
    if (!apply) throw new Error(`The template uses ${node.tag}. Add that function to scripts/stack.mjs.`)
    return apply(value)
  }
  /** @param {string} section */
  const present = (section) =>
    Object.fromEntries(
      Object.entries(evaluate(template.get(section))).filter(([, { Condition }]) => !Condition || holds(Condition)),
    )
  return { resources: present('Resources'), outputs: present('Outputs') }
}

/**
 * Returns the policy documents of a role, without the policies that AWS manages.
 * @param {string} role
 * @param {Stack} stack
 * @returns {any[]}
 */
export function policiesOf(role, { resources }) {
  const { Policies = [], ManagedPolicyArns = [] } = resources[role].Properties
  const managed = ManagedPolicyArns.flatMap((/** @type {string} */ name) => resources[name]?.Properties ?? [])
  const attached = Object.values(resources).flatMap(({ Properties }) =>
    Properties?.RoleName === role ? Properties : [],
  )
  return [...Policies, ...managed, ...attached].map(({ PolicyDocument }) => PolicyDocument)
}
