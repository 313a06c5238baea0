import { createReadStream } from 'node:fs'
import { pipeline } from 'node:stream'
import { createGunzip } from 'node:zlib'
import { identifier, literal, pathLiteral, withDuckDb } from '../../../shared/duckdb/database.js'
import { Failure, messageOf } from '../../../shared/errors.js'
import { decodeText } from '../../../shared/text/decode.js'
import { columnKey, findHeader } from '../../../shared/text/sheet.js'
import type { Dataset } from '../../lake/datasets/dataset.js'
import { layoutFault, schema } from '../../lake/datasets/services.js'

const TIME_SPELLINGS = ['%m/%d/%Y %I:%M:%S %p', '%Y %b %d %I:%M:%S %p'] // those of the city's open data portal
const THOUSANDS = '^-?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?$'

/** Writes a CSV trip file as Parquet. A value that cannot be read fails the file, rather than become a null. */
export async function convertCsv(path: string, parquet: string, { service }: Dataset): Promise<void> {
  const { columns, layouts } = schema.services[service]
  try {
    const header = findHeader(await firstLines(path), [columns.pickup_at ?? ''])
    if (!header) throw new Error(`it has no header row with TLC's column names, such as ${columns.pickup_at}`)
    const spelled = new Map([...Object.values(columns), ...layouts.flat()].map((name) => [columnKey(name), name]))
    const names = header.names.map((name) => spelled.get(columnKey(name)) ?? name)
    const fault = layoutFault(service, names)
    if (fault) throw new Error(fault)

    const types = new Map(Object.entries(columns).map(([raw, name]) => [name, schema.types[raw]]))
    const selected = names.flatMap((name, index) =>
      name
        ? `${typed(`nullif(trim(c${index}), '')`, name, types.get(name), header.delimiter)} AS ${identifier(name)}`
        : [],
    )
    // One column more than the header has, to tell spare commas from a row whose cells have shifted.
    const cells = [...names, ''].map((_, index) => `c${index}`)
    const sound = rowCheck(cells, names.findLastIndex(Boolean))
    // With a `nullstr` that no cell holds, an empty cell is '' and only one that its row lacks is null.
    const reader = `read_csv(${pathLiteral(path)}, auto_detect = false, header = false, skip = ${header.index + 1},
      delim = ${literal(header.delimiter)}, quote = '"', escape = '"', null_padding = true, strict_mode = false,
      nullstr = chr(1), hive_partitioning = false, compression = '${isGzip(path) ? 'gzip' : 'none'}',
      columns = {${cells.map((cell) => `${cell}: 'VARCHAR'`).join(', ')}})`
    const query = `SELECT ${selected.join(', ')} FROM ${reader} WHERE ${sound}`
    await withDuckDb((database) =>
      database.run(`COPY (${query}) TO ${literal(parquet)} (FORMAT parquet, COMPRESSION zstd)`),
    )
  } catch (error) {
    if (error instanceof Failure) throw error
    throw new Failure(
      `${path}: ${messageOf(error)
        .replace(/^Invalid Input Error: /, '')
        .slice(0, 300)}`,
    )
  }
}

/** False for a blank row. A row that is cut short or shifted, or has swallowed the next, fails the file. */
function rowCheck(cells: string[], lastNamed: number): string {
  const text = `concat(${cells.join(', ')})`
  const refuse = (fault: string) =>
    `error(concat('the row that starts "', left(concat_ws(',', ${cells.join(', ')}), 60), ${literal(`" ${fault}`)}))`
  return `CASE WHEN trim(${text}) = '' THEN false
    WHEN contains(${text}, chr(10)) THEN ${refuse('has a quote that its line does not close')}
    WHEN ${cells[lastNamed]} IS NULL THEN ${refuse('has fewer values than the header has names')}
    WHEN trim(${cells.at(-1)}) <> '' THEN ${refuse('has more values than the header has names')}
    ELSE true END`
}

function typed(cell: string, name: string, type: string | undefined, delimiter: string): string {
  const orRefuse = (value: string, wanted: string) =>
    `CASE WHEN lower(${cell}) NOT IN ('null', 'na', 'n/a', 'nan', '\\n')
      THEN coalesce(${value}, error(concat(${literal(`${name} has the value "`)}, ${cell}, ${literal(`", which is not ${wanted}`)}))) END`
  if (type === 'TIMESTAMP') {
    const iso = `CASE WHEN regexp_matches(${cell}, '^\\d{4}[-/]') THEN try_cast(${cell} AS TIMESTAMP) END`
    // %Y alone would take 22 for the year 22.
    const spelled = `CASE WHEN regexp_matches(${cell}, '\\d{4}') THEN try_strptime(${cell}, [${TIME_SPELLINGS.map(literal).join(', ')}]) END`
    return orRefuse(`${iso}, ${spelled}`, 'a time like 2024-01-31 17:30:00')
  }
  if (type !== 'DOUBLE') return cell
  if (delimiter === ';') return orRefuse(`try_cast(replace(${cell}, ',', '.') AS DOUBLE)`, 'a number')
  const grouped = `CASE WHEN regexp_matches(${cell}, ${literal(THOUSANDS)}) THEN replace(${cell}, ',', '')::DOUBLE END`
  return orRefuse(`try_cast(${cell} AS DOUBLE), ${grouped}`, 'a number')
}

const isGzip = (path: string): boolean => /\.gz$/i.test(path)

/** It reads a gzip file to its end, because DuckDB takes one that is cut short for a shorter file. */
async function firstLines(path: string): Promise<string> {
  const stream = isGzip(path)
    ? pipeline(createReadStream(path), createGunzip({ chunkSize: 1 << 20 }), () => {}) // the loop below meets any error
    : createReadStream(path, { end: 65_535 })
  let head = Buffer.alloc(0)
  for await (const chunk of stream) if (head.length < 65_536) head = Buffer.concat([head, chunk])
  if (head.subarray(0, 4).includes(0)) throw new Error('it is UTF-16, and trip files must be UTF-8')
  return decodeText(head.subarray(0, head.lastIndexOf('\n') + 1 || undefined), path)
}
