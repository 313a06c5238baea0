import { readFile } from 'node:fs/promises'
import type { Context } from '../../shared/context.js'
import { Failure } from '../../shared/errors.js'
import { fingerprint } from '../../shared/hash.js'
import { packageFile } from '../../shared/package-files.js'
import type { Lake } from '../../shared/storage/lake.js'
import { lastWholeMonth } from '../lake/datasets/month.js'
import { readFormat } from '../lake/format.js'
import { analysedYears } from '../lake/tables/stored.js'
import type { CheckResult } from '../quality/check.js'
import { news } from './news.js'
import { renderPage, stampTag } from './page.js'
import { INPUT_FOLDERS, SECTION_DATA } from './sections.js'
import { reportSource } from './source.js'

export const REPORT_KEY = 'output/report/index.html'

export interface ReportContext extends Context {
  lake: Lake
  /** The folder of the build that is running, which holds the page's script. */
  build: 'lib' | 'dist'
}

export interface Report {
  html: string
  sentences: string[]
}

/** Writes the page for everything that the lake holds. */
export async function writeReport(check: CheckResult, context: ReportContext): Promise<Report> {
  const { lake, clock } = context
  const made = await ingredients(check, context)
  const source = reportSource(context, check)
  const parts = Object.entries(SECTION_DATA).map(async ([name, read]) => [name, await read(source)])
  const data = Object.fromEntries(await Promise.all(parts))
  const sentences = await news(source)
  const html = renderPage({ ...made, generated: check.generated, sentences, data, now: clock.now() })
  await lake.write(REPORT_KEY, html)
  return { html, sentences }
}

/** Whether the stored page was made from what the lake holds now. It reads no table. */
export async function reportIsCurrent(check: CheckResult, context: ReportContext): Promise<boolean> {
  const [page, { stamp }] = await Promise.all([context.lake.read(REPORT_KEY), ingredients(check, context)])
  return page?.includes(stampTag(stamp)) ?? false
}

/** A mistyped lake must not become an empty page on somebody's site. */
export async function refuseNoLake(lake: Lake, { held }: CheckResult): Promise<void> {
  if (held.length > 0 || (await readFormat(lake)) || (await analysedYears(lake)).length > 0) return
  throw new Failure(`${lake.url()} holds nothing to report on. Check the lake, or fill it with tlc run.`)
}

async function ingredients(check: CheckResult, { lake, clock, build }: ReportContext) {
  const read = (...path: string[]) => readFile(packageFile(...path), 'utf8')
  const [script, style, manifest, inputs] = await Promise.all([
    read(build, 'report-page.js'),
    read('assets', 'report.css'),
    read('package.json'),
    Promise.all(INPUT_FOLDERS.map((folder) => lake.list(folder))),
  ])
  return { script, style, stamp: fingerprint(script, style, manifest, inputs, check, lastWholeMonth(clock.now())) }
}
