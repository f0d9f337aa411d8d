// The steps on paper, one after another.
import { fill, h, present } from '../lib/dom.js';
import { number } from '../lib/numbers.js';
import { legend } from '../lib/parts.js';
import { boardAt } from './board.js';
import { facts, pictureAt } from './story.js';

/** Past either of these, printing would stall the browser. */
const MAX_STEPS = 100;
const MAX_CELLS = 20_000;

/**
 * Lays out the whole history, or if that is too long, a stretch from the step in view.
 * @param {HTMLElement} holder it must be showing, since the tables are measured
 * @param {import('./history.js').History} history
 * @param {number} position
 * @param {Outline | null} outline
 */
export function layOut(holder, history, position, outline) {
  const { steps } = history;
  const { sources = [], destinations = [] } = boardAt(history, position, outline) ?? {};
  const most = Math.min(MAX_STEPS, Math.ceil(MAX_CELLS / (sources.length * destinations.length)));
  const first = steps.length > most ? position : 0;
  const shown = steps.slice(first, first + most);
  const pictures = shown.map((_, k) => pictureAt(history, first + k, outline));
  const drawn = present(pictures);
  const list = h('ol.printout', shown.map((step, k) => h('li',
    h('div.facts', h('h3', `Step ${number(step.index)}`), facts(step, outline)),
    h('p', step.description),
    pictures[k]?.element)));
  fill(holder,
    shown.length < history.total && h('p', `These are ${number(shown.length)} of the ${number(history.total)} steps.`),
    legend([...new Map(drawn.flatMap(({ key }) => key).map((entry) => [entry[1], entry])).values()]),
    list);

  // Two steps stand side by side where their tables fit, and a table wider than the paper is shrunk.
  const widest = () => Math.max(0, ...drawn.map(({ element }) => element.offsetWidth));
  list.classList.toggle('wide', widest() > /** @type {HTMLElement} */ (list.firstElementChild).offsetWidth);
  list.style.setProperty('--fit', `${Math.min(1, list.offsetWidth / widest())}`);
  drawn.forEach(({ trace }) => trace());
}
