// The report's section on models, in Chromium.
import { afterAll, expect, test } from 'vitest'
import { ensureFormat } from '../../../src/trips/lake/format.js'
import { fixture, lakeOf } from '../../releases/support.js'
import { downloaded, startBrowser } from '../../support/browser.js'
import { tlcOk } from '../../support/processes.js'
import { fareModel, lakeWith, WAIT_MODEL, withRange, ZONES } from './support.js'

const browser = await startBrowser()
afterAll(() => browser.stop())

async function reportOf(lake) {
  await ensureFormat(lake)
  const { stderr } = await tlcOk(['report', '--lake', lake.url()])
  return { stderr, page: await browser.open(lake.url('output/report/index.html')) }
}

test('the section shows the errors by month, and its forms predict the same as tlc predict', async () => {
  const lake = await lakeWith(fareModel('2022-04', 9), withRange(fareModel()), WAIT_MODEL)
  await lake.write('reference/taxi_zone_lookup.csv', `${ZONES}9,Queens,<img src=x>\n`)
  const { page } = await reportOf(lake)
  const { rows } = await downloaded(page, 'Error on held-out trips')
  expect(rows.map(({ trained_on, model, mae }) => `${trained_on} ${model} ${mae}`)).toEqual([
    '2022-04 default model 3',
    '2022-04 reference model 4',
    '2022-05 default model 3',
    '2022-05 reference model 4',
  ])

  const section = page.locator('#models')
  const choose = (label, value) => section.getByLabel(label, { exact: true }).selectOption(value)
  const answer = () => section.locator('output').textContent()
  await choose('To', { label: '<img src=x> (9)' })
  await choose('From', '132')
  await choose('To', '230')
  expect(await answer()).toMatch(/^\$65\.00 /)
  await choose('Day', 'Saturday')
  await choose('Hour', '17:00')
  await section.getByLabel('Miles').pressSequentially('17,5')
  await section.getByLabel('Miles').press('Enter')
  const trip = ['--from', '132', '--to', '230', '--at', '2024-06-22 17:00', '--distance', '17.5']
  const { stdout } = await tlcOk(['predict', 'fare', '--lake', lake.url(), ...trip])
  for (const text of [await answer(), stdout]) expect(text).toMatch(/^\$65\.50 /)
  expect(await answer()).toContain(stdout.split('\n')[1])
  for (const typed of ['-1', '1,500', 'far']) {
    await section.getByLabel('Miles').fill(typed)
    expect(await answer()).toMatch(/^Give from 0 to 500 miles/)
  }

  await section.getByLabel('Miles').fill('')
  await choose('From', '1')
  await page.reload()
  const guess = await tlcOk(['predict', 'fare', '--lake', lake.url(), ...trip.slice(0, 6).with(1, '1')])
  const [, range, warning] = guess.stdout.split('\n')
  expect(warning).toContain('only 3 trips from Newark Airport (1)')
  expect(await answer()).toContain(range + warning)

  await choose('Model', 'fhvhv')
  await choose('From', '74')
  await choose('Company', 'Via')
  expect(await answer()).toMatch(/^6\.50 min .* 14\.00 min\.$/)
})

test('a damaged model is left out of the report, and the other model is still shown', async () => {
  const lake = await lakeWith(fareModel(), WAIT_MODEL)
  await lake.write('output/models/fare/green/2022-05/1-a/model.json', '{')
  const { page, stderr } = await reportOf(lake)
  expect(stderr).toContain('The report has no fare model')
  expect(await page.locator('#models output').textContent()).toMatch(/^4\.00 min/)
})

test('a model that release 1.0.0 stored still quotes, and says that it has no range', async () => {
  const lake = lakeOf('1.0.0')
  await tlcOk(['report', '--lake', lake.url()])
  const hash = '#quote?quote.from=80&quote.to=159&quote.weekday=2&quote.hour=8&quote.miles=3'
  const page = await browser.open(lake.url('output/report/index.html'), { hash })
  const answer = await page.locator('#models output').textContent()
  expect(answer).toContain(`$${fixture('1.0.0', 'quote').predicted_total} `)
  expect(answer).toContain('This model gives no range')
})
