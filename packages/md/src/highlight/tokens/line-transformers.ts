import {
  createCommentNotationTransformer,
  transformerNotationDiff,
  transformerNotationErrorLevel,
  transformerNotationFocus,
  transformerNotationHighlight,
  transformerNotationWordHighlight,
  transformerRemoveNotationEscape,
} from '@shikijs/transformers'
import type { ShikiTransformer } from 'shiki'
import type { FenceInfo } from '../blocks/types.ts'
import { classesOfLine } from './code-html.ts'

type Element = Parameters<NonNullable<ShikiTransformer['line']>>[0]

/** The Shiki transformers for one block's marked lines, `[!code ...]` notations and line numbers. */
export function lineTransformers(info: FenceInfo): ShikiTransformer[] {
  const { lineNumbers } = info
  const skips = new Map<number, number>()
  return [
    {
      name: 'void-md:marked-lines',
      line(line, number) {
        const classes = classesOfLine(info, number)
        if (classes.length > 0) this.addClassToHast(line, classes)
      },
    },
    transformerNotationDiff(),
    transformerNotationHighlight(),
    transformerNotationFocus(),
    transformerNotationErrorLevel(),
    transformerNotationWordHighlight(),
    createCommentNotationTransformer(
      'void-md:skipto',
      /\s*\[!code skipto (\d{1,9})\]/g,
      ([, number], _line, _comment, _lines, index) => {
        skips.set(index, Number(number))
        return true
      },
      'v3',
    ),
    transformerRemoveNotationEscape(),
    {
      name: 'void-md:line-numbers',
      code(code) {
        // A line that held only a notation has been removed from `code.children`, and must not get a number.
        const shown = new Set(code.children)
        const lines: Element[] = []
        let number = lineNumbers || 0
        for (const [index, line] of [...this.lines, undefined].entries()) {
          const skip = skips.get(index)
          if (skip !== undefined) lines.push(gap(skip))
          number = skip ?? number
          if (!line || !shown.has(line)) continue
          if (typeof lineNumbers === 'number') line.properties['data-line'] = number++
          lines.push(line)
        }
        if (skips.size === 0 && lines.length === this.lines.length) return
        code.children = lines.flatMap((line, index) =>
          index === 0 ? [line] : [{ type: 'text', value: '\n' }, line],
        )
      },
    },
  ]
}

/** The line that stands for skipped code. The Markdown rule for fences adds its label, in the page's language. */
function gap(next: number): Element {
  const properties = { class: 'line skip', 'data-next': next }
  return { type: 'element', tagName: 'span', properties, children: [] }
}
