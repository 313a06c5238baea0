// What a file is, by its first bytes.
import { createReadStream, createWriteStream } from 'node:fs'
import { open } from 'node:fs/promises'
import { pipeline as chain, type Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { createGunzip } from 'node:zlib'
import { codeOf, Failure, messageOf } from '../../../shared/errors.js'
import { BadContent } from '../source.js'

const CHUNK_BYTES = 1 << 18
const MOST_LAYERS = 4
const UNPACK = 'Unpack it, or compress it with gzip.'
const NOT_READ: Record<string, string> = {
  'PK\x03\x04': 'a zip file or a workbook. Unpack it, or save it as CSV.',
  '\xd0\xcf\x11\xe0': 'a workbook. Save it as CSV.',
  '\x28\xb5\x2f\xfd': `compressed with Zstandard. ${UNPACK}`,
  BZh: `compressed with bzip2. ${UNPACK}`,
  '\xfd7zXZ': `compressed with xz. ${UNPACK}`,
  '7z\xbc\xaf': `a 7-Zip archive. ${UNPACK}`,
  ARROW1: 'an Arrow file. Save it as Parquet or CSV.',
  'version https://git-lfs': 'only a pointer of Git LFS. Fetch the file itself with git lfs pull.',
}

export interface Content {
  format: 'parquet' | 'csv'
  /** How many times it was put through gzip. */
  layers: number
}

export async function contentOf(path: string): Promise<Content> {
  for (let layers = 0; layers <= MOST_LAYERS; layers++) {
    const head = await headOf(path, layers)
    if (head === '') throw new BadContent('it is empty')
    const other = Object.keys(NOT_READ).find((start) => head.startsWith(start))
    if (other) throw new Failure(`it is ${NOT_READ[other]}`)
    if (head.startsWith('ustar', 257)) throw new Failure('it is a tar archive. Unpack it.')
    if (!head.startsWith('\x1f\x8b')) return { format: head.startsWith('PAR1') ? 'parquet' : 'csv', layers }
  }
  throw new Failure(`it is compressed more than ${MOST_LAYERS} times over. Unpack it.`)
}

async function headOf(path: string, layers: number): Promise<string> {
  if (layers === 0) {
    const file = await open(path)
    const { buffer, bytesRead } = await file.read(Buffer.alloc(512)).finally(() => file.close())
    return buffer.toString('latin1', 0, bytesRead)
  }
  for await (const chunk of unpacked(path, layers)) return chunk.toString('latin1', 0, 512)
  return ''
}

/** The bytes inside all layers of gzip. It fails if one is cut short. */
export async function* unpacked(path: string, layers: number): AsyncIterable<Buffer> {
  let stream: Readable = createReadStream(path, { highWaterMark: CHUNK_BYTES })
  // The loop below meets any error of the chain.
  for (let at = 0; at < layers; at++) stream = chain(stream, createGunzip({ chunkSize: CHUNK_BYTES }), () => {})
  try {
    yield* stream
  } catch (error) {
    throw codeOf(error)?.startsWith('Z_') ? new BadContent(`its gzip is damaged: ${messageOf(error)}`) : error
  }
}

export const unpack = (path: string, layers: number, target: string): Promise<void> =>
  pipeline(unpacked(path, layers), createWriteStream(target))
