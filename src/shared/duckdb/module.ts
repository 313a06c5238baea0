import { pathToFileURL } from 'node:url'
import type { Context, Env } from '../context.js'
import { codeOf } from '../errors.js'

type DuckDb = typeof import('@duckdb/node-api')

let install: (() => Promise<string>) | undefined
let loading: Promise<DuckDb> | undefined

/** A front door calls this once. It costs nothing unless DuckDB is needed, and is not among the installed packages. */
export function fetchDuckDbOnDemand(env: Env, context: Context): void {
  install = async () => (await import('./install.js')).installDuckDb(env, context)
}

/** DuckDB's package. Import only types from it anywhere else, as the bundle does not hold it. */
export function duckDb(): Promise<DuckDb> {
  loading ??= import(/* webpackIgnore: true */ '@duckdb/node-api').catch(async (error) => {
    if (!install || !codeOf(error)?.endsWith('MODULE_NOT_FOUND')) throw error
    return (await import(/* webpackIgnore: true */ pathToFileURL(await install()).href)).default
  })
  return loading
}
