import { expect, test } from 'vitest'
import { frameworkPlugin } from '../../src/adapter.ts'
import { componentSuffixes, frameworksFor } from '../../src/frameworks/choose.ts'
import { findFrameworks, frameworksConfig } from '../../src/frameworks/plugins.ts'

const own = { name: 'own', extensions: ['.own'], renderer: 'own/server', hooks: 'own' }

test.each([
  [{ ...own, extensions: ['own'] }, '"framework.extensions[0]" must be an ending'],
  [{ ...own, renderer: undefined }, '"framework.renderer" is missing'],
  [{ ...own, mountr: 'a' }, 'Did you mean "framework.mounter"?'],
])('%j is refused', (descriptor, message) => expect(() => frameworkPlugin(descriptor)).toThrow(message))

test('files, pages and what to bundle follow from a descriptor', () => {
  const frameworks = findFrameworks([
    frameworkPlugin({ ...own, prebundle: ['@own/core/dom'] }),
    { name: 'vite:vue' },
  ])
  const namesFor = (file) => frameworksFor(`/site/${file}`, frameworks, '/site').map(({ name }) => name)
  expect(['a.OWN', 'a.vue', 'a.html.ts', 'a.tsx', 'a.ts'].map(namesFor)).toEqual([
    ['own'],
    ['vue'],
    ['html'],
    [],
    ['own', 'vue'],
  ])
  expect(componentSuffixes(frameworks).get('.own')).toBe('static')
  expect(frameworksConfig(frameworks)).toEqual({
    resolve: { dedupe: ['@own/core', 'vue'] },
    optimizeDeps: { include: ['@own/core/dom', 'vue'] },
  })
})
