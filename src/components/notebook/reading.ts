/** The names in cells that need the readers of files. */
import * as library from "../../../lib/reading.js";
import {toast} from "../common/toast.js";

export const {exercise, exerciseKinds} = library;

/** Few readers see the browser's console, so doubts that a cell does not ask for are shown on the page. */
export const parseGraph: typeof library.parseGraph = (input, options = {}) => {
  if (options.onRead ?? options.onWarning) return library.parseGraph(input, options);
  const doubts: string[] = [];
  const G = library.parseGraph(input, {...options, onWarning: (message) => doubts.push(message)});
  if (doubts.length > 0) toast(`parseGraph has doubts. ${doubts.slice(0, 3).join(" ")}`);
  return G;
};
