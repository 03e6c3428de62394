// Finds what code imports.
import { parse } from 'es-module-lexer'
import { tokenize, type CodeToken } from './tokens.ts'

/** A static or dynamic import, an `export … from`, or a worker's `importScripts()`. */
export interface ModuleRequest {
  specifier: string
  /** An offset on the line of the specifier. */
  start: number
  isType: boolean
  /** Whether it has the attribute `with { island }`. */
  isIsland: boolean
}

export interface ImportedName {
  /** The local name. */
  name: string
  /** `default`, `*` for a namespace, or the name of the export. */
  exportName: string
}

const STRING = /^(["'])(.*)\1$/

/** Never fails: what es-module-lexer cannot read, such as JSX or a single-file component, is searched by its tokens. */
export function findImports(code: string): ModuleRequest[] {
  if (!/import|export/.test(code)) return []
  // A single-file component may happen to be valid JSX, in which its script would be mere text.
  if (/^\s*</.test(code)) return findImportsInTokens(tokenize(code, 'text'))
  if (code.includes('importScripts')) return findImportsInTokens(tokenize(code))
  try {
    return parse(code)[0].flatMap((found) => {
      if (!found.specifier || (found.type === 'dynamic' && found.glob)) return []
      const isType = found.type !== 'dynamic' && found.typeOnly
      const isIsland = found.attributes?.some(([key]) => key === 'island') ?? false
      return { specifier: found.specifier, start: found.start, isType, isIsland }
    })
  } catch {
    return findImportsInTokens(tokenize(code))
  }
}

/**
 * Finds the imports in a Markdown text. Backticks are blanked, or a fence would read as a template literal. Each
 * paragraph is read by itself, or a glob in the prose could start a comment that hides the imports below it.
 */
export function findImportsInMarkdown(text: string): ModuleRequest[] {
  return [...text.matchAll(/(?:.+\n?)+/g)].flatMap(({ 0: paragraph, index }) =>
    /import|from/.test(paragraph)
      ? findImportsInTokens(tokenize(paragraph.replaceAll('`', ' '), 'text'), index)
      : [],
  )
}

function findImportsInTokens(tokens: CodeToken[], offset = 0): ModuleRequest[] {
  const textAt = (index: number): string => tokens[index]?.text ?? ''
  let isTypeStatement = false
  return tokens.flatMap(({ text, start }, index) => {
    if (text === 'import' || text === 'export')
      isTypeStatement = textAt(index + 1) === 'type' && !/^(?:from|,)$/.test(textAt(index + 2))
    const specifier = STRING.exec(text)?.[2]
    const before = textAt(index - 1) === '(' ? `${textAt(index - 2)}(` : textAt(index - 1)
    if (!specifier || !/^(?:from|import\(?|importScripts\()$/.test(before)) return []
    let isIsland = false
    // An attribute is four tokens: a brace or comma, its key, a colon and its value.
    for (let key = index + 3; textAt(index + 1) === 'with' && textAt(key + 1) === ':'; key += 4)
      isIsland ||= /^["']?island["']?$/.test(textAt(key))
    return { specifier, start: offset + start, isType: isTypeStatement && before === 'from', isIsland }
  })
}

/** The first relative path that a script imports. */
export function findRelativeImport(code: string): string | undefined {
  return findImports(code).find(({ specifier }) => /^\.\.?\//.test(specifier))?.specifier
}

/** Whether a valid module has nothing to run: at most comments, semicolons and `import type`. */
export function isOnlyTypeImports(code: string): boolean {
  let rest = ''
  let copied = 0
  for (const found of parse(code)[0]) {
    if (found.type !== 'static' || !found.typeOnly) return false
    rest += code.slice(copied, found.importStart)
    copied = found.importEnd
  }
  return tokenize(rest + code.slice(copied)).every(({ text }) => text === ';')
}

/** The names between `import` and its specifier, which es-module-lexer does not give. Types are left out. */
export function parseImportClause(clause: string): ImportedName[] {
  const names: ImportedName[] = []
  let words: string[] = []
  let isInBraces = false
  // The clause ends with `from`. A comma is put in its place, so that the last name ends like the others.
  for (const text of [
    ...tokenize(clause)
      .slice(0, -1)
      .map((token) => token.text),
    ',',
  ]) {
    if (!/^[{},]$/.test(text)) {
      words.push(text)
      continue
    }
    const [first, keyword, alias = first] = words
    if (first && alias && (words.length === 1 || (words.length === 3 && keyword === 'as'))) {
      const isDefault = words.length === 1 && !isInBraces && first !== '*'
      names.push({ name: alias, exportName: isDefault ? 'default' : first.replace(STRING, '$2') })
    }
    if (text !== ',') isInBraces = text === '{'
    words = []
  }
  return names
}
