import { voidMarkdown } from '@void/md/plugin'
import { voidReact } from '@void/react/plugin'
import { defineConfig } from 'vite'
import { markPlace } from '../packages/md/templates/layouts/theme/mark-place.ts'

export default defineConfig({
  publicDir: '../packages/md/templates/common/public',
  plugins: [
    voidReact(),
    voidMarkdown({
      pages: '.',
      search: true,
      strict: true,
      head: { link: [{ rel: 'icon', href: '/favicon.svg' }], script: [{ innerHTML: `(${markPlace})()` }] },
    }),
  ],
})
