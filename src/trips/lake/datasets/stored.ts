import { posix } from 'node:path'
import { sha256OfStream } from '../../../shared/hash.js'
import { readJson, writeJson } from '../../../shared/storage/json.js'
import type { Lake, LakeEntry } from '../../../shared/storage/lake.js'
import { type Dataset, datasetNamed, sourceKey } from './dataset.js'

export interface TripFile extends LakeEntry {
  /** Set if the file is gone, and this is what it was. */
  dropped?: { sha256: string }
}

export interface StoredDataset extends Dataset {
  file: TripFile
}

/** The trip files that the lake holds, by name, in order of service and month. `heldDatasets` adds the dropped ones. */
export async function storedDatasets(lake: Lake): Promise<Map<string, StoredDataset>> {
  const stored = (await lake.list('source')).flatMap((file) => {
    const dataset = datasetNamed(posix.basename(file.key, '.parquet'))
    return dataset && sourceKey(dataset) === file.key ? [{ ...dataset, file }] : []
  })
  return new Map(stored.sort((a, b) => (a.name < b.name ? -1 : 1)).map((dataset) => [dataset.name, dataset]))
}

const checksumKey = ({ key }: LakeEntry): string => `catalog/checksums/${posix.basename(key, '.parquet')}.json`

/** The SHA-256 of a stored file. It is read only if it was touched since its checksum was last noted. */
export async function checksumOf(lake: Lake, file: TripFile): Promise<string> {
  if (file.dropped) return file.dropped.sha256
  const noted = await readJson<LakeEntry & { sha256: string }>(lake, checksumKey(file))
  if (noted?.version === file.version && noted.size === file.size) return noted.sha256
  const sha256 = await sha256OfStream(lake.stream(file.key))
  await noteChecksum(lake, file, sha256).catch(() => {}) // a reader may have no right to write
  return sha256
}

export function noteChecksum(lake: Lake, file: LakeEntry, sha256: string): Promise<void> {
  return writeJson(lake, checksumKey(file), { ...file, sha256 })
}
