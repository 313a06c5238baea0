import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { FolderLake } from '../../../src/shared/storage/folder-lake.js'
import { ensureFormat } from '../../../src/trips/lake/format.js'
import { openFetch } from '../../../src/trips/open.js'
import { tempFolder, testContext } from '../../support/context.js'

test("the demo's lake takes trips from inside itself, and not from a folder whose name starts as its own", async () => {
  const lake = join(tempFolder(), 'trips')
  await ensureFormat(new FolderLake(lake), true)
  const openFrom = (source: string) => {
    mkdirSync(source)
    return openFetch({ lake, source, retrySeconds: 0, stallSeconds: 1 }, { ...testContext(), env: {}, aws: {} })
  }
  await openFrom(join(lake, 'generated'))
  await expect(openFrom(`${lake}-real`)).rejects.toThrow('Give real trips a lake of their own')
})
