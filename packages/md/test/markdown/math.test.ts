import { expect, test } from 'vitest'
import { failure, html } from './helpers.ts'

const math = { math: true }

test('is off by default', async () => expect(await html('$x$')).toBe('<p>$x$</p>'))

test('inline and display formulas become MathML', async () => {
  expect(await html('a $x_1$ b', math)).toMatch(
    /^<p>a <math><msub><mi>x<\/mi><mn>1<\/mn><\/msub><\/math> b<\/p>$/,
  )
  expect(await html('a\n$$\nx\n- y\n$$\nb', math)).toMatch(
    /^<p>a<\/p><div class="math-block" tabindex="0"><math display="block".*<mo>−<\/mo>.*<\/div><p>b<\/p>$/,
  )
})

test.each(['$5 or $6', 'from $5-$6', '$ a $', '$HOME/${USER}', '$$'])('%j is no formula', async (text) => {
  expect(await html(text, math)).toBe(`<p>${text}</p>`)
})

test('escaped dollars and code are left alone', async () => {
  expect(await html('\\$a$ and $5 `b$`', math)).toBe('<p>$a$ and $5 <code>b$</code></p>')
})

test.each([
  ['a\nb $\\nope$', 2],
  ['\n$$\nx +\n\\nope\n$$', 4],
])('bad TeX in %j is an error on its line', async (source, line) => {
  expect(await failure(source, math)).toMatchObject({ code: 'math', line })
})
