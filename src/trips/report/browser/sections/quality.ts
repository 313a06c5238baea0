import { group, sum } from 'd3'
import type { Row } from '../../../lake/tables/rows.js'
import type { QualityData } from '../../data/quality.js'
import { serviceName } from '../../labels.js'
import { unpack } from '../../packed.js'
import type { Descriptions } from '../../sections.js'
import { hue, hues } from '../colours.js'
import { serviceDropdown, withControls } from '../controls.js'
import { definitions, el, grid, withColumns } from '../dom.js'
import { percent, spaced } from '../format.js'
import { linesCard } from '../lines.js'
import { tableOf } from '../table.js'

const RULES_DRAWN = 8
/** A long history has many findings. Only the newest are listed until the reader asks for the rest. */
const FINDINGS_LISTED = 10

type ColumnDescriptions = Record<string, string>

export function qualitySection(data: QualityData, { data_quality: descriptions = {} }: Descriptions): Node[] {
  const found = findingsPanel(data, descriptions)
  if (!data.table) return [found]
  const byService = group(unpack(data.table), ({ service }) => `${service}`)
  const charts = withControls('quality', { service: serviceDropdown(byService.keys()) }, ({ service }) => {
    const rows = byService.get(service) ?? []
    return [grid(volume(rows, serviceName(service), descriptions), brokenRules(rows, data.rules, descriptions))]
  })
  return [found, ...charts]
}

function findingsPanel({ findings, accepted, rules }: QualityData, descriptions: ColumnDescriptions): HTMLElement {
  const item = ({ message, command }: { message: string; command?: string }) => {
    const named = (message.match(/\w+/g) ?? []).filter((word) => rules.includes(word))
    const explained = definitions(named.map((rule) => [rule, descriptions[rule] ?? '']))
    return el('li', {}, message, named.length > 0 ? explained : undefined, command && el('code', {}, command))
  }
  const list = (items: HTMLElement[]) => el('ul', { class: 'findings' }, ...items)
  const folded = (summary: string, items: HTMLElement[]) =>
    items.length > 0 ? el('details', {}, el('summary', {}, `${items.length} ${summary}`), list(items)) : undefined
  // A finding that is about no month is about the lake as it is now, so it comes first.
  const items = findings.toSorted((a, b) => (b.month ?? '9999').localeCompare(a.month ?? '9999')).map(item)
  return el(
    'div',
    { class: 'panel' },
    el('h3', {}, 'Findings'),
    el('p', { class: 'note' }, items.length > 0 ? FINDINGS_NOTE : 'The check found no problems.'),
    list(items.slice(0, FINDINGS_LISTED)),
    folded('more', items.slice(FINDINGS_LISTED)),
    folded(
      'accepted',
      accepted.map((message) => item({ message })),
    ),
  )
}

const FINDINGS_NOTE =
  'Newest first. Each command fixes the problem, or with --accept records that the data is right as it is. ' +
  'The service fhvhv is the ride apps, and fhv is the liveries and black cars.'

function volume(rows: Row[], series: string, descriptions: ColumnDescriptions): HTMLElement {
  return linesCard({
    title: 'Trips by month',
    note: 'All rows whose pickup is in the month of their file. This is the count to compare with TLC’s monthly report.',
    rows: withColumns(rows, ['service', 'year_month', 'trips', 'file_rows', 'days_without_trips']),
    descriptions,
    legend: [[series, hue(0)]],
    points: (row) => ({ when: row.year_month, series, value: row.trips }),
  })
}

function brokenRules(rows: Row[], rules: string[], descriptions: ColumnDescriptions): HTMLElement {
  const total = (rule: string) => sum(rows, (row) => Number(row[rule]))
  const broken = rules.filter(total).sort((a, b) => total(b) - total(a))
  const drawn = broken.slice(0, RULES_DRAWN)
  const share = (row: Row, rule: string) =>
    row.file_rows ? Number(((100 * Number(row[rule])) / Number(row.file_rows)).toPrecision(3)) : null
  const shares = rows.map((row) => ({
    ...row,
    ...Object.fromEntries(broken.map((rule) => [`${rule}_pct`, share(row, rule)])),
  }))
  const cut =
    broken.length > drawn.length ? ` The chart has the ${drawn.length} most common, and the table has all.` : ''
  return linesCard({
    title: 'Rows that break a rule',
    note: `As a share of the month’s rows.${cut}`,
    rows: withColumns(shares, [
      'service',
      'year_month',
      ...broken.map((rule) => `${rule}_pct`),
      'file_rows',
      ...broken,
    ]),
    descriptions,
    unit: percent,
    legend: hues(drawn.map(spaced)),
    footnote: definitions(drawn.map((rule) => [spaced(rule), descriptions[rule] ?? ''])),
    points: (row) => drawn.map((rule) => ({ when: row.year_month, series: spaced(rule), value: row[`${rule}_pct`] })),
  })
}

export function freshnessSection(rows: Row[]): Node[] {
  const named = rows.map((row) => ({ ...row, service: serviceName(`${row.service}`) }))
  const note =
    '“Months behind” counts back from the last full month when this page was written. TLC usually publishes two months late.'
  return [el('div', { class: 'panel' }, tableOf({ title: 'Freshness', rows: named }), el('p', { class: 'note' }, note))]
}
