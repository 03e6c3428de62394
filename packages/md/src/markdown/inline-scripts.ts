import { readFileSync } from 'node:fs'
import type { Feature } from '../model/page.ts'
import { ownFile } from '../system/own-file.ts'

const SCRIPTED: Feature[] = ['copy', 'tabs']

/** The small scripts that a page with these features carries. Each call reads their files. */
export function inlineScriptTags(features: readonly Feature[]): string {
  const read = (name: Feature): string => readFileSync(ownFile(`inline/${name}.js`), 'utf8').trim()
  return scriptedFeatures(features)
    .map((name) => `<script>${read(name)}</script>\n`)
    .join('')
}

/** Those of `features` that need a script. Each is also the name of its script's file in `client/inline`. */
export function scriptedFeatures(features: readonly Feature[]): Feature[] {
  return SCRIPTED.filter((name) => features.includes(name))
}
