// A list of a request as a sheet: a row for each entry, a column for each field, and a spare row to type the next into.
import { fieldName, inWords } from '../lib/words.js';
import { fieldAt, fieldsOf } from './fields.js';
import { isObject, listAt } from './json.js';

/** @type {Record<string, string>} */
const NOUNS = { amounts: 'row', plan: 'shipment' };
/** These say what kind of request it is, so they stay when they are empty. */
const ESSENTIAL = ['places', 'lanes'];
/** The fields that each list had in use when it was first shown. They come first, and no column moves later. @type {Map<string, Set<string>>} */
const leading = new Map();

/** @param {JsonObject} request @param {'Request' | 'NetworkRequest'} type @param {string} key @returns {Sheet} */
export function listSheet(request, type, key) {
  const entries = listAt(request, [key]);
  const { title, hint } = fieldAt(type, key);
  const fields = fieldsOf(type, key);
  /** @type {SheetColumn[]} */
  const columns = fields.length > 0 ? columnsOf(request, key, fields) : [{ title: 'Name', path: [], kind: 'TEXT', hint }];
  const blank = () => (fields.length > 0 ? {} : null);
  const noun = NOUNS[key] ?? key.slice(0, -1);
  /** @param {Change} change */
  const dropIfEmpty = (change) => change.list([key]).length === 0 && !ESSENTIAL.includes(key) && change.set([key], undefined);
  return {
    id: key,
    title,
    size: entries.length,
    rows: entries.length + 1,
    columns,
    headed: true,
    cell: (row, column) => ({ ...columns[column], path: [key, row, ...columns[column].path] }),
    label: (row, column) => `${inWords(noun)} ${row + 1}, ${columns[column].title.replace(/^./, (first) => first.toLowerCase())}`,
    // A fault of an empty list leads to where its first entry goes.
    locate: ([list, row, ...rest]) => (list === key && (row != null || entries.length === 0) ? [Number(row ?? 0), columnAt(columns, rest)] : null),
    axes: [{
      noun,
      direction: 'rows',
      first: 0,
      count: entries.length,
      least: 0,
      insert: (change, position) => change.list([key]).splice(position, 0, blank()),
      remove(change, position, count) {
        change.list([key]).splice(position, count);
        dropIfEmpty(change);
      },
    }],
    write(change, { path }, value) {
      const list = change.list([key]);
      while (list.length <= Number(path[1])) list.push(blank());
      change.set(path, value);
      if (path.length > 3 && isBlank(/** @type {JsonObject} */ (list[Number(path[1])])[path[2]])) change.set(path.slice(0, 3), undefined);
    },
    tidy(change) {
      const list = change.list([key]);
      while (list.length > 0 && isBlank(list.at(-1))) list.pop();
      dropIfEmpty(change);
    },
    endless: true,
  };
}

/** An object of a request as a sheet of one row. @param {'Request' | 'NetworkRequest'} type @param {string} key @returns {Sheet} */
export function recordSheet(type, key) {
  const columns = fieldsOf(type, key).map((field) => ({ ...field, path: [field.key] }));
  return {
    id: key,
    title: fieldName(key),
    rows: 1,
    columns,
    cell: (_, column) => ({ ...columns[column], path: [key, ...columns[column].path] }),
    label: (_, column) => columns[column].title,
    locate: ([first, ...rest]) => (first === key ? [0, columnAt(columns, rest)] : null),
    axes: [],
    write: (change, { path }, value) => change.set(path, value),
    tidy: (change) => isBlank(change.request[key]) && change.set([key], undefined),
  };
}

/** @param {Json} value */
const isBlank = (value) => value == null || (isObject(value) && Object.keys(value).length === 0);

/** The column that a path within an entry leads to, or else the first. @param {SheetColumn[]} columns @param {string[]} keys */
const columnAt = (columns, keys) =>
  Math.max(0, columns.findIndex(({ path }) => keys.length > 0 && path.every((key, k) => key === (keys[k] ?? key))));

/** @param {JsonObject} request @param {string} key @param {Field[]} fields @returns {SheetColumn[]} */
function columnsOf(request, key, fields) {
  const entries = listAt(request, [key]).filter(isObject);
  /** @param {Json[]} objects */
  const keysIn = (objects) => {
    /** @type {Set<string>} */
    const keys = new Set();
    for (const object of objects) if (isObject(object)) for (const name in object) keys.add(name);
    return keys;
  };
  const used = keysIn(entries);
  if (!leading.has(key)) leading.set(key, used);
  /** @param {Field} field */
  const rank = (field) => (field === fields[0] || leading.get(key)?.has(field.key) ? 0 : 1);
  // A misspelt field is shown too, so that it can be emptied.
  const unknown = [...used].filter((name) => !fields.some((field) => field.key === name));
  return [
    ...fields.filter(({ key: name, hint }) => used.has(name) || !hint.startsWith('Ignored')).sort((a, b) => rank(a) - rank(b))
      .flatMap((field) => {
        if (!field.byProduct) return [{ ...field, path: [field.key] }];
        const products = listAt(request, ['products']).filter((name) => typeof name === 'string');
        return [...new Set([...products, ...keysIn(entries.map((entry) => entry[field.key]))])]
          .map((product) => ({ ...field, title: `Cost of ${product}`, path: [field.key, product] }));
      }),
    ...unknown.map((name) => ({ title: name, path: [name], kind: /** @type {const} */ ('TEXT'), hint: '' })),
  ];
}
