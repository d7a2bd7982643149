/** Dimensions by plain dense linear algebra, which shares nothing with the library but the labels' terms. */

function monomials(variables, most) {
  if (variables === 0) return most < 0 ? [] : [[]];
  return Array.from({length: Math.max(0, most + 1)}, (_, e) =>
    monomials(variables - 1, most - e).map((rest) => [e, ...rest])
  ).flat();
}

/** Bareiss's elimination over Q, or plain cross-multiplication modulo p. */
export function denseRank(matrix, p = 0n) {
  let rows = matrix.map((row) => row.map((a) => (p ? a % p : a)));
  let [rank, previous] = [0, 1n];
  for (let column = 0; rows.length > 0 && column < rows[0].length; column++) {
    const pivot = rows.find((row) => row[column] !== 0n);
    if (!pivot) continue;
    const clear = (row) =>
      row.map((a, k) => {
        const cross = a * pivot[column] - pivot[k] * row[column];
        return p ? cross % p : cross / previous;
      });
    rows = rows.filter((row) => row !== pivot).map(clear);
    previous = pivot[column];
    rank++;
  }
  return rank;
}

/** The rank over the field of some vectors of polynomials. */
export function rankOfVectors(vectors, p) {
  const rows = vectors.map((f) =>
    f.flatMap((a, v) => a.terms().map((term) => ({...term, key: `${v}:${term.exponents}`})))
  );
  const keys = [...new Set(rows.flat().map(({key}) => key))];
  const dense = rows.map((terms) => {
    const common = [...new Set(terms.map(({denominator}) => denominator))].reduce((a, b) => a * b, 1n);
    const entries = new Map(terms.map(({key, numerator, denominator}) => [key, (numerator * common) / denominator]));
    return keys.map((key) => entries.get(key) ?? 0n);
  });
  return denseRank(dense, p);
}

/**
 * For no modulus, and labels with whole coefficients that are single polynomials or homogeneous ideals. A spline is a
 * vector whose differences are combinations of the labels' multiples.
 */
export function denseDimension(G, degree) {
  const count = G.ring.variables.length;
  const all = monomials(count, degree);
  const place = new Map(all.map((exponents, k) => [String(exponents), k]));
  const column = () => new Array(G.edges.length * all.length).fill(0n);
  const values = G.vertices.flatMap((vertex) =>
    all.map((_, k) => {
      const entries = column();
      G.edges.forEach(([u, v], edge) => (entries[edge * all.length + k] = BigInt((u === vertex) - (v === vertex))));
      return entries;
    })
  );
  const multiples = G.edges.flatMap(([, , label], edge) =>
    [label].flat().flatMap((generator) =>
      monomials(count, degree - Math.max(0, generator.degree)).map((shift) => {
        const entries = column();
        for (const {exponents, numerator} of generator.terms())
          entries[edge * all.length + place.get(String(exponents.map((e, k) => e + shift[k])))] = numerator;
        return entries;
      })
    )
  );
  const p = G.ring.characteristic;
  return values.length - denseRank([...multiples, ...values], p) + denseRank(multiples, p);
}
