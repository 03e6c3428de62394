import type { StateStack } from 'shiki/textmate'

/** A state of the tokenizer between two lines, with the lines that have been seen to follow it. */
export interface TokenizerState {
  stack: StateStack | null
  lines: Map<string, { html: string; next: TokenizerState }>
}

/** Private fields of TextMate's stack, which make a quick key. Its `equals` alone ignores `beginRuleCapturedEOL`. */
interface StackFrame {
  parent: StackFrame | null
  ruleId: number
  beginRuleCapturedEOL: boolean
}

/** A frame's fields in the TextMate that this was written for. If they differ, states are not shared, to be safe. */
const KNOWN_FIELDS =
  '_anchorPos _enterPos _stackElementBrand beginRuleCapturedEOL contentNameScopesList depth endRule nameScopesList parent ruleId'
const MAX_LINES = 20_000
/** Longer lines seldom repeat, so they are not cached. */
const MAX_LENGTH = 80

/** Caches the HTML of lines for one grammar. A third of all lines, such as `}`, repeat in the same state. */
export class LineCache {
  #start: TokenizerState = { stack: null, lines: new Map() }
  readonly #states = new Map<string, TokenizerState[]>()
  #size = 0
  #knowsFrames: boolean | undefined

  start(): TokenizerState {
    if (this.#size > MAX_LINES) {
      this.#start = { stack: null, lines: new Map() }
      this.#states.clear()
      this.#size = 0
    }
    return this.#start
  }

  remember(
    from: TokenizerState,
    line: string,
    html: string,
    stack: StateStack,
  ): { html: string; next: TokenizerState } {
    const result = { html, next: stack === from.stack ? from : this.#internState(stack) }
    if (line.length <= MAX_LENGTH) from.lines.set(line, result)
    this.#size++
    return result
  }

  #internState(stack: StateStack): TokenizerState {
    this.#knowsFrames ??= isKnownFrame(stack)
    if (!this.#knowsFrames) return { stack, lines: new Map() }
    let key = ''
    for (let frame = stack as unknown as StackFrame | null; frame; frame = frame.parent) {
      key += `${frame.ruleId}${frame.beginRuleCapturedEOL ? '!' : ','}`
    }
    const alike = this.#states.get(key) ?? []
    const known = alike.find((state) => state.stack?.equals(stack))
    if (known) return known
    const state = { stack, lines: new Map() }
    // Keep only eight states for a key, since heredocs and tags can make any number with the same rules.
    this.#states.set(key, [state, ...alike.slice(0, 7)])
    return state
  }
}

function isKnownFrame(stack: StateStack): boolean {
  const { ruleId, beginRuleCapturedEOL } = stack as Partial<StackFrame>
  return (
    Object.keys(stack).sort().join(' ') === KNOWN_FIELDS &&
    typeof ruleId === 'number' &&
    typeof beginRuleCapturedEOL === 'boolean'
  )
}
