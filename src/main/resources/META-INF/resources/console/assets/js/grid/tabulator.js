// Tabulator, from its WebJar, made fit for a thousand columns. Left to itself it builds every cell of a row, and
// visits every row whenever the selection moves. Here it builds and visits only what is in view.
import {
  EditModule, FormatModule, KeybindingsModule, Renderer, SelectRangeModule, Tabulator,
} from '/webjars/tabulator-tables/6.3.1/dist/js/tabulator_esm.min.js';

/** The rows' numbers and the first column stay in view. */
export const FROZEN = 2;
/** How far beyond the view, in pixels, cells are kept ready. */
const MARGIN = 100;

/** Gives each row the cells of the columns in view, and no others. */
export class ColumnWindow extends Renderer {
  /** The left edge of each column, and then the right edge of the last. */
  edges = [0];
  first = FROZEN;
  last = 0;
  /** Counts the changes of content. A row that is behind is painted again when it comes into view. */
  version = 0;

  initialize() {
    this.table.columnManager.generateCells = () => [];
  }

  rerenderColumns() {
    this.edges = [0];
    this.table.columnManager.columnsByIndex.forEach(({ width }, k) => this.edges.push(this.edges[k] + width));
    for (const strip of [this.tableElement, this.table.columnManager.headersElement]) strip.style.width = `${this.edges.at(-1)}px`;
    this.aim(this.elementVertical.scrollLeft);
    this.renderHeadings();
  }

  /** @param {number} left */
  scrollColumns(left) {
    if (!this.aim(left)) return;
    this.renderHeadings();
    this.renderAll();
  }

  renderHeadings() {
    this.table.columnManager.columnsByIndex.forEach(({ element }, k) => {
      if (element.hidden !== this.isOutside(k)) element.hidden = this.isOutside(k);
      if (!element.hidden) this.place(element, k);
    });
  }

  /** @param {number} k */
  isOutside(k) {
    return k >= FROZEN && (k < this.first || k > this.last);
  }

  /** A margin stands for the columns that are left out. @param {HTMLElement} element @param {number} k */
  place(element, k) {
    element.style.marginLeft = k === this.first ? `${this.edges[k] - this.edges[FROZEN]}px` : '';
    element.ariaColIndex ??= `${k + 1}`;
  }

  repaint() {
    this.version++;
    this.renderAll();
  }

  renderAll() {
    this.table.rowManager.getVisibleRows(true).forEach((row) => row.initialized && this.renderRowCells(row));
  }

  /** Returns whether the window has moved. @param {number} left */
  aim(left) {
    const { first, last, edges } = this;
    const right = left + this.elementVertical.clientWidth + MARGIN;
    this.first = Math.max(FROZEN, edges.findLastIndex((edge) => edge <= left - MARGIN));
    this.last = Math.min(edges.length - 2, edges.findLastIndex((edge) => edge < right));
    return first !== this.first || last !== this.last;
  }

  /** @param {Tabulated.Row} row */
  renderRowCells(row) {
    const columns = this.table.columnManager.columnsByIndex;
    const kept = new Map(row.cells.map((cell) => [indexOf(cell.column), cell]));
    kept.forEach((cell, k) => {
      if (this.isOutside(k)) cell.delete();
      else if (row.modules.version !== this.version && cell !== this.table.modules.edit.currentCell) cell.layoutElement();
    });
    row.modules.version = this.version;
    row.element.ariaRowIndex ??= `${row.position + 1}`;
    /** @type {HTMLElement | null} */
    let next = null;
    for (let k = this.last; k >= 0; k = k === this.first ? FROZEN - 1 : k - 1) {
      /** @type {Tabulated.Cell} */
      const cell = kept.get(k) ?? this.addCell(row, columns[k], next);
      cell.cellRendered();
      next = cell.getElement();
      this.place(next, k);
    }
  }

  /** @param {Tabulated.Row} row */
  rerenderRowCells(row) {
    this.renderRowCells(row);
  }

  /** @param {Tabulated.Row} row @param {Tabulated.Column} column @param {HTMLElement | null} next */
  addCell(row, column, next) {
    const cell = column.generateCell(row);
    const element = cell.getElement();
    // The grid as a whole has the focus, and names its active cell.
    element.removeAttribute('tabindex');
    row.cells.push(cell);
    row.element.insertBefore(element, next);
    return cell;
  }
}

/** A column's field is its position, where 0 is that of the rows' numbers. @param {Tabulated.Column} column */
const indexOf = (column) => Number(column.field);

/** Tabulator's range, marked on the cells in view instead of by an overlay. */
class Selection extends SelectRangeModule {
  layoutElement() {
    const { left, right } = this.activeRange;
    this.table.rowManager.getVisibleRows(true).forEach((row) => row.cells.forEach((cell) => this.renderCell(cell)));
    this.table.columnManager.columnsByIndex.forEach((column, k) => column.element.classList.toggle('within', left <= k && k <= right));
    this.dispatchExternal('selectionMoved');
  }

  /** @param {Tabulated.Cell} cell */
  renderCell({ row, column, element }) {
    const { top, bottom, left, right, start } = this.activeRange;
    const [y, x] = [row.position - 1, indexOf(column)];
    const inRows = top <= y && y <= bottom;
    if (x === 0) element.classList.toggle('within', inRows);
    else element.ariaSelected = inRows && left <= x && x <= right ? 'true' : null;
    element.classList.toggle('active', y === start.row && x === start.col);
  }

  /** A range asks a cell only where it is, so this one need not be in view. @param {number} y @param {number} x */
  getCell(y, x) {
    return { row: this.getTableRows().at(y), column: this.getTableColumns().at(x) };
  }

  getTableRows() {
    return this.table.rowManager.getDisplayRows();
  }

  /** @param {boolean} jump @param {boolean} expand @param {string} direction */
  navigate(jump, expand, direction) {
    super.navigate(jump, expand, direction);
    this.dispatchExternal('selectionSteered');
  }

  initializeFocus() {
    if (!this.table.modules.edit.currentCell) this.table.rowManager.element.focus({ preventScroll: true });
  }

  // There is no overlay, and grid.js sees to scrolling and to the keys that edit.
  layoutRanges() {}
  layoutChange() {}
  autoScroll() {}
  finishEditingCell() {}
  _handleKeyDown() {}
}

Tabulator.registerModule([FormatModule, EditModule, KeybindingsModule, Selection]);

export { Tabulator };
