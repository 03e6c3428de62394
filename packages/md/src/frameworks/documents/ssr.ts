import { jsonScript } from '../../html/escape.ts'
import { MARKER_STYLE } from '../../islands/marker.ts'
import type { DocumentRef } from '../../islands/renderer.ts'
import { CONTEXT_ID } from '../../islands/root-context.ts'
import { MarkdownError } from '../../model/diagnostic.ts'
import { serialize } from '../../model/serialize.ts'
import { RootRenderer } from '../../render/roots/root-renderer.ts'
import { documentEntry, type MarkdownDocument } from './document.ts'

export interface SsrDocument extends DocumentRef {
  /** The document's path, relative to the project's root. */
  file: string
  /** A prefix for generated ids, which is unique to the file. */
  namespace: string
  /** Set only inside Void, which hydrates the island markers itself: the inline scripts that the page needs. */
  hostScripts?: string
}

/** Renders an imported `.md` file for SSR, once, as its module loads: the app's own render may be synchronous. */
export async function ssrDocument(ref: SsrDocument): Promise<MarkdownDocument> {
  const { frontmatter, namespace, hostScripts } = ref
  const context = { frontmatter }
  const hosted = hostScripts !== undefined
  const page = new RootRenderer(
    hosted ? { context, namespace } : { context, namespace, hydrateHosts: true, entryUrl: documentEntry },
  )
  const content = await page.body(ref.body, ref)
  const { body, collected } = await page.finish({ body: content, content }, { file: ref.file, line: 1 })
  for (const warning of page.warnings) console.warn(new MarkdownError(warning).message)

  // The importing app's `<head>` is out of reach, and these tags also work in the body.
  let html = [...page.fixedHead, ...collected].join('') + body
  if (page.islands.length > 0)
    html += hosted ? jsonScript(serialize(context), { id: CONTEXT_ID }) : MARKER_STYLE
  return { html: html + (hostScripts ?? ''), ref }
}
