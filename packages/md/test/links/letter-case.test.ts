// Linux has no disk that ignores letter case, so two calls of `node:fs` do so here. scripts/check-windows.js uses a
// real one.
import { afterAll, expect, test, vi } from 'vitest'
import { project } from '../markdown/helpers.ts'

vi.doMock('node:fs', async (original) => {
  const fs = await original()
  const onDisk = (path) => path.replace(/(?<=\/site\/).*/, (name) => name.toLowerCase())
  return {
    ...fs,
    existsSync: (path) => fs.existsSync(onDisk(path)),
    statSync: (path, options) => fs.statSync(onDisk(path), options),
  }
})
vi.resetModules()
const { findFile } = await import('../../src/system/paths.ts')
const { findWrittenFile } = await import('../../src/links/url-resolver.ts')
afterAll(() => {
  vi.doUnmock('node:fs')
  vi.resetModules()
})

test.each([
  ['/art/logo.svg', true],
  ['/art/Logo.svg', false],
  ['/Art/logo.svg', false],
])('whether %s is found on a disk that ignores case: %s', (path, isFound) => {
  const file = `${project({ 'site/art/logo.svg': '' })}/site${path}`
  expect([findFile(file), findWrittenFile(file, path)]).toEqual([file, isFound ? file : undefined])
})
