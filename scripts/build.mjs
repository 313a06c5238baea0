import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { build, install, root } from './project.mjs'

// `npm pack` runs this in a fresh clone too. After `npm install`, which also runs it, the packages are there.
if (!existsSync(join(root, 'node_modules/typescript'))) install()
build()
