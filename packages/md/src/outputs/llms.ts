import type { Content } from '../content/content.ts'
import { headValue } from '../render/head/merge.ts'
import { markdownCopyFile, routePath, type RouteTable } from '../routing/routes.ts'
import { encodePath, isMarkdownPath } from '../util/url.ts'
import type { OutputConfig } from './config.ts'
import type { Output } from './output.ts'
import { replaceUrls } from './source-urls.ts'

const INDEX = 'llms.txt'
const FULL = 'llms-full.txt'

function inline(text: string): string {
  return text.replace(/\s+/g, ' ').replace(/[\\[\]<>*_`&]/g, '\\$&')
}

/** The site as Markdown, for language models: an index, all in one file, and each page beside its HTML. */
export function llms(config: OutputConfig, content: Content, routes: RouteTable): Output {
  const { site } = config.options
  const published = (url: string): string =>
    ((site && /^\/(?!\/)/.test(url) ? new URL(site).origin : '') + url)
      .replaceAll('(', '%28')
      .replaceAll(')', '%29')
  return {
    owns: (path) =>
      path === INDEX ||
      path === FULL ||
      (path.endsWith('.md') && routes.byPattern(routePath(path.slice(0, -3)))?.kind === 'markdown'),
    start(sink) {
      let heading = '# Pages'
      const links: string[] = []
      const texts: string[] = []
      return {
        async add({ file, path, title, description, head, urls, visibility }) {
          const summary = headValue(head, 'meta description')
          if (path === '/' && visibility.inDigests)
            heading = `# ${inline(title)}${summary ? `\n\n> ${inline(summary)}` : ''}`
          if (!isMarkdownPath(file) || !visibility.isListed) return
          const name = markdownCopyFile(path, config)
          const url = published(config.base + encodePath(name))
          const body = (await content.expand(file, replaceUrls(urls, published))).trim()
          // The copy has no frontmatter, so a page without a heading of its own gets its title as one.
          const markdown = `${/^# /m.test(body.slice(0, 500)) ? '' : `# ${inline(title)}\n\n`}${body}\n`
          sink.write(name, markdown)
          if (!visibility.inDigests) return
          links.push(`- [${inline(title)}](${url})${description ? `: ${inline(description)}` : ''}`)
          texts.push(`<!-- ${url} -->\n\n${markdown}`)
        },
        finish() {
          sink.write(INDEX, `${heading}\n\n## Pages\n\n${links.join('\n')}\n`)
          sink.write(FULL, texts.join('\n'))
        },
      }
    },
  }
}
