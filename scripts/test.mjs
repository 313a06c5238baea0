import { build, install, must } from './project.mjs'

install()
build()
if (!process.env.TLC_TEST_DATA) {
  console.error("TLC_TEST_DATA is not set: the tests on TLC's real files are left out; the rest use generated data.")
}
must(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', ...process.argv.slice(2)], { stdio: 'inherit' })
