import { applyColorReplacements } from '@shikijs/primitive'
import type { ShikiTransformer, ThemeRegistrationResolved } from 'shiki'
import { escapeText } from './code-html.ts'
import type { Themes } from './themes.ts'

type Root = Parameters<NonNullable<ShikiTransformer['root']>>[0]

/** The classes that take the place of Shiki's inline styles. They depend on the themes alone. */
export interface TokenClasses {
  stylesheet: string
  /** The opening `<pre>`. */
  preTag: string
  /** Splits an inline style into classes, and what has none (a transformer's own colour). */
  classify(style: string): { classes: string[]; rest: string }
  transformer: ShikiTransformer
}

const ROOT_CLASS = '_s'
export const FONT_STYLES = [
  ['font-style:italic', 1, 1],
  ['font-weight:bold', 2, 2],
  ['text-decoration:underline', 12, 4],
  ['text-decoration:line-through', 12, 8],
  ['text-decoration:underline line-through', 12, 12],
] as const satisfies ReadonlyArray<readonly [declaration: string, mask: number, bits: number]>

export function createTokenClasses({ light, dark }: Themes): TokenClasses {
  const declarations = new Set(
    [
      ...foregroundsOf(light).map((color) => `color:${color}`),
      ...foregroundsOf(dark).map((color) => `--shiki-dark:${color}`),
      ...FONT_STYLES.flatMap(([declaration]) => [
        `--shiki-light-${declaration}`,
        `--shiki-dark-${declaration}`,
      ]),
      ...terminalColorsOf(light).flatMap((color) => [`color:${color}`, `background-color:${color}`]),
      ...terminalColorsOf(dark).flatMap((color) => [`--shiki-dark:${color}`, `--shiki-dark-bg:${color}`]),
    ].map(normalize),
  )
  const classOf = new Map(
    [...declarations].map((declaration, index) => [declaration, `_${index.toString(36)}_`]),
  )
  const rootStyle = [
    `background-color:${realColor(light, light.bg)}`,
    `--shiki-dark-bg:${realColor(dark, dark.bg)}`,
    `color:${realColor(light, light.fg)}`,
    `--shiki-dark:${realColor(dark, dark.fg)}`,
  ].join(';')

  function classify(style: string): { classes: string[]; rest: string } {
    const classes: string[] = []
    const rest = style.split(';').filter((declaration) => {
      const name = classOf.get(normalize(declaration))
      if (name) classes.push(name)
      return !name && !/^(?:--shiki-[\w-]+|(?:background-)?color):inherit$/.test(declaration)
    })
    return { classes, rest: rest.join(';') }
  }

  const transformer: ShikiTransformer = {
    name: 'void-md:token-classes',
    enforce: 'post',
    root(root) {
      const visit = (node: Root | Root['children'][number]): void => {
        if ('children' in node) node.children.forEach(visit)
        if (node.type !== 'element' || typeof node.properties.style !== 'string') return
        const { style } = node.properties
        let split = { classes: [] as string[], rest: style }
        if (node.tagName === 'span') split = classify(style)
        else if (style.includes(rootStyle))
          split = { classes: [ROOT_CLASS], rest: style.replace(rootStyle, '') }
        if (split.classes.length > 0) this.addClassToHast(node, split.classes)
        node.properties.style = split.rest.replace(/^;/, '') || undefined
      }
      visit(root)
    },
  }

  const rules = [...classOf].map(([declaration, name]) => `.shiki .${name}{${declaration}}`)
  const preClasses = ['shiki', 'shiki-themes', light.name, dark.name, ROOT_CLASS].filter(Boolean).join(' ')
  return {
    stylesheet: `.shiki.${ROOT_CLASS}{${rootStyle}}${rules.join('')}\n`,
    preTag: `<pre class="${escapeText(preClasses).replaceAll('"', '&quot;')}" tabindex="0">`,
    classify,
    transformer,
  }
}

export function realColor(theme: ThemeRegistrationResolved, color: string | undefined): string {
  return applyColorReplacements(color, theme.colorReplacements) || 'inherit'
}

function foregroundsOf(theme: ThemeRegistrationResolved): string[] {
  // TextMate's default is black, where a theme's first rule sets only a background.
  const colors = [theme.fg, ...theme.settings.map(({ settings }) => settings?.foreground), '#000000']
  return colors.filter(Boolean).map((color) => realColor(theme, color))
}

function terminalColorsOf(theme: ThemeRegistrationResolved): string[] {
  const terminal = Object.entries(theme.colors ?? {}).filter(([name]) => name.startsWith('terminal.ansi'))
  return terminal.map(([, color]) => realColor(theme, color))
}

function normalize(declaration: string): string {
  return declaration.replace(/:#[\da-f]+$/i, (color) => color.toUpperCase())
}
