// A grid that looks like a spreadsheet. It holds no data: it shows a source's cells, and keeps the selection.
import { h } from '../lib/dom.js';
import { ColumnWindow, FROZEN, Tabulator } from './tabulator.js';

const ROW_HEIGHT = 32;
const COUNTER_WIDTH = 52;
/** The columns' widths are set by the last row, and by the first rows up to this many cells. */
const SAMPLE = 10_000;
const LETTER_WIDTH = 7.5;
/** Widths go in steps, so that few edits change one. */
const WIDTH_STEP = 16;

export class Grid {
  /** @type {GridSource} */
  source = { id: '', title: '', rows: 0, columns: [], text: () => '', look: () => ({ content: null }), isEditable: () => false };
  /** The columns and the number of rows that the table was last given. */
  built = { columns: '', rows: 0 };
  /** Moves made in the course of a rebuild are nobody's business. */
  rebuilding = false;

  /** @param {HTMLElement} frame @param {Tabulated.Editor} editor @param {() => void} onSelect */
  constructor(frame, editor, onSelect) {
    this.frame = frame;
    frame.style.setProperty('--row-height', `${ROW_HEIGHT}px`);
    frame.style.setProperty('--counter-width', `${COUNTER_WIDTH}px`);
    this.table = new Tabulator(frame.appendChild(h('div')), {
      height: '100%',
      rowHeight: ROW_HEIGHT,
      renderVerticalBuffer: 3 * ROW_HEIGHT,
      renderHorizontal: ColumnWindow,
      selectableRange: 1,
      selectableRangeColumns: true,
      selectableRangeRows: true,
      selectableRangeAutoFocus: false,
      editTriggerEvent: 'none',
      keybindings: { navPrev: false, navNext: false, scrollPageUp: false, scrollPageDown: false, scrollToStart: false, scrollToEnd: false },
      rowHeader: { field: '0', width: COUNTER_WIDTH, cssClass: 'counter', titleFormatter: () => h('span.unseen', 'Row') },
      columnDefaults: { formatter: (/** @type {Tabulated.CellComponent} */ cell) => this.paint(cell) },
    });
    this.editor = editor;
    this.onSelect = onSelect;
    /** @type {Promise<void>} */
    this.ready = new Promise((resolve) => this.table.on('tableBuilt', () => resolve(this.prepare())));
  }

  /** The element that scrolls, and has the focus. */
  get holder() {
    return this.table.rowManager.element;
  }

  /** The selection, as rows and columns of the source. Its active cell is where it began. @returns {GridArea} */
  get area() {
    const { top, bottom, left, right, start } = this.table.modules.selectRange.activeRange;
    const first = Math.max(left, 1) - 1;
    return { top, bottom, left: first, right: Math.max(right - 1, first), row: start.row, column: Math.max(start.col, 1) - 1 };
  }

  /** The active cell, if it is in view. */
  get activeCell() {
    const { row, column } = this.area;
    return this.table.rowManager.getDisplayRows()[row]?.cells.find((cell) => cell.column.field === `${column + 1}`);
  }

  prepare() {
    const { element, columnManager: header } = this.table;
    // Tabulator's roles put what has the focus inside the grid, where only rows may be.
    for (const part of [element, header.element, header.contentsElement]) {
      for (const name of ['role', 'tabindex', 'aria-owns']) part.removeAttribute(name);
    }
    Object.assign(header.headersElement, { id: 'grid-head', ariaRowIndex: '1' });
    Object.assign(this.holder, { role: 'grid', ariaMultiSelectable: 'true' }).setAttribute('aria-owns', 'grid-head');
    this.table.on('selectionMoved', () => this.rebuilding || this.announce());
    this.table.on('selectionSteered', () => this.reveal());
    this.holder.addEventListener('scroll', () => {
      this.frame.classList.toggle('scrolled', this.holder.scrollTop > ROW_HEIGHT / 2);
      this.nameActiveCell();
    });
    addEventListener('resize', () => this.show(this.source));
  }

  /** Shows a source, or the same one after a change, where the selection and the view stay. @param {GridSource} source */
  show(source) {
    const isSame = source.id === this.source.id;
    this.source = source;
    const columns = this.columns();
    const shape = { columns: JSON.stringify([source.id, innerWidth, columns]), rows: source.rows };
    // A rebuild would end the typing.
    if (this.table.modules.edit.currentCell || (shape.columns === this.built.columns && shape.rows === this.built.rows)) {
      this.table.columnManager.renderer.repaint();
      this.announce();
      return;
    }
    const { start, end } = isSame ? this.table.modules.selectRange.activeRange : { start: { row: 0, col: 1 }, end: { row: 0, col: 1 } };
    const [top, left] = isSame ? [this.holder.scrollTop, this.holder.scrollLeft] : [0, 0];
    this.rebuilding = true;
    this.frame.style.setProperty('--rows', `${source.rows}`);
    Object.assign(this.holder, { ariaLabel: source.title, ariaRowCount: `${source.rows + 1}`, ariaColCount: `${columns.length + 1}` });
    // Tabulator draws rows in batches of at least this many, until the view and its margins are full. Let one batch do.
    this.table.rowManager.renderer.vDomWindowMinTotalRows = Math.ceil(this.frame.clientHeight / ROW_HEIGHT) + 8;
    this.table.clearData();
    if (shape.columns !== this.built.columns) this.table.setColumns(columns);
    this.table.setData(Array.from({ length: source.rows }, (_, row) => ({ row })));
    this.built = shape;
    this.scrollTo(top, left);
    this.rebuilding = false;
    this.setRange(start.row, start.col - 1, end.row, end.col - 1);
  }

  /** Selects from one cell to another, or as near as there are any, and brings the first into view. */
  select(row = 0, column = 0, toRow = row, toColumn = column) {
    this.setRange(row, column, toRow, toColumn);
    this.reveal(this.table.modules.selectRange.activeRange.start);
  }

  /** @param {number} row @param {number} column @param {number} toRow @param {number} toColumn */
  setRange(row, column, toRow, toColumn) {
    const selection = this.table.modules.selectRange;
    /** @param {number} k @param {number} count */
    const within = (k, count) => Math.max(0, Math.min(k, count - 1));
    selection.selecting = 'cell';
    selection.activeRange.setStart(within(row, this.source.rows), within(column, this.source.columns.length) + 1);
    selection.activeRange.setEnd(within(toRow, this.source.rows), within(toColumn, this.source.columns.length) + 1);
    selection.layoutElement();
  }

  /** Scrolls no further than it takes to show a cell, by default the moving end of the selection. */
  reveal({ row, col } = this.table.modules.selectRange.activeRange.end) {
    const { holder } = this;
    const { edges } = this.table.columnManager.renderer;
    const line = this.table.rowManager.getDisplayRows()[row].getElement();
    const left = col < FROZEN ? holder.scrollLeft
      : Math.min(Math.max(holder.scrollLeft, edges[col + 1] - holder.clientWidth), edges[col] - edges[FROZEN]);
    // Where a row lies is known exactly only once it is drawn.
    if (!line.isConnected) this.scrollTo(row * ROW_HEIGHT - holder.clientHeight / 2, left);
    this.scrollTo(Math.min(Math.max(holder.scrollTop, line.offsetTop + ROW_HEIGHT - holder.clientHeight), line.offsetTop), left);
  }

  /** Draws at once, and not with the next frame, so that the next key finds its cell. @param {number} top @param {number} left */
  scrollTo(top, left) {
    this.holder.scrollTo(left, top);
    this.holder.dispatchEvent(new Event('scroll'));
  }

  /** How many rows a page key moves. */
  get page() {
    return Math.max(1, Math.floor(this.holder.clientHeight / ROW_HEIGHT) - 1);
  }

  announce() {
    this.nameActiveCell();
    this.onSelect();
  }

  nameActiveCell() {
    const id = this.activeCell?.element.isConnected && this.activeCell.element.id;
    if (id) this.holder.setAttribute('aria-activedescendant', id);
    else this.holder.removeAttribute('aria-activedescendant');
  }

  columns() {
    const { rows, columns, text } = this.source;
    const sample = [...Array(Math.min(rows, Math.ceil(SAMPLE / columns.length))).keys(), rows - 1];
    const widest = Math.min(256, this.frame.clientWidth * 0.45);
    return columns.map(({ title, letter }, k) => {
      const letters = Math.max(title.length, ...sample.map((row) => text(row, k)).map((each) => each.length + (/^[({]/.test(each) ? 3 : 0)));
      // The first column's names are bold.
      const wanted = Math.ceil((letters * LETTER_WIDTH + (k === 0 ? 40 : 20)) / WIDTH_STEP) * WIDTH_STEP;
      return {
        field: `${k + 1}`,
        title,
        width: Math.floor(Math.min(Math.max(wanted, 80), k === 0 ? widest * 0.75 : widest)),
        cssClass: k === 0 ? 'frozen' : undefined,
        editor: this.editor,
        // A column whose name is in its first cell goes by its letter, for as long as that cell is in view.
        titleFormatter: () => h('span', { class: letter && 'lettered', 'data-letter': letter }, h('span', title)),
      };
    });
  }

  /** Tabulator would take a string for markup, so this gives it a node. @param {Tabulated.CellComponent} cell */
  paint(cell) {
    const element = cell.getElement();
    const [{ row }, column] = [cell.getData(), Number(cell.getField()) - 1];
    if (column < 0) {
      element.role = 'rowheader';
      return new Text(`${row + 1}`);
    }
    const { content, kind = '', fault } = this.source.look(row, column);
    Object.assign(element, { id: `cell-${row}-${column}`, ariaInvalid: fault ? 'true' : null });
    if (fault || element.title) element.title = fault ?? '';
    element.ariaReadOnly = this.source.isEditable(row, column) ? null : 'true';
    element.dataset.kind = kind;
    return h('span', content);
  }
}
