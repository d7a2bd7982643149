import {list} from "tar";
import {compile} from "../../src/components/notebook/running/compile.js";

/** A lesson as release 0.1 had it, which is also what that release's Download gave. */
export function releasedLesson(name) {
  const chunks = [];
  const onReadEntry = (entry) => entry.on("data", (chunk) => chunks.push(chunk));
  list({file: "test/fixtures/stored/course-0.1.tar.gz", sync: true, onReadEntry}, [`./src/${name}.md`]);
  return String(Buffer.concat(chunks));
}

export function releasedCells(name) {
  return Array.from(releasedLesson(name).matchAll(/^```js edit.*\n([^]*?)\n```$/gm), ([, source]) => compile(source));
}
