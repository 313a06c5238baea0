// Puts a step's Python packages and Maven packages on S3. The wheels match EMR's Python and processor, not this
// machine's.
import { createReadStream } from 'node:fs'
import { chmod, readdir, stat } from 'node:fs/promises'
import { basename, join } from 'node:path'
import { z } from 'zod'
import { withStatus } from '../../../shared/context.js'
import { UsageError } from '../../../shared/errors.js'
import { fingerprint } from '../../../shared/hash.js'
import { withScratch } from '../../../shared/scratch.js'
import type { Lake } from '../../../shared/storage/lake.js'
import { releaseOf } from '../releases.js'
import type { Step } from '../settings.js'
import { chosenPython, stepLabel } from '../spark-options.js'
import type { PackageSet } from './install.js'
import { describeJar, hashOfCoordinates, type Jar, resolveJars } from './maven.js'
import { type HostContext, systemPython } from './uv.js'

/** Part of each archive's hash. Increase it whenever the way that archives are built changes. */
const FORMAT = 1
const FILE_TIME = new Date('2000-01-01T00:00:00Z')
const JAR_LIST = 'jars.json'
const jarList = z.object({
  format: z.literal(1),
  jars: z.array(z.object({ name: z.string(), hasPython: z.boolean() })),
})

export type Processor = 'x86_64' | 'aarch64'

export interface PackageDestination {
  release: string
  processor: Processor
  staging: Lake
}

/** Returns the Python version that will run a step. It is the release's default, unless the step chooses another. */
export function pythonOf(step: Step, release: string): string {
  const chosen = chosenPython(step)
  const version = /python(3\.\d+)$/.exec(chosen ?? '')?.[1]
  if (version || (!chosen && !step.dockerImage)) return version ?? releaseOf(release).python
  throw new UsageError(
    `${stepLabel(step)} has ${step.project ? 'a project' : 'requirements'}, and a Python of unknown version. ` +
      'Name it in spark-conf, as in spark.pyspark.python=/usr/bin/python3.11.',
  )
}

/** Builds and uploads the archive of some packages, unless it is already on S3. Returns its URL. */
export async function shipPackages(
  packages: PackageSet,
  version: string,
  { release, processor, staging }: PackageDestination,
  host: HostContext,
): Promise<string> {
  const platform = `${processor}-${releaseOf(release).manylinux}`
  // YARN refuses two archives with the same file name, even from different folders.
  const name = `${packages.folderName.replace('tlc-', '')}.tar.gz`
  const key = `packages/${fingerprint(FORMAT, packages.hash, version, platform)}/${name}`
  if (await staging.stat(key)) {
    host.log.info(`No change in ${packages.label}: using ${staging.url(key)}`)
    return staging.url(key)
  }
  const purpose = `Python ${version} on ${processor} Linux`
  const python = { interpreter: systemPython(host.env), remote: { version, platform }, purpose }
  host.log.info(`Installing ${packages.label} for ${purpose}`)
  await withScratch(async (folder) => {
    await withStatus(host.log, 'packages', 'installing', () => packages.install(folder, python, host))
    await withStatus(host.log, 'packages', 'uploading', () => staging.writeFile(key, (file) => pack(folder, file)))
  })
  host.log.info(`Uploaded the packages to ${staging.url(key)}`)
  return staging.url(key)
}

const jarFolder = (coordinates: string[]): string => `maven/${hashOfCoordinates(coordinates)}`

/** Returns undefined for a list that is damaged or has another format, so that its jars are uploaded again. */
function parseJarList(body: Buffer): z.output<typeof jarList> | undefined {
  try {
    return jarList.parse(JSON.parse(body.toString()))
  } catch {
    return undefined
  }
}

/** Returns the jars of these coordinates if they are all on S3. A lifecycle rule may have deleted some of them. */
export async function stagedJars(coordinates: string[], staging: Lake): Promise<Jar[] | undefined> {
  const folder = jarFolder(coordinates)
  const body = await staging.read(`${folder}/${JAR_LIST}`)
  const listed = body && parseJarList(body)
  if (!listed) return undefined
  const present = await Promise.all(listed.jars.map(({ name }) => staging.stat(`${folder}/${name}`)))
  if (!present.every(Boolean)) return undefined
  return listed.jars.map(({ name, hasPython }) => ({ location: staging.url(`${folder}/${name}`), hasPython }))
}

/** Resolves Maven coordinates and uploads their jars, unless they are already on S3. */
export async function shipJars(coordinates: string[], staging: Lake, host: HostContext): Promise<Jar[]> {
  const folder = jarFolder(coordinates)
  const staged = await stagedJars(coordinates, staging)
  if (staged) {
    host.log.info(`No change in the Maven packages: using ${staging.url(folder)}`)
    return staged
  }
  const jars: z.output<typeof jarList>['jars'] = []
  for (const path of await resolveJars(coordinates, host)) {
    const name = basename(path)
    await withStatus(host.log, name, 'uploading', () =>
      staging.writeStream(`${folder}/${name}`, createReadStream(path)),
    )
    jars.push({ name, hasPython: (await describeJar(path)).hasPython })
  }
  // The list is written last, so that an interrupted upload is never taken for a finished one.
  await staging.write(`${folder}/${JAR_LIST}`, JSON.stringify({ format: 1, jars }))
  host.log.info(`Uploaded the jars of ${coordinates.join(', ')} to ${staging.url(folder)}`)
  return jars.map(({ name, hasPython }) => ({ location: staging.url(`${folder}/${name}`), hasPython }))
}

/** Writes a reproducible archive: the same files always produce the same bytes. */
async function pack(cwd: string, file: string): Promise<void> {
  const names = (await readdir(cwd, { recursive: true })).sort()
  for (const name of names) await chmod(join(cwd, name), (await stat(join(cwd, name))).mode & 0o100 ? 0o755 : 0o644)
  await chmod(cwd, 0o755)
  const { create } = await import('tar')
  await create({ cwd, file, gzip: true, portable: true, mtime: FILE_TIME, noDirRecurse: true }, ['.', ...names])
}
