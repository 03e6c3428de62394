// Builds a docs site in this process: the real plugin, compiler and frame, with no bundler, Shiki or Pagefind.
import { posix } from 'node:path'
import { vi } from 'vitest'
import { Content } from '../../md/src/content/content.ts'
import { PageList } from '../../md/src/content/page-list.ts'
import { surveySite } from '../../md/src/content/survey.ts'
import { HTML_FRAMEWORK } from '../../md/src/frameworks/built-in.ts'
import { componentSuffixes } from '../../md/src/frameworks/choose.ts'
import htmlRenderer from '../../md/src/frameworks/html/server.ts'
import { Assets } from '../../md/src/links/assets.ts'
import { MarkdownError } from '../../md/src/model/diagnostic.ts'
import { createSiteConfig } from '../../md/src/site/config.ts'
import { readExtensions } from '../../md/src/site/read-extensions.ts'
import { Site } from '../../md/src/site/site.ts'
import { writeSite } from '../../md/src/site/write/write-site.ts'
import { findExtensions } from '../../md/src/vite/project/extension-plugin.ts'
import { optionLocator } from '../../md/src/vite/project/option-locator.ts'
import { project } from '../../md/test/markdown/helpers.ts'
// The frame is loaded now, because the mocks below hold only in the first test file that imports this one.
import '../src/frame/frame.html.ts'
import { voidDocs } from '../src/plugin.ts'
import { Page } from './page.ts'

// The core runs from its source here, and would not know the `MarkdownError` of its built copy.
vi.mock('@void/md/extension', () => import('../../md/src/extension.ts'))

// The frame imports this built file. Vitest knows a missing module only by the text that imports it.
vi.mock('./docs.css', () => ({}))

// The unit tier does not build this package, so each built file is replaced by its source.
vi.mock('../src/util/own-file.ts', async (original) => {
  const { ownFile } = await original()
  const sourceOf = (name) =>
    name
      .replace('build-id', '../package.json')
      .replace(/^inline\//, 'client/inline/')
      .replace(/\.js$/, '.ts')
  return { ownFile: (name) => ownFile(sourceOf(name)) }
})

class UncoloredContent extends Content {
  compile = (file) => this.compileForModules(file)
  stylesheet = async () => ''
}

const htmlComponent = (module, exportName = 'default') => ({
  id: posix.basename(module),
  framework: 'html',
  exportName,
  module,
  renderer: 'renderer',
})

/** `modules` has the exports of the site's own modules, by file. */
async function build(config, modules) {
  const content = new UncoloredContent(config, { threads: 0, diagrams: false })
  const { routes } = await surveySite(config, content, false)
  const pageList = new PageList(content)
  const site = new Site({
    config,
    content,
    routes,
    pageList,
    extended: await readExtensions(config, routes, pageList),
    assets: new Assets(config),
    documents: new Map(),
    ids: {
      component: async ({ file, source, exportName, siteWide }) =>
        htmlComponent(posix.join(siteWide ? config.root : posix.dirname(file), source), exportName),
      file: htmlComponent,
      importOnly: (file) => file,
      search: 'search',
      theme: 'theme',
    },
    host: {
      import: async (id) => (id === 'renderer' ? { default: htmlRenderer } : (modules[id] ?? import(id))),
      locateExport: (file) => ({ file, line: 1 }),
      locateError: () => undefined,
      stylesheets: (ids) =>
        ids
          .filter((id) => id.endsWith('.css'))
          .map((id) => ({ rel: 'stylesheet', href: posix.basename(id) })),
      url: (id) => posix.basename(id),
      preloads: () => [],
      firstScripts: () => [],
    },
  })
  const output = {}
  const keep = (name, text) => (output[name] = text)
  const { diagnostics, notes } = await writeSite(site, { write: keep, copy: keep })
  return { output, diagnostics: [...diagnostics, ...notes] }
}

/**
 * Among `files`, a string is a file's text. An object is the data of a `.json` file, or else a module's exports.
 * `settings` is the argument of `voidDocs()`, `prepare(root)` runs once the files are written, and the other
 * options are those of `voidMarkdown()`.
 */
export async function docsSite(
  files,
  { settings = {}, base = '/', prepare = (_root) => {}, ...options } = {},
) {
  const textOf = (name, content) =>
    typeof content === 'string' ? content : name.endsWith('.json') ? JSON.stringify(content) : ''
  const entries = Object.entries(files)
  const root = project(Object.fromEntries(entries.map(([name, content]) => [name, textOf(name, content)])))
  prepare(root)
  const bundler = {
    root,
    base,
    componentSuffixes: componentSuffixes([HTML_FRAMEWORK]),
    outDir: `${root}/dist`,
    publicDir: `${root}/public`,
    assetsDir: 'assets',
    assetUrl: (name) => base + encodeURI(name),
    building: true,
    emptiesOutDir: true,
    locateOption: optionLocator({ root, configFile: `${root}/vite.config.js` }),
    canRead: (file) => file.startsWith(`${root}/`),
  }

  let [output, diagnostics] = [{}, []]
  try {
    const extensions = findExtensions([voidDocs(settings)].flat())
    const config = createSiteConfig({ search: false, ...options }, bundler, extensions)
    const modules = Object.fromEntries(entries.map(([name, content]) => [`${root}/${name}`, content]))
    ;({ output, diagnostics } = await build(config, modules))
  } catch (error) {
    if (!(error instanceof MarkdownError)) throw error
    diagnostics = [error.diagnostic]
  }

  const findings = diagnostics.map(({ severity, code, file, line, message, hint }) => ({
    place: `${severity} ${code} ${posix.relative(root, file)}:${line}`,
    message: message.replaceAll(`${root}/`, ''),
    hint,
  }))
  const redirects = (output._redirects ?? '').split('\n').filter(Boolean)
  return {
    /** The text of each written file. */
    output,
    /** Errors, warnings and notes. `place` is `severity code file:line`. */
    findings,
    places: findings.map(({ place }) => place),
    /** The lines of `_redirects`. */
    redirects,
    /** The names of the written pages, without redirects and the 404 pages. */
    pages: Object.keys(output)
      .filter((name) => /(?<!\b404)\.html$/.test(name) && !output[name].includes('http-equiv="refresh"'))
      .map((name) => name.slice(0, -'.html'.length))
      .sort(),
    page(name) {
      const html = output[`${name}.html`]
      if (html === undefined) throw new Error(`${name}.html was not written. ${JSON.stringify(findings)}`)
      return new Page(html)
    },
  }
}

/** Pages that have only a heading, which is the last part of the name. */
export function pages(...names) {
  return Object.fromEntries(names.map((name) => [`pages/${name}.md`, `# ${posix.basename(name)}`]))
}
