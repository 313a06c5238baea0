import { counted } from '../../shared/text/numbers.js'
import type { CheckResult } from './check.js'

/** The outcome of a check in a sentence or two. */
export function describeCheck({ generated, held, findings, accepted }: CheckResult): string {
  const unverified = held.filter(({ fetchedAt }) => !fetchedAt).length
  return [
    `Checked ${counted(held.length, 'month')}${generated ? ' of generated trips' : ''}: `,
    findings.length > 0 ? counted(findings.length, 'finding') : 'no findings',
    accepted.length > 0 ? `, besides ${accepted.length} accepted.` : '.',
    unverified > 0 ? ` ${counted(unverified, 'file')} had no receipt to check against: is the catalog right?` : '',
  ].join('')
}
