// One sheet as a grid, in which blocks are coloured and a range can be selected.
import { ARROWS, letters } from '../lib/cells.js';
import { h } from '../lib/dom.js';
import { unseen } from '../lib/parts.js';
import { between, LAST_ROW } from './ranges.js';

/** @typedef {{area: SheetArea, classes: string[], label?: string, title: string}} Mark A block has a label, and a remark none. */

const FAR = 1e6;
/** @type {Record<string, Point>} */
const MOVES = { ...ARROWS, PageUp: [-10, 0], PageDown: [10, 0], Home: [0, -FAR], End: [0, FAR] };

export class Sheet {
  #index;
  #view;
  #onSelect;
  #numbers;
  /** @type {HTMLTableCellElement[][]} */
  #cells;
  /** Where the selection began, and the cell that has the focus, as positions among those shown. @type {Point} */
  #anchor = [0, 0];
  /** @type {Point} */
  #cursor = [0, 0];
  #dragging = false;
  /** Whether the last tap chose a first corner. */
  #tapped = false;

  /**
   * @param {SheetView} view
   * @param {number} index
   * @param {{onSelect: (area: SheetArea) => void, onEnter: () => void}} listeners
   */
  constructor(view, index, { onSelect, onEnter }) {
    this.#index = index;
    this.#view = view;
    this.#onSelect = onSelect;
    this.#numbers = view.rows.map(({ number }) => number);
    this.#cells = view.rows.map(({ cells }) => cells.map(() => h('td', { tabindex: -1 })));
    this.#cells[0][0].tabIndex = 0;
    /** @param {number[]} lines @param {number} k */
    const folded = (lines, k) => k > 0 && lines[k] > lines[k - 1] + 1;
    const table = h('table.grid.sheet', {
      role: 'grid',
      'aria-label': view.title || 'Cells',
      'aria-multiselectable': 'true',
      'aria-readonly': 'true',
      'aria-describedby': 'how',
      onpointerdown: (event) => this.#press(event),
      onpointerover: (event) => this.#dragging && event.buttons === 1 && this.#reach(event.target, true),
      onclick: (event) => event.pointerType === 'touch' && this.#tap(event.target),
      onkeydown: (event) => (event.key === 'Enter' ? [event.preventDefault(), onEnter()] : this.#key(event)),
    },
    h('thead', h('tr', h('td'), view.columns.map((column, k) =>
      h('th', { scope: 'col', class: folded(view.columns, k) && 'fold', onclick: () => this.#selectColumn(k) }, letters(column))))),
    h('tbody', this.#numbers.map((number, k) =>
      h('tr', { class: folded(this.#numbers, k) && 'fold' }, h('th', { scope: 'row' }, number), this.#cells[k]))));
    this.isFolded = table.querySelector('.fold') != null;
    this.element = h('div.scroll', table);
  }

  /** Shows the cells under these marks, of which a later block covers an earlier one. @param {Mark[]} marks */
  paint(marks) {
    const own = marks.filter(({ area }) => area.sheet === this.#index);
    /** @type {Set<Mark>} */
    const labelled = new Set();
    this.#each((cell, row, column, { text, figure }) => {
      const over = own.filter(({ area }) => holds(area, row, column));
      const block = over.findLast(({ label }) => label);
      const remarks = over.filter(({ label }) => !label);
      const shown = block ? [block, ...remarks] : remarks;
      const { top, left, bottom, right } = block?.area ?? {};
      const edges = Object.entries({ top: row === top, left: column === left, bottom: row === bottom, right: column === right });
      cell.className = [figure ? 'figure' : 'words', ...shown.flatMap(({ classes }) => classes),
        ...edges.filter(([, isOn]) => isOn).map(([edge]) => edge)].join(' ');
      cell.title = shown.map(({ title }) => title).join('\n');
      cell.replaceChildren(text);
      if (block && !labelled.has(block)) cell.prepend(h('span.role', block.label));
      else if (block) cell.append(unseen(`, ${block.label}`));
      if (block) labelled.add(block);
    });
  }

  /** @param {SheetArea | null} area it may be on another sheet */
  showSelected(area) {
    if (area?.sheet !== this.#index) this.#tapped = false;
    this.#each((cell, row, column) => {
      const selected = `${area?.sheet === this.#index && holds(area, row, column)}`;
      if (cell.ariaSelected !== selected) cell.ariaSelected = selected;
    });
  }

  /** Puts the focus on an area's first cell, from which the keys can then change its extent. @param {SheetArea} area */
  goTo({ top, left, bottom, right }) {
    const { columns } = this.#view;
    this.#anchor = [this.#numbers.findLastIndex((row) => row <= bottom), columns.findLastIndex((column) => column <= right)];
    this.#focus([this.#numbers.findIndex((row) => row >= top), columns.findIndex((column) => column >= left)]);
  }

  /** @param {(cell: HTMLTableCellElement, row: number, column: number, content: WrittenCell) => void} visit */
  #each(visit) {
    const { rows, columns } = this.#view;
    rows.forEach(({ number, cells }, i) => cells.forEach((content, j) => visit(this.#cells[i][j], number, columns[j], content)));
  }

  /** A finger that drags is scrolling. @param {PointerEvent} event */
  #press(event) {
    if (event.pointerType === 'touch' || event.button !== 0) return;
    this.#dragging = this.#reach(event.target, event.shiftKey);
    addEventListener('pointerup', () => { this.#dragging = false; }, { once: true });
  }

  /** @param {EventTarget | null} target */
  #tap(target) {
    this.#tapped = this.#reach(target, this.#tapped) && !this.#tapped;
  }

  /** Whether the target is in a cell, which is then selected. @param {EventTarget | null} target @param {boolean} extend */
  #reach(target, extend) {
    const cell = /** @type {Element} */ (target).closest('tbody td');
    if (!(cell instanceof HTMLTableCellElement)) return false;
    this.#select([/** @type {HTMLTableRowElement} */ (cell.parentElement).sectionRowIndex, cell.cellIndex - 1], extend);
    return true;
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    const [row, column] = this.#cursor;
    const jumps = event.ctrlKey || event.metaKey;
    if (event.key === ' ' && jumps) {
      this.#selectColumn(column);
    } else if (event.key === ' ') {
      this.#select(this.#cursor, false);
    } else if (Object.hasOwn(MOVES, event.key) && !event.altKey) {
      const [down, right] = MOVES[event.key].map((step) => (jumps ? step * FAR : step));
      this.#select([row + down, column + right], event.shiftKey);
    } else {
      return;
    }
    event.preventDefault();
  }

  /** @param {Point} position @param {boolean} extend */
  #select(position, extend) {
    this.#focus(position);
    if (!extend) this.#anchor = this.#cursor;
    /** @param {Point} shown @returns {Point} */
    const address = ([i, j]) => [this.#numbers[i], this.#view.columns[j]];
    this.#onSelect(between(this.#index, address(this.#anchor), address(this.#cursor)));
  }

  /** @param {number} position */
  #selectColumn(position) {
    const column = this.#view.columns[position];
    this.#onSelect(between(this.#index, [1, column], [LAST_ROW, column]));
  }

  /** @param {Point} position it is kept within the sheet */
  #focus([i, j]) {
    this.#cells[this.#cursor[0]][this.#cursor[1]].tabIndex = -1;
    this.#cursor = [Math.max(0, Math.min(i, this.#cells.length - 1)), Math.max(0, Math.min(j, this.#cells[0].length - 1))];
    const cell = this.#cells[this.#cursor[0]][this.#cursor[1]];
    cell.tabIndex = 0;
    cell.focus({ preventScroll: true });
    cell.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }
}

/** @param {SheetArea} area @param {number} row @param {number} column */
const holds = ({ top, left, bottom, right }, row, column) => row >= top && row <= bottom && column >= left && column <= right;
