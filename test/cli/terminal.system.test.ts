// `tlc` in a pseudo-terminal, which Python opens. What it draws is read back through a terminal emulator.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import xterm from '@xterm/headless'
import { afterAll, expect, test } from 'vitest'
import { tempFolder } from '../support/context.js'
import { start, TLC, until } from '../support/processes.js'
import { startSite } from '../support/site.js'
import { generatedSource } from '../support/trips.js'

const IN_TERMINAL = 'import os, pty, sys; sys.exit(os.waitstatus_to_exitcode(pty.spawn(sys.argv[1:])))'
const [COLUMNS, ROWS] = [100, 50]
const site = await startSite(await generatedSource(['green_tripdata_2022-01', 'green_tripdata_2022-02']))
afterAll(() => site.stop())

/** Each download stops half-way until `finish` is called. Stdout goes to a file. */
function inTerminal(args, env = {}) {
  const { promise: finished, resolve: finish } = deferred()
  site.requests.length = 0
  site.fault = ({ method, path, response, body, etag }) => {
    if (method !== 'GET' || !path.includes('trip-data')) return false
    response.writeHead(200, { etag, 'content-length': body.length }).write(body.subarray(0, body.length / 2 + 1))
    return finished.then(() => response.end(body.subarray(body.length / 2 + 1)))
  }
  const cwd = tempFolder()
  const shell = ['sh', '-c', `stty cols ${COLUMNS} rows ${ROWS}; exec "$@" >stdout`, 'sh', process.execPath, TLC]
  const flags = ['--service=green', '--month=2022-01,2022-02', `--source=${site.url}`]
  const { child, output, done } = start('python3', ['-c', IN_TERMINAL, ...shell, ...args, ...flags], {
    cwd,
    stdio: 'pipe',
    env: { TERM: 'xterm-256color', CI: undefined, NO_COLOR: undefined, ...env },
  })
  return {
    done,
    finish,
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
  const run = inTerminal(['run'])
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
})

test('each month has a bar, with no colour under NO_COLOR, and Ctrl-C leaves the cursor visible', async () => {
  const run = inTerminal(['fetch'], { NO_COLOR: '1' })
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
  [['--json'], {}],
  [[], { TLC_JSON: 'true' }],
  [[], { TERM: 'dumb' }],
])('with %j and %j nothing is drawn', async (flags, env) => {
  const run = inTerminal(['fetch', ...flags], env)
  run.finish()
  const { code, stdout: drawn } = await run.done
  expect([code, drawn.includes('fetched'), drawn.includes('\x1b')]).toEqual([0, true, false])
})
