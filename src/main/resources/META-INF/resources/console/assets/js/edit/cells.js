// Reads and writes the cells of any sheet.
import { at } from './json.js';
import { followNames } from './references.js';
import { sheetsOf } from './sheets.js';
import { isText, read, textOf, valueFrom } from './values.js';

/** @param {JsonObject} request @param {Sheet} sheet @param {number} row @param {number} column */
export function textAt(request, sheet, row, column) {
  const cell = sheet.cell(row, column);
  if (!cell) return sheet.caption?.(row, column) ?? '';
  const value = at(request, cell.path);
  // A listed lane is closed by null, and lacks something if it has no cost at all.
  return cell.text ?? cell.usual ?? (value === null && cell.path.at(-1) === 'cost' ? '-' : textOf(value));
}

/**
 * Writes a block of texts from the corner of an area, or one text into all of it. The sheet grows to take the block.
 * @param {Change} change
 * @param {Sheet} sheet
 * @param {Bounds} area
 * @param {string[][]} block
 * @returns {Bounds & {spilt: number}} what was covered, and how many texts found no cell
 */
export function writeBlock(change, sheet, area, block) {
  const { top, left } = area;
  const isFill = block.length === 1 && block[0].length === 1;
  const headings = sheet.headed ? headedColumns(sheet, block) : null;
  const lines = headings ? block.slice(1) : block;
  const height = isFill ? area.bottom - top + 1 : lines.length;
  const width = isFill ? area.right - left + 1 : lines.reduce((most, line) => Math.max(most, line.length), 0);
  const columns = headings ?? Array.from({ length: width }, (_, k) => left + k);
  if (!isFill) sheet.fit?.(change, top, left, lines, width);
  const fitted = change.request === change.before ? sheet : sheetsOf(change.request).find(({ id }) => id === sheet.id) ?? sheet;
  const rows = fitted.endless ? Infinity : fitted.rows;
  let spilt = 0;
  for (let y = 0; y < height; y++) {
    const line = isFill ? columns.map(() => block[0][0]) : lines[y];
    line.forEach((text, x) => {
      const [row, column] = [top + y, columns[x]];
      if (row >= rows || !fitted.columns[column]) {
        spilt += text.trim() ? 1 : 0;
        return;
      }
      const cell = fitted.cell(row, column);
      // The same text again leaves the value as it was written.
      if (cell && text !== textAt(change.request, fitted, row, column)) fitted.write(change, cell, valueFrom(text, cell.kind));
    });
  }
  if (change.request !== change.before) {
    fitted.tidy(change);
    followNames(change);
  }
  return { top, bottom: top + height - 1, left: Math.min(...columns), right: Math.max(...columns), spilt };
}

/** The columns that a block's first line names, if it is all headings. @param {Sheet} sheet @param {string[][]} block */
function headedColumns(sheet, block) {
  /** @param {string} text */
  const plain = (text) => text.toLowerCase().replace(/[\s_]/g, '');
  const columns = block[0].map((text) => sheet.columns.findIndex(({ title }) => plain(title) === plain(text)));
  return block.length > 1 && columns.every((column) => column >= 0) ? columns : null;
}

/** The cells that hold text where a number or a flag belongs. @param {JsonObject} request */
function textCells(request) {
  /** @type {(SheetCell & {text: string})[]} */
  const found = [];
  for (const sheet of sheetsOf(request)) {
    for (let row = 0; row < sheet.rows; row++) {
      for (let column = 0; column < sheet.columns.length; column++) {
        const cell = sheet.cell(row, column);
        const value = cell && at(request, cell.path);
        if (cell && isText(value, cell.kind)) found.push({ ...cell, text: value });
      }
    }
  }
  return found;
}

/** Has the service read the texts in a request, and returns a change that puts their values in their place. @param {JsonObject} request */
export async function readTexts(request) {
  const cells = textCells(request);
  await Promise.all([...new Set(cells.map(({ kind }) => kind))]
    .map((kind) => read(cells.filter((cell) => cell.kind === kind).map(({ text }) => text), kind)));
  return (/** @type {Change} */ change) => cells.forEach(({ path, kind, text }) => {
    const value = valueFrom(text, kind);
    if (value !== text) change.set(path, value);
  });
}
