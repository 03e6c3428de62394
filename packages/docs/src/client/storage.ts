// A browser may refuse storage. A choice then lasts for one page.

export const SCHEME_KEY = 'void-docs-scheme'
export const BANNER_KEY = 'void-docs-banner'

type Area = 'localStorage' | 'sessionStorage'

export function recall(key: string, area: Area = 'localStorage'): string | null {
  try {
    return window[area].getItem(key)
  } catch {
    return null
  }
}

export function remember(key: string, value: string, area: Area = 'localStorage'): void {
  try {
    window[area].setItem(key, value)
  } catch {
    // Storage is blocked or full, so the choice is not kept.
  }
}
