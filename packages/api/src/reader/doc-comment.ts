// Parses doc comments. TypeScript's own parser would take a decorator in an example's code fence for a tag.

export interface DocComment {
  description: string
  /** For each tag name, without `@`, the text of every use of that tag. */
  tags: Map<string, string[]>
}

const FENCE = /^\s*(`{3,}(?!.*`)|~{3,})/
/** The space before a tag that also counts in the middle of a line. Code spans are matched in order to skip them. */
const MID_LINE_TAG =
  /(`+).*?\1|\s(?=@(?:internal|deprecated|preserve|param|returns?|throws|default(?:Value)?)\b)/g

/** `raw` is the comment with its delimiters. */
export function parseDocComment(raw: string): DocComment {
  const description: string[] = []
  const blocks: Array<[name: string, lines: string[]]> = []
  let fence: string | undefined
  for (const written of raw.replace(/^\/\*\*\s?|\*\/$/g, '').split(/\r\n?|\n/)) {
    const line = written.replace(/^\s*\*(?!\*) ?/, '').trimEnd()
    const pieces = fence
      ? [line]
      : line.replace(MID_LINE_TAG, (found, ticks) => (ticks ? found : '\n')).split('\n')
    for (const piece of pieces) {
      const [, name, rest = ''] = (!fence && /^\s*@([a-z]\w*)(?:\s+(.*)|$)/i.exec(piece)) || []
      if (name) blocks.push([name, [rest]])
      else (blocks.at(-1)?.[1] ?? description).push(piece)
      if (!fence) fence = FENCE.exec(name ? rest : piece)?.[1]
      else if (piece.trim().startsWith(fence) && /^[`~]+$/.test(piece.trim())) fence = undefined
    }
  }
  const joinLines = (lines: string[]): string =>
    lines
      .join('\n')
      .replace(/^\s*\n/, '')
      .trimEnd()
  const tags = new Map<string, string[]>()
  for (const [name, lines] of blocks) tags.set(name, [...(tags.get(name) ?? []), joinLines(lines)])
  return { description: joinLines(description).trimStart(), tags }
}

/** Splits a tag's text into its leading `{type}`, if it has one, and the rest. */
export function splitType(text: string): [type: string | undefined, rest: string] {
  let depth = 0
  for (let index = 0; /^\{(?!@)/.test(text) && index < text.length; index++) {
    depth += Number(text[index] === '{') - Number(text[index] === '}')
    if (depth === 0) return [text.slice(1, index), text.slice(index + 1).replace(/^\s*(?:-\s+)?/, '')]
  }
  return [undefined, text.replace(/^-\s+/, '')]
}

export function parameterDescriptions({ tags }: DocComment): Map<string, string> {
  const texts = (tags.get('param') ?? []).map((text): [string, string] => {
    const [, optional, name = optional ?? '', rest = ''] =
      /^(?:\[([^\]=]+)[^\]]*\]|(\S+))\s*([^]*)/.exec(splitType(text)[1]) ?? []
    return [name, splitType(rest)[1]]
  })
  return new Map(texts)
}
