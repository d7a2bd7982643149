import {readFileSync} from "node:fs";
import {join} from "node:path";
import {type Files, readFiles, under} from "../../site/files.js";
import {PACKAGE} from "../../site/installation.js";

const COPIED = ["observablehq.config.ts", "LICENSE", ".github/workflows/pages.yml"];

const README = `# My course on graph splines

    npm install     # once
    npm start       # preview at http://127.0.0.1:3000/ while you write
    npm run build   # write the static site to dist/

Each lesson is one Markdown file in src/. Begin with src/my-lesson.md.
The title and the order of the lessons are in observablehq.config.ts.

Keep vendor/ and graph-splines.json with the course, in git too: one holds
the graph-splines package, and the other lets an upgrade tell which lessons you have changed.

The manual is in node_modules/graph-splines/docs/: authoring.md to write,
and publishing.md to publish and to upgrade.
`;

/** The files that this release gives a course, and that the teacher is free to change. */
export function templateFiles(): Files {
  const read = (path: string): string => readFileSync(join(PACKAGE, path), "utf8").replaceAll("\r\n", "\n");
  const lessons = readFiles(join(PACKAGE, "src"), (path) => path.endsWith(".md"));
  return new Map([
    ...under("src", lessons),
    ["src/my-lesson.md", /^````markdown\n([^]*?)^````$/m.exec(read("docs/authoring.md"))![1]],
    ...COPIED.map((path) => [path, read(path)] as const),
    [".gitignore", "node_modules/\n/dist/\n/src/bundle/\n/src/.observablehq/\n"],
    ["README.md", README]
  ]);
}
