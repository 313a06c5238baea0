// Hashes the local files that packages are built from, so that a change to any of them causes a new build.
import { createReadStream, existsSync } from 'node:fs'
import { readdir, readFile, realpath, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { isFolder } from '../../../shared/files.js'
import { fingerprint, sha256OfStream } from '../../../shared/hash.js'

const DISTRIBUTION = /\.(whl|tar\.gz|zip|html)$/
const BUILD_SETTINGS = ['pyproject.toml', 'setup.py', 'setup.cfg', 'MANIFEST.in']
/** Tools write these while they run, and no package is built from them. */
const GENERATED = /^(\.(git|venv|tox|nox|DS_Store|\w+_cache)|__pycache__|.*\.egg-info)$/
/** The same, but only at the top of a project: deeper down, `build` may be one of its packages. */
const GENERATED_AT_TOP = /^(\..*|build|dist|node_modules|derby\.log|gha-creds-.*)$/

const hashOfFile = (path: string): Promise<string> => sha256OfStream(createReadStream(path))

async function hashOfFiles(folder: string, names: string[]): Promise<string> {
  const parts: string[] = []
  for (const name of names.toSorted()) parts.push(name, await hashOfFile(join(folder, name)))
  return fingerprint(parts)
}

/** Hashes a wheel, or the wheels in a folder such as that of `--find-links`. A missing path is left for uv to report. */
export async function hashOfWheels(path: string): Promise<string> {
  if (!isFolder(path)) return existsSync(path) ? hashOfFile(path) : ''
  // A folder that is laid out as an index has its wheels one level down.
  const names = await filesIn(path, '', new Set(), 2)
  return hashOfFiles(
    path,
    names.filter((name) => DISTRIBUTION.test(name)),
  )
}

export const hashOfProject = async (folder: string): Promise<string> => hashOfFiles(folder, await projectFiles(folder))

/**
 * Lists the files of a project that could be in its wheel. A project is often a whole repository, so a folder or a file
 * at its top counts only if it holds Python code or the build's settings name it. That leaves out data and job output.
 */
export async function projectFiles(folder: string): Promise<string[]> {
  const texts = BUILD_SETTINGS.map((name) => readFile(join(folder, name), 'utf8').catch(() => ''))
  const settings = (await Promise.all(texts)).join('\n')
  const words = new Set(settings.split(/[^\p{L}\p{N}_.-]+/u))
  const counted: string[][] = []
  for (const name of await readdir(folder)) {
    const isNamed = words.has(name) || BUILD_SETTINGS.includes(name)
    if (GENERATED.test(name) || (GENERATED_AT_TOP.test(name) && !settings.includes(`"${name}/`))) continue
    const files = await filesIn(folder, name, new Set())
    if (isNamed || name === 'src' || files.some((file) => file.endsWith('.py'))) counted.push(files)
  }
  return counted.flat()
}

/** Lists the files at or below `name`, relative to `root`. It follows links, and skips virtual environments. */
async function filesIn(root: string, name: string, parents: Set<string>, depth = Infinity): Promise<string[]> {
  const path = join(root, name)
  const stats = await stat(path).catch(() => undefined)
  if (!stats?.isDirectory()) return stats?.isFile() ? [name] : []
  const real = await realpath(path)
  if (depth === 0 || parents.has(real) || existsSync(join(path, 'pyvenv.cfg'))) return []
  const found: string[][] = []
  for (const child of await readdir(path).catch(() => [])) {
    if (!GENERATED.test(child))
      found.push(await filesIn(root, join(name, child), new Set([...parents, real]), depth - 1))
  }
  return found.flat()
}
