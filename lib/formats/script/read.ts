/** Lists as Sage, Python and Macaulay2 write and print them, alone or in a short script. Nothing is run. */
import {SplineError} from "../../errors.js";
import {plural, quote} from "../../words.js";
import type {Draft} from "../draft.js";
import {NETWORKX_ADVICE} from "../foreign.js";
import {readSetting} from "../settings.js";
import {type Source, checkParsedLength} from "../source.js";
import {readTypedLine} from "../text/typed-line.js";
import {hasEmptyDiagonal, readWeights} from "../weights.js";
import {rawText, readEdges} from "../values/edges.js";
import {type Literal, hasMembers, itemsOf, parseStatements} from "../values/literals.js";
import {readMeshScript} from "../values/meshes.js";
import {Scope} from "../values/scope.js";
import {pairUp, readStructure} from "../values/structure.js";

/** Statements that cannot change the graph. Any other is refused, since skipping it might misread the file. */
const HARMLESS =
  /^(needsPackage|loadPackage|installPackage|restart|clearAll|use\b|import\b|from\s+[\w.]+\s+import\b|print\b|show\w*\b|splines\(|\w+\.(show|plot)\b|\w+$)/;
/** A question at a prompt, whose answer is printed below it. */
const QUERY =
  /^(?:(?:list|dict|print|sorted)\()*(?:\w+\.(?:edges|adj|edge_iterator|to_dictionary|to_dict)\b|nx\.(?:get_edge_attributes|to_dict_of_dicts|to_edgelist|node_link_data)\()/;
const PROMPT = /^(?:sage:|\.\.\.\.?:|>>>|\.\.\.(?= )|i\d+ :|(?:In|Out) ?\[\d*\]:) ?/gm;
const ASSIGNED = /^(?:(?:const|let|var) )?[\p{L}_][\p{L}\w]*(?:\.?<.*>)?$/u;
const VIEW = /^(?:(?:Out|In)?(?:Multi)?(?:Edge(?:Data)?|Adjacency)View|list|dict)$/;
const STATEMENT =
  /^\s*(?:sage:|>>>|i\d+ :|(?:In|Out) ?\[\d*\]:|import networkx|needsPackage\b|[\w.<>]+\s*:?=\s*(?:[\w.]+\s*\(\s*)?[[{]|.*\b(?:generalizedSplines|spline[A-Z]\w+|[\w.]*Graph|\w+View)\s*\(|(?:const \w+ = )?graph\()/;
const LIST = /^\s*(?:[[{]|\([^()]*,[^()]*,.*\)\s*,?$)/;

export function isScript({head}: Source): boolean {
  return head.split("\n", 200).some((raw) => {
    const line = raw.slice(0, 2000);
    if (STATEMENT.test(line)) return !/^\s*V\s*=/.test(line) || /^\s*\w+\s*=\s*[[{]\s*[[({]/m.test(head);
    // "{1, 2}: 4" and "(1, 2) 4, (2, 3) 6" are typed edges.
    const isTyped = /^\s*[[{(][^[{(]*?[\]})]\s*[^\s,\]})]/.test(line) && readTypedLine(line.trim())?.[0].label;
    return LIST.test(line) && !isTyped;
  });
}

export function readScript({text}: Source, draft: Draft): void {
  checkParsedLength(text, "a script");
  const version = /^-- graph-splines (\d+)$/m.exec(text.slice(0, 200));
  if (version) draft.version(version[1], 1);
  const statements = parseStatements(text.replace(PROMPT, ""));
  const scope = new Scope(draft);
  const end = statements.findIndex((statement) => findCall(statement));
  if (end < 0 && readMeshScript(draft, statements)) return;
  const printed = end < 0 ? printedAnswer(statements) : undefined;

  const lists = new Set<Literal>();
  for (const statement of end < 0 ? statements : statements.slice(0, end)) {
    const {key, text, line} = statement;
    if (key ? !ASSIGNED.test(key.text) : /^\d+$/.test(text))
      draft.notes.doubt(line, `${quote(key ? `${key.text}: ${text}` : text)} is no part of a list, and was not used.`);
    const list = listIn(statement, scope);
    if (list) lists.add(list);
    else if (!scope.isSetting(statement) && !(!key && readSetting(draft, text, line))) skip(statement, draft, printed);
    scope.assign(statement);
  }

  if (end < 0) {
    readLists(draft, printed ? [listIn(printed, scope)!] : [...lists], scope);
    return scope.finish();
  }
  const call = findCall(statements[end])!;
  const [edges, labels] = call.items!.filter((item) => !item.key).map((item) => scope.resolve(item));
  if (!labels) throw new SplineError("generalizedSplines needs a list of edges and a list of labels", call.line);
  readPairs(draft, edges, labels, scope);
  for (const later of statements.slice(end + 1)) {
    if (findCall(later)) draft.notes.doubt(later.line, "Only the first call of generalizedSplines was read.");
    else draft.notes.skip(later.line, "a statement after the call");
  }
  scope.finish({ringType: call.items!.find((item) => item.key?.text === "RingType" && !item.quoted)});
}

function findCall(literal: Literal): Literal | undefined {
  if (!literal.callee) return undefined;
  return /\bgeneralizedSplines$/.test(literal.callee) ? literal : literal.items!.map(findCall).find(Boolean);
}

/** In a copied session, the last list that was printed is the graph, whatever made it. */
function printedAnswer(statements: Literal[]): Literal | undefined {
  const isList = (literal: Literal): boolean =>
    !literal.key && (hasMembers(literal) || /View$/.test(literal.callee ?? ""));
  return statements.findLast((statement, k) => k > 0 && isList(statement) && QUERY.test(statements[k - 1].text));
}

function listIn(statement: Literal, scope: Scope): Literal | undefined {
  const {callee = "", items, line} = statement;
  if (/MultiEdgeView$/.test(callee))
    throw new SplineError(
      'the third numbers here are a multigraph\'s keys; print G.edges(data="weight") instead',
      line
    );
  const isGraph = /(^|\.)(Multi)?(Di)?Graph$/i.test(callee) || VIEW.test(callee);
  if (isGraph && items!.length > 0 && !items![0].key && !QUERY.test(statement.text)) return scope.resolve(items![0]);
  return hasMembers(statement) || isMatrixCall(statement) ? statement : undefined;
}

function isMatrixCall({callee}: Literal): boolean {
  return /^(\w+\.)?(matrix|array)$/i.test(callee ?? "");
}

function skip({text, line}: Literal, draft: Draft, printed: Literal | undefined): void {
  if (HARMLESS.test(text) || QUERY.test(text) || line < (printed?.line ?? 0))
    return draft.notes.skip(line, `${quote(text)}, which does not change the graph`);
  const isNetworkX = /^(nx|networkx)\.|\.add_\w+_from\(/.test(text);
  const advice = isNetworkX ? NETWORKX_ADVICE : "write the edges and labels out as lists";
  throw new SplineError(`${quote(text)} would have to be run; ${advice}`, line);
}

function readLists(draft: Draft, all: Literal[], scope: Scope): void {
  // Graph([V, E]) holds its two lists by name.
  const resolved = all.map((list) => ({
    ...list,
    items: list.items?.map((item) => (hasMembers(scope.peek(item)) ? {...scope.resolve(item), key: item.key} : item))
  }));
  const lists = resolved.filter(
    (_, k) => !all.some((list) => list.items?.some((item) => item !== all[k] && scope.peek(item) === all[k]))
  );
  const arePairs = (list: Literal): boolean => Boolean(list.items?.every(({items}) => items?.length === 2));
  const pairs = lists.length === 2 ? lists.find(arePairs) : undefined;
  if (pairs)
    return readPairs(
      draft,
      pairs,
      lists.find((list) => list !== pairs)!,
      scope
    );
  // Tuples on lines of their own are the members of one list.
  if (
    lists.length > 0 &&
    lists.every(({key, callee, items}) => !key && !callee && items?.length && !items[0].items && !items[0].key)
  )
    return readEdges(draft, lists);
  if (lists.length !== 1) {
    throw new SplineError(
      `expected one list of edges, or one of edges and one of labels, and found ${plural(lists.length, "list")}`,
      lists[1]?.line ?? 1
    );
  }
  const [list] = lists;
  if (!isMatrixCall(list)) return readStructure(draft, list);
  const inner = list.items!.find(hasMembers) ?? list;
  const rows = itemsOf(inner, "the rows").map((row) => ({cells: itemsOf(row, "a row").map(rawText), line: row.line}));
  const isSquare = rows[0]?.cells.length === rows.length && (rows.length !== 3 || hasEmptyDiagonal(rows));
  return isSquare ? readWeights(draft, {rows}) : readStructure(draft, inner);
}

function readPairs(draft: Draft, edges: Literal, labels: Literal, scope: Scope): void {
  if (/^(V|vert\w*|nodes)$/i.test(labels.key?.text ?? "") && !draft.manner.released)
    throw new SplineError(`${quote(labels.key!.text)} lists vertices, so the edges have no labels`, edges.line);
  const items = itemsOf(labels, "the labels").map((label) => ({...scope.resolve(label), line: label.line}));
  readEdges(draft, pairUp(edges, {...labels, items}));
}
