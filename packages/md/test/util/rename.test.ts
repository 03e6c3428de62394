import { existsSync } from 'node:fs'
import { expect, onTestFinished, test, vi } from 'vitest'
import { project } from '../markdown/helpers.ts'

async function renameThatFails(code, times) {
  const platform = Object.getOwnPropertyDescriptor(process, 'platform')
  vi.doMock('node:fs', async (original) => {
    const fs = await original()
    const renameSync = (from, to) => {
      if (times-- > 0) throw Object.assign(new Error(code), { code })
      fs.renameSync(from, to)
    }
    return { ...fs, renameSync }
  })
  vi.resetModules()
  const { rename } = await import('../../src/system/rename.ts')
  vi.doUnmock('node:fs')
  vi.resetModules()
  Object.defineProperty(process, 'platform', { value: 'win32' })
  onTestFinished(() => void Object.defineProperty(process, 'platform', platform))
  return rename
}

test('on Windows, a rename waits for a file that another program holds', async () => {
  const root = project({ a: '' })
  ;(await renameThatFails('EPERM', 2))(`${root}/a`, `${root}/b`)
  expect(existsSync(`${root}/b`)).toBe(true)
})

test('any other failure is thrown at once', async () => {
  const root = project({ a: '' })
  const rename = await renameThatFails('EXDEV', 1)
  expect(() => rename(`${root}/a`, `${root}/b`)).toThrow('EXDEV')
})
