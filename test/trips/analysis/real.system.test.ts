import { afterAll, describe, test } from 'vitest'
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
  test('on S3 with MariaDB', async () => {
    const lake = await s3.newLake()
    await run(REAL_YEARS.join(), lake, { ...s3.env, TLC_CATALOG: db.url(), TZ: 'Australia/Lord_Howe' })
    await expectRealTables(lake)
  })
})
