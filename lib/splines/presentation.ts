/** The splines as a direct sum of cyclic modules, one for each generator. Arguments arrive checked. */
export interface Presentation<T> {
  readonly rank: number;
  generator(r: number): T[];
  /** Adds c·generator(r) to `sum`, without reducing, in time proportional to the generator's support. */
  addMultiple(sum: T[], r: number, c: T): void;
  /** Generates the ideal of scalars that kill generator r; 0 for a free one. */
  order(r: number): T;
  coordinates(spline: readonly T[]): T[];
  product(i: number, j: number): T[];
  invariantFactors(): T[];
}
