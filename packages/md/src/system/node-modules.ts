// Tells how Node would load a package's files, and imports them without ending the process.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import { pathToFileURL } from 'node:url'
import { parse } from 'es-module-lexer'
import { walk } from '../util/graph.ts'
import { findUp } from './paths.ts'

const RELATIVE_REQUIRE = /\brequire\(\s*["'](\.[^"']*|[^"']+\.(?:css|s[ac]ss|less))["']\s*\)/g
const LOADS_IN_NODE = /\.(?:[cm]?js|json|node)$/
const LINKED = 'void-md: linked'

export function isCommonJs(file: string): boolean {
  if (!file.endsWith('.js')) return file.endsWith('.cjs')
  try {
    const manifest = findUp(dirname(file), 'package.json')
    if (manifest && JSON.parse(readFileSync(manifest, 'utf8')).type === 'module') return false
    // Without a `type`, Node goes by the syntax.
    return !parse(readFileSync(file, 'utf8'))[3]
  } catch {
    return false
  }
}

/** Whether Node can load a module and all that it imports. None of them is run, since it may be meant for browsers. */
export async function nodeCanLoad(file: string): Promise<boolean> {
  if (isCommonJs(file))
    return walk([file], findRequiredFiles).every((required) => LOADS_IN_NODE.test(required))
  // Node links a whole module graph before it runs any of it. The probe's first import throws `LINKED`, so catching
  // that value proves that the graph links, and nothing of the package has run.
  const asModule = (code: string): string => `data:text/javascript,${encodeURIComponent(code)}`
  const stop = asModule(`throw ${JSON.stringify(LINKED)} // ${file}`)
  const probe = asModule(`import ${JSON.stringify(stop)}; import ${JSON.stringify(pathToFileURL(file).href)}`)
  return (await import(probe).catch((error: unknown) => error)) === LINKED
}

function findRequiredFiles(file: string): string[] {
  if (!/\.c?js$/.test(file)) return []
  const { resolve } = createRequire(file)
  return Array.from(readFileSync(file, 'utf8').matchAll(RELATIVE_REQUIRE)).flatMap(([, specifier = '']) => {
    try {
      return resolve(specifier)
    } catch {
      return [] // The `require()` may stand in a comment, or be optional.
    }
  })
}

const caught = new Set<unknown>()

function ignoreCaught(reason: unknown): void {
  if (!caught.has(reason) && process.listenerCount('unhandledRejection') === 1) throw reason
}

/**
 * An `import()` whose failure can be caught. When a CommonJS module throws inside an import, Node 20 also rejects a
 * second promise that nobody can catch, which would end the process. That one rejection is ignored here.
 */
export async function importByUrl<Exports>(url: string): Promise<Exports> {
  try {
    return await import(url)
  } catch (error) {
    if (caught.size === 0) {
      process.on('unhandledRejection', ignoreCaught)
      setImmediate(() => {
        process.off('unhandledRejection', ignoreCaught)
        caught.clear()
      })
    }
    caught.add(error)
    throw error
  }
}
