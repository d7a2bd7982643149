// Definitions worked by exhaustion, with none of the library's algorithms.
import fc from "fast-check";

export const check = (property, numRuns = 150) =>
  fc.assert(property, {seed: 1706, includeErrorInReport: true, numRuns});
export const numbers = (value) => (Array.isArray(value) ? value.map(numbers) : Number(value));
export const texts = (value) => (Array.isArray(value) ? value.map(texts) : String(value));

export function tuples(items, n) {
  return n === 0 ? [[]] : tuples(items, n - 1).flatMap((rest) => items.map((item) => [...rest, item]));
}

export const range = (n) => Array.from({length: n}, (_, k) => k);

/** Every spline mod m on the vertices 1, …, n. */
export function allSplines({vertices, edges, modulus: m}) {
  const ideals = edges.map(([, , label]) => new Set(range(m).map((k) => (((k * label) % m) + m) % m)));
  return tuples(range(m), vertices.length).filter((f) =>
    edges.every(([u, v], k) => ideals[k].has((f[u - 1] - f[v - 1] + m) % m))
  );
}

/** Every combination of the vectors mod m, as joined texts. */
export function span(vectors, n, m) {
  const found = new Map([[Array(n).fill(0).join(), Array(n).fill(0)]]);
  for (const f of found.values()) {
    for (const g of numbers(vectors)) {
      const sum = f.map((a, v) => (a + g[v]) % m);
      if (!found.has(sum.join())) found.set(sum.join(), sum);
    }
  }
  return new Set(found.keys());
}

/** A finite abelian group needs as many generators as the largest dimension of its p-torsion. */
export function leastGenerators(all, m) {
  const primes = range(m + 1).filter((p) => p > 1 && m % p === 0 && range(p).every((d) => d < 2 || p % d !== 0));
  return Math.max(
    0,
    ...primes.map((p) =>
      Math.round(Math.log(all.filter((f) => f.every((a) => (a * p) % m === 0)).length) / Math.log(p))
    )
  );
}

export function specs({vertices, modulus, label}) {
  return fc.integer({min: 1, max: vertices}).chain((n) => {
    const vertex = fc.integer({min: 1, max: n});
    return fc.record({
      vertices: fc.constant(range(n).map((k) => k + 1)),
      edges: fc.array(fc.tuple(vertex, vertex, label), {maxLength: 2 * n + 1, size: "max"}),
      modulus
    });
  });
}

export const small = specs({
  vertices: 4,
  modulus: fc.constantFrom(1, 2, 4, 6, 8, 9, 10, 12),
  label: fc.integer({min: -12, max: 12})
});
export const medium = specs({
  vertices: 9,
  modulus: fc.constantFrom(0, 0, 16, 30, 72, 360, 720720),
  label: fc.constantFrom(0, 1, 2, 3, 4, 5, 6, 8, 9, 10, 12, 15, 16, 18, 24, 36, 45, 77, -6)
});
