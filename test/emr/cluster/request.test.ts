import { describe, expect, test } from 'vitest'
import { readClusterConfig } from '../../../src/emr/cluster/request/config.js'
import { UsageError } from '../../../src/shared/errors.js'
import { folderWith } from '../../support/action.js'
import { requestFor } from '../../support/emr.js'

const properties = (request, name) =>
  request.Configurations.find(({ Classification }) => Classification === name)?.Properties
const withConfig = async (text, typed = {}, folder?) => requestFor(typed, await readClusterConfig(text, folder))

describe('settings', () => {
  test('the default is Spark on one primary and two core m5.xlarge, two steps at a time, one YARN attempt', () => {
    const request = requestFor()
    expect(request).toMatchObject({
      ReleaseLabel: 'emr-7.14.0',
      Applications: [{ Name: 'Spark' }],
      StepConcurrencyLevel: 2,
      Instances: {
        InstanceGroups: [
          { InstanceRole: 'MASTER', InstanceType: 'm5.xlarge', InstanceCount: 1 },
          { InstanceRole: 'CORE', InstanceType: 'm5.xlarge', InstanceCount: 2 },
        ],
        KeepJobFlowAliveWhenNoSteps: true,
        TerminationProtected: false,
      },
    })
    expect(properties(request, 'spark-defaults')['spark.yarn.maxAppAttempts']).toBe('1')
  })

  test.each([
    ['m5.xlarge', 12_288, 2, 2],
    ['m6g.xlarge', 11_712, 2, 2],
    ['c5.xlarge', 6144, 2, 2],
    ['r5.2xlarge', 57_344, 1, 2],
    ['m5.4xlarge', 57_344, 5, 4],
  ])('on %s with %i MiB for YARN, %i nodes hold all executors of %i steps', (instanceType, yarn, coreCount, steps) => {
    const spark = properties(requestFor({ instanceType, coreCount, stepConcurrency: steps }), 'spark-defaults')
    const container = (name) => Number.parseInt(spark[`spark.${name}.memory`], 10) * 1.1875
    const perNode = Math.floor((yarn - Math.ceil(steps / coreCount) * container('driver')) / container('executor'))
    const wanted = steps * spark['spark.dynamicAllocation.maxExecutors']
    expect(wanted).toBeLessThanOrEqual(perNode * coreCount)
    expect(wanted * container('executor')).toBeGreaterThan(0.5 * yarn * coreCount)
  })

  test('Spot nodes fall back to on demand and run no driver; scaling, Glue, Docker and bootstrap actions are set', () => {
    const request = requestFor({
      spotTaskCount: '3',
      maxNodes: '10',
      subnetId: 'subnet-a, subnet-b',
      glueCatalog: 'yes',
      trustedRegistries: 'registry.example',
      bootstrapActions: "s3://bucket/setup.sh --with 'two words'\n",
    })
    expect(request.Instances.InstanceGroups).toBeUndefined()
    expect(request.Instances.Ec2SubnetIds).toEqual(['subnet-a', 'subnet-b'])
    expect(request.Instances.InstanceFleets[2]).toMatchObject({
      TargetSpotCapacity: 3,
      LaunchSpecifications: { SpotSpecification: { TimeoutAction: 'SWITCH_TO_ON_DEMAND' } },
    })
    expect(request.ManagedScalingPolicy.ComputeLimits).toMatchObject({
      UnitType: 'InstanceFleetUnits',
      MaximumCapacityUnits: 10,
    })
    expect(properties(request, 'yarn-site')['yarn.node-labels.am.default-node-label-expression']).toBe('CORE')
    expect(properties(request, 'spark-hive-site')['hive.metastore.client.factory.class']).toContain('AWSGlue')
    expect(properties(request.Configurations.at(-1), 'docker')['docker.trusted.registries']).toBe(
      'local,registry.example',
    )
    expect(request.BootstrapActions[0].ScriptBootstrapAction).toEqual({
      Path: 's3://bucket/setup.sh',
      Args: ['--with', 'two words'],
    })
  })

  test.each([
    [{ logUri: '' }, 'log-uri is missing'],
    [{ logUri: 'logs' }, 'log-uri is "logs". Give an s3://'],
    [{ name: 'a|b' }, 'name is "a|b"'],
    [{ idleTimeoutMinutes: '0' }, 'from 1 to 10080'],
    [{ maxNodes: '1' }, 'max-nodes is 1'],
    [{ tags: 'team=a,b' }, 'not one that EMR takes'],
    [{ tags: 'tlc-actions:run-id=1' }, 'reserved prefix'],
  ])('%j is refused', (typed, message) => expect(() => requestFor(typed)).toThrow(message))
})

describe('config', () => {
  const YAML = `# Größere Platten
EbsRootVolumeSize: 30
Tags:
  - {Key: team, Value: Zürich}
Configurations:
  - Classification: spark-defaults
    Properties: {spark.executor.cores: 4, spark.memory.fraction: 0.70}
`
  const CONFIG = {
    EbsRootVolumeSize: 30,
    Tags: [{ Key: 'team', Value: 'Zürich' }],
    Configurations: [
      {
        Classification: 'spark-defaults',
        Properties: { 'spark.executor.cores': '4', 'spark.memory.fraction': '0.70' },
      },
    ],
  }

  test.each([
    ['a byte-order mark and CRLF', `\uFEFF${YAML.replaceAll('\n', '\r\n')}`],
    ['UTF-16', Buffer.from(`\uFEFF${YAML}`, 'utf16le')],
    ['a Windows code page', Buffer.from(YAML, 'latin1')],
    ['other letter case', YAML.replace('EbsRootVolumeSize', 'ebs_root_volume_size').replace('Key', 'KEY')],
    [
      'a code fence and no-break spaces',
      `\`\`\`yaml\n${YAML.replaceAll('  ', '\u00a0 ').replace(': ', ':\u00a0')}\`\`\`\n`,
    ],
    ['a comment in JSON', `// larger disks\n${JSON.stringify(CONFIG)}`],
    ['JSON with tabs', JSON.stringify(CONFIG, null, '\t')],
  ])('a file with %s means the same', async (_, content) => {
    expect(await readClusterConfig('cluster.yml', folderWith({ 'cluster.yml': content }))).toEqual(CONFIG)
  })

  test('it adds to the tags and the Spark settings, and wins over them', async () => {
    const request = await withConfig(YAML, { tags: 'team=a\ncost: b' })
    expect(request.Tags.slice(1)).toEqual([...CONFIG.Tags, { Key: 'cost', Value: 'b' }])
    expect(properties(request, 'spark-defaults')).toMatchObject({
      'spark.executor.cores': '4',
      'spark.yarn.maxAppAttempts': '1',
    })
  })

  test('its own nodes replace ours, and the executors are sized for them', async () => {
    const fleet =
      '{InstanceFleetType: core, TargetOnDemandCapacity: 4, InstanceTypeConfigs: [{InstanceType: m5.2xlarge}]}'
    const request = await withConfig(`Instances: {InstanceFleets: [${fleet}]}`)
    expect(request.Instances.InstanceGroups).toBeUndefined()
    expect(properties(request, 'spark-defaults')['spark.dynamicAllocation.maxExecutors']).toBe('8')
  })

  test.each([
    ['Instances: {Ec2Key: k}', 'config.Instances has the unknown key "Ec2Key". Did you mean Ec2KeyName'],
    ['EbsRootVolumeSize: 1,000', 'config.EbsRootVolumeSize is "1,000". Give a number, with no thousands'],
    ['Tags: {team: a}', 'config.Tags is a mapping. Give a list.'],
    ['BootstrapActions: [{Name: a}]', 'config.BootstrapActions[0] has no ScriptBootstrapAction'],
    ['ScaleDownBehavior: soon', 'Give one of TERMINATE_AT'],
    ['Instances: {TerminationProtected: yes}', 'nothing could end the cluster'],
    ['Instances: {KeepJobFlowAliveWhenNoSteps: false}', 'before its first step'],
    ['AutoTerminationPolicy: {IdleTimeout: 0}', 'Give 60 to 604800'],
    ['Name: other', 'Give it as name'],
    ['{"Tags": [', 'not valid JSON or YAML'],
    ['Instances:\n\tEc2KeyName: k', 'with spaces, not tabs'],
    ['missing.yml', 'neither JSON, YAML nor a file'],
    ['['.repeat(50_000), 'within 32 levels'],
    ['Configurations: &a [{Configurations: *a}]', 'within 32 levels'],
    [`AdditionalInfo: ${'x'.repeat(300_000)}`, 'within 256 KiB'],
  ])('fault %#: $1', async (text, message) => {
    const error = await withConfig(text).catch((error) => error)
    expect(error).toBeInstanceOf(UsageError)
    expect(error.message).toContain(message)
  })
})
