import { MarkdownExit } from 'markdown-exit'
import { LIMITS } from '../model/limits.ts'
import { componentBlocks } from './components/component-blocks.ts'
import { components } from './components/components.ts'
import { htmlBlocks } from './components/html-blocks.ts'
import { pageEnd } from './components/page-end.ts'
import { unknownComponents } from './components/unknown.ts'
import { alerts } from './containers/alerts.ts'
import { codeGroups } from './containers/code-groups.ts'
import { containers } from './containers/containers.ts'
import { demos } from './containers/demos.ts'
import { fileTrees } from './containers/file-trees.ts'
import { packageManagers } from './containers/package-managers.ts'
import { tabs } from './containers/tabs.ts'
import { linkUrls } from './core/link-urls.ts'
import { locations } from './core/locations.ts'
import { openBlocks } from './core/open-blocks.ts'
import type { MarkdownOptions } from './core/options.ts'
import { pageOf, type PageParser } from './core/page-state.ts'
import { tokenAt, type Rule } from './core/rule.ts'
import type { Settings } from './core/settings.ts'
import { foreignUrls } from './lint/foreign-urls.ts'
import { otherSyntax } from './lint/other-syntax.ts'
import { strayFrontmatter } from './lint/stray-frontmatter.ts'
import { unclosedHtml } from './lint/unclosed-html.ts'
import { mdx } from './mdx/mdx.ts'
import { attributes } from './rules/attributes.ts'
import { autolinks } from './rules/autolinks.ts'
import { cjkEmphasis } from './rules/cjk-emphasis.ts'
import { cjkLineBreaks } from './rules/cjk-line-breaks.ts'
import { definitionLists } from './rules/definition-lists.ts'
import { diagrams } from './rules/diagrams.ts'
import { emoji } from './rules/emoji.ts'
import { fences } from './rules/fences.ts'
import { footnotes } from './rules/footnotes.ts'
import { glossary } from './rules/glossary/glossary.ts'
import { headings } from './rules/headings/headings.ts'
import { includes } from './rules/includes.ts'
import { math } from './rules/math.ts'
import { scripts } from './rules/scripts.ts'
import { scrollRegions } from './rules/scroll-regions.ts'
import { snippets } from './rules/snippets.ts'
import { strikethrough } from './rules/strikethrough.ts'
import { tables } from './rules/tables.ts'
import { taskLists } from './rules/task-lists.ts'
import { toc } from './rules/toc.ts'

/**
 * Everything that the language adds to CommonMark, with the settings that turn each rule on. Block passes run in this
 * order just before the inline text is parsed, and text passes in this order after that.
 */
const listRules = ({ html, ...settings }: Settings): Array<Rule | false> => [
  // What the others build on.
  cjkEmphasis,
  locations,
  linkUrls,
  openBlocks,

  // Lines that stand for files. Includes come first, since every later pass must see their tokens.
  html && includes,
  html && snippets,

  // Blocks.
  html && pageEnd, // first, since the later rules must see the blocks that it adds
  strayFrontmatter,
  html && componentBlocks,
  mdx, // after components, whose tags it leaves alone; before scripts, which reads its HTML
  html && htmlBlocks,
  html && scripts,
  containers,
  alerts,
  taskLists,
  tables,
  settings.scrollRegions && scrollRegions,
  definitionLists,
  footnotes,
  fences,
  html && demos,
  settings.diagrams && diagrams,
  packageManagers, // writes code groups
  tabs,
  codeGroups,

  // Text.
  autolinks,
  strikethrough,
  emoji,
  settings.math && math,
  attributes,
  html && components, // after attributes, since a paragraph that has some keeps its <p> around a component
  html && unclosedHtml, // after components, whose slots are written as <template>
  html && unknownComponents, // after unclosedHtml, which must not see the closing tags that this rule adds
  fileTrees,
  cjkLineBreaks,
  foreignUrls,
  otherSyntax,

  // What needs the finished text.
  headings,
  toc,
  settings.glossary !== undefined && glossary,
]

export function createParser(settings: Settings, addPlugins: MarkdownOptions['markdown']): PageParser {
  // At `maxNesting` markdown-exit drops text without a word, so our own limit, which is an error, must be lower.
  const options = { html: settings.html, maxNesting: LIMITS.nesting + 10 }
  const md = Object.assign(new MarkdownExit(options), { settings })
  for (const rule of listRules(settings)) if (rule) rule(md, settings)
  settings.syntax.install?.(md)
  addPlugins?.(md)
  markLocations(md)
  return md
}

/**
 * Puts a mark with the file and line before each link, image and piece of raw HTML. It wraps the render rules after
 * plugins have set theirs, so that no plugin sees a mark.
 */
function markLocations(md: MarkdownExit): void {
  const { renderer } = md
  for (const type of ['link_open', 'image', 'html_inline', 'html_block']) {
    const render = renderer.rules[type] ?? renderer.renderToken.bind(renderer)
    renderer.rules[type] = (tokens, index, options, env, self) => {
      const html = render(tokens, index, options, env, self)
      const page = pageOf({ env, md })
      const token = tokenAt(tokens, index)
      const at = token.map ? page.locationOf(token) : page.locations.get(token)
      if (!at || page.mode === 'detached' || typeof html !== 'string') return html
      return page.marks.add({ type: 'location', at, raw: type.startsWith('html') }) + html
    }
  }
}
