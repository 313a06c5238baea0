import type { Database } from './database.js'
import { duckDb } from './module.js'

/** Gives SQL a function from text to a DOUBLE, which is null where `read` gives nothing. It is slow beside DuckDB's own. */
export async function textFunction(
  database: Database,
  name: string,
  read: (text: string) => number | undefined,
): Promise<void> {
  const { DuckDBScalarFunction, DOUBLE, VARCHAR } = await duckDb()
  const made = DuckDBScalarFunction.create({
    name,
    parameterTypes: [VARCHAR],
    returnType: DOUBLE,
    mainFunction(_, input, output) {
      const texts = input.getColumnVector(0)
      const known = new Map<unknown, number | null>([[null, null]])
      for (let row = 0; row < input.rowCount; row++) {
        const text = texts.getItem(row)
        if (!known.has(text)) known.set(text, read(String(text)) ?? null)
        output.setItem(row, known.get(text) ?? null)
      }
      output.flush()
    },
  })
  database.registerScalarFunction(made)
}
