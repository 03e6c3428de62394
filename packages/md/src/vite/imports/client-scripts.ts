import { existsSync } from 'node:fs'
import type { Plugin } from 'vite'
import { realPath } from '../../system/paths.ts'
import { CLIENT_SCRIPT, findScriptPage, pathsOfUrl } from '../modules/module-id.ts'
import type { GetProject } from '../project/project.ts'

/** Serves each page's client script as a module. */
export function clientScriptsPlugin(getProject: GetProject): Plugin {
  return {
    name: 'void-md:client-scripts',
    resolveId: {
      filter: { id: [CLIENT_SCRIPT, /^\.\.?\//] },
      async handler(id, importer, options) {
        // A script's own id is resolved here, because Vite would follow a symbolic link away from the page.
        if (CLIENT_SCRIPT.test(id))
          return pathsOfUrl(id, this.environment.config.root).find((path) => existsSync(findScriptPage(path)))
        if (!importer || !CLIENT_SCRIPT.test(importer)) return undefined
        // If the page is a symbolic link, an import that is missing beside the link is tried beside the real file.
        const besideLink = await this.resolve(id, importer, options)
        return besideLink ?? this.resolve(id, realPath(findScriptPage(importer)), options)
      },
    },
    load: {
      filter: { id: CLIENT_SCRIPT },
      async handler(id) {
        const project = getProject(this.environment)
        const file = findScriptPage(id)
        const isPage = project.kind !== 'import' && (await project.routes()).byFile(file)
        const page = isPage ? await project.content.compile(file) : project.imported.get(file)
        if (!page) this.error(`${file} is neither a page nor an imported document.`)
        const { clientCode, clientCodeLine, clientLang } = page
        // The blank lines give the script the line numbers that it has in the page, for error messages.
        return { code: '\n'.repeat(clientCodeLine - 1) + clientCode, moduleType: clientLang }
      },
    },
  }
}
