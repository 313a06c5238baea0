// Reads a Python project's pyproject.toml and uv.lock, without running any program.
import { existsSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { dirname, join, relative, resolve } from 'node:path'
import { parse, type TomlError } from 'smol-toml'
import { z } from 'zod'
import { quoted, UsageError } from '../../../shared/errors.js'
import { isFolder } from '../../../shared/files.js'
import { decodeText } from '../../../shared/text/decode.js'

const strings = z.record(z.string(), z.string())
const pathSource = z.object({ path: z.string().optional() })

const pyprojectSchema = z.object({
  project: z
    .object({
      dependencies: z.array(z.string()).default([]),
      dynamic: z.array(z.string()).default([]),
      scripts: strings.optional(),
    })
    .optional(),
  tool: z
    .object({
      poetry: z.object({ scripts: strings.optional().catch(undefined) }).optional(),
      uv: z
        .object({
          sources: z.record(z.string(), z.union([pathSource, z.array(pathSource)])).default({}),
          'find-links': z.array(z.string()).default([]),
          workspace: z.unknown().optional(),
        })
        .optional(),
    })
    .default({}),
})

const links = z.array(z.object({ name: z.string(), extra: z.array(z.string()).default([]) })).default([])
const lockedPackage = z.object({
  name: z.string(),
  source: strings,
  dependencies: links,
  'optional-dependencies': z.record(z.string(), links).default({}),
  metadata: z
    .object({ 'requires-dist': z.array(z.object({ name: z.string(), specifier: z.string().optional() })).default([]) })
    .optional(),
})
const lockSchema = z.object({ package: z.array(lockedPackage) })

type Pyproject = z.output<typeof pyprojectSchema>
type LockedPackage = z.output<typeof lockedPackage>

export interface ProjectLayout {
  /** The project's folder, then the folders of the local packages that it depends on. */
  folders: string[]
  /** The local wheels, and folders of wheels, that its dependencies come from. */
  wheels: string[]
  /** The path of uv.lock, if there is one. In a uv workspace, it is above the project's folder. */
  lock?: string
  /**
   * Where the dependencies are declared: in the standard `[project]` table, in Poetry's own table, or in any other file,
   * such as setup.py. Only the build backend can read the last two.
   */
  declaredIn: 'project' | 'poetry' | 'other'
  /** The project's console scripts, each with its `module:function`. */
  scripts: Record<string, string>
}

/** `given` is the project's folder as the user typed it, relative to `checkout`. */
export async function readLayout(given: string, checkout: string): Promise<ProjectLayout> {
  const folder = resolve(checkout, given).replace(/[\\/]pyproject\.toml$/, '')
  if (!existsSync(join(folder, 'pyproject.toml'))) {
    throw new UsageError(
      `project ${quoted(given)} is not a folder with a pyproject.toml. Correct the path, or check the repository out first.`,
    )
  }
  const files = new ProjectFiles(checkout)
  const { project, tool } = await files.pyproject(folder)
  const isStandard = project && !project.dynamic.includes('dependencies')
  return {
    scripts: { ...tool.poetry?.scripts, ...project?.scripts },
    declaredIn: isStandard ? 'project' : tool.poetry ? 'poetry' : 'other',
    ...((await lockedLayout(folder, files)) ?? (await unlockedLayout(folder, files))),
  }
}

/** Parses a project's files, and names them in messages by their path in the checkout. */
class ProjectFiles {
  constructor(private readonly checkout: string) {}

  name = (path: string): string => relative(this.checkout, path)
  pyproject = (folder: string): Promise<Pyproject> =>
    this.read(join(folder, 'pyproject.toml'), pyprojectSchema, 'Correct it.')
  lock = async (path: string): Promise<LockedPackage[]> =>
    (await this.read(path, lockSchema, 'Delete it, and run uv lock.')).package

  private async read<T>(path: string, schema: z.ZodType<T>, remedy: string): Promise<T> {
    const body = await readFile(path).catch(() => {
      throw new UsageError(`${this.name(path)} is missing. Check out all the packages that the project depends on.`)
    })
    const text = decodeText(body, this.name(path))
    try {
      return schema.parse(parse(text))
    } catch (error) {
      const reason =
        error instanceof z.ZodError
          ? `${error.issues[0]?.path.join('.')} is missing or has the wrong type`
          : `${(error as TomlError).message.split('\n')[0]}, on line ${(error as TomlError).line}`
      throw new UsageError(`${this.name(path)} cannot be read: ${reason}. ${remedy}`)
    }
  }
}

type Sources = Pick<ProjectLayout, 'folders' | 'wheels' | 'lock'>

/** Looks for the project in its own uv.lock, or in that of a workspace above it. */
async function lockedLayout(folder: string, files: ProjectFiles, root = folder): Promise<Sources | undefined> {
  const lock = join(root, 'uv.lock')
  const applies = existsSync(lock) && (root === folder || (await isWorkspace(root, files)))
  if (!applies) return root === dirname(root) ? undefined : lockedLayout(folder, files, dirname(root))

  const all = await files.lock(lock)
  const folderOf = ({ source }: LockedPackage): string | undefined => {
    const path = source.editable ?? source.directory ?? source.virtual
    return path && resolve(root, path)
  }
  const own = all.find((locked) => folderOf(locked) === folder)
  if (!own && root !== folder) return undefined
  if (!own) throw new UsageError(`${files.name(lock)} does not list the project. Run uv lock, and commit it.`)

  const sources: Sources = { folders: [], wheels: [], lock }
  for (const locked of neededBy(own, all)) {
    const [local, wheels] = [folderOf(locked), locked.source.path ?? locked.source.registry]
    if (wheels && !wheels.includes('://')) sources.wheels.push(resolve(root, wheels))
    if (!local) continue
    const changed = changedDependency(await files.pyproject(local), locked)
    if (changed) {
      throw new UsageError(
        `${files.name(lock)} is out of date: it does not have ${quoted(changed)}. Run uv lock, and commit it.`,
      )
    }
    // uv does not install a dependency that is marked as virtual, but only what that dependency needs.
    if (locked === own || !locked.source.virtual) sources.folders.push(local)
  }
  return sources
}

const isWorkspace = async (folder: string, files: ProjectFiles): Promise<boolean> =>
  existsSync(join(folder, 'pyproject.toml')) && (await files.pyproject(folder)).tool.uv?.workspace !== undefined

/** Returns a locked package and everything that it needs at run time. */
function neededBy(own: LockedPackage, all: LockedPackage[]): Set<LockedPackage> {
  const needed = new Set([own])
  const followed = new Set(own.dependencies)
  for (const { name, extra } of followed) {
    for (const locked of all.filter((candidate) => candidate.name === name)) {
      needed.add(locked)
      const optional = extra.flatMap((group) => locked['optional-dependencies'][group] ?? [])
      for (const link of [...locked.dependencies, ...optional]) followed.add(link)
    }
  }
  return needed
}

const normalName = (requirement: string): string =>
  (/[\w.-]+/.exec(requirement)?.[0] ?? '').toLowerCase().replace(/[_.-]+/g, '-')

/**
 * Returns a dependency that was added or changed after the lock was written. `uv lock --check` is not used, because it
 * calls a lock out of date whenever the runner has another package index than the lock's author had.
 */
function changedDependency({ project }: Pyproject, { metadata }: LockedPackage): string | undefined {
  const clauses = (specifier: string): string =>
    specifier
      .replace(/[\s()]/g, '')
      .split(',')
      .map((clause) => clause.replace(/\b0+(?=\d)/g, '').replace(/(\.0)+$/, ''))
      .sort()
      .join()
  return project?.dependencies.find((requirement) => {
    const wanted = requirement.replace(/^\s*[\w.-]+\s*(\[.*?\])?|;.*/g, '')
    // uv rewrites URLs and versions such as 1.0-RC1, so only plain version numbers are compared.
    const isPlain = /^[\s\d.,*<>=!~()]*$/.test(wanted)
    return !metadata?.['requires-dist'].some(
      ({ name, specifier }) =>
        name === normalName(requirement) && (!isPlain || !specifier || clauses(specifier) === clauses(wanted)),
    )
  })
}

/** Follows the paths in `[tool.uv.sources]`. */
async function unlockedLayout(folder: string, files: ProjectFiles): Promise<Sources> {
  const [folders, wheels] = [new Set([folder]), [] as string[]]
  for (const current of folders) {
    const { project, tool } = await files.pyproject(current)
    const needed = project?.dependencies.map(normalName) ?? []
    const paths = Object.entries(tool.uv?.sources ?? {})
      .filter(([name]) => needed.includes(normalName(name)))
      .flatMap(([, sources]) => [sources].flat().flatMap(({ path }) => (path ? resolve(current, path) : [])))
    for (const path of paths) isFolder(path) ? folders.add(path) : wheels.push(path)
    wheels.push(...(tool.uv?.['find-links'] ?? []).map((path) => resolve(current, path)))
  }
  return { folders: [...folders], wheels }
}
