// The EMR stand-in on loopback. Plain Node can import this file, or run it: see the end.
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { GetObjectCommand, PutObjectCommand, S3Client } from '@aws-sdk/client-s3'
import { serve } from '../serve.mjs'
import { EmrModel } from './model.mjs'
import { sparkSteps } from './spark-step.mjs'

/**
 * `s3Url` is the S3 server for scripts and logs. Given `sparkEnv`, steps really run, and with `yarn` those of clusters run there; otherwise `runStep` says what
 * they do. Any other option is a field of the model. `GET /state` gives the clusters, their steps and the peak.
 */
export async function serveEmr({ s3Url, sparkEnv, yarn, port, ...options } = {}) {
  const credentials = { accessKeyId: 'testing', secretAccessKey: 'testing-secret' }
  const s3 = s3Url && new S3Client({ endpoint: s3Url, forcePathStyle: true, region: 'us-east-1', credentials })
  const object = (url) => {
    const [, Bucket, Key] = /^s3[an]?:\/\/([^/]+)\/(.+)/.exec(url)
    return { Bucket, Key }
  }
  const download = async (url) => (await s3.send(new GetObjectCommand(object(url)))).Body.transformToByteArray()
  // As on EMR, a log that cannot be stored is simply lost.
  const writeLog = (url, text) =>
    s3?.send(new PutObjectCommand({ ...object(url), Body: gzipSync(text) })).catch(() => {})
  const local = sparkEnv && sparkSteps({ env: { ...sparkEnv, AWS_ENDPOINT_URL: s3Url }, download })
  const onYarn = yarn?.runStep
  const runStep = (step, place) => (onYarn && step.config ? onYarn : local)(step, place)
  const runner = local || onYarn ? { runStep, hasYarn: Boolean(yarn) } : {}
  const model = new EmrModel({ writeLog, ...runner, ...options })
  const ticking = setInterval(() => model.advance(), 50).unref()
  const server = await serve((request) => {
    if (request.url.pathname === '/state') return { body: stateOf(model) }
    const reply = model.handle(request)
    return reply && { ...reply, type: 'application/x-amz-json-1.1' }
  }, port)
  return {
    model,
    url: server.url,
    env: { AWS_ENDPOINT_URL_EMR: server.url, AWS_ENDPOINT_URL_EMR_SERVERLESS: server.url, TLC_EMR_POLL_SECONDS: '0.2' },
    async stop() {
      clearInterval(ticking)
      for (const cluster of model.live) cluster.terminate(model.now(), {})
      for (const run of model.runs) run.job?.stop?.()
      await server.stop()
    },
  }
}

function stateOf({ clusters, peak, live }) {
  const shown = clusters.map(({ id, name, state, request, steps }) => ({ id, name, state, request, steps }))
  return { peak, live: live.map(({ id }) => id), clusters: shown }
}

// node server.mjs PORT S3_URL. Steps run with the spark-submit on PATH.
if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { url } = await serveEmr({ port: Number(process.argv[2] ?? 0), s3Url: process.argv[3], sparkEnv: {} })
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit())
  console.log(url)
}
