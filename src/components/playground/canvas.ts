import {type Box, enclose} from "../../../lib/render/geometry.js";
import type {Scene} from "../../../lib/render/scene.js";
import {Board} from "../views/board.js";

const [LEAST_WIDTH, LEAST_HEIGHT] = [420, 330];

/** The playground's board, with room to draw in. */
export class Canvas extends Board {
  /** The view, in the drawing's units. It only grows while one graph is edited, so that nothing slides away from the pointer. */
  private view: Box | undefined;

  constructor() {
    super();
    this.element.classList.add("canvas");
  }

  /** Fits the view to the next graph that is shown. */
  refit(): void {
    this.view = undefined;
  }

  protected override arrange(): Scene {
    const scene = super.arrange();
    const scaled = (box: Box, factor: number): Box => ({
      x: box.x * factor,
      y: box.y * factor,
      width: box.width * factor,
      height: box.height * factor
    });
    const fresh = {
      ...scene.frame,
      width: Math.max(LEAST_WIDTH, scene.frame.width + 40),
      height: Math.max(LEAST_HEIGHT, scene.frame.height + 40)
    };
    const frame = enclose([scene.frame, this.view ? scaled(this.view, scene.scale) : fresh]);
    this.view = scaled({...frame, width: frame.width - 0.01, height: frame.height - 0.01}, 1 / scene.scale);
    return {...scene, frame};
  }
}
