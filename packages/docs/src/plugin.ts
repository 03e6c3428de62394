import { posix } from 'node:path'
import {
  declareLabels,
  extensionPlugin,
  fail,
  isFile,
  normalizePath,
  readText,
  type ExtensionParts,
  type ExtensionProject,
} from '@void/md/extension'
import { isRecord } from '@void/md/extension/runtime'
import type { Plugin } from 'vite'
import { IconSets } from './icons/icon-sets.ts'
import { DOCS_LABELS } from './markup/labels.ts'
import { Catalog } from './openapi/catalog.ts'
import { operationPages } from './openapi/generated-pages.ts'
import { defaultOptions } from './settings/defaults.ts'
import { ignoreFilePath, readExcludes } from './settings/excludes.ts'
import { choosePreset } from './settings/presets.ts'
import { readSettings, type LoadedSettings } from './settings/read.ts'
import { PART_NAMES, type DocsSettings } from './settings/types.ts'
import { readChangeDates } from './site/change-dates.ts'
import { readSite } from './site/read-site.ts'
import { COMPONENT_CLASSES } from './styles/component-classes.ts'
import { docsSyntax } from './tags/syntax.ts'
import { ownFile } from './util/own-file.ts'

export type { DocsLabels } from './markup/labels.ts'
export type { DocsSettings, MenuItem, NavigationNode, PartName } from './settings/types.ts'

declareLabels(Object.keys(DOCS_LABELS))

/**
 * The Vite plugin that makes the site of `voidMarkdown()` a documentation site, with navigation, search and stock
 * components. `settings` has the keys of `docs.json`, and each key that it sets replaces that of the file.
 */
export function voidDocs(settings: DocsSettings = {}): Plugin {
  if (!isRecord(settings)) throw new TypeError('voidDocs() takes an object with the keys of docs.json.')
  return extensionPlugin({ name: '@void/docs', setup: (project) => setUp(settings, project) }, '@void/docs')
}

function setUp(given: DocsSettings, project: ExtensionProject): ExtensionParts {
  const { root, pagesDir } = project
  const loaded = readSettings(given, project)
  const { settings, locate } = loaded
  const icons = new IconSets(root)
  const catalog = new Catalog(loaded, project)
  let dates: Promise<Map<string, string>> | undefined
  return {
    options: defaultOptions(settings, root),
    redirects: settings.redirects?.map((rule, index) => ({
      ...rule,
      at: locate(['redirects', index, 'source']),
    })),
    excludes: readExcludes(loaded, pagesDir),
    restrictingKeys: choosePreset(settings).restrictingKeys,
    syntax: docsSyntax(icons, catalog),
    // A cached page depends on the specifications that it searched, but cannot know that the settings name a new one.
    cacheKey: [
      readText(ownFile('build-id')),
      ...catalog.named.map(({ specification }) => specification.file),
    ].join(),
    pageSource: catalog.named.length > 0 ? operationPages(catalog) : undefined,
    translations: ownFile('../labels'),
    packageFolder: ownFile('..'),
    pages: { '/404': ownFile('frame/not-found.html.js') },
    frame: {
      module: ownFile('frame/frame.html.js'),
      layouts: ['doc', 'page', 'home'],
      script: ownFile('client/docs.js'),
      stylesheets: [
        { file: ownFile('frame/components.css'), classes: COMPONENT_CLASSES },
        ...findStylesheets(loaded).map((file) => ({ file })),
      ],
      slots: resolveParts(loaded),
    },
    get watch() {
      return [...loaded.files, ignoreFilePath(pagesDir), ...catalog.files.asked]
    },
    read: async (site) =>
      readSite(site, {
        project,
        loaded,
        icons,
        catalog,
        dates: await (dates ??= readChangeDates(pagesDir, project.isBuild)),
      }),
  }
}

function findStylesheets({ settings, folder, locate }: LoadedSettings): string[] {
  const { css } = settings
  if (!css)
    return choosePreset(settings)
      .stylesheets.map((name) => `${folder}/${name}`)
      .filter(isFile)
  return css.map((name, index) => {
    const file = posix.join(folder, normalizePath(name))
    if (isFile(file)) return file
    fail('missing-file', `${file} does not exist.`, locate(['css', index]))
  })
}

function resolveParts({
  settings: { parts = {} },
  folder,
  locate,
}: LoadedSettings): NonNullable<ExtensionParts['frame']>['slots'] {
  const slots = Object.entries(parts).flatMap(([name, part]) => {
    if (!PART_NAMES.some((known) => known === name) || !part) return []
    const component = typeof part === 'string' ? { from: part } : part
    const from = component.from.startsWith('.') ? posix.join(folder, component.from) : component.from
    return [[name, { ...component, from, at: locate(['parts', name]) }]]
  })
  return Object.fromEntries(slots)
}
