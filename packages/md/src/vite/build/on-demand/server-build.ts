import { posix } from 'node:path'
import { stringify } from 'devalue'
import type { Rolldown } from 'vite'
import { fail, reasonOf, type Diagnostic } from '../../../model/diagnostic.ts'
import type { BuiltSite } from '../../../server/built-site.ts'
import { serverDirOf } from '../../../site/out-dir.ts'
import type { Site } from '../../../site/site.ts'
import type { WrittenFiles } from '../../../site/write-site.ts'
import { OutputFolder } from '../../../system/output-folder.ts'
import { ownFile } from '../../../system/own-file.ts'
import { StagedFolder } from '../../../system/staged-folder.ts'
import { encodePath } from '../../../util/url.ts'
import { quote } from '../../modules/literal.ts'
import type { Project } from '../../project/project.ts'
import { buildEnvironment } from '../bundles/ssr-bundle.ts'
import { describeSite } from './describe-site.ts'
import { dryRunPages, type DryRun } from './dry-run.ts'
import { oneFilePlugin, SERVER_ENVIRONMENT } from './environment.ts'

/** The site's data takes this name's place after bundling, so that no plugin sees prose. */
const DATA = '__VOID_MD_SITE__'
/** For the CommonJS packages that ask for Node's own modules, where those exist. It adds no line, so the map stays right. */
const REQUIRE = 'const require = globalThis.process?.getBuiltinModule;'

/** Makes `dist-server/`. */
export class ServerBuild {
  readonly #project: Project
  readonly #dryRun: DryRun
  readonly #chunk: Rolldown.OutputChunk
  #staged: StagedFolder | undefined

  private constructor(project: Project, dryRun: DryRun, chunk: Rolldown.OutputChunk) {
    this.#project = project
    this.#dryRun = dryRun
    this.#chunk = chunk
  }

  static async bundle(project: Project, site: Site): Promise<ServerBuild> {
    const { vite, config, generated, frameworks } = project
    const dryRun = await dryRunPages(site)
    const loaders = [...dryRun.imported].sort().map((id) => `${quote(id)}: () => import(${quote(id)}),`)
    const entry = generated.define('server', [
      `import { createServer } from ${quote(ownFile('server/app.js'))}`,
      `export default createServer(${DATA}, {`,
      ...loaders,
      '})',
    ])
    const plugin = oneFilePlugin(entry, serverDirOf(config), frameworks)
    const [chunk] = await buildEnvironment(vite, SERVER_ENVIRONMENT, [plugin])
    return new ServerBuild(project, dryRun, chunk)
  }

  /** `publishAssets` is given the texts that may name files which the server's modules import. */
  async finish(
    site: Site,
    written: WrittenFiles,
    publishAssets: (text: string) => string,
    writes: boolean,
  ): Promise<Diagnostic[]> {
    const { config, browserEntries } = this.#project
    const { code, map } = this.#chunk
    const diagnostics: Diagnostic[] = []
    const mayBeUsed = (id: string): boolean =>
      this.#dryRun.pages.length > 0 && (this.#dryRun.inBrowser.has(id) || isNamedIn(code, id))
    const browserIds = [...browserEntries].filter(mayBeUsed).sort()
    const built = await describeSite(site, this.#dryRun, browserIds, written, (found) =>
      diagnostics.push(found),
    )
    const data = quote(publishAssets(this.#serialized(built)))
    const index = publishAssets(code).replace(DATA, () => data)
    if (!writes) return diagnostics

    this.#staged = new StagedFolder(serverDirOf(config), true)
    const folder = new OutputFolder(this.#staged.path)
    folder.write('index.js', (code.includes('__require(') ? REQUIRE : '') + index)
    folder.write('index.js.map', String(map))
    folder.copy('listen.js', ownFile('server/node/listen.bundle.js'))
    const files = `../${encodePath(posix.basename(config.outDir))}/`
    folder.write(
      'node.js',
      `import { listen } from './listen.js'\n\nawait listen(() => import('./index.js'), new URL(${quote(files)}, import.meta.url))\n`,
    )
    folder.write('package.json', '{ "private": true, "type": "module" }\n')
    return diagnostics
  }

  publish(): void {
    this.#staged?.publish()
  }

  close(): void {
    this.#staged?.close()
  }

  #serialized(built: BuiltSite): string {
    try {
      return stringify(built)
    } catch (error) {
      const { path = '' } = error as { path?: string }
      fail(
        'server-data',
        `The server cannot be given ${path.replace(/^\./, '')}: ${reasonOf(error)}.`,
        this.#project.config.locateOption('server:'),
        "Frontmatter and an extension's data must be plain: JSON values, Date, Map, Set, RegExp, URL and BigInt.",
      )
    }
  }
}

/** Piece by piece, since generated code escapes some of the characters between them. */
function isNamedIn(code: string, id: string): boolean {
  return id.split(/[^a-z\d/:-]+/i).every((piece) => code.includes(piece))
}
