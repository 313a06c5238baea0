import { readdir, readFile, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { Failure } from '../../../shared/errors.js'
import { withScratch } from '../../../shared/scratch.js'
import { type HostContext, uv } from './uv.js'

/** The Python that packages are installed for. */
export interface PythonTarget {
  /** The interpreter on this machine that uv works with. */
  interpreter: string
  /** Set if the packages will run on another machine. Nothing that is compiled here can be used there. */
  remote?: { version: string; platform: string }
  /** Describes the target in messages, such as "Python 3.11 on x86_64 Linux". */
  purpose: string
}

/** Python packages that are installed into one folder, and are cached and shipped together. */
export interface PackageSet {
  /** Names the packages in messages, such as `requirements.txt`. */
  label: string
  /** The name of the folder that a job imports the packages from. */
  folderName: string
  /** Changes whenever the packages must be installed again. */
  hash: string
  install(folder: string, python: PythonTarget, host: HostContext): Promise<void>
}

/** These packages are never installed, because a copy would shadow the version that comes with Spark. */
export const PROVIDED_BY_SPARK = ['pyspark', 'py4j']
const NO_WHEEL = [
  /Wheels are required for `([^`]+)`/,
  /(?:Distribution|Package) `([\w.-]+)[^`]*` can't be installed/,
  /([\w.-]+)(?:[=<>!~]\S*)? ha(?:s|ve) no (?:usable )?wheels/,
  /Building source distributions for `?([\w.-]+)/,
]

/** A file that lists packages. */
export interface PackageList {
  /** The file's path, as the user would write it. */
  given: string
  /** The folder that its relative paths start from. */
  cwd: string
  /** Whether some packages come from a local folder of wheels, where one can be rebuilt without a new version. */
  hasLocalWheels: boolean
}

/** Runs a `uv pip` command that chooses packages for `python`, and explains a failure in one line. */
export function uvPip(
  args: string[],
  { given, cwd }: PackageList,
  { interpreter, remote, purpose }: PythonTarget,
  host: HostContext,
): Promise<string> {
  const wheels = remote
    ? ['--python-version', remote.version, '--python-platform', remote.platform, '--only-binary', ':all:']
    : []
  return withScratch(async (scratch) => {
    const excludes = join(scratch, 'excludes.txt')
    await writeFile(excludes, PROVIDED_BY_SPARK.join('\n'))
    return uv(['pip', ...args, '--excludes', excludes, '--python', interpreter, ...wheels], host, cwd).catch(
      (error) => {
        host.signal?.throwIfAborted()
        if (error instanceof Failure) throw error
        host.log.detail(`uv could not install ${given}:`, error.message)
        throw new Failure(explainInstallFailure(error.message.replace(/[\s│]+/g, ' '), given, purpose))
      },
    )
  })
}

/** Installs packages into `folder`. `args` tells `uv pip install` which packages, such as `-r requirements.txt`. */
export async function installInto(
  folder: string,
  args: string[],
  list: PackageList,
  python: PythonTarget,
  host: HostContext,
): Promise<void> {
  // uv's cache knows a wheel by its name and version, so it would return the wheel from before a rebuild.
  const cache = list.hasLocalWheels ? ['--no-cache'] : []
  await uvPip(['install', '--target', folder, '--link-mode', 'copy', ...cache, ...args], list, python, host)
  await removeHostSpecificFiles(folder)
}

function explainInstallFailure(stderr: string, given: string, purpose: string): string {
  const name = NO_WHEEL.map((pattern) => pattern.exec(stderr)?.[1]).find(Boolean)
  if (name) {
    return `${name} has no wheel for ${purpose}. In ${given}, choose a version that has one, or name a wheel that you built.`
  }
  const [, needed] = /Python version .{0,40}does not satisfy Python ?([<>=~!][^ ]*\d)/.exec(stderr) ?? []
  if (needed) {
    return `${given} needs Python ${needed}, and the job will run with ${purpose}. Allow that version, or choose another release.`
  }
  const reason =
    (/Because (.*?)(?:, we can conclude|$)/.exec(stderr) ?? /error: (.*?)(?: cause:|\. |$)/.exec(stderr))?.[1] ?? stderr
  return `${given} cannot be installed for ${purpose}: ${reason.slice(0, 300)}. Correct that file.`
}

/** Lists the `.dist-info` folders of the packages that are installed in `folder`. */
export async function distInfoFolders(folder: string): Promise<string[]> {
  return (await readdir(folder)).filter((name) => name.endsWith('.dist-info'))
}

/**
 * Removes what would differ from one machine to the next, such as the scripts in bin/, which name this machine's
 * Python.
 */
async function removeHostSpecificFiles(folder: string): Promise<void> {
  for (const name of ['bin', '.lock']) await rm(join(folder, name), { recursive: true, force: true })
  for (const info of await distInfoFolders(folder)) {
    for (const name of ['direct_url.json', 'uv_cache.json']) await rm(join(folder, info, name), { force: true })
    const record = join(folder, info, 'RECORD')
    const lines = (await readFile(record, 'utf8')).split('\n')
    await writeFile(
      record,
      lines.filter((line) => !/^(\.\.\/)*bin\/|\/(direct_url|uv_cache)\.json,/.test(line)).join('\n'),
    )
  }
}
