// Months whose trip files were given up after their tables were stored. A note stands in for each file.
import { posix } from 'node:path'
import pLimit from 'p-limit'
import { refuseNewer } from '../../../shared/errors.js'
import { readJson, writeJson } from '../../../shared/storage/json.js'
import type { Lake } from '../../../shared/storage/lake.js'
import { type Dataset, datasetNamed, sourceKey } from './dataset.js'
import { checksumOf, type StoredDataset, storedDatasets, type TripFile } from './stored.js'

const FOLDER = 'catalog/dropped'
const VERSION = 1

interface Note {
  version: number
  size: number
  sha256: string
}

const keyOf = ({ name }: Dataset): string => `${FOLDER}/${name}.json`

export const isDropped = (dataset: StoredDataset | undefined): boolean => dataset?.file.dropped !== undefined

/** Every month that the lake holds, with its trips or without, by name, in order of service and month. */
export async function heldDatasets(lake: Lake): Promise<Map<string, StoredDataset>> {
  // The files first: a note is written before its file goes.
  const stored = await storedDatasets(lake)
  const noted = (await lake.list(FOLDER)).flatMap(({ key }) => datasetNamed(posix.basename(key, '.json')) ?? [])
  const dropped = await pLimit(16).map(noted, async (dataset) => {
    const file = stored.has(dataset.name) ? undefined : await droppedFile(lake, dataset)
    return file ? [{ ...dataset, file }] : []
  })
  const all = [...stored.values(), ...dropped.flat()].sort((a, b) => (a.name < b.name ? -1 : 1))
  return new Map(all.map((dataset) => [dataset.name, dataset]))
}

export async function heldFile(lake: Lake, dataset: Dataset): Promise<TripFile | undefined> {
  return (await lake.stat(sourceKey(dataset))) ?? droppedFile(lake, dataset)
}

/** It takes effect once the file is gone. */
export async function noteDropped(lake: Lake, dataset: StoredDataset): Promise<void> {
  const note: Note = { version: VERSION, size: dataset.file.size, sha256: await checksumOf(lake, dataset.file) }
  await writeJson(lake, keyOf(dataset), note)
}

export const forgetDropped = (lake: Lake, dataset: Dataset): Promise<void> => lake.remove(keyOf(dataset))

async function droppedFile(lake: Lake, dataset: Dataset): Promise<TripFile | undefined> {
  const note = await readJson<Note>(lake, keyOf(dataset))
  if (!note?.sha256) return undefined
  refuseNewer(lake.url(keyOf(dataset)), note.version, VERSION)
  return { key: sourceKey(dataset), size: note.size, version: note.sha256, dropped: { sha256: note.sha256 } }
}
