// Reads the files of a step that are in the checkout. They must be staged before the step can use them.
import { readdir, readFile, stat } from 'node:fs/promises'
import { basename, join, resolve, sep } from 'node:path'
import { zipSync } from 'fflate'
import { quoted, UsageError } from '../../shared/errors.js'
import type { Step } from './settings.js'

/** A fixed local time, so that the same files always produce the same archive. */
const ZIP_TIME = new Date(2000, 0, 1)
const ARCHIVE = /\.(zip|jar|tar|tgz|tar\.gz)$/i
/** Files that are mistaken for a script, each with what to do instead. */
const NOT_RUNNABLE: [ending: RegExp, remedy: string][] = [
  [/\.(sql|hql)$/i, 'Give it in files, and give a Python script that passes its text to spark.sql().'],
  [/\.ipynb$/i, 'Convert it with jupyter nbconvert --to script, and give the .py file.'],
  [/\.(scala|java|kt)$/i, 'Build a jar, and give that with main-class.'],
  [/\.(sh|bash)$/i, 'On a cluster, run it with command.'],
  [/\.(toml|whl|egg|tar\.gz)$/i, "Give the project's folder as project, and its function as entry-point."],
  [/\.(txt|lock|json|ya?ml|md|csv)$/i, 'Give a .py file or a .jar.'],
]

interface LocalFile {
  name: string
  body: Uint8Array
  /** If the file is a zipped folder, the name of that folder. */
  folder?: string
}

/** The files of a job, keyed by the path that a step gives. */
export type LocalFiles = Map<string, LocalFile>

export const isUrl = (path: string): boolean => /^[a-z][a-z0-9]+:\//i.test(path)

/** Splits `path#alias`. The alias is the name under which the job sees a file or an archive. */
export function splitAlias(given: string): [path: string, alias?: string] {
  const [, path, alias] = /^(.+)#([^#/]*)$/.exec(given) ?? []
  return path ? [path, alias] : [given]
}

export function filePaths({ script, pyFiles = [], jars = [], files = [], archives = [] }: Step): string[] {
  const aliased = [...files, ...archives].map((given) => splitAlias(given)[0])
  return [...(script ? [script] : []), ...pyFiles, ...jars, ...aliased]
}

const localFilePaths = (step: Step): string[] => filePaths(step).filter((path) => !isUrl(path))

/** Returns the files and folders in the checkout that may hold a step's source code. */
export function localPaths(step: Step): string[] {
  const { project } = step
  return [...localFilePaths(step), ...(project ? [join(project, 'src'), project] : [])]
}

/**
 * Reads every local file up front, so that a wrong path fails before anything is billed. A folder in `py-files` or
 * `archives` is zipped.
 */
export async function readLocalFiles(steps: Step[], folder: string): Promise<LocalFiles> {
  const found: LocalFiles = new Map()
  for (const step of steps) {
    checkScript(step)
    checkAliases(step)
    for (const given of localFilePaths(step).filter((path) => !found.has(path))) {
      const path = resolve(folder, given)
      const stats = await stat(path).catch(() => undefined)
      const isArchive = step.archives?.some((archive) => splitAlias(archive)[0] === given)
      if (stats?.isFile()) {
        if (isArchive && !ARCHIVE.test(path)) {
          throw new UsageError(
            `Step ${quoted(step.name)} has the archive ${quoted(given)}. Give a .zip, .tar.gz, .tgz, .tar or .jar, or a folder.`,
          )
        }
        found.set(given, { name: basename(path), body: await readFile(path) })
      } else if (stats?.isDirectory() && (isArchive || step.pyFiles?.includes(given))) {
        found.set(given, await zipFolder(path, !isArchive))
      } else {
        throw new UsageError(
          `Step ${quoted(step.name)} names ${quoted(given)}, which is neither a URL nor a file. ` +
            'Correct the path, or check the repository out first.',
        )
      }
    }
  }
  return found
}

function checkScript({ name, script = '', mainClass }: Step): void {
  const [, remedy] = NOT_RUNNABLE.find(([ending]) => ending.test(script)) ?? []
  // With main-class, Spark takes the file for a jar whatever its name is.
  if (!remedy || mainClass) return
  throw new UsageError(`Step ${quoted(name)} has the script ${quoted(script)}, which Spark cannot run. ${remedy}`)
}

function checkAliases({ name, files = [], archives = [] }: Step): void {
  const wrong = [...files, ...archives].find((given) => !/^(?!\.+$)[\w.+-]+$/.test(splitAlias(given)[1] ?? 'none'))
  if (wrong)
    throw new UsageError(`Step ${quoted(name)} names ${quoted(wrong)}. After the #, use letters, digits and _ . + -`)
}

/** Zips a folder. A Python package keeps its folder name in the zip, so that it is imported by that name. */
async function zipFolder(folder: string, ofModules: boolean): Promise<LocalFile> {
  const names = (await readdir(folder, { recursive: true })).map((name) => name.replaceAll(sep, '/')).sort()
  const prefix = ofModules && names.includes('__init__.py') ? `${basename(folder)}/` : ''
  const entries: Record<string, Uint8Array> = {}
  for (const name of names.filter((name) => !/(^|\/)(\.|__pycache__)/.test(name))) {
    const path = join(folder, name)
    // Python finds a package without an __init__.py only if the zip has an entry for its folder.
    if ((await stat(path)).isDirectory()) entries[`${prefix}${name}/`] = new Uint8Array()
    else entries[`${prefix}${name}`] = await readFile(path)
  }
  return { folder: basename(folder), name: `${basename(folder)}.zip`, body: zipSync(entries, { mtime: ZIP_TIME }) }
}
