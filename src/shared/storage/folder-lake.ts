import { randomUUID } from 'node:crypto'
import { createReadStream } from 'node:fs'
import * as fs from 'node:fs/promises'
import { basename, dirname, join, resolve } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { codeOf } from '../errors.js'
import type { Lake, LakeEntry } from './lake.js'

const PARTIAL = '.partial'
const ABANDONED_MS = 3_600_000

function orAbsent(error: unknown): undefined {
  if (codeOf(error) === 'ENOENT') return undefined
  throw error
}

export class FolderLake implements Lake {
  private readonly root: string

  constructor(folder: string) {
    this.root = resolve(folder)
  }

  url(key = ''): string {
    return this.path(key)
  }

  async stat(key: string): Promise<LakeEntry | undefined> {
    const stats = await fs.stat(this.path(key), { bigint: true }).catch(orAbsent)
    if (!stats?.isFile()) return undefined
    return { key, size: Number(stats.size), version: `${stats.mtimeNs}-${stats.ctimeNs}` }
  }

  async list(folder: string): Promise<LakeEntry[]> {
    const names = (await fs.readdir(this.path(folder), { withFileTypes: true }).catch(orAbsent)) ?? []
    const entries = await Promise.all(
      names
        .filter(({ name }) => !name.endsWith(PARTIAL))
        .map(async (entry) => {
          const key = folder ? `${folder}/${entry.name}` : entry.name
          return entry.isDirectory() ? this.list(key) : ((await this.stat(key)) ?? [])
        }),
    )
    return entries.flat().sort((a, b) => (a.key < b.key ? -1 : 1))
  }

  read(key: string): Promise<Buffer | undefined> {
    return fs.readFile(this.path(key)).catch(orAbsent)
  }

  stream(key: string): AsyncIterable<Uint8Array> {
    return createReadStream(this.path(key), { highWaterMark: 1 << 20 })
  }

  withFile<T>(key: string, use: (path: string) => Promise<T>): Promise<T> {
    return use(this.path(key))
  }

  write(key: string, body: string | Uint8Array): Promise<void> {
    return this.writeFile(key, (path) => fs.writeFile(path, body))
  }

  writeStream(key: string, chunks: AsyncIterable<Uint8Array>): Promise<void> {
    return this.writeFile(key, async (path) => {
      // Opened first, or an early failure could end the pipeline, and the clean-up, before the file appears.
      const file = await fs.open(path, 'w')
      await pipeline(chunks, file.createWriteStream({ highWaterMark: 4 << 20 }))
    })
  }

  async writeFile(key: string, produce: (path: string) => Promise<void>): Promise<void> {
    const target = this.path(key)
    const folder = dirname(target)
    const aside = join(folder, `.${basename(target)}.${randomUUID()}${PARTIAL}`)
    await fs.mkdir(folder, { recursive: true })
    await removeAbandoned(folder)
    try {
      await produce(aside)
      await fs.rename(aside, target)
    } finally {
      await fs.rm(aside, { force: true })
    }
  }

  async move(from: string, to: string): Promise<void> {
    await fs.mkdir(dirname(this.path(to)), { recursive: true })
    await fs.rename(this.path(from), this.path(to))
  }

  remove(key: string): Promise<void> {
    return fs.rm(this.path(key), { force: true })
  }

  removeFolder(folder: string): Promise<void> {
    return fs.rm(this.path(folder), { recursive: true, force: true })
  }

  private path(key: string): string {
    return join(this.root, key)
  }
}

/** Frees the disk of what killed runs were writing. */
async function removeAbandoned(folder: string): Promise<void> {
  for (const name of await fs.readdir(folder)) {
    if (!name.endsWith(PARTIAL)) continue
    const stats = await fs.stat(join(folder, name)).catch(orAbsent)
    if (stats && Date.now() - stats.mtimeMs > ABANDONED_MS) await fs.rm(join(folder, name), { force: true })
  }
}
