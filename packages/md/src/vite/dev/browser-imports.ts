import { setImmediate } from 'node:timers/promises'
import { findImports, findImportsInMarkdown, type ModuleRequest } from '../../js/imports.ts'
import { siteBindings } from '../../markdown/core/names.ts'
import { extractClientCode } from '../../markdown/preamble/client-code.ts'
import { extractScript } from '../../markdown/preamble/preamble.ts'
import { parsePageName } from '../../routing/page-names.ts'
import { isFile } from '../../system/paths.ts'
import { readText } from '../../system/read.ts'
import { isMarkdownPath, isMdxPath } from '../../util/url.ts'
import { resolvePageImport, type Resolve } from '../modules/component-modules.ts'
import type { Project } from '../project/project.ts'

/** A package by its name, or a file of the project by its path. */
export interface BrowserImport {
  source: string
  importer: string
}

interface ScannedImport {
  source: string
  inBrowser: boolean
}

// Pages are searched and not compiled, to keep the start fast. A false match only pre-bundles one more package.
const IMPORT_PARAGRAPH = /^import\b.*(?:\n.+|\n+(?=[ \t}]))*/gm
const MODULE_SCRIPT = /<script\s[^<>]*?\bsrc\s*=\s*["']?(\.[^\s"'>]+)/gi
const DIAGRAM = /[`~]{3} *mermaid\b/i
const DEMO = /:::\W*demo\b[^]*?(?:\n[\s>]*:::|$)/gi
const SNIPPET = /^[\s>]*<<<\s*([^\s#{]+)/gm
const FENCE = /^[ \t]*(`{3,}|~{3,})[^]*?^[ \t]*\1/gm
const TAG_NAME = /(?<=<)[\w$]+/g
const FILES_BETWEEN_PAUSES = 20
const SCRIPT_FILE = /\.m?[jt]sx?$/i

/**
 * Finds where the browser's code starts: islands, hydrated pages, page scripts and diagrams. Code that runs only in SSR
 * is searched but left out, since its packages may be native, and Vite's pre-bundling would fail on them.
 */
export async function findBrowserImports(project: Project, resolve: Resolve): Promise<BrowserImport[]> {
  const { root, componentSuffixes, options } = project.config
  const config = `${root}/index.html`
  const fromOptions = [
    ...project.frameworks.flatMap(({ app }) => (app === undefined ? [] : { source: app, inBrowser: true })),
    ...Array.from(siteBindings(options.components).values(), ({ source, strategy }) => ({
      source,
      inBrowser: strategy !== null,
    })),
  ]
  const { pages, layouts } = await project.routes()
  const found: BrowserImport[] = []
  const ssrFiles = new Set([config, ...layouts.values()])
  for (const { file, kind } of pages) {
    if (kind === 'hydrated') found.push({ source: file, importer: file })
    else ssrFiles.add(file)
  }

  let read = 0
  // The set grows while it is walked.
  for (const importer of ssrFiles) {
    // Pause now and then, so that the dev server can answer the requests for the first page's stylesheets.
    if (read++ % FILES_BETWEEN_PAUSES === 0) await setImmediate()
    for (const { source, inBrowser } of importer === config ? fromOptions : scanFile(importer)) {
      const resolved = await resolvePageImport(source, importer, root, resolve)
      if (!resolved) continue
      const { id } = resolved
      const isOwn = isFile(id) && !id.includes('/node_modules/')
      if (inBrowser) found.push({ source: isOwn ? id : source, importer })
      else if (isOwn && (SCRIPT_FILE.test(id) || parsePageName(id, componentSuffixes))) ssrFiles.add(id)
    }
  }
  return found
}

function scanFile(file: string): ScannedImport[] {
  try {
    const text = readText(file)
    return isMarkdownPath(file) ? scanMarkdown(text, file) : importedValues(findImports(text))
  } catch {
    return [] // The fault is reported when the page is requested.
  }
}

function importedValues(imports: ModuleRequest[]): ScannedImport[] {
  return imports.flatMap(({ specifier, isType, isIsland }) =>
    isType ? [] : { source: specifier, inBrowser: isIsland },
  )
}

function scanMarkdown(text: string, file: string): ScannedImport[] {
  const script = /<script/i.test(text) ? extractScript(text, file) : undefined
  const clientCode = script ? extractClientCode(script, new Set(text.match(TAG_NAME))) : ''
  const forBrowser = [
    ...importedValues(findImports(clientCode)).map(({ source }) => source),
    ...Array.from(text.matchAll(MODULE_SCRIPT), ([, source = '']) => source),
    ...Array.from(text.matchAll(DEMO), ([demo]) => [
      ...importedValues(findImportsInMarkdown(demo)).map(({ source }) => source),
      ...Array.from(demo.matchAll(SNIPPET), ([, path = '']) => (/^[.@/]/.test(path) ? path : `./${path}`)),
    ]).flat(),
    ...(DIAGRAM.test(text) ? ['mermaid'] : []),
  ]
  // In MDX, imports stand among the prose.
  const statements = isMdxPath(file) ? (text.replace(FENCE, '').match(IMPORT_PARAGRAPH) ?? []) : []
  const imports = [script?.code ?? '', ...statements].flatMap(findImports)
  return [...importedValues(imports), ...forBrowser.map((source) => ({ source, inBrowser: true }))]
}
