// What is checked and hashed before any program runs.
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { upload } from '../../../../src/emr/job/job.js'
import { readProject } from '../../../../src/emr/job/packages/project.js'
import { submitCommand } from '../../../../src/emr/local/command.js'
import { readSubmission } from '../../../../src/emr/submission.js'
import { UsageError } from '../../../../src/shared/errors.js'
import { FolderLake } from '../../../../src/shared/storage/folder-lake.js'
import { folderWith } from '../../../support/action.js'
import { tempFolder, testContext } from '../../../support/context.js'
import { pyproject } from '../../../support/wheels.js'

const lock = (specifier) => `version = 1
[[package]]
name = "sales"
source = { editable = "." }
[package.metadata]
requires-dist = [{ name = "my-rates", specifier = "${specifier}" }]
`
const PROJECT = {
  'pyproject.toml': pyproject(
    'sales',
    ['My_Rates[fast] >= 1.0, <2 ; os_name == "posix"'],
    'scripts.daily = "sales:run"',
  ),
  'uv.lock': lock('<2,>=1'),
  'src/sales/__init__.py': '',
  'job.py': '',
}
const read = (typed, files = {}) =>
  readSubmission(
    { get: (key) => ({ target: 'local', ...typed })[key], label: (key) => key, hide() {} },
    folderWith({ ...PROJECT, ...files }),
  )
const DAILY = { project: '.', entryPoint: 'daily' }

test.each([
  [{ entryPoint: 'daily' }, {}, 'has an entry-point and no project'],
  [{ ...DAILY, script: 'job.py' }, {}, 'Both script and entry-point are given'],
  [{ steps: '[{script: job.py, entry-point: daily}]' }, {}, 'has both an entry-point and a script'],
  [{ ...DAILY, entryPoint: 'sales.daily' }, {}, "package.module:function, or one of the project's scripts: daily"],
  [{ ...DAILY, entryPoint: 'constructor' }, {}, 'entry-point is "constructor"'],
  [{ ...DAILY, project: 'src' }, {}, 'project "src" is not a folder with a pyproject.toml'],
  [
    DAILY,
    { 'pyproject.toml': '[project]\nname = sales' },
    'pyproject.toml cannot be read: Invalid TOML document: invalid value, on line 2. Correct it.',
  ],
  [
    DAILY,
    { 'pyproject.toml': '[project]\ndependencies = "a"' },
    'project.dependencies is missing or has the wrong type',
  ],
  [DAILY, { 'uv.lock': '<<<<<<< HEAD' }, 'Delete it, and run uv lock'],
  [DAILY, { 'uv.lock': lock('>=0.5,<2') }, 'uv.lock is out of date'],
  [DAILY, { 'pyproject.toml': pyproject('sales', ['numpy']) }, 'it does not have "numpy". Run uv lock'],
  [{ script: 'job.py', packages: 'io.delta:delta-spark' }, {}, 'Give Maven coordinates with exact versions'],
  [{ script: 'job.py', packages: 'a:b:LATEST' }, {}, 'exact versions'],
  [{ script: 'job.py', packages: 'a:b:1</version>' }, {}, 'exact versions'],
  [{ script: 'job.py', packages: 'a:b:1-SNAPSHOT' }, {}, 'a snapshot can change'],
  [{ script: 'job.py', packages: 'a:b:1\na:b:2' }, {}, 'two versions of a:b'],
  [{ script: 's3://b/report.SQL' }, {}, 'spark.sql()'],
  [{ script: 'a.ipynb' }, { 'a.ipynb': '{}' }, 'jupyter nbconvert'],
  [{ script: 'job.py', requirements: 'uv.lock' }, {}, 'Give the folder that holds it as project'],
  [{ script: 'job.py', requirements: 'poetry.lock' }, { 'poetry.lock': '' }, 'Run poetry export'],
])('case %# is refused in one line that has $2', async (typed, files, message) => {
  const error = await read(typed, files).catch((error) => error)
  expect(error).toBeInstanceOf(UsageError)
  expect(error.message).toMatch(message)
  expect(error.message).not.toContain('\n')
})

test('the steps of a list share the project, and each calls its own function', async () => {
  const { job } = await read({ project: '.', steps: '[{entry-point: daily}, {entry-point: "sales.jobs:Weekly.run"}]' })
  expect(job.steps.map(({ name, script }) => [name, /import_module.*/.exec(job.files.get(script).body)[0]])).toEqual([
    ['daily', 'import_module("sales").run())'],
    ['sales.jobs:Weekly.run', 'import_module("sales.jobs").Weekly.run())'],
  ])
})

test('a package for another Scala is refused before it is resolved', async () => {
  const { job } = await read({ script: 'job.py', packages: 'io.delta:delta-spark_2.12:3.3.2' })
  const to = { release: 'emr-spark-8.1.0', staging: async () => new FolderLake(tempFolder()) }
  await expect(upload(job, to, { ...testContext(), env: {} })).rejects.toThrow('Spark 4.1.1 has Scala 2.13')
})

test.each([
  ['src/sales/__init__.py', ['code']],
  ['src/sales/build/query.sql', ['code']],
  ['flat_package/module.py', ['code']],
  ['pyproject.toml', ['code', 'dependencies']],
  ['uv.lock', ['dependencies']],
  ['src/sales/__pycache__/a.pyc', []],
  ['src/sales.egg-info/PKG-INFO', []],
  ['.venv/lib/a.py', []],
  ['.github/workflows/job.yml', []],
  ['out/part-0.parquet', []],
  ['result.csv', []],
])('an edit to %s changes the hashes of %j', async (path, expected) => {
  const folder = folderWith(PROJECT)
  mkdirSync(dirname(join(folder, path)), { recursive: true })
  writeFileSync(join(folder, path), '\n# edited', { flag: 'a' })
  const [before, after] = [await readProject('.', folderWith(PROJECT)), await readProject('.', folder)]
  expect(['code', 'dependencies'].filter((part) => before[part].hash !== after[part].hash)).toEqual(expected)
})

test("without Maven, the jars for S3 are added to the job's own spark.jars.packages", async () => {
  const folder = new FolderLake(tempFolder())
  const step = { name: 'a', script: 'a.py', sparkConf: { 'spark.jars.packages': 'a:b:1' } }
  const s3 = { packages: ['hadoop:aws:3'], jars: [], conf: {}, env: {} }
  const { args } = await submitCommand(step, { spark: { submit: 'spark-submit', env: {} }, env: {}, s3 }, folder.url())
  expect(args).not.toContain('--packages')
  expect(String(await folder.read('spark.properties'))).toContain('spark.jars.packages=a:b:1,hadoop:aws:3\n')
})
