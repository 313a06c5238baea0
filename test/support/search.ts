import { pbkdf2Sync, randomBytes } from 'node:crypto'
import { mkdirSync, readdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { unzipSync } from 'fflate'
import { stringify } from 'yaml'
import { mavenArtifacts, systemProgram } from '../../scripts/tools.mjs'
import { tempFolder } from './context.js'
import { PASSWORD } from './mariadb.js'
import { freePort, runOk, startServer, until } from './processes.js'

const ARTIFACTS = {
  elasticsearch: 'org.elasticsearch.distribution.integ-test-zip:elasticsearch:8.19.6:zip',
  opensearch: 'org.opensearch.distribution.integ-test-zip:opensearch:2.19.6:zip',
}
const NOBODY = 65534

async function unpack(product) {
  const downloads = await mavenArtifacts(product, [ARTIFACTS[product]])
  const zip = readdirSync(downloads).find((name) => name.endsWith('.zip'))
  const home = tempFolder()
  for (const [name, bytes] of Object.entries(unzipSync(readFileSync(join(downloads, zip))))) {
    const path = join(home, name.replace(/^[^/]+/, ''))
    mkdirSync(name.endsWith('/') ? path : dirname(path), { recursive: true })
    if (!name.endsWith('/')) writeFileSync(path, bytes, { mode: 0o755 })
  }
  return home
}

/** With the privileges that the manual asks for, and the right to ask whether the node is ready. */
function addUser(home) {
  const salt = randomBytes(32)
  const hash = pbkdf2Sync(PASSWORD, salt, 10_000, 32, 'sha512')
  writeFileSync(join(home, 'config/users'), `tlc:{PBKDF2}10000$${salt.toString('base64')}$${hash.toString('base64')}\n`)
  writeFileSync(join(home, 'config/users_roles'), 'publisher:tlc\n')
  const indices = [{ names: ['tlc*'], privileges: ['manage', 'index', 'read'] }]
  writeFileSync(join(home, 'config/roles.yml'), stringify({ publisher: { cluster: ['monitor'], indices } }))
}

/** A real Elasticsearch or OpenSearch node on loopback, from the smallest distribution that there is of each. Only the first asks for a login. */
export async function startSearch(product: keyof typeof ARTIFACTS) {
  const home = await unpack(product)
  const java = await systemProgram('java', ['default-jre-headless'])
  const javaHome = dirname(dirname(realpathSync(java)))
  const scratch = tempFolder()
  if (product === 'elasticsearch') addUser(home)
  // Both refuse to run as root.
  const user = process.getuid() === 0 ? { uid: NOBODY, gid: NOBODY } : {}
  if (user.uid) await runOk('chown', ['-R', `${NOBODY}:${NOBODY}`, home, scratch])
  const port = await freePort()
  const settings = [
    'network.host=127.0.0.1',
    `http.port=${port}`,
    `transport.port=${await freePort()}`,
    'discovery.type=single-node',
    'cluster.routing.allocation.disk.threshold_enabled=false',
    ...(product === 'elasticsearch'
      ? ['xpack.security.enabled=true', 'xpack.security.autoconfiguration.enabled=false']
      : []),
  ]
  const options = '-Xms400m -Xmx400m -XX:TieredStopAtLevel=1'
  const prefix = product === 'elasticsearch' ? 'ES' : 'OPENSEARCH'
  const env = { [`${prefix}_JAVA_HOME`]: javaHome, [`${prefix}_JAVA_OPTS`]: options, [`${prefix}_TMPDIR`]: scratch }
  const flags = settings.map((setting) => `-E${setting}`)
  const { stop } = await startServer(join(home, 'bin', product), flags, port, { ...user, env, cwd: home })
  const url = `http://127.0.0.1:${port}`
  const call = async (method, path, body?) => {
    const headers = { 'content-type': 'application/json', authorization: `Basic ${btoa(`tlc:${PASSWORD}`)}` }
    return (await fetch(`${url}/${path}`, { method, headers, body: JSON.stringify(body) })).json()
  }
  await until(`${product} to be ready`, async () => (await call('GET', '_cluster/health')).status === 'green')
  return { url, login: url.replace('//', `//tlc:${encodeURIComponent(PASSWORD)}@`), call, stop }
}
