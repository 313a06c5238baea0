import { statSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import type { S3Options } from '../aws/s3.js'
import { parseS3Url } from '../aws/s3-url.js'
import type { RunContext } from '../context.js'
import { codeOf, quoted, UsageError } from '../errors.js'
import { createFolderUntilExit } from '../scratch.js'
import { FolderLake } from './folder-lake.js'
import type { Lake } from './lake.js'
import { ScratchLake } from './scratch-lake.js'

export interface LakeAccess extends RunContext {
  /** The token for a branch on the job's own GitHub server. The default is GITHUB_TOKEN. */
  token?: string
  /** The kinds of lake that this run may read and must not change. */
  dryRunOn?: LakeKind[]
  /** On a pull request: the checkout, which the table folder's links may not lead out of. */
  confinedTo?: string
}

const BRANCH = /^(git\+|branch:)/i

/** Opens the lake that a user names: a folder, an `s3://` prefix or a git branch. Wrap what writes to it in `withCommitRetry`. */
export async function lakeAt(location: string, access: LakeAccess): Promise<Lake> {
  const lake = await (BRANCH.test(location) ? openBranch(location, access) : openLake(location, access.aws))
  return access.dryRunOn?.includes(lakeKind(lake))
    ? new ScratchLake(lake, await createFolderUntilExit(access.env.RUNNER_TEMP))
    : lake
}

async function openBranch(location: string, access: LakeAccess): Promise<Lake> {
  const [{ parseBranch }, { GitLake }] = await Promise.all([import('./git/address.js'), import('./git/git-lake.js')])
  const { env, token } = access
  return GitLake.open(parseBranch(location, env, token || env.GITHUB_TOKEN || env.GH_TOKEN), access)
}

/** If `dryRun` is set, returns a copy of `access` with which every lake opens as a scratch copy. */
export const withDryRun = (access: LakeAccess, dryRun: boolean): LakeAccess =>
  dryRun ? { ...access, dryRunOn: ['folder', 's3', 'branch'] } : access

/** Opens a folder or an `s3://` prefix, which other programs can read too. */
export async function openLake(location: string, aws: S3Options): Promise<Lake> {
  if (BRANCH.test(location)) {
    throw new UsageError('lake is a git branch, which this cannot work on. Give a folder or an s3://bucket/prefix URL.')
  }
  const s3 = parseS3Url(location)
  if (s3) {
    // The SDK is loaded only when needed, because loading it takes longer than a whole run that has nothing to do.
    const [{ s3Client }, { S3Lake }] = await Promise.all([import('../aws/s3.js'), import('./s3-lake.js')])
    return new S3Lake(await s3Client(aws), s3)
  }
  const folder = location.startsWith('file:///') ? fileURLToPath(location) : location
  if (!folder || /^\w{2,}:\/|^git@[^/]+:/.test(folder) || !couldBeFolder(folder)) {
    throw new UsageError(
      `lake ${quoted(location.replace(/\/\/.*@/s, '//'))} is not a folder or an s3://bucket/prefix URL. Give one of those, or git+URL#BRANCH.`,
    )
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

export type LakeKind = 'folder' | 's3' | 'branch'

export function kindAt(location: string): LakeKind {
  if (BRANCH.test(location)) return 'branch'
  return parseS3Url(location) ? 's3' : 'folder'
}

export const lakeKind = (lake: Lake): LakeKind => kindAt(lake.url())

export const isOnS3 = (lake: Lake): boolean => lakeKind(lake) === 's3'

export function requireS3(lake: Lake): void {
  if (isOnS3(lake)) return
  const kind = lakeKind(lake) === 'branch' ? 'git branch' : 'folder'
  throw new UsageError(`The lake ${lake.url()} is a ${kind}, which EMR cannot read. Give an s3://bucket/prefix URL.`)
}
