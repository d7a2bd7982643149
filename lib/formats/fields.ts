/**
 * Patterns for the names of a table's columns and an object's keys. They match a name after `fieldName` has put it in
 * lower case and removed its spaces and punctuation.
 */

const anyOf = (...lists: string[]): RegExp => new RegExp(`^(?:${lists.join("|").replaceAll(" ", "|")})$`);
const VERTEX = "(?:vertex|node|end|endpoint|knoten|ecke|sommet|nodo|v[eé]rtice|вершина)";

export const FROM = anyOf(
  `from source src start tail origin u ${VERTEX}[1a] (?:from|source|start|first)(?:vertex|node|id)`,
  "von quelle de origine origen origem desde da van od от из 起点 始点"
);
export const TO = anyOf(
  `to target dst dest destination end head v ${VERTEX}[2b] (?:to|target|end|second)(?:vertex|node|id)`,
  "nach ziel vers cible destino hasta para naar do до в 终点 終点"
);
export const LABEL = anyOf(
  "(?:edge)?(?:labels?|weights?|values?|ideals?|alpha|α|w)",
  "(?:kanten)?gewicht wert beschriftung poids [eé]tiquette valeur peso etiqueta etichetta valore? waga вес метка 权重 重み"
);
export const MODULUS = anyOf("mod modulus modulo");
/** A column that only numbers the rows. */
export const COUNTER = anyOf("id index unnamed\\d* no nr edgeid key");

const known = new Map<string, string>();

export function fieldName(text: string): string {
  // The results are cached, since a large file has the same few keys millions of times.
  let name = known.get(text);
  if (name === undefined) {
    name = text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
    if (known.size > 1000) known.clear();
    if (text.length <= 12) known.set(text, name);
  }
  return name;
}
