import type { Plugin } from 'vite'
import { bundledPackage } from '../../frameworks/plugins.ts'
import { plainError } from '../../model/diagnostic.ts'
import type { Extension } from '../../site/extensions.ts'

/**
 * Wraps an extension in a Vite plugin, which the user lists beside `voidMarkdown()`. If the extension's package holds
 * components, pass its name as `ownPackage`: Vite then compiles it like source code, and does not leave it to Node.
 */
export function extensionPlugin(extension: Extension, ownPackage?: string): Plugin {
  return {
    name: `void-md:${extension.name}`,
    api: { voidMdExtension: extension },
    config: () => bundledPackage(ownPackage),
    configResolved({ plugins }) {
      if (!plugins.some(({ name }) => name === 'void-md'))
        throw plainError(`${extension.name} needs voidMarkdown() among the plugins.`)
    },
  }
}

export function findExtensions(plugins: readonly Plugin[]): Extension[] {
  return plugins.flatMap((plugin) => plugin.api?.voidMdExtension ?? [])
}
