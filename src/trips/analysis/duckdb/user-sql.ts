// Reads a user's query with DuckDB's own parser, and says where it is wrong.
import type { Database } from '../../../shared/duckdb/database.js'
import { messageOf, oneLine } from '../../../shared/errors.js'
import { sqlFile } from '../../lake/tables/definitions.js'
import { lineAt, statementStarts, withDuckDbQuotes, withoutSemicolons } from '../sql-text.js'

const WHOLE_TYPES = ['TINYINT', 'SMALLINT', 'INTEGER', 'BIGINT']

export class Mistake extends Error {
  constructor(
    readonly line: number,
    message: string,
  ) {
    super(message)
  }
}

export interface ParsedQuery {
  /** With the user's own lines, for `bind`. */
  typed: string
  /** With Spark's meaning. */
  sql: string
  /** The tables and views that it names, in lower case. */
  reads: string[]
}

type Node = { [key: string]: unknown; cast_type?: { id: string } }

export const addUserMacros = (database: Database): Promise<unknown> => database.run(sqlFile('duckdb_user_macros'))

/** Throws a `Mistake` unless the text is one query. */
export async function parseQuery(database: Database, text: string): Promise<ParsedQuery> {
  const quoted = withDuckDbQuotes(text)
  const [first, second] = statementStarts(quoted)
  if (first === undefined) throw new Mistake(1, 'there is no query. Write one that starts with SELECT.')
  if (second)
    throw new Mistake(
      lineAt(quoted, second),
      'a second statement starts here. Keep to one query, with WITH for its parts.',
    )
  const typed = withoutSemicolons(quoted)
  const call = async (name: string, value: string) =>
    String((await database.runAndReadAll(`SELECT ${name}($1::VARCHAR)`, [value])).getRows()[0]?.[0])
  // JavaScript would round the longest numbers.
  const treeOf = async (sql: string) =>
    JSON.parse((await call('json_serialize_sql', sql)).replace(/(?<!\\)":(-?\d{16,})(?=[,}])/g, '":"\\u0000$1"'))
  const tree = await treeOf(typed)
  if (tree.error_type === 'parser') {
    throw new Mistake(
      lineAt(typed, Number(tree.position ?? typed.trimEnd().length)),
      `${tree.error_message}. Correct the SQL.`,
    )
  }
  if (tree.error)
    throw new Mistake(lineAt(typed, first), 'this is not a query. Write one that starts with SELECT or WITH.')

  const nodes = nodesIn(tree)
  const casts = nodes.filter((node) => node.class === 'CAST' && WHOLE_TYPES.includes(node.cast_type?.id ?? ''))
  if (casts.length > 0) {
    const [whole] = (await treeOf('SELECT whole()')).statements[0].node.select_list
    for (const cast of casts) cast.child = { ...whole, children: [cast.child] }
  }
  const sql =
    casts.length > 0
      ? await call('json_deserialize_sql', JSON.stringify(tree).replace(/"\\u0000(-?\d+)"/g, '$1'))
      : typed
  const reads = nodes.flatMap((node) => (node.type === 'BASE_TABLE' ? String(node.table_name).toLowerCase() : []))
  // These two functions name their tables in text.
  if (nodes.some((node) => /^query(_table)?$/.test(`${node.function_name}`)))
    reads.push(...(typed.toLowerCase().match(/\w+/g) ?? []))
  return { typed, sql, reads: [...new Set(reads)] }
}

function nodesIn(value: unknown): Node[] {
  if (typeof value !== 'object' || value === null) return []
  return [value as Node, ...Object.values(value).flatMap(nodesIn)]
}

/** The names and types of the query's columns. It reads no rows, and throws a `Mistake` at a name that is not known. */
export async function bind(database: Database, { typed }: ParsedQuery, names: string[]): Promise<[string, string][]> {
  await database.run('SET errors_as_json = true')
  try {
    const prepared = await database.prepare(typed)
    if (prepared.parameterCount > 0) throw new Error('it has a parameter. Write the value in its place')
    return Array.from({ length: prepared.columnCount }, (_, at) => [
      prepared.columnName(at),
      prepared.columnType(at).toString(),
    ])
  } catch (error) {
    throw mistakeOf(error, typed, names, await columnNames(database))
  } finally {
    await database.run('SET errors_as_json = false')
  }
}

async function columnNames(database: Database): Promise<string[]> {
  const query = 'SELECT DISTINCT column_name FROM duckdb_columns() WHERE NOT internal'
  return (await database.runAndReadAll(query)).getRows().map(String)
}

function mistakeOf(error: unknown, sql: string, tables: string[], columns: string[]): Mistake {
  const message = messageOf(error)
  const json = /\{"exception_type.*\}/.exec(message)?.[0]
  const found: Record<string, string | undefined> = json ? JSON.parse(json) : { exception_message: message }
  const { exception_type: kind, exception_message: says = '', position, candidates, type } = found
  const start = position ? Buffer.from(sql).subarray(0, Number(position)).toString().length : statementStarts(sql)[0]
  const mistake = (text: string) => new Mistake(lineAt(sql, start ?? 0), text)
  const column = /(?:Referenced column|does not have a column named) "(.+?)"/.exec(says)?.[1]
  if (column) return mistake(`there is no column ${column}. Did you mean ${nearest(column, columns, candidates)}?`)
  if (type === 'Table') {
    const guess = nearest(found.name ?? '', tables)
    return mistake(`there is no table ${found.name}. Did you mean ${guess}? NAME.csv in the table folder adds one.`)
  }
  if (kind === 'Permission')
    return mistake('a query reads no file. To join a CSV file, put it in the table folder, and use its name.')
  return mistake(`${oneLine(says.split(/\n\s*Candidate/)[0] ?? '').replace(/[.!]$/, '')}`.replace(/[^?]$/, '$&.'))
}

/** DuckDB's own guess knows what is in scope, but takes a near spelling over a name that is part of the typed one. */
function nearest(typed: string, known: string[], guesses = ''): string {
  const pairs = (name: string) =>
    new Set([...`_${name.toLowerCase()}`].map((_, at, all) => `${all[at]}${all[at + 1] ?? '_'}`))
  const own = pairs(typed)
  const likeness = (name: string) =>
    [...pairs(name)].filter((pair) => own.has(pair)).length / (own.size + pairs(name).size)
  const others = [...guesses.split(','), ...known].filter((name) => name && name.toLowerCase() !== typed.toLowerCase())
  return others.sort((a, b) => likeness(b) - likeness(a))[0] ?? 'another'
}
