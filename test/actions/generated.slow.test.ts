// What is generated and committed must be what the sources give now.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { actionReadmes } from '../../scripts/action-docs.mjs'
import { root } from '../../scripts/project.mjs'
import { sha256 } from '../../src/shared/hash.js'
import { tempFolder } from '../support/context.js'
import { runOk } from '../support/processes.js'

const contents = (folder) => readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')])
const digests = (folder) => Object.fromEntries(contents(folder).map(([name, text]) => [name, sha256(text)]))

test('D8: dist/ is what `npm run bundle` builds, with no file more or less', async () => {
  const fresh = tempFolder()
  await runOk(process.execPath, [join(root, 'scripts/bundle.mjs'), fresh])
  expect(digests(join(root, 'dist'))).toEqual(digests(fresh))
  const naming = contents(fresh).filter(
    ([, text]) => text.includes(join(root, 'node_modules')) || text.includes(join(root, '.cache')),
  )
  expect(naming.map(([name]) => name)).toEqual([])
})

test('D6: the bundle imports nothing but itself and Node', () => {
  const imports = contents(join(root, 'dist')).flatMap(([, text]) => [
    ...text.matchAll(/^import .*["']([^"'.][^"']*)["'];?$/gm),
  ])
  expect(imports.length).toBeGreaterThan(0)
  expect(imports.map(([, name]) => name).filter((name) => !isBuiltin(name))).toEqual([])
})

test.each(actionReadmes())('D6: $name starts files that exist, on Node 24', ({ folder }) => {
  const { using, main, post } = parse(readFileSync(join(folder, 'action.yml'), 'utf8')).runs
  expect([using, typeof main], 'D16: no action sets up a toolchain').toEqual(['node24', 'string'])
  expect([main, post].filter((file) => file && !existsSync(join(folder, file)))).toEqual([])
})

test.each(actionReadmes())("D8: $name's README has the tables that `npm run docs` writes", ({ current, wanted }) => {
  expect(current).toBe(wanted)
})
