// Tags among text.
import { asText } from '@void/md/extension/runtime'
import { html, type Html } from '@void/md/html'
import type { IconSets } from '../icons/icon-sets.ts'
import { around, CHILDREN, iconProp, proseProp, titleProp, type Tags } from './props.ts'

/** By the words of VitePress, Starlight and Mintlify. */
const TONES = new Map(
  Object.entries({
    info: 'info note blue',
    tip: 'tip success green',
    warning: 'warning caution yellow orange',
    danger: 'danger error red',
  }).flatMap(([tone, words]) => words.split(' ').map((word) => [word, `vd-${tone}`] as const)),
)

function keycap(key: string): Html {
  return /^(?:cmd|command|mod|⌘)$/i.test(key)
    ? html`<kbd><span class="vd-apple">⌘</span><span class="vd-not-apple">Ctrl</span></kbd>`
    : html`<kbd>${key}</kbd>`
}

export function markTags(icons: IconSets): Tags {
  return {
    Badge: {
      props: ['text', 'type', 'variant', 'color', 'icon'],
      isInline: true,
      render(use) {
        const { type, variant, color } = use.props
        const tone = TONES.get(String(type ?? variant ?? color))
        return around(
          html`<span class=${['vd-badge', tone]}>${iconProp(use, icons)}${titleProp(use, 'text')}${CHILDREN}</span>`,
        )
      },
    },
    Tooltip: {
      props: ['tip'],
      isInline: true,
      render(use) {
        const id = use.id('tooltip')
        return around(
          html`<span class="vd-tooltip" tabindex="0" aria-describedby=${id}>${CHILDREN}<span role="tooltip" id=${id} data-pagefind-ignore>${proseProp(use, 'tip')}</span></span>`,
        )
      },
    },
    Icon: {
      props: ['icon', 'name', 'size'],
      isInline: true,
      render(use) {
        const { icon = use.props.name, size } = use.props
        const [, amount, unit = 'px'] = /^([\d.]+)(px|r?em)?$/.exec(asText(size) ?? '') ?? []
        const shown = iconProp({ ...use, props: { icon } }, icons, 'warn')
        return around(
          html`<span class="vd-inline-icon" style=${amount && `font-size:${amount}${unit}`}>${shown}</span>${CHILDREN}`,
        )
      },
    },
    Kbd: {
      props: ['keys'],
      isInline: true,
      render({ props, text }) {
        // Children with markup or entities are shown as they are, on one key.
        const written = asText(props.keys) ?? (/[<&{\\]/.test(text ?? '') ? undefined : asText(text))
        if (written === undefined) return around(html`<kbd>${CHILDREN}</kbd>`)
        const keys = written.split(/(?<=[^+\s])\s*\+\s*(?=\S)/).map(keycap)
        return {
          before: [html`<kbd class="vd-keys">${keys}</kbd>`.toString()],
          replacesText: props.keys === undefined,
        }
      },
    },
    LinkButton: {
      props: ['href', 'variant', 'icon'],
      isInline: true,
      render: (use) =>
        around(
          html`<a class=${['vd-button', (use.props.variant ?? 'primary') === 'primary' && 'vd-primary']} href=${asText(use.props.href)}>${CHILDREN}${iconProp(use, icons)}</a>`,
        ),
    },
  }
}
