import { defineConfig } from 'vitest/config'

const MINUTE = 60_000
const setupFiles = ['test/support/offline.mjs']

const project = (name, include, minutes, exclude = []) => ({
  test: { name, setupFiles, include, exclude, testTimeout: minutes * MINUTE, hookTimeout: minutes * MINUTE },
})

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      project('quick', ['test/**/*.test.ts'], 1, ['**/*.slow.test.ts', '**/*.system.test.ts']),
      project('slow', ['test/**/*.slow.test.ts'], 15),
      project('system', ['test/**/*.system.test.ts'], 15),
      ...(process.env.TLC_TEST_RELEASE ? [project('fixtures', ['test/**/*.fixtures.ts'], 15)] : []),
    ],
  },
})
