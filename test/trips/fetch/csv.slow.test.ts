import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { tempFolder } from '../../support/context.js'
import { analysed, pipeline } from '../../support/pipeline.js'
import { rowsOf } from '../../support/tables.js'

const HEADER = 'VendorID,lpep_pickup_datetime,lpep_dropoff_datetime,PULocationID,DOLocationID,trip_distance,fare_amount'
const ROWS = [
  '1,2022-01-03 08:00:00,2022-01-03 08:10:00,7,8,1.5,10.25',
  '2,2022-01-03 17:30:00,2022-01-03 17:50:00,7,,2.5,20',
]
const PLAIN = `${[HEADER, ...ROWS].join('\n')}\n`

function folderWith(body, name = 'green_tripdata_2022-01.csv') {
  const folder = tempFolder()
  writeFileSync(join(folder, name), body)
  return folder
}

test.each([
  ['gzip', gzipSync(PLAIN), 'green_tripdata_2022-01.csv.gz'],
  [
    'a blank line under the header, spare commas and CRLF',
    `${HEADER}\r\n\r\n${ROWS.map((row) => `${row},,\r\n`).join('')}`,
  ],
  ['a byte-order mark and other letter case', `\ufeff${PLAIN.toUpperCase()}`, 'Green_Tripdata_2022-01.CSV'],
  [
    'thousands commas',
    PLAIN.replace('10.25', '"1,010.25"').replace('7,,2.5,20', '7,"1,000",2.5,20'),
    undefined,
    1030.25,
  ],
  ['a time zone after its times', PLAIN.replace('08:00:00', '00:30:00Z').replace('17:30:00', '23:30:00-05:00')],
  ['spare commas in the header alone', PLAIN.replace('fare_amount', 'fare_amount,,')],
  ['an empty last value', PLAIN.replaceAll('\n', ',\n').replace('fare_amount,', 'fare_amount,ehail_fee')],
  [
    'the day first',
    PLAIN.replace('2022-01-03 08:00:00', '03/01/2022 08:00').replace('2022-01-03 08:10:00', '03/01/22 8:10 AM'),
  ],
  ['semicolons and decimal commas', PLAIN.replaceAll(',', ';').replaceAll('.', ',')],
  [
    "the open data portal's times",
    PLAIN.replace(/2022-01-03 08(\S{6})/g, '01/03/2022 08$1 AM').replace(/2022-01-03 17(\S{6})/g, '01/03/2022 05$1 PM'),
  ],
])('CSV with %s is converted, and the receipt says so', async (_, body, name?, revenue = 30.25) => {
  const run = await analysed(folderWith(body, name))
  expect(await rowsOf(run.lake, 'daily_metrics')).toMatchObject([
    { date: '2022-01-03', trips: 2, revenue, avg_distance: 2 },
  ])
  const [{ receipt }] = (await run.catalog.entries()).values()
  expect(receipt.converted).toEqual({ from: name?.endsWith('gz') ? 'csv.gz' : 'csv', size: Buffer.byteLength(body) })
  expect(await run.planned()).toEqual([])
})

test.each([
  ['a word for a number', PLAIN.replace('10.25', 'ten'), /fare_amount has the value "ten"/],
  ['a decimal comma between commas', PLAIN.replace('10.25', '"10,25"'), /fare_amount has the value "10,25"/],
  ['a quote that is never closed', PLAIN.replace('1,2022', '"1,2022'), /line 2 has a quote/],
  ['a last row that is cut short', PLAIN.slice(0, -8), /line 3 has fewer values/],
  ['a value too few', PLAIN.replace(',7,8,', ',8,'), /line 2 has fewer values/],
  ['a value too many', PLAIN.replace('10.25', '10,25'), /line 2 has more values/],
  ['a missing column', PLAIN.replace('fare_amount', 'price'), /no column fare_amount/],
  [
    'a gzip file that is cut short',
    gzipSync(PLAIN).subarray(0, -12),
    /unexpected end/,
    'green_tripdata_2022-01.csv.gz',
  ],
])('CSV with %s fails with the cause', async (_, body, message, name?) => {
  const run = pipeline(folderWith(body, name))
  expect(await run.fetch()).toMatchObject([{ outcome: 'failed', error: expect.stringMatching(message) }])
  expect(await run.stored()).toEqual([])
})

test('a file that cannot be read fails its own month alone', async () => {
  const folder = folderWith(PLAIN)
  mkdirSync(join(folder, 'green_tripdata_2022-02.csv.gz'))
  expect(await pipeline(folder).fetch()).toMatchObject([
    { outcome: 'fetched' },
    { outcome: 'failed', error: expect.stringContaining('a folder with no part files') },
  ])
})

test('the old seven-column fhvhv layout gives the tables that it can', async () => {
  const header =
    'hvfhs_license_num,dispatching_base_num,pickup_datetime,dropoff_datetime,PULocationID,DOLocationID,SR_Flag'
  const { lake } = await analysed(
    folderWith(`${header}\nHV0005,B1,2021-01-01 00:33:44,2021-01-01 00:49:07,230,166,\n`, 'fhvhv_tripdata_2021-01.csv'),
  )
  expect(await rowsOf(lake, 'market_share')).toMatchObject([{ company: 'Lyft', trips: 1 }])
  expect(await rowsOf(lake, 'popular_location')).toMatchObject([{ location_id: 230, rank: 1 }])
  expect(await rowsOf(lake, 'avg_elapsed_by_month')).toMatchObject([
    { trips: 1, pickup_trips: 0, median_pickup_min: null },
  ])
  expect(await rowsOf(lake, 'daily_metrics')).toEqual([])
})
