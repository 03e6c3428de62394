import { Theme } from 'shiki/textmate'
import type { ThemeRegistrationResolved } from 'shiki'
import { memoize } from './memoize.ts'
import type { Themes } from './themes.ts'
import { FONT_STYLES, realColor } from './token-classes.ts'
import type { TokenClasses } from './token-classes.ts'

interface Style {
  foregroundId: number
  fontStyle: number
}

/** A scope inside its parents, with its look in both themes. */
export interface Scope {
  parent: Scope | null
  scopeName: string
  children: Map<string, Scope>
  light: Style
  dark: Style
  /** The opening tag of its tokens; empty if they look like the `<pre>`. */
  tag: string
  /** Underlined or struck through, so that even its spaces show. */
  decorated: boolean
}

type ScopePath = Parameters<Theme['match']>[0]

const NOT_SET = -1
const DECORATIONS = 12
/** The tree is only a cache, and deep nesting would let it grow without end. */
const MAX_SCOPES = 100_000

/** Looks up a token's scopes. Each path of scopes is matched against the themes once. */
export function createScopeStyles(themes: Themes, { classify }: TokenClasses): (names: string[]) => Scope {
  const light = Theme.createFromRawTheme(themes.light)
  const dark = Theme.createFromRawTheme(themes.dark)
  const lightColors = colorsOf(light, themes.light)
  const darkColors = colorsOf(dark, themes.dark)
  const plain = [
    `color:${realColor(themes.light, themes.light.fg)}`,
    `--shiki-dark:${realColor(themes.dark, themes.dark.fg)}`,
  ]
  const plainClasses = classify(plain.join(';')).classes

  const tagOf = memoize((style: string) => {
    const classes = classify(style).classes.filter((name) => !plainClasses.includes(name))
    return classes.length === 0 ? '' : `<span class="${classes.join(' ')}">`
  })

  function createScope(parent: Scope | null, scopeName: string): Scope {
    const path = { parent, scopeName } as unknown as ScopePath
    const inLight = inherit(parent?.light ?? light.getDefaults(), light.match(path))
    const inDark = inherit(parent?.dark ?? dark.getDefaults(), dark.match(path))
    const scope = { parent, scopeName, children: new Map(), light: inLight, dark: inDark }
    if (inLight === parent?.light && inDark === parent.dark)
      return { ...scope, tag: parent.tag, decorated: parent.decorated }
    const style = `color:${lightColors[inLight.foregroundId]};--shiki-dark:${darkColors[inDark.foregroundId]}`
    const tag = tagOf(style + fontOf('light', inLight) + fontOf('dark', inDark))
    return { ...scope, tag, decorated: ((inLight.fontStyle | inDark.fontStyle) & DECORATIONS) !== 0 }
  }

  const roots = new Map<string, Scope>()
  let count = 0
  return (names) => {
    if (count > MAX_SCOPES) {
      roots.clear()
      count = 0
    }
    let scope: Scope | null = null
    for (const name of names) {
      const siblings: Map<string, Scope> = scope?.children ?? roots
      let child = siblings.get(name)
      if (!child) {
        siblings.set(name, (child = createScope(scope, name)))
        count++
      }
      scope = child
    }
    return scope!
  }
}

function colorsOf(theme: Theme, registration: ThemeRegistrationResolved): string[] {
  return theme.getColorMap().map((color) => realColor(registration, color))
}

function inherit(parent: Style, own: Style | null): Style {
  if (!own || (own.foregroundId === 0 && own.fontStyle === NOT_SET)) return parent
  return {
    foregroundId: own.foregroundId || parent.foregroundId,
    fontStyle: own.fontStyle === NOT_SET ? parent.fontStyle : own.fontStyle,
  }
}

function fontOf(scheme: string, { fontStyle }: Style): string {
  const set = FONT_STYLES.filter(([, mask, bits]) => (fontStyle & mask) === bits)
  return set.map(([declaration]) => `;--shiki-${scheme}-${declaration}`).join('')
}
