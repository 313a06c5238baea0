import { readFile } from 'node:fs/promises'
import { type Context, withStatus } from '../../shared/context.js'
import { diskRemedy, Failure, messageOf } from '../../shared/errors.js'
import { fingerprint } from '../../shared/hash.js'
import { packageFile } from '../../shared/package-files.js'
import type { Lake } from '../../shared/storage/lake.js'
import { keys } from '../../shared/storage/paths.js'
import { readFormat } from '../lake/format.js'
import { analysedYears } from '../lake/tables/stored.js'
import { policyFor } from '../pipeline/policy.js'
import type { CheckResult } from '../quality/check.js'
import { highlights } from './highlights.js'
import { type Page, renderPage, stampTag } from './page.js'
import { INPUT_FOLDERS, readPageData } from './sections.js'
import { reportSource } from './source.js'

export interface ReportContext extends Context {
  lake: Lake
  /** The folder of the build that is running, which holds the page's script. */
  build: 'lib' | 'dist'
}

export interface Report {
  sentences(): Promise<string[]>
  /** The page as of this run, for a site or an artifact. */
  html(): Promise<string>
  /** False if the lake's page was current. */
  written: boolean
}

/**
 * Writes the page for everything that the lake holds, unless it is current; to tell that, it reads no table. A page goes
 * stale each day, as it says when the last run was. On a branch that would be a commit with nothing new, so there the
 * page says when the last change was, and even `force` leaves a current one alone.
 */
export async function updateReport(check: CheckResult, context: ReportContext, force = false): Promise<Report> {
  const { lake, clock } = context
  const explain = explainFileError(lake.url(keys.report))
  const [stored, made] = await Promise.all([lake.read(keys.report).catch(explain), ingredients(check, context)])
  const source = reportSource(context, check)
  let data: Promise<unknown> | undefined
  const page = async (dated: Page['dated']) => {
    data ??= readPageData(source)
    const { generated } = check
    return renderPage({ ...made, generated, data: await data, sentences: await highlights(source), dated, now })
  }
  const now = clock.now()
  const written = (force && !policyFor(lake).commitsPerMonth) || !stored?.includes(stampTag(made.stamp))
  const write = async () =>
    lake.write(keys.report, await page(policyFor(lake).commitsPerMonth ? 'change' : 'run')).catch(explain)
  if (written) await withStatus(context.log, 'The report', 'writing', write)
  return { written, sentences: () => highlights(source), html: () => page('run') }
}

/** Returns a handler that adds the report's path to an error from the file system. A full disk's error has no path. */
export const explainFileError =
  (path: string) =>
  (error: unknown): never => {
    if (!(error instanceof Error && 'syscall' in error)) throw error
    const cause = messageOf(error).split(',')[0]
    const remedy = diskRemedy(messageOf(error)) ?? 'Check that this path can be a file.'
    throw new Failure(`The report cannot be written to ${path} (${cause}). ${remedy}`)
  }

/** A mistyped lake must not become an empty page on somebody's site. */
export async function refuseNoLake(lake: Lake, { held }: CheckResult): Promise<void> {
  if (held.length > 0 || (await readFormat(lake)) || (await analysedYears(lake)).length > 0) return
  throw new Failure(`${lake.url()} holds nothing to report on. Check the lake, or fill it with tlc run.`)
}

async function ingredients(check: CheckResult, { lake, clock, build }: ReportContext) {
  const read = (...path: string[]) => readFile(packageFile(...path), 'utf8')
  const [script, style, descriptions, manifest, inputs] = await Promise.all([
    read(build, 'report-page.js'),
    read('assets', 'report.css'),
    read('spark_scripts', 'descriptions.json'),
    read('package.json'),
    Promise.all(INPUT_FOLDERS.map((folder) => lake.list(folder))),
  ])
  // The page shows the date, and the lake's address in its commands. Neither is worth a commit on a branch, which can
  // be reached at several addresses.
  const dateAndAddress = !policyFor(lake).commitsPerMonth && [
    new Date(clock.now()).toISOString().slice(0, 10),
    lake.url(),
  ]
  return { script, style, stamp: fingerprint(script, style, descriptions, manifest, inputs, check, dateAndAddress) }
}
