/**
 * The strongly connected components of a graph. Each comes after the components that it has edges to. `next` gives the
 * successors of a node, which must be among `nodes`.
 * This is Tarjan's algorithm with its own stack, since a chain can be longer than the call stack is deep.
 */
export function stronglyConnected<Node>(nodes: Iterable<Node>, next: (node: Node) => readonly Node[]): Node[][] {
  const found: Node[][] = []
  const path: Node[] = []
  // A node's place on `path`, or infinity once its component is found.
  const depths = new Map<Node, number>()
  const frames: { node: Node; depth: number; low: number; targets: readonly Node[]; at: number }[] = []

  const visit = (node: Node): void => {
    depths.set(node, path.length)
    frames.push({ node, depth: path.length, low: path.length, targets: next(node), at: 0 })
    path.push(node)
  }

  for (const start of nodes) {
    if (!depths.has(start)) visit(start)
    for (let frame = frames.at(-1); frame; frame = frames.at(-1)) {
      if (frame.at < frame.targets.length) {
        const target = frame.targets[frame.at++] as Node
        const depth = depths.get(target)
        if (depth === undefined) visit(target)
        else frame.low = Math.min(frame.low, depth)
        continue
      }
      frames.pop()
      const caller = frames.at(-1)
      if (caller && frame.low < frame.depth) {
        caller.low = Math.min(caller.low, frame.low)
        continue
      }
      const component = path.splice(frame.depth)
      for (const node of component) depths.set(node, Number.POSITIVE_INFINITY)
      found.push(component)
    }
  }
  return found
}
