// Numbers and times as people read them. Downloads have every digit.

/** @param {Intl.NumberFormatOptions} options */
const style = (options) => new Intl.NumberFormat('en', { signDisplay: 'negative', ...options }).format;
const ORDINARY = { maximumFractionDigits: 2 };
const SMALL = { maximumSignificantDigits: 5 };
const large = style(ORDINARY);
const small = style(SMALL);
const scientific = style({ ...SMALL, notation: 'scientific' });
const compact = style({ ...SMALL, notation: 'compact' });

export const percent = style({ style: 'percent', maximumSignificantDigits: 3 });

/** @param {number | null | undefined} value */
export function number(value) {
  if (value == null) return '–';
  const size = Math.abs(value);
  const extreme = size >= 1e15 || (size > 0 && size < 1e-5);
  const format = extreme ? scientific : size < 1000 ? small : large;
  return format(value).replace('E', 'e').replace(/^-/, '−');
}

/** @param {number} value */
export const signed = (value) => (value > 0 ? '+' : '') + number(value);

/** For an axis, where room is short. @param {number} value */
export function brief(value) {
  const size = Math.abs(value);
  return size >= 1e4 && size < 1e15 ? compact(value).replace(/^-/, '−') : number(value);
}

/** The level of each point of a fuzzy number, by how many it has. @type {Record<number, number[]>} */
export const LEVELS = {
  1: [1],
  2: [1, 1],
  3: [0, 1, 0],
  4: [0, 1, 1, 0],
  5: [0, 0.5, 1, 0.5, 0],
  6: [0, 0.5, 1, 1, 0.5, 0],
  8: [0, 0.5, 0.5, 1, 1, 0.5, 0.5, 0],
};

/** Four points as the fewest that say the same. @param {number[]} points */
export function fuzzy([a, b, c, d]) {
  if (a === d) return number(a);
  return bracketed(a === b && c === d ? [a, d] : b === c ? [a, b, d] : [a, b, c, d]);
}

/** Lists of points as a cell has them: (2, 4, 5; 1, 4, 6). @param {number[][]} lists */
export function bracketed(...lists) {
  return `(${lists.map((points) => points.map((point) => number(point).replaceAll(',', '')).join(', ')).join('; ')})`;
}

/** @param {number} amount @param {string} noun */
export const count = (amount, noun) => `${number(amount)} ${noun}${amount === 1 ? '' : 's'}`;

/** @param {number} millis */
export function duration(millis) {
  /** @param {number} value */
  const rough = (value) => number(Number(value.toPrecision(value < 100 ? 2 : 3)));
  if (millis < 1000) return `${rough(millis)} ms`;
  if (millis < 120_000) return `${rough(millis / 1000)} s`;
  return `${rough(millis / 60_000)} min`;
}

/** @param {string} instant */
export function moment(instant) {
  const date = new Date(instant);
  const today = date.toDateString() === new Date().toDateString();
  return date.toLocaleString(undefined, today ? { timeStyle: 'medium' } : { dateStyle: 'medium', timeStyle: 'short' });
}

/**
 * @template T
 * @param {readonly T[]} items
 * @param {(item: T) => number} of
 */
export const sum = (items, of) => items.reduce((total, item) => total + of(item), 0);

/**
 * The lowest and the highest. `Math.max(...values)` would overflow the stack on a large plan.
 * @param {number[]} values
 * @returns {Point}
 */
export const extent = (values) =>
  [values.reduce((a, b) => Math.min(a, b), Infinity), values.reduce((a, b) => Math.max(a, b), -Infinity)];

/**
 * A map from each key to the total of its items, in the order that the keys first come.
 * @template T, K
 * @param {readonly T[]} items
 * @param {(item: T) => K} keyOf
 * @param {(item: T) => number} of
 */
export function totals(items, keyOf, of) {
  /** @type {Map<K, number>} */
  const sums = new Map();
  items.forEach((item) => sums.set(keyOf(item), (sums.get(keyOf(item)) ?? 0) + of(item)));
  return sums;
}

/** Whether two figures differ by more than a solver's rounding. @param {number} a @param {number} b */
export const differ = (a, b) => Math.abs(a - b) > 1e-9 * Math.max(Math.abs(a), Math.abs(b));
