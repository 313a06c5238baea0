import { expect, test } from 'vitest'
import { highlights } from '../../../src/trips/report/highlights.js'

const sentences = (tables, findings = []) =>
  highlights({ rows: async (name) => tables[name] ?? [], check: { findings } })

const zone = (year_month, location_id, zone, trips, rank) => ({
  service: 'fhvhv',
  year_month,
  location_id,
  zone,
  trips,
  rank,
})

test('without the year before, trips per day are compared with the previous month', async () => {
  const tables = {
    data_quality: [
      { service: 'fhvhv', year_month: '2023-12', trips: 31_000 },
      { service: 'fhvhv', year_month: '2024-01', trips: 27_900 },
      { service: 'green', year_month: '2023-01', trips: 3100 },
      { service: 'green', year_month: '2023-02', trips: 2800 },
    ],
    market_share: [
      { year_month: '2023-12', company: 'Uber', trips: 7, share_pct: 70 },
      { year_month: '2024-01', company: 'Lyft', trips: 3, share_pct: 27.5 },
      { year_month: '2024-01', company: 'Uber', trips: 8, share_pct: 72.5 },
    ],
    avg_elapsed_by_month: [
      { year_month: '2023-12', company: 'Uber', trips: 7, median_pickup_min: 4.5 },
      { year_month: '2024-01', company: 'Lyft', trips: 3, median_pickup_min: 5 },
      { year_month: '2024-01', company: 'Uber', trips: 8, median_pickup_min: 4.1 },
    ],
    popular_location: [
      zone('2023-12', 7, null, 121, 2),
      zone('2023-12', 132, 'JFK', 879, 1),
      zone('2024-01', 264, 'Unknown', 900, null),
      zone('2024-01', 132, 'JFK', 500, 1),
      zone('2024-01', 7, null, 200, 2),
    ],
  }
  expect(await sentences(tables, [{}])).toEqual([
    'Ride apps made 27,900 trips in January 2024: 900 a day, down 10.0% on the month before.',
    'Green taxis made 2,800 trips in February 2023: 100 a day, unchanged on the month before.',
    'Uber led the ride apps in January 2024 with 72.5% of their trips, up 2.5 points on the month before.',
    'The median wait for a pickup in January 2024 was 4.1 minutes with Uber (down 0.4 on the month before) and 5.0 minutes with Lyft.',
    'JFK was the busiest pickup zone for ride apps in January 2024; Zone 7 gained the most share on the month before, 0.40 points.',
    'The check of the data has 1 open finding, listed under Data quality.',
  ])
})

test('months are not compared across a gap, and an empty lake has no highlights', async () => {
  const data_quality = ['2023-11', '2024-01'].map((year_month) => ({ service: 'yellow', year_month, trips: 5 }))
  expect(await sentences({ data_quality })).toEqual([
    'Yellow taxis made 5 trips in January 2024; there are no figures for a year before, or for the month before.',
  ])
  expect(await sentences({})).toEqual([])
})

test('the same month a year before comes first, and a wait that few trips report is not quoted', async () => {
  const months = ['2023-01', '2023-12', '2024-01']
  const data_quality = [31_000, 62_000, 34_100].map((trips, at) => ({ service: 'fhv', year_month: months[at], trips }))
  const wait = (company, trips, pickup_trips) => ({
    year_month: '2024-01',
    company,
    trips,
    pickup_trips,
    median_pickup_min: 5,
  })
  expect(
    await sentences({ data_quality, avg_elapsed_by_month: [wait('Uber', 900, 3), wait('Lyft', 300, 300)] }),
  ).toEqual([
    'Liveries and black cars made 34,100 trips in January 2024: 1,100 a day, up 10.0% on January 2023.',
    'The median wait for a pickup in January 2024 was 5.0 minutes with Lyft.',
  ])
})

test('a zone that had no trips can gain the most share, unless the earlier month has too few zones to tell', async () => {
  const now = [zone('2024-01', 132, 'JFK', 600, 1), zone('2024-01', 7, 'Astoria', 400, 2)]
  const after = async (...before) => (await sentences({ popular_location: [...before, ...now] }))[0]
  expect(await after(zone('2023-12', 132, 'JFK', 50, 1))).toContain(
    'Astoria gained the most share on the month before, 40.00',
  )
  expect(await after(zone('2023-12', 264, 'Unknown', 50, null))).not.toContain('gained')
})
