/** All the ways to choose `count` of the items, each in the items' own order. */
export function combinations<Item>(items: readonly Item[], count: number): Item[][] {
  if (count === 0) return [[]];
  return items.flatMap((item, k) => combinations(items.slice(k + 1), count - 1).map((rest) => [item, ...rest]));
}

/** Pairs each item with the next, and the last with the first. For a polygon's points, these are its sides. */
export function cyclicPairs<Item>(items: readonly Item[]): [Item, Item][] {
  return items.map((item, k) => [item, items[(k + 1) % items.length]]);
}

/** Sorts items into groups with equal keys, in the order in which the keys first occur. */
export function groupBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => unknown): Item[][] {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(item);
  }
  return [...groups.values()];
}
