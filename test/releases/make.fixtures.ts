// `npm run fixtures` runs this. All that it saves is made by the release's own code, in the checkout TLC_TEST_RELEASE.
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { zipSync } from 'fflate'
import { expect, onTestFinished, test } from 'vitest'
import { parse } from 'yaml'
import { node24 } from '../../scripts/tools.mjs'
import { tempFolder } from '../support/context.js'
import { serveEmr } from '../support/emr/server.mjs'
import { startMariaDb } from '../support/mariadb.js'
import { runOk } from '../support/processes.js'
import { sparkEnv } from '../support/spark.js'
import { generatedSource } from '../support/trips.js'
import { writeDirty } from '../trips/analysis/dirty.js'
import { namesOf } from './names.js'
import { FIXTURES, MONTHS, mirrorOf, QUOTE } from './support.js'

const checkout = process.env.TLC_TEST_RELEASE
const target = join(FIXTURES, JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8')).version)
const save = (name, value) => writeFileSync(join(target, `${name}.json`), `${JSON.stringify(value, null, 1)}\n`)
/** What holds paths of the machine, or can be made again at once. */
const LEFT_OUT = /^(logs|scripts|output\/report|catalog\/checksums)\/|\.crc$/

mkdirSync(target, { recursive: true })

test('names', async () => {
  const names = await namesOf(checkout)
  expect(Object.values(names).filter((some) => some.length === 0)).toEqual([])
  save('names', names)
})

async function dump(db, databases) {
  const statements = []
  for (const database of databases) {
    statements.push(`CREATE DATABASE ${database}`, `USE ${database}`, 'SET foreign_key_checks = 0')
    for (const table of (await db.query(`SHOW TABLES IN ${database}`)).flatMap(Object.values)) {
      const [made] = await db.query(`SHOW CREATE TABLE ${database}.${table}`)
      const rows = (await db.query(`SELECT * FROM ${database}.${table}`)).map(Object.values)
      const flat = rows.map((row) =>
        row.map((cell) => (cell && typeof cell === 'object' ? JSON.stringify(cell) : cell)),
      )
      statements.push(made['Create Table'])
      if (rows.length > 0) statements.push(db.format(`INSERT INTO ${table} VALUES ?`, [flat]))
    }
  }
  return `${statements.join(';\n')};\n`
}

test('a lake with preprocessed trips and a model, its catalog in MySQL, and its tables published there', async () => {
  const source = await generatedSource(['green_tripdata_2022-01', 'fhvhv_tripdata_2022-01'], 400)
  await writeDirty(source, ['green_tripdata_2022-02', 'fhvhv_tripdata_2022-02'], 7, 120)
  const [mirror, db, lake] = [await mirrorOf(source), await startMariaDb(), tempFolder()]
  onTestFinished(() => Promise.all([mirror.stop(), db.stop()]))
  const env = { ...(await sparkEnv()), TLC_LAKE: lake, TLC_SOURCE: mirror.url }
  const tlc = (...args) => runOk(process.execPath, [join(checkout, 'lib/cli/main.js'), ...args], { env })

  await tlc('fetch', ...MONTHS, '--catalog', db.url('catalog'))
  await tlc('run', ...MONTHS, '--engine', 'spark', '--accept', 'all')
  await tlc('publish', '--mysql', db.url('results'))
  await tlc('train', 'fare', '--service', 'green', '--month', '2022-01')
  save('quote', JSON.parse((await tlc(...QUOTE, '--json')).stdout))
  writeFileSync(join(target, 'mysql.sql'), await dump(db, ['catalog', 'results']))

  const names = readdirSync(lake, { recursive: true }).filter((name) => statSync(join(lake, name)).isFile())
  const files = names.filter((name) => !LEFT_OUT.test(name)).map((name) => [name, readFileSync(join(lake, name))])
  expect(files.filter(([, bytes]) => bytes.includes(lake) || bytes.includes(checkout)).map(([name]) => name)).toEqual(
    [],
  )
  writeFileSync(join(target, 'lake.zip'), zipSync(Object.fromEntries(files), { level: 9 }))
})

test("a cluster's tags", async () => {
  const emr = await serveEmr()
  onTestFinished(emr.stop)
  const folder = join(checkout, 'actions/emr-cluster')
  const { inputs, runs } = parse(readFileSync(join(folder, 'action.yml'), 'utf8'))
  const given = Object.entries(inputs).map(([name, input]) => [
    `INPUT_${name.toUpperCase()}`,
    name === 'log-uri' ? 's3://bucket/logs' : `${input.default ?? ''}`.replace(/\$\{\{.*\}\}/, ''),
  ])
  const run = { GITHUB_REPOSITORY: 'acme/trips', GITHUB_RUN_ID: '1001', GITHUB_JOB: 'job' }
  await runOk(await node24(), [join(folder, runs.main)], {
    env: { ...emr.env, ...run, ...Object.fromEntries(given), ...githubFiles() },
  })
  expect(emr.model.clusters).toHaveLength(1)
  save('cluster', { Tags: emr.model.clusters[0].request.Tags })
})

function githubFiles() {
  const file = join(tempFolder(), 'file')
  writeFileSync(file, '')
  return { GITHUB_OUTPUT: file, GITHUB_STATE: file, GITHUB_STEP_SUMMARY: file }
}
