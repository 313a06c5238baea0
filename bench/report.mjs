// Measures the report of 18 years and four services: its size, and how long Chromium takes to redraw after a choice.
import assert from 'node:assert/strict'
import { statSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { cross, randomLcg, range } from 'd3'
import { chromium } from 'playwright-core'
import { measureRange } from '../lib/trips/models/fare-range.js'
import { MODEL_SERVICES, ModelRegistry } from '../lib/trips/models/registry.js'
import { systemProgram } from '../scripts/tools.mjs'
import { historyLake, YEARS } from '../test/support/history.mjs'
import { report, seconds, tlc } from './measure.mjs'

const MAX_MEGABYTES = 10
const MAX_REDRAW_MS = 200
const ROUNDS = 3

/**
 * Runs in the page. Selects an option, and returns the milliseconds until the browser has painted the result.
 * @type {(select: any, index: number) => Promise<number>}
 */
const choose = (select, index) =>
  new Promise((resolve) => {
    const start = performance.now()
    select.selectedIndex = index
    select.dispatchEvent(new Event('change'))
    // A timer that is set inside an animation frame runs after that frame is painted.
    select.ownerDocument.defaultView.requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)))
  })

/**
 * Tries each dropdown's last option and its first four, which include every service. Returns each choice's median
 * wall-clock time and CPU time, in milliseconds.
 * @param {import('playwright-core').Page} page
 */
async function timeChoices(page) {
  const session = await page.context().newCDPSession(page)
  await session.send('Performance.enable')
  const cpuMs = async () =>
    1000 *
    Number((await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ThreadTime')?.value)
  const choices = []
  for (const select of await page.locator('select').all()) {
    await select.scrollIntoViewIfNeeded()
    const where = await select.evaluate((list) => `${list.closest('[id]')?.id}, ${list.ariaLabel}`)
    const options = await select.locator('option').allTextContents()
    // The second option comes last, because among the services it has the longest history for the next dropdown.
    for (const index of [...new Set([options.length - 1, 3, 2, 0]), 1].filter((at) => at < options.length)) {
      const runs = []
      for (let round = 0; round < ROUNDS; round++) {
        const before = await cpuMs()
        runs.push({ ms: await select.evaluate(choose, index), cpuMs: (await cpuMs()) - before })
      }
      const median = runs.sort((a, b) => a.ms - b.ms)[ROUNDS >> 1]
      if (median) choices.push({ name: `${where}: ${options[index]}`, ...median })
    }
  }
  return choices
}

/**
 * Adds a fare model for both kinds of taxi. Each has an effect for every pair of zones, which no real model exceeds.
 * @param {import('../lib/shared/storage/lake.js').Lake} lake
 */
async function addFareModels(lake) {
  const random = randomLcg(0.5)
  const pairs = cross(range(1, 266), range(1, 266))
  /** @param {[number, number][]} keys */
  const effects = (keys) => Object.fromEntries(keys.map((key) => [key.join(' '), Math.round(2000 * random()) / 100]))
  const predictor = () => {
    const tables = { pair: effects(pairs), route: effects(pairs.filter(([from, to]) => from <= to)) }
    return { intercept: 10, slopes: {}, effects: tables, trees: [] }
  }
  for (const service of MODEL_SERVICES.fare) {
    const registry = await ModelRegistry.open(lake, 'fare', service)
    const head = { version: 1, kind: 'fare', service, month: `${YEARS.at(-1)}-12` }
    const folder = `${head.month}/1-a`
    const model = { ...head, least: 4, metered: predictor(), quote: predictor() }
    await lake.write(registry.key(folder, 'model.json'), JSON.stringify(model))
    await lake.write(registry.key(folder, 'metrics.json'), JSON.stringify(head))
    await registry.saveRange(
      folder,
      measureRange({ pairs: pairs.map((pair) => [...pair, Math.ceil(100 * random())]), heldOut: [] }),
    )
    await registry.add({ month: head.month, folder, inputs: '', verdict: '' }, true)
  }
}

/** @param {import('./measure.mjs').Setup} setup */
export async function page({ scratch }) {
  const lake = await historyLake(scratch)
  await addFareModels(lake)
  const run = await tlc(['report', '--lake', scratch])
  const path = lake.url('output/report/index.html')
  const megabytes = statSync(path).size / 1e6
  const measure = `the report of ${YEARS.length} years, four services and two fare models`
  const written = `written in ${seconds(run)}`
  report(measure, `${megabytes.toFixed(1)} MB`, written, `under ${MAX_MEGABYTES} MB`, megabytes < MAX_MEGABYTES)

  const browser = await chromium.launch({ executablePath: await systemProgram('chromium', ['chromium']) })
  try {
    const tab = await browser.newPage({ offline: true })
    const start = performance.now()
    await tab.goto(pathToFileURL(path).href)
    await tab.locator('.chart svg').first().waitFor()
    report('opening it in Chromium', seconds({ seconds: (performance.now() - start) / 1000 }), '')
    await reportRedraw(tab, 'the slowest redraw after a choice')
    for (const button of await tab.getByRole('button', { name: /^Table: / }).all()) await button.click()
    await reportRedraw(tab, "the same with every chart's table open")
  } finally {
    await browser.close()
  }
}

/** @type {(tab: import('playwright-core').Page, measure: string) => Promise<void>} */
async function reportRedraw(tab, measure) {
  const choices = await timeChoices(tab)
  const [slowest] = choices.sort((a, b) => b.ms - a.ms)
  assert(slowest, 'The report must have dropdowns.')
  const behind = `${slowest.name}, of ${choices.length} choices; the most CPU time was ${Math.round(Math.max(...choices.map(({ cpuMs }) => cpuMs)))} ms`
  const target = `within ${MAX_REDRAW_MS} ms`
  const figure = `${Math.round(slowest.ms)} ms`
  report(measure, figure, behind, target, slowest.ms <= MAX_REDRAW_MS)
}
