// The Markdown, MDX and compiler diagnostics that 08ebf04 added.
import { compile, createCompiler } from '@void/md/compile'
import { afterAll, describe, expect, test } from 'vitest'
import { createProject } from '../../support/project.ts'
import { select, values } from '../html.ts'

const project = createProject({
  'snippet.txt': '// #region open\none\n',
  'part.md': '# Part\n',
  'self.md': '<!--@include: ./self.md-->\n',
  'scripted.md': '<script>\nconsole.log(1)\n</script>\n\nText\n',
  '_install.mdx': 'export const port = 80\n\nInstall {name} and {props.name}.\n',
  '_blocks.mdx': 'One\n\nTwo\n',
  'broken.json': '{',
  'plans.json': '{ "monthly": [4, 9] }',
  'terms/pull-request.md': '# Pull request\n\n(aka PR) A proposed change.\n',
})
afterAll(project.dispose)

const { root } = project
const compiler = createCompiler({ root })
const read = (source, file = 'page.md') => compiler.compile(source, { file })
async function render(source, file) {
  const { html, diagnostics } = await read(source, file)
  expect(diagnostics).toEqual([])
  return html
}
const fence = (info, code = 'a\nb') => `\`\`\`${info}\n${code}\n\`\`\`\n`
const script = (code) => `<script>\n${code}\n</script>\n\n`
const ISLAND = script(`import C from './C.vue' with { island: 'load' }`)

describe('frontmatter', () => {
  test.for([
    '+++\ntag = "a"\n+++',
    '---toml\ntag = "a"\n---',
    '---json\n{ "tag": "a" }\n---',
    '---\ntag: a\n...',
    '---\n<<: { tag: a }\n---',
  ])('%j is read', async (source) => {
    expect((await read(source)).frontmatter).toEqual({ tag: 'a' })
  })

  test('a key is read in any letter case, and a raw h1 is a title', async () => {
    expect(await read('---\nTitle: A\n---')).toMatchObject({ title: 'A', frontmatter: { Title: 'A' } })
    expect((await read('<h1>B</h1>')).title).toBe('B')
  })
})

describe('Markdown', () => {
  test.for([
    [fence('text retry.ts'), '.code-title', ['retry.ts']],
    [fence('text caption="Below"'), '.code-caption', ['Below']],
    [fence('text highlight={2}'), '.line.highlighted', ['b']],
    [fence('text ins={1} del={2}'), '.line.diff.add', ['a']],
    [fence('text ins={1} del={2}'), '.line.diff.remove', ['b']],
    [fence('text noCopy'), 'button', []],
    [fence('text showLineNumbers'), '.line-numbers-mode .line[data-line=2]', ['b']],
    [fence('text showLineNumbers=40'), '.line-numbers-mode .line[data-line=41]', ['b']],
    [fence('text', 'a'), 'pre.shiki.shiki-themes.github-light.github-dark.github', ['a']],
    [':::tip[Title]\na\n:::', '.custom-block.tip .custom-block-title', ['Title']],
    [':::tip{title="Title" .wide #setup}\na\n:::', '#setup.tip.wide .custom-block-title', ['Title']],
    ['::: details Title {open}\na\n:::', 'details[open] summary', ['Title']],
    [':::{tip}\na\n:::', '.tip .custom-block-title', ['TIP']],
    ['::: {.tip}\na\n:::', '.tip .custom-block-title', ['TIP']],
    ['::: {.callout-tip}\na\n:::', '.tip .custom-block-title', ['TIP']],
    ['> [!NOTE]- Title\n> a', 'details.note summary', ['Title']],
    ['> [!NOTE]+ Title\n> a', 'details.note[open] summary', ['Title']],
    ['::: tabs key:fuel\n== Oil\na\n== Wax\nb\n:::', '.code-group.tabs label', ['Oil', 'Wax']],
    ['*a*{.md:w-1/2}', 'em[class=md:w-1/2]', ['a']],
  ])('%j has %s', async ([source, selector, texts]) => {
    expect(values(await render(source), selector)).toEqual(texts)
  })

  test('props are JavaScript literals, and values of an imported JSON file', async () => {
    const imports = script(
      `import C from './C.vue' with { island: 'load' }\nimport plans from './plans.json'`,
    )
    const { islands } = await read(`${imports}<C axis={{ log: true, unit: 'ms' }} rows={plans.monthly} />`)
    expect(islands).toMatchObject([{ props: { axis: { log: true, unit: 'ms' }, rows: [4, 9] } }])
  })

  test('the option components needs no import', async () => {
    const components = { Tally: { from: './kit.vue', import: 'Tally', island: 'idle' } }
    expect((await compile('<Tally />', { root, components })).islands).toMatchObject([
      { name: 'Tally', exportName: 'Tally', strategy: 'idle' },
    ])
  })

  test('a demo is an island with its code, and the labels demoSource and skipTo are used', async () => {
    const demo = `::: demo\n${fence('vue', '<template>a</template>')}:::\n\n`
    const labels = { demoSource: 'Quelle', skipTo: 'Weiter bei {line}' }
    const { html, islands } = await compile(demo + fence('js', 'a\n// [!code skipto 120]\nb'), {
      root,
      labels,
    })
    expect(islands).toMatchObject([{ strategy: 'visible', code: expect.stringContaining('<template>a') }])
    expect(values(html, 'summary')).toEqual(['Quelle'])
    expect(html).toContain('Weiter bei 120')
  })

  test('the glossary may be a folder, whose terms have aliases', async () => {
    const { html } = await compile('Open a PR.', { root, glossary: 'terms' })
    expect(html).toContain('A proposed change.')
  })
})

describe('MDX', () => {
  test.for([
    [
      '---\nname: Kiln\n---\nexport const version = "4.1"\n\n# {frontmatter.name}{" "}{version} {/* #own */}',
      'h1#own',
      [expect.stringContaining('Kiln 4.1')],
    ],
    ['a{/* gone */} \\{b}', 'p', ['a {b}']],
    ['<div className="wide">\n    **a**\n</div>', 'div.wide strong', ['a']],
    ['<label htmlFor="a">b</label>', 'label[for=a]', ['b']],
    ['import plans from "./plans.json"\n\n{plans.monthly[1]}', 'p', ['9']],
    ['import { port } from "./_install.mdx"\n\n{port}', 'p', ['80']],
    ...['./', '/', '@/', '@site/'].map((start) => [
      `import Install from "${start}_install.mdx"\n\n<Install name="kiln" />`,
      'p',
      ['Install kiln and kiln.'],
    ]),
    [fence('js My title'), '.code-title', ['My title']],
    [
      fence('js', 'a\n// highlight-next-line\nb\n// highlight-start\nc\n// highlight-end'),
      '.highlighted',
      ['b', 'c'],
    ],
  ])('%j has %s', async ([source, selector, texts]) => {
    expect(values(await render(source, 'page.mdx'), selector)).toEqual(texts)
  })

  test('a style object is CSS, an import an island, and an unknown component keeps its children', async () => {
    const source = `import C from './C.vue' with { island: 'load' }\n\n<C />\n\n<div style={{ marginTop: 8 }} />\n\n<Nope title="T">\na\n</Nope>`
    const { html, islands } = await read(source, 'page.mdx')
    expect(islands).toMatchObject([{ name: 'C', strategy: 'load' }])
    expect(values(html, 'div[style]', 'style')).toEqual([expect.stringMatching(/^margin-top: ?8px/)])
    expect(select(html, '[data-component=Nope]')).toMatchObject([{ text: expect.stringMatching(/^T\s*a$/) }])
  })
})

describe('diagnostics', () => {
  test.for([
    ['encoding', Uint8Array.of(0x61, 0xe9, 0x61)],
    ['limit', `${'> '.repeat(101)}a`],
    ['missing-section', '<!--@include: ./part.md#none-->'],
    ['missing-lines', '<!--@include: ./part.md{8,9}-->'],
    ['unclosed-region', '<<< ./snippet.txt#open'],
    ['unreadable-file', 'import a from "./broken.json"\n\n{a.b}', 'page.mdx'],
    ['include-cycle', '<!--@include: ./self.md-->'],
    ['unclosed-tag', `${ISLAND}<C a="b"`],
    ['unclosed-script', '<script>\nlet a'],
    ['script-syntax', script('import { from')],
    ['late-script', `a\n\n${ISLAND}<C />`],
    ['invalid-import', script(`import { island } from './C.vue' with { island }`)],
    ['unknown-strategy', script(`import C from './C.vue' with { island: 'soon' }`)],
    ['blocks-among-text', 'import B from "./_blocks.mdx"\n\na <B /> b', 'page.mdx'],
  ])('%s is an error', async ([code, source, file]) => {
    await expect(read(source, file)).rejects.toMatchObject({ code, line: expect.any(Number) })
  })

  test('highlight is an error', async () => {
    const transformers = [{ pre: () => JSON.parse('') }]
    await expect(compile(fence('js'), { shiki: { transformers } })).rejects.toMatchObject({
      code: 'highlight',
    })
  })

  test.for([
    ['warning', 'unread-frontmatter', '\n ---\n draft: true\n ---'],
    ['warning', 'unclosed-html', '<!-- a\n\nb'],
    ['warning', 'empty-code-group', '::: code-group\na\n:::'],
    ['warning', 'empty-file-tree', '::: file-tree\n:::'],
    ['warning', 'duplicate-id', '# A {#a}\n\n# B {#a}'],
    ['warning', 'included-script', '<!--@include: ./scripted.md-->'],
    ['warning', 'misplaced-include', 'a <!--@include: ./part.md--> b'],
    ['warning', 'unused-island', ISLAND],
    ['warning', 'mdx-expression', '{run()}', 'page.mdx'],
    ['warning', 'client-directive', `${ISLAND}<C client:load />`],
    ['warning', 'invalid-demo', '::: demo\na\n:::'],
    ['warning', 'static-component', `${script(`import C from './C.vue'`)}<C />`],
    ['note', 'shared-closing-line', '::: tip\n::: info\na\n:::'],
    ['note', 'ignored-attribute', ':::tip{icon="a"}\na\n:::'],
    ['note', 'capitalised-element', '<Aside>\n\na\n\n</Aside>'],
    ['note', 'other-syntax', '{% include a.html %}'],
  ])('there is the %s %s', async ([severity, code, source, file]) => {
    const { diagnostics, notes } = await read(source, file)
    expect(severity === 'note' ? notes : diagnostics).toMatchObject([
      { severity, code, message: expect.any(String), file: expect.any(String), line: expect.any(Number) },
    ])
  })
})
