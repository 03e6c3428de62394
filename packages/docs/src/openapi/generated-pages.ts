// A page for each operation of the specifications that the settings name.
import type { PageSource, SourcePage } from '@void/md/extension'
import { fieldOf } from '@void/md/extension/runtime'
import type { Catalog } from './catalog.ts'
import type { Operation } from './operations.ts'

/** Names that would not give a page of their own, or that Windows refuses. */
const RESERVED = /^(?:index|readme|404|con|prn|aux|nul|(?:com|lpt)\d)$/
const LONGEST_SLUG = 60

function slugify(text: string): string {
  const words = text
    .normalize()
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+(?:_[\p{L}\p{M}\p{N}]+)*/gu) ?? ['operation']
  const slug = [...words.join('-')].slice(0, /^[ -~]*$/.test(text) ? 3 * LONGEST_SLUG : LONGEST_SLUG).join('')
  return RESERVED.test(slug) ? `${slug}-1` : slug
}

/** The name of each operation's page under the pages folder, without `.md`. */
export function generatedNames(named: Catalog['named']): Map<Operation, string> {
  const names = new Map<Operation, string>()
  const taken = new Set<string>()
  for (const { specification, directory } of named) {
    for (const operation of specification.operations) {
      if (operation.isHidden || names.has(operation)) continue
      const { tag, node, method, path, isWebhook } = operation
      const own = slugify(node.text('operationId') ?? (isWebhook ? path : `${method} ${path}`))
      const wanted = [directory, tag && slugify(tag), own].filter(Boolean).join('/')
      let name = wanted
      for (let number = 2; taken.has(name); number++) name = `${wanted}-${number}`
      taken.add(name)
      names.set(operation, name)
    }
  }
  return names
}

/** Quotes text for YAML. A JSON string is valid YAML, once the characters that only YAML forbids are escaped. */
function quoted(text: string): string {
  return JSON.stringify(text).replace(
    /[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g,
    (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

export function operationPages(catalog: Catalog): PageSource {
  return (files) => {
    const written = new Set(
      files.map(({ file, frontmatter }) => catalog.findOperation(fieldOf(frontmatter, 'openapi'), file)),
    )
    return [...catalog.pageNames].flatMap(([operation, name]): SourcePage | [] => {
      if (written.has(operation)) return []
      const frontmatter = [
        `title: ${quoted(operation.title)}`,
        `openapi: ${quoted(catalog.referenceTo(operation))}`,
        'editLink: false',
      ]
      return { name: `${name}.md`, text: `---\n${frontmatter.join('\n')}\n---\n`, origin: operation.node.at }
    })
  }
}
