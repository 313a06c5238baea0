// The browser part of each section, in the order of the page. Its data part has the same name in ../sections.ts.
import type { SectionData, SectionName } from '../sections.js'
import { paySection, shareSection, waitsSection } from './sections/companies.js'
import { dailySection } from './sections/daily.js'
import { demandSection } from './sections/demand.js'
import { modelsSection } from './sections/models.js'
import { overviewSection } from './sections/overview.js'
import { ownSection } from './sections/own.js'
import { freshnessSection, qualitySection } from './sections/quality.js'
import { zonesSection } from './sections/zones.js'

export const SECTIONS: { [K in SectionName]: { title: string; render(data: SectionData[K]): Node[] } } = {
  overview: { title: 'All trips', render: overviewSection },
  share: { title: 'Market share', render: shareSection },
  waits: { title: 'Waiting time', render: waitsSection },
  zones: { title: 'Popular zones', render: zonesSection },
  demand: { title: 'Demand by hour', render: demandSection },
  daily: { title: 'Trips and revenue', render: dailySection },
  pay: { title: 'Driver pay', render: paySection },
  own: { title: 'Your tables', render: ownSection },
  models: { title: 'Models', render: modelsSection },
  quality: { title: 'Data quality', render: qualitySection },
  freshness: { title: 'Freshness', render: freshnessSection },
}
