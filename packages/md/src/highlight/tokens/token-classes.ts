import type { ShikiTransformer, ThemeRegistrationResolved } from 'shiki'
import { memoize } from '../../util/memoize.ts'
import { realColor, type Themes } from '../shiki/themes.ts'
import { createStyleResolver, FONT_STYLES } from './scope-styles.ts'

type Root = Parameters<NonNullable<ShikiTransformer['root']>>[0]

/** The classes that take the place of Shiki's inline styles. They depend on the themes alone. */
export interface TokenClasses {
  stylesheet: string
  /** The opening tag for a token with this style, or `''` if the token looks like the plain text of the `<pre>`. */
  openingTag(style: string): string
  /** Replaces styles with classes in Shiki's tree. A style with no class, such as a transformer's, stays inline. */
  transformer: ShikiTransformer
}

const INHERITED = /^(?:--shiki-[\w-]+|(?:background-)?color):inherit$/
const COLOR = /^(?:color|--shiki-dark):/

export function createTokenClasses(themes: Themes): TokenClasses {
  const { light, dark } = themes
  const resolveStyle = createStyleResolver(themes)
  const pickColors = (style: string): string => {
    const colors = style.split(';').filter((item) => COLOR.test(item))
    return normalize(colors.join(';'))
  }

  // Nearly every token has a light and a dark colour that one theme selector gives, so each such pair gets a class. Any
  // other token takes one class for each colour.
  const declarations = [
    ...[[], ...listSelectors(light), ...listSelectors(dark)].map((scopes) =>
      pickColors(resolveStyle(scopes).css),
    ),
    ...listForegrounds(light).map((color) => `color:${color}`),
    ...listForegrounds(dark).map((color) => `--shiki-dark:${color}`),
    ...FONT_STYLES.flatMap(([declaration]) => [
      `--shiki-light-${declaration}`,
      `--shiki-dark-${declaration}`,
    ]),
    ...listTerminalColors(light).flatMap((color) => [`color:${color}`, `background-color:${color}`]),
    ...listTerminalColors(dark).flatMap((color) => [`--shiki-dark:${color}`, `--shiki-dark-bg:${color}`]),
  ]
  const classNames = new Map(
    [...new Set(declarations.map(normalize))].map((item, index) => [item, `_${index.toString(36)}`]),
  )

  const plain = `color:${realColor(light, light.fg)};--shiki-dark:${realColor(dark, dark.fg)}`
  const rootStyle = `background-color:${realColor(light, light.bg)};--shiki-dark-bg:${realColor(dark, dark.bg)};${plain}`
  // A third of all tokens are keywords and operators. To save bytes, a span with no class has their style.
  const commonest = resolveStyle(['keyword']).css

  function classify(style: string): { classes: string[]; rest: string } {
    const pair = classNames.get(pickColors(style))
    const classes = pair ? [pair] : []
    const rest = style.split(';').filter((declaration) => {
      if (pair && COLOR.test(declaration)) return false
      const name = classNames.get(normalize(declaration))
      if (name) classes.push(name)
      return !name && !INHERITED.test(declaration)
    })
    return { classes, rest: rest.join(';') }
  }

  function openingTag(style: string): string {
    if (normalize(style) === normalize(plain)) return ''
    if (style === commonest) return '<span>'
    const { classes } = classify(style)
    return classes.length === 1 ? `<span class=${classes[0]}>` : `<span class="${classes.join(' ')}">`
  }

  const transformer: ShikiTransformer = {
    name: 'void-md:token-classes',
    enforce: 'post',
    root(root) {
      const visit = (node: Root | Root['children'][number]): void => {
        if ('children' in node) node.children.forEach(visit)
        if (node.type !== 'element') return
        // Give every span a `class`, even an empty one: the stylesheet colours a span without one as a keyword.
        if (node.tagName === 'span' && !node.properties.className) node.properties.class ??= []
        const { style } = node.properties
        if (typeof style !== 'string') return
        const { classes, rest } =
          node.tagName === 'span' ? classify(style) : { classes: [], rest: style.replace(rootStyle, '') }
        if (classes.length > 0) this.addClassToHast(node, classes)
        node.properties.style = rest.replace(/^;/, '') || undefined
      }
      visit(root)
    },
  }

  const rules = [
    // The class is doubled so that this rule beats rules such as `.prose pre`, as an inline style would.
    `.shiki.shiki{${rootStyle}}`,
    '.shiki.shiki>code{color:inherit}',
    // Skip a `<pre>` with a `style`: that is Shiki's own markup, where a span with no class is no keyword.
    `.shiki:where(:not([style])) .line>:where(span:not([class])){${commonest}}`,
    ...[...classNames].map(([declaration, name]) => `.shiki .${name}{${declaration}}`),
  ]
  return { stylesheet: `${rules.join('\n')}\n`, openingTag: memoize(openingTag), transformer }
}

function listSelectors({ settings }: ThemeRegistrationResolved): string[][] {
  const selectors = settings.flatMap(({ scope }) =>
    typeof scope === 'string' ? scope.split(',') : (scope ?? []),
  )
  return selectors.map((selector) => selector.trim().split(' '))
}

function listForegrounds(theme: ThemeRegistrationResolved): string[] {
  // TextMate's default is black, where a theme's first rule sets only a background.
  const colors = [theme.fg, ...theme.settings.map(({ settings }) => settings?.foreground), '#000000']
  return colors.filter(Boolean).map((color) => realColor(theme, color))
}

function listTerminalColors(theme: ThemeRegistrationResolved): string[] {
  const terminal = Object.entries(theme.colors ?? {}).filter(([name]) => name.startsWith('terminal.ansi'))
  return terminal.map(([, color]) => realColor(theme, color))
}

function normalize(style: string): string {
  return style.replace(/:#[\da-f]+\b/gi, (color) => color.toUpperCase())
}
