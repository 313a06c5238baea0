import { machine, userInfo } from 'node:os'
import { join } from 'node:path'
import mysql from 'mysql2/promise'
import { condaProgram, unpackedPackages, which } from '../../scripts/tools.mjs'
import { tempFolder } from './context.js'
import { freePort, runOk, startServer, until } from './processes.js'

export const PASSWORD = 'p@ss/w0rd#secret'

/** The machine's own MariaDB, or else Debian's, unpacked in the cache: installing it would remove a MySQL. */
async function mariaDb() {
  const [program, install] = [which('mariadbd'), which('mariadb-install-db')]
  if (program && install) return { program, install, ownFlags: [], env: {} }
  const home = await unpackedPackages('mariadb', ['mariadb-server-core', 'mariadb-client-core'])
  const libraries = ['usr/lib', 'lib'].map((folder) => join(home, folder, `${machine()}-linux-gnu`))
  return {
    program: join(home, 'usr/sbin/mariadbd'),
    install: join(home, 'usr/bin/mariadb-install-db'),
    ownFlags: [`--basedir=${home}/usr`],
    env: { LD_LIBRARY_PATH: libraries.join(':') },
  }
}

// Each of these two fills an empty data folder, and gives the server for it.
async function initializeMariaDb(flags: string[]) {
  const { install, program, ownFlags, env } = await mariaDb()
  await runOk(install, [...flags, ...ownFlags, '--auth-root-authentication-method=normal', '--skip-test-db'], { env })
  return { program, ownFlags, env }
}

async function initializeMySql(flags: string[]) {
  const program = process.env.TLC_TEST_MYSQLD || (await condaProgram('mysqld', 'mysql-server=8.4'))
  const quick = ['--skip-log-bin', '--innodb-doublewrite=OFF', '--innodb-flush-method=nosync']
  await runOk(program, [...flags, ...quick, '--initialize-insecure'])
  return { program, ownFlags: [...quick, '--mysqlx=OFF'], env: {} }
}

export const startMariaDb = (serverFlags: string[] = []) => startDatabase(initializeMariaDb, serverFlags)

/** How to start each kind of server that users have. */
export const DATABASES = {
  MariaDB: startMariaDb,
  'MySQL 8.4': (serverFlags: string[] = []) => startDatabase(initializeMySql, serverFlags),
}

/** A server on loopback, with a user `tlc` who may create databases. */
async function startDatabase(initialize, serverFlags: string[]) {
  const folder = tempFolder()
  const socketPath = join(folder, 'socket')
  const port = await freePort()
  const common = [
    '--no-defaults',
    `--datadir=${folder}/data`,
    `--tmpdir=${folder}`,
    `--user=${userInfo().username}`,
    '--innodb-log-file-size=8M',
  ]
  const { program, ownFlags, env } = await initialize(common)
  const flags = [`--port=${port}`, '--bind-address=127.0.0.1', `--socket=${socketPath}`, '--skip-name-resolve']
  const server = await startServer(program, [...common, ...flags, ...ownFlags, ...serverFlags], port, { env })
  let admin: mysql.Connection
  // The port opens a moment before the socket does.
  await until('the socket of MariaDB', async () => {
    const options = { socketPath, user: 'root', dateStrings: true, decimalNumbers: true }
    admin = await mysql.createConnection(options).catch(() => undefined)
    return admin
  })
  await admin.query("CREATE USER tlc@'%' IDENTIFIED BY ?", [PASSWORD])
  await admin.query("GRANT ALL ON *.* TO tlc@'%'")
  return {
    port,
    url: (database = 'tlc_taxi') => `mysql://tlc:${encodeURIComponent(PASSWORD)}@127.0.0.1:${port}/${database}`,
    query: async (sql, values?) => (await admin.query(sql, values))[0],
    format: mysql.format,
    async stop() {
      await admin.end()
      await server.stop()
    },
  }
}
