import { posix } from 'node:path'
import type { Environment, Plugin, Rolldown } from 'vite'
import { hash } from '../../cache/hash.ts'
import { markdownOptionsOf } from '../../content/config.ts'
import { HTML_FRAMEWORK } from '../../frameworks/built-in.ts'
import { frameworksFor } from '../../frameworks/choose.ts'
import type { Framework } from '../../islands/framework.ts'
import { fillDocumentUrls } from '../../links/document-urls.ts'
import type { PageCompiler } from '../../markdown/compiler.ts'
import { inlineScriptTags, scriptedFeatures } from '../../markdown/inline-scripts.ts'
import { MarkdownError, splitNotes } from '../../model/diagnostic.ts'
import type { CompiledPage } from '../../model/page.ts'
import { requireBrowserEntry } from '../../render/modules.ts'
import { pageScripts } from '../../render/page/resources.ts'
import { linkComponents } from '../../render/roots/link-components.ts'
import { listDemoLanguages } from '../../routing/page-names.ts'
import { isFile } from '../../system/paths.ts'
import { readText } from '../../system/read.ts'
import { codeFrame, formatDiagnostic } from '../../system/report.ts'
import { isMdxPath } from '../../util/url.ts'
import { emitBrowserModule, emitSsrModule, type DocumentSource } from '../modules/document-module.ts'
import { withoutQuery } from '../modules/module-id.ts'
import type { Project, GetProject } from '../project/project.ts'
import { checkVoidIslands } from '../void/host.ts'

/** The id of an imported Markdown file. With another query, such as `?raw`, it is left to Vite or another plugin. */
const DOCUMENT = /\.(?:mdx?|markdown)(?:\?(?:void-md=([\w-]+)|v=\w+))?$/i

/** Makes `import Doc from './doc.md'` a component. */
export function markdownImportsPlugin(getProject: GetProject): Plugin {
  const compilers = new WeakMap<Project, Promise<PageCompiler>>()
  // The site's compiler would colour code by classes, but an importing app lacks our stylesheet and needs inline
  // styles.
  function loadCompiler(project: Project): Promise<PageCompiler> {
    const { config, hasMermaid } = project
    const compiler =
      compilers.get(project) ??
      import('../../markdown/compiler.ts').then(({ createPageCompiler }) =>
        createPageCompiler(markdownOptionsOf(config), {
          syntax: config.syntax,
          packageFolders: config.packageFolders,
          canRead: config.canRead,
          diagrams: hasMermaid,
          demoLanguages: listDemoLanguages(config.componentSuffixes),
          pagesDir: config.pagesDir,
          scrollRegions: true,
        }),
      )
    compilers.set(project, compiler)
    return compiler
  }

  return {
    name: 'void-md:imports',
    resolveId: {
      filter: { id: /\.(?:mdx?|markdown)$/i },
      // A document is a component of the framework that imports it.
      async handler(source, importer, options) {
        if (!importer || isForMdxPlugin(source, this.environment)) return undefined
        const { frameworks, config } = getProject(this.environment)
        const [framework, ...others] = frameworksFor(withoutQuery(importer), frameworks, config.root)
        if (!framework || others.length > 0 || framework === onlyFramework(frameworks)) return undefined
        const resolved = await this.resolve(source, importer, options)
        return resolved && !resolved.external
          ? `${withoutQuery(resolved.id)}?void-md=${framework.name}`
          : resolved
      },
    },
    load: {
      filter: { id: DOCUMENT },
      // We read the file because Vite would take UTF-16 for UTF-8. This runs last, so that other plugins can load it
      // first.
      order: 'post',
      handler(id) {
        const file = withoutQuery(id)
        if (
          isForMdxPlugin(file, this.environment) ||
          !isFile(file) ||
          !getProject(this.environment).config.canRead(file)
        )
          return undefined
        this.addWatchFile(file)
        return readText(file)
      },
    },
    transform: {
      filter: { id: DOCUMENT },
      async handler(code, id) {
        const project = getProject(this.environment)
        const file = withoutQuery(id)
        if (isForMdxPlugin(file, this.environment)) return undefined
        try {
          const page = await (await loadCompiler(project)).compile(code, file)
          project.imported.set(file, page)
          // Vite takes a watched file for an import, and fails if that file does not exist.
          for (const dependency of page.dependencies.filter(isFile)) this.addWatchFile(dependency)
          return {
            code: await emit(this, project, file, page, documentFramework(id, project)),
            map: { mappings: '' },
            moduleType: 'js',
          }
        } catch (error) {
          if (!(error instanceof MarkdownError)) throw error
          for (const dependency of error.dependencies) this.addWatchFile(dependency)
          this.error({
            message: error.message,
            id: error.file,
            loc: { file: error.file, line: error.line, column: 0 },
            frame: codeFrame(error.diagnostic),
          })
        }
      },
    },
  }
}

/** Whether the project has an MDX plugin for this file. Its importer then expects real MDX, so we leave it alone. */
function isForMdxPlugin(path: string, environment: Environment): boolean {
  return isMdxPath(path) && environment.plugins.some(({ name }) => /(?<![a-z])mdx(?![a-z])/i.test(name))
}

/** The project's only framework besides `html`, if it has just one. A document's id then needs no `?void-md=` query. */
function onlyFramework(frameworks: Framework[]): Framework | undefined {
  const [only, ...others] = frameworks.filter((framework) => framework !== HTML_FRAMEWORK)
  return others.length === 0 ? only : undefined
}

/** The framework whose component a document becomes. If the project or the id does not tell, the document is HTML. */
function documentFramework(id: string, { frameworks }: Project): Framework | undefined {
  return frameworks.find(({ name }) => name === DOCUMENT.exec(id)?.[1]) ?? onlyFramework(frameworks)
}

async function emit(
  context: Rolldown.TransformPluginContext,
  project: Project,
  file: string,
  page: CompiledPage,
  framework: Framework | undefined,
): Promise<string> {
  const { config, components } = project
  const ids = components.ids((source, importer) => context.resolve(source, importer))
  const routes = project.kind === 'site' ? await project.routes() : undefined
  const { body: filled, assets, warnings } = fillDocumentUrls(page.body, file, config, routes)
  // A site lists these warnings in its own report, so only other projects print them here.
  for (const warning of routes ? [] : splitNotes([...page.diagnostics, ...warnings]).diagnostics)
    context.warn(formatDiagnostic(warning, config.root))

  const isVoidPage = project.kind === 'void' && (await project.routes()).byFile(file) !== undefined
  if (isVoidPage) checkVoidIslands(page)
  // Void mounts each island by itself and knows no compounds. Without a `composer`, no tags are joined into one.
  const component: typeof ids.component = async (imported) => ({
    ...(await ids.component(imported)),
    composer: undefined,
  })
  const { body, needs } = await linkComponents(
    filled,
    page.components,
    isVoidPage ? { ...ids, component } : ids,
  )
  const behaviours = scriptedFeatures(page.features).map((name) =>
    components.script(`client/inline/${name}.js`),
  )
  const source: DocumentSource = {
    page,
    body,
    assets,
    values: await Promise.all(
      page.values.map(async (imported) => ({ ...imported, module: await ids.value(imported) })),
    ),
    scripts: [...pageScripts(file, page, ids), ...behaviours],
    definer: framework?.document,
  }

  if (context.environment.config.consumer === 'client') {
    const mounted = needs.map(({ name, located, imported }) => [
      name,
      { id: located.id, entry: requireBrowserEntry(located, imported) },
    ])
    return emitBrowserModule(source, Object.fromEntries(mounted))
  }
  for (const id of source.scripts) project.browserEntries.add(id)
  for (const { located, imported, browser } of needs)
    if (browser) project.browserEntries.add(requireBrowserEntry(located, imported))
  return emitSsrModule(
    source,
    Object.fromEntries(needs.map(({ name, located, ssr }) => [name, components.ref(located, ssr)])),
    {
      file: posix.relative(config.root, file),
      namespace: `d${hash(posix.relative(config.root, file)).replace(/[\W_]/g, '').slice(0, 5)}x`,
      hostScripts: isVoidPage ? inlineScriptTags(page.features) : undefined,
    },
  )
}
