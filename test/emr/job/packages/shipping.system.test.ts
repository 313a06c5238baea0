// Projects, requirements and Maven packages with the real uv and Maven, staged in a folder. No Spark runs here.
import { execFileSync } from 'node:child_process'
import { existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { condaProgram, systemProgram } from '../../../../scripts/tools.mjs'
import { readJob, upload } from '../../../../src/emr/job/job.js'
import { readProject } from '../../../../src/emr/job/packages/project.js'
import { installLocally } from '../../../../src/emr/local/install.js'
import { FolderLake } from '../../../../src/shared/storage/folder-lake.js'
import { folderWith, runAction } from '../../../support/action.js'
import { tempFolder, testContext } from '../../../support/context.js'
import { ROLE, startEmr } from '../../../support/emr.js'
import { startMinio } from '../../../support/s3.js'
import { lockProject, pyproject, writeWheel } from '../../../support/wheels.js'

await systemProgram('mvn', ['maven'])

function hostWith(env = {}) {
  const lines = []
  const note = (line) => lines.push(line)
  return { ...testContext(), env: { ...process.env, ...env }, lines, log: { info: note, warn: note, detail() {} } }
}

/** Stages one step for EMR 7.12 on Graviton. `lines` is what was logged. */
async function ship(folder, step, staging = new FolderLake(tempFolder()), env = {}) {
  const host = hostWith(env)
  const to = { release: 'emr-7.12.0', processor: async () => 'aarch64', staging: async () => staging }
  const [shipped] = await upload(await readJob([{ name: 'a', ...step }], folder), to, host)
  return { ...shipped, archives: shipped.installed?.folders.map(({ location }) => location), lines: host.lines }
}
const tar = (...args) => execFileSync('tar', args, { encoding: 'utf8' })
const modulesIn = (archive) => tar('tzf', archive).match(/^.*\.py$/gm)
const SALES = { project: 'sales', entryPoint: 'sales:main' }
/** No program can be started, and no tool is cached, as on a new runner that has neither Python nor Maven. */
const bareMachine = () => ({ PATH: '', RUNNER_TOOL_CACHE: tempFolder() })

test('a workspace member is shipped with its locked and local dependencies, and only what changed is built again', async () => {
  const folder = folderWith({
    'pyproject.toml': '[tool.uv.workspace]\nmembers = ["sales", "common", "other"]',
    'sales/pyproject.toml': `${pyproject('sales', ['common', 'pyspark'])}
[dependency-groups]\ndev = ["linter"]\n[tool.uv.sources]\ncommon.workspace = true`,
    'common/pyproject.toml': pyproject('common', ['rates']),
    'other/pyproject.toml': pyproject('other', ['linter']),
    ...Object.fromEntries(['sales', 'common', 'other'].map((name) => [`${name}/src/${name}/__init__.py`, ''])),
    'wheels/README': '',
  })
  for (const name of ['rates', 'linter', 'pyspark']) writeWheel(join(folder, 'wheels'), name, '1.0', 'RATE = 1')
  await lockProject(folder, 'wheels')
  writeWheel(join(folder, 'wheels'), 'rates', '2.0', 'RATE = 2')
  const staging = new FolderLake(tempFolder())
  const first = await ship(folder, SALES, staging)
  expect(first.archives.map(modulesIn)).toEqual([['common/__init__.py', 'sales/__init__.py'], ['rates.py']])
  expect(tar('xzOf', first.archives[1], 'rates.py')).toBe('RATE = 1')

  const again = await ship(folder, SALES, staging, bareMachine())
  expect([again.archives, again.lines.filter((line) => !line.startsWith('No change'))]).toEqual([first.archives, []])

  writeFileSync(join(folder, 'common/src/common/__init__.py'), 'EDITED = 1')
  const edited = await ship(folder, SALES, staging)
  expect(tar('xzOf', edited.archives[0], 'common/__init__.py')).toBe('EDITED = 1')
  expect(edited.archives[1]).toBe(first.archives[1])
})

test('a setuptools project with no lock is shipped without what an earlier build left, and its folder stays clean', async () => {
  const folder = folderWith({
    'sales/pyproject.toml': `[project]\nname = "sales"\nversion = "1"\ndependencies = ["common"]
[tool.uv.sources]\ncommon = { path = "../common" }`,
    'sales/src/sales/__init__.py': '',
    'sales/build/lib/sales/deleted.py': '',
    'sales/poetry.lock': '',
    'common/pyproject.toml': pyproject('common'),
    'common/src/common/__init__.py': '',
  })
  const before = readdirSync(folder, { recursive: true })
  const { archives, lines } = await ship(folder, SALES)
  expect(archives.map(modulesIn)).toEqual([['common/__init__.py', 'sales/__init__.py'], null])
  expect(readdirSync(folder, { recursive: true })).toEqual(before)
  expect(lines).toContainEqual(expect.stringContaining('poetry.lock is not used'))
})

test('dependencies that only the build backend can read are shipped, and follow the file that lists them', async () => {
  const folder = folderWith({
    'sales/pyproject.toml': `[project]\nname = "sales"\nversion = "1"\ndynamic = ["dependencies"]
[tool.setuptools.dynamic]\ndependencies = { file = "needs.txt" }`,
    'sales/src/sales/__init__.py': '',
    'sales/needs.txt': 'six==1.17.0',
  })
  expect((await ship(folder, SALES)).archives.map(modulesIn)).toEqual([['sales/__init__.py'], ['six.py']])
  const hash = async () => (await readProject('sales', folder)).dependencies.hash
  const before = await hash()
  writeFileSync(join(folder, 'sales/needs.txt'), 'six==1.16.0')
  expect(await hash()).not.toBe(before)
})

test('a project for a newer Python, and one that cannot be built, are each refused in one line', async () => {
  const toml = pyproject('sales').replace('>=3.9', '>=3.10')
  await expect(
    ship(folderWith({ 'sales/pyproject.toml': toml, 'sales/src/sales/__init__.py': '' }), SALES),
  ).rejects.toThrow('sales/pyproject.toml needs Python >=3.10, and the job will run with Python 3.9')
  await expect(ship(folderWith({ 'sales/pyproject.toml': toml }), SALES)).rejects.toThrow(
    /^The package of sales\/pyproject.toml cannot be built: .*__init__.py.*\.$/,
  )
})

test('a wheel under --find-links that is rebuilt with the same name is shipped again', async () => {
  const folder = folderWith({ 'jobs/r.txt': '--no-index\n--find-links wheels\nrates', 'jobs/wheels/README': '' })
  const staging = new FolderLake(tempFolder())
  for (const source of ['RATE = 1', 'RATE = 2']) {
    writeWheel(join(folder, 'jobs/wheels'), 'rates', '1.0', source)
    const { archives } = await ship(folder, { script: 's3://b/a.py', requirements: 'jobs/r.txt' }, staging)
    expect(tar('xzOf', archives[0], 'rates.py')).toBe(source)
  }
})

test('Maven packages are staged with their dependencies once, and again after one has expired', async () => {
  const [folder, staging] = [tempFolder(), new FolderLake(tempFolder())]
  const step = { script: 's3://b/a.py', packages: ['io.delta:delta-spark_2.12:3.3.2'] }
  const { jars, pyFiles } = await ship(folder, step, staging)
  expect(jars.map((path) => /(\w+-\w+)[^/]*$/.exec(path)[1])).toEqual([
    'delta-spark_2',
    'delta-storage',
    'antlr4-runtime',
  ])
  // Delta's jar holds its Python package.
  expect(pyFiles).toEqual([jars[0]])
  expect(await ship(folder, step, staging, bareMachine())).toMatchObject({
    jars,
    lines: [expect.stringMatching(/^No change/)],
  })
  rmSync(jars[1])
  await expect(ship(folder, step, staging, bareMachine())).rejects.toThrow('there is no mvn on PATH')
  await ship(folder, step, staging)
  expect(existsSync(jars[1])).toBe(true)
})

test('an unknown Maven coordinate gets one line, and no call is made to EMR', async ({ onTestFinished }) => {
  const s3 = await startMinio()
  const [emr, lake] = [await startEmr(s3), await s3.newLake()]
  onTestFinished(() => Promise.all([emr.stop(), s3.stop()]))
  const where = { target: 'serverless', 'execution-role': ROLE, 'log-uri': lake.url('logs') }
  const job = { script: 's3://b/a.py', packages: 'io.delta:delta-spark_2.12:0.0.0' }
  const { errors } = await runAction('emr-step', { ...where, ...job }, { env: emr.env })
  expect(errors).toEqual([expect.stringMatching(/^packages has \S+:0.0.0, which Maven cannot find. Correct it.*$/)])
  expect([emr.model.calls, await lake.list('logs')]).toEqual([[], []])
})

test("the local target warns when its Python is not the release's", async () => {
  const warnings = async (release, step = {}) => {
    const host = hostWith()
    const job = await readJob([{ name: 'a', script: 's3://b/a.py', ...step }], tempFolder())
    await installLocally(job, { env: { PYSPARK_PYTHON: python } }, release, host)
    return host.lines
  }
  const python = await condaProgram('python3.9', 'python=3.9')
  expect(await warnings('emr-7.14.0')).toEqual([
    expect.stringContaining('has Python 3.11, but this run uses Python 3.9'),
  ])
  expect(await warnings('emr-7.12.0')).toEqual([])
  expect(await warnings('emr-7.14.0', { sparkConf: { 'spark.pyspark.python': python } })).toEqual([])
})
