// Finds the cell of each fault that the service reports, and lists them.
import { h } from '../lib/dom.js';
import { notice, toPutRight } from '../lib/parts.js';
import { at, keysOf } from './json.js';
import { faultOf } from './values.js';

/** How the service words a value that is not there. Such a cell is not wrong, only not filled in yet. */
const ABSENT = /^(This is null|The field \S+ is missing|There are no places)\./;

/**
 * @param {JsonObject} request
 * @param {Sheet[]} sheets
 * @param {Api.Fault[]} faults
 * @returns {PlacedFault[]} each with its cell on every sheet that shows it
 */
export function placeFaults(request, sheets, faults) {
  return faults.map(({ pointer, detail }) => {
    const spots = sheets.flatMap((sheet) => {
      const [row, column] = sheet.locate(keysOf(pointer)) ?? [];
      const cell = row != null && column != null && row < sheet.rows && sheet.cell(row, column);
      return cell ? [{ sheet, row, column, cell }] : [];
    });
    const value = spots[0] && at(request, spots[0].cell.path);
    const isEmpty = spots.length > 0 && value == null && ABSENT.test(detail);
    return { pointer, spots, isEmpty, detail: isEmpty ? 'Fill this in.' : (spots[0] && faultOf(value, spots[0].cell.kind)) ?? detail };
  });
}

/** @param {PlacedFault[]} faults @param {Sheet} sheet @param {number} row @param {number} column */
export const faultAt = (faults, sheet, row, column) =>
  faults.find(({ spots }) => spots.some((spot) => spot.sheet.id === sheet.id && spot.row === row && spot.column === column));

/** @param {PlacedFault[]} faults @param {(fault: PlacedFault) => void} goTo */
export function faultList(faults, goTo) {
  const [empty, wrong] = [true, false].map((isEmpty) => faults.filter((fault) => fault.isEmpty === isEmpty));
  /** @param {PlacedFault} fault @param {Child} [text] */
  function link(fault, text) {
    const [spot] = fault.spots;
    if (!spot) return [fault.pointer && h('code', fault.pointer), ' ', text];
    return h('button.link', { onclick: () => goTo(fault) }, h('b', spot.sheet.label(spot.row, spot.column)), text && ': ', text);
  }

  return [
    notice('bad', toPutRight(wrong), wrong.map((fault) => link(fault, fault.detail))),
    empty.length > 0 && notice('idle', 'Still to fill in', [empty.flatMap((fault, k) => [k > 0 && ', ', link(fault)])]),
  ];
}
