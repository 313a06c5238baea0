import { afterAll, describe, expect, test } from 'vitest'
import { startMariaDb } from '../../support/mariadb.js'
import { tlcOk } from '../../support/processes.js'
import { startS3 } from '../../support/s3.js'
import { DATA, expectRealTables, REAL_SOURCE, REAL_YEARS } from '../../support/tables.js'

const [s3, db] = await Promise.all([startS3(), startMariaDb()])
afterAll(() => Promise.all([s3.stop(), db.stop()]))

const run = (year, lake, env) =>
  tlcOk(['run', '--service', 'fhvhv,yellow,green', '--year', year, '--source', REAL_SOURCE, '--lake', lake.url()], {
    env,
  })

describe.skipIf(!DATA)("TLC's real files give the expected tables on DuckDB", () => {
  test('on S3 with MariaDB, where a query finds the same', async () => {
    const lake = await s3.newLake()
    await run(REAL_YEARS.join(), lake, { ...s3.env, TLC_CATALOG: db.url(), TZ: 'Australia/Lord_Howe' })
    await expectRealTables(lake)
    const sql =
      'SELECT service, year_month, count(*) AS trips FROM trips WHERE fare > 0 AND distance > 0 GROUP BY ALL ORDER BY ALL'
    const stored =
      'SELECT service, left(date::TEXT, 7) AS year_month, sum(trips) AS trips FROM daily_metrics GROUP BY ALL ORDER BY ALL'
    const ask = async (text) =>
      JSON.parse((await tlcOk(['query', text, '--json', '--lake', lake.url()], { env: s3.env })).stdout)
    const rows = await ask(sql)
    expect([rows.length, rows]).toEqual([24, await ask(stored)])
  })
})
