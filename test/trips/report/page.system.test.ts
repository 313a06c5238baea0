// The report in Chromium.

import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { FolderLake } from '../../../src/shared/storage/folder-lake.js'
import { folderWith } from '../../support/action.js'
import { downloaded, figure, startBrowser } from '../../support/browser.js'
import { tempFolder } from '../../support/context.js'
import { tlc, tlcOk } from '../../support/processes.js'
import { copyOf, ODD_NAMES, oddLake, realLake } from '../../support/results.js'
import { DATA, rowsOf } from '../../support/tables.js'
import { generatedSource } from '../../support/trips.js'

const KEY = 'output/report/index.html'
const sum = (rows, column) => rows.reduce((total, row) => total + Number(row[column]), 0)
const titles = (page) => page.locator('section h2').allTextContents()

let browser: Awaited<ReturnType<typeof startBrowser>>
let lake: FolderLake
beforeAll(async () => {
  ;[browser, lake] = await Promise.all([startBrowser(), oddLake()])
})
afterAll(() => browser.stop())

test('every chart is drawn, and its data can be downloaded', async () => {
  const page = await browser.open(lake.url(KEY))
  expect(await titles(page)).toEqual(
    expect.arrayContaining([
      'All trips',
      'Market share',
      'Waiting time',
      'Popular zones',
      'Demand by hour',
      'Trips and revenue',
      'Driver pay',
      'Data quality',
      'Freshness',
    ]),
  )
  const charts = await page.locator('figure h3').allTextContents()
  expect(charts).toHaveLength(22)
  for (const title of charts) {
    expect(await figure(page, title).locator('svg :is(path, rect)').count(), title).toBeGreaterThan(0)
    expect((await downloaded(page, title)).rows.length, title).toBeGreaterThan(0)
    await page.waitForTimeout(120) // Chromium drops downloads past ten a second
  }
  const asText = (row) => Object.fromEntries(Object.entries(row).map(([name, cell]) => [name, `${cell}`]))
  expect(await downloaded(page, 'Share of trips by month')).toEqual({
    name: 'share-of-trips-by-month.csv',
    rows: (await rowsOf(lake, 'market_share')).map(asText),
  })
  expect(await figure(page, 'Revenue by day').locator('figcaption').textContent()).toContain('Fares alone')
  expect(await page.locator('#quality').textContent()).toContain(
    `tlc run --service fhvhv --month 2022-04 --lake ${lake.url()}`,
  )
  expect((await page.locator('#freshness tbody td').allTextContents()).slice(0, 6)).toEqual([
    'Ride apps',
    '2022-01',
    '2022-06',
    expect.any(String),
    '5',
    '1',
  ])
})

test('a missing month breaks every line', async () => {
  const page = await browser.open(lake.url(KEY))
  for (const title of ['Share of trips by month', 'Median wait for pickup', 'Their ranks over time', 'Trips by day']) {
    const paths = figure(page, title).locator('[aria-label=line] path')
    const pieces = await paths.evaluateAll((lines) => lines.map((line) => line.getAttribute('d').split('M').length - 1))
    expect(new Set(pieces), title).toEqual(new Set([2]))
  }
  await page.locator('#zones').getByLabel('Month', { exact: true }).selectOption('2022-05')
  expect(await figure(page, 'Fastest risers').textContent()).toContain('There is no April 2022 to compare with.')
})

test('a name with markup, quotes or a leading = stays text, in the page and in a download', async () => {
  const page = await browser.open(lake.url(KEY))
  expect(await page.locator('.highlights').textContent()).toContain(`${ODD_NAMES[1]} was the busiest`)
  await figure(page, 'Busiest zones').getByText('Table', { exact: true }).click()
  expect(await figure(page, 'Busiest zones').locator('td').allTextContents()).toEqual(
    expect.arrayContaining([...Object.values(ODD_NAMES), '<b>North</b>']),
  )
  await figure(page, 'Zones by borough')
    .locator('svg')
    .hover({ position: { x: 200, y: 200 } })
  await figure(page, 'Zones by borough').locator('[aria-label=tip] text').waitFor()
  expect(await page.locator('img, b').count()).toBe(0)
  const { rows } = await downloaded(page, 'Busiest zones')
  expect(rows.map(({ zone }) => zone)).toEqual(expect.arrayContaining([ODD_NAMES[1], "'=1+1", ODD_NAMES[159]]))
})

test('the keyboard reaches a section, changes its service and month, and opens a table', async () => {
  const page = await browser.open(lake.url(KEY))
  for (const key of [
    'Tab',
    'Tab',
    'Tab',
    'Tab',
    'Enter',
    'Tab',
    'ArrowDown',
    'Tab',
    'ArrowDown',
    'Tab',
    'Tab',
    'Space',
  ]) {
    await page.keyboard.press(key)
  }
  const top = (await rowsOf(lake, 'popular_location')).find(
    (row) => row.service === 'green' && row.year_month === '2021-12' && row.rank === 1,
  )
  const cells = await figure(page, 'Busiest zones').locator('tbody tr').first().locator('td').allTextContents()
  expect(cells.slice(0, 3)).toEqual([top.zone, `${top.trips}`, '1'])
  expect(await figure(page, 'Busiest zones').locator('.shared').textContent()).toBe(
    'service: green · year month: 2021-12',
  )
})

test('demand is averaged over the number of each weekday that the month has', async () => {
  const page = await browser.open(lake.url(KEY))
  await page.locator('#demand').getByLabel('Month', { exact: true }).selectOption('2022-01')
  const { rows } = await downloaded(page, 'Pickups by weekday and hour')
  expect(sum(rows, 'trips')).toBe((await rowsOf(lake, 'data_quality'))[0].trips)
  const days = new Map(rows.map((row) => [row.weekday, Math.round(row.trips / row.avg_trips)]))
  expect([...days.values()]).toEqual([5, 4, 4, 4, 4, 5, 5])
})

test('the page fits a phone, and follows dark mode', async () => {
  const page = await browser.open(lake.url(KEY), { viewport: { width: 340, height: 700 }, isMobile: true })
  await figure(page, 'Busiest zones').getByText('Table', { exact: true }).click()
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340)
  const colours = () =>
    page.evaluate(() => [
      getComputedStyle(document.body).backgroundColor,
      getComputedStyle(document.querySelector('#share [aria-label=line] path')).stroke,
    ])
  expect(await colours()).toEqual(['rgb(246, 245, 241)', 'rgb(43, 98, 217)'])
  await page.emulateMedia({ colorScheme: 'dark' })
  expect(await colours()).toEqual(['rgb(18, 19, 23)', 'rgb(108, 155, 255)'])
})

test('a lake with no tables works, and then with one month, no zone list and broken shapes', async () => {
  const source = join(await generatedSource(['green_tripdata_2022-01']), 'trip-data')
  const small = tempFolder()
  const flags = ['--service=green', '--source', source, '--lake', small]
  expect((await tlc(['report', ...flags])).stderr).toContain('holds nothing to report on')
  await tlcOk(['fetch', ...flags])
  await tlcOk(['report', ...flags])
  expect(await titles(await browser.open(join(small, KEY)))).toEqual(['Data quality', 'Freshness'])

  await new FolderLake(small).write('reference/taxi_zones.zip', 'PK')
  expect((await tlcOk(['run', ...flags])).stderr).toContain('warning: The report has no map')
  const page = await browser.open(join(small, KEY))
  expect(await titles(page)).not.toContain('Market share')
  expect(await figure(page, 'Busiest zones').textContent()).toContain('Zone 1')
  expect(await figure(page, 'Zones by borough').locator('.legend').textContent()).toBe('Borough not known')
  expect(await page.locator('main').textContent()).not.toMatch(/null|NaN|undefined/)
})

test('a custom table is shown as a table, with the chart that its key suggests', async () => {
  const copy = copyOf(lake)
  const by = (name, value) =>
    `-- key: service, year_month, ${name}\nSELECT service, year_month, ${value} AS ${name}, count(*) AS trips FROM trips LEFT JOIN zones ON location_id = pu_location_id GROUP BY 1, 2, 3`
  const folder = folderWith({
    'a.sql': by('company', 'company'),
    'b.sql': by('hour', 'hour(pickup_at)'),
    'c.sql': by('zone', 'zone'),
    'd.sql': by('place', 'pu_location_id || do_location_id'),
  })
  await tlcOk(['analyze', '--lake', copy.url(), '--table-folder', folder])
  await tlcOk(['report', '--lake', copy.url()])
  const page = await browser.open(copy.url(KEY), { viewport: { width: 340, height: 700 }, isMobile: true })
  const marks = (title, mark) => figure(page, title).locator(`[aria-label=${mark}] > *`).count()
  expect([await marks('a: trips', 'line'), await marks('b: trips', 'dot'), await marks('d: trips', 'bar')]).toEqual([
    2, 24, 20,
  ])
  expect(await page.locator('.custom-table').nth(2).locator('td').allTextContents()).toContain(ODD_NAMES[1])
  expect(await page.locator('.custom-table').nth(3).textContent()).toMatch(/These are 50 of [\d,]+ rows/)
  expect(await page.locator('img, b').count()).toBe(0)
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340)
})

test('a run rewrites the page only if something in it changed', async () => {
  const copy = copyOf(lake)
  const source = await generatedSource(['fhvhv_tripdata_2022-04'])
  const written = async (...flags) =>
    JSON.parse((await tlcOk(['run', '--json', '--source', source, '--lake', copy.url(), ...flags])).stdout).report
      .written
  expect([await written(), await written()]).toEqual([true, false])
  await copy.remove(KEY)
  expect(await written()).toBe(true)
})

test('the demo names its report, which says that it is generated, as do its downloads', async () => {
  const folder = tempFolder()
  const { stdout, stderr } = await tlcOk(['demo', '--lake', folder])
  expect(stdout).toContain(join(folder, KEY))
  expect(stderr).not.toContain('warning')
  const page = await browser.open(join(folder, KEY))
  expect(await page.locator('.notice').textContent()).toContain('generated, not real')
  expect((await downloaded(page, 'Trips by day')).name).toBe('generated-trips-by-day-fhvhv-all-years.csv')
})

describe.skipIf(!DATA)("on TLC's files", () => {
  let real: FolderLake
  beforeAll(async () => {
    real = await realLake()
  })

  test('the page opens with trips per day and their yearly change, and does not draw a wait that one trip reports', async () => {
    const page = await browser.open(real.url(KEY))
    const first = page.locator('figure').first()
    expect(await first.locator('h3, .legend li').allTextContents()).toEqual([
      'Trips per day',
      'Yellow taxis',
      'Green taxis',
      'Uber',
      'Lyft',
      'Via',
      'Juno',
    ])
    const { rows } = await downloaded(page, 'Change on the same month a year before')
    expect(rows.at(-1)).toEqual({
      year_month: '2023-02',
      name: 'Green taxis',
      trips_a_day: '2313.7',
      trips_a_day_year_before: expect.stringMatching(/^247\d/),
      change_on_year_pct: '-6.6',
    })
    expect(await page.locator('.highlights').textContent()).toContain('down 6.6% on February 2022')
    const arrival = figure(page, 'Mean wait for the driver to arrive')
    expect(await arrival.locator('figcaption').textContent()).toContain('under 20% of the trips report it (Via)')
    expect(await arrival.locator('[aria-label=dot] circle').count()).toBe(2)
  })

  test('the map has every shape, with Staten Island in the south-west, and movers are zones of some size', async () => {
    const page = await browser.open(real.url(KEY))
    await page.locator('#zones').getByLabel('Service').selectOption('green')
    const boxes = await figure(page, 'Map of pickups')
      .locator('[aria-label=geo]')
      .first()
      .evaluate((all) =>
        [all, ...all.children]
          .map((shape) => shape.getBBox())
          .map(({ x, y, width, height }) => ({ x, y, width, height })),
      )
    const [city, tottenville] = [boxes[0], boxes[44]]
    expect(boxes).toHaveLength(1 + 263)
    expect(city.width / city.height).toBeCloseTo(1, 1)
    expect(tottenville.x).toBeCloseTo(city.x, 0)
    expect(tottenville.y + tottenville.height).toBeCloseTo(city.y + city.height, 0)

    expect(await figure(page, 'Fastest risers').textContent()).toContain('since February 2022')
    await page.locator('#zones').getByLabel('Compared with').selectOption('month-before')
    const { rows } = await downloaded(page, 'Fastest risers')
    const stored = (await rowsOf(real, 'popular_location')).findLast(
      ({ service, zone }) => service === 'green' && zone === rows[0].zone,
    )
    for (const name of ['share_pct', 'rank', 'rank_change', 'share_change_pp'])
      expect(Number(rows[0][name])).toBe(stored[name])
    expect(rows[0]).toMatchObject({ zone: 'Morningside Heights', year_month: '2023-02' })
    expect(Math.min(...rows.map(({ trips }) => trips))).toBeGreaterThan(100)
  })
})
