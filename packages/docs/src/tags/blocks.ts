// Tags that arrange prose: callouts, steps, accordions, figures and the entries of a changelog.
import type { DiagnosticCode, StockTag, TagUse } from '@void/md/extension'
import { asFlag, asText } from '@void/md/extension/runtime'
import { html } from '@void/md/html'
import type { IconSets } from '../icons/icon-sets.ts'
import { aroundChildren, CHILDREN } from '../markup/children.ts'
import { createTranslate } from '../markup/labels.ts'
import { asList } from '../util/values.ts'
import { iconProp, markdownProp, plainProp, proseProp, titleProp, type Tags } from './props.ts'

const CALLOUTS = ['note', 'info', 'tip', 'important', 'warning', 'caution', 'danger', 'check']

function callout(fallback: string): StockTag {
  return {
    props: ['title', 'type'],
    render(use) {
      const type = asText(use.props.type)?.toLowerCase() ?? fallback
      if (!CALLOUTS.includes(type))
        use.note(
          'unknown-prop' satisfies DiagnosticCode<'note'>,
          `<${use.name}> has no type "${type}".`,
          `The types are: ${CALLOUTS.join(', ')}.`,
        )
      const name = CALLOUTS.includes(type) ? type : fallback
      const title = markdownProp(use, 'title')
      return {
        container:
          name === 'check'
            ? { name: 'tip', class: 'vd-check', title: title ?? createTranslate(use.labels)('check') }
            : { name, title },
      }
    },
  }
}

/**
 * `<Steps>` becomes an `<ol>` only if it holds nothing but `<Step>`s. It may also hold prose, or steps from another
 * file.
 */
function holdsOnlySteps(steps: TagUse | undefined): boolean {
  return (
    steps?.name === 'Steps' && steps.childTags.length > 0 && steps.childTags.every((name) => name === 'Step')
  )
}

export function blockTags(icons: IconSets): Tags {
  const accordion: StockTag = {
    props: ['title', 'description', 'icon', 'defaultOpen'],
    render(use) {
      const description = titleProp(use, 'description')
      return aroundChildren(
        html`<details class="vd-fold" id=${use.id(plainProp(use, 'title') ?? 'details')} open=${asFlag(use.props.defaultOpen)}><summary>${iconProp(use, icons)}<span>${titleProp(use) ?? use.labels.details}${description && html` <small>${description}</small>`}</span></summary><div>${CHILDREN}</div></details>`,
      )
    },
  }
  return {
    Note: callout('note'),
    Info: callout('info'),
    Tip: callout('tip'),
    Check: callout('check'),
    Warning: callout('warning'),
    Danger: callout('danger'),
    Aside: callout('note'),
    Callout: callout('note'),
    Steps: {
      props: [],
      render: (use) =>
        aroundChildren(
          holdsOnlySteps(use)
            ? html`<ol class="vd-steps" role="list">${CHILDREN}</ol>`
            : html`<div class="vd-steps">${CHILDREN}</div>`,
        ),
    },
    Step: {
      props: ['title', 'icon'],
      render(use) {
        const [title, icon] = [titleProp(use), iconProp(use, icons)]
        const inside = html`${icon && html`<span class="vd-step-icon">${icon}</span>`}${title && html`<p class="vd-step-title" id=${use.id(plainProp(use, 'title') ?? '')}>${title}</p>`}${CHILDREN}`
        return aroundChildren(
          holdsOnlySteps(use.parent)
            ? html`<li class="vd-step">${inside}</li>`
            : html`<div class="vd-step">${inside}</div>`,
        )
      },
    },
    Accordion: accordion,
    Expandable: accordion,
    AccordionGroup: {
      props: [],
      render: () => aroundChildren(html`<div class="vd-folds">${CHILDREN}</div>`),
    },
    Frame: {
      props: ['caption'],
      render(use) {
        const caption = proseProp(use, 'caption')
        return aroundChildren(
          html`<figure class="vd-frame"><div>${CHILDREN}</div>${caption && html`<figcaption>${caption}</figcaption>`}</figure>`,
        )
      },
    },
    Update: {
      props: ['label', 'description', 'tags'],
      render(use) {
        const [label, description] = [markdownProp(use, 'label'), proseProp(use, 'description')]
        const tags = asList(use.props.tags).map((tag) => html`<span class="vd-badge">${asText(tag)}</span> `)
        const facts = html`${description && html`<p>${description}</p>`}${tags.length > 0 && html`<p>${tags}</p>`}`
        return {
          before: [
            '<div class="vd-update"><div>',
            ...(label ? [{ heading: label, depth: 2 }] : []),
            `${facts}</div><div>`,
          ],
          after: '</div></div>',
        }
      },
    },
    FileTree: {
      props: ['variant'],
      render({ props }) {
        const variant = ['terminal', 'ascii'].find((name) => name === props.variant)
        return { container: { name: 'file-tree', class: variant && `vd-tree vd-${variant}` } }
      },
    },
  }
}
