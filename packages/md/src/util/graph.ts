/** Lists the nodes that `starts` reach, in post-order. A node for which `next` gives `undefined` is left out. */
export function walk<Node>(starts: Node[], next: (node: Node) => Iterable<Node> | undefined): Node[] {
  const seen = new Set<Node>()
  const ordered: Node[] = []
  const visit = (node: Node): void => {
    if (seen.has(node)) return
    seen.add(node)
    const others = next(node)
    if (!others) return
    for (const other of others) visit(other)
    ordered.push(node)
  }
  starts.forEach(visit)
  return ordered
}
