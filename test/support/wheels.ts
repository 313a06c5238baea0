import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../../scripts/project.mjs'
import { cached } from '../../scripts/tools.mjs'
import { runOk } from './processes.js'

/** A small package with compiled code. */
export const COMPILED = 'orjson==3.11.5'

/** Variables with which uv, and that package for EMR's Pythons, can be had where there is no network, as under act. */
export async function offlineIndex() {
  const pin = join(root, 'assets/uv.txt')
  const folder = await cached('wheels', `${COMPILED} ${readFileSync(pin, 'utf8')}`, async (cwd) => {
    const download = (...args) => runOk('python3', ['-m', 'pip', 'download', '--only-binary=:all:', ...args], { cwd })
    await download('-r', pin)
    await download(COMPILED)
    for (const python of ['3.9', '3.11'])
      await download(COMPILED, '--python-version', python, '--platform', 'manylinux2014_x86_64')
  })
  return { PIP_NO_INDEX: '1', PIP_FIND_LINKS: folder, UV_OFFLINE: '1', UV_FIND_LINKS: folder }
}
