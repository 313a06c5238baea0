import { Failure } from '../../shared/errors.js'
import type { Diagnosis } from '../diagnosis/diagnose.js'
import { firstLine } from '../diagnosis/log-text.js'
import type { Profile } from '../profile/profile.js'
import type { FinalState } from './backend.js'

/**
 * How a step ended. A step never started if its backend refused it (REFUSED) or a step that it needs failed (SKIPPED).
 * A step is DETACHED if `wait: false` left it running.
 */
export type Outcome = FinalState | 'REFUSED' | 'SKIPPED' | 'DETACHED'

export interface StepResult {
  name: string
  /** Absent if the step was never submitted. */
  id?: string
  state: Outcome
  queuedSeconds?: number
  runSeconds?: number
  /** How many times the step ran. Present only if it was retried. */
  attempts?: number
  /** Present if the step was not run, because an earlier attempt had completed it. */
  resumed?: true
  /** The values that the step printed for the names in its `outputs`. */
  outputs?: Record<string, string>
  /** With `profile`, present if the step's event log could be read. */
  profile?: Profile
  /** Present unless the step completed or is detached. */
  diagnosis?: Diagnosis
}

/** Describes a failed step in one line. */
export function describeResult({ name, state, diagnosis }: StepResult): string {
  const short = name.length > 40 ? `${name.slice(0, 37)}...` : name
  const opening = `Step ${short} ${state.toLowerCase().replace('_', ' ')}: `
  return firstLine(diagnosis?.error ?? '', diagnosis?.remedy, opening)
}

/** Describes a step's state, such as `COMPLETED (attempt 2)`. */
export function describeState({ state, attempts, resumed }: StepResult): string {
  return resumed ? `${state} earlier` : attempts ? `${state} (attempt ${attempts})` : state
}

/** Merges the outputs of all steps. If several steps have the same name, the last step in the list wins. */
export const jobOutputsOf = (results: StepResult[]): Record<string, string> =>
  Object.assign({}, ...results.map(({ outputs }) => outputs))

/** Throws unless every step completed or is detached. `where` names where they ran, such as `cluster j-1`. */
export function requireCompleted(results: StepResult[], where: string): void {
  const unfinished = results
    .filter(({ state }) => state !== 'COMPLETED' && state !== 'DETACHED')
    .map(({ name }) => name)
  if (unfinished.length > 0) throw new Failure(`Not completed on ${where}: ${unfinished.join(', ')}.`)
}

/** The outcome of a whole job. */
export interface Report {
  /** Where the job ran, such as `cluster j-1`. */
  where: string
  /** The id of the cluster or the application. */
  resourceId?: string
  results: StepResult[]
  /** The page of the cluster or application in the AWS console. */
  consoleUrl?: string
  /** Returns the URL of a step's logs in the AWS console. */
  logsUrl?(id: string): string | undefined
  /** A sentence that states the resources used and their cost. */
  usage?: string
  /** The estimate in dollars, with the same digits as in `usage`. */
  cost?: string
  /** With `wait: false`, the value that `attach` takes. */
  handle?: string
}
