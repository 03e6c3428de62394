import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { click, connected, expectText, useBrowser } from './support/browser.ts'
import { EXTENSIONS, FRAMEWORKS, isFromServer, markServerNodes } from './support/frameworks.ts'
import { createProject, viteConfig } from './support/project.ts'
import { serve } from './support/servers.ts'

const open = useBrowser()
const copy = FRAMEWORKS.map((framework) => [`frameworks/${framework}/components`, framework])
const imports = (name, frameworks = FRAMEWORKS) =>
  frameworks
    .map(
      (framework) =>
        `import ${name}${framework} from '../${framework}/${name}.${EXTENSIONS[framework]}' with { island: 'load' }`,
    )
    .join('\n')

describe.each(['dev', 'build'])('four frameworks on one page, %s', (mode) => {
  let project, server
  beforeAll(async () => {
    project = createProject(
      {
        'vite.config.js': viteConfig({
          frameworks: FRAMEWORKS,
          options: '{ csp: true, strict: true }',
        }).replace('voidVue()', `voidVue({ app: './app.js' })`),
        'app.js': `export default (app) => app.provide('greeting', 'from the app')`,
        'vue/Greeting.vue': `<script setup>import { inject } from 'vue'; const greeting = inject('greeting')</script>
          <template><button id="greeting" @click="$event.target.title = greeting">{{ greeting }}</button></template>`,
        'pages/layout.tsx': `import Counter from '../vue/Counter.vue' with { island: 'load' }
          export default ({ children }) => <><Counter name="in-layout" />{children}</>`,
        'pages/index.md': `<script>\n${imports('Counter')}\n${imports('Panel')}\n${imports('Hooks')}\n${imports('Greeting', ['vue'])}\n</script>\n\n# Mixed\n
${FRAMEWORKS.map((framework) => `<Counter${framework} name="${framework}" />\n\n<Hooks${framework} name="hooks-${framework}" />`).join('\n\n')}

<Greetingvue />

<Panelreact name="p1" open>
  <Panelsolid name="p2">
    <Panelvue name="p3" open>
      <Panelsvelte name="p4" open>
        <Countersolid name="deep" />
      </Panelsvelte>
    </Panelvue>
  </Panelsolid>
</Panelreact>
`,
        'pages/one.md': `---\nlayout: false\n---\n<script>\n${imports('Counter', ['svelte'])}\n</script>\n\n<Countersvelte name="alone" />\n`,
      },
      { copy },
    )
    server = await serve(project, mode)
  })
  afterAll(async () => {
    await server?.close()
    project.dispose()
  })

  test('each is live, also inside the others, under a strict policy', async () => {
    const page = await open(server.url, { before: markServerNodes })
    for (const name of [...FRAMEWORKS, 'in-layout']) {
      expect(await click(page, `#${name}`)).toBe('count 1')
      expect(await isFromServer(page, `#${name}`)).toBe(true)
    }
    await click(page, '#p2 > .toggle')
    expect(await click(page, '#deep')).toBe('count 1')
    await page.click('#greeting')
    expect(await page.$eval('#greeting', (button) => [button.textContent, button.title])).toEqual([
      'from the app',
      'from the app',
    ])
    expect((await page.content()).split('window._$HY').length).toBe(2)
    expect(await page.locator('meta[http-equiv=Content-Security-Policy]').count()).toBe(
      mode === 'build' ? 1 : 0,
    )
    expect(page.loads).toBe(1)

    if (mode === 'build') return
    await connected(page)
    project.edit('solid/Counter.tsx', 'count {', 'solid {')
    await expectText(page, '#solid').toContain('solid')
    project.edit('react/Counter.tsx', 'count {', 'react {')
    await expectText(page, '#react').toBe('react 1')
    expect(page.loads).toBe(1)
  })

  test('a page loads only the framework that it uses', async () => {
    const page = await open(`${server.url}one`)
    await click(page, '#alone')
    const scripts = await Promise.all(page.requested.map(async (url) => (await fetch(url)).text()))
    expect(scripts.join()).not.toMatch(/react\.transitional\.element|__VUE_INSTANCE_SETTERS__|_\$HY/)
  })
})

test('a JSX file that could be React’s or Solid’s is an error', async () => {
  const project = createProject(
    {
      'vite.config.js': viteConfig({ frameworks: ['react', 'solid'] }).replace(
        /voidSolid\(\{.*?\}\)/,
        'voidSolid()',
      ),
      'pages/index.md': `<script>\n${imports('Counter', ['solid'])}\n</script>\n\n<Countersolid />\n`,
    },
    { copy },
  )
  onTestFinished(project.dispose)
  const { output } = await project.tryBuild()
  expect(output).toMatch(
    /pages\/index\.md:2: error: solid\/Counter\.tsx could be a component of react or solid[^]*include/,
  )
})
