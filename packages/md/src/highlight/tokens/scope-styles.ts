import { Theme } from 'shiki/textmate'
import { realColor, type Themes } from '../shiki/themes.ts'

/** How a token looks in both themes. Equal styles are one object. */
export interface TokenStyle {
  /** The declarations that Shiki would write into the token's `style` attribute. */
  css: string
  /** Underlined or struck through, so that even its spaces show. */
  decorated: boolean
}

/** The style of a token with these scopes, outermost first. */
export type ResolveStyle = (scopes: string[]) => TokenStyle

interface ThemeStyle {
  foregroundId: number
  fontStyle: number
}

/** TextMate does not export this class. `Theme.match` reads only `parent` and `scopeName`, so an object will do. */
type ScopeStack = NonNullable<Parameters<Theme['match']>[0]>

interface ScopeNode {
  path: ScopeStack
  children: Map<string, ScopeNode> | undefined
  light: ThemeStyle
  dark: ThemeStyle
  tokenStyle: TokenStyle
}

const NOT_SET = -1
const DECORATIONS = 0b1100
export const FONT_STYLES: ReadonlyArray<[declaration: string, mask: number, bits: number]> = [
  ['font-style:italic', 0b1, 0b1],
  ['font-weight:bold', 0b10, 0b10],
  ['text-decoration:underline', DECORATIONS, 0b100],
  ['text-decoration:line-through', DECORATIONS, 0b1000],
  ['text-decoration:underline line-through', DECORATIONS, DECORATIONS],
]
/** The tree of scopes is a cache. It is emptied at this size, since deeply nested code could grow it without end. */
const MAX_SCOPES = 100_000

/** Matches each path of scopes against the themes only once. Shiki would match it again in every block. */
export function createStyleResolver(themes: Themes): ResolveStyle {
  const light = Theme.createFromRawTheme(themes.light)
  const dark = Theme.createFromRawTheme(themes.dark)
  const lightColors = light.getColorMap().map((color) => realColor(themes.light, color))
  const darkColors = dark.getColorMap().map((color) => realColor(themes.dark, color))
  const tokenStyles = new Map<string, TokenStyle>()
  const roots = new Map<string, ScopeNode>()
  let count = 0

  function styleFor(inLight: ThemeStyle, inDark: ThemeStyle): TokenStyle {
    const colors = `color:${lightColors[inLight.foregroundId]};--shiki-dark:${darkColors[inDark.foregroundId]}`
    const css = colors + fontDeclarations('light', inLight) + fontDeclarations('dark', inDark)
    const tokenStyle = tokenStyles.get(css) ?? {
      css,
      decorated: ((inLight.fontStyle | inDark.fontStyle) & DECORATIONS) !== 0,
    }
    tokenStyles.set(css, tokenStyle)
    return tokenStyle
  }

  function createScope(parent: ScopeNode | null, scopeName: string): ScopeNode {
    const path = { parent: parent?.path ?? null, scopeName } as ScopeStack
    const inLight = inherit(parent?.light ?? light.getDefaults(), light.match(path))
    const inDark = inherit(parent?.dark ?? dark.getDefaults(), dark.match(path))
    const tokenStyle =
      inLight === parent?.light && inDark === parent.dark ? parent.tokenStyle : styleFor(inLight, inDark)
    count++
    return { path, children: undefined, light: inLight, dark: inDark, tokenStyle }
  }

  return (names) => {
    if (count > MAX_SCOPES) {
      roots.clear()
      count = 0
    }
    let scope: ScopeNode | null = null
    for (const name of names) {
      const siblings: Map<string, ScopeNode> = scope ? (scope.children ??= new Map()) : roots
      let child = siblings.get(name)
      if (!child) siblings.set(name, (child = createScope(scope, name)))
      scope = child
    }
    return scope?.tokenStyle ?? styleFor(light.getDefaults(), dark.getDefaults())
  }
}

function inherit(parent: ThemeStyle, own: ThemeStyle | null): ThemeStyle {
  if (!own || (own.foregroundId === 0 && own.fontStyle === NOT_SET)) return parent
  return {
    foregroundId: own.foregroundId || parent.foregroundId,
    fontStyle: own.fontStyle === NOT_SET ? parent.fontStyle : own.fontStyle,
  }
}

function fontDeclarations(scheme: string, { fontStyle }: ThemeStyle): string {
  const set = FONT_STYLES.filter(([, mask, bits]) => (fontStyle & mask) === bits)
  return set.map(([declaration]) => `;--shiki-${scheme}-${declaration}`).join('')
}
