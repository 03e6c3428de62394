import fc from 'fast-check'
import { parseSync } from 'vite'
import { describe, expect, test } from 'vitest'
import { findClosingBrace, findStatementEnd } from '../../src/js/extent.ts'
import { SEEDED } from '../markdown/helpers.ts'

const soup = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((parts) => parts.join(''))
const SIGNS = ['{', '}', '(', ')', '[', ']', '"', "'", '`', '/', '//', '/*', '<', '>', 'a', ' ']
const signs = soup(...SIGNS)
const lines = soup(...SIGNS, '\n\n', '\nexport ')

/** Expressions whose strings, templates, patterns and comments are full of signs that look like code. */
function expressions(leaves, forms) {
  const literal = fc.oneof(
    fc.constantFrom('a', '1', 'a.b / 2 / c'),
    signs.map((text) => JSON.stringify(text)),
    signs.map((text) => `'${text.replaceAll("'", "\\'")}'`),
    lines.map((text) => `\`${text.replaceAll('`', '\\`')}\``),
    signs.map((text) => `/x${text.replace(/[^\w"'`<> ]/g, '\\$&')}[/"}(]/g`),
    lines.map((text) => `[/* ${text.replaceAll('*/', '')} */]`.replace(/\*+\/(?!\]$)/g, '')),
    signs.map((text) => `[ // ${text}\n]`),
    ...leaves,
  )
  const all = ['[%,\n\n%]', '({ a: %, b: % })', 'f(%, %)', '`${%}}${%}`', '(% ? % : 0)', ...forms]
  return fc.letrec((tie) => ({
    code: fc.oneof(
      { maxDepth: 3 },
      literal,
      fc
        .tuple(fc.constantFrom(...all), tie('code'), tie('code'))
        .map(([form, ...parts]) => form.replace(/%/g, () => parts.pop())),
    ),
  })).code
}

describe.each([
  [
    'JSX',
    'a.jsx',
    expressions(
      [soup('(', ')', '"', "'", '`', '//', '/*', ' ', '\n\n').map((text) => `<p>${text}</p>`)],
      ['<a b={%} c="}">{%}</a>', '(() => { if (%) /[}"]/.test(%) })'],
    ),
  ],
  [
    'TypeScript',
    'a.ts',
    expressions([], ['([%, %] as Array<{ a: "}" }>)', '(<T,>(a: T = %): T => %)', 'f(a! / 2, %, b! / 2, %)']),
  ],
])('in %s', (_, file, expression) => {
  const prose = soup(...SIGNS, '\n\n', '1) one', '- item', '# Title')

  test('an expression ends at its own brace, whatever follows', () =>
    fc.assert(
      fc.property(prose, expression, prose, (before, code, after) => {
        expect(parseSync(file, `(${code})`).errors).toEqual([])
        expect(findClosingBrace(`${before}{${code}}${after}`, before.length)).toBe(
          before.length + code.length + 1,
        )
      }),
      { ...SEEDED, numRuns: 1000 },
    ))

  test('a statement ends before the blank line or the statement after it', () =>
    fc.assert(
      fc.property(expression, fc.constantFrom('\n\n', '\nexport ', ' \n \n'), prose, (code, gap, after) => {
        const statement = `export const x = ${code}`
        expect(findStatementEnd(`a\n${statement}${gap}${after}`, 2)).toBe(statement.length + 2)
      }),
      { ...SEEDED, numRuns: 1000 },
    ))
})

test.each([
  "{it's}",
  '{https://example.com}',
  '{1 // one}',
  '{/docs}',
  '{src/*}',
  '{a `}',
  '{"C:\\users}"}',
  '{ color: #fff; margin: 1px }',
  '{\\frac{1}{2} → 50%}',
  '{...rest}',
])('%s is no JavaScript, and still ends at its last brace', (code) => {
  expect(findClosingBrace(`${code} /> and {that's all}`, 0)).toBe(code.length - 1)
})

test.each(['{', '{{}', '{"}"', '{`\n}', '{/*\n}', '{ // }\n', `{${'['.repeat(50_000)}{}`])(
  'unfinished code has no closing brace (%#)',
  (code) => expect(findClosingBrace(code, 0)).toBe(-1),
)
