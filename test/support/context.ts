import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import { afterAll } from 'vitest'

/** A logger that keeps its lines, and a clock whose sleeps pass at once. */
export function testContext(start = '2024-06-15T12:00:00Z') {
  const lines: string[] = []
  const sleeps: number[] = []
  let time = Date.parse(start)
  return {
    lines,
    sleeps,
    log: {
      info: (message) => lines.push(message),
      warn: (message) => lines.push(`warning: ${message}`),
      detail: (title, text) => lines.push(`${title}\n${text}`),
    },
    clock: {
      now: () => time,
      async sleep(ms, signal?) {
        signal?.throwIfAborted()
        sleeps.push(ms)
        time += ms
        await setImmediate()
      },
    },
  }
}

const folders: string[] = []
afterAll(() => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true })
})

/** An empty folder that lasts until the test file ends. */
export function tempFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'tlc-test-'))
  folders.push(folder)
  return folder
}
