import fc from 'fast-check'
import { MarkdownExit } from 'markdown-exit'
import { parseFragment } from 'parse5'
import { describe, expect, test } from 'vitest'
import { createCompiler, extractScript, MarkdownError } from '../../src/compile.ts'
import { parseTag } from '../../src/html/tag.ts'
import { createPageCompiler } from '../../src/markdown/compiler.ts'
import { parseContainerLine } from '../../src/markdown/containers/container-line.ts'
import { linkUrls } from '../../src/markdown/core/link-urls.ts'
import {
  decodeUrlPart,
  encodePath,
  isLocalUrl,
  parseLocalUrl,
  withoutMarkdownSuffix,
} from '../../src/util/url.ts'
import { highlighter, holes, project, SEEDED, show } from './helpers.ts'

const soup = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 30, size: 'max' }).map((parts) => parts.join(''))
const holds = (property, numRuns = SEEDED.numRuns) => fc.assert(property, { ...SEEDED, numRuns })
const compiler = createPageCompiler({}, { highlighter })
const SCRIPT = '<script>import A from "a"</script>\n'

describe('tags', () => {
  const text = soup(
    'a',
    ' ',
    '>',
    '/>',
    '<A>',
    '</A>',
    '{',
    '}',
    "'",
    '\\',
    '&amp;',
    '*',
    '`',
    '$&',
    '|',
    ']',
    '😀',
  )
  const prop = fc.oneof(
    text.map((value) => ({ written: `="${value}"`, value })),
    fc
      .jsonValue()
      .map((value) => ({ written: `={${JSON.stringify(value)}}`, value: JSON.parse(JSON.stringify(value)) })),
    fc.constant({ written: '', value: true }),
  )

  test('props arrive as written, in a block and among text', () =>
    holds(
      fc.asyncProperty(
        fc.array(prop),
        fc.constantFrom(' ', '\n  '),
        fc.constantFrom('', 'a ', '<div>'),
        async (props, gap, before) => {
          const tag = `<A${props.map(({ written }, index) => `${gap}p${index}${written}`).join('')} />`
          const { body } = await compiler.compile(SCRIPT + before + tag, 'a.md')
          const expected = Object.fromEntries(props.map(({ value }, index) => [`p${index}`, { value }]))
          expect(holes(body, 'component').map((use) => use.props)).toEqual([expected])
        },
      ),
    ))

  test('an HTML tag is read as a browser reads it', () =>
    holds(
      fc.property(soup('a', 'b', ' ', '\n', '=', '"', "'", '/', '>', '<', '{'), (rest) => {
        const tag = parseTag(`<i ${rest}`, 0)
        const [element] = parseFragment(`<i ${rest}`).childNodes
        const firstOfEach = tag?.attributes.filter(
          ({ name }, index, all) => all.findIndex((other) => other.name === name) === index,
        )
        expect(firstOfEach?.map(({ name, value }) => ({ name, value: value ?? '' }))).toEqual(element?.attrs)
      }),
      2000,
    ))
})

test('a script gives back its imports and lines, on either side of the frontmatter', () => {
  const statement = fc.record({
    form: fc.constantFrom(
      ['%', 'default'],
      ['{ % }', '%'],
      ['{\n  x as %, // }\n}', 'x'],
      ['{ type T, default as % }', 'default'],
      ['* as %', '*'],
    ),
    strategy: fc.constantFrom(null, 'load', 'media:(min-width: 1px)'),
    after: fc.constantFrom('\n', ';', '\n// import No from "no"\n', ';`import No from "no"`\n'),
  })
  holds(
    fc.property(
      fc.array(statement),
      fc.constantFrom('', '\n\n', '---\na: <script>\n---\n'),
      fc.constantFrom('\n', '\r\n'),
      (statements, before, lineEnd) => {
        let source = `${before}<script lang="ts">\n`
        const expected = statements.map(({ form: [clause, exported], strategy, after }, index) => {
          const [name, line] = [`C${index}`, source.split('\n').length]
          source += `import ${clause.replace('%', name)} from './${index}'${strategy ? ` with { island: '${strategy}' }` : ''}${after}`
          return { name, exportName: exported.replace('%', name), source: `./${index}`, strategy, line }
        })
        expect(extractScript(`${source}</script>\ntext`.replaceAll('\n', lineEnd)).imports).toEqual(expected)
      },
    ),
  )
})

describe('URLs', () => {
  const path = soup('a', '/', ' ', '%', '%20', '?', '#', '.', '日', '😀', '&', '+')
  const suffix = soup('a', '#', '?', '%', '%20', '.md', ':~:', '/').chain((rest) =>
    fc.constantFrom('', `?${rest}`, `#${rest}`),
  )

  test('a path survives encoding, and the suffix is untouched', () =>
    holds(
      fc.property(path, suffix, (name, rest) => {
        expect(parseLocalUrl(encodePath(name) + rest)).toMatchObject({ path: name, suffix: rest })
      }),
    ))

  test('decoding never fails, and agrees with the platform where that succeeds', () =>
    holds(
      fc.property(soup('%', '%E6', '%97', '%A5', '%25', '2', 'f', 'z'), (text) => {
        const decoded = decodeUrlPart(text)
        let expected = decoded
        try {
          expected = decodeURIComponent(text)
        } catch {
          expect(decoded).toContain('%')
        }
        expect(decoded).toBe(expected)
      }),
      2000,
    ))

  test('only the extension and a whole "index" go', () =>
    holds(
      fc.property(
        fc.constantFrom('./', '/', '../a.md/'),
        fc.constantFrom('a', 'index', 'reindex', 'v4.1'),
        suffix,
        (folder, name, rest) => {
          expect(withoutMarkdownSuffix(`${folder}${name}.md${rest}`)).toBe(
            folder + (name === 'index' ? '' : name) + rest,
          )
          expect(withoutMarkdownSuffix(`${folder}${name}.png${rest}`)).toBe(`${folder}${name}.png${rest}`)
        },
      ),
    ))

  test('the shortcut for plain URLs changes no result', () => {
    const [plain, quick] = [new MarkdownExit(), new MarkdownExit()]
    linkUrls(quick, {})
    const url = fc.tuple(
      fc.constantFrom('', 'https://', 'https://a'),
      soup('a', '/', '.', '-', '_', '#', '?', '=', '&', '~', '+'),
    )
    holds(
      fc.property(url, (parts) => {
        expect(quick.normalizeLink(parts.join(''))).toBe(plain.normalizeLink(parts.join('')))
      }),
      2000,
    )
  })

  test('a URL is local if a browser would stay on the site', () =>
    holds(
      fc.property(soup('a', ':', '/', '.', '#', '?', '1', '-'), (url) => {
        const base = 'https://site.invalid/a/'
        expect(isLocalUrl(url)).toBe(
          URL.canParse(url, base) && new URL(url, base).origin === 'https://site.invalid',
        )
      }),
      2000,
    ))
})

const BLOCKS = [
  '\n',
  '\n',
  '\n\n',
  '  ',
  '    ',
  '- ',
  '> ',
  '# ',
  '::: tip\n',
  '::: code-group\n',
  '::: file-tree\n',
  ':::\n',
  '```\n',
  ': ',
  '| a |\n|-|\n',
  '[^a]',
  '[^a]: ',
  '> [!TIP] ',
  '[ ] ',
  '{.a}',
  '{#b}',
  '*',
  '[',
  '](x)',
]

test('any page compiles or gives a located error, and scan agrees', () =>
  holds(
    fc.asyncProperty(
      soup(
        ...BLOCKS,
        '<A>',
        '</A>',
        '<A />',
        '<A>\n',
        '\n</A>\n',
        '<div>',
        '<template slot="s">',
        '</template>',
        'word',
      ),
      async (text) => {
        const source = `${SCRIPT}\n${text}`
        const result = await compiler.compile(source, 'a.md').catch((error) => error)
        if (result instanceof Error) {
          expect(result).toBeInstanceOf(MarkdownError)
          expect(source.split('\n')[result.line - 1]).toContain('<')
          return
        }
        expect((await compiler.scan(source, 'a.md')).headings).toEqual(result.headings)
        expect(show(result.body)).not.toContain('\uFFFD')
      },
    ),
    3000,
  ))

test('no word is lost between containers, lists and quotes', () =>
  holds(
    fc.asyncProperty(
      soup(...BLOCKS.filter((piece) => !/[`|^]/.test(piece)), ' word ', '\nword\n'),
      async (source) => {
        const { body } = await compiler.compile(source, 'a.md')
        expect(
          show(body)
            .replace(/<[^>]*>/g, '')
            .split('word').length,
        ).toBe(source.split('word').length)
      },
    ),
    3000,
  ))

test('with html: false, nothing runs and no file is read', () => {
  const untrusted = createCompiler({ html: false, math: true, root: project({ 'a.md': 'secret' }) })
  const elements = (node) =>
    (node.childNodes ?? []).flatMap((child) => (child.tagName ? [child, ...elements(child)] : []))
  const source = soup(
    ...BLOCKS,
    '<script>a()</script>',
    '<img src=x onerror=a()>',
    '{onclick=a()}',
    '{href=javascript:a()}',
    '{.a"onclick="a()}',
    '"><script>',
    '"onclick="a()',
    '[a](javascript:a())',
    '[a](JAVA&#x53;CRIPT:a())',
    '[a](<java\tscript:a()>)',
    '<javascript:a()>',
    '![a](data:text/html,a)',
    '[r]: javascript:a()\n',
    '[r]',
    '[a](b)',
    '\n<<< ./a.md\n',
    '\n<!--@include: ./a.md-->\n',
    '\n```"><script> ["><script>]\n',
    '$\\href{javascript:a()}{b}$',
    '$\\text{<script>}$',
    '\n[[toc]]\n',
  )
  return holds(
    fc.asyncProperty(source, async (text) => {
      const result = await untrusted.compile(text).catch((error) => error)
      if (result instanceof Error) return void expect(result.code).toBe('math')
      expect(result).toMatchObject({ clientCode: '', islands: [], dependencies: [] })
      for (const { tagName, attrs } of elements(parseFragment(result.html))) {
        expect(tagName).not.toBe('script')
        for (const { name, value } of attrs) {
          expect(name).not.toMatch(/^on/)
          if (name === 'href' || name === 'src')
            expect(value.replace(/\s/g, '')).not.toMatch(/^(?:javascript|data):/i)
        }
      }
    }),
    1500,
  )
})

test('the opening line of a container gives back its name, title and attributes', () => {
  const text = soup('a', ' ', '{', '}', '.', '#', '=', ',', "'")
  const attribute = fc.oneof(
    fc.constantFrom(['.a', 'class', 'a'], ['#b', 'id', 'b'], ['open', 'open', ''], ['c=d', 'c', 'd']),
    text.map((value) => [`key="${value}"`, 'key', value]),
  )
  holds(
    fc.property(fc.constantFrom('', 'A [b](c)'), fc.array(attribute), (title, attributes) => {
      const line = `tip${title && `[${title}]`}{${attributes.map(([written]) => written).join(' ')}}`
      expect(parseContainerLine(line)).toEqual({
        name: 'tip',
        title,
        attributes: attributes.map((item) => item.slice(1)),
      })
    }),
  )
})

test('nested components hold their text, however each line is indented', () =>
  holds(
    fc.asyncProperty(
      fc.array(fc.nat(8), { minLength: 6, maxLength: 6 }),
      fc.constantFrom('\n', '\n\n'),
      async (widths, gap) => {
        const lines = ['<A>', '<A>', 'word', '</A>', '</A>', '</A>']
        const source = `${SCRIPT}<A>\n${lines.map((line, index) => ' '.repeat(widths[index]) + line).join(gap)}`
        expect(show((await compiler.compile(source, 'a.md')).body)).toMatch(/^(?:\[A\|){3}<p>word<\/p>\]{3}$/)
      },
    ),
  ))
