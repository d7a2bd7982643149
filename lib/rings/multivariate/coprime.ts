/** A coprime base in several variables. As over Z, nothing is factored: gcds alone tell the factors apart. */
import {eliminate} from "../../algebra/elimination.js";
import {Grading} from "../../algebra/grading.js";
import {addSeries} from "../../algebra/series.js";
import {NO_TERMS, ONE, content, isHomogeneous} from "../../algebra/terms.js";
import {checkpoint} from "../../support/interrupt.js";
import {cached} from "../../support/lists.js";
import {gcd, power} from "../arithmetic.js";
import {type CoprimeFactor, coprimeFactors, divideOut, refine} from "../coprime.js";
import {integers} from "../integers.js";
import type {Polynomial} from "../polynomial.js";
import {polynomials} from "../polynomials.js";
import type {Ring} from "../ring.js";
import type {Multivariate} from "./polynomial.js";
import {PolynomialRing} from "./ring.js";

const WITNESS = 2_147_483_647n;

/** Pairwise coprime polynomials whose powers make up each of the nonzero `elements`, up to units. */
export function coprimeBase(R: PolynomialRing, elements: readonly Multivariate[]): CoprimeFactor<Multivariate>[] {
  if (R.isOverIntegers) return integerBase(R, elements);
  const common = gcdFinder(R);
  // Small ones first: they are the likeliest to be factors of the rest.
  const pending = elements.map((a) => R.normalize(a)).sort((a, b) => b.degree - a.degree);
  return refine(R as Ring<Multivariate>, pending, common).map((factor) => ({
    base: factor,
    exponents: elements.flatMap((a, k): [number, number][] => {
      const exponent = common(a, factor).degree > 0 ? divideOut(R as Ring<Multivariate>, a, factor)[0] : 0;
      return exponent > 0 ? [[k, exponent]] : [];
    })
  }));
}

/** By Gauss's lemma, the contents factor in Z, and the rest as it does over Q. A monic polynomial's numerator is primitive. */
function integerBase(R: PolynomialRing, elements: readonly Multivariate[]): CoprimeFactor<Multivariate>[] {
  const Q = new PolynomialRing(0n, R.variables);
  const contents = elements.map(({numerator}) => BigInt(content(numerator)));
  const rational = elements.map(({numerator}) => Q.make(numerator));
  return [
    ...coprimeFactors(integers, contents).map(({base, exponents}) => ({base: R.fromInteger(base), exponents})),
    ...coprimeBase(Q, rational).map(({base, exponents}) => ({base: R.make(base.numerator), exponents}))
  ];
}

/**
 * Makes a function that finds monic gcds. Most pairs are coprime, so it first restricts both to a line, modulo a prime.
 * If they keep their degrees and are coprime there, their gcd is 1.
 */
function gcdFinder(R: PolynomialRing): (a: Multivariate, b: Multivariate) => Multivariate {
  const line = polynomials(R.characteristic || WITNESS);
  const place = R.variables.map((_, k) =>
    line.add(
      line.mul(line.symbols!.x, line.fromInteger(7919n ** BigInt(k * k + 3))),
      line.fromInteger(104_729n ** BigInt(k * k + 2) + BigInt(k))
    )
  );
  const images = new Map<Multivariate, Polynomial>();
  const onLine = (a: Multivariate): Polynomial =>
    cached(images, a, () =>
      R.make(a.numerator)
        .terms()
        .map(({exponents, numerator}) =>
          exponents.reduce((term, e, k) => line.mul(term, power(line, place[k], e)), line.fromInteger(numerator))
        )
        .reduce((sum, term) => line.add(sum, term))
    );

  return (first, second) => {
    checkpoint();
    const [a, b] = first.degree <= second.degree ? [first, second] : [second, first];
    if (a.degree > 1) {
      const [f, g] = [onLine(a), onLine(b)];
      if (f.degree === a.degree && g.degree === b.degree && gcd(line, f, g).degree === 0) return R.one;
    }
    if (R.exactQuotient(b, a)) return R.normalize(a);
    if (a.degree <= 1) return R.one;
    return R.normalize(R.exactQuotient(b, leastMultiplier(R, a, b))!);
  };
}

/** The least q for which b divides q·a, which is b over the gcd. */
function leastMultiplier(R: PolynomialRing, a: Multivariate, b: Multivariate): Multivariate {
  const grading = new Grading(R.space, ![a, b].every(({numerator}) => isHomogeneous(R.space, numerator)));
  const {generators} = eliminate(grading.space, {
    given: [
      [grading.lift(a.numerator), ONE],
      [grading.lift(b.numerator), NO_TERMS]
    ],
    series: addSeries(addSeries([], [1], 1, a.degree), [1], 1, b.degree),
    eliminated: 1,
    shifts: [0, a.degree]
  });
  return R.make(grading.lower(generators[0])[0]);
}
