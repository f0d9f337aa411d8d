// Draws a step on its table: the chosen cell, the figures in the margins, and the loop.
import { fill, h, present, svg } from '../lib/dom.js';
import { fuzzy, number } from '../lib/numbers.js';
import { grid, unseen } from '../lib/parts.js';
import { cellFigures, isAt, lineFigures, loopOf } from './workings.js';

/** @import { Board, Side } from './board.js' */
/** @import { CellFigures, Margin } from './workings.js' */
/** @typedef {{element: HTMLElement, key: LegendEntry[], trace: () => void}} Picture `trace` draws the loop again, by where the cells are now. */

/**
 * @param {Api.Step} step
 * @param {Board} board
 * @param {(row: number, column: number) => Child} [control] what each cell is chosen with, if the step is still to be taken
 * @returns {Picture}
 */
export function tableau(step, board, control) {
  const figures = cellFigures(step, board);
  const margins = [...leftOver(step, board), ...lineFigures(step)];
  /** @param {'covered' | 'failing'} mark @param {Side} side @param {number} k */
  const marked = (mark, side, k) => step[mark]?.[side].includes(board[side][k]) ?? false;
  /** @param {Side} side @param {number} k */
  const spent = (side, k) => step.kind === 'allocate' && board[side === 'sources' ? 'supplyLeft' : 'demandLeft']?.[k] === 0;
  const overlay = svg('svg', { 'aria-hidden': 'true' });

  /** @param {number} row @param {number} column */
  function cell(row, column) {
    /** @param {Partial<Api.Lane>} [lane] */
    const at = (lane) => isAt(lane, board, row, column);
    const cost = board.cost?.[row][column];
    const quantity = board.quantity ? board.quantity[row][column] : at(step) ? step.quantity : null;
    const figure = figures?.at(row, column);
    const rough = step.fuzzyReducedCosts?.[row][column];
    const corner = step.loop?.find(at);
    const priced = loopOf(step, board, row, column);
    const covers = Number(marked('covered', 'sources', row)) + Number(marked('covered', 'destinations', column));
    return h('td', {
      class: [at(step) && 'chosen', at(step.leaving) && 'leaving', cost === null && 'closed', covers > 0 && 'covered',
        covers > 1 && 'twice', (spent('sources', row) || spent('destinations', column)) && 'spent'],
      onpointerenter: priced && (() => outline(priced.loop)),
      onpointerleave: priced && (() => outline(step.loop)),
    },
    at(step) && unseen('chosen, '),
    cost != null && h('span.cost', unseen('cost '), number(cost)),
    corner && h('span.sign', corner.sign === '+' ? '+' : '−'),
    quantity != null && h('span.quantity', unseen(' quantity '), number(quantity)),
    figure != null && h('span.figure', unseen(' figure '), (figures?.format ?? number)(figure), rough && h('small', fuzzy(rough))),
    control?.(row, column));
  }

  /** @param {Side} side @param {string} scope @returns {(text: string, k: number) => Element} */
  const name = (side, scope) => (text, k) => h('th', {
    scope,
    title: text,
    class: [marked('covered', side, k) && 'covered', marked('failing', side, k) && 'failing', spent(side, k) && 'spent'],
  }, text);
  /** @param {Margin} line @param {number} k */
  const margin = ({ values, fuzzy: rough, plain }, k) =>
    h('td.margin', { class: !plain && 'working' }, values[k] != null && number(values[k]), rough && h('small', fuzzy(rough[k])));

  const table = grid('tableau',
    [...board.destinations.map(name('destinations', 'col')), ...margins.map((each) => each.sources.title)], [
      ...board.sources.map(name('sources', 'row')).map(/** @returns {[Element, Child]} */ (heading, row) =>
        [heading, [board.destinations.map((_, column) => cell(row, column)), margins.map((each) => margin(each.sources, row))]]),
      ...margins.map(/** @returns {[string, Child]} */ ({ destinations: side }) =>
        [side.title, [board.destinations.map((_, column) => margin(side, column)), margins.map(() => h('td.margin'))]]),
    ]);

  /** @param {Api.Loop} loop */
  function outline(loop = []) {
    const cells = loop.map(({ from, to }) =>
      table.tBodies[0].rows[board.sources.indexOf(from)].cells[board.destinations.indexOf(to) + 1]);
    const points = cells.map((each) => `${each.offsetLeft + each.offsetWidth / 2},${each.offsetTop + each.offsetHeight / 2}`);
    fill(overlay, loop.length > 1 && svg(isClosed(loop) ? 'polygon.loop' : 'polyline.loop', { points: points.join(' ') }));
  }

  const trace = () => outline(step.loop);
  new ResizeObserver(trace).observe(table);
  const reading = board.quantity
    ? `Cost of a unit at top right; quantities are ${control ? 'before' : 'after'} the step`
    : 'Only this step’s own move is shown';
  return { element: h('div.board', table, overlay), key: [...key(step, figures, margins), ['idle', reading]], trace };
}

/** A move that changes a place's total is a path, which has two ends. @param {Api.Loop} loop */
function isClosed(loop) {
  const [first, last] = [loop[0], loop[loop.length - 1]];
  return loop.length > 2 && loop.length % 2 === 0 && (first.from === last.from || first.to === last.to);
}

/** @param {Api.Step} step @param {Board} board @returns {Record<Side, Margin>[]} */
function leftOver(step, { supplyLeft, demandLeft }) {
  const matters = supplyLeft && demandLeft && !step.amounts && (step.kind === 'allocate' || supplyLeft.some(Boolean));
  /** @param {string} title @param {number[]} values */
  const side = (title, values) => ({ title, values, plain: true });
  return matters ? [{ sources: side('Supply left', supplyLeft), destinations: side('Demand left', demandLeft) }] : [];
}

/**
 * @param {Api.Step} step
 * @param {CellFigures | null} figures
 * @param {Record<Side, Margin>[]} margins
 * @returns {LegendEntry[]}
 */
function key(step, figures, margins) {
  const worked = figures || margins.some((each) => !each.sources.plain);
  return present([
    step.from != null && ['good', 'The chosen cell'],
    step.loop && ['busy', 'The loop: + gains, − loses'],
    step.leaving && ['bad', 'Leaves the basis'],
    worked && ['warn', figures ? `What the step is chosen by. In a cell: ${figures.meaning}` : 'What the step is chosen by'],
    step.covered && ['warn', 'Tinted lines are covered'],
    step.failing && ['bad', 'Underlined: its zeros cannot take its amount'],
  ]);
}
