import { pipeline } from 'node:stream/promises'
import { constants, createGunzip } from 'node:zlib'
import type { Lake, LakeEntry } from '../../shared/storage/lake.js'
import type { Log } from '../diagnosis/diagnose.js'
import { OutputScanner, type PrintedValues } from './job-outputs.js'

export const MAX_LOG_BYTES = 256 << 20
export const KEPT_BYTES = 4 << 20
const LINE_LENGTH = 4000

export interface Tail {
  bytes: Buffer
  /** The uncompressed size of the whole log. */
  size: number
}

/** The end of a log, together with the job outputs from all of the log. */
export interface ScannedLog extends Log {
  printed?: PrintedValues
}

/** Reads the end of a log, which may be gzipped. `scanner` is given all of the log. */
export async function readTail(logs: Pick<Lake, 'stream'>, key: string, scanner?: OutputScanner): Promise<Tail> {
  const source = logs.stream(key)[Symbol.asyncIterator]()
  const first = await source.next()
  if (first.done) return { bytes: Buffer.alloc(0), size: 0 }
  async function* stored(): AsyncIterable<Uint8Array> {
    yield first.value
    yield* { [Symbol.asyncIterator]: () => source }
  }
  const kept: Uint8Array[] = []
  let [size, keptSize] = [0, 0]
  const keepTail = async (chunks: AsyncIterable<Uint8Array>): Promise<void> => {
    for await (const chunk of chunks) {
      size += chunk.length
      if (size > MAX_LOG_BYTES) return
      scanner?.add(chunk)
      kept.push(chunk)
      keptSize += chunk.length
      while (keptSize - (kept[0]?.length ?? 0) >= KEPT_BYTES) keptSize -= kept.shift()?.length ?? 0
    }
  }
  // Z_SYNC_FLUSH accepts the truncated gzip stream of a log that is still being written.
  const unpack = () => createGunzip({ finishFlush: constants.Z_SYNC_FLUSH, chunkSize: 256 << 10 })
  const gzipped = first.value[0] === 0x1f && first.value[1] === 0x8b
  await (gzipped ? pipeline(stored, unpack(), keepTail) : keepTail(stored())).catch((error) => {
    if (size <= MAX_LOG_BYTES) throw error
  })
  return { bytes: Buffer.concat(kept).subarray(-KEPT_BYTES), size }
}

export async function readLog(logs: Pick<Lake, 'stream' | 'url'>, key: string): Promise<ScannedLog> {
  const scanner = new OutputScanner()
  const { bytes, size } = await readTail(logs, key, scanner)
  const lines = bytes.toString().split(/\r?\n/)
  if (size > MAX_LOG_BYTES) lines.push(`(Only the first ${MAX_LOG_BYTES >> 20} MiB of this log were read.)`)
  const text = lines.map((line) => (line.length > LINE_LENGTH ? `${line.slice(0, LINE_LENGTH)}...` : line)).join('\n')
  return { url: logs.url(key), text, printed: scanner.finish() }
}

/** Finds `path` in a listing, with or without an extension such as `.gz` or `.txt.gz`. */
export function findLog(files: LakeEntry[], path: string): LakeEntry | undefined {
  return files.find(({ key }) => key.replace(/(\.(txt|log))?(\.gz)?$/, '') === path)
}

export async function readListed(logs: Lake, files: LakeEntry[], path: string): Promise<ScannedLog | undefined> {
  const file = findLog(files, path)
  return file && readLog(logs, file.key)
}

/** Returns each part of a growing log exactly once. Until the log is `over`, only complete lines are returned. */
export class LogFollower {
  private shown = 0

  take({ bytes, size }: Tail, over: boolean): string {
    // A log that has become shorter was rotated.
    if (size < this.shown) this.shown = 0
    const unseen = bytes.subarray(Math.max(bytes.length - (size - this.shown), 0))
    const whole = over ? unseen.length : unseen.lastIndexOf('\n') + 1
    const skipped = size - this.shown - unseen.length
    this.shown = size - unseen.length + whole
    return (skipped > 0 ? `(${skipped} bytes are left out here.)\n` : '') + unseen.subarray(0, whole).toString()
  }
}
