import type { CodeBlock } from './types.ts'

const MAGIC_COMMENT =
  /^\s*(?:\/\/|#|--|%%?|;|<!--|\{?\/\*|\(\*)\s*highlight-(next-line|start|end)\s*(?:-->|\*\/\}?|\*\))?\s*$/

/** Removes Docusaurus's `// highlight-next-line`, `-start` and `-end` comments, and marks the lines they refer to. */
export function withoutMagicComments({ code, info }: CodeBlock): CodeBlock {
  if (!code.includes('highlight-')) return { code, info }
  const lines: string[] = []
  const markedLines = [...info.markedLines]
  let start: number | undefined
  for (const line of code.split('\n')) {
    const kind = MAGIC_COMMENT.exec(line)?.[1]
    const next = lines.length + 1
    if (!kind) lines.push(line)
    else if (kind === 'next-line') markedLines.push([next, next])
    else if (kind === 'start') start ??= next
    else {
      if (start) markedLines.push([start, next - 1])
      start = undefined
    }
  }
  if (start) markedLines.push([start, lines.length])
  return { code: lines.join('\n'), info: { ...info, markedLines } }
}
