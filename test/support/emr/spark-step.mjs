// Runs a step with the real spark-submit, on a local master that stands in for YARN or for Serverless's workers.
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdir, mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'

const FILE_OPTIONS = ['--py-files', '--jars', '--files']
const CLUSTER_ONLY = /^--(master|deploy-mode|(driver|executor)-(cores|memory)|num-executors)$/
const SIZES = /^spark\.((driver|executor)\.(cores|memory|instances)|dynamicAllocation\.\w+)=/
const DRIVER_VARIABLE = /^spark\.(?:yarn\.appMasterEnv|emr-serverless\.driverEnv)\.(\w+)=(.*)/s

/** A `runStep` for the model. `download(url)` returns an S3 object's bytes. */
export function sparkSteps({ env, download }) {
  return (step) => {
    const stopping = new AbortController()
    const output = { stdout: '', stderr: '' }
    const done = inContainer(async (cwd) => {
      const { args, variables, onYarn } = await localise(step.args, cwd, download, Boolean(step.config))
      // Serverless keeps the event log on the driver's disk, unless the job names a folder, and copies it to S3.
      const events = join(cwd, '.events')
      await mkdir(events)
      const code = await runProgram('spark-submit', ['--conf', `spark.eventLog.dir=file://${events}`, ...args], {
        cwd,
        env: { ...env, ...variables },
        output,
        signal: stopping.signal,
      })
      const [log] = await readdir(events)
      const eventLog = log && (await readFile(join(events, log)))
      // YARN fails an application that starts no session, even if its script ends well.
      return { code: onYarn && !output.stderr.includes('Running Spark version') ? 13 : code, ...output, eventLog }
    })
    return { done: done.catch(rejected), stop: () => stopping.abort(), soFar: () => output }
  }
}

function rejected(error) {
  const message = `Exception in thread "main" ${error.message}`
  return { code: 1, rejected: message, stderr: `${message}\n` }
}

async function inContainer(work) {
  const folder = await mkdtemp(join(tmpdir(), 'tlc-container-'))
  return work(folder).finally(() => rm(folder, { recursive: true, force: true }))
}

/** Copies an S3 object to `folder` and returns its path. A real cluster cannot read the runner's files. */
async function fetchInto(folder, url, download, name = basename(url)) {
  const body = await download(url).catch(() => {
    throw new Error(`java.io.FileNotFoundException: No such file or directory '${url}'`)
  })
  await writeFile(join(folder, name), body)
  return join(folder, name)
}

/** Fetches the step's files into its working folder. EMR drops the empty arguments of a cluster's step. */
async function localise([program, ...rest], folder, download, onCluster) {
  if (program !== 'spark-submit') throw new Error(`java.io.IOException: Cannot run program "${program}"`)
  const fetch = (given) => fetchInto(folder, given.split('#')[0], download, given.split('#')[1])
  const [args, variables] = [['--master', 'local[2]'], {}]
  const onYarn = rest[rest.indexOf('--deploy-mode') + 1] === 'cluster'
  while (rest[0].startsWith('--')) {
    const [option, value] = rest.splice(0, 2)
    const [, name, setting] = DRIVER_VARIABLE.exec(value) ?? []
    if (FILE_OPTIONS.includes(option)) args.push(option, (await Promise.all(value.split(',').map(fetch))).join(','))
    else if (option === '--archives') for (const archive of value.split(',')) await unpack(archive, folder, download)
    else if (name) variables[name] = setting
    else if (!CLUSTER_ONLY.test(option) && !SIZES.test(value) && !value.startsWith('spark.pyspark.python='))
      args.push(option, value)
  }
  const own = onCluster ? rest.slice(1).filter(Boolean) : rest.slice(1)
  return { args: [...args, await fetch(rest[0]), ...own], variables, onYarn }
}

async function unpack(given, folder, download) {
  const [url, name = basename(url)] = given.split('#')
  const archive = await fetchInto(folder, url, download, `.${basename(url)}`)
  await mkdir(join(folder, name))
  const command = url.endsWith('.zip') ? ['python3', ['-m', 'zipfile', '-e', archive, '.']] : ['tar', ['xf', archive]]
  execFileSync(...command, { cwd: join(folder, name) })
}

/** Returns the exit code, and adds what the program writes to `output`. */
export async function runProgram(program, args, { cwd, env, output, signal }) {
  signal.throwIfAborted()
  const child = spawn(program, args, {
    cwd,
    env: { ...process.env, ...env },
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  const kill = () => child.pid && child.exitCode === null && !child.signalCode && process.kill(-child.pid, 'SIGKILL')
  signal.addEventListener('abort', kill)
  process.once('exit', kill)
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text
    })
  }
  const [exit] = await once(child, 'close').finally(() => process.off('exit', kill))
  return exit ?? 137
}
