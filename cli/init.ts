import {cpSync, readFileSync, writeFileSync} from "node:fs";
import {join} from "node:path";
import {fileURLToPath} from "node:url";
import {parseArgs} from "node:util";
import {type Command, emptyFolder} from "./command.js";

const COPIED = [
  "lib",
  "data",
  "src",
  "cli",
  "site",
  "scripts",
  "docs",
  "observablehq.config.ts",
  "tsconfig.json",
  "LICENSE",
  ".github/workflows/pages.yml"
];
const GENERATED = /[\\/]src[\\/](bundle|\.observablehq)$/;
/** Tools that only this project's own tests and checks use. */
const TEST_TOOLS =
  /^(@eslint\/|@sparticuz\/|@types\/|axe-core|eslint|fast-check|globals|playwright-core|prettier|typescript-eslint|vitest)/;

const README = `# My course on graph splines

    npm install     # once
    npm start       # preview at http://127.0.0.1:3000/ while you write
    npm run build   # write the static site to dist/

Each lesson is one Markdown file in src/. Begin with src/my-lesson.md.
See docs/authoring.md to write, and docs/publishing.md to publish.
`;

export const init: Command = {
  usage: "init DIR",
  summary: "Start a course of your own, with every lesson as an editable file.",
  details:
    "The course is self-contained: it holds the lessons, the library and the build, and does not depend on this package.",
  run(args, root) {
    const folder = emptyFolder(parseArgs({args, allowPositionals: true}).positionals);
    const source = (path: string): string => fileURLToPath(new URL(path, root));
    const write = (path: string, content: string | object): void =>
      writeFileSync(
        join(folder, path),
        typeof content === "string" ? content : `${JSON.stringify(content, null, 2)}\n`
      );
    for (const path of COPIED)
      cpSync(source(path), join(folder, path), {recursive: true, filter: (file) => !GENERATED.test(file)});

    const {type, engines, dependencies, devDependencies} = JSON.parse(readFileSync(source("package.json"), "utf8"));
    write("package.json", {
      name: "graph-splines-course",
      private: true,
      type,
      engines,
      scripts: {start: "tsx scripts/start.ts", build: "tsx scripts/build.ts --site"},
      dependencies,
      devDependencies: Object.fromEntries(Object.entries(devDependencies).filter(([name]) => !TEST_TOOLS.test(name)))
    });
    // npm leaves lock files out of packages, so the build keeps a copy; it pins the versions that were tested.
    write("package-lock.json", readFileSync(source("build/course-lock.json"), "utf8"));
    write(".gitignore", "node_modules/\n/dist/\n/src/bundle/\n/src/.observablehq/\n");
    write("README.md", README);
    write(
      "src/my-lesson.md",
      /^````markdown\n([^]*?)^````$/m.exec(
        readFileSync(source("docs/authoring.md"), "utf8").replaceAll("\r\n", "\n")
      )![1]
    );
    console.log(`Started a course in ${folder}. Next:\n  cd ${folder}\n  npm install\n  npm start`);
  }
};
