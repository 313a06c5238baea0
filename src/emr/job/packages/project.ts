// Installs a Python project. Its code and its dependencies go into separate folders, so that an edit to the code does
// not upload the dependencies again.
import { existsSync } from 'node:fs'
import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises'
import { dirname, join, relative, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { parse, stringify } from 'smol-toml'
import { Failure, quoted, UsageError } from '../../../shared/errors.js'
import { fingerprint } from '../../../shared/hash.js'
import { withScratch } from '../../../shared/scratch.js'
import {
  distInfoFolders,
  installInto,
  type PackageList,
  type PackageSet,
  PROVIDED_BY_SPARK,
  type PythonTarget,
  uvPip,
} from './install.js'
import { type ProjectLayout, readLayout } from './pyproject.js'
import { hashOfProject, hashOfWheels } from './source-hash.js'
import { type HostContext, uv } from './uv.js'

/** The lock files of other tools, which uv cannot read. */
const OTHER_LOCKS = ['poetry.lock', 'pdm.lock', 'Pipfile.lock']
const PYLOCK = ['--format', 'pylock.toml']

export interface Project extends Pick<ProjectLayout, 'folders' | 'scripts'> {
  code: PackageSet
  dependencies: PackageSet
}

/** A package in the standard lock format, pylock.toml. */
interface PinnedPackage {
  name: string
  directory?: { path: string }
  vcs?: unknown
  archive?: { path?: string }
  sdist?: { path?: string }
  wheels?: { path?: string }[]
}

/** Reads and hashes a project. Nothing is built until one of its package sets is installed. */
export async function readProject(given: string, checkout: string): Promise<Project> {
  const layout = await readLayout(given, checkout)
  const { folders, wheels, lock, declaredIn, scripts } = layout
  const [cwd = checkout] = folders
  const list = { given: relative(checkout, join(cwd, 'pyproject.toml')), cwd, hasLocalWheels: wheels.length > 0 }
  const code = fingerprint(await Promise.all(folders.map(hashOfProject)))
  const pyprojects = await Promise.all(folders.map((folder) => readFile(join(folder, 'pyproject.toml'), 'utf8')))
  // Without a lock, dependencies that are not in pyproject.toml may come from any file of the project.
  const pins = lock ? await readFile(lock, 'utf8') : declaredIn === 'other' && code
  return {
    folders,
    scripts,
    code: {
      label: `the project ${quoted(given)}`,
      folderName: 'tlc-project',
      hash: fingerprint('code', code),
      install: (target, python, host) => installCode(target, folders, list, python, host),
    },
    dependencies: {
      label: `the dependencies of ${quoted(given)}`,
      folderName: 'tlc-project-packages',
      hash: fingerprint('dependencies', pyprojects, pins, await Promise.all(wheels.map(hashOfWheels))),
      install: (target, python, host) => installDependencies(target, layout, list, python, host),
    },
  }
}

function installCode(
  target: string,
  folders: string[],
  list: PackageList,
  python: PythonTarget,
  host: HostContext,
): Promise<void> {
  return withScratch(async (scratch) => {
    const built = join(scratch, 'wheels')
    for (const [index, folder] of folders.entries()) {
      await buildWheel(folder, built, join(scratch, `${index}`), list, python, host)
    }
    const wheels = (await readdir(built)).filter((name) => name.endsWith('.whl'))
    const compiled = wheels.find((name) => !name.endsWith('-any.whl'))
    if (compiled && python.remote) throw compiledHere(compiled, python)
    await installInto(target, ['--no-deps', ...wheels.map((name) => join(built, name))], list, python, host)
  })
}

async function buildWheel(
  folder: string,
  output: string,
  scratch: string,
  { given }: PackageList,
  { interpreter }: PythonTarget,
  host: HostContext,
): Promise<void> {
  // By default setuptools builds inside the project, and ships deleted modules that an earlier build left there.
  const settings = join(scratch, 'setuptools.cfg')
  await mkdir(scratch)
  await writeFile(settings, `[build]\nbuild_base = ${join(scratch, 'build')}\n[egg_info]\negg_base = ${scratch}\n`)
  const env = { ...host.env, DIST_EXTRA_CONFIG: settings }
  const args = ['build', '--wheel', '--python', interpreter, '--out-dir', output, folder]
  await uv(args, { ...host, env }, folder).catch((error) => {
    host.signal?.throwIfAborted()
    if (error instanceof Failure) throw error
    host.log.detail(`uv could not build ${folder}:`, error.message)
    const reason = buildFailure(error.message)
    throw new Failure(
      `The package of ${given} cannot be built: ${reason.slice(0, 200)}. Check it with uv build --wheel.`,
    )
  })
}

/** Picks the build backend's own error from uv's output, or else the deepest cause that uv gives. */
function buildFailure(output: string): string {
  const errors = [...output.matchAll(/^\s*(?:[\w.]+Error|error): (?!Failed to build)(.+)/gm)]
  const causes = [...output.matchAll(/(?:cause:|Caused by:|─▶) (.+)/g)]
  return (errors.at(-1) ?? causes.at(-1))?.[1]?.replace(/[.:]\s*$/, '') ?? 'its build failed'
}

const compiledHere = (name: string, { purpose }: PythonTarget): Failure =>
  new Failure(
    `${name} has code that was compiled for this machine, and the job needs it for ${purpose}. Build a manylinux wheel of it, and depend on that.`,
  )

async function installDependencies(
  target: string,
  layout: ProjectLayout,
  list: PackageList,
  python: PythonTarget,
  host: HostContext,
): Promise<void> {
  const start = layout.lock ? dirname(layout.lock) : list.cwd
  const pinned = parse(await pinDependencies(layout, list, python, host))
  const all = (pinned.packages ?? []) as unknown as PinnedPackage[]
  // A local package is installed with the project's code, and must be one of the folders that its hash covers.
  const unhashed = all.find(({ directory }) => directory && !layout.folders.includes(resolve(start, directory.path)))
  if (unhashed && !layout.lock) {
    throw new UsageError(
      `${list.given} depends on the local package ${unhashed.name}. Run uv lock, and commit uv.lock.`,
    )
  }
  const packages = all.filter(({ directory }) => !directory)
  for (const { archive, sdist, wheels = [] } of packages) {
    for (const file of [archive, sdist, ...wheels]) if (file?.path) file.path = resolve(start, file.path)
  }
  // A dependency in a git repository has no wheel, so it is built here.
  const fromGit = packages.flatMap(({ name, vcs }) => (vcs ? ['--no-binary', name] : []))
  await withScratch(async (scratch) => {
    const file = join(scratch, 'pylock.toml')
    // The project's requires-python is checked when its code is installed.
    await writeFile(file, stringify({ ...pinned, 'requires-python': undefined, packages }))
    await installInto(target, ['--preview-features', 'pylock', '-r', file, ...fromGit], list, python, host)
  })
  if (!python.remote || fromGit.length === 0) return
  for (const info of await distInfoFolders(target)) {
    const tags = await readFile(join(target, info, 'WHEEL'), 'utf8')
    if (!/^Tag: .*-(any|manylinux)/m.test(tags)) throw compiledHere(info.replace(/-.*/, ''), python)
  }
}

/** Returns the exact dependencies as a pylock.toml, which unlike a requirements file says where each one comes from. */
function pinDependencies(
  { lock, declaredIn }: ProjectLayout,
  list: PackageList,
  python: PythonTarget,
  host: HostContext,
): Promise<string> {
  if (!lock) {
    const other = OTHER_LOCKS.find((name) => existsSync(join(list.cwd, name)))
    if (other)
      host.log.warn(`${other} is not used, so the newest allowed versions are shipped. To pin them, run uv lock.`)
    if (declaredIn === 'project') return uvPip(['compile', 'pyproject.toml', ...PYLOCK], list, python, host)
    return withScratch(async (scratch) => {
      const [built, file] = [join(scratch, 'wheels'), join(scratch, 'requirements.in')]
      await buildWheel(list.cwd, built, join(scratch, 'build'), list, python, host)
      const wheel = (await readdir(built)).find((name) => name.endsWith('.whl')) ?? ''
      await writeFile(file, pathToFileURL(join(built, wheel)).href)
      return uvPip(['compile', file, '--no-emit-package', wheel.replace(/-.*/, ''), ...PYLOCK], list, python, host)
    })
  }
  const leftOut = PROVIDED_BY_SPARK.flatMap((name) => ['--prune', name])
  return uv(['export', '--frozen', '--no-default-groups', ...leftOut, ...PYLOCK], host, list.cwd).catch((error) => {
    host.signal?.throwIfAborted()
    if (error instanceof Failure) throw error
    host.log.detail(`uv could not read ${lock}:`, error.message)
    throw new Failure(`uv cannot read the uv.lock of ${list.given}. Run uv lock, and commit it.`)
  })
}
