// The name under which a step is submitted to EMR. EMR cannot tag a cluster's step, so the end of the name holds what a
// later attempt and the clean-up need to know:
//
//     revenue [5d41402abc4b]                    a key, which is unique to the workflow job and the step's work
//     revenue [5d41402abc4b_v7d793037]          with `resume`, the version of the files that are named by an S3 URL
//     revenue [5d41402abc4b_detached_14400s]    with `wait: false`, the time limit
import { fingerprint } from '../../shared/hash.js'
import type { Step } from './settings.js'

const SUFFIX = / \[([0-9a-f]{12})(?:_v([0-9a-f]{8}))?(?:_detached_(\d+)s)?\]$/

/**
 * These settings change how a step is run, but not what it computes. They are left out of the key, so that a job can be
 * resumed with more memory or more time.
 */
const NOT_IN_THE_KEY: (keyof Step)[] = [
  'needs',
  'priority',
  'runTimeoutMinutes',
  'retries',
  'retryWaitSeconds',
  'outputs',
  'profile',
  'tags',
  'driverCores',
  'driverMemory',
  'executorCores',
  'executorMemory',
  'maxVcpu',
  'sharesVcpuWith',
  'detachedMinutes',
  'filesVersion',
]

/** `scope` holds the values that identify the workflow job. */
export function keyedName(step: Step, scope: unknown[]): string {
  const { name, filesVersion, detachedMinutes } = step
  const work = Object.entries(step).filter(
    ([setting, value]) => value !== undefined && !NOT_IN_THE_KEY.includes(setting as keyof Step),
  )
  const parts = [
    fingerprint(
      scope,
      work.sort(([a], [b]) => (a < b ? -1 : 1)),
    ).slice(0, 12),
    filesVersion && `v${filesVersion}`,
    detachedMinutes && `detached_${Math.ceil(detachedMinutes * 60)}s`,
  ]
  return `${name} [${parts.filter(Boolean).join('_')}]`
}

export const keyIn = (name: string): string | undefined => SUFFIX.exec(name)?.[1]

export const filesVersionIn = (name: string): string | undefined => SUFFIX.exec(name)?.[2]

/** Returns how many minutes a detached step may run, or undefined if the step is not detached. */
export function detachedMinutesIn(name: string): number | undefined {
  const seconds = SUFFIX.exec(name)?.[3]
  return seconds === undefined ? undefined : Number(seconds) / 60
}

/** Returns the name that the user gave the step. */
export const withoutKey = (name: string): string => name.replace(SUFFIX, '')

/** Returns the name with only its key, which is the same for every run of a step. */
export const identityOf = (name: string): string => name.replace(SUFFIX, ' [$1]')
