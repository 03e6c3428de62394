/** The event that the dev server sends, with `{ file }`, when a change may affect some page. */
export const UPDATE_EVENT = 'void-md:update'

/**
 * The event that a page sends once its socket is open. The dev server answers under the same name, with
 * `RecentChange[]`.
 */
export const CATCH_UP_EVENT = 'void-md:catch-up'

export interface RecentChange {
  file: string
  /** How long ago the file changed, in milliseconds. A time of day would not do, since the two clocks may differ. */
  age: number
}

/** The id of the JSON element in which a page that failed carries its error, for Vite's overlay. */
export const ERROR_ID = 'void-md-error'
