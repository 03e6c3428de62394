import { extractScript } from '../markdown/preamble/preamble.ts'
import { createDiagnostic, type Diagnostic } from '../model/diagnostic.ts'
import type { Frontmatter } from '../model/page.ts'
import { findRestriction, isDraft, mayBeDraft } from '../model/visibility.ts'
import type { PageFile, RouteTable } from '../routing/routes.ts'
import { isMarkdownPath, isMdxPath } from '../util/url.ts'
import type { ContentConfig } from './config.ts'
import type { Content } from './content.ts'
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
  const restricted: Diagnostic[] = []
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
      if (mayBeDraft(source, config)) mayBeDrafts.push(file)
      if (
        // A `transform` or a Markdown plugin may write any tag into a page.
        options.transform ||
        options.markdown ||
        hasPageScript(source, file) ||
        (isMdxPath(file) && /^import\b/m.test(source)) ||
        MAY_NAME_MODULES.test(source) ||
        siteWideTags.some((tag) => source.includes(tag)) ||
        (diagrams && /mermaid|<<</i.test(source))
      )
        mayNeedModules.push(file)
    })

    const drafts = new Set<string>()
    for (const file of mayBeDrafts) {
      const frontmatter = await readFrontmatter(file)
      if (isDraft(frontmatter, config)) drafts.add(file)
      const key = findRestriction(frontmatter, config)
      if (!key) continue
      const message = `This page is not published, since \`${key}\` limits it to some readers, and a built page is open to all.`
      const hint = `To publish it, remove \`${key}\`. To leave it out without this warning, name it in the option \`exclude\`.`
      restricted.push(
        createDiagnostic('warning', 'restricted-page', message, content.locate(file, key), hint),
      )
    }
    return drafts
  }

  const routes = await readRouteTable(config, readFrontmatter, findDrafts)
  routes.folderFaults.push(...restricted)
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
