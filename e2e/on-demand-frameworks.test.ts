import { parse } from 'parse5'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { hydrated, useBrowser } from './support/browser.ts'
import { clickSlowCounter, EXTENSIONS, frameworkProject, FRAMEWORKS } from './support/frameworks.ts'
import { deploy, renderAllOnDemand } from './support/on-demand.ts'
import { viteConfig } from './support/project.ts'

const open = useBrowser()

/** Each waits as it renders, and reads the route's parameter only afterwards. */
const WAITING = {
  react: `import { Suspense, use } from 'react'
import { useParams } from '@void/react'
const Inner = ({ ready, text }) => (use(ready), <p id="late" title={text}>{text}|{useParams().id}</p>)
export default ({ text }) => <Suspense><Inner text={text} ready={new Promise((done) => setTimeout(done, Math.random() * 20))} /></Suspense>`,
  solid: `import { createResource, Show, Suspense } from 'solid-js'
import { useParams } from '@void/solid'
const Inner = (props) => <p id="late" title={props.text}>{props.text}|{useParams().id}</p>
export default (props) => {
  const [text] = createResource(() => new Promise((done) => setTimeout(done, Math.random() * 20, props.text)))
  return <Suspense><Show when={text()}><Inner text={text()} /></Show></Suspense>
}`,
  vue: `<script setup>
import { useParams } from '@void/vue'
defineProps(['text'])
await new Promise((done) => setTimeout(done, Math.random() * 20))
const { id } = useParams()
</script>
<template><p id="late" :title="text">{{ text }}|{{ id }}</p></template>`,
  svelte: `<script>
  import { useParams } from '@void/svelte'
  let { text } = $props()
  const { id } = useParams()
  await new Promise((done) => setTimeout(done, Math.random() * 20))
</script>
<p id="late" title={text}>{text}|{id}</p>`,
}

const LOADER = `export const loader = async (c) => {
  await new Promise((done) => setTimeout(done, Math.random() * 20))
  return { greeting: c.req.query('q'), header: c.req.header('x-text'), id: c.req.param('id') }
}
export const head = (c, data) => ({ title: data.greeting, meta: [{ name: 'description', content: data.id }] })`

const HOSTILE = [
  `</title></script><img src=x onerror="alert(1)">'&amp; $& $1 $\``,
  '<meta http-equiv=refresh content=0;url=/x><title>x</title><link rel=icon href=x>',
  '<void-deferred data-key=0><void-page></void-page><void-content></void-content><!--void-md-slot--><void-search>',
  '<svg><!-- <script> file:///etc/a.png %s \\ 100%',
]

function elementsOf(node) {
  return (node.childNodes ?? []).flatMap((child) => (child.tagName ? [child, ...elementsOf(child)] : []))
}

/** Each place where the page shows what the visitor sent, as a browser reads it. */
function echoesOf(html) {
  const elements = elementsOf(parse(html))
  const attribute = (element, name) => element?.attrs.find((found) => found.name === name)?.value
  const having = (name, value) => elements.find((element) => attribute(element, name) === value)
  const text = ({ childNodes }) => childNodes.map((child) => child.value ?? '').join('')
  return {
    title: text(elements.find(({ tagName }) => tagName === 'title')),
    description: attribute(having('name', 'description'), 'content'),
    layout: attribute(having('id', 'outer'), 'data-greeting'),
    late: [text(having('id', 'late')), attribute(having('id', 'late'), 'title')],
    props: JSON.parse(attribute(having('data-island', 'components/Echo'), 'data-props')),
  }
}

const expected = (text) => ({
  title: `q${text}`,
  description: `p${text}`,
  layout: `q${text}`,
  late: [`h${text}|p${text}`, `h${text}`],
  props: { name: 'echo', text: `h${text}` },
})

describe.each(FRAMEWORKS)('%s', (framework) => {
  const extension = EXTENSIONS[framework]
  let project

  beforeAll(async () => {
    project = frameworkProject(framework, {
      'vite.config.js': viteConfig({
        frameworks: [framework],
        options: '{ strict: true, server: true, csp: true }',
      }),
      [`components/Waiting.${extension}`]: WAITING[framework],
      'pages/users/[id].server.ts': LOADER,
      'pages/users/[id].md': `<script>
import Echo from '../../components/Echo.${extension}' with { island: 'load' }
import Waiting from '../../components/Waiting.${extension}'
</script>

<Waiting text={data.header} />

<Echo name="echo" text={data.header} />
`,
    })
    renderAllOnDemand(project)
    await project.build()
  })
  afterAll(() => project.dispose())

  test('the server holds no parser and no Shiki', () => {
    const { sources } = JSON.parse(project.read('dist-server/index.js.map'))
    expect(sources).toContain('../pages/users/[id].server.ts')
    expect(sources.filter((file) => /\/markdown\/|markdown-(?:it|exit)|shiki|highlight/i.test(file))).toEqual(
      [],
    )
  })

  describe.each(['node', 'workerd'])('on %s', (runtime) => {
    let server
    const address = (text) =>
      `${server.url}users/${encodeURIComponent(`p${text}`)}?q=${encodeURIComponent(`q${text}`)}`
    const ask = async (text) => (await fetch(address(text), { headers: { 'x-text': `h${text}` } })).text()

    beforeAll(async () => {
      // The fixture turns on Svelte's `await` in components, which needs AsyncLocalStorage.
      server = await deploy(project, runtime, { flags: framework === 'svelte' ? ['nodejs_als'] : [] })
    })
    afterAll(() => server?.close())

    test('each of 300 interleaved requests gets its own data', async () => {
      const texts = Array.from({ length: 300 }, (_, index) => `-${index}-`)
      const pages = await Promise.all(texts.map(ask))
      expect(pages.map(echoesOf)).toEqual(texts.map(expected))
      expect(pages.map((html) => [...new Set(html.match(/(?<=[qhp])-\d+-/g))])).toEqual(
        texts.map((text) => [text]),
      )
    })

    test.each(HOSTILE)('a visitor’s text stays text: %s', async (text) => {
      const [html, harmless] = [await ask(text), await ask('plain')]
      expect(echoesOf(html)).toEqual(expected(text))
      const tags = (page) => elementsOf(parse(page)).map(({ tagName }) => tagName)
      expect(tags(html)).toEqual(tags(harmless))
    })

    test('islands come to life under the policy, also in an imported document', async () => {
      const page = await open(address('<b>'), { extraHTTPHeaders: { 'x-text': HOSTILE[0] } })
      await hydrated(page, '#echo')
      await page.click('#echo')
      expect(await page.evaluate(() => window.echoed.text)).toBe(HOSTILE[0])
      expect(await clickSlowCounter(await open(`${server.url}slow`))).toBe('count 8')
      expect((await fetch(`${server.url}imports`)).status).toBe(200)
    })
  })
})
