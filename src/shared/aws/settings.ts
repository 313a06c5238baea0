import type { Env } from '../context.js'
import { proxyFor } from '../proxy.js'

export interface AwsCredentials {
  accessKeyId: string
  secretAccessKey: string
  sessionToken?: string
  expiration?: Date
}

/** What the SDK cannot work out from its environment. */
export interface AwsSettings {
  /** An S3 server other than Amazon's. Its buckets are addressed by path. */
  s3Endpoint?: string
  /** Replaces the SDK's usual chain. */
  credentials?: () => Promise<AwsCredentials>
  /** Set if there is a proxy. Give each client's request handler `proxyAgents` of this. */
  proxy?: (url: URL) => URL | undefined
}

export function awsSettings(env: Env): AwsSettings {
  const hasProxy = env.HTTPS_PROXY || env.https_proxy || env.HTTP_PROXY || env.http_proxy
  return {
    s3Endpoint: env.AWS_ENDPOINT_URL_S3 || env.AWS_ENDPOINT_URL || undefined,
    proxy: hasProxy ? (url) => proxyFor(url, env) : undefined,
  }
}
