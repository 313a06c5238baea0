// The lake keeps a copy of each rollup that the next month looks back at. It outlives the month's trips.
import { fingerprint } from '../../shared/hash.js'
import type { Lake } from '../../shared/storage/lake.js'
import { schema } from '../lake/datasets/services.js'
import { checksumOf, type StoredDataset } from '../lake/datasets/stored.js'
import { rollupsOf, sqlFile, type Table } from '../lake/tables/definitions.js'

export const copyFolder = (rollup: string, { name }: StoredDataset): string => `catalog/rollups/${name}/${rollup}`

/** A Parquet file, named so that no search for *.parquet takes it for trips. */
export async function copyKey(lake: Lake, rollup: string, dataset: StoredDataset): Promise<string> {
  const recipe = [sqlFile(`shared/${rollup}`), schema]
  return `${copyFolder(rollup, dataset)}/${fingerprint(await checksumOf(lake, dataset.file), recipe)}`
}

/** Whether the lake has a copy of each rollup of this month that the table reads. */
export async function hasCopies(lake: Lake, table: Table, dataset: StoredDataset): Promise<boolean> {
  const found = rollupsOf(table).map(async (rollup) => lake.stat(await copyKey(lake, rollup, dataset)))
  return (await Promise.all(found)).every(Boolean)
}
