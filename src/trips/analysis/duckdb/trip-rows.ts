import { type Database, literal } from '../../../shared/duckdb/database.js'
import type { Dataset } from '../../lake/datasets/dataset.js'
import { monthSql, sqlFile } from '../../lake/tables/definitions.js'

/** More than this is a file with something else in its licence column. */
const MOST_LICENSES = 50

/** Writes the rows of a query of `trips` as Parquet. The view `raw` must show this dataset. */
export async function writeTripRows(database: Database, dataset: Dataset, query: string, path: string): Promise<void> {
  const rule = sqlFile('shared/company').trim()
  const lookup = await companyLookup(database, rule)
  const trips = monthSql('trips', dataset).replace(rule, () => lookup)
  await database.run(`COPY (WITH trips AS (${trips}) ${query})
    TO ${literal(path)} (FORMAT parquet, USE_TMP_FILE false, WRITE_BLOOM_FILTER false)`)
}

/** The rule, applied beforehand to each licence. An ENUM is text in the file all the same, and far quicker to write. */
async function companyLookup(database: Database, rule: string): Promise<string> {
  const found = await database.runAndReadAll(
    `SELECT license, ${rule} FROM (SELECT DISTINCT license FROM raw LIMIT ${MOST_LICENSES + 1})`,
  )
  const pairs = found.getRows() as [license: string | null, company: string][]
  if (pairs.length > MOST_LICENSES || pairs.some(([license]) => license?.includes('\0'))) return rule
  const licenses = pairs.map(([license]) => (license === null ? 'NULL' : literal(license)))
  const companies = pairs.map(([, company]) => literal(company))
  return `CAST([${companies}] AS ENUM(${[...new Set(companies)]})[])[list_position(CAST([${licenses}] AS VARCHAR[]), license)]`
}
