// The process in which `void-md check` builds the project in the working folder. It sends its parent the result.
import type * as Vite from 'vite'
import type { DiagnosticCode } from '../../model/diagnostic-codes.ts'
import type { SiteReport } from '../../site/write-site.ts'
import { findPackage, importOptional } from '../../system/packages.ts'
import { normalizePath } from '../../system/paths.ts'
import { diagnoseBuildError, projectError } from '../../vite/build/findings.ts'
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
    // No `root`, which would override the one in the config.
    builder = await vite.createBuilder({ logLevel: 'silent', build: { write: false } }, null)
  } catch (error) {
    return { pages: 0, diagnostics: diagnoseBuildError(error, root, 'config-failed'), notes: [] }
  }
  const { client } = builder.environments
  const api: VoidMarkdownApi | undefined = client?.plugins.find(({ name }) => name === 'void-md')?.api
  if (!client || !api)
    return refusal('no-plugin', 'There is no Vite config with voidMarkdown() among its plugins.')

  let result = refusal('no-site', 'There is no site to check: voidMarkdown() builds no folder of pages here.')
  // A site is a custom app. Any other would only fail for want of an index.html, or be built in vain.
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

// Without its parent, nobody would read the result.
process.on('disconnect', () => process.exit())
process.channel?.unref()
process.send?.(await buildWithoutWriting(normalizePath(process.cwd())), () => process.exit())
