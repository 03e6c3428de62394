import { expect, test } from 'vitest'
import { findImports, findImportsInMarkdown, parseImportClause } from '../../src/js/imports.ts'

const IMPORTS = `import A from './a' with { type: 'x', island: 'load' }
import type { T } from './type'
import type from './named-type'
// import No from './comment'
const text = "import No from './string'", quote = /"/, lazy = import('./lazy'), list = Array.from('abc')
export * from './all'
`
const summary = (found) =>
  found.map(({ specifier, isType, isIsland }) => specifier + (isType ? ' type' : isIsland ? ' island' : ''))

test.each([
  ['a module', findImports, IMPORTS],
  ['JSX', findImports, `const a = <p>it's from "./text"</p>\n${IMPORTS.replace(/import type \{.*/, '')}`],
  ['TSX', findImports, `const a = (b: B) => <p>it's</p>\n${IMPORTS}`],
  ['a component', findImports, `<template>\n<p>it's</p>\n</template>\n<script>\n${IMPORTS}</script>\n`],
  ['a fence', findImportsInMarkdown, `One \` tick.\n\n\`\`\`ts\n${IMPORTS}\`\`\`\n`],
])('the imports of %s are found in its code alone', (_, find, code) => {
  const type = code.includes('./type') ? ['./type type'] : []
  expect(summary(find(code))).toEqual(['./a island', ...type, './named-type', './lazy', './all'])
})

test('a worker’s scripts count as imports', () => {
  expect(summary(findImports("importScripts('./a.js')"))).toEqual(['./a.js'])
})

test.each([
  [' ', ''],
  [' from from ', 'default:from'],
  [' A, * as B from ', 'default:A *:B'],
  [' É, { a, type T, type U as V, b as c, /* d, */ as, } from ', 'default:É a:a b:c as:as'],
  ['{"a, }"as b}from', 'a, }:b'],
])('the clause %j names %j', (clause, names) => {
  expect(
    parseImportClause(clause)
      .map(({ name, exportName }) => `${exportName}:${name}`)
      .join(' '),
  ).toBe(names)
})

test.each([
  [findImports, "<script>\nimport { a } from 'pkg'\n</script>\n\n{a}\n"],
  [findImportsInMarkdown, "<script>\nimport A from 'pkg'\n</script>\n\nHello\n"],
  [findImportsInMarkdown, "See pages/*.md\n\n```js\nimport A from 'pkg'\n```\n\nand **/*.md\n"],
])('an import is found in text that would also be valid JSX or a comment: %#', (find, text) => {
  expect(find(text)).toMatchObject([{ specifier: 'pkg', start: text.indexOf("'pkg'") }])
})
