// The function that reads each section's data. browser/sections.ts renders the sections under the same keys.
import { FOLDERS } from '../../shared/storage/paths.js'
import { describeTable, SUMMARY_TABLES } from '../lake/tables/definitions.js'
import { customTablesData } from './data/custom-tables.js'
import { modelsData } from './data/models.js'
import { overviewData } from './data/overview.js'
import { freshnessData, qualityData } from './data/quality.js'
import { zonesData } from './data/zones.js'
import type { ReportSource } from './source.js'

/** Each function returns a JSON value, or undefined to leave its section out. */
const SECTION_DATA = {
  overview: overviewData,
  share: (source: ReportSource) => source.packed('market_share'),
  waits: (source: ReportSource) => source.packed('avg_elapsed_by_month'),
  zones: zonesData,
  demand: (source: ReportSource) => source.packed('demand_by_hour'),
  daily: (source: ReportSource) => source.packed('daily_metrics'),
  pay: (source: ReportSource) => source.packed('driver_pay'),
  own: customTablesData,
  models: modelsData,
  quality: qualityData,
  freshness: freshnessData,
}

export type SectionName = keyof typeof SECTION_DATA

export type SectionData = { [K in SectionName]: NonNullable<Awaited<ReturnType<(typeof SECTION_DATA)[K]>>> }

/** The descriptions of the built-in tables' columns, by table and column. */
export type Descriptions = Record<string, Record<string, string>>

export interface PageData {
  sections: Partial<SectionData>
  descriptions: Descriptions
}

export async function readPageData(source: ReportSource): Promise<PageData> {
  const sections = Object.entries(SECTION_DATA).map(async ([name, read]) => [name, await read(source)])
  return {
    sections: Object.fromEntries(await Promise.all(sections)),
    descriptions: Object.fromEntries(SUMMARY_TABLES.map((table) => [table.name, describeTable(table).columns])),
  }
}

/** The folders of the lake that sections read. A change in any of them makes the page stale. */
export const INPUT_FOLDERS = [FOLDERS.tables, FOLDERS.models, FOLDERS.reference, FOLDERS.customTables]
