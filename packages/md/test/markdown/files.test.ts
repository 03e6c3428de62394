import { symlinkSync, writeFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { createPageCompiler } from '../../src/markdown/compiler.ts'
import { decodeText } from '../../src/system/read.ts'
import { failure, fence, holes, html, page, place, project, show } from './helpers.ts'

const CODE =
  'zero\nclass A {\n  // #region db.open\n  one\n    // #region inner\n    two\n    // #endregion\n  // #endregion db.open\n}\n'
const PART = `---
title: Part
---
## One
first [a][ref][^1]
### Deeper
## Two
<!-- #region r -->
second
<!-- #endregion r -->

[ref]: ./other.md
[^1]: Its note
`

describe('snippets', () => {
  test.each([
    ['<<< ./src/a.ts', fence('ts', 'zero\nclass A {\n  one\n    two\n}')],
    ['<<< @/src/a.ts#db.open', fence('ts', 'one\n  two')],
    ['<<< src/a.ts#inner{1 js} [Own title]', fence('js', 'two', 'Own title')],
    ['<<< src/a.ts#L1-L2 title="a {b}"', fence('ts', 'zero\nclass A {', 'a {b}')],
    ['<<< ./my dir/[id].c [t]', fence('c', '```', 't')],
    ['- <<< src/a.ts#L1', `<ul><li>${fence('ts', 'zero')}</li></ul>`],
    ['```md\n<<< ./no.ts\n```', fence('md', '&lt;&lt;&lt; ./no.ts')],
    ['<!--\n<<< ./no.ts\n-->', '<!--\n<<< ./no.ts\n-->'],
    ['<<<<<<< HEAD', '<p>&lt;&lt;&lt;&lt;&lt;&lt;&lt; HEAD</p>'],
  ])('%j', async (source, expected) => {
    const root = project({ 'src/a.ts': CODE, 'my dir/[id].c': '```' })
    expect(await html(source, { root })).toBe(expected)
  })

  test.each([
    [
      '{2,4-5}',
      {
        lang: 'ts',
        markedLines: [
          [2, 2],
          [4, 5],
        ],
      },
    ],
    [' {2 c#:line-numbers}', { lang: 'c#', markedLines: [[2, 2]], lineNumbers: 1 }],
    [':line-numbers=5', { lang: 'ts', lineNumbers: 5 }],
    ['#L1 {=7} word', { lineNumbers: 7, words: ['word'] }],
    [' word', { words: ['word'] }],
  ])('take the fence options %j', async (options, expected) => {
    const asked = []
    const highlighter = {
      highlight: async ({ info }) => (asked.push(info), { html: '', knownLanguage: true }),
    }
    await page(`<<< ./a.ts${options}`, { root: project({ 'a.ts': CODE }) }, { highlighter })
    expect(asked).toMatchObject([expected])
  })
})

test.each([
  [
    '<<< ./a.ts#db.opne',
    'missing-region page.md:2',
    'Did you mean "db.open"? The regions are: db.open, inner.',
  ],
  ['<<< ./a.ts#L5-L50', 'missing-lines page.md:2', 'the file has lines 1 to 9'],
  ['<<< ./b.ts', 'missing-file page.md:2', 'Did you mean "a.ts"?'],
  ['<<< ./open.ts#a', 'unclosed-region open.ts:2', 'no #endregion'],
  ['<<< ./latin.txt', 'encoding latin.txt:2', 'Windows-1252'],
  ['<!--@include: ./part.md#tow-->', 'missing-section page.md:2', 'one, deeper, two, r'],
  ['<!--@include: ./loop.md-->', 'include-cycle back.md:2', 'page.md -> loop.md -> back.md -> loop.md'],
])('%j is an error', async (source, expected, message) => {
  const root = project({
    'a.ts': CODE,
    'open.ts': '\n// #region a\n',
    'latin.txt': Buffer.from('a\ncafé', 'latin1'),
    'part.md': PART,
    'loop.md': '<!--@include: back.md-->',
    'back.md': '\n<!--@include: loop.md-->',
  })
  const error = await failure(`\n${source}`, { root })
  expect(place(error)).toBe(expected)
  expect(error.message).toContain(message)
  expect(error.dependencies[0]).toBe(`${root}/${/\w+\.\w+/.exec(source)}`)
})

test('files outside the root are refused, also through a link, and whether or not they exist', async () => {
  const outer = project({ 'secret.md': 'secret', 'site/a.md': '' })
  const root = `${outer}/site`
  symlinkSync(outer, `${root}/link`, 'junction')
  for (const path of [
    '../secret.md',
    `${outer}/secret.md`,
    './link/secret.md',
    '../none.md',
    './link/none.md',
  ]) {
    expect((await failure(`<<< ${path}`, { root })).code).toBe('file-refused')
    expect((await failure(`<!--@include: ${path}-->`, { root })).code).toBe('file-refused')
  }
  const read = []
  const host = { canRead: (file) => file === `${outer}/secret.md`, onRead: (...args) => read.push(args) }
  expect(await html('<<< ./link/secret.md', { root }, host)).toBe(fence('md', 'secret'))
  expect(read).toEqual([[`${root}/link/secret.md`, 'secret']])
})

describe('includes', () => {
  test.each([
    ['#r', '<p>second</p>'],
    ['#deeper', '<h3 id="deeper">Deeper</h3>'],
    ['{6,7}', '<h3 id="deeper">Deeper</h3><h2 id="two">Two</h2>'],
    ['{,4}', '<h2 id="one">One</h2>'],
  ])('take the part %s', async (part, expected) => {
    expect(await html(`<!--@include: ./part.md${part}-->`, { root: project({ 'part.md': PART }) })).toBe(
      expected,
    )
  })

  test('a section keeps its own links and footnotes, beside those of the page', async () => {
    const root = project({ 'parts/part.md': PART })
    const source =
      '## One\n[b][ref][^1]\n<!-- @include: ./parts/part.md#one -->\n\n[ref]: ./own.md\n[^1]: Own note'
    const { body, headings, dependencies, diagnostics } = await page(source, { root })
    expect(headings.map(({ slug }) => slug)).toEqual(['one', 'one-1', 'deeper'])
    const links = holes(body, 'url').filter(({ url }) => !url.startsWith('#'))
    expect(links.map(place)).toEqual(['./own.md page.md:5', './other.md part.md:12'])
    expect(show(body)).toMatch(/id="fn1".*Own note.*id="fn2".*Its note/)
    expect({ dependencies, diagnostics }).toEqual({
      dependencies: [`${root}/parts/part.md`],
      diagnostics: [],
    })
  })

  test('compose with everything, and report their own lines', async () => {
    const root = project({
      'a/one.md': '---\nb: 1\n---\n::: code-group\n<<< ./x.js\n:::\n<!--@include: ../two.md-->',
      'a/x.js': 'x',
      'two.md': '\n::: tpi\n<A />\n:::',
    })
    const source =
      '<script>import A from "a"</script>\n- <A>\n    ::: tip\n    <!--@include: a/one.md-->\n    :::\n  </A>'
    const { body, diagnostics } = await page(source, { root })
    expect(show(body)).toMatch(
      /^<ul><li>\[A\|<div class="tip.*code-panel.*<pre>x<\/pre>.*"tpi">\[A\]<\/div><\/div>\]<\/li><\/ul>$/,
    )
    expect(diagnostics.map(place)).toEqual(['unknown-container two.md:2'])
    expect(holes(body, 'component')[1]).toMatchObject({ file: `${root}/two.md`, line: 3 })
  })

  test('work in raw HTML, and are only shown in code', async () => {
    const root = project({ 'a.md': '*a*' })
    const line = '<!--@include: a.md-->'
    expect(await html(`<div>\n${line}\n</div>`, { root })).toBe('<div><p><em>a</em></p></div>')
    expect((await page(`\`${line}\`\n\n~~~\n${line}\n~~~`, { root })).dependencies).toEqual([])
  })

  test('one that shares its line gives a warning', async () => {
    const { diagnostics } = await page('a\nb <!--@include: a.md-->\n\n<div><!--@include: a.md--></div>')
    expect(diagnostics.map(place)).toEqual(['misplaced-include page.md:2', 'misplaced-include page.md:4'])
  })

  test('that multiply are refused', async () => {
    const files = Array.from({ length: 30 }, (_, n) => [
      `${n}.md`,
      `<!--@include: ${n + 1}.md-->\n`.repeat(2),
    ])
    const root = project({ ...Object.fromEntries(files), '30.md': 'a' })
    expect((await failure('<!--@include: 0.md-->', { root })).code).toBe('limit')
  })

  test('are filled in by expand, as snippets are', async () => {
    const root = project({ 'a.md': '---\nb: 1\n---\ntext\n\n<<< ./b.md', 'b.md': '```\n' })
    const source =
      '---\na: 1\n---\n<script>a()</script>\n\n> - item\n>   <!--@include: a.md-->\n\n`<<< ./no.md`'
    expect(await createPageCompiler({ root }).expand(source, 'page.md')).toBe(
      '> - item\n>\n>   text\n>\n>   ````md\n>   ```\n>   ````\n\n`<<< ./no.md`\n',
    )
  })
})

describe('encodings', () => {
  test.each([
    ['UTF-8 with a mark', (text) => Buffer.from(`\uFEFF${text}`)],
    ['UTF-16LE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16BE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
    ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['CR', (text) => Buffer.from(text.replaceAll('\n', '\r'))],
  ])('%s gives the same page', async (_, encode) => {
    const source =
      '---\ntitle: |\n  é\n  😀\n---\n<script>\na()\n</script>\n<<< ./a.ts#inner\n<!--@include: part.md#one-->\n'
    const root = project({ 'a.ts': CODE, 'part.md': PART })
    const clean = await page(source, { root })
    writeFileSync(`${root}/a.ts`, encode(CODE))
    writeFileSync(`${root}/part.md`, encode(PART))
    expect(await page(decodeText(encode(source), 'page.md'), { root })).toEqual(clean)
  })

  test.each([
    [Buffer.from('# Title', 'utf16le'), 'UTF-16 without'],
    [Buffer.from([0xff, 0xfe, 0x41]), 'cut off'],
    [Buffer.from([0xff, 0xfe, 0, 0, 0x41, 0, 0, 0]), 'UTF-32'],
  ])('what would be a guess is refused (%#)', (bytes, message) => {
    expect(() => decodeText(bytes, 'a.md')).toThrow(message)
  })
})

describe('the glossary', () => {
  const GLOSSARY = `# Terms\n## Island\n**Aliases:** islands, isle\n\nA "live" *part*.\n## Island loader\n${'x'.repeat(300)}\n## C++\n`
  const options = () => ({ root: project({ 'ref/terms.md': GLOSSARY }), glossary: 'ref/terms.md' })

  test('links the first mention of each term, the longest first', async () => {
    const settings = options()
    const { body, dependencies } = await page(
      'Islander, an island\tloader, Islands, island and C++.',
      settings,
    )
    const tip = 'A &quot;live&quot; part.'
    expect(show(body)).toContain(
      `<a class="glossary-term" href="./terms.md#island" data-tip="${tip}" aria-description="${tip}">Islands</a>, island and`,
    )
    expect(show(body)).toContain(`data-tip="${'x'.repeat(199)}…"`)
    expect(holes(body, 'url').map(place)).toEqual([
      './terms.md#island-loader terms.md:6',
      './terms.md#island terms.md:2',
      './terms.md#c terms.md:8',
    ])
    expect(dependencies).toEqual([`${settings.root}/ref/terms.md`])
  })

  test.each([
    '# island',
    '`island`',
    '[island](a)',
    '<a href="a">island</a> <code>island</code>',
    '![island](a)',
    '---\nglossary: false\n---\nisland',
  ])('leaves %j alone', async (source) =>
    expect(await html(source, options())).not.toContain('glossary-term'),
  )

  test('follows an edit, and does not link itself', async () => {
    const settings = options()
    const compiler = createPageCompiler(settings)
    const links = async (file) =>
      holes((await compiler.compile('island, shore', file)).body, 'url').map(({ url }) => url)
    expect(await links('a.md')).toEqual(['./terms.md#island'])
    writeFileSync(`${settings.root}/ref/terms.md`, '## Shore')
    expect(await links('a.md')).toEqual(['./terms.md#shore'])
    expect(await links('ref/terms.md')).toEqual([])
  })
})

test.each([
  ['# Region\nregion: eu', '# Region\nregion: eu'],
  ['# region eu\na: 1\n#region: us', '# region eu\na: 1\n#region: us'],
  ['#region-list { top: 0 }', '#region-list { top: 0 }'],
  ['# region a\nb: 1\n# endregion', 'b: 1'],
  ['# #region a\n# region\nb: 1\n# #endregion', '# region\nb: 1'],
])('a snippet loses only the markers of regions: %j', async (text, shown) => {
  expect(await html('<<< ./a.yml', { root: project({ 'a.yml': text }) })).toContain(`<pre>${shown}</pre>`)
})
