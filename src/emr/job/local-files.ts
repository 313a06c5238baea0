// The files of a step that lie in the checkout, and so have to reach S3 first.
import { readdir, readFile, stat } from 'node:fs/promises'
import { basename, join, resolve, sep } from 'node:path'
import { zipSync } from 'fflate'
import { quoted, UsageError } from '../../shared/errors.js'
import type { Step } from './settings.js'

/** A fixed local time, so that the same files always make the same archive. */
const ZIP_TIME = new Date(2000, 0, 1)

interface LocalFile {
  name: string
  body: Uint8Array
}

/** By the path that a step gives. */
export type LocalFiles = Map<string, LocalFile>

export function localPaths({ script, pyFiles = [], jars = [], files = [] }: Step): string[] {
  return [script, ...pyFiles, ...jars, ...files].filter((path) => !/^[a-z][a-z0-9]+:\//i.test(path))
}

/** Reads them all up front, so that a wrong path costs nothing. A folder among the py-files becomes an archive. */
export async function readLocalFiles(steps: Step[], folder: string): Promise<LocalFiles> {
  const found: LocalFiles = new Map()
  for (const step of steps) {
    for (const given of localPaths(step).filter((path) => !found.has(path))) {
      const path = resolve(folder, given)
      const stats = await stat(path).catch(() => undefined)
      if (stats?.isFile()) found.set(given, { name: basename(path), body: await readFile(path) })
      else if (stats?.isDirectory() && step.pyFiles?.includes(given)) found.set(given, await zipModules(path))
      else {
        throw new UsageError(
          `Step ${quoted(step.name)} names ${quoted(given)}, which is neither a URL nor a file. ` +
            'Correct the path, or check the repository out first.',
        )
      }
    }
  }
  return found
}

/** A package is imported by its own name; any other folder is a place to import from. */
async function zipModules(folder: string): Promise<LocalFile> {
  const names = (await readdir(folder, { recursive: true })).map((name) => name.replaceAll(sep, '/')).sort()
  const prefix = names.includes('__init__.py') ? `${basename(folder)}/` : ''
  const entries: Record<string, Uint8Array> = {}
  for (const name of names.filter((name) => !/(^|\/)(\.|__pycache__)/.test(name))) {
    const path = join(folder, name)
    // Python finds a package that has no __init__.py only if its folder has an entry.
    if ((await stat(path)).isDirectory()) entries[`${prefix}${name}/`] = new Uint8Array()
    else entries[`${prefix}${name}`] = await readFile(path)
  }
  return { name: `${basename(folder)}.zip`, body: zipSync(entries, { mtime: ZIP_TIME }) }
}
