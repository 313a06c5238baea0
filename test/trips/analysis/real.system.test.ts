import { afterAll, describe, test } from 'vitest'
import { FolderLake } from '../../../src/shared/storage/folder-lake.js'
import { tempFolder } from '../../support/context.js'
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
  test('in a folder, newest year first, each in another time zone', async () => {
    const lake = new FolderLake(tempFolder())
    const zones = ['America/New_York', 'Asia/Kathmandu', 'UTC', 'Pacific/Kiritimati', 'America/Los_Angeles']
    for (const year of REAL_YEARS.toReversed()) await run(year, lake, { TZ: zones.pop() })
    await expectRealTables(lake)
  })

  test('on S3 with MariaDB', async () => {
    const lake = await s3.newLake()
    await run(REAL_YEARS.join(), lake, { ...s3.env, TLC_CATALOG: db.url(), TZ: 'Australia/Lord_Howe' })
    await expectRealTables(lake)
  })
})
