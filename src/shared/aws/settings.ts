import type { Env } from '../context.js'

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
}

export function awsSettings(env: Env): AwsSettings {
  return { s3Endpoint: env.AWS_ENDPOINT_URL_S3 || env.AWS_ENDPOINT_URL || undefined }
}
