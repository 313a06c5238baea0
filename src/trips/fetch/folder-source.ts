// A folder as the source, with its files named as browsers and people name them.
import { createReadStream, readdirSync, statSync } from 'node:fs'
import { stat } from 'node:fs/promises'
import { basename, dirname, join, sep } from 'node:path'
import type { Logger } from '../../shared/context.js'
import { codeOf } from '../../shared/errors.js'
import { isFolder } from '../../shared/files.js'
import { fingerprint, sha256OfStream } from '../../shared/hash.js'
import { type Dataset, datasetNamed } from '../lake/datasets/dataset.js'
import { SERVICES } from '../lake/datasets/services.js'
import { Refused, type Source, type Transport } from './source.js'

const COPY = /^copy of |( ?\(\d+\)|( -)? copy( \d+)?)(?=\.|$| \()/g
const MONTH = new RegExp(
  `^(${SERVICES.join('|')})[ _-]*(?:taxi[ _-]*)?(?:trip[ _-]*data)?[ _-]*(\\d{4})[ _.-]?(\\d\\d?)(?!\\d)(.*)$`,
)
/** The most wanted first. The content decides how a file is read; the ending only which of two is taken. */
const ENDINGS = ['.parquet', '.csv', '.csv.gz']
const SIDE_FILE = /\.(md5|sha\d*(sum)?|crc|sig|asc|json|log)$|:zone\.identifier$/
const UNFINISHED = /\.(crdownload|part|partial|download|tmp|bak)$/

/** The files of a month that is saved as a folder, without the markers and checksums that Spark puts beside them. */
export function partsOf(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => !name.split(sep).some((part) => /^[_.]/.test(part)))
    .filter((name) => !SIDE_FILE.test(name.toLowerCase()) && !/^(thumbs\.db|desktop\.ini|readme.*)$/i.test(name))
    .sort(new Intl.Collator('en', { numeric: true }).compare)
    .map((name) => join(folder, name))
    .filter((path) => !isFolder(path))
}

/** The SHA-256 of a file, or of a folder's parts one after another. */
export function contentHash(path: string): Promise<string> {
  async function* chunks(): AsyncIterable<Uint8Array> {
    for (const part of isFolder(path) ? partsOf(path) : [path])
      yield* createReadStream(part, { highWaterMark: 1 << 20 })
  }
  return sha256OfStream(chunks())
}

export const disk: Transport = {
  async probe(path) {
    const stats = await stat(path).catch((error) => {
      throw codeOf(error) === 'ENOENT' ? new Refused(`${path} does not exist${nearMiss(path)}`, false) : error
    })
    if (!stats.isDirectory()) return { size: stats.size, etag: `${stats.mtimeMs}-${stats.size}` }
    const parts = partsOf(path).map((part) => ({ part, stats: statSync(part) }))
    return {
      size: parts.reduce((sum, { stats }) => sum + stats.size, 0),
      etag: fingerprint(parts.map(({ part, stats }) => [basename(part), stats.mtimeMs, stats.size])),
    }
  },
  async open(path) {
    return { ...(await this.probe(path)), chunks: createReadStream(path, { highWaterMark: 1 << 20 }) }
  },
}

interface TripFile {
  path: string
  dataset: Dataset
  /** Among the files of one month the lowest is taken. Absent if the name hints that it is not the whole month. */
  rank?: number
}

function tripFileAt(path: string): TripFile | undefined {
  const typed = basename(path).toLowerCase().trim()
  const [, service, year, month = '', ending = ''] = MONTH.exec(typed.replace(COPY, '')) ?? []
  const dataset = datasetNamed(`${service}_tripdata_${year}-${month.padStart(2, '0')}`)
  if (!dataset || SIDE_FILE.test(ending)) return undefined
  if (!/^(\.[a-z][a-z\d]*|\.7z)*$/.test(ending) || UNFINISHED.test(ending)) return { path, dataset }
  const byEnding = ENDINGS.includes(ending) ? ENDINGS.indexOf(ending) : ENDINGS.length
  return { path, dataset, rank: (typed === dataset.name + ending ? 0 : 0.5) + byEnding }
}

function filesIn(location: string): string[] {
  const folders = ['misc', 'trip-data', ''].map((name) => join(location, name)).filter(isFolder)
  return folders.flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)))
}

function nearMiss(wanted: string): string {
  const name = tripFileAt(wanted)?.dataset.name
  const near = name && filesIn(dirname(wanted)).find((path) => tripFileAt(path)?.dataset.name === name)
  if (!near) return ''
  return `, but ${basename(near)} does. If that is the whole month, rename it; parts go in a folder named ${name}.`
}

export function localFolder(location: string, log: Logger): Omit<Source, 'via'> {
  const files = filesIn(location)
  const months = new Map<string, TripFile[]>()
  const inOrder = files.flatMap((path) => tripFileAt(path) ?? []).sort((a, b) => (a.rank ?? 9) - (b.rank ?? 9))
  for (const file of inOrder) months.set(file.dataset.name, [...(months.get(file.dataset.name) ?? []), file])
  const told = new Set<string>()
  const bare = (name: string) =>
    name
      .toLowerCase()
      .replace(COPY, '')
      .replace(/%2b|[^a-z]/g, '')
  return {
    location,
    // A month with only a near miss is offered too, so that it fails by name and does not go missing.
    offers: [...months.keys()].sort().flatMap((name) => datasetNamed(name) ?? []),
    tripLink({ name }) {
      const [taken, ...others] = months.get(name) ?? []
      if (taken?.rank === undefined) return join(location, `${name}.parquet`)
      if (others.length > 0 && !told.has(name)) {
        const passed = others.map(({ path }) => basename(path)).join(', ')
        log.warn(`${name} is read from ${basename(taken.path)}, not from ${passed}. Keep one file for each month.`)
      }
      told.add(name)
      return taken.path
    },
    referenceLink: (name) =>
      files.find((path) => basename(path).toLowerCase() === name) ??
      files.find((path) => bare(basename(path)) === bare(name)) ??
      join(location, name),
  }
}
