import {expect, test} from "vitest";
import {attempt, edgesOf} from "../helpers/reading.js";

const LISTS = "points = [[0,0],[1,0],[0,1],[-1,0]]\ncells = [[0,1,2],[0,2,3]]\n";
const json = (settings) => `{"points": [[0,0],[1,0],[0,1],[-1,0]], "cells": [[0,1,2],[0,2,3]], ${settings}}`;

test.each([
  ["true", "Q[x,y,z]"],
  ["1", "Q[x,y,z]"],
  ["false", "Q[x,y]"],
  ["0", "Q[x,y]"]
])("homogeneous = %s gives %s", (value, ring) => {
  for (const text of [`${LISTS}homogeneous = ${value}`, json(`"homogeneous": ${value}`)])
    expect(attempt(text, {smoothness: 0}).G.ring.name).toBe(ring);
});

test("a value of homogeneous that is neither yes nor no is refused", () => {
  expect(attempt(json('"homogeneous": "w"'), {smoothness: 0}).refusal).toMatch(/true or false, not “w”/);
});

test.each([
  [`r = 2\n${LISTS}`, "1-2:x^3", []],
  [`r = 2\n${LISTS.replace("[1,0]", "[r,0]")}`, "1-2:x^3", [/“r” was read as the smoothness/]],
  [`smoothness = 0\nr = 0.5\n${LISTS.replace("[1,0]", "[r,0]")}`, "1-2:x", []],
  [`smoothness = 0\nr = 2\n${LISTS}`, "1-2:x", [/“r” was not used/]],
  [json('"smoothness": 0, "r": 2'), "1-2:x", [/“r” was not used/]]
])("an r that may be a radius is not silently the smoothness: %j", (text, edges, doubts) => {
  const {G, warnings} = attempt(text);
  expect([edgesOf(G), warnings]).toEqual([edges, doubts.map((doubt) => expect.stringMatching(doubt))]);
});

test.each([
  ["Graph([(1,2,4), (2,1,6)])", 1],
  ["nx.Graph([(1,2,{'weight':4}), (1,2,{'weight':6})])", 1],
  ["DiGraph([(1,2,4), (1,2,6)])", 1],
  ["DiGraph([(1,2,4), (2,1,6)])", 0],
  ["Graph([(1,2,4), (2,1,4)])", 0],
  ["Graph([(1,2,4), (1,2,6)], multiedges=True)", 0],
  ["nx.MultiGraph([(1,2,{'weight':4}), (1,2,{'weight':6})])", 0]
])("parallel edges are doubted where the script's own graph would lose one: %s", (call, count) => {
  const {G, warnings} = attempt(`G = ${call}`);
  expect([G.edgeCount, warnings]).toEqual([2, Array(count).fill(expect.stringMatching(/is given twice/))]);
});
