// Decides which framework a component's file belongs to.
import { readFileSync } from 'node:fs'
import { dirname, isAbsolute } from 'node:path'
import { createFilter } from 'vite'
import { packageNameOf, packagesOf, type Framework } from '../islands/framework.ts'
import { DEMO_SUFFIX } from '../model/demo-id.ts'
import { fail, type Location } from '../model/diagnostic.ts'
import type { ComponentSuffixes } from '../routing/page-names.ts'
import { dependsOn, readManifest } from '../system/packages.ts'
import { isFile } from '../system/paths.ts'
import { BUILT_IN, HTML_FRAMEWORK } from './built-in.ts'

function hasSuffixOf(file: string, { extensions }: Framework): boolean {
  return extensions.some((suffix) => file.toLowerCase().endsWith(suffix))
}

/** The frameworks that a file may belong to, by its suffix and by their `include` and `exclude` options. */
export function frameworksFor<Known extends Framework>(
  file: string,
  frameworks: Known[],
  root: string,
): Known[] {
  const chosen = DEMO_SUFFIX.exec(file)?.[1]
  if (chosen)
    return frameworks.filter((framework) => framework.name === chosen && hasSuffixOf(file, framework))
  const hasKnownSuffix = [...BUILT_IN, ...frameworks].some((framework) => hasSuffixOf(file, framework))
  // A file with no component suffix, such as a package's `.js`, may hold components of any framework but `html`.
  const candidates = frameworks.filter((framework) =>
    hasKnownSuffix ? hasSuffixOf(file, framework) : framework !== HTML_FRAMEWORK,
  )
  const allowed = candidates.filter(({ include, exclude }) =>
    createFilter(include, exclude, { resolve: root })(file),
  )
  const named = allowed.filter(({ include }) => include)
  return named.length > 0 ? named : allowed
}

/** Infers frameworks from a package's dependencies, or from the suffixes of the files that a module imports. */
function inferFromModule(file: string, frameworks: Framework[], root: string): Framework[] {
  if (!isAbsolute(file) || file.includes('/node_modules/')) {
    const name = packageNameOf(file.replace(/^.*\/node_modules\//, ''))
    const manifest = readManifest(name, isAbsolute(file) ? dirname(file) : root) ?? {}
    return frameworks.filter((framework) => dependsOn(manifest, packagesOf(framework)))
  }
  const code = /\.m?[jt]s$/.test(file) && isFile(file) ? readFileSync(file, 'utf8') : ''
  const sources = Array.from(code.matchAll(/\bfrom\s*["']([^"']+)["']/g), ([, source = '']) => source)
  return frameworks.filter((framework) => sources.some((source) => hasSuffixOf(source, framework)))
}

function findCandidates(file: string, frameworks: Framework[], root: string): Framework[] {
  const byName = frameworksFor(file, frameworks, root)
  if (byName.some((framework) => framework.include || framework === HTML_FRAMEWORK)) return byName
  // Users write `include` for their own files, so ignore it here: it must not rule out a package's component.
  const isRuledOut = (framework: Framework): boolean =>
    frameworksFor(file, [{ ...framework, include: undefined }], root).length === 0
  const inferred = inferFromModule(
    file,
    frameworks.filter((framework) => framework !== HTML_FRAMEWORK && !isRuledOut(framework)),
    root,
  )
  return inferred.length === 1 ? inferred : byName
}

/** Returns a component's framework, and throws unless exactly one fits. `file` may be a package's specifier. */
export function chooseFramework(
  file: string,
  frameworks: Framework[],
  root: string,
  at: Location,
): Framework {
  const candidates = findCandidates(file, frameworks, root)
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
  const fitting = BUILT_IN.filter((framework) => hasSuffixOf(file, framework))
  const adapters = (fitting.length > 0 ? fitting : BUILT_IN).map(({ starter }) => `void${starter.title}()`)
  const withoutAdapter = fitting.length > 0 ? '' : ' A component without a framework is named name.html.ts.'
  return `Add ${adapters.join(' or ')} to the plugins, or widen its \`include\`.${withoutAdapter}`
}

/**
 * The suffixes of component files. Those of built-in frameworks are included even without their adapter, so that such a
 * page is reported as an error, and not skipped.
 */
export function componentSuffixes(frameworks: Framework[]): ComponentSuffixes {
  return new Map(
    [...BUILT_IN, ...frameworks].flatMap(({ extensions, mounter }) =>
      extensions.map((suffix) => [suffix, mounter ? 'hydrated' : 'static'] as const),
    ),
  )
}
