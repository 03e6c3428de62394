import fc from 'fast-check'
import { expect, test } from 'vitest'
import { MOST_LINKS, planSidebar } from '../src/frame/sidebar-plan.ts'
import { buildTrail } from '../src/navigation/model.ts'

/** At each depth, a list of that many entries, of which every `step`th is a group. */
function tree([[size, step] = [0, 1], ...deeper], all, parent, index = 0) {
  const item = {
    kind: parent ? 'group' : 'root',
    url: index % 2 ? '/page' : undefined,
    parent,
    index,
    children: [],
  }
  all.push(item)
  for (let child = 0; child < size && all.length < 5000; child++)
    item.children.push(tree(child % step === 0 ? deeper : [], all, item, child))
  return item
}

test('a page’s sidebar has the way to the page, is bounded, and is whole if it is small', () => {
  const shapes = fc.array(
    fc.tuple(
      fc.oneof(fc.integer({ min: 1, max: 8 }), fc.integer({ min: 1, max: 400 })),
      fc.integer({ min: 1, max: 9 }),
    ),
    { minLength: 1, maxLength: 5 },
  )
  fc.assert(
    fc.property(shapes, fc.nat(), (shape, pick) => {
      const all = []
      tree(shape, all)
      const path = buildTrail(all[pick % all.length])
      const plan = planSidebar(path)
      for (const { parent, index } of path.slice(1))
        expect(plan.get(parent)[0] <= index && index < plan.get(parent)[1]).toBe(true)
      const linksIn = (list) => {
        const [from, to] = plan.get(list) ?? [0, 0]
        const shown = list.children
          .slice(from, to)
          .map((item) => (item.children.length > 0 ? Number(Boolean(item.url)) + linksIn(item) : 1))
        return shown.reduce((sum, links) => sum + links, Number(from > 0) + Number(to < list.children.length))
      }
      expect(linksIn(all[0])).toBeLessThanOrEqual(MOST_LINKS + 5)
      const cut = all.filter(
        (list) => list.children.length > 0 && String(plan.get(list)) !== `0,${list.children.length}`,
      )
      expect(all.length > 100 || cut.length === 0).toBe(true)
    }),
    { seed: 15, numRuns: 300 },
  )
})
