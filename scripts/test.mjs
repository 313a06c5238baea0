// Runs vitest with these arguments, on a fresh build. `--install` lets the system tests install the packages they lack.
import { build, install, must } from './project.mjs'

install()
build()
const args = process.argv.slice(2).filter((arg) => arg !== '--install')
if (process.argv.includes('--install')) process.env.TLC_TEST_INSTALL = '1'
if (args.includes('quick') && !args.includes('system')) {
  console.error(
    '`npm run test:system` adds the tests on real servers: Spark, YARN, S3, MariaDB, Airflow, Chromium, search, act.',
  )
}
if (!process.env.TLC_TEST_DATA) {
  console.error("TLC_TEST_DATA is not set: the tests on TLC's real files are left out; the rest use generated data.")
}
must(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', ...args], { stdio: 'inherit' })
