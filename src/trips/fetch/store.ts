import { createWriteStream, statSync } from 'node:fs'
import { join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { withProgress } from '../../shared/context.js'
import { Failure } from '../../shared/errors.js'
import { isFolder } from '../../shared/files.js'
import { withScratch } from '../../shared/scratch.js'
import type { Lease } from '../../shared/storage/lease.js'
import type { Receipt } from '../lake/catalog/catalog.js'
import { type Dataset, sourceKey } from '../lake/datasets/dataset.js'
import { firstMonthWithZones } from '../lake/datasets/services.js'
import { recordChecksum } from '../lake/datasets/stored.js'
import type { FetchContext } from './compare.js'
import { contentHash } from './folder-source.js'
import { NeedsConversion, ParquetCheck, type ParquetFacts } from './parquet-check.js'
import { loadZoneIndex } from './reference.js'
import {
  BadContent,
  type Download,
  isHttp,
  MAX_DOWNLOAD_BYTES,
  type RemoteFile,
  type Retrier,
  SourceBlocked,
  shown,
  Transient,
} from './source.js'

export interface Transfer {
  dataset: Dataset
  link: string
  lease: Lease
  retries: Retrier
}

/** Makes one attempt to bring a file into the lake. The lake's copy is replaced only after every check has passed. */
export async function store(transfer: Transfer, context: FetchContext): Promise<Receipt> {
  const { dataset, link } = transfer
  const stamp = () => ({ link: shown(link), fetchedAt: new Date(context.clock.now()).toISOString() })
  // A file's columns are known only once its footer has arrived, and converting the file then takes a second download.
  const expectsConversion = isFolder(link) || (isHttp(link) && dataset.month < firstMonthWithZones(dataset.service))
  try {
    if (!expectsConversion) {
      const download = await open(transfer, context)
      const facts = await checkAndWrite(download, new ParquetCheck(dataset), transfer, context)
      return { ...facts, etag: download.etag, ...stamp() }
    }
  } catch (error) {
    if (!(error instanceof NeedsConversion)) throw error
  }
  return { ...(await withScratch((scratch) => convertAndWrite(scratch, transfer, context))), ...stamp() }
}

/** Starts a download that reports its progress. */
async function open({ dataset, link, retries }: Transfer, { source, log }: FetchContext): Promise<Download> {
  const download = await source.via(link).open(link, retries)
  async function* counted(): AsyncIterable<Uint8Array> {
    let done = 0
    const end = log.progress?.(dataset.name, () => ({ done, total: download.size, unit: 'bytes' }))
    try {
      for await (const chunk of download.chunks) {
        done += chunk.length
        yield chunk
      }
    } finally {
      end?.()
    }
  }
  return { ...download, chunks: counted() }
}

async function convertAndWrite(
  scratch: string,
  transfer: Transfer,
  context: FetchContext,
): Promise<Omit<Receipt, 'link' | 'fetchedAt'>> {
  const { dataset, link, retries } = transfer
  const { source, signal, log } = context
  const path = isHttp(link) ? join(scratch, 'download') : link
  const { size, etag } = isHttp(link) ? await save(transfer, path, context) : await source.via(link).probe(link)
  const { convert } = await import('./convert/convert.js')
  const converting = withProgress(
    log,
    dataset.name,
    () => ({ note: 'converting' }),
    () => convert(path, dataset, { scratch, signal, loadZones: () => loadZoneIndex(context) }),
  ).catch((error) => {
    throw named(error, link)
  })
  const [{ parquet, from }, hash] = await Promise.all([converting, isHttp(link) ? '' : contentHash(link)])
  const converted = await source.via(parquet).open(parquet, retries)
  const facts = await checkAndWrite(converted, new ParquetCheck(dataset, true), transfer, context)
  return {
    ...facts,
    etag: isHttp(link) ? etag : `${etag} ${hash}`,
    converted: { from, size: size ?? statSync(path).size },
  }
}

async function save(transfer: Transfer, path: string, context: FetchContext): Promise<RemoteFile> {
  const download = await open(transfer, context)
  async function* limited(): AsyncIterable<Uint8Array> {
    let size = 0
    for await (const chunk of download.chunks) {
      size += chunk.length
      if (size > MAX_DOWNLOAD_BYTES) throw new Failure(`${shown(transfer.link)}: it is over the limit of 20 GiB`)
      yield chunk
    }
  }
  await pipeline(limited(), createWriteStream(path), { signal: context.signal })
  return download
}

/** Adds the file's name to an error. Bad content is retried if it came from a site, but not if it came from a folder. */
function named(error: unknown, link: string): unknown {
  if (!(error instanceof Failure) || error instanceof NeedsConversion || error instanceof SourceBlocked) return error
  return new (error instanceof BadContent && isHttp(link) ? Transient : Failure)(`${shown(link)}: ${error.message}`)
}

async function checkAndWrite(
  download: Download,
  check: ParquetCheck,
  { dataset, link, lease }: Transfer,
  { lake, signal }: FetchContext,
): Promise<ParquetFacts> {
  const checking = <T>(step: () => T): T => {
    try {
      return step()
    } catch (error) {
      throw named(error, link)
    }
  }
  let facts: ParquetFacts | undefined
  async function* checked(): AsyncIterable<Uint8Array> {
    for await (const chunk of download.chunks) {
      signal?.throwIfAborted()
      checking(() => check.add(chunk))
      yield chunk
    }
    facts = checking(() => check.finish(download.size))
    await lease.confirm()
  }
  await lake.writeStream(sourceKey(dataset), checked())
  const file = await lake.stat(sourceKey(dataset))
  if (!facts || file?.size !== facts.size)
    throw new Transient(`${lake.url(sourceKey(dataset))} is not what was just written there`)
  await recordChecksum(lake, file, facts.sha256)
  return facts
}
