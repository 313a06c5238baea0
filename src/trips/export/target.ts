// The folder or S3 prefix that `tlc export` and `tlc query --parquet` write to.
import { existsSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, join, posix, sep } from 'node:path'
import type { RunContext } from '../../shared/context.js'
import { type Database, literal } from '../../shared/duckdb/database.js'
import { diskRemedy, Failure, messageOf, quoted, UsageError } from '../../shared/errors.js'
import type { Lake } from '../../shared/storage/lake.js'
import { isOnS3, kindAt, openLake } from '../../shared/storage/open.js'
import { FOLDERS } from '../../shared/storage/paths.js'

type TargetContext = RunContext & { lake: Lake }

/** The target cannot be written, so there is no point in trying another file. */
export class TargetFailure extends Failure {}

const LAKE_FOLDERS = new Set(Object.values(FOLDERS).map((folder) => folder.split('/')[0]))

export async function openTargetFolder(location: string, context: TargetContext): Promise<Lake> {
  const folder = await open(location, location, context)
  refuseInsideLake(folder.url(), context.lake)
  return folder
}

export async function openTargetFile(
  location: string,
  context: TargetContext,
): Promise<{ folder: Lake; name: string }> {
  const isLocal = kindAt(location) === 'folder'
  // The finished file is renamed into place, which would replace a device such as /dev/stdout.
  const isSpecial =
    isLocal &&
    (location === '-' || location.startsWith('/dev/std') || (existsSync(location) && !statSync(location).isFile()))
  if (isSpecial || /\/$|^\w+:\/\/[^/]*$/.test(location))
    throw new UsageError(`--parquet is ${quoted(location)}, which is not a file. Give a name such as result.parquet.`)
  const paths = isLocal ? { dirname, basename } : posix
  const [folder, name] = [await open(paths.dirname(location), location, context), paths.basename(location)]
  refuseInsideLake(folder.url(name), context.lake)
  return { folder, name }
}

function open(folder: string, typed: string, { aws }: TargetContext): Promise<Lake> {
  return openLake(folder, aws).catch((error) => {
    if (!(error instanceof UsageError)) throw error
    throw new UsageError(
      `Cannot write to ${quoted(typed.replace(/\/\/.*@/s, '//'))}. Give a path in a local folder, or an s3:// URL.`,
    )
  })
}

/** A lake may be a whole bucket or the current folder, so only the lake itself and its own folders are refused. */
function refuseInsideLake(target: string, lake: Lake): void {
  if (kindAt(target) !== kindAt(lake.url())) return
  const partsOf = (url: string) => (isOnS3(lake) ? url.split('/') : withoutLinks(url).split(sep)).filter(Boolean)
  const [parts, root] = [partsOf(target), partsOf(lake.url())]
  if (
    root.every((part, at) => part === parts[at]) &&
    (parts.length === root.length || LAKE_FOLDERS.has(parts[root.length]))
  )
    throw new UsageError(`${target} is among the files of the lake ${lake.url()}. Give a place outside the lake.`)
}

const withoutLinks = (path: string): string =>
  existsSync(path)
    ? realpathSync(path)
    : path === dirname(path)
      ? path
      : join(withoutLinks(dirname(path)), basename(path))

/** Stores the file that `produce` writes, all at once. A full disk or a target that cannot be written is a `TargetFailure`. */
export async function writeTargetFile<T>(target: Lake, key: string, produce: (path: string) => Promise<T>): Promise<T> {
  let result: T | undefined
  let isProducing = false
  try {
    await target.writeFile(key, async (path) => {
      isProducing = true
      result = await produce(path)
      isProducing = false
    })
    return result as T
  } catch (error) {
    // DuckDB's messages name the temporary file, and Node's start with a code.
    const [cause] =
      /no space left on device|(disk )?quota exceeded|permission denied|read-only file system|file too large/i.exec(
        messageOf(error),
      ) ?? []
    if (isProducing && !cause) throw error
    if (!cause && error instanceof Failure) throw new TargetFailure(error.message)
    const remedy = diskRemedy(messageOf(error)) ?? 'Give a place that you can write to.'
    throw new TargetFailure(`Cannot write ${target.url(key)}: ${cause?.toLowerCase() ?? messageOf(error)}. ${remedy}`)
  }
}

/** Writes a query's rows to a Parquet file, and returns how many there were. */
export async function copyToParquet(database: Database, query: string, path: string): Promise<number> {
  const options = 'FORMAT parquet, COMPRESSION zstd, USE_TMP_FILE false, WRITE_BLOOM_FILTER false'
  return Number((await database.runAndReadAll(`COPY (${query}) TO ${literal(path)} (${options})`)).value(0, 0))
}
