import type { TestProjectConfiguration } from 'vitest/config'

export default [
  { test: { name: 'unit', include: ['packages/*/test/**/*.test.ts'], testTimeout: 60_000 } },
  {
    test: {
      name: 'e2e',
      include: ['e2e/**/*.test.ts'],
      testTimeout: 120_000,
      hookTimeout: 300_000,
      expect: { poll: { timeout: 15_000 } },
    },
  },
] satisfies TestProjectConfiguration[]
