import {mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {extract} from "tar";
import {git, install, npm, pack} from "../helpers/npm.js";
import {figure, median, report} from "./measure.js";

/** The commit of release 0.1, whose courses built themselves from a copy of the source. */
const BASELINE = "718a720";
const RUNS = 3;

/** What a teacher waits for, beside release 0.1. The two take turns, so that a busy machine slows both. */
export async function course() {
  const scratch = mkdtempSync(join(tmpdir(), "graph-splines-"));
  try {
    const old = join(scratch, "old");
    mkdirSync(old);
    git(".", "archive", "--output", join(scratch, "old.tar"), BASELINE);
    extract({file: join(scratch, "old.tar"), cwd: old, sync: true});
    await npm(old, "ci", "--include=dev");
    const releases = [];
    for (const [k, source] of [old, "."].entries())
      releases.push(await install(join(scratch, `release-${k}`), await pack(source, join(scratch, `packed-${k}`))));
    const runs = releases.map(() => []);
    for (let run = 0; run < RUNS; run++)
      for (const [k, release] of releases.entries()) runs[k].push(await teach(release, `course-${run}`));
    for (const [work, key] of [
      ["From init to a built site", "first"],
      ["A rebuild after a change to one lesson's graph", "rebuild"]
    ]) {
      const [before, now] = runs.map((ofRelease) => median(ofRelease.map((run) => run[key])));
      report(work, `${figure(now)} s, against ${figure(before)} s: ${figure(now / before)}`, "half", now <= before / 2);
    }
  } finally {
    rmSync(scratch, {recursive: true, force: true});
  }
}

async function teach({folder, cli}, name) {
  const course = join(folder, name);
  const first = await seconds(async () => {
    cli(["init", name]);
    await npm(course, "install", "--include=dev");
    await npm(course, "run", "build");
  });
  const lesson = join(course, "src/gluing.md");
  writeFileSync(lesson, readFileSync(lesson, "utf8").replace("[1, 2, 6]", "[1, 2, 4]"));
  return {first, rebuild: await seconds(() => npm(course, "run", "build"))};
}

async function seconds(work) {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}
