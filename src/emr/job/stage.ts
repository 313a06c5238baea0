import { posix } from 'node:path'
import type { Logger } from '../../shared/context.js'
import { sha256 } from '../../shared/hash.js'
import type { Lake } from '../../shared/storage/lake.js'
import { type LocalFiles, splitAlias } from './local-files.js'
import type { Step } from './settings.js'

/** Spark reads these names as URIs in a list with commas, and YARN puts them into a shell's command unquoted. */
export const UNSAFE_IN_A_NAME = /[^\p{L}\p{N}_.+=@~-]/gu

/** Stores each file under its content hash, where no later run can change it, and gives the steps with those URLs. */
export async function stageFiles(steps: Step[], files: LocalFiles, staging: Lake, log: Logger): Promise<Step[]> {
  const urls = new Map<string, string>()
  for (const [given, { name, body }] of files) {
    const safe = name.replace(UNSAFE_IN_A_NAME, '_')
    const key = `${sha256(body).slice(0, 16)}/${safe}`
    await staging.write(key, body)
    urls.set(given, staging.url(key))
    log.info(`Uploaded ${given} to ${staging.url(key)}`)
    if (safe !== name && steps.some((step) => step.files?.includes(given))) {
      log.warn(`The job finds ${given} under the name ${safe}, as Spark cannot take every character in one.`)
    }
  }
  const url = (path: string): string => urls.get(path) ?? path
  const aliased = (given: string, alias = splitAlias(given)[1]): string =>
    url(splitAlias(given)[0]) + (alias ? `#${alias}` : '')
  // A folder that was zipped is unpacked under its own name again.
  const unpacked = (given: string): string =>
    urls.has(given) && files.get(given)?.name !== posix.basename(given)
      ? aliased(given, posix.basename(url(given), '.zip'))
      : aliased(given)
  return steps.map((step) => ({
    ...step,
    script: step.script && url(step.script),
    pyFiles: step.pyFiles?.map(url),
    jars: step.jars?.map(url),
    files: step.files?.map((given) => aliased(given)),
    archives: step.archives?.map(unpacked),
  }))
}
