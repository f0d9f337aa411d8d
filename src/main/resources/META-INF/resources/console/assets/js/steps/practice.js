// Lets a student choose the cell of a step. The service's own method has judged every cell, so no rule is known here.
import { call } from '../lib/api.js';
import { fill, h } from '../lib/dom.js';
import { notice } from '../lib/parts.js';
import { tableau } from './tableau.js';

/** @import { Picture } from './tableau.js' */

const CHOOSING_KINDS = ['allocate', 'complete-basis', 'pivot', 'revise'];

/** @type {Record<Verdict['standing'], [Tone, string]>} */
const STANDINGS = {
  chosen: ['good', 'The rule agrees'],
  tied: ['good', 'The rule allows it: a tie'],
  worse: ['warn', 'The rule does not agree'],
  barred: ['warn', 'That cell cannot be chosen'],
};

/** @type {Record<string, Point>} */
const ARROWS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

/**
 * The question that a step answers. Null if no textbook rule chose its cell, or the table is too large.
 * @param {string} jobId
 * @param {Api.Step} step
 * @param {AbortSignal} [signal]
 */
export async function questionOf(jobId, step, signal) {
  if (!isChoice(step)) return null;
  /** @type {Question | null} */
  const question = await call(`/console/questions/${jobId}/${step.index}`, { signal });
  // The job was solved again for this, and a what-if or a time limit may have sent it another way then.
  const verdict = question?.verdicts[question.sources.indexOf(step.from ?? '')]?.[question.destinations.indexOf(step.to ?? '')];
  return verdict?.standing === 'chosen' ? question : null;
}

/** @param {Api.Step} step */
export const isChoice = (step) => CHOOSING_KINDS.includes(step.kind) && step.sources != null;

/**
 * The figures that earlier steps have made, and with a hint those that this one works out.
 * @param {Api.Step} step
 * @param {Api.Step | undefined} before
 * @param {boolean} hinted
 * @returns {Api.Step}
 */
function figuresFor(step, before, hinted) {
  const { from: _from, to: _to, loop: _loop, leaving: _leaving, reducedCost: _reducedCost, ...figures } = step;
  const { index, kind, description, workingCosts, reducedCosts } = step;
  if (kind === 'revise') return { index, kind, description, reducedCosts: before?.reducedCosts, covered: before?.covered };
  return hinted ? figures : { index, kind, description, ...(kind === 'allocate' && { workingCosts, reducedCosts }) };
}

/**
 * Puts a question, until a cell that the rule allows is chosen or the student gives up.
 * @param {Question} question
 * @param {Api.Step} step
 * @param {Api.Step | undefined} before
 * @param {{show: (picture: Picture) => void, reply: HTMLElement, onEnd: (verdict: Child, unaided: boolean) => void}} page
 * @returns {Child} the buttons that help
 */
export function pose(question, step, before, { show, reply, onEnd }) {
  const { sources, destinations, verdicts } = question;
  let unaided = true;
  const buttons = verdicts.map((line, row) => line.map((verdict, column) => verdict && h('button.pick', {
    tabindex: -1,
    'aria-label': `Choose ${sources[row]} to ${destinations[column]}`,
    onclick: (event) => choose(verdict, `${sources[row]} to ${destinations[column]}`, /** @type {Element} */ (event.currentTarget)),
    onkeydown: (event) => move(event, row, column),
  })));
  const open = buttons.flat().filter((button) => button != null);
  open[0].tabIndex = 0;

  /** @param {Verdict} verdict @param {string} lane @param {Element} button */
  function choose({ standing, reason }, lane, button) {
    const [tone, title] = STANDINGS[standing];
    const told = notice(tone, title, [`You chose ${lane}. ${reason}`]);
    if (tone === 'good') {
      onEnd(told, unaided);
    } else {
      unaided = false;
      button.classList.add('tried');
      fill(reply, told).scrollIntoView({ block: 'nearest' });
    }
  }

  /** The arrow keys go from cell to cell, past closed lanes. @param {KeyboardEvent} event @param {number} row @param {number} column */
  function move(event, row, column) {
    if (!Object.hasOwn(ARROWS, event.key) || event.altKey) return;
    event.preventDefault();
    const [down, right] = ARROWS[event.key];
    let distance = 1;
    const ahead = () => buttons[row + down * distance]?.[column + right * distance];
    while (ahead() === null) distance++;
    const target = ahead();
    if (!target) return;
    open.forEach((button) => button.setAttribute('tabindex', button === target ? '0' : '-1'));
    target.focus();
  }

  /** @param {boolean} hinted */
  const draw = (hinted) => tableau(figuresFor(step, before, hinted), question, (row, column) => buttons[row][column]);
  const hasHint = draw(true).element.textContent !== draw(false).element.textContent;
  show(draw(false));
  const hint = h('button.small', {
    onclick() {
      show(draw(true));
      hint.remove();
      open.find((button) => button.tabIndex === 0)?.focus();
    },
  }, 'Work out the figures');
  return h('div.actions', hasHint && hint, h('button.small', { onclick: () => onEnd(null, false) }, 'Show the answer'));
}
