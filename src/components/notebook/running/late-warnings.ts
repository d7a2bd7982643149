/** After an `await` or in a callback, a cell's code runs outside the call that began it. Its warnings are still its own. */
import {type OnWarning, sendWarningsTo} from "../../../../lib/support/warnings.js";

let claimant: OnWarning | undefined;

/** Warnings go to `onWarning` until the code that is now running gives way. */
export function claimWarnings(onWarning: OnWarning | undefined): void {
  if (claimant === onWarning) return;
  if (!claimant) queueMicrotask(() => sendWarningsTo((claimant = undefined)));
  sendWarningsTo((claimant = onWarning));
}
