// Tags that stand within a line of text: badges, tooltips, icons, keys and buttons.
import { asText } from '@void/md/extension/runtime'
import { html, type Html } from '@void/md/html'
import type { IconSets } from '../icons/icon-sets.ts'
import { aroundChildren, CHILDREN } from '../markup/children.ts'
import { iconProp, proseProp, titleProp, type Tags } from './props.ts'

/** The class of a badge for each type or colour that VitePress, Starlight and Mintlify know. */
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

export function inlineTags(icons: IconSets): Tags {
  return {
    Badge: {
      props: ['text', 'type', 'variant', 'color', 'icon'],
      isInline: true,
      render(use) {
        const { type, variant, color } = use.props
        const tone = TONES.get(String(type ?? variant ?? color))
        return aroundChildren(
          html`<span class=${['vd-badge', tone]}>${iconProp(use, icons)}${titleProp(use, 'text')}${CHILDREN}</span>`,
        )
      },
    },
    Tooltip: {
      props: ['tip'],
      isInline: true,
      render(use) {
        const id = use.id('tooltip')
        return aroundChildren(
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
        return aroundChildren(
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
        if (written === undefined) return aroundChildren(html`<kbd>${CHILDREN}</kbd>`)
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
        aroundChildren(
          html`<a class=${['vd-button', (use.props.variant ?? 'primary') === 'primary' && 'vd-primary']} href=${asText(use.props.href)}>${CHILDREN}${iconProp(use, icons)}</a>`,
        ),
    },
  }
}
