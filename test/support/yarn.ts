// A real single-node YARN, on which the EMR stand-in runs steps as a cluster's primary node would.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { cached, condaProgram, systemProgram } from '../../scripts/tools.mjs'
import { tempFolder } from './context.js'
import { runProgram } from './emr/spark-step.mjs'
import { freePort, runOk, startServer, until } from './processes.js'
import { sparkEnv, sparkHome } from './spark.js'

/** The release whose Python the node has. It differs from the Python that the tests run on. */
export const YARN_RELEASE = 'emr-7.12.0'
const PYTHON = '3.9'
const JVM = ['--add-opens=java.base/java.lang=ALL-UNNAMED', '-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-Xmx384m']
const RM_PORTS = ['address', 'scheduler.address', 'resource-tracker.address', 'admin.address', 'webapp.address']
const NM_PORTS = ['address', 'localizer.address', 'webapp.address']
// Without this Jackson, the NodeManager dies as it starts.
const POM = `<project><modelVersion>4.0.0</modelVersion><groupId>tlc</groupId><artifactId>yarn</artifactId><version>1</version>
<dependencies>
<dependency><groupId>org.apache.hadoop</groupId><artifactId>hadoop-minicluster</artifactId><version>3.4.1</version></dependency>
<dependency><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-core</artifactId><version>2.12.7</version></dependency>
</dependencies></project>`

function hadoopJars() {
  return cached('yarn', POM, async (cwd) => {
    writeFileSync(join(cwd, 'pom.xml'), POM)
    await runOk(
      await systemProgram('mvn', ['maven']),
      ['-B', '-q', 'dependency:copy-dependencies', '-DoutputDirectory=.'],
      { cwd },
    )
  })
}

async function configure(conf, logs) {
  const addresses = {}
  for (const name of [
    ...RM_PORTS.map((name) => `resourcemanager.${name}`),
    ...NM_PORTS.map((name) => `nodemanager.${name}`),
  ]) {
    addresses[`yarn.${name}`] = `127.0.0.1:${await freePort()}`
  }
  const files = {
    'core-site.xml': { 'fs.defaultFS': 'file:///' },
    'capacity-scheduler.xml': {
      'yarn.scheduler.capacity.root.queues': 'default',
      'yarn.scheduler.capacity.root.default.capacity': 100,
      'yarn.scheduler.capacity.maximum-am-resource-percent': 0.5,
    },
    'yarn-site.xml': {
      ...addresses,
      'yarn.nodemanager.local-dirs': tempFolder(),
      'yarn.nodemanager.log-dirs': logs,
      // What two m5.xlarge give, of which one container can have one's. A heap takes memory only as it fills.
      'yarn.nodemanager.resource.memory-mb': 2 * 12_288,
      'yarn.scheduler.maximum-allocation-mb': 12_288,
      'yarn.scheduler.minimum-allocation-mb': 32,
      'yarn.nodemanager.vmem-check-enabled': false,
      'yarn.nodemanager.disk-health-checker.enable': false,
      'yarn.nodemanager.resource.memory.enforced': false,
      'yarn.nodemanager.env-whitelist':
        'JAVA_HOME,PATH,LANG,SPARK_LOCAL_IP,AWS_ACCESS_KEY_ID,AWS_SECRET_ACCESS_KEY,AWS_EC2_METADATA_DISABLED',
      'yarn.resourcemanager.nodemanagers.heartbeat-interval-ms': 200,
    },
  }
  for (const [name, settings] of Object.entries(files)) {
    const properties = Object.entries(settings).map(
      ([key, value]) => `<property><name>${key}</name><value>${value}</value></property>`,
    )
    writeFileSync(join(conf, name), `<configuration>${properties.join('\n')}</configuration>`)
  }
  return addresses
}

/** Give the result to `serveEmr` as `yarn`. */
export async function startYarn(s3) {
  const [conf, logs, bin] = [tempFolder(), tempFolder(), tempFolder()]
  const [jars, python, spark] = await Promise.all([
    hadoopJars(),
    condaProgram(`python${PYTHON}`, `python=${PYTHON}`),
    sparkEnv(s3),
  ])
  const java = await systemProgram('java', ['default-jre-headless'])
  const settings = (await runOk(java, ['-XshowSettings:properties', '-version'])).stderr
  const env = { JAVA_HOME: /java\.home = (.*)/.exec(settings)[1], LANG: 'C.UTF-8', HADOOP_CONF_DIR: conf }
  const addresses = await configure(conf, logs)
  const classes = [...JVM, '-cp', `${conf}${delimiter}${jars}/*`]
  const daemon = (name, address) =>
    startServer(java, [...classes, `org.apache.hadoop.yarn.server.${name}`], Number(addresses[address].split(':')[1]), {
      env,
    })
  const daemons = await Promise.all([
    daemon('resourcemanager.ResourceManager', 'yarn.resourcemanager.webapp.address'),
    daemon('nodemanager.NodeManager', 'yarn.nodemanager.webapp.address'),
  ])
  const ask = async (path) =>
    (await fetch(`http://${addresses['yarn.resourcemanager.webapp.address']}/ws/v1/cluster/${path}`)).json()
  await until('a node', () =>
    ask('metrics').then(
      ({ clusterMetrics }) => clusterMetrics.activeNodes,
      () => false,
    ),
  )
  const cli = [java, ...classes, 'org.apache.hadoop.yarn.client.cli.ApplicationCLI'].map((word) => `'${word}'`)
  writeFileSync(join(bin, 'yarn'), `#!/bin/sh\nexec ${cli.join(' ')} "$@"\n`, { mode: 0o755 })

  const home = await sparkHome()
  const base = readFileSync(join(spark.SPARK_CONF_DIR, 'spark-defaults.conf'), 'utf8')
  const classPath = /spark\.driver\.extraClassPath (.*)/.exec(base)[1]
  const ownDefaults = {
    'spark.master': 'yarn',
    'spark.yarn.jars': `local:${home}/jars/*`,
    'spark.yarn.stagingDir': `file:${tempFolder()}`,
    'spark.yarn.report.interval': '200ms',
    'spark.executor.extraClassPath': classPath,
    'spark.dynamicAllocation.shuffleTracking.enabled': true,
    'spark.pyspark.python': python,
  }
  const primary = {
    ...spark,
    ...env,
    PATH: `${bin}${delimiter}${spark.PATH}`,
    SPARK_DIST_CLASSPATH: classPath,
    SPARK_SUBMIT_OPTS: JVM.slice(1, 3).join(' '),
  }
  const stopAll = async () => {
    const live = (await ask('apps?states=NEW,SUBMITTED,ACCEPTED,RUNNING')).apps?.app ?? []
    for (const { id } of live) await runOk(join(bin, 'yarn'), ['application', '-kill', id])
    await Promise.all(daemons.map(({ stop }) => stop()))
  }
  return {
    stop: stopAll,
    /** What YARN knows of each application, the oldest first. */
    applications: async () => ((await ask('apps')).apps?.app ?? []).sort((a, b) => a.startedTime - b.startedTime),
    runStep(step, cluster) {
      const cwd = tempFolder()
      const own = cluster.request.Configurations.find(
        ({ Classification }) => Classification === 'spark-defaults',
      ).Properties
      const lines = Object.entries({ ...ownDefaults, ...own }).map((pair) => `${pair.join(' ')}\n`)
      writeFileSync(join(cwd, 'spark-defaults.conf'), base + lines.join(''))
      const [program, ...args] = step.args
        .filter(Boolean)
        .map((word) => word.replace(`=/usr/bin/python${PYTHON}`, `=${python}`))
      const [stopping, output] = [new AbortController(), { stdout: '', stderr: '' }]
      const files = (code) => () => ({
        ...containerLogs(logs, output.stderr),
        [`steps/${step.id}/stdout.gz`]: output.stdout,
        [`steps/${step.id}/stderr.gz`]: `${output.stderr}Command exiting with ret '${code}'\n`,
      })
      const running = runProgram(program, args, {
        cwd,
        env: { ...primary, SPARK_CONF_DIR: cwd },
        output,
        signal: stopping.signal,
      })
      return {
        done: running.then((code) => ({ code, files: files(code) })),
        stop: () => stopping.abort(),
        files: files(143),
      }
    },
  }
}

function containerLogs(logs, submitter) {
  const application = /application_\d+_\d+/.exec(submitter)?.[0]
  if (!application || !existsSync(join(logs, application))) return {}
  const names = readdirSync(join(logs, application), { recursive: true }).filter((name) => /std(out|err)$/.test(name))
  return Object.fromEntries(
    names.map((name) => [`containers/${application}/${name}.gz`, readFileSync(join(logs, application, name), 'utf8')]),
  )
}
