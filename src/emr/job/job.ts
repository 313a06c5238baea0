import type { RunContext } from '../../shared/context.js'
import { fingerprint } from '../../shared/hash.js'
import type { Lake } from '../../shared/storage/lake.js'
import { type LocalFiles, readLocalFiles } from './local-files.js'
import { LAUNCHER, launcherFor } from './packages/entry-point.js'
import type { PackageSet } from './packages/install.js'
import { checkCoordinates, checkScala, hashOfCoordinates, type Jar, resolveJars, withJars } from './packages/maven.js'
import { type Project, readProject } from './packages/project.js'
import { readRequirements } from './packages/requirements.js'
import { type PackageDestination, pythonOf, shipJars, shipPackages, stagedJars } from './packages/ship.js'
import type { HostContext } from './packages/uv.js'
import { releaseOf } from './releases.js'
import type { Step } from './settings.js'
import { stageFiles } from './stage.js'
import { checkSteps } from './step-list.js'

/** A list of steps, with the files that they need from the checkout. */
export interface Job {
  steps: Step[]
  files: LocalFiles
  /** The requirements files, keyed by the path that a step gives. */
  requirements: Map<string, PackageSet>
  /** The projects, keyed by the path that a step gives. */
  projects: Map<string, Project>
}

/**
 * Reads a job and makes every check that needs no service, so that a mistake costs nothing. Relative paths start from
 * `folder`.
 */
export async function readJob(given: Step[], folder: string): Promise<Job> {
  checkSteps(given)
  const job: Job = {
    steps: [],
    files: await readLocalFiles(given, folder),
    requirements: new Map(),
    projects: new Map(),
  }
  for (const step of given) {
    const { requirements, project, entryPoint } = step
    checkCoordinates(step)
    if (requirements && !job.requirements.has(requirements)) {
      job.requirements.set(requirements, await readRequirements(requirements, folder))
    }
    if (project && !job.projects.has(project)) job.projects.set(project, await readProject(project, folder))
    const script = entryPoint && `the launcher of ${entryPoint} (project ${project})`
    if (script) {
      job.files.set(script, { name: LAUNCHER, body: Buffer.from(launcherFor(step, job.projects.get(project ?? ''))) })
    }
    job.steps.push(script ? { ...step, script } : step)
  }
  return job
}

/** How a target makes packages available to its steps. */
export interface PackageInstaller {
  sparkVersion: string
  /** Returns the Python that will run the step. */
  pythonOf(step: Step): string
  /** Returns the URL of the packages' archive, or their folder on this machine. */
  install(packages: PackageSet, python: string): Promise<string>
  resolve(coordinates: string[]): Promise<Jar[]>
}

/** Installs the project, requirements and Maven packages of each step. What several steps share is installed once. */
export async function withPackages(job: Job, installer: PackageInstaller): Promise<Step[]> {
  for (const step of job.steps) checkScala(step, installer.sparkVersion)
  const [jars, locations] = [new Map<string, Jar[]>(), new Map<string, string>()]
  const steps: Step[] = []
  for (const step of job.steps) {
    const { packages: coordinates = [] } = step
    const list = hashOfCoordinates(coordinates)
    if (coordinates.length > 0 && !jars.has(list)) jars.set(list, await installer.resolve(coordinates))

    const project = job.projects.get(step.project ?? '')
    const sets = [project?.code, project?.dependencies, job.requirements.get(step.requirements ?? '')]
    let installed: Step['installed']
    for (const packages of sets.filter((set) => set !== undefined)) {
      installed ??= { python: installer.pythonOf(step), folders: [] }
      const key = fingerprint(packages.hash, installed.python)
      const location = locations.get(key) ?? (await installer.install(packages, installed.python))
      locations.set(key, location)
      installed.folders.push({ name: packages.folderName, location })
    }
    steps.push(withJars(installed ? { ...step, installed } : step, jars.get(list) ?? []))
  }
  return steps
}

/**
 * Uploads the job's files and packages to S3, and returns the steps with their paths replaced by URLs. The functions in
 * `to` are called only when they are needed.
 */
export async function upload(
  job: Job,
  to: { release: string; processor(): Promise<PackageDestination['processor']>; staging(): Promise<Lake> },
  host: HostContext,
): Promise<Step[]> {
  const hasPackages = job.steps.some((step) => step.project || step.requirements || step.packages?.length)
  if (job.files.size === 0 && !hasPackages) return job.steps
  const { release } = to
  const staging = await to.staging()
  let processor: PackageDestination['processor'] | undefined
  const steps = await withPackages(job, {
    sparkVersion: releaseOf(release).spark,
    pythonOf: (step) => pythonOf(step, release),
    async install(packages, python) {
      processor ??= await to.processor()
      return shipPackages(packages, python, { release, processor, staging }, host)
    },
    resolve: (coordinates) => shipJars(coordinates, staging, host),
  })
  return stageFiles(steps, job.files, staging, host.log)
}

/**
 * Finds an unknown Maven coordinate before a target creates anything, such as a Serverless application. Only a target
 * that is given `logUri` does that. Coordinates whose jars are already on S3 are known to be good.
 */
export async function checkMavenPackages(
  { steps }: Job,
  { logUri, stagingUri }: Record<string, unknown>,
  context: RunContext,
): Promise<void> {
  const lists = steps.flatMap(({ packages = [] }) => (packages.length > 0 ? [packages] : []))
  if (!logUri || lists.length === 0) return
  const { openLake } = await import('../../shared/storage/open.js')
  const staging = await openLake(`${stagingUri ?? `${logUri}/staging`}`, context.aws)
  for (const coordinates of new Map(lists.map((list) => [hashOfCoordinates(list), list])).values()) {
    if (!(await stagedJars(coordinates, staging))) await resolveJars(coordinates, context)
  }
}
