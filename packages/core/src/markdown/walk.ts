/** Visits nodes in document order, without recursion. `visit` returns whether to go into the node. */
export function walk<Node extends { children?: Node[] }>(root: Node, visit: (node: Node) => boolean): void {
  const pending = [root];
  while (pending.length > 0) {
    const node = pending.pop() as Node;
    if (visit(node)) for (const child of node.children?.toReversed() ?? []) pending.push(child);
  }
}
