import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, dirname, join } from 'node:path'
import { onTestFinished } from 'vitest'
import { escapeHtml } from '../../src/html/escape.ts'
import { createPageCompiler } from '../../src/markdown/compiler.ts'
import { MarkdownError } from '../../src/model/diagnostic.ts'
import { normalizePath } from '../../src/system/paths.ts'

export const SEEDED = { seed: 20310301, numRuns: 300 }

/** Shows what the highlighter was asked for. compile.test.ts uses the real one. */
export const highlighter = {
  highlight: async ({ code }) => ({ html: `<pre>${escapeHtml(code)}</pre>`, knownLanguage: true }),
}

export function page(source, options = {}, host = {}, file = 'page.md') {
  return createPageCompiler(
    { copyButton: false, ...options },
    { highlighter, demoLanguages: ['vue', 'tsx'], ...host },
  ).compile(source, file)
}

/** A body as one string without permalinks and line breaks between tags. A component is `[Name|slot:children]`. */
export function show(fragment) {
  const text = fragment.map((part) => {
    if (typeof part === 'string') return part
    if (part.type !== 'component') return part.type === 'url' ? part.url : ''
    const slots = Object.entries(part.slots).map(
      ([name, slot]) => `|${name === 'default' ? '' : `${name}:`}${show(slot)}`,
    )
    return `[${part.name}${slots.join('')}]`
  })
  return text
    .join('')
    .replace(/<a class="header-anchor"[^>]*><\/a>/g, '')
    .replace(/(?<=>)\n+(?=[<[])|(?<=\])\n+(?=<)/g, '')
    .trim()
}

export async function html(source, options?, host?) {
  return show((await page(source, options, host)).body)
}

export function holes(fragment, type) {
  return fragment.flatMap((part) => [
    ...(part.type === type ? [part] : []),
    ...Object.values(part.slots ?? {}).flatMap((slot) => holes(slot, type)),
  ])
}

export const place = ({ code, url, file, line }) => `${code ?? url} ${basename(file)}:${line}`

export async function warnings(source, options?) {
  return (await page(source, options)).diagnostics.filter(({ severity }) => severity === 'warning').map(place)
}

export async function failure(source, options?, host?) {
  try {
    await page(source, options, host)
  } catch (error) {
    if (error instanceof MarkdownError) return error
    throw error
  }
  throw new Error('The page compiled without an error.')
}

/** A temporary folder with these files, removed after the test. */
export function project(files) {
  const root = normalizePath(realpathSync.native(mkdtempSync(join(tmpdir(), 'void md '))))
  onTestFinished(() => rmSync(root, { recursive: true }))
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    writeFileSync(join(root, name), content)
  }
  return root
}

export const fence = (lang, code, title = '') =>
  `<div class="language-${lang}">${title && `<div class="code-title">${title}</div>`}<span class="lang">${lang}</span><pre>${code}</pre></div>`

export const callout = (name, title, body) =>
  `<div class="${name} custom-block"><p class="custom-block-title">${title}</p>${body}</div>`
