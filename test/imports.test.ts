import { readdirSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { expect, test } from 'vitest'
import { root } from '../scripts/project.mjs'

const read = (...path: string[]): string => readFileSync(join(root, ...path), 'utf8')
const folderOf = (file: string): string => file.split('/')[0]

/** The folders in each row of the table in architecture.md, top row first. */
const LAYERS = [...read('docs/architecture.md').matchAll(/^\| ((?:`[a-z]+`(?:, )?)+) \|/gm)].map(([, names]) =>
  names.match(/[a-z]+/g),
)
const layerOf = (file: string): number => LAYERS.findIndex((names) => names.includes(folderOf(file)))

const FILES = readdirSync(join(root, 'src'), { recursive: true, encoding: 'utf8' }).filter((name) =>
  name.endsWith('.ts'),
)
const IMPORTS = FILES.flatMap((file) =>
  [...read('src', file).matchAll(/(?:from |import\()'(\.[^']+)\.js'/g)].map(([, path]) => [
    file,
    posix.join(posix.dirname(file), `${path}.ts`),
  ]),
)

/** What is left when the imports that lead to a dead end are taken away, again and again. */
function inCycles(imports: string[][]): string[][] {
  const importers = new Set(imports.map(([from]) => from))
  const rest = imports.filter(([from, to]) => from !== to && importers.has(to))
  return rest.length === imports.length ? rest : inCycles(rest)
}

test('imports run down the table in architecture.md', () => {
  expect(FILES.filter((file) => layerOf(file) < 0)).toEqual([])
  expect(IMPORTS.filter(([from, to]) => layerOf(to) < layerOf(from))).toEqual([])
})

test('no files and no folders import each other in a circle', () => {
  expect(inCycles(IMPORTS)).toEqual([])
  expect(inCycles(IMPORTS.map((pair) => pair.map(folderOf)))).toEqual([])
})

test('the core knows nothing of the runner, the environment or the arguments', () => {
  const core = FILES.filter((file) => layerOf(file) > 0)
  expect(core.filter((file) => /@actions\/|process\.(env|argv)|= process\b(?!\.)/.test(read('src', file)))).toEqual([])
})
