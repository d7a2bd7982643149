import type {Point} from "../../../lib/graph/graph.js";

/** The direction of each arrow key on the screen, where y grows downwards. */
export const ARROWS: Record<string, Point> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1]
};

/** Says whether a key press means undo or redo. Presses in a text field are ignored, since it has its own history. */
export function undoKey({key, ctrlKey, metaKey, shiftKey, target}: KeyboardEvent): "undo" | "redo" | undefined {
  if (!(ctrlKey || metaKey) || (target as Element).matches("input, textarea")) return undefined;
  if (key.toLowerCase() === "z") return shiftKey ? "redo" : "undo";
  return key.toLowerCase() === "y" ? "redo" : undefined;
}
