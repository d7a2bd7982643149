import {readFileSync} from "node:fs";
import {describe, expect, test} from "vitest";
import {writeMesh} from "../../lib/formats/mesh/write.js";
import {meshGraph, parseGraph} from "../../lib/index.js";
import {morganScott} from "../helpers/meshes.js";
import {read, sure} from "../helpers/reading.js";

const stored = (name) => readFileSync(new URL(`../fixtures/stored/${name}`, import.meta.url), "utf8");

describe("meshes", () => {
  const fan = {
    points: [
      [0, 0],
      [1, 0],
      [0, 0.1],
      [-1, -1]
    ],
    cells: [
      [0, 1, 2],
      [0, 2, 3],
      [0, 3, 1]
    ],
    smoothness: 1
  };
  const OFF = "OFF\n# a fan\n4 3 0\n0 0 0\n1 0 0\n0 0.1 0\n-1 -1 0.0\n3 0 1 2\n3 0 2 3 255 0 0\n3 0 3 1\n";

  test("numbers that were written as floats still number the points", () => {
    const floats = JSON.stringify(fan).replace(/(?<![.\d])\d(?![.\d])/g, "$&.0");
    expect(read(floats)).toEqual(sure(meshGraph(fan)));
  });

  test.each([
    [JSON.stringify(fan)],
    [JSON.stringify({vertices: fan.points, faces: fan.cells}), 1],
    [JSON.stringify({...fan, smoothness: 3}), 1],
    [OFF, 1],
    ["nOFF\n2\n4 3 0\n0 0\n1 0\n0 1e-1\n-1 -1\n3 0 1 2\n3 0 2 3\n3 0 3 1", 1],
    [
      "# Blender\nmtllib a.mtl\no Plane\nv 0.000000 0.000000 0.000000\nv 1.000000 -0.000000 0.000000\nv 0.0 0.0 0.1\nv -1 0 -1\nvn 0 1 0\ns off\nf 1//1 2//1 3//1\nf 1/1/1 3/1/1 4/1/1\nf -4 -1 -3",
      1
    ]
  ])("%j", (text, smoothness) => expect(read(text, {smoothness})).toEqual(sure(meshGraph(fan))));

  test("what is written reads back, and the stored sample opens", () => {
    const mesh = morganScott("1/3");
    for (const text of [writeMesh(mesh), stored("mesh-v2.json")]) {
      let reading;
      parseGraph(text, {onRead: (each) => (reading = each)});
      expect(reading.mesh).toEqual(mesh);
    }
  });

  test("tetrahedra in OFF are read, with a doubt", () => {
    const {ring, edges, doubts} = read("OFF\n5 2 0\n0 0 0\n1 0 0\n0 1 0\n0 0 1\n0 0 -1\n4 0 1 2 3\n4 0 1 2 4", {
      smoothness: 1
    });
    expect([ring, edges, doubts.length]).toEqual(["Q[x,y,z]", [[1, 2, "z^2"]], 1]);
  });

  test.each([
    [OFF, undefined, /needs a smoothness/],
    [OFF.replace("4 3 0", "4 4 0"), 1, /line 3: this promises 4 points and 4 faces/i],
    [OFF.replace("0 0.1 0", "0 0.1 2"), 1, /surface in space/],
    [OFF.replace("3 0 3 1", "3 0 3 7"), 1, /line 10: .*there is no point 7/i],
    [OFF.replace("0 0.1 0", "2 0 0"), 1, /line 8: .*is flat/i],
    ["v 0 0 0\nv 1 0 0\nv 0 1 0\nf 0 1 2", 1, /line 4: there is no point 0; OBJ counts from 1/i]
  ])("bad mesh %# is refused at its line", (text, smoothness, message) => {
    expect(() => read(text, {smoothness})).toThrow(message);
  });
});
