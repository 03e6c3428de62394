// Writes the generated text of each page, as one section for each item.
import { posix } from 'node:path'
import GithubSlugger from 'github-slugger'
import type { Item, Module, Table } from '../model.ts'
import type { PartName } from '../stored/markers.ts'
import { cell, code, example, fence, linkedType, prose, type ResolveLink } from './prose.ts'

export interface Section {
  anchor: string
  parts: Partial<Record<PartName, string>>
  seed?: string
}

export interface GeneratedPage {
  file: string
  source: string
  title: string
  /** The first section stands for the source file itself, and its anchor is the file's path. */
  sections: Section[]
}

export type ModuleWithPage = Module & Pick<GeneratedPage, 'file' | 'title'>

function withMembers({ items }: Module): Item[] {
  return items.flatMap((item) => [item, ...item.members])
}

export function generatePages(modules: ModuleWithPage[]): GeneratedPage[] {
  const places = new Map<string, { file: string; slug: string }>()
  for (const module of modules) {
    const slugger = new GithubSlugger()
    slugger.slug(module.title)
    for (const { anchor, name } of withMembers(module))
      places.set(anchor, { file: module.file, slug: slugger.slug(name) })
  }
  return modules.map((module) => {
    const { file, source, title, items } = module
    const anchorUrl = (anchor: string | undefined): string | undefined => {
      // A property or an enum member is only a row in its owner's table, so a link to it leads to the owner.
      const place = anchor && (places.get(anchor) ?? places.get(anchor.replace(/\.[^.#]*$/, '')))
      if (!place) return undefined
      const path = posix
        .relative(posix.dirname(file), place.file)
        .replace(/[^\p{L}\p{N}/._-]/gu, (sign) =>
          /[()'!*~]/.test(sign) ? `%${sign.charCodeAt(0).toString(16)}` : encodeURIComponent(sign),
        )
      return (
        `${place.file === file ? '' : path.replace(/^(?!\.\.\/)/, './')}${place.slug && `#${place.slug}`}` ||
        undefined
      )
    }
    const exported = new Set(items)
    const sections = withMembers(module).map((item) =>
      writeSection(item, exported.has(item) ? '##' : '###', anchorUrl),
    )
    const fileSection = { anchor: source, parts: { heading: `# ${code(title)}` } }
    return { file, source, title, sections: [fileSection, ...sections] }
  })
}

function writeSection(
  item: Item,
  level: string,
  anchorUrl: (anchor: string | undefined) => string | undefined,
): Section {
  const { anchor, name, original, signatures, deprecated, table, returns, throws, examples, seed } = item
  const owner = anchor.replace(/(#[^.]*).*/, '$1')
  const typeLink: ResolveLink = (written) => anchorUrl(item.resolve(written))
  const resolveLink: ResolveLink = (written) => {
    const member = anchorUrl(`${owner}.${written.replace(/^[#.]|\(\)$/g, '')}`)
    return typeLink(written) ?? (member === anchorUrl(owner) ? undefined : member)
  }
  const text = (written: string): string => prose(written, resolveLink)
  const labelled = (label: string, blocks: string[]): string =>
    blocks.length > 0 ? [`**${label}**`, ...blocks].join('\n\n') : ''
  const [from = '', originalName = ''] = original?.split(/#(?=[^#]*$)/) ?? []
  return {
    anchor,
    seed: seed && text(seed),
    parts: {
      heading: `${level} ${code(name)}`,
      signature: signatures.length > 0 ? fence(signatures.join('\n')) : '',
      deprecation:
        deprecated === undefined
          ? ''
          : `**Deprecated.**${/^\s*(?:```|~~~)/.test(deprecated) ? '\n\n' : ' '}${text(deprecated)}`
              .trim()
              .replace(/^/gm, '> ')
              .replace(/ $/gm, ''),
      description: original
        ? `Re-exports [${code(originalName)}](${anchorUrl(original)}) of ${code(from)}.`
        : text(item.description),
      table: table ? labelled(table.kind, [writeTable(table, typeLink, text)]) : '',
      returns: returns
        ? labelled('Returns', [linkedType(returns.type, typeLink), text(returns.description)].filter(Boolean))
        : '',
      throws: labelled('Throws', throws.map(text).filter(Boolean)),
      examples: labelled(
        examples.length > 1 ? 'Examples' : 'Example',
        examples.map((written) => example(written, resolveLink)),
      ),
    },
  }
}

/** A table cell cannot hold blocks, so fences become inline code and the lines are joined. */
function onOneLine(markdown: string): string {
  return markdown
    .replace(/```\w*\n([^]*?)```/g, (_, inner: string) => code(inner.trim()))
    .replace(/\s*\n\s*/g, ' ')
}

function writeTable(
  { kind, rows }: Table,
  resolveLink: ResolveLink,
  text: (written: string) => string,
): string {
  const columns: Array<[title: string, cells: string[]]> = [
    ['Name', rows.map(({ name, isOptional }) => code(isOptional ? `${name}?` : name))],
    [kind === 'Members' ? 'Value' : 'Type', rows.map(({ type }) => linkedType(type, resolveLink))],
    ['Default', rows.map((row) => (row.default ? code(row.default) : ''))],
    ['Description', rows.map(({ description }) => text(onOneLine(description)))],
  ]
  const shown = columns.filter(([, cells]) => cells.some(Boolean))
  const lines = [
    shown.map(([title]) => title),
    shown.map(() => '---'),
    ...rows.map((_, index) => shown.map(([, cells]) => cell(cells[index] ?? ''))),
  ]
  return lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}
