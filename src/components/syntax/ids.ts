/** Gives unique ids to a page's cells and exercises, in the order of the page. */
export class CellIds {
  private readonly taken = new Set<string>();

  /** Returns `wanted`, with a number added if the page has used that id already. */
  claim(wanted: string): string {
    let id = wanted;
    for (let count = 2; this.taken.has(id); count++) id = `${wanted}-${count}`;
    this.taken.add(id);
    return id;
  }
}
