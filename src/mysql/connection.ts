import awsProfiles from 'aws-ssl-profiles'
import mysql, { type Connection } from 'mysql2/promise'
import { codeOf, Failure, messageOf } from '../base/errors.js'
import { describeAddress, type MySqlAddress } from './address.js'

const REMEDIES: [RegExp, string][] = [
  [/ACCESS_DENIED/, "Check the user, the password and the user's rights on this database."],
  [/ECONNREFUSED|ETIMEDOUT|ENOTFOUND|EAI_AGAIN/, 'Check the host and port, and that this machine can reach them.'],
  [/SSL|CERT|TLS/, 'Check ssl and ssl-ca in the URL, and that the host is the one named in the certificate.'],
]

/**
 * Lends `use` a connection to the database, which is created if need be.
 * Connections are short, because the networks in front of runners drop idle ones.
 */
export async function withMySql<T>(address: MySqlAddress, use: (connection: Connection) => Promise<T>): Promise<T> {
  let connection: Connection | undefined
  try {
    connection = await connect(address)
    await useDatabase(connection, address.database)
    return await use(connection)
  } catch (error) {
    const code = codeOf(error)
    if (!code) throw error
    const remedy = REMEDIES.find(([pattern]) => pattern.test(code))?.[1] ?? ''
    throw new Failure(`${describeAddress(address)}: ${messageOf(error)}. ${remedy}`.trim(), { cause: error })
  } finally {
    await connection?.end().catch(() => connection?.destroy())
  }
}

function connect({ host, port, user, password, tls, ca }: MySqlAddress): Promise<Connection> {
  const trusted = ca ?? (tls === 'rds' ? awsProfiles.ca : undefined)
  const ssl = tls === 'off' ? undefined : { ca: trusted, rejectUnauthorized: true, verifyIdentity: true }
  return mysql.createConnection({
    host,
    port,
    user,
    password,
    ssl,
    timezone: 'Z',
    charset: 'utf8mb4',
    connectTimeout: 20_000,
  })
}

async function useDatabase(connection: Connection, database: string): Promise<void> {
  const name = mysql.escapeId(database)
  try {
    await connection.query(`USE ${name}`)
  } catch (error) {
    if (codeOf(error) !== 'ER_BAD_DB_ERROR') throw error
    await connection.query(`CREATE DATABASE IF NOT EXISTS ${name} CHARACTER SET utf8mb4`)
    await connection.query(`USE ${name}`)
  }
}

/** Commits if `work` succeeds. Otherwise the server rolls back when the connection ends. */
export async function inTransaction(connection: Connection, work: () => Promise<void>): Promise<void> {
  await connection.beginTransaction()
  await work()
  await connection.commit()
}
