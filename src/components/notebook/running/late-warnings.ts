/** Sends a cell its warnings after an `await` or in a callback, where its code runs outside its `withWarnings` call. */
import {type OnWarning, sendWarningsTo} from "../../../../lib/support/warnings.js";

let claimant: OnWarning | undefined;

/** Sends warnings to `onWarning` until the current synchronous code has finished, or another cell claims them. */
export function claimWarnings(onWarning: OnWarning | undefined): void {
  if (claimant === onWarning) return;
  if (!claimant) queueMicrotask(() => sendWarningsTo((claimant = undefined)));
  sendWarningsTo((claimant = onWarning));
}
