import { dirname, isAbsolute } from 'node:path'
import type { Plugin } from 'vite'
import { packageNameOf, packagesOf } from '../../islands/framework.ts'
import { parseImportClause } from '../../js/imports.ts'
import { ownFile } from '../../system/own-file.ts'
import { dependsOn, readManifest } from '../../system/packages.ts'
import { quote } from '../modules/literal.ts'
import type { GetProject } from '../project/project.ts'
import { editPackageImports, IMPORTS_A_PACKAGE } from './edit-imports.ts'

/** Makes `import styled from 'styled-components'` give the function, where Node or Vite would give all of `exports`. */
export function defaultExportsPlugin(getProject: GetProject): Plugin {
  return {
    name: 'void-md:default-exports',
    // This runs after the frameworks' compilers, so that every file is plain JavaScript.
    enforce: 'post',
    transform: {
      filter: { code: IMPORTS_A_PACKAGE, id: { exclude: /\/node_modules\// } },
      handler(code, id) {
        const { kind, frameworks, config } = getProject(this.environment)
        if (kind !== 'site' || id.startsWith(ownFile(''))) return undefined
        const inBrowser = this.environment.config.consumer === 'client'
        const ownPackages = frameworks.flatMap(packagesOf)

        function mayHideItsDefault(name: string): boolean {
          const manifest =
            !ownPackages.includes(name) && readManifest(name, isAbsolute(id) ? dirname(id) : config.root)
          if (!manifest || manifest.type === 'module') return false
          // If a package has both ES modules and CommonJS, the browser gets the ES modules, and SSR must agree with it.
          const hasModules =
            manifest.module !== undefined || JSON.stringify(manifest.exports ?? '').includes('"import"')
          return hasModules ? !inBrowser : dependsOn(manifest, ownPackages)
        }

        return editPackageImports(code, ({ specifier, start, statement }) => {
          if (!statement) return undefined
          const keyword = code.slice(statement.start, statement.start + 'import'.length)
          const bindings = parseImportClause(code.slice(statement.start + keyword.length, start))
          if (
            !bindings.some(({ exportName }) => exportName === 'default') ||
            !mayHideItsDefault(packageNameOf(specifier))
          )
            return undefined
          const lines = bindings.map(({ name, exportName }, index) => {
            const from = `from ${quote(specifier)};`
            if (exportName === '*') return `import * as ${name} ${from}`
            if (exportName !== 'default') return `${keyword} { ${exportName} as ${name} } ${from}`
            const own = `voidMd${start}_${index}`
            const declaration =
              keyword === 'import'
                ? `const ${name} = ${own}_intended(${own});`
                : `const ${own}_value = ${own}_intended(${own}); export { ${own}_value as ${name} };`
            return `import ${own} ${from} import { intendedDefault as ${own}_intended } from ${quote(ownFile('util/intended-default.js'))}; ${declaration}`
          })
          return [statement.start, statement.end, lines.join(' ')]
        })
      },
    },
  }
}
