import { Failure } from '../../shared/errors.js'
import type { Lake, LakeEntry } from '../../shared/storage/lake.js'
import type { Emr } from '../client/session.js'
import type { StepLogs, StepStatus } from '../job/backend.js'
import { type EventLogs, openEventLogDir } from '../job/event-logs.js'
import { findLog, LogFollower, readListed, readTail } from '../job/read-log.js'
import { MINUTE } from '../job/settings.js'

/** Logs are copied to S3 every 15 seconds, so no more will arrive this many polls after a run has ended. */
const POLLS_AFTER_END = 3
/** AWS does not say how late an event log can be. A run that started no Spark session has none, so the wait is limited. */
const EVENT_LOG_DELAY_MS = 3 * MINUTE

export const runFolder = (applicationId: string, runId: string): string => `applications/${applicationId}/jobs/${runId}`

/** Reads the driver logs of one application's runs. */
export class RunLogs {
  private readonly followers = new Map<string, LogFollower>()
  private readonly firstRead = new Map<string, number>()

  constructor(
    private readonly logs: Lake | undefined,
    private readonly applicationId: string,
    private readonly emr: Emr,
  ) {}

  private get lake(): Lake {
    if (!this.logs) throw new Failure('EMR does not say where the logs are. Give log-uri.')
    return this.logs
  }

  async read({ id, reason, state }: StepStatus): Promise<StepLogs> {
    const { files, driver } = await this.list(id)
    const [output, log] = [
      await readListed(this.lake, files, `${driver}/stdout`),
      await readListed(this.lake, files, `${driver}/stderr`),
    ]
    const now = this.emr.clock.now()
    if (!this.firstRead.has(id)) this.firstRead.set(id, now)
    const waited = now - (this.firstRead.get(id) ?? now) >= POLLS_AFTER_END * this.emr.pollMs
    const neverRan = state === 'FAILED' && !log && !/ExitCode/.test(reason ?? '')
    const finished = /Shutdown hook called|ShutdownHookManager/.test(log?.text ?? '')
    return {
      output,
      driver: log,
      serviceReason: reason,
      folder: this.lake.url(`${runFolder(this.applicationId, id)}/`),
      arrived: neverRan || (waited && (log || output)) ? 'complete' : finished ? 'almost-complete' : 'partial',
    }
  }

  /** The service copies a run's event log to the run's own folder, unless the user chose a folder in `dir`. */
  async eventLogs({ id, endedAt }: StepStatus, dir: string | undefined): Promise<EventLogs> {
    if (dir)
      return { ...(await openEventLogDir(dir, this.emr.open)), isOfStep: (name) => name.includes(id), hasArrived: true }
    const hasArrived = this.emr.clock.now() - Number(endedAt) >= EVENT_LOG_DELAY_MS
    return { lake: this.lake, folder: runFolder(this.applicationId, id), hasArrived }
  }

  async newOutput(id: string, over: boolean): Promise<string> {
    const { files, driver } = await this.list(id)
    const file = findLog(files, `${driver}/stdout`)
    const follower = this.followers.get(id) ?? new LogFollower()
    this.followers.set(id, follower)
    return file ? follower.take(await readTail(this.lake, file.key), over) : ''
  }

  /**
   * Lists a run's log files. If retries are on, each attempt has its own folder, and the last attempt's driver is used.
   */
  private async list(id: string): Promise<{ files: LakeEntry[]; driver?: string }> {
    const files = await this.lake.list(runFolder(this.applicationId, id))
    const drivers = files.flatMap(({ key }) => /^.*\/SPARK_DRIVER(?=\/[^/]+$)/.exec(key)?.[0] ?? [])
    return { files, driver: drivers.sort((a, b) => a.localeCompare(b, 'en', { numeric: true })).at(-1) }
  }
}
