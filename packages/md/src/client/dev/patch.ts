// Applies the differences between two versions of the served HTML to the live page. Whatever the reader, scripts and
// islands have changed elsewhere in the page is kept.
import { MARKER, ownSlots } from '../islands/slots.ts'

function isIsland(node: Node): node is HTMLElement {
  return node instanceof HTMLElement && node.matches(MARKER)
}

/** A node's HTML without what islands rendered, since their frameworks' hot reload updates that. */
export function staticHtml(node: Node): string {
  if (!(node instanceof Element)) return node.nodeValue ?? ''
  if (!isIsland(node) && !node.querySelector(MARKER)) return node.outerHTML
  const children = isIsland(node) ? ownSlots(node) : [...node.childNodes]
  return (node.cloneNode() as Element).outerHTML + children.map(staticHtml).join('')
}

/** Maps each node of the served HTML to its node in the live page. */
const liveNodes = new WeakMap<Node, ChildNode>()

/** Pairs a served node and its descendants with their copies in the live page. */
export function linkNodes(served: Node, live: Node): void {
  liveNodes.set(served, live as ChildNode)
  if (isIsland(served)) return
  served.childNodes.forEach((child, index) => {
    const twin = live.childNodes[index]
    if (twin) linkNodes(child, twin)
  })
}

export function patch(before: Node, after: Node): void {
  const live = liveNodes.get(before)
  if (!live) return
  const keepsState =
    isIsland(before) && (live as HTMLElement).dataset.hydrated && staticHtml(before) === staticHtml(after)
  const isContainer =
    before instanceof Element && !isIsland(before) && !isIsland(after) && before.localName !== 'template'
  if (keepsState || (!isContainer && before.isEqualNode(after) && staticHtml(before) === staticHtml(after))) {
    liveNodes.set(after, live)
  } else if (isContainer && after instanceof Element && before.localName === after.localName) {
    liveNodes.set(after, live)
    patchAttributes(before, after, live as Element)
    patchChildren([...before.childNodes], [...after.childNodes], live)
  } else {
    live.replaceWith(copy(after))
  }
}

function patchChildren(before: Node[], after: Node[], parent: Node): void {
  // Nodes are paired from both ends, and those left over in the middle are added or removed.
  const common = Math.min(before.length, after.length)
  const isSame = (index: number): boolean =>
    staticHtml(before.at(index) as Node) === staticHtml(after.at(index) as Node)
  let tail = 0
  if (before.length !== after.length) {
    let head = 0
    while (head < common && isSame(head)) head++
    while (tail < common - head && isSame(-1 - tail)) tail++
  }
  const paired = common - tail
  for (let index = 0; index < paired; index++) patch(before[index] as Node, after[index] as Node)
  for (let index = -tail; index < 0; index++) patch(before.at(index) as Node, after.at(index) as Node)
  for (const node of before.slice(paired, before.length - tail)) liveNodes.get(node)?.remove()
  const following = tail > 0 ? liveNodes.get(after.at(-tail) as Node) : undefined
  const anchor = following?.parentNode === parent ? following : null
  for (const node of after.slice(paired, after.length - tail)) parent.insertBefore(copy(node), anchor)
}

function copy(served: Node): Node {
  const live = document.importNode(served, true)
  linkNodes(served, live)
  return live
}

function patchAttributes(before: Element, after: Element, live: Element): void {
  for (const { name } of before.attributes) if (!after.hasAttribute(name)) live.removeAttribute(name)
  for (const attribute of after.attributes) {
    if (before.getAttribute(attribute.name) !== attribute.value)
      live.setAttributeNode(attribute.cloneNode() as Attr)
  }
}
