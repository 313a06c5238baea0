// Finds event logs in a folder or on S3, and streams them into profiles. The other files of this folder do no I/O.
import { existsSync } from 'node:fs'
import { basename, dirname, posix, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseS3Url } from '../../shared/aws/s3-url.js'
import { type Context, type RunContext, withProgress } from '../../shared/context.js'
import { Failure, messageOf, quoted, UsageError } from '../../shared/errors.js'
import { FolderLake } from '../../shared/storage/folder-lake.js'
import type { Lake, LakeEntry } from '../../shared/storage/lake.js'
import { openLake } from '../../shared/storage/open.js'
import { counted } from '../../shared/text/numbers.js'
import { decompress } from './codecs.js'
import { Collector } from './collector.js'
import { EventParser } from './events.js'
import { type Profile, profileOf } from './profile.js'

/** The log of one application: a single file, or the files of a rolling log in order. */
interface EventLog {
  key: string
  files: LakeEntry[]
  /** Set if some files of a rolling log are missing, or were compacted by the history server. */
  isPartial: boolean
}

const ROLLING_FILE = /^events_(\d+)_(.+?)(\.(zstd|lz4|snappy|lzf))?(\.compact)?(\.gz)?$/
/** Spark names a single file after the application's id, which has one of these forms. The last is EMR Serverless's. */
const SINGLE_FILE =
  /^((application_|app-|local-|spark-)[\w-]+|00[\da-z]{14})(\.(zstd|lz4|snappy|lzf))?(\.inprogress)?(\.gz)?$/

/** Profiles the newest log below `folder`, among those whose name passes `isWanted`. Application ids rise with time. */
export async function newestProfileIn(
  lake: Lake,
  folder: string,
  context: Context,
  isWanted: (name: string) => boolean = () => true,
): Promise<Profile> {
  const log = eventLogsAmong(await lake.list(folder)).findLast(({ key }) => isWanted(posix.basename(key)))
  if (!log) throw new Failure(`Its event log is not in ${lake.url(folder)}. Check that the job starts a Spark session.`)
  return readProfile(lake, log, context)
}

/** Profiles the log that a user names: a file, a rolling folder, or a folder with one log, on this machine or on S3. */
export async function profileAt(location: string, context: RunContext): Promise<Profile> {
  const { lake, key } = await openLocation(location, context)
  const file = key ? await lake.stat(key) : undefined
  if (file) return readProfile(lake, { key, files: [file], isPartial: false }, context)
  const [log, ...others] = eventLogsAmong(await lake.list(key))
  if (!log) throw new Failure(`There is no Spark event log in ${lake.url(key)}. ${WHERE_LOGS_ARE}`)
  const last = others.at(-1)
  if (last)
    throw new UsageError(
      `${lake.url(key)} has the logs of ${others.length + 1} applications. Name one, such as ${lake.url(last.key)}`,
    )
  return readProfile(lake, log, context)
}

const WHERE_LOGS_ARE =
  'Give a file or a folder that Spark wrote in spark.eventLog.dir, with spark.eventLog.enabled=true.'

async function openLocation(location: string, { aws }: RunContext): Promise<{ lake: Lake; key: string }> {
  const s3 = parseS3Url(location)
  if (s3) return { lake: await openLake(`s3://${s3.bucket}`, aws), key: s3.key }
  const path = /^file:\/(?!\/[^/])/.test(location) ? fileURLToPath(location) : location
  if (existsSync(path)) return { lake: new FolderLake(dirname(resolve(path))), key: basename(resolve(path)) }
  const shown = quoted(location.replace(/\/\/.*@/s, '//'))
  if (/^\w{2,}:\//.test(path))
    throw new UsageError(`${shown} is not a local path or an s3:// URL. Copy the log to this machine first.`)
  throw new UsageError(`${shown} does not exist. ${WHERE_LOGS_ARE}`)
}

function eventLogsAmong(entries: LakeEntry[]): EventLog[] {
  const logs: EventLog[] = []
  const rolling = new Map<string, { index: number; isCompact: boolean; file: LakeEntry }[]>()
  for (const file of entries) {
    const name = posix.basename(file.key)
    const [, index, , , , compact] = ROLLING_FILE.exec(name) ?? []
    const folder = posix.dirname(file.key)
    if (index)
      rolling.set(folder, [...(rolling.get(folder) ?? []), { index: Number(index), isCompact: Boolean(compact), file }])
    else if (SINGLE_FILE.test(name)) logs.push({ key: file.key, files: [file], isPartial: false })
  }
  for (const [key, all] of rolling) {
    // A compacted file replaces every file up to its own number, and has lost the events of finished jobs.
    const compacted = Math.max(0, ...all.map(({ index, isCompact }) => (isCompact ? index : 0)))
    const parts = all
      .filter(({ index, isCompact }) => index > compacted || (index === compacted && (isCompact || index === 0)))
      .sort((a, b) => a.index - b.index)
      .filter(({ index }, at, sorted) => index !== sorted[at - 1]?.index)
    const isPartial = compacted > 0 || (parts.at(-1)?.index ?? 0) > parts.length
    logs.push({ key, files: parts.map(({ file }) => file), isPartial })
  }
  return logs.sort((a, b) => (a.key < b.key ? -1 : 1))
}

async function readProfile(
  lake: Lake,
  { key, files, isPartial }: EventLog,
  { log, signal }: Context,
): Promise<Profile> {
  const collector = new Collector()
  const parser = new EventParser((event) => collector.add(event))
  const progress = { done: 0, total: files.reduce((total, { size }) => total + size, 0), unit: 'bytes' }
  const notALog = () => {
    const remedy = key.endsWith('.zip') ? 'Unpack it, and give the log inside.' : WHERE_LOGS_ARE
    return new Failure(`${lake.url(key)} is not a Spark event log. ${remedy}`)
  }
  async function* chunksOf(file: LakeEntry): AsyncIterable<Uint8Array> {
    for await (const chunk of lake.stream(file.key)) {
      signal?.throwIfAborted()
      progress.done += chunk.length
      yield chunk
    }
  }

  await withProgress(
    log,
    'The event log',
    () => progress,
    async () => {
      for (const file of files) {
        try {
          for await (const bytes of decompress(chunksOf(file))) {
            parser.push(bytes)
            // A log starts with an event, so there is no need to read all of a large file that is something else.
            if (parser.events === 0 && parser.badLines > 0) throw notALog()
          }
        } catch (error) {
          if (error instanceof Failure || signal?.aborted) throw error
          const remedy =
            'syscall' in Object(error)
              ? 'Check the path and its permissions.'
              : 'The file is damaged, so copy it again.'
          throw new Failure(`Cannot read ${lake.url(file.key)}: ${messageOf(error)}. ${remedy}`)
        }
        parser.end()
      }
    },
  )
  if (progress.total === 0)
    throw new Failure(`${lake.url(key)} is empty. If the application is still running, try again later.`)
  if (parser.events === 0) throw notALog()
  const profile = profileOf(collector.finish(isPartial || parser.badLines > 0))
  if (parser.badLines > 0) profile.notes.push(`${counted(parser.badLines, 'line')} of the log could not be read.`)
  return profile
}
