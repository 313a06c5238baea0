import { build, install } from './project.mjs'

install()
build()
// npm moves to the package's folder, but paths on the command line mean what they did where they were typed.
if (process.env.INIT_CWD) process.chdir(process.env.INIT_CWD)
if (process.argv.length === 2) process.argv.push('demo')
await import('../lib/cli/main.js')
