// The sections that compare the ride apps, month by month.
import type { Row } from '../../../lake/tables/rows.js'
import { hasLowCoverage, MIN_COVERAGE_PCT } from '../../compare.js'
import { type PackedTable, unpack } from '../../packed.js'
import type { Descriptions } from '../../sections.js'
import { companyHues } from '../colours.js'
import { type Options, withControls } from '../controls.js'
import { grid, valuesOf, withColumns } from '../dom.js'
import { dollars, minutes, percent } from '../format.js'
import { type Lines, linesCard } from '../lines.js'

/** For each figure that only some trips report, the column that counts those trips. */
const COVERAGE_COLUMNS: [figure: RegExp, counted: string][] = [
  [/pickup_min$/, 'pickup_trips'],
  [/on_scene_min$/, 'on_scene_trips'],
  [/driver_pay/, 'paid_trips'],
]

interface CompanyTable {
  rows: Row[]
  descriptions?: Record<string, string>
}

function byCompany(
  { rows, descriptions }: CompanyTable,
  column: string,
  unit: Lines['unit'],
  title: string,
  note: string,
): HTMLElement {
  const counted = COVERAGE_COLUMNS.find(([figure]) => figure.test(column))?.[1]
  const isLowCoverage = (row: Row) => counted !== undefined && hasLowCoverage(row, counted)
  const thin = valuesOf(
    rows.filter((row) => isLowCoverage(row) && row[column] !== null),
    'company',
  )
  const kept = ['year_month', 'company', column, 'trips', ...(counted ? [counted] : [])]
  return linesCard({
    title,
    note:
      thin.length > 0
        ? `${note} Not drawn: months in which under ${MIN_COVERAGE_PCT}% of the trips report it (${thin.join(', ')}).`
        : note,
    unit,
    rows: withColumns(rows, kept),
    descriptions,
    legend: companyHues(
      valuesOf(
        rows.filter((row) => !isLowCoverage(row)),
        'company',
      ),
    ),
    points: (row) => ({ when: row.year_month, series: row.company, value: isLowCoverage(row) ? null : row[column] }),
  })
}

const withCoverage = (rows: Row[], column: string): Row[] =>
  rows.map((row) => ({ ...row, coverage_pct: Number(((100 * Number(row[column])) / Number(row.trips)).toFixed(4)) }))

export function shareSection(table: PackedTable, descriptions: Descriptions): Node[] {
  const note = 'Each company’s share of all ride app trips.'
  return [
    byCompany(
      { rows: unpack(table), descriptions: descriptions.market_share },
      'share_pct',
      percent,
      'Share of trips by month',
      note,
    ),
  ]
}

export function waitsSection(packed: PackedTable, descriptions: Descriptions): Node[] {
  const table = {
    rows: withCoverage(unpack(packed), 'on_scene_trips'),
    descriptions: descriptions.avg_elapsed_by_month,
  }
  return [
    grid(
      byCompany(
        table,
        'median_pickup_min',
        minutes,
        'Median wait for pickup',
        'Minutes from the request to the pickup. This is the best figure for comparing companies.',
      ),
      byCompany(table, 'p90_pickup_min', minutes, '90th percentile wait for pickup', 'One trip in ten waited longer.'),
      byCompany(
        table,
        'avg_on_scene_min',
        minutes,
        'Mean wait for the driver to arrive',
        'Only for the trips that report it.',
      ),
      byCompany(
        table,
        'coverage_pct',
        percent,
        'Trips that report the driver’s arrival',
        'Before April 2025, almost all such trips are Uber’s.',
      ),
    ),
  ]
}

export function paySection(packed: PackedTable, descriptions: Descriptions): Node[] {
  const table = { rows: withCoverage(unpack(packed), 'paid_trips'), descriptions: descriptions.driver_pay }
  const measures: Options = [
    ['trip', 'Per trip'],
    ['mile', 'Per mile'],
  ]
  return withControls('pay', { per: { label: 'Amounts', options: () => measures } }, ({ per }) => {
    const amount = (name: string, title: string, note: string) =>
      byCompany(table, per === 'trip' ? `avg_${name}` : `${name}_per_mile`, dollars, `${title} per ${per}`, note)
    return [
      grid(
        amount('driver_pay', 'Driver pay', 'Without tips and tolls.'),
        amount('fare', 'Fare', 'Before tolls, tips, taxes and fees.'),
        amount('tips', 'Tips', 'Over all trips, tipped or not.'),
        byCompany(table, 'driver_pay_pct', percent, 'Driver pay as a share of the fare', 'On trips that report both.'),
        byCompany(table, 'tips_pct', percent, 'Tips as a share of the fare', 'Over all trips with a fare.'),
        byCompany(
          table,
          'coverage_pct',
          percent,
          'Trips that report driver pay',
          'Other trips are left out of the pay figures.',
        ),
      ),
    ]
  })
}
