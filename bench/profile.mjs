// Measures `tlc profile` on an event log of 1 GB, which is made by repeating the stages of a recorded log.
import assert from 'node:assert/strict'
import { createReadStream, createWriteStream } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import { decompress } from '../lib/emr/profile/codecs.js'
import { root } from '../scripts/project.mjs'
import { node24 } from '../scripts/tools.mjs'
import { report, seconds, timed, tlc } from './measure.mjs'

const LOG_BYTES = 1e9
/** Node 20 cannot write Zstandard. Spark compresses at level 1, and ends a frame each time that it flushes its log. */
const COMPRESS = `const fs = require('fs'), zlib = require('zlib'), params = { [zlib.constants.ZSTD_c_compressionLevel]: 1 }
;(async () => {
  for await (const chunk of fs.createReadStream(process.argv[1], { highWaterMark: 1 << 20 }))
    fs.appendFileSync(process.argv[2], zlib.zstdCompressSync(chunk, { params }))
})()`

/** @param {import('./measure.mjs').Setup} setup */
export async function profile({ scratch }) {
  const recorded = await text(decompress(createReadStream(join(root, 'test/emr/profile/logs/sound_shuffle-3.5.zstd'))))
  const start = recorded.indexOf('{"Event":"SparkListenerJobStart"')
  const jobs = recorded.slice(start, recorded.indexOf('{"Event":"SparkListenerApplicationEnd"'))
  const rounds = Math.ceil(LOG_BYTES / jobs.length)
  const steps = { 'Stage ID': 100, 'Task ID': 10_000, Time: 600_000 }
  function* lines() {
    yield recorded.slice(0, start)
    for (let round = 0; round < rounds; round++) {
      yield jobs.replace(
        /(Stage ID|Task ID|(?<=(?:Launch|Finish|Submission|Completion) )Time)":(\d+)/g,
        (_, /** @type {keyof typeof steps} */ name, value) => `${name}":${Number(value) + round * steps[name]}`,
      )
    }
  }
  const [plain, zstd] = [join(scratch, 'log'), join(scratch, 'log.zstd')]
  await pipeline(lines, createWriteStream(plain))
  await timed(await node24(), ['-e', COMPRESS, plain, zstd])

  for (const [form, path] of Object.entries({ plain, 'compressed with zstd': zstd })) {
    const run = await tlc(['profile', '--json', path])
    /** @type {import('../src/emr/profile/profile.js').Profile} */
    const { stages } = JSON.parse(run.stdout)
    assert.equal(stages.length, rounds * (jobs.split('SparkListenerStageCompleted').length - 1))
    const tasks = stages.reduce((sum, stage) => sum + stage.tasks, 0).toLocaleString('en-US')
    const figure = `${seconds(run)}, ${run.megabytes.toFixed(0)} MB`
    const behind = `${tasks} tasks; ${run.cpuSeconds.toFixed(1)} s of CPU`
    report(
      `the profile of a 1 GB event log, ${form}`,
      figure,
      behind,
      'under 20 s and 250 MB',
      run.seconds < 20 && run.megabytes < 250,
    )
  }
}
