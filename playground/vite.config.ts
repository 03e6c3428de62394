import { voidMarkdown } from '@void/md/plugin'
import { voidReact } from '@void/react/plugin'
import { voidSolid } from '@void/solid/plugin'
import { voidSvelte } from '@void/svelte/plugin'
import { voidVue } from '@void/vue/plugin'
import { defineConfig } from 'vite'
import { colorScheme } from '../packages/md/templates/common/theme/color-scheme.ts'
import { markPlace } from '../packages/md/templates/layouts/theme/mark-place.ts'

// The icon, the inline scripts and most of the CSS are those of the starter that `void-md init` writes.
export default defineConfig({
  publicDir: '../packages/md/templates/common/public',
  plugins: [
    voidReact(),
    voidVue(),
    voidSvelte({ svelte: { configFile: false } }),
    voidSolid({ include: '**/solid/**' }),
    voidMarkdown({
      strict: true,
      head: {
        titleTemplate: '%s · @void/md playground',
        link: [{ rel: 'icon', href: '/favicon.svg' }],
        script: [colorScheme, markPlace].map((script) => ({ innerHTML: `(${script})()` })),
      },
    }),
  ],
})
