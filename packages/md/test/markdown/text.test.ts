import { describe, expect, test } from 'vitest'
import { fence, html, page, warnings } from './helpers.ts'

const link = (href, text = href) => `<a href="${href}" target="_blank" rel="noreferrer">${text}</a>`

test.each([
  'Sizes are {small, large}',
  'GET /orders/{id}',
  'leave {} and {{ blank }}',
  'a template {{.Name}}',
  'the shell reads ${a=b}',
  'mixed {.a b}',
  'a fraction {.5}',
  'in the middle {a=b} of a line',
  'import duties rose',
  'import.meta.env.MODE, process.env.NODE_ENV and %MODE%',
  "From $1 and $' to $5 or $6",
  'Call net::link::open over ws(s)://host :) :/ 8-)',
  'a:tada: :tada:b 1:100:1 :constructor:',
  'README.md, main.rs, vite@5.0.0 and awww.example.org',
  'about ~5 or ~10, and ~~~three~~~',
])('%j stays as written, also beside real attributes', async (text) => {
  expect(await html(text)).toBe(`<p>${text}</p>`)
  expect(await html(`${text}\n\nx {.a}`)).toBe(`<p>${text}</p><p class="a">x</p>`)
})

test.each([
  ['**重要。**次に', '<strong>重要。</strong>次に'],
  [':tada: (:+1:) :tada::tada: _:tada:_ 好:tada:', '🎉 (👍) 🎉🎉 <em>🎉</em> 好🎉'],
  ['`:tada:` \\:tada:', '<code>:tada:</code> :tada:'],
  ['~~Hi~~ Hello, ~there~ ~~a~ b', '<del>Hi</del> Hello, <del>there</del> ~~a~ b'],
  ['[~~a~~](#b)', '<a href="#b"><del>a</del></a>'],
])('%j', async (source, expected) => expect(await html(source)).toBe(`<p>${expected}</p>`))

describe('bare links', () => {
  test.each([
    ['See www.example.org, README.md', `See ${link('http://www.example.org', 'www.example.org')}, README.md`],
    ['(https://example.org/a_(b)))', `(${link('https://example.org/a_(b)')}))`],
    ['https://example.org/_a_/*b*c.', `${link('https://example.org/_a_/*b*c')}.`],
    ['**https://example.org**', `<strong>${link('https://example.org')}</strong>`],
    ['https://example.org/?a=b&hl;', `${link('https://example.org/?a=b')}&amp;hl;`],
    ['https://example.org/a<b', `${link('https://example.org/a')}&lt;b`],
    ['见https://example.org。好', `见${link('https://example.org')}。好`],
    ['www.a_b.c_d.org www.', 'www.a_b.c_d.org www.'],
    [
      '[www.example.org](#a) <a href="#a">https://example.org</a>',
      '<a href="#a">www.example.org</a> <a href="#a">https://example.org</a>',
    ],
    ['a.b-c_d+e@example.org.', '<a href="mailto:a.b-c_d+e@example.org">a.b-c_d+e@example.org</a>.'],
    [
      '_a@example.org_ a@b.c- a@b+c.org',
      '<em><a href="mailto:a@example.org">a@example.org</a></em> a@b.c- a@b+c.org',
    ],
    [
      'mailto:a@example.org/ xmpp:a@example.org/b',
      '<a href="mailto:a@example.org">mailto:a@example.org</a>/ <a href="xmpp:a@example.org/b">xmpp:a@example.org/b</a>',
    ],
  ])('%j', async (source, expected) => expect(await html(source)).toBe(`<p>${expected}</p>`))
})

describe('attributes', () => {
  test.each([
    ['## Title {.a #b c="d e"}', '<h2 class="a" id="b" c="d e">Title</h2>'],
    ['## GET /{id} {#get}', '<h2 id="get">GET /{id}</h2>'],
    [
      '**a**{.b} `c`{#d} *e*{f=g}',
      '<p><strong class="b">a</strong> <code id="d">c</code> <em f="g">e</em></p>',
    ],
    [
      '![a {.x}](b.png){width=5 loading=eager}',
      '<p><img src="b.png" alt="a {.x}" width="5" loading="eager"></p>',
    ],
    [
      '[a](https://example.org){target=_self}',
      '<p><a href="https://example.org" target="_self" rel="noreferrer">a</a></p>',
    ],
    ['- a {.b}\n\n{.c}', '<ul class="c"><li class="b">a</li></ul>'],
    ['a\n{.b}', '<p class="b">a</p>'],
    ['a {.b}\nc', '<p>a {.b}\nc</p>'],
    ['Set {a=b} **now**', '<p>Set {a=b} <strong>now</strong></p>'],
    ['--- {.a} text\n\nb {.c}', '<p>--- {.a} text</p><p class="c">b</p>'],
    ['a \\{.b}', '<p>a {.b}</p>'],
    ['~~~py {2} {.a}\nx\n~~~\nb {.c}', `${fence('py', 'x')}<p class="c">b</p>`],
  ])('%j', async (source, expected) => expect(await html(source)).toBe(expected))

  test('other braces after a table, and in its cells, stay', async () => {
    const result = await html('| a |\n|---|\n| point {x,y} |\n\n{small, large}\n\nb {.c}')
    expect(result).toContain('<td>point {x,y}</td>')
    expect(result).toContain('<table><thead>')
    expect(result).toContain('<p>{small, large}</p>')
  })
})

describe('headings', () => {
  const slugs = async (source, slugify?) => (await page(source, { slugify })).headings.map(({ slug }) => slug)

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

  test('the contents nest h2 and h3, escaped', async () => {
    expect(await html('[[toc]]\n# T\n### Early\n## `<T>` & co\n### [B](#t)\n#### C')).toContain(
      '<nav class="table-of-contents" aria-label="Table of contents"><ul><li><a href="#early">Early</a></li>' +
        '<li><a href="#t--co">&lt;T&gt; &amp; co</a><ul><li><a href="#b">B</a></li></ul></li></ul></nav>',
    )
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

  test('a closed one stays HTML', async () => {
    expect(await html('A <textarea>b</textarea>')).toBe('<p>A <textarea>b</textarea></p>')
  })

  test.each(['<!-- note', '<style> is a tag'])('the block %s gets a warning', async (block) => {
    expect(await warnings(`One\n\n${block}\n\nTwo`)).toEqual(['unclosed-html page.md:3'])
  })
})
