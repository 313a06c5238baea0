// With `profile`, a step writes its event log into its temporary folder, unless the user chose a folder.
import { mkdir, readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { RunContext } from '../../shared/context.js'
import { Failure } from '../../shared/errors.js'
import { FolderLake } from '../../shared/storage/folder-lake.js'
import { openLake } from '../../shared/storage/open.js'
import { EVENT_LOG_DIR, openEventLogDir, withEventLog } from '../job/event-logs.js'
import type { Step } from '../job/settings.js'
import type { Command } from './backend.js'
import type { LocalSpark } from './command.js'
import { defaultsFile } from './install.js'

/** Returns the step with its event log turned on, and a function that finds the log afterwards. */
export async function prepareEventLog(
  step: Step,
  { spark, env, conf }: LocalSpark,
  folder: string,
  { aws }: RunContext,
): Promise<{ step: Step } & Pick<Command, 'eventLogs'>> {
  if (!step.profile) return { step }
  const defaults = await readFile(defaultsFile(spark, env), 'utf8').catch(() => '')
  const dir =
    { ...conf, ...step.sparkConf }[EVENT_LOG_DIR] ?? /^\s*spark\.eventLog\.dir[\s=:]+(\S+)/m.exec(defaults)?.[1]
  if (!dir) {
    const own = join(folder, 'events')
    await mkdir(own)
    const eventLogs = async () => ({ lake: new FolderLake(own), folder: '', hasArrived: true })
    return { step: withEventLog(step, pathToFileURL(own).href), eventLogs }
  }
  const eventLogs = async () => {
    const id = await applicationIdIn(folder)
    const logs = await openEventLogDir(dir, (url) => openLake(url, aws), true)
    return { ...logs, isOfStep: (name: string) => name.includes(id), hasArrived: true }
  }
  return { step: withEventLog(step), eventLogs }
}

/** Spark names the event log in the first lines of its own log. */
async function applicationIdIn(folder: string): Promise<string> {
  for await (const chunk of new FolderLake(folder).stream('stderr')) {
    const id = /Logging events to .*?((?:local|app)-[\d-]+)/.exec(Buffer.from(chunk).toString())?.[1]
    if (id) return id
  }
  throw new Failure(`Spark did not say which log in ${EVENT_LOG_DIR} is this step's. Give the log to tlc profile.`)
}
