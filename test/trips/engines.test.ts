import { expect, test } from 'vitest'
import { DEFAULT_RELEASE } from '../../src/emr/job/releases.js'
import { openLake } from '../../src/shared/storage/open.js'
import { parseFields } from '../../src/shared/text/fields.js'
import { chooseCluster, emrFields } from '../../src/trips/engines.js'

const lake = await openLake('s3://bucket/lake', { region: 'us-east-1' })
const flags = (given = {}) => parseFields(emrFields, (key) => given[key])
const emrExecutionRole = 'arn:aws:iam::123456789012:role/job'

test('the default release counts as given only if it was given', async () => {
  expect([flags().emrRelease, flags({ emrRelease: DEFAULT_RELEASE }).emrRelease]).toEqual([undefined, DEFAULT_RELEASE])
  expect(await chooseCluster(flags(), lake)).toMatchObject({ request: { ReleaseLabel: DEFAULT_RELEASE } })
})

test('a runtime role is refused before a cluster starts that has no security configuration', async () => {
  await expect(chooseCluster(flags({ emrExecutionRole }), lake)).rejects.toThrow(
    /SecurityConfiguration in --emr-config/,
  )
  const secured = flags({ emrExecutionRole, emrConfig: '{"SecurityConfiguration": "runtime-roles"}' })
  expect(await chooseCluster(secured, lake)).toMatchObject({ request: { SecurityConfiguration: 'runtime-roles' } })
})
