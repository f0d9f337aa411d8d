// What surrounds the grid: the choice of sheet, the buttons that add and remove, and the line about the active cell.
import { byId, fill, h } from '../lib/dom.js';
import { number } from '../lib/numbers.js';
import { segments, unseen } from '../lib/parts.js';
import { shapeOf } from './shape.js';

let shownTabs = '';
let shownTools = '';

/** @param {Sheet[]} sheets @param {Sheet} current @param {PlacedFault[]} faults @param {(id: string) => void} onChoose */
export function showTabs(sheets, current, faults, onChoose) {
  const faulty = new Set(faults.flatMap(({ spots, isEmpty }) => (isEmpty ? [] : spots.slice(0, 1).map(({ sheet }) => sheet.id))));
  const tabs = sheets.map(({ id, title, size }) => ({ id, title, size, isFaulty: faulty.has(id) }));
  const hadFocus = byId('sheets').contains(document.activeElement);
  if (JSON.stringify(tabs) !== shownTabs) {
    shownTabs = JSON.stringify(tabs);
    fill(byId('sheets'), segments('Sheet', tabs.map(({ id, title, size, isFaulty }) =>
      [id, [title, size ? [' ', h('span.size', number(size))] : null, isFaulty && h('span.flag', unseen(', with faults'))]]), onChoose));
  }
  for (const input of byId('sheets').querySelectorAll('input')) {
    input.checked = input.value === current.id;
    if (input.checked && hadFocus) input.focus();
  }
}

/** The buttons stay the same elements while their names do, so that one keeps the focus. @param {Tool[]} tools */
export function showTools(tools) {
  const names = tools.map(({ name }) => name);
  if (`${names}` !== shownTools) fill(byId('tools'), names.map((name) => h('button.small', name)));
  shownTools = `${names}`;
  byId('tools').querySelectorAll('button').forEach((button, k) => {
    button.ariaDisabled = `${!tools[k].run}`;
    button.onclick = tools[k].run || null;
  });
}

const parts = { name: h('b', { id: 'cell-name' }), value: h('span.value'), note: h('p', { id: 'cell-note', role: 'status' }) };
fill(byId('cell'), h('div', parts.name, parts.value), parts.note);

/** @param {{name: string, text: string, value?: Json, hint?: string, fault?: string}} cell */
export function showCell({ name, text, value, hint = '', fault }) {
  fill(parts.name, name);
  fill(parts.value, shapeOf(value), text);
  parts.note.classList.toggle('fault', fault != null);
  // A screen reader speaks each change.
  if (parts.note.textContent !== (fault ?? hint)) fill(parts.note, fault ?? hint);
}
