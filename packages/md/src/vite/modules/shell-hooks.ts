// Runs other plugins' `transformIndexHtml` hooks on a page, since Vite calls them only for `.html` files. Vite's own
// HTML transforms, such as bundling scripts and adding the base, are left out: a page has had that work done already.
import type {
  HtmlTagDescriptor,
  IndexHtmlTransformContext,
  IndexHtmlTransformHook,
  ResolvedConfig,
} from 'vite'
import { addsOnlyPreamble } from '../../frameworks/plugins.ts'
import { renderAttributes } from '../../html/escape.ts'
import { attributeOf, replaceTags, type Tag } from '../../html/tag.ts'
import { isVoidElement } from '../../html/void-elements.ts'
import { routeUrl } from '../../islands/route.ts'
import type { ModuleHost } from '../../render/modules.ts'
import { pageFile } from '../../routing/routes.ts'
import type { SiteConfig } from '../../site/config.ts'

type HookContext = ThisParameterType<IndexHtmlTransformHook>

const PLACES = {
  'head-prepend': /<head\b[^>]*>\s*(?:<meta charset[^>]*>\n?)?/i,
  head: /(?=<\/head>)/i,
  'body-prepend': /(?<=<\/head>\s*<body\b[^>]*>)/i,
  body: /(?=<\/body>(?:\s*<\/html>)?\s*$)/i,
}

/** Returns `undefined` if no plugin has such a hook and `html.cspNonce` is not set. */
export function createShellTransform(
  vite: ResolvedConfig,
  config: SiteConfig,
  pluginContext: HookContext,
  more: Pick<IndexHtmlTransformContext, 'server' | 'bundle'>,
): ModuleHost['transformShell'] {
  const hooks = vite.plugins.flatMap(({ name, transformIndexHtml: hook }) => {
    if (!hook || addsOnlyPreamble(name) || name.startsWith('vite:legacy')) return []
    return typeof hook === 'function' ? { handler: hook, order: undefined } : hook
  })
  const nonce = vite.html?.cspNonce
  if (hooks.length === 0 && !nonce) return undefined
  const ordered = ['pre', undefined, 'post'].flatMap((order) =>
    hooks.filter((hook) => (hook.order ?? undefined) === order),
  )

  return async (shell, { path, file }) => {
    let html = shell
    const context = {
      ...more,
      path: `/${pageFile(path, config)}`,
      filename: file,
      originalUrl: routeUrl(path, config),
    }
    for (const { handler } of ordered) {
      const result = await handler.call(pluginContext, html, context)
      if (typeof result === 'string') html = result
      else if (Array.isArray(result)) html = inject(html, result)
      else if (result) html = inject(result.html || html, result.tags ?? [])
    }
    return nonce ? withNonce(html, nonce) : html
  }
}

function inject(shell: string, tags: HtmlTagDescriptor[]): string {
  let html = shell
  for (const [place, pattern] of Object.entries(PLACES)) {
    const printed = printTags(tags.filter(({ injectTo = 'head-prepend' }) => injectTo === place))
    if (printed) html = html.replace(pattern, (before) => before + printed)
  }
  return html
}

function printTags(tags: HtmlTagDescriptor['children']): string {
  if (typeof tags === 'string' || !tags) return tags ?? ''
  return tags
    .map(
      ({ tag, attrs = {}, children }) =>
        `<${tag}${renderAttributes(attrs)}>${isVoidElement(tag) ? '' : `${printTags(children)}</${tag}>`}`,
    )
    .join('')
}

/** Adds the nonce to scripts and styles as Vite does, and the `<meta>` from which Vite's own scripts read it. */
function withNonce(html: string, nonce: string): string {
  const search = { starts: /<(?:!--|(?:script|style|link|textarea)[\s>])/gi }
  const addNonce = (tag: Tag): string | undefined => {
    const loads =
      /^(?:script|style)$/i.test(tag.name) || /stylesheet|preload/.test(attributeOf(tag, 'rel')?.value ?? '')
    if (!loads || attributeOf(tag, 'nonce')) return undefined
    const end = tag.start + 1 + tag.name.length
    return html.slice(tag.start, end) + renderAttributes({ nonce }) + html.slice(end, tag.end)
  }
  return inject(replaceTags(html, addNonce, search), [
    { tag: 'meta', attrs: { property: 'csp-nonce', nonce } },
  ])
}
