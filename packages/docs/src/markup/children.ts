import { unsafeHtml, type Html } from '@void/md/html'

/** Marks where the children go in a template. They are not HTML yet, so the template is split there. */
export const CHILDREN = unsafeHtml('<vd-children>')

/** The HTML before and after `CHILDREN`, in the form that a stock tag returns. */
export function aroundChildren(template: Html): { before: [string]; after: string } {
  const [before = '', after = ''] = template.toString().split(CHILDREN.toString())
  return { before: [before], after }
}
