// The README at the top of a lake on a branch, which is the first thing that a visitor to the branch sees.
import { fingerprint } from '../../shared/hash.js'
import type { Lake } from '../../shared/storage/lake.js'
import { FOLDERS, keys } from '../../shared/storage/paths.js'
import { codeBlock, heading, link, type Markdown, paragraph, table } from '../../shared/text/markdown.js'
import { count } from '../../shared/text/numbers.js'
import type { AnalysisContext } from '../analysis/engine.js'
import { SERVICES } from '../lake/datasets/services.js'
import { readFormat } from '../lake/format.js'
import { tableNamed } from '../lake/tables/definitions.js'
import { headlines } from '../lake/tables/headlines.js'
import { DamagedTable } from '../lake/tables/rows.js'
import { readTable } from '../lake/tables/stored.js'
import { type DescribedFile, explainFile, TOO_LARGE } from './table-file.js'

/** The first line holds a fingerprint of what the page was made from, and one of the text below it, which shows an edit. */
const FIRST_LINE = /^<!-- tlc-actions readme 1 (\w+) (\w+)\. [^\n]*-->\n/

const firstLine = (inputs: string, body: string): string =>
  `<!-- tlc-actions readme 1 ${inputs} ${fingerprint(body)}. If you edit this file, runs leave it alone. Delete it to get a new one. -->\n`

/** Writes the README if the tables have changed, unless the branch has a README that someone wrote or edited. */
export async function updateReadme(files: DescribedFile[], context: AnalysisContext): Promise<void> {
  const { lake, log } = context
  // The branch's URL is left out, so that a run that reaches the branch by another URL has nothing to commit.
  const inputs = fingerprint(files)
  const stored = (await lake.read(keys.readme))?.toString().replaceAll('\r\n', '\n')
  if (stored === undefined) {
    if ((await lake.list('')).some(({ key }) => /^readme(\.\w+)?$/i.test(key))) return
  } else {
    const [line = '', madeFrom, written] = FIRST_LINE.exec(stored) ?? []
    if (madeFrom === inputs || written !== fingerprint(stored.slice(line.length))) return
  }
  try {
    const body = `${(await readmeBlocks(files, context)).map(({ markdown }) => markdown).join('\n\n')}\n`
    await lake.write(keys.readme, firstLine(inputs, body) + body)
  } catch (error) {
    if (!(error instanceof DamagedTable)) throw error
    log.warn(`${keys.readme} was not updated. ${error.message}`)
  }
}

async function readmeBlocks(files: DescribedFile[], { lake, clock }: AnalysisContext): Promise<Markdown[]> {
  const generated = (await readFormat(lake))?.generated
  const today = new Date(clock.now()).toISOString().slice(0, 10)
  return [
    heading(generated ? 'Generated trips, not real ones' : "New York City's taxi and ride app trips", 1),
    paragraph(
      "This branch holds tables that tlc-actions computes from the trip records of the city's Taxi and Limousine Commission (TLC). ",
      'For charts and maps, download ',
      link('the report', keys.report),
      ' and open it in a browser.',
    ),
    heading('How fresh the data is', 2),
    paragraph(`This page was last updated on ${today}. TLC publishes each month's trips about two months later.`),
    await coverage(lake),
    heading('Tables', 2),
    paragraph(
      'Each file has all years of its table. ',
      link('datapackage.json', keys.dataPackage),
      ' gives the type and the meaning of each column.',
    ),
    table(
      ['table', 'rows', 'what it holds'],
      files.map((file) => [
        link(file.name, file.isTooLarge ? FOLDERS.tables : keys.tableFile(file.name)),
        file.isTooLarge ? TOO_LARGE : count(file.rows),
        explainFile(file),
      ]),
    ),
    heading('The newest month', 2),
    ...(await headlines(lake)).flatMap(({ title, header, rows }) => [heading(title), table(header, rows)]),
    ...loadingBlocks(files, lake),
    paragraph('The folders catalog and reference are records that the next run needs. Please do not edit them.'),
  ]
}

async function coverage(lake: Lake): Promise<Markdown> {
  const quality = await readTable(lake, tableNamed('data_quality'))
  const rows = SERVICES.flatMap((service) => {
    const months = quality.filter((row) => row.service === service)
    const [first, newest] = [months[0], months.at(-1)]
    return first && newest
      ? [[service, first.year_month, newest.year_month, months.length, count(Number(newest.trips))]]
      : []
  })
  return table(['service', 'first month', 'newest month', 'months', 'trips in the newest month'], rows)
}

function loadingBlocks(files: DescribedFile[], lake: Lake): Markdown[] {
  const written = files.filter(({ isTooLarge }) => !isTooLarge)
  const example = written.find(({ name }) => name === 'daily_metrics') ?? written[0]
  if (!example) return []
  const url = rawUrl(lake.url(), keys.tableFile(example.name))
  const place = url ?? keys.tableFile(example.name)
  return [
    heading('Load a table', 2),
    paragraph(
      url
        ? 'These lines work if the repository is public. If it is private, clone this branch and give the path of the file instead.'
        : 'Clone this branch, and run one of these in its folder.',
    ),
    codeBlock(`import pandas\ntable = pandas.read_csv("${place}")`, 'python'),
    codeBlock(`table <- read.csv("${place}")  # R`, 'r'),
    codeBlock(`SELECT * FROM read_csv('${place}');  -- DuckDB`, 'sql'),
    ...(url
      ? [
          paragraph(
            'In Google Sheets, type this formula. In Excel, choose Data, then From Web, and give the same URL.',
          ),
          codeBlock(`=IMPORTDATA("${url}")`),
        ]
      : []),
  ]
}

/** Returns the URL from which github.com serves a file of the branch, or undefined if the branch is on another server. */
export function rawUrl(lakeUrl: string, key: string): string | undefined {
  const [, repository, branch] =
    /^git\+(?:\w+:\/\/)?(?:[^/@]+@)?(?:www\.)?github\.com[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?#(.+)$/i.exec(lakeUrl) ??
    []
  // The URL goes between quotes in code, and encodeURIComponent leaves an apostrophe as it is.
  const path = branch?.split('/').map(encodeURIComponent).join('/').replaceAll("'", '%27')
  return path && `https://raw.githubusercontent.com/${repository}/refs/heads/${path}/${key}`
}
