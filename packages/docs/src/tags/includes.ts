// Tags that show another file.
import { posix } from 'node:path'
import { fail, isFile, type TagUse } from '@void/md/extension'
import { asText, encodePath } from '@void/md/extension/runtime'
import { html } from '@void/md/html'
import { createTranslate } from '../markup/labels.ts'
import type { Tags } from './props.ts'

const SUFFIXES = ['', '.md', '.mdx', '.markdown', '/index.md', '/index.mdx']

/**
 * The first Markdown file that exists at these paths. If none does, it is the likeliest one, which the core reports as
 * missing.
 */
function findMarkdown(places: string[], { dependOn }: TagUse): string {
  const candidates = places.flatMap((place) => SUFFIXES.map((suffix) => posix.normalize(place + suffix)))
  const found = candidates.find((candidate) => {
    dependOn(candidate)
    return isFile(candidate)
  })
  return found ?? candidates[/\.\w+$/.test(places[0] ?? '') ? 0 : 1] ?? ''
}

function missing({ name, file, line }: TagUse, prop: string): never {
  fail('invalid-prop', `<${name}> needs the prop "${prop}".`, { file, line })
}

export const includeTags: Tags = {
  Snippet: {
    props: ['file'],
    includes: true,
    render(use) {
      const { props, text = '', pagesDir } = use
      const name = asText(props.file) ?? (/^[\w./-]+\.mdx?$/.test(text) ? text : undefined)
      if (!name) {
        const hint = 'Name a file of the snippets folder: <Snippet file="intro.mdx" />.'
        if (!text && use.childTags.length === 0)
          use.warn('invalid-prop', '<Snippet> names no file, so it shows nothing.', hint)
        return {}
      }
      const include = findMarkdown(
        ['snippets/', '_snippets/', ''].map((folder) => `${pagesDir}/${folder}${name}`),
        use,
      )
      return { before: [{ include }], replacesText: props.file === undefined }
    },
  },
  Embed: {
    props: ['page', 'block'],
    includes: true,
    render(use) {
      const { props, pagesDir } = use
      const page = asText(props.page) ?? missing(use, 'page')
      const part = asText(props.block)?.replace(/^#/, '')
      const folders = page.startsWith('/') ? [pagesDir] : [posix.dirname(use.file), pagesDir]
      const file = findMarkdown(
        folders.map((folder) => `${folder}/${page}`),
        use,
      )
      const path = encodePath(posix.relative(posix.dirname(use.file), file))
      const source = html`<p class="vd-embed-source"><a href="./${path}${part && `#${part}`}">${createTranslate(use.labels)('embedSource')}</a></p>`
      return {
        before: ['<div class="vd-embed" data-pagefind-ignore>', { include: file, part, isQuoted: true }],
        after: `${source}</div>`,
      }
    },
  },
}
