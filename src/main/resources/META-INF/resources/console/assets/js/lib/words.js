// The API's identifiers, in words.
import { h, present } from './dom.js';
import { number, percent } from './numbers.js';

const METHODS = new Map([
  ['modi', 'MODI'],
  ['asm', 'ASM'],
  ['north-west', 'North-west corner'],
  ['vogel-total-opportunity', 'Vogel (total opportunity)'],
  ['given', 'The given plan'],
]);

/** @type {Record<string, Tone>} */
export const TONES = {
  queued: 'idle',
  running: 'busy',
  succeeded: 'good',
  failed: 'bad',
  cancelled: 'warn',
  optimal: 'good',
  feasible: 'warn',
  infeasible: 'bad',
  invalid: 'bad',
  unbounded: 'bad',
};

const COSTS = { noun: 'cost', Noun: 'Cost', verb: 'cost', better: 'is cheaper', most: 'Costliest', worse: 'above' };
const PROFITS = { noun: 'profit', Noun: 'Profit', verb: 'earn', better: 'earns more', most: 'Most profitable', worse: 'below' };

/** The words for what the lanes hold, from a result or from a request's options. @param {{sense?: string}} of */
export const money = ({ sense } = {}) => (sense === 'max' ? PROFITS : COSTS);

/**
 * A lane of a shipment or a change, with whatever tells it from others between the same places.
 * @param {Api.Lane} lane
 */
export function laneName({ from, to, stage, mode, product, period }) {
  const details = [stage && `stage ${stage}`, mode, product, period].filter(Boolean);
  return [`${from} to ${to}`, details.length > 0 && h('small', details.join(', '))];
}

/** @param {Api.Lane} lane */
export const laneChanged = ({ from, to }) => `${from} to ${to} changed`;

/** @param {string} id */
export const inWords = (id) => id[0].toUpperCase() + id.slice(1).replaceAll('-', ' ');

/** A field of a request, such as fixedCost. @param {string} key */
export const fieldName = (key) => inWords(key.replace(/(?<=.)[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`));

/** @param {string} id */
export function methodName(id) {
  return METHODS.get(id) ?? (id.startsWith('vogel-') ? `Vogel (${inWords(id.slice('vogel-'.length))})` : inWords(id));
}

/** @param {Api.Job} job */
export const jobName = (job) => job.name || 'Unnamed job';

/**
 * The outcome of a job that has one, and otherwise its status. A plan that falls short is never green.
 * @param {Api.Job} job
 */
export function jobBadge({ outcome, status, shortfall, overdraw }) {
  const state = outcome ?? status;
  const flaws = present([Boolean(shortfall) && `${number(shortfall)} short`, Boolean(overdraw) && `${number(overdraw)} overdrawn`]);
  return h('span.badge', { class: flaws.length > 0 && TONES[state] === 'good' ? 'warn' : TONES[state] },
    [inWords(state), ...flaws].join(', '));
}

/**
 * A result's gap, with its share of the optimum or the bound where that means anything.
 * @param {Partial<Pick<Api.Result, 'gap' | 'optimalCost' | 'bound'>>} result
 */
export function gapText({ gap, optimalCost, bound }) {
  const least = optimalCost ?? bound;
  return gap && least ? `${number(gap)} (${percent(gap / Math.abs(least))})` : number(gap);
}

/** At most so many characters. @param {string} text @param {number} most */
export function clipped(text, most) {
  const letters = [...text];
  return letters.length > most ? `${letters.slice(0, Math.max(1, most - 1)).join('')}…` : text;
}
