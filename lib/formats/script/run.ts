/**
 * Goes through a script's statements in order. It evaluates those that it understands, and spoils the names that the
 * others could change.
 */
import {spell} from "../../rings/spelling.js";
import type {Draft} from "../draft.js";
import {isRingLine, readSetting} from "../settings.js";
import {type PackageCall, packageCallsIn} from "./algebraic-splines.js";
import {spoil} from "./effects.js";
import {type Context, evaluate, membersIn} from "./evaluate.js";
import type {Language} from "./language.js";
import {Names} from "./names.js";
import {listedVariables, ringValue, useRing} from "./rings.js";
import {type Term, namesIn, split, textOf} from "./terms.js";
import {type Value, causeOf, partsOf, unknown} from "./value.js";

/** The state after the last statement of a script. */
export interface Outcome extends Context {
  calls: PackageCall[];
  /** The lists and graphs that are written as statements of their own, and not assigned to a name. */
  bare: Value[];
  /** In a copied session, the last list that was printed by a query on a graph, such as G.edges(). */
  answer?: Value;
  opaque: Term[][];
}

const QUESTION =
  /\.(?:edges|adj|edge_iterator|to_dictionary|to_dict|get_edge_attributes|to_dict_of_dicts|to_edgelist|node_link_data)\b|^print\(\{/;
const ECHO = /^(?:print ?\(?)?(?:\w+\.)*?([\w']+)(?:\.tolist\(\))?\)?$/;
const STOP = /^(?:end|(?:sys\.)?(?:exit|quit)\b.*)$/;

export function runScript(statements: Term[][], language: Language, draft: Draft): Outcome {
  const outcome: Outcome = {language, names: new Names(), calls: [], bare: [], opaque: []};
  let hasStopped = false;
  for (const [k, whole] of statements.entries()) {
    const statement = language.name === "javascript" ? withoutDeclaration(whole) : whole;
    hasStopped ||= STOP.test(textOf(statement));
    // Code after `end` or `exit` may be run by hand or not at all, so a name that it assigns again could have either
    // value.
    const isUncertain = hasStopped && outcome.names.bound.has(statement[0].text);
    const calls = packageCallsIn(statement, outcome);
    outcome.calls.push(...calls);
    const isKnown =
      calls.length === 0 &&
      !isUncertain &&
      (grow(statement, outcome) ||
        assign(statement, outcome) ||
        standAlone(statement, statements[k - 1], outcome, draft));
    if (isKnown) continue;
    if (calls.length === 0) outcome.opaque.push(statement);
    spoil(statement, outcome);
  }
  return outcome;
}

function withoutDeclaration(statement: Term[]): Term[] {
  const start = statement.findIndex(({text}) => !/^(export|const|let|var)$/.test(text));
  return statement[start + 1]?.text === "=" ? statement.slice(start) : statement;
}

/** Evaluates L.append(x), L.extend(M), L += M or L.push(x). Returns false for any other statement. */
function grow([target, ...rest]: Term[], context: Context): boolean {
  const {names, language} = context;
  const list = names.bound.get(target.text);
  if (!list?.items || rest.length < 2 || language.name === "macaulay2") return false;
  const method = rest.length === 3 && rest[0].text === "." && rest[2].text === "(" ? rest[1].text : rest[0].text;
  if (!(language.name === "python" ? /^(append|extend|\+=)$/ : /^push$/).test(method)) return false;
  const given = method === "+=" ? [evaluate(rest.slice(1), context)] : membersIn(rest[2], context);
  const added = /^(append|push)$/.test(method) ? given : given[0]?.items;
  if (given.length !== 1 || !added || added.some((each) => each.key || names.whyUnknown(each))) return false;
  if (!names.canGrow(list) || given.flatMap(partsOf).some(({items}) => items === list.items)) return false;
  for (const member of added) list.items.push(member);
  return true;
}

/**
 * Evaluates `a = …`, `a, b = …`, Sage's `R.<x> = …`, or the informal `edges: …`. Returns false for any other statement.
 */
function assign(statement: Term[], outcome: Outcome): boolean {
  const {names, language} = outcome;
  const equals = statement.findIndex(({text}) => text === "=" || text === ":=");
  const at = equals < 0 && statement[1]?.text === ":" ? 1 : equals;
  const [left, right] = [statement.slice(0, at), statement.slice(at + 1)];
  if (at < 1 || right.length === 0) return false;
  const declared = left[1]?.kind === "generators" ? listedVariables(left[1].text.slice(2, -1)) : undefined;
  const hasSuffix = declared || left[1]?.text === ":";
  const targets = split(hasSuffix ? [left[0]] : left.length === 1 && left[0].text === "(" ? left[0].inner! : left, ",");
  if (!targets.every(([name, more]) => name?.kind === "name" && !more && !language.keywords.has(name.text)))
    return false;

  const value = valueOf(right, {language, names, declared});
  const values = targets.length === 1 ? [value] : value.items;
  if (values?.length !== targets.length || (declared && !value.ring)) return false;
  const cause = partsOf(value).find(({spoiled}) => spoiled)?.spoiled;
  if (cause) {
    // Part of the value is unknown, so the statement is opaque. If an earlier line is the cause, that line is the one
    // to report.
    outcome.opaque.push(statement);
    spoil(statement, outcome);
    const form = /Graph\(|^graph\(/.test(textOf(right)) ? "graph" : (value.form ?? names.bound.get(left[0].text)?.form);
    const isOlder = cause.line < statement[0].line;
    for (const [{text}] of targets) Object.assign(names.bound.get(text) ?? {}, {form}, isOlder && {spoiled: cause});
    return true;
  }
  for (const [k, [{text, line}]] of targets.entries()) {
    if (values[k].ring) declare(values[k], outcome, declared !== undefined);
    names.bind(text, {...values[k], key: undefined, line});
  }
  return true;
}

function standAlone(statement: Term[], previous: Term[] | undefined, outcome: Outcome, draft: Draft): boolean {
  const {names, language} = outcome;
  const [text, {line}] = [textOf(statement), statement[0]];
  if (language.name === "macaulay2" && statement[0].text === "use" && statement.length > 1) {
    const {ring} = evaluate(statement.slice(1), outcome);
    if (ring) useRing(names, ring);
    return ring !== undefined;
  }
  if (statement.length === 1 && names.bound.has(text)) return true;
  const runs = split(statement, ",").filter(({length}) => length > 0);
  const values = runs.map((run) => valueOf(run, outcome));
  if (values.length === 1 && values[0].ring) {
    declare(values[0], outcome, false);
    return true;
  }
  if (!mentionsBound(statement, names) && text.length < 10_000 && readSetting(draft, text, line)) return true;
  if (statement[0].kind !== "group" && !values.every(({items}) => items)) {
    if (/^(?:\w+\.)?\w*Graph\(.+\)$|^graph\(/s.test(text) && values[0].spoiled)
      outcome.bare.push({...values[0], form: "graph"});
    return false;
  }
  const question = previous ? textOf(previous) : "";
  const echoed = ECHO.exec(question)?.[1];
  if (values.length === 1 && QUESTION.test(question)) {
    // Link the graph's name to the printed list, so that a later change to the graph spoils the list too.
    outcome.answer = values[0];
    for (const name of namesIn(previous!))
      if (names.bound.has(name) || question.includes(`${name}.`))
        names.bind(name, {...unknown(causeOf(previous!)), holds: values});
  } else if (values.length === 1 && echoed && !names.whyUnknown(values[0])) names.bind(echoed, values[0]);
  else if (statement[0].kind === "group" || !mentionsBound(statement, names) || values[0].form === "graph")
    outcome.bare.push(...values);
  return !values.some((value) => partsOf(value).some(({spoiled}) => spoiled));
}

function valueOf(terms: Term[], context: Context): Value {
  const [text, {line}] = [textOf(terms), terms[0]];
  const isTuple = terms.some((term) => term.text === ",");
  const value = evaluate(
    isTuple ? [{...terms[0], kind: "group", text: "(", end: terms.at(-1)!.end, inner: terms}] : terms,
    context
  );
  if (terms[0].kind === "name" && terms.length > 1) context.names.markCopied(value);
  for (const part of partsOf(value))
    if (part.form === "array" && part !== value && part.items![0]?.items) context.names.markCopied(part);
  // A ring may also be written as a paper writes it, as in Z/60Z.
  const isSpelled =
    !value.ring && !value.items && !/^(ZZ|QQ|Poly)/.test(terms[0].text) && !value.quoted && isRingLine(text);
  return isSpelled && !mentionsBound(terms, context.names) ? ringValue({...spell(text)!, line}) : value;
}

/**
 * Records a new ring. Macaulay2 binds its variables at once, and Sage does so only if they are named on the left, as in
 * R.<x>.
 */
function declare({ring}: Value, {names, language}: Outcome, namesVariables: boolean): void {
  if (names.rings.includes(ring!)) return;
  names.rings.push(ring!);
  if (namesVariables || language.name === "macaulay2") useRing(names, ring!);
}

function mentionsBound(terms: Term[], names: Names): boolean {
  return namesIn(terms).some((name) => names.bound.has(name));
}
