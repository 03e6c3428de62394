// Darkens or lightens the accent colour until text in it is readable, and keeps its hue.
import type { DocsSettings } from './types.ts'

type Rgb = number[]

/** The backgrounds of each scheme on which the accent has the least contrast: tinted ones, such as a callout's. */
const LIGHT_BACKGROUND = '#e9ebef'
const DARK_BACKGROUND = '#272e36'
const CONTRAST = 4.5
const STEP = 0.01

function parse(hex: string): Rgb {
  const digits = hex.length === 4 ? hex.replace(/\w/g, '$&$&') : hex
  return [1, 3, 5].map((start) => Number.parseInt(digits.slice(start, start + 2), 16))
}

function luminance(color: Rgb): number {
  const [red = 0, green = 0, blue = 0] = color.map((channel) => {
    const value = channel / 255
    return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4
  })
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue
}

/**
 * The colour, or the nearest mix of it with `goal` (0 for black, 255 for white) that stands out from the background.
 */
function makeReadable(hex: string, background: string, goal: number): string {
  const behind = luminance(parse(background)) + 0.05
  for (let share = 0; ; share += STEP) {
    const color = parse(hex).map((channel) => Math.round(channel + (goal - channel) * share))
    const ratio = (luminance(color) + 0.05) / behind
    if ((goal === 0 ? 1 / ratio : ratio) >= CONTRAST)
      return `#${color.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`
  }
}

export function readableAccents({
  primary,
  light,
}: NonNullable<DocsSettings['colors']>): { light: string; dark: string } | undefined {
  const [onLight, onDark] = [primary ?? light, light ?? primary]
  return onLight && onDark
    ? { light: makeReadable(onLight, LIGHT_BACKGROUND, 0), dark: makeReadable(onDark, DARK_BACKGROUND, 255) }
    : undefined
}
