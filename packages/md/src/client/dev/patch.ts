// Applies the differences between two versions of the served HTML to the live page. Whatever the reader, scripts and
// islands have changed elsewhere in the page is kept.
import { slotTemplate } from '../../islands/marker.ts'
import { MARKER, ownSlots } from '../islands/slots.ts'

function isIsland(node: Node): node is HTMLElement {
  return node instanceof HTMLElement && node.matches(MARKER)
}

/** A node's HTML without what islands rendered, since their frameworks' hot reload updates that. */
export function staticHtml(node: Node): string {
  if (!(node instanceof Element)) return node.nodeValue ?? ''
  if (!isIsland(node) && !node.querySelector(MARKER)) return node.outerHTML
  const children = isIsland(node) ? ownSlots(node) : [...node.childNodes]
  const tag = node.cloneNode() as Element
  // Islands are numbered through the page, so the prefix changes whenever one is added further up.
  if (isIsland(node)) tag.removeAttribute('data-prefix')
  return tag.outerHTML + children.map(staticHtml).join('')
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

/** Pairs the elements that have not changed, wherever they are now, and then patches the runs between them. */
function patchChildren(before: Node[], after: Node[], parent: Node): void {
  const [oldHtml, newHtml] = [before.map(staticHtml), after.map(staticHtml)]
  let [oldStart, newStart] = [0, 0]
  newHtml.forEach((html, index) => {
    const twin = after[index] instanceof Element ? oldHtml.indexOf(html) : -1
    const isUnique =
      twin >= 0 && oldHtml.lastIndexOf(html) === twin && newHtml.indexOf(html) === newHtml.lastIndexOf(html)
    if (!isUnique || twin < oldStart) return
    patchRun(before.slice(oldStart, twin + 1), after.slice(newStart, index + 1), parent)
    ;[oldStart, newStart] = [twin + 1, index + 1]
  })
  patchRun(before.slice(oldStart), after.slice(newStart), parent)
}

/** Pairs nodes from both ends. Those left over in the middle are added or removed. */
function patchRun(before: Node[], after: Node[], parent: Node): void {
  const common = Math.min(before.length, after.length)
  const isSame = (index: number): boolean =>
    staticHtml(before.at(index) as Node) === staticHtml(after.at(index) as Node)
  let tail = 0
  while (tail < common && isSame(-1 - tail)) tail++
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

/**
 * A new island may have the id prefix of one that has kept its state. It is then rendered afresh in the browser, with a
 * random prefix, so that the ids that the two generate stay apart.
 */
export function separateIdPrefixes(): void {
  const islands = [...document.querySelectorAll<HTMLElement>(`${MARKER}[data-prefix]`)]
  const taken = new Set(islands.map(({ dataset }) => dataset.hydrated && dataset.prefix))
  for (const island of islands) {
    if (island.dataset.hydrated || !taken.has(island.dataset.prefix)) continue
    island.innerHTML = ownSlots(island)
      .map((slot) => slotTemplate(slot.dataset.slot ?? '', slot.innerHTML))
      .join('')
    delete island.dataset.prefix
  }
}

function patchAttributes(before: Element, after: Element, live: Element): void {
  for (const { name } of before.attributes) if (!after.hasAttribute(name)) live.removeAttribute(name)
  for (const attribute of after.attributes) {
    if (before.getAttribute(attribute.name) !== attribute.value)
      live.setAttributeNode(attribute.cloneNode() as Attr)
  }
}
