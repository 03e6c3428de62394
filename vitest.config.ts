import { defineConfig } from 'vitest/config'
import { BaseSequencer, type TestSpecification } from 'vitest/node'
import projects from './vitest.workspace.ts'

/** These files run a site for each framework, and take far longer than their size says. */
const SLOW =
  /\/e2e\/(?:islands|compounds|imports|playground|starter|on-demand-frameworks|agreement)\.test\.ts$/

/** Starts the slow files first, so that no core waits for one at the end. Vitest goes by size in a fresh checkout. */
class SlowFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const isSlow = ({ moduleId }: TestSpecification): number => Number(SLOW.test(moduleId))
    return (await super.sort(files)).toSorted((a, b) => isSlow(b) - isSlow(a))
  }
}

export default defineConfig({
  // Vitest would leave one core free, which on a small machine is half of them.
  test: { projects, maxWorkers: '100%', sequence: { sequencer: SlowFirst } },
})
