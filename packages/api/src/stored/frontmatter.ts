import { parseDocument } from 'yaml'
import { InputError } from '../diagnostics.ts'
import { lineAt } from '../files.ts'

const BLOCK = /^(\uFEFF?---[ \t]*\r?\n)((?:.*\r?\n)*?)---[ \t]*(?:\r?\n|$)/

/** `head` is the frontmatter exactly as written, with its `---` lines. It is empty if there is none. */
export function splitFrontmatter(
  text: string,
  file: string,
): { head: string; data: Record<string, unknown> } {
  const [head = '', opening = '', yaml = ''] = BLOCK.exec(text) ?? []
  const document = parseDocument(yaml, { prettyErrors: false })
  const [error] = document.errors
  if (error)
    throw new InputError(
      'frontmatter',
      `The frontmatter is not valid YAML: ${error.message}.`,
      file,
      lineAt(text, opening.length + error.pos[0]),
    )
  return { head, data: Object(document.toJS()) }
}
