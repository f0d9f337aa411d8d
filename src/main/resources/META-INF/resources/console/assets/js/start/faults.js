// Shows why a problem was refused, with the cells at fault marked where they were written.
import { h } from '../lib/dom.js';
import { grid, notice, scroller, toPutRight } from '../lib/parts.js';

/**
 * An excerpt's cells name their faults by position in the list.
 * @param {Api.Fault[]} faults
 * @param {Excerpt[]} excerpts
 */
export function faultsView(faults, excerpts) {
  /** @type {Map<Api.Fault, HTMLElement>} */
  const cells = new Map();

  /** @param {ExcerptCell} excerptCell */
  function cell({ text, faults: positions }) {
    if (positions.length === 0) return h('td', text);
    const title = positions.map((k) => faults[k].detail).join('\n');
    const element = h('td.faulty', { tabindex: -1, title }, text);
    positions.forEach((k) => cells.set(faults[k], element));
    return element;
  }

  /** @param {Api.Fault} fault */
  function sentence(fault) {
    const place = fault.pointer && !fault.detail.startsWith('Cell ') && [h('code', fault.pointer), ' '];
    const target = cells.get(fault);
    return target ? h('button.link', { onclick: () => target.focus() }, place, fault.detail) : [place, fault.detail];
  }

  const tables = excerpts.filter(({ rows }) => rows.length > 0).map(({ sheet, columns, rows }) => [
    sheet && h('h3', sheet),
    scroller('The cells as they were written', grid(null, columns, rows.map(/** @returns {[string | number, Child]} */ (row) => [row.number, row.cells.map(cell)]))),
  ]);
  return [notice('bad', toPutRight(faults), faults.map(sentence)), tables];
}
