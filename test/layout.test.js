import {ESLint} from "eslint";
import {expect, test} from "vitest";

const eslint = new ESLint();

test.each([
  ["lib/graph/a.ts", "../formats/text.js", true],
  ["lib/graph/a.ts", "../index.js", true],
  ["lib/render/a.ts", "node:fs", true],
  ["lib/algebra/a.ts", "../graph/graph.js", true],
  ["lib/splines/multivariate/a.ts", "../../index.js", true],
  ["lib/formats/a.ts", "../graph/graph.js", false],
  ["src/components/notebook/a.ts", "../playground/state.js", true],
  ["src/components/worker/a.ts", "../views/paged.js", true],
  ["src/components/views/a.ts", "../../../site/build.js", true],
  ["src/components/views/a.ts", "../worker/solver.js", false],
  ["site/a.ts", "../cli/main.js", true]
])("ESLint judges %s importing %s", async (filePath, specifier, refused) => {
  const [{messages}] = await eslint.lintText(`export * from "${specifier}";`, {filePath});
  expect(messages.map(({ruleId}) => ruleId)).toEqual(refused ? ["no-restricted-imports"] : []);
});

test("ESLint refuses a circle of imports", async () => {
  const [{messages}] = await eslint.lintText('export {limits} from "./limits.js";', {
    filePath: "lib/support/errors.ts"
  });
  expect(messages.map(({ruleId}) => ruleId)).toEqual(["import-x/no-cycle"]);
});
