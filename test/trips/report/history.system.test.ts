// The page for all of TLC's history. Its speed is measured by bench/report.mjs.
import { expect, test } from 'vitest'
import { downloaded, figure, startBrowser } from '../../support/browser.js'
import { tempFolder } from '../../support/context.js'
import { historyLake } from '../../support/history.mjs'
import { tlcOk } from '../../support/processes.js'

test('18 years of every service fit in 3 MB, and can be narrowed until they are legible', async ({
  onTestFinished,
}) => {
  const lake = await historyLake(tempFolder())
  await tlcOk(['report', '--lake', lake.url()])
  // Custom tables may add 600,000 bytes.
  expect((await lake.stat('output/report/index.html')).size).toBeLessThan(2_400_000)

  const browser = await startBrowser()
  onTestFinished(browser.stop)
  const page = await browser.open(lake.url('output/report/index.html'), { hash: '#daily?daily.service=yellow' })
  const months = (await downloaded(page, 'Trips by day')).rows
  expect(months).toHaveLength(18 * 12)
  await page.locator('#daily').getByLabel('Year').selectOption('2009')
  const days = (await downloaded(page, 'Trips by day')).rows
  expect(days).toHaveLength(365)
  const january = days.slice(0, 31).reduce((sum, { trips }) => sum + Number(trips), 0)
  expect(Number(months[0].trips_a_day)).toBeCloseTo(january / 31, 1)

  await figure(page, 'Trips per day').getByText('Table', { exact: true }).click()
  await figure(page, 'Trips per day').locator('tbody tr').nth(49).scrollIntoViewIfNeeded()
  await figure(page, 'Trips per day').locator('tbody tr').nth(99).waitFor({ state: 'attached' })

  await page.locator('#overview').getByLabel('Show').selectOption('Green taxis')
  await page.locator('#overview').getByLabel('Period').selectOption('2-years')
  const { name, rows } = await downloaded(page, 'Trips per day')
  expect(name).toBe('trips-per-day-green-taxis-2-years-linear.csv')
  expect([rows.length, rows[0].year_month]).toEqual([24, '2025-01'])
})
