import { readFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { parse } from 'csv-parse/sync'
import { chromium } from 'playwright-core'
import { expect, onTestFinished } from 'vitest'
import { systemProgram } from '../../scripts/tools.mjs'

export async function startBrowser() {
  const browser = await chromium.launch({ executablePath: await systemProgram('chromium', ['chromium']) })
  return {
    stop: () => browser.close(),
    /** Opens a report and waits for its charts. The test fails if the page logs anything or asks for another file. */
    async open(path, { hash = '', ...options } = {}) {
      const page = await browser.newPage({ offline: true, timezoneId: 'America/Los_Angeles', ...options })
      const url = pathToFileURL(path).href
      const complaints = []
      page.on('pageerror', (error) => complaints.push(error.message))
      page.on('console', (message) => complaints.push(message.text()))
      page.on('request', (request) => request.url() === url || complaints.push(request.url()))
      onTestFinished(async () => {
        await page.close()
        expect(complaints).toEqual([])
      })
      await page.goto(url + hash)
      await page.locator('section').first().waitFor()
      return page
    },
  }
}

export const figure = (page, title) =>
  page.locator('figure', { has: page.getByRole('heading', { name: title, exact: true }) })

/** Saves the data of a chart or a custom table with the keyboard. */
export async function downloaded(page, title) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByLabel(`Download CSV: ${title}`, { exact: true }).press('Enter'),
  ])
  return {
    name: download.suggestedFilename(),
    rows: parse(readFileSync(await download.path()), { bom: true, columns: true }),
  }
}
