import { chmodSync, readFileSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { expect, test } from 'vitest'
import { root } from '../../scripts/project.mjs'
import { repository } from '../support/act.js'
import { tempFolder } from '../support/context.js'
import { run, runOk } from '../support/processes.js'

/** Releases 1.2.0 with a `gh` that only writes down its calls, and knows no release yet. */
async function release(tag, otherTags) {
  const [cwd, bin] = [await repository({ 'package.json': '{"version":"1.2.0"}' }), tempFolder()]
  for (const name of [tag, ...otherTags]) await runOk('git', ['tag', name], { cwd })
  writeFileSync(join(bin, 'calls'), '')
  writeFileSync(join(bin, 'gh'), `#!/bin/sh\n[ "$2" != view ] && echo "$1 $2 $3 $4" >> ${bin}/calls\n`)
  chmodSync(join(bin, 'gh'), 0o755)
  const env = { PATH: `${bin}${delimiter}${process.env.PATH}`, GITHUB_REF_NAME: tag, GITHUB_REPOSITORY: 'acme/trips' }
  const { code } = await run(join(root, 'scripts/release.sh'), [], { cwd, env })
  return [code, ...readFileSync(join(bin, 'calls'), 'utf8').split('\n').filter(Boolean)]
}

const CREATED = 'release create v1.2.0 --verify-tag'

test.each([
  [
    'the first release creates the major tag',
    'v1.2.0',
    [],
    [0, CREATED, 'api --method POST repos/acme/trips/git/refs'],
  ],
  [
    'a later one moves it',
    'v1.2.0',
    ['v1.1.9', 'v1', 'v2.0.0'],
    [0, CREATED, 'api --method PATCH repos/acme/trips/git/refs/tags/v1'],
  ],
  ['an older one leaves it', 'v1.2.0', ['v1.10.0', 'v1'], [0, CREATED]],
  ['a tag that is not the version releases nothing', 'v1.3.0', [], [1]],
])('%s', async (_, tag, otherTags, wanted) => {
  expect(await release(tag, otherTags)).toEqual(wanted)
})
