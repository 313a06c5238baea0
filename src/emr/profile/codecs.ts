// Decompresses an event log as a stream. The codec is recognised from the first bytes, because a file may have been renamed.
// A log that ends in the middle of a block is not an error, because Spark may still be writing it.
import { pipeline } from 'node:stream'
import { constants, createGunzip } from 'node:zlib'
import { Decompress } from 'fzstd'
import { snappyUncompress } from 'hyparquet'

type Chunks = AsyncIterable<Uint8Array>

/** Spark's blocks hold 32 or 64 KB by default. A larger size than this is damage, and must not be allocated. */
const MAX_BLOCK_BYTES = 64 << 20
/** A log can be hundreds of times larger than its compressed form, so little is decompressed at a time. */
const ZSTD_STEP_BYTES = 8192

const SNAPPY_MAGIC = '\x82SNAPPY\0'

/** Each codec, with the bytes that its files start with. */
const CODECS: [magic: string, decode: (chunks: Chunks) => Chunks][] = [
  ['\x28\xb5\x2f\xfd', zstd],
  ['LZ4Block', (chunks) => blocks(chunks, lz4Block)],
  [SNAPPY_MAGIC, (chunks) => blocks(chunks, snappyBlock)],
  ['ZV', (chunks) => blocks(chunks, lzfBlock)],
  // The callback can ignore errors, because the gunzip stream passes them on to its reader.
  ['\x1f\x8b', (chunks) => pipeline(chunks, createGunzip({ finishFlush: constants.Z_SYNC_FLUSH }), () => {})],
]

const startsWith = (bytes: Buffer, magic: string): boolean => bytes.toString('latin1', 0, magic.length) === magic

/** Yields the bytes unchanged if they are not compressed. */
export async function* decompress(chunks: Chunks): Chunks {
  const iterator = chunks[Symbol.asyncIterator]()
  try {
    let head = Buffer.alloc(0)
    while (head.length < SNAPPY_MAGIC.length) {
      const { done, value } = await iterator.next()
      if (done) break
      head = Buffer.concat([head, value])
    }
    async function* all(): Chunks {
      yield head
      yield* { [Symbol.asyncIterator]: () => iterator }
    }
    const decode = CODECS.find(([magic]) => startsWith(head, magic))?.[1]
    yield* decode ? decode(all()) : all()
  } finally {
    await iterator.return?.()
  }
}

async function* zstd(chunks: Chunks): Chunks {
  const output: Uint8Array[] = []
  const decoder = new Decompress((block) => output.push(block))
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += ZSTD_STEP_BYTES) {
      decoder.push(chunk.subarray(at, at + ZSTD_STEP_BYTES))
      yield* output.splice(0)
    }
  }
}

/** Reads the header at the start of `bytes`. Returns undefined if the header is not yet complete. */
type BlockReader = (bytes: Buffer) => { start: number; length: number; decode(body: Buffer): Uint8Array } | undefined

async function* blocks(chunks: Chunks, read: BlockReader): Chunks {
  let rest = Buffer.alloc(0)
  for await (const chunk of chunks) {
    rest = Buffer.concat([rest, chunk])
    for (let block = read(rest); block; block = read(rest)) {
      const end = block.start + checkedSize(block.length)
      if (end > rest.length) break
      yield block.decode(rest.subarray(block.start, end))
      rest = rest.subarray(end)
    }
  }
}

function checkedSize(bytes: number): number {
  if (bytes > MAX_BLOCK_BYTES) throw new Error('a block has an impossible size')
  return bytes
}

/** The block format of the library lz4-java, which the usual LZ4 libraries cannot read. */
const lz4Block: BlockReader = (bytes) => {
  if (bytes.length < 21) return undefined
  if (!startsWith(bytes, 'LZ4Block')) throw new Error('an LZ4 block has no header')
  const isStored = bytes.readUInt8(8) >> 4 === 1
  const decode = (body: Buffer) => (isStored ? body : expand(body, bytes.readUInt32LE(13), lz4Sequence))
  return { start: 21, length: bytes.readUInt32LE(9), decode }
}

/** The stream format of the library snappy-java: a header of 16 bytes, and then each block after its length. */
const snappyBlock: BlockReader = (bytes) => {
  if (bytes.length < 4) return undefined
  if (startsWith(bytes, SNAPPY_MAGIC.slice(0, 4))) return { start: 16, length: 0, decode: (body) => body }
  const decode = (body: Buffer) => {
    // A block starts with its full size, in groups of seven bits with the lowest first.
    const groups = body.subarray(0, body.findIndex((byte) => byte < 128) + 1)
    const output = new Uint8Array(checkedSize(groups.reduceRight((size, byte) => size * 128 + (byte & 127), 0)))
    snappyUncompress(body, output)
    return output
  }
  return { start: 4, length: bytes.readUInt32BE(0), decode }
}

const lzfBlock: BlockReader = (bytes) => {
  if (bytes.length < 5) return undefined
  if (!startsWith(bytes, 'ZV')) throw new Error('an LZF block has no header')
  const length = bytes.readUInt16BE(3)
  if (bytes[2] === 0) return { start: 5, length, decode: (body) => body }
  return { start: 7, length, decode: (body) => expand(body, bytes.readUInt16BE(5), lzfSequence) }
}

/** Decodes a block of LZ4 or LZF. Both consist of bytes to take as they are, and of references to earlier output. */
class Expander {
  read = 0
  written = 0

  constructor(
    readonly input: Buffer,
    readonly output: Buffer,
  ) {}

  byte(): number {
    return this.input[this.read++] ?? 0
  }

  literal(length: number): void {
    const { input, output, read, written } = this
    if (read + length > input.length || written + length > output.length) throw new Error('a block is too long')
    for (let at = 0; at < length; at++) output[written + at] = input[read + at] ?? 0
    this.read += length
    this.written += length
  }

  /** The copy goes a byte at a time, because it may overlap the bytes that it writes. */
  repeat(distance: number, length: number): void {
    const { output, written } = this
    if (distance === 0 || distance > written || written + length > output.length)
      throw new Error('a block refers outside itself')
    for (let at = written; at < written + length; at++) output[at] = output[at - distance] ?? 0
    this.written += length
  }
}

function expand(body: Buffer, size: number, sequence: (block: Expander) => void): Buffer {
  const block = new Expander(body, Buffer.allocUnsafe(checkedSize(size)))
  while (block.read < body.length) sequence(block)
  if (block.written !== size) throw new Error('a block is too short')
  return block.output
}

function lz4Sequence(block: Expander): void {
  const token = block.byte()
  block.literal(lz4Length(block, token >> 4))
  if (block.read === block.input.length) return
  const distance = block.byte() | (block.byte() << 8)
  block.repeat(distance, lz4Length(block, token & 15) + 4)
}

/** A length of 15 continues in the following bytes, up to the first that is not 255. */
function lz4Length(block: Expander, start: number): number {
  let length = start
  for (let more = start === 15; more; ) {
    const byte = block.byte()
    length += byte
    more = byte === 255
  }
  return length
}

function lzfSequence(block: Expander): void {
  const control = block.byte()
  if (control < 32) {
    block.literal(control + 1)
    return
  }
  const length = control >> 5 === 7 ? 7 + block.byte() : control >> 5
  block.repeat((((control & 31) << 8) | block.byte()) + 1, length + 2)
}
