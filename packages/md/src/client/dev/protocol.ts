/** The event that the dev server sends, with `{ file }`, when a change may affect some page. */
export const UPDATE_EVENT = 'void-md:update'

/** The id of the JSON element in which a page that failed carries its error, for Vite's overlay. */
export const ERROR_ID = 'void-md-error'
