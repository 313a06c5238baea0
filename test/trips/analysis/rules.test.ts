import { asyncBufferFromFile, parquetMetadataAsync, parquetReadObjects } from 'hyparquet'
import { parquetWriteFile } from 'hyparquet-writer'
import { expect, test } from 'vitest'
import { tempFolder } from '../../support/context.js'
import { analysed } from '../../support/pipeline.js'
import { queryEta, rowsOf } from '../../support/tables.js'
import { tripFile } from '../../support/trips.js'
import { CASES, writeCases } from './cases.js'

const folder = tempFolder()
await writeCases(folder)
const { lake } = await analysed(folder)

for (const [name, check] of Object.entries(CASES)) test(name, () => check(lake))

test("NaN is no amount, though the file's statistics leave it out, as pyarrow's do", async () => {
  const folder = tempFolder()
  const trips = [{}, { fare: 'NaN' }, { distance: 'NaN' }]
  const path = await tripFile(folder, 'yellow_tripdata_2024-01', trips, { codec: 'snappy' })
  const file = await asyncBufferFromFile(path)
  const { schema } = await parquetMetadataAsync(file)
  const rows = await parquetReadObjects({ file })
  const columnData = schema.slice(1).map(({ name }) => ({ name, data: rows.map((row) => row[name]) }))
  parquetWriteFile({ filename: path, schema, columnData })
  const { lake } = await analysed(folder)
  expect(await rowsOf(lake, 'daily_metrics')).toMatchObject([{ trips: 1, revenue: 10, avg_distance: 2 }])
  expect(await rowsOf(lake, 'data_quality')).toMatchObject([{ bad_fare: 1, bad_distance: 1, extreme_distance: 0 }])
})

test.for([
  ['a few', ["it's, $& [odd]", 'Über']],
  ['too many to look up', Array.from({ length: 60 }, (_, at) => `X${at}`)],
])('the ETA rows keep the names of %s unknown licences', async ([, licenses]) => {
  const folder = tempFolder()
  const trips = [...licenses, 'HV0003', null].map((license) => ({ license }))
  await tripFile(folder, 'fhvhv_tripdata_2024-01', trips)
  const { lake } = await analysed(folder)
  const { '2024-01': rows } = await queryEta(lake, 'SELECT company FROM eta')
  expect(rows.map(({ company }) => company).sort()).toEqual([...licenses, 'Uber', 'Unknown'].sort())
})
