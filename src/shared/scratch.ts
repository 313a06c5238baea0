// Temporary folders and half-written files. Their names say which process made them, so that a later run can remove
// what a killed run left behind.

import { createHash } from 'node:crypto'
import { readFileSync, readlinkSync, rmSync } from 'node:fs'
import { lstat, mkdtemp, readdir, rm } from 'node:fs/promises'
import { hostname, tmpdir } from 'node:os'
import { join } from 'node:path'
import { codeOf } from './errors.js'
import { DAY_MS } from './time.js'

/** Longer than any run, as GitHub ends a job after five days at most. */
const FOLDER_MAX_AGE_MS = 7 * DAY_MS

const MACHINE = createHash('sha256').update(pidNamespace()).digest('hex').slice(0, 12)
/** Identifies this process in a file name. */
export const OWNER = `${MACHINE}-${process.pid}`
/** Matches any `OWNER`, as a part of a regular expression. */
export const OWNER_PATTERN = String.raw`[\da-f]{12}-[1-9]\d{0,9}`
const TEMP_FOLDER = new RegExp(`^tlc-run-(${OWNER_PATTERN})-[A-Za-z\\d]{6}$`)

const cleanups = new Map<string, Promise<void>>()

/** Calls `use` with an empty folder, and removes the folder afterwards. */
export async function withScratch<T>(use: (folder: string) => Promise<T>): Promise<T> {
  const folder = await createTempFolder()
  try {
    return await use(folder)
  } finally {
    await rm(folder, { recursive: true, force: true })
  }
}

/** Creates a folder that must not outlive this process. The first call also removes the folders of killed runs. */
async function createTempFolder(parent = tmpdir()): Promise<string> {
  if (!cleanups.has(parent)) cleanups.set(parent, removeAbandonedFolders(parent))
  await cleanups.get(parent)
  return mkdtemp(join(parent, `tlc-run-${OWNER}-`))
}

const untilExit: string[] = []
process.once('exit', () => {
  for (const folder of untilExit) rmSync(folder, { recursive: true, force: true, maxRetries: 3 })
})

/** Creates a folder that is removed when this process ends. */
export async function createFolderUntilExit(parent?: string): Promise<string> {
  const folder = await createTempFolder(parent || undefined)
  untilExit.push(folder)
  return folder
}

async function removeAbandonedFolders(parent: string): Promise<void> {
  for (const name of await readdir(parent).catch(() => [])) {
    const owner = TEMP_FOLDER.exec(name)?.[1]
    if (owner) await removeIfAbandoned(join(parent, name), owner, FOLDER_MAX_AGE_MS)
  }
}

/**
 * Removes a temporary file or folder if the process that made it has ended. That cannot be checked for a process on
 * another machine, in another container or from before a reboot, so then it must be unchanged for `maxAgeMs`.
 */
export async function removeIfAbandoned(path: string, owner: string | undefined, maxAgeMs: number): Promise<void> {
  const [machine, pid] = owner?.split('-') ?? []
  try {
    const isAbandoned =
      machine === MACHINE ? hasExited(Number(pid)) : Date.now() - (await lstat(path)).mtimeMs > maxAgeMs
    if (isAbandoned) await rm(path, { recursive: true, force: true })
  } catch {
    // Another run has removed it, or it belongs to another user. Neither is a reason to fail this run.
  }
}

export function hasExited(pid: number): boolean {
  try {
    process.kill(pid, 0)
    return false
  } catch (error) {
    return codeOf(error) === 'ESRCH'
  }
}

/** Names the space in which a process id is unique. A host name is not enough, as runners and containers share them. */
export function pidNamespace(): string {
  try {
    const boot = readFileSync('/proc/sys/kernel/random/boot_id', 'utf8').trim()
    return `${hostname()} ${boot} ${readlinkSync('/proc/self/ns/pid')}`
  } catch {
    return hostname()
  }
}
