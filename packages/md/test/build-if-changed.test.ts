import { appendFileSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { buildIfChanged } from '../../../scripts/build-if-changed.js'

function createWorkspace() {
  const root = mkdtempSync(join(tmpdir(), 'void-md-build-'))
  onTestFinished(() => rmSync(root, { recursive: true }))
  const edit = (name) => {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    appendFileSync(join(root, name), 'more')
  }
  for (const name of ['node_modules/a', 'pnpm-lock.yaml', 'packages/md/src/deep/a.ts']) edit(name)
  /** Says whether a build ran. `meanwhile` runs in the middle of it. */
  const builds = (meanwhile = () => {}) => {
    let hasRun = false
    buildIfChanged(root, ['md'], () => {
      edit('packages/md/dist/a.js')
      meanwhile()
      hasRun = true
    })
    return hasRun
  }
  return { edit, builds, remove: (name) => rmSync(join(root, name), { recursive: true }) }
}

test.for([
  ['edit', 'packages/md/src/deep/a.ts', true],
  ['remove', 'packages/md/src/deep/a.ts', true],
  ['edit', 'packages/md/build-assets.js', true],
  ['edit', 'pnpm-lock.yaml', true],
  ['edit', 'packages/md/dist/a.js', true],
  ['remove', 'packages/md/dist', true],
  ['edit', 'packages/md/test/a.test.ts', false],
])('if you %s %s, the packages are built again: %s', ([action, name, expected]) => {
  const workspace = createWorkspace()
  expect([workspace.builds(), workspace.builds()]).toEqual([true, false])
  workspace[action](name)
  expect([workspace.builds(), workspace.builds()]).toEqual([expected, false])
})

test('a build that failed, or during which a source was edited, runs again', () => {
  const { edit, builds } = createWorkspace()
  expect(() => builds(() => JSON.parse('{'))).toThrow(SyntaxError)
  expect([builds(() => edit('packages/md/src/deep/a.ts')), builds(), builds()]).toEqual([true, true, false])
})
