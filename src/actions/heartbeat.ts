import { beat, parseHeartbeat } from '../shared/heartbeat.js'
import { text } from '../shared/text/fields.js'
import { readInputs } from './support/inputs.js'
import { mask } from './support/mask.js'
import type { ActionContext } from './support/run.js'

export async function main(action: ActionContext): Promise<void> {
  const { heartbeat } = readInputs({ heartbeat: text('a URL, from a secret') }, 'heartbeat')
  mask(heartbeat)
  const url = parseHeartbeat(heartbeat)
  if (url) await beat(url, action)
}
