// Runs a step with the real spark-submit, on a local master that stands in for YARN.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'

const FILE_OPTIONS = ['--py-files', '--jars', '--files']
const CLUSTER_ONLY = /^--(master|deploy-mode|(driver|executor)-(cores|memory)|num-executors)$/

/** A `runStep` for the model. `download(url)` gives an S3 object's bytes. */
export function sparkSteps({ env, download }) {
  return (step) => {
    const stopping = new AbortController()
    const done = inContainer(async (folder) =>
      run(await localise(step.args, folder, download), folder, env, stopping.signal),
    )
    return { done: done.catch(rejected), stop: () => stopping.abort() }
  }
}

const rejected = (error) => ({ code: 1, rejected: `Exception in thread "main" ${error.message}` })

async function inContainer(work) {
  const folder = await mkdtemp(join(tmpdir(), 'tlc-container-'))
  return work(folder).finally(() => rm(folder, { recursive: true, force: true }))
}

/** Fetches the step's files into its working folder, as YARN does. The runner's own files are out of its reach. */
async function localise([program, ...rest], folder, download) {
  if (program !== 'spark-submit') throw new Error(`java.io.IOException: Cannot run program "${program}"`)
  const fetch = async (url) => {
    const body = await download(url).catch(() => {
      throw new Error(`java.io.FileNotFoundException: No such file or directory '${url}'`)
    })
    await writeFile(join(folder, basename(url)), body)
    return join(folder, basename(url))
  }
  const args = ['--master', 'local[2]']
  const onYarn = rest[rest.indexOf('--deploy-mode') + 1] === 'cluster'
  while (rest[0].startsWith('--')) {
    const [option, value] = rest.splice(0, 2)
    if (FILE_OPTIONS.includes(option)) args.push(option, (await Promise.all(value.split(',').map(fetch))).join(','))
    else if (!CLUSTER_ONLY.test(option)) args.push(option, value)
  }
  return { args: [...args, await fetch(rest[0]), ...rest.slice(1).filter(Boolean)], onYarn }
}

async function run({ args, onYarn }, cwd, env, signal) {
  signal.throwIfAborted()
  const child = spawn('spark-submit', args, {
    cwd,
    env: { ...process.env, ...env },
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  const kill = () => child.pid && child.exitCode === null && !child.signalCode && process.kill(-child.pid, 'SIGKILL')
  signal.addEventListener('abort', kill)
  process.once('exit', kill)
  const text = async (stream) => Buffer.concat(await stream.toArray()).toString()
  const [[exit], stdout, stderr] = await Promise.all([once(child, 'close'), text(child.stdout), text(child.stderr)])
  process.off('exit', kill)
  // YARN fails an application that starts no session, even if its script ends well.
  const noSession = onYarn && !stderr.includes('Running Spark version')
  return { code: noSession ? 13 : (exit ?? 137), stdout, stderr }
}
