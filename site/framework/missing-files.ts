/** Framework stops the whole build at a file that is missing, and does not say who wanted it. This finds them first. */
import {posix} from "node:path";
import {frameworkModule} from "./tools.js";

/** The parts of a parsed page that can name a file. */
export interface ParsedPage {
  body: string;
  code: {node: {files: {name: string}[]; imports: {name: string; type: string}[]}}[];
}

export interface Loaders {
  root: string;
  find(path: string): unknown;
}

const NAMES_A_FILE = /<(img|video|audio|source|link|script|a(?=\s[^>]*\bdownload\b))\b[^>]*>/g;

/**
 * Returns the names of the files that a page wants and that do not exist. It also changes the page so that Framework
 * does not look for them, and the other pages can still be built.
 */
export async function dropMissingFiles(page: ParsedPage, path: string, loaders: Loaders): Promise<string[]> {
  const [{findAssets}, {resolvePath}, {findModule}] = await Promise.all([
    frameworkModule<{findAssets(html: string, path: string): Record<"files" | "localImports", Set<string>>}>("html.js"),
    frameworkModule<{resolvePath(from: string, to: string): string}>("path.js"),
    frameworkModule<{findModule(root: string, path: string): unknown}>("javascript/module.js")
  ]);
  const missing = new Set<string>();
  const lacksAny = (names: string[]): boolean => {
    const lacking = names
      .map((name) => resolvePath(path, name))
      .filter((file) => !loaders.find(file) && !(file.endsWith(".js") && findModule(loaders.root, file)));
    for (const file of lacking) missing.add(posix.join(loaders.root, file));
    return lacking.length > 0;
  };
  page.body = page.body.replace(NAMES_A_FILE, (tag: string, name: string) => {
    // Framework finds the file of a <source> tag only if the tag is inside an element such as <video> or <picture>.
    const {files, localImports} = findAssets(name === "source" ? `<video><picture>${tag}` : tag, path);
    return lacksAny([...files, ...localImports]) ? tag.replace(name, `${name} rel="external"`) : tag;
  });
  page.code = page.code.filter(
    ({node: {files, imports}}) =>
      !lacksAny([...files, ...imports.filter(({type}) => type === "local")].map(({name}) => name))
  );
  return [...missing];
}
