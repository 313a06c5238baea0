import type { AwsSettings } from './aws/settings.js'
import type { Context, Env } from './context.js'

/** What a front door knows of its surroundings. */
export interface Surroundings extends Context {
  env: Env
  aws: AwsSettings
}
