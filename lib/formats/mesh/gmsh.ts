/** Gmsh's MSH files in text, of versions 2 and 4.1. */
import {SplineError} from "../../support/errors.js";
import {plural, quote} from "../../support/words.js";
import type {Draft} from "../draft.js";
import type {Source} from "../source.js";
import type {DraftPoint} from "./draft.js";
import {type Element, meshOfElements} from "./gmsh-elements.js";
import {type Row, countsOf, rowsOf} from "./rows.js";

export const GMSH_ADVICE = "save it again with gmsh FILE -save -format msh41 -o converted.msh";

export function isGmsh({head}: Source): boolean {
  return /^(?:\$Comments\b[^]*?\$EndComments\s*)?\$MeshFormat\b/.test(head);
}

export function readGmsh({text}: Source, draft: Draft): void {
  const [nodes, elements]: [DraftPoint[][], Element[][]] = [[], []];
  let inBlocks: boolean | undefined;
  for (const section of sectionsOf(rowsOf(text))) {
    const {name, line} = section;
    if (name === "MeshFormat") inBlocks = hasBlocks(section.next());
    else if (!/^(?:Nodes|ParametricNodes|Elements)$/.test(name))
      draft.notes.skip(line, `the section ${quote(`$${name}`)}`);
    else if (inBlocks === undefined) throw new SplineError("a file of Gmsh's begins with $MeshFormat", line);
    else if (name === "Elements") elements.push(section.all(inBlocks ? elementBlock : elementLine, inBlocks));
    else nodes.push(section.all(inBlocks ? nodeBlock : nodeLine, inBlocks));
  }
  draft.mesh = meshOfElements(nodes.flat(), elements.flat(), draft.notes);
}

/** The rows between $Name and $EndName. */
class Section {
  private taken = 0;

  constructor(
    readonly name: string,
    readonly line: number,
    private readonly rows: Row[]
  ) {}

  next(): Row {
    if (this.taken < this.rows.length) return this.rows[this.taken++];
    throw new SplineError(`$${this.name} ends before all that it promises`, this.rows.at(-1)?.line ?? this.line);
  }

  /**
   * Reads all the items of the section. Its first row has the number of items, or if `inBlocks`, the number of blocks
   * and then of items. `read` reads one item or one block.
   */
  all<Item>(read: (section: Section) => Item[], inBlocks: boolean): Item[] {
    const header = this.next();
    const counts = countsOf(header, inBlocks ? 4 : 1, inBlocks ? "two counts and two tags" : "a count");
    const items = this.repeat(counts[0], () => read(this)).flat();
    const promised = counts[inBlocks ? 1 : 0];
    if (items.length === promised && this.taken === this.rows.length) return items;
    throw new SplineError(`$${this.name} promises ${plural(promised, "item")}, and has another number`, header.line);
  }

  /** Calls `read` `count` times. The list is not allocated in advance, since a damaged file may give a huge count. */
  repeat<Item>(count: number, read: () => Item): Item[] {
    const items: Item[] = [];
    while (items.length < count) items.push(read());
    return items;
  }
}

function sectionsOf(rows: Row[]): Section[] {
  const sections: Section[] = [];
  for (let start = 0, end = 0; start < rows.length; start = ++end) {
    const {items, line} = rows[start];
    if (!items[0].startsWith("$"))
      throw new SplineError(`expected a section such as $Nodes, and found ${quote(items[0])}`, line);
    const name = items[0].slice(1);
    while (end < rows.length && rows[end].items[0] !== `$End${name}`) end++;
    if (end === rows.length)
      throw new SplineError(`the section ${quote(items[0])} has no end; the file may be cut short`, line);
    sections.push(new Section(name, line, rows.slice(start + 1, end)));
  }
  return sections;
}

/**
 * Reads the version, and says whether the file is in blocks. Version 4.1 has a block of nodes and of elements for each
 * point, curve, surface and volume of the model.
 */
function hasBlocks({items: [version, fileType], line}: Row): boolean {
  if (fileType !== "0") throw new SplineError(`this is Gmsh's binary format, which is not read; ${GMSH_ADVICE}`, line);
  if (/^(?:2(?:\.[012])?|4\.1)$/.test(version)) return version === "4.1";
  throw new SplineError(
    `this is version ${quote(version)} of Gmsh's format, and 2.2 and 4.1 are read; ${GMSH_ADVICE}`,
    line
  );
}

function nodeLine(section: Section): DraftPoint[] {
  const {items, line} = section.next();
  const [number] = countsOf({items: items.slice(0, 1), line}, 1, "a node's tag");
  return [nodeAt(number, {items: items.slice(1), line})];
}

/** A block lists the tags of all its nodes first, and then all their coordinates. */
function nodeBlock(section: Section): DraftPoint[] {
  const [, , , count] = countsOf(section.next(), 4, "the four numbers that begin a block of nodes");
  const tags: number[] = [];
  while (tags.length < count) for (const tag of countsOf(section.next(), 1, "a node's tag")) tags.push(tag);
  return tags.map((tag) => nodeAt(tag, section.next()));
}

/** Any numbers after x, y and z are parametric coordinates, which are not needed. */
function nodeAt(number: number, {items, line}: Row): DraftPoint {
  if (items.length < 3) throw new SplineError(`node ${number} needs three coordinates, and has ${items.length}`, line);
  return {number, items: items.slice(0, 3), line};
}

function elementLine(section: Section): Element[] {
  const {items, line} = section.next();
  const [, type, tags] = countsOf({items: items.slice(0, 3), line}, 3, "an element's tag, type and number of tags");
  return [{type, items: countsOf({items: items.slice(3 + tags), line}, 1, "an element's nodes"), line}];
}

function elementBlock(section: Section): Element[] {
  const [, , type, count] = countsOf(section.next(), 4, "the four numbers that begin a block of elements");
  return section.repeat(count, () => {
    const row = section.next();
    return {type, items: countsOf(row, 2, "an element's tag and nodes").slice(1), line: row.line};
  });
}
