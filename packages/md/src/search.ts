import './search/browser/search.ts'
import './frameworks/search-element.ts'

export type { SearchLabels } from './search/browser/dialog.ts'
export { search, type SearchHit, type SearchOptions, type SearchResult } from './search/browser/query.ts'
