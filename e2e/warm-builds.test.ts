// Seeded random changes to a docs site. After each round, a build from the cache must equal one without it.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { docsConfig } from './support/docs.ts'
import { testProject } from './support/project.ts'

const specification = (summary) =>
  JSON.stringify({
    openapi: '3.1.0',
    info: { title: 'Lamps', version: '1' },
    paths: {
      '/lamps': { get: { summary, description: summary, responses: { 200: { description: summary } } } },
    },
  })
const page = (word, n) =>
  [
    `# ${word}\n\n<!--@include: @/parts/intro.md-->\n\n[Next](/guide/b#${word})`,
    `---\ntitle: ${word}\norder: ${n}\n---\n\n<<< @/parts/code.ts\n\n![](/logo.svg)`,
    `---\nopenapi: GET /lamps\n---\n\n${word}`,
    `---\n${['draft', 'hidden', 'noindex'][n % 3]}: true\n---\n\n# ${word}`,
    `# ${word}\n\n<Snippet file="note" />\n\n::: tip\n${word}\n:::`,
  ][n % 5]
const settings = (word, n) =>
  JSON.stringify({ name: word, ...[{}, { openapi: '/named.json' }, { preset: 'mintlify' }][n % 3] })

/** Files that no page can do without, so they are only edited. */
const NEEDED = {
  'parts/intro.md': (word) => `## ${word}\n\n$${word}^2$`,
  'parts/code.ts': (word) => `const ${word} = 1`,
  'pages/_snippets/note.md': (word) => `A note on ${word}.`,
  'pages/named.json': specification,
  'pages/index.md': page,
}
/** Each group's files can be added, edited, deleted, and renamed into each other. */
const GROUPS = [
  [page, ['pages/a.md', 'pages/guide/b.md', 'pages/guide/c.mdx', 'pages/guide/index.md', 'pages/de/a.md']],
  [specification, ['openapi.json', 'pages/openapi.json', 'pages/guide/openapi.yaml']],
  [(word) => `A nearer note on ${word}.`, ['pages/snippets/note.md', 'pages/snippets/note.mdx']],
  [settings, ['docs.json', 'pages/docs.json']],
  [
    (_, n) => `<svg xmlns="http://www.w3.org/2000/svg" width="${n + 1}" height="9"/>`,
    ['public/logo.svg', 'pages/logo.svg'],
  ],
]
const WRITERS = new Map([
  ...Object.entries(NEEDED),
  ...GROUPS.flatMap(([write, names]) => names.map((name) => [name, write])),
])

const change = fc.record({
  name: fc.constantFrom(...WRITERS.keys()),
  action: fc.constantFrom('write', 'write', 'rename', 'delete'),
  word: fc.constantFrom('kiln', 'lamp', 'glaze', 'wick'),
  n: fc.nat(29),
})

function apply(project, { name, action, word, n }) {
  if (action === 'write' || name in NEEDED || !project.exists(name))
    return project.write(name, WRITERS.get(name)(word, n))
  const [, names] = GROUPS.find(([, all]) => all.includes(name))
  const text = project.read(name)
  project.remove(name)
  if (action === 'rename') project.write(names[n % names.length], text)
}

async function build(project, cache) {
  project.write('cache-folder', cache)
  const output = await project.build()
  return { files: project.files(), warnings: output.match(/^\S+:\d+: warning: .*/gm) }
}

test('a warm build equals a cold one', { timeout: 300_000 }, async () => {
  const config = docsConfig({
    options: `{ llms: true, site: 'https://example.org', locales: { '/': { lang: 'en' }, '/de': { lang: 'de' } } }`,
    vite: `cacheDir: 'node_modules/' + process.getBuiltinModule('fs').readFileSync('cache-folder', 'utf8')`,
  })
  const project = testProject({}, config)
  for (const [name, write] of Object.entries(NEEDED)) project.write(name, write('first', 0))
  for (const [index, name] of GROUPS[0][1].entries())
    project.write(name, page('first', [2, 4, 2, 1, 0][index]))
  await build(project, 'warm')

  const rounds = fc.sample(fc.array(change, { minLength: 2, maxLength: 4 }), {
    seed: 20310301,
    numRuns: 8,
  })
  for (const [index, changes] of rounds.entries()) {
    for (const one of changes) apply(project, one)
    expect(await build(project, 'warm'), JSON.stringify(changes)).toEqual(
      await build(project, `cold-${index}`),
    )
  }
})

test('a specification that is added after a build reaches the page that asked for it', async () => {
  const project = testProject(
    { 'pages/index.md': page('Lamps', 2) },
    docsConfig({ options: '{ search: false }' }),
  )
  expect(await project.build()).toContain('[missing-operation]')
  project.write('pages/openapi.json', specification('Lists the lamps.'))
  expect(await project.build()).toContain('0 warnings')
  expect(project.read('dist/index.html')).toContain('Lists the lamps.')
})
