/** A configuration that a teacher has changed is not upgraded, and so does not name the pages of later releases. */

export interface Link {
  name: string;
  path: string;
}

interface Section<Page = string | Link> {
  name: string;
  pages: Page[];
}

/** In a configuration's `pages`: a lesson's file name without ".md", a link, or a section of those. */
export type Entry = string | Link | Section;

/**
 * Adds to `theirs` each page of `ours` that it does not name, beside the page's nearest neighbour in our section. If
 * the teacher names no page of a section, the whole section is added after the pages of our earlier sections.
 */
export function withOurPages(theirs: readonly Entry[], ours: readonly Section<string>[]): Entry[] {
  const entries = theirs.map((entry) => (isSection(entry) ? {...entry, pages: [...entry.pages]} : entry));
  const listOf = (page: string): Entry[] | undefined =>
    [entries, ...entries.filter(isSection).map(({pages}) => pages)].find((list) => indexIn(list, page) >= 0);

  ours.forEach(({name, pages}, s) => {
    const firstNamed = pages.findIndex(listOf);
    if (firstNamed < 0) {
      const earlier = ours.slice(0, s).flatMap((section) => section.pages);
      const last = entries.findLastIndex((entry) =>
        earlier.some((page) => indexIn(isSection(entry) ? entry.pages : [entry], page) >= 0)
      );
      entries.splice(last < 0 ? entries.length : last + 1, 0, {name, pages: [...pages]});
      return;
    }
    pages.forEach((page, k) => {
      if (listOf(page)) return;
      const [neighbour, offset] = k < firstNamed ? [pages[firstNamed], 0] : [pages[k - 1], 1];
      const list = listOf(neighbour)!;
      list.splice(indexIn(list, neighbour) + offset, 0, page);
    });
  });
  return entries;
}

function isSection(entry: Entry): entry is Section {
  return typeof entry === "object" && "pages" in entry;
}

function indexIn(list: readonly Entry[], page: string): number {
  return list.findIndex((entry) => entry === page || (entry as Link).path === `/${page}`);
}
