import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { extractMetadata } from '../../src/compile.ts'
import { parseFrontmatter } from '../../src/markdown/preamble/frontmatter.ts'
import { frontmatterLine } from '../../src/markdown/preamble/preamble.ts'
import { failure, html, page, project, SEEDED, warnings } from './helpers.ts'

test.each([
  ['\n \n---  \na: 1\n--- \n', { a: 1 }],
  ['---\n---', {}],
  ['---\ntitle: 1.10 # a version\na: .inf\n---', { title: '1.10', a: 'Infinity' }],
  ['---\n# only a comment\n---', {}],
  ['---json\n{ "a": [1] }\n---', { a: [1] }],
  ['---yaml\na: 1\n---', { a: 1 }],
  ['<script>a()</script>\n\n---\na: 1\n---', { a: 1 }],
  ['---\ndate: 2031-03-01\ntime: 12:30\nno: no\n---', { date: '2031-03-01', time: '12:30', no: 'no' }],
  ['---\na: &a { b: 1 }\nc:\n  <<: *a\n---', { a: { b: 1 }, c: { b: 1 } }],
  ['---\na: |\n  b\n  ---\n---', { a: 'b\n---\n' }],
  ['+++\ntitle = "Kiln log"\ndraft = true\n+++\ntext', { title: 'Kiln log', draft: true }],
  ['\n+++ \n# a\n[a]\nb = """\n---\n"""\n+++ ', { a: { b: '---\n' } }],
  ['---\na: |+\n  b\n\n---', { a: 'b\n\n' }],
  ['+++\n+++', {}],
  ['---toml\nTitle = 1.10\na = 1.10\nb = inf\n---', { Title: '1.10', a: 1.1, b: 'Infinity' }],
  ['+++\nid = 1_234_567_890_123_456_789\n+++', { id: '1_234_567_890_123_456_789' }],
  ['---\ndraft: true\n...\ntext\n\n---\n', { draft: true }],
  ['---\na: 1\n...\n---\ntext', { a: 1 }],
  ['---\nTITLE: 1.10\n---', { TITLE: '1.10' }],
  ['---\nexcerpt_separator: { toString: 1 }\n---', { excerpt_separator: { toString: 1 } }],
  ['+++\na = { title = 1.10, b = 1, }\n+++', { a: { title: 1.1, b: 1 } }],
])('%j', (source, expected) => expect(extractMetadata(source).frontmatter).toEqual(expected))

test('a million blank lines, on which gray-matter would spend minutes, are read', () => {
  expect(extractMetadata(`---\na: 1${'\n'.repeat(1_000_000)}b: 2\n---`).frontmatter).toEqual({ a: 1, b: 2 })
})

test('a TOML table named __proto__ is data', () => {
  const { frontmatter } = extractMetadata('+++\n[__proto__]\npolluted = 1\n+++')
  expect(JSON.stringify(frontmatter)).toBe('{"__proto__":{"polluted":1}}')
  expect({}.polluted).toBeUndefined()
})

test('gray-matter evaluates no JavaScript, even if it is handed some', () => {
  const block = {
    language: 'javascript',
    fence: '---',
    text: '\n{ a: (globalThis.evaluated = 1) }\n',
    line: 1,
  }
  expect(() => parseFrontmatter(block, 'page.md')).toThrow('not valid JAVASCRIPT')
  expect(globalThis.evaluated).toBeUndefined()
})

test('without a second fence there is no frontmatter', async () => {
  expect(await html('---\nOpening words.')).toBe('<hr><p>Opening words.</p>')
})

test.each([
  ['---\ntitle: 2024\n---\n# H', '2024'],
  ['## a\n# From $1 `</script>` *b* :tada:', 'From $1 </script> b 🎉'],
  ['text', ''],
  ['---\nTitle: Kiln\n---\n# H', 'Kiln'],
  ['---\nTitle: a\ntitle: b\n---', 'b'],
  ['<h1 align="center">Kiln</h1>\n\n# Install', 'Kiln'],
  ['# Kiln\n\n<h1>Demo</h1>', 'Kiln'],
  ['<div>\n<H1>\n<img alt="Logo"><!-- a --> <b>Kiln</b> &amp;<br>co\n</H1>\n</div>', 'Kiln & co'],
  ['<h1>\n\n*Kiln* `log`\n\n</h1>', 'Kiln log'],
  ['<a href="/"><h1>Kiln :tada:</h1></a>', 'Kiln 🎉'],
  ['<h1><svg><title>Logo</title></svg></h1>\n\n# Kiln', 'Kiln'],
  ['<!-- <h1>a</h1> -->\n\n`<h1>b</h1>`\n\n<script type="a">"<h1>c</h1>"</script>', ''],
])('the title of %j', async (source, title) => {
  expect((await page(source)).title).toBe(title)
  expect(extractMetadata(source).title).toBe(title)
})

test.each([
  ...['js', 'javascript', 'JS'].map((name) => [
    `---${name}\n{ a: (globalThis.evaluated = 1) }\n---`,
    1,
    'never evaluated',
  ]),
  ['---\na: !!js/function "function () {}"\n---', 2, 'not valid YAML'],
  ['\n---\na: 1\nb: c: d\n---', 4, 'not valid YAML'],
  ['---\na: 1\na: 2\n---', 3, 'duplicated'],
  ['---json\n{\n"a": 1,\n}\n---', 4, 'not valid JSON'],
  ['\n+++\na = 1\nb: 2\n+++', 4, 'not valid TOML'],
  ['+++\na = 1\na = 2\nb = 3\n+++', 3, 'multiple times'],
  ['+++\na = # none\n\n# b\nb = 2\n+++', 2, 'not valid TOML'],
  ['+++\na = 1\n[table\nb = 2\n+++', 3, 'not valid TOML'],
  ['+++\na = 1\nb = """text\nc = 2\n+++', 3, 'unterminated string'],
  ['+++\na = 1\n++++\nb = 2\n+++', 3, 'exactly "+++"'],
  ['---\n- a\n---', 2, 'must be a mapping'],
  ['---\na: 1\n----\nb: 2\n---', 3, 'exactly "---"'],
  ['---\na: &a [*a]\n---', 2, 'nested more than'],
  [
    `---\na0: &a0 x\n${Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]\n`).join('')}---`,
    2,
    'more than 100000 values',
  ],
])('%j is the same error each time', async (source, line, message) => {
  for (const error of [await failure(source), await failure(source)]) {
    expect(error).toMatchObject({ code: 'frontmatter', line, message: expect.stringContaining(message) })
  }
  expect(globalThis.evaluated).toBeUndefined()
})

test.each([
  [['title'], 3],
  [['a'], 6],
  [['a', 'title'], 7],
  [['a', 'list', 1], 10],
  [['a', 'list', 1, 'c'], 11],
  [['a', 'missing'], 6],
  [['flow', 'y'], 14],
  [['empty'], 12],
  [['missing'], 2],
])('the line of %j is %i', (path, line) => {
  const source =
    '\n---\ntitle: a\n\n# comment\na:\n  "title": b\n  list:\n    - x\n    - b: 1\n      c: 2\nempty:\nflow: { x: 1,\n  y: 2 }\n---'
  expect(frontmatterLine(source, path)).toBe(line)
})

test('TOML gives the dates that were written, and the line of each key', () => {
  const dates = [
    '2031-03-01',
    '2031-03-01 09:30:00',
    '2031-03-01T09:30:00.50+02:00',
    '2031-03-01t09:30:00z',
    '09:30:00',
  ]
  const value = fc.constantFrom(
    ...dates.flatMap((date) => [
      [date, date],
      [`[ # ]\n  ${date}, [${date}],\n]`, [date, [date]]],
      [`{ a.b = ${date}}`, { a: { b: date } }],
    ]),
    ['-1_000', -1000],
    ['true', true],
    ['""', ''],
    [String.raw`"\" = 2031-03-01 # \\"`, '" = 2031-03-01 # \\'],
    [String.raw`'a\'`, 'a\\'],
    ['"""\n[t]\nk0 = 2031-03-01 \\"""\n"""""', '[t]\nk0 = 2031-03-01 """\n""'],
    ["'''\nk1 = 09:30:00''''", "k1 = 09:30:00'"],
  )
  const key = fc.constantFrom(
    ['k%', 'k%'],
    ['"k.\\u0041%"', 'k.A%'],
    ['2031-03-0%', '2031-03-0%'],
    ['d . k%', 'd', 'k%'],
  )
  const table = fc.record({
    header: fc.constantFrom('[t%]', '[[list]]', '[[list]]\n[list.inner]'),
    pairs: fc.array(fc.tuple(key, value, fc.constantFrom('\n', ' # a = "\n\n'))),
  })
  const property = fc.property(fc.array(table), (tables) => {
    let source = '+++\n'
    let items = 0
    const expected = tables.flatMap(({ header, pairs }, number) => {
      if (number > 0) source += `${header.replace('%', number)}\n`
      const inner = header.endsWith('inner]') ? ['inner'] : []
      const prefix = number === 0 ? [] : header === '[t%]' ? [`t${number}`] : ['list', items++, ...inner]
      return pairs.map(([spellings, [text, data], after], index) => {
        const [written, ...path] = spellings.map((part) => part.replace('%', index))
        const line = source.split('\n').length
        source += `${written} = ${text}${after}`
        return { path: [...prefix, ...path], data, line }
      })
    })
    source += '+++'
    const { frontmatter } = extractMetadata(source)
    for (const { path, data, line } of expected) {
      expect(path.reduce((parent, step) => parent[step], frontmatter)).toEqual(data)
      expect(frontmatterLine(source, path)).toBe(line)
    }
  })
  fc.assert(property, { ...SEEDED, numRuns: 100 })
})

test('an included file loses its TOML frontmatter', async () => {
  const root = project({ 'a.md': '+++\ntitle = "a"\n+++\ntext' })
  expect(await html('<!--@include: ./a.md-->', { root })).toBe('<p>text</p>')
})

test.each(['glossary: no', 'Glossary: false', 'glossary: "off"'])(
  '%s turns the glossary off',
  async (line) => {
    const options = { root: project({ 'terms.md': '## Kiln\n\nAn oven.' }), glossary: 'terms.md' }
    expect(await html('A kiln.', options)).toContain('glossary-term')
    expect(await html(`---\n${line}\n---\nA kiln.`, options)).toBe('<p>A kiln.</p>')
  },
)

describe('what looks like frontmatter and is not read', () => {
  test.each([
    ['---\ntitle: a\n\ntext', 1],
    ['---\nkiln: a\n\ndraft: true', 1],
    ['+++\nkiln = 1\n---', 1],
    [';;;\n"kiln": 1\n;;;', 1],
    [';;;\n{ "draft": true }\n;;;', 1],
    ['{\n  "title": "a"\n}\n\ntext', 1],
    ['{ "a": 1, "draft": true }', 1],
    [' ---\n title: a\n ---', 1],
    ['\n    ---\n    title: a\n    ---', 2],
    ['<!-- a\n\nb -->\n---\ntitle: a\n---', 4],
    ['<!-- a --> ---\ndraft: true\n---', 2],
    ['[//]: # (a)\n\n+++\ntitle = "a"\n+++', 3],
    ['+++\nno key\ndraft = true\n+++', 1],
    ['+++\ntitle: a\n+++', 1],
    ['----\ntitle: a\n----', 1],
    ['--- # a\ntitle: a\n---', 1],
    ['---title: a\n---', 1],
    ['—\ntitle: a\n—', 1],
    ['\u200b---\ntitle: a\n---', 1],
    ['%YAML 1.2\n---\ntitle: a\n---', 1],
    ['title: a\nDraft: yes\n---', 1],
    ['---\na: 1\n---\n---\ntitle: a\n---', 4],
    ['# a\n\n---\ndraft: true\n---', 3],
    ['import A from "a"\n---\ndraft: true\n---', 2],
  ])('%j is a warning', async (source, line) => {
    expect(await warnings(source)).toEqual([`unread-frontmatter page.md:${line}`])
  })

  test.each(['---\nNote: a', '{ "a": 1 }', 'Title: a\nDate: b', 'a\n\n---\nTitle: b\n---'])(
    '%j may be prose, and is a note',
    async (source) => {
      expect((await page(source)).diagnostics).toMatchObject([
        { severity: 'note', code: 'unread-frontmatter' },
      ])
    },
  )

  test.each([
    '+++\nword\n+++',
    '---\nword\n...\nmore',
    'Note: a word',
    '{{ word }}\n\ntitle: a',
    'word\n\n---\n\n    draft: true\n\n---',
    'word\n\n---\n```\ndraft: true\n```\n---',
    '```\n---\ndraft: true # word\n---\n```',
    'word\n\n    ---\n    draft: true\n    ---',
    'word\n\n---\n\nDate: today',
    'word\n\n---\n\n## a\n\ndraft: true',
  ])('%j is prose', async (source) => {
    expect((await page(source)).diagnostics).toEqual([])
    expect(await html(source)).toContain('word')
  })
})
