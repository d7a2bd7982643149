/** Rewrites mathematics that was copied from a paper or from its TeX, using only the characters of a keyboard. */

const GREEK_NAMES =
  "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau upsilon varphi chi psi omega";

/** The Greek letters, by their names in TeX. */
const GREEK: ReadonlyMap<string, string> = new Map(
  GREEK_NAMES.split(" ").map((name, k) => [name, String.fromCharCode(0x3b1 + k)])
);

const COMMANDS: ReadonlyMap<string, string> = new Map([
  ...GREEK,
  ...Object.entries({
    epsilon: "ε",
    phi: "φ",
    cdot: "*",
    times: "*",
    ast: "*",
    langle: "<",
    rangle: ">",
    ldots: "...",
    dots: "..."
  }),
  ...Object.entries({mod: " mod ", bmod: " mod ", pmod: " mod ", left: "", right: "", big: "", quad: " "}),
  ...["Z", "ZZ", "Q", "QQ", "F", "FF"].map((name): [string, string] => [name, name])
]);

const FONT = /\\(?:math(?:bb|bf|rm|it|sf)|Bbb|text(?:bf|rm)?|operatorname)\s*(?:\{([^{}]*)\}|(\w))/g;

/** An unknown TeX command is left as it is, so that the parser which comes next can refuse it by name. */
export function toKeyboard(text: string): string {
  if (!/[^ -~]|[\\$]|\*\*/.test(text)) return text.trim();
  return text
    .replace(/[⁻⁰¹²³⁴-⁹]+/g, "^$&")
    .replace(/[₀-₉]+/g, "_$&")
    .normalize("NFKC")
    .replace(/^\s*(\$\$?)(.*)\1\s*$|^\s*\\\((.*)\\\)\s*$/s, "$2$3")
    .replace(FONT, "$1$2")
    .replace(/\\[dt]?frac\s*\{([^{}]*)\}\s*\{([^{}]*)\}/g, "(($1)/($2))")
    .replace(/\\([a-zA-Z]+)/g, (whole, name: string) => COMMANDS.get(name) ?? whole)
    .replace(/\\[,;:! ]/g, " ")
    .replace(/[−–—‐‑]/g, "-")
    .replace(/\*\*/g, "^")
    .replace(/[×·⋅∗]/g, "*")
    .replace(/[⟨〈‹]/g, "<")
    .replace(/[⟩〉›]/g, ">")
    .trim();
}

/** What a ring's variable may be called: Latin letters or one Greek one, and then perhaps a number. */
export const VARIABLE = /(?:[A-Za-z]+|[α-ξπ-ω])\d*/;

export function variableTex(name: string): string {
  const [, letters, index] = /^(\D*)(\d*)$/.exec(name)!;
  const greek = [...GREEK].find(([, letter]) => letter === letters)?.[0];
  return (greek ? `{\\${greek}}` : letters) + (index && `_{${index}}`);
}
