// Joins the working copy to the grid: what each cell shows, and what typing, pasting and the buttons do to the request.
import { Spreadsheet } from '../grid/spreadsheet.js';
import { Refusal } from '../lib/api.js';
import { byId, present } from '../lib/dom.js';
import { count } from '../lib/numbers.js';
import { clearTrouble, report } from '../lib/trouble.js';
import { textAt, writeBlock } from './cells.js';
import { showCell, showTabs, showTools } from './controls.js';
import { faultAt, placeFaults } from './faults.js';
import { at } from './json.js';
import { dropOrphans } from './references.js';
import { shapeOf } from './shape.js';
import { sheetsOf } from './sheets.js';
import { faultOf } from './values.js';

export class Workbook {
  /** @type {PlacedFault[]} */
  faults = [];
  /** The input of the cell that is being typed into. @type {HTMLInputElement | null} */
  input = null;

  /**
   * @param {import('./working-copy.js').WorkingCopy} copy
   * @param {{onMove: () => void, onType: () => void}} listeners
   */
  constructor(copy, { onMove, onType }) {
    this.copy = copy;
    this.sheets = sheetsOf(copy.request);
    this.sheet = this.sheets[0];
    this.grid = new Spreadsheet(byId('grid'), {
      onWrite: (area, block) => this.write(area, block),
      onSelect: () => {
        this.describe();
        onMove();
      },
      onType: (input) => {
        this.input = input;
        onType();
      },
    });
  }

  /** @returns {Spot} */
  get spot() {
    const { row, column } = this.grid.area;
    return { sheet: this.sheet.id, row, column };
  }

  /** Shows the working copy as it is now. */
  refresh(id = this.sheet.id) {
    const { request } = this.copy;
    this.sheets = sheetsOf(request);
    const sheet = this.sheets.find((each) => each.id === id) ?? this.sheets[0];
    this.sheet = sheet;
    showTabs(this.sheets, sheet, this.faults, (chosen) => this.goTo({ sheet: chosen }));
    byId('undo').ariaDisabled = `${this.copy.past.length === 0}`;
    byId('redo').ariaDisabled = `${this.copy.future.length === 0}`;
    this.grid.show({
      id: sheet.id,
      title: sheet.title,
      rows: sheet.rows,
      columns: sheet.columns,
      text: (row, column) => textAt(request, sheet, row, column),
      isEditable: (row, column) => sheet.cell(row, column) != null,
      look: (row, column) => this.look(row, column),
    });
  }

  /** @param {Partial<Spot>} spot */
  goTo({ sheet, row, column }) {
    this.refresh(sheet);
    this.grid.select(row ?? this.sheet.home?.[0], column ?? this.sheet.home?.[1]);
  }

  /** @param {Api.Fault[]} faults */
  mark(faults) {
    this.faults = placeFaults(this.copy.request, this.sheets, faults);
    this.refresh();
  }

  /** @param {number} row @param {number} column */
  inspect(row, column) {
    const cell = this.sheet.cell(row, column);
    const value = cell ? at(this.copy.request, cell.path) : undefined;
    const found = faultAt(this.faults, this.sheet, row, column);
    // The service lists only so many faults, but a text that is no value is known for one anyway.
    const fault = found && !found.isEmpty ? found.detail : cell ? faultOf(value, cell.kind) : undefined;
    return { cell, value, fault, isNeeded: Boolean(found?.isEmpty) && value == null, text: textAt(this.copy.request, this.sheet, row, column) };
  }

  /** @param {number} row @param {number} column @returns {CellLook} */
  look(row, column) {
    const { cell, value, fault, isNeeded, text } = this.inspect(row, column);
    if (!cell) return { content: text, kind: row === 0 ? 'caption figure' : 'caption' };
    const kinds = [cell.kind !== 'TEXT' && 'figure', cell.look, cell.usual != null && 'usual', isNeeded && 'needed', !text && 'void'];
    return { content: [shapeOf(value), text], kind: present(kinds).join(' '), fault };
  }

  describe() {
    const { row, column } = this.grid.area;
    const { cell, ...rest } = this.inspect(row, column);
    if (!this.input) showCell({ ...rest, name: cell ? this.sheet.label(row, column) : this.sheet.title, hint: cell?.hint });
    const { addObjective, axes } = this.sheet;
    showTools(present([
      ...axes.flatMap((axis) => this.toolsOf(axis)),
      addObjective && { name: 'Add objective', run: () => this.restructure(addObjective, () => ({ sheet: this.lastCosts() })) },
    ]));
  }

  lastCosts() {
    return this.sheets.findLast((sheet) => sheet.addObjective)?.id;
  }

  /** Add puts one after the selection, and Remove takes those in it. @param {Axis} axis @returns {Tool[]} */
  toolsOf({ noun, direction, first, count: size, least, insert, remove }) {
    const { top, bottom, left, right } = this.grid.area;
    const [low, high] = direction === 'rows' ? [top, bottom] : [left, right];
    const [from, to] = [Math.max(low - first, 0), Math.min(high + 1 - first, size)];
    const next = direction === 'rows' ? { row: first + to, column: 0 } : { row: 0, column: first + to };
    /** @param {Change} change */
    function drop(change) {
      remove(change, from, to - from);
      dropOrphans(change);
    }

    return [
      { name: `Add ${noun}`, run: () => this.restructure((change) => insert(change, to), () => next) },
      { name: `Remove ${noun}`, run: from < to && size - (to - from) >= least && (() => this.restructure(drop, () => ({ row: top, column: left }))) },
    ];
  }

  /** @param {(change: Change) => void} work @param {() => Partial<Spot>} then where to go afterwards */
  restructure(work, then) {
    // They name cells by position, and the next check brings them back.
    this.faults = [];
    this.copy.apply(this.spot, work);
    this.goTo(then());
    this.grid.focus();
  }

  /** @param {Bounds} area @param {string[][]} block */
  write(area, block) {
    clearTrouble();
    const spot = { sheet: this.sheet.id, row: area.top, column: area.left };
    try {
      const { top, left, bottom, right, spilt } = this.copy.apply(spot, (change) => writeBlock(change, this.sheet, area, block));
      if (block.length > 1 || block[0].length > 1) this.grid.setRange(top, left, bottom, right);
      if (spilt > 0) report(new Refusal(400, `The paste reached beyond the sheet, which left out ${count(spilt, 'value')}. Undo it, and paste further up or to the left.`));
    } catch (failure) {
      report(failure);
    }
  }

  /** @param {boolean} back */
  travel(back) {
    const spot = this.copy.travel(back);
    if (spot) this.goTo(spot);
  }
}
