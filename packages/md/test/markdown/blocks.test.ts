import { MarkdownExit } from 'markdown-exit'
import container from 'markdown-it-container'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { callout, fence, html, page, warnings } from './helpers.ts'

const tip = (body) => callout('tip', 'TIP', body)

describe('containers', () => {
  test('an unknown one keeps its title and text, and pairs with its own closing line', async () => {
    const source = '::: tip\n::: tpi Title\na\n:::\nb\n:::'
    expect(await html(source)).toBe(
      tip('<div data-container="tpi"><p class="custom-block-title">Title</p><p>a</p></div><p>b</p>'),
    )
    expect((await page(source)).diagnostics).toMatchObject([
      { code: 'unknown-container', line: 2, hint: expect.stringContaining('Did you mean "tip"?') },
    ])
  })

  test('any number may share a closing line with the one inside them', async () => {
    const shared = '::: tip\n::: tip\na\n:::\n\nb\n\n'
    const nested = '::: tip\n::: tip\nc\n:::\nd\n:::\n'
    expect(await html((shared + nested).repeat(150))).toBe(
      `${tip(tip('<p>a</p>'))}<p>b</p>${tip(`${tip('<p>c</p>')}<p>d</p>`)}`.repeat(150),
    )
  })

  test.each([
    ['closes an inner container', '::: tip\n::: tip\na\n:::\nlast\n:::'],
    ['stands in a fence', '::: tip\n```\n:::\n```\nlast\n:::'],
    ['stands in a comment', '::: tip\n<!--\n:::\n-->\nlast\n:::'],
  ])('one goes on after a line of colons that %s, where the library alone ends it', async (_, source) => {
    const endsAfterLast = /<p>last<\/p>\s*<\/div>$/
    expect(await html(source)).toMatch(endsAfterLast)
    expect(new MarkdownExit({ html: true }).use(container, 'tip').render(source).trim()).not.toMatch(
      endsAfterLast,
    )
  })

  test('a closing line that is indented into a list does not make the list loose', async () => {
    expect(await html('::: tip\n- a\n- b\n\n  :::')).toBe(tip('<ul><li>a</li><li>b</li></ul>'))
    expect(await html('::: tip\n- a\n\n  b\n\n  :::')).toBe(tip('<ul><li><p>a</p><p>b</p></li></ul>'))
  })

  test('a label is text', async () => {
    expect(await html('::: tip\n:::', { labels: { tip: '<*a*> {.b}' } })).toBe(
      callout('tip', '&lt;*a*&gt; {.b}', ''),
    )
  })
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

test.each([
  ['- a\n\n{.a}\n\n', '<ul class="a">'],
  ['| a |\n|-|\n\n{.a}\n\n', '<table class="a">'],
])('attributes as in %j do not move the tokens after them', async (block, tag) => {
  const { splice } = Array.prototype
  let moved = 0
  const spy = vi.spyOn(Array.prototype, 'splice').mockImplementation(function (start, ...rest) {
    if (this[0]?.nesting !== undefined) moved += this.length - start
    return splice.call(this, start, ...rest)
  })
  onTestFinished(() => spy.mockRestore())
  const result = await html(block.repeat(200))
  expect(result.split(tag)).toHaveLength(201)
  expect(result).not.toContain('{')
  expect(moved).toBeLessThan(200)
})
