// Shows a network as the service understood it: the first entries of each of its lists.
import { fill, h } from '../lib/dom.js';
import { number } from '../lib/numbers.js';
import { rows, scroller, segments } from '../lib/parts.js';
import { fieldName, inWords } from '../lib/words.js';
import { roughHint, value } from './value.js';

/** @param {NetworkOutline} outline */
export function networkView({ lists }) {
  const holder = scroller('The entries of the network');
  const hint = h('p.hint');

  /** @param {number} k */
  function show(k) {
    const list = lists[k];
    fill(holder, table(list));
    fill(hint, roughHint(holder),
      list.rows.length < list.count && `These are the first ${number(list.rows.length)} of ${number(list.count)}.`);
  }

  show(0);
  return [
    lists.length > 1 && h('div', segments('List', lists.map(({ name }, k) => [k, inWords(name)]), show)),
    holder,
    hint,
  ];
}

/** @param {EntriesPreview} list */
function table({ fields, rows: entries }) {
  /** @param {EntryPreview[number]} content */
  const cell = (content) => (content instanceof Object ? value(content) : content);
  return rows(fields.map(/** @returns {Column<EntryPreview>} */ (field, k) => [
    fieldName(field),
    (entry) => cell(entry[k]),
    entries.some((entry) => entry[k] instanceof Object) && 'number',
  ]), entries);
}
