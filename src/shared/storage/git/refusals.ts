import { diskRemedy, Failure, oneLine } from '../../errors.js'
import type { BranchAddress } from './address.js'

const DENIED = /\b40[134]\b|denied|not granted|authentication|could not read (Username|Password)|not found/i

const PASSING =
  /error: (408|429|5\d\d)|HTTP (408|429|5\d\d)|could(n't| not) (resolve|connect)|failed to connect|timed out|too slow|reset|hung up|early EOF|empty reply|cannot lock|internal server error/i

/** Whether another try may go better. */
export const isPassing = (said: string): boolean => PASSING.test(said) && !/\b40[134]\b|declined/.test(said)

/** One line from what git said. */
export function refusal(verb: 'read' | 'push to', { remote, branch }: BranchAddress, said: string): Failure {
  const lines = said.split('\n').filter((line) => /\w/.test(line) && !/^(hint:|To |error: failed to push)/.test(line))
  const cause = oneLine(lines.map((line) => line.replace(/^(remote: |fatal: |error: )+/, '')).join('\n'))
  return new Failure(
    `Cannot ${verb} the branch ${branch} of ${remote}: ${cause.slice(0, 300).replace(/\.$/, '')}. ${remedy(verb, said)}`,
  )
}

function remedy(verb: 'read' | 'push to', said: string): string {
  if (/GH006|GH013|protected branch|rule violation|hook declined/i.test(said)) {
    return 'The branch is protected: exempt it from the protection or the ruleset, or name another branch.'
  }
  if (/checked out branch/.test(said)) return 'Check out another branch there, or name a bare repository.'
  if (/exists; cannot create|directory file conflict/.test(said)) return 'Name another branch.'
  if (verb === 'push to' && DENIED.test(said)) {
    return 'Give the job the permission "contents: write", or sign git in as someone who may push.'
  }
  if (DENIED.test(said))
    return 'Check the URL. In a job, give the permission "contents: write", or "contents: read" only to read.'
  return diskRemedy(said) ?? 'Check the URL, and run again.'
}
