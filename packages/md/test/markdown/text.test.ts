import { describe, expect, test } from 'vitest'
import { html, page, warnings } from './helpers.ts'

describe('headings', () => {
  const slugs = async (source, slugify?) => (await page(source, { slugify })).headings.map(({ slug }) => slug)

  test('one in a footnote has no id, and is not in the outline', async () => {
    const { headings, ids } = await page('## Step\n\na[^1]\n\n[^1]: ## Aside')
    expect(headings.map(({ slug }) => slug)).toEqual(['step'])
    expect(ids).not.toContain('aside')
  })

  test('thousands, which markdown-it-anchor is given in parts, are numbered in one series', async () => {
    expect(await slugs('## a\n'.repeat(2001))).toEqual(
      Array.from({ length: 2001 }, (_, n) => (n ? `a-${n}` : 'a')),
    )
  })

  test.each([
    [
      'github',
      '## 설치\n## ガイド\n## 3 ways to read/write\n## e\u0301',
      ['설치', 'ガイド', '3-ways-to-readwrite', 'é'],
    ],
    ['void', '## Read / Write é', ['read-%2F-write-%C3%A9']],
    [
      'vitepress',
      '## 3 ways to read/write\n## `build.lib` “Café”?',
      ['_3-ways-to-read-write', 'build-lib-cafe'],
    ],
    [(text) => text.toUpperCase(), '## a\n## a', ['A', 'A-1']],
  ])('slugify: %s', async (slugify, source, expected) =>
    expect(await slugs(source, slugify)).toEqual(expected),
  )

  test('ids are distinct and never empty, and written ones come first', async () => {
    const { headings, ids } = await page('## Step\n## Step\n## Step 1\n## ![](a.png)\n## Own\n## B {#own}')
    expect(ids).toEqual(['step', 'step-1', 'step-1-1', 'section', 'own-1', 'own'])
    expect(headings.map(({ slug }) => slug)).toEqual(ids)
  })

  test('an id that is written twice gives a warning', async () => {
    expect(await slugs('# a {#X}\n# b {#X}')).toEqual(['X', 'X-1'])
    expect(await warnings('# a {#X}\n# b {#X}')).toEqual(['duplicate-id page.md:2'])
  })

  test('the permalink comes first, and has a name but no text', async () => {
    const { body } = await page('## "$&"', { labels: { permalink: 'To {title}' }, slugify: () => 'a' })
    expect(body).toEqual([
      '<h2 id="a"><a class="header-anchor" href="#a" aria-label="To &quot;$&amp;&quot;"></a>&quot;$&amp;&quot;</h2>\n',
    ])
  })
})

describe('HTML that would hide the rest of the page', () => {
  test.each(['script', 'style', 'title', 'textarea', 'template', 'iframe', 'select'])(
    '<%s> in prose is text',
    async (name) => {
      const source = `## The <${name}> tag\n\nUse\na <${name}> here.`
      expect(await html(source)).toBe(
        `<h2 id="the-${name}-tag">The &lt;${name}&gt; tag</h2><p>Use\na &lt;${name}&gt; here.</p>`,
      )
      expect(await warnings(source)).toEqual(['unclosed-html page.md:1', 'unclosed-html page.md:4'])
    },
  )

  test.each(['<!-- note', '<style> is a tag'])('the block %s gets a warning', async (block) => {
    expect(await warnings(`One\n\n${block}\n\nTwo`)).toEqual(['unclosed-html page.md:3'])
  })
})
