import fs from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, onTestFinished, test, vi } from 'vitest'
import { FolderLake } from '../../../src/shared/storage/folder-lake.js'
import { tempFolder } from '../../support/context.js'

test('a stream that fails at once leaves no file, even on a disk that is slow to open one', async () => {
  const { open } = fs
  const slowOpen = vi.spyOn(fs, 'open').mockImplementation((...args) => void sleep(50).then(() => open(...args)))
  onTestFinished(() => slowOpen.mockRestore())
  const lake = new FolderLake(tempFolder())
  const broken = { [Symbol.asyncIterator]: () => ({ next: () => Promise.reject(new Error('broken')) }) }
  await expect(lake.writeStream('a', broken)).rejects.toThrow('broken')
  await sleep(150)
  expect(fs.readdirSync(lake.url())).toEqual([])
})
