import type { TestProjectConfiguration } from 'vitest/config'

const RELEASE = ['packages/*/test/release/**/*.test.ts', 'e2e/release/**/*.test.ts']
const patient = { testTimeout: 120_000, hookTimeout: 300_000, expect: { poll: { timeout: 15_000 } } }

export default [
  {
    test: {
      name: 'unit',
      include: ['packages/*/test/**/*.test.ts'],
      exclude: RELEASE,
      testTimeout: 60_000,
      // These start no server or browser, so the files can share their modules.
      isolate: false,
    },
  },
  {
    test: {
      name: 'e2e',
      include: ['e2e/**/*.test.ts'],
      exclude: RELEASE,
      sequence: { groupOrder: 1 },
      // A worker keeps its modules from one file to the next, and with them the processes of `warm-vite.ts`.
      isolate: false,
      ...patient,
    },
  },
  {
    test: {
      name: 'release',
      include: RELEASE,
      globalSetup: 'e2e/release/global-setup.ts',
      sequence: { groupOrder: 2 },
      ...patient,
    },
  },
] satisfies TestProjectConfiguration[]
