import { defineConfig } from 'vitest/config'

const MINUTE = 60_000
const setupFiles = ['test/support/offline.mjs']

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      {
        test: {
          name: 'quick',
          setupFiles,
          include: ['test/**/*.test.ts'],
          exclude: ['**/*.slow.test.ts'],
          testTimeout: MINUTE,
        },
      },
      {
        test: {
          name: 'slow',
          setupFiles,
          include: ['test/**/*.slow.test.ts'],
          testTimeout: 15 * MINUTE,
          hookTimeout: 15 * MINUTE,
        },
      },
    ],
  },
})
