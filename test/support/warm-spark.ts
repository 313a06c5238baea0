// For tests of what schedules steps, where starting a JVM for each would take most of the time.
import { writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { afterAll } from 'vitest'
import { root } from '../../scripts/project.mjs'
import { tempFolder } from './context.js'
import { startEmr } from './emr.js'
import { start } from './processes.js'
import { sparkEnv } from './spark.js'

const SCRIPT = join(root, 'test/support/warm_spark.py')
/** A JVM holds one session, and two steps run at a time. */
const SLOTS = ['one', 'two']

const holders = []
const stop = () => {
  for (const { child } of holders.splice(0)) if (child.exitCode === null) process.kill(-child.pid, 'SIGKILL')
}
afterAll(stop)
process.once('exit', stop)

/** As `startEmr`. Each step is still its own Python process and Spark session, in a JVM that is already running. */
export async function startWarmEmr(s3) {
  const [env, bin] = [await sparkEnv(s3), tempFolder()]
  const slots = SLOTS.map((name) => join(bin, name))
  const hold = 'exec spark-submit --master "local[2]" "$0" hold "$1" > "$1.log" 2>&1'
  for (const slot of slots) holders.push(start('sh', ['-c', hold, SCRIPT, slot], { env, cwd: bin, detached: true }))
  const submit = `#!/bin/sh\nexec "${env.PYSPARK_PYTHON}" "${SCRIPT}" submit "${slots}" "$@"\n`
  writeFileSync(join(bin, 'spark-submit'), submit, { mode: 0o755 })
  return startEmr(s3, { sparkEnv: { ...env, PATH: `${bin}${delimiter}${env.PATH}` } })
}
