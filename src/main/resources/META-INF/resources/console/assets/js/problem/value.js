// A value of a request: its rank, above its points if it is fuzzy.
import { h } from '../lib/dom.js';
import { bracketed, fuzzy, number } from '../lib/numbers.js';

/** @param {ValuePreview} preview */
export const spelling = ({ points, written }) => (written?.length ? bracketed(...written) : fuzzy(points));

/** @param {ValuePreview} preview */
export function value(preview) {
  const { points, rank, shaped, written } = preview;
  const rough = points[0] !== points[3];
  return [rough && '≈ ', number(rank), rough && h('small.fuzzy', spelling(preview), shaped && !written?.length && ', shaped')];
}

/** How to read the values in a table, if any is rough. @param {Element} table */
export const roughHint = (table) => table.querySelector('.fuzzy') && 'A rough value is shown under the typical one that it counts as. ';
