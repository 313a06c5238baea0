// Computes the rollups of the next months while a month is analysed. DuckDB reads a row group on one thread, and each
// of TLC's files up to 2023-01 is a single row group, so only several scans at once keep the cores busy.
import { statfs } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import type { Lake } from '../../../shared/storage/lake.js'
import { isDropped, type StoredDataset } from '../../lake/datasets/stored.js'
import { reads, rollupsOf } from '../../lake/tables/definitions.js'
import type { OpenTask } from '../engine.js'
import type { Rollups } from './rollups.js'

/** A running query takes one of Node's four worker threads, and the month in work needs the fourth. */
const MOST_OPEN_MONTHS = 3
/** The rollup trip_counts sums these columns too. They are not read when no table uses those sums. */
const PAY_COLUMNS = ['tips', 'driver_pay']

export interface OpenMonth {
  dataset: StoredDataset
  tasks: OpenTask[]
  /** Resolves to the path of the trip file, once its rollups are computed. The path is empty for dropped trips. */
  path: Promise<string>
  close(): Promise<void>
}

/** Yields the tasks month by month, in order. A month's file and rollups stay available until the next is asked for. */
export async function* readAhead(tasks: OpenTask[], rollups: Rollups, lake: Lake): AsyncGenerator<OpenMonth> {
  const waiting = [...new Set(tasks.map(({ dataset }) => dataset))]
  const mostOpen = (await hasRoomForSeveral(waiting)) ? MOST_OPEN_MONTHS : 1
  const isAlone = waiting.length === 1 || mostOpen === 1
  const open: OpenMonth[] = []
  try {
    while (waiting.length + open.length > 0) {
      for (const dataset of waiting.splice(0, mostOpen - open.length)) {
        const ofMonth = tasks.filter((task) => task.dataset === dataset)
        const scan = (path: string) => scanMonth(dataset, ofMonth, path, rollups, isAlone)
        open.push({ dataset, tasks: ofMonth, ...openFile(dataset, lake, scan) })
      }
      yield open[0] as OpenMonth
      await rollups.dropAllBut(open.map(({ dataset }) => dataset))
      await open.shift()?.close()
    }
  } finally {
    await Promise.all(open.map((month) => month.close()))
  }
}

/** The files of a lake on S3 are downloaded to the temporary folder. They may take half of its free space. */
async function hasRoomForSeveral(datasets: StoredDataset[]): Promise<boolean> {
  const { bavail, bsize } = await statfs(tmpdir())
  return datasets.every(({ file }) => MOST_OPEN_MONTHS * file.size < (bavail * bsize) / 2)
}

/** Opens a month's trip file, calls `prepare` with its path, and keeps the file until `close` is called. */
function openFile(
  dataset: StoredDataset,
  lake: Lake,
  prepare: (path: string) => Promise<void>,
): Pick<OpenMonth, 'path' | 'close'> {
  if (isDropped(dataset)) return { path: Promise.resolve(''), close: async () => {} }
  let release = (): void => {}
  const released = new Promise<void>((resolve) => {
    release = resolve
  })
  let closed: Promise<void>
  const path = new Promise<string>((resolve, reject) => {
    const hold = async (path: string): Promise<void> => {
      await prepare(path)
      resolve(path)
      await released
    }
    closed = lake.withFile(dataset.file.key, hold).catch(reject)
  })
  path.catch(() => {}) // The failure is reported when it is this month's turn.
  const close = (): Promise<void> => {
    release()
    return closed
  }
  return { path, close }
}

/**
 * Computes the rollups that the tasks read. A month that is alone gets a scan for each rollup, which decompresses a few
 * columns twice, but uses more than one core. A failure is left to the tasks, which try their rollups again.
 */
async function scanMonth(
  dataset: StoredDataset,
  tasks: OpenTask[],
  path: string,
  rollups: Rollups,
  isAlone: boolean,
): Promise<void> {
  const tables = tasks.flatMap(({ table }) => (table.kind === 'built-in' ? table : []))
  const names = [...new Set(tables.flatMap(rollupsOf))]
  const unread = tables.some((table) => reads(table, '(tips|pay)_e4')) ? [] : PAY_COLUMNS
  const scans = isAlone || names.length === 0 ? names.map((name) => [name]) : [names]
  await Promise.allSettled(scans.map((ofScan) => rollups.scan(ofScan, dataset, path, unread)))
}
