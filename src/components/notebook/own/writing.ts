/** Writes a notebook as a lesson that builds, whatever its notes and its name hold. */
import slugify from "@sindresorhus/slugify";
import type {Contents, Entry} from "../../storage/kept-notebooks.js";
import {NEXT_NOTE, NOTEBOOK_LINE, VERSION_LINE, fenced} from "../../syntax/file-marks.js";
import {EXERCISE_LINE} from "../../syntax/widget-syntax.js";
import {noteMarkdown} from "../note.js";
import type {PageFile} from "../page-tools.js";
import {declaredIn} from "../running/compile.js";
import {LessonProse, tokensOf} from "./lesson-prose.js";

/** A lesson under one of these names would take the place of a page that the site needs, or be left out of its sidebar. */
const RESERVED = ["", "index", "404", "embed", "notebook", "playground", "worksheet", "marking", "reference"];
const LONGEST_FILE_NAME = 80;

interface Piece {
  text: string;
  isProse?: boolean;
}

export function writeNotebook({name, title, cells}: Contents): PageFile {
  const prose = new LessonProse(cells.flatMap(({kind, source}) => (kind === "code" ? declaredIn(source) : [])));
  const heading = title && prose.accepts(title) ? title : headingOf(name);
  if (heading !== title) prose.claimAnchors(tokensOf(heading));
  const hasFrontMatter = cells[0]?.kind === "raw" && cells[0].source.startsWith("---\n");
  const pieces = cells.slice(Number(hasFrontMatter)).flatMap((entry) => piecesOf(entry, prose));
  const blocks = [
    ...(hasFrontMatter ? [cells[0].source] : []),
    `${VERSION_LINE}\n${NOTEBOOK_LINE}`,
    heading,
    ...pieces.flatMap((piece, k) => (wouldJoin(pieces[k - 1], piece) ? [NEXT_NOTE, piece.text] : [piece.text]))
  ];
  const slug = slugify(name, {decamelize: false}).slice(0, LONGEST_FILE_NAME).replace(/-$/, "");
  return {name: RESERVED.includes(slug) ? `my-${slug || "notebook"}` : slug, markdown: `${blocks.join("\n\n")}\n`};
}

function headingOf(name: string): string {
  return `# ${name.replace(/\s+/g, " ").replace(/[\\`*_[\]<>$&#{}^~]|:(?=\S)/g, "\\$&")}`;
}

function piecesOf({id, kind, source, layout, lazy}: Entry, prose: LessonProse): Piece[] {
  const text = source.replace(/\r\n?/g, "\n");
  const named = /^[^\s"`\\]+$/.test(id) ? ` id=${id}` : "";
  if (kind === "code")
    return [{text: fenced(`js edit${layout ? ` ${layout}` : ""}${lazy ? " lazy" : ""}${named}`, text)}];
  if (kind === "former") return [{text: fenced("js former", text)}];
  if (kind === "raw") {
    prose.claimAnchors(tokensOf(text));
    return [{text}];
  }
  // A fenced note is rendered in the built lesson by the same code as here, so it stays text there too.
  const write = (part: string): Piece =>
    layout !== "editable" && prose.accepts(part)
      ? {text: part, isProse: true}
      : {text: fenced(`md edit${named}`, part)};
  return roundExercises(text).map((part) =>
    EXERCISE_LINE.test(part) && prose.accepts(part) ? {text: part} : write(part)
  );
}

/** Cuts a note at its exercises, which the build would not set from inside a fence. */
function roundExercises(text: string): string[] {
  const lines = text.split("\n");
  const cuts = noteMarkdown
    .parse(text, {})
    .flatMap(({type, level, content, map}) =>
      type === "widget" && level === 0 && EXERCISE_LINE.test(content) ? map! : []
    );
  return [0, ...cuts]
    .map((start, k) => lines.slice(start, cuts[k]).join("\n"))
    .map((part, k) => (k % 2 === 1 ? part.trim() : part.replace(/^\s*\n/, "").trimEnd()))
    .filter((part) => part !== "");
}

/** Whether a note would be read as more of what is before it. An indented line could even stop being code, and go into a list. */
function wouldJoin(previous: Piece | undefined, {text, isProse}: Piece): boolean {
  return Boolean(isProse && (/^\s/.test(text) || (previous?.isProse && !/^#{1,6} /.test(text))));
}
