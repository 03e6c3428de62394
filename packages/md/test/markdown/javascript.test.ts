import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { failure, holes, page, place, project, show } from './helpers.ts'

const mdx = (source, options = {}) => page(source, options, {}, 'page.mdx')
const SCRIPT = "<script>import C from './C.vue'</script>\n\n"

test.each([
  "export const f = (s) => s.replace(/\\(/g, '')",
  "export const f = (s: string) => s.replace(/\\(/g, '')",
  'export const f = (s) => s.split(/[`{]/)',
  'export const f = (a) => `${a ? `(` : ""}`',
  'export const F = () => <p>Sad :(</p>',
  'export const F = () => <div>\n\n  text\n\n</div>',
])('the prose after %j stays', async (statement) => {
  const { body, diagnostics } = await mdx(`${statement}\n\nProse.\n\n1) one`)
  expect(show(body)).toBe('<p>Prose.</p><ol><li>one</li></ol>')
  expect(diagnostics.map(place)).toEqual(['mdx-expression page.mdx:1'])
})

test.each([
  ['/"/', { serialized: '[["RegExp","\\""]]' }],
  ['/}/', { serialized: '[["RegExp","}"]]' }],
  ['`\n} else if (a > b) {\n`', { value: '\n} else if (a > b) {\n' }],
  ['1 // one', { value: 1 }],
])('the prop {%s} ends at its own brace', async (code, value) => {
  const { body } = await page(`${SCRIPT}<C a={${code}} b="x" />`)
  expect(holes(body, 'component').map(({ props }) => props)).toEqual([{ a: value, b: { value: 'x' } }])
})

test('TypeScript in a prop of MDX is left out with a warning, and the other props stay', async () => {
  const { body, diagnostics } = await mdx('import C from "./C.vue"\n\n<C a={"}" as const} b="x" />')
  expect(holes(body, 'component')[0].props).toEqual({ b: { value: 'x' } })
  expect(diagnostics.map(place)).toEqual(['mdx-expression page.mdx:3'])
})

test.each(['{[1, 2', '{`a\n} />', '{{ a: "}" }'])(
  'the unfinished prop %j is an error at its tag',
  async (prop) => {
    expect(place(await failure(`${SCRIPT}<C a=${prop} />\n\nText`))).toBe('unclosed-tag page.md:3')
  },
)

test('an export that leaves a bracket open is a warning, and takes no prose with it', async () => {
  const { body, diagnostics } = await mdx('export const a = [1,\n\nProse.')
  expect([show(body), ...diagnostics.map(place)]).toEqual(['<p>Prose.</p>', 'mdx-expression page.mdx:1'])
})

test('an unfinished import in MDX is an error at its line', async () => {
  expect(place(await mdx('# A\n\nimport A from "a\n\nText').catch((error) => error))).toBe(
    'script-syntax page.mdx:3',
  )
})

test('text after `//` in braces is left out with a warning, as it is no whole comment', async () => {
  expect((await mdx('a {// b} c')).diagnostics.map(place)).toEqual(['mdx-expression page.mdx:1'])
})

test('text between two comments after a tag stays', async () => {
  expect(show((await mdx('<div> {/* a */ "b"} c {/* d */}\n</div>')).body)).toContain('b c')
})

test('a constant may have a comment with quotes after it, in the page and in an imported file', async () => {
  const root = project({ 'b.mdx': "export const f = /\\(/\n\nexport const b = 'B'; // it's\n" })
  const source = "import { b } from './b.mdx'\nexport const a = 'A'; // it's\n\n{a}{b}"
  expect(show((await mdx(source, { root })).body)).toBe('<p>AB</p>')
})

test.each([
  ['js', 'a.split(/"/); use(C, "b")', true],
  ['js', "if (a) /'/.test(C, 'b')", true],
  ['js', 'a.split(/\\/*/); use(C) /* b */', true],
  ['ts', 'const b: B = a.split(/"/); use(C, "b")', true],
  ['ts', 'const b = a! / C / 2', true],
  ['ts', 'const b = <T,>(c: T) => `${<any>C}`', true],
  ['js', 'use(/C/, "C", `<C>`) // C', false],
])('a page script in %s with %j needs the component: %s', async (lang, code, isNeeded) => {
  const { clientCode } = await page(
    `<script lang="${lang}">import C from './C.vue'\n${code}</script>\n\n<C />`,
  )
  expect(clientCode).toBe(`${isNeeded ? "import C from './C.vue'" : ''}\n${code}`)
})

test('acorn is loaded only for a page with code that needs it', () => {
  const plain = `${SCRIPT}# {a} it's\n\nimport this\n\n<C a={1} b={frontmatter.b} />`
  const script = `
    import { createRequire } from 'node:module'
    import { compile } from '@void/md/compile'
    const { cache, resolve } = createRequire(import.meta.url)
    for (const [source, file] of ${JSON.stringify([
      [plain, 'a.md'],
      ['# A\n\nimport this {frontmatter.a}\n\n<div>\nb\n</div>', 'a.mdx'],
      ['{/"/.source}', 'a.mdx'],
    ])}) {
      await compile(source, { file }).catch((error) => console.log(error.message))
      console.log(resolve('acorn') in cache)
    }`
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], {
    cwd: import.meta.dirname,
    encoding: 'utf8',
  })
  expect(output.trim().split(/\r?\n/)).toEqual(['false', 'false', 'true'])
})

test('an export ends before the closing line of its container', async () => {
  const { body, diagnostics } = await mdx(':::note\nexport const a = 1\n:::\n\nafter {a}')
  expect([show(body), diagnostics]).toEqual([expect.stringMatching(/<\/div><p>after 1<\/p>$/), []])
})

test('an export that ends in a semicolon leaves the element below it', async () => {
  const { body, diagnostics } = await mdx('export const a = 1;\n<div>\n\nprose\n\n</div>\n\n{a}')
  expect([show(body), diagnostics]).toEqual(['<div><p>prose</p></div><p>1</p>', []])
})
