import { readFileSync } from 'node:fs'
import type { Feature } from './page.ts'

const SCRIPTED: Feature[] = ['copy', 'tabs']

/** The code of the small scripts that a page with these features carries. Each call reads their files. */
export function inlineScripts(features: readonly Feature[]): string[] {
  return SCRIPTED.filter((name) => features.includes(name)).map((name) =>
    readFileSync(new URL(`../../dist/inline/${name}.js`, import.meta.url), 'utf8').trim(),
  )
}
