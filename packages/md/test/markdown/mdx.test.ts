import fc from 'fast-check'
import { parseFragment } from 'parse5'
import { describe, expect, test } from 'vitest'
import { compile, extractMetadata, MarkdownError } from '../../src/compile.ts'
import { holes, page, place, project, SEEDED, show } from './helpers.ts'

const mdx = (source, options = {}) => page(source, options, {}, 'page.mdx')
const textOf = (node) => node.value ?? (node.childNodes ?? []).map(textOf).join('')

describe('an imported file', () => {
  const files = {
    'snippets/greet.mdx':
      "import Badge from './Badge.vue'\nimport Deep from './deep.md'\n\n## Hello {name}, {props.name}\n\n<Badge />\n\n<Deep />\n",
    'snippets/deep.md': 'A {brace} and [a link](./x.png).\n',
    'snippets/word.mdx': 'a **word**\n',
    'snippets/vars.mdx': "export const product = { name: 'Kiln' };\nexport const other = 1\n",
    'loop.mdx': "import Loop from './loop.mdx'\n\n<Loop />\n",
    'data.json': '{ "version": "4.1" }',
  }

  test('is an include, with its props, its own imports and its own syntax', async () => {
    const root = project(files)
    const result = await mdx(
      "import Greet from '/snippets/greet.mdx'\nimport Badge from './Other.vue'\n\n<Greet name=\"you\" />\n\n<Badge />",
      { root },
    )
    expect(show(result.body)).toBe(
      '<h2 id="hello-you-you">Hello you, you</h2>[Badge]<p>A {brace} and <a href="./x.png">a link</a>.</p>[Badge 2]',
    )
    expect(result.components.map(({ name, source }) => `${name} ${source}`).sort()).toEqual([
      'Badge ./Badge.vue',
      'Badge 2 ./Other.vue',
    ])
    expect(holes(result.body, 'url').map(place)).toEqual(['./x.png deep.md:1'])
    expect([result.dependencies.length, result.clientCode]).toEqual([2, ''])
  })

  test('may stand among text, and may give constants and data', async () => {
    const imports =
      "import Word from '@site/snippets/word.mdx'\nimport { product } from './snippets/vars.mdx'\nimport data from './data.json'\nimport logo from './logo.png'"
    const result = await mdx(
      `${imports}\n\nSay <Word /> to {product.name} {data.version} <img src={logo} />`,
      { root: project(files) },
    )
    expect(show(result.body)).toBe(
      '<p>Say a <strong>word</strong> to Kiln 4.1 <img src="./logo.png" loading="lazy"></p>',
    )
  })

  test.each([
    ["import Loop from './loop.mdx'\n\n<Loop />", 'include-cycle loop.mdx:3'],
    ["import A from './none.mdx'\n\n<A />", 'missing-file page.mdx:3'],
    ["import A from './snippets/greet.mdx'\n\nText <A />", 'blocks-among-text page.mdx:3'],
    ["import A from '../outside.mdx'\n\n<A />", 'file-refused page.mdx:3'],
  ])('%j is an error', async (source, expected) => {
    expect(place(await mdx(source, { root: project(files) }).catch((error) => error))).toBe(expected)
  })
})

test('imports without names run in the browser, on their lines', async () => {
  const { clientCode, clientCodeLine } = await mdx(
    "# A\n\nimport './a.css'\nimport Unused from '@theme/Unused'\n",
  )
  expect([clientCode, clientCodeLine]).toEqual(['\n\nimport "./a.css"', 1])
})

test('metadata has the values of expressions', () => {
  expect(extractMetadata('export const v = 2\n\n# Version {v}', { file: 'a.mdx' }).title).toBe('Version 2')
})

test('text that is not trusted imports nothing and makes no element', async () => {
  const result = await mdx(
    "import A from './a.mdx'\nimport './b.js'\n\n<A />\n\n<img src=x onError={'a()'} />{'<b>'}",
    { html: false },
  )
  expect([
    show(result.body)
      .replace(/<\/?p>/g, '')
      .includes('<'),
    result.clientCode,
    result.dependencies,
  ]).toEqual([false, '', []])
})

test('fences take the options and comments of other tools', async () => {
  const source =
    '```js a.js ins={1} del={2} caption="<Why>" noCopy showLineNumbers\na\nb\n// highlight-next-line\nc\n// [!code skipto 40]\nd\n```'
  const { html } = await compile(source, { file: 'a.mdx' })
  expect(Array.from(html.matchAll(/class="line ?([^"]*)"/g), ([, classes]) => classes)).toEqual([
    'diff add',
    'diff remove',
    'highlighted',
    'skip',
    '',
  ])
  expect(textOf(parseFragment(html)).trim()).toBe('a.jsjsa\nb\nc\n\nd<Why>')
  expect(html).toContain('data-label="Continues at line 40"')
  expect(html).not.toContain('copy')
  expect((await compile(source)).html).toContain('highlight-next-line')
})

describe('the reader', () => {
  const word = fc.integer({ min: 0, max: 9999 }).map((number) => `w${number}x`)
  const indent = (text, width) => text.replace(/^(?=.)/gm, ' '.repeat(width))
  /** Each is `{ source, words }`: what is written, and the words that must show, in order. */
  const { blocks } = fc.letrec((tie) => ({
    blocks: fc.array(tie('block'), { minLength: 1, maxLength: 3 }).map((all) => ({
      source: all.map(({ source }) => source).join('\n\n'),
      words: all.flatMap(({ words }) => words),
    })),
    block: fc.oneof(
      { maxDepth: 4 },
      fc
        .tuple(
          word,
          fc.constantFrom(
            '%',
            '## %',
            '> %',
            '{"%"}',
            '<b>%</b> {/* hidden */}',
            '<Tip>%</Tip>',
            '`{%}`',
            '```\n<A> {%}\n```',
            '{/* hidden\n\n*/}\n%',
            '% {hidden()}',
            '<p className="a">\n%\n</p>',
          ),
        )
        .map(([text, form]) => ({ source: form.replace('%', text), words: [text] })),
      fc
        .tuple(
          tie('blocks'),
          fc.constantFrom('Card', 'Known', 'div', 'A.B'),
          fc.constantFrom(0, 2, 4, 7),
          fc.constantFrom('\n', '\n\n'),
          fc.constantFrom('', ' a={{ b: "}" }}', '\n  a="1"\n'),
        )
        .map(([inner, name, width, gap, props]) => ({
          source: `<${name}${name === 'div' ? props.replace('a=', 'style=') : props}>${gap}${indent(inner.source, width)}${gap}</${name}>`,
          words: inner.words,
        })),
      tie('blocks').map(({ source, words }) => ({ source: `- item\n\n${indent(source, 2)}\n\n***`, words })),
    ),
  }))

  test('keeps every word in order, at any nesting and indentation, and shows no syntax', async () => {
    const holds = async ({ source, words }) => {
      const html = show((await mdx(source, { components: { Known: './k.vue' } })).body)
      const text = html
        .replace(/<pre>.*?<\/pre>|<code>.*?<\/code>/gs, (code) => code.match(/w\d+x/)[0])
        .replace(/<[^>]*>/g, ' ')
      expect(text.match(/w\d+x/g)).toEqual(words)
      expect(text).not.toMatch(/hidden|[{}`#]|&[lg]t;/)
    }
    await fc.assert(fc.asyncProperty(blocks, holds), SEEDED)
  })

  test('gives a page or a located error for any soup', async () => {
    const pieces = [
      '<A>',
      '</A>',
      '<A />',
      '<div>',
      '</div>',
      '<svg>',
      '<>',
      '<',
      '>',
      '{',
      '}',
      '{/*',
      '*/}',
      '"',
      "'",
      '`',
      '\n',
      '\n\n',
      '    ',
      '- ',
      '> ',
      '```',
      ':::',
      'import A from "a"',
      'export const a = ',
      'a',
      '=',
      '$',
      '|',
    ]
    const soup = fc
      .array(fc.constantFrom(...pieces), { maxLength: 25, size: 'max' })
      .map((parts) => parts.join(''))
    const holds = async (source) => {
      const result = await mdx(source).catch((error) => error)
      if (result instanceof Error) expect(result).toBeInstanceOf(MarkdownError)
      for (const { line } of result.diagnostics ?? [result])
        expect(line).toBeLessThanOrEqual(source.split('\n').length)
    }
    await fc.assert(fc.asyncProperty(soup, holds), { ...SEEDED, numRuns: 3000 })
  })

  test('writes any string as text, in prose and in attributes', async () => {
    const holds = async (value) => {
      const literal = JSON.stringify(value)
      const [element] = parseFragment(
        show((await mdx(`<b title={${literal}}>.{${literal}}.</b>`)).body),
      ).childNodes
      expect([element.attrs[0].value, textOf(element)]).toEqual([value, `.${value}.`])
    }
    await fc.assert(
      fc.asyncProperty(fc.string({ unit: fc.constantFrom(...'<>&"\'{}`*\\ a;/') }), holds),
      SEEDED,
    )
  })
})

test('a file that includes itself among text is a cycle', async () => {
  const root = project({
    'a.mdx': "import B from './b.mdx'\n\nA <B />",
    'b.mdx': "import A from './a.mdx'\n\nB <A />",
  })
  await expect(mdx("import A from './a.mdx'\n\nText <A />", { root })).rejects.toMatchObject({
    diagnostic: {
      code: 'include-cycle',
      message: expect.stringContaining('page.mdx -> a.mdx -> b.mdx -> a.mdx'),
    },
  })
})

test('the metadata of a page has the same raw headings as its result', async () => {
  const source = '## One\n\n<h2 id="two">Two</h2>\n\nText <h3 id="three">*Three*</h3>'
  const { headings } = extractMetadata(source)
  expect(headings.map(({ slug, text }) => `${slug} ${text}`)).toEqual(['one One', 'two Two', 'three Three'])
  expect((await compile(source)).headings).toEqual(headings)
})
