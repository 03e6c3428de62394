import { expect, test } from 'vitest'
import { checkSchema } from '../../src/util/json-schema.ts'

const entry = { $ref: '#/definitions/entry' }
const schema = {
  type: 'object',
  properties: {
    mode: { type: 'string', enum: ['light', 'dark'] },
    color: { type: 'string', pattern: '^#', patternErrorMessage: 'a colour' },
    links: { type: 'object', additionalProperties: { type: 'string' } },
    menu: entry,
    anything: {},
  },
  definitions: {
    entry: {
      type: ['string', 'object'],
      properties: { title: { type: 'string' }, items: { type: 'array', items: entry } },
      required: ['title'],
    },
  },
}

test('a value that fits has no problem, and `undefined` counts as not set', () => {
  const menu = { title: 'A', items: ['b', { title: 'C', items: [] }] }
  expect(
    checkSchema({ mode: undefined, color: '#fff', links: { a: 'b' }, menu, anything: [1] }, schema),
  ).toEqual([])
})

test('every problem is returned with its path, also inside a definition that refers to itself', () => {
  const value = {
    mode: 'drak',
    color: 'red',
    links: { a: 1 },
    menu: { title: 'A', items: [[], { titel: 'B' }] },
  }
  expect(checkSchema(value, schema)).toMatchObject([
    { name: 'mode', message: 'must be "light" or "dark", not "drak". Did you mean "dark"?' },
    { name: 'color', message: 'must be a colour, not "red".' },
    { name: 'links.a', message: 'must be a string, not 1.' },
    { path: ['menu', 'items', 0], message: 'must be a string or an object, not an array.' },
    { kind: 'unknown-key', name: 'menu.items[1].titel', known: ['title', 'items'] },
    { kind: 'missing-key', name: 'menu.items[1]', key: 'title' },
  ])
})

test('a reference to nothing is a fault of the schema', () => {
  expect(() => checkSchema(1, entry)).toThrow('The schema has no definition #/definitions/entry.')
})
