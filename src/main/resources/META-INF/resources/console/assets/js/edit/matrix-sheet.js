// A matrix of a table as a sheet, laid out as in a textbook: names above and to the left, supplies and demands opposite.
import { letters } from '../lib/cells.js';
import { fieldAt } from './fields.js';
import { at, listAt } from './json.js';
import { DESTINATIONS, dropEmptied, nameCell, nameOf, padded, SOURCES, sideAxis, writeOfPlace } from './sides.js';
import { textOf } from './values.js';

/**
 * @param {JsonObject} request
 * @param {Matrix} matrix
 * @returns {Sheet}
 */
export function matrixSheet(request, { id, title, path, hint, closes, like }) {
  const axes = [sideAxis(request, SOURCES, 'rows', 1), sideAxis(request, DESTINATIONS, 'columns', 1)];
  const [m, n] = axes.map(({ count }) => count);
  const [supply, demand] = [fieldAt('Request', 'supply'), fieldAt('Request', 'demand')];
  const source = (/** @type {number} */ row) => nameOf(request, SOURCES, row - 1);
  const destination = (/** @type {number} */ column) => nameOf(request, DESTINATIONS, column - 1);
  const inherited = like && at(request, path) == null ? listAt(request, like) : null;
  const titles = ['Source', ...Array.from({ length: n }, (_, k) => destination(k + 1) || 'No name'), supply.title];
  return {
    id,
    title,
    rows: m + 2,
    columns: titles.map((each, k) => ({ title: each, letter: letters(k) })),
    home: [1, 1],
    cell(row, column) {
      const [isSource, isDestination] = [row > 0 && row <= m, column > 0 && column <= n];
      if (isSource && isDestination) {
        const usual = inherited ? textOf(at(inherited, [row - 1, column - 1])) : undefined;
        return { path: [...path, row - 1, column - 1], kind: 'VALUE', hint, look: closes ? 'lane' : undefined, usual };
      }
      if (isSource) return column === 0 ? nameCell(request, SOURCES, row - 1) : { ...supply, path: ['supply', row - 1], look: 'margin' };
      if (isDestination) return row === 0 ? { ...nameCell(request, DESTINATIONS, column - 1), look: 'heading' } : { ...demand, path: ['demand', column - 1], look: 'margin' };
      return null;
    },
    caption: (row, column) => (row === 0 && column > n ? supply.title : row > m && column === 0 ? demand.title : ''),
    label(row, column) {
      if (row === 0) return `Destination ${column}`;
      if (column === 0) return `Source ${row}`;
      if (row > m) return `${demand.title} of ${destination(column)}`;
      return column > n ? `${supply.title} of ${source(row)}` : `${source(row)} to ${destination(column)}`;
    },
    locate(keys) {
      if (path.every((key, k) => `${key}` === keys[k]) && keys.length > path.length) {
        return [Number(keys[path.length]) + 1, Number(keys[path.length + 1] ?? -1) + 1];
      }
      const k = Number(keys[1]) + 1;
      /** @type {[string, Point][]} */
      const margins = [['sources', [k, 0]], ['supply', [k, n + 1]], ['destinations', [0, k]], ['demand', [m + 1, k]]];
      return (k > 0 && margins.find(([key]) => key === keys[0])?.[1]) || null;
    },
    axes,
    write(change, cell, value) {
      if (cell.path.length > 2) {
        if (inherited && at(change.request, path) == null) change.set(path, inherited);
        padded(change, path, m, () => Array(n).fill(null));
        padded(change, cell.path.slice(0, -1), n)[Number(cell.path.at(-1))] = value ?? null;
      } else if (cell.path[0] === 'sources' || cell.path[0] === 'supply') writeOfPlace(change, SOURCES, m, cell.path, value);
      else writeOfPlace(change, DESTINATIONS, n, cell.path, value);
    },
    tidy: dropEmptied,
    fit(change, top, left, block, width) {
      fitAxis(change, axes[0], top, block.length, left === 0 ? block[block.length - 1][0] : null, demand.title);
      fitAxis(change, axes[1], left, width, top === 0 ? block[0][width - 1] ?? '' : null, supply.title);
    },
  };
}

/**
 * Adds the places that a pasted block needs. A block that brings its names says by the last of them whether it ends in
 * the margin, and then the table takes its size. One without names fills the margin if it ends just there.
 * @param {Change} change
 * @param {Axis} axis
 * @param {number} start
 * @param {number} length
 * @param {string | null} lastName
 * @param {string} margin
 */
function fitAxis(change, { count, insert, remove }, start, length, lastName, margin) {
  if (start > count) return;
  const end = start + length - 1;
  const hasMargin = lastName == null ? end === count + 1 : lastName.trim().toLowerCase() === margin.toLowerCase();
  const wanted = hasMargin ? end - 1 : Math.max(count, end);
  if (wanted > count) insert(change, count, wanted - count);
  else if (wanted < count && wanted > 0) remove(change, wanted, count - wanted);
}
