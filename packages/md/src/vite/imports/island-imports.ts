import type { Plugin } from 'vite'
import { chooseFramework } from '../../frameworks/choose.ts'
import { findImports } from '../../js/imports.ts'
import { parseImports, type ImportStatement } from '../../markdown/preamble/imports.ts'
import { fail, MarkdownError } from '../../model/diagnostic.ts'
import { requireBrowserEntry } from '../../render/modules.ts'
import { editCode } from '../modules/edit-code.ts'
import { locateImport } from '../modules/import-faults.ts'
import { quote } from '../modules/literal.ts'
import { withoutQuery } from '../modules/module-id.ts'
import type { GetProject } from '../project/project.ts'

/**
 * Handles `import … with { island }` in components. In SSR the import gives a stand-in that hands the island to the
 * page. In the browser the importer is itself hydrated, so the import becomes a plain one.
 */
export function islandImportsPlugin(getProject: GetProject): Plugin {
  return {
    name: 'void-md:island-imports',
    // This runs after the frameworks' compilers, so that every file is plain JavaScript.
    enforce: 'post',
    transform: {
      filter: {
        code: /\bwith\s*\{[^}]*\bisland\b/,
        id: { exclude: /\.(?:md|markdown)(?:\?void-md=[\w-]+)?$/i },
      },
      async handler(code, id) {
        const project = getProject(this.environment)
        if (project.kind === 'void') return undefined

        const file = withoutQuery(id)
        return editCode(code, async (edited) => {
          for (const statement of parseCompiledImports(code, file)) {
            if (!statement.strategy) continue
            if (this.environment.config.consumer === 'client') {
              edited.overwrite(statement.sourceEnd, statement.end, ';')
              continue
            }
            const at = locateImport(file, statement.source)
            const host = chooseFramework(file, project.frameworks, project.config.root, at)
            const imports: string[] = []
            for (const { name, exportName } of statement.bindings) {
              if (exportName === '*') {
                const hint =
                  'Write the component that uses its parts in a file of its own, and import that as an island.'
                fail('invalid-import', 'Only in Markdown can an island be a namespace.', at, hint)
              }
              const imported = { name, exportName, source: statement.source, ...at }
              const component = await project.components.locate(imported, (source, importer) =>
                this.resolve(source, importer),
              )
              project.browserEntries.add(requireBrowserEntry(component, at))
              imports.push(
                `import ${name} from ${quote(project.components.island(component, statement.strategy, host))};`,
              )
            }
            edited.overwrite(statement.start, statement.end, imports.join(''))
          }
        })
      },
    },
  }
}

/** Compiled code has lost its line numbers, so an error is moved to the line of the same import in the source. */
function parseCompiledImports(code: string, file: string): ImportStatement[] {
  try {
    return parseImports(code, file)
  } catch (error) {
    if (!(error instanceof MarkdownError)) throw error
    const specifier = findImports(code.split('\n')[error.line - 1] ?? '')[0]?.specifier ?? 'island'
    throw new MarkdownError({ ...error.diagnostic, ...locateImport(file, specifier) })
  }
}
