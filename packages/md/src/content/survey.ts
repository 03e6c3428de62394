import { extractScript } from '../markdown/preamble/preamble.ts'
import type { Frontmatter } from '../model/page.ts'
import type { PageFile, RouteTable } from '../routing/routes.ts'
import { isMarkdownPath, isMdxPath } from '../util/url.ts'
import type { ContentConfig } from './config.ts'
import type { Content } from './content.ts'
import { isDraft, mayBeDraft } from './drafts.ts'
import { readRouteTable } from './read-routes.ts'

const MAY_NAME_MODULES =
  /<(?:script\s[^>]*src|link\s[^>]*href)\s*=\s*["']?(?!["']|https?:)|@include|:::\W*demo/i

export interface Survey {
  /** Markdown drafts have no route here. Component drafts still do, since only their bundle shows their frontmatter. */
  routes: RouteTable
  /** The Markdown pages that may import modules. They are compiled before bundling, and all others after it. */
  mayNeedModules: string[]
}

/** Reads every page once, before a build bundles anything, to find the routes and the pages that may need modules. */
export async function surveySite(
  config: ContentConfig,
  content: Content,
  diagrams: boolean,
): Promise<Survey> {
  const { options } = config
  const mayNeedModules: string[] = []
  // A page that fails here fails again when it is rendered, and is reported then.
  const readFrontmatter = async (file: string): Promise<Frontmatter> =>
    (await content.summarize(file).catch(() => undefined))?.frontmatter ?? {}
  const including = Object.entries(config.syntax.tags ?? {}).flatMap(([name, tag]) =>
    tag.includes ? name : [],
  )
  const siteWideTags = [...Object.keys(options.components ?? {}), ...including].map((name) => `<${name}`)

  async function findDrafts(pages: PageFile[]): Promise<Set<string>> {
    const mayBeDrafts: string[] = []
    const files = pages.toSorted((a, b) => (a.pattern < b.pattern ? -1 : 1)).map(({ file }) => file)
    await content.survey(files.filter(isMarkdownPath), (file, source) => {
      if (mayBeDraft(source, options)) mayBeDrafts.push(file)
      if (
        options.transform ||
        hasPageScript(source, file) ||
        (isMdxPath(file) && /^import\b/m.test(source)) ||
        MAY_NAME_MODULES.test(source) ||
        siteWideTags.some((tag) => source.includes(tag)) ||
        (diagrams && /mermaid|<<</i.test(source))
      )
        mayNeedModules.push(file)
    })

    const drafts = new Set<string>()
    for (const file of mayBeDrafts) if (isDraft(await readFrontmatter(file))) drafts.add(file)
    return drafts
  }

  const routes = await readRouteTable(config, readFrontmatter, findDrafts)
  content.routes = routes
  return { routes, mayNeedModules: mayNeedModules.filter((file) => routes.byFile(file)) }
}

function hasPageScript(source: string, file: string): boolean {
  try {
    return /<script/i.test(source) && extractScript(source, file) !== undefined
  } catch {
    return false
  }
}
