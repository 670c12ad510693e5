export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export const unique = <Item>(items: Iterable<Item>): Item[] => [...new Set(items)];

export const indices = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

export const total = (values: Iterable<number>): number => [...values].reduce((sum, value) => sum + value, 0);

/** Remembers the result for each object for as long as that object lives. */
export function memoized<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as Value;
  };
}

/** Every node that can be reached from the starts, nearest first, the starts included. */
export function reachable<Node>(starts: Iterable<Node>, next: (node: Node) => Iterable<Node>): Set<Node> {
  const seen = new Set(starts);
  for (const node of seen) for (const neighbour of next(node)) seen.add(neighbour);
  return seen;
}

/** The groups of nodes that all reach one another. A node on no cycle is in no group. */
export function cycles<Node>(nodes: Node[], next: (node: Node) => Node[]): Node[][] {
  const edges = new Map(nodes.map((node) => [node, next(node)]));
  const after = (node: Node): Node[] => edges.get(node) ?? [];
  const reach = new Map(nodes.map((node) => [node, reachable(after(node), after)]));
  const groups: Node[][] = [];
  for (const node of nodes) {
    if (!reach.get(node)?.has(node) || groups.some((group) => group.includes(node))) continue;
    groups.push(nodes.filter((other) => reach.get(node)?.has(other) && reach.get(other)?.has(node)));
  }
  return groups;
}
