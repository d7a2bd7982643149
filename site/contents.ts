import {existsSync, readFileSync, readdirSync} from "node:fs";

interface Section {
  name: string;
  pages: {name: string; path: string}[];
}

/** Pages that have no place in the sidebar. */
const UNLISTED = ["index", "embed", "404"];

/** The sidebar, with each page under its own title. A lesson that no section names is listed first, so that a new file needs nothing more. */
export function contents(sections: Record<string, string[]>): Section[] {
  const named = [...UNLISTED, ...Object.values(sections).flat()];
  const files = readdirSync("src", {recursive: true, encoding: "utf8"})
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => /^[^.].*\.md$/.test(file));
  const others = files
    .map((file) => file.slice(0, -3))
    .filter((page) => !named.includes(page))
    .sort();
  return Object.entries({Lessons: others, ...sections})
    .map(([name, pages]) => ({
      name,
      pages: pages
        .filter((page) => existsSync(`src/${page}.md`))
        .map((page) => ({name: titleOf(page), path: `/${page}`}))
    }))
    .filter(({pages}) => pages.length > 0);
}

function titleOf(page: string): string {
  return /^# (.*?)(\s*\{#.*\})?\s*$/m.exec(readFileSync(`src/${page}.md`, "utf8"))?.[1].replaceAll("$", "") ?? page;
}
