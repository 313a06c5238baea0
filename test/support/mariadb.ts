import { userInfo } from 'node:os'
import { join } from 'node:path'
import mysql from 'mysql2/promise'
import { systemProgram, which } from '../../scripts/tools.mjs'
import { tempFolder } from './context.js'
import { freePort, runOk, startServer } from './processes.js'

export const PASSWORD = 'p@ss/w0rd#secret'

/** Fills an empty data folder, and gives the server for it: MariaDB, unless TLC_TEST_MYSQLD names MySQL's. */
async function initialize(flags: string[]) {
  const mysqld = process.env.TLC_TEST_MYSQLD
  if (mysqld) {
    await runOk(mysqld, [...flags, '--initialize-insecure'])
    return { program: mysqld, ownFlags: ['--mysqlx=OFF'] }
  }
  const program = await systemProgram('mariadbd', ['mariadb-server-core', 'mariadb-client-core'])
  await runOk(which('mariadb-install-db'), [...flags, '--auth-root-authentication-method=normal', '--skip-test-db'])
  return { program, ownFlags: [] }
}

/** MariaDB on loopback, with a user `tlc` who may create databases. */
export async function startMariaDb(serverFlags: string[] = []) {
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
  const { program, ownFlags } = await initialize(common)
  const flags = [`--port=${port}`, '--bind-address=127.0.0.1', `--socket=${socketPath}`, '--skip-name-resolve']
  const server = await startServer(program, [...common, ...flags, ...ownFlags, ...serverFlags], port)
  const admin = await mysql.createConnection({ socketPath, user: 'root', dateStrings: true, decimalNumbers: true })
  await admin.query("CREATE USER tlc@'%' IDENTIFIED BY ?", [PASSWORD])
  await admin.query("GRANT ALL ON *.* TO tlc@'%'")
  return {
    port,
    url: (database = 'tlc_taxi') => `mysql://tlc:${encodeURIComponent(PASSWORD)}@127.0.0.1:${port}/${database}`,
    query: async (sql, values?) => (await admin.query(sql, values))[0],
    async stop() {
      await admin.end()
      await server.stop()
    },
  }
}
