import { applyColorReplacements, normalizeTheme } from '@shikijs/primitive'
import type { BundledTheme, ThemeRegistrationAny, ThemeRegistrationResolved } from 'shiki'
import { bundledThemes } from 'shiki/themes'
import type { ShikiOptions } from '../blocks/types.ts'

export type Themes = Record<'light' | 'dark', ThemeRegistrationResolved>

export const DEFAULT_THEMES = { light: 'github-light', dark: 'github-dark' }

export async function loadThemes({ themes = DEFAULT_THEMES }: ShikiOptions): Promise<Themes> {
  const [light, dark] = await Promise.all([loadTheme(themes.light), loadTheme(themes.dark)])
  return { light, dark }
}

/** Resolves a theme's colour. TextMate takes only hex colours, so Shiki replaces others with placeholders. */
export function realColor(theme: ThemeRegistrationResolved, color: string | undefined): string {
  return applyColorReplacements(color, theme.colorReplacements) || 'inherit'
}

async function loadTheme(theme: string | ThemeRegistrationAny): Promise<ThemeRegistrationResolved> {
  if (typeof theme === 'string' && !Object.hasOwn(bundledThemes, theme)) {
    throw new Error(
      `shiki.themes: Shiki has no theme "${theme}". See https://shiki.style/themes for the names.`,
    )
  }
  const raw = typeof theme === 'string' ? (await bundledThemes[theme as BundledTheme]()).default : theme
  // Pass a copy, since Shiki's `normalizeTheme` changes parts of its argument.
  return normalizeTheme(structuredClone(raw))
}
