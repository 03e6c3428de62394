// Runs in the head, and sets the colour scheme, the banner and the platform before the first paint, so that none
// flashes.
import { BANNER_KEY, recall, SCHEME_KEY } from '../storage.ts'

const root = document.documentElement.dataset
const own = document.currentScript!.dataset

function apply(): void {
  const choice = 'fixed' in own ? null : recall(SCHEME_KEY)
  if (choice === 'system') delete root.theme
  else if (choice) root.theme = choice
}

apply()
// The scheme may have been changed in another tab, or while this page was in the back/forward cache.
addEventListener('storage', apply)
addEventListener('pageshow', apply)
if (own.banner && recall(BANNER_KEY) === own.banner) root.dismissed = ''
if (/Mac|iPhone|iPad/.test(navigator.userAgent)) root.apple = ''
// When the browser skips a view transition, it rejects a promise that no script can reach. That is not an error to
// report.
addEventListener('unhandledrejection', (event) => {
  if (event.reason instanceof DOMException && /transition/i.test(event.reason.message)) event.preventDefault()
})
