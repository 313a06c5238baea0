import { randomUUID } from 'node:crypto'
import { createReadStream, type Dirent } from 'node:fs'
import * as fs from 'node:fs/promises'
import { basename, dirname, join, resolve } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { codeOf } from '../errors.js'
import { OWNER, OWNER_PATTERN, removeIfAbandoned } from '../scratch.js'
import { DAY_MS } from '../time.js'
import type { Lake, LakeEntry } from './lake.js'

const PARTIAL = '.partial'
/** The name of a file that is being written. Earlier releases and the Spark scripts put no owner in it. */
const PARTIAL_FILE = new RegExp(
  String.raw`^(?:\..+?)?(?:\.(${OWNER_PATTERN}))?\.[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\.partial$`,
)

function orAbsent(error: unknown): undefined {
  if (codeOf(error) === 'ENOENT') return undefined
  throw error
}

export class FolderLake implements Lake {
  private readonly root: string
  /** Half-written files that were noticed. Only a write removes the abandoned ones, so that reading changes nothing. */
  private readonly partials = new Set<string>()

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
    const names = await this.readFolder(this.path(folder))
    const entries = await Promise.all(
      names.map(async (entry) => {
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
      // The file is opened first. Otherwise an early failure could finish the clean-up before the file is created.
      const file = await fs.open(path, 'w')
      await pipeline(chunks, file.createWriteStream({ highWaterMark: 4 << 20 }))
    })
  }

  async writeFile(key: string, produce: (path: string) => Promise<void>): Promise<void> {
    const target = this.path(key)
    const folder = dirname(target)
    const partial = join(folder, `.${basename(target)}.${OWNER}.${randomUUID()}${PARTIAL}`)
    await fs.mkdir(folder, { recursive: true })
    await this.readFolder(folder)
    await this.removeAbandonedPartials()
    try {
      await produce(partial)
      await fs.rename(partial, target)
    } finally {
      await fs.rm(partial, { force: true })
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

  /** Lists one folder without its half-written files, which are noted for the next write. */
  private async readFolder(path: string): Promise<Dirent[]> {
    const entries = (await fs.readdir(path, { withFileTypes: true }).catch(orAbsent)) ?? []
    for (const entry of entries) {
      if (entry.isFile() && PARTIAL_FILE.test(entry.name)) this.partials.add(join(path, entry.name))
    }
    return entries.filter(({ name }) => !name.endsWith(PARTIAL))
  }

  private async removeAbandonedPartials(): Promise<void> {
    for (const path of [...this.partials]) {
      this.partials.delete(path)
      await removeIfAbandoned(path, PARTIAL_FILE.exec(basename(path))?.[1], DAY_MS)
    }
  }

  private path(key: string): string {
    return join(this.root, key)
  }
}
