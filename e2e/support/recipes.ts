import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { workspace } from './project.ts'

/** The files that these sections of a page of the manual show, each in a fence with its path as the title. */
export function manualFiles(page, ...headings) {
  const sections = readFileSync(join(workspace, 'docs', page), 'utf8').split(/^#{2,3} /m)
  const files = headings.flatMap((heading) => {
    const section = sections.find((text) => text.startsWith(`${heading}\n`))
    return Array.from(section.matchAll(/^```\w+ \[(.+)\]\n([^]*?)^```$/gm), ([, name, text]) => [name, text])
  })
  return Object.fromEntries(files)
}

export function recipe(...headings) {
  return manualFiles('recipes.md', ...headings)
}
