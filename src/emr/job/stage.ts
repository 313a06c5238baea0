import { UsageError } from '../../shared/errors.js'
import { sha256 } from '../../shared/hash.js'
import type { Emr } from '../client/session.js'
import { requireCluster } from '../cluster/find.js'
import type { LocalFiles } from './local-files.js'
import type { Step } from './settings.js'

/** Uploads each file under its content hash, where no later run can change it, and gives the steps with those URLs. */
export async function stageFiles(
  emr: Emr,
  clusterId: string,
  steps: Step[],
  files: LocalFiles,
  stagingUri?: string,
): Promise<Step[]> {
  if (files.size === 0) return steps
  const staging = await emr.open(stagingUri ?? (await besideLogs(emr, clusterId)))
  const urls = new Map<string, string>()
  for (const [given, { name, body }] of files) {
    // Spark reads these as URIs in a list with commas.
    const key = `${sha256(body).slice(0, 16)}/${name.replace(/[\s,#?%*:[\]{}]/g, '_')}`
    await staging.write(key, body)
    urls.set(given, staging.url(key))
    emr.log.info(`Uploaded ${given} to ${staging.url(key)}`)
  }
  const url = (path: string): string => urls.get(path) ?? path
  return steps.map((step) => ({
    ...step,
    script: url(step.script),
    pyFiles: step.pyFiles?.map(url),
    jars: step.jars?.map(url),
    files: step.files?.map(url),
  }))
}

async function besideLogs(emr: Emr, clusterId: string): Promise<string> {
  const { LogUri } = await requireCluster(emr, clusterId)
  if (LogUri) return `${LogUri.replace(/\/+$/, '')}/staging`
  throw new UsageError(`Cluster ${clusterId} has no log URI to upload files beside. Give staging-uri.`)
}
