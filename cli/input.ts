/** What `solve` reads: a file, standard input, or the two files of a mesh from Triangle or TetGen. */
import {existsSync} from "node:fs";
import {readFile} from "node:fs/promises";
import {extname} from "node:path";
import {buffer} from "node:stream/consumers";
import {decode} from "../lib/formats/decode.js";
import {type InputFormat, SplineError} from "../lib/index.js";

export interface Input {
  content: string | Buffer;
  format: InputFormat | undefined;
  /** Rewrites the line numbers in a message to refer to the original files, when two files were joined. */
  located(message: string): string;
}

const PARTNERS: Record<string, string> = {".node": ".ele", ".ele": ".node", ".NODE": ".ELE", ".ELE": ".NODE"};

export async function readInput(
  files: string[],
  format: string | undefined,
  encoding: string | undefined
): Promise<Input> {
  const [file = "-", second] = files;
  const ending = extname(file);
  const partner = PARTNERS[ending];
  if (second !== undefined) {
    if (files.length === 2 && extname(second) === partner) return readPair(files, format, encoding);
    throw new SplineError("solve reads one file at a time, or a .node file with its .ele file");
  }
  const sibling = partner && file.slice(0, -ending.length) + partner;
  if (sibling && existsSync(sibling) && /^(triangle|tetgen)$/i.test(format ?? "triangle"))
    return readPair([file, sibling], format, encoding);
  return {content: await read(file), format: format as InputFormat | undefined, located: (message) => message};
}

async function readPair(files: string[], format = "triangle", encoding: string | undefined): Promise<Input> {
  const texts: string[] = [];
  for (const file of files) {
    const bytes = await read(file);
    // These files have letters only in comments, so a warning about their encoding can be ignored.
    try {
      texts.push(decode(bytes, encoding, () => {}));
    } catch (error) {
      throw error instanceof SplineError ? new SplineError(`${file}: ${error.message}`) : error;
    }
  }
  const firstLength = texts[0].split("\n").length;
  const place = (line: number): string =>
    line <= firstLength ? `${line} of ${files[0]}` : `${line - firstLength} of ${files[1]}`;
  return {
    content: texts.join("\n"),
    format: format as InputFormat,
    located: (message) => message.replace(/(?<=\b[Ll]ine )\d+/g, (line) => place(Number(line)))
  };
}

async function read(file: string): Promise<Buffer> {
  try {
    return await (file === "-" ? buffer(process.stdin) : readFile(file));
  } catch (error) {
    const {code, message} = error as NodeJS.ErrnoException;
    throw new SplineError(
      `cannot read ${file}: ${code === "ENOENT" ? "there is no such file" : code === "EISDIR" ? "it is a folder" : message}`
    );
  }
}
