import {execFileSync, execSync, spawnSync} from "node:child_process";
import {existsSync, readFileSync, writeFileSync} from "node:fs";
import {join, resolve} from "node:path";
import {pathToFileURL} from "node:url";
import {beforeAll, describe, expect, onTestFinished, test} from "vitest";
import {steppingClock} from "../helpers/clock.js";
import {commandIn, install, startServer} from "../helpers/npm.js";
import {packed} from "../helpers/packed.js";

const {scratch, source, installed: fromTarball} = await packed();
/** From version 12, npm neither installs from git nor builds what it finds there. */
const installsFromGit = parseInt(String(execSync("npm --version"))) < 12;
const origins = [
  ["a tarball", () => commandIn(fromTarball)],
  ...(installsFromGit ? [["git", () => install(join(scratch, "from-git"), `git+${pathToFileURL(source)}`)]] : [])
];

const TYPED = `import {type Multivariate, type Polynomial, exercise, families, judge, meshGraph, toTex, writeGraph} from "graph-splines";
const G = graph({ring: "Q[x,y]", modulus: ["x^3", "y^3"], edges: [[1, 2, ["x", "y"]], [2, 3, "x"]]});
export const form: Multivariate[][] = splines(G).hermiteForm();
export const generates: boolean = judge(G, [[1, 1, "x"]]).generates;
export const texts: string[] = [writeGraph(G), toTex(form, G), exercise("star").question];
export const inOne: Polynomial[][] = splines(graph({ring: "Q[x]", edges: [[1, 2, "x"]]})).basis(2);
export const counts: number[][] = [
  splines(families.flag(3)).degrees(),
  splines(meshGraph({points: [[0, 0], [1, 0], [0, "1/3"]], cells: [[0, 1, 2]], smoothness: 1})).dimensions(2)
];`;

describe.each(origins)("installed from %s", (_, installIt) => {
  let installed;
  beforeAll(async () => void (installed = await installIt()));

  test("the library is at most 25 packages, without Framework", () => {
    const names = Object.keys(
      JSON.parse(readFileSync(join(installed.folder, "package-lock.json"), "utf8")).packages
    ).filter(Boolean);
    expect(names.length).toBeLessThanOrEqual(25);
    expect(names.filter((name) => name.includes("@observablehq"))).toEqual([]);
  });

  test("the library imports, with its types", () => {
    const {folder} = installed;
    const program =
      'import {graph, splines} from "graph-splines";\nconst S = splines(graph({modulus: 6, edges: [[1, 2, "2"]]}));\n';
    writeFileSync(join(folder, "use.js"), `${program}console.log(String(S.generators()));`);
    expect(execFileSync(process.execPath, ["use.js"], {cwd: folder, encoding: "utf8"})).toBe("1,3,0,4\n");
    writeFileSync(
      join(folder, "use.ts"),
      `${program}export const right: bigint[] = S.generator(0);\nexport const wrong: string = S.rank;\n${TYPED}`
    );
    const {stdout} = spawnSync(
      process.execPath,
      [resolve("node_modules/typescript/bin/tsc"), "--strict", "--noEmit", "--module", "nodenext", "use.ts"],
      {cwd: folder, encoding: "utf8"}
    );
    expect(stdout.trim()).toMatch(/^use\.ts\(4,\d+\): error TS2322[^\n]*$/);
  });

  test("site writes the site, and serve serves it on loopback", async () => {
    const {folder, bin, cli} = installed;
    expect(cli(["site", "out"]).status).toBe(0);
    expect(
      [".nojekyll", "playground.html", "_assets"].filter((file) => !existsSync(join(folder, "out", file)))
    ).toEqual([]);
    expect(cli(["site", "out"])).toMatchObject({status: 1, stderr: expect.stringContaining("not empty")});
    const {url, stop} = await startServer(folder, bin, "serve");
    onTestFinished(stop);
    expect(await (await fetch(`${url}rank.html`)).text()).toContain('id="example-1-1"');
  });

  test("solve reads files and standard input", () => {
    const {cli} = installed;
    const triangle = "2 3 3\n1 3 2\n1 2 5\n";
    expect(JSON.parse(cli(["solve", "--mod", "30", "--json"], triangle).stdout)).toMatchObject({
      vertices: ["1", "2", "3"],
      rank: 2,
      generators: [
        ["1", "6", "15"],
        ["0", "25", "16"]
      ]
    });
    expect(cli(["solve", resolve("test/fixtures/same/unicode-text.txt")]).stdout).toContain("rank 4\n");
    expect(cli(["solve", "-", "--ring", "Q[x]", "--tex"], "1 2 x^2").stdout).toContain("x^{2} \\\\ 0");
    const endless = Array.from({length: 1500}, (_, k) => `${k} ${k + 1} 10^1999+${k}`).join("\n");
    expect(cli(["solve", "--timeout", "600", "--mod", "0"], endless, steppingClock(60_000))).toMatchObject({
      status: 124,
      stdout: "",
      stderr: expect.stringMatching(/^graph-splines: stopped at the time limit of 600 s, while .*\n$/)
    });
    // By the real clock, how far the work gets depends on the machine.
    expect(cli(["solve", "--timeout", "0.2", "--json"], endless)).toMatchObject({
      status: 124,
      stdout: "",
      stderr: expect.stringContaining("stopped at the time limit of 0.2 s")
    });
    expect(cli(["solve", "--help"]).stdout).toContain("--mod M");
    for (const args of [
      [resolve("test/fixtures/refused/fraction.txt")],
      ["missing.txt"],
      ["--nonsense"],
      ["--ring", "R"]
    ]) {
      expect(cli(["solve", ...args], triangle)).toMatchObject({
        status: 1,
        stdout: "",
        stderr: expect.stringMatching(/^graph-splines: [^\n]+\n$/)
      });
    }
  });

  test("init starts a course, whose build asks for npm install first", () => {
    const {folder, cli} = installed;
    expect(cli(["init", "course"]).status).toBe(0);
    expect(readFileSync("docs/authoring.md", "utf8").replaceAll("\r\n", "\n")).toContain(
      readFileSync(join(folder, "course/src/my-lesson.md"), "utf8")
    );
    expect(cli(["build", "course"])).toMatchObject({status: 1, stderr: expect.stringContaining("Run npm install")});
    expect(cli(["build"])).toMatchObject({status: 1, stderr: expect.stringContaining("no observablehq.config.ts")});
  });
});
