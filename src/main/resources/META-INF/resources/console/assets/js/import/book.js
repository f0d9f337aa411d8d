// The sheets of an import, one below another, and the one selection that they share with the range box.
import { byId, fill, h, one } from '../lib/dom.js';
import { areaOf, rangeOf } from './ranges.js';
import { blockHue, blockName } from './roles.js';
import { Sheet } from './sheet.js';

const box = one('#range', HTMLInputElement);
/** @type {SheetView[]} */
let views = [];
/** An empty sheet has no grid. @type {(Sheet | null)[]} */
let sheets = [];
/** The sheet that was last selected on, which a typed range need not name. */
let current = 0;

box.addEventListener('input', () => sheets.forEach((sheet) => sheet?.showSelected(selection().area)));
box.addEventListener('keydown', (event) => event.key === 'Enter' && [event.preventDefault(), toRoles()]);

const toRoles = () => byId('role-buttons').querySelector('button')?.focus();

/** What the range box says, and the area if that is a range. */
export const selection = () => ({ text: box.value.trim(), area: areaOf(box.value, views, current) });

/** @param {SheetArea | null} area */
export function select(area) {
  current = area?.sheet ?? current;
  box.value = area ? rangeOf(area, views) : '';
  sheets.forEach((sheet) => sheet?.showSelected(area));
}

/** Selects an area, and takes the focus there. @param {SheetArea} area */
export function goTo(area) {
  select(area);
  sheets[area.sheet]?.goTo(area);
}

/** The grids are kept while their cells are the same, and with them the focus and the scrolling. @param {SheetsPreview} preview */
export function showSheets(preview) {
  if (JSON.stringify(preview.sheets) !== JSON.stringify(views)) {
    views = preview.sheets;
    current = Math.min(current, Math.max(0, views.length - 1));
    sheets = views.map((view, k) =>
      (view.rows.length * view.columns.length > 0 ? new Sheet(view, k, { onSelect: select, onEnter: toRoles }) : null));
    fill(byId('sheets'), sheets.map((sheet, k) => h('div.stack.one-sheet',
      views[k].title && h('h2', views[k].title),
      sheet?.element ?? h('p.quiet', 'It is empty.'),
      sheet?.isFolded && h('p.hint', 'Rows or columns are folded away at the thick lines. A selection across one includes them.'))));
  }
  byId('book').hidden = views.length === 0;
  const marks = marksOf(preview);
  sheets.forEach((sheet) => sheet?.paint(marks));
  sheets.forEach((sheet) => sheet?.showSelected(selection().area));
}

/**
 * From the bottom up. The mapping's own ranges show until the reading has come to its end, and so does what it leaves out.
 * @param {SheetsPreview} preview
 * @returns {import('./sheet.js').Mark[]}
 */
function marksOf({ outline, unread, blocks, mapping, faults, warnings }) {
  /** @param {SheetArea[]} areas @param {Api.BlockRole | RoleChoice} about @param {string} title */
  const block = (areas, about, title) => areas.map((area) => ({ area, classes: ['block', blockHue(about)], label: blockName(about), title }));
  /** @param {Placed<string>[]} remarks @param {string} kind */
  const remark = (remarks, kind) => remarks.flatMap(({ about, areas }) => areas.map((area) => ({ area, classes: [kind], title: about })));
  return [
    ...unread.map((area) => ({ area, classes: ['block', 'idle', 'unread'], label: 'Not read yet', title: 'The reading stopped before it.' })),
    ...blocks.toReversed().flatMap(({ about, areas }) => block(areas, about, about.reason)),
    ...mapping.filter(({ about }) => !outline || about.role === 'ignore')
      .flatMap(({ about, areas }) => block(areas, about, 'The mapping names it.')),
    ...remark(warnings, 'doubtful'),
    ...remark(faults, 'faulty'),
  ];
}
