// A request's labels as a sheet: a row for each, with its name and its value.
import { Refusal } from '../lib/api.js';
import { fieldAt } from './fields.js';
import { isObject } from './json.js';
import { textOf } from './values.js';

/** @typedef {[string, Json]} Row */

const COLUMNS = [{ title: 'Name' }, { title: 'Value' }];
/** The rows that labels were typed in. An object has no room for an empty one, and would put a name such as 2024 first. @type {WeakMap<JsonObject, Row[]>} */
const typed = new WeakMap();

/** @param {JsonObject} request @returns {Row[]} */
const rowsOf = ({ labels }) => (isObject(labels) ? typed.get(labels) ?? Object.entries(labels) : []);

/** @param {Row} row */
const isFilled = ([name, value]) => name !== '' || value !== '';

/** @param {Change} change @param {Row[]} rows */
function setRows(change, rows) {
  const labels = Object.fromEntries(rows.filter(isFilled));
  typed.set(labels, rows);
  change.set(['labels'], rows.length > 0 ? labels : undefined);
}

/** @param {JsonObject} request @returns {Sheet} */
export function labelsSheet(request) {
  const rows = rowsOf(request);
  const { title, hint } = fieldAt('Request', 'labels');
  return {
    id: 'labels',
    title,
    size: rows.length,
    rows: rows.length + 1,
    columns: COLUMNS,
    headed: true,
    endless: true,
    cell: (row, column) => ({ path: ['labels', row, column], kind: 'TEXT', hint, text: textOf(rows[row]?.[column]) }),
    label: (row, column) => `Label ${row + 1}, ${COLUMNS[column].title.toLowerCase()}`,
    locate([key, name]) {
      const row = rows.findIndex((each) => isFilled(each) && each[0] === name);
      return key === 'labels' && row >= 0 ? [row, 0] : null;
    },
    axes: [{
      noun: 'label',
      direction: 'rows',
      first: 0,
      count: rows.length,
      least: 0,
      insert: (change, position) => setRows(change, rows.toSpliced(position, 0, ['', ''])),
      remove: (change, position, count) => setRows(change, rows.toSpliced(position, count)),
    }],
    write(change, { path: [, at, column] }, value) {
      const [row, all] = [Number(at), [...rowsOf(change.request)]];
      while (all.length <= row) all.push(['', '']);
      all[row] = column === 0 ? [textOf(value), all[row][1]] : [all[row][0], textOf(value)];
      setRows(change, all);
    },
    tidy(change) {
      const all = rowsOf(change.request);
      const names = all.filter(isFilled).map(([name]) => name);
      const twice = names.find((name, k) => names.indexOf(name) < k);
      // In JSON the later would take the earlier's place, and the service would never know.
      if (twice != null) throw new Refusal(400, twice ? `There is a label "${twice}" already. Give each its own name.` : 'Another label has no name yet. Name that first.');
      setRows(change, all.slice(0, all.findLastIndex(isFilled) + 1));
    },
  };
}
