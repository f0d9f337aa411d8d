// What the reader made of the files, in words. Whatever is about cells leads to them.
import { h } from '../lib/dom.js';
import { count } from '../lib/numbers.js';
import { notice, rows, scroller, toPutRight } from '../lib/parts.js';
import { goTo } from './book.js';
import { roleTag } from './roles.js';

/** @param {string} text @param {SheetArea[]} areas */
const leading = (text, [area]) => (area ? h('button.link', { onclick: () => goTo(area) }, text) : text);

/** @param {SheetsPreview} preview */
export function standing({ outline, faults, warnings }) {
  if (!outline) return toPutRight(faults);
  return warnings.length > 0 ? `Ready to solve, with ${count(warnings.length, 'warning')}` : 'Ready to solve';
}

/** @param {SheetsPreview} preview */
export function remarksView({ outline, sheets, blocks, faults, warnings }) {
  /** @param {Placed<string>[]} remarks */
  const sentences = (remarks) => remarks.map(({ about, areas }) => leading(about, areas));
  return [
    notice('bad', null, sentences(faults)),
    notice('warn', null, sentences(warnings)),
    [...faults, ...warnings].some(({ about }) => about.includes('the option "')) && sheets.length > 0
      && h('p.hint', 'For an option that names cells, select them and press their role. Those for reading are below.'),
    blocks.some(({ about }) => about.heading === 'solver_adj') && h('p.hint',
      'It is read by its Solver model, of which you can leave out a constraint. Any other role has it read by its headings instead.'),
    outline && sheets.length === 0 && h('p.hint', 'This kind of file has no sheets, and needs no roles.'),
  ];
}

/** @param {SheetsPreview} preview */
export const blocksView = ({ blocks }) => blocks.length > 0 && [
  h('h2', 'Why each block has its role'),
  scroller('Blocks and their roles', rows([
    ['Cells', ({ about, areas }) => leading(about.range, areas)],
    ['Heading', ({ about }) => about.heading, 'wide'],
    ['Read as', ({ about }) => roleTag(about)],
    ['Why', ({ about }) => about.reason],
  ], blocks)),
];

/** @param {Placed<RoleChoice>[]} entries @param {(entry: Placed<RoleChoice>) => void} remove */
export function entriesView(entries, remove) {
  if (entries.length === 0) return h('p.hint', 'The roles that you give are listed here. Only what the reader cannot tell needs one.');
  return h('ul.entries', entries.map((entry) => h('li', roleTag(entry.about), h('span', leading(entry.about.where, entry.areas)),
    h('button.small', { 'aria-label': `Remove ${entry.about.where}`, onclick: () => remove(entry) }, '×'))));
}
