// Writes doc comments and types as Markdown, escaped so that they cannot change the structure of the page.
import { MarkdownExit } from 'markdown-exit'

/** Returns the URL of a name's section, or undefined if the name is not documented. */
export type ResolveLink = (name: string) => string | undefined

const md = new MarkdownExit()
const INLINE =
  /\\.|(`+)(?!`)[^]*?(?<!`)\1(?!`)|<(?:https?|mailto):[^\s<>]*>|\{@link(code|plain)?\s+([^\s|}]+)\s*\|?\s*([^}]*)\}|</g

export function code(text: string): string {
  const ticks = '`'.repeat(Math.max(0, ...(text.match(/`+/g) ?? []).map(({ length }) => length)) + 1)
  const space = /^`|`$/.test(text) ? ' ' : ''
  return ticks + space + text.replace(/\s*\n\s*/g, ' ') + space + ticks
}

export function fence(text: string, lang = 'ts'): string {
  const ticks = '`'.repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map(({ length }) => length)) + 1)
  return `${ticks}${lang}\n${text}\n${ticks}`
}

function inline(text: string, resolveLink: ResolveLink): string {
  return text.replace(INLINE, (found, _ticks, kind?: string, target?: string, label?: string) => {
    if (!target) return found === '<' ? '\\<' : found
    const isUrl = /^https?:\/\//.test(target)
    const url = isUrl
      ? target.replace(/[()<>]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`)
      : resolveLink(target)
    const words =
      label?.trim().replace(/[<[\]]/g, '\\$&') ||
      (kind === 'plain' || isUrl ? target.replace(/[<[\]]/g, '\\$&') : code(target))
    return url ? `[${words}](${url})` : words
  })
}

/** Escapes HTML, closes an open fence, and turns headings into bold text, since only items have headings. */
export function prose(text: string, resolveLink: ResolveLink): string {
  const lines = text.split('\n')
  const result: string[] = []
  let copied = 0
  const copyUpTo = (end: number): void =>
    void (end > copied && result.push(inline(lines.slice(copied, end).join('\n'), resolveLink)))
  const tokens = md.parse(text, {})
  for (const [index, { type, map, markup, level, content, info }] of tokens.entries()) {
    const isHeading = type === 'heading_open' && level === 0
    if (!map || !(isHeading || type === 'fence' || type === 'code_block')) continue
    copyUpTo(map[0])
    if (isHeading)
      result.push(
        `${lines[map[0] - 1] ? '\n' : ''}**${inline(tokens[index + 1]?.content ?? '', resolveLink)}**${lines[map[1]] ? '\n' : ''}`,
      )
    else if (level === 0 && !info.includes('`'))
      result.push(fence(content.replace(/\n$/, ''), markup ? info.trim() : ''))
    else result.push(...lines.slice(...map))
    copied = map[1]
  }
  copyUpTo(lines.length)
  return result.join('\n').trim()
}

export function example(text: string, resolveLink: ResolveLink): string {
  if (/^\s*(?:```|~~~)/m.test(text)) return prose(text, resolveLink)
  const [, caption, rest = text] = /^<caption>(.*?)<\/caption>\s*([^]*)/.exec(text) ?? []
  return `${caption ? `${prose(caption, resolveLink)}\n\n` : ''}${fence(rest)}`
}

export function cell(markdown: string): string {
  return markdown.replace(/\s*\n\s*/g, ' ').replace(/\\?\|/g, '\\|')
}

/** Writes a type as inline code, in which each documented name is a link. */
export function linkedType(written: string, resolveLink: ResolveLink): string {
  const type = written.replace(/\s*\n\s*/g, ' ')
  const plain = (text: string): string => text.replace(/\S(?:.*\S)?/, code)
  let result = ''
  let copied = 0
  for (const { 0: name, index } of type.matchAll(
    /(["'`]).*?\1|(?<![\p{ID_Continue}$.])[\p{ID_Start}$_][\p{ID_Continue}$]*(?![\p{ID_Continue}$]|\??:)/gu,
  )) {
    const url = /^["'`]/.test(name) ? undefined : resolveLink(name)
    if (!url) continue
    result += `${plain(type.slice(copied, index))}[${code(name)}](${url})`
    copied = index + name.length
  }
  return result + plain(type.slice(copied))
}
