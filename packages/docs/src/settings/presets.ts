import type { DocsSettings } from './types.ts'

/** What a site gets with no setting, which depends on the tool that its `docs.json` was written for. */
export interface Preset {
  math: boolean
  /** Without the setting `css`, those of these files that exist beside the settings are linked. */
  stylesheets: string[]
  /** Whether a logo of unknown size is taken to spell the site's name. */
  logoHoldsName: boolean
  /** Whether a hidden page is kept from search engines too. */
  hiddenMeansNoindex: boolean
  /** The frontmatter keys that limit a page to readers who have signed in. */
  restrictingKeys: string[]
  /** The folders that hold no pages, unless the navigation names one of their files. */
  scratchFolders: string[]
}

const PLAIN: Preset = {
  math: false,
  stylesheets: [],
  logoHoldsName: false,
  hiddenMeansNoindex: false,
  restrictingKeys: [],
  scratchFolders: [],
}
const MINTLIFY: Preset = {
  math: true,
  stylesheets: ['style.css', 'styles.css', 'custom.css'],
  logoHoldsName: true,
  hiddenMeansNoindex: true,
  restrictingKeys: ['groups'],
  scratchFolders: ['build', 'coverage', 'dist', 'temp', 'tmp', 'venv'],
}

/** Mintlify requires the key `theme`, so settings that have it were written for Mintlify. */
export function choosePreset({ preset, theme }: DocsSettings): Preset {
  return preset === 'mintlify' || theme !== undefined ? MINTLIFY : PLAIN
}
