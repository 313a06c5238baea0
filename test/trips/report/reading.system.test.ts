// What a reader does with the report in Chromium: share a view, print, point, download, and use a phone or the keyboard.
import { afterAll, describe, expect, test } from 'vitest'
import { FolderLake } from '../../../src/shared/storage/folder-lake.js'
import { folderWith } from '../../support/action.js'
import { downloaded, figure, startBrowser } from '../../support/browser.js'
import { tempFolder } from '../../support/context.js'
import { tlcOk } from '../../support/processes.js'
import { DEGREES, zippedShapefile } from '../../support/shapefile.mjs'
import { tripFile, writeZones } from '../../support/trips.js'

const trips = (count, pu_zone, more = {}) => Array.from({ length: count }, () => ({ pu_zone, ...more }))
const box = (id, x, y, width, height) => {
  const corners = [
    [x, y],
    [x, y + height],
    [x + width, y + height],
    [x + width, y],
    [x, y],
  ]
  return { id, rings: [corners.map(([east, north]) => [-74 + east / 100, 40.7 + north / 100])] }
}

/** In 2023, Gone has lost all its trips, and Newcomer has its first. Tiny lies at one end of Long. */
async function writeReport() {
  const source = tempFolder()
  const at = (hour) => ({ pickup_at: `2023-01-09 ${hour}:00:00`, dropoff_at: `2023-01-09 ${hour}:20:00` })
  await tripFile(source, 'green_tripdata_2022-01', [...trips(60, 1), ...trips(40, 3)])
  await tripFile(source, 'green_tripdata_2022-12', trips(100, 1))
  await tripFile(source, 'green_tripdata_2023-01', [
    ...trips(60, 1, at(10)),
    ...trips(1, 2, at(11)),
    ...trips(39, 4, { ...at(15), fare: 0 }),
    ...[16, 17, 18, 19, 20, 21, 22].flatMap((hour) => trips(1, 1, at(hour))),
  ])
  await tripFile(source, 'yellow_tripdata_2022-06', trips(10, 1))
  writeZones(source, 'LocationID,Borough,Zone\n1,Queens,Long\n2,Queens,Tiny\n3,Bronx,Gone\n4,Bronx,Newcomer\n')
  const shapes = [box(1, 0, 0, 20, 2), box(2, 20, 0, 0.5, 0.5), box(3, 0, 2, 2, 2), box(4, 10, 5, 2, 2)]
  await new FolderLake(source).write('misc/taxi_zones.zip', zippedShapefile(shapes, DEGREES))
  const tables = folderWith({
    'hourly.sql': `-- key: service, year_month, hour
SELECT service, year_month, hour(pickup_at) AS hour, count(*) / 50000 AS tiny_share, min(year(pickup_at)) AS year FROM trips GROUP BY 1, 2, 3`,
    'days.sql': `-- key: date
-- dialect: duckdb
SELECT CAST(DATE '2020-01-01' + CAST(n AS INTEGER) AS DATE) AS date, n + (SELECT count(*) FROM monthly) AS number FROM range(800) AS days(n)`,
    'monthly.sql':
      '-- key: service, year_month\nSELECT service, year_month, count(*) AS rides FROM trips GROUP BY 1, 2',
  })
  const lake = new FolderLake(`${tempFolder()}/my lake`)
  await tlcOk([
    'run',
    '--service=yellow,green',
    '--batch=100',
    '--source',
    source,
    '--lake',
    lake.url(),
    '--table-folder',
    tables,
  ])
  return lake
}

const [browser, lake] = await Promise.all([startBrowser(), writeReport()])
afterAll(() => browser.stop())

const GREEN = '#?zones.service=green&daily.service=green&daily.year=2023&own.hourly.service=green&quality.service=green'
const PHONE = { viewport: { width: 340, height: 700 }, isMobile: true, hasTouch: true }
const open = (options = {}) => browser.open(lake.url('output/report/index.html'), { hash: GREEN, ...options })
const control = (page, id, label) => page.locator(`[id="${id}"]`).getByLabel(label, { exact: true })
const topOf = async (locator) => (await locator.boundingBox()).y

/** Points at a place in a shape, given as fractions of its width and height, and returns the tooltip's lines. */
async function tooltip(card, shape, [across, down] = [0.5, 0.5]) {
  await shape.scrollIntoViewIfNeeded()
  const { x, y, width, height } = await shape.boundingBox()
  await card.page().mouse.move(x + across * width, y + down * height)
  const lines = card.locator('[aria-label=tip] text > tspan')
  await lines.first().waitFor()
  return (await lines.allTextContents()).map((line) => line.replaceAll('\u200b', ''))
}

describe('the address', () => {
  test('holds the choices and the open tables through a reload, the menu, Back and Forward', async () => {
    const page = await open({ hash: '' })
    const chosen = () => Promise.all(['Service', 'Month'].map((label) => control(page, 'zones', label).inputValue()))
    await control(page, 'zones', 'Service').selectOption('green')
    await control(page, 'zones', 'Month').selectOption('2022-12')
    await figure(page, 'Busiest zones').getByText('Table', { exact: true }).click()
    await page.reload()
    expect(await chosen()).toEqual(['green', '2022-12'])
    expect(await figure(page, 'Busiest zones').locator('.shared').textContent()).toContain('2022-12')
    expect(await topOf(page.locator('#zones h2'))).toBeLessThan(150)

    await page.getByRole('link', { name: 'Demand by hour' }).click()
    expect(page.url()).toMatch(/#demand\?zones.service=green&zones.month=2022-12/)
    expect(await topOf(page.locator('#demand h2'))).toBeLessThan(150)
    await page.goBack()
    await page.goBack()
    expect(await chosen()).toEqual(['green', '2023-01'])
    expect(await page.locator('#zones table').count()).toBe(0)
    await page.goBack()
    expect(await chosen()).toEqual(['yellow', '2022-06'])
    await page.goForward()
    expect(await figure(page, 'Busiest zones').textContent()).toContain('Pickups in January 2023.')
  })

  test('may name a choice that the report lacks, and the page says what it shows instead', async () => {
    const page = await open({ hash: '#zones?zones.service=green&zones.month=<b>1999&nothing=%' })
    const notice = page.locator('#zones .changed')
    expect(await notice.textContent()).toContain('“Month” changed from “<b>1999” to “January 2023”')
    await control(page, 'zones', 'Service').selectOption('yellow')
    expect(await notice.textContent()).toMatch(/from “January 2023” to “June 2022”.*“Compared with” changed/)
    await control(page, 'zones', 'Service').selectOption('yellow')
    expect(await notice.textContent()).toBe('')
  })
})

test('the printed page is light, keeps its colours, has no overlaps, and leaves the screen as it was', async () => {
  const page = await open({ colorScheme: 'dark' })
  const widths = () => page.locator('.chart > svg').evaluateAll((all) => all.map((svg) => svg.getAttribute('width')))
  const onScreen = await widths()
  const pdf = (await page.pdf({ format: 'A4' })).toString('latin1')
  expect(pdf.match(/\/Type \/Page\b/g).length).toBeGreaterThan(3)
  expect(await widths()).toEqual(onScreen)

  await page.setViewportSize({ width: 680, height: 1000 })
  await page.emulateMedia({ media: 'print' })
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')))
  expect(new Set(await widths()).size).toBe(1)
  const printed = await page.evaluate(() => {
    const style = (selector) => getComputedStyle(document.querySelector(selector))
    const boxes = [...document.querySelectorAll('h2, .controls, figcaption, .legend, .chart > svg, table')].map(
      (part) => part.getBoundingClientRect(),
    )
    return {
      ink: style('body').color,
      legend: style('.legend i').printColorAdjust,
      card: [style('figure').display, style('figure').breakInside],
      hidden: [style('nav').display, style('.tools').display],
      overlaps: boxes.filter(({ top, right }, at) => top < (boxes[at - 1]?.bottom ?? 0) - 1 || right > 681).length,
    }
  })
  expect(printed).toEqual({
    ink: 'rgb(28, 30, 36)',
    legend: 'exact',
    card: ['block', 'avoid'],
    hidden: ['none', 'none'],
    overlaps: 0,
  })
})

test('a tooltip names the zone under the pointer, even where the centre of another zone is nearer', async () => {
  const page = await open()
  const [map, treemap] = [figure(page, 'Map of pickups'), figure(page, 'Zones by borough')]
  const shape = (card, at) => card.locator('.has-tip > *').nth(at)
  expect(await tooltip(map, shape(map, 0), [0.99, 0.9])).toEqual(['Long', '67 trips, rank 1'])
  expect(await tooltip(map, shape(map, 1))).toEqual(['Tiny', '1 trip, rank 3'])
  expect(await tooltip(map, shape(map, 2))).toEqual(['Gone', 'No pickups'])
  for (const corner of [
    [0.02, 0.02],
    [0.98, 0.02],
    [0.5, 0.99],
    [0.98, 0.98],
  ]) {
    expect((await tooltip(treemap, shape(treemap, 0), corner))[0]).toBe('Long')
  }
  expect(await map.locator('[aria-label=tip] text').count()).toBe(0)
})

test('zones rise from no trips and fall to none, and the downloads have the earlier month or year', async () => {
  const page = await open()
  const compared = { year_month: '2023-01', compared_with: '2022-01' }
  const risers = await downloaded(page, 'Fastest risers')
  expect(risers.name).toBe('fastest-risers-green-2023-01-year-before.csv')
  expect(risers.rows[0]).toMatchObject({ ...compared, zone: 'Newcomer', trips: '39', earlier_trips: '0' })
  expect((await downloaded(page, 'Fastest fallers')).rows).toMatchObject([
    { ...compared, zone: 'Gone', trips: '0', earlier_trips: '40', share_change_pp: '-40' },
  ])
  expect(await downloaded(page, 'Trips by day')).toEqual({
    name: 'trips-by-day-green-2023.csv',
    rows: [
      {
        service: 'green',
        date: '2023-01-09',
        trips: '68',
        trips_52_weeks_before: '100',
        date_52_weeks_before: '2022-01-10',
      },
    ],
  })
})

test("a custom table's chart names its columns, shows exact values, and breaks at hours with no data", async () => {
  const page = await open()
  const hourly = figure(page, 'hourly: tiny share')
  expect(await tooltip(hourly, hourly.locator('circle').first())).toEqual(['hour: 10', 'tiny share: 0.0012'])
  expect((await hourly.locator('[aria-label=line] path').getAttribute('d')).match(/M/g)).toHaveLength(2)
  const cells = page.locator('[id="own.hourly"] .panel tbody tr').first().locator('td')
  expect(await cells.allTextContents()).toEqual(['10', '0.0012', '2023'])
  const { name, rows } = await downloaded(page, 'hourly')
  expect([name, rows.length]).toEqual(['hourly-green-2023-01-tiny_share.csv', 10])

  const monthly = figure(page, 'monthly: rides')
  expect(await monthly.locator('.legend').textContent()).toBe('rides')
  expect(await tooltip(monthly, monthly.locator('circle').first())).toEqual(['rides, 2022-06', 'rides: 10'])
})

test('a custom table with years of days is shown a year at a time, newest first', async () => {
  const page = await open({ hash: '#own.days?own.days.year=2021' })
  expect(await control(page, 'own.days', 'Year').locator('option').allTextContents()).toEqual(['2022', '2021', '2020'])
  const { rows } = await downloaded(page, 'days')
  expect([rows.length, rows[0].date]).toEqual([365, '2021-12-31'])
})

test('rules are explained, and a command names the lake', async () => {
  const page = await open()
  const meaning = 'Trips with no fare above 0.'
  const finding = page.locator('.findings li', { hasText: 'jump in bad_fare' })
  expect(await finding.locator('dd').textContent()).toContain(meaning)
  expect(await finding.locator('code').textContent()).toBe(
    `tlc check --accept rule:green:2023-01:bad_fare --lake '${lake.url()}'`,
  )
  expect(await figure(page, 'Rows that break a rule').locator('dl').textContent()).toContain(`bad fare ${meaning}`)
  expect((await downloaded(page, 'Rows that break a rule')).rows.at(-1)).toMatchObject({ bad_fare_pct: '36.4' })
})

test("on a phone, the whole menu and a table's figures are in view, and a tap shows a tooltip", async () => {
  const page = await open({ ...PHONE, hash: `${GREEN}&table.fastest-risers.open=1` })
  const inView = async (locator) =>
    Math.max(...(await locator.evaluateAll((all) => all.map((one) => one.getBoundingClientRect().right)))) < 340
  expect(await inView(page.locator('nav a'))).toBe(true)
  expect(await inView(figure(page, 'Fastest risers').locator('th', { hasText: 'share change' }))).toBe(true)
  const map = figure(page, 'Map of pickups')
  await map.locator('.has-tip > *').nth(3).tap()
  expect(await map.locator('[aria-label=tip]').textContent()).toContain('Newcomer')
})

test('the focus never hides under the menu', async () => {
  const page = await open({ viewport: { width: 720, height: 500 } })
  await page.locator('#quality button').last().focus()
  for (let presses = 0; presses < 25; presses++) {
    await page.keyboard.press('Shift+Tab')
    const gap = await page.evaluate(
      () =>
        document.activeElement.getBoundingClientRect().top -
        document.querySelector('nav').getBoundingClientRect().bottom,
    )
    expect(gap).toBeGreaterThanOrEqual(0)
  }
})
