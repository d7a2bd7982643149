import {SplineError} from "../support/errors.js";
import {quote} from "../support/words.js";
import {refuseBinaryMesh} from "./mesh/foreign.js";
import {lineAt} from "./source.js";

/** The characters 0x80 to 0x9F of Windows-1252. Some releases of Node wrongly decode these as Latin-1. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** How many bytes at the start of a file are examined to recognise a binary format. */
const SIGN_BYTES = 2000;

/**
 * Converts text or bytes to text with "\n" line ends and no byte-order mark. Unless an encoding is given, it is
 * detected.
 */
export function decode(
  input: string | ArrayBuffer | ArrayBufferView,
  encoding: string | undefined,
  warn: (message: string) => void
): string {
  const text = (typeof input === "string" ? input : decodeBytes(toBytes(input), encoding, warn))
    .replace(/^\uFEFF+/, "")
    .replace(/\r\r?\n|\r/g, "\n")
    // eslint-disable-next-line no-control-regex -- DOS ends files with Ctrl-Z
    .replace(/\x1a\n?$/, "");
  const binary = text.indexOf("\0");
  if (binary < 0) return text;
  refuseBinaryMesh(text.slice(0, SIGN_BYTES), text.length);
  throw new SplineError("this is not a text file; save the graph as text or CSV", lineAt(text, binary));
}

function toBytes(input: ArrayBuffer | ArrayBufferView): Uint8Array {
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (typeof input?.byteLength === "number") return new Uint8Array(input);
  throw new SplineError(`parseGraph() reads text or bytes, not ${quote(input)}`);
}

function decodeBytes(bytes: Uint8Array, given: string | undefined, warn: (message: string) => void): string {
  const begins = (...marks: number[]): boolean => marks.every((mark, k) => bytes[k] === mark);
  if (begins(0x50, 0x4b, 3, 4) || begins(0xd0, 0xcf, 0x11, 0xe0)) {
    throw new SplineError("this is a workbook or an archive, not text; save the sheet as CSV", 1);
  }
  // Look for a binary mesh first, since its zero bytes could be mistaken for UTF-16.
  const start = bytes.subarray(0, SIGN_BYTES);
  if (start.includes(0)) refuseBinaryMesh(String.fromCharCode(...start), bytes.length);
  if (begins(0xff, 0xfe, 0, 0) || begins(0, 0, 0xfe, 0xff)) return decodeUtf32(bytes, bytes[0] === 0xff);
  const encoding = given ?? (begins(0xff, 0xfe) ? "utf-16le" : begins(0xfe, 0xff) ? "utf-16be" : unmarkedUtf16(bytes));
  if (encoding) return decodeAs(bytes, encoding);
  try {
    return new TextDecoder("utf-8", {fatal: true}).decode(bytes);
  } catch {
    warn("The file is not UTF-8, so it was read as Windows-1252. If a name looks wrong, save it as UTF-8.");
    return decodeAs(bytes, "windows-1252");
  }
}

function decodeAs(bytes: Uint8Array, encoding: string): string {
  try {
    const decoder = new TextDecoder(encoding, {fatal: true});
    const text = decoder.decode(bytes);
    return decoder.encoding === "windows-1252"
      ? text.replace(/[\x80-\x9f]/g, (c) => WINDOWS_1252[c.charCodeAt(0) - 0x80])
      : text;
  } catch {
    throw new SplineError(`the file cannot be read in the encoding ${quote(encoding)}`);
  }
}

/** Detects UTF-16 that has no byte-order mark. Its digits and separators have a zero in every other byte. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, SIGN_BYTES);
  const [even, odd] = [0, 1].map((parity) => head.filter((byte, k) => byte === 0 && k % 2 === parity).length);
  return Math.max(even, odd) <= head.length / 8 ? undefined : odd > even ? "utf-16le" : "utf-16be";
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let text = "";
  for (let k = 0; k < bytes.length; k += 4) {
    const code = k + 4 <= bytes.length ? view.getUint32(k, littleEndian) : Infinity;
    if (code > 0x10ffff) throw new SplineError("the file cannot be read in the encoding “utf-32”");
    text += String.fromCodePoint(code);
  }
  return text;
}
