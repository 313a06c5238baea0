// Findings about the stored files, against the catalog.

import type { Lake, LakeEntry } from '../../shared/storage/lake.js'
import { count } from '../../shared/text/numbers.js'
import type { CatalogEntry, Receipt } from '../lake/catalog/catalog.js'
import type { Dataset } from '../lake/datasets/dataset.js'
import type { Service } from '../lake/datasets/services.js'
import { checksumOf } from '../lake/datasets/stored.js'
import { type Finding, finding, type MonthFacts } from './finding.js'

const CHANGES_NAMED = 10

export async function receiptMismatch(
  lake: Lake,
  { service, month }: Dataset,
  receipt: Receipt,
  file?: LakeEntry,
): Promise<Finding[]> {
  const found = (says: string, detail: string) => [
    finding('receipt', service, [month], { says, detail, mend: ['fetch --force', 'analyze'] }),
  ]
  if (!file) return found('has a receipt, but its file is gone from the lake', 'gone')
  const sha256 = await checksumOf(lake, file)
  if (sha256 === receipt.sha256) return []
  const how =
    file.size === receipt.size
      ? 'the file has another SHA-256'
      : `the file has ${count(file.size)} bytes, not ${count(receipt.size)}`
  return found(`no longer matches its receipt: ${how}`, sha256.slice(0, 8))
}

export function failedFetch({ service, month }: Dataset, entry?: CatalogEntry): Finding[] {
  if (entry?.state !== 'failed') return []
  const says = `could not be fetched: ${(entry.error ?? 'no reason was recorded').replace(/\.$/, '')}`
  return [finding('failed', service, [month], { says, mend: ['run'] })]
}

/** Each month against the nearest one before it. */
export function schemaChanges(service: Service, months: MonthFacts[]): Finding[] {
  const described = months.flatMap(({ month, receipt }) => (receipt ? { month, columns: receipt.columns } : []))
  return described.flatMap(({ month, columns }, at) => {
    const before = described[at - 1]
    const changes = before ? differences(before.columns, columns) : []
    if (changes.length === 0) return []
    const more = changes.length > CHANGES_NAMED ? [`and ${changes.length - CHANGES_NAMED} more`] : []
    const listed = [...changes.slice(0, CHANGES_NAMED), ...more].join('; ')
    return finding('schema', service, [month], { says: `has another schema than ${before?.month}: ${listed}` })
  })
}

function differences(before: Record<string, string>, after: Record<string, string>): string[] {
  const byLowerCase = (columns: Record<string, string>) =>
    new Map(Object.entries(columns).map(([name, type]) => [name.toLowerCase(), { name, type }]))
  const [old, now] = [byLowerCase(before), byLowerCase(after)]
  const gone = [...old].flatMap(([key, { name }]) => (now.has(key) ? [] : `${name} is gone`))
  const changed = [...now].flatMap(([key, { name, type }]) => {
    const was = old.get(key)
    if (!was) return `${name} is new`
    // A column with no values has no type of its own.
    if (was.type !== type && was.type !== 'null' && type !== 'null') return `${name} went from ${was.type} to ${type}`
    return was.name === name ? [] : `${was.name} is now spelled ${name}`
  })
  return [...gone, ...changed]
}
