import {execFileSync, spawn, spawnSync} from "node:child_process";
import {once} from "node:events";
import {
  appendFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  rmSync,
  writeFileSync
} from "node:fs";
import {tmpdir} from "node:os";
import {join, resolve} from "node:path";
import {pathToFileURL} from "node:url";
import {afterAll, beforeAll, describe, expect, test} from "vitest";

const scratch = mkdtempSync(join(tmpdir(), "graph-splines-"));
const source = join(scratch, "source");
/** Without the variables that `npm test` and Vitest set, which would reach into the inner installs. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(command|package|lifecycle|config_local_prefix)|INIT_CWD|NODE_ENV)/.test(name)
  )
);
const shell = process.platform === "win32";
const npm = (cwd, ...args) =>
  execFileSync("npm", [...args, "--prefer-offline", "--no-audit", "--no-fund"], {cwd, env, shell, stdio: "pipe"});

beforeAll(() => {
  // A repository of the working tree, so that the test needs no commit and disturbs no dist/.
  const generated = /^(\.git|node_modules|build|dist|src[\\/](bundle|\.observablehq))$/;
  cpSync(".", source, {recursive: true, filter: (path) => !generated.test(path)});
  const git = (...args) =>
    execFileSync(
      "git",
      ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false", ...args],
      {cwd: source, stdio: "pipe"}
    );
  for (const args of [["init"], ["add", "-A"], ["commit", "-m", "Test"]]) git(...args);
});
afterAll(() => rmSync(scratch, {recursive: true, force: true}));

function install(name, spec) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{"type": "module"}');
  npm(folder, "install", spec);
  const bin = join(folder, "node_modules", shell ? "graph-splines/build/cli.js" : ".bin/graph-splines");
  return {
    folder,
    bin,
    cli: (args, input) => spawnSync(process.execPath, [bin, ...args], {cwd: folder, input, encoding: "utf8"})
  };
}

function pack() {
  npm(source, "ci");
  npm(source, "pack");
  return join(
    source,
    readdirSync(source).find((file) => file.endsWith(".tgz"))
  );
}

const installs = {};

describe.each([
  ["a tarball", pack],
  ["git", () => `git+${pathToFileURL(source)}`]
])("installed from %s", (origin, spec) => {
  beforeAll(() => void (installs[origin] = install(origin.replace(" ", "-"), spec())));

  test("the library imports, with its types", () => {
    const {folder} = installs[origin];
    const program =
      'import {graph, splines} from "graph-splines";\nconst S = splines(graph({modulus: 6, edges: [[1, 2, "2"]]}));\n';
    writeFileSync(join(folder, "use.js"), `${program}console.log(String(S.generators()));`);
    expect(execFileSync(process.execPath, ["use.js"], {cwd: folder, encoding: "utf8"})).toBe("1,3,0,4\n");
    writeFileSync(
      join(folder, "use.ts"),
      `${program}export const right: bigint[] = S.generator(0);\nexport const wrong: string = S.rank;`
    );
    const {stdout} = spawnSync(
      process.execPath,
      [resolve("node_modules/typescript/bin/tsc"), "--strict", "--noEmit", "--module", "nodenext", "use.ts"],
      {cwd: folder, encoding: "utf8"}
    );
    expect(stdout.trim()).toMatch(/^use\.ts\(4,\d+\): error TS2322[^\n]*$/);
  });

  test("site writes the site, and serve serves it on loopback", async () => {
    const {folder, bin, cli} = installs[origin];
    expect(cli(["site", "out"]).status).toBe(0);
    expect(
      [".nojekyll", "playground.html", "_import"].filter((file) => !existsSync(join(folder, "out", file)))
    ).toEqual([]);
    expect(cli(["site", "out"])).toMatchObject({status: 1, stderr: expect.stringContaining("not empty")});
    const server = spawn(process.execPath, [bin, "serve", "--port", "0"]);
    try {
      const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(await once(server.stdout, "data")));
      expect(await (await fetch(`${url}rank.html`)).text()).toContain('id="example-1-1"');
    } finally {
      server.kill();
    }
  });

  test("solve reads files and standard input", () => {
    const {cli} = installs[origin];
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

  test("init starts a course", () => {
    const {folder, cli} = installs[origin];
    expect(cli(["init", "course"]).status).toBe(0);
    expect(readFileSync("docs/authoring.md", "utf8")).toContain(
      readFileSync(join(folder, "course/src/my-lesson.md"), "utf8")
    );
    expect(existsSync(join(folder, "course/.github/workflows/pages.yml"))).toBe(true);
  });
});

describe("the course from init", () => {
  const course = () => join(installs["a tarball"].folder, "course");
  const build = () => spawnSync("npm", ["run", "build"], {cwd: course(), env, shell, encoding: "utf8"});

  test("builds, with the authoring guide's lesson and Framework's own cells in it", () => {
    npm(course(), "install");
    writeFileSync(
      join(course(), "src/native.md"),
      '# Native\n\nCosts $5 or $6, ${1 + 1}.\n\n```js\nimport {graph} from "/bundle/graph-splines.js";\ndisplay([graph, d3, tex`x`, Inputs]);\n```\n'
    );
    expect(build()).toMatchObject({status: 0, stderr: expect.not.stringContaining("Warning")});
    const page = readFileSync(join(course(), "dist/my-lesson.html"), "utf8");
    for (const part of [
      'id="graph"',
      "<math",
      'data-cell="G"',
      "This is a spline",
      "data-entries=",
      "What is the rank"
    ])
      expect(page).toContain(part);
    expect(readFileSync(join(course(), "dist/native.html"), "utf8")).toContain(
      "Costs $5 or $6, <observablehq-loading>"
    );
    expect(readFileSync(join(course(), "dist/rank.html"), "utf8")).toContain('href="./my-lesson.html">A square');
  });

  test.each([
    ["$\\nonsense$", /index\.md, line 3: bad TeX/],
    [
      "[gone](./gone) [lost](#lost)",
      /gone.* is broken: there is no such page[^]*#lost is broken: there is no such anchor/
    ],
    ["```js edit\n1 +\n```", /index\.md, line 4: a cell does not parse/],
    ["::exercise rank modulo=3", /line 3: an exercise has no option “modulo”/]
  ])("does not build with %j", (text, message) => {
    for (const file of readdirSync(join(course(), "src")))
      if (file.endsWith(".md")) rmSync(join(course(), "src", file));
    appendFileSync(join(course(), "src/index.md"), `# Home\n\n${text}\n`);
    expect(build()).toMatchObject({status: 1, stderr: expect.stringMatching(message)});
    expect(existsSync(join(course(), "dist"))).toBe(false);
  });
});
