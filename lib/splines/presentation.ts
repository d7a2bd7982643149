/** The splines as combinations of a list of generators. The caller has already checked all arguments. */
export interface Generated<T> {
  readonly count: number;
  generator(r: number): T[];
  /** Adds c·generator(r) to `sum`, without reducing, in time proportional to the generator's support. */
  addMultiple(sum: T[], r: number, c: T): void;
  coordinates(spline: readonly T[]): T[];
  product(i: number, j: number): T[];
}

/** The splines as a direct sum of cyclic modules, one for each generator. */
export interface Presentation<T> extends Generated<T> {
  /** Generates the ideal of scalars that kill generator r; 0 for a free one. */
  order(r: number): T;
  invariantFactors(): T[];
}

/** A spline that some vectors miss, and bounds on the least number of generators. */
export interface Appraisal<T> {
  missed: T[] | undefined;
  least: number;
  most: number;
}
