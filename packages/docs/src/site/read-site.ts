// Makes the frame's data from the settings and the site's current pages.
import {
  readText,
  type ExtensionProject,
  type ExtensionSite,
  type ExtensionState,
  type KeyPath,
} from '@void/md/extension'
import { titleFromName } from '@void/md/extension/runtime'
import type { IconSets } from '../icons/icon-sets.ts'
import { Lookup } from '../navigation/lookup.ts'
import { readNavigation } from '../navigation/navigation.ts'
import { OperationPages } from '../navigation/operation-pages.ts'
import { NO_LOCALE } from '../navigation/pages.ts'
import { startRedirects, toTemporaryRedirect } from '../navigation/start-redirects.ts'
import type { Catalog } from '../openapi/catalog.ts'
import { choosePreset } from '../settings/presets.ts'
import type { LoadedSettings } from '../settings/read.ts'
import type { LinkSetting } from '../settings/types.ts'
import { ownFile } from '../util/own-file.ts'
import { folderChildren, collectPageInfo } from './page-info.ts'
import { FRAME_ICONS, type SiteData, type SiteImage, type SiteLink } from './site-data.ts'
import { speculationRules } from './speculation-rules.ts'

const SERVICES: Record<string, [label: string, icon?: string]> = {
  github: ['GitHub'],
  gitlab: ['GitLab'],
  linkedin: ['LinkedIn'],
  youtube: ['YouTube'],
  x: ['X', 'x-twitter'],
  twitter: ['X', 'x-twitter'],
  'x-twitter': ['X'],
  website: ['Website', 'lucide:globe'],
}

export interface SiteSources {
  project: ExtensionProject
  loaded: LoadedSettings
  icons: IconSets
  catalog: Catalog
  dates: Map<string, string>
}

export function readSite(site: ExtensionSite, sources: SiteSources): ExtensionState {
  const { project, loaded, icons } = sources
  const { settings, locate } = loaded
  const { navbar = {}, footer = {}, banner } = settings
  const lookup = new Lookup(site, icons, new OperationPages(sources.catalog, site.pages))
  const navigation = readNavigation(loaded, lookup, site.locales)
  const pages = collectPageInfo(lookup, sources)

  function resolveLink({ label, href, icon, type = 'button' }: LinkSetting, path: KeyPath): SiteLink[] {
    const [name = titleFromName(type), brand = type] = Object.hasOwn(SERVICES, type)
      ? (SERVICES[type] ?? [])
      : []
    const svg = type === 'button' ? undefined : (icons.svg(`fa6-brands:${brand}`) ?? icons.svg(brand))
    const url = lookup.link(href, undefined, () => locate(path))?.url
    const shown = lookup.icon(icon, () => locate([...path, 'icon'])) ?? (svg ? { svg } : undefined)
    return url ? [{ url, label: label ?? (type === 'button' ? href : name), icon: shown }] : []
  }
  const resolveLinks = (links: LinkSetting[] = [], ...path: KeyPath): SiteLink[] =>
    links.flatMap((link, index) => resolveLink(link, [...path, index]))

  function readImage(key: 'logo' | 'favicon'): (SiteImage & { href?: string }) | undefined {
    const setting = settings[key]
    const { light, dark, href } =
      typeof setting === 'string' ? { light: setting, dark: setting, href: undefined } : (setting ?? {})
    const any = light ?? dark
    return any ? { light: any, dark: dark ?? any, href, at: locate([key]) } : undefined
  }

  const preset = choosePreset(settings)
  const hiddenMarks = { hidden: true, noindex: preset.hiddenMeansNoindex }
  const data: SiteData = {
    ...navigation,
    name: settings.name,
    logo: readImage('logo'),
    logoHoldsName: preset.logoHoldsName,
    favicon: readImage('favicon'),
    locales: (site.locales.length > 0 ? site.locales : [NO_LOCALE]).map(({ prefix, lang, label }) => ({
      prefix,
      lang,
      label,
      home: pages.get(prefix)?.url ?? navigation.roots.get(prefix)?.start ?? site.routeUrl('/'),
    })),
    links: resolveLinks(navbar.links, 'navbar', 'links'),
    primaryLink: navbar.primary && resolveLink(navbar.primary, ['navbar', 'primary'])[0],
    socials: Object.entries(footer.socials ?? {}).flatMap(([type, href]) =>
      resolveLink({ type, href }, ['footer', 'socials', type]),
    ),
    footerColumns: (footer.links ?? []).map(({ header, items }, index) => ({
      title: header,
      links: resolveLinks(items, 'footer', 'links', index, 'items'),
    })),
    footerText: footer.text ? { text: footer.text, at: locate(['footer', 'text']) } : undefined,
    banner: banner && { ...banner, at: locate(['banner', 'content']) },
    hasSchemeSwitch: !settings.appearance?.strict,
    hasSearch: project.options.search ?? true,
    pages,
    folders: folderChildren(
      lookup.pages.all.filter(({ path, isListed }) => isListed && !navigation.places.get(path)?.hidden),
      pages,
    ),
    icons: Object.fromEntries(
      FRAME_ICONS.map((name) => [name, icons.svg(`lucide:${name}`)]),
    ) as SiteData['icons'],
    speculationRules: speculationRules(site),
    sidebarScript: readText(ownFile('inline/sidebar-place.js')).trim(),
  }
  return {
    data,
    marks: new Map(
      [...navigation.places].flatMap(([path, { hidden }]) => (hidden ? [[path, hiddenMarks] as const] : [])),
    ),
    redirects: [
      ...lookup.operations.redirects(),
      ...startRedirects(navigation, settings.navigation !== undefined),
    ].map(toTemporaryRedirect),
    diagnostics: [...loaded.notes, ...lookup.diagnostics],
  }
}
