import fc from 'fast-check'
import { expect, test } from 'vitest'
import { attach } from '../src/attach.ts'
import { applyPlan } from '../src/plan.ts'
import { testFolder } from './project.ts'

const FILES = ['a', 'b', 'deep/c']
const NAMES = ['one', 'two', 'three', 'four']
const KINDS = [
  'add',
  'rename',
  'move',
  'delete',
  'describe',
  'zone',
  'zone',
  'zone',
  'edit',
  'run',
  'run',
  'kill',
  'kill',
  'attach',
]
const TEXTS = [
  'plain',
  '- a list\n  - in a list',
  '```\n<!-- /keep -->\n```',
  '## A heading\r\n\r\nü  \t',
  '| a |\n|---|\n| b |',
]

test('after any renames, moves, deletions, edits and killed runs, each text is in a page or an orphan', () => {
  const steps = fc.array(fc.tuple(fc.constantFrom(...KINDS), fc.nat(99), fc.nat(99)), {
    minLength: 15,
    maxLength: 40,
  })
  let orphans = 0
  fc.assert(
    fc.property(steps, (history) => {
      const folder = testFolder()
      // The compiler would take most of the time, so a source is a list of names and descriptions.
      const sources = new Map(
        FILES.map((file) => [
          file,
          new Map([
            ['one', 'First.'],
            ['two', ''],
          ]),
        ]),
      )
      const read = (paths) =>
        paths.map((source) => ({
          source,
          items: Array.from(sources.get(source.slice(4, -3)), ([name, description]) => ({
            name,
            description,
            anchor: `${source}#${name}`,
            signatures: [`const ${name}: 1`],
            throws: [],
            examples: [],
            members: [],
            resolve: () => undefined,
          })),
        }))
      const save = () =>
        sources.forEach((names, file) =>
          names.size > 0 ? folder.write(`src/${file}.ts`, '') : folder.remove(`src/${file}.ts`),
        )
      const pick = (list, number) => list[number % list.length]
      const killAfter = (count, run) => {
        for (let step = 0; step < count; step++) run.next()
      }
      const written = []
      save()
      folder.run(read)

      for (const [kind, first, second] of history) {
        const [names, name] = [sources.get(pick(FILES, first)), pick(NAMES, second)]
        if (kind === 'add' || kind === 'describe') names.set(name, `Text ${first}.`)
        if (kind === 'rename' && names.delete(name)) names.set(pick(NAMES, first), '')
        if (kind === 'move' && names.delete(name)) sources.get(pick(FILES, second)).set(name, '')
        if (kind === 'delete') names.clear()
        save()
        if (kind === 'run') folder.run(read)
        if (kind === 'kill') killAfter(second % 7, applyPlan(folder.plan(read), folder.root))
        const page = pick(folder.list('api'), first)
        const text = page && folder.read(page)
        if (page && (kind === 'zone' || kind === 'edit')) {
          const { index } = pick([...text.matchAll(/^(?:<!-- api id|#+ `|```ts)|$(?![^])/gm)], second)
          const own =
            kind === 'edit'
              ? `Outside ${written.length}.`
              : `<!-- keep -->\nNote ${written.length}.\n\n${pick(TEXTS, first)}\n<!-- /keep -->`
          written.push(own)
          folder.write(page, `${text.slice(0, index)}\n${own}\n\n${text.slice(index)}`)
        }
        const orphan =
          kind === 'attach' &&
          folder.list('.void-api').find((file) => folder.read(file).startsWith('---\nkind: zone'))
        if (orphan && page)
          killAfter(1 + (second % 3), attach(folder.root, orphan, /api id="(.*?)"/.exec(text)[1]))
        const all = folder.list('').map(folder.read).join()
        expect(written.filter((own) => !all.includes(own))).toEqual([])
      }
      folder.run(read)
      const all = folder.list('').map(folder.read).join()
      expect(written.filter((own) => !all.includes(own))).toEqual([])
      expect(folder.plan(read)).toMatchObject({ written: [], removed: [], orphans: [] })
      orphans += folder.list('.void-api').length
    }),
    { seed: 16, numRuns: 25 },
  )
  expect(orphans).toBeGreaterThan(25)
})
