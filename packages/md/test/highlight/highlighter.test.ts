import { DomUtils, parseDocument } from 'htmlparser2'
import {
  bundledThemes,
  createCssVariablesTheme,
  createHighlighter as createShiki,
  normalizeTheme,
} from 'shiki'
import { describe, expect, test } from 'vitest'
import { createHighlighter } from '../../src/highlight/highlighter.ts'
import { createSiteHighlighter } from '../../src/highlight/site-highlighter.ts'
import { memoize } from '../../src/util/memoize.ts'
import { looksOf } from './looks.ts'
import { block, SAMPLES } from './samples.ts'

/** Each line as `number|classes|text`. */
function linesOf(html) {
  const lines = DomUtils.findAll(({ attribs }) => /^line\b/.test(attribs.class), parseDocument(html).children)
  return lines.map(
    (line) =>
      `${line.attribs['data-line'] ?? ''}|${line.attribs.class.slice(5)}|${DomUtils.textContent(line)}`,
  )
}

/** With Oniguruma, and an instance for each language. */
const plainShiki = memoize((lang) => {
  const langs = { md: ['md', 'python'], vue: ['vue', 'ts'] }[lang] ?? [lang]
  return createShiki({ langs, themes: [], warnings: false })
})
const resolve = async (theme) =>
  normalizeTheme(structuredClone(typeof theme === 'string' ? (await bundledThemes[theme]()).default : theme))

describe.each([
  ['inline styles', (options = {}) => createHighlighter(options)],
  ['classes', (options = {}) => createSiteHighlighter(options, { salt: '' })],
])('with %s', (_, create) => {
  const highlighter = create()
  const htmlOf = async (info, code, using = highlighter) => (await using.highlight(block(info, code))).html
  const seen = async (info, code, using = highlighter) =>
    looksOf(await htmlOf(info, code, using), await using.stylesheet?.())

  test.each([
    ['GitHub', 'github-light', 'github-dark'],
    ['italic and underlined', 'one-light', 'catppuccin-mocha'],
    [
      'CSS variable',
      createCssVariablesTheme(),
      { name: 'mine', tokenColors: [{ scope: 'meta string', settings: { foreground: 'teal' } }] },
    ],
  ])("each character has plain Shiki's colours in %s themes", async (_, light, dark) => {
    const ours = create({ themes: { light, dark } })
    const themes = { light: await resolve(light), dark: await resolve(dark) }
    const ansi = '\u001b[31mred \u001b[1;42mbold\u001b[0m \u001b[38;2;1;2;3mtrue colour'
    for (const [lang, code] of Object.entries({ ...SAMPLES, ansi })) {
      const shiki = await plainShiki(lang)
      const html = shiki.codeToHtml(code, { lang, themes, tokenizeTimeLimit: 0 })
      expect(await seen(lang, code, ours), lang).toEqual(looksOf(html))
    }
  })

  test.each([
    ['js', 'a'],
    ['js', 'a // [\\!code ++]'],
    ['ansi', 'a'],
    ['nonsense', 'a'],
  ])("a block of %s with %j has the themes' names as classes, and takes the focus", async (lang, code) => {
    const preOf = async (using) => parseDocument(await htmlOf(lang, code, using)).children[0].attribs
    expect(await preOf(highlighter)).toMatchObject({
      class: 'shiki shiki-themes github-light github-dark github',
      tabindex: '0',
    })
    const own = create({ themes: { light: 'min-light', dark: 'nord' } })
    expect((await preOf(own)).class).toBe('shiki shiki-themes min-light nord')
  })

  test('plain text with a notation does not look like a keyword', async () => {
    expect((await seen('text', 'a [\\!code ++]'))[0]).toBe((await seen('text', 'a'))[0])
  })

  test('marks and numbers lines', async () => {
    expect(linesOf(await htmlOf('js {2-999999999} {=9}', 'a\n\nc'))).toEqual([
      '9||a',
      '10|highlighted|',
      '11|highlighted|c',
    ])
  })

  test.each([
    ['++', 'diff add'],
    ['--', 'diff remove'],
    ['highlight', 'highlighted'],
    ['focus', 'focused'],
    ['error', 'highlighted error'],
    ['warning', 'highlighted warning'],
  ])('[!code %s] marks its line, or the next if it stands alone', async (notation, classes) => {
    const html = await htmlOf('py:line-numbers', `a # [!code ${notation}]\nb\n# [!code ${notation}]\nc`)
    expect(linesOf(html).map((line) => line.trim())).toEqual([`1|${classes}|a`, '2||b', `3|${classes}|c`])
  })

  test('[!code word:x] marks the word', async () => {
    expect(await htmlOf('js', '// [!code word:size]\nlet size')).toMatch(/highlighted-word[^>]*>size</)
  })

  test('an escaped notation is shown', async () => {
    expect(linesOf(await htmlOf('js', 'a // [\\!code ++]'))).toEqual(['||a // [!code ++]'])
  })

  test('[!code skipto] leaves a gap, also before another notation and at the end', async () => {
    const html = await htmlOf(
      'js:line-numbers',
      'a\n// [!code skipto 261]\n// [!code ++]\nb\nc\n// [!code skipto 300]',
    )
    expect(linesOf(html)).toEqual(['1||a', '|skip|', '261|diff add|b', '262||c', '|skip|'])
    expect(DomUtils.textContent(parseDocument(html))).toBe('a\n\nb\nc\n')
  })

  test.each([
    ['', true],
    ['TXT', true],
    ['JavaScript', true],
    ['nonsense', false],
    ['constructor', false],
  ])('code in %j stays text; known: %s', async (lang, known) => {
    const code = `</pre><script>"&amp;" $& $'`
    const { html, knownLanguage } = await highlighter.highlight(block(lang, code))
    expect([linesOf(html), knownLanguage]).toEqual([[`||${code}`], known])
  })

  test('an empty block has one empty line, and a huge line is left plain', async () => {
    expect(linesOf(await htmlOf('js', ''))).toEqual(['||'])
    const huge = 'let a;'.repeat(4000)
    expect(await seen('js', huge)).toEqual(await seen('text', huge))
  })

  test('the grammars that were loaded before change nothing', async () => {
    const blocks = [...Object.entries(SAMPLES), ['md', '```rust\nfn f() {}\n```']]
    const inOrder = async (list, using) => {
      const results = []
      for (const [lang, code] of list) results.push(await htmlOf(lang, code, using))
      return results
    }
    expect((await inOrder(blocks.toReversed(), create())).toReversed()).toEqual(
      await inOrder(blocks, create()),
    )
  })

  test("a user's grammar works in any letter case, and can embed a bundled one", async () => {
    const grammar = {
      name: 'Mine',
      aliases: ['MN'],
      scopeName: 'source.mine',
      embeddedLangs: ['json'],
      patterns: [{ include: 'source.json' }],
    }
    const ours = create({ langs: [async () => ({ default: [grammar] }), 'TS'] })
    for (const lang of ['mine', 'mn'])
      expect(await seen(lang, SAMPLES.json, ours)).toEqual(await seen('json', SAMPLES.json))
  })

  test("a user's transformer sees the meta string, and keeps its styles", async () => {
    const transformer = {
      preprocess: (code, { meta }) => `${code} // ${meta.__raw}`,
      span: (span) => void (span.properties.style += ';opacity:0.5'),
    }
    const ours = create({ transformers: [transformer] })
    expect(linesOf(await htmlOf('js one', 'let a', ours))).toEqual(['||let a // one'])
    expect((await seen('js', 'let a', ours))[0]).toMatch(/color,#d73a49;opacity,0.5/)
  })

  test('an unknown theme or language in the options is named', async () => {
    await expect(htmlOf('js', 'a', create({ themes: { light: 'githb', dark: 'nord' } }))).rejects.toThrow(
      /shiki.themes.*"githb"/,
    )
    await expect(htmlOf('js', 'a', create({ langs: ['rsut'] }))).rejects.toThrow(/shiki.langs.*"rsut"/)
  })
})
