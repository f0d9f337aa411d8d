// One step, in words and as a picture.
import { h } from '../lib/dom.js';
import { fuzzy, number } from '../lib/numbers.js';
import { rows } from '../lib/parts.js';
import { inWords, laneName } from '../lib/words.js';
import { boardAt } from './board.js';
import { tableau } from './tableau.js';

/** The kind of a step, and the part of the model that it belongs to. @param {Api.Step} step */
export const scope = (step) => [
  h('span.badge.good', inWords(step.kind)),
  step.objective && h('span', `For ${step.objective}`),
  step.stage && h('span', `Stage ${step.stage}`),
  step.alpha != null && h('span', `Level ${number(step.alpha)}`),
];

/** @param {Api.Step} step @param {Outline | null} outline */
export const facts = (step, outline) => [
  scope(step),
  step.fuzzyQuantity && h('span', `Fuzzy quantity ${fuzzy(step.fuzzyQuantity)}`),
  step.cost != null && step.kind !== 'probe'
    && h('span', outline?.lists ? 'Cost so far, less any revenue ' : 'Cost so far ', h('b', number(step.cost))),
];

/**
 * The step's tableau, or else its loop as a list. Null if it has neither.
 * @param {import('./history.js').History} history
 * @param {number} position
 * @param {Outline | null} outline
 * @returns {import('./tableau.js').Picture | null}
 */
export function pictureAt(history, position, outline) {
  const step = history.steps[position];
  const board = boardAt(history, position, outline);
  if (board) return tableau(step, board);
  if (!step.loop?.length) return null;
  const element = rows([
    ['Lane', laneName],
    ['Change', ({ sign }) => `${sign === '+' ? '+' : '−'}${number(step.quantity)}`, 'number'],
  ], step.loop);
  return { element, key: [], trace() {} };
}
