import {expect, test} from "vitest";
import {fromRelease, readsAsReleased} from "../../lib/formats/released.js";
import {attempt, edgesOf} from "../helpers/reading.js";

// The vertices, edges and modulus are those that release 0.1 gave.
const CHANGED = [
  ["1<->2: 4", "1<,>2", "1<->2:4", 0n],
  ["ZZ/60\n1 2 4", "1,2,ZZ/60", "1-2:4", 0n],
  ["Problem set 3\n1 2 4", "1,2,Problem,set", "1-2:4 Problem-set:3", 0n],
  ["0,4,15\n4,0,6\n15,6,0", "0,4,6,15", "0-4:15 0-4:6 15-6:0", 0n],
  ["id,from,to\n1,2,3\n4,5,6", "1,2,4,5", "1-2:3 4-5:6", 0n],
  ["m = 2\nE = [(1, 2, 4), (2, 3, 6)]", "1,2,3", "1-2:4 2-3:6", 2n],
  ["graph {1a -- b [Label=2]}", "1a,b", "1a-b:2", 0n]
];

test.each(CHANGED)("a released link to %j keeps its graph and its text", (text, vertices, edges, modulus) => {
  const migrated = fromRelease(text);
  const {G} = attempt(migrated);
  expect([String(G.vertices), edgesOf(G), G.modulus]).toEqual([vertices, edges, modulus]);
  for (const line of text.split("\n")) expect(migrated).toContain(line);
  expect(readsAsReleased(text)).toBe(false);
});

test("below a version line, odd text is read as it always was", () => {
  for (const [text, vertices, edges] of CHANGED.slice(0, 3)) {
    const {G} = attempt(`# graph-splines 1\n${text}`);
    expect([String(G.vertices), edgesOf(G)]).toEqual([vertices, edges]);
  }
});

test("text that reads the same is left alone", () => {
  for (const text of ["mod 6\na -- b: 2", "from,to,label\n1,2,3", "[(1, 2, 3)]"])
    expect([fromRelease(text), readsAsReleased(text)]).toEqual([text, true]);
});
