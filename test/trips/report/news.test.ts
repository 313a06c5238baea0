import { expect, test } from 'vitest'
import { news } from '../../../src/trips/report/news.js'

const sentences = (tables, findings = []) => news({ rows: async (name) => tables[name] ?? [], check: { findings } })

const zone = (zone, trips, rank, share_change_pp) => ({
  service: 'fhvhv',
  year_month: '2024-01',
  location_id: 7,
  ...{ zone, trips, rank, share_change_pp },
})

test('the newest month is held against the one before, by the day', async () => {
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
    popular_location: [zone('Unknown', 900, null, 3), zone('JFK', 500, 1, -1), zone(null, 200, 2, 0.4)],
  }
  expect(await sentences(tables, [{}])).toEqual([
    'Ride apps made 27,900 trips in January 2024: 900 a day, down 10.0% on the month before.',
    'Green taxis made 2,800 trips in February 2023: 100 a day, unchanged on the month before.',
    'Uber led the ride apps in January 2024 with 72.5% of their trips, up 2.5 points.',
    'The median wait for a pickup was 4.1 minutes with Uber (down 0.4) and 5.0 minutes with Lyft.',
    'JFK was the busiest pickup zone for ride apps in January 2024; Zone 7 gained the most share, 0.40 points.',
    'The check of the data has 1 open finding, listed under Data quality.',
  ])
})

test('nothing is compared across a gap, and nothing is said of no tables', async () => {
  const data_quality = ['2023-11', '2024-01'].map((year_month) => ({ service: 'yellow', year_month, trips: 5 }))
  expect(await sentences({ data_quality })).toEqual([
    'Yellow taxis made 5 trips in January 2024; there are no figures for the month before.',
  ])
  expect(await sentences({})).toEqual([])
})
