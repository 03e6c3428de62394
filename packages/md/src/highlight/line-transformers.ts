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
import type { FenceInfo } from './types.ts'

type Element = Parameters<NonNullable<ShikiTransformer['line']>>[0]

/** Marked lines, `[!code ...]` notations and line numbers, for one block. */
export function lineTransformers({ markedLines, lineNumbers }: FenceInfo): ShikiTransformer[] {
  const skips = new Map<Element, number>()
  return [
    {
      name: 'void-md:marked-lines',
      line(line, number) {
        if (markedLines.some(([from, to]) => from <= number && number <= to)) {
          this.addClassToHast(line, 'highlighted')
        }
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
      ([, number], _line, _comment, lines, index) => {
        const line = lines[index]
        if (line) skips.set(line, Number(number))
        return true
      },
      'v3',
    ),
    transformerRemoveNotationEscape(),
    {
      name: 'void-md:line-numbers',
      code(code) {
        let number = lineNumbers || 0
        code.children = code.children.flatMap((line): Element['children'] => {
          if (line.type !== 'element') return [line]
          const skip = skips.get(line)
          number = skip ?? number
          if (typeof lineNumbers === 'number') line.properties['data-line'] = number++
          return skip === undefined ? [line] : [gap(), { type: 'text', value: '\n' }, line]
        })
      },
    },
  ]
}

function gap(): Element {
  return { type: 'element', tagName: 'span', properties: { class: 'line skip' }, children: [] }
}
