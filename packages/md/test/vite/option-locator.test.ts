import { writeFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { optionLocator } from '../../src/vite/project/option-locator.ts'
import { project } from '../markdown/helpers.ts'

const CONFIG = `// é😀 voidMarkdown( takes images, a titleTemplate, server: true and source: '/old'. See 'Kiln'.
const note: string = 'voidMarkdown( with images, from /old'
export default {
  server: { port: 3000 },
  plugins: [
    voidMarkdown({
      redirects: [
        { destination: '/old', source: '/older' },
        { "source": \`/old\`, destination: '/' },
      ],
      images,
      server: true,
      head: { titleTemplate(title: string) {} },
    } satisfies Options),
    voidDocs({ name: 'Kiln' }),
  ],
}`

test.each([
  ['voidMarkdown(', 6],
  ['/older', 8],
  ['/old', 9],
  ['images', 11],
  ['server:', 12],
  ['titleTemplate', 13],
  ['voidDocs(', 15],
  ["'Kiln'", 15],
  ['port: 3', 4],
  ['absent', 1],
])('%j is found on line %i, past comments and strings', (text, line) => {
  const root = project({ 'vite.config.ts': CONFIG })
  const file = `${root}/vite.config.ts`
  expect({ ...optionLocator({ root, configFile: file })(text) }).toEqual({ file, line })
})

test('the config is read only when a line is asked for', () => {
  const root = project({})
  const at = optionLocator({ root, configFile: `${root}/vite.config.js` })('images')
  writeFileSync(at.file, '\nexport default { images: true }')
  expect(at.line).toBe(2)
})

test('without a config, an option is placed at the top of package.json', () => {
  const root = project({ 'package.json': '{\n"name": "a"\n}' })
  expect({ ...optionLocator({ root })('images') }).toEqual({ file: `${root}/package.json`, line: 1 })
})
