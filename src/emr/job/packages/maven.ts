// Resolves Maven coordinates on this machine, so that a job gets their jars without reaching a Maven repository.
import { mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { unzipSync } from 'fflate'
import { Failure, UsageError } from '../../../shared/errors.js'
import { which } from '../../../shared/files.js'
import { fingerprint } from '../../../shared/hash.js'
import { scalaOf } from '../../diagnosis/missing-jars.js'
import type { Step } from '../settings.js'
import { stepLabel } from '../spark-options.js'
import { captureOutput, type HostContext, toolFolder } from './uv.js'

/** Part of each list's hash. Increase it whenever the same coordinates would resolve to other jars. */
const FORMAT = 1
const SPARK_MODULES =
  'catalyst core graphx kvstore launcher mllib mllib-local network-common network-shuffle repl sketch sql streaming tags unsafe'
/** Spark has these itself, and `spark-submit --packages` leaves them out too. */
const PROVIDED_BY_SPARK = [
  'org.scala-lang:scala-library',
  ...['2.11', '2.12', '2.13'].flatMap((scala) =>
    SPARK_MODULES.split(' ').map((module) => `org.apache.spark:spark-${module}_${scala}`),
  ),
]

export interface Jar {
  /** A URL, or a path on this machine. */
  location: string
  /** Whether the jar also holds a Python package, as Delta's does. */
  hasPython: boolean
}

export const hashOfCoordinates = (coordinates: string[]): string =>
  fingerprint(FORMAT, [...new Set(coordinates)].sort())

/** Refuses coordinates that could resolve differently from one run to the next. */
export function checkCoordinates(step: Step): void {
  const coordinates = [...new Set(step.packages)]
  const artifacts = coordinates.map((coordinate) => coordinate.replace(/:[^:]*$/, ''))
  const repeated = artifacts.find((artifact, at) => artifacts.indexOf(artifact) < at)
  if (repeated) throw new UsageError(`${stepLabel(step)} has two versions of ${repeated} in packages. Keep one.`)
  const snapshot = coordinates.find((coordinate) => coordinate.endsWith('-SNAPSHOT'))
  if (snapshot) {
    throw new UsageError(
      `${stepLabel(step)} has ${snapshot} in packages, and a snapshot can change. Give a release, or give its jar in jars.`,
    )
  }
}

/** Refuses a package whose name says that it was built for another Scala than Spark's. */
export function checkScala(step: Step, sparkVersion: string): void {
  const scala = scalaOf(sparkVersion)
  for (const coordinate of step.packages ?? []) {
    const [, built] = /_(2\.1\d):[^:]+$/.exec(coordinate) ?? []
    if (built && built !== scala) {
      throw new UsageError(
        `${stepLabel(step)} has ${coordinate} in packages, which is for Scala ${built}, and Spark ${sparkVersion} has Scala ${scala}. Give its _${scala} build for that Spark.`,
      )
    }
  }
}

/** Returns the paths of the jars of these coordinates and of their dependencies. They are downloaded only once. */
export async function resolveJars(coordinates: string[], host: HostContext): Promise<string[]> {
  const folder = await toolFolder(`maven-${hashOfCoordinates(coordinates)}`, host, async (home) => {
    const mvn = which('mvn', host.env)
    if (!mvn) {
      throw new Failure('packages needs Maven, and there is no mvn on PATH. Install it, as in: apt install maven')
    }
    host.log.info(`Resolving ${coordinates.join(', ')} with Maven`)
    const jars = join(home, 'jars')
    await rm(jars, { recursive: true, force: true })
    await mkdir(jars)
    await writeFile(join(home, 'pom.xml'), pomFor(coordinates))
    // Without -U, Maven would repeat for a day that an artifact is missing.
    const options = ['-B', '-q', '-U', '-DincludeScope=runtime', '-Dmdep.prependGroupId', `-DoutputDirectory=${jars}`]
    await captureOutput(mvn, [...options, 'dependency:copy-dependencies'], host, home).catch((error) => {
      host.signal?.throwIfAborted()
      throw explainMavenFailure(error.message, coordinates, host)
    })
  })
  const names = (await readdir(join(folder, 'jars'))).filter((name) => name.endsWith('.jar'))
  return names.sort().map((name) => join(folder, 'jars', name))
}

export async function describeJar(path: string): Promise<Jar> {
  let hasPython = false
  const filter = ({ name }: { name: string }): boolean => {
    hasPython ||= /^\w+\/__init__\.py$/.test(name)
    return false
  }
  unzipSync(await readFile(path), { filter })
  return { location: path, hasPython }
}

/** Adds jars to a step. As with `spark-submit --packages`, the Python code in a jar can be imported. */
export function withJars(step: Step, jars: Jar[]): Step {
  if (jars.length === 0) return step
  const locations = (some: Jar[]): string[] => some.map(({ location }) => location)
  return {
    ...step,
    jars: [...(step.jars ?? []), ...locations(jars)],
    pyFiles:
      step.mainClass || step.script?.endsWith('.jar')
        ? step.pyFiles
        : [...(step.pyFiles ?? []), ...locations(jars.filter(({ hasPython }) => hasPython))],
  }
}

function explainMavenFailure(output: string, coordinates: string[], { log }: HostContext): Failure {
  const [, artifact, version] =
    /(?:Could not find artifact|Failure to find) ([\w.-]+:[\w.-]+):(?:jar|pom):(?:\S+:)?(\S+)/.exec(output) ?? []
  if (artifact && !artifact.startsWith('org.apache.maven')) {
    const missing = `${artifact}:${version}`
    return new UsageError(
      coordinates.includes(missing)
        ? `packages has ${missing}, which Maven cannot find. Correct it, or add its repository to ~/.m2/settings.xml.`
        : `packages needs ${missing}, which Maven cannot find. Add its repository to ~/.m2/settings.xml.`,
    )
  }
  log.detail('Maven failed:', output)
  return new Failure(
    `Maven could not download ${coordinates.join(', ')}. Check this machine's network, and the mirrors in ~/.m2/settings.xml.`,
  )
}

/** The coordinates need no escaping, because their setting allows no character that XML treats specially. */
function pomFor(coordinates: string[]): string {
  const tags = (coordinate: string): string =>
    coordinate
      .split(':')
      .map((part, at) => [['groupId', 'artifactId', 'version'][at], part])
      .map(([tag, part]) => `<${tag}>${part}</${tag}>`)
      .join('')
  const exclusions = PROVIDED_BY_SPARK.map((artifact) => `<exclusion>${tags(artifact)}</exclusion>`).join('')
  const dependencies = [...new Set(coordinates)]
    .sort()
    .map((coordinate) => `<dependency>${tags(coordinate)}<exclusions>${exclusions}</exclusions></dependency>`)
  return `<project><modelVersion>4.0.0</modelVersion>${tags('tlc:packages:1')}<dependencies>${dependencies.join('\n')}</dependencies></project>`
}
