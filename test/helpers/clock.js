/** Every time limit in the product reads Date.now. These clocks take its place, so that a busy machine reaches no limit. */

/** Node's arguments for a clock that moves on by `step` ms whenever it is read, and not otherwise. */
export function steppingClock(step) {
  return ["--import", `data:text/javascript,let now = 0; Date.now = () => (now += ${step});`];
}

/**
 * A script for a page or a worker, whose clock then runs at a twentieth of its speed. It cannot stand still, since saved
 * work is put in order by it. A test that wants a limit reached sets `clock.step`, which each reading adds to the time.
 */
export function slowClock() {
  const install = (start) => {
    const realNow = Date.now;
    const clock = (globalThis.clock = {step: 0, skipped: 0});
    Date.now = () => start + Math.floor((realNow() - start) / 20) + (clock.skipped += clock.step);
    // Short timers pace the page, and are left alone. A long one takes a message away, perhaps before it is read.
    const realTimeout = setTimeout;
    globalThis.setTimeout = (work, delay, ...args) => realTimeout(work, delay >= 5000 ? 20 * delay : delay, ...args);
  };
  return `(${install})(${Date.now()});`;
}
