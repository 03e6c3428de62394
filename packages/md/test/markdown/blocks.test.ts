import { describe, expect, test } from 'vitest'
import { callout, fence, html, page, warnings } from './helpers.ts'

const tip = (body) => callout('tip', 'TIP', body)

describe('containers', () => {
  test.each([
    [':::tip Own `title`\na\n:::', callout('tip', 'Own <code>title</code>', '<p>a</p>')],
    [':::Warning[Mind]\n:::', callout('warning', 'Mind', '')],
    [
      '::: details\n::: tip\nin\n:::\nout\n:::',
      `<details class="details custom-block"><summary>Details</summary>${tip('<p>in</p>')}<p>out</p></details>`,
    ],
    [':::: tip\n::: tip\na\n:::\n::::\nb', `${tip(tip('<p>a</p>'))}<p>b</p>`],
    ['::: tip\n```md\n:::\n```\n:::', tip(fence('md', ':::'))],
    ['::: tip\n<!--\n:::\n-->\n:::', tip('<!--\n:::\n-->')],
    ['::: tip\n- a\n  :::\n- b', `${tip('<ul><li>a</li></ul>')}<ul><li>b</li></ul>`],
    ['::: tip\n- a\n  - b\n    :::\nc', `${tip('<ul><li>a\n<ul><li>b</li></ul></li></ul>')}<p>c</p>`],
    ['::: tip\n> a\n> :::\n\nb', `${tip('<blockquote><p>a</p></blockquote>')}<p>b</p>`],
    ['::: tip\n<div>a</div>\n:::\nb', `${tip('<div>a</div>')}<p>b</p>`],
    ['::: tip\n| a |\n|---|\n:::', tip('<table><thead><tr><th>a</th></tr></thead></table>')],
    ['- ::: tip\n  a\n  :::\n- b', `<ul><li>${tip('<p>a</p>')}</li><li>b</li></ul>`],
    ['> ::: tip\n> a\n> :::', `<blockquote>${tip('<p>a</p>')}</blockquote>`],
    ['`::: tip`\n\n    ::: tip', '<p><code>::: tip</code></p><pre><code>::: tip\n</code></pre>'],
  ])('%j', async (source, expected) => {
    expect(await html(source)).toBe(expected)
    expect(await warnings(source)).toEqual([])
  })

  test('an unclosed one keeps its text, up to the next', async () => {
    const source = '---\na: 1\n---\n::: tip\na\n::: tip\nb'
    expect(await html(source)).toBe(tip('<p>a</p>') + tip('<p>b</p>'))
    expect(await warnings(source)).toEqual(['unclosed-container page.md:4', 'unclosed-container page.md:6'])
  })

  test('an unknown one keeps its title and text, and pairs with its own closing line', async () => {
    const source = '::: tip\n::: tpi Title\na\n:::\nb\n:::'
    expect(await html(source)).toBe(
      tip('<div data-container="tpi"><p class="custom-block-title">Title</p><p>a</p></div><p>b</p>'),
    )
    expect((await page(source)).diagnostics).toMatchObject([
      { code: 'unknown-container', line: 2, hint: expect.stringContaining('Did you mean "tip"?') },
    ])
  })

  test('a label is text', async () => {
    expect(await html('::: tip\n:::', { labels: { tip: '<*a*> {.b}' } })).toBe(
      callout('tip', '&lt;*a*&gt; {.b}', ''),
    )
  })
})

test.each([
  ['> [!NOTE]\n> a', callout('note', 'NOTE', '<p>a</p>')],
  [
    '> [!caution] Own *title*\n>\n> > b',
    callout('caution', 'Own <em>title</em>', '<blockquote><p>b</p></blockquote>'),
  ],
])('alert %j', async (source, expected) => {
  expect(await html(source)).toBe(expected.replace('custom-block', 'custom-block github-alert'))
})

test('an unknown alert stays a quote', async () => {
  expect(await html('> [!OTHER]')).toBe('<blockquote><p>[!OTHER]</p></blockquote>')
})

test('task lists', async () => {
  const box = '<input class="task-list-item-checkbox" type="checkbox" disabled=""'
  expect(await html('- [x] *a*\n  - b\n- [ ] c\n- [y] d')).toBe(
    `<ul class="contains-task-list"><li class="task-list-item">${box} aria-label="Done" checked=""> <em>a</em><ul><li>b</li></ul></li>` +
      `<li class="task-list-item">${box} aria-label="Not done"> c</li><li>[y] d</li></ul>`,
  )
})

test('tables align without a style', async () => {
  expect(await html('| a | b\n|:-:|--:\n| `\\|`')).toBe(
    '<table><thead><tr><th align="center">a</th><th align="right">b</th></tr></thead>' +
      '<tbody><tr><td align="center"><code>|</code></td><td align="right"></td></tr></tbody></table>',
  )
})

test('definition lists', async () => {
  expect(await html('Term\n: Meaning')).toBe('<dl><dt>Term</dt><dd>Meaning</dd></dl>')
})

test('footnotes have ids, and an unused one gives a warning', async () => {
  const source = 'a[^n] b^[inline] [^none]\n\n[^n]: Note\n[^lost]: Lost'
  expect(await html(source)).toContain('<li id="fn1" class="footnote-item"><p>Note <a href="#fnref1"')
  expect((await page(source)).ids).toEqual(['fnref1', 'fnref2', 'fn1', 'fn2'])
  expect(await warnings(source)).toEqual(['unused-footnote page.md:4'])
})

describe('code groups', () => {
  const labels = (text) =>
    [...text.matchAll(/<label class="code-tab">.*?>(.*?)<\/label>/g)].map(([, label]) => label)

  test('the label is the title, else a bare word, else the language', async () => {
    const result = await html(
      '::: code-group\n```js [<a>.js]\n```\n```sh yarn\n```\n```ts twoslash\n```\n:::',
    )
    expect(labels(result)).toEqual(['&lt;a&gt;.js', 'yarn', 'ts'])
    expect(result.match(/ checked/g)).toHaveLength(1)
    expect(result).not.toContain('code-title')
  })

  test('text belongs to the fence before it, and each group has its own name', async () => {
    const group = '::: code-group\n```a\n1\n```\nnote\n```b\n2\n```\n:::\n'
    const { body, features } = await page(group + group)
    expect(await html(group)).toContain(`<div class="code-panel">${fence('a', '1')}<p>note</p></div><label`)
    expect(new Set(body[0].match(/name="[^"]+"/g)).size).toBe(2)
    expect(features).toEqual(['code', 'tabs'])
  })

  test('one without code gives a warning', async () => {
    expect(await warnings('\n::: code-group\na\n:::')).toEqual(['empty-code-group page.md:2'])
  })

  test.each([
    ['npm install', 'pnpm install', 'yarn install', 'bun install'],
    ['npm i a b', 'pnpm add a b', 'yarn add a b', 'bun add a b'],
    [
      '$ npm install -D a # npm i',
      '$ pnpm add -D a # npm i',
      '$ yarn add -D a # npm i',
      '$ bun add -d a # npm i',
    ],
    ['npm i --save-dev a', 'pnpm add --save-dev a', 'yarn add --dev a', 'bun add --dev a'],
    ['npm install -g a', 'pnpm add -g a', 'yarn global add a', 'bun add -g a'],
    ['npm uninstall a', 'pnpm remove a', 'yarn remove a', 'bun remove a'],
    ['cd a; npm run b -- --c', 'cd a; pnpm run b --c', 'cd a; yarn run b --c', 'cd a; bun run b --c'],
    ['CI=1 npm test', 'CI=1 pnpm test', 'CI=1 yarn test', 'CI=1 bun run test'],
    ['npx -y a b', 'pnpm dlx a b', 'yarn dlx a b', 'bunx a b'],
    [
      'npm create a@latest b -- --c',
      'pnpm create a@latest b --c',
      'yarn create a b --c',
      'bun create a@latest b --c',
    ],
    ...['npm audit fix', "echo 'a; npm i'", '# npm install', 'npm init -y'].map((line) =>
      Array(4).fill(line),
    ),
  ])('pm: %s', async (...forms) => {
    const result = await html(`\`\`\`sh pm\n${forms[0]}\n\`\`\``)
    expect(labels(result)).toEqual(['npm', 'pnpm', 'yarn', 'bun'])
    expect([...result.matchAll(/<pre>(.*?)<\/pre>/g)].map(([, code]) => code)).toEqual(forms)
  })
})

test('a file tree', async () => {
  const name = (text) => `<span class="file-name">${text}</span>`
  expect(
    await html(
      '::: file-tree\n- src\n  - **a b.ts** the *entry*\n  - __init__.py\n  - ...\n- public/\n:::\n- c',
    ),
  ).toBe(
    `<div class="file-tree"><ul><li class="folder"><details open=""><summary class="file-row">${name('src')}</summary><ul>` +
      `<li class="file highlighted"><div class="file-row">${name('<strong>a b.ts</strong>')} <span class="file-comment">the <em>entry</em></span></div></li>` +
      `<li class="file"><div class="file-row">${name('__init__.py')}</div></li>` +
      `<li class="placeholder"><div class="file-row">${name('...')}</div></li></ul></details></li>` +
      `<li class="folder"><div class="file-row">${name('public/')}</div></li></ul></div><ul><li>c</li></ul>`,
  )
})

test('a diagram is its source, or a code block where it cannot be drawn', async () => {
  const source = '```Mermaid\na --> b\n```'
  expect(await page(source, {}, { diagrams: true })).toMatchObject({
    body: [
      '<figure class="diagram"><pre class="diagram-source" tabindex="0"><code>a --&gt; b\n</code></pre></figure>\n',
    ],
    features: ['diagram'],
  })
  expect(await html(source)).toBe(fence('mermaid', 'a --&gt; b'))
})
