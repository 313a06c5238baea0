import { createHash } from 'node:crypto'
import { type FileMetaData, parquetMetadata, parquetSchema, type SchemaElement } from 'hyparquet'
import { Failure, messageOf, oneLine, quoted } from '../../shared/errors.js'
import { layoutFault, type Service, schema } from '../lake/datasets/services.js'
import { BadContent, MAX_DOWNLOAD_BYTES } from './source.js'

const MAX_FOOTER_BYTES = 8 << 20
const MAGIC = 'PAR1'
const TRAILER_BYTES = 8
const TIME_UNITS: Record<string, string> = { MILLIS: 'ms', MICROS: 'us', NANOS: 'ns' }

export interface ParquetFacts {
  size: number
  sha256: string
  rows: number
  columns: Record<string, string>
}

/** Watches a file go by, keeping only its two ends, and then says whether it is a whole trip file. */
export class ParquetCheck {
  private readonly hash = createHash('sha256')
  private readonly ring = Buffer.allocUnsafe(MAX_FOOTER_BYTES + TRAILER_BYTES)
  private head = Buffer.alloc(0)
  private size = 0

  constructor(private readonly service: Service) {}

  add(chunk: Uint8Array): void {
    if (this.head.length < MAGIC.length) {
      this.head = Buffer.concat([this.head, chunk.subarray(0, 80)])
      if (!MAGIC.startsWith(this.head.toString('latin1', 0, MAGIC.length))) {
        throw new BadContent(`it is not Parquet, but starts ${quoted(oneLine(this.head.toString()))}`)
      }
    }
    this.hash.update(chunk)
    for (let at = 0; at < chunk.length; ) {
      const position = this.size % this.ring.length
      const piece = chunk.subarray(at, at + this.ring.length - position)
      this.ring.set(piece, position)
      at += piece.length
      this.size += piece.length
    }
    if (this.size > MAX_DOWNLOAD_BYTES) throw new Failure('it is over the limit of 20 GiB')
  }

  finish(declaredSize?: number): ParquetFacts {
    const { size } = this
    if (size === 0) throw new BadContent('it is empty')
    if (size !== (declaredSize ?? size)) throw new BadContent(`it has ${size} bytes instead of ${declaredSize}`)
    const metadata = this.footer()
    const columns = Object.fromEntries(
      parquetSchema(metadata).children.map(({ element }) => [element.name, typeOf(element)]),
    )
    const fault = layoutFault(this.service, Object.keys(columns)) ?? timeFault(this.service, columns)
    if (fault) throw new Failure(fault)
    if (metadata.num_rows === 0n) throw new Failure('it has no rows')
    return { size, sha256: this.hash.digest('hex'), rows: Number(metadata.num_rows), columns }
  }

  private footer(): FileMetaData {
    const trailer = this.size > TRAILER_BYTES ? this.tail(TRAILER_BYTES) : undefined
    if (trailer?.toString('latin1', 4) !== MAGIC)
      throw new BadContent(`it is cut short: its ${this.size} bytes end in no Parquet footer`)
    const length = trailer.readUInt32LE(0)
    const dataEnd = this.size - TRAILER_BYTES - length
    if (dataEnd < MAGIC.length) throw new BadContent('its Parquet footer is damaged')
    if (length > MAX_FOOTER_BYTES) throw new Failure(`its Parquet footer is ${length} bytes, and the limit is 8 MiB`)
    try {
      const metadata = parquetMetadata(new Uint8Array(this.tail(length + TRAILER_BYTES)).buffer)
      const columnChunks = metadata.row_groups.flatMap(({ columns }) => columns)
      const described = columnChunks.reduce(
        (sum, { meta_data }) => sum + Number(meta_data?.total_compressed_size),
        MAGIC.length,
      )
      if (described > dataEnd) throw new Error('it describes more data than the file holds')
      return metadata
    } catch (error) {
      throw new BadContent(`its Parquet footer is damaged: ${messageOf(error)}`)
    }
  }

  private tail(length: number): Buffer {
    const start = (this.size - length) % this.ring.length
    const first = this.ring.subarray(start, start + length)
    return Buffer.concat([first, this.ring.subarray(0, length - first.length)])
  }
}

function typeOf({ type, logical_type, converted_type }: SchemaElement): string {
  if (logical_type?.type === 'TIMESTAMP') return `timestamp[${TIME_UNITS[logical_type.unit]}]`
  if (converted_type?.startsWith('TIMESTAMP_')) return `timestamp[${TIME_UNITS[converted_type.slice(10)]}]`
  if (type === 'INT96') return 'timestamp[ns]'
  if (logical_type?.type === 'NULL') return 'null'
  if (type === 'BYTE_ARRAY') return 'string'
  return (converted_type === 'DECIMAL' || converted_type === 'DATE' ? converted_type : (type ?? 'group')).toLowerCase()
}

/** A bare number does not say whether it counts seconds or nanoseconds. */
function timeFault(service: Service, columns: Record<string, string>): string | undefined {
  const times = Object.entries(schema.services[service].columns)
    .filter(([raw]) => schema.types[raw] === 'TIMESTAMP')
    .map(([, name]) => name.toLowerCase())
  // An int32 cannot be a time at all. It is how writers without a null type store a column with no values.
  const wrong = Object.entries(columns).find(
    ([name, type]) => times.includes(name.toLowerCase()) && /^(int64|date)$/.test(type),
  )
  return wrong && `its column ${wrong[0]} holds ${wrong[1]} values instead of timestamps`
}
