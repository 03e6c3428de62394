import { html, type Html } from '@void/md/html'

/**
 * The 404 page of a site that has none. The frame writes its content, since only the frame gets the locale's labels.
 */
export default function NotFound(): Html {
  return html``
}
