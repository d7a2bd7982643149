/** Finds a mesh among a script's variables, when the script does not call AlgebraicSplines. */
import {quote} from "../../support/words.js";
import type {Draft} from "../draft.js";
import {constraintNamed, isFlatList, renamingAdvice} from "../values/constraints.js";
import {
  CELLS,
  POINTS,
  WALLS,
  isHomogeneous,
  isListOfLists,
  meshOf,
  readMeshDictionary,
  readSmoothness,
  wallsOf
} from "../values/meshes.js";
import {constrainedDictionary, constraintVariables, isStrayOrders, readConstraintVariables} from "./constraints.js";
import {listsPrinter, refusal} from "./refusal.js";
import {ringText} from "./rings.js";
import type {Outcome} from "./run.js";
import {isModulusName} from "./settle.js";
import {type Value, isLabel} from "./value.js";

type Named = [name: string, value: Value];

/** Reads a mesh if the script has variables for points and cells, or shows an array of each. Returns whether it did. */
export function readMeshLists(draft: Draft, outcome: Outcome): boolean {
  const {names, language} = outcome;
  const [points, cells] = pointsAndCells(outcome) ?? [];
  if (!points || !cells) return false;
  const smoothness = ["smoothness", "Smoothness"].find((name) => names.bound.has(name)) ?? "r";
  const constraints = constraintVariables(names);
  const orders = names.bound.get(smoothness);
  // A list named e or E can always be the walls. Other names count only if there is a list of orders to go with them.
  const hasOrders = [orders, names.bound.get(constraints.wallSmoothness)].some((list) => list && isFlatList(list));
  const walls = [...names.bound].findLast(
    ([name, {items}]) => items && (hasOrders ? WALLS : /^e$/).test(name.toLowerCase())
  );

  // The printed mesh must have everything that a varying smoothness depends on.
  const isVarying = Object.keys(constraints).length > 0 || orders?.items;
  const more = {
    ...(hasOrders && walls && {walls: walls[0]}),
    ...(orders && !orders.ring && {smoothness}),
    ...constraints
  };
  const printer = listsPrinter(language, {points: points[0], cells: cells[0], ...(isVarying && more)});
  const cause = names.whyUnknown(points[1]) ?? names.whyUnknown(cells[1]);
  if (cause) throw refusal(cause, printer);

  const dictionary = constrainedDictionary(outcome, points[1]);
  if (dictionary && !names.whyUnknown(dictionary) && readMeshDictionary(draft, dictionary)) {
    doubtRings(draft, outcome);
    return true;
  }

  const mesh = (draft.mesh = meshOf(points[1], cells[1]));
  if (walls && !names.whyUnknown(walls[1]) && isListOfLists(walls[1])) mesh.walls = wallsOf(walls[1]);
  const read = [points[1], cells[1], mesh.walls && walls![1]];
  for (const [name, value] of names.bound) {
    if (read.includes(value) || constraintNamed(name)) continue;
    const isSmoothness = name === smoothness && !value.ring;
    const why = names.whyUnknown(value);
    const isUnused = !names.used.has(value) && (value.items || isModulusName(name) || /smooth|^r$/i.test(name));
    if (isSmoothness && why)
      draft.notes.doubt(why.line, `${quote(why.text)} was not run, so ${name} was not read as the smoothness.`);
    else if (isSmoothness) {
      readSmoothness(mesh, value);
      // An r that the script computes with may be a radius.
      if (name === "r" && names.used.has(value))
        draft.notes.doubt(value.line, "“r” was read as the smoothness, though the script has another use for it.");
    } else if (name === "homogeneous" && isLabel(value)) mesh.homogeneous = isHomogeneous(value);
    else if (renamingAdvice(name))
      draft.notes.doubt(value.line, `${quote(name)} was not used. ${renamingAdvice(name)}`);
    else if (isUnused || value === dictionary || isStrayOrders(name, value, names))
      draft.notes.doubt(value.line, `${quote(name)} was not used. One mesh was read, over Q.`);
  }
  readConstraintVariables(draft, outcome, printer);
  doubtRings(draft, outcome);
  return true;
}

function pointsAndCells({names, bare, answer}: Outcome): [Named, Named] | undefined {
  // An unknown value called f or v is probably a function, a file or a loop's variable, unless it once held a list.
  const couldBeList = ([name, {items, spoiled, form}]: Named): boolean =>
    Boolean(items ?? (spoiled && (form ?? !/^[a-z]$/.test(name))));
  const named = (pattern: RegExp): Named | undefined =>
    [...names.bound].findLast((each) => pattern.test(each[0].toLowerCase()) && couldBeList(each));
  const arrays =
    bare.length === 2 && bare.every(({form}) => form === "array") ? bare.map((array): Named => ["", array]) : [];
  const [points = arrays[0], cells = arrays[1]] = [named(POINTS), named(CELLS)];
  if (answer || !points || !cells) return undefined;
  const arePoints = points[1].spoiled || isListOfLists(points[1]);
  const areCells = cells[1].spoiled || (isListOfLists(cells[1]) && cells[1].items![0].items!.length > 2);
  return arePoints && areCells ? [points, cells] : undefined;
}

function doubtRings(draft: Draft, {names}: Outcome): void {
  for (const ring of names.rings) {
    if (ring.order || ring.modulus)
      draft.notes.doubt(ring.line, `${quote(ringText(ring))} was not used. One mesh was read, over Q.`);
  }
}
