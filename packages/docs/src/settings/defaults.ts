// Turns the theme's settings into defaults for the options of `voidMarkdown()`.
import { createHash } from 'node:crypto'
import { findPackage, readText, type ExtensionParts } from '@void/md/extension'
import type { Head, LocaleOptions } from '@void/md/plugin'
import { ownFile } from '../util/own-file.ts'
import { readableAccents } from './colors.ts'
import { choosePreset } from './presets.ts'
import { LIST_KEYS, type DocsSettings, type NavigationNode } from './types.ts'

/** The `sizes` of an image: the widest column of text, or else the screen without its gutters. */
const IMAGE_SIZES = '(min-width: 64rem) 56rem, calc(100vw - 2rem)'
/** The language tags for those of Mintlify's language codes that are not valid tags. */
const LANGUAGE_TAGS: Record<string, string> = { cn: 'zh-CN', jp: 'ja', ua: 'uk' }

export function toLanguageTag(code: string): string {
  return LANGUAGE_TAGS[code] ?? code
}

export function defaultOptions(settings: DocsSettings, root: string): NonNullable<ExtensionParts['options']> {
  return {
    search: true,
    images: findPackage('sharp', root) !== undefined && { sizes: IMAGE_SIZES },
    math: choosePreset(settings).math,
    head: buildHead(settings),
    locales: inferLocales(settings),
  }
}

function buildHead({ name, description, appearance, colors = {}, banner }: DocsSettings): Head {
  const accents = readableAccents(colors)
  const scheme = appearance?.default === 'system' ? undefined : appearance?.default
  return {
    titleTemplate: (title) => (name && title !== name ? `${title} · ${name}` : title),
    htmlAttrs: { 'data-theme': scheme },
    meta: description ? [{ name: 'description', content: description }] : [],
    // The first paint waits for the element `#vd-end`. A page that is painted half-loaded would shift as the rest
    // arrives.
    link: [{ rel: 'expect', href: '#vd-end', blocking: 'render' }],
    style: accents && [
      { innerHTML: `:root{--vd-brand-light:${accents.light};--vd-brand-dark:${accents.dark}}` },
    ],
    script: [
      {
        innerHTML: readText(ownFile('inline/first-paint.js')).trim(),
        'data-fixed': appearance?.strict,
        'data-banner':
          banner?.dismissible && createHash('sha1').update(banner.content).digest('hex').slice(0, 8),
      },
    ],
  }
}

function nodesIn(node: string | NavigationNode): Array<string | NavigationNode> {
  return typeof node === 'string'
    ? [node]
    : [node, ...LIST_KEYS.flatMap((key) => node[key] ?? []).flatMap(nodesIn)]
}

/**
 * The option `locales` for a site that names its languages only in `navigation`. A language's prefix is the folder that
 * all its pages are in.
 */
function inferLocales({ navigation = [] }: DocsSettings): Record<string, LocaleOptions> | undefined {
  const locales: Record<string, LocaleOptions> = {}
  for (const node of [navigation].flat().flatMap(nodesIn)) {
    if (
      typeof node === 'string' ||
      !node.language ||
      !/^[a-z]{2,3}(?:-[a-z]{2}|-[a-z]{4})?$/i.test(node.language)
    )
      continue
    const folders = new Set(
      nodesIn(node).flatMap((page) =>
        typeof page === 'string' ? (/^\/?([^/]+)\//.exec(page)?.[1] ?? '') : [],
      ),
    )
    const [folder = ''] = folders
    const lang = toLanguageTag(node.language)
    const isOwn = folders.size === 1 && toLanguageTag(folder).split(/[-_]/)[0] === lang.split('-')[0]
    locales[isOwn ? `/${folder}` : '/'] ??= { lang }
  }
  return Object.keys(locales).length > 0 ? locales : undefined
}
