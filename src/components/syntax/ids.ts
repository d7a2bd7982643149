/** The ids of a page's cells and exercises, given out in the page's order. */
export class CellIds {
  private readonly taken = new Set<string>();

  /** `wanted`, or that with a number after it if the page has used it. */
  claim(wanted: string): string {
    let id = wanted;
    for (let count = 2; this.taken.has(id); count++) id = `${wanted}-${count}`;
    this.taken.add(id);
    return id;
  }
}
