import { test } from 'vitest'
import { tempFolder } from '../support/context.js'
import { analysed } from '../support/pipeline.js'
import { CASES, writeCases } from './cases.js'

const folder = tempFolder()
await writeCases(folder)
const { lake } = await analysed(folder)

for (const [name, check] of Object.entries(CASES)) test(name, () => check(lake))
