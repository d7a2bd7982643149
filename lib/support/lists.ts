/** All the ways to choose `count` of the items, each in the items' own order. */
export function combinations<Item>(items: readonly Item[], count: number): Item[][] {
  if (count === 0) return [[]];
  return items.flatMap((item, k) => combinations(items.slice(k + 1), count - 1).map((rest) => [item, ...rest]));
}

/** Pairs each item with the next, and the last with the first. For a polygon's points, these are its sides. */
export function cyclicPairs<Item>(items: readonly Item[]): [Item, Item][] {
  return items.map((item, k) => [item, items[(k + 1) % items.length]]);
}
