// The JSON Schema that editors get. The settings are checked against it too.
import type { JsonSchema } from '@void/md/extension'
import { LIST_KEYS, NAME_KEYS, PART_NAMES } from './types.ts'

const text = (description?: string): JsonSchema => ({ type: 'string', description })
const flag = (description?: string): JsonSchema => ({ type: 'boolean', description })
const list = (items: JsonSchema, description?: string): JsonSchema => ({ type: 'array', items, description })
const object = (properties: Record<string, JsonSchema>, required?: string[]): JsonSchema => ({
  type: 'object',
  properties,
  required,
})
const or = (type: 'string' | 'array', schema: JsonSchema): JsonSchema => ({
  ...schema,
  type: [type, 'object'],
})
const each = (keys: readonly string[], schema: JsonSchema): Record<string, JsonSchema> =>
  Object.fromEntries(keys.map((key) => [key, schema]))

const color = (description: string): JsonSchema => ({
  ...text(description),
  pattern: '^#(?:[0-9a-fA-F]{3}){1,2}$',
  patternErrorMessage: 'a colour in hex, such as "#0d9373"',
})
const icon = or('string', object({ name: text(), library: text() }, ['name']))
const link = object(
  { label: text(), href: text(), icon, type: text('"github" or "discord" gives an icon and a label.') },
  ['href'],
)
const node: JsonSchema = { $ref: '#/definitions/node' }
const menuItems = list({ $ref: '#/definitions/menuItem' })

const specification = or('string', object({ source: text(), directory: text() }, ['source']))
const openapi: JsonSchema = {
  ...specification,
  type: ['string', 'object', 'array'],
  items: specification,
  description: 'A local OpenAPI file, or several.',
}

const nodeKeys = {
  openapi,
  ...each(NAME_KEYS, text('Its name.')),
  ...each(LIST_KEYS, list({ $ref: '#/definitions/container' })),
  pages: list(node, 'Paths under the pages folder, without the file suffix, or groups.'),
  root: text("A group's own page."),
  folder: text('Fills the group from this folder.'),
  expanded: flag('Whether the group is open at first.'),
  default: flag('Marks the version or language that comes first.'),
  icon,
  tag: text('A badge beside its name.'),
  hidden: flag('Keeps it out of menus and search. Its pages are still built.'),
  href: text('A link, in place of children.'),
  global: { $ref: '#/definitions/container' },
}

const DEFINITIONS: Record<string, JsonSchema> = {
  container: object(nodeKeys),
  node: or('string', object(nodeKeys)),
  menuItem: object({
    text: text(),
    link: text(),
    items: menuItems,
    collapsed: flag(),
    base: text(),
    activeMatch: text(),
  }),
}

export const SETTINGS_SCHEMA: JsonSchema & { $schema: string } = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  ...object({
    $schema: text(),
    preset: { ...text('The tool that the pages were written for.'), enum: ['mintlify'] },
    theme: { description: 'Any value implies the preset "mintlify".' },
    name: text("The site's name, in the header and in each page's title."),
    description: text('For the pages that have none.'),
    logo: or('string', object({ light: text(), dark: text(), href: text() })),
    favicon: or('string', object({ light: text(), dark: text() })),
    colors: object({ primary: color('The accent.'), light: color('The accent in the dark scheme.') }),
    appearance: object({
      default: { ...text(), enum: ['system', 'light', 'dark'] },
      strict: flag('Hides the switch.'),
    }),
    navigation: { ...or('array', object(nodeKeys)), items: node },
    openapi,
    nav: { ...menuItems, description: "The header's entries, as VitePress writes them." },
    sidebar: {
      ...or('array', menuItems),
      description: 'A sidebar, or one for each path, as VitePress writes them.',
      additionalProperties: {
        ...menuItems,
        ...or('array', object({ base: text(), items: menuItems }, ['items'])),
      },
    },
    navbar: object({ links: list(link), primary: link }),
    footer: object({
      socials: {
        type: 'object',
        additionalProperties: text(),
        description: 'URLs by the name of the service.',
      },
      links: list(object({ header: text(), items: list(link) }, ['items'])),
      text: text('A line such as a copyright notice.'),
    }),
    banner: object({ content: text('Text with links, code and bold words.'), dismissible: flag() }, [
      'content',
    ]),
    redirects: list(
      object({ source: text(), destination: text(), permanent: flag() }, ['source', 'destination']),
    ),
    editUrl: {
      ...text(),
      pattern: '\\{path\\}',
      patternErrorMessage: "a URL with {path} in the place of the page's file",
    },
    css: list(text(), 'Stylesheets that come last.'),
    parts: object(
      each(PART_NAMES, or('string', object({ from: text(), import: text(), island: text() }, ['from']))),
    ),
  }),
  definitions: DEFINITIONS,
}
