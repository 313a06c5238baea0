import pLimit from 'p-limit'
import type { Lake } from '../../../shared/storage/lake.js'
import type { Dataset } from '../datasets/dataset.js'
import { yearOf } from '../datasets/month.js'
import type { Table } from './definitions.js'
import { fromCsv, type Row, sortedByKey } from './rows.js'

export const tableFolder = ({ name }: Table, year: string): string => `output/analyze/${year}/${name}`

export const csvKey = (table: Table, year: string): string => `${tableFolder(table, year)}/${table.name}.csv`

export const parquetKey = (table: Table, { name, month }: Dataset): string =>
  `${tableFolder(table, yearOf(month))}/${name}.parquet`

/** The years for which the lake holds any table, oldest first. */
export async function analysedYears(lake: Lake): Promise<string[]> {
  const years = (await lake.list('output/analyze')).flatMap(
    ({ key }) => /^output\/analyze\/(\d{4})\//.exec(key)?.[1] ?? [],
  )
  return [...new Set(years)]
}

/** A summary table's rows for some years, by default all, sorted by key. */
export async function readTable(lake: Lake, table: Table, years?: string[]): Promise<Row[]> {
  const rows = await pLimit(8).map(years ?? (await analysedYears(lake)), async (year) => {
    const key = csvKey(table, year)
    const csv = await lake.read(key)
    return csv ? fromCsv(table, csv, lake.url(key)) : []
  })
  return sortedByKey(table, rows.flat())
}
