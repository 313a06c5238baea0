import { expect, test } from 'vitest'
import { FolderLake } from '../../../src/shared/storage/folder-lake.js'
import { updateReport } from '../../../src/trips/report/report.js'
import { tempFolder, testContext } from '../../support/context.js'

const CHECK = { generated: false, held: [], findings: [], accepted: [] }
const KEY = 'output/report/index.html'
const update = (lake) => updateReport(CHECK, { ...testContext(), lake, build: 'lib' }, true)

test('on a full disk, the error names the report, and the old report stays', async () => {
  const lake = new FolderLake(tempFolder())
  await lake.write(KEY, 'old')
  const full = Object.assign(new Error('ENOSPC: no space left on device, write'), { code: 'ENOSPC', syscall: 'write' })
  lake.write = (key) => lake.writeFile(key, () => Promise.reject(full))
  await expect(update(lake)).rejects.toThrow(
    `The report cannot be written to ${lake.url(KEY)} (ENOSPC: no space left on device). Free some disk space and run again.`,
  )
  expect(`${await lake.read(KEY)}`).toBe('old')
})

test.each(['output/report', `${KEY}/file`])(
  'a file at %s is in the way, and the error names the report',
  async (key) => {
    const lake = new FolderLake(tempFolder())
    await lake.write(key, '')
    await expect(update(lake)).rejects.toThrow(`The report cannot be written to ${lake.url(KEY)} (E`)
  },
)
