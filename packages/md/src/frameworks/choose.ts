import { readFileSync } from 'node:fs'
import { dirname, isAbsolute } from 'node:path'
import { createFilter } from 'vite'
import type { ComponentExtensions } from '../routing/page-names.ts'
import { DEMO_SUFFIX } from '../shared/demo-id.ts'
import { fail, type Location } from '../shared/diagnostic.ts'
import { packageNameOf, packagesOf, type Framework } from '../shared/framework.ts'
import { dependsOn, readManifest } from '../system/packages.ts'
import { isFile } from '../system/paths.ts'
import { BUILT_IN, HTML_FRAMEWORK } from './built-in.ts'

function hasExtensionOf(file: string, { extensions }: Framework): boolean {
  return extensions.some((extension) => file.toLowerCase().endsWith(extension))
}

/** The frameworks that a file may belong to, by its extension and their `include` and `exclude`. */
export function frameworksFor<Known extends Framework>(
  file: string,
  frameworks: Known[],
  root: string,
): Known[] {
  const chosen = DEMO_SUFFIX.exec(file)?.[1]
  if (chosen)
    return frameworks.filter((framework) => framework.name === chosen && hasExtensionOf(file, framework))
  const hasExtension = [...BUILT_IN, ...frameworks].some((framework) => hasExtensionOf(file, framework))
  // A plain module, such as a package's, may hold components of any framework that has an adapter or a plugin.
  const candidates = frameworks.filter((framework) =>
    hasExtension ? hasExtensionOf(file, framework) : framework !== HTML_FRAMEWORK,
  )
  const allowed = candidates.filter(({ include, exclude }) =>
    createFilter(include, exclude, { resolve: root })(file),
  )
  const named = allowed.filter(({ include }) => include)
  return named.length > 0 ? named : allowed
}

/** The frameworks that a module shows itself to be for: a package by its peers, and a list of exports by their files. */
function shownBy(file: string, frameworks: Framework[], root: string): Framework[] {
  if (!isAbsolute(file) || file.includes('/node_modules/')) {
    const name = packageNameOf(file.replace(/^.*\/node_modules\//, ''))
    const manifest = readManifest(name, isAbsolute(file) ? dirname(file) : root) ?? {}
    return frameworks.filter((framework) => dependsOn(manifest, packagesOf(framework)))
  }
  const code = /\.m?[jt]s$/.test(file) && isFile(file) ? readFileSync(file, 'utf8') : ''
  const sources = Array.from(code.matchAll(/\bfrom\s*["']([^"']+)["']/g), ([, source = '']) => source)
  return frameworks.filter((framework) => sources.some((source) => hasExtensionOf(source, framework)))
}

function candidatesFor(file: string, frameworks: Framework[], root: string): Framework[] {
  const byName = frameworksFor(file, frameworks, root)
  if (byName.some((framework) => framework.include || framework === HTML_FRAMEWORK)) return byName
  // An `include` is written for the project's own files, so it rules out no package.
  const isRuledOut = (framework: Framework): boolean =>
    frameworksFor(file, [{ ...framework, include: undefined }], root).length === 0
  const shown = shownBy(
    file,
    frameworks.filter((framework) => framework !== HTML_FRAMEWORK && !isRuledOut(framework)),
    root,
  )
  return shown.length === 1 ? shown : byName
}

/** The one framework that a component belongs to. Doubt is an error. `file` may be the specifier of a package. */
export function frameworkOf(file: string, frameworks: Framework[], root: string, at: Location): Framework {
  const candidates = candidatesFor(file, frameworks, root)
  const [framework] = candidates
  if (framework && candidates.length === 1) return framework
  const isDemo = DEMO_SUFFIX.test(file)
  if (!framework)
    fail('unknown-framework', `No adapter takes ${isDemo ? 'this demo' : file}.`, at, hintForUnclaimed(file))
  fail(
    'unknown-framework',
    `${isDemo ? 'This demo' : file} could be a component of ${candidates.map(({ name }) => name).join(' or ')}.`,
    at,
    isDemo
      ? `Name one: ::: demo framework=${framework.name}`
      : `Say which files are whose: give the ${framework.name} adapter an option such as { include: '**/${framework.name}/**' }.`,
  )
}

function hintForUnclaimed(file: string): string {
  const fitting = BUILT_IN.filter((framework) => hasExtensionOf(file, framework))
  const adapters = (fitting.length > 0 ? fitting : BUILT_IN).map(({ starter }) => `void${starter.title}()`)
  const withoutAdapter = fitting.length > 0 ? '' : ' A component without a framework is named name.html.ts.'
  return `Add ${adapters.join(' or ')} to the plugins, or widen its \`include\`.${withoutAdapter}`
}

/** Those of the built-in frameworks count without their adapters too, so that such a page is an error and not skipped. */
export function componentExtensions(frameworks: Framework[]): ComponentExtensions {
  return new Map(
    [...BUILT_IN, ...frameworks].flatMap(({ extensions, mounter }) =>
      extensions.map((extension) => [extension, mounter ? 'hydrated' : 'static'] as const),
    ),
  )
}
