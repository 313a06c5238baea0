// What a release offered is still there, and what it stored still opens.
import { describe, expect, onTestFinished, test } from 'vitest'
import { root } from '../../scripts/project.mjs'
import { isOwnedBy } from '../../src/emr/client/ownership.js'
import { FolderLake } from '../../src/shared/storage/folder-lake.js'
import { tempFolder } from '../support/context.js'
import { tlcOk } from '../support/processes.js'
import { allResults } from '../support/tables.js'
import { namesOf } from './names.js'
import { fixture, lakeOf, MONTHS, mirrorOf, QUOTE, RELEASES } from './support.js'

const today = await namesOf(root)

describe.each(RELEASES)('of release %s,', (release) => {
  test.each(Object.entries(fixture(release, 'names')))('none of the %s is gone', (kind, names) => {
    expect(names.filter((name) => !today[kind].includes(name))).toEqual([])
  })

  test("the lake's next run gives today's tables with no download, and keeps what was accepted", async () => {
    const lake = lakeOf(release)
    const mirror = await mirrorOf(lake.url())
    onTestFinished(mirror.stop)
    const accepted = JSON.parse(await lake.read('catalog/accepted.json')).ids
    for (const command of ['status', 'report']) await tlcOk([command, '--lake', lake.url()])
    const { stdout } = await tlcOk(['run', ...MONTHS, '--json', '--source', mirror.url, '--lake', lake.url()])
    expect(mirror.downloads).toEqual([])
    expect(accepted.length).toBeGreaterThan(0)
    expect(JSON.parse(stdout).check.findings.filter(({ id }) => accepted.includes(id))).toEqual([])

    const fresh = new FolderLake(tempFolder())
    await tlcOk(['run', ...MONTHS, '--source', mirror.url, '--lake', fresh.url()])
    expect(await allResults(lake)).toEqual(await allResults(fresh))
  })

  test('the model gives the same quote', async () => {
    const { stdout } = await tlcOk([...QUOTE, '--json', '--lake', lakeOf(release).url()])
    expect(JSON.parse(stdout)).toMatchObject(fixture(release, 'quote'))
  })

  test("the cluster is known as its repository's, and as no other's", () => {
    const owners = ['acme/trips', 'acme/other'].map((repository) => ({ repository, runId: '1001' }))
    expect(owners.map((owner) => isOwnedBy(fixture(release, 'cluster'), owner))).toEqual([true, false])
  })
})
