/** The words of `<void-search>`, as the option `labels` names them. */
export const SEARCH_LABELS = {
  search: 'Search',
  searchPlaceholder: 'Search this site',
  searchClose: 'Close',
  searchLoading: 'Searching…',
  /** `{count}` stands for the number of pages shown. */
  searchResults: 'Pages: {count}',
  /** `{query}` stands for what was typed. */
  searchEmpty: 'Nothing found for “{query}”',
  searchError: 'Search could not be loaded.',
}

/** The id of the JSON element that carries a page's translations of these labels. */
export const SEARCH_LABELS_ID = 'void-md-search'
