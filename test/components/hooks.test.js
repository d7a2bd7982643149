import {expect, test} from "vitest";
import {compile} from "../../src/components/notebook/running/compile.js";
import {Guard} from "../../src/components/notebook/running/guard.js";

function evaluate(source) {
  const {body, inputs, expression} = compile(source);
  const {tick, grow, sized} = new Guard(1);
  const scope = {__tick: tick, __grow: grow, __sized: sized, __result: {}};
  const returned = (0, eval)(`(${body})`)(...inputs.map((name) => scope[name]));
  return expression ? returned : scope.__result.value;
}

test.each([
  "2**3**2",
  "(-2n) /* ** */ ** (3n)",
  "(1 + 2)*(3)<<2",
  "1, 2*3",
  "let x = 3n; x**=2n; x<<=1n; x*=-5n; x",
  "const a = [2, 3]; let k = 0; a[k++] **= 2; [a, k]",
  "(function () {return(2)*3})()",
  "[1n ** 1000000000n, (-1n) ** 1000000001n, 0n << 1000000000n]",
  "({a: 2 * 2})"
])("the guard's calls leave the value of %s as it is", (source) => {
  expect(evaluate(source)).toEqual((0, eval)(source));
});

test.each(["3n ** 1000000000n", "1n << 900000000n", "let x = 3n; x **= 100000000n;", "let x = 3n; for (;;) x *= x;"])(
  "%s is stopped",
  (source) => expect(() => evaluate(source)).toThrow(/^Stopped/)
);
