// What a release stored in MySQL and with Spark still opens.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { root } from '../../scripts/project.mjs'
import { SUMMARY_TABLES, tableNamed } from '../../src/trips/lake/tables/definitions.js'
import { fromCsv } from '../../src/trips/lake/tables/rows.js'
import { tempFolder } from '../support/context.js'
import { startMariaDb } from '../support/mariadb.js'
import { runOk, tlcOk } from '../support/processes.js'
import { sparkEnv } from '../support/spark.js'
import { rowsOf } from '../support/tables.js'
import { expectPublished } from '../trips/publish/contract.js'
import { FIXTURES, lakeOf, MONTHS, mirrorOf, RELEASES } from './support.js'

describe.each(RELEASES)('of release %s,', (release) => {
  test('the MySQL catalog knows its months, and the published tables gain columns and lose no row', async () => {
    const lake = lakeOf(release)
    const [db, mirror] = await Promise.all([startMariaDb(), mirrorOf(lake.url())])
    onTestFinished(() => Promise.all([db.stop(), mirror.stop()]))
    const statements = readFileSync(join(FIXTURES, release, 'mysql.sql'), 'utf8').split(';\n')
    for (const statement of statements.filter(Boolean)) await db.query(statement)
    await lake.removeFolder('catalog/receipts')
    const read = ({ name }) => db.query(`SELECT * FROM results.${name}`)
    const keys = async () => {
      const tables = SUMMARY_TABLES.map(async (table) =>
        (await read(table)).map((row) => `${table.key.map((name) => row[name])}`),
      )
      return (await Promise.all(tables)).flat()
    }
    const [before, log] = [await keys(), await db.query('SELECT * FROM catalog.dataset_log')]

    const env = { TLC_LAKE: lake.url(), TLC_SOURCE: mirror.url, TLC_CATALOG: db.url('catalog') }
    await tlcOk(['run', ...MONTHS], { env })
    await tlcOk(['publish'], { env: { ...env, TLC_MYSQL: db.url('results') } })
    expect(mirror.downloads).toEqual([])
    expect(await db.query('SELECT * FROM catalog.dataset_log')).toMatchObject(log)
    await expectPublished({ lake, read })
    expect(await keys()).toEqual(expect.arrayContaining(before))
  })

  test("the preprocessed trips give today's tables as they are", async () => {
    const [lake, output, env] = [lakeOf(release), tempFolder(), await sparkEnv()]
    await tlcOk(['analyze', '--lake', lake.url()])
    for (const name of ['daily_metrics', 'data_quality']) {
      const script = join(root, 'spark_scripts', `analyze_${name}.py`)
      await runOk('spark-submit', [script, '--src', lake.url('output/preprocess/2022'), '--output', output], {
        env,
        cwd: output,
      })
      expect(fromCsv(tableNamed(name), readFileSync(join(output, `${name}.csv`)), name)).toEqual(
        await rowsOf(lake, name),
      )
    }
  })
})
