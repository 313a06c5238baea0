import { randomUUID } from 'node:crypto'
import { join } from 'node:path'
import { CreateBucketCommand } from '@aws-sdk/client-s3'
import { pythonEnv } from '../../scripts/tools.mjs'
import { s3Client } from '../../src/shared/aws/s3.js'
import { openLake } from '../../src/shared/storage/open.js'
import { freePort, startServer } from './processes.js'

/** moto on loopback. It serves Glue and STS at the same address. */
export async function startS3() {
  const port = await freePort()
  const moto = join(await pythonEnv('test'), 'moto_server')
  const { stop } = await startServer(moto, ['-H', '127.0.0.1', '-p', `${port}`], port)
  const url = `http://127.0.0.1:${port}`
  const client = await s3Client({ s3Endpoint: url })
  return {
    url,
    client,
    stop,
    env: { AWS_ENDPOINT_URL: url },
    /** A lake in a new bucket. */
    async newLake(prefix = 'lake') {
      const Bucket = `test-${randomUUID().slice(0, 8)}`
      await client.send(new CreateBucketCommand({ Bucket }))
      return openLake(`s3://${Bucket}/${prefix}`, { s3Endpoint: url })
    },
  }
}
