import type { StockTag } from '@void/md/extension'
import { asFlag, asText } from '@void/md/extension/runtime'
import { html } from '@void/md/html'
import type { IconSets } from '../icons/icon-sets.ts'
import { cardHtml } from '../markup/card.ts'
import { aroundChildren, CHILDREN } from '../markup/children.ts'
import { iconProp, proseProp, titleProp, type Tags } from './props.ts'

const MOST_COLUMNS = 4

export function cardTags(icons: IconSets): Tags {
  const card: StockTag = {
    props: ['title', 'description', 'icon', 'href', 'img', 'horizontal'],
    render(use) {
      const { href, img, horizontal } = use.props
      const description = proseProp(use, 'description')
      const parts = {
        title: titleProp(use),
        href: asText(href),
        icon: iconProp(use, icons),
        image: asText(img),
        isHorizontal: asFlag(horizontal),
      }
      return aroundChildren(cardHtml(parts, html`${description && html`<p>${description}</p>`}${CHILDREN}`))
    },
  }
  const grid: StockTag = {
    props: ['cols'],
    render({ props }) {
      const columns = Math.min(Math.max(Math.round(Number(props.cols)) || 2, 1), MOST_COLUMNS)
      return aroundChildren(html`<div class="vd-grid" data-columns=${columns}>${CHILDREN}</div>`)
    },
  }
  return {
    Card: card,
    LinkCard: card,
    CardGroup: grid,
    CardGrid: grid,
    Columns: grid,
    Column: { props: [], render: () => aroundChildren(html`<div>${CHILDREN}</div>`) },
  }
}
