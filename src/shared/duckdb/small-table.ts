import { type Database, identifier } from './database.js'

/** Makes a table of rows that are at hand, in place of any of that name. Each cell is cast from its text. */
export async function createTable(
  database: Database,
  name: string,
  types: Record<string, string>,
  rows: (string | number | null | undefined)[][],
): Promise<void> {
  const columns = Object.entries(types).map(([column, type]) => `${identifier(column)} ${type}`)
  await database.run(`CREATE OR REPLACE TABLE ${identifier(name)} (${columns.join(', ')})`)
  const appender = await database.createAppender(name)
  for (const row of rows) {
    for (const cell of row) {
      if (cell === null || cell === undefined) appender.appendNull()
      else appender.appendVarchar(String(cell))
    }
    appender.endRow()
  }
  appender.closeSync()
}
