import { posix } from 'node:path'
import { stringify } from 'devalue'
import { fail, reasonOf, type Diagnostic } from '../../../model/diagnostic.ts'
import type { BuiltSite } from '../../../server/built-site.ts'
import { FILE_URLS } from '../../../server/recording.ts'
import { serverDirOf } from '../../../site/out-dir.ts'
import type { Site } from '../../../site/site.ts'
import type { WrittenFiles } from '../../../site/write/write-site.ts'
import { ownFile } from '../../../system/own-file.ts'
import type { StagedFolder } from '../../../system/staged-folder.ts'
import { encodePath } from '../../../util/url.ts'
import { quote } from '../../modules/literal.ts'
import type { Project } from '../../project/project.ts'
import type { SsrAssets } from '../bundles/ssr-assets.ts'
import { buildEnvironment } from '../bundles/ssr-bundle.ts'
import { describeSite } from './describe-site.ts'
import { dryRunPages } from './dry-run.ts'
import { oneFilePlugin, SERVER_ENVIRONMENT } from './environment.ts'
import { FileUrls } from './file-urls.ts'

/** The site's data replaces this name after bundling, so that no plugin can rewrite the pages' text. */
const DATA = '__VOID_MD_SITE__'
/** Lets bundled CommonJS packages require Node's built-in modules. It adds no line, so the source map stays right. */
const REQUIRE = 'const require = globalThis.process?.getBuiltinModule;'

/** Writes `dist-server/` into the folder that `stage` makes. Without `stage`, it only checks the site's data. */
export type FinishServer = (
  site: Site,
  written: WrittenFiles,
  assets: SsrAssets,
  stage: (() => StagedFolder) | undefined,
) => Promise<Diagnostic[]>

/** Bundles the server's code. The function that it returns adds the site's data, once the static pages are written. */
export async function bundleServer(project: Project, unwritten: Site): Promise<FinishServer> {
  const { vite, config, generated, frameworks, browserEntries } = project
  const dryRun = await dryRunPages(unwritten)
  const entry = generated.define('server', [
    `import { createServer } from ${quote(ownFile('server/app.js'))}`,
    `export default createServer(${DATA}, {`,
    ...[...dryRun.imported].sort().map((id) => `${quote(id)}: () => import(${quote(id)}),`),
    '})',
  ])
  const plugin = oneFilePlugin(entry, serverDirOf(config), frameworks)
  const fileUrls = new FileUrls()
  const components = [...dryRun.imported].filter(
    (id) => !dryRun.pages.some(({ loaderFile }) => loaderFile === id),
  )
  const [bundle] = await buildEnvironment(vite, SERVER_ENVIRONMENT, [plugin, fileUrls.plugin(components)])
  const code = fileUrls.resolve(bundle.code, unwritten)
  dryRun.recording.set(FILE_URLS, fileUrls.published)
  const mayBeUsed = (id: string): boolean =>
    dryRun.pages.length > 0 && (dryRun.inBrowser.has(id) || isNamedIn(code, id))

  return async (site, written, assets, stage) => {
    const diagnostics = [...fileUrls.diagnostics]
    const browserIds = [...browserEntries].filter(mayBeUsed).sort()
    const built = await describeSite(site, dryRun, browserIds, written, (found) => diagnostics.push(found))
    const data = quote(assets.publishFor(serializeSite(built, project)))
    const index = assets.publishFor(code).replace(DATA, () => data)
    if (!stage) return diagnostics

    const folder = stage().files
    folder.write('index.js', (code.includes('__require(') ? REQUIRE : '') + index)
    folder.write('index.js.map', String(bundle.map))
    folder.copy('listen.js', ownFile('server/node/listen.bundle.js'))
    const files = `new URL(${quote(`../${encodePath(posix.basename(config.outDir))}/`)}, import.meta.url)`
    folder.write(
      'node.js',
      `import { listen } from './listen.js'\n\nawait listen(() => import('./index.js'), ${files})\n`,
    )
    folder.write(
      'handler.js',
      `import site from './index.js'\nimport { withFolder } from './listen.js'\n\nexport default withFolder(site, ${files})\n`,
    )
    folder.write('package.json', '{ "private": true, "type": "module" }\n')
    return diagnostics
  }
}

function serializeSite(built: BuiltSite, { config }: Project): string {
  try {
    return stringify(built)
  } catch (error) {
    const { path = '' } = error as { path?: string }
    fail(
      'server-data',
      `The server cannot be given ${path.replace(/^\./, '')}: ${reasonOf(error)}.`,
      config.locateOption('server:'),
      "Frontmatter and an extension's data must be plain: JSON values, Date, Map, Set, RegExp, URL and BigInt.",
    )
  }
}

/** Whether `code` holds a module id. It is looked for in pieces, since generated code escapes some punctuation. */
function isNamedIn(code: string, id: string): boolean {
  return id.split(/[^a-z\d/:-]+/i).every((piece) => code.includes(piece))
}
