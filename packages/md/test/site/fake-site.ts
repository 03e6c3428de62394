import { posix } from 'node:path'
import { Content } from '../../src/content/content.ts'

import { PageList } from '../../src/content/page-list.ts'
import { readRouteTable } from '../../src/content/read-routes.ts'
import { surveySite } from '../../src/content/survey.ts'
import { HTML_FRAMEWORK } from '../../src/frameworks/built-in.ts'
import { componentSuffixes } from '../../src/frameworks/choose.ts'
import htmlRenderer from '../../src/frameworks/html/server.ts'
import { Assets } from '../../src/links/assets.ts'
import { Images } from '../../src/links/images/images.ts'
import { Handler } from '../../src/render/http/handler.ts'

import { checkPageLinks } from '../../src/site/check-page.ts'
import { createSiteConfig } from '../../src/site/config.ts'
import { Site } from '../../src/site/site.ts'
import { writeSite } from '../../src/site/write/write-site.ts'
import { project } from '../markdown/helpers.ts'

/**
 * A site that is rendered in this process, with no bundler. Among `files`, a string is a file's text, and an
 * object is a module's exports. Components are of the html framework.
 */
export function fakeSite(files, { base = '/', ...options } = {}) {
  const isModule = (content) => typeof content === 'object' && !Buffer.isBuffer(content)
  const root = project(
    Object.fromEntries(
      Object.entries(files).map(([name, content]) => [name, isModule(content) ? '' : content]),
    ),
  )
  const describe = (module, exportName) => ({
    id: posix.relative(root, module),
    framework: 'html',
    exportName,
    module,
    renderer: 'renderer',
  })
  const ids = {
    component: async ({ file, source, exportName }) =>
      describe(posix.join(posix.dirname(file), source), exportName),
    file: (file) => describe(file, 'default'),
    clientScript: (file) => file,
    importOnly: (file) => file,
    diagrams: 'diagrams',
    search: 'search',
    theme: 'theme',
  }
  const host = {
    import: async (id) =>
      id === 'renderer' ? { default: htmlRenderer } : (files[posix.relative(root, id)] ?? {}),
    locateExport: (file) => ({ file, line: 1 }),
    locateError: () => undefined,
    stylesheets: () => [],
    url: (id) => `${base}${posix.basename(id)}.js`,
    preloads: () => [],
    firstScripts: () => [],
  }

  async function open(building) {
    const config = createSiteConfig(options, {
      root,
      componentSuffixes: componentSuffixes([HTML_FRAMEWORK]),
      outDir: `${root}/dist`,
      publicDir: `${root}/public`,
      base,
      assetUrl: (name) => base + encodeURI(name),
      assetsDir: 'assets',
      building,
      emptiesOutDir: true,
      locateOption: () => ({ file: `${root}/vite.config.js`, line: 1 }),
      canRead: (file) => file.startsWith(`${root}/`),
    })
    const content = new Content(config, { threads: 0, diagrams: false })
    const routes = building
      ? (await surveySite(config, content, false)).routes
      : await readRouteTable(config, async (file) => (await content.scan(file)).frontmatter)
    content.routes = routes
    return new Site({
      config,
      content,
      routes,
      ids,
      host,
      pageList: new PageList(content),
      assets: new Assets(config),
      images: options.images && new Images(config, undefined),
      documents: new Map(),
    })
  }

  return {
    root,
    /** `output` has each written file's content, and for a copied one the path of its source. */
    async build() {
      const output = {}
      const folder = {
        write: (name, text) => (output[name] = text),
        copy: (name, file) => (output[name] = file),
      }
      return { output, ...(await writeSite(await open(true), folder)) }
    },
    /** The page as dev renders it, with the warnings that dev prints for it. */
    async visit(path) {
      const site = await open(false)
      const page = await site.visit(await site.paths.find(path))
      return { html: page.html, diagnostics: [...page.warnings, ...(await checkPageLinks(site, page))] }
    },
    async fetch(url, init?) {
      const handler = new Handler((await open(false)).manifest)
      const request = new Request(`http://localhost${url}`, init)
      return (await handler.match(request)) ?? handler.notFound(request)
    },
  }
}
