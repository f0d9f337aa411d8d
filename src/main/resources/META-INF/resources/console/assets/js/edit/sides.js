// The sources and the destinations of a table. Each has an entry in several lists and matrices, which must stay in step.
import { fieldAt } from './fields.js';
import { at, listAt } from './json.js';
import { textOf } from './values.js';

/** @typedef {{noun: string, names: string, amounts: string, lists: string[][]}} Side */

/** @type {Side} */
export const SOURCES = { noun: 'source', names: 'sources', amounts: 'supply', lists: [['supply'], ['stages', 'firstSupply']] };
/** @type {Side} */
export const DESTINATIONS = {
  noun: 'destination', names: 'destinations', amounts: 'demand', lists: [['demand'], ['shortagePenalty'], ['stages', 'firstDemand']],
};
/** These come with the first value that is typed into them, and go with the last. */
const OPTIONAL = [['capacity'], ['shortagePenalty'], ['stages', 'firstSupply'], ['stages', 'firstDemand'], ['stages', 'secondCost']];

/** The paths of the matrices that a request has. @param {JsonObject} request @returns {Path[]} */
function matrices(request) {
  const objectives = listAt(request, ['objectives']).map((_, k) => ['objectives', k, 'cost']);
  return [['cost'], ...objectives, ['capacity'], ['stages', 'secondCost']].filter((path) => Array.isArray(at(request, path)));
}

/** The paths of the lists that have an entry for each place of a side. @param {JsonObject} request @param {Side} side */
function listsOf(request, side) {
  const across = side === SOURCES ? matrices(request) : matrices(request).flatMap((path) => listAt(request, path).map((_, row) => [...path, row]));
  return [[side.names], ...side.lists, ...across].filter((path) => Array.isArray(at(request, path)));
}

/** Where a faulty request's lists differ in length, the longest counts, so that no value is hidden. @param {JsonObject} request @param {Side} side */
export const sizeOf = (request, side) => listsOf(request, side).reduce((most, path) => Math.max(most, listAt(request, path).length), 1);

/** @param {Side} side @param {number} k */
const usualName = (side, k) => `${side.noun[0].toUpperCase()}${k + 1}`;

/** @param {JsonObject} request @param {Side} side @param {number} k */
export const nameOf = (request, side, k) => (request[side.names] == null ? usualName(side, k) : textOf(at(request, [side.names, k])));

/** @param {JsonObject} request @param {Side} side @param {number} k @returns {SheetCell} */
export const nameCell = (request, side, k) =>
  ({ path: [side.names, k], kind: 'TEXT', hint: '', look: 'name', usual: request[side.names] == null ? usualName(side, k) : undefined });

/** The list at a path, made as long as this. @param {Change} change @param {Path} path @param {number} length @param {(k: number) => Json} filler */
export function padded(change, path, length, filler = () => null) {
  const list = change.list(path);
  while (list.length < length) list.push(filler(list.length));
  return list;
}

/** Writes into one of a side's lists. @param {Change} change @param {Side} side @param {number} size @param {Path} path @param {Json} value */
export function writeOfPlace(change, side, size, path, value) {
  padded(change, path.slice(0, -1), size, (k) => (path[0] === side.names ? usualName(side, k) : null));
  change.set(path, value);
}

/** Takes away the optional parts that a change has emptied. @param {Change} change */
export function dropEmptied(change) {
  for (const path of OPTIONAL) {
    const list = at(change.request, path);
    if (list !== at(change.before, path) && Array.isArray(list) && list.flat().every((value) => value == null)) change.set(path, undefined);
  }
  if (change.request.stages !== change.before.stages && JSON.stringify(change.request.stages) === '{}') change.set(['stages'], undefined);
}

/** @param {JsonObject} request @param {Side} side @param {Axis['direction']} direction @param {number} first @returns {Axis} */
export function sideAxis(request, side, direction, first) {
  /** @param {Change} change @param {number} position @param {number} removed @param {number} added */
  function splice(change, position, removed, added) {
    const size = sizeOf(change.request, side);
    const width = sizeOf(change.request, DESTINATIONS);
    // Names by position would pass to other places, so they are written down.
    const taken = new Set(padded(change, [side.names], size, (k) => usualName(side, k)));
    let next = size;
    const newName = () => {
      while (taken.has(usualName(side, next))) next++;
      return usualName(side, next++);
    };
    const tables = new Set(matrices(change.request).map(String));
    for (const path of listsOf(change.request, side)) {
      /** @type {() => Json} */
      const filler = () => (tables.has(String(path)) ? Array(width).fill(null) : null);
      const entries = Array.from({ length: added }, () => (path[0] === side.names ? newName() : filler()));
      padded(change, path, size, filler).splice(position, removed, ...entries);
    }
  }

  return {
    noun: side.noun,
    direction,
    first,
    count: sizeOf(request, side),
    least: 1,
    insert: (change, position, count = 1) => splice(change, position, 0, count),
    remove: (change, position, count) => splice(change, position, count, 0),
  };
}

/** A row for each place of a side, with all that may be said of it. @param {JsonObject} request @param {Side} side @returns {Sheet} */
export function sideSheet(request, side) {
  const axis = sideAxis(request, side, 'rows', 0);
  const columns = [[side.names], ...side.lists].map((path, k) => ({ ...fieldAt('Request', ...path), ...(k === 0 && { title: 'Name' }), path }));
  return {
    id: side.names,
    title: fieldAt('Request', side.names).title,
    size: axis.count,
    rows: axis.count,
    columns,
    headed: true,
    cell: (row, column) => (column === 0 ? nameCell(request, side, row) : { ...columns[column], path: [...columns[column].path, row] }),
    label: (row, column) => `${columns[column].title} of ${column === 0 ? `${side.noun} ${row + 1}` : nameOf(request, side, row)}`,
    locate(keys) {
      const column = columns.findIndex(({ path }) => path.every((key, k) => key === keys[k]) && keys.length > path.length);
      return column < 0 ? null : [Number(keys[columns[column].path.length]), column];
    },
    axes: [axis],
    write: (change, { path }, value) => writeOfPlace(change, side, axis.count, path, value),
    tidy: dropEmptied,
    fit(change, top, _, block) {
      if (top + block.length > axis.count) axis.insert(change, axis.count, top + block.length - axis.count);
    },
  };
}
