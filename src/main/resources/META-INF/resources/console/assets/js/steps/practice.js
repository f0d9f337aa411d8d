// Lets a student choose the cell of a step. The service's own method has judged every cell, so no rule is known here.
import { call } from '../lib/api.js';
import { ARROWS } from '../lib/cells.js';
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


/**
 * The questions that a step answers: its cell, and for a pivot then the cell that leaves. None if no textbook rule
 * chose them, or the table is too large.
 * @param {string} jobId
 * @param {Api.Step} step
 * @param {AbortSignal} [signal]
 */
export async function questionsOf(jobId, step, signal) {
  /** @type {Question[]} */
  const questions = isChoice(step) ? await call(`/console/questions/${jobId}/${step.index}`, { signal }) : [];
  // The job was solved again for this, and a what-if or a time limit may have sent it another way then.
  const agree = questions.every(({ verdicts, sources, destinations }, k) => {
    const { from = '', to = '' } = (k === 0 ? step : step.leaving) ?? {};
    return verdicts[sources.indexOf(from)]?.[destinations.indexOf(to)]?.standing === 'chosen';
  });
  return agree ? questions : [];
}

/** @param {Api.Step} step */
export const isChoice = (step) => CHOOSING_KINDS.includes(step.kind) && step.sources != null;

/** @typedef {{plain: Api.Step, hinted: Api.Step, hint: string}} Clues What is shown of a step beside a question, and after the hint of that name. */

/**
 * For a step's own cell: the figures that earlier steps have made, and as a hint those that this one works out.
 * @param {Api.Step} step
 * @param {Api.Step | undefined} before
 * @returns {Clues}
 */
export function cellClues(step, before) {
  const { from: _from, to: _to, loop: _loop, leaving: _leaving, reducedCost: _reducedCost, ...figures } = step;
  const { index, kind, description, workingCosts, reducedCosts } = step;
  const made = kind === 'revise' ? { reducedCosts: before?.reducedCosts, covered: before?.covered } : kind === 'allocate' && { workingCosts, reducedCosts };
  const plain = { index, kind, description, ...made };
  return { plain, hinted: kind === 'revise' ? plain : figures, hint: 'Work out the figures' };
}

/** For the cell that leaves: the one that enters, and as a hint its loop. @param {Api.Step} step @returns {Clues} */
export function leavingClues({ index, kind, description, from, to, loop }) {
  const plain = { index, kind, description, from, to };
  return { plain, hinted: { ...plain, loop }, hint: 'Show the loop' };
}

/**
 * Puts a question, until a cell that the rule allows is chosen or the student gives up.
 * @param {Question} question
 * @param {Clues} clues
 * @param {{show: (picture: Picture) => void, reply: HTMLElement, onEnd: (verdict: Child, unaided: boolean) => void}} page
 * @returns {Child} the buttons that help
 */
export function pose(question, clues, { show, reply, onEnd }) {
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
  const draw = (hinted) => tableau(hinted ? clues.hinted : clues.plain, question, (row, column) => buttons[row][column]);
  const hasHint = draw(true).element.textContent !== draw(false).element.textContent;
  show(draw(false));
  const hint = h('button.small', {
    onclick() {
      show(draw(true));
      hint.remove();
      open.find((button) => button.tabIndex === 0)?.focus();
    },
  }, clues.hint);
  return h('div.actions', hasHint && hint, h('button.small', { onclick: () => onEnd(null, false) }, 'Show the answer'));
}
