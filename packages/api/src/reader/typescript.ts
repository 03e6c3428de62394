// Reads modules with ts-morph, which bundles its own TypeScript compiler.
import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { Project, ts, type Node, type SourceFile } from 'ts-morph'
import { InputError } from '../diagnostics.ts'
import { fromRoot } from '../files.ts'
import type { Item, Module, Reader } from '../model.ts'
import { isPublic } from './declarations.ts'
import { readItem, type Resolver } from './items.ts'

const DEFAULT_COMPILER_OPTIONS = {
  strict: true,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  jsx: ts.JsxEmit.Preserve,
}

export function typescriptReader(root: string, tsconfig: string | undefined): Reader {
  return (sources) => {
    const project = openProject(root, tsconfig)
    const files = sources.map((source) => ({
      source,
      file: project.addSourceFileAtPath(resolve(root, source)),
    }))
    for (const { source, file } of files) {
      const [problem] = project.getProgram().getSyntacticDiagnostics(file)
      if (!problem) continue
      const message = ts.flattenDiagnosticMessageText(problem.compilerObject.messageText, ' ')
      throw new InputError('syntax', message, source, problem.getLineNumber())
    }
    return readModules(files, project)
  }
}

function openProject(root: string, tsconfig: string | undefined): Project {
  if (tsconfig && !existsSync(resolve(root, tsconfig)))
    throw new InputError('missing-file', 'This file does not exist.', tsconfig)
  const tsConfigFilePath = tsconfig && resolve(root, tsconfig)
  try {
    return new Project({
      tsConfigFilePath,
      skipAddingFilesFromTsConfig: true,
      compilerOptions: { ...(!tsconfig && DEFAULT_COMPILER_OPTIONS), allowJs: true },
    })
  } catch (error) {
    throw new InputError('tsconfig', (error as Error).message, fromRoot(root, tsconfig ?? '.'))
  }
}

/** The offset at which the file declares or re-exports that name. A page lists its items in this order. */
function findExportPosition(name: string, nodes: Node[], file: SourceFile): number {
  const isInFile = (node: Node): boolean => node.getSourceFile() === file
  const named = (): Node | undefined => file.getSymbol()?.getExport(name)?.getDeclarations().find(isInFile)
  const starred = (): Node | undefined =>
    file
      .getExportDeclarations()
      .find(
        (node) =>
          node.isNamespaceExport() &&
          node.getModuleSpecifierSourceFile()?.getExportedDeclarations().has(name),
      )
  return (nodes.find(isInFile) ?? named() ?? starred())?.getPos() ?? 0
}

function readModules(files: Array<{ file: SourceFile; source: string }>, project: Project): Module[] {
  const exports = files.flatMap(({ file, source }) =>
    Array.from(file.getExportedDeclarations(), ([name, nodes]) => ({
      name,
      nodes: nodes as Node[],
      file,
      anchor: `${source}#${name}`,
      position: findExportPosition(name, nodes, file),
    }))
      .filter(({ nodes }) => nodes.length === 0 || nodes.some(isPublic))
      .sort((a, b) => a.position - b.position),
  )
  // A declaration's home is the anchor that documents it: in its own file, or else where it is first exported.
  const homes = new Map<unknown, string>()
  const byName = new Map<string, Set<string>>()
  const isOwn = ({ nodes, file }: (typeof exports)[number]): boolean => nodes[0]?.getSourceFile() === file
  for (const { name, nodes, anchor } of [...exports.filter(isOwn), ...exports]) {
    const home = homes.get(nodes[0]?.compilerNode) ?? anchor
    for (const node of nodes) homes.set(node.compilerNode, home)
    byName.set(name, (byName.get(name) ?? new Set<string>()).add(home))
  }

  const checker = project.getTypeChecker().compilerObject
  const resolver: Resolver = (written, from) => {
    const [name = '', ...path] = written.replace(/\(\)$/, '').split(/[.#]/)
    const symbol = checker.resolveName(
      name,
      from.compilerNode,
      ts.SymbolFlags.Type | ts.SymbolFlags.Value | ts.SymbolFlags.Namespace | ts.SymbolFlags.Alias,
      false,
    )
    const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
    // A comment may link to a name that its file does not import. That resolves if only one export has the name.
    const [only, second] = target ? [] : (byName.get(name) ?? [])
    const home =
      target?.declarations?.map((node) => homes.get(node)).find(Boolean) ?? (second ? undefined : only)
    return home && [home, ...path].join('.')
  }

  const itemsIn = (file: SourceFile): Item[] =>
    exports
      .filter((entry) => entry.file === file)
      .flatMap(({ name, nodes, anchor }) => {
        const home = homes.get(nodes[0]?.compilerNode)
        const empty = {
          name,
          anchor,
          signatures: [],
          description: '',
          throws: [],
          examples: [],
          members: [],
          resolve: () => undefined,
        }
        if (home && home !== anchor) return { ...empty, original: home }
        if (nodes.length > 0 && !nodes[0]?.getSourceFile().isInNodeModules())
          return readItem(name, anchor, nodes, resolver) ?? []
        const statement = file
          .getExportDeclarations()
          .find((node) =>
            node.getNamedExports().some((one) => (one.getAliasNode()?.getText() ?? one.getName()) === name),
          )
        const from = statement?.getModuleSpecifierValue()
        return { ...empty, description: `Re-exported from ${from ? `\`${from}\`` : 'another package'}.` }
      })
  return files.map(({ file, source }) => ({ source, items: itemsIn(file) }))
}
