/** After an `await` or in a callback, a cell's code runs outside its `withWarnings` call. This still sends it its own warnings. */
import {type OnWarning, sendWarningsTo} from "../../../../lib/support/warnings.js";

let claimant: OnWarning | undefined;

/** Sends warnings to `onWarning` until the current synchronous code has finished, or another cell claims them. */
export function claimWarnings(onWarning: OnWarning | undefined): void {
  if (claimant === onWarning) return;
  if (!claimant) queueMicrotask(() => sendWarningsTo((claimant = undefined)));
  sendWarningsTo((claimant = onWarning));
}
