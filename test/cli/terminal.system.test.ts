// `tlc` in a pseudo-terminal, which Python opens. What it draws is read back through a terminal emulator.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import xterm from '@xterm/headless'
import { afterAll, expect, onTestFinished, test } from 'vitest'
import { tempFolder } from '../support/context.js'
import { operations } from '../support/emr/operations.mjs'
import { serveEmr } from '../support/emr/server.mjs'
import { requestFor } from '../support/emr.js'
import { start, TLC, until } from '../support/processes.js'
import { startSite } from '../support/site.js'
import { generatedSource } from '../support/trips.js'

const IN_TERMINAL = 'import os, pty, sys; sys.exit(os.waitstatus_to_exitcode(pty.spawn(sys.argv[1:])))'
const [COLUMNS, ROWS] = [100, 50]
const site = await startSite(await generatedSource(['green_tripdata_2022-01', 'green_tripdata_2022-02']))
afterAll(() => site.stop())

/** Each download stops half-way until `finish` is called. */
function fetching(args, env = {}, options = {}) {
  const { promise: finished, resolve: finish } = deferred()
  site.requests.length = 0
  site.fault = ({ method, path, response, body, etag }) => {
    if (method !== 'GET' || !path.includes('trip-data')) return false
    response.writeHead(200, { etag, 'content-length': body.length }).write(body.subarray(0, body.length / 2 + 1))
    return finished.then(() => response.end(body.subarray(body.length / 2 + 1)))
  }
  const flags = ['--service=green', '--month=2022-01,2022-02', `--source=${site.url}`]
  return { ...inTerminal([...args, ...flags], env, options), finish }
}

function inTerminal(args, env = {}, { cwd = tempFolder(), columns = COLUMNS, stdout = '>stdout' } = {}) {
  const shell = ['sh', '-c', `stty cols ${columns} rows ${ROWS}; exec "$@" ${stdout}`, 'sh', process.execPath, TLC]
  const { child, output, done } = start('python3', ['-c', IN_TERMINAL, ...shell, ...args], {
    cwd,
    stdio: 'pipe',
    env: { TERM: 'xterm-256color', CI: undefined, NO_COLOR: undefined, ...env },
  })
  return {
    cwd,
    done,
    type: (keys) => child.stdin.write(keys),
    stdout: () => readFileSync(join(cwd, 'stdout'), 'utf8'),
    shows: (pattern) =>
      until(`${pattern} on the screen`, async () => pattern.test((await screenOf(output.stdout)).join('\n'))),
  }
}

function deferred() {
  let resolve = () => {}
  const promise = new Promise((given) => {
    resolve = given
  })
  return { promise, resolve }
}

async function screenOf(written) {
  const terminal = new xterm.Terminal({ cols: COLUMNS, rows: ROWS, allowProposedApi: true })
  await new Promise((resolve) => terminal.write(written, resolve))
  const { active } = terminal.buffer
  const lines = Array.from({ length: active.length }, (_, at) => active.getLine(at).translateToString(true))
  return lines.join('\n').trimEnd().split('\n')
}

const halfBar = (month) => `green_tripdata_${month} █{10}░{10} [\\d.]+ of [\\d.]+ MB, [\\d.]+ MB/s, .* left`
const CYAN = '\x1b[36m'

test('a run shows its download and its analysis, and leaves only its log behind', async () => {
  const run = fetching(['run'])
  await run.shows(new RegExp(`fetching\n(.*\n)*In all ░+ 0 of 2 months.*\n${halfBar('2022-01')}$`))
  run.finish()
  const { code, stdout: drawn } = await run.done
  expect([code, drawn.includes(CYAN)]).toEqual([0, true])
  expect(drawn).toMatch(/green_tripdata_2022-02 \S+ \d of \d tables, \w+/)
  const screen = await screenOf(drawn)
  expect(screen.filter((line) => /█|░|so far|^$/.test(line))).toEqual([])
  expect(
    screen.filter((line) => /^green_tripdata_2022-0\d: (fetching|fetched .* MB|\d tables in \S+ s)$/.test(line)),
  ).toHaveLength(6)
  expect(run.stdout()).toMatch(/^Fetched 2 months\.[^\p{Cc}█░]*(\n[^\p{Cc}█░]*)+$/u)

  const asked = await inTerminal(['query', 'SELECT min(service) AS s FROM trips'], {}, { cwd: run.cwd, stdout: '' })
    .done
  expect(asked.stdout).toContain('The query: running')
  expect(await screenOf(asked.stdout)).toEqual(['s', 'green'])
})

test('a wait for EMR shows the state of the cluster, and then of the steps', async () => {
  const { promise: done, resolve: finish } = deferred()
  let now = Date.now()
  const emr = await serveEmr({ now: () => now, timing: { launch: 600 }, runStep: () => ({ done, stop() {} }) })
  onTestFinished(() => emr.stop())
  const { JobFlowId: id } = operations.RunJobFlow(emr.model, requestFor())
  const run = inTerminal(['submit', 's3://bucket/job.py', '--target=cluster', `--cluster-id=${id}`], emr.env)
  await run.shows(new RegExp(`Cluster ${id}: STARTING, .* so far$`))
  now += 600_000
  await run.shows(/Spark: job is RUNNING, .* so far$/)
  finish({})
  const { code, stdout: drawn } = await run.done
  expect([code, ...(await screenOf(drawn))]).toEqual([
    0,
    `Cluster ${id} is STARTING`,
    `Cluster ${id} is WAITING`,
    expect.stringMatching(/^job: submitted as s-/),
    'job: RUNNING',
    'job: COMPLETED',
  ])
})

test('each month has a bar, with no colour under NO_COLOR, and Ctrl-C leaves the cursor visible', async () => {
  const run = fetching(['fetch'], { NO_COLOR: '1' })
  for (const month of ['2022-01', '2022-02']) await run.shows(new RegExp(halfBar(month)))
  run.type('\x03')
  const { code, stdout: drawn } = await run.done
  run.finish()
  expect([code, drawn.includes(CYAN), drawn.includes('\x1b[?25l')]).toEqual([1, false, false])
  const screen = (await screenOf(drawn)).join('\n')
  expect(screen).toContain('cancelled')
  expect(screen).not.toMatch(/█|░/)
})

test.each([
  [['--json'], {}, COLUMNS],
  [[], { TLC_JSON: 'true' }, COLUMNS],
  [[], { TERM: 'dumb' }, COLUMNS],
  [[], {}, 0],
])('with %j and %j, in %i columns, nothing is drawn', async (flags, env, columns) => {
  const run = fetching(['fetch', ...flags], env, { columns })
  run.finish()
  const { code, stdout: drawn } = await run.done
  expect([code, drawn.includes('fetched'), drawn.includes('\x1b')]).toEqual([0, true, false])
})
