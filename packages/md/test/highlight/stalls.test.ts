import { describe, expect, test, vi } from 'vitest'
import type { Store } from '../../src/cache/store.ts'
import { Content } from '../../src/content/content.ts'
import { setSource } from '../../src/highlight/regex/alphabet.ts'
import { createRegexEngine } from '../../src/highlight/regex/engine.ts'
import { NamedSet } from '../../src/highlight/regex/named-set.ts'
import { loadOniguruma } from '../../src/highlight/regex/oniguruma.ts'
import { createPatternCache } from '../../src/highlight/regex/pattern-cache.ts'
import { SearchLine } from '../../src/highlight/regex/search-line.ts'
import { createSiteHighlighter } from '../../src/highlight/site-highlighter.ts'
import { Interrupted, watch } from '../../src/highlight/tokens/watchdog.ts'
import { project } from '../markdown/helpers.ts'
import { block, SAMPLES, STALLING } from './samples.ts'

describe('a pattern with too many ways to match', () => {
  test.each([
    ['(?:\\\\.|[^ ])*;', '\\d'.repeat(60)],
    ['(?:a|ab|b)+;', 'ab'.repeat(60)],
    ['(a|a){1,60};', 'a'.repeat(60)],
    ['(?=(?:\\w|\\d)*;)', '1'.repeat(60)],
    ['(x)(?:\\1|x)*;', 'x'.repeat(60)],
    ['(?:a{1,2})*;', 'a'.repeat(90)],
    ['\\w*a\\w*a\\w*a\\w*a\\w*a\\w*\\W', 'a'.repeat(2000)],
    ['\\s*\\s*\\s*\\s*\\s*\\s*\\s*\\s*\\s*\\s*;', ' '.repeat(100)],
  ])('%j ends on a line that nearly matches', async (pattern, line) => {
    const engine = await createRegexEngine()
    expect(engine.createScanner([pattern]).findNextMatchSync(engine.createString(line), 0, 0)).toBeNull()
  })

  test('goes to Oniguruma only for a line on which it has them', async () => {
    const oniguruma = await loadOniguruma(0)
    const createScanner = vi.fn(oniguruma.createScanner)
    const patternOf = createPatternCache({
      oniguruma: { ...oniguruma, createScanner },
      namedSet: (source) => new NamedSet(source, oniguruma),
      setSource,
    })
    const endOf = (line: string) => patternOf('(?:\\\\.|[^ ])*;').match(new SearchLine(line), 0, 0)?.[0]?.end
    expect(endOf(`${'abc'.repeat(100)}\\d;`)).toBe(303)
    expect(createScanner).not.toHaveBeenCalled()
    expect(endOf(`${'\\d'.repeat(40)};`)).toBe(81)
    expect(createScanner).toHaveBeenCalledOnce()
  })

  test('a Windows path in Vim script keeps its colours', async () => {
    const code = `set path=/x,C:${'\\\\d'.repeat(40)}`
    const result = await createSiteHighlighter({}, { salt: '' }).highlight(block('vim', code))
    expect(result).toEqual({ html: expect.stringMatching(/<span[^>]*>set/), knownLanguage: true })
  })
})

test('old patterns are forgotten, and their memory in Oniguruma is freed', () => {
  const dispose = vi.fn()
  const patternOf = createPatternCache({
    oniguruma: {
      createScanner: () => ({ findNextMatchSync: () => null, dispose }),
      createString: (content) => ({ content }),
    },
    namedSet: () => expect.unreachable(),
    setSource: () => '',
  })
  const first = patternOf('a\\Kb')
  first.match(new SearchLine('ab'), 0, 0)
  expect(patternOf('a\\Kb')).toBe(first)
  for (let index = 0; index < 1000; index++) patternOf(`END${index}`.padEnd(10_000, '_'))
  expect(patternOf('a\\Kb')).not.toBe(first)
  expect(dispose).toHaveBeenCalledOnce()
})

test('the watchdog ends an endless task, and the tasks around it still settle', async () => {
  const endless = (): never => {
    for (;;);
  }
  const tasks = [() => 1, endless, () => JSON.parse('{'), () => 4]
  expect(await Promise.allSettled(tasks.map((task) => watch(task, 200)))).toMatchObject([
    { value: 1 },
    { reason: expect.any(Interrupted) },
    { reason: expect.any(SyntaxError) },
    { value: 4 },
  ])
})

describe('a block whose grammar stalls', () => {
  const langs = [STALLING.grammar]

  test('is plain text in a site, is not cached, and changes no other block', async () => {
    const values = new Map<string, string>()
    const store = { get: (key) => values.get(key), set: (key, value) => void values.set(key, value) } as Store
    const highlighter = createSiteHighlighter({ langs }, { salt: '', store })
    const others = [block('slow', 'go'), block('ts', SAMPLES.ts), block('sh', SAMPLES.sh)]
    const [stalled, ...rest] = await Promise.all(
      [block('slow', STALLING.code), ...others].map(highlighter.highlight),
    )
    expect(values.size).toBe(others.length)
    expect(stalled).toEqual({ ...(await highlighter.highlight(block('text', STALLING.code))), stalled: true })
    expect(rest).toEqual(
      await Promise.all(others.map(createSiteHighlighter({ langs }, { salt: '' }).highlight)),
    )
  })

  test('is a warning at its fence, in a page that is not cached, and still goes through the transformers', async () => {
    const transformers = [{ postprocess: (html: string) => `${html}<!--seen-->` }]
    const root = project({ 'page.md': `# Title\n\n~~~slow\n${STALLING.code}\n~~~`, 'other.md': '# Other' })
    const store = { get: () => undefined, set: vi.fn() }
    const content = new Content(
      {
        root,
        pagesDir: root,
        componentSuffixes: new Map(),
        locales: [],
        sourcePages: new Map(),
        canRead: () => true,
        options: { shiki: { langs, transformers } },
      },
      { pages: { store, salt: '' }, diagrams: false },
    )
    const page = await content.compile(`${root}/page.md`)
    expect(page.diagnostics).toMatchObject([{ severity: 'warning', code: 'highlight-stalled', line: 3 }])
    expect(JSON.stringify(page)).toContain('go on</span></span></code></pre><!--seen-->')
    await content.compile(`${root}/other.md`)
    const stored = JSON.stringify(store.set.mock.calls)
    expect([stored.includes('Other'), stored.includes('Title')]).toEqual([true, false])
  })
})
