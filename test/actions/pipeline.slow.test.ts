// The action at the root, from the bundle, with real git behind a stand-in for GitHub.
import { readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { folderWith, runAction, startAction } from '../support/action.js'
import { tempFolder } from '../support/context.js'
import { startGitHub } from '../support/github.mjs'
import { lakeIn, startGitServer, TOKEN } from '../support/github-git.js'
import { gitHubIssues } from '../support/github-issues.mjs'
import { analysed } from '../support/pipeline.js'
import { tlc, tlcOk, until } from '../support/processes.js'
import { serve } from '../support/serve.mjs'
import { startSite } from '../support/site.js'
import { allResults } from '../support/tables.js'
import { generatedSource } from '../support/trips.js'
import { customRows, LONG_TRIPS } from '../trips/custom-tables/support.js'

const ROOT = '..'
const named = (...months) => months.map((month) => `fhvhv_tripdata_${month}`)

async function setUp(...months) {
  const [source, issues, beats] = [await generatedSource(named(...months), 600), gitHubIssues(), []]
  const servers = await Promise.all([
    startSite(source),
    startGitServer(),
    startGitHub({ route: issues.route }),
    serve(({ url }) => ({ status: url.pathname === '/wrong-key' ? 404 : 200, body: beats.push(url.pathname) })),
  ])
  onTestFinished(() => Promise.all(servers.map((server) => server.stop())))
  const [site, repo, github, monitor] = servers
  const options = { workspace: tempFolder(), env: { ...github.env, ...repo.env, TLC_SOURCE: site.url } }
  return { source, site, repo, issues, beats, monitor, options, run: (inputs?) => runAction(ROOT, inputs, options) }
}

const tablesOf = async (source) => ({ ...(await allResults((await analysed(source)).lake)), eta: {} })

test('with no input it fills a branch, then adds a new month, and then has nothing to commit', async () => {
  const { source, repo, issues, beats, monitor, options, run } = await setUp('2022-11', '2022-12')
  const first = await run()
  expect(first, first.stdout).toMatchObject({
    code: 0,
    outputs: { changed: 'true', datasets: `${named('2022-11', '2022-12')}` },
  })
  expect(first.summary).toContain('| fhvhv_tripdata_2022-12 | new | 600 | ')
  expect(first.summary).toContain(`[the branch tlc-data](${repo.serverUrl}/acme/trips/tree/tlc-data)`)
  expect(first.stdout.replace(/^::add-mask::.*/gm, '')).not.toContain(TOKEN)
  expect([readdirSync(options.workspace), issues.issues]).toEqual([[], []])

  // February has a third of the trips, which is a finding.
  await generatedSource(named('2023-01'), 600, source)
  await generatedSource(named('2023-02'), 200, source)
  const heartbeat = `${monitor.url}/secret-key`
  const second = await run({ strict: true, heartbeat })
  expect([second.code, second.outputs.datasets, beats]).toEqual([1, `${named('2023-01', '2023-02')}`, []])
  expect(issues.issues).toMatchObject([{ state: 'open', html_url: second.outputs['issue-url'] }])
  expect(issues.issues[0].body).toContain(`--lake 'git+${repo.serverUrl}/acme/trips#tlc-data'`)
  expect(await allResults(await lakeIn(repo.url))).toEqual(await tablesOf(source))

  const accepted = await run({ strict: true, accept: 'volume', heartbeat })
  expect([accepted.code, issues.issues[0].state, beats]).toEqual([0, 'closed', ['/secret-key']])
  expect(accepted.stdout.replace(/^::add-mask::.*/gm, '')).not.toContain('secret-key')

  const commits = repo.commits()
  repo.rights = 'read'
  const idle = await run({ path: 'site', heartbeat: `${monitor.url}/wrong-key` })
  expect(idle).toMatchObject({
    code: 0,
    outputs: { changed: 'false', file: join(options.workspace, 'site/index.html') },
  })
  expect(idle.warnings.at(-1)).toBe('The heartbeat was not taken: it answered HTTP 404. Check its URL.')
  expect(readFileSync(idle.outputs.file, 'utf8')).toContain('Last run: ')
  for (const name of ['check-data', 'report', 'analyze']) {
    expect(await runAction(name, { lake: 'branch:tlc-data' }, options), name).toMatchObject({ code: 0 })
  }
  const status = await tlcOk(['status', `--lake=git+${repo.serverUrl}/acme/trips#tlc-data`])
  expect([status.stdout.match(/analysed .* trips dropped/g).length, repo.commits()]).toEqual([4, commits])
})

test('a run that is killed keeps the months that it finished, and the next does only the rest', async () => {
  const { source, site, repo, options, run } = await setUp('2022-01', '2022-02', '2022-03')
  site.fault = ({ method, path }) => method === 'GET' && path.includes('2022-02')
  const { child, done } = await startAction(ROOT, { since: '2022-01' }, options)
  await until('the second month', () => site.downloads().length === 2)
  await until('the first to be pushed', () => repo.commits().includes('Update fhvhv_tripdata_2022-01'))
  child.kill('SIGKILL')
  await done
  site.fault = undefined
  const limited = await run({ 'time-limit': 0 })
  expect(limited).toMatchObject({ code: 0, outputs: { datasets: `${named('2022-02')}`, left: `${named('2022-03')}` } })
  expect(limited.summary).toContain('The time limit left 1 month for the next run: fhvhv 2022-03.')
  await run({ month: '2022-01..2022-03' })
  expect(site.downloads().map(({ path }) => path.slice(-10, -8))).toEqual(['01', '02', '02', '03'])
  expect(await allResults(await lakeIn(repo.url))).toEqual(await tablesOf(source))
})

test('without contents: write it says so in one line, before it downloads a month', async () => {
  const { site, repo, run } = await setUp('2022-01')
  repo.rights = 'read'
  const { code, errors } = await run({ month: '2022-01' })
  expect([code, errors, site.downloads()]).toEqual([1, [expect.stringContaining('"contents: write"')], []])
})

test('tlc run and the action heartbeat call the URL, and no message holds it', async () => {
  const { source, beats, monitor } = await setUp('2022-01')
  const run = (url) => tlcOk(['run', `--lake=${tempFolder()}`, `--source=${source}`], { env: { TLC_HEARTBEAT: url } })
  const { stdout, stderr } = await run(`${monitor.url}/secret-key`)
  const action = await runAction('heartbeat', { heartbeat: `${monitor.url}/other` })
  expect([beats, action.masks]).toEqual([['/secret-key', '/other'], expect.arrayContaining([`${monitor.url}/other`])])
  expect(stdout + stderr).not.toContain('secret-key')
  await expect(run('secret-key')).rejects.toThrow(/exit 2\nerror: heartbeat is not a URL[^\n]*https:\/\/\.\n$/)
})

test("a custom table from the caller's checkout fetches the branch's months again, and a mistake in it commits nothing", async () => {
  const { repo, options, run } = await setUp('2022-11')
  await run()
  const withTable = (sql) =>
    runAction(
      ROOT,
      { 'table-folder': 'tables' },
      { ...options, workspace: folderWith({ 'tables/long_trips.sql': sql }) },
    )
  expect(await withTable(LONG_TRIPS)).toMatchObject({ code: 0, outputs: { datasets: 'fhvhv_tripdata_2022-11' } })
  expect(await customRows(await lakeIn(repo.url), 'long_trips')).toMatchObject([{ year_month: '2022-11' }])
  const commits = repo.commits()
  expect((await withTable(LONG_TRIPS.replace('distance', 'distanse'))).errors).toEqual([
    'tables/long_trips.sql, line 2: there is no column distanse. Did you mean distance?',
  ])
  const asked = await tlc([
    'query',
    'SELECT count(*) FROM long_trips, trips',
    `--lake=git+${repo.serverUrl}/acme/trips#tlc-data`,
  ])
  expect([asked.code, asked.stderr, repo.commits()]).toEqual([
    1,
    expect.stringContaining('trips were dropped'),
    commits,
  ])
})

test('a pull request previews its tables in the summary and in one comment, which a fork may not write', async () => {
  const { repo, issues, options, run } = await setUp('2022-11', '2022-12')
  await run()
  const commits = repo.commits()
  const event = join(folderWith({ event: '{ "pull_request": { "number": 7 } }' }), 'event')
  const env = { ...options.env, GITHUB_EVENT_NAME: 'pull_request', GITHUB_EVENT_PATH: event }
  const preview = (workspace) => runAction(ROOT, { 'table-folder': 'tables' }, { workspace, env })
  const withTable = (sql) => folderWith({ 'tables/long_trips.sql': sql })
  const hostile = LONG_TRIPS.replace(' FROM', ", '``` @all <img src=x> ::error::' AS words FROM")

  const first = await preview(withTable(hostile))
  expect([first.code, first.errors], first.stdout).toEqual([0, []])
  expect(first.summary).toMatch(/Applying it will download 2 months again.*Rows of fhvhv 2022-12: 1 added/s)
  const [{ body }] = issues.comments
  expect(body).toContain('@all <img')
  expect(body.replace(/^(`{4,})text\n.*?\n\1$/gms, '')).not.toMatch(/@all|<img/)

  // Someone else copies the marker, and the next push brings a mistake.
  issues.comments.unshift({ ...issues.comments[0], id: 1, user: { type: 'User', login: 'stranger' } })
  issues.comments[1].id = 2
  expect((await preview(withTable(LONG_TRIPS.replace('distance', 'distanse')))).code).toBe(1)
  expect(issues.comments.map((comment) => comment.body.includes('no column distanse'))).toEqual([false, true])

  issues.refusal = 403
  repo.rights = 'read'
  expect(await preview(withTable(LONG_TRIPS))).toMatchObject({ code: 0, summary: expect.stringContaining('new table') })
  const linking = withTable(LONG_TRIPS)
  symlinkSync(event, join(linking, 'tables/secret.csv'))
  for (const action of [ROOT, 'analyze', 'plan-datasets'])
    expect(
      (
        await runAction(
          action,
          { 'table-folder': 'tables', ...(action === ROOT ? {} : { lake: tempFolder() }) },
          { workspace: linking, env },
        )
      ).errors,
    ).toEqual([expect.stringContaining("secret.csv leads out of the repository's files")])
  expect([repo.commits(), issues.issues]).toEqual([commits, []])
})

test('a pull request, or the input dry-run, shows the plan and writes to neither the branch nor the issue', async () => {
  const { source, repo, site, issues, beats, monitor, options, run } = await setUp('2022-11')
  await run()
  await generatedSource(named('2023-01'), 600, source)
  const [commits, downloads] = [repo.commits(), site.downloads().length]
  const workspace = folderWith({ 'tables/long_trips.sql': LONG_TRIPS })
  const on = (event) => ({ workspace, env: { ...options.env, GITHUB_EVENT_NAME: event } })
  const inputs = { month: '2022-11,2023-01', heartbeat: monitor.url }
  for (const [event, more] of [['pull_request_target'], ['push', { 'dry-run': true, 'table-folder': 'tables' }]]) {
    const result = await runAction(ROOT, { ...inputs, ...more }, on(event))
    expect(result, result.stdout).toMatchObject({ code: 0, outputs: { changed: 'false' } })
    expect(result.summary).toContain('| fetch | fhvhv_tripdata_2023-01 |')
    expect(result.summary.includes('A pull request never writes to the lake.')).toBe(!more)
  }
  const lake = 'branch:tlc-data'
  for (const [name, more] of [['analyze', { 'table-folder': 'tables' }], ['check-data', { accept: 'all' }], ['report']])
    expect(await runAction(name, { lake, ...more }, on('pull_request')), name).toMatchObject({ code: 0 })
  expect([repo.commits(), site.downloads().length, beats]).toEqual([commits, downloads, []])

  // A lake on the runner is used as usual. The month that the site lacks is a finding, which stays out of the issue.
  const local = await runAction(
    ROOT,
    { ...inputs, lake: tempFolder(), month: '2022-11..2023-01', 'retry-seconds': 0 },
    on('pull_request'),
  )
  expect([local.outputs.changed, JSON.parse(local.outputs.findings).length > 0, issues.issues]).toEqual([
    'true',
    true,
    [],
  ])
})
