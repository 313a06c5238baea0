// Prints the closing line of .ci/run. Arguments: vitest's JSON report, then the exit codes of the linters and of vitest.
import { readFileSync } from 'node:fs'

const [report, lintCode, testCode] = process.argv.slice(2)
const counts = JSON.parse(readFileSync(report, 'utf8') || '{}')
const { numPassedTests: passed = 0, numFailedTests = 0, numPendingTests: skipped = 0 } = counts
// With the real files at hand, nothing has a reason to be skipped.
const wronglySkipped = process.env.TLC_TEST_DATA ? skipped : 0
const failed = Math.max(numFailedTests + wronglySkipped, testCode === '0' ? 0 : 1) + (lintCode === '0' ? 0 : 1)
console.log(`${passed} passed, ${failed} failed${skipped ? `, ${skipped} skipped` : ''}`)
process.exitCode = failed === 0 && passed > 0 ? 0 : 1
