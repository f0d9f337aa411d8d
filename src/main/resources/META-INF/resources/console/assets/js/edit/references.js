// Lanes, amounts and plans refer to places, products and periods by name. They follow a new name, and go with what is removed.
import { at, isObject, listAt } from './json.js';
import { DESTINATIONS, nameOf, SOURCES, sizeOf } from './sides.js';
import { textOf } from './values.js';

/** For each list of names, the lists and fields that refer to it. @type {Record<string, string[][]>} */
const REFERENCES = {
  sources: [['lanes', 'from'], ['plan', 'from']],
  destinations: [['lanes', 'to'], ['plan', 'to']],
  places: [['lanes', 'from'], ['lanes', 'to'], ['plan', 'from'], ['plan', 'to'], ['amounts', 'place']],
  products: [['amounts', 'product'], ['plan', 'product']],
  periods: [['amounts', 'period'], ['plan', 'period']],
};

/** @param {JsonObject} request @param {string} key */
function namesIn(request, key) {
  const side = [SOURCES, DESTINATIONS].find(({ names }) => names === key);
  if (side) return Array.from({ length: sizeOf(request, side) }, (_, k) => nameOf(request, side, k));
  return listAt(request, [key]).map((entry) => textOf(isObject(entry) ? entry.name : entry));
}

/**
 * After cells were written. A name that only moved, as when a sorted list is pasted over the old one, is no new name.
 * @param {Change} change
 */
export function followNames(change) {
  for (const [key, lost, before, after] of losses(change)) {
    const old = new Set(before);
    const renamed = new Map(before.flatMap((name, k) => (lost.has(name) && after[k] && !old.has(after[k]) ? [[name, after[k]]] : [])));
    for (const [list, field] of REFERENCES[key]) {
      listAt(change.request, [list]).forEach((entry, k) => {
        const name = renamed.get(textOf(at(entry, [field])));
        if (name) change.set([list, k, field], name);
      });
    }
    if (key === 'products') moveProductCosts(change, renamed);
  }
}

/** After rows or columns were removed. @param {Change} change */
export function dropOrphans(change) {
  for (const [key, lost] of losses(change)) {
    for (const [list, field] of REFERENCES[key]) {
      const entries = listAt(change.request, [list]);
      const kept = entries.filter((entry) => !lost.has(textOf(at(entry, [field]))));
      if (kept.length < entries.length) change.set([list], kept);
    }
    if (key === 'products') moveProductCosts(change, new Map([...lost].map((name) => [name, null])));
  }
}

/** Each list that has lost names, with those and with its names before and after. @param {Change} change */
function* losses({ before, request }) {
  for (const key of Object.keys(REFERENCES).filter((each) => before[each] !== request[each])) {
    const [old, now] = [namesIn(before, key), namesIn(request, key)];
    const kept = new Set(now);
    const lost = new Set(old.filter((name) => name && !kept.has(name)));
    if (lost.size > 0) yield /** @type {const} */ ([key, lost, old, now]);
  }
}

/** @param {Change} change @param {Map<string, string | null>} moves each product's new name, or null if it has gone */
function moveProductCosts(change, moves) {
  for (const list of ['lanes', 'rates']) {
    listAt(change.request, [list]).forEach((entry, k) => {
      const costs = at(entry, ['productCosts']);
      if (!isObject(costs) || !Object.keys(costs).some((name) => moves.has(name))) return;
      const moved = Object.entries(costs).flatMap(([name, cost]) => (moves.get(name) === null ? [] : [[moves.get(name) ?? name, cost]]));
      change.set([list, k, 'productCosts'], moved.length > 0 ? Object.fromEntries(moved) : undefined);
    });
  }
}
