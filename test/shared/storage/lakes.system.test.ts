import { afterAll, describe, expect, test } from 'vitest'
import { openLake } from '../../../src/shared/storage/open.js'
import { startMinio } from '../../support/s3.js'
import { lakeContract } from './contract.js'

const s3 = await startMinio()
afterAll(() => s3.stop())
const open = (url) => openLake(url, { s3Endpoint: s3.url })

describe('a lake in S3', () => lakeContract(() => s3.newLake('deep/lake'), open))

test('a missing bucket is an error, not an empty lake', async () => {
  await expect((await open('s3://no-such-bucket/x')).read('a')).rejects.toThrow('Create the bucket')
})
