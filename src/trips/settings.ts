// The settings that the command line and the actions share. Each is a flag of one and an input of the other.
import type { z } from 'zod'
import { asText, decimal, field, flag, list, sameName, text, wholeNumber } from '../shared/text/fields.js'
import { datasetNamed } from './lake/datasets/dataset.js'
import { LATEST } from './lake/datasets/selection.js'
import { SERVICES } from './lake/datasets/services.js'
import { TABLES, type Table } from './lake/tables/definitions.js'

/** A field with its line in `--help`. One with no `value` placeholder is a switch. */
export const described = <T extends z.ZodType>(schema: T, help: string, value?: string): T =>
  schema.meta({ help, value })

/** One or more items with commas between them, each once. */
export function listOf<T>(wanted: string, read: (item: string) => T | undefined): z.ZodType<T[]> {
  return field(wanted, (value) => {
    const typed = list()
      .safeParse(value)
      .data?.flatMap((item) => item.split(/\s+/))
    const items = typed?.map(read)
    return items?.length && items.every((item) => item !== undefined) ? [...new Set(items)] : undefined
  })
}

const readYear = (typed: string): string | undefined => (/^20\d\d$/.test(typed) ? typed : undefined)

function readMonth(typed: string): string | undefined {
  const [, year, month] = /^(20\d\d)[-/.](0?[1-9]|1[0-2])$/.exec(typed) ?? []
  return month && `${year}-${month.padStart(2, '0')}`
}

export const monthField = field('a month, as in 2024-01', (value) => readMonth(asText(value)?.trim() ?? ''))

export const datasetsField = listOf('a name as TLC gives its files, as in fhvhv_tripdata_2024-01', (name) =>
  datasetNamed(name.toLowerCase().replace(/\.parquet$/, '')),
)

const services = listOf(`one or more of ${SERVICES.join(', ')}`, (name) => sameName(name, SERVICES))

export const lakeFields = {
  lake: described(
    text('a folder or an s3://bucket/prefix URL').default('./lake'),
    'where everything is stored (default: ./lake)',
    'folder|s3://...',
  ),
}

export const catalogFields = {
  catalog: described(
    text().optional(),
    'a MySQL catalog (default: receipts in the lake); to keep its password out of the process list, set TLC_CATALOG',
    'mysql://...',
  ),
}

export const sourceFields = {
  source: described(text().optional(), "a mirror or a folder of trip files (default: TLC's site)", 'url|folder'),
  retrySeconds: described(
    decimal(0, 3600).default(30),
    'how long to back off in all before a month fails (default: 30)',
    'seconds',
  ),
  stallSeconds: described(decimal(0.1, 3600).default(60), 'how long a download may be silent (default: 60)', 'seconds'),
}

export const periodFields = {
  year: described(listOf('a year, as in 2024', readYear).optional(), 'these years', 'YYYY,...'),
  month: described(listOf('months, as in 2024-01,2024-02', readMonth).optional(), 'these months', 'YYYY-MM,...'),
}

/** For commands that work on what the lake holds. */
export const storedFields = {
  service: described(services.optional(), `${SERVICES.join(', ')} (default: all that the lake holds)`, 'a,b'),
  ...periodFields,
}

export const planFields = {
  service: described(services.default(['fhvhv']), `${SERVICES.join(', ')} (default: fhvhv)`, 'a,b'),
  ...periodFields,
  since: described(monthField.optional(), 'with no year or month: start from this month', 'YYYY-MM'),
  batch: described(
    wholeNumber(1, 1000).default(2),
    'with no year or month: how many missing months of each service (default: 2)',
    'n',
  ),
}

/** `--tables`, for a command that can work on these. */
export function tablesField(tables: Table[]): z.ZodType<Table[] | undefined> {
  const names = tables.map(({ name }) => name)
  const read = (typed: string) => tables.find(({ name }) => name === sameName(typed, names))
  return described(listOf(`one or more of ${names.join(', ')}`, read).optional(), 'only these tables', 'a,b')
}

export const tableFields = {
  tables: tablesField(TABLES),
  force: described(flag.default(false), 'compute what is up to date too'),
}

export const analysisFields = {
  ...storedFields,
  year: described(
    listOf(`a year, as in 2024, or ${LATEST}`, (year) =>
      year.toLowerCase() === LATEST ? LATEST : readYear(year),
    ).optional(),
    `these years, or ${LATEST} (default: all that the lake holds)`,
    'YYYY,...',
  ),
  ...tableFields,
}
