import { createReadStream, readdirSync } from 'node:fs'
import { stat } from 'node:fs/promises'
import { join, resolve } from 'node:path'
import { unescape as decodePercents } from 'node:querystring'
import { fileURLToPath } from 'node:url'
import type { Context } from '../../shared/context.js'
import { codeOf, quoted, UsageError } from '../../shared/errors.js'
import { isFolder } from '../../shared/files.js'
import { datasetNamed } from '../lake/datasets/dataset.js'
import { HttpClient, type HttpOptions } from './http-client.js'
import { HttpTransport } from './http-transport.js'
import { isHttp, Refused, type Source, shown, type Transport } from './source.js'

export const TLC_SITE = 'https://d37ci6vzurychx.cloudfront.net'

/** The most wanted last, so that it wins where a folder has a month twice. */
const ENDINGS = ['.csv.gz', '.csv', '.parquet']

const disk: Transport = {
  async probe(path) {
    const stats = await stat(path).catch((error) => {
      throw codeOf(error) === 'ENOENT' ? new Refused(`${path} does not exist`, false) : error
    })
    return { size: stats.size, etag: `${stats.mtimeMs}-${stats.size}` }
  },
  async open(path) {
    return { ...(await this.probe(path)), chunks: createReadStream(path, { highWaterMark: 1 << 20 }) }
  },
}

export function openSource(location: string, options: HttpOptions, context: Context): Source {
  const url = isHttp(location) && URL.canParse(location) ? new URL(location) : undefined
  const http = new HttpTransport(new HttpClient({ ...options, login: url && loginOf(url) }, context))
  const via = (link: string) => (isHttp(link) ? http : disk)
  if (url) return { ...site(url), via }
  const folder = resolve(location.startsWith('file:///') ? fileURLToPath(location) : location)
  if (!isFolder(folder)) {
    throw new UsageError(`source ${quoted(shown(location))} is not a folder or an http(s) URL. Give one of those.`)
  }
  return { ...localFolder(folder), via }
}

function loginOf({ origin, username, password }: URL): HttpOptions['login'] {
  const login = Buffer.from(decodePercents(`${username}:${password}`)).toString('base64')
  return username ? { origin, authorization: `Basic ${login}` } : undefined
}

function site({ origin, pathname }: URL): Omit<Source, 'via'> {
  const location = origin + pathname.replace(/(\/trip-data)?\/*$/, '')
  return {
    location,
    tripLink: ({ name }) => `${location}/trip-data/${name}.parquet`,
    referenceLink: (name) => `${location}/misc/${name}`,
  }
}

function localFolder(location: string): Omit<Source, 'via'> {
  const files = new Map<string, string>()
  for (const folder of ['', 'trip-data', 'misc'].map((name) => join(location, name)).filter(isFolder)) {
    for (const name of readdirSync(folder)) files.set(name.toLowerCase(), join(folder, name))
  }
  const trips = new Map<string, string>()
  for (const ending of ENDINGS) {
    for (const [name, path] of files) if (name.endsWith(ending)) trips.set(name.slice(0, -ending.length), path)
  }
  return {
    location,
    offers: [...trips.keys()].sort().flatMap((name) => datasetNamed(name) ?? []),
    tripLink: ({ name }) => trips.get(name) ?? join(location, `${name}.parquet`),
    referenceLink: (name) => files.get(name) ?? join(location, name),
  }
}
