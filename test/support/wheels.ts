import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { strToU8, zipSync } from 'fflate'
import { root } from '../../scripts/project.mjs'
import { cached } from '../../scripts/tools.mjs'
import { uv } from '../../src/emr/job/packages/uv.js'
import { folderWith } from './action.js'
import { tempFolder, testContext } from './context.js'
import { runOk } from './processes.js'

/** A small package with compiled code. */
export const COMPILED = 'orjson==3.11.5'

/** Variables with which uv, and that package for EMR's Pythons, can be had where there is no network, as under act. */
export async function offlineIndex() {
  const pin = join(root, 'assets/uv.txt')
  const folder = await cached('wheels', `${COMPILED} ${readFileSync(pin, 'utf8')}`, async (cwd) => {
    const download = (...args) => runOk('python3', ['-m', 'pip', 'download', '--only-binary=:all:', ...args], { cwd })
    await download('-r', pin)
    await download(COMPILED)
    for (const python of ['3.9', '3.11'])
      await download(COMPILED, '--python-version', python, '--platform', 'manylinux2014_x86_64')
  })
  return { PIP_NO_INDEX: '1', PIP_FIND_LINKS: folder, UV_OFFLINE: '1', UV_FIND_LINKS: folder }
}

/** Writes a wheel that holds one module. */
export function writeWheel(folder, name, version, source) {
  const info = `${name}-${version}.dist-info`
  const files = {
    [`${name}.py`]: source,
    [`${info}/METADATA`]: `Metadata-Version: 2.1\nName: ${name}\nVersion: ${version}\n`,
    [`${info}/WHEEL`]: 'Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n',
  }
  files[`${info}/RECORD`] = [...Object.keys(files), `${info}/RECORD`].map((path) => `${path},,\n`).join('')
  const entries = Object.entries(files).map(([path, text]) => [path, strToU8(text)])
  writeFileSync(join(folder, `${name}-${version}-py3-none-any.whl`), zipSync(Object.fromEntries(entries)))
}

/** A pyproject.toml with uv's own build backend, which needs no download. `rest` continues its [project] table. */
export const pyproject = (name, dependencies = [], rest = '') => `[build-system]
requires = ["uv_build"]
build-backend = "uv_build"

[project]
name = "${name}"
version = "1.0"
requires-python = ">=3.9"
dependencies = ${JSON.stringify(dependencies)}
${rest}`

/** Runs `uv lock` with only the packages in these folders. */
export function lockProject(folder, ...wheels) {
  const links = wheels.flatMap((path) => ['--find-links', path])
  return uv(['lock', '--no-index', ...links], { ...testContext(), env: process.env }, folder)
}

export const ICEBERG = 'org.apache.iceberg:iceberg-spark-runtime-3.5_2.12:1.10.0'

const DAILY = `import sys

import orjson
import rates
from pyspark.sql import SparkSession


def price(day):
    return day, orjson.dumps({"rate": rates.RATE}).decode()


def show():
    print(*price(sys.argv[-1]))


def main():
    spark = SparkSession.builder.getOrCreate()
    priced = spark.sparkContext.parallelize(sys.argv[-1:], 1).map(price)
    spark.createDataFrame(priced, "day string, price string").writeTo("lake.tlc_sales.prices").createOrReplace()
    print("table has", *spark.table("lake.tlc_sales.prices").collect()[0])
`

/**
 * The files of a project with a src/ layout and a uv.lock. Its script `daily` writes and reads an Iceberg table, and
 * prints the rate 1 only if the executor imported the locked version of a dependency instead of the newest.
 */
export async function salesProject() {
  const wheels = tempFolder()
  const files = {
    'pyproject.toml': pyproject('sales', ['orjson', 'rates'], 'scripts = { daily = "sales.daily:main" }'),
    'src/sales/__init__.py': '',
    'src/sales/daily.py': DAILY,
  }
  const folder = folderWith(files)
  writeWheel(wheels, 'rates', '1.0', 'RATE = 1')
  await lockProject(folder, wheels, (await offlineIndex()).UV_FIND_LINKS)
  writeWheel(wheels, 'rates', '2.0', 'RATE = 2')
  return { ...files, 'uv.lock': readFileSync(join(folder, 'uv.lock'), 'utf8') }
}
