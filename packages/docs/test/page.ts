// Reads a built page as a visitor sees it.
import { parse } from 'parse5'

const attribute = (element, name) => element.attrs.find((one) => one.name === name)?.value
const childrenOf = (node) => (node.childNodes ?? []).filter(({ tagName }) => tagName)
const descendantsOf = (node) => childrenOf(node).flatMap((child) => [child, ...descendantsOf(child)])
const rawTextOf = (node) => node.value ?? (node.childNodes ?? []).map(rawTextOf).join('')
const textOf = (node) => rawTextOf(node).replace(/\s+/g, ' ').trim()
const linkOf = (element) => `${textOf(element)} → ${attribute(element, 'href')}`

/** `step` is a tag, `.class`, `[attribute]`, `[attribute=value]`, or several of those in a row. */
function matches(element, step) {
  return step.match(/\[.*?\]|\.?[\w-]+/g).every((part) => {
    if (part.startsWith('.')) return attribute(element, 'class')?.split(' ').includes(part.slice(1))
    if (!part.startsWith('[')) return element.tagName === part
    const [name, value] = part.slice(1, -1).split('=')
    return value === undefined ? attribute(element, name) !== undefined : attribute(element, name) === value
  })
}

function select(root, selector) {
  const descend = (found, step) =>
    [...new Set(found.flatMap(descendantsOf))].filter((one) => matches(one, step))
  return selector.split(' ').reduce(descend, [root])
}

function sidebarLines(list, indent) {
  return childrenOf(list).flatMap((item) => {
    const [link, group] = ['a', 'details'].map((tag) => childrenOf(item).find((one) => matches(one, tag)))
    const [summary, inner] = group ? childrenOf(group) : []
    return [
      indent + (link ? linkOf(link) : textOf(summary)),
      ...(inner ? sidebarLines(inner, `${indent}  `) : []),
    ]
  })
}

export class Page {
  #document

  constructor(html) {
    this.html = html
    this.#document = parse(html)
  }

  texts(selector) {
    return select(this.#document, selector).map(textOf)
  }

  attributes(selector, name) {
    return select(this.#document, selector).map((element) => attribute(element, name))
  }

  /** Each link inside those elements, as `text → URL`. */
  links(selector) {
    return select(this.#document, `${selector} a`).map(linkOf)
  }

  /** A line for each entry, indented by its depth. */
  get sidebar() {
    return select(this.#document, 'ul.vd-pages').flatMap((list) => sidebarLines(list, ''))
  }

  /** The URLs of the previous and the next page. */
  get neighbours() {
    return ['prev', 'next'].map((rel) => this.attributes(`.vd-neighbours [rel=${rel}]`, 'href')[0])
  }

  /** The head of each parameter or property, by its id. */
  get fields() {
    const fields = select(this.#document, '.vd-field')
    return Object.fromEntries(fields.map((field) => [attribute(field, 'id'), textOf(childrenOf(field)[0])]))
  }

  /** The code of each request and response example, by its tab. */
  get examples() {
    const code = select(this.#document, '.vd-examples pre').map((block) => rawTextOf(block).trimEnd())
    return Object.fromEntries(this.texts('.vd-examples .code-tab').map((tab, index) => [tab, code[index]]))
  }
}
