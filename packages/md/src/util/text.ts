export function countLineBreaks(text: string, from = 0, to = text.length): number {
  let count = 0
  for (let index = from; index < to; index++) if (text.charCodeAt(index) === 10) count++
  return count
}

/** Returns a function that gives the line of an offset in `text`, whose first line has the number `firstLine`. */
export function lineCounter(text: string, firstLine: number): (offset: number) => number {
  const breaks: number[] = []
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) breaks.push(at)
  return (offset) => {
    let [low, high] = [0, breaks.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if ((breaks[middle] as number) < offset) low = middle + 1
      else high = middle
    }
    return firstLine + low
  }
}

/** Runs a sticky or global pattern from `offset`. */
export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset
  return pattern.exec(text)
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
}

/** A letter or digit of a script that puts spaces between its words, as the source of a `u` pattern. */
export const WORD_CHARACTER = String.raw`(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー])[\p{L}\p{N}]`

/** Writes `code` as a Markdown fence that nothing in it can close. `info` is the language, with any options. */
export function printFence(code: string, info: string): string {
  const marker = info.includes('`') ? '~' : '`'
  const runs = code.match(marker === '`' ? /`+/g : /~+/g) ?? []
  const fence = marker.repeat(runs.reduce((longest, run) => Math.max(longest, run.length + 1), 3))
  return `${fence}${info}\n${code}${code === '' || code.endsWith('\n') ? '' : '\n'}${fence}`
}

/** A copy, since V8 keeps a whole page's HTML alive for as long as any string that was cut from it. */
export function detached<T extends string | string[]>(value: T): T {
  return JSON.parse(JSON.stringify(value))
}
