/** Something wrong in a course, with its place. */
export interface Fault {
  /** Relative to the course's folder, such as "src/rank.md". */
  file: string;
  line?: number;
  message: string;
  /** A warning is shown, and does not stop a build. */
  severity: "error" | "warning";
}

/** Something that stops a build altogether, worded for the course's author. */
export class BuildError extends Error {}

export function describeFault({file, line, message}: Fault): string {
  return `${file}${line === undefined ? "" : `, line ${line}`}: ${message}`;
}

export function printFaults(faults: readonly Fault[]): void {
  for (const fault of faults)
    console.error(`${fault.severity === "warning" ? "Warning: " : ""}${describeFault(fault)}`);
}
