import {performance} from "node:perf_hooks";

/**
 * A stand-in for Date.now that counts the time in which this process works or waits for its own timers, but not the time
 * in which other programs have the processor. Time limits that read it are reached no sooner on a busy machine.
 */
export function ownClock(): () => number {
  const offset = Date.now() - ownTime();
  let last = {real: 0, own: 0};
  return () => {
    // A cell's loop reads the clock at every step, and asking the system that often would slow it down.
    const real = Date.now();
    if (real !== last.real) last = {real, own: Math.round(offset + ownTime())};
    return last.own;
  };
}

function ownTime(): number {
  const {user, system} = process.cpuUsage();
  return (user + system) / 1000 + performance.nodeTiming.idleTime;
}
