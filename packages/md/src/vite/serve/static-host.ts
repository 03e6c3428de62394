// Answers for the output folder as a static host would, so that what is broken after a deploy is broken in preview.
import type { Connect } from 'vite'
import { fileResponse, Handler, movedResponse, redirectResponse } from '../../render/http/handler.ts'
import { readRedirectPage } from '../../render/redirect-page.ts'
import { endingOf } from '../../routing/redirect-rules.ts'
import { isNotFoundPage, outputFile } from '../../routing/routes.ts'
import {
  isHostSettings,
  matchRuleLines,
  parseRulesFile,
  RULES_FILE,
  withinCloudflareLimits,
} from '../../routing/rules-file.ts'
import { parseSiteUrl, redirectFor } from '../../routing/site-url.ts'
import { sendFile } from '../../server/node/send-file.ts'
import type { SiteConfig } from '../../site/config.ts'
import { readOwnRules } from '../../site/write/rule-lines.ts'
import { isFile, isInside } from '../../system/paths.ts'
import { readText } from '../../system/read.ts'
import { readHtmlFile } from './html-files.ts'

export class StaticHost {
  readonly #config: SiteConfig

  constructor(config: SiteConfig) {
    this.#config = config
  }

  /** Runs before Vite serves a file by its exact name. Like Cloudflare, it lets `_redirects` win over any file. */
  async beforeFiles(request: Request, incoming: Connect.IncomingMessage): Promise<Response | undefined> {
    const { outDir } = this.#config
    const url = new URL(request.url)
    const rulesFile = `${outDir}/${RULES_FILE}`
    const lines = isFile(rulesFile) ? withinCloudflareLimits(parseRulesFile(readText(rulesFile))) : []
    const line = matchRuleLines(lines, url.pathname)
    if (line?.status === 200) {
      incoming.url = incoming.originalUrl = line.destination
      return undefined
    }
    if (line) {
      const { destination: location, status, text } = line
      // The option `redirects` is answered as in dev. A line that the user wrote is answered as on Cloudflare.
      if ([301, 302].includes(status) && !readOwnRules(this.#config)?.includes(text))
        return movedResponse({ location, permanent: status === 301 }, url.search)
      return redirectResponse(
        status,
        location.includes('?') ? location : location.replace(/(?=#)|$/, () => url.search),
      )
    }

    const { name = '', query = '' } = parseSiteUrl(request.url, this.#config) ?? {}
    if (isHostSettings(name)) return this.notFound(request)
    const moved = readRedirectPage(readHtmlFile(outDir, name) ?? '')
    if (moved) return movedResponse(moved, query)
    // Vite's file server misreads a range such as `bytes=-5`.
    const file = `${outDir}/${name}`
    return request.headers.has('Range') && isInside(outDir, file) ? sendFile(request, file) : undefined
  }

  /** Answers with `about.html` or `about/index.html`, and redirects to the URL that fits the file. */
  async page(request: Request): Promise<Response | undefined> {
    const config = this.#config
    const asked = parseSiteUrl(request.url, config)
    if (!asked) return undefined
    const read = (name: string): string | undefined => readHtmlFile(config.outDir, name)
    const named = read(asked.name)
    const statusOf = (path: string): number => (isNotFoundPage(path, config.locales) ? 404 : 200)
    if (named !== undefined) return fileResponse(statusOf(asked.path), 'page.html', named)

    const hasSlash = endingOf(asked.written) === '/'
    // `index.html` is the page of its folder, so `/index` is no route of its own.
    const path = asked.exactPath.replace(/\/index$/, '') || '/'
    for (const trailingSlash of [hasSlash, !hasSlash]) {
      const html = read(outputFile(path, trailingSlash))
      if (html === undefined) continue
      const moved = readRedirectPage(html)
      if (moved) return movedResponse(moved, asked.query)
      const location = redirectFor({ ...asked, exactPath: path }, path, { base: config.base, trailingSlash })
      return location ? redirectResponse(302, location) : fileResponse(statusOf(path), 'page.html', html)
    }
    return undefined
  }

  notFound(request: Request): Promise<Response | undefined> {
    const findPage = async (path: string): Promise<(() => Promise<{ html: string }>) | undefined> => {
      const html = readHtmlFile(this.#config.outDir, outputFile(path, false))
      return html === undefined ? undefined : async () => ({ html })
    }
    return new Handler({ urls: this.#config, findPage }).notFound(request)
  }
}
