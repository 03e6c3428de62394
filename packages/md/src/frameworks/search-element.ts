// `<void-search>` as a JSX element, for the frameworks that check their tags.
import type { SearchLabels } from '../search/browser/dialog.ts'

/** Takes its attributes from `div` and imports no type, so that it also loads where the framework is missing. */
type SearchProps<Elements> = Partial<SearchLabels> & (Elements extends { div: infer Props } ? Props : unknown)

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'void-search': SearchProps<this>
    }
  }
}

declare module 'solid-js/jsx-runtime' {
  namespace JSX {
    interface IntrinsicElements {
      'void-search': SearchProps<this>
    }
  }
}
