import {negated, times} from "../../algebra/int.js";
import {Span} from "../../algebra/span.js";
import {NO_TERMS, ONE} from "../../algebra/terms.js";
import type {Multivariate} from "../../rings/multivariate/polynomial.js";
import type {PolynomialRing} from "../../rings/multivariate/ring.js";
import {checkpoint} from "../../support/interrupt.js";
import {cached} from "../../support/lists.js";
import type {Link} from "./forests.js";

/** Congruences that have no common solution: the `others` can all be met, but not together with `clash`. */
export interface Obstruction {
  clash: Link;
  others: Link[];
  /** A solution of the others. */
  value: Multivariate;
}

/** Congruences that are known to hold. A row has few distinct values, so the same one is asked for again and again. */
class Agreements {
  private readonly moduli = new Map<Multivariate, Map<Multivariate, Multivariate[]>>();
  private readonly bySize = new Map<number, Multivariate[]>();

  constructor(private readonly R: PolynomialRing) {}

  /**
   * Congruences are looked up by the identity of their values, so equal values must be one object. This returns that
   * object.
   */
  shared(a: Multivariate): Multivariate {
    const size = a.numerator.keys.length;
    if (size === 0) return this.R.zero;
    const seen = cached(this.bySize, size, () => []);
    const twin = seen.find((b) => a === b || this.R.equals(a, b));
    if (!twin) seen.push(a);
    return twin ?? a;
  }

  has(a: Multivariate, b: Multivariate, modulus: Multivariate): boolean {
    return a === b || this.moduli.get(a)?.get(b)?.includes(modulus) === true;
  }

  add(a: Multivariate, b: Multivariate, modulus: Multivariate): void {
    if (this.has(a, b, modulus)) return;
    const withA = cached(this.moduli, a, () => new Map());
    cached(withA, b, () => []).push(modulus);
  }
}

/**
 * The paper's gluing, a vertex at a time. A row starts with the least leading entry, and each later vertex solves its
 * congruences. Coprime polynomials need not generate 1, so that can fail. If no row does, the rows are a basis.
 */
export class Gluing {
  private readonly leadings: Multivariate[] = [];
  private readonly restrictions = new Map<Multivariate, Map<Multivariate, Multivariate>>();
  private readonly dividers = new Map<string, Span>();

  constructor(
    private readonly R: PolynomialRing,
    readonly links: readonly (readonly Link[])[]
  ) {}

  /** Every spline that starts at v has a multiple of this there. */
  leading(v: number): Multivariate {
    return (this.leadings[v] ??= this.product(this.R.one, this.links[v]));
  }

  /** The Hermite form, or undefined if a row sticks. */
  basis(): Multivariate[][] | undefined {
    const rows: Multivariate[][] = [];
    // Late rows are short, and so are the quickest to show that there is no such basis.
    for (let first = this.links.length - 1; first >= 0; first--) {
      if (this.leading(first).degree < 0) continue;
      const {values, obstruction} = this.row(first);
      if (obstruction) return undefined;
      rows.push(values);
    }
    return rows.reverse();
  }

  /** If the row sticks, `values` ends just before the vertex at which it does. */
  row(first: number): {values: Multivariate[]; obstruction?: Obstruction} {
    const values = new Array<Multivariate>(first).fill(this.R.zero);
    values.push(this.leading(first));
    const agreements = new Agreements(this.R);
    for (let v = first + 1; v < this.links.length; v++) {
      const solution = this.solve(v, values, agreements);
      if ("clash" in solution) return {values, obstruction: solution};
      const value = agreements.shared(solution);
      for (const {parent, modulus} of this.links[v]) agreements.add(value, values[parent], modulus);
      values.push(value);
    }
    return {values};
  }

  /** Newton's interpolation: each congruence is met by adding a multiple of the moduli of those before it. */
  private solve(v: number, values: readonly Multivariate[], agreements: Agreements): Multivariate | Obstruction {
    checkpoint();
    const {R} = this;
    const links = this.links[v];
    if (links.every(({parent}) => values[parent] === R.zero)) return R.zero;
    if (links[0].modulus.degree < 0) return values[links[0].parent];

    // Start from the parent's value that has the most terms, which usually needs the fewest corrections.
    const size = ({parent}: Link): number => values[parent].numerator.keys.length;
    let value = values[links.reduce((best, link) => (size(link) > size(best) ? link : best)).parent];
    const met = links.filter(({parent, modulus}) => agreements.has(value, values[parent], modulus));
    for (const link of links.filter((each) => !met.includes(each))) {
      const gap = R.remainder(R.sub(values[link.parent], value), link.modulus);
      if (gap.degree >= 0) {
        const factor = this.divide(gap, met, link.modulus, v);
        if (!factor) return {clash: link, others: met, value};
        value = R.add(value, this.product(factor, met));
      }
      met.push(link);
    }
    const degree = links.reduce((sum, {modulus}) => sum + modulus.degree, 0);
    return value.degree < degree ? value : R.remainder(value, this.leading(v));
  }

  /** A q for which q times the moduli of `links` is `gap` modulo `modulus`. */
  private divide(
    gap: Multivariate,
    links: readonly Link[],
    modulus: Multivariate,
    v: number
  ): Multivariate | undefined {
    const {R} = this;
    if (modulus.degree === 1 && modulus.numerator.coefs[0] === modulus.denominator) {
      // Modulo a monic linear polynomial the ring is again one of polynomials, so this is plain division.
      let quotient: Multivariate | undefined = gap;
      for (const link of links) quotient &&= R.exactQuotient(quotient, this.restriction(link.modulus, modulus));
      return quotient;
    }
    const places = links.map((link) => this.links[v].indexOf(link)).sort((a, b) => a - b);
    const key = `${v}:${this.links[v].findIndex((link) => link.modulus === modulus)}:${places}`;
    const divider = cached(this.dividers, key, () => {
      const product = R.cleared([R.remainder(this.product(R.one, links), modulus), R.one]);
      const given = [
        [...product, NO_TERMS],
        [modulus.numerator, NO_TERMS, NO_TERMS]
      ];
      return new Span(R.space, 1, given);
    });
    const [quotient, scale] = divider.cofactorsOf([gap.numerator, NO_TERMS, ONE]) ?? [];
    return quotient && R.make(quotient, negated(times(scale.coefs[0], gap.denominator)));
  }

  private restriction(a: Multivariate, modulus: Multivariate): Multivariate {
    const known = cached(this.restrictions, modulus, () => new Map());
    return cached(known, a, () => this.R.remainder(a, modulus));
  }

  private product(start: Multivariate, links: readonly Link[]): Multivariate {
    return links.reduce((product, {modulus}) => this.R.mul(product, modulus), start);
  }
}
