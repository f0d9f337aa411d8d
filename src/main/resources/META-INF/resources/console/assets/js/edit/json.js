// A request as a tree that keeps every digit, and is never changed in place: a change copies the path to what it sets.

const exact = /** @type {ExactJson} */ (/** @type {unknown} */ (JSON));

/** A number as it was written. One that a double would print otherwise stays text within JSON. @param {string} digits */
export const numberFrom = (digits) => (`${Number(digits)}` === digits ? Number(digits) : exact.rawJSON(digits));

/** @param {string} text @returns {Json} */
export const parse = (text) => exact.parse(text, (_, value, { source }) => (typeof value === 'number' ? numberFrom(source) : value));

/** @param {Json} value @returns {value is JsonObject} */
export const isObject = (value) => typeof value === 'object' && value != null && !Array.isArray(value) && !exact.isRawJSON(value);

/** The request in a text, or null if that is no JSON object. @param {string} text */
export function requestIn(text) {
  if (!exact.rawJSON) throw new Error('This browser would round long numbers. The editor needs a newer one.');
  try {
    const value = parse(text);
    return isObject(value) ? value : null;
  } catch {
    return null;
  }
}

/** What lies at the end of a path, however unlike a request the tree is. @param {Json} tree @param {Path} path @returns {Json} */
export function at(tree, path) {
  let value = tree;
  for (const key of path) {
    if (typeof value !== 'object' || value == null || !Object.hasOwn(value, key)) return undefined;
    value = /** @type {JsonObject} */ (value)[key];
  }
  return value;
}

/** @param {Json} tree @param {Path} path @returns {Json[]} */
export function listAt(tree, path) {
  const value = at(tree, path);
  return Array.isArray(value) ? value : [];
}

/** The keys of a JSON pointer. @param {string} pointer */
export const keysOf = (pointer) => pointer.split('/').slice(1).map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));

/** A change under way. The tree that it began with shares all that it has not touched, which makes undoing cheap. */
export class Change {
  /** The copies made so far, which may be written to. @type {Set<Json>} */
  #own = new Set();

  /** @param {JsonObject} before */
  constructor(before) {
    this.before = before;
    this.request = before;
  }

  /** The list at a path, to be changed in place. It is made if need be. @param {Path} path */
  list(path) {
    return /** @type {Json[]} */ (this.#open(path, true));
  }

  /** Undefined takes a field away, and is null in a list. @param {Path} path @param {Json} value */
  set(path, value) {
    const key = path[path.length - 1];
    const parent = this.#open(path.slice(0, -1), typeof key === 'number');
    if (Array.isArray(parent)) parent[Number(key)] = value ?? null;
    else if (value === undefined) delete parent[key];
    else put(parent, key, value);
  }

  /** @param {Path} path @param {boolean} isList */
  #open(path, isList) {
    this.request = /** @type {JsonObject} */ (this.#copy(this.request, false));
    /** @type {JsonObject | Json[]} */
    let parent = this.request;
    for (const [k, key] of path.entries()) {
      const old = at(parent, [key]);
      const child = this.#copy(old, k + 1 < path.length ? typeof path[k + 1] === 'number' : isList);
      if (child !== old) put(parent, key, child);
      parent = child;
    }
    return parent;
  }

  /** @param {Json} value @param {boolean} isList @returns {JsonObject | Json[]} */
  #copy(value, isList) {
    if (this.#own.has(value)) return /** @type {JsonObject | Json[]} */ (value);
    const copy = isList ? [...listAt(value, [])] : { ...(isObject(value) && value) };
    this.#own.add(copy);
    return copy;
  }
}

/** An assignment would not do for a product that is called __proto__. @param {object} parent @param {string | number} key @param {Json} value */
const put = (parent, key, value) => Object.defineProperty(parent, key, { value, writable: true, enumerable: true, configurable: true });
