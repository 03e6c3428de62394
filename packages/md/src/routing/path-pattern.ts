// The patterns of redirects: `:name` is a part of one segment, and `:name*` or `*` is the rest of the path.
// Other tools' spellings of the rest are read too: `:name+`, `:name(.*)`, `:name(.+)` and `(.*)`.
import { escapeRegExp } from '../util/text.ts'

export type PatternValues = Record<string, string>

export interface Parameter {
  name: string
  isRest: boolean
  /** Whether a rest parameter may match nothing. */
  mayBeEmpty: boolean
}

type Part = string | Parameter

/** What `*` is called in a destination, as in `_redirects`. */
export const SPLAT = 'splat'

const PARAMETER = /(?<!\\):([a-z_]\w*)(\*|\(\.[*+]\)|\+(?=$|[/?#.]))?|\*|\(\.[*+]\)/gi

export class PathPattern {
  readonly parts: Part[] = []
  readonly #regExp: RegExp

  /**
   * For a destination, pass its rule's `source`: only the source's parameters are then read, and any other `:name` is
   * text.
   */
  constructor(text: string, source?: PathPattern) {
    let copied = 0
    const addText = (end: number): void =>
      void this.parts.push(text.slice(copied, end).replaceAll('\\:', ':'))
    for (const { 0: written, 1: given = SPLAT, 2: modifier, index } of text.matchAll(PARAMETER)) {
      const isRest = modifier !== undefined || !written.startsWith(':')
      const own = { name: given, isRest, mayBeEmpty: written.includes('*') }
      const parameter = source
        ? source.parameters.find((other) => other.name === given || (other.isRest && given === SPLAT))
        : own
      if (!parameter) continue
      addText(index)
      this.parts.push(parameter)
      copied = index + written.length
    }
    addText(text.length)
    this.#regExp = new RegExp(`^${this.parts.map((_, index) => this.#sourceOf(index)).join('')}$`, 's')
  }

  get parameters(): Parameter[] {
    return this.parts.filter((part) => typeof part !== 'string')
  }

  /** Values with which to try the pattern out: each parameter's own name. */
  get sample(): PatternValues {
    return Object.fromEntries(this.parameters.map(({ name }) => [name, `:${name}`]))
  }

  match(path: string): PatternValues | undefined {
    const found = this.#regExp.exec(path === '/' && this.parts.length > 1 ? '' : path)
    return found
      ? Object.fromEntries(this.parameters.map(({ name }, index) => [name, found[index + 1] ?? '']))
      : undefined
  }

  /**
   * Puts values in the place of the parameters. An empty `*` drops the slash before it. `print` can encode each value,
   * given the text before it.
   */
  fill(values: PatternValues, print: (value: string, before: string) => string = (value) => value): string {
    let text = ''
    for (const [index, part] of this.parts.entries()) {
      if (typeof part === 'string') text += part
      else if (values[part.name]) text += print(values[part.name] ?? '', text)
      else if (this.#isWholeRest(index)) text = text.slice(0, -1)
    }
    return text
  }

  /** Whether the part is a `*` that stands for zero or more whole segments, as in `/docs/*`, and not as in `/docs*`. */
  #isWholeRest(index: number): boolean {
    const [before, part, after] = [this.parts[index - 1], this.parts[index], this.parts[index + 1]]
    return (
      typeof part === 'object' &&
      part.mayBeEmpty &&
      String(before).endsWith('/') &&
      /^(?:$|[/?#])/.test(String(after))
    )
  }

  #sourceOf(index: number): string {
    const part = this.parts[index] ?? ''
    if (typeof part === 'string') return escapeRegExp(this.#isWholeRest(index + 1) ? part.slice(0, -1) : part)
    if (this.#isWholeRest(index)) return '(?:/(.+))?'
    if (part.isRest) return part.mayBeEmpty ? '(.*)' : '(.+)'
    // In `:a-:b`, `:a` stops at the first `-`. Otherwise the regular expression could backtrack for a long time.
    const after = String(this.parts[index + 1])
    const isLast = after.includes('/') || index + 2 >= this.parts.length
    return `([^/${isLast ? '' : after.charAt(0).replace(/[\\\]^-]/, '\\$&')}]+)`
  }
}
