import { dirname, posix, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { parseSync, type Plugin } from 'vite'
import { parseTag } from '../../html/tag.ts'
import { parsePageName } from '../../routing/page-names.ts'
import { isMedia } from '../../system/access.ts'
import { isFile } from '../../system/paths.ts'
import { matchAt } from '../../util/text.ts'
import { isMarkdownPath } from '../../util/url.ts'
import { editCode } from '../modules/edit-code.ts'
import { quote } from '../modules/literal.ts'
import { withoutQuery } from '../modules/module-id.ts'
import { isPlainModule, parseSource } from '../modules/source-lines.ts'
import type { GetProject } from '../project/project.ts'

const BEFORE_META = /new\s+URL\(\s*(["'`])(\.\.?\/[^"'`$?#]+)\1\s*,\s*$/
const AFTER_META = /\.url\s*,?\s*\)\.(?:href\b|toString\(\))/y
const LOOK_BEHIND = 300

/** Makes `import.meta` mean in a site's SSR code what it means in the browser and in dev. */
export function importMetaPlugins(getProject: GetProject): Plugin[] {
  return [
    {
      // Vite resolves `new URL('./a.png', import.meta.url).href` only for the browser. Rewritten to an import, it gives
      // the same URL in SSR, which hydration needs. Only components are rewritten: other modules may want the file
      // itself.
      name: 'void-md:asset-urls',
      transform: {
        filter: { code: /import\.meta\.url/, id: { exclude: /\?|\/node_modules\// } },
        handler(code, file) {
          const { kind, config } = getProject(this.environment)
          if (kind !== 'site' || isMarkdownPath(file) || !parsePageName(file, config.componentSuffixes))
            return undefined
          return editCode(code, (edited) => {
            for (const [index, { start, end }] of parseSource(file, code).module.importMetas.entries()) {
              const [before, , path = ''] =
                BEFORE_META.exec(code.slice(Math.max(0, start - LOOK_BEHIND), start)) ?? []
              const after = matchAt(AFTER_META, code, end)?.[0]
              if (!before || !after || !isMedia(path) || !isFile(posix.join(posix.dirname(file), path)))
                continue
              const scriptStart = isPlainModule(file)
                ? 0
                : (parseTag(code, code.lastIndexOf('<script', start))?.end ?? 0)
              edited.appendLeft(scriptStart, `import voidMdAsset${index} from ${quote(`${path}?url`)};`)
              edited.overwrite(start - before.length, end + after.length, `voidMdAsset${index}`)
            }
          })
        },
      },
    },
    {
      // In the SSR bundle, `import.meta` would describe a temporary file, so each module is given that of its source.
      name: 'void-md:import-meta',
      enforce: 'post',
      apply: 'build',
      applyToEnvironment: ({ name }) => name === 'ssr',
      transform: {
        filter: { code: /import\.meta(?!\.(?:env|hot|glob))/ },
        handler(code, id) {
          const file = withoutQuery(id)
          if (getProject(this.environment).kind !== 'site' || !isFile(file)) return undefined
          const own = {
            url: pathToFileURL(file).href,
            dirname: dirname(resolve(file)),
            filename: resolve(file),
          }
          return editCode(code, (edited) => {
            for (const { start, end } of parseSync('module.js', code).module.importMetas) {
              const property = matchAt(/\s*\??\.\s*(\w+)(\(\s*["'`]\.)?/y, code, end)
              if (!property || Object.hasOwn(own, property[1] ?? ''))
                edited.overwrite(start, end, `Object(${JSON.stringify(own)})`)
              else if (property[1] === 'resolve' && property[2])
                edited.overwrite(
                  start,
                  end,
                  `Object({ resolve: (path) => new URL(path, ${quote(own.url)}).href })`,
                )
            }
          })
        },
      },
    },
  ]
}
