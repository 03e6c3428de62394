import { expect, test } from 'vitest'
import { attach } from '../src/attach.ts'
import { testFolder } from './project.ts'

const zone = (id, text = `Text of ${id}.`) => `<!-- keep id="${id}" -->\n${text}\n<!-- /keep -->`

test('each export gets its section, and a second run has nothing to do', async () => {
  const folder = testFolder('queue')
  folder.run()
  expect(folder.list('api')).toEqual(['api/index.md', 'api/queue.md'])
  for (const name of ['index', 'queue'])
    await expect(folder.read(`api/${name}.md`)).toMatchFileSnapshot(`fixtures/queue-pages/${name}.md`)
  expect(folder.plan()).toMatchObject({ sources: 2, unchanged: 2, zones: 1, written: [], orphans: [] })
})

test.each(['\n', '\r\n'])('zones and keys stay in their places, with the line end %j', (lineEnd) => {
  const folder = testFolder('queue')
  folder.run()
  const odd = zone(
    'odd',
    '  two spaces  \n\n```md\n<!-- /keep -->\n```\n`<!-- keep -->` <!-- api id="x" -->\n<div>',
  )
  folder.edit('api/queue.md', 'generated:', '# mine\norder: 2\ngenerated:')
  folder.edit('api/queue.md', '# `queue`\n', `$&\n${zone('file')}\n`)
  folder.edit('api/queue.md', 'The new length.\n', `$&${odd}\n`)
  folder.edit('api/queue.md', '<!-- keep -->\n\nWe chose a ring.\n\n<!-- /keep -->', '')
  folder.write('api/queue.md', folder.read('api/queue.md').replaceAll('\n', lineEnd))
  folder.edit('src/queue.ts', 'The new length.', 'How many it holds.')
  expect(folder.run()).toMatchObject({ zones: 2, orphans: [] })
  for (const part of [
    '# mine\norder: 2\n',
    `# \`queue\`\n\n${zone('file')}`,
    `How many it holds.\n\n${odd}\n\n**Throws**`,
  ])
    expect(folder.read('api/queue.md')).toContain(part.replaceAll('\n', lineEnd))
  expect(folder.read('api/queue.md')).not.toContain('We chose a ring.')
})

test.each([
  [`${zone('a')}\n${zone('a')}`, 'duplicate-zone', 4],
  ['<!-- keep -->\n<!-- keep -->', 'nested-zone', 2],
  ['<!-- keep -->', 'unclosed-zone', 1],
  ['<!-- /keep -->', 'unopened-zone', 1],
])('%j is an error with its line', (text, code, line) => {
  const folder = testFolder('queue')
  folder.run()
  const page = folder.read('api/index.md')
  folder.write('api/index.md', page + text)
  expect(() => folder.plan()).toThrow(
    expect.objectContaining({
      diagnostic: expect.objectContaining({ code, line: page.split('\n').length - 1 + line }),
    }),
  )
})

test('a file that is not ours, and a source that is not valid, stop the run', () => {
  const folder = testFolder('queue')
  folder.write('api/queue.md', '# Mine')
  expect(() => folder.plan()).toThrow(/^api\/queue.md:1: .* no `generated`/)
  folder.write('src/broken.ts', '\nexport const = 1')
  expect(() => folder.plan()).toThrow(/^src\/broken.ts:2: /)
})

// The fixture is what the first release of the format wrote. It never changes.
test('pages and orphans of the first format open whole', () => {
  const folder = testFolder('format-1')
  const [orphan] = folder.list('.void-api')
  folder.edit('src/lamp.ts', 'Lights it.', 'Lights the wick.')
  expect(folder.run()).toMatchObject({ zones: 3, orphans: [] })
  Array.from(attach(folder.root, orphan, 'src/lamp.ts#light'))
  const page = folder.read('api/lamp.md')
  expect(page.match(/^(?:order: 2|About .*|Lights .*|Seeded.*)/gm)).toEqual([
    'order: 2',
    'About the file.',
    'About the signature.',
    'Lights the wick.',
    'Seeded, then edited.',
    'About what is gone.',
  ])
  expect([folder.list('.void-api'), folder.plan().written]).toEqual([[], []])
})

test.each([
  ['the definition of a link', '**Throws**', '[mine]: https://example.org\n\n$&'],
  ['a cell too many', 'What to add. |', '$& mine |'],
])('%s outside the zones is an edit, so the page is saved first', (_, from, to) => {
  const folder = testFolder('queue')
  folder.run()
  folder.edit('api/queue.md', from, to)
  const edited = folder.read('api/queue.md')
  expect(folder.read(folder.run().orphans[0].file)).toContain(edited)
})
