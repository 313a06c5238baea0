// Builds the one bundle that all JavaScript actions share, and a stub for each entry. Argument: where to (dist/).
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { PAGE_SCRIPT, pageScript } from './page-script.mjs'
import { install, must, root } from './project.mjs'

const STUBS = { main: '', post: '-post' }
// Module ids are hashes of paths relative to the checkout, so this one must never vary.
const compiled = join(root, '.cache', 'bundle')

/** Each `main` and `post` that a file directly in src/actions/ exports. */
function findEntries() {
  const folder = join(compiled, 'actions')
  const files = readdirSync(folder).filter((file) => file.endsWith('.js'))
  return files.sort().flatMap((file) => {
    const code = readFileSync(join(folder, file), 'utf8')
    return Object.entries(STUBS)
      .filter(([name]) => new RegExp(`^export (async function|function|const) ${name}\\b`, 'm').test(code))
      .map(([name, suffix]) => ({ file, name, stub: `${file.slice(0, -3)}${suffix}` }))
  })
}

/** @param {ReturnType<typeof findEntries>} entries */
function indexSource(entries) {
  const loaders = entries.map(
    ({ file, name, stub }) => `  '${stub}': async (context) => (await import('./actions/${file}')).${name}(context),`,
  )
  return [
    "import { runAction } from './actions/support/run.js'",
    `const entries = {\n${loaders.join('\n')}\n}`,
    'export const run = (name) => runAction(entries[name])',
    "export const tlc = () => import('./cli/main.js')\n",
  ].join('\n')
}

/** DuckDB is native, so it stays outside, and is fetched by these versions and checksums when it is needed. */
function duckDbPins() {
  const { packages } = JSON.parse(readFileSync(join(root, 'package-lock.json'), 'utf8'))
  const pins = Object.entries(packages)
    .filter(([path]) => path.startsWith('node_modules/@duckdb/'))
    .map(([path, { version, integrity }]) => [path.replace('node_modules/', ''), { version, integrity }])
  return `${JSON.stringify(Object.fromEntries(pins), null, 2)}\n`
}

/** @returns {Promise<[name: string, content: string | Buffer][]>} */
async function bundle() {
  rmSync(compiled, { recursive: true, force: true })
  must(process.execPath, ['node_modules/typescript/bin/tsc', '--outDir', compiled, '--declaration', 'false'])
  const entries = findEntries()
  writeFileSync(join(compiled, 'index.js'), indexSource(entries))
  const { default: ncc } = await import('@vercel/ncc')
  const { code, assets } = await ncc(join(compiled, 'index.js'), {
    cache: false,
    quiet: true,
    target: 'es2022',
    license: 'licenses.txt',
    // Files that ship with the package are read where they lie, never copied into the bundle.
    filterAssetBase: compiled,
  })
  return Object.entries({
    'index.js': code,
    [PAGE_SCRIPT]: pageScript(root),
    'duckdb-pins.json': duckDbPins(),
    'tlc.js': "import { tlc } from './index.js'\n\nawait tlc()\n",
    ...Object.fromEntries(Object.entries(assets).map(([name, { source }]) => [name, source])),
    ...Object.fromEntries(
      entries.map(({ stub }) => [`${stub}.js`, `import { run } from './index.js'\n\nrun('${stub}')\n`]),
    ),
  })
}

/**
 * @param {string} folder
 * @param {Awaited<ReturnType<typeof bundle>>} files
 */
function write(folder, files) {
  if (existsSync(folder) && readdirSync(folder).length > 0 && !existsSync(join(folder, 'licenses.txt'))) {
    console.error(`${folder} holds something other than a bundle. Name an empty folder.`)
    process.exit(2)
  }
  rmSync(folder, { recursive: true, force: true })
  for (const [name, content] of files) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    // Git stores LF, and a checkout must compare equal to a fresh build.
    writeFileSync(join(folder, name), content.toString().replace(/\r+\n/g, '\n'))
  }
}

const target = process.argv[2] ? resolve(process.env.INIT_CWD ?? '.', process.argv[2]) : join(root, 'dist')
process.chdir(root)
install()
mkdirSync(dirname(compiled), { recursive: true })
const { default: lockfile } = await import('proper-lockfile')
const retries = { retries: 600, factor: 1, minTimeout: 1000 }
const release = await lockfile.lock(compiled, { realpath: false, stale: 300_000, retries })
write(target, await bundle().finally(release))
