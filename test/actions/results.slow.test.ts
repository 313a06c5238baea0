// The actions check-data and report, from the bundle.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import type { FolderLake } from '../../src/shared/storage/folder-lake.js'
import { runAction } from '../support/action.js'
import { tempFolder } from '../support/context.js'
import { startGitHub } from '../support/github.mjs'
import { gitHubIssues } from '../support/github-issues.mjs'
import { copyOf, oddLake } from '../support/results.js'
import { serve } from '../support/serve.mjs'
import { DATA, REAL_SOURCE, rowsOf } from '../support/tables.js'

let original: FolderLake
beforeAll(async () => {
  original = await oddLake()
})

async function started(starting) {
  const server = await starting
  onTestFinished(() => server.stop())
  return server
}

describe('check-data', () => {
  async function setUp() {
    const api = gitHubIssues()
    const github = await started(startGitHub({ route: api.route }))
    const lake = copyOf(original)
    const check = (inputs = {}) => runAction('check-data', { lake: lake.url(), ...inputs }, { env: github.env })
    return { api, lake, check, writes: () => github.requests.filter(({ method }) => method !== 'GET').length }
  }

  test('one issue is opened, kept up to date, closed and opened again', async () => {
    const { api, lake, check, writes } = await setUp()
    const first = await check()
    expect(first).toMatchObject({ code: 0, outputs: { count: '1', 'issue-url': api.issues[0].html_url } })
    expect(first.warnings).toEqual([expect.stringContaining('fhvhv 2022-04 is missing')])
    const [issue] = api.issues
    for (const text of [issue.body, first.summary]) {
      expect(text).toContain(`tlc run --service fhvhv --month 2022-04 --lake ${lake.url()}\n`)
    }
    // A clean part of the lake is no reason to close it.
    expect(await check({ service: 'green', strict: true })).toMatchObject({ code: 0, outputs: { count: '0' } })
    expect(writes()).toBe(1)

    const key = 'catalog/receipts/green_tripdata_2022-01.json'
    await lake.write(
      key,
      `${await lake.read(key)}`.replace('"VendorID"', '"<img src=x> @octocat [a](b) #1\\n::error::x"'),
    )
    const second = await check()
    expect([second.errors, issue.title, api.comments.length]).toEqual([[], 'TLC trip data: 2 findings', 1])
    expect(issue.body).toContain('&lt;img src=x> @\u200boctocat \\[a\\](b) \\#1 ::error::x is new')

    expect((await check({ accept: 'all' })).outputs).toMatchObject({ count: '0', 'issue-url': '' })
    expect(issue.state).toBe('closed')
    await lake.remove('source/2022/fhvhv_tripdata_2022-06.parquet')
    const strict = await check({ strict: true })
    expect([strict.code, strict.errors]).toEqual([1, [expect.stringContaining('Input strict allows no findings')]])
    expect(api.issues).toMatchObject([{ state: 'open', body: expect.stringContaining('its file is gone') }])
  })

  test("a stranger's copy of the issue, and the issue of another lake, are left alone", async () => {
    const { api, check } = await setUp()
    await check()
    api.issues.push({ ...api.issues[0], number: 2, labels: [] })
    await check({ lake: copyOf(original).url() })
    await check({ accept: 'missing' })
    expect(api.issues.map(({ state }) => state)).toEqual(['closed', 'open', 'open'])
  })

  test('without the permission it says what to grant, and still tells the webhook, whose URL is masked', async () => {
    const { api, check } = await setUp()
    api.refusal = 403
    const posts = []
    const hook = await started(serve(({ body }) => ({ body: posts.push(JSON.parse(body).text) })))
    const result = await check({ webhook: `${hook.url}/secret` })
    expect([result.code, result.warnings[1]]).toEqual([0, expect.stringContaining('"issues: write"')])
    expect(result.masks).toContain(`${hook.url}/secret`)
    expect(posts).toEqual([expect.stringContaining('fhvhv 2022-04 is missing')])
    expect((await check({ issue: false })).warnings).toHaveLength(1)
  })
})

test('report writes the page to the lake and to a folder, and the headlines to the summary', async () => {
  const lake = copyOf(original)
  if (DATA) await lake.write('reference/taxi_zones.zip', readFileSync(join(REAL_SOURCE, 'misc/taxi_zones.zip')))
  await lake.removeFolder('output/report')
  const workspace = tempFolder()
  const { code, warnings, outputs, summary } = await runAction(
    'report',
    { lake: lake.url(), path: 'site/tlc' },
    { workspace },
  )
  expect([code, warnings, outputs.file]).toEqual([0, [], join(workspace, 'site/tlc/index.html')])
  expect(readFileSync(outputs.file).equals(await lake.read(outputs.key))).toBe(true)
  const uber = (await rowsOf(lake, 'market_share')).at(-1)
  expect(summary).toContain(`| 2022-06 | Uber | ${uber.trips} | ${uber.share_pct} |`)
  expect(summary).toContain('| &lt;/script>&lt;img src=x')
  expect(summary).toContain('\\\\ \\| \\*\\*b\\*\\*')
  expect(summary).not.toContain('<')
})
