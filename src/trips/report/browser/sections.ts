// The title and renderer of each section, in page order. Each section's data comes from the same key in ../sections.ts.
import type { Descriptions, SectionData, SectionName } from '../sections.js'
import { paySection, shareSection, waitsSection } from './sections/companies.js'
import { customTablesSection } from './sections/custom-tables.js'
import { dailySection } from './sections/daily.js'
import { demandSection } from './sections/demand.js'
import { modelsSection } from './sections/models.js'
import { overviewSection } from './sections/overview.js'
import { freshnessSection, qualitySection } from './sections/quality.js'
import { zonesSection } from './sections/zones.js'

interface Section<Data> {
  title: string
  render(data: Data, descriptions: Descriptions): Node[]
}

export const SECTIONS: { [K in SectionName]: Section<SectionData[K]> } = {
  overview: { title: 'All trips', render: overviewSection },
  share: { title: 'Market share', render: shareSection },
  waits: { title: 'Waiting time', render: waitsSection },
  zones: { title: 'Popular zones', render: zonesSection },
  demand: { title: 'Demand by hour', render: demandSection },
  daily: { title: 'Trips and revenue', render: dailySection },
  pay: { title: 'Driver pay', render: paySection },
  // The key is also the section's anchor, so renaming it would break links to `#own`.
  own: { title: 'Your tables', render: customTablesSection },
  models: { title: 'Models', render: modelsSection },
  quality: { title: 'Data quality', render: qualitySection },
  freshness: { title: 'Freshness', render: freshnessSection },
}
