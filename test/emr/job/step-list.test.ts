import { unzipSync } from 'fflate'
import { expect, test } from 'vitest'
import { stepConfig } from '../../../src/emr/cluster/steps/command.js'
import { readLocalFiles } from '../../../src/emr/job/local-files.js'
import { readSteps } from '../../../src/emr/job/step-list.js'
import { UsageError } from '../../../src/shared/errors.js'
import { folderWith } from '../../support/action.js'

const commands = async (text, defaults = {}, folder?) =>
  (await readSteps(text, defaults, folder)).map((step) => stepConfig(step).HadoopJarStep.Args.slice(3))

test('a step becomes a spark-submit command, with the defaults that it does not override', async () => {
  const steps = `
    - script: s3://b/app.jar
      Main Class: com.acme.App
      executorMemory: 1,5 GB
      spark_conf: {spark.a: 2}
      args: [--year, 007, "two words"]
    - script: s3://b/job.py
      docker-image: registry.example/spark:1`
  const [jar, python] = await commands(steps, { executorMemory: '4g', sparkConf: { 'spark.a': '1', 'spark.b': '1' } })
  expect(jar.join('|')).toBe(
    '--class|com.acme.App|--executor-memory|1536m|--conf|spark.a=2|--conf|spark.b=1|s3://b/app.jar|--year|007|two words',
  )
  expect(python.slice(0, 2)).toEqual(['--executor-memory', '4g'])
  for (const side of ['executorEnv', 'yarn.appMasterEnv']) {
    expect(python).toContain(`spark.${side}.YARN_CONTAINER_RUNTIME_TYPE=docker`)
    expect(python).toContain(`spark.${side}.YARN_CONTAINER_RUNTIME_DOCKER_IMAGE=registry.example/spark:1`)
  }
})

test('JSON in place and a YAML file saved on Windows give the same steps', async () => {
  const folder = folderWith({
    'steps.yml': Buffer.from('\uFEFF\r\n- Script: a.py\r\n  ARGS: --city "São Paulo"\r\n', 'utf16le'),
  })
  for (const given of ['[{"script": "a.py", "args": ["--city", "São Paulo"]}]', 'steps.yml']) {
    expect(await commands(given, {}, folder)).toEqual([['a.py', '--city', 'São Paulo']])
  }
})

test.each([
  ['[{name: a}]', 'steps[0].script is missing'],
  ['[{script: a.py, neds: b}]', 'unknown key "neds"'],
  ['[{script: a.py, driver-memory: 4}]', 'steps[0].driver-memory is "4". Give an amount with its unit'],
  ['[{script: a.py}, {script: x/a.py}]', 'Step "a" comes twice'],
  ['[{script: a.py, needs: b}]', 'Step "a" needs "b"'],
  ['[{script: a.py, needs: b}, {script: b.py, needs: a}, {script: c.py}]', '["a","b"] wait for each other'],
  ['[{script: a.py, args: [x, ""]}]', 'an empty argument'],
  [`[{script: a.py, args: ${'x'.repeat(11_000)}}]`, 'EMR takes 10240'],
  [JSON.stringify(Array.from({ length: 257 }, (_, n) => ({ script: `${n}.py` }))), 'at most 256'],
])('fault %#: $1', async (text, message) => {
  const error = await readSteps(text, {}).catch((error) => error)
  expect(error).toBeInstanceOf(UsageError)
  expect(error.message).toContain(message)
})

test('a folder among the py-files becomes the same archive every time, without caches or hidden files', async () => {
  const files = { 'a.py': '', 'pkg/__init__.py': '', 'pkg/__pycache__/x.pyc': '', 'lib/m.py': '', 'lib/.env': 'secret' }
  const read = () =>
    readLocalFiles([{ name: 'a', script: 'a.py', pyFiles: ['pkg', 'lib/', 's3://b/c.zip'] }], folderWith(files))
  const found = await read()
  expect([...found.keys()]).toEqual(['a.py', 'pkg', 'lib/'])
  expect(Object.keys(unzipSync(found.get('pkg').body))).toEqual(['pkg/__init__.py'])
  expect(Object.keys(unzipSync(found.get('lib/').body))).toEqual(['m.py'])
  expect(await read()).toEqual(found)
})
