import { posix } from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Assets } from '../../src/links/assets.ts'
import { Links } from '../../src/links/links.ts'
import { printUrl } from '../../src/model/fragment.ts'
import { RouteTable } from '../../src/routing/routes.ts'
import { encodePath } from '../../src/util/url.ts'

const pagesDir = '/no such folder/pages'

function linksOf(names, trailingSlash) {
  const config = {
    options: {},
    root: '/no such folder',
    pagesDir,
    componentSuffixes: new Map(),
    locales: [],
    isExcluded: () => false,
    base: '/m/',
    trailingSlash,
    canRead: () => true,
  }
  const routes = new RouteTable(config, names)
  return new Links(
    config,
    { routes, hasPage: (path) => Boolean(routes.byPattern(path)), isGenerated: () => false },
    new Assets(config),
  )
}

test('a link from any page to any other leads to its route, with query and fragment untouched', () => {
  const stem = fc
    .array(fc.stringMatching(/^[a-z日%#? ][a-z\d%#?+ -]{0,5}$/), { minLength: 1, maxLength: 3 })
    .map((segments) => segments.join('/'))
  const suffix = fc.constantFrom('', '?a=b/c.md', '#x%20y', '?q#:~:text=a%20b')
  fc.assert(
    fc.property(
      stem,
      stem,
      suffix,
      fc.boolean(),
      fc.boolean(),
      (from, to, ending, absolute, trailingSlash) => {
        const links = linksOf([...new Set([`${from}.md`, `${to}.md`])], trailingSlash)
        const path = absolute ? `/${to}.md` : posix.relative(posix.dirname(`/${from}`), `/${to}.md`)
        const url = links.url(
          {
            type: 'url',
            role: 'link',
            url: encodePath(path) + ending,
            file: `${pagesDir}/${from}.md`,
            line: 1,
          },
          `/${from}`,
        )
        expect(url.endsWith(ending)).toBe(true)
        expect(decodeURIComponent(new URL(url, 'http://localhost').pathname)).toBe(
          `/m/${to}${trailingSlash ? '/' : ''}`,
        )
        expect(links.check.diagnostics()).toEqual([])
      },
    ),
    { seed: 1 },
  )
})

test('no URL makes the resolver throw, or leaves its attribute', () => {
  const url = fc
    .array(
      fc.constantFrom('/', '..', '.', '%', '%2e', '%00', '%E0', '"', '<', '#', '?', 'a', '.md', '\\', ' '),
    )
    .map((parts) => parts.join(''))
  fc.assert(
    fc.property(url, fc.constantFrom('link', 'media'), (written, role) => {
      expect(
        printUrl(
          {},
          linksOf(['a.md'], false).url(
            { type: 'url', role, url: written, file: `${pagesDir}/a.md`, line: 1 },
            '/a',
          ),
        ),
      ).not.toMatch(/["<]/)
    }),
    { seed: 1, numRuns: 500 },
  )
})
