import { statSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import type { S3Options } from '../aws/s3.js'
import { parseS3Url } from '../aws/s3-url.js'
import { codeOf, quoted, UsageError } from '../errors.js'
import { FolderLake } from './folder-lake.js'
import type { Lake } from './lake.js'

/** Opens a folder or an `s3://` prefix. */
export async function openLake(location: string, aws: S3Options): Promise<Lake> {
  const s3 = parseS3Url(location)
  if (s3) {
    // Loaded on demand, as the SDK takes longer to load than a run with nothing to do takes.
    const [{ s3Client }, { S3Lake }] = await Promise.all([import('../aws/s3.js'), import('./s3-lake.js')])
    return new S3Lake(await s3Client(aws), s3)
  }
  const folder = location.startsWith('file:///') ? fileURLToPath(location) : location
  if (!folder || /^\w{2,}:\//.test(folder) || !couldBeFolder(folder)) {
    throw new UsageError(`lake ${quoted(location)} is not a folder or an s3://bucket/prefix URL. Give one of those.`)
  }
  return new FolderLake(folder)
}

function couldBeFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory()
  } catch (error) {
    return codeOf(error) !== 'ENOTDIR'
  }
}

export const isOnS3 = (lake: Lake): boolean => lake.url().startsWith('s3://')

export function requireS3(lake: Lake): void {
  if (!isOnS3(lake))
    throw new UsageError(`The lake ${lake.url()} is a folder, which EMR cannot read. Give an s3://bucket/prefix URL.`)
}
