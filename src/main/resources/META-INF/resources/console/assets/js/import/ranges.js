// Areas of a sheet, and their names in A1 syntax.
import { letters } from '../lib/cells.js';

/** The bottom of a whole column, as the service has it. */
export const LAST_ROW = 2 ** 31 - 2;

const RANGE = /^(?:(.+)!)?([A-Z]{1,3})([1-9]\d*)?(?::([A-Z]{1,3})([1-9]\d*)?)?$/i;

/** @param {string} name */
const columnOf = (name) => [...name.toUpperCase()].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;

/** What a range on this sheet starts with. @param {string} name */
export const prefix = (name) => name && `${/^[\p{L}\p{N}_.-]+$/u.test(name) ? name : `'${name.replaceAll("'", "''")}'`}!`;

/** @param {SheetArea} area @param {SheetView[]} sheets */
export function rangeOf({ sheet, top, left, bottom, right }, sheets) {
  const corners = bottom === LAST_ROW ? [letters(left), letters(right)] : [...new Set([letters(left) + top, letters(right) + bottom])];
  return prefix(sheets[sheet].name) + corners.join(':');
}

/**
 * The area that a range names. One that names no sheet is on the usual one. Null for other text, such as a heading.
 * @param {string} text
 * @param {SheetView[]} sheets
 * @param {number} usual
 */
export function areaOf(text, sheets, usual) {
  const [, name, first, from, last, to] = RANGE.exec(text.trim().replace(/\$(?=[^!]*$)/g, '')) ?? [];
  if (!first || (last ? !from !== !to : !from)) return null;
  const wanted = name?.replace(/^'(.*)'$/, '$1').replaceAll("''", "'").toLowerCase();
  const sheet = name ? sheets.findIndex((each) => [each.name, each.title].some((own) => own.toLowerCase() === wanted)) : usual;
  return sheets[sheet]
    ? between(sheet, [Number(from ?? 1), columnOf(first)], [Number(to ?? from ?? LAST_ROW), columnOf(last ?? first)])
    : null;
}

/** @param {number} sheet @param {Point} corner its row and its column @param {Point} opposite @returns {SheetArea} */
export const between = (sheet, [row, column], [otherRow, otherColumn]) => ({
  sheet,
  top: Math.min(row, otherRow),
  left: Math.min(column, otherColumn),
  bottom: Math.max(row, otherRow),
  right: Math.max(column, otherColumn),
});

/** @param {SheetArea} outer @param {SheetArea} inner */
export const contains = (outer, inner) => outer.sheet === inner.sheet
  && outer.top <= inner.top && outer.left <= inner.left && outer.bottom >= inner.bottom && outer.right >= inner.right;

/** @param {SheetArea} a @param {SheetArea} b */
export const overlap = (a, b) => a.sheet === b.sheet && a.top <= b.bottom && b.top <= a.bottom && a.left <= b.right && b.left <= a.right;

/**
 * People select a table with its headings and names. This leaves out a first row or column that has words and no figure.
 * @param {SheetArea} area
 * @param {SheetView} sheet
 * @returns {SheetArea}
 */
export function withoutNames(area, sheet) {
  /** @param {SheetArea} part */
  const cells = ({ top, left, bottom, right }) => sheet.rows.filter(({ number }) => number >= top && number <= bottom)
    .flatMap((row) => row.cells.filter((_, k) => sheet.columns[k] >= left && sheet.columns[k] <= right));
  /** @param {SheetArea} part */
  const isNames = (part) => cells(part).some(({ text }) => text) && !cells(part).some(({ figure }) => figure);
  if (area.bottom === LAST_ROW || !cells(area).some(({ figure }) => figure)) return area;
  if (isNames({ ...area, bottom: area.top })) return withoutNames({ ...area, top: area.top + 1 }, sheet);
  return isNames({ ...area, right: area.left }) ? withoutNames({ ...area, left: area.left + 1 }, sheet) : area;
}
