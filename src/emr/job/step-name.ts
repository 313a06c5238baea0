// The name under which a step is submitted to EMR. It ends with a key that is unique to the workflow job and the step's
// request, so that a later attempt can find the step. EMR cannot tag a cluster's step, so the name also records that a
// step is detached, which means that no workflow job waits for it, together with its time limit:
//
//     revenue [5d41402abc4b]
//     revenue [5d41402abc4b_detached_14400s]
import type { Step } from './settings.js'

const SUFFIX = / \[([0-9a-f]{12})(?:_detached_(\d+)s)?\]$/

export function keyedName({ name, detachedMinutes }: Step, key: string): string {
  const detached = detachedMinutes === undefined ? '' : `_detached_${Math.ceil(detachedMinutes * 60)}s`
  return `${name} [${key.slice(0, 12)}${detached}]`
}

export const keyIn = (name: string): string | undefined => SUFFIX.exec(name)?.[1]

/** Returns the name that the user gave the step. */
export const withoutKey = (name: string): string => name.replace(SUFFIX, '')

/** Returns the part of a name that is the same for every run of a step, whether or not the run is detached. */
export const identityOf = (name: string): string => name.replace(SUFFIX, ' [$1]')

/** Returns how many minutes a detached step may run, or undefined if the step is not detached. */
export function detachedMinutesIn(name: string): number | undefined {
  const seconds = SUFFIX.exec(name)?.[2]
  return seconds === undefined ? undefined : Number(seconds) / 60
}
