/** The first release of @void/vue imports this module, and replaces it with the user's if `app` is set. */
export default undefined
