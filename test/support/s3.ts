import { randomUUID } from 'node:crypto'
import { join } from 'node:path'
import { CreateBucketCommand } from '@aws-sdk/client-s3'
import { condaProgram, pythonEnv } from '../../scripts/tools.mjs'
import { s3Client } from '../../src/shared/aws/s3.js'
import { openLake } from '../../src/shared/storage/open.js'
import { tempFolder } from './context.js'
import { freePort, startServer, until } from './processes.js'

/** moto on loopback. It serves Glue and STS at the same address. */
export async function startS3() {
  const port = await freePort()
  const moto = join(await pythonEnv('test'), 'moto_server')
  const { stop } = await startServer(moto, ['-H', '127.0.0.1', '-p', `${port}`], port)
  return served(port, stop)
}

/** MinIO on loopback, which unlike moto checks signatures, checksums and the sizes of parts. */
export async function startMinio() {
  const [port, minio] = [await freePort(), await condaProgram('minio', 'minio-server=2025.01.20')]
  const { AWS_ACCESS_KEY_ID: MINIO_ROOT_USER, AWS_SECRET_ACCESS_KEY: MINIO_ROOT_PASSWORD } = process.env
  const env = {
    MINIO_ROOT_USER,
    MINIO_ROOT_PASSWORD,
    MINIO_UPDATE: 'off',
    MINIO_BROWSER: 'off',
    MINIO_CI_CD: 'on',
    HOME: tempFolder(),
  }
  const { stop } = await startServer(minio, ['server', '--address', `127.0.0.1:${port}`, tempFolder()], port, { env })
  await until('MinIO', async () => (await fetch(`http://127.0.0.1:${port}/minio/health/cluster`)).ok)
  return served(port, stop)
}

async function served(port, stop) {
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
