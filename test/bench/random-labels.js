/** Small graphs with random labels in several variables: the ordinary input on which a Gröbner basis can stall. */
import {randomLcg} from "d3-random";
import {families} from "../../build/lib/index.js";

const unlabelled = {labels: [1]};
const SHAPES = {
  K4: families.complete(4, unlabelled).edges,
  K5: families.complete(5, unlabelled).edges,
  K6: families.complete(6, unlabelled).edges,
  // With the hub last, the form has more rows.
  wheel: families.wheel(7, unlabelled).edges.map(([u, v]) => [8 - v, 8 - u]),
  grid: families.grid(3, 3, unlabelled).edges
};

/** Each kind of label, as its variables and a function that draws the generators of one. */
function kindsOfLabel(random) {
  const pick = (list) => list[Math.floor(random() * list.length)];
  const sum = (...monomials) => monomials.map((monomial) => `(${pick([-3, -2, -1, 1, 2, 3])})*${monomial}`).join("+");
  return {
    lines: ["x,y", () => [sum("x", "y", "1")]],
    conics: ["x,y", () => [sum("x^2", pick(["x*y", "y^2"]), pick(["x", "y"]), "1")]],
    planes: ["x,y,z", () => [sum("x", "y", "z", "1")]],
    forms: ["x,y,z", () => [`(${sum("x", "y", "z")})^${pick([1, 2])}`]],
    points: ["x,y", () => (random() < 0.5 ? [sum("x", "1"), sum("y", "1")] : [sum("x", "y", "1")])]
  };
}

/** Every shape with every kind of label, over Q and over a finite field. */
export function randomSpecs(seed) {
  const kinds = Object.entries(kindsOfLabel(randomLcg(seed)));
  return Object.entries(SHAPES).flatMap(([shape, edges]) =>
    kinds.flatMap(([kind, [variables, draw]]) =>
      ["Q", "GF(32003)"].map((field) => ({
        id: `${shape} ${kind} ${field}, seed ${seed}`,
        ring: `${field}[${variables}]`,
        edges: edges.map(([u, v]) => [u, v, draw()])
      }))
    )
  );
}
