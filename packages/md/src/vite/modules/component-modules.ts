import { isAbsolute, posix } from 'node:path'
import { chooseFramework } from '../../frameworks/choose.ts'
import { appIdOf } from '../../frameworks/plugins.ts'
import type { Framework } from '../../islands/framework.ts'
import { refusedFile } from '../../links/url-resolver.ts'
import { MarkdownError, type Location } from '../../model/diagnostic.ts'
import type { ComponentImport, PageImport } from '../../model/page.ts'
import type { ComponentModule, ModuleIds } from '../../render/modules.ts'
import { isSecret } from '../../system/access.ts'
import { ownFile } from '../../system/own-file.ts'
import { realPath } from '../../system/paths.ts'
import type { GeneratedModules } from './generated.ts'
import { unresolvedImport } from './import-faults.ts'
import { quote } from './literal.ts'
import { clientScriptId, HASH_STAND_IN, withoutQuery } from './module-id.ts'

export type Resolve = (source: string, importer: string) => Promise<{ id: string; external?: unknown } | null>

/** Resolves a page's import from the page, then from its real file if it is a link, then with `@/` as the root. */
export async function resolvePageImport(
  source: string,
  importer: string,
  root: string,
  resolve: Resolve,
): ReturnType<Resolve> {
  return (
    (await resolve(source, importer)) ??
    (await resolve(source, realPath(importer))) ??
    (source.startsWith('@/') ? resolve(root + source.slice(1), importer) : null)
  )
}

export type Demo = Location & NonNullable<ComponentImport['demo']>

/** Names the modules that pages are made of, and writes the small ones that join a component to its framework. */
export class ComponentModules {
  readonly #root: string
  readonly #frameworks: Framework[]
  readonly #generated: GeneratedModules
  /** The demos of the pages that have been compiled, by module id. */
  readonly demos = new Map<string, Demo>()
  readonly #described = new Map<string, ComponentModule>()

  constructor(root: string, frameworks: Framework[], generated: GeneratedModules) {
    this.#root = root
    this.#frameworks = frameworks
    this.#generated = generated
  }

  ids(resolve: Resolve): ModuleIds {
    return {
      component: (imported) => this.locate(imported, resolve),
      compound: (members) => this.#compound(members),
      value: (imported) => this.#value(imported, resolve),
      file: (file) => this.#describe(file, undefined, { exportName: 'default', file, line: 1 }),
      clientScript: clientScriptId,
      importOnly: (file) => this.#importOnly(file),
      diagrams: this.#generated.define('diagrams', [
        `import { drawDiagrams } from ${quote(ownFile('client/diagram.js'))}`,
        `drawDiagrams(async () => (await import('mermaid')).default)`,
      ]),
      search: this.script('search/browser/search.js'),
      theme: this.script('theme/theme.css'),
    }
  }

  /**
   * The id of a module that imports a file of our `dist/`. The dev server serves such a file only once it is imported.
   */
  script(name: string): string {
    return this.#importOnly(ownFile(name))
  }

  #importOnly(file: string): string {
    return this.#generated.define(posix.parse(file).name, [`import ${quote(file)}`])
  }

  async locate(imported: ComponentImport, resolve: Resolve): Promise<ComponentModule> {
    const { source } = imported
    const demo = this.noteDemo(imported)
    if (demo) return this.#describe(demo, undefined, imported)
    const resolved = await this.#resolve(imported, resolve)
    // A package is imported by its name, since SSR and the browser may resolve it to different files.
    const isPackage =
      /^@?\w/.test(source) &&
      !isAbsolute(source) &&
      (Boolean(resolved.external) || resolved.id.includes('/node_modules/'))
    const file = resolved.id.replace(/\?(?:v=\w+|void-md-commonjs\.mjs)$/, '')
    return this.#describe(file, isPackage ? source : undefined, imported)
  }

  /** If the component is a demo, records it in `demos` and returns its module id. */
  noteDemo({ source, demo, file, line }: ComponentImport): string | undefined {
    if (!demo) return undefined
    const id = posix.join(posix.dirname(file), source).replaceAll('#', HASH_STAND_IN)
    this.demos.set(id, { ...demo, file, line })
    return id
  }

  async #resolve(
    { source, siteWide, file, line }: ComponentImport,
    resolve: Resolve,
  ): Promise<{ id: string; external?: unknown }> {
    const importer = siteWide ? `${this.#root}/index.html` : file
    const resolved = await resolvePageImport(source, importer, this.#root, resolve)
    if (resolved) return resolved
    const error = unresolvedImport(source, { file, line })
    throw siteWide
      ? new MarkdownError({
          ...error.diagnostic,
          hint: 'The option `components` names it. A path there starts with "./", from the root of the project.',
        })
      : error
  }

  async #value(imported: PageImport, resolve: Resolve): Promise<string> {
    const { id } = await this.#resolve(imported, resolve)
    if (isSecret(withoutQuery(id)))
      throw refusedFile(imported.source, 'It is a key, a file of secrets or part of a repository.', imported)
    return this.#generated.define('value', [`import * as all from ${quote(id)}`, 'export default all'])
  }

  #compound(members: Record<string, ComponentModule>): ComponentModule {
    const [{ id, framework, renderer, composer = '' }] = Object.values(members) as [ComponentModule]
    const entries = Object.entries(members)
    const name = posix.basename(id)
    const module = this.#generated.define(name, [
      `import compose from ${quote(composer)}`,
      ...entries.map(([, member], index) => `import * as module${index} from ${quote(member.module)}`),
      `export default compose({ ${entries.map(([tag, { exportName, members: path = [] }], index) => `${quote(tag)}: ${printAccess(`module${index}`, [exportName, ...path])}`).join(', ')} })`,
    ])
    const described = this.#frameworks.find((candidate) => candidate.name === framework) as Framework
    return {
      id,
      framework,
      exportName: 'default',
      module,
      renderer,
      entry: this.#entry(name, described, module, 'default'),
    }
  }

  /** The id of the browser module that mounts a component. A framework without a mounter has none. */
  #entry(
    name: string,
    framework: Framework,
    source: string,
    exportName: string,
    members: string[] = [],
  ): string | undefined {
    return (
      framework.mounter &&
      this.#generated.define(name, [
        `import { islandEntry } from ${quote(ownFile('client/islands/entry.js'))}`,
        `import mount from ${quote(this.#withApp(framework, 'mounterWithApp', framework.mounter))}`,
        `import { ${quote(exportName)} as component } from ${quote(source)}`,
        `export default islandEntry(mount, ${printAccess('component', members)})`,
      ])
    )
  }

  /** A framework's renderer or mounter, which also runs the user's `app` module if there is one. */
  #withApp({ name, app }: Framework, wrap: 'rendererWithApp' | 'mounterWithApp', module: string): string {
    if (app === undefined) return module
    return this.#generated.define(`${name}-app`, [
      `import { ${wrap} } from ${quote(ownFile('islands/app.js'))}`,
      `import own from ${quote(module)}`,
      `import app from ${quote(appIdOf(name))}`,
      `export default ${wrap}(own, app)`,
    ])
  }

  /** The id of a module whose default export is the `ComponentRef`. Only with `isSsr` does it import the component. */
  ref(
    { id, framework, exportName, members = [], module, renderer, entry }: ComponentModule,
    isSsr: boolean,
  ): string {
    return this.#generated.define('component', [
      `import renderer from ${quote(renderer)}`,
      isSsr
        ? `import { ${quote(exportName)} as component } from ${quote(module)}`
        : 'const component = undefined',
      `export default { ...${JSON.stringify({ id, framework, entry })}, renderer, component: ${isSsr ? printAccess('component', members) : 'component'} }`,
    ])
  }

  /** The id of the module that a file of the `host` framework gets in SSR for an import `with { island }`. */
  island(component: ComponentModule, strategy: string, host: Framework): string {
    return this.#generated.define('island', [
      `import host from ${quote(host.renderer)}`,
      `import component from ${quote(this.ref(component, strategy !== 'only'))}`,
      `export default host.island(component, ${quote(strategy)})`,
    ])
  }

  #describe(
    file: string,
    packageName: string | undefined,
    imported: Omit<ComponentImport, 'name' | 'source'>,
  ): ComponentModule {
    const { exportName, members } = imported
    const key = `${file}\0${packageName}\0${exportName}\0${members}`
    const known = this.#described.get(key)
    if (known) return known

    const framework = chooseFramework(file, this.#frameworks, this.#root, imported)
    const id = packageName ?? posix.relative(this.#root, file).replace(/\.[^./]+$/, '')
    const name = exportName === 'default' ? posix.basename(id) : exportName
    const module = packageName
      ? this.#generated.define(name, [`export { ${quote(exportName)} } from ${quote(packageName)}`])
      : file
    const component = {
      id,
      framework: framework.name,
      exportName,
      members,
      module,
      renderer: this.#withApp(framework, 'rendererWithApp', framework.renderer),
      entry: this.#entry(name, framework, packageName ?? file, exportName, members),
      composer: framework.composer,
    }
    this.#described.set(key, component)
    return component
  }
}

/** Writes `name.a.b`, with dots where it can, since bundlers can then tree-shake the rest of a namespace. */
function printAccess(name: string, path: string[]): string {
  return name + path.map((key) => (/^[a-z_$][\w$]*$/i.test(key) ? `.${key}` : `[${quote(key)}]`)).join('')
}
