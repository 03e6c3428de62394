import { click } from './browser.ts'
import { createProject } from './project.ts'

export const FRAMEWORKS = ['react', 'vue', 'svelte', 'solid']
export const EXTENSIONS = { react: 'tsx', vue: 'vue', svelte: 'svelte', solid: 'tsx', preact: 'tsx' }

/** Preact has no adapter of ours. Its project gets the one in the fixtures, and React's components with other imports. */
function preactProject(files) {
  const project = frameworkProject('react', files, {
    copy: [['preact-adapter', 'node_modules/void-preact']],
    packages: ['preact', 'preact-render-to-string', '@preact/preset-vite'],
  })
  for (const folder of ['pages', 'components']) {
    for (const [name, text] of Object.entries(project.files(folder)))
      project.write(
        `${folder}/${name}`,
        text.replace(`'react'`, `'preact/compat'`).replace('@void/react', 'void-preact'),
      )
  }
  project.edit('vite.config.js', '@void/preact', 'void-preact')
  return project
}

/** The shared pages, with one framework's components and layouts. */
export function frameworkProject(framework, files, { copy = [], packages = [] } = {}) {
  if (framework === 'preact') return preactProject(files)
  const extension = EXTENSIONS[framework]
  const project = createProject(files, {
    copy: [['frameworks/shared'], [`frameworks/${framework}`], ...copy],
    packages,
  })
  for (const name of ['doc.md', ...Object.keys(project.files('pages')).map((page) => `pages/${page}`)]) {
    project.write(name, project.read(name).replaceAll('.EXT', `.${extension}`))
  }
  // Modules of their own, so that their requests can be told apart.
  for (const name of ['Below', 'Narrow'])
    project.write(`components/${name}.${extension}`, project.read(`components/Counter.${extension}`))
  return project
}

/** Marks each element as the parser makes it, so that a test can tell the server's nodes from later ones. */
export function markServerNodes(page) {
  return page.addInitScript(() => {
    document.addEventListener('readystatechange', () => {
      if (document.readyState === 'interactive')
        for (const element of document.querySelectorAll('*')) element.fromServer = true
    })
  })
}

export function isFromServer(page, selector) {
  return page.$eval(selector, (element) => element.fromServer === true)
}

export function colorOf(page, selector) {
  return page.$eval(selector, (element) => getComputedStyle(element).color)
}

/**
 * Clicks the counter of the component `Slow`, and gives its text. An island is live before its lazy part is. React drops
 * a click in between, and after one Solid renders that part afresh, so this waits for the part itself.
 */
export async function clickSlowCounter(page) {
  await page.waitForFunction(() => window.isSlowLive)
  return click(page, '#slow')
}
