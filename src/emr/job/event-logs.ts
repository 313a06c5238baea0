// Where a step with `profile` writes its event log. A folder that the user chose is kept, as a history server may read it.
import { fileURLToPath } from 'node:url'
import { parseS3Url } from '../../shared/aws/s3-url.js'
import { Failure, quoted } from '../../shared/errors.js'
import { FolderLake } from '../../shared/storage/folder-lake.js'
import type { Lake } from '../../shared/storage/lake.js'
import type { Step } from './settings.js'

export const EVENT_LOG_ENABLED = 'spark.eventLog.enabled'
export const EVENT_LOG_DIR = 'spark.eventLog.dir'

export interface EventLogs {
  lake: Lake
  folder: string
  /** Picks the step's log by its name, in a folder that other applications write to as well. */
  isOfStep?(name: string): boolean
  /** Whether no more of the log will arrive. */
  hasArrived: boolean
}

/** Turns the step's event log on. Without `folder`, the log goes where the step's other settings say. */
export function withEventLog(step: Step, folder?: string): Step {
  const sparkConf = { ...step.sparkConf, [EVENT_LOG_ENABLED]: 'true', ...(folder && { [EVENT_LOG_DIR]: folder }) }
  return { ...step, sparkConf }
}

/** Opens a value of spark.eventLog.dir. A path can be opened only if the step ran on this machine. */
export async function openEventLogDir(
  dir: string,
  open: (url: string) => Promise<Lake>,
  ranHere = false,
): Promise<Pick<EventLogs, 'lake' | 'folder'>> {
  const s3 = parseS3Url(dir)
  if (s3) return { lake: await open(`s3://${s3.bucket}`), folder: s3.key }
  if (ranHere && /^(file:)?\//.test(dir))
    return { lake: new FolderLake(dir.startsWith('file:') ? fileURLToPath(dir) : dir), folder: '' }
  throw new Failure(
    `${EVENT_LOG_DIR} is ${quoted(dir)}, which cannot be read from here. Use an s3:// URL, or unset it.`,
  )
}
