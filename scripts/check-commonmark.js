// Compares the built compiler with the examples of the CommonMark spec, as trees and without our additions.
// Usage: node scripts/check-commonmark.js <examples.json> [--verbose]
import { readFileSync } from 'node:fs'
import { createCompiler, MarkdownError } from '@void/md/compile'
import { parseFragment, serialize } from 'parse5'

const REQUIRED_MATCHES = 647
const ADDED_ATTRIBUTES = { a: ['target', 'rel'], img: ['loading'] }
const BLOCK = /^(?:#document-fragment|blockquote|div|h[1-6]|hr|li|ol|p|pre|table|tbody|td|th|thead|tr|ul)$/

const [path, flag] = process.argv.slice(2)
if (!path) {
  console.error('Usage: node scripts/check-commonmark.js <examples.json> [--verbose]')
  process.exit(2)
}

const classOf = (node) => node.attrs?.find(({ name }) => name === 'class')?.value ?? ''
const textOf = (node) => node.value ?? (node.childNodes ?? []).map(textOf).join('')

/** A highlighted fence as the spec writes it. An empty fence and one blank line look the same once highlighted. */
function plainFence(wrapper) {
  const language = textOf(wrapper.childNodes.find((child) => classOf(child) === 'lang'))
  const code = textOf(wrapper.childNodes.find((child) => child.nodeName === 'pre'))
  const [pre] = parseFragment('<pre><code>.</code></pre>').childNodes
  const [element] = pre.childNodes
  element.childNodes[0].value = code && `${code}\n`
  if (language) element.attrs.push({ name: 'class', value: `language-${language}` })
  return pre
}

function normalize(node) {
  if (node.nodeName === 'div' && classOf(node).startsWith('language-')) return plainFence(node)
  const added = /^h[1-6]$/.test(node.nodeName) ? ['id'] : (ADDED_ATTRIBUTES[node.nodeName] ?? [])
  node.attrs &&= node.attrs.filter(({ name }) => !added.includes(name))
  if (!node.childNodes || node.nodeName === 'pre') return node

  const children = node.childNodes.filter((child) => classOf(child) !== 'header-anchor').map(normalize)
  // Line breaks next to a block mean nothing.
  children.forEach((child, index) => {
    if (child.nodeName !== '#text') return
    if (BLOCK.test((children[index - 1] ?? node).nodeName)) child.value = child.value.replace(/^\n+/, '')
    if (BLOCK.test((children[index + 1] ?? node).nodeName)) child.value = child.value.replace(/\n+$/, '')
  })
  node.childNodes = children
  return node
}

const canonical = (html) => serialize(normalize(parseFragment(html)))

const compiler = createCompiler({ copyButton: false })
const examples = JSON.parse(readFileSync(path, 'utf8'))
let matches = 0
for (const { example, section, markdown, html } of examples) {
  const actual = await compiler.compile(markdown).then(
    (result) => canonical(result.html),
    (error) => {
      if (error instanceof MarkdownError) return `error: ${error.diagnostic.message}`
      throw error
    },
  )
  const expected = canonical(html)
  if (actual === expected) {
    matches++
    continue
  }
  console.log(`Example ${example} (${section}) differs: ${JSON.stringify(markdown)}`)
  if (flag === '--verbose')
    console.log(`  spec: ${JSON.stringify(expected)}\n  ours: ${JSON.stringify(actual)}`)
}

console.log(`${matches} of ${examples.length} CommonMark examples match; ${REQUIRED_MATCHES} must.`)
process.exitCode = matches >= REQUIRED_MATCHES ? 0 : 1
