import type { DocsSettings } from './types.ts'

/** What a site gets with no setting, which depends on the tool that its `docs.json` was written for. */
export interface Preset {
  math: boolean
  /** Without the setting `css`, those of these files that exist beside the settings are linked. */
  stylesheets: string[]
  /** Whether a logo of unknown size is taken to spell the site's name. */
  logoHoldsName: boolean
}

const PLAIN: Preset = { math: false, stylesheets: [], logoHoldsName: false }
const MINTLIFY: Preset = {
  math: true,
  stylesheets: ['style.css', 'styles.css', 'custom.css'],
  logoHoldsName: true,
}

/** Mintlify requires the key `theme`, so settings that have it were written for Mintlify. */
export function choosePreset({ theme }: DocsSettings): Preset {
  return theme === undefined ? PLAIN : MINTLIFY
}
