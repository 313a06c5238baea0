import { Failure } from '../base/errors.js'
import type { Lake } from './lake.js'

/** Reads one of the lake's own records. A damaged one counts as absent, since each can be made again. */
export async function readJson<T>(lake: Lake, key: string): Promise<T | undefined> {
  const body = await lake.read(key)
  try {
    return (body && JSON.parse(body.toString())) ?? undefined
  } catch {
    return undefined
  }
}

export function writeJson(lake: Lake, key: string, value: unknown): Promise<void> {
  return lake.write(key, `${JSON.stringify(value, null, 2)}\n`)
}

/** Refuses what a later release wrote, before it is misread or overwritten. */
export function refuseNewer(what: string, version: number, known: number): void {
  if (version > known) {
    throw new Failure(`${what} has format ${version}, and this release knows format ${known}. Upgrade tlc-actions.`)
  }
}
