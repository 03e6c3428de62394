// The process in which `void-md check` builds the project in the working folder. It sends its parent the result.
import type * as Vite from 'vite'
import type { DiagnosticCode } from '../../model/diagnostic-codes.ts'
import type { SiteReport } from '../../site/write/write-site.ts'
import { findPackage, importOptional } from '../../system/packages.ts'
import { normalizePath } from '../../system/paths.ts'
import { diagnoseBuildError, projectError } from '../../vite/modules/bundler-errors.ts'
import type { VoidMarkdownApi } from '../../vite/project/api.ts'

async function buildWithoutWriting(root: string): Promise<SiteReport> {
  const refusal = (code: DiagnosticCode<'error'>, message: string): SiteReport => ({
    pages: 0,
    diagnostics: [projectError(root, code, message)],
    notes: [],
  })
  const vite = findPackage('vite', root) && (await importOptional<typeof Vite>('vite', root))
  if (!vite)
    return refusal('no-vite', "Vite is not installed here. Install the project's dependencies first.")

  let builder: Vite.ViteBuilder
  try {
    // No `root` is passed, since that would override the one in the project's config.
    builder = await vite.createBuilder({ logLevel: 'silent', build: { write: false } }, null)
  } catch (error) {
    return { pages: 0, diagnostics: diagnoseBuildError(error, root, 'config-failed'), notes: [] }
  }
  const { client } = builder.environments
  const api: VoidMarkdownApi | undefined = client?.plugins.find(({ name }) => name === 'void-md')?.api
  if (!client || !api)
    return refusal('no-plugin', 'There is no Vite config with voidMarkdown() among its plugins.')

  let result = refusal('no-site', 'There is no site to check: voidMarkdown() builds no folder of pages here.')
  // The plugin sets `appType: 'custom'` when it builds a site. Any other app has no pages to check.
  if (client.config.appType !== 'custom') return result
  api.onResult = (built) => (result = built)
  try {
    await builder.build(client)
    return result
  } catch (error) {
    const earlier = result.pages > 0 ? result.diagnostics : []
    return { ...result, diagnostics: [...earlier, ...diagnoseBuildError(error, root, 'build-failed')] }
  }
}

// If the parent process ends, nobody reads the result, so this process ends too.
process.on('disconnect', () => process.exit())
process.channel?.unref()
process.send?.(await buildWithoutWriting(normalizePath(process.cwd())), () => process.exit())
