import { expect, test } from 'vitest'
import { ownFile } from '../../src/system/own-file.ts'
import { locateInStack } from '../../src/vite/modules/stack.ts'

test("an error is placed in the user's code, also where a source map leads to this package's src/", () => {
  const user = ownFile('../templates/plain/pages/layout.html.ts')
  const frames = [ownFile('html.js'), ownFile('../src/html.ts'), user]
  const stack = ['Error', ...frames.map((file) => `    at render (${file}:3:1)`)].join('\n')
  expect(locateInStack(Object.assign(new Error(), { stack }))).toEqual({ file: user, line: 3 })
})
