// Runs the tags that extensions define.
import { escapeHtml } from '../../html/escape.ts'
import type { DiagnosticCode } from '../../model/diagnostic-codes.ts'
import { resolveValue, type Props } from '../../model/props.ts'
import { suggest } from '../../util/nearest.ts'
import { mapValues } from '../../util/records.ts'
import type { PageState } from '../core/page-state.ts'
import type { StockTag, TagResult, TagUse } from '../core/syntax.ts'
import { printJsx } from './jsx.ts'
import { locatedAttributes, readProps, type LocatedTag } from './props.ts'

/** The placeholder for an id that is made unique later. Its delimiters are noncharacters, which no text holds. */
const ID = /\uFDE0(\d+)\uFDE1/g

export function runStockTag(
  definition: StockTag,
  written: LocatedTag,
  around: Pick<TagUse, 'text' | 'childTags' | 'parent'>,
  page: PageState,
): { use: TagUse; result: TagResult } {
  const { tag, at } = written
  const use: TagUse = {
    ...at,
    ...around,
    name: tag.name,
    props: resolveStockProps(written, page),
    labels: page.settings.labels,
    pagesDir: page.settings.pagesDir,
    markdown: (text) => page.md.renderInline(text),
    id: (text) => reserveId(text, page),
    dependOn: (file) => void page.dependencies.add(file),
    // An extension may have codes of its own, which the catalogue does not list.
    warn: (code, message, hint) => page.warn(code as DiagnosticCode<'warning'>, message, at, hint),
    note: (code, message, hint) => page.note(code as DiagnosticCode<'note'>, message, at, hint),
  }
  for (const { name, at: place } of locatedAttributes(written)) {
    if (definition.props.includes(name) || name === 'key') continue
    const hint = suggest(name, definition.props, 'props')
    page.note('unknown-prop', `"${name}" has no effect on <${tag.name}>.`, place, hint)
  }
  return { use, result: definition.render(use) }
}

function resolveStockProps(written: LocatedTag, page: PageState): Props {
  const markup: Props = {}
  const attributes = locatedAttributes(written).filter(({ name, value, braced, at }) => {
    const code = value?.trim().replace(/^\(\s*([^]*?)\s*\)$/, '$1') ?? ''
    if (!braced || !page.source.isMdx || !code.startsWith('<')) return true
    markup[name] = { html: printJsx(code, at, page) }
    return false
  })
  const { props } = readProps({ ...written, tag: { ...written.tag, attributes } }, page)
  const values = Object.fromEntries(Array.from(page.names.values, ([name, { source }]) => [name, source]))
  const read = mapValues(props, (prop, name) => {
    const value = resolveValue(prop, { frontmatter: page.frontmatter, values })
    if ('from' in prop && prop.from !== 'frontmatter' && value === undefined) {
      const message = `The prop "${name}" of <${written.tag.name}> reads \`${prop.from}\`, which is not known while the page is compiled.`
      const hint = 'Write the value itself, or put it into the frontmatter.'
      page.warn('invalid-prop', message, written.at, hint)
    }
    return value
  })
  return { ...read, ...markup }
}

export function reserveId(text: string, page: PageState): string {
  return `\uFDE0${page.tagIds.push(text) - 1}\uFDE1`
}

export function withIds(html: string, { tagIds }: PageState): string {
  return html.replace(ID, (_, index: string) => escapeHtml(tagIds[Number(index)] ?? ''))
}
