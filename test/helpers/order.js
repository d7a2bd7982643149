import {BaseSequencer} from "vitest/node";

/**
 * The unit tests go first, since they can run while the site is built. Vitest takes a file's size for its length in
 * time, so the short files that run long are named here, or one worker would be left with them at the end.
 */
const TURNS = [/\/test\/(?!browser\/|package\/)/, /\/test\/package\//, /\/phone\.test\.js$/, /./];

export class Order extends BaseSequencer {
  async sort(files) {
    const turnOf = ({moduleId}) =>
      TURNS.findIndex((pattern) => pattern.test(moduleId.slice(this.ctx.config.root.length)));
    return (await super.sort(files)).sort((a, b) => turnOf(a) - turnOf(b));
  }
}
