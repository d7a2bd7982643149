/** The address of a page of this site, wherever the site is published. */
export function siteUrl(page: string): URL {
  return new URL(document.querySelector<HTMLMetaElement>('meta[name="site-root"]')!.content + page, location.href);
}

/** The heading of the section in which a block of the lesson stands. */
export function headingAbove(block: Element): Element | null {
  let heading: Element | null = block;
  while (heading && !heading.matches("h2[id]")) heading = heading.previousElementSibling;
  return heading;
}
