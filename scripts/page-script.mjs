// Bundles the report's browser script, with the charting libraries, for both lib/ and dist/.
import { createRequire } from 'node:module'

export const PAGE_SCRIPT = 'report-page.js'

const CREDIT =
  '/*! Includes Observable Plot (copyright Observable, Inc.) and D3 (copyright Mike Bostock), under the ISC licence. */'

/**
 * @param {string} root
 * @returns {string}
 */
export function pageScript(root) {
  // Loaded late, as whoever imports this file may have yet to install it.
  const { buildSync } = createRequire(import.meta.url)('esbuild')
  const { outputFiles } = buildSync({
    absWorkingDir: root,
    entryPoints: ['src/trips/report/browser/main.ts'],
    bundle: true,
    minify: true,
    format: 'iife',
    target: 'es2022',
    banner: { js: CREDIT },
    write: false,
  })
  return outputFiles[0].text
}
