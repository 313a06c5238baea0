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
