import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'csv-parse/sync'
import { expect, test } from 'vitest'
import { reportMarkdown } from '../../../src/actions/taxi/report-outcome.js'
import { rawUrl } from '../../../src/trips/export/readme.js'
import { updateTableFiles } from '../../../src/trips/export/table-files.js'
import { describeTable, TABLES, tableNamed } from '../../../src/trips/lake/tables/definitions.js'
import { toCsv } from '../../../src/trips/lake/tables/rows.js'
import { readTable } from '../../../src/trips/lake/tables/stored.js'
import { folderWith } from '../../support/action.js'
import { testContext } from '../../support/context.js'
import { bareRepository, lakeIn } from '../../support/github-git.js'
import { KEY } from '../custom-tables/support.js'
import { contentsOf, setUp } from '../pipeline/support.js'

const LABELS = `${KEY}-- description: Labels | <b>bold</b>\n-- column label: A text.\n-- column lable: A mistake.
  SELECT service, year_month, '=1+1' AS label, -count(*) AS trips FROM trips GROUP BY 1, 2`
const TOTAL = '-- key: service\nSELECT service, sum(trips) AS trips FROM data_quality GROUP BY 1'

const text = (lake, name) => readFileSync(join(lake, 'output/tables', name), 'utf8')
const resource = (lake, name) => JSON.parse(text(lake, 'datapackage.json')).resources.find((one) => one.name === name)

test.each(TABLES)('$name and each of its columns have a description', (table) => {
  const { description, columns } = describeTable(table)
  expect(Object.keys(columns)).toEqual(Object.keys(table.columns))
  for (const sentence of [description, ...Object.values(columns)]) expect(sentence).toMatch(/^[A-Z].+\.$/)
})

test('each table gets one sorted file of all years, which follows edits and deletions', async () => {
  const { lake, here } = setUp()
  const first = await here({
    service: 'green,yellow',
    tableFolder: folderWith({ 'labels.sql': LABELS, 'total.sql': TOTAL }),
  })
  expect(first.lines.join('\n')).toContain('line 4: the query returns no column lable')
  const daily = tableNamed('daily_metrics')
  const rows = await readTable(first.context.lake, daily)
  expect(new Set(rows.map(({ service, date }) => service + date.slice(0, 4))).size).toBe(3)
  expect(text(lake, 'daily_metrics.csv')).toBe(toCsv(Object.keys(daily.columns), rows))
  expect(text(lake, 'labels.csv')).toMatch(/^green,2022-12,'=1\+1,-\d+$/m)
  expect(resource(lake, 'labels').schema).toMatchObject({
    primaryKey: ['service', 'year_month'],
    fields: [{}, {}, { name: 'label', type: 'string', description: 'A text.' }, { name: 'trips', type: 'integer' }],
  })
  expect([existsSync(join(lake, 'README.md')), resource(lake, 'market_share')]).toEqual([false, undefined])

  // A file that was edited or lost is written again, and a file of the user's stays.
  writeFileSync(join(lake, 'output/tables/mine.csv'), 'mine')
  const before = contentsOf(join(lake, 'output/tables'))
  rmSync(join(lake, 'output/tables/total.csv'))
  writeFileSync(join(lake, 'output/tables/labels.csv'), 'edited')
  await updateTableFiles(first.context)
  expect(contentsOf(join(lake, 'output/tables'))).toEqual(before)

  const edited = `${KEY}SELECT service, year_month, 0.5 AS trips, 1 AS added FROM trips GROUP BY 1, 2`
  await here({ month: '2023-02', tableFolder: folderWith({ 'labels.sql': edited }), dropTables: 'total' })
  const mixed = parse(text(lake, 'labels.csv'), { columns: true })
  expect(mixed.map(({ label, added }) => label + added)).toEqual(["'=1+1", "'=1+1", '1', "'=1+1"])
  expect(resource(lake, 'labels').description).toBe(
    'The rows of 3 months were computed by an earlier version of its query.',
  )
  expect([existsSync(join(lake, 'output/tables/total.csv')), resource(lake, 'total'), text(lake, 'mine.csv')]).toEqual([
    false,
    undefined,
    'mine',
  ])

  // A table's damaged year keeps its last good file.
  const good = text(lake, 'daily_metrics.csv')
  writeFileSync(join(lake, 'output/analyze/2023/daily_metrics/daily_metrics.csv'), 'nonsense\n1')
  await updateTableFiles(first.context)
  expect([text(lake, 'daily_metrics.csv'), first.lines.at(-1)]).toEqual([
    good,
    expect.stringContaining('daily_metrics.csv was not updated'),
  ])
})

test('a branch gets its files and README once, and a README that someone wrote is left alone', async () => {
  const repo = bareRepository()
  const { here } = setUp(repo.url)
  const { report, check, context } = await here({ tableFolder: folderWith({ 'labels.sql': LABELS }) })
  const readme = repo.git('show', 'tlc-data:README.md')
  expect(readme).toMatch(/\| green \| 2022-12 \| 2023-02 \| 3 \| \d+ \|/)
  expect(readme).toContain('| [labels](output/tables/labels.csv) | 3 | Labels \\| &lt;b>bold&lt;/b> |')
  const paths = [...readme.matchAll(/\]\((.+?)\)/g)].map(([, path]) => path)
  expect(repo.everHeld()).toEqual(expect.arrayContaining(['output/report/index.html', ...paths]))

  const env = { GITHUB_SERVER_URL: repo.home, GITHUB_REPOSITORY: 'acme/trips' }
  const summary = (await reportMarkdown(report, check.whole, context.lake, env))
    .map(({ markdown }) => markdown)
    .join('\n')
  expect(summary).toMatch(/Its newest rows:\n.*\n.*\n\| green \| 2023-02 \| =1\+1 \| -\d+ \|/)
  expect(summary).toContain('/acme/trips/blob/tlc-data/output/tables/labels.csv)')

  const opened = { ...testContext('2025-01-01T00:00:00Z'), lake: await lakeIn(`git+file://${repo.path}#tlc-data`) }
  const { lake } = opened
  const commits = repo.commits()
  await updateTableFiles(opened)
  await lake.save('Nothing')
  expect(repo.commits()).toEqual(commits)

  /** Writes everything again, as in a lake of an earlier release. */
  const readmeAfterRewriting = async (maxBytes?) => {
    await lake.remove('catalog/table-files.json')
    await updateTableFiles(opened, maxBytes)
    return (await lake.read('README.md'))?.toString()
  }
  expect(await readmeAfterRewriting(2000)).toContain(
    '| [popular_location](output/analyze) | over 50 MB, so stored only by year |',
  )
  expect(await lake.stat('output/tables/popular_location.csv')).toBeUndefined()
  expect(`${await lake.read('output/tables/datapackage.json')}`).not.toContain('popular_location')

  for (const own of [`${await lake.read('README.md')}A note.\n`, '# Mine\n']) {
    await lake.write('README.md', own)
    expect(await readmeAfterRewriting()).toBe(own)
  }
  await lake.move('README.md', 'readme.rst')
  expect(await readmeAfterRewriting()).toBeUndefined()
  await lake.remove('readme.rst')
  expect(await readmeAfterRewriting()).toContain('last updated on 2025-01-01')
})

test.each([
  ['git+https://github.com/acme/trips#tlc-data', 'tlc-data'],
  ['git+git@github.com:acme/trips.git#data/it\'s"', 'data/it%27s%22'],
  ['git+https://github.com.example.org/acme/trips#tlc-data', undefined],
])('the URL of a file in %s', (lake, branch) => {
  expect(rawUrl(lake, 'a.csv')).toBe(
    branch && `https://raw.githubusercontent.com/acme/trips/refs/heads/${branch}/a.csv`,
  )
})
