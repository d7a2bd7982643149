/** Disjoint sets in which the smallest member is the root: `up[v]` leads towards it. */
export function singletons(n: number): Int32Array {
  return separate(new Int32Array(n));
}

/** Puts every vertex in a set of its own. */
export function separate(up: Int32Array): Int32Array {
  for (let v = 0; v < up.length; v++) up[v] = v;
  return up;
}

export function find(up: Int32Array, v: number): number {
  while (up[v] !== v) v = up[v] = up[up[v]];
  return v;
}

/** Joins the sets of u and v. Returns the vertex that stopped being a root, or −1 if they were one set. */
export function union(up: Int32Array, u: number, v: number): number {
  const a = find(up, u);
  const b = find(up, v);
  if (a === b) return -1;
  const loser = a < b ? b : a;
  up[loser] = a < b ? a : b;
  return loser;
}

/** Points every vertex straight at its root. */
export function flatten(up: Int32Array): Int32Array {
  for (let v = 0; v < up.length; v++) up[v] = up[up[v]];
  return up;
}
