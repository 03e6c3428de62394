import { gzipSync } from 'node:zlib'
import linkAttributes from 'markdown-it-link-attributes'
import anchor from 'markdown-it-anchor'
import container from 'markdown-it-container'
import mark from 'markdown-it-mark'
import { describe, expect, test } from 'vitest'
import { compile, createCompiler, extractMetadata, extractScript, MarkdownError } from '../../src/compile.ts'
import { inlineScriptTags } from '../../src/markdown/inline-scripts.ts'
import { failure, html, page, place, project } from './helpers.ts'

test('highlights in both themes, and adds the copy script once', async () => {
  const result = await compile('~~~PY{2} [job.py]\na = 1\nb = 2\n~~~\n~~~[only-a-title]\n~~~', {
    labels: { copy: 'Kopieren' },
  })
  expect(result.html).toContain(
    '<div class="language-py"><div class="code-title">job.py</div><button type="button" class="copy" aria-label="Kopieren"></button><span class="lang">py</span><pre class="shiki',
  )
  expect(result.html).toContain('<div class="language-text"><div class="code-title">only-a-title</div>')
  expect(result.html).toMatch(/--shiki-dark:.*class="line highlighted"/s)
  expect(result.html.match(/<script>/g)).toHaveLength(1)
  expect(result.diagnostics).toEqual([])
})

test('a page without code, or without the button, has no script', async () => {
  expect((await compile('`a`')).html).toBe('<p><code>a</code></p>\n')
  expect((await compile('```\na\n```', { copyButton: false })).html).not.toMatch(/<script|<button/)
})

test('the inline scripts stay within their budgets', () => {
  const [copy, tabs] = Array.from(
    inlineScriptTags(['tabs', 'code', 'copy']).matchAll(/<script>(.*?)<\/script>/gs),
    (match) => match[1],
  )
  expect(Buffer.byteLength(copy)).toBeLessThanOrEqual(300)
  expect(gzipSync(tabs).length).toBeLessThanOrEqual(600)
})

test('a fence can overrule lineNumbers', async () => {
  const result = await compile('```js\na\n```\n```js:no-line-numbers\na\n```', { lineNumbers: true })
  expect(result.html.match(/class="language-[^"]*"/g)).toEqual([
    'class="language-js line-numbers-mode"',
    'class="language-js"',
  ])
})

test('an unknown language has one message for all its uses', async () => {
  const { diagnostics } = await compile('```nope\na\n```\n```NOPE\nb\n```')
  expect(diagnostics.map(place)).toEqual(['unknown-language page.md:1', 'unknown-language page.md:4'])
  expect(diagnostics[0].message).toBe(diagnostics[1].message)
})

test('links lose .md, and those of an include start from its folder', async () => {
  const root = project({ 'my parts/a.md': '[c](c.md#x) ![](../d.png) [e](#e) [f](/f.md)' })
  const source =
    '[a](api/index.md?tab=cli#flags) [b](reindex.md#:~:text=two%20words)\n<!--@include: ../my parts/a.md-->'
  const result = await compile(source, { root, file: 'docs/page.md' })
  expect([...result.html.matchAll(/(?:href|src)="(.*?)"/g)].map(([, url]) => url)).toEqual([
    'api/?tab=cli#flags',
    'reindex#:~:text=two%20words',
    '../my%20parts/c#x',
    '../d.png',
    '#e',
    '/f',
  ])
})

test('islands become markers around their children', async () => {
  const source = `---\nn: 5\n---\n<script>\nimport A from '../parts/A.vue' with { island: 'load' }\nrun()\n</script>\n\n<A n={frontmatter.n}>b</A>`
  expect(await compile(source, { file: 'pages/a.md' })).toMatchObject({
    html: '<div data-island="parts/A" data-hydrate="load" data-props="{&quot;n&quot;:5}">b</div>',
    islands: [
      {
        id: 'parts/A',
        name: 'A',
        source: '../parts/A.vue',
        exportName: 'default',
        strategy: 'load',
        props: { n: 5 },
      },
    ],
    clientCode: '\n\nrun()\n',
  })
  expect(extractScript(source)).toMatchObject({
    line: 4,
    imports: [{ name: 'A', strategy: 'load', line: 5 }],
  })
})

test('a static component leaves its children, and a warning', async () => {
  const result = await compile("<script>import A from 'a'</script>\n<A>b</A>")
  expect(result.html).toBe('b')
  expect(result.diagnostics.map(place)).toEqual(['static-component page.md:2'])
})

test('an error rejects with its file and line', async () => {
  const root = project({})
  const error = await compile(Buffer.from('a\né', 'latin1'), { root, file: 'a.md' }).catch((reason) => reason)
  expect(error).toBeInstanceOf(MarkdownError)
  expect(error).toMatchObject({ file: `${root}/a.md`, line: 2 })
})

test('extractMetadata agrees with compile', async () => {
  const options = {
    root: project({ 'a.md': '## Included' }),
    math: true,
    transform: (source) => source.replace('OLD', 'New'),
  }
  const source = `<script>import A from 'a'</script>
Setext *OLD*
===
a[^n] {#same}
## Same :tada: [ref] $x$ <A>b</A>[^n] {.c}
<A>
  ## Same
  <!--@include: a.md-->
</A>

\`\`\`
# No
\`\`\`
[ref]: /a
[^n]: # Note`
  const { frontmatter, title, headings } = await compile(source, options)
  expect(headings.map(({ text }) => text)).toEqual(['Setext New', 'Same 🎉 ref x b', 'Same', 'Included'])
  expect(extractMetadata(source, options)).toEqual({ frontmatter, title, headings })
})

test('pages in progress at once do not affect each other', async () => {
  const sources = ['# A\n```js\na\n```\nx[^1]\n\n[^1]: a', '# A\n```css\nb\n```\n[^1] [r]', '# A\n\n[r]: /r']
  const compiler = createCompiler()
  const together = await Promise.all(sources.map((source) => compiler.compile(source)))
  expect(together).toEqual(await Promise.all(sources.map((source) => compile(source))))
})

test('transform may be asynchronous, and may return nothing', async () => {
  expect(
    await html('a', { transform: async (source, file) => `${source} ${file.endsWith('/page.md')}` }),
  ).toBe('<p>a true</p>')
  expect(await html('a', { transform: () => {} })).toBe('<p>a</p>')
  expect(() => extractMetadata('a', { transform: async () => 'b' })).toThrow('asynchronous')
})

describe('markdown(md)', () => {
  test('takes published plugins, which see real URLs', async () => {
    const matcher = (href) => href === './a.md'
    const markdown = (md) => md.use(mark).use(linkAttributes, { matcher, attrs: { class: 'own' } })
    expect((await compile('==a== [b](./a.md) [c](./c.md)', { markdown })).html).toBe(
      '<p><mark>a</mark> <a href="./a" class="own">b</a> <a href="./c">c</a></p>\n',
    )
  })

  test('can add a markdown-it-anchor of its own, which is given the ids of the headings', async () => {
    const slugs = []
    await page('# a\n## a', {
      markdown: (md) => md.use(anchor, { callback: (_, { slug }) => slugs.push(slug) }),
    })
    expect(slugs).toEqual(['a', 'a-1'])
  })

  test('can add a container, wrap fences, and render Markdown by itself', async () => {
    const markdown = (md) => {
      md.use(container, 'own', {})
      const render = md.renderer.rules.fence
      md.renderer.rules.fence = (...args) =>
        render(...args).replace('<pre>', `${md.renderInline('[a](b)')}<pre>`)
    }
    const { body, diagnostics } = await page('::: own\n```\nc\n```\n:::', { markdown })
    expect(body).toEqual([
      expect.stringMatching(/^<div class="own">.*<a href="$/s),
      expect.objectContaining({ url: 'b' }),
      expect.stringContaining('<pre>c'),
    ])
    expect(diagnostics).toEqual([])
  })
})

test.each([
  [{ lineNumber: true }, 'Unknown option "lineNumber". Did you mean "lineNumbers"?'],
  [{ labels: { tpi: 'a' } }, 'Did you mean "labels.tip"?'],
  [{ slugify: 'githb' }, 'not "githb". Did you mean "github"?'],
  [{ html: 'no' }, 'The option "html" must be true or false, not "no".'],
  [{ shiki: { themes: { light: 'nord' } } }, '"shiki.themes.dark" is missing'],
  [{ shiki: { langs: ['js', 5] } }, '"shiki.langs[1]" must be'],
])('the options %j are refused', (options, message) => expect(compile('', options)).rejects.toThrow(message))

describe('limits', () => {
  test.each([
    ['size', 'a'.repeat(10_000_001)],
    ['quotes', `${'> '.repeat(200)}a`],
    ['lists', `${'- '.repeat(200)}a`],
    ['containers', `${'::: tip\n'.repeat(200)}:::`],
    ['components', `<script>import A from 'a'</script>\na ${'<A>'.repeat(200)}${'</A>'.repeat(200)}`],
  ])('refuse a page by its %s', async (_, source) => expect((await failure(source)).code).toBe('limit'))

  test.each([
    ['## a\n', '<h2'],
    ['::: tip\n', '<div'],
    ['{', '{'],
    ['<A ', '&lt;A'],
    ['[', '['],
    ['*a*{.b} ', '<em class="b">'],
    ['^[a] ', '<li'],
  ])('20,000 times %j all arrive', async (unit, expected) => {
    expect((await html(unit.repeat(20_000))).split(expected)).toHaveLength(20_001)
  })
})
