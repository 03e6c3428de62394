import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { resolveProps } from '../../src/model/props.ts'
import { failure, holes, html, SEEDED, page, place, warnings } from './helpers.ts'

/** One line, so the content starts on line 2. */
const SCRIPT = `<script>import A from './a.vue' with { island: 'visible' }; import { Table, B } from 'kit'</script>\n`
const uses = async (source) => holes((await page(SCRIPT + source)).body, 'component')

test.each([
  ['<A />', false, false],
  ['a <A />', true, true],
  ['- a <A />', true, false],
  ['# <A />', true, false],
  ['| <A /> |\n|---|', false, false],
  ['<p align="center">\n<A />\n</p>', true, true],
])('in %j, inline is %s and inParagraph is %s', async (source, inline, inParagraph) => {
  expect(await uses(source)).toMatchObject([{ inline, inParagraph }])
})

test('every use has its own line', async () => {
  const found = await uses('a\nb <A />\n\n| x |\n|---|\n| <A /> |\n\n<div>\n<b><A /></b>\n<A\n/>\n</div>')
  expect(found.map(({ line }) => line)).toEqual([3, 7, 10, 11])
})

describe('props', () => {
  test('are strings, true, JSON or paths', async () => {
    const [{ props }] = await uses(
      `<A a="[1] &amp; $& </script>" b c={{"d": "}"}} e={frontmatter.f[0]["g h"]} i={data} j=k/>`,
    )
    expect(props).toEqual({
      a: { value: '[1] &amp; $& </script>' },
      b: { value: true },
      c: { value: { d: '}' } },
      e: { from: 'frontmatter', path: ['f', 0, 'g h'] },
      i: { from: 'data', path: [] },
      j: { value: 'k' },
    })
  })

  const valueOf = async (code, sources = {}) =>
    resolveProps((await uses(`<A a={${code}} b='}' />`))[0], { frontmatter: { n: 1 }, ...sources }).a

  test.each([
    [`{ a: 'it\\'s }', 'b-c': [1, -2.5,], 3: \`t\`, }`, { a: "it's }", 'b-c': [1, -2.5], 3: 't' }],
    [
      '[undefined, NaN, -Infinity, 10n, 0xff, 1_000, /a+/i]',
      [undefined, NaN, -Infinity, 10n, 255, 1000, /a+/i],
    ],
    ["[ // it's }\n 'https://a.b', /* { */ ]", ['https://a.b']],
    ['{ n: frontmatter.n, m: [frontmatter?.no?.more] }', { n: 1, m: [undefined] }],
    ['frontmatter.constructor', undefined],
  ])('take the literal %s', async (code, value) => {
    expect(await valueOf(code)).toEqual(value)
  })

  test('read any JSON value that is spelt with single quotes, bare keys and trailing commas', async () => {
    const spell = (value) => {
      if (typeof value === 'string') return `'${JSON.stringify(value).slice(1, -1).replaceAll("'", "\\'")}'`
      if (Array.isArray(value)) return `[${value.map((item) => `${spell(item)},`).join(' ')}]`
      if (typeof value !== 'object' || value === null) return JSON.stringify(value)
      const key = (name) => (/^[a-z]+$/.test(name) ? name : spell(name))
      return `{ ${Object.entries(value)
        .map(([name, item]) => `${key(name)}: ${spell(item)},`)
        .join(' ')} }`
    }
    const holds = async (json) => {
      expect(await valueOf(spell(JSON.parse(json)))).toEqual(JSON.parse(json))
    }
    await fc.assert(fc.asyncProperty(fc.json({ maxDepth: 3 }), holds), SEEDED)
  })

  test.each([
    '1 + 1',
    '`${run()}`',
    'run()',
    '[...list]',
    '{ [key]: 1 }',
    '() => 1',
    'window',
    '1), (2',
    '{ get a() {} }',
  ])('are never evaluated: %s', async (code) => {
    expect(place(await failure(`${SCRIPT}<A\na={${code}} />`))).toBe('invalid-prop page.md:3')
  })

  test('show the slot to write in place of JSX', async () => {
    const { diagnostic } = await failure(`${SCRIPT}<A title={<b>It's at https://a.b</b>} />`)
    expect(diagnostic.hint).toContain(`<template slot="title"><b>It's at https://a.b</b></template>`)
  })

  test('read JSON files and images, which then stay out of the page script', async () => {
    const imports =
      "import { plans } from './p.json'; import Logo from './l.png'; import { run } from './run.js'"
    const result = await page(
      `<script>import A from 'a'; ${imports}</script>\n<A a={plans[0].name} b={{ Logo }} />`,
    )
    expect(result.values.map(({ name, exportName }) => [name, exportName])).toEqual([
      ['plans', 'plans'],
      ['Logo', 'default'],
    ])
    expect(result.clientCode.trim()).toBe("import { run } from './run.js'")
    expect(
      (await failure(`<script>import A from 'a'; ${imports}</script>\n<A a={run} />`)).message,
    ).toContain('reads `run`')
  })

  test('may be long, and hold blank lines', async () => {
    const value = `${JSON.stringify({ text: 'x'.repeat(150_000) })}\n\n# no heading`
    expect((await uses(`<A data='${value}' />`))[0].props.data).toEqual({ value })
  })

  test('island overrides the strategy of one use', async () => {
    const found = await uses('<A /><A island="media(min-width: 1px)" /><B /><B island />')
    expect(found.map(({ strategy }) => strategy)).toEqual(['visible', 'media:(min-width: 1px)', null, 'idle'])
    expect(found.map(({ props }) => props)).toEqual([{}, {}, {}, {}])
  })
})

test('an unknown capitalised tag stays, with a warning', async () => {
  const source = '<div>\n<Card>\n</div>\n\n<DIV>a</DIV>\n\na\n<Tabel b={[1, 2]} />'
  expect(await html(source)).toContain('<Card>')
  expect(await warnings(source)).toEqual(['unknown-component page.md:2', 'unknown-component page.md:8'])
  expect((await page(`${SCRIPT}<A /><Tabel />`)).diagnostics[0].hint).toBe('Did you mean <Table>?')
})

describe('the page script', () => {
  test('keeps, line for line, what is not only a component', async () => {
    const result = await page(`---
a: 1
---
<script lang="ts">
import A from './a.vue' with { island: '' }
import {
  Plan as B, track
} from '@/plans'
import Unused from './unused.vue' with { island: 'load' }
import './style.css'
track('A') // B
</script>

<A /><B />`)
    expect(result).toMatchObject({
      clientCode: `\n\nimport { track as track } from "@/plans";\n\n\n\nimport './style.css'\ntrack('A') // B\n`,
      clientCodeLine: 4,
      clientLang: 'ts',
      components: [
        { name: 'A', source: './a.vue', exportName: 'default', line: 5 },
        { name: 'B', source: '@/plans', exportName: 'Plan', line: 6 },
      ],
    })
    expect(result.diagnostics.map(place)).toEqual(['unused-island page.md:9'])
  })

  test('is empty when only components, types and comments are left', async () => {
    const source =
      "<script lang='ts'>\n// Parts\nimport type { T } from 't'\nimport A from 'a';\n</script>\n<A />"
    expect((await page(source)).clientCode).toBe('')
  })

  test('keeps a component that its code uses too', async () => {
    const source = "<script>import A from 'a' with { island: 'load' }; console.log(A)</script>\n<A />"
    expect((await page(source)).clientCode).toBe('import { default as A } from "a"; console.log(A)')
  })

  test.each(['a\n\n<script>b()</script>', '<script type="module">b()</script>'])(
    '%j is plain HTML',
    async (source) => {
      expect(await html(source)).toContain('>b()</script>')
      expect((await page(source)).clientCode).toBe('')
    },
  )

  test('<script setup> is dropped anywhere, with a warning', async () => {
    const source = '<script setup>\na\n</script>\n\nb\n\n<script setup lang="ts">\n\nc\n</script>'
    expect(await html(source)).toBe('<p>b</p>')
    expect(await warnings(source)).toEqual(['script-setup page.md:1', 'script-setup page.md:7'])
  })
})

test('site-wide components are listed where they are used, and an import of the same name wins', async () => {
  const components = {
    A: './site.vue',
    Tally: { from: 'kit', import: 'Count', island: 'visible' },
    Unused: './u.vue',
  }
  const result = await page(`${SCRIPT}<A />\n\n<Tally />`, { components })
  expect(result.components).toMatchObject([
    { name: 'Tally', source: 'kit', exportName: 'Count', siteWide: true, line: 4 },
    { name: 'A', source: './a.vue' },
  ])
  expect(holes(result.body, 'component').map(({ strategy }) => strategy)).toEqual(['visible', 'visible'])
  expect((await page('<Tally />', { components, html: false })).components).toEqual([])
})

test.each([
  ['', 'visible', false, ''],
  [' [A dialog that is open] island=load', 'load', false, 'A dialog that is open'],
  [' island="media:(width > 1px)" open Two ways', 'media:(width > 1px)', true, 'Two ways'],
  [' Left open island=only', 'only', false, 'Left open'],
  ['[Title]{open}', 'visible', true, 'Title'],
])('the opening line "::: demo%s"', async (line, strategy, isOpen, caption) => {
  const source = `::: demo${line}\n~~~vue\n<template />\n~~~\n:::`
  const shown = await html(source)
  expect(holes((await page(source)).body, 'component')).toMatchObject([{ strategy }])
  expect([shown.includes(' open=""'), /<figcaption>(.*?)</.exec(shown)?.[1] ?? '']).toEqual([isOpen, caption])
})

test('text that is not trusted runs no demo', async () => {
  expect((await page('::: demo\n~~~vue\n<template />\n~~~\n:::', { html: false })).components).toEqual([])
})
