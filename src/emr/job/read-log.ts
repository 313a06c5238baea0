import { pipeline } from 'node:stream/promises'
import { constants, createGunzip } from 'node:zlib'
import type { Lake } from '../../shared/storage/lake.js'

export const MAX_LOG_BYTES = 256 << 20
const KEPT_BYTES = 512 << 10
const SHOWN_LINES = 60
const LINE_LENGTH = 1000

/** The end of one of EMR's gzipped logs. Empty if it is not there yet. */
export async function readLog(logs: Lake, key: string): Promise<string> {
  if (!(await logs.stat(key))) return ''
  let tail = Buffer.alloc(0)
  let size = 0
  const keepTail = async (chunks: AsyncIterable<Buffer>): Promise<void> => {
    for await (const chunk of chunks) {
      size += chunk.length
      if (size > MAX_LOG_BYTES) return
      tail = Buffer.concat([tail, chunk]).subarray(-KEPT_BYTES)
    }
  }
  // A log that is still being written has no proper end.
  const gunzip = createGunzip({ finishFlush: constants.Z_SYNC_FLUSH, chunkSize: KEPT_BYTES })
  await pipeline(logs.stream(key), gunzip, keepTail).catch((error) => {
    if (size <= MAX_LOG_BYTES) throw error
  })
  const lines = tail.toString().split(/\r?\n/)
  if (size > MAX_LOG_BYTES) lines.push(`(Only the first ${MAX_LOG_BYTES >> 20} MiB of this log were read.)`)
  return lines.map((line) => (line.length > LINE_LENGTH ? `${line.slice(0, LINE_LENGTH)}...` : line)).join('\n')
}

/** Without Java's stack frames, which would push the message out of sight. */
export function lastLines(text: string): string {
  const lines = text.trimEnd().split('\n')
  return lines
    .filter((line) => !/^\s+(at \S+\(|\.\.\. \d+ more)/.test(line))
    .slice(-SHOWN_LINES)
    .join('\n')
}
