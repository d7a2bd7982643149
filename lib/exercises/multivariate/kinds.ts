import {finishTheRow, giveTheDeterminant, giveTheDimension} from "./gluing.js";
import {completeTheClass, giveTheCoefficient} from "./schubert.js";
import {countOnAStar, giveTheSmoothness} from "./surfaces.js";

export const severalSetters = {
  row: finishTheRow,
  determinant: giveTheDeterminant,
  dimension: giveTheDimension,
  smoothness: giveTheSmoothness,
  star: countOnAStar,
  class: completeTheClass,
  coefficient: giveTheCoefficient
};
