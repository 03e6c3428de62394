import fc from 'fast-check'
import { expect, test } from 'vitest'
import { renderInlineMarkdown, stripInlineMarkdown } from '../../src/html/inline-markdown.ts'

const render = (text) => renderInlineMarkdown(text, (url) => url)

test('code, links and bold words are read, and no more', () => {
  expect(render('**Use** [`a<b>`](/x_(y)) *as* [is](javascript:alert(1))')).toBe(
    '<strong>Use</strong> <a href="/x_(y)"><code>a&lt;b&gt;</code></a> *as* is',
  )
})

test('any text gives only those tags, around the same words as its plain form', () => {
  const pieces = fc.array(
    fc.constantFrom(
      '`',
      '``',
      '**',
      '[',
      ']',
      '(',
      ')',
      '](',
      '<b>',
      '"',
      '&',
      ' ',
      'a',
      '/x',
      'javascript:',
    ),
    { maxLength: 25 },
  )
  fc.assert(
    fc.property(pieces, (parts) => {
      const text = parts.join('')
      const words = render(text).replace(/<\/?(?:code|strong|a)>|<a href="(?!javascript:)[^"<>]*">/g, '')
      expect(words).not.toMatch(/[<>]/)
      const entities = { '&lt;': '<', '&gt;': '>', '&quot;': '"', '&amp;': '&' }
      expect(words.replace(/&\w+;/g, (entity) => entities[entity])).toBe(stripInlineMarkdown(text))
    }),
    { seed: 15, numRuns: 2000 },
  )
})
