import { fail, type Location } from '../model/diagnostic.ts'
import { nearest } from '../util/nearest.ts'
import { folderOf, nameOf } from '../util/path.ts'
import type { RouteTable } from './routes.ts'

/**
 * The layout files around a page, outermost first. `choice` is the page's `layout` value, and `locate` finds where that
 * is set.
 */
export function layoutChain(
  routes: Pick<RouteTable, 'layouts'>,
  pagesDir: string,
  file: string,
  choice: unknown,
  locate: () => Location,
): string[] {
  if (choice === false) return []
  const folders: string[] = []
  for (let folder = folderOf(file); folder.length >= pagesDir.length; folder = folderOf(folder))
    folders.push(folder)
  const chain = folders.flatMap((folder) => routes.layouts.get(`${folder}/layout`) ?? []).reverse()
  if (choice === undefined || choice === null) return chain
  if (typeof choice !== 'string') {
    const message = `\`layout\` is ${JSON.stringify(choice)}, but must be a layout's name or false.`
    fail('unknown-layout', message, locate())
  }

  const name = choice.replace(/^!/, '')
  const named = folders.map((folder) => routes.layouts.get(`${folder}/_layouts/${name}`)).find(Boolean)
  if (named) return choice.startsWith('!') ? [named] : [...chain.slice(0, -1), named]

  const names = [...routes.layouts.keys()]
    .filter((stem) => folders.some((folder) => folderOf(stem) === `${folder}/_layouts`))
    .map((stem) => nameOf(stem))
  const similar = nearest(name, names)
  const hint = similar
    ? `Did you mean "${similar}"?`
    : `Create _layouts/${name}.html.ts, or a component of that name, beside the page or in a folder above it.`
  fail('unknown-layout', `There is no layout "${name}".`, locate(), hint)
}
