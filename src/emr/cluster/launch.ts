import { ownershipOf } from '../client/ownership.js'
import { lookFor } from '../client/retries.js'
import type { Emr } from '../client/session.js'
import { liveClusters } from './find.js'
import { terminate } from './terminate.js'

/** Enough to find a cluster again, even if the reply with its id never came. */
export interface Launch {
  name: string
  key: string
  id?: string
}

export async function findLaunched(emr: Emr, { name, key }: Launch): Promise<string[]> {
  const namesakes = await liveClusters(emr, name)
  return namesakes.filter((cluster) => ownershipOf(cluster)?.key === key).map(({ Id }) => Id)
}

/** Terminates what a launch started, and gives the ids. A known id needs no other call to succeed. */
export async function endLaunch(emr: Emr, launch: Launch): Promise<string[]> {
  const search = async (): Promise<string[] | undefined> => {
    const found = await findLaunched(emr, launch)
    return found.length > 0 ? found : undefined
  }
  const ids = launch.id ? [launch.id] : ((await lookFor(emr, search)) ?? [])
  for (const id of ids) await terminate(emr, id)
  return ids
}
