// Makes a grid behave like a spreadsheet: typing into a cell, the keys, and the clipboard.
import { d3 } from '../chart/d3.js';
import { ARROWS } from '../lib/cells.js';
import { h } from '../lib/dom.js';
import { Grid } from './grid.js';

export class Spreadsheet extends Grid {
  /** What the next edit begins with, if not the cell's own text. @type {string | null} */
  opening = null;
  /** Ends the typing, if there is any, and keeps what was typed. */
  finish = () => {};
  /** After Escape, Tab leaves the grid. */
  escaped = false;

  /** @param {HTMLElement} frame @param {GridListeners} listeners */
  constructor(frame, listeners) {
    super(frame, (_, onRendered, __, close) => this.input(onRendered, close), listeners.onSelect);
    this.listeners = listeners;
  }

  prepare() {
    super.prepare();
    const { holder } = this;
    holder.addEventListener('keydown', (event) => this.press(event));
    holder.addEventListener('dblclick', () => this.edit());
    // A finger has no double click, so a tap on the active cell opens it.
    let tapped = false;
    holder.addEventListener('pointerdown', ({ pointerType, target }) => {
      tapped = pointerType === 'touch' && target instanceof Element && target.closest('.active') != null;
    });
    holder.addEventListener('click', () => tapped && this.edit());
    for (const type of /** @type {const} */ (['copy', 'cut', 'paste'])) {
      document.addEventListener(type, (event) => this.clip(event));
    }
    // Ahead of Tabulator, which takes away the cells that have left the view.
    this.frame.addEventListener('scroll', ({ target }) => target === holder && this.isTypingOutOfView() && this.finish(), true);
  }

  focus() {
    this.holder.focus();
  }

  /** Opens the active cell for typing, with this text in place of its own. @param {string | null} [text] */
  edit(text = null) {
    const { row, column } = this.area;
    if (this.table.modules.edit.currentCell || !this.source.isEditable(row, column)) return;
    this.select(row, column);
    this.opening = text;
    this.activeCell?.getComponent().edit();
  }

  /** @param {(then: () => void) => void} onRendered @param {() => void} close */
  input(onRendered, close) {
    const { row, column } = this.area;
    const input = h('input', { 'aria-labelledby': 'cell-name', 'aria-describedby': 'cell-note', autocomplete: 'off', autocapitalize: 'off', spellcheck: 'false' });
    input.value = this.source.text(row, column);
    const before = input.value;
    // As in a spreadsheet, the arrows move on from a cell that was typed over, and move the caret in one that was opened.
    const typedOver = this.opening === '';
    input.value = this.opening ?? before;
    let open = true;

    /** @param {boolean} keep @param {boolean} [refocus] */
    const end = (keep, refocus = true) => {
      if (!open) return;
      open = false;
      if (refocus) this.holder.focus({ preventScroll: true });
      close();
      this.listeners.onType(null);
      const { source } = this;
      if (keep && input.value !== before) this.listeners.onWrite({ top: row, bottom: row, left: column, right: column }, [[input.value]]);
      // A rebuild may have been put off during the typing.
      if (this.source === source) this.show(source);
    };

    this.finish = () => end(true);
    input.addEventListener('input', () => this.listeners.onType(input));
    // A switch to another window leaves the cell open.
    input.addEventListener('blur', () => document.activeElement !== input && end(true, false));
    input.addEventListener('mousedown', (event) => event.stopPropagation());
    input.addEventListener('keydown', (event) => {
      event.stopPropagation();
      const back = event.shiftKey ? -1 : 1;
      /** @type {Record<string, Point>} */
      const moves = { ...(typedOver && ARROWS), Enter: [back, 0], Tab: [0, back], Escape: [0, 0] };
      if (event.isComposing || !moves[event.key]) return;
      event.preventDefault();
      end(event.key !== 'Escape');
      this.select(row + moves[event.key][0], column + moves[event.key][1]);
    });
    onRendered(() => {
      input.focus({ preventScroll: true });
      this.listeners.onType(input);
    });
    return input;
  }

  isTypingOutOfView() {
    const cell = this.table.modules.edit.currentCell;
    if (!cell) return false;
    const [inner, outer] = [cell.element, this.holder].map((element) => element.getBoundingClientRect());
    return inner.bottom < outer.top || inner.top > outer.bottom || inner.right < outer.left || inner.left > outer.right;
  }

  /** The keys that Tabulator leaves. It has the arrows. @param {KeyboardEvent} event */
  press(event) {
    const { key, shiftKey } = event;
    const { row, column } = this.area;
    const command = (event.ctrlKey || event.metaKey) && !event.altKey;
    const next = column + (shiftKey ? -1 : 1);
    const staysIn = !this.escaped && next >= 0 && next < this.source.columns.length;
    if (key !== 'Shift') this.escaped = key === 'Escape';
    const clear = () => this.listeners.onWrite(this.area, [['']]);
    /** @type {Record<string, (() => void) | false>} */
    const actions = {
      Tab: staysIn && (() => this.select(row, next)),
      Enter: () => this.edit(),
      F2: () => this.edit(),
      Delete: clear,
      Backspace: clear,
      Home: () => this.select(command ? 0 : row, 0),
      End: () => this.select(command ? Infinity : row, Infinity),
      PageUp: () => this.select(row - this.page, column),
      PageDown: () => this.select(row + this.page, column),
      a: command && (() => this.setRange(0, 0, Infinity, Infinity)),
    };
    const action = actions[key];
    if (action) {
      event.preventDefault();
      action();
    } else if (!command && ([...key].length === 1 || key === 'Dead' || key === 'Process')) {
      // The key goes on to the input, which has the focus by then.
      this.edit('');
    }
  }

  /** Spreadsheets exchange ranges as text with tabs. @param {ClipboardEvent} event */
  clip(event) {
    const { type, clipboardData } = event;
    if (!clipboardData || !this.holder.contains(document.activeElement)) return;
    const pasted = clipboardData.getData('text/plain');
    // In an open cell the clipboard is the browser's, unless it brings a range.
    if (document.activeElement !== this.holder && !(type === 'paste' && /\t|\n./.test(pasted))) return;
    event.preventDefault();
    this.finish();
    const { area } = this;
    if (type === 'paste') {
      // An empty cell is copied as the end of a line, which parses as no row.
      const block = d3.tsvParseRows(pasted);
      if (pasted) this.listeners.onWrite(area, block.length > 0 ? block : [['']]);
      return;
    }
    clipboardData.setData('text/plain', d3.tsvFormatRows(d3.range(area.top, area.bottom + 1)
      .map((row) => d3.range(area.left, area.right + 1).map((column) => this.source.text(row, column)))).concat('\n'));
    if (type === 'cut') this.listeners.onWrite(area, [['']]);
  }
}
